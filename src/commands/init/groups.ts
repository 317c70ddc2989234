// Decides which images are badges, and which of those belong together.

import { recognise } from '../../model/catalog/recognise.js'
import { isShieldsUrl } from '../../model/catalog/services/shields.js'
import { couldBeBadge, type ImageAttributes, isBadge, isCard } from '../../model/page/classify.js'
import { type Figure, figuresIn } from '../../model/page/figures.js'
import type { Block, Token } from '../../model/page/tokens.js'
import type { Span } from '../../platform/text/splice.js'
import { type Imported, mergeTwins, type SkipReason, toAsset } from '../editor/to-asset.js'
import type { ForeignBlock } from './foreign-blocks.js'

/** Badges that stand side by side. */
export interface Group extends Span {
  block: Block
  /** Nothing else is in its block. */
  whole: boolean
  /** Some of it is in Markdown's own syntax. */
  isMarkdown: boolean
  entries: Array<Imported | 'break'>
  /** The link definitions that it uses, once for each use. */
  definitions: string[]
}

export interface Grouping {
  groups: Group[]
  kept: Array<{ offset: number; reason: SkipReason }>
  passedOver: number
}

const THANKS = /sponsor|backer|donat|supporter|contributors|thanks|acknowledg/i

type Candidate = Pick<Figure, 'first' | 'last' | 'start' | 'end' | 'sharesLink'> & {
  clues: ImageAttributes
  linked: boolean
  asset: Imported | SkipReason
}

/**
 * Above `header`, every badge is taken. Below it only whole rows are, not those in lists, tables
 * and prose, nor those that thank people.
 */
export function findGroups(
  blocks: Block[],
  header: number,
  foreign: ForeignBlock[],
  titleOf: (block: Block) => string,
): Grouping {
  const groups: Group[] = []
  const kept: Grouping['kept'] = []
  let passedOver = 0
  for (const block of blocks) {
    const { tokens } = block
    const inHeader = block.start < header

    const badges = runsOf(candidatesIn(tokens), tokens).flatMap((run) => badgesOf(run, inHeader))
    if (
      !inHeader &&
      (block.inList ||
        !['paragraph', 'html'].includes(block.type) ||
        !isRow(badges, tokens) ||
        (badges.length > 0 && THANKS.test(titleOf(block))))
    ) {
      passedOver += badges.length
      continue
    }
    const movable = badges.filter((badge) => {
      const reason = reasonToSkip(badge, foreign)
      if (reason) kept.push({ offset: badge.start, reason })
      return !reason
    })
    groups.push(...runsOf(movable, tokens).map((run) => toGroup(run, block)))
  }
  // Markers in the title are worth their clutter only where it holds the page's one row.
  const hasRow = groups.some(
    ({ whole, block }) => whole && block.type !== 'heading' && block.start < header,
  )
  const inTitle = groups.filter(({ block }) => hasRow && block.type === 'heading')
  return {
    groups: groups.filter((group) => !inTitle.includes(group)),
    kept,
    passedOver: passedOver + inTitle.flatMap(({ entries }) => entries).length,
  }
}

function candidatesIn(tokens: Token[]): Candidate[] {
  const candidates: Candidate[] = []
  for (const figure of figuresIn(tokens)) {
    const { src = '', alt, width, height } = figure.image.attributes
    const candidate = {
      ...figure,
      clues: { url: src, alt, width, height },
      linked: figure.link !== undefined,
      asset: toAsset(figure),
    }
    const previous = candidates.at(-1)
    const twins = previous && joinTwins(previous, candidate, tokens)
    if (twins) candidates.splice(-1, 1, twins)
    else candidates.push(candidate)
  }
  return candidates
}

