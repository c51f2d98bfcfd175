import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyFactListBlock on BuyFactListRecord {
    id
  }
`)
