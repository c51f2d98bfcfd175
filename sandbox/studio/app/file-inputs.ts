import { h } from 'vue'
import type { VNode } from 'vue'
import { toList } from '../../datocms/records/field-values'
import { select, typedText } from './controls'
import type { Binding } from './controls'
import { editor } from './editor'
import { attempt } from './messages'
import { client, loadProject, project } from './project'

interface Point {
  x: number
  y: number
}

/** A field's own alt text and focal point replace those of the upload. */
interface FileValue {
  upload_id: string
  alt?: string | null
  focal_point?: Point | null
}

const ARROW_STEPS: Record<string, Point> = {
  ArrowLeft: { x: -0.05, y: 0 },
  ArrowRight: { x: 0.05, y: 0 },
  ArrowUp: { x: 0, y: -0.05 },
  ArrowDown: { x: 0, y: 0.05 },
}

/** Resolves to the new upload's id. */
async function uploadFile(file: File): Promise<string> {
  const request = await client.uploadRequest.create({ filename: file.name })
  await fetch(request.url, { method: 'PUT', body: file })
  const upload = await client.uploads.create({ path: request.id })
  return upload.id
}

function toFraction(value: number): number {
  return Math.round(100 * Math.min(1, Math.max(0, value))) / 100
}

function focalPointPicker(
  url: string,
  label: string,
  point: Point,
  set: (point: Point) => void,
): VNode {
  const moveTo = (x: number, y: number): void => set({ x: toFraction(x), y: toFraction(y) })
  function onClick(event: MouseEvent): void {
    const isByKeyboard = event.detail === 0
    if (isByKeyboard) return
    const box = (event.currentTarget as HTMLElement).getBoundingClientRect()
    moveTo((event.clientX - box.left) / box.width, (event.clientY - box.top) / box.height)
  }
  function onKeydown(event: KeyboardEvent): void {
    const step = ARROW_STEPS[event.key]
    if (!step) return
    event.preventDefault()
    moveTo(point.x + step.x, point.y + step.y)
  }
  const attributes = {
    'type': 'button',
    'class': 'focal',
    'aria-label': `Focal point of ${label}`,
    'title': 'Click the subject, or use the arrow keys',
  }
  return h('button', { ...attributes, onClick, onKeydown }, [
    h('img', { src: `${url}?w=240`, alt: '' }),
    h('span', { style: { left: `${point.x * 100}%`, top: `${point.y * 100}%` } }),
  ])
}

function pictureDetails({ field, value, set }: Binding): VNode | null {
  const file = value as FileValue | null
  const upload = project.uploads.find(({ id }) => id === file?.upload_id)
  if (!file || !upload?.is_image) return null

  const { label } = field.attributes
  const defaults = upload.default_field_metadata as object as {
    alt?: Record<string, string | null>
    focal_point?: Point | null
  }
  const point = file.focal_point ?? defaults.focal_point ?? { x: 0.5, y: 0.5 }
  return h('div', { class: 'picture' }, [
    focalPointPicker(upload.url, label, point, (chosen) => set({ ...file, focal_point: chosen })),
    h('textarea', {
      'aria-label': `Alt text of ${label}`,
      'placeholder': defaults.alt?.[editor.locale] || 'Alt text: what does the picture show?',
      'value': file.alt ?? '',
      'onInput': (event: Event) => set({ ...file, alt: typedText(event) || null }),
    }),
  ])
}

export function fileInput(binding: Binding): VNode {
  const { field, path, value, set } = binding
  const takesVideo = field.attributes.validators.extension?.predefined_list === 'video'
  const mediaType = takesVideo ? 'video' : 'image'
  const options = project.uploads
    .filter((upload) => upload.mime_type?.startsWith(mediaType))
    .map((upload) => ({ value: upload.id, label: upload.filename }))

  const choose = (id: string | null): void => set(id ? { upload_id: id } : null)
  async function onPick(event: Event): Promise<void> {
    const file = (event.target as HTMLInputElement).files?.[0]
    if (!file) return
    await attempt(async () => {
      const id = await uploadFile(file)
      choose(id)
      await loadProject()
      return 'Uploaded.'
    })
  }

  const chosenId = (value as FileValue | null)?.upload_id
  return h('div', [
    h('div', { class: 'row' }, [
      select({ attributes: { id: path }, value: chosenId, options, onChoose: choose }),
      h('label', { class: 'upload' }, [
        'Upload',
        h('input', { type: 'file', accept: `${mediaType}/*`, onChange: onPick }),
      ]),
    ]),
    pictureDetails(binding),
  ])
}

/** One input for each file, and an empty one that adds another. */
export function galleryInput(binding: Binding): VNode[] {
  const files = toList(binding.value)
  return [...files, null].map((value, index) =>
    fileInput({
      field: binding.field,
      path: index ? `${binding.path}.${index}` : binding.path,
      value,
      set: (file) => binding.set(files.toSpliced(index, 1, ...toList(file))),
    }),
  )
}
