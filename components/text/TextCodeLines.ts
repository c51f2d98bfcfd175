import { defineComponent, h } from 'vue'
import type { PropType, VNode } from 'vue'
import type { CodeLine } from '#vetrina/shared/content'

function renderLine(line: CodeLine, isMarked: boolean): VNode {
  const pieces = line.map(({ text, color }) => h('span', { style: { color } }, text))
  // The line break keeps an empty line's height, and is copied with the text.
  const children = [...pieces, '\n']
  if (isMarked) return h('mark', { class: 'px-5 !bg-[#fff8c5]' }, children)
  return h('span', { class: 'px-5' }, children)
}

/** A render function, because inside `<pre>` a template's indentation would show. */
export default defineComponent({
  props: {
    lines: { type: Array as PropType<CodeLine[]>, required: true },
    /** Counts lines from 0. */
    marked: { type: Array as PropType<number[]>, default: () => [] },
  },
  setup(props) {
    return () => {
      const lines = props.lines.map((line, index) => renderLine(line, props.marked.includes(index)))
      return h('code', { class: 'grid min-w-max' }, lines)
    }
  },
})
