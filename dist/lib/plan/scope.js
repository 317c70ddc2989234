import { checkName } from '../manifest/template.js';
import { scalarText, valueAt } from '../text/data-text.js';
import { fail, ProblemError, quote } from '../text/problem.js';
import { suggest } from '../text/suggest.js';
import { lockedValue, staleValue } from './lock.js';
export function requireRepository({ repository }) {
    if (repository)
        return repository;
    fail('template/no-repository', 'Cannot tell which repository this is. Add `repository: OWNER/NAME` to the manifest.');
}
export function lookupIn(scope, manifest) {
    return (name) => {
        if (manifest.values.has(name)) {
            const value = lockedValue(scope.lock, manifest, name);
            if (value === undefined)
                throw new ProblemError([staleValue(manifest, name)]);
            return value;
        }
        checkName(name, []);
        const [group, ...keys] = name.split('.');
        if (group === 'package')
            return packageField(scope.package, keys);
        return requireRepository(scope)[keys[0]];
    };
}
function packageField(file, keys) {
    const name = keys.join('.');
    if (!file) {
        fail('template/no-package', `There is no package.json to read ${quote(name)} from. Add one, or write the value out.`);
    }
    const value = valueAt(file.data, keys);
    const remedy = value === undefined ? suggest(name, Object.keys(file.data ?? {})) : 'Name a field inside it.';
    return (scalarText(value) ??
        fail('template/unknown-name', `${quote(file.path)} has no text at ${quote(name)}. ${remedy}`));
}
