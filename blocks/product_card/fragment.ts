import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(`
  fragment ProductCardBlock on ProductCardRecord {
    product {
      gid
    }
  }
`)
