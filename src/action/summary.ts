// The job summary.

import { diffOf } from '../pipeline/compare/diff.js'
import type { Plan } from '../pipeline/compare/plan.js'
import { changeList, valueList } from '../pipeline/deliver/change-list.js'
import type { Outcome } from '../pipeline/deliver/delivery.js'
import { code, fenced, fitLines, fitList, prose } from '../pipeline/deliver/safe-markdown.js'
import { count, formatPlace, type Problem } from '../platform/text/problem.js'

// A summary above 1 MiB is dropped whole.
const LIST_BYTES = 100_000
const DIFF_BYTES = 500_000
const LONGEST_DIFF_LINE = 5000

export interface Summary {
  markdown: string
  /** Within the same limits, for the log. */
  diff: string
}

export async function summarize(
  headline: string,
  { plan }: Outcome,
  problems: readonly Problem[],
): Promise<Summary> {
  const { diff, cut } = fittedDiff(plan)
  const readings = (plan.readings ?? []).flatMap(({ title, lines }) => [
    `- ${prose(title)}`,
    ...lines.map((line) => `  - ${prose(line)}`),
  ])
  const parts = [
    '### readme-assets',
    prose(headline),
    fitList(problems.map(problemItem), LIST_BYTES),
    plan.values.length > 0 && `#### Values\n\n${fitList(valueList(plan.values), LIST_BYTES)}`,
    readings.length > 0 && `#### Reports\n\n${fitList(readings, LIST_BYTES)}`,
    plan.changes.length > 0 && `#### Files\n\n${fitList(await changeList(plan), LIST_BYTES)}`,
    diff && fenced(diff, 'diff'),
    cut,
  ]
  return {
    markdown: `${parts.filter(Boolean).join('\n\n')}\n`,
    diff: [diff, cut].filter(Boolean).join('\n'),
  }
}

function problemItem(problem: Problem): string {
  const place = formatPlace(problem)
  const [message = '', block] = problem.message.split(/\n\n(?=[a-z]+:)/)
  const line = `- **${problem.severity}** ${place ? `${code(place)}: ` : ''}${prose(message.slice(0, 4000))}`
  return block ? `${line}\n${fenced(block, 'yaml').replace(/^/gm, '  ')}` : line
}

function fittedDiff({ changes }: Plan): { diff: string; cut: string } {
  const whole = changes.flatMap((change) => diffOf(change).replace(/\n$/, '').split('\n'))
  const lines = whole.map((line) =>
    line.length > LONGEST_DIFF_LINE ? `${line.slice(0, LONGEST_DIFF_LINE)}… (line cut)` : line,
  )
  const { kept, cut } = fitLines(lines, DIFF_BYTES)
  const note = `The diff is cut to fit GitHub’s limit: ${count(cut, 'line')} not shown. \`readme-assets check\` prints it all.`
  return { diff: kept.join('\n'), cut: cut > 0 ? note : '' }
}
