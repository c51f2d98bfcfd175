import { defineComponent, h, ref, watch } from 'vue'
import type { VNode } from 'vue'
import { addressOf, editor, open } from './editor'
import { connectToChild } from './penpal'
import type { Child, Connection } from './penpal'
import { itemType, project } from './project'

const EDIT_URL =
  /\/studio(?:\/environments\/(?<environment>[^/]+))?\/editor\/item_types\/(?<item_type_id>[^/]+)\/items\/(?<item_id>[^/]+)\/edit#fieldPath=(?<field_path>.+)$/

interface Frontend {
  previewWebhook: string
  customHeaders?: { name: string; value: string }[]
}
interface Link {
  label: string
  url: string
}

/** Asks the site where the record shows, as the Web Previews plugin does. */
async function previewLinks(): Promise<Link[]> {
  const [frontend] = project.plugins.flatMap(
    ({ attributes }) => (attributes.parameters.frontends as Frontend[]) ?? [],
  )
  if (!frontend || !editor.item) return []
  const body = {
    item: editor.item,
    itemType: itemType(editor.typeId),
    locale: editor.locale,
    siteId: project.site!.id,
    environmentId: project.environment,
    currentUser: { type: 'user', id: 'studio' },
  }
  const headers = {
    'Content-Type': 'application/json',
    ...Object.fromEntries(frontend.customHeaders?.map(({ name, value }) => [name, value]) ?? []),
  }
  const response = await fetch(frontend.previewWebhook, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  }).catch(() => undefined)
  return response?.status === 200 ? (await response.json()).previewLinks : []
}

const targetOf = (url: string | undefined): string | null =>
  url ? new URL(url).searchParams.get('redirect') : null

/** The site in a frame, with the host's side of Content Link. */
export const Preview = defineComponent(() => {
  const links = ref<Link[]>([])
  const src = ref<string>()
  const path = ref('')
  const isEditing = ref(true)
  let connection: Connection | undefined
  const tell = (method: keyof Child, payload: object): unknown =>
    connection?.promise.then((child) => child[method]!(payload)).catch(() => {})

  watch(
    () => [
      editor.item?.id,
      editor.item?.meta.current_version,
      editor.item?.meta.status,
      editor.locale,
    ],
    async ([id, , , locale], before) => {
      const earlier = targetOf(links.value[0]?.url)
      links.value = await previewLinks()
      const isOther = id !== before?.[0] || locale !== before?.[3]
      // A save moves the frame only when it has changed the record's address.
      if (
        !src.value ||
        (isOther ? !editor.keepsPreview : targetOf(links.value[0]?.url) !== earlier)
      )
        src.value = links.value[0]?.url
    },
    { immediate: true },
  )
  watch(isEditing, (enabled) => tell('setClickToEditEnabled', { enabled }))

  function connect({ el }: VNode): void {
    connection?.destroy()
    connection = connectToChild({
      iframe: el as HTMLIFrameElement,
      methods: {
        onInit() {
          setTimeout(() => tell('setClickToEditEnabled', { enabled: isEditing.value }))
          return { editUrlRegExp: { source: EDIT_URL.source, flags: '' } }
        },
        onPing: () => {},
        onStateChange: (state: { path: string }) => void (path.value = state.path),
        openItem: ({ itemTypeId, itemId, fieldPath }: Record<string, string>) =>
          open(`${addressOf(itemTypeId!, itemId)}#fieldPath=${fieldPath}`, { keepsPreview: true }),
      },
    })
    connection.promise.catch(() => {})
  }

  return () =>
    h(
      'section',
      { 'class': 'preview', 'aria-label': 'Preview' },
      src.value
        ? [
            h('div', { class: 'row' }, [
              h('input', {
                'aria-label': 'Preview address',
                'value': path.value,
                'onChange': ({ target }: Event) =>
                  tell('navigateTo', { path: (target as HTMLInputElement).value }),
              }),
              h('label', [
                h('input', {
                  type: 'checkbox',
                  checked: isEditing.value,
                  onChange: () => (isEditing.value = !isEditing.value),
                }),
                'Click to edit',
              ]),
              ...links.value
                .filter(({ label }) => label.startsWith('Published'))
                .slice(0, 1)
                .map(({ url }) => h('a', { href: url, target: '_blank' }, 'Published version')),
            ]),
            h('iframe', {
              key: src.value,
              src: src.value,
              title: 'Site preview',
              onVnodeMounted: connect,
            }),
          ]
        : [
            h(
              'p',
              { class: 'hint' },
              editor.item
                ? 'This record has no page to show, or the site is not running.'
                : 'Save the record to see it here.',
            ),
          ],
    )
})
