// Finds the repository around a project.

import fs from 'node:fs'
import path from 'node:path'
import { Git } from '../git.js'
import { isAbsolutePath } from '../text/paths.js'
import { fail, quote } from '../text/problem.js'
import { relativeTo } from './disk.js'

/** Where a project lies on the disk. */
export interface Checkout {
  /** The repository's root, as an absolute path. */
  directory: string
  /** The project's root, relative to `directory`. */
  root: string
  git: Git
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
  return { directory, root: relativeTo(directory, project), git: new Git(directory) }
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
