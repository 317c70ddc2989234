// `update` and `check`: both make a plan, and only one acts on it.

import { isStale } from '../model/lock/lock.js'
import { droppedImages } from '../pipeline/compare/dropped-images.js'
import { ignoredFiles } from '../pipeline/compare/ignored-files.js'
import { markdownlintNotes } from '../pipeline/compare/markdownlint.js'
import { missingImages } from '../pipeline/compare/missing-images.js'
import { changedValues, hasFilledDrift, type Plan, readingNotes } from '../pipeline/compare/plan.js'
import { writeChanges } from '../pipeline/deliver/working-tree.js'
import { lockInGit, planLocally } from '../pipeline/local-plan.js'
import { branchNotes, notesOn } from '../pipeline/make-plan.js'
import { openProject } from '../pipeline/open/project.js'
import { parsePassed } from '../pipeline/refresh/passed.js'
import { type Access, Network, type Sources } from '../pipeline/refresh/sources.js'
import { directoryOf, joinPath, relativePath } from '../platform/text/paths.js'
import {
  count,
  isError,
  type Problem,
  sortedProblems,
  tryOrUndefined,
  warning,
} from '../platform/text/problem.js'
import type { Context, Result } from './result.js'

const UP_TO_DATE = 'Everything is up to date.'

export async function update(context: Context): Promise<Result> {
  const project = await openProject(context.workspace, context.request)
  return finishUpdate(await planLocally(project, context.checkout, sourcesOf(context)), context)
}

/** Applies an update's plan, and says what else is worth knowing. */
export async function finishUpdate(plan: Plan, context: Context): Promise<Result> {
  const missing = await missingImages(plan)
  const { problems, notes } = await droppedImages(plan, context.checkout)
  const result = await applyPlan(
    {
      ...plan,
      problems: sortedProblems([
        ...plan.problems,
        ...missing,
        ...problems,
        ...(await registryWarnings(plan)),
      ]),
    },
    context,
  )
  const lint = await markdownlintNotes(plan)
  return { ...result, notes: [...readingNotes(plan), ...notes, ...lint, ...branchNotes(plan)] }
}

/** npm resolves the relative URL of an image, but not that of a `<picture>`’s source. */
async function registryWarnings({ changes, rendering }: Plan): Promise<Problem[]> {
  const isAtRisk = changes.some(({ zones }) =>
    zones.some(({ after }) => /srcset="(?!https?:)/.test(after)),
  )
  if (!rendering || !isAtRisk) return []
  const { repository } = rendering.project
  const packages = changes.map(({ path }) =>
    tryOrUndefined(() => repository.nearestPackage(directoryOf(path))),
  )
  if (!(await Promise.all(packages)).some(Boolean)) return []
  const { registryNotes } = await import('../commands/add/notes.js')
  return (await registryNotes(rendering)).map((note) => warning('doctor/other-home', note))
}

export function accessOf({ shell: { env }, flags }: Context): Access {
  return {
    token: env.GITHUB_TOKEN || env.GH_TOKEN,
    apiUrl: env.GITHUB_API_URL,
    privateHosts: flags['private-hosts'],
  }
}

export function sourcesOf(context: Context): Sources {
  const { flags, checkout } = context
  return {
    passed: parsePassed(flags.set ?? []),
    network: flags['no-refresh'] ? undefined : new Network(accessOf(context)),
    lockOn: lockInGit(checkout),
    isTracked: (patterns) =>
      patterns.every((each) => checkout.git.trackedFiles(joinPath(checkout.root, each)).length > 0),
  }
}

export async function check(context: Context): Promise<Result> {
  const project = await openProject(context.workspace, context.request)
  const plan = await planLocally(project, context.checkout)
  if (plan.problems.some(isStale)) {
    return {
      problems: plan.problems,
      failed: true,
      files: [project.lockFile.path],
      summary: 'The lock is out of date.',
    }
  }
  const missing = await missingImages(plan)
  const { looseEnds } = await import('../commands/editor/loose-ends.js')
  const found = sortedProblems([...plan.problems, ...missing, ...(await looseEnds(project))])
  if (plan.changes.length === 0)
    return { ...unchanged(plan), problems: found, notes: await notesOn(project) }

  const dropped = await droppedImages(plan, context.checkout)
  return {
    ...(await described(plan, context)),
    problems: [...found, ...dropped.problems, ...ignoredFiles(plan, context.checkout)],
    notes: [...dropped.notes, ...(await driftNotes(plan, context))],
    failed: true,
    summary: `${count(plan.changes.length, 'file')} out of date. Run \`readme-assets update\`.`,
  }
}

async function driftNotes(plan: Plan, { checkout }: Context): Promise<string[]> {
  if (!hasFilledDrift(plan)) return []
  const { describeDrift } = await import('../commands/adopt/describe.js')
  const drift = await describeDrift(plan, checkout, 'readme-assets update')
  const notes = drift.map(
    ({ place: { file = '', line }, text }) =>
      `In the zone at ${relativePath(checkout.root, file)}:${line}: ${text}`,
  )
  // `--adopt` takes every zone or none. The summary already advises an update.
  const [advice, ...others] = new Set(drift.map((each) => each.advice))
  return advice?.includes('--adopt') && others.length === 0 ? [...notes, advice] : notes
}

/** Writes the plan's files or, in a dry run, shows them. */
export async function applyPlan(plan: Plan, context: Context): Promise<Result> {
  const result = await applyChanges(plan, context)
  return { ...result, problems: sortedProblems([...result.problems, ...(plan.lateErrors ?? [])]) }
}

async function applyChanges(plan: Plan, context: Context): Promise<Result> {
  const { changes } = plan
  if (!context.flags['dry-run']) await writeChanges(context.checkout.directory, changes)
  if (changes.length === 0) return unchanged(plan)
  const problems = [...plan.problems, ...ignoredFiles(plan, context.checkout)]
  if (context.flags['dry-run']) {
    return {
      ...(await described({ ...plan, problems }, context)),
      summary: `Would change ${count(changes.length, 'file')}.`,
    }
  }
  const values = changedValues(plan).map(
    ({ name, before = 'no value', after }) => `${name}: ${before} → ${after}`,
  )
  const lines = changes.map(({ path, before, after }) => {
    const verb = after ? (before ? 'Updated' : 'Created') : 'Removed'
    return `${verb} ${relativePath(context.checkout.root, path)}`
  })
  return {
    problems,
    files: changes.map(({ path }) => path),
    summary: [...values, ...lines].join('\n'),
  }
}

function unchanged({ problems, lateErrors = [] }: Plan): Result {
  return {
    problems,
    summary: [...problems, ...lateErrors].some(isError) ? 'No file was changed.' : UP_TO_DATE,
  }
}

async function described({ changes, problems }: Plan, { checkout }: Context): Promise<Result> {
  const { diffOf } = await import('../pipeline/compare/diff.js')
  const diff = changes
    .map((change) => diffOf(change, relativePath(checkout.root, change.path)))
    .join('')
  return { problems, files: changes.map(({ path }) => path), diff }
}
