import { collectionPath, productPath } from '#vetrina/shared/paths'
import { withQuery } from '#vetrina/shared/preview'
import { variantOptions } from '../commerce/variants'
import type { ViewRequest } from './define-view'

const TAGGED_COLLECTION = /^(?<collection>\/collections\/[^/]+)\/(?<tags>[^/]+)$/
const VARIANT = /^\/variants\/(?<number>\d+)$/

async function targetOf(path: string): Promise<string | undefined> {
  if (path === '/products') return collectionPath('all')

  const { collection, tags } = TAGGED_COLLECTION.exec(path)?.groups ?? {}
  if (collection && tags) {
    const constraint = decodeURIComponent(tags).replaceAll(' ', '-').replaceAll('+', ' ')
    return `${collection}?${new URLSearchParams({ constraint })}`
  }

  const { number } = VARIANT.exec(path)?.groups ?? {}
  const variant = number ? await variantOptions(number) : null
  return variant ? `${productPath(variant.handle)}?variant=${number}` : undefined
}

/** Where the site shows what a theme showed at this address, if a theme had it. */
export async function themeTarget({ path, query }: ViewRequest): Promise<string | undefined> {
  const target = await targetOf(path)
  return target && withQuery(target, String(query))
}
