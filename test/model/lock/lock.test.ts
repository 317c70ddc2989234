import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { describe, test } from 'vitest'
import { updateDocument } from '../../../src/index.js'
import { cli } from '../../support/cli.js'
import { contents, filesIn, folder, ROOT, read, writeFiles, ZONE } from '../../support/folder.js'
import { planFiles } from '../../support/memory.js'

const SVG = '.github/assets/coverage-light.svg'
const REPORT = { 'coverage/lcov.info': 'SF:a\nLF:8\nLH:7\nend_of_record\n' }
const MANIFEST = `assets:
  - alt: Coverage \${coverage | round}%
    badge: {label: coverage, message: '\${coverage}%'}
values:
  coverage: {file: coverage/lcov.info, format: lcov}
`

async function updated(more = {}) {
  const { files } = await planFiles({
    'README.md': ZONE,
    'assets.yml': MANIFEST,
    ...REPORT,
    ...more,
  })
  return files
}

describe.concurrent('the lock', () => {
  test('has a version, sorted keys and nothing that changes by itself', async ({ expect }) => {
    const files = await updated()
    // A later release must give the same digests, or it would draw every badge again.
    const row = (name, design) => ({
      design,
      id: 'coverage',
      sha256: createHash('sha256').update(files[name]).digest('hex'),
    })
    const dark = SVG.replace('light', 'dark')
    const values = {
      coverage: { source: { file: 'coverage/lcov.info', format: 'lcov' }, value: '87.5' },
    }
    expect(files['assets.lock.json']).toBe(
      `${JSON.stringify({ files: { [dark]: row(dark, '89a26bca8415fed4'), [SVG]: row(SVG, '11bd77ec01c4cf95') }, values, version: 3 }, null, 2)}\n`,
    )
    expect(updateDocument(ZONE, MANIFEST, { lock: files['assets.lock.json'] })).toBe(
      files['README.md'],
    )
    expect(files['README.md']).toContain('alt="Coverage 88%"')
  })

  // Each must open in every later release: never regenerate one.
  test.for([1, 2, 3])('of version %i opens whole', async (version, { expect }) => {
    const files = filesIn(path.join(ROOT, `fixtures/lock-v${version}`))
    const cwd = folder(files)
    for (const args of [['update', '--no-refresh'], ['check']])
      expect(await cli(cwd, [...args, '--frail'])).toMatchObject({ code: 0, stderr: '' })
    const { values, contributors } = JSON.parse(files['assets.lock.json'])
    const lock = JSON.parse(read(cwd, 'assets.lock.json'))
    expect([lock.values, lock.contributors]).toEqual([values, contributors])
  })

  test.for([
    ['no report', () => ({}), 0],
    [
      'another layout of the lock',
      (files) => ({
        'assets.lock.json': JSON.stringify(
          JSON.parse(files['assets.lock.json']),
          null,
          '\t',
        ).replaceAll('\n', '\r\n'),
      }),
      0,
    ],
    ['an edited SVG', () => ({ [SVG]: '<svg/>' }), 1],
    ['a missing SVG', () => ({ [SVG]: null }), 1],
    ['no lock', () => ({ 'assets.lock.json': null }), 1],
    [
      'a new value',
      () => ({
        'assets.yml': `${MANIFEST}  name: {file: package.json, path: name}`,
        'package.json': '{"name":"a"}',
      }),
      1,
    ],
    [
      'another source',
      () => ({ 'assets.yml': MANIFEST.replace('file: coverage/', 'file: ./coverage/') }),
      1,
    ],
  ])('check with %s, which update then fixes', async ([, edit, code], { expect }) => {
    const files = await updated()
    const project = folder({ ...files, 'coverage/lcov.info': null, ...edit(files) })
    expect((await cli(project, 'check')).code).toBe(code)
    writeFiles(project, REPORT)
    expect((await cli(project, 'update')).code).toBe(0)
    expect((await cli(project, 'check')).code).toBe(0)
  })

  test.for([
    ['<<<<<<< HEAD', 'lock/invalid'],
    ['{"version":1,"values":{"a":1}}', 'lock/invalid'],
    ['{"version":4}', 'lock/newer'],
  ])('%s is refused, and not overwritten', async ([text, code], { expect }) => {
    expect(await planFiles({ ...(await updated()), 'assets.lock.json': text })).toMatchObject({
      changes: [],
      problems: [{ code }],
    })
  })

  test('is left alone by a second manifest in the same folder', async ({ expect }) => {
    const files = { ...(await updated()), 'b.md': ZONE }
    const second = (manifest) =>
      planFiles({ ...files, 'b.yml': manifest }, { manifest: { path: 'b.yml' }, files: ['b.md'] })
    expect((await second('- a.png')).changes.map((change) => change.path)).toEqual(['b.md'])
    expect((await second(MANIFEST)).problems).toMatchObject([{ code: 'lock/taken' }])
  })

  test('sits beside the manifest, or in the project root for a shared one', async ({ expect }) => {
    const outer = folder({ 'shared.yml': MANIFEST })
    for (const name of ['a', 'b']) {
      writeFiles(path.join(outer, name), {
        'README.md': ZONE,
        '.github/assets.yml': MANIFEST,
        ...REPORT,
      })
    }
    await cli(outer, ['update', '--cwd', 'a'])
    await cli(outer, ['update', '--cwd', 'b', '--manifest', '../shared.yml'])
    expect(Object.keys(contents(outer)).filter((name) => name.endsWith('.json'))).toEqual([
      'a/.github/assets.lock.json',
      'b/assets.lock.json',
    ])
  })

  test('keeps a passed value until it is passed again', async ({ expect }) => {
    const project = folder({
      'README.md': ZONE,
      'assets.yml': "assets: [{alt: '${size}', src: //e.example/a}]\nvalues: {size: {input: true}}",
    })
    expect(await cli(project, 'update', { size: 'from the environment' })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--set size='),
    })
    expect(
      (await cli(project, ['update', '--set', 'size=a=b', '--set', 'sise=1'])).stderr,
    ).toContain('Did you mean `size`?')
    await cli(project, ['update', '--no-refresh', '--set', 'size=a=b'])
    expect(await cli(project, 'update')).toMatchObject({ code: 0, stderr: '' })
    expect((await cli(project, ['update', '--set', 'size='])).stderr).toContain('value/kept')
    expect(read(project)).toContain('alt="a=b"')
  })
})

