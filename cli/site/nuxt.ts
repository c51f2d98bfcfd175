import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { hasNuxtConfig, packageRoot } from '#vetrina/config/layers'

const END_ON_DISCONNECT = `if (process.channel) {
  process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'))
  process.channel.unref()
}`

/**
 * Node's arguments that make a child with an IPC channel end when its parent does, even after a
 * SIGKILL.
 */
export const FOLLOW_PARENT = [
  '--import',
  `data:text/javascript,${encodeURIComponent(END_ON_DISCONNECT)}`,
]

/**
 * Node's arguments for a Nuxt command in the working folder. A folder that is no Nuxt project gets
 * this layer as it is.
 */
export function nuxtArguments(command: 'build' | 'dev'): string[] {
  const nuxtManifest = createRequire(import.meta.url).resolve('nuxt/package.json')
  const nuxtProgram = join(dirname(nuxtManifest), 'bin/nuxt.mjs')
  const layerFlags = hasNuxtConfig(process.cwd()) ? [] : ['--extends', packageRoot]
  return [...FOLLOW_PARENT, nuxtProgram, command, ...layerFlags]
}
