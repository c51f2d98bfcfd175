import type { ModelDefinition } from '../models/types'
import type { EnvironmentState } from './project'
import type { References } from './references'
import type { Step } from './types'

/**
 * An entry for each model that has none. Those that exist stay wherever a team has dragged them.
 */
export function planMenu(
  models: ModelDefinition[],
  { itemTypeId }: References,
  { menuItems }: EnvironmentState,
): Step[] {
  // By label. A planned heading has no id until its step has run.
  const headings = menuItems.filter((item) => !item.item_type && !item.external_url)
  const headingIds = new Map<string, string | undefined>(
    headings.map(({ label, id }) => [label, id]),
  )
  const steps: Step[] = []
  for (const { apiKey, name, menuGroup } of models) {
    const id = itemTypeId(apiKey)
    if (menuItems.some((item) => item.item_type?.id === id)) continue
    if (menuGroup && !headingIds.has(menuGroup)) {
      headingIds.set(menuGroup, undefined)
      steps.push({
        summary: `Add the heading "${menuGroup}" to the menu`,
        async run(client) {
          const heading = await client.menuItems.create({ label: menuGroup })
          headingIds.set(menuGroup, heading.id)
        },
      })
    }
    steps.push({
      summary: `Add "${name}" to the menu`,
      run(client) {
        const parentId = menuGroup && headingIds.get(menuGroup)
        return client.menuItems.create({
          label: name,
          item_type: { type: 'item_type', id },
          parent: parentId ? { type: 'menu_item', id: parentId } : null,
        })
      },
    })
  }
  return steps
}
