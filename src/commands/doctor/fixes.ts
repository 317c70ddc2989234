// How an entry with a retired badge, or with no alt text, is put right.

import { urlsOf } from '../../core/urls.js'
import {
  type Retirement,
  repositoryNamed,
  retirement,
  withoutScheme,
} from '../../model/catalog/lookup.js'
import type { Successor } from '../../model/catalog/service.js'
import { workflowNamed } from '../../model/catalog/services/github.js'
import { isShieldsUrl } from '../../model/catalog/services/shields.js'
import type { AssetEntry } from '../../model/manifest/entry.js'
import type { EntryFields } from '../../model/manifest/schema.js'
import { escapeTemplate } from '../../model/manifest/template.js'
import type { DocumentContext } from '../../model/repository/packages.js'
import type { Project } from '../../pipeline/open/project.js'
import type { Row } from '../../pipeline/render/row.js'
import { quote } from '../../platform/text/problem.js'
import { exactly, foldKey } from '../../platform/text/suggest.js'
import { altFor, fieldsOfEntry, replaceEntry } from '../editor/entry-edits.js'
import { commonStyle, themingFor } from '../editor/row-style.js'
import { type PresetContext, toPreset } from '../editor/to-preset.js'
import type { Finding, Fix } from './finding.js'

interface Case extends PresetContext {
  entry: AssetEntry
  row: Row
  url: string
}

export async function fixFor(
  { problem, shown }: Finding,
  project: Project,
  documentContext: DocumentContext,
): Promise<Fix | undefined> {
  if (!shown?.listed) return undefined
  const { entry, row } = shown.listed
  const [first = ''] = shown.urls
  if (problem.code === 'doctor/missing-alt') {
    const alt = entry.title && !entry.title.includes('${') ? entry.title : altFor(first)
    return {
      says: `Gave a badge the alt text ${quote(alt)}.`,
      edits: [{ at: entry.path, set: { alt: escapeTemplate(alt) } }],
    }
  }
  if (problem.code !== 'doctor/retired') return undefined
  const url = shown.urls.find((each) => retirement(withoutScheme(each)))
  return url
    ? replacement({ project, documentContext, options: row.options, entry, row, url })
    : withoutLogo(entry)
}

async function replacement(brokenBadge: Case): Promise<Fix> {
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
      says: `Removed ${typed}. ${subject} is retired.`,
      edits: [{ at: entry.path, remove: true }],
    }

  const section = { entries: row.entries, options: project.manifest.options }
  const theming = fields.preset && !fields.native ? themingFor(project.manifest, section) : []
  const now = fields.preset ? `preset: ${fields.preset}` : (fields.src ?? '')
  return {
    says: `Replaced ${typed} with ${quote(now)}. ${subject} is retired.`,
    edits: [replaceEntry(entry, fields), ...theming],
  }
}

/** What still suits the entry when it shows another image. */
function fieldsToKeep({ entry }: Case): EntryFields {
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

async function hostedSuccessor(src: string, brokenBadge: Case): Promise<EntryFields | undefined> {
  if (brokenBadge.row.items.some((item) => item !== 'break' && item.image.src === src))
    return undefined
  const fields = { ...fieldsToKeep(brokenBadge), src }
  return (await toPreset(fields, brokenBadge))?.fields ?? fields
}

async function workflowSuccessor(
  { workflow: wanted, branch }: Exclude<Successor, { src: string }>,
  brokenBadge: Case,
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
    says: `Took a retired logo off ${quote(entry.alt || 'a badge')}.`,
    edits: [replaceEntry(entry, fields)],
  }
}
