import { defineExtension, field, graphql } from '#vetrina/kit/cms'

export default defineExtension({
  fields: { small_print: field.string('Small print', { hint: 'The terms of an offer.' }) },
  fragment: graphql(`
    fragment HeroSmallPrint on HeroRecord {
      smallPrint
    }
  `),
})
