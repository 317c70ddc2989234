// What every new manifest has in common: its place, its first line and its `repository`.

import { slugOf } from '../../model/repository/name.js'
import type { Repository } from '../../model/repository/repository.js'
import type { Request } from '../../pipeline/open/project.js'
import { joinPath } from '../../platform/text/paths.js'
import type { Workspace } from '../../platform/workspace/workspace.js'
import { type Home, schemaUrl } from './project-urls.js'

/** `R CMD check` complains of any file at a package's top level that it does not know. */
export async function newManifestPath(
  workspace: Workspace,
  { root, manifest }: Request,
): Promise<string> {
  const names = await workspace.list(root)
  const isRPackage =
    names.has('.Rbuildignore') ||
    (names.has('DESCRIPTION') && (names.has('NAMESPACE') || names.has('R')))
  return manifest?.path ?? joinPath(root, isRPackage ? '.github' : '', 'assets.yml')
}

/** It turns on completion in editors. */
export function manifestHeader(home: Home | undefined): string {
  return home ? `# yaml-language-server: $schema=${schemaUrl(home)}\n` : ''
}

/** It is written out, so that a fork's own origin does not change the badges. */
export async function repositoryToPin(repository: Repository): Promise<string | undefined> {
  const name = await repository.checkedName()
  return name && repository.isOnOwnServer(name) ? slugOf(name) : undefined
}
