// What `init` says at its end: what it could not do, and what more it could.

import { PRESETS } from '../../model/catalog/catalog.js'
import { retirement } from '../../model/catalog/retired/retirement.js'
import { drawsPreset } from '../../model/manifest/entry.js'
import { entriesOf } from '../../model/manifest/manifest.js'
import { markupOf } from '../../model/markup/markups.js'
import { isBadge } from '../../model/page/classify.js'
import type { Project } from '../../pipeline/open/project.js'
import type { Rendering } from '../../pipeline/render/render.js'
import { DOCUMENT_SIZE } from '../../platform/text/limits.js'
import { relativePath } from '../../platform/text/paths.js'
import { count, quote, tryOrUndefined } from '../../platform/text/problem.js'
import { imagesInRows } from '../doctor/shown-images.js'
import { fieldsOfEntry } from '../editor/entry-edits.js'
import { toPreset } from '../editor/to-preset.js'
import { hostedEntries, shownOnNuGet } from './upgrade.js'

export async function upgradeNotes({ project, documents }: Rendering): Promise<string[]> {
  const urls = new Set(
    documents
      .flatMap(({ filled }) => imagesInRows(filled.rows, project.manifest))
      .flatMap((image) => image.urls),
  )
  const dead = [...urls].filter((url) => retirement(url)).length
  let presets = 0
  for (const [entry, [context]] of hostedEntries(project)) {
    if (context && (await toPreset(fieldsOfEntry(entry), context))) presets++
  }
  const gains = [
    dead > 0 && `fix ${count(dead, 'dead badge')}`,
    presets > 0 && `turn ${count(presets, 'badge')} into presets`,
  ].filter(Boolean)
  if (gains.length === 0) return []
  return [
    `\`readme-assets init --upgrade\` would ${gains.join(' and ')}. \`--themed\` would also make the row light and dark.`,
  ]
}

export async function themeNotes({ project, documents }: Rendering): Promise<string[]> {
  const onNuGet = await shownOnNuGet(project)
  const notes = documents.flatMap(({ document, filled }) => {
    const name = quote(relativePath(project.request.root, document.name))
    if (onNuGet.includes(document)) {
      return `${name} stays Markdown, in one look, since NuGet shows HTML as text. To theme it, pack a README of its own with \`PackageReadmeFile\`.`
    }
    if (!document.markup.isMarkdown)
      return `${name} has one look, since ${document.markup.name} cannot choose an image by theme.`
    const images = filled.rows.flatMap(({ items }) =>
      items.flatMap((item) => (item === 'break' ? [] : item.image)),
    )
    const plain = images
      .filter(({ srcLight, srcDark }) => srcLight === srcDark)
      .map(({ alt }) => quote(alt))
    return plain.length > 0
      ? `These could not be themed, and look the same on both pages: ${plain.join(', ')}.`
      : []
  })
  const asksGitHub = entriesOf(project.manifest).some(
    (entry) =>
      entry.kind === 'preset' && PRESETS[entry.preset].draw && !drawsPreset(entry) && !entry.native,
  )
  const ifPrivate =
    'shields.io cannot see a private repository. In one, give the presets about it `draw: true`.'
  return [...new Set(notes), ...(asksGitHub ? [ifPrivate] : [])]
}

const MOST_NAMED = 5

/** Those of `others` that seem to have badges, and the command that treats them as this run did. */
export async function otherReadmeNotes(
  { workspace, request }: Project,
  others: string[],
  { upgrade, themed }: { upgrade?: boolean | undefined; themed?: boolean | undefined },
): Promise<string[]> {
  const names: string[] = []
  for (const name of others) {
    const images = await tryOrUndefined(async () =>
      markupOf(name).images((await workspace.readText(name, DOCUMENT_SIZE)) ?? ''),
    )
    if (images?.some(isBadge)) names.push(relativePath(request.root, name))
  }
  if (names.length === 0) return []
  const flag = themed ? ' --themed' : upgrade ? ' --upgrade' : ''
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : ''
  const list = names.slice(0, MOST_NAMED).join(', ')
  return [`\`readme-assets init --all${flag}\` would also take ${list}${more}.`]
}
