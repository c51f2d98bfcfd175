<script setup lang="ts">
const t = useT()
const site = useSite()
const nav = useTemplateRef('nav')
useDropdowns(nav)

/** By position, the items that are open. */
const isOpen = ref<boolean[]>([])

function noteToggle(index: number, { target }: Event): void {
  isOpen.value[index] = (target as HTMLDetailsElement).open
}

let hover: Promise<unknown> | undefined

/** Only a mouse that has reached the menu loads the script for hovering. A click works without it. */
function loadHover({ pointerType }: PointerEvent): void {
  if (pointerType !== 'mouse') return
  hover ??= import('./menu-hover').then((loaded) => loaded.openOnHover(nav.value!)).catch(() => {})
}

// One may have been opened before this script ran.
onMounted(() => {
  const items = nav.value!.querySelectorAll(':scope > ul > li')
  isOpen.value = [...items].map((item) => !!item.querySelector('[open]'))
})
</script>

<template>
  <nav ref="nav" :aria-label="t('site.mainMenu')" class="min-w-0" @pointerover="loadHover">
    <ul class="flex h-full flex-wrap items-center gap-x-7 text-sm">
      <li v-for="(item, index) in site.menu" :key="index">
        <details
          v-if="item.children.length || item.mega"
          name="site-menu"
          class="group"
          :class="{ relative: !item.mega }"
          @toggle="noteToggle(index, $event)"
        >
          <summary class="flex items-center gap-1 py-3 underline-offset-8 hover:underline">
            {{ item.label }}
            <UiIcon name="chevron" class="size-3.5 transition-transform group-open:rotate-180" />
          </summary>
          <div :class="item.mega ? 'mega-menu' : 'dropdown -start-6'">
            <UiStatic :data="item" class="contents">
              <LazySiteMenuPanel :item="item" />
            </UiStatic>
            <div
              v-if="item.mega?.products"
              class="mega-menu-tiles needs-script"
              :style="{ '--count': item.mega.products.count }"
            >
              <LazySiteMenuProducts v-if="isOpen[index]" v-bind="item.mega.products" />
            </div>
          </div>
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
