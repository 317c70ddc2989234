// Where a project's people meet, and who lists or funds it.
import { twoParts } from '../service.js';
export const communityService = {
    hosts: ['gitter'],
    presets: {
        discord: {
            shows: 'Who is online, by the server’s id',
            alt: 'Discord',
            name: 'given',
            shields: 'discord/{name}',
            native: 'https://discord.com/api/guilds/{name}/widget.png',
            alsoNative: ['discord[app].com/api/guilds/{name}/widget.png?style=shield'],
            source: 'discord/discord.service.js; Discord’s API, “Get Guild Widget Image”',
        },
        gitter: {
            shows: 'A link to the room `OWNER/ROOM`',
            alt: 'Chat on Gitter',
            name: 'slug',
            form: twoParts('OWNER/ROOM'),
            href: 'https://gitter.im/{name}',
            shields: 'gitter/room/{name}',
            native: 'https://badges.gitter.im/{name}.svg',
            source: 'gitter/gitter.service.js; its own URL as READMEs use it',
        },
        x: {
            shows: 'A link to follow an account',
            alt: 'Follow on X',
            name: 'given',
            href: 'https://x.com/{name}',
            shields: 'twitter/follow/{name}',
            // It has no message, which any other style draws as an empty block.
            style: 'social',
            source: 'twitter/twitter.service.js',
        },
        backers: {
            shows: 'Backers on Open Collective',
            alt: 'Backers',
            name: 'given',
            href: 'https://opencollective.com/{name}',
            shields: 'opencollective/backers/{name}',
            native: 'https://opencollective.com/{name}/backers/badge.svg',
            source: 'opencollective/opencollective-base.js; opencollective/opencollective-images, src/server/routes.js',
        },
        awesome: {
            shows: 'That an Awesome list mentions it',
            alt: 'Mentioned in Awesome',
            native: 'https://awesome.re/mentioned-badge.svg',
            source: 'sindresorhus/awesome, awesome.md',
        },
    },
    badges: [
        'codetriage.com/{repo}/**',
        'isitmaintained.com/(badge/*|project)/{repo}',
        'sourcegraph.com/github.com/{repo}/**',
    ],
};
