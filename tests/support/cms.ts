import { buildBlockRecord } from '@datocms/cma-client-node'
import type { Shop } from './shop'

export const span = (value: string) => ({ type: 'span', value })
export const paragraph = (...children: (string | object)[]) => ({
  type: 'paragraph',
  children: children.map((child) => (typeof child === 'string' ? span(child) : child)),
})
export const dast = (...children: object[]) => ({
  schema: 'dast',
  document: { type: 'root', children },
})

/** Writes content as an editor would, through the official client. */
export async function editorOf({ cma }: Pick<Shop, 'cma'>) {
  const types = Object.fromEntries(
    (await cma.itemTypes.list()).map(({ api_key: key, id }) => [
      key,
      { type: 'item_type' as const, id },
    ]),
  )
  const block = (type: string, fields: object) =>
    buildBlockRecord({ item_type: types[type], ...fields })
  const draft = (type: string, fields: object) =>
    cma.items.create({ item_type: types[type], ...fields })
  const publish = async (type: string, fields: object) =>
    cma.items.publish(await draft(type, fields))
  const records = async (type: string, fields?: Record<string, { eq: string }>) =>
    cma.items.list({ filter: { type, fields }, version: 'current', page: { limit: 500 } })
  return {
    block,
    draft,
    publish,
    records,
    prose: (...nodes: object[]) => block('prose', { body: dast(...nodes) }),
    page: (slug: string, sections: object[] = [], more: object = {}) =>
      publish('page', {
        title: { en: slug },
        slug: { en: slug },
        sections: { en: sections },
        ...more,
      }),
    bySlug: async (type: string, slug: string) => (await records(type, { slug: { eq: slug } }))[0],
    mirrorOf: async (handle: string) =>
      (await records('shopify_product', { handle: { eq: handle } }))[0],
  }
}

export type Editor = Awaited<ReturnType<typeof editorOf>>
