// Loads at two sizes, ten times apart, and how many times as long the larger one may take.
import { execFileSync } from 'node:child_process'
import path from 'node:path'

const CLI = path.resolve(import.meta.dirname, '../../dist/cli.js')
const SHIELDS = 'https://img.shields.io'

// Of each ten, six become presets, one stays as it is, and three are fixed first.
const BADGES = [
  (n) =>
    `[![npm ${n}](${SHIELDS}/npm/v/widget-${n}.svg)](https://www.npmjs.com/package/widget-${n})`,
  (n) => `![Downloads ${n}](${SHIELDS}/npm/dm/widget-${n}?style=flat-square)`,
  (n) => `![Part ${n}](${SHIELDS}/badge/part-${n}-green)`,
  (n) => `![PyPI ${n}](${SHIELDS}/pypi/v/widget-${n})`,
  (n) => `![Crate ${n}](${SHIELDS}/crates/v/widget-${n})`,
  (n) =>
    `![Build ${n}](https://github.com/acme/widget/actions/workflows/ci.yml/badge.svg?branch=v${n})`,
  (n) => `![Docs ${n}](https://example.com/${n}/badge.svg)`,
  (n) => `![Greenkeeper ${n}](https://badges.greenkeeper.io/acme/widget-${n}.svg)`,
  (n) =>
    `![Maven ${n}](https://maven-badges.herokuapp.com/maven-central/com.acme/widget-${n}/badge.svg)`,
  (n) => `![](${SHIELDS}/gem/v/widget-${n})`,
]

function upgrading(total) {
  const badges = Array.from({ length: total }, (_, index) => BADGES[index % BADGES.length](index))
  return {
    files: {
      'README.md': `# Widget\n\n${badges.join('\n')}\n\nText.\n`,
      'package.json': '{"name":"widget","repository":"acme/widget"}',
      '.github/workflows/ci.yml': 'name: CI\non: push\n',
    },
    removed: ['assets.yml', '.github'],
    args: [CLI, 'init', '--upgrade'],
    expected: 'maven-central/v/com.acme',
  }
}

function table(total) {
  const rows = Array.from({ length: total }, (_, n) => {
    const cell =
      n === total >> 1 ? '<!-- assets start --><!-- assets end -->' : `Part ${n} does \`this\`.`
    return `| [part-${n}](https://example.com/${n}) | ${cell} |\n`
  })
  return {
    files: {
      'README.md': `# Widget\n\n| Name | Notes |\n| --- | --- |\n${rows.join('')}`,
      'assets.yml': '- a.png\n',
    },
    args: [CLI, 'update'],
    expected: '<img alt=',
  }
}

/** As many files again lie in node_modules, with reports that would change the figure. */
function searching(total) {
  const report = (covered) => `SF:a.js\nLF:10\nLH:${covered}\nend_of_record\n`
  const tree = { 'package.json': '{"workspaces":["packages/*"]}' }
  for (let n = 0; n < total; n++) {
    const folder = `packages/p${Math.floor(n / 1000)}`
    tree[`${folder}/src/d${Math.floor(n / 20) % 50}/f${n}.${n % 4 ? 'js' : 'json'}`] = ''
    tree[`node_modules/m${Math.floor(n / 20)}/${n % 20 ? `f${n}.js` : 'coverage.cobertura.xml'}`] =
      ''
    tree[`${folder}/package.json`] = '{}'
    tree[`${folder}/coverage/lcov.info`] = report(8)
  }
  return {
    tree,
    files: {
      'README.md': '<!-- assets start -->\n<!-- assets end -->\n',
      'assets.yml': '- preset: coverage\n',
    },
    removed: ['assets.lock.json', '.github'],
    args: [CLI, 'update'],
    expected: 'coverage-light.svg',
  }
}

const WORKFLOW =
  'on: push\njobs:\n  test:\n    runs-on: ubuntu-latest\n    steps:\n      - run: npx vitest --coverage\n'
const PROJECT = {
  'package.json': '{"name":"widget","repository":"acme/widget"}',
  '.github/workflows/ci.yml': WORKFLOW,
}
const DEAD = (n) =>
  `[![David](https://david-dm.org/acme/widget-${n}.svg)](https://example.com/${n})`
const numbered = (total, make) => Array.from({ length: total }, (_, index) => make(index))

function doctoring(readme, flags, status) {
  return {
    files: { ...PROJECT, 'README.md': `# Widget\n\n${readme}\n\nText.\n` },
    args: [CLI, 'doctor', '--offline', ...flags],
    expected: 'Text.',
    status,
  }
}

