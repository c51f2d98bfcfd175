<script setup lang="ts">
import type { ButtonData } from '#vetrina/shared/content'

defineProps<{ buttons: ButtonData[] }>()

const STYLES: Record<string, string> = {
  primary: 'button button-primary',
  secondary: 'button button-secondary',
  link: 'text-link py-3 text-sm font-medium',
}
</script>

<template>
  <div
    v-if="buttons.length"
    data-datocms-noindex
    class="flex flex-wrap items-center gap-x-4 gap-y-3"
  >
    <template v-for="(button, index) in buttons" :key="index">
      <CartForm v-if="'post' in button" :fields="button.post">
        <button :class="STYLES[button.style]">{{ button.label }}</button>
      </CartForm>
      <SiteLink
        v-else
        :to="button.to"
        :data-quick-shop="button.quickShop"
        :data-open-cart="button.opensCart"
        :class="STYLES[button.style]"
        >{{ button.label }}</SiteLink
      >
    </template>
  </div>
</template>
