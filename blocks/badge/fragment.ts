import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment BadgeBlock on BadgeRecord {
    label
    tone
  }
`)
