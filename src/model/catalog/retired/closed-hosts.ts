// Badge hosts that have closed or moved, and their successors. The first row that matches wins.
// A pattern starts at the host, and any subdomain may stand in front of it.
import type { RetiredRoute } from './retired-route.js'

export const CLOSED_HOSTS: RetiredRoute[] = [
  // badges/shields#9171
  { subject: 'travis-ci.org', from: 'travis-ci\\.org/.*', workflow: 'ci' },
  // psincraian/pepy#596. The old address only redirects, and that has failed before.
  {
    subject: 'The address `pepy.tech/badge`',
    from: '(?<!static\\.)pepy\\.tech/((?:personalized-)?badge/.+)',
    to: 'https://static.pepy.tech/$1',
  },
  // cssho/VSMarketplaceBadge#18
  {
    subject: 'vsmarketplacebadge.apphb.com',
    from: 'vsmarketplacebadge\\.apphb\\.com/(.+)',
    to: 'https://vsmarketplacebadges.dev/$1.svg',
  },
  // JoshKeegan/xRetry#251
  { subject: 'buildstats.info', from: 'buildstats\\.info/nuget/([^/]+)/?', to: 'nuget/v/$1' },
  { subject: 'buildstats.info', from: 'buildstats\\.info/.*' },
  // spotbugs/spotbugs#3872
  {
    subject: 'maven-badges.herokuapp.com',
    from: 'maven-badges\\.herokuapp\\.com/[\\w-]+/([^/]+/[^/]+)/badge(?:\\.\\w+)?',
    to: 'maven-central/v/$1',
    href: 'https://central.sonatype.com/artifact/$1',
  },
  {
    subject: 'maven-badges.herokuapp.com',
    from: 'maven-badges\\.herokuapp\\.com/.*',
    advice: 'For the version, use `/maven-central/v/GROUP/ARTIFACT` at shields.io.',
  },
  // badges/pypipins#39, treyhunner/pep438#16
  { subject: 'pypip.in', from: 'pypip\\.in/(?:v|version)/([^/]+)/.*', to: 'pypi/v/$1' },
  { subject: 'pypip.in', from: 'pypip\\.in/(?:d|download)/([^/]+)/.*', to: 'pypi/dm/$1' },
  { subject: 'pypip.in', from: 'pypip\\.in/license/([^/]+)/.*', to: 'pypi/l/$1' },
  { subject: 'pypip.in', from: 'pypip\\.in/py_versions/([^/]+)/.*', to: 'pypi/pyversions/$1' },
  {
    subject: 'pypip.in',
    from: 'pypip\\.in/(wheel|format|implementation|status)/([^/]+)/.*',
    to: 'pypi/$1/$2',
  },
  { subject: 'pypip.in', from: 'pypip\\.in/.*' },
  // badges/shields#6703
  {
    subject: 'MicroBadger',
    from: 'microbadger\\.com/badges/image/([^/:]+/[^/:]+)',
    to: 'docker/image-size/$1',
    href: 'https://hub.docker.com/r/$1',
  },
  {
    subject: 'MicroBadger',
    from: 'microbadger\\.com/badges/image/([^/:]+/[^/:]+):([^/]+)',
    to: 'docker/image-size/$1/$2',
    href: 'https://hub.docker.com/r/$1',
  },
  {
    subject: 'MicroBadger',
    from: 'microbadger\\.com/badges/version/([^/:]+/[^/:]+)',
    to: 'docker/v/$1',
    href: 'https://hub.docker.com/r/$1',
  },
  {
    subject: 'MicroBadger',
    from: 'microbadger\\.com/badges/version/([^/:]+/[^/:]+):([^/]+)',
    to: 'docker/v/$1/$2',
    href: 'https://hub.docker.com/r/$1',
  },
  { subject: 'MicroBadger', from: 'microbadger\\.com/.*' },
  // rjrodriguez/RCH-Bootstrap-4-Snippets#5
  { subject: 'badges.ml', from: 'badges\\.ml/.*' },
  // metoppv/improver#1844
  { subject: 'Better Code Hub', from: 'bettercodehub\\.com/.*' },
  // badges/shields#6137
  {
    subject: 'Bintray',
    from: 'bintray\\.com/.*',
    advice: 'Use the version badge of the registry that has the package now.',
  },
  // cantino/ruby-readability#88
  { subject: 'Bitdeli', from: '(?:bitdeli\\.com|d2weczhvl823v0\\.cloudfront\\.net)/.*' },
  // badges/shields#1760
  { subject: 'bitHound', from: 'bithound\\.io/.*' },
  // badges/shields#10371
  { subject: 'Bountysource', from: 'bountysource\\.com/.*' },
  // badges/shields#11924
  { subject: 'Cirrus CI', from: 'cirrus-ci\\.com/.*', workflow: 'ci' },
  // badges/shields#11192, cloudsmith-io/cloudsmith-cli#213
  {
    subject: 'Code Climate',
    from: 'codeclimate\\.com/.*',
    advice: 'If the project moved to Qlty, use the badge that Qlty gives you.',
  },
  // yurake/k8s-3tier-webapp#4028
  { subject: 'codebeat', from: 'codebeat\\.co/.*' },
  // badges/shields#11724
  { subject: 'CodeShip', from: 'codeship\\.(?:com|io)/.*', workflow: 'ci' },
  // badges/shields#7197
  { subject: 'David', from: 'david-dm\\.org/.*' },
  // dependabot/dependabot-script#780
  { subject: 'The Dependabot badge', from: 'dependabot\\.com/.*' },
  // ossf/best-practices-badge#1132
  { subject: 'Gemnasium', from: 'gemnasium\\.com/.*' },
  // BlindspotSoftware/dutctl#358
  { subject: 'Go Report Card', from: 'goreportcard\\.com/.*' },
  // rs/cors#142
  { subject: 'gocover.io', from: 'gocover\\.io/.*' },
  // letsencrypt/sre-tools#25
  {
    subject: 'GolangCI’s hosted service',
    from: 'golangci\\.com/badges/.*',
    advice: 'If a workflow runs golangci-lint, use the badge of that workflow.',
  },
  // badges/shields#1966
  { subject: 'Gratipay', from: '(?:gratipay|gittip)\\.com/.*' },
  // semantic-release/issue-parser#46
  { subject: 'Greenkeeper', from: 'greenkeeper\\.io/.*' },
  // rtomayko/tilt#370
  { subject: 'Hakiri', from: 'hakiri\\.io/.*' },
  // hirak/prestissimo#170
  { subject: 'hhvm.h4cc.de', from: 'hhvm\\.h4cc\\.de/.*' },
  // panorama-ed/memo_wise#277
  { subject: 'Inch CI', from: 'inch-ci\\.org/.*' },
  // badges/shields#2038
  { subject: 'Issue Stats', from: 'issuestats\\.com/.*' },
  // SheffieldML/GPy#831
  { subject: 'Landscape.io', from: 'landscape\\.io/.*' },
  // badges/shields#8770
  { subject: 'LGTM', from: 'lgtm\\.com/.*', workflow: 'codeql' },
  // badges/shields#1761
  { subject: 'Magnum CI', from: 'magnum-ci\\.com/.*', workflow: 'ci' },
  // badges/shields#2529
  { subject: 'The Node Security Platform', from: 'nodesecurity\\.io/.*' },
  // badges/shields#3264
  { subject: 'PHP-Eye', from: 'php-eye\\.com/.*' },
  // eregs/regulations-core#81
  { subject: 'QuantifiedCode', from: 'quantifiedcode\\.com/.*' },
  // scaleway/python-scaleway#45
  { subject: 'Requires.io', from: 'requires\\.io/.*' },
  // badges/shields#7717
  { subject: 'Shippable', from: 'shippable\\.com/.*', workflow: 'ci' },
  // badges/shields#1466
  { subject: 'Snap CI', from: 'snap-ci\\.com/.*', workflow: 'ci' },
  // nose-devs/nose2#421
  { subject: 'VersionEye', from: 'versioneye\\.com/.*' },
  // badges/shields#11321
  { subject: 'Visual Studio App Center', from: 'build\\.appcenter\\.ms/.*' },
  // badges/shields#3473
  { subject: 'Waffle', from: 'waffle\\.io/.*' },
  // badges/shields#8642
  { subject: 'Wercker', from: 'wercker\\.com/.*', workflow: 'ci' },
  // webarkit/jsfeatNext#154
  { subject: 'The Dependabot badge', from: 'badgen\\.net/dependabot/.*' },
  // The source of badgen.net marks these four as discontinued.
  { subject: 'The badgen.net badge for Atom packages', from: 'badgen\\.net/apm/.*' },
  {
    subject: 'Code Climate',
    from: 'badgen\\.net/codeclimate/.*',
    advice: 'If the project moved to Qlty, use the badge that Qlty gives you.',
  },
  { subject: 'David', from: 'badgen\\.net/david/.*' },
  { subject: 'LGTM', from: 'badgen\\.net/lgtm/.*', workflow: 'codeql' },
]
