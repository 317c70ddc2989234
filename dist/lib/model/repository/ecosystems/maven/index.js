// pom.xml, and the modules of a parent.
import { joinPath } from '../../../../platform/text/paths.js';
import { tryOrUndefinedSync } from '../../../../platform/text/problem.js';
import { elementsAt, parseXml, withProperties, } from '../../../../platform/text/xml-tree.js';
import { factsOf } from './facts.js';
const MOST_LEVELS = 4;
export const maven = {
    preset: 'maven',
    toolchain: { label: 'java', logo: 'openjdk', labels: /^(?:java|jdk)$/i, syntax: 'java' },
    files: /^pom\.xml$/,
    packagesIn: (folder, files) => packagesAt(folder, files, []),
};
async function packagesAt(folder, files, parents) {
    const file = joinPath(folder, 'pom.xml');
    const text = await files.text(file);
    const pom = text && tryOrUndefinedSync(() => parseXml(text));
    if (!pom || parents.length > MOST_LEVELS)
        return [];
    const all = (...keys) => elementsAt(pom, ['project', ...keys]);
    const field = (...keys) => all(...keys).map((element) => withProperties(element.text, pom))[0];
    const modules = [];
    for (const module of all('modules', 'module')) {
        modules.push(...(await packagesAt(joinPath(folder, module.text.trim()), files, [file, ...parents])));
    }
    // A parent only gathers its modules.
    if (field('packaging') === 'pom' && all('modules', 'module').length > 0) {
        return modules.length > 0
            ? modules
            : [{ name: undefined, file, published: true, facts: factsOf(file, files) }];
    }
    const [group, artifact] = [
        all('groupId').length > 0 ? field('groupId') : field('parent', 'groupId'),
        field('artifactId'),
    ];
    return [
        {
            name: group && artifact && `${group}:${artifact}`,
            file,
            published: field('properties', 'maven.deploy.skip') !== 'true',
            facts: factsOf(file, files),
        },
    ];
}
