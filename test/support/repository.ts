import fs from 'node:fs'
import { folder, writeFiles } from './folder.js'
import { git, gitBytes } from './process.js'

/** A real bare repository, with the state that GitHub keeps beside one. */
export class Repository {
  directory = folder()
  pulls = []
  /** Branch name to GitHub's reply to a push. */
  protections = {}
  /** Branch name to what its rules forbid: 'create', 'force' or 'delete'. */
  forbidden = {}
  largestTree = Number.POSITIVE_INFINITY
  pullsAllowed = true
  writable = true
  truncated = false

  static async create(slug, files) {
    const repository = Object.assign(new Repository(), { slug })
    await repository.git(['init', '--bare', '--quiet', '--template=', '--initial-branch=main'])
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
    await git(directory, ['remote', 'set-url', 'origin', `https://github.example/${this.slug}.git`])
    return directory
  }

  /** A person's commit. */
  async push(files, { branch = 'main', amend = false, orphan = false } = {}) {
    const work = folder()
    const from = (await this.tip(branch)) ? branch : 'main'
    if (!orphan && (await this.tip(from))) await this.clone(work, from)
    else await git(work, ['init', '--quiet', '--template='])
    writeFiles(work, files)
    await git(work, ['add', '--all'])
    await git(work, [
      'commit',
      '--quiet',
      '--allow-empty',
      ...(amend ? ['--amend', '--no-edit'] : ['-m', 'By a person']),
    ])
    await git(work, [
      'push',
      '--quiet',
      this.directory,
      `${amend ? '+' : ''}HEAD:refs/heads/${branch}`,
    ])
    return git(work, ['rev-parse', 'HEAD'])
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

  tip(branch = 'main') {
    return this.git(['rev-parse', '--verify', '--quiet', `refs/heads/${branch}`]).catch(
      () => undefined,
    )
  }

  isAncestor(older, newer) {
    return this.git(['merge-base', '--is-ancestor', older, newer]).then(
      () => true,
      () => false,
    )
  }

  bytes(path = 'README.md', branch = 'main') {
    return gitBytes(this.directory, ['show', `refs/heads/${branch}:${path}`])
  }

  async file(path, branch) {
    return (await this.bytes(path, branch)).toString()
  }

  async commitCount(branch = 'main') {
    return Number(await this.git(['rev-list', '--count', `refs/heads/${branch}`]))
  }

  async branches() {
    return (await this.git(['for-each-ref', '--format=%(refname:lstrip=2)', 'refs/heads'])).split(
      '\n',
    )
  }

  async changedPaths(from = 'main~', to = 'main') {
    return (await this.git(['diff', '--name-only', '--no-renames', '-z', from, to]))
      .split('\0')
      .filter(Boolean)
  }

  /** All that a run could have changed, without the ids that depend on the clock. */
  async state() {
    const branches = {}
    for (const branch of await this.branches()) {
      branches[branch] = await this.git(['log', '--format=%T %B', `refs/heads/${branch}`])
    }
    return { branches, pulls: structuredClone(this.pulls) }
  }
}
