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

interface Choice {
  label: string
  value: unknown
}

/** As the plugin SDK's `openConfirm` takes it. */
interface Question {
  title: string
  content: string
  choices: Choice[]
  cancel: Choice
}

export async function askToChoose({ title, content, choices, cancel }: Question): Promise<unknown> {
  const answer = await openModal(title, (close) => {
    const buttons = [...choices, cancel].map(({ label, value }) =>
      button(label, () => close(value)),
    )
    return [h('p', content), h('div', { class: 'row choices' }, buttons)]
  })
  return answer ?? cancel.value
}

export function modalDialog(): VNode | null {
  if (!current.value) return null
  const { title, body, close } = current.value
  const attributes = {
    'key': title,
    'aria-label': title,
    'onVnodeMounted': ({ el }: VNode) => el?.showModal(),
    'onClose': () => close(),
  }
  const header = h('div', { class: 'title' }, [h('h2', title), button('Close', () => close())])
  return h('dialog', attributes, [header, ...body(close)])
}
