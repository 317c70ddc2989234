// Reads each document, and finds its rows.

import type { Options } from '../../model/manifest/schema.js'
import type { Zoned } from '../../model/markup/find.js'
import { sourceOfReadme } from '../../model/page/generated.js'
import type { RepositoryFiles } from '../../model/repository/repository-files.js'
import type { Workflow } from '../../model/repository/workflow.js'
import { type Document, parseDocument, readDocument } from '../../pipeline/open/documents.js'
import type { Request } from '../../pipeline/open/project.js'
import { contextOf } from '../../pipeline/open/scope.js'
import { dataText } from '../../platform/text/data-text.js'
import { type Decoded, utf8 } from '../../platform/text/encoding.js'
import { directoryOf, nameOf, relativePath } from '../../platform/text/paths.js'
import {
  isError,
  type Problem,
  ProblemError,
  quote,
  tryOrUndefined,
  warning,
} from '../../platform/text/problem.js'
import type { Workspace } from '../../platform/workspace/workspace.js'
import { proposePresets } from '../add/proposals.js'
import type { Found } from './found.js'
import { importMarkdown } from './import.js'
import { importLines } from './import-lines.js'
import { type DetectedLinters, detectLinters } from './linters.js'
import { withNewZone } from './new-zone.js'
import { checkExistingZones } from './readme.js'

export interface Page extends Found {
  name: string
  document: Zoned & Decoded
  /** Absent when the file has to be made. */
  existing: Document | undefined
}

export interface InitContext {
  workspace: Workspace
  request: Request
  repositoryFiles: RepositoryFiles
  hasManifest: boolean
  /** The title of a README that has to be made. */
  title: string
  workflows: Workflow[]
}

/** With the sources that READMEs are made from. The first document gets a zone even if it has no badges. */
export async function readPages(
  names: string[],
  context: InitContext,
): Promise<{ pages: Page[]; problems: Problem[] }> {
  const linters = await detectLinters(context.workspace, context.request.root, context.workflows)
  const pages: Page[] = []
  const problems: Problem[] = []
  for (const name of names) {
    const isFront = name === names[0] && !context.hasManifest
    const page = await readPage(name, context, linters, isFront)
    if (pages.some(({ existing }) => existing?.path === page.existing?.path)) continue
    pages.push(page)
    problems.push(
      ...page.kept.map(({ offset, reason }) =>
        warning(
          'init/kept',
          `This badge stays where it is: ${reason}.`,
          page.document.locate(offset),
        ),
      ),
    )

    const from = page.rows.length > 0 ? await sourceOfReadme(context.workspace, name) : undefined
    const source =
      from && !names.includes(from)
        ? await tryOrUndefined(() => readPage(from, context, linters, isFront))
        : undefined
    const rowsOf = ({ rows }: Page): string => JSON.stringify(rows.map(({ entries }) => entries))
    if (source && rowsOf(source) === rowsOf(page)) pages.push(source)
    else if (from && !names.includes(from)) {
      const message = `This README is made from ${quote(nameOf(from))}, whose badges differ. Put the same markers there in place of them, and add it to \`files\`.`
      problems.push(warning('init/generated', message, { file: name }))
    }
  }
  return { pages, problems }
}

async function readPage(
  name: string,
  context: InitContext,
  linters: DetectedLinters,
  isFront: boolean,
): Promise<Page> {
  const { workspace, request, workflows } = context
  const existing = await readDocument(workspace, name, request.files !== undefined)
  const document = existing ?? (await parseDocument(utf8(`# ${context.title}\n`), name))
  const { text, markup, zones, problems } = document
  if (problems.some(isError)) throw new ProblemError(problems)
  const page = { name, document, existing }
  if (context.hasManifest && zones.length > 0)
    return { ...page, rows: [], withZones: () => text, kept: [], passedOver: 0 }
  checkExistingZones(document)
  // Its alt texts move into the manifest, so here it is not enough to keep its bytes.
  dataText(document.bytes, name)

  const directory = relativePath(request.root, directoryOf(name))
  const found = markup.isMarkdown
    ? await importMarkdown(text, { root: request.root, directory, workflows, linters })
    : await importLines(text, markup, directory)
  if (!isFront || found.rows.length > 0) return { ...page, ...found }

  // Beside badges that had to stay, proposals would only repeat them.
  const documentContext = contextOf(document, name)
  const entries =
    found.kept.length + found.passedOver > 0 ? [] : await proposePresets(context, documentContext)
  const options: Options = !markup.isMarkdown
    ? {}
    : { format: 'markdown', theming: 'none', ...(linters.markdownlint && { markdownlint: true }) }
  const withZones = (): string => (zones.length > 0 ? text : withNewZone(text, markup))
  return {
    ...page,
    ...found,
    rows: [{ entries, options, title: '', inHeader: true, isProposed: true }],
    withZones,
  }
}
