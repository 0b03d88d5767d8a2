export const id = 899;
export const ids = [899];
export const modules = {

/***/ 73899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(96421);
// EXTERNAL MODULE: ./src/analysis/diff.ts + 1 modules
var diff = __webpack_require__(96001);
// EXTERNAL MODULE: ./src/analysis/totals.ts
var totals = __webpack_require__(52267);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/report.ts
var base_report = __webpack_require__(2787);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@octokit/rest/dist-src/index.js + 3 modules
var dist_src = __webpack_require__(11267);
;// CONCATENATED MODULE: ./src/github/api.ts


/** The longest total time that one run waits for rate limits. */
const RATE_LIMIT_SECONDS = 180;
const ATTEMPTS = 3;
const REQUEST_TIMEOUT = 30_000;
/** The account that `GITHUB_TOKEN` posts as. */
const DEFAULT_LOGIN = 'github-actions';
/** Seconds until a rate limit lifts. Returns undefined if the failure is not a rate limit. */
function rateLimitWait({ status, message = '', response }) {
    if (status !== 403 && status !== 429)
        return undefined;
    const headers = response?.headers ?? {};
    if (headers['retry-after'])
        return Number(headers['retry-after']) || 1;
    if (headers['x-ratelimit-remaining'] === '0')
        return Math.max(1, Math.ceil(Number(headers['x-ratelimit-reset']) - Date.now() / 1000) || 60);
    return status === 429 || /rate limit/i.test(message) ? 60 : undefined;
}
/** Whether a failed request may still have taken effect: a 5xx, or a dropped connection (500 in Octokit). */
function isUncertain(error) {
    const { status = 500 } = error;
    return status >= 500;
}
function statusOf(error) {
    return error.status;
}
/** Whether an error means that the token lacks a permission. GitHub sends 404 where a 403 would leak information. */
function isRefusal(error) {
    return [401, 403, 404].includes(statusOf(error) ?? 0) && rateLimitWait(error) === undefined;
}
/** GitHub's API for one repository, with the waiting and retrying that every call needs. */
class Api {
    octokit;
    repository;
    requests = 0;
    #secondsWaited = 0;
    /** Once retries have not helped, each later call is tried only once, so that an outage costs little time. */
    #isDown = false;
    #login;
    constructor({ token, apiUrl, owner, repo, log, fetch }) {
        const quiet = () => { };
        this.repository = { owner, repo };
        this.octokit = new dist_src/* Octokit */.E({
            ...(token && { auth: token }),
            baseUrl: apiUrl,
            userAgent: 'lime',
            log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
            request: {
                fetch: (url, init) => fetch(url, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT) }),
            },
        });
        this.octokit.hook.wrap('request', async (request, options) => {
            for (let attempt = 1, waits = 0;;) {
                try {
                    this.requests++;
                    return await request(options);
                }
                catch (error) {
                    const wait = rateLimitWait(error);
                    if (wait !== undefined && ++waits <= ATTEMPTS && this.#secondsWaited + wait <= RATE_LIMIT_SECONDS) {
                        log(`GitHub's rate limit was reached. Waiting ${wait} s.`);
                        this.#secondsWaited += wait;
                        await (0,promises_.setTimeout)(wait * 1000);
                    }
                    else if (options.method !== 'GET' || !(await this.#mayRetry(error, attempt++)))
                        throw error;
                }
            }
        });
    }
    /** Retries a write without duplicating it: after an uncertain failure, `landed` checks whether it went through. */
    async write(send, landed = async () => undefined) {
        for (let attempt = 1;; attempt++) {
            try {
                return await send();
            }
            catch (error) {
                if (!(await this.#mayRetry(error, attempt)))
                    throw error;
                const result = await landed();
                if (result !== undefined)
                    return result;
            }
        }
    }
    /** Anyone can paste Lime's marker, so a comment is Lime's only if the token's own account wrote it. */
    async isOwn(author) {
        this.#login ??= this.octokit.graphql('query { viewer { login } }').then(({ viewer }) => viewer.login, () => DEFAULT_LOGIN);
        const bare = (login) => login?.replace(/\[bot\]$/, '');
        return bare(author?.login) === bare(await this.#login);
    }
    async #mayRetry(error, attempt) {
        if (!isUncertain(error) || this.#isDown)
            return false;
        this.#isDown = attempt >= ATTEMPTS;
        if (!this.#isDown)
            await (0,promises_.setTimeout)(attempt * 500);
        return !this.#isDown;
    }
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
;// CONCATENATED MODULE: ./src/github/commits.ts
/** Asks the API for the merge base, to avoid fetching the whole history. Returns undefined on failure. */
async function askMergeBase(api, base, head) {
    const basehead = `${base.replace(/^refs\/heads\//, '')}...${head}`;
    return api.octokit.rest.repos.compareCommitsWithBasehead({ ...api.repository, basehead, per_page: 1 }).then(({ data }) => data.merge_base_commit?.sha, () => undefined);
}
/** Whether the pull request has a newer head than `commit`. False if the API call fails. */
async function isSuperseded(api, pull, commit) {
    return api.octokit.rest.pulls.get({ ...api.repository, pull_number: pull }).then(({ data }) => typeof data.head?.sha === 'string' && data.head.sha !== commit, () => false);
}
function lineUrl(repositoryUrl, commit, file, line) {
    const escape = (segment) => encodeURIComponent(segment).replace(/[()!'*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
    // GitHub renders Markdown and SVG files, and line anchors only work in their plain view.
    const plain = /\.(?:mdx?|markdown|svg)$/i.test(file) ? '?plain=1' : '';
    return `${repositoryUrl}/blob/${commit}/${file.split('/').map(escape).join('/')}${plain}#L${line}`;
}

// EXTERNAL MODULE: ./src/snapshot/blobs.ts + 2 modules
var blobs = __webpack_require__(60058);
// EXTERNAL MODULE: ./src/snapshot/git.ts
var snapshot_git = __webpack_require__(61864);
// EXTERNAL MODULE: ./src/snapshot/repository.ts
var repository = __webpack_require__(25934);
;// CONCATENATED MODULE: ./src/snapshot/fetching.ts







/** The `--depth` that git treats as the whole history. */
const WHOLE_HISTORY = 2 ** 31 - 1;
/** Sets `GIT_DIR`, because with `safe.bareRepository=explicit` git will not discover a bare repository by itself. */
const namingRepository = (folder) => ({ GIT_DIR: folder });
/** A temporary bare repository to fetch missing commits into, so that the user's checkout is never modified. */
class Scratch {
    #git;
    #settings;
    #urls;
    #fetched = 0;
    constructor(git, settings, urls) {
        this.#git = git;
        this.#settings = settings;
        this.#urls = urls;
    }
    /** Fetches will use the first of `urls` that responds. `anyId` is any commit id, and tells SHA-1 from SHA-256. */
    static async create(folder, urls, settings, anyId) {
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        const git = new snapshot_git/* Git */.TU(folder, settings, namingRepository(folder));
        if (!(await git.isAtLeast(snapshot_git/* OLDEST_GIT */.b7)))
            throw new errors/* LimeError */.Yk(`This git is too old to fetch the commits. Install git ${snapshot_git/* OLDEST_GIT */.b7} or newer in the job's container.`);
        const hash = { GIT_DEFAULT_HASH: (0,blobs/* hashOfId */.RG)(anyId) };
        await new snapshot_git/* Git */.TU(folder, settings, hash).run(['init', '--quiet', '--bare', '--template=']);
        return new Scratch(git, settings, urls);
    }
    /** Fetches a ref or commit without file contents. Returns its commit id, or undefined if the server lacks it. */
    async fetch(ref, { history = false } = {}) {
        const local = `refs/lime/${this.#fetched++}`;
        const filter = (await this.#git.isAtLeast(snapshot_git/* PARTIAL_CLONES */.V8)) ? ['--filter=blob:none'] : [];
        const flags = [...filter, `--depth=${history ? WHOLE_HISTORY : 1}`];
        if (/[\s:*^~?[\\]/.test(ref))
            return undefined;
        let fault = '';
        for (const url of this.#urls) {
            await this.#git.run(['config', 'remote.origin.url', url]);
            const { ok, stderr } = await this.#git.fetch([...flags, '--', 'origin', `+${ref}:${local}`]);
            if (ok)
                return this.#git.ask(['rev-parse', '--verify', `${local}^{commit}`]);
            if (/couldn't find remote ref|not our ref|unadvertised object|invalid refspec/i.test(stderr))
                return undefined;
            fault ||= stderr;
        }
        const advice = /\b5\d\d\b|resolve host|connect/i.test(fault)
            ? 'Run the job again once the server answers.'
            : `Give the job \`contents: read\`${(await this.#git.isAtLeast('2.31')) ? '' : ' and git 2.31 or newer'}, or check out with \`fetch-depth: 0\`.`;
        throw new errors/* LimeError */.Yk(`Could not fetch ${(0,base_text/* code */.aY)(ref)}: ${fault}\n${advice}`);
    }
    /** Opens the repository, reusing `checkout`'s objects. Fetch first, as git skips commits that it can borrow. */
    async open(checkout) {
        if (checkout) {
            const info = (0,external_node_path_.join)(this.#git.cwd, 'objects', 'info');
            (0,external_node_fs_.mkdirSync)(info, { recursive: true });
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(info, 'alternates'), `${(0,external_node_path_.join)(checkout.gitDirectory, 'objects')}\n`);
        }
        return repository/* Repository */.LN.open(this.#git.cwd, [...this.#settings, ['core.alternateRefsCommand', 'true']], namingRepository(this.#git.cwd));
    }
}
/** Git settings that send a token to one server only. The empty value clears any header that a checkout stored. */
function authorization(serverUrl, token) {
    const key = `http.${new URL(serverUrl).origin}/.extraheader`;
    const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
    return token
        ? [
            [key, ''],
            [key, header],
        ]
        : [];
}

;// CONCATENATED MODULE: ./src/action/commits.ts







/** Finds the merge base and the head commit. Returns undefined if there is nothing to compare. */
async function obtainCommits(range, sources) {
    try {
        const commits = await findCommits(range, sources);
        if (commits.base !== commits.head || range.pull === undefined)
            return commits;
        // A merged pull request's head is already in its base branch, so retry with the older base commit from the event.
        const { knownBase, ...rest } = range;
        const earlier = knownBase
            ? await findCommits({ ...rest, bases: [knownBase] }, { ...sources, scratch: (0,external_node_path_.join)(sources.scratch, 'earlier') })
            : commits;
        return earlier.base === earlier.head ? undefined : earlier;
    }
    catch (error) {
        if (error instanceof repository/* UnrelatedHistories */.XI && range.mayBeUnrelated)
            return undefined;
        throw error;
    }
}
/** Finds the commits in the checkout if it has full history, and otherwise fetches them into a temporary repository. */
async function findCommits(range, sources) {
    const { api, token, repositoryUrl, workspace } = sources;
    const settings = authorization(repositoryUrl, token);
    const checkout = await openCheckout(workspace, settings);
    const root = checkout?.root;
    const inCheckout = async (ref) => (await checkout
        ?.findCommit(`refs/remotes/origin/${ref.replace(/^refs\/heads\//, '')}`)
        .then((found) => (ref === 'HEAD' ? undefined : found))) ?? checkout?.findCommit(ref);
    if (checkout && !(await checkout.isShallow())) {
        const [head, tip, known] = await Promise.all([range.head, range.bases[0], range.knownBase].map((ref) => ref && inCheckout(ref)));
        // Either the clone's base branch or the event's base commit may be out of date, so give `merge-base` both.
        const tips = range.knownBase && !known ? [] : [tip, known].filter((commit) => commit !== undefined);
        const base = head && tips.length > 0 && (await checkout.git.ask(['merge-base', head, ...tips]));
        if (head && base)
            return { repository: checkout, root, base, head };
    }
    const origin = await checkout?.git.ask(['config', '--get', 'remote.origin.url']);
    const urls = [
        `${repositoryUrl}.git`,
        ...(origin && !origin.startsWith(repositoryUrl) && !/\/\/[^/]*@/.test(origin) ? [origin] : []),
    ];
    const scratch = await Scratch.create((0,external_node_path_.join)(sources.scratch, 'repository.git'), urls, settings, sources.eventCommit);
    const fetchFirst = async (refs, history) => {
        for (const ref of refs) {
            // Only the checkout knows what `HEAD~1` or a short id means.
            const local = /^HEAD|[~^]|^(?![\da-f]{40}$)[\da-f]{7,63}$/.test(ref) ? await checkout?.findCommit(ref) : undefined;
            const commit = await scratch.fetch(local ?? ref, { history });
            if (commit)
                return commit;
        }
        throw new errors/* LimeError */.Yk(`Unknown ref ${(0,base_text/* code */.aY)(refs[0])}: the repository has no such branch, tag or commit. Check the inputs \`base\` and \`head\`; a commit needs its full id.`);
    };
    const head = await fetchFirst([range.head], false);
    const told = /^HEAD|[~^]/.test(range.bases[0]) ? undefined : await askMergeBase(api, range.bases[0], head);
    let base = told && (await scratch.fetch(told));
    if (!base) {
        const tip = await fetchFirst(range.bases, true);
        await fetchFirst([head], true);
        base = await (await scratch.open()).mergeBase(tip, head);
    }
    return { repository: await scratch.open(checkout), root, base, head };
}
async function openCheckout(workspace, settings) {
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(workspace, '.git')))
        return undefined;
    // In a container the checkout belongs to another user. Git wants forward slashes here, on Windows too.
    const trust = [['safe.directory', (0,repository/* requireFolder */.OK)(workspace).split(external_node_path_.sep).join('/')]];
    // Git before 2.38 reads `safe.directory` only from a file and refuses the checkout. Then fetch the commits instead.
    return repository/* Repository */.LN.find(workspace, [...settings, ...trust]).catch((error) => {
        if (/dubious ownership|unsafe repository/.test((0,errors/* messageOf */.bD)(error)))
            return undefined;
        throw error;
    });
}

;// CONCATENATED MODULE: ./src/action/event.ts


const isNoCommit = (sha) => typeof sha !== 'string' || /^0+$/.test(sha);
/** What to compare for an event. Returns undefined for a push that deletes a ref. */
function rangeOf({ eventName, payload, sha, ref }, { base, head }) {
    const { pull_request: pull, merge_group: group } = payload;
    if (pull && (!head || head === pull.head.sha)) {
        // Use the pull request's head: `GITHUB_SHA` is a test merge, whose line numbers differ from the author's.
        const bases = base
            ? { bases: [base] }
            : { bases: [`refs/heads/${pull.base.ref}`, pull.base.sha], knownBase: pull.base.sha };
        return { ...bases, head: pull.head.sha, pull: pull.number };
    }
    if (base)
        return { bases: [base], head: head ?? group?.head_sha ?? sha };
    if (pull)
        return { bases: [`refs/heads/${pull.base.ref}`], head: head };
    if (group)
        return { bases: [group.base_sha], head: head ?? group.head_sha };
    if (eventName !== 'push') {
        throw new errors/* LimeError */.Yk(`The event ${(0,base_text/* code */.aY)(eventName ?? '')} does not say what to compare. Set the inputs \`base\` and \`head\`, or run on \`pull_request\`.`);
    }
    if (payload.deleted || isNoCommit(payload.after))
        return undefined;
    const defaultBranch = `refs/heads/${payload.repository?.default_branch ?? 'main'}`;
    // Compare with the default branch if `before` is unusable: a new branch has none, and a force push may orphan it.
    const isFresh = isNoCommit(payload.before) || (payload.forced && (payload.ref ?? ref) !== defaultBranch);
    return {
        bases: isFresh ? [defaultBranch] : [payload.before, defaultBranch],
        head: head ?? payload.after,
        mayBeUnrelated: true,
    };
}

;// CONCATENATED MODULE: ./src/action/inputs.ts





const LONGEST_NAME = 80;
/** Reads an input that must be one of `choices`. The first is the default. */
function choice(input, choices) {
    const written = (0,core/* getInput */.V4)(input);
    const value = choices.find((option) => option === (written.toLowerCase() || choices[0]));
    if (value)
        return value;
    throw new errors/* LimeError */.Yk(`The input \`${input}\` cannot be ${(0,base_text/* code */.aY)(written)}. Use one of: ${choices.join(', ')}.`);
}
function readInputs() {
    const optional = (input) => (0,core/* getInput */.V4)(input) || undefined;
    const paths = (0,core/* getMultilineInput */.q3)('path')
        .filter(Boolean)
        .map((path) => (0,base_paths/* join */.fj)(path));
    const outside = paths.find((path) => path.split('/')[0] === '..');
    if (outside)
        throw new errors/* LimeError */.Yk(`The input \`path\` leaves the repository: ${(0,base_text/* code */.aY)(outside)}. Give a path from its root.`);
    const name = (0,core/* getInput */.V4)('name');
    if (name.length > LONGEST_NAME)
        throw new errors/* LimeError */.Yk(`The input \`name\` is too long. Keep it to ${LONGEST_NAME} characters.`);
    return {
        token: (0,core/* getInput */.V4)('github-token'),
        paths,
        config: optional('config'),
        failOn: choice('fail-on', base_report/* FAIL_ON */.d$),
        comment: choice('comment', ['true', 'false']) === 'true',
        review: choice('review', ['true', 'false']) === 'true',
        reach: choice('reach', ['wide', 'always', 'never']),
        sarif: ({ true: 'lime.sarif', false: '' }[(0,core/* getInput */.V4)('sarif').toLowerCase()] ?? (0,core/* getInput */.V4)('sarif')) || undefined,
        name,
        base: optional('base'),
        head: optional('head'),
    };
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
;// CONCATENATED MODULE: ./src/github/limits.ts
/** Limits from GitHub's OpenAPI description and its runner. Text is measured in UTF-8 bytes, to be safe. */
const GITHUB_LIMITS = {
    annotationsPerRequest: 50,
    annotationTitleBytes: 255,
    commentBytes: 65_000,
    checkSummaryBytes: 65_000,
    jobSummaryBytes: 1_000_000,
    commandAnnotationsPerLevel: 10,
    pageSize: 100,
};
/** Lime's own limits per run, which keep it well under GitHub's rate limit of 80 writes a minute. */
const RUN_LIMITS = { annotations: 2000, requests: 59, reviewComments: 30 };
function clip(text, bytes) {
    if (Buffer.byteLength(text) <= bytes)
        return text;
    const start = Buffer.from(text).toString('utf8', 0, bytes - 6);
    return `${start.replace(/\uFFFD$/, '')}…`;
}

;// CONCATENATED MODULE: ./src/action/log.ts




/** Defuses workflow commands in log text: the runner executes `::` at the start of a line, and `##[` anywhere. */
function inert(text) {
    return text
        .split('\n')
        .map((line) => (0,base_text/* printable */.g$)(line)
        .replace(/^(\s*):(?=:)/, '$1: ')
        .replaceAll('##[', '## ['))
        .join('\n');
}
const log = {
    info: (text) => core/* info */.pq(inert(text)),
    warning: (text) => core/* warning */.$e(inert(text)),
    error: (text) => core/* error */.z3(inert(text)),
};
/** Annotates through workflow commands. They need no permission, but the runner keeps only a few per level. */
function annotateInLog(annotations) {
    const commands = { failure: core/* error */.z3, warning: core/* warning */.$e };
    for (const [level, ofLevel] of (0,collections/* groupBy */.$z)(annotations, (annotation) => annotation.annotation_level)) {
        for (const annotation of ofLevel.slice(0, GITHUB_LIMITS.commandAnnotationsPerLevel)) {
            const { path, title, start_column: startColumn, end_column: endColumn } = annotation;
            const columns = startColumn === undefined ? {} : { startColumn, endColumn };
            commands[level](inert(annotation.message), {
                file: inert((0,base_text/* printable */.g$)(path)),
                title: inert(title),
                startLine: annotation.start_line,
                endLine: annotation.end_line,
                ...columns,
            });
        }
    }
}

;// CONCATENATED MODULE: ./src/github/annotations.ts



/** Annotations for the errors and warnings, most severe first, so that GitHub's limits drop the least important. */
function annotationsOf(findings) {
    return (0,base_report/* mostSevereFirst */.QX)(findings)
        .filter(({ severity }) => severity !== 'notice')
        .map((finding) => ({
        path: finding.file,
        start_line: finding.line,
        end_line: finding.endLine,
        // GitHub accepts columns only on single-line annotations, and its end column is inclusive.
        ...(finding.line === finding.endLine && {
            start_column: finding.column,
            end_column: Math.max(finding.column, finding.endColumn - 1),
        }),
        annotation_level: finding.severity === 'error' ? 'failure' : 'warning',
        title: clip((0,base_text/* printable */.g$)(`${finding.rule}: ${finding.name}`), GITHUB_LIMITS.annotationTitleBytes),
        message: `${finding.message}\n${finding.cause}\nFix: ${finding.advice}`,
    }));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/github/check-run.ts


/**
 * Creates the check run as already completed, so that a cancelled or killed job never leaves one in progress.
 * Annotations are then appended in batches.
 */
async function postCheckRun(api, name, commit, { conclusion, title, summary, annotations }) {
    const { checks } = api.octokit.rest;
    const externalId = (0,external_node_crypto_.randomUUID)();
    const create = async () => {
        const fields = { name, head_sha: commit, status: 'completed', conclusion, external_id: externalId };
        return (await checks.create({ ...api.repository, ...fields, output: { title, summary } })).data.id;
    };
    const findCreated = async () => {
        const filter = { ref: commit, check_name: name, filter: 'all', per_page: GITHUB_LIMITS.pageSize };
        const { data } = await checks.listForRef({ ...api.repository, ...filter });
        return data.check_runs.find((run) => run.external_id === externalId)?.id;
    };
    const run = { ...api.repository, check_run_id: await api.write(create, findCreated) };
    const wanted = annotations.slice(0, RUN_LIMITS.annotations);
    for (let sent = 0; sent < wanted.length; sent += GITHUB_LIMITS.annotationsPerRequest) {
        const batch = wanted.slice(sent, sent + GITHUB_LIMITS.annotationsPerRequest);
        await api.write(() => checks.update({ ...run, output: { title, summary, annotations: batch } }), async () => (await checks.get(run)).data.output.annotations_count >= sent + batch.length || undefined);
    }
}

;// CONCATENATED MODULE: ./src/github/comment.ts


/** The hidden HTML comment that starts each of Lime's comments. `name` gives each job of a matrix its own. */
function markerOf(name, suffix = '') {
    const escaped = encodeURIComponent(name).replaceAll('--', '-%2D');
    return `<!-- lime${escaped && `:${escaped}`}${suffix && ` ${suffix}`} -->`;
}
/** Updates Lime's single comment on a pull request. If there is none yet, creates it only if `isNeeded`. */
async function postComment(api, pull, name, markdown, isNeeded) {
    const { issues } = api.octokit.rest;
    const marker = markerOf(name);
    const body = `${marker}\n${markdown}`;
    const findOwn = async () => {
        const pages = api.octokit.paginate.iterator(issues.listComments, {
            ...api.repository,
            issue_number: pull,
            per_page: GITHUB_LIMITS.pageSize,
        });
        for await (const { data } of pages) {
            for (const comment of data)
                if (comment.body?.startsWith(marker) && (await api.isOwn(comment.user)))
                    return comment;
        }
        return undefined;
    };
    const existing = await findOwn();
    if (existing?.body?.trim() === body.trim())
        return;
    if (existing) {
        try {
            await api.write(() => issues.updateComment({ ...api.repository, comment_id: existing.id, body }));
            return;
        }
        catch (error) {
            // On a 404 the comment was just deleted, so fall through and create a new one.
            if (statusOf(error) !== 404)
                throw error;
        }
    }
    if (isNeeded || existing)
        await api.write(() => issues.createComment({ ...api.repository, issue_number: pull, body }), findOwn);
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __webpack_require__(22497);
;// CONCATENATED MODULE: ./src/github/review-comments.ts





const LONGEST_SUGGESTED_LINE = 2000;
const MOST_FINDINGS_A_COMMENT = 10;
/** Builds review comments: one-click suggestions, and notes on deleted lines that cause a finding elsewhere. */
async function reviewCommentsOf(findings, patch, head, urlOf) {
    const byAnchor = new Map();
    for (const finding of (0,base_report/* mostSevereFirst */.QX)(findings).filter(({ severity }) => severity !== 'notice')) {
        if ((await patch.of('head', finding.file))?.shown.has(finding.line)) {
            if (isClickable(finding, head))
                (0,collections/* append */.BC)(byAnchor, JSON.stringify([finding.file, finding.line, 'RIGHT']), finding);
            continue;
        }
        const origin = finding.related.find(({ side }) => side === 'base');
        const file = origin && (await patch.of('base', origin.file));
        if (origin && file?.deleted.has(origin.line))
            (0,collections/* append */.BC)(byAnchor, JSON.stringify([file.path, origin.line, 'LEFT']), finding);
    }
    const repeats = new Map();
    return [...byAnchor].map(([anchor, group]) => {
        const [path, line, side] = JSON.parse(anchor);
        const suggested = side === 'RIGHT' ? withFixes(head.lines(path).textOf(line), group) : undefined;
        const describe = ({ file, line: at, message, advice }) => suggested === undefined
            ? `Removing this line affects [${(0,base_text/* code */.aY)(`${file}:${at}`)}](${urlOf(file, at)}): ${message}`
            : `${message} ${advice}`;
        const more = group.length > MOST_FINDINGS_A_COMMENT ? [`And ${group.length - MOST_FINDINGS_A_COMMENT} more.`] : [];
        const identity = [path, side, suggested, ...new Set(group.map(({ fingerprint }) => fingerprint))].join('\0');
        repeats.set(identity, (repeats.get(identity) ?? 0) + 1);
        const key = (0,hash/* digest */.b)('sha256', `${identity}\0${repeats.get(identity)}`).slice(0, 16);
        const parts = [
            ...group.slice(0, MOST_FINDINGS_A_COMMENT).map(describe),
            ...more,
            ...(suggested === undefined ? [] : [(0,base_text/* fenced */.OF)('suggestion', suggested)]),
        ];
        return { key, path, line, side, body: parts.join('\n\n'), fileBytes: head.bytes(path)?.length ?? Infinity };
    });
}
/** Whether a fix can be a one-click suggestion: it needs no design decision, and the line survives a UTF-8 rewrite. */
function isClickable({ rule, file, line, fix, suggestion }, head) {
    if (!fix || fix.line !== line || fix.endLine !== line || rule === 'off-scale-breakpoint')
        return false;
    if (rule === 'hardcoded-color' && !fix.safe)
        return false;
    const bytes = head.bytes(file);
    return ((0,external_node_buffer_.isUtf8)(bytes) &&
        (0,base_text/* canFence */.SP)(head.lines(file).textOf(line) + suggestion) &&
        !(line === 1 && bytes[0] === 0xef) &&
        head.lines(file).textOf(line).length <= LONGEST_SUGGESTED_LINE);
}
function withFixes(line, findings) {
    let fixedFrom = Infinity;
    for (const { fix, suggestion } of findings.toSorted((a, b) => b.fix.column - a.fix.column)) {
        if (fix.endColumn > fixedFrom)
            continue;
        line = line.slice(0, fix.column - 1) + suggestion + line.slice(fix.endColumn - 1);
        fixedFrom = fix.column;
    }
    return line;
}

;// CONCATENATED MODULE: ./src/github/review.ts




const REQUESTS_FOR_A_REVIEW = 3;
const REVIEW_BODY = 'Lime has fixes to suggest, or found lines that affect CSS elsewhere. Its check has the full report.';
/** Posts the new comments as one review, and deletes Lime's outdated ones. Returns how many GitHub refused. */
async function postReview(api, pull, commit, name, wanted) {
    const { pulls } = api.octokit.rest;
    const target = { ...api.repository, pull_number: pull };
    const listOwn = async () => {
        const all = await api.octokit.paginate(pulls.listReviewComments, { ...target, per_page: GITHUB_LIMITS.pageSize });
        const own = [];
        for (const { id, body, user } of all) {
            const key = /^<!-- lime\S* (\w+) -->/.exec(body)?.[1];
            if (key && body.startsWith(markerOf(name, key)) && (await api.isOwn(user)))
                own.push({ id, key, hasReply: all.some((reply) => reply.in_reply_to_id === id) });
        }
        return own;
    };
    const own = await listOwn();
    const isWanted = ({ key }) => wanted.some((comment) => comment.key === key);
    const room = Math.max(0, RUN_LIMITS.reviewComments - own.filter(isWanted).length);
    const fresh = wanted.filter(({ key }) => !own.some((comment) => comment.key === key)).slice(0, room);
    for (const { id } of own.filter((comment) => !isWanted(comment) && !comment.hasReply)) {
        // Save the remaining requests for posting the review. A later run deletes the other outdated comments.
        if (api.requests >= RUN_LIMITS.requests - REQUESTS_FOR_A_REVIEW)
            break;
        await api
            .write(() => pulls.deleteReviewComment({ ...api.repository, comment_id: id }))
            .catch((error) => {
            if (statusOf(error) !== 404)
                throw error;
        });
    }
    const post = async (batch) => {
        if (batch.length === 0 || api.requests >= RUN_LIMITS.requests)
            return batch.length;
        const comments = batch.map(({ key, body, path, line, side }) => ({
            path,
            line,
            side,
            body: `${markerOf(name, key)}\n${body}`,
        }));
        try {
            await api.write(() => pulls.createReview({ ...target, commit_id: commit, event: 'COMMENT', body: REVIEW_BODY, comments }), async () => (await listOwn()).find(({ key }) => key === batch[0].key));
            return 0;
        }
        catch (error) {
            if (statusOf(error) !== 422)
                throw error;
            if (batch.length === 1)
                return 1;
            const [likely, suspect] = split(batch, batch === fresh);
            return (await post(likely)) + (await post(suspect));
        }
    };
    return post(fresh);
}
/** Splits a batch to find the comment that made GitHub reject the review. It is usually in the largest file. */
function split(batch, isFirstTry) {
    const ordered = batch.toSorted((a, b) => a.fileBytes - b.fileBytes || (0,collections/* compareText */.n6)(a.path, b.path));
    const ofLargest = ordered.findIndex(({ path }) => path === ordered.at(-1).path);
    const cut = isFirstTry && ofLargest > 0 ? ofLargest : batch.length >> 1;
    return [ordered.slice(0, cut), ordered.slice(cut)];
}

// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __webpack_require__(25594);
;// CONCATENATED MODULE: ./src/snapshot/patch.ts

/** The git diff of two commits. GitHub only accepts review comments on lines that appear in it. */
class Patch {
    #git;
    #files;
    #read = new Map();
    constructor(git, records) {
        this.#git = git;
        this.#files = [];
        while (records.length > 0) {
            const [, , from = '', to = '', status = ''] = records.shift().split(' ');
            const base = records.shift();
            this.#files.push({ base, head: status.startsWith('R') ? records.shift() : base, ids: [from, to] });
        }
    }
    static async between(git, base, head) {
        return new Patch(git, (0,snapshot_git/* splitRecords */.DQ)(await git.run(['diff-tree', '-r', '-z', '--find-renames', base, head])));
    }
    /** Returns undefined for a file that the change did not touch. */
    async of(side, path) {
        const file = this.#files.find((candidate) => candidate[side] === path);
        if (file && !this.#read.has(file.head))
            this.#read.set(file.head, this.#hunks(file.head, file.ids));
        return file && this.#read.get(file.head);
    }
    async #hunks(path, [from, to]) {
        const patch = { path, shown: new Set(), deleted: new Set() };
        if (/^0+$/.test(from) || /^0+$/.test(to)) {
            const isAdded = /^0+$/.test(from);
            const text = await this.#git.run(['cat-file', 'blob', isAdded ? to : from]);
            // Git treats UTF-16 files as binary, so the diff shows none of their lines.
            if (!text.includes('\0'))
                text.split('\n').forEach((_, index) => patch[isAdded ? 'shown' : 'deleted'].add(index + 1));
            return patch;
        }
        const flags = [
            '--no-ext-diff',
            '--no-textconv',
            '--no-color',
            '--unified=3',
            '--inter-hunk-context=0',
            '--diff-algorithm=myers',
        ];
        let [baseLine, headLine] = [0, 0];
        for (const line of (await this.#git.run(['diff', ...flags, from, to])).split('\n')) {
            const header = /^@@ -(\d+)\S* \+(\d+)/.exec(line);
            if (header)
                [baseLine, headLine] = [Number(header[1]), Number(header[2])];
            else if (baseLine + headLine === 0)
                continue;
            else if (line[0] === '-')
                patch.deleted.add(baseLine++);
            else if (line[0] === '+' || line[0] === ' ')
                patch.shown.add(headLine++);
            if (line[0] === ' ')
                baseLine++;
        }
        return patch;
    }
}

// EXTERNAL MODULE: ./src/report/reach.ts
var report_reach = __webpack_require__(90137);
;// CONCATENATED MODULE: ./src/action/publisher.ts

















/** Bytes reserved for the hidden comment marker and the notes that are added around a rendered report. */
const RESERVED_BYTES = 1500;
/** Whether a change to Lime's settings merits a comment: it hides findings, or edits the config or the queries. */
const hasNotableSettingsChange = ({ settings }) => settings !== undefined && (settings.hidden !== 0 || settings.edited.some(({ kind }) => kind !== 'ignore'));
/** Posts a report as a job summary, check run, comment and review. A failed post never changes the exit code. */
class Publisher {
    #api;
    #inputs;
    #repositoryUrl;
    #missingPermissions = new Set();
    constructor(api, inputs, repositoryUrl) {
        this.#api = api;
        this.#inputs = inputs;
        this.#repositoryUrl = repositoryUrl;
    }
    async publish(report, pull, git, head) {
        await this.#summarize(this.#markdown(report, GITHUB_LIMITS.jobSummaryBytes));
        await this.#annotate(report);
        const { comment, review, name, reach } = this.#inputs;
        if (pull === undefined || !(comment || review))
            return;
        if (await isSuperseded(this.#api, pull, report.head))
            return log.info("The pull request has a newer commit, so that commit's run will update the comment.");
        const markdown = this.#markdown(report, GITHUB_LIMITS.commentBytes);
        const isNeeded = report.stats.errors + report.stats.warnings > 0 || hasNotableSettingsChange(report);
        const isFarReaching = reach !== 'never' && (report.reach ?? []).some((one) => reach === 'always' || (0,report_reach/* isWide */.EW)(one));
        if (comment)
            await this.#attempt('comment', 'pull-requests: write', () => postComment(this.#api, pull, name, markdown, isNeeded || isFarReaching));
        if (!review)
            return;
        await this.#attempt('review', 'pull-requests: write', async () => {
            const urlOf = (file, line) => lineUrl(this.#repositoryUrl, report.head, file, line);
            const comments = isNeeded
                ? await reviewCommentsOf(report.findings, await Patch.between(git, report.base, report.head), head, urlOf)
                : [];
            const refused = await postReview(this.#api, pull, report.head, name, comments);
            if (refused > 0)
                log.info(`GitHub refused ${(0,base_text/* count */.U9)(refused, 'review comment')}. The check run has their findings.`);
        });
    }
    /** Reports that Lime itself failed: in the job summary and, if the commit is known, in a check run. */
    async abort(reason, commit) {
        const title = 'Lime could not check this change';
        const summary = `${title}: ${(0,base_text/* code */.aY)(reason.split('\n')[0])}\n\nThe job's log has the rest.`;
        await this.#summarize(summary);
        if (commit)
            await this.#postCheckRun(commit, { conclusion: 'failure', title, summary, annotations: [] });
    }
    #postCheckRun(commit, outcome) {
        const name = this.#inputs.name ? `Lime (${(0,base_text/* printable */.g$)(this.#inputs.name)})` : 'Lime';
        return this.#attempt('check run', 'checks: write', () => postCheckRun(this.#api, name, commit, outcome).then(() => true));
    }
    async #annotate(report) {
        const annotations = annotationsOf(report.findings);
        const excess = annotations.length - RUN_LIMITS.annotations;
        const note = excess > 0 ? `\n${(0,base_text/* count */.U9)(excess, 'finding')} beyond the first ${RUN_LIMITS.annotations} have no annotation.\n` : '';
        const outcome = {
            conclusion: (0,base_report/* fails */.c6)(report, this.#inputs.failOn) ? 'failure' : report.stats.errors > 0 ? 'neutral' : 'success',
            title: (0,wording/* verdictOf */.Vj)(report),
            summary: this.#markdown(report, GITHUB_LIMITS.checkSummaryBytes) + note,
        };
        if (!(await this.#postCheckRun(report.head, { ...outcome, annotations })))
            annotateInLog(annotations);
    }
    #markdown(report, limit) {
        const runUrl = `${this.#repositoryUrl}/actions/runs/${process.env.GITHUB_RUN_ID}`;
        const elsewhere = limit === GITHUB_LIMITS.jobSummaryBytes ? '' : `The [job summary](${runUrl}) has more. `;
        return (0,markdown/* renderMarkdown */.G)(report, {
            urlOf: (file, line, side) => lineUrl(this.#repositoryUrl, report[side], file, line),
            maxBytes: limit - RESERVED_BYTES,
            fullReport: `${elsewhere}The full report is in the job's log, and in the JSON file that the \`report\` output names.`,
            name: this.#inputs.name,
        });
    }
    async #summarize(markdown) {
        if (process.env.GITHUB_STEP_SUMMARY)
            await this.#attempt('job summary', '', () => core/* summary */.z.addRaw(markdown).write());
    }
    async #attempt(what, permission, post) {
        try {
            return await post();
        }
        catch (error) {
            const fallback = "The findings are in the job's summary and log.";
            if (!isRefusal(error))
                log.warning(`Could not post the ${what}: ${(0,errors/* messageOf */.bD)(error).split('\n')[0]}. ${fallback}`);
            else if (!this.#missingPermissions.has(permission)) {
                this.#missingPermissions.add(permission);
                log.info(`Could not post the ${what}: the token lacks \`${permission}\`, as it always does on a fork. ${fallback}`);
            }
            return undefined;
        }
    }
}

// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(80128);
// EXTERNAL MODULE: ./src/report/sarif.ts + 1 modules
var sarif = __webpack_require__(14727);
;// CONCATENATED MODULE: ./src/action/sarif-file.ts






function writeSarif(report, head, workspace, path) {
    const file = (0,external_node_path_.resolve)(workspace, path);
    const reject = (cause) => new errors/* LimeError */.Yk(`Could not write ${(0,base_text/* code */.aY)(path)}: ${cause}. Give the input \`sarif\` another path.`);
    // Reject symlinks in the path: a pull request could add one to overwrite a file outside the checkout.
    for (let part = file; part.startsWith((0,external_node_path_.resolve)(workspace) + external_node_path_.sep); part = (0,external_node_path_.dirname)(part)) {
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.dirname)(part)) && (0,external_node_fs_.lstatSync)(part, { throwIfNoEntry: false })?.isSymbolicLink())
            throw reject('the path goes through a symlink');
    }
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
        (0,external_node_fs_.writeFileSync)(file, (0,sarif/* renderSarif */.W)(report, (0,assets/* embedded */.F9)().version, (name) => head.bytes(name)));
    }
    catch (error) {
        throw reject((0,errors/* messageOf */.bD)(error));
    }
}

;// CONCATENATED MODULE: ./src/action/run.ts


















/** Runs the GitHub Action and returns its exit code, which passes or fails the job. */
async function run() {
    let publisher;
    let scratch;
    let commit;
    try {
        const inputs = readInputs();
        if (!process.env.GITHUB_REPOSITORY)
            throw new errors/* LimeError */.Yk('This is the GitHub Action, which needs a runner. On your own machine use `lime diff`.');
        // Imported inside `try`, because `@actions/github` reads the event file on load, which can throw.
        const [{ context }, { defaults }] = await Promise.all([
            __webpack_require__.e(/* import() */ 351).then(__webpack_require__.bind(__webpack_require__, 61351)),
            __webpack_require__.e(/* import() */ 32).then(__webpack_require__.bind(__webpack_require__, 22032)),
        ]);
        const range = rangeOf(context, inputs);
        const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), 'lime-'));
        if (!range)
            return skip('This push deleted a ref', folder);
        const { token } = inputs;
        const workspace = process.env.GITHUB_WORKSPACE ?? '.';
        const repositoryUrl = `${context.serverUrl.replace(/\/$/, '')}/${context.repo.owner}/${context.repo.repo}`;
        const api = new Api({
            token,
            apiUrl: context.apiUrl,
            ...context.repo,
            log: log.info,
            fetch: defaults.request.fetch,
        });
        publisher = new Publisher(api, inputs, repositoryUrl);
        scratch = (0,external_node_path_.join)(folder, 'scratch');
        const commits = await obtainCommits(range, {
            api,
            token,
            repositoryUrl,
            scratch,
            workspace,
            eventCommit: range.knownBase ?? context.sha ?? range.head,
        });
        if (!commits)
            return skip(range.pull === undefined
                ? 'This branch shares no history with its base'
                : 'This pull request is already merged into its base', folder);
        commit = commits.head;
        const { report, head } = await analyze(commits, inputs);
        writeOutputs(report, folder);
        if (inputs.sarif)
            writeSarif(report, head, workspace, inputs.sarif);
        await publisher.publish(report, range.pull, commits.repository.git, head);
        return (0,base_report/* fails */.c6)(report, inputs.failOn) ? 1 : 0;
    }
    catch (error) {
        const reason = (0,errors/* describeFailure */.Ic)(error);
        log.error(reason);
        await publisher?.abort(reason, commit);
        return 2;
    }
    finally {
        if (scratch)
            (0,external_node_fs_.rmSync)(scratch, { recursive: true, force: true, maxRetries: 3 });
    }
}
/** Ends the job successfully with empty outputs, leaving any earlier pull request comment unchanged. */
function skip(reason, folder) {
    log.info(`${reason}, so there is nothing to compare.`);
    writeOutputs((0,totals/* reportOf */.E)({ base: null, head: null, findings: [], fixed: [], skipped: [], files: 0, changedFiles: 0 }), folder);
    return 0;
}
async function analyze({ repository, root, ...commits }, { paths, config }) {
    const [base, head] = await Promise.all([repository.snapshot(commits.base), repository.snapshot(commits.head)]);
    const absent = paths.find((path) => ![...head.files.keys(), ...base.files.keys()].some((file) => (0,base_paths/* isInside */.FK)(file, path)));
    if (absent)
        throw new errors/* LimeError */.Yk(`The input \`path\` names ${(0,base_text/* code */.aY)(absent)}, which is not in the repository. Give a path from its root.`);
    const report = await (0,diff/* diff */.U)(base, head, { root, paths, config, reach: true, patch: true });
    log.info((0,report_text/* renderText */.S)(report, {
        color: false,
        mildest: 'notice',
        limit: Infinity,
        sourceLine: (file, line) => head.lines(file).textOf(line),
    }));
    return { report, head };
}
function writeOutputs(report, folder) {
    const file = (0,external_node_path_.join)(folder, 'report.json');
    (0,external_node_fs_.writeFileSync)(file, JSON.stringify(report, null, 2));
    const { errors, warnings, fixed } = report.stats;
    for (const [name, value] of Object.entries({ errors, warnings, fixed, report: file }))
        (0,core/* setOutput */.uH)(name, value);
}


/***/ })

};
