// `update --adopt`, and what `check` says about an edited zone.
import fs from 'node:fs'
import path from 'node:path'
import { describe, test } from 'vitest'
import { parse } from 'yaml'
import { cli } from '../../support/cli.js'
import { contents, folder, README, read, writeFiles } from '../../support/folder.js'
import { git } from '../../support/process.js'

const SHIELDS = 'https://img.shields.io'
const HEAD = '# Our badges\nrepository: acme/widget\noptions: { format: markdown }\nassets:\n'
const DOCS = `  # The manual\n  - alt: Docs # short\n    src: ${SHIELDS}/badge/docs-here-blue\n    href: 'https://old.example'\n`
const NPM = '  - preset: npm\n'
const CHAT = `  - { alt: Chat, src: "${SHIELDS}/badge/chat-here-red" }\n`
const MANIFEST = HEAD + DOCS + NPM + CHAT
const NEW = `[![New](${SHIELDS}/badge/new-one-green)](docs/new.md)`

/** A project that was up to date until its README was edited. */
async function edited(edit, files = {}, name = 'README.md') {
  const cwd = folder({
    'README.md': README,
    'package.json': '{"name":"widget","version":"1.0.0"}',
    'assets.yml': MANIFEST,
    ...files,
  })
  await cli(cwd, 'update')
  const text = edit(read(cwd, name))
  writeFiles(cwd, { [name]: text })
  return { cwd, text }
}

const line = (alt) => new RegExp(`^.*!\\[${alt}.*\\n`, 'm')
const toEnd = (text, added) => text.replace('\n<!-- assets end', `${added}\n<!-- assets end`)

