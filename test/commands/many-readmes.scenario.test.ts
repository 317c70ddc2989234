// One list for many READMEs: finding them, following their packages, and leaving again.
import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { renderedFingerprint } from '../../src/model/page/markdown/fingerprint.js'
import { cli } from '../support/cli.js'
import { SHIELDS } from '../support/doctor.js'
import { contents, folder, read, writeFiles, ZONE } from '../support/folder.js'
import { fuzz } from '../support/fuzz.js'
import { git } from '../support/process.js'

const CI = '![CI](https://github.com/acme/widget/actions/workflows/ci.yml/badge.svg)'
const CHAT = `![Chat](${SHIELDS}/badge/chat-here-blue)`
const DOCS = '![Docs](https://example.com/docs/badge.svg)'
const page = (...badges) => `# Title\n\n${badges.join('\n')}\n\nWords.\n`
const npm = (name) => `![npm](${SHIELDS}/npm/v/${name})`
const member = (name, ...badges) => ({
  [`packages/${name}/package.json`]: `{"name":"${name}"}`,
  [`packages/${name}/README.md`]: page(...(badges.length > 0 ? badges : [npm(name), CI])),
})
const ROOT = {
  'package.json': '{"private":true,"repository":"acme/widget"}',
  'README.md': page(CHAT),
}
const MONO = { ...ROOT, ...member('a'), ...member('b'), ...member('c') }
const markerIn = (cwd, name) =>
  /assets start ?(.*?) ?-->/.exec(read(cwd, `packages/${name}/README.md`))[1]
const run = (cwd, command) => cli(cwd, command.split(' '))

async function adopted(files) {
  const cwd = folder(files)
  await git(cwd, ['init', '--quiet'])
  const { code, stdout, stderr } = await run(cwd, 'init --all')
  expect(code, stderr).toBe(0)
  await git(cwd, ['add', '--all'])
  await git(cwd, ['commit', '--quiet', '--message', 'Adopt'])
  return { cwd, stdout, manifest: parse(read(cwd, 'assets.yml')) }
}

describe.concurrent('init --all', () => {
  test('takes READMEs in any folder, and names those that it leaves out', async ({ expect }) => {
    const taken = [
      'docs/ja/README.md',
      'support/readme/de.md',
      'go/store/README.md',
      'README.zh-CN.md',
    ]
    const left = ['vendor/x/README.md', 'test/fixtures/README.md', 'versioned_docs/1/README.md']
    const files = Object.fromEntries([...taken, ...left].map((name) => [name, page(CHAT)]))
    const { cwd, stdout } = await adopted({ ...ROOT, ...files })
    expect(Object.keys(files).filter((name) => read(cwd, name).includes('assets start'))).toEqual(
      taken,
    )
    expect(stdout).toMatch(/Left out as dependencies: `vendor\/x\/README.md`/)
    for (const name of left) expect(stdout).toContain(name)
  })

  test('gives crates one list, which follows Cargo.toml', async ({ expect }) => {
    const crate = (name, slash) => ({
      [`crates/${name}/Cargo.toml`]: `[package]\nname = "${name}"\n`,
      [`crates/${name}/README.md`]: page(
        `[![Crate](${SHIELDS}/crates/v/${name})](https://docs.rs/${name.replace('-', '_')}${slash})`,
      ),
    })
    const { cwd, manifest } = await adopted({ ...ROOT, ...crate('w-a', ''), ...crate('w-b', '/') })
    expect([manifest.files, Object.keys(manifest.sections)]).toEqual([
      ['README.md', 'crates/*/README.md'],
      ['packages'],
    ])
    writeFiles(cwd, { 'crates/w-b/Cargo.toml': '[package]\nname = "w-new"\n' })
    await run(cwd, 'update')
    expect(read(cwd, 'crates/w-b/README.md')).toContain('crates/v/w-new)](https://docs.rs/w_new)')
  })

  test('states only the difference of a row with a badge more or fewer', async ({ expect }) => {
    const { cwd } = await adopted({
      ...MONO,
      ...member('d', npm('d'), CI, DOCS),
      ...member('e', npm('e')),
    })
    expect(['a', 'd', 'e'].map((name) => markerIn(cwd, name))).toEqual([
      'section=packages',
      'section=packages,d-docs',
      'section=packages omit=ci',
    ])
    expect(await run(cwd, 'check')).toMatchObject({ code: 0, stderr: '' })
  })

  test('keeps the registry badge of a private root that has a package’s name', async ({
    expect,
  }) => {
    const root = {
      'package.json': '{"name":"a","private":true}',
      'README.md': `${page('![npm][]', CI)}\n[npm]: ${SHIELDS}/npm/v/a\n`,
    }
    expect(read((await adopted({ ...MONO, ...root })).cwd)).toContain(npm('a'))
  })

  test('shares no badge that is one package’s own, and leaves a bare front page', async ({
    expect,
  }) => {
    const members = ['a', 'b', 'c'].flatMap((name) =>
      Object.entries(member(name, npm(name), CHAT, CI.replace('ci.yml', `test${name}.yml`))).map(
        ([file, text]) => [file.replace('/', `/in-${name}/`), text],
      ),
    )
    const { cwd, manifest } = await adopted({
      ...ROOT,
      'README.md': '# Widget\n',
      LICENSE: '',
      ...Object.fromEntries(members),
    })
    expect([read(cwd), manifest.files, manifest.assets.map(({ alt }) => alt)]).toEqual([
      '# Widget\n',
      ['packages/*/*/README.md'],
      ['npm', 'Chat'],
    ])
  })

  test('says that a link loses its target, and makes no error of a missing alt text', async ({
    expect,
  }) => {
    const row = `<a href="https://example.com" target="_blank"><img src="${SHIELDS}/npm/v/a"></a>`
    const { cwd, stdout } = await adopted({ 'README.md': page(`<p>${row}</p>`) })
    expect([stdout, (await run(cwd, 'doctor --offline')).code]).toEqual([
      expect.stringContaining('`target`'),
      0,
    ])
  })
})

