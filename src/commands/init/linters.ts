// The tools that a repository runs over its README.

import { DATA_FILE_SIZE } from '../../platform/text/limits.js'
import { ancestry, joinPath } from '../../platform/text/paths.js'
import { tryOrUndefined } from '../../platform/text/problem.js'
import type { Workspace } from '../../platform/workspace/workspace.js'

export interface DetectedLinters {
  markdownlint: boolean
  /** Prettier or dprint. */
  formatter: boolean
}

/** `workflows` is the text of them all. */
export async function detectLinters(
  workspace: Workspace,
  root: string,
  workflows: string,
): Promise<DetectedLinters> {
  const signs = [workflows]
  for (const folder of [...ancestry(root), '.github', '.github/linters']) {
    signs.push(...(await workspace.list(folder)).keys())
    for (const name of ['package.json', '.pre-commit-config.yaml']) {
      signs.push(
        (await tryOrUndefined(() => workspace.readText(joinPath(folder, name), DATA_FILE_SIZE))) ??
          '',
      )
    }
  }
  const all = signs.join('\n')
  return {
    markdownlint: /markdown-?lint|\.mdlrc|rumdl/.test(all),
    formatter: /prettier|dprint|mdformat|deno\.json/.test(all),
  }
}
