// pkg.go.dev, and Go Report Card.
import { encodeNamePath } from '../../../core/urls.js'
import type { Service } from '../service.js'

export const goService = {
  hosts: ['godoc', 'goreportcard'],
  presets: {
    'go-reference': {
      shows: 'A link to pkg.go.dev',
      alt: 'Go reference',
      name: 'go',
      form: { pattern: '.+?', write: encodeNamePath },
      href: 'https://pkg.go.dev/{name}',
      // pkg.go.dev's own badge has one look only.
      shields: 'badge/go-reference-007d9c',
      logo: 'go',
      native: 'https://pkg.go.dev/badge/{name}.svg',
      alsoNative: ['godoc.org/{name}?status.svg=', 'pkg.go.dev/badge/{name}'],
      source: 'static-badge/static-badge.service.js; golang/pkgsite, internal/frontend/badge.go',
    },
  },
  badges: [
    'goreportcard.com/badge/github.com/{repo}/**',
    '(godoc.org|godocs.io)/{name:**}?status.(svg|png)',
  ],
  pages: ['pkg.go.dev/badge/{name:**}', '(pkg.go.dev[/mod]|godoc.org|godocs.io)/{name:**}'],
} satisfies Service
