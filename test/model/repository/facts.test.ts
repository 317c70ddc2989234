// What the `version`, `toolchain` and `license` presets make of a repository's files.
import { expect, test } from 'vitest'
import { ZONE } from '../../support/folder.js'
import { planFiles } from '../../support/memory.js'

/** The badge's words, or else the message. */
async function drawn(preset, files, manifest = `- { preset: ${preset}, id: a }`) {
  const plan = await planFiles(
    { ...files, 'README.md': ZONE, 'assets.yml': manifest },
    { environment: { slug: 'acme/widget' } },
  )
  return /<title>(.*?)</.exec(Object.values(plan.files).join())?.[1] ?? plan.messages.join()
}

const pyproject = (text) => ({ 'pyproject.toml': `[project]\nname = "widget"\n${text}` })
const DYNAMIC = 'dynamic = ["version"]\n'
const HELPER = {
  'package.json': '{"name":"widget","version":"9.0.0","license":"ISC","engines":{"node":">=20"}}',
}
const pom = (text) => `<project><artifactId>widget</artifactId>${text}</project>`
const msbuild = (properties, rest = '') =>
  `<Project><PropertyGroup>${properties}</PropertyGroup>${rest}</Project>`

test.each([
  ['beside a helper', { ...HELPER, ...pyproject('version = "1.2"') }, '1.2'],
  [
    'for Hatch',
    {
      ...pyproject(`${DYNAMIC}[tool.hatch.version]\npath = "a.py"`),
      'a.py': '__version__: str = "1.2"',
    },
    '1.2',
  ],
  [
    'for Flit',
    { ...HELPER, ...pyproject(DYNAMIC), 'src/widget/__init__.py': "__version__ = '1.2'" },
    '1.2',
  ],
  [
    'by an attribute, and not that of the docs',
    {
      'setup.cfg': '[build_sphinx]\nversion = 9\n[metadata]\nname = widget\nversion = attr: w.V\n',
      'w.py': 'V = "1.2"',
    },
    '1.2',
  ],
  [
    'in a constant of setup.py',
    { 'setup.py': 'V = "1.2"\nother(\n  version="9",\n)\nsetup(name="widget", version=V)' },
    '1.2',
  ],
  [
    'in a file that a gemspec requires',
    {
      'a.gemspec': "require 'w/version'\ns.name = 'a'\ns.version = W::VERSION",
      'lib/w/version.rb': "VERSION = '1.2'",
    },
    '1.2',
  ],
  [
    'that Maven’s settings override',
    {
      'pom.xml': pom(
        '<version>${revision}</version><properties><revision>9</revision></properties>',
      ),
      '.mvn/maven.config': '-Drevision=1.2',
    },
    '1.2',
  ],
  [
    'in an imported file of MSBuild',
    {
      'W.csproj': msbuild('<Version>$(V)</Version>', '<Import Project="a.targets"/>'),
      'a.targets': msbuild('<V>1.2</V>'),
      'Directory.Build.props': msbuild('<Version>9</Version>'),
    },
    '1.2',
  ],
  [
    'that a workspace shares',
    {
      'Cargo.toml': '[workspace]\nmembers = ["a", "b"]\npackage.version = "1.2"',
      'a/Cargo.toml': '[package]\nname = "a"\nversion.workspace = true',
      'b/Cargo.toml': '[package]\nname = "b"\nversion.workspace = true',
    },
    '1.2',
  ],
])('a version %s', async (_, files, version) => {
  expect(await drawn('version', files)).toBe(`version: ${version}`)
})

test.each([
  [
    'version',
    { 'package.json': '{"name":"a","version":"0.0.0-development"}' },
    /placeholder.*preset: release/,
  ],
  [
    'version',
    pyproject(`${DYNAMIC}[tool.poetry]\nversion = "0.0.0"`),
    /placeholder.*preset: release/,
  ],
  [
    'version',
    { ...HELPER, ...pyproject(`${DYNAMIC}[tool.setuptools_scm]`) },
    /setuptools_scm.*preset: release/,
  ],
  ['version', { ...HELPER, 'go.mod': 'module acme.example/widget' }, /tags/],
  ['version', { 'pom.xml': pom('<version>${widget.version}</version>') }, /only the build/],
  [
    'version',
    { 'W.csproj': msbuild('<Version>1</Version><Version Condition="a">2</Version>') },
    /Condition/,
  ],
  [
    'version',
    { 'W.csproj': msbuild('<VersionPrefix>1</VersionPrefix><VersionSuffix>rc</VersionSuffix>') },
    /VersionSuffix/,
  ],
  ['toolchain', { ...HELPER, ...pyproject('') }, /`pyproject.toml` states no toolchain/],
  ['toolchain', { 'package.json': '{"name":"a","engines":{"node":"*"}}' }, /no least version/],
])('a %s is refused in %j', async (preset, files, reason) => {
  expect(await drawn(preset, files)).toMatch(reason)
})

test('a refusal has lines that work', async () => {
  const files = { ...HELPER, 'mix.exs': '@version "1.2"' }
  const lines = /assets:\n.*'/s.exec(await drawn('version', files))[0]
  expect(await drawn('', files, lines.replace('- badge', '- id: a\n    badge'))).toBe(
    'version: 1.2',
  )
})

const compiler =
  '<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><configuration><release>17</release></configuration></plugin></plugins></build>'
const source = '<properties><maven.compiler.source>1.8</maven.compiler.source></properties>'

test.each([
  ['toolchain', { 'pom.xml': pom(source) }, 'java: 8+'],
  ['toolchain', { 'pom.xml': pom(source + compiler) }, 'java: 17+'],
  ['toolchain', { ...HELPER, ...pyproject('requires-python = ">=3.9,<4.0.0a0"') }, 'python: 3.9+'],
  ['license, draw: true', { ...HELPER, ...pyproject('license = "MIT"') }, 'license: MIT'],
])('%s in %j', async (preset, files, words) => {
  expect(await drawn(preset, files)).toBe(words)
})
