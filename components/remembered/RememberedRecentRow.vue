<script setup lang="ts">
import { useLiveCards } from './live-cards'
import { recentList } from './recent'

const props = defineProps<{ heading?: string | null; numbers: string[]; limit: number }>()

const t = useT()
const { cards, hasFailed, retry } = useLiveCards(toRef(props, 'numbers'))
const shown = computed(() => cards.value.slice(0, props.limit))

function clear(): void {
  recentList().change(() => [])
}
</script>

<template>
  <div v-if="shown.length || hasFailed" data-datocms-noindex>
    <div class="mb-6 flex flex-wrap items-baseline justify-between gap-x-6 md:mb-8">
      <h2 class="heading-lg">{{ heading || t('remembered.recent') }}</h2>
      <button type="button" class="text-link min-h-11 text-sm" @click="clear">
        {{ t('remembered.clear') }}
      </button>
    </div>
    <RememberedOutage v-if="hasFailed" @retry="retry" />
    <ProductGrid v-if="shown.length" :products="shown" layout="row" />
  </div>
  <ContentNothing v-else />
</template>
