import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('..', import.meta.url))

/**
 * The rooms of `server/lib`, a level a line. A room may import only those that come after it. That
 * holds within a level too, which rules out every cycle.
 */
const ORDER = [
  ['handlers', 'checks', 'forms', 'seo', 'webhooks', 'sync'],
  ['views'],
  ['cart', 'account', 'draft'],
  ['content', 'commerce'],
  ['loaders', 'services', 'jobs', 'cache'],
  ['http'],
].flat()

/** Only the rooms above these two may join them. */
const STRANGERS = ['content', 'commerce']

/** The room of a path from the project's root, if it has one. */
function roomOf(path) {
  const [top, folder, name, ...rest] = path.split(sep)
  // The kit re-exports every room, so it stands above them all.
  if (top === 'kit') return 'kit'
  if (top !== 'server') return undefined
  // The built-in jobs are the entrances to sync.
  if (folder === 'jobs') return 'sync'
  if (folder !== 'lib') return undefined
  // The loose files share the lowest room. An import of `../jobs` means that folder's index.
  const isLooseFile = rest.length === 0 && !ORDER.includes(name)
  return isLooseFile ? 'http' : name
}

function importedPath(importer, specifier) {
  if (specifier.startsWith('#vetrina/')) return join(specifier.slice('#vetrina/'.length))
  if (specifier.startsWith('.')) return relative(ROOT, join(dirname(importer), specifier))
  return ''
}

function problemWith(from, to) {
  if (!to || from === to) return undefined
  if (STRANGERS.includes(from) && STRANGERS.includes(to)) return 'strangers'
  if (from === 'views' && to === 'jobs') return 'readOnly'
  return ORDER.indexOf(to) < ORDER.indexOf(from) ? 'upward' : undefined
}

/** An ESLint rule that holds the order of the server's rooms. */
export const roomsRule = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      upward: '{{from}} may not import {{to}}, which is above it. See docs/architecture.md.',
      strangers: '{{from}} knows nothing of {{to}}. Join them in views.',
      readOnly: 'A view only reads, so it may not import jobs.',
      unknown: 'Give the room {{from}} its place in scripts/eslint-rooms.js.',
    },
  },
  create(context) {
    const from = roomOf(relative(ROOT, context.filename))
    if (!ORDER.includes(from)) {
      return { Program: (node) => context.report({ node, messageId: 'unknown', data: { from } }) }
    }

    function check({ source }) {
      if (typeof source?.value !== 'string') return
      const to = roomOf(importedPath(context.filename, source.value))
      const messageId = problemWith(from, to)
      if (messageId) context.report({ node: source, messageId, data: { from, to } })
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    }
  },
}
