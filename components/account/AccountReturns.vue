<script setup lang="ts">
import type { OrderReturnsData, ReturnItem } from '#vetrina/server/lib/account/returns'

/** `typed` is what a refused request held. */
defineProps<{ returns: OrderReturnsData; typed?: Record<string, string | undefined> }>()

const t = useT()
const { api } = useMarket()

function nameOf({ title, variantTitle }: ReturnItem): string {
  return variantTitle ? `${title}, ${variantTitle}` : title
}
</script>

<template>
  <div v-if="returns.requested.length || returns.returnable.length" class="mt-10 text-sm">
    <h3 class="eyebrow border-b pb-2 text-muted">{{ t('return.list') }}</h3>
    <ul v-if="returns.requested.length" :aria-label="t('return.list')">
      <li v-for="entry in returns.requested" :key="entry.id" class="border-b py-4">
        <p class="flex justify-between gap-4">
          <bdi class="font-medium">{{ entry.name }}</bdi>
          <span>{{ entry.status }}</span>
        </p>
        <p v-for="item in entry.items" :key="item.line" class="text-muted">
          {{ item.quantity }} × {{ nameOf(item) }}
        </p>
      </li>
    </ul>

    <UiFold v-if="returns.returnable.length" :title="t('return.request')" :open="!!typed">
      <form method="post" :action="api('/api/account')" class="grid gap-5">
        <input type="hidden" name="order" :value="returns.orderNumber" />
        <input type="hidden" name="latest" :value="returns.requested[0]?.id ?? ''" />
        <fieldset
          v-for="item in returns.returnable"
          :key="item.line"
          class="grid min-w-0 grid-cols-[5rem_minmax(0,1fr)] items-end gap-x-3"
        >
          <legend class="mb-1 font-medium">{{ nameOf(item) }}</legend>
          <label>
            {{ t('return.quantity') }}
            <input
              :name="`quantity[${item.line}]`"
              type="number"
              min="0"
              :max="item.quantity"
              :value="typed?.[`quantity[${item.line}]`] ?? 0"
              class="field mt-1"
            />
          </label>
          <label v-if="item.reasons.length">
            {{ t('return.reason') }}
            <select :name="`reason[${item.line}]`" class="field mt-1">
              <option value="">–</option>
              <option
                v-for="{ id, name } in item.reasons"
                :key="id"
                :value="id"
                :selected="typed?.[`reason[${item.line}]`] === id"
              >
                {{ name }}
              </option>
            </select>
          </label>
        </fieldset>
        <label>
          {{ t('return.note') }}
          <textarea
            name="note"
            rows="3"
            maxlength="300"
            dir="auto"
            class="field mt-1"
            v-text="typed?.note"
          />
        </label>
        <p v-if="returns.hasFees" class="text-muted">{{ t('return.fees') }}</p>
        <button name="action" value="return" class="button button-primary justify-self-start">
          {{ t('return.send') }}
        </button>
      </form>
    </UiFold>
  </div>
</template>
