import type { Scene } from '../render/scene'
import { forms } from './forms'
import type { FormName } from './forms'
import { glazes } from './glazes'
import type { GlazeName } from './glazes'
import { productScenes } from './products'
import { arranged, pear, piece, stack } from './props'
import { seeded } from './random'
import { stillLife } from './staging'

export const collectionScenes: Record<string, () => Scene> = {
  'mugs-and-cups': () =>
    stillLife(
      [
        piece('tallMug', 'tide', 4, -9, -10),
        piece('beaker', 'clay', -7, -5),
        piece('mug', 'moss', 1, 5, -20),
      ],
      'sand',
      18,
    ),
  'vases': () =>
    stillLife(
      [
        ...arranged(piece('bottleVase', 'clay', -5, -5), 'leaves', 20),
        piece('columnVase', 'oat', 10, -8),
        piece('budVase', 'tide', 4, 8),
      ],
      'oak',
    ),
  'bowls': () =>
    stillLife(
      [...stack('bowl', ['moss', 'clay', 'oat'], -3, -5, 3.5), piece('pinchBowl', 'honey', 6, 8)],
      'sage',
      20,
    ),
  'jugs-and-teapots': () =>
    stillLife(
      [piece('jug', 'oat', 5, -10, -10), piece('teapot', 'moss', -3, 5, 10)],
      'rose',
      14,
      0.84,
    ),
  'plates': () =>
    stillLife(
      [
        ...stack('plate', ['clay', 'moss', 'chalk'], 0, 0, 1.1),
        piece('sidePlate', 'mist', 0, 0, 0, 2.9),
        pear(0, 0, 0, 3.5),
      ],
      'oak',
      26,
    ),
  'pantry-and-home': () =>
    stillLife(
      [
        piece('jar', 'chalk', -4, -7),
        piece('candle', 'clay', 7, 0),
        piece('greenTea', 'oat', -3, 8),
      ],
      'slate',
      20,
    ),
  'new-in': () =>
    stillLife(
      [
        ...arranged(piece('facetedVase', 'moss', -4, -5), 'grasses', 17),
        piece('flutedTumbler', 'mist', 8, 3),
        piece('pinchBowl', 'honey', -5, 9),
      ],
      'sand',
    ),
  'gifts': () =>
    stillLife(
      [
        ...arranged(piece('budVase', 'tide', 5, -8), 'leaves', 14, 5),
        piece('bellyMug', 'honey', -5, -2, 200),
        piece('espressoCup', 'chalk', 4, 7, -20),
      ],
      'sage',
      16,
    ),
  'sale': () =>
    stillLife(
      [
        piece('columnVase', 'oat', -4, -7),
        piece('milkJug', 'mist', 7, 0),
        piece('bellyMug', 'honey', -3, 7, -20),
      ],
      'rose',
    ),
}

const plainForms = (Object.keys(forms) as FormName[]).filter((name) => !name.endsWith('Tea'))

/** The family chooses the piece, and the variation its glaze and the view. */
export function placeholderScene(family: number, variation: number): Scene {
  const { pick } = seeded(variation)
  const glaze = pick(Object.keys(glazes) as GlazeName[])
  const view =
    family === variation ? 'front' : pick(['front', 'styled', 'styled', 'detail'] as const)
  return productScenes[view](seeded(family).pick(plainForms), glaze)
}
