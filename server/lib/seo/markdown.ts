import { withoutMarkers } from '#vetrina/shared/markers'

export interface MarkdownLink {
  title: string
  url: string
  note?: string
}

/** One line that Markdown shows as it was written, with no link, tag, heading or list in it. */
export function markdownText(text: string): string {
  return withoutMarkers(text)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/[\\`*_[\]<>#|~]|&(?=#?\w+;)|^[-+]/g, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2')
}

function listItem({ title, url, note = '' }: MarkdownLink): string {
  // A parenthesis would end the link.
  const target = new URL(url).href.replaceAll('(', '%28').replaceAll(')', '%29')
  const link = `- [${markdownText(title)}](${target})`
  const remark = markdownText(note)
  return remark ? `${link}: ${remark}` : link
}

/** A heading over a list of links. Without links there is no section. */
export function linkSection(heading: string, links: MarkdownLink[]): string {
  if (links.length === 0) return ''
  return `## ${markdownText(heading)}\n\n${links.map(listItem).join('\n')}`
}
