import { graphql, Sections } from '#vetrina/kit/cms'

export default graphql(
  `
    fragment TabGroupBlock on TabGroupRecord {
      heading
      tabs {
        id
        label
        items {
          ...Sections
        }
      }
    }
  `,
  [Sections],
)
