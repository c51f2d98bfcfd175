import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment ValuePropStripBlock on ValuePropStripRecord {
    items {
      icon
      title
      text
    }
  }
`)
