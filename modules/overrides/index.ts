import { realpathSync } from 'node:fs'
import { addTemplate, defineNuxtModule, updateTemplates, useLogger } from '@nuxt/kit'
import { packageRoot } from '../../config/layers'
import { findFolderMistakes, findUnusedOverrides } from './checks'
import { readSite, readSurroundings } from './read-site'
import { describeUnusedOverrides, UNUSED_OVERRIDES_FILE } from './report'
import type { UnusedOverride } from './site'

/** Warns of a site's files that look like overrides but are not used. */
export default defineNuxtModule({
  meta: { name: 'vetrina:overrides' },
  async setup(_, nuxt) {
    const isVetrinaItself = realpathSync(nuxt.options.rootDir) === packageRoot
    if (isVetrinaItself || nuxt.options._prepare) return
    const surroundings = await readSurroundings(nuxt)

    // Development checks again after each change, and says only what is new.
    let lastFindings: UnusedOverride[] = []
    function warnOfNew(findings: UnusedOverride[]): void {
      const isKnown = ({ path, reason }: UnusedOverride): boolean =>
        lastFindings.some((last) => last.path === path && last.reason === reason)
      const report = describeUnusedOverrides(findings.filter((finding) => !isKnown(finding)))
      if (report) useLogger('vetrina').warn(report)
      lastFindings = findings
    }

    // A misnamed block or model can stop a later module, so that is said before they run.
    const unscanned = await readSite(surroundings)
    warnOfNew(findFolderMistakes(unscanned))

    addTemplate({
      filename: UNUSED_OVERRIDES_FILE,
      write: true,
      async getContents({ app }) {
        const site = await readSite(surroundings, app.components, app.pages)
        const findings = findUnusedOverrides(site)
        warnOfNew(findings)
        return describeUnusedOverrides(findings)
      },
    })

    // Nuxt writes every template again when a file comes or goes, but not when one is edited.
    nuxt.hook('builder:watch', async (event, path) => {
      if (event !== 'change' || !/(?:^|\/)dictionary\//.test(path)) return
      await updateTemplates({ filter: ({ filename }) => filename === UNUSED_OVERRIDES_FILE })
    })
  },
})
