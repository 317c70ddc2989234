// Finds the repository around a project, and asks its git.

import fs from 'node:fs'
import path from 'node:path'
import { bytesIn, DOCUMENT_SIZE } from '../text/limits.js'
import { isAbsolutePath } from '../text/paths.js'
import { fail, quote } from '../text/problem.js'
import { relativeTo } from './disk.js'

/** Where a project lies on the disk. */
export interface Checkout {
  /** The repository's root, as an absolute path. */
  directory: string
  /** The project's root, relative to `directory`. */
  root: string
}

/**
 * With no `.git` above it, the repository is `fallback` if that holds the project, else the project
 * itself.
 */
export function findCheckout(projectDirectory: string, fallback?: string): Checkout {
  if (!fs.statSync(projectDirectory, { throwIfNoEntry: false })?.isDirectory()) {
    fail(
      'file/missing',
      `There is no folder ${quote(projectDirectory)}. Check \`--cwd\` or \`working-directory\`.`,
    )
  }
  const project = fs.realpathSync(projectDirectory)
  const outer = fallback && fs.existsSync(fallback) ? fs.realpathSync(fallback) : undefined
  const bound = outer && isInside(outer, project) ? outer : undefined
  const directory = repositoryAround(project, bound) ?? bound ?? project
  return { directory, root: relativeTo(directory, project) }
}

/** The nearest folder that holds a `.git`, looking no higher than `bound`. */
export function repositoryAround(directory: string, bound?: string): string | undefined {
  if (fs.existsSync(path.join(directory, '.git'))) return directory
  const parent = path.dirname(directory)
  return parent === directory || directory === bound ? undefined : repositoryAround(parent, bound)
}

export function isInside(directory: string, file: string): boolean {
  const relative = relativeTo(directory, file)
  return !/^\.\.(?:\/|$)/.test(relative) && !isAbsolutePath(relative)
}

/** What a git command prints, or nothing where there is no git, no repository or no answer. */
export function gitOutput({ directory }: Checkout, ...command: string[]): Buffer | undefined {
  if (!fs.existsSync(path.join(directory, '.git'))) return undefined
  try {
    // Most runs never ask, and are spared loading it.
    return process.getBuiltinModule('node:child_process').execFileSync('git', command, {
      cwd: directory,
      env: { ...process.env, GIT_NO_LAZY_FETCH: '1' },
      maxBuffer: bytesIn(DOCUMENT_SIZE),
      stdio: ['ignore', 'pipe', 'ignore'],
    })
  } catch {
    return undefined
  }
}

export function originOf(checkout: Checkout): string | undefined {
  return gitOutput(checkout, 'config', '--get', 'remote.origin.url')?.toString().trim()
}

export function isSubmodule(checkout: Checkout): boolean {
  return (
    repositoryAround(path.dirname(checkout.directory)) !== undefined &&
    Boolean(gitOutput(checkout, 'rev-parse', '--show-superproject-working-tree')?.length)
  )
}

export function committedAmong(checkout: Checkout, paths: readonly string[]): string[] {
  const listed = (...command: string[]): string[] =>
    gitOutput(checkout, '--literal-pathspecs', ...command)
      ?.toString()
      .split('\0')
      .filter(Boolean) ?? []
  const found: string[] = []
  // Windows allows a command line of 32,000 characters.
  for (let start = 0; start < paths.length; start += 100) {
    const tracked = listed(
      'ls-tree',
      '--name-only',
      '-z',
      'HEAD',
      '--',
      ...paths.slice(start, start + 100),
    )
    const changed =
      tracked.length > 0 ? listed('diff', '--name-only', '-z', 'HEAD', '--', ...tracked) : []
    found.push(...tracked.filter((each) => !changed.includes(each)))
  }
  return found
}

/** Without starting git. A worktree or a submodule keeps its settings elsewhere, so it may be. */
export function mayBeSparse({ directory }: Checkout): boolean {
  const has = (name: string): boolean => fs.existsSync(path.join(directory, '.git', name))
  return has('info/sparse-checkout') || (has('') && !has('HEAD'))
}
