// A plan in words, for a pull request or a summary.

import { imagesInZone } from '../../model/page/zone-images.js'
import type { Plan, PlannedChange, ValueChange } from '../compare/plan.js'
import { code, prose } from './safe-markdown.js'

/** Markdown list items that say which files and badges a plan changes. */
export async function changeList({ changes, fixes }: Plan): Promise<string[]> {
  const lines = changes.map(async (change) => {
    const note = change.before ? (change.after ? '' : ' (removed)') : ' (new)'
    const reasons = fixes?.filter(({ file }) => file === change.path).map(({ summary }) => summary)
    const details = reasons
      ? [...new Set(reasons)].map((reason) => `  - ${prose(reason)}`)
      : await badgeLines(change)
    return [`- ${code(change.path)}${note}`, ...details]
  })
  return (await Promise.all(lines)).flat()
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

async function badgeLines({ zones }: PlannedChange): Promise<string[]> {
  const [before, after] = [await badgesIn(zones, 'before'), await badgesIn(zones, 'after')]
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((alt) => {
    if (before.get(alt) === after.get(alt)) return []
    const verb = before.has(alt) ? (after.has(alt) ? 'changed' : 'removed') : 'added'
    return [`  - ${verb} ${code(alt || 'an image with no alt text')}`]
  })
}

/** The text of each badge, by its alt text. */
async function badgesIn(
  zones: PlannedChange['zones'],
  when: 'before' | 'after',
): Promise<Map<string, string>> {
  const badges = new Map<string, string>()
  for (const zone of zones) {
    for (const image of await imagesInZone(zone[when], zone.markup)) {
      const alt = image.alt?.value ?? ''
      badges.set(alt, (badges.get(alt) ?? '') + image.text)
    }
  }
  return badges
}
