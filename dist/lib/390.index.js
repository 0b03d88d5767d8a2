export const id = 390;
export const ids = [390];
export const modules = {

/***/ 96001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ diff),
  l: () => (/* binding */ newInBoth)
});

// EXTERNAL MODULE: ./src/base/report.ts
var base_report = __webpack_require__(2787);
// EXTERNAL MODULE: ./src/compare/changed-files.ts
var changed_files = __webpack_require__(57069);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
;// CONCATENATED MODULE: ./src/analysis/settings.ts
// Counts the findings that a change hides by editing Lime's config, queries or `lime-ignore` comments.






const linesOf = (text = '') => text.split('\n');
const isIgnore = (line) => line.includes('lime-ignore');
/** Blanks out the `lime-ignore` comments that the earlier text does not have. Offsets stay the same. */
function withoutNewIgnores(text, earlier) {
    const spare = linesOf(earlier)
        .filter(isIgnore)
        .map((line) => line.trim());
    const isOld = (line) => spare.includes(line.trim()) && spare.splice(spare.indexOf(line.trim()), 1).length > 0;
    return linesOf(text)
        .map((line) => isIgnore(line) && !isOld(line) ? line.replaceAll('lime-ignore', ' '.repeat('lime-ignore'.length)) : line)
        .join('\n');
}
/** Returns the head with its settings reverted to the base's, and the files reverted. Load both snapshots first. */
async function withEarlierSettings(before, after, configPath) {
    const queryFolders = [load/* QUERY_FOLDER */.wN, ...(await (0,load/* loadConfig */.Z9)(after, configPath)).queries];
    const kindOf = (file) => file === (0,paths/* join */.fj)(configPath ?? paths/* CONFIG_FILE */.g2)
        ? 'config'
        : file.endsWith('.scm') && queryFolders.some((folder) => (0,paths/* isInside */.FK)(file, (0,paths/* join */.fj)(folder)))
            ? 'query'
            : undefined;
    const [restored, edited] = [(0,collections/* once */.Oo)(() => after.with([])), []];
    const basePaths = (0,collections/* once */.Oo)(() => new Map((0,changed_files/* changedFiles */.Y_)(before, after).map(({ base, head }) => [head, base])));
    for (const file of (0,changed_files/* differingPaths */.Zk)(before, after)) {
        const kind = kindOf(file);
        if (kind) {
            edited.push({ file, kind });
            // An explicit config path must exist, so use an empty config if the base has none.
            const id = before.files.get(file) ?? (kind === 'config' ? after.blobs.add(Buffer.from('{}')) : undefined);
            if (id === undefined)
                restored().files.delete(file);
            else
                restored().files.set(file, id);
        }
        else if (after.bytes(file)?.includes('lime-ignore') && !/\.(?:mdx?|txt)$/.test(file)) {
            const text = withoutNewIgnores(after.text(file), before.text(basePaths().get(file) ?? ''));
            if (text === after.text(file))
                continue;
            edited.push({ file, kind: 'ignore' });
            restored().files.set(file, after.blobs.add(Buffer.from(text)));
        }
    }
    return { restored, edited };
}
async function settingsChangeOf(before, after, options, findings, compare) {
    const { restored, edited } = await withEarlierSettings(before, after, options.config);
    if (edited.length === 0)
        return undefined;
    const keyOf = ({ rule, name, file, line, column }) => [rule, name, file, line, column].join('\0');
    const ranks = new Map(findings.map((finding) => [keyOf(finding), base_report/* SEVERITIES */.oC.indexOf(finding.severity)]));
    const isHidden = (finding) => finding.severity !== 'notice' && (ranks.get(keyOf(finding)) ?? Infinity) > base_report/* SEVERITIES */.oC.indexOf(finding.severity);
    try {
        return { edited, hidden: (await compare(restored())).findings.filter(isHidden).length };
    }
    catch (error) {
        // The base's config may be invalid, and this change may be the one that fixes it.
        if (error instanceof errors/* LimeError */.Yk)
            return { edited, hidden: null };
        throw error;
    }
}

// EXTERNAL MODULE: ./src/analysis/totals.ts
var totals = __webpack_require__(52267);
// EXTERNAL MODULE: ./src/analysis/warm-up.ts
var warm_up = __webpack_require__(57611);
;// CONCATENATED MODULE: ./src/analysis/diff.ts






/** Reports the findings that a change adds and those that it fixes. The analyzer is imported only if files differ. */
async function diff(before, after, options = {}) {
    const changed = (0,changed_files/* differingPaths */.Zk)(before, after);
    if (changed.length === 0 && (0,changed_files/* haveSameLocks */.p3)(before, after)) {
        await (0,load/* loadConfig */.Z9)(after, options.config);
        return (0,totals/* reportOf */.E)({
            base: before.commit,
            head: after.commit,
            findings: [],
            fixed: [],
            skipped: [],
            files: after.files.size,
            changedFiles: 0,
            ...(options.reach && { reach: [] }),
        });
    }
    // An edit to only scripts or templates may not affect CSS at all, so do not read the unchanged files yet.
    const mayBeInert = changed.every((path) => before.files.has(path) && after.files.has(path) && !/\.(?:\w*css|less|json)$/.test(path));
    const ids = [before, after].flatMap(({ files }) => changed.flatMap((path) => files.get(path) ?? []));
    const wanted = mayBeInert ? ids : [...ids, ...after.files.values()];
    const { compare } = await (0,warm_up/* warmUp */.l)(after.blobs, wanted, () => Promise.all(/* import() */[__webpack_require__.e(999), __webpack_require__.e(240), __webpack_require__.e(298), __webpack_require__.e(3), __webpack_require__.e(548), __webpack_require__.e(254), __webpack_require__.e(877)]).then(__webpack_require__.bind(__webpack_require__, 6254)));
    const report = await compare(before, after, options);
    const settings = await settingsChangeOf(before, after, options, report.findings, (head) => compare(before, head, { ...options, reach: false, index: undefined }));
    const patch = options.patch && report.findings.some(base_report/* isFixable */.G4) && (await patchFor(before, after, options, report));
    return { ...report, ...(patch && { patch }), ...(settings && { settings }) };
}
/** For a merge commit: keeps the findings that are new against both parents, given one report for each parent. */
function newInBoth(report, other) {
    const keyOf = ({ fingerprint, file, line, column }) => [fingerprint, file, line, column].join();
    const keys = new Set(other.findings.map(keyOf));
    const shared = report.findings.filter((finding) => keys.has(keyOf(finding)));
    return (0,totals/* withFindings */.$)(report, shared);
}
/** Returns the patch that `lime fix` would apply, or an empty string if a file that it edits is not plain UTF-8. */
async function patchFor(before, after, options, report) {
    const [{ planFix }, { renderPatch }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(999), __webpack_require__.e(240), __webpack_require__.e(298), __webpack_require__.e(3), __webpack_require__.e(548), __webpack_require__.e(254), __webpack_require__.e(791), __webpack_require__.e(419)]).then(__webpack_require__.bind(__webpack_require__, 67295)), __webpack_require__.e(/* import() */ 141).then(__webpack_require__.bind(__webpack_require__, 53141))]);
    const { texts } = await planFix(after, before, options, report);
    const isPlain = (path) => after.bytes(path).equals(Buffer.from(after.text(path)));
    // A partial patch is unsafe: one edit may remove the import of a file that another edit deletes.
    if (![...texts.keys()].every(isPlain))
        return '';
    const patches = [...texts].map(([path, text]) => renderPatch({ path, before: after.bytes(path), after: text === undefined ? undefined : Buffer.from(text) }));
    return Buffer.concat(patches).toString();
}


/***/ }),

/***/ 52267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ withFindings),
/* harmony export */   E: () => (/* binding */ reportOf)
/* harmony export */ });
function reportOf({ files, changedFiles, ...parts }) {
    const countOf = (severity) => parts.findings.filter((finding) => finding.severity === severity).length;
    const counts = { errors: countOf('error'), warnings: countOf('warning'), notices: countOf('notice') };
    return { version: 1, ...parts, stats: { files, changedFiles, ...counts, fixed: parts.fixed.length } };
}
/** Copies a report with a subset of its findings. `debt` sums up the full set, so it is dropped. */
function withFindings({ stats, debt, ...parts }, findings) {
    return reportOf({ ...parts, findings, files: stats.files, changedFiles: stats.changedFiles });
}


/***/ }),

/***/ 57611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ warmUp)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_timings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41122);


/** Imports the analyzer's code while git reads the files, to save start-up time. */
async function warmUp(blobs, ids, loadCode) {
    // Git starts first, since loading code keeps this thread busy.
    const [code] = await (0,_base_timings_js__WEBPACK_IMPORTED_MODULE_1__/* .timed */ .ay)('read files, load code', () => Promise.all([(0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)().then(loadCode), blobs.load(ids)]));
    return code;
}


/***/ }),

/***/ 17607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ guardedMatcher)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _watchdog_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4634);
// Guards against globs that would hang Lime: matching backtracks, so its time grows exponentially with the wildcards.




const MOST_WILDCARDS = 8;
/** A glob with at most this many wildcards always matches quickly. */
const HARMLESS_WILDCARDS = 3;
/** The total time budget for all matches against one set of globs. */
const MILLISECONDS = 2000;
/** Milliseconds per match that do not count against the budget, since a large repository needs many matches. */
const QUICK = 2;
const wildcardsIn = (glob) => glob.match(/\*+/g)?.length ?? 0;
const mostInOnePart = (glob) => Math.max(...glob.split(/[/,]/).map(wildcardsIn));
const isHarmless = (glob) => wildcardsIn(glob) <= HARMLESS_WILDCARDS && !/[*+]\(|[)\]][+*{]|(?:[{(].*){6}/.test(glob);
/** Wraps a matcher of user-supplied globs so that it throws if too slow. `source` names their file in the error. */
function guardedMatcher(globs, source, build) {
    const risky = globs.filter((glob) => !isHarmless(glob)).sort((a, b) => mostInOnePart(b) - mostInOnePart(a));
    const [worst] = risky;
    if (worst === undefined)
        return build();
    const refusal = (cause) => new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LimeError */ .Yk(`${source}: the glob ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(worst)} ${cause}. Write it as several simpler ones.`);
    if (mostInOnePart(worst) > MOST_WILDCARDS)
        throw refusal(`has more than ${MOST_WILDCARDS} wildcards in one name, so matching it may never end`);
    const tooSlow = () => refusal('takes too long to match');
    const matches = (0,_watchdog_js__WEBPACK_IMPORTED_MODULE_1__/* .withinTime */ .d)(MILLISECONDS, build, tooSlow);
    let left = MILLISECONDS;
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((text) => {
        const since = performance.now();
        const result = (0,_watchdog_js__WEBPACK_IMPORTED_MODULE_1__/* .withinTime */ .d)(left, () => matches(text), tooSlow);
        left -= Math.max(0, performance.now() - since - QUICK);
        return result;
    });
}


/***/ }),

/***/ 2787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ SIDES),
/* harmony export */   G4: () => (/* binding */ isFixable),
/* harmony export */   Iu: () => (/* binding */ RULE_IDS),
/* harmony export */   KX: () => (/* binding */ isRuleId),
/* harmony export */   QX: () => (/* binding */ mostSevereFirst),
/* harmony export */   Ty: () => (/* binding */ bySide),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
const RULE_IDS = [
    'dead-css',
    'undefined-class',
    'hardcoded-color',
    'undefined-token',
    'off-scale-breakpoint',
    'unloaded-stylesheet',
    'missing-stylesheet',
    'theme-gap',
    'unmatched-selector',
    'leaking-rule',
    'unused-ignore',
    'low-contrast',
    'hardcoded-value',
];
const isRuleId = (word) => RULE_IDS.includes(word);
/** The most severe first. */
const SEVERITIES = ['error', 'warning', 'notice'];
const FAIL_ON = ['error', 'warning', 'never'];
const SIDES = ['base', 'head'];
const bySide = (valueAt) => ({
    base: valueAt('base'),
    head: valueAt('head'),
});
function mostSevereFirst(findings) {
    return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}
/** Whether `lime fix` fixes a finding, which it does only if that provably changes nothing on any page. */
const isFixable = ({ fix, removable, kind }) => fix?.safe === true || (removable === true && kind !== 'property');
function fails({ stats }, failOn) {
    return failOn !== 'never' && stats.errors + (failOn === 'warning' ? stats.warnings : 0) > 0;
}


/***/ }),

/***/ 41122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EX: () => (/* binding */ timings),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   ay: () => (/* binding */ timed),
/* harmony export */   g1: () => (/* binding */ record),
/* harmony export */   tG: () => (/* binding */ tallies)
/* harmony export */ });
/** Milliseconds by stage, for `--timings`. */
const timings = new Map();
/** Counters shown by `--timings`, such as how many files were parsed. */
const tallies = new Map();
function tally(name, amount = 1) {
    tallies.set(name, (tallies.get(name) ?? 0) + amount);
}
function record(stage, since) {
    timings.set(stage, (timings.get(stage) ?? 0) + performance.now() - since);
}
async function timed(stage, work) {
    const since = performance.now();
    const result = await work();
    record(stage, since);
    return result;
}


/***/ }),

/***/ 57069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y_: () => (/* binding */ changedFiles),
/* harmony export */   Zk: () => (/* binding */ differingPaths),
/* harmony export */   p3: () => (/* binding */ haveSameLocks)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);


/** As in git, half of a file must stay for it to count as renamed. */
const RENAME_SIMILARITY = 0.5;
const MOST_RENAME_PAIRS = 250_000;
const differences = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeWeakly */ .qe)((base) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeWeakly */ .qe)((head) => {
    const paths = [];
    for (const [path, id] of head.files)
        if (base.files.get(path) !== id)
            paths.push(path);
    for (const path of base.files.keys())
        if (!head.files.has(path))
            paths.push(path);
    return paths.sort();
}));
const differingPaths = (base, head) => differences(base)(head);
const haveSameLocks = (base, head) => base.locks.size === head.locks.size && [...base.locks].every(([path, id]) => head.locks.get(path) === id);
/** Renames are found from the contents, since git cannot see them in untracked files or in UTF-16. */
function changedFiles(base, head) {
    const paths = differingPaths(base, head);
    const deleted = new Set(paths.filter((path) => !head.files.has(path)));
    const added = new Set(paths.filter((path) => !base.files.has(path)));
    const changes = paths
        .filter((path) => !deleted.has(path) && !added.has(path))
        .map((path) => ({ base: path, head: path }));
    const rename = (from, to) => {
        if (!deleted.has(from) || !added.has(to))
            return;
        deleted.delete(from);
        added.delete(to);
        changes.push({ base: from, head: to });
    };
    const deletedById = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(deleted, (path) => base.files.get(path));
    for (const path of added) {
        const twins = deletedById.get(head.files.get(path))?.filter((twin) => deleted.has(twin)) ?? [];
        if (twins[0])
            rename(twins.find((twin) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(twin) === (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)) ?? twins[0], path);
    }
    const keyOf = deleted.size * added.size > MOST_RENAME_PAIRS ? _base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb : () => '';
    const candidates = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(deleted, keyOf);
    const [linesAtBase, linesAtHead] = [base, head].map((side) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((path) => new Set(side.text(path)?.match(/\S.*\S/g))));
    const pairs = [...added].flatMap((to) => (candidates.get(keyOf(to)) ?? []).flatMap((from) => {
        const sameName = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(from).split('.')[0] === (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(to).split('.')[0] && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(from) === (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(to);
        const score = similarity(linesAtBase(from), linesAtHead(to)) + (sameName ? 0.2 : 0);
        return score >= RENAME_SIMILARITY ? [{ from, to, score }] : [];
    }));
    for (const { from, to } of pairs.sort((a, b) => b.score - a.score))
        rename(from, to);
    return [...changes, ...[...deleted].map((path) => ({ base: path })), ...[...added].map((path) => ({ head: path }))];
}
function similarity(a, b) {
    const [small, large] = a.size < b.size ? [a, b] : [b, a];
    if (small.size < large.size / 4)
        return 0;
    let shared = 0;
    for (const line of small)
        if (large.has(line))
            shared++;
    return large.size === 0 ? 0 : shared / large.size;
}


/***/ }),

/***/ 81122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   In: () => (/* binding */ levelOf),
/* harmony export */   PV: () => (/* binding */ DEFAULT_CONFIG),
/* harmony export */   gg: () => (/* binding */ ROLES),
/* harmony export */   o4: () => (/* binding */ parseConfig),
/* harmony export */   o6: () => (/* binding */ isRuleOn)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34758);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28114);
/* harmony import */ var _base_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2787);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _proofs_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59459);







