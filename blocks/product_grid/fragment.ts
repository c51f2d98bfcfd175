import { graphql } from '#vetrina/kit/cms'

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
