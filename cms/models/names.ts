import pluralize from 'pluralize'

/* What DatoCMS's Delivery API calls a model and its fields. */

export function camelCase(apiKey: string): string {
  return apiKey.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())
}

export function pascalCase(apiKey: string): string {
  return camelCase(`_${apiKey}`)
}

/** Only the last word changes: `product_story` becomes `product_stories`. */
export function pluralOf(apiKey: string): string {
  return apiKey.replace(/[^_]+$/, (word) => pluralize(word))
}

/** The key of a built-in part whose usual key a site has taken. */
export function fallbackKeyOf(apiKey: string): string {
  return `core_${apiKey}`
}

export function recordTypeOf(apiKey: string): string {
  return `${pascalCase(apiKey)}Record`
}