const ROLES = ['source', 'test', 'foreign', 'prose'];
const DEFAULT_CONFIG = {
    rules: {},
    ignorePaths: [],
    ignoreNames: [],
    roles: {},
    classHelpers: [],
    queries: [],
    tokenFiles: [],
    reportAllColors: false,
    breakpoints: {},
};
/** A finding kind's severity. Its own `rule/kind` key wins; the `rule` key can turn a notice off but not raise it. */
function levelOf({ rules }, { id, severity }) {
    const ofRule = rules[(0,_proofs_index_js__WEBPACK_IMPORTED_MODULE_2__/* .ruleOf */ .Y)(id)];
    return rules[id] ?? (severity === 'notice' && ofRule !== 'off' ? undefined : ofRule) ?? severity;
}
const isRuleOn = (config, rule) => _proofs_index_js__WEBPACK_IMPORTED_MODULE_2__/* .PROOFS */ .iR.some((proof) => (0,_proofs_index_js__WEBPACK_IMPORTED_MODULE_2__/* .ruleOf */ .Y)(proof.id) === rule && levelOf(config, proof) !== 'off');
const strings = (value, key, reject) => Array.isArray(value) && value.every((item) => typeof item === 'string' && item !== '')
    ? value
    : reject(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(key)} must be a list of strings that are not empty. Write it as ["a", "b"].`);
function knownKeys(value, key, known, reject, hints = () => known) {
    if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value))
        return reject(`${key} must be an object. Write it as { "${known[0]}": … }.`);
    const unknown = Object.keys(value).find((name) => !known.includes(name));
    if (unknown === undefined)
        return Object.entries(value);
    return reject(`unknown key ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(unknown)} in ${key}. ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .hintFor */ .JR)(unknown, hints(unknown))}`);
}
const READERS = {
    rules(value, key, reject) {
        const levels = [..._base_report_js__WEBPACK_IMPORTED_MODULE_4__/* .SEVERITIES */ .oC, 'off'];
        for (const [rule, level] of knownKeys(value, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(key), _proofs_index_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES_AND_PROOFS */ ._M, reject, _proofs_index_js__WEBPACK_IMPORTED_MODULE_2__/* .idsLike */ .qT)) {
            if (levels.includes(level))
                continue;
            reject(`\`${rule}\` is set to ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(JSON.stringify(level))}. Use one of: ${levels.join(', ')}.`);
        }
        return value;
    },
    ignorePaths: strings,
    ignoreNames: strings,
    roles(value, key, reject) {
        for (const [role, globs] of knownKeys(value, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(key), ROLES, reject))
            strings(globs, `${key}.${role}`, reject);
        return value;
    },
    classHelpers(value, key, reject) {
        const names = strings(value, key, reject);
        const bad = names.find((name) => !/^[\w$]+(?:\.[\w$]+)*$/.test(name));
        return bad ? reject(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(bad)} in \`classHelpers\` is not a function name. Write it as "cx" or "ui.cx".`) : names;
    },
    queries: strings,
    tokenFiles: strings,
    reportAllColors: (value, key, reject) => typeof value === 'boolean' ? value : reject(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(key)} must be true or false, without quotes.`),
    breakpoints(value, key, reject) {
        const entries = Array.isArray(value)
            ? value.map((width) => [width, width])
            : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value)
                ? Object.entries(value)
                : [[key, undefined]];
        const widths = entries.map(([name, width]) => [String(name), typeof width === 'number' ? `${width}px` : String(width)]);
        if (widths.every(([, width]) => /^\d*\.?\d+(?:px|r?em)$/.test(width)))
            return Object.fromEntries(widths);
        return reject(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(key)} must hold widths in px, em or rem. Write it as { "tablet": "768px" } or ["768px"].`);
    },
};
function parseConfig(file, text) {
    const errors = [];
    const json = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parse)(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
    if (errors[0]) {
        const { line, column } = new _base_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .Lines */ .q(text).positionOf(errors[0].offset);
        const cause = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(errors[0].error).replace(/(?<=.)[A-Z]/g, ' $&');
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk(`${file}:${line}:${column}: not valid JSON (${cause.toLowerCase()}). Correct the syntax there.`);
    }
    const reject = (problem) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk(`${file}: ${problem}`);
    };
    const entries = knownKeys(json, 'the config', [...Object.keys(READERS), '$schema'], reject)
        .filter(([key]) => key !== '$schema')
        .map(([key, value]) => [key, READERS[key](value, key, reject)]);
    return { ...DEFAULT_CONFIG, ...Object.fromEntries(entries) };
}


/***/ }),

/***/ 36053:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ pathMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_glob_guard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17607);


const CONFIG_SOURCE = "Lime's config";
/**
 * Matches paths against globs, including everything inside a matched folder unless `below` is false. As in
 * `.gitignore`, a glob without a slash matches at any depth.
 */
function pathMatcher(globs, source = CONFIG_SOURCE, { below = true } = {}) {
    if (globs.length === 0)
        return () => false;
    const patterns = globs.flatMap((glob) => {
        const trimmed = glob.replace(/\/$/, '');
        const anchored = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
        return below ? [anchored, `${anchored}/**`] : anchored;
    });
    return (0,_base_glob_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .guardedMatcher */ .$)(globs, source, () => {
        const matches = picomatch__WEBPACK_IMPORTED_MODULE_1___default()(patterns, { dot: true });
        return (path) => matches(path);
    });
}


/***/ }),

/***/ 61036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y4: () => (/* binding */ loadQueryFiles),
/* harmony export */   Z9: () => (/* binding */ loadConfig),
/* harmony export */   wN: () => (/* binding */ QUERY_FOLDER)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _snapshot_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22076);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81122);
/* harmony import */ var _globs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36053);






const QUERY_FOLDER = '.lime/queries';
/** Reads the config from the snapshot, not from disk, so that no path or symlink can lead outside the repository. */
async function loadConfig(snapshot, namedPath) {
    const path = namedPath === undefined ? _base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFIG_FILE */ .g2 : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(namedPath);
    if (snapshot.links.has(path))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LimeError */ .Yk(`${path}: Lime does not follow links. Put the file itself there.`);
    if (!snapshot.files.has(path)) {
        if (namedPath === undefined)
            return _config_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_CONFIG */ .PV;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LimeError */ .Yk(`The config file ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(namedPath)} is not in the repository. Give its path from the repository's root.`);
    }
    await snapshot.load([path]);
    const content = snapshot.content(path);
    if (!Buffer.isBuffer(content))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LimeError */ .Yk(`${path} could not be read: ${content.reason}. Save it as plain JSON.`);
    const config = (0,_config_js__WEBPACK_IMPORTED_MODULE_3__/* .parseConfig */ .o4)(path, (0,_snapshot_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D4)(content));
    const unmatched = config.tokenFiles.find((glob) => ![...snapshot.files.keys()].some((0,_globs_js__WEBPACK_IMPORTED_MODULE_4__/* .pathMatcher */ .k)([glob])));
    if (unmatched === undefined)
        return config;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LimeError */ .Yk(`${path}: \`tokenFiles\` names ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(unmatched)}, which matches no file. Give a path from the repository's root.`);
}
/** Loads the custom tree-sitter queries (`.scm`) from `.lime/queries` and from the config's `queries` folders. */
async function loadQueryFiles(snapshot, config) {
    const all = [...snapshot.files.keys()].filter((path) => path.endsWith('.scm')).sort();
    const folders = config.queries.map((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(folder));
    const empty = folders.find((folder) => !all.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(path, folder)));
    if (empty !== undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LimeError */ .Yk(`The config's \`queries\` names ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(empty)}, which has no .scm file. Give a folder's path from the repository's root.`);
    const paths = all.filter((path) => [QUERY_FOLDER, ...folders].some((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(path, folder)));
    await snapshot.load(paths);
    return paths.map((path) => ({ folder: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)), path, text: snapshot.text(path) ?? '' }));
}


/***/ }),

/***/ 7519:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lostLastKnownUse: () => (/* binding */ lostLastKnownUse),
/* harmony export */   lostLastMention: () => (/* binding */ lostLastMention),
/* harmony export */   lostLastUse: () => (/* binding */ lostLastUse),
/* harmony export */   neverUsed: () => (/* binding */ neverUsed),
/* harmony export */   noUseFound: () => (/* binding */ noUseFound),
/* harmony export */   oldTransitionName: () => (/* binding */ oldTransitionName),
/* harmony export */   outOfScope: () => (/* binding */ outOfScope),
/* harmony export */   unloadedFile: () => (/* binding */ unloadedFile),
/* harmony export */   unreadVariable: () => (/* binding */ unreadVariable),
/* harmony export */   unusedInScope: () => (/* binding */ unusedInScope)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23777);


const MOST_RELATED = 5;
function unused({ name, scope, deadFile }, wasUsed = false) {
    const subject = {
        global: `No element has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}`,
        component: `No element of this component has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}`,
        module: `No code takes ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} from this CSS Module`,
        read: `Nothing uses ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}`,
    }[scope];
    const message = `${subject}${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .anyMore */ .wB)(wasUsed)}, so this CSS does nothing.`;
    if (deadFile === undefined)
        return { message, fix: `Delete the CSS for ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}, or add its missing use.` };
    return {
        message,
        summary: `Nothing uses any rule in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(deadFile)}.`,
        fix: 'Delete this file, whose other rules are unused too, and any import or link that loads it.',
    };
}
function lost(data, what) {
    const { name, uses, how, deadFile } = data;
    const [first] = uses;
    const others = uses.length > 1 ? `, and ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(uses.length - 1, 'other use')}` : '';
    const deleted = `This change deleted ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(first.file)}.`;
    const cause = {
        removed: `This change removed ${what}, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(first)}${others}.`,
        'file-deleted': `This change deleted the file that had ${what}, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(first)}.`,
        'cut-off': `This change put ${what}, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(first)}, out of its reach.`,
    }[how];
    return {
        ...(how === 'file-deleted' && { summary: deleted }),
        ...unused(data, true),
        ...(deadFile === undefined && { fix: 'Delete the unused CSS, or restore the use if it was removed by mistake.' }),
        cause,
        related: uses.slice(0, MOST_RELATED).flatMap((use) => (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(use, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} was used here.`)),
    };
}
const lostLastUse = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'dead-css/lost-last-use',
    severity: 'error',
    evidence: "Before the change the project's own code used the name. Now no markup, script or template does.",
    describe: (data) => lost(data, 'its last use'),
});
const lostLastKnownUse = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'dead-css/lost-last-known-use',
    severity: 'warning',
    evidence: "The change removed its last use, but a test, an unreadable file or the package's users may still have it.",
    describe: (data) => lost(data, 'the last use that Lime can see'),
});
const lostLastMention = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'dead-css/lost-last-mention',
    severity: 'notice',
    evidence: 'The change removed a string, a lookup or a computed name, which may never have put it on an element.',
    describe: (data) => lost(data, 'the last use that Lime can see'),
});
const unusedInScope = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'dead-css/unused-in-scope',
    severity: 'error',
    evidence: "A class of a CSS Module or of a component's scoped styles is on none of the elements that it can reach.",
    describe: (data) => unused(data),
});
const neverUsed = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'dead-css/never-used',
    severity: 'warning',
    evidence: 'A global name is unused, and the project uses similar names or renders no third-party markup.',
    describe: (data) => unused(data),
});
const unreadVariable = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'dead-css/unread-variable',
    severity: 'warning',
    evidence: 'No stylesheet or library uses a Sass or Less variable, while nearly all others in its file are used.',
    describe: ({ name, lostAt }) => ({
        message: `Nothing reads the variable ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .anyMore */ .wB)(lostAt)}.`,
        cause: lostAt && `This change removed its last read, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(lostAt)}.`,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(lostAt, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} was read here.`),
        fix: 'Delete the variable.',
    }),
});
const noUseFound = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'dead-css/no-use-found',
    severity: 'notice',
    evidence: 'Lime found no use, but a library or a platform may use the name, or it is one of a set, such as a scale.',
    describe: ({ name }) => ({
        message: `Lime found no use of ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} in this repository.`,
        fix: 'Delete its CSS only if you know that nothing else uses it.',
    }),
});
const PIERCED = {
    vue: ':deep(%)',
    svelte: ':global(%)',
    astro: ':global(%)',
    razor: '::deep %',
};
const outOfScope = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'dead-css/out-of-scope',
    severity: 'warning',
    evidence: "A scoped rule's name is only on an element of a child component, which does not get the parent's scope.",
    describe: ({ name, language, at }) => ({
        message: `This scoped rule does not reach ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}, which is on an element of a child component.`,
        cause: `It is set at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(at)}, and scoped styles stop at their own component's elements.`,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(at, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} is set here.`),
        fix: `Write ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((PIERCED[language] ?? '::ng-deep %').replace('%', () => name))} below an element of this component, or move the rule into the child.`,
    }),
});
const oldTransitionName = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'dead-css/old-transition-name',
    severity: 'warning',
    evidence: "In a project on Vue 3, a transition's class has the name that Vue 2 set, and the new name has no rule.",
    describe: ({ name }) => ({
        message: `Vue 3 does not set ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`.${name}`)}, so the transition does not start from these styles.`,
        cause: 'Vue 3 renamed `-enter` to `-enter-from`, and `-leave` to `-leave-from`.',
        fix: `Rename it to ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`.${name}-from`)}.`,
    }),
});
function unloaded({ name, file, lostLoad }) {
    return {
        message: `Nothing loads ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(file)}${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .anyMore */ .wB)(lostLoad)}, so none of its CSS applies, ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} included.`,
        cause: lostLoad && `This change removed the file's last load, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(lostLoad)}.`,
        summary: lostLoad
            ? `This change removed the last load of ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(file)}, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(lostLoad)}.`
            : `Nothing loads ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(file)}.`,
        fix: 'Delete this file, or load it if a page needs it.',
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(lostLoad, 'It was loaded here.'),
    };
}
const unloadedFile = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'dead-css/unloaded-file',
    severity: 'warning',
    evidence: 'No page needs or loads a stylesheet: the change removed its last import or link, or the stylesheets beside it each have one.',
    describe: unloaded,
});


/***/ }),

/***/ 33288:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hidesNothing: () => (/* binding */ hidesNothing),
/* harmony export */   unknownRule: () => (/* binding */ unknownRule)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23777);


const unknownRule = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unused-ignore/unknown-rule',
    severity: 'warning',
    evidence: 'An ignore comment names a rule or a proof that Lime does not have.',
    describe: ({ name, hides, hint, }) => ({
        message: `Lime has no rule or proof named ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}, so this comment hides ${hides}.`,
        fix: `Correct the name, and put any reason after a colon. ${hint}`,
    }),
});
const hidesNothing = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unused-ignore/hides-nothing',
    severity: 'notice',
    evidence: 'An ignore comment covers no finding. Only `lime check` and the editor report it.',
    describe: ({ rule }) => ({
        message: `This ignore comment hides no ${rule ? `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(rule)} ` : ''}finding.`,
        fix: 'Delete the comment, so that it cannot hide a later mistake.',
    }),
});


/***/ }),

/***/ 59459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ ruleOf),
/* harmony export */   _M: () => (/* binding */ RULES_AND_PROOFS),
/* harmony export */   iR: () => (/* binding */ PROOFS),
/* harmony export */   qT: () => (/* binding */ idsLike),
/* harmony export */   y6: () => (/* binding */ isRuleOrProof)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43156);
/* harmony import */ var _base_report_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2787);
/* harmony import */ var _dead_css_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7519);
/* harmony import */ var _ignores_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33288);
/* harmony import */ var _loads_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37782);
/* harmony import */ var _mismatches_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31379);
/* harmony import */ var _outdated_classes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52650);
/* harmony import */ var _selectors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28625);
/* harmony import */ var _undefined_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8494);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(21453);










const { CLASSES, TOKENS, ...others } = _undefined_names_js__WEBPACK_IMPORTED_MODULE_6__;
const { otherHalf: _, ...pairs } = _mismatches_js__WEBPACK_IMPORTED_MODULE_3__;
/** The rule part of an id: `dead-css` for both `dead-css` and `dead-css/typo`. */
const ruleOf = (id) => id.split('/')[0];
/** Every kind of finding (proof), sorted by rule and then by severity. */
const PROOFS = [_dead_css_js__WEBPACK_IMPORTED_MODULE_0__, CLASSES, TOKENS, others, _outdated_classes_js__WEBPACK_IMPORTED_MODULE_4__, pairs, _values_js__WEBPACK_IMPORTED_MODULE_7__, _loads_js__WEBPACK_IMPORTED_MODULE_2__, _selectors_js__WEBPACK_IMPORTED_MODULE_5__, _ignores_js__WEBPACK_IMPORTED_MODULE_1__]
    .flatMap((group) => Object.values(group))
    .sort((a, b) => _base_report_js__WEBPACK_IMPORTED_MODULE_8__/* .RULE_IDS */ .Iu.indexOf(ruleOf(a.id)) - _base_report_js__WEBPACK_IMPORTED_MODULE_8__/* .RULE_IDS */ .Iu.indexOf(ruleOf(b.id)) ||
    _base_report_js__WEBPACK_IMPORTED_MODULE_8__/* .SEVERITIES */ .oC.indexOf(a.severity) - _base_report_js__WEBPACK_IMPORTED_MODULE_8__/* .SEVERITIES */ .oC.indexOf(b.severity) ||
    (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .compareText */ .n6)(a.id, b.id));
