import { graphql } from '#vetrina/kit/cms'

export default graphql(`
  fragment RecentProductGridBlock on RecentProductGridRecord {
    heading
    limit
  }
`)
