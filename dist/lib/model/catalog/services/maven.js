// Maven Central.
import { twoParts } from '../service.js';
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
};