/** Every id that the config, `--rule`, `lime explain` and ignore comments accept. */
const RULES_AND_PROOFS = [..._base_report_js__WEBPACK_IMPORTED_MODULE_8__/* .RULE_IDS */ .Iu, ...PROOFS.map(({ id }) => id)];
const isRuleOrProof = (word) => RULES_AND_PROOFS.includes(word);
/** Candidates for a "did you mean" hint: the proof ids of a rule if the word starts with `rule/`, else all rule ids. */
function idsLike(word) {
    const proofs = PROOFS.flatMap(({ id }) => (word.startsWith(`${ruleOf(id)}/`) ? id : []));
    return proofs.length > 0 ? proofs : _base_report_js__WEBPACK_IMPORTED_MODULE_8__/* .RULE_IDS */ .Iu;
}


/***/ }),

/***/ 37782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   droppedByLayout: () => (/* binding */ droppedByLayout),
/* harmony export */   droppedByTemplate: () => (/* binding */ droppedByTemplate),
/* harmony export */   lateImport: () => (/* binding */ lateImport),
/* harmony export */   lostFile: () => (/* binding */ lostFile),
/* harmony export */   lostLastLoad: () => (/* binding */ lostLastLoad),
/* harmony export */   mayBeLoaded: () => (/* binding */ mayBeLoaded),
/* harmony export */   misspeltPath: () => (/* binding */ misspeltPath),
/* harmony export */   noLoadFound: () => (/* binding */ noLoadFound),
/* harmony export */   noSuchFile: () => (/* binding */ noSuchFile)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23777);
// The findings for stylesheets that nothing loads, and for imports and links that point to no stylesheet.


function unloaded({ name, need, lostLoad }) {
    const user = need.library ? `the markup of ${need.library}` : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(need.at.file);
    return {
        message: `Nothing loads ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .anyMore */ .wB)(lostLoad)}, but ${user} needs its CSS for ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(need.what)}.`,
        cause: lostLoad
            ? `Before this change it was loaded at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(lostLoad)}.`
            : `It is needed at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(need.at)}, and the stylesheets beside it are loaded by name.`,
        related: [...(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(lostLoad, 'It was loaded here.'), ...(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(need.at, `This needs ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(need.what)}.`)],
        fix: 'Load the stylesheet, or delete it together with the classes that need it.',
    };
}
const lostLastLoad = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unloaded-stylesheet/lost-last-load',
    severity: 'error',
    evidence: "The change removed a stylesheet's last import or link, with no possible replacement, and markup still needs it.",
    describe: unloaded,
});
const noLoadFound = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unloaded-stylesheet/no-load-found',
    severity: 'warning',
    evidence: 'Markup needs a stylesheet with no import or link: it is new and those beside it have one, or the change removed what seems to have loaded it.',
    describe: unloaded,
});
const mayBeLoaded = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unloaded-stylesheet/may-be-replaced',
    severity: 'notice',
    evidence: 'The change removed its last load, and added one that Lime cannot resolve.',
    describe: (data) => ({ ...unloaded(data), fix: 'Check that the pages still get this CSS.' }),
});
const droppedByTemplate = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unloaded-stylesheet/dropped-by-template',
    severity: 'warning',
    evidence: 'A template dropped its link to a stylesheet that it still needs, and only unrelated templates link it.',
    describe: (data) => ({
        ...unloaded(data),
        message: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.lostLoad.file)} does not load ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.name)} any more, but needs its CSS for ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.need.what)}. Only pages that have another template with the link get it.`,
        fix: 'Restore the link in this template.',
    }),
});
const droppedByLayout = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unloaded-stylesheet/dropped-by-layout',
    severity: 'warning',
    evidence: "A page's `extends` or blocks now leave out the link to the only stylesheet that defines one of its classes.",
    describe: ({ name, need, page, link }) => ({
        message: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(page)} does not load ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}, but needs its CSS for ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(need.what)}.`,
        cause: link
            ? `The page does not render the block that has the link, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(link)}.`
            : 'Its layout no longer links it.',
        related: [...(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(link, 'This link is not rendered.'), ...(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(need.at, `This needs ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(need.what)}.`)],
        fix: "Put the link in a block that the page's layout has. In a block that overrides it, render the parent's content too.",
    }),
});
const lateImport = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unloaded-stylesheet/late-import',
    severity: 'error',
    evidence: 'An `@import` follows a rule, in plain CSS that goes to a browser or to a build that then ignores it.',
    describe: ({ path, at }) => ({
        message: `The ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('@import')} of ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(path)} loads nothing.`,
        cause: `It comes after a rule, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(at)}, and CSS ignores it there.`,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(at, 'This import is ignored.'),
        fix: 'Move the import above the first rule of its stylesheet.',
    }),
});
function missing({ name, suggestion, was, movedTo }) {
    const verb = !movedTo ? 'deleted' : movedTo === was?.file ? 'made the path start elsewhere, so it misses' : 'renamed';
    return {
        message: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} leads to no stylesheet${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .anyMore */ .wB)(was)}.`,
        cause: was && `This change ${verb} ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(was.file)}${verb === 'renamed' ? ` to ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(movedTo)}` : ''}.`,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(was, 'It was here.'),
        fix: suggestion ? `Use ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(suggestion)} instead.` : 'Correct the path, or remove the import or link.',
    };
}
const lostFile = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'missing-stylesheet/lost-its-file',
    severity: 'error',
    evidence: 'Before the change the path resolved to a file. Now it does not, and no build or framework makes one.',
    describe: missing,
});
const misspeltPath = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'missing-stylesheet/typo',
    severity: 'error',
    evidence: 'The path is a misspelling of a file in the folder that it names, or differs from one in letter case.',
    describe: (data) => ({
        ...missing(data),
        cause: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.file.file)} ${data.isRecased ? 'differs only in letter case, which matters on most servers' : 'has nearly that name'}.`,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(data.file, 'This file has nearly that name.'),
    }),
});
const noSuchFile = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'missing-stylesheet/no-such-file',
    severity: 'warning',
    evidence: "A relative import, or a static page's link beside others that work, leads to no file and to no build output. Or the change removed a file that a path matched only by name.",
    describe: missing,
});


/***/ }),

/***/ 31379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   elementRenamed: () => (/* binding */ elementRenamed),
/* harmony export */   likelyMismatch: () => (/* binding */ likelyMismatch),
/* harmony export */   mismatchedName: () => (/* binding */ mismatchedName),
/* harmony export */   otherHalf: () => (/* binding */ otherHalf),
/* harmony export */   selectorTypo: () => (/* binding */ selectorTypo)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _dead_css_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7519);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23777);
/* harmony import */ var _undefined_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8494);




const atRule = ({ name, meant, at, element, loses }, cause) => ({
    message: element
        ? `No element has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}, so this rule does not apply. ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_2__/* .lossOf */ .je)(element, loses, 'lacks')}`.trim()
        : `Nothing reads ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}, and no stylesheet sets ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant)}.`,
    cause,
    related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_2__/* .noted */ .ZT)(at, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant)} is used here.`),
    fix: `Rename it here to ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant)}.`,
});
const elementRenamed = (0,_proof_js__WEBPACK_IMPORTED_MODULE_2__/* .proof */ .n1)({
    id: 'dead-css/renamed-use',
    severity: 'error',
    evidence: "The change replaced the name's last use with a name that nothing defines, on the same element or in the same declaration.",
    describe: (data) => atRule(data, `This change renamed its last use to ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.meant)}, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_2__/* .where */ ._M)(data.at)}.`),
});
const selectorTypo = (0,_proof_js__WEBPACK_IMPORTED_MODULE_2__/* .proof */ .n1)({
    id: 'dead-css/typo',
    severity: 'error',
    evidence: 'A selector that never matched is a misspelling of a name that is in use, or has `#` instead of `.`.',
    describe: (data) => atRule(data, `The markup has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.meant)}, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_2__/* .where */ ._M)(data.at)}.`),
});
const atElement = ({ name, meant, at, element, loses }) => ({
    message: `No stylesheet defines ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}, and no element has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant)}. ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_2__/* .lossOf */ .je)(element, loses, 'lacks')}`.trim(),
    cause: `The rule that seems meant for it is at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_2__/* .where */ ._M)(at)}.`,
    related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_2__/* .noted */ .ZT)(at, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant)} is defined here.`),
    fix: `Use ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant)} here, or rename that rule.`,
});
const mismatchedName = (0,_proof_js__WEBPACK_IMPORTED_MODULE_2__/* .proof */ .n1)({
    id: 'undefined-class/mismatched-name',
    severity: 'error',
    evidence: "A class has no rule and a rule has no element. Their names differ by a prefix or a word, or they are a CSS Module's only two.",
    describe: atElement,
});
const likelyMismatch = (0,_proof_js__WEBPACK_IMPORTED_MODULE_2__/* .proof */ .n1)({
    id: 'undefined-class/likely-mismatch',
    severity: 'warning',
    evidence: 'A component has just one class with no rule, and just one scoped rule with no element.',
    describe: atElement,
});
/** The notice for the side of a mismatched rule and element that does not need to be renamed. */
const otherHalf = (rule) => ({ name, other }) => ({
    proof: rule === 'dead-css' ? _dead_css_js__WEBPACK_IMPORTED_MODULE_1__.noUseFound : rule === 'undefined-class' ? _undefined_names_js__WEBPACK_IMPORTED_MODULE_3__.CLASSES.notFound : _undefined_names_js__WEBPACK_IMPORTED_MODULE_3__.TOKENS.notFound,
    describe: () => ({
        message: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} has no effect, and may be meant to match ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(other)}.`,
        fix: 'Give the two the same name if they belong together.',
    }),
});


/***/ }),

/***/ 52650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   libraryUpgrade: () => (/* binding */ libraryUpgrade),
/* harmony export */   lostUtility: () => (/* binding */ lostUtility),
/* harmony export */   olderVersion: () => (/* binding */ olderVersion),
/* harmony export */   unscannedUtility: () => (/* binding */ unscannedUtility)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23777);
// The findings for classes that a library or Tailwind does not provide in the project's version or set-up.


const outdated = ({ name, before, after, version, successor }) => ({
    message: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} is a class of ${before}. ${after} does not have it, so it has no effect here.`,
    cause: `The project asks for ${after} at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(version)}.`,
    related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(version, `This asks for ${after}.`),
    fix: successor ? `Use its successor, ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(successor)}.` : 'Remove the class, or write a rule for it.',
});
const libraryUpgrade = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'undefined-class/library-upgrade',
    severity: 'warning',
    evidence: 'The change upgraded Tailwind or a known library to a version that does not have the class.',
    describe: (data) => {
        const cause = `This change went from ${data.before} to ${data.after}, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(data.version)}.`;
        return { ...outdated(data), cause, summary: cause };
    },
});
const olderVersion = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'undefined-class/from-older-version',
    severity: 'warning',
    evidence: "Only an earlier major version of the project's library has the class.",
    describe: outdated,
});
const lostUtility = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'undefined-class/lost-utility',
    severity: 'error',
    evidence: 'Tailwind generated the class at the base, and the change took it out of the theme or removed Tailwind.',
    describe: ({ name, setup }) => {
        const cause = setup ? `This change edited Tailwind's set-up in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(setup)}.` : 'This change removed Tailwind.';
        return {
            message: `Tailwind does not generate ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} any more, so it has no effect here.`,
            cause,
            summary: cause,
            fix: 'Use a utility that exists, or restore the removed one.',
        };
    },
});
const unscannedUtility = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'undefined-class/unscanned-utility',
    severity: 'warning',
    evidence: "The class is a Tailwind utility, but the project's `@source` rules keep Tailwind from generating it.",
    describe: ({ name, setup }) => ({
        message: `A \`@source\` rule in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(setup)} keeps Tailwind from generating ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}, so it has no effect here.`,
        fix: 'Let Tailwind scan this file, or remove the class.',
    }),
});


/***/ }),

/***/ 23777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZT: () => (/* binding */ noted),
/* harmony export */   _M: () => (/* binding */ where),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   je: () => (/* binding */ lossOf),
/* harmony export */   n1: () => (/* binding */ proof),
/* harmony export */   wB: () => (/* binding */ anyMore)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

function proof({ describe, ...row }) {
    return Object.assign((data) => ({ proof: row, describe: () => describe(data) }), row);
}
const where = ({ file, line }) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${file}:${line}`);
const noted = (line, message) => (line ? [{ ...line, message }] : []);
const anyMore = (wasSo) => (wasSo ? ' any more' : '');
/** Lists up to three items and counts the rest, as in "`a`, `b`, `c` and 2 more". */
function listOf(texts) {
    const shown = [...texts.slice(0, 3).map(_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY), ...(texts.length > 3 ? [`${texts.length - 3} more`] : [])];
    return [shown.slice(0, -1).join(', '), shown.at(-1)].filter(Boolean).join(' and ');
}
/** A sentence such as "`<a class="chip">` loses `display` and `padding`." It is empty if there are no properties. */
const lossOf = (element, properties, verb = 'loses') => properties.length > 0 ? `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(element)} ${verb} ${listOf([...new Set(properties)])}.` : '';


/***/ }),

/***/ 28625:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   brokenLookup: () => (/* binding */ brokenLookup),
/* harmony export */   cannotMatch: () => (/* binding */ cannotMatch),
/* harmony export */   doubtfulLookup: () => (/* binding */ doubtfulLookup),
/* harmony export */   elementMoved: () => (/* binding */ elementMoved),
/* harmony export */   lastElementGone: () => (/* binding */ lastElementGone),
/* harmony export */   lostScope: () => (/* binding */ lostScope),
/* harmony export */   missingDot: () => (/* binding */ missingDot),
/* harmony export */   nameClash: () => (/* binding */ nameClash),
/* harmony export */   neverTogether: () => (/* binding */ neverTogether)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23777);
// The findings for selectors that match no element, and for rules that leak into other components.


function lookup({ name, lostAt, meant }) {
    return {
        message: `No element has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .anyMore */ .wB)(lostAt)}, so this lookup finds nothing.`,
        cause: lostAt
            ? `This change removed the name from ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(lostAt)}.`
            : meant && `The markup has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant.name)}, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(meant.at)}.`,
        related: [
            ...(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(lostAt, `An element had ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} here.`),
            ...(meant ? (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(meant.at, `An element has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant.name)} here.`) : []),
        ],
        fix: meant ? `Look for ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant.name)} instead.` : 'Remove the lookup, or give its element that name.',
    };
}
const brokenLookup = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unmatched-selector/broken-lookup',
    severity: 'warning',
    evidence: "A script's selector, or an attribute such as `for`, has a name that the change took off its last element, or that is a typo.",
    describe: lookup,
});
const doubtfulLookup = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unmatched-selector/no-element-found',
    severity: 'notice',
    evidence: 'A lookup matches no element, but a script may add the name.',
    describe: (data) => ({
        ...lookup(data),
        message: `Lime found no element that has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.name)}.`,
        fix: 'Check that the lookup still finds its element.',
    }),
});
const neverTogether = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unmatched-selector/never-on-one-element',
    severity: 'warning',
    evidence: 'Each part of a selector such as `a.cta` or `.tab.active` is in use, but no element has them all.',
    describe: ({ selector, otherTags, matchedAt, nearest }) => ({
        message: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(selector)} matches no element${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .anyMore */ .wB)(matchedAt)}: ${otherTags.length > 0 ? `the name is only on ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(otherTags.map((tag) => `<${tag}>`))}` : 'its classes are never on one element'}.`,
        cause: matchedAt
            ? `This change edited the last element that it matched, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(matchedAt)}.`
            : `The nearest match is the element at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(nearest)}.`,
        related: [...(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(matchedAt, 'This element matched it.'), ...(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(nearest, 'This element matches a part of it.')],
        fix: 'Make the selector and the markup agree, or delete the selector.',
    }),
});
const elementMoved = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unmatched-selector/element-moved',
    severity: 'warning',
    evidence: 'The element that a selector matched is still there, with another tag or parent, and nothing else can match.',
    describe: ({ selector, element, change, loses, at }) => ({
        message: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(selector)} matches no element any more. ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .lossOf */ .je)(element, loses)}`,
        cause: 'formerTag' in change
            ? `This change gave that element another tag than ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`<${change.formerTag}>`)}, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(at)}.`
            : `This change moved that element${change.parent ? ` into ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(change.parent)}` : ''}, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(at)}.`,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(at, 'This element matched it.'),
        fix: 'Change the selector to fit the new markup, or delete the rule if the style is meant to go.',
    }),
});
const lastElementGone = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unmatched-selector/last-element-gone',
    severity: 'warning',
    evidence: 'The change removed the last custom element that a selector can match.',
    describe: ({ tag, at }) => ({
        message: `There is no ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`<${tag}>`)} for this selector any more.`,
        cause: `This change removed the last one, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(at)}.`,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(at, 'The element was here.'),
        fix: 'Select the element that replaced it, or delete the selector.',
    }),
});
const missingDot = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unmatched-selector/missing-dot',
    severity: 'warning',
    evidence: 'The change wrote a selector for a tag that does not exist, and elements have a class of that name.',
    describe: ({ name, at }) => ({
        message: `This selects a ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`<${name}>`)} element, and there is none.`,
        cause: `The markup has the class ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(at)}.`,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(at, 'This element has the class.'),
        fix: `Write ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`.${name}`)}, with the dot right before the name.`,
    }),
});
const cannotMatch = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'unmatched-selector/cannot-match',
    severity: 'warning',
    evidence: "The change wrote a selector in a component's own styles, and the component's markup has no such nesting.",
    describe: ({ selector }) => ({
        message: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(selector)} cannot match: this component's markup does not nest its elements that way.`,
        fix: 'Change the selector to fit the markup, or delete it.',
    }),
});
const leak = ({ name, elements, narrowed }, fix) => ({
    message: `This rule for ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} is global, so it also restyles ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(elements.slice(0, 3).map(({ file }) => file))}${elements.length > 3 ? ', among others' : ''}.`,
    related: elements.slice(0, 3).flatMap((element) => (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(element, `This element has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} too.`)),
    fix: narrowed ? `Use ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(narrowed)} instead.` : fix,
});
const lostScope = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'leaking-rule/lost-its-scope',
    severity: 'warning',
    evidence: "The change took a rule's scope or ancestor away, and it now restyles another component.",
    describe: (data) => {
        const wording = leak(data, 'Put its scope back.');
        return {
            ...wording,
            cause: `This change removed the scope or ancestor that it had at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(data.scopedAt)}.`,
            related: [...(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(data.scopedAt, 'It was narrower here.'), ...wording.related],
        };
    },
});
const nameClash = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'leaking-rule/name-clash',
    severity: 'warning',
    evidence: "Two components have global rules for one class, and one's declarations reach the other's elements.",
    describe: (data) => ({
        ...leak(data, 'Scope the rule to its component, or give the class a name of its own.'),
        cause: `The element at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(data.elements[0])} has that class from its own component's stylesheet.`,
    }),
});


