import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyMetafieldBlock on BuyMetafieldRecord {
    label
    metafield
    owner
  }
`)
