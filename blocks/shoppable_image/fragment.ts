import { PictureFields } from '#vetrina/server/lib/content/fragments'
import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(
  `
    fragment ShoppableImageBlock on ShoppableImageRecord {
      heading
      picture {
        ...PictureFields
      }
      hotspots {
        x: fromLeft
        y: fromTop
        product {
          gid
        }
      }
    }
  `,
  [PictureFields],
)
