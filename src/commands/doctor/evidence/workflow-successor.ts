// Finds the workflow that a badge means, after that has been renamed.

import { isWorkflowFile } from '../../../model/catalog/services/github.js'
import {
  ciCandidates,
  namesPlatform,
  platformWorkflow,
} from '../../../model/repository/ci-workflow.js'
import type { Repository } from '../../../model/repository/repository.js'
import type { Workflow } from '../../../model/repository/workflow.js'
import { WORKFLOWS } from '../../../model/repository/workflows.js'
import { quote } from '../../../platform/text/problem.js'
import { escapeRegExp } from '../../../platform/text/suggest.js'
import type { OpenPage, Remedy } from '../rule.js'
import { badgesOfWorkflow } from './row.js'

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
  page: OpenPage,
): Promise<{ file: string } | Remedy> {
  const { workflows } = page.repository
  const all = await workflows.all()
  const named = await workflows.named(name)
  const likely = named.length > 0 ? named : await likelyFiles(name, all, page)
  const [file, another] = likely
  if (file && !another) return { file }
  // Git takes a file that is half alike for a rename, so the names are asked first.
  const { history } = page.repository
  const former = formerPath(name, page.repository)
  const path = former && (history.renamedTo(former) ?? former)
  const renamed = all.find((each) => each.path === path)
  if (renamed) return { file: renamed.file }
  // A workflow that is only absent may have been renamed, so it takes the commit that deleted it.
  const deletion = path && all.length > 0 ? history.deletionOf([path]) : undefined
  const candidates = file ? likely : await withoutBadges(all, page)
  // The CI's work goes on somewhere. Any other ends with its file, unless a new one came with that commit.
  const hasEnded = deletion && !isCiName(name) && history.workflowsIn(deletion, 'A').length === 0
  if (hasEnded || (deletion && candidates.length === 0)) return { fix: { badge: 'remove' } }

  const choice = candidates.slice(0, 5).map(quote).join(' or ')
  return { advice: `Remove the badge${choice && `, or point it at ${choice}`}.` }
}

/** The file of the workflow that a badge knows by this file name, or that last had this `name`. */
function formerPath(name: string, { history, git }: Repository): string | undefined {
  if (isWorkflowFile(name)) return `${WORKFLOWS}/${name}`
  const line = `^name:[ "']*${escapeRegExp(name)}["'[:space:]]*$`
  const renaming = history.lastChange([WORKFLOWS], line)
  const [path, another] = renaming ? git.filesWith(line, [WORKFLOWS], `${renaming.id}^`) : []
  return another ? undefined : path
}

async function likelyFiles(name: string, all: Workflow[], page: OpenPage): Promise<string[]> {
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
  const ci = (platformWorkflow(name, all) ?? (await page.repository.workflows.ci()))?.file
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
async function withoutBadges(all: Workflow[], page: OpenPage): Promise<string[]> {
  const files: string[] = []
  for (const { file } of ciCandidates(all)) {
    if ((await badgesOfWorkflow(file, page)).length === 0) files.push(file)
  }
  return files
}
