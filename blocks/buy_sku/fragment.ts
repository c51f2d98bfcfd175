import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuySkuBlock on BuySkuRecord {
    label
  }
`)
