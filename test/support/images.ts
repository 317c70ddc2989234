// Images with awkward texts, and what a rendered page shows of them.

import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { visitParents } from 'unist-util-visit-parents'
import { decodeUrlPart } from '../../src/core/urls.js'
import { escapeTemplate } from '../../src/model/manifest/template.js'
import { ROOT, read } from './folder.js'
import { dom } from './html.js'
import { planFiles } from './memory.js'

const HAZARDS = [
  ...'[]()<>!*_`~\\|"\'&#{}^$+:;,=@. -',
  ...[
    'a',
    'b1',
    'é',
    '漢',
    '&amp;',
    '&#35;',
    '--',
    '__',
    '...',
    '(C)',
    '::',
    '<!-- assets end -->',
    'www.a.example',
    'http://a.example',
    'a@b.example',
    '](x)',
    '<b>',
    '{nbsp}',
    '->',
    'link:a[b]',
    '%20',
  ],
]
const soup = (...more) =>
  fc.string({ unit: fc.constantFrom(...HAZARDS, ...more), maxLength: 6, size: 'max' })
const words = soup('\n', '\t').map((text) => `${text}z`.trim())
const url = soup('/', '?').map((text) => `https://e.example/${text}`.trim())

export const awkwardImage = fc.record({ alt: words, title: words, src: url, href: url })

export function manifestOf(images, options) {
  const assets = images.map((image) =>
    image === 'break'
      ? image
      : Object.fromEntries(
          Object.entries(image).map(([key, text]) => [key, escapeTemplate(String(text))]),
        ),
  )
  return JSON.stringify({ options, assets })
}

/** With its URLs decoded, since a renderer may encode more of one. */
export function comparable({ alt, title, src, href }) {
  const decoded = (text) => text?.replace(/(?:%[\da-f]{2})+/gi, decodeUrlPart).replace(/%20/g, ' ')
  return { alt, title, src: decoded(src), href: decoded(href) }
}

export function imagesOn(html) {
  const images = []
  visitParents(dom(html), { tagName: 'img' }, ({ properties }, parents) => {
    const link = parents.findLast(({ tagName }) => tagName === 'a')
    images.push(comparable({ ...properties, href: link?.properties.href }))
  })
  return images
}

/** Every Markdown fixture with a zone in it, as `[name, file, text]`. */
export function placementFixtures() {
  const parent = path.join(ROOT, 'fixtures/zones')
  return fs.readdirSync(parent).flatMap((name) => {
    const file = ['input.md', 'input.mdx'].find((each) =>
      fs.existsSync(path.join(parent, name, each)),
    )
    return file ? [[name, file, read(parent, `${name}/${file}`)]] : []
  })
}

export const TWO_ROWS = [
  {
    alt: 'Build status of the main branch',
    src: 'https://e.example/a.svg?b=1&c=2',
    href: 'https://e.example/ci_runs',
  },
  { alt: 'Two', src: 'https://e.example/two.svg', title: 'A tip' },
  'break',
  { alt: 'Three', src: 'three.svg', href: 'LICENSE' },
]

/** Fills a fixture with `TWO_ROWS`, in any section that it names. */
export async function fillRows(file, text, options) {
  const { assets } = JSON.parse(manifestOf(TWO_ROWS))
  const manifest = JSON.stringify({ options, assets, sections: { rows: assets } })
  const plan = await planFiles({ 'assets.yml': manifest, [file]: text }, { files: [file] })
  return { ...plan, output: plan.files[file] }
}
