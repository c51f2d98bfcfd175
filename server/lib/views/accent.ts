import type { SiteView } from '#vetrina/shared/site'

/** Red, green and blue, each from 0 to 255. */
type Color = number[]

const BLACK = [0, 0, 0]
const WHITE = [255, 255, 255]
/** What WCAG's level AA asks of text. */
const READABLE_CONTRAST = 4.5
/** The least that the Accent scheme's veil covers of a picture behind text. See base.css. */
const THINNEST_VEIL = 0.8
const SHADE_STEP = 0.02

function linear(channel: number): number {
  const share = channel / 255
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4
}

function luminance([red = 0, green = 0, blue = 0]: Color): number {
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
}

function contrast(one: Color, other: Color): number {
  const luminances = [luminance(one), luminance(other)]
  return (Math.max(...luminances) + 0.05) / (Math.min(...luminances) + 0.05)
}

/** `top` laid over `bottom`. */
function blend(top: Color, opacity: number, bottom: Color): Color {
  return top.map((channel, index) => Math.round(channel * opacity + bottom[index]! * (1 - opacity)))
}

function hex(color: Color): string {
  return `#${Buffer.from(color).toString('hex')}`
}

/** The accent, shaded until the text is readable even over a picture of the text's own colour. */
function veilFor(accent: Color, text: Color): Color {
  const opposite = text === WHITE ? BLACK : WHITE
  for (let shade = 0; shade < 1; shade += SHADE_STEP) {
    const veil = blend(opposite, shade, accent)
    const behindText = blend(veil, THINNEST_VEIL, text)
    if (contrast(text, behindText) >= READABLE_CONTRAST) return veil
  }
  return opposite
}

/** An editor's colour, with black or white text, whichever has more contrast on it. */
export function accentOf({
  red,
  green,
  blue,
}: Record<'red' | 'green' | 'blue', number>): NonNullable<SiteView['accent']> {
  const accent = [red, green, blue]
  const text = contrast(BLACK, accent) > contrast(WHITE, accent) ? BLACK : WHITE
  return { color: hex(accent), text: hex(text), veil: hex(veilFor(accent, text)) }
}
