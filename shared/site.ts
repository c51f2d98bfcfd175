import type { ExtraFields } from './extensions'
import type { PreviewState } from './preview'
import type { PageHead } from './view'

export interface SiteLinkData {
  label: string
  /** A site path, or a full URL. */
  to: string
}

export interface MenuItem {
  label: string
  to: string | null
  children: SiteLinkData[]
}

/** What stands around every page. */
export interface SiteView {
  name: string
  logo: { url: string; width: number; height: number } | null
  /** A hex colour that replaces the brand's accent, with the text colour that is readable on it. */
  accent: { color: string; text: string } | null
  menu: MenuItem[]
  footerMenu: MenuItem[]
  footerText: string | null
  policies: SiteLinkData[]
  announcements: { text: string; to: string | null }[]
  /** Null for a visitor. */
  preview: PreviewState | null
  /** Tags for every page, such as favicons. */
  head: Omit<PageHead, 'title'>
  /** What the site's `models/site_setting/extend.ts` adds. */
  extra: ExtraFields<'site_setting'>
}
