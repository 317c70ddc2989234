// The documents that `init` works on.

import { slugify } from '../../model/manifest/asset-id.js'
import type { Zoned } from '../../model/markup/find.js'
import { markupOf } from '../../model/markup/markups.js'
import { mdx } from '../../model/markup/mdx/index.js'
import { ECOSYSTEMS } from '../../model/repository/ecosystems.js'
import type { RepositoryFiles } from '../../model/repository/repository-files.js'
import { findReadme } from '../../pipeline/open/documents.js'
import type { Request } from '../../pipeline/open/project.js'
import { ancestry, directoryOf, joinPath, nameOf } from '../../platform/text/paths.js'
import { fail, quote } from '../../platform/text/problem.js'
import { listFiles } from '../../platform/workspace/list.js'
import type { Workspace } from '../../platform/workspace/workspace.js'

const TRANSLATION = /^readme[._-]([a-z]{2,3}(?:[_-][a-z]{2,4})?)\.(?:md|markdown|rst|adoc)$/i

/** GitHub also shows a README from the last two, and a new one in the root would compete with it. */
const FOLDERS = ['', '.github', 'docs']

export async function namedDocuments(
  workspace: Workspace,
  { root, files }: Request,
): Promise<string[]> {
  const names = files
    ? (await listFiles(workspace, root, files)).map(({ name }) => name)
    : [await frontPage(workspace, root)]
  if (names.length === 0) fail('file/missing', 'No file matches. Paths start at the project root.')
  const file = names.find((name) => markupOf(name) === mdx)
  if (file)
    fail('init/mdx', '`init` does not read MDX. Add the markers and the manifest yourself.', {
      file,
    })
  return names
}

async function frontPage(workspace: Workspace, root: string): Promise<string> {
  for (const folder of FOLDERS) {
    const name = await findReadme(workspace, joinPath(root, folder))
    if (name) return name
  }
  const other = [...(await workspace.list(root)).keys()].find((each) =>
    /^readme(?:\.|$)/i.test(each),
  )
  if (other) {
    fail(
      'init/not-markdown',
      `The README is ${quote(other)}, and a new README.md would hide it. Name a Markdown, rst or AsciiDoc file to use.`,
    )
  }
  return joinPath(root, 'README.md')
}

/** The translations, and the READMEs of a workspace's packages. */
export async function otherReadmes(
  workspace: Workspace,
  root: string,
  repositoryFiles: RepositoryFiles,
): Promise<string[]> {
  const names: string[] = []
  for (const folder of FOLDERS.map((each) => joinPath(root, each))) {
    const files = [...(await workspace.list(folder))].filter(
      ([name, kind]) => kind === 'file' && TRANSLATION.test(name),
    )
    names.push(...files.map(([name]) => joinPath(folder, name)).sort())
  }
  const packages = await repositoryFiles.packages()
  for (const key of Object.keys(ECOSYSTEMS)) {
    for (const folder of (await packages.near(key, root)).map(({ file }) => directoryOf(file))) {
      const name =
        folder !== root && ancestry(folder).includes(root) && (await findReadme(workspace, folder))
      if (name && markupOf(name) !== mdx) names.push(name)
    }
  }
  return [...new Set(names)]
}

/** What tells a document from the front page: its language, its package's folder or its name. */
export function subjectOf(name: string): string {
  const isReadme = /^readme\.\w+$/i.test(nameOf(name))
  return slugify(
    TRANSLATION.exec(nameOf(name))?.[1] ??
      (isReadme ? nameOf(directoryOf(name)) : nameOf(name).replace(/\.\w+$/, '')),
  )
}

/** One empty zone is fine. What any other holds would be lost to the first update. */
export function checkExistingZones({ text, zones, locate }: Zoned): void {
  const inUse = zones.find(
    (zone, index) =>
      index > 0 || zone.parameters.length > 0 || text.slice(zone.start, zone.end).trim() !== '',
  )
  if (inUse) {
    fail(
      'init/has-zone',
      'This zone has no manifest. Restore that, or remove the markers and keep what is between them.',
      locate(inUse.outer.start),
    )
  }
}

/** The file that this README is made from. */
export async function sourceOfReadme(
  workspace: Workspace,
  name: string,
): Promise<string | undefined> {
  if (!/^readme\.md$/i.test(nameOf(name))) return undefined
  const source = [...(await workspace.list(directoryOf(name))).keys()].find((each) =>
    /^readme\.(?:[rq]md|(?:md\.)?(?:gotmpl|tpl|tmpl|j2|hbs|in))$/i.test(each),
  )
  return source && joinPath(directoryOf(name), source)
}
