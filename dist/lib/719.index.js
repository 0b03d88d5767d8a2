export const id = 719;
export const ids = [719];
export const modules = {

/***/ 28075:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ diff)
/* harmony export */ });
/* harmony import */ var _base_timings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41122);
/* harmony import */ var _compare_changed_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57069);
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47849);
/* harmony import */ var _totals_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52267);




/** What is wrong at head that was not at the base, and the reverse. The analyzer loads only if there is work for it. */
async function diff(before, after, options = {}) {
    if ((0,_compare_changed_files_js__WEBPACK_IMPORTED_MODULE_1__/* .differingPaths */ .Z)(before, after).length === 0) {
        await (0,_config_load_js__WEBPACK_IMPORTED_MODULE_2__/* .loadConfig */ .Z)(after, options.config);
        return (0,_totals_js__WEBPACK_IMPORTED_MODULE_3__/* .reportOf */ .E)({
            base: before.commit,
            head: after.commit,
            findings: [],
            fixed: [],
            skipped: [],
            files: after.files.size,
            changedFiles: 0,
        });
    }
    const [{ compare }] = await (0,_base_timings_js__WEBPACK_IMPORTED_MODULE_0__/* .timed */ .ay)('read files, load code', () => Promise.all([Promise.all(/* import() */[__webpack_require__.e(787), __webpack_require__.e(381), __webpack_require__.e(3), __webpack_require__.e(209), __webpack_require__.e(346)]).then(__webpack_require__.bind(__webpack_require__, 51346)), after.blobs.load([...after.files.values(), ...before.files.values()])]));
    return compare(before, after, options);
}


/***/ }),

/***/ 52267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ reportOf)
/* harmony export */ });
function reportOf({ files, changedFiles, ...parts }) {
    const countOf = (severity) => parts.findings.filter((finding) => finding.severity === severity).length;
    const counts = { errors: countOf('error'), warnings: countOf('warning'), notices: countOf('notice') };
    return { version: 1, ...parts, stats: { files, changedFiles, ...counts, fixed: parts.fixed.length } };
}


/***/ }),

/***/ 80128:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F9: () => (/* binding */ embedded),
/* harmony export */   It: () => (/* binding */ importAsset),
/* harmony export */   Q$: () => (/* binding */ assetPath),
/* harmony export */   xA: () => (/* binding */ mainModuleUrl)
/* harmony export */ });
/* unused harmony export ASSETS */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
var __rewriteRelativeImportExtension = (undefined && undefined.__rewriteRelativeImportExtension) || function (path, preserveJsx) {
    if (typeof path === "string" && /^\.\.?\//.test(path)) {
        return path.replace(/\.(tsx)$|((?:\.d)?)((?:\.[^./]+?)?)\.([cm]?)ts$/i, function (m, tsx, d, ext, cm) {
            return tsx ? preserveJsx ? ".jsx" : ".js" : d && (!ext || !cm) ? m : (d + ext + "." + cm.toLowerCase() + "js");
        });
    }
    return path;
};





/** Files that code cannot import, by their name in `dist/assets`, with their place under `node_modules`. */
const ASSETS = {
    'tree-sitter.mjs': 'web-tree-sitter/tree-sitter.js',
    'tree-sitter.wasm': 'web-tree-sitter/tree-sitter.wasm',
    'html.wasm': 'tree-sitter-wasms/out/tree-sitter-html.wasm',
    'typescript.wasm': '@vscode/tree-sitter-wasm/wasm/tree-sitter-typescript.wasm',
    'tsx.wasm': '@vscode/tree-sitter-wasm/wasm/tree-sitter-tsx.wasm',
    'ruby.wasm': '@vscode/tree-sitter-wasm/wasm/tree-sitter-ruby.wasm',
    'python.wasm': 'tree-sitter-wasms/out/tree-sitter-python.wasm',
    'php.wasm': 'tree-sitter-wasms/out/tree-sitter-php.wasm',
    'go.wasm': 'tree-sitter-wasms/out/tree-sitter-go.wasm',
    'sqlite.cjs': 'node-sqlite3-wasm/dist/node-sqlite3-wasm.js',
    'node-sqlite3-wasm.wasm': 'node-sqlite3-wasm/dist/node-sqlite3-wasm.wasm',
    'tailwind-theme.css': 'tailwindcss/theme.css',
    'lightningcss.linux-x64-gnu.node': 'lightningcss-linux-x64-gnu/lightningcss.linux-x64-gnu.node',
    'lightningcss.wasm': 'lightningcss-wasm/lightningcss_node.wasm',
};
// This file runs as src/base/assets.ts or from dist/lib/, so both are two levels below the package.
const here = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_3__.fileURLToPath)(import.meta.url));
const packageRoot = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(here));
const bundledAssets = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(here), 'assets');
const isBundled = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(bundledAssets));
function assetPath(name) {
    return isBundled() ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(bundledAssets, name) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(packageRoot, 'node_modules', ASSETS[name]);
}
/** For the loaders of WebAssembly, which do not survive bundling and so ship as they are. */
function importAsset(name) {
    return import(__rewriteRelativeImportExtension(/* webpackIgnore: true */ (0,node_url__WEBPACK_IMPORTED_MODULE_3__.pathToFileURL)(assetPath(name)).href, true));
}
function mainModuleUrl() {
    return (0,node_url__WEBPACK_IMPORTED_MODULE_3__.pathToFileURL)(isBundled() ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(here, 'index.js') : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(here), 'main.ts')).href;
}
/** What the build embeds in `dist/`, so that the bundle needs no other file. */
const embedded = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => {
    const readJson = (path) => JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, 'utf8'));
    if (isBundled())
        return readJson((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(bundledAssets, 'embedded.json'));
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(packageRoot, 'queries');
    const paths = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(folder, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.scm'));
    const queries = paths.sort().map((path) => [path.replaceAll('\\', '/'), (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path), 'utf8')]);
    const { version } = readJson((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(packageRoot, 'package.json'));
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1')
        .update(JSON.stringify(queries))
        .update((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(packageRoot, 'package-lock.json')));
    for (const source of ['base', 'extract'].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(packageRoot, 'src', name))) {
        const modules = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(source, { recursive: true, encoding: 'utf8' }).filter((path) => /(?<!\.test)\.ts$/.test(path));
        for (const path of modules.sort())
            hash.update((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(source, path)));
    }
    return { version, extractor: hash.digest('hex'), queries: Object.fromEntries(queries) };
});


