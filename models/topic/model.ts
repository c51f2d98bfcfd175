import { defineModel, field } from '#vetrina/kit/cms'

export default defineModel({
  apiKey: 'topic',
  name: 'Topic',
  menuGroup: 'Journal',
  menuPosition: 40,
  drafts: false,
  titleField: 'name',
  route: { path: '/journal/topics/:slug' },
  linkTarget: false,
  fields: {
    name: field.string('Name', { required: true, localized: true, heading: true }),
    slug: field.slug('Slug', { from: 'name', required: true, unique: true, localized: true }),
    description: field.text('Description', { localized: true }),
  },
})
