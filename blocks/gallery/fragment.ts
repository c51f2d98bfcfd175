import { graphql, PictureFields } from '#vetrina/kit/cms'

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
