import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyLowStockBlock on BuyLowStockRecord {
    threshold
  }
`)
