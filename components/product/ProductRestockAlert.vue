<script setup lang="ts">
import type { SignupOutcome } from '#vetrina/server/lib/signup'
import { RESTOCK_PHRASES } from '#vetrina/shared/restock-alert'

/** Takes an address to write to when a sold-out variant is back. */
const props = defineProps<{ variantId: string; name: string }>()

const t = useT()
const { api } = useMarket()
const consent = computed(() => t('purchase.restockConsent', { name: props.name }))
const status = useTemplateRef('status')
const isSending = ref(false)
/** By variant, since the shopper may choose another while an answer is on its way. */
const outcomes = reactive<Record<string, SignupOutcome | undefined>>({})
const outcome = computed(() => outcomes[props.variantId])

async function send(event: Event): Promise<void> {
  if (isSending.value) return
  isSending.value = true

  const { variantId } = props
  const fields = Object.fromEntries(new FormData(event.target as HTMLFormElement))
  try {
    const reply = await postJson<{ outcome?: SignupOutcome }>(api('/api/signup'), fields)
    outcomes[variantId] = reply.body.outcome ?? 'failed'
  } catch {
    outcomes[variantId] = 'failed'
  }
  isSending.value = false
  // The form makes way for the answer, and would take the focus with it.
  if (outcome.value === 'done') status.value?.focus({ preventScroll: true })
}
</script>

<template>
  <div class="text-sm" data-datocms-noindex>
    <form
      v-if="outcome !== 'done'"
      method="post"
      :action="api('/api/signup')"
      @submit.prevent="send"
    >
      <input type="hidden" name="variant" :value="variantId" />
      <input type="hidden" name="consent" :value="consent" />
      <p>{{ consent }}</p>
      <div class="mt-2 flex flex-wrap gap-2">
        <input
          type="email"
          name="email"
          autocomplete="email"
          required
          maxlength="254"
          class="field w-auto min-w-0 grow-[9] basis-44"
          :aria-label="t('account.email')"
          :placeholder="t('account.email')"
          :aria-invalid="outcome === 'invalid' || undefined"
        />
        <button class="button button-secondary grow" :aria-disabled="isSending">
          {{ t('purchase.restock') }}
        </button>
      </div>
    </form>
    <p
      ref="status"
      role="status"
      tabindex="-1"
      class="outline-none"
      :class="{ 'mt-2': outcome, 'text-danger': outcome !== 'done' }"
    >
      {{ outcome && t(RESTOCK_PHRASES[outcome]) }}
    </p>
  </div>
</template>
