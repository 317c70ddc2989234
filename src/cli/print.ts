// Prints a command's result, as text or JSON, and picks the exit status.

import fs from 'node:fs'
import { relativePath } from '../text/paths.js'
import { isError } from '../text/problem.js'
import { defuse } from '../text/terminal.js'
import type { Flags } from './arguments.js'
import type { Result } from './result.js'

export function exitCode({ problems, failed }: Result, { frail }: Flags): number {
  if (failed) return 1
  if (problems.some(isError)) return 2
  return frail && problems.length > 0 ? 1 : 0
}

/** Problems go to stderr and the rest to stdout. Paths are shown from `root`, the project's. */
export async function print(result: Result, flags: Flags, root: string): Promise<void> {
  const { diff, url, notes = [] } = result
  const summary = [result.summary, ...notes].filter(Boolean).join('\n')
  const problems = result.problems.map((problem) => ({
    ...problem,
    file: problem.file && relativePath(root, problem.file),
  }))
  if (flags.json) {
    const files = (result.files ?? []).map((file) => relativePath(root, file))
    const json = JSON.stringify(
      {
        changed: files.length > 0,
        files,
        diff,
        url,
        messages: problems,
        notes: notes.length > 0 ? notes : undefined,
      },
      undefined,
      2,
    )
    // The same string to a JSON parser, and no command to a workflow's runner.
    return output(`${json.replaceAll('##[', '##\\u005b')}\n`)
  }
  if (flags.quiet && exitCode(result, flags) === 0) return

  const colors = problems.length > 0 || diff ? await import('./colors.js') : undefined
  if (colors) process.stderr.write(colors.problemLines(problems, process.stderr))
  output(
    (diff ? colors?.diffLines(diff, process.stdout) : '') + (summary ? `${defuse(summary)}\n` : ''),
  )
}

/**
 * Call it once. Setting up `process.stdout` is a tenth of a short run, and a plain line or two
 * needs none of it.
 */
export function output(text: string): void {
  try {
    if (/^[\n -~]{0,4096}$/.test(text)) return void fs.writeSync(1, text)
  } catch {
    // The pipe is full or closed, and the stream knows how to deal with both.
  }
  // `readme-assets check | head` closes the pipe early.
  process.stdout.on('error', () => process.exit()).write(text)
}
