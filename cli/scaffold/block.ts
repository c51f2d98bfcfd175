import { join } from 'node:path'
import pluralize from 'pluralize'
import { loadContentModel } from '#vetrina/cms/models/blocks'
import { layerRoots } from '#vetrina/config/current'
import { writeNewFiles } from './write'

function filesFor(apiKey: string): Record<string, string> {
  const name = apiKey.replaceAll('_', ' ').replace(/^./, (letter) => letter.toUpperCase())
  const typeName = name.replace(/ (.)/g, (_, letter: string) => letter.toUpperCase())
  return {
    'model.ts': `import { defineBlock, field } from '#vetrina/cms/models/define'

export default defineBlock({
  apiKey: '${apiKey}',
  name: '${name}',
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
    'fragment.ts': `import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(\`
  fragment ${typeName}Block on ${typeName}Record {
    heading text
  }
\`)
`,
    'Block.vue': `<script setup lang="ts">
import type { ResultOf } from 'gql.tada'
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
    'sample.ts': `import type { ResultOf } from 'gql.tada'
import { defineSample } from '#vetrina/server/lib/views/define-block'
import type fragment from './fragment'

export default defineSample<ResultOf<typeof fragment>>(() => ({ heading: '${name}', text: 'What it looks like with some text.' }))
`,
  }
}

export async function addBlock(typed: string): Promise<void> {
  const apiKey = typed.replace(/(?<=[a-z\d])(?=[A-Z])|[\s-]+/g, '_').toLowerCase()
  if (!/^[a-z](?:[a-z\d]|_(?=[a-z]))*$/.test(apiKey))
    throw new Error(
      `"${typed}" cannot name a block. Use words of letters and digits that each start with a letter, such as size_guide.`,
    )
  const singular = apiKey.replace(/[^_]+$/, (word) => pluralize.singular(word))
  if (singular !== apiKey)
    throw new Error(`DatoCMS wants a block's name in the singular. Try ${singular}.`)
  const { models, blocks } = await loadContentModel(layerRoots)
  if ([...models, ...blocks].some((definition) => definition.apiKey === apiKey))
    throw new Error(
      `The model already has "${apiKey}". To change a block, add only the file that you replace, such as blocks/${apiKey}/Block.vue.`,
    )
  writeNewFiles(join('blocks', apiKey), filesFor(apiKey))
  console.log(
    `Wrote blocks/${apiKey}/.\nRun \`vetrina setup\` to give it to editors and generate its types. \`npm run dev\` does that by itself in the sandbox.`,
  )
}
