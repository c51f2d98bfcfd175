import { createApp, h, ref } from 'vue'
import type { VNode } from 'vue'
import { addressOf, editor, isDirty, open } from './editor'
import { hostedPlugins, PluginFrame, pluginLayer } from './plugin-host'
import { Preview } from './preview'
import { itemType, loadProject, project, recordsOf, titleOf } from './project'
import { recordForm } from './record-form'

const MOST_ROWS = 200
const PLUGINS = '/studio/plugins'

const search = ref('')
const showsPlugins = ref(false)

async function go(address: string, pushes = true): Promise<void> {
  const models = project.itemTypes.filter((type) => !type.attributes.modular_block)
  search.value = ''
  await open(/^\/studio\/?$/.test(address) && models[0] ? addressOf(models[0].id) : address, {
    pushes,
  })
  showsPlugins.value = location.pathname === PLUGINS
}

function link(href: string, label: string, isCurrent = false): VNode {
  const onClick = (event: MouseEvent): void => {
    event.preventDefault()
    void go(href)
  }
  return h('a', { href, onClick, 'aria-current': isCurrent ? 'page' : undefined }, label)
}

function recordList(typeId: string): VNode {
  const { name, singleton, hint } = itemType(typeId).attributes
  const records = recordsOf(typeId)
  const below = (
    parentId: unknown,
    depth: number,
  ): { record: (typeof records)[number]; depth: number }[] =>
    records
      .filter((record) => (record.parent_id ?? null) === parentId)
      .flatMap((record) => [
        { record, depth },
        ...('parent_id' in record ? below(record.id, depth + 1) : []),
      ])
  const rows = below(null, 0).filter(({ record }) =>
    titleOf(typeId, record).toLowerCase().includes(search.value.toLowerCase()),
  )
  return h('div', { class: 'list' }, [
    h('h1', name),
    hint && h('p', { class: 'hint' }, hint),
    h('div', { class: 'row' }, [
      h('input', {
        'type': 'search',
        'aria-label': 'Filter',
        'placeholder': 'Filter',
        'value': search.value,
        'onInput': ({ target }: Event) => (search.value = (target as HTMLInputElement).value),
      }),
      !(singleton && records.length) && link(addressOf(typeId, 'new'), 'New record'),
    ]),
    h(
      'ul',
      rows
        .slice(0, MOST_ROWS)
        .map(({ record, depth }) =>
          h('li', { key: record.id, style: { paddingLeft: `${depth * 1.5}rem` } }, [
            link(addressOf(typeId, record.id), titleOf(typeId, record) || name),
            h('small', record.meta.status!),
          ]),
        ),
    ),
    rows.length > MOST_ROWS &&
      h(
        'p',
        { class: 'hint' },
        `${rows.length - MOST_ROWS} more. Type in the filter to find them.`,
      ),
  ])
}

function content(): VNode[] {
  if (editor.values) return [recordForm(), h(Preview)]
  if (editor.typeId) return [recordList(editor.typeId)]
  const screens = hostedPlugins().map(({ id, attributes }) =>
    h(PluginFrame, {
      pluginId: id,
      title: `${attributes.name} settings`,
      settings: { mode: 'renderConfigScreen' },
    }),
  )
  return [
    h(
      'div',
      { class: 'list' },
      showsPlugins.value
        ? [h('h1', 'Plugin settings'), ...screens]
        : [h('h1', 'This project is empty'), h('p', 'Run `vetrina setup` to give it a model.')],
    ),
  ]
}

function render(): VNode[] {
  const { message } = project
  return [
    h('header', { 'class': 'top', 'aria-label': 'Studio' }, [
      h('strong', 'Sandbox studio'),
      ' A small stand-in for DatoCMS’s editor, for trying things out. Not for production.',
    ]),
    h('nav', { 'aria-label': 'Models' }, [
      ...project.itemTypes
        .filter((type) => !type.attributes.modular_block)
        .map(({ id, attributes }) => link(addressOf(id), attributes.name, id === editor.typeId)),
      link(PLUGINS, 'Plugin settings', showsPlugins.value),
    ]),
    h('main', [
      ...content(),
      h(
        'p',
        {
          role: message?.isProblem ? 'alert' : 'status',
          class: 'message',
          onClick: () => (project.message = undefined),
        },
        message?.text,
      ),
    ]),
    ...pluginLayer(),
  ]
}

void loadProject().then(async () => {
  createApp({ render }).mount(
    document.body.appendChild(
      Object.assign(document.createElement('div'), { className: 'studio' }),
    ),
  )
  window.addEventListener('popstate', () => go(location.pathname + location.hash, false))
  window.addEventListener('beforeunload', (event) => isDirty() && event.preventDefault())
  await go(location.pathname + location.hash, false)
})
