import { demoId } from './kit'
import type { DemoKit, DemoRecord, Say } from './kit'
import { valueStrip } from './pages'

function tiles(kit: DemoKit, say: Say): object[] {
  return [
    kit.block('collection_story_tile', {
      after_products: 3,
      width: 'double',
      picture: kit.picture('coverGlazes'),
      heading: say('Find your glaze', 'Welche Glasur passt?'),
      link_label: say('See them side by side', 'Alle im Vergleich'),
      link_record: demoId('glazes page'),
    }),
    kit.block('collection_story_tile', {
      after_products: 7,
      color_scheme: 'dark',
      heading: say('Wrapped for free', 'Kostenlos verpackt'),
      text: say(
        'Our fictional studio packs every winter gift in paper and twine.',
        'Unsere erfundene Werkstatt packt jedes Wintergeschenk in Papier und Bindfaden.',
      ),
      link_label: say('Winter gifts', 'Wintergeschenke'),
      link_record: demoId('campaign'),
      hide_when_filtered: true,
    }),
  ]
}

function promises(kit: DemoKit, say: Say): object[] {
  return [valueStrip(kit, say, { color_scheme: 'tint', spacing: 'small' })]
}

export function collectionRecords(kit: DemoKit): DemoRecord[] {
  const collection = kit.collection('gifts')
  if (!collection) return []
  const fields = {
    name: 'Gifts',
    collection,
    sections_above: kit.localized((say) => promises(kit, say)),
    tiles: kit.localized((say) => tiles(kit, say)),
  }
  return [{ model: 'collection_story', name: 'collection story', fields }]
}

export function cardBadges(kit: DemoKit): Record<string, object[]> {
  return kit.localized((say) => [
    kit.block('card_tag_badge', { product_tag: 'bestseller', label: 'Bestseller' }),
    kit.block('card_tag_badge', { product_tag: 'new', label: say('New', 'Neu') }),
  ])
}
