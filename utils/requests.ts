import { FRAMED_HEADER } from '#vetrina/shared/cart'

const TIMEOUT_MS = 30_000

/** A hung request would hold the cart's lock, which all tabs share. Safari 15 has no timeout. */
export const timeoutSignal = (): AbortSignal | undefined => AbortSignal.timeout?.(TIMEOUT_MS)

/** Inside another site's frame, the server must set partitioned cookies. */
export const frameHeaders = (): Record<string, string> =>
  window.top === window ? {} : { [FRAMED_HEADER]: '1' }

export async function postJson<T>(url: string, data: object): Promise<{ ok: boolean; body: T }> {
  const response = await fetch(url, {
    method: 'POST',
    keepalive: true,
    signal: timeoutSignal(),
    headers: { 'content-type': 'application/json', ...frameHeaders() },
    body: JSON.stringify(data),
  })
  return { ok: response.ok, body: await response.json() }
}
