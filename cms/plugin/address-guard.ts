import type {
  Item,
  OnBeforeItemUpsertCtx,
  OnBeforeItemUpsertHook,
  OnBeforeItemsPublishCtx,
} from 'datocms-plugin-sdk'
import { judgeMove, obstacleTo, withPages } from './addresses'
import { confirmAction, orAsk, refuse } from './dialogs'
import { clientFor, site } from './project'
import { isPageType, loadTree, pageFrom } from './tree'

type UpsertPayload = Parameters<OnBeforeItemUpsertHook['onBeforeItemUpsert']>[0]

/** Refuses to publish a page at an address that a live page or the site itself has. */
export async function guardAddresses(
  items: Item[],
  ctx: OnBeforeItemsPublishCtx,
): Promise<boolean> {
  const typeIdOf = (item: Item): string => item.relationships.item_type.data.id
  const pages = items.filter((item) => isPageType(ctx.itemTypes[typeIdOf(item)]))
  const [first] = pages
  if (!first) return true

  return orAsk(ctx, 'the address', async () => {
    const tree = await loadTree(ctx, typeIdOf(first))
    const published = pages.map(({ id, attributes }) => {
      const parentId = tree.get(id)?.parentId
      return pageFrom(ctx, id, { parent_id: parentId, ...attributes })
    })
    const obstacle = obstacleTo(tree, withPages(tree, published), site)
    return obstacle ? refuse(ctx, `Not published. ${obstacle} Choose another slug.`) : true
  })
}

/** A new parent takes effect on saving, so the editor is told or stopped before that. */
export async function guardMove(
  { data }: UpsertPayload,
  ctx: OnBeforeItemUpsertCtx,
): Promise<boolean> {
  const { id, attributes = {} } = data
  if (!id || !('parent_id' in attributes)) return true
  const parentId = (attributes.parent_id as string | null) ?? null

  return orAsk(ctx, 'the new parent', async () => {
    const saved = await clientFor(ctx).items.find(id)
    const isMoved = (saved.parent_id ?? null) !== parentId
    if (!isMoved || !isPageType(ctx.itemTypes[saved.item_type.id])) return true

    const verdict = judgeMove(await loadTree(ctx, saved.item_type.id), id, parentId, site)
    if (!verdict) return true
    if ('refusal' in verdict) return refuse(ctx, `Not saved. ${verdict.refusal}`)
    const title = 'Move the live page?'
    return confirmAction(ctx, { title, content: verdict.warning, action: 'Move it now' })
  })
}
