import { isUtf8 } from 'node:buffer'
import type { CatalogProblem } from './problem'

const OTHER_FORMATS: [signature: string, cause: string][] = [
  ['504b0304', 'it is a spreadsheet or a ZIP archive. Unpack it, or save it as CSV'],
  ['d0cf11e0', 'it is an Excel workbook. Save it as CSV'],
  ['1f8b', 'it is compressed with gzip. Unpack it first'],
  ['25504446', 'it is a PDF. Export the products as CSV'],
]

function utf16Order(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  if (bytes[0] && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le'
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0) return 'utf-16be'
}

/** Line by line, since rows pasted into an export can be in another encoding than the rest. */
function decodeLegacy(bytes: Buffer, problems: CatalogProblem[]): string {
  const windows1252 = new TextDecoder('windows-1252')
  const lines = bytes
    .toString('latin1')
    .split(/\r\n?|\n/)
    .map((line) => Buffer.from(line, 'latin1'))
  problems.push({
    line: lines.findIndex((line) => !isUtf8(line)) + 1,
    column: null,
    message:
      'The text is not UTF-8, so it was read as Windows-1252. If letters look wrong, save the file as "CSV UTF-8".',
  })
  // Without `stream`, some Node releases decode Windows-1252 as Latin-1 and lose € and curly quotes.
  return lines
    .map((line) => (isUtf8(line) ? line.toString() : windows1252.decode(line, { stream: true })))
    .join('\n')
}

/** Gives composed Unicode text with LF line ends, or throws the reason why the bytes are no text. */
export function decodeText(bytes: Buffer, problems: CatalogProblem[]): string {
  const start = bytes.toString('hex', 0, 4)
  const other = OTHER_FORMATS.find(([signature]) => start.startsWith(signature))
  if (other) throw new Error(other[1])

  const order = utf16Order(bytes)
  const text = order
    ? new TextDecoder(order).decode(bytes)
    : isUtf8(bytes)
      ? bytes.toString()
      : decodeLegacy(bytes, problems)
  if (text.slice(0, 4096).includes('\0')) throw new Error('it holds binary data, not text')
  // Ctrl-Z is the end-of-file mark of old Windows tools.
  return text
    .replaceAll('\uFEFF', '')
    .replaceAll('\x1A', '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
    .normalize('NFC')
}
