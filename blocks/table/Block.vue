<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()

const t = useT()
const site = useSite()

/** Only a field's last cell has its click-to-edit marker, so the cells of one field are a group. */
const oneField = computed(() =>
  site.value.preview ? { 'data-datocms-content-link-group': '' } : {},
)
</script>

<template>
  <div
    tabindex="0"
    role="group"
    :aria-label="block.caption || t('block.table')"
    class="mx-auto max-w-reading overflow-x-auto"
  >
    <table class="w-full text-start text-[0.9375rem]">
      <caption v-if="block.caption" class="heading-sm pb-4 text-start">
        {{
          block.caption
        }}
      </caption>
      <thead v-if="block.header.length" v-bind="oneField">
        <tr class="border-b border-ink">
          <component
            :is="cell ? 'th' : 'td'"
            v-for="(cell, index) in block.header"
            :key="index"
            class="eyebrow py-3 pe-6 text-start"
            >{{ cell }}</component
          >
        </tr>
      </thead>
      <tbody v-bind="oneField">
        <tr v-for="(row, index) in block.rows" :key="index" class="border-b">
          <td v-for="(cell, position) in row" :key="position" class="py-3 pe-6">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
