import { dast, demoId } from './kit'
import type { DemoKit, Say } from './kit'

function promises(kit: DemoKit, say: Say, layout: 'list' | 'row'): object {
  const items = [
    ['truck', say('Sent within two days', 'Versand in zwei Tagen')],
    ['return', say('Free returns for thirty days', 'Dreißig Tage kostenlose Rückgabe')],
    ['shield', say('Replaced if it arrives broken', 'Ersatz bei Transportschäden')],
  ]
  return kit.block('buy_promise_list', {
    layout,
    items: items.map(([icon, text]) => kit.block('buy_promise', { icon, text })),
  })
}

function deliveryFold(kit: DemoKit, say: Say): object {
  const body = dast.document(
    say(
      'Orders leave us within two working days, packed in paper. You have thirty days to decide.',
      'Bestellungen verlassen uns binnen zwei Werktagen, in Papier verpackt. Die Rückgabe ist dreißig Tage lang möglich.',
    ),
    dast.paragraph(
      dast.linkTo(say('Care and questions', 'Pflege und Fragen'), demoId('care page')),
    ),
  )
  const title = say('Delivery and returns', 'Versand und Rückgabe')
  return kit.block('buy_fold_list', { rows: [kit.block('buy_fold', { title, body })] })
}

function sizeGuide(kit: DemoKit, say: Say): object {
  const table = kit.block('table', {
    header: say('Drink | Room it needs', 'Getränk | Braucht Platz für'),
    rows: say(
      'Espresso | 90 ml\nFlat white | 180 ml\nFilter coffee | 300 ml\nA long tea | 400 ml',
      'Espresso | 90 ml\nFlat White | 180 ml\nFilterkaffee | 300 ml\nEin großer Tee | 400 ml',
    ),
  })
  const advice = say(
    'We measure to the brim, so leave a finger’s width for carrying.',
    'Wir messen bis zum Rand. Zum Tragen bleibt am besten ein Fingerbreit frei.',
  )
  return kit.block('buy_dialog', {
    label: say('Size guide', 'Größenberatung'),
    body: dast.document(advice, dast.block(table)),
  })
}

/** For every product that has no other. */
export function defaultBuyBox(kit: DemoKit): object {
  return kit.localized((say) => [
    kit.block('buy_title', {}),
    kit.block('buy_rating', {}),
    kit.block('buy_price', {}),
    kit.block('buy_picker', {}),
    kit.block('buy_purchase', {}),
    kit.block('buy_wishlist', {}),
    promises(kit, say, 'list'),
    kit.block('buy_description', {}),
    kit.block('buy_fact_list', {}),
    deliveryFold(kit, say),
  ])
}

/** For the template of the vases. */
export function vaseBuyBox(kit: DemoKit): object {
  return kit.localized((say) => [
    kit.block('buy_title', { show_vendor: true }),
    kit.block('buy_rating', {}),
    kit.block('buy_price', {}),
    kit.block('buy_description', {}),
    kit.block('buy_metafield', { label: say('Height', 'Höhe'), metafield: 'custom.height' }),
    kit.block('buy_picker', {}),
    kit.block('buy_purchase', {}),
    kit.block('buy_wishlist', {}),
    kit.block('buy_text', {
      style: 'panel',
      body: dast.document(
        say(
          'Every vase is glazed inside, and stands full of water for a night before it is packed.',
          'Jede Vase ist innen glasiert und steht eine Nacht voll Wasser, bevor wir sie verpacken.',
        ),
      ),
    }),
    kit.block('buy_fact_list', {}),
    deliveryFold(kit, say),
    kit.block('buy_complementary', {
      heading: say('For the same table', 'Für denselben Tisch'),
      limit: 2,
    }),
    kit.block('buy_sku', {}),
  ])
}

/** For the story of the mug. */
export function mugBuyBox(kit: DemoKit): object {
  const companions = new Set(
    ['breakfast-bowl', 'round-teapot'].map((handle) => kit.product(handle)),
  )
  return kit.localized((say) => [
    kit.block('buy_title', {
      subtitle: say('The first piece we ever made', 'Unser allererstes Stück'),
    }),
    kit.block('buy_rating', {}),
    kit.block('buy_price', {}),
    kit.block('buy_picker', {}),
    sizeGuide(kit, say),
    kit.block('buy_purchase', {}),
    kit.block('buy_wishlist', {}),
    promises(kit, say, 'row'),
    kit.block('buy_description', {}),
    kit.block('buy_fact_list', {}),
    deliveryFold(kit, say),
    kit.block('buy_complementary', {
      heading: say('Goes well with', 'Passt dazu'),
      products: [...companions],
    }),
  ])
}
