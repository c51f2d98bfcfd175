<script setup lang="ts">
import { LONG_FACET } from '#vetrina/shared/collection'
import type { FacetValue, ListFacet } from '#vetrina/shared/collection'

const props = defineProps<{ facet: ListFacet }>()

const t = useT()
const searched = ref('')

/** Without case and accents, so that "creme" finds "Crème". */
function searchable(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim()
}

function isFound({ label }: FacetValue): boolean {
  return searchable(label).includes(searchable(searched.value))
}

const status = computed(() => (props.facet.values.some(isFound) ? '' : t('listing.noValue')))
</script>

<template>
  <div role="group" :aria-label="facet.label">
    <template v-if="facet.values.length > LONG_FACET">
      <!-- It only hides checkboxes, so it must not submit the form around it. -->
      <input
        v-model="searched"
        type="search"
        :aria-label="t('listing.findValue', { label: facet.label })"
        :placeholder="t('listing.findValue', { label: facet.label })"
        class="needs-script field mb-3 min-h-11"
        @change.stop
        @keydown.enter.prevent
      />
      <p aria-live="polite" class="text-muted">{{ status }}</p>
    </template>
    <!-- The height cuts a row in half, which shows that the list scrolls. -->
    <div class="-m-1 max-h-72 overflow-y-auto p-1 lg:max-h-[17.25rem]">
      <label
        v-for="box in facet.values"
        :key="box.value"
        class="min-h-11 cursor-pointer items-center gap-3 lg:min-h-8"
        :class="[isFound(box) ? 'flex' : 'hidden', { 'text-muted': !box.count }]"
      >
        <input
          type="checkbox"
          :name="box.param"
          :value="box.value"
          :checked="box.checked"
          :disabled="!box.count && !box.checked"
          class="size-4 shrink-0"
        />
        <ProductSwatch v-if="box.swatch" :swatch="box.swatch" class="size-4" />
        <span class="min-w-0 break-words">
          {{ box.label }} <span class="text-muted">({{ box.count }})</span>
        </span>
      </label>
    </div>
    <p v-if="facet.isCut" class="mt-3 text-xs text-muted">
      {{ t('listing.cut', { count: facet.values.length }) }}
    </p>
  </div>
</template>
