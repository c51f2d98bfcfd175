import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export { freePort, launch, launchVetrina, temporaryFolder, vetrina } from '../../testing/process'

export const root = join(fileURLToPath(import.meta.url), '../../..')
