import { RecordLink } from '#vetrina/server/lib/content/fragments'
import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(
  `
    fragment AccordionBlock on AccordionRecord {
      heading
      rows {
        title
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
