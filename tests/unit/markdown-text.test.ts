import { marked } from 'marked'
import { expect, it } from 'vitest'
import { linkSection, markdownText } from '#vetrina/server/lib/seo/markdown'

function tagsIn(markdown: string): string[] {
  // GitHub's dialect links every bare address, which is harmless.
  const html = marked.parse(markdown, { async: false, gfm: false })
  return html.match(/(?<=<)\w+/g) ?? []
}

it.each([
  '[Mug](https://example.com)',
  'Mug](https://example.com) [',
  'Mug\\',
  '<script>alert(1)</script>',
  'Mug\n\n## Policies\n- one',
  '**Mug** `code` _and_ ![picture](x)',
  '# Mug',
  '- Mug',
  '1. Mug',
  '---',
])('keeps %j as text', (text) => {
  expect(tagsIn(markdownText(text))).toEqual(['p'])
  const link = { title: text, url: 'https://example.com/a(b', note: text }
  expect(tagsIn(linkSection(text, [link]))).toEqual(['h2', 'ul', 'li', 'a'])
})

it('leaves plain words alone', () => {
  expect(markdownText('Salt & pepper, 1.5 l (grün)')).toBe('Salt & pepper, 1.5 l (grün)')
})

it('writes no section without links', () => {
  expect(linkSection('Products', [])).toBe('')
})
