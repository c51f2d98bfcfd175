import { createHash } from 'node:crypto'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, parse } from 'node:path'
import type { Client } from '@datocms/cma-client-node'
import { decode } from 'ufo'
import { createOnce } from '#vetrina/cms/setup/ids'
import { explainFailure } from '#vetrina/cms/setup/errors'
import { toHandle } from '#vetrina/server/lib/commerce/theme-paths'
import { derivedId } from '#vetrina/server/lib/content/ids'
import { unlessMissing } from '#vetrina/server/lib/content/management'
import { download, DownloadFailed } from './download'
import type { Download } from './download'
import type { FileEmbed } from './html/embeds'
import { isAboutContent } from './refusals'

const SHOPIFY_CDN = 'cdn.shopify.com'
const LONGEST_NAME = 60

export type UploadResult = { id: string } | { failure: string }
export type Upload = (file: FileEmbed) => Promise<UploadResult>

function fileName({ url, kind }: FileEmbed, extension: string): string {
  const { protocol, pathname } = new URL(url)
  const name = protocol === 'data:' ? '' : toHandle(parse(decode(pathname)).name)
  return `${name.slice(0, LONGEST_NAME) || kind}.${extension}`
}

/** The id follows from the bytes, so a file is stored once, under whichever addresses and runs. */
async function store(
  client: Client,
  file: FileEmbed,
  { bytes, extension }: Download,
): Promise<string> {
  const id = derivedId(`import file ${createHash('sha256').update(bytes).digest('hex')}`)
  const existing = await client.uploads.find(id).catch(unlessMissing)
  if (existing) return id

  const folder = await mkdtemp(join(tmpdir(), 'vetrina-import-'))
  try {
    const localPath = join(folder, fileName(file, extension))
    await writeFile(localPath, bytes)
    await createOnce(
      () => client.uploads.createFromLocalFile({ id, localPath }),
      () => client.uploads.find(id),
    )
    return id
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}

/** `shopUrls` are the shop's own addresses. */
export function createUploader(client: Client, shopUrls: string[]): Upload {
  const shopHosts = [SHOPIFY_CDN, ...shopUrls.map((url) => new URL(url).host)]
  const results = new Map<string, UploadResult>()

  async function copy(file: FileEmbed): Promise<UploadResult> {
    try {
      const downloaded = await download(file.url, file.kind)
      return { id: await store(client, file, downloaded) }
    } catch (cause) {
      if (isAboutContent(cause)) return { failure: explainFailure(cause).replace(/\.$/, '') }
      if (!(cause instanceof DownloadFailed)) throw cause
      // A record is written only once, so an outage at Shopify must not cost it its pictures.
      if (cause.isTransient && shopHosts.includes(new URL(file.url).host)) {
        throw new Error(`${file.url} could not be fetched: ${cause.message}.`, { cause })
      }
      return { failure: cause.message }
    }
  }

  return async (file) => {
    const key = `${file.kind} ${file.url}`
    const result = results.get(key) ?? (await copy(file))
    results.set(key, result)
    return result
  }
}
