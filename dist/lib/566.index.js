export const id = 566;
export const ids = [566,877];
export const modules = {

/***/ 88983:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isReported),
/* harmony export */   u: () => (/* binding */ isAskedFor)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _proofs_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59459);


function isReported({ paths = [] }, file) {
    return paths.length === 0 || paths.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(file, path));
}
/** Whether a finding passes the user's path and rule filters. With no `proof` yet, any filter in its rule matches. */
function isAskedFor(options, found) {
    const { rules = [] } = options;
    const { file, rule, proof } = found;
    const takes = (asked) => asked === rule || (proof === undefined ? (0,_proofs_index_js__WEBPACK_IMPORTED_MODULE_1__/* .ruleOf */ .Y)(asked) === rule : asked === proof);
    return isReported(options, file) && (rules.length === 0 || rules.some(takes));
}


/***/ }),

/***/ 65566:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(80128);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/base/timings.ts
var timings = __webpack_require__(41122);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rules_rule = __webpack_require__(10281);
// EXTERNAL MODULE: ./src/analysis/narrowing.ts
var narrowing = __webpack_require__(88983);
// EXTERNAL MODULE: ./src/analysis/totals.ts
var totals = __webpack_require__(52267);
;// CONCATENATED MODULE: ./src/analysis/baseline.ts
// A baseline counts accepted findings by file, rule and name. It has no line numbers, so nearby edits do not change it.





/** Stored instead of a finding's name when that is just the file's name, so that the entry survives a rename. */
const THE_FILE = '(file)';
function entryOf({ file, rule, kind, name, color }) {
    const spelled = kind === 'class' || kind === 'id' ? (0,rules_rule/* spell */.lO)(kind, name) : (color ?? name);
    return { file, rule, name: name === (0,paths/* nameOf */.Vb)(file) ? THE_FILE : spelled, copies: 1 };
}
/** Notices never fail a run, so they need no baseline entry. */
const canFail = ({ severity }) => severity !== 'notice';
/** Returns a report's baseline entries, plus the earlier entries for paths and rules that this run did not check. */
function entriesFor({ findings }, earlier, options) {
    return [...earlier.filter((entry) => !(0,narrowing/* isAskedFor */.u)(options, entry)), ...findings.filter(canFail).map(entryOf)];
}
/** Writes sorted JSON with one line per name, so that branches which fix different findings merge cleanly. */
function renderBaseline(entries) {
    const nested = (all, [key, ...inner]) => {
        if (!key)
            return all.reduce((sum, { copies }) => sum + copies, 0);
        const groups = [...(0,collections/* groupBy */.$z)(all, (entry) => entry[key])].sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b));
        return Object.fromEntries(groups.map(([value, group]) => [value, nested(group, inner)]));
    };
    return `${JSON.stringify({ limeBaseline: 1, files: nested(entries, ['file', 'rule', 'name']) }, null, 2)}\n`;
}
/** Throws an error that says why if the text is not a valid baseline. */
function parseBaseline(text) {
    const json = JSON.parse(text);
    if (!(0,collections/* isRecord */.u4)(json) || json.limeBaseline !== 1)
        throw new Error('it does not start with "limeBaseline": 1');
    const entriesOf = (value, key) => {
        if ((0,collections/* isRecord */.u4)(value))
            return Object.entries(value);
        throw new Error(`${JSON.stringify(key)} is not an object`);
    };
    return entriesOf(json.files, 'files').flatMap(([file, rules]) => entriesOf(rules, file).flatMap(([rule, names]) => entriesOf(names, rule).map(([name, copies]) => {
        if (typeof copies === 'number' && Number.isInteger(copies) && copies >= 0)
            return { file, rule, name, copies };
        throw new Error(`${JSON.stringify(name)} has no count`);
    })));
}
/** Drops the findings that the baseline lists. A leftover entry may match in another file, as code can move. */
function beyondBaseline(report, entries, snapshot, options) {
    const isGone = ({ file }) => !snapshot.files.has(file);
    const spare = entries
        .filter((entry) => (0,narrowing/* isAskedFor */.u)(isGone(entry) ? { ...options, paths: [] } : options, entry))
        .map((entry) => ({ ...entry }));
    const rounds = [
        ({ file, rule, name }) => [rule, name, file],
        ({ file, rule, name }) => [rule, name, (0,paths/* nameOf */.Vb)(file)],
        ({ rule, name }) => [rule, name],
    ];
    let { findings } = report;
    for (const keyOf of rounds) {
        const waiting = (0,collections/* groupBy */.$z)(spare, (entry) => keyOf(entry).join('\0'));
        findings = findings.filter((finding) => {
            const entry = entryOf(finding);
            const fits = (old) => old.copies > 0 && (old.name !== THE_FILE || old.file === entry.file || isGone(old));
            const old = canFail(finding) && waiting.get(keyOf(entry).join('\0'))?.find(fits);
            if (old)
                old.copies--;
            return !old;
        });
    }
    // A run limited to one kind of finding (a proof) sees only part of its rule, so it cannot call entries stale.
    const isStale = (entry) => (0,narrowing/* isAskedFor */.u)(options, { ...entry, proof: entry.rule });
    const stale = spare.reduce((sum, entry) => sum + (isStale(entry) ? entry.copies : 0), 0);
    return { ...(0,totals/* withFindings */.$)(report, findings), baseline: { known: report.findings.length - findings.length, stale } };
}

// EXTERNAL MODULE: ./src/snapshot/installed.ts
var installed = __webpack_require__(72410);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __webpack_require__(22497);
;// CONCATENATED MODULE: ./src/store/last-report.ts




const hashOf = (text) => (text === undefined ? '' : (0,hash/* digest */.b)('sha1', text));
/**
 * Caches the report of the last `lime check`. It is valid while `inputs`, the index and the `node_modules` files that
 * the check read are unchanged. Any error while reading or writing the cache is ignored.
 */
