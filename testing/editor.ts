import { buildBlockRecord } from '@datocms/cma-client-node'
import type { ApiTypes, Client } from '@datocms/cma-client-node'

type Item = ApiTypes.Item

/**
 * Writes content as an editor would. Models and blocks are named by their API keys. In a sandbox,
 * what it publishes is on the site when the call returns.
 */
export interface Editor {
  block: (type: string, fields: object) => object
  /** A Text block of these Structured Text nodes. */
  prose: (...nodes: object[]) => object
  draft: (type: string, fields: object) => Promise<Item>
  publish: (type: string, fields: object) => Promise<Item>
  /** Publishes an English page whose title is its slug. */
  page: (slug: string, sections?: object[], more?: object) => Promise<Item>
  records: (type: string, fields?: Record<string, { eq: string }>) => Promise<Item[]>
  bySlug: (type: string, slug: string) => Promise<Item | undefined>
  /** The CMS's copy of a Shopify product. */
  mirrorOf: (handle: string) => Promise<Item | undefined>
}

export function span(value: string): object {
  return { type: 'span', value }
}

export function paragraph(...children: (string | object)[]): object {
  const nodes = children.map((child) => (typeof child === 'string' ? span(child) : child))
  return { type: 'paragraph', children: nodes }
}

/** The value of a Structured Text field. */
export function dast(...children: object[]): object {
  return { schema: 'dast', document: { type: 'root', children } }
}

export async function editorOf({
  cma,
  sandboxUrl,
}: {
  cma: Client
  sandboxUrl?: string
}): Promise<Editor> {
  const itemTypes = await cma.itemTypes.list()

  function itemType(apiKey: string): { type: 'item_type'; id: string } {
    const found = itemTypes.find((candidate) => candidate.api_key === apiKey)
    if (!found) throw new Error(`The project has no model or block "${apiKey}".`)
    return { type: 'item_type', id: found.id }
  }

  /** A site learns of a new record from its webhook. */
  async function onceAnnounced(record: Item): Promise<Item> {
    if (sandboxUrl && record.meta.status !== 'draft') {
      await fetch(`${sandboxUrl}/_sandbox/datocms/deliver-webhooks`, { method: 'POST' })
    }
    return record
  }

  const editor: Editor = {
    block: (type, fields) => buildBlockRecord({ item_type: itemType(type), ...fields }),
    prose: (...nodes) => editor.block('prose', { body: dast(...nodes) }),
    async draft(type, fields) {
      const record = await cma.items.create({ item_type: itemType(type), ...fields })
      return onceAnnounced(record)
    },
    async publish(type, fields) {
      const draft = await editor.draft(type, fields)
      return onceAnnounced(await cma.items.publish(draft))
    },
    page: (slug, sections = [], more = {}) =>
      editor.publish('page', {
        title: { en: slug },
        slug: { en: slug },
        sections: { en: sections },
        ...more,
      }),
    records: (type, fields) =>
      cma.items.list({ filter: { type, fields }, version: 'current', page: { limit: 500 } }),
    async bySlug(type, slug) {
      const [record] = await editor.records(type, { slug: { eq: slug } })
      return record
    },
    async mirrorOf(handle) {
      const [record] = await editor.records('shopify_product', { handle: { eq: handle } })
      return record
    },
  }
  return editor
}
