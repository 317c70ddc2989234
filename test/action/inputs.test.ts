import { expect, test } from 'vitest'
import { readInputs } from '../../src/action/inputs.js'

const read = (given) => readInputs({ input: (name) => given[name] ?? '' })

test.each([
  [{}, { mode: 'auto', doctor: true, changedOnly: false, files: [] }],
  [
    { mode: 'Pull_Request', doctor: 'FALSE' },
    { mode: 'pull-request', doctor: false },
  ],
  [{ branch: 'refs/heads/next' }, { branch: 'next' }],
  [{ files: 'a.md, docs/{b,c}.md\r\nd.md' }, { files: ['a.md', 'docs/{b,c}.md', 'd.md'] }],
  [{ reviewers: '@one\nacme/two' }, { pullRequest: { reviewers: ['one', 'acme/two'] } }],
  [{ 'commit-message': 'Badges\n\nWhy.' }, { pullRequest: { title: 'Badges' } }],
  [
    { author: 'A Bot <a@example.com>' },
    { commit: { author: { name: 'A Bot', email: 'a@example.com' } } },
  ],
  [{ values: 'a = 1\n\nb=x=y' }, { values: new Map(Object.entries({ a: '1', b: 'x=y' })) }],
])('%j is read', (given, expected) => {
  expect(read(given)).toMatchObject(expected)
})

test.each([
  [{ mode: 'comit' }, /`mode` cannot be `comit`. Did you mean `commit`\? Use one of `auto`/],
  [{ draft: 'maybe' }, /`draft`.*`true` or `false`/],
  [{ author: 'nobody' }, /Name <email>/],
  [{ branch: '../../x' }, /name of a branch/],
  [{ repository: 'widget' }, /OWNER\/NAME/],
  [{ values: 'coverage' }, /NAME=VALUE/],
  [{ mode: 'x', signoff: 'x' }, /`mode`.*\n.*`signoff`/],
])('%j is refused with a remedy', (given, message) => {
  expect(() => read(given)).toThrow(message)
})
