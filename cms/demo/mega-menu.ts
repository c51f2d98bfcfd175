import { demoId } from './kit'
import type { DemoKit, Say } from './kit'

const SOCIAL_PROFILES = [
  'https://www.instagram.com/',
  'https://www.pinterest.com/',
  'https://www.youtube.com/',
]

/** The fields that make the header's first item a mega menu. `collections` are its first column. */
export function shopMegaMenu(kit: DemoKit, say: Say, collections: object[]): object {
  const link = (label: string, page: string): object =>
    kit.block('submenu_item', { label, link_record: demoId(page) })
  const products = ['morning-mug', 'round-teapot'].flatMap((handle) => kit.product(handle) ?? [])
  return {
    columns: [
      kit.block('header_menu_column', { label: say('By kind', 'Nach Art'), submenu: collections }),
      kit.block('header_menu_column', {
        label: say('Good to know', 'Gut zu wissen'),
        submenu: [
          link(say('The eight colours', 'Die acht Farben'), 'glazes page'),
          link(say('Washing and mending', 'Spülen und Ausbessern'), 'care page'),
        ],
      }),
    ],
    pictures: [
      kit.block('header_menu_picture', {
        picture: kit.picture('glazeTide'),
        label: say('What the fire does', 'Was das Feuer macht'),
        link_record: demoId('firing page'),
      }),
    ],
    products: [...new Set(products)],
  }
}

/** The studio is fictional, so these lead to the networks' own home pages. */
export function socialProfiles(kit: DemoKit): object[] {
  return SOCIAL_PROFILES.map((address) => kit.block('footer_social_profile', { address }))
}
