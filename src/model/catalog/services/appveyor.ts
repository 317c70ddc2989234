// AppVeyor. Its own badge goes by an id that only the project's settings show.
import { type Service, twoParts } from '../service.js'

export const appveyorService = {
  hosts: ['appveyor'],
  presets: {
    appveyor: {
      shows: 'A build of `ACCOUNT/PROJECT`',
      alt: 'Build status',
      name: 'slug',
      form: twoParts('ACCOUNT/PROJECT'),
      href: 'https://ci.appveyor.com/project/{name}',
      shields: 'appveyor/build/{name}[/{branch}]',
      also: ['/appveyor/ci/{name}[/{branch}]'],
      source: 'appveyor/appveyor-build.service.js',
    },
    'appveyor-id': {
      shows: 'A build, by its badge’s id',
      alt: 'Build status',
      name: 'given',
      native: 'https://ci.appveyor.com/api/projects/status/{name}[/branch/{branch}]?svg=true',
      source: 'AppVeyor Docs, “Project status badges”',
    },
  },
  badges: ['ci.appveyor.com/api/**/branch/{branch}', 'ci.appveyor.com/api/**'],
  pages: ['ci.appveyor.com/project/*/*/branch/{branch}', 'ci.appveyor.com'],
  ci: {
    name: 'AppVeyor',
    files: /appveyor/i,
    formerFiles: ['appveyor.yml', '.appveyor.yml'],
  },
} satisfies Service
