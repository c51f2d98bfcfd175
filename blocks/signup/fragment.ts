import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(`
  fragment SignupBlock on SignupRecord {
    heading
    text
    consent
  }
`)
