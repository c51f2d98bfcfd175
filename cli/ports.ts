import { once } from 'node:events'
import { createServer } from 'node:net'

/** Fails before a build is spent on a start that cannot work. */
export async function assertPortFree(
  setting: 'PORT' | 'SANDBOX_PORT',
  port: number,
): Promise<void> {
  // Some systems let a wildcard listener share its port with a loopback one, so both are tried.
  for (const host of [undefined, '127.0.0.1']) {
    const probe = createServer()
    try {
      probe.listen(port, host)
      await once(probe, 'listening')
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException
      const reason = code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${message})`
      throw new Error(`Port ${port} ${reason}. Set ${setting} to another one.`, { cause })
    }
    await new Promise((resolve) => probe.close(resolve))
  }
}
