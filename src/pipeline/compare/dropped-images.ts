// Images that an update takes out of a zone. Someone may have pasted them there.
import { type Problem, quote, warning } from '../../platform/text/problem.js'
import { type Checkout, gitOutput } from '../../platform/workspace/checkout.js'
import type { Plan, PlannedChange } from './plan.js'

export interface Dropped {
  problems: Problem[]
  notes: string[]
}

/**
 * An image also goes when its entry does. So this warns only on a sign of a paste: the image is in
 * another syntax than its row, or git says that the document was edited after the manifest.
 */
export async function droppedImages(
  { changes, rendering }: Plan,
  checkout: Checkout,
): Promise<Dropped> {
  const dropped: Dropped = { problems: [], notes: [] }
  for (const { path, zones } of changes) {
    for (const zone of zones.filter(mayLoseImage)) {
      const owner = rendering?.documents.find(({ document }) => document.path === path)?.document
      if (!rendering || !owner) continue
      const { lostImages } = await import('./lost-images.js')
      for (const { url, command, isForeign } of await lostImages(zone, owner, rendering.project)) {
        const message = `${quote(url)} is not in the manifest, so an update takes it out of the zone. To keep it: ${command}`
        if (isForeign || isEditedLast(checkout, path, rendering.project.manifestPath)) {
          dropped.problems.push(warning('zone/dropped-image', message, zone.start))
        } else {
          dropped.notes.push(`Note: ${message}`)
        }
      }
    }
  }
  return dropped
}

/** A zone that keeps each of its lines loses nothing, which spares most runs the parser. */
function mayLoseImage({ before, after }: PlannedChange['zones'][number]): boolean {
  if (before.trim() === '') return false
  const linesOf = (text: string): string[] => text.split(/[\r\n]/).map((line) => line.trim())
  const kept = new Set(linesOf(after))
  return linesOf(before).some((line) => line !== '' && !kept.has(line))
}

function isEditedLast(checkout: Checkout, document: string, manifest: string): boolean {
  const edited =
    gitOutput(
      checkout,
      'diff',
      '--name-only',
      '-z',
      'HEAD',
      '--',
      document,
      manifest,
    )?.toString() ||
    gitOutput(checkout, 'log', '-1', '--format=', '--name-only', '-z', '--', document, manifest)
  return edited?.toString().replaceAll('\0', '').trim() === document
}