describe.concurrent('update --adopt', () => {
  test.for([
    [
      'a new link',
      (text) => text.replace('old.example', 'new.example'),
      MANIFEST.replace('old.example', 'new.example'),
      /link of `Docs` differs from its entry at assets.yml:6/,
    ],
    [
      'a preset’s link',
      (text) => text.replace(/https:..www.npmjs[^)]*/, 'docs/npm.md'),
      `${HEAD + DOCS + NPM}    href: docs/npm.md\n${CHAT}`,
      /assets.yml:9/,
    ],
    [
      'a preset’s look',
      (text) => text.replace('widget?', 'widget?label=latest&'),
      `${HEAD + DOCS + NPM}    label: latest\n${CHAT}`,
      /image of `npm version`/,
    ],
    [
      'a removed badge',
      (text) => text.replace(line('npm'), ''),
      HEAD + DOCS + CHAT,
      /`npm version` is missing.*assets.yml:9/,
    ],
    [
      'a moved badge',
      (text) => toEnd(text.replace(line('Docs'), ''), line('Docs').exec(text)[0]),
      HEAD + NPM + CHAT + DOCS,
      /`Docs` stands in another place/,
    ],
    [
      'an added badge',
      (text) => toEnd(text, `${NEW}\n`),
      `${MANIFEST}  - { alt: New, href: docs/new.md, src: ${SHIELDS}/badge/new-one-green }\n`,
      /`New` has no entry/,
    ],
  ])('takes %s, which check names', async ([, edit, manifest, named], { expect }) => {
    const { cwd, text } = await edited(edit)
    const { code, stdout } = await cli(cwd, 'check')
    expect([code, stdout]).toEqual([1, expect.stringMatching(named)])
    expect(stdout).toContain('`readme-assets update --adopt` to keep the edit')

    expect(await cli(cwd, ['update', '--adopt'])).toMatchObject({ code: 0, stderr: '' })
    expect([read(cwd), read(cwd, 'assets.yml')]).toEqual([text, manifest])
    expect((await cli(cwd, 'check')).code).toBe(0)
  })

  const TEMPLATE = `${HEAD}  - alt: V\n    src: ${SHIELDS}/badge/v-\${package.version}-blue\n`
  const DRAWN = `${HEAD}  - alt: Own\n    badge: { message: a }\n`
  const TWO = { 'b.md': README, 'assets.yml': `files: [README.md, b.md]\n${MANIFEST}` }
  const ALIASED = {
    'b.md': README.replace('start', 'start section=b'),
    'assets.yml': `files: [README.md, b.md]\n${HEAD}  - &a { alt: A, src: a.svg, href: old.example/a }\nsections:\n  b: [*a]\n`,
  }
  test.for([
    [
      'words',
      (text) => toEnd(text, 'Thanks!\n'),
      {},
      /README.md:8.*`Thanks!` stands between the markers/,
    ],
    ['a comment', (text) => toEnd(text, '<!-- soon -->\n'), {}, /zone\/foreign-content/],
    [
      'a merge conflict',
      (text) => toEnd(text, '<<<<<<< a\n=======\n>>>>>>> b\n'),
      {},
      /merge conflict/,
    ],
    [
      'a drawn image',
      (text) => text.replace('own.svg', 'mine.svg'),
      { 'assets.yml': DRAWN },
      /assets.yml:5.*adopt.entry/,
    ],
    [
      'a value',
      (text) => text.replace('1.0.0', '2.0.0'),
      { 'assets.yml': TEMPLATE },
      /assets.yml:5.*package.version/,
    ],
    [
      'a shared list',
      (text) => text.replace('old.', 'new.'),
      TWO,
      /assets.yml:7.*`b.md`.*adopt.shared/,
    ],
    [
      'a shared entry',
      (text) => text.replace('old.', 'new.'),
      ALIASED,
      /assets.yml:6.*adopt.shared/,
    ],
  ])('refuses %s, and changes nothing', async ([, edit, files, message], { expect }) => {
    const { cwd } = await edited(edit, files)
    const before = contents(cwd)
    for (const named of [[], ['README.md']]) {
      const { code, stderr } = await cli(cwd, ['update', '--adopt', ...named])
      expect([code, stderr, contents(cwd)]).toEqual([2, expect.stringMatching(message), before])
    }
  })

  test.for([
    [
      'keeps a template',
      TEMPLATE,
      (text) => text.replace('-blue', '-red'),
      { src: `${SHIELDS}/badge/v-\${package.version}-red` },
    ],
    [
      'keeps a drawn file’s name',
      DRAWN,
      (text) => text.replace('[Own]', '[Ours]'),
      { alt: 'Ours', id: 'own' },
    ],
    [
      'takes a preset’s link away',
      HEAD + NPM,
      (text) => text.replace(/\[(!.*?\))\].*/, '$1'),
      { preset: 'npm', href: '' },
    ],
    [
      'keeps one URL for both themes',
      `options: { theming: all }\nassets:\n${CHAT}`,
      (text) => text.replaceAll('-red', '-blue'),
      { src: `${SHIELDS}/badge/chat-here-blue` },
    ],
  ])('%s', async ([, manifest, edit, entry], { expect }) => {
    const { cwd, text } = await edited(edit, { 'assets.yml': manifest })
    expect((await cli(cwd, ['update', '--adopt'])).code).toBe(0)
    expect([read(cwd), parse(read(cwd, 'assets.yml')).assets]).toMatchObject([text, [entry]])
  })

  test('takes an edit that every README of a shared list has', async ({ expect }) => {
    const { cwd, text } = await edited((each) => each.replace('old.', 'new.'), TWO)
    writeFiles(cwd, { 'b.md': text })
    expect((await cli(cwd, ['update', '--adopt'])).code).toBe(0)
    expect(read(cwd, 'assets.yml')).toContain('new.example')
  })

  test('takes Markdown that was pasted into HTML, and writes it as HTML', async ({ expect }) => {
    const { cwd } = await edited((text) => text.replace('</p>', `${NEW}\n</p>`), {
      'assets.yml': `assets:\n${DOCS}`,
    })
    await cli(cwd, ['update', '--adopt'])
    expect(read(cwd)).toContain('<a href="docs/new.md">')
  })

  const EDITS = {
    'adds an entry': `${MANIFEST}  - { alt: More, src: https://example.com/more.svg }\n`,
    'changes an entry': MANIFEST.replace('old.', 'new.'),
    'removes an entry': MANIFEST.replace(DOCS, ''),
  }
  const commitAll = async (cwd) => {
    for (const command of ['init', 'add .', 'commit -m a']) await git(cwd, command.split(' '))
  }
  /** What happens after the manifest is edited. Each gives the folder to run in. */
  const HISTORIES = {
    'with no git': async (_, edit) => edit(),
    'and is not committed': async (cwd, edit) => {
      await commitAll(cwd)
      edit()
    },
    'and is committed': async (cwd, edit) => {
      await commitAll(cwd)
      edit()
      await commitAll(cwd)
    },
    'before the prose is edited': async (cwd, edit) => {
      await HISTORIES['and is committed'](cwd, edit)
      writeFiles(cwd, { 'README.md': `${read(cwd)}More.\n` })
      await commitAll(cwd)
    },
    'before a badge is pasted': async (cwd, edit) => {
      await HISTORIES['and is committed'](cwd, edit)
      writeFiles(cwd, { 'README.md': toEnd(read(cwd), `${NEW}\n`) })
    },
    'in a shallow clone': async (cwd, edit) => {
      await HISTORIES['and is committed'](cwd, edit)
      const clone = folder()
      await git(cwd, ['clone', '--depth=1', '--no-local', '.', clone])
      return clone
    },
  }

  test.for(
    Object.keys(EDITS).flatMap((edit) => Object.keys(HISTORIES).map((when) => [edit, when])),
  )('is neither advised nor run when the manifest %s %s', async ([edit, when], { expect }) => {
    const { cwd: first } = await edited(String)
    const yesterday = new Date(Date.now() - 86_400_000)
    fs.utimesSync(path.join(first, 'README.md'), yesterday, yesterday)
    const cwd =
      (await HISTORIES[when](first, () => writeFiles(first, { 'assets.yml': EDITS[edit] }))) ??
      first
    const before = contents(cwd)
    const check = await cli(cwd, 'check')
    expect(check.stdout).toContain('Run `readme-assets update`')
    expect(check.stdout).not.toContain('--adopt')
    expect((await cli(cwd, ['update', '--adopt'])).stderr).toContain('adopt/manifest-changed')
    expect(contents(cwd)).toEqual(before)
  })

  test('takes a zone’s edit that follows an update, with neither committed', async ({ expect }) => {
    const { cwd } = await edited(String)
    await commitAll(cwd)
    writeFiles(cwd, { 'assets.yml': EDITS['adds an entry'] })
    await cli(cwd, 'update')
    writeFiles(cwd, { 'README.md': toEnd(read(cwd), `${NEW}\n`) })
    expect((await cli(cwd, 'check')).stdout).toContain('--adopt')
    expect((await cli(cwd, ['update', '--adopt'])).code).toBe(0)
    expect(read(cwd, 'assets.yml')).toMatch(/more\.svg.*new\.md/s)
  })

  test('a plain update says that it replaces a merge conflict', async ({ expect }) => {
    const { cwd } = await edited((text) => toEnd(text, '<<<<<<< a\n=======\n>>>>>>> b\n'))
    expect(await cli(cwd, 'update')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('zone/merge-conflict'),
    })
  })
})
