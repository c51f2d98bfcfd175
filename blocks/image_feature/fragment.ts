import { PictureFields } from '#vetrina/server/lib/content/fragments'
import { graphql } from '#vetrina/server/lib/content/graphql'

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