class LastReport {
    #index;
    #path;
    #inputs;
    #readInstalled;
    #installed = new Map();
    constructor(index, inputs, readInstalled) {
        this.#index = index;
        this.#path = (0,external_node_path_.join)((0,external_node_path_.dirname)(index), 'last-report');
        this.#inputs = inputs;
        this.#readInstalled = readInstalled;
    }
    /** The check must read `node_modules` through this, so that the cache knows which files it depends on. */
    readInstalled = (path) => {
        const text = this.#readInstalled(path);
        this.#installed.set(path, hashOf(text));
        return text;
    };
    recall() {
        return (0,errors/* attempt */.CD)(() => {
            const [seal, json = ''] = (0,external_node_fs_.readFileSync)(this.#path, 'utf8').split('\n');
            if (seal !== this.#sealOf(json))
                return undefined;
            const { report, installed } = JSON.parse(json);
            return installed.every(([path, hash]) => hashOf(this.#readInstalled(path)) === hash) ? report : undefined;
        });
    }
    keep(report) {
        const json = JSON.stringify({ report, installed: [...this.#installed] });
        const draft = `${this.#path}-${crypto.randomUUID()}.tmp`;
        // The folder may be read-only or full. `IndexFile.close` later removes any leftover temporary file.
        (0,errors/* attempt */.CD)(() => {
            (0,external_node_fs_.writeFileSync)(draft, `${this.#sealOf(json)}\n${json}`);
            (0,external_node_fs_.renameSync)(draft, this.#path);
        });
    }
    #sealOf(json) {
        const { size, mtimeMs } = (0,external_node_fs_.statSync)(this.#index);
        return (0,hash/* digest */.b)('sha1', `${size} ${mtimeMs} `, this.#inputs, json);
    }
}

// EXTERNAL MODULE: ./src/analysis/warm-up.ts
var warm_up = __webpack_require__(57611);
;// CONCATENATED MODULE: ./src/analysis/check-again.ts





/** Checks a snapshot, or returns the cached report if no input has changed. The analyzer is imported only on a miss. */
async function checkUnlessUnchanged(snapshot, options) {
    const { index, full, config, paths, rules, root } = options;
    const inputs = () => JSON.stringify([
        (0,assets/* embedded */.F9)().analyzer,
        config,
        paths,
        rules,
        [...snapshot.files],
        [...snapshot.locks],
        [...snapshot.links],
    ]);
    const last = index === undefined || full ? undefined : new LastReport(index, inputs(), (0,installed/* installedReader */._F)(root));
    const recalled = last && (await (0,timings/* timed */.ay)('look for the last report', () => last.recall()));
    if (recalled) {
        (0,timings/* tally */.N4)('reports reused');
        return recalled;
    }
    const { check } = await (0,warm_up/* warmUp */.l)(snapshot.blobs, snapshot.files.values(), () => Promise.all(/* import() */[__webpack_require__.e(999), __webpack_require__.e(240), __webpack_require__.e(3), __webpack_require__.e(548), __webpack_require__.e(414)]).then(__webpack_require__.bind(__webpack_require__, 79414)));
    const report = await check(snapshot, { ...options, readInstalled: last?.readInstalled });
    if (!report.skipped.some(({ transient }) => transient))
        last?.keep(report);
    return report;
}

// EXTERNAL MODULE: ./src/base/report.ts
var base_report = __webpack_require__(2787);
// EXTERNAL MODULE: ./src/proofs/index.ts
var proofs = __webpack_require__(59459);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./src/store/index-path.ts



/** Where the SQLite index is kept: in the git directory or, outside git, in the user's cache folder. */
function indexPath(root, gitDirectory) {
    if (gitDirectory)
        return (0,external_node_path_.join)(gitDirectory, 'lime', 'index.sqlite');
    const cache = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.cache');
    return (0,external_node_path_.join)(cache, 'lime', (0,hash/* digest */.b)('sha1', root).slice(0, 16), 'index.sqlite');
}

;// CONCATENATED MODULE: ./src/cli/analysis-options.ts


const ANALYSIS_FLAGS = {
    config: { value: 'FILE', help: "The config file, from the repository's root (default: lime.config.json)" },
    'no-cache': { help: 'Do not read or write the cache' },
    threads: {
        value: 'N',
        help: 'Parse on this many threads (default: chosen by the amount of work)',
        shape: [/^[1-9]\d?$/, 'Give a number from 1 to 99.'],
    },
    full: { help: 'Parse every file and check every name: slower, with the same result' },
    timings: { help: 'Print the time of each stage to standard error' },
};
const RULE_FLAG = {
    rule: {
        value: 'RULE',
        help: 'Only this rule, or this RULE/KIND of finding; can be repeated',
        choices: proofs/* RULES_AND_PROOFS */._M,
        choicesLike: proofs/* idsLike */.qT,
        repeats: true,
    },
};
function optionsOf({ flags, lists, switches }, root, gitDirectory) {
    return {
        root,
        config: flags.config,
        rules: lists.rule?.filter(proofs/* isRuleOrProof */.y6) ?? [],
        full: switches.has('full'),
        threads: flags.threads ? Number(flags.threads) : undefined,
        index: switches.has('no-cache') ? undefined : indexPath(root ?? '', gitDirectory),
    };
}

// EXTERNAL MODULE: ./src/snapshot/decode.ts
var decode = __webpack_require__(22076);
// EXTERNAL MODULE: ./src/snapshot/drafts.ts
var drafts = __webpack_require__(57102);
// EXTERNAL MODULE: ./src/snapshot/working-tree.ts
var working_tree = __webpack_require__(33620);
;// CONCATENATED MODULE: ./src/snapshot/rewrite.ts






const CHANGED = 'it changed while Lime was working';
/** Encodes `text` with the same encoding and byte-order mark as `original`. */
function encodeLike(original, text) {
    const encoding = (0,decode/* detectEncoding */.X0)(original);
    const encode = (part) => encoding === 'utf16be' ? Buffer.from(part, 'utf16le').swap16() : Buffer.from(part, encoding);
    return Buffer.concat([
        original.subarray(0, Math.max(0, original.length - encode((0,decode/* decode */.D4)(original)).length)),
        encode(text),
    ]);
}
/** Why a file must not be written, if any. Checks the mode too, since `access` always succeeds for root. */
function reasonNotToWrite(file) {
    const stats = external_node_fs_.lstatSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile())
        return 'it is not a regular file';
    const isWritable = stats.mode & 0o200 && (0,errors/* attempt */.CD)(() => external_node_fs_.accessSync(file, external_node_fs_.constants.W_OK) ?? true);
    return isWritable ? undefined : 'it is read-only. Make it writable';
}
/** Prepares to change a file's text from `from` to `to` (or to delete it), or returns why that is not safe. */
function prepareRewrite(root, path, from, to) {
    const reason = (0,working_tree/* symlinkTest */.SE)(root)(path) ?? reasonNotToWrite((0,external_node_path_.join)(root, path));
    if (reason)
        return { reason };
    const before = external_node_fs_.readFileSync((0,external_node_path_.join)(root, path));
    if ((0,decode/* decode */.D4)(before) !== from)
        return { reason: CHANGED };
    const after = to === undefined ? undefined : encodeLike(before, to);
    return !after || (encodeLike(before, from).equals(before) && (0,decode/* decode */.D4)(after) === to)
        ? { path, before, after }
        : { reason: 'rewriting it would corrupt its encoding' };
}
/** Replaces or deletes a project file. Returns the reason if the file was left unchanged. */
function applyRewrite(root, { path, before, after }) {
    return (0,working_tree/* symlinkTest */.SE)(root)(path) ?? replaceFile((0,external_node_path_.join)(root, path), before, after);
}
/** Replaces a file atomically by rename, or in place if a rename would lose its hard links or its owner. */
function replaceFile(file, before, after) {
    const draft = (0,drafts/* draftIn */.Hm)((0,external_node_path_.dirname)(file));
    try {
        const reason = reasonNotToWrite(file);
        if (reason)
            return reason;
        (0,drafts/* clearDrafts */.Kf)((0,external_node_path_.dirname)(file));
        const { nlink, uid, gid, mode } = external_node_fs_.lstatSync(file);
        // Write the temporary file even if it will not be renamed: that proves that the disk has room.
        if (after)
            external_node_fs_.writeFileSync(draft, after, { flag: 'wx', mode: 0o600, flush: true });
        const isAlike = nlink === 1 && (0,errors/* attempt */.CD)(() => external_node_fs_.chownSync(draft, uid, gid) ?? external_node_fs_.chmodSync(draft, mode) ?? true);
        if (!external_node_fs_.readFileSync(file).equals(before))
            return CHANGED;
        if (isAlike)
            return void external_node_fs_.renameSync(draft, file);
        external_node_fs_.unlinkSync(after ? draft : file);
        // Overwrite first and truncate last, so that a crash never leaves the file empty.
        if (after)
            external_node_fs_.writeFileSync(file, after, { flag: 'r+', flush: true });
        return after && void external_node_fs_.truncateSync(file, after.length);
    }
    catch (error) {
        return (0,errors/* messageOf */.bD)(error);
    }
    finally {
        (0,errors/* attempt */.CD)(() => external_node_fs_.unlinkSync(draft));
    }
}

;// CONCATENATED MODULE: ./src/cli/baseline-file.ts







const CONFLICT = /^<{7} /m;
function textOf(cwd, path) {
    try {
        return (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, path)) ? (0,decode/* decode */.D4)((0,external_node_fs_.readFileSync)((0,external_node_path_.resolve)(cwd, path))) : undefined;
    }
    catch (error) {
        throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(path)} could not be read: ${(0,errors/* messageOf */.bD)(error)}. Name a baseline file.`);
    }
}
function parsed(path, text, advice) {
    try {
        return parseBaseline(text);
    }
    catch (error) {
        const cause = CONFLICT.test(text) ? 'it has a merge conflict' : (0,base_text/* printable */.g$)((0,errors/* messageOf */.bD)(error));
        throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(path)} is not a Lime baseline: ${cause}. ${advice}`);
    }
}
function readBaseline(cwd, path) {
    const text = textOf(cwd, path);
    const advice = `Write it with ${(0,base_text/* code */.aY)(`lime check --write-baseline ${path}`)}.`;
    if (text === undefined)
        throw new errors/* LimeError */.Yk(`The baseline ${(0,base_text/* code */.aY)(path)} does not exist. ${advice}`);
    return parsed(path, text, advice);
}
/** The entries to keep from a baseline about to be rewritten. Throws rather than overwrite any other kind of file. */
function readBeforeWriting(cwd, path, isNarrowed) {
    const text = textOf(cwd, path) ?? '';
    if (text.trim() === '' || (!isNarrowed && text.includes('"limeBaseline"')))
        return [];
    return parsed(path, text, 'Name another file, or delete this one first.');
}
/** Writes a baseline file. If the path is a symlink, it writes to the target, even one that does not exist yet. */
function writeBaseline(cwd, path, entries) {
    const [file, bytes] = [(0,external_node_path_.resolve)(cwd, path), Buffer.from(renderBaseline(entries))];
    try {
        if (!(0,external_node_fs_.existsSync)(file))
            return (0,external_node_fs_.writeFileSync)(file, bytes);
        const reason = replaceFile(external_node_fs_.realpathSync.native(file), (0,external_node_fs_.readFileSync)(file), bytes);
        if (reason)
            throw new Error(reason);
    }
    catch (error) {
        const cause = error.code ?? (0,errors/* messageOf */.bD)(error);
        throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(path)} could not be written (${cause}). Name a file that you can write to.`);
    }
}

// EXTERNAL MODULE: ./src/report/mistakes.ts
var mistakes = __webpack_require__(67073);
;// CONCATENATED MODULE: ./src/cli/next-steps.ts
// Builds the "Next:" command that Lime suggests. It never contains text from the repository, so it is safe to paste.



const KEPT_FLAGS = {
    check: ['cwd', 'config', 'baseline'],
    diff: ['cwd', 'config', 'base', 'head'],
    fix: ['cwd', 'config', 'base'],
};
const quoted = (word) => (/^[\w@%+=:,./~-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);
/** A `lime` command line that keeps the project, paths and rules of the command that was just run. */
function commandLine(name, { flags, lists, positionals }, ...more) {
    const words = [
        ...more,
        ...positionals.map((path) => (path.startsWith('-') ? `./${path}` : path)),
        ...(lists.rule ?? []).flatMap((rule) => ['--rule', rule]),
        ...KEPT_FLAGS[name].flatMap((flag) => (flags[flag] === undefined ? [] : [`--${flag}`, flags[flag]])),
    ];
    return (0,base_text/* printable */.g$)(['lime', name, ...words.map(quoted)].join(' '));
}
function nextStepAfter({ findings, base, baseline }, args) {
    const [mostSevere] = (0,mistakes/* mistakesIn */.f8)(findings);
    const fixable = findings.filter(base_report/* isFixable */.G4).length;
    // Do not suggest `lime fix` with `--head` or a baseline: it only edits the working tree, and ignores baselines.
    if (fixable > 0 && !args.flags.head && !baseline) {
        const flags = { ...(args.switches.has('staged') && { base: 'HEAD' }), ...args.flags };
        const command = commandLine('fix', { ...args, flags }, ...(base === null ? ['--all'] : []));
        return `${command}  # fixes ${(0,base_text/* count */.U9)(fixable, 'finding')} without changing how pages look`;
    }
    if (mostSevere)
        return `lime explain ${mostSevere.lead.rule}  # why it is reported, and how to fix it`;
    if (!baseline?.stale)
        return undefined;
    const { baseline: file = '', ...flags } = args.flags;
    return `${commandLine('check', { ...args, flags }, '--write-baseline', file)}  # removes the fixed findings from the baseline`;
}

;// CONCATENATED MODULE: ./src/report/gitlab.ts


const SEVERITIES = { error: 'major', warning: 'minor', notice: 'info' };
/** GitLab's Code Quality report. GitLab shows one entry per fingerprint, so duplicates get a counter in theirs. */
function renderGitLab({ findings }) {
    const copies = new Map();
    const issues = (0,base_report/* mostSevereFirst */.QX)(findings).map((finding) => {
        const key = `${finding.fingerprint} ${finding.file}`;
        copies.set(key, (copies.get(key) ?? 0) + 1);
        return {
            engine_name: 'lime',
            check_name: finding.rule,
            description: `${finding.message} ${finding.advice}`,
            fingerprint: (0,hash/* digest */.b)('sha256', `${key} ${copies.get(key)}`).slice(0, 32),
            severity: SEVERITIES[finding.severity],
            location: { path: finding.file, lines: { begin: finding.line, end: finding.endLine } },
        };
    });
    return `${JSON.stringify(issues, null, 2)}\n`;
}

// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/report/sarif.ts + 1 modules
var sarif = __webpack_require__(14727);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
;// CONCATENATED MODULE: ./src/cli/output.ts









const FORMATS = ['text', 'json', 'markdown', 'sarif', 'html', 'gitlab'];
const DEFAULT_LIMIT = 50;
const REPORT_FLAGS = {
    format: { value: 'FORMAT', help: 'How to print the report', choices: FORMATS },
    'fail-on': { value: 'LEVEL', help: 'What makes the exit code 1', choices: base_report/* FAIL_ON */.d$ },
    notices: { help: 'Show notices in text output too' },
    quiet: { help: 'Show only errors' },
    limit: {
        value: 'N',
        help: `Show this many groups of findings in text output, or "all" (default: ${DEFAULT_LIMIT})`,
        shape: [/^(?:\d+|all)$/, 'Give a number, or `all`.'],
    },
};
const CLEAR_LINE = '\r\u001B[K';
const PROGRESS_INTERVAL = 100;
function useColor() {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR)
        return false;
    return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb';
}
/** Runs `work` while showing a progress line, if standard error is a terminal. */
async function withProgress(work) {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb')
        return work(undefined);
    let shownAt = 0;
    process.stderr.write('Reading files…');
    try {
        return await work((done, total) => {
            if (performance.now() - shownAt < PROGRESS_INTERVAL)
                return;
            shownAt = performance.now();
            process.stderr.write(`${CLEAR_LINE}Reading files… ${done}/${total}`);
        });
    }
    finally {
        process.stderr.write(CLEAR_LINE);
    }
}
/** Prints a report in the requested format, and returns the exit code. */
async function printReport(whole, { head, options, args, sides }) {
    const { flags, switches } = args;
    const format = (flags.format ?? 'text');
    const isQuiet = switches.has('quiet');
    const errors = () => whole.findings.filter(({ severity }) => severity === 'error');
    const report = isQuiet ? (0,totals/* withFindings */.$)(whole, errors()) : whole;
    if (format === 'text' || format === 'sarif')
        await head.load(report.findings.map(({ file }) => file));
    const renderers = {
        text: () => (0,report_text/* renderText */.S)(whole, {
            color: useColor(),
            mildest: isQuiet ? 'error' : switches.has('notices') ? 'notice' : 'warning',
            limit: flags.limit === 'all' ? Infinity : Number(flags.limit ?? DEFAULT_LIMIT),
            sourceLine: (file, line) => head.lines(file).textOf(line),
            sides,
            next: nextStepAfter(report, args),
        }),
        json: () => `${JSON.stringify(report, null, 2)}\n`,
        sarif: () => (0,sarif/* renderSarif */.W)(report, (0,assets/* embedded */.F9)().version, (file) => head.bytes(file)),
        markdown: () => (0,markdown/* renderMarkdown */.G)(report),
        gitlab: () => renderGitLab(report),
        async html() {
            const [{ overviewOf }, { renderHtml }] = await Promise.all([
                Promise.all(/* import() */[__webpack_require__.e(999), __webpack_require__.e(240), __webpack_require__.e(3), __webpack_require__.e(548), __webpack_require__.e(344), __webpack_require__.e(515)]).then(__webpack_require__.bind(__webpack_require__, 39515)),
                __webpack_require__.e(/* import() */ 433).then(__webpack_require__.bind(__webpack_require__, 86433)),
            ]);
            const overview = await withProgress((progress) => overviewOf(head, report.findings, { ...options, progress }));
            return renderHtml(report, overview, { project: (0,external_node_path_.basename)(options.root ?? (0,external_node_path_.resolve)(args.cwd)), sides, head });
        },
    };
    process.stdout.write(await renderers[format]());
    return (0,base_report/* fails */.c6)(whole, (flags['fail-on'] ?? 'error')) ? 1 : 0;
}

// EXTERNAL MODULE: ./src/snapshot/repository.ts
var snapshot_repository = __webpack_require__(25934);
// EXTERNAL MODULE: ./src/snapshot/snapshot.ts
var snapshot = __webpack_require__(94330);
// EXTERNAL MODULE: ./src/snapshot/workspace.ts
var snapshot_workspace = __webpack_require__(63497);
;// CONCATENATED MODULE: ./src/cli/sides.ts












async function noteIgnoredConfig(repository) {
    if (!repository?.root || !(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(repository.root, paths/* CONFIG_FILE */.g2)))
        return;
    if (await repository.git.ask(['check-ignore', '--', paths/* CONFIG_FILE */.g2]))
        process.stderr.write(`lime: git ignores ${paths/* CONFIG_FILE */.g2}, so it applies to this working tree only, and not to commits or in CI. To share it, run \`git add --force ${paths/* CONFIG_FILE */.g2}\`.\n`);
}
/** Lists the working tree's files and builds the analysis options from the command's arguments. */
function openProject(args, typedPaths = []) {
    return (0,timings/* timed */.ay)('list files', async () => {
        const workspace = await (0,snapshot_workspace/* openWorkspace */.O)(args.cwd);
        const { root, repository } = workspace;
        await noteIgnoredConfig(repository);
        const paths = typedPaths.map((path) => (0,snapshot_workspace/* pathFromRoot */._)(root, args.cwd, path));
        return {
            root,
            snapshot: await workspace.snapshot(),
            options: { ...optionsOf(args, root, repository?.gitDirectory), paths },
        };
    });
}
/** Resolves a path argument of a diff. It may exist only in the base or the head commit, and not on disk. */
function pathInChange(root, cwd, typed, sides) {
    if (root && (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, typed)))
        return (0,snapshot_workspace/* pathFromRoot */._)(root, cwd, typed);
    const path = (0,paths/* join */.fj)(root ? (0,snapshot_workspace/* pathFromRoot */._)(root, cwd, '.') : '', typed.replaceAll(external_node_path_.sep, '/'));
    if (sides.some(({ files }) => (0,collections/* find */.I6)(files.keys(), (file) => (0,paths/* isInside */.FK)(file, path))))
        return path;
    throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(typed)} is not a file or folder in the base or the head. To name a commit, use --base or --head.`);
}
/** Opens a diff's base and head. `sides` describes them to the user; `merged` is `MERGE_HEAD` during a merge. */
function openChange(args) {
    return (0,timings/* timed */.ay)('list files', async () => {
        const { base: baseRef, head: headRef } = args.flags;
        const isStaged = args.switches.has('staged');
        if (isStaged && headRef)
            throw new errors/* LimeError */.Yk('`--staged` and `--head` both name the head. Give one of them.');
        const range = baseRef ? await snapshot_repository/* Repository */.LN.withRange(args.cwd, baseRef, headRef ?? 'HEAD') : undefined;
        const repository = range?.repository ?? (await snapshot_repository/* Repository */.LN.open(args.cwd));
        const openHead = async () => headRef
            ? repository.snapshot(range?.head ?? (await repository.commit(headRef)))
            : isStaged
                ? (0,working_tree/* snapshotOfIndex */.e)(repository)
                : (0,working_tree/* snapshotOfWorkingTree */.X6)(repository);
        const openBase = async () => {
            if (!isStaged || baseRef) {
                const ref = baseRef ?? (await repository.defaultBranch());
                return [ref, await repository.snapshot(range?.base ?? (await repository.mergeBase(ref, headRef ?? 'HEAD')))];
            }
            const last = await repository.findCommit('HEAD');
            return ['HEAD', last ? await repository.snapshot(last) : new snapshot/* Snapshot */.F('', repository.blobs)];
        };
        const [[baseName, base], head] = await Promise.all([openBase(), openHead()]);
        const paths = args.positionals.map((typed) => pathInChange(repository.root, args.cwd, typed, [base, head]));
        const options = { ...optionsOf(args, repository.root, repository.gitDirectory), paths };
        const sides = [
            headRef ? (0,base_text/* code */.aY)(headRef) : isStaged ? 'what is staged' : 'the working tree',
            base.commit ? `its merge base with ${(0,base_text/* code */.aY)(baseName)} (${base.commit.slice(0, 7)})` : 'an empty repository',
        ].join(' against ');
        // The same two commits are rarely compared again, so do not create an index just for them.
        const isWorthIndexing = !headRef || (options.index !== undefined && (0,external_node_fs_.existsSync)(options.index));
        const incoming = isStaged && !baseRef && (await repository.findCommit('MERGE_HEAD'));
        const merged = incoming ? { merged: await repository.snapshot(incoming) } : {};
        await noteIgnoredConfig(repository);
        return { base, head, sides, ...merged, options: isWorthIndexing ? options : { ...options, index: undefined } };
    });
}

;// CONCATENATED MODULE: ./src/cli/check.ts










const checkCommand = {
    name: 'check',
    summary: 'Report every finding in the working tree, old ones too',
    positionals: '[PATH...]',
    flags: {
        ...RULE_FLAG,
        ...REPORT_FLAGS,
        baseline: { value: 'FILE', help: 'Hide the findings recorded in this baseline file' },
        'write-baseline': { value: 'FILE', help: 'Save the current errors and warnings as a baseline' },
        ...ANALYSIS_FLAGS,
    },
    examples: [
        ['lime check', 'The whole project'],
        ['lime check src/styles', 'Findings in one folder; the whole project is still searched for uses'],
        ['lime check --rule dead-css --limit all', 'Every finding of one rule'],
        ['lime check --quiet', 'Only the errors'],
        ['lime check --format html > lime.html', 'An HTML report to browse and share'],
        ['lime check --format gitlab > gl-code-quality-report.json', "For GitLab's Code Quality"],
        ['lime check --write-baseline lime-baseline.json', 'Accept the current findings'],
        ['lime check --baseline lime-baseline.json', 'Report only new findings'],
    ],
    async run(args) {
        const { baseline: read, 'write-baseline': written } = args.flags;
        if (read && written)
            throw new errors/* LimeError */.Yk('Give `--baseline` to use a baseline, or `--write-baseline` to save one.');
        if (written && args.lists.rule?.some((id) => !(0,base_report/* isRuleId */.KX)(id)))
            throw new errors/* LimeError */.Yk('A baseline counts findings by rule. To write one, give `--rule` a whole rule, not a RULE/KIND.');
        const { snapshot, options } = await openProject(args, args.positionals);
        const isNarrowed = args.positionals.length > 0 || args.lists.rule !== undefined;
        let entries = read ? readBaseline(args.cwd, read) : written && readBeforeWriting(args.cwd, written, isNarrowed);
        const whole = await withProgress((progress) => checkUnlessUnchanged(snapshot, { ...options, progress }));
        if (written && entries) {
            writeBaseline(args.cwd, written, (entries = entriesFor(whole, entries, options)));
            const saved = (0,base_text/* count */.U9)(whole.stats.errors + whole.stats.warnings, 'finding');
            const next = commandLine('check', { ...args, flags: { ...args.flags, baseline: written } });
            const isText = (args.flags.format ?? 'text') === 'text';
            const stream = isText ? process.stdout : process.stderr;
            stream.write(`Saved ${saved} in ${(0,base_text/* printable */.g$)(written)}. Commit it.\n\nNext: ${next}\n`);
            if (isText)
                return 0;
        }
        const report = entries ? beyondBaseline(whole, entries, snapshot, options) : whole;
        return printReport(report, { head: snapshot, options, args });
    },
};

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/cli/command.ts



const COMMON_FLAGS = {
    cwd: { value: 'DIR', help: 'Work in this folder' },
    help: { help: 'Show this help' },
};
function parseArguments(command, args) {
    const known = { ...command.flags, ...COMMON_FLAGS };
    const options = Object.fromEntries(Object.entries(known).map(([name, flag]) => [name, { type: flag.value ? 'string' : 'boolean' }]));
    const { tokens } = (0,external_node_util_.parseArgs)({
        args,
        options: { ...options, help: { type: 'boolean', short: 'h' } },
        strict: false,
        tokens: true,
    });
    const parsed = { flags: {}, lists: {}, switches: new Set(), positionals: [], cwd: '.' };
    const reject = (problem) => new errors/* LimeError */.Yk(`${problem} See \`lime ${command.name} --help\`.`);
    for (const token of tokens) {
        if (token.kind === 'positional' && !command.positionals)
            throw reject(`Unexpected argument ${(0,base_text/* code */.aY)(token.value)}.`);
        if (token.kind === 'positional')
            parsed.positionals.push(token.value);
        if (token.kind !== 'option')
            continue;
        const { name, value } = token;
        const flag = Object.hasOwn(known, name) ? known[name] : undefined;
        if (!flag && command.takesCustomProperty && token.rawName.startsWith('--')) {
            parsed.positionals.push(token.rawName);
            continue;
        }
        if (!flag) {
            const meant = (0,base_text/* nearest */.pA)(name, Object.keys(known));
            throw reject(`Unknown option ${(0,base_text/* code */.aY)(token.rawName)}.${meant && name.length > 1 ? ` Did you mean \`--${meant}\`?` : ''}`);
        }
        if (Boolean(flag.value) !== Boolean(value))
            throw reject(`\`--${name}\` ${flag.value ? 'needs a' : 'takes no'} value.`);
        if (value && flag.choices && !flag.choices.includes(value))
            throw reject(`\`--${name}\` cannot be ${(0,base_text/* code */.aY)(value)}. ${(0,base_text/* hintFor */.JR)(value, flag.choicesLike?.(value) ?? flag.choices)}`);
        if (value && flag.shape && !flag.shape[0].test(value))
            throw reject(`\`--${name}\` cannot be ${(0,base_text/* code */.aY)(value)}. ${flag.shape[1]}`);
        if (value && flag.repeats)
            (parsed.lists[name] ??= []).push(value);
        else if (value)
            parsed.flags[name] = value;
        else
            parsed.switches.add(name);
    }
    return { ...parsed, cwd: parsed.flags.cwd ?? '.' };
}
function columns(rows) {
    const width = Math.max(...rows.map(([left]) => left.length));
    return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}
