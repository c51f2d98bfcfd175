import { Sections } from '#vetrina/server/lib/content/fragments'
import { graphql } from '#vetrina/server/lib/content/graphql'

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
