import { productPath } from '#vetrina/shared/paths'
import type { SelectedOption } from '#vetrina/shared/product'
import { countChosen, readChoice, translateChoice } from '../commerce/combinations'
import { productByHandle, productNames } from '../commerce/products'
import type { Product, TranslatedNames } from '../commerce/products'
import { variantOptions } from '../commerce/variants'
import { moveTo, notFound } from './define-view'
import type { ViewRequest } from './define-view'
import { inOtherLanguages } from './in-markets'

/* Shopify translates handles, option names and values, so an address may be in another language. */

export function asOptions(query: URLSearchParams): SelectedOption[] {
  return [...query].map(([name, value]) => ({ name, value }))
}

/** Leads to this market's handle, with the choice under this market's names. */
function moveToOwn(own: TranslatedNames, source: TranslatedNames, query: URLSearchParams): never {
  const chosen = readChoice(source.options, asOptions(query))
  const options = translateChoice(chosen, source.options, own.options)

  const optionNames = source.options.map(({ name }) => name.toLowerCase())
  const otherParams = [...query].filter(([name]) => !optionNames.includes(name.toLowerCase()))
  moveTo(productPath(own.handle, options), new URLSearchParams(otherParams))
}

/** The product at this handle. One that only another language knows ends in a redirect. */
export async function findProduct(handle: string, query: URLSearchParams): Promise<Product> {
  const product = await productByHandle(handle)
  if (product) return product

  const foreign = await inOtherLanguages(() => productByHandle(handle))
  if (!foreign) notFound()
  const own = await productNames(foreign.id)
  if (!own || own.handle === handle) notFound()
  moveToOwn(own, foreign, query)
}

/** Redirects when the handle is not this market's, or the options are in another market's words. */
export function redirectForeignAddress(
  product: Product,
  elsewhere: TranslatedNames[],
  { params, query }: ViewRequest,
): void {
  const chosen = asOptions(query)
  const understood = countChosen(product.options, chosen)
  const source = elsewhere.find((names) => countChosen(names.options, chosen) > understood)
  if (source) moveToOwn(product, source, query)
  if (product.handle !== params.handle) moveToOwn(product, product, query)
}

/** A theme's `?variant=ID` is the same choice as the options' names. */
export async function chosenOptions(
  product: Product,
  query: URLSearchParams,
): Promise<SelectedOption[]> {
  const named = asOptions(query)
  const variantNumber = query.get('variant')
  if (!variantNumber) return named
  const variant = await variantOptions(variantNumber)
  const isInListing = product.listing.some(({ handle }) => handle === variant?.handle)
  if (variant && isInListing && variant.productId !== product.id) {
    moveTo(productPath(variant.handle), query)
  }
  return variant?.productId === product.id ? [...named, ...variant.options] : named
}
