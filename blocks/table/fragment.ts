import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment TableBlock on TableRecord {
    caption
    header
    rows
  }
`)
