/** A string with `{name}` gaps, or one for each plural form of `count`. */
export type Phrase = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string })

/** The same keys as the English file, so that a missing or misspelt one fails the type check. */
export type Translation<English> = { [Key in keyof English]: Phrase }

export type Translate<Key extends string> = (
  key: Key,
  values?: Record<string, string | number>,
) => string

/** By language tag. They are slow to make. */
const pluralRules: Record<string, Intl.PluralRules> = {}

function formOf(phrase: Phrase, count: number, languageTag: string): string {
  if (typeof phrase === 'string') return phrase
  // Any language may have `zero`: Brazilians write "0 itens", though `Intl` counts 0 as `one`.
  if (count === 0 && phrase.zero) return phrase.zero
  pluralRules[languageTag] ??= new Intl.PluralRules(languageTag)
  const category = pluralRules[languageTag].select(count)
  return phrase[category] ?? phrase.other
}

export function translator<Key extends string>(
  phrases: Record<Key, Phrase>,
  languageTag: string,
): Translate<Key> {
  return (key, values = {}) => {
    const text = formOf(phrases[key], Number(values.count), languageTag)
    return text.replace(/\{(\w+)\}/g, (gap, name: string) => String(values[name] ?? gap))
  }
}
