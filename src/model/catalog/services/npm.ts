// npm, and the services that measure its packages.
import { encodeNamePath } from '../../../core/urls.js'
import type { Service } from '../service.js'

const PACKAGE = {
  name: 'npm',
  form: { pattern: '(?:(?:@|%40)[^/]+(?:/|%2F))?(?!@)[^/]+?', write: encodeNamePath },
  href: 'https://www.npmjs.com/package/{name}',
}

export const npmService = {
  hosts: ['nodei', 'packagephobia'],
  presets: {
    npm: {
      ...PACKAGE,
      shows: 'The version',
      alt: 'npm version',
      shields: 'npm/v/{name}',
      logo: 'npm',
      also: ['/npm/v/{name}/latest', 'badgen.net/npm/v/{name}', 'badge.fury.io/js/{name}.svg'],
      source: 'npm/npm-version.service.js',
    },
    'npm-downloads': {
      ...PACKAGE,
      shows: 'Downloads. `total` is the last 18 months',
      alt: 'npm downloads',
      periods: { month: 'dm', week: 'dw', year: 'dy', total: 'd18m|dt' },
      shields: 'npm/{period}/{name}',
      logo: 'npm',
      also: ['badgen.net/npm/{period}/{name}'],
      source: 'npm/npm-downloads.service.js',
    },
    'npm-license': {
      ...PACKAGE,
      shows: 'The licence',
      alt: 'License',
      shields: 'npm/l/{name}',
      also: ['badgen.net/npm/license/{name}'],
      source: 'npm/npm-license.service.js',
    },
    node: {
      ...PACKAGE,
      shows: 'The Node versions that it supports',
      alt: 'Node version',
      shields: 'node/v/{name}',
      also: ['badgen.net/npm/node/{name}'],
      source: 'node/node-current.service.js',
    },
    'bundle-size': {
      ...PACKAGE,
      shows: 'Its size, minified and zipped',
      alt: 'Bundle size',
      href: 'https://bundlephobia.com/package/{name}',
      shields: 'bundlephobia/minzip/{name}',
      also: ['badgen.net/bundlephobia/minzip/{name}'],
      source: 'bundlephobia/bundlephobia.service.js',
    },
    'npm-card': {
      ...PACKAGE,
      shows: 'nodei.co’s card',
      alt: 'npm package',
      native: 'https://nodei.co/npm/{name}.svg',
      source: 'The README of rvagg/nodei.co',
    },
  },
  badges: [
    '/npm/dependency-version/**',
    '/(npm|node)/*/{name}/**',
    'badgen.net/npm/*/{name}/**',
    'nodei.co/npm[-dl]/{name}',
  ],
  pages: ['npmjs.(com|org)/package/{name}/**'],
  packageName: PACKAGE.form.pattern,
} satisfies Service
