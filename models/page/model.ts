import { defineModel, field } from '#vetrina/kit/cms'

export default defineModel({
  apiKey: 'page',
  name: 'Page',
  hint: 'Drag a page under another to nest its address. That moves a published page at once.',
  shape: 'tree',
  menuPosition: 10,
  drafts: true,
  titleField: 'title',
  linkTarget: true,
  fields: {
    title: field.string('Title', { required: true, localized: true, heading: true }),
    slug: {
      ...field.slug('Slug', {
        from: 'title',
        required: true,
        localized: true,
        hint: 'The last part of the address. No two pages under one parent may share it.',
      }),
      pluginAddon: { id: 'slugPath', parameters: {} },
    },
    sections: field.sections('Sections', { localized: true }),
    seo: field.seo('Search and sharing', { localized: true }),
  },
})
