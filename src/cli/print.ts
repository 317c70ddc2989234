import colors from 'picocolors'
import { relativePath } from '../text/paths.js'
import { formatPlace, isError, type Problem } from '../text/problem.js'
import { defuse } from '../text/terminal.js'
import type { Flags } from './arguments.js'
import type { Result } from './result.js'

type Palette = ReturnType<typeof colors.createColors>

export function exitCode({ problems, failed }: Result, { frail }: Flags): number {
  if (failed) return 1
  if (problems.some(isError)) return 2
  return frail && problems.length > 0 ? 1 : 0
}

/** Problems go to stderr and the rest to stdout. Paths are shown from `root`, the project's. */
export function print(result: Result, flags: Flags, root: string): void {
  const problems = result.problems.map((problem) => ({
    ...problem,
    file: problem.file && relativePath(root, problem.file),
  }))
  if (flags.json) {
    const files = (result.files ?? []).map((file) => relativePath(root, file))
    const json = JSON.stringify(
      { changed: files.length > 0, files, diff: result.diff, url: result.url, messages: problems },
      undefined,
      2,
    )
    // The same string to a JSON parser, and no command to a workflow's runner.
    process.stdout.write(`${json.replaceAll('##[', '##\\u005b')}\n`)
    return
  }
  if (flags.quiet && exitCode(result, flags) === 0) return

  const palette = paletteFor(process.stderr)
  process.stderr.write(problems.map((problem) => `${problemLine(problem, palette)}\n`).join(''))
  if (result.diff) process.stdout.write(colorDiff(defuse(result.diff), paletteFor(process.stdout)))
  if (result.summary) process.stdout.write(`${defuse(result.summary)}\n`)
}

function paletteFor(stream: NodeJS.WriteStream): Palette {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  const wanted = FORCE_COLOR
    ? !/^(?:0|false)$/.test(FORCE_COLOR)
    : !NO_COLOR && stream.isTTY === true && TERM !== 'dumb'
  return colors.createColors(wanted)
}

function problemLine(problem: Problem, palette: Palette): string {
  const place = defuse(formatPlace(problem))
  const severity = (isError(problem) ? palette.red : palette.yellow)(problem.severity)
  const parts = [
    place && palette.bold(place),
    severity,
    defuse(problem.message),
    palette.dim(problem.code),
  ]
  return parts.filter(Boolean).join('  ')
}

function colorDiff(diff: string, palette: Palette): string {
  return diff.replace(/^[-+@].*/gm, (line) => {
    if (/^(?:--- |\+\+\+ )/.test(line)) return palette.bold(line)
    if (line.startsWith('@')) return palette.cyan(line)
    return line.startsWith('+') ? palette.green(line) : palette.red(line)
  })
}
