export function renderFailureReason(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Logs a contained failure as a line of the server's log, which the browser's console takes too. */
export function logRenderFailure(
  message: string,
  subject: Record<string, string>,
  error: unknown,
): void {
  const line = { level: 'error', msg: message, ...subject, reason: renderFailureReason(error) }
  console.error(JSON.stringify(line))
}
