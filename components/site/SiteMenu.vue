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

onMounted(() => {
  for (const type of ['pointerdown', 'focusin']) document.addEventListener(type, closeUnlessInside)
})
onUnmounted(() => {
  for (const type of ['pointerdown', 'focusin'])
    document.removeEventListener(type, closeUnlessInside)
})
</script>

<template>
  <nav ref="nav" :aria-label="t('site.mainMenu')" class="h-full" @keydown.esc="closeOnEscape">
    <ul class="flex h-full items-center gap-7 whitespace-nowrap text-sm">
      <li v-for="(item, index) in site.menu" :key="index">
        <details v-if="item.children.length" name="site-menu" class="group relative">
          <summary class="flex h-header items-center gap-1 underline-offset-8 hover:underline">
            {{ item.label }}
            <UiIcon name="chevron" class="size-3.5 transition-transform group-open:rotate-180" />
          </summary>
          <ul
            class="absolute -start-6 top-full min-w-60 border bg-paper px-6 py-4"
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
