// Local images that the manifest names, and that are not there.

import { urlsOf } from '../../core/urls.js'
import { isGenerated } from '../../model/manifest/entry.js'
import { missingImage } from '../../model/page/local-image.js'
import { isError, type Problem, warning } from '../../platform/text/problem.js'
import type { Row } from '../render/row.js'
import type { Plan } from './plan.js'

/** Only one of a pair shows at a time, so its author may never see that the other is broken. */
export async function missingImages({ rendering, problems: found }: Plan): Promise<Problem[]> {
  if (!rendering || found.some(isError)) return []
  const { workspace, manifest } = rendering.project
  const problems: Problem[] = []
  const seen = new Set<Row>()
  for (const { document, filled } of rendering.documents) {
    const rows = filled.rows.filter((row) => !seen.has(row) && seen.add(row))
    for (const item of rows.flatMap(({ items }) => items)) {
      if (item === 'break' || isGenerated(item.entry)) continue
      for (const [field, url] of urlsOf(item.image).filter(([each]) => each !== 'href')) {
        const message = await missingImage(url, document.name, workspace)
        if (message)
          problems.push(
            warning('file/missing-image', message, manifest.locate([...item.entry.at, field])),
          )
      }
    }
  }
  return problems
}
