import { shallowRef } from 'vue'
import type { Ref } from 'vue'
import { parseList } from '#vetrina/shared/remembered'

export interface StoredList {
  /** Product numbers, the newest first. */
  numbers: Readonly<Ref<string[]>>
  /** False if the browser refused to store it. The list then lasts as long as the document. */
  change: (edit: (numbers: string[]) => string[]) => boolean
}

function openList(key: string, limit: number, storage: () => Storage): StoredList {
  const numbers = shallowRef<string[]>([])
  let isStored = true

  function read(): void {
    try {
      if (isStored) numbers.value = parseList(storage().getItem(key), limit)
    } catch {
      isStored = false
    }
  }

  function change(edit: (numbers: string[]) => string[]): boolean {
    // Another tab's change may not have been announced yet.
    read()
    numbers.value = edit(numbers.value).slice(0, limit)
    try {
      storage().setItem(key, JSON.stringify(numbers.value))
      isStored = true
    } catch {
      isStored = false
    }
    return isStored
  }

  read()
  addEventListener('storage', read)
  // A page in the back/forward cache hears of no changes.
  addEventListener('pageshow', read)
  return { numbers, change }
}

const lists: Record<string, StoredList> = {}

/** A list of products, by default in local storage and in step across tabs. Only for the browser. */
export function storedList(
  key: string,
  limit: number,
  storage: () => Storage = () => localStorage,
): StoredList {
  lists[key] ??= openList(key, limit, storage)
  return lists[key]
}
