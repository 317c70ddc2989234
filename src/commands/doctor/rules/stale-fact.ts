// A badge with a licence, a version or a toolchain typed in, that the package's file contradicts.

import { recognise } from '../../../model/catalog/recognise.js'
import type { StaticText } from '../../../model/catalog/services/shields.js'
import { templatesOf } from '../../../model/manifest/entry-templates.js'
import type { DocumentContext } from '../../../model/repository/packages.js'
import { isLicenseFile, type RepositoryFiles } from '../../../model/repository/repository-files.js'
import { DATA_FILE_SIZE } from '../../../platform/text/limits.js'
import { directoryOf, joinPath } from '../../../platform/text/paths.js'
import { quote, tryOrUndefined } from '../../../platform/text/problem.js'
import { followFile, retype, type Staleness } from '../repair/fact.js'
import type { Page, Rule } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

const FAMILIES =
  /\b(MIT|Apache|BSD|[AL]?GPL|MPL|ISC|Unlicense|CC0|EPL|Zlib)(?![a-uw-z])(?:[\s_-]*(?:license)?[\s_-]*v?(\d))?/gi
const NUMBER = /\d+(?:\.\d+)*/

export const staleFact: Rule = {
  code: 'doctor/stale-fact',
  description: 'The package’s file contradicts a typed licence, version or least toolchain.',
  remedy: 'Change the badge to what the package’s file says.',
  fixDescription: 'Puts in that value. In a manifest, the badge follows the file from then on.',
  needs: 'package-files',

  async check(image, page) {
    const stale = await findStale(image, page)
    return (
      stale &&
      `This badge says ${quote(stale.typed)}, and ${quote(stale.known.field.file)} says ${quote(stale.known.value)}. Take the value from that file.`
    )
  },

  async fix(image, page) {
    const { project, context } = page
    const [words, stale] = [typedWords(image), await findStale(image, page)]
    if (!words || !stale) return undefined
    if (!image.listed) return retype(image, words, stale, page)
    if (!project || isShownInOtherFolders(image, page)) return undefined
    return followFile(image, words, stale, page, { project, documentContext: context })
  },
}

async function findStale(image: ShownImage, page: Page): Promise<Staleness | undefined> {
  const { repositoryFiles, context } = page
  const words = image.prominent ? typedWords(image) : undefined
  const mayStateFact = /licen[cs]e|\d/i.test(`${words?.label} ${words?.message}`)
  const stale = words && mayStateFact ? await staleness(words, repositoryFiles, context) : undefined
  if (stale?.fact === 'license' && (await isInLicenseFile(stale.typed, page))) return undefined
  // A badge that links to a branch speaks of that branch, such as an older line of releases.
  return stale?.fact === 'version' && /\/tree\/\D*\d/.test(image.href ?? '') ? undefined : stale
}

/** A package's file may keep the licence that its template had, while the licence file is right. */
async function isInLicenseFile(typed: string, { workspace, context }: Page): Promise<boolean> {
  const names = [...(await workspace.list(context.directory)).keys()]
  for (const name of names.filter(isLicenseFile)) {
    const path = joinPath(context.directory, name)
    const text = (await tryOrUndefined(() => workspace.readText(path, DATA_FILE_SIZE))) ?? ''
    const title = `${name} ${text.slice(0, 300)}`.replace(/general public license/i, 'GPL')
    if (title.match(FAMILIES) && !areOtherLicenses(typed, title)) return true
  }
  return false
}

/** An entry that several packages show cannot follow the file of one. */
function isShownInOtherFolders({ listed }: ShownImage, { project, context }: Page): boolean {
  return (project?.documents ?? []).some(
    ({ name, sections }) =>
      directoryOf(name) !== context.directory &&
      sections.some(({ entries }) => entries === listed?.row.entries),
  )
}

function typedWords({ listed, urls: [url = ''] }: ShownImage): StaticText | undefined {
  const entry = listed?.entry
  if (entry && templatesOf(entry).some(([, text]) => text.includes('${'))) return undefined
  if (entry?.kind === 'badge') return { label: entry.badge.label, message: entry.badge.message }
  const found = recognise(url)
  return found?.preset === 'static' ? found : undefined
}

async function staleness(
  { label = '', message = '' }: StaticText,
  repositoryFiles: RepositoryFiles,
  documentContext: DocumentContext,
): Promise<Staleness | undefined> {
  const number = NUMBER.exec(message)?.[0] ?? ''
  if (/^licen[cs]e$/i.test(label)) {
    const known = await repositoryFiles.knownFact('license', documentContext)
    return known && areOtherLicenses(message, known.value)
      ? { fact: 'license', known, typed: message, truth: known.value }
      : undefined
  }
  // `npm` and `nuget` are also programs, whose own versions a badge may state.
  const registry = /^(pub|pypi|crates)(?:\.\w+)?$/.exec(label.toLowerCase())?.[1]
  if ((registry || /^version$/i.test(label)) && /^v?\d+(?:\.\d+)+$/.test(message)) {
    const known = await repositoryFiles.knownFact(
      'version',
      documentContext,
      registry ? [registry] : undefined,
    )
    // A pre-release is the next version, and the badge may rightly show the last one.
    const isOther =
      known && /^[\d.]+$/.test(known.value) && !`${known.value}.`.startsWith(`${number}.`)
    return isOther ? { fact: 'version', known, typed: number, truth: known.value } : undefined
  }
  const { ECOSYSTEMS } = await import('../../../model/repository/ecosystems.js')
  const among = Object.keys(ECOSYSTEMS).filter((key) =>
    ECOSYSTEMS[key]?.toolchain?.labels.test(label),
  )
  // A bare number may be the version that the project is built with, and not the least.
  const isLeast =
    /^(?:(?:>=|≥|min\.?) ?v?[\d.]+|v?[\d.]+\+)$/.test(message) ||
    (/^(?:msrv|min)/i.test(label) && message === number)
  const known = isLeast
    ? await repositoryFiles.knownFact('toolchain', documentContext, among)
    : undefined
  const syntax = known?.ecosystem.toolchain?.syntax
  const { leastVersion } = await import('../../../model/manifest/least-version.js')
  const least = known && leastVersion(known.value, syntax)
  const filter = known && leastVersion(known.value) === least ? ' | least' : ` | least(${syntax})`
  const short = (version: string): string => version.replace(/(?:\.0)+$/, '')
  const isOther = known && least && !`${short(least)}.`.startsWith(`${short(number)}.`)
  return isOther
    ? { fact: 'toolchain', known, typed: number, truth: short(least), filter }
    : undefined
}

/** Only where both are known, and have no family and edition in common. */
function areOtherLicenses(...texts: [string, string]): boolean {
  const [a = [], b = []] = texts.map((text) => [...text.toUpperCase().matchAll(FAMILIES)])
  const agree = a.some(([, family, edition]) =>
    b.some(([, other, its]) => family === other && (!edition || !its || edition === its)),
  )
  return a.length > 0 && b.length > 0 && !agree
}
