// A commit's files, read through the API or from the checkout's git.

import { checkSize, DOCUMENT_SIZE, type SizeLimit } from '../text/limits.js'
import { directoryOf, joinPath, nameOf } from '../text/paths.js'
import { type Checkout, gitOutput } from '../workspace/checkout.js'
import { localFile } from '../workspace/disk.js'
import type { Kind, Tree } from '../workspace/tree.js'
import { Workspace } from '../workspace/workspace.js'
import type { GitHubClient } from './client.js'
import { blobSha, treeSha } from './object-ids.js'

interface Entry {
  mode: string
  sha: string
  size?: number | undefined
}

type Folder = Map<string, Entry>
type Listing = Array<Entry & { path: string }>

const KINDS: Record<string, Kind> = {
  '040000': 'directory',
  '40000': 'directory',
  '120000': 'link',
  '160000': 'submodule',
}

export interface Commit {
  sha: string
  tree: string
  message: string
  parents: string[]
}

/** All that it takes to read a commit's files, and to build on it. */
type CommitIds = Pick<Commit, 'sha' | 'tree'>

/** Takes no request where the checkout has the commit, and otherwise one in place of two. */
export async function thriftySnapshot(
  api: GitHubClient,
  sha: string,
  checkout: Checkout,
): Promise<Snapshot> {
  const local = localListing(sha, checkout)
  if (local) return new Snapshot(api, { sha, tree: local.tree }, checkout, local.entries)
  const entries = await fetchListing(api, sha, true)
  if (!entries) return new Snapshot(api, await readCommit(api, sha), checkout, 'truncated')
  // Asked by a commit's hash, GitHub does not promise to name the tree. Its top level implies it.
  const tree = treeSha(entries.filter(({ path }) => !path.includes('/')))
  return new Snapshot(api, { sha, tree }, checkout, entries)
}

function localListing(
  sha: string,
  checkout: Checkout,
): { tree: string; entries: Listing } | undefined {
  const ask = (...command: string[]): string | undefined =>
    gitOutput(checkout, ...command)?.toString()
  const tree = /^[\da-f]+$/.test(sha) && ask('rev-parse', '--verify', `${sha}^{tree}`)?.trim()
  const text = tree && ask('ls-tree', '-r', '-t', '-z', tree)
  if (!tree || !text) return undefined
  const entries = [...text.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)/g)].map(
    ([, mode = '', id = '', path = '']) => ({ mode, sha: id, path }),
  )
  return { tree, entries }
}

/** Nothing when GitHub cuts a recursive one short. */
async function fetchListing(
  api: GitHubClient,
  sha: string,
  recursive: boolean,
): Promise<Listing | undefined> {
  const { tree, truncated } = await api.call((rest, common) =>
    rest.git.getTree({ ...common, tree_sha: sha, ...(recursive && { recursive: '1' }) }),
  )
  return truncated && recursive ? undefined : tree
}

export async function readCommit(api: GitHubClient, sha: string): Promise<Commit> {
  const { tree, message, parents } = await api.call((rest, common) =>
    rest.git.getCommit({ ...common, commit_sha: sha }),
  )
  return { sha, tree: tree.sha, message, parents: parents.map((parent) => parent.sha) }
}

/**
 * The files of one commit. The working tree is not to be trusted for them: it may have other line
 * endings or an earlier step's edits. It only saves a download, where its bytes have the right
 * hash.
 */
export class Snapshot<Known extends CommitIds = CommitIds> implements Tree {
  readonly commit: Known
  readonly workspace = new Workspace(this)
  readonly #api: GitHubClient
  readonly #checkout: Checkout
  readonly #folders = new Map<string, Folder>()
  #listed: Promise<void> | undefined

  constructor(
    api: GitHubClient,
    commit: Known,
    checkout: Checkout,
    entries?: Listing | 'truncated',
  ) {
    this.commit = commit
    this.#api = api
    this.#checkout = checkout
    if (entries) this.#listed = Promise.resolve()
    if (Array.isArray(entries)) this.#add('', entries)
  }

  async list(directory: string): Promise<ReadonlyMap<string, Kind>> {
    const folder = await this.#folder(directory)
    return new Map([...folder].map(([name, { mode }]) => [name, KINDS[mode] ?? 'file']))
  }

  async read(path: string, limit: SizeLimit): Promise<Uint8Array> {
    const entry = await this.entry(path)
    if (!entry) throw new Error(`${path} is not in commit ${this.commit.sha}`)
    checkSize(entry.size ?? 0, limit, path)
    const bytes = this.#localCopy(path, entry.sha) ?? (await this.#download(entry.sha))
    checkSize(bytes.length, limit, path)
    return bytes
  }

  async readLink(path: string): Promise<string> {
    return new TextDecoder().decode(await this.read(path, DOCUMENT_SIZE))
  }

  async entry(path: string): Promise<Entry | undefined> {
    return (await this.#folder(directoryOf(path))).get(nameOf(path))
  }

  async #folder(directory: string): Promise<Folder> {
    this.#listed ??= this.#load('', this.commit.tree, true)
    await this.#listed
    if (!this.#folders.has(directory)) {
      // The recursive listing was truncated, so each folder is fetched when it is needed.
      const entry =
        directory === '' ? { mode: '040000', sha: this.commit.tree } : await this.entry(directory)
      if (entry && KINDS[entry.mode] === 'directory') await this.#load(directory, entry.sha, false)
    }
    return this.#folders.get(directory) ?? new Map()
  }

  async #load(directory: string, sha: string, recursive: boolean): Promise<void> {
    const listing = await fetchListing(this.#api, sha, recursive)
    if (listing) this.#add(directory, listing)
  }

  #add(directory: string, tree: Listing): void {
    this.#folders.set(directory, new Map())
    for (const entry of tree) {
      const parent = directoryOf(joinPath(directory, entry.path))
      const folder = this.#folders.get(parent) ?? new Map()
      this.#folders.set(parent, folder.set(nameOf(entry.path), entry))
    }
  }

  #localCopy(path: string, sha: string): Uint8Array | undefined {
    const file = localFile(this.#checkout.directory, path)
    if (file && blobSha(file) === sha) return file
    return /^[\da-f]+$/.test(sha) ? gitOutput(this.#checkout, 'cat-file', 'blob', sha) : undefined
  }

  async #download(sha: string): Promise<Uint8Array> {
    const blob = await this.#api.call((rest, common) =>
      rest.git.getBlob({ ...common, file_sha: sha }),
    )
    return Buffer.from(blob.content, 'base64')
  }
}
