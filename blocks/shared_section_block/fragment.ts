import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment SharedSectionBlock on SharedSectionBlockRecord {
    sharedSection {
      id
    }
  }
`)
