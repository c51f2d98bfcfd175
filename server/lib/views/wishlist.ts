import { blocks } from '#vetrina-blocks'
import builtInBlock from '#vetrina/blocks/wishlist_grid/model'
import type { Block, PageView } from '#vetrina/shared/content'
import { WISHLIST_PATH } from '#vetrina/shared/remembered'
import { siteContent } from '../content/site'
import { t } from '../phrases'
import { readsOnlyParams } from '../scope'
import { describePage } from './head'

const GRID: Block = {
  id: 'wishlist',
  type: builtInBlock.apiKey,
  data: { heading: null },
  frame: { scheme: 'light', spacing: 'medium', anchor: null },
  interactive: true,
}

/**
 * The plain wishlist page. It is no route, so that a site's own page at its address wins, in code
 * or in the CMS. Undefined for any other path, and while the wishlist is off.
 */
export async function wishlistViewAt(path: string): Promise<PageView | undefined> {
  const isOurBlock = blocks[GRID.type]?.model === builtInBlock
  if (path !== WISHLIST_PATH || !isOurBlock) return undefined
  const { siteSetting } = await siteContent()
  if (!siteSetting?.wishlistEnabled) return undefined

  readsOnlyParams([])
  const title = t('wishlist.title')
  return {
    ...describePage({ title, path, noindex: true }),
    title,
    trail: [],
    sections: [GRID],
    opensWithHero: false,
  }
}
