import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import { getOrCreate } from './maps'
import { checkFormatVersion, writeAtomically } from './state-file'

/** An entry without a value deletes the row. */
type Entry = [table: string, key: string, value?: unknown]

/** Rows by key. Replace a row to change it: what is changed in place is not stored. */
export interface Table<Row> {
  get: (key: string) => Row | undefined
  all: () => Row[]
  set: <Given extends Row>(key: string, row: Given) => Given
  delete: (key: string) => void
}

/**
 * Tables kept as an append-only file of JSON lines: the version, then one line for each change.
 * A kill can cut only the last line short. The file is compacted each time it is opened.
 */
export class Journal {
  private readonly tables = new Map<string, Map<string, unknown>>()

  constructor(
    private readonly path: string,
    private readonly version: number,
  ) {
    if (existsSync(path)) this.replay()
    this.compact()
  }

  table<Row>(name: string): Table<Row> {
    const rows = this.rows(name) as Map<string, Row>
    return {
      get: (key) => rows.get(key),
      all: () => [...rows.values()],
      set: (key, row) => {
        this.write([name, key, row])
        return row
      },
      delete: (key) => this.write([name, key]),
    }
  }

  private replay(): void {
    const [header = '', ...lines] = readFileSync(this.path, 'utf8').split('\n')
    const stored = this.parse<{ version?: number }>(header, 1)
    checkFormatVersion(this.path, stored.version, this.version)

    // What follows the last line break is either empty or a write that was cut short.
    const wholeLines = lines.slice(0, -1)
    for (const [index, line] of wholeLines.entries()) {
      this.apply(this.parse<Entry>(line, index + 2))
    }
  }

  /** Rewrites the file with one line for each row that still exists. */
  private compact(): void {
    const lines = [JSON.stringify({ version: this.version })]
    for (const [table, rows] of this.tables) {
      for (const [key, row] of rows) lines.push(JSON.stringify([table, key, row]))
    }
    writeAtomically(this.path, `${lines.join('\n')}\n`)
  }

  private rows(table: string): Map<string, unknown> {
    return getOrCreate(this.tables, table, () => new Map())
  }

  private write(entry: Entry): void {
    appendFileSync(this.path, `${JSON.stringify(entry)}\n`)
    this.apply(entry)
  }

  private apply([table, key, row]: Entry): void {
    if (row === undefined) this.rows(table).delete(key)
    else this.rows(table).set(key, row)
  }

  private parse<T>(line: string, lineNumber: number): T {
    try {
      return JSON.parse(line)
    } catch (cause) {
      throw new Error(
        `Line ${lineNumber} of ${this.path} is not readable as JSON. Restore the file, or move it away to start afresh.`,
        { cause },
      )
    }
  }
}
