import { ButtonFields, graphql } from '#vetrina/kit/cms'

export default graphql(
  `
    fragment CallToActionBlock on CallToActionRecord {
      heading
      text
      buttons {
        ...ButtonFields
      }
    }
  `,
  [ButtonFields],
)
