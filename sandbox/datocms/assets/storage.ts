import { createHmac } from 'node:crypto'
import { join } from 'node:path'
import type { Project } from '../project'

export const ASSETS_PATH = '/dato/assets'

const MIME_TYPES: Record<string, string> = {
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  png: 'image/png',
  webp: 'image/webp',
  avif: 'image/avif',
  gif: 'image/gif',
  svg: 'image/svg+xml',
  mp4: 'video/mp4',
  webm: 'video/webm',
  pdf: 'application/pdf',
}

export function mimeTypeOf(format: string): string {
  return MIME_TYPES[format] ?? 'application/octet-stream'
}

export function assetUrl(project: Project, path: string): string {
  return project.context.origin + ASSETS_PATH + path
}

export function uploadSignature(project: Project, path: string): string {
  return createHmac('sha256', project.fullAccessToken).update(path).digest('hex')
}

/** The address to which a file's bytes may be sent. */
export function signedUploadUrl(project: Project, path: string): string {
  return `${assetUrl(project, path)}?signature=${uploadSignature(project, path)}`
}

/** Where an asset is kept. Its path becomes one plain file name, so it cannot leave the folder. */
export function assetFile(project: Project, path: string): string {
  const fileName = path.replace(/[^\w.-]|^\./g, '_')
  return join(project.folder, 'assets', fileName)
}
