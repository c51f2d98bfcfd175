/** Both ends are included. */
export interface ByteRange {
  start: number
  end: number
}

/** Undefined means the whole file: a server may ignore a malformed header, or several ranges. */
export function readByteRange(
  header: string | undefined,
  size: number,
): ByteRange | 'unsatisfiable' | undefined {
  const [, first = '', last = ''] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? []
  if (!first && !last) return undefined
  if (first && last && Number(first) > Number(last)) return undefined

  // Without a first position, the last one counts bytes from the end.
  const start = first ? Number(first) : Math.max(0, size - Number(last))
  if (start >= size) return 'unsatisfiable'
  const end = first && last ? Math.min(Number(last), size - 1) : size - 1
  return { start, end }
}
