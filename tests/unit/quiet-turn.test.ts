import { channel } from 'node:diagnostics_channel'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, it, onTestFinished, vi } from 'vitest'
import { quietTurn } from '#vetrina/server/lib/http/quiet-turn'

const accepts = channel('net.server.socket')

it('lets one caller go on in each turn of the event loop', async () => {
  const order: string[] = []
  const callers = ['first', 'second'].map((name) => quietTurn().then(() => order.push(name)))
  await callers[0]
  expect(order).toEqual(['first'])
  await callers[1]
  expect(order).toEqual(['first', 'second'])
})

it('holds work back while a connection arrives in every turn', async () => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0)
  onTestFinished(() => clock.mockRestore())
  let waiting = 50
  async function acceptOneInEachTurn() {
    for (; waiting > 0; waiting--) {
      await nextTurn()
      accepts.publish({})
    }
  }
  void acceptOneInEachTurn()
  await quietTurn()
  expect(waiting).toBe(0)
})

it('Node still announces the connections that a server accepts', async () => {
  const onAccept = vi.fn()
  accepts.subscribe(onAccept)
  onTestFinished(() => void accepts.unsubscribe(onAccept))
  const server = createServer((socket) => socket.end()).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  await once(connect(server.address().port, '127.0.0.1').resume(), 'close')
  expect(onAccept).toHaveBeenCalledOnce()
})
