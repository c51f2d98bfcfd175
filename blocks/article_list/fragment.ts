import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(`
  fragment ArticleListBlock on ArticleListRecord {
    heading
    limit
    topic {
      id
    }
    articles {
      id
    }
  }
`)
