import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyPurchaseBlock on BuyPurchaseRecord {
    hideShopPay
  }
`)
