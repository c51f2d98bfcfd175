import { render as renderHtml, renderNodeRule } from 'datocms-structured-text-to-html-string'
import { render as renderPlain } from 'datocms-structured-text-to-plain-text'
import { isLink } from 'datocms-structured-text-utils'
import type { StructuredText } from 'datocms-structured-text-utils'
import type { Block, LinkedRecord, Picture, RichText } from '#vetrina/shared/content'
import { withoutMarkers } from '#vetrina/shared/markers'

const WORDS_PER_MINUTE = 200

/** The renderers ask for a `__typename`, which they never read. */
type Named<T> = T & { __typename: string; [key: string]: unknown }
const asRendered = (
  text: RichText,
): StructuredText<Named<Block>, Named<LinkedRecord>, Named<Block>> => withoutMarkers(text) as never

export function plainText(text: RichText | null): string {
  const plain =
    text &&
    renderPlain(asRendered(text), {
      renderInlineRecord: ({ record }) => record.title,
      renderLinkToRecord: ({ children }) => children,
      renderBlock: () => null,
      renderInlineBlock: () => null,
    })
  return (plain ?? '').replace(/\s+/g, ' ').trim()
}

/** It counts words in scripts without spaces too. */
export function readingMinutes(plain: string, languageTag: string): number {
  const words = [...new Intl.Segmenter(languageTag, { granularity: 'word' }).segment(plain)].filter(
    ({ isWordLike }) => isWordLike,
  ).length
  return Math.max(1, Math.round(words / WORDS_PER_MINUTE))
}

/** HTML that stands alone, for a feed reader. Of the blocks it keeps pictures, quotes and products. */
export function standaloneHtml(
  text: RichText | null,
  absolute: (address: string) => string,
): string {
  return (
    (text &&
      renderHtml(asRendered(text), {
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
          const { picture, quote, to, product } = record.data as {
            picture?: Picture
            quote?: string
            to?: string
            product?: { title: string }
          }
          if (picture)
            return adapter.renderNode('img', {
              src: picture.responsiveImage?.src ?? picture.url,
              alt: picture.alt ?? '',
            })
          if (product && to)
            return adapter.renderNode(
              'p',
              {},
              adapter.renderNode('a', { href: absolute(to) }, product.title),
            )
          return quote ? adapter.renderNode('blockquote', {}, quote) : null
        },
      })) ??
    ''
  )
}
