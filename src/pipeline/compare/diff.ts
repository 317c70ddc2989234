// A change as a unified diff.

import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import { roughText } from '../../platform/text/encoding.js'
import { withUnixEndings } from '../../platform/text/lines.js'
import type { PlannedChange } from './plan.js'

// Diffing is quadratic in the number of changed lines.
const MOST_CHANGED_LINES = 3000

/** A unified diff for people to read. `name` is how to call the file. */
export function diffOf(change: PlannedChange, name = change.path): string {
  const from = change.before ? `a/${name}` : '/dev/null'
  const to = change.after ? `b/${name}` : '/dev/null'
  const [before, after] = [change.before, change.after].map((bytes = new Uint8Array()) =>
    /\.(?:png|gif|jpg|webp|avif)$/.test(change.path)
      ? undefined
      : withUnixEndings(roughText(bytes)),
  )
  if (before === undefined || after === undefined) return `Binary files ${from} and ${to} differ\n`
  if (before === after) return `--- ${from}\n+++ ${to}\nOnly the line endings differ.\n`

  const options = {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
    maxEditLength: MOST_CHANGED_LINES,
  }
  const patch = createTwoFilesPatch(from, to, before, after, undefined, undefined, options)
  return patch ?? `--- ${from}\n+++ ${to}\n${zonesInFull(change)}`
}

function zonesInFull({ zones }: PlannedChange): string {
  const marked = (sign: string, text: string): string =>
    withUnixEndings(text).trim().replace(/^/gm, sign)
  const hunks = zones.map(
    ({ start, before, after }) =>
      `@@ zone on line ${start.line} @@\n${marked('-', before)}\n${marked('+', after)}\n`,
  )
  return hunks.join('') || 'Too many lines differ to show them.\n'
}
