import lighthouse from 'lighthouse'
import type { Flags, Result } from 'lighthouse'
import { freePort } from '../tests/support/process'
import { launchChromium } from './chromium'
import { inTurns } from './shop'
import type { Shops } from './shop'
import { median, PAGES, printResult } from './tools'

const RUNS = 5
const TARGET_SCORE = 95
/** On a machine too slow for the target, how far a page may be behind itself without scripts. */
const SCRIPT_ALLOWANCE = 3
const TARGET_BLOCKING = 0.5

const PERFORMANCE_ONLY: Flags = {
  onlyCategories: ['performance'],
  disableFullPageScreenshot: true,
}

type Audit = (url: string, flags?: Flags) => Promise<Result>

function auditorOn(port: number): Audit {
  return async (url, flags = PERFORMANCE_ONLY) => {
    const run = await lighthouse(url, { port, ...flags })
    if (!run) throw new Error(`Lighthouse gave no result for ${url}.`)
    return run.lhr
  }
}

function scoreOf({ categories }: Result, category = 'performance'): number {
  return Math.round((categories[category]?.score ?? 0) * 100)
}

function valuesOf(runs: Result[], audit: string): number[] {
  return runs.map(({ audits }) => audits[audit]?.numericValue ?? NaN)
}

async function scoreWithoutScripts(audit: Audit, url: string): Promise<number> {
  const flags = { ...PERFORMANCE_ONLY, blockedUrlPatterns: ['*.js'] }
  const scores: number[] = []
  while (scores.length < RUNS) scores.push(scoreOf(await audit(url, flags)))
  return median(scores)
}

async function printScore(audit: Audit, name: string, url: string, runs: Result[]): Promise<void> {
  const score = median(runs.map((run) => scoreOf(run)))
  const largestPaintMs = Math.round(median(valuesOf(runs, 'largest-contentful-paint')))
  const parts = [`${score}, with the largest paint at ${largestPaintMs} ms`]
  let holds = score >= TARGET_SCORE
  if (!holds) {
    const unscripted = await scoreWithoutScripts(audit, url)
    parts.push(`${unscripted} with scripts blocked`)
    holds = score >= unscripted - SCRIPT_ALLOWANCE
  }
  printResult({
    measure: `Lighthouse performance, mobile, ${name} page`,
    value: parts.join('; '),
    target: `${TARGET_SCORE}, or within ${SCRIPT_ALLOWANCE} of the page without scripts`,
    holds,
  })
}

function printQuality(name: string, wholeRun: Result, runs: Result[]): void {
  const accessibility = scoreOf(wholeRun, 'accessibility')
  const seo = scoreOf(wholeRun, 'seo')
  const layoutShift = median(valuesOf(runs, 'cumulative-layout-shift'))
  printResult({
    measure: `Lighthouse accessibility, SEO and layout shift, ${name} page`,
    value: `${accessibility}, ${seo}, ${Number(layoutShift.toFixed(4))}`,
    target: '100, 100, 0',
    holds: accessibility === 100 && seo === 100 && layoutShift === 0,
  })
}

function printBlocking(name: string, runs: Record<keyof Shops, Result[]>): void {
  const current = median(valuesOf(runs.current, 'total-blocking-time'))
  const released = median(valuesOf(runs.released, 'total-blocking-time'))
  const share = current === 0 ? 0 : current / released
  printResult({
    measure: `Total blocking time, ${name} page`,
    value: `${share.toFixed(2)} of released (${Math.round(current)} ms against ${Math.round(released)})`,
    target: String(TARGET_BLOCKING),
    holds: share <= TARGET_BLOCKING,
  })
}

export async function inLighthouse(shops: Shops): Promise<void> {
  const port = await freePort()
  const browser = await launchChromium(`--remote-debugging-port=${port}`)
  const audit = auditorOn(port)
  for (const [name, path] of Object.entries(PAGES)) {
    const url = shops.current.url + path
    // These two also have each sandbox draw its pictures.
    const wholeRun = await audit(url, { onlyCategories: ['accessibility', 'seo'] })
    await audit(shops.released.url + path, { onlyCategories: ['seo'] })

    const runs = await inTurns(shops, RUNS, (shop) => audit(shop.url + path))
    await printScore(audit, name, url, runs.current)
    printQuality(name, wholeRun, runs.current)
    printBlocking(name, runs)
  }
  await browser.close()
}
