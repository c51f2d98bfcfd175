import { describe, expect, it } from 'vitest'
import { routeAnswersAt } from '#vetrina/cms/models/route'
import { defineModel, field } from '#vetrina/kit/cms'
import { toAddress } from '#vetrina/server/lib/content/record-address'
import type { Market } from '#vetrina/shared/markets'

const route = { path: '/stores/:slug', list: '/stores' }
const market = (id: string, locale: string, fallbackLocales: string[] = []) =>
  ({ id, locale, fallbackLocales }) as Market
const [uk, france, belgium] = [market('uk', 'en'), market('fr', 'fr'), market('be', 'fr', ['en'])]
const localized = (values: object) =>
  Object.entries(values).map(([locale, value]) => ({ locale, value }))

function addressIn(here: Market, slug: unknown, title: unknown, seo?: unknown) {
  const record = {
    id: '1',
    _updatedAt: '',
    address_slug: slug,
    address_title: title,
    address_seo: seo,
  }
  return toAddress(record as never, route, here, [uk, france, belgium])
}

describe("a record's address", () => {
  it("uses the market's slug, encoded", () => {
    const slugs = localized({ en: 'geneva', fr: 'genève' })
    expect(addressIn(france, slugs, localized({ en: 'Geneva', fr: 'Genève' }))).toMatchObject({
      title: 'Genève',
      path: '/stores/gen%C3%A8ve',
      paths: { uk: '/stores/geneva', fr: '/stores/gen%C3%A8ve', be: '/stores/gen%C3%A8ve' },
    })
  })

  it.each([
    ['a localized slug', localized({ en: 'bath' }), 'Bath'],
    ['a shared slug and a localized title', 'bath', localized({ en: 'Bath' })],
  ])('with %s, is only where its locale is read', (_, slug, title) => {
    expect(addressIn(france, slug, title)).toBeUndefined()
    expect(addressIn(belgium, slug, title)).toMatchObject({
      path: '/stores/bath',
      translated: false,
    })
    expect(addressIn(uk, slug, title)?.paths).toEqual({ uk: '/stores/bath' })
  })

  it('is in every market when nothing is localized', () => {
    expect(Object.keys(addressIn(france, 'bath', 'Bath')?.paths ?? {})).toEqual(['uk', 'fr', 'be'])
  })

  it('names no alternate that is noindex', () => {
    const seo = localized({ fr: { noIndex: true } })
    expect(addressIn(uk, 'bath', 'Bath', seo)?.alternates).toEqual({ uk: '/stores/bath' })
    expect(addressIn(france, 'bath', 'Bath', seo)?.noindex).toBe(true)
  })
})

describe('a route', () => {
  it.each([
    ['/stores', true],
    ['/stores/bath', true],
    ['/stores/bath/hours', false],
    ['/storestuff', false],
  ])('answers at %s: %s', (path, answers) => {
    expect(routeAnswersAt(route, path)).toBe(answers)
  })

  const name = field.string('Name')
  const fields = { name, slug: field.slug('Slug', { from: 'name' }) }
  it.each([
    [{ route: { path: '/stores' } }, 'Write it like /stores/:slug'],
    [{ route: { ...route, list: 'stores' } }, 'Write it like /stores.'],
    [{ fields: { name } }, 'needs a field.slug()'],
    [{ titleField: undefined }, 'titleField'],
    [{ shape: 'singleton' as const }, 'singleton'],
  ])('is refused with its reason: %#', (change, reason) => {
    const store = {
      apiKey: 'store',
      name: 'Store',
      drafts: true,
      titleField: 'name',
      route,
      fields,
    }
    expect(() => defineModel({ ...store, ...change })).toThrow(reason)
  })
})
