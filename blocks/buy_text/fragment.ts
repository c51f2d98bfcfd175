import { graphql, RecordLink } from '#vetrina/kit/cms'

export default graphql(
  `
    fragment BuyTextBlock on BuyTextRecord {
      style
      body {
        value
        links {
          ...RecordLink
        }
      }
    }
  `,
  [RecordLink],
)