/***/ }),

/***/ 8494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CLASSES: () => (/* binding */ CLASSES),
/* harmony export */   TOKENS: () => (/* binding */ TOKENS),
/* harmony export */   lostMainRule: () => (/* binding */ lostMainRule),
/* harmony export */   missingMember: () => (/* binding */ missingMember),
/* harmony export */   missingVariable: () => (/* binding */ missingVariable),
/* harmony export */   notAUtility: () => (/* binding */ notAUtility),
/* harmony export */   oneThemeOnly: () => (/* binding */ oneThemeOnly),
/* harmony export */   restyled: () => (/* binding */ restyled),
/* harmony export */   wrongForm: () => (/* binding */ wrongForm)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23777);
// The findings for classes, custom properties and keyframes that are used but not defined.


function stateOf({ kind, name, module, elsewhere }, wasDefined = false) {
    const [shown, since] = [(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name), (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .anyMore */ .wB)(wasDefined)];
    if (module)
        return `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(module)} has no class ${shown}${since}, so this gives \`undefined\` and no style.`;
    if (elsewhere)
        return `This page does not load ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(elsewhere)}${since}, so ${shown} has no effect here.`;
    return {
        class: `No stylesheet defines ${shown}${since}, so it has no effect here.`,
        property: `Nothing sets ${shown}${since}, so this \`var()\` has no value.`,
        keyframes: `There is no ${shown}${since}, so this animation does nothing.`,
    }[kind];
}
function lossIn(data) {
    const state = data.hasLeftovers ? `The main rule for ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.name)} is gone.` : stateOf(data, true);
    return `${state} ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .lossOf */ .je)(data.element ?? '', data.loses ?? [])}`.trim();
}
const FIXES = {
    class: 'Remove the class here, or define it in a stylesheet.',
    property: 'Set the custom property, give `var()` a fallback, or use a token that exists.',
    keyframes: 'Define the keyframes, or remove the animation.',
};
function neverDefined(data) {
    const { kind, meant } = data;
    return {
        message: stateOf(data),
        cause: meant?.at && `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant.name)} has nearly the same name, and is defined at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(meant.at)}.`,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(meant?.at, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant?.name ?? '')} is defined here.`),
        fix: meant ? `Use ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant.name)} instead.` : FIXES[kind],
    };
}
const unsure = (data) => ({
    ...neverDefined(data),
    ...(data.meant && { fix: `Use ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.meant.name)} if that is the class you meant, or else remove this one.` }),
});
function removed(data) {
    const { kind, name, definition, how, meant } = data;
    const cause = {
        removed: `This change removed its definition, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(definition)}.`,
        'file-deleted': `This change deleted the file that defined it, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(definition)}.`,
        'cut-off': `This change put its definition, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(definition)}, out of reach here.`,
    }[how];
    const what = kind === 'class' ? 'Restore the rule, or remove the class here' : 'Restore the definition, or remove this use';
    return {
        message: lossIn(data),
        cause,
        summary: how === 'file-deleted' ? `This change deleted ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(definition.file)}.` : undefined,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(definition, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} was defined here.`),
        fix: meant ? `Use ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant.name)} instead.` : `${what} if the style is meant to go.`,
    };
}
function renamed(data) {
    const { name, meant, definition } = data;
    return {
        message: lossIn(data),
        cause: `This change renamed it at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(meant.at)}, but not here.`,
        related: [...(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(meant.at, 'It has its new name here.'), ...(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(definition, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} was defined here.`)],
        fix: `Use the new name, ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant.name)}.`,
    };
}
const notFound = ({ name, meant }) => ({
    message: `Lime found no definition of ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} that applies here.`,
    fix: meant ? `Use ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant.name)} if that is the name you meant.` : 'Define it if it is meant to have an effect.',
});
const CLASSES = {
    lost: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
        id: 'undefined-class/lost-its-rule',
        severity: 'warning',
        evidence: 'The change removed the rule, and an element that has the class loses a declaration.',
        describe: removed,
    }),
    leftOver: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
        id: 'undefined-class/left-over',
        severity: 'warning',
        evidence: 'The change removed the rule, but the element gets its style in another way, or Lime cannot tell.',
        describe: (data) => ({
            ...removed(data),
            fix: 'Remove the class here, unless the element still needs the removed rule.',
        }),
    }),
    renamed: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
        id: 'undefined-class/missed-rename',
        severity: 'error',
        evidence: 'The change renamed the class in its stylesheet, and an element still has the old name.',
        describe: renamed,
    }),
    typo: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
        id: 'undefined-class/typo',
        severity: 'error',
        evidence: 'The name is a misspelling of a class whose rule would apply to this element.',
        describe: neverDefined,
    }),
    neverDefined: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
        id: 'undefined-class/never-defined',
        severity: 'warning',
        evidence: 'The class has no rule, in a project where nearly every class has one.',
        describe: unsure,
    }),
    notFound: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
        id: 'undefined-class/no-rule-found',
        severity: 'notice',
        evidence: 'Lime found no rule, but outside CSS may define the class, or the project uses classes as labels.',
        describe: notFound,
    }),
};
const restyled = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'undefined-class/dropped-in-redesign',
    severity: 'notice',
    evidence: 'The change removed the rule, but it also wrote ten or more declarations into that stylesheet.',
    describe: removed,
});
const lostMainRule = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'undefined-class/lost-main-rule',
    severity: 'warning',
    evidence: "The change removed a class's main rule and left only rules like `.a:hover`, `.nav .a` or print styles.",
    describe: (data) => ({
        ...removed({ ...data, hasLeftovers: true }),
        fix: 'Restore the rule, unless the element is meant to lose this style.',
    }),
});
const missingMember = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'undefined-class/missing-member',
    severity: 'error',
    evidence: 'Code takes a class from a CSS Module that does not have it.',
    describe: (data) => ('definition' in data ? removed(data) : neverDefined(data)),
});
const notAUtility = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'undefined-class/not-a-utility',
    severity: 'warning',
    evidence: "The class is written like a Tailwind utility, and the project's Tailwind does not generate it.",
    describe: (data) => ({
        ...neverDefined(data),
        message: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.name.slice(1))} is not a Tailwind utility in this project, so it has no effect here.`,
        ...(!data.meant && { fix: 'Use a utility that exists, add its value to the theme, or remove the class.' }),
    }),
});
const TOKENS = {
    lost: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
        id: 'undefined-token/lost-its-definition',
        severity: 'error',
        evidence: 'The change removed a custom property that is read with no fallback, or keyframes that are still used.',
        describe: removed,
    }),
    leftOver: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
        id: 'undefined-token/lost-a-definition',
        severity: 'warning',
        evidence: 'The change removed its definition, but CSS that Lime cannot read may have another.',
        describe: removed,
    }),
    renamed: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
        id: 'undefined-token/missed-rename',
        severity: 'error',
        evidence: 'The change renamed the definition, and a use still has the old name.',
        describe: renamed,
    }),
    typo: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
        id: 'undefined-token/typo',
        severity: 'error',
        evidence: 'The name is a misspelling of a custom property or a keyframes rule that is defined.',
        describe: neverDefined,
    }),
    neverDefined: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
        id: 'undefined-token/never-defined',
        severity: 'warning',
        evidence: 'Nothing defines the name, in a project that defines nearly all names it uses.',
        describe: neverDefined,
    }),
    notFound: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
        id: 'undefined-token/no-definition-found',
        severity: 'notice',
        evidence: 'Lime found no definition, but a script, a host page or outside CSS may have one.',
        describe: notFound,
    }),
};
const oneThemeOnly = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'undefined-token/set-in-one-theme',
    severity: 'warning',
    evidence: 'A custom property is read in every theme and set in one: it is a colour, or the change removed its other value.',
    describe: ({ name, having, lacking, setAt, lostAt }) => ({
        message: `Only ${having} sets ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}${lostAt ? ' now' : ''}, so this declaration has no effect in ${lacking}.`,
        cause: lostAt
            ? `This change removed its other value, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(lostAt)}.`
            : `Its one value is at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(setAt)}.`,
        related: [...(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(lostAt, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} was set here.`), ...(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(setAt, 'It is set here.')],
        fix: `Give it a value for ${lacking}, or give \`var()\` a fallback.`,
    }),
});
const wrongForm = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'undefined-token/wrong-form',
    severity: 'error',
    evidence: "The change made a declaration invalid once its `var()` is replaced by the token's value.",
    describe: ({ name, property, value, setAt }) => ({
        message: `With the value of ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} this is ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${property}: ${value}`)}, which is invalid and has no effect.`,
        cause: `The token gets that value at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(setAt)}.`,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(setAt, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} is set here.`),
        fix: 'Read the token in the form that it has: a whole colour as `var()` alone, and bare channels inside `rgb()` or `hsl()`.',
    }),
});
const missingVariable = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'undefined-token/missing-variable',
    severity: 'error',
    evidence: 'A stylesheet reads a Sass or Less variable that its module lacks, or that no file and no library can define.',
    describe: ({ name, lostAt, meant }) => ({
        message: `The variable ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} is not defined${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .anyMore */ .wB)(lostAt)}, so this stylesheet does not compile.`,
        cause: lostAt && `This change removed it, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(lostAt)}.`,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(lostAt, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} was defined here.`),
        fix: meant ? `Use ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant)} instead.` : 'Define the variable, or use one that exists.',
    }),
});


/***/ }),

/***/ 21453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   equalsStep: () => (/* binding */ equalsStep),
/* harmony export */   equalsToken: () => (/* binding */ equalsToken),
/* harmony export */   faintInOneTheme: () => (/* binding */ faintInOneTheme),
/* harmony export */   lostContrast: () => (/* binding */ lostContrast),
/* harmony export */   lostThemeValue: () => (/* binding */ lostThemeValue),
/* harmony export */   nearBreakpoint: () => (/* binding */ nearBreakpoint),
/* harmony export */   nearToken: () => (/* binding */ nearToken),
/* harmony export */   offPalette: () => (/* binding */ offPalette),
/* harmony export */   otherColor: () => (/* binding */ otherColor),
/* harmony export */   otherWidth: () => (/* binding */ otherWidth),
/* harmony export */   replacedStep: () => (/* binding */ replacedStep),
/* harmony export */   replacedToken: () => (/* binding */ replacedToken),
/* harmony export */   translucentToken: () => (/* binding */ translucentToken),
/* harmony export */   unthemedToken: () => (/* binding */ unthemedToken)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23777);
// The findings for hardcoded colours and values, off-scale breakpoints, missing theme values and low contrast.


function swap({ token, tokenAt, alternatives }, message, fix = `Use ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(token)} instead.`) {
    return {
        message,
        cause: `The token is defined at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(tokenAt)}.`,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(tokenAt, 'The token is defined here.'),
        fix: alternatives.length > 0 ? `${fix} The same colour is also in ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(alternatives)}.` : fix,
    };
}
function divergence({ literal, otherTheme }) {
    if (otherTheme === undefined)
        return '';
    const change = otherTheme ? `in the ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(otherTheme)} theme` : 'from place to place';
    return ` The token changes ${change}, and ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(literal)} will not.`;
}
const sameColor = (data) => `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.literal)} is the same colour as ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.token)}.${divergence(data)}`;
const replacedToken = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'hardcoded-color/replaced-token',
    severity: 'error',
    evidence: 'The change replaced a token in a declaration with its hardcoded value.',
    describe: (data) => ({
        ...swap(data, sameColor(data)),
        cause: `This change replaced that token, which is defined at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(data.tokenAt)}, with its value.`,
    }),
});
const equalsToken = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'hardcoded-color/equals-token',
    severity: 'error',
    evidence: 'The colour equals a token that suits this place and that no theme or script changes, in CSS that uses tokens.',
    describe: (data) => swap(data, sameColor(data)),
});
const translucentToken = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'hardcoded-color/translucent-token',
    severity: 'warning',
    evidence: 'The colour is a translucent form of a token that suits this place, never changes and is not grey.',
    describe: (data) => swap(data, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.literal)} is a token's colour, made translucent.${divergence(data)}`),
});
const nearToken = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'hardcoded-color/near-token',
    severity: 'warning',
    evidence: 'The eye cannot tell the colour from a token that suits this place, where nearly all colours are tokens.',
    describe: (data) => swap({ ...data, alternatives: [] }, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.literal)} is almost the same colour as ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.token)} (ΔE ${data.distance.toFixed(1)}).${divergence(data)}`),
});
const offPalette = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'hardcoded-color/off-palette',
    severity: 'warning',
    evidence: 'The change hardcoded a colour with no token, where nearly all colours use one.',
    describe: ({ literal }) => ({
        message: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(literal)} is hardcoded, while the CSS around it takes its colours from tokens.`,
        fix: 'Use one of the tokens, or add a token for this colour.',
    }),
});
const otherColor = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'hardcoded-color/other-literal',
    severity: 'notice',
    evidence: 'Any other colour that is written out in a project that has colour tokens.',
    describe: (data) => 'token' in data
        ? swap(data, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.literal)} is hardcoded, and the nearest token is ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.token)}.${divergence(data)}`, `Use ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.token)} only if this colour should follow that token.`)
        : {
            message: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.literal)} is hardcoded, and no token that applies here is meant for it.`,
            fix: 'Add a token if this colour is part of the design.',
        },
});
const offScale = ({ literal, step }, fix) => ({
    message: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(literal)} is not one of the project's breakpoints. The nearest is ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(step.name)}, at ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(step.text)}.`,
    cause: step.at && `That breakpoint is declared at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(step.at)}.`,
    related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(step.at, `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(step.name)} is declared here.`),
    fix,
});
const nearBreakpoint = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'off-scale-breakpoint/near-a-step',
    severity: 'warning',
    evidence: "The width is within a tenth of a breakpoint, where nearly all other queries use the project's breakpoints.",
    describe: (data) => offScale(data, `Use ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(data.step.text)}, or add this width to the breakpoints.`),
});
const otherWidth = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'off-scale-breakpoint/other-width',
    severity: 'notice',
    evidence: "Any other width that is not one of the project's breakpoints.",
    describe: (data) => offScale(data, 'Use a breakpoint, unless this width is fitted to the content.'),
});
const gap = ({ name, themes, fallback }, wasSet) => ({
    message: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} has no value for ${themes}${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .anyMore */ .wB)(wasSet)}, so it ${fallback ? `stays ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(fallback)}` : 'is unset'} there.`,
    fix: `Give it a value for ${themes}, or make it an alias of a token that has one.`,
});
const lostThemeValue = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'theme-gap/lost-its-value',
    severity: 'warning',
    evidence: "The change removed a colour token's value for one theme, and left its other value as it was.",
    describe: (data) => ({
        ...gap(data, true),
        cause: `This change removed that value, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(data.at)}.`,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(data.at, 'It had a value for the theme here.'),
    }),
});
const unthemedToken = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'theme-gap/never-themed',
    severity: 'warning',
    evidence: 'A colour that suits only a light or a dark page has no value for a theme, though nearly all beside it do.',
    describe: (data) => ({
        ...gap(data, false),
        cause: `The colour tokens beside it have a value for that theme, as at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(data.at)}.`,
        related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(data.at, 'Another token has a value for the theme here.'),
    }),
});
const APART = 'Choose colours that differ more in lightness.';
const showRatio = (ratio) => `${Math.floor(ratio * 10) / 10}:1`;
function unreadable({ name, pairs }, fix) {
    const [{ selector, at, theme, text, background, ratio, formerRatio }, ...others] = pairs;
    const more = others.length > 0 ? ` The same goes for ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(others.map((pair) => pair.selector))}.` : '';
    return {
        message: `With ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}, the text of ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(selector)} is ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(text)} on ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(background)}${theme && ` in ${theme}`}: a contrast of ${showRatio(ratio)}, where 3:1 is the least that is readable.`,
        cause: `${formerRatio ? `That rule, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(at)}, had ${showRatio(formerRatio)} before.` : `That rule, at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(at)}, is readable in another theme.`}${more}`,
        related: pairs
            .slice(0, 5)
            .flatMap((pair) => (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(pair.at, `This text has a contrast of ${showRatio(pair.ratio)}.`)),
        fix,
    };
}
const lostContrast = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'low-contrast/lost-contrast',
    severity: 'warning',
    evidence: 'The contrast of some text with its background was 3:1 or more before the change, and is less now.',
    describe: (data) => unreadable(data, APART),
});
const faintInOneTheme = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'low-contrast/in-one-theme',
    severity: 'warning',
    evidence: 'The change paired two colours that have less than 3:1 in one theme, and more in another.',
    describe: (data) => unreadable(data, /^[-$@]/.test(data.name) ? APART : 'Take both colours from tokens that change with the theme, or neither.'),
});
const step = ({ literal, token, tokenAt }, cause) => ({
    message: `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(literal)} is the same value as ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(token)}.`,
    cause: `${cause} The token is defined at ${(0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .where */ ._M)(tokenAt)}.`,
    related: (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .noted */ .ZT)(tokenAt, 'The token is defined here.'),
    fix: `Use ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(token)} instead.`,
});
const replacedStep = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'hardcoded-value/replaced-token',
    severity: 'warning',
    evidence: 'The change replaced a token in a declaration with its hardcoded value.',
    describe: (data) => step(data, 'This change replaced that token with its value.'),
});
const equalsStep = (0,_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .proof */ .n1)({
    id: 'hardcoded-value/equals-a-step',
    severity: 'warning',
    evidence: 'The value equals a step of a scale of tokens, and the CSS around it nearly always takes it from that scale.',
    describe: (data) => step(data, `The CSS around it nearly always takes its ${data.scale} from tokens.`),
});


/***/ }),

/***/ 63953:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ framed),
/* harmony export */   q: () => (/* binding */ cropped)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

const FRAME_WIDTH = 100;
/** Splits a source line into the text before, inside and after a finding. A long line is cropped around it. */
function framed(text, { line, column, endLine, endColumn }) {
    const from = column > FRAME_WIDTH - 20 ? column - 40 : 0;
    const to = from + FRAME_WIDTH;
    const end = Math.min(endLine === line ? endColumn - 1 : text.length, to);
    return [
        (from > 0 ? '…' : '') + (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text.slice(from, column - 1)),
        (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text.slice(column - 1, end)),
        (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text.slice(end, to)) + (text.length > to ? '…' : ''),
    ];
}
const cropped = (text) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text.slice(0, FRAME_WIDTH)) + (text.length > FRAME_WIDTH ? '…' : '');


/***/ }),

/***/ 16133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ze: () => (/* binding */ ICONS),
/* harmony export */   Zv: () => (/* binding */ renderMistake),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* unused harmony exports table, placesOf */
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67073);
/* harmony import */ var _telling_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24471);



const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
/** A mistake with more locations than this lists them in a collapsed `<details>`. */
const PLACES_IN_SIGHT = 3;
function details(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
/** A Markdown table. Every `|` is escaped, because it ends a cell even inside a code span. */
function table(head, rows) {
    const escaped = (cell) => cell.replace(/\\(?=\\*\|)/g, '⧵').replaceAll('|', '\\|');
    return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.map(escaped).join(' | ')} |`).join('\n');
}
function placesOf(findings, most, link) {
    const places = [...new Map(findings.map((finding) => [`${finding.line} ${finding.file}`, finding])).values()];
    const shown = places.slice(0, most).map(({ file, line }) => link(file, line, 'head'));
    return shown.join(', ') + (places.length > most ? ` and ${places.length - most} more` : '');
}
/** One mistake as a Markdown list item. `listed` is the maximum length of its lists of names and locations. */
function renderMistake(mistake, listed, link) {
    const { severity, lead, own } = mistake;
    const [origin] = lead.related;
    const told = (0,_telling_js__WEBPACK_IMPORTED_MODULE_2__/* .storyOf */ .dH)(mistake);
    const story = origin
        ? told.replace((0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${origin.file}:${origin.line}`), () => link(origin.file, origin.line, origin.side))
        : told;
    const names = [...(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOf */ .eZ)(mistake).values()].sort((a, b) => b.length - a.length);
    const isFolded = names.length > 1 || own.length > PLACES_IN_SIGHT;
    const where = isFolded ? `in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(own.length, 'place')}` : `at ${placesOf(own, PLACES_IN_SIGHT, link)}`;
    const item = `- ${ICONS[severity]} ${story}\\\n  **Fix** ${where}: ${(0,_telling_js__WEBPACK_IMPORTED_MODULE_2__/* .remedyOf */ .SM)(mistake)} <sub>${lead.proof}</sub>`;
    if (!isFolded)
        return item;
    const folded = names.length > 1 ? tableOfNames(names, listed, link) : placesOf(own, listed, link);
    return `${item}\n\n${details('Where', folded).replace(/^(?=.)/gm, '  ')}\n`;
}
function tableOfNames(names, listed, link) {
    const hasSuccessors = names.some(([first]) => first.suggestion);
    const rows = names.slice(0, listed).map((findings) => {
        const [{ name, suggestion }] = findings;
        return [
            (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name),
            ...(hasSuccessors ? [suggestion ? (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(suggestion) : ''] : []),
            placesOf(findings, PLACES_IN_SIGHT, link),
        ];
    });
    const rest = names.length > listed ? `\n\nAnd ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(names.length - listed, 'more name')}.` : '';
    return table(['Name', ...(hasSuccessors ? ['Successor'] : []), 'Places'], rows) + rest;
}


/***/ }),

/***/ 54285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ renderMarkdown)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_report_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2787);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _markdown_item_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16133);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67073);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25594);
/* harmony import */ var _reach_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90137);







const MOST_LISTED = 100;
/** The maximum length of the secondary lists: notices, fixed findings, skipped files and edited rules. */
const MOST_ASIDE = 20;
const HEADINGS = {
    breaks: 'May break a page',
    bypasses: 'Bypasses the design tokens',
    wastes: 'Only waste',
};
const HOW_TO_IGNORE = `Put a comment on the line, or alone just above the rule or element, in that file's own comment syntax:

\`\`\`css
/* lime-ignore dead-css: set by the CMS */
\`\`\`

\`lime-ignore-file\` covers a whole file. For many files or names, use \`ignorePaths\` and \`ignoreNames\` in \`lime.config.json\`.`;
/** Text from the repository appears only inside code spans, where it cannot @-mention anyone or inject markup. */
function renderMarkdown(report, options = {}) {
    const mistakes = (0,_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .mistakesIn */ .f8)(report.findings);
    for (let kept = mistakes.length, listed = MOST_LISTED;;) {
        const text = render(report, mistakes.slice(0, kept), mistakes.length - kept, listed, options);
        const excess = Buffer.byteLength(text) / (options.maxBytes ?? Infinity);
        if (excess <= 1 || listed === 0)
            return text;
        // To fit the size limit, shorten the collapsed lists before dropping any mistake.
        if (listed > 10 || kept === 0)
            listed >>= 1;
        else
            kept = Math.min(kept - 1, Math.floor(kept / excess));
    }
}
function render(report, mistakes, leftOut, listed, options) {
    const { errors, warnings } = report.stats;
    const link = (file, line, side) => options.urlOf ? `[${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${file}:${line}`)}](${options.urlOf(file, line, side)})` : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${file}:${line}`);
    const icon = errors > 0 ? _markdown_item_js__WEBPACK_IMPORTED_MODULE_1__/* .ICONS */ .Ze.error : warnings > 0 || report.settings?.hidden ? _markdown_item_js__WEBPACK_IMPORTED_MODULE_1__/* .ICONS */ .Ze.warning : '✅';
    const sections = [
        `### ${icon} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .verdictOf */ .Vj)(report)}${options.name ? ` (${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(options.name)})` : ''}`,
        report.settings && `> ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .settingsNoteOf */ .PH)(report.settings)}`,
        ..._mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .IMPACTS */ .wD.flatMap((impact) => {
            const items = mistakes
                .filter(({ lead }) => (0,_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .impactOf */ .ux)(lead) === impact)
                .map((one) => (0,_markdown_item_js__WEBPACK_IMPORTED_MODULE_1__/* .renderMistake */ .Zv)(one, listed, link));
            return items.length > 0 ? [`#### ${HEADINGS[impact]}`, items.join('\n').trimEnd()] : [];
        }),
        leftOut > 0 && `**${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(leftOut, 'more finding')} did not fit here.** ${options.fullReport ?? ''}`.trim(),
        ...fixesOf(report, listed),
        ...(0,_reach_js__WEBPACK_IMPORTED_MODULE_4__/* .renderReachMarkdown */ .rZ)(report.reach ?? [], Math.min(listed, MOST_ASIDE), link),
        ...asidesOf(report, Math.min(listed, MOST_ASIDE), link),
        errors + warnings > 0 && (0,_markdown_item_js__WEBPACK_IMPORTED_MODULE_1__/* .details */ .zH)('How to ignore a finding', HOW_TO_IGNORE),
    ];
    return `${sections.filter(Boolean).join('\n\n')}\n`;
}
const PATCH_LINES_A_ROW = 4;
function fixesOf({ findings, patch, base }, listed) {
    const fixable = findings.filter(_base_report_js__WEBPACK_IMPORTED_MODULE_5__/* .isFixable */ .G4).length;
    if (fixable === 0)
        return [];
    const command = base === null ? 'lime fix --all' : `lime fix --base ${base.slice(0, 12)}`;
    const isShown = patch !== undefined && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .canFence */ .SP)(patch) && patch.split('\n').length <= listed * PATCH_LINES_A_ROW;
    return [
        `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(command)} fixes ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(fixable, 'place')}, and changes nothing that a page shows.`,
        ...(isShown ? [(0,_markdown_item_js__WEBPACK_IMPORTED_MODULE_1__/* .details */ .zH)('The patch, for <code>git apply</code>', (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .fenced */ .OF)('diff', patch.replace(/\n$/, '')))] : []),
    ];
}
function asidesOf({ findings, fixed, skipped }, listed, link) {
    const list = (items, line) => [
        ...items.slice(0, listed).map((item) => `- ${line(item)}`),
        ...(items.length > listed ? [`- and ${items.length - listed} more`] : []),
    ].join('\n');
    const told = new Set((0,_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .mistakesIn */ .f8)(findings).map(({ lead }) => lead.group));
    const notices = findings.filter(({ severity, group }) => severity === 'notice' && !told.has(group));
    const byProof = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(notices, ({ proof }) => proof).values()].sort((a, b) => b.length - a.length);
    const noticeLine = ([first, ...others]) => `${link(first.file, first.line, 'head')}${others.length > 0 ? ` and ${others.length} more like it` : ''}: ${first.message}`;
    const fixedLine = (all) => `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(all[0].name)} at ${link(all[0].file, all[0].line, 'base')}${all.length > 1 ? ` and ${all.length - 1} more` : ''} (${all[0].rule})`;
    return [
        notices.length > 0 &&
            (0,_markdown_item_js__WEBPACK_IMPORTED_MODULE_1__/* .details */ .zH)(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(notices.length, 'notice')} that Lime cannot prove`, [list(byProof, noticeLine), (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .installNoteOf */ .TF)(notices)].filter(Boolean).join('\n\n')),
        fixed.length > 0 &&
            (0,_markdown_item_js__WEBPACK_IMPORTED_MODULE_1__/* .details */ .zH)(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(fixed.length, 'finding')} fixed`, list([...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(fixed, ({ fingerprint }) => fingerprint).values()], fixedLine)),
        skipped.length > 0 &&
            (0,_markdown_item_js__WEBPACK_IMPORTED_MODULE_1__/* .details */ .zH)(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(skipped.length, 'file')} skipped`, list(skipped, ({ file, reason }) => `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(file)}: ${reason}`)),
    ].filter((section) => section !== false);
}


/***/ }),

/***/ 67073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   f8: () => (/* binding */ mistakesIn),
/* harmony export */   ux: () => (/* binding */ impactOf),
/* harmony export */   wD: () => (/* binding */ IMPACTS),
/* harmony export */   zs: () => (/* binding */ byCause)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2787);
/* harmony import */ var _proofs_dead_css_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7519);
/* harmony import */ var _proofs_mismatches_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31379);




/** What a mistake does, the worst first: it breaks a page, bypasses the design tokens, or only wastes bytes. */
const IMPACTS = ['breaks', 'bypasses', 'wastes'];
const IMPACT_BY_RULE = {
    'hardcoded-color': 'bypasses',
    'hardcoded-value': 'bypasses',
    'off-scale-breakpoint': 'bypasses',
    'dead-css': 'wastes',
    'unused-ignore': 'wastes',
};
/** The `dead-css` findings that break a page: the element still exists, but no longer gets the style. */
const LOST_ELEMENT = [_proofs_mismatches_js__WEBPACK_IMPORTED_MODULE_1__.selectorTypo, _proofs_mismatches_js__WEBPACK_IMPORTED_MODULE_1__.elementRenamed, _proofs_dead_css_js__WEBPACK_IMPORTED_MODULE_0__.outOfScope, _proofs_dead_css_js__WEBPACK_IMPORTED_MODULE_0__.oldTransitionName].map(({ id }) => id);
const impactOf = ({ rule, proof }) => LOST_ELEMENT.includes(proof) ? 'breaks' : (IMPACT_BY_RULE[rule] ?? 'breaks');
const costOf = (finding) => IMPACTS.indexOf(impactOf(finding));
/** Groups the errors and warnings by cause, leaving out notices. */
const mistakesIn = (findings) => byCause(findings.filter(({ severity }) => severity !== 'notice'));
/** Groups findings by cause. Sorts by severity, and then puts those that break a page first. */
function byCause(findings) {
    const groups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)((0,_base_report_js__WEBPACK_IMPORTED_MODULE_3__/* .mostSevereFirst */ .QX)(findings), ({ group }) => group);
    const mistakes = [...groups.values()].map((all) => {
        const rankOf = (finding) => (finding.severity === 'notice' ? IMPACTS.length : costOf(finding));
        const [lead] = all.toSorted((a, b) => rankOf(a) - rankOf(b));
        const [own = [], consequences = []] = [true, false].map((isOwn) => all.filter(({ rule }) => (rule === lead.rule) === isOwn));
        return { severity: all[0].severity, lead, own, consequences };
    });
    return mistakes.sort((a, b) => _base_report_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC.indexOf(a.severity) - _base_report_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC.indexOf(b.severity) || costOf(a.lead) - costOf(b.lead));
}
const namesOf = ({ own }) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(own, ({ name, color }) => color ?? name);


/***/ }),

/***/ 90137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EW: () => (/* binding */ isWide),
/* harmony export */   bw: () => (/* binding */ renderReachText),
/* harmony export */   rZ: () => (/* binding */ renderReachMarkdown)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _markdown_item_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16133);
// Renders the "What this changes" section, which lists edited tokens and rules, as Markdown and as terminal text.



/** An edit is wide when it reaches this many files that the change does not touch. */
const WIDE = 10;
const EDITS_IN_SIGHT = 5;
const CHANGES_IN_SIGHT = 3;
const LONGEST_VALUE = 60;
const isWide = ({ outside }) => outside >= WIDE;
/** GitHub draws a swatch beside a code span that holds only a colour. */
const valueOf = (text) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text);
/** Formats `before → after`. For two long values, shows only the words that differ, which truncation might hide. */
function describeEdit(before, after) {
    const [was, is] = [before, after].map((text) => text.split(' '));
    const [gone, come] = [was.filter((word) => !is.includes(word)), is.filter((word) => !was.includes(word))];
    const isLong = Math.min(before.length, after.length) > LONGEST_VALUE && gone.length > 0 && come.length > 0;
    return (isLong ? [gone, come].map((words) => `… ${words.join(' ')}`) : [before, after]).map(valueOf).join(' → ');
}
/** If all of an edit's changes have the same selector, uses that selector as its title. */
function titled(reach) {
    const [{ selector, property }] = reach.changes;
    if (!selector || !property || reach.changes.some((one) => one.selector !== selector))
        return reach;
    return { ...reach, name: selector, changes: reach.changes.map(({ selector: _, ...rest }) => rest) };
}
/** One phrase for each changed value. Themes with the same change share a phrase. */
function describeChanges(changes) {
    const groups = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(changes, ({ theme, ...rest }) => JSON.stringify([rest, !theme])).values()];
    return groups.map((same, at) => {
        const [{ property, selector, theme, before, after }] = same;
        const values = before === null
            ? `${valueOf(after)} added`
            : after === null
                ? `${valueOf(before)} removed`
                : describeEdit(before, after);
        const themes = theme &&
            (same.length > 3 ? `in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(same.length, 'theme')}` : `in ${same.map((one) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(one.theme)).join(', ')}`);
        const isNewSelector = selector !== undefined && selector !== groups[at - 1]?.[0].selector;
        return [isNewSelector && `for ${valueOf(selector)},`, property && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(property), values, themes]
            .filter(Boolean)
            .join(' ');
    });
}
function describeUsers({ files, outside, pages, components, users }, link) {
    if (files === 0)
        return 'Lime found nothing that uses it.';
    const amounts = Object.entries({ page: pages, component: components, stylesheet: files - pages - components });
    const who = amounts.flatMap(([noun, amount]) => (amount > 0 ? (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(amount, noun) : [])).join(', ');
    const share = outside === 0 ? 'in' : outside === files ? 'outside' : undefined;
    const where = share ? `${files > 1 ? 'all ' : ''}${share} this change` : `${outside} of them outside this change`;
    // The files outside the change come first, and the sentence promises only those.
    const meant = outside || files;
    const links = users.slice(0, meant).map(({ file, line }) => link(file, line, 'head'));
    return `Reaches ${who}, ${where}: ${links.join(', ')}${meant > links.length ? ', …' : ''}`;
}
function renderReachMarkdown(all, listed, link) {
    const item = (edit) => {
        const reach = titled(edit);
        const changes = describeChanges(reach.changes);
        const more = changes.length > CHANGES_IN_SIGHT ? `; and ${changes.length - CHANGES_IN_SIGHT} more` : '';
        const name = `${valueOf(reach.name)} at ${link(reach.file, reach.line, 'head')}`;
        return `- ${name}: ${changes.slice(0, CHANGES_IN_SIGHT).join('; ')}${more}\\\n  ${describeUsers(reach, link)}`;
    };
    // Highlight only edits that affect files outside the change: the reviewer already sees the rest in the diff.
    const shown = all.filter(({ outside }) => outside > 0).slice(0, Math.min(listed, EDITS_IN_SIGHT));
    const rest = all.slice(shown.length);
    const folded = [
        ...rest.slice(0, listed).map(item),
        ...(rest.length > listed ? [`- and ${rest.length - listed} more`] : []),
    ];
    const summary = shown.length > 0
        ? (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(rest.length, 'narrower edit')
        : `What this changes: ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(rest.length, 'edit')} to rules and tokens`;
    return [
        ...(shown.length > 0 ? ['#### What this changes', shown.map(item).join('\n')] : []),
        ...(rest.length > 0 ? [(0,_markdown_item_js__WEBPACK_IMPORTED_MODULE_1__/* .details */ .zH)(summary, folded.join('\n'))] : []),
    ];
}
function renderReachText(all, limit) {
    if (all.length === 0)
        return 'This change gives no existing rule or token another value.';
    const blocks = all
        .slice(0, limit)
        .map(titled)
        .map((reach) => {
        const lines = [
            ...describeChanges(reach.changes),
            describeUsers(reach, (file, line) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`${file}:${line}`)),
        ];
        return [(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`${reach.file}:${reach.line} ${reach.name}`), ...lines].join('\n  ');
    });
    const rest = all.length > limit ? [`And ${all.length - limit} more; --limit all lists them.`] : [];
    return ['What this changes:', ...blocks, ...rest].join('\n\n');
}


/***/ }),

/***/ 14727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ renderSarif)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/report.ts
var base_report = __webpack_require__(2787);
;// CONCATENATED MODULE: ./src/report/line-hashes.ts
// Reproduces the line fingerprint of GitHub's `upload-sarif` action, which warns if a SARIF file has a different one.
const WINDOW = 100;
const BASE = 37n;
const END_OF_FILE = '\uFFFF';
/** A `hash:count` for each line up to `lastLine`. The hash covers the next 100 characters, without spaces and tabs. */
function lineHashesOf(text, lastLine) {
    const kept = text.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '') + END_OF_FILE + '\0'.repeat(WINDOW);
    const seen = new Map();
    const hashes = [];
    for (let start = 0; hashes.length < lastLine; start = kept.indexOf('\n', start) + 1) {
        let hash = 0n;
        for (let at = start; at < start + WINDOW; at++)
            hash = BigInt.asUintN(64, hash * BASE + BigInt(kept.charCodeAt(at)));
        seen.set(hash, (seen.get(hash) ?? 0) + 1);
        hashes.push(`${hash.toString(16)}:${seen.get(hash)}`);
    }
    return hashes;
}

// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __webpack_require__(25594);
;// CONCATENATED MODULE: ./src/report/sarif.ts




/** GitHub code scanning rejects a SARIF run with more results than this. */
const MOST_RESULTS = 25_000;
const uriOf = (file) => file.split('/').map(encodeURIComponent).join('/');
/** Escapes message text, because SARIF reads brackets as a link and braces as a placeholder. */
const plain = (text) => text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&');
function regionOf({ line, column, endLine, endColumn }) {
    return { startLine: line, startColumn: column, endLine, endColumn };
}
/** SARIF 2.1.0, with all that GitHub's code scanning requires. */
function renderSarif(report, version, bytesOf) {
    const lastLines = new Map(report.findings.toSorted((a, b) => a.line - b.line).map(({ file, line }) => [file, line]));
    const hashesOf = (0,collections/* memoize */.Bj)((file) => lineHashesOf(bytesOf(file)?.toString() ?? '', lastLines.get(file)));
    const copies = new Map();
    const resultOf = (finding) => {
        const { rule, severity, file, fingerprint, fix, suggestion } = finding;
        const artifactLocation = { uri: uriOf(file) };
        copies.set(fingerprint, (copies.get(fingerprint) ?? 0) + 1);
        const related = finding.related.filter(({ side }) => side === 'head');
        return {
            ruleId: rule,
            ruleIndex: base_report/* RULE_IDS */.Iu.indexOf(rule),
            level: severity === 'notice' ? 'note' : severity,
            message: { text: plain(`${finding.message} ${finding.cause} ${finding.advice}`) },
            locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding) } }],
            relatedLocations: related.map((place, id) => ({
                id,
                message: { text: plain(place.message) },
                physicalLocation: { artifactLocation: { uri: uriOf(place.file) }, region: { startLine: place.line } },
            })),
            properties: { proof: finding.proof },
            partialFingerprints: {
                primaryLocationLineHash: hashesOf(file)[finding.line - 1],
                'lime/v1': `${fingerprint}:${copies.get(fingerprint)}`,
            },
            ...(fix && {
                fixes: [
                    {
                        artifactChanges: [
                            {
                                artifactLocation,
                                replacements: [{ deletedRegion: regionOf(fix), insertedContent: { text: suggestion } }],
                            },
                        ],
                    },
                ],
            }),
        };
    };
    const rules = base_report/* RULE_IDS */.Iu.map((id) => {
        const { title, description, fix } = wording/* RULE_WORDING */.Ki[id];
        return { id, shortDescription: { text: title }, fullDescription: { text: description }, help: { text: fix } };
    });
    const ordered = (0,base_report/* mostSevereFirst */.QX)(report.findings);
    const notifications = report.skipped.map(({ file, reason }) => ({
        level: 'warning',
        message: { text: plain(`Skipped ${file}: ${reason}.`) },
    }));
    const run = {
        tool: { driver: { name: 'Lime', semanticVersion: version, rules } },
        columnKind: 'utf16CodeUnits',
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
        results: ordered.slice(0, MOST_RESULTS).map(resultOf),
    };
    return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`;
}


