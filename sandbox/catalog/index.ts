import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { parse } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { decodeText } from './decode'
import { formatProblem } from './problem'
import type { CatalogProblem } from './problem'
import { readProducts } from './products'
import { readTable } from './table'
import type { Catalog, CatalogProduct } from './types'

export { formatProblem }

const MAX_MEGABYTES = 100
const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024
const READ_FAILURES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'you may not read it',
}
const MAX_PROBLEMS_IN_ERROR = 10

async function readBytes(file: string): Promise<Buffer> {
  const tooLarge = `it is larger than the limit of ${MAX_MEGABYTES} MB`
  const { size } = await stat(file)
  if (size > MAX_BYTES) throw new Error(tooLarge)

  // A pipe has no size, so the read is bounded as well.
  const stream = createReadStream(file, { end: MAX_BYTES, highWaterMark: 1024 * 1024 })
  const bytes = await buffer(stream)
  if (bytes.length > MAX_BYTES) throw new Error(tooLarge)
  return bytes
}

/** `home_and-garden.csv` becomes "Home And Garden". */
function shopNameOf(file: string): string {
  const { name } = parse(file)
  const words = name.replace(/[\s_-]+/g, ' ').trim()
  const capitalized = words.replace(/(?<=^| )\p{L}/gu, (letter) => letter.toUpperCase())
  return capitalized || 'Shop'
}

async function readFileProducts(
  file: string,
  problems: CatalogProblem[],
): Promise<CatalogProduct[]> {
  try {
    const bytes = await readBytes(file)
    const text = decodeText(bytes, problems)
    const table = readTable(text, problems)
    return readProducts(table, problems)
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException
    const reason = READ_FAILURES[code] ?? message
    throw new Error(`Cannot read ${file} as a Shopify product CSV: ${reason}.`, { cause })
  }
}

/** Reads Shopify's product CSV. Bad rows are left out and listed. A file with no product throws. */
export async function readCatalog(
  file: string,
): Promise<{ catalog: Catalog; problems: CatalogProblem[] }> {
  const problems: CatalogProblem[] = []
  const products = await readFileProducts(file, problems)
  problems.sort((a, b) => a.line - b.line)
  if (products.length > 0) return { catalog: { shopName: shopNameOf(file), products }, problems }

  const firstProblems = problems.slice(0, MAX_PROBLEMS_IN_ERROR)
  const details = firstProblems.map((problem) => formatProblem(file, problem))
  throw new Error([`${file} holds no usable product.`, ...details].join('\n'))
}
