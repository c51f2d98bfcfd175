import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { renderUsage, runCommand } from 'citty'
import type { ArgsDef, CommandDef, CommandMeta, Resolvable, SubCommandsDef } from 'citty'
import { packageRoot } from '#vetrina/config/layers'
import { version } from '#vetrina/package.json'
import { checkArguments, suggestion } from './arguments'
import { loadEnvFile } from './env-file'
import { isColorful } from './terminal'

/** Each file in `commands/` is a command, loaded only when it is asked for. */
function findCommands(): SubCommandsDef {
  const commands: SubCommandsDef = {}
  for (const file of readdirSync(join(packageRoot, 'cli/commands'))) {
    const name = file.replace(/\.ts$/, '')
    commands[name] = async () => {
      const module = await import(`./commands/${name}.ts`)
      return module.default
    }
  }
  return commands
}

/** citty lets each part of a command be a value, a promise or a function. */
async function resolved<T>(value: Resolvable<T>): Promise<T> {
  return typeof value === 'function' ? (value as () => T)() : value
}

async function printUsage(command: CommandDef, path: string[]): Promise<void> {
  const parent: CommandMeta = { name: path.slice(0, -1).join(' ') }
  const usage = await renderUsage(command, { meta: parent })
  console.log(isColorful() ? usage : stripVTControlCharacters(usage))
}

/**
 * Walks down to the command that the words name, and runs it. citty's own runner accepts any flag
 * and colours piped output.
 */
async function run(command: CommandDef, words: string[], path: string[]): Promise<void> {
  const subCommands = await resolved(command.subCommands ?? {})
  const [word, ...rest] = words
  if (word && Object.hasOwn(subCommands, word)) {
    const subCommand = await resolved(subCommands[word]!)
    return run(subCommand, rest, [...path, word])
  }

  if (words.includes('--version') || word === '-v') return console.log(version)

  const isGroup = !command.run
  const asksForHelp = words.includes('--help') || words.includes('-h')
  if (asksForHelp || (isGroup && !word)) return printUsage(command, path)

  const help = `See \`${path.join(' ')} --help\`.`
  if (isGroup && word && !word.startsWith('-')) {
    const advice = suggestion(word, Object.keys(subCommands)) ?? help
    throw new Error(`Unknown command "${word}". ${advice}`)
  }

  const definitions = await resolved<ArgsDef>(command.args ?? {})
  checkArguments(words, definitions, help)
  loadEnvFile()
  await runCommand(command, { rawArgs: words })
}

const vetrina: CommandDef = {
  meta: {
    name: 'vetrina',
    version,
    description: 'A storefront and content site on Shopify and DatoCMS',
  },
  subCommands: findCommands(),
}

await run(vetrina, process.argv.slice(2), ['vetrina'])
