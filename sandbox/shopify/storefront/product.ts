import type { CatalogOption } from '../../catalog/types'
import type { ApiObject } from '../graphql/api'
import { connection } from '../graphql/connection'
import type { ListArgs, PageArgs } from '../graphql/connection'
import { gid, partId, splitPartId, stableId } from '../store/ids'
import { money, priceIn, sum } from '../store/money'
import type { Currency } from '../store/money'
import { isAvailable, isInStock, textOf, wordOf } from '../store/product'
import type { Product, Variant } from '../store/product'
import { compareText, plainTextField } from '../store/text'
import { collectionConnection } from './collection'
import { imageNode, mediaNodes, withAbsolutePictures } from './media'
import { metafieldsOf } from './metafields'
import { planGroupNode } from './selling-plans'
import { variantNode } from './variant'
import {
  adjacentVariants,
  chosenOrFirstVariant,
  encodeVariants,
  firstSelectable,
  variantByChoice,
} from './variant-choice'
import type { ChoiceArgs } from './variant-choice'
import type { View } from './view'

/** A variant without a compare-at price counts as zero. */
function priceRange(
  { variants }: Product,
  field: 'price' | 'compareAtPrice',
  currency: Currency,
): ApiObject {
  const amounts = variants.map((variant) => priceIn(variant[field] ?? 0, currency))
  return {
    minVariantPrice: money(Math.min(...amounts), currency),
    maxVariantPrice: money(Math.max(...amounts), currency),
  }
}

function optionNode(product: Product, option: CatalogOption, index: number, view: View): ApiObject {
  const translate = (word: string): string => wordOf(product, word, view.language)

  function valueNode(value: string): ApiObject {
    const color = option.swatches?.[value]
    return {
      id: () => gid('ProductOptionValue', stableId(`${product.id}:${index}:${value}`)),
      name: translate(value),
      swatch: color ? { color, image: null } : null,
      firstSelectableVariant() {
        const variant = firstSelectable(product, index, value)
        return variant ? listedVariantNode(product, variant, view) : null
      },
    }
  }

  return {
    __typename: 'ProductOption',
    id: gid('ProductOption', partId(product.id, index)),
    name: translate(option.name),
    values: () => option.values.map(translate),
    optionValues: () => option.values.map(valueNode),
  }
}

function sortedVariants({ variants }: Product, sortKey: ListArgs['sortKey']): Variant[] {
  if (sortKey === 'SKU') {
    return variants.toSorted((a, b) => compareText(a.sku ?? '', b.sku ?? ''))
  }
  if (sortKey === 'TITLE') {
    return variants.toSorted((a, b) => compareText(a.optionValues.join(), b.optionValues.join()))
  }
  return variants
}

/** In a combined listing, the variant may be another product's. */
function listedVariantNode(product: Product, variant: Variant, view: View): ApiObject {
  const { productId } = splitPartId(variant.id)
  const owner = view.shop.shelf.product(productId, view.country) ?? product
  return variantNode({ ...owner, options: product.options }, variant, view)
}

/**
 * A combined listing's products all have the listing's options, and their neighbours are found
 * across it. A child chooses only among its own variants: Shopify does not say that it does more.
 */
function withListing(product: Product, view: View): { own: Product; whole: Product } {
  const listing = view.shop.shelf.listingOf(product, view.country)
  if (!listing) return { own: product, whole: product }

  const whole = { ...product, ...listing }
  if (product.combines) return { own: whole, whole }
  const variants = listing.variants.filter(({ id }) => splitPartId(id).productId === product.id)
  return { own: { ...whole, variants }, whole }
}

function variantFields(product: Product, view: View): ApiObject {
  const { own, whole } = withListing(product, view)
  const { language } = view
  const toNode = (variant: Variant | undefined): ApiObject | null =>
    variant ? listedVariantNode(whole, variant, view) : null
  return {
    options({ first }: PageArgs) {
      const options = whole.options.slice(0, first ?? undefined)
      return options.map((option, index) => optionNode(whole, option, index, view))
    },
    variants: (args: ListArgs) => connection(sortedVariants(own, args.sortKey), args, toNode),
    variantsCount: { count: own.variants.length, precision: 'EXACT' },
    variantBySelectedOptions: (args: ChoiceArgs) => toNode(variantByChoice(own, args, language)),
    selectedOrFirstAvailableVariant: (args: ChoiceArgs) =>
      toNode(chosenOrFirstVariant(own, args, language)),
    adjacentVariants(args: ChoiceArgs) {
      const chosen = chosenOrFirstVariant(own, args, language)
      return adjacentVariants(whole, chosen).map(toNode)
    },
    encodedVariantExistence: () => encodeVariants(whole, whole.variants),
    encodedVariantAvailability: () => encodeVariants(whole, whole.variants.filter(isAvailable)),
  }
}

export function productNode(product: Product, view: View): ApiObject {
  const { language } = view
  const { origin, shelf } = view.shop
  const { currency } = view.country
  const text = textOf(product, language)
  return {
    __typename: 'Product',
    id: gid('Product', product.id),
    handle: text.handle,
    title: text.title,
    descriptionHtml: () => withAbsolutePictures(text.descriptionHtml, origin),
    description: plainTextField(text.descriptionHtml),
    seo: { title: text.seoTitle, description: text.seoDescription },
    vendor: product.vendor,
    productType: wordOf(product, product.productType, language),
    tags: () => product.tags.toSorted(compareText),
    category: null,
    isGiftCard: product.giftCard,
    createdAt: product.createdAt,
    publishedAt: product.createdAt,
    updatedAt: product.updatedAt,
    onlineStoreUrl: null,
    trackingParameters: null,
    collections: (args: PageArgs) => collectionConnection(shelf.collectionsOf(product), args, view),

    featuredImage: () => imageNode(product.images[0], origin),
    images: (args: PageArgs) =>
      connection(product.images, args, (image) => imageNode(image, origin)),
    media: (args: PageArgs) => connection(mediaNodes(product, origin), args),

    availableForSale: () => isInStock(product),
    totalInventory: () => sum(product.variants.map((variant) => variant.quantity ?? 0)),
    priceRange: () => priceRange(product, 'price', currency),
    compareAtPriceRange: () => priceRange(product, 'compareAtPrice', currency),
    requiresSellingPlan: product.requiresSellingPlan ?? false,
    sellingPlanGroups(args: PageArgs) {
      const groups = product.sellingPlanGroups ?? []
      return connection(groups, args, (group) => planGroupNode(product, group, language))
    },

    ...variantFields(product, view),
    ...metafieldsOf(product, language, () => productNode(product, view)),
  }
}