/***/ }),

/***/ 24471:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SM: () => (/* binding */ remedyOf),
/* harmony export */   dH: () => (/* binding */ storyOf),
/* harmony export */   rl: () => (/* binding */ causeOf)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67073);


/** Adds the hex value after a colour's name, because GitHub draws a swatch beside a six-digit hex code span. */
function withSwatch({ name, color }, sentence) {
    const needsOne = color?.length === 7 && color !== name.toLowerCase();
    return needsOne ? sentence.replace((0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name), (span) => `${span} (${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(color)})`) : sentence;
}
/** Why a mistake happened. Returns undefined if the cause names no location or shared event, and so adds nothing. */
function causeOf(mistake) {
    const { rule, cause, summary, related } = mistake.lead;
    const { size } = (0,_mistakes_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOf */ .eZ)(mistake);
    if (size > 1)
        return `${summary} That leaves ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(size, 'name')} ${rule === 'dead-css' ? 'unused' : 'undefined'}.`;
    return related.length > 0 || summary === cause ? cause : summary;
}
/** A mistake's message followed by its cause. */
function storyOf(mistake) {
    const { lead } = mistake;
    return [(0,_mistakes_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOf */ .eZ)(mistake).size === 1 && withSwatch(lead, lead.message), causeOf(mistake)].filter(Boolean).join(' ');
}
function remedyOf(mistake) {
    const { lead, own } = mistake;
    if (own.some(({ suggestion }) => suggestion !== lead.suggestion))
        return 'Use the new name where the list gives one, and remove or restyle the rest.';
    return lead.advice;
}


