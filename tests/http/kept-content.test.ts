import { expect, it } from 'vitest'
import { editorOf, paragraph } from '../support/cms'
import { get, useShop } from '../support/http'

const shop = useShop({ env: { NUXT_CACHE_SECONDS: '2' } })

it('shows a change whose webhooks were lost', async () => {
  const editor = await editorOf(shop)
  const { id } = await editor.page('quiet', [editor.prose(paragraph('Before'))])
  await expect.poll(async () => (await get(shop, '/quiet')).text).toContain('Before')

  for (const webhook of await shop.cma.webhooks.list()) {
    await shop.cma.webhooks.update(webhook.id, { enabled: false })
  }
  const sections = { en: [editor.prose(paragraph('After'))] }
  await shop.cma.items.update(id, { sections })
  await shop.cma.items.publish(id)

  await expect.poll(async () => (await get(shop, '/quiet')).text).toContain('After')
})

it('shows five levels of blocks whole', async () => {
  const editor = await editorOf(shop)
  const nest = (block: object, levels: number): object =>
    levels === 0 ? block : editor.block('layout', { items: [nest(block, levels - 1)] })
  const button = editor.block('button', { label: 'Deep button', link_url: '/journal' })
  await editor.page('deep', [
    nest(editor.prose(paragraph('Deep text')), 4),
    nest(editor.block('hero', { heading: 'Deep hero' }), 4),
    nest(editor.block('call_to_action', { heading: 'Deep call', buttons: [button] }), 3),
  ])
  await expect
    .poll(async () => (await get(shop, '/deep')).text)
    .toMatch(/Deep text.*Deep hero.*Deep call.*Deep button/s)
})
