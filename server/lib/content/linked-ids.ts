import type { ModelKey } from '#vetrina/shared/extensions'
import { allOf, content } from './client'
import { linksQuery } from './record-queries'
import { unlessModelMissing, writtenOnce } from './records'

type LinksByField = Record<string, { id: string } | { id: string }[] | null>

/** The ids of all that the model's records link to in these fields, whatever the market. */
export async function linkedIds(apiKey: ModelKey, fieldKeys: string[]): Promise<Set<string>> {
  const name = `links ${apiKey} ${fieldKeys.join(' ')}`
  const query = writtenOnce<{ records: LinksByField[] }>(name, linksQuery, () =>
    linksQuery(apiKey, fieldKeys),
  )
  const reading = allOf(async (window) => {
    const { records } = await content(query, window)
    return records
  })
  const records = (await reading.catch(unlessModelMissing)) ?? []
  const links = records.flatMap((record) => Object.values(record).flat())
  return new Set(links.flatMap((link) => link?.id ?? []))
}
