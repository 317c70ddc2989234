// REFRESH: brings in values, contributors and mirrors, and gives a new lock.

import type { GitHubClient } from '../github/client.js'
import { contributorsKey, EMPTY_LOCK, type Lock, lockedValue } from '../lock/lock.js'
import type { ContributorsEntry } from '../manifest/entry.js'
import { numberIn } from '../manifest/filters.js'
import { entriesOf } from '../manifest/manifest.js'
import { isCommittedFile, type Source } from '../manifest/source-schema.js'
import { expandUrl } from '../manifest/template.js'
import { valuesOf } from '../manifest/value-homes.js'
import type { Path } from '../manifest/yaml.js'
import type { Project } from '../project/project.js'
import { lookupIn, requireRepository, scopeOf } from '../project/scope.js'
import type { MirroredFile } from '../render/generated-files.js'
import { extensionIn, mirrorPath, mirrorsOf } from '../render/mirrors.js'
import { wouldShow } from '../render/seen.js'
import { giveUp } from '../reports/report.js'
import { fieldAt, parseData } from '../repository/fields.js'
import { parseRepository } from '../repository/repository.js'
import { dataText } from '../text/data-text.js'
import { MAX_VALUE_LENGTH } from '../text/limits.js'
import { collectingNow, error, isError, ProblemError, quote, warning } from '../text/problem.js'
import { giveUpOnRequest } from './failure.js'
import { type FileValue, filesOf, hasAnyFile, readFileSource } from './files.js'
import { readContributors, readFact } from './github.js'
import { keepCopy } from './mirror.js'
import { checkPassed } from './passed.js'
import { asLocked, type Network, type Refreshed, type Sources } from './sources.js'

const FALLBACKS = {
  kept: [warning, 'value/kept', 'The last one is kept.'],
  awaited: [warning, 'value/awaited', 'Its badge says “unknown” until a job brings it.'],
  // The documents link to it already, and an error would hold back every other image.
  lacking: [warning, 'value/awaited', 'There is no earlier one, so mend the source.'],
  needed: [error, 'value/unavailable', 'There is no earlier one to keep, so mend the source.'],
} as const

type Fallback = keyof typeof FALLBACKS

/** What fails keeps its last value, with a warning. */
export async function refresh(project: Project, sources: Sources): Promise<Refreshed> {
  const run = new Refresh(project, sources)
  if (project.problems.some(isError)) return run.result
  const { manifest } = project
  const { passed, network } = sources
  run.result.problems.push(...checkPassed(passed, manifest))
  const isAtHand = (source: Source): boolean =>
    isCommittedFile(source) ||
    (source.file !== undefined && sources.isTracked?.(filesOf(source)) === true)

  const { part = 'documents' } = run.result.lock
  const values = [...valuesOf(manifest, part)].filter(
    ([name, source]) =>
      network ||
      passed.has(name) ||
      (isAtHand(source) && lockedValue(run.result.lock, manifest, name) === undefined),
  )
  await Promise.all([
    ...values.map(([name, source]) => run.value(name, source)),
    ...entriesOf(manifest).map(
      (entry) =>
        network && part === 'documents' && entry.kind === 'contributors' && run.contributors(entry),
    ),
  ])
  for (const [name] of values) forgetUnseen(name, run.result.lock, project, sources)
  // A mirror's URL may hold a value.
  if (network && (part === 'images' || !manifest.options.outputBranch))
    await Promise.all(mirrorsOf(project, run.result.lock).map((file) => run.mirror(file)))
  return run.result
}

/** A new value that would look just as the old one does is not recorded. */
function forgetUnseen(name: string, lock: Lock, project: Project, { last }: Sources): void {
  for (const earlier of [project.lockFile.lock, last ?? EMPTY_LOCK]) {
    const [row, value] = [earlier.values[name], lockedValue(earlier, project.manifest, name)]
    if (!row || value === undefined) continue
    if (value !== lock.values[name]?.value && wouldShow(project, lock, name, value)) continue
    lock.values[name] = row
    return
  }
}

class Refresh {
  readonly result: Refreshed
  readonly #project: Project
  readonly #sources: Sources

  constructor(project: Project, sources: Sources) {
    this.#project = project
    this.#sources = sources
    this.result = asLocked(structuredClone(sources.last ?? project.lockFile.lock))
  }

