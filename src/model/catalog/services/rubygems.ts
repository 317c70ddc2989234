// RubyGems.
import { ONE_PART, type Service } from '../service.js'

const GEM = { name: 'rubygems', href: 'https://rubygems.org/gems/{name}' }

export const rubygemsService = {
  presets: {
    gem: {
      ...GEM,
      shows: 'The version',
      alt: 'Gem version',
      shields: 'gem/v/{name}',
      logo: 'rubygems',
      also: ['badgen.net/rubygems/v/{name}', 'badge.fury.io/rb/{name}.svg'],
      source: 'gem/gem-version.service.js',
    },
    'gem-downloads': {
      ...GEM,
      shows: 'All downloads',
      alt: 'Gem downloads',
      shields: 'gem/dt/{name}',
      also: ['badgen.net/rubygems/dt/{name}'],
      source: 'gem/gem-downloads.service.js',
    },
  },
  badges: ['/gem/*/{name}/**'],
  packageName: ONE_PART,
} satisfies Service
