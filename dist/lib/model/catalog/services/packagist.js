// Packagist, Composer's registry.
import { TWO_PARTS, twoParts } from '../service.js';
const PACKAGE = {
    name: 'composer',
    form: twoParts('VENDOR/PACKAGE'),
    href: 'https://packagist.org/packages/{name}',
};
const poser = (...routes) => routes.map((route) => `poser.pugx.org/{name}/${route}`);
export const packagistService = {
    hosts: ['poser.pugx'],
    presets: {
        packagist: {
            ...PACKAGE,
            shows: 'The version',
            alt: 'Packagist version',
            shields: 'packagist/v/{name}',
            logo: 'packagist',
            also: [
                'badgen.net/packagist/v/{name}',
                'badge.fury.io/ph/{name}.svg',
                ...poser('v[/stable]', 'version'),
            ],
            source: 'packagist/packagist-version.service.js',
        },
        'packagist-downloads': {
            ...PACKAGE,
            shows: 'Downloads',
            alt: 'Packagist downloads',
            periods: { total: 'dt', month: 'dm', day: 'dd' },
            shields: 'packagist/{period}/{name}',
            also: ['badgen.net/packagist/{period}/{name}', ...poser('downloads', 'd/total')],
            source: 'packagist/packagist-downloads.service.js',
        },
        'packagist-license': {
            ...PACKAGE,
            shows: 'The licence',
            alt: 'License',
            shields: 'packagist/l/{name}',
            also: ['badgen.net/packagist/license/{name}', ...poser('license')],
            source: 'packagist/packagist-license.service.js',
        },
        php: {
            ...PACKAGE,
            shows: 'The PHP versions that it supports',
            alt: 'PHP version',
            shields: 'packagist/dependency-v/{name}/php',
            also: ['/packagist/php-v/{name}', 'badgen.net/packagist/php/{name}', ...poser('require/php')],
            source: 'packagist/packagist-dependency-version.service.js',
        },
    },
    badges: ['/packagist/*/{name}/**', 'poser.pugx.org/{name}/**'],
    packageName: TWO_PARTS,
};
