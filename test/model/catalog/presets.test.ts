import { expect, test } from 'vitest'
import { findLogo } from '../../../src/model/badges/logos.js'
import { isAlwaysDrawn, PRESET_NAMES, PRESETS } from '../../../src/model/catalog/catalog.js'
import { ZONE } from '../../support/folder.js'
import { dom, elements } from '../../support/html.js'
import { planFiles } from '../../support/memory.js'

const REPOSITORY = {
  'README.md': ZONE,
  'package.json': '{"name":"@acme/widget","repository":"acme/Widget"}',
  'pyproject.toml': '[tool.poetry]\nname = "widget-py"',
  'Cargo.toml': '[package]\nname = "widget_rs"',
  'go.mod': '// A comment\nmodule github.com/acme/widget/v2\n',
  'pom.xml':
    '<project><parent><groupId>com.acme</groupId><artifactId>parent</artifactId></parent><artifactId>widget</artifactId><dependencies><dependency><groupId>x</groupId></dependency></dependencies></project>',
  'src/Widget/Widget.csproj':
    '<Project><PropertyGroup><PackageId>Acme.Widget</PackageId></PropertyGroup></Project>',
  'src/Widget.Tests/Widget.Tests.csproj': '<Project/>',
  'LICENSE.md': '',
  '.github/workflows/ci.yml': '',
  '.github/workflows/release.yml': '',
}

const plan = (entry, files = REPOSITORY) =>
  planFiles({ ...files, 'assets.yml': `- {preset: ${entry}}` })

async function render(entry) {
  const { files, messages } = await plan(entry)
  expect(messages).toEqual([])
  const page = dom(files['README.md'])
  const [light, dark] = elements(page, 'source').map(({ properties }) => new URL(properties.srcSet))
  return {
    light,
    dark,
    href: elements(page, 'a')[0]?.properties.href,
    alt: elements(page, 'img')[0].properties.alt,
  }
}

const CASES = [
  [
    'workflow',
    '/github/actions/workflow/status/acme/Widget/ci.yml',
    'https://github.com/acme/Widget/actions/workflows/ci.yml',
  ],
  [
    'workflow, workflow: my build.yml, repository: a/b',
    '/github/actions/workflow/status/a/b/my%20build.yml',
    'https://github.com/a/b/actions/workflows/my%20build.yml',
  ],
  ['release', '/github/v/release/acme/Widget', 'https://github.com/acme/Widget/releases/latest'],
  ['license', '/github/license/acme/Widget', 'LICENSE.md'],
  ['npm', '/npm/v/@acme/widget', 'https://www.npmjs.com/package/@acme/widget'],
  ['npm-downloads, name: a#b', '/npm/dm/a%23b', 'https://www.npmjs.com/package/a%23b'],
  ['pypi', '/pypi/v/widget-py', 'https://pypi.org/project/widget-py/'],
  ['crates', '/crates/v/widget_rs', 'https://crates.io/crates/widget_rs'],
  ['go-reference', '/badge/go-reference-007d9c', 'https://pkg.go.dev/github.com/acme/widget/v2'],
  ['nuget', '/nuget/v/Acme.Widget', 'https://www.nuget.org/packages/Acme.Widget'],
  [
    'maven',
    '/maven-central/v/com.acme/widget',
    'https://central.sonatype.com/artifact/com.acme/widget',
  ],
  ['docker', '/docker/pulls/acme/widget', 'https://hub.docker.com/r/acme/widget'],
  ['docker, name: nginx', '/docker/pulls/_/nginx', 'https://hub.docker.com/_/nginx'],
  [
    'codecov, branch: release/1',
    '/codecov/c/github/acme/Widget/release/1',
    'https://codecov.io/gh/acme/Widget',
  ],
  [
    'static, label: a/b, message: "1.0.0-rc_1 x, 5%", color: "#4c1"',
    '/badge/a%2Fb-1.0.0--rc__1%20x%2C%205%25-4c1',
    undefined,
  ],
  ['static, message: only, href: /a', '/badge/only-blue', '/a'],
]

test.each(CASES)('%s', async (entry, route, link) => {
  const { light, dark, href, alt } = await render(entry)
  expect([light.origin + light.pathname, dark.pathname, href]).toEqual([
    `https://img.shields.io${route}`,
    route,
    link,
  ])
  expect(light.searchParams.get('labelColor')).not.toBe(dark.searchParams.get('labelColor'))
  expect(alt).not.toBe('')
  const logo = light.searchParams.get('logo')
  if (logo) expect(findLogo(logo).slug).toBe(logo)
})

test('every hosted preset names the source of its route', () => {
  const unsourced = PRESET_NAMES.filter(
    (name) => !isAlwaysDrawn(PRESETS[name]) && !PRESETS[name].source,
  )
  expect(unsourced).toEqual([])
})

