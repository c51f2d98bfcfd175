import { buildClient, type Client } from '@datocms/cma-client-node'

export interface Connection {
  cmaUrl: string
  token: string
  environment?: string
}

const MAX_FAILURES_IN_A_ROW = 5

function isFailure(response: Response): boolean {
  if (response.status >= 500) return true
  if (response.status === 429) return false
  const contentType = response.headers.get('content-type')
  return contentType !== null && !contentType.includes('application/json')
}

/**
 * The official client retries a reply that is not JSON for ever, so a wrong address or an outage
 * would hang a command.
 */
function boundedFetch(): typeof fetch {
  let failuresInARow = 0
  return async (input, init) => {
    const response = await fetch(input, init)
    // A file goes to a bucket, which does not answer in JSON.
    if (init?.body instanceof ReadableStream) return response

    failuresInARow = isFailure(response) ? failuresInARow + 1 : 0
    if (failuresInARow > MAX_FAILURES_IN_A_ROW) {
      const { origin } = new URL(response.url)
      throw new Error(
        `${origin} keeps failing (HTTP ${response.status}). Check NUXT_DATOCMS_CMA_URL and the status of DatoCMS.`,
      )
    }
    return response
  }
}

export function connect({ cmaUrl, token, environment }: Connection): Client {
  return buildClient({ apiToken: token, baseUrl: cmaUrl, environment, fetchFn: boundedFetch() })
}
