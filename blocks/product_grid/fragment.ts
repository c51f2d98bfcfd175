import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(`
  fragment ProductGridBlock on ProductGridRecord {
    heading
    collection
    limit
    sort
    offerBadge
    variant
    products {
      gid
    }
  }
`)
