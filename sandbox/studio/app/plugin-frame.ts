import type { RawApiTypes } from '@datocms/cma-client'
import { defineComponent, h, onBeforeUnmount, onMounted, ref, watch } from 'vue'
import type { PropType, VNode } from 'vue'
import { colorSettings } from './colors'
import { editor } from './editor'
import { showNotice, showProblem } from './messages'
import { openModal } from './modal'
import { connectToChild, notifyChild } from './penpal'
import type { Child, Connection } from './penpal'
import { client, loadProject, project, token } from './project'

type ModeSettings = { mode: string } & Record<string, unknown>

const ROLE = { type: 'role', id: 'studio-editor', attributes: { name: 'Studio editor' } }

/** By plugin id, the hidden frame in which a plugin's hooks run. */
export const bootFrames = new Map<string, Promise<Child>>()

/** What the plugin SDK turns into a hook's `ctx`. */
function allSettings(plugin: RawApiTypes.Plugin, modeSettings: ModeSettings): object {
  const mayUseToken = plugin.attributes.permissions.includes('currentUserAccessToken')
  const padding = modeSettings.mode === 'renderFieldExtension' ? 2 : 20
  return {
    plugin,
    site: project.site,
    itemTypes: Object.fromEntries(project.itemTypes.map((type) => [type.id, type])),
    currentRole: ROLE,
    currentUserAccessToken: mayUseToken ? token : undefined,
    environment: project.environment,
    ...colorSettings(),
    bodyPadding: [padding, padding, padding, padding],
    ...modeSettings,
  }
}

/** What any frame of a plugin may ask of the studio. */
function hostMethods(pluginId: string): object {
  return {
    notice: showNotice,
    alert: showProblem,
    async updatePluginParameters(parameters: Record<string, unknown>) {
      await client.plugins.update(pluginId, { parameters })
      await loadProject()
    },
    openModal({ id, title, parameters }: { id: string; title: string; parameters: object }) {
      const settings = { mode: 'renderModal', modalId: id, parameters }
      return openModal(title, (resolve) => [
        h(PluginFrame, { pluginId, title, settings, methods: { resolve } }),
      ])
    },
  }
}

/** One of a plugin's frames. `settings` and `methods` are those that its mode adds. */
export const PluginFrame = defineComponent({
  props: {
    pluginId: { type: String, required: true },
    title: { type: String, required: true },
    settings: { type: Object as PropType<ModeSettings>, required: true },
    methods: { type: Object, default: () => ({}) },
  },
  setup(props) {
    const frame = ref<HTMLIFrameElement>()
    const height = ref(0)
    let connection: Connection | undefined

    const plugin = (): RawApiTypes.Plugin =>
      project.plugins.find(({ id }) => id === props.pluginId)!
    // As JSON, the settings can be compared, and lose the proxies that a frame cannot receive.
    const settingsJson = (): string => JSON.stringify(allSettings(plugin(), props.settings))

    onMounted(() => {
      const methods = {
        ...hostMethods(props.pluginId),
        getSettings: () => JSON.parse(settingsJson()),
        setHeight(pixels: number) {
          height.value = pixels
        },
        ...props.methods,
      }
      connection = connectToChild(frame.value!, methods)
      if (props.settings.mode === 'onBoot') bootFrames.set(props.pluginId, connection.promise)
    })
    watch(settingsJson, (json) => notifyChild(connection, 'onChange', JSON.parse(json)))
    onBeforeUnmount(() => connection?.destroy())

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

/** Those with an address of their own. The studio plays Web Previews itself. */
function hostedPlugins(): RawApiTypes.Plugin[] {
  return project.plugins.filter((plugin) => !plugin.attributes.package_name)
}

export function pluginBootFrames(): VNode[] {
  return hostedPlugins().map(({ id }) =>
    h(PluginFrame, { key: id, pluginId: id, title: 'Plugin', settings: { mode: 'onBoot' } }),
  )
}

export function pluginConfigScreens(): VNode[] {
  return hostedPlugins().map(({ id, attributes }) =>
    h(PluginFrame, {
      pluginId: id,
      title: `${attributes.name} settings`,
      settings: { mode: 'renderConfigScreen' },
    }),
  )
}

/** Asks each plugin about the open record, as DatoCMS does before it unpublishes or deletes. */
export async function pluginsAllow(
  hook: 'onBeforeItemsUnpublish' | 'onBeforeItemsDestroy',
): Promise<boolean> {
  const items = JSON.parse(JSON.stringify([editor.item]))
  const asking = Array.from(bootFrames.values(), async (frame) => {
    const plugin = await frame
    return plugin.callMethodMergingBootCtx?.(hook, [items], {}, [], crypto.randomUUID())
  })
  const answers = await Promise.all(asking)
  return !answers.includes(false)
}
