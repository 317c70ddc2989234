// `--upgrade` and `--themed`: fixes the manifest's badges, and writes presets for them.

import { isWorkflowFile } from '../../model/catalog/services/github.js'
import { takesColors } from '../../model/catalog/services/shields.js'
import { sortedJson } from '../../model/lock/lock.js'
import type { ImageEntry } from '../../model/manifest/entry.js'
import type { Section } from '../../model/manifest/manifest.js'
import { openProject, type Project, type Request } from '../../pipeline/open/project.js'
import { contextOf } from '../../pipeline/open/scope.js'
import { showsSection } from '../../pipeline/open/sections.js'
import { memoized } from '../../platform/text/memoize.js'
import { quote } from '../../platform/text/problem.js'
import { fixFindings } from '../doctor/fix.js'
import { fieldsOfEntry, replaceEntry, setFields } from '../editor/entry-edits.js'
import type { ManifestEdit } from '../editor/manifest-edit.js'
import type { PendingEdits } from '../editor/pending-edits.js'
import { type AsPreset, type PresetContext, toPreset } from '../editor/to-preset.js'

/** Says each change that a reader will see. */
export async function upgrade(
  pendingEdits: PendingEdits,
  request: Request,
  themed: boolean,
): Promise<string[]> {
  if (themed) await setThemes(pendingEdits, await openProject(pendingEdits.workspace, request))
  const said = (await fixFindings(pendingEdits, request)).map(({ summary }) => summary)
  const project = await openProject(pendingEdits.workspace, request)
  const presets: Array<AsPreset & { entry: ImageEntry; edits: ManifestEdit[] }> = []
  for (const [entry, contexts] of hostedEntries(project)) {
    const preset = await sharedPreset(entry, contexts)
    if (preset) presets.push({ ...preset, entry, edits: [replaceEntry(entry, preset.fields)] })
  }
  for (const { entry, fields, changes } of await pendingEdits.editEach(project, presets)) {
    if (changes.length > 0)
      said.push(`${quote(entry.alt || fields.preset || '')} ${changes.join(', and ')}.`)
  }
  if (themed)
    await giveLogosToTheme(pendingEdits, await openProject(pendingEdits.workspace, request))
  return [...new Set(said)]
}

/** The preset that shows the entry's image in every place where it is shown. */
async function sharedPreset(
  entry: ImageEntry,
  contexts: PresetContext[],
): Promise<AsPreset | undefined> {
  const results = await Promise.all(
    contexts.map((context) =>
      toPreset(fieldsOfEntry(entry), context, context.options.theming === 'all'),
    ),
  )
  const [result] = results
  // One list may serve several packages, and then a default name would differ between them.
  if (!result || results.some((other) => sortedJson(other) !== sortedJson(result))) return undefined
  // A badge with no label is one tone, which a label's colour would spoil.
  const isOneTone = result.fields.preset === 'static' && !result.fields.label
  return isOneTone && contexts.some(({ options }) => options.theming !== 'none')
    ? undefined
    : result
}

/** Each entry with one hosted image, and every place that shows it. */
export function hostedEntries(project: Project): Map<ImageEntry, PresetContext[]> {
  const found = new Map<ImageEntry, PresetContext[]>()
  for (const document of project.documents) {
    const documentContext = contextOf(document, document.name)
    for (const { entries, options } of document.sections) {
      for (const entry of entries) {
        if (entry.kind !== 'image' || !entry.src) continue
        memoized(found, entry, () => []).push({
          project,
          options,
          documentContext,
        })
      }
    }
  }
  return found
}

/** A logo that was made white for a dark label would vanish on the light variant's. */
async function giveLogosToTheme(pendingEdits: PendingEdits, project: Project): Promise<void> {
  const isWhite = (color?: string | null): boolean =>
    /^(?:white(?:smoke)?|#?(?:fff){1,2})$/i.test(color ?? '')
  const entries = project.documents
    .flatMap(({ sections }) => sections)
    .flatMap(({ entries, options }) => (options.theming === 'all' ? entries : []))
  const edits = [...new Set(entries)].flatMap((entry): ManifestEdit | [] => {
    if (entry.kind === 'preset' && !entry.labelColor && isWhite(entry.logoColor))
      return setFields(entry, { logoColor: undefined })
    if (entry.kind !== 'image' || !entry.src || !takesColors(entry.src)) return []
    const src = entry.src
      .replace(/(?<=[?&])logoColor=([^&#]*)&?/, (all, color) => (isWhite(color) ? '' : all))
      .replace(/[?&]$/, '')
    return src === entry.src ? [] : setFields(entry, { src })
  })
  await pendingEdits.editEach(
    project,
    edits.map((edit) => ({ edits: [edit] })),
  )
}

/** NuGet shows HTML as text, and rst and AsciiDoc have no themes, so a list that they show stays as it is. */
async function setThemes(pendingEdits: PendingEdits, project: Project): Promise<void> {
  const onNuGet = await shownOnNuGet(project)
  const inOneLook = [...onNuGet, ...project.documents.filter(({ markup }) => !markup.isMarkdown)]
  const isShownIn = (documents: Project['documents'], section: Section): boolean =>
    documents.some((document) => showsSection(document, section))
  const main = project.manifest.sections.get('')
  const isAllThemed = !main || !isShownIn(inOneLook, main)
  const edits: ManifestEdit[] = isAllThemed
    ? [{ at: ['options'], set: { theming: 'all', format: undefined } }]
    : []

  for (const [name, section] of project.manifest.sections) {
    const stays = isShownIn(inOneLook, section)
    const options = stays
      ? { ...(isShownIn(onNuGet, section) && { format: 'markdown' }), theming: 'none' }
      : { format: 'html', theming: 'all' }
    if (name !== '') edits.push({ at: ['sections', name, 'options'], set: options })
    // A service's own image has one look.
    const own = stays
      ? []
      : section.entries.filter(
          (entry) =>
            entry.kind === 'preset' && entry.native && isWorkflowFile(entry.workflow ?? '.yml'),
        )
    for (const { at } of own) edits.push({ at, set: { native: undefined } })
  }
  await pendingEdits.editEach(
    project,
    edits.map((edit) => ({ edits: [edit] })),
  )
}

export async function shownOnNuGet({
  documents,
  repositoryFiles,
}: Project): Promise<Project['documents']> {
  const packages = await repositoryFiles.packages()
  const registries = await Promise.all(documents.map(({ name }) => packages.registriesOf(name)))
  return documents.filter((_, index) => registries[index]?.includes('NuGet'))
}
