<script setup lang="ts">
const t = useT()
const site = useSite()
const nav = useTemplateRef('nav')

function closeAll(): void {
  nav.value?.querySelector('details[open]')?.removeAttribute('open')
}

function closeOnEscape(): void {
  nav.value?.querySelector<HTMLElement>('details[open] summary')?.focus()
  closeAll()
}

function closeUnlessInside({ target }: Event): void {
  if (!nav.value?.querySelector('details[open]')?.contains(target as Node)) closeAll()
}

const LEAVING_EVENTS = ['pointerdown', 'focusin']
onMounted(() => {
  for (const type of LEAVING_EVENTS) document.addEventListener(type, closeUnlessInside)
})
onUnmounted(() => {
  for (const type of LEAVING_EVENTS) document.removeEventListener(type, closeUnlessInside)
})
</script>

<template>
  <nav ref="nav" :aria-label="t('site.mainMenu')" class="min-w-0" @keydown.esc="closeOnEscape">
    <ul class="flex h-full flex-wrap items-center gap-x-7 text-sm">
      <li v-for="(item, index) in site.menu" :key="index">
        <details v-if="item.children.length" name="site-menu" class="group relative">
          <summary class="flex items-center gap-1 py-3 underline-offset-8 hover:underline">
            {{ item.label }}
            <UiIcon name="chevron" class="size-3.5 transition-transform group-open:rotate-180" />
          </summary>
          <ul
            class="absolute -start-6 top-full z-10 mt-2 w-max min-w-60 max-w-sm border bg-paper px-6 py-4"
            @click="closeAll"
          >
            <li v-for="(child, position) in item.children" :key="position">
              <SiteLink :to="child.to" class="block py-2 underline-offset-4 hover:underline">
                {{ child.label }}
              </SiteLink>
            </li>
            <li v-if="item.to" class="mt-2 border-t pt-2">
              <SiteLink
                :to="item.to"
                class="block py-2 text-muted underline-offset-4 hover:underline"
              >
                {{ t('site.viewAll') }}
              </SiteLink>
            </li>
          </ul>
        </details>
        <SiteLink
          v-else-if="item.to"
          :to="item.to"
          class="block py-3 underline-offset-8 hover:underline"
        >
          {{ item.label }}
        </SiteLink>
      </li>
    </ul>
  </nav>
</template>
