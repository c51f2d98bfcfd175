import type { IncomingMessage } from 'node:http'

// h3 and Nuxt have no hook for reading a header, and they read many for themselves. So a proxy
// notices each read, and the names of the functions on the stack tell whose it is.

const COMPOSABLES = ['useCookie', 'useRequestHeader', 'useRequestHeaders']
/** These copy all headers, so the proxy cannot see which one is wanted. */
const HEADER_HELPERS = ['getRequestHeader', 'getRequestHeaders']
/** The callers of those helpers within h3, Nitro and Nuxt. */
const FRAMEWORK_CALLERS = [
  'getProxyRequestHeaders',
  'getRequestIP',
  'hasReqHeader',
  'isJsonRequest',
  'createSSRContext',
  'defaultHandler',
]
const PERSONAL_HEADERS = ['cookie', 'authorization', 'accept-language', 'user-agent', 'referer']

/** The names of the calling functions, innermost first, from the caller of `trap` on. */
function callerNames(trap: (...args: never[]) => unknown): string[] {
  const holder = { stack: '' }
  Error.captureStackTrace(holder, trap)
  const frames = holder.stack.split('\n').slice(1)
  return frames.map((frame) => /at (?:async )?(?:\S+\.)?([\w$]+) /.exec(frame)?.[1] ?? '')
}

/** Names the way in which a site's code reads headers. Undefined when the framework reads them. */
function describeRead(callers: string[], header?: string): string | undefined {
  const composable = callers.find((name) => COMPOSABLES.includes(name))
  if (composable) return `${composable}()`
  if (callers[0] === 'parseCookies') return 'getCookie()'

  const helper = callers.findLast((name) => HEADER_HELPERS.includes(name))
  if (!helper) return header && `the header "${header}"`
  const caller = callers[callers.lastIndexOf(helper) + 1] ?? ''
  return FRAMEWORK_CALLERS.includes(caller) ? undefined : `${helper}()`
}

/** For development: tells `report` whenever a site's code reads this request's headers. */
export function watchHeaderReads(req: IncomingMessage, report: (read: string) => void): void {
  function get(headers: object, name: string | symbol): unknown {
    const isPersonal = typeof name === 'string' && PERSONAL_HEADERS.includes(name)
    const read = isPersonal && describeRead(callerNames(get), name)
    if (read) report(read)
    return Reflect.get(headers, name)
  }

  function ownKeys(headers: object): (string | symbol)[] {
    const read = describeRead(callerNames(ownKeys))
    if (read) report(read)
    return Reflect.ownKeys(headers)
  }

  req.headers = new Proxy<IncomingMessage['headers']>(req.headers, { get, ownKeys })
}
