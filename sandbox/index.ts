import type { Catalog } from './catalog/types'
import { hostServices } from './core/host'
import type { HostOptions, RunningSandbox } from './core/host'
import type { SandboxContext, SandboxService } from './core/service'
import { createDatoCms } from './datocms'
import { createFormInbox } from './forms'
import { createPictures } from './pictures'
import { createShopify } from './shopify'
import { createMailingList } from './signup'
import { createStudio } from './studio'

export type { RunningSandbox }

export interface SandboxOptions extends Omit<HostOptions, 'services'> {
  shopify?: { catalog: Catalog; webhookUrl: string }
  datocms: boolean
}

function createServices(
  context: SandboxContext,
  { shopify, datocms }: SandboxOptions,
): SandboxService[] {
  const services: SandboxService[] = []
  if (shopify) {
    services.push(createPictures(context), createShopify(context, shopify))
  }
  if (datocms) {
    services.push(createDatoCms(context), createStudio(context))
    services.push(createMailingList(context), createFormInbox(context))
  }
  return services
}

/** Serves the stand-ins that are asked for, on one loopback port. */
export function startSandbox(options: SandboxOptions): Promise<RunningSandbox> {
  return hostServices({ ...options, services: (context) => createServices(context, options) })
}
