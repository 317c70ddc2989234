import fs from 'node:fs'
import path from 'node:path'
import { describe, test } from 'vitest'
import { cli } from '../support/cli.js'
import { badges, contents, folder, PROJECT, README, ROOT, read } from '../support/folder.js'
import { git } from '../support/process.js'

describe.concurrent('the CLI', () => {
  test('check prints the drift, update fixes it, and then both rest', async ({ expect }) => {
    const project = folder(PROJECT)
    const drift = await cli(project, 'check')
    expect(drift).toMatchObject({
      code: 1,
      stderr: '',
      stdout: expect.stringContaining('+++ b/README.md\n@@'),
    })
    expect(drift.stdout).not.toContain('\x1b')
    expect(await cli(project, ['update', '--dry-run'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('+<p>'),
    })
    expect(read(project)).toBe(README)

    expect(await cli(project, 'update')).toMatchObject({ code: 0, stdout: 'Updated README.md\n' })
    const written = fs.statSync(path.join(project, 'README.md'))
    expect(await cli(project, ['check', '--quiet'])).toMatchObject({ code: 0, stdout: '' })
    expect(await cli(project, 'update')).toMatchObject({
      code: 0,
      stdout: 'Everything is up to date.\n',
    })
    expect(fs.statSync(path.join(project, 'README.md'))).toMatchObject({
      ino: written.ino,
      mtimeMs: written.mtimeMs,
    })
  })

  test('colours the diff where colour is wanted', async ({ expect }) => {
    expect((await cli(folder(PROJECT), 'check', { FORCE_COLOR: '1' })).stdout).toContain(
      '\x1b[32m+<p>',
    )
  })

  test('--json is one object, for errors too', async ({ expect }) => {
    expect(JSON.parse((await cli(folder(PROJECT), ['update', '--json'])).stdout)).toEqual({
      changed: true,
      files: ['README.md'],
      messages: [],
    })
    const broken = await cli(folder({ ...PROJECT, 'assets.yml': '- src: a' }), ['check', '--json'])
    expect(broken).toMatchObject({ code: 2, stderr: '' })
    expect(JSON.parse(broken.stdout).messages).toMatchObject([
      { file: 'assets.yml', line: 1, column: 3, severity: 'error', code: 'manifest/missing-alt' },
    ])
  })

  test('--frail fails on a warning', async ({ expect }) => {
    const project = folder({ ...PROJECT, 'README.md': `${README}<!-- assets begin -->\n` })
    expect(await cli(project, 'update')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('zone/near-miss'),
    })
    expect((await cli(project, ['check', '--frail'])).code).toBe(1)
  })

  test('--help and --version', async ({ expect }) => {
    expect(await cli(ROOT, '--help')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Usage: readme-assets'),
    })
    expect((await cli(ROOT, '--version')).stdout).toBe(
      `${JSON.parse(read(ROOT, 'package.json')).version}\n`,
    )
  })

  test('each command has its own --help', async ({ expect }) => {
    const [doctor, init] = await Promise.all(
      ['doctor', 'init'].map((name) => cli(ROOT, [name, '--help'])),
    )
    expect([doctor.code, init.code]).toEqual([0, 0])
    expect([doctor, init].map(({ stdout }) => stdout.match(/--(?:fix|upgrade)\b/)[0])).toEqual([
      '--fix',
      '--upgrade',
    ])
    expect(init.stdout).not.toContain('--fix')
  })

  test.for([
    [[], {}, 'No command'],
    [['updat'], {}, 'Did you mean `update`?'],
    [['update', '--dryrun'], {}, 'Did you mean `--dry-run`?'],
    [['check', '--dry-run'], {}, '`check` has no `--dry-run`'],
    [['update', '--cwd', 'nowhere'], {}, 'There is no folder'],
    [['update', '--manifest', 'other.yml'], {}, 'There is no manifest `other.yml`'],
    [['update'], { 'assets.yml': null }, 'manifest/missing'],
    [['update'], { 'assets.yml': 'assets: [\n' }, 'assets.yml:2:1  error  Invalid YAML'],
    [
      ['update'],
      { 'README.md': 'a\n<!-- assets start -->' },
      'README.md:2:1  error  This zone has no end',
    ],
    [['update'], { 'README.md': { link: 'README.md' } }, 'file/link-loop'],
  ])('%j with %j exits with 2, and changes nothing', async ([args, files, message], { expect }) => {
    const project = folder({ ...PROJECT, ...files })
    const before = contents(project)
    const { code, stderr } = await cli(project, args)
    expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining(message) })
    expect(stderr).not.toMatch(/\n\s+at /)
    expect(contents(project)).toEqual(before)
  })

  test('keeps the mode, and writes through a symlink', async ({ expect }) => {
    const project = folder({
      ...PROJECT,
      'README.md': { link: 'docs/index.md' },
      'docs/index.md': { content: README, mode: 0o750 },
    })
    expect((await cli(project, ['update', 'README.md', 'docs/index.md'])).stdout).toBe(
      'Updated docs/index.md\n',
    )
    expect(fs.readlinkSync(path.join(project, 'README.md'))).toBe('docs/index.md')
    expect(fs.statSync(path.join(project, 'README.md')).mode & 0o777).toBe(0o750)
    expect(read(project)).toContain('<picture>')
  })

  test.for([
    ['a file', { 'repo/README.md': { link: '../out/README.md' } }, 'README.md'],
    ['a folder', { 'repo/docs': { link: '../out' } }, 'docs/README.md'],
    ['a glob’s folder', { 'repo/docs': { link: '../out' } }, 'docs/*.md'],
    [
      '.git',
      { 'repo/README.md': { link: '.git/README.md' }, 'repo/.git/README.md': README },
      'README.md',
    ],
  ])('follows no symlink out, by %s', async ([, files, name], { expect }) => {
    const outer = folder({ 'out/README.md': README, 'repo/assets.yml': badges('a'), ...files })
    const before = contents(outer)
    expect(await cli(outer, ['update', name, '--cwd', 'repo'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('file/outside'),
    })
    expect(contents(outer)).toEqual(before)
  })

  test('takes a shared manifest from outside, and the repository from origin', async ({
    expect,
  }) => {
    const outer = folder({
      'shared.yml': "- {alt: '${repo.name}', src: a.svg}",
      'repo/sub/README.md': README,
    })
    await git(path.join(outer, 'repo'), ['init'])
    await git(path.join(outer, 'repo'), [
      'remote',
      'add',
      'origin',
      'git@github.com:acme/gadget.git',
    ])
    const result = await cli(outer, [
      'update',
      '--cwd',
      'repo/sub',
      '--manifest',
      '../../shared.yml',
    ])
    expect(result.stdout).toBe('Updated README.md\n')
    expect(read(outer, 'repo/sub/README.md')).toContain('<img alt="gadget" src="a.svg" />')
  })
})
