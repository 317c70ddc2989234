// Opens the pages that the doctor looks at, with or without a manifest.

import { markupOf } from '../../model/markup/markups.js'
import { foreignBlocks } from '../../model/page/foreign-blocks.js'
import { generatedFrom } from '../../model/page/generated.js'
import { RepositoryFiles } from '../../model/repository/repository-files.js'
import { readAnyDocuments } from '../../pipeline/open/bare-documents.js'
import { type Document, readDocument } from '../../pipeline/open/documents.js'
import { openProject, type Request, withManifest } from '../../pipeline/open/project.js'
import { contextOf } from '../../pipeline/open/scope.js'
import { type Rendering, render } from '../../pipeline/render/render.js'
import { type Problem, quote, tryOrUndefined } from '../../platform/text/problem.js'
import type { Span } from '../../platform/text/splice.js'
import type { Workspace } from '../../platform/workspace/workspace.js'
import { frontReadme, otherReadmes } from '../editor/readmes.js'
import { Origin } from './evidence/origin.js'
import { hasIgnoredUrl, type Ignored, ignoredBlocks } from './ignore.js'
import type { Page, Surroundings } from './rule.js'
import { imagesInRows, imagesOutsideZones, type ShownImage, shownAt } from './shown-images.js'

/** What to look at, and what else there is to go by. */
export interface Scope {
  origin?: Origin
  ignored?: Ignored
  /** Also the translations, and the READMEs of a workspace's packages. */
  all?: boolean | undefined
  /** Among many repositories, one with no README is nothing to report. */
  mayLackReadme?: boolean
  /** Reads only the zones, as they are written, to fix the badges that show one of these URLs. */
  inZones?: ReadonlySet<string>
}

/** `problems` are those of the manifest and the markers. */
export async function openPages(
  workspace: Workspace,
  request: Request,
  scope: Scope = {},
): Promise<{ pages: Page[]; problems: Problem[] }> {
  const named = await withManifest(workspace, request)
  const project = named && (await openProject(workspace, named))
  const repositoryFiles = project?.repositoryFiles ?? new RepositoryFiles(workspace, request)
  const around = { workspace, repositoryFiles, project, origin: scope.origin ?? new Origin() }
  if (project && scope.inZones)
    return {
      pages: await Promise.all(project.documents.map((each) => zonesAsWritten(each, around))),
      problems: [],
    }
  const pages = project ? await renderedPages(render(project, project.lockFile.lock), scope) : []

  const documents = [...(project?.withoutZones ?? (await bareDocuments(workspace, request, scope)))]
  for (const name of scope.all
    ? await otherReadmes(workspace, request.root, repositoryFiles)
    : []) {
    documents.push(...[(await readDocument(workspace, name, false)) ?? []].flat())
  }
  for (const document of documents) {
    if (pages.some((page) => page.document.path === document.path)) continue
    // With no manifest, a zone's content is read as it stands.
    pages.push(await pageOf({ ...document, zones: [] }, [], around, scope))
  }
  return {
    pages: await withSources(pages, scope),
    problems: project?.problems.filter(({ code }) => code !== 'zone/none') ?? [],
  }
}

/** The pages as the manifest has them, whether or not they are written yet. */
export async function renderedPages(
  { project, documents }: Rendering,
  scope: Scope = {},
): Promise<Page[]> {
  const { workspace, repositoryFiles, manifest } = project
  const around = { workspace, repositoryFiles, project, origin: scope.origin ?? new Origin() }
  const pages: Page[] = []
  for (const { document, filled } of documents) {
    pages.push(await pageOf(document, imagesInRows(filled.rows, manifest), around, scope))
  }
  return pages
}

async function zonesAsWritten(document: Document, around: Surroundings): Promise<Page> {
  const page = await pageOf({ ...document, zones: [] }, [], around, {})
  const images = page.images.filter((image) => document.zones.some((zone) => holds(zone, image)))
  return { ...page, images: images.map((image) => ({ ...image, isBadge: true, prominent: true })) }
}

async function bareDocuments(
  workspace: Workspace,
  request: Request,
  scope: Scope,
): Promise<Document[]> {
  const front = request.files ? undefined : await frontReadme(workspace, request.root)
  if (!front && !request.files && scope.mayLackReadme) return []
  const document = front && (await readDocument(workspace, front, true))
  return document ? [document] : readAnyDocuments(workspace, request)
}

async function pageOf(
  document: Document,
  inZones: ShownImage[],
  around: Surroundings,
  { ignored }: Scope,
): Promise<Page> {
  const { text } = document
  // A document past a limit has no findings, which is better than a failed update.
  const others = (await tryOrUndefined(() => imagesOutsideZones(document))) ?? []
  const skipped = ignoredBlocks(text)
  const workflows = text.includes('[START BADGES]')
    ? await around.repositoryFiles.workflows.all()
    : []
  const foreign = foreignBlocks([{ start: 0, end: text.length }], text, workflows)

  const images = [...inZones, ...others].map((image): ShownImage => {
    const tool = foreign.find((block) => holds(block, image))?.tool
    return {
      ...image,
      isIgnored: hasIgnoredUrl(image, ignored) || skipped.some((block) => holds(block, image)),
      madeBy: tool && `This block is written by ${tool}, so make the change there.`,
    }
  })
  return { ...around, document, images, context: contextOf(document, document.name) }
}

function holds({ start, end }: Span, { written }: ShownImage): boolean {
  const offsets = written ? [written.start, shownAt(written).start] : []
  return offsets.some((offset) => start <= offset && offset < end)
}

/**
 * A generated README's badge is fixed only together with the same badge in its source, which is
 * therefore a page too. Any other finding names the source.
 */
async function withSources(pages: Page[], scope: Scope): Promise<Page[]> {
  const all: Page[] = []
  for (const page of pages) {
    const { workspace, document } = page
    const generated = await generatedFrom(workspace, document.name, document.text)
    if (!generated) {
      all.push(page)
      continue
    }
    const { source } = generated
    const opened = pages.find((each) => each.document.name === source)
    const template = opened ?? (source && (await templatePage(source, page, scope)))
    const twins = template ? template.images.filter((image) => hasTwin(image, page.images)) : []
    const madeBy = `This file is generated${source ? ` from ${quote(source)}` : ''}, so make the change in its source.`
    const images = page.images.map((image) =>
      image.listed || hasTwin(image, twins) ? image : { ...image, madeBy },
    )
    all.push({ ...page, images }, ...(template && !opened ? [{ ...template, images: twins }] : []))
  }
  return all
}

async function templatePage(source: string, page: Page, scope: Scope): Promise<Page | undefined> {
  if (/\.(?:ya?ml|json|toml)$/i.test(source)) return undefined
  const document = await tryOrUndefined(() => readDocument(page.workspace, source, false))
  const markup = markupOf(page.document.name)
  const zones = page.project ? (document?.zones ?? []) : []
  return document && pageOf({ ...document, zones, markup }, [], page, scope)
}

function hasTwin({ src, href }: ShownImage, others: ShownImage[]): boolean {
  return others.some((other) => other.src === src && other.href === href)
}