/***/ }),

/***/ 65655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_6___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_6__);
/* harmony import */ var _base_report_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2787);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _code_frame_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63953);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67073);
/* harmony import */ var _telling_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24471);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25594);
/* harmony import */ var _reach_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90137);








/** How many items to print in the list of a mistake's other locations, and in the list of skipped files. */
const MOST_LISTED = 3;
const placeOf = ({ file, line, column }) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`${file}:${line}:${column}`);
function renderText(report, options) {
    const { limit, mildest, sides, next } = options;
    const colors = picocolors__WEBPACK_IMPORTED_MODULE_6___default().createColors(options.color);
    const shown = report.findings.filter(({ severity }) => _base_report_js__WEBPACK_IMPORTED_MODULE_7__/* .SEVERITIES */ .oC.indexOf(severity) <= _base_report_js__WEBPACK_IMPORTED_MODULE_7__/* .SEVERITIES */ .oC.indexOf(mildest));
    const mistakes = (0,_mistakes_js__WEBPACK_IMPORTED_MODULE_2__/* .byCause */ .zs)(shown);
    const { errors, warnings } = report.stats;
    const paint = errors > 0 ? colors.red : warnings > 0 ? colors.yellow : colors.green;
    const blocks = [
        sides && colors.dim(`Comparing ${sides}.`),
        ...mistakes.slice(0, limit).map((mistake) => mistakeBlock(mistake, options, colors)),
        mistakes.length > limit &&
            `These are the ${limit} most severe of ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(mistakes.length, 'cause')}. To see the rest, give a path, --rule RULE or --limit all.`,
        report.reach && (0,_reach_js__WEBPACK_IMPORTED_MODULE_5__/* .renderReachText */ .bw)(report.reach, limit),
        skippedBlock(report, options, colors),
        mildest !== 'error' && (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .installNoteOf */ .TF)(report.findings),
        report.settings && colors.yellow((0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .settingsNoteOf */ .PH)(report.settings)),
        mildest !== 'error' && report.debt?.files.length && debtBlock(report, report.debt),
        colors.bold(paint(`${(0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .verdictOf */ .Vj)(report)}.`)) + colors.dim(notesOn(report, mildest)),
        next && `Next: ${next}`,
    ];
    return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
function notesOn({ stats, baseline }, mildest) {
    return [
        baseline?.known && ` The baseline holds ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(baseline.known, 'more finding')}.`,
        baseline?.stale && ` ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(baseline.stale, 'other')} in it ${baseline.stale === 1 ? 'is' : 'are'} fixed.`,
        mildest === 'error' && stats.warnings > 0 && ' Leave out --quiet to see the warnings.',
        mildest === 'warning' && stats.notices > 0 && ` Add --notices to see ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(stats.notices, 'notice')}.`,
    ]
        .filter(Boolean)
        .join('');
}
/** Shortens a long list to its first lines and an "and N more" line, unless the user passed `--limit all`. */
function listed(lines, { limit }, noun) {
    const isCut = limit !== Infinity && lines.length > MOST_LISTED + 1;
    return isCut
        ? [...lines.slice(0, MOST_LISTED), `and ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(lines.length - MOST_LISTED, noun)}; --limit all lists them`]
        : lines;
}
function skippedBlock({ skipped }, options, colors) {
    const lines = skipped.map(({ file, reason }) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`Skipped ${file}: ${reason}.`));
    return listed(lines, options, 'more file')
        .map((line) => colors.yellow(line))
        .join('\n');
}
function mistakeBlock(mistake, options, colors) {
    const { lead, own, consequences, severity } = mistake;
    const paint = { error: colors.red, warning: colors.yellow, notice: colors.blue }[severity];
    const [before, marked, after] = (0,_code_frame_js__WEBPACK_IMPORTED_MODULE_1__/* .framed */ .Q)(options.sourceLine(lead.file, lead.line), lead);
    const all = [...own, ...consequences];
    const fixable = all.filter(_base_report_js__WEBPACK_IMPORTED_MODULE_7__/* .isFixable */ .G4).length;
    const mark = fixable === all.length ? 'fixable' : `${fixable} of ${all.length} fixable`;
    const cause = (0,_telling_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(mistake);
    const describe = (other) => [
        `also ${placeOf(other)}`,
        other.rule !== lead.rule && other.rule,
        other.name !== lead.name && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(other.name),
        other.suggestion && other.suggestion !== lead.suggestion && `→ ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(other.suggestion)}`,
    ]
        .filter(Boolean)
        .join(' ');
    const others = all.filter((other) => other !== lead).map(describe);
    return [
        `${colors.bold(placeOf(lead))} ${paint(severity)} ${colors.dim(lead.proof)}${fixable > 0 ? colors.green(` (${mark})`) : ''}`,
        `  ${lead.message}`,
        `${colors.dim(`  ${lead.line} |`)} ${before}${marked}${after}`,
        `${colors.dim(`  ${' '.repeat(`${lead.line}`.length)} |`)} ${' '.repeat(before.length)}${paint('^'.repeat(Math.max(1, marked.length)))}`,
        ...(cause ? [`  ${colors.dim(cause)}`] : []),
        `  Fix: ${(0,_telling_js__WEBPACK_IMPORTED_MODULE_3__/* .remedyOf */ .SM)(mistake)}`,
        ...listed(others, options, 'more place').map((line) => `  ${line}`),
    ].join('\n');
}
function debtBlock({ findings }, { deadBytes, files }) {
    const row = (amount, label) => `${amount.toLocaleString('en-US').padStart(8)}  ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(label)}`;
    const totals = _base_report_js__WEBPACK_IMPORTED_MODULE_7__/* .RULE_IDS */ .Iu.map((id) => [findings.filter(({ rule, severity }) => rule === id && severity !== 'notice').length, id]);
    return [
        'Totals:',
        ...totals.filter(([amount]) => amount > 0).map((total) => row(...total)),
        ...(deadBytes > 0 ? [row(deadBytes, 'bytes of dead CSS')] : []),
        'Most findings:',
        ...files.map((entry) => row(entry.findings, entry.file)),
    ].join('\n');
}


/***/ }),

