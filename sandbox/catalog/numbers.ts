export type DecimalMark = '.' | ','

const CURRENCY_CODES = 'USD|EUR|GBP|CHF|CAD|AUD|JPY'
/** A sign or code before the number, such as `US$`, or after it. */
const CURRENCY = new RegExp(
  String.raw`^(?:[A-Z]{0,3}\p{Sc}|${CURRENCY_CODES})|(?:\p{Sc}|${CURRENCY_CODES})$`,
  'gu',
)
/** Thousands as the French and the Swiss write them: `1 500` and `1'500`. */
const SPACED_THOUSANDS = /(?<=\d)[\s'’](?=\d{3})/g
/** Negative numbers as accountants write them: `(5)` and `5-`. */
const ACCOUNTING_NEGATIVE = /^\((.+)\)$|^(.+)-$/
/** With a decimal point, groups of two digits are allowed too, as in India. */
const GRAMMARS: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(?:\d+|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})?(?:\.\d+)?(?:e[+-]?\d+)?$/i,
  ',': /^[+-]?(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)?(?:,\d+)?(?:e[+-]?\d+)?$/i,
}

function readWith(mark: DecimalMark, text: string): number | undefined {
  if (!GRAMMARS[mark].test(text)) return undefined
  const thousandsMark = mark === '.' ? ',' : '.'
  const value = Number.parseFloat(text.replaceAll(thousandsMark, '').replace(mark, '.'))
  return Number.isFinite(value) ? value : undefined
}

/** What a cell means under each decimal mark: `1,5` has one reading, `1,500` two, `n/a` none. */
export function readings(cell: string): Record<DecimalMark, number | undefined> {
  const text = cell
    .normalize('NFKC')
    .replace(/^'/, '')
    .replace(SPACED_THOUSANDS, '')
    .replace(CURRENCY, '')
    .trim()
    .replace(ACCOUNTING_NEGATIVE, '-$1$2')
    .replace('−', '-')
  return { '.': readWith('.', text), ',': readWith(',', text) }
}

/** The mark that all of a file's unambiguous numbers use, if they agree. */
export function decimalMarkOf(cells: Iterable<string>): DecimalMark | undefined {
  let hasPoints = false
  let hasCommas = false
  for (const cell of cells) {
    const byMark = readings(cell)
    const readsWithPoint = byMark['.'] !== undefined
    const readsWithComma = byMark[','] !== undefined
    if (readsWithPoint && !readsWithComma) hasPoints = true
    if (readsWithComma && !readsWithPoint) hasCommas = true
  }
  if (hasPoints === hasCommas) return undefined
  return hasPoints ? '.' : ','
}
