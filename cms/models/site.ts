import { defineModel, field } from './define'
import { announcement, menuItem } from './parts'
import type { Fieldset } from './types'

export const page = defineModel({
  apiKey: 'page',
  name: 'Page',
  hint: 'Drag a page under another to nest its address.',
  shape: 'tree',
  drafts: true,
  titleField: 'title',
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

const navigation: Fieldset = { title: 'Header and footer' }
const defaults: Fieldset = {
  title: 'Product and collection pages',
  hint: 'Shown where no story or template applies.',
  collapsed: true,
}

export const siteSetting = defineModel({
  apiKey: 'site_setting',
  name: 'Site settings',
  menuGroup: 'Site',
  shape: 'singleton',
  drafts: true,
  titleField: 'name',
  fields: {
    name: field.string('Site name', { hint: 'Leave empty to use the name of the Shopify store.' }),
    logo: field.picture('Logo', { hint: 'Shown in the header instead of the name. SVG is best.' }),
    accent_color: field.color('Accent colour', {
      hint: 'For the announcement bar, icons, and sections in the Accent scheme.',
    }),
    home_page: field.record('Home page', ['page']),
    announcements: field.parts('Announcements', [announcement], {
      localized: true,
      fieldset: navigation,
      hint: 'Shown above the header, within their dates and markets.',
    }),
    header_menu: field.parts('Header menu', [menuItem], { localized: true, fieldset: navigation }),
    footer_menu: field.parts('Footer menu', [menuItem], {
      localized: true,
      fieldset: navigation,
      hint: 'Each item is a column, and its submenu the links in it.',
    }),
    footer_text: field.text('Footer text', { localized: true, fieldset: navigation }),
    product_sections: field.sections('Sections under every product', {
      localized: true,
      fieldset: defaults,
    }),
    collection_sections: field.sections('Sections under every collection', {
      localized: true,
      fieldset: defaults,
    }),
  },
})

export const redirect = defineModel({
  apiKey: 'redirect',
  name: 'Redirect',
  hint: 'The site adds one by itself when a page, an article or a product moves.',
  menuGroup: 'Site',
  drafts: false,
  titleField: 'source',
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
