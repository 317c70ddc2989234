// Reads one source: a file, GitHub, a URL or a passed value.

import { type Lock, lockedRow } from '../../model/lock/lock.js'
import { isCommittedFile, type Source } from '../../model/manifest/source-schema.js'
import { expandUrl } from '../../model/manifest/template.js'
import { giveUp } from '../../model/reports/report.js'
import { fieldAt, parseData } from '../../model/repository/fields.js'
import { parseRepository } from '../../model/repository/name.js'
import type { GitHubClient } from '../../platform/github/client.js'
import { dataText } from '../../platform/text/data-text.js'
import type { Project } from '../open/project.js'
import { lookupIn, requireRepository, scopeOf } from '../open/scope.js'
import { giveUpOnRequest, readingAnswer } from './failure.js'
import { readFileSource } from './files.js'
import { readFact } from './github.js'
import type { NoReport, ReadValue } from './reports/read.js'
import type { Network, Sources } from './sources.js'

export class SourceReader {
  readonly #project: Project
  readonly #sources: Sources
  readonly #lock: Lock

  /** `lock` has the values that a URL may hold. */
  constructor(project: Project, sources: Sources, lock: Lock) {
    this.#project = project
    this.#sources = sources
    this.#lock = lock
  }

  /** Several jobs feed a badges branch, and most of them write no report. */
  async isAnotherJobs(source: Source): Promise<boolean> {
    const { job } = this.#sources
    const isReport = source.file !== undefined && !isCommittedFile(source)
    if (!job || job.collected?.legs.length || !isReport || this.#lock.part !== 'images')
      return false
    const { workspace, request } = this.#project
    const { listNamed } = await import('./reports/named.js')
    for (const folder of [job, { workspace, root: request.root }]) {
      if ((await listNamed(source, folder)).files.length > 0) return false
    }
    return true
  }

  async read(name: string, source: Source): Promise<ReadValue | NoReport> {
    const { workspace, request, manifest } = this.#project
    const { passed } = this.#sources
    if (source.file ?? source.report) {
      const recorded = lockedRow(this.#lock, manifest, name)?.reports
      return readFileSource(source, { workspace, root: request.root }, this.#sources, recorded)
    }
    if (source.github) {
      const github = await this.github(source.repository)
      const isOwnWorkflow = source.job && !source.repository
      const workflows = isOwnWorkflow ? await this.#project.repository.workflows.all() : []
      const context = {
        last: lockedRow(this.#lock, manifest, name),
        finishedRun: source.repository ? undefined : this.#sources.finishedRun,
        definition: workflows.find(({ file }) => file === source.workflow),
      }
      return { ...(await readFact(github, source.github, source, context)), fromJob: false }
    }
    if (source.url) {
      const lookup = lookupIn(
        await scopeOf(this.#project, { directory: request.root }),
        manifest,
        this.#lock,
      )
      const text = dataText(await this.download(expandUrl(source.url, lookup)))
      // A page that is not JSON may be that of an outage.
      const data = parseData('JSON', () => JSON.parse(text))
      return { value: readingAnswer(() => fieldAt(data, source.path ?? '')), fromJob: false }
    }
    return {
      value:
        passed.get(name) ??
        giveUp(`it was not passed, by \`--set ${name}=…\` or the \`values\` input`),
      fromJob: true,
    }
  }

  async github(named: string | undefined): Promise<GitHubClient> {
    const repository = parseRepository(named) ?? (await this.#project.repository.name())
    return this.#network().github(requireRepository({ repository }))
  }

  download(url: string): Promise<Uint8Array> {
    return this.#network().download(url).catch(giveUpOnRequest)
  }

  #network(): Network {
    return this.#sources.network ?? giveUp('this run makes no request')
  }
}
