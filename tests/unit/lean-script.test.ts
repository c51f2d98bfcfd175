import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import {
  isCrawlerReloadPlugin,
  isPrefetchPlugin,
  withoutPageWrapper,
  withoutPiniaFileSaver,
} from '#vetrina/internals/nuxt-optional-parts'
import { featuresUsedBy } from '#vetrina/modules/lean-script/features'
import { root } from '../support/process'

const ALL = ['optionsApi', 'pageTransitions', 'keepAlive', 'linkPrefetch']

function keptFor(text: string, path = 'components/Mine.vue') {
  const features = Object.entries(
    featuresUsedBy([
      { path, text },
      { path: 'utils/a.ts', text: '' },
    ]),
  )
  return features.filter(([, isUsed]) => isUsed).map(([name]) => name)
}

describe('what a build keeps of Vue and Nuxt', () => {
  it.each([
    [`<script setup lang="ts">import { ref } from 'vue'; import a from '../utils/a'</script>`, []],
    [`import { productPath } from '#vetrina/kit/app'`, []],
    [`export default defineNuxtConfig({ extends: ['vetrina'], srcDir: '.' })`, []],
    [`<script lang="ts">export default { data: () => ({}) }</script>`, ['optionsApi']],
    [`export default defineComponent({ mounted() {} })`, ['optionsApi']],
    [`export default { mounted() {}, render() {} }`, ['optionsApi']],
    [`export default defineNuxtConfig({ vue: { optionsApi: true } })`, ['optionsApi']],
    [`definePageMeta({ pageTransition: { name: 'fade' } })`, ['pageTransitions']],
    [`<template><NuxtPage :transition="fade" /></template>`, ['pageTransitions']],
    [`definePageMeta({ keepalive: true })`, ['keepAlive']],
    [`<template><NuxtLink to="/" /></template>`, ['linkPrefetch']],
    [`import a from '~/utils/a'; import logo from '~/assets/logo.svg?raw'`, []],
    [`import Slider from 'some-slider'`, ALL],
    [`import Slider from '~/vendor/slider'`, ALL],
    [`import Slider from '../packages/ui/Slider.vue'`, ALL],
    [`import Slider from '#ui/Slider.vue'`, ALL],
    [`const slides = import.meta.glob('~/vendor/*.vue')`, ALL],
    [`import { installModule } from 'nuxt/kit'`, ALL],
    [`export default defineNuxtConfig({ imports: { presets: [{ from: 'some-kit' }] } })`, ALL],
    [`telemetry=false\nmodules[]=some-module`, ALL],
    [`const Slider = await import("some-slider")`, ALL],
    [`import Slider from '../../ui/Slider.vue'`, ALL],
    [`export default defineNuxtConfig({ modules: ['some-module'] })`, ALL],
  ])('%s keeps %j', (text, kept) => {
    expect(keptFor(text)).toEqual(kept)
  })
})

describe("Nuxt's optional parts are where the build looks for them", () => {
  const dist = `${root}/node_modules/nuxt/dist`

  it.each([
    ['Transition', 'app/components/utils.js'],
    ['KeepAlive', 'pages/runtime/utils.js'],
  ] as const)('%s', (wrapper, file) => {
    const code = readFileSync(`${dist}/${file}`, 'utf8')
    expect(code).not.toContain(`false ? h(${wrapper},`)
    const changed = withoutPageWrapper(wrapper, code, `${dist}/${file}`)
    expect(changed?.code).toContain(`false ? h(${wrapper},`)
  })

  it('the plugins that prefetch and reload', () => {
    const plugins = ['app/plugins', 'pages/runtime/plugins'].flatMap((folder) =>
      readdirSync(`${dist}/${folder}`).map((name) => `${dist}/${folder}/${name}`),
    )
    expect(plugins.filter(isPrefetchPlugin)).toHaveLength(2)
    expect(plugins.filter(isCrawlerReloadPlugin)).toHaveLength(1)
  })
})

it("Pinia's file saver is where the build looks for it", () => {
  const file = `${root}/node_modules/pinia/dist/pinia.js`
  const changed = withoutPiniaFileSaver(readFileSync(file, 'utf8'), file)
  expect(changed?.code).toContain('const saveAs = /*#__PURE__*/')
})
