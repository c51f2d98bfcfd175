import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildClient } from '@datocms/cma-client-node'
import { parse } from 'dotenv'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { editorOf } from '../support/cms'
import { get, variantOf, Visitor } from '../support/http'
import { freePort, launchVetrina, root, temporaryFolder, vetrina } from '../support/process'
import { startSandbox } from '../support/shop'
import type { Shop } from '../support/shop'

const guide = readFileSync(join(root, 'docs/going-live.md'), 'utf8')
const blocksOf = (language: string) =>
  [...guide.matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].flatMap((match) =>
    match[1].trim().split('\n'),
  )

const envFile = join(temporaryFolder(), '.env')
let sandbox: Shop
let site: ReturnType<typeof launchVetrina> | undefined
let env: Record<string, string>
const run = (command: string, more = {}) =>
  vetrina(command.split(' '), { env: { ...env, ...more } })

/** Writes what the guide says to copy from the two dashboards, and gives a command's environment. */
function copySettings(sandbox: Shop, envFile: string) {
  const dashboards = {
    ...sandbox.settings,
    NUXT_PUBLIC_SITE_URL: sandbox.url,
    NUXT_DATOCMS_SETUP_TOKEN: sandbox.settings.NUXT_DATOCMS_CMA_TOKEN,
  }
  writeFileSync(
    envFile,
    blocksOf('ini')
      .map((line) => line.split('=')[0])
      .map((name) => `${name}=${dashboards[name]}\n`)
      .join(''),
  )
  return { VETRINA_ENV_FILE: envFile, PORT: sandbox.ports.PORT, NUXT_DATA_DIR: temporaryFolder() }
}

// Follows the guide word for word. Each test undoes whatever would disturb another.
beforeAll(async () => {
  sandbox = await startSandbox({ flags: ['--empty'] })
  env = copySettings(sandbox, envFile)
  for (const line of blocksOf('sh')) {
    if (line === 'npm start') {
      site = launchVetrina(['start'], { env })
      await site.printed('Vetrina is ready')
    } else {
      expect(await run(line.replace('npx vetrina ', '')), line).toMatchObject({ code: 0 })
    }
  }
}, 240_000)
afterAll(() => Promise.all([site?.stop(), sandbox.stop()]))

describe('the go-live guide', () => {
  it('changes nothing in a dry run, and finishes a set-up that was killed', async () => {
    const sandbox = await startSandbox({ flags: ['--empty'] })
    onTestFinished(() => sandbox.stop())
    const env = copySettings(sandbox, join(temporaryFolder(), '.env'))
    expect((await run('setup --dry-run', env)).stdout).toContain('Create the model page')
    expect(await sandbox.cma.itemTypes.list()).toEqual([])
    // With the real limits, each field is a job that takes a second.
    await sandbox.setFaults({ datocms: { rateLimit: true } })
    const killed = launchVetrina(['setup'], { env })
    await expect
      .poll(() => killed.output().match(/steps done/g)?.length, { timeout: 60_000 })
      .toBeGreaterThanOrEqual(2)
    await killed.stop('SIGKILL')
    await sandbox.setFaults({})
    expect((await run('setup --dry-run', env)).stdout).toMatch(
      /^(?!.*Create the model page).*Create the field/s,
    )
    expect((await run('setup', env)).code).toBe(0)
    expect((await run('setup', env)).stdout).toContain('Nothing to change')
  })

  it('ends in a working site when it is followed word for word', async () => {
    expect(site!.output()).not.toContain('WARNING')
    expect((await get(sandbox, '/de')).text).toContain('Stille Dinge für jeden Tag')
    const visitor = new Visitor(sandbox)
    await visitor.cart({ action: 'add', variantId: await variantOf(sandbox, 'morning-mug') })
    expect((await visitor.get('/api/checkout')).location).toContain('/cart/c/')
    await sandbox.patchProduct('bud-vase', { title: 'Live vase' })
    await expect
      .poll(async () => (await (await editorOf(sandbox)).mirrorOf('bud-vase')).title)
      .toBe('Live vase')
  })

  it('names records by their titles, and keeps drafts off the models that the site writes', async () => {
    const types = Object.fromEntries(
      (await sandbox.cma.itemTypes.list()).map((type) => [type.api_key, type]),
    )
    const titleOf = async (key: string) =>
      types[key].presentation_title_field &&
      (await sandbox.cma.fields.find(types[key].presentation_title_field.id)).api_key
    expect(
      await Promise.all(['shopify_product', 'hero', 'product_card', 'layout'].map(titleOf)),
    ).toEqual(['title', 'heading', 'product', null])
    expect(
      ['shopify_product', 'redirect', 'page'].map((key) => types[key].draft_mode_active),
    ).toEqual([false, false, true])
  })

  it('changes nothing on a second run, and leaves alone what a team added', async () => {
    await sandbox.cma.fields.create('page', {
      label: 'Owner',
      api_key: 'owner',
      field_type: 'string',
    })
    const before = readFileSync(envFile, 'utf8')
    expect((await run('setup')).stdout).toContain('Nothing to change')
    expect([
      readFileSync(envFile, 'utf8'),
      (await sandbox.cma.fields.find('page::owner')).label,
    ]).toEqual([before, 'Owner'])
  })

  it('gives the site a token that cannot touch pages or the model', async () => {
    const own = buildClient({
      apiToken: parse(readFileSync(envFile)).NUXT_DATOCMS_CMA_TOKEN,
      baseUrl: sandbox.settings.NUXT_DATOCMS_CMA_URL,
    })
    await expect(
      own.items.destroy((await (await editorOf(sandbox)).bySlug('page', 'care')).id),
    ).rejects.toThrow('INSUFFICIENT_PERMISSIONS')
    await expect(own.fields.destroy('page::seo')).rejects.toThrow('INSUFFICIENT_PERMISSIONS')
  })

  it("sets staging up in a fork, noindex, beside production's webhook and preview address", async () => {
    const stagingFile = join(temporaryFolder(), '.env')
    const port = String(await freePort())
    writeFileSync(
      stagingFile,
      readFileSync(envFile, 'utf8').replace(sandbox.url, `http://localhost:${port}`),
    )
    const production = () =>
      Promise.all([
        sandbox.cma.webhooks.list().then(([first]) => first),
        sandbox.cma.plugins.list(),
      ])
    const [before, staging] = [
      await production(),
      { VETRINA_ENV_FILE: stagingFile, PORT: port, NUXT_DATA_DIR: temporaryFolder() },
    ]
    expect((await run('setup --environment staging', staging)).stdout).toContain(
      'This is a staging site',
    )
    expect(await production()).toEqual(before)
    const stagingSite = launchVetrina(['start'], { env: staging })
    await stagingSite.printed('Vetrina is ready')
    const { headers, text } = await get({ url: `http://localhost:${port}` }, '/')
    await stagingSite.stop()
    expect([headers.get('x-robots-tag'), text.includes('Quiet things')]).toEqual(['noindex', true])
  })
})

