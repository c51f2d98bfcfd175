<script setup lang="ts">
// A copy of its own, which keeps the editing code out of the chunks that shoppers load.
import { useQuerySubscription } from '#vetrina-datocms-preview'

/** Refetches the page whenever what it shows changes. The server chooses the queries, and holds the token. */
const props = defineProps<{ address: string }>()
const emit = defineEmits<{ status: [status: string] }>()

const { $refreshPage } = useNuxtApp()
const { api } = useMarket()
const sources = new Set<EventSource>()
let isOver = false
const never = new Promise<Response>(() => {})

const { data, status } = useQuerySubscription({
  query: 'chosen by the server',
  token: 'held by the server',
  reconnectionPeriod: 500,
  async fetcher() {
    // The library calls this inside an effect, which would subscribe again on each renewed grant that it saw read.
    await nextTick()
    if (isOver) return never
    const response = await fetch(
      api(`/api/preview/listen?path=${encodeURIComponent(props.address)}`),
      { method: 'POST' },
    )
    if (response.status === 401) emit('status', 'expired')
    return isOver || response.status === 401 ? never : response
  },
  // After a reconnect the library can no longer close its stream, so the streams are kept here.
  eventSourceClass: class extends EventSource {
    constructor(url: string | URL) {
      super(url)
      sources.add(this)
      // A channel opens once. Closing it makes the library register a new one.
      this.addEventListener('error', () => this.close())
    }
  },
})

watch(status, (value) => emit('status', value), { immediate: true })
watch(data, (value) => value && $refreshPage().catch(() => {}))
onUnmounted(() => {
  isOver = true
  sources.forEach((source) => source.close())
})
</script>

<template>
  <span hidden />
</template>
