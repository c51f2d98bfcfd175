<script setup lang="ts">
import type { MenuItem } from '#vetrina/shared/site'

/** What an item of the header opens, but for its products. */
defineProps<{ item: MenuItem }>()

const t = useT()
</script>

<template>
  <div
    v-if="item.mega"
    class="flex min-w-[30%] flex-1 flex-col items-start justify-between gap-6 pe-6"
  >
    <div class="grid w-full grid-cols-[repeat(auto-fit,minmax(8.5rem,1fr))] gap-x-6 gap-y-8">
      <ul v-if="item.children.length">
        <li v-for="(child, index) in item.children" :key="index">
          <SiteLink :to="child.to" class="block py-1.5 underline-offset-4 hover:underline">
            {{ child.label }}
          </SiteLink>
        </li>
      </ul>
      <SiteMenuColumn v-for="(column, index) in item.mega.columns" :key="index" :column="column" />
    </div>
    <SiteLink v-if="item.to" :to="item.to" class="text-link py-1.5">{{
      t('site.viewAll')
    }}</SiteLink>
  </div>
  <ul v-else>
    <li v-for="(child, index) in item.children" :key="index">
      <SiteLink :to="child.to" class="block py-2 underline-offset-4 hover:underline">
        {{ child.label }}
      </SiteLink>
    </li>
    <li v-if="item.to" class="mt-2 border-t pt-2">
      <SiteLink :to="item.to" class="block py-2 text-muted underline-offset-4 hover:underline">
        {{ t('site.viewAll') }}
      </SiteLink>
    </li>
  </ul>
  <div
    v-if="item.mega?.pictures.length"
    class="mega-menu-tiles"
    :style="{ '--count': item.mega.pictures.length }"
  >
    <SiteMenuPicture
      v-for="(picture, index) in item.mega.pictures"
      :key="index"
      :picture="picture"
    />
  </div>
</template>
