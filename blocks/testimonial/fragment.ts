import { PictureFields } from '#vetrina/server/lib/content/fragments'
import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(
  `
    fragment TestimonialBlock on TestimonialRecord {
      quote
      name
      role
      portrait {
        ...PictureFields
      }
    }
  `,
  [PictureFields],
)
