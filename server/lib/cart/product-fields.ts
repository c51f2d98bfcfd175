import { markets } from '#vetrina-config'
import type { LineField } from '#vetrina/shared/line-fields'
import type { ProductKind } from '../commerce/product-kinds'
import { productNames } from '../commerce/products'
import { personalisationOf } from '../content/personalisation'
import type { TemplateSubject } from '../content/product-editorial'
import { productTemplates } from '../content/stories'
import { withDeadline } from '../deadline'
import { optional } from '../failures'
import { currentScope, inMarket } from '../scope'

/** Buying waits no longer for the CMS. */
const DEADLINE_MS = 2000

/** Shopify translates product types, and a template names them in the first market's language. */
async function typesOf({ id, productType }: ProductKind): Promise<string[]> {
  const { market } = currentScope()
  const { language } = markets[0] ?? market
  if (language === market.language) return [productType]
  const templates = await productTemplates()
  if (!templates.some(({ types }) => types.length)) return [productType]

  const readNames = () => inMarket({ ...market, language }, () => productNames(id))
  const names = await optional('the product type', readNames, undefined)
  return names ? [productType, names.productType] : [productType]
}

async function subjectOf(product: ProductKind): Promise<TemplateSubject> {
  return { id: product.id, tags: product.tags, types: await typesOf(product) }
}

/**
 * A product's personalisation fields. While DatoCMS fails, its last good answer counts. Without
 * one the product asks for nothing, since a sale matters more than a missing engraving.
 */
export function fieldsOfProduct(product: ProductKind): Promise<LineField[]> {
  const read = () => withDeadline(subjectOf(product).then(personalisationOf), DEADLINE_MS)
  return optional('the personalisation fields', read, [])
}

/** The product's fields in each of the CMS's other languages. */
export function fieldsInOtherLocales(product: ProductKind): Promise<LineField[][]> {
  const marketsByLocale = new Map(markets.toReversed().map((market) => [market.locale, market]))
  marketsByLocale.delete(currentScope().market.locale)

  async function read(): Promise<LineField[][]> {
    const subject = await subjectOf(product)
    const others = [...marketsByLocale.values()]
    return Promise.all(others.map((market) => inMarket(market, () => personalisationOf(subject))))
  }
  return optional('the fields in other languages', () => withDeadline(read(), DEADLINE_MS), [])
}
