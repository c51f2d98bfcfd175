<script setup lang="ts">
defineEmits<{ retry: [] }>()

const t = useT()
</script>

<template>
  <div class="mb-8 flex flex-wrap items-center gap-x-6 gap-y-3 text-sm">
    <p role="status">{{ t('remembered.unreachable') }}</p>
    <button type="button" class="button button-secondary" @click="$emit('retry')">
      {{ t('failure.retry') }}
    </button>
  </div>
</template>
