// What the repository says of itself.

import { DATA_FILE_SIZE } from '../../platform/text/limits.js'
import { ancestry, joinPath, relativePath } from '../../platform/text/paths.js'
import { fail, messageOf } from '../../platform/text/problem.js'
import type { Workspace } from '../../platform/workspace/workspace.js'
import type { Fact, Unstated } from './ecosystem.js'
import type { KnownFact } from './facts.js'
import { isAmongSamples, packageFolderOf } from './package-folders.js'
import type { DocumentContext, Packages } from './packages.js'
import {
  enterpriseServerOf,
  parseRepository,
  type Repository,
  repositoryField,
  slugOf,
} from './repository.js'
import { Workflows } from './workflows.js'

/** What only the machine knows about the repository. */
export interface Environment {
  /** GITHUB_SERVER_URL */
  server?: string | undefined
  /** GITHUB_REPOSITORY, or the Action's target. */
  slug?: string | undefined
  origin?: () => string | undefined
}

export interface PackageFile {
  path: string
  data: unknown
}

export function isLicenseFile(name: string): boolean {
  return /^(?:(?:un)?licen[cs]e|copying)(?:$|[.-])/i.test(name)
}

/** Reads each answer once, and only when it is asked for. */
export class RepositoryFiles {
  readonly workflows: Workflows
  readonly #workspace: Workspace
  readonly #root: string
  readonly #environment: Environment
  readonly #named: string | undefined
  readonly #packages = new Map<string, Promise<PackageFile>>()
  #packageList: Promise<Packages> | undefined
  #repository: Promise<Repository | undefined> | undefined

  /** `named` is the manifest's `repository`. */
  constructor(
    workspace: Workspace,
    { root, environment }: { root: string; environment: Environment },
    named?: string,
  ) {
    this.workflows = new Workflows(workspace)
    this.#workspace = workspace
    this.#root = root
    this.#environment = environment
    this.#named = named
  }

  repository(): Promise<Repository | undefined> {
    this.#repository ??= this.#findRepository()
    return this.#repository
  }

  /** Loaded when it is first needed, since it brings a parser for each kind of file. */
  packages(): Promise<Packages> {
    this.#packageList ??= import('./packages.js').then(
      (module) => new module.Packages(this.#workspace, async () => (await this.repository())?.name),
    )
    return this.#packageList
  }

  /** A fact of the package that a document is about. */
  async fact(
    fact: Fact,
    context: DocumentContext,
    among?: string[],
  ): Promise<KnownFact | Unstated> {
    const { lookUpFact } = await import('./facts.js')
    return lookUpFact(fact, await this.packages(), context, among)
  }

  /** Nothing where the files do not say. `among` are the ecosystems to look in. */
  async knownFact(
    fact: Fact,
    context: DocumentContext,
    among?: string[],
  ): Promise<KnownFact | undefined> {
    const found = await this.fact(fact, context, among)
    return 'field' in found ? found : undefined
  }

  /** The package below the project's root that a folder belongs to. A site or a sample is none. */
  async packageFolder(directory: string): Promise<string | undefined> {
    const folder = await packageFolderOf(this.#workspace, this.#root, directory)
    const path = relativePath(this.#root, folder)
    return path === '' || (isAmongSamples(path) && !path.includes('/')) ? undefined : folder
  }

  /** The nearest one, as a path from the project root. */
  async licenseFile(directory: string): Promise<string | undefined> {
    for (const folder of ancestry(directory)) {
      const names = [...(await this.#workspace.list(folder)).keys()].sort()
      const file = names.find(isLicenseFile)
      if (file) return relativePath(this.#root, joinPath(folder, file))
    }
    return undefined
  }

  /** As the manifest or package.json names it, which is the same in every clone. */
  async statedRepository(): Promise<Repository | undefined> {
    return (
      this.#parse(this.#named) ??
      this.#parse(repositoryField((await this.nearestPackage(this.#root))?.data))
    )
  }

  /** The one that a workflow runs in, or that the Action is told to work on. */
  runnersRepository(): Repository | undefined {
    return this.#parse(this.#environment.slug)
  }

  async #findRepository(): Promise<Repository | undefined> {
    return (await this.statedRepository()) ?? this.runnersRepository() ?? this.originRepository()
  }

  originRepository(): Repository | undefined {
    return this.#parse(this.#environment.origin?.())
  }

  /** Whether `OWNER/NAME` alone would mean this repository. */
  isOnOwnServer(repository: Repository): boolean {
    return this.#parse(slugOf(repository))?.url === repository.url
  }

  #parse(text: string | undefined): Repository | undefined {
    const { server, origin } = this.#environment
    // Outside a workflow, only the remote knows which server `OWNER/NAME` is on.
    return text ? parseRepository(text, server ?? enterpriseServerOf(origin?.())) : undefined
  }

  async nearestPackage(directory: string): Promise<PackageFile | undefined> {
    for (const folder of ancestry(directory)) {
      if (!(await this.#workspace.list(folder)).has('package.json')) continue
      const file = this.#packages.get(folder) ?? this.#readPackage(joinPath(folder, 'package.json'))
      this.#packages.set(folder, file)
      return file
    }
    return undefined
  }

  async #readPackage(path: string): Promise<PackageFile> {
    const text = await this.#workspace.readText(path, DATA_FILE_SIZE)
    try {
      return { path, data: JSON.parse(text ?? '') }
    } catch (thrown) {
      fail('file/invalid-json', `This is not JSON: ${messageOf(thrown)}. Fix it.`, { file: path })
    }
  }
}