/***/ }),

/***/ 43156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   Gq: () => (/* binding */ reachable),
/* harmony export */   I6: () => (/* binding */ find),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   jz: () => (/* binding */ partitionPoint),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   qe: () => (/* binding */ memoizeWeakly),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
function append(map, key, value) {
    const list = map.get(key);
    if (list)
        list.push(value);
    else
        map.set(key, [value]);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        append(groups, keyOf(item), item);
    return groups;
}
function unique(items) {
    return [...new Set(items)];
}
function find(items, test) {
    for (const item of items)
        if (test(item))
            return item;
    return undefined;
}
function memoize(compute) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, compute(key));
        return known.get(key);
    };
}
/** Like `memoize`, for a key that should not outlive its other owners. */
function memoizeWeakly(compute) {
    const known = new WeakMap();
    return (key) => {
        if (!known.has(key))
            known.set(key, compute(key));
        return known.get(key);
    };
}
function once(compute) {
    let known;
    return () => (known ??= { value: compute() }).value;
}
/** Everything that `next` leads to from `starts`, nearest first. Cycles are harmless. */
function reachable(starts, next) {
    const seen = new Set(starts);
    for (const item of seen)
        for (const other of next(item))
            seen.add(other);
    return seen;
}
/** How many leading items of a sorted list pass `isBefore`. */
function partitionPoint(sorted, isBefore) {
    let [low, high] = [0, sorted.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (isBefore(sorted[middle]))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
/** Orders by code unit, so that a report is the same in every locale. */
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}


/***/ }),

/***/ 34758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   Yk: () => (/* binding */ LimeError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   oC: () => (/* binding */ LimitError)
/* harmony export */ });
/** A fault in what the user gave Lime. The message names the place, the cause and the way out. */
class LimeError extends Error {
}
/** A file is past one of the limits in `limits.ts`. */
class LimitError extends Error {
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** A user's error is shown as it is; a bug keeps its stack. */
function describeFailure(error) {
    if (error instanceof LimeError)
        return error.message;
    const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return `Lime failed unexpectedly. Please report this as a bug.\n${detail}`;
}


/***/ }),

/***/ 58369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
const MIB = 1024 * 1024;
/** Each is far above real use. A file past one is named in the report, and nothing that depends on it is an error. */
const LIMITS = {
    /** A larger file is searched for words but not parsed. */
    parsedBytes: 5 * MIB,
    /** A larger file is not read at all. */
    readBytes: 32 * MIB,
    nestingDepth: 100,
    /** Names that one nested selector can stand for. */
    selectorExpansion: 2000,
    importDepth: 64,
    millisecondsPerFile: 10_000,
};


/***/ }),

/***/ 28114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ contains),
/* harmony export */   q: () => (/* binding */ Lines)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

function contains(span, offset) {
    return span.start <= offset && offset < span.end;
}
class Lines {
    text;
    #starts = [0];
    constructor(text) {
        this.text = text;
        for (const match of text.matchAll(/\r\n?|\n/g))
            this.#starts.push(match.index + match[0].length);
    }
    get count() {
        return this.#starts.length;
    }
    positionOf(offset) {
        const line = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .partitionPoint */ .jz)(this.#starts, (start) => start <= offset);
        return { line, column: offset - this.#starts[line - 1] + 1 };
    }
    rangeOf({ start, end }) {
        const { line: endLine, column: endColumn } = this.positionOf(end);
        return { ...this.positionOf(start), endLine, endColumn };
    }
    spanOfRange(range) {
        return { start: this.offsetOf(range), end: this.offsetOf({ line: range.endLine, column: range.endColumn }) };
    }
    offsetOf({ line, column }) {
        return Math.min((this.#starts[line - 1] ?? this.text.length) + column - 1, this.text.length);
    }
    /** The line without its line end. */
    spanOf(line) {
        const start = this.#starts[line - 1] ?? this.text.length;
        const next = this.#starts[line];
        if (next === undefined)
            return { start, end: this.text.length };
        return { start, end: next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1) };
    }
    textOf(line) {
        const { start, end } = this.spanOf(line);
        return this.text.slice(start, end);
    }
}


/***/ }),

/***/ 75997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   fj: () => (/* binding */ join),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** The folder of a repository path. The root is the empty string. */
function folderOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
function nameOf(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** Lower case, without the dot. */
function extensionOf(path) {
    const name = nameOf(path);
    return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1).toLowerCase() : '';
}
/** The result starts with `../` when it leaves the repository, so it matches no file of a snapshot. */
function join(...parts) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join('.', ...parts).replace(/\/$/, '');
    return path === '.' ? '' : path;
}
function isInside(path, folder) {
    return folder === '' || path === folder || path.startsWith(`${folder}/`);
}
/** The folders above a path, nearest first, ending with the root. */
function foldersAbove(path) {
    const folders = [];
    for (let folder = path; folder !== '';)
        folders.push((folder = folderOf(folder)));
    return folders;
}


/***/ }),

/***/ 2787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ RULE_IDS),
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
];
/** Gravest first. */
const SEVERITIES = ['error', 'warning', 'notice'];
const FAIL_ON = ['error', 'warning', 'never'];
function fails({ stats }, failOn) {
    return failOn !== 'never' && stats.errors + (failOn === 'warning' ? stats.warnings : 0) > 0;
}


/***/ }),

