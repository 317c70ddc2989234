// Prints a command's result, as text or JSON, and picks the exit status.

import { relativePath } from '../platform/text/paths.js'
import { isError, type Problem } from '../platform/text/problem.js'
import { maskSecrets } from '../platform/text/secrets.js'
import { escapeForLog } from '../platform/text/terminal.js'
import type { Flags } from './arguments.js'
import { diffLines, problemLines } from './colors.js'
import type { Result } from './result.js'
import type { Shell } from './shell.js'

export function exitCode({ problems, failed }: Result, { frail }: Flags): number {
  if (failed) return 1
  if (problems.some(isError)) return 2
  return frail && problems.length > 0 ? 1 : 0
}

/** Problems go to stderr and the rest to stdout. Paths are shown from `root`, the project's. */
export function print(result: Result, flags: Flags, root: string, shell: Shell): void {
  if (flags.json) shell.stdout.write(jsonOf(result, root))
  if (flags.json || (flags.quiet && exitCode(result, flags) === 0)) return

  const { problems, diff, notes = [] } = result
  const summary = [result.summary, ...notes].filter(Boolean).join('\n')
  if (problems.length > 0) shell.stderr.write(problemLines(placedFrom(root, problems), shell))
  shell.stdout.write(
    (diff ? diffLines(diff, shell) : '') + (summary ? `${escapeForLog(summary)}\n` : ''),
  )
}

/** What `--json` prints. */
export function jsonOf(
  { files = [], diff, url, problems, findings, notes }: Result,
  root: string,
): string {
  const data = {
    changed: files.length > 0,
    files: files.map((file) => relativePath(root, file)),
    diff,
    url,
    messages: placedFrom(root, problems),
    findings,
    notes: notes?.length ? notes : undefined,
  }
  const masked = (_key: string, value: unknown): unknown =>
    typeof value === 'string' ? maskSecrets(value) : value
  // The same string to a JSON parser, and no command to a workflow's runner.
  return `${JSON.stringify(data, masked, 2).replaceAll('##[', '##\\u005b')}\n`
}

function placedFrom(root: string, problems: Problem[]): Problem[] {
  return problems.map((problem) => ({
    ...problem,
    file: problem.file && relativePath(root, problem.file),
  }))
}
