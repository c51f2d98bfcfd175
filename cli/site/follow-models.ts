import { statSync } from 'node:fs'
import { findBlockFolders } from '#vetrina/cms/models/blocks'
import { layerRoots } from '#vetrina/config/current'
import { settings } from '#vetrina/server/lib/settings'
import type { OpenSandbox } from '../sandbox/open'
import { refreshTypes } from '../setup/generated-types'

const POLL_MS = 500

const modelsNow = (): string =>
  findBlockFolders(layerRoots)
    .map(
      ({ files }) =>
        `${files['model.ts']} ${statSync(files['model.ts'] ?? '.', { throwIfNoEntry: false })?.mtimeMs}`,
    )
    .join()

/** Pushes each change of a block's model to the sandbox, and regenerates the types, until what it returns is called. */
export function followModels(sandbox: OpenSandbox | undefined): () => void {
  let known = ''
  let timer: NodeJS.Timeout

  async function update(): Promise<void> {
    const issued = await sandbox?.updateModel()
    const written = issued
      ? await refreshTypes({
          cdaUrl: settings().NUXT_DATOCMS_CDA_URL,
          token: issued.NUXT_DATOCMS_PUBLISHED_CDA_TOKEN!,
        })
      : []
    if (written.length)
      console.log(`The sandbox has the new model. Wrote ${written.join(' and ')}.`)
  }

  // Looking is simpler than watching folders that may not exist yet.
  async function look(): Promise<void> {
    if (known !== (known = modelsNow()))
      await update().catch((error: Error) => console.error(error.message))
    timer = setTimeout(look, POLL_MS)
  }
  void look()
  return () => clearTimeout(timer)
}
