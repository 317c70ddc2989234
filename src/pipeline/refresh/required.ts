// The values that the `require` input says a job must supply.

import { lockedValue } from '../../model/lock/lock.js'
import type { Manifest } from '../../model/manifest/manifest.js'
import type { Source } from '../../model/manifest/source-schema.js'
import type { Collected } from '../../model/reports/collected.js'
import { error, type Problem, quote, warning } from '../../platform/text/problem.js'
import { suggest } from '../../platform/text/suggest.js'
import type { Refreshed, Sources } from './sources.js'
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
  { required = [], collected }: Sources,
  values: Array<[string, Source]>,
  manifest: Manifest,
  result: Refreshed,
): void {
  const wanted = values.filter(
    ([name]) => required.includes(name) || required.includes(shortName(name)),
  )
  const lacking = wanted.filter(([name]) => !result.supplied.has(name))
  if (collected) {
    for (const [name, source] of lacking) noteUncollected(name, source, collected, manifest, result)
    return
  }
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

/** Only a figure that tests which passed no longer write will not come back by itself. */
function noteUncollected(
  name: string,
  source: Source,
  { legs, isComplete }: Collected,
  manifest: Manifest,
  result: Refreshed,
): void {
  if (!isComplete || lockedValue(result.lock, manifest, name) === undefined) return
  const [label, place] = [valueLabel(name, source), manifest.locate(['values', name], 'key')]
  if (legs.length === 0) {
    const message = `No reports arrived, so ${label} stays as it is. Look at the test job’s upload step: the account’s storage may be full.`
    result.problems.push(warning('value/kept', message, place))
    return
  }
  const message = `The tests passed and gave no figure for ${label}, so it stays as it is. Have them write the report again, or remove the badge and its line under \`require\`.`
  result.lateErrors.push(error('value/required', message, place))
}

function remedyFor({ input, report, file }: Source): string {
  if (input) return 'Pass it in the `values` input.'
  return (report ?? file)
    ? 'Check that the tests write the report, and that it reaches this job.'
    : 'The message beside this says why.'
}
