// Walks a working tree for the project's own files, built ones among them.

import type { Workspace } from '../../platform/workspace/workspace.js'
import { isDependencyFolder } from './package-folders.js'

// These hold downloads, or copies and raw data of earlier runs.
const CACHES =
  /^(?:\.(?:git|hg|cache|nx|turbo|gradle|m2|yarn|npm|pnpm-store|next|nuxt|angular|cargo|rustup|bundle|dart_tool|nyc_output|tmp|\w+_cache)|__pycache__)$/
// tox keeps its reports in a virtual environment, beside the packages.
const ENVIRONMENT_MARKS = ['pyvenv.cfg', 'conda-meta']
const ENVIRONMENT_PARTS = /^(?:lib|lib64|bin|scripts|include|share|pkgs)$/i

/** Without dependencies, caches and other repositories. Each path comes with whether it is a regular file. */
export async function ownFiles(workspace: Workspace, start: string): Promise<Map<string, boolean>> {
  const isRegular = new Map<string, boolean>()
  const pending = [start]
  for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
    const entries = await workspace.list(folder)
    if (folder !== start && entries.has('.git')) continue
    const isEnvironment = folder !== start && ENVIRONMENT_MARKS.some((name) => entries.has(name))
    for (const [name, kind] of entries) {
      const path = folder ? `${folder}/${name}` : name
      const isSkipped =
        isDependencyFolder(name) ||
        CACHES.test(name) ||
        (isEnvironment && ENVIRONMENT_PARTS.test(name))
      if (isSkipped && kind === 'directory') continue
      if (kind === 'directory') pending.push(path)
      else if (name !== '.git') isRegular.set(path, kind === 'file')
    }
  }
  return isRegular
}
