import { h } from 'vue'
import type { VNode } from 'vue'
import { hasOutlets, outletFiles } from '#vetrina-outlets'
import type { OutletName, Outlets } from '#vetrina/shared/outlets'
import OutletPart from './outlet-part'

/**
 * Renders the components that the layers have in `outlets/NAME/`, and gives each the other props.
 * `tag` is the element around each, which takes no part in the layout.
 */
function SiteOutlet<Name extends OutletName>(
  props: { name: Name; tag?: 'div' | 'span' } & Outlets[Name],
): VNode[] | null {
  // A constant, so that a site without outlets ships none of their code.
  if (!hasOutlets) return null

  const { name, tag, ...given } = props
  return outletFiles[name]?.map((file) => h(OutletPart, { key: file.id, file, given, tag })) ?? null
}
SiteOutlet.inheritAttrs = false

export default SiteOutlet
