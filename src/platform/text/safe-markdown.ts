// Users' text in a job summary or a pull request, where it must stay text and show no secret.

import { withUnixEndings } from '../../platform/text/lines.js'
import { maskSecrets } from '../../platform/text/secrets.js'

const LONGEST_SPAN = 300
const MAY_BE_MARKUP = /[<>&|\\[\]*_~@#$]|\/\/|www\./

/** Inline code: no markup, link, mention or issue reference comes alive in it. */
export function code(typed: string): string {
  const text = maskSecrets(typed)
  const flat =
    text
      .slice(0, LONGEST_SPAN)
      .replace(/[\p{Cc}\s]+/gu, ' ')
      .trim() || ' '
  const { content, fence } = withFence(text.length > LONGEST_SPAN ? `${flat}…` : flat, 1)
  return fence.length === 1 ? fence + content + fence : `${fence} ${content} ${fence}`
}

/** One of our messages: what it quotes is code, and so is any other word that could be markup. */
export function prose(message: string): string {
  const parts = message.split('`').map((part, index) => {
    if (index % 2 === 1) return code(part)
    return part
      .replace(/\s+/g, ' ')
      .replace(/\S+/g, (word) => (MAY_BE_MARKUP.test(word) ? code(word) : word))
  })
  // Two spans that touch would make one longer run of backticks.
  return parts.reduce(
    (text, part) => text + (text.endsWith('`') && part.startsWith('`') ? ' ' : '') + part,
  )
}

/** A code block that its content cannot close. */
export function fenced(text: string, language: string): string {
  const { content, fence } = withFence(withUnixEndings(maskSecrets(text)).replace(/\n$/, ''), 3)
  return `${fence}${language}\n${content}\n${fence}`
}

function withFence(text: string, shortest: number): { content: string; fence: string } {
  // Parsers cap a fence's length, so a very long run is broken up and not outdone.
  const content = text.replace(/`{40}/g, '$& ')
  const runs = content.match(/`+/g) ?? []
  return {
    content,
    fence: '`'.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), shortest)),
  }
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
