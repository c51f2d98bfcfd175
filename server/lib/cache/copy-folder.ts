import { createHash } from 'node:crypto'
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import * as v from 'valibot'
import { log } from '../log'
import { COPY_LIFETIME_SECONDS, decodeCopy, encodeCopy } from './stored-copy'
import type { LastGoodCopy } from './stored-copy'
import type { Withdrawals } from './withdrawals'

const WRITE_DELAY_MS = 1000
const MAX_UNWRITTEN = 500
const WITHDRAWALS_FILE = 'withdrawals.json'
const COPY_SUFFIX = '.page.json'

const withdrawalsSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.array(v.tuple([v.string(), v.number()])),
)

interface Unwritten {
  copy: LastGoodCopy
  isInUse: boolean
}

function fileOf(key: string): string {
  return createHash('sha1').update(key).digest('hex') + COPY_SUFFIX
}

function remove(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true })
}

/**
 * Last good copies on disk, one file each, so that they survive a restart. The folder's siblings
 * are those of other builds and formats, and are removed. A failing disk fails no request.
 */
export class CopyFolder {
  /** The size of each file, in the order of their writing. */
  private readonly sizes = new Map<string, number>()
  private readonly unwritten = new Map<string, Unwritten>()
  private totalBytes = 0
  private timer: NodeJS.Timeout | undefined
  private hasReportedFailure = false
  private hasUnsavedWithdrawals = false
  /** The end of the chain that runs all work on the folder in turn. */
  private lastTask: Promise<void> = Promise.resolve()

  constructor(
    private readonly folder: string,
    private readonly maxBytes: number,
    private readonly withdrawals: Withdrawals,
  ) {
    void this.inTurn(() => this.open())
  }

  /** It is written a little later. In a full folder, only a page in use takes another's place. */
  save(key: string, copy: LastGoodCopy, isInUse: boolean): void {
    if (this.unwritten.size >= MAX_UNWRITTEN && !isInUse) return
    this.unwritten.set(fileOf(key), { copy, isInUse })
    this.timer ??= setTimeout(() => void this.flush(), WRITE_DELAY_MS).unref()
  }

  forget(key: string): Promise<void> {
    const file = fileOf(key)
    this.unwritten.delete(file)
    return this.inTurn(() => this.removeCopy(file))
  }

  async read(key: string): Promise<LastGoodCopy | undefined> {
    await this.lastTask
    const file = fileOf(key)
    if (!this.sizes.has(file)) return undefined
    const text = await readFile(join(this.folder, file), 'utf8').catch(() => '')
    const copy = decodeCopy(text)
    const oldestAllowed = Date.now() - COPY_LIFETIME_SECONDS * 1000
    return copy && copy.loadedAt > oldestAllowed ? copy : undefined
  }

  /** If they cannot be written, the copies go, since one of them may show what was withdrawn. */
  saveWithdrawals(): Promise<void> {
    this.hasUnsavedWithdrawals = true
    return this.inTurn(async () => {
      if (!this.hasUnsavedWithdrawals) return
      this.hasUnsavedWithdrawals = false
      try {
        await this.write(WITHDRAWALS_FILE, JSON.stringify(this.withdrawals.all()))
      } catch (error) {
        await this.empty()
        throw error
      }
    })
  }

  flush(): Promise<void> {
    clearTimeout(this.timer)
    this.timer = undefined
    return this.inTurn(async () => {
      const batch = [...this.unwritten]
      this.unwritten.clear()
      for (const [file, unwritten] of batch) await this.writeCopy(file, unwritten)
    })
  }

  private inTurn(task: () => Promise<void>): Promise<void> {
    this.lastTask = this.lastTask.then(task).catch((err: unknown) => {
      if (this.hasReportedFailure) return
      this.hasReportedFailure = true
      log.warn({ err }, 'Last good copies cannot be kept in the data folder')
    })
    return this.lastTask
  }

  private async open(): Promise<void> {
    await mkdir(this.folder, { recursive: true })
    const parent = dirname(this.folder)
    for (const sibling of await readdir(parent)) {
      if (sibling !== basename(this.folder)) await remove(join(parent, sibling))
    }

    const files = await readdir(this.folder)
    if (files.includes(WITHDRAWALS_FILE)) {
      const text = await readFile(join(this.folder, WITHDRAWALS_FILE), 'utf8')
      const parsed = v.safeParse(withdrawalsSchema, text)
      // Without them, no copy can be trusted.
      if (!parsed.success) return this.empty()
      this.withdrawals.add(parsed.output)
    }
    await this.measure(files.filter((file) => file.endsWith(COPY_SUFFIX)))
  }

  private async measure(files: string[]): Promise<void> {
    const measured = await Promise.all(
      files.map(async (file) => ({ file, facts: await stat(join(this.folder, file)) })),
    )
    measured.sort((first, second) => first.facts.mtimeMs - second.facts.mtimeMs)
    for (const { file, facts } of measured) this.noteSize(file, facts.size)
  }

  private async empty(): Promise<void> {
    this.sizes.clear()
    this.totalBytes = 0
    await remove(this.folder)
  }

  private async writeCopy(file: string, { copy, isInUse }: Unwritten): Promise<void> {
    if (this.withdrawals.forbids(copy)) return
    const text = encodeCopy(copy)
    const bytes = Buffer.byteLength(text)
    const fits = this.totalBytes + bytes <= this.maxBytes
    if (!fits && !isInUse && !this.sizes.has(file)) return

    await this.write(file, text)
    this.noteSize(file, bytes)
    for (const oldest of this.sizes.keys()) {
      if (this.totalBytes <= this.maxBytes) return
      await this.removeCopy(oldest)
    }
  }

  /** Whole or absent after a crash. Writes take turns, so one temporary file serves them all. */
  private async write(file: string, text: string): Promise<void> {
    const temporary = join(this.folder, 'writing.tmp')
    await mkdir(this.folder, { recursive: true })
    await writeFile(temporary, text, { mode: 0o600 })
    await rename(temporary, join(this.folder, file))
  }

  private async removeCopy(file: string): Promise<void> {
    if (!this.sizes.has(file)) return
    this.noteSize(file, 0)
    await remove(join(this.folder, file))
  }

  private noteSize(file: string, bytes: number): void {
    this.totalBytes += bytes - (this.sizes.get(file) ?? 0)
    this.sizes.delete(file)
    if (bytes > 0) this.sizes.set(file, bytes)
  }
}
