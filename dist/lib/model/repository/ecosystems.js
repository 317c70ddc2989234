import { composer } from './ecosystems/composer.js';
import { crates } from './ecosystems/crates.js';
import { go } from './ecosystems/go.js';
import { maven } from './ecosystems/maven/index.js';
import { npm } from './ecosystems/npm.js';
import { nuget } from './ecosystems/nuget/index.js';
import { pub } from './ecosystems/pub.js';
import { pypi } from './ecosystems/pypi/index.js';
import { rubygems } from './ecosystems/rubygems.js';
export const ECOSYSTEMS = {
    crates,
    pypi,
    go,
    maven,
    nuget,
    composer,
    rubygems,
    pub,
    npm,
};
