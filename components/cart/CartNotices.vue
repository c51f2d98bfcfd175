<script setup lang="ts">
import type { CartNotice } from '#vetrina/shared/cart'

const props = defineProps<{ notices: CartNotice[] }>()

const root = useTemplateRef('root')
const messages = computed(() => props.notices.map(({ message }) => message).join())

/** A notice may belong to a line or a field that is scrolled out of view. */
function bringIntoView(): void {
  if (messages.value) root.value?.scrollIntoView({ block: 'nearest' })
}
watch(messages, bringIntoView, { flush: 'post' })
</script>

<template>
  <div ref="root" class="scroll-mb-4 scroll-mt-24 text-sm">
    <p
      v-for="notice in notices"
      :key="notice.message"
      role="alert"
      class="mt-2 break-words"
      :class="{ 'text-danger': !notice.calm }"
    >
      {{ notice.message }}
      <a v-if="notice.link" :href="notice.link.href" data-reload rel="nofollow" class="text-link">
        {{ notice.link.label }}
      </a>
    </p>
  </div>
</template>
