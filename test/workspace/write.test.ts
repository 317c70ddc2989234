import { expect, test } from 'vitest'
import { writeChanges } from '../../src/workspace/write.js'
import { contents, folder } from '../support/folder.js'

const change = (path, before, after) => ({
  path,
  before: before && Buffer.from(before),
  after: after && Buffer.from(after),
})

test('creates, replaces and deletes, and leaves nothing else behind', () => {
  const directory = folder({ a: 'old', b: 'old' })
  writeChanges(directory, [
    change('a', 'old', 'new'),
    change('b', 'old'),
    change('c/d', undefined, 'new'),
  ])
  expect(contents(directory)).toEqual({ a: 'new', 'c/d': 'new' })
})

test.each([
  ['cannot be written', change('b/c', undefined, 'new')],
  ['was edited since it was read', change('b', 'as read', 'new')],
])('writes nothing when one file %s', (_, second) => {
  const directory = folder({ a: 'old', b: 'by a person' })
  expect(() => writeChanges(directory, [change('a', 'old', 'new'), second])).toThrow(
    'file/write-failed',
  )
  expect(contents(directory)).toEqual({ a: 'old', b: 'by a person' })
})
