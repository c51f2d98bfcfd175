export type DecimalMark = '.' | ','

const CURRENCY =
  /^(?:[A-Z]{0,3}\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|JPY)|(?:\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|JPY)$/gu
const GRAMMARS: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(?:\d+|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})?(?:\.\d+)?(?:e[+-]?\d+)?$/i,
  ',': /^[+-]?(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)?(?:,\d+)?(?:e[+-]?\d+)?$/i,
}

function readWith(mark: DecimalMark, text: string): number | undefined {
  if (!GRAMMARS[mark].test(text)) return undefined
  const value = Number.parseFloat(
    mark === '.' ? text.replaceAll(',', '') : text.replaceAll('.', '').replace(',', '.'),
  )
  return Number.isFinite(value) ? value : undefined
}

/** What a cell means under each decimal mark: `1,5` has one reading, `1,500` two and `n/a` none. */
export function readings(cell: string): Record<DecimalMark, number | undefined> {
  const text = cell
    .normalize('NFKC')
    .replace(/^'|(?<=\d)[\s'’](?=\d{3})/g, '')
    .replace(CURRENCY, '')
    .trim()
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2')
    .replace('−', '-')
  return { '.': readWith('.', text), ',': readWith(',', text) }
}

/** The mark that all of a file's unambiguous numbers use, if they agree. */
export function decimalMarkOf(cells: Iterable<string>): DecimalMark | undefined {
  const marks = new Set<DecimalMark>()
  for (const cell of cells) {
    const { '.': point, ',': comma } = readings(cell)
    if ((point === undefined) !== (comma === undefined)) marks.add(point === undefined ? ',' : '.')
  }
  return marks.size === 1 ? [...marks][0] : undefined
}
