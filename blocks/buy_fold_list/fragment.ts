import { graphql, RecordLink } from '#vetrina/kit/cms'

export default graphql(
  `
    fragment BuyFoldListBlock on BuyFoldListRecord {
      rows {
        title
        metafield
        startsOpen
        body {
          value
          links {
            ...RecordLink
          }
        }
      }
    }
  `,
  [RecordLink],
)
