import { expect, it } from 'vitest'
import { createSSRApp, defineComponent, getCurrentInstance, h, inject, provide } from 'vue'
import type { Component } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { renderApart } from '#vetrina/internals/vue-server-render'

function pageAround(part: Component) {
  const page = defineComponent(async () => {
    provide('shop', 'Vetrina')
    const html = await renderApart(h(part), getCurrentInstance()!).catch(() => 'Left out')
    return () => h('main', { innerHTML: html })
  })
  const app = createSSRApp(page)
  app.config.warnHandler = () => {}
  return renderToString(app)
}

it('a part is rendered apart with what its page provides, asynchronous children too', async () => {
  const late = defineComponent(async () => {
    const shop = inject<string>('shop')
    await Promise.resolve()
    return () => h('b', `<${shop}>`)
  })
  const html = await pageAround(() => h('p', [h(late), 'after']))
  expect(html).toBe('<main><p><b>&lt;Vetrina&gt;</b>after</p></main>')
})

it('a part that throws can be caught, and the page goes on', async () => {
  const html = await pageAround(() => {
    throw new Error('Broken')
  })
  expect(html).toBe('<main>Left out</main>')
})
