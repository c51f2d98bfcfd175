import type { TadaDocumentNode } from 'gql.tada'
import { blocks as registry } from '#vetrina-blocks'
import { deliveryOptions } from './client'
import { composeBlocks } from './compose'

const composedForShoppers = new WeakMap<object, object>()
const composedForEditors = new WeakMap<object, object>()

/** The query with every block's fields written out. */
export function withBlocks<Result, Variables>(
  document: TadaDocumentNode<Result, Variables>,
): TadaDocumentNode<Result, Variables> {
  const isEditing = !!deliveryOptions().baseEditingUrl
  const composed = isEditing ? composedForEditors : composedForShoppers
  if (!composed.has(document)) {
    composed.set(document, composeBlocks(document, Object.values(registry), isEditing))
  }
  return composed.get(document) as typeof document
}