/***/ 40766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   YC: () => (/* binding */ editDistance),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   kW: () => (/* binding */ kebabCase),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   xQ: () => (/* binding */ camelCase)
/* harmony export */ });
/* harmony import */ var damerau_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66917);
/* harmony import */ var damerau_levenshtein__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(damerau_levenshtein__WEBPACK_IMPORTED_MODULE_0__);

/** Insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(a, b) {
    return damerau_levenshtein__WEBPACK_IMPORTED_MODULE_0___default()(a, b).steps;
}
function nearest(word, known) {
    const distanceTo = (other) => editDistance(word.toLowerCase(), other.toLowerCase());
    return known.toSorted((a, b) => distanceTo(a) - distanceTo(b))[0];
}
function count(amount, noun) {
    return `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`;
}
function camelCase(name) {
    return name.replace(/(?<=[^-_])[-_]+(\w)/g, (_, letter) => letter.toUpperCase());
}
function kebabCase(name) {
    return name.replace(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase();
}
/** The lower-case words of a name in any casing style. */
function wordsOf(name) {
    return kebabCase(name)
        .split(/[^\p{L}\d]+/u)
        .filter(Boolean);
}
/** Replaces the characters that could end a log line, drive a terminal or reorder what is shown. */
function printable(text) {
    return text.replace(/[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu, (char) => (char === '\t' ? ' ' : '\uFFFD'));
}
/** Marks repository text inside a message, as a Markdown code span that the text cannot close. */
function code(text) {
    const shown = printable(text.length > 300 ? `${text.slice(0, 300)}…` : text);
    const fence = '`'.repeat(Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length)) + 1);
    const padding = /^`|`$|^$/.test(shown) ? ' ' : '';
    return fence + padding + shown + padding + fence;
}
/** A Markdown code block that the text cannot close. */
function fenced(language, text) {
    const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
    return `${fence}${language}\n${text}\n${fence}`;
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
/** Counts that explain them, such as how many files were parsed. */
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
/* harmony export */   Y: () => (/* binding */ changedFiles),
/* harmony export */   Z: () => (/* binding */ differingPaths)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);


/** As in git, half of a file must stay for it to count as renamed. */
const RENAME_SIMILARITY = 0.5;
const MOST_RENAME_PAIRS = 250_000;
function differingPaths(base, head) {
    const paths = new Set([...base.files.keys(), ...head.files.keys()]);
    return [...paths].filter((path) => base.files.get(path) !== head.files.get(path)).sort();
}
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

/***/ 36053:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ pathMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

/** A glob covers what it matches and all below it. One without a slash matches at any depth, as in `.gitignore`. */
function pathMatcher(globs) {
    if (globs.length === 0)
        return () => false;
    const patterns = globs.flatMap((glob) => {
        const trimmed = glob.replace(/\/$/, '');
        const anchored = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
        return [anchored, `${anchored}/**`];
    });
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_0___default()(patterns, { dot: true });
    return (path) => matches(path);
}


/***/ }),

/***/ 47849:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ loadConfig),
  Y: () => (/* binding */ loadQueryFiles)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var base_errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/snapshot/decode.ts
var decode = __webpack_require__(22076);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(99547);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(28114);
// EXTERNAL MODULE: ./src/base/report.ts
var report = __webpack_require__(2787);
;// CONCATENATED MODULE: ./src/config/config.ts






const CONFIG_FILE = 'lime.config.json';
const DEFAULT_CONFIG = {
    rules: {},
    ignorePaths: [],
    ignoreNames: [],
    classHelpers: [],
    queries: [],
    tokenFiles: [],
    breakpoints: {},
};
const strings = (value, key, reject) => Array.isArray(value) && value.every((item) => typeof item === 'string' && item !== '')
    ? value
    : reject(`${(0,base_text/* code */.aY)(key)} must be a list of strings that are not empty. Write it as ["a", "b"].`);
