import type { RenderFieldExtensionCtx } from 'datocms-plugin-sdk'
import { isShadowed } from '../../shared/paths'
import { element, show, valueAt } from './dom'
import { clientFor, site } from './project'

/** Long enough to cover typing a slug. */
const TREE_LIFETIME_MS = 30_000

interface TreePage {
  id: string
  parentId: string | null
  /** By locale. */
  slugs: Record<string, string | null>
}

let cachedTree: { pages: Promise<TreePage[]>; expiresAt: number } | undefined
/** The host asks for a render on every keystroke, and only the last may draw. */
let latestContext: RenderFieldExtensionCtx

async function loadTree(ctx: RenderFieldExtensionCtx): Promise<TreePage[]> {
  const records = clientFor(ctx).items.listPagedIterator(
    { filter: { type: ctx.itemType.id }, version: 'current' },
    { perPage: 500 },
  )
  const pages: TreePage[] = []
  for await (const record of records) {
    pages.push({
      id: record.id,
      parentId: record.parent_id as string | null,
      slugs: (record[ctx.field.attributes.api_key] as TreePage['slugs']) ?? {},
    })
  }
  return pages
}

function pageTree(ctx: RenderFieldExtensionCtx): Promise<TreePage[]> {
  if (!cachedTree || cachedTree.expiresAt < Date.now()) {
    cachedTree = { pages: loadTree(ctx), expiresAt: Date.now() + TREE_LIFETIME_MS }
  }
  return cachedTree.pages
}

/** The parent in the form, which may not be saved yet. */
function parentIdOf({ formValues, item }: RenderFieldExtensionCtx): string | null {
  const parentId = 'parent_id' in formValues ? formValues.parent_id : item?.attributes.parent_id
  return (parentId as string | null | undefined) ?? null
}

/**
 * The slugs from the top of the tree down to this page. One that lacks the locale lends another's.
 */
function slugsDownTo(id: string | null, pages: TreePage[], locale: string): string[] {
  const page = pages.find((candidate) => candidate.id === id)
  if (!page) return []
  const slug = page.slugs[locale] || Object.values(page.slugs).find(Boolean) || '…'
  return [...slugsDownTo(page.parentId, pages, locale), slug]
}

/** Shows a page's whole address as its slug is typed, and what would stand in its way. */
export async function renderSlugPath(ctx: RenderFieldExtensionCtx): Promise<void> {
  latestContext = ctx
  const pages = await pageTree(ctx).catch(() => undefined)
  if (ctx !== latestContext) return
  if (!pages) {
    const apology = 'The other pages could not be read, so the address is not shown.'
    return show(ctx, element('p', { className: 'hint' }, apology))
  }

  const slug = String(valueAt(ctx.formValues, ctx.fieldPath) ?? '')
  const parentId = parentIdOf(ctx)
  const segments = [...slugsDownTo(parentId, pages, ctx.locale), slug || '…']
  const path = `/${segments.join('/')}`
  const prefix = site.markets.find(({ locale }) => locale === ctx.locale)?.prefix ?? ''
  const address = element(
    'p',
    { className: 'hint' },
    'Address: ',
    element('code', {}, prefix + path),
  )

  const siblings = pages.filter((page) => page.id !== ctx.item?.id && page.parentId === parentId)
  const isTaken = slug !== '' && siblings.some((page) => page.slugs[ctx.locale] === slug)
  if (isTaken) {
    const warning = 'Another page under the same parent has this slug.'
    return show(ctx, address, element('p', { role: 'alert' }, warning))
  }

  // Only an address without a prefix can collide with a market's.
  const marketPrefixes = prefix ? [] : site.markets.map((market) => market.prefix)
  if (isShadowed(path, marketPrefixes)) {
    const warning = 'The site itself uses this address, so the page would not be reachable.'
    return show(ctx, address, element('p', { role: 'alert' }, warning))
  }
  show(ctx, address)
}
