import * as v from 'valibot'
import { METAFIELD_TYPES } from '../shared/metafields'

const name = v.pipe(v.string(), v.nonEmpty())

function matching(pattern: RegExp, message?: string): v.GenericSchema<string> {
  return v.pipe(v.string(), v.regex(pattern, message))
}

function isLanguageTag(tag: string): boolean {
  try {
    new Intl.Locale(tag)
    return true
  } catch {
    return false
  }
}

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone })
    return true
  } catch {
    return false
  }
}

function allDiffer(values: string[]): boolean {
  return new Set(values).size === values.length
}

const market = v.strictObject({
  id: matching(/^[a-z][a-z0-9-]*$/, 'must be lower-case letters, digits and hyphens'),
  label: name,
  prefix: v.optional(
    matching(/^(?:\/[a-z][a-z0-9-]*)?$/, 'must be empty, or one lower-case segment such as /de'),
    '',
  ),
  host: v.optional(
    matching(/^[a-z0-9.-]+(?::\d+)?$/, 'must be a lower-case host name, without https://'),
  ),
  locale: name,
  fallbackLocales: v.optional(v.array(name), []),
  country: matching(/^[A-Z]{2}$/, 'must be a country code such as DE'),
  language: matching(
    /^[A-Z]{2,3}(?:_[A-Z]{2})?$/,
    'must be a Shopify language code such as DE or PT_BR',
  ),
  languageTag: v.pipe(v.string(), v.check(isLanguageTag, 'must be a language tag such as de-DE')),
  timeZone: v.optional(
    v.pipe(v.string(), v.check(isTimeZone, 'must be a time zone such as Europe/Berlin')),
    'UTC',
  ),
  priceNote: v.optional(v.string()),
})

const metafieldTypesByKey = v.optional(
  v.record(
    matching(/^[\w-]+\.[\w-]+$/, 'must be namespace.key, such as custom.metal'),
    v.picklist(METAFIELD_TYPES, 'must be a metafield type such as single_line_text_field'),
  ),
  {},
)

export const configSchema = v.strictObject({
  /** The first is the default. */
  markets: v.pipe(
    v.array(market),
    v.check(
      (markets) => markets.some(({ prefix, host }) => !prefix && !host),
      'needs one market with neither prefix nor host, to answer at /',
    ),
    v.check((markets) => allDiffer(markets.map(({ id }) => id)), 'two markets have the same id'),
    v.check(
      (markets) => allDiffer(markets.map(({ host = '', prefix }) => host + prefix)),
      'two markets have the same host and prefix',
    ),
  ),
  /** The Shopify metafields that a product page shows, with a label by language (`en`, `de`). */
  productMetafields: v.array(
    v.strictObject({ namespace: name, key: name, label: v.record(name, name) }),
  ),
  /** Metafields for a site's own code, as `{ card: { 'custom.metal': 'single_line_text_field' } }`. */
  metafields: v.optional(
    v.strictObject({
      card: metafieldTypesByKey,
      product: metafieldTypesByKey,
      variant: metafieldTypesByKey,
      cartLine: metafieldTypesByKey,
    }),
    {},
  ),
  /** Query parameters that never change a page. A trailing `*` matches any ending. */
  campaignParams: v.array(name),
  /** Further sources by directive, such as `{ 'img-src': ['https://example.com'] }`. */
  contentSecurityPolicy: v.record(matching(/^[a-z-]+$/), v.array(matching(/^[^\s;,]+$/))),
  /** Who may use each browser feature, such as `{ geolocation: ['self'] }`. */
  permissionsPolicy: v.optional(
    v.record(
      matching(/^[a-z-]+$/, 'must be a feature such as geolocation'),
      v.array(
        matching(
          /^(?:self|\*|https?:\/\/[\w.*:-]+)$/,
          'must be self, * or an origin such as https://maps.example.com',
        ),
      ),
    ),
    {},
  ),
  analytics: v.strictObject({
    tagManagerId: v.optional(matching(/^GTM-[A-Z0-9]+$/, 'must look like GTM-ABC123')),
    /** Push events to `window.dataLayer` even without a Tag Manager id. */
    dataLayer: v.optional(v.boolean(), false),
    /** Report visits to Shopify's own dashboard. */
    shopify: v.optional(v.boolean(), false),
    /**
     * Ask for consent even with nothing else here, for a site that listens to `analytics:event`
     * itself.
     */
    ownAdapter: v.optional(v.boolean(), false),
    scripts: v.optional(
      v.array(
        v.strictObject({
          src: v.pipe(v.string(), v.url()),
          purpose: v.picklist(['analytics', 'marketing']),
        }),
      ),
      [],
    ),
  }),
})

export type Config = v.InferOutput<typeof configSchema>
export type ConfigInput = Partial<v.InferInput<typeof configSchema>>
