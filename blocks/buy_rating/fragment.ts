import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyRatingBlock on BuyRatingRecord {
    linkUrl
  }
`)
