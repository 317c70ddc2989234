// Docker Hub.
import { type Service, TWO_PARTS, twoParts } from '../service.js'

const USER_AND_IMAGE = twoParts('USER/IMAGE')

/** An official image has `_` for its user. */
function pathOf(name: string): string {
  const image = name.toLowerCase().replace(/^(?:_|library)\//, '')
  return USER_AND_IMAGE.write(image.includes('/') ? image : `_/${image}`)
}

export const dockerService = {
  presets: {
    docker: {
      shows: 'Pulls of `USER/IMAGE`',
      alt: 'Docker pulls',
      name: 'slug',
      form: {
        ...USER_AND_IMAGE,
        write: pathOf,
        read: (path) => path.replace(/^(?:_|library)\//, ''),
      },
      href: ({ name = '' }) =>
        `https://hub.docker.com/${pathOf(name).startsWith('_/') ? '' : 'r/'}{name}`,
      shields: 'docker/pulls/{name}',
      logo: 'docker',
      also: ['badgen.net/docker/pulls/{name}'],
      source: 'docker/docker-pulls.service.js',
    },
  },
  badges: ['/docker/cloud/**', '/docker/*/{name}/**'],
  pages: ['hub.docker.com/r/{name}/**'],
  packageName: TWO_PARTS,
} satisfies Service
