import * as v from 'valibot'

const name = v.pipe(v.string(), v.nonEmpty())
const accepted =
  (construct: (value: string) => unknown) =>
  (value: string): boolean => {
    try {
      return !!construct(value)
    } catch {
      return false
    }
  }

const market = v.strictObject({
  id: v.pipe(
    v.string(),
    v.regex(/^[a-z][a-z0-9-]*$/, 'must be lower-case letters, digits and hyphens'),
  ),
  label: name,
  prefix: v.optional(
    v.pipe(
      v.string(),
      v.regex(/^(?:\/[a-z][a-z0-9-]*)?$/, 'must be empty, or one lower-case segment such as /de'),
    ),
    '',
  ),
  host: v.optional(
    v.pipe(
      v.string(),
      v.regex(/^[a-z0-9.-]+(?::\d+)?$/, 'must be a lower-case host name, without https://'),
    ),
  ),
  locale: name,
  fallbackLocales: v.optional(v.array(name), []),
  country: v.pipe(v.string(), v.regex(/^[A-Z]{2}$/, 'must be a country code such as DE')),
  language: v.pipe(
    v.string(),
    v.regex(/^[A-Z]{2,3}(?:_[A-Z]{2})?$/, 'must be a Shopify language code such as DE or PT_BR'),
  ),
  languageTag: v.pipe(
    v.string(),
    v.check(
      accepted((tag) => new Intl.Locale(tag)),
      'must be a language tag such as de-DE',
    ),
  ),
  timeZone: v.optional(
    v.pipe(
      v.string(),
      v.check(
        accepted((timeZone) => new Intl.DateTimeFormat('en', { timeZone })),
        'must be a time zone such as Europe/Berlin',
      ),
    ),
    'UTC',
  ),
  priceNote: v.optional(v.string()),
})

const allDiffer = (values: string[]): boolean => new Set(values).size === values.length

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
  /** Query parameters that never change a page. A trailing `*` matches any ending. */
  campaignParams: v.array(name),
  /** Further sources by directive, such as `{ 'img-src': ['https://example.com'] }`. */
  contentSecurityPolicy: v.record(
    v.pipe(v.string(), v.regex(/^[a-z-]+$/)),
    v.array(v.pipe(v.string(), v.regex(/^[^\s;,]+$/))),
  ),
  analytics: v.strictObject({
    tagManagerId: v.optional(
      v.pipe(v.string(), v.regex(/^GTM-[A-Z0-9]+$/, 'must look like GTM-ABC123')),
    ),
    /** Push events to `window.dataLayer` even without a Tag Manager id. */
    dataLayer: v.optional(v.boolean(), false),
    /** Ask for consent even with nothing else here, for a site that listens to `analytics:event` itself. */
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
