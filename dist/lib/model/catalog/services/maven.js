// Maven Central.
import { onHost, SHIELDS_URL, twoParts } from '../service.js';
export const mavenService = {
    hosts: ['jitpack'],
    presets: {
        maven: {
            shows: 'The version of `GROUP:ARTIFACT`',
            alt: 'Maven Central version',
            name: 'maven',
            form: { ...twoParts('GROUP:ARTIFACT', /[:/]/), read: (path) => path.replace('/', ':') },
            href: 'https://central.sonatype.com/artifact/{name}',
            shields: 'maven-central/v/{name}',
            logo: 'apachemaven',
            also: ['badgen.net/maven/v/maven-central/{name}'],
            source: 'maven-central/maven-central.service.js',
        },
    },
    retired: [
        {
            pattern: `${onHost('maven-badges.herokuapp.com')}[\\w-]+/([^/]+/[^/]+)/badge\\.\\w+(\\?.*)?`,
            subject: 'maven-badges.herokuapp.com',
            successor: ([name, query = '']) => ({
                src: `${SHIELDS_URL}/maven-central/v/${name}${query}`,
            }),
        },
        { pattern: onHost('maven-badges.herokuapp.com'), subject: 'maven-badges.herokuapp.com' },
    ],
};
