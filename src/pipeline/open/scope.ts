// What the names in a manifest stand for, as seen from one document.

import { readBadge } from '../../model/catalog/badge-ref.js'
import { type Lock, lockedValue, staleValue } from '../../model/lock/lock.js'
import { branchLockPath, type LockFile } from '../../model/lock/lock-file.js'
import type { Manifest } from '../../model/manifest/manifest.js'
import type { LeastVersion } from '../../model/manifest/ranges.js'
import { checkName, type Lookup } from '../../model/manifest/template.js'
import { type DocumentImage, urlsShownBy } from '../../model/page/document-image.js'
import { pageOf, type Source } from '../../model/page/page.js'
import type { Fact, Unstated } from '../../model/repository/ecosystem.js'
import type { KnownFact } from '../../model/repository/facts.js'
import type { RepositoryName } from '../../model/repository/name.js'
import type { DocumentContext } from '../../model/repository/packages.js'
import type { PackageFile, Repository } from '../../model/repository/repository.js'
import { scalarText, valueAt } from '../../platform/text/data-text.js'
import { directoryOf, nameOf } from '../../platform/text/paths.js'
import { fail, ProblemError, quote, tryOrUndefinedSync } from '../../platform/text/problem.js'
import { suggest } from '../../platform/text/suggest.js'

/** All that a document's zones may depend on, apart from the manifest and the lock. */
export interface Scope {
  /** The project's root and the document's folder, both relative to the repository. */
  root: string
  directory: string
  /** The project's folder on a badges branch. */
  branchFolder?: string
  repository: RepositoryName | undefined
  package: PackageFile | undefined
  /** That package is not published, and the document has no registry's badge for it. */
  isUnpublished?: boolean
  /** The name of the document's folder, where the manifest asks for it. */
  folderName?: string

  /** For presets that are given no name, by where each takes it from. */
  names: Record<string, DefaultName | undefined>
  /** For presets that are drawn from the package's own file. */
  facts: Partial<Record<Fact, KnownFact | Unstated | undefined>>
  /** For presets that read reports: the package that the document lies in, unless that is the root. */
  packageFolder?: string | undefined
  /** For the `least` filter. Its libraries take long to load, so only a manifest that uses it has it. */
  leastVersion?: LeastVersion | undefined
}

export interface DefaultName {
  /** Absent when the files leave it open. */
  name: string | undefined
  file?: string
  /** The packages that it might be. */
  candidates?: string[]
  unpublished?: boolean
  /** The document has its badge already, which is the best sign that the name is right. */
  mentioned?: boolean
}

/** A manifest, and the repository around it. */
export interface Opened {
  request: { root: string }
  lockFile?: Pick<LockFile, 'path'>
  manifest: Pick<Manifest, 'names'>
  repository: Repository
}

/** A document at `name`, as far as it bears on a scope. Its images are listed once, if at all. */
export function contextOf(document: Source, name: string): DocumentContext {
  const images = (): DocumentImage[] => tryOrUndefinedSync(() => pageOf(document))?.images ?? []
  return { directory: directoryOf(name), images }
}

/** Looks up only what the manifest asks about. */
export async function scopeOf(opened: Opened, documentContext: DocumentContext): Promise<Scope> {
  const { manifest, repository, request } = opened
  const { directory } = documentContext
  const needs = (prefix: string): string[] =>
    [...manifest.names].flatMap((name) =>
      name.startsWith(prefix) ? name.slice(prefix.length) : [],
    )
  const scope: Scope = {
    root: request.root,
    directory,
    branchFolder: opened.lockFile && directoryOf(branchLockPath(opened.lockFile)),
    names: {},
    facts: {},
    repository: needs('repo.').length > 0 ? await repository.name() : undefined,
    package:
      needs('package.').length > 0
        ? await repository.ownPackage(directory, manifest.names.has('package.version'))
        : undefined,
  }
  if (valueAt(scope.package?.data, ['private'])) {
    const name = scalarText(valueAt(scope.package?.data, ['name']))
    const urls = documentContext.images?.().flatMap(urlsShownBy) ?? []
    scope.isUnpublished = !urls.some((url) => readBadge(url).name === name)
  }
  for (const source of needs('preset.'))
    scope.names[source] = await defaultName(source, opened, documentContext)
  for (const fact of needs('fact.') as Fact[]) {
    scope.facts[fact] = await repository.fact(fact, documentContext)
  }
  if (manifest.names.has('least') || manifest.names.has('fact.toolchain'))
    scope.leastVersion = (await import('../../model/manifest/least-version.js')).leastVersion
  if (manifest.names.has('folder.name')) scope.folderName = nameOf(directory)
  if (manifest.names.has('reports')) scope.packageFolder = await repository.packageFolder(directory)
  return scope
}

async function defaultName(
  source: string,
  { repository }: Opened,
  documentContext: DocumentContext,
): Promise<DefaultName> {
  if (source === 'workflow') return { name: await repository.workflows.presetDefault() }
  if (source === 'license') return { name: await repository.licenseFile(documentContext.directory) }
  const choice = await (await repository.packages()).choose(source, documentContext)
  if (!('package' in choice)) return { name: undefined, ...choice }
  const { name, file, published } = choice.package
  return { name, file, unpublished: !published, mentioned: choice.mentioned }
}

/** Two documents with the same key show the same images, though perhaps by other relative URLs. */
export function scopeKey(scope: Scope): string {
  const { package: file, names, facts, packageFolder, folderName } = scope
  const fields = Object.values(facts).map((fact) =>
    fact && 'field' in fact ? [fact.field, fact.folder] : fact,
  )
  return JSON.stringify([file?.path, names, fields, packageFolder, folderName, scope.isUnpublished])
}

export function factIn({ facts }: Scope, name: string): KnownFact | undefined {
  const fact = facts[name as Fact]
  return fact && 'field' in fact ? fact : undefined
}

export function requireRepository({ repository }: Pick<Scope, 'repository'>): RepositoryName {
  if (repository) return repository
  fail(
    'template/no-repository',
    'Cannot tell which repository this is. Add `repository: OWNER/NAME` to the manifest.',
  )
}

export function lookupIn(scope: Scope, manifest: Manifest, lock: Lock): Lookup {
  const lookup: Lookup = (name) => {
    if (manifest.values.has(name)) {
      const value = lockedValue(lock, manifest, name)
      if (value === undefined) throw new ProblemError([staleValue(manifest, name)])
      return value
    }
    checkName(name, [])

    const [group, ...keys] = name.split('.')
    if (group === 'folder') return folderNameIn(scope)
    if (group === 'package') return packageField(scope.package, keys)
    return requireRepository(scope)[keys[0] as keyof RepositoryName]
  }
  lookup.leastVersion = scope.leastVersion
  return lookup
}

function folderNameIn({ folderName }: Scope): string {
  return (
    folderName ||
    fail(
      'template/unknown-name',
      'A document in the repository’s root has no `${folder.name}`. Use `${repo.name}` there.',
    )
  )
}

function packageField(file: PackageFile | undefined, keys: string[]): string {
  const name = keys.join('.')
  if (!file) {
    fail(
      'template/no-package',
      `There is no package file, such as package.json or Cargo.toml, to read ${quote(name)} from. Add one, or write the value out.`,
    )
  }
  const value = valueAt(file.data, keys)
  const remedy =
    value === undefined ? suggest(name, Object.keys(file.data ?? {})) : 'Name a field inside it.'
  return (
    scalarText(value) ??
    fail('template/unknown-name', `${quote(file.path)} has no text at ${quote(name)}. ${remedy}`)
  )
}
