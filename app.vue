<script setup lang="ts">
import { SiteOverlays } from '#components'
import OwnOverlays from './components/site/SiteOverlays.vue'

const page = usePage()
usePageHead()

// The cart's drawer and the other overlays belong to every layout. A site that has replaced them
// gets its own from `SiteFrame`, and must not get them twice.
const showsOverlays = SiteOverlays === OwnOverlays
provideHasOverlays(showsOverlays)
</script>

<template>
  <SiteOverlays v-if="showsOverlays" outermost />
  <NuxtLayout>
    <LazySiteFailure v-if="page.failure" :status="page.failure" />
    <NuxtPage v-else />
  </NuxtLayout>
  <SiteOutlet name="head" />
</template>
