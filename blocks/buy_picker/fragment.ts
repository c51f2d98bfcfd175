import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BuyPickerBlock on BuyPickerRecord {
    id
  }
`)