function joinTwins(a: Candidate, b: Candidate, tokens: Token[]): Candidate | undefined {
  if (
    typeof a.asset === 'string' ||
    typeof b.asset === 'string' ||
    !tokens.slice(a.last + 1, b.first).every(isSpace)
  ) {
    return undefined
  }
  const asset = mergeTwins(a.asset, b.asset)
  if (!asset || !a.sharesLink) return asset && { ...a, asset, last: b.last, end: b.end }
  // The two may be all that their link holds.
  const first = tokens.findLastIndex((token, index) => index < a.first && !isSpace(token))
  const last = tokens.findIndex((token, index) => index > b.last && !isSpace(token))
  const [open, close] = [tokens[first], tokens[last]]
  if (open?.kind !== 'a' || close?.kind !== '/a') return undefined
  return { ...a, asset, first, last, start: open.start, end: close.end, sharesLink: false }
}

function isSpace({ kind }: Token): boolean {
  return kind === 'space'
}

/** Splits wherever there is more than space and line breaks between two. */
function runsOf(candidates: Candidate[], tokens: Token[]): Candidate[][] {
  const runs: Candidate[][] = []
  for (const candidate of candidates) {
    const previous = runs.at(-1)?.at(-1)
    const touches =
      previous &&
      tokens
        .slice(previous.last + 1, candidate.first)
        .every((token) => isSpace(token) || token.kind === 'br')
    if (touches) runs.at(-1)?.push(candidate)
    else runs.push([candidate])
  }
  return runs
}

function badgesOf(all: Candidate[], inHeader: boolean): Candidate[] {
  const run = all.filter(({ clues }) => !isCard(clues))
  // One image of many may have "badge" in its URL by chance.
  const isChance =
    all.filter(({ clues }) => isBadge(clues)).length * 2 < all.length && all.length > 2
  if (
    isChance &&
    !all.some(({ clues: { url } }) => isShieldsUrl(url) || recognise(url)) &&
    all.some(({ clues }) => isBadge(clues))
  )
    return []
  const likely = run.filter(
    ({ clues, linked }) => couldBeBadge(clues) && (linked || /\.svg\b/i.test(clues.url)),
  )
  const isBadgeRow =
    run.some(({ clues }) => isBadge(clues)) ||
    (inHeader && likely.filter(({ clues }) => /\.svg\b/i.test(clues.url)).length > 1)
  return run.filter((each) => isBadge(each.clues) || (isBadgeRow && likely.includes(each)))
}

/** Whether the block has no words, and no image but these. It may have tags, such as its `<p>`. */
function isRow(badges: Candidate[], tokens: Token[]): boolean {
  const rest = tokens.filter(
    (_, index) => !badges.some(({ first, last }) => index >= first && index <= last),
  )
  return rest.every(
    ({ kind, tag }) => kind === 'space' || kind === 'br' || /^\/?(?:p|div|center)$/.test(tag ?? ''),
  )
}

function reasonToSkip(
  { start, end, asset, sharesLink }: Candidate,
  foreign: ForeignBlock[],
): SkipReason | undefined {
  const owner = foreign.find((block) => block.start <= start && end <= block.end)
  if (owner) return `${owner.tool} writes its block`
  if (sharesLink) return 'its link holds more than the image'
  return typeof asset === 'string' ? asset : undefined
}

function toGroup(run: Candidate[], block: Block): Group {
  const { tokens } = block
  const [head, tail] = [run[0] as Candidate, run.at(-1) as Candidate]
  const entries = run.flatMap(({ asset, last }, index): Group['entries'] => {
    const breaks = tokens
      .slice(last, run[index + 1]?.first ?? last)
      .filter(({ kind }) => kind === 'br')
    return [asset as Imported, ...breaks.map(() => 'break' as const)]
  })
  return {
    start: head.start,
    end: tail.end,
    block,
    whole: [...tokens.slice(0, head.first), ...tokens.slice(tail.last + 1)].every(isSpace),
    isMarkdown: tokens
      .slice(head.first, tail.last + 1)
      .some(({ kind, tag }) => kind === 'img' && !tag),
    entries,
    definitions: tokens
      .slice(head.first, tail.last + 1)
      .flatMap(({ definition }) => definition ?? []),
  }
}
