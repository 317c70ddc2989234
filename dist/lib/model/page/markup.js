// What a language of documents has to offer, so that its files can have zones.
import { getFallbackSrc } from '../../core/nodes.js';
/** For a message. */
export function markerPair(markup) {
    return `\`${markup.marker('start')}\` and \`${markup.marker('end')}\``;
}
/** The one image that stands for it where there are no themes. */
export function plainImage(image) {
    return { ...image, src: getFallbackSrc(image, image.baseTheme ?? 'light') };
}
/** The images between each two breaks. */
export function rowsIn({ images }) {
    const rows = [[]];
    for (const image of images) {
        if (image === 'break')
            rows.push([]);
        else
            rows.at(-1)?.push(plainImage(image));
    }
    return rows.filter((row) => row.length > 0);
}
