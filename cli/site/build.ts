import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { layerRoots } from '#vetrina/config/current'
import { tryLock } from '../lock'
import { fingerprint } from './fingerprint'
import { nuxtArguments } from './nuxt'

export const SERVER_ENTRY = resolve('.output/server/index.mjs')
const STAMP = resolve('.output/vetrina-sources')
const LOCK = resolve('.vetrina/build.lock')

const isBuiltFrom = (sources: string): boolean =>
  existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sources

async function runNuxtBuild(quiet: boolean): Promise<void> {
  const child = spawn(process.execPath, nuxtArguments('build'), {
    env: { ...process.env, NODE_ENV: 'production', VETRINA_BUILD_DIR: resolve('.vetrina/nuxt') },
    stdio: ['ignore', quiet ? 'pipe' : 1, quiet ? 'pipe' : 2, 'ipc'],
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream?.on('data', (chunk) => (output += chunk))
  const [code] = await once(child, 'close')
  if (code !== 0) throw new Error(`${output}\nThe build failed.`.trimStart())
}

/** Builds the site in the working folder into `.output`, unless it is up to date. Instances that start together share one build. */
export async function buildSite({ force = false, quiet = true } = {}): Promise<void> {
  const sources = fingerprint(layerRoots)
  let release: (() => void) | undefined
  while ((force || !isBuiltFrom(sources)) && !(release = tryLock(LOCK))) await sleep(250)
  if (!release) return
  try {
    console.log('Building the site. This takes a minute, and happens only after a change…')
    rmSync(STAMP, { force: true })
    await runNuxtBuild(quiet)
    // A serverless preset writes elsewhere.
    if (!process.env.NITRO_PRESET && existsSync(SERVER_ENTRY)) writeFileSync(STAMP, sources)
  } finally {
    release()
  }
}
