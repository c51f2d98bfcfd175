import { progress } from '@clack/prompts'
import { EXIT_INTERRUPTED } from './terminal'

const LINES_WHEN_PIPED = 10

interface Progress {
  advance: (done: number) => void
  stop: () => void
}

function progressLines(total: number): Progress {
  const interval = Math.ceil(total / LINES_WHEN_PIPED)
  return {
    advance(done) {
      if (done % interval === 0) console.log(`${done} of ${total}`)
    },
    stop() {},
  }
}

function progressBar(total: number): Progress {
  const bar = progress({ max: total, onCancel: () => process.exit(EXIT_INTERRUPTED) })
  bar.start('Writing')
  return { advance: (done) => bar.advance(1, `${done} of ${total}`), stop: () => bar.stop() }
}

/** A bar on a terminal, and a line for each tenth when piped. */
export function showProgress(total: number): Progress {
  return process.stdout.isTTY ? progressBar(total) : progressLines(total)
}
