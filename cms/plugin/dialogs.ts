import type { OnBootCtx } from 'datocms-plugin-sdk'

type Context = Pick<OnBootCtx, 'alert' | 'openConfirm'>

/** Gives what a hook returns to stop an action. */
export function refuse(ctx: Context, reason: string): false {
  void ctx.alert(reason)
  return false
}

export async function confirmAction(
  ctx: Context,
  { title, content, action }: { title: string; content: string; action: string },
): Promise<boolean> {
  const answer = await ctx.openConfirm({
    title,
    content,
    choices: [{ label: action, value: true, intent: 'negative' }],
    cancel: { label: 'Cancel', value: false },
  })
  return answer === true
}

/** A check that cannot be made neither blocks the editor nor passes in silence. */
export async function orAsk(
  ctx: Context,
  subject: string,
  check: () => Promise<boolean>,
): Promise<boolean> {
  try {
    return await check()
  } catch {
    return confirmAction(ctx, {
      title: 'Go on without a check?',
      content: `DatoCMS did not answer, so ${subject} could not be checked.`,
      action: 'Go on',
    })
  }
}
