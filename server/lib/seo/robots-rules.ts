/** The `Disallow` values that cover a route's pattern, with or without a query. */
export function robotsRules(pattern: string): string[] {
  if (pattern.endsWith('/**')) {
    const parent = pattern.slice(0, -'/**'.length)
    return [`${parent}$`, `${parent}?`, `${parent}/`]
  }
  if (pattern.endsWith('/*')) return [pattern.slice(0, -'*'.length)]
  return [`${pattern}$`, `${pattern}?`]
}
