// The presets that `add` offers: those that suit the repository, and that no badge shows yet.

import { splitUrl } from '../../core/urls.js'
import type { PresetName } from '../../model/catalog/catalog.js'
import { drawsPreset } from '../../model/manifest/entry.js'
import { Repository } from '../../model/repository/repository.js'
import type { Request } from '../../pipeline/open/project.js'
import { isError, ProblemError } from '../../platform/text/problem.js'
import type { Workspace } from '../../platform/workspace/workspace.js'
import { openPages } from '../doctor/open.js'
import type { ShownImage } from '../doctor/shown-images.js'
import { suitablePresets } from './proposals.js'

/** Badges that show what a preset would, though that preset would not write their URLs. */
const SHOWN_BY: ReadonlyArray<[PresetName, RegExp]> = [
  ['coverage', /codecov|coveralls|coverage/i],
  ['codecov', /codecov/i],
  ['go-reference', /godoc|pkg\.go\.dev/i],
  ['license', /licen[cs]e/i],
]

export async function offeredPresets(
  workspace: Workspace,
  request: Request,
): Promise<PresetName[]> {
  const { pages, problems } = await openPages(workspace, request, { mayLackReadme: true })
  const [page] = pages
  if (page?.project?.manifest.problems.some(isError) || (!page && problems.some(isError)))
    throw new ProblemError(problems)
  const taken = pages.flatMap(({ images }) =>
    images.filter(({ prominent }) => prominent).flatMap(presetsShownBy),
  )
  const repository = page?.repository ?? new Repository(workspace, request)
  const suitable = await suitablePresets({ repository }, { directory: request.root })
  return suitable.filter((name) => !taken.includes(name))
}

function presetsShownBy({ src, href = '', badge, listed }: ShownImage): PresetName[] {
  const entry = listed?.entry.kind === 'preset' ? listed.entry : undefined
  if (entry?.repository) return []
  if (entry && drawsPreset(entry)) return [entry.preset]
  const own = entry?.preset ?? badge.preset ?? []
  return [
    own,
    ...SHOWN_BY.flatMap(([name, sign]) => (sign.test(`${splitUrl(src)[0]} ${href}`) ? name : [])),
  ].flat()
}
