<script setup lang="ts">
import { createController } from '@datocms/content-link'
import { markets } from '#vetrina-config'
import { locateMarket } from '#vetrina/shared/markets'
import type { Market } from '#vetrina/shared/markets'
import { withPreview } from '#vetrina/shared/preview'
import type { PreviewState } from '#vetrina/shared/preview'
import { usePreviewedArms } from '../consent/arms'
import { passClickToCoveredPicture } from './covered-pictures'
import { fromLocalInput, toLocalInput } from './local-time'
import { withArms, withoutArms } from './previewed-arms'

/** A grant lasts 30 minutes, and each load renews it. */
const RENEW_MS = 10 * 60_000

const props = defineProps<{ preview: PreviewState }>()

const t = useT()
const page = usePage()
const router = useRouter()
const { $refreshPage } = useNuxtApp()
const { market, marketHref } = useMarket()
const status = ref('connecting')
const previewedArms = usePreviewedArms()
const address = computed(() => withoutArms(withPreview(router.currentRoute.value.fullPath, null)))

const statusLabel = computed(() => {
  if (status.value === 'connected') return t('preview.live')
  if (status.value === 'expired') return t('preview.expired')
  return t('preview.connecting')
})

const asOfLabel = computed(() => {
  const { asOf } = props.preview
  if (!asOf) return t('preview.asOf')
  const time = toLocalInput(asOf, market.timeZone).replace('T', ' ')
  return t('preview.asOfTime', { time, zone: market.timeZone })
})

/** DatoCMS names a path with its market's prefix, and the router would stay in this market. */
function navigateFromCms(path: string): void {
  const wanted = withPreview(path, props.preview)
  const { pathname } = new URL(wanted, location.href)
  if (locateMarket(markets, market.host, pathname).market === market) void router.push(wanted)
  else location.assign(wanted)
}

const isFramed = window.top !== window
const isEditing = ref(false)
const controller = createController({ onNavigateTo: navigateFromCms })
watch(address, (path) => controller.setCurrentPath(path), { immediate: true })
watch(isEditing, (isOn) => {
  if (isOn) controller.enableClickToEdit({ scrollToNearestTarget: false })
  else controller.disableClickToEdit()
})

function onClick(event: MouseEvent): void {
  if (controller.isClickToEditEnabled()) passClickToCoveredPicture(event)
}
// On the window, so that it comes before Content Link's own listener.
window.addEventListener('click', onClick, { capture: true })

// A reload of the frame must find a grant that is still good.
watch(
  () => props.preview.grant,
  () => history.replaceState(history.state, '', withPreview(location.href, props.preview)),
)
// A renewal that fails is followed by another before the grant ends.
const renewal = setInterval(() => $refreshPage().catch(() => {}), RENEW_MS)
onUnmounted(() => {
  clearInterval(renewal)
  window.removeEventListener('click', onClick, { capture: true })
  controller.dispose()
})

const form = reactive({
  marketId: market.id,
  time: props.preview.asOf ? toLocalInput(props.preview.asOf, market.timeZone) : '',
})
const chosenMarket = computed(() => markets.find(({ id }) => id === form.marketId) ?? market)

// `v-model` on a select or a checkbox would add its code to every visitor's script.
function chooseMarket({ target }: Event): void {
  form.marketId = (target as HTMLSelectElement).value
}

function addressIn(other: Market): string {
  if (other === market) return address.value
  const samePath = page.value.path.slice(market.prefix.length) || '/'
  return marketHref(other, page.value.view?.alternates[other.id] ?? samePath)
}

function show(): void {
  const asOf = form.time ? fromLocalInput(form.time, chosenMarket.value.timeZone) : null
  const target = withArms(addressIn(chosenMarket.value), previewedArms.value)
  location.assign(withPreview(target, { ...props.preview, asOf }))
}
</script>

<template>
  <aside
    data-scheme="dark"
    :aria-label="t('preview.title')"
    class="fixed bottom-3 left-1/2 z-40 w-max max-w-[calc(100%-1.5rem)] -translate-x-1/2 rounded-lg px-4 text-[0.8125rem] ring-1 ring-line [overflow-wrap:anywhere]"
  >
    <PreviewSubscription :key="address" :address="address" @status="status = $event" />
    <PreviewNotices />
    <div class="flex flex-wrap items-center justify-center gap-x-5">
      <strong class="font-semibold">{{ t('preview.title') }}</strong>
      <span role="status" class="flex items-center gap-1.5">
        <span
          class="size-2 rounded-full"
          :class="status === 'connected' ? 'bg-[#6fd08c]' : 'bg-[#f0b44c]'"
        />
        {{ statusLabel }}
      </span>
      <label v-if="!isFramed" class="flex min-h-10 cursor-pointer items-center gap-1.5"
        ><input type="checkbox" :checked="isEditing" @change="isEditing = !isEditing" />{{
          t('preview.edit')
        }}</label
      >
      <PreviewArms />
      <details>
        <summary class="text-link flex min-h-10 items-center">
          {{ asOfLabel }}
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
            }}<select :value="form.marketId" class="field mt-1" @change="chooseMarket">
              <option v-for="{ id, label } in markets" :key="id" :value="id">{{ label }}</option>
            </select></label
          >
          <button class="button button-primary">{{ t('preview.show') }}</button>
        </form>
      </details>
      <SiteLink to="/_checks" class="text-link flex min-h-10 items-center">{{
        t('checks.title')
      }}</SiteLink>
      <a
        v-if="!isFramed"
        :href="`/api/draft-mode/disable?redirect=${encodeURIComponent(address)}`"
        class="text-link flex min-h-10 items-center"
        >{{ t('preview.exit') }}</a
      >
    </div>
  </aside>
</template>
