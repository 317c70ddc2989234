import { describe, expect, test } from 'vitest'
import { editManifest } from '../../../src/commands/editor/yaml-edits.js'

const ADD = { at: ['assets'], append: { preset: 'npm', name: '@a/b' } }
const first = (change) => ({ at: ['assets', 0], ...change })

const CASES = [
  [
    'assets:\n  - a.svg # one\n\n# end\nfiles: a.md\n',
    ADD,
    "assets:\n  - a.svg # one\n  - preset: npm\n    name: '@a/b'\n\n# end\nfiles: a.md\n",
  ],
  [
    'assets:\n- {alt: A, src: a.svg}',
    ADD,
    "assets:\n- {alt: A, src: a.svg}\n- { preset: npm, name: '@a/b' }",
  ],
  ['assets: [a.svg]\n', ADD, "assets: [a.svg, { preset: npm, name: '@a/b' }]\n"],
  ['assets: [] # none\n', ADD, "assets: # none\n  - preset: npm\n    name: '@a/b'\n"],
  ['- a.svg\n', { ...ADD, at: [] }, "- a.svg\n- preset: npm\n  name: '@a/b'\n"],
  [
    '# top\n- a.svg\n',
    { at: ['options'], set: { theming: 'none' } },
    '# top\nassets:\n- a.svg\noptions:\n  theming: none\n',
  ],
  [
    'options: {align: left}\n',
    { at: ['options'], set: { theming: 'none' } },
    'options: {align: left, theming: none}\n',
  ],
  [
    'assets:\n  - Alt: ""  # why\n    src: a\n',
    first({ set: { alt: 'B' } }),
    'assets:\n  - Alt: "B"  # why\n    src: a\n',
  ],
  [
    'assets:\n  - src: a\n    # note\n    href: b\n',
    first({ set: { src: undefined, preset: 'npm' } }),
    'assets:\n  - preset: npm\n    # note\n    href: b\n',
  ],
  [
    'assets:\n  - { alt: A }\n',
    first({ set: { preset: 'npm', name: 'a' } }),
    'assets:\n  - { preset: npm, name: a, alt: A }\n',
  ],
  [
    'assets:\n  - a.svg\n  - b.svg\n',
    first({ set: { preset: 'npm', alt: 'A', src: undefined } }),
    'assets:\n  - preset: npm\n    alt: A\n  - b.svg\n',
  ],
  [
    'assets:\n  # kept\n  - alt: A\n    src: a\n  # next\n  - b.svg\n',
    first({ remove: true }),
    'assets:\n  # kept\n  # next\n  - b.svg\n',
  ],
  ['assets:\n- a.svg\nfiles: a.md\n', first({ remove: true }), 'assets:\n  []\nfiles: a.md\n'],
  ['assets: [a.svg, b.svg]\n', first({ remove: true }), 'assets: [b.svg]\n'],
]

describe.each(['\n', '\r\n'])('with %j', (ending) => {
  test.each(CASES)('%j', (before, edit, after) => {
    expect(editManifest(before.replaceAll('\n', ending), edit)).toBe(after.replaceAll('\n', ending))
  })
})

test('an edit that would reach others through an anchor is not made', () => {
  const text = 'assets: &all\n  - a.svg\nsections:\n  more: *all\n'
  expect(editManifest(text, ADD)).toBeUndefined()
  expect(editManifest(text, { ...ADD, at: ['sections', 'more'] })).toBeUndefined()
})
