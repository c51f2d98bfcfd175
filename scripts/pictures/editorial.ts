import type { Item, Scene, Vector } from '../../sandbox/pictures/render/scene'
import { glazes } from '../../sandbox/pictures/scenes/glazes'
import type { GlazeName } from '../../sandbox/pictures/scenes/glazes'
import { arranged, pear, piece, stack } from '../../sandbox/pictures/scenes/props'
import { daylight, interior, sunlight } from '../../sandbox/pictures/scenes/staging'
import type { InteriorName } from '../../sandbox/pictures/scenes/staging'
import type { Size } from '../../sandbox/pictures/transform'

const WIDE = { width: 2400, height: 1200 }
const PHONE = { width: 1000, height: 1500 }
const LANDSCAPE = { width: 1600, height: 1200 }
const PORTRAIT = { width: 1200, height: 1500 }
const COVER = { width: 1500, height: 1000 }

function sunlit(
  items: Item[],
  name: InteriorName,
  target: Vector,
  width: number,
  pitch = 12,
): Scene {
  return {
    items,
    stage: interior(name, -18),
    light: sunlight([target[0], target[1], -4], width * 0.72),
    view: { target, width, pitch },
  }
}

function onLinen(items: Item[], target: Vector, width: number, pitch: number): Scene {
  return {
    items,
    stage: { table: '#ded5c6', surface: 'linen' },
    light: { ...daylight, elevation: 33, spread: 13 },
    view: { target, width, pitch },
  }
}

const morning = [
  ...arranged(piece('bottleVase', 'clay', 2, -7), 'leaves', 21, 8),
  piece('jug', 'chalk', -13, -3, 190),
  piece('mug', 'moss', -2, 10, -18),
  piece('bowl', 'oat', 16, 4),
]
const evening = [
  piece('moonJar', 'chalk', 5, -5),
  piece('teapot', 'honey', -12, 10, 8),
  piece('pouredTea', 'oat', 9, 15),
  ...arranged(piece('budVase', 'mist', 22, 6), 'grasses', 17),
]

function hero(items: Item[], name: InteriorName, target: Vector, width: number): Scene {
  const light = { ...sunlight([3, 11, -4], 56), fill: name === 'night' ? 0.3 : 0.72 }
  return { ...sunlit(items, name, target, width, 9), light }
}

export const shoppableItems = {
  'bottle-vase': piece('bottleVase', 'clay', 12, -9),
  'round-teapot': piece('teapot', 'moss', -12, -4, 6),
  'morning-mug': piece('mug', 'chalk', -2, 13, -15),
  'breakfast-bowl': piece('bowl', 'oat', 21, 9),
}

const { 'bottle-vase': shoppableVase, ...shoppableRest } = shoppableItems

const shelf = sunlit(
  [
    ...arranged(piece('facetedVase', 'moss', -24, -8), 'grasses', 16),
    piece('jar', 'chalk', -9, -8),
    ...stack('bowl', ['clay', 'oat', 'tide'], 7, -8, 3.5),
    piece('carafe', 'honey', 23, -8),
  ],
  'oak',
  [0, 14, -8],
  76,
  6,
)

/** One small bowl for each glaze, in two staggered rows of four. */
const glazeSamples = (Object.keys(glazes) as GlazeName[]).map((glaze, index) => {
  const isBackRow = index < 4
  const column = index % 4
  const across = (column - 1.5) * 9.6 + (isBackRow ? -1.5 : 1.5)
  const depth = isBackRow ? -5.6 : 5.6
  return piece('pinchBowl', glaze, across, depth, index * 50)
})

type Finish = Parameters<typeof piece>[1]

/** The same pieces in the same places, so that two finishes can be compared. */
function kilnLoad([amphora, jug, mug, bowl, budVase]: [
  Finish,
  Finish,
  Finish,
  Finish,
  Finish,
]): Scene {
  const pieces = [
    piece('amphora', amphora, 3, -8),
    piece('jug', jug, -16, -6, 180),
    piece('mug', mug, -7, 10, -20),
    ...stack('bowl', [bowl, bowl, bowl], 19, 4, 3.5),
    piece('budVase', budVase, 6, 12),
  ]
  return sunlit(pieces, 'oak', [0, 12, 0], 66)
}

