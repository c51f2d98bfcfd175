import type { Item, OnBeforeItemsDestroyCtx } from 'datocms-plugin-sdk'
import { confirmAction, orAsk, refuse } from './dialogs'
import { guardSingletons } from './guard'
import { linksTo } from './links'
import { isPageType } from './tree'

const WORDING = {
  unpublish: {
    action: 'Unpublish',
    done: 'unpublished',
    version: 'published',
    loss: 'Those links will be removed, and publishing again will not bring them back.',
  },
  delete: {
    action: 'Delete',
    done: 'deleted',
    version: 'published-or-current',
    loss: 'Those links will be removed for good.',
  },
} as const

/** Keeps the settings and the home page, and names what else the site would lose. */
export async function guardRemoval(
  verb: keyof typeof WORDING,
  items: Item[],
  ctx: OnBeforeItemsDestroyCtx,
): Promise<boolean> {
  if (!guardSingletons(verb, items, ctx)) return false
  const { action, done, version, loss } = WORDING[verb]
  const ids = items.map(({ id }) => id)

  return orAsk(ctx, 'what links here', async () => {
    const { isHomePage, summary } = await linksTo(ctx, ids, version)
    if (isHomePage) {
      const remedy = 'First choose another home page in Site settings, and publish them.'
      return refuse(ctx, `The home page cannot be ${done}. ${remedy}`)
    }

    const warnings: string[] = []
    if (summary) {
      warnings.push(`Linked from: ${summary}.`, loss, 'DatoCMS refuses if one of them is required.')
    }
    const hasChildPages = items.some(
      ({ meta, relationships }) =>
        meta.has_children && isPageType(ctx.itemTypes[relationships.item_type.data.id]),
    )
    if (verb === 'delete' && hasChildPages) {
      warnings.push('The pages under it will move up, and get new addresses at once.')
    }
    if (!warnings.length) return true
    const content = warnings.join(' ')
    return confirmAction(ctx, { title: `${action} anyway?`, content, action })
  })
}
