// The reports that a job's tests write, or would write with one more flag.

import picomatch from 'picomatch'
import { type ReportKind, usualPlaces } from '../../../model/reports/formats.js'
import { isAmongSamples, isPackageFile } from '../../../model/repository/package-folders.js'
import type { Packages } from '../../../model/repository/packages.js'
import type { Job } from '../../../model/repository/workflow.js'
import { memoized } from '../../../platform/text/memoize.js'
import {
  directoryOf,
  isAbsolutePath,
  joinPath,
  relativePath,
} from '../../../platform/text/paths.js'
import { listFiles } from '../../../platform/workspace/list.js'
import type { Workspace } from '../../../platform/workspace/workspace.js'
import { commandsOf, IN_MEMBERS, withWildcards } from './job-commands.js'
import { IMPLIED, NAMING, RUNNERS, type Runner, UNKNOWN_RUNNER } from './runners.js'

export interface JobReports {
  /** What to upload, as globs from the repository's root. */
  paths: string[]
  /** Those of them that the manifest has to name, because they are in no usual place. */
  named: string[]
  /** What to add to the test command. Absent when the job writes such a report already. */
  advice: string | undefined
}

export interface TestJob extends Record<ReportKind, JobReports> {
  job: Job
  runsTests: boolean
  /** The name of the first test runner that it starts, or most likely does. */
  runner: string | undefined
  /** coverage.py measures branches, and so prints a figure that counts them. */
  countsBranches: boolean
}

/** A runner in one folder, with its command and its settings as one text. */
interface Use {
  runner: Runner
  folder: string
  text: string
}

export async function describeJob(
  job: Job,
  workspace: Workspace,
  packages: Packages,
): Promise<TestJob> {
  const commands = await commandsOf(job, packages)
  const all = commands.map(({ text }) => text).join('\n')
  const started = commands.flatMap(({ text, folder }) =>
    RUNNERS.filter(({ command }) => command.test(text)).map((runner) => ({ runner, folder })),
  )
  const chosen = await likeliestRunners(started, workspace)

  const uses: Use[] = []
  for (const { runner, folder } of chosen) {
    const files = await listFiles(workspace, folder.includes('*') ? '' : folder, runner.settings)
    const settings = await Promise.all(files.map(({ name }) => packages.files.text(name)))
    // A package.json also has the scripts that this job does not run.
    const text = [
      all,
      ...settings.map((each) => each.replace(/"(?:scripts|\w*[dD]ependencies)": *\{[^{}]*\}/g, '')),
    ].join('\n')
    uses.push({ runner, folder, text })
  }
  return {
    job,
    runsTests: started.length > 0,
    runner: chosen[0]?.runner.name,
    countsBranches: uses.some(
      ({ runner, text }) =>
        runner.name === 'pytest' && /--(?:cov-)?branch\b|^branch *= *(?:true|1)/im.test(text),
    ),
    coverage: await reportsOf('coverage', uses, packages),
    tests: await reportsOf('tests', uses, packages),
  }
}

/** Where a script of the job's own hides the runner, the project's files tell which it is. */
async function likeliestRunners(
  started: Array<Omit<Use, 'text'>>,
  workspace: Workspace,
): Promise<Array<Omit<Use, 'text'>>> {
  const known = started.filter(({ runner }) => !runner.isGeneric)
  if (known.length > 0) return known
  const [first] = started
  if (first && first.runner !== UNKNOWN_RUNNER) return [first]
  const folder = first?.folder ?? ''
  const names = [...(await workspace.list(folder)).keys()]
  const runner = RUNNERS.find(({ projectFile }) => names.some((name) => projectFile?.test(name)))
  return [{ runner: runner ?? UNKNOWN_RUNNER, folder }]
}

const USUAL = new Map<ReportKind, picomatch.Matcher>()

async function reportsOf(kind: ReportKind, uses: Use[], packages: Packages): Promise<JobReports> {
  const writing = uses.filter(({ runner, text }) =>
    runner[kind].needs.every((sign) => sign.test(text)),
  )
  const isUsual = memoized(USUAL, kind, () =>
    picomatch(
      usualPlaces(kind).map(({ glob }) => glob),
      { dot: true },
    ),
  )
  const [paths, named] = [new Set<string>(), new Set<string>()]
  for (const use of writing.length > 0 ? writing : uses) {
    const { runner, folder, text } = use
    const given = writing.length > 0 ? namesIn(kind, text) : []
    const implied =
      kind === 'coverage' ? IMPLIED.flatMap(([sign, path]) => (sign.test(text) ? path : [])) : []
    const own = given.length > 0 ? given : [...runner[kind].paths, ...implied]
    const folders = await foldersOf(use, packages)
    for (const path of own.flatMap((each) => folders.map((base) => joinPath(base, each))))
      paths.add(path)
    if (
      !given.every((path) => isUsual(path)) ||
      (given.length > 0 && !(await isPackage(folder, packages)))
    )
      for (const path of given)
        named.add(joinPath(folders.length > 1 ? `${folder}/**` : folder, path))
  }
  const [first] = uses
  const lead = first?.runner.isGeneric ? '' : `The runner is ${first?.runner.name}. `
  const advice = first && writing.length === 0 ? `${lead}${first.runner[kind].advice}.` : undefined
  return { paths: [...paths], named: [...named], advice }
}

function namesIn(kind: ReportKind, text: string): string[] {
  const plain = text.replace(/\$\{\{.*?\}\}/g, (expression) => expression.replaceAll(' ', ''))
  const names = NAMING[kind].flatMap((flag) =>
    Array.from(plain.matchAll(flag), ([, name = '']) => withWildcards(name)),
  )
  return [
    ...new Set(
      names
        .filter((name) => /^[\w.]/.test(name) && !isAbsolutePath(name))
        .map((name) => joinPath(name)),
    ),
  ]
}

/** The folder, and those of its npm workspace's members, with a `*` for their names. */
async function foldersOf({ runner, folder, text }: Use, packages: Packages): Promise<string[]> {
  const isNode = runner.settings.some((name) => /package\.json|vitest/.test(name))
  const members = isNode && IN_MEMBERS.test(text) ? (await packages.in('npm', folder)).slice(1) : []
  const parents = members
    .map(({ file }) => relativePath(folder, directoryOf(file)))
    .filter((path) => !isAmongSamples(path))
    .map((path) => joinPath(folder, directoryOf(path) ? `${directoryOf(path)}/*` : path))
  return [folder, ...new Set(parents)]
}

async function isPackage(folder: string, packages: Packages): Promise<boolean> {
  return (
    folder === '' ||
    folder.includes('*') ||
    (await packages.files.names(folder)).some(isPackageFile)
  )
}
