import type { Element } from 'hast'
import type { TableEmbed } from './embeds'
import { allElements, attribute, childElements, isTag } from './nodes'

const LARGEST_SPAN = 50

function rowsOf(table: Element): Element[] {
  const groups = childElements(table, 'thead', 'tbody', 'tfoot')
  return groups.flatMap((group) => childElements(group, 'tr'))
}

function cellsOf(row: Element): Element[] {
  return childElements(row, 'th', 'td')
}

/** False for a table that only arranges other content, as newsletters and old editors do. */
export function holdsData(table: Element): boolean {
  const rows = rowsOf(table)
  const hasColumns = rows.some((row) => cellsOf(row).length > 1)
  const holdsTable = allElements(table.children).some((inner) => isTag(inner, 'table'))
  return rows.length > 1 && hasColumns && !holdsTable
}

function spanOf(cell: Element, name: 'colSpan' | 'rowSpan'): number {
  const span = Math.trunc(Number(attribute(cell, name))) || 1
  return Math.min(Math.max(span, 1), LARGEST_SPAN)
}

/** A merged cell leaves empty ones, so that every other cell stays in its column. */
function gridOf(rows: Element[], readCell: (cell: Element) => string): string[][] {
  const grid = rows.map((): string[] => [])
  for (const [rowIndex, row] of rows.entries()) {
    const line = grid[rowIndex] ?? []
    let column = 0
    for (const cell of cellsOf(row)) {
      while (line[column] !== undefined) column++
      const width = spanOf(cell, 'colSpan')
      for (const covered of grid.slice(rowIndex, rowIndex + spanOf(cell, 'rowSpan'))) {
        for (let offset = 0; offset < width; offset++) covered[column + offset] ??= ''
      }
      line[column] = readCell(cell)
    }
  }
  const length = Math.max(...grid.map((line) => line.length))
  return grid.map((line) => Array.from({ length }, (_, column) => line[column] ?? ''))
}

/** The block splits a line at its tabs if it has any, and otherwise at each `|`. */
function toLine(cells: string[]): string {
  const separator = cells.some((cell) => cell.includes('|')) ? '\t' : ' | '
  return cells.join(separator)
}

function hasHeader(table: Element): boolean {
  const [firstRow] = rowsOf(table)
  if (!firstRow) return false
  const isInHead = childElements(table, 'thead').some((head) => head.children.includes(firstRow))
  return isInHead || cellsOf(firstRow).every((cell) => isTag(cell, 'th'))
}

/** Undefined when no cell has any text. */
export function toTable(
  table: Element,
  readCell: (cell: Element) => string,
): TableEmbed | undefined {
  const caption = childElements(table, 'caption').map(readCell).join(' ')
  const grid = gridOf(rowsOf(table), readCell)
  const lines = grid.filter((cells) => cells.some(Boolean)).map(toLine)
  // The block shows nothing without a row.
  if (!lines.length)
    return caption ? { kind: 'table', caption: '', header: '', rows: caption } : undefined

  const headerCount = hasHeader(table) && lines.length > 1 ? 1 : 0
  const header = lines.slice(0, headerCount).join('')
  return { kind: 'table', caption, header, rows: lines.slice(headerCount).join('\n') }
}
