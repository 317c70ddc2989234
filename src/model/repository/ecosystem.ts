// What one ecosystem's files say of its packages.

import { valueAt } from '../../platform/text/data-text.js'
import { joinPath } from '../../platform/text/paths.js'
import { quote } from '../../platform/text/problem.js'
import type { PresetName } from '../catalog/catalog.js'
import type { RangeSyntax } from '../manifest/ranges.js'
import { readmeAmong } from '../page/file-names.js'

/** Where a file states something. Its path starts at the repository's root. */
export type FileField = { file: string } & ({ path: string } | { match: string })

export type Fact = 'version' | 'license' | 'toolchain'

/** Why no file states a fact. */
export interface Unstated {
  /** A whole sentence. */
  reason: string
  /** The version is that of a git tag. */
  isTagged?: boolean
  /** Where its owner may want to read it all the same. */
  hint?: FileField | undefined
}

export interface Package {
  /** Absent when only the build can work it out. */
  name: string | undefined
  /** The file that describes it. */
  file: string
  published: boolean
  /** The README that its registry shows. */
  readme?: string | undefined
  /** It only serves another package, as its tooling or its native code. */
  isHelper?: boolean
  /** For each fact, the places to try, or a function that works them out. */
  facts: Partial<Record<Fact, FileField[] | (() => Promise<FileField[] | Unstated>)>>
}

/** A repository's files. One that is absent or unreadable is empty. */
export interface Files {
  names(folder: string): Promise<string[]>
  text(path: string): Promise<string>
  field(field: FileField): Promise<string | undefined>
  /** The files called `name` in the folders that the patterns match. */
  below(folder: string, patterns: unknown, name: string): Promise<string[]>
}

export interface Ecosystem {
  /** The preset for a package's version, which `init` and `add` propose. */
  preset: PresetName
  /** Where its README is shown beside GitHub. */
  registry?: string
  /** `labels` are those that a hand-written badge for it may have. */
  toolchain?: { label: string; logo: string; labels: RegExp; syntax: RangeSyntax }
  /** The names of the files that may state its facts. */
  files: RegExp
  /** The package that a folder describes, then any that it builds: members, modules or projects. */
  packagesIn(folder: string, files: Files): Promise<Package[]>
}

export function fieldsIn(file: string, ...paths: string[]): FileField[] {
  return paths.map((path) => ({ file, path }))
}

/** The first of the fields that reads as the value which the build would use. */
export async function fieldFor(
  value: string,
  fields: FileField[],
  files: Files,
): Promise<FileField[] | undefined> {
  for (const field of fields) if ((await files.field(field)) === value) return [field]
  return undefined
}

export function fromTags(file: string, tool: string): Unstated {
  return {
    reason: `${quote(file)} leaves the version to ${tool}, which takes it from git’s tags.`,
    isTagged: true,
  }
}

/** A file that cannot be parsed says nothing, and the preset then asks for a name. */
export function parsedOrEmpty(parse: () => unknown): (path: string) => unknown {
  try {
    const data = parse()
    return (path) => valueAt(data, path.split('.'))
  } catch {
    return () => undefined
  }
}

export async function readmeIn(folder: string, files: Files): Promise<string | undefined> {
  const name = readmeAmong(await files.names(folder))
  return name && joinPath(folder, name)
}
