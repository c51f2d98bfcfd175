import { parse } from 'parse5'
import type { DefaultTreeAdapterTypes as Tree } from 'parse5'
import { withoutMarkers } from '#vetrina/shared/markers'
import { withPreview } from '#vetrina/shared/preview'
import { escapeHtml } from '../http/html'

const KEPT_TAGS = new Set(
  'p div h1 h2 h3 h4 h5 h6 ul ol li blockquote figure figcaption table tr th td strong em'.split(
    ' ',
  ),
)
const DROPPED_TAGS = new Set('script style noscript template svg form nav dialog'.split(' '))

export interface AnalysedPage {
  title: string
  description: string
  content: string
}

function attribute({ attrs }: Tree.Element, wanted: string): string | undefined {
  return attrs.find(({ name }) => name === wanted)?.value
}

function elementsIn(node: Tree.Node): Tree.Element[] {
  const inside = 'childNodes' in node ? node.childNodes.flatMap(elementsIn) : []
  return 'tagName' in node ? [node, ...inside] : inside
}

/** Controls, prices and the notes that only editors see are not the page's text. */
function isLeftOut(element: Tree.Element): boolean {
  if (DROPPED_TAGS.has(element.tagName) || attribute(element, 'role') === 'note') return true
  return attribute(element, 'data-datocms-noindex') !== undefined
}

/** Writes the markup anew, so that no attribute of draft mode can come along. */
function plainMarkup(node: Tree.Node): string {
  if ('value' in node) return escapeHtml(node.value)
  if (!('tagName' in node) || isLeftOut(node)) return ''

  const { tagName } = node
  const quoted = (name: string): string => escapeHtml(withPreview(attribute(node, name) ?? ''))
  if (tagName === 'br') return '<br>'
  if (tagName === 'img') {
    return `<img src="${quoted('src')}" alt="${escapeHtml(attribute(node, 'alt') ?? '')}">`
  }
  const inner = node.childNodes.map(plainMarkup).join('')
  if (tagName === 'a') return `<a href="${quoted('href')}">${inner}</a>`
  return inner && KEPT_TAGS.has(tagName) ? `<${tagName}>${inner}</${tagName}>` : inner
}

/** What the analysis reads of a page's HTML, with no grant, editing address or marker. */
export function analysedPage(html: string): AnalysedPage {
  const elements = elementsIn(parse(html))
  const first = (tag: string): Tree.Element | undefined =>
    elements.find(({ tagName }) => tagName === tag)
  const titleText = first('title')?.childNodes[0]
  const title = titleText && 'value' in titleText ? titleText.value : ''
  const meta = elements.find(
    (element) => element.tagName === 'meta' && attribute(element, 'name') === 'description',
  )
  // A site's own layout may have no `main`.
  const main = first('main') ?? first('body')
  const content = main?.childNodes.map(plainMarkup).join('')

  // The plugin shows an error for any empty value.
  return withoutMarkers({
    title,
    description: (meta && attribute(meta, 'content')) || title,
    content: content || '<p></p>',
  })
}
