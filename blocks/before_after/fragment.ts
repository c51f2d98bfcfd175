import { graphql, PictureFields } from '#vetrina/kit/cms'

export default graphql(
  `
    fragment BeforeAfterBlock on BeforeAfterRecord {
      heading
      caption
      beforeLabel
      afterLabel
      beforePicture {
        ...PictureFields
      }
      afterPicture {
        ...PictureFields
      }
    }
  `,
  [PictureFields],
)
