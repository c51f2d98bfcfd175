import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = join(fileURLToPath(import.meta.url), '../../..')

let scratch: string | undefined

/** A new folder that goes when the test process ends. */
export function temporaryFolder() {
  if (!scratch) {
    const folder = (scratch = mkdtempSync(join(tmpdir(), 'vetrina-test-')))
    process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }))
  }
  return mkdtempSync(join(scratch, 'folder-'))
}

/** Below the range that the system hands to outgoing connections, so none takes it before its server starts. */
export async function freePort(): Promise<number> {
  const port = 10_000 + Math.floor(Math.random() * 20_000)
  const probe = createServer().listen(port)
  const isFree = await once(probe, 'listening').then(
    () => true,
    () => false,
  )
  await new Promise((resolve) => probe.close(resolve))
  return isFree ? port : freePort()
}

interface Options {
  env?: Record<string, string | undefined>
  cwd?: string
}

/** Starts a program with none of the developer's own settings. */
export function launch(program: string, args: string[], { env = {}, cwd = root }: Options = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:NUXT_|VITEST|TEST$|NODE_ENV$|FORCE_COLOR$|(?:SANDBOX_)?PORT$)/.test(name),
  )
  // The checkout's .env may hold a real shop's tokens.
  const child = spawn(program, args, {
    cwd,
    env: {
      ...Object.fromEntries(inherited),
      ...(cwd === root && { VETRINA_ENV_FILE: '' }),
      ...env,
    },
  })
  const text = { stdout: '', stderr: '', all: '' }
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (chunk) => {
      text[name] += chunk
      text.all += chunk
    })
  }
  const finished = once(child, 'close').then(([code]) => ({
    code,
    stdout: text.stdout,
    stderr: text.stderr,
  }))
  return {
    child,
    finished,
    output: () => text.all,
    /** Resolves once the output holds this text, and rejects if the program ends first. */
    printed: (wanted: string) =>
      new Promise<void>((resolve, reject) => {
        const check = () => text.all.includes(wanted) && resolve()
        check()
        for (const stream of [child.stdout, child.stderr]) stream.on('data', check)
        void finished.then(() =>
          reject(new Error(`It ended without printing "${wanted}":\n${text.all}`)),
        )
      }),
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal)
      return finished
    },
  }
}

/** The copy that is installed in the folder, or else the checkout's. */
export function launchVetrina(args: string[], options?: Options) {
  const installed = join(options?.cwd ?? root, 'node_modules/.bin/vetrina')
  return launch(
    process.execPath,
    [existsSync(installed) ? installed : join(root, 'bin/vetrina.js'), ...args],
    options,
  )
}

/** Runs a command to its end. */
export function vetrina(args: string[], options?: Options) {
  return launchVetrina(args, options).finished
}
