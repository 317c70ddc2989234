// Vercel builds every branch, heeds no skip marker, and reads its opt-out from the branch that was pushed.

import type { Snapshot } from '../../platform/github/snapshot.js'
import { valueAt } from '../../platform/text/data-text.js'
import { utf8 } from '../../platform/text/encoding.js'
import { directoryOf, joinPath } from '../../platform/text/paths.js'
import { tryOrUndefined } from '../../platform/text/problem.js'
import { listFiles } from '../../platform/workspace/list.js'
import type { Project } from '../open/project.js'
import { fileChange, type PlannedChange } from './plan.js'

const SIGNS = ['', '*/', '{apps,packages}/*/'].map(
  (folder) => `${folder}{vercel.json,vercel.ts,.vercelignore}`,
)
const OPT_OUT = `${JSON.stringify({ git: { deploymentEnabled: false } }, undefined, 2)}\n`

/** The files that a badges branch lacks: one in each folder that Vercel deploys. */
export async function vercelOptOuts(
  { workspace, repository }: Project,
  tip: Snapshot | undefined,
): Promise<PlannedChange[]> {
  const folders = (await listFiles(workspace, '', SIGNS)).map(({ name }) => directoryOf(name))
  const { data } = (await tryOrUndefined(() => repository.nearestPackage(''))) ?? {}
  const dependencies = ['dependencies', 'devDependencies'].flatMap((key) =>
    Object.keys(valueAt(data, [key]) ?? {}),
  )
  if (dependencies.some((name) => /^vercel$|^@vercel\/(?!ncc$|nft$)/.test(name))) folders.push('')

  const changes: PlannedChange[] = []
  for (const path of new Set(folders.map((folder) => joinPath(folder, 'vercel.json')))) {
    if (!(await tip?.entry(path))) changes.push(fileChange(path, undefined, utf8(OPT_OUT)))
  }
  return changes
}
