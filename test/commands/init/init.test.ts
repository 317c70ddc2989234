// A new kind of README is a new folder in fixtures/init. `vitest -u` writes its output.

import fs from 'node:fs'
import path from 'node:path'
import { describe, test } from 'vitest'
import { STATED_HOME } from '../../../src/commands/editor/project-urls.js'
import { planInit } from '../../../src/commands/init/init.js'
import { renderedFingerprint } from '../../../src/model/page/markdown/fingerprint.js'
import { formatProblem } from '../../../src/platform/text/problem.js'
import { cli } from '../../support/cli.js'
import { contents, folder, PROJECT, ROOT, read, ZONE } from '../../support/folder.js'
import { memoryWorkspace, planFiles } from '../../support/memory.js'
import { lintWorkflow, ourSteps } from '../../support/workflow.js'

const FIXTURES = path.join(ROOT, 'fixtures/init')
const KINDS = fs.readdirSync(FIXTURES)
const BADGE = '[![CI](https://img.shields.io/badge/ci-ok-green)](docs/ci.md)'
const WORKFLOW = '.github/workflows/readme-assets.yml'

async function init(files) {
  const request = { root: '', environment: { slug: 'acme/widget' } }
  const { changes, problems } = await planInit(memoryWorkspace(files), request, {
    workflow: false,
    home: STATED_HOME,
  })
  const written = Object.fromEntries(
    changes.map((change) => [change.path, Buffer.from(change.after).toString()]),
  )
  return { files: { ...files, ...written }, messages: problems.map(formatProblem) }
}

