import { defineComponent, getCurrentInstance, h, ref, watch } from 'vue'
import type { ComponentInternalInstance, PropType, VNode } from 'vue'
import { blockComponents } from '#vetrina-block-components'
import type { Block } from '#vetrina/shared/content'

/** The renderer gives text, lists of its own output, and promises of either. */
async function flatten(part: unknown): Promise<string> {
  const ready = await part
  return Array.isArray(ready) ? (await Promise.all(ready.map(flatten))).join('') : String(ready)
}

/** Vue's server renderer has no error boundary, so a block is rendered apart from its page. */
async function renderApart(vnode: VNode, parent: ComponentInternalInstance): Promise<string> {
  const { ssrRenderVNode } = await import('vue/server-renderer')
  const parts: unknown[] = []
  ssrRenderVNode((part) => void parts.push(part), vnode, parent)
  return flatten(parts)
}

/** Renders one block. It contains the block's failure, and leaves the server's HTML alone unless the block needs its script. */
export default defineComponent({
  props: {
    block: { type: Object as PropType<Block>, required: true },
    tag: { type: String, default: 'div' },
  },
  setup(props) {
    const site = useSite()
    const problem = ref<string>()
    const editing = (): object =>
      site.value.preview
        ? {
            'data-datocms-content-link-boundary': '',
            'data-datocms-content-link-url': props.block.editingUrl,
          }
        : {}
    const component = (): VNode =>
      h(blockComponents[props.block.type] ?? 'span', { block: props.block.data })
    const failure = (): VNode | null =>
      site.value.preview
        ? h(
            props.tag,
            { ...editing(), role: 'note' },
            h(
              'span',
              { class: 'block border border-dashed border-danger p-4 text-danger' },
              `${props.block.type}: ${props.block.problem ?? problem.value}`,
            ),
          )
        : h(props.tag)

    function report(error: unknown): false {
      problem.value = (error as Error).message
      console.error(
        JSON.stringify({
          level: 'error',
          msg: 'A block could not be rendered',
          block: props.block.type,
          reason: problem.value,
        }),
      )
      return false
    }
    onErrorCaptured(report)
    if (props.block.problem)
      return () =>
        props.block.problem
          ? failure()
          : h(props.tag, { ...editing(), key: 'mended' }, [component()])

    if (import.meta.server) {
      return renderApart(component(), getCurrentInstance()!)
        .catch(report)
        .then(
          (html) => () =>
            problem.value ? failure() : h(props.tag, { ...editing(), innerHTML: html }),
        )
    }

    const isAsleep = useIsAsleep(() => props.block, !props.block.interactive)
    watch(
      () => props.block,
      () => (problem.value = undefined),
    )
    return () => {
      if (problem.value || props.block.problem) return failure()
      return isAsleep.value
        ? h(props.tag)
        : h(props.tag, { ...editing(), key: 'awake' }, [component()])
    }
  },
})
