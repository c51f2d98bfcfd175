import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment SignupBlock on SignupRecord {
    heading
    text
    consent
  }
`)
