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
const SCIENTIFIC_NOTATION = /^\d[.,]\d+E\+\d+$/i

/** A cell that cannot be read. Whoever catches it says what is left out. */
export class CellError extends Error {
  constructor(
    readonly column: Column,
    message: string,
  ) {
    super(message)
  }
}

/** What all rows of a file share. */
export interface Sheet {
  table: Table
  decimalMark: DecimalMark | undefined
  problems: CatalogProblem[]
}

/** Typed access to the cells of one row. A blank cell and a missing column read the same. */
export class Row {
  constructor(
    readonly sheet: Sheet,
    readonly source: TableRow,
  ) {}

  text(column: Column): string {
    const index = this.sheet.table.columns[column]
    if (index === undefined) return ''
    const cell = this.source.cells[index] ?? ''
    // `="007"` is how a spreadsheet is told to keep a number as text.
    const isTextFormula = cell.startsWith('="') && cell.endsWith('"')
    return isTextFormula ? cell.slice(2, -1) : cell
  }

  /** A SKU or barcode, without the apostrophe that marks it as text for spreadsheets. */
  code(column: Column): string | null {
    const code = this.text(column).replace(/^'/, '')
    if (SCIENTIFIC_NOTATION.test(code)) {
      throw new CellError(column, `A spreadsheet has rounded this code to ${quoted(code)}.`)
    }
    return code || null
  }

  flag(column: Column, whenBlank: boolean): boolean {
    const text = this.text(column)
    if (!text) return whenBlank
    if (YES.test(text)) return true
    if (NO.test(text)) return false
    throw this.invalid(column, 'is neither true nor false.')
  }

  number(column: Column): number | null {
    if (!this.text(column)) return null
    const value = this.parseNumber(column)
    if (Math.abs(value) >= MAX_NUMBER) throw this.invalid(column, 'is too large.')
    return value
  }

  wholeNumber(column: Column): number | null {
    const value = this.number(column)
    if (value === null || Number.isInteger(value)) return value
    throw this.invalid(column, 'is not a whole number.')
  }

  money(column: Column): string | null {
    const value = this.number(column)
    if (value === null) return null
    if (value < 0) throw this.invalid(column, 'is negative.')
    const amount = value.toFixed(2)
    // The tolerance forgives a spreadsheet's floating-point noise, such as 19.990000000001.
    const losesDigits = Math.abs(value - Number(amount)) > 1e-6
    if (losesDigits) throw this.invalid(column, 'has more than two decimals.')
    return amount
  }

  url(column: Column): string | null {
    const url = this.text(column).replace(/^\/\//, 'https://')
    if (!url) return null
    if (/^https?:\/\//i.test(url) && URL.canParse(url)) return url
    throw new CellError(column, `${quoted(url)} is not an http or https address.`)
  }

  /** An error whose message begins with the cell's text. */
  invalid(column: Column, fault: string): CellError {
    return new CellError(column, `${quoted(this.text(column))} ${fault}`)
  }

  report(column: Column, message: string): void {
    const { table, problems } = this.sheet
    const index = table.columns[column]
    const heading = index === undefined ? undefined : table.headings[index]
    problems.push({ line: this.source.line, column: heading ?? null, message })
  }

  /** Reports a bad cell together with its consequence, and returns null in place of the value. */
  attempt<T>(consequence: string, read: () => T): T | null {
    try {
      return read()
    } catch (error) {
      if (!(error instanceof CellError)) throw error
      this.report(error.column, `${error.message} ${consequence}`)
      return null
    }
  }

  /** For a cell that the product can do without. */
  optional<T>(read: () => T): T | null {
    return this.attempt('The cell is ignored.', read)
  }

  /** A cell with two readings, such as `1,500`, follows the decimal mark of the file's prices. */
  private parseNumber(column: Column): number {
    const byMark = readings(this.text(column))
    const withPoint = byMark['.']
    const withComma = byMark[',']
    const value = withPoint ?? withComma
    if (value === undefined) throw this.invalid(column, 'is not a number.')
    if (withComma === undefined || withComma === value) return value

    const { decimalMark } = this.sheet
    if (decimalMark) return decimalMark === ',' ? withComma : value
    const advice = 'Write it without a thousands separator, with at most two decimals.'
    throw this.invalid(column, `could mean ${withPoint} or ${withComma}. ${advice}`)
  }
}
