import { graphql, PictureFields } from '#vetrina/kit/cms'

export default graphql(
  `
    fragment ImageFeatureBlock on ImageFeatureRecord {
      heading
      text
      pictureSide
      picture {
        ...PictureFields
      }
      points {
        icon
        text
      }
    }
  `,
  [PictureFields],
)
