import { expect, test } from 'vitest'
import { readBadge, readLink } from '../../../src/model/catalog/badge-ref.js'
import { RETIRED } from '../../../src/model/catalog/retired.js'

const retirement = (src) => readBadge(src).retirement
const closedPage = (href) => readLink(href).retirement
const url = (path) => (path.startsWith('https:') ? path : `https://img.shields.io/${path}`)

test.each([
  ['visual-studio-marketplace/r/a.b', 'https://badgen.net/vs-marketplace/rating/a.b'],
  ['vscode-marketplace/v/a.b.svg?label=x', 'https://badgen.net/vs-marketplace/v/a.b?label=x'],
  ['circleci/token/T/project/github/a/b/main', 'circleci/build/github/a/b/main?token=T'],
  ['codecov/c/token/T/github/a/b?style=flat', 'codecov/c/github/a/b?token=T&style=flat'],
  ['gitlab/coverage/a/b/fix/c', 'gitlab/pipeline-coverage/a/b?branch=fix%2Fc'],
  ['https://poser.pugx.org/a/b/v/stable.png', 'https://poser.pugx.org/a/b/v/stable'],
  ['https://buildstats.info/nuget/A.B', 'nuget/v/A.B'],
  [
    'nexus/r/a.b/c?server=https%3A%2F%2Fs01.oss.sonatype.org%2F&label=x',
    'maven-central/v/a.b/c?label=x',
  ],
  ['nexus/r/a.b/c.svg?label=x&server=https://oss.sonatype.org', 'maven-central/v/a.b/c?label=x'],
  ['nexus/r/https/oss.sonatype.org/a.b/c.svg', 'maven-central/v/a.b/c'],
  ['https://cocoapod-badges.herokuapp.com/p/A/badge.png', 'cocoapods/p/A'],
  ['https://javadoc-badge.appspot.com/a.b/c.svg', 'https://javadoc.io/badge2/a.b/c/javadoc.svg'],
  [
    'https://vsmarketplacebadge.apphb.com/version/a.b.svg',
    'https://vsmarketplacebadges.dev/version/a.b.svg',
  ],
])('%s is now %s', (old, successor) => {
  expect(retirement(url(old)).successor).toBe(url(successor))
  expect(retirement(url(successor))).toBeUndefined()
})

test.each([
  'david/a/b',
  'nexus/s/a.b/c?server=https%3A%2F%2Foss.sonatype.org',
  'endpoint?url=https://a-b.runkit.sh/c',
  'endpoint?url=https%3A%2F%2Fpkgs.genieframework.com%2Fapi%2Fv1%2Fbadge%2FA',
  'https://acme-slackin.now.sh/badge.svg',
  'youtube/views/a',
  'https://semaphoreci.com/api/v1/a/b/branches/master/badge.svg',
  'https://pkg.julialang.org/badges/A_0.7.svg',
  'https://hakiri.io/github/a/b/main.svg',
])('%s has no successor', (old) => {
  expect(retirement(url(old))).toMatchObject({ successor: undefined })
})

test.each([
  'travis/com/a/b',
  'https://pepy.tech/badge/a',
  'https://poser.pugx.org/a/b/v/stable.svg',
  'https://acme.semaphoreci.com/api/v1/a.svg',
  'nexus/r/a.b/c?server=https%3A%2F%2Fnexus.example.com',
  'https://packagephobia.now.sh/badge?p=a',
  'https://api.rdocumentation.org/badges/version/a',
  'https://pkg.go.dev/badge/a.example/b?status.svg',
  'nexus/s/a.b/c',
  'endpoint?url=https://example.com/a.runkit.sh',
  'jenkins/build?jobUrl=https://example.com/job/a',
  'badge/david-ok-green',
  'snapcraft/v/a/latest/stable',
  'https://notdavid-dm.org/a.svg',
  'https://example.com/david-dm.org/a.svg',
])('%s is alive', (live) => {
  expect(retirement(url(live))).toBeUndefined()
})

test.each([
  [
    'https://www.codacy.com/gh/a/b/dashboard?utm_source=x',
    'https://app.codacy.com/gh/a/b/dashboard',
  ],
  [
    'https://maven-badges.herokuapp.com/maven-central/a.b/c',
    'https://central.sonatype.com/artifact/a.b/c',
  ],
  ['https://travis-ci.com/a/b', 'https://app.travis-ci.com/a/b'],
  ['https://crate.io/packages/a/', 'https://pypi.org/project/a/'],
  ['https://cranchecks.info/pkgs/a', 'https://cran.r-project.org/web/checks/check_results_a.html'],
])('the page %s is now %s', (old, present) => {
  expect(closedPage(old).successor).toBe(present)
  expect(closedPage(present)).toBeUndefined()
})

test.each([
  'https://travis-ci.com/github/a/b',
  'https://docs.travis-ci.com/user/status-images',
  'https://www.travis-ci.com/blog/a',
  'https://api.travis-ci.com/a/b.svg',
])('the page %s is not known to have moved', (page) => {
  expect(closedPage(page)).toBeUndefined()
})

test('each successor uses only fields that its route has', () => {
  const moves = RETIRED.flatMap(({ badges = [], pages = [] }) =>
    [...badges, ...pages].filter(Array.isArray),
  )
  const faulty = moves.filter(([from, ...others]) =>
    [...others.join().matchAll(/\{(\w+)/g)].some(([field]) => !from.includes(field)),
  )
  expect(faulty).toEqual([])
})

test('each retirement has a date and a source', () => {
  const lacking = RETIRED.filter(
    ({ since, source }) =>
      !/^20\d\d(?:-\d\d)?$/.test(since) || !/^[\w.-]+\/[\w.-]+[#@]\w+$/.test(source),
  )
  expect(lacking).toEqual([])
})
