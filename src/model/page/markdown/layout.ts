// Lays out a row of tags to suit its place in a Markdown or MDX document.

import type { Element } from 'hast'
import { h } from 'hastscript'
import type { Root } from 'mdast'
import type { Image } from '../../../core/asset.js'
import { tagsOf } from '../../../core/html.js'
import { buildNode } from '../../../core/nodes.js'
import type { Content, PlainImage } from '../markup.js'
import type { MarkdownPlacement } from './placement.js'

/** How a dialect of Markdown reads a text, and writes tags and images. */
export interface Dialect {
  parse(source: string): Root
  /** `[![alt](src "title")](href)`, with all that has to be escaped. */
  writeImage(image: PlainImage): string
  write(element: Element): string
  /** What has to stand between two tags, where white space will not do. */
  space?: string
  /** A line of tags may open an HTML block, and there are HTML comments. */
  isHtml: boolean
}

type Layout = Content & Dialect

export const LINE_BREAK = '<br />'

export function toElement(image: Image | 'break'): Element {
  return image === 'break'
    ? h('br')
    : buildNode(image, { includeThemedPicture: true, baseTheme: 'light' })
}

/**
 * The text between two markers, with `\n` line endings. Each element stays on one line: white
 * space inside a link shows as a tick, and a `<source` that starts a line ends GitHub's paragraph.
 */
export function layOutTags(
  content: Content,
  placement: MarkdownPlacement,
  syntax: Dialect,
): string {
  const layout = { ...content, ...syntax }
  const elements = content.images.map(toElement)
  const tags = elements.map((element) => syntax.write(element))
  if (placement.form === 'inline') {
    const { alone } = placement
    return oneLine(tags, alone === 'top-level' || Boolean(alone && layout.align), layout)
  }

  const { prefix } = placement
  // With nothing in front of it, the end marker would turn the rest of its line into HTML.
  if (placement.form === 'wrapped')
    return placement.lead + (oneLine(tags, false, layout) || '<span></span>')
  const indented = (wrap: boolean): string[] =>
    lines(tags, wrap, layout).map((line) => prefix + line)
  if (placement.form === 'html') {
    return ['', ...indented(!placement.inElement), ...placement.closing].join('\n')
  }
  if (tags.length === 0) return `\n${prefix}`
  if (placement.form === 'block') {
    return ['', prefix.trimEnd(), ...indented(true), prefix.trimEnd(), prefix].join('\n')
  }
  // A line that starts with `<p>` or holds one lone tag opens an HTML block, which would swallow
  // the text under the end marker. The start marker's own block ends with its line.
  const wrap = placement.form === 'tight' && layout.align !== undefined
  const opensBlock = wrap || elements[0]?.children.length === 0
  if (syntax.isHtml && (placement.form === 'attached' || opensBlock)) {
    return `${oneLine(tags, wrap, layout)}\n${prefix}`
  }
  return ['', ...indented(wrap), prefix].join('\n')
}

function paragraphTag({ align }: Layout): string {
  return tagsOf(h('p', { align }))[0]
}

/** Each tag with the space that follows it. */
export function spaced(tags: string[], space: string): string[] {
  return tags.map((tag, index) => {
    const endsRow = tag === LINE_BREAK || (tags[index + 1] ?? LINE_BREAK) === LINE_BREAK
    return endsRow ? tag : tag + space
  })
}

function row(tags: string[], wrap: boolean, layout: Layout): string {
  const content = spaced(tags, layout.space ?? ' ').join('')
  return wrap ? `${paragraphTag(layout)}${content}</p>` : content
}

function lintComments(layout: Layout, ...commands: string[]): string[] {
  if (!layout.markdownlint || !layout.isHtml) return []
  return commands.map((command) => `<!-- markdownlint-${command} -->`)
}

function oneLine(tags: string[], wrap: boolean, layout: Layout): string {
  if (tags.length === 0) return ''
  return [row(tags, wrap, layout), ...lintComments(layout, 'disable-line')].join('')
}

function lines(tags: string[], wrap: boolean, layout: Layout): string[] {
  if (tags.length === 0) return []
  if (layout.singleLineOutput) return [oneLine(tags, wrap, layout)]
  const each = spaced(tags, layout.space ?? '')
  const all = wrap ? [paragraphTag(layout), ...each.map((tag) => `  ${tag}`), '</p>'] : each
  return withLintComments(all, layout, layout)
}

export function withLintComments(lines: string[], content: Content, syntax: Dialect): string[] {
  const layout = { ...content, ...syntax }
  return [
    ...lintComments(layout, 'capture', 'disable'),
    ...lines,
    ...lintComments(layout, 'restore'),
  ]
}
