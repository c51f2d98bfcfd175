import { h, ref } from 'vue'
import type { VNode } from 'vue'
import { addressOf, open } from './editor'
import { models } from './project'

export const PLUGINS_ADDRESS = '/studio/plugins'

export const listFilter = ref('')
export const showsPlugins = ref(false)

/** The studio's own address leads to the first model. */
export async function navigate(address: string, { addsToHistory = true } = {}): Promise<void> {
  const [firstModel] = models()
  const isHome = /^\/studio\/?$/.test(address)
  listFilter.value = ''
  await open(isHome && firstModel ? addressOf(firstModel.id) : address, { addsToHistory })
  showsPlugins.value = location.pathname === PLUGINS_ADDRESS
}

export function link(href: string, label: string, isCurrent = false): VNode {
  function onClick(event: MouseEvent): void {
    event.preventDefault()
    void navigate(href)
  }
  return h('a', { href, onClick, 'aria-current': isCurrent ? 'page' : undefined }, label)
}
