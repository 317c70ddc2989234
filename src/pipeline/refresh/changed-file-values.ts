// Committed files that have moved on since their values were recorded.

import { lockedValue } from '../../model/lock/lock.js'
import { filesOf, isCommittedFile } from '../../model/manifest/source-schema.js'
import { quote, tryOrUndefined } from '../../platform/text/problem.js'
import type { Project } from '../open/project.js'
import { isVisibleChange } from '../render/visible-change.js'
import { readFileSource } from './files.js'

/** A line for each value that the next update will change. It never fails a check. */
export async function changedFileValues(project: Project): Promise<string[]> {
  const { manifest, lockFile, workspace, request } = project
  const notes: string[] = []
  for (const [name, source] of manifest.values) {
    const last = lockedValue(lockFile.lock, manifest, name)
    if (last === undefined || !isCommittedFile(source)) continue
    const read = await tryOrUndefined(() =>
      readFileSource(source, { workspace, root: request.root }, {}),
    )
    const value = read && 'value' in read && read.value.trim()
    if (!value || value === last || !isVisibleChange(project, lockFile.lock, name, value)) continue
    notes.push(
      `Note: ${quote(filesOf(source).join())} now gives ${quote(value)} for ${quote(name)}, not ${quote(last)}. The next update changes the badge.`,
    )
  }
  return notes
}
