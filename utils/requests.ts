import { FRAMED_HEADER } from '#vetrina/shared/cart'

/** Inside another site's frame, the server must set partitioned cookies. */
export const frameHeaders = (): Record<string, string> =>
  window.top === window ? {} : { [FRAMED_HEADER]: '1' }

export async function postJson<T>(url: string, data: object): Promise<{ ok: boolean; body: T }> {
  const response = await fetch(url, {
    method: 'POST',
    keepalive: true,
    headers: { 'content-type': 'application/json', ...frameHeaders() },
    body: JSON.stringify(data),
  })
  return { ok: response.ok, body: await response.json() }
}
