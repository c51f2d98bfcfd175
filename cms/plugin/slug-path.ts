import type { RenderFieldExtensionCtx } from 'datocms-plugin-sdk'
import { isShadowed } from '../../shared/paths'
import { el, show, valueAt } from './dom'
import { clientFor, site } from './project'

/** Long enough to cover typing a slug. */
const TRUST_MS = 30_000

interface Relative {
  id: string
  parentId: string | null
  slugs: Record<string, string | null>
}

let tree: { pages: Promise<Relative[]>; at: number } | undefined
let latest: RenderFieldExtensionCtx

async function loadTree(ctx: RenderFieldExtensionCtx): Promise<Relative[]> {
  const pages: Relative[] = []
  for await (const page of clientFor(ctx).items.listPagedIterator(
    { filter: { type: ctx.itemType.id }, version: 'current' },
    { perPage: 500 },
  )) {
    pages.push({
      id: page.id,
      parentId: page.parent_id as string | null,
      slugs: (page[ctx.field.attributes.api_key] as Relative['slugs']) ?? {},
    })
  }
  return pages
}

/** Shows a page's whole address as its slug is typed, and what would stand in its way. */
export async function renderSlugPath(ctx: RenderFieldExtensionCtx): Promise<void> {
  latest = ctx
  if (!tree || tree.at < Date.now() - TRUST_MS) tree = { pages: loadTree(ctx), at: Date.now() }
  const pages = await tree.pages.catch(() => undefined)
  if (ctx !== latest) return
  if (!pages)
    return show(
      ctx,
      el(
        'p',
        { className: 'hint' },
        'The other pages could not be read, so the address is not shown.',
      ),
    )

  const slug = String(valueAt(ctx.formValues, ctx.fieldPath) ?? '')
  const parentId =
    (('parent_id' in ctx.formValues ? ctx.formValues.parent_id : ctx.item?.attributes.parent_id) as
      string | null) ?? null
  const ancestors = (id: string | null): string[] =>
    pages
      .filter((page) => page.id === id)
      .flatMap((page) => [
        ...ancestors(page.parentId),
        page.slugs[ctx.locale] || Object.values(page.slugs).find(Boolean) || '…',
      ])
  const path = `/${[...ancestors(parentId), slug || '…'].join('/')}`
  const prefix = site.markets.find(({ locale }) => locale === ctx.locale)?.prefix ?? ''
  const isTaken =
    !!slug &&
    pages.some(
      (page) =>
        page.id !== ctx.item?.id && page.parentId === parentId && page.slugs[ctx.locale] === slug,
    )
  const warning = isTaken
    ? 'Another page under the same parent has this slug.'
    : isShadowed(path, prefix ? [] : site.markets.map((market) => market.prefix)) &&
      'The site itself uses this address, so the page would not be reachable.'
  show(
    ctx,
    el('p', { className: 'hint' }, 'Address: ', el('code', {}, prefix + path)),
    warning && el('p', { role: 'alert' }, warning),
  )
}
