// Markdown and HTML write the same links and images in many ways. This flattens each block into one
// kind of token, at true offsets, so that the rest need not care which way it was.

import type { Definition, Nodes } from 'mdast'
import { decodeString } from 'micromark-util-decode-string'
import { normalizeUri } from 'micromark-util-sanitize-uri'
import type { Span } from '../../platform/text/splice.js'
import { spanOf } from '../markup/markdown/comments.js'
import { htmlTokens } from '../markup/markdown/html-tokens.js'
import type { Pieces } from '../markup/markdown/pieces.js'
import { walk } from '../markup/markdown/walk.js'

export type Attributes = Partial<Record<string, string>>

export interface Token extends Span {
  kind: 'a' | '/a' | 'picture' | '/picture' | 'source' | 'img' | 'br' | 'space' | 'other'
  attributes: Attributes
  /** For HTML: the tag's name, behind a `/` for an end tag. */
  tag?: string
  /** The identifier of the link definition that it uses. */
  definition?: string | undefined
}

export interface Block extends Span {
  type: 'paragraph' | 'heading' | 'tableCell' | 'html'
  inList: boolean
  tokens: Token[]
}

const TAG_KINDS = new Set(['a', '/a', 'picture', '/picture', 'source', 'img', 'br'])
const ATTRIBUTE = /([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g

export function blocksOf({ pieces, definitions }: Pieces, text: string): Block[] {
  const isBlock = ({ type }: Nodes): boolean =>
    ['paragraph', 'heading', 'tableCell', 'html'].includes(type)
  return pieces.flatMap(({ tree, shift }) =>
    [...walk(tree, (node) => !isBlock(node))]
      .filter(([node]) => isBlock(node))
      .map(([node, inList]) => ({
        ...spanOf(node, shift),
        type: node.type as Block['type'],
        inList,
        tokens: ('children' in node ? node.children : [node]).flatMap((child) =>
          tokensOf(child, { text, shift, definitions }, 0),
        ),
      })),
  )
}

interface Source {
  text: string
  shift: number
  definitions: Map<string, Definition>
}

const DEEPEST_SPAN = 32

function tokensOf(node: Nodes, source: Source, depth: number): Token[] {
  const span = spanOf(node, source.shift)
  const token = (kind: Token['kind'], more?: Partial<Token>): Token => ({
    kind,
    attributes: {},
    ...span,
    ...more,
  })
  const definition = 'referenceType' in node ? node.identifier : undefined
  const target = 'url' in node ? node : source.definitions.get(definition ?? '')
  const [url, title] = [normalizeUri(target?.url ?? ''), target?.title ?? undefined]

  if (node.type === 'html') return tagTokens(source.text, span)
  if (node.type === 'break') return [token('br')]
  if (node.type === 'text') return [token(/^[ \t\r\n\xa0]*$/.test(node.value) ? 'space' : 'other')]
  if (node.type === 'image' || node.type === 'imageReference') {
    return [token('img', { attributes: { src: url, alt: node.alt ?? '', title }, definition })]
  }
  if (!('children' in node) || depth > DEEPEST_SPAN) return [token('other')]

  const inner = node.children.flatMap((child) => tokensOf(child, source, depth + 1))
  const [open, close] = [{ end: span.start }, { start: span.end }]
  if (node.type !== 'link' && node.type !== 'linkReference') {
    return [token('other', open), ...inner, token('other', close)]
  }
  return [
    token('a', { ...open, attributes: { href: url, title }, definition }),
    ...inner,
    token('/a', close),
  ]
}

function tagTokens(text: string, span: Span): Token[] {
  const tokens: Token[] = []
  let at = span.start
  const fillGap = (end: number): void => {
    const gap = text.slice(at, end).replace(/(?<=[\r\n])[ \t>]+|&nbsp;/g, '')
    if (end > at) {
      tokens.push({ kind: gap.trim() === '' ? 'space' : 'other', attributes: {}, start: at, end })
    }
  }
  for (const tag of htmlTokens(text, span)) {
    fillGap(tag.start)
    const name = tag.type === 'comment' ? '' : (tag.type === 'close' ? '/' : '') + tag.name
    const known = TAG_KINDS.has(name)
    const attributes = known
      ? attributesOf(text.slice(tag.start + name.length + 1, tag.end - 1))
      : {}
    tokens.push({
      kind: known ? (name as Token['kind']) : 'other',
      tag: name,
      attributes,
      start: tag.start,
      end: tag.end,
    })
    at = tag.end
  }
  fillGap(span.end)
  return tokens
}

function attributesOf(inside: string): Attributes {
  const pairs = Array.from(inside.matchAll(ATTRIBUTE), ([, name = '', ...values]) => [
    name.toLowerCase(),
    (values.find((value) => value !== undefined) ?? '').replace(/&#?\w{1,32};/g, decodeString),
  ])
  // Of two with one name, the first counts.
  return Object.fromEntries(pairs.reverse())
}
