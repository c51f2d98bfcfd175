import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { findOutletSources, outletNames } from '#vetrina/modules/outlets/files'
import { temporaryFolder } from '../support/process'

const NAMES = outletNames(['hero'])

function layerWith(...files: string[]) {
  const root = temporaryFolder()
  for (const file of files) {
    const path = join(root, 'outlets', file)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, '')
  }
  return root
}

it('all layers’ files come in the order of their names, and a site’s replaces its namesake', () => {
  const site = layerWith('card/10-Last.vue', 'card/Wish.interactive.vue', 'card/helper.ts')
  const theme = layerWith('card/2-First.vue', 'card/Wish.vue', 'block-hero/Note.vue')

  expect(findOutletSources([site, theme], NAMES).map(({ path }) => path)).toEqual([
    join(theme, 'outlets/block-hero/Note.vue'),
    join(theme, 'outlets/card/2-First.vue'),
    join(site, 'outlets/card/10-Last.vue'),
    join(site, 'outlets/card/Wish.interactive.vue'),
  ])
})

it.each([
  ['cards/Rating.vue', 'There is no outlet named "cards". Did you mean "card"?'],
  ['block-heor/Note.vue', 'Did you mean "block-hero"?'],
  ['Rating.vue', 'Rating.vue is in no outlet'],
])('outlets/%s is refused', (file, message) => {
  expect(() => findOutletSources([layerWith(file)], NAMES)).toThrow(message)
})