function helpOf(command) {
    const flags = Object.entries({ ...command.flags, ...COMMON_FLAGS }).map(([name, flag]) => [
        `--${name} ${flag.value ?? ''}`,
        flag.choices && !flag.repeats ? `${flag.help}: ${flag.choices.join(', ')}` : flag.help,
    ]);
    const usage = ['lime', command.name, command.positionals, '[options]'].filter(Boolean).join(' ');
    return `Usage: ${usage}\n\n${command.summary}.\n\nOptions:\n${columns(flags)}\n\nExamples:\n${columns(command.examples)}\n`;
}

// EXTERNAL MODULE: ./src/analysis/diff.ts + 1 modules
var diff = __webpack_require__(96001);
;// CONCATENATED MODULE: ./src/cli/diff.ts




const diffCommand = {
    name: 'diff',
    summary: 'Report the problems that a change introduced since its merge base',
    positionals: '[PATH...]',
    flags: {
        base: { value: 'REF', help: 'The branch or commit to compare against (default: the default branch)' },
        head: { value: 'REF', help: 'The branch or commit to check (default: the working tree)' },
        staged: { help: 'Compare what is staged with the last commit' },
        reach: { help: 'Also show how edited rules and tokens changed, and which files use them' },
        ...RULE_FLAG,
        ...REPORT_FLAGS,
        ...ANALYSIS_FLAGS,
    },
    examples: [
        ['lime diff', 'Your branch and uncommitted work against the default branch'],
        ['lime diff --reach', 'Also the old and new values of what you edited, and where they apply'],
        ['lime diff --staged', 'In a pre-commit hook'],
        ['lime diff src --rule undefined-class --quiet', 'The errors of one rule in one folder'],
        ['lime diff --format html > lime.html', 'An HTML report to browse and share'],
        ['lime diff --base HEAD~1 --head HEAD --format json', 'The last commit, for a script'],
    ],
    async run(args) {
        const { base, head, options, sides, merged } = await openChange(args);
        const patch = args.flags.format === 'markdown';
        const reach = patch || args.flags.format === 'html' || args.switches.has('reach');
        const report = await withProgress((progress) => (0,diff/* diff */.U)(base, head, { ...options, reach, patch, progress }));
        const own = merged ? (0,diff/* newInBoth */.l)(report, await (0,diff/* diff */.U)(merged, head, options)) : report;
        return printReport(own, { head, options, args, sides });
    },
};

// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __webpack_require__(25594);
;// CONCATENATED MODULE: ./src/cli/explain.ts








const explainCommand = {
    name: 'explain',
    summary: 'Explain a rule or one kind of finding: what it reports, and what to do',
    positionals: '[RULE | PROOF]',
    flags: {},
    examples: [
        ['lime explain dead-css', 'One rule'],
        ['lime explain dead-css/never-used', 'One kind of finding: its evidence, and how to change its severity'],
        ['lime explain', 'List the rules'],
    ],
    async run({ positionals: [rule, extra] }) {
        if (extra)
            throw new errors/* LimeError */.Yk('Give one rule. `lime explain` lists them.');
        if (rule === undefined) {
            process.stdout.write(`Rules:\n${columns(base_report/* RULE_IDS */.Iu.map((id) => [id, wording/* RULE_WORDING */.Ki[id].description]))}\n`);
            return 0;
        }
        if (!(0,proofs/* isRuleOrProof */.y6)(rule))
            throw new errors/* LimeError */.Yk(`Unknown rule ${(0,base_text/* code */.aY)(rule)}. ${(0,base_text/* hintFor */.JR)(rule, (0,proofs/* idsLike */.qT)(rule))}`);
        const { renderRulePage } = await Promise.all(/* import() */[__webpack_require__.e(22), __webpack_require__.e(848)]).then(__webpack_require__.bind(__webpack_require__, 5848));
        process.stdout.write(renderRulePage((0,assets/* readBuiltFile */.x4)('rules.md'), rule, useColor()));
        return 0;
    },
};

