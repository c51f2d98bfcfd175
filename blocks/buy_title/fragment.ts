import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyTitleBlock on BuyTitleRecord {
    showVendor
    subtitle
  }
`)
