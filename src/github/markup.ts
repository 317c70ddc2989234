// Users' text in a job summary or a pull request, where it must stay text.
import { characterReference } from '../core/html.js'

const LONGEST_SPAN = 300

/** Inline code: no markup, link, mention or issue reference comes alive in it. */
export function code(text: string): string {
  const flat =
    text
      .slice(0, LONGEST_SPAN + 1)
      .replace(/[\p{Cc}\s]+/gu, ' ')
      .trim() || ' '
  const shown = flat.length > LONGEST_SPAN ? `${flat.slice(0, LONGEST_SPAN - 1)}…` : flat
  if (!/[`<>&|\\[@]/.test(shown)) return `\`${shown}\``
  return `<code>${shown.replace(/[!-/:-@[-`{-~]/g, characterReference)}</code>`
}

/** One of our messages: what it quotes is code, and no other character of it is markup. */
export function prose(message: string): string {
  return message
    .split('`')
    .map((part, index) =>
      index % 2 === 1
        ? code(part)
        : part.replace(/\s+/g, ' ').replace(/\S*(?:[<>&|\\[\]*_~@#$]|\/\/|www\.)\S*/g, code),
    )
    .join('')
}

/** A code block that its content cannot close. */
export function fenced(text: string, language: string): string {
  // Parsers cap a fence's length, so a very long run is broken up and not outdone.
  const content = text.replace(/\r\n?/g, '\n').replace(/`{40}/g, '$& ').replace(/\n$/, '')
  const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return `${fence}${language}\n${content}\n${fence}`
}

/** As many whole lines as fit in `bytes`, and how many did not. */
export function fitLines(lines: readonly string[], bytes: number): { kept: string[]; cut: number } {
  let room = bytes
  const end = lines.findIndex((line) => {
    room -= Buffer.byteLength(line) + 1
    return room < 0
  })
  return end < 0
    ? { kept: [...lines], cut: 0 }
    : { kept: lines.slice(0, end), cut: lines.length - end }
}

export function fitList(lines: readonly string[], bytes: number): string {
  const { kept, cut } = fitLines(lines, bytes)
  return [...kept, ...(cut > 0 ? [`- … and ${cut} more, cut to fit GitHub’s limit`] : [])].join(
    '\n',
  )
}
