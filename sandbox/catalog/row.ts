import type { Column } from './columns'
import { readings } from './numbers'
import type { DecimalMark } from './numbers'
import { quoted } from './problem'
import type { CatalogProblem } from './problem'
import type { Table, TableRow } from './table'

const MAX_NUMBER = 1e9
// Spreadsheets write booleans in their own language.
const YES = /^(?:true|yes|y|1|wahr|ja|vrai|oui|verdadero|verdadeiro|vero|waar|sant|sand|prawda)$/i
const NO = /^(?:false|no|n|0|falsch|nein|faux|non|falso|onwaar|falskt|falsk|fałsz)$/i

/** A cell that cannot be read. Whoever catches it says what is left out. */
export class CellError extends Error {
  constructor(
    readonly column: Column,
    message: string,
  ) {
    super(message)
  }
}

export interface Sheet {
  table: Table
  decimalMark: DecimalMark | undefined
  problems: CatalogProblem[]
}

/** Typed access to the cells of one row. */
export class Row {
  constructor(
    readonly sheet: Sheet,
    readonly source: TableRow,
  ) {}

  text(column: Column): string {
    const cell = this.source.cells[this.sheet.table.columns[column] ?? -1] ?? ''
    return cell.startsWith('="') && cell.endsWith('"') ? cell.slice(2, -1) : cell
  }

  /** A SKU or barcode, without the apostrophe that keeps spreadsheets from reading it as a number. */
  code(column: Column): string | null {
    const code = this.text(column).replace(/^'/, '')
    if (/^\d[.,]\d+E\+\d+$/i.test(code))
      throw new CellError(column, `A spreadsheet has rounded this code to ${quoted(code)}.`)
    return code || null
  }

  flag(column: Column, whenBlank: boolean): boolean {
    const text = this.text(column)
    if (!text) return whenBlank
    if (!YES.test(text) && !NO.test(text))
      throw new CellError(column, `${quoted(text)} is neither true nor false.`)
    return YES.test(text)
  }

  number(column: Column): number | null {
    const text = this.text(column)
    if (!text) return null
    const byMark = readings(text)
    const { '.': point, ',': comma } = byMark
    if (point === undefined && comma === undefined)
      throw new CellError(column, `${quoted(text)} is not a number.`)
    const ambiguous = point !== undefined && comma !== undefined && point !== comma
    const value = ambiguous
      ? this.sheet.decimalMark && byMark[this.sheet.decimalMark]
      : (point ?? comma)
    if (value === undefined)
      throw new CellError(
        column,
        `${quoted(text)} could mean ${point} or ${comma}. Write it without a thousands separator, with at most two decimals.`,
      )
    if (Math.abs(value) >= MAX_NUMBER) throw new CellError(column, `${quoted(text)} is too large.`)
    return value
  }

  wholeNumber(column: Column): number | null {
    const value = this.number(column)
    if (value !== null && !Number.isInteger(value))
      throw new CellError(column, `${quoted(this.text(column))} is not a whole number.`)
    return value
  }

  money(column: Column): string | null {
    const value = this.number(column)
    if (value === null) return null
    if (value < 0) throw new CellError(column, `${quoted(this.text(column))} is negative.`)
    if (Math.abs(value - Number(value.toFixed(2))) > 1e-6)
      throw new CellError(column, `${quoted(this.text(column))} has more than two decimals.`)
    return value.toFixed(2)
  }

  url(column: Column): string | null {
    const url = this.text(column).replace(/^\/\//, 'https://')
    if (!url) return null
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url))
      throw new CellError(column, `${quoted(url)} is not an http or https address.`)
    return url
  }

  report(column: Column, message: string): void {
    const { table, problems } = this.sheet
    problems.push({
      line: this.source.line,
      column: table.headings[table.columns[column] ?? -1] ?? null,
      message,
    })
  }

  /** Reports a bad cell together with its consequence, and gives null in place of the value. */
  attempt<T>(consequence: string, read: () => T): T | null {
    try {
      return read()
    } catch (error) {
      if (!(error instanceof CellError)) throw error
      this.report(error.column, `${error.message} ${consequence}`)
      return null
    }
  }
}
