import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyPromiseListBlock on BuyPromiseListRecord {
    layout
    items {
      icon
      text
    }
  }
`)
