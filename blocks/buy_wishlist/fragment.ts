import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyWishlistBlock on BuyWishlistRecord {
    id
  }
`)
