import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseGfm } from '../../src/adopt/markdown-tree.js'
import { commentsIn } from '../../src/zones/comments.js'
import { findZones } from '../../src/zones/find.js'
import { provideRemark } from '../../src/zones/lazy-remark.js'
import { markdown } from '../../src/zones/markdown.js'
import { parsePiece } from '../../src/zones/parse-piece.js'
import { markedDocument, plainDocument, zone } from '../support/documents.js'

provideRemark(parsePiece)

const fullParse = { dialect: 'markdown', comments: (text) => commentsIn(parseGfm(text), text, 0) }

/** Each marker with where it stands, paired or not, and then the zones and problems that they make. */
function findings(text, syntax) {
  const { zones, problems } = findZones(text, syntax)
  const comments = syntax
    .comments(text)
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
    { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 1000) },
  )
  expect(markers).toBeGreaterThan(500)
})