/***/ 25594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ki: () => (/* binding */ RULE_WORDING),
/* harmony export */   PH: () => (/* binding */ settingsNoteOf),
/* harmony export */   TF: () => (/* binding */ installNoteOf),
/* harmony export */   Vj: () => (/* binding */ verdictOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _mistakes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67073);



const RULE_WORDING = {
    'dead-css': {
        title: 'Dead CSS',
        description: 'CSS that nothing in the repository uses.',
        fix: 'Delete it, unless its use is missing by mistake.',
    },
    'undefined-class': {
        title: 'Undefined classes',
        description: 'A class name that no stylesheet defines.',
        fix: 'Remove the class here, or define it in a stylesheet.',
    },
    'hardcoded-color': {
        title: 'Hardcoded colours',
        description: 'A colour written out in a project that has design tokens.',
        fix: 'Use one of the tokens, or add one for this colour.',
    },
    'undefined-token': {
        title: 'Undefined tokens',
        description: 'A custom property or an animation that is used, but that nothing defines there.',
        fix: 'Define it, give `var()` a fallback, or use one that exists.',
    },
    'off-scale-breakpoint': {
        title: 'Breakpoints off the scale',
        description: "A media query's width that is not one of the project's breakpoints.",
        fix: 'Use one of the breakpoints, or add this one to the scale.',
    },
    'unloaded-stylesheet': {
        title: 'Stylesheets that nothing loads',
        description: 'A stylesheet that markup needs, but that no page loads.',
        fix: 'Load it, or delete it along with the classes that need it.',
    },
    'missing-stylesheet': {
        title: 'Missing stylesheets',
        description: 'An import or a link whose stylesheet does not exist.',
        fix: 'Correct the path, or remove the import or link.',
    },
    'theme-gap': {
        title: 'Gaps in a theme',
        description: 'A colour token that has no value for a theme, though its siblings do.',
        fix: 'Give it a value in that theme, or make it an alias of a token that has one.',
    },
    'unmatched-selector': {
        title: 'Selectors that match nothing',
        description: 'A selector or a reference to an id that no element matches.',
        fix: 'Make the selector and the markup agree, or remove what is left over.',
    },
    'leaking-rule': {
        title: 'Rules that leak',
        description: "A component's rule that reaches another component's elements.",
        fix: 'Scope the rule to its component, or give the class a name of its own.',
    },
    'unused-ignore': {
        title: 'Ignore comments that do nothing',
        description: 'An ignore comment that names no rule, or that hides no finding.',
        fix: 'Name a rule, with any reason after a colon, or delete the comment.',
    },
    'low-contrast': {
        title: 'Unreadable text',
        description: 'Text whose contrast with its background fell below 3:1 in some theme.',
        fix: 'Choose a text colour or a background that is readable in every theme.',
    },
    'hardcoded-value': {
        title: 'Hardcoded values',
        description: 'A length, a shadow, a duration or a z-index written out where the project uses a token.',
        fix: 'Use the token.',
    },
};
/** The report's one-line summary. It counts mistakes, each of which may group many findings. */
function verdictOf({ base, stats, findings, baseline }) {
    const mistakes = (0,_mistakes_js__WEBPACK_IMPORTED_MODULE_1__/* .mistakesIn */ .f8)(findings);
    const counts = ['error', 'warning'].flatMap((level) => {
        const { length } = mistakes.filter(({ severity }) => severity === level);
        return length > 0 ? (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(length, level) : [];
    });
    const places = stats.errors + stats.warnings;
    const found = counts.join(' and ') + (places > mistakes.length ? ` (${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(places, 'place')})` : '');
    if (baseline)
        return `Lime found ${found || 'no problems'} beyond the baseline, in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(stats.files, 'file')}`;
    if (base === null)
        return `Lime found ${found || 'no problems'} in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(stats.files, 'file')}`;
    const fixed = stats.fixed > 0 ? `, which fixes ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(stats.fixed, 'old finding')}` : '';
    return `Lime found ${found || 'no new problems'} in this change${fixed}`;
}
const SETTING_KINDS = { config: 'the config', query: 'a query', ignore: 'an ignore comment' };
function settingsNoteOf({ edited, hidden }) {
    const kinds = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(edited, ({ kind }) => kind)].map(([kind, files]) => {
        const named = files.slice(0, 3).map(({ file }) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(file));
        return `${SETTING_KINDS[kind]} (${named.join(', ')}${files.length > 3 ? ', …' : ''})`;
    });
    const effect = hidden === null
        ? 'Lime cannot tell what that hides'
        : `That hides ${hidden === 0 ? 'no finding' : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(hidden, 'finding')}`;
    return `This change edits ${kinds.join(' and ')}. ${effect}.`;
}
/** A hint to install the project's packages. Returns undefined if that would not help to decide any finding. */
function installNoteOf(findings) {
    const { size } = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(findings.filter(({ needsInstall }) => needsInstall), ({ name }) => name);
    return size > 0
        ? `With the project's packages installed, Lime could tell whether a dependency has each of ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(size, 'name')} that it is unsure about. It downloads nothing itself.`
        : undefined;
}


/***/ }),

/***/ 60058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Bb: () => (/* binding */ Blobs),
  PH: () => (/* binding */ TOO_LARGE),
  RG: () => (/* binding */ hashOfId)
});

// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __webpack_require__(22497);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/snapshot/decode.ts
var decode = __webpack_require__(22076);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/snapshot/reports.ts
// Recognizes saved reports from Lime and other tools, so that they are not mistaken for the project's source.