;// CONCATENATED MODULE: ./src/cli/fix.ts









const fixCommand = {
    name: 'fix',
    summary: 'Delete the CSS that is provably dead, and swap colours for equal tokens',
    positionals: '[PATH...]',
    flags: {
        all: { help: 'Fix the whole project, not only the current change' },
        unsafe: { help: 'Also delete CSS that looks dead but may be used by markup Lime cannot see' },
        'dry-run': { help: 'Write nothing, and print a patch for `git apply`' },
        base: { value: 'REF', help: 'The branch or commit to compare against (default: the default branch)' },
        ...RULE_FLAG,
        ...ANALYSIS_FLAGS,
    },
    examples: [
        ['lime fix', 'Fix what your change left behind'],
        ['lime fix --all --dry-run', 'See a clean-up of the whole project first'],
        ['lime fix --all src/styles --rule dead-css', 'Clean up one folder, and leave its colours'],
        ['lime fix --all --unsafe', 'Delete all that looks dead, and then check the pages yourself'],
    ],
    async run(args) {
        const [{ planFix }, { renderPatch }, { describeLeft, describeFixed, describeRisks }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(999), __webpack_require__.e(240), __webpack_require__.e(3), __webpack_require__.e(548), __webpack_require__.e(254), __webpack_require__.e(791), __webpack_require__.e(295)]).then(__webpack_require__.bind(__webpack_require__, 67295)),
            __webpack_require__.e(/* import() */ 141).then(__webpack_require__.bind(__webpack_require__, 53141)),
            __webpack_require__.e(/* import() */ 432).then(__webpack_require__.bind(__webpack_require__, 12432)),
        ]);
        const { base, head, options } = args.switches.has('all')
            ? await openProject(args, args.positionals).then((project) => ({
                ...project,
                base: undefined,
                head: project.snapshot,
            }))
            : await openChange(args);
        const root = options.root;
        const onDisk = await (0,working_tree/* withTextOnDisk */.Kh)(head, root);
        const unsafe = args.switches.has('unsafe');
        const { texts, fixed, left, emptied, isMoreAtRisk } = await withProgress((progress) => planFix(onDisk, base, { ...options, unsafe, progress }));
        const isDryRun = args.switches.has('dry-run');
        const say = (line) => (isDryRun ? process.stderr : process.stdout).write(`${(0,base_text/* printable */.g$)(line)}\n`);
        let [files, bytes, refused] = [0, 0, 0];
        // Delete files last, and only if every edit succeeded, so that no import of a deleted file is left behind.
        for (const [path, text] of [...texts].sort(([, a], [, b]) => Number(a === undefined) - Number(b === undefined))) {
            if (text === undefined && refused > 0)
                continue;
            const rewrite = prepareRewrite(root, path, onDisk.text(path), text);
            const reason = 'reason' in rewrite
                ? rewrite.reason
                : isDryRun
                    ? void process.stdout.write(renderPatch(rewrite))
                    : applyRewrite(root, rewrite);
            if (reason !== undefined || 'reason' in rewrite) {
                refused++;
                process.stderr.write(`lime: left ${(0,base_text/* printable */.g$)(path)} alone: ${reason}. Run \`lime fix\` again once that is resolved.\n`);
                continue;
            }
            files++;
            bytes += rewrite.before.length - (rewrite.after?.length ?? 0);
            say(`${text === undefined ? (isDryRun ? 'Would delete' : 'Deleted') : isDryRun ? 'Would fix' : 'Fixed'} ${path}`);
            describeFixed(fixed.filter(({ file }) => file === path)).forEach(say);
            if (!fixed.some(({ file }) => file === path))
                say('  removed the load of a stylesheet that has no rules left');
            if (emptied.includes(path))
                say('  It has no rules left. Delete the file and its loads.');
        }
        const beyondSymlink = (0,working_tree/* symlinkTest */.SE)(root);
        for (const path of new Map([...head.files.keys()].map((file) => [(0,external_node_path_.dirname)(file), file])).values()) {
            const reason = beyondSymlink(path);
            if (reason && ++refused)
                process.stderr.write(`lime: left ${(0,base_text/* printable */.g$)(path)} alone: ${reason}.\n`);
            else if (!isDryRun)
                (0,drafts/* clearDrafts */.Kf)((0,external_node_path_.join)(root, (0,external_node_path_.dirname)(path)));
        }
        const done = files === 0
            ? 'Nothing to fix'
            : `${isDryRun ? 'Would fix' : 'Fixed'} ${(0,base_text/* count */.U9)(files, 'file')}${bytes > 0 ? `, ${(0,base_text/* count */.U9)(bytes, 'byte')} smaller` : ''}`;
        const lines = [
            `${done}.`,
            ...describeRisks(fixed),
            ...describeLeft(left, commandLine(base ? 'diff' : 'check', args), isMoreAtRisk),
        ];
        lines.forEach(say);
        return refused > 0 ? 2 : 0;
    },
};

