import { existsSync } from 'node:fs'
import { join } from 'node:path'
import * as v from 'valibot'
import { importSource, packageRoot } from './layers'
import { configSchema } from './schema'
import type { Config, ConfigInput } from './schema'

/** A site's `vetrina.config.ts` replaces, key by key, those of the layers beneath it. */
export async function loadConfig(layerRoots: string[]): Promise<Config> {
  const files = layerRoots
    .map((root) => join(root, 'vetrina.config.ts'))
    .filter((file) => existsSync(file))
  const layers = await Promise.all(files.map((file) => importSource<ConfigInput>(file)))
  const merged = Object.assign({}, ...layers.toReversed())

  const result = v.safeParse(configSchema, merged)
  if (result.success) return result.output
  const problems = result.issues.map((issue) => `  ${v.getDotPath(issue)}: ${issue.message}`)
  throw new Error([`${files[0] ?? packageRoot} is not valid:`, ...problems].join('\n'))
}
