import { expect, test } from 'vitest'
import { recognise } from '../../../src/model/catalog/recognise.js'

test.each([
  [
    'http://img.shields.io/npm/v/a.svg?style=flat-square&maxAge=1',
    { preset: 'npm', name: 'a', style: 'flat-square' },
  ],
  ['https://badge.fury.io/py/a.svg', { preset: 'pypi', name: 'a', from: 'badge.fury.io' }],
  ['https://badgen.net/npm/dw/@a/b', { preset: 'npm-downloads', name: '@a/b', period: 'week' }],
  [
    'https://github.com/a/b/workflows/CI/badge.svg?branch=dev',
    { preset: 'workflow', native: true, repo: 'a/b', name: 'CI', branch: 'dev' },
  ],
  [
    'https://codecov.io/gh/a/b/branch/main/graph/badge.svg',
    { preset: 'codecov', native: true, branch: 'main' },
  ],
  [
    'https://img.shields.io/badge/made__with-a_b--c-red.svg',
    { preset: 'static', label: 'made_with', message: 'a b-c', color: 'red' },
  ],
])('%s is known', (url, expected) => {
  expect(recognise(url)).toMatchObject(expected)
})

test.each([
  'https://img.shields.io/npm/v/a/next',
  'https://img.shields.io/npm/v/a?registry_uri=https://example.com',
  'https://github.com/a/b/actions/workflows/ci.yml/badge.svg?event=push',
  'https://img.shields.io/badge/a-b-red?link=https://example.com',
  'https://img.shields.io.example.com/npm/v/a',
])('%s cannot be carried over whole', (url) => {
  expect(recognise(url)).toBeUndefined()
})
