import { createHash } from 'node:crypto'

/** An id in DatoCMS's format (a version 4 UUID in URL-safe base64) that is always the same for this name. */
export function derivedId(name: string): string {
  const bytes = createHash('sha256').update(`vetrina:${name}`).digest().subarray(0, 16)
  bytes[0] = bytes[0]! & 0x7f
  bytes[6] = (bytes[6]! & 0x0f) | 0x40
  bytes[8] = (bytes[8]! & 0x3f) | 0x80
  return bytes.toString('base64url')
}

/** The site writes these itself, so their events could only echo its own work. */
export const MODELS_THE_SITE_WRITES = ['shopify_product', 'redirect']
