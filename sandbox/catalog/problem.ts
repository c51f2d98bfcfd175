export interface CatalogProblem {
  /** Where the row starts in the file, from 1. */
  line: number
  /** The column's heading as the file spells it; null when the whole row is at fault. */
  column: string | null
  message: string
}

const MAX_QUOTED_LENGTH = 60

export function formatProblem(file: string, { line, column, message }: CatalogProblem): string {
  const place = column ? `line ${line}, column "${column}"` : `line ${line}`
  return `${file}: ${place}: ${message}`
}

/** Quotes a cell for a message: short, on one line and free of terminal escapes. */
export function quoted(cell: string): string {
  const short = cell.length > MAX_QUOTED_LENGTH ? `${cell.slice(0, MAX_QUOTED_LENGTH)}…` : cell
  return JSON.stringify(short)
}
