// Parses a GitHub Actions workflow into its name, triggers, permissions, jobs and steps.

import { type Document, isAlias, isScalar, parseDocument, visit } from 'yaml'
import { isRecord, scalarText, valueAt } from '../../platform/text/data-text.js'
import { lineEnd } from '../../platform/text/lines.js'
import { nameOf } from '../../platform/text/paths.js'

/** `read-all`, `write-all`, or the access to each scope. */
type Permissions = string | Record<string, string>

/** What a step runs. A job that calls a reusable workflow says the same things. */
export interface Step {
  uses: string | undefined
  run: string | undefined
  with: Record<string, string>
  workingDirectory: string | undefined
}

export interface Job extends Step {
  id: string
  name: string | undefined
  /** Its own, or else the workflow's. */
  permissions: Permissions | undefined
  needs: string[]
  condition: string | undefined
  /** The labels under `runs-on`, or its group, as they are written. */
  runsOn: unknown
  hasMatrix: boolean
  steps: Step[]
}

export interface Workflow {
  path: string
  /** The last part of its path, which is how a badge names it. */
  file: string
  name: string | undefined
  /** Each event under `on`, with its filters. */
  triggers: Map<string, unknown>
  permissions: Permissions | undefined
  jobs: Job[]
  /** Each `uses`, with the space and comment behind it, which name the release of a pinned SHA. */
  actions: Array<{ uses: string; comment: string }>
  /** All that it says, for what the fields above leave out. */
  data: unknown
}

/** Reads as much as the text says. One that is not YAML gives a workflow with only its path. */
export function parseWorkflow(path: string, text: string): Workflow {
  const { document, data } = readDocument(text)
  const field = (...keys: PropertyKey[]): unknown => valueAt(data, keys)

  function stepAt(...keys: PropertyKey[]): Step {
    return {
      uses: scalarText(field(...keys, 'uses')),
      run: scalarText(field(...keys, 'run')),
      with: textsIn(field(...keys, 'with')),
      workingDirectory: scalarText(
        field(...keys, 'working-directory') ??
          field(...keys.slice(0, 2), 'defaults', 'run', 'working-directory') ??
          field('defaults', 'run', 'working-directory'),
      ),
    }
  }

  const permissions = permissionsIn(field('permissions'))
  const jobs = entriesIn(field('jobs')).map(([id]): Job => {
    const steps = field('jobs', id, 'steps')
    return {
      ...stepAt('jobs', id),
      id,
      name: scalarText(field('jobs', id, 'name')),
      permissions: permissionsIn(field('jobs', id, 'permissions')) ?? permissions,
      needs: [field('jobs', id, 'needs') ?? []].flat().map(String),
      condition: scalarText(field('jobs', id, 'if')),
      runsOn: field('jobs', id, 'runs-on'),
      hasMatrix: field('jobs', id, 'strategy', 'matrix') !== undefined,
      steps: Array.isArray(steps)
        ? steps.map((_, index) => stepAt('jobs', id, 'steps', index))
        : [],
    }
  })
  const name = scalarText(field('name'))?.trim()
  return {
    path,
    file: nameOf(path),
    name,
    triggers: triggersIn(field('on')),
    permissions,
    jobs,
    actions: actionsIn(document, text),
    data,
  }
}

/** Every job and every step. */
export function stepsOf({ jobs }: Workflow): Step[] {
  return jobs.flatMap((job) => [job, ...job.steps])
}

/** Whether it names the tool outside its comments: as an action, a command, an input or a secret. */
export function usesTool({ data }: Workflow, tool: RegExp): boolean {
  const seen = new Set<unknown>()
  const names = (value: unknown): boolean => {
    if (typeof value === 'string') return tool.test(value.replace(/^\s*#.*/gm, ''))
    // An alias may lead back to the mapping that holds it.
    if (!value || seen.has(value)) return false
    seen.add(value)
    return Object.entries(value).flat().some(names)
  }
  return names(data)
}

/** Whether the job's token is given at least read access to a scope, such as `actions`. */
export function mayRead({ permissions }: Job, scope: string): boolean {
  return /^(?:read|write)/.test(
    typeof permissions === 'object' ? (permissions[scope] ?? '') : (permissions ?? ''),
  )
}

function readDocument(text: string): { document?: Document; data?: unknown } {
  try {
    // Every scalar stays text, so `on` is no boolean and `name: 1.10` no number.
    const document = parseDocument(text, {
      schema: 'failsafe',
      merge: true,
      logLevel: 'silent',
      // The check compares each key with each other.
      uniqueKeys: false,
    })
    return { document, data: document.toJS() }
  } catch {
    return {}
  }
}

function actionsIn(document: Document | undefined, text: string): Workflow['actions'] {
  const actions: Workflow['actions'] = []
  visit(document ?? null, {
    Pair(_, { key, value: written }) {
      const value = isAlias(written) && document ? written.resolve(document) : written
      if (!isScalar(key) || key.value !== 'uses' || !isScalar(value)) return
      const end = value.range?.[1] ?? 0
      const comment = /^ +#.*/.exec(text.slice(end, lineEnd(text, end)))?.[0].trimEnd() ?? ''
      actions.push({ uses: String(value.value), comment })
    },
  })
  return actions
}

function triggersIn(on: unknown): Map<string, unknown> {
  if (isRecord(on)) return new Map(entriesIn(on))
  return new Map([on].flat().flatMap((event) => (event ? [[String(event), undefined]] : [])))
}

function permissionsIn(value: unknown): Permissions | undefined {
  return isRecord(value) ? textsIn(value) : scalarText(value)
}

function entriesIn(value: unknown): Array<[string, unknown]> {
  return isRecord(value) ? Object.entries(value) : []
}

function textsIn(value: unknown): Record<string, string> {
  return Object.fromEntries(entriesIn(value).map(([key, text]) => [key, scalarText(text) ?? '']))
}
