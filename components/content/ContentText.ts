import { isBlockquote, isCode, isHeading, isLink } from 'datocms-structured-text-utils'
import type { Link } from 'datocms-structured-text-utils'
import { defineComponent, h } from 'vue'
import type { Component, PropType, VNode } from 'vue'
import { renderNodeRule, StructuredText } from 'vue-datocms'
import {
  ContentBlock,
  TextCode,
  TextHeading,
  TextInlineRecord,
  TextLink,
  TextQuote,
} from '#components'
import type { Block, LinkedRecord, RichText } from '#vetrina/shared/content'

interface RecordLink {
  record: LinkedRecord
  children: unknown
  transformedMeta?: { target?: string }
}

function opensNewTab({ meta }: Link): boolean {
  return meta?.some(({ id, value }) => id === 'target' && value === '_blank') ?? false
}

function wrap(component: Component, props: object, children?: unknown): VNode {
  return h(component, props, { default: () => children })
}

/** The server has given each heading an `id`, and each piece of code its coloured `lines`. */
const NODE_RULES = [
  renderNodeRule(isHeading, ({ node, key, children }) => {
    const id = 'id' in node ? node.id : undefined
    return wrap(TextHeading, { key, level: node.level, id }, children)
  }),
  renderNodeRule(isCode, ({ node, key }) => {
    const lines = 'lines' in node ? node.lines : []
    return wrap(TextCode, { key, lines, marked: node.highlight })
  }),
  renderNodeRule(isBlockquote, ({ node, key, children }) => {
    return wrap(TextQuote, { key, attribution: node.attribution }, children)
  }),
  renderNodeRule(isLink, ({ node, key, children }) => {
    return wrap(TextLink, { key, to: node.url, newTab: opensNewTab(node) }, children)
  }),
]

const RECORD_RENDERERS = {
  renderBlock({ record }: { record: Block }): VNode {
    return h(ContentBlock, { block: record, class: 'text-block measure' })
  },
  renderInlineBlock({ record }: { record: Block }): VNode {
    return h(ContentBlock, { block: record, tag: 'span' })
  },
  renderInlineRecord({ record }: { record: LinkedRecord }): VNode {
    return wrap(TextInlineRecord, { record })
  },
  renderLinkToRecord({ record, children, transformedMeta }: RecordLink): VNode {
    const newTab = transformedMeta?.target === '_blank'
    return wrap(TextLink, { to: record.to, newTab }, children)
  },
}

/**
 * Structured Text. A site changes a renderer by replacing a component in `components/text/`, or
 * through `useTextRules`.
 */
export default defineComponent({
  props: { text: { type: Object as PropType<RichText | null>, default: null } },
  setup(props) {
    const site = useSite()
    const siteRules = useTextRules()
    const customNodeRules = [...siteRules.nodes, ...NODE_RULES]

    return () => {
      if (!props.text) return null
      return h(StructuredText as Component, {
        ...RECORD_RENDERERS,
        customNodeRules,
        'customMarkRules': siteRules.marks,
        'data': props.text,
        'class': 'rich-text',
        'data-datocms-content-link-group': site.value.preview ? '' : undefined,
      })
    }
  },
})
