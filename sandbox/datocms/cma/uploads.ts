import { createHash, randomBytes } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { parse } from 'node:path'
import { assetFile, assetUrl, describeImage, MIME_TYPES, uploadUrl } from '../assets'
import { ApiError, found, invalidField, invalidFormat } from '../errors'
import { claimId } from '../ids'
import { timestamp } from '../records/read-values'
import { uploadTags } from '../tags'
import type { Upload } from '../types'
import type { Call, Routes } from './endpoint'
import { pageOf } from './items'

const NO_METADATA = { alt: {}, title: {}, custom_data: {}, focal_point: null, poster_time: null }

/** The address is added when it is served, since the sandbox's port may change. */
const uploadEntity = ({ project }: Call, upload: Upload): Upload => ({
  ...upload,
  attributes: { ...upload.attributes, url: assetUrl(project, upload.attributes.path) },
})

function save(call: Call, before: Upload): object {
  const { environment, project, data } = call
  const { default_field_metadata: metadata = {}, path: _, ...plain } = data.attributes
  const unknown = Object.keys(metadata as object).find((key) => !(key in NO_METADATA))
  if (unknown)
    throw invalidFormat(
      `#/data/attributes/default_field_metadata: "${unknown}" is not a permitted key.`,
    )
  const attributes = {
    ...before.attributes,
    ...plain,
    updated_at: timestamp(),
    default_field_metadata: {
      ...before.attributes.default_field_metadata,
      ...(metadata as object),
    },
  }
  if (
    !Object.keys({
      ...attributes.default_field_metadata.alt,
      ...attributes.default_field_metadata.title,
    }).every((locale) => environment.locales.includes(locale))
  )
    throw invalidField('default_field_metadata', 'INVALID_LOCALES')
  project.events.contentChanged(environment, uploadTags(environment, before.id))
  return { data: uploadEntity(call, environment.uploads.set(before.id, { ...before, attributes })) }
}

async function create(call: Call): Promise<object> {
  call.caller.needUpload('create')
  const path = String(call.data.attributes.path)
  const bytes = await readFile(assetFile(call.project, path)).catch(() => {
    throw invalidField('path', 'VALIDATION_INVALID', {
      message: 'Nothing has been uploaded to this path.',
    })
  })
  const { name, base, ext } = parse(path.replace(/^\/\w+\/\d+-/, ''))
  const format = ext.slice(1)
  const mimeType = MIME_TYPES[format] ?? 'application/octet-stream'
  const md5 = createHash('md5').update(bytes).digest('hex')
  const isImage = mimeType.startsWith('image/')
  const image =
    isImage &&
    (await describeImage(bytes).catch(() => {
      throw invalidField('path', 'VALIDATION_INVALID', {
        message: 'The file is not the image that its name says.',
      })
    }))
  // The sandbox does not encode video: it claims a size, and serves the file as it is.
  const video = mimeType.startsWith('video/') && {
    width: 1280,
    height: 720,
    mux_playback_id: md5,
    mux_mp4_highest_res: 'high' as const,
  }
  const unknown = Object.fromEntries(
    'width height author copyright notes duration frame_rate blurhash thumbhash mux_playback_id mux_mp4_highest_res'
      .split(' ')
      .map((key) => [key, null]),
  )
  const attributes = {
    ...unknown,
    path,
    md5,
    format,
    basename: name,
    filename: base,
    size: bytes.length,
    mime_type: mimeType,
    is_image: isImage,
    created_at: timestamp(),
    tags: [],
    smart_tags: [],
    exif_info: {},
    colors: [],
    default_field_metadata: NO_METADATA,
    ...image,
    ...video,
  }
  return save(call, {
    type: 'upload',
    id: claimId(call.data.id, call.environment.uploads),
    attributes: attributes as object as Upload['attributes'],
    relationships: {},
  })
}

function uploadFor(call: Call, action: string): Upload {
  call.caller.needUpload(action)
  return found(call.environment.uploads.get(call.id))
}

export const uploadRoutes: Routes = {
  'POST /upload-requests': ({ project, caller, data }) => {
    caller.needUpload('create')
    const { name, ext } = parse(String(data.attributes.filename).toLowerCase())
    const path = `/${randomBytes(4).toString('hex')}/${Math.floor(Date.now() / 1000)}-${name.replace(/[^a-z0-9]+/g, '-').slice(0, 80)}${ext.replace(/[^.a-z0-9]/g, '')}`
    return {
      data: {
        type: 'upload_request',
        id: path,
        attributes: { url: uploadUrl(project, path), request_headers: {} },
      },
    }
  },
  'POST /uploads': create,
  'PUT /uploads/:id': (call) => save(call, uploadFor(call, 'update')),
  'GET /uploads/:id': (call) => ({ data: uploadEntity(call, uploadFor(call, 'read')) }),
  'GET /uploads': (call) => {
    call.caller.needUpload('read')
    const all = call.environment.uploads.all()
    return {
      data: pageOf(all, call.query.page, 30, 500).map((upload) => uploadEntity(call, upload)),
      meta: { total_count: all.length },
    }
  },
  'DELETE /uploads/:id': (call) => {
    const upload = uploadFor(call, 'delete')
    if (
      call.environment.items
        .all()
        .some((item) => JSON.stringify([item.current, item.published]).includes(`"${upload.id}"`))
    )
      throw new ApiError(422, 'UPLOAD_IS_CURRENTLY_IN_USE')
    call.environment.uploads.delete(upload.id)
    return { data: uploadEntity(call, upload) }
  },
}
