// Inputs at and past the limits, for the tests and for `npm run bench:limits`.
const MB = 1024 * 1024
const ZONE = '<!-- assets start -->\n<!-- assets end -->\n'
const INLINE = ZONE.replaceAll('\n', '')

const readme = (text) => ({ 'README.md': text })
const manifest = (text) => ({ 'README.md': ZONE, 'assets.yml': text })
const lines = (total, line) =>
  Array.from({ length: total }, (_, index) => `${line(index)}\n`).join('')

/** Each gives its files, and the words that name its limit. */
export const PAST_A_LIMIT = {
  'a document of 10 MB and a byte': () => [readme(ZONE.padEnd(10 * MB + 1, 'a')), '10 MB'],
  'a document that would grow past 10 MB': () => [
    { ...manifest('- a.png\n'.repeat(5000)), ...readme(ZONE.repeat(5000)) },
    '10 MB',
  ],
  'a manifest of 1 MB and a byte': () => [manifest('- a.png\n'.padEnd(MB + 1, '#')), '1 MB'],
  '5,001 assets': () => [manifest('- a.png\n'.repeat(5001)), '5,000 assets'],
  '100,000 assets': () => [manifest('- a.png\n'.repeat(100_000)), '5,000 assets'],
  'half a million values': () => [manifest(`[${'a,'.repeat(500_000)}]`), '150000 values'],
  'aliases that double': () => [
    manifest(`a0: &a0 [x]\n${lines(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`),
    'aliases',
  ],
  'merge keys that double': () => [
    manifest(`a0: &a0 {x: y}\n${lines(40, (n) => `a${n + 1}: &a${n + 1} {<<: [*a${n}, *a${n}]}`)}`),
    'aliases',
  ],
  'half a million brackets of YAML': () => [manifest('['.repeat(500_000)), '64 levels'],
  'a marker 20,000 quotes deep': () => [readme(`${'> '.repeat(20_000)}${INLINE}\n`), '100 levels'],
  'a marker in a paragraph of 5 MB': () => [
    readme(`${'words '.repeat(MB - 150_000)}${INLINE}\n`),
    '1 MB',
  ],
}

export const WITHIN_LIMITS = {
  'a document of nearly 10 MB': () =>
    readme(`${'Some words.\n\n```\ncode\n```\n\n'.repeat(380_000)}${ZONE}`),
  '5,000 assets': () =>
    manifest(
      lines(5000, (n) => `- { alt: a${n}, href: /${n}, srcLight: //e/l${n}, srcDark: //e/d${n} }`),
    ),
  'a zone under 100,000 quotes': () => readme(`${'>'.repeat(100_000)} a\n${ZONE}`),
  'a zone under a list 1,500 deep': () =>
    readme(`${lines(1500, (n) => `${'  '.repeat(n)}- a`)}${ZONE}`),
  'a zone 100 quotes deep': () => readme(`${'> '.repeat(100)}${INLINE}\n`),
  'a zone among 60,000 brackets': () =>
    readme(`${'!['.repeat(30_000)} ${INLINE} ${']'.repeat(30_000)}\n`),
  'a zone before 20,000 unclosed comments': () =>
    readme(`a ${INLINE} ${'<!-- '.repeat(20_000)}\n\n${'<!--\n'.repeat(100_000)}`),
  '20,000 zones': () => readme(`${ZONE}\n`.repeat(20_000)),
  'a zone in a table of 10,000 rows': () =>
    readme(`| a | b |\n| - | - |\n${lines(10_000, (n) => `| ${n} | text |`)}| a | ${INLINE} |\n`),
  '2,000 zones in one table': () => readme(`| a |\n| - |\n${`| ${INLINE} |\n`.repeat(2000)}`),
}
