// Finds a Markdown document's rows of badges.
import type { Root } from 'mdast'
import { EMPTY_LOCK } from '../../model/lock/lock.js'
import { parseManifest } from '../../model/manifest/manifest.js'
import type { Options } from '../../model/manifest/schema.js'
import { findZones } from '../../model/markup/find.js'
import { blocksOf } from '../../model/markup/markdown/blocks.js'
import type { InlineImage } from '../../model/markup/markdown/figures.js'
import { parseGfm } from '../../model/markup/markdown/full-parser.js'
import { markdown } from '../../model/markup/markdown/index.js'
import { spanOf } from '../../model/markup/markdown/offsets.js'
import { markdownParser } from '../../model/markup/markdown/parser.js'
import { isBadge } from '../../model/page/classify.js'
import { foreignBlocks } from '../../model/page/foreign-blocks.js'
import { headerEnd } from '../../model/page/header.js'
import type { Workflow } from '../../model/repository/workflow.js'
import { sectionReader } from '../../pipeline/open/sections.js'
import { Renderer } from '../../pipeline/render/renderer.js'
import { lineStart } from '../../platform/text/lines.js'
import { joinPath } from '../../platform/text/paths.js'
import { isError } from '../../platform/text/problem.js'
import type { Span } from '../../platform/text/splice.js'
import { importedEntry } from '../editor/entry-edits.js'
import { yamlText } from '../editor/yaml-text.js'
import { assetsIn, type Found, type FoundRow, styleOf } from './found.js'
import { findGroups, type Group } from './groups.js'
import type { DetectedLinters } from './linters.js'
import { renderedFingerprint } from './rendered-fingerprint.js'
import { rewrite } from './rewrite.js'
import type { MarkerLayout, Move } from './zone-edit.js'

export interface ImportContext {
  /** The project's root, and the document's folder from there. */
  root: string
  directory: string
  workflows: Workflow[]
  linters: DetectedLinters
}

/** Takes each group of badges, if a reader sees the same page with a zone in its place. */
export async function importMarkdown(text: string, context: ImportContext): Promise<Found> {
  const tree = parseGfm(text)
  const blocks = blocksOf(tree)
  const images = await markdown.images(text, { thorough: true })
  const header = await topOfPage(text, tree, images)
  const headings = blocks.filter(({ type }) => type === 'heading')
  const titleOf = ({ start }: Span): string => {
    // The first heading is the title of the whole page.
    const heading = headings.slice(start < header ? 1 : 0).findLast((each) => each.start < start)
    const lead = text.slice(lineStart(text, start), start)
    const hasLead = start < header && /\p{L}/u.test(lead.replace(/<[^<>]*>/g, ''))
    return heading && !hasLead ? text.slice(heading.start, heading.end) : lead
  }
  const { groups, kept, passedOver } = findGroups(
    text,
    images,
    header,
    foreignBlocks(blocks, text, context.workflows),
    titleOf,
  )

  const foundWith = (moves: Move[]): Found => ({
    rows: moves.map(({ group }) => ({
      ...rowOf(group, context),
      title: titleOf(group),
      inHeader: group.start < header,
    })),
    withZones: (sections) => rewrite(text, tree, moves, sections),
    kept,
    passedOver,
  })
  const original = groups.length > 0 ? renderedFingerprint(text) : ''
  const accepted: Move[] = []
  const accept = (batch: Group[], layout: MarkerLayout): boolean => {
    const moves = batch.map((group) => ({ group, layout }))
    const filled = filledTrial(foundWith([...accepted, ...moves]), context)
    const same = filled !== undefined && renderedFingerprint(filled) === original
    if (same) accepted.push(...moves)
    return same
  }
  // All at once nearly always works. Halving finds the group that does not, in few renderings.
  const attempt = (batch: Group[]): void => {
    const [first] = batch
    if (!first || accept(batch, 'own-lines')) return
    if (batch.length > 1) {
      attempt(batch.slice(0, batch.length >> 1))
      attempt(batch.slice(batch.length >> 1))
    } else if (!accept(batch, 'in-line')) {
      kept.push({ offset: first.start, reason: 'a zone here would change how the page looks' })
    }
  }
  attempt(groups)
  return foundWith(accepted)
}

/** A second-level heading may be the title, but not under the badges. */
async function topOfPage(text: string, tree: Root, images: InlineImage[]): Promise<number> {
  const first = images.find(isBadge)?.block.start ?? text.length
  const heading = tree.children.find(
    (node) => node.type === 'heading' && node.depth === 2 && spanOf(node).start > first,
  )
  return Math.min(await headerEnd(text), heading ? spanOf(heading).start : text.length)
}

function rowOf(
  group: Group,
  { directory, linters }: ImportContext,
): Pick<FoundRow, 'entries' | 'options'> {
  const entries = group.entries.map((entry) =>
    entry === 'break' ? entry : importedEntry(entry, directory),
  )
  const isThemed = assetsIn({ entries }).some(({ srcDark }) => srcDark)
  const options: Options = {
    format: group.isMarkdown ? 'markdown' : 'html',
    theming: isThemed ? 'own' : 'none',
    ...styleOf(entries),
    ...(linters.markdownlint && { markdownlint: true }),
  }
  return { entries, options }
}

/** The document as an update would leave it, or nothing if that would fail. */
function filledTrial(
  { rows, withZones }: Found,
  { root, directory }: ImportContext,
): string | undefined {
  const sections = rows.map(
    ({ entries, options }, index) => [`row-${index}`, { options, assets: entries }] as const,
  )
  const manifest = parseManifest(yamlText({ assets: [], sections: Object.fromEntries(sections) }))
  const scope = {
    root,
    directory: joinPath(root, directory),
    repository: undefined,
    package: undefined,
    names: {},
    facts: {},
  }
  const document = sectionReader(manifest)(
    findZones(withZones(sections.map(([name]) => name)), markdown, markdownParser),
    scope,
  )
  const filled = new Renderer(manifest, EMPTY_LOCK).fill(document)
  return [...manifest.problems, ...document.problems, ...filled.problems].some(isError)
    ? undefined
    : filled.text
}
