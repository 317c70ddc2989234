import { VFile } from 'vfile'
import { expect, test } from 'vitest'
import { ProblemError, updateDocument } from '../../src/index.js'

const around = (body) =>
  `\ufeffOdd   *spacing*\r\n# T <!-- assets start -->${body}<!-- assets end -->`
const IMAGE = '<img alt="a" src="a.png" />'

test.each([
  ['- a.png'],
  [['a.png']],
  [{ assets: [{ alt: 'a', src: 'a.png' }] }],
  [new VFile(Buffer.from('- a.png'))],
])('takes a manifest as %j', (manifest) => {
  expect(updateDocument(around('![old](old.png)'), manifest)).toBe(around(IMAGE))
})

test('a VFile is changed in place, in its own encoding, with URLs from its folder', () => {
  const file = new VFile({
    cwd: '/project',
    path: '/project/docs/a.md',
    value: Buffer.from(around(''), 'utf16le'),
  })
  expect(updateDocument(file, '- a.png')).toBe(file)
  expect(Buffer.from(file.value).toString('utf16le')).toBe(
    around(IMAGE.replace('a.png', '../a.png')),
  )
})

test('options stand in for the disk', () => {
  const options = { path: 'a.mdx', package: { name: 'w', repository: 'acme/w' } }
  const text = updateDocument(
    'a {/* assets start */}{/* assets end */}',
    [{ alt: '${package.name}', src: '${repo.url}' }],
    options,
  )
  expect(text).toContain('<img alt="w" src="https://github.com/acme/w" />')
})

test.each([
  ['a\n<!-- assets start -->', '- a.png', { ruleId: 'zone/missing-end', line: 2 }],
  ['No zone', '- a.png', { ruleId: 'zone/none' }],
  [around(''), '- [', { ruleId: 'manifest/yaml' }],
  [around(''), [{ alt: 'a', src: 'javascript:x' }], { ruleId: 'manifest/unsafe-url' }],
])('an error throws, and changes nothing (%#)', (value, manifest, message) => {
  const file = new VFile(value)
  expect(() => updateDocument(file, manifest)).toThrow(ProblemError)
  expect(file).toMatchObject({ value, messages: [{ ...message, fatal: true }] })
})
