import { graphql, PictureFields } from '#vetrina/kit/cms'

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
