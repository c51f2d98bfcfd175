import { linkInOwnMarket } from '../markup/links'
import { sanitize } from '../markup/sanitize'

interface RichTextNode {
  type: string
  children?: RichTextNode[]
  value?: string
  bold?: boolean
  italic?: boolean
  url?: string
  level?: number
  listType?: string
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function wrap(tag: string, html: string): string {
  return `<${tag}>${html}</${tag}>`
}

function textHtml({ value = '', bold, italic }: RichTextNode): string {
  let html = escapeHtml(value).replaceAll('\n', '<br>')
  if (italic) html = wrap('em', html)
  if (bold) html = wrap('strong', html)
  return html
}

function nodeHtml(node: RichTextNode): string {
  const inner = (node.children ?? []).map(nodeHtml).join('')
  switch (node.type) {
    case 'text':
      return textHtml(node)
    case 'link':
      return `<a href="${escapeHtml(node.url ?? '')}">${inner}</a>`
    case 'paragraph':
      return wrap('p', inner)
    case 'heading':
      return wrap(`h${Number(node.level) || 2}`, inner)
    case 'list':
      return wrap(node.listType === 'ordered' ? 'ol' : 'ul', inner)
    case 'list-item':
      return wrap('li', inner)
    default:
      return inner
  }
}

/** Sanitized HTML from the JSON that a `rich_text_field` stores. */
export function richTextHtml(stored: string): string {
  return sanitize(nodeHtml(JSON.parse(stored)), { rewriteLink: linkInOwnMarket })
}
