import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyPriceBlock on BuyPriceRecord {
    id
  }
`)
