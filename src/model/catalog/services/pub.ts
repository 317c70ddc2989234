// pub.dev, the registry of Dart and Flutter.
import { ONE_PART, type Service } from '../service.js'

const PACKAGE = { name: 'pub', href: 'https://pub.dev/packages/{name}' }

export const pubService = {
  presets: {
    pub: {
      ...PACKAGE,
      shows: 'The version',
      alt: 'pub version',
      shields: 'pub/v/{name}',
      logo: 'dart',
      also: ['badgen.net/pub/v/{name}'],
      source: 'pub/pub.service.js',
    },
    'pub-points': {
      ...PACKAGE,
      shows: 'Its points',
      alt: 'pub points',
      shields: 'pub/points/{name}',
      also: ['badgen.net/pub/points/{name}'],
      source: 'pub/pub-points.service.js',
    },
  },
  badges: ['/pub/*/{name}'],
  packageName: ONE_PART,
} satisfies Service
