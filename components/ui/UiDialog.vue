<script setup lang="ts">
import { addDialogEntry } from '#vetrina/modules/navigation/runtime/dialog-history'

/**
 * A modal that is open while it is mounted: render it with `v-if`, and drop it on `close`. Escape,
 * Back, a click beside it and a link without `data-keep-open` all close it.
 */
withDefaults(defineProps<{ title: string; side?: 'start' | 'end' | 'top' | 'center' | 'full' }>(), {
  side: 'center',
})
const emit = defineEmits<{ close: [] }>()

const SIDES = {
  start: 'me-auto h-dvh w-[min(24rem,88vw)] [--from:-2rem_0] rtl:[--from:2rem_0]',
  end: 'ms-auto h-dvh w-[min(27rem,100%)] [--from:2rem_0] rtl:[--from:-2rem_0]',
  top: 'mb-auto w-full [--from:0_-1rem]',
  center: 'm-auto w-[min(56rem,100%)] max-sm:mb-0 sm:max-h-[90dvh] [--from:0_1rem]',
  full: 'h-dvh w-full',
}

const t = useT()
const titleId = useId()
const dialog = useTemplateRef('dialog')
const page = usePage()

/** Closing through the element, before it leaves the document, is what returns the focus. */
function close(): void {
  dialog.value?.close()
}

function closeOnBackdropOrLink(event: MouseEvent): void {
  const target = event.target as Element
  const isOnBackdrop = target === dialog.value
  if (isOnBackdrop || target.closest('a[href]:not([data-keep-open])')) close()
}

onMounted(() => {
  dialog.value?.showModal()
  addDialogEntry()
})
onBeforeUnmount(close)
watch(() => page.value.path, close)
</script>

<template>
  <dialog
    ref="dialog"
    data-scheme="light"
    :aria-labelledby="titleId"
    class="ui-dialog m-0 max-h-dvh max-w-none flex-col open:flex"
    :class="SIDES[side]"
    @close="emit('close')"
    @click="closeOnBackdropOrLink"
  >
    <div class="flex min-h-0 flex-auto flex-col">
      <div class="flex min-h-header shrink-0 items-center justify-between gap-4 pe-3 ps-6">
        <h2 :id="titleId" class="heading-sm min-w-0 py-2">
          {{ title }}
        </h2>
        <button type="button" class="icon-button" :aria-label="t('site.close')" @click="close">
          <UiIcon name="close" />
        </button>
      </div>
      <slot />
    </div>
  </dialog>
</template>

<style>
.ui-dialog {
  animation: ui-dialog-in 200ms ease-out;
}
.ui-dialog::backdrop {
  background: rgb(0 0 0 / 35%);
}
@keyframes ui-dialog-in {
  from {
    opacity: 0;
    translate: var(--from, 0 0);
  }
}
</style>
