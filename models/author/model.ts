import { defineModel, field } from '#vetrina/kit/cms'

export default defineModel({
  apiKey: 'author',
  name: 'Author',
  menuGroup: 'Journal',
  menuPosition: 30,
  drafts: false,
  titleField: 'name',
  imageField: 'portrait',
  route: { path: '/journal/authors/:slug' },
  linkTarget: false,
  fields: {
    name: field.string('Name', { required: true, heading: true }),
    slug: field.slug('Slug', { from: 'name', required: true, unique: true, localized: true }),
    role: field.string('Role', { localized: true }),
    bio: field.text('About', { localized: true }),
    portrait: field.picture('Portrait'),
  },
})
