// PyPI, and pepy.tech's counts of its downloads.
import { ONE_PART } from '../service.js';
const PACKAGE = { name: 'pypi', href: 'https://pypi.org/project/{name}/' };
export const pypiService = {
    hosts: ['pypip', 'pepy'],
    presets: {
        pypi: {
            ...PACKAGE,
            shows: 'The version',
            alt: 'PyPI version',
            shields: 'pypi/v/{name}',
            logo: 'pypi',
            also: ['badgen.net/pypi/v/{name}', 'badge.fury.io/py/{name}.svg'],
            source: 'pypi/pypi-version.service.js',
        },
        'pypi-downloads': {
            ...PACKAGE,
            shows: 'Downloads',
            alt: 'PyPI downloads',
            periods: { month: 'dm', week: 'dw', day: 'dd' },
            shields: 'pypi/{period}/{name}',
            also: ['badgen.net/pypi/{period}/{name}'],
            source: 'pypi/pypi-downloads.service.js',
        },
        'pypi-license': {
            ...PACKAGE,
            shows: 'The licence',
            alt: 'License',
            shields: 'pypi/l/{name}',
            also: ['badgen.net/pypi/license/{name}'],
            source: 'pypi/pypi-license.service.js',
        },
        python: {
            ...PACKAGE,
            shows: 'The Python versions that it supports',
            alt: 'Python versions',
            shields: 'pypi/pyversions/{name}',
            also: ['badgen.net/pypi/python/{name}'],
            source: 'pypi/pypi-python-versions.service.js',
        },
        pepy: {
            ...PACKAGE,
            shows: 'All downloads',
            alt: 'Downloads',
            href: 'https://pepy.tech/projects/{name}',
            shields: 'pepy/dt/{name}',
            native: 'https://static.pepy.tech/badge/{name}',
            alsoNative: ['pepy.tech/badge/{name}'],
            source: 'pepy/pepy-downloads.service.js; its own URL as READMEs use it',
        },
    },
    badges: ['/pypi/frameworkversions/*/{name}', '/pypi/*/{name}'],
    pages: ['(pypi.org|pypi.python.org)/pypi/{name}/**'],
    packageName: ONE_PART,
};
