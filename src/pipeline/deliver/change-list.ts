// A plan in words, for a pull request or a summary.

import { targetOf, urlsOf } from '../../core/urls.js'
import { urlsShownBy } from '../../model/page/document-image.js'
import { code, prose } from '../../platform/text/safe-markdown.js'
import type { Plan, ValueChange } from '../compare/plan.js'
import type { Rendering } from '../render/render.js'

/** Markdown list items that say which files and badges a plan changes. */
export function changeList({ changes, fixes, rendering }: Plan): string[] {
  const documents = new Map(rendering?.documents.map((each) => [each.document.path, each]))
  return changes.flatMap((change) => {
    const note = change.before ? (change.after ? '' : ' (removed)') : ' (new)'
    const reasons = fixes?.filter(({ file }) => file === change.path).map(({ summary }) => summary)
    const details = reasons
      ? [...new Set(reasons)].map((reason) => `  - ${prose(reason)}`)
      : badgeLines(documents.get(change.path))
    return [`- ${code(change.path)}${note}`, ...details]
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

function badgeLines(rendered: Rendering['documents'][number] | undefined): string[] {
  const { rows = [], replaced = [] } = rendered?.filled ?? {}
  const before = badgesByAlt(
    replaced.flatMap((images = []) =>
      images.map((image) => ({
        alt: image.alt?.value ?? '',
        urls: [...urlsShownBy(image), image.href?.value ?? []].flat(),
      })),
    ),
  )
  const after = badgesByAlt(
    rows.flatMap(({ items }, index) =>
      (replaced[index] ? items : []).flatMap((item) =>
        item === 'break'
          ? []
          : { alt: item.image.alt, urls: urlsOf(item.image).map(([, url]) => url) },
      ),
    ),
  )
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((alt) => {
    if (before.get(alt) === after.get(alt)) return []
    const verb = before.has(alt) ? (after.has(alt) ? 'changed' : 'removed') : 'added'
    return [`  - ${verb} ${code(alt || 'an image with no alt text')}`]
  })
}

/** What each badge shows and links to, by its alt text. */
function badgesByAlt(images: Array<{ alt: string; urls: string[] }>): Map<string, string> {
  const badges = new Map<string, string>()
  for (const { alt, urls } of images)
    badges.set(
      alt,
      `${badges.get(alt) ?? ''}${[...new Set(urls.map(targetOf))].sort().join(' ')}\n`,
    )
  return badges
}
