import { defineNitroPlugin } from 'nitropack/runtime'
import { jobs } from '#vetrina-jobs'
import { services } from '#vetrina-services'
import pathsJob from '../jobs/paths'
import { isServerless } from '../lib/hosting'
import { jobQueue } from '../lib/jobs'
import { activeLanes, registerJobs } from '../lib/jobs/runner'
import { log } from '../lib/log'
import { registerServices } from '../lib/services/registry'

/** Layers replace each other's definitions by file name, so the two names must agree. */
function namedLikeFiles<T extends { name: string }>(folder: string, files: Record<string, T>): T[] {
  for (const [file, { name }] of Object.entries(files)) {
    if (name !== file) {
      throw new Error(`${folder}/${file}.ts must have the name "${file}", not "${name}".`)
    }
  }
  return Object.values(files)
}

export default defineNitroPlugin(({ hooks }) => {
  registerServices(namedLikeFiles('server/services', services))
  registerJobs(namedLikeFiles('server/jobs', jobs))

  const lanes = activeLanes()
  if (isServerless() || lanes.length === 0) return
  jobQueue().work(lanes)
  hooks.hook('close', () => jobQueue().close())

  // Catches up with what moved while the site was down. On a first start it notes every path.
  pathsJob
    .enqueue(null, { batched: true })
    .catch((err: unknown) => log.warn({ err }, 'The published paths were not checked'))
})
