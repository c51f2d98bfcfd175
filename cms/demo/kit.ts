import { basename } from 'node:path'
import { buildBlockRecord } from '@datocms/cma-client-node'
import { fallbackKeyOf } from '#vetrina/cms/models/names'
import { derivedId } from '#vetrina/server/lib/content/ids'
import { mirrorId } from '#vetrina/server/lib/content/mirror'
import { demoPictures } from './pictures'
import type { DemoPictureKey } from './pictures'

/**
 * What the loaded catalog offers. Each list is in the order in which the demo would like to use it.
 */
export interface Stock {
  products: { id: string; handle: string }[]
  collections: { id: string; handle: string; title: [english: string, german: string] }[]
}

export interface DemoRecord {
  model: string
  name: string
  fields: object
}

type Inline = string | object

export const demoId = (name: string): string => derivedId(`demo ${name}`)

const inline = (parts: Inline[]): object[] =>
  parts.map((part) => (typeof part === 'string' ? { type: 'span', value: part } : part))

/** Structured Text in short. */
export const dast = {
  document: (...nodes: Inline[]): object => ({
    schema: 'dast',
    document: {
      type: 'root',
      children: nodes.map((node) => (typeof node === 'string' ? dast.paragraph(node) : node)),
    },
  }),
  paragraph: (...parts: Inline[]): object => ({ type: 'paragraph', children: inline(parts) }),
  heading: (text: string, level = 2): object => ({
    type: 'heading',
    level,
    children: inline([text]),
  }),
  marked: (value: string, ...marks: string[]): object => ({ type: 'span', value, marks }),
  list: (style: 'bulleted' | 'numbered', ...items: string[]): object => ({
    type: 'list',
    style,
    children: items.map((item) => ({ type: 'listItem', children: [dast.paragraph(item)] })),
  }),
  quote: (text: string, attribution: string): object => ({
    type: 'blockquote',
    attribution,
    children: [dast.paragraph(text)],
  }),
  link: (text: string, url: string): object => ({ type: 'link', url, children: inline([text]) }),
  linkTo: (text: string, item: string): object => ({
    type: 'itemLink',
    item,
    children: inline([text]),
  }),
  block: (item: object): object => ({ type: 'block', item }),
}

export type Say = (english: string, german: string) => string

/** What the demo's records are written with. */
export class DemoKit {
  /** The GIDs of the products that records link to, which must be mirrored first. */
  readonly usedProductIds = new Set<string>()
  readonly usedPictures = new Set<DemoPictureKey>()

  constructor(
    readonly stock: Stock,
    private readonly typeIds: Record<string, string>,
    private readonly locales: string[],
  ) {}

  /** A value for each locale. One that is not German gets the English. */
  localized<T>(write: (say: Say) => T): Record<string, T> {
    const values: Record<string, T> = {}
    for (const locale of this.locales) {
      const say: Say = (english, german) => (locale.startsWith('de') ? german : english)
      values[locale] = write(say)
    }
    return values
  }

  text(english: string, german: string): Record<string, string> {
    return this.localized((say) => say(english, german))
  }

  block(type: string, fields: object): object {
    const id = this.typeIds[fallbackKeyOf(type)] ?? this.typeIds[type]!
    return buildBlockRecord({ item_type: { type: 'item_type', id }, ...fields })
  }

  button(label: string, fields: object): object {
    return this.block('button', { label, ...fields })
  }

  picture(key: DemoPictureKey): { upload_id: string } {
    this.usedPictures.add(key)
    return { upload_id: demoId(basename(demoPictures[key].path)) }
  }

  /** The mirror record of the demo's own product, or of another from a catalog that lacks it. */
  product(handle: string): string | null {
    const product = pick(this.stock.products, handle)
    if (!product) return null
    this.usedProductIds.add(product.id)
    return mirrorId(product.id)
  }

  collection(handle: string): string | null {
    return pick(this.stock.collections, handle)?.id ?? null
  }
}

function smallHash(text: string): number {
  let hash = 0
  for (const letter of text) hash = ((hash * 7) % 997) + letter.charCodeAt(0)
  return hash
}

/** The item with this handle, or else a stand-in that is the same on every run. */
function pick<Item extends { handle: string }>(items: Item[], handle: string): Item | undefined {
  return items.find((item) => item.handle === handle) ?? items[smallHash(handle) % items.length]
}
