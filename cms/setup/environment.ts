import { setTimeout as sleep } from 'node:timers/promises'
import type { ApiTypes, Client } from '@datocms/cma-client-node'
import { connect, type Connection } from './client'
import type { Step } from './types'

export interface Target {
  id: string
  primary: boolean
  /** The environment to plan from: the target, or the one that it is about to be a copy of. */
  source: string
  steps: Step[]
}

const POLL_MS = 2000

async function waitUntilReady(client: Client, id: string): Promise<void> {
  while (true) {
    const environment = await client.environments.find(id)
    if (environment.meta.status !== 'creating') return
    await sleep(POLL_MS)
  }
}

/** The environment to work in, and what it takes to have it. */
export function findTarget(connection: Connection, environments: ApiTypes.Environment[]): Target {
  const primary = environments.find(({ meta }) => meta.primary)
  if (!primary)
    throw new Error(
      'The token cannot see the primary environment. `vetrina setup` needs one with the Admin role, in NUXT_DATOCMS_SETUP_TOKEN.',
    )
  const id = connection.environment ?? primary.id
  const existing = environments.find((environment) => environment.id === id)
  if (existing?.meta.status === 'ready')
    return { id, primary: existing.meta.primary, source: id, steps: [] }
  if (existing?.meta.status === 'destroying')
    throw new Error(
      `The environment "${id}" is being deleted. Wait for that, or choose another name.`,
    )

  // A request made in the name of an environment that is not ready is refused.
  const client = connect({ ...connection, environment: undefined })
  if (existing) {
    const wait: Step = {
      summary: `Wait for the fork ${id} to finish`,
      run: () => waitUntilReady(client, id),
    }
    return { id, primary: false, source: existing.meta.forked_from ?? primary.id, steps: [wait] }
  }
  const fork: Step = {
    summary: `Fork the environment ${primary.id} as ${id}`,
    needs: { sandbox_environments: 1 },
    run: () => client.environments.fork(primary.id, { id }),
  }
  return { id, primary: false, source: primary.id, steps: [fork] }
}
