<script setup lang="ts">
import { createController } from '@datocms/content-link'
import { markets } from '#vetrina-config'
import { withPreview } from '#vetrina/shared/preview'
import type { PreviewState } from '#vetrina/shared/preview'
import { fromLocalInput, toLocalInput } from './local-time'

/** A grant lasts 30 minutes, and each load renews it. */
const RENEW_MS = 10 * 60_000

const props = defineProps<{ preview: PreviewState }>()

const t = useT()
const page = usePage()
const router = useRouter()
const { $refreshPage } = useNuxtApp()
const { market, marketHref } = useMarket()
const status = ref('connecting')
const address = computed(() => withPreview(router.currentRoute.value.fullPath, null))
const notice = computed(() => page.value.draftNotice ?? page.value.view?.draftNotice)

const isFramed = window.top !== window
const isEditing = ref(false)
const controller = createController({
  onNavigateTo: (path) => void router.push(withPreview(path, props.preview)),
})
watch(address, (path) => controller.setCurrentPath(path), { immediate: true })
watch(isEditing, (isOn) =>
  isOn
    ? controller.enableClickToEdit({ scrollToNearestTarget: false })
    : controller.disableClickToEdit(),
)

// A reload of the frame must find a grant that is still good.
watch(
  () => props.preview.grant,
  () => history.replaceState(history.state, '', withPreview(location.href, props.preview)),
)
const renewal = setInterval(() => $refreshPage().catch(() => {}), RENEW_MS)
onUnmounted(() => {
  clearInterval(renewal)
  controller.dispose()
})

const form = reactive({
  marketId: market.id,
  time: props.preview.asOf ? toLocalInput(props.preview.asOf, market.timeZone) : '',
})

const chosenMarket = computed(() => markets.find(({ id }) => id === form.marketId)!)

function show(): void {
  const chosen = chosenMarket.value
  const path = page.value.view?.alternates[chosen.id] ?? page.value.path.slice(market.prefix.length)
  const asOf = form.time ? fromLocalInput(form.time, chosen.timeZone) : null
  location.assign(
    withPreview(chosen === market ? address.value : marketHref(chosen, path || '/'), {
      ...props.preview,
      asOf,
    }),
  )
}
</script>

<template>
  <aside
    data-scheme="dark"
    :aria-label="t('preview.title')"
    class="fixed bottom-3 left-1/2 z-40 w-max max-w-[calc(100%-1.5rem)] -translate-x-1/2 rounded-lg px-4 text-[0.8125rem] ring-1 ring-line"
  >
    <PreviewSubscription :key="address" :address="address" @status="status = $event" />
    <p v-if="notice" role="alert" class="max-w-md border-b py-2.5">{{ notice }}</p>
    <div class="flex flex-wrap items-center justify-center gap-x-5">
      <strong class="font-semibold">{{ t('preview.title') }}</strong>
      <span role="status" class="flex items-center gap-1.5"
        ><span
          class="size-2 rounded-full"
          :class="status === 'connected' ? 'bg-[#6fd08c]' : 'bg-[#f0b44c]'"
        />{{
          t(
            status === 'connected'
              ? 'preview.live'
              : status === 'expired'
                ? 'preview.expired'
                : 'preview.connecting',
          )
        }}</span
      >
      <label v-if="!isFramed" class="flex min-h-10 cursor-pointer items-center gap-1.5"
        ><input v-model="isEditing" type="checkbox" />{{ t('preview.edit') }}</label
      >
      <details>
        <summary class="text-link flex min-h-10 items-center">
          {{
            preview.asOf
              ? t('preview.asOfTime', {
                  time: toLocalInput(preview.asOf, market.timeZone).replace('T', ' '),
                  zone: market.timeZone,
                })
              : t('preview.asOf')
          }}
        </summary>
        <form
          data-scheme="light"
          class="absolute bottom-full left-1/2 mb-2 grid w-72 -translate-x-1/2 gap-3 rounded-lg border p-4"
          @submit.prevent="show"
        >
          <label
            >{{ t('preview.time', { zone: chosenMarket.timeZone })
            }}<input v-model="form.time" type="datetime-local" class="field mt-1"
          /></label>
          <label
            >{{ t('preview.market')
            }}<select v-model="form.marketId" class="field mt-1">
              <option v-for="{ id, label } in markets" :key="id" :value="id">{{ label }}</option>
            </select></label
          >
          <button class="button button-primary">{{ t('preview.show') }}</button>
        </form>
      </details>
      <a
        :href="`/api/draft-mode/disable?redirect=${encodeURIComponent(address)}`"
        class="text-link flex min-h-10 items-center"
        >{{ t('preview.exit') }}</a
      >
    </div>
  </aside>
</template>
