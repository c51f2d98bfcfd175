type Json = Awaited<ReturnType<Response['json']>>
type HeaderValues = Record<string, string>

export interface Reply {
  status: number
  headers: Headers
  text: string
  /** The `X-Cache` header: `hit`, `miss` or `stale`. */
  cache: string | null
  location: string | null
  /** Undefined unless the body is JSON. */
  json: Json
}

/** A browser without scripts: it keeps cookies, and follows no redirect by itself. */
export class Visitor {
  readonly cookies = new Map<string, string>()

  constructor(private readonly site: { url: string }) {}

  async get(path: string, init: RequestInit = {}): Promise<Reply> {
    const response = await fetch(new URL(path, this.site.url), {
      redirect: 'manual',
      ...init,
      headers: { ...this.cookieHeader(), ...init.headers },
    })
    const { status, headers } = response
    this.keepCookies(headers)
    const text = await response.text()
    const isJson = text !== '' && !!headers.get('content-type')?.includes('json')
    return {
      status,
      headers,
      text,
      cache: headers.get('x-cache'),
      location: headers.get('location'),
      json: isJson ? JSON.parse(text) : undefined,
    }
  }

  /** Posts JSON. */
  post(path: string, body: unknown, headers: HeaderValues = {}): Promise<Reply> {
    return this.get(path, {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json', ...headers },
    })
  }

  /** Posts a form. */
  submit(path: string, fields: Record<string, string>): Promise<Reply> {
    return this.get(path, { method: 'POST', body: new URLSearchParams(fields) })
  }

  /** One change to the cart, and its answer. */
  async cart(change: object): Promise<Json> {
    const { json } = await this.post('/api/cart', change)
    return json
  }

  private cookieHeader(): HeaderValues {
    const pairs = [...this.cookies].map(([name, value]) => `${name}=${value}`)
    return pairs.length ? { cookie: pairs.join('; ') } : {}
  }

  private keepCookies(headers: Headers): void {
    for (const header of headers.getSetCookie()) {
      const [, name = '', value] = /^([^=]+)=([^;]*)/.exec(header) ?? []
      if (value) this.cookies.set(name, value)
      else this.cookies.delete(name)
    }
  }
}
