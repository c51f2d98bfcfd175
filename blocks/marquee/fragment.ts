import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment MarqueeBlock on MarqueeRecord {
    phrases
    size
  }
`)
