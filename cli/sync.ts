import { progress } from '@clack/prompts'
import { describeFailure } from '#vetrina/server/lib/content/management'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { applyChange, planMirror } from '#vetrina/server/lib/sync/mirror'
import type { MirrorChange } from '#vetrina/server/lib/sync/mirror'

const PLANNED = { create: 'create', update: 'update', unavailable: 'mark unavailable' }
const LINES_WHEN_PIPED = 10

function progressBar(total: number): { advance: (done: number) => void; stop: () => void } {
  if (!process.stdout.isTTY) {
    const step = Math.ceil(total / LINES_WHEN_PIPED)
    return {
      advance: (done) => void (done % step === 0 && console.log(`${done} of ${total}`)),
      stop: () => {},
    }
  }
  const bar = progress({ max: total, onCancel: () => process.exit(130) })
  bar.start('Writing')
  return { advance: (done) => bar.advance(1, `${done} of ${total}`), stop: () => bar.stop() }
}

function tally(changes: MirrorChange[]): string {
  const count = (kind: MirrorChange['kind']): number =>
    changes.filter((change) => change.kind === kind).length
  return `${count('create')} created, ${count('update')} updated, ${count('unavailable')} marked unavailable`
}

async function write(changes: MirrorChange[]): Promise<void> {
  const bar = progressBar(changes.length)
  const written: MirrorChange[] = []
  try {
    for (const [index, change] of changes.entries()) {
      if (await applyChange(change)) written.push(change)
      bar.advance(index + 1)
    }
  } catch (cause) {
    throw new Error(
      `The sync stopped (${tally(written)}). ${describeFailure(cause)}\nRun it again: it goes on from here.`,
      { cause },
    )
  } finally {
    bar.stop()
  }
  const overtaken = changes.length - written.length
  console.log(
    `Done: ${tally(written)}.${overtaken ? ` Webhooks had written ${overtaken} more meanwhile.` : ''}`,
  )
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
    if (!dryRun) return write(changes)
    for (const { kind, title, fields } of changes)
      console.log(
        `  would ${PLANNED[kind]}: ${title}${kind === 'update' ? ` (${Object.keys(fields).join(', ')})` : ''}`,
      )
    console.log('Dry run: nothing was written.')
  })
}
