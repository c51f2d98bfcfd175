import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment CollectionGridBlock on CollectionGridRecord {
    heading
    collections
  }
`)
