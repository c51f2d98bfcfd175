import { PictureFields } from '#vetrina/server/lib/content/fragments'
import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(
  `
    fragment PictureBlock on PictureRecord {
      caption
      picture {
        ...PictureFields
      }
    }
  `,
  [PictureFields],
)
