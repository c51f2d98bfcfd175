import { buildClient, type Client } from '@datocms/cma-client-node'

export interface Connection {
  cmaUrl: string
  token: string
  environment?: string
}

const MOST_FAILED_REPLIES = 5

/** The official client retries a reply that is not JSON for ever, so a wrong address or an outage would hang a command. */
function boundedFetch(): typeof fetch {
  let failedReplies = 0
  return async (input, init) => {
    const response = await fetch(input, init)
    // A file goes to a bucket, which does not answer in JSON.
    if (init?.body instanceof ReadableStream) return response
    const isJson = response.headers.get('content-type')?.includes('application/json') ?? true
    failedReplies =
      response.status >= 500 || (!isJson && response.status !== 429) ? failedReplies + 1 : 0
    if (failedReplies > MOST_FAILED_REPLIES)
      throw new Error(
        `${new URL(response.url).origin} keeps failing (HTTP ${response.status}). Check NUXT_DATOCMS_CMA_URL and the status of DatoCMS.`,
      )
    return response
  }
}

export function connect({ cmaUrl, token, environment }: Connection): Client {
  return buildClient({ apiToken: token, baseUrl: cmaUrl, environment, fetchFn: boundedFetch() })
}
