import { createHash } from 'node:crypto'

/** An id in DatoCMS's format, a version 4 UUID in URL-safe base64, that follows from the name. */
export function derivedId(name: string): string {
  const bytes = createHash('sha256').update(`vetrina:${name}`).digest().subarray(0, 16)
  // With its top bit clear, an id cannot start with `-` or `_`.
  bytes.writeUInt8(bytes.readUInt8(0) & 0x7f, 0)
  // The UUID's version and variant.
  bytes.writeUInt8((bytes.readUInt8(6) & 0x0f) | 0x40, 6)
  bytes.writeUInt8((bytes.readUInt8(8) & 0x3f) | 0x80, 8)
  return bytes.toString('base64url')
}
