import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { root } from '../support/process'

const guide = readFileSync(join(root, 'docs/extending.md'), 'utf8')

/** Each excerpt opens with a comment that names its file. */
const excerpts = [...guide.matchAll(/```\w+\n(?:\/\/|<!--) (\S+).*\n([^]*?)```/g)].map(
  ([, file, code]) => ({ file, lines: code.split('\n').map((line) => line.trim()) }),
)

it('the guide has an excerpt for each extension point', () => {
  expect(excerpts.length).toBeGreaterThanOrEqual(12)
})

it.each(excerpts)('every line that the guide quotes is in $file', ({ file, lines }) => {
  const source = readFileSync(join(root, 'examples/jeweller', file), 'utf8')
  expect(lines.filter((line) => !source.includes(line))).toEqual([])
})
