import type { Item, OnBootCtx, RenderConfigScreenCtx } from 'datocms-plugin-sdk'
import { element, show } from './dom'
import { clientFor } from './project'

type Context = Pick<OnBootCtx, 'plugin' | 'itemTypes' | 'currentRole' | 'alert'>

function allowedRoles({ plugin }: Pick<Context, 'plugin'>): string[] {
  const parameters = plugin.attributes.parameters as { allowedRoleIds?: string[] }
  return parameters.allowedRoleIds ?? []
}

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

/** Names by id. An editor who may not list roles still sees their own. */
async function visibleRoles(ctx: RenderConfigScreenCtx): Promise<Map<string, string>> {
  const names = new Map([[ctx.currentRole.id, ctx.currentRole.attributes.name]])
  const listed = await clientFor(ctx)
    .roles.list()
    .catch(() => [])
  for (const { id, name } of listed) names.set(id, name)
  return names
}

async function saveAllowedRoles(ctx: RenderConfigScreenCtx): Promise<void> {
  const checked = document.querySelectorAll<HTMLInputElement>(':checked')
  const allowedRoleIds = [...checked].map(({ value }) => value)
  await ctx.updatePluginParameters({ ...ctx.plugin.attributes.parameters, allowedRoleIds })
  await ctx.notice('Saved.')
}

export async function renderGuardSettings(ctx: RenderConfigScreenCtx): Promise<void> {
  const roles = await visibleRoles(ctx)
  const choices = [...roles].map(([id, name]) => {
    const checked = allowedRoles(ctx).includes(id)
    const checkbox = element('input', { type: 'checkbox', value: id, checked })
    return element('label', {}, checkbox, name)
  })
  const legend = element(
    'legend',
    {},
    'Roles that may unpublish or delete a single-instance record, such as the site settings',
  )
  show(ctx, element('fieldset', { onchange: () => saveAllowedRoles(ctx) }, legend, ...choices))
}
