import type { CatalogOption } from '../../catalog/types'
import type { ApiObject } from '../graphql/api'
import { connection } from '../graphql/connection'
import type { ListArgs, PageArgs } from '../graphql/connection'
import { gid, partId, stableId } from '../store/ids'
import { money, priceIn } from '../store/money'
import type { Currency } from '../store/money'
import { isAvailable, textOf, wordOf } from '../store/product'
import type { Product, Variant } from '../store/product'
import { compareText, plainText } from '../store/text'
import { collectionConnection } from './collection'
import { imageNode, mediaNodes } from './media'
import { productMetafields } from './metafields'
import { planGroupNode, variantNode } from './variant'
import {
  adjacentVariants,
  chosenOrFirstVariant,
  encodeVariants,
  firstAvailable,
  variantByChoice,
} from './variant-choice'
import type { ChoiceArgs } from './variant-choice'
import type { View } from './view'

function priceRange(prices: (string | null)[], currency: Currency): ApiObject {
  const amounts = prices.map((price) => priceIn(price ?? 0, currency))
  return {
    minVariantPrice: money(Math.min(...amounts), currency),
    maxVariantPrice: money(Math.max(...amounts), currency),
  }
}

function optionNode(product: Product, option: CatalogOption, index: number, view: View): ApiObject {
  const word = (text: string): string => wordOf(product, text, view.language)
  return {
    __typename: 'ProductOption',
    id: gid('ProductOption', partId(product.id, index)),
    name: word(option.name),
    values: () => option.values.map(word),
    optionValues: () =>
      option.values.map((value) => ({
        id: () => gid('ProductOptionValue', stableId(`${product.id}:${index}:${value}`)),
        name: word(value),
        swatch: option.swatches?.[value] ? { color: option.swatches[value], image: null } : null,
        firstSelectableVariant: () =>
          variantNode(
            product,
            firstAvailable(
              product.variants.filter((variant) => variant.optionValues[index] === value),
            ),
            view,
          ),
      })),
  }
}

function sortedVariants({ variants }: Product, sortKey: ListArgs['sortKey']): Variant[] {
  if (sortKey === 'SKU') return variants.toSorted((a, b) => compareText(a.sku ?? '', b.sku ?? ''))
  if (sortKey === 'TITLE')
    return variants.toSorted((a, b) => compareText(a.optionValues.join(), b.optionValues.join()))
  return variants
}

export function productNode(product: Product | undefined, view: View): ApiObject | null {
  if (!product) return null
  const {
    shop: { origin, shelf },
    country: { currency },
    language,
  } = view
  const { variants } = product
  const text = textOf(product, language)
  const toVariant = (variant: Variant | undefined): ApiObject | null =>
    variantNode(product, variant, view)
  const node: ApiObject = {
    __typename: 'Product',
    id: gid('Product', product.id),
    handle: text.handle,
    title: text.title,
    descriptionHtml: text.descriptionHtml,
    description: ({ truncateAt }: { truncateAt?: number | null }) =>
      plainText(text.descriptionHtml, truncateAt),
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

    availableForSale: () => variants.some(isAvailable),
    totalInventory: () => variants.reduce((sum, variant) => sum + (variant.quantity ?? 0), 0),
    priceRange: () =>
      priceRange(
        variants.map((variant) => variant.price),
        currency,
      ),
    compareAtPriceRange: () =>
      priceRange(
        variants.map((variant) => variant.compareAtPrice),
        currency,
      ),
    requiresSellingPlan: product.requiresSellingPlan ?? false,
    sellingPlanGroups: (args: PageArgs) =>
      connection(product.sellingPlanGroups ?? [], args, (group) =>
        planGroupNode(product, group, language),
      ),

    options: ({ first }: PageArgs) =>
      product.options
        .slice(0, first ?? undefined)
        .map((option, index) => optionNode(product, option, index, view)),
    variants: (args: ListArgs) =>
      connection(sortedVariants(product, args.sortKey), args, toVariant),
    variantsCount: { count: variants.length, precision: 'EXACT' },
    variantBySelectedOptions: (args: ChoiceArgs) =>
      toVariant(variantByChoice(product, args, language)),
    selectedOrFirstAvailableVariant: (args: ChoiceArgs) =>
      toVariant(chosenOrFirstVariant(product, args, language)),
    adjacentVariants: (args: ChoiceArgs) =>
      adjacentVariants(product, args, language).map(toVariant),
    encodedVariantExistence: () => encodeVariants(product, variants),
    encodedVariantAvailability: () => encodeVariants(product, variants.filter(isAvailable)),
    ...productMetafields(product, language, () => node),
  }
  return node
}
