import type { Item, OnBootCtx, RenderConfigScreenCtx } from 'datocms-plugin-sdk'
import { el, show } from './dom'
import { clientFor } from './project'

type Context = Pick<OnBootCtx, 'plugin' | 'itemTypes' | 'currentRole' | 'alert'>

const allowedRoles = ({ plugin }: Pick<Context, 'plugin'>): string[] =>
  (plugin.attributes.parameters as { allowedRoleIds?: string[] }).allowedRoleIds ?? []

/** Whether the editor may go on. It runs in the editor alone: calls to the API pass it by. */
export function guardSingletons(verb: string, items: Item[], ctx: Context): boolean {
  const singleton = items
    .map((item) => ctx.itemTypes[item.relationships.item_type.data.id])
    .find((type) => type?.attributes.singleton)
  if (!singleton || allowedRoles(ctx).includes(ctx.currentRole.id)) return true
  void ctx.alert(
    `The site needs “${singleton.attributes.name}”, so your role may not ${verb} it. An administrator can allow that in the Vetrina plugin's settings.`,
  )
  return false
}

export async function renderGuardSettings(ctx: RenderConfigScreenCtx): Promise<void> {
  const listed = await clientFor(ctx)
    .roles.list()
    .catch(() => [])
  const roles = new Map(
    [{ id: ctx.currentRole.id, name: ctx.currentRole.attributes.name }, ...listed].map(
      ({ id, name }) => [id, name],
    ),
  )
  const boxes = [...roles].map(([id, name]) =>
    el(
      'label',
      {},
      el('input', { type: 'checkbox', value: id, checked: allowedRoles(ctx).includes(id) }),
      name,
    ),
  )

  async function save(): Promise<void> {
    const allowedRoleIds = [...document.querySelectorAll<HTMLInputElement>(':checked')].map(
      ({ value }) => value,
    )
    await ctx.updatePluginParameters({ ...ctx.plugin.attributes.parameters, allowedRoleIds })
    await ctx.notice('Saved.')
  }
  show(
    ctx,
    el(
      'fieldset',
      { onchange: save },
      el(
        'legend',
        {},
        'Roles that may unpublish or delete a single-instance record, such as the site settings',
      ),
      ...boxes,
    ),
  )
}
