// Expands a list of paths and globs.

import { withSlashes } from '../text/paths.js'
import { expandGlob, globMatcher } from './glob.js'
import { inProject, type Workspace } from './workspace.js'

export interface NamedFile {
  /** As it was named. Readers open it here, so relative URLs start from here. */
  name: string
  /** False for a glob's match. */
  outright: boolean
}

/** A pattern that starts with `!` takes out what the earlier ones found. */
export async function listFiles(
  workspace: Workspace,
  root: string,
  patterns: readonly string[],
): Promise<NamedFile[]> {
  const found = new Map<string, boolean>()
  for (const pattern of patterns.map(withSlashes)) {
    const name = inProject(root, pattern)
    // A folder may really be called `[id]` or `(docs)`.
    if (!/^!|[*?[{]|[@+!]\(/.test(pattern) || (await workspace.resolve(name)).kind) {
      found.set(name, true)
      continue
    }
    if (pattern.startsWith('!')) {
      const excluded = globMatcher(root, pattern.slice(1))
      for (const path of found.keys()) if (excluded(path)) found.delete(path)
    } else {
      for (const path of await expandGlob(workspace, root, pattern))
        found.set(path, found.get(path) ?? false)
    }
  }
  return [...found].map(([name, outright]) => ({ name, outright }))
}
