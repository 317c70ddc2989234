// Test runners: how each is started, and what makes it write a report.

import type { ReportKind } from '../../../model/reports/formats.js'

export interface RunnerOutput {
  /** It writes one when all of these match its command or its settings. */
  needs: RegExp[]
  /** What to add when it does not. */
  advice: string
}

export interface Runner extends Record<ReportKind, RunnerOutput> {
  name: string
  command: RegExp
  /** A file of a project that most likely uses it. */
  projectFile?: RegExp
  /** Its settings, as globs from its package's folder. */
  settings: string[]
  /** It runs whichever runner the package has, so it counts only where no other does. */
  isGeneric?: boolean
}

// `text-lcov` is printed, and leaves no file unless it is redirected.
const MACHINE_FORMAT = /(?<!text-)lcov|text-lcov[^|\n]*>|cobertura|clover|["'=]json/
const C8 = {
  needs: [/\b(?:c8|nyc)\b/, MACHINE_FORMAT],
  advice:
    'Run the tests under c8, as in `npx c8 --reporter=lcov npm test`, or add `--reporter=lcov` to c8 or nyc',
}
const NODE_SETTINGS = ['package.json', '.{c8rc,nycrc}*', '{c8,nyc}.config.*']

const PYTHON = {
  settings: [
    '{pyproject.toml,setup.cfg,tox.ini,tox.toml,pytest.ini,.coveragerc,noxfile.py,Makefile}',
  ],
  coverage: {
    needs: [/--cov-report\W+(?:xml|json|lcov)|\bcoverage\W+(?:xml|json|lcov)\b/],
    advice:
      'Add `--cov --cov-report=xml`, with pytest-cov installed, or run `coverage xml` after the tests',
  },
  tests: { needs: [/--junit-?xml/], advice: 'Add `--junitxml=junit.xml`' },
}

export const UNKNOWN_RUNNER: Runner = {
  name: 'unknown',
  isGeneric: true,
  command:
    /\bctest\b|\bcovr::|\b(?:make|just|task|swift|sbt|bazel|composer|hatch|pdm|poe)\b.*\b(?:tests?|check|cov\w*)\b|\/[\w-]*tests?\b\S*$/m,
  settings: [],
  coverage: {
    needs: [/lcov|cobertura|gcovr/],
    advice: 'Have the tests write lcov or Cobertura XML, under any name',
  },
  tests: { needs: [/junit/i], advice: 'Have the tests write JUnit XML' },
}

export const RUNNERS: readonly Runner[] = [
  {
    name: 'vitest',
    command: /\bvitest\b/,
    settings: ['{vitest,vite}.config.*'],
    coverage: {
      needs: [
        /--coverage\b|coverage: *\{[^}]*enabled: *true/,
        /^(?![\s\S]*coverage: *\{[\s\S]*?reporter: *\[(?![^\]]*(?:lcov|json|clover|cobertura)))/,
      ],
      advice: 'Add `--coverage --coverage.reporter=lcov`, and install @vitest/coverage-v8',
    },
    tests: {
      needs: [/junit/],
      advice: 'Add `--reporter=default --reporter=junit --outputFile.junit=junit.xml`',
    },
  },
  {
    name: 'jest',
    command: /\bjest\b|\b(?:react-scripts|tsdx) test\b/,
    settings: ['package.json', 'jest.config.*'],
    coverage: {
      needs: [/--coverage\b|--collect-?coverage\b|collectCoverage"?: *true/i],
      advice: 'Add `--coverage`',
    },
    tests: {
      needs: [/reporters[\s\S]{0,80}jest-junit/],
      advice:
        'Install jest-junit, add `--reporters=default --reporters=jest-junit`, and set `JEST_JUNIT_REPORT_TEST_SUITE_ERRORS=true`',
    },
  },
  {
    name: 'mocha',
    command: /\b_?mocha\b/,
    settings: [...NODE_SETTINGS, '.mocharc.*'],
    coverage: C8,
    tests: {
      needs: [/reporter\W+(?:xunit|mocha-junit-reporter)/],
      advice: 'Add `--reporter xunit --reporter-option output=junit.xml`',
    },
  },
  {
    name: 'node:test',
    command: /\b(?:node|tsx)\b.* --test(?![\w-])/,
    settings: NODE_SETTINGS,
    coverage: {
      needs: [/lcov/],
      advice: 'Put `npx c8 --reporter=lcov` in front of that command',
    },
    tests: {
      needs: [/test-reporter[= ]junit/],
      advice:
        'Put `--test-reporter=spec --test-reporter-destination=stdout --test-reporter=junit --test-reporter-destination=junit.xml` right behind `--test`, before any file',
    },
  },
  {
    name: 'an npm script',
    isGeneric: true,
    command:
      /\b(?:npm|yarn|pnpm|bun|deno)\b.*\b(?:t|test|cov|coverage)\b|\b(?:ava|tap|tape|uvu|karma)\b/,
    settings: NODE_SETTINGS,
    coverage: { ...C8, needs: [/(?<!text-)lcov|--coverage\b/] },
    tests: {
      needs: [/junit/],
      advice: 'Have the runner write JUnit XML',
    },
  },
  {
    name: 'pytest',
    projectFile: /^(?:pyproject\.toml|setup\.py)$/,
    command: /\bpy\.?test\b/,
    ...PYTHON,
  },
  {
    name: 'tox or the like',
    isGeneric: true,
    command: /\b(?:tox|nox)\b|\bcoverage run\b|\bhatch (?:run \S*)?test/,
    ...PYTHON,
  },
  {
    name: 'unittest',
    command: /-m unittest\b/,
    settings: ['{pyproject.toml,setup.cfg,.coveragerc}'],
    coverage: {
      needs: [/\bcoverage\W+(?:xml|json|lcov)\b/],
      advice: 'Run `coverage xml` after the tests, which have to run as `coverage run -m unittest`',
    },
    tests: {
      needs: [/xmlrunner/],
      advice: 'Run it as `python -m xmlrunner`, from unittest-xml-reporting',
    },
  },
  {
    name: 'go test',
    projectFile: /^go\.mod$/,
    command: /\bgo test\b|\bgotestsum\b/,
    settings: [],
    coverage: {
      needs: [/-coverprofile/],
      advice: 'Add `-coverprofile=coverage.out`',
    },
    tests: {
      needs: [/--junitfile|go-junit-report/],
      advice: 'Run it as `go run gotest.tools/gotestsum@latest --junitfile junit.xml -- ./...`',
    },
  },
  {
    name: 'cargo',
    projectFile: /^Cargo\.toml$/,
    command: /\b(?:cargo|cross|CARGO)\b.* (?:test|nextest|llvm-cov|tarpaulin)\b/,
    settings: ['.config/nextest.toml'],
    coverage: {
      needs: [/--lcov|--cobertura|(?:--out|-o)[= ](?:xml|lcov)|\bgrcov\b/i],
      advice: 'Run the tests as `cargo llvm-cov --lcov --output-path lcov.info`',
    },
    tests: {
      needs: [/nextest run|llvm-cov nextest/, /junit/],
      advice:
        'Run `cargo nextest run`, with `path = "junit.xml"` under `[profile.default.junit]` in .config/nextest.toml',
    },
  },
  {
    name: 'Maven',
    projectFile: /^pom\.xml$/,
    command:
      /\bmvnw?\b(?!.*-D(?:skipTests|maven\.test\.skip)).*\b(?:test|verify|package|install)\b|\bmvnw?(?: +-\S+)* *$/m,
    settings: ['pom.xml'],
    coverage: {
      needs: [/jacoco/, /:report|<goal>report/],
      advice:
        'Put `org.jacoco:jacoco-maven-plugin:prepare-agent` before its goals, and `org.jacoco:jacoco-maven-plugin:report` after them. If the command names no goal, put `verify` between the two',
    },
    tests: {
      needs: [],
      advice: '',
    },
  },
  {
    name: 'Gradle',
    projectFile: /^build\.gradle/,
    command: /\bgradlew?\b(?!.*-x test).*(?:[tT]est|\bcheck\b|\bbuild\b|kover|jacoco)/,
    settings: ['{,*/}build.gradle{,.kts}'],
    coverage: {
      needs: [/koverXmlReport|xml\.(?:required|enabled|isEnabled)|CodeCoverageReport/],
      advice: 'Apply the `jacoco` plugin with `xml.required = true`, and run `jacocoTestReport`',
    },
    tests: { needs: [], advice: '' },
  },
  {
    name: 'dotnet test',
    projectFile: /\.slnx?$/,
    command: /\bdotnet test\b/,
    settings: [],
    coverage: {
      needs: [/XPlat Code Coverage|cobertura|opencover/i],
      advice: 'Add `--collect:"XPlat Code Coverage"`',
    },
    tests: { needs: [/\btrx\b/], advice: 'Add `--logger trx`' },
  },
  {
    name: 'RSpec or Minitest',
    projectFile: /\.gemspec$/,
    command:
      /\brspec\b|\brake\b(?! +(?:rubocop|build|release|compile|install|yard|db:))|\brails test\b/,
    settings: ['{.simplecov,.rspec}', '{spec,test}/{spec_,test_,rails_,}helper.rb'],
    coverage: {
      needs: [/simplecov/i],
      advice:
        'Add the simplecov gem, and `require "simplecov"; SimpleCov.start` at the top of the test helper',
    },
    tests: {
      needs: [/junit/i],
      advice:
        'Add the rspec_junit_formatter gem, and `--format RspecJunitFormatter --out junit.xml`',
    },
  },
  {
    name: 'PHPUnit',
    projectFile: /^phpunit\./,
    command: /\b(?:phpunit|pest|paratest)\b/,
    settings: ['phpunit{,.dist}.xml{,.dist}'],
    coverage: {
      needs: [/coverage-(?:(?:open)?clover|cobertura)|<(?:clover|cobertura) /],
      advice: 'Add `--coverage-clover clover.xml`, with Xdebug or PCOV turned on',
    },
    tests: {
      needs: [/--log-junit|<junit |type="junit"/],
      advice: 'Add `--log-junit junit.xml`',
    },
  },
  {
    name: 'mix test',
    projectFile: /^mix\.exs$/,
    command: /\bmix (?:test|coveralls)\b/,
    settings: ['test/test_helper.exs'],
    coverage: {
      needs: [/coveralls\.(?:lcov|cobertura)/],
      advice: 'Run the tests as `mix coveralls.lcov`, with excoveralls',
    },
    tests: {
      needs: [/JUnitFormatter/],
      advice: 'Add junit_formatter, and `JUnitFormatter` to ExUnit’s `formatters`',
    },
  },
  {
    name: 'Dart or Flutter',
    projectFile: /^pubspec\.yaml$/,
    command: /\b(?:dart|flutter) test\b|test_with_coverage/,
    settings: [],
    coverage: {
      needs: [/flutter test.*--coverage|test_with_coverage|lcov/],
      advice: 'Run `flutter test --coverage`, or `dart run coverage:test_with_coverage`',
    },
    tests: {
      needs: [/junit/],
      advice: 'Convert its JSON output to junit.xml, as junitreport does',
    },
  },
  UNKNOWN_RUNNER,
]
