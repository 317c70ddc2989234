// A plan in words, for a pull request or a summary.

import { parseMarkdown } from '../../model/markup/markdown/parser.js'
import { imagesInZone } from '../../model/page/images.js'
import type { Plan, PlannedChange, ValueChange } from '../compare/plan.js'
import { code } from './safe-markdown.js'

/** Markdown list items that say which files and badges a plan changes. */
export function changeList({ changes }: Plan): string[] {
  return changes.flatMap((change) => {
    const note = change.before ? (change.after ? '' : ' (removed)') : ' (new)'
    return [`- ${code(change.path)}${note}`, ...badgeLines(change)]
  })
}

/** Markdown list items with each value, old and new. */
export function valueList(values: readonly ValueChange[]): string[] {
  const shown = (value: string | undefined): string =>
    value === undefined ? 'no value' : code(value)
  return values.map(
    ({ name, before, after }) =>
      `- ${code(name)}: ${shown(before)} → ${shown(after)}${before === after ? ' (unchanged)' : ''}`,
  )
}

function badgeLines({ zones }: PlannedChange): string[] {
  const [before, after] = [badgesIn(zones, 'before'), badgesIn(zones, 'after')]
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((alt) => {
    if (before.get(alt) === after.get(alt)) return []
    const verb = before.has(alt) ? (after.has(alt) ? 'changed' : 'removed') : 'added'
    return [`  - ${verb} ${code(alt || 'an image with no alt text')}`]
  })
}

/** The text of each badge, by its alt text. */
function badgesIn(zones: PlannedChange['zones'], when: 'before' | 'after'): Map<string, string> {
  const badges = new Map<string, string>()
  for (const zone of zones) {
    for (const { alt = '', text } of imagesInZone(zone[when], zone.markup, parseMarkdown)) {
      badges.set(alt, (badges.get(alt) ?? '') + text)
    }
  }
  return badges
}
