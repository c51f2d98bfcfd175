import { createHash, randomBytes } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { parse } from 'node:path'
import { describeImage } from '../assets/images'
import { assetFile, assetUrl, mimeTypeOf, signedUploadUrl } from '../assets/storage'
import { ApiError, invalidField, invalidFormat, orNotFound } from '../errors'
import { claimId } from '../ids'
import { uploadTags } from '../tags'
import { timestamp } from '../time'
import type { Item, Upload } from '../types'
import { paginate } from './call'
import type { Call, Routes } from './call'

type Metadata = Upload['attributes']['default_field_metadata']

const MAX_NAME_LENGTH = 80
const EMPTY_METADATA = { alt: {}, title: {}, custom_data: {}, focal_point: null, poster_time: null }

const DEFAULT_ATTRIBUTES = {
  width: null,
  height: null,
  author: null,
  copyright: null,
  notes: null,
  duration: null,
  frame_rate: null,
  blurhash: null,
  thumbhash: null,
  mux_playback_id: null,
  mux_mp4_highest_res: null,
  tags: [],
  smart_tags: [],
  exif_info: {},
  colors: [],
  default_field_metadata: EMPTY_METADATA,
}

/** The address is added when it is served, since the sandbox's port may change. */
function uploadEntity({ project }: Call, upload: Upload): Upload {
  const url = assetUrl(project, upload.attributes.path)
  return { ...upload, attributes: { ...upload.attributes, url } }
}

/** The upload that the path names, if the caller may do this to it. */
function findUpload(call: Call, action: string): Upload {
  call.caller.requireUploadAccess(action)
  return orNotFound(call.environment.uploads.get(call.id))
}

/** A path has the form `/<random>/<seconds>-<name>.<extension>`. */
function newAssetPath(filename: string): string {
  const { name, ext } = parse(filename.toLowerCase())
  const safeName = name.replace(/[^a-z0-9]+/g, '-').slice(0, MAX_NAME_LENGTH)
  const safeExtension = ext.replace(/[^.a-z0-9]/g, '')
  const seconds = Math.floor(Date.now() / 1000)
  return `/${randomBytes(4).toString('hex')}/${seconds}-${safeName}${safeExtension}`
}

function filenameOf(assetPath: string): string {
  return assetPath.replace(/^\/\w+\/\d+-/, '')
}

function requestUpload({ project, caller, data }: Call): object {
  caller.requireUploadAccess('create')
  const path = newAssetPath(String(data.attributes.filename))
  const attributes = { url: signedUploadUrl(project, path), request_headers: {} }
  return { data: { type: 'upload_request', id: path, attributes } }
}

function mergeMetadata({ environment, data }: Call, stored: Metadata): Metadata {
  const given = (data.attributes.default_field_metadata ?? {}) as Partial<Metadata>
  const unknown = Object.keys(given).find((key) => !(key in EMPTY_METADATA))
  if (unknown) {
    throw invalidFormat(
      `#/data/attributes/default_field_metadata: "${unknown}" is not a permitted key.`,
    )
  }

  const metadata = { ...stored, ...given }
  const locales = Object.keys({ ...metadata.alt, ...metadata.title })
  if (!locales.every((locale) => environment.locales.includes(locale))) {
    throw invalidField('default_field_metadata', 'INVALID_LOCALES')
  }
  return metadata
}

/** Stores the upload with the request's attributes. Its file cannot be replaced. */
function saveUpload(call: Call, before: Upload): object {
  const { environment, project, data } = call
  const attributes = {
    ...before.attributes,
    ...data.attributes,
    path: before.attributes.path,
    updated_at: timestamp(),
    default_field_metadata: mergeMetadata(call, before.attributes.default_field_metadata),
  }
  const upload = { ...before, attributes }
  environment.uploads.set(upload.id, upload)
  project.events.contentChanged(environment, uploadTags(environment, upload.id))
  return { data: uploadEntity(call, upload) }
}

function invalidPath(message: string): ApiError {
  return invalidField('path', 'VALIDATION_INVALID', { message })
}

/** The attributes that only a picture or a video has. */
async function describeMedia(bytes: Buffer, mimeType: string, md5: string): Promise<object> {
  if (mimeType.startsWith('image/')) {
    return describeImage(bytes).catch(() => {
      throw invalidPath('The file is not the image that its name says.')
    })
  }
  if (mimeType.startsWith('video/')) {
    // The sandbox does not encode video: it claims a size, and serves the file as it is.
    return { width: 1280, height: 720, mux_playback_id: md5, mux_mp4_highest_res: 'high' }
  }
  return {}
}

async function describeFile(path: string, bytes: Buffer): Promise<Upload['attributes']> {
  const { name, base, ext } = parse(filenameOf(path))
  const format = ext.slice(1)
  const mimeType = mimeTypeOf(format)
  const md5 = createHash('md5').update(bytes).digest('hex')
  const media = await describeMedia(bytes, mimeType, md5)
  const attributes: object = {
    ...DEFAULT_ATTRIBUTES,
    ...media,
    path,
    md5,
    format,
    basename: name,
    filename: base,
    size: bytes.length,
    mime_type: mimeType,
    is_image: mimeType.startsWith('image/'),
    created_at: timestamp(),
  }
  return attributes as Upload['attributes']
}

async function createUpload(call: Call): Promise<object> {
  const { project, environment, caller, data } = call
  caller.requireUploadAccess('create')
  const path = String(data.attributes.path)
  const bytes = await readFile(assetFile(project, path)).catch(() => {
    throw invalidPath('Nothing has been uploaded to this path.')
  })
  const attributes = await describeFile(path, bytes)
  const id = claimId(data.id, environment.uploads)
  return saveUpload(call, { type: 'upload', id, attributes, relationships: {} })
}

function listUploads(call: Call): object {
  call.caller.requireUploadAccess('read')
  const uploads = call.environment.uploads.all()
  const page = paginate(uploads, call, { default: 30, max: 500 })
  return {
    data: page.map((upload) => uploadEntity(call, upload)),
    meta: { total_count: uploads.length },
  }
}

/** A search of the stored JSON finds the id in any kind of field, at any depth. */
function usesUpload(item: Item, upload: Upload): boolean {
  return JSON.stringify([item.current, item.published]).includes(`"${upload.id}"`)
}

function destroyUpload(call: Call): object {
  const { project, environment } = call
  const upload = findUpload(call, 'delete')
  if (environment.items.all().some((item) => usesUpload(item, upload))) {
    throw new ApiError(422, 'UPLOAD_IS_CURRENTLY_IN_USE')
  }
  environment.uploads.delete(upload.id)
  project.events.contentChanged(environment, uploadTags(environment, upload.id))
  return { data: uploadEntity(call, upload) }
}

export const uploadRoutes: Routes = {
  'POST /upload-requests': requestUpload,
  'POST /uploads': createUpload,
  'GET /uploads': listUploads,
  'GET /uploads/:id': (call) => ({ data: uploadEntity(call, findUpload(call, 'read')) }),
  'PUT /uploads/:id': (call) => saveUpload(call, findUpload(call, 'update')),
  'DELETE /uploads/:id': destroyUpload,
}
