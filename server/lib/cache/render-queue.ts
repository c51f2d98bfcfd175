import { EventEmitter, once } from 'node:events'

export type RefusalReason = 'render_queue' | 'render_wait' | 'client_left'

/** The render was not started, or was given up. */
export class RenderRefused extends Error {
  constructor(readonly reason: RefusalReason) {
    super(`A render was refused: ${reason}`)
  }
}

export interface QueueLimits {
  running: number
  waiting: number
  waitMs: number
}

export interface RenderRequest {
  /** Requests with one key share one place, since they share one render. */
  key: string
  /** One path gets at most half of the places, so that a hanging search leaves room for pages. */
  path: string
  /** For a page that was in the cache. It goes before those that a crawler may have made up. */
  isUrgent: boolean
  hasLeft: () => boolean
}

interface Place {
  first: RenderRequest
  requests: Set<RenderRequest>
  /** Resolves when its turn has come, and rejects if it never will. */
  turn: Promise<unknown>
  begin: () => void
  refuse: (reason: RefusalReason) => void
}

function isDeserted({ requests }: Place): boolean {
  return [...requests].every((request) => request.hasLeft())
}

function hasRoom(places: ReadonlySet<Place>, limit: number, path: string): boolean {
  if (places.size >= limit) return false
  const onPath = [...places].filter((place) => place.first.path === path)
  return onPath.length < Math.ceil(limit / 2)
}

/** Caps the renders that run at once. A bounded queue holds the rest for a bounded time. */
export class RenderQueue {
  private readonly places = new Map<string, Place>()
  private readonly running = new Set<Place>()
  private readonly urgent = new Set<Place>()
  private readonly ordinary = new Set<Place>()

  constructor(private readonly limits: QueueLimits) {}

  get waiting(): number {
    return this.urgent.size + this.ordinary.size
  }

  has(key: string): boolean {
    return this.places.has(key)
  }

  /** `render` is given a way to ask whether everyone who waits for it has left. */
  async run<T>(
    request: RenderRequest,
    render: (isAbandoned: () => boolean) => Promise<T>,
  ): Promise<T> {
    const place = this.places.get(request.key) ?? this.takePlace(request)
    place.requests.add(request)
    await place.turn
    try {
      return await render(() => isDeserted(place))
    } finally {
      place.requests.delete(request)
      if (place.requests.size === 0) this.finish(place)
    }
  }

  private takePlace(request: RenderRequest): Place {
    if (request.hasLeft()) throw new RenderRefused('client_left')
    const line = request.isUrgent ? this.urgent : this.ordinary
    if (!hasRoom(line, this.limits.waiting, request.path)) this.dropDeserted()
    if (!hasRoom(line, this.limits.waiting, request.path)) throw new RenderRefused('render_queue')

    const place = this.createPlace(request, line)
    this.places.set(request.key, place)
    line.add(place)
    this.startNext()
    return place
  }

  private createPlace(first: RenderRequest, line: Set<Place>): Place {
    const signals = new EventEmitter()
    const timeout = setTimeout(() => place.refuse('render_wait'), this.limits.waitMs)
    const place: Place = {
      first,
      requests: new Set([first]),
      turn: once(signals, 'turn'),
      begin: () => {
        clearTimeout(timeout)
        line.delete(place)
        this.running.add(place)
        signals.emit('turn')
      },
      refuse: (reason) => {
        clearTimeout(timeout)
        line.delete(place)
        this.places.delete(first.key)
        signals.emit('error', new RenderRefused(reason))
      },
    }
    return place
  }

  private finish(place: Place): void {
    this.places.delete(place.first.key)
    this.running.delete(place)
    // Renders that need no service would otherwise follow each other without a turn for sockets.
    setImmediate(() => this.startNext())
  }

  private dropDeserted(): void {
    for (const place of [...this.urgent, ...this.ordinary]) {
      if (isDeserted(place)) place.refuse('client_left')
    }
  }

  private startNext(): void {
    if (this.running.size >= this.limits.running) return
    this.dropDeserted()
    const next = [...this.urgent, ...this.ordinary].find((place) =>
      hasRoom(this.running, this.limits.running, place.first.path),
    )
    next?.begin()
  }
}
