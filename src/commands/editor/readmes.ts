// Finds a project's READMEs.

import { MARKUP_FILES } from '../../model/page/file-names.js'
import { ECOSYSTEMS } from '../../model/repository/ecosystems.js'
import type { Repository } from '../../model/repository/repository.js'
import { findReadme } from '../../pipeline/open/documents.js'
import { ancestry, directoryOf, joinPath } from '../../platform/text/paths.js'
import type { Workspace } from '../../platform/workspace/workspace.js'

export const TRANSLATION = /^readme[._-]([a-z]{2,3}(?:[_-][a-z]{2,4})?)\.(?:md|markdown|rst|adoc)$/i

/** GitHub also shows a README from the last two, and a new one in the root would compete with it. */
const FOLDERS = ['', '.github', 'docs']

/** The one that GitHub shows. */
export async function frontReadme(workspace: Workspace, root: string): Promise<string | undefined> {
  for (const folder of FOLDERS) {
    const name = await findReadme(workspace, joinPath(root, folder))
    if (name) return name
  }
  return undefined
}

/** The translations, and the READMEs of a workspace's packages. */
export async function otherReadmes(
  workspace: Workspace,
  root: string,
  repository: Repository,
): Promise<string[]> {
  const names: string[] = []
  for (const folder of await translationFolders(workspace, root)) {
    const files = [...(await workspace.list(folder))].filter(
      ([name, kind]) => kind === 'file' && TRANSLATION.test(name),
    )
    names.push(...files.map(([name]) => joinPath(folder, name)).sort())
  }
  const packages = await repository.packages()
  for (const key of Object.keys(ECOSYSTEMS)) {
    for (const folder of (await packages.near(key, root)).map(({ file }) => directoryOf(file))) {
      const name =
        folder !== root && ancestry(folder).includes(root) && (await findReadme(workspace, folder))
      if (name && !MARKUP_FILES.mdx.test(name)) names.push(name)
    }
  }
  return [...new Set(names)]
}

/** Some projects give each language a folder of its own. */
async function translationFolders(workspace: Workspace, root: string): Promise<string[]> {
  const folders = [...FOLDERS, 'i18n', 'translations'].map((each) => joinPath(root, each))
  const languages: string[] = []
  for (const folder of folders.slice(2)) {
    const names = [...(await workspace.list(folder))]
      .filter(([name, kind]) => kind !== 'file' && /^[a-z]{2}(?:[_-][a-z]{2,4})?$/i.test(name))
      .map(([name]) => joinPath(folder, name))
    languages.push(...names.sort())
  }
  return [...folders, ...languages]
}
