// One line for a common hosted badge. The routes are those of shields.io's own service definitions.
import { fail, quote } from '../text/problem.js';
import { encodeComponent, encodeNamePath, encodeShieldsPart } from './template.js';
const npmPage = (name) => `https://www.npmjs.com/package/${encodeNamePath(name)}`;
const TABLE = {
    workflow: {
        name: 'workflow',
        needsRepository: true,
        takesBranch: true,
        describe({ name, slug, url, branch }) {
            const file = encodeComponent(name.replace(/^.*\//, ''));
            return {
                alt: 'Build status',
                href: `${url}/actions/workflows/${file}`,
                route: `github/actions/workflow/status/${slug}/${file}`,
                query: { branch, logo: 'githubactions' },
            };
        },
    },
    release: {
        needsRepository: true,
        describe: ({ slug, url }) => ({
            alt: 'Latest release',
            href: `${url}/releases/latest`,
            route: `github/v/release/${slug}`,
            query: { logo: 'github' },
        }),
    },
    license: {
        needsRepository: true,
        name: 'license',
        describe: ({ slug, url, name }) => ({
            alt: 'License',
            href: name ? encodeNamePath(name) : url,
            route: `github/license/${slug}`,
        }),
    },
    npm: {
        name: 'npm',
        describe: ({ name }) => ({
            alt: 'npm version',
            href: npmPage(name),
            route: `npm/v/${encodeNamePath(name)}`,
            query: { logo: 'npm' },
        }),
    },
    'npm-downloads': {
        name: 'npm',
        describe: ({ name }) => ({
            alt: 'npm downloads',
            href: npmPage(name),
            route: `npm/dm/${encodeNamePath(name)}`,
            query: { logo: 'npm' },
        }),
    },
    pypi: {
        name: 'pypi',
        describe: ({ name }) => ({
            alt: 'PyPI version',
            href: `https://pypi.org/project/${encodeComponent(name)}/`,
            route: `pypi/v/${encodeComponent(name)}`,
            query: { logo: 'pypi' },
        }),
    },
    crates: {
        name: 'crates',
        describe: ({ name }) => ({
            alt: 'crates.io version',
            href: `https://crates.io/crates/${encodeComponent(name)}`,
            route: `crates/v/${encodeComponent(name)}`,
            query: { logo: 'rust' },
        }),
    },
    // pkg.go.dev's own badge has one look only.
    'go-reference': {
        name: 'go',
        describe: ({ name }) => ({
            alt: 'Go reference',
            href: `https://pkg.go.dev/${encodeNamePath(name)}`,
            route: 'badge/go-reference-007d9c',
            query: { logo: 'go' },
        }),
    },
    nuget: {
        name: 'nuget',
        describe: ({ name }) => ({
            alt: 'NuGet version',
            href: `https://www.nuget.org/packages/${encodeComponent(name)}`,
            route: `nuget/v/${encodeComponent(name)}`,
            query: { logo: 'nuget' },
        }),
    },
    maven: {
        name: 'maven',
        describe({ name }) {
            const path = twoParts(name, /[:/]/, 'GROUP:ARTIFACT');
            return {
                alt: 'Maven Central version',
                href: `https://central.sonatype.com/artifact/${path}`,
                route: `maven-central/v/${path}`,
                query: { logo: 'apachemaven' },
            };
        },
    },
    docker: {
        name: 'repository',
        describe({ name }) {
            const image = name.toLowerCase().replace(/^(?:_|library)\//, '');
            // An official image has `_` for its user.
            const path = twoParts(image.includes('/') ? image : `_/${image}`, /\//, 'USER/IMAGE');
            return {
                alt: 'Docker pulls',
                href: `https://hub.docker.com/${path.startsWith('_/') ? '' : 'r/'}${path}`,
                route: `docker/pulls/${path}`,
                query: { logo: 'docker' },
            };
        },
    },
    codecov: {
        needsRepository: true,
        takesBranch: true,
        describe: ({ slug, branch }) => ({
            alt: 'Coverage',
            href: `https://codecov.io/gh/${slug}`,
            route: `codecov/c/github/${slug}${branch ? `/${encodeNamePath(branch)}` : ''}`,
            query: { logo: 'codecov' },
        }),
    },
    static: {
        describe({ label = '', message = '', color = 'blue' }) {
            // In the path, a dash at a label's end would be read as the start of the message.
            const inPath = label.endsWith('-') ? '' : label;
            const fields = [inPath, message, color.replace(/^#/, '')]
                .filter(Boolean)
                .map(encodeShieldsPart);
            return {
                alt: [label, message].filter(Boolean).join(': '),
                route: `badge/${fields.join('-')}`,
                query: { label: inPath === label ? undefined : label, color: undefined },
            };
        },
    },
};
export const PRESETS = TABLE;
export const PRESET_NAMES = Object.keys(TABLE);
function twoParts(name, separator, form) {
    const parts = name.split(separator);
    if (parts.length !== 2 || parts.includes('')) {
        fail('preset/invalid-name', `Cannot use the name ${quote(name)}. Write it as \`${form}\`.`);
    }
    return parts.map(encodeComponent).join('/');
}
