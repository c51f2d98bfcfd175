import type { DemoKit, DemoRecord } from './kit'

/** It goes by a tag, so in another catalog no product starts asking for a name. */
export function personalisedTemplate(kit: DemoKit): DemoRecord {
  const buyBox = kit.localized((say) => [
    kit.block('buy_title', {}),
    kit.block('buy_price', {}),
    kit.block('buy_picker', {}),
    kit.block('buy_personalisation', {
      label: say('Name on the mug', 'Name auf dem Becher'),
      hint: say('Exactly as we should press it.', 'Genau so, wie wir ihn prägen sollen.'),
      is_required: true,
      max_length: 12,
    }),
    kit.block('buy_personalisation', {
      label: say('Gift wrap', 'Geschenkverpackung'),
      choices: say('Brown paper\nLinen cloth', 'Packpapier\nLeinentuch'),
    }),
    kit.block('buy_low_stock', {}),
    kit.block('buy_purchase', {}),
    kit.block('buy_wishlist', {}),
    kit.block('buy_pickup', {}),
    kit.block('buy_description', {}),
    kit.block('buy_fact_list', {}),
  ])
  return {
    model: 'product_template',
    name: 'personalised template',
    fields: { name: 'Personalised', product_tags: 'personalised', buy_box: buyBox },
  }
}
