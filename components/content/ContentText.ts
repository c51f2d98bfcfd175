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

const opensNewTab = (meta: Link['meta']): boolean =>
  !!meta?.some(({ id, value }) => id === 'target' && value === '_blank')
const wrap = (component: Component, props: object, children?: unknown): VNode =>
  h(component, props, { default: () => children })

/** Structured Text. A site changes a renderer by replacing a component in `components/text/`, or through `useTextRules`. */
export default defineComponent({
  props: { text: { type: Object as PropType<RichText | null>, default: null } },
  setup(props) {
    const site = useSite()
    const own = useTextRules()
    const renderers = {
      customMarkRules: own.marks,
      customNodeRules: [
        ...own.nodes,
        renderNodeRule(isHeading, ({ node, key, children }) =>
          wrap(
            TextHeading,
            { key, level: node.level, id: 'id' in node ? node.id : undefined },
            children,
          ),
        ),
        renderNodeRule(isCode, ({ node, key }) =>
          wrap(TextCode, { key, lines: 'lines' in node ? node.lines : [], marked: node.highlight }),
        ),
        renderNodeRule(isBlockquote, ({ node, key, children }) =>
          wrap(TextQuote, { key, attribution: node.attribution }, children),
        ),
        renderNodeRule(isLink, ({ node, key, children }) =>
          wrap(TextLink, { key, to: node.url, newTab: opensNewTab(node.meta) }, children),
        ),
      ],
      renderBlock: ({ record }: { record: Block }) =>
        h(ContentBlock, { block: record, class: 'text-block measure' }),
      renderInlineBlock: ({ record }: { record: Block }) =>
        h(ContentBlock, { block: record, tag: 'span' }),
      renderInlineRecord: ({ record }: { record: LinkedRecord }) =>
        wrap(TextInlineRecord, { record }),
      renderLinkToRecord: ({
        record,
        children,
        transformedMeta,
      }: {
        record: LinkedRecord
        children: unknown
        transformedMeta?: { target?: string }
      }) =>
        wrap(TextLink, { to: record.to, newTab: transformedMeta?.target === '_blank' }, children),
    }
    return () =>
      props.text &&
      h(StructuredText as Component, {
        ...renderers,
        'data': props.text,
        'class': 'rich-text',
        'data-datocms-content-link-group': site.value.preview ? '' : undefined,
      })
  },
})
