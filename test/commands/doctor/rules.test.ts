// What each rule makes of a broken badge.
import { describe, test } from 'vitest'
import {
  BY_NAME,
  badge,
  CODECOV,
  COVERALLS,
  callerOn,
  ciOn,
  ciWith,
  DOCS,
  EXAMPLE,
  FOSSA,
  GO_MODULE,
  goDocs,
  OLD_STATUS,
  page,
  RUNS,
  STATUS,
  TO_CODECOV,
  TRAVIS,
} from '../../support/badges.js'
import { cli } from '../../support/cli.js'
import {
  ACTIONS,
  CI_BADGE,
  doctor,
  findings,
  fixedText,
  SHIELDS,
  WIDGET,
  workflow,
} from '../../support/doctor.js'
import { folder, read } from '../../support/folder.js'

describe.concurrent('a fix', () => {
  test.for([
    [
      'a toolchain, and not the number in its link',
      [badge(`${SHIELDS}/badge/node-%3E%3D18-green`, '/issues/1842')],
      [badge(`${SHIELDS}/badge/node-%3E%3D20-green`, '/issues/1842')],
    ],
    [
      'a licence, with its alt text and link as they were',
      [badge(`${SHIELDS}/badge/license-MIT-blue`, 'https://smith.example/legal', 'Permitted use')],
      [
        badge(
          `${SHIELDS}/badge/license-Apache--2.0-blue`,
          'https://smith.example/legal',
          'Permitted use',
        ),
      ],
    ],
    [
      'Coveralls, whose uploader is installed and never run',
      [badge(COVERALLS)],
      [badge(CODECOV)],
      { ...TO_CODECOV, 'requirements-dev.txt': 'coveralls\n', '.gitignore': '.coveralls.yml\n' },
    ],
    [
      'a workflow that only others call',
      [badge(`${CI_BADGE}?branch=main`, `${ACTIONS}/ci.yml`)],
      [badge(`${ACTIONS}/push.yml/badge.svg?branch=main`, `${ACTIONS}/push.yml`)],
      {
        ...ciOn('workflow_call'),
        '.github/workflows/push.yml': callerOn('push'),
        '.github/workflows/pull.yml': callerOn('pull_request'),
      },
    ],
    ...['release', '{ push: { tags: [v*] } }'].map((events) => [
      `the branch of a workflow that runs on ${events}`,
      [badge(`${STATUS}?branch=main&label=release`)],
      [badge(`${STATUS}?label=release`)],
      ciOn(events),
    ]),
    [
      'a link to another repository, whose slash is encoded',
      [
        badge(
          `https://app.fossa.com/api/${FOSSA}widget.svg`,
          `https://app.fossa.com/${FOSSA}engine`,
        ),
      ],
      [
        badge(
          `https://app.fossa.com/api/${FOSSA}widget.svg`,
          `https://app.fossa.com/${FOSSA}widget`,
        ),
      ],
    ],
    ...['github.com/former/widget', 'acme/widget'].map((path) => [
      `the docs of a Go module at ${path}`,
      [goDocs(path)],
      [goDocs('github.com/acme/widget')],
      GO_MODULE,
    ]),
    [
      'a link to a service’s page under a former owner',
      [badge(CODECOV, 'https://codecov.io/gh/former/widget?branch=main')],
      [badge(CODECOV, 'https://codecov.io/gh/acme/widget?branch=main')],
    ],
    [
      'a query that starts with `&`',
      [badge(`${SHIELDS}/npm/v/widget.svg&label=latest`)],
      [badge(`${SHIELDS}/npm/v/widget.svg?label=latest`)],
    ],
    [
      'a reference in round brackets',
      [badge(CI_BADGE, 'runs'), '', `[Runs]: ${ACTIONS}/ci.yml`],
      [badge(CI_BADGE, `${ACTIONS}/ci.yml`), '', `[Runs]: ${ACTIONS}/ci.yml`],
    ],
    ['an image pasted into the place of its URL', [badge(`![CI](${CI_BADGE})`)], [badge(CI_BADGE)]],
    [
      'travis-ci.org, beside a file of CircleCI 1.0',
      [badge('https://travis-ci.org/acme/widget.svg'), badge(CODECOV)],
      [badge(CODECOV)],
      { '.github/workflows/ci.yml': null, 'circle.yml': 'machine: {}\n' },
    ],
    [
      'a licence file that was renamed',
      [badge(`${SHIELDS}/npm/l/widget`, './LICENSE')],
      [badge(`${SHIELDS}/npm/l/widget`, './LICENSE.md')],
      { 'LICENSE.md': '' },
    ],
    [
      'the docs of a Go module’s first version',
      [
        badge(
          'https://pkg.go.dev/badge/acme.example/widget.svg',
          'https://pkg.go.dev/acme.example/widget',
        ),
      ],
      [
        badge(
          'https://pkg.go.dev/badge/acme.example/widget/v3.svg',
          'https://pkg.go.dev/acme.example/widget/v3',
        ),
      ],
      { 'go.mod': 'module acme.example/widget/v3\n' },
    ],
    [
      'a workflow’s badge that links to the former CI',
      [badge(CI_BADGE, 'https://travis-ci.org/acme/widget')],
      [badge(CI_BADGE, `${ACTIONS}/ci.yml`)],
    ],
    [
      'a link to travis-ci.org, behind a badge from travis-ci.com',
      [badge(TRAVIS, 'https://travis-ci.org/acme/widget/branches')],
      [badge(TRAVIS, 'https://app.travis-ci.com/acme/widget')],
      { '.travis.yml': '' },
    ],
    [
      'a link to Bintray, behind a badge for GitHub’s releases',
      [badge(`${SHIELDS}/github/v/release/acme/widget`, 'https://bintray.com/acme/widget')],
      [
        badge(
          `${SHIELDS}/github/v/release/acme/widget`,
          'https://github.com/acme/widget/releases/latest',
        ),
      ],
    ],
    [
      'a link to CocoaDocs',
      [badge(`${SHIELDS}/cocoapods/v/Widget`, 'http://cocoadocs.org/docsets/Widget')],
      [badge(`${SHIELDS}/cocoapods/v/Widget`, 'https://cocoapods.org/pods/Widget')],
    ],
    [
      'a workflow’s page in the place of its image',
      [badge(`${ACTIONS}/ci.yml`, `${ACTIONS}/ci.yml`)],
      [badge(CI_BADGE, `${ACTIONS}/ci.yml`)],
    ],
    [
      'a search for a workflow’s runs in the place of its image',
      [badge('https://github.com/acme/widget/actions?query=workflow%3ACI')],
      [badge(CI_BADGE)],
    ],
    [
      'a search for a workflow with a space and plus signs in its name',
      [badge('https://github.com/acme/widget/actions?query=workflow%3A%22C%2B%2B+build%22')],
      [badge(`${ACTIONS}/cpp.yml/badge.svg`)],
      { '.github/workflows/cpp.yml': workflow('C++ build') },
    ],
    [
      'a version that is typed under its registry’s name',
      [badge(`${SHIELDS}/badge/pub.dev-v1.0.0-blue`)],
      [badge(`${SHIELDS}/badge/pub.dev-v1.1.0-blue`)],
      { 'pubspec.yaml': 'name: widget\nversion: 1.1.0\n' },
    ],
    [
      'two events of one workflow',
      [badge(`${OLD_STATUS}?label=nightly&event=schedule`), badge(`${OLD_STATUS}?event=push`)],
      [badge(`${STATUS}?label=nightly&event=schedule`), badge(`${STATUS}?event=push`)],
    ],
    [
      'a workflow by name',
      [badge(`${BY_NAME}?branch=dev&event=push`, 'https://github.com/acme/widget/actions')],
      [badge(`${CI_BADGE}?branch=dev&event=push`, 'https://github.com/acme/widget/actions')],
    ],
    [
      'Travis CI with no configuration',
      [badge(TRAVIS, 'https://app.travis-ci.com/acme/widget')],
      [badge(CI_BADGE, `${ACTIONS}/ci.yml`)],
    ],
    [
      'CircleCI with no configuration, in the same style',
      [badge(`${SHIELDS}/circleci/build/github/acme/widget?style=flat-square`)],
      [badge(`${STATUS}?style=flat-square`)],
    ],
    ['an old CI beside the new one', [badge(TRAVIS), badge(CI_BADGE)], [badge(CI_BADGE)]],
    [
      'two old CIs',
      [badge(TRAVIS), badge('https://circleci.com/gh/acme/widget.svg')],
      [badge(CI_BADGE)],
    ],
    [
      'Coveralls, where the workflow uploads to Codecov',
      [badge(COVERALLS, 'https://coveralls.io/github/acme/widget')],
      [badge(CODECOV, 'https://codecov.io/gh/acme/widget')],
      { ...TO_CODECOV, 'CHANGELOG.md': 'Dropped Coveralls.' },
    ],
    [
      'Codecov, where the workflow uploads to Coveralls, in the same style',
      [badge(`${SHIELDS}/codecov/c/github/acme/widget?style=flat-square&token=T`)],
      [badge(`${SHIELDS}/coverallsCoverage/github/acme/widget?style=flat-square`)],
      ciWith('coverallsapp/github-action@v2'),
    ],
    [
      'an old coverage service beside the new one',
      [badge(COVERALLS), badge(`${SHIELDS}/codecov/c/gh/acme/widget`)],
      [badge(`${SHIELDS}/codecov/c/gh/acme/widget`)],
      TO_CODECOV,
    ],
    [
      'the example from GitHub’s manual',
      [badge(`${EXAMPLE}/badge.svg?event=push`, EXAMPLE)],
      [badge(`${CI_BADGE}?event=push`, `${ACTIONS}/ci.yml`)],
    ],
    [
      'a link to another package',
      [badge(`${SHIELDS}/conda/vn/conda-forge/widget`, 'https://anaconda.org/conda-forge/gadget')],
      [badge(`${SHIELDS}/conda/vn/conda-forge/widget`, 'https://anaconda.org/conda-forge/widget')],
    ],
    [
      'a link to another repository',
      [badge(CI_BADGE, 'https://github.com/acme/template/actions')],
      [badge(CI_BADGE, 'https://github.com/acme/widget/actions')],
    ],
    [
      'a workflow’s badge that was copied from another repository',
      [badge(CI_BADGE.replace('widget', 'template'), `${ACTIONS}/ci.yml`)],
      [badge(CI_BADGE, `${ACTIONS}/ci.yml`)],
    ],
    [
      'a toolchain, spelled as it was',
      [badge(`${SHIELDS}/badge/node-%3E=18-green`)],
      [badge(`${SHIELDS}/badge/node-%3E=20-green`)],
    ],
    [
      'a toolchain that is typed as a minimum',
      [badge(`${SHIELDS}/badge/node-min%2018-green`)],
      [badge(`${SHIELDS}/badge/node-min%2020-green`)],
    ],
    [
      'the example from the manual of Read the Docs',
      [badge(`${DOCS}/pip/badge/?version=latest`, 'https://widget-py.readthedocs.io/en/latest/')],
      [
        badge(
          `${DOCS}/widget-py/badge/?version=latest`,
          'https://widget-py.readthedocs.io/en/latest/',
        ),
      ],
    ],
    [
      'a workflow with slashes in its name',
      [badge('https://github.com/acme/widget/workflows/C/C++%20CI/badge.svg')],
      [badge(`${ACTIONS}/c.yml/badge.svg`)],
      { '.github/workflows/c.yml': workflow('C/C++ CI') },
    ],
    [
      'a link that searches for a workflow’s former name, with its other filter',
      [badge(CI_BADGE, `${RUNS}workflow%3A%22Old+name%22+branch%3Adev`)],
      [badge(CI_BADGE, `${ACTIONS}/ci.yml?query=branch%3Adev`)],
    ],
    [
      'old CIs for two platforms, each with the workflow for its own',
      [badge(TRAVIS, '', 'Linux'), badge(`${SHIELDS}/travis/acme/widget?label=macOS`)],
      [
        badge(`${ACTIONS}/ubuntu.yml/badge.svg`, '', 'Linux'),
        badge(`${STATUS.replace('ci.yml', 'test-macos.yml')}?label=macOS`),
      ],
      {
        '.github/workflows/ubuntu.yml': workflow('Ubuntu'),
        '.github/workflows/test-macos.yml': workflow('Apple'),
      },
    ],
    [
      'workflows for two platforms that became one',
      [badge(`${ACTIONS}/linux.yml/badge.svg`), badge(`${ACTIONS}/windows.yml/badge.svg`)],
      [badge(CI_BADGE)],
    ],
    ...[
      '(https://example.com/a)',
      'hhttps://example.com/a',
      'ttps://example.com/a',
      'https//example.com/a',
      'https://https://example.com/a',
    ].map((slip) => [
      `the link ${slip}`,
      [badge(CI_BADGE, slip)],
      [badge(CI_BADGE, 'https://example.com/a')],
    ]),
    [
      'an image and a link with no scheme',
      [badge('img.shields.io/npm/v/widget', 'www.npmjs.com/package/widget')],
      [badge(`${SHIELDS}/npm/v/widget`, 'https://www.npmjs.com/package/widget')],
    ],
    [
      'a logo by a name that shields.io does not know',
      [badge(`${SHIELDS}/badge/a-b-red?logo=nodejs`)],
      [badge(`${SHIELDS}/badge/a-b-red?logo=nodedotjs`)],
    ],
  ])('of %s', async ([, before, after, files], { expect }) => {
    expect(await fixedText(page(...before), { files })).toBe(page(...after))
  })

  test('follows a renamed workflow, and not one that labels pull requests', async ({ expect }) => {
    const files = {
      '.github/workflows/ci.yml': null,
      '.github/workflows/test.yml': workflow('Test'),
      '.github/workflows/pr.yaml': workflow(
        'PR',
        'gh pr edit --add-label new',
        'pull_request_target',
      ),
    }
    const row = (file) => page(badge(`${ACTIONS}/${file}/badge.svg`, `${ACTIONS}/${file}`))
    expect(await fixedText(row('ci.yaml'), { files })).toBe(row('test.yml'))
  })

  test('leaves a workflow with two callers to a person', async ({ expect }) => {
    const files = {
      ...ciOn('workflow_call'),
      '.github/workflows/a.yml': callerOn('push'),
      '.github/workflows/b.yml': callerOn('push'),
    }
    const readme = page(badge(CI_BADGE))
    expect(await findings(folder({ ...WIDGET, ...files, 'README.md': readme }))).toEqual([
      'error idle-workflow',
    ])
    expect(await fixedText(readme, { files })).toBe(readme)
  })

  test('leaves the page of another repository’s workflow to a person', async ({ expect }) => {
    const readme = page(badge('https://github.com/acme/engine/actions/workflows/ci.yml'))
    expect(await findings(folder({ ...WIDGET, 'README.md': readme }))).toEqual([
      'error page-as-image',
    ])
    expect(await fixedText(readme)).toBe(readme)
  })

  test('sets `baseUrl` for a README that Sphinx includes', async ({ expect }) => {
    const cwd = folder({
      'assets.yml': 'repository: acme/widget\nassets: [{ badge: { message: hi } }]\n',
      'README.rst': '.. assets start\n\n.. assets end\n',
      'docs/index.rst': '.. include:: ../README.rst\n',
    })
    await cli(cwd, 'update')
    expect(await findings(cwd)).toEqual(['error other-home'])
    await doctor(cwd, '--fix')
    expect(read(cwd, 'README.rst')).toContain('https://raw.githubusercontent.com/acme/widget/HEAD/')
  })
})
