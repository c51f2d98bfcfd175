import { CsvError, parse } from 'csv-parse/sync'
import { columnOf } from './columns'
import type { Column } from './columns'
import { quoted } from './problem'
import type { CatalogProblem } from './problem'

const DELIMITERS = [',', ';', '\t', '|']
const HEADER_WITHIN_LINES = 30
const MAX_HEADER_LENGTH = 100_000
const CSV_OPTIONS = { relax_column_count: true, relax_quotes: true, record_delimiter: '\n' }

export interface TableRow {
  line: number
  cells: string[]
}

export interface Table {
  headerLine: number
  headings: string[]
  columns: Partial<Record<Column, number>>
  rows: TableRow[]
}

interface Header {
  line: number
  delimiter: string
  headings: string[]
  known: number
}

function readHeader(text: string, line: number, delimiter: string): Header {
  try {
    const headings = (
      parse(text.slice(0, MAX_HEADER_LENGTH), { ...CSV_OPTIONS, delimiter })[0] ?? []
    ).map((heading) => heading.trim())
    return {
      line,
      delimiter,
      headings,
      known: new Set(headings.map(columnOf).filter(Boolean)).size,
    }
  } catch {
    return { line, delimiter, headings: [], known: 0 }
  }
}

/** The header is the line that names most columns, which passes over titles and Excel's `sep=`. */
function findHeader(lines: string[]): Header {
  const header = lines
    .flatMap((text, index) => DELIMITERS.map((delimiter) => readHeader(text, index + 1, delimiter)))
    .reduce((best, candidate) => (candidate.known > best.known ? candidate : best))
  if (header.known > 0) return header

  const first = lines.find((line) => line.trim())?.trim() ?? ''
  if (/^[[{]/.test(first)) throw new Error('it looks like JSON, not CSV')
  if (first.startsWith('<')) throw new Error('it looks like HTML or XML, not CSV')
  throw new Error(
    `no line names the columns Handle, Title and Variant Price. It begins with ${quoted(first)}`,
  )
}

function locateColumns({ headings, line }: Header, problems: CatalogProblem[]): Table['columns'] {
  const columns: Table['columns'] = {}
  headings.forEach((heading, index) => {
    const column = columnOf(heading)
    if (!column) return
    if (columns[column] === undefined) columns[column] = index
    else
      problems.push({
        line,
        column: heading,
        message: `Column ${index + 1} repeats column ${columns[column] + 1} and is ignored.`,
      })
  })
  if (columns.title === undefined) throw new Error(`the header on line ${line} has no Title column`)
  if (columns.price === undefined)
    throw new Error(`the header on line ${line} has no Variant Price or Price column`)
  return columns
}

function parseRows(body: string, header: Header, spaced: boolean): TableRow[] {
  const rows: TableRow[] = []
  let line = header.line + 1
  try {
    parse(body, {
      ...CSV_OPTIONS,
      delimiter: header.delimiter,
      ltrim: spaced,
      on_record: (cells: string[], { lines }) => {
        const row = { line, cells: cells.map((cell) => cell.trim()) }
        const repeatsHeader = header.headings.every(
          (heading, index) => heading === row.cells[index],
        )
        if (row.cells.some(Boolean) && !repeatsHeader) rows.push(row)
        line = header.line + lines + 1
        return null
      },
    })
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause
    const fault =
      cause.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'opens a quote that is never closed. The file may be cut off'
        : 'has a misplaced quote'
    throw new Error(`the row on line ${line} ${fault}`, { cause })
  }
  return rows
}

/** A row of another width than its neighbours has slipped or been cut, so its cells cannot be trusted. */
function dropMisshapen(rows: TableRow[], width: number, problems: CatalogProblem[]): TableRow[] {
  const mostAreExact = rows.filter((row) => row.cells.length === width).length * 2 >= rows.length
  const othersAreWhole =
    rows.length > 1 && rows.slice(0, -1).every((row) => row.cells.length >= width)
  return rows.filter(({ line, cells }, index) => {
    const slipped = cells.length > width && (mostAreExact || cells.slice(width).some(Boolean))
    const cut = cells.length < width && index === rows.length - 1 && othersAreWhole
    if (!slipped && !cut) return true
    const hint = slipped
      ? 'Put quotes around cells that hold the separator.'
      : 'The file may be cut off.'
    problems.push({
      line,
      column: null,
      message: `The row has ${cells.length} cells and the header ${width}, so it is left out. ${hint}`,
    })
    return false
  })
}

export function readTable(text: string, problems: CatalogProblem[]): Table {
  if (!text.trim()) throw new Error('it is empty')
  const firstLines = text.split('\n', HEADER_WITHIN_LINES)
  const header = findHeader(firstLines)
  const columns = locateColumns(header, problems)
  const body = text.slice(firstLines.slice(0, header.line).join('\n').length + 1)
  const spaced =
    header.delimiter !== '\t' && firstLines[header.line - 1]!.includes(`${header.delimiter} `)
  const rows = dropMisshapen(parseRows(body, header, spaced), header.headings.length, problems)
  return { headerLine: header.line, headings: header.headings, columns, rows }
}