;// CONCATENATED MODULE: ./src/cli/lsp.ts
const lspCommand = {
    name: 'lsp',
    summary: 'Serve the Language Server Protocol to an editor',
    flags: {
        stdio: { help: 'Talk over standard input and output (the default)' },
        clientProcessId: { value: 'PID', help: 'End when this process does' },
    },
    examples: [['lime lsp --stdio', "The command for your editor's settings"]],
    run: async ({ cwd }) => (await Promise.all(/* import() */[__webpack_require__.e(999), __webpack_require__.e(240), __webpack_require__.e(20), __webpack_require__.e(3), __webpack_require__.e(548), __webpack_require__.e(791), __webpack_require__.e(762)]).then(__webpack_require__.bind(__webpack_require__, 78762))).serve(cwd),
};

;// CONCATENATED MODULE: ./src/cli/query.ts





function table(rows) {
    if (!rows[0])
        return 'No rows.\n';
    const cells = [
        Object.keys(rows[0]),
        ...rows.map((row) => Object.values(row).map((value) => (0,base_text/* printable */.g$)(String(value ?? '')))),
    ];
    const widths = cells[0].map((_, column) => cells.reduce((widest, row) => Math.max(widest, row[column].length), 0));
    const lines = cells.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join('  '));
    return lines.map((line) => `${line.trimEnd()}\n`).join('');
}
const queryCommand = {
    name: 'query',
    summary: 'Run SQL, read-only, on the views files, definitions, uses, tokens, findings and loads',
    positionals: '"SQL"',
    flags: { format: { value: 'FORMAT', help: 'How to print the rows', choices: ['text', 'json'] }, ...ANALYSIS_FLAGS },
    examples: [['lime query "SELECT name, file, line FROM tokens"', 'Every design token']],
    async run(args) {
        const [sql, extra] = args.positionals;
        if (!sql || extra)
            throw new errors/* LimeError */.Yk('Give one SQL statement, in quotes. See `lime query --help`.');
        const { query } = await Promise.all(/* import() */[__webpack_require__.e(999), __webpack_require__.e(240), __webpack_require__.e(3), __webpack_require__.e(548), __webpack_require__.e(434)]).then(__webpack_require__.bind(__webpack_require__, 84434));
        const { snapshot, options } = await openProject(args);
        const rows = await withProgress((progress) => query(snapshot, sql, { ...options, progress }));
        const plain = (_, value) => (typeof value === 'bigint' ? `${value}` : value);
        process.stdout.write(args.flags.format === 'json' ? `${JSON.stringify(rows, plain, 2)}\n` : table(rows));
        return 0;
    },
};

;// CONCATENATED MODULE: ./src/report/explanation.ts


function section(title, rows) {
    return rows.length === 0
        ? []
        : ['', title, ...rows.map(([{ file, line }, note]) => (0,base_text/* printable */.g$)(`  ${file}:${line}  ${note}`))];
}
function renderStylesheetExplanation({ reason, loads, opening }) {
    const sections = [...(0,collections/* groupBy */.$z)(loads, ({ stylesheet }) => stylesheet)].flatMap(([stylesheet, own]) => section((0,base_text/* printable */.g$)(`${stylesheet} is loaded or named at:`), own.map((load) => [load, `${load.how} ${load.written}`])));
    const closure = opening === null ? 'It is closed: it styles no markup from outside this repository.' : `It is open: ${opening}.`;
    return [reason, closure, ...sections, ''].join('\n');
}
function renderExplanation({ reason, definitions, uses, doubts, name }) {
    return [
        reason,
        ...section('Defined at:', definitions.map(({ scope, alive, selector, sets, ...place }) => [
            place,
            `${scope}${alive ? '' : ', dead'}${selector && `  ${selector} { ${sets.join(', ')} }`}`,
        ])),
        ...section('Used at:', uses.map((use) => [
            use,
            [
                use.evidence + (use.written === name ? '' : ` ${use.written}`),
                use.role,
                ...(use.inTest ? ['in a test'] : []),
            ].join(', '),
        ])),
        ...(doubts.length > 0 ? ['', 'Doubts:', ...doubts.map((doubt) => `  ${doubt.id}  ${doubt.reason}`)] : []),
        '',
    ].join('\n');
}
function renderColorExplanation({ reason, tokens, literals }) {
    const themesOf = (themes) => (themes.length > 0 ? `, in ${themes.join(', ')}` : '');
    return [
        reason,
        ...section('Tokens:', tokens.map((token) => [token, token.name + themesOf(token.themes)])),
        ...section('Written out at:', literals.map((literal) => [literal, literal.written])),
        '',
    ].join('\n');
}

;// CONCATENATED MODULE: ./src/cli/why.ts





