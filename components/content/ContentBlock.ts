import { defineComponent, Fragment, getCurrentInstance, h, onErrorCaptured, ref, watch } from 'vue'
import type { PropType, VNode } from 'vue'
import { SiteOutlet } from '#components'
import { blocksWithAppendedOutlet } from '#vetrina-outlets'
import { renderApart } from '#vetrina/internals/vue-server-render'
import type { Block } from '#vetrina/shared/content'
import { blockComponent } from './late-components'

/**
 * Renders one block. It contains the block's failure, and leaves the server's HTML alone unless
 * the block needs its script.
 */
export default defineComponent({
  props: {
    block: { type: Object as PropType<Block>, required: true },
    tag: { type: String as PropType<'div' | 'span'>, default: 'div' },
  },
  setup(props) {
    const site = useSite()
    const renderProblem = ref<string>()
    const problem = (): string | undefined => props.block.problem ?? renderProblem.value

    function editingAttributes(): object {
      if (!site.value.preview) return {}
      return {
        'data-datocms-content-link-boundary': '',
        'data-datocms-content-link-url': props.block.editingUrl,
      }
    }

    function content(): VNode {
      const { type, data } = props.block
      const block = h(blockComponent(type), { block: data })
      if (!blocksWithAppendedOutlet.includes(type)) return block

      const outlet = h(SiteOutlet, { name: `block-${type}`, tag: props.tag, block: data })
      return h(Fragment, [block, outlet])
    }

    /** Editors see what broke. Shoppers see nothing. */
    function failure(): VNode {
      if (!site.value.preview) return h(props.tag)
      const note = h(
        'span',
        { class: 'block border border-dashed border-danger p-4 text-danger' },
        `${props.block.type}: ${problem()}`,
      )
      return h(props.tag, { ...editingAttributes(), role: 'note' }, note)
    }

    function report(error: unknown): false {
      renderProblem.value = renderFailureReason(error)
      logRenderFailure('A block could not be rendered', { block: props.block.type }, error)
      return false
    }
    onErrorCaptured(report)

    if (import.meta.server) {
      if (problem()) return failure
      const script = provideScriptNeed()
      return renderApart(content(), getCurrentInstance()!)
        .catch(report)
        .then((html) => () => {
          if (problem()) return failure()
          const wake = script.isNeeded ? { 'data-interactive': '' } : {}
          return h(props.tag, { ...editingAttributes(), ...wake, innerHTML: html })
        })
    }

    const isAsleep = useIsAsleep(() => props.block, !props.block.interactive)
    watch(
      () => props.block,
      () => {
        renderProblem.value = undefined
      },
    )
    return () => {
      if (problem()) return failure()
      if (isAsleep.value) return h(props.tag)
      // The key makes Vue replace the server's HTML, of which it knows nothing.
      return h(props.tag, { ...editingAttributes(), key: 'awake' }, [content()])
    }
  },
})
