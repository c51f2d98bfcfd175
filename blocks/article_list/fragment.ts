import { graphql } from '#vetrina/kit/cms'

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