function knownKeys(value, key, known, reject) {
    if (!(0,collections/* isRecord */.u4)(value))
        return reject(`${key} must be an object. Write it as { "${known[0]}": … }.`);
    const unknown = Object.keys(value).find((name) => !known.includes(name));
    if (unknown === undefined)
        return Object.entries(value);
    return reject(`unknown key ${(0,base_text/* code */.aY)(unknown)} in ${key}. Did you mean \`${(0,base_text/* nearest */.pA)(unknown, known)}\`?`);
}
const READERS = {
    rules(value, key, reject) {
        const levels = [...report/* SEVERITIES */.oC, 'off'];
        for (const [rule, level] of knownKeys(value, (0,base_text/* code */.aY)(key), report/* RULE_IDS */.Iu, reject)) {
            if (levels.includes(level))
                continue;
            reject(`\`${rule}\` is set to ${(0,base_text/* code */.aY)(JSON.stringify(level))}. Use one of: ${levels.join(', ')}.`);
        }
        return value;
    },
    ignorePaths: strings,
    ignoreNames: strings,
    classHelpers(value, key, reject) {
        const names = strings(value, key, reject);
        const bad = names.find((name) => !/^[\w$]+(?:\.[\w$]+)*$/.test(name));
        return bad ? reject(`${(0,base_text/* code */.aY)(bad)} in \`classHelpers\` is no function name. Write it as "cx" or "ui.cx".`) : names;
    },
    queries: strings,
    tokenFiles: strings,
    breakpoints(value, key, reject) {
        const entries = Array.isArray(value)
            ? value.map((width) => [width, width])
            : (0,collections/* isRecord */.u4)(value)
                ? Object.entries(value)
                : [[key, undefined]];
        const widths = entries.map(([name, width]) => [String(name), typeof width === 'number' ? `${width}px` : String(width)]);
        if (widths.every(([, width]) => /^\d*\.?\d+(?:px|r?em)$/.test(width)))
            return Object.fromEntries(widths);
        return reject(`${(0,base_text/* code */.aY)(key)} must hold widths in px, em or rem. Write it as { "tablet": "768px" } or ["768px"].`);
    },
};
function parseConfig(file, text) {
    const errors = [];
    const json = (0,main.parse)(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
    if (errors[0]) {
        const { line, column } = new lines/* Lines */.q(text).positionOf(errors[0].offset);
        const cause = (0,main.printParseErrorCode)(errors[0].error).replace(/(?<=.)[A-Z]/g, ' $&');
        throw new base_errors/* LimeError */.Yk(`${file}:${line}:${column}: not valid JSON (${cause.toLowerCase()}). Mend the syntax there.`);
    }
    const reject = (problem) => {
        throw new base_errors/* LimeError */.Yk(`${file}: ${problem}`);
    };
    const entries = knownKeys(json, 'the config', [...Object.keys(READERS), '$schema'], reject)
        .filter(([key]) => key !== '$schema')
        .map(([key, value]) => [key, READERS[key](value, key, reject)]);
    return { ...DEFAULT_CONFIG, ...Object.fromEntries(entries) };
}

// EXTERNAL MODULE: ./src/config/globs.ts
var globs = __webpack_require__(36053);
;// CONCATENATED MODULE: ./src/config/load.ts






const QUERY_FOLDER = '.lime/queries';
/** The config comes from the snapshot, so no path and no link can lead it out of the repository. */
async function loadConfig(snapshot, namedPath) {
    const path = namedPath === undefined ? CONFIG_FILE : (0,base_paths/* join */.fj)(namedPath);
    if (snapshot.links.has(path))
        throw new base_errors/* LimeError */.Yk(`${path}: Lime does not follow links. Put the file itself there.`);
    if (!snapshot.files.has(path)) {
        if (namedPath === undefined)
            return DEFAULT_CONFIG;
        throw new base_errors/* LimeError */.Yk(`The config file ${(0,base_text/* code */.aY)(namedPath)} is not in the repository. Give its path from the repository's root.`);
    }
    await snapshot.load([path]);
    const content = snapshot.content(path);
    if (!Buffer.isBuffer(content))
        throw new base_errors/* LimeError */.Yk(`${path} could not be read: ${content.reason}. Save it as plain JSON.`);
    const config = parseConfig(path, (0,decode/* decode */.D4)(content));
    const unmatched = config.tokenFiles.find((glob) => ![...snapshot.files.keys()].some((0,globs/* pathMatcher */.k)([glob])));
    if (unmatched === undefined)
        return config;
    throw new base_errors/* LimeError */.Yk(`${path}: \`tokenFiles\` names ${(0,base_text/* code */.aY)(unmatched)}, which matches no file. Give a path from the repository's root.`);
}
/** The `.scm` files of the default folder and of those that the config names. */
async function loadQueryFiles(snapshot, config) {
    const all = [...snapshot.files.keys()].filter((path) => path.endsWith('.scm')).sort();
    const folders = config.queries.map((folder) => (0,base_paths/* join */.fj)(folder));
    const empty = folders.find((folder) => !all.some((path) => (0,base_paths/* isInside */.FK)(path, folder)));
    if (empty !== undefined)
        throw new base_errors/* LimeError */.Yk(`The config's \`queries\` names ${(0,base_text/* code */.aY)(empty)}, which has no .scm file. Give a folder's path from the repository's root.`);
    const paths = all.filter((path) => [QUERY_FOLDER, ...folders].some((folder) => (0,base_paths/* isInside */.FK)(path, folder)));
    await snapshot.load(paths);
    return paths.map((path) => ({ folder: (0,base_paths/* nameOf */.Vb)((0,base_paths/* folderOf */.yS)(path)), path, text: snapshot.text(path) ?? '' }));
}


/***/ }),

/***/ 54285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ renderMarkdown)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2787);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25594);




