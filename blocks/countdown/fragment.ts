import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(`
  fragment CountdownBlock on CountdownRecord {
    heading
    endsAt
    afterwards
    afterText
  }
`)
