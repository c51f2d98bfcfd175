<script setup lang="ts">
// A copy of its own, which keeps the editing code out of the chunks that shoppers load.
import { useQuerySubscription } from '#vetrina-datocms-preview'

/**
 * Refetches the page whenever what it shows changes. The server chooses the queries, and holds the
 * token.
 */
const props = defineProps<{
  /** The page to follow. Without one, it follows the saves of invalid drafts. */
  address?: string
}>()
const emit = defineEmits<{ status: [status: string] }>()

const { $refreshPage } = useNuxtApp()
const { api } = useMarket()
const endpoint = props.address
  ? `/api/preview/listen?path=${encodeURIComponent(props.address)}`
  : '/api/preview/listen-invalid'
const sources = new Set<EventSource>()
let isOver = false
/** The library cannot be told to stop asking, but it waits for an answer for ever. */
const never = new Promise<Response>(() => {})

const { data, status } = useQuerySubscription({
  query: 'chosen by the server',
  token: 'held by the server',
  reconnectionPeriod: 500,
  async fetcher() {
    // The library calls this inside an effect. If that saw the grant being read, it would
    // subscribe again each time the grant is renewed.
    await nextTick()
    if (isOver) return never
    const response = await fetch(api(endpoint), { method: 'POST' })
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
watch(data, (update) => {
  // After a failure the page stays as it is, until the next update.
  if (update) $refreshPage().catch(() => {})
})
onUnmounted(() => {
  isOver = true
  sources.forEach((source) => source.close())
})
</script>

<template>
  <span hidden />
</template>
