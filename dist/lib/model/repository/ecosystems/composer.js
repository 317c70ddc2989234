// composer.json.
import { scalarText } from '../../../platform/text/data-text.js';
import { joinPath } from '../../../platform/text/paths.js';
import { fieldsIn, parsedOrEmpty } from '../ecosystem.js';
export const composer = {
    preset: 'packagist',
    toolchain: { label: 'php', logo: 'php', labels: /^php$/i, syntax: 'php' },
    files: /^composer\.json$/,
    async packagesIn(folder, files) {
        const file = joinPath(folder, 'composer.json');
        const text = await files.text(file);
        if (!text)
            return [];
        const field = parsedOrEmpty(() => JSON.parse(text));
        return [
            {
                name: scalarText(field('name')),
                file,
                // An application keeps the name of the skeleton that it started from.
                published: field('type') !== 'project' && field('license') !== 'proprietary',
                facts: {
                    version: fieldsIn(file, 'version'),
                    // The first of several would be only half of the truth.
                    license: field('license.1') ? [] : fieldsIn(file, 'license', 'license[0]'),
                    toolchain: fieldsIn(file, 'require.php'),
                },
            },
        ];
    },
};
