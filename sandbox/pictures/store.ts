import { createHash, randomUUID } from 'node:crypto'
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import PQueue from 'p-queue'
import { Painter } from './painter'
import type { Scene } from './render/scene'
import type { Transform } from './transform'

const STORE_VERSION = 1
const MAX_PAINTERS = 4

export interface PictureRequest {
  scene: Scene
  transform: Transform
  format: 'jpeg' | 'webp'
}

interface Job {
  result: Promise<Buffer | null>
  clients: (() => boolean)[]
}

/** Draws each picture once and keeps it on disk. */
export class PictureStore {
  private readonly folder: string
  private readonly painter = new Painter()
  private readonly queue = new PQueue({
    concurrency: Math.min(MAX_PAINTERS, availableParallelism()),
  })
  private readonly jobs = new Map<string, Job>()

  constructor(stateDir: string) {
    this.folder = join(stateDir, 'pictures', `v${STORE_VERSION}`)
  }

  /** Null when nobody was waiting any longer by the time its turn came. */
  async get(request: PictureRequest, isWaiting: () => boolean): Promise<Buffer | null> {
    // With the renderer's source in the key, an upgrade never serves an older drawing.
    const key = createHash('sha1')
      .update(await this.painter.source())
      .update(JSON.stringify(request))
      .digest('hex')
    const job = this.jobs.get(key) ?? this.startJob(key, request)
    job.clients.push(isWaiting)
    return job.result
  }

  async close(): Promise<void> {
    this.queue.clear()
    await this.queue.onIdle()
    await this.painter.close()
  }

  /** Requests for the same picture share one job. */
  private startJob(key: string, request: PictureRequest): Job {
    const path = join(this.folder, `${key}.${request.format}`)
    const clients: Job['clients'] = []
    const drawIfWanted = async (): Promise<Buffer | null> => {
      const isWanted = clients.some((isWaiting) => isWaiting())
      return isWanted ? this.draw(request, path) : null
    }
    const result = readFile(path)
      .catch(() => this.queue.add(drawIfWanted, { throwOnTimeout: true }))
      .finally(() => this.jobs.delete(key))
    const job = { result, clients }
    this.jobs.set(key, job)
    return job
  }

  private async draw({ scene, transform, format }: PictureRequest, path: string): Promise<Buffer> {
    const picture = await this.painter.paint(scene, transform.drawn)
    picture.resize({ ...transform.output, position: transform.crop })
    if (format === 'webp') picture.webp({ quality: 88, effort: 1 })
    else picture.jpeg({ quality: 88 })
    const bytes = await picture.toBuffer()

    const temporary = `${path}.${randomUUID()}`
    await mkdir(this.folder, { recursive: true })
    await writeFile(temporary, bytes)
    await rename(temporary, path)
    return bytes
  }
}
