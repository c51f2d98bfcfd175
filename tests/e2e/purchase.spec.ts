import { addButton, drawer, option } from '../support/buying'
import { expect, expectAccessible, test, visit } from '../support/fixtures'

test('quick shop leads to the page that asks for a name, which survives a change of glaze', async ({
  page,
}) => {
  await visit(page, '/search?q=name+mug')
  await page.getByRole('link', { name: 'Quick shop: Name Mug' }).click()
  await expect(page.getByRole('heading', { name: 'Name Mug', level: 1 })).toBeVisible()

  await page.getByLabel('Name on the mug').fill('Ada')
  await page.getByLabel('Gift wrap').selectOption('Linen cloth')
  await expect(page.getByText('Pickup available at Orrowen Studio')).toBeVisible()
  const buttonTop = () => addButton(page).evaluate((button: HTMLElement) => button.offsetTop)
  const before = await buttonTop()
  await option(page, 'Glaze', 'Tide').click()
  await expect(page.getByText('Only 3 left')).toBeVisible()
  expect(await buttonTop()).toBe(before)
  await expectAccessible(page)

  await addButton(page).click()
  await expect(drawer(page).getByRole('status')).toContainText('in your cart')
  await expect(drawer(page)).toContainText('Name on the mug: Ada')
  await expect(drawer(page)).toContainText('Gift wrap: Linen cloth')
})

test('a refused recipient is explained beside its field, and Shop Pay takes the mended form', async ({
  page,
}) => {
  await visit(page, '/products/gift-card')
  const email = page.getByLabel('Recipient email')
  await page.getByLabel('Message').fill('Happy birthday')
  await addButton(page).click()
  await expect(email).toHaveAccessibleDescription('Please fill this in.')
  await expect(drawer(page)).toBeHidden()
  await expect(email).toBeFocused()
  await expect(page.getByLabel('Message')).toHaveValue('Happy birthday')
  await expectAccessible(page)

  await email.fill('ann@example.com')
  await page.getByRole('button', { name: 'Buy with Shop Pay' }).click()
  await expect(page.getByText('Paying with Shop Pay')).toBeVisible()
  await expect(page.getByRole('table')).toContainText('ann@example.com')

  await page.goBack()
  await expect(email).toHaveValue('ann@example.com')
  await expect(page.getByLabel('Message')).toHaveValue('Happy birthday')
})

test('a sold-out variant takes an address', async ({ page }) => {
  await visit(page, '/products/noodle-bowl?Glaze=Tide')
  const form = page.locator('form', { has: page.getByRole('button', { name: 'Notify me' }) })
  await form.getByRole('textbox').fill('ann@example.com')
  await form.getByRole('button').click()
  await expect(page.getByText('We will email you when it is back.')).toBeFocused()
})
