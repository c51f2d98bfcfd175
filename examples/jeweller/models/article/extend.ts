import { defineExtension, field, graphql } from '#vetrina/kit/cms'

export default defineExtension({
  fields: { photographer: field.string('Photographer') },
  fragment: graphql(`
    fragment ArticlePhotographer on ArticleRecord {
      photographer
    }
  `),
})
