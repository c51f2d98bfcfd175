import { ServiceError } from '../failures'
import { callService } from '../services/call'
import { noAnswer } from '../services/service-errors'
import { requiredSetting } from '../settings'

const MAX_REPLY_BYTES = 1024 * 1024

export interface ForwardedCall {
  /** Each has a breaker and a limiter of its own, so neither can stop buying. */
  api: 'shopify-proxy' | 'shopify-mcp'
  path: string
  headers: Record<string, string>
  body: Buffer
}

export interface ForwardedReply {
  status: number
  headers: Headers
  body: Buffer
}

async function readReply(response: Response): Promise<Buffer> {
  const reader = response.body?.getReader()
  if (!reader) return Buffer.alloc(0)

  const chunks: Uint8Array[] = []
  let size = 0
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length
    if (size > MAX_REPLY_BYTES) {
      await reader.cancel()
      throw new ServiceError('shopify', `an answer of over ${MAX_REPLY_BYTES} bytes`, false)
    }
    chunks.push(part.value)
  }
  return Buffer.concat(chunks)
}

async function post(call: ForwardedCall, signal: AbortSignal): Promise<ForwardedReply> {
  const response = await fetch(requiredSetting('NUXT_SHOPIFY_DOMAIN') + call.path, {
    method: 'POST',
    headers: call.headers,
    body: new Uint8Array(call.body),
    // Following one would take the visitor's cookies elsewhere.
    redirect: 'manual',
    signal,
  })
  const { status, headers } = response
  const body = await readReply(response)
  const isRedirect = status >= 300 && status < 400
  if (isRedirect || status >= 500) throw new ServiceError('shopify', `HTTP ${status}`, !isRedirect)
  return { status, headers, body }
}

/** Posts another program's request to the shop. A refusal of it is an answer, not a failure. */
export function forwardToShop(call: ForwardedCall): Promise<ForwardedReply> {
  return callService({
    service: 'shopify',
    api: call.api,
    name: 'Forward',
    repeatable: false,
    async send(signal) {
      try {
        return { value: await post(call, signal), tags: [] }
      } catch (error) {
        throw error instanceof ServiceError ? error : noAnswer('shopify', error)
      }
    },
  })
}
