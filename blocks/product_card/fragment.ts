import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment ProductCardBlock on ProductCardRecord {
    product {
      gid
    }
  }
`)
