// The badge that takes the place of one whose CI service or workflow route has gone.

import { encodeComponent, splitUrl } from '../../../core/urls.js'
import { PRESETS } from '../../../model/catalog/catalog.js'
import { ciServiceOf } from '../../../model/catalog/lookup.js'
import { retirement } from '../../../model/catalog/retired/retirement.js'
import { type CiService, type Preset, SHIELDS_URL } from '../../../model/catalog/service.js'
import { circleciService } from '../../../model/catalog/services/circleci.js'
import { isShieldsUrl } from '../../../model/catalog/services/shields.js'
import { branchIn } from '../../../model/catalog/url-parts.js'
import { workflowInLink } from '../../../model/catalog/workflow-urls.js'
import { fillUrl } from '../../../model/catalog/write.js'
import { buildsOrTests, ciCandidates, ciWorkflow } from '../../../model/repository/ci-workflow.js'
import { type Repository, slugOf } from '../../../model/repository/repository.js'
import { quote } from '../../../platform/text/problem.js'
import type { BadgeChange, Page, Remedy } from '../rule.js'
import type { ShownImage } from '../shown-images.js'
import { rowShowsOneOf } from './row.js'
import { subjectOf } from './subject.js'

const OLD_SERVICE = /travis|circle|appveyor|azure|cirrus|codeship|wercker|lgtm/i
const TURNED_OFF = /\.(?:bak|old|disabled?|off)$/i

export async function isSetUp({ files }: CiService, { workspace }: Page): Promise<boolean> {
  const names = [...(await workspace.list('')).keys()]
  return names.some((name) => files.test(name) && !TURNED_OFF.test(name))
}

/** Nothing when the repository shows no sign of any CI. */
export async function currentCi(image: ShownImage, page: Page): Promise<Remedy | undefined> {
  const { workflows } = page.repositoryFiles
  const all = await workflows.all()
  const ci = ciWorkflow(all)
  if (ci && buildsOrTests(ci)) return workflowBadge(image, page, ci.file)
  const candidates = ciCandidates(all)
    .filter(buildsOrTests)
    .map(({ file }) => file)
  if (await rowShowsOneOf(candidates, image, page)) return { badge: 'remove' }
  if (candidates.length > 0) {
    return {
      advice: `Use the badge of the workflow that is your CI: ${candidates.map(quote).join(' or ')}. Its URL is \`https://github.com/OWNER/NAME/actions/workflows/FILE/badge.svg\`.`,
    }
  }
  return (await isSetUp(circleciService.ci, page))
    ? badgeOf(PRESETS.circleci, image, page)
    : undefined
}

export function workflowBadge(image: ShownImage, page: Page, file: string): Promise<Remedy> {
  return badgeOf(PRESETS.workflow, image, page, file)
}

/** From shields.io with the same look, if the old badge was. Otherwise the service's own. */
async function badgeOf(
  preset: Preset,
  image: ShownImage,
  page: Page,
  name?: string,
): Promise<Remedy> {
  const { home } = await subjectOf(image, page)
  if (!home) return { advice: 'Use the badge of your current CI.' }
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
  const workflow = workflowInLink(href)?.name.replaceAll('+', ' ')
  if (workflow) return (await repositoryFiles.workflows.named(workflow)).length === 0
  return Boolean(retirement(href) ?? ciServiceOf(href, 'pages'))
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
