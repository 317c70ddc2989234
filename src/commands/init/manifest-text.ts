// Writes a new manifest, or what is added to one.

import { isShieldsUrl } from '../../model/catalog/services/shields.js'
import { isAsset } from '../../model/manifest/entry.js'
import { entriesOf, type Manifest } from '../../model/manifest/manifest.js'
import type { Options } from '../../model/manifest/schema.js'
import type { Source } from '../../model/manifest/source-schema.js'
import { nameOf } from '../../platform/text/paths.js'
import type { Fields, ManifestEdit } from '../editor/manifest-edit.js'
import { manifestHeader } from '../editor/new-manifest.js'
import type { Home } from '../editor/project-urls.js'
import { TRANSLATION } from '../editor/readmes.js'
import { LEADING_KEYS } from '../editor/yaml-edits.js'
import { yamlText } from '../editor/yaml-text.js'
import { assetsIn, type Entries } from './found.js'
import type { Sections } from './sections.js'
import { SharedEntries } from './shared-entries.js'

export interface Draft {
  files: string[] | undefined
  repository: string | undefined
  sections: Sections
  values: Record<string, Source>
}

/** With `sharing`, an entry that several lists have is written once. */
export function manifestText(
  { files, repository, sections, values }: Draft,
  home: Home | undefined,
  sharing: boolean,
): string {
  const main = sections.get('')
  const options = differences(main?.options ?? {}, {})
  const shared = new SharedEntries(sharing ? listsOf(sections) : [])
  const data = {
    files: files && withGlobs(files),
    repository,
    options: orNothing(options),
    assets: main && tidyEntries(main.entries, shared),
    sections: orNothing(namedSections(sections, options, shared)),
    values: orNothing(values),
  }
  return `${manifestHeader(home)}${yamlText(data)}\n`
}

/** `listed` are the documents that the manifest has now. With `sharing`, it uses aliases where it can. */
export function additionsTo(
  manifest: Manifest,
  listed: string[],
  { files = [], sections, values }: Draft,
  sharing: boolean,
): ManifestEdit[] {
  const shared = sharing
    ? new SharedEntries(listsOf(sections), entriesOf(manifest).filter(isAsset))
    : new SharedEntries([])
  const main = sections.get('')
  const assets = main && tidyEntries(main.entries, shared)
  const named = namedSections(sections, manifest.options, shared)
  return [
    ...shared.edits,
    ...(files.length === 0
      ? []
      : (manifest.files?.length ?? 0) > 1
        ? files.map((file) => ({ at: ['files'], append: file }))
        : [{ at: [], set: { files: [...(manifest.files ?? listed), ...files] } }]),
    ...(assets ? [{ at: [], set: { assets } }] : []),
    ...(orNothing(named) ? [{ at: ['sections'], set: named }] : []),
    ...(orNothing(values) ? [{ at: ['values'], set: values }] : []),
  ]
}

/** READMEs in neighbouring folders, or in several languages, become one glob, which also covers the next. */
function withGlobs(files: string[]): string[] {
  const near = files.map((file) =>
    TRANSLATION.test(nameOf(file))
      ? file.replace(/(?<=readme[._-])[^/]+(?=\.\w+$)/i, '*')
      : file.replace(/(?<=^(?:[\w.@-]+\/)*)[\w@-][\w.-]*(?=\/readme\.\w+$)/i, '*'),
  )
  // Packages may be grouped in folders of their own.
  const wider = (glob: string): string => glob.replace(/(?<=^[^/]+\/)[^/]+(?=\/\*\/[^/]+$)/, '*')
  const groups = [...new Set(near)].map(wider)
  const globs = near.map((glob) =>
    groups.indexOf(wider(glob)) < groups.lastIndexOf(wider(glob)) ? wider(glob) : glob,
  )
  const counts = new Map<string, number>()
  for (const glob of globs) counts.set(glob, (counts.get(glob) ?? 0) + 1)
  const isWanted = (glob: string): boolean =>
    (counts.get(glob) ?? 0) > 1 ||
    /(?:^|\/)(?:packages|crates|libs|modules|plugins)\/\*\//.test(glob)
  return [...new Set(globs.map((glob, index) => (isWanted(glob) ? glob : (files[index] ?? ''))))]
}

function listsOf(sections: Sections): Entries[] {
  return [...sections.values()].map(({ entries }) => entries)
}

function namedSections(sections: Sections, top: Options, shared: SharedEntries): Fields {
  const named = [...sections].filter(([name]) => name !== '')
  return Object.fromEntries(
    named.map(([name, { entries, options }]) => {
      const hasStyle = assetsIn({ entries }).some(
        ({ preset, src = '' }) => preset ?? isShieldsUrl(src),
      )
      const own = differences(hasStyle ? options : { ...options, style: top.style }, top)
      return [name, { options: orNothing(own), assets: tidyEntries(entries, shared) }]
    }),
  )
}

/** Only what would not follow from the options above it, or from the defaults. */
function differences(wanted: Options, above: Options): Options {
  const format = wanted.format ?? above.format
  const inherited: Options = {
    format: 'html',
    theming: format === 'markdown' ? 'none' : 'own',
    style: 'flat',
    ...above,
  }
  const all: Options = { ...wanted, style: wanted.style ?? 'flat' }
  return Object.fromEntries(
    Object.entries(all).filter(([key, value]) => value !== inherited[key as keyof Options]),
  )
}

/** A preset leads its entry. */
function tidyEntries(entries: Entries, shared: SharedEntries): unknown[] {
  const leading = Object.fromEntries(LEADING_KEYS.map((key) => [key, undefined]))
  return entries.map((entry) =>
    entry === 'break' ? entry : shared.written({ ...(entry.preset && leading), ...entry }),
  )
}

function orNothing<Table extends object>(table: Table): Table | undefined {
  return Object.keys(table).length > 0 ? table : undefined
}
