// Local images that the manifest names, and that are not there.

import { targetOf, urlsOf } from '../../core/urls.js'
import { isGenerated } from '../../model/manifest/entry.js'
import { urlsShownBy } from '../../model/page/document-image.js'
import { missingImage } from '../../model/page/local-image.js'
import { isError, type Problem, warning } from '../../platform/text/problem.js'
import type { Row } from '../render/row.js'
import type { Plan } from './plan.js'

/** Only one of a pair shows at a time, so its author may never see that the other is broken. */
export async function missingImages(plan: Plan): Promise<Problem[]> {
  return (await findMissing(plan)).map(({ problem }) => problem)
}

/** For a run that nobody watches: the plan, unless it would put a broken image on a page. */
export async function withoutBrokenImages(plan: Plan): Promise<Plan> {
  const missing = plan.changes.length > 0 ? await findMissing(plan) : []
  const errors = missing
    .filter(({ isNew }) => isNew)
    .map(({ problem }): Problem => ({ ...problem, severity: 'error' }))
  return errors.length > 0
    ? { ...plan, changes: [], problems: [...plan.problems, ...errors] }
    : plan
}

/** An image `isNew` when its zone does not show it yet. */
async function findMissing({
  rendering,
  problems,
}: Plan): Promise<Array<{ problem: Problem; isNew: boolean }>> {
  if (!rendering || problems.some(isError)) return []
  const { workspace, manifest } = rendering.project
  const missing: Array<{ problem: Problem; isNew: boolean }> = []
  const seen = new Set<Row>()
  for (const { document, filled } of rendering.documents) {
    for (const [index, row] of filled.rows.entries()) {
      const held = filled.replaced[index]?.flatMap(urlsShownBy).map(targetOf)
      if (seen.has(row) && !held) continue
      seen.add(row)
      for (const item of row.items) {
        if (item === 'break' || isGenerated(item.entry)) continue
        for (const [field, url] of urlsOf({ ...item.image, href: undefined })) {
          const message = await missingImage(url, document.name, workspace)
          if (!message) continue
          const problem = warning(
            'file/missing-image',
            message,
            manifest.locate([...item.entry.at, field]),
          )
          missing.push({ problem, isNew: held?.includes(targetOf(url)) === false })
        }
      }
    }
  }
  return missing
}
