import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { hasNuxtConfig, packageRoot } from '#vetrina/config/layers'

/** Makes a child with an IPC channel end when its parent does, even after a SIGKILL. */
export const FOLLOW_PARENT = [
  '--import',
  `data:text/javascript,if(process.channel){process.once('disconnect',()=>process.kill(process.pid,'SIGTERM'));process.channel.unref()}`,
]

/** Node's arguments for a Nuxt command in the working folder. A folder that is no Nuxt project gets this layer as it is. */
export function nuxtArguments(command: 'build' | 'dev'): string[] {
  const nuxt = join(
    dirname(createRequire(import.meta.url).resolve('nuxt/package.json')),
    'bin/nuxt.mjs',
  )
  return [
    ...FOLLOW_PARENT,
    nuxt,
    command,
    ...(hasNuxtConfig(process.cwd()) ? [] : ['--extends', packageRoot]),
  ]
}
