import type { CatalogImage } from '../../catalog/types'
import type { ApiObject } from '../graphql/api'
import { invalidArguments } from '../graphql/errors'
import { collectionText } from '../store/collection'
import type { Writing } from '../store/content'
import { textOf } from '../store/product'
import { blogText, WRITTEN_AT, writingText } from './content'
import { allProducts } from './listing'
import { cdnUrl } from './media'
import type { View } from './view'

const PAGE_SIZE = 250

interface Entry {
  handle: string
  title: string
  updatedAt?: string
  image?: CatalogImage | null
}

function sitemapOf<T>(items: T[], origin: string, describe: (item: T) => Entry): ApiObject {
  const resource = (item: T): ApiObject => {
    const { handle, title, updatedAt = WRITTEN_AT, image } = describe(item)
    return {
      __typename: 'SitemapResource',
      handle,
      title,
      updatedAt,
      image: () =>
        image ? { alt: image.alt, filepath: cdnUrl(image.url, origin), updatedAt } : null,
    }
  }
  return {
    pagesCount: { count: Math.ceil(items.length / PAGE_SIZE), precision: 'EXACT' },
    resources: ({ page }: { page: number }) => {
      if (page < 1) throw invalidArguments('page must be greater than 0')
      return {
        hasNextPage: page * PAGE_SIZE < items.length,
        items: items.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(resource),
      }
    },
  }
}

export function sitemapNode(type: string, view: View): ApiObject {
  const { language } = view
  const { origin, shelf, content } = view.shop
  const writingEntry = (writing: Writing): Entry => {
    const { handle, title } = writingText(writing, view)
    return { handle, title, updatedAt: writing.publishedAt }
  }

  switch (type) {
    case 'PRODUCT':
      return sitemapOf(allProducts(view, { sortKey: 'ID' }), origin, (product) => {
        const { handle, title } = textOf(product, language)
        return { handle, title, updatedAt: product.updatedAt, image: product.images[0] }
      })
    case 'COLLECTION':
      return sitemapOf(shelf.collections, origin, (collection) => {
        const { handle, title } = collectionText(collection, language)
        return { handle, title, updatedAt: collection.updatedAt, image: collection.image }
      })
    case 'BLOG':
      return sitemapOf(content.blogs, origin, (blog) => blogText(blog, view))
    case 'PAGE':
      return sitemapOf(content.pages, origin, writingEntry)
    case 'ARTICLE':
      return sitemapOf(content.articles, origin, writingEntry)
    default:
      return sitemapOf([], origin, writingEntry)
  }
}
