import { graphql, InlineBlocks, RecordLink, TextBlocks } from '#vetrina/kit/cms'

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
