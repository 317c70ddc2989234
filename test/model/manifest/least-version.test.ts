import { expect, test } from 'vitest'
import { leastVersion } from '../../../src/model/manifest/least-version.js'

test.each([
  ['>=20.19', undefined, '20.19'],
  ['>=18.0.0-0', undefined, '18.0.0'],
  ['>16', undefined, '17'],
  ['^20.9.0 || >=22', undefined, '20.9.0'],
  ['*', undefined, undefined],
  ['<4', undefined, undefined],
  ['>=3.9,<4.0.0a0', undefined, '3.9'],
  ['net8.0-windows7.0;net9.0', undefined, '8.0'],
  ['>=3.0, !=3.0.*, !=3.1.*', 'python', '3.2'],
  ['>3.8', 'python', '3.8'],
  ['^3.10', 'python', '3.10'],
  ['^8.0|^7.4', 'php', '7.4'],
  ['~> 3.1.0.preview', 'ruby', '3.1.0'],
  ['1.8', 'java', '8'],
  ['netstandard2.0;net48', 'dotnet', undefined],
])('%s as %s', (range, syntax, least) => {
  expect(leastVersion(range, syntax)).toBe(least)
})
