/**
 * The dictionaries that a language tag reads, from the widest to the narrowest. For `zh-TW` they
 * are `zh`, `zh-Hant`, `zh-TW` and `zh-Hant-TW`.
 */
export function dictionaryNames(languageTag: string): string[] {
  const locale = new Intl.Locale(languageTag)
  const { language, region } = locale
  const { script } = locale.maximize()

  const names = [language]
  if (script) names.push(`${language}-${script}`)
  if (region) names.push(`${language}-${region}`)
  if (script && region) names.push(`${language}-${script}-${region}`)
  return [...new Set([...names, languageTag])]
}

export function isArabic(languageTag: string): boolean {
  return /^ar(?:-|$)/i.test(languageTag)
}

/**
 * The locale to give to `Intl`. ICU releases disagree on the digits and the calendar of Arabic
 * regions, and server and browser must match. So Arabic gets the digits 0 to 9, as Shopify's own
 * texts have, and the Gregorian calendar.
 */
export function formattingLocale(languageTag: string): string {
  if (!isArabic(languageTag)) return languageTag
  const { numberingSystem = 'latn', calendar = 'gregory' } = new Intl.Locale(languageTag)
  return new Intl.Locale(languageTag, { numberingSystem, calendar }).toString()
}
