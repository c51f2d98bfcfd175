import { buildSchema, parse, print, validate } from 'graphql'
import { describe, expect, it } from 'vitest'
import { defineBlock, defineExtension } from '#vetrina/kit/cms'
import { composeBlocks, readAliases } from '#vetrina/server/lib/content/compose'
import { missingRootFields, pruneToSchema } from '#vetrina/server/lib/content/prune'

const FRAME = `id: ID, _modelApiKey: String, colorScheme: String, spacing: String, anchor: String,
  visibleFrom: String, visibleUntil: String, markets: String,
  sectionPicture: FileFieldInterface, sectionVideo: FileFieldInterface`
const schema = buildSchema(`
  interface RecordInterface { id: ID, _modelApiKey: String }
  type Point { x: Float, y: Float }
  enum Value { format, max, high, medium }
  input Params { auto: [Value], fit: Value, w: Int }
  type Image { src: String, width: Int, height: Int, base64: String }
  type Video { thumbnailUrl: String, mp4Url(res: Value): String }
  type FileFieldInterface {
    url: String, alt: String, width: Int, height: Int, format: String, focalPoint: Point
    responsiveImage(imgixParams: Params): Image, video: Video
  }
  type HeroRecord implements RecordInterface { ${FRAME}, text: String, ribbon: String }
  type RowRecord implements RecordInterface { ${FRAME}, text: Int, items: [RecordInterface] }
  type Page { title: String, sections: [RecordInterface] }
  type Query { page: Page }
`)
const pageQuery = parse('{ page { sections { ...Sections } } }')

function section(apiKey: string, fragment: string, ...extensionFragments: string[]) {
  return {
    model: defineBlock({
      apiKey,
      name: apiKey,
      placement: ['section'],
      interactive: false,
      fields: {},
    }),
    fragment: parse(fragment),
    extensions: extensionFragments.map((source) =>
      defineExtension({ fields: {}, fragment: parse(source) }),
    ),
  }
}

describe('composing', () => {
  const hero = section(
    'hero',
    'fragment Hero on HeroRecord { text }',
    'fragment More on HeroRecord { ribbon }',
  )
  const row = section('row', 'fragment Row on RowRecord { text items { ...Sections } }')
  const composed = composeBlocks(pageQuery, [hero, row], false)

  it('gives a valid query, though two blocks give one field different types', () => {
    expect(validate(schema, composed)).toEqual([])
  })

  it('nests sections five levels deep, with no block of sections on the last', () => {
    expect(print(composed).match(/fragment Block_row\d/g)).toHaveLength(4)
    expect(print(composed)).toContain('fragment Sections5')
  })

  it("keeps an extension's fields apart from the block's", () => {
    expect(print(composed)).toContain('hero__extension0__ribbon: ribbon')
    const record = {
      id: '1',
      __typename: 'HeroRecord',
      hero__text: 'Hi',
      hero__extension0__ribbon: 'New',
    }
    expect(readAliases(record)).toEqual({
      own: { id: '1', __typename: 'HeroRecord', text: 'Hi' },
      extensions: [{ ribbon: 'New' }],
    })
  })

  it("lets a query's fragment have the name of a block's", () => {
    const query = parse('{ page { ...More } } fragment More on Page { sections { ...Sections } }')
    expect(validate(schema, composeBlocks(query, [hero], false))).toEqual([])
  })

  it('names a fragment that a block spreads but does not pass', () => {
    const broken = section('hero', 'fragment Hero on HeroRecord { ...Absent }')
    expect(() => composeBlocks(pageQuery, [broken], false)).toThrow('...Absent')
  })
})

describe('pruning', () => {
  it.each([
    ['a field', '{ page { title subtitle } }', ['Page.subtitle']],
    ['the only field', '{ page { subtitle } }', ['Page.subtitle']],
    [
      'a block',
      '{ page { sections { id ...New } } } fragment New on NewRecord { text }',
      ['NewRecord'],
    ],
    ['an inline fragment', '{ page { sections { id ... on NewRecord { text } } } }', ['NewRecord']],
    [
      'the only user of a variable',
      'query ($a: Boolean!) { page { title subtitle @skip(if: $a) } }',
      ['Page.subtitle'],
    ],
    ['nothing', '{ page { title } }', []],
  ])('leaves a valid query when the schema lacks %s', (_, query, missing) => {
    const pruned = pruneToSchema(parse(query), schema)
    expect(pruned.missing).toEqual(missing)
    expect(validate(schema, pruned.document)).toEqual([])
  })

  it('leaves out a model that is not set up only when asked to', () => {
    const query = parse('{ page { title } allStores { id } }')
    expect(pruneToSchema(query, schema).missing).toEqual([])
    expect(validate(schema, pruneToSchema(query, schema, { alsoModels: true }).document)).toEqual(
      [],
    )
  })

  it('reports a model that is not set up', () => {
    expect(missingRootFields(parse('{ page { title } allStores { id } }'), schema)).toEqual([
      'allStores',
    ])
  })
})
