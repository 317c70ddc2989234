import { describe, test } from 'vitest'
import { cli } from '../../support/cli.js'
import { contents, folder, README, read } from '../../support/folder.js'
import { dom, elements } from '../../support/html.js'

const BASE = {
  'README.md': README,
  'package.json':
    '{"name":"widget","license":"Apache-2.0","version":"2.1.0","repository":"acme/widget"}',
  '.github/workflows/ci.yml': 'name: Tests\non: push\n',
}
const image = (src, alt = 'A') => `  - alt: ${alt}\n    src: ${src}\n`
const KEPT =
  '  # The one that stays\n  - {alt: "Kept", src: \'https://example.com/k.svg\'}   # as it is\n'

/** Fixes, and holds that nothing is left to find or to do. */
async function fixed(expect, entries, files = {}) {
  const cwd = folder({ ...BASE, ...files, 'assets.yml': `assets:\n${KEPT}${entries}` })
  await cli(cwd, 'update')
  const start = contents(cwd)
  const found = await cli(cwd, ['doctor', '--offline', '--fail-on-warning'])
  expect(found.code).toBe(1)
  expect((await cli(cwd, ['doctor', '--offline', '--fix', '--dry-run'])).stdout).toContain(
    '+++ b/assets.yml',
  )
  expect(contents(cwd)).toEqual(start)

  const { code, stdout, stderr } = await cli(cwd, ['doctor', '--offline', '--fix'])
  expect(code, stderr).toBe(0)
  const end = contents(cwd)
  await cli(cwd, ['doctor', '--offline', '--fix'])
  expect(contents(cwd)).toEqual(end)
  expect((await cli(cwd, 'check')).code).toBe(0)
  expect(end['assets.yml']).toContain(`assets:\n${KEPT}`)
  return { found: found.stderr, stdout, readme: end['README.md'], manifest: end['assets.yml'] }
}

describe.concurrent('doctor --fix', () => {
  test.for([
    'preset: stars, repository: other/project',
    'preset: npm, logo: none',
    "alt: LTS, src: 'https://img.shields.io/badge/version-1.9.0-blue', href: 'https://example.com/tree/v1.x'",
  ])('finds nothing wrong with { %s }', async (entry, { expect }) => {
    const cwd = folder({ ...BASE, 'assets.yml': `- { ${entry} }` })
    expect(await cli(cwd, ['doctor', '--offline'])).toMatchObject({ code: 0, stderr: '' })
  })
  test('replaces what has a successor, and removes the rest', async ({ expect }) => {
    const { readme, stdout, found } = await fixed(
      expect,
      [
        'https://travis-ci.org/acme/widget.svg?branch=master',
        'https://img.shields.io/travis/acme/widget/dev.svg',
        'https://goreportcard.com/badge/github.com/acme/widget',
        'https://maven-badges.herokuapp.com/maven-central/com.acme/lib/badge.svg',
        'https://img.shields.io/badge/a-b-red?logo=csharp&style=flat',
      ]
        .map((src) => image(src))
        .join(''),
    )
    expect(found.match(/doctor\/retired/g)).toHaveLength(1)
    expect(elements(dom(readme), 'img').map(({ properties }) => properties.src)).toEqual([
      'https://example.com/k.svg',
      'https://github.com/acme/widget/actions/workflows/ci.yml/badge.svg',
      expect.stringContaining('/github/actions/workflow/status/acme/widget/ci.yml?branch=dev'),
      expect.stringContaining('https://img.shields.io/maven-central/v/com.acme/lib'),
      'https://img.shields.io/badge/a-b-red?style=flat',
    ])
    expect(stdout).toContain('Removed `https://goreportcard.com/')
  })

  test('gives a coverage preset the service that gets the upload', async ({ expect }) => {
    const { manifest } = await fixed(expect, '  - preset: coveralls\n', {
      '.github/workflows/ci.yml': 'jobs: { a: { steps: [{ uses: codecov/codecov-action@v5 }] } }',
    })
    expect(manifest).toContain('- preset: codecov\n')
  })

  test('fixes the other entries, and leaves one that an anchor shares', async ({ expect }) => {
    const shared = '  - &old { alt: Old, src: https://badges.greenkeeper.io/a/b.svg }\n'
    const rest = 'sections: { more: [*old] }\n'
    const gone = image('https://badges.greenkeeper.io/a/c.svg')
    const cwd = folder({ ...BASE, 'assets.yml': `assets:\n${KEPT}${gone}${shared}${rest}` })
    expect((await cli(cwd, ['doctor', '--offline', '--fix'])).code).toBe(1)
    expect(read(cwd, 'assets.yml')).toBe(`assets:\n${KEPT}${shared}${rest}`)
  })

  test('fills in alt text, after one finding for all of it', async ({ expect }) => {
    const { found, manifest } = await fixed(
      expect,
      image('https://img.shields.io/npm/v/widget', "''") +
        image('https://img.shields.io/badge/a-b-red', '""'),
    )
    expect(found.match(/doctor\/missing-alt/g)).toHaveLength(1)
    expect(manifest).toMatch(/alt: 'npm version'.*alt: "a: b"/s)
  })

  test('ties stale facts to their files', async ({ expect }) => {
    const badges = ['license-MIT-blue', 'version-v1.0.0-blue', 'rustc-1.60+-blue']
    const { found, readme, manifest } = await fixed(
      expect,
      badges.map((words) => image(`https://img.shields.io/badge/${words}`)).join(''),
      {
        'Cargo.toml':
          '[package]\nname = "widget"\nversion = "2.1.0"\nlicense = "Apache-2.0"\nrust-version = "1.75"\n',
      },
    )
    expect(found).toContain('doctor/stale-fact')
    expect(readme).toMatch(/license-Apache--2\.0-.*version-v2\.1\.0-.*rustc-1\.75%2B-/s)
    expect(manifest).toContain('file: Cargo.toml')
  })

  test('sets what the README’s other home needs', async ({ expect }) => {
    const drawn = '  - badge: { message: hi }\n    href: LICENSE\n'
    const npm = await fixed(expect, drawn)
    expect(npm.readme).toContain(
      'srcset="https://raw.githubusercontent.com/acme/widget/HEAD/.github/assets/',
    )
    expect(npm.readme).toContain('href="https://github.com/acme/widget/blob/HEAD/LICENSE"')
    const nuget = await fixed(expect, '', {
      'A.csproj':
        '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><PackageReadmeFile>README.md</PackageReadmeFile></PropertyGroup></Project>',
    })
    expect(nuget.readme).toContain('![Kept](https://example.com/k.svg)')
  })

  test('only tells of what the VS Code Marketplace refuses, and of facts that agree says nothing', async ({
    expect,
  }) => {
    const manifest = `assets:\n  - badge: { label: license, message: Apache 2 }\n${image('https://img.shields.io/badge/node-18-green')}`
    const cwd = folder({
      'README.md': README,
      'assets.yml': manifest,
      'package.json': '{"name":"a","license":"Apache-2.0","engines":{"vscode":"1","node":">=16"}}',
    })
    const { messages } = JSON.parse(
      (await cli(cwd, ['doctor', '--offline', '--fix', '--json'])).stdout,
    )
    expect(messages).toMatchObject([
      { code: 'doctor/other-home', message: expect.stringContaining('vsce') },
    ])
    expect(read(cwd, 'assets.yml')).toBe(manifest)
  })
})
