import { english, translations } from '#vetrina-dictionary'
import type { PhraseKey } from '#vetrina-dictionary'
import { translator } from '#vetrina/shared/translate'
import type { Phrase, Translate } from '#vetrina/shared/translate'
import { currentScope } from './scope'

const byLanguageTag = new Map<string, Record<PhraseKey, Phrase>>()

/** The phrases of a market's language tag. English fills the gaps. */
export function phrasesFor(languageTag: string): Record<PhraseKey, Phrase> {
  const known = byLanguageTag.get(languageTag)
  if (known) return known

  const { language } = new Intl.Locale(languageTag)
  const phrases = { ...english, ...translations[language], ...translations[languageTag] }
  byLanguageTag.set(languageTag, phrases)
  return phrases
}

/** An interface string in the language of the scope's market. */
export const t: Translate<PhraseKey> = (key, values) => {
  const { languageTag } = currentScope().market
  return translator(phrasesFor(languageTag), languageTag)(key, values)
}
