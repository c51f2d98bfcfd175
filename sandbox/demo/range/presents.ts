import { drawnImage, productPictureName } from '../../pictures/names'
import type { Piece } from '../piece'

export const nameMug: Piece = {
  handle: 'name-mug',
  title: ['Name Mug', 'Namensbecher'],
  form: 'mug',
  glazes: ['oat', 'tide'],
  price: 44,
  millilitres: 350,
  tags: ['gift', 'personalised'],
  variants: { Tide: { quantity: 3 } },
  text: [
    'We press a name into the wet clay, one brass letter at a time, before the mug is glazed. Allow three weeks for drying and two firings.',
    'Wir drücken einen Namen in den feuchten Ton, Messingletter für Messingletter, bevor der Becher glasiert wird. Trocknen und zwei Brände dauern drei Wochen.',
  ],
}

export const teaForTwo: Piece = {
  handle: 'tea-for-two',
  title: ['Tea for Two', 'Tee für zwei'],
  form: 'teapot',
  glazes: ['moss'],
  price: 175,
  tags: ['gift'],
  variants: {
    '*': {
      sku: 'OR-TEA-FOR-TWO',
      imageUrl: null,
      components: [
        { handle: 'round-teapot', position: 0, quantity: 1 },
        { handle: 'tea-cup', position: 0, quantity: 2 },
        { handle: 'garden-tea', position: 0, quantity: 1 },
      ],
    },
  },
  overrides: {
    images: [
      drawnImage(productPictureName('teapot', 'moss', 'styled'), 'A teapot and a cup on a table'),
      drawnImage(productPictureName('teaCup', 'oat', 'styled'), 'A tea cup in afternoon sun'),
    ],
    metafields: [],
  },
  text: [
    'A pot, two cups and a pouch of our green tea, packed in one box. All that is missing is the water, and someone to talk to.',
    'Eine Kanne, zwei Becher und ein Beutel unseres Grüntees, in einer Schachtel. Es fehlen nur das Wasser und jemand zum Reden.',
  ],
}

export const giftCard: Piece = {
  handle: 'gift-card',
  title: ['Gift Card', 'Geschenkkarte'],
  form: 'tile',
  glazes: ['honey'],
  price: { Small: 25, Medium: 50, Large: 100 },
  tags: ['gift'],
  material: ['Sent by email', 'Versand per E-Mail'],
  variants: { '*': { quantity: null, requiresShipping: false, taxable: false, grams: 0 } },
  overrides: {
    giftCard: true,
    options: [{ name: 'Amount', values: ['Small', 'Medium', 'Large'] }],
    metafields: [],
  },
  text: [
    'For someone who would rather choose the glaze. It arrives by email, on the day you pick, and never expires.',
    'Für alle, die ihre Glasur lieber selbst aussuchen. Sie kommt per E-Mail, am Tag der Wahl, und verfällt nicht.',
  ],
}
