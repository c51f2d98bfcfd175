import type { Demand } from '../limiter'
import type { Scope } from '../scope'

/** A job or a command has no request, and so no visitor. */
function isBackground(scope: Scope): boolean {
  if (scope.isAwaited?.()) return false
  return scope.isBackground ?? !scope.event
}

function isAbandoned({ isAbandoned, isBackground, isSharedRender, event }: Scope): boolean {
  if (isBackground) return false
  if (isAbandoned) return isAbandoned()
  // Others may wait for a shared render, and a change is finished even if its sender has left.
  if (isSharedRender || event?.method !== 'GET') return false
  const { destroyed, writableEnded } = event.node.res
  return destroyed && !writableEnded
}

/** The demand of everyone in a list that may still grow. A write is never abandoned. */
export function demandOf(scopes: readonly Scope[], isRead: boolean): Demand {
  return {
    isBackground: () => scopes.every(isBackground),
    isAbandoned: () => isRead && scopes.every(isAbandoned),
  }
}
