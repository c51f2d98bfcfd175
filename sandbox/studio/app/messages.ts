import { ApiError } from '@datocms/cma-client'
import { shallowRef } from 'vue'

/** How the latest action went. */
export const message = shallowRef<{ text: string; isProblem: boolean }>()

export function showNotice(text: string): void {
  message.value = { text, isProblem: false }
}

export function showProblem(text: string): void {
  message.value = { text, isProblem: true }
}

export function clearMessage(): void {
  message.value = undefined
}

function describeError(error: unknown): string {
  if (!(error instanceof ApiError)) return String(error)
  const reasons = error.errors.map(({ attributes: { code, details } }) => {
    const withoutBrackets = JSON.stringify(details).replace(/[{}"[\]]/g, '')
    return `${code} ${withoutBrackets.replaceAll(',', ', ')}`
  })
  return reasons.join('; ')
}

/** Runs an action, and shows the notice that it returns or the reason why it failed. */
export async function attempt(action: () => Promise<string | undefined>): Promise<void> {
  clearMessage()
  try {
    const notice = await action()
    if (notice) showNotice(notice)
  } catch (error) {
    showProblem(`Refused: ${describeError(error)}`)
  }
}
