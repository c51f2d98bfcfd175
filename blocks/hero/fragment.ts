import { ButtonFields, graphql, PictureFields } from '#vetrina/kit/cms'

export default graphql(
  `
    fragment HeroBlock on HeroRecord {
      eyebrow
      heading
      text
      variant
      buttons {
        ...ButtonFields
      }
      picture {
        ...PictureFields
      }
      phonePicture {
        ...PictureFields
      }
    }
  `,
  [ButtonFields, PictureFields],
)
