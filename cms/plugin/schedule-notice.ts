import type { RenderItemFormOutletCtx } from 'datocms-plugin-sdk'
import { element, show } from './dom'
import { linksTo } from './links'

/** The host asks for a render on every keystroke in the form. */
let renderedState = ''

async function consequenceOf(ctx: RenderItemFormOutletCtx, id: string): Promise<string> {
  if (ctx.itemType.attributes.api_key === 'site_setting') {
    return 'The site needs its settings, so it will cancel the scheduled unpublishing.'
  }
  const { isHomePage, summary } = await linksTo(ctx, [id], 'published')
  if (isHomePage) return 'This is the home page, so the scheduled unpublishing will fail.'
  if (!summary) return ''
  return `The scheduled unpublishing will remove the links to this record for good. Linked from: ${summary}.`
}

/** No hook runs when an unpublishing is scheduled, so its effect is shown above the form. */
export async function renderScheduleNotice(ctx: RenderItemFormOutletCtx): Promise<void> {
  const { item } = ctx
  const time = item?.meta.unpublishing_scheduled_at
  const state = `${item?.id} ${time}`
  if (state === renderedState) return
  renderedState = state

  const notice = item && time ? await consequenceOf(ctx, item.id).catch(() => '') : ''
  if (state !== renderedState) return
  if (notice) return show(ctx, element('p', { role: 'alert' }, notice))
  document.body.replaceChildren()
  ctx.stopAutoResizer()
  await ctx.updateHeight(0)
}
