// REFRESH: brings in values, contributors and mirrors, and gives a new lock.

import { contributorsKey, type Lock, lockedValue } from '../../model/lock/lock.js'
import { type ContributorsEntry, isMirrored } from '../../model/manifest/entry.js'
import { entriesOf } from '../../model/manifest/manifest.js'
import { filesOf, isCommittedFile, type Source } from '../../model/manifest/source-schema.js'
import { valuesOf } from '../../model/manifest/value-storage.js'
import type { Path } from '../../model/manifest/yaml.js'
import { isError, ProblemError, quote, tryOrUndefinedSync } from '../../platform/text/problem.js'
import type { ImageStore } from '../open/image-store.js'
import type { Project } from '../open/project.js'
import type { MirroredFile } from '../render/generated-files.js'
import { mirrorPath, pathOnBranch } from '../render/mirrors.js'
import { isVisibleChange } from '../render/visible-change.js'
import { wantedFiles } from '../render/wanted-files.js'
import { type Fallback, problemFor } from './failure.js'
import { readContributors } from './github.js'
import { keepCopy, lastCopy } from './mirror.js'
import { checkPassed } from './passed.js'
import { checkRequired, noteUnsupplied } from './required.js'
import { SourceReader } from './source-reader.js'
import { asLocked, type Refreshed, type Sources } from './sources.js'
import { type RefreshRun, refreshValue, valueLabel } from './value.js'

/** Refreshes what one store shows, starting from `last`. What fails keeps its last value. */
export async function refresh(
  project: Project,
  store: ImageStore,
  last: Lock,
  sources: Sources,
): Promise<Refreshed> {
  const run = new Refresh(project, store, last, sources)
  if (project.problems.some(isError)) return run.result
  const { manifest } = project
  const { passed, network, required = [] } = sources
  run.result.problems.push(...checkPassed(passed, manifest), ...checkRequired(required, manifest))
  const needsNoRequest = (source: Source): boolean =>
    isCommittedFile(source) ||
    (source.file !== undefined && sources.isTracked?.(filesOf(source)) === true)

  const { part = 'documents' } = run.result.lock
  const values = [...valuesOf(manifest, part)].filter(
    ([name, source]) =>
      network ||
      passed.has(name) ||
      (needsNoRequest(source) && lockedValue(run.result.lock, manifest, name) === undefined),
  )
  await Promise.all([
    ...values.map(([name, source]) => run.value(name, source)),
    ...entriesOf(manifest).map(
      (entry) =>
        network && part === 'documents' && entry.kind === 'contributors' && run.contributors(entry),
    ),
  ])
  noteUnsupplied(sources, values, manifest, run.result)
  const { lock, measured } = run.result
  for (const [name] of values) dropInvisibleChange(name, lock, project, [store.lock, last])
  if (store.kind === 'branch') for (const name of measured) noteOrigin(name, lock, store, sources)
  // A mirror's URL may hold a value.
  const files =
    network && entriesOf(manifest).some(isMirrored) ? wantedFiles(project, lock).files : []
  await Promise.all(files.map((file) => file.kind === 'mirror' && run.mirror(file)))
  return run.result
}

/** A new value that would look just as the old one does is not recorded. */
function dropInvisibleChange(
  name: string,
  lock: Lock,
  project: Project,
  earlierLocks: Lock[],
): void {
  for (const earlier of earlierLocks) {
    const [row, value] = [earlier.values[name], lockedValue(earlier, project.manifest, name)]
    if (!row || value === undefined) continue
    if (value !== lock.values[name]?.value && isVisibleChange(project, lock, name, value)) continue
    lock.values[name] = row
    return
  }
}

/** A badges branch names the newest commit that was measured, even where its value looks the same. */
function noteOrigin(name: string, lock: Lock, store: ImageStore, { freshness }: Sources): void {
  const [row, stored, measured] = [lock.values[name], store.lock.values[name], freshness?.origin]
  if (row && (row.value !== stored?.value || stored.measured?.checkout !== measured?.checkout))
    lock.values[name] = { ...row, measured }
}

class Refresh {
  readonly result: Refreshed
  readonly #run: RefreshRun

  constructor(project: Project, store: ImageStore, last: Lock, sources: Sources) {
    const result = asLocked(structuredClone(last))
    const reader = new SourceReader(project, sources, result.lock)
    this.result = result
    this.#run = { project, store, sources, reader, result }
  }

  async value(name: string, source: Source): Promise<void> {
    const { lock } = this.result
    const hasLast = lockedValue(lock, this.#run.project.manifest, name) !== undefined
    // Another job may be the one that passes it.
    if (source.input && hasLast && !this.#run.sources.passed.has(name)) return

    const from = typeof source.file === 'string' ? ` from ${quote(source.file)}` : ''
    // On a badges branch, one value that has not come must not hold back the others.
    const isFromJob = !source.github && !source.url && !isCommittedFile(source)
    const otherwise =
      lock.part !== 'images' || source.url ? 'needed' : isFromJob ? 'awaited' : 'lacking'
    await this.#attempt(
      `the value ${valueLabel(name, source)}${from}`,
      ['values', name],
      () => (hasLast ? 'kept' : otherwise),
      () => refreshValue(name, source, this.#run),
    )
  }

  async contributors({ contributors: entry, at: path }: ContributorsEntry): Promise<void> {
    const lists = this.result.lock.contributors
    const key = contributorsKey(entry)
    await this.#attempt(
      'the contributors',
      path,
      () => (key in lists ? 'kept' : 'needed'),
      async () => {
        lists[key] = await readContributors(await this.#run.reader.github(entry.repository), entry)
      },
    )
  }

  async mirror(file: MirroredFile): Promise<void> {
    await this.#attempt(
      `the mirror of ${quote(file.url)}`,
      file.entry,
      () => this.#withoutDownload(file),
      async () => keepCopy(file, await this.#run.reader.download(file.url), this.result),
    )
  }

  async #withoutDownload(file: MirroredFile): Promise<Fallback> {
    if (mirrorPath(this.result.lock, file)) return 'kept'
    const copy = await lastCopy(file.url, (await this.#run.sources.allStores?.()) ?? [])
    if (copy) tryOrUndefinedSync(() => keepCopy(file, copy, this.result))
    if (mirrorPath(this.result.lock, file)) return 'kept'
    return this.#run.store.isLinked(pathOnBranch(file)) ? 'lacking' : 'needed'
  }

  async #attempt(
    subject: string,
    path: Path,
    fallback: () => Fallback | Promise<Fallback>,
    step: () => Promise<void>,
  ): Promise<void> {
    try {
      await step()
    } catch (thrown) {
      if (!(thrown instanceof ProblemError)) throw thrown
      const place = this.#run.project.manifest.locate(path, 'key')
      const problem = { ...(await problemFor(thrown, subject, fallback)), ...place }
      this.result[problem.code === 'value/gone' ? 'lateErrors' : 'problems'].push(problem)
    }
  }
}
