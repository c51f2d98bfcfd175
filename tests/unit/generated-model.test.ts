import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { modelFiles } from '#vetrina/cli/scaffold/model-files'
import { writeNewFiles } from '#vetrina/cli/scaffold/write'
import { root, temporaryFolder } from '../support/process'
import { exportsOf, importsOf, moduleAt } from '../support/source-names'

it('a generated model imports only names that the kit or its own files export', () => {
  const site = temporaryFolder()
  const files = modelFiles('press_release')
  writeNewFiles(site, files)

  const unresolved = Object.keys(files).flatMap((path) =>
    importsOf(join(site, path)).filter(({ from, name }) => {
      const target = from.startsWith('#vetrina/kit/')
        ? join(root, from.replace('#vetrina/', ''))
        : join(site, dirname(path), from)
      const file = moduleAt(target)
      return !file || !exportsOf(file).includes(name)
    }),
  )
  expect(Object.keys(files)).toContain('pages/press-releases/[slug].vue')
  expect(unresolved).toEqual([])
})
