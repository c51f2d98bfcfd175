import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyComplementaryBlock on BuyComplementaryRecord {
    heading
    limit
    products {
      gid
    }
  }
`)
