import { defineModel, field } from '#vetrina/kit/cms'

export default defineModel({
  apiKey: 'redirect',
  name: 'Redirect',
  hint: 'The site adds one by itself when a page, an article or a product moves.',
  menuGroup: 'Site',
  menuPosition: 100,
  drafts: false,
  titleField: 'source',
  writtenBySite: true,
  fields: {
    source: field.value('From', {
      required: true,
      unique: true,
      hint: 'The old path, such as /summer-sale.',
      pattern: { regex: '^/', description: 'Start with /.' },
    }),
    target: field.value('To', {
      required: true,
      hint: 'A path on this site, or a full address.',
      pattern: { regex: '^(/|https?://)', description: 'Start with / or https://.' },
    }),
    permanent: field.boolean('Permanent', {
      default: true,
      hint: 'Browsers and search engines remember a permanent redirect.',
    }),
  },
})
