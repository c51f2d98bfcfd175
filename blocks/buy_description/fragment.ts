import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyDescriptionBlock on BuyDescriptionRecord {
    foldTitle
  }
`)
