// Where a Python package's version stands, as each build backend's docs describe it.
import { scalarText } from '../../../../platform/text/data-text.js';
import { joinPath } from '../../../../platform/text/paths.js';
import { quote } from '../../../../platform/text/problem.js';
import { fieldFor, fieldsIn, fromTags, } from '../../ecosystem.js';
import { assignment, setupArgument } from './setup-py.js';
const TAG_TOOLS = /setuptools[-_]scm|versioneer|versioningit|hatch-vcs|(?:poetry|uv)-dynamic-versioning|setuptools[-_]git[-_]versioning|flit[-_]scm|\bpbr\b/;
const USUAL_MODULES = ['__init__', '_version', '__version__', 'version', '__about__', '_meta'];
export async function versionOf(project) {
    const { folder, file, field, texts, files } = project;
    const toml = joinPath(folder, 'pyproject.toml');
    const isDynamic = [field('project.dynamic')].flat().includes('version');
    if (field('project.version') && !isDynamic)
        return fieldsIn(toml, 'project.version');
    if (field('tool.poetry.version') && !field('tool.poetry-dynamic-versioning.enable'))
        return fieldsIn(toml, 'tool.poetry.version');
    const named = (await inSetupFiles(project)) ?? (await namedSource(project));
    if (named)
        return named;
    const tool = TAG_TOOLS.exec(Object.values(texts).join())?.[0];
    if (tool || field('tool.pdm.version.source') === 'scm')
        return fromTags(file, tool ?? 'PDM');
    const modules = modulesOf(project);
    const usual = modules.flatMap((module) => [
        ...USUAL_MODULES.map((name) => `${module}/${name}.py`),
        `${module}.py`,
    ]);
    const found = await readable([
        ...usual.map((path) => inModule(folder, path)),
        ...['VERSION', 'VERSION.txt', 'version.txt'].flatMap((name) => texts.py.includes(`${name}'`) || texts.py.includes(`${name}"`)
            ? wholeFile(folder, name)
            : []),
    ], files);
    // A version file that a build writes may be committed with a stand-in beside the real one.
    if (new Set(await Promise.all(found.map(files.field))).size === 1)
        return found.slice(0, 1);
    return {
        reason: `${quote(file)} leaves the version to the build, and no usual source file holds it alone.`,
        hint: found[0] ?? inModule(folder, usual[0] ?? ''),
    };
}
async function inSetupFiles({ folder, texts, files, }) {
    const [cfg, py] = [joinPath(folder, 'setup.cfg'), joinPath(folder, 'setup.py')];
    const argument = setupArgument(texts.py, 'version');
    if (argument?.value) {
        const fields = [
            inSetupCall(py, 'version'),
            { file: py, match: assignment(argument.constant ?? 'version') },
            { file: py, match: `[(,] *version *= *["']([^"']+)["']` },
        ];
        return fieldFor(argument.value, fields, files);
    }
    const inMetadata = { file: cfg, path: 'metadata.version' };
    const value = argument ? undefined : await files.field(inMetadata);
    return value && /^v?\d/.test(value) ? [inMetadata] : undefined;
}
export function inSetupCall(file, keyword) {
    return { file, match: `^\\s*${keyword} *= *["']([^"']+)["'],` };
}
/** The file or the attribute that the backend is told to read. */
async function namedSource(project) {
    const { folder, field, files } = project;
    const text = (path) => scalarText([field(path)].flat()[0]);
    const inCfg = (await files.field({ file: joinPath(folder, 'setup.cfg'), path: 'metadata.version' })) ?? '';
    const attribute = text('tool.setuptools.dynamic.version.attr') ?? /^attr: *(\S+)/.exec(inCfg)?.[1];
    const plain = text('tool.setuptools.dynamic.version.file') ?? /^file: *(\S+)/.exec(inCfg)?.[1];
    const module = field('tool.hatch.version.source') === 'vcs'
        ? undefined
        : (text('tool.hatch.version.path') ?? text('tool.pdm.version.path'));
    const cargo = /maturin/.test(text('build-system.build-backend') ?? '') &&
        joinPath(folder, text('tool.maturin.manifest-path') ?? 'Cargo.toml');
    const [, modulePath = '', variable = ''] = /^(?:(.*)\.)?(\w+)$/.exec(attribute ?? '') ?? [];
    const base = modulePath.replaceAll('.', '/');
    const candidates = [
        ...(attribute ? ['', 'src', 'lib'] : []).flatMap((root) => [`${base}.py`, `${base}/__init__.py`].map((path) => inModule(folder, joinPath(root, path), variable))),
        ...(plain ? [wholeFile(folder, plain)] : []),
        ...(module ? [inModule(folder, module), inModule(folder, module, 'VERSION')] : []),
        ...(cargo
            ? [
                ...fieldsIn(cargo, 'package.version'),
                ...fieldsIn(joinPath(folder, 'Cargo.toml'), 'workspace.package.version'),
            ]
            : []),
    ];
    const found = await readable(candidates, files);
    return found.length > 0 ? found.slice(0, 1) : undefined;
}
/** The paths that the package's top module may have, without an extension. */
function modulesOf({ name, field }) {
    const module = scalarText(field('tool.flit.module.name') ?? field('tool.flit.metadata.module')) ?? name;
    const plain = module.replace(/^(?:python|py)[-_]|[-_.](?:python|py)$/i, '');
    const names = [module, plain].flatMap((each) => [
        each.replace(/[-.]/g, '_'),
        each.replace(/[-.]/g, '/'),
        each.replace(/[-_.]/g, ''),
    ]);
    const all = [...names, ...names.map((each) => each.toLowerCase())];
    return [...new Set(all)].flatMap((each) => [each, `src/${each}`]);
}
function inModule(folder, path, variable = '__version__') {
    return { file: joinPath(folder, path), match: assignment(variable) };
}
function wholeFile(folder, path) {
    return { file: joinPath(folder, path), match: '\\S+' };
}
async function readable(fields, files) {
    const values = await Promise.all(fields.map(files.field));
    return fields.filter((_, index) => values[index]);
}
