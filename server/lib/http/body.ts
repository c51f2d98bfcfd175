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

/** The body's bytes as they came. */
export function readBounded(event: H3Event, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const refuse = (): void => {
      if (!event.handled) setResponseHeader(event, 'Connection', 'close')
      reject(new Refusal(413, 'TOO_LARGE', `The body is larger than ${maxBytes} bytes.`))
    }
    if (Number(getRequestHeader(event, 'content-length')) > maxBytes) return refuse()
    readRawBody(event, false).then(
      (body = Buffer.alloc(0)) => (body.length > maxBytes ? refuse() : resolve(body)),
      reject,
    )
    // A chunked body has no length to check beforehand.
    let size = 0
    event.node.req.on('data', (chunk: Buffer) => {
      if ((size += chunk.length) <= maxBytes) return
      event.node.req.pause()
      refuse()
    })
  })
}
