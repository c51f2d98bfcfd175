import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment WishlistGridBlock on WishlistGridRecord {
    heading
  }
`)
