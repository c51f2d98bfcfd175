import { counted, listed } from '../terminal'
import type { Group, PlannedRecord } from './plan'

/** By a page's or an article's old path, what there is to say about it. */
export type Remarks = Map<string, string[]>

/** The shop's text could otherwise steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ')
}

export function printRemarks(heading: string, remarks: Remarks): void {
  const lines = [...remarks].flatMap(([path, sentences]) =>
    sentences.map((sentence) => printable(`${path}: ${sentence}`)),
  )
  if (lines.length) console.log(listed(heading, lines))
}

function newGroups(records: PlannedRecord[]): Group[] {
  const groups = new Set(records.flatMap((record) => record.groups))
  return [...groups].filter(({ exists }) => !exists)
}

/** Such as "2 pages, 1 article, 1 author, 0 topics". */
export function tally(records: PlannedRecord[]): string {
  const made = [...records.map(({ source }) => source), ...newGroups(records)]
  const counts = ['page', 'article', 'author', 'topic'].map((noun) =>
    counted(made.filter(({ model }) => model === noun).length, noun),
  )
  return counts.join(', ')
}

export function printPlanned(records: PlannedRecord[]): void {
  for (const { source, slugs } of records) {
    const locales = Object.keys(slugs).join(', ')
    console.log(
      printable(`  would import: ${source.path}, "${source.original.title}" (${locales})`),
    )
  }
  for (const { model, name } of newGroups(records)) {
    console.log(printable(`  would create the ${model}: ${name}`))
  }
}
