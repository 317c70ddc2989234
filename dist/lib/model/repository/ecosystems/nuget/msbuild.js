// Reads a project's properties in the order in which MSBuild evaluates them, through its imports.
import { ancestry, directoryOf, joinPath, withSlashes } from '../../../../platform/text/paths.js';
import { tryOrUndefinedSync } from '../../../../platform/text/problem.js';
import { parseXml } from '../../../../platform/text/xml-tree.js';
export async function readProject(project, files) {
    const result = { definitions: [], texts: [] };
    const seen = new Set();
    async function nearest(name, folders) {
        for (const folder of folders)
            if (await files.text(joinPath(folder, name)))
                return joinPath(folder, name);
        return undefined;
    }
    async function importedBy(typed, file) {
        const folder = directoryOf(file);
        if (/Get(?:Path|DirectoryName)OfFileAbove/.test(typed)) {
            const name = /[\w.]+\.(?:props|targets)/.exec(typed)?.[0] ?? file.slice(folder.length);
            return nearest(name, ancestry(folder).slice(1));
        }
        const path = withSlashes(typed).replace(/^\$\(MSBuildThisFileDirectory\)/, '');
        return path.includes('$') ? undefined : joinPath(folder, path);
    }
    async function read(file, isConditional) {
        if (!file || seen.has(file))
            return;
        seen.add(file);
        const text = await files.text(file);
        result.texts.push(text);
        const root = text ? tryOrUndefinedSync(() => parseXml(text))?.children[0] : undefined;
        if (root)
            await visit(root, file, isConditional);
    }
    async function visit(parent, file, inherited) {
        for (const element of parent.children) {
            const { name, text, attributes } = element;
            const { Condition = '', Project = '' } = attributes;
            const isOptional = Condition !== '' && !(name === 'Import' && /Exists\(|FileAbove/.test(Condition));
            const isConditional = inherited || isOptional || ['Choose', 'Target'].includes(name);
            if (parent.name === 'PropertyGroup')
                result.definitions.push({ name, text: text.trim(), file, isConditional });
            else if (name === 'Import')
                await read(await importedBy(Project, file), isConditional);
            else
                await visit(element, file, isConditional);
        }
    }
    const folders = ancestry(directoryOf(project));
    await read(await nearest('Directory.Build.props', folders), false);
    await read(project, false);
    await read(await nearest('Directory.Build.targets', folders), false);
    await read(await nearest('Directory.Packages.props', folders), false);
    return result;
}
