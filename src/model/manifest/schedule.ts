// Tells whether a project's badges need a scheduled run.

import { type Entry, isFetched } from './entry.js'
import type { Source } from './source-schema.js'

/** Whether any of these can change with no commit, so that only a schedule keeps it fresh. */
export function needsSchedule(entries: readonly Entry[], sources: Iterable<Source>): boolean {
  return entries.some(isFetched) || [...sources].some(({ github, url }) => github ?? url)
}
