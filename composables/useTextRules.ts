import type { renderMarkRule, renderNodeRule } from 'vue-datocms'

export interface TextRules {
  nodes: ReturnType<typeof renderNodeRule>[]
  marks: ReturnType<typeof renderMarkRule>[]
}

/**
 * A site replaces this file to render any node or mark of Structured Text its own way. Its rules
 * come before the built-in ones.
 */
export function useTextRules(): TextRules {
  return { nodes: [], marks: [] }
}
