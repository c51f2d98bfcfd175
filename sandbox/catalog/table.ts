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
  /** How many different columns of a product CSV it names. */
  knownColumns: number
  /** Its cells are separated as in `a, b, c`. */
  isSpaced: boolean
}

function splitHeadings(text: string, delimiter: string): string[] {
  try {
    const [cells = []] = parse(text.slice(0, MAX_HEADER_LENGTH), { ...CSV_OPTIONS, delimiter })
    return cells.map((cell) => cell.trim())
  } catch {
    return []
  }
}

function readHeader(text: string, line: number, delimiter: string): Header {
  const headings = splitHeadings(text, delimiter)
  const knownColumns = new Set(headings.map(columnOf).filter(Boolean)).size
  const isSpaced = delimiter !== '\t' && text.includes(`${delimiter} `)
  return { line, delimiter, headings, knownColumns, isSpaced }
}

function whyNoHeader(lines: string[]): string {
  const first = lines.find((line) => line.trim())?.trim() ?? ''
  if (/^[[{]/.test(first)) return 'it looks like JSON, not CSV'
  if (first.startsWith('<')) return 'it looks like HTML or XML, not CSV'
  return `no line names the columns Handle, Title and Variant Price. It begins with ${quoted(first)}`
}

/** The header is the line that names most columns, which passes over titles and Excel's `sep=`. */
function findHeader(lines: string[]): Header {
  const candidates = lines.flatMap((text, index) =>
    DELIMITERS.map((delimiter) => readHeader(text, index + 1, delimiter)),
  )
  const [best] = candidates.toSorted((a, b) => b.knownColumns - a.knownColumns)
  if (!best || best.knownColumns === 0) throw new Error(whyNoHeader(lines))
  return best
}

function locateColumns({ headings, line }: Header, problems: CatalogProblem[]): Table['columns'] {
  const columns: Table['columns'] = {}
  for (const [index, heading] of headings.entries()) {
    const column = columnOf(heading)
    if (!column) continue
    const earlier = columns[column]
    if (earlier === undefined) {
      columns[column] = index
    } else {
      const message = `Column ${index + 1} repeats column ${earlier + 1} and is ignored.`
      problems.push({ line, column: heading, message })
    }
  }

  if (columns.title === undefined) throw new Error(`the header on line ${line} has no Title column`)
  if (columns.price === undefined) {
    throw new Error(`the header on line ${line} has no Variant Price or Price column`)
  }
  return columns
}

/** Skips empty rows, and the header where it repeats because two exports were joined. */
function parseRows(body: string, header: Header): TableRow[] {
  const rows: TableRow[] = []
  // A quoted cell can span lines, so the parser's own count says where the next row starts.
  let line = header.line + 1

  function addRow(record: string[], { lines: linesRead }: { lines: number }): null {
    const cells = record.map((cell) => cell.trim())
    const repeatsHeader = header.headings.every((heading, index) => heading === cells[index])
    if (cells.some(Boolean) && !repeatsHeader) rows.push({ line, cells })
    line = header.line + linesRead + 1
    // Null tells the parser not to keep a second copy of the record.
    return null
  }

  try {
    const { delimiter, isSpaced } = header
    parse(body, { ...CSV_OPTIONS, delimiter, ltrim: isSpaced, on_record: addRow })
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

/** A row of another width than the rest has slipped or been cut, so its cells cannot be trusted. */
function dropMisshapen(rows: TableRow[], width: number, problems: CatalogProblem[]): TableRow[] {
  const mostAreExact = rows.filter((row) => row.cells.length === width).length * 2 >= rows.length
  const allButLastAreWhole =
    rows.length > 1 && rows.slice(0, -1).every((row) => row.cells.length >= width)

  function adviceFor(row: TableRow): string | undefined {
    const extraCells = row.cells.slice(width)
    // Empty extra cells are harmless when most rows have them.
    const hasSlipped = extraCells.length > 0 && (mostAreExact || extraCells.some(Boolean))
    if (hasSlipped) return 'Put quotes around cells that hold the separator.'
    const isCut = row === rows.at(-1) && row.cells.length < width && allButLastAreWhole
    return isCut ? 'The file may be cut off.' : undefined
  }

  const kept: TableRow[] = []
  for (const row of rows) {
    const advice = adviceFor(row)
    if (!advice) {
      kept.push(row)
      continue
    }
    const fault = `The row has ${row.cells.length} cells and the header ${width}`
    problems.push({
      line: row.line,
      column: null,
      message: `${fault}, so it is left out. ${advice}`,
    })
  }
  return kept
}

export function readTable(text: string, problems: CatalogProblem[]): Table {
  if (!text.trim()) throw new Error('it is empty')
  const firstLines = text.split('\n', HEADER_WITHIN_LINES)
  const header = findHeader(firstLines)
  const columns = locateColumns(header, problems)

  const headerEnd = firstLines.slice(0, header.line).join('\n').length
  const allRows = parseRows(text.slice(headerEnd + 1), header)
  const rows = dropMisshapen(allRows, header.headings.length, problems)
  return { headerLine: header.line, headings: header.headings, columns, rows }
}
