import type { Browser } from '@playwright/test'
import { scriptLoadedBy } from '../tests/support/script-size'
import { launchChromium } from './chromium'
import { inTurns } from './shop'
import type { Shops } from './shop'
import { PAGES, printResult } from './tools'

async function kilobytesOf(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage()
  const { kilobytes } = await scriptLoadedBy(page, url)
  await page.close()
  return kilobytes
}

/** The script that loads before any interaction. It holds all that sends an Add. */
export async function script(shops: Shops): Promise<void> {
  const browser = await launchChromium()
  for (const [name, path] of Object.entries(PAGES)) {
    const sizes = await inTurns(shops, 1, (shop) => kilobytesOf(browser, shop.url + path))
    const current = sizes.current[0]!
    const released = sizes.released[0]!
    printResult({
      measure: `Script on the ${name} page`,
      value: `${current.toFixed(1)} kB gzip`,
      target: `${released.toFixed(1)} kB, as released`,
      holds: current <= released,
    })
  }
  await browser.close()
}
