// What a new badge needs that no workflow has, with the lines to paste.

import { PRESETS } from '../../model/catalog/catalog.js'
import { drawsPreset, isFact } from '../../model/manifest/entry.js'
import type { EntryFields } from '../../model/manifest/schema.js'
import { quote } from '../../platform/text/problem.js'
import { ACTION_REFERENCE } from '../editor/project-urls.js'

export const SCHEDULE = "  schedule:\n    - cron: '17 4 * * *'"

/** Whether its value changes with no commit, so that only a schedule keeps it fresh. */
export function needsSchedule(fields: EntryFields): boolean {
  const { preset = '', mirror, contributors } = fields
  return (
    Boolean(mirror || contributors) ||
    (drawsPreset(fields) && !isFact(preset) && !isMeasured(fields))
  )
}

function isMeasured({ preset }: EntryFields): boolean {
  return preset === 'coverage' || preset === 'tests'
}

export function usesAction(workflow: string): boolean {
  return /uses: *['"]?\S*readme-assets@|^name: README assets/m.test(workflow)
}

export function workflowNeeds(entries: EntryFields[], workflows: Map<string, string>): string[] {
  const writing = [...workflows].filter(
    ([, text]) => usesAction(text) && !/mode: *['"]?check/.test(text),
  )
  const file = writing[0] ? quote(writing[0][0]) : 'a workflow that runs readme-assets'
  const has = (pattern: RegExp): boolean => writing.some(([, text]) => pattern.test(text))
  const permissions = entries.flatMap(
    (fields) =>
      (fields.preset && drawsPreset(fields) && PRESETS[fields.preset].draw?.permission) || [],
  )

  return [
    entries.some(needsSchedule) &&
      !has(/^\s*schedule:/m) &&
      `To keep it fresh, add this under \`on:\` in ${file}:\n${SCHEDULE}`,
    ...[...new Set(permissions)]
      .filter(
        (permission) =>
          !has(new RegExp(`${permission.split(':')[0]}: *(?:read|write)|permissions: *write-all`)),
      )
      .map(
        (permission) =>
          `In a private repository, add this under \`permissions:\` in ${file}:\n  ${permission}`,
      ),
    entries.some(isMeasured) &&
      !has(/^\s*(?:- )?run:/m) &&
      `To keep it fresh, add this step after the tests, in a job with \`contents: write\`:\n      - uses: ${ACTION_REFERENCE}\n        if: github.ref_name == github.event.repository.default_branch && !github.event.repository.fork`,
  ].filter((need) => typeof need === 'string')
}
