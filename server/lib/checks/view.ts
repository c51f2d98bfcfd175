import { FINDING_KINDS } from '#vetrina/shared/checks'
import type { Finding, FindingKind } from '#vetrina/shared/checks'
import type { PageView } from '#vetrina/shared/content'
import { withoutMarkers } from '#vetrina/shared/markers'
import { checkContent } from '.'
import { escapeHtml } from '../http/html'
import { t } from '../phrases'
import { currentScope } from '../scope'
import type { ViewRequest } from '../views/define-view'
import { describePage } from '../views/head'
import { pageView } from '../views/page'

const MAX_ROWS = 200

function rowOf({ trail, detail, editingUrl }: Finding): string {
  const place = `<bdi>${escapeHtml(trail.join(' › '))}</bdi>`
  const link = editingUrl
    ? `<a href="${escapeHtml(editingUrl)}" target="_blank">${place}</a>`
    : place
  return detail ? `<li>${link}<br><bdi>${escapeHtml(detail)}</bdi></li>` : `<li>${link}</li>`
}

function listOf(kind: FindingKind, all: Finding[]): string {
  const findings = all.filter((finding) => finding.kind === kind)
  if (!findings.length) return ''
  const rows = findings.slice(0, MAX_ROWS).map(rowOf)
  if (findings.length > MAX_ROWS) rows.push('<li>…</li>')
  return `<h2>${escapeHtml(t(`checks.${kind}`))} (${findings.length})</h2><ul>${rows.join('')}</ul>`
}

async function reportHtml(): Promise<string> {
  const { findings } = withoutMarkers(await checkContent())
  if (!findings.length) return `<p>${escapeHtml(t('checks.clean'))}</p>`
  return FINDING_KINDS.map((kind) => listOf(kind, findings)).join('')
}

/** `/_checks`, for editors. It is plain HTML, so no visitor's page carries a script for it. */
export async function checksView(request: ViewRequest): Promise<PageView> {
  const { draft, contentQueries } = currentScope()
  // The CMS may have had a page here before the check did.
  if (!draft) return pageView(request)
  // The live preview runs a view again to learn its queries. That must not repeat the check.
  const html = contentQueries ? '' : await reportHtml()
  const title = t('checks.title')
  return {
    ...describePage({ title, path: '/_checks', noindex: true }),
    title,
    opensWithHero: false,
    trail: [],
    sections: [],
    html,
  }
}
