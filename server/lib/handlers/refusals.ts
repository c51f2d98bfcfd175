import type { NodeEventContext } from 'h3'

const REFUSALS = {
  429: {
    code: 'TOO_MANY_REQUESTS',
    message: 'Too many requests have come from your address. Try again in a minute.',
    retryAfter: '60',
  },
  503: {
    code: 'UNAVAILABLE',
    message: 'The shop is very busy. Try again in a moment.',
    retryAfter: '10',
  },
}

/** It is not the designed error page, since that would take the render that is being refused. */
export function sendRefusal({ req, res }: NodeEventContext, status: keyof typeof REFUSALS): void {
  const { code, message, retryAfter } = REFUSALS[status]
  const isApi = req.url?.startsWith('/api/')
  res.writeHead(status, {
    'content-type': isApi ? 'application/json' : 'text/plain; charset=utf-8',
    'cache-control': 'no-store',
    'retry-after': retryAfter,
  })
  // `failure` is what makes a page that is open in a browser offer "Try again".
  res.end(isApi ? JSON.stringify({ failure: 503, error: { code, message } }) : `${message}\n`)
}
