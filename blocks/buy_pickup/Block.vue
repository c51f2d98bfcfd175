<script setup lang="ts">
defineProps<{ block: object }>()

const t = useT()
const places = useAvailability('pickup')

const summary = computed(() => {
  const [first] = places.value ?? []
  return first?.available ? t('purchase.pickupAt', { name: first.name }) : t('purchase.noPickup')
})
</script>

<template>
  <ProductLateLine>
    <details v-if="places?.length" class="group/pickup">
      <summary class="flex items-center justify-between gap-4">
        <span class="min-w-0" data-one-line>{{ summary }}</span>
        <UiIcon name="chevron" class="size-4 transition-transform group-open/pickup:rotate-180" />
      </summary>
      <ul class="space-y-3 py-3 leading-snug">
        <li v-for="place in places" :key="place.name">
          <p class="font-medium">{{ place.name }}</p>
          <p>{{ place.available ? place.readyIn : t('product.soldOut') }}</p>
          <p class="text-muted">
            <bdi>{{ place.address }}</bdi>
          </p>
        </li>
      </ul>
    </details>
  </ProductLateLine>
</template>
