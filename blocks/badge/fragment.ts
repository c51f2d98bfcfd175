import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(`
  fragment BadgeBlock on BadgeRecord {
    label
    tone
  }
`)
