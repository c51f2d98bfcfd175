<script setup lang="ts">
import { useCartStore } from '../../stores/cart'

/** What lies over a page. None of it is in the HTML, and each part's script loads when it is first needed. */
const t = useT()
const site = useSite()
const cart = useCartStore()
const quickShop = useState<string | undefined>('quick-shop')
const loads = useState<number>('page-loads')
const { analytics } = useDocumentState()
const isMounted = ref(false)
onMounted(() => (isMounted.value = true))
</script>

<template>
  <template v-if="isMounted">
    <div v-if="loads" role="progressbar" :aria-label="t('site.loading')" class="page-progress" />
    <LazyProductQuickShop
      v-if="quickShop"
      :key="quickShop"
      :handle="quickShop"
      @close="quickShop = undefined"
    />
    <LazyCartDrawer v-if="cart.isOpen" />
    <LazyPreviewBar v-if="site.preview" :preview="site.preview" />
    <LazyConsentBanner v-else-if="analytics" :config="analytics" />
  </template>
</template>
