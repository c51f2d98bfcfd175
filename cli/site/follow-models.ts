import { statSync } from 'node:fs'
import { findBlockFolders, findModelFolders } from '#vetrina/cms/models/folders'
import { layerRoots } from '#vetrina/config/current'
import { settings } from '#vetrina/server/lib/settings'
import type { OpenSandbox } from '../sandbox/open'
import { refreshTypes } from '../setup/generated-types'

const POLL_MS = 500

/** Changes whenever a file that defines fields is added, edited or removed. */
function definitionStamps(): string {
  return [...findModelFolders(layerRoots), ...findBlockFolders(layerRoots)]
    .flatMap(({ files, extensions }) => [files['model.ts'], ...extensions])
    .filter((path) => path !== undefined)
    .map((path) => `${path} ${statSync(path, { throwIfNoEntry: false })?.mtimeMs}`)
    .join()
}

async function pushToSandbox(sandbox: OpenSandbox | undefined): Promise<void> {
  const issued = await sandbox?.updateModel()
  const token = issued?.NUXT_DATOCMS_PUBLISHED_CDA_TOKEN
  if (!token) return
  const written = await refreshTypes({ cdaUrl: settings().NUXT_DATOCMS_CDA_URL, token })
  if (written.length) console.log(`The sandbox has the new model. Wrote ${written.join(' and ')}.`)
}

/**
 * Pushes each change of a model, a block or an extension to the sandbox, and regenerates the
 * types. Returns a function that stops it.
 */
export function followModels(sandbox: OpenSandbox | undefined): () => void {
  let knownStamps = ''
  let isStopped = false
  let timer: NodeJS.Timeout | undefined

  // Polling is simpler than watching folders that may not exist yet.
  async function poll(): Promise<void> {
    const stamps = definitionStamps()
    if (stamps !== knownStamps) {
      knownStamps = stamps
      await pushToSandbox(sandbox).catch((error: Error) => console.error(error.message))
    }
    if (!isStopped) timer = setTimeout(poll, POLL_MS)
  }

  void poll()
  return () => {
    isStopped = true
    clearTimeout(timer)
  }
}
