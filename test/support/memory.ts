import { makePlan } from '../../src/pipeline/make-plan.js'
import { openProject } from '../../src/pipeline/open/project.js'
import { Network } from '../../src/pipeline/refresh/sources.js'
import { checkSize } from '../../src/platform/text/limits.js'
import { formatProblem, problemsOf } from '../../src/platform/text/problem.js'
import { Workspace } from '../../src/platform/workspace/workspace.js'

/** A workspace over `{ path: content }`. */
export function memoryWorkspace(files) {
  return new Workspace({
    async list(directory) {
      const prefix = directory ? `${directory}/` : ''
      const below = Object.keys(files).filter((path) => path.startsWith(prefix))
      const parts = below.map((path) => path.slice(prefix.length).split('/'))
      return new Map(parts.map(([name, ...rest]) => [name, rest.length > 0 ? 'directory' : 'file']))
    },
    async read(path, limit) {
      checkSize(files[path].length, limit, path)
      return Buffer.from(files[path])
    },
  })
}

/**
 * Plans in memory. `files` is the project afterwards, as text; `bytes`, the changed files as they
 * are.
 */
export async function planFiles(files, request = {}, passed = {}, { isRefreshed = true } = {}) {
  const sources = { passed: new Map(Object.entries(passed)), network: new Network({}) }
  const plan = await openProject(memoryWorkspace(files), { root: '', environment: {}, ...request })
    .then((project) => makePlan(project, isRefreshed ? sources : undefined))
    .catch((thrown) => ({ changes: [], values: [], problems: problemsOf(thrown) }))
  const bytes = Object.fromEntries(
    plan.changes.map(({ path, after }) => [path, after && Buffer.from(after)]),
  )
  const texts = Object.entries(bytes).map(([path, after]) => [path, after?.toString()])
  return {
    ...plan,
    bytes,
    files: Object.fromEntries(
      Object.entries({ ...files, ...Object.fromEntries(texts) }).filter(
        ([, content]) => content !== undefined,
      ),
    ),
    messages: plan.problems.map(formatProblem),
  }
}
