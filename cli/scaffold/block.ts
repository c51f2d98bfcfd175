import { join } from 'node:path'
import { loadContentModel } from '#vetrina/cms/models/blocks'
import { pascalCase } from '#vetrina/cms/models/names'
import { layerRoots } from '#vetrina/config/current'
import { apiKeyFrom, labelOf } from './api-key'
import { productBlockFiles } from './product-block'
import { writeNewFiles } from './write'

function filesFor(apiKey: string): Record<string, string> {
  const name = labelOf(apiKey)
  const typeName = pascalCase(apiKey)
  return {
    'model.ts': `import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: '${apiKey}',
  name: '${name}',
  icon: '🧱',
  group: 'Our blocks',
  hint: 'A heading and a text.',
  placement: ['section'],
  // Make it true if the component needs its script in the browser.
  interactive: false,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    text: field.text('Text'),
  },
})
`,
    'fragment.ts': `import { graphql } from '#vetrina/kit/cms'

export default graphql(\`
  fragment ${typeName}Block on ${typeName}Record {
    heading
    text
  }
\`)
`,
    'Block.vue': `<script setup lang="ts">
import type { ResultOf } from '#vetrina/kit/app'
import type fragment from './fragment'

defineProps<{ block: ResultOf<typeof fragment> }>()
</script>

<template>
  <div class="mx-auto max-w-reading">
    <h2 v-if="block.heading" class="heading-lg">{{ block.heading }}</h2>
    <p v-if="block.text" class="mt-4 whitespace-pre-line text-muted">{{ block.text }}</p>
  </div>
</template>
`,
    'sample.ts': `import { defineSample } from '#vetrina/kit/server'
import type { ResultOf } from '#vetrina/kit/server'
import type fragment from './fragment'

export default defineSample<ResultOf<typeof fragment>>(() => ({
  heading: '${name}',
  text: 'What it looks like with some text.',
}))
`,
  }
}

export async function addBlock(typed: string, placement: 'section' | 'product'): Promise<void> {
  const apiKey = apiKeyFrom(typed, 'block')
  const { models, blocks } = await loadContentModel(layerRoots)
  if ([...models, ...blocks].some((definition) => definition.apiKey === apiKey))
    throw new Error(
      `The model already has "${apiKey}". To change a block, add only the file that you replace, such as blocks/${apiKey}/Block.vue, or add fields in blocks/${apiKey}/extend.ts.`,
    )
  const files = placement === 'product' ? productBlockFiles(apiKey) : filesFor(apiKey)
  writeNewFiles(join('blocks', apiKey), files)
  console.log(
    `Wrote blocks/${apiKey}/.\nRun \`vetrina setup\` to give it to editors and generate its types. \`npm run dev\` does that by itself in the sandbox.\nWhen it looks right, \`vetrina pictures\` makes the picture that editors choose it by.`,
  )
}
