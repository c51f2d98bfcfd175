import { graphql, PictureFields, RecordLink } from '#vetrina/kit/cms'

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
