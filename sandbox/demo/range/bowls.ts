import type { Range } from '../piece'

export const bowls: Range = {
  handle: 'bowls',
  title: ['Bowls', 'Schalen'],
  text: [
    'From a pinch of salt to a salad for eight. Each has one unbroken curve inside, so a spoon finds everything.',
    'Von der Prise Salz bis zum Salat für acht. Innen eine einzige Kurve, damit der Löffel alles findet.',
  ],
  pieces: [
    {
      handle: 'breakfast-bowl',
      title: ['Breakfast Bowl', 'Frühstücksschale'],
      form: 'bowl',
      glazes: ['oat', 'moss', 'clay'],
      price: 34,
      millilitres: 550,
      tags: ['bestseller'],
      text: [
        'Deep enough for porridge and light enough for one hand. Four of them stack in the height of a cereal box.',
        'Tief genug für Porridge und leicht genug für eine Hand. Vier davon stapeln sich auf der Höhe einer Müslipackung.',
      ],
    },
    {
      handle: 'noodle-bowl',
      title: ['Noodle Bowl', 'Nudelschale'],
      form: 'noodleBowl',
      glazes: ['ink', 'tide', 'chalk'],
      price: 46,
      millilitres: 1100,
      variants: { Tide: { quantity: 0 } },
      text: [
        'Steep sides keep the broth hot, and a tall foot keeps your fingers cool. The lip turns out a little, for drinking the last of it.',
        'Steile Wände halten die Brühe heiß, der hohe Fuß die Finger kühl. Der Rand schwingt leicht aus, für den letzten Schluck.',
      ],
    },
    {
      handle: '抹茶-碗',
      title: ['Matcha Bowl', 'Matchaschale'],
      form: 'matchaBowl',
      glazes: ['moss', 'oat'],
      price: 64,
      millilitres: 450,
      tags: ['gift'],
      text: [
        'A wide floor gives the whisk room to move. We ease each one out of round while it is wet, so it has a side that suits your hand.',
        'Der weite Boden lässt dem Besen Raum. Wir drücken jede Schale noch feucht aus der Rundung, damit sie gut in der Hand liegt.',
      ],
    },
    {
      handle: 'pasta-bowl',
      title: ['Pasta Bowl', 'Pastaschale'],
      form: 'pastaBowl',
      glazes: ['clay', 'chalk', 'mist'],
      price: 35,
      was: 44,
      millilitres: 800,
      text: [
        'Half plate, half bowl, and the dish most suppers end up in. The low wall catches sauce without hiding the food.',
        'Halb Teller, halb Schale, und am Ende landet fast jedes Abendessen darin. Die niedrige Wand hält die Soße und versteckt nichts.',
      ],
    },
    {
      handle: 'serving-bowl',
      germanHandle: 'servierschale',
      title: ['Serving Bowl', 'Servierschale'],
      form: 'servingBowl',
      glazes: ['tide', 'oat', 'moss'],
      price: { M: 88, L: 118 },
      millilitres: 2800,
      text: [
        'Three kilos of clay, opened into one generous curve. It holds a salad for eight, or a week of fruit.',
        'Drei Kilo Ton, zu einer großzügigen Kurve geöffnet. Fasst Salat für acht oder das Obst einer Woche.',
      ],
    },
    {
      handle: 'footed-bowl',
      title: ['Footed Bowl', 'Fußschale'],
      form: 'footedBowl',
      glazes: ['chalk', 'honey'],
      price: 96,
      millilitres: 1400,
      tags: ['new', 'gift'],
      text: [
        'Thrown in two parts and joined the next morning. The pedestal lifts a few pears into a centrepiece.',
        'In zwei Teilen gedreht und am nächsten Morgen verbunden. Der Fuß macht aus ein paar Birnen den Mittelpunkt des Tisches.',
      ],
    },
    {
      handle: 'pinch-bowl',
      title: ['Pinch Bowl', 'Gewürzschälchen'],
      form: 'pinchBowl',
      glazes: ['honey', 'mist', 'ink'],
      price: 20,
      millilitres: 80,
      tags: ['gift', 'small-things'],
      text: [
        'Made from the last of the day’s clay. For salt, olive stones, or rings beside the sink.',
        'Aus dem letzten Ton des Tages. Für Salz, Olivenkerne oder die Ringe neben der Spüle.',
      ],
    },
  ],
}
