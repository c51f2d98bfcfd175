import type { ArgsDef } from 'citty'

export const sandboxArgs = {
  'catalog': {
    type: 'string',
    valueHint: 'file',
    description: 'Stock the sandbox from a Shopify product CSV instead of the demo',
  },
  'placeholder-images': {
    type: 'boolean',
    description: "Replace each of the catalog's remote pictures with a drawn one",
  },
} satisfies ArgsDef

export interface SandboxFlags {
  'catalog'?: string
  'placeholder-images'?: boolean
}
