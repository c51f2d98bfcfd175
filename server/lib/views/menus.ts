import { withoutMarkers } from '#vetrina/shared/markers'
import { productPath } from '#vetrina/shared/paths'
import type { ProductCardData } from '#vetrina/shared/product'
import type {
  MegaMenu,
  MenuItem,
  MenuPicture,
  MenuProduct,
  SiteLinkData,
} from '#vetrina/shared/site'
import { productCards } from '../commerce/cards'
import { siteContent } from '../content/site'
import type { SiteContent } from '../content/site'
import { isVisible } from '../content/visibility'
import type { Links } from './links'

type Settings = NonNullable<SiteContent['siteSetting']>
type MenuRecord = Settings['footerMenu'][number]
type HeaderRecord = Settings['headerMenu'][number]
type PictureRecord = HeaderRecord['pictures'][number]

async function submenuOf({ submenu }: MenuRecord, links: Links): Promise<SiteLinkData[]> {
  const entries = await Promise.all(
    submenu.filter(isVisible).map(async (entry) => {
      const to = await links.address(entry)
      return to ? { label: entry.label, to } : undefined
    }),
  )
  return entries.filter((entry) => !!entry)
}

async function itemOf(record: MenuRecord, links: Links): Promise<MenuItem> {
  const [to, children] = await Promise.all([links.address(record), submenuOf(record, links)])
  return { label: record.label, to: to ?? null, children }
}

function leadsSomewhere({ to, children, mega }: MenuItem): boolean {
  return !!to || children.length > 0 || !!mega
}

/** Without the items that lead nowhere. */
export async function menuOf(records: MenuRecord[], links: Links): Promise<MenuItem[]> {
  const items = await Promise.all(records.filter(isVisible).map((record) => itemOf(record, links)))
  return items.filter(leadsSomewhere)
}

async function pictureOf(record: PictureRecord, links: Links): Promise<MenuPicture | undefined> {
  const { label, picture } = record
  const to = await links.address(record)
  if (!to || !picture) return undefined

  const { x, y } = picture.focalPoint ?? { x: 0.5, y: 0.5 }
  const focus = `${Math.round(x * 100)}% ${Math.round(y * 100)}%`
  return { label, to, src: picture.responsiveImage?.src ?? picture.url, focus }
}

async function megaMenuOf(record: HeaderRecord, links: Links): Promise<MegaMenu | undefined> {
  // These three are absent until `vetrina setup` has run.
  const { columns = [], pictures = [], products = [] } = record
  const [shownColumns, linkedPictures] = await Promise.all([
    menuOf(columns, links),
    Promise.all(pictures.filter(isVisible).map((picture) => pictureOf(picture, links))),
  ])

  const mega: MegaMenu = {
    columns: shownColumns,
    pictures: linkedPictures.filter((picture) => !!picture),
  }
  if (products.length) mega.products = { menuId: record.id, count: products.length }
  const isEmpty = !mega.columns.length && !mega.pictures.length && !mega.products
  return isEmpty ? undefined : mega
}

export async function headerMenuOf(records: HeaderRecord[], links: Links): Promise<MenuItem[]> {
  const items = await Promise.all(
    records.filter(isVisible).map(async (record) => {
      const [item, mega] = await Promise.all([itemOf(record, links), megaMenuOf(record, links)])
      return mega ? { ...item, mega } : item
    }),
  )
  return items.filter(leadsSomewhere)
}

function toMenuProduct(card: ProductCardData): MenuProduct {
  const { title, handle, image, price, compareAtPrice, unitPrice, priceVaries, available } = card
  const link = { label: title, to: productPath(handle) }
  return { ...link, image, price, compareAtPrice, unitPrice, priceVaries, available }
}

/** The products of one item of the header. Undefined when this market shows no such item. */
export async function menuProducts(menuId: string): Promise<MenuProduct[] | undefined> {
  const { siteSetting } = await siteContent()
  const record = siteSetting?.headerMenu.find(({ id }) => id === menuId)
  if (!record?.products || !isVisible(record)) return undefined

  const cards = await productCards(record.products.map(({ gid }) => withoutMarkers(gid)))
  return cards.map(toMenuProduct)
}
