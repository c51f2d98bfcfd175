import { defineResolver, withoutMarkers } from '#vetrina/kit/server'
import fragment from './fragment'

function cellsOf(line: string): string[] {
  // Cells pasted from a spreadsheet come with tabs.
  const separator = line.includes('\t') ? '\t' : '|'
  // Not `trim`, which would take a character off a draft's click-to-edit marker.
  return line.split(separator).map((cell) => cell.replace(/^ +| +$/g, ''))
}

/** Without blank ones. A draft's marker, which ends the text, stays with the last of them. */
function linesOf(text: string): string[] {
  const words = withoutMarkers(text)
  const marker = text.startsWith(words) ? text.slice(words.length) : ''
  const lines = words.split(/\r?\n/).filter((line) => line.trim())
  return lines.map((line, index) => (index === lines.length - 1 ? line + marker : line))
}

export default defineResolver(fragment, ({ caption, header, rows: text }) => {
  const rows = linesOf(text ?? '').map(cellsOf)
  return rows.length ? { caption, header: header ? cellsOf(header) : [], rows } : null
})
