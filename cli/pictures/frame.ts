import sharp from 'sharp'

const WIDTH = 480
const HEIGHT = 300
const MARGIN = 24
const QUALITY = 80

/** A screenshot's content, centred on its own background in a small WebP. Nothing if it is blank. */
export async function framePicture(screenshot: Buffer): Promise<Buffer | undefined> {
  const { channels } = await sharp(screenshot).stats()
  if (channels.every(({ min, max }) => min === max)) return undefined

  const corner = sharp(screenshot).extract({ left: 0, top: 0, width: 1, height: 1 })
  const [r, g, b] = await corner.raw().toBuffer()
  const background = { r: r!, g: g!, b: b! }
  const content = await sharp(screenshot)
    .trim({ background, threshold: 4, lineArt: true })
    .resize(WIDTH - 2 * MARGIN, HEIGHT - 2 * MARGIN, { fit: 'inside', withoutEnlargement: true })
    .toBuffer()
  return sharp({ create: { width: WIDTH, height: HEIGHT, channels: 3, background } })
    .composite([{ input: content }])
    .webp({ quality: QUALITY, effort: 6 })
    .toBuffer()
}
