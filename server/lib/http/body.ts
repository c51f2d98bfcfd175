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

function tooLarge(event: H3Event, maxBytes: number): Refusal {
  // The rest of the body is never read, so the connection cannot be used again.
  if (!event.handled) setResponseHeader(event, 'Connection', 'close')
  return new Refusal(413, 'TOO_LARGE', `The body is larger than ${maxBytes} bytes.`)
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

/** The body's bytes as they came. A longer body than `maxBytes` is refused with a 413. */
export async function readBounded(event: H3Event, maxBytes: number): Promise<Buffer> {
  const announcedBytes = Number(getRequestHeader(event, 'content-length'))
  if (announcedBytes > maxBytes) throw tooLarge(event, maxBytes)

  const body = await Promise.race([readRawBody(event, false), rejectOnOverflow(event, maxBytes)])
  // A serverless host hands the body over whole, without a stream to count.
  if (body && body.length > maxBytes) throw tooLarge(event, maxBytes)
  return body ?? Buffer.alloc(0)
}
