// The doctor's findings, as warnings that never fail the run.

import { diagnose } from '../commands/doctor/doctor.js'
import { Origin, type OriginSources } from '../commands/doctor/evidence/origin.js'
import { grouped } from '../commands/doctor/finding.js'
import { parseIgnored, withoutIgnored } from '../commands/doctor/ignore.js'
import { renderedPages, type Scope } from '../commands/doctor/open.js'
import type { Page, Rule } from '../commands/doctor/rule.js'
import { RULES } from '../commands/doctor/rules.js'
import { isStale } from '../model/lock/lock.js'
import { mayBeBadge } from '../model/page/classify.js'
import type { Plan } from '../pipeline/compare/plan.js'
import { RequestFailure } from '../platform/network/failure.js'
import { isError, type Problem } from '../platform/text/problem.js'
import { isOtherRepository } from './route.js'
import type { Run } from './run.js'

/** Those of an update or a check. Errors come first, and alone. */
export async function findingsOf({ rendering, problems }: Plan, run: Run): Promise<Problem[]> {
  if (!rendering || problems.some((problem) => isError(problem) || isStale(problem))) return []
  const scope = scopeOf(run)
  const rules = RULES.filter(({ needs }) => (needs ? needs === 'network' : run.inputs.doctor))
  return warningsOn(() => renderedPages(rendering, scope), rules, run)
}

export function scopeOf(
  run: Run,
  more: OriginSources = {},
): Required<Omit<Scope, 'all' | 'inZones'>> {
  const { inputs, event, checkout, request } = run
  const isOther = isOtherRepository(inputs, event)
  const own = isOther ? {} : { checkout, isPrivate: event.isPrivate }
  return {
    origin: new Origin({ ...own, server: request.environment.server, ...more }),
    ignored: parseIgnored(inputs.ignore),
    mayLackReadme: isOther,
  }
}

export async function warningsOn(
  open: () => Promise<Page[]>,
  rules: readonly Rule[],
  { inputs }: Run,
): Promise<Problem[]> {
  try {
    const pages = await open()
    const probes = inputs.checkUrls ? await probeBadges(pages, inputs.privateHosts) : undefined
    const findings = await diagnose(
      pages.map((page) => ({ ...page, probes })),
      withoutIgnored(rules, parseIgnored(inputs.ignore)),
    )
    return grouped(findings.map(({ problem }) => ({ ...problem, severity: 'warning' })))
  } catch (thrown) {
    // The work is done by now, and must not be reported as failed for want of advice.
    if (thrown instanceof RequestFailure) return []
    throw thrown
  }
}

async function probeBadges(pages: Page[], privateHosts: boolean): Promise<Page['probes']> {
  const { probeImages } = await import('../commands/doctor/probes.js')
  const images = pages.flatMap((page) => page.images)
  return probeImages(
    images.filter(({ written }) => !written || mayBeBadge(written)),
    privateHosts,
  )
}
