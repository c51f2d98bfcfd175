import { PictureFields, RecordLink } from '#vetrina/server/lib/content/fragments'
import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(
  `
    fragment CarouselBlock on CarouselRecord {
      heading
      slides {
        heading
        text
        linkLabel
        picture {
          ...PictureFields
        }
        linkRecord {
          ...RecordLink
        }
        linkCollection
        linkUrl
      }
    }
  `,
  [PictureFields, RecordLink],
)
