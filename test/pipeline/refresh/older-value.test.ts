import { expect, test } from 'vitest'
import { isOlderValue } from '../../../src/pipeline/refresh/older-value.js'
import { recorderOf, valuesTrailer } from '../../../src/pipeline/refresh/values-trailer.js'

const JOB = { checkout: 'b', run: 5, isRerun: false, laterCommits: ['c'], isOvertaken: true }

test.each([
  ['there is no value yet', { isRerun: true }, undefined, false],
  ['the value is from before its checkout', {}, 'unknown', false],
  ['a person has set the value since', {}, 'person', true],
  ['a job of an earlier commit set it, in a later run', {}, { checkout: 'a', run: 6 }, false],
  ['a job of a later commit set it, in an earlier run', {}, { checkout: 'c', run: 4 }, true],
  ['an earlier run of its commit set it', {}, { checkout: 'b', run: 4 }, false],
  ['its own run set it', {}, { checkout: 'b', run: 5 }, false],
  ['a later run of its commit set it', {}, { checkout: 'b', run: 6 }, true],
  ['it is a re-run, and someone has pushed', { isRerun: true }, 'unknown', true],
  [
    'it is a re-run, and only we have pushed',
    { isRerun: true, isOvertaken: false },
    'unknown',
    false,
  ],
  ['it runs in another repository', { checkout: '' }, { checkout: '', run: 6 }, false],
])('whether a job’s value is older when %s', (_, job, recorder, expected) => {
  expect(isOlderValue({ ...JOB, ...job }, recorder)).toBe(expected)
})

const commit = (checkout, name, after) =>
  `Badges\n\n${valuesTrailer({ checkout, run: 7 }, [{ name, after }])}`

test.each([
  [undefined, undefined, [], undefined],
  ['1', '1', ['By a person'], 'unknown'],
  ['1', '2', ['By a person'], 'person'],
  ['1', '2', [commit('c', 'size', '2')], { checkout: 'c', run: 7 }],
  ['1', '1', [commit('c', 'size', '2'), commit('d', 'size', '1')], { checkout: 'd', run: 7 }],
  ['1', '3', [commit('c', 'size', '2'), 'By a person'], 'person'],
  ['1', '1', [commit('c', 'sizes', '2')], 'unknown'],
])(
  'a value that went from %s to %s in %j has its recorder',
  (atCheckout, atHead, messages, expected) => {
    expect(recorderOf('size', { atCheckout, atHead, messages })).toEqual(expected)
  },
)