describe.concurrent('init', () => {
  test.for(KINDS)('reads %s', async (name, { expect }) => {
    const input = read(FIXTURES, `${name}/input.md`)
    const { files, messages } = await init({ 'README.md': input })
    await expect(files['README.md']).toMatchFileSnapshot(path.join(FIXTURES, name, 'output.md'))
    await expect(
      (files['assets.yml'] ?? '') + messages.map((line) => `# ${line}\n`).join(''),
    ).toMatchFileSnapshot(path.join(FIXTURES, name, 'assets.yml'))
    if (files['assets.yml'])
      expect(await planFiles(files)).toMatchObject({ changes: [], problems: [] })

    const saved = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`
    expect((await init({ 'README.md': saved(input) })).files).toEqual({
      ...files,
      'README.md': saved(files['README.md']),
    })
  })

  test.for([
    ['a lost link', '[![a](a.svg)](x)', '![a](a.svg)'],
    ['another order', '![a](a.svg) ![b](b.svg)', '![b](b.svg) ![a](a.svg)'],
    ['a new row', '![a](a.svg) text', '![a](a.svg)\n\ntext'],
    ['a lost alignment', '<p align="center"><img src="a.svg"></p>', '<p><img src="a.svg"></p>'],
    ['Markdown turned to text', 'a *b*', '<!-- -->a *b*'],
    [
      'a lost dark image',
      '![a](l.svg#gh-light-mode-only)![a](d.svg#gh-dark-mode-only)',
      '![a](l.svg)',
    ],
  ])('notices %s', ([, before, after], { expect }) => {
    expect(renderedFingerprint(after)).not.toBe(renderedFingerprint(before))
  })

  test('leaves the block of add-badges alone while a workflow runs it', async ({ expect }) => {
    const readme = `${BADGE}\n\n<!-- [START BADGES] -->\n${BADGE}\n<!-- [END BADGES] -->\n`
    const { files, messages } = await init({
      'README.md': readme,
      '.github/workflows/b.yml': '- uses: wow-actions/add-badges@v1',
    })
    expect(files['README.md']).toContain(`\n${BADGE}\n<!-- [END BADGES] -->`)
    expect(messages).toEqual([
      expect.stringMatching(/^README.md:4:1 .*add-badges writes its block/),
    ])
  })

  test('proposes presets from what the repository holds', async ({ expect }) => {
    const { files } = await init({
      'README.md': '# Widget',
      'package.json': '{"name":"widget","private":true}',
      'Cargo.toml': '[package]\nname = "widget"',
      'LICENSE-MIT': '',
      '.github/workflows/test.yml': '- uses: codecov/codecov-action@v5',
    })
    expect(files['assets.yml'].match(/(?<=preset: ).*/g)).toEqual([
      'workflow',
      'crates',
      'codecov',
      'license',
    ])
    expect(files['README.md']).toMatch(
      /^# Widget\n\n<!-- assets start -->\n[\s\S]*crates\/v\/widget/,
    )
  })

  test.for([
    ['in a list further down', `## Status\n\n- Linux: ${BADGE}`, 'Left 1 badge'],
    ['in a sentence of a list', `- It builds on ${BADGE} every day.`, 'Left 1 badge'],
    [
      'that all-contributors keeps',
      '![a](https://img.shields.io/badge/all_contributors-3-orange.svg)',
      'no badge can be moved',
    ],
    ['nowhere', 'Text.', 'there are no badges'],
  ])('writes nothing, and says why, with a badge %s', async ([, text, reason], { expect }) => {
    const files = { 'README.md': `# A\n\n${text}\n` }
    const project = folder(files)
    const { code, stdout } = await cli(project, 'init')
    expect([code, contents(project)]).toEqual([0, files])
    expect(stdout).toMatch(/^Nothing was written/)
    expect(stdout).toContain(reason)
  })

  test('writes a workflow that passes actionlint, and check passes straight after', async ({
    expect,
  }) => {
    const repository = folder({ '.git/HEAD': '', 'my site/docs/a.md': `# A\n\n${BADGE}\n` })
    const args = ['--cwd', 'my site', '--manifest', 'config/badges.yml']
    const before = contents(repository)
    expect((await cli(repository, ['init', 'docs/a.md', '--dry-run', ...args])).stdout).toContain(
      '+++ b/config/badges.yml',
    )
    expect(contents(repository)).toEqual(before)

    expect(await cli(repository, ['init', 'docs/a.md', ...args])).toMatchObject({
      code: 0,
      stderr: '',
    })
    expect((await cli(repository, ['check', ...args])).code).toBe(0)
    expect(read(repository, 'my site/config/badges.yml')).toContain('href: docs/docs/ci.md')
    const workflow = read(repository, '.github/workflows/readme-assets-my-site.yml')
    expect(await lintWorkflow(workflow)).toEqual([])
    expect(ourSteps(workflow)).toMatchObject([
      { with: { 'working-directory': 'my site', manifest: 'config/badges.yml' } },
    ])
  })

  test.for([
    [{ 'docs/README.md': BADGE }, ['--no-workflow'], ['assets.yml', 'docs/README.md']],
    [
      { LICENSE: '', 'package.json': '{"repository":"a/b"}' },
      ['--no-workflow'],
      ['LICENSE', 'README.md', 'assets.yml', 'package.json'],
    ],
    [
      { 'README.md': BADGE },
      ['--check-only'],
      [WORKFLOW.replace('.yml', '-check.yml'), 'README.md', 'assets.yml'],
    ],
    [
      { 'README.md': `${BADGE}\n\n${ZONE}` },
      [],
      [WORKFLOW.replace('.yml', '-check.yml'), WORKFLOW, 'README.md', 'assets.yml'],
    ],
  ])('starts from %j', async ([files, flags, names], { expect }) => {
    const project = folder(files)
    expect((await cli(project, ['init', ...flags])).code).toBe(0)
    expect(Object.keys(contents(project))).toEqual(names)
    expect((await cli(project, 'check')).code).toBe(0)
  })

  test('does not guess at alt text in a doubtful code page', async ({ expect }) => {
    const readme = Buffer.from(BADGE.replace('CI', '\xd1\xe1\xee\xf0\xea\xe0'), 'latin1')
    await expect(init({ 'README.md': readme })).rejects.toThrow('file/encoding')
  })

  test('never overwrites a workflow', async ({ expect }) => {
    const project = folder({ 'README.md': BADGE, [WORKFLOW]: 'mine' })
    expect(await cli(project, 'init')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('none was added'),
    })
    expect(read(project, WORKFLOW)).toBe('mine')
  })

  test.for([
    [PROJECT, 'init/exists'],
    [{ '.github/assets.yaml': '' }, 'init/exists'],
    [{ 'README.md': ZONE.replace('\n', '\nMine\n') }, 'init/has-zone'],
    [{ 'README.txt': 'Widget' }, 'init/not-markdown'],
  ])('refuses %j', async ([files, code], { expect }) => {
    const project = folder(files)
    expect(await cli(project, 'init')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(code),
    })
    expect(contents(project)).toEqual(files)
  })
})

test('init takes rst substitutions that are defined further down, in any letter case', async ({
  expect,
}) => {
  const definition = '.. |pypi| image:: https://img.shields.io/pypi/v/widget\n   :alt: PyPI\n'
  const cwd = folder({ 'README.rst': `Widget\n======\n\n|PyPI|\n\nText.\n\n${definition}` })
  expect((await cli(cwd, 'init')).code).toBe(0)
  expect(read(cwd, 'README.rst')).toMatch(
    /assets start.*pypi\/v\/widget.*assets end\n\nText\.\s*$/s,
  )
})
