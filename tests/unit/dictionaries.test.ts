import { join } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { checkPhrases } from '#vetrina/cli/doctor/phrases'
import { dictionaryFiles, filesReadBy } from '#vetrina/config/dictionaries'
import { packageRoot } from '#vetrina/config/layers'
import { dictionaryModule } from '#vetrina/modules/dictionary'
import { translator } from '#vetrina/shared/translate'
import type { Phrase } from '#vetrina/shared/translate'
import { temporaryFolder } from '../support/process'
import { siteAt } from '../support/sites'

type Phrases = Record<string, Phrase>

async function phrasesOf(languageTag: string, layerRoots = [packageRoot]): Promise<Phrases> {
  const phrases: Phrases = {}
  for (const path of filesReadBy(languageTag, layerRoots)) {
    const file = await import(path)
    Object.assign(phrases, file.default)
  }
  return phrases
}

function formsOf(phrase: Phrase): [string, string][] {
  return typeof phrase === 'string' ? [['other', phrase]] : Object.entries(phrase)
}

function gapsOf(text: string): string[] {
  return [...new Set(text.match(/\{\w+\}/g))].sort()
}

/** The layers of a site that has these dictionaries. */
function siteWith(dictionaries: Record<string, Phrases>): string[] {
  const site = siteAt(temporaryFolder())
  for (const [name, phrases] of Object.entries(dictionaries)) {
    site.write(`dictionary/${name}.ts`, `export default ${JSON.stringify(phrases)}`)
  }
  return [site.folder, packageRoot]
}

const english = await phrasesOf('en')
const languages = [...new Set(dictionaryFiles(packageRoot).map(({ language }) => language))]
/** These forms stand for one number, which a word may name. */
const EXACT_FORMS = ['zero', 'one', 'two']

describe.each(languages)('the dictionary %s', (language) => {
  it("has English's keys", async () => {
    const keys = Object.keys(await phrasesOf(language))
    expect(keys.sort()).toEqual(Object.keys(english).sort())
  })

  it("has English's gaps in every form", async () => {
    const phrases = await phrasesOf(language)
    for (const [key, original] of Object.entries(english)) {
      const gaps = gapsOf(typeof original === 'string' ? original : original.other)
      for (const [form, text] of formsOf(phrases[key] ?? '')) {
        const spellsCount = EXACT_FORMS.includes(form) && !text.includes('{count}')
        const expected = spellsCount ? gaps.filter((gap) => gap !== '{count}') : gaps
        expect(gapsOf(text), `${key}, ${form}`).toEqual(expected)
      }
    }
  })

  it('gives a plural every form that Intl knows for the language', async () => {
    const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions()
    for (const [key, phrase] of Object.entries(await phrasesOf(language))) {
      if (typeof phrase === 'string') continue
      expect(Object.keys(phrase), key).toEqual(expect.arrayContaining(pluralCategories))
    }
  })
})

it.each([
  ['ar-AE', 0, 'لا توجد منتجات'],
  ['ar-AE', 1, 'منتج واحد'],
  ['ar-AE', 2, 'منتجان'],
  ['ar-AE', 3, '3 منتجات'],
  ['ar-AE', 11, '11 منتجًا'],
  ['ar-AE', 100, '100 منتج'],
  ['fr-FR', 0, '0 produit'],
  ['fr-CA', 1_000_000, '1000000 de produits'],
  ['es-MX', 1_000_000, '1000000 de productos'],
  ['it-IT', 2, '2 prodotti'],
  ['nl-BE', 1, '1 product'],
  ['pt-BR', 0, '0 produtos'],
  ['pt-BR', 1, '1 produto'],
  ['ja-JP', 1, '1件の商品'],
])('%s counts %d products as %s', async (languageTag, count, expected) => {
  const t = translator(await phrasesOf(languageTag), languageTag)
  expect(t('listing.count', { count })).toBe(expected)
})

it.each([
  ['pt-BR', {}, 'Frete'],
  ['pt-PT', {}, 'Portes de envio'],
  ['pt-PT', { pt: 'Entrega' }, 'Entrega'],
  ['zh-TW', {}, undefined],
  ['zh-TW', { 'zh': '运费', 'zh-Hant': '運費' }, '運費'],
  ['zh-TW', { 'zh-Hant': '運費', 'zh-TW': '運送費' }, '運送費'],
  ['zh-Hant-TW', { 'zh-TW': '運送費' }, '運送費'],
  ['zh-CN', { 'zh-Hant': '運費' }, undefined],
])("%s, with a site's %j, says %s", async (languageTag, words, expected) => {
  const dictionaries = Object.entries(words).map(([name, word]) => [
    name,
    { 'account.shipping': word },
  ])
  const phrases = await phrasesOf(languageTag, siteWith(Object.fromEntries(dictionaries)))
  expect(phrases['account.shipping']).toBe(expected)
})

it("a build imports English and its markets' languages only", () => {
  const source = dictionaryModule(['en-US', 'fr-FR'], [packageRoot])
  const imported = languages.filter((language) =>
    source.includes(join(packageRoot, 'dictionary', language, '/')),
  )
  expect(imported).toEqual(['en', 'fr'])
})

it('the doctor lists the phrases that a language lacks', async () => {
  const layerRoots = siteWith({
    'en': { 'shop.engrave': 'Engrave it' },
    'de': { 'shop.engrave': 'Gravieren' },
    'zh-Hant': { 'product.add': '加入購物車' },
  })
  const report = { ok: vi.fn(), warn: vi.fn() }
  await checkPhrases(report, ['en-GB', 'de-CH', 'de-CH', 'fr-FR', 'zh-TW'], layerRoots)

  expect(report.ok.mock.calls).toEqual([['en-GB has every phrase.'], ['de-CH has every phrase.']])
  const [french, chinese] = report.warn.mock.calls.map(([finding]) => finding)
  expect(french).toMatch(/^fr-FR shows 1 phrase in English:\s+shop\.engrave$/)
  expect(chinese).toContain('search.newest')
  expect(chinese).not.toContain('product.add')
})
