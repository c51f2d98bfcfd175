import { content } from './client'
import { graphql } from './graphql'

const MirroredProduct = graphql(`
  query MirroredProduct($id: ItemId) {
    shopifyProduct(filter: { id: { eq: $id } }) {
      gid
    }
  }
`)

export async function mirroredGid(id: string): Promise<string | undefined> {
  return (await content(MirroredProduct, { id })).shopifyProduct?.gid
}
