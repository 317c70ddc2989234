// A badge whose service, route or logo is gone. Most of them still answer 200.

import { urlsOf } from '../../../core/urls.js'
import { PRESETS } from '../../../model/catalog/catalog.js'
import {
  type Retirement,
  repositoryNamed,
  retirement,
  withoutScheme,
} from '../../../model/catalog/lookup.js'
import { SHIELDS_URL, type Successor } from '../../../model/catalog/service.js'
import { workflowNamed } from '../../../model/catalog/services/github.js'
import { isShieldsUrl } from '../../../model/catalog/services/shields.js'
import { fillUrl } from '../../../model/catalog/write.js'
import type { AssetEntry } from '../../../model/manifest/entry.js'
import type { EntryFields } from '../../../model/manifest/schema.js'
import type { Row } from '../../../pipeline/render/row.js'
import { quote } from '../../../platform/text/problem.js'
import { exactly, foldKey } from '../../../platform/text/suggest.js'
import { fieldsOfEntry, replaceEntry } from '../../editor/entry-edits.js'
import { commonStyle, themingFor } from '../../editor/row-style.js'
import { type PresetContext, toPreset } from '../../editor/to-preset.js'
import type { Fix, Page, Rule } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

export const retired: Rule = {
  code: 'doctor/retired',
  description: 'The badge’s service or route is retired, or simple-icons lacks its logo.',
  fixDescription:
    'Puts in the successor, which for Travis is your CI workflow, or else removes the badge.',
  isFatal: true,

  async check(image, page) {
    const url = retiredUrl(image)
    if (url) {
      const found = retirement(withoutScheme(url)) as Retirement
      return `${found.subject} is retired. ${await remedyFor(found, url, page)}`
    }
    const logo = await retiredLogo(image)
    return (
      logo &&
      `simple-icons has no logo ${quote(logo)}, so shields.io shows none. Remove \`logo\`, or draw a \`badge:\` with a logo file.`
    )
  },

  fix(image, { project, context }) {
    if (!image.listed || !project) return undefined
    const { entry, row } = image.listed
    const url = retiredUrl(image)
    return url
      ? replacement({ project, documentContext: context, options: row.options, entry, row, url })
      : withoutLogo(entry)
  },
}

interface BrokenBadge extends PresetContext {
  entry: AssetEntry
  row: Row
  url: string
}

function retiredUrl({ urls }: ShownImage): string | undefined {
  return urls.find((url) => retirement(withoutScheme(url)))
}

async function remedyFor(
  { successor, remedy }: Retirement,
  url: string,
  page: Page,
): Promise<string> {
  const pattern = successor && 'workflow' in successor && successor.workflow
  const name = pattern instanceof RegExp && (await page.repositoryFiles.workflows.find(pattern))
  if (!name) return remedy
  const fields = { repo: repositoryNamed(withoutScheme(url)), name }
  return `Use ${quote(`${SHIELDS_URL}/${fillUrl(PRESETS.workflow.shields ?? '', PRESETS.workflow, fields)}`)}.`
}

async function retiredLogo({ urls, listed }: ShownImage): Promise<string | undefined> {
  // A preset's own logo is ours to keep current.
  if (listed?.entry.kind === 'preset' && listed.entry.logo === undefined) return undefined
  for (const url of urls.filter(isShieldsUrl)) {
    const logo = new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]).get('logo')
    if (!logo || /^(?:data|image)[:/]|^none$/i.test(logo)) continue
    if (!(await import('../../../model/badges/logos.js')).isCurrentLogo(logo)) return logo
  }
  return undefined
}

async function replacement(brokenBadge: BrokenBadge): Promise<Fix> {
  const { entry, row, url, project } = brokenBadge
  const { subject, successor } = retirement(withoutScheme(url)) as Retirement
  // Theming adds to a URL, and the user knows only the one that they wrote.
  const typed = quote((entry.kind === 'image' && entry.src) || url)
  const fields =
    successor &&
    ('src' in successor
      ? await hostedSuccessor(successor.src, brokenBadge)
      : await workflowSuccessor(successor, brokenBadge))
  if (!fields)
    return {
      summary: `Removed ${typed}. ${subject} is retired.`,
      badge: 'remove',
    }

  const section = { entries: row.entries, options: project.manifest.options }
  const theming = fields.preset && !fields.native ? themingFor(project.manifest, section) : []
  const now = fields.preset ? `preset: ${fields.preset}` : (fields.src ?? '')
  return {
    summary: `Replaced ${typed} with ${quote(now)}. ${subject} is retired.`,
    edits: [replaceEntry(entry, fields), ...theming],
  }
}

/** What still suits the entry when it shows another image. */
function fieldsToKeep({ entry }: BrokenBadge): EntryFields {
  const {
    src: _src,
    srcLight: _light,
    srcDark: _dark,
    baseTheme: _theme,
    href,
    ...rest
  } = fieldsOfEntry(entry)
  return { ...rest, href: href && !retirement(withoutScheme(href)) ? href : undefined }
}

async function hostedSuccessor(
  src: string,
  brokenBadge: BrokenBadge,
): Promise<EntryFields | undefined> {
  if (brokenBadge.row.items.some((item) => item !== 'break' && item.image.src === src))
    return undefined
  const fields = { ...fieldsToKeep(brokenBadge), src }
  return (await toPreset(fields, brokenBadge))?.fields ?? fields
}

async function workflowSuccessor(
  { workflow: wanted, branch }: Exclude<Successor, { src: string }>,
  brokenBadge: BrokenBadge,
): Promise<EntryFields | undefined> {
  const { project, row, url } = brokenBadge
  const own = await project.repositoryFiles.repository()
  // Its owner may have changed since. Another project's build is not ours to show.
  const named = repositoryNamed(withoutScheme(url))?.replace(/^.*\//, '')
  if (!own || (named && foldKey(named) !== foldKey(own.name))) return undefined
  const workflow = await (wanted === 'ci'
    ? project.repositoryFiles.workflows.ci()
    : project.repositoryFiles.workflows.find(wanted))
  if (!workflow) return undefined
  for (const item of row.items) {
    const shown =
      item !== 'break' && workflowNamed(withoutScheme(item.image.src ?? item.image.srcLight ?? ''))
    const file = shown && (await project.repositoryFiles.workflows.find(exactly(shown)))
    if (file === workflow) return undefined
  }

  const { alt, href: _href, ...rest } = fieldsToKeep(brokenBadge)
  const style = commonStyle([url]) ?? 'flat'
  // GitHub's own badge cannot be themed, nor take a style.
  const native =
    !isShieldsUrl(url) &&
    row.options.theming !== 'all' &&
    !row.options.style &&
    row.items.every((item) => item === 'break' || item.image.src)
  return {
    ...rest,
    preset: 'workflow',
    workflow,
    branch,
    alt: wanted === 'ci' && !/^build(?: status)?$/i.test(alt ?? '') ? undefined : alt || undefined,
    native: native || undefined,
    style: isShieldsUrl(url) && style !== (row.options.style ?? 'flat') ? style : undefined,
  }
}

function withoutLogo(entry: AssetEntry): Fix {
  const fields: EntryFields = { ...fieldsOfEntry(entry), logo: undefined, logoColor: undefined }
  for (const [field, url] of urlsOf(entry).filter(([each]) => each !== 'href')) {
    fields[field] = url.replace(/(?<=[?&])logo(?:Color)?=[^&#]*&?/g, '').replace(/[?&](?=#|$)/, '')
  }
  return {
    summary: `Took a retired logo off ${quote(entry.alt || 'a badge')}.`,
    edits: [replaceEntry(entry, fields)],
  }
}
