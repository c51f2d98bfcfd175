import { addTypeTemplate, defineNuxtModule } from '@nuxt/kit'
import { loadConfig } from '../config/load'
import type { Config } from '../config/schema'
import { layerRootsOf } from '../internals/nuxt-layers'

function interfaceSource(name: string, typesByKey: Record<string, string>): string {
  const members = Object.entries(typesByKey).map(
    ([key, type]) => `    ${JSON.stringify(key)}: MetafieldValues['${type}'] | null`,
  )
  return [`  interface ${name} {`, ...members, `  }`].join('\n')
}

function typesSource(metafields: Config['metafields']): string {
  return [
    `import type { MetafieldValues } from '#vetrina/shared/metafields'`,
    `declare module '#vetrina/shared/metafields' {`,
    interfaceSource('CardMetafields', metafields.card),
    interfaceSource('ProductMetafields', metafields.product),
    interfaceSource('VariantMetafields', metafields.variant),
    interfaceSource('CartLineMetafields', metafields.cartLine),
    `}`,
  ].join('\n')
}

/** Generates the types of the metafields that `vetrina.config.ts` names. */
export default defineNuxtModule({
  meta: { name: 'vetrina:metafields' },
  async setup(_, nuxt) {
    const { metafields } = await loadConfig(layerRootsOf(nuxt.options))
    addTypeTemplate(
      { filename: 'vetrina/metafield-types.d.ts', getContents: () => typesSource(metafields) },
      { nuxt: true, nitro: true, shared: true },
    )
  },
})