function render(answer) {
    if (answer.kind === 'color')
        return renderColorExplanation(answer);
    return answer.kind === 'stylesheet' ? renderStylesheetExplanation(answer) : renderExplanation(answer);
}
const whyCommand = {
    name: 'why',
    summary: 'Show why a name is used or dead, what loads a stylesheet, or where a colour is used',
    positionals: 'NAME|FILE|COLOUR',
    flags: { format: { value: 'FORMAT', help: 'How to print it', choices: ['text', 'json'] }, ...ANALYSIS_FLAGS },
    takesCustomProperty: true,
    examples: [
        ['lime why .card', 'Where a class is used'],
        ["lime why '#nav'", 'An id; also --accent, [data-open] and a Sass or Less variable'],
        ['lime why css/site.css:14', 'Every name on a line'],
        ['lime why css/site.css', 'What loads a stylesheet'],
        ["lime why '#1a5fb4'", 'The tokens that have a colour, and where it is hardcoded'],
    ],
    async run(args) {
        const [asked, extra] = args.positionals;
        if (!asked || extra)
            throw new errors/* LimeError */.Yk("Give one name, such as .card, '#nav', --accent, '[data-open]', site.css or site.css:12. A shell needs quotes around # and [.");
        const { why } = await Promise.all(/* import() */[__webpack_require__.e(999), __webpack_require__.e(240), __webpack_require__.e(3), __webpack_require__.e(548), __webpack_require__.e(344), __webpack_require__.e(216)]).then(__webpack_require__.bind(__webpack_require__, 54216));
        const { root, snapshot, options } = await openProject(args);
        const pathOf = (typed) => (snapshot.files.has(typed) ? typed : (0,snapshot_workspace/* pathFromRoot */._)(root, args.cwd, typed));
        const answers = await why(snapshot, options, asked, pathOf);
        process.stdout.write(args.flags.format === 'json' ? `${JSON.stringify(answers, null, 2)}\n` : answers.map(render).join('\n'));
        return 0;
    },
};

;// CONCATENATED MODULE: ./src/cli/run.ts












const COMMANDS = [
    diffCommand,
    checkCommand,
    fixCommand,
    whyCommand,
    explainCommand,
    queryCommand,
    lspCommand,
];
const overview = () => `Lime finds dead CSS, undefined classes and hardcoded colours.

Usage: lime COMMAND [options]

Commands:
${columns(COMMANDS.map(({ name, summary }) => [name, summary]))}

Examples:
${columns(COMMANDS.map(({ examples }) => examples[0]))}

Run \`lime COMMAND --help\` for its options, and \`lime --version\` for the version.
Exit codes: 0 nothing at or above --fail-on, 1 findings, 2 Lime could not do its job.
`;
function print(text) {
    process.stdout.write(text);
    return 0;
}
async function dispatch(args) {
    // `--cwd` may come before the command, as git's `-C` does.
    const leading = args[0] === '--cwd' ? 2 : args[0]?.startsWith('--cwd=') ? 1 : 0;
    const [name, ...rest] = args.slice(leading);
    if (name === '--version' || name === '-v')
        return print(`${(0,assets/* embedded */.F9)().version}\n`);
    if (name === 'help' && rest[0])
        return dispatch([rest[0], '--help']);
    if (name === '--help' || name === '-h' || name === 'help')
        return print(overview());
    if (name === undefined)
        throw new errors/* LimeError */.Yk(`Name a command.\n\n${overview()}`);
    const command = COMMANDS.find((candidate) => candidate.name === name);
    if (!command) {
        const names = COMMANDS.map((candidate) => candidate.name);
        const hint = (0,base_text/* hintFor */.JR)(name, names, (known) => `lime ${known}`);
        throw new errors/* LimeError */.Yk(`Unknown command ${(0,base_text/* code */.aY)(name)}. ${hint} See \`lime --help\`.`);
    }
    const parsed = parseArguments(command, [...args.slice(0, leading), ...rest]);
    if (parsed.switches.has('help'))
        return print(helpOf(command));
    (0,timings/* record */.g1)('start', 0);
    const exitCode = await command.run(parsed);
    (0,timings/* record */.g1)('total', 0);
    if (parsed.switches.has('timings'))
        process.stderr.write(`${columns([...[...timings/* timings */.EX].map(([stage, time]) => [stage, `${Math.round(time)} ms`]), ...[...timings/* tallies */.tG].map(([name, amount]) => [name, `${amount}`])])}\n`);
    return exitCode;
}
/** Runs the command line and returns the exit code. */
async function run() {
    // A reader such as `head` may close the pipe early.
    process.stdout.on('error', (error) => {
        if (error.code !== 'EPIPE')
            process.exit(2);
    });
    try {
        return await dispatch(process.argv.slice(2));
    }
    catch (error) {
        process.stderr.write(`lime: ${(0,errors/* describeFailure */.Ic)(error)}\n`);
        return 2;
    }
}


/***/ }),

/***/ 10281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ literalProblem),
/* harmony export */   IK: () => (/* binding */ hasEvidence),
/* harmony export */   Vo: () => (/* binding */ earlierSideOf),
/* harmony export */   _L: () => (/* binding */ fateOf),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   lO: () => (/* binding */ spell),
/* harmony export */   mh: () => (/* binding */ lineAt)
/* harmony export */ });
const hasEvidence = (claim) => claim.wasOwn === true || claim.hasOtherEvidence?.() === true;
const SIGILS = {
    class: ['.', ''],
    id: ['#', ''],
    attribute: ['[', ']'],
    keyframes: ['@keyframes ', ''],
    property: ['', ''],
    variable: ['', ''],
};
/** A name in CSS syntax, such as `.card`, `#main` or `@keyframes spin`. */
function spell(kind, name) {
    return SIGILS[kind].join(name);
}
function lineAt({ files }, side, place) {
    return { file: place.file, line: files.lineOf(place), side };
}
/** The project and the file's path before the change, or the current ones if there is no change. */
const earlierSideOf = ({ project, history, file }) => ({
    project: history?.base ?? project,
    file: history?.basePathOf(file) ?? file,
});
/** What the change did to a use or definition: deleted its file, removed it, or left it out of scope (`cut-off`). */
const fateOf = (place, history) => history.headPathOf(place.file) === undefined ? 'file-deleted' : history.isRemoved(place) ? 'removed' : 'cut-off';
/** Builds the problem for a hardcoded value. Values with the same `identity` count as copies of one problem. */
function literalProblem(rule, kind, { text: name, file, start, end }, identity, judge) {
    return { rule, kind, name, identity, file, start, end, isLiteral: true, judge };
}
/** A separate identity for a name that computed names still match, so a diff reports it once they are removed. */
const identityOf = (name, patterns) => patterns.length > 0 && { identity: `${name} *` };


/***/ }),

/***/ 81814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ gitignoreMatcher)
/* harmony export */ });
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_glob_guard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17607);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);



/** Returns a test of whether one `.gitignore` ignores a path. The test returns undefined if no line matches. */
function gitignoreMatcher(text, file) {
    const lines = text.split(/\r?\n/).filter((line) => !line.startsWith('#'));
    return (0,_base_glob_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .guardedMatcher */ .$)(lines, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(file), () => {
        const rules = ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false }).add(text);
        return (path) => {
            const { ignored = false, unignored = false } = ignore__WEBPACK_IMPORTED_MODULE_0___default().isPathValid(path) ? rules.test(path) : {};
            return ignored || unignored ? ignored : undefined;
        };
    });
}


/***/ }),

/***/ 72410:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   An: () => (/* binding */ installedBytes),
/* harmony export */   Rd: () => (/* binding */ filesOfPackage),
/* harmony export */   _F: () => (/* binding */ installedReader),
/* harmony export */   uB: () => (/* binding */ realInstalledPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22076);
// Reads files from `node_modules`, only as text: Lime never runs them.





