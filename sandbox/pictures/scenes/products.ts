import type { ProductView } from '../names'
import { clamp } from '../render/maths'
import type { Item, Scene } from '../render/scene'
import { forms, heightOf } from './forms'
import type { FormName } from './forms'
import type { GlazeName } from './glazes'
import { arranged, pear, piece, stack } from './props'
import { daylight, framing, stillLife } from './staging'
import type { InteriorName } from './staging'

const SEAMLESS = '#ece4da'

const USUAL_TURN = -12
const TURNS: Partial<Record<FormName, number>> = { tile: 28, amphora: 0 }

/** The room that suits each glaze, and the glaze of the pieces beside it. */
const settings: Record<GlazeName, { interior: InteriorName; partner: GlazeName }> = {
  moss: { interior: 'sand', partner: 'chalk' },
  clay: { interior: 'oak', partner: 'oat' },
  chalk: { interior: 'rose', partner: 'moss' },
  oat: { interior: 'sage', partner: 'ink' },
  tide: { interior: 'oak', partner: 'chalk' },
  ink: { interior: 'sand', partner: 'oat' },
  honey: { interior: 'slate', partner: 'chalk' },
  mist: { interior: 'rose', partner: 'chalk' },
}

function radiusOf(form: FormName): number {
  return Math.max(
    ...forms[form].lathes.flatMap((lathe) => lathe.outline.filter((_, index) => index % 2 === 0)),
  )
}

/** The flatter a piece, the higher the camera. */
function pitchFor(form: FormName): number {
  if (/Tea$|candle|waxPot/.test(form)) return 34
  return clamp(11 + 13 * (radiusOf(form) / heightOf(forms[form]) - 0.15), 12, 36)
}

function alone(form: FormName, glaze: GlazeName): Item {
  return piece(form, glaze, 0, 0, TURNS[form] ?? USUAL_TURN)
}

function front(form: FormName, glaze: GlazeName): Scene {
  const items =
    form === 'tile' ? stack(form, [glaze, glaze, glaze, glaze], 0, 0, 1.04) : [alone(form, glaze)]
  // Large pieces fill more of the picture, so that a grid gives a sense of scale.
  const size = Math.max(radiusOf(form) * 2, heightOf(forms[form]))
  return {
    items,
    light: daylight,
    stage: { table: SEAMLESS },
    view: framing(items, pitchFor(form), clamp(0.52 + size * 0.012, 0.58, 0.8)),
  }
}

function detail(form: FormName, glaze: GlazeName): Scene {
  const items = [piece(form, glaze, 0, 0, -38)]
  const { target, width, pitch } = framing(items, Math.min(56, pitchFor(form) + 12), 1.15)
  return {
    items,
    light: { ...daylight, azimuth: -48, elevation: 30 },
    stage: { table: '#ddd3c3', surface: 'linen' },
    view: { target: [target[0] + width * 0.14, target[1] * 1.12, 0], width, pitch },
  }
}

/** The length of the form's name is an arbitrary but stable way to vary the stems. */
function withStems(vase: Item, form: FormName, length: number): Item[] {
  const kind = form.length % 2 === 1 ? 'leaves' : 'grasses'
  return arranged(vase, kind, length, form.length)
}

/** The piece, and what stands around it in its styled picture. */
function companyFor(form: FormName, glaze: GlazeName): Item[] {
  const { partner } = settings[glaze]
  const radius = radiusOf(form)
  const height = heightOf(forms[form])
  const main = alone(form, glaze)

  const isVase = /Vase|amphora|moonJar/.test(form)
  if (isVase) {
    const companion =
      height > 15
        ? piece('teaCup', partner, radius + 5, 6)
        : piece('pinchBowl', partner, radius + 4, 4)
    return [...withStems(main, form, height * 0.85), companion]
  }
  if (form === 'tile') {
    const tiles = stack(form, [partner, 'moss', 'honey', glaze], 0, 0, 1.04)
    return [...tiles, ...arranged(piece('budVase', 'oat', 7, -11), 'grasses', 10)]
  }
  const isWide = radius > 9
  if (isWide) {
    const floor = (forms[form].lathes[0]?.lift ?? 0) + 0.7
    const isShallow = height - floor < 6
    const fruit = isShallow
      ? [pear(-2.6, 0.5, 0, floor), pear(3, -1.5, 140, floor)]
      : [pear(radius * 0.75, radius + 1)]
    const carafe = piece('carafe', partner, radius * 0.6, -radius - 6)
    return [main, ...fruit, ...arranged(carafe, 'leaves', 14, 4)]
  }
  const isTall = height > 12.9 || form === 'teapot'
  if (isTall) {
    return [main, piece('teaCup', partner, -radius * 0.9, radius + 5), pear(radius + 2, radius + 3)]
  }
  const budVase = piece('budVase', partner, -radius - 1.5, -radius - 4)
  return [main, ...withStems(budVase, form, 11)]
}

function styled(form: FormName, glaze: GlazeName): Scene {
  return stillLife(companyFor(form, glaze), settings[glaze].interior, Math.min(24, pitchFor(form)))
}

export const productScenes: Record<ProductView, (form: FormName, glaze: GlazeName) => Scene> = {
  front,
  styled,
  detail,
}
