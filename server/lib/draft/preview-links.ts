import * as v from 'valibot'
import { markets } from '#vetrina-config'
import { marketPath, marketUrl } from '#vetrina/shared/markets'
import {
  articlePath,
  authorPath,
  collectionPath,
  productPath,
  topicPath,
} from '#vetrina/shared/paths'
import { productCards } from '../commerce/cards'
import { collectionHandle } from '../commerce/collections'
import { firstProductHandle } from '../commerce/whole-catalog'
import { articleAddresses } from '../content/articles'
import { mirroredGid } from '../content/mirror'
import { findPages, pathOfLine, pathOfPage } from '../content/pages'
import { homePageId } from '../content/site'
import { localesOf } from '../content/slugs'
import { linesOf } from '../content/stories'
import { createScope, currentScope, runInScope } from '../scope'
import { settings } from '../settings'
import { issue, newSessionEnd } from './grants'

export const previewRequestSchema = v.object({
  item: v.object({
    id: v.string(),
    attributes: v.optional(v.record(v.string(), v.unknown()), {}),
    meta: v.optional(v.looseObject({ status: v.nullish(v.string()) }), {}),
  }),
  itemType: v.object({ attributes: v.looseObject({ api_key: v.string() }) }),
  locale: v.nullish(v.string()),
})
type Item = v.InferOutput<typeof previewRequestSchema>['item']

function slugOf({ attributes: { slug } }: Item): string | undefined {
  return localesOf(currentScope().market)
    .map((locale) => (slug as Record<string, string> | undefined)?.[locale])
    .find(Boolean)
}

const bySlug = (pathOf: (slug: string) => string) => async (item: Item) =>
  slugOf(item) && pathOf(slugOf(item)!)

async function pathOfProduct(gid: unknown): Promise<string | undefined> {
  const [product] = await productCards([String(gid)])
  return product && productPath(product.handle)
}

/** The Delivery API hides an invalid draft. Its address then comes from the request, so that the page can say why. */
async function pathOfPageRecord(item: Item): Promise<string | undefined> {
  const parentId = item.attributes.parent_id as string | undefined
  const [pages, homeId] = await Promise.all([
    findPages({ id: { in: [item.id, ...(parentId ? [parentId] : [])] } }),
    homePageId(),
  ])
  const [page, parent] = [item.id, parentId].map((wanted) => pages.find(({ id }) => id === wanted))
  if (item.id === homeId) return '/'
  if (!currentScope().draft || (page && pathOfPage(page))) return page && pathOfPage(page)
  const slug = slugOf(item) ?? Object.values(item.attributes.slug ?? {}).find(Boolean)
  const own = {
    id: item.id,
    _allTitleLocales: null,
    _allSlugLocales: [{ locale: 'any' as 'en', value: slug ?? null }],
  }
  return pathOfLine([...(parent?.line ?? []), own], [...localesOf(currentScope().market), 'any'])
}

/** By model, a record's path in the scope's market and mode. */
const PATHS: Record<string, (item: Item) => Promise<string | undefined>> = {
  site_setting: async () => '/',
  page: pathOfPageRecord,
  async article(item) {
    const [found] = await articleAddresses({ id: { eq: item.id } })
    const slug = slugOf(item) ?? Object.values(item.attributes.slug ?? {}).find(Boolean)
    return found?.path ?? (currentScope().draft && slug ? articlePath(slug) : undefined)
  },
  topic: bySlug(topicPath),
  author: bySlug(authorPath),
  shopify_product: (item) => pathOfProduct(item.attributes.gid),
  product_story: async ({ attributes: { product } }) =>
    product ? pathOfProduct(await mirroredGid(String(product))) : undefined,
  async collection_story({ attributes: { collection } }) {
    const handle = /^gid:\/\/shopify\/Collection\/\d+$/.test(String(collection))
      ? await collectionHandle(String(collection))
      : undefined
    return handle && collectionPath(handle)
  },
  async product_template({ attributes }) {
    const handle = await firstProductHandle(
      linesOf(attributes.product_types),
      linesOf(attributes.product_tags),
    )
    return handle && productPath(handle)
  },
}

/** The Web Previews contract: for each market in the form's locale, a link to the draft and one to what is published. */
export async function previewLinks({
  item,
  itemType,
  locale,
}: v.InferOutput<typeof previewRequestSchema>): Promise<{ label: string; url: string }[]> {
  const { NUXT_PUBLIC_SITE_URL: siteUrl, NUXT_DATOCMS_DRAFT_KEY: draftKey } = settings()
  const model = itemType.attributes.api_key
  const sessionEnd = newSessionEnd()
  const shown = markets.filter((market) => market.locale === (locale ?? markets[0]!.locale))
  // The sidebar offers click-to-edit only on a draft link, so a published record gets one too.
  const modes = [
    ...(draftKey ? ['Draft'] : []),
    ...(item.meta.status === 'draft' ? [] : ['Published']),
  ]
  const links = await Promise.all(
    shown.flatMap((market) =>
      modes.map(async (mode) => {
        const scope = createScope({
          market,
          requestId: currentScope().requestId,
          draft: mode === 'Draft' ? { sessionEnd, timeTravels: false } : undefined,
        })
        const path =
          Object.hasOwn(PATHS, model) && (await runInScope(scope, () => PATHS[model]!(item)))
        if (!path) return []
        const route = scope.draft ? `enable?token=${issue('grant', sessionEnd)}&` : 'disable?'
        return {
          label: `${mode} version${shown.length > 1 ? ` (${market.label})` : ''}`,
          url: marketUrl(
            { ...market, prefix: '' },
            siteUrl,
            `/api/draft-mode/${route}redirect=${encodeURIComponent(marketPath(market, path))}`,
          ),
        }
      }),
    ),
  )
  return links.flat()
}
