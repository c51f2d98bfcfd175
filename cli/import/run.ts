import { join } from 'node:path'
import { explainFailure } from '#vetrina/cms/setup/errors'
import { assertRoom } from '#vetrina/cms/setup/limits'
import { derivedId } from '#vetrina/server/lib/content/ids'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { tryLock } from '../lock'
import { showProgress } from '../progress'
import { counted } from '../terminal'
import { buildDraft, exceededLimit } from './draft'
import { importFolder, openImport } from './open'
import type { OpenImport } from './open'
import type { PlannedRecord } from './plan'
import { printPlanned, printRemarks, tally } from './report'
import type { Remarks } from './report'
import type { Upload } from './uploads'
import { Writer } from './write'

interface Outcome {
  /** The pages and articles that have no record, and why. */
  leftOut: Remarks
  /** What the others' records lack. */
  losses: Remarks
}

const pretendUpload: Upload = async ({ url }) => ({ id: derivedId(url) })

function outcomeOfEarlierRuns({ plan, ledger }: OpenImport): Outcome {
  const outcome: Outcome = { leftOut: new Map(), losses: new Map() }
  for (const { source, reason } of plan.leftAlone) outcome.leftOut.set(source.path, [reason])
  for (const { path, original } of plan.imported) {
    outcome.losses.set(path, ledger.entries.get(original.id)?.losses ?? [])
  }
  return outcome
}

/** Converts every record without its files, so that none is uploaded for one that cannot fit. */
async function rehearse({ plan, context }: OpenImport, outcome: Outcome): Promise<PlannedRecord[]> {
  const fitting: PlannedRecord[] = []
  for (const planned of plan.create) {
    const { path } = planned.source
    const draft = await buildDraft(planned, { ...context, upload: pretendUpload })
    const excess = exceededLimit(draft)
    if (excess) {
      outcome.leftOut.set(path, [excess])
      continue
    }
    outcome.losses.set(path, draft.losses)
    fitting.push(planned)
  }
  return fitting
}

/** A kill can come between a record and its entry, and a ledger can be lost. */
function completeLedger({ plan, ledger }: OpenImport): void {
  for (const { original, recordId } of plan.imported) {
    if (!ledger.entries.has(original.id)) ledger.add({ key: original.id, recordId, losses: [] })
  }
}

async function writeAll(
  { client, ledger, context }: OpenImport,
  records: PlannedRecord[],
  outcome: Outcome,
): Promise<PlannedRecord[]> {
  const writer = new Writer(client, ledger, context)
  const written: PlannedRecord[] = []
  const display = showProgress(records.length)
  try {
    for (const [index, planned] of records.entries()) {
      const { path } = planned.source
      const result = await writer.write(planned)
      if ('refusal' in result) {
        outcome.leftOut.set(path, [result.refusal])
        outcome.losses.delete(path)
      } else {
        outcome.losses.set(path, result.losses)
        written.push(planned)
      }
      display.advance(index + 1)
    }
    return written
  } catch (cause) {
    throw new Error(
      `The import stopped after ${written.length} of ${records.length}. ${explainFailure(cause)}\nRun it again: it goes on from here.`,
      { cause },
    )
  } finally {
    display.stop()
  }
}

/** Authors and topics are records too. */
async function assertPlanFits({ client }: OpenImport, records: PlannedRecord[]): Promise<void> {
  const newGroups = records.flatMap(({ groups }) => groups).filter(({ exists }) => !exists)
  const items = records.length + new Set(newGroups.map(({ id }) => id)).size
  const otherRemedy = "Or do without the import: the old addresses go on showing Shopify's text."
  await assertRoom(client, { items }, otherRemedy).catch((cause: unknown) => {
    throw new Error(`Nothing was written. ${explainFailure(cause)}`, { cause })
  })
}

function printOutcome({ leftOut, losses }: Outcome): void {
  printRemarks('Not imported:', leftOut)
  printRemarks('To check in DatoCMS:', losses)
}

async function importContent(dryRun: boolean): Promise<void> {
  console.log('Reading the shop and the project…')
  const opened = await openImport().catch((cause: unknown) => {
    throw new Error(`Nothing was written. ${explainFailure(cause)}`, { cause })
  })
  const outcome = outcomeOfEarlierRuns(opened)
  const records = await rehearse(opened, outcome)
  console.log(`${records.length} to import, ${opened.plan.imported.length} imported before.`)
  await assertPlanFits(opened, records)

  if (dryRun) {
    printPlanned(records)
    printOutcome(outcome)
    return console.log('Dry run: nothing was written, and no picture was fetched.')
  }

  completeLedger(opened)
  if (!records.length) {
    printOutcome(outcome)
    return console.log('Nothing to import.')
  }

  const written = await writeAll(opened, records, outcome)
  printOutcome(outcome)
  console.log(`Created ${tally(written)}. The pages and articles are drafts.`)
  const refused = records.length - written.length
  if (refused) throw new Error(`DatoCMS refused ${counted(refused, 'record')}. See the list above.`)
}

export async function runImport({ dryRun }: { dryRun: boolean }): Promise<void> {
  // The lock ends with the process.
  const mayRun = dryRun || tryLock(join(importFolder(), 'lock'))
  if (!mayRun) throw new Error('Another import is running on this data folder.')
  await runInScope(createScope(), () => importContent(dryRun))
}
