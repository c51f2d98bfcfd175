import { join, relative } from 'node:path'
import { describe, expect, it } from 'vitest'
import { apiKeyFrom } from '#vetrina/cli/scaffold/api-key'
import { modelFiles } from '#vetrina/cli/scaffold/model-files'
import { writeNewFiles } from '#vetrina/cli/scaffold/write'
import { loadContentModel } from '#vetrina/cms/models/blocks'
import { findFolders } from '#vetrina/cms/models/folders'
import type { FolderKind } from '#vetrina/cms/models/folders'
import { recordTypeOf } from '#vetrina/cms/models/names'
import { packageRoot } from '#vetrina/config/layers'
import { temporaryFolder } from '#vetrina/testing/process'
import { hasRelease, schemaOfRelease } from '../../support/release'

function layerWith(files: Record<string, string>) {
  const root = temporaryFolder()
  writeNewFiles(root, files)
  return root
}

function extension(type: string, key: string) {
  return `import { defineExtension, field, graphql } from '#vetrina/kit/cms'
export default defineExtension({
  fields: { ${key}: field.string('Added') },
  fragment: graphql('fragment Added on ${type} { ${key} }'),
})`
}

describe('folders under one key', () => {
  /** The files that are used, of a `site` layer over `ours`. */
  function usedFiles(kind: FolderKind, ...paths: string[]) {
    const root = layerWith(Object.fromEntries(paths.map((path) => [path, ''])))
    const ours = join(root, 'ours')
    return findFolders(kind, [join(root, 'site'), ours], ours)
      .flatMap(({ files, extensions }) => [...Object.values(files), ...extensions])
      .map((path) => relative(root, path))
      .sort()
  }

  it("use nothing of ours beside a site's own block", () => {
    expect(
      usedFiles(
        'blocks',
        'site/blocks/form/model.ts',
        'ours/blocks/form/model.ts',
        'ours/blocks/form/resolve.ts',
      ),
    ).toEqual(['site/blocks/form/model.ts'])
  })

  it("drop our model for a site's block of that key", () => {
    expect(usedFiles('models', 'site/blocks/form/model.ts', 'ours/models/form/model.ts')).toEqual(
      [],
    )
  })

  it("merge when the site's has no model.ts", () => {
    expect(
      usedFiles(
        'blocks',
        'site/blocks/form/Block.vue',
        'ours/blocks/form/model.ts',
        'ours/blocks/form/Block.vue',
      ),
    ).toEqual(['ours/blocks/form/model.ts', 'site/blocks/form/Block.vue'])
  })

  it('merge for a block of the first release', () => {
    expect(
      usedFiles(
        'blocks',
        'site/blocks/hero/model.ts',
        'ours/blocks/hero/model.ts',
        'ours/blocks/hero/resolve.ts',
      ),
    ).toEqual(['ours/blocks/hero/resolve.ts', 'site/blocks/hero/model.ts'])
  })
})

describe('the content model', () => {
  it('takes the fields that several layers add', async () => {
    const site = layerWith({
      'models/article/extend.ts': extension('ArticleRecord', 'subtitle'),
      'blocks/hero/extend.ts': extension('HeroRecord', 'ribbon'),
    })
    const theme = layerWith({ 'models/article/extend.ts': extension('ArticleRecord', 'kicker') })
    const { models, blocks } = await loadContentModel([site, theme, packageRoot])
    const article = models.find(({ apiKey }) => apiKey === 'article')
    const ownKeys = Object.keys(article?.fields ?? {}).filter((key) => key !== 'seo_analysis')
    expect(ownKeys.slice(-2)).toEqual(['kicker', 'subtitle'])
    expect(blocks.find(({ apiKey }) => apiKey === 'hero')?.fields).toHaveProperty('ribbon')
  })

  it('makes a generated model a link target, last in the menu', async () => {
    const { models, blocks } = await loadContentModel([layerWith(modelFiles('store')), packageRoot])
    const button = blocks.find(({ apiKey }) => apiKey === 'button')
    expect(models.at(-1)?.apiKey).toBe('store')
    expect(button?.fields.link_record?.records).toEqual([
      'page',
      'article',
      'shopify_product',
      'store',
    ])
  })

  it.each([
    ['models/article/extend.ts', extension('ArticleRecord', 'title'), 'already has'],
    ['models/article/extend.ts', extension('PageRecord', 'kicker'), 'fragment on ArticleRecord'],
    ['models/article/extend.ts', 'export default {}', 'must export defineExtension'],
    [
      'models/artcle/extend.ts',
      extension('ArticleRecord', 'kicker'),
      'models/artcle/ has no model.ts',
    ],
  ])('refuses a faulty %s: %#', async (path, source, reason) => {
    await expect(loadContentModel([layerWith({ [path]: source }), packageRoot])).rejects.toThrow(
      reason,
    )
  })
})

describe('a key that a site used before we did', () => {
  function siteWithBlock(apiKey: string, partKey: string) {
    const source = `import { defineBlock, definePart, field } from '#vetrina/kit/cms'
const part = definePart({ name: 'Own part', apiKey: '${partKey}', fields: {} })
export default defineBlock({
  apiKey: '${apiKey}', name: 'Own block', placement: ['section'], interactive: false,
  fields: { rows: field.parts('Rows', [part]), section_picture: field.string('Own picture') },
})`
    return [layerWith({ [`blocks/${apiKey}/model.ts`]: source }), packageRoot]
  }

  async function blocksOf(layers: string[]) {
    const { blocks } = await loadContentModel(layers)
    return Object.fromEntries(blocks.map((block) => [block.apiKey, block]))
  }

  it('moves our part to another key', async () => {
    const blocks = await blocksOf(siteWithBlock('form_question', 'header_menu_column'))
    expect(blocks.form_question.name).toBe('Own block')
    expect(blocks.header_menu_column.name).toBe('Own part')
    expect(blocks.form.fields.questions.blocks).toMatchObject([{ apiKey: 'core_form_question' }])
    expect(blocks.menu_item.fields.columns.blocks).toMatchObject([
      { apiKey: 'core_header_menu_column' },
    ])
  })

  it("hides our block behind the site's part", async () => {
    const blocks = await blocksOf(siteWithBlock('showcase', 'featured_product'))
    expect(blocks.featured_product).toMatchObject({ name: 'Own part', placement: [] })
  })

  it("leaves a background's key to the site's field", async () => {
    const { showcase } = await blocksOf(siteWithBlock('showcase', 'showcase_row'))
    expect(showcase.fields.section_picture.label).toBe('Own picture')
    expect(showcase.fields).not.toHaveProperty('section_video')
  })

  it.skipIf(!hasRelease())('is yielded by every part that the first release lacked', async () => {
    const schema = schemaOfRelease()
    const { blocks } = await loadContentModel([packageRoot])
    const laterParts = blocks.filter(
      ({ apiKey, placement }) => !placement.length && !schema.getType(recordTypeOf(apiKey)),
    )
    expect(laterParts).not.toEqual([])
    expect(blocks.filter(({ yieldsKey }) => yieldsKey)).toEqual(laterParts)
  })
})

describe("a new model's name", () => {
  it.each(['PressRelease', 'press-release', 'press release'])('may be typed as %s', (typed) => {
    expect(apiKeyFrom(typed, 'model')).toBe('press_release')
  })

  it.each([
    ['stores', 'Try store'],
    ['../store', 'cannot name a model'],
    ['2nd', 'cannot name a model'],
    ['site', 'reserves'],
  ])('may not be %s', (typed, reason) => {
    expect(() => apiKeyFrom(typed, 'model')).toThrow(reason)
  })
})
