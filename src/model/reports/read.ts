// Knows a report by its content, and reads it.

import { messageOf, quote } from '../../platform/text/problem.js'
import { FORMATS, REPORT_FORMATS, type ReportFormat } from './formats.js'
import { type Coverage, giveUp, type Tests } from './report.js'

export type Report = (Coverage | Tests) & { format: ReportFormat }

/** Nothing, when no format is named and the text is of none. */
export async function readReport(text: string, named?: ReportFormat): Promise<Report | undefined> {
  const report = { text, root: rootOf(text), json: jsonIn(text) }
  for (const format of new Set([...(named ? [named] : []), ...REPORT_FORMATS])) {
    const { reader } = await FORMATS[format].load()
    if (!reader.recognises(report)) continue
    if (!named || format === named) return { ...reader.read(report), format }
    giveUp(
      `this is ${FORMATS[format].title}, not ${FORMATS[named].title}. Write \`format: ${format}\`, or leave \`format\` out`,
    )
  }
  return undefined
}

export function unknownReport(): never {
  giveUp(
    `it is no report that can be read. The formats are ${REPORT_FORMATS.join(', ')}. For a field of a file, add \`path\` or \`match\``,
  )
}

function rootOf(text: string): string | undefined {
  const start = text
    .slice(0, 20_000)
    .replace(/<!--[\s\S]*?-->|<!DOCTYPE[^[>]*(?:\[[\s\S]*?\]\s*)?>|<\?[\s\S]*?\?>/gi, '')
  return /^\s*<([\w:.-]+)/.exec(start)?.[1]
}

function jsonIn(text: string): unknown {
  if (!/^\s*\{/.test(text)) return undefined
  try {
    return JSON.parse(text)
  } catch (thrown) {
    giveUp(`it is not JSON (${quote(messageOf(thrown))})`)
  }
}
