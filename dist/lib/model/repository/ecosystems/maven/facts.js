// A Maven project's version, licence and Java release, with what it inherits from its parents.
import { ancestry, directoryOf, joinPath } from '../../../../platform/text/paths.js';
import { quote, tryOrUndefinedSync } from '../../../../platform/text/problem.js';
import { elementsAt, parseXml } from '../../../../platform/text/xml-tree.js';
import { fieldOfSetting } from '../../build-properties.js';
import { fieldsIn, } from '../../ecosystem.js';
const MOST_PARENTS = 8;
const PLUGIN_LISTS = ['build.plugins.plugin', 'build.pluginManagement.plugins.plugin'];
export function factsOf(file, files) {
    async function resolved(pick) {
        const poms = await withParents(file, files);
        const properties = await propertiesOf(poms, files);
        const setting = pick(poms, properties);
        return setting ? fieldOfSetting(setting, properties, files) : [];
    }
    return {
        version: () => resolved((poms) => settingAt(poms, 'version') ?? settingAt(poms, 'parent.version')),
        license: async () => (await withParents(file, files))
            .filter((pom) => at(pom, 'licenses.license').length > 0)
            .slice(0, 1)
            .flatMap((pom) => fieldsIn(pom.file, 'project.licenses.license.name')),
        // In the order in which the compiler plugin lets one override another. Spring Boot's parent reads `java.version`.
        toolchain: () => resolved((poms, properties) => ['release', 'target', 'source']
            .map((name) => compilerSetting(poms, name) ?? properties(`maven.compiler.${name}`))
            .find((setting) => setting?.text) ?? properties('java.version')),
    };
}
function at({ tree }, path) {
    return elementsAt(tree, ['project', ...path.split('.')]);
}
function textAt(pom, path) {
    return at(pom, path)[0]?.text.trim();
}
/** The project, and then each of its parents that is in the repository. */
async function withParents(file, files) {
    const poms = [];
    for (let path = file; path && poms.length < MOST_PARENTS;) {
        const text = await files.text(path);
        const tree = text ? tryOrUndefinedSync(() => parseXml(text)) : undefined;
        const pom = tree && { file: path, tree };
        const child = poms.at(-1);
        if (!pom || (child && textAt(child, 'parent.artifactId') !== textAt(pom, 'artifactId')))
            break;
        poms.push(pom);
        const relative = textAt(pom, 'parent.relativePath') ?? '..';
        const hasParent = relative !== '' && at(pom, 'parent').length > 0;
        path = hasParent
            ? joinPath(directoryOf(path), relative, relative.endsWith('.xml') ? '' : 'pom.xml')
            : undefined;
    }
    return poms;
}
function settingAt(poms, path) {
    const pom = poms.find((each) => at(each, path).length > 0);
    return (pom && { text: textAt(pom, path) ?? '', field: { file: pom.file, path: `project.${path}` } });
}
function compilerSetting(poms, name) {
    for (const pom of poms) {
        for (const list of PLUGIN_LISTS) {
            const index = at(pom, list).findIndex((plugin) => elementsAt(plugin, ['artifactId'])[0]?.text.trim() === 'maven-compiler-plugin');
            const setting = index < 0 ? undefined : settingAt([pom], `${list}.${index}.configuration.${name}`);
            if (!setting)
                continue;
            // Without its number, the path outlasts a new plugin in the list.
            const isOnly = at(pom, `${list}.configuration.${name}`).length === 1;
            return isOnly ? settingAt([pom], `${list}.configuration.${name}`) : setting;
        }
    }
    return undefined;
}
async function propertiesOf(poms, files) {
    const configs = ancestry(directoryOf(poms[0]?.file ?? '')).map((folder) => joinPath(folder, '.mvn/maven.config'));
    const texts = await Promise.all(configs.map(files.text));
    return (name) => {
        if (name === 'project.version')
            return settingAt(poms, 'version') ?? settingAt(poms, 'parent.version');
        const defined = (pom, ...keys) => elementsAt(pom.tree, ['project', ...keys, 'properties', name]);
        const match = `-D ?${name.replaceAll('.', '\\.')}=(\\S*)`;
        const config = texts.findIndex((text) => new RegExp(match).test(text));
        if (config >= 0)
            return {
                text: new RegExp(match).exec(texts[config] ?? '')?.[1] ?? '',
                field: { file: configs[config] ?? '', match },
            };
        const pom = poms.find((each) => defined(each).length > 0);
        const text = pom && defined(pom).at(-1)?.text.trim();
        if (!pom || text === undefined)
            return undefined;
        const isOverridden = poms.some((each) => defined(each, 'profiles', 'profile').some((element) => element.text.trim() !== text));
        return {
            text,
            field: { file: pom.file, path: `project.properties["${name}"]` },
            doubt: isOverridden ? `a profile gives ${quote(name)} another value` : undefined,
        };
    };
}
