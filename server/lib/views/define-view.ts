import { defineEventHandler, getRequestURL, setResponseHeader, setResponseStatus } from 'h3'
import type { EventHandler, EventHandlerRequest, H3Event } from 'h3'
import { isLocalPath, MARKET_PARAM, marketPath } from '#vetrina/shared/markets'
import { PREVIEW_PARAMS, withPreview, withQuery } from '#vetrina/shared/preview'
import type { View, ViewResult } from '#vetrina/shared/view'
import { previewState } from '../draft/session'
import { ServiceError } from '../failures'
import { withExtras } from '../loaders/extras'
import { log } from '../log'
import { allowSharing, currentScope } from '../scope'
import { findRedirect } from './redirects'

export interface ViewRequest {
  /** The page's path within its market, percent-encoded. */
  path: string
  /** The route's parameters, decoded. */
  params: Record<string, string>
  query: URLSearchParams
}

type Ending = Exclude<ViewResult, { view: View }>

/** Thrown to end a view early. */
class Interruption extends Error {
  constructor(readonly ending: Ending) {
    super('The view ended early')
  }
}

/** `draftNotice` tells an editor why. */
export function notFound(draftNotice?: string): never {
  throw new Interruption({ failure: 404, draftNotice })
}

/** For input past a stated limit. */
export function refuse(): never {
  throw new Interruption({ failure: 400 })
}

/** A site path leads on within the scope's market. It must be percent-encoded already. */
export function redirect(to: string, status: 301 | 302 = 301): never {
  throw new Interruption({ redirect: { to: marketPath(currentScope().market, to), status } })
}

/** A permanent redirect that keeps the query. */
export function moveTo(path: string, query: URLSearchParams): never {
  redirect(withQuery(path, String(query)))
}

function readRequest(event: H3Event): ViewRequest | undefined {
  const { pathname, searchParams: query } = getRequestURL(event)
  for (const name of [MARKET_PARAM, ...PREVIEW_PARAMS]) query.delete(name)
  try {
    const params = Object.entries(event.context.params ?? {}).map(([name, value]) => [
      name,
      decodeURIComponent(value),
    ])
    decodeURIComponent(pathname)
    return {
      path: pathname.slice('/api/views'.length).replace(/\/$/, '') || '/',
      params: Object.fromEntries(params),
      query,
    }
  } catch {
    return undefined
  }
}

async function endingOf(err: unknown, request: ViewRequest): Promise<Ending> {
  if (err instanceof Interruption)
    return (
      ('failure' in err.ending && err.ending.failure === 404 && (await findRedirect(request))) ||
      err.ending
    )
  if (!(err instanceof ServiceError)) throw err
  log.error({ reason: err.message }, 'A page is unavailable')
  return { failure: 503 }
}

function send(event: H3Event, ending: Ending): Ending {
  if ('redirect' in ending)
    return {
      redirect: {
        ...ending.redirect,
        to: isLocalPath(ending.redirect.to)
          ? withPreview(ending.redirect.to, previewState())
          : ending.redirect.to,
      },
    }
  setResponseStatus(event, ending.failure)
  if (ending.failure === 503) setResponseHeader(event, 'Retry-After', 10)
  return ending
}

/** The route `/api/views/<a page's path>`: what the page at that path shows. Public unless it calls `keepPrivate`. */
export function defineView<T extends View>(
  load: (request: ViewRequest) => Promise<T>,
): EventHandler<EventHandlerRequest, Promise<ViewResult<T>>> {
  return defineEventHandler(async (event) => {
    allowSharing()
    const request = readRequest(event)
    if (!request) return send(event, { failure: 404 })
    return load(request).then(
      async (view) => ({ view: await withExtras(view) }),
      async (error: unknown) => send(event, await endingOf(error, request)),
    )
  })
}
