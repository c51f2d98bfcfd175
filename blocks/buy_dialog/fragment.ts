import { graphql, InlineBlocks, RecordLink, TextBlocks } from '#vetrina/kit/cms'

export default graphql(
  `
    fragment BuyDialogBlock on BuyDialogRecord {
      label
      metafield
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