const project = (body) =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${body}</PropertyGroup></Project>`
const pom = (id, rest = '') =>
  `<project><groupId>com.acme</groupId><artifactId>${id}</artifactId>${rest}</project>`

test.each([
  [
    'nuget',
    'nuget/v/Lib',
    {
      'Build.csproj': '<Project Sdk="Microsoft.Build.Traversal/3.0.2"/>',
      'Lib/Lib.csproj': project(''),
    },
  ],
  [
    'maven',
    'com.acme/lib?',
    {
      'pom.xml': pom(
        'lib-parent',
        '<packaging>pom</packaging><modules><module>lib</module></modules>',
      ),
      'lib/pom.xml': pom('lib'),
    },
  ],
  [
    'pypi',
    'pypi/v/widget?',
    { 'setup.py': 'ext = Extension(name="_fast")\nsetup(name="widget", ext_modules=[ext])\n' },
  ],
  [
    'crates',
    'crates/v/widget?',
    {
      'Cargo.toml': '[workspace]\nmembers = ["crates/*"]',
      'crates/a/Cargo.toml': '[package]\nname = "helper"',
      'crates/b/Cargo.toml': '[package]\nname = "widget"',
    },
  ],
  ['packagist', 'packagist/v/acme/widget', { 'composer.json': '{"name":"acme/widget"}' }],
  [
    'gem',
    'gem/v/widget_rb',
    { 'a.gemspec': 'Gem::Specification.new do |s|\n  s.name = "widget_rb"\nend\n' },
  ],
  ['pub', 'pub/v/widget_dart', { 'pubspec.yaml': 'name: widget_dart\n' }],
])('%s finds the package: %s', async (preset, route, files) => {
  const result = await planFiles({
    ...files,
    'README.md': ZONE,
    'assets.yml': `repository: acme/widget\nassets: [{preset: ${preset}}]`,
  })
  expect(result.messages).toEqual([])
  expect(result.files['README.md']).toContain(route)
})

test.each([
  ['crates', { 'Cargo.toml': '[package]\nname = "serde"\npublish = false' }],
  ['pypi', { 'pyproject.toml': '[tool.poetry]\nname = "app"\npackage-mode = false' }],
  [
    'pypi',
    { 'pyproject.toml': '[project]\nname = "app"\nclassifiers = ["Private :: Do Not Upload"]' },
  ],
  ['nuget', { 'App.csproj': project('<IsPackable>false</IsPackable>') }],
  [
    'crates',
    {
      'Cargo.toml': '[workspace]\nmembers = ["*"]',
      'a/Cargo.toml': '[package]\nname = "a"',
      'b/Cargo.toml': '[package]\nname = "b"',
    },
  ],
])('%s links to no stranger’s package: %j', async (preset, files) => {
  const result = await plan(preset, { ...files, 'README.md': ZONE })
  expect(result.changes).toEqual([])
  expect(result.messages).toEqual([expect.stringContaining('`name`')])
})

test.each([
  ['version', { 'Cargo.toml': '[package]\nname = "a"\nversion = "1.2.0"' }, 'version: 1.2.0'],
  ['toolchain', { 'package.json': '{"engines":{"node":">=20.1"}}' }, 'node: 20.1+'],
  ['toolchain', { 'go.mod': 'module a\n\ngo 1.22\n' }, 'go: 1.22+'],
  [
    'license, draw: true',
    { 'package.json': '{"license":"MIT","repository":"a/b"}' },
    'license: MIT',
  ],
  [
    'coverage',
    { 'coverage/lcov.info': 'SF:a\nDA:1,1\nDA:2,1\nDA:3,0\nend_of_record\n' },
    'coverage: 66%',
  ],
  [
    'tests, file: out.xml',
    { 'out.xml': '<testsuite><testcase name="a"/></testsuite>' },
    'tests: 1 passed',
  ],
])('%s is drawn from the repository’s files', async (entry, files, words) => {
  const first = await plan(entry, { ...files, 'README.md': ZONE })
  expect(first.messages).toEqual([])
  expect(Object.entries(first.files).find(([name]) => name.endsWith('.svg'))[1]).toContain(
    `aria-label="${words}"`,
  )
  expect((await planFiles(first.files)).changes).toEqual([])
})

test('a preset’s look and alt text can be set', async () => {
  const { dark, alt } = await render(
    'workflow, branch: a&b, label: my build, logo: go, style: plastic, alt: "${repo.name}"',
  )
  expect(Object.fromEntries(dark.searchParams)).toMatchObject({
    branch: 'a&b',
    label: 'my build',
    logo: 'go',
    style: 'plastic',
  })
  expect(alt).toBe('Widget')
})

test.each([
  ['nmp', 'Did you mean `npm`?'],
  ['pypi', 'Add `name`'],
  ['npm, logo: my.svg', 'use `badge:`'],
  ['npm, draw: true', '`mirror: true`'],
  ['static', 'needs a `message`'],
  ['maven, name: widget', 'Write it as `GROUP:ARTIFACT`'],
  ['npm, branch: main', '`branch` does not go with `preset: npm`'],
])('%s is an error', async (entry, message) => {
  expect((await plan(entry, { 'README.md': ZONE })).messages).toEqual([
    expect.stringContaining(message),
  ])
})
