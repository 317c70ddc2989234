// Finds the workflow that a badge means, after that has been renamed.

import { isWorkflowFile } from '../../../model/catalog/services/github.js'
import { workflowIn } from '../../../model/catalog/workflow-urls.js'
import { ciCandidates } from '../../../model/repository/ci-workflow.js'
import type { Workflow } from '../../../model/repository/workflow.js'
import { WORKFLOWS } from '../../../model/repository/workflows.js'
import { quote } from '../../../platform/text/problem.js'
import { escapeRegExp } from '../../../platform/text/suggest.js'
import type { Page, Remedy } from '../rule.js'
import type { ShownImage } from '../shown-images.js'
import { type History, workflowsIn } from './history.js'
import { namesPlatform, platformWorkflow } from './platform-workflow.js'

/** What a workflow is for, by the words in its name. CI comes last, since most names could mean it. */
const CHORES = [
  /codeql/i,
  /\bdoc|pages/i,
  /lint|style|format/i,
  /release|publish|deploy/i,
  /cover/i,
]
const CI =
  /(?<![a-z])(?:ci|tests?|testing|build|main|master|checks?|integration|pipeline|node(?:js)?|python|go|rust|ruby|php|java|maven|gradle|dotnet(?:core)?|net|swift|dart|elixir|cmake)(?![a-z])/i

/** Its file, or else what to do about a badge that has no workflow. */
export async function successorOfWorkflow(
  name: string,
  image: ShownImage,
  page: Page,
): Promise<{ file: string } | Remedy> {
  const { workflows } = page.repositoryFiles
  const all = await workflows.all()
  const named = await workflows.named(name)
  const likely = named.length > 0 ? named : await likelyFiles(name, all, page)
  const [file, another] = likely
  if (file && !another) return { file }
  // Git takes a file that is half alike for a rename, so the names are asked first.
  const { history } = page.origin
  const former = formerPath(name, history)
  const path = former && (history.renamedTo(former) ?? former)
  const renamed = all.find((each) => each.path === path)
  if (renamed) return { file: renamed.file }
  // The CI's work goes on somewhere. Any other ends with its file, unless a new one came with that commit.
  const deletion = path && !isCiName(name) && history.deletionOf([path])
  if (deletion && all.length > 0 && workflowsIn(deletion, 'A').length === 0)
    return { badge: 'remove' }

  const candidates = file ? likely : await withoutBadges(all, image, page)
  if (all.length > 0 && candidates.length === 0) return { badge: 'remove' }
  const choice = candidates.slice(0, 5).map(quote).join(' or ')
  return { advice: `Remove the badge${choice && `, or point it at ${choice}`}.` }
}

/** The file of the workflow that a badge knows by this file name, or that last had this `name`. */
function formerPath(name: string, history: History): string | undefined {
  if (isWorkflowFile(name)) return `${WORKFLOWS}/${name}`
  const line = `^name:[ "']*${escapeRegExp(name)}["'[:space:]]*$`
  const renaming = history.lastChange([WORKFLOWS], line)
  const [path, another] = renaming ? history.filesWith(line, [WORKFLOWS], renaming) : []
  return another ? undefined : path
}

async function likelyFiles(name: string, all: Workflow[], page: Page): Promise<string[]> {
  const filesWith = (matches: (words: string) => boolean): string[] =>
    all.filter((each) => [each.file, each.name ?? ''].some(matches)).map(({ file }) => file)
  const alike = filesWith((words) => stemOf(words) === stemOf(name))
  if (alike.length > 0) return alike

  // `audit.yml` may have become `audit-nightly.yml`.
  const longer = CI.test(name) ? [] : filesWith((words) => stemOf(words).includes(stemOf(name)))
  if (longer.length === 1) return longer

  const chore = CHORES.find((pattern) => pattern.test(name))
  const sameChore = chore ? filesWith((words) => chore.test(words)) : []
  if (sameChore.length > 0 || !isCiName(name)) return sameChore
  const ci = platformWorkflow(name, all)?.file ?? (await page.repositoryFiles.workflows.ci())
  return ci ? [ci] : ciCandidates(all).map(({ file }) => file)
}

function isCiName(name: string): boolean {
  return CI.test(name) || namesPlatform(name)
}

/** `Tests`, `test.yml` and `tests.yaml` have one stem. */
function stemOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/s?(?:\.ya?ml)?$/, '')
    .replace(/[^\p{L}\d]/gu, '')
}

/** The workflows that build the project, and that no other badge of the page shows. */
async function withoutBadges(all: Workflow[], image: ShownImage, page: Page): Promise<string[]> {
  const shown = new Set<string>()
  for (const { src } of page.images.filter((other) => other.src !== image.src)) {
    const files = await page.repositoryFiles.workflows.named(workflowIn(src)?.name ?? '')
    for (const file of files) shown.add(file)
  }
  return ciCandidates(all).flatMap(({ file }) => (shown.has(file) ? [] : file))
}
