// The findings that take no request.

import { PRESETS } from '../../model/catalog/catalog.js'
import {
  type Retirement,
  repositoryNamed,
  retirement,
  withoutScheme,
} from '../../model/catalog/lookup.js'
import { SHIELDS_URL } from '../../model/catalog/service.js'
import { isWorkflowFile, workflowNamed } from '../../model/catalog/services/github.js'
import { isShieldsUrl } from '../../model/catalog/services/shields.js'
import { fillUrl } from '../../model/catalog/write.js'
import { missingImage } from '../../model/page/local-image.js'
import { type Repository, slugOf } from '../../model/repository/repository.js'
import type { Workflows } from '../../model/repository/workflows.js'
import { nameOf } from '../../platform/text/paths.js'
import { error, quote } from '../../platform/text/problem.js'
import { exactly, suggest } from '../../platform/text/suggest.js'
import type { Workspace } from '../../platform/workspace/workspace.js'
import type { Finding } from './finding.js'
import type { ShownImage } from './shown-images.js'

export interface ExaminedDocument {
  workspace: Workspace
  workflows: Workflows
  /** The document's path. */
  name: string
  repository(): Promise<Repository | undefined>
}

type Verdict = [code: string, message: string]

/** All that can be told without a request. A badge gets at most one finding for its URLs. */
export async function examine(
  examined: ExaminedDocument,
  images: ShownImage[],
): Promise<Finding[]> {
  const findings: Finding[] = []
  const seen = new Map<string, ShownImage>()
  for (const shown of images) {
    const { urls, href, alt, isBadge, prominent, place } = shown
    const report = ([code, message]: Verdict): void =>
      void findings.push({ problem: error(code, message, place()), shown })

    for (const url of urls) {
      const finding = await examineUrl(url, shown, examined)
      if (finding) {
        report(finding)
        break
      }
    }
    // An empty `alt` rightly marks a decoration, but a badge says something and a link needs a
    // name.
    if (alt === undefined || (alt.trim() === '' && (isBadge || href !== undefined))) {
      report(['doctor/missing-alt', 'This image has no alt text. Say what it shows.'])
    }
    if (!isBadge || !prominent) continue
    const twin = seen.get(urls.join())?.place()
    if (twin) {
      report([
        'doctor/duplicate',
        `This badge is also at ${quote(`${nameOf(twin.file ?? '')}:${twin.line}`)}. Remove one.`,
      ])
    } else {
      seen.set(urls.join(), shown)
    }
  }
  return findings
}

async function examineUrl(
  url: string,
  shown: ShownImage,
  examined: ExaminedDocument,
): Promise<Verdict | undefined> {
  const { prominent, generated } = shown
  const bare = withoutScheme(url)
  const retired = retirement(bare)
  if (retired)
    return [
      'doctor/retired',
      `${retired.subject} is retired. ${await remedyFor(retired, bare, examined)}`,
    ]
  const logo = await retiredLogo(url, shown)
  if (logo)
    return [
      'doctor/retired',
      `simple-icons has no logo ${quote(logo)}, so shields.io shows none. Remove \`logo\`, or draw a \`badge:\` with a logo file.`,
    ]

  const named = repositoryNamed(bare)
  const own = named ? await examined.repository() : undefined
  const isForeign = own !== undefined && slugOf(own).toLowerCase() !== named?.toLowerCase()
  const workflow = workflowNamed(bare)
  if (isForeign) {
    const message = `This badge is for ${quote(named ?? '')}, but this is ${quote(slugOf(own))}. If a template or a rename left it, correct its URL.`
    const entry = shown.listed?.entry
    const isMeant = entry?.kind === 'preset' && entry.repository !== undefined
    return prominent && !isMeant ? ['doctor/other-repository', message] : undefined
  }
  if (workflow) return own || prominent ? missingWorkflow(workflow, examined) : undefined
  const missing = generated ? undefined : await missingImage(url, examined.name, examined.workspace)
  return missing ? ['doctor/missing-image', missing] : undefined
}

async function remedyFor(
  { successor, remedy }: Retirement,
  bare: string,
  { workflows }: ExaminedDocument,
): Promise<string> {
  const pattern = successor && 'workflow' in successor && successor.workflow
  const file = pattern instanceof RegExp && (await workflows.find(pattern))
  if (!file) return remedy
  return `Use ${quote(`${SHIELDS_URL}/${fillUrl(PRESETS.workflow.shields ?? '', PRESETS.workflow, { repo: repositoryNamed(bare), name: file })}`)}.`
}

async function retiredLogo(url: string, { listed }: ShownImage): Promise<string | undefined> {
  const isPresets = listed?.entry.kind === 'preset' && listed.entry.logo === undefined
  const logo =
    isShieldsUrl(url) && !isPresets && new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]).get('logo')
  if (!logo || /^(?:data|image)[:/]|^none$/i.test(logo)) return undefined
  return (await import('../../model/badges/logos.js')).isCurrentLogo(logo) ? undefined : logo
}

async function missingWorkflow(
  workflow: string,
  examined: ExaminedDocument,
): Promise<Verdict | undefined> {
  // GitHub runs these two with no file.
  if (
    /^(?:CodeQL|pages-build-deployment)$/.test(workflow) ||
    (await examined.workflows.find(exactly(workflow, isWorkflowFile(workflow) ? '' : 'i')))
  ) {
    return undefined
  }
  const files = await examined.workflows.files()
  return [
    'doctor/missing-workflow',
    `There is no workflow ${quote(workflow)} in .github/workflows. ${files.length > 0 ? suggest(workflow, files) : 'Remove the badge.'}`,
  ]
}
