import { existsSync, realpathSync } from 'node:fs'
import { parse } from 'dotenv'
import { writeAtomically } from '#vetrina/sandbox/core/state-file'
import { readEnvText } from '../env-file'

const NEEDS_NO_QUOTES = /^[\w./:@+-]*$/

/** The text of a settings file with this name set where it stands, or at the end. */
export function withSetting(text: string, name: string, value: string): string {
  const assignment = NEEDS_NO_QUOTES.test(value) ? `${name}=${value}` : `${name}='${value}'`

  // The group keeps a line's indentation and its `export`.
  const existingLines = new RegExp(`^([ \\t]*(?:export[ \\t]+)?)${name}[ \\t]*=.*`, 'gm')
  if (existingLines.test(text)) {
    return text.replace(existingLines, (_line, prefix: string) => prefix + assignment)
  }

  const newline = text.includes('\r\n') ? '\r\n' : '\n'
  const lacksFinalNewline = text !== '' && !text.endsWith('\n')
  const earlierLines = lacksFinalNewline ? text + newline : text
  return earlierLines + assignment + newline
}

/** Sets these names and keeps every other line. Returns the names that changed. */
export function writeSettings(file: string, values: Record<string, string>): string[] {
  let text = readEnvText(file)
  const before = parse(text)
  const changed = Object.entries(values).filter(([name, value]) => before[name] !== value)
  if (!changed.length) return []

  for (const [name, value] of changed) text = withSetting(text, name, value)
  // The file is replaced by a rename, which would cut a symbolic link.
  const target = existsSync(file) ? realpathSync(file) : file
  writeAtomically(target, text)
  return changed.map(([name]) => name)
}
