// Fields of GitHub's replies, which must be there.

import { giveUp } from '../../model/reports/report.js'
import { scalarText, valueAt } from '../../platform/text/data-text.js'
import { quote } from '../../platform/text/problem.js'

export function textAt(data: unknown, ...keys: string[]): string {
  return scalarText(valueAt(data, keys)) ?? giveUp(`GitHub’s reply has no ${quote(keys.join('.'))}`)
}

export function numberAt(data: unknown, key: string): number {
  const value = valueAt(data, [key])
  return typeof value === 'number' ? value : giveUp(`GitHub’s reply has no number at ${quote(key)}`)
}
