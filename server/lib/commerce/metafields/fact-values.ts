import { formatMoney } from '#vetrina/shared/money'
import type { FactValue } from '#vetrina/shared/product'
import { t } from '../../phrases'
import { currentScope } from '../../scope'
import { isHexColor } from '../fragments'
import { safeHtml } from '../html'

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

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
const wrap = (tag: string | false | undefined, html: string): string =>
  tag ? `<${tag}>${html}</${tag}>` : html

function richTextHtml(node: RichTextNode): string {
  if (node.type === 'text')
    return wrap(
      node.bold && 'strong',
      wrap(node.italic && 'em', escapeHtml(node.value ?? '').replaceAll('\n', '<br>')),
    )
  const inner = (node.children ?? []).map(richTextHtml).join('')
  if (node.type === 'link') return `<a href="${escapeHtml(node.url ?? '')}">${inner}</a>`
  const tags: Record<string, string> = {
    'paragraph': 'p',
    'heading': `h${Number(node.level) || 2}`,
    'list': node.listType === 'ordered' ? 'ol' : 'ul',
    'list-item': 'li',
  }
  return wrap(tags[node.type], inner)
}

/** Shopify writes a unit either way, depending on who stored it. */
const UNIT_SYMBOLS: Record<string, string> = {
  millimeters: 'mm',
  centimeters: 'cm',
  meters: 'm',
  inches: 'in',
  feet: 'ft',
  yards: 'yd',
  grams: 'g',
  kilograms: 'kg',
  ounces: 'oz',
  pounds: 'lb',
  milliliters: 'ml',
  centiliters: 'cl',
  liters: 'l',
  cubic_meters: 'm³',
  m3: 'm³',
  fluid_ounces: 'fl oz',
  pints: 'pt',
  quarts: 'qt',
  gallons: 'gal',
}

function link(to: string, text: string): FactValue {
  return /^(?:https?|mailto|tel):/i.test(to) ? { kind: 'link', text, to } : { kind: 'text', text }
}

/** One value of a type, as Shopify stores it. Null for a type that has no form for shoppers, such as `json`. */
function toValue(type: string, stored: string): FactValue | null {
  const { languageTag, timeZone } = currentScope().market
  const text = (text: string): FactValue => ({ kind: 'text', text })
  const number = (value: unknown): string =>
    Number(value).toLocaleString(languageTag, { maximumFractionDigits: 9 })

  switch (type) {
    case 'single_line_text_field':
    case 'multi_line_text_field':
    case 'id':
      return text(stored)
    case 'number_integer':
      // Often a year or a code, which must not be grouped.
      return text(stored)
    case 'number_decimal':
      return text(number(stored))
    case 'boolean':
      return text(t(stored === 'true' ? 'product.yes' : 'product.no'))
    case 'date':
      return text(
        new Date(stored).toLocaleDateString(languageTag, { dateStyle: 'long', timeZone: 'UTC' }),
      )
    case 'date_time':
      // Without an offset it is in GMT, which Date would read as this machine's zone.
      return text(
        new Date(/(?:Z|[+-]\d\d:?\d\d)$/.test(stored) ? stored : `${stored}Z`).toLocaleString(
          languageTag,
          { dateStyle: 'long', timeStyle: 'short', timeZone },
        ),
      )
    case 'color':
      return isHexColor(stored) ? { kind: 'color', color: stored } : null
    case 'url':
      return link(stored, stored.replace(/^https?:\/\//, ''))
    case 'rich_text_field':
      return { kind: 'html', html: safeHtml(richTextHtml(JSON.parse(stored))) }
    case 'link': {
      const { url, text: label } = JSON.parse(stored)
      return link(url, label || url)
    }
    case 'money': {
      const { amount, currency_code: currencyCode } = JSON.parse(stored)
      return text(formatMoney({ amount, currencyCode }, languageTag))
    }
    case 'rating': {
      const { value, scale_max: max } = JSON.parse(stored)
      return text(t('product.rating', { value: number(value), max: number(max) }))
    }
    case 'dimension':
    case 'volume':
    case 'weight': {
      const { value, unit } = JSON.parse(stored)
      const name = String(unit).toLowerCase()
      return text(`${number(value)}\u00A0${UNIT_SYMBOLS[name] ?? name.replaceAll('_', ' ')}`)
    }
    default:
      return null
  }
}

/** The values of a metafield that holds them itself, as opposed to references. */
export function metafieldValues(type: string, stored: string): FactValue[] {
  const items: unknown[] = type.startsWith('list.') ? JSON.parse(stored) : [stored]
  return items.flatMap(
    (item) =>
      toValue(
        type.replace(/^list\./, ''),
        typeof item === 'string' ? item : JSON.stringify(item),
      ) ?? [],
  )
}
