// Gathers one leg's reports in the job that wrote them, and reads a source from the legs that arrived.

import picomatch from 'picomatch'
import { filesOf, type Source } from '../../../model/manifest/source-schema.js'
import type { Collected, Leg } from '../../../model/reports/collected.js'
import { ARTIFACT_PREFIX, DOWNLOADS } from '../../../model/reports/downloads.js'
import { REPORT_KINDS, type ReportKind } from '../../../model/reports/formats.js'
import type { FoundReport } from '../../../model/reports/found-report.js'
import { giveUp } from '../../../model/reports/report.js'
import { isWithin, joinPath } from '../../../platform/text/paths.js'
import { ProblemError } from '../../../platform/text/problem.js'
import { inProject } from '../../../platform/workspace/workspace.js'
import type { Folder } from '../sources.js'
import type { Reading } from './load.js'
import { foreignFiles, pick, readFiles, reportFiles, sliceOf } from './usual.js'

/** `around` is the runner's workspace, where the checkout has a path of its own in it. */
export async function gatherLeg(
  folder: Folder,
  around?: Folder,
): Promise<Pick<Leg, 'reports' | 'notes'>> {
  const leg: Pick<Leg, 'reports' | 'notes'> = { reports: [], notes: [] }
  for (const kind of REPORT_KINDS) {
    try {
      const reports: FoundReport[] = []
      for (const place of around ? [folder, around] : [folder]) {
        const found = await readFiles(await reportFiles(kind, place), kind, place, folder.workspace)
        reports.push(...found.reports)
        for (const text of pick({ ...found, reports: ofOneJob(found.reports) }, place.root).gaps)
          leg.notes.push({ kind, level: 'gap', text })
      }
      for (const text of await foreignFiles(kind, folder, folder.root, reports))
        leg.notes.push({ kind, level: 'gap', text })
      leg.reports.push(...ofOneJob(reports))
    } catch (thrown) {
      if (!(thrown instanceof ProblemError)) throw thrown
      leg.notes.push({
        kind,
        level: 'fault',
        text: (thrown.problems[0]?.message ?? '').slice(0, 2000),
      })
    }
  }
  return leg
}

/** One job wrote them all, so none is out of date, and two runs on the same code are merged. */
function ofOneJob(reports: FoundReport[]): FoundReport[] {
  return reports.map((each) => ({
    ...each,
    holds: each.holds ?? 'numbered',
    modifiedAt: undefined,
    report: { ...each.report, writtenAt: undefined },
  }))
}

export function readLegs(source: Source, { legs, isComplete }: Collected, root: string): Reading {
  const globs = filesOf(source).map((file) => inProject(root, file))
  const isNamed = globs.length > 0 ? picomatch(globs, { dot: true }) : undefined
  const isOfKind = (kind: ReportKind): boolean => (source.report ?? kind) === kind
  const notes = latestOf(legs).flatMap(([, leg]) => leg.notes.filter(({ kind }) => isOfKind(kind)))
  const fault = notes.find(({ level }) => level === 'fault')
  if (fault) giveUp(fault.text)

  const all = latestOf(legs).flatMap(([artifact, leg]) =>
    leg.reports
      .filter(({ name, report }) => isOfKind(report.kind) && (isNamed?.(name) ?? true))
      .map((each) => ({ ...each, artifact, path: joinPath(DOWNLOADS, artifact, each.name) })),
  )
  const within = (scope: string): Reading =>
    pick(
      {
        reports: all.filter(({ home }) => isNamed || isWithin(scope, home)),
        leftOut: new Map(),
        unread: [],
      },
      root,
    )
  const scope = inProject(root, source.package ?? '')
  const own = within(scope)
  const reading = own.taken.length > 0 || scope === root ? own : sliceOf(within(root), scope)
  const gaps = isNamed ? [] : [...new Set(notes.map(({ text }) => text))]
  return { ...reading, gaps, hasAllLegs: isComplete }
}

/** Each leg by a name of its own. A leg that was run again leaves its first artifact behind. */
function latestOf(legs: Leg[]): Array<[name: string, leg: Leg]> {
  const latest = legs.filter(
    (leg) => !legs.some(({ key, attempt }) => key === leg.key && attempt > leg.attempt),
  )
  return latest.map((leg, index) => {
    const twins = latest.slice(0, index).filter(({ key }) => key === leg.key).length
    return [`${ARTIFACT_PREFIX}${leg.key}${twins > 0 ? `-${twins + 1}` : ''}`, leg]
  })
}
