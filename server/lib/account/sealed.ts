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

interface SealedCookie<T> {
  read: () => Promise<T | undefined>
  write: (value: T) => Promise<void>
  drop: () => void
}

/** An encrypted HttpOnly cookie. */
export function sealedCookie<T>(name: string, maxAge: number): SealedCookie<T> {
  const partNames = PARTS.map((suffix) => name + suffix)
  return {
    async read() {
      if (!readCookie(name)) return undefined
      const text = partNames.map((partName) => readCookie(partName) ?? '').join('')
      return unseal<T>(name, text)
    },
    async write(value) {
      const text = await seal(name, value, maxAge)
      for (const [index, partName] of partNames.entries()) {
        const piece = text.slice(index * PART_LENGTH, (index + 1) * PART_LENGTH)
        if (piece) writeCookie(partName, piece, { maxAge })
        else dropCookie(partName)
      }
    },
    drop() {
      // Written even if the request had none, since this same response may have set it.
      writeCookie(name, '', { maxAge: 0 })
      for (const partName of partNames.slice(1)) dropCookie(partName)
    },
  }
}
