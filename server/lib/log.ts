import { pino } from 'pino'
import { redact } from './redact'
import { openScope } from './scope'

/** Only what names the cause: the clients' errors also carry their requests, tokens included. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return redact(String(error))
  return { type: error.name, message: redact(error.message), stack: redact(error.stack ?? '') }
}

/** JSON lines on standard output. Pass an error as `{ err }`. */
export const log = pino(
  {
    base: undefined,
    level: process.env.LOG_LEVEL || 'info',
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describeError },
    mixin: () => ({ requestId: openScope()?.requestId }),
  },
  process.stdout,
)
