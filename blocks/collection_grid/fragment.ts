import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(`
  fragment CollectionGridBlock on CollectionGridRecord {
    heading
    collections
  }
`)
