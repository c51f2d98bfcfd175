export type Encoding = 'br' | 'gzip' | 'identity'

/** An entry such as `br;q=0`, which rules its encoding out. */
const REFUSED_ENTRY = /\w+\s*;\s*q=0(?:\.0*)?(?![.\d])/g

/** The best encoding that an `Accept-Encoding` header allows. It runs for every cache hit. */
export function chooseEncoding(acceptEncoding: string, hasBrotli: boolean): Encoding {
  const accepted = acceptEncoding.includes('q=0')
    ? acceptEncoding.replace(REFUSED_ENTRY, '')
    : acceptEncoding
  if (hasBrotli && accepted.includes('br')) return 'br'
  if (accepted.includes('gzip')) return 'gzip'
  return 'identity'
}
