// A .gemspec. It is Ruby, so only what it states as a literal counts.
import { joinPath } from '../../../platform/text/paths.js';
const literal = (key) => `^\\s*\\w+\\.${key}\\s*=\\s*(?:[\\w:.]+\\(|\\[)?\\s*["']([^"'#]+)["']`;
export const rubygems = {
    preset: 'gem',
    toolchain: { label: 'ruby', logo: 'ruby', labels: /^ruby$/i },
    async packagesIn(folder, files) {
        const specs = (await files.names(folder)).filter((name) => name.endsWith('.gemspec'));
        return Promise.all(specs.map(async (spec) => {
            const file = joinPath(folder, spec);
            const text = await files.text(file);
            const name = new RegExp(literal('name'), 'm').exec(text)?.[1] ??
                /Specification\.new[ (]*["']([\w.-]+)["']/.exec(text)?.[1];
            const host = /allowed_push_host["']\]? *(?:=>?) *["'](https?:[^"']+)/.exec(text)?.[1];
            const versionFile = joinPath(folder, 'lib', name?.replaceAll('-', '/') ?? '', 'version.rb');
            return {
                name,
                file,
                published: !host || host.includes('rubygems.org'),
                facts: {
                    version: [
                        { file, match: literal('version') },
                        { file: versionFile, match: `\\bVERSION *= *["']([^"'#]+)["']` },
                    ],
                    license: [{ file, match: literal('licenses?') }],
                    toolchain: [{ file, match: literal('required_ruby_version') }],
                },
            };
        }));
    },
};
