import { defineModel, field } from './define'

export const article = defineModel({
  apiKey: 'article',
  name: 'Article',
  menuGroup: 'Journal',
  drafts: true,
  titleField: 'title',
  imageField: 'cover',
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

export const author = defineModel({
  apiKey: 'author',
  name: 'Author',
  menuGroup: 'Journal',
  drafts: false,
  titleField: 'name',
  imageField: 'portrait',
  fields: {
    name: field.string('Name', { required: true, heading: true }),
    slug: field.slug('Slug', { from: 'name', required: true, unique: true, localized: true }),
    role: field.string('Role', { localized: true }),
    bio: field.text('About', { localized: true }),
    portrait: field.picture('Portrait'),
  },
})

export const topic = defineModel({
  apiKey: 'topic',
  name: 'Topic',
  menuGroup: 'Journal',
  drafts: false,
  titleField: 'name',
  fields: {
    name: field.string('Name', { required: true, localized: true, heading: true }),
    slug: field.slug('Slug', { from: 'name', required: true, unique: true, localized: true }),
    description: field.text('Description', { localized: true }),
  },
})
