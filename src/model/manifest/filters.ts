// The filters that format a value, such as `compact`.

import { fail, quote } from '../../platform/text/problem.js'
import { suggest } from '../../platform/text/suggest.js'

export type Filter = (value: string) => string

/** The number in a value such as `87.5` or `87.5%`. */
export function numberIn(value: string): number | undefined {
  const number = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s?%?$/i.test(value)
    ? Number.parseFloat(value)
    : Number.NaN
  return Number.isFinite(number) ? number : undefined
}

/** The same, for what a filter has written: `12.3k` is 12,300. */
export function numberShown(text: string): string {
  const [, digits, suffix = ''] = /^(-?[\d.]+)([kMBT])$/.exec(text) ?? []
  return digits ? String(Number(`${digits}e${3 * ('kMBT'.indexOf(suffix) + 1)}`)) : text
}

/** `round`, `floor` or `compact`, or one with its decimals, as in `round(1)`. Text that is not a number passes through. */
export function parseFilter(typed: string): Filter {
  if (/^least$/i.test(typed.trim())) return leastVersion
  const [, name, places] =
    /^(round|floor|compact)(?: ?[(: ] ?(\d) ?\)?)?$/i.exec(typed.trim()) ?? []
  if (!name) {
    fail(
      'template/unknown-filter',
      `Unknown filter ${quote(typed.trim())}. ${suggest(typed, ['round', 'round(1)', 'floor', 'compact', 'least'])}`,
    )
  }
  const compact = name.toLowerCase() === 'compact'
  const options: Intl.NumberFormatOptions = {
    notation: compact ? 'compact' : 'standard',
    maximumFractionDigits: Number(places ?? Number(compact)),
    roundingMode: name.toLowerCase() === 'floor' ? 'floor' : 'halfExpand',
    useGrouping: false,
  }
  return (value) => {
    const number = numberIn(value)
    if (number === undefined) return value
    const text = number.toLocaleString('en-US', options).replace('K', 'k').replace(/^-0$/, '0')
    return value.endsWith('%') ? `${text}%` : text
  }
}

/** The lowest version that a range such as `<4,>=3.9`, or a list such as `net8.0;net6.0`, allows. */
export function leastVersion(range: string): string {
  const bounds = Array.from(
    range.matchAll(/(<=?|!=)? *([a-z]*)(\d+(?:\.\d+)*)/gi),
    ([, upper, word = '', version = '']) => ({ upper, word, version }),
  )
  // .NET Standard and .NET Framework count in numbers of their own.
  const lower = bounds.filter(
    ({ upper, word, version }) =>
      !upper && word !== 'netstandard' && !(word === 'net' && !version.includes('.')),
  )
  const versions = lower
    .map(({ version }) => version)
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
  return versions[0] ?? range
}
