import { render as renderHtml, renderNodeRule } from 'datocms-structured-text-to-html-string'
import { render as renderPlain } from 'datocms-structured-text-to-plain-text'
import { isLink } from 'datocms-structured-text-utils'
import type { StructuredText } from 'datocms-structured-text-utils'
import type { Block, LinkedRecord, Picture, RichText } from '#vetrina/shared/content'
import { withoutMarkers } from '#vetrina/shared/markers'

const WORDS_PER_MINUTE = 200

/** The renderers ask for a `__typename`, which they never read. */
type Named<T> = T & { __typename: string; [key: string]: unknown }
type Renderable = StructuredText<Named<Block>, Named<LinkedRecord>, Named<Block>>

/** What a feed can show of a block. */
interface FeedBlockData {
  picture?: Picture
  quote?: string
  to?: string
  product?: { title: string }
}

function renderable(text: RichText): Renderable {
  return withoutMarkers(text) as unknown as Renderable
}

export function plainText(text: RichText | null): string {
  if (!text) return ''
  const plain = renderPlain(renderable(text), {
    renderInlineRecord: ({ record }) => record.title,
    renderLinkToRecord: ({ children }) => children,
    renderBlock: () => null,
    renderInlineBlock: () => null,
  })
  return (plain ?? '').replace(/\s+/g, ' ').trim()
}

/** It counts words in scripts without spaces too. */
export function readingMinutes(plain: string, languageTag: string): number {
  const segments = new Intl.Segmenter(languageTag, { granularity: 'word' }).segment(plain)
  const words = [...segments].filter(({ isWordLike }) => isWordLike)
  return Math.max(1, Math.round(words.length / WORDS_PER_MINUTE))
}

/** HTML that stands alone, for a feed reader. Of blocks it keeps pictures, quotes and products. */
export function standaloneHtml(
  text: RichText | null,
  absolute: (address: string) => string,
): string {
  if (!text) return ''
  const html = renderHtml(renderable(text), {
    customNodeRules: [
      renderNodeRule(isLink, ({ adapter, node, children }) =>
        adapter.renderNode('a', { href: absolute(node.url) }, children),
      ),
    ],
    renderInlineRecord: ({ record, adapter }) =>
      adapter.renderNode('a', { href: absolute(record.to) }, record.title),
    renderLinkToRecord: ({ record, adapter, children }) =>
      adapter.renderNode('a', { href: absolute(record.to) }, children),
    renderInlineBlock: ({ record, adapter }) =>
      adapter.renderNode('span', {}, String(record.data.label ?? '')),
    renderBlock({ record, adapter }) {
      const { picture, quote, to, product }: FeedBlockData = record.data
      if (picture) {
        const src = picture.responsiveImage?.src ?? picture.url
        return adapter.renderNode('img', { src, alt: picture.alt ?? '' })
      }
      if (product && to) {
        const link = adapter.renderNode('a', { href: absolute(to) }, product.title)
        return adapter.renderNode('p', {}, link)
      }
      return quote ? adapter.renderNode('blockquote', {}, quote) : null
    },
  })
  return html ?? ''
}
