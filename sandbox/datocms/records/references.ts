import type { Environment } from '../environment'
import type { Content, Dast, Field, Item, Values } from '../types'
import { isLinkNode, linkRule, linksIn, mapBlocks, mapDast, mapLocales, placesIn } from './walk'

export interface Link {
  targetId: string
  rule: Record<string, unknown>
  path: string
}

export function linksOf(environment: Environment, typeId: string, values: Values): Link[] {
  return placesIn(environment, { typeId, values }).flatMap(({ field, value, path }) =>
    linksIn(field, value).map((targetId) => ({ targetId, rule: linkRule(field), path })),
  )
}

/** The records whose given version links to this one. */
export function referrers(
  environment: Environment,
  targetId: string,
  version: 'current' | 'published',
): { item: Item; links: Link[] }[] {
  return environment.items.all().flatMap((item) => {
    const links =
      item.id === targetId
        ? []
        : linksOf(environment, item.typeId, item[version]?.values ?? {}).filter(
            (link) => link.targetId === targetId,
          )
    return links.length ? { item, links } : []
  })
}

function unlinked(field: Field, value: unknown, targetId: string): unknown {
  if (!linksIn(field, value).includes(targetId)) return value
  if (field.attributes.field_type === 'structured_text')
    return mapDast(value as Dast, (node) =>
      isLinkNode(node) && node.item === targetId ? (node.children ?? []) : node,
    )
  return Array.isArray(value) ? value.filter((id) => id !== targetId) : null
}

export function withoutLinksTo(
  environment: Environment,
  { typeId, values }: Omit<Content, 'id'>,
  targetId: string,
): Values {
  return Object.fromEntries(
    environment
      .fieldsOf(typeId)
      .filter((field) => field.id in values)
      .map((field) => [
        field.id,
        mapLocales(field, values[field.id], (value) =>
          mapBlocks(field, unlinked(field, value, targetId), (block) => ({
            ...block,
            values: withoutLinksTo(environment, block, targetId),
          })),
        ),
      ]),
  )
}
