import { defineComponent, h, onBeforeUnmount, onMounted, ref, shallowRef, watch } from 'vue'
import type { PropType, VNode } from 'vue'
import type { Field } from '../../datocms/types'
import { editor } from './editor'
import { connectToChild } from './penpal'
import type { Child, Connection } from './penpal'
import { attempt, client, itemType, loadProject, project, say, token } from './project'
import { setAt } from './values'

const ROLE = { type: 'role', id: 'studio-editor', attributes: { name: 'Studio editor' } }
const THEME = {
  primaryColor: '#3f4a8a',
  accentColor: '#3f4a8a',
  semiTransparentAccentColor: '#3f4a8a1a',
  lightColor: '#eef0fa',
  darkColor: '#23294d',
}

const modal = shallowRef<{ title: string; body: () => VNode[]; close: (value?: unknown) => void }>()
const bootFrames = new Map<string, Promise<Child>>()

/** Those with an address of their own, as opposed to Web Previews, which the studio plays itself. */
export const hostedPlugins = (): typeof project.plugins =>
  project.plugins.filter((plugin) => !plugin.attributes.package_name)

function openModal(
  title: string,
  body: (close: (value?: unknown) => void) => VNode[],
): Promise<unknown> {
  return new Promise((resolve) => {
    const close = (value: unknown = null): void => {
      modal.value = undefined
      resolve(value)
    }
    modal.value = { title, body: () => body(close), close }
  })
}

/** One of a plugin's frames. `settings` are those of its mode, and `methods` what it may call beyond the common ones. */
export const PluginFrame = defineComponent({
  props: {
    pluginId: { type: String, required: true },
    title: { type: String, required: true },
    settings: {
      type: Object as PropType<{ mode: string } & Record<string, unknown>>,
      required: true,
    },
    methods: { type: Object, default: () => ({}) },
  },
  setup(props) {
    const frame = ref<HTMLIFrameElement>()
    const height = ref(0)
    const plugin = (): (typeof project.plugins)[number] =>
      project.plugins.find(({ id }) => id === props.pluginId)!
    const settings = (): string =>
      JSON.stringify({
        plugin: plugin(),
        site: project.site,
        itemTypes: Object.fromEntries(project.itemTypes.map((type) => [type.id, type])),
        currentRole: ROLE,
        currentUserAccessToken: plugin().attributes.permissions.includes('currentUserAccessToken')
          ? token
          : undefined,
        environment: project.environment,
        theme: THEME,
        bodyPadding: Array(4).fill(props.settings.mode === 'renderFieldExtension' ? 2 : 20),
        ...props.settings,
      })
    const methods = {
      getSettings: () => JSON.parse(settings()),
      setHeight: (pixels: number) => void (height.value = pixels),
      notice: (text: string) => say(text),
      alert: (text: string) => say(text, true),
      updatePluginParameters: (parameters: Record<string, unknown>) =>
        client.plugins.update(props.pluginId, { parameters }).then(loadProject),
      openModal: ({ id, title, parameters }: { id: string; title: string; parameters: object }) =>
        openModal(title, (resolve) => [
          h(PluginFrame, {
            pluginId: props.pluginId,
            title,
            settings: { mode: 'renderModal', modalId: id, parameters },
            methods: { resolve },
          }),
        ]),
    }
    let connection: Connection
    onMounted(() => {
      connection = connectToChild({
        iframe: frame.value!,
        methods: { ...methods, ...props.methods },
      })
      connection.promise.catch(() => {})
      if (props.settings.mode === 'onBoot') bootFrames.set(props.pluginId, connection.promise)
    })
    watch(settings, (text) =>
      connection.promise.then((child) => child.onChange!(JSON.parse(text))).catch(() => {}),
    )
    onBeforeUnmount(() => connection.destroy())
    return (): VNode =>
      h('iframe', {
        ref: frame,
        src: plugin().attributes.url,
        title: props.title,
        class: 'plugin',
        hidden: props.settings.mode === 'onBoot',
        style: { height: `${height.value}px` },
      })
  },
})

export function fieldExtension(
  pluginId: string,
  fieldExtensionId: string | undefined,
  parameters: object,
  field: Field,
  fieldPath: string,
): VNode {
  const { values: formValues, locale, item = null, typeId } = editor
  const settings = {
    mode: 'renderFieldExtension',
    fieldExtensionId,
    parameters,
    field,
    fieldPath,
    formValues,
    locale,
    item,
    itemType: itemType(typeId),
    disabled: false,
  }
  return h(PluginFrame, {
    pluginId,
    settings,
    title: `${field.attributes.label} (plugin)`,
    methods: {
      setFieldValue: (path: string, value: unknown) => setAt(editor.values!, path, value),
    },
  })
}

/** The plugin's own screen for one field's settings. */
export async function configureField({
  id,
  attributes: { label, appearance },
}: Field): Promise<void> {
  const [parameters, errors] = [shallowRef(appearance.parameters), shallowRef<unknown>({})]
  const isConfirmed = await openModal(`Settings of ${label}`, (close) => [
    h(PluginFrame, {
      pluginId: appearance.editor,
      title: 'Field settings',
      settings: {
        mode: 'renderManualFieldExtensionConfigScreen',
        fieldExtensionId: appearance.field_extension,
        parameters: parameters.value,
        errors: errors.value,
      },
      methods: { setParameters: (next: Record<string, unknown>) => void (parameters.value = next) },
    }),
    h(
      'button',
      {
        class: 'primary',
        async onClick() {
          errors.value = await (
            await bootFrames.get(appearance.editor)!
          ).validateManualFieldExtensionParameters!(appearance.field_extension, parameters.value)
          if (!Object.keys(errors.value as object).length) close(true)
        },
      },
      'Save settings',
    ),
  ])
  if (isConfirmed)
    await attempt(() =>
      client.fields
        .update(id, { appearance: { ...appearance, parameters: parameters.value } } as never)
        .then(loadProject)
        .then(() => 'Saved.'),
    )
}

/** Asks each plugin's hidden frame, as DatoCMS does before it unpublishes or deletes. */
export async function pluginsAllow(
  hook: 'onBeforeItemsUnpublish' | 'onBeforeItemsDestroy',
): Promise<boolean> {
  const items = JSON.parse(JSON.stringify([editor.item]))
  const answers = await Promise.all(
    [...bootFrames.values()].map(async (frame) =>
      (await frame).callMethodMergingBootCtx!(hook, [items], {}, [], crypto.randomUUID()),
    ),
  )
  return !answers.includes(false)
}

export function pluginLayer(): VNode[] {
  const open = modal.value
  return [
    ...hostedPlugins().map(({ id }) =>
      h(PluginFrame, { key: id, pluginId: id, title: 'Plugin', settings: { mode: 'onBoot' } }),
    ),
    ...(open
      ? [
          h(
            'dialog',
            {
              'aria-label': open.title,
              'onVnodeMounted': ({ el }: VNode) => el!.showModal(),
              'onClose': () => open.close(),
            },
            [
              h('header', [
                h('h2', open.title),
                h('button', { onClick: () => open.close() }, 'Close'),
              ]),
              ...open.body(),
            ],
          ),
        ]
      : []),
  ]
}
