import { noteHistoryEntry } from '#vetrina/modules/navigation/runtime/dialog-history'

// What was typed into a product's fields stays with the page's history entry. So Back restores it,
// while a new visit to the product starts empty.

const VERSION = 1

interface HistoryNote {
  version: number
  path: string
  answers: Record<string, string>
}

function keptAnswers(): Map<string, string> {
  const note: HistoryNote | undefined = history.state?.lineFields
  const isThisPage = note?.version === VERSION && note.path === location.pathname
  return new Map(isThisPage ? Object.entries(note.answers) : [])
}

export function keptAnswer(key: string): string | undefined {
  return keptAnswers().get(key)
}

export function keepAnswer(key: string, value: string): void {
  const answers = Object.fromEntries(keptAnswers().set(key, value))
  const note: HistoryNote = { version: VERSION, path: location.pathname, answers }
  history.replaceState({ ...history.state, lineFields: note }, '')
  noteHistoryEntry()
}
