import fs from 'node:fs'
import path from 'node:path'
import { folder } from './folder.js'
import { GitObjects } from './git-objects.js'
import { git } from './process.js'

const PERSON = { name: 'Maintainer', email: 'maintainer@example.com' }

/** A real bare repository, with the state that GitHub keeps beside one. */
export class Repository {
  directory = folder({ HEAD: 'ref: refs/heads/main\n', config: '[core]\nbare = true\n' })
  pulls = []
  formerSlugs = []
  /** Branch name to GitHub's reply to a push. */
  protections = {}
  /** Branch name to what its rules forbid: 'create', 'force' or 'delete'. */
  forbidden = {}
  largestTree = Number.POSITIVE_INFINITY
  pullsAllowed = true
  writable = true
  hasUpdateRefs = true
  /** The refs that are no branches, without `refs/`. */
  refs = {}
  truncated = false
  #objects

  static async create(slug, files) {
    const repository = Object.assign(new Repository(), { slug })
    for (const name of ['objects', 'refs/heads'])
      fs.mkdirSync(path.join(repository.directory, name), { recursive: true })
    if (files) await repository.push(files)
    return repository
  }

  /** The same commits and pull requests, in a repository of their own. */
  copy() {
    const copy = Object.assign(new Repository(), structuredClone({ ...this }), {
      directory: folder(),
    })
    fs.cpSync(this.directory, copy.directory, { recursive: true })
    return copy
  }

  get objects() {
    this.#objects ??= new GitObjects(this.directory)
    return this.#objects
  }

  git(args, options) {
    return git(this.directory, args, options)
  }

  async clone(directory = folder(), ref = 'main', ...options) {
    await git(this.directory, [
      'clone',
      '--quiet',
      '--template=',
      ...options,
      '--branch',
      ref,
      '.',
      directory,
    ])
    const config = path.join(directory, '.git/config')
    const origin = `url = https://github.example/${this.slug}.git`
    fs.writeFileSync(config, fs.readFileSync(config, 'utf8').replace(/url = .*/, origin))
    return directory
  }

  /** A person's commit. The files are given as to `folder`, and it may have its own `message` or `time`. */
  async push(files, { branch = 'main', amend = false, orphan = false, ...details } = {}) {
    const { objects } = this
    const from = orphan ? undefined : (objects.tip(branch) ?? objects.tip('main'))
    const changes = []
    for (const [name, value] of Object.entries(files)) {
      const isLink = typeof value?.link === 'string'
      const mode = isLink ? '120000' : value?.mode & 0o100 ? '100755' : '100644'
      const content = isLink ? value.link : (value?.content ?? value)
      changes.push({
        path: name,
        mode,
        oid: content !== null && (await objects.writeBlob(content)),
      })
    }
    const { parent, message } = amend
      ? await objects.commit(from)
      : { parent: from ? [from] : [], message: 'By a person' }
    const tree = await objects.writeTree(from, changes)
    const sha = await objects.writeCommit({ ...PERSON, tree, parents: parent, message, ...details })
    objects.setTip(branch, sha)
    return sha
  }

  /** "Update branch", or a merge of the last pull request by 'squash' or 'rebase'. Its branch stays. */
  async press(button) {
    const pull = this.pulls.at(-1)
    const work = await this.clone(folder(), button === 'update' ? pull.head : pull.base)
    const theirs = `origin/${pull.head}`
    const commands = {
      update: [['merge', '--no-edit', `origin/${pull.base}`]],
      squash: [
        ['merge', '--squash', theirs],
        ['commit', '-m', 'Squashed'],
      ],
      rebase: [['cherry-pick', '--no-merges', `HEAD..${theirs}`]],
    }
    for (const command of commands[button]) await git(work, command)
    await git(work, ['push', this.directory, 'HEAD'])
    if (button !== 'update')
      Object.assign(pull, { state: 'closed', mergedTip: await this.tip(pull.head) })
  }

  /** A person closes the last pull request without merging it. */
  async refuse() {
    const pull = this.pulls.at(-1)
    Object.assign(pull, { state: 'closed', closedTip: await this.tip(pull.head) })
  }

  async tip(branch = 'main') {
    return this.objects.tip(branch)
  }

  async isAncestor(older, newer) {
    const { sha } = await this.objects.commit(older)
    return (await this.objects.history(newer)).some((commit) => commit.sha === sha)
  }

  async mergeBase(one, other) {
    const shas = (await this.objects.history(one)).map(({ sha }) => sha)
    return (await this.objects.history(other)).find(({ sha }) => shas.includes(sha))?.sha
  }

  bytes(name = 'README.md', branch = 'main') {
    return this.objects.blob(this.objects.tip(branch), name)
  }

  async file(name, branch) {
    return (await this.bytes(name, branch)).toString()
  }

  async paths(branch = 'main') {
    return [...(await this.objects.files(this.objects.tip(branch))).keys()].sort()
  }

  async commitCount(branch = 'main') {
    return (await this.objects.history(branch)).length
  }

  async branches() {
    return (await this.objects.branches()).sort()
  }

  /** What a commit changes against another, by default its parent. */
  async changedPaths(name = 'main', base = undefined) {
    const { objects } = this
    const commit = await objects.commit(name)
    const after = await objects.files(commit.sha)
    const before = await objects.files((await objects.commit(base ?? commit.parent[0])).sha)
    const differs = (file) => JSON.stringify(before.get(file)) !== JSON.stringify(after.get(file))
    return [...new Set([...before.keys(), ...after.keys()])].filter(differs).sort()
  }

  /** All that a run could have changed, without the ids that depend on the clock. */
  async state() {
    const branches = {}
    for (const branch of await this.branches()) {
      const commits = await this.objects.history(branch)
      branches[branch] = commits.map(({ tree, message }) => `${tree} ${message}`)
    }
    return { branches, pulls: structuredClone(this.pulls) }
  }
}
