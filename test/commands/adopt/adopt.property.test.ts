// Whatever a person does to a zone's badges in its own form, their bytes stay and `check` passes.

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cli } from '../../support/cli.js'
import { folder, read, writeFiles } from '../../support/folder.js'
import { fuzz } from '../../support/fuzz.js'

const tag = ({ alt, src, href }) => {
  const image = `<img src="${src.replaceAll('&', '&amp;')}" alt="${alt}">`
  return href ? `<a href="${href}">${image}</a>` : image
}
const option = (name, value) => (value ? `\n   :${name}: ${value}` : '')
const inComments = (text) => `<!-- assets start -->\n${text}\n<!-- assets end -->`

/** Each writes a zone as a person would. */
const FORMS = [
  [
    'README.md',
    'markdown',
    (row) =>
      inComments(
        row
          .map(({ alt, src, href }) =>
            href ? `[![${alt}](${src})](${href})` : `![${alt}](${src})`,
          )
          .join('\n'),
      ),
  ],
  ['README.md', 'html', (row) => inComments(`<p>\n${row.map(tag).join('\n')}\n</p>`)],
  [
    'README.rst',
    'html',
    (row) => {
      const definitions = row.map(
        ({ alt, src, href }, index) =>
          `.. |b${index}| image:: ${src}${option('alt', alt)}${option('target', href)}`,
      )
      return `.. assets start\n\n${row.map((_, index) => `|b${index}|`).join(' ')}\n\n${definitions.join('\n\n')}\n\n.. assets end`
    },
  ],
  [
    'README.adoc',
    'html',
    (row) =>
      `// assets start\n\n${row.map(({ alt, src, href }) => `image:${src}["${alt}"${href ? `, link="${href}"` : ''}]`).join(' ')}\n\n// assets end`,
  ],
]

const badge = fc.record({
  alt: fc.constantFrom('Build', 'no', 'npm version', '1.10', 'Größe'),
  src: fc.constantFrom(
    'https://img.shields.io/npm/v/widget',
    'https://img.shields.io/npm/v/other?label=a&color=red',
    'https://example.com/a.svg',
    'https://example.com/b.svg?a=1',
  ),
  href: fc.constantFrom(
    undefined,
    'https://example.com/a',
    'https://www.npmjs.com/package/widget',
    'docs/a.md',
  ),
})
// With so few values, two rows share badges in every way: changed, added, removed and moved.
const row = fc.array(badge, { minLength: 1, maxLength: 5 })

test('an edited zone is adopted byte for byte', async () => {
  const edits = fc.array(row, { minLength: 2, maxLength: 3 })
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...FORMS),
      edits,
      fc.constantFrom('\n', '\r\n'),
      async ([name, format, write], rows, ending) => {
        const saved = (text) => text.replaceAll('\n', ending)
        const manifest = `# top\nfiles: ${name}\noptions:\n  format: ${format}\n  theming: none\nassets:\n  # first\n  - preset: npm\n# end\n`
        const cwd = folder({ 'assets.yml': saved(manifest), 'package.json': '{"name":"widget"}' })
        for (const badges of rows) {
          const text = saved(`Before.\n\n${write(badges)}\n\nAfter.\n`)
          writeFiles(cwd, { [name]: text })
          expect(await cli(cwd, ['update', '--adopt'])).toMatchObject({ code: 0, stderr: '' })
          expect(read(cwd, name)).toBe(text)
          expect((await cli(cwd, 'check')).code).toBe(0)
          expect(read(cwd, 'assets.yml').match(/# \w+/g)).toEqual(['# top', '# first', '# end'])
        }
      },
    ),
    fuzz(24),
  )
})
