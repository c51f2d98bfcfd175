import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyPersonalisationBlock on BuyPersonalisationRecord {
    label
    hint
    choices
    isRequired
    maxLength
    orderLabel
  }
`)
