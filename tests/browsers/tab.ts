import type { WebDriver, WebElement } from 'selenium-webdriver'
import { expect, vi } from 'vitest'

/** WebDriver can compute an element's role, but cannot search by it. These narrow the search. */
const CANDIDATES = {
  button: 'button',
  checkbox: 'input[type=checkbox]',
  heading: 'h1, h2, h3',
  link: 'a[href], [role=link]',
  textbox: 'input, textarea',
}

type Role = keyof typeof CANDIDATES

const PATIENCE = { timeout: 30_000, interval: 100 }

/** Runs in the page: the rendered elements whose text or label mentions `name`. */
const FIND_CANDIDATES = `
  const [selector, name] = arguments
  const scope = document.querySelector('dialog:modal') ?? document
  return [...scope.querySelectorAll(selector)].filter((element) => {
    const labels = [...(element.labels ?? [])].map((label) => label.textContent)
    const texts = [element.textContent, element.getAttribute('aria-label'), ...labels]
    const mentionsName = texts.join(' ').replace(/\\s+/g, ' ').includes(name)
    return mentionsName && element.getClientRects().length > 0
  })
`

/** Runs in the page: the text of the open dialog, or else of the whole page. */
const READ_TEXT = `return (document.querySelector('dialog:modal') ?? document.body).innerText`

/** Drafts carry zero-width characters that lead back to their fields. */
function asRead(text: string): string {
  return text
    .replace(/\p{Format}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
}

/** What a person does in a browser. Each step is tried until the page is ready for it. */
export class Tab {
  constructor(readonly driver: WebDriver) {}

  async visit(url: string): Promise<void> {
    await this.driver.get(url)
    await this.hydrated()
  }

  async hydrated(): Promise<void> {
    const isHydrating = () => this.driver.executeScript('return window.useNuxtApp?.().isHydrating')
    await expect.poll(isHydrating, PATIENCE).toBe(false)
  }

  async click(role: Role, name: string): Promise<void> {
    await vi.waitFor(async () => {
      const control = await this.find(role, name)
      await control.click()
    }, PATIENCE)
  }

  async fill(name: string, text: string): Promise<void> {
    await vi.waitFor(async () => {
      const field = await this.find('textbox', name)
      await field.clear()
      await field.sendKeys(text)
    }, PATIENCE)
  }

  /** Browsers give a `<summary>` no common role, so it is found by its text. */
  async unfold(text: string): Promise<void> {
    await vi.waitFor(async () => {
      const summary = await this.driver.findElement({ xpath: `//summary[contains(., "${text}")]` })
      await summary.click()
    }, PATIENCE)
  }

  async shows(role: Role, name: string): Promise<void> {
    await vi.waitFor(() => this.find(role, name), PATIENCE)
  }

  async showsText(text: string): Promise<void> {
    await expect.poll(() => this.text(), PATIENCE).toContain(text)
  }

  async isAt(partOfUrl: string): Promise<void> {
    await expect.poll(() => this.driver.getCurrentUrl(), PATIENCE).toContain(partOfUrl)
  }

  async text(): Promise<string> {
    return asRead(await this.driver.executeScript<string>(READ_TEXT))
  }

  /** It enters the frame anew for each try, since WebKit's driver can lose its hold on one. */
  async showsTextInFrame(title: string, text: string): Promise<void> {
    await expect.poll(() => this.textOfFrame(title), PATIENCE).toContain(text)
  }

  private async textOfFrame(title: string): Promise<string> {
    const frame = await this.driver.findElement({ css: `iframe[title="${title}"]` })
    try {
      await this.driver.switchTo().frame(frame)
      return await this.text()
    } finally {
      await this.driver.switchTo().defaultContent()
    }
  }

  /** By the role and the name that the browser itself computes. */
  private async find(role: Role, name: string): Promise<WebElement> {
    const candidates = await this.driver.executeScript<WebElement[]>(
      FIND_CANDIDATES,
      CANDIDATES[role],
      name.replace(/ \(.*/, ''),
    )
    const seen: string[] = []
    for (const candidate of candidates) {
      const ownRole = await candidate.getAriaRole()
      const ownName = asRead(await candidate.getAccessibleName())
      if (ownRole === role && ownName === name) return candidate
      seen.push(`${ownRole} "${ownName}"`)
    }
    throw new Error(`There is no ${role} "${name}". The nearest: ${seen.join(', ') || 'none'}.`)
  }
}
