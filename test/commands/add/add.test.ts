import { describe, test } from 'vitest'
import { cli } from '../../support/cli.js'
import { contents, folder, PROJECT, README, read, writeFiles } from '../../support/folder.js'
import { standIn } from '../../support/github.js'
import { dom, elements } from '../../support/html.js'
import { run } from '../../support/process.js'

const PACKAGE = { 'package.json': '{"name":"widget","repository":"acme/widget"}' }
const ROW =
  '# Ours\nassets:\n  - alt: A # first\n    src: https://img.shields.io/badge/a-b-red?style=flat-square\n'

describe.concurrent('add', () => {
  test('appends a preset in the look of the row, once', async ({ expect }) => {
    const cwd = folder({ ...PACKAGE, 'README.md': README, 'assets.yml': ROW })
    expect((await cli(cwd, ['add', 'npm'])).code).toBe(0)
    expect(read(cwd, 'assets.yml')).toBe(
      `${ROW}  - preset: npm\n    style: flat-square\n    logo: ""\noptions:\n  theming: none\n`,
    )
    expect(read(cwd)).toMatch(/npm\/v\/widget\?.*style=flat-square/)
    const before = contents(cwd)
    expect((await cli(cwd, ['add', 'npm'])).stdout).toContain('has that already')
    expect(contents(cwd)).toEqual(before)
  })

  test('writes nothing when the badge cannot be made', async ({ expect }) => {
    const cwd = folder({ 'README.md': README, 'assets.yml': ROW })
    const before = contents(cwd)
    for (const args of [['pypi'], ['nmp'], ['npm', '--section', 'nope'], ['[![a]']]) {
      expect((await cli(cwd, ['add', ...args])).code, args.join()).toBe(2)
    }
    expect(contents(cwd)).toEqual(before)
  })

  test('writes out a name that only the README’s badges give', async ({ expect }) => {
    const cwd = folder({
      'package.json': '{"private":true,"workspaces":["*"]}',
      'a/package.json': '{"name":"one"}',
      'b/package.json': '{"name":"two"}',
      'README.md': README,
      'assets.yml': 'assets:\n  - { preset: npm, name: one }\n',
    })
    for (const args of [['update'], ['add', 'npm-downloads'], ['add', 'npm=two'], ['check']])
      expect((await cli(cwd, args)).code, args.join()).toBe(0)
    expect(read(cwd, 'assets.yml')).toContain('preset: npm-downloads, name: one')
  })

  test('says which rows it left, what a registry cannot show, and how to give a name', async ({
    expect,
  }) => {
    const cwd = folder({
      'package.json': '{"name":"widget","version":"1.0.0","repository":"acme/widget"}',
      'README.md': README,
      'de.md': README.replace('start', 'start section=de'),
      'assets.yml': 'files: [README.md, de.md]\nassets: []\nsections: { de: [] }\n',
    })
    expect((await cli(cwd, ['add', 'version'])).stdout).toMatch(
      /npm also shows.*--fix.*de\.md did not get it/s,
    )
    expect((await cli(cwd, ['add', 'discord'])).stderr).toContain('add discord=NAME')
  })

  test('asks for `repository` where only the machine knows it', async ({ expect }) => {
    const said = async (files) =>
      (
        await cli(folder({ ...PROJECT, ...files }), ['add', 'stars'], {
          GITHUB_REPOSITORY: 'acme/widget',
        })
      ).stdout
    expect(await said({})).toContain('Add `repository: acme/widget`')
    expect(await said(PACKAGE)).not.toContain('`repository')
  })

  test('alone, lists what suits the repository', async ({ expect }) => {
    const { stdout } = await cli(folder({ ...PACKAGE, ...PROJECT }), 'add')
    expect(stdout).toMatch(/^ {2}npm-downloads /m)
    expect(stdout).not.toContain('pypi')
  })

  test('says which schedule and permission a drawn badge needs', async (t) => {
    const github = await standIn(t, PROJECT)
    github.repo.runs = { 'ci.yml': [{ conclusion: 'success', event: 'push' }] }
    const cwd = folder({ ...PACKAGE, ...PROJECT, '.github/workflows/ci.yml': 'on: push' })
    const { stdout, stderr } = await cli(cwd, ['add', 'workflow', '--draw'], {
      GITHUB_API_URL: github.url,
      GITHUB_TOKEN: github.token,
    })
    t.expect(stdout, stderr).toMatch(/schedule:\n {4}- cron.*actions: read/s)
  })

  test('a badge that was pasted into a zone is named, with the command that keeps it', async ({
    expect,
  }) => {
    const pasted = "[![It's here](https://example.com/b.svg?a=1&b)](https://example.com)"
    const cwd = folder(PROJECT)
    await cli(cwd, 'update')
    writeFiles(cwd, { 'README.md': read(cwd).replace('<!-- assets end', `${pasted}\n$&`) })
    const { stderr } = await cli(cwd, 'update')
    expect(read(cwd)).not.toContain('b.svg')
    const [, words] = /To keep it: readme-assets (.*) {2}zone\/dropped-image/.exec(stderr)
    const { stdout: args } = await run('sh', ['-c', `printf '%s\\n' ${words}`])
    expect((await cli(cwd, args.trimEnd().split('\n'))).code).toBe(0)
    expect(elements(dom(read(cwd)), 'img').at(-1).properties).toMatchObject({
      alt: "It's here",
      src: 'https://example.com/b.svg?a=1&b',
    })
  })
})
