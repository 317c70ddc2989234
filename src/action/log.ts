// All that the Action prints passes through here, so that no user's text becomes a workflow
// command.

import { formatPlace, formatProblem, type Problem } from '../platform/text/problem.js'
import { escapeForLog } from '../platform/text/terminal.js'
import type { Runner } from './runner.js'

// The runner shows no more than this for each step and level.
const MOST_ANNOTATIONS = 10
const LONGEST_ANNOTATION = 4000

/** `setSecret` would print the token, and only the real runner hides that line. */
export function redact(runner: Runner, text: string): string {
  const token = runner.input('token')
  return token.length < 8 ? text : text.replaceAll(token, '***')
}

export function say(runner: Runner, text: string): void {
  runner.print(safe(runner, text))
}

export function annotate(runner: Runner, problems: readonly Problem[]): void {
  const shown = { error: 0, warning: 0 }
  for (const problem of problems) {
    if (++shown[problem.severity] > MOST_ANNOTATIONS) {
      say(runner, formatProblem(problem))
      continue
    }
    // The log shows an annotation's message but not its place.
    const message = safe(runner, [formatPlace(problem), problem.message].filter(Boolean).join(': '))
    const { code, file, line, endLine = line, column } = problem
    runner.annotate(problem.severity, message.slice(0, LONGEST_ANNOTATION), {
      title: code,
      file: file && safe(runner, file),
      startLine: line,
      endLine,
      startColumn: endLine === line ? column : undefined,
    })
  }
}

function safe(runner: Runner, text: string): string {
  return escapeForLog(redact(runner, text))
}
