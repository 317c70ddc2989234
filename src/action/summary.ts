// The job summary.

import { type Home, messageUrl, STATED_HOME } from '../commands/editor/project-urls.js'
import { diffOf } from '../pipeline/compare/diff.js'
import type { Plan } from '../pipeline/compare/plan.js'
import { changeList, valueList } from '../pipeline/deliver/change-list.js'
import type { Outcome } from '../pipeline/deliver/delivery.js'
import { encodePath } from '../platform/text/paths.js'
import { count, formatPlace, type Problem } from '../platform/text/problem.js'
import { code, fenced, fitLines, fitList, prose } from '../platform/text/safe-markdown.js'
import type { Runner } from './runner.js'

// A summary above 1 MiB is dropped whole.
const LIST_BYTES = 100_000
const DIFF_BYTES = 500_000
const LONGEST_DIFF_LINE = 5000

export interface Summary {
  markdown: string
  /** Within the same limits, for the log. */
  diff: string
}

export function summarize(
  headline: string,
  { plan, figures = [] }: Outcome,
  problems: readonly Problem[],
  env: Runner['env'],
): Summary {
  const { diff, cut } = fittedDiff(plan)
  const readings = (plan.readings ?? []).flatMap(({ title, lines }) => [
    `- ${prose(title)}`,
    ...lines.map((line) => `  - ${prose(line)}`),
  ])
  const parts = [
    '### readme-assets',
    prose(headline),
    fitList(
      problems.map((each) => problemItem(each, homeOf(env))),
      LIST_BYTES,
    ),
    ...fitLines(figures, DIFF_BYTES).kept.map((text) => text.trimEnd()),
    plan.values.length > 0 && `#### Values\n\n${fitList(valueList(plan.values), LIST_BYTES)}`,
    readings.length > 0 && `#### Reports\n\n${fitList(readings, LIST_BYTES)}`,
    plan.changes.length > 0 && `#### Files\n\n${fitList(changeList(plan), LIST_BYTES)}`,
    diff && fenced(diff, 'diff'),
    cut,
  ]
  return {
    markdown: `${parts.filter(Boolean).join('\n\n')}\n`,
    diff: [diff, cut].filter(Boolean).join('\n'),
  }
}

/** The runner says where this Action came from, unless it lies in the repository itself. */
function homeOf({
  GITHUB_ACTION_REPOSITORY: slug,
  GITHUB_ACTION_REF: ref,
}: Runner['env']): Home | undefined {
  return slug && ref ? { slug: encodePath(slug), ref: encodePath(ref) } : STATED_HOME
}

function problemItem(problem: Problem, home: Home | undefined): string {
  const place = formatPlace(problem)
  const [message = '', block] = problem.message.split(/\n\n(?=[a-z]+:)/)
  const link = `(${home ? `[${problem.code}](${messageUrl(problem.code, home)})` : code(problem.code)})`
  const line = `- **${problem.severity}** ${place ? `${code(place)}: ` : ''}${prose(message.slice(0, 4000))} ${link}`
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
