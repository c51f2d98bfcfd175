import type { ApiTypes } from '@datocms/cma-client'
import type { OnBootCtx } from 'datocms-plugin-sdk'
import { clientFor } from './project'
import { firstText } from './tree'

type Context = Pick<
  OnBootCtx,
  'currentUserAccessToken' | 'environment' | 'itemTypes' | 'loadItemTypeFields'
>

const MOST_NAMES = 8

interface IncomingLinks {
  /** The site settings name one of the records as the home page. */
  isHomePage: boolean
  /** The records that hold links, with the fields that these are in. Empty when there are none. */
  summary: string
}

/** Such as `Page “Gifts” (Sections)`. */
async function describeHolder(ctx: Context, holder: ApiTypes.Item, ids: string[]): Promise<string> {
  const type = ctx.itemTypes[holder.item_type.id]
  const fields = await ctx.loadItemTypeFields(holder.item_type.id)
  const labels = fields.flatMap(({ attributes: { api_key: key, label } }) => {
    const json = JSON.stringify(holder[key] ?? null)
    return ids.some((id) => json.includes(`"${id}"`)) ? label : []
  })

  const titleFieldId = type?.relationships.presentation_title_field?.data?.id
  const titleField = fields.find(({ id }) => id === titleFieldId)?.attributes
  const hasTitle = titleField?.field_type === 'string' && !type?.attributes.singleton
  const title = hasTitle ? firstText(holder[titleField.api_key]) : undefined
  const parts = [
    type?.attributes.name,
    title && `“${title}”`,
    labels[0] && `(${labels.join(', ')})`,
  ]
  return parts.filter(Boolean).join(' ')
}

/** What links to these records from any other. Unpublishing breaks only what is published. */
export async function linksTo(
  ctx: Context,
  ids: string[],
  version: 'published' | 'published-or-current',
): Promise<IncomingLinks> {
  const holdersById = new Map<string, ApiTypes.Item>()
  for (const id of ids) {
    const holders = await clientFor(ctx).items.references(id, { nested: true, version })
    for (const holder of holders) holdersById.set(holder.id, holder as ApiTypes.Item)
  }
  const holders = [...holdersById.values()].filter(({ id }) => !ids.includes(id))

  const isHomePage = holders.some(
    ({ item_type: type, home_page: homeId }) =>
      ctx.itemTypes[type.id]?.attributes.api_key === 'site_setting' && ids.includes(String(homeId)),
  )
  const named = holders.slice(0, MOST_NAMES)
  const names = await Promise.all(named.map((holder) => describeHolder(ctx, holder, ids)))
  if (holders.length > named.length) names.push(`and ${holders.length - named.length} more`)
  return { isHomePage, summary: names.join('; ') }
}
