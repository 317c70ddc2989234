import { describe, expect, test } from 'vitest'
import { editManifest } from '../../../src/commands/editor/edit-manifest.js'

const ADD = { at: ['assets'], append: { preset: 'npm', name: '@a/b' } }
const first = (change) => ({ at: ['assets', 0], ...change })

const CASES = [
  [
    'assets:\n  - a.svg # one\n\n# end\nfiles: a.md\n',
    ADD,
    'assets:\n  - a.svg # one\n  - preset: npm\n    name: "@a/b"\n\n# end\nfiles: a.md\n',
  ],
  [
    'assets:\n- {alt: A, src: a.svg}',
    ADD,
    'assets:\n- {alt: A, src: a.svg}\n- { preset: npm, name: "@a/b" }',
  ],
  ['assets: [a.svg]\n', ADD, 'assets: [a.svg, { preset: npm, name: "@a/b" }]\n'],
  ['assets: [] # none\n', ADD, 'assets: # none\n  - preset: npm\n    name: "@a/b"\n'],
  ['- a.svg\n', { ...ADD, at: [] }, '- a.svg\n- preset: npm\n  name: "@a/b"\n'],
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
  [
    'assets:\n  - a.svg\n  - b.svg # two\n  - c.svg\n  - d.svg',
    [
      first({ remove: true }),
      { at: ['assets', 2], remove: true },
      { at: ['assets', 3], set: { alt: 'D', src: 'e.svg' } },
    ],
    'assets:\n  - b.svg # two\n  - alt: D\n    src: e.svg',
  ],
  [
    'assets:\n  - a.svg\n  - b.svg\n',
    [first({ remove: true }), { at: ['assets', 1], remove: true }],
    'assets:\n  []\n',
  ],
  [
    'assets: [a, b, c]\n',
    [first({ remove: true }), { at: ['assets', 2], remove: true }],
    'assets: [b]\n',
  ],
  [
    '- alt: A\n',
    [
      { at: ['options'], set: { theming: 'none' } },
      { at: [0], set: { alt: 'B' } },
    ],
    'assets:\n- alt: B\noptions:\n  theming: none\n',
  ],
]

describe.each(['\n', '\r\n'])('with %j', (ending) => {
  test.each(CASES)('%j', (before, edit, after) => {
    expect(editManifest(before.replaceAll('\n', ending), [edit].flat())).toBe(
      after.replaceAll('\n', ending),
    )
  })
})

test('an edit that would reach others through an anchor is not made', () => {
  const text = 'assets: &all\n  - a.svg\nsections:\n  more: *all\n'
  expect(editManifest(text, [ADD])).toBeUndefined()
  expect(editManifest(text, [{ ...ADD, at: ['sections', 'more'] }])).toBeUndefined()
})