const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const MOST_PLACES = 10;
const MOST_LISTED = 20;
const HOW_TO_IGNORE = `Put a comment on the line, or alone just above the rule or element, in that file's own comment syntax:

\`\`\`css
/* lime-ignore dead-css: set by the CMS */
\`\`\`

\`lime-ignore-file\` covers a whole file. For many files or names, use \`ignorePaths\` and \`ignoreNames\` in \`lime.config.json\`.`;
/** Text from the repository appears only inside code spans, where it cannot mention anyone or add markup. */
function renderMarkdown(report, options = {}) {
    const gravestFirst = report.findings.toSorted((a, b) => _base_report_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC.indexOf(a.severity) - _base_report_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC.indexOf(b.severity));
    const groups = [
        ...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(gravestFirst, ({ fingerprint, name, severity, message, cause }) => [fingerprint, name, severity, message, cause].join('\0')).values(),
    ];
    for (let kept = groups.length, listed = MOST_LISTED;;) {
        const text = render(report, groups.slice(0, kept), listed, options);
        const excess = Buffer.byteLength(text) / (options.maxBytes ?? Infinity);
        if (excess <= 1 || listed === 0)
            return text;
        if (kept === 0)
            listed >>= 1;
        kept = Math.max(0, Math.min(kept - 1, Math.floor(kept / excess)));
    }
}
function render(report, groups, listed, options) {
    const { errors, warnings } = report.stats;
    const link = (file, line, side) => options.urlOf ? `[${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${file}:${line}`)}](${options.urlOf(file, line, side)})` : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${file}:${line}`);
    const item = (group) => {
        const [first] = group;
        const places = group.slice(0, MOST_PLACES).map(({ file, line }) => link(file, line, 'head'));
        const more = group.length > MOST_PLACES ? ` and ${group.length - MOST_PLACES} more` : '';
        const [origin] = first.related;
        const cause = origin
            ? first.cause.replace((0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${origin.file}:${origin.line}`), () => link(origin.file, origin.line, origin.side))
            : first.cause;
        return `- ${ICONS[first.severity]} **${places.join(', ')}**${more}: ${first.message}\\\n  ${cause}\\\n  **Fix:** ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .fixOf */ .BW)(first)}`;
    };
    const list = (items, line) => [
        ...items.slice(0, listed).map((entry) => `- ${line(entry)}`),
        ...(items.length > listed ? [`- and ${items.length - listed} more`] : []),
    ].join('\n');
    const icon = errors > 0 ? ICONS.error : warnings > 0 ? ICONS.warning : '✅';
    const sections = [`### ${icon} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictOf */ .Vj)(report)}${options.name ? ` (${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(options.name)})` : ''}`];
    for (const rule of _base_report_js__WEBPACK_IMPORTED_MODULE_2__/* .RULE_IDS */ .Iu) {
        const ofRule = groups.filter(([first]) => first.rule === rule && first.severity !== 'notice');
        if (ofRule.length > 0)
            sections.push(`#### ${_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .RULE_WORDING */ .Ki[rule].title} \`${rule}\``, ofRule.map(item).join('\n'));
    }
    const leftOut = report.findings.length - groups.flat().length;
    if (leftOut > 0)
        sections.push(`**${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(leftOut, 'more finding')} did not fit here.** ${options.fullReport ?? ''}`.trim());
    const notices = groups.filter(([first]) => first.severity === 'notice');
    if (notices.length > 0)
        sections.push(details(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(notices.flat().length, 'notice')}, where Lime is in doubt`, notices.map(item).join('\n')));
    if (report.reach?.length) {
        // In a table a bar ends the cell, even inside a code span.
        const row = ({ name, file, line, files, users }) => {
            const cells = [
                (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name),
                link(file, line, 'head'),
                `${files}`,
                users.map((user) => link(user.file, user.line, 'head')).join(', ') + (files > users.length ? ', …' : ''),
            ];
            return `| ${cells.map((cell) => cell.replace(/\\(?=\\*\|)/g, '⧵').replaceAll('|', '\\|')).join(' | ')} |`;
        };
        const rest = report.reach.length > listed ? ['', `And ${report.reach.length - listed} more.`] : [];
        const table = [
            '| Rule or token | Edited at | Files | Used in |',
            '| --- | --- | --: | --- |',
            ...report.reach.slice(0, listed).map(row),
            ...rest,
        ];
        sections.push(details(`Reach: who uses the ${report.reach.length === 1 ? 'rule or token' : `${report.reach.length} rules and tokens`} that this change edited`, table.join('\n')));
    }
    if (report.fixed.length > 0) {
        const line = ({ rule, name, file, line: at }) => `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} at ${link(file, at, 'base')} (${rule})`;
        sections.push(details(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(report.fixed.length, 'finding')} fixed`, list(report.fixed, line)));
    }
    if (report.skipped.length > 0) {
        sections.push(details(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(report.skipped.length, 'file')} skipped`, list(report.skipped, ({ file, reason }) => `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(file)}: ${reason}`)));
    }
    if (errors + warnings > 0)
        sections.push(details('How to ignore a finding', HOW_TO_IGNORE));
    return `${sections.join('\n\n')}\n`;
}
function details(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}


/***/ }),

/***/ 10643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ renderSarif)
/* harmony export */ });
/* harmony import */ var _base_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2787);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25594);


/** Code scanning refuses a run with more. */
const MOST_RESULTS = 25_000;
const uriOf = (file) => file.split('/').map(encodeURIComponent).join('/');
/** SARIF reads brackets as a link and braces as a placeholder. */
const plain = (text) => text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&');
function regionOf({ line, column, endLine, endColumn }) {
    return { startLine: line, startColumn: column, endLine, endColumn };
}
/** SARIF 2.1.0, with all that GitHub's code scanning requires. */
function renderSarif(report, version) {
    const copies = new Map();
    const resultOf = (finding) => {
        const { rule, severity, file, fingerprint, fix, suggestion } = finding;
        const artifactLocation = { uri: uriOf(file) };
        copies.set(fingerprint, (copies.get(fingerprint) ?? 0) + 1);
        const related = finding.related.filter(({ side }) => side === 'head');
        return {
            ruleId: rule,
            ruleIndex: _base_report_js__WEBPACK_IMPORTED_MODULE_1__/* .RULE_IDS */ .Iu.indexOf(rule),
            level: severity === 'notice' ? 'note' : severity,
            message: { text: plain(`${finding.message} ${finding.cause} ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .fixOf */ .BW)(finding)}`) },
            locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding) } }],
            relatedLocations: related.map((place, id) => ({
                id,
                message: { text: plain(place.message) },
                physicalLocation: { artifactLocation: { uri: uriOf(place.file) }, region: { startLine: place.line } },
            })),
            partialFingerprints: { primaryLocationLineHash: `${fingerprint}:${copies.get(fingerprint)}` },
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
    const rules = _base_report_js__WEBPACK_IMPORTED_MODULE_1__/* .RULE_IDS */ .Iu.map((id) => {
        const { title, description, fix } = _wording_js__WEBPACK_IMPORTED_MODULE_0__/* .RULE_WORDING */ .Ki[id];
        return { id, shortDescription: { text: title }, fullDescription: { text: description }, help: { text: fix } };
    });
    const gravestFirst = report.findings.toSorted((a, b) => _base_report_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC.indexOf(a.severity) - _base_report_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC.indexOf(b.severity));
    const notifications = report.skipped.map(({ file, reason }) => ({
        level: 'warning',
        message: { text: plain(`Skipped ${file}: ${reason}.`) },
    }));
    const run = {
        tool: { driver: { name: 'Lime', semanticVersion: version, rules } },
        columnKind: 'utf16CodeUnits',
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
        results: gravestFirst.slice(0, MOST_RESULTS).map(resultOf),
    };
    return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`;
}


/***/ }),

/***/ 65655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2787);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25594);




