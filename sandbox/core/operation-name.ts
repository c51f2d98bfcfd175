const ANONYMOUS = '(anonymous)'

/** A definition starts a line, or follows the closing brace of the one before it. */
const NAMED_OPERATION = /(?:^|\})[ \t]*(?:query|mutation)\s+(\w+)/m

/**
 * The name under which a GraphQL request is counted and matched against faults. It is found without
 * parsing, because requests that are not valid count too.
 */
export function operationNameOf(request: unknown): string {
  const { operationName, query } = (request ?? {}) as { operationName?: unknown; query?: unknown }
  if (typeof operationName === 'string' && operationName) return operationName
  if (typeof query !== 'string') return ANONYMOUS
  return NAMED_OPERATION.exec(query)?.[1] ?? ANONYMOUS
}
