import type { Range } from '../piece'

export const jugs: Range = {
  handle: 'jugs-and-teapots',
  title: ['Jugs and teapots', 'Krüge und Kannen'],
  text: [
    'Every spout is tried with water before it leaves us. If it drips, it stays here and holds brushes.',
    'Jede Tülle wird mit Wasser geprüft. Tropft sie, bleibt die Kanne bei uns und hält Pinsel.',
  ],
  pieces: [
    {
      handle: 'round-teapot',
      germanHandle: 'runde-teekanne',
      title: ['Round Teapot', 'Runde Teekanne'],
      form: 'teapot',
      glazes: ['moss', 'chalk', 'ink'],
      price: 128,
      millilitres: 900,
      tags: ['gift', 'bestseller'],
      text: [
        'Room for the leaves to open and for four cups to follow. A strainer is pierced behind the spout, and the lid stays put as you pour.',
        'Platz für die Blätter und für vier Tassen. Hinter der Tülle sitzt ein Sieb, und der Deckel hält beim Einschenken.',
      ],
    },
    {
      handle: 'water-jug',
      germanHandle: 'wasserkrug',
      title: ['Water Jug', 'Wasserkrug'],
      form: 'jug',
      glazes: ['oat', 'tide', 'clay'],
      price: 84,
      millilitres: 1400,
      tags: ['new'],
      text: [
        'Its weight sits low, so it pours easily even when full. Stoneware keeps water cool through a long lunch.',
        'Der Schwerpunkt liegt tief, so gießt er auch voll leicht. Steinzeug hält das Wasser ein langes Mittagessen lang kühl.',
      ],
    },
    {
      handle: 'milk-jug',
      title: ['Milk Jug', 'Milchkännchen'],
      form: 'milkJug',
      glazes: ['mist', 'chalk', 'honey'],
      price: 29,
      was: 36,
      millilitres: 250,
      tags: ['gift'],
      text: [
        'A small jug with a sharp lip, shaped by one finger. Just as good for custard, gravy or dressing.',
        'Ein Kännchen mit scharfer Schnaupe, mit einem Finger geformt. Ebenso gut für Vanillesoße, Bratensaft oder Dressing.',
      ],
    },
    {
      handle: 'coffee-pot',
      title: ['Coffee Pot', 'Kaffeekanne'],
      form: 'coffeePot',
      glazes: ['ink', 'oat'],
      price: 136,
      millilitres: 1000,
      text: [
        'Tall and tapered, so the grounds settle below the spout. Take off the lid and a filter cone sits in its place.',
        'Hoch und konisch, damit sich der Satz unter der Tülle absetzt. Ohne Deckel passt ein Filter darauf.',
      ],
    },
    {
      handle: 'bedside-carafe',
      title: ['Bedside Carafe', 'Nachttischkaraffe'],
      form: 'carafe',
      glazes: ['tide', 'chalk'],
      price: 62,
      millilitres: 750,
      text: [
        'The neck is the handle, and easy to find in the dark. It holds a night’s water, or a bottle of wine.',
        'Der Hals ist der Griff und auch im Dunkeln leicht zu finden. Fasst das Wasser für eine Nacht oder eine Flasche Wein.',
      ],
    },
  ],
}
