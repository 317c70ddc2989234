// Gives each zone the section that its marker asks for.

import type { Manifest, Section } from '../../model/manifest/manifest.js'
import { sectionFor, type ZoneSection } from '../../model/manifest/parameters.js'
import type { Zone, Zoned } from '../../model/page/zones.js'
import { memoized } from '../../platform/text/memoize.js'
import { collectingSync, isError, quote, warning } from '../../platform/text/problem.js'
import { type Scope, scopeKey } from './scope.js'

/** A document that is ready to be rendered. */
export interface Sectioned extends Zoned {
  scope: Scope
  /** One for each zone. Zones with the same parameters share one. */
  sections: ZoneSection[]
}

const NO_SECTION: ZoneSection = {
  options: {},
  entries: [],
  markerStyle: undefined,
  lists: [],
  unknown: [],
}

export type SectionReader = <Text extends Zoned>(document: Text, scope: Scope) => Text & Sectioned

/** A marker that cannot be followed adds to its document's problems. */
export function sectionReader(manifest: Manifest): SectionReader {
  const known = new Map<string, ZoneSection>()
  // An entry with an error would only fail again, in other words.
  const isSound = !manifest.problems.some(isError)

  function sectionOf({ parameters, placement: { oneTheme } }: Zone): ZoneSection {
    const section = memoized(known, JSON.stringify([parameters, oneTheme]), () => {
      const { options, ...rest } = sectionFor(manifest, parameters)
      const theming =
        options.theming ?? (oneTheme || options.format === 'markdown' ? 'none' : 'own')
      return { ...rest, options: { ...options, theming } }
    })
    return isSound ? section : NO_SECTION
  }

  return (document, scope) => {
    const problems = [...document.problems]
    const sections = document.zones.map(
      (zone) =>
        collectingSync(
          problems,
          () => sectionOf(zone),
          () => document.locate(zone.outer.start),
        ) ?? NO_SECTION,
    )
    for (const [index, { outer }] of document.zones.entries()) {
      for (const name of sections[index]?.unknown ?? []) {
        const message = `This zone has no entry ${quote(name)} to omit. Use its preset, its id or its alt text, or take the name out.`
        problems.push(warning('zone/invalid-parameter', message, document.locate(outer.start)))
      }
    }
    return { ...document, scope, sections, problems }
  }
}

/** Each section that the documents show, once for each scope that would show it differently. */
export function shownSections(
  documents: readonly Sectioned[],
): Array<{ section: ZoneSection; scope: Scope }> {
  const seen = new Map<ZoneSection, Set<string>>()
  return documents.flatMap(({ sections, scope }) =>
    [...new Set(sections)].flatMap((section) => {
      const [keys, key] = [memoized(seen, section, () => new Set()), scopeKey(scope)]
      if (keys.has(key)) return []
      keys.add(key)
      return { section, scope }
    }),
  )
}

export function showsSection({ sections }: Sectioned, { entries }: Section): boolean {
  return sections.some((section) =>
    [section, ...section.lists].some((each) => each.entries === entries),
  )
}
