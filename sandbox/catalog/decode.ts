import { isUtf8 } from 'node:buffer'
import type { CatalogProblem } from './problem'

/** Files that are taken for a CSV, by their first bytes in hex. */
const OTHER_FORMATS = [
  {
    signature: '504b0304',
    reason: 'it is a spreadsheet or a ZIP archive. Unpack it, or save it as CSV',
  },
  { signature: 'd0cf11e0', reason: 'it is an Excel workbook. Save it as CSV' },
  { signature: '1f8b', reason: 'it is compressed with gzip. Unpack it first' },
  { signature: '25504446', reason: 'it is a PDF. Export the products as CSV' },
]
const BYTE_ORDER_MARK = '\uFEFF'
/** The end-of-file mark of old Windows tools. */
const CTRL_Z = '\x1A'

function utf16Encoding(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // Without a byte order mark, every second byte of an ASCII heading is zero.
  if (bytes[0] && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le'
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0) return 'utf-16be'
  return undefined
}

/** Line by line, since rows pasted into an export can be in another encoding than the rest. */
function decodeLegacy(bytes: Buffer, problems: CatalogProblem[]): string {
  // Latin-1 maps each byte to one character, so it splits the bytes without changing them.
  const lines = bytes
    .toString('latin1')
    .split(/\r\n?|\n/)
    .map((line) => Buffer.from(line, 'latin1'))
  problems.push({
    line: lines.findIndex((line) => !isUtf8(line)) + 1,
    column: null,
    message:
      'The text is not UTF-8, so it was read as Windows-1252. ' +
      'If letters look wrong, save the file as "CSV UTF-8".',
  })

  const windows1252 = new TextDecoder('windows-1252')
  const decodeLine = (line: Buffer): string => {
    if (isUtf8(line)) return line.toString()
    // Without `stream`, some Node releases decode it as Latin-1 and lose € and curly quotes.
    return windows1252.decode(line, { stream: true })
  }
  return lines.map(decodeLine).join('\n')
}

function decode(bytes: Buffer, problems: CatalogProblem[]): string {
  const encoding = utf16Encoding(bytes)
  if (encoding) return new TextDecoder(encoding).decode(bytes)
  if (isUtf8(bytes)) return bytes.toString()
  return decodeLegacy(bytes, problems)
}

/** CR CR LF, from a file that was converted twice, is one line end. A bare CR is one too. */
function withLineFeeds(text: string): string {
  return text.replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
}

/** Returns composed Unicode text with LF line ends, or throws the reason why it is no text. */
export function decodeText(bytes: Buffer, problems: CatalogProblem[]): string {
  const start = bytes.toString('hex', 0, 4)
  const otherFormat = OTHER_FORMATS.find(({ signature }) => start.startsWith(signature))
  if (otherFormat) throw new Error(otherFormat.reason)

  const text = decode(bytes, problems)
  if (text.slice(0, 4096).includes('\0')) throw new Error('it holds binary data, not text')
  const unmarked = text.replaceAll(BYTE_ORDER_MARK, '').replaceAll(CTRL_Z, '')
  return withLineFeeds(unmarked).normalize('NFC')
}
