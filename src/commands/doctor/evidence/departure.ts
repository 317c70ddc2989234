// Finds the commit by which a project stopped using the service that a badge shows.

import { splitUrl } from '../../../core/urls.js'
import { SERVICES } from '../../../model/catalog/catalog.js'
import type { CiService } from '../../../model/catalog/service.js'
import { buildsOrTests } from '../../../model/repository/ci-workflow.js'
import { type Commit, literal } from '../../../platform/git.js'
import { quote } from '../../../platform/text/problem.js'
import { escapeRegExp } from '../../../platform/text/suggest.js'
import type { OpenPage } from '../rule.js'
import type { ShownImage } from '../shown-images.js'
import { rowShowsOneOf } from './row.js'
import { filesOf } from './successor.js'

const DROPS = '(?:remov|drop|stop|disabl|retir)\\w* (?:\\w+ )?'
const NAMES_ACTIONS = /\b(?:(?:github|gh)[ -]?actions?|gha)\b/i
const CI_SERVICES = SERVICES.flatMap(({ ci }) => ci ?? [])
// The whole CI has to move: `Move the docs to GitHub Actions` and `Use GitHub Actions' cache` do not count.
const WHOLE_CI = ['the|our|over|from|ci|tests?|builds?|pipelines', ...CI_SERVICES.map(wordFor)]
const MOVES = `(?:migrat|switch|mov|replac)\\w* (?:(?:${WHOLE_CI.join('|')})(?:-?ci)? )*(?:to|with)|use`
const STATED_MOVE = new RegExp(
  `\\b(?:${MOVES}) ${NAMES_ACTIONS.source}(?: for (?:ci|tests)| (?:from|instead of) .*)?(?: \\(#\\d+\\))?\\.?$`,
  'i',
)

/**
 * A missing file proves nothing for a service that can be set up on its website. This takes a commit
 * that deleted the file, and that either gave the work to a workflow or says that the project moves on.
 */
export function departureFrom(
  service: Pick<CiService, 'name' | 'formerFiles'>,
  image: ShownImage,
  page: OpenPage,
): Commit | undefined {
  const { history } = page.repository
  const commit = service.formerFiles && history.deletionOf(service.formerFiles)
  if (!commit) return undefined

  // `Delete appveyor.yml` says no more than the missing file does.
  const words = commit.subject.replace(/\S+\.ya?ml/g, '')
  const dropsService = new RegExp(DROPS + wordFor(service), 'i').test(words)
  const isMove =
    dropsService || NAMES_ACTIONS.test(words) || history.workflowsIn(commit, 'AM').length > 0
  return isMove && isOlderThan(commit, image, page) ? commit : undefined
}

/**
 * For a service whose file is still there: the commit which says that the project moves to GitHub
 * Actions. Only if nobody has touched that file since, or shown the two badges side by side.
 */
export async function statedMoveFrom(
  service: CiService,
  image: ShownImage,
  page: OpenPage,
): Promise<Commit | undefined> {
  const { history, git, workflows } = page.repository
  const lastUse = history.lastChange((await filesOf(service, page)).map(literal))
  const ci = lastUse && (await workflows.ci())
  if (!lastUse || !ci || !buildsOrTests(ci)) return undefined
  if (await rowShowsOneOf((await workflows.all()).filter(buildsOrTests), image, page))
    return undefined
  const later = git.log({ paths: [literal(ci.path)], after: lastUse })
  const commit = later.findLast(({ subject }) => statesMove(subject, service))
  return commit && isOlderThan(commit, image, page) ? commit : undefined
}

/** Projects often keep AppVeyor or Azure Pipelines beside their main CI, so those have to be named. */
function statesMove(subject: string, service: CiService): boolean {
  if (!STATED_MOVE.test(subject)) return false
  const named = CI_SERVICES.filter((each) => new RegExp(wordFor(each), 'i').test(subject))
  return named.length > 0
    ? named.some(({ name }) => name === service.name)
    : service.needsFile === true
}

/** What a commit's subject would call it: `Travis`, `Circle` or `Azure`. */
function wordFor({ name }: Pick<CiService, 'name'>): string {
  return name.replace(/ .*|CI$/, '')
}

export function describeCommit({ id, subject }: Commit): string {
  return `commit ${id}, ${quote(subject.replaceAll('`', ''))}`
}

/** Someone who added or edited the badge after that commit still wanted it. */
export function isOlderThan(
  commit: Commit,
  { src }: ShownImage,
  { repository, document }: OpenPage,
): boolean {
  const documents = [literal(document.path), ':(icase)readme*']
  return (
    repository.git.filesWith(escapeRegExp(splitUrl(src)[0]), documents, `${commit.id}^`).length > 0
  )
}
