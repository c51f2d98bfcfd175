type Values = Record<string, unknown>

/** Values as they compare. Saving gives blocks their ids, which is no change to the content. */
export function contentJson(values: unknown): string {
  return JSON.stringify(values ?? null, (key, part) => (key === 'itemId' ? undefined : part))
}

function isSame(first: unknown, second: unknown): boolean {
  return contentJson(first) === contentJson(second)
}

interface Versions {
  /** My form as it was when I last saved it. */
  base: Values
  /** The same as it was stored, where an empty value may have another form. */
  stored?: Values
  mine: Values
  theirs: Values
}

/**
 * Lays my changes over theirs, for each field and each locale of a localized one. `clashes` are the
 * paths that both have changed, where mine stands.
 */
export function mergeEdits(
  { base, stored = base, mine, theirs }: Versions,
  localizedKeys: string[] = [],
): { merged: Values; clashes: string[] } {
  const merged = { ...theirs }
  const clashes: string[] = []
  for (const [key, value] of Object.entries(mine)) {
    if (localizedKeys.includes(key)) {
      const inner = mergeEdits({
        base: (base[key] ?? {}) as Values,
        stored: (stored[key] ?? {}) as Values,
        mine: value as Values,
        theirs: (theirs[key] ?? {}) as Values,
      })
      merged[key] = inner.merged
      clashes.push(...inner.clashes.map((locale) => `${key}.${locale}`))
      continue
    }

    if (key in base && isSame(value, base[key])) continue
    merged[key] = value
    if (!isSame(theirs[key], stored[key]) && !isSame(theirs[key], value)) clashes.push(key)
  }
  return { merged, clashes }
}
