/**
 * A run of the invisible characters that Content Link appends. A lone one may be part of an emoji
 * or a script.
 */
const MARKER = /(?:\u200B|\u200C|\u200D|\uFEFF|[\u2060-\u2063]|[\u{1D173}-\u{1D17A}]){4,}/gu

/** For a value that is logic, an address or a head tag. It takes anything that JSON can hold. */
export function withoutMarkers<T>(value: T): T {
  if (typeof value === 'string') return value.replace(MARKER, '') as T
  if (value === null || typeof value !== 'object') return value
  return JSON.parse(JSON.stringify(value).replace(MARKER, ''))
}
