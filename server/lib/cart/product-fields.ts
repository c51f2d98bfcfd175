import { markets } from '#vetrina-config'
import type { LineField } from '#vetrina/shared/line-fields'
import { untranslatedTypes } from '../commerce/product-kinds'
import type { ProductKind } from '../commerce/product-kinds'
import { isKeepingContent } from '../content/keeping'
import { personalisationOf } from '../content/personalisation'
import { storyOf } from '../content/product-editorial'
import type { TemplateSubject } from '../content/product-editorial'
import { productTemplates } from '../content/stories'
import { withDeadline } from '../deadline'
import { optional } from '../failures'
import { currentScope, inMarket } from '../scope'

/** Buying waits no longer for the CMS. */
const DEADLINE_MS = 2000

/** The product's further types, if any template goes by type. */
async function furtherTypes(gid: string): Promise<string[]> {
  const templates = await productTemplates()
  return templates.some(({ types }) => types.length) ? untranslatedTypes(gid) : []
}

async function subjectOf({ id, tags, productType }: ProductKind): Promise<TemplateSubject> {
  return { id, tags, types: [productType, ...(await furtherTypes(id))] }
}

/**
 * Starts the reads of `fieldsOfProduct` that need only the id, so that they share a round trip with
 * the product's own. `fieldsOfProduct` then finds them cached or under way, and reports a failure.
 */
export function prefetchFields(gid: string): void {
  if (isKeepingContent()) void Promise.allSettled([storyOf(gid), furtherTypes(gid)])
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
