import { chromium, type Browser } from '@playwright/test'
import lighthouse from 'lighthouse'
import type { Result } from 'lighthouse'
import { CHROMIUM_FLAGS, findChromium } from '../tests/support/chromium'
import { freePort } from '../tests/support/process'
import { SCRIPT_BUDGET_KB, scriptLoadedBy } from '../tests/support/script-size'
import type { Shop } from '../tests/support/shop'
import { IS_FULL, median, PAGES, printResult } from './tools'

const RUNS = IS_FULL ? 5 : 1
const DEFAULT_SLOWDOWN = 4

/**
 * What makes this machine a mid-tier phone, by the table in Lighthouse's guide to throttling. Its
 * default assumes a fast desktop.
 */
function slowdownFor(benchmarkIndex: number): number {
  if (benchmarkIndex >= 1500) return DEFAULT_SLOWDOWN
  if (benchmarkIndex >= 800) return 2
  return 1
}

function scoreOf({ categories }: Result, category = 'performance'): number {
  return Math.round((categories[category]?.score ?? 0) * 100)
}

function medianRun(runs: Result[]): Result {
  const ascending = runs.toSorted((left, right) => scoreOf(left) - scoreOf(right))
  return ascending[Math.floor(runs.length / 2)]!
}

async function audit(url: string, port: number, slowdown: number, times = RUNS): Promise<Result[]> {
  const runs: Result[] = []
  while (runs.length < times) {
    const run = await lighthouse(url, {
      port,
      onlyCategories: ['performance', 'accessibility', 'seo'],
      throttling: { cpuSlowdownMultiplier: slowdown },
    })
    if (!run) throw new Error(`Lighthouse gave no result for ${url}.`)
    runs.push(run.lhr)
  }
  return runs
}

function printScores(measure: string, runs: Result[]): void {
  const run = medianRun(runs)
  const performance = scoreOf(run)
  const accessibility = scoreOf(run, 'accessibility')
  const seo = scoreOf(run, 'seo')
  const largestPaint = run.audits['largest-contentful-paint']?.displayValue
  const layoutShift = run.audits['cumulative-layout-shift']?.numericValue ?? NaN
  const scores = [
    `performance ${performance} (largest paint ${largestPaint})`,
    `accessibility ${accessibility}`,
    `SEO ${seo}`,
    `layout shift ${Number(layoutShift.toFixed(4))}`,
  ]
  printResult({
    measure,
    value: scores.join(', '),
    target: '95, 100, 100, 0',
    holds: performance >= 95 && accessibility === 100 && seo === 100 && layoutShift === 0,
  })
}

async function measureScript(browser: Browser, name: string, url: string): Promise<void> {
  const page = await browser.newPage()
  const { kilobytes } = await scriptLoadedBy(page, url)
  await page.close()
  printResult({
    measure: `Script on the ${name} page`,
    value: `${kilobytes.toFixed(1)} kB gzip`,
    target: `${SCRIPT_BUDGET_KB} kB`,
    holds: kilobytes <= SCRIPT_BUDGET_KB,
  })
}

async function measureWithLighthouse(port: number, name: string, url: string): Promise<void> {
  const measure = `Lighthouse, mobile, ${name} page`
  // The first run only has the sandbox draw its pictures.
  await audit(url, port, DEFAULT_SLOWDOWN, 1)
  const defaultRuns = await audit(url, port, DEFAULT_SLOWDOWN)
  printScores(`${measure}, CPU slowed ${DEFAULT_SLOWDOWN}× by default`, defaultRuns)

  const benchmarkIndex = median(defaultRuns.map(({ environment }) => environment.benchmarkIndex))
  const slowdown = slowdownFor(benchmarkIndex)
  if (!IS_FULL || slowdown === DEFAULT_SLOWDOWN) return
  const calibratedRuns = await audit(url, port, slowdown)
  const calibration = `as calibrated for benchmark index ${Math.round(benchmarkIndex)}`
  printScores(`${measure}, CPU slowed ${slowdown}× ${calibration}`, calibratedRuns)
}

export async function inBrowser(shop: Shop): Promise<void> {
  const port = await freePort()
  // An emulated GPU would take the cores from the page.
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [...CHROMIUM_FLAGS, '--disable-gpu', `--remote-debugging-port=${port}`],
  })
  for (const [name, path] of Object.entries(PAGES)) {
    await measureScript(browser, name, shop.url + path)
    await measureWithLighthouse(port, name, shop.url + path)
  }
  await browser.close()
}
