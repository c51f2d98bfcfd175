import { assertRoom } from '#vetrina/cms/setup/limits'
import { describeFailure } from '#vetrina/server/lib/content/management'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { applyChange, planMirror } from '#vetrina/server/lib/sync/mirror'
import type { MirrorChange } from '#vetrina/server/lib/sync/mirror'
import { limitsClient, MIRROR_FEWER, newRecordsIn } from './plan-limits'
import { showProgress } from './progress'

function tally(changes: MirrorChange[]): string {
  const count = (kind: MirrorChange['kind']): number =>
    changes.filter((change) => change.kind === kind).length
  return `${count('create')} created, ${count('update')} updated, ${count('unavailable')} marked unavailable`
}

function describePlanned({ kind, title, fields }: MirrorChange): string {
  if (kind === 'create') return `would create: ${title}`
  if (kind === 'update') return `would update: ${title} (${Object.keys(fields).join(', ')})`
  return `would mark unavailable: ${title}`
}

async function write(changes: MirrorChange[]): Promise<void> {
  const total = changes.length
  const display = showProgress(total)
  const written: MirrorChange[] = []
  try {
    for (const [index, change] of changes.entries()) {
      const wasWritten = await applyChange(change)
      if (wasWritten) written.push(change)
      display.advance(index + 1)
    }
  } catch (cause) {
    throw new Error(
      `The sync stopped (${tally(written)}). ${describeFailure(cause)}\nRun it again: it goes on from here.`,
      { cause },
    )
  } finally {
    display.stop()
  }

  const skipped = total - written.length
  const remark = skipped ? ` Webhooks had written ${skipped} more meanwhile.` : ''
  console.log(`Done: ${tally(written)}.${remark}`)
}

export async function syncCatalog({ dryRun }: { dryRun: boolean }): Promise<void> {
  console.log('Reading the mirror and the catalog…')
  await runInScope(createScope(), async () => {
    const { products, changes } = await planMirror().catch((cause: unknown) => {
      throw new Error(
        `Nothing was written, because the listing failed. ${describeFailure(cause)}`,
        { cause },
      )
    })
    console.log(`${products} products, ${changes.length} to write.`)
    if (!changes.length) return console.log('The mirror is up to date.')
    await assertRoom(limitsClient(), { items: newRecordsIn(changes) }, MIRROR_FEWER).catch(
      (cause: unknown) => {
        throw new Error(`Nothing was written. ${describeFailure(cause)}`, { cause })
      },
    )
    if (!dryRun) return write(changes)

    for (const change of changes) console.log(`  ${describePlanned(change)}`)
    console.log('Dry run: nothing was written.')
  })
}
