import { graphql, RecordLink } from '#vetrina/kit/cms'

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
