// Tells which of a repository's workflows is its CI.

import { runsOnPushedBranches } from './triggers.js'
import { stepsOf, usesTool, type Workflow } from './workflow.js'

/** In the order of preference. */
const USUAL_FILES = [/^ci\./i, /^tests?\./i, /^build\./i, /^main\./i]
const USUAL_WORD = /(?<![a-z])(?:ci|tests?|build|main|integration)(?![a-z])/i
const USUAL_NAME = /^(?:ci|tests?|build)$/i

// These run on a push or a pull request too, and say nothing of whether the code works.
const CHORE_FILES =
  /readme-assets|codeql|lint|docs|release|label|stale|publish|deploy|pages|pkgdown/i
const CHORE_ACTIONS =
  /^actions\/(?:stale|labeler|first-interaction|dependency-review-action|deploy-pages)@|codeql-action\/analyze@|release-(?:drafter|please)|^dependabot\/|^ossf\/scorecard|readme-assets@/

const TEST_COMMAND = /\b(?:(?:py|c|next)?tests?|phpunit|rspec|jest|vitest|tox|nox|rcmdcheck)\b/
const TEST_ACTION = /^r-lib\/actions\/check-r-package@/
const BUILD_COMMAND = /build|make|compile|verify|\b(?:ci|check|rake|cargo|mvnw?|gradlew?|sbt)\b/
// The name says that it runs the tests, and not which of them.
const ALL_TESTS = /^(?:(?:run|unit|py)[-_]?)?test(?:s|ing)?(?:[-_]?suite)?\.|^(?:rspec|phpunit)\./i
const SIDE_TESTS = /bench|mutation|fuzz|coverage|e2e|nightly/i

/** The workflow that builds or tests each change. Nothing when none does, or when several may. */
export function ciWorkflow(workflows: readonly Workflow[]): Workflow | undefined {
  const candidates = workflows.filter(
    (workflow) => runsOnChanges(workflow) && !onlyDoesChores(workflow),
  )
  const usual = usualFile(candidates.map(({ file }) => file))
  if (usual) return candidates.find(({ file }) => file === usual)

  const likely = ciCandidates(workflows)
  const onBoth = likely.filter(
    ({ triggers }) => triggers.has('push') && triggers.has('pull_request'),
  )
  if (onBoth.length === 1) return onBoth[0]
  const named = candidates.find(({ name = '' }) => USUAL_NAME.test(name))
  const [only, another] = workflows.filter(({ file }) => !isOurFile(file))
  const isAlone = (workflow: Workflow): boolean => workflow === only && !another
  const central = likely.filter(({ file }) => !SIDE_TESTS.test(file))
  const mayTest = central.filter((each) => runsTests(each) || speaksOfTests(each))
  return (
    named ??
    likely.find(isAlone) ??
    candidates.filter(runsTests).find(isAlone) ??
    sole(central.filter(runsTests)) ??
    sole(mayTest) ??
    // Where pull requests have a workflow of their own, the other one tells how the branch is doing.
    sole(mayTest.filter(({ triggers }) => triggers.has('push'))) ??
    sole(mayTest.filter(({ file }) => ALL_TESTS.test(file)))
  )
}

/** Those that may be the CI, where `ciWorkflow` cannot tell which one is. */
export function ciCandidates(workflows: readonly Workflow[]): Workflow[] {
  return workflows.filter(
    (workflow) =>
      runsOnChanges(workflow) && !onlyDoesChores(workflow) && !CHORE_FILES.test(workflow.file),
  )
}

/** Whether its name or its steps say so. A repository's only workflow may do neither. */
export function buildsOrTests(workflow: Workflow): boolean {
  const { file, name = '' } = workflow
  const builds = stepsOf(workflow).some(({ run = '' }) => BUILD_COMMAND.test(run))
  return builds || runsTests(workflow) || USUAL_WORD.test(`${file} ${name}`)
}

/** The one of these files that is called ci, test, build or main. */
export function usualFile(files: readonly string[]): string | undefined {
  return USUAL_FILES.flatMap((pattern) => files.filter((file) => pattern.test(file)))[0]
}

/** Whether `init` gave a workflow this file name. */
export function isOurFile(file: string): boolean {
  return file.startsWith('readme-assets')
}

/** Where the triggers cannot be read, the file's name has to decide. */
function runsOnChanges(workflow: Workflow): boolean {
  const { triggers } = workflow
  return (
    triggers.size === 0 ||
    triggers.has('pull_request') ||
    triggers.has('merge_group') ||
    runsOnPushedBranches(workflow)
  )
}

function onlyDoesChores(workflow: Workflow): boolean {
  const steps = stepsOf(workflow)
  return steps.some(({ uses = '' }) => CHORE_ACTIONS.test(uses)) && !steps.some(({ run }) => run)
}

function runsTests(workflow: Workflow): boolean {
  return stepsOf(workflow).some(
    ({ run = '', uses = '' }) => TEST_COMMAND.test(run) || TEST_ACTION.test(uses),
  )
}

/** In its name or a step's, say, where the command is one that we do not know. */
function speaksOfTests(workflow: Workflow): boolean {
  return USUAL_WORD.test(workflow.file) || usesTool(workflow, /\btests?\b/i)
}

function sole(workflows: readonly Workflow[]): Workflow | undefined {
  return workflows.length === 1 ? workflows[0] : undefined
}

const PLATFORMS = ['linux|ubuntu', 'windows', 'mac ?os|osx']
const FILLER = /\.ya?ml$|(?<![a-z])(?:ci|tests?|build)(?![a-z])|[^a-z]/gi

export function namesPlatform(words: string): boolean {
  return platformsIn(words).length > 0
}

/** The workflow for one operating system. Only if the words name one platform, and one workflow is named after that and nothing else. */
export function platformWorkflow(words: string, workflows: Workflow[]): Workflow | undefined {
  const [platform, another] = platformsIn(words)
  if (!platform || another) return undefined
  const isPlatform = new RegExp(`^(?:${platform})$`, 'i')
  const named = workflows.filter(({ file, name = '' }) =>
    [file, name].some((each) => isPlatform.test(each.replace(FILLER, ''))),
  )
  return sole(named)
}

function platformsIn(words: string): string[] {
  return PLATFORMS.filter((platform) => new RegExp(platform, 'i').test(words))
}
