// All that the Action prints passes through here, so that no user's text becomes a workflow
// command.
import * as core from '@actions/core'
import { formatPlace, formatProblem, isError, type Problem } from '../text/problem.js'
import { defuse } from '../text/terminal.js'

// The runner shows no more than this for each step and level.
const MOST_ANNOTATIONS = 10
const LONGEST_ANNOTATION = 4000

/** `setSecret` would print the token, and only the real runner hides that line. */
export function redact(text: string): string {
  const token = core.getInput('token')
  return token.length < 8 ? text : text.replaceAll(token, '***')
}

export function say(text: string): void {
  core.info(safe(text))
}

export function annotate(problems: readonly Problem[]): void {
  const shown = { error: 0, warning: 0 }
  for (const problem of problems) {
    if (++shown[problem.severity] > MOST_ANNOTATIONS) {
      say(formatProblem(problem))
      continue
    }
    // The log shows an annotation's message but not its place.
    const message = safe([formatPlace(problem), problem.message].filter(Boolean).join(': '))
    const { code, file, line, endLine = line, column } = problem
    const write = isError(problem) ? core.error : core.warning
    write(message.slice(0, LONGEST_ANNOTATION), {
      title: code,
      file: file && safe(file),
      startLine: line,
      endLine,
      startColumn: endLine === line ? column : undefined,
    })
  }
}

function safe(text: string): string {
  return defuse(redact(text))
}
