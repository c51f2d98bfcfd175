import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { Worker } from 'node:worker_threads'
import type { Sharp } from 'sharp'
import type { Scene } from './render/scene'
import type { Size } from './transform'

/** Draws scenes on worker threads: one for each call in flight, kept for the next. */
export class Painter {
  private bundle?: Promise<string>
  private readonly workers = new Set<Worker>()
  private readonly idle: Worker[] = []

  /**
   * The renderer as one script. A worker cannot load TypeScript, and a loader's module wrappers
   * would slow the inner loops.
   */
  source(): Promise<string> {
    this.bundle ??= import('esbuild').then(async ({ build }) => {
      const entry = fileURLToPath(new URL('render/worker.ts', import.meta.url))
      const { outputFiles } = await build({
        entryPoints: [entry],
        bundle: true,
        write: false,
        platform: 'node',
        format: 'cjs',
        minifyWhitespace: true,
        tsconfigRaw: {},
      })
      return outputFiles[0]!.text
    })
    return this.bundle
  }

  async paint(scene: Scene, { width, height }: Size, effort = 1): Promise<Sharp> {
    const worker = this.idle.pop() ?? new Worker(await this.source(), { eval: true, execArgv: [] })
    this.workers.add(worker)
    worker.postMessage({ scene, width, height, effort })
    const [pixels] = await once(worker, 'message')
    this.idle.push(worker)
    const { default: sharp } = await import('sharp')
    return sharp(pixels, { raw: { width, height, channels: 3 } })
  }

  async close(): Promise<void> {
    await Promise.all([...this.workers].map((worker) => worker.terminate()))
  }
}
