import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { buildSchema, parse, print, validate } from 'graphql'
import type { GraphQLSchema } from 'graphql'
import { describe, expect, it } from 'vitest'
import { acceptedBlocks, buildContentModel } from '#vetrina/cms/models'
import { loadBlockSources } from '#vetrina/cms/models/blocks'
import { complexityOf, complexityWarning } from '#vetrina/cms/models/complexity'
import type { Complexity } from '#vetrina/cms/models/complexity'
import { defineBlock, definePart, field } from '#vetrina/kit/cms'
import { alarmingComplexity, COMPLEXITY_CAP } from '#vetrina/server/lib/content/complexity'
import { composeBlocks } from '#vetrina/server/lib/content/compose'
import type { BlockSource } from '#vetrina/server/lib/content/compose'
import { printedDocument } from '#vetrina/server/lib/services/printed-document'
import { root } from '../../support/process'

const generated = readFileSync(`${root}/schemas/datocms/schema.graphql`, 'utf8')
const builtIn = await loadBlockSources([root])
const pageQuery = parse('{ page { sections { ...Sections } } }')

/** The generated schema with a copy of the layout's type, which any list of sections accepts. */
function schemaWithCopy(): GraphQLSchema {
  const layoutType = /^type LayoutRecord [^}]+\}/m.exec(generated)?.[0] ?? ''
  const copy = layoutType.replace('LayoutRecord', 'ArmRecord')
  const widened = generated.replace(/^union .*\bLayoutRecord\b/gm, '$& | ArmRecord')
  return buildSchema(`${widened}\n${copy}`)
}

const schema = schemaWithCopy()

/** A block that asks for this many lists of sections. */
function arms(count: number, topLevelOnly: boolean): BlockSource {
  const lists = Array.from({ length: count }, (_, index) => `arm${index}: items { ...Sections }`)
  return {
    model: defineBlock({
      apiKey: 'arm',
      name: 'Arm',
      placement: ['section'],
      topLevelOnly,
      interactive: false,
      fields: { items: field.sections('Sections') },
    }),
    fragment: parse(`fragment Arm on ArmRecord { ${lists.join(' ')} }`),
    extensions: [],
  }
}

function costWith(...blocks: BlockSource[]): Complexity {
  return complexityOf(composeBlocks(pageQuery, [...builtIn, ...blocks], true), schema, 2)
}

describe('the cost of a query', () => {
  it.each([
    ['a scalar', '{ page { id } }', 301],
    ['a link', '{ article { author { id } } }', 311],
    ['a list of links', '{ article { topics { id name } } }', 310],
    ['an asset', '{ article { cover { url responsiveImage { src } } } }', 312],
    ['a text', '{ article { body { value blocks { __typename } } } }', 315],
    ['all locales', '{ page { _allSlugLocales { locale value } } }', 304],
    [
      'the dearest member of a union',
      '{ page { sections { ... on HeroRecord { id } ... on LayoutRecord { id gap } } } }',
      310,
    ],
  ])('counts %s', (_, query, cost) => {
    expect(complexityOf(parse(query), schema, 2).cost).toBe(cost)
  })

  it('is under a tenth of the cap for the built-in blocks', () => {
    expect(costWith().cost).toBeLessThan(COMPLEXITY_CAP / 10)
  })

  it('takes under a third of the 12,000 compressed bytes that DatoCMS’s CDN caches', () => {
    const story = '{ productStory { buyBox { ...ProductBlocks } sections { ...Sections } } }'
    const { source } = printedDocument(composeBlocks(parse(story), builtIn, true))
    expect(gzipSync(source).length).toBeLessThan(4000)
  })

  it('leaves room for a top-level block with four lists of sections', () => {
    expect(complexityWarning(costWith(arms(4, true)))).toBeUndefined()
  })

  it('warns near the cap, and names the block', () => {
    const warning = complexityWarning({ cost: 7_000_000, blocks: ['layout', 'wide'] })
    expect(warning).toMatch(/70%.*blocks\/layout > blocks\/wide/)
  })

  it('fails above the cap, and names the block', () => {
    expect(() => complexityWarning(costWith(arms(4, false)))).toThrow('blocks/arm')
  })

  it.each([
    [{ 'x-complexity': '6000001' }, { complexity: 6_000_001, cap: 10_000_000 }],
    [{ 'x-complexity': '6000001', 'x-max-complexity': '20000000' }, undefined],
    [{}, undefined],
  ])('reads DatoCMS’s own figure from %j', (headers, expected) => {
    expect(alarmingComplexity(new Headers(headers))).toEqual(expected)
  })
})

describe('levels', () => {
  const composed = composeBlocks(pageQuery, [...builtIn, arms(1, true)], false)
  const text = print(composed).replace(/\s+/g, ' ')

  it('gives a valid query', () => {
    expect(validate(schema, composed)).toEqual([])
  })

  it('asks for the parts of a block down to level 4, and for an empty list on level 5', () => {
    expect(text).toMatch(/Block_carousel1 on [^}]*slides \{ heading/)
    expect(text).toMatch(/Block_carousel5 on [^}]*slides \{ __typename \}/)
    expect(text).toMatch(/fragment Sections4 [^}]*Block_carousel1/)
    expect(text).toMatch(/fragment TextBlocks5 [^}]*Block_picture1/)
  })

  it('counts a part as a level', () => {
    const tab = definePart({ apiKey: 'tab', name: 'Tab', fields: { body: field.sections('Body') } })
    const { model } = arms(1, true)
    const tabs = {
      model: { ...model, fields: { tabs: field.parts('Tabs', [tab]) } },
      fragment: parse(`
        fragment Tabs on ArmRecord { tabs { ...Tab } }
        fragment Tab on TabRecord { body { ...Sections } }
      `),
      extensions: [],
    }
    const written = print(composeBlocks(pageQuery, [tabs], false))
    expect(written).toContain('...Sections3')
    expect(written).not.toContain('...Sections2')
  })

  it('keeps a top-level block out of other blocks, in the query and in the validators', () => {
    expect(text.match(/\.\.\.Block_arm\d/g)).toEqual(['...Block_arm1'])
    const model = buildContentModel([], [arms(1, true).model])
    expect(acceptedBlocks(model, 'section', 'model')).toHaveLength(1)
    expect(acceptedBlocks(model, 'section', 'block')).toEqual([])
  })
})
