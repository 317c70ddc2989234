// The texts of an entry that may hold `${…}`, and so what has to be looked up for it.
import { PRESETS, takesField } from '../catalog/catalog.js';
import { drawsPreset, isFact, isReport } from './entry.js';
export const TEMPLATE_KEYS = [
    'alt',
    'title',
    'href',
    'name',
    'label',
    'message',
    'color',
    'src',
    'srcLight',
    'srcDark',
];
/** Each with its path from the entry. */
export function templatesOf(entry) {
    const texts = TEMPLATE_KEYS.map((key) => [[key], entry[key]]);
    for (const [path, { label, message, color }] of variantsOf(entry.badge)) {
        texts.push([[...path, 'label'], label], [[...path, 'message'], message], typeof color === 'object'
            ? [[...path, 'color', 'value'], asReference(color.value)]
            : [[...path, 'color'], color]);
    }
    return texts.filter((pair) => pair[1] !== undefined);
}
/** What a preset has to be told, named as a template would name it. */
export function presetNeeds(entry) {
    if (entry.kind !== 'preset')
        return [];
    const preset = PRESETS[entry.preset];
    const from = (entry.name ?? entry.workflow) === undefined ? preset.name : undefined;
    const ofRepository = from === 'slug' || from === 'owner';
    const needs = [
        (ofRepository || takesField(preset, 'repo')) && 'repo.url',
        from && from !== 'given' && !ofRepository && `preset.${from}`,
        from === 'npm' && 'package.name',
        drawsPreset(entry) && isFact(entry.preset) && `fact.${entry.preset}`,
        isReport(entry.preset) && !entry.file && 'reports',
    ];
    return needs.filter((need) => typeof need === 'string');
}
/** A badge's shared look, and what each theme changes. */
export function variantsOf(badge) {
    if (!badge)
        return [];
    return [
        [['badge'], badge],
        [['badge', 'light'], badge.light ?? {}],
        [['badge', 'dark'], badge.dark ?? {}],
    ];
}
/** `value: coverage` and `value: ${coverage}` mean the same. */
export function asReference(value) {
    return value.includes('${') ? value : `\${${value}}`;
}
