// crates.io and docs.rs.
import { ONE_PART } from '../service.js';
const CRATE = { name: 'crates', href: 'https://crates.io/crates/{name}' };
export const cratesService = {
    hosts: ['deps.rs'],
    presets: {
        crates: {
            ...CRATE,
            shows: 'The version',
            alt: 'crates.io version',
            shields: 'crates/v/{name}',
            logo: 'rust',
            also: ['badgen.net/crates/v/{name}'],
            source: 'crates/crates-version.service.js',
        },
        'crates-downloads': {
            ...CRATE,
            shows: 'All downloads',
            alt: 'crates.io downloads',
            shields: 'crates/d/{name}',
            also: ['badgen.net/crates/d/{name}'],
            source: 'crates/crates-downloads.service.js',
        },
        'crates-license': {
            ...CRATE,
            shows: 'The licence',
            alt: 'License',
            shields: 'crates/l/{name}',
            source: 'crates/crates-license.service.js',
        },
        'docs-rs': {
            ...CRATE,
            shows: 'Whether its documentation builds',
            alt: 'Documentation',
            href: 'https://docs.rs/{name}',
            shields: 'docsrs/{name}',
            native: 'https://docs.rs/{name}/badge.svg',
            also: ['/docsrs/{name}/latest'],
            source: 'docsrs/docsrs.service.js; docs.rs, “Badges”',
        },
    },
    badges: [
        '/crates/*/{name}/**',
        'badgen.net/crates/*/{name}/**',
        '/docsrs/{name}/**',
        'deps.rs/repo/github/{repo}/**',
    ],
    pages: ['docs.rs/releases/**', 'docs.rs/crate/{name}/**'],
    packageName: ONE_PART,
};
