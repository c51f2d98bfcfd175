import { matchesSegments, segmentsOf } from '#vetrina/shared/route-patterns'

export interface ServerRoute {
  pattern: string
  /** In upper case. Absent when its handler takes every method. */
  method?: string
}

export type MethodDecision =
  { action: 'pass' } | { action: 'answer-as-get' } | { action: 'list' | 'refuse'; allow: string }

/** What HTTP asks of a request whose method may have no handler at its path. */
export function decideMethod(
  routes: readonly ServerRoute[],
  method: string,
  path: string,
): MethodDecision {
  const segments = segmentsOf(path)
  const methods = routes
    .filter(({ pattern }) => matchesSegments(pattern, segments))
    .map((route) => route.method ?? method)
  if (methods.length === 0 || methods.includes(method)) return { action: 'pass' }

  const hasGet = methods.includes('GET')
  if (hasGet && method === 'HEAD') return { action: 'answer-as-get' }
  // Outside /api, a page may share its path with the route that its form posts to.
  if (!hasGet && !path.startsWith('/api/')) return { action: 'pass' }

  const allowed = new Set([...methods, 'OPTIONS'])
  if (hasGet) allowed.add('HEAD')
  const allow = [...allowed].sort().join(', ')
  return { action: method === 'OPTIONS' ? 'list' : 'refuse', allow }
}
