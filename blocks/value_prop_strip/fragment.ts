import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(`
  fragment ValuePropStripBlock on ValuePropStripRecord {
    items {
      icon
      title
      text
    }
  }
`)
