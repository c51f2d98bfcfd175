import type { ExtraFields } from './extensions'
import type { Money } from './money'
import type { PreviewState } from './preview'
import type { Pricing, ProductCardData } from './product'
import type { PageHead } from './view'

export interface SiteLinkData {
  label: string
  /** A site path, or a full URL. */
  to: string
}

export interface MenuPicture extends SiteLinkData {
  src: string
  /** The focal point, as a CSS position. */
  focus: string
}

/** What makes a header's item a mega menu. */
export interface MegaMenu {
  columns: MenuItem[]
  pictures: MenuPicture[]
  /** The products themselves are read when the menu opens, so that no page depends on them. */
  products?: { menuId: string; count: number }
}

export type MenuProduct = SiteLinkData &
  Pick<ProductCardData, keyof Pricing | 'image' | 'priceVaries' | 'available'>

/** What a visitor is told of another market, in that market's language. */
export interface MarketOffer {
  text: string
  close: string
}

export interface MenuItem {
  label: string
  to: string | null
  children: SiteLinkData[]
  mega?: MegaMenu
}

/** What stands around every page. */
export interface SiteView {
  /** Changes whenever anything else in here does. */
  version?: string
  name: string
  logo: { url: string; width: number; height: number } | null
  /**
   * A hex colour that replaces the brand's accent, with the text colour that is readable on it, and
   * the shade of it that keeps this text readable over a picture.
   */
  accent: { color: string; text: string; veil?: string } | null
  menu: MenuItem[]
  footerMenu: MenuItem[]
  footerText: string | null
  policies: SiteLinkData[]
  /** The addresses of the shop's profiles elsewhere. */
  socialLinks?: string[]
  /** Shopify's names of the ways to pay, such as `VISA` and `APPLE_PAY`. */
  payments?: string[]
  announcements: { text: string; to: string | null }[]
  /** This market's thresholds. The first in the cart's currency applies. */
  freeShipping?: Money[]
  suggestsInCart?: true
  /** The path of the wishlist's page, while the wishlist is on. */
  wishlist?: string
  /** The default sections show recently viewed products, so every product page records itself. */
  recordsViews?: true
  /** For product cards, in order of precedence. Each `tag` is in lower case. */
  badges?: { tag: string; label: string }[]
  /** Null for a visitor. */
  preview: PreviewState | null
  /** Tags for every page, such as favicons. */
  head: Omit<PageHead, 'title'>
  /** What the site's `models/site_setting/extend.ts` adds. */
  extra: ExtraFields<'site_setting'>
}
