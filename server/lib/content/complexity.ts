/** DatoCMS refuses a query that costs more, unless the project's plan allows it. */
export const COMPLEXITY_CAP = 10_000_000
export const COMPLEXITY_WARNING_SHARE = 0.6

/** What DatoCMS says that a query cost, if that is near the project's cap. */
export function alarmingComplexity(
  headers: Headers,
): { complexity: number; cap: number } | undefined {
  const complexity = Number(headers.get('x-complexity'))
  const cap = Number(headers.get('x-max-complexity')) || COMPLEXITY_CAP
  return complexity > cap * COMPLEXITY_WARNING_SHARE ? { complexity, cap } : undefined
}
