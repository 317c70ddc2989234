// NuGet.
import { ONE_PART } from '../service.js';
const PACKAGE = {
    name: 'nuget',
    href: 'https://www.nuget.org/packages/{name}',
    source: 'nuget/nuget.service.js',
};
export const nugetService = {
    presets: {
        nuget: {
            ...PACKAGE,
            shows: 'The version',
            alt: 'NuGet version',
            shields: 'nuget/v/{name}',
            logo: 'nuget',
            also: ['badgen.net/nuget/v/{name}', 'badge.fury.io/nu/{name}.svg'],
        },
        'nuget-prerelease': {
            ...PACKAGE,
            shows: 'The version, pre-releases too',
            alt: 'NuGet pre-release',
            shields: 'nuget/vpre/{name}',
            also: ['badgen.net/nuget/v/{name}/latest'],
        },
        'nuget-downloads': {
            ...PACKAGE,
            shows: 'All downloads',
            alt: 'NuGet downloads',
            shields: 'nuget/dt/{name}',
            also: ['badgen.net/nuget/dt/{name}'],
        },
    },
    badges: ['/nuget/*/{name}'],
    packageName: ONE_PART,
};
