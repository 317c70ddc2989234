// A badge's colour, where it follows from a value.

import { numberIn } from '../manifest/filters.js'

const STATUS_COLORS: ReadonlyArray<[RegExp, string]> = [
  [/\b(?:fail(?:ing|ed|ure)?|errors?)\b/i, 'red'],
  [/\b(?:pass(?:ing|ed)?|success|ok)\b/i, 'brightgreen'],
]

// GitHub's words for the statuses that a workflow's value shows.
const CONCLUSIONS = new Map([
  ['success', 'passing'],
  ['failure', 'failing'],
])

/**
 * The colour for a value: that of its word, else of the highest step it reaches, else of its
 * status.
 */
export function colorFor(value: string, steps: Record<string, string> = {}): string {
  const entries = Object.entries(steps)
  const status = (word: string): string => CONCLUSIONS.get(word.toLowerCase()) ?? word.toLowerCase()
  const named = entries.find(([word]) => status(word) === status(value))
  if (named) return named[1]

  const number = numberIn(value)
  const ladder = entries
    .map(([step, color]) => ({ from: numberIn(step) ?? Number.NaN, color }))
    .filter(({ from }) => !Number.isNaN(from))
    .sort((a, b) => a.from - b.from)
  const step =
    number === undefined ? undefined : (ladder.findLast(({ from }) => from <= number) ?? ladder[0])
  return step?.color ?? STATUS_COLORS.find(([pattern]) => pattern.test(value))?.[1] ?? 'lightgrey'
}
