import { assetsOf } from '../manifest/manifest.js'
import { dataText } from '../text/data-text.js'
import { utf8 } from '../text/encoding.js'
import {
  collecting,
  error,
  isError,
  type Place,
  type Problem,
  quote,
  tidyProblems,
} from '../text/problem.js'
import type { Change } from '../workspace/tree.js'
import type { Document } from './documents.js'
import { type Filled, Filler } from './fill.js'
import { fillBytes } from './fill-bytes.js'
import {
  contributorsKey,
  isStale,
  type Lock,
  lockedValue,
  serializeLock,
  sortedJson,
  staleValue,
} from './lock.js'
import type { Project } from './project.js'
import type { Want } from './wants.js'

export interface PlannedChange extends Change {
  /** Each zone that differs, as it stands now. Empty for a file that is not a document. */
  zones: Array<{ start: Place; end: Place; before: string; after: string }>
  /** The other files that its content follows from. */
  inputs: string[]
}

export interface ValueChange {
  name: string
  before: string | undefined
  after: string | undefined
}

/** What a run would do. Check, write, commit and pull request all start from this one value. */
export interface Plan {
  /** The files that differ. None at all when there is an error. */
  changes: PlannedChange[]
  /** Every value, changed or not. */
  values: ValueChange[]
  problems: Problem[]
}

/** What a refresh brought in from outside. */
export interface Refreshed {
  lock: Lock
  /** The mirrors that were fetched, by their paths from the project root. */
  downloads: Map<string, Uint8Array>
  problems: Problem[]
}

export const EMPTY_PLAN: Plan = { changes: [], values: [], problems: [] }

/** Pure: the same manifest, files and lock give the same plan. With no refresh, the lock is as it stands. */
export async function makePlan(project: Project, refresh?: Refreshed): Promise<Plan> {
  const { manifest, lockFile } = project
  const refreshed = refresh ?? { lock: lockFile.lock, downloads: new Map(), problems: [] }
  const { lock } = refreshed
  const values = [...manifest.values.keys()].map((name) => ({
    name,
    before: lockedValue(lockFile.lock, manifest, name),
    after: lockedValue(lock, manifest, name),
  }))
  const documents = await planDocuments(project, lock)
  const lacking = values
    .filter(({ after }) => after === undefined)
    .map(({ name }) => staleValue(manifest, name))
  const hasLooks = assetsOf(manifest).some(({ asset }) => asset.badge || asset.color)
  const looks = hasLooks ? await (await import('./looks.js')).checkLooks(manifest) : []
  let problems = [
    ...looks,
    ...project.problems,
    ...refreshed.problems,
    ...documents.problems,
    ...lacking,
  ]
  let { changes } = documents

  if (!problems.some(isError)) {
    const hasFiles = documents.wants.length + Object.keys(lockFile.lock.files).length > 0
    const own = hasFiles
      ? await (await import('./own-files.js')).planOwnFiles(project, documents.wants, refreshed)
      : undefined
    problems = problems.concat(own?.problems ?? [])
    changes = changes.concat(
      own?.changes ?? [],
      planLock(project, { ...lock, files: own?.files ?? {} }, problems),
    )
  }
  // Beside any other error, a lock that lags is only its consequence.
  if (problems.some((problem) => isError(problem) && !isStale(problem)))
    problems = problems.filter((problem) => !isStale(problem))
  for (const change of changes) change.inputs.push(project.manifestPath, lockFile.path)
  return {
    changes: problems.some(isError) ? [] : changes,
    values,
    problems: tidyProblems(problems),
  }
}

export async function planDocuments(
  project: Project,
  lock: Lock,
): Promise<{ changes: PlannedChange[]; wants: Want[]; problems: Problem[] }> {
  const changes: PlannedChange[] = []
  const wants: Want[] = []
  const problems: Problem[] = []
  const filler = new Filler(project.manifest)

  for (const document of project.documents) {
    await collecting(problems, async () => {
      const scope = await project.facts.scopeFor(document.name, lock)
      const { filled, after } = fillBytes(filler, document, scope)
      for (const problem of filled.problems) problems.push(problem)
      for (const resolution of filled.resolutions) wants.push(...resolution.wants)
      if (!after) return
      const inputs = [document.name, ...(scope.package ? [scope.package.path] : [])]
      changes.push({
        path: document.path,
        before: document.bytes,
        after,
        zones: driftOf(document, filled),
        inputs,
      })
    })
  }
  return { changes, wants, problems }
}

/** Keeps only the rows that the manifest still asks for. */
function planLock(
  { manifest, lockFile }: Project,
  lock: Lock,
  problems: Problem[],
): PlannedChange[] {
  const { path, bytes: before, owner } = lockFile
  const lists = new Set(
    assetsOf(manifest).map(
      ({ asset }) => asset.contributors && contributorsKey(asset.contributors),
    ),
  )
  const text = serializeLock({
    ...lock,
    values: Object.fromEntries(
      Object.entries(lock.values).filter(([name]) => manifest.values.has(name)),
    ),
    contributors: Object.fromEntries(
      Object.entries(lock.contributors).filter(([key]) => lists.has(key)),
    ),
  })
  if (owner && text) {
    problems.push(
      error(
        'lock/taken',
        `This lock belongs to ${quote(owner)}. Move one of the two manifests to a folder of its own.`,
        { file: path },
      ),
    )
  }
  // Another layout, such as a formatter's or a checkout's line endings, is no change.
  if (sameData(text, before && dataText(before, path))) return []
  return [
    { path, before, after: text === undefined ? undefined : utf8(text), zones: [], inputs: [] },
  ]
}

function sameData(a: string | undefined, b: string | undefined): boolean {
  return (
    a === b ||
    (a !== undefined && b !== undefined && sortedJson(JSON.parse(a)) === sortedJson(JSON.parse(b)))
  )
}

function driftOf(
  { text, zones, locate, path }: Document,
  { edits }: Filled,
): PlannedChange['zones'] {
  return zones.flatMap((zone, index) => {
    const before = text.slice(zone.start, zone.end)
    const after = edits[index]?.text ?? before
    if (before === after) return []
    return {
      // Lines are counted only for those who ask.
      get start() {
        return { ...locate(zone.outer.start), file: path }
      },
      get end() {
        return { ...locate(zone.outer.end), file: path }
      },
      before,
      after,
    }
  })
}
