// pub.dev, the registry of Dart and Flutter.
import { onShields, type Service, SHIELDS_URL } from '../service.js'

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
  retired: [
    { pattern: onShields('pub/popularity'), subject: 'The route `/pub/popularity`' },
    {
      pattern: `${onShields('pub/vpre')}([\\w-]+)(?:\\.svg)?(?:\\?(.*))?`,
      subject: 'The route `/pub/vpre`',
      successor: ([name, query]) => ({
        src: `${SHIELDS_URL}/pub/v/${name}?include_prereleases${query ? `&${query}` : ''}`,
      }),
    },
  ],
} satisfies Service
