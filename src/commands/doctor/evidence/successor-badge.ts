// Writes the badge of one service in the place of another's, with the same branch and look.

import { encodeComponent, splitUrl } from '../../../core/urls.js'
import { ciServiceOf, coverageServiceOf } from '../../../model/catalog/lookup.js'
import { retirement } from '../../../model/catalog/retired/retirement.js'
import { type Preset, SHIELDS_URL } from '../../../model/catalog/service.js'
import { isShieldsUrl } from '../../../model/catalog/services/shields.js'
import { branchIn } from '../../../model/catalog/url-parts.js'
import { workflowInLink } from '../../../model/catalog/workflow-urls.js'
import { fillUrl } from '../../../model/catalog/write.js'
import { type Repository, slugOf } from '../../../model/repository/repository.js'
import type { BadgeChange, Page, Remedy } from '../rule.js'
import type { ShownImage } from '../shown-images.js'
import { subjectOf } from './subject.js'

const OLD_SERVICE = /travis|circle|appveyor|azure|cirrus|codeship|wercker|lgtm|codecov|coveralls/i

/** From shields.io with the same look, if the old badge was. Otherwise the service's own. */
export async function successorBadge(
  preset: Preset,
  image: ShownImage,
  page: Page,
  name?: string,
): Promise<Remedy> {
  const { home } = await subjectOf(image, page)
  if (!home) return { advice: 'Use the badge of the service that you use now.' }
  const { src, href } = image
  const fields = {
    repo: slugOf(home),
    url: home.url,
    name,
    branch: await branchFor(src, home, page),
  }
  const fill = (template: Preset['href']): string => fillUrl(template ?? '', preset, fields)

  const badge: BadgeChange = {
    src: isShieldsUrl(src)
      ? withLookOf(src, `${SHIELDS_URL}/${fill(preset.shields)}`, preset)
      : fill(preset.native),
  }
  if (href && (await isDeadEnd(href, page))) badge.href = fill(preset.href)
  return { badge }
}

/** `master` often means no more than the default branch, which may have another name by now. */
async function branchFor(
  src: string,
  home: Repository,
  { origin }: Page,
): Promise<string | undefined> {
  const branch = branchIn(src)?.value
  if (branch !== 'master' || (await origin.hasBranch(home, branch))) return branch
  return (await origin.defaultBranch(home)) ?? branch
}

async function isDeadEnd(href: string, { repositoryFiles }: Page): Promise<boolean> {
  const workflow = workflowInLink(href)?.name
  if (workflow) return (await repositoryFiles.workflows.named(workflow)).length === 0
  return Boolean(retirement(href) ?? ciServiceOf(href, 'pages') ?? coverageServiceOf(href))
}

/** The old parameters stay as they were typed, but for those that speak of the old service. */
function withLookOf(old: string, url: string, { logo }: Preset): string {
  const [path, own] = splitUrl(url)
  const [query = '', fragment] = splitUrl(old)[1].replace(/^\?/, '').split('#')
  const kept = query.split('&').flatMap((pair) => {
    if (/^branch=/.test(pair)) return own ? own.slice(1) : []
    if (/^(?:token=|$)/.test(pair)) return []
    if (!/^(?:logo|label)=/.test(pair) || !OLD_SERVICE.test(pair)) return pair
    return pair.startsWith('logo') && logo ? `logo=${encodeComponent(logo)}` : []
  })
  const pairs = own && !kept.includes(own.slice(1)) ? [own.slice(1), ...kept] : kept
  return path + (pairs.length > 0 ? `?${pairs.join('&')}` : '') + (fragment ? `#${fragment}` : '')
}
