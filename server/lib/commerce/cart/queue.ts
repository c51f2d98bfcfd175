const MAX_WAITING = 100

export class CartBusy extends Error {
  override name = 'CartBusy'
}

const queues = new Map<string, { last: Promise<unknown>; size: number }>()

/** Shopify refuses parallel writes to one cart, so this process sends them in turn. */
export async function inTurn<T>(cartId: string, work: () => Promise<T>): Promise<T> {
  const queue = queues.get(cartId) ?? { last: Promise.resolve(), size: 0 }
  if (queue.size >= MAX_WAITING) throw new CartBusy()

  queues.set(cartId, queue)
  queue.size += 1
  const turn = queue.last.then(work, work)
  queue.last = turn
  try {
    return await turn
  } finally {
    queue.size -= 1
    if (queue.size === 0) queues.delete(cartId)
  }
}
