import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment CountdownBlock on CountdownRecord {
    heading
    endsAt
    afterwards
    afterText
  }
`)
