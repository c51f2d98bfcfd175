import { ButtonFields } from '#vetrina/server/lib/content/fragments'
import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(
  `
    fragment CallToActionBlock on CallToActionRecord {
      heading
      text
      buttons {
        ...ButtonFields
      }
    }
  `,
  [ButtonFields],
)
