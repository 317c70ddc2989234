import fc from 'fast-check'
import { expect, test } from 'vitest'
import { excerptOf } from '../../../src/model/page/markdown/excerpts.js'
import { markdown } from '../../../src/model/page/markdown/index.js'
import { contentOf } from '../../../src/model/page/markdown/read.js'
import { parseGfm } from '../../../src/model/page/markdown/rendered.js'
import { walk } from '../../../src/model/page/markdown/walk.js'
import { zonesInTree } from '../../../src/model/page/markdown/zone-tree.js'
import { findZones } from '../../../src/model/page/zones.js'
import { markedDocument, plainDocument, zone } from '../../support/documents.js'
import { fuzz } from '../../support/fuzz.js'

function wholeTree(text) {
  const tree = parseGfm(text)
  for (const [node] of walk(tree)) {
    if (node.type === 'html')
      node.value = text.slice(node.position.start.offset, node.position.end.offset)
  }
  return tree
}

const fullParse = { ...markdown, findZones: (text) => zonesInTree(wholeTree(text), text) }

/**
 * Each marker with where it stands, paired or not, and then the zones and problems that they make.
 */
function findings(text, markup) {
  const { zones, problems } = findZones(text, markup)
  const comments = markup
    .findZones(text)
    .markers.map(({ leaf, ...comment }) => ({ ...comment, leaf: [leaf.type, leaf.start] }))
  return { comments, zones: zones.map(({ content: _content, ...zone }) => zone), problems }
}

test.each([
  ['markers anywhere', markedDocument],
  [
    'a zone between hazards',
    fc.tuple(plainDocument, zone, plainDocument).map((parts) => parts.join('')),
  ],
])('the short cut finds exactly what a full parse does, with %s', (_, document) => {
  let markers = 0
  fc.assert(
    fc.property(document, (text) => {
      const expected = findings(text, fullParse)
      expect(findings(text, markdown)).toEqual(expected)
      markers += expected.comments.length
    }),
    fuzz(200),
  )
  expect(markers).toBeGreaterThan(100)
})

test('the short cut through a long table finds exactly what a full parse does', () => {
  const ZONE = '<!-- assets start --><!-- assets end -->'
  const rows = fc
    .constantFrom('| N | `a` |', 'N | [b', 'N | a `', '**a** | N', '[a] | N', '| N | <b')
    .map((row) =>
      Array.from({ length: 30 }, (_, index) => row.replace('N', `n${index}`.padEnd(180, 'x'))),
    )
  const other = fc.constantFrom(
    ...[`| ${ZONE} | a |`, `a | b | ${ZONE}`, `| [${ZONE}][a] |`, `\`${ZONE}`, '| - | - |'],
    ...['', '```', '<div>', '<!--', '- a', '> a', '# a', '    a', '1. a', '|', '[a]: b', '==='],
  )
  const document = fc.record({
    above: fc.constantFrom('', 'Text\n', '- a\n\n', '<div>\n', '```\n', '`\n'),
    prefix: fc.constantFrom('', '', '> ', '  ', '    '),
    ending: fc.constantFrom('\n', '\r\n'),
    body: fc.tuple(rows, other, rows, other, rows, fc.constant(`| a | ${ZONE} |`)),
  })
  let shortened = 0
  fc.assert(
    fc.property(document, ({ above, prefix, ending, body }) => {
      const lines = ['| a | b |', '| - | - |', ...body.flat()].map((line) => `${prefix}${line}\n`)
      const text = `${above}${lines.join('')}`.replaceAll('\n', ending)
      expect(findings(text, markdown)).toEqual(findings(text, fullParse))
      const zones = [...text.matchAll(ZONE)].map(({ index }) => ({ start: index, end: index }))
      const { source } = excerptOf(text, { start: 0, end: text.length, kind: 'mixed' }, zones)
      if (source.length < text.length * 0.75) shortened++
    }),
    fuzz(20),
  )
  expect(shortened).toBeGreaterThan(0)
})

test('the short cut finds exactly the images of a full parse', async () => {
  const image = fc.constantFrom(
    '![a b](c.svg?d=1&e=2)',
    '[![(a)!](c)](/d_e#f)',
    '![](a)',
    '![a](b&amp;c)',
    '![a\\*](b)',
    '![x][a]',
    '<img src="a">',
  )
  const row = fc.array(
    fc.tuple(image, fc.constantFrom('', ' ', '\n', '\r\n', ' \n', '  \n', '\n\n')),
    { minLength: 1, maxLength: 4 },
  )
  const document = fc.tuple(
    plainDocument,
    fc.constantFrom('', '\n'),
    row,
    fc.constantFrom('\n', '\n\n'),
    plainDocument,
  )
  const found = ({ images }) => images.map(({ start, end, block }) => [start, end, block.type])
  await fc.assert(
    fc.asyncProperty(document, async (parts) => {
      const text = parts.flat(3).join('')
      expect(found(markdown.read(text))).toEqual(found(contentOf(wholeTree(text), text)))
    }),
    fuzz(100),
  )
})
