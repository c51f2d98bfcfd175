import { styleText } from 'node:util'

/** The exit status that shells give to Ctrl-C. */
export const EXIT_INTERRUPTED = 130

/** "1 step", "2 steps". */
export function counted(count: number, noun: string): string {
  return count === 1 ? `1 ${noun}` : `${count} ${noun}s`
}

/** A heading with its items indented beneath it. */
export function listed(heading: string, items: string[]): string {
  return [heading, ...items].join('\n  ')
}

export function isColorful(): boolean {
  return !!process.stdout.isTTY && process.stdout.hasColors()
}

/** Plain when piped. */
export function styled(style: Parameters<typeof styleText>[0], text: string): string {
  return isColorful() ? styleText(style, text) : text
}

/**
 * Resolves at Ctrl-C, or when asked to end. Later signals are swallowed, since npm passes each on a
 * second time.
 */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve())
  })
}
