import { defineModel, field } from '#vetrina/kit/cms'

export default defineModel({
  apiKey: 'store',
  name: 'Store',
  drafts: true,
  titleField: 'title',
  imageField: 'picture',
  route: { path: '/stores/:slug', list: '/stores' },
  fields: {
    title: field.string('Name', { required: true, localized: true, heading: true }),
    slug: field.slug('Slug', { from: 'title', required: true, unique: true, localized: true }),
    address: field.text('Address', { required: true }),
    hours: field.text('Opening hours', { localized: true }),
    picture: field.picture('Picture'),
    seo: field.seo('Search and sharing', { localized: true }),
  },
})
