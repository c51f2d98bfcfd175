/** The key of the model, and of the block's field that links to it. */
export const SHARED_SECTION = 'shared_section'

/** In a save, a block that did not change is only its id, and one that did may lack fields. */
type Entry = string | { id?: string; attributes?: Record<string, unknown> }

interface Save {
  id: string
  /** By locale. Absent if the save does not touch them. */
  sections: unknown
}

export interface SavedRecord {
  name: string
  sections: unknown
}

function entriesOf(sections: unknown): Entry[] {
  return Object.values(sections ?? {}).flatMap((entries) => entries ?? [])
}

function idOf(entry: Entry): string | undefined {
  return typeof entry === 'string' ? entry : entry.id
}

function linkOf(entry: Entry | undefined): unknown {
  return typeof entry === 'object' ? entry.attributes?.[SHARED_SECTION] : undefined
}

function linksIn(entries: Entry[], saved: Entry[] = []): string[] {
  const links = entries.map((entry) => {
    const link = linkOf(entry)
    if (link !== undefined) return link
    return linkOf(saved.find((candidate) => idOf(candidate) === idOf(entry)))
  })
  return links.filter((link) => typeof link === 'string')
}

/** The names of the shared sections through which this one would contain itself, if it would. */
export async function cycleOf(
  save: Save,
  read: (id: string) => Promise<SavedRecord>,
): Promise<string[] | undefined> {
  const before = await read(save.id)
  const links = linksIn(entriesOf(save.sections), entriesOf(before.sections))
  const paths = new Map<string, string[]>(links.map((id) => [id, []]))
  // Iterating over a Map also visits what is added meanwhile.
  for (const [id, through] of paths) {
    if (id === save.id) return through
    const { name, sections } = await read(id)
    const unvisited = linksIn(entriesOf(sections)).filter((link) => !paths.has(link))
    for (const link of unvisited) paths.set(link, [...through, name])
  }
}
