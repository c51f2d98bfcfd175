import { spawn } from 'node:child_process'
import type { ChildProcessWithoutNullStreams } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const packageRoot = join(fileURLToPath(import.meta.url), '../..')

/** What a developer or a test runner has set, which must not reach a shop under test. */
const NOT_INHERITED = /^(?:NUXT_|VITEST|TEST$|NODE_ENV$|FORCE_COLOR$|(?:SANDBOX_)?PORT$)/

let scratchFolder: string | undefined

/** A new folder that goes when the test process ends. */
export function temporaryFolder(): string {
  if (!scratchFolder) {
    const folder = mkdtempSync(join(tmpdir(), 'vetrina-test-'))
    process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }))
    scratchFolder = folder
  }
  return mkdtempSync(join(scratchFolder, 'folder-'))
}

/** It is below the range of outgoing connections, so none takes it before its server starts. */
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

export interface LaunchOptions {
  env?: Record<string, string | undefined>
  /** The working folder of the tests by default. */
  cwd?: string
}

export interface ProgramResult {
  code: number | null
  stdout: string
  stderr: string
}

export interface RunningProgram {
  child: ChildProcessWithoutNullStreams
  finished: Promise<ProgramResult>
  /** Both streams so far. */
  output: () => string
  /** Resolves once the output holds this text, and rejects if the program ends first. */
  printed: (wanted: string) => Promise<void>
  stop: (signal?: NodeJS.Signals) => Promise<ProgramResult>
}

function environmentFor(cwd: string, given: LaunchOptions['env']): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name))
  const environment: NodeJS.ProcessEnv = Object.fromEntries(inherited)
  // The project's own .env may hold a real shop's tokens.
  if (cwd === process.cwd()) environment.VETRINA_ENV_FILE = ''
  return { ...environment, ...given }
}

/** Starts a program with none of the developer's own settings. */
export function launch(
  program: string,
  args: string[],
  { env, cwd = process.cwd() }: LaunchOptions = {},
): RunningProgram {
  const child = spawn(program, args, { cwd, env: environmentFor(cwd, env) })
  const text = { stdout: '', stderr: '', all: '' }
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (chunk: string) => {
      text[name] += chunk
      text.all += chunk
    })
  }
  const finished = once(child, 'close').then(([code]) => ({
    code,
    stdout: text.stdout,
    stderr: text.stderr,
  }))

  function printed(wanted: string): Promise<void> {
    return new Promise((resolve, reject) => {
      const check = (): void => {
        if (!text.all.includes(wanted)) return
        child.stdout.off('data', check)
        child.stderr.off('data', check)
        resolve()
      }
      child.stdout.on('data', check)
      child.stderr.on('data', check)
      check()
      void finished.then(() => {
        reject(new Error(`It ended without printing "${wanted}":\n${text.all}`))
      })
    })
  }

  function stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<ProgramResult> {
    child.kill(signal)
    return finished
  }

  return { child, finished, output: () => text.all, printed, stop }
}

/** Starts a command of the Vetrina that the folder has installed or is, or else of this one. */
export function launchVetrina(args: string[], options: LaunchOptions = {}): RunningProgram {
  const cwd = options.cwd ?? process.cwd()
  const roots = [join(cwd, 'node_modules/vetrina'), cwd, packageRoot]
  const script = roots.map((root) => join(root, 'bin/vetrina.js')).find(existsSync)!
  return launch(process.execPath, [script, ...args], options)
}

/** Runs a command to its end. */
export function vetrina(args: string[], options?: LaunchOptions): Promise<ProgramResult> {
  return launchVetrina(args, options).finished
}
