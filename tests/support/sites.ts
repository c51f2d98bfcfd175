import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { launch, vetrina } from './process'

/** Gives what a program printed, and fails with that if the program does. */
export async function succeeding(run: ReturnType<typeof vetrina>) {
  const { code, stdout, stderr } = await run
  if (code !== 0) throw new Error(`It exited with ${code}:\n${stdout}${stderr}`)
  return stdout
}

export function npm(cwd: string, ...args: string[]) {
  const quietly = ['--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error']
  return succeeding(launch('npm', [...quietly, ...args], { cwd }).finished)
}

/** What a developer does in a site's folder. */
export function siteAt(folder: string) {
  const read = (path: string) => readFileSync(join(folder, path), 'utf8')

  function write(path: string, text: string) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }

  return {
    folder,
    read,
    write,
    edit(path: string, from: string | RegExp, to: string) {
      const edited = read(path).replace(from, to)
      if (edited === read(path)) throw new Error(`${path} does not hold ${from}.`)
      write(path, edited)
    },
    npm: (...args: string[]) => npm(folder, ...args),
    vetrina: (args: string[], env?: Record<string, string>) =>
      succeeding(vetrina(args, { cwd: folder, env })),
  }
}
