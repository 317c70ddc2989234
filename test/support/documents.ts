import fc from 'fast-check'

const START = '<!-- assets start -->'
const END = '<!-- assets end -->'

const prefix = fc.oneof(
  { weight: 6, arbitrary: fc.constant('') },
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      ' ',
      '  ',
      '   ',
      '    ',
      '\t',
      '> ',
      '>',
      '- ',
      '1. ',
      '  - ',
      '> - ',
      '[^n]: ',
      '# ',
    ),
  },
)

const prose = fc.constantFrom(
  ...[
    '',
    '',
    '',
    '',
    '',
    'Text',
    'é 漢字 🎉',
    '*a* __b__',
    '`',
    '``',
    'a `b` c',
    '\\',
    'trailing  ',
    '[a](b',
    ')',
    '[a]: b',
    '"t',
    '![',
    '](x)',
  ],
  ...[
    '```',
    '```',
    '````',
    '~~~',
    '```js',
    '``` a`b',
    '---',
    '===',
    '+++',
    '| a | b |',
    '| - | - |',
    '| `c | d` |',
    '-',
    '2. x',
  ],
  ...[
    '<div>',
    '</div>',
    '<p align="center">',
    '</p>',
    '<img src="a">',
    '<a',
    'b="',
    '">',
    '<pre>',
    '</pre>',
    '<script>',
    '</script>',
    '<textarea',
  ],
  ...[
    '<!--',
    '-->',
    '<!-- note -->',
    '<!-->',
    '<?php',
    '?>',
    '<!DOCTYPE',
    '<![CDATA[',
    ']]>',
    '<details>',
    'http://a.example/`',
  ],
)

const marker = fc.constantFrom(
  START,
  END,
  START + END,
  `a ${START}${END} b`,
  `\`${START}\``,
  `| ${START}${END} | x |`,
  '<!-- asset start -->',
  `![${START}][a]`,
  `[${START}${END}][A]`,
  '<!-- assets',
  'end -->',
)

const ending = fc.constantFrom('\n', '\n', '\n', '\n', '\r\n', '\r')

function linesOf(content) {
  const line = fc.tuple(prefix, content, ending).map((parts) => parts.join(''))
  return fc.array(line, { maxLength: 24, size: 'max' }).map((lines) => lines.join(''))
}

/** Markdown full of fences, HTML blocks, lists and quotes, with no marker. */
export const plainDocument = linesOf(prose)

/** The same, with markers anywhere, paired or not. */
export const markedDocument = linesOf(
  fc.oneof({ weight: 4, arbitrary: prose }, { weight: 1, arbitrary: marker }),
)

/** One pair of markers in some container, for putting between two plain documents. */
export const zone = fc.oneof(
  fc
    .tuple(prefix, fc.constantFrom('', 'a ', '<p>'))
    .map(([lead, text]) => `${lead}${text}${START}${END}\n`),
  fc
    .tuple(prefix, ending)
    .map(([lead, end]) => `${lead}${START}${end}${lead.replace(/[^>\t]/g, ' ')}${END}${end}`),
)
