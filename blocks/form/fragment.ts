import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment FormBlock on FormRecord {
    formId: id
    name
    heading
    text
    questions {
      id
      label
      kind
      mandatory
      options
      help
      key
    }
    submitLabel
    thanks
  }
`)
