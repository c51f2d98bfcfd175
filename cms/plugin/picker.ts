import type {
  RenderFieldExtensionCtx,
  RenderManualFieldExtensionConfigScreenCtx,
  RenderModalCtx,
} from 'datocms-plugin-sdk'
import { imageAtWidth } from '../../shared/image'
import type { PickerItem, PickerKind, PickerPage } from '../../shared/picker'
import { button, el, show, valueAt } from './dom'

export const KINDS: PickerKind[] = ['collection', 'product']
const PAUSE_MS = 200
const FAILED = 'Shopify could not be reached. Try again shortly.'

async function ask(query: Record<string, string>): Promise<PickerPage | undefined> {
  const response = await fetch(`/api/shop/picker?${new URLSearchParams(query)}`).catch(
    () => undefined,
  )
  return response?.ok ? response.json() : undefined
}

const kindOf = (parameters: Record<string, unknown>): PickerKind =>
  KINDS.find((kind) => kind === parameters.kind) ?? 'collection'
const thumbnail = (item?: PickerItem): HTMLElement =>
  item?.imageUrl
    ? el('img', { src: imageAtWidth(item.imageUrl, 160), alt: '', className: 'thumbnail' })
    : el('span', { className: 'thumbnail' })

let shown = ''

/** A string field holds one GID, and a JSON field a list of them. Titles are always read afresh, so a rename breaks nothing. */
export async function renderPickerField(ctx: RenderFieldExtensionCtx): Promise<void> {
  const kind = kindOf(ctx.parameters)
  const isList = ctx.field.attributes.field_type === 'json'
  const value = valueAt(ctx.formValues, ctx.fieldPath) as string | null
  const gids: string[] = !value ? [] : isList ? [JSON.parse(value)].flat().map(String) : [value]
  // The host calls this on every keystroke in the form.
  const state = JSON.stringify([ctx.fieldPath, kind, gids, ctx.disabled])
  if (state === shown) return
  shown = state
  const found = gids.length ? await ask({ kind, ids: gids.join(',') }) : { items: [] }
  if (state !== shown) return

  const store = (next: string[]): Promise<void> =>
    ctx.setFieldValue(
      ctx.fieldPath,
      !next.length ? null : isList ? JSON.stringify(next) : next.at(-1),
    )
  async function choose(): Promise<void> {
    const gid = await ctx.openModal({
      id: 'shopifyPicker',
      title: `Choose a ${kind}`,
      width: 'l',
      parameters: { kind },
    })
    if (gid) await store([...gids.filter((other) => other !== gid), String(gid)])
  }
  const rows = gids.map((gid, index) => {
    const item = found?.items.find(({ id }) => id === gid)
    const name = item?.title ?? gid
    const label = el(
      'span',
      { className: 'grow' },
      name,
      !item &&
        el(
          'small',
          { role: 'alert' },
          found
            ? `This ${kind} is gone from Shopify, or not on sale here. The site leaves it out.`
            : FAILED,
        ),
    )
    const moveUp = (): Promise<void> => store(gids.toSpliced(index - 1, 2, gid, gids[index - 1]!))
    return el(
      'li',
      {},
      thumbnail(item),
      label,
      index > 0 && button('↑', moveUp, `Move ${name} up`),
      button('Remove', () => store(gids.toSpliced(index, 1)), `Remove ${name}`),
    )
  })
  show(
    ctx,
    el(
      'fieldset',
      { disabled: ctx.disabled },
      el('ul', {}, ...rows),
      button(`${isList ? 'Add a' : gids.length ? 'Choose another' : 'Choose a'} ${kind}`, choose),
    ),
  )
}

export function renderPickerModal(ctx: RenderModalCtx): void {
  if (document.querySelector('input')) return
  const kind = kindOf(ctx.parameters)
  const search = el('input', {
    type: 'search',
    ariaLabel: 'Search',
    placeholder: `Search ${kind}s`,
  })
  const [list, footer] = [
    el('ul', { className: 'results' }),
    el('p', { role: 'status', className: 'hint' }),
  ]

  async function load(after = ''): Promise<void> {
    const terms = search.value
    const page = await ask({ kind, q: terms, after })
    if (terms !== search.value) return
    const rows =
      page?.items.map((item) =>
        el(
          'li',
          {},
          el(
            'button',
            { type: 'button', onclick: () => ctx.resolve(item.id) },
            thumbnail(item),
            item.title,
          ),
        ),
      ) ?? []
    list.replaceChildren(...(after ? list.children : []), ...rows)
    footer.replaceChildren(
      !page
        ? FAILED
        : page.next
          ? button('Show more', () => load(page.next!))
          : list.children.length
            ? ''
            : 'Nothing found.',
    )
  }

  let timer: number | undefined
  search.oninput = () => {
    clearTimeout(timer)
    timer = window.setTimeout(load, PAUSE_MS)
  }
  show(ctx, search, list, footer)
  search.focus()
  void load()
}

export function renderPickerSettings(ctx: RenderManualFieldExtensionConfigScreenCtx): void {
  const choices = KINDS.map((kind) =>
    el(
      'label',
      {},
      el('input', {
        type: 'radio',
        name: 'kind',
        checked: ctx.parameters.kind === kind,
        onchange: () => ctx.setParameters({ kind }),
      }),
      `Shopify ${kind}s`,
    ),
  )
  show(
    ctx,
    el('fieldset', {}, el('legend', {}, 'This field picks'), ...choices),
    !!ctx.errors.kind && el('p', { role: 'alert' }, String(ctx.errors.kind)),
  )
}
