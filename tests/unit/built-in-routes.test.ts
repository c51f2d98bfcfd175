import { expect, it } from 'vitest'
import { isShadowed } from '#vetrina/shared/paths'
import { reservedPatterns } from '../../.nuxt/vetrina/routes'

it('the generated list of built-in routes is current', async () => {
  const source = [
    '// Generated from the pages and routes of this package, for code that runs without a build.',
    '// To update: npx nuxt prepare && npx vitest run tests/unit/built-in-routes.test.ts --update',
    'export const reservedPatterns: string[] = [',
    ...reservedPatterns.map((pattern) => `  '${pattern}',`),
    ']\n',
  ].join('\n')
  await expect(source).toMatchFileSnapshot('../../shared/built-in-routes.ts')
})

it.each([
  ['/cart', true],
  ['/account/orders/1', true],
  ['/products/mug', true],
  ['/journal/topics/clay', true],
  ['/discount/TEN', true],
  ['/cms-plugin', true],
  ['/sitemap-content-us-1.xml', true],
  ['/de/about', true],
  ['/', false],
  ['/products', false],
  ['/products/mug/care', false],
  ['/cartography', false],
])('whether %s is shadowed: %s', (path, expected) => {
  expect(isShadowed(path, ['/de'])).toBe(expected)
})

it("a site's own route shadows a page too", () => {
  expect(isShadowed('/stores/soho', [], ['/stores/*'])).toBe(true)
})
