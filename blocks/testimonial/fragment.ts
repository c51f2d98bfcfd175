import { graphql, PictureFields } from '#vetrina/kit/cms'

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
