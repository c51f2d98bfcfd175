/**
 * The address that could not be loaded for want of a connection. While it is set, the page shows a
 * message that offers to try again.
 */
export function useUnreachable(): Ref<string | undefined> {
  return useState<string | undefined>('unreachable')
}
