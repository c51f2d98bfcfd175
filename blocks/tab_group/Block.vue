<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

/** Without scripts, the panels follow each other under their labels. */
const props = defineProps<{ block: DataOf<typeof resolve> }>()

const id = useId()
const router = useRouter()
const root = useTemplateRef('root')

// It outlives the page, so that Back returns to the same tab.
const chosenId = useState<string | undefined>(`tab:${props.block.tabs[0]?.id}`)
const selected = computed(() => {
  const index = props.block.tabs.findIndex((tab) => tab.id === chosenId.value)
  return Math.max(index, 0)
})

function select(index: number): void {
  chosenId.value = props.block.tabs[index]?.id
}

function indexAfterKey(key: string): number | undefined {
  const count = props.block.tabs.length
  const isRightToLeft = document.dir === 'rtl'
  const [back, forward] = isRightToLeft ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight']
  if (key === forward) return (selected.value + 1) % count
  if (key === back) return (selected.value + count - 1) % count
  if (key === 'Home') return 0
  if (key === 'End') return count - 1
  return undefined
}

function moveByKey(event: KeyboardEvent): void {
  const index = indexAfterKey(event.key)
  if (index === undefined) return
  event.preventDefault()
  select(index)
  root.value?.querySelectorAll<HTMLElement>('[role=tab]')[index]?.focus()
}

/** A link to an anchor inside a hidden panel opens that panel. */
async function revealAnchor(): Promise<void> {
  const target = document.getElementById(router.currentRoute.value.hash.slice(1))
  const panels = [...(root.value?.querySelectorAll('[role=tabpanel]') ?? [])]
  const index = panels.findIndex((panel) => panel.contains(target))
  if (index === -1 || index === selected.value) return
  select(index)
  await nextTick()
  target?.scrollIntoView()
}

let stopFollowing: (() => void) | undefined
onMounted(() => {
  // After Back the visitor's own choice wins over the address. After a link, the link does.
  const isBackToChoice = !!chosenId.value && !!history.state?.forward
  if (!isBackToChoice) void revealAnchor()
  stopFollowing = router.afterEach(revealAnchor)
})
onUnmounted(() => stopFollowing?.())
</script>

<template>
  <div ref="root">
    <ContentHeading :text="block.heading" />
    <div
      role="tablist"
      :aria-label="block.heading || undefined"
      class="needs-script flex flex-wrap gap-x-7 shadow-[inset_0_-1px_var(--line)]"
      @keydown.exact="moveByKey"
    >
      <button
        v-for="(tab, index) in block.tabs"
        :id="`${id}-tab-${index}`"
        :key="tab.id"
        type="button"
        role="tab"
        :aria-selected="index === selected"
        :aria-controls="`${id}-panel-${index}`"
        :tabindex="index === selected ? 0 : -1"
        class="min-h-12 min-w-11 max-w-full break-words border-b-2 border-transparent text-sm font-medium text-muted hover:text-ink focus-visible:-outline-offset-2 aria-selected:border-ink aria-selected:text-ink"
        @click="select(index)"
      >
        {{ tab.label }}
      </button>
    </div>
    <div
      v-for="(tab, index) in block.tabs"
      :id="`${id}-panel-${index}`"
      :key="tab.id"
      role="tabpanel"
      :aria-labelledby="`${id}-tab-${index}`"
      tabindex="0"
      class="grid gap-8 pt-8 md:gap-10"
      :class="{ 'without-script': index !== selected }"
    >
      <p class="without-script eyebrow border-b pb-3">{{ tab.label }}</p>
      <ContentSection v-for="item in tab.items" :key="item.id" :block="item" nested />
    </div>
  </div>
</template>
