import { dast, demoId } from './kit'
import type { DemoKit, DemoRecord, Say } from './kit'
import type { DemoPictureKey } from './pictures'

const { document, paragraph, heading, marked, list, quote, link, linkTo, block } = dast

const RECIPE =
  '{\n  "name": "Tide",\n  "feldspar": 42,\n  "silica": 27,\n  "rutile": 4,\n  "cone": 10\n}'

interface Article {
  name: string
  slug: [string, string]
  title: [string, string]
  excerpt: [string, string]
  cover: DemoPictureKey
  topic: string
  date: string
  body: (say: Say, kit: DemoKit) => (string | object)[]
}

const card = (kit: DemoKit, handle: string): object =>
  block(kit.block('product_card', { product: kit.product(handle) }))

function mention(kit: DemoKit, handle: string): object | string {
  const item = kit.product(handle)
  return item ? { type: 'inlineItem', item } : handle
}

const ARTICLES: Article[] = [
  {
    name: 'kiln',
    slug: ['two-fires', 'zwei-braende'],
    title: ['Two fires', 'Zwei Brände'],
    cover: 'coverKiln',
    topic: 'making',
    date: '2026-05-14',
    excerpt: [
      'Every pot goes through the kiln twice, and comes out an eighth smaller.',
      'Jedes Stück geht zweimal durch den Ofen und kommt um ein Achtel kleiner heraus.',
    ],
    body: (say, kit) => [
      say(
        'A dry pot is still only mud: leave it in the rain and it slumps back into the bucket. The first fire changes that for good.',
        'Ein trockener Topf ist noch immer nur Schlamm: Im Regen sinkt er zurück in den Eimer. Der erste Brand ändert das für immer.',
      ),
      heading(say('The first fire', 'Der erste Brand')),
      say(
        'We climb slowly to 980 °C. The clay turns pink and porous, thirsty enough to drink a coat of glaze in three seconds.',
        'Wir heizen langsam auf 980 °C. Der Ton wird rosa und porös, durstig genug, um in drei Sekunden eine Glasur aufzusaugen.',
      ),
      block(
        kit.block('picture', {
          picture: kit.picture('unglazed'),
          caption: say('Between the two fires.', 'Zwischen den beiden Bränden.'),
        }),
      ),
      heading(say('The second', 'Der zweite')),
      say(
        'At 1,280 °C the glaze melts and the clay closes. Then comes the hardest part, which is two days of not opening the door.',
        'Bei 1280 °C schmilzt die Glasur, und der Ton wird dicht. Dann folgt das Schwerste: zwei Tage lang die Tür nicht zu öffnen.',
      ),
      block(
        kit.block('video', {
          title: say('A slow look at the shelf', 'Ein langsamer Blick aufs Regal'),
          upload: kit.picture('film'),
          poster: kit.picture('shelf'),
        }),
      ),
    ],
  },
  {
    name: 'care',
    slug: ['living-with-stoneware', 'mit-steinzeug-leben'],
    title: ['Living with stoneware', 'Mit Steinzeug leben'],
    cover: 'coverCare',
    topic: 'home',
    date: '2026-06-26',
    excerpt: [
      'It is tougher than it looks. Three habits keep it that way.',
      'Es ist robuster, als es aussieht. Drei Gewohnheiten sorgen dafür, dass es so bleibt.',
    ],
    body: (say, kit) => [
      paragraph(
        say(
          'These pots are made for the dishwasher and the school morning. What they dislike is a ',
          'Diese Stücke sind für Spülmaschine und Schulmorgen gemacht. Was sie nicht mögen, ist ein ',
        ),
        marked(say('sudden', 'plötzlicher'), 'emphasis'),
        say(' change of heat.', ' Temperaturwechsel.'),
      ),
      list(
        'bulleted',
        say(
          'Let a dish from the fridge stand before it meets the oven.',
          'Eine Form aus dem Kühlschrank erst stehen lassen, dann in den Ofen.',
        ),
        say(
          'Rub grey cutlery marks off with baking soda.',
          'Graue Besteckspuren mit Natron abreiben.',
        ),
        say('Wax bare clay twice a year.', 'Rohen Ton zweimal im Jahr wachsen.'),
      ),
      card(kit, 'care-wax'),
      paragraph(
        say('Still unsure? Write to ', 'Noch Fragen? Schreiben Sie an '),
        link('studio@example.com', 'mailto:studio@example.com'),
        '.',
      ),
    ],
  },
  {
    name: 'branches',
    slug: ['one-branch-is-enough', 'ein-zweig-genuegt'],
    title: ['One branch is enough', 'Ein Zweig genügt'],
    cover: 'coverBranches',
    topic: 'home',
    date: '2026-08-21',
    excerpt: [
      'No florist, no foam: a walk, a pair of scissors and a narrow neck.',
      'Kein Florist, kein Steckschaum: ein Spaziergang, eine Schere und ein enger Hals.',
    ],
    body: (say, kit) => [
      paragraph(
        say(
          'Cut it longer than you think, about twice the height of the vase. The ',
          'Länger schneiden, als man denkt, etwa doppelt so hoch wie die Vase. Die ',
        ),
        mention(kit, 'bottle-vase'),
        say(' holds it at whatever angle it grew.', ' hält ihn so, wie er gewachsen ist.'),
      ),
      quote(
        say(
          'Take away one stem, and then take away another.',
          'Einen Stiel wegnehmen, und dann noch einen.',
        ),
        say('A rule of the studio', 'Eine Regel der Werkstatt'),
      ),
      card(kit, 'bottle-vase'),
    ],
  },
  {
    name: 'table',
    slug: ['a-table-for-a-tuesday', 'ein-tisch-fuer-dienstag'],
    title: ['A table for a Tuesday', 'Ein Tisch für einen Dienstag'],
    cover: 'coverTable',
    topic: 'home',
    date: '2026-09-30',
    excerpt: [
      'Nothing has to match, as long as everything came from the same clay.',
      'Nichts muss zusammenpassen, solange alles aus demselben Ton ist.',
    ],
    body: (say, kit) => [
      say(
        'Start with one pale glaze and add a dark one. Put something tall in the middle, even if it only holds water.',
        'Mit einer hellen Glasur beginnen und eine dunkle dazunehmen. In die Mitte etwas Hohes, auch wenn es nur Wasser hält.',
      ),
      block(
        kit.block('gallery', {
          items: (['table', 'coverTable'] as const).map((key) =>
            kit.block('gallery_item', { picture: kit.picture(key) }),
          ),
        }),
      ),
      paragraph(
        say(
          'Afterwards it all goes in the machine. See ',
          'Danach kommt alles in die Maschine. Siehe ',
        ),
        linkTo(say('living with stoneware', 'Mit Steinzeug leben'), demoId('care')),
        '.',
      ),
      block(
        kit.block('call_to_action', {
          heading: say('Set your own', 'Selbst den Tisch decken'),
          buttons: [
            kit.button(say('See the range', 'Zum Sortiment'), {
              link_collection: kit.collection('plates'),
            }),
          ],
        }),
      ),
    ],
  },
  {
    name: 'tea',
    slug: ['brewing', 'aufguss'],
    title: ['Three brews from one spoonful', 'Drei Aufgüsse aus einem Löffel'],
    cover: 'coverTea',
    topic: 'home',
    date: '2026-10-28',
    excerpt: [
      'Cooler water, less time, and a pot that gives the leaves room.',
      'Kühleres Wasser, weniger Zeit und eine Kanne, die den Blättern Raum lässt.',
    ],
    body: (say, kit) => [
      paragraph(
        say(
          'Most bitter tea has simply been scalded. Pour the boiled water into the cups first: it warms them, and cools to about ',
          'Bitterer Tee wurde meist einfach verbrüht. Das Wasser zuerst in die Tassen gießen: Es wärmt sie und kühlt auf etwa ',
        ),
        marked('70 °C', 'strong'),
        say('.', ' ab.'),
      ),
      heading(say('The method', 'So geht es')),
      list(
        'numbered',
        say('One heaped spoonful for two cups.', 'Ein gehäufter Löffel für zwei Tassen.'),
        say('Pour out every last drop.', 'Bis zum letzten Tropfen ausgießen.'),
        say('Leave the lid ajar between brews.', 'Zwischen den Aufgüssen den Deckel lüften.'),
      ),
      block(
        kit.block('table', {
          header: say('Brew | Water | Time', 'Aufguss | Wasser | Zeit'),
          rows: '1 | 70 °C | 60 s\n2 | 75 °C | 20 s\n3 | 85 °C | 45 s',
        }),
      ),
      heading(say('The pot', 'Die Kanne')),
      paragraph(
        say('Leaves need room to open. We use the ', 'Blätter brauchen Platz. Wir nehmen die '),
        mention(kit, 'round-teapot'),
        ' ',
        {
          type: 'inlineBlock',
          item: kit.block('badge', { label: say('Favourite', 'Liebling'), tone: 'accent' }),
        },
      ),
      card(kit, 'round-teapot'),
    ],
  },
  {
    name: 'glazes',
    slug: ['finding-tide', 'wie-tide-entstand'],
    title: ['Forty tests to find a blue', 'Vierzig Proben für ein Blau'],
    cover: 'coverGlazes',
    topic: 'making',
    date: '2026-11-19',
    excerpt: [
      'Our newest glaze began as a mistake, and took a year to repeat.',
      'Unsere neueste Glasur begann als Fehler. Ihn zu wiederholen dauerte ein Jahr.',
    ],
    body: (say, kit) => [
      say(
        'Somebody weighed the rutile twice. The test tile came out of the kiln the colour of shallow water, and nobody had written anything down.',
        'Jemand hatte das Rutil zweimal abgewogen. Die Probe kam aus dem Ofen wie flaches Wasser, und niemand hatte etwas notiert.',
      ),
      heading(say('One change at a time', 'Immer nur eine Änderung')),
      paragraph(
        say(
          'Now every test gets a card. The line that mattered is ',
          'Heute bekommt jede Probe eine Karte. Die entscheidende Zeile ist ',
        ),
        marked(say('marked', 'markiert'), 'highlight'),
        ':',
      ),
      { type: 'code', language: 'json', code: RECIPE, highlight: [4] },
      heading(say('Where it breaks', 'Wo sie bricht')),
      say(
        'Over a rim the glaze runs thin and turns brown. That is why no two pieces are the same.',
        'Über einem Rand läuft die Glasur dünn und wird braun. Darum gleicht kein Stück dem anderen.',
      ),
      block(kit.block('picture', { picture: kit.picture('glazeTide') })),
      { type: 'thematicBreak' },
      card(kit, 'morning-mug'),
    ],
  },
]

