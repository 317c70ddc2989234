// Works out a setting of Maven or MSBuild, whose value may refer to properties in other files.
import { quote } from '../../platform/text/problem.js';
import { fieldFor } from './ecosystem.js';
const REFERENCE = /\$[({]([\w.-]+)[)}]/g;
const MOST_STEPS = 20;
/** A field that reads as the setting's final value: the setting itself, or the property that it stands for. */
export async function fieldOfSetting(setting, properties, files) {
    const used = [setting];
    let value = setting.text;
    for (let step = 0; step < MOST_STEPS && value.length < 1000; step++) {
        value = value.replace(REFERENCE, (reference, name) => {
            const property = properties(name);
            if (property)
                used.push(property);
            return property?.text ?? reference;
        });
    }
    const doubt = used.find((each) => each.doubt);
    const fields = used.map(({ field }) => field);
    const found = doubt || /\$[({]/.test(value) ? undefined : await fieldFor(value, fields, files);
    if (found)
        return found;
    const stated = `${quote(setting.field.file)} has ${quote(setting.text)}`;
    return {
        reason: doubt
            ? `${stated}, but ${doubt.doubt}.`
            : `${stated}, which only the build can work out.`,
        hint: (doubt ?? used.at(-1))?.field,
    };
}
