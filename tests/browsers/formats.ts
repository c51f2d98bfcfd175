import { join } from 'node:path'
import { build } from 'esbuild'
import type { WebDriver } from 'selenium-webdriver'

export { formatSamples as formatsOnServer } from './format-samples'

/** Bundles the same samples, and has the browser's own `Intl` write them. */
export async function formatsInBrowser(driver: WebDriver): Promise<unknown> {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'format-samples.ts')],
    bundle: true,
    write: false,
    globalName: 'samples',
  })
  return driver.executeScript(`${outputFiles[0]?.text}\nreturn samples.formatSamples()`)
}
