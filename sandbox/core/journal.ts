import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import { writeAtomically } from './state-file'

type Entry = [table: string, key: string, value?: unknown]

/** Rows by key. Replace a row to change it: what is changed in place is not stored. */
export interface Table<Row> {
  get: (key: string) => Row | undefined
  all: () => Row[]
  set: <Given extends Row>(key: string, row: Given) => Given
  delete: (key: string) => void
}

/** Tables kept as JSON lines: the version, then one line for each change. A kill can cut only the last line short. */
export class Journal {
  private readonly tables = new Map<string, Map<string, unknown>>()

  constructor(
    private readonly path: string,
    version: number,
  ) {
    const [header, ...lines] = existsSync(path) ? readFileSync(path, 'utf8').split('\n') : []
    const stored =
      header === undefined ? version : this.parse<{ version?: number }>(header, 1).version
    if (stored !== version)
      throw new Error(
        `${path} has format version ${stored}, and this release reads version ${version}. Upgrade Vetrina, or use another data folder.`,
      )
    lines.slice(0, -1).forEach((line, index) => this.apply(this.parse<Entry>(line, index + 2)))
    const live = [...this.tables].flatMap(([name, rows]) =>
      [...rows].map(([key, row]) => [name, key, row]),
    )
    writeAtomically(
      path,
      [{ version }, ...live].map((line) => `${JSON.stringify(line)}\n`).join(''),
    )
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

  private rows(name: string): Map<string, unknown> {
    return this.tables.get(name) ?? this.tables.set(name, new Map()).get(name)!
  }

  private write(entry: Entry): void {
    appendFileSync(this.path, `${JSON.stringify(entry)}\n`)
    this.apply(entry)
  }

  private apply([table, key, row]: Entry): void {
    if (row === undefined) this.rows(table).delete(key)
    else this.rows(table).set(key, row)
  }

  private parse<T>(line: string, number: number): T {
    try {
      return JSON.parse(line)
    } catch (cause) {
      throw new Error(
        `Line ${number} of ${this.path} is not readable as JSON. Restore the file, or move it away to start afresh.`,
        { cause },
      )
    }
  }
}
