import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { root } from '../support/process'

/* Works out from the stylesheets what lies behind a hero's text when its picture is white. */

const css = ['brand.css', 'assets/base.css']
  .map((file) => readFileSync(`${root}/${file}`, 'utf8'))
  .join('\n')

const WHITE = 255
const REM = 16
/** A short heading and one line of text, at 700 px. The smaller the box, the thinner its veil. */
const TEXT_BOX = { width: 240, height: 90 }

function readCss(pattern: string): string {
  const value = new RegExp(pattern).exec(css)?.[1]
  if (!value) throw new Error(`The stylesheets have nothing like ${pattern}.`)
  return value
}

function brandColor(name: string): number[] {
  return [...Buffer.from(readCss(`--brand-${name}: #(\\w{6});`), 'hex')]
}

/** How much of the blurred veil is left at the edge of a text box of this length. */
function coverageAtEdge(length: number): number {
  const overhang = (Number(readCss('\\.over-picture::before {[^}]* -inset-(\\d+)')) * REM) / 4
  const deviation = Number(readCss('\\.over-picture::before {[^}]*blur\\(([\\d.]+)rem')) * REM
  let sum = 0
  for (let offset = 0.5 - overhang; offset < length + overhang; offset += 1) {
    sum += Math.exp(-((offset / deviation) ** 2) / 2)
  }
  return sum / (deviation * Math.sqrt(2 * Math.PI))
}

/** As WCAG 2 defines it. */
function luminance(color: number[]): number {
  const [red, green, blue] = color
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

it.each([
  { scheme: 'light', text: 'ink', veil: 'paper', selector: '\\n *' },
  { scheme: 'dark', text: 'paper', veil: 'ink', selector: "'dark'\\] " },
  { scheme: 'accent', text: 'on-accent', veil: 'accent', selector: "'accent'\\] " },
])('$scheme text has a contrast of 4.5 even in its corner', ({ text, veil, selector }) => {
  const opacity = Number(readCss(`${selector}\\.over-picture::before {[^}]*opacity-(\\d+)`)) / 100
  const alpha = opacity * coverageAtEdge(TEXT_BOX.width) * coverageAtEdge(TEXT_BOX.height)
  const behind = brandColor(veil).map((channel) => channel * alpha + WHITE * (1 - alpha))

  const luminances = [brandColor(text), behind].map(luminance)
  const contrast = (Math.max(...luminances) + 0.05) / (Math.min(...luminances) + 0.05)
  expect(contrast).toBeGreaterThanOrEqual(4.5)
})
