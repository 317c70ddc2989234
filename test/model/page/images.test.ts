import { describe, expect, test } from 'vitest'
import { classifyImage } from '../../../src/model/page/classify.js'
import { urlsShownBy } from '../../../src/model/page/document-image.js'
import { markupOf } from '../../../src/model/page/markups.js'

/** The alt text, URL and link of the one image, each as its value and as the text of its range. */
async function partsOf(name, text) {
  const [image, ...others] = markupOf(name).read(text).images
  expect(others).toEqual([])
  return [image.alt, image.src, image.href].map((part) => {
    const written = part?.span && text.slice(part.span.start, part.span.end)
    return written === part?.value ? written : [part.value, written]
  })
}

const HTML = '<a href=h>\n   <img alt="A &amp; B" src=\'s\'></a>'
const IN_HTML = [['A & B', 'A &amp; B'], 's', 'h']

const CASES = [
  ['a.md', '[![A](s)](h)', ['A', 's', 'h']],
  ['a.md', '![](s)', ['', 's', undefined]],
  ['a.md', 'See ![](s).', ['', 's', undefined]],
  [
    'a.md',
    '> - [![a \\] `]`]( <s t> "title")](h\\_(1))',
    [
      ['a ] ]', 'a \\] `]`'],
      ['s%20t', 's t'],
      ['h_(1)', 'h\\_(1)'],
    ],
  ],
  [
    'a.md',
    '[![A][S]][h]\n\nText.\n\n[s]: s.svg "title"\n> [h]:\n> <https://h>',
    ['A', 's.svg', 'https://h'],
  ],
  ['a.md', '[A]: first\n[A]: second\n\n# ![A]', [['A', undefined], 'first', undefined]],
  ['a.md', `<p>\n${HTML}</p>`, IN_HTML],
  ['a.md', '| a |\n| - |\n| [<img src="s">](h) |', [undefined, 's', 'h']],
  ['a.md', '`![x](y)`\n\n    ![x](y)\n\n<!-- ![x](y) -->\n\n![A](s)', ['A', 's', undefined]],
  ['a.mdx', 'import A from "a"\n\n[![A](s)](h)', ['A', 's', 'h']],
  ['a.rst', '.. image:: s\n   :target: h\n   :alt: A', ['A', 's', 'h']],
  [
    'a.rst',
    '|A|\n\n.. |A| image::\n   s\n   :target: `My link`_\n\n.. _my link: h',
    [['A', undefined], 's', 'h'],
  ],
  ['a.rst', '|A|_\n\n.. |A| image:: s\n   :alt: B\n.. _A: h', ['B', 's', 'h']],
  ['a.rst', `::\n\n   .. image:: x\n\n.. raw:: html\n\n   ${HTML}\n`, IN_HTML],
  ['a.adoc', 'image:s["A, B",link=h ]', ['A, B', 's', 'h']],
  ['a.adoc', 'https://h[image:s[A]]', ['A', 's', 'https://h']],
  [
    'a.adoc',
    ':repo: https://r\n:ci: {repo}/ci\n\nimage:{repo}/s[A,link={ci}]',
    ['A', ['https://r/s', '{repo}/s'], ['https://r/ci', '{repo}/ci']],
  ],
  [
    'a.adoc',
    `----\nimage:x[]\n----\n\nifdef::env-github[]\n++++\n${HTML}\n++++\nendif::[]`,
    IN_HTML,
  ],
]

describe.each(['\n', '\r\n'])('with %j', (ending) => {
  test.each(CASES)('%s with %j has its ranges', async (name, text, expected) => {
    expect(await partsOf(name, `\né\n\n${text}`.replaceAll('\n', ending))).toEqual(expected)
  })
})

test('a picture is one image', async () => {
  const text = '<picture><source srcset="d 1x, e 2x"><img src="l"></picture>'
  const images = markupOf('a.md').read(text).images
  expect(images.map(urlsShownBy)).toEqual([['l', 'd', 'e']])
})

test.each([
  ['![](https://img.shields.io/npm/v/a)', '', 'badge'],
  ['![Coverage](coverage.svg)', '', 'badge'],
  ['![](https://img.shields.io/npm/v/a)', '## Sponsors', 'sponsor'],
  ['![](https://contrib.rocks/image?repo=a/b)', '', 'card'],
  ['![](docs/status-screen.png)', '', 'logo'],
  ['<img src="badge.svg" width="600">', '', 'logo'],
  ['![](https://example.com/a.svg)', '', 'unknown'],
])('%s under %j is a %s', async (text, heading, kind) => {
  const [image] = markupOf('a.md').read(text).images
  expect(classifyImage(image, heading)).toBe(kind)
})
