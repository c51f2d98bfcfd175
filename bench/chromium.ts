import { chromium } from '@playwright/test'
import type { Browser, Page } from '@playwright/test'
import { CHROMIUM_FLAGS, findChromium } from '../tests/support/chromium'

export const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true }

/** Lets the benchmark wait on expressions, which the site's security policy would refuse. */
export const SCRIPTABLE = { bypassCSP: true }

export function launchChromium(...flags: string[]): Promise<Browser> {
  // An emulated GPU would take the cores from the page.
  const args = [...CHROMIUM_FLAGS, '--disable-gpu', ...flags]
  return chromium.launch({ executablePath: findChromium(), args })
}

interface Conditions {
  latencyMs: number
  bytesPerSecond?: number
  cpuSlowdown?: number
}

export async function throttle(page: Page, conditions: Conditions): Promise<void> {
  const { latencyMs, bytesPerSecond = -1, cpuSlowdown = 1 } = conditions
  const session = await page.context().newCDPSession(page)
  await session.send('Network.enable')
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: latencyMs,
    downloadThroughput: bytesPerSecond,
    uploadThroughput: bytesPerSecond,
  })
  await session.send('Emulation.setCPUThrottlingRate', { rate: cpuSlowdown })
}

/** Opens the page, and waits until it has hydrated and loads nothing more. */
export async function openAndSettle(page: Page, url: string): Promise<void> {
  await page.goto(url)
  await page.waitForFunction('window.useNuxtApp?.().isHydrating === false')
  await page.waitForLoadState('networkidle')
}
