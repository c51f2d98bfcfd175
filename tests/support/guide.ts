import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './process'

export interface CodeBlock {
  language: string
  lines: string[]
}

const guide = readFileSync(join(root, 'docs/going-live.md'), 'utf8')

function codeBlocksIn(text: string): CodeBlock[] {
  return [...text.matchAll(/```(\w+)\n(.*?)```/gs)].map(([, language, code]) => ({
    language,
    lines: code.trim().split('\n'),
  }))
}

/** The code blocks of docs/going-live.md, by the heading of their section. */
export const guideSections = new Map(
  guide.split(/^## /m).map((section) => [section.split('\n')[0], codeBlocksIn(section)]),
)

/** The rows of the guide's tables of permissions. */
export const guidePermissions = [
  ...guide.matchAll(/^\| `(\w*(?:read|write)_\w+)` \| (.*) \|$/gm),
].map(([, scope, purpose]) => ({ scope, isOptional: purpose.startsWith('Optional') }))
