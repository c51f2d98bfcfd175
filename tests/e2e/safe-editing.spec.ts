import type { Locator, Page } from '@playwright/test'
import { editorOf, paragraph } from '../support/cms'
import { expect, test } from '../support/fixtures'
import { addBlock } from '../support/studio'
import type { Shop } from '../support/shop'

test.use({ viewport: { width: 1700, height: 1000 }, timezoneId: 'Europe/Lisbon' })

const preview = (page: Page) => page.frameLocator('iframe[title="Site preview"]')
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const textbox = (page: Page, name: string | RegExp) => page.getByRole('textbox', { name })

function openRecord(
  page: Page,
  shop: Shop,
  record: { id: string; item_type: { id: string } },
  field = '',
) {
  const address = `/studio/editor/item_types/${record.item_type.id}/items/${record.id}/edit`
  return page.goto(shop.sandboxUrl + address + (field && `#fieldPath=${field}`))
}

test('nothing changes the live site before the editor has been told', async ({ page, shop }) => {
  const editor = await editorOf(shop)
  const alert = page.getByRole('alert')
  const dialog = page.getByRole('dialog')
  const target = await editor.page('told')
  const link = editor.block('button', { label: 'Go', link_record: target.id })
  await editor.page('teller', [editor.block('hero', { heading: 'Hi', buttons: [link] })])
  await editor.draft('page', { title: { en: 'Not yet' }, slug: { en: 'not-yet' } })
  await openRecord(page, shop, target)

  await button(page, 'Unpublish').click()
  await expect(dialog).toContainText('Linked from: Page “teller” (Sections). Those links will be')
  await button(page, 'Cancel').click()

  await page.getByLabel('Parent').selectOption('Not yet')
  await button(page, 'Save').click()
  await expect(alert).toContainText('Not saved. “Not yet” is not published')
  await page.getByLabel('Parent').selectOption('teller')
  await button(page, 'Save').click()
  await expect(dialog).toContainText('from /told to /teller/told at once')
  await button(page, 'Cancel').click()
  expect(await shop.cma.items.find(target.id)).toMatchObject({
    parent_id: null,
    meta: { status: 'published' },
  })

  await page.getByLabel('Parent').selectOption('')
  for (const [slug, reason] of [
    ['teller', '“teller” already has the address /teller'],
    ['journal', 'itself uses /journal'],
  ] as const) {
    await textbox(page, 'Slug').fill(slug)
    await button(page, 'Publish').click()
    await expect(alert).toContainText(reason)
  }
  expect((await shop.cma.items.find(target.id, { version: 'published' })).slug).toEqual({
    en: 'told',
  })

  await page.getByLabel('Unpublish at', { exact: true }).fill('2099-01-01T09:00')
  await button(page, 'Set: Unpublish at').click()
  await dialog.getByRole('button', { name: 'Unpublish' }).click()
  const notices = page.frameLocator('iframe[title="Notices (plugin)"]')
  await expect(notices.getByRole('alert')).toContainText('Linked from: Page “teller”')

  const [settings] = await editor.records('site_setting')
  await openRecord(page, shop, await shop.cma.items.find(settings!.home_page as string))
  await button(page, 'Delete').click()
  await expect(alert).toContainText('The home page cannot be deleted')
  await openRecord(page, shop, settings!)
  await page.getByLabel('Unpublish at', { exact: true }).fill('2099-01-01T09:00')
  await button(page, 'Set: Unpublish at').click()
  await expect(alert).toContainText('Not scheduled. Without its settings')
})

test('an impatient editor loses nothing, and makes one page', async ({ page, shop }) => {
  const editor = await editorOf(shop)
  const status = page.getByRole('status')
  await page.goto(`${shop.sandboxUrl}/studio`)
  await page.getByRole('link', { name: 'New record' }).click()
  await textbox(page, /^Title/).fill('Hasty')
  await button(page, 'Publish').dblclick()
  await expect(status).toHaveText('Published.')
  const records = await editor.records('page', { slug: { eq: 'hasty' } })
  expect(records).toHaveLength(1)
  const { id } = records[0]!

  await addBlock(page, 'Add to Sections', 'Hero')
  await textbox(page, 'Heading').fill('Typed')
  let release = () => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  await page.route(`**/items/${id}`, (route) => released.then(() => route.continue()), { times: 1 })
  const saving = page.waitForRequest(`**/items/${id}`)
  await button(page, 'Save').click()
  await saving
  await textbox(page, 'Heading').fill('Typed during')
  release()
  await expect(status).toHaveText('Saved.')
  await page.keyboard.type(' a save')
  await expect(textbox(page, 'Heading')).toHaveValue('Typed during a save')

  const theirs = await shop.cma.items.update(id, { title: { en: 'Their title' } })
  await button(page, 'Save').click()
  await expect(page.getByRole('dialog')).toContainText('saving keeps both')
  await button(page, 'Save my changes').click()
  await expect(preview(page).getByRole('heading', { level: 1 })).toContainText(
    'Typed during a save',
  )
  expect(await shop.cma.items.find(id)).toMatchObject({
    title: theirs.title,
    sections: theirs.sections,
  })
  await expect(preview(page).getByRole('link', { name: 'Exit' })).toHaveCount(0)

  await addBlock(page, 'Add to Sections', 'Countdown')
  await expect(page.getByText('In your time zone, Europe/Lisbon.').first()).toBeVisible()
  await button(page, 'Publish').click()
  await expect(page.getByRole('alert')).toContainText(/Countdown › Ends at is required/)
  await expect(preview(page).getByRole('alert')).toContainText(/Their title.*Countdown › Ends at/)
})

