import { defineResolver, withoutMarkers } from '#vetrina/kit/server'
import fragment from './fragment'

function cellsOf(line: string): string[] {
  // Cells pasted from a spreadsheet come with tabs.
  const separator = line.includes('\t') ? '\t' : '|'
  // Not `trim`, which would take a character off a draft's click-to-edit marker.
  return line.split(separator).map((cell) => cell.replace(/^ +| +$/g, ''))
}

export default defineResolver(fragment, ({ caption, header, rows: text }) => {
  const rows = (text ?? '')
    .split(/\r?\n/)
    .filter((line) => withoutMarkers(line).trim())
    .map(cellsOf)
  return rows.length ? { caption, header: header ? cellsOf(header) : [], rows } : null
})
