<script setup lang="ts">
import { recentList, recordView, viewedProduct } from './recent'

/** Records the page's product. The script that shows products loads only once there are some. */
defineProps<{ heading?: string | null; limit: number }>()

const t = useT()
const view = useView()
const site = useSite()
const isMounted = ref(false)
onMounted(() => {
  recordView(view.value)
  isMounted.value = true
})

const others = computed(() => {
  if (!isMounted.value) return []
  return recentList().numbers.value.filter((number) => number !== viewedProduct(view.value))
})
</script>

<template>
  <LazyRememberedRecentRow
    v-if="others.length"
    :heading="heading"
    :numbers="others"
    :limit="limit"
  />
  <!-- Editors get something to click on. -->
  <ContentHeading v-else-if="site.preview" :text="heading || t('remembered.recent')" />
  <ContentNothing v-else />
</template>