const FRAME_WIDTH = 100;
function renderText(report, options) {
    const colors = picocolors__WEBPACK_IMPORTED_MODULE_2___default().createColors(options.color);
    const shown = report.findings.filter((finding) => options.notices || finding.severity !== 'notice');
    const blocks = shown.map((finding) => findingBlock(finding, options, colors));
    if (report.skipped.length > 0) {
        blocks.push(report.skipped.map(({ file, reason }) => colors.yellow((0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`Skipped ${file}: ${reason}.`))).join('\n'));
    }
    if (report.debt?.files.length)
        blocks.push(debtBlock(report, report.debt));
    const { errors, warnings } = report.stats;
    const paint = errors > 0 ? colors.red : warnings > 0 ? colors.yellow : colors.green;
    const hidden = report.findings.length - shown.length;
    const note = hidden > 0 ? colors.dim(` Add --notices to see ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(hidden, 'notice')}.`) : '';
    return `${[...blocks, colors.bold(paint(`${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictOf */ .Vj)(report)}.`)) + note].join('\n\n')}\n`;
}
function findingBlock(finding, options, colors) {
    const { file, line, column, endLine, endColumn, severity } = finding;
    const paint = { error: colors.red, warning: colors.yellow, notice: colors.blue }[severity];
    const source = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(options.sourceLine(file, line));
    // A long line is cropped around the finding.
    const from = column > FRAME_WIDTH - 20 ? column - 40 : 0;
    const cropped = (from > 0 ? '…' : '') + source.slice(from, from + FRAME_WIDTH) + (source.length > from + FRAME_WIDTH ? '…' : '');
    const indent = column - 1 - from + Math.sign(from);
    const width = Math.min((endLine === line ? endColumn : source.length + 1) - column, cropped.length - indent);
    return [
        `${colors.bold((0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`${file}:${line}:${column}`))} ${paint(severity)} ${colors.dim(finding.rule)}`,
        `  ${finding.message}`,
        `${colors.dim(`  ${line} |`)} ${cropped}`,
        `${colors.dim(`  ${' '.repeat(`${line}`.length)} |`)} ${' '.repeat(indent)}${paint('^'.repeat(Math.max(1, width)))}`,
        `  ${colors.dim(finding.cause)}`,
    ].join('\n');
}
function debtBlock({ findings }, { deadBytes, files }) {
    const row = (amount, label) => `${amount.toLocaleString('en-US').padStart(8)}  ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(label)}`;
    const totals = _base_report_js__WEBPACK_IMPORTED_MODULE_3__/* .RULE_IDS */ .Iu.map((id) => [findings.filter(({ rule, severity }) => rule === id && severity !== 'notice').length, id]);
    return [
        'Totals:',
        ...totals.filter(([amount]) => amount > 0).map((total) => row(...total)),
        row(deadBytes, 'bytes of dead CSS'),
        'Most findings:',
        ...files.map((entry) => row(entry.findings, entry.file)),
    ].join('\n');
}


/***/ }),

/***/ 25594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BW: () => (/* binding */ fixOf),
/* harmony export */   Ki: () => (/* binding */ RULE_WORDING),
/* harmony export */   Vj: () => (/* binding */ verdictOf)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

const RULE_WORDING = {
    'dead-css': {
        title: 'Dead CSS',
        description: 'CSS that nothing in the repository uses.',
        fix: 'Delete it, or restore its use if that went by mistake.',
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
        description: 'A custom property that is read with no fallback, but that nothing sets.',
        fix: 'Define the property, give `var()` a fallback, or use one that exists.',
    },
    'off-scale-breakpoint': {
        title: 'Breakpoints off the scale',
        description: "A media query's width that is not one of the project's breakpoints.",
        fix: 'Use one of the breakpoints, or add this one to the scale.',
    },
};
function fixOf({ rule, suggestion }) {
    return suggestion === undefined ? RULE_WORDING[rule].fix : `Write ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(suggestion)} instead.`;
}
/** The result in one line. */
function verdictOf({ base, stats }) {
    const found = [stats.errors && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(stats.errors, 'error'), stats.warnings && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(stats.warnings, 'warning')]
        .filter(Boolean)
        .join(' and ');
    if (base === null)
        return `Lime found ${found || 'no problems'} in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(stats.files, 'file')}`;
    const fixed = stats.fixed > 0 ? `, which fixes ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(stats.fixed, 'old finding')}` : '';
    return `Lime found ${found || 'no new problems'} in this change${fixed}`;
}


/***/ }),

/***/ 58372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Blobs),
/* harmony export */   P: () => (/* binding */ TOO_LARGE)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22076);



const TOO_LARGE = { reason: `it is larger than ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.readBytes / 2 ** 20} MiB` };
const MISSING = { reason: 'its content is missing from this clone' };
/** File contents by id. Base and head share one, so a file that both have is read once. */
class Blobs {
    #contents = new Map();
    #git;
    #prefetch;
    constructor(git, prefetch) {
        this.#git = git;
        this.#prefetch = prefetch;
    }
    /** Keeps content that is not in git, under the id that git would give it. */
    add(content) {
        const id = Buffer.isBuffer(content)
            ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(`blob ${content.length}\0`).update(content).digest('hex')
            : content.reason;
        if (!Buffer.isBuffer(this.#contents.get(id)))
            this.#contents.set(id, Buffer.isBuffer(content) ? (0,_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .asSearchable */ .R0)(content) : content);
        return id;
    }
    forget(id) {
        this.#contents.delete(id);
    }
    get(id) {
        return this.#contents.get(id) ?? MISSING;
    }
    /** Reads all that are not yet here with one git process. */
    async load(ids) {
        const wanted = [...new Set(ids)].filter((id) => !this.#contents.has(id));
        if (!this.#git || wanted.length === 0)
            return;
        await this.#prefetch?.(wanted);
        const onOutput = batchReader((id, content) => this.#contents.set(id, content));
        await this.#git.run(['cat-file', '--batch', '--buffer'], { input: `${wanted.join('\n')}\n`, onOutput });
    }
}
/** Splits the stream of `git cat-file --batch`, without ever holding a blob that is past the limit. */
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
                const [id = '', , size] = header.split(' ');
                // A line feed follows the content.
                if (size)
                    blob = { id, size: Number(size), left: Number(size) + 1, parts: [] };
                else
                    emit(id, MISSING);
                header = '';
                at = end + 1;
                continue;
            }
            const part = chunk.subarray(at, at + blob.left);
            at += part.length;
            blob.left -= part.length;
            if (blob.size <= _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.readBytes)
                blob.parts.push(part);
            if (blob.left > 0)
                return;
            const whole = blob.parts.length === 1 ? part : Buffer.concat(blob.parts);
            emit(blob.id, blob.size > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.readBytes ? TOO_LARGE : (0,_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .asSearchable */ .R0)(whole.subarray(0, blob.size)));
            blob = undefined;
        }
    };
}


/***/ }),

