/** Sanitized HTML escapes every angle bracket that is not a tag's, and closes every element. */
const TAG_OR_TEXT = /<(?<closing>\/?)(?<name>[a-z\d]+)[^>]*>|[^<]+/g

/** Stands on the stack of open elements for a list that was added here. */
const ADDED_LIST = 'added list'
const LISTS = ['ul', 'ol', ADDED_LIST]

/** Puts each run of `<li>` that has no list around it into a `<ul>`. It takes sanitized HTML. */
export function wrapBareItems(html: string): string {
  const open: string[] = []
  let output = ''

  for (const match of html.matchAll(TAG_OR_TEXT)) {
    const [token] = match
    const { closing, name } = match.groups ?? {}
    const opensItem = name === 'li' && !closing

    if (open.at(-1) === ADDED_LIST) {
      // A line break between two items does not end their list.
      if (name === 'br' || !token.trim()) continue
      if (!opensItem) {
        output += '</ul>'
        open.pop()
      }
    }
    if (opensItem && !LISTS.includes(open.at(-1) ?? '')) {
      output += '<ul>'
      open.push(ADDED_LIST)
    }

    output += token
    if (closing) open.pop()
    else if (name && !token.endsWith('/>')) open.push(name)
  }
  return open.at(-1) === ADDED_LIST ? `${output}</ul>` : output
}
