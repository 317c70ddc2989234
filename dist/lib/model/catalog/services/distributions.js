// Registries that repackage a project: conda, CRAN, and all that Repology watches.
import { twoParts } from '../service.js';
export const distributionsService = {
    hosts: ['cranlogs', 'r-pkg'],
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
