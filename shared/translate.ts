/** A string with `{name}` gaps, or one for each plural form of `count`. */
export type Phrase = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string })

/** The same keys as the English file, so that a missing or misspelt one fails the type check. */
export type Translation<English> = { [Key in keyof English]: Phrase }

export type Translate<Key extends string> = (
  key: Key,
  values?: Record<string, string | number>,
) => string

export function translator<Key extends string>(
  phrases: Record<Key, Phrase>,
  languageTag: string,
): Translate<Key> {
  return (key, values = {}) => {
    const phrase = phrases[key]
    const text =
      typeof phrase === 'string'
        ? phrase
        : (phrase[new Intl.PluralRules(languageTag).select(Number(values.count))] ?? phrase.other)
    return text.replace(/\{(\w+)\}/g, (gap, name: string) => String(values[name] ?? gap))
  }
}
