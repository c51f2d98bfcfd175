import { h, shallowRef } from 'vue'
import type { VNode } from 'vue'
import { button } from './controls'

type Close = (result?: unknown) => void

const current = shallowRef<{ title: string; body: (close: Close) => VNode[]; close: Close }>()

/** Resolves to what the modal is closed with, or to null. */
export function openModal(title: string, body: (close: Close) => VNode[]): Promise<unknown> {
  return new Promise((resolve) => {
    function close(result: unknown = null): void {
      current.value = undefined
      resolve(result)
    }
    current.value = { title, body, close }
  })
}

export function modalDialog(): VNode | null {
  if (!current.value) return null
  const { title, body, close } = current.value
  const attributes = {
    'aria-label': title,
    'onVnodeMounted': ({ el }: VNode) => el?.showModal(),
    'onClose': () => close(),
  }
  const header = h('header', [h('h2', title), button('Close', () => close())])
  return h('dialog', attributes, [header, ...body(close)])
}
