import { createHash } from 'node:crypto'
import { formatProblem, readCatalog } from '#vetrina/sandbox/catalog'
import type { Catalog } from '#vetrina/sandbox/catalog/types'
import { demoCatalog } from '#vetrina/sandbox/demo/catalog'
import { withPlaceholderImages } from '#vetrina/sandbox/pictures'

const PROBLEMS_SHOWN = 10

export interface NamedCatalog {
  catalog: Catalog
  /** Names the folder of its state. */
  stateName: string
}

/**
 * A catalog is known by its handles: moving the file, or editing a price in it, keeps the state.
 */
function stateNameOf(catalog: Catalog): string {
  const handles = catalog.products.map(({ handle }) => handle).sort()
  const digest = createHash('sha256').update(handles.join('\n')).digest('hex')
  return `catalog-${digest.slice(0, 12)}`
}

/** The catalog in a CSV file, or the demo's. */
export async function loadCatalog(
  file: string | undefined,
  placeholderImages: boolean,
): Promise<NamedCatalog> {
  if (!file) return { catalog: demoCatalog(), stateName: 'demo' }
  const { catalog, problems } = await readCatalog(file)
  for (const problem of problems.slice(0, PROBLEMS_SHOWN))
    console.warn(formatProblem(file, problem))
  const unshown = problems.length - PROBLEMS_SHOWN
  if (unshown > 0) console.warn(`…and ${unshown} more. \`vetrina catalog\` lists them all.`)

  return {
    catalog: placeholderImages ? withPlaceholderImages(catalog) : catalog,
    stateName: stateNameOf(catalog),
  }
}
