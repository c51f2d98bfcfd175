import { ButtonFields, PictureFields } from '#vetrina/server/lib/content/fragments'
import { graphql } from '#vetrina/server/lib/content/graphql'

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