export function journalRecords(kit: DemoKit): DemoRecord[] {
  const bio = kit.text(
    'Orrowen is a fictional studio, and these articles are demo content.',
    'Orrowen ist eine erfundene Werkstatt, und diese Artikel sind Demo-Inhalte.',
  )
  return [
    {
      model: 'author',
      name: 'author',
      fields: {
        name: 'The Orrowen studio',
        slug: kit.text('studio', 'werkstatt'),
        role: kit.text('Potters', 'Töpferei'),
        bio,
        portrait: kit.picture('glazeHoney'),
      },
    },
    {
      model: 'topic',
      name: 'making',
      fields: {
        name: kit.text('Making', 'Handwerk'),
        slug: kit.text('making', 'handwerk'),
        description: kit.text('Clay, glaze and fire.', 'Ton, Glasur und Feuer.'),
      },
    },
    {
      model: 'topic',
      name: 'home',
      fields: {
        name: kit.text('At home', 'Zu Hause'),
        slug: kit.text('at-home', 'zu-hause'),
        description: kit.text('Using things well.', 'Dinge gut gebrauchen.'),
      },
    },
    ...ARTICLES.map(({ name, slug, title, excerpt, cover, topic, date, body }) => ({
      model: 'article',
      name,
      fields: {
        title: kit.text(...title),
        slug: kit.text(...slug),
        excerpt: kit.text(...excerpt),
        cover: kit.picture(cover),
        author: demoId('author'),
        topics: [demoId(topic)],
        published_on: date,
        body: kit.localized((say) => document(...body(say, kit))),
      },
    })),
  ]
}
