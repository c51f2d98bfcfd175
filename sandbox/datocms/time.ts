/** DatoCMS writes an offset, never `Z`. */
export function timestamp(time: string | number = Date.now()): string {
  return new Date(time).toISOString().replace('Z', '+00:00')
}