/** Resolves symlinks in a `node_modules` path. Returns undefined if it is missing or leads outside the repository. */
function realInstalledPath(root, path) {
    if (!root || !path.split('/').includes('node_modules') || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)))
        return undefined;
    const real = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)));
    return real?.startsWith(root + node_path__WEBPACK_IMPORTED_MODULE_1__.sep) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, real).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/') : undefined;
}
function installedBytes(root, path) {
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
        return stats.isFile() && stats.size <= _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.readBytes ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)) : undefined;
    });
}
function installedReader(root) {
    return (path) => {
        const real = realInstalledPath(root, path);
        const bytes = real === undefined ? undefined : installedBytes(root, real);
        return bytes && bytes.length <= _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.parsedBytes ? (0,_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D4)(bytes) : undefined;
    };
}
const REACHES_A_PAGE = /(?<!\.d|\.test|\.spec|\.stories)\.(?:[cm]?[jt]sx?|vue|svelte|astro|html|p?css|s[ac]ss|less)$/;
const NOT_SHIPPED = /^(?:node_modules|tests?|__\w+__|examples?|demos?|coverage)$/;
/** A package's scripts, templates and stylesheets. Duplicate builds (CommonJS, minified) are skipped. */
function filesOfPackage(root, folder) {
    const entries = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder), { withFileTypes: true })) ?? [];
    const names = new Set(entries.map(({ name }) => name));
    const isSecondBuild = (name) => /^(?:cjs|umd|commonjs)$/.test(name)
        ? names.has('esm') || names.has('es')
        : [name.replace('.min.', '.'), name.replace(/\.cjs$/, '.js'), name.replace(/\.c?js$/, '.mjs')].some((twin) => twin !== name && names.has(twin));
    return entries
        .filter(({ name }) => !isSecondBuild(name))
        .flatMap((entry) => {
        const path = `${folder}/${entry.name}`;
        if (entry.isDirectory())
            return NOT_SHIPPED.test(entry.name) ? [] : filesOfPackage(root, path);
        return entry.isFile() && REACHES_A_PAGE.test(entry.name) ? path : [];
    })
        .sort();
}


/***/ }),

/***/ 33620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ke: () => (/* binding */ snapshotOfFolder),
/* harmony export */   Kh: () => (/* binding */ withTextOnDisk),
/* harmony export */   SE: () => (/* binding */ symlinkTest),
/* harmony export */   X6: () => (/* binding */ snapshotOfWorkingTree),
/* harmony export */   e: () => (/* binding */ snapshotOfIndex)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40766);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60058);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22076);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(61864);
/* harmony import */ var _gitignore_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81814);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(94330);












/** Tracked files as they are on disk, and untracked ones that git does not ignore. */
async function snapshotOfWorkingTree(repository) {
    const { root, git } = repository;
    if (!root)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .LimeError */ .Yk('This repository is bare, so it has no working tree. Use `lime diff` with --head.');
    const [snapshot, differing] = await Promise.all([
        snapshotOfIndex(repository),
        git.run(['ls-files', '-z', '--modified', '--others', '--exclude-standard', '--exclude=node_modules']),
    ]);
    const beyondSymlink = symlinkTest(root);
    for (const path of (0,_git_js__WEBPACK_IMPORTED_MODULE_7__/* .splitRecords */ .DQ)(differing))
        if (!beyondSymlink(path))
            addFromDisk(snapshot, root, path);
    // Load Lime's config file even if it is gitignored.
    if (!snapshot.files.has(_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .CONFIG_FILE */ .g2))
        addFromDisk(snapshot, root, _base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .CONFIG_FILE */ .g2);
    // Mark files behind a symlinked folder as unreadable, not deleted, or the CSS that only they use would look dead.
    for (const path of [...snapshot.files.keys(), ...snapshot.locks.keys()]) {
        const reason = beyondSymlink(path);
        if (reason)
            snapshot.listFor(path)?.set(path, snapshot.blobs.add({ kind: 'missing', reason }));
    }
    return snapshot;
}
/** Returns a test that gives an error message if a path is inside a symlinked folder, which may leave the project. */
function symlinkTest(root) {
    const ofFolder = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .memoize */ .Bj)((folder) => {
        if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder)).isSymbolicLink()))
            return above(folder);
        return `its folder ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(folder)} is a symlink. Put the folder itself there, or commit the link`;
    });
    const above = (path) => (path.includes('/') ? ofFolder((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path)) : undefined);
    return above;
}
async function snapshotOfIndex({ git, blobs }) {
    const snapshot = new _snapshot_js__WEBPACK_IMPORTED_MODULE_9__/* .Snapshot */ .F(null, blobs);
    for (const record of (0,_git_js__WEBPACK_IMPORTED_MODULE_7__/* .splitRecords */ .DQ)(await git.run(['ls-files', '-z', '--stage']))) {
        const tab = record.indexOf('\t');
        snapshot.addGitEntry(record.slice(0, 6), record.slice(7, tab - 2), record.slice(tab + 1));
    }
    return snapshot;
}
/** Re-reads every file from disk. Edits need that, because git may store a file with different line endings. */
async function withTextOnDisk(snapshot, root) {
    const [copy, beyondSymlink] = [snapshot.with([]), symlinkTest(root)];
    for (const path of snapshot.files.keys())
        if (!beyondSymlink(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)))
            addFromDisk(copy, root, path);
    await copy.load();
    return copy;
}
/** Lists a folder that is not in a git repository, still honouring its `.gitignore` files. */
function snapshotOfFolder(root) {
    const snapshot = new _snapshot_js__WEBPACK_IMPORTED_MODULE_9__/* .Snapshot */ .F(null, new _blobs_js__WEBPACK_IMPORTED_MODULE_5__/* .Blobs */ .Bb());
    const visit = (folder, inherited) => {
        const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder), { withFileTypes: true });
        const filters = [...inherited];
        if (entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
            const text = (0,_decode_js__WEBPACK_IMPORTED_MODULE_6__/* .decode */ .D4)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder, '.gitignore')));
            filters.push({ prefix: folder && `${folder}/`, ignores: (0,_gitignore_js__WEBPACK_IMPORTED_MODULE_8__/* .gitignoreMatcher */ .X)(text, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .fj)(folder, '.gitignore')) });
        }
        for (const entry of entries) {
            if (entry.name === '.git' || entry.name === 'node_modules')
                continue;
            const path = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .join */ .fj)(folder, entry.name);
            const asked = entry.isDirectory() ? `${path}/` : path;
            const verdicts = filters.map(({ prefix, ignores }) => ignores(asked.slice(prefix.length)));
            if (verdicts.findLast((verdict) => verdict !== undefined))
                continue;
            if (entry.isDirectory())
                visit(path, filters);
            else
                addFromDisk(snapshot, root, path);
        }
    };
    visit('', []);
    addFromDisk(snapshot, root, _base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .CONFIG_FILE */ .g2);
    return snapshot;
}
function addFromDisk(snapshot, root, path) {
    const list = snapshot.listFor(path);
    list?.delete(path);
    try {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path);
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(file);
        if (stats.isSymbolicLink())
            snapshot.links.set(path, 'symlink');
        if (stats.isFile())
            list?.set(path, snapshot.blobs.add(stats.size > _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.readBytes ? _blobs_js__WEBPACK_IMPORTED_MODULE_5__/* .TOO_LARGE */ .PH : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file)));
    }
    catch (error) {
        const { code } = error;
        const isDeleted = code === 'ENOENT' || code === 'ENOTDIR';
        if (!isDeleted)
            list?.set(path, snapshot.blobs.add({ kind: 'missing', reason: `it could not be opened (${code})` }));
    }
}


/***/ }),

/***/ 63497:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ openWorkspace),
/* harmony export */   _: () => (/* binding */ pathFromRoot)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25934);
/* harmony import */ var _working_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33620);






async function openWorkspace(cwd) {
    const folder = (0,_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .requireFolder */ .OK)(cwd);
    const repository = await _repository_js__WEBPACK_IMPORTED_MODULE_3__/* .Repository */ .LN.find(folder);
    // Treat a gitignored folder, such as build output or an installed package, as a project of its own.
    const isIgnored = repository?.root && repository.root !== folder && (await repository.git.ask(['check-ignore', '--', folder]));
    if (!repository || isIgnored)
        return { root: folder, repository: undefined, snapshot: async () => (0,_working_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .snapshotOfFolder */ .Ke)(folder) };
    return { root: repository.root ?? folder, repository, snapshot: () => (0,_working_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .snapshotOfWorkingTree */ .X6)(repository) };
}
/** Converts a path that the user typed in `cwd` to one relative to the project's root. */
function pathFromRoot(root, cwd, typed) {
    const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, typed);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(absolute))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LimeError */ .Yk(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(typed)} does not exist. Name a file or folder of the project.`);
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(absolute));
    if (path.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)[0] !== '..' && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path))
        return path.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/');
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LimeError */ .Yk(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(typed)} is outside the project in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(root)}. Use --cwd to work on another project.`);
}


/***/ })

};