/** Only this many bytes at the start and at the end of a file are examined. */
const END_BYTES = 1000;
/** Text that may precede a report: a byte-order mark, and the command echoed by npm or yarn. */
const PREAMBLE = /^(?:ï»¿)?(?:\s*(?:[>$] |yarn run ).*)*\s*/;
/** Lime's text output. These match layout rather than wording, to cover other versions and truncated output. */
const OWN_TEXT = [
    // In order: the text report; Markdown and HTML; `lime why`; `lime fix` and its patch; `lime query`'s table header.
    /^(?:Comparing .*\n\n)?.+:\d+:\d+ (?:error|warning|notice) [a-z/-]+(?: \(.*fixable\))?\n {2}\S/,
    /^(?:<!-- lime.*\n+)?### .{1,20} Lime found |^<!doctype html>[^]*<meta name="generator" content="Lime /,
    /^Nothing defines or uses `|^[^`\n]*`.*\n(?:It is (?:closed|open): |\n(?:(?:Defined|Used|Written out) at|Tokens):\n {2}\S)/,
    /^(?:(?:Fixed|Deleted|Would \w+) .+\n {2}(?:removed|replaced) |Nothing to fix\.\n|lime: left |diff --git "?a\/)/,
    /^(?=[\w(*):.]+(?: {2,}[\w(*):.]+(?: \w+\))?)+\n)(?=.*\b(?:name|message)\b).*\b(?:files?|line|kind|scope|alive|evidence|rule|proof|name:1|count\(\S+)\s/,
];
const VERDICT = /^Lime found .* in (?:this change|[\d,]+ files?).*(?:\n\nNext: .*)?\s*$(?![^])/m;
/** Lime's JSON output, with keys sorted or not: the baseline and report, SARIF, GitLab's report, and `lime why`. */
const OWN_JSON = [
    /^\{\s*"(?:limeBaseline"|files"[^]*"limeBaseline": ?1\s*\}\s*$|version": ?1,\s*"base": ?[^,]*,\s*"head"|base"[^]*"changedFiles")/,
    /^\{\s*"\$schema": ?"[^"]*sarif/,
    /^\[\s*\{\s*(?:"check_name"[^]*)?"engine_name": ?"lime"/,
    /^\[\s*\{\s*"(?:kind|definitions|loads|literals)"[^]*(?:"selector": ?"[^"]*",\s*"sets"|"written": ?"|"reason": ?"[^"]*`)/,
];
/** The JSON output of `lime query`: only Lime's own keys, including one that ordinary project data would not have. */
const OWN_ROWS = /^\[(?![^]*"(?!(?:name|kind|files?|scope|evidence|role|value|theme|color|rule|severity|message|suggestion|fingerprint|proof)")\w+":\s*["[{tf])[^]*"(?:(?:line|alive|files|copies|count\(.*?\))":\s*\d|name:1":|(?:kind|scope|evidence|rule|proof)":\s*"(?:class|id|property|global|module|component|exact|string|word|dead-css|undefined-class)["/])/;
/** Common starts of source files. No Lime output starts like this, so most files skip the slower checks. */
const SOURCE_CODE = /^(?:(?:import|export|package|const|from|use) [\w{*"']|\/[/*]|[.#:][\w-]+ \{|@\w+ |<(?:\?|template|script|svg|div))/;
/** In bytes. A smaller HTML file with "report" in its title is assumed to be the project's own page. */
const SMALLEST_REPORT = 15_000;
const REPORT_TITLE = /<title>[^<]*\breport\b/i;
const TEMPLATE_TAG = /\{[{%#]|<[%?]/;
const LOCAL_LOAD = /<(?:link\b(?=[^>]*stylesheet)[^>]*\shref|script\b[^>]*\ssrc)=["']?(?!https?:|\/\/|data:|["'])/i;
/** Whether a file is saved output from Lime. It lists the dead names, which would make them all look used. */
function isLimeOutput(bytes) {
    if (SOURCE_CODE.test(bytes.toString('latin1', 0, 40)))
        return false;
    const plain = (text) => (text.includes('\u001B') ? (0,external_node_util_.stripVTControlCharacters)(text) : text).replaceAll('\r', '');
    const head = plain(bytes.toString('latin1', 0, END_BYTES)).replace(PREAMBLE, '');
    const tail = () => plain(bytes.subarray(-END_BYTES).toString('latin1'));
    if (/^[[{]\s*["{]/.test(head))
        return OWN_ROWS.test(head) || OWN_JSON.some((pattern) => pattern.test(head + tail()));
    return OWN_TEXT.some((one) => one.test(head)) || (bytes.includes('Lime found', -END_BYTES) && VERDICT.test(tail()));
}
/** Whether a file is another tool's self-contained HTML report, such as a test runner's. */
function isOtherToolsReport(bytes) {
    if (bytes.length < SMALLEST_REPORT || !REPORT_TITLE.test(bytes.toString('latin1', 0, 2000)))
        return false;
    const start = bytes.toString('latin1', 0, SMALLEST_REPORT);
    return /<style\b/i.test(start) && !TEMPLATE_TAG.test(start) && !LOCAL_LOAD.test(bytes.toString('latin1'));
}
const isReport = (bytes) => isLimeOutput(bytes) || (bytes[0] === '<'.charCodeAt(0) && isOtherToolsReport(bytes));

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
;// CONCATENATED MODULE: ./src/snapshot/spool.ts




const CHUNK_BYTES = 8 * 2 ** 20;
/**
 * Lets a process write to a temporary file, then passes the content to `onOutput`. A pipe would block the process
 * whenever Lime is busy. Returns false, without any output, if the file or the process fails.
 */
async function spooled(write, onOutput) {
    const path = (0,external_node_path_.join)((0,external_node_os_.tmpdir)(), `lime-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    const descriptor = (0,errors/* attempt */.CD)(() => (0,external_node_fs_.openSync)(path, 'wx+', 0o600));
    if (descriptor === undefined)
        return false;
    try {
        if (!(0,errors/* attempt */.CD)(() => (0,external_node_fs_.unlinkSync)(path) ?? true) || !(await write(descriptor)))
            return false;
        const { size } = (0,external_node_fs_.fstatSync)(descriptor);
        for (let at = 0, length = 1; at < size && length > 0; at += length) {
            const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size - at));
            length = (0,external_node_fs_.readSync)(descriptor, chunk, 0, chunk.length, at);
            onOutput(chunk.subarray(0, length));
        }
        return true;
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}

// EXTERNAL MODULE: ./src/base/timings.ts
var timings = __webpack_require__(41122);
;// CONCATENATED MODULE: ./src/snapshot/blobs.ts






const TOO_LARGE = { kind: 'large', reason: `it is larger than ${limits/* LIMITS */.b.readBytes / 2 ** 20} MiB` };
const MISSING = { kind: 'missing', reason: 'its content is missing from this clone' };
function searchableContentOf(bytes) {
    const content = (0,decode/* asSearchable */.R0)(bytes);
    return Buffer.isBuffer(content) && isReport(content) ? Buffer.alloc(0) : content;
}
const hashOfId = (id) => (id.length === 64 ? 'sha256' : 'sha1');
/** File contents by git blob id. Base and head share one instance, so an unchanged file is read only once. */
class Blobs {
    /** The hash algorithm of the repository's object ids. */
    hash = 'sha1';
    #contents = new Map();
    #git;
    #prefetch;
    constructor(git, prefetch) {
        this.#git = git;
        this.#prefetch = prefetch;
    }
    /** Stores content that does not come from git, and returns the blob id that git would give it. */
    add(content) {
        const id = Buffer.isBuffer(content) ? (0,hash/* digest */.b)(this.hash, `blob ${content.length}\0`, content) : content.reason;
        if (!Buffer.isBuffer(this.#contents.get(id)))
            this.#contents.set(id, Buffer.isBuffer(content) ? searchableContentOf(content) : content);
        return id;
    }
    forget(id) {
        this.#contents.delete(id);
    }
    get(id) {
        return this.#contents.get(id) ?? MISSING;
    }
    /** Reads every blob that is not loaded yet, with one git process that keeps running while Lime does other work. */
    async load(ids) {
        const wanted = [...new Set(ids)].filter((id) => !this.#contents.has(id));
        const git = this.#git;
        if (!git || wanted.length === 0)
            return;
        (0,timings/* tally */.N4)('files read', wanted.length);
        await this.#prefetch?.(wanted);
        // Git replies in request order. Reusing the caller's id strings as keys makes later map lookups much faster.
        let answered = 0;
        const onOutput = batchReader((content) => this.#contents.set(wanted[answered++], content));
        const [args, input] = [['cat-file', '--batch', '--buffer'], `${wanted.join('\n')}\n`];
        const isDone = await spooled(async (output) => (await git.attempt(args, { input, output })).ok, onOutput);
        if (!isDone)
            await git.run(args, { input, onOutput });
    }
}
/** Splits the output of `git cat-file --batch` into blobs, without buffering any blob over the size limit. */
function batchReader(emit) {
    let header = '';
    let blob;
    return (chunk) => {
        for (let at = 0; at < chunk.length;) {
            if (!blob) {
                const end = chunk.indexOf(10, at);
                header += chunk.toString('latin1', at, end < 0 ? chunk.length : end);
                if (end < 0)
                    return;
                const size = header.split(' ')[2];
                // A line feed follows the content.
                if (size)
                    blob = { size: Number(size), left: Number(size) + 1, parts: [] };
                else
                    emit(MISSING);
                header = '';
                at = end + 1;
                continue;
            }
            const part = chunk.subarray(at, at + blob.left);
            at += part.length;
            blob.left -= part.length;
            if (blob.size <= limits/* LIMITS */.b.readBytes)
                blob.parts.push(part);
            if (blob.left > 0)
                return;
            const whole = blob.parts.length === 1 ? part : Buffer.concat(blob.parts);
            emit(blob.size > limits/* LIMITS */.b.readBytes ? TOO_LARGE : searchableContentOf(whole.subarray(0, blob.size)));
            blob = undefined;
        }
    };
}


/***/ }),

/***/ 57102:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hm: () => (/* binding */ draftIn),
/* harmony export */   Kf: () => (/* binding */ clearDrafts),
/* harmony export */   Ww: () => (/* binding */ DRAFT)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22497);
// A draft is a temporary file with a file's new text, in the same folder. Its name identifies the writing process.





const DRAFT = /(?:^|\/)\.lime-(?:(\w{8})-(\d+)-)?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\.tmp$/;
/** Another user's or machine's process cannot be checked, so its drafts count as abandoned after this long. */
const ABANDONED_AFTER = 60 * 60 * 1000;
const self = () => (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .b)('sha1', `${(0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)()} ${process.getuid?.()}`).slice(0, 8);
const draftIn = (folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `.lime-${self()}-${process.pid}-${crypto.randomUUID()}.tmp`);
/** Removes the temporary files that killed runs left in a folder. */
function clearDrafts(folder) {
    for (const [name, owner, pid] of (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder))?.map((entry) => DRAFT.exec(entry) ?? []) ?? []) {
        if (!name || (owner === self() && (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => process.kill(Number(pid), 0))))
            continue;
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name);
        (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => (owner === self() || Date.now() - (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(file).mtimeMs > ABANDONED_AFTER) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(file));
    }
}


/***/ }),

/***/ 61864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ splitRecords),
/* harmony export */   TU: () => (/* binding */ Git),
/* harmony export */   V8: () => (/* binding */ PARTIAL_CLONES),
/* harmony export */   b7: () => (/* binding */ OLDEST_GIT)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);



const OLDEST_GIT = '2.23';
/** The first git version that can fetch a partial clone's missing blobs in one batch. */
const PARTIAL_CLONES = '2.29';
const ATTEMPTS = 3;
const TRANSIENT_ERROR = /error: 5\d\d|HTTP 5\d\d|hung up|early EOF|reset by peer|Empty reply|timed out|expected (?:flush|'packfile')/i;
/** Runs git in one folder. Settings go through the environment, so a token never appears in arguments or files. */
class Git {
    cwd;
    #settings;
    #variables;
    constructor(cwd, settings = [], variables = {}) {
        this.#variables = variables;
        this.cwd = cwd;
        this.#settings = settings;
    }
    with(settings) {
        return new Git(this.cwd, [...this.#settings, ...settings], this.#variables);
    }
    at(cwd) {
        return new Git(cwd, this.#settings, this.#variables);
    }
    attempt(args, { input, onOutput, output } = {}) {
        return new Promise((resolve, reject) => {
            const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, {
                cwd: this.cwd,
                env: this.#environment(),
                stdio: [input === undefined ? 'ignore' : 'pipe', output ?? 'pipe', 'pipe'],
            });
            const [stdout, stderr] = [[], []];
            child.stdout?.on('data', onOutput ?? ((chunk) => stdout.push(chunk)));
            child.stderr?.on('data', (chunk) => stderr.push(chunk));
            child.on('error', (error) => reject(new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LimeError */ .Yk(`Could not start git (${error.message}). Install git ${OLDEST_GIT} or newer and put it on PATH.`)));
            child.on('close', (status) => resolve({ ok: status === 0, stdout: `${Buffer.concat(stdout)}`, stderr: `${Buffer.concat(stderr)}`.trim() }));
            // Ignore a broken pipe: if git exits before reading its input, its exit status reports the failure.
            child.stdin?.on('error', () => { });
            child.stdin?.end(input);
        });
    }
    async run(args, options) {
        const { ok, stdout, stderr } = await this.attempt(args, options);
        if (ok)
            return stdout;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LimeError */ .Yk(`git ${args[0]} failed in ${this.cwd}: ${stderr}\nFix that and run Lime again.`);
    }
    /** Returns git's trimmed output, or undefined if git exits with an error. */
    async ask(args) {
        const { ok, stdout } = await this.attempt(args);
        return ok ? stdout.trim() : undefined;
    }
    /** Whether the installed git is at least a version such as `2.29`. */
    async isAtLeast(version) {
        const installed = /\d+\.\d+/.exec((await this.ask(['--version'])) ?? '')?.[0] ?? version;
        return installed.localeCompare(version, 'en', { numeric: true }) >= 0;
    }
    /** Runs `git fetch`, trying up to three times on transient network errors. */
    async fetch(args, options) {
        for (let attempt = 1;; attempt++) {
            const result = await this.attempt(['fetch', '--quiet', '--no-tags', '--no-auto-gc', ...args], options);
            if (result.ok || attempt === ATTEMPTS || !TRANSIENT_ERROR.test(result.stderr))
                return result;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(attempt * 500);
        }
    }
    #environment() {
        // `GIT_CONFIG_PARAMETERS` is how git passes `-c` to its children. `GIT_CONFIG_COUNT` would need git 2.31.
        const quoted = this.#settings.map(([key, value]) => `'${`${key}=${value}`.replaceAll("'", String.raw `'\''`)}'`);
        const parameters = [process.env.GIT_CONFIG_PARAMETERS, ...quoted].filter(Boolean).join(' ');
        const fixed = { GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' };
        return { ...process.env, ...fixed, ...this.#variables, ...(parameters && { GIT_CONFIG_PARAMETERS: parameters }) };
    }
}
function splitRecords(output) {
    return output.split('\0').filter(Boolean);
}


/***/ }),

/***/ 25934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LN: () => (/* binding */ Repository),
/* harmony export */   OK: () => (/* binding */ requireFolder),
/* harmony export */   XI: () => (/* binding */ UnrelatedHistories)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60058);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61864);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94330);







const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'trunk', 'develop'];
const LOCATE = ['rev-parse', '--is-inside-work-tree', '--git-common-dir', '--show-cdup'];
/** Git would read a ref that starts with a dash as an option, and older versions lack `--end-of-options`. */
const isOption = (ref) => ref.startsWith('-');
class UnrelatedHistories extends _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk {
}
function requireFolder(path) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory())
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(path)} is not a folder. Name a folder that exists.`);
}
/** A git repository, which Lime only reads. */
class Repository {
    git;
    /** The top of the working tree. A bare repository has none. */
    root;
    gitDirectory;
    blobs;
    #listedTrees = [];
    #first;
    constructor(git, root, gitDirectory) {
        this.git = git;
        this.root = root;
        this.gitDirectory = gitDirectory;
        this.blobs = new _blobs_js__WEBPACK_IMPORTED_MODULE_3__/* .Blobs */ .Bb(git, (ids) => this.#prefetch(ids));
    }
    /** The repository that contains a folder, or undefined if there is none. */
    static async find(folder, settings = [], variables) {
        const git = new _git_js__WEBPACK_IMPORTED_MODULE_4__/* .Git */ .TU(requireFolder(folder), settings, variables);
        const { ok, stdout, stderr } = await git.attempt(LOCATE);
        if (!ok && stderr.includes('not a git repository'))
            return undefined;
        if (!ok)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk(`git cannot open ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(folder)}: ${stderr}`);
        return Repository.#located(git, stdout.split('\n'));
    }
    /**
     * Fast path: gets the repository, head commit and merge base from one git process, since spawning is the main cost.
     * Returns undefined in any unusual case, and the caller then asks for each separately.
     */
    static async withRange(folder, baseRef, headRef) {
        if (![baseRef, headRef].every((ref) => /^\w[\w~^/-]*(?:\.[\w~^/-]+)*$/.test(ref)))
            return undefined;
        const git = new _git_js__WEBPACK_IMPORTED_MODULE_4__/* .Git */ .TU(requireFolder(folder));
        const { ok, stdout } = await git.attempt([...LOCATE, `${baseRef}^{commit}...${headRef}^{commit}`]);
        const [, place, head, base] = /^([^]*?\n)([\da-f]{40,})\n[\da-f]{40,}\n\^([\da-f]{40,})\n$/.exec(stdout) ?? [];
        return ok && place && head && base
            ? { repository: Repository.#located(git, place.split('\n')), base, head }
            : undefined;
    }
    static #located(git, [inWorkTree, gitDirectory = '', up = '']) {
        const root = inWorkTree === 'true' ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(git.cwd, up) : undefined;
        return new Repository(root ? git.at(root) : git, root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(git.cwd, gitDirectory));
    }
    static async open(folder, settings, variables) {
        const repository = await Repository.find(folder, settings, variables);
        if (repository)
            return repository;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(folder)} is not a git repository. Run Lime inside one, name one with --cwd, or use \`lime check\`, which needs none.`);
    }
    async findCommit(ref) {
        return isOption(ref) ? undefined : this.git.ask(['rev-parse', '--verify', '--quiet', `${ref}^{commit}`]);
    }
    async commit(ref) {
        const commit = await this.findCommit(ref);
        if (commit)
            return commit;
        if (ref === 'HEAD')
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk('This branch has no commit yet. Commit first, or use `lime check`.');
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk(`Unknown ref ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(ref)}: no branch, tag or commit here has that name. Check the spelling, or run \`git fetch\` first.`);
    }
    async defaultBranch() {
        const input = DEFAULT_BRANCHES.map((ref) => `${ref}^{commit}\n`).join('');
        const types = (await this.git.run(['cat-file', '--batch-check=%(objecttype)'], { input })).split('\n');
        const found = DEFAULT_BRANCHES[types.indexOf('commit')];
        if (found)
            return found;
        await this.commit('HEAD');
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk('Could not find the default branch (origin/HEAD, main or master). Name the base with --base.');
    }
    async isShallow() {
        return (await this.git.ask(['rev-parse', '--is-shallow-repository'])) === 'true';
    }
    async mergeBase(baseRef, headRef) {
        const mergeBase = ![baseRef, headRef].some(isOption) && (await this.git.ask(['merge-base', baseRef, headRef]));
        if (mergeBase)
            return mergeBase;
        for (const ref of [baseRef, headRef])
            await this.commit(ref);
        const pair = `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(baseRef)} and ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(headRef)} have no merge base`;
        if (await this.isShallow())
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk(`${pair} in this shallow clone. Run \`git fetch --unshallow\` and try again.`);
        throw new UnrelatedHistories(`${pair}: their histories are unrelated. Name a base that shares history with the head.`);
    }
    /** Lists a commit's files. Only the first commit is listed in full; later ones are derived from a diff against it. */
    async snapshot(commit) {
        this.#listedTrees.push(`${commit}^{tree}`);
        const first = (this.#first ??= { commit, listing: this.#list(commit) });
        if (first.commit === commit)
            return first.listing;
        const flags = ['-r', '-z', '--no-renames', '--ignore-submodules=none'];
        const changes = this.git.run(['diff-tree', ...flags, first.commit, commit]);
        const [listed, records] = await Promise.all([first.listing, changes.then(_git_js__WEBPACK_IMPORTED_MODULE_4__/* .splitRecords */ .DQ)]);
        const snapshot = listed.with([], commit);
        for (let at = 0; at < records.length; at += 2) {
            const [[, mode = '', , id = '', status], path = ''] = [records[at].split(' '), records[at + 1]];
            for (const list of [snapshot.files, snapshot.locks, snapshot.links])
                list.delete(path);
            if (status !== 'D')
                snapshot.addGitEntry(mode, id, path);
        }
        return snapshot;
    }
    async #list(commit) {
        const snapshot = new _snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .Snapshot */ .F(commit, this.blobs);
        for (const record of (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .splitRecords */ .DQ)(await this.git.run(['ls-tree', '-r', '-z', '--full-tree', commit]))) {
            const tab = record.indexOf('\t');
            const id = record.slice(record.lastIndexOf(' ', tab) + 1, tab);
            snapshot.addGitEntry(record.slice(0, 6), id, record.slice(tab + 1));
        }
        return snapshot;
    }
    /** In a partial clone, fetches missing blobs in one batch. Git would otherwise make one request per blob. */
    async #prefetch(ids) {
        // Reading git's config file directly saves spawning git when this is not a partial clone.
        const config = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.gitDirectory, 'config');
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(config) || !/promisor/i.test((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(config, 'latin1')))
            return;
        const promisors = await this.git.ask(['config', '--get-regexp', String.raw `^remote\..*\.promisor$`, 'true']);
        const remote = promisors?.match(/^remote\.(.+)\.promisor /)?.[1];
        if (!remote)
            return;
        const trees = this.#listedTrees.length > 0 ? this.#listedTrees : ['HEAD^{tree}'];
        const objects = await this.git.run(['rev-list', '--objects', '--no-object-names', '--missing=print', ...trees]);
        const absent = new Set(objects.match(/(?<=^\?)\w+/gm));
        const wanted = ids.filter((id) => absent.has(id));
        if (wanted.length === 0)
            return;
        const flags = ['--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none', '--stdin'];
        const git = this.git.with([['fetch.negotiationAlgorithm', 'noop']]);
        const { ok, stderr } = await git.fetch([...flags, '--', remote], { input: `${wanted.join('\n')}\n` });
        if (ok)
            return;
        const advice = (await git.isAtLeast(_git_js__WEBPACK_IMPORTED_MODULE_4__/* .PARTIAL_CLONES */ .V8))
            ? 'Run Lime again once the server answers.'
            : `A partial clone needs git ${_git_js__WEBPACK_IMPORTED_MODULE_4__/* .PARTIAL_CLONES */ .V8} or newer.`;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk(`Could not fetch the files' contents: ${stderr}\n${advice}`);
    }
}


/***/ }),

/***/ 94330:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Snapshot),
/* harmony export */   h: () => (/* binding */ isReadable)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86155);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28114);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60058);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22076);
/* harmony import */ var _drafts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57102);







const NEVER_SOURCE = new Set(`png jpg jpeg gif webp avif heic ico icns bmp tif tiff psd ai eps sketch fig afdesign xcf woff woff2 ttf otf eot
   mp3 mp4 m4a ogg oga ogv wav flac webm mov avi mkv swf pdf doc docx xls xlsx ppt pptx zip gz tgz bz2 xz zst br 7z rar
   tar jar war apk dmg exe dll so dylib a o node wasm class pyc mo bin dat db sqlite sqlite3 lock lockb sum map log
   pem crt patch diff`.split(/\s+/));
const LOCK_FILE = /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|(?:yarn|bun|Gemfile|composer|poetry|uv)\.lock)$/;
const PACKAGE_MANAGER = /(?:^|\/)\.(?:yarn\/|pnp\.)/;
/** Vendored Go code is often far larger than the project. The catalog covers the modules that output markup. */
const GO_DEPENDENCY = /(?:^|\/)vendor\/[\w-]+\.[a-z.]+\/.*\.(?:go|[chs]|proto)$/;
const ABOUT_THE_PROJECT = /(?:^|\/)(?:readme|changelog|changes|licen[cs]e|copying|notice|authors|contributors|contributing|code_of_conduct|agents|claude)(?:[._-][\w-]+)?\.(?:md|markdown|txt|rst)$|^(?:history|news|security)\.md$|(?:^|\/)(?:licen[cs]e|copying|notice|authors|changelog)$|^\.github\/.*\.(?:md|ya?ml)$/i;
const NEVER_READ = [LOCK_FILE, ABOUT_THE_PROJECT, PACKAGE_MANAGER, GO_DEPENDENCY, _drafts_js__WEBPACK_IMPORTED_MODULE_4__/* .DRAFT */ .Ww];
/** Whether Lime searches a file. Media, archives, lock files, source maps and READMEs put no class on a page. */
function isReadable(path) {
    return !NEVER_SOURCE.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .extensionOf */ .je)(path)) && !NEVER_READ.some((pattern) => pattern.test(path));
}
const linesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((bytes) => new _base_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .Lines */ .q((0,_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D4)(bytes)));
/** The files of a commit or of the working tree. */
class Snapshot {
    /** Null for the working tree. */
    commit;
    blobs;
    /** Blob id by path. */
    files = new Map();
    /** Blob id by path for lock files, which are large and only read to find a library's version. */
    locks = new Map();
    /** Submodules and symlinks, which Lime does not follow. */
    links = new Map();
    constructor(commit, blobs) {
        this.commit = commit;
        this.blobs = blobs;
    }
    lines(path) {
        const bytes = this.bytes(path);
        return bytes ? linesOf(bytes) : new _base_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .Lines */ .q('');
    }
    /** A copy of this snapshot with the text of some files replaced. */
    with(texts, commit = null) {
        const copy = new Snapshot(commit, this.blobs);
        for (const [path, id] of this.files)
            copy.files.set(path, id);
        for (const [path, id] of this.locks)
            copy.locks.set(path, id);
        for (const [path, link] of this.links)
            copy.links.set(path, link);
        for (const [path, text] of texts)
            copy.files.set(path, this.blobs.add(Buffer.from(text)));
        return copy;
    }
    addGitEntry(mode, id, path) {
        this.blobs.hash = (0,_blobs_js__WEBPACK_IMPORTED_MODULE_2__/* .hashOfId */ .RG)(id);
        if (mode === '160000')
            this.links.set(path, 'submodule');
        else if (mode === '120000')
            this.links.set(path, 'symlink');
        else
            this.listFor(path)?.set(path, id);
    }
    /** The map that a path belongs in (`files` or `locks`), or undefined if Lime ignores the file. */
    listFor(path) {
        return isReadable(path) ? this.files : LOCK_FILE.test(path) ? this.locks : undefined;
    }
    /** Loads the lock files' content. It throws until that is done, so call it inside `whenLoaded`. */
    loadLocks = (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .RZ)(() => this.blobs.load(this.locks.values()));
    /** Reads the files' content from git. Call it before `content`, `bytes` or `text`. */
    async load(paths = this.files.keys()) {
        await this.blobs.load([...paths].flatMap((path) => this.files.get(path) ?? []));
    }
    content(path) {
        return this.blobs.get(this.files.get(path) ?? this.locks.get(path) ?? '');
    }
    bytes(path) {
        const content = this.content(path);
        return Buffer.isBuffer(content) ? content : undefined;
    }
    text(path) {
        const bytes = this.bytes(path);
        return bytes && (0,_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D4)(bytes);
    }
}


/***/ })

};
