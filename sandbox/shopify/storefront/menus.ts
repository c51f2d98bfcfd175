import type { ApiObject } from '../graphql/api'
import { collectionText } from '../store/collection'
import type { Collection } from '../store/collection'
import { BLOG, POLICIES } from '../store/content'
import { gid, stableId } from '../store/ids'
import { collectionNode } from './collection'
import { writingText } from './content'
import type { View } from './view'

const MENU_COLLECTIONS = 8

interface MenuItem {
  title: string
  type: string
  path: string
  resourceId?: string
  resource?: ApiObject
  items?: MenuItem[]
}

interface Menu {
  title: string
  items: MenuItem[]
}

function collectionItem(collection: Collection, view: View): MenuItem {
  const { title, handle } = collectionText(collection, view.language)
  return {
    title,
    type: 'COLLECTION',
    path: `/collections/${handle}`,
    resourceId: gid('Collection', collection.id),
    resource: collectionNode(collection, view),
  }
}

function mainMenu(view: View): Menu {
  const collections = view.shop.shelf.collections
    .slice(0, MENU_COLLECTIONS)
    .map((collection) => collectionItem(collection, view))
  const blogPath = `/blogs/${BLOG.handle}`
  return {
    title: 'Main menu',
    items: [
      { title: 'Home', type: 'FRONTPAGE', path: '/' },
      { title: 'Catalog', type: 'CATALOG', path: '/collections/all', items: collections },
      { title: BLOG.title, type: 'BLOG', path: blogPath, resourceId: gid('Blog', BLOG.id) },
    ],
  }
}

function footerMenu(view: View): Menu {
  const policies = Object.values(POLICIES).map((policy) => ({
    title: writingText(policy, view).title,
    type: 'SHOP_POLICY',
    path: `/policies/${policy.handle}`,
    resourceId: gid('ShopPolicy', policy.id),
  }))
  return {
    title: 'Footer menu',
    items: [{ title: 'Search', type: 'SEARCH', path: '/search' }, ...policies],
  }
}

/** The two menus that every new shop has. */
const MENUS = new Map([
  ['main-menu', mainMenu],
  ['footer', footerMenu],
])

export function menuNode(handle: string, view: View): ApiObject | null {
  const menu = MENUS.get(handle)?.(view)
  if (!menu) return null

  const itemNode = (item: MenuItem): ApiObject => ({
    id: gid('MenuItem', stableId(`${handle}:${item.path}`)),
    title: item.title,
    type: item.type,
    // Shopify's menus link to the shop's own domain.
    url: view.shop.origin + encodeURI(item.path),
    tags: [],
    items: item.items?.map(itemNode) ?? [],
    resourceId: item.resourceId ?? null,
    resource: item.resource ?? null,
  })
  return {
    id: gid('Menu', stableId(`menu:${handle}`)),
    handle,
    title: menu.title,
    items: menu.items.map(itemNode),
    itemsCount: menu.items.length,
  }
}
