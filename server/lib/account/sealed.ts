import { EncryptJWT, jwtDecrypt } from 'jose'
import { signature } from '../secrets'
import { dropCookie, readCookie, writeCookie } from '../http/cookies'

const VERSION = 1
/** Browsers drop a cookie of more than 4,096 bytes, so a longer value goes on in a second. */
const PART_LENGTH = 3800
const PARTS = ['', '_2', '_3']

export function seal(purpose: string, value: unknown, seconds: number): Promise<string> {
  return new EncryptJWT({ version: VERSION, value })
    .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
    .setExpirationTime(`${seconds}s`)
    .encrypt(signature(`seal ${purpose}`))
}

/** Undefined for what has expired or been altered. */
export async function unseal<T>(purpose: string, text: string): Promise<T | undefined> {
  const opened = await jwtDecrypt(text, signature(`seal ${purpose}`)).catch(() => undefined)
  return opened?.payload.version === VERSION ? (opened.payload.value as T) : undefined
}

/** An encrypted HttpOnly cookie. */
export function sealedCookie<T>(
  name: string,
  maxAge: number,
): { read: () => Promise<T | undefined>; write: (value: T) => Promise<void>; drop: () => void } {
  return {
    read: async () =>
      readCookie(name)
        ? unseal<T>(name, PARTS.map((part) => readCookie(name + part) ?? '').join(''))
        : undefined,
    drop: () => PARTS.forEach((part) => dropCookie(name + part)),
    async write(value) {
      const text = await seal(name, value, maxAge)
      PARTS.forEach((part, index) => {
        const piece = text.slice(index * PART_LENGTH, (index + 1) * PART_LENGTH)
        return piece ? writeCookie(name + part, piece, { maxAge }) : dropCookie(name + part)
      })
    },
  }
}
