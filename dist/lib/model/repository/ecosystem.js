// What one ecosystem's files say of its packages.
import { valueAt } from '../../platform/text/data-text.js';
import { joinPath } from '../../platform/text/paths.js';
import { quote } from '../../platform/text/problem.js';
import { readmeAmong } from '../page/file-names.js';
export function fieldsIn(file, ...paths) {
    return paths.map((path) => ({ file, path }));
}
/** The first of the fields that reads as the value which the build would use. */
export async function fieldFor(value, fields, files) {
    for (const field of fields)
        if ((await files.field(field)) === value)
            return [field];
    return undefined;
}
export function fromTags(file, tool) {
    return {
        reason: `${quote(file)} leaves the version to ${tool}, which takes it from git’s tags.`,
        isTagged: true,
    };
}
/** A file that cannot be parsed says nothing, and the preset then asks for a name. */
export function parsedOrEmpty(parse) {
    try {
        const data = parse();
        return (path) => valueAt(data, path.split('.'));
    }
    catch {
        return () => undefined;
    }
}
export async function readmeIn(folder, files) {
    const name = readmeAmong(await files.names(folder));
    return name && joinPath(folder, name);
}
