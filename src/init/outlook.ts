// What `init` says at its end: what it could not do, and what more it could.

import { PRESETS } from '../catalog/catalog.js'
import { retirement, withoutScheme } from '../catalog/questions.js'
import { imagesInRows } from '../doctor/shown-images.js'
import { fieldsOfEntry } from '../edit/entry-edits.js'
import { toPreset } from '../edit/to-preset.js'
import { drawsPreset } from '../manifest/entry.js'
import { entriesOf } from '../manifest/manifest.js'
import type { Rendering } from '../render/render.js'
import { relativePath } from '../text/paths.js'
import { count, quote } from '../text/problem.js'
import { hostedEntries, shownOnNuGet } from './upgrade.js'

export async function moreToDo({ project, documents }: Rendering): Promise<string[]> {
  const urls = new Set(
    documents
      .flatMap(({ filled }) => imagesInRows(filled.rows, project.manifest))
      .flatMap((image) => image.urls),
  )
  const dead = [...urls].filter((url) => retirement(withoutScheme(url))).length
  let presets = 0
  for (const [entry, [setting]] of hostedEntries(project)) {
    if (setting && (await toPreset(fieldsOfEntry(entry), setting))) presets++
  }
  const gains = [
    dead > 0 && `mend ${count(dead, 'dead badge')}`,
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
    if (document.markup.findImages)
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

export function readmesLeft(names: string[]): string[] {
  if (names.length === 0) return []
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : ''
  return [
    `\`readme-assets init --all\` would also take ${names.slice(0, MOST_NAMED).join(', ')}${more}.`,
  ]
}
