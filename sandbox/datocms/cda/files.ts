import type { ImgixParams } from '../assets/imgix'
import type { Upload } from '../types'
import { colorNode } from './colors'
import type { QueryContext } from './context'
import { imageUrl, responsiveImageFields, sizeOf } from './images'
import { localesFor, pickLocale } from './locales'
import type { LocaleArguments, Locales } from './locales'

interface Point {
  x: number
  y: number
}

/** A file in a record. What it leaves out comes from the upload's defaults. */
export interface FileValue {
  upload_id: string
  alt?: string | null
  title?: string | null
  custom_data?: object
  focal_point?: Point | null
}

interface FileOptions {
  /** The editor's address of the field that holds the file. */
  href?: string | null
  typeName?: string
}

interface ImageArguments extends LocaleArguments {
  imgixParams?: ImgixParams
  sizes?: string
}

const CENTRE = { x: 0.5, y: 0.5 }

/** A crop keeps the focal point, unless the query names an edge. */
function withFocalPoint(params: ImgixParams = {}, focalPoint: Point | null): ImgixParams {
  if (!focalPoint || params.fit !== 'crop') return params
  if (params.crop && String(params.crop) !== 'focalpoint') return params
  return { ...params, 'crop': 'focalpoint', 'fp-x': focalPoint.x, 'fp-y': focalPoint.y }
}

/** The fields of an `UploadVideoField`, but for its texts. */
function videoFields(context: QueryContext, upload: Upload, playbackId: string): object {
  return {
    ...sizeOf(upload),
    muxPlaybackId: playbackId,
    muxAssetId: playbackId,
    streamingUrl: `https://stream.mux.com/${playbackId}.m3u8`,
    thumbnailUrl: ({ format }: { format: string }) =>
      `https://image.mux.com/${playbackId}/thumbnail.${format}`,
    mp4Url: imageUrl(context.project, upload),
  }
}

/** A `FileField`, or null when the upload does not exist. */
export function fileNode(
  context: QueryContext,
  file: FileValue,
  locales: Locales,
  { href = null, typeName = 'FileField' }: FileOptions = {},
): object | null {
  const upload = context.findUpload(file.upload_id)
  if (!upload) return null
  const { attributes } = upload
  const defaults = attributes.default_field_metadata
  const focalPoint = file.focal_point ?? defaults.focal_point ?? null

  const text = (name: 'alt' | 'title', args: LocaleArguments): string | null => {
    if (file[name]) return file[name]
    return pickLocale(defaults[name], localesFor(locales, args)).value ?? null
  }
  const title = (args: LocaleArguments): string | null => text('title', args)
  const alt = (args: LocaleArguments): string | null => {
    const plain = text('alt', args)
    return plain && context.withMarker(plain, href)
  }

  const customData = (args: LocaleArguments): object => ({
    ...pickLocale(defaults.custom_data, localesFor(locales, args)).value,
    ...file.custom_data,
  })

  const responsiveImage = (args: ImageArguments): object | null => {
    if (!attributes.is_image || attributes.format === 'svg') return null
    const params = withFocalPoint(args.imgixParams, focalPoint)
    return {
      ...responsiveImageFields(context.project, upload, params, args.sizes),
      alt: () => alt(args),
      title: () => title(args),
    }
  }

  const video = (): object | null => {
    if (!attributes.mux_playback_id) return null
    return { ...videoFields(context, upload, attributes.mux_playback_id), alt, title }
  }

  return {
    ...attributes,
    __typename: typeName,
    id: upload.id,
    _createdAt: attributes.created_at,
    _updatedAt: attributes.updated_at,
    _editingUrl: context.editingUrl(`/media/assets/${upload.id}`),
    mimeType: attributes.mime_type,
    colors: attributes.colors.map(colorNode),
    url: ({ imgixParams }: ImageArguments) =>
      imageUrl(context.project, upload, withFocalPoint(imgixParams, focalPoint)),
    focalPoint: attributes.is_image ? (focalPoint ?? CENTRE) : null,
    alt,
    title,
    customData,
    responsiveImage,
    video,
  }
}

/** An upload by itself, with its default texts. */
export function uploadNode(
  context: QueryContext,
  id: string | null | undefined,
  locales: Locales,
): object | null {
  return id ? fileNode(context, { upload_id: id }, locales) : null
}
