import {
  defineAsyncComponent,
  defineComponent,
  getCurrentInstance,
  h,
  onErrorCaptured,
  ref,
} from 'vue'
import type { Component, PropType, VNode } from 'vue'
import { serverRenderedElement } from '#vetrina/internals/vue-hydration'
import { renderApart } from '#vetrina/internals/vue-server-render'
import type { OutletFile } from '#vetrina/shared/outlets'

const components = new WeakMap<OutletFile, Component>()

function componentOf(file: OutletFile): Component {
  const known = components.get(file)
  if (known) return known

  const component = defineAsyncComponent(async () => {
    const loaded = await file.load()
    // A prop that the file does not declare would otherwise become an attribute.
    return { ...loaded.default, inheritAttrs: false }
  })
  components.set(file, component)
  return component
}

/** Renders one file of an outlet. If that fails, it is logged and the page goes on without it. */
export default /* @__PURE__ */ defineComponent({
  props: {
    file: { type: Object as PropType<OutletFile>, required: true },
    given: { type: Object as PropType<Record<string, unknown>>, required: true },
    tag: { type: String, default: 'div' },
  },
  setup(props) {
    const hasFailed = ref(serverRenderedElement()?.hasAttribute('data-failed') ?? false)
    const content = (): VNode => h(componentOf(props.file), props.given)

    function wrapper(): Record<string, unknown> {
      return {
        'class': 'contents',
        'data-outlet': props.file.id,
        'data-interactive': props.file.interactive ? '' : undefined,
      }
    }

    function failure(): VNode {
      return h(props.tag, { 'key': 'failed', 'hidden': true, 'data-failed': props.file.id })
    }

    function report(error: unknown): false {
      hasFailed.value = true
      logRenderFailure('An outlet could not be rendered', { outlet: props.file.id }, error)
      return false
    }
    onErrorCaptured(report)

    if (import.meta.server) {
      return renderApart(content(), getCurrentInstance()!)
        .catch(report)
        .then((html) => () => {
          return hasFailed.value ? failure() : h(props.tag, { ...wrapper(), innerHTML: html })
        })
    }
    return () => (hasFailed.value ? failure() : h(props.tag, wrapper(), [content()]))
  },
})
