// What `add` appends to a manifest.

import { isAlwaysDrawn, PRESET_NAMES, PRESETS } from '../../model/catalog/catalog.js'
import { isShieldsUrl } from '../../model/catalog/services/shields.js'
import { type AssetEntry, isAsset } from '../../model/manifest/entry.js'
import type { Section } from '../../model/manifest/manifest.js'
import type { EntryFields } from '../../model/manifest/schema.js'
import { markupOf } from '../../model/page/markups.js'
import { toAsset } from '../../model/page/to-asset.js'
import { type RepositoryName, slugOf } from '../../model/repository/name.js'
import type { Project } from '../../pipeline/open/project.js'
import { contextOf } from '../../pipeline/open/scope.js'
import { showsSection } from '../../pipeline/open/sections.js'
import { fail, quote } from '../../platform/text/problem.js'
import { likeKey, nearest, suggest } from '../../platform/text/suggest.js'
import { altFor, fieldsOfEntry, importedEntry, replaceEntry } from '../editor/entry-edits.js'
import type { ManifestEdit } from '../editor/manifest-edit.js'
import { hasNoLogos, rowStyle, themingFor } from '../editor/row-style.js'
import { nameToPin } from '../editor/to-preset.js'

export interface Addition {
  edits: ManifestEdit[]
  entries: EntryFields[]
  /** The name of the section that gains them. */
  section: string
}

interface AddOptions {
  draw: boolean
  /** The entry whose place a coverage badge takes. */
  replaced?: AssetEntry | undefined
  /** Gives a new entry the keys that suit this repository's reports. */
  refine(fields: EntryFields): EntryFields | Promise<EntryFields>
}

/** Each of `typed` is a preset's name, an image's URL or pasted badges. What the row has already is left out. */
export async function planAddition(
  project: Project,
  name: string,
  typed: string[],
  { draw, refine, replaced }: AddOptions,
): Promise<Addition> {
  const { manifest } = project
  const section = manifest.sections.get(name)
  if (!section) {
    const known = [...manifest.sections.keys()].filter(Boolean)
    const subject = name ? `section ${quote(name)}` : 'top-level `assets`, so give `--section`'
    fail(
      'cli/usage',
      `The manifest has no ${subject}. ${known.length > 0 ? suggest(name, known) : 'Add it first.'}${name && manifest.sections.has('') ? ' Leave out `--section` to add to the main list.' : ''}`,
    )
  }
  const documents = project.documents.filter((document) => showsSection(document, section))
  const given = typed.map((each) => readTyped(each.trim()))
  const wanted = await Promise.all(
    given.flat().map((fields) => named(fitted(fields, section, draw), project, documents)),
  )
  const own = await project.repository.name()
  const shown = section.entries.filter(isAsset).map(fieldsOfEntry)
  const fresh = wanted.filter(
    (fields, index) =>
      ![...shown, ...wanted.slice(0, index)].some((other) => isSame(other, fields, own)),
  )
  const entries = await Promise.all(fresh.map(refine))
  const appended = entries.map((fields) =>
    replaced && fields.preset === 'coverage'
      ? replaceEntry(replaced, fields)
      : { at: section.path, append: fields },
  )
  return {
    entries,
    section: name,
    edits: [
      ...appended,
      ...(entries.some(({ preset }) => preset) ? themingFor(manifest, section) : []),
    ],
  }
}

async function named(
  fields: EntryFields,
  project: Project,
  documents: Project['documents'],
): Promise<EntryFields> {
  const { preset } = fields
  if (!preset || fields.name || isAlwaysDrawn(PRESETS[preset])) return fields
  const names = await Promise.all(
    documents.map((document) =>
      nameToPin(preset, { project, documentContext: contextOf(document, document.name) }),
    ),
  )
  const [name] = names
  return name && names.every((other) => other === name) ? { preset, name, ...fields } : fields
}

function readTyped(typed: string): EntryFields[] {
  if (/^(?:\[?!\[|<\w)/.test(typed)) return pastedBadges(typed)
  const [, word, value] = /^([\w-]+)(?:=(.+))?$/.exec(typed) ?? []
  if (word === undefined) return [importedEntry({ alt: altFor(typed), src: typed }, '')]
  const preset = likeKey(PRESET_NAMES, word)
  if (!preset) {
    const similar = nearest(word, PRESET_NAMES)
    fail(
      'cli/usage',
      `There is no preset ${quote(word)}. ${similar ? `Did you mean ${quote(similar)}?` : '`readme-assets add` lists those that suit this repository.'}`,
    )
  }
  if (!value && PRESETS[preset].name === 'given')
    fail(
      'preset/missing-name',
      `${quote(preset)} needs a name: \`add ${preset}=NAME\`. It shows: ${PRESETS[preset].shows}.`,
    )
  const key =
    { workflow: 'workflow', static: 'message', coverage: 'file', tests: 'file' }[
      preset as string
    ] ?? 'name'
  return [{ preset, ...(value && { [key]: value }) }]
}

function pastedBadges(text: string): EntryFields[] {
  const assets = markupOf(undefined).read(text, undefined).images.map(toAsset)
  if (assets.length === 0)
    fail(
      'cli/usage',
      `${quote(text)} holds no image. Paste the whole badge, with its URLs, between quotes.`,
    )
  return assets.map((asset) => {
    if (typeof asset === 'string')
      fail('cli/usage', `Cannot add this badge: ${asset}. Put it outside the zone.`)
    return importedEntry(
      { ...asset, alt: asset.alt || altFor(asset.src ?? asset.srcLight ?? '') },
      '',
    )
  })
}

function fitted(fields: EntryFields, section: Section, draw: boolean): EntryFields {
  const { preset, src = '' } = fields
  if (!preset) {
    const style = section.options.style ?? rowStyle(section)
    const isUnstyled = style && style !== 'flat' && isShieldsUrl(src) && !/[?&]style=|#/.test(src)
    return isUnstyled
      ? { ...fields, src: `${src}${src.includes('?') ? '&' : '?'}style=${style}` }
      : fields
  }
  const row = PRESETS[preset]
  const isDrawnRow = section.entries.some((entry) => entry.kind === 'preset' && entry.draw)
  const isDrawn = !isAlwaysDrawn(row) && (draw || (isDrawnRow && row.draw))
  const style = row.shields || row.draw ? rowStyle(section) : undefined
  return {
    ...fields,
    ...(isDrawn && { draw: true }),
    ...(style && { style }),
    ...(row.logo && row.shields && hasNoLogos(section) && { logo: '' }),
  }
}

/** A report preset with no `file` asks for nothing that one with a `file` does not show. */
function isSame(shown: EntryFields, wanted: EntryFields, own: RepositoryName | undefined): boolean {
  const identity = (fields: EntryFields): string => {
    const { preset, name, workflow, job, branch, message, file, src, srcLight } = fields
    const repository = fields.repository ?? (own && slugOf(own))
    return JSON.stringify([
      preset,
      name,
      workflow,
      job,
      branch,
      message,
      wanted.file && file,
      src,
      srcLight,
      repository?.toLowerCase(),
    ])
  }
  return identity(shown) === identity(wanted)
}
