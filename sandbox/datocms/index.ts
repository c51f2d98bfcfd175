import { createRouter } from 'h3'
import type { SandboxContext, SandboxService } from '../core/service'
import { assetRoutes } from './assets'
import { deliveryEndpoint } from './cda/endpoint'
import { LISTEN_PATH, listenRoutes } from './cda/listen'
import { CMA_PATH, cmaRouter } from './cma/endpoint'
import { itemRoutes } from './cma/items'
import { modelRoutes } from './cma/models'
import { resourceRoutes } from './cma/resources'
import { siteRoutes } from './cma/site'
import { uploadRoutes } from './cma/uploads'
import { Project } from './project'
import { runSchedule } from './records/schedule'
import { searchRoutes } from './search'

const CDA_PATH = '/dato/cda'

/** Plays one DatoCMS project, which starts as empty as a new one. */
export function createDatoCms(context: SandboxContext): SandboxService {
  const project = new Project(context)
  const stopSchedule = runSchedule(project)
  const router = createRouter().use(CDA_PATH, deliveryEndpoint(project), ['post', 'options'])
  listenRoutes(project, assetRoutes(project, router))
  return {
    router: cmaRouter(
      project,
      {
        ...siteRoutes,
        ...modelRoutes,
        ...itemRoutes,
        ...uploadRoutes,
        ...resourceRoutes,
        ...searchRoutes(),
      },
      router,
    ),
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
