import type { Client } from '@datocms/cma-client-node'
import { markets } from '#vetrina-config'
import { catalogCards } from '#vetrina/server/lib/commerce/cards'
import { allCollections } from '#vetrina/server/lib/commerce/collections'
import { unlessMissing } from '#vetrina/server/lib/content/management'
import { createScope, inMarket, runInScope } from '#vetrina/server/lib/scope'
import { mirrorProducts } from '#vetrina/server/lib/sync/mirror'
import { journalRecords } from './journal'
import { demoId, DemoKit } from './kit'
import type { DemoRecord, Stock } from './kit'
import { pageRecords } from './pages'
import { demoPictures } from './pictures'
import type { DemoPictureKey } from './pictures'
import { siteRecords } from './site'

const FAVOURED_COLLECTIONS = [
  'mugs-and-cups',
  'vases',
  'bowls',
  'jugs-and-teapots',
  'plates',
  'pantry-and-home',
  'sale',
]

async function readStock(): Promise<Stock> {
  const german = markets.find(({ locale }) => locale.startsWith('de')) ?? markets[0]!
  const [products, collections, translated] = await Promise.all([
    catalogCards({ sort: 'best_selling', limit: 60 }),
    allCollections(),
    inMarket(german, () => allCollections()),
  ])
  const rank = (handle: string): number =>
    FAVOURED_COLLECTIONS.indexOf(handle) + 1 || FAVOURED_COLLECTIONS.length + 1
  return {
    products: products.filter(({ available }) => available),
    collections: collections
      .toSorted((a, b) => rank(a.handle) - rank(b.handle))
      .map(({ id, handle, title }) => ({
        id,
        handle,
        title: [title, translated.find((other) => other.id === id)?.title ?? title],
      })),
  }
}

async function upload(client: Client, kit: DemoKit, key: DemoPictureKey): Promise<void> {
  const { path, alt, focalPoint } = demoPictures[key]
  const id = kit.picture(key).upload_id
  if (await client.uploads.find(id).catch(unlessMissing)) return
  await client.uploads.createFromLocalFile({
    id,
    localPath: path,
    default_field_metadata: {
      alt: kit.text(alt.en, alt.de),
      ...(path.endsWith('.webp') && { focal_point: focalPoint }),
    },
  })
}

async function save(client: Client, typeId: string, { name, fields }: DemoRecord): Promise<void> {
  const id = demoId(name)
  const record =
    (await client.items.find(id).catch(unlessMissing)) ??
    (await client.items.create({ id, item_type: { type: 'item_type', id: typeId }, ...fields }))
  if (record.meta.status === 'draft' && !record.meta.first_published_at)
    await client.items.publish(id)
}

/** Adds what is missing of the demo content, around the products of whichever shop is configured. It changes nothing that exists. */
export function seedDemo(client: Client): Promise<void> {
  return runInScope(createScope(), async () => {
    const [site, types, stock] = await Promise.all([
      client.site.find(),
      client.itemTypes.list(),
      readStock(),
    ])
    const typeIds = Object.fromEntries(types.map(({ api_key: key, id }) => [key, id]))
    const kit = new DemoKit(
      stock,
      typeIds,
      site.locales.filter((locale) => locale === markets[0]!.locale || /^(?:en|de)$/.test(locale)),
    )
    const records = [...journalRecords(kit), ...pageRecords(kit), ...siteRecords(kit)]
    const hasFavicon = !!site.favicon
    const favicon = kit.picture('favicon').upload_id
    await Promise.all([
      mirrorProducts([...kit.named]),
      ...[...kit.pictures].map((key) => upload(client, kit, key)),
    ])
    if (!hasFavicon) await client.site.update({ favicon })
    const ownSettings = (
      await client.items.list({ filter: { type: 'site_setting' }, version: 'current' })
    ).some(({ id }) => id !== demoId('settings'))
    for (const record of records.filter(({ model }) => model !== 'site_setting' || !ownSettings))
      await save(client, typeIds[record.model]!, record)
  })
}
