import { PictureFields } from '#vetrina/server/lib/content/fragments'
import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(
  `
    fragment GalleryBlock on GalleryRecord {
      heading
      items {
        caption
        picture {
          ...PictureFields
        }
      }
    }
  `,
  [PictureFields],
)
