import { MAX_AGE_MS, SHARED_FOR_MS } from '#vetrina/shared/availability'

/** From the question. The server's answer may have been a little old by then. */
const SHOWN_FOR_MS = MAX_AGE_MS - SHARED_FOR_MS
/** Early enough for the next answer to arrive before this one is taken away. */
const RENEW_AFTER_MS = 6000
/** While nothing shows, nothing can grow old. */
const RETRY_AFTER_MS = 30_000
/** A page that was left open stops asking. */
const IDLE_AFTER_MS = 5 * 60_000
const ACTIVITY_EVENTS = ['pointermove', 'pointerdown', 'keydown', 'scroll']

type Timer = ReturnType<typeof setTimeout>

/**
 * Keeps asking while somebody looks at the page. `show` gets each answer, and null when the last one
 * has grown too old. Gives the function that stops it.
 */
export function followAvailability<Answer>(
  ask: (signal: AbortSignal) => Promise<Answer | null>,
  show: (answer: Answer | null) => void,
): () => void {
  let request: AbortController | undefined
  let renewal: Timer | undefined
  let expiry: Timer | undefined
  let activeAt = Date.now()
  let isPaused = false

  function pause(): void {
    isPaused = true
    request?.abort()
    clearTimeout(renewal)
    clearTimeout(expiry)
    show(null)
  }

  async function read(): Promise<void> {
    const askedAt = Date.now()
    if (document.hidden || askedAt - activeAt > IDLE_AFTER_MS) return pause()

    request = new AbortController()
    const { signal } = request
    const received = await ask(signal).catch(() => null)
    if (signal.aborted) return

    const waitedMs = Date.now() - askedAt
    const answer = waitedMs < SHOWN_FOR_MS ? received : null
    show(answer)
    clearTimeout(expiry)
    expiry = setTimeout(() => show(null), SHOWN_FOR_MS - waitedMs)
    renewal = setTimeout(read, answer ? RENEW_AFTER_MS - waitedMs : RETRY_AFTER_MS)
  }

  function noteActivity(): void {
    activeAt = Date.now()
    if (!isPaused) return
    isPaused = false
    void read()
  }

  // This also fires when Back restores the page, whose timers were frozen meanwhile.
  function followVisibility(): void {
    if (document.hidden) pause()
    else noteActivity()
  }

  const listening = new AbortController()
  const options = { passive: true, signal: listening.signal }
  document.addEventListener('visibilitychange', followVisibility, options)
  for (const name of ACTIVITY_EVENTS) document.addEventListener(name, noteActivity, options)
  void read()

  return () => {
    listening.abort()
    pause()
  }
}
