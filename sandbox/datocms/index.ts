import { createRouter, defineEventHandler } from 'h3'
import type { SandboxContext, SandboxService } from '../core/service'
import { addAssetRoutes } from './assets/routes'
import { deliveryEndpoint } from './cda/endpoint'
import { addListenRoutes, LISTEN_PATH } from './cda/listen'
import { addManagementRoutes, CMA_PATH } from './cma/endpoint'
import { environmentRoutes } from './cma/environments'
import { fieldRoutes } from './cma/fields'
import { itemRoutes } from './cma/items'
import { modelRoutes } from './cma/models'
import { resourceRoutes } from './cma/resources'
import { schemaMenuRoutes } from './cma/schema-menu'
import { siteRoutes } from './cma/site'
import { uploadRoutes } from './cma/uploads'
import { Project } from './project'
import { runSchedule } from './records/schedule'
import { searchRoutes } from './search'
import { Subscription } from './subscription'

const CDA_PATH = '/dato/cda'

/** Plays one DatoCMS project, which starts as empty as a new one. */
export function createDatoCms(context: SandboxContext): SandboxService {
  const project = new Project(context)
  const stopSchedule = runSchedule(project)

  const deliverWebhooks = defineEventHandler(async () => {
    await project.events.deliverNow()
    return null
  })

  const router = createRouter()
  router.post('/_sandbox/datocms/deliver-webhooks', deliverWebhooks)
  router.use(CDA_PATH, deliveryEndpoint(project), ['post', 'options'])
  addAssetRoutes(router, project)
  addListenRoutes(router, project)
  const subscription = new Subscription(project)
  router.put('/_sandbox/plan', subscription.control())
  const managementRoutes = subscription.limiting({
    ...siteRoutes,
    ...environmentRoutes,
    ...modelRoutes,
    ...schemaMenuRoutes,
    ...fieldRoutes,
    ...itemRoutes,
    ...uploadRoutes,
    ...resourceRoutes,
    ...searchRoutes(),
  })
  addManagementRoutes(router, project, managementRoutes)

  return {
    router,
    settings: {
      NUXT_DATOCMS_CDA_URL: context.origin + CDA_PATH,
      NUXT_DATOCMS_CMA_URL: context.origin + CMA_PATH,
      NUXT_DATOCMS_LISTEN_URL: context.origin + LISTEN_PATH,
      NUXT_DATOCMS_BASE_EDITING_URL: `${context.origin}/studio`,
      NUXT_DATOCMS_CMA_TOKEN: project.fullAccessToken,
    },
    async close() {
      stopSchedule()
      project.events.close()
    },
  }
}
