import { withoutMarkers } from '#vetrina/shared/markers'
import { defineResolver } from '#vetrina/server/lib/views/define-block'
import fragment from './fragment'

/** Cells pasted from a spreadsheet come with tabs. */
const cellsOf = (line: string): string[] =>
  line.split(line.includes('\t') ? '\t' : '|').map((cell) => cell.replace(/^ +| +$/g, ''))

export default defineResolver(fragment, ({ caption, header, rows: text }) => {
  const rows = (text ?? '')
    .split(/\r?\n/)
    .filter((line) => withoutMarkers(line).trim())
    .map(cellsOf)
  return rows.length ? { caption, header: header ? cellsOf(header) : [], rows } : null
})
