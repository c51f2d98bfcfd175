import { expect, test } from '../support/fixtures'
import { addBlock } from '../support/studio'

test("a site's own model takes a negative number, a video and an inline block", async ({
  page,
  shop,
}) => {
  const { itemTypes, fields, items } = shop.cma
  const seal = await itemTypes.create({ name: 'Seal', api_key: 'seal', modular_block: true })
  await fields.create(seal, { label: 'Wording', api_key: 'wording', field_type: 'string' })
  const model = await itemTypes.create({ name: 'Showroom', api_key: 'showroom' })
  await fields.create(model, { label: 'Longitude', api_key: 'longitude', field_type: 'float' })
  await fields.create(model, { label: 'Tour', api_key: 'tour', field_type: 'video' })
  await fields.create(model, {
    label: 'About',
    api_key: 'about',
    field_type: 'structured_text',
    validators: {
      structured_text_blocks: { item_types: [] },
      structured_text_links: { item_types: [] },
      structured_text_inline_blocks: { item_types: [seal.id] },
    },
  })

  await page.goto(`${shop.sandboxUrl}/studio`)
  await page.getByRole('link', { name: 'Showroom' }).click()
  await page.getByRole('link', { name: 'New record' }).click()
  await page.getByRole('spinbutton', { name: 'Longitude' }).pressSequentially('-0.12')
  await page.getByRole('textbox', { name: 'Tour' }).fill('https://youtu.be/abc123')
  await addBlock(page, 'Add to About', 'Paragraph')
  await page.getByRole('textbox', { name: 'paragraph 1' }).fill('Visit us')
  await page.getByRole('button', { name: 'Add inside paragraph 1' }).click()
  await page.getByRole('textbox', { name: 'Wording' }).fill('Open late')
  await page.getByRole('button', { name: 'Save', exact: true }).click()
  await expect(page.getByRole('status')).toHaveText('Saved.')

  const [saved] = await items.list({ filter: { type: model.id }, nested: true, version: 'current' })
  expect(saved).toMatchObject({ longitude: -0.12, tour: { provider_uid: 'abc123' } })
  expect(JSON.stringify(saved?.about)).toMatch(/Visit us.*inlineBlock.*Open late/)
})
