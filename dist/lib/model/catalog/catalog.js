// Every service. A new one is a file in services/, and a line here.
import { appveyorService } from './services/appveyor.js';
import { azureService } from './services/azure.js';
import { circleciAppService, circleciService } from './services/circleci.js';
import { codecovService } from './services/codecov.js';
import { communityService } from './services/community.js';
import { coverallsService } from './services/coveralls.js';
import { cratesService } from './services/crates.js';
import { dependenciesService } from './services/dependencies.js';
import { condaService, distributionsService, hexService } from './services/distributions.js';
import { dockerService } from './services/docker.js';
import { githubService } from './services/github.js';
import { goService } from './services/go.js';
import { mavenService } from './services/maven.js';
import { npmService } from './services/npm.js';
import { nugetService } from './services/nuget.js';
import { openssfService } from './services/openssf.js';
import { ownService } from './services/own.js';
import { packagistService } from './services/packagist.js';
import { pubService } from './services/pub.js';
import { pypiService } from './services/pypi.js';
import { qualityService, scrutinizerService, styleciService } from './services/quality.js';
import { readthedocsService } from './services/readthedocs.js';
import { rubygemsService } from './services/rubygems.js';
import { shieldsService } from './services/shields.js';
import { travisService } from './services/travis.js';
const LIST = [
    githubService,
    ownService,
    npmService,
    pypiService,
    cratesService,
    goService,
    nugetService,
    mavenService,
    packagistService,
    rubygemsService,
    pubService,
    condaService,
    hexService,
    distributionsService,
    dockerService,
    codecovService,
    coverallsService,
    travisService,
    circleciAppService,
    circleciService,
    appveyorService,
    azureService,
    readthedocsService,
    openssfService,
    qualityService,
    scrutinizerService,
    styleciService,
    dependenciesService,
    communityService,
    shieldsService,
];
export const SERVICES = LIST;
export const PRESETS = Object.assign({}, ...SERVICES.map(({ presets }) => presets));
export const PRESET_NAMES = Object.keys(PRESETS);
/** Whether any of its URLs has a place for the field. */
export function takesField({ shields, native, href, alsoNative }, field) {
    const templates = [shields, native, href, alsoNative]
        .filter((each) => typeof each !== 'function')
        .join();
    return templates.includes(`{${field}}`) || (field === 'repo' && templates.includes('{url}'));
}
export function isAlwaysDrawn({ shields, native }) {
    return !shields && !native;
}
const HOSTS = SERVICES.flatMap(({ hosts = [] }) => hosts);
export function isBadgeHost(host) {
    return /badge|shields/.test(host) || HOSTS.some((name) => `.${host}.`.includes(`.${name}.`));
}
