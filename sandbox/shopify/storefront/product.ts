import type { CatalogOption } from '../../catalog/types'
import type { ApiObject } from '../graphql/api'
import { connection } from '../graphql/connection'
import type { ListArgs, PageArgs } from '../graphql/connection'
import { gid, partId, stableId } from '../store/ids'
import { money, priceIn, sum } from '../store/money'
import type { Currency } from '../store/money'
import { isAvailable, isInStock, textOf, wordOf } from '../store/product'
import type { Product, Variant } from '../store/product'
import { compareText, plainTextField } from '../store/text'
import { collectionConnection } from './collection'
import { imageNode, mediaNodes, withAbsolutePictures } from './media'
import { productMetafields } from './metafields'
import { planGroupNode } from './selling-plans'
import { variantNode } from './variant'
import {
  adjacentVariants,
  chosenOrFirstVariant,
  encodeVariants,
  firstAvailable,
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
        const matching = product.variants.filter((variant) => variant.optionValues[index] === value)
        const variant = firstAvailable(matching)
        return variant ? variantNode(product, variant, view) : null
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

function variantFields(product: Product, view: View): ApiObject {
  const { variants } = product
  const { language } = view
  const toNode = (variant: Variant | undefined): ApiObject | null =>
    variant ? variantNode(product, variant, view) : null
  return {
    options({ first }: PageArgs) {
      const options = product.options.slice(0, first ?? undefined)
      return options.map((option, index) => optionNode(product, option, index, view))
    },
    variants: (args: ListArgs) => connection(sortedVariants(product, args.sortKey), args, toNode),
    variantsCount: { count: variants.length, precision: 'EXACT' },
    variantBySelectedOptions: (args: ChoiceArgs) =>
      toNode(variantByChoice(product, args, language)),
    selectedOrFirstAvailableVariant: (args: ChoiceArgs) =>
      toNode(chosenOrFirstVariant(product, args, language)),
    adjacentVariants: (args: ChoiceArgs) => adjacentVariants(product, args, language).map(toNode),
    encodedVariantExistence: () => encodeVariants(product, variants),
    encodedVariantAvailability: () => encodeVariants(product, variants.filter(isAvailable)),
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
    ...productMetafields(product, language, () => productNode(product, view)),
  }
}
