import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment FeaturedProductBlock on FeaturedProductRecord {
    eyebrow
    text
    product {
      gid
    }
  }
`)
