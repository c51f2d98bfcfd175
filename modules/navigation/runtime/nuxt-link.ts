import { defineComponent, h } from 'vue'
import type { Component, PropType } from 'vue'
import type { RouteLocationRaw } from 'vue-router'
import NuxtLink from '#app/components/nuxt-link'
import { useRouteInMarket } from './in-market'

const location = [String, Object] as PropType<RouteLocationRaw>

const NuxtLinkInMarket = defineComponent({
  name: 'NuxtLinkInMarket',
  inheritAttrs: false,
  props: { to: location, href: location, external: Boolean },
  setup(props, { attrs, slots }) {
    const inMarket = useRouteInMarket()

    return () => {
      const given = props.to || props.href
      const to = given && !props.external ? inMarket(given) : given
      return h(NuxtLink as Component, { ...attrs, to, external: props.external }, slots)
    }
  },
})

/** Nuxt's link, within this market. With `external`, the address is taken as it is. */
export default Object.assign(NuxtLinkInMarket, {
  useLink: NuxtLink.useLink,
}) as unknown as typeof NuxtLink
