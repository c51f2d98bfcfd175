import { defineComponent, h, onMounted, shallowRef } from 'vue'
import type { VNode } from 'vue'
import { toList } from '../../datocms/records/field-values'
import type { Field } from '../../datocms/types'
import { button } from './controls'
import type { Binding } from './controls'
import { editor } from './editor'
import { attempt } from './messages'
import { openModal } from './modal'
import { askPlugins, bootFrames, PluginFrame } from './plugin-frame'
import { client, itemType, loadProject } from './project'
import { setAt } from './values'

interface Extension {
  /** The plugin's id. */
  id: string
  field_extension?: string
  parameters: object
}

/** A plugin's editor or add-on for one field. */
export function fieldExtension(extension: Extension, { field, path }: Binding): VNode {
  return h(PluginFrame, {
    pluginId: extension.id,
    title: `${field.attributes.label} (plugin)`,
    settings: {
      mode: 'renderFieldExtension',
      fieldExtensionId: extension.field_extension,
      parameters: extension.parameters,
      field,
      fieldPath: path,
      formValues: editor.values,
      locale: editor.locale,
      item: editor.item ?? null,
      itemType: itemType(editor.typeId),
      disabled: false,
    },
    methods: {
      setFieldValue: (target: string, value: unknown) => setAt(editor.values ?? {}, target, value),
    },
  })
}

/** What plugins show above a record's form. */
export const FormOutlets = defineComponent(() => {
  const outlets = shallowRef(new Map<string, unknown>())
  onMounted(async () => {
    outlets.value = await askPlugins('itemFormOutlets', itemType(editor.typeId))
  })

  function outlet(pluginId: string, id: string): VNode {
    const settings = {
      mode: 'renderItemFormOutlet',
      itemFormOutletId: id,
      formValues: editor.values,
      locale: editor.locale,
      item: editor.item ?? null,
      itemType: itemType(editor.typeId),
    }
    return h(PluginFrame, { pluginId, title: 'Notices (plugin)', settings })
  }

  return () =>
    [...outlets.value].flatMap(([pluginId, offered]) =>
      toList<{ id: string }>(offered).map(({ id }) => outlet(pluginId, id)),
    )
})

/** Shows the plugin's own screen for one field's settings, and saves them if it accepts them. */
export async function configureField(field: Field): Promise<void> {
  const { label, appearance } = field.attributes
  const { editor: pluginId, field_extension: fieldExtensionId } = appearance
  const parameters = shallowRef(appearance.parameters)
  const errors = shallowRef<unknown>({})

  function setParameters(changed: Record<string, unknown>): void {
    parameters.value = changed
  }
  async function closeIfValid(close: (isConfirmed: boolean) => void): Promise<void> {
    const plugin = await bootFrames.get(pluginId)
    const validate = plugin?.validateManualFieldExtensionParameters
    errors.value = await validate?.(fieldExtensionId, parameters.value)
    if (!Object.keys(errors.value ?? {}).length) close(true)
  }

  const isConfirmed = await openModal(`Settings of ${label}`, (close) => [
    h(PluginFrame, {
      pluginId,
      title: 'Field settings',
      settings: {
        mode: 'renderManualFieldExtensionConfigScreen',
        fieldExtensionId,
        parameters: parameters.value,
        errors: errors.value,
      },
      methods: { setParameters },
    }),
    button('Save settings', () => closeIfValid(close), { class: 'primary' }),
  ])
  if (!isConfirmed) return

  await attempt(async () => {
    const change = { appearance: { ...appearance, parameters: parameters.value } }
    await client.fields.update(field.id, change as never)
    await loadProject()
    return 'Saved.'
  })
}
