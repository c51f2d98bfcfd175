import type { CatalogSellingPlanGroup, CatalogVariant } from '../../catalog/types'
import type { Bilingual, Range } from '../piece'
import { giftCard, nameMug, teaForTwo } from './presents'

const teaCare: Bilingual = [
  'Keep sealed, dry and away from light.\nBest within a year of opening.',
  'Verschlossen, trocken und dunkel lagern.\nNach dem Öffnen innerhalb eines Jahres verbrauchen.',
]

const deliveries: CatalogSellingPlanGroup = {
  name: 'Subscription',
  plans: [
    { name: 'Every month', interval: 'MONTH', intervalCount: 1, percentOff: 10 },
    { name: 'Every two months', interval: 'MONTH', intervalCount: 2, percentOff: 5 },
  ],
}

function byWeight(grams: number): Partial<CatalogVariant> {
  return {
    grams,
    unitPrice: { quantityValue: grams, quantityUnit: 'G', referenceValue: 1, referenceUnit: 'KG' },
  }
}

export const pantry: Range = {
  handle: 'pantry-and-home',
  title: ['Pantry and home', 'Vorrat und Zuhause'],
  text: [
    'Jars for the shelf, tiles for the wall, and the tea we drink while the kiln cools.',
    'Dosen fürs Regal, Fliesen für die Wand und der Tee, den wir trinken, während der Ofen abkühlt.',
  ],
  pieces: [
    {
      handle: 'storage-jar',
      title: ['Storage Jar', 'Vorratsdose'],
      form: 'jar',
      glazes: ['chalk', 'moss', 'honey'],
      price: { S: 48, M: 58, L: 72 },
      millilitres: 900,
      tags: ['new'],
      text: [
        'Jar and lid are fired together, so each fits only the other. It keeps coffee, tea or garlic dark and dry.',
        'Dose und Deckel werden zusammen gebrannt und passen nur zueinander. Hält Kaffee, Tee oder Knoblauch dunkel und trocken.',
      ],
    },
    {
      handle: 'glaze-tile',
      title: ['Glaze Tile', 'Glasurfliese'],
      form: 'tile',
      glazes: ['tide', 'moss', 'honey'],
      price: 9,
      variants: { '*': { quantityRule: { minimum: 4, maximum: 48, increment: 4 } } },
      text: [
        'Ten centimetres square, for a splashback or under a glass. They are packed in fours, and one kiln shelf holds forty-eight.',
        'Zehn mal zehn Zentimeter, für die Küchenwand oder unters Glas. Verpackt zu je vier, auf eine Ofenplatte passen achtundvierzig.',
      ],
    },
    {
      handle: 'garden-tea',
      title: ['Garden Green Tea', 'Grüner Gartentee'],
      form: 'greenTea',
      glazes: ['chalk'],
      price: { '100 g': 14, '250 g': 30 },
      variants: { '100 g': byWeight(100), '250 g': byWeight(250) },
      material: ['Loose green tea', 'Loser Grüntee'],
      care: teaCare,
      text: [
        'A sweet, grassy leaf from the spring picking. Brew it for a minute at 70 °C, then twice more. The bowl is not included.',
        'Ein süßes, grasiges Blatt aus der Frühjahrsernte. Eine Minute bei 70 °C ziehen lassen, dann noch zweimal aufgießen. Ohne Schale.',
      ],
    },
    {
      handle: 'roasted-tea',
      title: ['Roasted Tea', 'Gerösteter Tee'],
      form: 'roastedTea',
      glazes: ['mist'],
      price: 16,
      overrides: { sellingPlanGroups: [deliveries] },
      material: ['Loose roasted green tea, 100 g', 'Loser gerösteter Grüntee, 100 g'],
      care: teaCare,
      text: [
        'Nutty, mellow and gentle enough for the evening. Buy one pouch, or have it arrive before you run out. The bowl is not included.',
        'Nussig, mild und sanft genug für den Abend. Einmal kaufen oder liefern lassen, bevor er ausgeht. Ohne Schale.',
      ],
    },
    {
      handle: 'tea-club',
      title: ['Tea Club', 'Teeclub'],
      form: 'pouredTea',
      glazes: ['oat'],
      price: 24,
      tags: ['gift'],
      overrides: { sellingPlanGroups: [deliveries], requiresSellingPlan: true },
      material: ['Two loose teas, 50 g each', 'Zwei lose Tees zu je 50 g'],
      care: teaCare,
      text: [
        'Two teas that suit the season, with a card on how to brew them. By subscription only; pause or stop whenever you like.',
        'Zwei Tees passend zur Jahreszeit, mit einer Karte zur Zubereitung. Nur im Abo, jederzeit pausierbar und kündbar.',
      ],
    },
    {
      handle: 'beeswax-candle',
      title: ['Beeswax Candle', 'Bienenwachskerze'],
      form: 'candle',
      glazes: ['clay', 'ink'],
      price: 38,
      tags: ['gift'],
      overrides: { excludedCountries: ['JP'] },
      material: ['Beeswax and cotton in stoneware', 'Bienenwachs und Baumwolle in Steinzeug'],
      care: [
        'Trim the wick before lighting.\nNever leave it burning unattended.',
        'Docht vor dem Anzünden kürzen.\nNie unbeaufsichtigt brennen lassen.',
      ],
      text: [
        'Forty hours of warm light that smells faintly of honey. When the wax is gone, wash the pot and keep it as a cup.',
        'Vierzig Stunden warmes Licht mit leisem Honigduft. Ist das Wachs verbraucht, wird aus dem Gefäß ein Becher.',
      ],
    },
    {
      handle: 'care-wax',
      title: ['Care Wax', 'Pflegewachs'],
      form: 'waxPot',
      glazes: ['oat'],
      price: 18,
      millilitres: 60,
      material: ['Beeswax and linseed oil in stoneware', 'Bienenwachs und Leinöl in Steinzeug'],
      care: [
        'Rub in with a cloth.\nLeave overnight, then buff.',
        'Mit einem Tuch einreiben.\nÜber Nacht einziehen lassen, dann polieren.',
      ],
      text: [
        'A soft wax for bare clay and wooden boards. A little, twice a year, keeps stains out and brings the colour back.',
        'Ein weiches Wachs für rohen Ton und Holzbretter. Zweimal im Jahr ein wenig davon hält Flecken fern und frischt die Farbe auf.',
      ],
    },
    giftCard,
    teaForTwo,
    nameMug,
  ],
}
