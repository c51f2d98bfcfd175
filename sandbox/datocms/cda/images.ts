import { transformImage } from '../assets/images'
import { outputSize } from '../assets/imgix'
import type { ImgixParams, Size } from '../assets/imgix'
import { assetFile, assetUrl } from '../assets/storage'
import type { Project } from '../project'
import type { Upload } from '../types'
import { colorNode } from './colors'

const SRCSET_PIXEL_RATIOS = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4]
const PLACEHOLDER = { longestSide: 24, quality: 60 }

/** The parameters are sorted, so that one picture has one address. */
export function imageUrl(project: Project, upload: Upload, params: ImgixParams = {}): string {
  const query = new URLSearchParams()
  for (const [name, value] of Object.entries(params)) {
    if (value != null) query.set(name, String(value))
  }
  query.sort()
  const url = assetUrl(project, upload.attributes.path)
  return query.size ? `${url}?${query}` : url
}

/** For a picture or a video, which always has a size. */
export function sizeOf({ attributes }: Upload): Size {
  return { width: attributes.width!, height: attributes.height! }
}

/** It offers a higher pixel ratio only where the original is large enough. */
function srcSet(project: Project, upload: Upload, params: ImgixParams): string {
  const original = sizeOf(upload)
  const { width, height } = outputSize(original, params)
  const ratios = SRCSET_PIXEL_RATIOS.filter(
    (ratio) => ratio <= 1 || (width * ratio <= original.width && height * ratio <= original.height),
  )
  const candidates = ratios.map((ratio) => {
    const url = imageUrl(project, upload, { ...params, dpr: ratio === 1 ? undefined : ratio })
    return `${url} ${Math.floor(width * ratio)}w`
  })
  return candidates.join(',')
}

/** A tiny copy as a data URL, to show while the picture loads. */
async function placeholder(project: Project, upload: Upload, params: ImgixParams): Promise<string> {
  const { width, height } = outputSize(sizeOf(upload), params)
  const dpr = PLACEHOLDER.longestSide / Math.max(width, height)
  const bytes = await transformImage({
    file: assetFile(project, upload.attributes.path),
    params: { ...params, dpr, q: PLACEHOLDER.quality },
    format: 'jpg',
  })
  return `data:image/jpeg;base64,${bytes.toString('base64')}`
}

/** The fields of a `ResponsiveImage`, but for its texts. */
export function responsiveImageFields(
  project: Project,
  upload: Upload,
  params: ImgixParams,
  sizes: string | undefined,
): object {
  const { width, height } = outputSize(sizeOf(upload), params)
  const [mainColor] = upload.attributes.colors
  return {
    src: imageUrl(project, upload, params),
    srcSet: () => srcSet(project, upload, params),
    webpSrcSet: () => srcSet(project, upload, { ...params, fm: 'webp' }),
    sizes: sizes ?? `(max-width: ${width}px) 100vw, ${width}px`,
    width,
    height,
    aspectRatio: width / height,
    bgColor: mainColor && colorNode(mainColor).hex.slice(0, '#rrggbb'.length),
    base64: () => placeholder(project, upload, params),
  }
}
