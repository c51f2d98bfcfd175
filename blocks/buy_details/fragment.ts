import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyDetailsBlock on BuyDetailsRecord {
    id
  }
`)
