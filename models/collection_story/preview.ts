import { definePreview } from '#vetrina/kit/server'
import { collectionHandle } from '#vetrina/server/lib/commerce/collections'
import { collectionPath } from '#vetrina/shared/paths'

const COLLECTION_GID = /^gid:\/\/shopify\/Collection\/\d+$/

export default definePreview(async ({ attributes }) => {
  const gid = String(attributes.collection)
  if (!COLLECTION_GID.test(gid)) return
  const handle = await collectionHandle(gid)
  return handle ? collectionPath(handle) : undefined
})
