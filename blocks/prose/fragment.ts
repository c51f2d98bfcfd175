import { InlineBlocks, RecordLink, TextBlocks } from '#vetrina/server/lib/content/fragments'
import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(
  `
    fragment ProseBlock on ProseRecord {
      body {
        value
        links {
          ...RecordLink
        }
        blocks {
          ...TextBlocks
        }
        inlineBlocks {
          ...InlineBlocks
        }
      }
    }
  `,
  [InlineBlocks, RecordLink, TextBlocks],
)
