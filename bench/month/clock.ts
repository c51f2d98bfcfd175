/** Timeouts of calls and of sockets are shorter, and stay on the real clock. */
const SHORTEST_SIMULATED_MS = 100_000

interface SimulatedTimer {
  dueAt: number
  run: () => unknown
  unref: () => void
}

/** Lets this process's time jump ahead. Gives the function that moves it to a moment. */
export function installClock(): (moment: number) => Promise<void> {
  const real = {
    dateNow: Date.now,
    performanceNow: performance.now.bind(performance),
    setTimeout,
    clearTimeout,
  }
  const timers = new Set<SimulatedTimer>()
  let aheadMs = 0

  function setTimer(run: () => unknown, delayMs = 0, ...rest: []): unknown {
    if (delayMs < SHORTEST_SIMULATED_MS) return real.setTimeout(run, delayMs, ...rest)
    const timer = { dueAt: Date.now() + delayMs, run, unref: () => {} }
    timers.add(timer)
    return timer
  }

  function clearTimer(timer: SimulatedTimer & NodeJS.Timeout): void {
    if (!timers.delete(timer)) real.clearTimeout(timer)
  }

  function jumpTo(moment: number): void {
    aheadMs += Math.max(0, moment - Date.now())
  }

  Date.now = () => real.dateNow() + aheadMs
  performance.now = () => real.performanceNow() + aheadMs
  Object.assign(globalThis, { setTimeout: setTimer, clearTimeout: clearTimer })

  return async (moment) => {
    for (const timer of timers) {
      if (timer.dueAt > moment) continue
      timers.delete(timer)
      jumpTo(timer.dueAt)
      await timer.run()
    }
    jumpTo(moment)
  }
}