describe.concurrent('as packages come and go', () => {
  const zone = ZONE.replace('start', 'start section=packages')

  test('a copy is found, a private one gets no registry badge, and a removal is no error', async ({
    expect,
  }) => {
    const { cwd } = await adopted(MONO)
    fs.renameSync(path.join(cwd, 'packages/c'), path.join(cwd, 'packages/d'))
    writeFiles(cwd, {
      'packages/d/package.json': '{"name":"d"}',
      'packages/e/package.json': '{"name":"e","private":true}',
      'packages/e/README.md': zone,
    })
    expect((await run(cwd, 'check')).code).toBe(1)
    expect(await run(cwd, 'update')).toMatchObject({ code: 0, stderr: '' })
    expect(read(cwd, 'packages/d/README.md')).toContain(npm('d'))
    expect(read(cwd, 'packages/e/README.md').match(/!\[\w+/g)).toEqual(['![CI'])
  })

  test.for([
    ['check/unreached-zone', { 'tools/x/README.md': zone }],
    [
      'check/no-zone',
      { 'packages/d/package.json': '{"name":"d"}', 'packages/d/README.md': '# D\n' },
    ],
    [
      'check/unused-section',
      Object.fromEntries(['a', 'b', 'c'].map((name) => [`packages/${name}/README.md`, '# A\n'])),
    ],
  ])('check warns with %s', async ([code, files], { expect }) => {
    const { cwd } = await adopted(MONO)
    writeFiles(cwd, files)
    expect(JSON.parse((await run(cwd, 'check --json')).stdout).messages).toMatchObject([
      { severity: 'warning', code },
    ])
  })

  test.for([
    ['one more', (text) => text.replace(CI, `${CI}\n${DOCS}`), 'section=packages,docs'],
    ['one fewer', (text) => text.replace(`\n${CI}`, ''), 'section=packages omit=ci'],
    ['another last one', (text) => text.replace('ci.yml', 'b.yml'), 'section=packages,ci omit=ci'],
  ])('--adopt takes %s for that package alone', async ([, edit, marker], { expect }) => {
    const { cwd } = await adopted(MONO)
    const [other, edited] = [
      read(cwd, 'packages/a/README.md'),
      edit(read(cwd, 'packages/b/README.md')),
    ]
    writeFiles(cwd, { 'packages/b/README.md': edited })
    expect(await run(cwd, 'update --adopt')).toMatchObject({ code: 0, stderr: '' })
    expect([read(cwd, 'packages/a/README.md'), read(cwd, 'packages/b/README.md')]).toEqual([
      other,
      edited.replace('section=packages', marker),
    ])
  })

  test('add --everywhere reaches each README once, and remove takes that back', async ({
    expect,
  }) => {
    const { cwd } = await adopted({ ...MONO, ...member('d', npm('d'), CI, DOCS) })
    const before = contents(cwd)
    await run(cwd, 'add stars --everywhere')
    const readmes = Object.keys(before).filter((name) => name.endsWith('README.md'))
    expect(
      readmes.map((name) => read(cwd, name).match(/github\/stars\/acme\/widget/g)?.length),
    ).toEqual([1, 1, 1, 1, 1])
    const added = contents(cwd)
    await run(cwd, 'remove stars --dry-run')
    expect(contents(cwd)).toEqual(added)
    await run(cwd, 'remove stars')
    expect(contents(cwd)).toEqual(before)
  })

  test('remove also clears the markers that omit the entry, and names a slip', async ({
    expect,
  }) => {
    const { cwd } = await adopted({ ...MONO, ...member('e', npm('e')) })
    expect((await run(cwd, 'remove nmp')).stderr).toContain('Did you mean `npm`?')
    await run(cwd, 'remove CI')
    expect([markerIn(cwd, 'e'), await run(cwd, 'check')]).toMatchObject([
      'section=packages',
      { code: 0, stderr: '' },
    ])
  })
})

describe.concurrent('eject', () => {
  test('gives back the files, and leaves a workflow that someone edited', async ({ expect }) => {
    const cwd = folder(MONO)
    const before = contents(cwd)
    await run(cwd, 'init --all')
    const edited = '.github/workflows/readme-assets.yml'
    writeFiles(cwd, { [edited]: `${read(cwd, edited)}      - run: make\n` })
    expect((await run(cwd, 'eject')).stderr).toMatch(/readme-assets\.yml.*eject\/kept/)
    expect(contents(cwd)).toEqual({ ...before, [edited]: expect.any(String) })
  })

  test('leaves any page as a reader saw it', async ({ expect }) => {
    const row = fc.subarray([CI, CHAT, npm('a')], { minLength: 1 })
    const html = (badges) =>
      badges.map((each) => each.replace(/!\[(.*)\]\((.*)\)/, '<img alt="$1" src="$2">'))
    const block = fc
      .tuple(
        row,
        fc.constantFrom(
          (badges) => badges.join('\n'),
          (badges) => `Words.\n${badges.join(' ')}\nMore.`,
          (badges) => `# Title ${badges.join(' ')}`,
          (badges) => `> ${badges.join('\n> ')}`,
          (badges) => `| a |\n| - |\n| ${badges.join(' ')} |`,
          (badges) => `<p align="center">\n  ${html(badges).join('\n  ')}\n</p>`,
          (badges) => html(badges).join('\n'),
          () => 'Words.',
        ),
      )
      .map(([badges, wrap]) => wrap(badges))
    const text = fc
      .tuple(fc.array(block, { minLength: 1, maxLength: 3 }), fc.constantFrom('\n', '\r\n'))
      .map(([blocks, eol]) => `${[...blocks, CI].join('\n\n')}\n`.replaceAll('\n', eol))
    const property = fc.asyncProperty(text, async (readme) => {
      const cwd = folder({ 'README.md': readme })
      await run(cwd, 'init')
      expect(await run(cwd, 'eject')).toMatchObject({ code: 0, stderr: '' })
      expect([Object.keys(contents(cwd)), renderedFingerprint(read(cwd))]).toEqual([
        ['README.md'],
        renderedFingerprint(readme),
      ])
      expect(read(cwd)).not.toContain('assets')
    })
    await fc.assert(property, fuzz(20))
  })
})

test('update warns of a relative <picture> that npm cannot show', async () => {
  const manifest = '- { alt: Logo, srcLight: a.svg, srcDark: b.svg }'
  const cwd = folder({
    'package.json': '{"name":"a","repository":"acme/widget"}',
    'README.md': ZONE,
    'assets.yml': manifest,
    'a.svg': '',
    'b.svg': '',
  })
  expect((await run(cwd, 'update')).stderr).toContain('doctor/other-home')
})

test('preview shows a local file that `baseUrl` names', async () => {
  const manifest =
    'options: { baseUrl: "https://example.com/raw" }\nassets: [{ alt: Logo, src: a.svg }]'
  const cwd = folder({ 'README.md': ZONE, 'assets.yml': manifest, 'a.svg': '<svg/>' })
  await run(cwd, 'preview')
  expect(read(cwd, 'readme-assets-preview.html')).toContain(`base64,${btoa('<svg/>')}`)
})
