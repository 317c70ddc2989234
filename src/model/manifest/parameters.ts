// The section that a marker names, with the marker's options on top.

import { error, fail, type Problem, ProblemError, quote } from '../../platform/text/problem.js'
import { foldKey, nearest, suggest } from '../../platform/text/suggest.js'
import { type Manifest, type Section, TOP_LEVEL_ONLY } from './manifest.js'
import { optionsSchema } from './schema.js'
import { validate } from './validate.js'

export interface ZoneSection extends Section {
  /** A `style` that the marker itself sets. */
  markerStyle: string | undefined
}

/**
 * The section that a marker asks for, with the marker's other parameters on top of its options.
 * Throws a `ProblemError` with no place.
 */
export function sectionFor(manifest: Manifest, parameters: Array<[string, string]>): ZoneSection {
  const names = parameters.map(([name]) => foldKey(name))
  const repeated = parameters.find(([name], index) => names.indexOf(foldKey(name)) !== index)
  if (repeated) fail('zone/invalid-parameter', `${quote(repeated[0])} is given twice. Remove one.`)

  const others = parameters.filter(([name]) => foldKey(name) !== 'section')
  // Most markers set no option, and are spared building the schema.
  const { data, faults = [] } =
    others.length > 0 ? validate(optionsSchema, Object.fromEntries(others)) : {}
  if (faults.length > 0) {
    throw new ProblemError(
      faults.map(({ path, message }) => parameterProblem(String(path[0]), message)),
    )
  }
  if (data?.outputBranch) fail('zone/invalid-parameter', TOP_LEVEL_ONLY)
  const section = findSection(manifest, parameters[names.indexOf('section')]?.[1] ?? '')
  return { ...section, options: { ...section.options, ...data }, markerStyle: data?.style }
}

function parameterProblem(name: string, message: string): Problem {
  const misspelt = message.startsWith('Unknown') && nearest(name, ['section'])
  const text = misspelt ? `Unknown key ${quote(name)}. Did you mean \`section\`?` : message
  return error('zone/invalid-parameter', text)
}

function findSection({ sections, problems }: Manifest, name: string): Section {
  const names = [...sections.keys()].filter(Boolean)
  const inAnyCase = names.find((known) => known.toLowerCase() === name.toLowerCase())
  const section = sections.get(name) ?? sections.get(inAnyCase ?? name)
  if (section) return section
  if (name !== '') {
    fail('zone/unknown-section', `Unknown section ${quote(name)}. ${suggest(name, names)}`)
  }
  // The list may only have been dropped for an error of its own.
  if (problems.length > 0) return { options: {}, entries: [] }
  fail(
    'zone/unknown-section',
    'The manifest has no `assets` for this zone. Add that list, or name a section with `section=NAME`.',
  )
}
