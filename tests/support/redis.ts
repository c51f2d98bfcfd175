import { findProgram } from './chromium'
import { freePort, launch, temporaryFolder } from './process'

export const hasRedis = !!findProgram('redis-server')

export async function startRedis() {
  const port = await freePort()
  const server = launch('redis-server', [
    '--port',
    String(port),
    '--bind',
    '127.0.0.1',
    '--save',
    '',
    '--dir',
    temporaryFolder(),
  ])
  await server.printed('Ready to accept connections')
  return { ...server, port, url: `redis://127.0.0.1:${port}` }
}
