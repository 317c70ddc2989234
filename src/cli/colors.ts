// Problems and diffs as a terminal shows them.

import colors from 'picocolors'
import { formatPlace, isError, type Problem } from '../text/problem.js'
import { defuse } from '../text/terminal.js'

export function problemLines(problems: Problem[], stream: NodeJS.WriteStream): string {
  const { red, yellow, bold, dim } = paletteFor(stream)
  const lines = problems.map((problem) => {
    const place = defuse(formatPlace(problem))
    const severity = (isError(problem) ? red : yellow)(problem.severity)
    return [place && bold(place), severity, defuse(problem.message), dim(problem.code)]
      .filter(Boolean)
      .join('  ')
  })
  return lines.map((line) => `${line}\n`).join('')
}

export function diffLines(diff: string, stream: NodeJS.WriteStream): string {
  const { red, green, cyan, bold } = paletteFor(stream)
  return defuse(diff).replace(/^[-+@].*/gm, (line) => {
    if (/^(?:--- |\+\+\+ )/.test(line)) return bold(line)
    if (line.startsWith('@')) return cyan(line)
    return line.startsWith('+') ? green(line) : red(line)
  })
}

function paletteFor(stream: NodeJS.WriteStream): ReturnType<typeof colors.createColors> {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  const wanted = FORCE_COLOR
    ? !/^(?:0|false)$/.test(FORCE_COLOR)
    : !NO_COLOR && stream.isTTY === true && TERM !== 'dumb'
  return colors.createColors(wanted)
}
