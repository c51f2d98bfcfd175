// A mock of a third-party ratings service. It keeps everything in memory, and its reviews are
// made up.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'

/** Each product starts with a few fictional reviews, always the same for one id. */
function startingStars(productId) {
  const seed = Number(productId.slice(-3))
  return Array.from({ length: 1 + (seed % 9) }, (_, index) => 4 + ((seed + index) % 2))
}

export async function startRatingsApi({ port, key, webhookUrl, webhookSecret }) {
  const reviews = new Map()
  const invitations = new Map()
  const state = { isDown: false, ratingCalls: 0 }

  function ratingOf(productId) {
    const received = [...reviews.values()].filter((review) => review.productId === productId)
    const stars = [...startingStars(productId), ...received.map((review) => review.stars)]
    const total = stars.reduce((sum, value) => sum + value)
    return { productId, average: total / stars.length, count: stars.length }
  }

  const routes = {
    'GET /ratings': ({ query }) => {
      state.ratingCalls++
      return query.get('products').split(',').map(ratingOf)
    },
    'POST /invitations': ({ body }) => {
      const token = crypto.randomUUID()
      invitations.set(token, body.productId)
      return { token }
    },
    'POST /invitations/redeem': ({ body }) => {
      const productId = invitations.get(body.token) ?? null
      invitations.delete(body.token)
      return { productId }
    },
    'POST /reviews': async ({ body }) => {
      reviews.set(body.id, body)
      await fetch(webhookUrl, {
        method: 'POST',
        headers: { authorization: `Bearer ${webhookSecret}` },
        body: JSON.stringify({ productId: body.productId }),
      })
      return {}
    },
  }

  async function answer(request) {
    if (state.isDown) return { status: 503 }
    if (request.headers.authorization !== `Bearer ${key}`) return { status: 401 }
    const { pathname, searchParams: query } = new URL(request.url, 'http://localhost')
    const route = routes[`${request.method} ${pathname}`]
    if (!route) return { status: 404 }
    const body = request.method === 'POST' ? await json(request) : undefined
    return { status: 200, reply: await route({ query, body }) }
  }

  const server = createServer(async (request, response) => {
    const { status, reply = {} } = await answer(request).catch(() => ({ status: 500 }))
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply))
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return { state, stop: () => server.close().closeAllConnections() }
}