const row = (total) => numbered(total, (n) => BADGES[n % BADGES.length](n)).join('\n')
const paragraph = (total) => numbered(total, (n) => `Line ${n} has [a link](${n}.md) and \`code\`.`)

/** The badge's workflow is gone, so the doctor asks the history where it went. */
function history(total) {
  const commit = (n) =>
    `commit refs/heads/main\ncommitter A <a@example.com> ${1e9 + n} +0000\ndata 0\nM 644 inline .github/workflows/ci.yml\ndata <<END\n${WORKFLOW}# ${n}\nEND\n`
  const badge = '![CI](https://github.com/acme/widget/actions/workflows/gone.yml/badge.svg)'
  return {
    ...doctoring(badge, [], 1),
    setUp(cwd) {
      execFileSync('git', ['init', '--quiet', '--initial-branch=main'], { cwd })
      execFileSync('git', ['fast-import', '--quiet'], {
        cwd,
        input: numbered(total, commit).join(''),
      })
    },
  }
}

function wiring(kilobytes) {
  const job = (n) =>
    `  job-${n}:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: actions/checkout@v4\n      - run: make ${n}\n`
  return {
    files: {
      ...PROJECT,
      '.github/workflows/ci.yml': WORKFLOW + numbered(kilobytes * 9.5, job).join(''),
      'README.md': '# Widget\n',
    },
    removed: ['assets.yml', 'assets.lock.json', '.github'],
    args: [CLI, 'add', 'coverage', '--ci', 'ci.yml', '--action', 'acme/readme-assets@v2'],
    expected: 'coverage',
  }
}

function collecting(total) {
  const { tree, files } = searching(total)
  const env = { INPUT_MODE: 'collect', GITHUB_OUTPUT: 'output', RUNNER_TEMP: '.' }
  return {
    tree,
    files: { ...files, output: '' },
    args: [path.join(CLI, '../index.js')],
    env,
    expected: '',
  }
}

function adopting(kilobytes) {
  const part = (n) =>
    `## Part ${n}\n\n${paragraph(10).join('\n')}\n\n\`\`\`js\nrun(${n})\n\`\`\`\n\n`
  const text = numbered(Math.round(kilobytes * 2.35), part).join('')
  return {
    files: { 'README.md': `# Widget\n\n${row(6)}\n\n${text}` },
    removed: ['assets.yml'],
    args: [CLI, 'init'],
    expected: 'assets end',
  }
}

function workspace(total) {
  const files = numbered(total, (n) => [
    [`packages/p${n}/package.json`, `{"name":"widget-${n}"}`],
    [
      `packages/p${n}/README.md`,
      `# Part ${n}\n\n${BADGES[0](n)}\n${BADGES[1](n)}\n\nText.\n`.replace(
        /(npm|Downloads) \d+/g,
        '$1',
      ),
    ],
  ])
  const all = { ...Object.fromEntries(files.flat()), 'README.md': `# Widget\n\n${row(3)}\n` }
  return {
    files: all,
    removed: ['assets.yml'],
    args: [CLI, 'init', '--all'],
    expected: 'assets end',
  }
}

export const GROWTH = [
  { name: '`init` on a README of 40 KB and 400 KB', load: adopting, size: 40, target: 3 },
  { name: '`init --all` on 100 and 1,000 packages', load: workspace, size: 100, target: 12 },
  {
    name: '`mode: collect` among 10,000 and 100,000 files',
    load: collecting,
    size: 10_000,
    target: 12,
  },
  {
    name: '`doctor` on 100 and 1,000 badges',
    load: (total) => doctoring(row(total), [], 1),
    size: 100,
    target: 12,
  },
  {
    name: '`doctor --fix` on 100 and 1,000 badges',
    load: (total) => doctoring(row(total), ['--fix']),
    size: 100,
    target: 12,
  },
  {
    name: '`doctor --fix` in a paragraph of 300 and 3,000 lines',
    load: (total) => doctoring([DEAD(0), ...paragraph(total)].join('\n'), ['--fix']),
    size: 300,
    target: 12,
  },
  { name: '`doctor` on 1,000 and 10,000 commits', load: history, size: 1000, target: 12 },
  { name: '`add --ci` on a workflow of 100 KB and 1 MB', load: wiring, size: 100, target: 12 },
  {
    name: 'Finding reports among 10,000 and 100,000 files',
    load: searching,
    size: 10_000,
    target: 12,
  },
  { name: '`init --upgrade` on 10 and 100 badges', load: upgrading, size: 10, target: 3 },
  { name: 'A zone in a table of 1,000 and 10,000 rows', load: table, size: 1000, target: 2 },
]
