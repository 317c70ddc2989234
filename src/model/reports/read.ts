// Knows a report by its content, and reads it.

import { messageOf, quote } from '../../platform/text/problem.js'
import { describeForeign } from './foreign-formats.js'
import { FORMATS, REPORT_FORMATS, type ReportFormat } from './formats.js'
import { tallyIn } from './merge.js'
import { type Coverage, giveUp, type Tests } from './report.js'
import { testCount } from './test-totals.js'

export type Report = (Coverage | Tests) & { format: ReportFormat }

/** Nothing, when the text is of no format that is known. */
export async function readReport(text: string, named?: ReportFormat): Promise<Report | undefined> {
  const report = { text, root: rootOf(text), ...jsonIn(text) }
  for (const format of new Set([...(named ? [named] : []), ...REPORT_FORMATS])) {
    const { reader } = await FORMATS[format].load()
    if (!reader.recognises(report)) continue
    if (!named || format === named) return { ...reader.read(report), format }
    giveUp(
      `this is ${FORMATS[format].title}, not ${FORMATS[named].title}. Write \`format: ${format}\`, or leave \`format\` out`,
    )
  }
  const foreign = describeForeign(text)
  if (foreign) giveUp(`it is ${foreign}`)
  return report.fault ? giveUp(`it is not JSON (${quote(report.fault)})`) : undefined
}

export function unknownReport(): never {
  giveUp(
    `it is no report that can be read. The formats are ${REPORT_FORMATS.join(', ')}. For a field of a file, add \`path\` or \`match\``,
  )
}

/** A tool that had nothing to test leaves such a report. */
export function isEmpty(report: Report): boolean {
  return (report.kind === 'tests' ? testCount(report) : tallyIn(report, 'lines').total) === 0
}

/** The same, for a file that is too empty to be of any format. */
export function isBlank(text: string): boolean {
  return /^\s*(?:(?:\{\s*\}|TN:.*)\s*)?$/.test(text.slice(0, 1000)) && text.length < 1000
}

function rootOf(text: string): string | undefined {
  const start = text
    .slice(0, 20_000)
    .replace(/<!--[\s\S]*?-->|<!DOCTYPE[^[>]*(?:\[[\s\S]*?\]\s*)?>|<\?[\s\S]*?\?>/gi, '')
  return /^\s*<([\w:.-]+)/.exec(start)?.[1]
}

function jsonIn(text: string): { json: unknown; fault?: string } {
  try {
    return { json: /^\s*\{/.test(text) ? JSON.parse(text) : undefined }
  } catch (thrown) {
    return { json: undefined, fault: messageOf(thrown) }
  }
}
