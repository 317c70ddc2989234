// What GitHub says of a repository. Where it cannot be asked, there is no answer.
import { ignoreNotFound } from '../../platform/github/refusals.js';
import { RequestFailure } from '../../platform/network/failure.js';
import { scalarText, valueAt } from '../../platform/text/data-text.js';
import { encodePath } from '../../platform/text/paths.js';
import { parseRepository, serverOf } from './name.js';
export class GitHubAnswers {
    #connection;
    #isOutOfReach = false;
    constructor(connection) {
        this.#connection = connection;
    }
    /** Whether it has a branch or a tag of this name. */
    hasRef(name, ref) {
        return this.#ask(name, async (api) => {
            // A repository that the token cannot see answers 404 for every branch.
            await api.get('');
            for (const kind of ['heads', 'tags']) {
                if (await api.get(`/git/ref/${kind}/${encodePath(ref)}`).catch(ignoreNotFound))
                    return true;
            }
            return false;
        });
    }
    defaultBranch(name) {
        return this.#fact(name, 'default_branch');
    }
    /** GitHub answers for a former name with the repository as it is called now. */
    async presentName(name) {
        return parseRepository(await this.#fact(name, 'full_name'), serverOf(name));
    }
    #fact(name, key) {
        return this.#ask(name, async (api) => scalarText(valueAt(await api.get(''), [key])));
    }
    async #ask(name, question) {
        const { clientFor, server, needsAnswers } = this.#connection;
        const isServed = [server, 'https://github.com'].includes(serverOf(name));
        if (!isServed || this.#isOutOfReach)
            return undefined;
        try {
            return await question(await clientFor(name));
        }
        catch (thrown) {
            if (!(thrown instanceof RequestFailure) || (needsAnswers && thrown.isTransient))
                throw thrown;
            this.#isOutOfReach = thrown.isTransient;
            return undefined;
        }
    }
}
