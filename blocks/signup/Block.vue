<script setup lang="ts">
import type { DataOf, SignupOutcome } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()

const t = useT()
const { api } = useMarket()
const outcome = ref<SignupOutcome>()
const isSending = ref(false)

async function send(event: Event): Promise<void> {
  if (isSending.value) return
  isSending.value = true

  const fields = Object.fromEntries(new FormData(event.target as HTMLFormElement))
  try {
    const reply = await postJson<{ outcome?: SignupOutcome }>(api('/api/signup'), fields)
    outcome.value = reply.body.outcome ?? 'failed'
  } catch {
    outcome.value = 'failed'
  }
  isSending.value = false
}
</script>

<template>
  <div data-datocms-noindex class="mx-auto max-w-lg text-center">
    <h2 v-if="block.heading" class="heading-lg">{{ block.heading }}</h2>
    <p v-if="block.text" class="mt-4 text-base text-muted">{{ block.text }}</p>
    <form
      v-if="outcome !== 'done'"
      method="post"
      :action="api('/api/signup')"
      class="mt-7"
      @submit.prevent="send"
    >
      <div class="flex flex-col gap-2 c-sm:flex-row">
        <input
          type="email"
          name="email"
          autocomplete="email"
          required
          maxlength="254"
          class="field"
          :aria-label="t('account.email')"
          :placeholder="t('account.email')"
        />
        <button class="button button-primary shrink-0" :aria-disabled="isSending">
          {{ t('signup.submit') }}
        </button>
      </div>
      <label class="mt-3 flex gap-3 py-1 text-start text-[0.8125rem] text-muted">
        <input
          type="checkbox"
          name="consent"
          :value="block.wording"
          required
          class="mt-0.5 size-4 shrink-0"
        />
        <span class="min-w-0">{{ block.consent }}</span>
      </label>
    </form>
    <p role="status" :class="{ 'mt-5 text-base': outcome, 'text-danger': outcome !== 'done' }">
      {{ outcome && t(`signup.${outcome}`) }}
    </p>
  </div>
</template>