/***/ 22076:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   R0: () => (/* binding */ asSearchable),
/* harmony export */   X0: () => (/* binding */ detectEncoding)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

/** As far into a file as git looks for a NUL. */
const SNIFFED_BYTES = 8000;
function detectUtf16(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'utf16le';
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return 'utf16be';
    if (bytes.length < 4 || bytes.length % 2 || (bytes[0] !== 0 && bytes[1] !== 0))
        return undefined;
    // With no byte-order mark, source text still starts with ASCII, whose other byte is zero.
    const zeroAt = bytes[0] === 0 ? 0 : 1;
    const isAscii = bytes.subarray(0, 16).every((byte, at) => (at % 2 === zeroAt ? byte === 0 : byte >= 9 && byte < 127));
    return isAscii ? (zeroAt ? 'utf16le' : 'utf16be') : undefined;
}
function detectEncoding(bytes) {
    return detectUtf16(bytes) ?? ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf8' : 'latin1');
}
/** The text without its byte-order mark. Line ends stay as they are. */
function decode(bytes) {
    const encoding = detectEncoding(bytes);
    const text = encoding === 'utf16be'
        ? Buffer.from(bytes.subarray(0, bytes.length & ~1))
            .swap16()
            .toString('utf16le')
        : bytes.toString(encoding);
    return text.replace(/^(?:\uFEFF|ï»¿)/, '');
}
/** Bytes in which ASCII is ASCII, so that they can be searched undecoded; or why the file is no text. */
function asSearchable(bytes) {
    if (detectUtf16(bytes))
        return Buffer.from(decode(bytes));
    if (bytes.subarray(0, SNIFFED_BYTES).includes(0))
        return { reason: 'it is a binary file' };
    const isPointer = bytes.length < 1024 && bytes.indexOf('version https://git-lfs.github.com/spec/') === 0;
    return isPointer ? { reason: 'it is a Git LFS pointer' } : bytes;
}


/***/ }),

/***/ 61864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ splitRecords),
/* harmony export */   T: () => (/* binding */ Git)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);


/** Runs git in one folder. Settings travel in the environment, so a token is in no argument and no file. */
class Git {
    cwd;
    #settings;
    constructor(cwd, settings = []) {
        this.cwd = cwd;
        this.#settings = settings;
    }
    with(settings) {
        return new Git(this.cwd, [...this.#settings, ...settings]);
    }
    at(cwd) {
        return new Git(cwd, this.#settings);
    }
    attempt(args, { input, onOutput } = {}) {
        return new Promise((resolve, reject) => {
            const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, { cwd: this.cwd, env: this.#environment() });
            const [stdout, stderr] = [[], []];
            child.stdout.on('data', onOutput ?? ((chunk) => stdout.push(chunk)));
            child.stderr.on('data', (chunk) => stderr.push(chunk));
            child.on('error', (error) => reject(new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LimeError */ .Yk(`Could not start git (${error.message}). Install git 2.31 or newer and put it on PATH.`)));
            child.on('close', (status) => resolve({ ok: status === 0, stdout: `${Buffer.concat(stdout)}`, stderr: `${Buffer.concat(stderr)}`.trim() }));
            // When git exits before it has read its input, its status tells why.
            child.stdin.on('error', () => { });
            child.stdin.end(input);
        });
    }
    async run(args, options) {
        const { ok, stdout, stderr } = await this.attempt(args, options);
        if (ok)
            return stdout;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LimeError */ .Yk(`git ${args[0]} failed in ${this.cwd}: ${stderr}\nMend that and run Lime again.`);
    }
    /** The trimmed output, or nothing when git answers no. */
    async ask(args) {
        const { ok, stdout } = await this.attempt(args);
        return ok ? stdout.trim() : undefined;
    }
    #environment() {
        const env = { ...process.env, GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' };
        let index = Number(env.GIT_CONFIG_COUNT) || 0;
        for (const [key, value] of this.#settings) {
            env[`GIT_CONFIG_KEY_${index}`] = key;
            env[`GIT_CONFIG_VALUE_${index++}`] = value;
        }
        return { ...env, GIT_CONFIG_COUNT: `${index}` };
    }
}
function splitRecords(output) {
    return output.split('\0').filter(Boolean);
}


/***/ }),

/***/ 25934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository),
/* harmony export */   O: () => (/* binding */ requireFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58372);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61864);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94330);







