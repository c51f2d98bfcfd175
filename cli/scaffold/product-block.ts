import { pascalCase } from '#vetrina/cms/models/names'
import { labelOf } from './api-key'

/** A block for the buy box: its resolver reads the product, and its component the variant. */
export function productBlockFiles(apiKey: string): Record<string, string> {
  const typeName = pascalCase(apiKey)
  return {
    'model.ts': `import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: '${apiKey}',
  name: '${labelOf(apiKey)}',
  icon: '🧱',
  group: 'Our blocks',
  hint: 'A line of text, with the vendor and the SKU.',
  placement: ['product'],
  // A component that calls usePurchase() gets its script in any case.
  interactive: false,
  titleField: 'text',
  fields: {
    text: field.string('Text'),
  },
})
`,
    'fragment.ts': `import { graphql } from '#vetrina/kit/cms'

export default graphql(\`
  fragment ${typeName}Block on ${typeName}Record {
    text
  }
\`)
`,
    'resolve.ts': `import { defineProductResolver } from '#vetrina/kit/server'
import fragment from './fragment'

export default defineProductResolver(fragment, (block, { product }) => ({
  text: block.text,
  vendor: product.vendor,
}))
`,
    'Block.vue': `<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()

const { choice } = usePurchase()
</script>

<template>
  <div class="text-sm">
    <p v-if="block.text">{{ block.text }}</p>
    <p class="text-muted">{{ block.vendor }} {{ choice.variant?.sku }}</p>
  </div>
</template>
`,
    'sample.ts': `import { defineSample } from '#vetrina/kit/server'
import type { DataOf } from '#vetrina/kit/server'
import type resolve from './resolve'

export default defineSample<DataOf<typeof resolve>>(() => ({
  text: 'What it looks like with some text.',
  vendor: 'A vendor',
}))
`,
  }
}
