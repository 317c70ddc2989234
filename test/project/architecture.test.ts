import path from 'node:path'
import { expect, test } from 'vitest'
import { contents, ROOT } from '../support/folder.js'
import { codeBlocks } from '../support/manual.js'

const SOURCES = contents(path.join(ROOT, 'src'))

// The drawing in the docs is the rule: a file may import from its own line and those below it.
const LAYERS = codeBlocks('docs/architecture.md', 'text')[0]
  .trim()
  .split('\n')
  .map((line) => line.split(/ {2,}/).map((column) => column.match(/\w+\/|\w+\.ts/g) ?? []))

const layerOf = (file) => LAYERS.findIndex(([names]) => names.some((name) => file.startsWith(name)))

const IMPORTS = Object.entries(SOURCES).flatMap(([file, text]) =>
  Array.from(
    text.matchAll(/(?:from |import\(|import |getBuiltinModule\()'([^'\n]+)'/g),
    ([, specifier]) => ({ file, specifier }),
  ),
)

const LOCAL = IMPORTS.filter(({ specifier }) => /^\..*\.js$/.test(specifier)).map(
  ({ file, specifier }) => ({
    file,
    target: path.posix.join(path.posix.dirname(file), specifier).replace(/js$/, 'ts'),
  }),
)

test('the drawing shows the folders that src/ has', () => {
  const drawn = LAYERS.flatMap(([names, inner]) => [
    ...names,
    ...inner.map((name) => names[0] + name),
  ])
  const found = Object.keys(SOURCES).flatMap((file) => {
    const [, top, inner] = /^([^/]+\/?)([^/]+\/)?/.exec(file)
    return inner ? [top, top + inner] : [top]
  })
  expect([...new Set(found)].sort()).toEqual([...drawn, 'bundle.ts'].sort())
})

test('imports point only down the drawing', () => {
  expect(LOCAL.length).toBeGreaterThan(100)
  expect(LOCAL.filter(({ file, target }) => layerOf(target) < layerOf(file))).toEqual([])
})

// A refresh renders, to tell whether a new value would look any different.
const STAGES = ['open', 'render', 'refresh', 'compare', 'deliver']

test('no stage imports one that builds on it', () => {
  const stageOf = (file) => STAGES.findIndex((name) => file.startsWith(`pipeline/${name}/`))
  const against = LOCAL.filter(
    ({ file, target }) => stageOf(file) >= 0 && stageOf(target) > stageOf(file),
  )
  expect(against).toEqual([])
})

test('no files import each other in a circle, types included', () => {
  const waiting = new Map(Object.keys(SOURCES).map((file) => [file, []]))
  for (const { file, target } of LOCAL) waiting.get(file).push(target)
  // Take away each file that imports none of the rest. What stays is in a circle, or behind one.
  for (let size = 0; size !== waiting.size; ) {
    size = waiting.size
    for (const [file, targets] of waiting) {
      if (!targets.some((target) => waiting.has(target))) waiting.delete(file)
    }
  }
  expect([...waiting.keys()]).toEqual([])
})

test('only deliver writes', () => {
  const writers = /github\/(?:branches|commits)\.ts$/
  const importers = LOCAL.filter(({ target }) => writers.test(target)).map(({ file }) => file)
  const onDisk = Object.keys(SOURCES).filter((file) =>
    /fs\.(?:writeFile|rename|rm|unlink|mkdir)/.test(SOURCES[file]),
  )
  const folders = new Set([...importers, ...onDisk].map((file) => path.posix.dirname(file)))
  expect([...folders]).toEqual(['pipeline/deliver'])
})

const importing = (prefix) => IMPORTS.filter(({ specifier }) => specifier.startsWith(prefix))

test('the pure folders import nothing of Node', () => {
  const pure = /^(?:core|platform\/text|model\/(?:catalog|manifest|markup|page)|pipeline\/render)\//
  expect(importing('node:').filter(({ file }) => pure.test(file))).toEqual([])
})

test('three files know the Actions toolkit', () => {
  expect(importing('@actions').map(({ file }) => file)).toEqual([
    'action/runner.ts',
    'platform/github/client.ts',
    'platform/network/dispatch.ts',
  ])
})
