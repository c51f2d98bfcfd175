import type { Range } from '../piece'

export const vases: Range = {
  handle: 'vases',
  title: ['Vases', 'Vasen'],
  text: [
    'For an armful from the garden or one stem from the verge. All are watertight, and all look well empty.',
    'Für einen Arm voll aus dem Garten oder einen Halm vom Wegrand. Alle sind wasserdicht, und alle stehen auch leer gut da.',
  ],
  pieces: [
    {
      handle: 'bottle-vase',
      germanHandle: 'flaschenvase',
      title: ['Bottle Vase', 'Flaschenvase'],
      form: 'bottleVase',
      glazes: ['clay', 'moss', 'chalk'],
      price: 78,
      tags: ['new', 'bestseller'],
      text: [
        'A full shoulder drawn up into a slender neck. It holds a single branch at just the angle you left it.',
        'Eine volle Schulter, zu einem schlanken Hals hochgezogen. Hält einen Zweig genau so, wie man ihn hineinstellt.',
      ],
    },
    {
      handle: 'moon-jar',
      title: ['Moon Jar', 'Mondvase'],
      form: 'moonJar',
      glazes: ['chalk'],
      price: 240,
      tags: ['new'],
      variants: { '*': { quantity: 2 } },
      text: [
        'Two bowls, joined rim to rim and coaxed into one sphere. Only a few come through each firing, and none is quite round.',
        'Zwei Schalen, Rand an Rand gesetzt und zu einer Kugel geformt. Nur wenige überstehen den Brand, und keine ist ganz rund.',
      ],
    },
    {
      handle: 'bud-vase',
      title: ['Bud Vase', 'Knospenvase'],
      form: 'budVase',
      glazes: ['tide', 'honey', 'oat'],
      price: 32,
      tags: ['gift'],
      text: [
        'For the flower that broke off, or the first one of the year. Small enough for a windowsill or a breakfast tray.',
        'Für die abgeknickte Blüte oder die erste des Jahres. Klein genug für Fensterbank und Frühstückstablett.',
      ],
    },
    {
      handle: 'column-vase',
      title: ['Column Vase', 'Säulenvase'],
      form: 'columnVase',
      glazes: ['oat', 'moss'],
      price: 68,
      was: 85,
      text: [
        'Fluted from foot to lip and heavy at the base. Tulips stand up in it, and tall branches cannot tip it.',
        'Vom Fuß bis zum Rand kanneliert und unten schwer. Tulpen bleiben darin aufrecht, und hohe Zweige kippen sie nicht.',
      ],
    },
    {
      handle: 'faceted-vase',
      title: ['Faceted Vase', 'Facettenvase'],
      form: 'facetedVase',
      glazes: ['moss', 'ink'],
      price: 92,
      tags: ['new', 'gift'],
      text: [
        'Thrown thick, then cut with a wire into eleven faces. Each takes the light in turn as you walk past.',
        'Dick gedreht und mit dem Draht in elf Flächen geschnitten. Im Vorbeigehen fängt eine nach der anderen das Licht.',
      ],
    },
    {
      handle: 'harvest-amphora',
      title: ['Harvest Amphora', 'Ernteamphore'],
      form: 'amphora',
      glazes: ['honey', 'chalk'],
      price: 180,
      variants: { '*': { quantity: 0 } },
      text: [
        'An old shape with two small handles at the shoulder. We make one batch a year, when the grasses are ready to cut.',
        'Eine alte Form mit zwei kleinen Henkeln an der Schulter. Wir fertigen eine Serie im Jahr, wenn die Gräser reif sind.',
      ],
    },
    {
      handle: 'meadow-vase',
      title: ['Meadow Vase', 'Wiesenvase'],
      form: 'meadowVase',
      glazes: ['mist', 'clay', 'ink'],
      price: { M: 72, L: 98 },
      text: [
        'The waist gathers the stems and the wide mouth lets them fall open. Nothing needs arranging.',
        'Die Taille fasst die Stiele, die weite Öffnung lässt sie auseinanderfallen. Arrangieren muss man nichts.',
      ],
    },
    {
      handle: 'winter-vase',
      title: ['Winter Vase', 'Wintervase'],
      form: 'gourdVase',
      glazes: ['ink', 'chalk'],
      price: 105,
      overrides: { status: 'draft' },
      text: [
        'Two swellings, one above the other, for bare twigs and berries. It joins the range with the first frost.',
        'Zwei Rundungen übereinander, für kahle Zweige und Beeren. Sie kommt mit dem ersten Frost ins Sortiment.',
      ],
    },
  ],
}
