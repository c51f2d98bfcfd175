import { existsSync, readFileSync } from 'node:fs'
import { parse } from 'dotenv'

/** Tells the encoding by the byte order mark. */
function encodingOf(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2)
  if (mark === 'fffe') return 'utf-16le'
  if (mark === 'feff') return 'utf-16be'
  return 'utf-8'
}

/**
 * The text of a settings file. Notepad adds a byte order mark, and PowerShell's `>` writes UTF-16.
 */
export function readEnvText(file: string): string {
  if (!existsSync(file)) return ''
  const bytes = readFileSync(file)
  return new TextDecoder(encodingOf(bytes)).decode(bytes)
}

export function readEnvFile(file: string): Record<string, string> {
  return parse(readEnvText(file))
}

/** `VETRINA_ENV_FILE` names another file, such as a staging site's; an empty value names none. */
export function envFilePath(): string {
  return process.env.VETRINA_ENV_FILE ?? '.env'
}

/** The environment wins over the file. */
export function loadEnvFile(): void {
  const fromFile = readEnvFile(envFilePath())
  for (const [name, value] of Object.entries(fromFile)) process.env[name] ??= value
}