const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'trunk', 'develop'];
function requireFolder(path) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory())
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path);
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
    constructor(git, root, gitDirectory) {
        this.git = git;
        this.root = root;
        this.gitDirectory = gitDirectory;
        this.blobs = new _blobs_js__WEBPACK_IMPORTED_MODULE_3__/* .Blobs */ .B(git, (ids) => this.#prefetch(ids));
    }
    /** The repository around a folder, or nothing when there is none. */
    static async find(folder, settings = []) {
        const git = new _git_js__WEBPACK_IMPORTED_MODULE_4__/* .Git */ .T(requireFolder(folder), settings);
        const args = ['rev-parse', '--is-inside-work-tree', '--git-common-dir', '--show-cdup'];
        const { ok, stdout, stderr } = await git.attempt(args);
        if (!ok && stderr.includes('not a git repository'))
            return undefined;
        if (!ok)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk(`git cannot open ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(folder)}: ${stderr}`);
        const [inWorkTree, gitDirectory = '', up = ''] = stdout.split('\n');
        const root = inWorkTree === 'true' ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(git.cwd, up) : undefined;
        return new Repository(root ? git.at(root) : git, root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(git.cwd, gitDirectory));
    }
    static async open(folder, settings) {
        const repository = await Repository.find(folder, settings);
        if (repository)
            return repository;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(folder)} is not a git repository. Run Lime inside one, name one with --cwd, or use \`lime check\`, which needs none.`);
    }
    findCommit(ref) {
        return this.git.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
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
        for (const ref of DEFAULT_BRANCHES)
            if (await this.findCommit(ref))
                return ref;
        await this.commit('HEAD');
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk('Could not find the default branch (origin/HEAD, main or master). Name the base with --base.');
    }
    async isShallow() {
        return (await this.git.ask(['rev-parse', '--is-shallow-repository'])) === 'true';
    }
    async mergeBase(baseRef, headRef) {
        const mergeBase = await this.git.ask(['merge-base', '--end-of-options', baseRef, headRef]);
        if (mergeBase)
            return mergeBase;
        for (const ref of [baseRef, headRef])
            await this.commit(ref);
        const pair = `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(baseRef)} and ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(headRef)} have no merge base`;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk((await this.isShallow())
            ? `${pair} in this shallow clone. Run \`git fetch --unshallow\` and try again.`
            : `${pair}: their histories are unrelated. Name a base that the head grew from.`);
    }
    async snapshot(commit) {
        const snapshot = new _snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .Snapshot */ .F(commit, this.blobs);
        for (const record of (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .splitRecords */ .D)(await this.git.run(['ls-tree', '-r', '-z', '--full-tree', commit]))) {
            const tab = record.indexOf('\t');
            snapshot.addGitEntry(record.slice(0, 6), record.slice(record.lastIndexOf(' ', tab) + 1, tab), record.slice(tab + 1));
        }
        this.#listedTrees.push(`${commit}^{tree}`);
        return snapshot;
    }
    /** In a partial clone git would fetch each absent blob on its own, so they are asked for together. */
    async #prefetch(ids) {
        // Reading the file spares most runs a process.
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
        const flags = [
            '--no-tags',
            '--no-write-fetch-head',
            '--no-auto-gc',
            '--recurse-submodules=no',
            '--filter=blob:none',
        ];
        await this.git
            .with([['fetch.negotiationAlgorithm', 'noop']])
            .run(['fetch', ...flags, '--stdin', '--', remote], { input: `${wanted.join('\n')}\n` });
    }
}


/***/ }),

/***/ 94330:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Snapshot),
/* harmony export */   h: () => (/* binding */ isReadable)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28114);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22076);




const NEVER_SOURCE = new Set(`png jpg jpeg gif webp avif heic ico icns bmp tif tiff psd ai eps sketch fig afdesign xcf woff woff2 ttf otf eot
   mp3 mp4 m4a ogg oga ogv wav flac webm mov avi mkv swf pdf doc docx xls xlsx ppt pptx zip gz tgz bz2 xz zst br 7z rar
   tar jar war apk dmg exe dll so dylib a o node wasm class pyc mo bin dat db sqlite sqlite3 lock lockb sum map log
   pem crt patch diff`.split(/\s+/));
const LOCK_FILES = new Set(['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml']);
const ABOUT_THE_PROJECT = /(?:^|\/)(?:readme|changelog|changes|licen[cs]e|copying|notice|authors|contributors|contributing|code_of_conduct|agents|claude)(?:[._-][\w-]+)?\.(?:md|markdown|txt|rst)$|^(?:history|news|security)\.md$|(?:^|\/)(?:licen[cs]e|copying|notice|authors|changelog)$|^\.github\/.*\.(?:md|ya?ml)$/i;
/** Media, archives, lock files, source maps and READMEs say nothing about a page's classes, so they are never read. */
function isReadable(path) {
    return !NEVER_SOURCE.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path)) && !LOCK_FILES.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)) && !ABOUT_THE_PROJECT.test(path);
}
const linesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)((bytes) => new _base_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .Lines */ .q((0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(bytes)));
/** The files of a commit or of the working tree. */
class Snapshot {
    /** Null for the working tree. */
    commit;
    blobs;
    /** Content id by path. */
    files = new Map();
    /** Entries that Lime does not follow. */
    links = new Map();
    constructor(commit, blobs) {
        this.commit = commit;
        this.blobs = blobs;
    }
    lines(path) {
        const bytes = this.bytes(path);
        return bytes ? linesOf(bytes) : new _base_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .Lines */ .q('');
    }
    /** A copy with other text in some files. */
    with(texts) {
        const copy = new Snapshot(null, this.blobs);
        for (const [path, id] of this.files)
            copy.files.set(path, id);
        for (const [path, link] of this.links)
            copy.links.set(path, link);
        for (const [path, text] of texts)
            copy.files.set(path, this.blobs.add(Buffer.from(text)));
        return copy;
    }
    addGitEntry(mode, id, path) {
        if (mode === '160000')
            this.links.set(path, 'submodule');
        else if (mode === '120000')
            this.links.set(path, 'symlink');
        else if (isReadable(path))
            this.files.set(path, id);
    }
    /** Content is there only after `load`. */
    async load(paths = this.files.keys()) {
        await this.blobs.load([...paths].flatMap((path) => this.files.get(path) ?? []));
    }
    content(path) {
        return this.blobs.get(this.files.get(path) ?? '');
    }
    bytes(path) {
        const content = this.content(path);
        return Buffer.isBuffer(content) ? content : undefined;
    }
    text(path) {
        const bytes = this.bytes(path);
        return bytes && (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(bytes);
    }
}


/***/ })

};