  async value(name: string, source: Source): Promise<void> {
    const { lock } = this.result
    const last = lockedValue(lock, this.#project.manifest, name)
    const hasLast = last !== undefined
    // Another job may be the one that passes it.
    if (source.input && hasLast && !this.#sources.passed.has(name)) return

    const from = typeof source.file === 'string' ? ` from ${quote(source.file)}` : ''
    const isAwaited =
      lock.part === 'images' && (source.input ?? source.report ?? source.file) !== undefined
    const otherwise = !isAwaited ? 'needed' : isCommittedFile(source) ? 'lacking' : 'awaited'
    await this.#attempt(
      `the value ${quote(name.replace(/^preset\.([^:]+).*/, '$1'))}${from}`,
      ['values', name],
      () => (hasLast ? 'kept' : otherwise),
      async () => {
        if (hasLast && (await this.#isAnotherJobs(source))) return
        const found = await this.#read(name, source)
        // As with an input, another job may be the one that writes the report.
        if (!found && hasLast) return
        const {
          value: read,
          fromJob,
          doubt,
        } = found ??
        giveUp(
          `there is no ${source.report} report in the usual places. Run the tests first, or name its \`file\``,
        )
        // Fixed-width exports pad with NUL, which HTML cannot hold.
        const value = read.replaceAll('\0', '').trim()
        if (value === '') giveUp('it is empty')
        if (value.length > MAX_VALUE_LENGTH) {
          giveUp(`it is longer than ${MAX_VALUE_LENGTH} characters, the limit for a value`)
        }
        if (fromJob && (await this.#sources.mayReplace?.(name)) === false && hasLast) return
        // Release 1.0.0 read the number 100.0 as 100, and an upgrade alone is no reason to commit.
        lock.values[name] = {
          source,
          value: source.path && value === `${last}.0` && numberIn(value) ? (last ?? value) : value,
        }
        if (doubt) {
          const place = this.#project.manifest.locate(['values', name], 'key')
          this.result.problems.push(
            warning('value/not-merged', `For ${quote(name)}, ${doubt}.`, place),
          )
        }
      },
    )
  }

  async contributors({ contributors: entry, path }: ContributorsEntry): Promise<void> {
    const lists = this.result.lock.contributors
    const key = contributorsKey(entry)
    await this.#attempt(
      'the contributors',
      path,
      () => (key in lists ? 'kept' : 'needed'),
      async () => {
        lists[key] = await readContributors(await this.#github(entry.repository), entry)
      },
    )
  }

  async mirror(file: MirroredFile): Promise<void> {
    await this.#attempt(
      `the mirror of ${quote(file.url)}`,
      file.entry,
      () => this.#withoutDownload(file),
      async () => keepCopy(file, await this.#download(file.url), this.result),
    )
  }

  async #withoutDownload(file: MirroredFile): Promise<Fallback> {
    const { copyOf, isLinked } = this.#sources
    const copy = mirrorPath(this.result.lock, file) ? undefined : await copyOf?.(file.url)
    if (copy) collectingNow([], () => keepCopy(file, copy, this.result))
    if (mirrorPath(this.result.lock, file)) return 'kept'
    return isLinked?.(`${file.stem}.${extensionIn(file.url)}`) ? 'lacking' : 'needed'
  }

  /** Several jobs feed a badges branch, and most of them write no report. */
  async #isAnotherJobs(source: Source): Promise<boolean> {
    const { job } = this.#sources
    const isReport = source.file !== undefined && !isCommittedFile(source)
    if (!job || !isReport || this.result.lock.part !== 'images') return false
    const { workspace, request } = this.#project
    return (
      !(await hasAnyFile(source, job)) &&
      !(await hasAnyFile(source, { workspace, root: request.root }))
    )
  }

  async #read(name: string, source: Source): Promise<FileValue | undefined> {
    const { workspace, request, manifest } = this.#project
    const { passed, job } = this.#sources
    if (source.file ?? source.report)
      return readFileSource(source, { workspace, root: request.root }, job)
    if (source.github) {
      const github = await this.#github(source.repository)
      return { value: await readFact(github, source.github, source), fromJob: false }
    }
    if (source.url) {
      const lookup = lookupIn(
        await scopeOf(this.#project, { directory: request.root, text: '' }),
        manifest,
        this.result.lock,
      )
      const text = dataText(await this.#download(expandUrl(source.url, lookup)))
      return {
        value: fieldAt(
          parseData('JSON', () => JSON.parse(text)),
          source.path ?? '',
        ),
        fromJob: false,
      }
    }
    return {
      value:
        passed.get(name) ??
        giveUp(`it was not passed, by \`--set ${name}=…\` or the \`values\` input`),
      fromJob: true,
    }
  }

  async #github(named: string | undefined): Promise<GitHubClient> {
    const repository = parseRepository(named) ?? (await this.#project.repositoryFiles.repository())
    return this.#network().github(requireRepository({ repository }))
  }

  #download(url: string): Promise<Uint8Array> {
    return this.#network().download(url).catch(giveUpOnRequest)
  }

  #network(): Network {
    return this.#sources.network ?? giveUp('this run makes no request')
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
      const place = this.#project.manifest.locate(path, 'key')
      const [cause] = thrown.problems
      const line = cause?.line ? `, line ${cause.line}` : ''
      const reason = `Cannot refresh ${subject}${line}: ${(cause?.message ?? thrown.message).replace(/\.$/, '')}.`
      // A path out of bounds or an unknown name is the manifest's fault, and no outage.
      if (cause && /^(?:file\/outside|template\/)/.test(cause.code)) {
        this.result.problems.push({ ...cause, ...place })
      } else {
        const [report, code, outcome] = FALLBACKS[await fallback()]
        this.result.problems.push(report(code, `${reason} ${outcome}`, place))
      }
    }
  }
}
