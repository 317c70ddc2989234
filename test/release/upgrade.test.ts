// A release whose libraries draw a little differently must fail nobody's pull request.

import { createHash } from 'node:crypto'
import path from 'node:path'
import { describe, test } from 'vitest'
import { keepLogos } from '../../scripts/logos.js'
import { cli } from '../support/cli.js'
import { lcov, updated } from '../support/figures.js'
import { contents, filesIn, folder, ROOT, writeFiles } from '../support/folder.js'
import { planFiles } from '../support/memory.js'

const SVG = '.github/assets/flat-light.svg'
const STYLES = filesIn(path.join(ROOT, 'fixtures/release-1.0.0/projects/styles'))
const lockOf = (files) => JSON.parse(files['assets.lock.json'])
const edited = (files, from, to) => ({
  ...files,
  'assets.yml': String(files['assets.yml']).replace(from, to),
})

/** The project as it would be, had the release that wrote it drawn with `draw`. */
function drawnOtherwise(files, draw) {
  const [svg, lock] = [draw(String(files[SVG])), lockOf(files)]
  lock.files[SVG].sha256 = createHash('sha256').update(svg).digest('hex')
  return { ...files, [SVG]: svg, 'assets.lock.json': JSON.stringify(lock) }
}

describe.concurrent('a badge that another release drew', () => {
  test('is right while its design is the lock’s, and no longer', async ({ expect }) => {
    const { files } = await planFiles(edited(STYLES, 'message: small', 'message: smaller'))
    const other = drawnOtherwise(files, () => '<svg>Nothing alike</svg>')
    expect(await planFiles(other)).toMatchObject({ changes: [], problems: [] })
    expect(
      (await planFiles(edited(other, 'message: flat,', 'message: new,'))).files[SVG],
    ).toContain('style: new')
  })

  test('is right under a version 1 lock if it shows the same', async ({ expect }) => {
    const other = drawnOtherwise(STYLES, (svg) =>
      svg.replaceAll('><', '>\n<').replace('x="', 'x="0'),
    )
    expect(await planFiles(other)).toMatchObject({ changes: [], problems: [] })
  })

  test.for([
    ['message: flat,', 'message: Flat,'],
    ['message: flat,', 'message: flat, color: red,'],
    ['message: flat,', 'message: flat, labelColor: red,'],
    ['message: flat,', 'message: flat, logoColor: red,'],
    ['logo: github', 'logo: gitlab'],
    ['style: flat }', 'style: flat-square }'],
    ['style: flat }', 'style: plastic }'],
  ])('is drift under a version 1 lock when `%s` becomes `%s`', async ([from, to], { expect }) => {
    const { files, bytes } = await planFiles(edited(STYLES, from, to))
    expect(Object.keys(bytes).slice(-3)).toEqual([
      SVG,
      SVG.replace('light', 'dark'),
      'assets.lock.json',
    ])
    expect(lockOf(files).version).toBe(2)
    expect(Object.values(lockOf(files).files).filter(({ design }) => !design)).toEqual([])
  })
})

describe.concurrent('a logo that has been shipped', () => {
  test('is kept when simple-icons drops or redraws it', ({ expect }) => {
    const icon = (slug, drawing) => ({ slug, title: `${slug}.JS`, hex: '000000', path: drawing })
    const kept = folder()
    keepLogos(kept, [icon('a', 'M1'), icon('b', 'M2')])
    for (const _ of [1, 2]) keepLogos(kept, [icon('b', 'M33')])
    expect(contents(kept)).toEqual({
      'logo-names.tsv':
        'a\tajs\t000000\t0\t2\tformer\nb\tbjs\t000000\t3\t2\tformer\nb\tbjs\t000000\t6\t3\tcurrent\n',
      'logo-paths.txt': 'M1\nM2\nM33\n',
    })
  })
})

describe.concurrent('a wrong figure that release 670a65b drew', () => {
  const project = (name) =>
    folder(filesIn(path.join(ROOT, 'fixtures/release-670a65b/wrong-figures', name)))

  test.for(['folder', 'branch'])('fails no check, with its image in a %s', async (name, t) => {
    const cwd = project(name)
    const before = contents(cwd)
    t.expect(await cli(cwd, ['check', '--frail'])).toMatchObject({
      code: 0,
      stdout: t.expect.stringContaining('The next update corrects it'),
    })
    t.expect((await cli(cwd, ['update', '--no-refresh'])).code).toBe(0)
    t.expect(contents(cwd)).toEqual(before)
  })

  test('is corrected by a refresh, as far as that has the reports', async ({ expect }) => {
    const cwd = project('folder')
    expect((await updated(cwd)).value).toMatch(/^50 and .* 1\.2\.0 /)
    expect(contents(cwd)['.github/assets/toolchain.svg']).toContain('python: 3.9+')
    writeFiles(cwd, { 'packages/a/lcov.info': lcov(9), 'packages/b/lcov.info': lcov(1) })
    expect((await updated(cwd)).value).toMatch(/^50 and 90 and 10 /)
    expect((await cli(cwd, 'check')).stdout).toBe('Everything is up to date.\n')
  })
})
