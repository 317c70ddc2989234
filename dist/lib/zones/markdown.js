import { commentsIn } from './comments.js';
import { suspectedMarkers } from './marker.js';
import { piecesAround } from './pieces.js';
export const markdown = {
    dialect: 'markdown',
    comments(text, file) {
        const { pieces } = piecesAround(text, suspectedMarkers(text, 'markdown'), file);
        return pieces.flatMap(({ tree, shift }) => commentsIn(tree, text, shift));
    },
};
