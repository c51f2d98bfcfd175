import { dast, demoId } from './kit'
import type { DemoKit, DemoRecord, Say } from './kit'

export const DEMO_EXPERIMENT = 'Open day hero'
const PROMOTION = 'shared promotion'
const OPEN_DAY = 'open day page'

function promotion(kit: DemoKit, say: Say): object[] {
  return [
    kit.block('call_to_action', {
      color_scheme: 'tint',
      heading: say('New to the studio?', 'Zum ersten Mal bei uns?'),
      text: say(
        'Your first order costs ten per cent less, here and at the door.',
        'Die erste Bestellung kostet zehn Prozent weniger, hier und vor Ort.',
      ),
      buttons: [
        kit.button(say('Take ten per cent off', 'Zehn Prozent sparen'), {
          action: 'apply_discount',
          discount_code: 'WELCOME10',
        }),
      ],
    }),
  ]
}

function sharedPromotion(kit: DemoKit): object {
  return kit.block('shared_section_block', { shared_section: demoId(PROMOTION) })
}

function heroTest(kit: DemoKit, say: Say): object {
  const hero = (heading: string, picture: object): object =>
    kit.block('hero', {
      eyebrow: say('Open day', 'Offene Werkstatt'),
      heading,
      text: say(
        'On the first Saturday of each month, from ten until four.',
        'An jedem ersten Samstag im Monat, von zehn bis vier.',
      ),
      picture,
      buttons: [
        kit.button(say('See what is new', 'Neues ansehen'), { link_url: '/collections/all' }),
      ],
    })
  return kit.block('experiment', {
    name: DEMO_EXPERIMENT,
    share_a: 50,
    share_b: 50,
    arm_a: [hero(say('Watch us open the kiln', 'Wir öffnen den Ofen'), kit.picture('unglazed'))],
    arm_b: [
      hero(say('Take a seat at our table', 'Ein Platz an unserem Tisch'), kit.picture('table')),
    ],
  })
}

function openDay(kit: DemoKit, say: Say): object[] {
  const body = dast.document(
    say(
      'We unpack the last firing together, and there is tea from the new pots. Like the studio, the day is fictional.',
      'Wir räumen gemeinsam den letzten Brand aus, und es gibt Tee aus den neuen Kannen. Der Tag ist erfunden, wie die Werkstatt auch.',
    ),
  )
  return [heroTest(kit, say), kit.block('prose', { body }), sharedPromotion(kit)]
}

function directions(kit: DemoKit, say: Say): object[] {
  const body = dast.document(
    say(
      'Follow the river from the station, and turn at the chimney. You will not find us, since this demo made the place up.',
      'Vom Bahnhof am Fluss entlang, am Schornstein abbiegen. Zu finden sind wir nicht, denn diese Demo hat den Ort erfunden.',
    ),
  )
  return [kit.block('prose', { body }), sharedPromotion(kit)]
}

/** A campaign of two pages that share a promotion. The first opens with an A/B test. */
export function campaignRecords(kit: DemoKit): DemoRecord[] {
  return [
    {
      model: 'shared_section',
      name: PROMOTION,
      fields: { name: 'Welcome offer', sections: kit.localized((say) => promotion(kit, say)) },
    },
    {
      model: 'page',
      name: OPEN_DAY,
      fields: {
        title: kit.text('Open day', 'Offene Werkstatt'),
        slug: kit.text('open-day', 'offene-werkstatt'),
        sections: kit.localized((say) => openDay(kit, say)),
      },
    },
    {
      model: 'page',
      name: 'directions page',
      fields: {
        title: kit.text('Getting here', 'Anfahrt'),
        slug: kit.text('getting-here', 'anfahrt'),
        parent_id: demoId(OPEN_DAY),
        sections: kit.localized((say) => directions(kit, say)),
      },
    },
  ]
}
