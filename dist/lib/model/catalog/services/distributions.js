// The registries whose packages' files are not read here: conda, Hex, CRAN, and all that Repology watches.
import { ONE_PART, TWO_PARTS, twoParts } from '../service.js';
export const condaService = {
    presets: {
        conda: {
            shows: 'The version of `CHANNEL/PACKAGE`',
            alt: 'conda version',
            name: 'given',
            form: twoParts('CHANNEL/PACKAGE'),
            href: 'https://anaconda.org/{name}',
            shields: 'conda/vn/{name}',
            source: 'conda/conda-version.service.js',
        },
    },
    badges: ['/conda/*/{name}', 'anaconda.org/{name}/badges/**'],
    pages: ['anaconda.org/channels/**'],
    packageName: TWO_PARTS,
};
export const hexService = {
    badges: ['/hexpm/*/{name}'],
    pages: ['hex.pm/packages/{name}/**'],
    packageName: ONE_PART,
};
export const distributionsService = {
    hosts: ['cranlogs', 'r-pkg'],
    presets: {
        cran: {
            shows: 'The version',
            alt: 'CRAN version',
            name: 'given',
            href: 'https://cran.r-project.org/package={name}',
            shields: 'cran/v/{name}',
            native: 'https://www.r-pkg.org/badges/version/{name}',
            source: 'cran/cran.service.js; metacran/metacranweb, views/services.ejs',
        },
        repology: {
            shows: 'Its version in each distribution',
            alt: 'Packaging status',
            name: 'given',
            href: 'https://repology.org/project/{name}/versions',
            native: 'https://repology.org/badge/vertical-allrepos/{name}.svg',
            source: 'repology/repology-webapp, repologyapp/views/badges.py',
        },
    },
};
