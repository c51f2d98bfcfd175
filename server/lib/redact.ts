const secretNames = new Set<string>()

/** From now on, the values of these environment variables are kept out of error messages. */
export function declareSecrets(names: readonly string[]): void {
  for (const name of names) secretNames.add(name)
}

/** Replaces each declared secret with its name, also where it is encoded for a URL. */
export function redact(text: string): string {
  let redacted = text
  for (const name of secretNames) {
    const value = process.env[name]?.trim()
    if (!value) continue
    const inQuery = String(new URLSearchParams({ value })).slice('value='.length)
    for (const form of [value, encodeURIComponent(value), inQuery]) {
      redacted = redacted.replaceAll(form, `[${name}]`)
    }
  }
  return redacted
}