/** By file name. */
export const editorialPictures = {
  'hero-light': [WIDE, hero(morning, 'sand', [-25, 19.5, 0], 118)],
  'hero-light-phone': [PHONE, hero(morning, 'sand', [0.5, 33, 0], 58)],
  'hero-dark': [WIDE, hero(evening, 'night', [-21, 14, 0], 112)],
  'hero-dark-phone': [PHONE, hero(evening, 'night', [3, 29, 0], 62)],
  'table': [
    LANDSCAPE,
    onLinen(
      [
        piece('plate', 'chalk', -14, 9),
        piece('bowl', 'moss', -14, 9, 0, 0.7),
        piece('sidePlate', 'clay', 15, 15),
        pear(15, 15, 0, 0.6),
        piece('jug', 'oat', 5, -15),
        piece('beaker', 'tide', -11, -14),
        piece('pastaBowl', 'mist', 27, -8),
        piece('pinchBowl', 'honey', 1, 26),
        piece('beaker', 'clay', -25, -12),
      ],
      [1, 4, 1],
      74,
      38,
    ),
  ],
  'shelf': [LANDSCAPE, { ...shelf, stage: { ...shelf.stage, edge: 2 } }],
  'unglazed': [LANDSCAPE, kilnLoad(['bisque', 'bisque', 'bisque', 'bisque', 'bisque'])],
  'glazed': [LANDSCAPE, kilnLoad(['tide', 'chalk', 'moss', 'honey', 'chalk'])],
  'shoppable': [
    LANDSCAPE,
    sunlit(
      [...arranged(shoppableVase, 'leaves', 17, 3), ...Object.values(shoppableRest)],
      'sand',
      [2, 17, 0],
      76,
      14,
    ),
  ],
  'glaze-tide': [
    PORTRAIT,
    onLinen(stack('bowl', ['tide', 'tide', 'tide'], 0, 0, 3.5), [-2.4, 8, 0], 15, 24),
  ],
  'glaze-honey': [
    PORTRAIT,
    onLinen(
      [piece('flutedTumbler', 'honey', 0, 0), piece('flutedTumbler', 'chalk', 6.5, -8)],
      [0.8, 5.6, 0],
      12,
      20,
    ),
  ],
  'cover-glazes': [COVER, onLinen(glazeSamples, [0, 1.5, 0], 46, 50)],
  'cover-tea': [
    COVER,
    sunlit(
      [
        piece('teapot', 'ink', 0, -6, 6),
        piece('pouredTea', 'oat', -12, 7),
        piece('greenTea', 'chalk', 13, 7),
      ],
      'sage',
      [0, 6, 0],
      50,
      22,
    ),
  ],
  'cover-branches': [
    COVER,
    sunlit(
      [
        ...arranged(piece('meadowVase', 'chalk', 0, -6), 'leaves', 24, 6),
        ...arranged(piece('budVase', 'ink', 18, 2), 'grasses', 16),
        ...arranged(piece('carafe', 'oat', -20, -4), 'grasses', 13, 2),
      ],
      'rose',
      [0, 20, 0],
      84,
      8,
    ),
  ],
  'cover-care': [
    COVER,
    sunlit(
      [
        ...stack('plate', ['moss', 'clay', 'chalk', 'chalk'], -7, -2, 1.1),
        ...stack('bowl', ['oat', 'moss'], -7, -2, 3.5).map((item): Item => ({
          ...item,
          at: [item.at[0], item.at[1] + 4, item.at[2]],
        })),
        piece('waxPot', 'oat', 12, 9),
        piece('tallMug', 'tide', 15, -6, -15),
      ],
      'oak',
      [0, 6, 0],
      54,
      20,
    ),
  ],
  'cover-kiln': [
    COVER,
    sunlit(
      [
        piece('bottleVase', 'bisque', -10, -4),
        { ...piece('bottleVase', 'moss', 10, -2), scale: 0.9 },
      ],
      'slate',
      [0, 12, 0],
      58,
    ),
  ],
  'cover-table': [
    COVER,
    sunlit(
      [
        piece('footedBowl', 'chalk', -7, -3),
        pear(-10, -2, 0, 5.7),
        pear(-4.2, -4, 150, 5.7),
        piece('carafe', 'tide', 13, -7),
        piece('beaker', 'clay', 9, 8),
        piece('beaker', 'moss', 20, 4),
        pear(-19, 8, 60),
      ],
      'sand',
      [0, 9, 0],
      60,
      14,
    ),
  ],
} satisfies Record<string, [Size, Scene]>
