import { getRequestHeader, readRawBody, setResponseHeader } from 'h3'
import type { H3Event } from 'h3'

/** A request that is turned down before any service hears of it. */
export class Refusal extends Error {
  override name = 'Refusal'

  constructor(
    readonly statusCode: number,
    readonly code: string,
    message: string,
  ) {
    super(message)
  }
}

/** A body may take this long, and a second more for each 100 KB that it may have. */
const BODY_WAIT_MS = 10_000
const BYTES_PER_MS = 100

/** The rest of the body is never read, so the connection cannot be used again. */
function closeAfterReply(event: H3Event): void {
  if (!event.handled) setResponseHeader(event, 'Connection', 'close')
}

function tooLarge(event: H3Event, maxBytes: number): Refusal {
  closeAfterReply(event)
  return new Refusal(413, 'TOO_LARGE', `The body is larger than ${maxBytes} bytes.`)
}

async function inTime<T>(event: H3Event, waitMs: number, reading: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined
  const tooSlow = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => {
      closeAfterReply(event)
      reject(new Refusal(408, 'TOO_SLOW', 'The body did not arrive in time.'))
    }, waitMs)
  })
  try {
    return await Promise.race([reading, tooSlow])
  } finally {
    clearTimeout(timer)
  }
}

/** Node goes on reading a body that the route has answered without, for as long as it drips. */
export function cutOffUnreadBody({ node: { req, res } }: H3Event): void {
  res.once('finish', () => {
    if (req.complete) return
    const cutOff = (): void => {
      if (!req.complete) req.socket.destroy()
    }
    setTimeout(cutOff, BODY_WAIT_MS).unref()
  })
}

/** A chunked body has no length to check beforehand, so it is counted as it arrives. */
function rejectOnOverflow(event: H3Event, maxBytes: number): Promise<never> {
  return new Promise((_resolve, reject) => {
    let size = 0
    event.node.req.on('data', (chunk: Buffer) => {
      size += chunk.length
      if (size <= maxBytes) return
      event.node.req.pause()
      reject(tooLarge(event, maxBytes))
    })
  })
}

/** The body's raw bytes. One over `maxBytes` is refused with a 413, a slow one with a 408. */
export async function readBounded(event: H3Event, maxBytes: number): Promise<Buffer> {
  const announcedBytes = Number(getRequestHeader(event, 'content-length'))
  if (announcedBytes > maxBytes) throw tooLarge(event, maxBytes)

  const reading = Promise.race([readRawBody(event, false), rejectOnOverflow(event, maxBytes)])
  const body = await inTime(event, BODY_WAIT_MS + maxBytes / BYTES_PER_MS, reading)
  // A serverless host hands the body over whole, without a stream to count.
  if (body && body.length > maxBytes) throw tooLarge(event, maxBytes)
  return body ?? Buffer.alloc(0)
}
