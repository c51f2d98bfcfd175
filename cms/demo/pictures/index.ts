import { fileURLToPath } from 'node:url'
import spots from './shoppable-spots.json' with { type: 'json' }

/** Shares of the width and the height, from the top left. */
interface Position {
  x: number
  y: number
}

export interface DemoPicture {
  path: string
  alt: { en: string; de: string }
  focalPoint: Position
}

function picture(file: string, en: string, de: string, x = 0.5, y = 0.5): DemoPicture {
  return {
    path: fileURLToPath(new URL(file, import.meta.url)),
    alt: { en, de },
    focalPoint: { x, y },
  }
}

function wordmark(file: string, name: string): DemoPicture {
  return picture(file, `${name}, a fictional magazine`, `${name}, ein erfundenes Magazin`)
}

const lightHero = [
  'A clay vase with leafy twigs, a white jug and a green mug in morning sun',
  'Eine Tonvase mit Zweigen, ein weißer Krug und ein grüner Becher in der Morgensonne',
] as const
const darkHero = [
  'A white moon jar, a teapot and a cup against a dark green wall',
  'Eine weiße Mondvase, eine Teekanne und ein Becher vor dunkelgrüner Wand',
] as const

/**
 * The WebP files are drawn by `scripts/draw-pictures.ts`. Wide heroes leave room for text on the
 * left, phone heroes at the top.
 */
export const demoPictures = {
  heroLight: picture('hero-light.webp', ...lightHero, 0.72, 0.6),
  heroLightPhone: picture('hero-light-phone.webp', ...lightHero, 0.5, 0.72),
  heroDark: picture('hero-dark.webp', ...darkHero, 0.72, 0.6),
  heroDarkPhone: picture('hero-dark-phone.webp', ...darkHero, 0.5, 0.72),
  table: picture(
    'table.webp',
    'Plates, bowls and a jug laid out on linen',
    'Teller, Schalen und ein Krug auf Leinen',
  ),
  shelf: picture(
    'shelf.webp',
    'Vases, a jar and stacked bowls on an oak shelf',
    'Vasen, eine Dose und gestapelte Schalen auf einem Eichenbrett',
    0.5,
    0.55,
  ),
  unglazed: picture(
    'unglazed.webp',
    'Unglazed pots waiting for their second firing',
    'Unglasierte Gefäße vor dem zweiten Brand',
    0.5,
    0.55,
  ),
  glazed: picture(
    'glazed.webp',
    'The same pots after firing, in blue, white, green and honey',
    'Dieselben Gefäße nach dem Brand, in Blau, Weiß, Grün und Honig',
    0.5,
    0.55,
  ),
  shoppable: picture(
    'shoppable.webp',
    'A teapot, a mug, a bowl and a vase on a sunlit table',
    'Teekanne, Becher, Schale und Vase auf einem sonnigen Tisch',
    0.5,
    0.6,
  ),
  glazeTide: picture(
    'glaze-tide.webp',
    'Blue glaze breaking to brown over the rims of stacked bowls',
    'Blaue Glasur, die an den Rändern gestapelter Schalen ins Braune bricht',
  ),
  glazeHoney: picture(
    'glaze-honey.webp',
    'Honey glaze pooling in the grooves of a fluted tumbler',
    'Honigglasur in den Rillen eines kannelierten Bechers',
  ),
  coverGlazes: picture(
    'cover-glazes.webp',
    'Small bowls, each in a different glaze',
    'Schälchen, jedes in einer anderen Glasur',
  ),
  coverTea: picture(
    'cover-tea.webp',
    'A black teapot, a cup of tea and a bowl of loose leaves',
    'Eine schwarze Teekanne, ein Becher Tee und eine Schale mit losen Blättern',
    0.5,
    0.6,
  ),
  coverBranches: picture(
    'cover-branches.webp',
    'Twigs and dried grasses in three vases',
    'Zweige und getrocknete Gräser in drei Vasen',
  ),
  coverCare: picture(
    'cover-care.webp',
    'Stacked plates and bowls beside a pot of wax',
    'Gestapelte Teller und Schalen neben einem Tiegel Wachs',
    0.5,
    0.55,
  ),
  coverKiln: picture(
    'cover-kiln.webp',
    'The same vase before glazing and after firing',
    'Dieselbe Vase vor dem Glasieren und nach dem Brand',
    0.5,
    0.55,
  ),
  coverTable: picture(
    'cover-table.webp',
    'Pears in a footed bowl, with a carafe and two beakers',
    'Birnen in einer Fußschale, daneben eine Karaffe und zwei Becher',
    0.5,
    0.55,
  ),
  film: picture(
    'film.mp4',
    'The camera moves along a shelf of pots',
    'Die Kamera fährt an einem Regal mit Gefäßen entlang',
  ),
  favicon: picture('favicon.svg', 'Orrowen', 'Orrowen'),
  pressSlowTable: wordmark('press-slow-table.svg', 'The Slow Table'),
  pressKilnQuarterly: wordmark('press-kiln-quarterly.svg', 'Kiln Quarterly'),
  pressNorthroom: wordmark('press-northroom.svg', 'Northroom'),
  pressHearthAndHalm: wordmark('press-hearth-and-halm.svg', 'Hearth & Halm'),
  pressOffcut: wordmark('press-offcut.svg', 'Offcut'),
} satisfies Record<string, DemoPicture>

export type DemoPictureKey = keyof typeof demoPictures

/** The products of the demo catalog that stand in `demoPictures.shoppable`. */
export const shoppableSpots: (Position & { handle: string })[] = spots
