import { readFileSync } from 'node:fs'
import { PICTURE_FILE } from './folders'
import type { Folder } from './folders'

/** A module with the blocks' pictures in it, so that they reach every kind of host. */
export function pictureRegistry(folders: Folder[]): string {
  const entries = folders.flatMap(({ apiKey, files }) => {
    const file = files[PICTURE_FILE]
    return file ? [[`${apiKey}.webp`, readFileSync(file, 'base64')]] : []
  })
  return `export const pictures = new Map<string, string>(${JSON.stringify(entries)})\n`
}
