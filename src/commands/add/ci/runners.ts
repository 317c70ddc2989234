// Test runners: how each is started, what makes it write a report, and where that goes.

import type { ReportKind } from '../../../model/reports/formats.js'

export interface RunnerOutput {
  /** Where it writes, from its package's folder. */
  paths: string[]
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

const ISTANBUL = ['coverage/lcov.info', 'coverage/coverage-final.json']
const MACHINE_FORMAT = /lcov|cobertura|clover|["'=]json/
const JUNIT = ['junit.xml']
const C8 = {
  paths: ISTANBUL,
  needs: [/\b(?:c8|nyc)\b/, MACHINE_FORMAT],
  advice:
    'Run the tests under c8, as in `npx c8 --reporter=lcov npm test`, or add `--reporter=lcov` to c8 or nyc',
}
const NODE_SETTINGS = ['package.json', '.{c8rc,nycrc}*', '{c8,nyc}.config.*']

export const UNKNOWN_RUNNER: Runner = {
  name: 'unknown',
  isGeneric: true,
  command:
    /\bctest\b|\bcovr::|\b(?:make|just|task|swift|sbt|bazel|composer|hatch|pdm|poe)\b.*\b(?:tests?|check|cov\w*)\b|\/[\w-]*tests?\b\S*$/m,
  settings: [],
  coverage: {
    paths: ['lcov.info', 'coverage/lcov.info', 'coverage.xml', 'cobertura.xml'],
    needs: [/lcov|cobertura|gcovr/],
    advice: 'Have the tests write lcov to lcov.info, or Cobertura XML to coverage.xml',
  },
  tests: { paths: JUNIT, needs: [/junit/i], advice: 'Have the tests write JUnit XML to junit.xml' },
}

export const RUNNERS: readonly Runner[] = [
  {
    name: 'vitest',
    command: /\bvitest\b/,
    settings: ['{vitest,vite}.config.*'],
    coverage: {
      paths: ISTANBUL,
      needs: [
        /--coverage\b|coverage: *\{[^}]*enabled: *true/,
        /^(?![\s\S]*coverage: *\{[\s\S]*?reporter: *\[(?![^\]]*(?:lcov|json|clover|cobertura)))/,
      ],
      advice: 'Add `--coverage --coverage.reporter=lcov`, and install @vitest/coverage-v8',
    },
    tests: {
      paths: [...JUNIT, '.vitest/junit/output.xml'],
      needs: [/junit/],
      advice: 'Add `--reporter=default --reporter=junit --outputFile.junit=junit.xml`',
    },
  },
  {
    name: 'jest',
    command: /\bjest\b|\b(?:react-scripts|tsdx) test\b/,
    settings: ['package.json', 'jest.config.*'],
    coverage: {
      paths: ISTANBUL,
      needs: [/--coverage\b|--collect-?coverage\b|collectCoverage"?: *true/i],
      advice: 'Add `--coverage`',
    },
    tests: {
      paths: JUNIT,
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
      paths: [...JUNIT, 'test-results.xml'],
      needs: [/reporter\W+(?:xunit|mocha-junit-reporter)/],
      advice: 'Add `--reporter xunit --reporter-option output=junit.xml`',
    },
  },
  {
    name: 'node:test',
    command: /\b(?:node|tsx)\b.* --test(?![\w-])/,
    settings: NODE_SETTINGS,
    coverage: {
      paths: ['lcov.info', ...ISTANBUL],
      needs: [/lcov/],
      advice:
        'Add `--experimental-test-coverage --test-reporter=spec --test-reporter-destination=stdout --test-reporter=lcov --test-reporter-destination=lcov.info`',
    },
    tests: {
      paths: JUNIT,
      needs: [/test-reporter[= ]junit/],
      advice: 'Add `--test-reporter=junit --test-reporter-destination=junit.xml`',
    },
  },
  {
    name: 'an npm script',
    isGeneric: true,
    command:
      /\b(?:npm|yarn|pnpm|bun|deno)\b.*\b(?:t|test|cov|coverage)\b|\b(?:ava|tap|tape|uvu|karma)\b/,
    settings: NODE_SETTINGS,
    coverage: { ...C8, needs: [/lcov|--coverage\b/] },
    tests: {
      paths: JUNIT,
      needs: [/junit/],
      advice: 'Have the runner write JUnit XML to junit.xml',
    },
  },
  {
    name: 'pytest',
    projectFile: /^(?:pyproject\.toml|setup\.py)$/,
    command:
      /\bpy\.?test\b|\b(?:tox|nox)\b|-m unittest\b|\bcoverage run\b|\bhatch (?:run \S*)?test/,
    settings: ['{pyproject.toml,setup.cfg,tox.ini,tox.toml,pytest.ini,.coveragerc,noxfile.py}'],
    coverage: {
      paths: ['coverage.xml'],
      needs: [/--cov-report\W+(?:xml|json|lcov)|\bcoverage\W+(?:xml|json|lcov)\b/],
      advice:
        'Add `--cov --cov-report=xml`, with pytest-cov installed, or run `coverage xml` after the tests',
    },
    tests: { paths: JUNIT, needs: [/--junit-?xml/], advice: 'Add `--junitxml=junit.xml`' },
  },
  {
    name: 'go test',
    projectFile: /^go\.mod$/,
    command: /\bgo test\b|\bgotestsum\b/,
    settings: [],
    coverage: {
      paths: ['coverage.out'],
      needs: [/-coverprofile/],
      advice: 'Add `-coverprofile=coverage.out`',
    },
    tests: {
      paths: JUNIT,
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
      paths: ['lcov.info', 'cobertura.xml'],
      needs: [/--lcov|--cobertura|(?:--out|-o)[= ](?:xml|lcov)|\bgrcov\b/i],
      advice: 'Run the tests as `cargo llvm-cov --lcov --output-path lcov.info`',
    },
    tests: {
      paths: ['target/nextest/*/junit.xml'],
      needs: [/nextest run|llvm-cov nextest/, /junit/],
      advice:
        'Run `cargo nextest run`, with `path = "junit.xml"` under `[profile.default.junit]` in .config/nextest.toml',
    },
  },
  {
    name: 'Maven',
    projectFile: /^pom\.xml$/,
    command:
      /\bmvnw?\b(?!.*-D(?:skipTests|maven\.test\.skip)).*\b(?:test|verify|package|install)\b/,
    settings: ['pom.xml'],
    coverage: {
      paths: ['**/target/site/jacoco*/jacoco.xml'],
      needs: [/jacoco/, /:report|<goal>report/],
      advice:
        'Put `org.jacoco:jacoco-maven-plugin:prepare-agent` before its goals, and `org.jacoco:jacoco-maven-plugin:report` after them',
    },
    tests: {
      paths: ['**/target/surefire-reports/TEST-*.xml', '**/target/failsafe-reports/TEST-*.xml'],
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
      paths: ['**/build/reports/jacoco/*/*.xml', '**/build/reports/kover/report*.xml'],
      needs: [/koverXmlReport|xml\.(?:required|enabled|isEnabled)|CodeCoverageReport/],
      advice: 'Apply the `jacoco` plugin with `xml.required = true`, and run `jacocoTestReport`',
    },
    tests: { paths: ['**/build/test-results/*/TEST-*.xml'], needs: [], advice: '' },
  },
  {
    name: 'dotnet test',
    projectFile: /\.slnx?$/,
    command: /\bdotnet test\b/,
    settings: [],
    coverage: {
      paths: ['**/*.cobertura.xml', '**/coverage.opencover.xml'],
      needs: [/XPlat Code Coverage|cobertura|opencover/i],
      advice: 'Add `--collect:"XPlat Code Coverage"`',
    },
    tests: { paths: ['**/TestResults/*.trx'], needs: [/\btrx\b/], advice: 'Add `--logger trx`' },
  },
  {
    name: 'RSpec or Minitest',
    projectFile: /\.gemspec$/,
    command:
      /\brspec\b|\brake\b(?! +(?:rubocop|build|release|compile|install|yard|db:))|\brails test\b/,
    settings: ['{.simplecov,.rspec}', '{spec,test}/{spec_,test_,rails_,}helper.rb'],
    coverage: {
      paths: ['coverage/.resultset.json', 'coverage/coverage.json'],
      needs: [/simplecov/i],
      advice:
        'Add the simplecov gem, and `require "simplecov"; SimpleCov.start` at the top of the test helper',
    },
    tests: {
      paths: JUNIT,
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
      paths: ['clover.xml'],
      needs: [/coverage-(?:clover|cobertura)|<(?:clover|cobertura) /],
      advice: 'Add `--coverage-clover clover.xml`, with Xdebug or PCOV turned on',
    },
    tests: {
      paths: JUNIT,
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
      paths: ['cover/lcov.info', 'cover/cobertura.xml'],
      needs: [/coveralls\.(?:lcov|cobertura)/],
      advice: 'Run the tests as `mix coveralls.lcov`, with excoveralls',
    },
    tests: {
      paths: ['_build/test/lib/*/test-junit-report.xml'],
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
      paths: ['coverage/lcov.info'],
      needs: [/flutter test.*--coverage|test_with_coverage|lcov/],
      advice: 'Run `flutter test --coverage`, or `dart run coverage:test_with_coverage`',
    },
    tests: {
      paths: JUNIT,
      needs: [/junit/],
      advice: 'Convert its JSON output to junit.xml, as junitreport does',
    },
  },
  UNKNOWN_RUNNER,
]

/** Flags and settings whose first group names a report's file. */
export const NAMING: Record<ReportKind, RegExp[]> = {
  coverage: [
    /-coverprofile[= ]+["']?([^\s"']+)/g,
    /--cov-report[= ]["']?(?:xml|json|lcov):([^\s"']+)/g,
    /\bcoverage (?:xml|json|lcov)\b.*? -o ["']?([^\s"']+)/g,
    /--(?:lcov|cobertura)\b.*?--output-path[= ]["']?([^\s"']+)/g,
    /--coverage-(?:clover|cobertura)[= ]+["']?([^\s"']+)/g,
    /<(?:clover|cobertura) outputFile="([^"]+)/g,
    /type="coverage-clover" target="([^"]+)/g,
    /--test-reporter[= ]lcov\s+--test-reporter-destination[= ]([^\s"']+)/g,
    /(?:text-lcov|--lcov)\b.*?> *([^\s"']+)/g,
  ],
  tests: [
    /--(?:junit-?xml|junitfile|log-junit|junit-path|reporter-outfile)[= ]+["']?([^\s"']+)/g,
    /(?:--outputFile(?:\.junit)?[= ]|outputFile: *["']|output=|mochaFile=|--out )["']?([^\s"']+\.xml)/g,
    /--test-reporter[= ]junit\s+--test-reporter-destination[= ]([^\s"']+)/g,
    /<junit outputFile="([^"]+)/g,
    /type="junit" target="([^"]+)/g,
  ],
}

/** A format that is asked for by name, and the file that it then gets. */
export const IMPLIED: ReadonlyArray<[RegExp, string]> = [
  [/--cov-report\W+json(?!:)|\bcoverage json\b/, 'coverage.json'],
  [/--cov-report\W+lcov(?!:)|\bcoverage lcov\b/, 'coverage.lcov'],
  [/[rR]eporters?\b.{0,60}cobertura/, 'coverage/cobertura-coverage.xml'],
  [/[rR]eporters?\b.{0,60}json-summary/, 'coverage/coverage-summary.json'],
]
