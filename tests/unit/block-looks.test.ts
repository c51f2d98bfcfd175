import { statSync } from 'node:fs'
import sharp from 'sharp'
import { expect, it } from 'vitest'
import { framePicture } from '#vetrina/cli/pictures/frame'
import { findBlockFolders, loadContentModel } from '#vetrina/cms/models/blocks'
import { defineBlock } from '#vetrina/cms/models/define'
import { presentProduct } from '#vetrina/cms/plugin/presentation'
import { lookOf, pictureUrlsOf } from '#vetrina/cms/setup/block-looks'
import { root } from '../support/process'

const model = await loadContentModel([root])
const folders = findBlockFolders([root])
const plainBlock = { apiKey: 'seal', name: 'Seal', placement: [], interactive: false, fields: {} }

it.each(folders)('the block $apiKey has an icon, a group, a hint and a picture', async (folder) => {
  expect(model.blocks.find(({ apiKey }) => apiKey === folder.apiKey)).toMatchObject({
    icon: expect.any(String),
    group: expect.any(String),
    hint: expect.stringMatching(/\.$/),
  })
  const picture = await sharp(folder.files['picture.webp']).metadata()
  expect(picture).toMatchObject({ format: 'webp', width: 480, height: 300 })
})

it('the pictures are small', () => {
  const sizes = folders.map(({ files }) => statSync(files['picture.webp']!).size)
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(400_000)
})

it('a block needs no icon, hint or picture', () => {
  expect(lookOf(defineBlock(plainBlock))).toEqual({ name: 'Seal', hint: null })
})

it.each(['star', '', '7', '⭐⭐'])('%j is no icon', (icon) => {
  expect(() => defineBlock({ ...plainBlock, icon })).toThrow('must be one emoji')
})

it.each([
  [
    'https://shop.example',
    'https://site-api.datocms.com',
    'https://shop.example/cms-plugin/blocks/hero.webp',
  ],
  [
    'http://localhost:3000',
    'http://127.0.0.1:4000',
    'http://localhost:3000/cms-plugin/blocks/hero.webp',
  ],
  ['http://localhost:3000', 'https://site-api.datocms.com', undefined],
])('a site at %s gives the project at %s the picture %s', (site, cmaUrl, expected) => {
  expect(pictureUrlsOf(model, `${site}/cms-plugin/`, cmaUrl).get('hero')).toBe(expected)
})

it('a blank screenshot makes no picture', async () => {
  const blank = sharp({ create: { width: 90, height: 40, channels: 3, background: '#faf9f6' } })
  expect(await framePicture(await blank.png().toBuffer())).toBeUndefined()
})

it.each([
  [
    { title: 'Mug', state: 'active', image_url: 'https://cdn.shopify.com/mug.jpg?v=1' },
    { title: 'Mug', imageUrl: 'https://cdn.shopify.com/mug.jpg?v=1&width=200' },
  ],
  [{ title: 'Mug', state: 'deleted', image_url: null }, { title: 'Mug (deleted in Shopify)' }],
  [{ title: 'Mug', image_url: 'mug.jpg' }, { title: 'Mug' }],
  [{ title: null }, undefined],
  [{ title: { en: 'Of a model that the site has replaced' } }, undefined],
])('the mirrored product %j is shown as %j', (values, expected) => {
  expect(presentProduct(values)).toEqual(expected)
})
