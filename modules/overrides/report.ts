import type { UnusedOverride } from './site'

/** In the build folder. The commands print it, since they hide or outlive the build's output. */
export const UNUSED_OVERRIDES_FILE = 'vetrina/unused-overrides.txt'

/** Empty when there is nothing to say. */
export function describeUnusedOverrides(findings: UnusedOverride[]): string {
  if (!findings.length) return ''
  const lines = findings.map(({ path, reason }) => `  ${path}\n    ${reason}`)
  return ['These files look like overrides, but do not work as such:', ...lines].join('\n')
}
