import { content } from './client'
import { graphql } from './graphql'
import { derivedId } from './ids'

const MirroredProduct = graphql(`
  query MirroredProduct($id: ItemId) {
    shopifyProduct(filter: { id: { eq: $id } }) {
      gid
    }
  }
`)

/** A mirror record's id derives from the product's GID, so two writers cannot create two. */
export function mirrorId(gid: string): string {
  return derivedId(gid)
}

export async function mirroredGid(id: string): Promise<string | undefined> {
  const { shopifyProduct } = await content(MirroredProduct, { id })
  return shopifyProduct?.gid
}