describe.concurrent('our files', () => {
  test('are removed with their badge, and the lock with its last row', async ({ expect }) => {
    const { files } = await planFiles({
      ...(await updated({ '.github/assets/mine.svg': 'mine' })),
      'assets.yml': '- a.png',
    })
    expect(Object.keys(files).sort()).toEqual([
      '.github/assets/mine.svg',
      'README.md',
      'assets.yml',
      'coverage/lcov.info',
    ])
  })

  test('never take the place of someone else’s', async ({ expect }) => {
    const plan = await planFiles({
      'README.md': ZONE,
      'assets.yml': MANIFEST,
      ...REPORT,
      [SVG]: 'mine',
    })
    expect(plan).toMatchObject({ changes: [], problems: [{ code: 'file/not-ours', line: 2 }] })
  })

  test('are all that is deleted, whatever the lock claims', async ({ expect }) => {
    const sha256 = createHash('sha256').update('mine').digest('hex')
    const names = [
      'logo.svg',
      '../out.svg',
      '.git/a.svg',
      '.github/assets/../../logo.svg',
      '.github/assets/notes.md',
      '.github/assets/link.svg',
      '.github/assets/edited.svg',
    ]
    const lock = {
      version: 1,
      files: Object.fromEntries(names.map((name) => [name, { id: 'x', sha256 }])),
    }
    const outer = folder()
    const project = path.join(outer, 'repo')
    writeFiles(project, {
      ...Object.fromEntries(names.map((name) => [name, 'mine'])),
      '.github/assets/link.svg': { link: '../../logo.svg' },
      '.github/assets/edited.svg': 'edited',
      'README.md': ZONE,
      'assets.yml': '- a.png',
      'assets.lock.json': JSON.stringify(lock),
    })
    const { code, stderr } = await cli(project, 'update')
    expect({ code, warnings: stderr.match(/file\/left-behind/g).length }).toEqual({
      code: 0,
      warnings: names.length,
    })
    expect(names.filter((name) => !fs.existsSync(path.join(project, name)))).toEqual([])
  })

  test.for([
    ['a symlink in a badge’s place', { [SVG]: { link: '../../README.md' } }, 'file/not-ours'],
    [
      'an outputDir outside',
      { 'assets.yml': `${MANIFEST}options: {outputDir: ../out}` },
      'file/outside',
    ],
    [
      'an outputDir in .git',
      { 'assets.yml': `${MANIFEST}options: {outputDir: .git/hooks}` },
      'file/outside',
    ],
    [
      'two badges with one name',
      { 'assets.yml': '- {alt: A, badge: {message: a}}\n- {alt: a!, badge: {message: b}}' },
      'badge/duplicate-id',
    ],
  ])('are not written with %s', async ([, files, code], { expect }) => {
    const project = folder({ 'README.md': ZONE, 'assets.yml': MANIFEST, ...REPORT, ...files })
    expect(await cli(project, 'update')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(code),
    })
    expect(read(project)).toBe(ZONE)
  })

  test('differ by package and by a marker’s style, and outlast a run over other documents', async ({
    expect,
  }) => {
    const { files } = await planFiles({
      'assets.yml':
        "files: '**/README.md'\noptions: {outputDir: my badges}\nassets: [{alt: Version, badge: {message: '${package.version}'}}]",
      'README.md': ZONE + ZONE.replace('start', 'start style=social'),
      'package.json': '{"version":"1"}',
      'p/a/README.md': ZONE,
      'p/a/package.json': '{"version":"2"}',
    })
    expect(Object.keys(files).filter((name) => name.endsWith('light.svg'))).toEqual(
      ['version', 'version-social', 'version-p-a'].map((stem) => `my badges/${stem}-light.svg`),
    )
    expect(files['p/a/README.md']).toContain('src="../../my%20badges/version-p-a-light.svg"')
    expect(await planFiles(files, { files: ['p/a/README.md'] })).toMatchObject({
      changes: [],
      problems: [],
    })
  })
})
