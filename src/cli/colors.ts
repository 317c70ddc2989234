// Problems and diffs as a terminal shows them.

import colors from 'picocolors'
import { formatPlace, isError, type Problem } from '../platform/text/problem.js'
import { escapeForLog } from '../platform/text/terminal.js'
import type { Variables } from '../platform/text/variables.js'
import type { Output, Shell } from './shell.js'

export function problemLines(problems: Problem[], { stderr, env }: Shell): string {
  const { red, yellow, bold, dim } = paletteFor(stderr, env)
  const lines = problems.map((problem) => {
    const place = escapeForLog(formatPlace(problem))
    const severity = (isError(problem) ? red : yellow)(problem.severity)
    return [place && bold(place), severity, escapeForLog(problem.message), dim(problem.code)]
      .filter(Boolean)
      .join('  ')
  })
  return lines.map((line) => `${line}\n`).join('')
}

export function diffLines(diff: string, { stdout, env }: Shell): string {
  const { red, green, cyan, bold } = paletteFor(stdout, env)
  return escapeForLog(diff).replace(/^[-+@].*/gm, (line) => {
    if (/^(?:--- |\+\+\+ )/.test(line)) return bold(line)
    if (line.startsWith('@')) return cyan(line)
    return line.startsWith('+') ? green(line) : red(line)
  })
}

function paletteFor(output: Output, env: Variables): ReturnType<typeof colors.createColors> {
  const { NO_COLOR, FORCE_COLOR, TERM } = env
  const wanted = FORCE_COLOR
    ? !/^(?:0|false)$/.test(FORCE_COLOR)
    : !NO_COLOR && output.isTerminal() && TERM !== 'dumb'
  return colors.createColors(wanted)
}
