// Reads and writes the objects and branches of a real git repository. It starts no process, since
// starting git would be most of a scenario's time. Checkouts are still made, and read, by git itself.

import fs from 'node:fs'
import path from 'node:path'
import * as git from 'isomorphic-git'

const FOLDER = '040000'

// For files this small, the trip to Node's thread pool takes longer than the work.
const CALLS = 'readFile writeFile mkdir rmdir unlink stat lstat readdir readlink symlink'.split(' ')
const promises = Object.fromEntries(
  CALLS.map((name) => [name, async (...args) => fs[`${name}Sync`](...args)]),
)

export class GitObjects {
  // An object never changes, so each is read once.
  #commits = new Map()
  #trees = new Map()

  constructor(gitdir) {
    this.at = { fs: { promises }, gitdir, cache: {} }
  }

  tip(branch) {
    const file = this.#refFile(branch)
    const isFile = fs.existsSync(file) && fs.statSync(file).isFile()
    return isFile ? fs.readFileSync(file, 'utf8').trim() : undefined
  }

  /** Throws where git cannot have the branch, as with `a/b` beside `a`. No `sha` deletes it. */
  setTip(branch, sha) {
    const file = this.#refFile(branch)
    if (!sha) return fs.rmSync(file)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, `${sha}\n`)
  }

  branches() {
    return git.listBranches(this.at)
  }

  /** `name` is a branch or a commit's hash. */
  async commit(name) {
    const { oid, commit } = await this.#read(this.#commits, git.readCommit, this.tip(name) ?? name)
    return { sha: oid, ...commit, message: commit.message.trimEnd() }
  }

  /** The commit and its ancestors, each before its parents. */
  async history(name, seen = new Set()) {
    const commit = await this.commit(name)
    if (seen.has(commit.sha)) return []
    seen.add(commit.sha)
    const earlier = []
    for (const parent of commit.parent) earlier.unshift(...(await this.history(parent, seen)))
    return [commit, ...earlier]
  }

  /** The entries of a tree or a commit, with their paths from its root. */
  async list(oid, recursive, prefix = '') {
    const entries = []
    for (const entry of (await this.#read(this.#trees, git.readTree, oid)).tree) {
      entries.push({ ...entry, path: prefix + entry.path })
      if (recursive && entry.type === 'tree')
        entries.push(...(await this.list(entry.oid, true, `${prefix}${entry.path}/`)))
    }
    return entries
  }

  /** Each file's mode and hash, by its path. */
  async files(oid) {
    const entries = (await this.list(oid, true)).filter(({ type }) => type !== 'tree')
    return new Map(entries.map(({ path: name, ...entry }) => [name, entry]))
  }

  async blob(oid, filepath) {
    return Buffer.from((await git.readBlob({ ...this.at, oid, filepath })).blob)
  }

  writeBlob(content) {
    return git.writeBlob({ ...this.at, blob: Buffer.from(content) })
  }

  /** The tree `base` with these changes. One with no `oid` deletes its path. */
  async writeTree(base, changes) {
    const files = base ? await this.files(base) : new Map()
    for (const { path: name, mode, oid } of changes) {
      if (oid) files.set(name, { mode, oid })
      else files.delete(name)
    }
    return this.#writeFolder([...files].map(([name, entry]) => [name.split('/'), entry]))
  }

  writeCommit({ tree, parents, message, name, email, time = Math.floor(Date.now() / 1000) }) {
    const author = { name, email, timestamp: time, timezoneOffset: 0 }
    const commit = { tree, parent: parents, message, author, committer: author }
    return git.writeCommit({ ...this.at, commit })
  }

  async #read(known, read, oid) {
    if (!known.has(oid)) known.set(oid, await read({ ...this.at, oid }))
    return known.get(oid)
  }

  async #writeFolder(files) {
    const entries = []
    for (const name of new Set(files.map(([[first]]) => first))) {
      const below = files.flatMap(([[first, ...rest], entry]) =>
        first === name ? [[rest, entry]] : [],
      )
      const [[rest, file]] = below
      const entry = rest.length === 0 ? file : { mode: FOLDER, oid: await this.#writeFolder(below) }
      entries.push({ ...entry, path: name })
    }
    return git.writeTree({ ...this.at, tree: entries })
  }

  #refFile(branch) {
    return path.join(this.at.gitdir, 'refs/heads', branch)
  }
}
