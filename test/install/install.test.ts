// Installs the package as users do, outside the checkout. It needs the registry.
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { folder, PROJECT, ROOT, read } from '../support/folder.js'
import { git, run } from '../support/process.js'

async function succeed(cwd, command, ...args) {
  const result = await run(command, args, { cwd, env: process.env })
  expect(result.code, result.stdout + result.stderr).toBe(0)
  return result.stdout.trim()
}

const tool = (name) => path.join(ROOT, 'node_modules/.bin', name)

const CONSUMER = `
import { rehype } from 'rehype'
import { remark } from 'remark'
import { VFile } from 'vfile'
import readmeAssets, { type Options } from 'readme-assets/remark'
import { type Asset, type RenderedAssets, rehypeAssetEmbed, remarkAssetEmbed, renderAssetsDetailed, updateDocument } from 'readme-assets'

const asset: Asset = { alt: 'a', href: 'h', srcLight: 'l', srcDark: 'd', height: 20 }
export const rendered: RenderedAssets = renderAssetsDetailed([asset], { baseTheme: 'light' })
const options: Options = { manifest: 'assets.yml' }
export const markdown: string = remark()
  .use(remarkAssetEmbed)
  .use(remarkAssetEmbed())
  .use(remarkAssetEmbed({ injectionMode: 'wrap', wrapClassName: 'a' }))
  .use(remarkAssetEmbed, { injectionMode: 'append', renderAssets: renderAssetsDetailed })
  .use(readmeAssets)
  .use(readmeAssets, options)
  .stringify({ type: 'root', children: [] })
rehype().use(rehypeAssetEmbed({ wrapProperties: { id: 'a' } })).use(rehypeAssetEmbed, { injectionMode: 'wrap' })
remarkAssetEmbed()()({ type: 'root', children: [] }, { message: (reason: string) => void reason })
export const text: string = updateDocument('', [asset])
export const file: VFile = updateDocument(new VFile(''), 'assets: []')
// @ts-expect-error
remark().use(remarkAssetEmbed, { injectionMode: 'prepend' })
// @ts-expect-error
remark().use(readmeAssets, { manifest: 1 })
`

let tarball = ''
beforeAll(async () => {
  const destination = folder()
  tarball = path.join(
    destination,
    await succeed(ROOT, 'npm', 'pack', '--silent', '--pack-destination', destination),
  )
})

/** The working tree as a repository of its own, so that uncommitted work is what gets tested. */
async function gitUrl() {
  const copy = folder()
  const names = await git(
    ROOT,
    ['-c', 'safe.directory=*', 'ls-files', '--cached', '--others', '--exclude-standard'],
    { env: process.env },
  )
  for (const name of names.split('\n').filter((each) => fs.existsSync(path.join(ROOT, each)))) {
    fs.cpSync(path.join(ROOT, name), path.join(copy, name))
  }
  for (const args of [['init'], ['add', '--all'], ['commit', '--message', 'Copy']]) {
    await git(copy, args)
  }
  return `git+${pathToFileURL(copy)}`
}

test('publint and attw pass', async () => {
  await succeed(ROOT, tool('publint'), 'run', tarball, '--strict')
  await succeed(ROOT, tool('attw'), tarball, '--profile', 'esm-only')
})

describe.each([
  ['a tarball', () => tarball],
  ['a git URL', gitUrl],
])('installed from %s', (_, source) => {
  const project = folder({
    ...PROJECT,
    'package.json': '{"type":"module"}',
    'consumer.ts': CONSUMER,
  })
  beforeAll(async () => {
    await succeed(
      project,
      'npm',
      'install',
      '--prefer-offline',
      await source(),
      'remark',
      'rehype',
      'vfile',
    )
  })

  test('the bin updates a README', async () => {
    await succeed(project, 'npx', '--no-install', 'readme-assets', 'update')
    expect(read(project)).toContain('<picture>')
  })

  test.each(['await import', 'require'])('the library loads by %s', async (load) => {
    const program = `console.log(typeof (${load}('readme-assets')).renderAssets, typeof (${load}('readme-assets/remark')).default)`
    const type = load === 'require' ? 'commonjs' : 'module'
    expect(
      await succeed(project, process.execPath, `--input-type=${type}`, '--eval', program),
    ).toBe('function function')
  })

  test('a strict consumer type-checks', async () => {
    await succeed(
      project,
      tool('tsc'),
      '--noEmit',
      '--strict',
      '--exactOptionalPropertyTypes',
      '--module',
      'nodenext',
      'consumer.ts',
    )
  })
})
