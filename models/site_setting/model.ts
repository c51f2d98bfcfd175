import { tagBadge } from '#vetrina/cms/models/card-parts'
import { announcement, menuItem, socialProfile } from '#vetrina/cms/models/parts'
import { productPageFields } from '#vetrina/cms/models/product-page'
import { shoppingFields } from '#vetrina/cms/models/shopping-settings'
import { defineModel, field } from '#vetrina/kit/cms'
import type { Fieldset } from '#vetrina/kit/cms'

const navigation: Fieldset = { title: 'Header and footer' }
const defaults: Fieldset = {
  title: 'Product and collection pages',
  hint: 'Shown where no story or template applies.',
  collapsed: true,
}

export default defineModel({
  apiKey: 'site_setting',
  name: 'Site settings',
  menuGroup: 'Site',
  shape: 'singleton',
  menuPosition: 90,
  drafts: true,
  titleField: 'name',
  fields: {
    name: field.string('Site name', { hint: 'Leave empty to use the name of the Shopify store.' }),
    logo: field.picture('Logo', {
      needsAlt: false,
      hint: 'Shown in the header instead of the name. SVG is best.',
    }),
    accent_color: field.color('Accent colour', {
      hint: 'For the announcement bar, icons, and sections in the Accent scheme.',
    }),
    home_page: { ...field.record('Home page', ['page']), protectsTarget: true },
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
    footer_social_profiles: field.parts('Social profiles', [socialProfile], {
      fieldset: navigation,
      hint: 'Linked in the footer, and named to search engines as the shop’s own.',
    }),
    ...productPageFields('the standard one', defaults),
    card_badges: field.parts('Badges on product cards', [tagBadge], {
      localized: true,
      max: 20,
      hint: 'A card shows the first badge whose tag the product has, unless it is sold out.',
    }),
    product_sections: field.sections('Sections under every product', {
      localized: true,
      fieldset: defaults,
    }),
    collection_sections: field.sections('Sections under every collection', {
      localized: true,
      fieldset: defaults,
    }),
    ...shoppingFields,
  },
})
