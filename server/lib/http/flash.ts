import * as v from 'valibot'
import { dropCookie, readCookie, writeCookie } from './cookies'

const VERSION = '1.'
const LIFETIME_S = 60
const MAX_LENGTH = 3600

export interface Flash<T> {
  /** Keeps the first of the values that fits in a cookie. */
  leave: (...choices: T[]) => void
  take: () => T | undefined
}

/** A message that survives a redirect, and is read once. */
export function defineFlash<T>(name: string, schema: v.GenericSchema<unknown, T>): Flash<T> {
  return {
    leave(...choices) {
      const value = choices
        .map((choice) => VERSION + Buffer.from(JSON.stringify(choice)).toString('base64url'))
        .find(({ length }) => length <= MAX_LENGTH)
      if (value) writeCookie(name, value, { maxAge: LIFETIME_S })
    },
    take() {
      const value = readCookie(name)
      dropCookie(name)
      if (!value?.startsWith(VERSION)) return undefined
      const result = v.safeParse(
        v.pipe(v.string(), v.parseJson(), schema),
        Buffer.from(value.slice(VERSION.length), 'base64url').toString(),
      )
      return result.success ? result.output : undefined
    },
  }
}
