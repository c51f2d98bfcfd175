import { graphql, PictureFields } from '#vetrina/kit/cms'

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
