<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()

const formId = useAddFormId()
</script>

<template>
  <ProductLineField :field="block.field" :form="formId" />
</template>
