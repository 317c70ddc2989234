// `doctor --fix`: fixes what can be told from the repository alone, so never an outage.

import type { Document } from '../../pipeline/open/documents.js'
import type { Project, Request } from '../../pipeline/open/project.js'
import { contextOf } from '../../pipeline/open/scope.js'
import { directoryOf } from '../../platform/text/paths.js'
import { isError } from '../../platform/text/problem.js'
import type { PendingEdits } from '../editor/pending-edits.js'
import { type Diagnosis, diagnose } from './doctor.js'
import type { Finding } from './finding.js'
import { fixFor } from './fixes.js'
import { type Examination, openExamination } from './open.js'
import { registryFindings } from './registries.js'
import { staleFacts } from './stale-facts.js'

/** The offline findings, and those that take the package's own files. */
export async function diagnoseFully(examination: Examination): Promise<Diagnosis[]> {
  const pages = await diagnose(examination, examination.pages)
  for (const page of pages) {
    page.findings.push(
      ...(await staleFacts(examination, page)),
      ...(await registryFindings(examination, page)),
    )
  }
  return pages
}

/** Says what it did. */
export async function fixFindings(pendingEdits: PendingEdits, request: Request): Promise<string[]> {
  const done: string[] = []
  for (;;) {
    const examination = await openExamination(pendingEdits.workspace, request)
    const { project } = examination
    if (!project || examination.problems.some(isError)) return done
    const round = await fixSome(pendingEdits, project, await diagnoseFully(examination))
    if (round.length === 0) return done
    done.push(...round)
  }
}

/** Stops after a fix that moves entries, or that bears on the others. */
async function fixSome(
  pendingEdits: PendingEdits,
  project: Project,
  pages: Diagnosis[],
): Promise<string[]> {
  const done: string[] = []
  const isAlt = ({ problem }: Finding): boolean => problem.code === 'doctor/missing-alt'
  const all = pages.flatMap(({ document, findings }) =>
    findings.map((finding) => ({ document, finding })),
  )
  for (const { document, finding } of all.sort(
    (a, b) => Number(isAlt(a.finding)) - Number(isAlt(b.finding)),
  )) {
    if (finding.problem.code === 'doctor/stale-fact' && isInOtherFolders(finding, document, pages))
      continue
    const fix = finding.fix ?? (await fixFor(finding, project, contextOf(document, document.name)))
    if (!fix || !(await pendingEdits.edit(project, fix.edits))) continue
    done.push(fix.says)
    if (!isAlt(finding)) break
  }
  return done
}

/** An entry that several packages show cannot be tied to the file of one. */
function isInOtherFolders({ shown }: Finding, { name }: Document, pages: Diagnosis[]): boolean {
  return pages.some(
    ({ document, images }) =>
      directoryOf(document.name) !== directoryOf(name) &&
      images.some(({ listed }) => listed?.entry === shown?.listed?.entry),
  )
}
