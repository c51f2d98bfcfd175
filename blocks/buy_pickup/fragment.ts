import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyPickupBlock on BuyPickupRecord {
    id
  }
`)