describe('vetrina doctor', () => {
  const expectFinding = async (finding: RegExp, more = {}) =>
    expect(await run('doctor', more)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(finding),
    })

  it('names a wrong token', () =>
    expectFinding(
      /Shopify refuses NUXT_SHOPIFY_PRIVATE_TOKEN.*Fix:.*NUXT_DATOCMS_DRAFT_CDA_TOKEN cannot read drafts/s,
      { NUXT_SHOPIFY_PRIVATE_TOKEN: 'wrong', NUXT_DATOCMS_DRAFT_CDA_TOKEN: 'wrong' },
    ))

  it('says what it cannot check without the Admin token, and checks the rest', async () => {
    expect(await run('doctor', { NUXT_DATOCMS_SETUP_TOKEN: '' })).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/were not checked.*queries fit the project/s),
    })
  })

  it('names swapped tokens', () => {
    const { NUXT_DATOCMS_DRAFT_CDA_TOKEN: draft, NUXT_DATOCMS_PUBLISHED_CDA_TOKEN: published } =
      parse(readFileSync(envFile))
    return expectFinding(/are swapped/, {
      NUXT_DATOCMS_DRAFT_CDA_TOKEN: published,
      NUXT_DATOCMS_PUBLISHED_CDA_TOKEN: draft,
    })
  })

  it("names a checkout on the site's own host", () =>
    expectFinding(/is the site's own/, { NUXT_PUBLIC_SITE_URL: sandbox.sandboxUrl }))

  it('names a market that has no shipping rate', async () => {
    const cwd = temporaryFolder()
    const market = { label: 'Market', locale: 'en', language: 'EN', languageTag: 'en' }
    writeFileSync(
      join(cwd, 'vetrina.config.ts'),
      `export default ${JSON.stringify({
        markets: [
          { ...market, id: 'us', country: 'US' },
          { ...market, id: 'is', prefix: '/is', country: 'IS' },
        ],
      })}`,
    )
    expect((await vetrina(['doctor'], { env, cwd })).stdout).toMatch(
      /sold out in these markets:\s+is: IS\s+Fix: Under Settings > Shipping/,
    )
  })

  it('names a deleted field and a missing locale, which set-up then restores', async () => {
    // Removing a locale erases its content, so this has a project of its own.
    const sandbox = await startSandbox({ flags: ['--empty'] })
    onTestFinished(() => sandbox.stop())
    const env = copySettings(sandbox, join(temporaryFolder(), '.env'))
    await run('setup --demo', env)
    await run('sync', env)
    await sandbox.cma.fields.destroy('hero::eyebrow')
    await sandbox.cma.site.update({ locales: ['en'] })
    await expectFinding(
      /lacks these locales:\s+de, for the market de.*Create the field hero\.eyebrow.*Cannot query field "eyebrow"/s,
      env,
    )
    await run('setup', env)
    expect((await run('doctor', env)).code).toBe(0)
  })

  it('names a field of another type, which set-up leaves as it is', async () => {
    await sandbox.cma.fields.destroy('hero::eyebrow')
    await sandbox.cma.fields.create('hero', {
      label: 'Eyebrow',
      api_key: 'eyebrow',
      field_type: 'integer',
    })
    onTestFinished(async () => {
      await sandbox.cma.fields.destroy('hero::eyebrow')
      await run('setup')
    })
    expect(await run('setup')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('hero.eyebrow has the type integer'),
    })
    expect((await sandbox.cma.fields.find('hero::eyebrow')).field_type).toBe('integer')
  })
})
