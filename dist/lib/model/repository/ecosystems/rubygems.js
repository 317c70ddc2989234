// A .gemspec. It is Ruby, so only what it states as a literal counts.
import { directoryOf, joinPath } from '../../../platform/text/paths.js';
import { quote } from '../../../platform/text/problem.js';
const literal = (key) => `^\\s*\\w+\\.${key}\\s*=\\s*(?:[\\w:.]+\\(|\\[)?\\s*["']([^"'#]+)["']`;
const CONSTANT = `\\bVERSION *= *["']([^"'#]+)["']`;
export const rubygems = {
    preset: 'gem',
    toolchain: { label: 'ruby', logo: 'ruby', labels: /^ruby$/i, syntax: 'ruby' },
    files: /\.(?:gemspec|rb)$/,
    async packagesIn(folder, files) {
        const specs = (await files.names(folder)).filter((name) => name.endsWith('.gemspec'));
        return Promise.all(specs.map(async (spec) => {
            const file = joinPath(folder, spec);
            const text = await files.text(file);
            const name = new RegExp(literal('name'), 'm').exec(text)?.[1] ??
                /Specification\.new[ (]*["']([\w.-]+)["']/.exec(text)?.[1];
            const host = /allowed_push_host["']\]? *(?:=>?) *["'](https?:[^"']+)/.exec(text)?.[1];
            return {
                name,
                file,
                published: !host || host.includes('rubygems.org'),
                facts: {
                    version: () => versionOf(file, text, name ?? '', files),
                    // The first of several would be only half of the truth.
                    license: /\.licenses *= *\[[^\]]*["'] *, *["']/.test(text)
                        ? []
                        : [{ file, match: literal('licenses?') }],
                    toolchain: [{ file, match: literal('required_ruby_version') }],
                },
            };
        }));
    },
};
/** A literal, a VERSION file, or a constant in a file that the gemspec requires. */
async function versionOf(file, text, name, files) {
    const folder = directoryOf(file);
    const [, expression = ''] = /^\s*\w+\.version\s*=\s*(.+)/m.exec(text) ?? [];
    if (/^(?:Gem::Version\.new\()?["']\d/.test(expression))
        return [{ file, match: literal('version') }];
    const plain = /\bread\b.*["'/](VERSION(?:\.txt)?)["']/.exec(expression)?.[1];
    if (plain)
        return [{ file: joinPath(folder, plain), match: '\\S+' }];
    const required = Array.from(text.matchAll(/^\s*(?:require|load).*?["'](?:\.*\/)*(?:lib\/)?([\w/-]+)(?:\.rb)?["']/gm), ([, path = '']) => path);
    const usual = [name.replaceAll('-', '/'), name, name.replaceAll('-', '_')].map((path) => `${path}/version`);
    const fields = [...required.filter((path) => /version/.test(path)), ...usual, ...required].map((path) => ({
        file: joinPath(folder, 'lib', `${path}.rb`),
        match: CONSTANT,
    }));
    const hint = { file: joinPath(folder, 'lib', `${usual[0]}.rb`), match: CONSTANT };
    for (const field of /VERSION\b|^version\b|version\.rb/.test(expression) ? fields : []) {
        if (await files.field(field))
            return [field];
    }
    return { reason: `${quote(file)} works its version out in Ruby, as ${quote(expression)}.`, hint };
}
