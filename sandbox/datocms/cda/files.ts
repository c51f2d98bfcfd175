import { assetUrl, transformImage } from '../assets'
import { outputSize } from '../imgix'
import type { ImgixParams } from '../imgix'
import type { Upload } from '../types'
import { localesFor, pickLocale } from './reader'
import type { LocaleArguments, Locales, Reader } from './reader'

export interface FileValue {
  upload_id: string
  alt?: string | null
  title?: string | null
  custom_data?: object
  focal_point?: { x: number; y: number } | null
}

interface Color {
  red: number
  green: number
  blue: number
  alpha: number
}

const SRCSET_SCALES = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4]
const CENTRE = { x: 0.5, y: 0.5 }

export function colorNode(color: Color): Color & { hex: string; cssRgb: string } {
  const { red, green, blue, alpha } = color
  return {
    ...color,
    hex: `#${Buffer.from([red, green, blue, alpha]).toString('hex')}`,
    cssRgb: `rgb(${red} ${green} ${blue}${alpha < 255 ? ` / ${(alpha / 255).toFixed(2)}` : ''})`,
  }
}

export function imageUrl(
  reader: Reader,
  { attributes: { path } }: Upload,
  params: ImgixParams = {},
): string {
  const query = new URLSearchParams(
    Object.entries(params)
      .filter(([, value]) => value != null)
      .map(([name, value]) => [name, String(value)])
      .sort(),
  )
  return assetUrl(reader.project, path) + (query.size ? `?${query}` : '')
}

/** `href` is the address of the field that holds the file. */
export function fileNode(
  reader: Reader,
  file: FileValue | null | undefined,
  locales: Locales,
  href: string | null,
  typeName = 'FileField',
): object | null {
  const upload = file && reader.environment.uploads.get(file.upload_id)
  if (!upload) return null
  reader.readings.upload(upload.id)
  const { attributes } = upload
  const defaults = attributes.default_field_metadata
  const text = (name: 'alt' | 'title', args: LocaleArguments): string | null =>
    file[name] || (pickLocale(defaults[name], localesFor(locales, args)).value ?? null)
  const alt = (args: LocaleArguments): string | null => reader.marked(text('alt', args), href)
  const focalPoint = file.focal_point ?? defaults.focal_point ?? CENTRE
  const size = { width: attributes.width!, height: attributes.height! }
  const focused = (params: ImgixParams = {}): ImgixParams =>
    params.fit === 'crop' &&
    (!params.crop || String(params.crop) === 'focalpoint') &&
    focalPoint !== CENTRE
      ? { ...params, 'crop': 'focalpoint', 'fp-x': focalPoint.x, 'fp-y': focalPoint.y }
      : params

  function responsiveImage({
    imgixParams,
    sizes,
    ...args
  }: LocaleArguments & { imgixParams?: ImgixParams; sizes?: string }): object | null {
    if (!attributes.is_image || attributes.format === 'svg') return null
    const params = focused(imgixParams)
    const { width, height } = outputSize(size, params)
    const srcSet = (more: ImgixParams): string =>
      SRCSET_SCALES.filter(
        (dpr) => dpr <= 1 || (width * dpr <= size.width && height * dpr <= size.height),
      )
        .map(
          (dpr) =>
            `${imageUrl(reader, upload!, { ...params, ...more, dpr: dpr === 1 ? undefined : dpr })} ${Math.floor(width * dpr)}w`,
        )
        .join(',')
    return {
      src: imageUrl(reader, upload!, params),
      srcSet: () => srcSet({}),
      webpSrcSet: () => srcSet({ fm: 'webp' }),
      sizes: sizes ?? `(max-width: ${width}px) 100vw, ${width}px`,
      width,
      height,
      aspectRatio: width / height,
      alt: () => alt(args),
      title: () => text('title', args),
      bgColor: colorNode(attributes.colors[0]!).hex.slice(0, 7),
      base64: async () =>
        `data:image/jpeg;base64,${(await transformImage(reader.project, attributes.path, { ...params, dpr: 24 / Math.max(width, height), q: 60 }, 'jpg')).toString('base64')}`,
    }
  }

  const playback = attributes.mux_playback_id
  return {
    ...attributes,
    __typename: typeName,
    id: upload.id,
    _createdAt: attributes.created_at,
    _updatedAt: attributes.updated_at,
    _editingUrl: reader.editingUrl(`/media/assets/${upload.id}`),
    mimeType: attributes.mime_type,
    colors: attributes.colors.map(colorNode),
    url: ({ imgixParams }: { imgixParams?: ImgixParams }) =>
      imageUrl(reader, upload, focused(imgixParams)),
    alt,
    title: (args: LocaleArguments) => text('title', args),
    customData: (args: LocaleArguments) => ({
      ...pickLocale(defaults.custom_data, localesFor(locales, args)).value,
      ...file.custom_data,
    }),
    focalPoint: attributes.is_image ? focalPoint : null,
    responsiveImage,
    video: playback && {
      ...size,
      muxPlaybackId: playback,
      muxAssetId: playback,
      streamingUrl: `https://stream.mux.com/${playback}.m3u8`,
      thumbnailUrl: ({ format }: { format: string }) =>
        `https://image.mux.com/${playback}/thumbnail.${format}`,
      mp4Url: imageUrl(reader, upload),
      alt,
      title: (args: LocaleArguments) => text('title', args),
    },
  }
}
