import path from 'node:path'
import { expect, test } from 'vitest'
import { contents, ROOT } from '../support/folder.js'
import { codeBlocks } from '../support/manual.js'

// The drawing in the docs is the rule: a line's folders may import from the lines above it.
const LAYERS = codeBlocks('docs/architecture.md', 'text')[0]
  .trim()
  .split('\n')
  .map((line) => ({
    names: line
      .match(/^[\w/. ]+?(?= {2})/)[0]
      .split(' ')
      .map((name) => name.replace(/\/$|\.ts$/, '')),
    pure: line.endsWith('No I/O'),
  }))

const layerOf = (file) =>
  LAYERS.findIndex(({ names }) => names.includes(file.replace(/\/.*|\.[jt]s$/, '')))
const SOURCES = contents(path.join(ROOT, 'src'))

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

test('every file is in a layer, and imports point only up', () => {
  expect(Object.keys(SOURCES).filter((file) => layerOf(file) < 0)).toEqual([])
  expect(LOCAL.length).toBeGreaterThan(100)
  const against = LOCAL.filter(({ file, target }) => {
    return target.split('/')[0] !== file.split('/')[0] && layerOf(target) >= layerOf(file)
  })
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

test('the pure layers import nothing of Node, and only three folders know the Actions toolkit', () => {
  const importing = (prefix) => IMPORTS.filter(({ specifier }) => specifier.startsWith(prefix))
  expect(importing('node:').filter(({ file }) => LAYERS[layerOf(file)].pure)).toEqual([])
  expect(
    importing('@actions').filter(({ file }) => !/^(action|github|network)\//.test(file)),
  ).toEqual([])
})
