// The library is a drop-in for this package, so the package itself says what is right.

import fc from 'fast-check'
import * as theirs from 'remark-rehype-github-markdown-theme-aware-assets'
import { expect, test } from 'vitest'
import * as ours from '../../src/index.js'
import { fuzz } from '../support/fuzz.js'

function outcome(library, name, ...args) {
  try {
    return library[name](...structuredClone(args))
  } catch (error) {
    expect(library.isAssetValidationError(error)).toBe(true)
    return {
      name: error.name,
      issues: error.issues.map(({ code, path, assetIndex }) => ({ code, path, assetIndex })),
    }
  }
}

const sparse = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true })
const word = fc.constantFrom('a', ' b ', 'https://example.com/c.svg')
const theme = fc.constantFrom('light', 'dark')
const options = sparse({
  includeThemedPicture: fc.boolean(),
  baseTheme: theme,
  singleLineOutput: fc.boolean(),
  indent: fc.constantFrom('', '  ', '\t'),
})

const valid = fc
  .tuple(
    fc.record({ alt: word, href: word }),
    fc.oneof(
      fc.record(
        {
          srcLight: word,
          srcDark: word,
          baseTheme: theme,
          includeThemedPicture: fc.constant(true),
        },
        { requiredKeys: ['srcLight', 'srcDark'] },
      ),
      fc.constantFrom(
        { srcLight: 'l', baseTheme: 'light' },
        { srcDark: 'd', baseTheme: 'dark' },
        { src: 's', includeThemedPicture: false },
      ),
    ),
    sparse({ metadata: fc.constant({ a: [1] }) }),
  )
  .map((parts) => Object.assign({}, ...parts))

const junk = fc.constantFrom('', ' ', 'x', 'light', 'dark', 1, null, undefined, true, false, [], {})
const FIELDS = [
  'alt',
  'href',
  'src',
  'srcLight',
  'srcDark',
  'baseTheme',
  'includeThemedPicture',
  'metadata',
  'other',
]
const damaged = fc
  .tuple(valid, fc.array(fc.tuple(fc.constantFrom(...FIELDS), junk), { maxLength: 3 }))
  .map(([asset, changes]) => ({ ...asset, ...Object.fromEntries(changes) }))

test('exports all that it does', () => {
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(Object.keys(theirs)))
})

test.each(['normalizeAssets', 'buildAssetNodes', 'renderAssets', 'renderAssetsDetailed'])(
  '%s gives the same results and errors',
  (name) => {
    const list = fc.oneof(
      {
        weight: 9,
        arbitrary: fc.array(fc.oneof(valid, valid, damaged, damaged, junk), { maxLength: 3 }),
      },
      { weight: 1, arbitrary: junk },
    )
    fc.assert(
      fc.property(list, options, (...args) => {
        expect(outcome(ours, name, ...args)).toEqual(outcome(theirs, name, ...args))
      }),
      fuzz(320),
    )
  },
)

test.each([
  ['renderAsset', damaged, options],
  ['renderAssetDetailed', damaged, options],
  ['getFallbackSrc', sparse({ src: word, srcLight: word, srcDark: word }), theme],
])('%s gives the same results and errors', (name, first, second) => {
  fc.assert(
    fc.property(first, second, (...args) => {
      expect(outcome(ours, name, ...args)).toEqual(outcome(theirs, name, ...args))
    }),
    fuzz(160),
  )
})

test('an error also shows its first issue', () => {
  const issue = ours.createAssetValidationIssue({
    code: 'asset/missing-href',
    message: 'No link',
    path: [1, 'href'],
  })
  const error = ours.createAssetValidationError([issue, issue])
  expect(error).toBeInstanceOf(ours.AssetValidationError)
  expect(error).toMatchObject({
    message: 'No link (2 issues)',
    code: 'asset/missing-href',
    path: [1, 'href'],
  })
})

test('every asset that the library accepts is valid in a manifest, and renders the same', () => {
  fc.assert(
    fc.property(valid, (asset) => {
      const [start, end] = ['a <!-- assets start -->', '<!-- assets end -->']
      const html = ours.renderAsset(asset, { singleLineOutput: true, baseTheme: 'light' })
      expect(ours.updateDocument(start + end, [asset])).toBe(start + html + end)
    }),
    { seed: 1 },
  )
})
