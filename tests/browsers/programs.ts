import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { findProgram } from '../support/chromium'
import { root } from '../support/process'

/** Where `npm test` puts conda-forge's geckodriver, which Debian does not package. */
export const GECKODRIVER_PREFIX = join(root, 'node_modules/.cache/geckodriver')

const MACOS_FIREFOX = '/Applications/Firefox.app/Contents/MacOS/firefox'

function ifPresent(file: string): string | undefined {
  return existsSync(file) ? file : undefined
}

export function findFirefox(): string | undefined {
  return findProgram('firefox-esr', 'firefox') ?? ifPresent(MACOS_FIREFOX)
}

export function findGeckodriver(): string | undefined {
  return findProgram('geckodriver') ?? ifPresent(join(GECKODRIVER_PREFIX, 'bin/geckodriver'))
}

export function findWebKitDriver(): string | undefined {
  return findProgram('WebKitWebDriver')
}

/** WebKit's GTK port has no headless mode, so it draws on a virtual display. */
export function findXvfb(): string | undefined {
  return findProgram('Xvfb')
}
