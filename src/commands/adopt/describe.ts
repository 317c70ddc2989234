// Says how a zone differs from the manifest, and what `--adopt` did about it.

import type { Path } from '../../model/manifest/yaml.js'
import type { Imported } from '../../model/page/to-asset.js'
import type { Plan } from '../../pipeline/compare/plan.js'
import type { Project } from '../../pipeline/open/project.js'
import { showsSection } from '../../pipeline/open/sections.js'
import { relativePath } from '../../platform/text/paths.js'
import { formatPlace, type Place, quote, quoteUrl } from '../../platform/text/problem.js'
import type { Checkout } from '../../platform/workspace/checkout.js'
import { causeOf } from './cause.js'
import { type Difference, driftedZones } from './differences.js'

const MOST_ZONES = 20
const MOST_DIFFERENCES = 10

const PARTS: Partial<Record<keyof Imported, string>> = {
  alt: 'alt text',
  href: 'link',
  title: 'title',
  width: 'size',
  height: 'size',
}

export interface ZoneDrift {
  place: Place
  /** Names each entry that differs, with its line in the manifest. */
  text: string
  /** Only the commands that suit what has changed. */
  advice: string
  /** The zone may have been edited by hand. */
  isEdit: boolean
}

/** For the first few zones that show other badges than the manifest lists. `command` is the update as the reader would type it. */
export async function describeDrift(
  { rendering }: Plan,
  checkout: Checkout,
  command: string,
): Promise<ZoneDrift[]> {
  const found: ZoneDrift[] = []
  if (!rendering) return found
  let seen = 0
  for (const zone of driftedZones(rendering)) {
    const { place, differences, section } = zone
    const sentences = differences
      .slice(0, MOST_DIFFERENCES)
      .map((each) => differenceText(each, rendering.project))
    const isShared =
      rendering.documents.filter(({ document }) =>
        section.lists.some((list) => showsSection(document, list)),
      ).length > 1
    if (sentences.length > 0) {
      const cause = await causeOf(zone, rendering.project, checkout)
      const caveat =
        isShared && cause !== 'manifest'
          ? ' Other documents share this list, so change the manifest if all should follow.'
          : ''
      const advice =
        cause === 'zone'
          ? `Run \`${command}\` to keep the manifest, or \`${command} --adopt\` to keep the edit.`
          : `Run \`${command}\`, and commit the result.`
      found.push({
        place,
        text: sentences.join(' ') + caveat,
        advice,
        isEdit: cause !== 'manifest',
      })
    }
    if (++seen === MOST_ZONES) break
  }
  return found
}

function differenceText(difference: Difference, project: Project): string {
  const badge = badgeName(difference)
  if (difference.kind === 'added') return `${badge} has no entry in the manifest.`
  const entry = `its entry at ${lineOf(difference.entry.at, project)}`
  if (difference.kind === 'changed')
    return `The ${partsOf(difference.keys)} of ${badge} differs from ${entry}.`
  return difference.kind === 'moved'
    ? `${badge} stands in another place than ${entry}.`
    : `${badge} is missing, though it has ${entry}.`
}

/** It gives what the entry said before, so that nothing is gone without a trace. */
export function adoptionText(difference: Difference): string {
  const badge = badgeName(difference)
  if (difference.kind === 'added') return `Added ${badge} to the manifest.`
  if (difference.kind === 'changed') {
    const old = difference.keys.map((key) => difference.shown[key]).find(Boolean)
    return `Took the new ${partsOf(difference.keys)} of ${badge} into the manifest.${old ? ` It was ${quoteUrl(old)}.` : ''}`
  }
  return difference.kind === 'moved'
    ? `Moved ${badge} in the manifest.`
    : `Removed ${badge} from the manifest. It showed ${quoteUrl(urlOf(difference.shown))}.`
}

export function badgeName(difference: Difference): string {
  const badge = difference.kind === 'added' ? difference.edited : difference.shown
  return quote(badge.alt || urlOf(badge))
}

function urlOf({ src, srcLight }: Imported): string {
  return src ?? srcLight ?? ''
}

function partsOf(keys: Array<keyof Imported>): string {
  return [...new Set(keys.map((key) => PARTS[key] ?? 'image'))].join(' and ')
}

function lineOf(at: Path, { manifest, request }: Project): string {
  const { file = '', line } = manifest.locate(at)
  return formatPlace({ file: relativePath(request.root, file), line })
}
