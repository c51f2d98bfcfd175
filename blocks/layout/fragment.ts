import { graphql, Sections } from '#vetrina/kit/cms'

export default graphql(
  `
    fragment LayoutBlock on LayoutRecord {
      direction
      ratios
      gap
      align
      justify
      wrap
      stackOnPhones
      items {
        ...Sections
      }
    }
  `,
  [Sections],
)
