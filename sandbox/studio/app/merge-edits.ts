type Values = Record<string, unknown>

/** Values as they compare. Saving gives blocks their ids, which is no change to the content. */
export function contentJson(values: unknown): string {
  return JSON.stringify(values ?? null, (key, part) => (key === 'itemId' ? undefined : part))
}

export interface Versions {
  /** What both editors started from. */
  base: Values
  mine: Values
  theirs: Values
}

/**
 * Lays my changes over theirs, for each field and each locale of a localized one. `clashes` are the
 * paths that both have changed, where mine stands.
 */
export function mergeEdits(
  { base, mine, theirs }: Versions,
  localizedKeys: string[] = [],
): { merged: Values; clashes: string[] } {
  const merged = { ...theirs }
  const clashes: string[] = []
  for (const [key, value] of Object.entries(mine)) {
    if (localizedKeys.includes(key)) {
      const inner = mergeEdits({
        base: (base[key] ?? {}) as Values,
        mine: value as Values,
        theirs: (theirs[key] ?? {}) as Values,
      })
      merged[key] = inner.merged
      clashes.push(...inner.clashes.map((locale) => `${key}.${locale}`))
      continue
    }

    const [before, myJson, theirJson] = [base[key], value, theirs[key]].map(contentJson)
    if (key in base && myJson === before) continue
    merged[key] = value
    if (theirJson !== before && theirJson !== myJson) clashes.push(key)
  }
  return { merged, clashes }
}
