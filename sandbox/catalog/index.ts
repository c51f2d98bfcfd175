import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { parse } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { decodeText } from './decode'
import { formatProblem } from './problem'
import type { CatalogProblem } from './problem'
import { readProducts } from './products'
import { readTable } from './table'
import type { Catalog } from './types'

export { formatProblem }

const MAX_MEGABYTES = 100
const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024
const READ_FAILURES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'you may not read it',
}

async function readBytes(file: string): Promise<Buffer> {
  // A pipe has no size, so the read is bounded as well.
  const bytes =
    (await stat(file)).size > MAX_BYTES
      ? undefined
      : await buffer(createReadStream(file, { end: MAX_BYTES, highWaterMark: 1024 * 1024 }))
  if (!bytes || bytes.length > MAX_BYTES)
    throw new Error(`it is larger than the limit of ${MAX_MEGABYTES} MB`)
  return bytes
}

function shopNameOf(file: string): string {
  return (
    parse(file)
      .name.replace(/[\s_-]+/g, ' ')
      .trim()
      .replace(/(?<=^| )\p{L}/gu, (letter) => letter.toUpperCase()) || 'Shop'
  )
}

/** Reads Shopify's product CSV. Bad rows are left out and listed; a file that is no catalog throws. */
export async function readCatalog(
  file: string,
): Promise<{ catalog: Catalog; problems: CatalogProblem[] }> {
  const problems: CatalogProblem[] = []
  try {
    const table = readTable(decodeText(await readBytes(file), problems), problems)
    const products = readProducts(table, problems)
    problems.sort((a, b) => a.line - b.line)
    if (products.length) return { catalog: { shopName: shopNameOf(file), products }, problems }
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException
    throw new Error(
      `Cannot read ${file} as a Shopify product CSV: ${READ_FAILURES[code] ?? message}.`,
      { cause },
    )
  }
  throw new Error(
    [
      `${file} holds no usable product.`,
      ...problems.slice(0, 10).map((problem) => formatProblem(file, problem)),
    ].join('\n'),
  )
}
