import { createHash } from 'node:crypto'

const VARIANT_SLOTS = 10_000

/** Ten digits that depend only on the name, so that ids outlive restarts and edits of the catalog. */
export function stableId(name: string, isTaken: (id: number) => boolean = () => false): number {
  let id = 1e9 + (createHash('md5').update(name).digest().readUIntBE(0, 6) % 9e9)
  while (isTaken(id)) id++
  return id
}

/** The id of a product's variant, picture or option holds the product's, so finding one needs no index. */
export function partId(productId: number, position: number): number {
  return productId * VARIANT_SLOTS + position
}

export function splitPartId(id: number): { productId: number; position: number } {
  return { productId: Math.floor(id / VARIANT_SLOTS), position: id % VARIANT_SLOTS }
}

export function gid(type: string, id: number | string): string {
  return `gid://shopify/${type}/${id}`
}

/** NaN, which names nothing, when the id is of another type. */
export function numberIn(globalId: string, type: string): number {
  const [, name, digits] = /^gid:\/\/shopify\/(\w+)\/(\d+)(?:\?|$)/.exec(globalId) ?? []
  return name === type ? Number(digits) : Number.NaN
}
