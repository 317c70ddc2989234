// The values that the `require` input says a job must supply.

import type { Manifest } from '../../model/manifest/manifest.js'
import type { Source } from '../../model/manifest/source-schema.js'
import { error, type Problem, quote } from '../../platform/text/problem.js'
import { suggest } from '../../platform/text/suggest.js'
import type { Refreshed } from './sources.js'
import { shortName, valueLabel } from './value.js'

export function checkRequired(required: readonly string[], { values }: Manifest): Problem[] {
  const known = [...new Set([...values.keys()].map(shortName))]
  return required
    .filter((name) => !known.includes(name) && !values.has(name))
    .map((name) =>
      error(
        'value/unknown',
        `\`require\` names ${quote(name)}, and the manifest has no such value or drawn preset. ${suggest(name, known)}`,
      ),
    )
}

/**
 * A runner may write no coverage once a test has failed, and the failure must still be shown. So a job
 * that brings some of what it must fails only after that has landed.
 */
export function noteUnsupplied(
  required: readonly string[],
  values: Array<[string, Source]>,
  manifest: Manifest,
  result: Refreshed,
): void {
  const wanted = values.filter(
    ([name]) => required.includes(name) || required.includes(shortName(name)),
  )
  const lacking = wanted.filter(([name]) => !result.supplied.has(name))
  const errors = lacking.map(([name, source]) =>
    error(
      'value/required',
      `This job must supply ${valueLabel(name, source)}, and did not. ${remedyFor(source)}`,
      manifest.locate(['values', name], 'key'),
    ),
  )
  const list = lacking.length === wanted.length ? result.problems : result.lateErrors
  list.push(...errors)
}

function remedyFor({ input, report, file }: Source): string {
  if (input) return 'Pass it in the `values` input.'
  return (report ?? file)
    ? 'Check that the tests write the report, and that the upload step’s `path` has it.'
    : 'The message beside this says why.'
}
