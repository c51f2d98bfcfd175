import { expect, it } from 'vitest'
import { h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import TextCodeLines from '#vetrina/components/text/TextCodeLines'

const lines = [[{ text: '  <kiln>', color: '#111' }], [], [{ text: 'fire', color: '#222' }]]

it('shows code as text, with its own white space and no other', async () => {
  const html = await renderToString(h(TextCodeLines, { lines }))
  expect(html.replace(/<[^>]+>/g, '')).toBe('  &lt;kiln&gt;\n\nfire\n')
  expect(html).not.toContain('<mark')
})

it('marks the chosen line, which keeps its colours', async () => {
  const html = await renderToString(h(TextCodeLines, { lines, marked: [2] }))
  const marks = html.match(/<mark.*?<\/mark>/gs)
  expect(marks).toEqual([expect.stringContaining('<span style="color:#222;">fire</span>')])
})
