// `mode: publish` on a pull request: says what would be published, and writes nothing.

import { branchLockPath } from '../model/lock/lock-file.js'
import type { Collected } from '../model/reports/collected.js'
import { type FigureRecord, parseRecord } from '../model/reports/record.js'
import { EMPTY_PLAN } from '../pipeline/compare/plan.js'
import type { Outcome } from '../pipeline/deliver/delivery.js'
import { BadgesBranches } from '../pipeline/open/badges-branches.js'
import { openForImages } from '../pipeline/open/for-images.js'
import { localWorkspace } from '../pipeline/open/local.js'
import type { Project } from '../pipeline/open/project.js'
import { readReports } from '../pipeline/refresh/reports/read.js'
import type { ReportLog } from '../pipeline/refresh/sources.js'
import { shortName } from '../pipeline/refresh/value.js'
import { changeText } from '../pipeline/render/figure-text.js'
import { belowMinimum, type WantedPage, wantedPages } from '../pipeline/render/wanted-pages.js'
import { DATA_FILE_SIZE } from '../platform/text/limits.js'
import { messageOf, type Problem, ProblemError, quote, warning } from '../platform/text/problem.js'
import { connect } from './publish.js'
import type { Run } from './run.js'

export async function previewFigures(run: Run, collected: Collected): Promise<Outcome> {
  const project = await openForImages(localWorkspace(run.checkout), run.request)
  const { manifest, workspace, request } = project
  const job = { workspace, root: request.root, collected }
  const problems: Problem[] = [...project.problems]
  const [figures, readings]: [string[], ReportLog[]] = [[], []]
  const pages = wantedPages(project)
  const base = await publishedFigures(run, project, pages).catch((thrown: unknown) => {
    problems.push(
      warning(
        'value/kept',
        `Cannot read the published figures to compare with: ${messageOf(thrown)}`,
      ),
    )
  })

  for (const page of pages) {
    const { name, kind } = page
    const found = await readReports(manifest.values.get(name) ?? {}, job, job, undefined).catch(
      (thrown: unknown) => {
        if (!(thrown instanceof ProblemError)) throw thrown
        return { lines: thrown.problems.map(({ message }) => `${message}.`) }
      },
    )
    const figure = found && 'reports' in found ? found.reports : undefined
    if (!figure) {
      const { required } = run.inputs
      const why =
        found && 'lines' in found && found.lines.length > 0
          ? found.lines.join(' ')
          : `The tests wrote no ${kind} report.`
      const message = `There is no figure for ${quote(shortName(name))}. ${why}`
      const isExpected =
        collected.isComplete && (required.length === 0 || required.includes(shortName(name)))
      if (isExpected)
        problems.push(warning('value/awaited', message, manifest.locate(page.entry.at)))
      else readings.push({ name, title: message, lines: [] })
      continue
    }
    figures.push(changeText(page, figure.details, base?.records.get(page), base?.branch))
    readings.push({
      name,
      title: `Reports read for ${quote(shortName(name))}:`,
      lines: figure.lines,
    })
    if (collected.isComplete) problems.push(...belowMinimum(page, figure.value, manifest))
  }
  const doubt =
    collected.isComplete || figures.length === 0
      ? []
      : ['Not every leg of the tests ended well, so these figures may be incomplete.']
  return {
    operation: 'none',
    plan: { ...EMPTY_PLAN, readings },
    problems,
    hasReport: true,
    figures: [...doubt, ...figures],
  }
}

/** A token that can only read is enough. */
async function publishedFigures(
  run: Run,
  { manifest, lockFile }: Project,
  pages: WantedPage[],
): Promise<{ branch: string; records: Map<WantedPage, FigureRecord | undefined> }> {
  const { api } = await connect(run, 'commit')
  const branches = new BadgesBranches(api, run.checkout)
  const { tip } = await branches.read(manifest.options.outputBranch ?? '', branchLockPath(lockFile))
  const records = new Map<WantedPage, FigureRecord | undefined>()
  for (const page of pages)
    records.set(
      page,
      parseRecord(await tip?.workspace.readText(`${page.stem}.json`, DATA_FILE_SIZE)),
    )
  return { branch: await api.defaultBranch(), records }
}