test('a click opens its field, where links, alt text and a focal point can be set', async ({
  page,
  shop,
}) => {
  const editor = await editorOf(shop)
  const [image] = (await shop.cma.uploads.list()).filter((upload) => upload.is_image)
  const request = await shop.cma.uploadRequest.create({ filename: 'no-alt.jpg' })
  await fetch(request.url, {
    method: 'PUT',
    body: await (await fetch(`${image!.url}?w=300&fm=jpg`)).blob(),
  })
  const upload = await shop.cma.uploads.create({ path: request.id })
  const record = await editor.page('clicked', [
    editor.block('hero', {
      heading: 'Hi',
      variant: 'full_bleed',
      picture: { upload_id: upload.id },
    }),
    editor.block('table', { header: 'Size | Holds', rows: 'Small | 200 ml\nLarge | 400 ml\n' }),
    editor.prose(paragraph('Opening words'), paragraph('Read the journal today')),
  ])
  await openRecord(page, shop, record, 'sections.en.1.visible_until')
  await expect(page.getByLabel('Visible until')).toBeFocused()

  async function expectOpens(target: Locator, path: string) {
    await expect(async () => {
      await target.click({ force: true })
      await expect(page.locator(`[data-path="${path}"] :focus`)).toBeVisible({ timeout: 1000 })
    }).toPass({ timeout: 20_000 })
  }
  const main = preview(page).getByRole('main')
  await expectOpens(main.getByRole('cell', { name: 'Small' }), 'sections.en.1.rows')
  await expectOpens(main.getByText('Size'), 'sections.en.1.header')
  await expectOpens(main.locator('img').last(), 'sections.en.0.picture')
  await textbox(page, 'Alt text of Picture').fill('A shelf')
  await button(page, 'Focal point of Picture').press('ArrowLeft')

  await expectOpens(main.getByText('Read the journal'), 'sections.en.2.body')
  await expect(page.getByRole('group', { name: 'Text', exact: true }).last()).toBeFocused()
  await expect(page.getByText('– Opening words Read the journal today')).toBeVisible()
  await textbox(page, 'paragraph 2').focus()
  await textbox(page, 'paragraph 2').evaluate((box: HTMLTextAreaElement) =>
    box.setSelectionRange(9, 16),
  )
  await button(page, 'Link in paragraph 2').click()
  await textbox(page, 'To an address').fill('/journal')
  await button(page, 'Add link').click()
  await button(page, 'Save').click()

  await expect(main.getByRole('link', { name: 'journal' })).toHaveAttribute('href', /^\/journal/)
  await expect(main.getByRole('img', { name: 'A shelf' })).toHaveCSS('object-position', '45% 50%')
})

test('a click in a shared section opens it, at its text or its background', async ({
  page,
  shop,
}) => {
  const editor = await editorOf(shop)
  const [image] = (await shop.cma.uploads.list()).filter((upload) => upload.is_image)
  const offer = editor.block('call_to_action', {
    heading: 'Shared words',
    section_picture: { upload_id: image!.id },
  })
  const shared = await editor.publish('shared_section', { name: 'Ours', sections: { en: [offer] } })
  const host = await editor.page('host', [
    editor.block('shared_section_block', { shared_section: shared.id }),
  ])
  const section = preview(page).locator('.has-backdrop')
  const targets = { heading: section.getByRole('heading'), section_picture: section }

  for (const [field, target] of Object.entries(targets)) {
    await page.goto('about:blank')
    await openRecord(page, shop, host)
    await expect(async () => {
      await target.click({ force: true, position: { x: 8, y: 8 } })
      const focused = page.locator(`[data-path="sections.en.0.${field}"] :focus`)
      await expect(focused).toBeVisible({ timeout: 2000 })
    }).toPass({ timeout: 20_000 })
    await expect(page).toHaveURL(new RegExp(shared.id))
  }
})
