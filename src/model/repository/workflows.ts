// The repository's workflows, and which of them is its CI.

import { MANIFEST_SIZE } from '../../platform/text/limits.js'
import { nameOf } from '../../platform/text/paths.js'
import { tryOrUndefined } from '../../platform/text/problem.js'
import type { Workspace } from '../../platform/workspace/workspace.js'

export const WORKFLOWS = '.github/workflows'

/** Their paths, sorted. */
export async function workflowFiles(workspace: Workspace): Promise<string[]> {
  const names = [...(await workspace.list(WORKFLOWS)).keys()]
  return names
    .filter((name) => /\.ya?ml$/.test(name))
    .sort()
    .map((name) => `${WORKFLOWS}/${name}`)
}

/** Each workflow's text, by its path. One that cannot be read is empty. */
export async function readWorkflows(workspace: Workspace): Promise<Map<string, string>> {
  const texts = new Map<string, string>()
  for (const path of await workflowFiles(workspace)) {
    texts.set(path, (await tryOrUndefined(() => workspace.readText(path, MANIFEST_SIZE))) ?? '')
  }
  return texts
}

/** The file of the one that is called ci, test, build or main, or else of the only one. */
export async function mainWorkflow(workspace: Workspace): Promise<string | undefined> {
  const files = (await workflowFiles(workspace))
    .map(nameOf)
    .filter((name) => !name.startsWith('readme-assets'))
  const usual = ['ci', 'tests?', 'build', 'main'].flatMap((stem) =>
    files.filter((name) => new RegExp(`^${stem}\\.`, 'i').test(name)),
  )
  return usual[0] ?? (files.length === 1 ? files[0] : undefined)
}

/** The file of the first one whose file or `name` matches. */
export async function findWorkflow(
  workspace: Workspace,
  pattern: RegExp,
): Promise<string | undefined> {
  const byFile = (await workflowFiles(workspace)).map(nameOf).find((file) => pattern.test(file))
  if (byFile) return byFile
  for (const [path, text] of await readWorkflows(workspace)) {
    if (pattern.test(/^name: *(["']?)(.*?)\1 *(?: #.*)?$/m.exec(text)?.[2] ?? ''))
      return nameOf(path)
  }
  return undefined
}

/** The main one, if it runs on a push or a pull request. A lone job for releases or issues is no CI. */
export async function ciWorkflow(workspace: Workspace): Promise<string | undefined> {
  const main = await mainWorkflow(workspace)
  if (main && /^(?:ci|tests?|build|main)\./i.test(main)) return main
  const testing = [...(await readWorkflows(workspace))].filter(
    ([path, text]) =>
      /\bpull_request\b/.test(text) &&
      /\bpush\b/.test(text) &&
      !/readme-assets|codeql|lint|docs|release|label/i.test(path),
  )
  return testing.length === 1
    ? nameOf(testing[0]?.[0] ?? '')
    : findWorkflow(workspace, /^(?:ci|tests?|build)$/i)
}
