import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findZones } from '../../../src/model/markup/find.js'
import { commentsIn } from '../../../src/model/markup/markdown/comments.js'
import { parseGfm } from '../../../src/model/markup/markdown/full-parser.js'
import { markdown } from '../../../src/model/markup/markdown/index.js'
import { markdownParser, parseMarkdown } from '../../../src/model/markup/markdown/parser.js'
import { markedDocument, plainDocument, zone } from '../../support/documents.js'
import { fuzz } from '../../support/fuzz.js'

const fullParse = { ...markdown, findMarkers: (text) => commentsIn(parseGfm(text), text) }

/**
 * Each marker with where it stands, paired or not, and then the zones and problems that they make.
 */
function findings(text, markup) {
  const { zones, problems } = findZones(text, markup, markdownParser)
  const comments = markup
    .findMarkers(text, parseMarkdown)
    .map(({ leaf, ...comment }) => ({ ...comment, leaf: [leaf.type, leaf.start] }))
  return { comments, zones, problems }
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
      let parsed = 0
      markdown.findMarkers(text, (source) => {
        parsed += source.length
        return parseMarkdown(source)
      })
      if (parsed > 0 && parsed < text.length / 4) shortened++
    }),
    fuzz(12),
  )
  expect(shortened).toBeGreaterThan(0)
})

// Alt text may differ: the short cut leaves emphasis in it as typed.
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
  const found = async (text, search) =>
    (await markdown.images(text, search)).map(({ start, end, src, alt, href, title }) => [
      start,
      end,
      src,
      alt?.span,
      href,
      title,
    ])
  await fc.assert(
    fc.asyncProperty(document, async (parts) => {
      const text = parts.flat(3).join('')
      expect(await found(text)).toEqual(await found(text, { thorough: true }))
    }),
    fuzz(100),
  )
})
