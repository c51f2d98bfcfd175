import { defineModel, field } from '#vetrina/kit/cms'

export default defineModel({
  apiKey: 'article',
  name: 'Article',
  menuGroup: 'Journal',
  menuPosition: 20,
  drafts: true,
  titleField: 'title',
  imageField: 'cover',
  route: { path: '/journal/:slug', list: '/journal' },
  fields: {
    title: field.string('Title', { required: true, localized: true, heading: true }),
    slug: field.slug('Slug', {
      from: 'title',
      required: true,
      unique: true,
      localized: true,
      hint: 'The address is /journal/ followed by this.',
    }),
    excerpt: field.text('Excerpt', {
      localized: true,
      hint: 'One or two sentences for lists and the feed.',
    }),
    cover: field.picture('Cover'),
    body: field.structuredText('Body', {
      localized: true,
      deepFiltering: true,
      hint: 'Type / to add a picture, a table or a product.',
    }),
    author: field.record('Author', ['author']),
    topics: field.records('Topics', ['topic']),
    published_on: field.date('Date', {
      hint: 'Shown on the article, and orders the journal. It does not schedule anything.',
    }),
    seo: field.seo('Search and sharing', { localized: true }),
  },
})
