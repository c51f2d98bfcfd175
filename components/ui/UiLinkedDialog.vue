<script setup lang="ts">
/**
 * A link that opens a dialog, with no script. The browser's `command` makes it a modal. A browser
 * without commands follows `popovertarget`, and shows the same element as a popover.
 */
defineProps<{ label: string }>()

const t = useT()
const id = useId()
const titleId = useId()
</script>

<template>
  <div>
    <button
      type="button"
      aria-haspopup="dialog"
      command="show-modal"
      :commandfor="id"
      :popovertarget="id"
      class="text-link min-h-11 text-start text-sm"
    >
      {{ label }}
    </button>
    <dialog
      :id="id"
      popover
      closedby="any"
      data-scheme="light"
      :aria-labelledby="titleId"
      class="m-auto max-h-[90dvh] w-[min(40rem,100%)] max-w-none overflow-y-auto overscroll-contain p-0 backdrop:bg-[rgb(0_0_0/35%)] max-sm:mb-0"
    >
      <div
        class="sticky top-0 z-10 flex min-h-header items-center justify-between gap-4 bg-paper pe-3 ps-6"
      >
        <h2 :id="titleId" class="heading-sm min-w-0 py-2">{{ label }}</h2>
        <button
          type="button"
          command="close"
          :commandfor="id"
          :popovertarget="id"
          popovertargetaction="hide"
          class="icon-button"
          :aria-label="t('site.close')"
        >
          <UiIcon name="close" />
        </button>
      </div>
      <div class="px-6 pb-8"><slot /></div>
    </dialog>
  </div>
</template>
