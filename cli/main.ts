import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { renderUsage, runCommand } from 'citty'
import type { ArgsDef, CommandDef, CommandMeta, Resolvable } from 'citty'
import { packageRoot } from '#vetrina/config/layers'
import { version } from '#vetrina/package.json'
import { checkArguments, suggestion } from './arguments'
import { loadEnvFile } from './env-file'
import { isColorful } from './terminal'

const commandNames = readdirSync(join(packageRoot, 'cli/commands')).map((file) =>
  file.replace(/\.ts$/, ''),
)

const vetrina: CommandDef = {
  meta: {
    name: 'vetrina',
    version,
    description: 'A storefront and content site on Shopify and DatoCMS',
  },
  subCommands: Object.fromEntries(
    commandNames.map((name) => [name, async () => (await import(`./commands/${name}.ts`)).default]),
  ),
}

async function resolved<T>(value: Resolvable<T>): Promise<T> {
  return typeof value === 'function' ? (value as () => T)() : value
}

/** citty's own runner accepts any flag and colours piped output, so the walk is ours. */
async function run(command: CommandDef, words: string[], path: string[]): Promise<void> {
  const subCommands = await resolved(command.subCommands ?? {})
  const [word, ...rest] = words
  if (word && Object.hasOwn(subCommands, word))
    return run(await resolved(subCommands[word]!), rest, [...path, word])

  if (words.includes('--version') || word === '-v') return console.log(version)
  if (words.includes('--help') || words.includes('-h') || (!word && !command.run)) {
    const parent: CommandMeta = { name: path.slice(0, -1).join(' ') }
    const usage = await renderUsage(command, { meta: parent })
    return console.log(isColorful() ? usage : stripVTControlCharacters(usage))
  }
  const help = `See \`${path.join(' ')} --help\`.`
  if (word && !word.startsWith('-') && !command.run)
    throw new Error(
      `Unknown command "${word}". ${suggestion(word, Object.keys(subCommands)) ?? help}`,
    )
  checkArguments(words, await resolved<ArgsDef>(command.args ?? {}), help)
  loadEnvFile()
  await runCommand(command, { rawArgs: words })
}

await run(vetrina, process.argv.slice(2), ['vetrina'])
