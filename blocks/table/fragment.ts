import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(`
  fragment TableBlock on TableRecord {
    caption
    header
    rows
  }
`)
