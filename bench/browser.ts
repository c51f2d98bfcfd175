import { chromium } from '@playwright/test'
import lighthouse from 'lighthouse'
import type { Result } from 'lighthouse'
import { CHROMIUM_FLAGS, findChromium } from '../tests/support/chromium'
import { freePort } from '../tests/support/process'
import { SCRIPT_BUDGET_KB, scriptLoadedBy } from '../tests/support/script-size'
import type { Shop } from '../tests/support/shop'
import { PAGES, percentile, result } from './tools'

const RUNS = 5
const DEFAULT_SLOWDOWN = 4

/** What makes this machine a mid-tier phone, by the table in Lighthouse's guide to throttling. Its default assumes a fast desktop. */
const slowdownFor = (benchmarkIndex: number): number =>
  benchmarkIndex >= 1500 ? DEFAULT_SLOWDOWN : benchmarkIndex >= 800 ? 2 : 1

const scoreOf = ({ categories }: Result, category = 'performance'): number =>
  Math.round(categories[category]!.score! * 100)
const medianRun = (runs: Result[]): Result =>
  runs.toSorted((a, b) => scoreOf(a) - scoreOf(b))[Math.floor(runs.length / 2)]!

async function audit(
  url: string,
  port: number,
  cpuSlowdownMultiplier: number,
  times = RUNS,
): Promise<Result[]> {
  const runs: Result[] = []
  while (runs.length < times)
    runs.push(
      (await lighthouse(url, {
        port,
        onlyCategories: ['performance', 'accessibility', 'seo'],
        throttling: { cpuSlowdownMultiplier },
      }))!.lhr,
    )
  return runs
}

export async function inBrowser(shop: Shop): Promise<void> {
  const port = await freePort()
  // An emulated GPU would take the cores from the page.
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [...CHROMIUM_FLAGS, '--disable-gpu', `--remote-debugging-port=${port}`],
  })
  for (const [name, path] of Object.entries(PAGES)) {
    const url = shop.url + path
    const page = await browser.newPage()
    const { kilobytes } = await scriptLoadedBy(page, url)
    await page.close()
    result(
      `Script on the ${name} page`,
      `${kilobytes.toFixed(1)} kB gzip`,
      `${SCRIPT_BUDGET_KB} kB`,
      kilobytes <= SCRIPT_BUDGET_KB,
    )

    // The first run only has the sandbox draw its pictures.
    const byDefault = (await audit(url, port, DEFAULT_SLOWDOWN, RUNS + 1)).slice(1)
    const index = percentile(
      byDefault.map(({ environment }) => environment.benchmarkIndex),
      0.5,
    )
    const bySlowdown = new Map([[DEFAULT_SLOWDOWN, byDefault]])
    if (slowdownFor(index) < DEFAULT_SLOWDOWN)
      bySlowdown.set(slowdownFor(index), await audit(url, port, slowdownFor(index)))
    for (const [slowdown, runs] of bySlowdown) {
      const run = medianRun(runs)
      const [speed, access, seo, shift] = [
        scoreOf(run),
        scoreOf(run, 'accessibility'),
        scoreOf(run, 'seo'),
        run.audits['cumulative-layout-shift']!.numericValue!,
      ]
      const cpu = `CPU slowed ${slowdown}× ${slowdown === DEFAULT_SLOWDOWN ? 'by default' : `as calibrated for benchmark index ${Math.round(index)}`}`
      result(
        `Lighthouse, mobile, ${name} page, ${cpu}`,
        `performance ${speed} (largest paint ${run.audits['largest-contentful-paint']!.displayValue}), accessibility ${access}, SEO ${seo}, layout shift ${+shift.toFixed(4)}`,
        '95, 100, 100, 0',
        speed >= 95 && access === 100 && seo === 100 && !shift,
      )
    }
  }
  await browser.close()
}
