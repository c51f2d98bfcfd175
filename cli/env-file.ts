import { existsSync, readFileSync } from 'node:fs'
import { parse } from 'dotenv'

/** The text of a settings file. Notepad adds a byte order mark, and PowerShell's `>` writes UTF-16. */
export function readEnvText(file: string): string {
  if (!existsSync(file)) return ''
  const bytes = readFileSync(file)
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8'
  return new TextDecoder(encoding).decode(bytes)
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
  for (const [name, value] of Object.entries(readEnvFile(envFilePath())))
    process.env[name] ??= value
}
