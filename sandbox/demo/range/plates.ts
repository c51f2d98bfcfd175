import type { Range } from '../piece'

export const plates: Range = {
  handle: 'plates',
  title: ['Plates', 'Teller'],
  text: [
    'Quiet grounds for good food. Dried slowly for two weeks, so that they lie flat and stack well.',
    'Ein ruhiger Grund für gutes Essen. Zwei Wochen langsam getrocknet, damit sie plan stehen und sich gut stapeln.',
  ],
  pieces: [
    {
      handle: 'dinner-plate',
      title: ['Dinner Plate', 'Speiseteller'],
      form: 'plate',
      glazes: ['chalk', 'moss', 'clay'],
      price: 44,
      tags: ['bestseller'],
      text: [
        'A broad, flat plate with a lip just high enough to stop a pea. The glaze is hard and smooth, and knives leave no mark.',
        'Ein weiter, flacher Teller, dessen Rand gerade eine Erbse aufhält. Die Glasur ist hart und glatt, Messer hinterlassen keine Spur.',
      ],
    },
    {
      handle: 'side-plate',
      title: ['Side Plate', 'Kleiner Teller'],
      form: 'sidePlate',
      glazes: ['mist', 'oat', 'honey'],
      price: 28,
      text: [
        'For toast, cake and the bread beside the soup. It also makes a fair lid for the Breakfast Bowl.',
        'Für Toast, Kuchen und das Brot zur Suppe. Taugt auch als Deckel für die Frühstücksschale.',
      ],
    },
    {
      handle: 'rimmed-plate',
      title: ['Rimmed Plate', 'Fahnenteller'],
      form: 'rimmedPlate',
      glazes: ['tide', 'chalk'],
      price: { M: 42, L: 52 },
      tags: ['new'],
      text: [
        'A wide rim frames whatever you have cooked. Glaze runs off its edge and settles in a darker ring around the well.',
        'Die breite Fahne rahmt, was auf den Tisch kommt. Die Glasur läuft von ihr ab und sammelt sich als dunkler Ring um den Spiegel.',
      ],
    },
    {
      handle: 'serving-platter',
      title: ['Serving Platter', 'Servierplatte'],
      form: 'platter',
      glazes: ['moss', 'oat'],
      price: 124,
      variants: { '*': { quantity: 0, continueSelling: true } },
      text: [
        'The widest thing our kiln will take. We make these to order, so allow four weeks before it leaves the studio.',
        'Das Breiteste, was in unseren Ofen passt. Wir fertigen sie auf Bestellung, bis zum Versand vergehen etwa vier Wochen.',
      ],
    },
    {
      handle: 'cake-stand',
      title: ['Cake Stand', 'Tortenplatte'],
      form: 'cakeStand',
      glazes: ['oat', 'clay'],
      price: 110,
      tags: ['gift'],
      text: [
        'A level top on a flared stem. It makes an occasion of a plain sponge, and holds cheese for the rest of the week.',
        'Eine ebene Platte auf geschwungenem Fuß. Macht aus Rührkuchen ein Fest und trägt den Rest der Woche den Käse.',
      ],
    },
  ],
}
