import fc from 'fast-check'
import { expect, test } from 'vitest'
import { renderAsset, renderAssets } from '../../src/core/render.js'
import { srcsetUrl } from '../../src/core/urls.js'
import { dom, elements } from '../support/html.js'

const themed = { alt: 'CI', href: '/ci', srcLight: 'l.svg', srcDark: 'd.svg' }
const plain = { alt: 'Docs', href: '/docs', src: 's.svg', includeThemedPicture: false }

test('multi-line output has a tag on each line', () => {
  expect(renderAssets([themed, plain], { indent: '\t' }).split('\n')).toEqual([
    '\t<a href="/ci">',
    '\t  <picture>',
    '\t    <source media="(prefers-color-scheme: light)" srcset="l.svg" />',
    '\t    <source media="(prefers-color-scheme: dark)" srcset="d.svg" />',
    '\t    <img alt="CI" src="d.svg" />',
    '\t  </picture>',
    '\t</a>',
    '\t<a href="/docs">',
    '\t  <img alt="Docs" src="s.svg" />',
    '\t</a>',
  ])
})

test('title, width and height go on the image', () => {
  expect(
    renderAsset({ ...plain, title: 'T', width: '50%', height: 20 }, { singleLineOutput: true }),
  ).toBe('<a href="/docs"><img alt="Docs" src="s.svg" title="T" width="50%" height="20" /></a>')
})

test('any text stays text, on one line', () => {
  const unit = fc.constantFrom(
    ...'<>"\'&|`\n\t -!=/é🎉',
    '&amp;',
    '-->',
    '<!-- assets end -->',
    '="',
  )
  fc.assert(
    fc.property(fc.string({ unit }), (middle) => {
      const text = `a${middle}z`
      const html = renderAsset(
        { ...plain, alt: text, title: text, href: `/${text}` },
        { singleLineOutput: true },
      )
      expect(html).toMatch(/^<a [^<>|\n`]+><img [^<>|\n`]+><\/a>$/)
      expect(elements(dom(html), 'img')[0].properties).toMatchObject({ alt: text, title: text })
      expect(elements(dom(html), 'a')[0].properties.href).toBe(`/${text}`)
    }),
    { seed: 1 },
  )
})

test.each([
  'javascript:alert(1)',
  ' JaVa\tScript:x',
  '\x01javascript:x',
  'vbscript:x',
  'data:text/html,x',
  'file:///etc/passwd',
])('refuses %j', (url) => {
  for (const field of ['href', 'srcDark']) {
    const error = expect.objectContaining({ code: 'asset-input/invalid-field', path: [0, field] })
    expect(() => renderAsset({ ...themed, [field]: url })).toThrow(error)
  }
})

test.each([
  ['a b,c%20d', 'a%20b%2Cc%20d'],
  ['data:image/svg+xml,a,b c', 'data:image/svg+xml,a%2Cb%20c'],
])('in srcset, %s is %s', (url, encoded) => {
  expect(srcsetUrl(url)).toBe(encoded)
})
