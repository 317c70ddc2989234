// Tells whether two documents look the same.

import type { Element, Nodes } from 'hast'
import { targetOf } from '../../core/urls.js'
import { inTheme, renderPage } from '../../model/page/page.js'

const UNSEEN = new Set(['span', 'picture', 'a'])
const INLINE = new Set(['img', 'br', 'b', 'i', 'em', 'strong', 'code', 'sub', 'sup', 'kbd', 'del'])

/**
 * What a reader gets from a document in both themes: its blocks with their alignment, and their
 * words, images, links and line breaks, in order. Two documents with one fingerprint look the same.
 */
export function renderedFingerprint(markdown: string): string {
  const page = renderPage(markdown)
  const themes = (['light', 'dark'] as const).map((theme) => describe(inTheme(page, theme), ''))
  return themes
    .join('\n')
    .replace(/\s+/g, ' ')
    .replace(/ ?¶[ ¶]*/g, '¶')
}

function describe(node: Nodes, link: string): string {
  if (node.type === 'text') return node.value.replace(/\S+/g, (word) => word + link)
  if (!('children' in node)) return ''
  const inner = (href: string): string =>
    node.children.map((child) => describe(child, href)).join('')
  if (node.type !== 'element') return `¶${inner(link)}¶`

  const { tagName, properties } = node
  if (tagName === 'img') return ` ${describeImage(node)}${link} `
  if (tagName === 'a' && properties.href !== undefined) {
    return inner(`→${targetOf(String(properties.href))}`)
  }
  if (UNSEEN.has(tagName)) return inner(link)
  if (tagName === 'br') return ' <br> '
  if (INLINE.has(tagName)) return `<${tagName}>${inner(link)}</${tagName}>`
  // Images that stand loose between blocks make a row, just as they do in a plain paragraph.
  if (tagName === 'p' && !properties.align) return `¶${inner(link)}¶`
  return `¶<${tagName} ${properties.align ?? ''}>¶${inner(link)}¶</${tagName}>¶`
}

function describeImage({ properties: { src = '', width, height, align } }: Element): string {
  return `<img ${[targetOf(String(src)), width || '', height || '', align].join()}>`
}
