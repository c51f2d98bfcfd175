import type { Catalog } from './catalog/types'
import { hostServices } from './core/host'
import type { HostOptions, RunningSandbox } from './core/host'
import { createDatoCms } from './datocms'
import { createPictures } from './pictures'
import { createShopify } from './shopify'
import { createMailingList } from './signup'
import { createStudio } from './studio'

export type { RunningSandbox }

export interface SandboxOptions extends Omit<HostOptions, 'services'> {
  shopify?: { catalog: Catalog; webhookUrl: string }
  datocms: boolean
}

/** Serves the stand-ins that are asked for, on one loopback port. */
export function startSandbox({
  shopify,
  datocms,
  ...host
}: SandboxOptions): Promise<RunningSandbox> {
  return hostServices({
    ...host,
    services: (context) =>
      Promise.all([
        ...(shopify ? [createPictures(context), createShopify(context, shopify)] : []),
        ...(datocms
          ? [createDatoCms(context), createStudio(context), createMailingList(context)]
          : []),
      ]),
  })
}
