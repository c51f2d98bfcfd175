// Usage: npm pack simple-icons && tar xzf simple-icons-*.tgz
//        node scripts/run.js scripts/draw-payment-marks.ts package/icons
// Crops the footer's payment marks from Simple Icons (CC0), last from 16.38.0. That package weighs
// 26 MB, so it is no dependency.
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'

interface Mark {
  color: string
  /** How much of the card's width the icon takes. Above 1, the icon's own frame is cropped. */
  share: number
}

const MARKS: Record<string, Mark> = {
  visa: { color: '#1a1f71', share: 0.74 },
  mastercard: { color: '#eb001b', share: 0.62 },
  americanexpress: { color: '#2e77bc', share: 1.01 },
  discover: { color: '#231f20', share: 0.86 },
  dinersclub: { color: '#004c97', share: 0.52 },
  jcb: { color: '#0b4ea2', share: 0.66 },
  applepay: { color: '#000', share: 1.12 },
  googlepay: { color: '#3c4043', share: 0.76 },
}

const ICON_SIZE = 24
const CARD_RATIO = 42 / 26

function viewBoxOf({ share }: Mark): string {
  const width = ICON_SIZE / share
  const height = width / CARD_RATIO
  const box = [(ICON_SIZE - width) / 2, (ICON_SIZE - height) / 2, width, height]
  return box.map((number) => number.toFixed(2)).join(' ')
}

const [iconsFolder] = process.argv.slice(2)
if (!iconsFolder) throw new Error('Name the folder that holds the icons of Simple Icons.')

for (const [slug, mark] of Object.entries(MARKS)) {
  const icon = await readFile(join(iconsFolder, `${slug}.svg`), 'utf8')
  const path = /<path [^>]+>/.exec(icon)?.[0]
  if (!path) throw new Error(`${slug}.svg has no path.`)

  const attributes = `viewBox="${viewBoxOf(mark)}" fill="${mark.color}"`
  await writeFile(
    new URL(`../assets/payment-marks/${slug}.svg`, import.meta.url),
    `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${path}</svg>\n`,
  )
}
