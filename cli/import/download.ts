import sharp from 'sharp'
import type { FileEmbed } from './html/embeds'

const MEGABYTE = 1024 * 1024

export interface DownloadLimits {
  megabytes: number
  seconds: number
}

const LIMITS: Record<FileEmbed['kind'], DownloadLimits> = {
  picture: { megabytes: 20, seconds: 30 },
  video: { megabytes: 200, seconds: 300 },
}

const PICTURE_EXTENSIONS = new Map(
  Object.entries({ jpeg: 'jpg', png: 'png', gif: 'gif', webp: 'webp', svg: 'svg', heif: 'avif' }),
)
const VIDEO_EXTENSIONS = new Map(
  Object.entries({ 'video/mp4': 'mp4', 'video/webm': 'webm', 'video/quicktime': 'mov' }),
)

export interface Download {
  bytes: Buffer
  extension: string
}

/** Its message completes "could not be fetched: …". */
export class DownloadFailed extends Error {
  constructor(
    reason: string,
    /** Another try may succeed. */
    readonly isTransient = false,
  ) {
    super(reason)
  }
}

/** The bytes are counted as they come, since a reply need not announce its length. */
async function readWithin(response: Response, megabytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let length = 0
  for await (const chunk of response.body ?? []) {
    length += chunk.length
    if (length > megabytes * MEGABYTE) throw new DownloadFailed(`it is over ${megabytes} MB`)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

async function fetchWithin(
  url: string,
  { megabytes, seconds }: DownloadLimits,
): Promise<{ bytes: Buffer; mediaType: string }> {
  const signal = AbortSignal.timeout(seconds * 1000)
  try {
    const response = await fetch(url, { signal })
    const { ok, status, headers } = response
    if (!ok) {
      await response.body?.cancel()
      throw new DownloadFailed(`its server answered ${status}`, status === 429 || status >= 500)
    }
    const [mediaType = ''] = (headers.get('content-type') ?? '').split(';')
    return { bytes: await readWithin(response, megabytes), mediaType }
  } catch (error) {
    if (error instanceof DownloadFailed) throw error
    const reason = signal.aborted ? `it took over ${seconds} s` : 'its server did not answer'
    throw new DownloadFailed(reason, true)
  }
}

/** By its content: a missing picture is often answered with a page, and status 200. */
async function pictureExtension(bytes: Buffer): Promise<string | undefined> {
  try {
    const { format } = await sharp(bytes).metadata()
    return PICTURE_EXTENSIONS.get(format)
  } catch {
    return undefined
  }
}

export async function download(
  url: string,
  kind: FileEmbed['kind'],
  limits = LIMITS[kind],
): Promise<Download> {
  if (!/^(?:https?|data):/.test(url)) throw new DownloadFailed('it is not on the web')
  const { bytes, mediaType } = await fetchWithin(url, limits)
  const extension =
    kind === 'picture' ? await pictureExtension(bytes) : VIDEO_EXTENSIONS.get(mediaType)
  if (!extension) throw new DownloadFailed(`it is not a ${kind} in a format for the web`)
  return { bytes, extension }
}
