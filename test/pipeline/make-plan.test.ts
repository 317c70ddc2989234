import { expect, test } from 'vitest'
import { parseRepository } from '../../src/model/repository/name.js'
import { Git } from '../../src/platform/git.js'
import { badges, folder, ZONE } from '../support/folder.js'
import { planFiles } from '../support/memory.js'
import { git } from '../support/process.js'

const paths = ({ changes }) => changes.map(({ path }) => path)

test('manifests are looked for in order', async () => {
  const names = ['assets.yml', 'assets.yaml', '.github/assets.yml', '.github/assets.yaml']
  for (const [index, name] of names.entries()) {
    const manifests = names.slice(index).map((each) => [each, `- {alt: ${each}, src: docs/a.svg}`])
    const { files } = await planFiles({ 'ReadMe.MD': ZONE, ...Object.fromEntries(manifests) })
    expect(files['ReadMe.MD']).toContain(`<img alt="${name}" src="docs/a.svg" />`)
  }
})

test('globs skip files with no zone, node_modules and exclusions', async () => {
  const plan = await planFiles({
    'assets.yml': `files: ['**/README.md', '!old/**', '[id]/page.md']\n${badges('a')}`,
    'README.md': ZONE,
    'a/b/README.md': ZONE,
    'bare/README.md': '# No zone\n',
    'node_modules/x/README.md': ZONE,
    'old/README.md': ZONE,
    '[id]/page.md': ZONE,
  })
  expect(plan.messages).toEqual([])
  expect(paths(plan)).toEqual(['README.md', 'a/b/README.md', '[id]/page.md'])
})

test.each([
  ['docs/*.md', /No file has a zone \(1 matched\).*zone\/none/],
  ['docs/a.md', /^docs\/a.md:1:1 .*zone\/none/],
  ['docs/A.md', /^assets.yml:1:8 .*Did you mean `a.md`\?.*file\/missing/],
  ['../README.md', /outside the repository.*file\/outside/],
  ['/etc/passwd', /absolute path/],
  ['.GIT/config', /into .git/],
])('files: %s is an error', async (pattern, message) => {
  const { messages } = await planFiles({
    'assets.yml': `files: ${pattern}\n${badges('a')}`,
    'docs/a.md': 'Text\n',
  })
  expect(messages).toEqual([expect.stringMatching(message)])
})

test('an error in one document stops the change to another', async () => {
  const plan = await planFiles({
    'assets.yml': `files: '*.md'\n${badges('a')}`,
    'a.md': ZONE,
    'b.md': '<!-- assets start -->',
  })
  expect(plan).toMatchObject({ changes: [], problems: [{ file: 'b.md' }] })
})

test.each([
  ['docs/a.svg?raw=1#x', '../../docs/a.svg?raw=1#x', 'https://e.example/r/docs/a.svg?raw=1#x'],
  ['./packages/a%20b/logo.png', 'logo.png', 'https://e.example/r/packages/a%20b/logo.png'],
  ['docs/', '../../docs/', 'https://e.example/r/docs/'],
  ['../../actions', '../../../../actions', 'https://e.example/actions'],
  ['/LICENSE', '/LICENSE', 'https://e.example/r/LICENSE'],
  ['#usage', '#usage', '#usage'],
  ['//e.example/a', '//e.example/a', '//e.example/a'],
])('%s is right from each folder, and under baseUrl', async (url, nested, absolute) => {
  const { files } = await planFiles({
    'assets.yml': `files: '**/*.md'\nassets: [{alt: A, src: '${url}'}]`,
    'README.md': ZONE,
    'packages/a b/README.md': ZONE,
    'packages/npm.md': ZONE.replace('start', 'start baseUrl=https://e.example/r'),
  })
  const src = (name) => /src="(.*?)"/.exec(files[name])[1]
  expect(['README.md', 'packages/a b/README.md', 'packages/npm.md'].map(src)).toEqual([
    url,
    nested,
    absolute,
  ])
})

test('each document reads its nearest package.json', async () => {
  const { files } = await planFiles({
    'assets.yml': "files: '**/*.md'\nassets: [{alt: '${package.name}', src: /a}]",
    'package.json': '\ufeff{"name":"root"}',
    'docs/a.md': ZONE,
    'p/package.json': '{"name":"inner"}',
    'p/docs/a.md': ZONE,
  })
  expect([files['docs/a.md'], files['p/docs/a.md']]).toEqual([
    expect.stringContaining('"root"'),
    expect.stringContaining('"inner"'),
  ])
})

test('the repository comes from the manifest, package.json, the environment, then origin', async () => {
  const clone = folder()
  await git(clone, ['init'])
  await git(clone, ['remote', 'add', 'origin', 'git@github.com:origin/x.git'])
  const owner = async (line, packageJson, slug) => {
    const manifest = `${line}\nassets: [{alt: '\${repo.owner}', src: a}]`
    const environment = { slug, git: new Git(clone) }
    const { files } = await planFiles(
      { 'assets.yml': manifest, 'README.md': ZONE, 'package.json': packageJson },
      { environment },
    )
    return /alt="(\w+)"/.exec(files['README.md'])[1]
  }
  const named = '{"repository":{"url":"git+https://github.com/package/x.git"}}'
  expect(await owner('repository: manifest/x', named, 'env/x')).toBe('manifest')
  expect(await owner('', named, 'env/x')).toBe('package')
  expect(await owner('', '{}', 'env/x')).toBe('env')
  expect(await owner('', '{}')).toBe('origin')
})

test.each([
  ['acme/widget.js', 'https://github.com/acme/widget.js'],
  ['https://user:secret@github.com/acme/widget.git', 'https://github.com/acme/widget'],
  ['ssh://git@git.corp.example:2222/acme/widget.git', 'https://git.corp.example/acme/widget'],
  ['git@github.com-work:acme/widget', 'https://github.com/acme/widget'],
  ['https://github.com/acme/widget/tree/main/packages/a', 'https://github.com/acme/widget'],
  ['/srv/git/widget.git', undefined],
  ['../widget', undefined],
  ['../git/widget', undefined],
])('%s names %s', (remote, url) => {
  expect(parseRepository(remote)?.url).toBe(url)
})
