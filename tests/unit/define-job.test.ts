import { afterAll, beforeAll, expect, it, vi } from 'vitest'
import { jobQueue } from '#vetrina/server/lib/jobs'
import { defineJob } from '#vetrina/server/lib/jobs/define-job'
import { JobRefused } from '#vetrina/server/lib/jobs/queue'
import { activeLanes, registerJobs } from '#vetrina/server/lib/jobs/runner'
import { temporaryFolder } from '#vetrina/kit/testing'

const greeted: string[] = []
const greet = defineJob({
  name: 'greet',
  async run({ name }: { name: string }) {
    greeted.push(name)
  },
})
const refused = defineJob({
  name: 'refused',
  run: () => Promise.reject(new JobRefused('No such customer.')),
})
const disabled = defineJob({ name: 'off', lane: 'content', isEnabled: () => false, run: vi.fn() })

beforeAll(() => {
  vi.stubEnv('NUXT_DATA_DIR', temporaryFolder())
  registerJobs([greet, refused, disabled])
  jobQueue().work(activeLanes())
})
afterAll(() => jobQueue().close())

it("a site's job runs with its data, without a DatoCMS token", async () => {
  await greet.enqueue({ name: 'Ada' })
  await expect.poll(() => greeted).toEqual(['Ada'])
})

it('a refused job is kept with its reason after three attempts', async () => {
  await refused.enqueue(null)
  await expect
    .poll(() => jobQueue().failed())
    .toMatchObject([{ name: 'refused', lane: 'site', attempts: 3, reason: 'No such customer.' }])
})

it('a disabled job is not stored, and its lane has no worker', async () => {
  await disabled.enqueue(null)
  expect(activeLanes()).toEqual(['site'])
  await expect.poll(() => jobQueue().counts()).toMatchObject({ waiting: 0 })
})
