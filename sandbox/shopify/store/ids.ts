import { createHash } from 'node:crypto'

const PARTS_PER_PRODUCT = 10_000
const SMALLEST_TEN_DIGITS = 1e9
const TEN_DIGIT_COUNT = 9e9
const GLOBAL_ID = /^gid:\/\/shopify\/(?<type>\w+)\/(?:(?<digits>\d+)(?:\?|$))?/

/** Ten digits that depend only on the name, so that ids outlive restarts and catalog edits. */
export function stableId(name: string, isTaken: (id: number) => boolean = () => false): number {
  const hash = createHash('md5').update(name).digest().readUIntBE(0, 6)
  let id = SMALLEST_TEN_DIGITS + (hash % TEN_DIGIT_COUNT)
  while (isTaken(id)) id++
  return id
}

/** The id of a variant, picture or option holds its product's, so finding one needs no index. */
export function partId(productId: number, position: number): number {
  return productId * PARTS_PER_PRODUCT + position
}

export function splitPartId(id: number): { productId: number; position: number } {
  return { productId: Math.floor(id / PARTS_PER_PRODUCT), position: id % PARTS_PER_PRODUCT }
}

export function gid(type: string, id: number | string): string {
  return `gid://shopify/${type}/${id}`
}

/** The number is NaN, which names nothing, when the id does not end in one. */
export function parseGid(globalId: string): { type: string; number: number } {
  const { type = '', digits } = GLOBAL_ID.exec(globalId)?.groups ?? {}
  return { type, number: Number(digits) }
}

/** NaN when the id is of another type. */
export function numberIn(globalId: string, type: string): number {
  const parsed = parseGid(globalId)
  return parsed.type === type ? parsed.number : Number.NaN
}
