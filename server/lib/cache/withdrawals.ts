import { recordTag } from './tags'

export const MAX_WITHDRAWALS = 10_000
/** A service's API may go on showing a thing for a while after its webhook. */
const API_LAG_MS = 10_000
/** Stands for the withdrawals that were dropped to keep within the limit. */
const ANYTHING = '*'

/** A tag, and when what it names was withdrawn. */
export type Withdrawal = [tag: string, at: number]

/** Something that was read earlier, and could stand in during an outage. */
interface Copy {
  tags: readonly string[]
  loadedAt: number
}

/**
 * Tombstones for what was deleted or unpublished. A copy that shows such a thing may not stand in,
 * unless it was read well after the withdrawal, which means that the thing is back.
 */
export class Withdrawals {
  private readonly moments = new Map<string, number>()

  add(withdrawals: readonly Withdrawal[]): void {
    for (const [tag, at] of withdrawals) this.note(tag, at)
    for (const [tag, at] of this.moments) {
      if (this.moments.size <= MAX_WITHDRAWALS) return
      if (tag === ANYTHING) continue
      this.moments.delete(tag)
      this.note(ANYTHING, at)
    }
  }

  all(): Withdrawal[] {
    return [...this.moments]
  }

  forbids({ tags, loadedAt }: Copy): boolean {
    return [ANYTHING, ...tags].some((tag) => {
      const withdrawnAt = this.moments.get(tag)
      return withdrawnAt !== undefined && loadedAt < withdrawnAt + API_LAG_MS
    })
  }

  /** The map's order is that of the latest withdrawals, so the oldest is dropped first. */
  private note(tag: string, at: number): void {
    if (at <= (this.moments.get(tag) ?? 0)) return
    this.moments.delete(tag)
    this.moments.set(tag, at)
  }
}

export const withdrawals = new Withdrawals()

function idsIn(value: unknown): string[] {
  if (!value || typeof value !== 'object') return []
  return Object.entries(value).flatMap(([name, part]) =>
    name === 'id' && typeof part === 'string' ? [part] : idsIn(part),
  )
}

/** Whether a service's earlier result holds something that has since been withdrawn. */
export function holdsWithdrawn({ value, tags, loadedAt }: Copy & { value: unknown }): boolean {
  return withdrawals.forbids({ tags: [...tags, ...idsIn(value).map(recordTag)], loadedAt })
}
