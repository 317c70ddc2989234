// Writes a preset's URLs.
import { THEMES } from '../../core/themes.js';
import { encodeComponent, encodeNamePath } from '../../core/urls.js';
import { PRESETS } from './catalog.js';
import { SHIELDS_URL } from './service.js';
import { isSocialRoute, staticRoute } from './services/shields.js';
export function fillUrl(template, preset, fields) {
    const text = typeof template === 'function' ? template(fields) : template;
    const [path = '', query = ''] = text.split('?');
    const period = preset.periods && (preset.periods[fields.period ?? ''] ?? Object.values(preset.periods)[0]);
    const encodesBranch = preset.encodesBranch && template === preset.native;
    // A period's last spelling is its oldest, which other hosts still have.
    const isAtShields = !text.startsWith('https://');
    const inPath = {
        name: preset.form?.write ?? encodeComponent,
        branch: encodesBranch ? encodeComponent : encodeNamePath,
    };
    const fill = (part, encode) => part.replace(/\{(\w+)\}/g, (_, key) => key === 'period'
        ? (period?.split('|').at(isAtShields ? 0 : -1) ?? '')
        : encode(key, fields[key] ?? ''));
    const isGiven = (part) => !part.includes('{branch}') || fields.branch !== undefined;
    const address = fill(path.replace(/\[(.*?)\]/g, (_, part) => (isGiven(part) ? part : '')), (key, value) => inPath[key]?.(value) ?? value);
    const parameters = query.split('&').filter((part) => part && isGiven(part));
    const pairs = parameters.map((part) => fill(part, (key, value) => (key === 'repo' ? value : encodeComponent(value))));
    return pairs.length > 0 ? `${address}?${pairs.join('&')}` : address;
}
export function shieldsUrl(name, fields, look, theme) {
    const preset = PRESETS[name];
    const isStatic = name === 'static';
    const [route = '', own] = (isStatic ? staticRoute(look) : fillUrl(preset.shields ?? '', preset, fields)).split('?');
    const logo = (look.logo ?? preset.logo) || undefined;
    const style = look.style ?? (isSocialRoute(route) ? 'flat' : undefined);
    // With no colour, shields.io gives a logo its brand's. That has to do where we chose neither the
    // logo nor the label under it.
    const takesInk = !look.labelColor && (theme !== 'classic' || !look.logo);
    // The social style is light whatever it is told, so its logo must stay dark.
    const ink = takesInk ? THEMES[style === 'social' ? 'light' : theme].ink : undefined;
    const hex = (color) => color?.replace(/^#/, '');
    const pairs = (parameters) => Object.entries(parameters).flatMap(([key, value]) => value === undefined ? [] : `${key}=${encodeComponent(value)}`);
    const query = [
        ...(isStatic ? [] : pairs({ label: look.label, color: hex(look.color) })),
        ...(own ? [own] : []),
        ...(fields.prerelease ? ['include_prereleases'] : []),
        ...pairs({
            logo,
            logoColor: logo && hex(look.logoColor ?? ink),
            labelColor: hex(look.labelColor ?? (theme === 'classic' ? undefined : THEMES[theme].label)),
            style,
        }),
    ];
    // shields.io takes a name's last part for the format that it is to answer in.
    const format = /\.(?:json|svg|png|jpg|gif)$/.test(route) ? '.svg' : '';
    return `${SHIELDS_URL}/${route}${format}${query.length > 0 ? '?' : ''}${query.join('&')}`;
}
/** The other hosts that serve a preset's badge, each with its URL. */
export function otherHosts({ also = [] }) {
    const foreign = also.filter((template) => !template.startsWith('/')).toReversed();
    return new Map(foreign.map((each) => [each.split('/')[0] ?? '', `https://${each}`]));
}
export function altOf(name, { label, message }) {
    return PRESETS[name].alt || [label, message].filter(Boolean).join(': ');
}
