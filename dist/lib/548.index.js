export const id = 548;
export const ids = [548];
export const modules = {

/***/ 14848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BT: () => (/* binding */ contextFor),
  eQ: () => (/* binding */ withContext),
  tV: () => (/* binding */ withWordsOf)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/base/timings.ts
var timings = __webpack_require__(41122);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/extract/languages.ts + 63 modules
var languages = __webpack_require__(77395);
// EXTERNAL MODULE: ./src/extract/tree/queries.ts + 2 modules
var tree_queries = __webpack_require__(27321);
// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(80128);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(28114);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/base/watchdog.ts
var watchdog = __webpack_require__(4634);
// EXTERNAL MODULE: ./src/extract/tree/captures.ts
var tree_captures = __webpack_require__(26247);
// EXTERNAL MODULE: ./src/extract/tree/grammars.ts + 1 modules
var grammars = __webpack_require__(38732);
;// CONCATENATED MODULE: ./src/extract/tree/user-queries.ts









const PREDICATES = /^(?:(?:any-)?(?:not-)?(?:eq|match)\?|(?:not-)?any-of\?|set!)$/;
/** Maps a folder of queries to the language that reads its files, where the two names differ. */
const LANGUAGE_OF_FOLDER = { html: 'page', jsx: 'javascript', tsx: 'javascript' };
/** The file extensions that a query file lists in a `; extensions: a b` comment, each with its language. */
function extensionsOf({ folder, text }) {
    const listed = /^;+\s*extensions:(.*)/m.exec(text)?.[1]?.match(/[^\s,]+/g) ?? [];
    return listed.map((extension) => [
        extension.replace(/^\*?\./, '').toLowerCase(),
        LANGUAGE_OF_FOLDER[folder] ?? folder,
    ]);
}
const REGEX_IN_A_QUERY = /(?:match\?\s+@[\w.]+|#set!\s+"?pattern"?)\s+"((?:[^"\\]|\\.)*)"/g;
const PROBE_MILLISECONDS = 1000;
/** Provokes catastrophic backtracking in a regex, by running it on long repetitive inputs that fail at the end. */
function probe(source) {
    const literals = source.replace(/\\\w/g, ' ').match(/\w+|[^\w\s()[\]{}*+?|^$\\]/g) ?? [];
    const words = (0,collections/* unique */.Am)(['a', 'A', '0', ' ', '-', '_', 'a ', 'a-', ...literals]);
    const lead = /^\^([\w -]*)/.exec(source)?.[1] ?? '';
    try {
        const pattern = new RegExp(source);
        for (const word of words.slice(0, 50))
            for (const start of ['', '"', lead])
                pattern.test(`${start}${word.repeat(60)}\u0001`);
    }
    catch {
        // Ignore an invalid regex here: compiling the query reports it with its position.
    }
}
/** Throws for a query that would not compile, or would silently do nothing. */
function checkQuery({ folder, path, text }) {
    const fault = (offset, problem) => new errors/* LimeError */.Yk(`${path}:${new lines/* Lines */.q(text).positionOf(Math.max(0, offset)).line}: ${problem}`);
    const name = Object.keys(grammars/* GRAMMARS */.pb).find((candidate) => grammars/* GRAMMARS */.pb[candidate].folders.includes(folder));
    const bare = text.replace(/"(?:[^"\\\n]|\\.)*"|;.*/g, (skipped) => ' '.repeat(skipped.length));
    if (!name) {
        if (Object.hasOwn(languages/* LANGUAGES */.Yj, folder) && bare.trim() === '')
            return;
        const folders = new Set(Object.values(grammars/* GRAMMARS */.pb).flatMap((row) => row.folders));
        throw fault(0, `${(0,base_text/* code */.aY)(folder)} is not a grammar that Lime includes. Put the file in a folder named one of: ${[...folders].join(', ')}.`);
    }
    const captures = [
        ...Object.keys(tree_captures/* SINKS */.x),
        'tag',
        ...(Object.values((0,assets/* embedded */.F9)().queries)
            .join()
            .match(/(?<=[\s)\]]@)[a-z][\w.]*/g) ?? []),
    ];
    for (const { 1: sigil, 2: word = '', index } of bare.matchAll(/([@#])([\w.?!-]+)/g)) {
        if (sigil === '#' && !PREDICATES.test(word))
            throw fault(index, `unknown predicate ${(0,base_text/* code */.aY)(`#${word}`)}. Use #eq?, #any-of?, #match?, their not- forms, or #set!.`);
        if (sigil === '#' || word.startsWith('_') || captures.includes(word))
            continue;
        throw fault(index, `unknown capture ${(0,base_text/* code */.aY)(`@${word}`)}. ${(0,base_text/* hintFor */.JR)(word, captures, (name) => `@${name}`)} Start a capture of your own with \`_\`.`);
    }
    for (const { 1: quoted = '', index } of text.matchAll(REGEX_IN_A_QUERY)) {
        const source = quoted.replace(/\\(.)/g, '$1');
        const endless = () => fault(index, `the regular expression ${(0,base_text/* code */.aY)(source)} may never end on a long text. Avoid nested repetition, such as \`(a+)+\`.`);
        (0,watchdog/* withinTime */.d)(PROBE_MILLISECONDS, () => probe(source), endless);
    }
    const { compile } = (0,grammars/* grammar */.qN)(name);
    try {
        const query = compile(text);
        for (const settings of query.setProperties)
            if (settings?.pattern)
                RegExp(settings.pattern);
    }
    catch (error) {
        const message = (0,errors/* messageOf */.bD)(error).split('\n')[0];
        const offset = error.index ?? text.indexOf(/\/(.*)\/:/.exec(message)?.[1]?.split('\\')[0] ?? '#');
        throw fault(offset, `${(0,base_text/* code */.aY)(message.replace(/ at offset.*/, ''))}. Check the query against the ${name} grammar.`);
    }
}

// EXTERNAL MODULE: ./src/project/files.ts
var files = __webpack_require__(83930);
// EXTERNAL MODULE: ./src/snapshot/installed.ts
var installed = __webpack_require__(72410);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __webpack_require__(22497);
// EXTERNAL MODULE: ./src/extract/extract.ts
var extract = __webpack_require__(45520);
// EXTERNAL MODULE: ./src/extract/facts.ts
var extract_facts = __webpack_require__(65334);
// EXTERNAL MODULE: ./src/snapshot/decode.ts
var decode = __webpack_require__(22076);
// EXTERNAL MODULE: ./src/store/pool.ts
var pool = __webpack_require__(58003);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(75919);
;// CONCATENATED MODULE: ./src/store/threads.ts




const MOST_THREADS = 8;
/** How many worker threads the machine can run besides the main thread. */
const spareThreads = () => Math.min((0,external_node_os_.availableParallelism)(), MOST_THREADS) - 1;
/** Starts a worker thread that parses one batch and exits. */
function startThread() {
    const worker = new external_node_worker_threads_.Worker(`import(${JSON.stringify((0,external_node_url_.pathToFileURL)((0,assets/* mainModulePath */.nm)()).href)}).then((main) => main.work())`, { eval: true });
    // Ignore worker errors: the main thread redoes the failed job, and a real bug surfaces there.
    worker.on('error', () => { }).unref();
    return worker;
}

;// CONCATENATED MODULE: ./src/store/fact-store.ts














/** The least source per extra thread. Below this, starting the thread costs more time than it saves. */
const BYTES_PER_THREAD = 3_000_000;
const MOST_TIMEOUTS = 3;
const FAMILIES = ['code', 'markup', 'text', 'style'];
const keyOf = (0,collections/* memoizeWeakly */.qe)(({ language, id }) => `${language} ${id}`);
/** Caches parse results (facts) by file content, in memory and in the SQLite index, so no content is parsed twice. */
class FactStore {
    #blobs;
    #queries;
    #index;
    #facts = new Map();
    #unsaved = new Set();
    #timeouts = 0;
    constructor(blobs, queries, index) {
        this.#blobs = blobs;
        this.#queries = queries;
        this.#index = index;
    }
    /** Part of each cache key, so that stored results expire when the parser or the custom queries change. */
    #version = (0,collections/* once */.Oo)(() => (0,hash/* digest */.b)('sha1', JSON.stringify([(0,assets/* embedded */.F9)().extractor, this.#queries.added])).slice(0, 12));
    factsOf(source) {
        return this.#known(source) ?? this.#parse(source);
    }
    has(source) {
        return this.#facts.has(keyOf(source));
    }
    forget(source) {
        this.#facts.delete(keyOf(source));
        this.#unsaved.delete(keyOf(source));
    }
    /** Parses many files up front, on several threads if worthwhile. This thread runs `first` while the others start. */
    async prepare(sources, { progress, threads } = {}, first) {
        // Workers start with scripts and this thread with stylesheets, so each has fewer parsers to load and warm up.
        const rankOf = ({ language }) => FAMILIES.indexOf(languages/* LANGUAGES */.Yj[language].family);
        const jobs = [...new Map(sources.map((source) => [keyOf(source), source])).values()]
            .flatMap((source) => {
            const bytes = this.#blobs.get(source.id);
            return Buffer.isBuffer(bytes) && !this.#known(source) ? [{ ...source, bytes }] : [];
        })
            .sort((a, b) => rankOf(a) - rankOf(b) || b.bytes.length - a.bytes.length);
        const size = jobs.reduce((total, { language, bytes }) => total + (language === 'text' ? 0 : bytes.length), 0);
        const worthwhile = Math.min(spareThreads(), Math.floor(size / BYTES_PER_THREAD));
        const helpers = jobs.length > 1 ? Array.from({ length: threads === undefined ? worthwhile : threads - 1 }, startThread) : [];
        const keep = (job, serialized) => {
            (0,timings/* tally */.N4)('of those, on other threads');
            this.#keep(jobs[job], (0,external_node_v8_.deserialize)(serialized));
        };
        const batch = helpers.length > 0 ? new pool.Batch(jobs, this.#queries, helpers, keep) : undefined;
        try {
            first?.();
            for (let job = jobs.length - 1; job >= 0; job--) {
                if (!batch || batch.take(job))
                    await (0,lazy/* whenLoaded */.Id)(() => this.factsOf(jobs[job]));
                batch?.collect();
                progress?.(jobs.length - job, jobs.length);
            }
        }
        finally {
            await batch?.finish();
        }
    }
    /** Saves new parse results to the index. `current` is the project's blob ids, used to evict stale rows. */
    save(current) {
        const stored = (key) => `${this.#version()} ${key}`;
        const entries = this.#index
            ? [...this.#unsaved].map((key) => [stored(key), (0,external_node_v8_.serialize)(this.#facts.get(key))])
            : [];
        this.#index?.put(new Map(entries), {
            size: current.size,
            has: (key) => key.endsWith((0,assets/* embedded */.F9)().analyzer) || (key.startsWith(this.#version()) && current.has(key.split(' ').at(-1))),
        });
        this.#unsaved.clear();
    }
    #known(source) {
        const key = keyOf(source);
        if (this.#facts.has(key) || !this.#index || !Buffer.isBuffer(this.#blobs.get(source.id)))
            return this.#facts.get(key);
        const stored = this.#index.get(`${this.#version()} ${key}`);
        // Deserializing can fail if a newer version of Node wrote the row.
        if (stored && (0,errors/* attempt */.CD)(() => this.#facts.set(key, (0,external_node_v8_.deserialize)(stored))))
            (0,timings/* tally */.N4)('files from the index');
        return this.#facts.get(key);
    }
    #parse(source) {
        const content = this.#blobs.get(source.id);
        if (!Buffer.isBuffer(content))
            return { ...(0,extract_facts/* emptyFacts */.J)(), problem: content.reason };
        const since = performance.now();
        const facts = this.#keep(source, (0,extract/* extract */.o6)(source.language, (0,decode/* decode */.D4)(content), this.#queries));
        (0,timings/* record */.g1)('(parsing, within those)', since);
        return facts;
    }
    #keep(source, facts) {
        (0,timings/* tally */.N4)('files parsed');
        this.#facts.set(keyOf(source), facts);
        // A custom query that passed its speed check may still time out on real files. Abort rather than wait for each.
        const [query] = this.#queries.added;
        if (query && facts.timedOut && ++this.#timeouts >= MOST_TIMEOUTS)
            throw new errors/* LimeError */.Yk(`Reading ${MOST_TIMEOUTS} files took too long with the repository's own queries, such as ${(0,base_text/* code */.aY)(query.path)}. Simplify their regular expressions.`);
        if (!facts.timedOut)
            this.#unsaved.add(keyOf(source));
        return facts;
    }
}

// EXTERNAL MODULE: ./src/store/index-file.ts
var index_file = __webpack_require__(52512);
;// CONCATENATED MODULE: ./src/store/package-words.ts
// Indexes the words in an installed package that could be CSS names. Each package version is scanned once, as text.




const MOST_FILES = 2 ** 20;
/** A word within this many bytes after `className`, `clsx` and the like counts as a class. */
const CLASS_REACH = 80;
/** One step of the FNV-1a hash. */
const mix = (hash, byte) => Math.imul(hash ^ byte, 0x01000193);
const hashOf = (text) => Buffer.from(text).reduce(mix, 0);
const package_words_keyOf = (hash, as) => (as === 'name' ? hash : ~hash) >>> 0;
const CUES = new Set('className classList classNames classnames classMap clsx cx addClass animation keyframes'.split(' ').map(hashOf));
const CLASS = hashOf('class');
const [WORD, DASH, UPPER, OPENS_LIST, STAYS_IN_LIST, SIGIL] = [1, 2, 4, 8, 16, 32];
const KINDS = Uint8Array.from({ length: 256 }, (_, byte) => [/[\w\x80-\xff-]/, /-/, /[A-Z_]/, /["'`}]/, /[ .#>]/, /[.#]/].reduce((kind, pattern, bit) => (pattern.test(String.fromCharCode(byte)) ? kind | (1 << bit) : kind), 0));
/** Calls `keep` with the hash of each possible CSS name. It scans hundreds of megabytes, so it allocates no strings. */
function scan(bytes, isStyle, keep) {
    let [isInList, classUntil] = [false, 0];
    for (let at = 0; at < bytes.length; at++) {
        let kind = KINDS[bytes[at]];
        if (kind & WORD) {
            const start = at;
            let [hash, shape] = [0, 0];
            for (; kind & WORD; kind = ++at < bytes.length ? KINDS[bytes[at]] : 0) {
                hash = mix(hash, bytes[at]);
                shape |= kind;
            }
            const isCued = start < classUntil;
            const isSelector = start > 0 && KINDS[bytes[start - 1]] & SIGIL && (isStyle || shape & DASH);
            const isProperty = shape & DASH && KINDS[bytes[start]] & KINDS[bytes[start + 1]] & DASH;
            if (isSelector || isProperty || (isInList && isCued) || (shape & (DASH | UPPER) && (isInList || isCued)))
                keep(package_words_keyOf(hash, 'name'));
            else if (isInList || isCued)
                keep(package_words_keyOf(hash, 'word'));
            // Tell the `class=` attribute from JavaScript's `class` keyword, which a space (32) follows.
            if (hash === CLASS ? bytes[at] !== 32 : at - start < 11 && CUES.has(hash))
                classUntil = at + CLASS_REACH;
        }
        if (!(kind & STAYS_IN_LIST))
            isInList = (kind & OPENS_LIST) !== 0;
    }
}
/** Module-level, so that the language server keeps the tables when it reloads the project. */
const tables = new Map();
class PackageWords {
    #root;
    #index;
    constructor(root, index) {
        this.#root = root;
        this.#index = index;
    }
    realPathOf(folder) {
        return (0,installed/* realInstalledPath */.uB)(this.#root, folder);
    }
    /** The first file in a package that contains `word`. `id` is the package's `name@version`. */
    fileWith({ id, folder }, word, as) {
        const place = `${id} ${this.#root} ${folder}`;
        if (!tables.has(place))
            tables.set(place, this.#tableOf(id, folder));
        const { files, entries } = tables.get(place);
        const first = package_words_keyOf(hashOf(word), as) * MOST_FILES;
        const entry = entries[(0,collections/* partitionPoint */.jz)(entries, (other) => other < first)] ?? Infinity;
        const file = entry - first < MOST_FILES ? `${folder}/${files[entry - first]}` : undefined;
        // Confirm against the file's content, because hashes can collide.
        return file !== undefined && (0,installed/* installedBytes */.An)(this.#root, file)?.includes(word) ? file : undefined;
    }
    #tableOf(id, folder) {
        const key = `package ${id} ${(0,assets/* embedded */.F9)().analyzer}`;
        const read = () => {
            (0,timings/* tally */.N4)('installed packages read');
            const files = (0,installed/* filesOfPackage */.Rd)(this.#root, folder).slice(0, MOST_FILES);
            const found = new Map();
            files.forEach((file, at) => scan((0,installed/* installedBytes */.An)(this.#root, file) ?? Buffer.alloc(0), /ss$/.test(file), (word) => {
                if (!found.has(word | 0))
                    found.set(word | 0, at);
            }));
            const entries = Float64Array.from(found, ([word, at]) => (word >>> 0) * MOST_FILES + at).sort();
            return { files: files.map((file) => file.slice(folder.length + 1)), entries };
        };
        return this.#index?.remembered(key, read) ?? read();
    }
}

;// CONCATENATED MODULE: ./src/store/concatenation.ts
// Decides from the bytes around a word whether concatenation or interpolation could make it part of a longer name.
function byteSet(characters) {
    const set = new Uint8Array(256);
    for (const character of characters)
        set[character.charCodeAt(0)] = 1;
    return set;
}
const SEPARATOR = byteSet('-_');
const concatenation_UPPER = byteSet('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
/** Characters that start a placeholder or an escape, which can run into a name: `%s-icon`, `$kind-icon`, `\ncard`. */
const RUNS_ON = byteSet('%$@\\');
/** In Sass and Less, a word after `&` or `#{&}` is appended to the parent selector. */
const TAKES_SUFFIX = byteSet('&}');
/** A word can only be part of a built name if one of these characters touches it, or if it ends in `-` or `_`. */
const MAY_TOUCH = byteSet('"\'`$#@{<%\\}>)]&[:');
const LETTER = byteSet('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ');
const IN_A_WORD = byteSet('0123456789-_').map((isSet, byte) => isSet | LETTER[byte]);
const QUOTE = byteSet('"\'`');
const SPACE = byteSet(' \t\r\n');
const OPENS_HOLE = byteSet('$#@{%');
const CLOSES_HOLE = byteSet('})]');
const MARKS_TAG = byteSet('%?');
const STARTS_ESCAPE = byteSet('ux');
const CONCATENATES = byteSet('+.~%');
/** Characters that close an expression or a template tag after a string, as in `("a")` and `<%= "a" %>`. */
const ENDS_EXPRESSION = byteSet(')]}%?>');
const BEFORE_OPERAND = byteSet('+.~?|&<');
const [AMPERSAND, PARENTHESIS, DOT, COLON, LESS, EQUALS, GREATER, BACKSLASH] = [38, 40, 46, 58, 60, 61, 62, 92];
/** Checks the bounds, because an out-of-bounds read would make V8 deoptimise this hot code. */
const byteAt = (bytes, at) => (at >= 0 && at < bytes.length ? bytes[at] : 0);
/** Whether the word ending at `end` may start a longer name, as in `card-${a}`, `card{{ a }}` and `"card" + a`. */
function mayStartName(bytes, end) {
    if (SEPARATOR[bytes[end - 1]] || opensHole(bytes, end))
        return true;
    return QUOTE[byteAt(bytes, end)] === 1 && isJoinedAfter(bytes, end + 1);
}
/** Whether the word at `start` may end a longer name, as in `${a}-icon`, `a + "-icon"` and `${a}Icon`. */
function mayEndName(bytes, start) {
    const first = bytes[start];
    if (!SEPARATOR[first] && !concatenation_UPPER[first])
        return false;
    const before = byteAt(bytes, start - 1);
    if (CLOSES_HOLE[before] || (before === GREATER && MARKS_TAG[byteAt(bytes, start - 2)]))
        return true;
    return SEPARATOR[first] ? QUOTE[before] === 1 || RUNS_ON[before] === 1 : isLaterOperand(bytes, start);
}
/** Whether the word starts a string literal that may be appended to something, as in `a + "icon"`. */
function isLaterOperand(bytes, start) {
    return QUOTE[byteAt(bytes, start - 1)] === 1 && isJoinedBefore(bytes, start - 2);
}
/** Whether the word is a whole string literal assigned to a name, as in `BLOCK = "card"` and `block: "card"`. */
function isNamedString(bytes, start, end) {
    if (!QUOTE[byteAt(bytes, start - 1)] || !QUOTE[byteAt(bytes, end)] || !SPACE[byteAt(bytes, start - 2)])
        return false;
    const sign = byteAt(bytes, start - 3);
    return sign === EQUALS || (sign === COLON && !QUOTE[byteAt(bytes, start - 4)]);
}
function opensHole(bytes, at) {
    const byte = byteAt(bytes, at);
    if (byte === LESS)
        return MARKS_TAG[byteAt(bytes, at + 1)] === 1;
    return (byte === BACKSLASH ? STARTS_ESCAPE[byteAt(bytes, at + 1)] : OPENS_HOLE[byte]) === 1;
}
/** Whether more text may be concatenated after a string's closing quote. */
function isJoinedAfter(bytes, from) {
    let at = from;
    while (SPACE[byteAt(bytes, at)])
        at++;
    const next = byteAt(bytes, at);
    // A spaced `:` may be a ternary, as in `(x ? "a" : "b") + c`, where the first branch is concatenated too.
    if (CONCATENATES[next] || next === LESS || (next === COLON && at > from))
        return true;
    if (next === AMPERSAND)
        return bytes[at + 1] !== AMPERSAND;
    if (!ENDS_EXPRESSION[next] || next === GREATER)
        return false;
    let end = at;
    while (SPACE[byteAt(bytes, at)] || ENDS_EXPRESSION[byteAt(bytes, at)])
        if (!SPACE[bytes[at++]])
            end = at;
    if (CONCATENATES[byteAt(bytes, at)])
        return bytes[at] !== DOT || !LETTER[byteAt(bytes, at + 1)];
    const touching = byteAt(bytes, end);
    return IN_A_WORD[touching] === 1 || opensHole(bytes, end) || (QUOTE[touching] === 1 && isJoinedAfter(bytes, end + 1));
}
function isJoinedBefore(bytes, from) {
    let at = from;
    while (SPACE[byteAt(bytes, at)] || bytes[at] === PARENTHESIS)
        at--;
    const previous = byteAt(bytes, at);
    return BEFORE_OPERAND[previous] === 1 || (previous === COLON && SPACE[byteAt(bytes, at - 1)] === 1);
}

;// CONCATENATED MODULE: ./src/store/word-index.ts

/** Salts XORed into a word's hash to record its role: a whole word (lower-cased), or one part of a built name. */
const [WHOLE, START, MIDDLE, END, SUFFIX, OPERAND] = [0, 0x9e3779b1 | 0, 0x3c6ef372, 0x7f4a7c15, 0x1b873593, 0x27d4eb2f];
const SEED = 0x811c9dc5 | 0;
/** A marker word, indexed for files with a CSS escape like `\31`, since an escape can hide any name. */
const HEX_ESCAPE = '\\';
const RECENT_WORDS = 4096;
/** Maps each word character's byte to its lower case, and every other byte to 0. */
const FOLDED = Uint8Array.from({ length: 256 }, (_, byte) => {
    const character = String.fromCharCode(byte);
    return /[\w-]/.test(character) ? character.toLowerCase().charCodeAt(0) : 0;
});
const [word_index_BACKSLASH, BRACKET, word_index_COLON, word_index_DOT, UNDERSCORE] = [92, 91, 58, 46, 95];
/** The characters before `.a` in Tailwind variants such as `[&_.a]:`, `[&>.a]:` and `group-[.a]:`. */
const IN_A_VARIANT = Buffer.from('[&_>');
const TYPED = [...Buffer.from('abcdefghijklmnopqrstuvwxyz-_')];
const step = (hash, byte) => Math.imul(hash ^ byte, 0x01000193);
function hashOfWord(word) {
    let hash = SEED;
    for (let at = 0; at < word.length; at++)
        hash = step(hash, FOLDED[word.charCodeAt(at)] ?? 0);
    return hash;
}
function hashOfPiece(bytes, start, end) {
    let hash = SEED;
    for (let at = start; at < end; at++)
        hash = step(hash, bytes[at]);
    return hash;
}
const joinedWords = (indexes) => ({
    withWord: (name) => indexes.flatMap((index) => index.withWord(name)),
    withPieceOf: (name) => indexes.flatMap((index) => index.withPieceOf(name)),
    withTypoOf: (name) => indexes.flatMap((index) => index.withTypoOf(name)),
    withSuffixOf: (name) => indexes.flatMap((index) => index.withSuffixOf(name)),
});
/**
 * An index of the words in files' raw bytes. It finds the files that could mention a name, literally or by building it
 * from parts, so that the rest need no parsing. It may give false positives, but never false negatives.
 */
class WordIndex {
    #entries;
    #buckets;
    /** Hash table entries, three numbers each: the word's hash, the file's index, and the bucket's previous entry. */
    #postings;
    #used = 3;
    /** The files that concatenate with a lone separator, as in `a + "-" + "icon"` and `${BLOCK}--${size}`. */
    #joining = new Set();
    constructor(entries) {
        const size = entries.reduce((sum, { bytes }) => sum + bytes.length, 0);
        this.#entries = entries;
        this.#buckets = new Int32Array(2 ** Math.min(24, Math.ceil(Math.log2(size / 64 + 256))));
        this.#postings = new Int32Array(3 * (4096 + (size >> 5)));
        const recent = new Int32Array(2 * RECENT_WORDS).fill(-1);
        entries.forEach(({ bytes }, at) => this.#scan(bytes, at, recent));
    }
    /** The files that may contain the whole name, ignoring letter case. */
    withWord(name) {
        const runs = name.match(/[\w-]+/g) ?? [];
        if (runs.length === 0)
            return this.#entries;
        const [rarest = []] = runs.map((run) => this.#lookUp(hashOfWord(run))).sort((a, b) => a.length - b.length);
        return /^[a-z_-][\w-]*$/i.test(name) ? rarest : [...rarest, ...this.#lookUp(hashOfWord(HEX_ESCAPE))];
    }
    /** The files that could build the name from parts, as `card-${a}` and `${a}-title` do. */
    withPieceOf(name) {
        const [found, operands] = [[], []];
        for (const run of name.match(/[\w-]+/g) ?? []) {
            for (let from = 0; from < run.length; from++) {
                const startsWord = SEPARATOR[run.charCodeAt(from)] || concatenation_UPPER[run.charCodeAt(from)];
                const followsSeparator = from > 0 && SEPARATOR[run.charCodeAt(from - 1)];
                if (from > 0 && !startsWord && !followsSeparator)
                    continue;
                let [hash, isWord] = [SEED, false];
                for (let to = from; to < run.length; to++) {
                    hash = step(hash, run.charCodeAt(to));
                    isWord ||= !SEPARATOR[run.charCodeAt(to)];
                    if (isWord && from === 0)
                        this.#lookUp(hash ^ START, found);
                    if (isWord && startsWord)
                        this.#lookUp(hash ^ (to === run.length - 1 ? END : MIDDLE), found);
                    if (followsSeparator || (from === 0 && SEPARATOR[run.charCodeAt(to + 1)]))
                        this.#lookUp(hash ^ OPERAND, operands);
                }
            }
        }
        return found.concat(operands.filter((entry) => this.#joining.has(entry)));
    }
    /** The files that could define the name with a nested selector suffix, as `&-title` does. */
    withSuffixOf(name) {
        const found = [];
        const last = Buffer.from(name.match(/[\w-]+/g)?.at(-1) ?? '');
        for (let from = 0; from < last.length; from++)
            this.#lookUp(hashOfPiece(last, from, last.length) ^ SUFFIX, found);
        return found;
    }
    /** The files with a word that is one edit away from the name, or differs from it only in separators. */
    withTypoOf(name) {
        const bytes = Uint8Array.from(name, (character) => FOLDED[character.charCodeAt(0)] ?? 0);
        const found = ['', '-', '_']
            .map((separator) => name.replace(/[-_]+/g, separator))
            .flatMap((word) => (word === name ? [] : this.#lookUp(hashOfWord(word))));
        const finish = (hash, from) => {
            for (let at = from; at < bytes.length; at++)
                hash = step(hash, bytes[at]);
            this.#lookUp(hash, found);
        };
        for (let at = 0, start = SEED; at <= bytes.length; start = step(start, bytes[at++] ?? 0)) {
            const [byte, next] = [bytes[at], bytes[at + 1]];
            if (byte !== undefined)
                finish(start, at + 1);
            if (next !== undefined && next !== byte)
                finish(step(step(start, next), byte), at + 2);
            for (const letter of TYPED) {
                finish(step(start, letter), at);
                if (byte !== undefined && letter !== byte)
                    finish(step(start, letter), at + 1);
            }
        }
        return found;
    }
    #lookUp(hash, found = []) {
        const postings = this.#postings;
        for (let at = this.#buckets[this.#bucketOf(hash)]; at !== 0; at = postings[at + 2]) {
            if (postings[at] === hash)
                found.push(this.#entries[postings[at + 1]]);
        }
        return found;
    }
    #bucketOf(hash) {
        return (hash ^ (hash >>> 15)) & (this.#buckets.length - 1);
    }
    #file(hash, text) {
        const bucket = this.#bucketOf(hash);
        const latest = this.#buckets[bucket];
        let postings = this.#postings;
        // Skip duplicates. Files are scanned one at a time, so this file's entries are all at the front of the bucket.
        for (let at = latest; at !== 0 && postings[at + 1] === text; at = postings[at + 2])
            if (postings[at] === hash)
                return;
        if (this.#used === postings.length) {
            postings = new Int32Array(postings.length * 2);
            postings.set(this.#postings);
            this.#postings = postings;
        }
        postings[this.#used] = hash;
        postings[this.#used + 1] = text;
        postings[this.#used + 2] = latest;
        this.#buckets[bucket] = this.#used;
        this.#used += 3;
    }
    /** Indexes one file. `recent` skips repeated words quickly: unlike the main table, it fits in the CPU cache. */
    #scan(bytes, text, recent) {
        const length = bytes.length;
        for (let at = 0, before = 0; at < length; at++) {
            let byte = bytes[at];
            if (FOLDED[byte] !== 0) {
                const start = at;
                let hash = SEED;
                for (let folded; (folded = FOLDED[byte]) !== 0; byte = ++at < length ? bytes[at] : 0)
                    hash = step(hash, folded);
                const slot = 2 * ((hash ^ (hash >>> 15)) & (RECENT_WORDS - 1));
                if (recent[slot] !== hash || recent[slot + 1] !== text) {
                    recent[slot] = hash;
                    recent[slot + 1] = text;
                    this.#file(hash ^ WHOLE, text);
                }
                if (MAY_TOUCH[before] | MAY_TOUCH[byte] | SEPARATOR[bytes[at - 1]])
                    this.#filePieces(bytes, start, at, text);
            }
            before = byte;
        }
    }
    #filePieces(bytes, start, end, text) {
        const before = start > 0 ? bytes[start - 1] : 0;
        const isStart = mayStartName(bytes, end);
        if (isStart)
            this.#file(hashOfPiece(bytes, start, end) ^ START, text);
        const isEnd = mayEndName(bytes, start);
        if (isEnd)
            this.#fileEnd(hashOfPiece(bytes, start, end), isStart, text);
        if (isEnd && end - start <= 2 && SEPARATOR[bytes[end - 1]])
            this.#joining.add(this.#entries[text]);
        if (isLaterOperand(bytes, start) || isNamedString(bytes, start, end))
            this.#file(hashOfPiece(bytes, start, end) ^ OPERAND, text);
        if (TAKES_SUFFIX[before])
            this.#file(hashOfPiece(bytes, start, end) ^ SUFFIX, text);
        // Tailwind writes a space as `_`, as in `animate-[spin_1s]`.
        if (before === BRACKET ||
            before === word_index_COLON ||
            (before === word_index_DOT && start > 1 && IN_A_VARIANT.includes(bytes[start - 2]))) {
            let underscore = start + 1;
            while (underscore < end && bytes[underscore] !== UNDERSCORE)
                underscore++;
            if (underscore < end)
                this.#file(hashOfWord(bytes.toString('latin1', start, underscore)), text);
        }
        if (!RUNS_ON[before])
            return;
        for (let at = start + 1; at < end; at++)
            if (SEPARATOR[bytes[at]] && !SEPARATOR[bytes[at - 1]])
                this.#fileEnd(hashOfPiece(bytes, at, end), isStart, text);
        if (before !== word_index_BACKSLASH)
            return;
        const word = bytes.toString('latin1', start, end);
        if (/^\d/.test(word))
            this.#file(hashOfWord(HEX_ESCAPE), text);
        this.#file(hashOfWord(word.slice(1)), text);
        if (isStart)
            this.#file(hashOfPiece(bytes, start + 1, end) ^ START, text);
    }
    #fileEnd(hash, goesOn, text) {
        this.#file(hash ^ END, text);
        if (goesOn)
            this.#file(hash ^ MIDDLE, text);
    }
}

// EXTERNAL MODULE: ./src/compare/changed-files.ts
var changed_files = __webpack_require__(57069);
;// CONCATENATED MODULE: ./src/analysis/context.ts














/** Returns a snapshot's text files. If `other` is given, returns only the files that differ from it. */
function entriesOf(snapshot, other) {
    const { files, blobs } = snapshot;
    const entries = [];
    for (const [path, id] of other
        ? (0,changed_files/* differingPaths */.Zk)(snapshot, other).map((one) => [one, files.get(one) ?? ''])
        : files) {
        const bytes = blobs.get(id);
        if (Buffer.isBuffer(bytes))
            entries.push({ path, id, bytes });
    }
    return entries;
}
function wordsOf(list, extensions) {
    const groups = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(list(), ({ path, bytes }) => (0,files/* groupOf */.F)((0,languages/* languageOfFile */.K2)(path, bytes, extensions))));
    return (0,collections/* memoize */.Bj)((group) => {
        const since = performance.now();
        const words = new WordIndex(groups().get(group) ?? []);
        (0,timings/* record */.g1)('(indexing words, within those)', since);
        return words;
    });
}
/** Builds the state that a run shares. The head's config is used for both the base and the head. */
async function contextFor(head, base, options, index) {
    const config = await (0,load/* loadConfig */.Z9)(head, options.config);
    const own = await (0,load/* loadQueryFiles */.Y4)(head, config);
    await (0,lazy/* mapWhenLoaded */.wR)(own, checkQuery);
    const queries = new tree_queries/* Queries */.RT([...(0,tree_queries/* helperQueries */.no)(config.classHelpers), ...own]);
    const extensions = new Map(own.flatMap(extensionsOf));
    return {
        config,
        queries,
        words: wordsOf(() => entriesOf(head).concat(base ? entriesOf(base, head) : []), extensions),
        extensions,
        store: new FactStore(head.blobs, queries, index),
        readInstalled: options.readInstalled ?? (0,installed/* installedReader */._F)(options.root),
        packageWords: new PackageWords(options.root, index),
    };
}
/** Adapts a run's context to an edited copy of its snapshot. Only the edited files are indexed again. */
function withWordsOf(context, original, edited) {
    const drafts = wordsOf(() => entriesOf(edited, original), context.extensions);
    return { ...context, words: (0,collections/* memoize */.Bj)((group) => joinedWords([context.words(group), drafts(group)])) };
}
/** Runs `work` with the SQLite index open, then saves the newly parsed files to the index. */
async function withContext(head, base, options, work) {
    const index = options.index === undefined
        ? undefined
        : await (0,timings/* timed */.ay)('open the index', () => index_file/* IndexFile */.Z.open(options.index).catch(() => undefined));
    try {
        const context = await contextFor(head, base, options, index);
        const result = await work(context);
        if (index)
            await (0,timings/* timed */.ay)('write the index', () => context.store.save(new Set(head.files.values())));
        return result;
    }
    finally {
        index?.close();
    }
}


/***/ }),

/***/ 62510:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ty: () => (/* binding */ judgeAll),
  u3: () => (/* binding */ mayHaveFindings),
  yw: () => (/* binding */ readAll),
  Km: () => (/* binding */ readSubjects),
  ct: () => (/* binding */ skippedIn)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/extract/extract.ts
var extract = __webpack_require__(45520);
// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __webpack_require__(22497);
// EXTERNAL MODULE: ./src/base/report.ts
var report = __webpack_require__(2787);
// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/rules/protection.ts
var rules_protection = __webpack_require__(51988);
;// CONCATENATED MODULE: ./src/rules/findings.ts
// Turns a rule's problem into a finding for the report. This is the one place that decides a finding's severity.





function judge(project, problem, history) {
    const { proved, doubts = [], suggestion, replaces = problem, riskOfFix, group } = problem.judge(history) ?? {};
    // Drop a finding that has no direct evidence and several reasons for doubt: most of those are false positives.
    if (!proved || (doubts.length > 1 && doubts.some(({ isGuess }) => isGuess)))
        return undefined;
    const { rule, kind, name, file } = problem;
    const { proof } = proved;
    const severity = (0,config/* levelOf */.In)(project.config, proof);
    if (severity === 'off' || project.isIgnored(proof.id, name, problem))
        return undefined;
    const lines = project.files.lines(file);
    const [doubt] = doubts;
    const isLowered = report/* SEVERITIES */.oC.indexOf(severity) > report/* SEVERITIES */.oC.indexOf(proof.severity);
    const protection = () => (rule === 'dead-css' ? (0,rules_protection/* protectionOf */.f)(project, problem) : undefined);
    const obstacle = riskOfFix && (isLowered ? rules_protection/* LOWERED_BY_CONFIG */.c : (doubt ?? riskOfFix() ?? protection()));
    const risk = typeof obstacle === 'object' ? obstacle.reason : obstacle;
    const needsInstall = doubt
        ? doubts.every((one) => one.needsInstall)
        : typeof obstacle === 'object' && obstacle.needsInstall;
    const isSafe = riskOfFix !== undefined && risk === undefined;
    const fingerprint = hashOf(rule, kind, problem.scope ?? '', problem.identity ?? name);
    const { message, cause, fix: advice, related = [], summary } = proved.describe();
    return {
        rule,
        proof: proof.id,
        kind,
        name,
        severity,
        file,
        ...lines.rangeOf(problem),
        message: doubt ? `${message} ${doubt.reason}` : message,
        cause: cause ?? (history ? 'It is new in this change.' : 'Lime checked it against the whole project.'),
        advice,
        ...(summary && { summary }),
        related,
        doubts: (0,collections/* unique */.Am)(doubts.map(({ id }) => id)),
        ...(suggestion !== undefined && { suggestion, fix: { ...lines.rangeOf(replaces), safe: isSafe } }),
        ...(isSafe && rule === 'dead-css' && { removable: true }),
        ...(risk !== undefined && severity !== 'notice' && { risk }),
        ...(needsInstall && { needsInstall: true }),
        ...(problem.color && { color: problem.color }),
        group: group ? hashOf('pair', group) : summary ? hashOf(rule, summary) : fingerprint,
        fingerprint,
    };
}
const hashOf = (...parts) => (0,hash/* digest */.b)('sha256', parts.join('\0')).slice(0, 16);

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/proofs/mismatches.ts
var mismatches = __webpack_require__(31379);
// EXTERNAL MODULE: ./src/rules/dead-css/lost-uses.ts
var lost_uses = __webpack_require__(64837);
// EXTERNAL MODULE: ./src/rules/elements.ts
var rules_elements = __webpack_require__(502);
// EXTERNAL MODULE: ./src/rules/near-miss.ts
var near_miss = __webpack_require__(82674);
// EXTERNAL MODULE: ./src/rules/near-words.ts
var near_words = __webpack_require__(25809);
// EXTERNAL MODULE: ./src/rules/renames.ts
var renames = __webpack_require__(1256);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
// EXTERNAL MODULE: ./src/rules/selectors.ts
var selectors = __webpack_require__(70041);
// EXTERNAL MODULE: ./src/proofs/dead-css.ts
var dead_css = __webpack_require__(7519);
// EXTERNAL MODULE: ./src/proofs/undefined-names.ts
var undefined_names = __webpack_require__(8494);
// EXTERNAL MODULE: ./src/model/structure.ts
var structure = __webpack_require__(99340);
;// CONCATENATED MODULE: ./src/rules/pairs.ts
// Pairs an unused rule with a similar undefined class. Together they are one mistake, which a rename fixes.













/** Reports each unused and undefined pair as one mistake: an error where the rename belongs, a notice at the other. */
function withPairs(project, all, history) {
    const problems = all.map((problem) => {
        const judgement = (0,collections/* once */.Oo)(() => problem.judge(history));
        return { ...problem, judge: () => judgement() };
    });
    const halvesOf = (isWanted) => [...(0,collections/* groupBy */.$z)(problems.filter(isWanted), ({ kind, name, scope }) => `${kind} ${name} ${scope}`).values()].flatMap((same) => {
        const judgement = same[0].judge();
        // Pair a name up unless there is a concrete sign that a library or other code has it.
        return judgement?.proved && (judgement.doubts ?? []).every(({ isGuess }) => isGuess)
            ? { problems: same, name: same[0].name, judgement }
            : [];
    });
    const dead = halvesOf(({ rule, kind }) => rule === 'dead-css' && /^(?:class|id|property)$/.test(kind));
    const orphans = dead.length > 0 ? halvesOf(({ rule, kind }) => rule.startsWith('undefined-') && kind !== 'variable') : [];
    const rejudged = new Map();
    for (const half of dead.filter(({ judgement }) => judgement.suggestion === undefined)) {
        const { name, file, start } = half.problems[0];
        const definition = project.names
            .definitionsIn(file)
            .named(name)
            .find((one) => one.start === start);
        if (half.judgement.proved.proof.id === dead_css.outOfScope.id) {
            const proved = undefined_names.CLASSES.notFound({ kind: 'class', name: `.${name}` });
            settle(orphans.find((other) => other.name === name), `${name} ${file}`, () => ({ proved }));
            settle(half, `${name} ${file}`, (problem) => problem.judge());
            continue;
        }
        if (project.links.isAlive(definition))
            continue;
        const inReach = (other) => other.problems.some((problem) => isInReach(project, useOf(project, problem), definition));
        // Leave out undefined names that are already paired, or already explained as a typo of some other name.
        const near = orphans.filter(({ problems: [first], judgement: { suggestion = name } }) => !rejudged.has(first) && suggestion === name);
        // Being the only two is weak evidence. It does not count for a nested rule, or one whose own element was removed.
        const isAlone = () => half.problems[0].scope !== undefined &&
            definition.within.length === 0 &&
            (0,lost_uses/* lostUsesOf */.s)(project, definition, history).all.length === 0 &&
            dead.filter((other) => other.problems[0].scope === half.problems[0].scope).length === 1;
        const isUnstyled = ({ problems: [first] }) => {
            const use = useOf(project, first);
            const isStyled = (one) => project.links.definitionsOf({ ...use, name: one }).length > 0;
            return (use.module !== undefined || use.element !== undefined) && !use.element?.classes.some(isStyled);
        };
        const only = () => isAlone() && near.filter(inReach).length === 1 ? near.filter(inReach).find(isUnstyled) : undefined;
        const orphan = near.find(({ judgement }) => judgement.suggestion === name) ??
            near.find((other) => history?.isAdded(definition) !== false && areAlike(other.name, name, history !== undefined) && inReach(other));
        const meant = constantTargetOf(project, definition, history) ??
            (orphan ? undefined : (replacementOf(project, definition, history) ?? typoTargetOf(project, definition, history)));
        const partner = orphan ?? (meant ? near.find((other) => other.name === meant.name && inReach(other)) : only());
        const isProved = partner?.judgement.suggestion === name && partner.judgement.proved.proof.severity === 'error';
        // Outside a diff, two similar names are a coincidence half of the time, so pairing them needs more evidence.
        const isSure = meant ? !('isDoubtful' in meant) : history !== undefined || isProved || partner?.name === name;
        const other = meant ?? partner?.problems[0];
        if (other && !isSure)
            keepRule(half, definition, (0,rule/* spell */.lO)(other.kind, other.name));
        else if (meant)
            renameRule(half, definition, meant, partner);
        else if (partner)
            renameUses(partner, definition, half, { isAlike: orphan !== undefined, isProved });
    }
    return problems.map((problem) => rejudged.has(problem) ? { ...problem, judge: () => rejudged.get(problem) } : problem);
    function settle(half, group, judge) {
        for (const problem of half?.problems ?? [])
            rejudged.set(problem, { ...judge(problem), group });
    }
    function keepRule(half, { kind, name, file }, other) {
        settle(half, `${name} ${file}`, () => ({
            proved: mismatches.otherHalf('dead-css')({ name: (0,rule/* spell */.lO)(kind, name), other }),
        }));
    }
    function renameRule(half, definition, use, other) {
        const { kind, name, file } = definition;
        const data = {
            name: (0,rule/* spell */.lO)(kind, name),
            meant: (0,rule/* spell */.lO)(use.kind, use.name),
            at: (0,rule/* lineAt */.mh)(project, 'head', use),
            element: kind === 'property' ? undefined : (0,rules_elements/* showElement */.kl)(use.element, use.name, use.kind),
            loses: kind === 'property' ? [] : propertiesOf(project, definition),
        };
        const proved = (use.wasReplaced ? mismatches.elementRenamed : mismatches.selectorTypo)(data);
        // Suggest no replacement for a nested suffix such as `&-title`: a whole name cannot be written there.
        const isWrittenOut = (problem) => project.files.textOf(problem) === name;
        settle(half, `${name} ${file}`, (problem) => ({ proved, suggestion: isWrittenOut(problem) ? use.name : undefined }));
        settle(other, `${name} ${file}`, (problem) => ({
            proved: mismatches.otherHalf(problem.rule)({ name: data.meant, other: data.name }),
        }));
    }
    function renameUses(orphan, definition, half, { isAlike, isProved }) {
        const { kind, name, file } = definition;
        const [written, meant] = [(0,rule/* spell */.lO)(orphan.problems[0].kind, orphan.name), (0,rule/* spell */.lO)(kind, name)];
        if (!isProved && orphan.problems[0].kind !== 'class')
            return;
        if (kind !== orphan.problems[0].kind)
            return renameKind(orphan, definition, half);
        settle(orphan, `${name} ${file}`, (problem) => {
            if (isProved)
                return problem.judge();
            const element = (0,rules_elements/* showElement */.kl)(useOf(project, problem).element, problem.name);
            const data = {
                name: written,
                meant,
                at: (0,rule/* lineAt */.mh)(project, 'head', definition),
                element,
                loses: propertiesOf(project, definition),
            };
            const isIdentifier = project.files.lines(problem.file).text[problem.start - 1] === '.' && problem.scope !== undefined;
            const respelled = isIdentifier &&
                name.includes('-') && { suggestion: `["${name}"]`, replaces: { start: problem.start - 1, end: problem.end } };
            const proof = isAlike || problem.scope !== undefined ? mismatches.mismatchedName : mismatches.likelyMismatch;
            return { proved: proof(data), suggestion: name, ...respelled };
        });
        keepRule(half, definition, written);
    }
    /** Fixes a selector that says `#name` where the markup has the class `name`. */
    function renameKind(orphan, definition, half) {
        renameRule(half, definition, useOf(project, orphan.problems[0]), orphan);
        for (const problem of half.problems)
            Object.assign(rejudged.get(problem), {
                suggestion: `.${orphan.name}`,
                replaces: { start: problem.start - 1, end: problem.end },
            });
    }
}
const useOf = ({ names }, { file, name, start }) => names
    .usesIn(file)
    .named(name)
    .find((use) => use.start === start);
/** Whether the rule would apply to this use if their names matched. `#a` against a class `a` counts too. */
const isInReach = ({ links, scopes }, use, definition) => scopes.isNear(use, definition) &&
    links.reaches({ ...use, name: definition.name, ...(use.name === definition.name && { kind: definition.kind }) }, definition);
const propertiesOf = (project, definition) => (0,collections/* unique */.Am)((0,selectors/* occurrencesOf */.Og)(project, definition).flatMap(({ rule, steps, at }) => at === steps.length - 1 ? rule.declarations.map(({ property }) => property) : []));
/** Whether one name is the other plus up to two words, with the same last word: `user-card-list` and `user-list`. */
function areAlike(a, b, isOneChange) {
    const [fewer, more] = [(0,base_text/* wordsOf */.Z9)(a), (0,base_text/* wordsOf */.Z9)(b)].sort((x, y) => x.length - y.length);
    let found = 0;
    for (const word of more)
        if (word === fewer[found])
            found++;
    // Across a whole project, two-word names are often alike by chance, so require three words there.
    return ((0,near_miss/* hasSameLead */.Pk)(a, b) &&
        fewer.length >= (isOneChange ? 2 : 3) &&
        found === fewer.length &&
        more.length - found <= 2 &&
        fewer.at(-1) === more.at(-1));
}
/** The use that the change wrote in place of this name's last use, if the new name has no definition. */
function replacementOf(project, definition, history) {
    const { links, thirdParty, tailwind } = project;
    for (const lost of (0,lost_uses/* lostUsesOf */.s)(project, definition, history).real) {
        const use = (0,renames/* useInPlaceOf */.p3)(project, lost, history);
        const isDefined = use &&
            (links.definitionsOf(use).length > 0 ||
                thirdParty.definerOf(use.name, use.file) ||
                tailwind.knows(use.name, use.file) ||
                tailwind.hasProperty(use.name, use.file));
        if (use && !isDefined && use.element?.tag === lost.element?.tag)
            return { ...use, wasReplaced: true };
    }
    return undefined;
}
/** A use of the name that this selector is a typo of. A selector that was used before the change is no typo. */
function typoTargetOf(project, definition, history) {
    const { names, scopes, links } = project;
    const { kind, name, file } = definition;
    if (kind === 'property' || (0,lost_uses/* lostUsesOf */.s)(project, definition, history).all.length > 0)
        return undefined;
    const isScoped = scopes.reachOf(definition).kind !== 'global';
    const known = isScoped || kind === 'class' ? names.definitionsIn(file).names() : (0,near_words/* wordsNear */.gX)(project, name);
    const useNamed = (other) => (0,collections/* find */.I6)(links.usesOf({ ...definition, name: other }, 'source'), ({ evidence, role }) => evidence === 'exact' && role === 'sets');
    const miss = (0,near_miss/* nearMiss */.bi)(name, [known], (other) => useNamed(other) !== undefined);
    // Two rules that set the same property are two utilities, as `.w100p` and `.w100px` are.
    const isRival = (other) => definition.isBare &&
        other.isBare &&
        propertiesOf(project, other).some((one) => propertiesOf(project, definition).includes(one));
    if (miss && names.definitions(miss.name).some(isRival))
        return undefined;
    const isTypo = miss?.isTypo || (kind === 'id' && miss && !miss.isOtherWord && names.definitions(miss.name).length === 0);
    const use = isTypo ? useNamed(miss.name) : undefined;
    if (!use)
        return undefined;
    // Check that the rename would make the rule apply: an old rule with a typo is often outdated in other ways too.
    const isInFile = (other) => other.slice(1) === name || project.files.includes(use.file, other.slice(1));
    const wouldApply = (0,selectors/* occurrencesOf */.Og)(project, definition).some(({ rule, steps, at }) => history
        ? steps
            .slice(at + 1)
            .flatMap(structure/* namesOf */.eZ)
            .every(isInFile)
        : rule.selectors.length === 1 && at === steps.length - 1 && steps.flatMap(structure/* namesOf */.eZ).every(isInFile));
    const isSure = wouldApply && (0,rules_elements/* mayApply */.Kj)(definition, use.element) && (history !== undefined || !miss.isRespelling);
    return isSure ? use : { ...use, isDoubtful: true };
}
/** A class in a constant, named like this new rule. Other names may be built from the constant, so rename the rule. */
function constantTargetOf(project, definition, history) {
    const { names, links } = project;
    if (!history?.isAdded(definition))
        return undefined;
    return history
        .judged('head')
        .flatMap((file) => (project.getsFindings(file) ? names.usesIn(file).all : []))
        .find((use) => use.isHeld &&
        use.element &&
        areAlike(use.name, definition.name, true) &&
        isInReach(project, use, definition) &&
        links.definitionsOf(use).length === 0);
}

// EXTERNAL MODULE: ./src/analysis/narrowing.ts
var narrowing = __webpack_require__(88983);
// EXTERNAL MODULE: ./src/proofs/values.ts
var values = __webpack_require__(21453);
;// CONCATENATED MODULE: ./src/rules/echoes.ts
// When two rules report the same mistake, keeps only the more useful finding.


/** For one colour, prefer "a token was replaced by its value", then low contrast, then any other finding. */
const rankOf = ({ rule, proof }) => (proof === values.replacedToken.id ? 0 : rule === 'low-contrast' ? 1 : 2);
function withoutEchoes(findings) {
    const colors = findings.filter(({ kind }) => kind === 'color').sort((a, b) => rankOf(a) - rankOf(b));
    const atOnePlace = (0,collections/* groupBy */.$z)(colors, ({ file, line, column }) => `${line} ${column} ${file}`);
    const outranked = new Set([...atOnePlace.values()].flatMap((same) => same.slice(1)));
    const gaps = new Set(findings.flatMap(({ rule, name }) => (rule === 'theme-gap' ? name : [])));
    const meant = new Set(findings.flatMap(({ kind, suggestion }) => (kind === 'variable' && suggestion) || []));
    return findings.filter((finding) => !outranked.has(finding) &&
        !(finding.rule === 'low-contrast' && gaps.has(finding.name)) &&
        !(finding.rule === 'dead-css' && meant.has(finding.name)));
}

;// CONCATENATED MODULE: ./src/analysis/reporting.ts








/** Skips files that cannot have findings, such as most scripts. Those are parsed later only if a name seems unused. */
function mayHaveFindings(project, files) {
    return files.filter((file) => project.getsFindings(file) && project.prefilters.mayHaveFindings(file));
}
/** Parses the given files and every stylesheet, on worker threads if there is enough work. */
function readSubjects({ files, prefilters }, subjects, { store, words }, options) {
    const sources = [...subjects, ...prefilters.styleHolders()].map((file) => files.source(file));
    return store.prepare(sources, options, () => [words('source'), words('text')]);
}
/** Parses and indexes every file, so that later lookups of a name need no text search. */
async function readAll(project, { store }, options) {
    const sources = project.files.paths.map((path) => project.files.source(path));
    await store.prepare(sources, options);
    await (0,lazy/* whenLoaded */.Id)(() => project.names.indexAll());
}
async function judgeAll(project, problems, options, history) {
    // A dead rule and an undefined name may be two halves of one rename, so keep both even if a filter excludes one.
    const mayPair = ({ rule }) => /^(?:dead-css|undefined-)/.test(rule);
    const wanted = problems.filter((problem) => (0,narrowing/* isAskedFor */.u)(options, problem) || (history && mayPair(problem)));
    const paired = await (0,lazy/* whenLoaded */.Id)(() => withPairs(project, wanted, history));
    const judged = await (0,lazy/* mapWhenLoaded */.wR)(paired, (problem) => judge(project, problem, history) ?? []);
    return withoutEchoes(judged.flat()).filter((finding) => (0,narrowing/* isAskedFor */.u)(options, finding));
}
/** Lists the files that Lime could not read, and the files in `parsed` that it could not parse, with the reasons. */
function skippedIn({ files, roles, imports }, parsed) {
    const [reasons, transient] = [new Map(), new Set()];
    const unreadKindOf = (file) => {
        const content = files.snapshot.content(file);
        return Buffer.isBuffer(content) ? undefined : content.kind;
    };
    for (const [file, link] of files.snapshot.links) {
        if (link === 'submodule' || (!files.isText(file) && roles.of(file) !== 'prose'))
            reasons.set(file, `it is a ${link}`);
    }
    const [unread, large] = [[], []];
    for (const [path, id] of files.snapshot.files) {
        const content = files.snapshot.blobs.get(id);
        if (!Buffer.isBuffer(content))
            unread.push(path);
        else if (content.length > limits/* LIMITS */.b.parsedBytes && !files.isText(path))
            large.push(path);
    }
    for (const file of [...unread, ...parsed]) {
        const problem = files.facts(file).problem ?? (files.family(file) === 'style' ? imports.problemOf(file) : undefined);
        const isAsset = files.isText(file) && (unreadKindOf(file) === 'binary' || unreadKindOf(file) === 'pointer');
        if (problem && !isAsset)
            reasons.set(file, problem);
        if (files.facts(file).timedOut || unreadKindOf(file) === 'missing')
            transient.add(file);
    }
    for (const file of large)
        reasons.set(file, extract/* TOO_LARGE_TO_PARSE */.$g);
    return [...reasons]
        .map(([file, reason]) => ({ file, reason, ...(transient.has(file) && { transient: true }) }))
        .sort((a, b) => (0,collections/* compareText */.n6)(a.file, b.file));
}


/***/ }),

/***/ 44113:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ isEnglish)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _assets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80128);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);



/** Common English words, from the SCOWL lists. Rare words are left out, because a typo may match one by chance. */
const LISTS = ['english-10.json', 'english-20.json', 'english-35.json', 'american-10.json', 'american-20.json'];
const texts = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => LISTS.map((list) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q$)(list), 'latin1')));
/** A run checks only a few words, so searching the lists' text is faster than building a set. */
const isEnglish = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((word) => texts().some((text) => text.includes(`"${word}"`)));


/***/ }),

/***/ 57433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ad: () => (/* binding */ LIBRARIES),
  dz: () => (/* binding */ carriedSetterOf),
  T4: () => (/* binding */ isEverywhere),
  $8: () => (/* binding */ isNamedBy),
  VH: () => (/* binding */ knownLibrary),
  l0: () => (/* binding */ librariesNamed)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/catalog/one-of.ts
var one_of = __webpack_require__(17809);
;// CONCATENATED MODULE: ./src/catalog/described/bootstrap.ts

/** Libraries that build on Bootstrap and add classes of their own. */
const BOOTSTRAP = [
    {
        name: 'ng-bootstrap',
        packages: (0,one_of/* oneOf */.y)('@ng-bootstrap/ng-bootstrap'),
        source: '@ng-bootstrap/ng-bootstrap@21',
        sets: (0,one_of/* oneOf */.y)('ngb-*'),
    },
    {
        name: 'BootstrapVue',
        packages: (0,one_of/* oneOf */.y)('bootstrap-vue(-next|-3)?'),
        source: 'bootstrap-vue@2',
        sets: (0,one_of/* oneOf */.y)('b-(form|table|avatar|toast|toaster|sidebar|overlay|icon|calendar|skeleton)(-*)?'),
    },
    {
        name: 'django-crispy-forms',
        packages: (0,one_of/* oneOf */.y)('(django-)?crispy-(forms|bootstrap#)'),
        source: 'django-crispy-forms 1.14 templates',
        sets: (0,one_of/* oneOf */.y)('asteriskField requiredField (div|hint|error_#)_id_*'),
        shipsNoCss: true,
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/components.ts

/** Component libraries, whose markup a project restyles but never writes. */
const COMPONENTS = [
    {
        name: 'MUI',
        packages: (0,one_of/* oneOf */.y)('@mui/* @material-ui/* material-react-table'),
        source: '@mui/material@9, @mui/system@9, @mui/x-data-grid@9',
        sets: (0,one_of/* oneOf */.y)('Mui[A-Z]* Mui-* Private[A-Z]*-*'),
        properties: (0,one_of/* oneOf */.y)('--mui-* --(AppBar|Paper|DataGrid|IconButton)-*'),
    },
    { name: 'Angular CDK', packages: (0,one_of/* oneOf */.y)('@angular/(cdk|material)'), source: '@angular/cdk@22', sets: (0,one_of/* oneOf */.y)('cdk-*') },
    {
        name: 'Angular Material',
        packages: (0,one_of/* oneOf */.y)('@angular/material'),
        source: '@angular/material@22',
        sets: (0,one_of/* oneOf */.y)('mat-* mdc-*'),
        properties: (0,one_of/* oneOf */.y)('--(mat|mdc)-*'),
    },
    {
        name: 'angular-material-css-vars',
        packages: (0,one_of/* oneOf */.y)('angular-material-css-vars'),
        source: 'angular-material-css-vars@10',
        sets: (0,one_of/* oneOf */.y)('is(Dark|Light)Theme'),
        properties: (0,one_of/* oneOf */.y)('--palette-*'),
    },
    {
        name: 'Material Components',
        packages: (0,one_of/* oneOf */.y)('@material/* material-components-web @smui/*'),
        source: '@material/web@2, material-components-web@14',
        sets: (0,one_of/* oneOf */.y)('mdc-*'),
        properties: (0,one_of/* oneOf */.y)('--mdc-* --md-*'),
    },
    {
        name: 'Ant Design',
        packages: (0,one_of/* oneOf */.y)('antd @ant-design/* ant-design-vue ng-zorro-antd'),
        source: 'antd@6',
        sets: (0,one_of/* oneOf */.y)('ant-* anticon(-*)?'),
        properties: (0,one_of/* oneOf */.y)('--ant-*'),
    },
    {
        name: 'Chakra UI',
        packages: (0,one_of/* oneOf */.y)('@chakra-ui/*'),
        source: '@chakra-ui/react@3',
        sets: (0,one_of/* oneOf */.y)('chakra-*'),
        properties: (0,one_of/* oneOf */.y)('--chakra-*'),
    },
    {
        name: 'Fluent UI',
        packages: (0,one_of/* oneOf */.y)('@fluentui/* office-ui-fabric-*'),
        source: '@fluentui/react-button@9, @fluentui/react@8, @fluentui/tokens@1',
        sets: (0,one_of/* oneOf */.y)('(fui|ms)-[A-Z]*'),
        properties: (0,one_of/* oneOf */.y)(`
      --color(Neutral|Brand|Palette|Status)* --(spacing(Horizontal|Vertical)|borderRadius|fontSize(Base|Hero))*
    `),
    },
    {
        name: 'Radix',
        packages: (0,one_of/* oneOf */.y)('radix-(ui|vue) @radix-ui/react-* reka-ui bits-ui @kobalte/core'),
        source: '@kobalte/core@0.13, @radix-ui/react-popper@1, bits-ui@2, react-remove-scroll-bar@2, reka-ui@2',
        properties: (0,one_of/* oneOf */.y)('--(radix|reka|bits|kb)-* --removed-body-scroll-bar-size'),
    },
    {
        name: 'Radix Colors',
        packages: (0,one_of/* oneOf */.y)('@radix-ui/colors'),
        source: '@radix-ui/colors@3',
        properties: (0,one_of/* oneOf */.y)(`
      --(amber|black|blue|bronze|brown|crimson|cyan|gold|grass|gray|green|indigo|iris|jade|lime|mauve|mint)-a?#
      --(olive|orange|pink|plum|purple|red|ruby|sage|sand|sky|slate|teal|tomato|violet|white|yellow)-a?#
    `),
    },
    {
        name: 'Base UI',
        packages: (0,one_of/* oneOf */.y)('@base-ui(-components)?/react @ark-ui/*'),
        source: '@base-ui/react@1, @zag-js/popper@1',
        properties: (0,one_of/* oneOf */.y)(`
      --(anchor|available|positioner|popup|reference)-(width|height) --transform-origin --active-tab-*
      --(accordion|collapsible)-panel-(width|height)
    `),
    },
    {
        name: 'Headless UI',
        packages: (0,one_of/* oneOf */.y)('@headlessui/*'),
        source: '@headlessui/react@2, @headlessui/tailwindcss@0.2',
        sets: (0,one_of/* oneOf */.y)('headlessui-*'),
        defines: (0,one_of/* oneOf */.y)('(*:)?ui-[a-z-]+:*'),
        properties: (0,one_of/* oneOf */.y)('--(button|input)-width --anchor-(gap|offset|padding)'),
        shipsNoCss: true,
    },
    {
        name: 'React Aria',
        packages: (0,one_of/* oneOf */.y)('react-aria-components'),
        source: 'react-aria-components@1, react-aria@3',
        sets: (0,one_of/* oneOf */.y)('react-aria-*'),
        properties: (0,one_of/* oneOf */.y)(`
      --trigger-(width|anchor-point) --visual-viewport-height --tree-item-level --disclosure-panel-(width|height)
    `),
        shipsNoCss: true,
    },
    {
        name: 'PrimeFaces',
        packages: (0,one_of/* oneOf */.y)('prime(vue|react|ng|faces) @prime(vue|uix|ng)/*'),
        source: '@primeuix/styled@1, primereact@10',
        sets: (0,one_of/* oneOf */.y)('p-[a-z][a-z]*'),
        properties: (0,one_of/* oneOf */.y)(`
      --p-* --surface-(#|[a-f]|ground|card|border|hover|overlay|section) --primary-color(-text)?
      --text-color(-secondary)?
    `),
    },
    {
        name: 'Ionic',
        packages: (0,one_of/* oneOf */.y)('@ionic/(core|angular|react|vue)'),
        source: '@ionic/core@9',
        sets: (0,one_of/* oneOf */.y)(`
      ion-* ios md hydrated plt-* (alert|action-sheet)-(wrapper|title|button*) alert-(head|message)
      item-(has-*|interactive)
    `),
        properties: (0,one_of/* oneOf */.y)(`
      --ion-* --(background|color)(-activated|-focused|-hover|-checked)? --color-selected
      --background-(activated|focused|hover)-opacity
      --(min-|max-)?(width|height) --(inner-)?padding-(start|end|top|bottom)
      --border-(color|style) --(inner-)?border-(radius|width) --box-shadow --ripple-color --placeholder-(color|opacity)
      --highlight-* --backdrop-opacity
    `),
    },
    {
        name: 'Shoelace',
        packages: (0,one_of/* oneOf */.y)('@shoelace-style/shoelace @awesome.me/webawesome'),
        source: '@awesome.me/webawesome@3, @shoelace-style/shoelace@2',
        sets: (0,one_of/* oneOf */.y)('(sl|wa)-*'),
        properties: (0,one_of/* oneOf */.y)('--(sl|wa)-*'),
    },
    {
        name: 'Naive UI',
        packages: (0,one_of/* oneOf */.y)('naive-ui'),
        source: 'naive-ui@2',
        sets: (0,one_of/* oneOf */.y)('n-*'),
        properties: (0,one_of/* oneOf */.y)('--n-*'),
    },
    { name: 'Arco Design', packages: (0,one_of/* oneOf */.y)('@arco-design/*'), source: '@arco-design/web-react@2', sets: (0,one_of/* oneOf */.y)('arco-*') },
    {
        name: 'Polaris',
        packages: (0,one_of/* oneOf */.y)('@shopify/polaris'),
        source: '@shopify/polaris@13',
        sets: (0,one_of/* oneOf */.y)('Polaris-*'),
        properties: (0,one_of/* oneOf */.y)('--pc?-*'),
    },
    {
        name: 'Kendo UI',
        packages: (0,one_of/* oneOf */.y)('@progress/kendo-* kendo-ui-core'),
        source: '@progress/kendo-theme-default@14',
        sets: (0,one_of/* oneOf */.y)('k-*'),
        properties: (0,one_of/* oneOf */.y)('--kendo-*'),
    },
    {
        name: 'Visual Studio Code',
        packages: (0,one_of/* oneOf */.y)('@types/vscode(-webview)? @vscode/(vsce|webview-ui-toolkit)'),
        marks: [{ path: /(?:^|\/)package\.json$/, holds: /"engines"\s*:\s*\{[^}]*"vscode"/ }],
        source: '@vscode/webview-ui-toolkit@1; public copies of the webview host script',
        sets: (0,one_of/* oneOf */.y)('vscode-(light|dark|high-contrast*|reduce-motion|using-screen-reader)'),
        properties: (0,one_of/* oneOf */.y)('--vscode-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/marks.ts
const WORDPRESS = {
    packages: 'wordpress(-*)? @wordpress/* wpackagist* wp-coding-standards',
    marks: [
        { path: /(?:^|\/)style\.s?css$/, holds: /^[ \t/*!#@]*Theme Name:/im },
        // A WordPress plugin's main file is at the top of its folder, and usually named after it.
        {
            path: /^[^/]+\.php$|(?:^|\/)(?:([^/]+)\/\1|plugin|(?:mu-)?plugins\/(?:[^/]+\/)?[^/]+)\.php$/,
            holds: /^(?:<\?php)?[ \t/*#@]*Plugin Name:/im,
        },
        { path: /(?:^|\/)(?:theme|block)\.json$/, holds: /schemas\.wp\.org/ },
        { path: /(?:^|\/)wp-config(?:-sample)?\.php$/ },
    ],
};
const GHOST = {
    packages: 'gscan @tryghost/content-api',
    marks: [
        { path: /(?:^|\/)package\.json$/, holds: /"engines"\s*:\s*\{[^}]*"ghost(?:-api)?"/ },
        { path: /(?:^|\/)default\.hbs$/, holds: /\{\{\s*ghost_head\b/ },
    ],
};
const HUGO = {
    packages: 'hugo(-bin|-extended)? gohugoio',
    marks: [
        { path: /(?:^|\/)hugo\.(?:toml|ya?ml|json)$/ },
        // Check the content, because editors and terminals have a `theme.toml` too.
        { path: /(?:^|\/)theme\.toml$/, holds: /^min_version\b|hugo/im },
        { path: /(?:^|\/)layouts\/(?:(?:_default|_partials|_shortcodes)\/[^/]+|baseof)\.html$/ },
        { path: /(?:^|\/)archetypes\/default\.md$/ },
    ],
};
const JEKYLL = {
    packages: 'jekyll github-pages',
    marks: [{ path: /(?:^|\/)(?:_config\.yml|_layouts\/[^/]+\.html)$/ }],
};
const SPHINX = {
    packages: '(*-)?sphinx([-_]*)? furo docutils',
    marks: [
        { path: /(?:^|\/)conf\.py$/, holds: /sphinx|^(?:html_theme|master_doc|root_doc)\b/im },
        { path: /(?:^|\/)theme\.(?:conf|toml)$/, holds: /^inherit\s*=/m },
    ],
};
const MKDOCS = {
    packages: 'mkdocs(-material)?',
    marks: [{ path: /(?:^|\/)mkdocs(?:_theme)?\.ya?ml$/ }],
};
const DJANGO = {
    packages: 'django',
    marks: [{ path: /(?:^|\/)manage\.py$/, holds: /django/i }],
};
const RAILS = {
    packages: 'rails actionview',
    marks: [{ path: /(?:^|\/)config\/routes\.rb$/, holds: /\.routes\.draw\b/ }],
};

;// CONCATENATED MODULE: ./src/catalog/described/content.ts


/** Markdown renderers and similar tools, which add classes to the HTML that they generate. */
const CONTENT = [
    {
        name: 'a Markdown renderer',
        isCarried: true,
        packages: (0,one_of/* oneOf */.y)(`
      marked markdown(2|-it(-*)?)? markdown-to-jsx (react|ngx|vue)-markdown remark(-*)? rehype(-*)? micromark(-*)?
      showdown @mdx-js/* @next/mdx next-mdx-remote mdsvex astro @nuxt/content @11ty/eleventy commonmark(er)?
      kramdown redcarpet mistune goldmark comrak pulldown-cmark pymdown-extensions
      ${JEKYLL.packages} ${HUGO.packages} ${MKDOCS.packages}
    `),
        marks: [...JEKYLL.marks, ...HUGO.marks, ...MKDOCS.marks],
        source: `
      mdast-util-to-hast@13, markdown-it-{footnote@4,task-lists@2,anchor@10}, kramdown 2.4, goldmark 1.5,
      Python-Markdown 3.4, PyMdown Extensions 9.5; kivikakk/comrak src/tests/alerts.rs
    `,
        sets: (0,one_of/* oneOf */.y)(`
      language-* footnotes(-list|-sep)? footnote(-ref|-backref|-item|-label)? reversefootnote
      data-footnote-backref contains-task-list task-list(-item(-checkbox)?|-control|-indicator)?
      markdown-alert(-*)? header-anchor headerlink markdown-toc
    `),
        shipsNoCss: true,
    },
    {
        name: 'a heading anchor plugin',
        packages: (0,one_of/* oneOf */.y)('*-autolink-head(ing|er)s anchor-js commonmarker comrak'),
        source: 'anchor-js@5, rehype-autolink-headings@7',
        sets: (0,one_of/* oneOf */.y)('anchor icon-link anchorjs-link'),
        shipsNoCss: true,
    },
    {
        name: 'a table of contents plugin',
        packages: (0,one_of/* oneOf */.y)('tocbot *-toc markdown-it-(table-of-contents|toc-done-right)'),
        source: '@jsdevtools/rehype-toc@3, markdown-it-table-of-contents@1, tocbot@4',
        sets: (0,one_of/* oneOf */.y)(`
      toc(-(link|list|list-item|item|level)(-h?#)?)? table-of-contents
      is-(active-(link|li)|collaps(ed|ible))
    `),
    },
    {
        name: 'admonitions',
        packages: (0,one_of/* oneOf */.y)(`pymdown-extensions *-admonitions ${MKDOCS.packages} ${SPHINX.packages}`),
        marks: [...MKDOCS.marks, ...SPHINX.marks],
        source: 'Python-Markdown 3.4, PyMdown Extensions 9.5, docutils 0.19, Sphinx 5.3',
        sets: (0,one_of/* oneOf */.y)('admonition(-*)? caution attention seealso tabbed-*'),
    },
    {
        name: 'MathJax',
        isCarried: true,
        packages: (0,one_of/* oneOf */.y)('(*-)?mathjax(-full|#)?'),
        source: 'mathjax-full@3',
        sets: (0,one_of/* oneOf */.y)('MathJax* mjx-* MJX*'),
    },
    {
        name: 'Mermaid',
        isCarried: true,
        packages: (0,one_of/* oneOf */.y)('(*[-/])?mermaid'),
        source: 'mermaid@12',
        sets: (0,one_of/* oneOf */.y)(`
      mermaid(-*)? mermaidTooltip (node|edge)Label edgePaths? flowchart-link cluster(-label)? labelBkg messageText
    `),
    },
    {
        name: 'Asciidoctor',
        isCarried: true,
        packages: (0,one_of/* oneOf */.y)('asciidoctor(-*)? @asciidoctor/* jekyll-asciidoc @?antora(/*)?'),
        source: '@asciidoctor/core@4',
        sets: (0,one_of/* oneOf */.y)(`
      (admonition|listing|literal|image|example|sidebar|quote|verse|open|table|video|audio|stem)block sect#
      paragraph sectionbody sectlevel# [uodq]list (hd|co)list hdlist# conum toctitle toc2? preamble [hv]align-*
      icon-(note|tip|warning)
    `),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/conventions.ts

/** Names that any project may have without a dependency, because mail clients, embeds or crawlers set or read them. */
const CONVENTIONS = [
    {
        name: 'microformats',
        source: 'microformats-parser@2; microformats.org/wiki/h-entry',
        defines: (0,one_of/* oneOf */.y)(`
      h-(adr|card|cite|entry|event|feed|geo|item|product|resume|review)
      e-content
      p-(name|author|summary|category|note|org|nickname|location|locality|region|country-name|(given|family)-name)
      p-(job-title|comment|rsvp|tel|street-address|postal-code|role) dt-(published|updated|start|end|duration|bday)
      u-(url|uid|photo|logo|email|featured|syndication|in-reply-to|(like|repost|bookmark)-of)
      vcard vevent hentry hfeed hreview
    `),
    },
    {
        name: 'a mail client',
        source: `
      customerio/howtotarget hacks/_posts; mailchimp/email-blueprints responsive-templates; mjml-core@5;
      the resets of public emails
    `,
        sets: (0,one_of/* oneOf */.y)(`
      ExternalClass ReadMsgBody outlook MessageViewBody MessageWebViewDiv yshortcuts Mso[A-Z]* moz-text-html
      a6S aBn im x-gmail-data-detectors apple-link Singleton ShadowHTML bloop_container edo-(container|email-view)
    `),
    },
    {
        name: 'a page translator',
        source: 'public pages saved with Google Translate on',
        sets: (0,one_of/* oneOf */.y)('translated-(ltr|rtl) goog-te-* skiptranslate'),
    },
    {
        name: 'a captcha',
        source: '@marsidev/react-turnstile@1, friendly-challenge@0.9; public pages with reCAPTCHA or hCaptcha',
        sets: (0,one_of/* oneOf */.y)('grecaptcha-badge'),
        defines: (0,one_of/* oneOf */.y)('g-recaptcha h-captcha cf-turnstile frc-captcha'),
    },
    {
        name: 'an embed',
        source: `
      react-{social-media-embed@2,facebook@11,calendly@4,codepen-embed@1}, disqus-react@1, lazysizes@5; giscus/giscus
      public/default.css; utterance/utterances src/client.ts; public pages with a gist
    `,
        sets: (0,one_of/* oneOf */.y)(`
      twitter-(tweet|timeline) instagram-media giscus(-frame)? gist-meta utterances(-frame)? disqus_thread
    `),
        defines: (0,one_of/* oneOf */.y)(`
      twitter-share-button fb-(like|page|share-button|comments|post) tiktok-embed codepen calendly-inline-widget
    `),
    },
    {
        name: 'an advertisement',
        source: 'react-adsense@0.1; public styles for Carbon Ads',
        sets: (0,one_of/* oneOf */.y)('adsbygoogle carbonads carbon-(wrap|img|text|poweredby)'),
    },
    {
        name: 'an analytics script',
        source: '@plausible-analytics/tracker@0.4, @sentry-internal/replay@10, posthog-js@1, rrweb@2',
        defines: (0,one_of/* oneOf */.y)(`
      plausible-event-* ph-no-capture sentry-(block|mask|ignore) rr-(block|mask|ignore)
    `),
    },
    { name: 'Stripe', source: '@stripe/react-stripe-js@7', sets: (0,one_of/* oneOf */.y)('StripeElement(--*)?'), shipsNoCss: true },
];

;// CONCATENATED MODULE: ./src/catalog/described/css-frameworks.ts

const TONE = '(primary|secondary|accent|neutral|info|success|warning|error)';
const SIZE = '(xs|sm|md|lg|xl)';
/** CSS frameworks. One named with a common word is matched as `mini.css`, as `mini` may be in a manifest by chance. */
const CSS_FRAMEWORKS = [
    {
        name: 'Primer',
        packages: (0,one_of/* oneOf */.y)('@primer/(react|view-components) primer_view_components'),
        source: '@primer/react@38',
        sets: (0,one_of/* oneOf */.y)('(Box|Button|Label|ActionList|Overlay|UnderlineNav|FormControl)(-*)? prc-*'),
        isBroad: true,
        properties: (0,one_of/* oneOf */.y)(`
      --(fgColor|bgColor|borderColor|borderRadius|borderWidth|base-size|fontStack)-* --color-(fg|canvas|accent)-*
    `),
    },
    {
        name: 'Primer tooltips',
        packages: (0,one_of/* oneOf */.y)('primer-tooltips'),
        source: 'primer-tooltips@2',
        defines: (0,one_of/* oneOf */.y)('tooltipped(-*)?'),
    },
    {
        name: 'GOV.UK Frontend',
        packages: (0,one_of/* oneOf */.y)('govuk[-_](frontend(-jinja)?|components|publishing_components|design_system_formbuilder)'),
        source: 'govuk-frontend@4, govuk-frontend@6',
        sets: (0,one_of/* oneOf */.y)('govuk-* js-enabled'),
        properties: (0,one_of/* oneOf */.y)('--govuk-*'),
    },
    {
        name: 'Carbon',
        packages: (0,one_of/* oneOf */.y)('@carbon/(react|styles|web-components|vue|charts*) carbon-components(-*)?'),
        source: '@carbon/styles@1',
        sets: (0,one_of/* oneOf */.y)('(cds|bx)--*'),
        properties: (0,one_of/* oneOf */.y)('--cds-*'),
    },
    {
        name: 'PatternFly',
        packages: (0,one_of/* oneOf */.y)('@patternfly/*'),
        source: '@patternfly/patternfly@6',
        sets: (0,one_of/* oneOf */.y)('pf-(v#-)?[clum]-* pf-v#-theme-*'),
        properties: (0,one_of/* oneOf */.y)('--pf-*'),
    },
    {
        name: 'daisyUI',
        packages: (0,one_of/* oneOf */.y)('daisyui'),
        source: 'daisyui@4, daisyui@5',
        defines: (0,one_of/* oneOf */.y)(`
      (btn|badge|input|select|textarea)(-${TONE}|-${SIZE}|-ghost)? (checkbox|radio|range|toggle)(-${TONE}|-${SIZE})?
      (progress|link|step|tooltip|divider)(-${TONE})? alert(-info|-success|-warning|-error)?
      btn-(active|block|circle|disabled|link|outline|soft|square|wide) card(-actions|-body|-title)? join(-item)?
      modal(-action|-backdrop|-box|-open)? navbar(-start|-center|-end)? menu(-title)? dropdown(-content|-end)?
      collapse(-arrow|-content|-plus|-title)? drawer(-content|-overlay|-side|-toggle)? tabs? table(-zebra)? avatar
      (*:)?(bg|text|border)-(base-(#|content)|${TONE}-content)(/#)?
    `),
        isBroad: true,
        properties: (0,one_of/* oneOf */.y)(`
      --color-(base-(#|content)|${TONE}(-content)?) --(radius|size)-(field|selector) --radius-box
      --rounded-(box|btn|badge) --(p|s|a|n|in|su|wa|er)c? --b[123c] --(border|depth|noise)
    `),
    },
    {
        name: 'Flowbite',
        packages: (0,one_of/* oneOf */.y)('flowbite(-react|-svelte|-vue)?'),
        source: 'flowbite-datepicker@2, flowbite@4',
        sets: (0,one_of/* oneOf */.y)('datepicker(-*)?'),
        defines: (0,one_of/* oneOf */.y)('tooltip-arrow'),
    },
    {
        name: 'Tailwind Typography',
        packages: (0,one_of/* oneOf */.y)('@tailwindcss/typography'),
        source: '@tailwindcss/typography@0.5',
        defines: (0,one_of/* oneOf */.y)(`
      not-prose (*:)?prose(-(sm|base|lg|2?xl|invert|gray|slate|zinc|neutral|stone|red|orange|amber|yellow|lime|green))?
      (*:)?prose-(emerald|teal|cyan|sky|blue|indigo|violet|purple|fuchsia|pink|rose) (*:)?prose-[a-z0-9]+:* lead
    `),
        properties: (0,one_of/* oneOf */.y)('--tw-prose-*'),
    },
    {
        name: 'Tailwind Forms',
        packages: (0,one_of/* oneOf */.y)('@tailwindcss/forms'),
        source: '@tailwindcss/forms@0.5',
        defines: (0,one_of/* oneOf */.y)('(*:)?form-(input|textarea|select|multiselect|checkbox|radio)'),
    },
    {
        name: 'Tailwind Animate',
        packages: (0,one_of/* oneOf */.y)('tailwindcss-animate tw-animate-css'),
        source: 'tw-animate-css@1',
        defines: (0,one_of/* oneOf */.y)(`
      (*:)?animate-(in|out|(accordion|collapsible)-(up|down)|caret-blink) (*:)?(fade|zoom|spin|blur)-(in|out)(-#)?
      (*:)?slide-(in-from|out-to)-(top|bottom|left|right|start|end)(-*)? (*:)?fill-mode-* (*:)?(running|paused)
    `),
        properties: (0,one_of/* oneOf */.y)('--tw-(enter|exit|animation)-*'),
    },
    {
        name: 'UnoCSS',
        packages: (0,one_of/* oneOf */.y)('unocss @unocss/(nuxt|astro|runtime|preset-(uno|mini|wind#?)) windicss *-windicss'),
        isBroad: true,
        source: '@unocss/preset-mini@66',
        properties: (0,one_of/* oneOf */.y)('--un-*'),
    },
    {
        name: 'UnoCSS icons',
        packages: (0,one_of/* oneOf */.y)('unocss @unocss/preset-icons @iconify/tailwind#? @egoist/tailwindcss-icons'),
        source: '@iconify/tailwind4@1, @unocss/preset-icons@66',
        defines: (0,one_of/* oneOf */.y)('i-[a-z]*[-:]* icon-[[]* iconify'),
    },
    {
        name: 'a utility stylesheet',
        packages: (0,one_of/* oneOf */.y)(`
      skeleton-css mini.css papercss foundation-emails @materializecss/materialize semantic-ui-(react|vue)
      (98|xp|7).css w3(-css|.css)
      @skeletonlabs/skeleton @salesforce-ux/design-system vanilla-framework beercss @trussworks/react-uswds
      startbootstrap-* @coreui/(react|vue|angular) mdb-(react-|vue-)?ui-kit mdbootstrap
    `),
        isBroad: true,
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/displays.ts

/** Tables, calendars, maps, charts and players. */
const DISPLAYS = [
    {
        name: 'DataTables',
        packages: (0,one_of/* oneOf */.y)('datatables(.net*)? cdn.datatables.net jquery.datatables'),
        source: 'datatables.net-dt@3, datatables.net-responsive@4, datatables.net@1, datatables.net@3',
        sets: (0,one_of/* oneOf */.y)('dataTables?(_*)? dtr?-* paginate_button sorting(_*)? odd even'),
        defines: (0,one_of/* oneOf */.y)('display compact stripe hover nowrap cell-border row-border order-column'),
        properties: (0,one_of/* oneOf */.y)('--dt-*'),
    },
    {
        name: 'AG Grid',
        packages: (0,one_of/* oneOf */.y)('ag-grid-* @ag-grid-*'),
        source: 'ag-grid-community@36',
        sets: (0,one_of/* oneOf */.y)('ag-*'),
        properties: (0,one_of/* oneOf */.y)('--ag-*'),
    },
    {
        name: 'a data grid',
        packages: (0,one_of/* oneOf */.y)(`
      tabulator(-tables)? handsontable @handsontable/* gridjs(-*)? react-data-grid (jquery.)?tablesorter
    `),
        source: 'gridjs@6, handsontable@18, react-data-grid@7, tablesorter@2, tabulator-tables@6',
        sets: (0,one_of/* oneOf */.y)('tabulator(-*)? handsontable ht[A-Z_]* gridjs(-*)? rdg(-*)? tablesorter(-*)?'),
        properties: (0,one_of/* oneOf */.y)('--(rdg|ht)-*'),
    },
    { name: 'jsTree', packages: (0,one_of/* oneOf */.y)('jstree'), source: 'jstree@3', sets: (0,one_of/* oneOf */.y)('jstree(-*)? vakata-*') },
    {
        name: 'FullCalendar',
        packages: (0,one_of/* oneOf */.y)('fullcalendar @fullcalendar/*'),
        source: '@fullcalendar/core@6',
        sets: (0,one_of/* oneOf */.y)('fc(-*)?'),
        properties: (0,one_of/* oneOf */.y)('--fc-*'),
    },
    {
        name: 'a calendar',
        packages: (0,one_of/* oneOf */.y)('react-big-calendar vis-(timeline|network)'),
        source: 'react-big-calendar@1, vis-timeline@8',
        sets: (0,one_of/* oneOf */.y)('(rbc|vis)-*'),
    },
    {
        name: 'angular-calendar',
        packages: (0,one_of/* oneOf */.y)('angular-calendar'),
        source: 'angular-calendar@0.32',
        sets: (0,one_of/* oneOf */.y)('cal-*'),
    },
    {
        name: 'Mapbox GL',
        packages: (0,one_of/* oneOf */.y)('map(box|libre)-gl(-js)? react-map-gl @mapbox/mapbox-gl-*'),
        source: 'mapbox-gl@3, maplibre-gl@6',
        sets: (0,one_of/* oneOf */.y)('map(box|libre)gl-*'),
    },
    {
        name: 'OpenLayers',
        packages: (0,one_of/* oneOf */.y)('ol openlayers'),
        source: 'ol@10',
        sets: (0,one_of/* oneOf */.y)('ol-*'),
        properties: (0,one_of/* oneOf */.y)('--ol-*'),
    },
    {
        name: 'Google Maps',
        packages: (0,one_of/* oneOf */.y)(`
      maps.googleapis.com @googlemaps/* @react-google-maps/api @vis.gl/react-google-maps @angular/google-maps
    `),
        source: 'angular-google-places-autocomplete src/autocomplete.css; public overrides of its info window',
        sets: (0,one_of/* oneOf */.y)('gm-(style|ui)* pac-(container|item*|icon*|matched)'),
    },
    {
        name: 'D3',
        packages: (0,one_of/* oneOf */.y)('d3 d3-(axis|brush)'),
        source: 'd3-axis@3',
        sets: (0,one_of/* oneOf */.y)('tick domain'),
        shipsNoCss: true,
    },
    {
        name: 'a chart library',
        packages: (0,one_of/* oneOf */.y)(`
      recharts (*-)?apexcharts highcharts(-*)? (*-)?plotly(.js*)? c3 billboard.js @visx/* vega-embed
    `),
        source: `
      @visx/axis@4, apexcharts@8, billboard.js@4, c3@0.7, highcharts@13, plotly.js-basic-dist@4, recharts@3,
      vega-embed@7
    `,
        sets: (0,one_of/* oneOf */.y)(`
      (recharts|apexcharts|highcharts|c3|bb|visx|vega)-* c3 js-plotly-plot plotly modebar(-*)?
    `),
        properties: (0,one_of/* oneOf */.y)('--highcharts-*'),
    },
    { name: 'Chartist', packages: (0,one_of/* oneOf */.y)('chartist'), source: 'chartist@1', sets: (0,one_of/* oneOf */.y)('ct-*') },
    {
        name: 'uPlot',
        packages: (0,one_of/* oneOf */.y)('uplot'),
        source: 'uplot@1',
        sets: (0,one_of/* oneOf */.y)('uplot u-(legend|over|under|wrap|series|cursor-*|select|title|axis)'),
    },
    {
        name: 'Chart.js',
        packages: (0,one_of/* oneOf */.y)('chart.js'),
        source: 'chart.js@2',
        sets: (0,one_of/* oneOf */.y)('chartjs-(render-monitor|size-monitor*)'),
    },
    {
        name: 'React Flow',
        packages: (0,one_of/* oneOf */.y)('reactflow @xyflow/* @vue-flow/*'),
        source: '@vue-flow/core@1, @xyflow/react@12, @xyflow/svelte@2',
        sets: (0,one_of/* oneOf */.y)('(react|svelte|vue)-flow*'),
        defines: (0,one_of/* oneOf */.y)('nodrag nopan nowheel'),
        properties: (0,one_of/* oneOf */.y)('--(xy|vf)-*'),
    },
    {
        name: 'a media player',
        packages: (0,one_of/* oneOf */.y)(`
      mediaelement shaka-player vidstack @vidstack/* media-chrome react-h5-audio-player lite-youtube-embed
      @astro-community/astro-embed-youtube
    `),
        source: `
      lite-youtube-embed@0.3, media-chrome@4, mediaelement@7, react-h5-audio-player@3, shaka-player@5, vidstack@1
    `,
        sets: (0,one_of/* oneOf */.y)('mejs[_-]* (shaka|vds|lty|lyt)-* rhap_*'),
        properties: (0,one_of/* oneOf */.y)('--media-*'),
    },
    {
        name: 'PDF.js',
        packages: (0,one_of/* oneOf */.y)('pdfjs-dist react-pdf ng2-pdf-viewer'),
        source: 'pdfjs-dist@6, react-pdf@11',
        sets: (0,one_of/* oneOf */.y)(`
      (text|annotation|annotationEditor|xfa)Layer pdfViewer canvasWrapper endOfContent markedContent react-pdf__*
    `),
        properties: (0,one_of/* oneOf */.y)('--(total-)?scale-factor'),
    },
    { name: 'epub.js', packages: (0,one_of/* oneOf */.y)('epubjs'), source: 'epubjs@0.4', sets: (0,one_of/* oneOf */.y)('epub-(container|view)') },
    {
        name: 'reveal.js',
        packages: (0,one_of/* oneOf */.y)('reveal.js'),
        source: 'reveal.js@6',
        sets: (0,one_of/* oneOf */.y)('reveal(-viewport)? slides present past future fragment slide-(number|background*)'),
        defines: (0,one_of/* oneOf */.y)('r-(stack|fit-text|stretch|frame|[hv]stack) fade-(in|out|up|down|left|right)* notes'),
        properties: (0,one_of/* oneOf */.y)('--r-*'),
    },
    {
        name: 'Swagger UI',
        packages: (0,one_of/* oneOf */.y)('swagger-ui(-*)?'),
        source: 'swagger-ui-dist@5',
        sets: (0,one_of/* oneOf */.y)('swagger-ui opblock(-*)?'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/editors.ts

/** Code editors and rich-text editors. */
const EDITORS = [
    {
        name: 'Lezer',
        packages: (0,one_of/* oneOf */.y)('@lezer/highlight'),
        source: '@lezer/highlight@1',
        sets: (0,one_of/* oneOf */.y)('tok-*'),
        shipsNoCss: true,
    },
    {
        name: 'Monaco',
        isCarried: true,
        packages: (0,one_of/* oneOf */.y)('*monaco-editor*'),
        source: 'monaco-editor@0.58',
        sets: (0,one_of/* oneOf */.y)(`
      monaco-* mtk# view-lines? view-overlays margin-view-overlays suggest-widget minimap(-*)? codicon(-*)?
    `),
        properties: (0,one_of/* oneOf */.y)('--vscode-*'),
    },
    {
        name: 'Ace',
        isCarried: true,
        packages: (0,one_of/* oneOf */.y)('ace-(builds|code|rails-ap) react-ace brace ace(.min)?.js'),
        source: 'ace-code@1',
        sets: (0,one_of/* oneOf */.y)('ace[-_]*'),
    },
    {
        name: 'an editor built on ProseMirror',
        packages: (0,one_of/* oneOf */.y)('prosemirror-* @tiptap/* tiptap @milkdown/* remirror'),
        source: `
      @milkdown/core@7, @tiptap/core@3, @tiptap/extension-collaboration-caret@3, @tiptap/extensions@3,
      prosemirror-tables@1
    `,
        sets: (0,one_of/* oneOf */.y)(`
      tiptap is-(editor-)?empty selectedCell column-resize-handle tableWrapper resize-cursor
      milkdown collaboration-carets__*
    `),
    },
    {
        name: 'CKEditor',
        packages: (0,one_of/* oneOf */.y)('ckeditor#? @ckeditor/* django-ckeditor(-5)?'),
        source: 'ckeditor5@48',
        sets: (0,one_of/* oneOf */.y)('ck ck-* cke(_*)? image-(style-*|inline) image_resized'),
        properties: (0,one_of/* oneOf */.y)('--ck-*'),
    },
    {
        name: 'TinyMCE',
        packages: (0,one_of/* oneOf */.y)('tinymce(-rails)? @tinymce/* django-tinymce'),
        source: 'tinymce@8',
        sets: (0,one_of/* oneOf */.y)('tox(-*)? mce-*'),
    },
    {
        name: 'Draft.js',
        packages: (0,one_of/* oneOf */.y)('draft-js react-draft-wysiwyg'),
        source: 'draft-js@0.11, react-draft-wysiwyg@1',
        sets: (0,one_of/* oneOf */.y)('(public-)?Draft(Editor|StyleDefault)* rdw-*'),
    },
    {
        name: 'Editor.js',
        packages: (0,one_of/* oneOf */.y)('@editorjs/*'),
        source: '@editorjs/editorjs@2',
        sets: (0,one_of/* oneOf */.y)('(ce|cdx)-* codex-editor*'),
    },
    {
        name: 'Summernote',
        packages: (0,one_of/* oneOf */.y)('(django-)?summernote'),
        source: 'summernote@0.9',
        sets: (0,one_of/* oneOf */.y)(`
      note-(editor|editable|editing-area|toolbar|btn*|modal*|popover|statusbar|placeholder|frame|codable|dropdown-*)
    `),
    },
    {
        name: 'Toast UI',
        packages: (0,one_of/* oneOf */.y)('@toast-ui/* tui-(editor|calendar|grid|pagination|*-picker|image-editor)'),
        source: '@toast-ui/editor@3',
        sets: (0,one_of/* oneOf */.y)('(toastui|tui)-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/frameworks.ts

const PHASE = '(enter|leave|appear)(-from|-active|-to)?';
/** Client-side frameworks and routers. */
const FRAMEWORKS = [
    {
        name: 'Vue',
        packages: (0,one_of/* oneOf */.y)('vue nuxt vitepress @vue/runtime-dom'),
        source: '@vue/runtime-dom@3',
        sets: (0,one_of/* oneOf */.y)(`v-${PHASE} v-move`),
        shipsNoCss: true,
    },
    {
        name: 'Vue Router',
        packages: (0,one_of/* oneOf */.y)('vue-router nuxt'),
        source: 'vue-router@5',
        sets: (0,one_of/* oneOf */.y)('router-link-(exact-)?active'),
        shipsNoCss: true,
    },
    {
        name: 'Nuxt',
        packages: (0,one_of/* oneOf */.y)('nuxt'),
        source: 'nuxt@4, @nuxt/vue-app@2; nuxt/nuxt packages/config/src/config/_app.js',
        sets: (0,one_of/* oneOf */.y)(`
      __nuxt __layout nuxt-(link-(exact-)?active|loading-indicator|progress|route-announcer) (page|layout)-${PHASE}
    `),
        shipsNoCss: true,
    },
    {
        name: 'Nuxt Color Mode',
        packages: (0,one_of/* oneOf */.y)('@nuxtjs/color-mode'),
        source: '@nuxtjs/color-mode@3, @nuxtjs/color-mode@4',
        sets: (0,one_of/* oneOf */.y)('(light|dark)(-mode)?'),
        shipsNoCss: true,
    },
    {
        name: 'a theme switcher',
        packages: (0,one_of/* oneOf */.y)('next-themes mode-watcher remix-themes @nuxt/ui'),
        source: 'next-themes@0.4',
        sets: (0,one_of/* oneOf */.y)('light dark'),
        shipsNoCss: true,
    },
    {
        name: 'Next.js',
        packages: (0,one_of/* oneOf */.y)('next'),
        source: 'next@16',
        sets: (0,one_of/* oneOf */.y)('__next __next-route-announcer__'),
        shipsNoCss: true,
    },
    {
        name: 'Gatsby',
        packages: (0,one_of/* oneOf */.y)('gatsby'),
        source: 'gatsby-plugin-image@3, gatsby-remark-images@7, gatsby-remark-prismjs@7, gatsby@5',
        sets: (0,one_of/* oneOf */.y)('___gatsby gatsby-(focus-wrapper|announcer|image-wrapper*|highlight*|resp-*)'),
    },
    {
        name: 'React Router',
        packages: (0,one_of/* oneOf */.y)('react-router(-dom)? @remix-run/react'),
        source: 'react-router@8',
        sets: (0,one_of/* oneOf */.y)('active pending transitioning'),
        shipsNoCss: true,
    },
    {
        name: 'a router',
        packages: (0,one_of/* oneOf */.y)('@tanstack/(react|solid)-router @solidjs/router ember-source'),
        source: '@solidjs/router@2, @tanstack/react-router@1, ember-source@7',
        sets: (0,one_of/* oneOf */.y)('active'),
        shipsNoCss: true,
    },
    {
        name: 'Ember',
        packages: (0,one_of/* oneOf */.y)('ember-source'),
        source: 'ember-power-select@9, ember-source@7',
        sets: (0,one_of/* oneOf */.y)(`
      ember-(view|application|text-field|text-area|checkbox|testing*|transitioning-(in|out))
      ember-(basic-dropdown|power-select)*
    `),
    },
    {
        name: 'Angular',
        packages: (0,one_of/* oneOf */.y)('@angular/(core|forms|router) angular(js)?'),
        source: '@angular/animations@22, @angular/forms@22, angular@1',
        sets: (0,one_of/* oneOf */.y)(`
      ng-(valid|invalid)(-*)?
      ng-(pending|pristine|dirty|touched|untouched|submitted|star-inserted|animating|trigger(-*)?)
      ng-(hide|enter|leave|move|animate)(-*)? ng-(cloak|scope|binding|empty|not-empty)
    `),
        defines: (0,one_of/* oneOf */.y)('ng-(hide|cloak)'),
        shipsNoCss: true,
    },
    {
        name: 'Svelte',
        packages: (0,one_of/* oneOf */.y)('svelte @sveltejs/kit'),
        source: '@sveltejs/kit@3',
        sets: (0,one_of/* oneOf */.y)('svelte-announcer'),
    },
    {
        name: 'Astro',
        packages: (0,one_of/* oneOf */.y)('astro'),
        source: 'astro@7',
        sets: (0,one_of/* oneOf */.y)('astro-(code(-*)?|route-announcer)'),
        properties: (0,one_of/* oneOf */.y)('--astro-code-*'),
    },
    {
        name: 'Turbo',
        packages: (0,one_of/* oneOf */.y)('@hotwired/turbo(-rails)? turbo-rails turbolinks ux-turbo'),
        source: '@hotwired/turbo@8, turbolinks@5',
        sets: (0,one_of/* oneOf */.y)('turbo(links)?-progress-bar'),
    },
    {
        name: 'htmx',
        packages: (0,one_of/* oneOf */.y)('htmx(.org)? django-htmx'),
        source: 'htmx.org@4',
        sets: (0,one_of/* oneOf */.y)('htmx-(request|added|settling|swapping)'),
        defines: (0,one_of/* oneOf */.y)('htmx-indicator'),
        shipsNoCss: true,
    },
    {
        name: 'Phoenix LiveView',
        packages: (0,one_of/* oneOf */.y)('phoenix(_live_view)?'),
        source: 'phoenix_live_view@1',
        sets: (0,one_of/* oneOf */.y)('phx-*'),
        defines: (0,one_of/* oneOf */.y)('(*:)?phx-*'),
        shipsNoCss: true,
    },
    { name: 'Unpoly', packages: (0,one_of/* oneOf */.y)('unpoly(-rails)?'), source: 'unpoly@3', sets: (0,one_of/* oneOf */.y)('up-*') },
    {
        name: 'Swup',
        packages: (0,one_of/* oneOf */.y)('swup @swup/astro'),
        source: 'swup@4',
        sets: (0,one_of/* oneOf */.y)('swup-enabled is-(animating|changing|leaving|rendering|popstate)'),
        defines: (0,one_of/* oneOf */.y)('transition-*'),
        shipsNoCss: true,
    },
    {
        name: 'jQuery Validation',
        packages: (0,one_of/* oneOf */.y)('jquery[.-]validat(e|ion)(-unobtrusive)?'),
        source: 'jquery-validation@1',
        sets: (0,one_of/* oneOf */.y)('error valid'),
        shipsNoCss: true,
    },
    {
        name: 'Modernizr',
        packages: (0,one_of/* oneOf */.y)('modernizr(-custom|-rails)?'),
        source: 'modernizr@3',
        sets: (0,one_of/* oneOf */.y)(`
      js
      (no-)?(touch|touchevents|flexbox|flexwrap|svg|inlinesvg|webp|webgl|canvas|rgba|boxshadow|borderradius|objectfit)
      (no-)?(backgroundsize|generatedcontent|localstorage)
      (no-)?css(animations|columns|gradients|grid|transforms(3d)?|transitions)
    `),
        shipsNoCss: true,
    },
    {
        name: 'the focus-visible polyfill',
        packages: (0,one_of/* oneOf */.y)('focus-visible postcss-focus-visible'),
        source: 'focus-visible@5',
        sets: (0,one_of/* oneOf */.y)('(js-)?focus-visible'),
        shipsNoCss: true,
    },
    {
        name: 'Web Font Loader',
        packages: (0,one_of/* oneOf */.y)('webfont(loader)? use.typekit.net'),
        source: 'webfontloader@1',
        sets: (0,one_of/* oneOf */.y)('wf-(*-)?(loading|active|inactive)'),
        shipsNoCss: true,
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/generators.ts


/** Documentation and site generators, whose themes a project restyles. */
const GENERATORS = [
    {
        name: 'Hugo',
        packages: (0,one_of/* oneOf */.y)(HUGO.packages),
        marks: HUGO.marks,
        source: 'gohugoio/hugo markup/tableofcontents, tpl/tplimpl/embedded/templates/_partials/pagination.html',
        sets: (0,one_of/* oneOf */.y)('TableOfContents page-(item|link) pagination(-default|-terse)?'),
        shipsNoCss: true,
    },
    {
        name: 'MkDocs',
        packages: (0,one_of/* oneOf */.y)(MKDOCS.packages),
        marks: MKDOCS.marks,
        source: 'MkDocs 1.4 mkdocs/themes',
        sets: (0,one_of/* oneOf */.y)('mkdocs[-_]* bs-sidebar (wy|rst)-* toctree-l#'),
    },
    {
        name: 'Material for MkDocs',
        packages: (0,one_of/* oneOf */.y)(MKDOCS.packages),
        marks: MKDOCS.marks,
        source: 'mkdocs-material 8.2, mkdocstrings-python 0.8, PyMdown Extensions 9.5; public pages with its card grid',
        sets: (0,one_of/* oneOf */.y)('md-* twemoji mkdocstrings doc-(heading|contents|object|label*)'),
        defines: (0,one_of/* oneOf */.y)('grid cards annotate'),
        properties: (0,one_of/* oneOf */.y)('--md-*'),
    },
    {
        name: 'Sphinx',
        packages: (0,one_of/* oneOf */.y)(SPHINX.packages),
        marks: SPHINX.marks,
        source: 'Sphinx 5.3, docutils 0.19, sphinx-copybutton 0.4, and the Furo, PyData and Read the Docs themes',
        sets: (0,one_of/* oneOf */.y)(`
      sphinx* (wy|rst|bd|sd|sig|toctree|viewcode|std)-* field-(list|odd|even) document(wrapper)? bodywrapper
      docutils reference internal external literal(-block(-wrapper)?)? pre sig desc(name|classname) headerlink
      version(added|changed|modified) deprecated caption(-text|-number)? code-block-caption guilabel menuselection
      rubric xref copybtn searchbox related (mod|gen)index-jumpbox (mod)?indextable hlist
    `),
        properties: (0,one_of/* oneOf */.y)('--(pst|sd)-* --color-(brand|foreground|background|sidebar|admonition|api|toc|link)*'),
    },
    {
        name: 'Docusaurus',
        packages: (0,one_of/* oneOf */.y)('@docusaurus/*'),
        source: '@docusaurus/theme-classic@3, @docusaurus/theme-common@3',
        sets: (0,one_of/* oneOf */.y)(`
      theme-(doc|code|admonition|layout|back-to-top|last-updated|edit-this-page|announcement)* (__)?docusaurus*
      markdown (docs|blog|mdx|main)-wrapper docs-doc-* blog-(list|post|tags)*-page plugin-* hash-link
      anchor thin-scrollbar
    `),
        properties: (0,one_of/* oneOf */.y)('--(docusaurus|doc-sidebar)-*'),
    },
    {
        name: 'VitePress',
        packages: (0,one_of/* oneOf */.y)('vitepress vuepress(-*)?'),
        source: '@vuepress/theme-default@1, vitepress@1',
        sets: (0,one_of/* oneOf */.y)('VP[A-Z]* vp-* dark custom-block(-title)? header-anchor theme-default-content'),
        properties: (0,one_of/* oneOf */.y)('--vp-*'),
    },
    {
        name: 'Nextra',
        packages: (0,one_of/* oneOf */.y)('nextra(-*)?'),
        source: 'nextra-theme-docs@4',
        sets: (0,one_of/* oneOf */.y)('nextra-*'),
        properties: (0,one_of/* oneOf */.y)('--nextra-*'),
    },
    {
        name: 'docsify',
        packages: (0,one_of/* oneOf */.y)('docsify(-*)?'),
        source: 'docsify@5',
        sets: (0,one_of/* oneOf */.y)('markdown-section sidebar(-nav|-toggle)? app-(name*|nav|sub-sidebar) cover(-main)? docsify-*'),
        properties: (0,one_of/* oneOf */.y)('--theme-color'),
    },
    {
        name: 'mdBook',
        packages: (0,one_of/* oneOf */.y)('mdbook'),
        marks: [{ path: /(?:^|\/)book\.toml$/ }],
        source: 'rust-lang/mdBook src/theme/css/{chrome,variables}.css',
        sets: (0,one_of/* oneOf */.y)(`
      chapter(-item)? (mobile-)?nav-chapters menu-(bar|title) page-wrapper sidebar(-scrollbox|-resize-handle)?
      light rust coal navy ayu
    `),
        properties: (0,one_of/* oneOf */.y)(`
      --(bg|fg|links|icons|inline-code-color|content-max-width|page-padding)
      --(sidebar|quote|table|search*)-*
    `),
    },
    {
        name: 'rustdoc',
        packages: (0,one_of/* oneOf */.y)('Cargo.toml'),
        source: 'pages made by rustdoc 1.95',
        sets: (0,one_of/* oneOf */.y)('rustdoc(-*)? docblock rust-example-rendered example-wrap item-(decl|table|info) stab'),
    },
    {
        name: 'a Jekyll theme',
        packages: (0,one_of/* oneOf */.y)('minima minimal-mistakes(-jekyll)? just-the-docs jekyll-theme-* remote_theme'),
        source: 'jekyll/minima _sass/minima/_layout.scss',
        sets: (0,one_of/* oneOf */.y)(`
      site-(header|footer|nav|title) page-(content|heading) post-(list|meta|link|title|header|content)
    `),
        isBroad: true,
    },
    {
        name: 'Starlight',
        packages: (0,one_of/* oneOf */.y)('@astrojs/starlight'),
        source: '@astrojs/starlight 0.41 components, user-components',
        sets: (0,one_of/* oneOf */.y)(`
      sl-* starlight-* card(-grid)? content-panel group-label hero(-html)? main-(frame|pane) mobile-preferences not-content
      pagination-links right-sidebar(-container|-panel)? sidebar(-content|-pane)? site-title social-icons tablist-wrapper
      tagline title-wrapper top-level
    `),
        properties: (0,one_of/* oneOf */.y)('--sl-*'),
    },
    {
        name: "a site generator's theme",
        packages: (0,one_of/* oneOf */.y)('(*/)?(docusaurus|vuepress|vitepress|gatsby|hexo)-theme-*'),
        // `customCss` in an Astro config means that a theme integration has its own styles for the project to override.
        marks: [{ path: /(?:^|\/)astro\.config\.\w+$/, holds: /\bcustomCss\b/ }],
        isBroad: true,
    },
    { name: 'TypeDoc', packages: (0,one_of/* oneOf */.y)('typedoc'), source: 'typedoc@0.28', sets: (0,one_of/* oneOf */.y)('tsd-*') },
    {
        name: 'Storybook',
        packages: (0,one_of/* oneOf */.y)('storybook @storybook/*'),
        source: '@storybook/addon-docs@10, storybook@10',
        sets: (0,one_of/* oneOf */.y)(`
      sb-(show-*|main-*|story|unstyled|anchor|errordisplay) sbdocs(-*)? docs-story docblock-* storybook-(root|docs)
    `),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/highlighters.ts


/** Pygments' short class names for token types, which Chroma and Rouge also use. */
const TOKENS = `err esc [cgklmnopswx] c[1hmps] cpf g[dehioprstu] k[cdnprt] ld m[bfhio] il n[abcdefilnotvx] bp fm py ow
  s[12abcdehirsx] dl v[cgim]`;
/** Syntax highlighters, which add classes to code blocks. */
const HIGHLIGHTERS = [
    {
        name: 'Pygments',
        packages: (0,one_of/* oneOf */.y)(`pygments(.rb)? pelican ${MKDOCS.packages} ${SPHINX.packages}`),
        marks: [...MKDOCS.marks, ...SPHINX.marks],
        source: 'Pygments 2.14 token.py, formatters/html.py; public stylesheets made by later versions',
        sets: (0,one_of/* oneOf */.y)(`${TOKENS} ges pm (highlight|codehilite)(table)? hll lineno(s|div)`),
    },
    {
        name: 'Chroma',
        packages: (0,one_of/* oneOf */.y)(`chroma ${HUGO.packages}`),
        marks: HUGO.marks,
        source: 'Chroma 2.5 types.go',
        sets: (0,one_of/* oneOf */.y)(`${TOKENS} gl chroma highlight bg line cl hl ln(t|td|table|links)?`),
        shipsNoCss: true,
    },
    {
        name: 'Rouge',
        packages: (0,one_of/* oneOf */.y)(`rouge ${JEKYLL.packages}`),
        marks: JEKYLL.marks,
        source: 'Rouge 3.30 token.rb, formatters/html*.rb; kramdown 2.4',
        sets: (0,one_of/* oneOf */.y)(`
      ${TOKENS} cd gl kv mx pi highlight(er-rouge)? codehilite rouge-(table|line-table|gutter|code) hll lineno
      language-*
    `),
        shipsNoCss: true,
    },
    {
        name: 'Zola',
        marks: [{ path: /(?:^|\/)(?:config|zola)\.toml$/, holds: /^base_url\s*=/m }],
        source: 'getzola.org/documentation/content/syntax-highlighting',
        sets: (0,one_of/* oneOf */.y)('giallo(-*)?'),
        shipsNoCss: true,
    },
    {
        name: 'Shiki',
        packages: (0,one_of/* oneOf */.y)('shiki(ji)? @shikijs/* *-shiki rehype-pretty-code astro vitepress @nuxt/content'),
        source: '@shikijs/core@4, @shikijs/transformers@4, @shikijs/twoslash@4',
        sets: (0,one_of/* oneOf */.y)('shiki(-*)? line has-(diff|highlighted|focused) highlighted(-word)? twoslash(-*)? language-*'),
        properties: (0,one_of/* oneOf */.y)('--(shiki|twoslash)-*'),
        shipsNoCss: true,
    },
    {
        name: 'Expressive Code',
        packages: (0,one_of/* oneOf */.y)('(*-)?expressive-code @expressive-code/*'),
        source: '@expressive-code/core@0.44',
        sets: (0,one_of/* oneOf */.y)('expressive-code ec-*'),
        properties: (0,one_of/* oneOf */.y)('--ec-*'),
    },
    {
        name: 'Starry Night',
        packages: (0,one_of/* oneOf */.y)('@wooorm/starry-night'),
        source: '@wooorm/starry-night@3',
        sets: (0,one_of/* oneOf */.y)(`
      pl-(c|c1|e|en|ent|k|s|s1|smi|smw|pds|pse|sr|sra|sre|cce|v|bu|ii|c2|m[lhsibdc]|mi[12]|mdr|ba|sg|corl)
    `),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/icons.ts

/** Icon fonts, and icon components that put a class on each icon. */
const ICONS = [
    {
        name: 'Font Awesome Pro',
        packages: (0,one_of/* oneOf */.y)('@fortawesome/(fontawesome-)?(pro|sharp)* (kit|pro).fontawesome.com @awesome.me/kit-* font-?awesome-pro*'),
        source: '@fortawesome/fontawesome-svg-core@7',
        defines: (0,one_of/* oneOf */.y)('fa[srlbdtk]? fa-*'),
        properties: (0,one_of/* oneOf */.y)('--fa-*'),
    },
    {
        name: 'Font Awesome SVG',
        packages: (0,one_of/* oneOf */.y)('@fortawesome/(fontawesome-svg-core|*-fontawesome) kit.fontawesome.com'),
        source: '@fortawesome/fontawesome-svg-core@7',
        sets: (0,one_of/* oneOf */.y)('svg-inline--fa fa-*'),
        defines: (0,one_of/* oneOf */.y)('fa[srlbdtk]?'),
        properties: (0,one_of/* oneOf */.y)('--fa-*'),
    },
    {
        name: 'Material Icons',
        packages: (0,one_of/* oneOf */.y)(`
      material-(icons|symbols|design-icons(-iconfont)?) material[+](icons|symbols)*
      @material-(symbols|design-icons)/* @fontsource(-variable)?/material-* @angular/material
    `),
        source: 'material-icons@1, material-symbols@0.47',
        sets: (0,one_of/* oneOf */.y)('material-icons(-outlined|-round|-sharp|-two-tone)? material-symbols-(outlined|rounded|sharp)'),
    },
    {
        name: 'material-design-icons-iconfont',
        packages: (0,one_of/* oneOf */.y)('material-design-icons-iconfont'),
        source: 'material-design-icons-iconfont@6',
        // Each icon is a class of its bare name, such as `home`.
        defines: /^(?:[a-z\d]+(?:_[a-z\d]+)+)$/,
        definesBeside: 'material-icons',
    },
    // People paste these icons into pages as SVG, so their classes count as known even if no package is installed.
    {
        name: 'an SVG icon set',
        source: "lucide-static@1, feather-icons@4, @fortawesome/fontawesome-svg-core@7; public copies of Tabler's SVG",
        defines: (0,one_of/* oneOf */.y)('icons?-tabler(-*)? feather(-*)? lucide(-*)? svg-inline--fa'),
    },
    { name: 'Ionicons', packages: (0,one_of/* oneOf */.y)('ionicons'), source: 'ionicons@4', defines: (0,one_of/* oneOf */.y)('ion-* ionicon') },
    {
        name: 'Tabler Icons SVG',
        packages: (0,one_of/* oneOf */.y)('@tabler/icons(-(?!webfont)*)?'),
        source: "@tabler/icons-react@3; public copies of Tabler's SVG",
        sets: (0,one_of/* oneOf */.y)('tabler-icon(-*)? icon-tabler(-*)?'),
    },
    { name: 'Lucide', packages: (0,one_of/* oneOf */.y)('lucide(-*)? @lucide/*'), source: 'lucide-static@1', sets: (0,one_of/* oneOf */.y)('lucide(-*)?') },
    { name: 'Lucide font', packages: (0,one_of/* oneOf */.y)('lucide-static'), source: 'lucide-static@1', defines: (0,one_of/* oneOf */.y)('icon-*') },
    { name: 'Feather', packages: (0,one_of/* oneOf */.y)('feather-icons'), source: 'feather-icons@4', sets: (0,one_of/* oneOf */.y)('feather(-*)?') },
    {
        name: 'Octicons',
        packages: (0,one_of/* oneOf */.y)('@primer/octicons(-react)? octicons(_helper)?'),
        source: '@primer/octicons@19',
        sets: (0,one_of/* oneOf */.y)('octicon(-*)?'),
    },
    {
        name: 'Iconify',
        packages: (0,one_of/* oneOf */.y)('@iconify/(react|vue|svelte|iconify) @nuxt/icon'),
        source: '@iconify/react@6',
        sets: (0,one_of/* oneOf */.y)('iconify(--*)?'),
    },
    { name: 'Devicon', packages: (0,one_of/* oneOf */.y)('devicons?'), source: 'devicon@2', defines: (0,one_of/* oneOf */.y)('devicon-* colored') },
    {
        name: 'Twemoji',
        packages: (0,one_of/* oneOf */.y)('twemoji @(twemoji|discordapp)/(api|twemoji)'),
        source: 'twemoji@14',
        sets: (0,one_of/* oneOf */.y)('emoji'),
        shipsNoCss: true,
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/inputs.ts

/** Selects, pickers and other form controls. */
const INPUTS = [
    {
        name: 'Selectize',
        packages: (0,one_of/* oneOf */.y)('selectize(.js|-rails)? @selectize/selectize'),
        source: '@selectize/selectize@0.15',
        sets: (0,one_of/* oneOf */.y)('selectize(d|-*) optgroup(-header)? has-items (dropdown|input)-active plugin-*'),
    },
    {
        name: 'Chosen',
        packages: (0,one_of/* oneOf */.y)('chosen-(js|rails) chosen.(jquery.)?min.(js|css)'),
        source: 'chosen-js@1',
        sets: (0,one_of/* oneOf */.y)('chosen-* (active|no)-results? search-(choice*|field)'),
    },
    {
        name: 'bootstrap-select',
        packages: (0,one_of/* oneOf */.y)('bootstrap-select'),
        source: 'bootstrap-select@1',
        sets: (0,one_of/* oneOf */.y)('bootstrap-select bs-(searchbox|actionsbox|placeholder|caret) filter-option(-*)?'),
        defines: (0,one_of/* oneOf */.y)('selectpicker'),
    },
    {
        name: 'React Select',
        packages: (0,one_of/* oneOf */.y)('react-select'),
        source: 'react-select@5',
        // The project chooses the class prefix (`classNamePrefix`), so match any.
        sets: (0,one_of/* oneOf */.y)(`
      *__(control|value-container|(single|multi)-value)
      *__(indicators|(dropdown|clear|loading)-indicator|indicator-separator)
      *__(control|option|value-container)--(is|menu-is|has)-*
      *__(menu-(list|notice|portal)|multi-value__*|input-container) (react-)?[sS]elect__*
    `),
    },
    {
        name: 'ng-select',
        packages: (0,one_of/* oneOf */.y)('@ng-select/ng-select'),
        source: '@ng-select/ng-select@24',
        sets: (0,one_of/* oneOf */.y)('ng-(select|dropdown|option|optgroup|value|placeholder|input|arrow|clear|has-value)(-*)?'),
    },
    {
        name: 'Vue Select',
        packages: (0,one_of/* oneOf */.y)('vue-(multi)?select @vueform/multiselect'),
        source: '@vueform/multiselect@2, vue-multiselect@3, vue-select@3',
        sets: (0,one_of/* oneOf */.y)('v-select vs(__|--)* multiselect([_-]*)?'),
        properties: (0,one_of/* oneOf */.y)('--(vs|ms)-*'),
    },
    {
        name: 'a date picker',
        packages: (0,one_of/* oneOf */.y)(`
      react-date(-picker|-range|s) react-calendar react-day-picker @vuepic/vue-datepicker pikaday
      air-datepicker litepicker v-calendar
    `),
        source: `
      @vuepic/vue-datepicker@11, @vuepic/vue-datepicker@14, air-datepicker@3, litepicker@2, pikaday@1,
      react-calendar@6, react-date-picker@12, react-date-range@2, react-dates@21, react-day-picker@10, v-calendar@3
    `,
        sets: (0,one_of/* oneOf */.y)(`
      react-(date-picker|calendar)* rdp(-*)? rdr[A-Z]* (DayPicker|DateRangePicker|CalendarDay|DateInput)*
      dp(__|--)* pika-* air-datepicker* litepicker vc-*
    `),
        properties: (0,one_of/* oneOf */.y)('--(rdp|dp|adp|vc|litepicker)-*'),
    },
    {
        name: 'a Bootstrap date picker',
        packages: (0,one_of/* oneOf */.y)(`
      *bootstrap-date(time|range)?picker* daterangepicker vanillajs-datepicker @eonasdan/tempus-dominus
    `),
        source: `
      @eonasdan/tempus-dominus@6, bootstrap-datepicker@1, daterangepicker@3, eonasdan-bootstrap-datetimepicker@4
    `,
        sets: (0,one_of/* oneOf */.y)('date(time|range)?picker(-*)? bootstrap-datetimepicker-widget tempus-dominus-widget drp-*'),
    },
    {
        name: 'a react-component control',
        packages: (0,one_of/* oneOf */.y)('rc-* @rc-component/*'),
        source: 'rc-slider@11',
        sets: (0,one_of/* oneOf */.y)('rc-*'),
    },
    {
        name: 'a colour picker',
        packages: (0,one_of/* oneOf */.y)('react-colorful @simonwep/pickr spectrum-colorpicker#? @melloware/coloris'),
        source: '@melloware/coloris@0.25, @simonwep/pickr@1, react-colorful@5, spectrum-colorpicker2@2',
        sets: (0,one_of/* oneOf */.y)('react-colorful* pickr pcr-* sp-(container|replacer|preview|picker*|palette*) clr-(picker|field)'),
    },
    {
        name: 'Emoji Mart',
        packages: (0,one_of/* oneOf */.y)('emoji-mart(-vue*)? @emoji-mart/* @ctrl/ngx-emoji-mart emoji-picker-react'),
        source: 'emoji-mart@5, emoji-picker-react@5',
        sets: (0,one_of/* oneOf */.y)('emoji-mart(-*)? EmojiPickerReact epr-*'),
        properties: (0,one_of/* oneOf */.y)('--(em|epr)-* --rgb-(accent|background|color|input)'),
    },
    {
        name: 'Textcomplete',
        packages: (0,one_of/* oneOf */.y)('(jquery-)?textcomplete @textcomplete/*'),
        source: '@textcomplete/core@0.1',
        sets: (0,one_of/* oneOf */.y)('textcomplete-*'),
        shipsNoCss: true,
    },
    {
        name: 'an autocomplete',
        packages: (0,one_of/* oneOf */.y)(`
      tributejs awesomplete typeahead.js corejs-typeahead react-autosuggest @yaireo/tagify
    `),
        source: '@yaireo/tagify@4, awesomplete@1, corejs-typeahead@1, react-autosuggest@10, tributejs@5',
        sets: (0,one_of/* oneOf */.y)('tribute-container awesomplete tt-* twitter-typeahead react-autosuggest__* tagify*'),
    },
    {
        name: 'Accessible autocomplete',
        packages: (0,one_of/* oneOf */.y)('accessible-autocomplete'),
        source: 'accessible-autocomplete@3',
        sets: (0,one_of/* oneOf */.y)('autocomplete__*'),
    },
    {
        name: 'intl-tel-input',
        packages: (0,one_of/* oneOf */.y)('intl-tel-input'),
        source: 'intl-tel-input@29',
        sets: (0,one_of/* oneOf */.y)('iti([_-]*)?'),
        properties: (0,one_of/* oneOf */.y)('--iti-*'),
    },
    {
        name: 'a file uploader',
        packages: (0,one_of/* oneOf */.y)('dropzone (*-)?filepond @uppy/* uppy'),
        source: '@uppy/core@6, dropzone@6, filepond@4',
        sets: (0,one_of/* oneOf */.y)('dz-* filepond(--*)? uppy-*'),
        defines: (0,one_of/* oneOf */.y)('dropzone'),
    },
    {
        name: 'an image cropper',
        packages: (0,one_of/* oneOf */.y)('react-(image-crop|easy-crop)'),
        source: 'react-easy-crop@6, react-image-crop@11',
        sets: (0,one_of/* oneOf */.y)('ReactCrop* reactEasyCrop_*'),
    },
    { name: 'Parsley', packages: (0,one_of/* oneOf */.y)('parsley(js|.js)'), source: 'parsleyjs@2', sets: (0,one_of/* oneOf */.y)('parsley-*') },
    {
        name: 'FormKit',
        packages: (0,one_of/* oneOf */.y)('@formkit/(vue|nuxt|themes)'),
        source: '@formkit/themes@2',
        sets: (0,one_of/* oneOf */.y)('formkit-*'),
        properties: (0,one_of/* oneOf */.y)('--fk-*'),
    },
    {
        name: 'Pagefind',
        packages: (0,one_of/* oneOf */.y)('pagefind @pagefind/* pagefind-ui astro-pagefind'),
        source: '@pagefind/default-ui@1, @pagefind/modular-ui@1',
        sets: (0,one_of/* oneOf */.y)('pagefind-(ui|modular)*'),
        properties: (0,one_of/* oneOf */.y)('--pagefind-*'),
    },
    {
        name: 'InstantSearch',
        packages: (0,one_of/* oneOf */.y)('*instantsearch* @algolia/autocomplete-*'),
        source: '@algolia/autocomplete-theme-classic@1, instantsearch.css@8',
        sets: (0,one_of/* oneOf */.y)('(ais|aa)-*'),
        properties: (0,one_of/* oneOf */.y)('--aa-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/motion.ts

/** Carousels, dragging, scrolling and lazy loading. */
const MOTION = [
    {
        name: 'Splide',
        packages: (0,one_of/* oneOf */.y)('@splidejs/*'),
        source: '@splidejs/splide@4',
        sets: (0,one_of/* oneOf */.y)('splide(__*|--*)? is-(active|visible|prev|next|initialized|rendered|overflow|focus-in)'),
    },
    {
        name: 'a carousel',
        packages: (0,one_of/* oneOf */.y)(`
      owl.carousel owlcarousel2 flickity @glidejs/glide keen-slider tiny-slider react-multi-carousel
    `),
        source: '@glidejs/glide@3, flickity@3, keen-slider@6, owl.carousel@2, react-multi-carousel@2, tiny-slider@2',
        sets: (0,one_of/* oneOf */.y)('owl-* flickity-* glide(__*|--*)? keen-slider* tns-* react-multi(ple)?-carousel*'),
    },
    {
        name: 'Vue 3 Carousel',
        packages: (0,one_of/* oneOf */.y)('vue3-carousel'),
        source: 'vue3-carousel@0.17',
        sets: (0,one_of/* oneOf */.y)('carousel__*'),
    },
    {
        name: 'SortableJS',
        packages: (0,one_of/* oneOf */.y)('(react-|ngx-)?sortablejs vuedraggable vue-draggable-plus sortable.min.js'),
        source: 'sortablejs@1',
        sets: (0,one_of/* oneOf */.y)('sortable-(ghost|chosen|drag|fallback|selected|swap-highlight)'),
        shipsNoCss: true,
    },
    {
        name: 'Dragula',
        packages: (0,one_of/* oneOf */.y)('(*-)?dragula'),
        source: 'dragula@3',
        sets: (0,one_of/* oneOf */.y)('gu-(mirror|hide|unselectable|transit)'),
    },
    {
        name: 'a draggable layout',
        packages: (0,one_of/* oneOf */.y)('react-(draggable|resizable|grid-layout) gridstack @shopify/draggable splitpanes'),
        source: '@shopify/draggable@1, gridstack@14, react-grid-layout@2, splitpanes@4',
        sets: (0,one_of/* oneOf */.y)(`
      react-(draggable|resizable|grid)(-*)? grid-stack* draggable(-*)?--* draggable-mirror splitpanes*
    `),
    },
    {
        name: 'Split.js',
        packages: (0,one_of/* oneOf */.y)('split.js'),
        source: 'split.js@1',
        sets: (0,one_of/* oneOf */.y)('gutter(-horizontal|-vertical)?'),
        shipsNoCss: true,
    },
    {
        name: 'a scrollbar library',
        packages: (0,one_of/* oneOf */.y)('simplebar(-*)? (*-)?perfect-scrollbar overlayscrollbars(-*)?'),
        source: 'overlayscrollbars@1, overlayscrollbars@2, perfect-scrollbar@1, simplebar@6',
        sets: (0,one_of/* oneOf */.y)('simplebar-* ps(__*|--*)? os-(scrollbar|theme|host|viewport|content)*'),
        properties: (0,one_of/* oneOf */.y)('--os-*'),
    },
    {
        name: 'a smooth scroller',
        packages: (0,one_of/* oneOf */.y)('lenis @studio-freight/lenis locomotive-scroll'),
        source: 'lenis@1, locomotive-scroll@4, locomotive-scroll@5',
        sets: (0,one_of/* oneOf */.y)('lenis(-*)? has-scroll-* is-inview c-scrollbar*'),
    },
    {
        name: 'Headroom',
        packages: (0,one_of/* oneOf */.y)('headroom(.js)? react-headroom'),
        source: 'headroom.js@0.12',
        sets: (0,one_of/* oneOf */.y)('headroom(--*|-wrapper)?'),
        shipsNoCss: true,
    },
    { name: 'AOS', packages: (0,one_of/* oneOf */.y)('aos'), source: 'aos@2', sets: (0,one_of/* oneOf */.y)('aos-(init|animate)') },
    {
        name: 'WOW',
        packages: (0,one_of/* oneOf */.y)('wow.?js wow.min.js'),
        source: 'wowjs@1',
        sets: (0,one_of/* oneOf */.y)('animated'),
        defines: (0,one_of/* oneOf */.y)('wow'),
    },
    { name: 'GSAP', packages: (0,one_of/* oneOf */.y)('gsap'), source: 'gsap@3', sets: (0,one_of/* oneOf */.y)('pin-spacer* gsap-marker-*') },
    {
        name: 'lazysizes',
        packages: (0,one_of/* oneOf */.y)('lazysizes'),
        source: 'lazysizes@5',
        sets: (0,one_of/* oneOf */.y)('lazy(load|loaded|loading|preload|autosizes) ls-*'),
        shipsNoCss: true,
    },
    {
        name: 'a lazy image',
        packages: (0,one_of/* oneOf */.y)('react-lazy-load-image-component'),
        source: 'react-lazy-load-image-component@1',
        sets: (0,one_of/* oneOf */.y)('lazy-load-image-*'),
    },
    {
        name: 'Typed.js',
        packages: (0,one_of/* oneOf */.y)('typed.js typewriter-effect'),
        source: 'typed.js@3, typewriter-effect@2',
        sets: (0,one_of/* oneOf */.y)('typed-(cursor*|fade-out) Typewriter__*'),
    },
    {
        name: 'a virtual list',
        packages: (0,one_of/* oneOf */.y)('react-virtualized vue-virtual-scroller'),
        source: 'react-virtualized@10, vue-virtual-scroller@3',
        sets: (0,one_of/* oneOf */.y)('ReactVirtualized__* vue-recycle-scroller*'),
    },
    { name: 'React Tabs', packages: (0,one_of/* oneOf */.y)('react-tabs'), source: 'react-tabs@6', sets: (0,one_of/* oneOf */.y)('react-tabs*') },
    {
        name: 'a skeleton loader',
        packages: (0,one_of/* oneOf */.y)('react-loading-skeleton'),
        source: 'react-loading-skeleton@3',
        sets: (0,one_of/* oneOf */.y)('react-loading-skeleton'),
        properties: (0,one_of/* oneOf */.y)('--(base|highlight)-color'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/overlays.ts

/** Tooltips, toasts, dialogs and tours. */
const OVERLAYS = [
    {
        name: 'a tooltip library',
        packages: (0,one_of/* oneOf */.y)('react-tooltip floating-vue v-tooltip tooltipster'),
        source: 'floating-vue@5, react-tooltip@6, tooltipster@4',
        sets: (0,one_of/* oneOf */.y)('react-tooltip* v-popper* tooltipster-*'),
        properties: (0,one_of/* oneOf */.y)('--rt-*'),
    },
    {
        name: 'Toastify',
        packages: (0,one_of/* oneOf */.y)('toastify-js vue-toastification'),
        source: 'toastify-js@1, vue-toastification@1',
        sets: (0,one_of/* oneOf */.y)('toastify(-*)? Vue-Toastification__*'),
    },
    {
        name: 'a toast library',
        packages: (0,one_of/* oneOf */.y)('notyf noty izitoast notistack'),
        source: 'izitoast@1, notistack@3, noty@3, notyf@3',
        sets: (0,one_of/* oneOf */.y)('notyf* noty_* iziToast* notistack-*'),
    },
    {
        name: 'Sonner',
        packages: (0,one_of/* oneOf */.y)('(*-)?sonner'),
        source: 'sonner@2',
        sets: (0,one_of/* oneOf */.y)('sonner-*'),
        properties: (0,one_of/* oneOf */.y)('--(normal|success|error|warning|info)-(bg|text|border)'),
    },
    {
        name: 'SweetAlert',
        packages: (0,one_of/* oneOf */.y)('sweetalert'),
        source: 'sweetalert@1, sweetalert@2',
        sets: (0,one_of/* oneOf */.y)('swal-* sweet-(alert|overlay)'),
    },
    {
        name: 'React Modal',
        packages: (0,one_of/* oneOf */.y)('react-(responsive-)?modal'),
        source: 'react-modal@3, react-responsive-modal@7',
        sets: (0,one_of/* oneOf */.y)('ReactModal* react-responsive-modal-*'),
    },
    {
        name: 'a lightbox',
        packages: (0,one_of/* oneOf */.y)(`
      @fancyapps/* (jquery.)?fancybox (jquery.)?magnific-popup(.js)? glightbox lightbox2 lightgallery
      medium-zoom yet-another-react-lightbox
    `),
        source: `
      @fancyapps/ui@6, glightbox@3, lightbox2@2, lightgallery@2, magnific-popup@1, medium-zoom@1,
      yet-another-react-lightbox@3
    `,
        sets: (0,one_of/* oneOf */.y)(`
      fancybox* mfp-* glightbox* gslide* lb-* lightbox(Overlay)?
      lg-(outer|backdrop|toolbar|item|sub-html|thumb*) medium-zoom-* yarl__*
    `),
        properties: (0,one_of/* oneOf */.y)('--(fancybox|f|yarl)[-_]*'),
    },
    {
        name: 'a guided tour',
        packages: (0,one_of/* oneOf */.y)('(*-)?shepherd(.js)? intro.js driver.js react-joyride'),
        source: 'driver.js@1, intro.js@8, react-joyride@3, shepherd.js@15',
        sets: (0,one_of/* oneOf */.y)('shepherd-* introjs-* driver-(popover*|overlay|active*) react-joyride__*'),
    },
    {
        name: 'NProgress',
        packages: (0,one_of/* oneOf */.y)('nprogress nextjs-toploader next-nprogress-bar @inertiajs/*'),
        source: 'nprogress@0.2',
        sets: (0,one_of/* oneOf */.y)('nprogress(-*)? bar peg spinner(-icon)?'),
    },
    { name: 'Pace', packages: (0,one_of/* oneOf */.y)('pace-(js|progress) pace.min.js'), source: 'pace-js@1', sets: (0,one_of/* oneOf */.y)('pace(-*)?') },
    {
        name: 'a cookie banner',
        packages: (0,one_of/* oneOf */.y)('(vanilla-)?cookieconsent klaro'),
        source: 'cookieconsent@3, klaro@0.7, vanilla-cookieconsent@3',
        sets: (0,one_of/* oneOf */.y)('cc-(main|window|banner|btn|link|message|revoke|compliance) (cm|pm)(__*)? klaro'),
        properties: (0,one_of/* oneOf */.y)('--cc-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/platforms.ts


const PART = `(area|badge|bar|body|box|btn|button|card|cloud|container|content|count|description|footer|form|grid|head|
  header|hero|icon|image|inner|item|label|link|list|menu|meta|more|name|nav|section|text|title|toggle|wrap|wrapper)`;
/** Matches a content slug, like `travel` in `tag-travel`, but not a UI word, like `list` in a theme's `tag-list`. */
const SLUG = `(?!(*-)?${PART.replace(/\s/g, '')}s?(-|$))[a-z0-9]+(-[a-z0-9]+)?(-[a-z0-9]+)?`;
/** Content management systems, which add their own markup to a theme's templates. */
const PLATFORMS = [
    {
        name: 'WordPress',
        packages: (0,one_of/* oneOf */.y)(WORDPRESS.packages),
        marks: WORDPRESS.marks,
        source: 'WordPress 6.1 wp-includes/{*-template,class-walker-*,media,post-formats,widgets/*}.php',
        sets: (0,one_of/* oneOf */.y)(`
      home blog archive date search paged attachment author category tag single page error404 privacy-policy rtl
      logged-in admin-bar (no-)?customize-support custom-(logo(-link)?|background) search-(results|no-results)
      (post|page)-template(-*)? page-(id-#|parent|child) (postid|paged|post|author|term|parent-pageid)-#
      (single|category|tag|tax|term)-${SLUG} post-type-archive(-*)?
      hentry sticky has-post-thumbnail type-(post|page|attachment) status-(publish|draft|private|sticky)
      (single-)?format-(standard|aside|chat|gallery|link|image|quote|status|video|audio)
      post-(password-(form|required|protected)|categories|page-numbers|nav-links) more-link
      (size|attachment)-(thumbnail|medium(_large)?|large|full|post-thumbnail)
      menu-item(-#|-has-children|-home|-privacy-policy|-(type|object)-*)? sub-menu page_item(_has_children)?
      current[-_](menu|page)[-_](item|parent|ancestor) current-cat(-parent|-ancestor)? cat-item(-*)? page-item-#
      navigation page-numbers nav-(links|previous|next) (post|posts|comment)-navigation
      widget(_*|title|-title)? textwidget tagcloud tag-(cloud-link|link-count) recentcomments calendar_wrap
      search-(form|field|submit) searchform
      comment(-(author(-*)?|awaiting-moderation|body|content|edit-link|form(-*)?|meta(data)?|notes|reply-*|respond))?
      pingback trackback bypostauthor byuser children depth-# thread-(alt|even|odd) avatar says form-submit logged-in-as must-log-in
    `),
        shipsNoCss: true,
    },
    {
        name: "WordPress's own CSS",
        packages: (0,one_of/* oneOf */.y)(WORDPRESS.packages),
        marks: WORDPRESS.marks,
        source: 'WordPress 6.1 wp-includes/{blocks,block-supports,css}, wp-admin/css',
        sets: (0,one_of/* oneOf */.y)(`
      wp-* wp(adminbar|body*|content|footer|wrap) align(left|right|center|none|wide|full) screen-reader-text
      gallery(-item|-icon|-caption|-columns-#|-size-*)? has-*-(color|font-size|font-family|background)
      has-(background(-dim*)?|text-align-*|drop-cap) is-(style|layout)-* block-editor-* components-*
      editor-(styles-wrapper|post-*)
    `),
        defines: (0,one_of/* oneOf */.y)(`
      dashicons(-*)? button-(primary|secondary) form-table notice(-success|-error|-warning|-info)? is-dismissible
      regular-text widefat wrap nav-tab(-*)?
    `),
        properties: (0,one_of/* oneOf */.y)('--wp-*'),
    },
    {
        // Themes style these plugins without declaring them as dependencies, so assume them in any WordPress project.
        name: 'a WordPress plugin',
        packages: (0,one_of/* oneOf */.y)(`woocommerce ${WORDPRESS.packages}`),
        marks: WORDPRESS.marks,
        source: `
      woocommerce/woocommerce templates/notices; developer.woocommerce.com/docs/cart-and-checkout-blocks-theming;
      rocklobster-in/contact-form-7 includes/css/styles.css
    `,
        sets: (0,one_of/* oneOf */.y)('woocommerce(-*)? wc-block-* wpcf7(-*)?'),
    },
    {
        name: 'Ghost',
        packages: (0,one_of/* oneOf */.y)(GHOST.packages),
        marks: GHOST.marks,
        source: 'ghost@6 core/frontend/helpers, @tryghost/custom-fonts@1, @tryghost/portal@2',
        sets: (0,one_of/* oneOf */.y)(`
      (home|post|page|tag|author|private)-template paged (tag|page|nav)-${SLUG} tag-hash-* gh-font-(heading|body)-*
      post page featured no-image nav nav-(current(-parent)?|icon|label) pagination page-number (newer|older)-posts
      recommendations? recommendation-(description|favicon|title|url) cancel-subscription-link loading success error
    `),
        shipsNoCss: true,
        properties: (0,one_of/* oneOf */.y)('--ghost-accent-color --gh-font-(heading|body)'),
    },
    {
        name: "Ghost's own CSS",
        packages: (0,one_of/* oneOf */.y)(GHOST.packages),
        marks: GHOST.marks,
        source: 'ghost@6 core/frontend/{src/cards,helpers/tpl}, @tryghost/kg-default-nodes@2, @tryghost/portal@2',
        sets: (0,one_of/* oneOf */.y)('kg-* gh-(post-upgrade-cta(-content)?|search-icon|gift-toast(-*)?|portal-*)'),
    },
    {
        name: 'Shopify',
        marks: [{ path: /(?:^|\/)layout\/theme\.liquid$/ }, { path: /(?:^|\/)shopify\.(?:theme|app)\.toml$/ }],
        source: `
      Shopify/theme-liquid-docs data/*.json; shopify.dev/docs/storefronts/themes/pricing-payments;
      public copies of storefront pages
    `,
        sets: (0,one_of/* oneOf */.y)(`
      shopify-*
      dynamic-checkout(-cart|__*) storefront-password-form metafield-(*_*|boolean|color|date|dimension|json|money|rating|url|volume|weight)
    `),
        properties: (0,one_of/* oneOf */.y)('--shopify-*'),
    },
    {
        name: 'Drupal',
        packages: (0,one_of/* oneOf */.y)('drupal'),
        marks: [{ path: /\.info\.yml$/, holds: /^type:\s*["']?(?:theme|module|profile)\b/m }],
        source: `
      drupal/drupal core/themes/{classy,bartik}, core/modules/{system,views,toolbar,contextual};
      public themes that copy their templates
    `,
        sets: (0,one_of/* oneOf */.y)(`
      form-(item|type)(-*)? form-(wrapper|actions|submit|required|disabled|composite|no-label|checkboxes|radios)
      form-(text|textarea|select|tel|email|url|search|file|number|color) edit-(actions|body|name|mail|subject|message)
      field node block region pager view messages menu-item (field|node|messages|menu-item)--* (node|pager|messages)__*
      field-(prefix|suffix|multiple-*) views-* view-(header|filters|content|empty|footer|(display-)?id-*)
      (block|region|path|view)-${SLUG} region-(header|content|footer) page-node-type-* user-logged-in is-active
      toolbar-(administration|tray-open|vertical) contextual(-region|-links)? ajax-progress(-*)?
    `),
        defines: (0,one_of/* oneOf */.y)('hidden invisible visually-hidden focusable clearfix use-ajax(-submit)?'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/servers.ts


/** Server frameworks and their plugins, whose helpers output markup. */
const SERVERS = [
    {
        name: 'Django',
        packages: (0,one_of/* oneOf */.y)(DJANGO.packages),
        marks: DJANGO.marks,
        source: 'Django 3.2 django/forms',
        sets: (0,one_of/* oneOf */.y)('errorlist nonfield helptext id_*'),
        shipsNoCss: true,
    },
    {
        name: 'Django admin',
        packages: (0,one_of/* oneOf */.y)(DJANGO.packages),
        marks: DJANGO.marks,
        source: 'Django 3.2 django/contrib/admin/{static,templates}',
        sets: (0,one_of/* oneOf */.y)(`
      change(list|-list|-form)(-*)? (submit|form)-row object-tools inline-(group|related) messagelist errornote
      v[A-Z]*Field (add|change|delete|view|history)link result_list content-(main|related) user-tools nav-sidebar
      site-name branding action-(checkbox*|select|counter) related-widget-wrapper* column-[a-z0-9]+_* colMS?
      field-(?!(error|label|help|hint|row|group|wrap(per)?|input|container|icon)s?$)[a-z0-9_]+
    `),
        defines: (0,one_of/* oneOf */.y)('paginator this-page module aligned cancel-link quiet viewsitelink'),
        properties: (0,one_of/* oneOf */.y)(`
      --(body|breadcrumbs|button|object-tools)-(fg|bg) --(header|darkened|selected)-bg --(link|error|primary)-fg
      --(button|object-tools)-hover-bg --(default|close|delete)-button(-hover)?-bg --message-(success|warning|error)-bg
      --(hairline|body-quiet|body-loud|header|header-branding|header-link|link-hover)-color
      --(breadcrumbs-link|link-selected)-fg --selected-row
    `),
    },
    {
        name: 'Rails',
        packages: (0,one_of/* oneOf */.y)(RAILS.packages),
        marks: RAILS.marks,
        source: 'actionview 6.1',
        sets: (0,one_of/* oneOf */.y)('field_with_errors button_to'),
        shipsNoCss: true,
    },
    {
        name: 'Wagtail',
        packages: (0,one_of/* oneOf */.y)('wagtail'),
        source: 'wagtail/wagtail wagtail/images/formats.py; public copies of its stream block',
        sets: (0,one_of/* oneOf */.y)(`
      richtext-image full-width block-[a-z0-9]+_* block-(paragraph|heading|image|embed)
    `),
        shipsNoCss: true,
    },
    {
        name: 'will_paginate',
        packages: (0,one_of/* oneOf */.y)('will_paginate'),
        source: 'will_paginate 3.3',
        sets: (0,one_of/* oneOf */.y)('pagination (previous|next)_page current gap disabled'),
        shipsNoCss: true,
    },
    {
        name: 'Kaminari',
        packages: (0,one_of/* oneOf */.y)('kaminari'),
        source: 'kaminari-core 1.2 app/views',
        sets: (0,one_of/* oneOf */.y)('pagination page current gap first last prev next'),
        shipsNoCss: true,
    },
    {
        name: 'Pagy',
        packages: (0,one_of/* oneOf */.y)('pagy'),
        source: 'ddnexus/pagy lib/pagy/frontend.rb',
        sets: (0,one_of/* oneOf */.y)('pagy([-_]*)? pagination page active disabled gap prev next'),
        shipsNoCss: true,
    },
    {
        name: 'Simple Form',
        packages: (0,one_of/* oneOf */.y)('simple_form'),
        source: 'heartcombo/simple_form lib/simple_form/inputs/base.rb and its initializer',
        sets: (0,one_of/* oneOf */.y)(`
      simple_form field_with_hint error_notification input hint error required
      optional string text boolean radio_buttons check_boxes
    `),
        shipsNoCss: true,
    },
    {
        name: 'Laravel',
        packages: (0,one_of/* oneOf */.y)('laravel'),
        source: 'illuminate/pagination 8 resources/views',
        sets: (0,one_of/* oneOf */.y)('pagination page-(item|link)'),
        shipsNoCss: true,
    },
    {
        name: 'ASP.NET',
        packages: (0,one_of/* oneOf */.y)('AspNet(Core)? *.csproj jquery.validate.unobtrusive'),
        source: 'jquery-validation-unobtrusive@4',
        sets: (0,one_of/* oneOf */.y)('field-validation-(error|valid) input-validation-error validation-summary-(errors|valid)'),
        shipsNoCss: true,
    },
    {
        name: 'Blazor',
        marks: [{ path: /(?:^|\/)(?:_Imports|App)\.razor$/ }],
        source: 'dotnet/aspnetcore src/Components/Web/src/{Forms,Routing}, Web.JS circuits, the WebAssembly template',
        sets: (0,one_of/* oneOf */.y)(`
      validation-(message|errors) valid invalid modified active blazor-error-(ui|boundary) components-reconnect-*
    `),
        properties: (0,one_of/* oneOf */.y)('--blazor-load-percentage(-text)?'),
        shipsNoCss: true,
    },
];

;// CONCATENATED MODULE: ./src/catalog/described/index.ts
















/** Libraries and platforms whose names are described by hand-written patterns, because no list can be generated. */
const DESCRIBED = [
    ...BOOTSTRAP,
    ...CSS_FRAMEWORKS,
    ...COMPONENTS,
    ...FRAMEWORKS,
    ...EDITORS,
    ...INPUTS,
    ...OVERLAYS,
    ...MOTION,
    ...DISPLAYS,
    ...ICONS,
    ...HIGHLIGHTERS,
    ...CONTENT,
    ...GENERATORS,
    ...PLATFORMS,
    ...SERVERS,
    ...CONVENTIONS,
];

;// CONCATENATED MODULE: ./src/catalog/listed/releases.ts
/** `releases('bootstrap', 4, 5)` is `bootstrap@4` and `bootstrap@5`. */
const releases = (name, ...majors) => majors.map((major) => `${name}@${major}`);

;// CONCATENATED MODULE: ./src/catalog/listed/bootstrap.ts


const FORM_BUILDERS = `(django-)?crispy-(forms|bootstrap#) django-bootstrap-?# bootstrap_form bootstrap-flask
  flask-bootstrap @ngx-formly/bootstrap`;
const WRAPPERS = `react-bootstrap reactstrap @ng-bootstrap/ng-bootstrap ngx-bootstrap bootstrap-vue(-next|-3)?
  (@sveltestrap/)?sveltestrap ember-bootstrap angular-ui-bootstrap`;
/** Bootstrap, the libraries that render its markup, and themes that build on it. */
const bootstrap_BOOTSTRAP = [
    {
        name: 'Bootstrap',
        packages: (0,one_of/* oneOf */.y)(`
      (twitter-)?bootstrap(-sass|-scss|.native)? bootstrap-?# twbs/bootstrap bootswatch twitter-bootstrap-rails
      ${WRAPPERS} ${FORM_BUILDERS}
    `),
        list: {
            id: 'bootstrap',
            releases: releases('bootstrap', 3, 4, 5),
            styles: ['dist/css/bootstrap.css'],
            scripts: ['js/src/**/*.js', 'js/*.js'],
            versionedAs: (0,one_of/* oneOf */.y)('(twitter-|twbs/)?bootstrap(-sass|-scss)? bootswatch'),
            implied: {
                3: (0,one_of/* oneOf */.y)('*bootstrap-?3 twitter-bootstrap-rails flask-bootstrap angular-ui-bootstrap'),
                4: (0,one_of/* oneOf */.y)('*bootstrap-?4 bootstrap-vue'),
                5: (0,one_of/* oneOf */.y)('*bootstrap-?5 bootstrap-vue-(next|3)'),
            },
        },
        isConfigurable: true,
        properties: (0,one_of/* oneOf */.y)('--bs-*'),
    },
    {
        name: 'a Bootstrap wrapper',
        packages: (0,one_of/* oneOf */.y)(`${WRAPPERS} ${FORM_BUILDERS}`),
        source: 'react-bootstrap@2 src/{Button,Alert,Badge,Card,Table,ListGroupItem}.tsx',
        wraps: 'Bootstrap',
        variantPrefixes: ['btn-', 'alert-', 'bg-', 'text-', 'border-', 'table-', 'list-group-item-'],
    },
    {
        name: 'AdminLTE',
        packages: (0,one_of/* oneOf */.y)('admin-?lte'),
        list: {
            id: 'admin-lte',
            releases: releases('admin-lte', 2, 3),
            styles: ['dist/css/{AdminLTE,adminlte}.css', 'dist/css/skins/_all-skins.css'],
            scripts: ['build/js/*.js'],
        },
        isConfigurable: true,
    },
    {
        name: 'Tabler',
        packages: (0,one_of/* oneOf */.y)('@tabler/core'),
        list: {
            id: 'tabler',
            releases: releases('@tabler/core', 1),
            styles: ['dist/css/tabler{,-flags,-payments,-socials,-vendors}.css'],
        },
        isConfigurable: true,
        properties: (0,one_of/* oneOf */.y)('--tblr-*'),
    },
    {
        name: 'CoreUI',
        packages: (0,one_of/* oneOf */.y)('@coreui/coreui'),
        list: {
            id: 'coreui',
            releases: releases('@coreui/coreui', 4, 5),
            styles: ['dist/css/coreui.css'],
            scripts: ['js/src/**/*.js'],
        },
        isConfigurable: true,
        properties: (0,one_of/* oneOf */.y)('--cui-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/listed/frameworks.ts


/** CSS frameworks. One named with a common word is matched as `pure.css`, as `pure` may be in a manifest by chance. */
const frameworks_FRAMEWORKS = [
    {
        name: 'Bulma',
        packages: (0,one_of/* oneOf */.y)('bulma(-rails)? buefy react-bulma-components django-bulma crispy-bulma'),
        list: {
            id: 'bulma',
            releases: releases('bulma', '0.7', '0.8', '0.9', 1),
            styles: ['css/bulma.css'],
            versionedAs: (0,one_of/* oneOf */.y)('bulma-rails'),
        },
        isConfigurable: true,
        properties: (0,one_of/* oneOf */.y)('--bulma-*'),
    },
    {
        name: 'Foundation',
        packages: (0,one_of/* oneOf */.y)('foundation-(sites|rails) foundation(.min)?.css'),
        list: {
            id: 'foundation',
            releases: releases('foundation-sites', 6),
            styles: ['dist/css/foundation{,-float,-prototype}.css'],
            scripts: ['js/*.js'],
            versionedAs: (0,one_of/* oneOf */.y)('foundation(-rails)?'),
        },
        isConfigurable: true,
    },
    {
        name: 'UIkit',
        packages: (0,one_of/* oneOf */.y)('uikit'),
        list: { id: 'uikit', releases: releases('uikit', 3), styles: ['dist/css/uikit.css'] },
        sets: (0,one_of/* oneOf */.y)('uk-*'),
        properties: (0,one_of/* oneOf */.y)('--uk-*'),
    },
    {
        name: 'Semantic UI',
        packages: (0,one_of/* oneOf */.y)('semantic-ui(-css|-less|-sass)? semantic(.min)?.css'),
        list: {
            id: 'semantic-ui',
            releases: releases('semantic-ui-css', 2),
            styles: ['semantic.css'],
            scripts: ['components/{dimmer,dropdown,modal,popup,sidebar,transition}.js'],
        },
        isConfigurable: true,
    },
    {
        name: 'Fomantic UI',
        packages: (0,one_of/* oneOf */.y)('fomantic-ui(-css|-less|-sass)?'),
        list: {
            id: 'fomantic-ui',
            releases: releases('fomantic-ui-css', 2),
            styles: ['semantic.css'],
            scripts: ['components/{dimmer,dropdown,modal,popup,sidebar,transition}.js'],
        },
        isConfigurable: true,
    },
    {
        name: 'Materialize',
        packages: (0,one_of/* oneOf */.y)('materialize(-css|-sass)?'),
        list: {
            id: 'materialize',
            releases: releases('materialize-css', '0.100', 1),
            styles: ['dist/css/materialize.css'],
            scripts: ['js/*.js'],
            versionedAs: (0,one_of/* oneOf */.y)('materialize(-sass)?'),
        },
        isConfigurable: true,
    },
    {
        name: 'Material Design Lite',
        packages: (0,one_of/* oneOf */.y)('material-design-lite code.getmdl.io'),
        list: {
            id: 'material-design-lite',
            releases: releases('material-design-lite', 1),
            styles: ['material.css'],
            scripts: ['src/*/*.js'],
        },
        sets: (0,one_of/* oneOf */.y)('mdl-js-* is-upgraded'),
    },
    {
        name: 'Pico',
        packages: (0,one_of/* oneOf */.y)('@picocss/pico picocss pico(.*)?.css'),
        list: { id: 'pico', releases: releases('@picocss/pico', 1, 2), styles: ['css/pico{,.colors}.css'] },
        properties: (0,one_of/* oneOf */.y)('--pico-*'),
    },
    {
        name: 'Pure',
        packages: (0,one_of/* oneOf */.y)('purecss pure(-min)?.css'),
        list: { id: 'pure', releases: releases('purecss', 1, 2, 3), styles: ['build/{pure,grids-responsive}.css'] },
    },
    {
        name: 'Spectre',
        packages: (0,one_of/* oneOf */.y)('spectre.css spectre-css spectre(-exp|-icons)?.min.css'),
        list: { id: 'spectre', releases: releases('spectre.css', '0.5'), styles: ['dist/spectre{,-exp,-icons}.css'] },
        isConfigurable: true,
    },
    {
        name: 'Tachyons',
        packages: (0,one_of/* oneOf */.y)('tachyons(-sass)?'),
        list: { id: 'tachyons', releases: releases('tachyons', 4), styles: ['css/tachyons.css'] },
    },
    {
        name: 'Basscss',
        packages: (0,one_of/* oneOf */.y)('basscss'),
        list: { id: 'basscss', releases: releases('basscss', 8), styles: ['css/basscss.css'] },
    },
    {
        name: 'Milligram',
        packages: (0,one_of/* oneOf */.y)('milligram(.min)?(.css)?'),
        list: { id: 'milligram', releases: releases('milligram', 1), styles: ['dist/milligram.css'] },
    },
    {
        name: 'PrimeFlex',
        packages: (0,one_of/* oneOf */.y)('primeflex'),
        list: { id: 'primeflex', releases: releases('primeflex', 2, 3, 4), styles: ['primeflex.css'] },
    },
    {
        name: 'Primer CSS',
        packages: (0,one_of/* oneOf */.y)('@primer/css primer-css'),
        list: { id: 'primer', releases: releases('@primer/css', 20, 21, 22), styles: ['dist/primer.css'] },
        isConfigurable: true,
    },
    {
        name: 'GitHub Markdown CSS',
        packages: (0,one_of/* oneOf */.y)('github-markdown-css'),
        list: { id: 'github-markdown', releases: releases('github-markdown-css', 5), styles: ['github-markdown.css'] },
    },
    {
        name: 'USWDS',
        packages: (0,one_of/* oneOf */.y)('(@uswds/)?uswds'),
        list: { id: 'uswds', releases: releases('@uswds/uswds', 3), styles: ['dist/css/uswds.css'] },
        sets: (0,one_of/* oneOf */.y)('usa-*'),
        isConfigurable: true,
    },
    {
        name: 'Open Props',
        packages: (0,one_of/* oneOf */.y)('open-props'),
        list: {
            id: 'open-props',
            releases: releases('open-props', 1),
            styles: [
                '{open-props,normalize,buttons,colors-hsl,palette,oklch-hues,gray-oklch,media,theme.light.switch}.min.css',
            ],
        },
    },
    {
        name: 'Animate.css',
        packages: (0,one_of/* oneOf */.y)('animate.css animate-css animate(.compat)?(.min)?.css'),
        list: {
            id: 'animate',
            releases: releases('animate.css', 3, 4),
            styles: ['animate.css'],
            implied: { 3: (0,one_of/* oneOf */.y)('animate.compat(.min)?.css') },
        },
    },
    {
        name: 'Hint.css',
        packages: (0,one_of/* oneOf */.y)('hint.css'),
        list: { id: 'hint', releases: releases('hint.css', 2, 3), styles: ['hint.css'] },
    },
    {
        name: 'NES.css',
        packages: (0,one_of/* oneOf */.y)('nes.css'),
        list: { id: 'nes', releases: releases('nes.css', 2), styles: ['css/nes.css'] },
    },
];

;// CONCATENATED MODULE: ./src/catalog/listed/icons.ts


/** Icon fonts. `defines` is the fallback for versions that have no generated list. */
const icons_ICONS = [
    {
        name: 'Font Awesome',
        packages: (0,one_of/* oneOf */.y)(`
      font-?awesome(-rails|-sass|-free|free)? @fortawesome/fontawesome-free (components|fortawesome)/font-awesome
      use.fontawesome.com django-fontawesome* v4-shims
    `),
        list: {
            id: 'font-awesome',
            releases: [...releases('font-awesome', 4), ...releases('@fortawesome/fontawesome-free', 5, 6, 7)],
            styles: ['css/{font-awesome,all}.css'],
            versionedAs: (0,one_of/* oneOf */.y)('(*/)?font-?awesome(-rails|-sass|-free|free)? use.fontawesome.com'),
            implied: { 4: (0,one_of/* oneOf */.y)('v4-shims') },
        },
        sets: (0,one_of/* oneOf */.y)('svg-inline--fa'),
        defines: (0,one_of/* oneOf */.y)('fa[srlbdtk]? fa-*'),
        properties: (0,one_of/* oneOf */.y)('--fa-*'),
    },
    {
        name: 'Fork Awesome',
        packages: (0,one_of/* oneOf */.y)('fork-awesome'),
        list: { id: 'fork-awesome', releases: releases('fork-awesome', 1), styles: ['css/fork-awesome.css'] },
        defines: (0,one_of/* oneOf */.y)('fa fa-*'),
    },
    {
        name: 'Bootstrap Icons',
        packages: (0,one_of/* oneOf */.y)('bootstrap-icons'),
        list: { id: 'bootstrap-icons', releases: releases('bootstrap-icons', 1), styles: ['font/bootstrap-icons.css'] },
        defines: (0,one_of/* oneOf */.y)('bi bi-*'),
    },
    {
        name: 'Material Design Icons',
        packages: (0,one_of/* oneOf */.y)('@mdi/font materialdesignicons materialdesign-webfont'),
        list: {
            id: 'mdi',
            releases: releases('@mdi/font', 5, 6, 7),
            styles: ['css/materialdesignicons.css'],
            versionedAs: (0,one_of/* oneOf */.y)('materialdesign-webfont'),
        },
        defines: (0,one_of/* oneOf */.y)('mdi mdi-*'),
    },
    {
        name: 'Remix Icon',
        packages: (0,one_of/* oneOf */.y)('remixicon'),
        list: { id: 'remixicon', releases: releases('remixicon', 2, 3, 4), styles: ['fonts/remixicon.css'] },
        defines: (0,one_of/* oneOf */.y)('ri-*'),
    },
    {
        name: 'Tabler Icons',
        packages: (0,one_of/* oneOf */.y)('@tabler/icons-webfont'),
        list: {
            id: 'tabler-icons',
            releases: releases('@tabler/icons-webfont', 3),
            styles: ['dist/tabler-icons{,-filled}.css', 'tabler-icons.css'],
        },
        defines: (0,one_of/* oneOf */.y)('ti ti-*'),
    },
    {
        name: 'Phosphor',
        packages: (0,one_of/* oneOf */.y)('@phosphor-icons/web'),
        list: {
            id: 'phosphor',
            releases: releases('@phosphor-icons/web', 2),
            styles: ['src/{regular,bold,fill,light,thin,duotone}/style.css'],
        },
        defines: (0,one_of/* oneOf */.y)('ph ph-*'),
    },
    {
        name: 'Boxicons',
        packages: (0,one_of/* oneOf */.y)('boxicons'),
        list: { id: 'boxicons', releases: releases('boxicons', 2), styles: ['css/boxicons.css'] },
        defines: (0,one_of/* oneOf */.y)('bx bx[sl]?-*'),
    },
    {
        name: 'Line Awesome',
        packages: (0,one_of/* oneOf */.y)('line-awesome'),
        list: {
            id: 'line-awesome',
            releases: releases('line-awesome', 1),
            styles: ['dist/line-awesome/css/line-awesome.css'],
        },
        defines: (0,one_of/* oneOf */.y)('la[srb]? la-*'),
    },
    {
        name: 'PrimeIcons',
        packages: (0,one_of/* oneOf */.y)('primeicons'),
        list: { id: 'primeicons', releases: releases('primeicons', 5, 6, 7), styles: ['primeicons.css'] },
        defines: (0,one_of/* oneOf */.y)('pi pi-*'),
    },
    {
        name: 'Codicons',
        packages: (0,one_of/* oneOf */.y)('@vscode/codicons'),
        list: { id: 'codicons', releases: releases('@vscode/codicons', '0.0'), styles: ['dist/codicon.css'] },
        defines: (0,one_of/* oneOf */.y)('codicon(-*)?'),
    },
    {
        name: 'flag-icons',
        packages: (0,one_of/* oneOf */.y)('flag-icons'),
        list: { id: 'flag-icons', releases: releases('flag-icons', 6, 7), styles: ['css/flag-icons.css'] },
        defines: (0,one_of/* oneOf */.y)('fi[sb]? fi-*'),
    },
    {
        name: 'Academicons',
        packages: (0,one_of/* oneOf */.y)('academicons'),
        list: { id: 'academicons', releases: releases('academicons', 1), styles: ['css/academicons.css'] },
        defines: (0,one_of/* oneOf */.y)('ai ai-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/listed/kits.ts


/** Component kits and themes. `sets` covers their whole prefix, as they also render classes that they do not style. */
const KITS = [
    {
        name: 'Vuetify',
        packages: (0,one_of/* oneOf */.y)('vuetify(-nuxt-module)? @nuxtjs/vuetify'),
        list: { id: 'vuetify', releases: releases('vuetify', 2, 3), styles: ['dist/vuetify.css'] },
        sets: (0,one_of/* oneOf */.y)('v-* theme--(light|dark)'),
        properties: (0,one_of/* oneOf */.y)('--v-*'),
        isBroad: true,
    },
    {
        name: 'Quasar',
        packages: (0,one_of/* oneOf */.y)('quasar'),
        list: { id: 'quasar', releases: releases('quasar', 2), styles: ['dist/quasar{,.addon}.css'] },
        sets: (0,one_of/* oneOf */.y)('q-* body--(light|dark)'),
        properties: (0,one_of/* oneOf */.y)('--q-*'),
    },
    {
        name: 'Element Plus',
        packages: (0,one_of/* oneOf */.y)('element-plus'),
        list: {
            id: 'element-plus',
            releases: releases('element-plus', 2),
            styles: ['dist/index.css', 'theme-chalk/display.css'],
        },
        sets: (0,one_of/* oneOf */.y)('el-* is-(active|disabled|checked|focus|error|required|opened|selected)'),
        properties: (0,one_of/* oneOf */.y)('--el-*'),
    },
    {
        name: 'Element UI',
        packages: (0,one_of/* oneOf */.y)('element-ui'),
        list: {
            id: 'element-ui',
            releases: releases('element-ui', 2),
            styles: ['lib/theme-chalk/{index,display}.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('el-*'),
    },
    {
        name: 'Vant',
        packages: (0,one_of/* oneOf */.y)('vant'),
        list: { id: 'vant', releases: releases('vant', 4), styles: ['lib/index.css'] },
        sets: (0,one_of/* oneOf */.y)('van-*'),
        properties: (0,one_of/* oneOf */.y)('--van-*'),
    },
    {
        name: 'Blueprint',
        packages: (0,one_of/* oneOf */.y)('@blueprintjs/*'),
        list: { id: 'blueprint', releases: releases('@blueprintjs/core', 4, 5, 6), styles: ['lib/css/blueprint.css'] },
        sets: (0,one_of/* oneOf */.y)('bp#-*'),
    },
    {
        name: 'Mantine',
        packages: (0,one_of/* oneOf */.y)('@mantine/*'),
        list: { id: 'mantine', releases: releases('@mantine/core', 7, 8), styles: ['styles.css'] },
        sets: (0,one_of/* oneOf */.y)('mantine-*'),
        properties: (0,one_of/* oneOf */.y)('--mantine-* --app-shell-*'),
    },
    {
        name: 'Radix Themes',
        packages: (0,one_of/* oneOf */.y)('@radix-ui/themes'),
        list: { id: 'radix-themes', releases: releases('@radix-ui/themes', 3), styles: ['{tokens,components}.css'] },
        sets: (0,one_of/* oneOf */.y)('rt-* radix-themes (light|dark)(-theme)?'),
    },
    {
        name: 'Infima',
        packages: (0,one_of/* oneOf */.y)('@docusaurus/* infima'),
        list: {
            id: 'infima',
            releases: releases('infima', '0.2'),
            styles: ['dist/css/default/default.css'],
            writesMarkup: true,
        },
        properties: (0,one_of/* oneOf */.y)('--ifm-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/listed/widgets.ts


/** Editors, highlighters and widgets, which render their own markup. */
const WIDGETS = [
    {
        name: 'Prism',
        isCarried: true,
        packages: (0,one_of/* oneOf */.y)(`
      prism(js|-react-renderer|-themes)? *-prism(js|-plus)? refractor react-syntax-highlighter @docusaurus/core
      @11ty/eleventy-plugin-syntaxhighlight @astrojs/prism ngx-markdown
    `),
        list: {
            id: 'prism',
            releases: releases('prismjs', 1),
            styles: [
                'themes/prism{,-coy,-dark,-funky,-okaidia,-solarizedlight,-tomorrow,-twilight}.css',
                'plugins/{line-numbers,line-highlight,toolbar,diff-highlight,command-line}/*[^n].css',
            ],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('language-* token-line prism-code'),
    },
    {
        name: 'highlight.js',
        isCarried: true,
        packages: (0,one_of/* oneOf */.y)(`
      highlight.?js(-*)? @highlightjs/* highlight.min.js (rehype|marked|ngx|svelte)-highlight(js)? lowlight
      markdown-it-highlightjs react-syntax-highlighter book.toml
    `),
        list: {
            id: 'highlight',
            releases: releases('highlight.js', 9, 10, 11),
            styles: ['styles/{default,github,atom-one-dark,vs,monokai}.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('hljs(-*)? language-* nohighlight'),
    },
    {
        name: 'CodeMirror',
        isCarried: true,
        packages: (0,one_of/* oneOf */.y)('*codemirror*'),
        list: {
            id: 'codemirror',
            releases: releases('codemirror', 5),
            styles: ['lib/codemirror.css', 'addon/**/*.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('cm-* CodeMirror(-*)?'),
    },
    {
        name: 'ProseMirror',
        isCarried: true,
        packages: (0,one_of/* oneOf */.y)('prosemirror-* @tiptap/* tiptap @milkdown/* remirror'),
        list: {
            id: 'prosemirror',
            releases: releases('prosemirror-view', 1),
            styles: ['style/prosemirror.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('ProseMirror(-*)?'),
    },
    {
        name: 'Quill',
        packages: (0,one_of/* oneOf */.y)('quill (react|ngx|vue)-quill(-*)? @vueup/vue-quill'),
        list: {
            id: 'quill',
            releases: releases('quill', 1, 2),
            styles: ['dist/quill.{snow,bubble}.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('ql-* quill'),
    },
    {
        name: 'Trix',
        packages: (0,one_of/* oneOf */.y)('trix (@rails/)?actiontext rails'),
        list: { id: 'trix', releases: releases('trix', 1, 2), styles: ['dist/trix.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('trix-* attachment(--*|__*|-gallery*)?'),
    },
    {
        name: 'EasyMDE',
        packages: (0,one_of/* oneOf */.y)('(easy|simple)mde react-simplemde-editor'),
        list: { id: 'easymde', releases: releases('easymde', 2), styles: ['dist/easymde.min.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('CodeMirror(-*)? cm-*'),
    },
    {
        name: 'xterm.js',
        packages: (0,one_of/* oneOf */.y)('xterm @xterm/*'),
        list: { id: 'xterm', releases: releases('@xterm/xterm', 5), styles: ['css/xterm.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('xterm(-*)? terminal'),
    },
    {
        name: 'KaTeX',
        isCarried: true,
        packages: (0,one_of/* oneOf */.y)('(*[-_])?katex'),
        list: { id: 'katex', releases: releases('katex', '0.16'), styles: ['dist/katex.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('katex(-*)?'),
    },
    {
        name: 'Leaflet',
        packages: (0,one_of/* oneOf */.y)('(*[-/])?leaflet([.-]*)?'),
        list: { id: 'leaflet', releases: releases('leaflet', 1), styles: ['dist/leaflet.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('leaflet-*'),
    },
    {
        name: 'flatpickr',
        packages: (0,one_of/* oneOf */.y)('(*-)?flatpickr(-*)?'),
        list: { id: 'flatpickr', releases: releases('flatpickr', 4), styles: ['dist/flatpickr.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('flatpickr(-*)?'),
    },
    {
        name: 'Select2',
        packages: (0,one_of/* oneOf */.y)('(django-)?select2(-rails)?'),
        list: { id: 'select2', releases: releases('select2', 4), styles: ['dist/css/select2.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('select2(-*)?'),
    },
    {
        name: 'Tom Select',
        packages: (0,one_of/* oneOf */.y)('tom-select'),
        list: {
            id: 'tom-select',
            releases: releases('tom-select', 2),
            styles: ['dist/css/tom-select.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('tomselected plugin-*'),
    },
    {
        name: 'Choices',
        packages: (0,one_of/* oneOf */.y)('choices.js choices.min.(js|css)'),
        list: {
            id: 'choices',
            releases: releases('choices.js', 9, 10, 11),
            styles: ['public/assets/styles/choices.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('choices(__*)?'),
    },
    {
        name: 'noUiSlider',
        packages: (0,one_of/* oneOf */.y)('nouislider'),
        list: {
            id: 'nouislider',
            releases: releases('nouislider', 15),
            styles: ['dist/nouislider.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('noUi-*'),
    },
    {
        name: 'Cropper',
        packages: (0,one_of/* oneOf */.y)('cropper(js)? react-cropper'),
        list: { id: 'cropper', releases: releases('cropperjs', 1), styles: ['dist/cropper.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('cropper-*'),
    },
    {
        name: 'React Datepicker',
        packages: (0,one_of/* oneOf */.y)('react-datepicker'),
        list: {
            id: 'react-datepicker',
            releases: releases('react-datepicker', 4, 8),
            styles: ['dist/react-datepicker.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('react-datepicker*'),
    },
    {
        name: 'jQuery UI',
        packages: (0,one_of/* oneOf */.y)('jquery-?ui(-dist|-rails)?'),
        list: { id: 'jquery-ui', releases: releases('jquery-ui-dist', 1), styles: ['jquery-ui.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('ui-*'),
    },
    {
        name: 'Swiper',
        packages: (0,one_of/* oneOf */.y)('swiper vue-awesome-swiper'),
        list: { id: 'swiper', releases: releases('swiper', 8, 11), styles: ['swiper-bundle.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('swiper(-*)?'),
        properties: (0,one_of/* oneOf */.y)('--swiper-*'),
    },
    {
        name: 'Slick',
        packages: (0,one_of/* oneOf */.y)('slick-carousel react-slick slick(-theme)?(.min)?.(js|css)'),
        list: {
            id: 'slick',
            releases: releases('slick-carousel', 1),
            styles: ['slick/slick{,-theme}.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('slick-*'),
    },
    {
        name: 'Video.js',
        packages: (0,one_of/* oneOf */.y)('video.js video-js videojs(-*)? vjs.zencdn.net'),
        list: { id: 'video-js', releases: releases('video.js', 7, 8), styles: ['dist/video-js.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('vjs-* *-dimensions'),
    },
    {
        name: 'Plyr',
        packages: (0,one_of/* oneOf */.y)('plyr(-react)? cdn.plyr.io'),
        list: { id: 'plyr', releases: releases('plyr', 3), styles: ['dist/plyr.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('plyr(__*|--*)?'),
        properties: (0,one_of/* oneOf */.y)('--plyr-*'),
    },
    {
        name: 'PhotoSwipe',
        packages: (0,one_of/* oneOf */.y)('photoswipe'),
        list: {
            id: 'photoswipe',
            releases: releases('photoswipe', 4, 5),
            styles: ['dist/photoswipe.css', 'dist/default-skin/default-skin.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('pswp*'),
        properties: (0,one_of/* oneOf */.y)('--pswp-*'),
    },
    {
        name: 'Tippy',
        packages: (0,one_of/* oneOf */.y)('tippy(.js)? @tippyjs/react vue-tippy'),
        list: {
            id: 'tippy',
            releases: releases('tippy.js', 6),
            styles: ['dist/{tippy,svg-arrow,backdrop}.css'],
            writesMarkup: true,
        },
    },
    {
        name: 'toastr',
        packages: (0,one_of/* oneOf */.y)('(ngx-)?toastr(.js|-rails)?'),
        list: { id: 'toastr', releases: releases('toastr', 2), styles: ['build/toastr.css'], writesMarkup: true },
        sets: (0,one_of/* oneOf */.y)('ngx-toastr'),
    },
    {
        name: 'React-Toastify',
        packages: (0,one_of/* oneOf */.y)('(react|vue3)-toastify'),
        list: {
            id: 'react-toastify',
            releases: releases('react-toastify', 9, 10, 11),
            styles: ['dist/ReactToastify.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('Toastify*'),
        properties: (0,one_of/* oneOf */.y)('--toastify-*'),
    },
    {
        name: 'SweetAlert2',
        packages: (0,one_of/* oneOf */.y)('sweetalert2(-react-content)?'),
        list: {
            id: 'sweetalert2',
            releases: releases('sweetalert2', 11),
            styles: ['dist/sweetalert2.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('swal2-*'),
        properties: (0,one_of/* oneOf */.y)('--swal2-*'),
    },
    {
        name: 'DocSearch',
        packages: (0,one_of/* oneOf */.y)('@docsearch/* docsearch(.js)? @docusaurus/preset-classic vitepress'),
        list: {
            id: 'docsearch',
            releases: releases('@docsearch/css', 3, 4),
            styles: ['dist/style.css'],
            writesMarkup: true,
        },
        sets: (0,one_of/* oneOf */.y)('DocSearch(-*)?'),
        properties: (0,one_of/* oneOf */.y)('--docsearch-*'),
    },
];

;// CONCATENATED MODULE: ./src/catalog/listed/index.ts





/** Libraries whose lists of names are generated from their npm packages by `npm run catalog`. */
const LISTED = [...bootstrap_BOOTSTRAP, ...frameworks_FRAMEWORKS, ...icons_ICONS, ...KITS, ...WIDGETS];

;// CONCATENATED MODULE: ./src/catalog/catalog.ts



const LIBRARIES = [...LISTED, ...DESCRIBED];
const wholeName = (0,collections/* memoizeWeakly */.qe)((pattern) => new RegExp(`^(?:${pattern.source})$`, 'i'));
/** Whether `pattern` matches all of `name`, ignoring case, since package names and URLs vary in it. */
const isNamedBy = (pattern, name) => pattern !== undefined && wholeName(pattern).test(name);
const anyPackage = (0,collections/* once */.Oo)(() => wholeName(new RegExp(LIBRARIES.flatMap(({ packages }) => packages?.source ?? []).join('|'))));
/** The known libraries that a dependency name or a URL segment refers to. */
const librariesNamed = (0,collections/* memoize */.Bj)((name) => anyPackage().test(name) ? LIBRARIES.filter(({ packages }) => isNamedBy(packages, name)) : []);
function knownLibrary(name) {
    return librariesNamed(name)[0];
}
const isEverywhere = ({ packages, marks }) => !packages && !marks;
const CARRIED = LIBRARIES.filter(({ isCarried }) => isCarried);
/** The library that sets `name`, among those that other packages often bundle without the project listing them. */
const carriedSetterOf = (name) => CARRIED.find(({ sets }) => sets?.test(name));


/***/ }),

/***/ 98537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ Edition),
/* harmony export */   z: () => (/* binding */ everyClassOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51078);


/** A library together with the versions of it that a project uses. */
class Edition {
    library;
    /** The major versions that the project uses. Empty if unknown. */
    majors;
    #versions;
    constructor(library, versions = []) {
        const { list } = library;
        this.library = library;
        this.#versions = versions;
        this.majors = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(versions.map((version) => (list && (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .majorOf */ .Ds)(list, version)) ?? version.split('.')[0])).sort();
    }
    /** Such as "Bootstrap 5". */
    get title() {
        return [this.library.name, this.majors.join(' and ')].join(' ').trim();
    }
    /** Whether the generated name lists cover every version in use. An icon set newer than its list has more names. */
    isListed = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => {
        const { list, defines } = this.library;
        return (list !== undefined &&
            this.#versions.every((version) => {
                const major = (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .majorOf */ .Ds)(list, version);
                return major !== undefined && !(defines && (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .isAfterList */ .rD)(list, major, version));
            }));
    });
    /** The name lists for the major versions in use, or for all of them if the version is unknown. */
    #lists = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => {
        const { list } = this.library;
        if (!list)
            return [];
        const isKnown = this.majors.length > 0 && this.majors.every((major) => (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .majorsOf */ .kK)(list).includes(major));
        return (isKnown ? this.majors : (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .majorsOf */ .kK)(list)).map((major) => (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(list, major));
    });
    has(key, name) {
        return this.#lists().some((list) => list[key].has(name));
    }
    /** All of the library's names of one kind, as candidates for correcting a typo. Empty if the lists are incomplete. */
    all = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((key) => this.isListed() ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(this.#lists().flatMap((list) => [...list[key]])) : []);
    /** Whether the library's lists say that it styles or looks up this class, so the project needs no rule for it. */
    lists(name) {
        const isOwnPart = !this.library.list?.writesMarkup && this.has('parts', name);
        return this.has('styles', name) || this.has('selects', name) || isOwnPart;
    }
    defines(name) {
        return this.lists(name) || (!this.isListed() && this.library.defines?.test(name) === true);
    }
    /** Whether the library puts this class or id on the page, or defines or reads this custom property. */
    sets(name) {
        const { sets, properties, list } = this.library;
        if (name.startsWith('--'))
            return properties?.test(name) === true || this.has('properties', name);
        return (sets?.test(name) === true || this.has('sets', name) || (list?.writesMarkup === true && this.has('styles', name)));
    }
    /** Whether the library may ship CSS for a name that it puts on the page. */
    mayStyle(name) {
        return this.isListed() && this.all('styles').length > 0 && !this.library.sets?.test(name)
            ? this.lists(name)
            : !this.library.shipsNoCss;
    }
    /** The latest major version, older than those in use, that still styled the class `name`. */
    lastToStyle(name) {
        const { list } = this.library;
        if (!list || !this.isListed() || this.majors.length === 0)
            return undefined;
        const all = (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .majorsOf */ .kK)(list);
        const first = all.findIndex((major) => this.majors.includes(major));
        return all.slice(0, first).findLast((major) => (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(list, major).styles.has(name));
    }
}
/** Every class that any listed version of a library styles or looks up. */
function everyClassOf({ list }) {
    const lists = list ? (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .majorsOf */ .kK)(list).map((major) => (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(list, major)) : [];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(lists.flatMap(({ styles, parts, selects }) => [...styles, ...parts, ...selects]));
}


/***/ }),

/***/ 51078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ majorOf),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   h9: () => (/* binding */ packageOfRelease),
/* harmony export */   kK: () => (/* binding */ majorsOf),
/* harmony export */   rD: () => (/* binding */ isAfterList)
/* harmony export */ });
/* unused harmony exports majorOfRelease, listPathOf */
/* harmony import */ var _base_assets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80128);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
// Reads the generated lists of library names in `catalog/`, each on first use.


const LIST_KEYS = ['styles', 'parts', 'sets', 'selects', 'properties', 'keyframes'];
const packageOfRelease = (release) => release.slice(0, release.lastIndexOf('@'));
const majorOfRelease = (release) => release.slice(release.lastIndexOf('@') + 1);
/** A library's listed major versions, oldest first. */
const majorsOf = ({ releases }) => releases.map(majorOfRelease);
const listPathOf = ({ id }, major) => `${id}/${major}.json`;
const storedAt = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((path) => JSON.parse((0,_base_assets_js__WEBPACK_IMPORTED_MODULE_0__/* .readCatalogFile */ .OR)(path)));
const listAt = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((path) => Object.fromEntries(LIST_KEYS.map((key) => [key, new Set(storedAt(path)[key])])));
const listOf = (recipe, major) => listAt(listPathOf(recipe, major));
/** The listed major version that a version such as `5.3.2` belongs to, if there is one. */
const majorOf = (recipe, version) => majorsOf(recipe).find((major) => `${version}.`.startsWith(`${major}.`));
/** Whether `version` is newer than the release that its major version's list was generated from. */
function isAfterList(recipe, major, version) {
    const newest = majorOfRelease(storedAt(listPathOf(recipe, major)).from.at(-1));
    const numbersOf = (text) => text.split('.').map(Number.parseFloat);
    const [wanted, listed] = [numbersOf(version), numbersOf(newest)];
    return (wanted.map((part, index) => part - (listed[index] ?? 0)).find(Boolean) ?? 0) > 0;
}


/***/ }),

/***/ 17809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ oneOf)
/* harmony export */ });
/**
 * Builds a regex that matches any whole name in a whitespace-separated list. `*` is any text, `#` a number and `.` a
 * literal dot; `(a|b)`, `[ab]`, `?` and `+` work as in a regular expression.
 */
function oneOf(list) {
    const source = list
        .trim()
        .replaceAll('.', '\\.')
        .replaceAll('*', '.*')
        .replaceAll('#', '\\d+')
        .replace(/\((?!\?)/g, '(?:')
        .replace(/\s+/g, '|');
    return new RegExp(`^(?:${source})$`);
}


/***/ }),

/***/ 74820:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ successorOf)
/* harmony export */ });
// The classes that libraries have renamed, and their new names, from each library's migration guide.
const SIZE = '(-(?:sm|md|lg|xl))?';
const rename = (old, successor) => [new RegExp(`^${old}$`), successor];
const renames = (pairs) => Object.entries(pairs).map(([old, next]) => rename(old, next));
/** Renames by library, oldest version first, so that a class can be followed through several of them. */
const RENAMES = {
    Bootstrap: [
        // https://getbootstrap.com/docs/4.6/migration/
        rename('col-xs-(\\d+)', 'col-$1'),
        rename('col-xs-offset-(\\d+)', 'offset-$1'),
        rename('col-(\\w+)-offset-(\\d+)', 'offset-$1-$2'),
        rename('pull-(left|right)', 'float-$1'),
        rename('input-(sm|lg)', 'form-control-$1'),
        rename('label-(primary|success|info|warning|danger)', 'badge-$1'),
        ...renames({
            'btn-default': 'btn-secondary',
            'center-block': 'mx-auto',
            'control-label': 'col-form-label',
            'form-control-static': 'form-control-plaintext',
            'help-block': 'form-text',
            'hidden-print': 'd-print-none',
            'img-circle': 'rounded-circle',
            'img-responsive': 'img-fluid',
            'img-rounded': 'rounded',
            label: 'badge',
            'navbar-default': 'navbar-light',
            'navbar-toggle': 'navbar-toggler',
            panel: 'card',
            'panel-body': 'card-body',
            'panel-footer': 'card-footer',
            'panel-heading': 'card-header',
            'panel-title': 'card-title',
            'table-condensed': 'table-sm',
        }),
        // https://getbootstrap.com/docs/5.3/migration/
        rename(`([mp])l${SIZE}-(\\w+)`, '$1s$2-$3'),
        rename(`([mp])r${SIZE}-(\\w+)`, '$1e$2-$3'),
        rename(`(float|text|border|rounded|dropdown-menu)${SIZE}-left(-0)?`, '$1$2-start$3'),
        rename(`(float|text|border|rounded|dropdown-menu)${SIZE}-right(-0)?`, '$1$2-end$3'),
        rename('font-weight-(\\w+)', 'fw-$1'),
        rename('sr-only(-focusable)?', 'visually-hidden$1'),
        rename('badge-(primary|secondary|success|info|warning|danger|light|dark)', 'bg-$1'),
        rename('custom-(select(?:-sm|-lg)?|switch|range)', 'form-$1'),
        rename('custom-control(-input|-label|-inline)?', 'form-check$1'),
        rename('embed-responsive-(\\d+)by(\\d+)', 'ratio-$1x$2'),
        rename('thead-(light|dark)', 'table-$1'),
        ...renames({
            'badge-pill': 'rounded-pill',
            close: 'btn-close',
            dropleft: 'dropstart',
            dropright: 'dropend',
            'embed-responsive': 'ratio',
            'font-italic': 'fst-italic',
            'no-gutters': 'g-0',
            'text-monospace': 'font-monospace',
        }),
    ],
    // https://animate.style/#migration
    'Animate.css': [rename('([a-zA-Z]+)', 'animate__$1')],
    // https://tailwindcss.com/docs/upgrade-guide
    Tailwind: [
        rename('flex-(shrink|grow)(-.+)?', '$1$2'),
        rename('decoration-(slice|clone)', 'box-decoration-$1'),
        rename('overflow-ellipsis', 'text-ellipsis'),
    ],
};
/** The new name of a renamed class: the first in its chain of renames that `exists` in the project's version. */
function successorOf(library, name, exists) {
    let current = name;
    for (const [old, successor] of RENAMES[library] ?? []) {
        if (!old.test(current))
            continue;
        current = current.replace(old, successor);
        if (exists(current))
            return current;
    }
    return undefined;
}


/***/ }),

/***/ 79926:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q2: () => (/* binding */ STYLE_EXTENSION),
  Yr: () => (/* binding */ addressFilterFor),
  Mh: () => (/* binding */ addressesIn),
  Tb: () => (/* binding */ addressesInMarkdown),
  sl: () => (/* binding */ isMarkdown),
  Vk: () => (/* binding */ mayHoldGlob),
  kW: () => (/* binding */ withoutSamples)
});

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/extract/comment-spans.ts
var comment_spans = __webpack_require__(20144);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/extract/glob-imports.ts
// The calls with which a bundler imports many files at once: Vite's `import.meta.glob`, and webpack's
// `require.context` and `import.meta.webpackContext`.

const STRING = /"[^"\n]*"|'[^'\n]*'|`[^`\n]*`/g;
const REG_EXP = String.raw `/(?![*/])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+/[a-z]*`;
const COMMENT = String.raw `//[^\n]*\n|/\*(?:[^*]|\*(?!/))*\*/`;
const GLOB_CALL = new RegExp(String.raw `\b(?:import\.meta\.(glob\w*)|import\.meta\.webpackContext|require\.context)(?:<[^()]{0,200}>)?\(` +
    String.raw `((?:${STRING.source}|${COMMENT}|${REG_EXP}|[^"'\x60/()]){1,2000})`, 'dg');
const STRING_OR_COMMENT = new RegExp(`${STRING.source}|${REG_EXP}|(${COMMENT})`, 'g');
/** A glob whose last segment has no extension, or has an extension that could be a stylesheet's. */
const MAY_MATCH_STYLES = /(?:^|\/)[^./]*$|\.(?:[^./]*(?:css|sass|less|styl|\*)[^./]*)$/;
/** The globs in `import.meta.glob`, `require.context` and similar calls that may match a stylesheet. */
function* globImportsIn(text) {
    for (const { 1: isVite, 2: written = '', indices } of text.matchAll(GLOB_CALL)) {
        const call = written.replace(STRING_OR_COMMENT, (whole, comment) => (comment ? ' '.repeat(whole.length) : whole));
        const valueAfter = (lead, value) => new RegExp(`${lead}\\s*(${value})`).exec(call)?.[1];
        const first = new RegExp(String.raw `^\s*(?:${STRING.source}|\[(?:${STRING.source}|[\s,])*)`).exec(call)?.[0] ?? '';
        const base = valueAfter(String.raw `\bbase\s*:`, STRING.source)?.slice(1, -1);
        const globs = [...first.matchAll(STRING)].map(({ 0: quoted, index }) => {
            const start = indices[2][0] + index + 1;
            const path = quoted.slice(1, -1).replace(/(?<=^!?)\.\.?\/.*/, (glob) => (base ? under(base, glob) : glob));
            return { path, start, end: start + quoted.length - 2 };
        });
        if (isVite) {
            const except = globs.flatMap(({ path }) => (path.startsWith('!') ? path.slice(1) : []));
            for (const glob of globs)
                if (!glob.path.startsWith('!') && MAY_MATCH_STYLES.test(glob.path))
                    yield { ...glob, filter: { except } };
        }
        else if (globs[0]) {
            const folder = globs[0].path.replace(/^.*!|\/$/g, '');
            const isFlat = /^[^,]*,\s*false\b|\brecursive\s*:\s*false/.test(call);
            const [regExp, include, exclude] = ['(?:regExp\\s*:|,)', 'include\\s*:', 'exclude\\s*:'].map((lead) => valueAfter(lead, REG_EXP));
            yield { ...globs[0], path: `${folder}/${isFlat ? '' : '**/'}*`, filter: { regExp, include, exclude } };
        }
    }
}
const under = (base, glob) => external_node_path_.posix.join(base, glob).replace(/^(?![./])/, './');

// EXTERNAL MODULE: ./src/extract/pattern.ts
var pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/extract/style/comments.ts
var comments = __webpack_require__(62505);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/extract/addresses.ts
// Finds references to stylesheets ("addresses"). They occur in every language, and finding what loads one stylesheet
// means searching all files, so this uses regular expressions and parses nothing.







const STYLE_EXTENSION = /\.(?:p?css|s[ac]ss|less|styl)$/i;
const EXTENSION = /\.(?:p?css|s[ac]ss|less|styl|\{[\w,]*(?:css|less)[\w,]*\})(?![\w(-]|\.\w)/gi;
const PATH_END = /[\p{L}\d_@~$#%./\\*+\uFFFC-]*$/u;
/** The end of a quoted path that may contain spaces. Rejects command lines, which have options or two stylesheets. */
const QUOTED_PATH_END = /(?<=["'`])(?! |.*(?: -\w|\uFFFC |\.(?:p?css|s[ac]ss|less|styl) ))[\p{L}\d_@~%./+() \uFFFC-]+$/u;
/** A dynamic part of a path: an interpolation, a template tag, a placeholder, or the `b` of `"a" + b + "c"`. */
const COMPUTED = /\{\{.*?\}\}|\{%.*?%\}|<[%?].*?[%?]>|[$#@]?\{[^{}]*\}|["'`]\s*[+.~]\s*[\w$.()[\]]+\s*[+.~]\s*["'`]|%s|%[A-Z_]{3,}%|\$\w+(?=[/}]|$)/g;
const LOOK_AROUND = 300;
const AT_IMPORT = /@(?:import|use|forward|require|reference)\b[ \t]*(?:\([\w\s,]*\)\s*)?((?:"[^"\r\n]*"|'[^'\r\n]*'|\([^()\r\n]*\)|[^;\r\n]|(?<=,[ \t]*)\r?\n){1,5000})|\bload-css\(([^,)]*)/dg;
const SCRIPT_IMPORT = /\b(?:import|from|require)\s*(\(\s*(?:\/\*.{0,200}?\*\/\s*)?)?(["'`])([^"'`\n]{1,300})\2(?!\s*\+)/dg;
const SPROCKETS = /^[ \t]*(?:\/?\*|\/\/)=\s*(require|link)(_tree|_directory)?[ \t]+["']?([^\s"']+)/dgm;
/** Rails helpers that take a stylesheet's name without its extension. */
const BY_NAME = /\b(?:stylesheet_(?:link|pack)_tag|vite_stylesheet_tag|stylesheet_(?:path|url))[ (]+((?:(?:"[^"\n]*"|'[^'\n]*'|:\w+)(?!:)[ ,]*\s*)+)/dg;
/** A Java classpath resource, whose folders are separated by dots. */
const CLASS_PATH = /\b(?:includes?|resources?)="(\w+(?:\.[\w-]+){2,})"/dg;
const REQUIRE_JS = /["']css!([^"'\n]+)["']/dg;
const IN_LINK_TAG = /<link\b(?:[^<>]|<[?%][^>]*>?|[=-]>)*$/i;
const LOADING_CALL = /stylesheet(?!s)|(?:enqueue|register|editor)_style|resources\.(?:Get|Match)|<style\b|@vite\b|(?:add|load|register)_?(?:css|style)|add(?:Style)?Entry/i;
const LOADING_KEY = /\b(?:styleUrls?|styles|css|customCss|extra_css|html_css_files|stylesheets)["']?\s*[:=]\s*(?:\[[^\]]*|(?:\s*-\s*\S*)+|["'`]?)$/;
/** Angular's `styleUrl(s)`, whose paths are relative to the component's folder, with or without `./`. */
const STYLE_URL = /\bstyleUrls?\s*:\s*(?:\[[^\]]*)?["'`]$/;
/** The text before a Hugo argument that names an output file rather than a source file. */
const OUTPUT_ARGUMENT = /(?:["`]targetPath["`]|resources\.(?:Concat|Copy|ExecuteAsTemplate|FromString))\s+(?:\(\s*printf?\s+)?["`]$/i;
/** The files that Rails Propshaft's `stylesheet_link_tag :app` and `:all` load. */
const PROPSHAFT_GLOBS = new Map([
    ['app', 'app/assets/**/*.css'],
    ['all', 'assets/**/*.css'],
]);
const WILDCARD = /\.(?:p?css|s[ac]ss|less|styl|\{)(?<=(?:[*}>]|%s|\$\w+|[+.~]\s*["'`])[\w.-]{0,60}\.(?:\w+|\{))|require_(?:tree|directory)|@(?:import|use|forward)[^;\n]*[*{]|stylesheet_\w+[^\n]*[:{]|meta\.(?:glob|webpackContext)|require\.context/;
/** Returns a prefilter: whether a text may use `word` in a stylesheet's path, rather than only as an identifier. */
const addressFilterFor = (0,collections/* memoize */.Bj)((word) => {
    const name = (0,base_text/* escapeRegExp */.Nt)(word);
    const written = new RegExp(`${name}(?:[\\w.*%{}$<>-]*\\.(?:p?css|s[ac]ss|less|styl|\\{)|(?:\\.module)?["'\`/?])|(?:[:/]|(?:require|link|import|use|forward) +)${name}`, 'i');
    return (text) => written.test(text);
});
/** Whether a text may load a stylesheet through a glob or a computed path, without containing its literal name. */
const mayHoldGlob = (text) => WILDCARD.test(text);
/** Every reference to a stylesheet in a text, outside comments, in source order. */
function addressesIn(text) {
    const isComment = (0,collections/* once */.Oo)(() => (0,comment_spans/* commentTest */.K)(text));
    const globs = [...globImportsIn(text)].map((glob) => ({ ...glob, how: 'link' }));
    const stated = [...statedAddresses(text), ...globs].filter(({ start }) => !isComment()(start));
    const all = [...stated, ...sprocketsAddresses(text)];
    const ends = new Set(all.map(({ end }) => end));
    for (const { 0: extension, index } of text.replace(GLOB_CALL, comments/* blank */.h).matchAll(EXTENSION)) {
        const address = ends.has(index + extension.length) ? undefined : addressEndingIn(text, index, extension);
        if (address && !isComment()(address.start))
            all.push(address);
    }
    return all.sort((a, b) => a.start - b.start);
}
function addressAt(start, written, how) {
    const bare = written.replace(/(?<=\.(?:p?css|s[ac]ss|less|styl))[?#].*/is, '');
    const path = bare.replace(COMPUTED, '*').replace(/^.*!/, '');
    return { path, how, start, end: start + bare.length };
}
/** A bundler may add the extension to `import styles from "./card"` and to `import s from "./card.module"`. */
function mayTakeStyles(before, path) {
    if (path.endsWith('.module'))
        return /\w\s+$/.test(before);
    return /^[.#]/.test(path) && /\b(?:styles?|css|classes)\s*=?\s*$/.test(before);
}
/** Paths in import statements and helper calls. The syntax marks them as paths, so they need no file extension. */
function* statedAddresses(text) {
    for (const match of text.matchAll(AT_IMPORT)) {
        const group = match[1] === undefined ? 2 : 1;
        const list = match[group];
        const options = match[0].startsWith('@reference')
            ? { isReference: true }
            : /^@import\s*\([^)]*\boptional\b/.test(match[0]) && { isOptional: true };
        const item = /\s*(?:url\(\s*)?(?:"([^"]*)"|'([^']*)'|([^\s,()"'{}]+))\s*\)?\s*(,)?/dy;
        for (let found; (found = item.exec(list));) {
            const at = [1, 2, 3].find((index) => found[index] !== undefined);
            yield { ...addressAt(match.indices[group][0] + found.indices[at][0], found[at], 'import'), ...options };
            if (!found[4])
                break;
        }
    }
    for (const match of text.matchAll(SCRIPT_IMPORT)) {
        const address = addressAt(match.indices[3][0], match[3], 'import');
        // `import("#theme")` may load a stylesheet too, through the `imports` map of package.json.
        const isForEffect = match[1] === undefined ? match[0].startsWith('import') && text[match.index - 1] !== '@' : address.path[0] === '#';
        const isForStyles = () => mayTakeStyles(text.slice(Math.max(0, match.index - 20), match.index), address.path);
        if (text[match.index - 1] !== '@' && STYLE_EXTENSION.test(address.path))
            yield address;
        else if ((isForEffect || isForStyles()) && !/\.(?:[cm]?[jt]sx?|vue|svelte|json)$/.test(address.path))
            yield { ...address, how: 'side-effect' };
    }
    for (const match of text.matchAll(BY_NAME)) {
        for (const { 1: quoted, 2: symbol, index } of match[1].matchAll(/["']([^"']*)["']|:(\w+)/g)) {
            const address = addressAt(match.indices[1][0] + index + 1, quoted ?? symbol, 'link');
            yield { ...address, path: PROPSHAFT_GLOBS.get(symbol ?? '') ?? address.path };
        }
    }
    for (const match of text.matchAll(CLASS_PATH))
        if (!STYLE_EXTENSION.test(match[1]))
            yield addressAt(match.indices[1][0], match[1].replaceAll('.', '/'), 'mention');
    for (const match of text.matchAll(REQUIRE_JS))
        yield addressAt(match.indices[1][0], match[1], 'link');
}
/** Rails Sprockets directives, such as `//= require a`. They are comments, and may name scripts or stylesheets. */
function* sprocketsAddresses(text) {
    for (const match of text.matchAll(SPROCKETS)) {
        const [, directive, folder, written] = match;
        const address = addressAt(match.indices[3][0], written, directive === 'link' ? 'mention' : 'side-effect');
        const path = `./${written}/${folder === '_tree' ? '**/' : ''}*`;
        if (!folder)
            yield address;
        else if (directive === 'require')
            yield { ...address, path };
    }
}
function addressEndingIn(text, dot, extension) {
    const before = text.slice(Math.max(0, dot - LOOK_AROUND), dot);
    const line = before.slice(before.lastIndexOf('\n') + 1);
    const masked = line.replace(COMPUTED, (hole) => pattern/* HOLE */.vs.repeat(hole.length));
    const [stem, quoted = ''] = [PATH_END.exec(masked)[0], QUOTED_PATH_END.exec(masked)?.[0]];
    const isSpaced = quoted.includes(' ') && /["'`?#]/.test(text.charAt(dot + extension.length));
    // Allow spaces in the path only if the code loads it: any other string may be a sentence that ends in a file name.
    const whole = isSpaced ? addressOf(text, dot, quoted, extension) : undefined;
    return whole?.how === 'link' ? whole : addressOf(text, dot, stem, extension);
}
function addressOf(text, dot, stem, extension) {
    if (!/[\p{L}\d]/u.test(stem))
        return undefined;
    const [start, end] = [dot - stem.length, dot + extension.length];
    const path = (0,external_node_querystring_.unescape)(stem)
        .replace(/\uFFFC+/g, '*')
        .replaceAll('\\', '/') + (extension[1] === '{' ? '.*' : extension);
    const [lead, after] = [text.slice(Math.max(0, dot - LOOK_AROUND), start), text.slice(end, end + LOOK_AROUND)];
    if (OUTPUT_ARGUMENT.test(lead))
        return { path, start, end, how: 'mention', isOutput: true };
    if (STYLE_URL.test(lead) && text.includes('@Component'))
        return { path: path.replace(/^(?![./*])/, './'), start, end, how: 'import' };
    const tag = IN_LINK_TAG.exec(lead)?.[0].concat(/^(?:[^>]|[%?=-]>)*/.exec(after)[0]);
    const statement = tag ?? lead.slice(lead.lastIndexOf('\n') + 1) + /^.*/.exec(after)[0];
    const isLoad = LOADING_CALL.test(statement) || LOADING_KEY.test(lead);
    return { path, start, end, how: isLoad ? 'link' : 'mention' };
}
const isMarkdown = (language) => /^(?:markdown|mdx|mdsvex)$/.test(language);
const bodyStartOf = (markdown) => /^---\r?\n[^]*?\n---/.exec(markdown)?.[0].length ?? 0;
/** Replaces Markdown's code blocks and code spans with spaces, so that offsets stay the same. */
function withoutSamples(text) {
    const bodyStart = bodyStartOf(text);
    return text.replace(/^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1|`[^`\n]*`|^ {4}.*/gm, (sample, _, at) => at < bodyStart ? sample : ' '.repeat(sample.length));
}
/** The stylesheets that a Markdown file references. Paths in code samples or prose load nothing, and are skipped. */
function addressesInMarkdown(text) {
    const [bodyStart, kept] = [bodyStartOf(text), withoutSamples(text)];
    const isMarkup = ({ start }) => /^\s*(?:import\b|<|\{[{%])/.test(kept.slice(kept.lastIndexOf('\n', start) + 1, start));
    return addressesIn(kept).filter((address) => address.start < bodyStart || (address.how !== 'mention' && isMarkup(address)));
}


/***/ }),

/***/ 99978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gd: () => (/* binding */ staticExports),
/* harmony export */   HA: () => (/* binding */ defaultOf),
/* harmony export */   yn: () => (/* binding */ UNREAD)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _tree_grammars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38732);



/** Marks a value that is known only by running the script. As a key, it marks an object that may have more keys. */
const UNREAD = '\0unread';
const TRANSPARENT = new Set([
    'parenthesized_expression',
    'as_expression',
    'satisfies_expression',
    'non_null_expression',
]);
/** Functions that return their argument, such as `defineConfig()`. */
const IDENTITY = /^(?:define\w*|Object\.freeze|createTheme|extendTheme)$/;
function childrenOf(node) {
    return (node?.namedChildren ?? []).filter((child) => child !== null && !child.isExtra);
}
function member(owner, key) {
    const isOwn = typeof owner === 'object' && owner !== null && Object.hasOwn(owner, String(key));
    return isOwn ? owner[String(key)] : UNREAD;
}
/** The value that `require()` or a default import gets from a module with these exports. */
function defaultOf(exports) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(exports) && 'default' in exports ? exports.default : exports;
}
/** Reads the plain data that a JavaScript or TypeScript module exports, without running any of it. */
function staticExports(text, load) {
    const tree = (0,_tree_grammars_js__WEBPACK_IMPORTED_MODULE_1__/* .grammar */ .qN)('tsx').parser.parse(text);
    const scope = new Map();
    const exports = {};
    const evaluate = (node, depth = 0) => {
        if (!node || depth > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.nestingDepth)
            return UNREAD;
        const field = (name) => node.childForFieldName(name);
        const inner = (child) => evaluate(child, depth + 1);
        if (TRANSPARENT.has(node.type))
            return inner(childrenOf(node)[0]);
        switch (node.type) {
            case 'string':
            case 'template_string':
                return node.text.includes('${') ? UNREAD : node.text.slice(1, -1);
            case 'number':
                return Number(node.text);
            case 'true':
            case 'false':
                return node.type === 'true';
            case 'identifier':
            case 'shorthand_property_identifier':
                return scope.has(node.text) ? scope.get(node.text) : UNREAD;
            case 'member_expression':
                return member(inner(field('object')), field('property')?.text);
            case 'subscript_expression':
                return member(inner(field('object')), inner(field('index')));
            case 'array':
                return childrenOf(node).flatMap((item) => item.type === 'spread_element' ? inner(childrenOf(item)[0]) : [inner(item)]);
            case 'object':
                return Object.fromEntries(childrenOf(node).flatMap((part) => entriesOf(part, inner)));
            case 'call_expression': {
                const [callee = '', first] = [field('function')?.text, childrenOf(field('arguments'))[0]];
                if (callee === 'require')
                    return defaultOf(load(String(inner(first))));
                return IDENTITY.test(callee) ? inner(first) : UNREAD;
            }
            // Read a function that returns an object literal, such as `({ theme }) => ({ … })`, as that object.
            case 'arrow_function':
                return field('body')?.type === 'parenthesized_expression' ? inner(field('body')) : UNREAD;
            default:
                return UNREAD;
        }
    };
    const declare = (declaration, isExported) => {
        for (const declarator of childrenOf(declaration).filter((child) => child.type === 'variable_declarator')) {
            const target = declarator.childForFieldName('name');
            const value = evaluate(declarator.childForFieldName('value'));
            if (target.type === 'identifier')
                scope.set(target.text, value);
            if (target.type === 'identifier' && isExported)
                exports[target.text] = value;
            for (const part of childrenOf(target))
                scope.set(part.text, member(value, part.text));
        }
    };
    try {
        for (const statement of childrenOf(tree.rootNode)) {
            const [first] = childrenOf(statement);
            if (statement.type === 'import_statement') {
                const module = load(String(evaluate(statement.childForFieldName('source'))));
                for (const clause of first?.type === 'import_clause' ? childrenOf(first) : []) {
                    if (clause.type === 'identifier')
                        scope.set(clause.text, defaultOf(module));
                    else if (clause.type === 'namespace_import')
                        scope.set(childrenOf(clause)[0]?.text ?? '', module);
                    else
                        for (const names of childrenOf(clause).map(childrenOf))
                            scope.set(names.at(-1)?.text ?? '', member(module, names[0]?.text));
                }
            }
            else if (statement.type === 'export_statement') {
                const value = statement.childForFieldName('value');
                if (value)
                    exports.default = evaluate(value);
                declare(statement.childForFieldName('declaration'), true);
                for (const names of first?.type === 'export_clause' ? childrenOf(first).map(childrenOf) : [])
                    exports[names.at(-1).text] = evaluate(names[0]);
            }
            else if (first?.type === 'assignment_expression') {
                const [, name] = /^(?:module\.)?exports(?:\.(\w+))?$|^tailwind\.config$/.exec(first.childForFieldName('left').text) ?? [null, null];
                if (name !== null)
                    exports[name ?? 'default'] = evaluate(first.childForFieldName('right'));
            }
            else
                declare(statement, false);
        }
        return exports;
    }
    finally {
        tree.delete();
    }
}
function entriesOf(part, evaluate) {
    if (part.type === 'shorthand_property_identifier')
        return [[part.text, evaluate(part)]];
    if (part.type === 'spread_element') {
        const spread = evaluate(childrenOf(part)[0]);
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(spread) ? Object.entries(spread) : [[UNREAD, UNREAD]];
    }
    const key = part.childForFieldName('key') ?? part.childForFieldName('name');
    const name = key?.type === 'property_identifier'
        ? key.text
        : evaluate(key?.type === 'computed_property_name' ? childrenOf(key)[0] : key);
    return [[String(name), evaluate(part.childForFieldName('value'))]];
}


/***/ }),

/***/ 84529:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Es: () => (/* binding */ compoundFilter),
/* harmony export */   F$: () => (/* binding */ componentHeadOf),
/* harmony export */   HX: () => (/* binding */ makesAnyName),
/* harmony export */   Hm: () => (/* binding */ looksUpElements),
/* harmony export */   I1: () => (/* binding */ namesWithoutQuotes),
/* harmony export */   KW: () => (/* binding */ embedsPatterns),
/* harmony export */   SW: () => (/* binding */ SCOPES_ALL),
/* harmony export */   VD: () => (/* binding */ makesPatterns),
/* harmony export */   Yz: () => (/* binding */ plainClassesOf),
/* harmony export */   bG: () => (/* binding */ maySetProperty),
/* harmony export */   bM: () => (/* binding */ leavesScope),
/* harmony export */   eF: () => (/* binding */ takesMembers),
/* harmony export */   hU: () => (/* binding */ holdsMarkup),
/* harmony export */   it: () => (/* binding */ maySelectClass),
/* harmony export */   kh: () => (/* binding */ embeddedStylesOf),
/* harmony export */   lB: () => (/* binding */ mayNameClass),
/* harmony export */   lz: () => (/* binding */ STRINGS_OF),
/* harmony export */   rz: () => (/* binding */ handlesClasses),
/* harmony export */   uv: () => (/* binding */ scriptMayUse),
/* harmony export */   v7: () => (/* binding */ markdownHasAttributes),
/* harmony export */   vK: () => (/* binding */ serverHandlesClasses),
/* harmony export */   wO: () => (/* binding */ definitionFilter),
/* harmony export */   y9: () => (/* binding */ holdsInlineStyles)
/* harmony export */ });
/* harmony import */ var _comment_spans_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20144);
/* harmony import */ var _script_aliases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24541);
/* harmony import */ var _tree_queries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27321);
// Prefilters: cheap text searches that rule a file out without parsing it. They may give false positives, but never
// false negatives. Those for scripts take their search words from the tree-sitter queries.



/** Syntax that defines names in ways that the `DEFINING` regex misses, such as escapes and `@value`. */
const DEFINES_OTHERWISE = /[.#][\w-]*\\[^"'ntr]|@value|@utility|:export|:import|\[class|[#@]\{&/;
const DEFINING = /(?:[.#[&}]|@property\s+|keyframes\s+(?::\w+\(|["']|-global-)?|(?=--[\w-]+\s*[:/]))([\w-]+)/gi;
/** Returns a prefilter: whether the styles in `text` could define a given name. */
function definitionFilter(text) {
    if (DEFINES_OTHERWISE.test(text))
        return () => true;
    const [whole, suffixes] = [new Set(), new Set()];
    for (const { 0: written, 1: word = '' } of text.matchAll(DEFINING))
        (/^[&}]/.test(written) ? suffixes : whole).add(/^data-/i.test(word) ? word.toLowerCase() : word);
    return (name) => {
        // A name with punctuation or a leading digit needs a CSS escape, and this text has none (checked above).
        if (/^\d|[ -,./:-@[-^`{-~]/.test(name))
            return false;
        if (whole.has(name) || /[^ -~]/.test(name))
            return true;
        for (let from = 0; from < name.length; from++)
            if (suffixes.has(name.slice(from)))
                return true;
        return false;
    };
}
const inScripts = (captures) => (0,_tree_queries_js__WEBPACK_IMPORTED_MODULE_2__/* .captureTest */ .dm)('tsx', captures);
/** Matches these attributes in markup. Markup inside a string is parsed wherever in a script the string is. */
const MARKUP_WITH = (attributes) => new RegExp(String.raw `\s(?:${attributes})\s*=\s*\\?["'$]`, 'i');
const [MARKUP_WITH_CLASS, MARKUP_WITH_REFERENCE] = [MARKUP_WITH('class'), MARKUP_WITH('for|href|aria-\\w+')];
const capturesClasses = inScripts(/^(?:class|props|variants|slots|decorator|markup|transition|bem\.helper|helper\.made)$/);
const capturesOtherClasses = inScripts(/^class\.(?:keys|select|lookup)$/);
/** An exported string that looks like a class name, which another file may put on an element. */
const EXPORTS_A_NAME = /^export const \w+[^=\n]*=\s*["'`][\w -]*[a-z][-_]+[a-zA-Z][\w -]*["'`]/m;
/** Whether a script could put a class on an element, rather than merely contain its name in a string. */
const handlesClasses = (text) => MARKUP_WITH_CLASS.test(text) ||
    capturesClasses(text) ||
    (0,_script_aliases_js__WEBPACK_IMPORTED_MODULE_1__/* .mayAliasHelper */ .e)(text) ||
    takesMembers(text) ||
    EXPORTS_A_NAME.test(text) ||
    capturesOtherClasses(text);
const capturesOnServers = ['ruby', 'python', 'php'].map((grammar) => (0,_tree_queries_js__WEBPACK_IMPORTED_MODULE_2__/* .captureTest */ .dm)(grammar, /^class$/));
/** Whether Ruby, Python or PHP code could put a class on an element. */
const serverHandlesClasses = (text) => /class/i.test(text) && (MARKUP_WITH_CLASS.test(text) || capturesOnServers.some((captures) => captures(text)));
const holdsMarkup = (text) => /<[a-z][\w-]*[\s>]/i.test(text);
const stringsBy = (token) => (text) => (text.match(token) ?? []).filter((one) => !/^[#/]/.test(one)).join('\n');
/** Extracts a file's string literals, in languages where only those can hold names. Quotes in comments are skipped. */
const STRINGS_OF = {
    python: stringsBy(/#.*|("{3}|'{3})[^]*?\1|(["'])(?:\\[^]|(?!\2)[^\\\n])*\2/g),
    go: stringsBy(/\/\/.*|\/\*[^]*?\*\/|`[^`]*`|(["'])(?:\\.|(?!\1)[^\\\n])*\1/g),
};
const capturesLookups = inScripts(/^(?:selector|id\.select|class\.lookup)$/);
/** Whether code could look for elements by a class or an id. */
const looksUpElements = (text) => capturesLookups(text) || MARKUP_WITH_REFERENCE.test(text);
const capturesModules = inScripts(/^module\./);
/** Whether a file could import names from a stylesheet, as in `styles.card` of a CSS Module. */
const takesMembers = (text) => capturesModules(text) || /<style[^>]*\smodule\b/.test(text);
const capturesStyles = inScripts(/^(?:style|style\.key)$/);
const holdsInlineStyles = (text) => capturesStyles(text) || /\sstyle=/.test(text);
/** Where a stylesheet may start within markup, in any of the template languages. */
const STYLE_BLOCK = /<style\b|\{%-?\s*style|(?:^|[\s%])(?:style\.\s*$|:s?[ac]ss\b)/im;
const stylesheetStart = (0,_tree_queries_js__WEBPACK_IMPORTED_MODULE_2__/* .captureStart */ .Zj)('tsx', /^(?:stylesheet|shadow)$/);
const capturesDecorators = inScripts(/^decorator$/);
function startOfStyles(text) {
    const [block, option] = [text.search(STYLE_BLOCK), text.search(/\bstyles\s*:/)];
    return Math.min(stylesheetStart(text), block < 0 ? Infinity : block, option >= 0 && capturesDecorators(text) ? option : Infinity);
}
/** The text of a script or template from its first embedded stylesheet to the end. Empty if it cannot have one. */
const embeddedStylesOf = (text) => text.slice(startOfStyles(text));
/** Syntax that may define a name with a wildcard: interpolation, `[class^=a]`, or `&-suffix` in a mixin. */
const MAKES_PATTERNS = /[#@]\{|\{[{%]|<[%?]|\$\(|[.\w-]\$\w|\[class|mixin|@utility|^=|&[\w-]/im;
/** Like `MAKES_PATTERNS`, for styles embedded in a script or template: only interpolation inside a name counts. */
const MAKES_PATTERNS_INSIDE = /(?:[.#&]|--)[\w-]*(?:[#@$]?\{[^\s}]|\{[{%]|<[%?]|["']\s*\+)|\}\}?[\w-]+[^;{}\n]*\{|\[class|mixin|@utility|&[\w-]+[^;]|lang=.styl/i;
const makesAnyName = (text) => /@(?:each|for|while|utility)\b|\beach\(|\bwhen\s*\(|\[class|(?:[.#]|--|keyframes\s+)[#@]\{/.test(text);
const makesPatterns = (text) => MAKES_PATTERNS.test(text);
const embedsPatterns = (styles) => MAKES_PATTERNS_INSIDE.test(styles);
/** Returns a prefilter: whether a name could be part of a compound selector such as `.a.b`. With `&.a`, any could. */
function compoundFilter(styles) {
    if (/&[.#-]/.test(styles))
        return () => true;
    const runs = styles.match(/[\w)\]-][.#][\w.#-]+|(?<=[.#])[\w-]+(?=[.:[])/g) ?? [];
    const joined = new Set(runs.flatMap((run) => run.split(/[.#]/)));
    return (name) => joined.has(name) || /[^\w-]/.test(name);
}
const styleTagsIn = (text) => text.match(/<style\b[^>]*>/gi) ?? [];
const hasOnlyBlocks = (text) => stylesheetStart(text) === Infinity;
/** Whether all of a script's CSS is in a class with `static styles`, which Lit scopes to the component. */
const hasOnlyStaticStyles = (text) => !STYLE_BLOCK.test(text) &&
    /^static\s/.test(embeddedStylesOf(text)) &&
    !/\n\}\s[^]*\b(?:css\s*`|styled[.(])/.test(embeddedStylesOf(text));
/** For each language, a test of whether all the styles in a file are certainly scoped to its component. */
const SCOPES_ALL = {
    vue: (text) => hasOnlyBlocks(text) && styleTagsIn(text).every((tag) => /\s(?:scoped|module)\b/.test(tag)),
    svelte: (text) => hasOnlyBlocks(text) && styleTagsIn(text).length === 1 && /^<style\b(?![^>]*global)/m.test(text),
    astro: (text) => hasOnlyBlocks(text) && styleTagsIn(text).every((tag) => !tag.includes('is:')),
    typescript: hasOnlyStaticStyles,
    javascript: hasOnlyStaticStyles,
};
const leavesScope = (styles) => /:(?:global|deep|slotted|v-|host-context)|-deep|>>>|\/deep\/|@mixin|(?::host|:root|html|body)(?:[.#(]|\[class|\s*\{[^}]*&)/.test(styles);
/** Whether Markdown could have HTML attributes. Most files have none, and so need not be parsed. */
const markdownHasAttributes = (text) => /class|style|\{[:.# ]|(?:href|for)=/i.test(text);
const CLASS_ATTRIBUTE = /<[a-zA-Z][\w-]*\s(?:[^<>]*\s)?class="([\w\s-]+)[\s"]/g;
/** The literal classes on a component's elements. Unlike a prefilter, it may miss some but never adds a wrong one. */
function plainClassesOf(text) {
    const isComment = (0,_comment_spans_js__WEBPACK_IMPORTED_MODULE_0__/* .commentTest */ .K)(text);
    return new Set([...text.matchAll(CLASS_ATTRIBUTE)].flatMap(({ 1: names = '', index }) => isComment(index) ? [] : names.split(/\s+/)));
}
const IN_A_WORD = /[\w-]/;
/** Whether `written` occurs in `text`, with no word character or dash after it, at an index that passes `test`. */
function occursWhere(text, written, test) {
    for (let index = text.indexOf(written); index >= 0; index = text.indexOf(written, index + 1))
        if (!IN_A_WORD.test(text.charAt(index + written.length)) && test(index))
            return true;
    return false;
}
const isWordIn = (text, word) => occursWhere(text, word, (index) => !IN_A_WORD.test(text.charAt(index - 1)) || text[index - 2] === '\\');
/** Whether a script could use a class name unquoted: as an object key (`{ active: true }`) or as `styles.active`. */
const namesWithoutQuotes = (text) => text.includes('dataset') || handlesClasses(text) || /[cC]lass\w*\s*[=:(]/.test(text);
const AS_A_FLAG = /^\s*:\s*(?:true|false|!|[^,;\n]*(?:[=!]=|&&|[<>]))/;
/** Whether a script could use a name in a string literal, or as a key with a boolean value: `{ active: a === b }`. */
const scriptMayUse = ({ text, strings }, name) => /\W/.test(name) ||
    occursWhere(text, name, (index) => AS_A_FLAG.test(text.slice(index + name.length, index + 300))) ||
    isWordIn(strings(), name);
const takesClasses = inScripts(/^class\.(?:select|lookup)$/);
const maySelectClass = ({ text, strings, isLibrary }, name, isBuilt) => /[^\w-]/.test(name) ||
    (!isLibrary && (takesClasses(text) || ((isBuilt || /\.(?:\$\{|["']\s*\+)/.test(text)) && capturesLookups(text)))) ||
    text.includes(`.${name}_`) ||
    [() => text, strings].every((part) => occursWhere(part(), `.${name}`, () => true));
const mayNameClass = (script, name, isBuilt) => script.isMarkup ||
    handlesClasses(script.text) ||
    serverHandlesClasses(script.text) ||
    maySelectClass(script, name, isBuilt);
const maySetProperty = ({ text }, name, isBuilt) => isBuilt ||
    text.includes('define:vars') ||
    occursWhere(text, name, (index) => !text.startsWith('var(', index - 'var('.length));
/**
 * Cuts an Angular component down to its `@Component({…})`, which is enough to find its stylesheet and template.
 * Returns undefined if the rest of the file has another component or mentions another stylesheet or template.
 */
function componentHeadOf(text) {
    const { 0: head = '', index = 0 } = /^@Component\(\{$[^]*?^\}\)(?=\s+(?:export|class)\s)/m.exec(text) ?? {};
    const [before, after] = [text.slice(0, index), text.slice(index + head.length)];
    const isAlone = !/@(?:Component|Directive)|\.(?:p?css|s[ac]ss|less|styl|html)\b/.test(before + after);
    const isCode = before.lastIndexOf('/*') <= before.lastIndexOf('*/') && before.split('`').length % 2 === 1;
    return head && isAlone && isCode ? `${head} class Component {}` : undefined;
}


/***/ }),

/***/ 7884:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ stepsOf),
/* harmony export */   z: () => (/* binding */ isBlank)
/* harmony export */ });
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82763);
/* harmony import */ var _compounds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75129);
/* harmony import */ var _selector_parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33513);



/** With one argument, these pseudo-classes change a selector's scope or specificity, but not what it matches. */
const isWrapper = (name) => _compounds_js__WEBPACK_IMPORTED_MODULE_1__/* .PIERCING */ .ky.test(name) || /^:(?:is|where|local)$/.test(name);
/** Returns undefined if the selector does not parse. */
function stepsOf(selector) {
    const [parsed] = (0,_selector_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .selectorsOf */ .Y)(selector) ?? [];
    const steps = [{ combinator: ' ', classes: [], qualifiers: [] }];
    const add = (node) => {
        const step = steps.at(-1);
        if (node.type === 'combinator') {
            const combinator = /^[>+~]$/.test(node.value) ? node.value : ' ';
            // In `:global .a` and `::ng-deep .a`, the first part matches no element, so it gets no step of its own.
            if (isBlank(step) && step.qualifiers.length === 0)
                step.combinator = combinator;
            else
                steps.push({ combinator, classes: [], qualifiers: [] });
        }
        else if (node.type === 'class')
            step.classes.push(node.value);
        else if (node.type === 'id')
            step.id = node.value;
        else if (node.type === 'universal')
            step.qualifiers.push('*');
        else if (node.type === 'attribute')
            step.qualifiers.push(`[${node.attribute}]`);
        else if (node.type === 'tag' && node.value.includes(_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .HOLE */ .vs))
            step.qualifiers.push(_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .HOLE */ .vs);
        else if (node.type === 'tag')
            step.tag = node.value.toLowerCase();
        else if (node.type !== 'pseudo')
            return;
        else if (node.value === ':root')
            step.tag = 'html';
        else if (isWrapper(node.value) && node.nodes.length < 2)
            node.nodes[0]?.nodes.forEach(add);
        else
            step.qualifiers.push(node.value.toLowerCase().replace(/^:(?=before|after|first-l)/, '::'));
    };
    parsed?.nodes.forEach(add);
    return parsed && steps;
}
const isBlank = ({ tag, id, classes }) => !tag && !id && classes.length === 0;


/***/ }),

/***/ 84096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OB: () => (/* binding */ spells),
/* harmony export */   pg: () => (/* binding */ isLoose),
/* harmony export */   qF: () => (/* binding */ Links)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82763);
/* harmony import */ var _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84529);
/* harmony import */ var _tokens_references_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7622);





/** Whether a definition has a literal name, or an interpolated name that a loop is known to expand to `wanted`. */
const spells = ({ name, expansions }, wanted) => !(0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(name) || expansions?.includes(wanted) === true;
const isLoose = ({ evidence, role }) => evidence === 'pattern' && role === 'mentions';
/** Links definitions to their uses, and uses to their definitions. */
class Links {
    #parts;
    #alive = new Map();
    constructor(parts) {
        this.#parts = parts;
    }
    /** Yields every possible use of a definition, the likeliest first. Files are parsed lazily, so stop early. */
    *usesOf(definition, where, filter, isSkipped) {
        const { names, scopes, roles, files, themeReads } = this.#parts;
        const { name, file } = definition;
        const reach = scopes.reachOf(definition);
        const seen = new Set();
        const isWanted = (user) => (roles.of(user) === 'test') === (where === 'tests') && !isSkipped?.(user) && names.passes(user, name, filter);
        const moduleUsers = () => (files.family(file) === 'style' ? scopes.usersOfModule(file) : [file]);
        const ownUsers = (own) => own.filter((part) => files.family(part) === 'markup');
        const groups = [
            () => (reach.kind === 'module' ? moduleUsers() : reach.kind === 'component' ? ownUsers(reach.files) : []),
            () => names.users(name, isWanted),
            () => names.patternUsers(name),
            // Scripts can also use a class as `styles.name` if they import its stylesheet, or a CSS Module that includes it.
            () => reach.kind === 'global' && definition.kind !== 'property' && files.family(file) === 'style'
                ? scopes.takersOf(file)
                : [],
            () => names.textUsers(name),
        ];
        for (const group of groups) {
            for (const user of group()) {
                if (seen.size === seen.add(user).size || !isWanted(user))
                    continue;
                yield* this.usesAmong(definition, [user]);
            }
        }
        const isReader = (user) => roles.of(user) !== 'prose' && isWanted(user);
        for (const use of themeReads.of(definition, isReader))
            if (this.reaches(use, definition))
                yield use;
    }
    usesAmong(definition, users) {
        const { names, scopes, roles, tailwind } = this.#parts;
        const { name, kind } = definition;
        const asMember = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .camelCase */ .xQ)(name);
        return users
            .filter((user) => roles.of(user) !== 'prose' && scopes.mayReach(user, definition))
            .flatMap((user) => [
            ...names.usesOfIn(name, user),
            ...(asMember === name
                ? []
                : names.usesOfIn(asMember, user).filter((use) => use.module !== undefined && use.evidence !== 'pattern')),
        ])
            .filter((use) => !(kind === 'property' && use.role === 'sets') &&
            (use.role !== 'variant' || tailwind.setupsFor(use.file).length > 0) &&
            this.reaches(use, definition));
    }
    /** Whether a use and a definition of one name are in one scope, and may be on one page. */
    reaches(use, definition) {
        const { scopes, pages } = this.#parts;
        return scopes.reaches(use, definition) && (use.module !== undefined || !pages.areApart(definition.file, use.file));
    }
    /** Yields the uses that keep a definition alive: those outside tests, and outside CSS that is itself dead. */
    *liveUsesOf(definition) {
        for (const use of this.usesOf(definition, 'source'))
            if (this.#counts(use, new Set([this.#keyOf(definition)])))
                yield use;
    }
    isAlive(definition) {
        const key = this.#keyOf(definition);
        if (!this.#alive.has(key))
            this.#alive.set(key, this.#isAlive(definition, new Set()));
        return this.#alive.get(key);
    }
    /** Returns a definition's uses if all are computed strings that may not be class names at all, else an empty list. */
    looseUsesOf(definition) {
        const loose = [];
        for (const use of this.liveUsesOf(definition)) {
            if (!isLoose(use))
                return [];
            loose.push(use);
        }
        return loose;
    }
    /** Whether a test uses the name. A plain word like `open` may be in a string by chance, so it needs more evidence. */
    isUsedByTests(definition) {
        const { files } = this.#parts;
        const isWord = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isPlainWord */ .F7)(definition.name);
        const isSure = ({ name, evidence, file }) => name === definition.name && (!isWord || evidence === 'exact' || files.facts(file).words.has(`.${name}`));
        const filter = isWord && definition.kind === 'class' ? _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_1__/* .mayNameClass */ .lB : undefined;
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .find */ .I6)(this.usesOf(definition, 'tests', filter), isSure) !== undefined;
    }
    /** Returns the definitions in the repository's own files that a use may refer to. */
    definitionsOf(use) {
        const { names, scopes, imports, bundlers } = this.#parts;
        const applies = (definition) => this.#applies(use, definition);
        const module = scopes.moduleOf(use);
        const members = module === undefined ? [] : [...imports.withParts(module)].flatMap((file) => names.definitionsIn(file).all);
        const respelled = members.filter((member) => member.name !== use.name && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .camelCase */ .xQ)(member.name) === use.name && bundlers.mayCamelCase(use.file));
        const found = [...names.definitions(use.name), ...respelled].filter(applies);
        if (found.length > 0)
            return found;
        return [
            ...names.definitionPatterns(use.name),
            ...members.filter((member) => !(0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .hasFixedPart */ .KB)(member.name) && !member.isExpanded),
        ].filter(applies);
    }
    /** Whether a use has a definition with its literal name that is global, or scoped to a directly related component. */
    isPlainlyDefined(use) {
        const { names, scopes } = this.#parts;
        return names.hasDefinition(use.name, use.file, (definition) => this.#applies(use, definition) && scopes.isNear(use, definition));
    }
    #applies(use, definition) {
        const { roles } = this.#parts;
        const role = roles.of(definition.file);
        return (role !== 'test' || roles.of(use.file) === 'test') && role !== 'prose' && this.reaches(use, definition);
    }
    /** Finds the script or inline style that sets a custom property. A literal name wins over a computed one. */
    setterOf({ name, file }) {
        return this.#setters(this.#parts.packages.homeOf(file))(name);
    }
    #setters = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((home) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((name) => this.#findSetter(name, home)));
    #findSetter(name, home) {
        const { names, roles, packages, files } = this.#parts;
        const sets = (other) => other.kind === 'property' &&
            other.role === 'sets' &&
            roles.of(other.file) !== 'test' &&
            packages.meet(home, other.file);
        let built;
        for (const use of names.uses(name, _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_1__/* .maySetProperty */ .bG, (other) => files.family(other) !== 'style' && !files.isLibrary(other))) {
            if (sets(use) && use.name === name)
                return use;
            if (sets(use))
                built ??= use;
        }
        return built;
    }
    #isAlive(definition, visiting) {
        const key = this.#keyOf(definition);
        if (this.#alive.has(key))
            return this.#alive.get(key);
        if (visiting.size === visiting.add(key).size)
            return false;
        const isUsed = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .find */ .I6)(this.usesOf(definition, 'source'), (use) => this.#counts(use, visiting)) !== undefined;
        const { tailwind, themeReads } = this.#parts;
        return isUsed || tailwind.safelists(definition.name, definition.file) || themeReads.isAlwaysRead(definition);
    }
    #counts(use, visiting) {
        const { roles, names } = this.#parts;
        if (!use.owner || roles.of(use.file) === 'foreign')
            return true;
        const owners = names.definitionsIn(use.file).named(use.owner.name);
        return (owners.length === 0 ||
            owners.some((owner) => owner.passive || this.#isAlive(owner, visiting) || this.#isKeptFromOutside(owner)));
    }
    /** Finds a `.css` file that reads `--name` as `$name`, which a build plugin may turn into `var(--name)`. */
    readerByVariable({ kind, name }) {
        const { files } = this.#parts;
        const variable = `$${name.slice('--'.length)}`;
        const reads = (file) => files.language(file) === 'css' && files.rawText(file).search((0,_tokens_references_js__WEBPACK_IMPORTED_MODULE_2__/* .referencePattern */ .I)(variable)) >= 0;
        return kind === 'property' ? files.withWord(variable.slice(1)).find(reads) : undefined;
    }
    /** Whether code that Lime cannot see may use a definition. If so, what the definition depends on is alive too. */
    #isKeptFromOutside(definition) {
        const { scopes, thirdParty, packages } = this.#parts;
        const { name, file } = definition;
        if (!this.#parts.getsFindings(file) || this.#parts.isIgnored('dead-css', name, definition))
            return true;
        if (scopes.reachOf(definition).kind !== 'global')
            return false;
        if (thirdParty.around(file).installedReads.has(name) || this.readerByVariable(definition))
            return true;
        if (this.#parts.installed.holderOf(name, file)?.has === 'name')
            return true;
        return Boolean(packages.publishedAs(file) ?? thirdParty.setterOf(name, file) ?? thirdParty.dependencyByPrefix(name, file));
    }
    #keyOf({ kind, name, scope, file, inMixin }) {
        return `${kind} ${scope} ${inMixin} ${name} ${file}`;
    }
}


/***/ }),

/***/ 80015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ Project)
});

// EXTERNAL MODULE: ./src/pages/components.ts
var components = __webpack_require__(94878);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/english.ts
var english = __webpack_require__(44113);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/catalog/one-of.ts
var one_of = __webpack_require__(17809);
;// CONCATENATED MODULE: ./src/catalog/plain-packages.ts

/** Packages that add no classes of their own to a page, or only classes that Lime's catalog already covers. */
const PLAIN = (0,one_of/* oneOf */.y)(`
  react react-dom react-router(-dom)? preact solid-js vue vue-router pinia vuex svelte @sveltejs/* lit(-element|-html)?
  @angular/(core|common|compiler|forms|router|animations|platform-*) rxjs zone.js tslib next
  @fortawesome/* @heroicons/* clsx classnames tailwind-merge class-variance-authority redux react-redux @reduxjs/toolkit zustand jotai mobx immer
  axios ky zod yup lodash(-es)? date-fns dayjs luxon uuid nanoid prop-types core-js @tanstack/*-query swr web-vitals
  express fastify koa hono serve http-server dotenv
  typescript @types/* vite @vitejs/* webpack(-*)? *-loader *-webpack-plugin rollup(-*)? @rollup/* esbuild parcel
  react-scripts @babel/* sass(-embedded)? less postcss(-*)? autoprefixer cssnano lightningcss tailwindcss
  eslint(-*)? @eslint/* stylelint(-*)? prettier(-*)? vitest jest @testing-library/*
  django flask fastapi jinja2 gunicorn uvicorn psycopg2?(-binary)? python sinatra puma pg sqlite3 php
`);
/** Whether a package is known to add no unknown markup. Any other might, and the project's CSS may target that. */
const rendersNoMarkup = (name) => PLAIN.test(name.toLowerCase());

// EXTERNAL MODULE: ./src/project/manifests.ts
var manifests = __webpack_require__(82639);
;// CONCATENATED MODULE: ./src/pages/installed-packages.ts
// Searches the runtime dependencies in `node_modules` for a class or another CSS name.






const keysOf = (...lists) => lists.flatMap((list) => ((0,collections/* isRecord */.u4)(list) ? Object.keys(list) : []));
class InstalledPackages {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** The first dependency of a file's app that may render markup but is not installed, so cannot be searched. */
    missingFor(file) {
        return this.#direct(this.#parts.packages.homeOf(file)).find(({ installed }) => !installed)?.name;
    }
    has(dependency, file) {
        return this.#direct(this.#parts.packages.homeOf(file)).some(({ name, installed }) => name === dependency && installed);
    }
    /** The best match for `name` in an app's direct and transitive dependencies. `one` limits it to one of them. */
    holderOf(name, file, one) {
        const { packages, packageWords } = this.#parts;
        const all = this.#withTheirs(packages.homeOf(file))(one);
        if (all.length === 0)
            return undefined;
        const prefixes = [...name.matchAll(/(?<=[^-_])[-_]+(?=.)/g)].map((end) => name.slice(0, end.index + end[0].length));
        // An English prefix like `is-` or `icon-` appears in many packages, so it is weaker evidence than `yfm-`.
        const isCommon = (prefix) => (0,english/* isEnglish */.L)(prefix.replace(/^-+|[-_]+$/g, ''));
        const wanted = [
            [name, 'name', 'name'],
            ...prefixes.toReversed().map((prefix) => [prefix, 'name', isCommon(prefix) ? 'word' : 'prefix']),
            [name, 'word', 'word'],
        ];
        for (const [word, as, has] of wanted) {
            for (const installed of all) {
                const found = packageWords.fileWith(installed, word, as);
                if (found !== undefined)
                    return { package: installed.name, file: found, has };
            }
        }
        return undefined;
    }
    #direct = (0,collections/* memoize */.Bj)((home) => {
        const { manifests, packages, roles } = this.#parts;
        const isNear = ({ folder }) => roles.of((0,paths/* join */.fj)(folder, 'package.json')) !== 'test' && packages.meet(home, (0,paths/* join */.fj)(folder, '_'));
        return [...manifests.byFolder().values()]
            .filter(isNear)
            .flatMap((owner) => this.#declaredBy(owner).map((name) => ({ name, installed: this.#find(name, owner.folder) })));
    });
    /** Dependencies that may render markup. Imported dev dependencies count, as bundled apps often list UI there. */
    #declaredBy = (0,collections/* memoize */.Bj)(({ manifest }) => {
        const { files, roles, manifests } = this.#parts;
        const mayRender = (name) => !rendersNoMarkup(name) && !manifests.byName().has(name);
        const isImported = (name) => {
            const quoted = new RegExp(`["'/]${(0,base_text/* escapeRegExp */.Nt)(name)}["'/]`);
            const imports = (file) => roles.of(file) === 'source' && files.family(file) !== 'style' && quoted.test(files.rawText(file));
            return files.withWord(name).some(imports);
        };
        return (0,collections/* unique */.Am)([
            ...keysOf(manifest.dependencies).filter(mayRender),
            ...keysOf(manifest.devDependencies).filter(mayRender).filter(isImported),
        ]);
    });
    #withTheirs = (0,collections/* memoize */.Bj)((home) => (0,collections/* memoize */.Bj)((one) => {
        const starts = this.#direct(home).flatMap(({ name, installed }) => installed && name === (one ?? name) ? installed : []);
        const dependenciesOf = ({ manifest, folder }) => keysOf(manifest.dependencies, manifest.optionalDependencies, manifest.peerDependencies)
            .filter((name) => !rendersNoMarkup(name))
            .flatMap((name) => this.#find(name, folder) ?? []);
        return [...(0,collections/* reachable */.Gq)(starts, dependenciesOf)];
    }));
    /** Resolves a package as Node does. Follows symlinks, as pnpm keeps a package's dependencies by its real folder. */
    #find(name, from) {
        const folders = (0,paths/* foldersAbove */.Zv)((0,paths/* join */.fj)(from, '_')).map((folder) => (0,paths/* join */.fj)(folder, 'node_modules', name));
        const found = folders.find((folder) => this.#parts.resolver.readInstalled(`${folder}/package.json`) !== undefined);
        const real = found && this.#parts.packageWords.realPathOf(found);
        return real?.includes('node_modules/') ? this.#at(real) : undefined;
    }
    #at = (0,collections/* memoize */.Bj)((folder) => {
        const manifest = (0,manifests/* parseJson */.q)(this.#parts.resolver.readInstalled(`${folder}/package.json`));
        const name = folder.split('node_modules/').at(-1);
        return { name, id: `${name}@${String(manifest.version)}`, folder, manifest };
    });
}

// EXTERNAL MODULE: ./src/catalog/catalog.ts + 25 modules
var catalog = __webpack_require__(57433);
// EXTERNAL MODULE: ./src/catalog/edition.ts
var edition = __webpack_require__(98537);
// EXTERNAL MODULE: ./src/catalog/lists.ts
var lists = __webpack_require__(51078);
// EXTERNAL MODULE: ./src/pages/dependencies.ts
var pages_dependencies = __webpack_require__(93127);
;// CONCATENATED MODULE: ./src/pages/versions.ts
// Finds a package's version in a manifest, a lock file or a URL. It uses regexes rather than parsers, because a finding
// needs the version's position in the file.


const NUMBER = String.raw `(?<version>\d+(?:\.\d+){0,2})`;
/** For each lock file, the text before the version of package `NAME`. npm's nested copies are skipped. */
const LOCKED = [
    [/\.json$/, String.raw `^ {4}"(?:(?:(?!node_modules)[^"])*node_modules/)?NAME": \{\s*"version": "`],
    [/^yarn/, String.raw `^"?NAME@.*:\s+version:? "?`],
    [/^pnpm/, String.raw `^ {2}'?/?NAME[@/]`],
    [/^bun/, String.raw `"NAME": \["NAME@`],
    [/^Gemfile/, String.raw `^ {4}NAME \(`],
    [/^composer/, String.raw `"name": "NAME",\s*"version": "v?`],
    [/^(?:poetry|uv)/, String.raw `^name = "NAME"\s+version = "`],
];
/** The lock files that go with each manifest. */
const LOCKS = [
    [/^package\.json$/, /^(?:package|npm|yarn|pnpm|bun)/],
    [/^Gemfile$|\.gemspec$/, /^Gemfile/],
    [/^composer/, /^composer/],
    [/^pyproject/, /^(?:poetry|uv)/],
];
/** The text between name and version in `"a": "^1"`, `gem "a", "~> 1"`, `a==1`, `a@1`, `g:a:1` and XML. */
const BEFORE_VERSION = String.raw `(?:["']?\s*[:,@]?\s*["'(]?|"\s+Version="|</artifactId>\s*<version>|" # @|":\s*"(?:npm:[\w@/.-]+@|[\w:/.+-]+#(?:semver:)?))`;
function versionsMatching(files, file, pattern) {
    return [...files.lines(file).text.matchAll(new RegExp(pattern, 'dgm'))].map(({ groups, indices }) => {
        const [start, end] = indices.groups.version;
        return { file, start, end, version: groups.version };
    });
}
/** The version that a manifest asks for, if its range allows only one major version, unlike `>=4` or `^4 || ^5`. */
function pinnedVersion(files, manifest, name) {
    const range = String.raw `(?:[\^~v]|~[>=]|==?)?\s*${NUMBER}(?![^"'\n]*\|)`;
    return versionsMatching(files, manifest, `(?<![\\w@/.-])${(0,base_text/* escapeRegExp */.Nt)(name)}${BEFORE_VERSION}${range}`)[0];
}
function lockedVersions(files, manifest, name) {
    const isOfManifest = (lock) => LOCKS.some(([manifests, locks]) => manifests.test((0,paths/* nameOf */.Vb)(manifest)) && locks.test((0,paths/* nameOf */.Vb)(lock)));
    const all = [...files.snapshot.locks.keys()].filter(isOfManifest);
    const folder = (0,paths/* foldersAbove */.Zv)(manifest).find((above) => all.some((lock) => (0,paths/* folderOf */.yS)(lock) === above));
    if (folder === undefined)
        return [];
    files.snapshot.loadLocks();
    return all
        .filter((lock) => (0,paths/* folderOf */.yS)(lock) === folder)
        .flatMap((lock) => {
        const [, entry] = LOCKED.find(([file]) => file.test((0,paths/* nameOf */.Vb)(lock)));
        return versionsMatching(files, lock, entry.replaceAll('NAME', (0,base_text/* escapeRegExp */.Nt)(name)) + NUMBER);
    });
}
/** A dependency's versions, exact if a lock file has them. Located in the manifest if that pins the major version. */
function versionsInManifest(files, manifest, name) {
    const [pinned, locked] = [pinnedVersion(files, manifest, name), lockedVersions(files, manifest, name)];
    if (!pinned)
        return locked;
    const major = /^(?:0\.)?\d+/.exec(pinned.version)[0];
    return [
        { ...pinned, version: locked.find(({ version }) => version.startsWith(`${major}.`))?.version ?? pinned.version },
    ];
}
/** The version after a name in `npm/bootstrap@5/…`, `libs/bootstrap/4.6.0/…` or `use.fontawesome.com/releases/v5.1/…`. */
function versionInAddress(address, name) {
    return new RegExp(`${(0,base_text/* escapeRegExp */.Nt)(name)}(?:@[\\^~]?|/(?:releases/)?|-)v?${NUMBER}(?=[/?-]|$)`).exec(address)?.groups
        ?.version;
}

;// CONCATENATED MODULE: ./src/pages/libraries.ts
// Detects which known libraries (see `catalog/`) each package of the repository uses, and in which versions.







const EVERYWHERE = catalog/* LIBRARIES */.Ad.filter(catalog/* isEverywhere */.T4).map((library) => new edition/* Edition */.r(library));
const MARKED = catalog/* LIBRARIES */.Ad.filter(({ marks }) => marks);
/** Memoized so that base and head share one `Edition`, and its class lists are indexed for typos only once. */
const editionOf = (0,collections/* memoize */.Bj)((library) => (0,collections/* memoize */.Bj)((versions) => new edition/* Edition */.r(library, versions.split(' ').filter(Boolean))));
function givesVersion({ list }, name) {
    return ((0,catalog/* isNamedBy */.$8)(list?.versionedAs, name) || list?.releases.some((release) => (0,lists/* packageOfRelease */.h9)(release) === name) === true);
}
function impliedVersion({ list }, name) {
    return Object.entries(list?.implied ?? {}).find(([, names]) => (0,catalog/* isNamedBy */.$8)(names, name))?.[0];
}
class Libraries {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    references = (0,collections/* once */.Oo)(() => (0,pages_dependencies/* outwardReferences */.tz)(this.#parts));
    signs = (0,collections/* once */.Oo)(() => {
        const { files, manifests } = this.#parts;
        const fromNpm = [...manifests.byFolder().values()].flatMap(({ folder, dependencies }) => [...dependencies.keys()]
            .filter((name) => !manifests.byName().has(name))
            .flatMap((name) => this.#inManifest((0,paths/* join */.fj)(folder, 'package.json'), name, true)));
        const fromOthers = (0,pages_dependencies/* otherManifestsOf */.Mt)(files).flatMap((manifest) => (0,pages_dependencies/* wordsOfManifest */.qF)(files, manifest)
            .filter((name) => !this.#ownNames().has(name.toLowerCase()))
            .flatMap((name) => this.#inManifest(manifest, name, false)));
        const fromAddresses = this.references().flatMap((reference) => this.#inAddress(reference));
        const marked = MARKED.filter(({ name }) => !this.#ownNames().has(name.toLowerCase()));
        return [...fromNpm, ...fromOthers, ...fromAddresses, ...marked.flatMap((library) => this.#marksOf(library))];
    });
    /** The repository's own package names. In Bootstrap's repository, Bootstrap is not a third-party library. */
    #ownNames = (0,collections/* once */.Oo)(() => {
        const { files, manifests, apps } = this.#parts;
        const names = [
            ...manifests.byName().keys(),
            ...[...apps.byFolder().values()].flatMap((app) => apps.nameOf(app) ?? []),
        ];
        const gems = files.paths.flatMap((path) => /^([\w-]+)\.gemspec$/.exec(path)?.[1] ?? []);
        return new Set([...names, ...gems].map((name) => name.toLowerCase()));
    });
    signsFor(file) {
        return this.#signsNear(this.#parts.packages.homeOf(file));
    }
    editionsFor(file) {
        return this.#editionsNear(this.#parts.packages.homeOf(file));
    }
    /** The version of a dependency in the nearest `package.json` that lists it, with its location. */
    versionOf(name, file) {
        const { files, manifests } = this.#parts;
        const owner = manifests.around(file).find(({ dependencies }) => dependencies.has(name));
        return owner && versionsInManifest(files, (0,paths/* join */.fj)(owner.folder, 'package.json'), name)[0];
    }
    /** Whether a file's package uses Vue 3 or later. `@vue/compat` does not count, as it behaves like Vue 2. */
    hasVue3(file) {
        const version = this.versionOf('vue', file) ?? this.versionOf('nuxt', file);
        return parseInt(version?.version ?? '') >= 3 && !this.#parts.resolver.isDependency('@vue/compat', file);
    }
    #signsNear = (0,collections/* memoize */.Bj)((home) => {
        const { packages } = this.#parts;
        return this.signs().filter(({ file }) => packages.meet(file, home) || packages.meet(home, file));
    });
    #editionsNear = (0,collections/* memoize */.Bj)((home) => {
        const byLibrary = (0,collections/* groupBy */.$z)(this.#signsNear(home), ({ library }) => library);
        const found = catalog/* LIBRARIES */.Ad.flatMap((library) => {
            const versions = byLibrary.get(library)?.flatMap(({ version }) => version ?? []);
            return versions ? editionOf(library)((0,collections/* unique */.Am)(versions).sort().join(' ')) : [];
        });
        return [...found, ...EVERYWHERE];
    });
    #inManifest(file, name, isOnPage) {
        const { files } = this.#parts;
        return (0,catalog/* librariesNamed */.l0)(name).flatMap((library) => {
            const versions = givesVersion(library, name) ? versionsInManifest(files, file, name) : [];
            if (versions.length > 0)
                return versions.map((version) => ({ ...version, library, isOnPage }));
            const start = Math.max(0, files.lines(file).text.indexOf(name));
            return [{ file, start, end: start, library, isOnPage, version: impliedVersion(library, name) }];
        });
    }
    #inAddress(reference) {
        const { specifier, file, start, end } = reference;
        return (0,pages_dependencies/* namesOfReference */.nm)(this.#parts, reference).flatMap((name) => (0,catalog/* librariesNamed */.l0)(name).map((library) => {
            const version = givesVersion(library, name) ? versionInAddress(specifier, name) : undefined;
            return { file, start, end, library, isOnPage: true, version: version ?? impliedVersion(library, name) };
        }));
    }
    #mayBeMarks = (0,collections/* once */.Oo)(() => {
        const anyMark = new RegExp(MARKED.flatMap(({ marks }) => marks.map(({ path }) => path.source)).join('|'), 'i');
        return this.#parts.files.paths.filter((file) => anyMark.test(file));
    });
    #marksOf(library) {
        const { files, roles } = this.#parts;
        const isMark = (file) => library.marks.some(({ path, holds }) => path.test(file) && (holds?.test(files.rawText(file)) ?? true));
        return this.#mayBeMarks()
            .filter((file) => isMark(file) && roles.of(file) !== 'test')
            .map((file) => ({ file, start: 0, end: 0, library, isOnPage: false }));
    }
}

// EXTERNAL MODULE: ./src/pages/presets.ts
var presets = __webpack_require__(18812);
;// CONCATENATED MODULE: ./src/pages/property-builders.ts
// Finds code that computes a custom property's whole name, such as `--${key}`, and so may refer to any property.

const BUILDS_A_PROPERTY = /(?:["'`]|(?<![\w}&!<{-]))--(?:[$#@]\{|\{\{|<%|["']\s*\+)/g;
const READS = /(?:var|getPropertyValue)\(\s*$/;
class PropertyBuilders {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** The first fully computed property name that may share a page with `file`. It could read or set any property. */
    near(file) {
        return this.#all().find((builder) => this.#parts.packages.meet(file, builder.file));
    }
    /** Like `near`, but skips names computed inside `var()` or `getPropertyValue()`, which only read. */
    setterNear(file) {
        return this.#all().find((builder) => !builder.onlyReads && this.#parts.packages.meet(file, builder.file));
    }
    #all = (0,collections/* once */.Oo)(() => {
        const { files, roles } = this.#parts;
        return files
            .withWord('--')
            .filter((file) => roles.of(file) === 'source')
            .flatMap((file) => {
            const { text } = files.lines(file);
            return [...text.matchAll(BUILDS_A_PROPERTY)].map(({ index: start }) => ({
                file,
                start,
                end: start,
                onlyReads: READS.test(text.slice(Math.max(0, start - 30), start)),
            }));
        });
    });
}

// EXTERNAL MODULE: ./src/extract/extract.ts
var extract = __webpack_require__(45520);
// EXTERNAL MODULE: ./src/extract/languages.ts + 63 modules
var languages = __webpack_require__(77395);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/project/resolver.ts
var project_resolver = __webpack_require__(49023);
// EXTERNAL MODULE: ./src/project/scopes.ts
var scopes = __webpack_require__(32224);
;// CONCATENATED MODULE: ./src/pages/library-settings.ts
// A framework compiled from its Sass sources generates classes from the project's variables: `$theme-colors: (brand:
// …)` adds `btn-brand`, and a longer `$spacers` adds `mt-6`.


/** Sass or Less variables that can add class names: maps, `$enable-*` flags, prefixes and column counts. */
const SETTING = /\$[\w-]+\s*:\s*(?:\(|map[.-])[^;]*|[$@](?:enable-[\w-]+|[\w-]*(?:prefix|columns|column-count))\s*:[^;]*/g;
const wordsOfEdition = (0,collections/* memoizeWeakly */.qe)((edition) => {
    const names = edition.all('styles').map(base_text/* wordsOf */.Z9);
    return { families: new Set(names.map(([first]) => first)), all: new Set(names.flat()) };
});
class LibrarySettings {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    #text = (0,collections/* once */.Oo)(() => {
        const { files, roles } = this.#parts;
        const sources = files.stylesheets().filter((file) => files.language(file) !== 'css' && roles.of(file) === 'source');
        return sources.flatMap((file) => files.rawText(file).match(SETTING) ?? []).join('\n');
    });
    #keys = (0,collections/* once */.Oo)(() => new Set((this.#text().match(/[\w-]+(?=["']?\s*[:,])/g) ?? []).flatMap(base_text/* wordsOf */.Z9)));
    exist() {
        return this.#text() !== '';
    }
    /** Whether the project's Sass variables could make the library generate the class `name`, such as `btn-brand`. */
    mayMake(edition, name) {
        const [first = '', ...rest] = (0,base_text/* wordsOf */.Z9)(name);
        if (!this.exist())
            return false;
        if (new RegExp(`\\bclass:\\s*["']?${first}\\b`).test(this.#text()))
            return true;
        const { families, all } = wordsOfEdition(edition);
        const isSet = (word) => /^n?\d+$/.test(word) || this.#keys().has(word);
        return families.has(first) && rest.some(isSet) && rest.every((word) => isSet(word) || all.has(word));
    }
}

;// CONCATENATED MODULE: ./src/pages/third-party.ts












/** Font and reset stylesheets, which define no classes that a page would use. */
const CLASSLESS = /fonts\.(?:googleapis|bunny|cdnfonts)\.\w+\/css(?!.*Material)|typekit\.net|rsms\.me|fontsource|typeface-|\b(?:modern-)?normalize\b|reset[.-]?css|css-reset|sanitize\.css|^tailwindcss\b/i;
const IMPORT_CLAUSE = /\bimport\s([\w\s,{}*$]{1,2000}?)\bfrom\s*["']([@\w][^"']*)["']/g;
const importsForEffect = (text) => /\bimport\s*["'][@\w][^"'.]*["']/.test(text);
/** What third-party code defines and sets: read from `node_modules` if installed, otherwise taken from the catalog. */
class ThirdParty {
    #parts;
    #settings;
    constructor(parts) {
        this.#parts = parts;
        this.#settings = new LibrarySettings(parts);
    }
    around(file) {
        return this.#outside(this.#parts.packages.homeOf(file));
    }
    /** The library that is known to put this name on the page. */
    setterOf(name, file) {
        return this.settersOf(name, file)[0]?.library.name;
    }
    settersOf(name, file) {
        const editions = this.#parts.libraries.editionsFor(file);
        const isWrapped = ({ library: { wraps } }) => wraps !== undefined && editions.some((other) => other.library.name === wraps && other.lists(name));
        return editions.filter((edition) => edition.sets(name) || isWrapped(edition) || this.#makesVariant(edition, name));
    }
    /** Whether a library's component may build the class from a prop, such as `btn-brand` from `variant="brand"`. */
    #makesVariant({ library: { variantPrefixes = [] } }, name) {
        const { files } = this.#parts;
        const isHanded = (variant) => {
            const handing = new RegExp(`(?:variant|colou?r|bg|text|border)s?\\b[^\\n;<>]{0,80}["']${(0,base_text/* escapeRegExp */.Nt)(variant)}["']`, 'i');
            return files.withWord(variant).some((file) => files.family(file) !== 'style' && handing.test(files.rawText(file)));
        };
        return variantPrefixes.some((prefix) => name.startsWith(prefix) && isHanded(name.slice(prefix.length)));
    }
    /** Whether a library that sets the custom property `name` is loaded on the project's own pages. */
    loadsStylesOf(name, file) {
        const setters = this.settersOf(name, file).map(({ library }) => library);
        return this.#parts.libraries.signsFor(file).some(({ library, isOnPage }) => isOnPage && setters.includes(library));
    }
    /** The library whose generated class list, for the version that the project uses, contains `name`. */
    listerOf(name, file) {
        return this.#parts.libraries.editionsFor(file).find((edition) => edition.lists(name));
    }
    /** The library known to style or look up the class `name`. `neighbours` is the element's other classes. */
    definerOf(name, file, neighbours = '') {
        const isCompanion = ({ library: { definesBeside } }) => definesBeside && neighbours.includes(definesBeside) && /^[a-z\d_]+$/.test(name);
        return this.#parts.libraries.editionsFor(file).find((edition) => edition.defines(name) || isCompanion(edition))
            ?.library.name;
    }
    /** The library that may generate the class `name` from the project's Sass variables. */
    configurerOf(name, file) {
        return this.around(file).compiled.find(({ edition }) => this.#settings.mayMake(edition, name))?.edition;
    }
    /** The dependency that a class seems to be named after, such as `tippy.js` for `.tippy-box`. */
    dependencyByPrefix(name, file) {
        const { prefixes } = this.around(file);
        const bare = name.replace(/^-+/, '');
        const ends = [...bare.matchAll(/[-_]|(?<=[a-z])[A-Z]|$/g)].map(({ index }) => index);
        const named = ends.map((end) => prefixes.get(bare.slice(0, end).toLowerCase().replace(/[-_]/g, ''))).find(Boolean);
        // A component often uses its own name as its root class, as `<Autolinker>` does with `.Autolinker`.
        const [component] = /^[A-Z][a-zA-Z\d]+/.exec(name) ?? [];
        const importers = component && !named ? this.#parts.files.withWord(component) : [];
        return named ?? importers.map((importer) => this.#importsIn(importer).get(component)).find(Boolean);
    }
    /** The packages whose components a file renders, except icons and libraries that the catalog already covers. */
    componentsIn(file) {
        const text = this.#parts.files.rawText(file);
        const isRendered = (binding) => new RegExp(`<(?:${binding}|${(0,base_text/* kebabCase */.kW)(binding)})[\\s/>]`).test(text);
        return [...this.#importsIn(file)].flatMap(([binding, source]) => isRendered(binding) && !binding.includes('Icon') && (0,catalog/* librariesNamed */.l0)(source).length === 0 ? source : []);
    }
    /** The package that each capitalised import of a file comes from, if that package may render markup. */
    #importsIn = (0,collections/* memoize */.Bj)((file) => {
        const { files, resolver } = this.#parts;
        const pairs = [...files.rawText(file).matchAll(IMPORT_CLAUSE)].flatMap(([, clause = '', specifier = '']) => {
            const source = (0,project_resolver/* packageNameOf */.d)(specifier);
            const isOutside = /^(?:package|installed)$/.test(resolver.resolve(specifier, file).kind) && !rendersNoMarkup(source);
            return isOutside ? (clause.match(/\b[A-Z]\w*/g) ?? []).map((binding) => [binding, source]) : [];
        });
        return new Map(pairs);
    });
    #outside = (0,collections/* memoize */.Bj)((home) => {
        const { packages, manifests, resolver, files, libraries } = this.#parts;
        const editions = libraries.editionsFor(home);
        const isNear = (file) => packages.meet(file, home) || packages.meet(home, file);
        const nearPackages = [...manifests.byFolder().values()].filter(({ folder }) => isNear(`${folder}/_`.replace(/^\//, '')));
        const dependencies = (0,collections/* unique */.Am)(nearPackages.flatMap((found) => [...found.dependencies.keys()])).filter((name) => !manifests.byName().has(name));
        const unread = [];
        const installed = [];
        const loaded = [];
        const compiled = [];
        for (const reference of libraries.references().filter(({ file }) => isNear(file))) {
            const { specifier, file, kind } = reference;
            const target = resolver.resolve(specifier, file);
            const isStyle = kind === 'link' || kind === 'style' || pages_dependencies/* STYLESHEET */.h6.test(specifier);
            if (target.kind === 'installed' && isStyle)
                installed.push(target.path);
            if (target.kind !== 'url' && target.kind !== 'package' && target.kind !== 'unknown')
                continue;
            const parts = (0,pages_dependencies/* namesOfReference */.nm)(this.#parts, reference);
            // A word in a local URL only suggests a library if the path looks vendored.
            if (target.kind !== 'unknown' || /\/(?:vendor|libs?|plugins|node_modules)\/|\.min\./.test(specifier))
                loaded.push(...parts);
            // A Ruby or Python package serves its stylesheets under its own name.
            const [giver = ''] = (0,base_text/* wordsOf */.Z9)((0,paths/* nameOf */.Vb)(specifier));
            if (target.kind === 'unknown' && isStyle && this.#otherDependencies().has(giver))
                loaded.push(giver);
            if (!isStyle ||
                CLASSLESS.test(specifier) ||
                (0,scopes/* isModuleFile */.LQ)(specifier) ||
                parts.some((part) => manifests.byName().has(part)))
                continue;
            const known = parts.flatMap(catalog/* librariesNamed */.l0);
            const isUnknown = known.length === 0 && (target.kind !== 'unknown' || this.#mayBeOutside(specifier, kind));
            const isSource = kind === 'style' && files.language(file) !== 'css' && !/\.css\b|\bcss\//.test(specifier);
            const built = editions.filter(({ library }) => isSource && library.isConfigurable && known.includes(library));
            compiled.push(...built.map((edition) => ({ edition, specifier })));
            if (isUnknown || (built.length > 0 && this.#settings.exist()) || known.some((library) => library.isBroad))
                unread.push(specifier);
        }
        for (const { file, path } of this.#bareImports())
            if (isNear(file))
                unread.push(path);
        const read = installed.map(project_resolver/* packageNameOf */.d).flatMap(catalog/* librariesNamed */.l0);
        for (const edition of editions) {
            const { library, title } = edition;
            const isUnlisted = library.list && !library.list.writesMarkup && !library.defines && !edition.isListed();
            if ((library.isBroad || isUnlisted) && !read.includes(library))
                unread.push(title);
        }
        for (const [path, link] of files.snapshot.links)
            if (link === 'submodule' && isNear(path))
                unread.push(path);
        return {
            compiled,
            unread: (0,collections/* unique */.Am)(unread).map(pattern/* showPattern */.uz),
            installed: this.definitionsIn(installed),
            installedReads: new Set([...this.#withImported(installed)].flatMap((file) => this.#installedFacts(file)
                .uses.filter(({ kind }) => kind !== 'class')
                .map(({ name }) => name))),
            prefixes: (0,pages_dependencies/* prefixesOf */.E3)([...dependencies, ...loaded]),
        };
    });
    #otherDependencies = (0,collections/* once */.Oo)(() => {
        const { files } = this.#parts;
        return new Set((0,pages_dependencies/* otherManifestsOf */.Mt)(files).flatMap((manifest) => (0,pages_dependencies/* declaredDependenciesIn */.pE)(files, manifest)));
    });
    /** Extensionless imports that may be CSS, from packages that are neither installed nor in the catalog. */
    #bareImports = (0,collections/* once */.Oo)(() => {
        const { files, roles, resolver, loads } = this.#parts;
        const importers = files
            .withWord('import')
            .filter((file) => files.look(file, importsForEffect) && roles.of(file) === 'source');
        return importers.flatMap((file) => loads
            .addressesIn(file)
            .filter(pages_dependencies/* mayBeStylesheet */.jE)
            .filter(({ path }) => resolver.resolve(path, file).kind === 'package' && resolver.isDependency((0,project_resolver/* packageNameOf */.d)(path), file))
            .filter(({ path }) => (0,catalog/* librariesNamed */.l0)((0,project_resolver/* packageNameOf */.d)(path)).length === 0)
            .map(({ path }) => ({ path, file })));
    });
    /** Whether an unresolved path may be third-party CSS. Usually it is just the project's own build output. */
    #mayBeOutside(specifier, kind) {
        if (kind === 'style')
            return !specifier.startsWith('.');
        const stem = (0,paths/* nameOf */.Vb)(specifier).split(/[.?]/)[0];
        const isOwnBuild = /^(?:app|application|main|index|site|styles?|bundle|base|all|output|theme.*|)$/.test(stem) ||
            /[\uFFFC%${"']/.test(stem);
        return !isOwnBuild && !this.#parts.files.stylesheets().some((file) => (0,paths/* nameOf */.Vb)(file).split('.')[0] === stem);
    }
    /** The definitions in installed stylesheets and in the stylesheets that they import. */
    definitionsIn(installed) {
        return [...this.#withImported(installed)].flatMap((file) => this.#installedFacts(file).definitions.map((definition) => ({ ...definition, file })));
    }
    #withImported(installed) {
        return (0,collections/* reachable */.Gq)(installed, (path) => this.#installedFacts(path).imports.flatMap(({ specifier }) => {
            const target = this.#parts.resolver.resolve(specifier, path);
            return target.kind === 'installed' ? [target.path] : [];
        }));
    }
    #installedFacts = (0,collections/* memoize */.Bj)((path) => {
        const language = (0,languages/* languageOf */.eX)(path);
        const text = languages/* LANGUAGES */.Yj[language].family === 'style' ? this.#parts.resolver.readInstalled(path) : '';
        return (0,extract/* extract */.o6)(language, text ?? '', this.#parts.queries);
    });
}

// EXTERNAL MODULE: ./src/project/codebase.ts + 13 modules
var codebase = __webpack_require__(57816);
// EXTERNAL MODULE: ./src/tailwind/tailwind.ts + 3 modules
var tailwind_tailwind = __webpack_require__(17524);
;// CONCATENATED MODULE: ./src/tailwind/theme-reads.ts
// Tailwind 4 compiles `bg-brand` to `var(--color-brand)`, so a utility can use a variable that no source file names.


/** Preflight, Tailwind's reset, reads these on every page. */
const READ_BY_PREFLIGHT = /^--(?:font-(?:sans|mono)(?:--|$)|default-(?:mono-)?font-)/;
class ThemeReads {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** Returns the theme variables that a utility class reads, in any of the repository's Tailwind 4 set-ups. */
    variablesOf(name) {
        const setups = this.#parts.tailwind.setups().filter(({ recipe }) => recipe.version === 4);
        return setups.flatMap((setup) => (0,tailwind_tailwind/* compilerOf */.Lx)(setup).variablesOf((0,tailwind_tailwind/* withoutVariants */.dc)(name)));
    }
    /** Yields each use of a utility that reads a theme variable, as if it were a `var()` of that variable. */
    *of(definition, isWanted) {
        const { files, names } = this.#parts;
        for (const utility of this.#readersOf(definition)) {
            for (const file of files.withWordAnywhere(utility).filter(isWanted)) {
                const spelled = names.usesIn(file).all.filter(({ name }) => (0,tailwind_tailwind/* withoutVariants */.dc)(name) === utility);
                const uses = spelled.length > 0 ? spelled : names.usesOfIn(utility, file).filter(({ name }) => name === utility);
                for (const { start, end, evidence, role } of uses) {
                    const isWeak = role === 'mentions';
                    yield { kind: 'property', name: definition.name, file, start, end, evidence, role: isWeak ? role : 'reads' };
                }
            }
        }
    }
    /** Whether Tailwind's reset or a safelisted utility reads a variable, which is then never dead. */
    isAlwaysRead(definition) {
        const { name, file } = definition;
        return ((READ_BY_PREFLIGHT.test(name) && this.#setupsOf(definition).length > 0) ||
            this.#readersOf(definition).some((utility) => this.#parts.tailwind.safelists(utility, file)));
    }
    #setupsOf({ kind, name, file }) {
        const setups = kind === 'property' ? this.#parts.tailwind.setupsFor(file) : [];
        return setups.filter((setup) => setup.recipe.version === 4 && (0,tailwind_tailwind/* compilerOf */.Lx)(setup).hasProperty(name));
    }
    #readersOf(definition) {
        return this.#setupsOf(definition).flatMap((setup) => this.#readers(setup).get(definition.name) ?? []);
    }
    /** Maps each theme variable to the utilities that read it. Compiling is slow, so unused utilities are skipped. */
    #readers = (0,collections/* memoize */.Bj)((setup) => {
        const { files, tailwind } = this.#parts;
        const [compiler, readers] = [(0,tailwind_tailwind/* compilerOf */.Lx)(setup), new Map()];
        for (const utility of compiler.classes())
            if (files.withWordAnywhere(utility).length > 0 || tailwind.safelists(utility, setup.file))
                for (const variable of compiler.variablesOf(utility))
                    (0,collections/* append */.BC)(readers, variable, utility);
        return readers;
    });
}

// EXTERNAL MODULE: ./src/tokens/coverage.ts
var coverage = __webpack_require__(28798);
// EXTERNAL MODULE: ./src/tokens/breakpoints.ts
var breakpoints = __webpack_require__(19706);
// EXTERNAL MODULE: ./src/tokens/tokens.ts + 2 modules
var tokens = __webpack_require__(62147);
// EXTERNAL MODULE: ./src/model/links.ts
var links = __webpack_require__(84096);
// EXTERNAL MODULE: ./src/model/structure.ts
var structure = __webpack_require__(99340);
// EXTERNAL MODULE: ./src/model/vocabulary.ts
var vocabulary = __webpack_require__(38053);
// EXTERNAL MODULE: ./src/pages/loads.ts
var pages_loads = __webpack_require__(75137);
;// CONCATENATED MODULE: ./src/pages/documents.ts
// Classifies a file by its text and path: a full HTML page, or a standalone document such as an email or an image.


const DOCUMENT = /<(?:html|head|!doctype\s+html)[\s>]/i;
/** Template syntax that wraps a file in a layout, so that it is not a full page even if it has `<html>`. */
const DECORATED = /\{%-?\s*(?:extends|layout)\b|layout:decorate|th:(?:replace|insert)|^---\r?\n[^]*?^layout:/m;
const TEMPLATE_TAG = /\{[{%#]|<[%?]|<!--\s*(?:#|@|inject|build)|<\w+:\w|(?<![\w.])@(?:\w+[.(]|await|yield|include|vite|stack)|<[A-Z][a-z]/;
const HEAD_ITEM = /<title\b[^]*?<\/title>|<style\b[^]*?<\/style>|<(?:meta|link|html)\b(?:[^<>]|<[?%][^>]*>)*>/gi;
const MAY_ADD_STYLES = /rel=\W?stylesheet|stylesheet[_(]|\{%-?\s*(?:block|include|extends|render|section)|yield|\{\{[-~]?\s*(?:>|template|partial|block|\w*head)|_head\(|@(?:Render|await|include|vite|stack)|<%[=-]\s*(?:render|include)|<HeadOutlet|%\w+\.head%/;
const EMAIL_PATH = /(?:^|[/_.-])(?:e?mails?|mailers?|newsletters?)(?:[/_.-]|$)/i;
const EMAIL_FOLDER = /\/(?:e?mails?|[\w-]*mailers?)\//;
const EMAIL_LIBRARY = /from\s*["'](?:@react-email\/|react-email|jsx-email|@?[\w/-]*mjml|@?vue-email)/;
const PICTURE = /\bnew\s+ImageResponse\s*\(|from\s*["']satori["']/;
const FRAME = /\bsrc[dD]oc\b|\bcontentDocument\b|\bcontentWindow\??\.document\b|["']text\/html["']/;
const NATIVE = /from\s*["']react-native["']/;
class Documents {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** Whether a file is a full HTML page rather than a partial. Components never are: scripts bring their styles. */
    isWhole = (0,collections/* memoize */.Bj)((file) => {
        const { files } = this.#parts;
        if (files.family(file) !== 'markup' || /^(?:vue|svelte|astro|md\w+|markdown|svg)$/.test(files.language(file)))
            return false;
        const text = files.rawText(file);
        return DOCUMENT.test(text) && !DECORATED.test(text);
    });
    /** Whether a file is a full page whose stylesheets are all known: each link resolves, and no template adds more. */
    namesItsStyles = (0,collections/* memoize */.Bj)((file) => {
        const { files, loads, roles } = this.#parts;
        if (!this.isWhole(file))
            return false;
        const [head = ''] = files.rawText(file).split(/<body\b/i);
        const links = loads.in(file).filter(pages_loads/* isCertain */.te);
        const isFollowed = ({ match, sheets }) => match === 'outside' || (/^(?:exact|alike|built)$/.test(match) && sheets.some((sheet) => !roles.isBuilt(sheet)));
        const linkTags = head.match(/<link\b[^>]*stylesheet/gi) ?? [];
        return ((links.length > 0 || /<style\b/i.test(head)) &&
            links.length >= linkTags.length &&
            links.every(isFollowed) &&
            !TEMPLATE_TAG.test(head.replace(HEAD_ITEM, '')));
    });
    /** Like `namesItsStyles`, and no bundler can inject more CSS, as it can for `index.html` or a module script. */
    isSelfContained(file) {
        return (this.namesItsStyles(file) &&
            !/(?:^|\/)index\.[^/]*$/.test(file) &&
            !/type=["']?module/.test(this.#parts.files.rawText(file)));
    }
    /** The kind of standalone document that a file is, if any. Such a document cannot use the site's CSS variables. */
    standaloneKindOf = (0,collections/* memoize */.Bj)((file) => {
        const { files, loads } = this.#parts;
        const family = files.family(file);
        if (family === 'style' || family === 'text')
            return undefined;
        if (files.language(file) === 'svg')
            return 'image';
        const text = files.rawText(file);
        if (PICTURE.test(text))
            return 'image';
        if (EMAIL_LIBRARY.test(text))
            return 'email';
        // A JSX or single-file layout may contain `<html>` too, but the build gives it the site's styles.
        if (/\.(?:[jt]sx|vue|svelte|astro|mdx?)$/.test(file))
            return FRAME.test(text) && /["'`]\s*<style\b/.test(text) ? 'frame' : undefined;
        const isDocument = DOCUMENT.test(text);
        if (EMAIL_PATH.test(file) &&
            (isDocument || (family === 'code' ? /<\w[^<>]*\sstyle=\\?"/.test(text) : EMAIL_FOLDER.test(`/${file}`))))
            return 'email';
        const loadsStyles = MAY_ADD_STYLES.test(text) || loads.in(file).some((load) => (0,pages_loads/* isCertain */.te)(load) && load.match !== 'outside');
        if (loadsStyles)
            return undefined;
        if (family === 'code' && FRAME.test(text) && /<style\b/.test(text))
            return 'frame';
        const runsScripts = family === 'markup' && /<script\b[^>]*\ssrc=["']?(?!https?:|\/\/|["'])/i.test(text);
        return isDocument && (family === 'code' ? /["'`]\s*<(?:!doctype|html)/i : /<style\b/i).test(text) && !runsScripts
            ? 'page'
            : undefined;
    });
    /** Whether a page's inline `<style>` is painted before `sheet` arrives, for example because a script loads it. */
    paintsBefore(file, sheet) {
        const { files, loads } = this.#parts;
        if (!this.isWhole(file) || !/<style\b/i.test(files.rawText(file)))
            return false;
        if (!MAY_ADD_STYLES.test(files.rawText(file)))
            return true;
        const loaders = [...loads.withLoaders(sheet)].filter((loader) => files.family(loader) !== 'style');
        return loaders.length > 0 && loaders.every((loader) => /\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(loader));
    }
    /** Whether a file is React Native code, whose `style` objects are not CSS. */
    isNative(file) {
        return this.#parts.files.family(file) === 'code' && NATIVE.test(this.#parts.files.rawText(file));
    }
}

// EXTERNAL MODULE: ./src/extract/comment-spans.ts
var comment_spans = __webpack_require__(20144);
;// CONCATENATED MODULE: ./src/pages/openings.ts
// An "opening" is a way for markup that Lime cannot see to reach a page, such as `innerHTML` or a UI dependency.
// Without any, a class that appears in none of the repository's markup is certainly unused.







/** Syntax that outputs unescaped HTML, across frameworks and template languages. */
const RAW_MARKUP = /\bv-html\b|\bx-html\b|\bset:html\b|\{@html\b|dangerouslySetInnerHTML|\[(?:inner|outer)HTML\]|(?:inner|outer)HTML\s*\+?=(?!\s*(?:""|''|``|=))|insertAdjacentHTML|\bunsafeHTML\b|\.html\(\s*[^)\s]|\bhx-(?:get|post)\b|\|\s*(?:safe|raw|markdown)\w*|\{\{\{|\{!!|<%[-=]=|<%-|\bhtml_safe\b|<%=\s*raw\b|[=(,]\s*raw\(|\bHtml\.Raw\b|MarkupString|\bmark_safe\b|template\.HTML\b|autoescape\s+(?:off|false)|<\?(?:=|php\s+echo)|\{\{\s*form\b/;
const printsRawMarkup = (text) => RAW_MARKUP.test(text) && RAW_MARKUP.test((0,comment_spans/* withoutComments */.f)(text));
const openings_TEMPLATE_TAG = /\{[{%]|<[%?]/;
const SERVER_LANGUAGES = /^(?:javascript|typescript|python|ruby|go)$/;
class Openings {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** The first reason why a file's global styles may match markup that Lime cannot see, or undefined if none. */
    of(file) {
        return (0,collections/* find */.I6)(this.allOf(file), () => true)?.reason;
    }
    /** The first reason why a file's app may have markup that Lime cannot see, whichever pages load the file. */
    inAppOf(file) {
        return (0,collections/* find */.I6)(this.#inApp(file), () => true)?.reason;
    }
    /** A reason, if a file's app is a theme or site rendered by a platform that may add its own markup. */
    platformOf(file) {
        return this.#searches(this.#parts.packages.homeOf(file)).find(([kind]) => kind === 'platform')[1]();
    }
    /** Every way that unseen markup may match a file's styles. Cheap checks come first, to avoid parsing files. */
    *allOf(file) {
        const { files, loads, packages } = this.#parts;
        const published = packages.publishedAs(file);
        if (published)
            yield { kind: 'other', reason: `the package ${(0,base_text/* code */.aY)(published)} is published` };
        yield* this.#inApp(file);
        if (files.family(file) === 'style' &&
            [...loads.withLoaders(file)].every((loader) => files.family(loader) === 'style'))
            yield { kind: 'other', reason: 'Lime does not know which pages load it' };
    }
    printsRawMarkup(file) {
        const { files } = this.#parts;
        return !/^(?:markdown|svg)$/.test(files.language(file)) && files.look(file, printsRawMarkup);
    }
    /** Whether a file's scoped styles belong to a custom element's shadow root. `@Component` files are excluded. */
    isShadowRoot(file) {
        const { files } = this.#parts;
        return files.family(file) === 'code' && !files.includes(file, '@Component');
    }
    /** Why a custom element's shadow root may contain markup that Lime cannot see, or undefined if it cannot. */
    ofShadowRoot(file) {
        const { files } = this.#parts;
        if (!this.isShadowRoot(file))
            return undefined;
        if (this.printsRawMarkup(file))
            return `${(0,base_text/* code */.aY)(file)} outputs raw HTML`;
        const libraries = files.facts(file).imports.flatMap(({ specifier }) => (0,catalog/* librariesNamed */.l0)((0,project_resolver/* packageNameOf */.d)(specifier)));
        const library = libraries.find(({ sets, list }) => sets ?? list?.writesMarkup);
        return library && `${library.name} may render into this element`;
    }
    *#inApp(file) {
        for (const [kind, reasonOf] of this.#searches(this.#parts.packages.homeOf(file))) {
            const reason = reasonOf();
            if (reason)
                yield { kind, reason };
        }
    }
    #searches = (0,collections/* memoize */.Bj)((home) => {
        const { files, roles, packages, prefilters, installed } = this.#parts;
        const near = (0,collections/* once */.Oo)(() => files.paths.filter((file) => packages.meet(home, file) && roles.of(file) !== 'test'));
        const sources = (0,collections/* once */.Oo)(() => near().filter((file) => !files.isText(file) && files.family(file) !== 'style' && roles.of(file) !== 'prose'));
        const hasServer = (0,collections/* once */.Oo)(() => sources().some((file) => SERVER_LANGUAGES.test(files.language(file)) && /\b(?:render|Execute|template)/i.test(files.rawText(file))));
        const foreignMarkupIn = (file) => {
            const text = files.rawText(file);
            const script = roles.of(file) === 'foreign' && files.family(file) === 'code'
                ? file
                : /<script\b[^>]*\ssrc=["']?((?:https?:)?\/\/[^\s"'>]+)/i.exec(text)?.[1];
            return script && `the script ${(0,base_text/* code */.aY)(script)} may render markup of its own`;
        };
        const isForPlatform = (file) => files.family(file) === 'markup' &&
            !/^(?:vue|svelte|astro|svg|markdown|mdx)$/.test(files.language(file)) &&
            openings_TEMPLATE_TAG.test(files.rawText(file)) &&
            !hasServer() &&
            !files.has('angular.json');
        const unknown = (dependency) => dependency && `Lime does not know what the dependency ${(0,base_text/* code */.aY)(dependency)} renders`;
        const otherDependencies = () => (0,pages_dependencies/* otherManifestsOf */.Mt)(files)
            .filter((file) => packages.meet(home, file) && roles.of(file) !== 'test')
            .flatMap((file) => (0,pages_dependencies/* declaredDependenciesIn */.pE)(files, file));
        const inSome = (test, description) => {
            const file = sources().find(test);
            return file && `${(0,base_text/* code */.aY)(file)} ${description}`;
        };
        const computes = (file) => prefilters.mayHaveFindings(file) && files.facts(file).computesClasses;
        return [
            ['package', (0,collections/* once */.Oo)(() => unknown(installed.missingFor(home)))],
            ['other', (0,collections/* once */.Oo)(() => unknown(otherDependencies().find((name) => !rendersNoMarkup(name))))],
            ['raw-markup', (0,collections/* once */.Oo)(() => inSome((file) => this.printsRawMarkup(file), 'outputs raw HTML'))],
            ['other', (0,collections/* once */.Oo)(() => foreignMarkupIn(sources().find(foreignMarkupIn) ?? ''))],
            ['platform', (0,collections/* once */.Oo)(() => inSome(isForPlatform, 'is rendered by a platform, which may add markup of its own'))],
            ['computed-class', (0,collections/* once */.Oo)(() => inSome(computes, 'computes a class, which may come from data'))],
        ];
    });
}

;// CONCATENATED MODULE: ./src/pages/pages.ts
// Works out which stylesheets and markup end up on the same page in the browser. When that is unknown, each method
// gives the answer that causes no finding.


/** Conventional entry scripts and root layouts, which run on every page of an app. */
const MAIN_SCRIPT = /(?:^|\/)(?:src\/(?:main|index|app)|pages\/_app|app\/(?:layout|root)|routes\/\+layout)\.(?:[jt]sx?|vue|svelte)$/i;
class Pages {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** The full HTML pages that include a file. Returns undefined if it may be on other pages too. */
    of = (0,collections/* memoize */.Bj)((file) => {
        const { files, loads, documents } = this.#parts;
        if (files.family(file) !== 'style')
            return documents.isWhole(file) ? [file] : undefined;
        const chain = [...loads.withLoaders(file)];
        const isFollowed = (loader) => {
            if (files.family(loader) !== 'style')
                return documents.isWhole(loader);
            const all = loads.of(loader);
            return all.length > 0 && all.every((load) => (0,pages_loads/* isCertain */.te)(load) && load.how !== 'convention');
        };
        const pages = chain.filter((loader) => files.family(loader) !== 'style').sort();
        return pages.length > 0 && chain.every(isFollowed) ? pages : undefined;
    });
    /** Whether `styles` is certainly never on the same page as `user`, which is markup or another stylesheet. */
    areApart(styles, user) {
        const { files, documents } = this.#parts;
        if (styles === user)
            return false;
        if (files.language(styles) === 'svg')
            return true;
        if (files.family(user) === 'style' ? !this.#hasKnownPages() : !documents.namesItsStyles(user))
            return false;
        const [used, styled] = [this.of(user), this.of(styles)];
        return (used !== undefined &&
            styled !== undefined &&
            used.every((page) => documents.namesItsStyles(page) && !styled.includes(page)));
    }
    /** Whether `styles` and `user` are on the same page with enough certainty to base a finding on it. */
    surelyMeet(styles, user) {
        const { packages, documents, loads, files } = this.#parts;
        if (styles === user)
            return true;
        if (documents.standaloneKindOf(styles) || this.areApart(styles, user))
            return false;
        const loaders = () => (files.family(styles) === 'style' ? [...loads.withLoaders(styles)] : []);
        const kind = documents.standaloneKindOf(user);
        if (kind)
            return loaders().some((loader) => documents.standaloneKindOf(loader) === kind);
        const own = files.family(user) === 'style' && !this.#hasKnownPages() ? undefined : this.of(user);
        if (own?.every((page) => documents.isSelfContained(page) && !loads.withLoaded(page).has(styles)))
            return false;
        return packages.surelyMeet(styles, user);
    }
    /** Whether every page that includes `file` provably loads `sheet` too. */
    alwaysHas(file, sheet, seen = new Set()) {
        const { files, loads } = this.#parts;
        if (loads.withLoaded(file).has(sheet) || this.#isOnEveryPage(sheet))
            return true;
        if (files.family(file) !== 'style' || seen.has(file))
            return false;
        const all = loads.of(file);
        return (all.length > 0 &&
            all.every((load) => (0,pages_loads/* isCertain */.te)(load) && this.alwaysHas(load.file, sheet, new Set([...seen, file]))));
    }
    #isOnEveryPage = (0,collections/* memoize */.Bj)((sheet) => {
        const { files, loads, packages, documents } = this.#parts;
        if (files.family(sheet) !== 'style')
            return false;
        const loaders = loads.withLoaders(sheet);
        const pages = this.#wholePages().filter((page) => packages.meet(sheet, page) && !documents.standaloneKindOf(page));
        if (pages.length > 0 && pages.every((page) => loaders.has(page)))
            return true;
        return pages.length <= 1 && [...loaders].some((loader) => MAIN_SCRIPT.test(loader));
    });
    #wholePages = (0,collections/* once */.Oo)(() => {
        const { files, roles, documents } = this.#parts;
        const candidates = new Set(['html', 'head'].flatMap((word) => files.withWord(word)));
        return [...candidates].filter((file) => documents.isWhole(file) && roles.of(file) === 'source');
    });
    /** Whether any page has a fully known list of stylesheets. If none does, callers can skip tracing loads. */
    #hasKnownPages = (0,collections/* once */.Oo)(() => this.#wholePages().some((page) => this.#parts.documents.namesItsStyles(page) &&
        this.#parts.loads.in(page).some(({ sheets }) => sheets.length > 0)));
    /** Serializes what `areApart` knows about a file, so that base and head can be compared. */
    standingOf(file) {
        return (this.of(file) ?? []).map((page) => `${page} ${this.#parts.documents.namesItsStyles(page)}`).join();
    }
}

// EXTERNAL MODULE: ./src/tokens/variables.ts + 1 modules
var variables = __webpack_require__(25043);
;// CONCATENATED MODULE: ./src/model/project.ts




















/** The repository at one snapshot (base or head), as the rules query it. Files are parsed only when needed. */
class Project extends codebase/* Codebase */.B {
    tailwind = new tailwind_tailwind/* Tailwind */.nB(this);
    themeReads = new ThemeReads(this);
    loads = new pages_loads/* Loads */.EA(this);
    documents = new Documents(this);
    pages = new Pages(this);
    components = new components/* Components */.X(this);
    installed = new InstalledPackages(this);
    openings = new Openings(this);
    libraries = new Libraries(this);
    presets = new presets/* Presets */.N9(this);
    thirdParty = new ThirdParty(this);
    propertyBuilders = new PropertyBuilders(this);
    tokens = new tokens/* Tokens */.D(this);
    variables = new variables/* Variables */.u(this);
    coverage = new coverage/* Coverage */.x(this);
    breakpoints = new breakpoints/* Breakpoints */.R(this);
    links = new links/* Links */.qF(this);
    structure = new structure/* Structure */.oE(this);
    vocabulary = new vocabulary/* Vocabulary */.V(this);
}


/***/ }),

/***/ 99340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   NO: () => (/* binding */ NO),
/* harmony export */   _Y: () => (/* binding */ YES),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   oE: () => (/* binding */ Structure)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28114);
/* harmony import */ var _extract_extract_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45520);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82763);
// Matches selectors against the elements of one file. The answer is UNKNOWN if it depends on markup outside that file.




/** Three-valued logic, ordered so that `Math.min` is "and" and `Math.max` is "or". */
const [NO, UNKNOWN, YES] = [0, 1, 2];
const namesOf = ({ classes, id }) => [...classes.map((name) => `.${name}`), ...(id ? [`#${id}`] : [])];
/** Selector parts that any element can match, whatever its markup: pseudo-elements, `*`, `:hover` and the like. */
const MATCHES_ANY_ELEMENT = /^(?:::|\*$|:(?:hover|focus|active))/;
/** A name used in more files than this is so common that it probably has uses that Lime cannot see. */
const MOST_FILES = 20;
const MOST_IN_A_TAG = 50;
class Structure {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** Returns a file's elements in source order, linked to their parents and children. */
    of = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((file) => {
        const { files, names, queries } = this.#parts;
        const language = files.source(file).language;
        const elements = files.facts(file).problem ? [] : (0,_extract_extract_js__WEBPACK_IMPORTED_MODULE_0__/* .elementsOfFile */ .NN)(language, files.lines(file).text, queries);
        const nodes = new Map();
        const setters = names
            .usesIn(file)
            .all.filter(({ role, kind }) => role === 'sets' && (kind === 'class' || kind === 'id'));
        const byElement = new Map();
        const sorted = elements.toSorted((a, b) => a.start - b.start);
        for (const use of setters) {
            const holder = elementAt(sorted, use.start);
            if (holder)
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(byElement, holder, (use.kind === 'id' ? '#' : '.') + use.name);
        }
        for (const element of sorted) {
            // In Vue, a tag with a dash is usually a component and not a custom element, so the rendered tag is unknown.
            const isCustom = /^[a-z][a-z\d]*-[a-z\d-]+$/.test(element.name) && language !== 'vue';
            const parent = nodes.get(element.parent);
            const tag = isCustom ? element.name : element.element.tag;
            const node = { ...element, file, parent, children: [], tag, names: byElement.get(element) ?? [] };
            parent?.children.push(node);
            nodes.set(element, node);
        }
        return [...nodes.values()];
    });
    at({ file, start }) {
        return elementAt(this.of(file), start);
    }
    /** Whether a selector matches an element. If `top` is given, the ancestors of `top` are ignored. */
    matches(steps, node, origin, top) {
        const last = steps.at(-1);
        const own = this.#fits(last, node, origin);
        const outer = steps.slice(0, -1);
        if (own === NO || outer.length === 0)
            return own;
        if (last.combinator === '+' || last.combinator === '~')
            return UNKNOWN;
        let best = NO;
        for (let inner = node; best < YES && inner !== top; inner = inner.parent) {
            // The file may not show every ancestor: template tags and components can wrap their children in more elements.
            if (!inner.parent)
                return Math.min(own, inner.tag === 'html' ? best : UNKNOWN);
            const isSure = !inner.parent.hasHole && inner.parent.element.tag !== undefined;
            const answer = this.matches(outer, inner.parent, origin, top);
            best = Math.max(best, isSure ? answer : last.combinator === '>' || answer === NO ? UNKNOWN : answer);
            if (last.combinator === '>')
                break;
        }
        return Math.min(own, best);
    }
    /** Whether a selector surely matches nothing, judging by the elements with its last part or an ancestor part. */
    cannotMatch(steps, origin) {
        const elementsWith = (step) => namesOf(step)
            .map((name) => this.#elementsWith(origin)(name))
            .find(Boolean);
        if (elementsWith(steps.at(-1))?.every((node) => this.matches(steps, node, origin) === NO))
            return true;
        return steps.slice(0, -1).some((step, at) => {
            const tail = steps.slice(at);
            const holdsNoMatch = (top) => {
                const inside = descendantsOf(top);
                return ([top, ...inside].every((node) => this.#isComplete(node)) &&
                    inside.every((node) => this.matches(tail, node, origin, top) === NO));
            };
            return (tail.slice(1).every(({ combinator }) => combinator === ' ' || combinator === '>') &&
                elementsWith(step)?.every(holdsNoMatch));
        });
    }
    /** Whether the file shows all of an element's children: none is dynamic, and no script queries the element. */
    #isComplete({ hasHole, hasMore, element, names }) {
        const isLookedUp = (name) => this.#parts.names.lookupsOf(name.slice(1), () => true).length > 0;
        return !hasHole && !hasMore && element.tag !== undefined && !names.some(isLookedUp);
    }
    #fits(step, node, origin) {
        const has = (name) => node.names.includes(name)
            ? YES
            : node.tag && !node.element.isComputed && this.#elementsWith(origin)(name)
                ? NO
                : UNKNOWN;
        const tag = !step.tag || step.tag === node.tag ? YES : node.tag ? NO : UNKNOWN;
        // A class passed to a component may end up on any of the elements that it renders.
        const rest = node.tag && step.qualifiers.every((one) => MATCHES_ANY_ELEMENT.test(one)) ? YES : UNKNOWN;
        return tag === NO ? NO : Math.min(tag, rest, ...namesOf(step).map(has));
    }
    /** Returns every element with a class or id, or undefined if a script, library or component may set it on others. */
    #elementsWith = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeWeakly */ .qe)((origin) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((written) => {
        const { links, thirdParty, files, names, roles, scopes } = this.#parts;
        const [kind, name] = [written[0] === '#' ? 'id' : 'class', written.slice(1)];
        const isShared = scopes.reachOf(origin).kind === 'global';
        if ((0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .isPattern */ .Pt)(name) || (isShared && names.isOutOfSight(name, (file) => roles.of(file) !== 'test')))
            return undefined;
        if (thirdParty.setterOf(name, origin.file))
            return undefined;
        const uses = [];
        for (const use of links.usesOf({ ...origin, kind, name }, 'source')) {
            if (use.role === 'selects' || (use.role === 'mentions' && files.facts(use.file).words.has(`.${name}`)))
                continue;
            if (use.evidence !== 'exact' || use.role !== 'sets' || (!use.element?.tag && use.module === undefined))
                return undefined;
            uses.push(use);
        }
        const holders = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(uses, ({ file }) => file).size > MOST_FILES ? [] : uses.map((use) => this.at(use));
        return holders.length > 0 && holders.every((node) => node?.tag) ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(holders) : undefined;
    }));
}
const descendantsOf = (node) => node.children.flatMap((child) => [child, ...descendantsOf(child)]);
/** Finds the element whose start tag contains an offset. In JSX, props can nest elements inside a start tag. */
function elementAt(sorted, offset) {
    const end = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .partitionPoint */ .jz)(sorted, ({ start }) => start <= offset);
    return sorted.slice(Math.max(0, end - MOST_IN_A_TAG), end).findLast((element) => (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .g)(element, offset));
}


/***/ }),

/***/ 38053:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ Vocabulary),
/* harmony export */   f: () => (/* binding */ spelledNamesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82763);


/** Returns a definition's literal name or, if the name is interpolated, its known expansions. */
const spelledNamesOf = ({ name, expansions }) => expansions ?? ((0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .isPattern */ .Pt)(name) ? [] : [name]);
const namesOf = (definitions, wanted) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(definitions.filter(({ kind }) => kind === wanted).flatMap(spelledNamesOf));
/** `setProperty("--a", …)`, `style="--a: …"`, `{ "--a": … }`, `style:--a={…}` and `[style.--a]="…"`. */
const SETS_A_PROPERTY = /(?<![\w(-])--[a-zA-Z][\w-]*(?=["'`]?\]?\s*[:,=])/g;
const propertiesSetIn = (text) => text.match(SETS_A_PROPERTY) ?? [];
/** Lists the names that are available in a file, for typo suggestions and editor completion. */
class Vocabulary {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** Returns two lists: the global classes of the file's package, and the scoped classes of its own component. */
    classesFor(file) {
        const { names, scopes, files } = this.#parts;
        const owners = [file, ...(files.family(file) === 'markup' ? scopes.ownersOf(file) : [])];
        const own = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(owners.flatMap((owner) => [owner, ...scopes.stylesOf(owner)])).flatMap((part) => names.definitionsIn(part).all);
        const scoped = own.filter((definition) => scopes.reachOf(definition).kind === 'component');
        return [this.#shared(this.#parts.packages.homeOf(file)).classes, namesOf(scoped, 'class')];
    }
    /** Returns the classes available in a file, except those of stylesheets that only other pages load. */
    classesOnPageOf(file) {
        const { packages, pages, documents } = this.#parts;
        const isOnPage = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((styles) => documents.standaloneKindOf(file) || documents.standaloneKindOf(styles)
            ? pages.surelyMeet(styles, file)
            : !pages.areApart(styles, file));
        const { definitions, installed } = this.#shared(packages.homeOf(file));
        const shared = [...definitions.filter((definition) => isOnPage(definition.file)), ...installed];
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...this.classesFor(file)[1], ...namesOf(shared, 'class')]);
    }
    propertiesFor(file) {
        const { packages, presets } = this.#parts;
        const home = packages.homeOf(file);
        return [this.#shared(home).properties, this.#setByScripts(home), presets.names()];
    }
    /** Custom properties that scripts seem to set, by regex to avoid parsing. `links.setterOf` is the exact check. */
    #setByScripts = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((home) => {
        const { files, roles, packages } = this.#parts;
        const holders = files.paths.filter((file) => /^(?:code|markup)$/.test(files.family(file)) && files.includes(file, '--'));
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(holders.flatMap((file) => roles.of(file) === 'source' && packages.meet(home, file) ? files.look(file, propertiesSetIn) : []));
    });
    /** Returns the classes or custom properties of the CSS libraries that a file uses, as one list per library. */
    listedFor(file, key) {
        const lists = this.#parts.libraries.editionsFor(file).map((edition) => edition.all(key));
        return lists.filter((list) => list.length > 0);
    }
    #shared = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((home) => {
        const { names, roles, packages, prefilters, scopes, thirdParty } = this.#parts;
        const definitions = prefilters
            .styleHolders()
            .filter((file) => roles.of(file) !== 'test' && packages.meet(file, home) && prefilters.mayHaveGlobalRules(file))
            .flatMap((file) => names.definitionsIn(file).all.filter((definition) => scopes.reachOf(definition).kind === 'global'));
        const { installed } = thirdParty.around(home);
        const all = [...definitions, ...installed];
        return { definitions, installed, classes: namesOf(all, 'class'), properties: namesOf(all, 'property') };
    });
}


/***/ }),

/***/ 94878:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ componentNameOf),
/* harmony export */   X: () => (/* binding */ Components)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _loads_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75137);
// Distinguishes a single component's stylesheet from a site-wide one.



/** File and folder names that suggest site-wide styles. */
const SITE_WIDE = /^(?:app|application|main|site|globals?|base|common|shared|core|root|layouts?|default|themes?|skins?|utils?|utilities|helpers?|overrides?|custom|reset|print|vendors?|styles?|index|all|entry|bootstrap|preview)$/;
const SINGLE_FILE = /\.(?:vue|svelte|astro)$/;
/** A stylesheet imported by more files than this is shared, and not one component's. */
const MOST_OWNERS = 3;
/** A file's component name: `toast` for `Toast.jsx`, `_toast.scss`, `toast.component.html` and `toast/index.js`. */
function componentNameOf(file) {
    const stem = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(file).replace(/^[_+]|\..*/g, '');
    const isOfFolder = /^(?:index|styles?|template|component|page)$/i.test(stem);
    return (isOfFolder ? (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(file)) : stem).toLowerCase().replace(/[-_]/g, '');
}
const isSiteWide = (file) => /^(?:|src|client|frontend|ui|www|public|assets|static|s?css|less|pages)$/.test(componentNameOf(file)) ||
    SITE_WIDE.test(componentNameOf(file)) ||
    /layout|theme/.test(componentNameOf(file)) ||
    /(?:^|\/)(?:themes?|layouts)\//.test(file);
class Components {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** The scripts and templates of the component that a file's styles belong to. Empty for site-wide styles. */
    of = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((styles) => {
        const { files, loads, documents, roles, scopes } = this.#parts;
        if (isSiteWide(styles) || documents.isWhole(styles))
            return [];
        if (files.family(styles) !== 'style')
            return SINGLE_FILE.test(styles) || files.includes(styles, '@Component') ? this.#withParts(styles) : [];
        const loaders = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(loads.of(styles).flatMap((load) => ((0,_loads_js__WEBPACK_IMPORTED_MODULE_1__/* .isCertain */ .te)(load) && roles.of(load.file) === 'source' ? load.file : [])));
        const owners = loaders.filter((file) => files.family(file) !== 'style' && !documents.isWhole(file) && !isSiteWide(file));
        const namesakes = this.#named(styles).filter((file) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(file) === (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(styles));
        if (owners.length > MOST_OWNERS || (owners.length < loaders.length && namesakes.length === 0))
            return [];
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...owners, ...namesakes, ...scopes.ownersOf(styles)].flatMap((owner) => this.#withParts(owner)));
    });
    /** Whether any of the `outer` files mentions the component `inner` by name, and so probably renders it. */
    renders(outer, inner) {
        const name = componentNameOf(inner);
        const isNamed = (file) => this.#parts.files.rawText(file).toLowerCase().replace(/[-_]/g, '').includes(name);
        return outer.some(isNamed);
    }
    #withParts(owner) {
        const parts = this.#named(owner).filter((file) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(file) === (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(owner));
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([owner, ...parts, ...this.#parts.imports.from(owner, 'component-template')]);
    }
    #named(file) {
        return (this.#byName().get(componentNameOf(file)) ?? []).filter((other) => this.#parts.roles.of(other) === 'source');
    }
    #byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => {
        const { files } = this.#parts;
        const parts = files.paths.filter((file) => /markup|code/.test(files.family(file)) && !/\.(?:md|svg)$/.test(file));
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(parts, componentNameOf);
    });
}


/***/ }),

/***/ 93127:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ prefixesOf),
/* harmony export */   Mt: () => (/* binding */ otherManifestsOf),
/* harmony export */   Yh: () => (/* binding */ isManifest),
/* harmony export */   Yj: () => (/* binding */ partsOfAddress),
/* harmony export */   h6: () => (/* binding */ STYLESHEET),
/* harmony export */   jE: () => (/* binding */ mayBeStylesheet),
/* harmony export */   nm: () => (/* binding */ namesOfReference),
/* harmony export */   pE: () => (/* binding */ declaredDependenciesIn),
/* harmony export */   qF: () => (/* binding */ wordsOfManifest),
/* harmony export */   tz: () => (/* binding */ outwardReferences)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28114);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _extract_comment_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20144);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82763);
/* harmony import */ var _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84529);
/* harmony import */ var _project_resolver_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49023);
/* harmony import */ var _extract_addresses_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79926);
// Finds a repository's third-party dependencies in its manifests, imports, and `<link>` and `<script>` tags.








const OTHER_MANIFESTS = /^(?:Gemfile|.*\.gemspec|requirements.*\.(?:txt|in)|pyproject\.toml|Pipfile|setup\.(?:py|cfg)|composer\.json|mix\.exs|go\.mod|Cargo\.toml|.*\.csproj|libman\.json|bower\.json|importmap\.rb|pom\.xml|build\.gradle(?:\.kts)?|mkdocs\.yml|_config\.yml|conf\.py|(?:hugo|book)\.(?:toml|ya?ml))$/;
/** Python projects often split `requirements.txt` into a folder. */
const manifestNameOf = (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path.replace(/(?<=(?:^|\/)requirements)\/(?=[^/]+$)/, '-'));
const STYLESHEET = /\.(?:css|s[ac]ss|less)(?:\?|$)|\/(?:css|styles?)(?:\/[\w-]+)?$/i;
const MAY_QUOTE_STYLESHEET = /\.(?:css|s[ac]ss|less)[?"']|\/(?:css|styles?)[/?"']/;
/** Words too common in package names to be the prefix of a package's classes. */
const GENERIC = /^(?:js|ui|css|core|web|app|dom|lib|plugin|react|vue|svelte|ng|ngx|angular|jquery|bootstrap|ember|types?|utils?|style|styles|icons?|core|kit|cli|loader|next|node)$/;
const RESOURCE_TAG = /<(link|script)\b((?:<[?%].*?[?%]>|[^<>]){1,2000})>/gi;
const ADDRESS_ATTRIBUTE = /\s(?:href|src)\s*=\s*(["']?)((?:\{[{%].*?[%}]\}|<[?%].*?[?%]>|(?!\1[\s/]|\1$)[^<>])+)/di;
const IMPORT_OF_A_URL = /\b(?:from|import)\s*\(?["']((?:https?:)?\/\/[^"'\s]+)/dg;
/** Finds the `<script src>` and stylesheet `<link>` tags in a text, and its imports from URLs. */
function resourcesIn(text) {
    const tags = [...text.matchAll(RESOURCE_TAG)].flatMap(({ 1: tag = '', 2: attributes = '', index }) => {
        const address = ADDRESS_ATTRIBUTE.exec(attributes);
        const kind = tag.toLowerCase() === 'script' ? 'script' : 'link';
        if (!address || (kind === 'link' && !/rel\s*=\s*["']?[\w ]*stylesheet|\sas=["']?style/i.test(attributes)))
            return [];
        const [start, end] = address.indices[2].map((offset) => index + 1 + tag.length + offset);
        // The path inside a template tag, as in `{% static "site.css" %}`, is the best guess at the URL.
        const specifier = /["']([^"']+\.\w+)["']/.exec(address[2])?.[1] ??
            address[2].replace(/\{[{%].*?[%}]\}|<[?%].*?[?%]>|\$?\{.*?\}|@.*\)/g, _extract_pattern_js__WEBPACK_IMPORTED_MODULE_5__/* .HOLE */ .vs);
        return [{ kind, specifier, start, end }];
    });
    const urls = [...text.matchAll(IMPORT_OF_A_URL)].map(({ 1: specifier = '', indices }) => ({
        kind: 'script',
        specifier,
        start: indices[1][0],
        end: indices[1][1],
    }));
    const isComment = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,_extract_comment_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .commentTest */ .K)(text));
    return [...tags, ...urls].filter(({ start }) => !isComment()(start));
}
const resourcesInMarkdown = (text) => resourcesIn((0,_extract_addresses_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutSamples */ .kW)(text));
const mayReferOutward = (text) => MAY_QUOTE_STYLESHEET.test(text) ||
    /<link\b|<script[^>]*\ssrc|@(?:import|use|forward)\b|["']https?:[^"'\s]*\.m?js/i.test(text);
/** Imports and links that may point outside the repository. Uses text search, as parsing every file is too slow. */
function outwardReferences(parts) {
    const { files, resolver, roles, manifests, loads } = parts;
    const words = ['import', 'use', 'forward', 'stylesheet', 'script', 'require', 'styles'];
    const workspaces = ['angular.json', 'project.json'].flatMap((name) => files.named(name));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...words.flatMap((word) => files.withWord(word)), ...workspaces])
        .sort()
        .flatMap((file) => {
        const isStyle = files.family(file) === 'style';
        if (files.isLibrary(file) || !files.look(file, mayReferOutward))
            return [];
        // Of vendored files, only stylesheets count: a library's demo page is not one of the project's pages.
        if (roles.of(file) !== 'source' && !(roles.of(file) === 'foreign' && isStyle))
            return [];
        const resources = isStyle
            ? []
            : files.lookAtText(file, (0,_extract_addresses_js__WEBPACK_IMPORTED_MODULE_4__/* .isMarkdown */ .sl)(files.language(file)) ? resourcesInMarkdown : resourcesIn);
        // A build config, such as `angular.json`, lists stylesheets without importing them.
        const isListed = (path) => /^https?:|node_modules\//.test(path) ||
            (/config\.\w+$/.test(file) &&
                manifests.around(file).some((owner) => owner.dependencies.has((0,_project_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .packageNameOf */ .d)(path))));
        const addressed = loads.addressesIn(file).flatMap(({ how, path, start, end }) => {
            const specifier = path.replaceAll('*', _extract_pattern_js__WEBPACK_IMPORTED_MODULE_5__/* .HOLE */ .vs);
            const isAtRule = isStyle ||
                /@(?:import|use|forward)[^;]*$/.test(files.textOf({ file, start: Math.max(0, start - 40), end: start }));
            // In a script with no embedded CSS, `@import` is just text, as in a tool that processes CSS.
            if (isAtRule && !isStyle && files.look(file, _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_2__/* .embeddedStylesOf */ .kh) === '')
                return [];
            if (how === 'import' || (how === 'side-effect' && !isStyle && STYLESHEET.test(path)))
                return [{ kind: isAtRule ? 'style' : 'script', specifier, start, end }];
            const isTag = resources.some((resource) => (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_7__/* .contains */ .g)(resource, start));
            return !isStyle && !isTag && how !== 'side-effect' && isListed(path) && !resolver.file(path, file)
                ? [{ kind: 'link', specifier, start, end }]
                : [];
        });
        return [...resources, ...addressed].sort((a, b) => a.start - b.start).map((found) => ({ ...found, file }));
    });
}
const ABOUT_STYLES = /css|styl|theme|design|token|font|icon|skin|reset|utilit|\b(?:ui|kit|base|core)\b/i;
/** Side-effect imports that are usually JavaScript rather than CSS, such as polyfills and locales. */
const SCRIPT_EFFECT = /polyfill|shim|locale|lang|core-js|zone\.js|register|auto|config|global|plugin|addon|mode|extension|test|jest|vitest|electron|firebase|rxjs|server-only|\/(?:dist|lib|src|es|esm|js|components?)\//i;
/** Whether an import with no extension, like `import "kit/base"`, may be CSS mapped by the package's `exports`. */
function mayBeStylesheet({ path, how }) {
    return (how === 'side-effect' &&
        path !== (0,_project_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .packageNameOf */ .d)(path) &&
        !/\.\w+$/.test(path) &&
        ABOUT_STYLES.test(path) &&
        !SCRIPT_EFFECT.test(path));
}
const isManifest = (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path) === 'package.json' || OTHER_MANIFESTS.test(manifestNameOf(path));
/** The paths of non-npm manifests, such as `Gemfile` and `composer.json`. */
const otherManifestsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoizeWeakly */ .qe)((files) => files.paths.filter((path) => OTHER_MANIFESTS.test(manifestNameOf(path))));
/** A manifest's file name, plus every word in it that may be a dependency: both `twbs/bootstrap` and `bootstrap`. */
function wordsOfManifest(files, manifest) {
    const text = files.lines(manifest).text.replace(/^\s*#.*/gm, '');
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([
        (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(manifest),
        ...(text.match(/[A-Za-z][\w-]*/g) ?? []),
        ...(text.match(/@?[\w-]+\/[\w.-]+/g) ?? []),
    ]);
}
/** The possible library names in an import or link. Empty if it points to a file in the repository. */
function namesOfReference({ files, roles, resolver }, { specifier, file }) {
    const target = resolver.resolve(specifier, file);
    if (target.kind === 'package')
        return [target.name, ...(/shims|compat/.test(specifier) ? partsOfAddress((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(specifier)) : [])];
    if (target.kind !== 'url' && target.kind !== 'unknown')
        return [];
    // An unresolved script URL that has the same name as a source file is probably that file, not a library.
    const stem = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(specifier).replace(/(?:\.min)?\.m?js(?:\?.*)?$/, '');
    const isOwn = (extension) => files.named(`${stem}.${extension}`).some((own) => roles.of(own) === 'source');
    return target.kind === 'unknown' && ['js', 'ts'].some(isOwn) ? [] : partsOfAddress(specifier);
}
/** For each kind of manifest, a regex that captures its dependency names. */
const DECLARATIONS = [
    [/^Gemfile$/, /^\s*gem\s+["']([\w.-]+)/gm],
    [/^requirements.*\.(?:txt|in)$/, /^([A-Za-z][\w.-]*)/gm],
    [/^(?:pyproject\.toml|setup\.py)$/, /[[,]\s*["']([A-Za-z][\w.-]*)\s*[<>=~![;"']/g],
    [
        /^(?:Cargo\.toml|Pipfile|pyproject\.toml)$/,
        /(?<=(?:dependencies|packages)\]\r?\n(?:[^[\n].*\r?\n|\r?\n){0,200})([\w-]+)\s*[=.]/g,
    ],
    [/^go\.mod$/, /^(?:require)?\s+([\w.-]+\/\S+) v/gm],
    [/^composer\.json$/, /"([\w.-]+\/[\w.-]+)"\s*:/g],
    [/^mix\.exs$/, /\{:(\w+),/g],
    [/\.[cf]sproj$/, /PackageReference\s+Include="([^"]+)/g],
    [/^pom\.xml$/, /<dependency>[^]*?<artifactId>([^<]+)/g],
    [/^build\.gradle/, /["'][\w.-]+:([\w.-]+)[:"']/g],
];
/** The dependencies that a non-npm manifest declares. Empty for any other file. */
function declaredDependenciesIn(files, file) {
    const patterns = DECLARATIONS.filter(([manifest]) => manifest.test(manifestNameOf(file)));
    return patterns.flatMap(([, dependency]) => [...files.rawText(file).matchAll(dependency)].map(([, name]) => name));
}
/** The possible package names in a URL: `bootstrap` for both `npm/bootstrap@5/…` and `bootstrap.min.css`. */
function partsOfAddress(address) {
    const segments = address.replace(/^~/, '').split(/[/?=&]/);
    const scoped = address.match(/@[\w-]+\/[\w-]+/g) ?? [];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([
        ...scoped,
        ...segments.flatMap((segment) => [segment, segment.replace(/(?:[@-]v?\d.*|(?:\.(?:min|bundle|umd))*\.\w+)$/, '')]),
    ]);
}
function prefixesOf(dependencies) {
    const prefixes = new Map();
    for (const dependency of dependencies) {
        if (/^@types\/|eslint|stylelint|babel|webpack|postcss|prettier|loader$|[\uFFFC:]|\.css$/.test(dependency))
            continue;
        for (const part of dependency.toLowerCase().replace(/^@/, '').split('/')) {
            const words = part.split(/[-._]/);
            const own = words.filter((word) => !GENERIC.test(word)).join('');
            // The package `react-select` accounts for the class `react-select__menu`, but not for every `select-…`.
            if (own.length >= 4)
                prefixes.set(words.join('').replace(/js$/, ''), dependency);
            if (own.length >= 8)
                prefixes.set(own, dependency);
            // A plugin such as `jquery.fancybox` names its classes after the part behind the dot.
            if (/\.[a-z]{8,}$/.test(part))
                prefixes.set(words.at(-1), dependency);
        }
    }
    return prefixes;
}


/***/ }),

/***/ 48662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Hr: () => (/* binding */ LoadTargets),
  mt: () => (/* binding */ isPartial),
  n3: () => (/* binding */ isRelative),
  Vc: () => (/* binding */ stemOf),
  gz: () => (/* binding */ stemsOf)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/extract/addresses.ts + 1 modules
var addresses = __webpack_require__(79926);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var extract_pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/base/watchdog.ts
var watchdog = __webpack_require__(4634);
// EXTERNAL MODULE: ./src/config/globs.ts
var config_globs = __webpack_require__(36053);
;// CONCATENATED MODULE: ./src/pages/bundler-globs.ts
// Finds the files that a bundler's glob import, such as `import.meta.glob` or `require.context`, matches.



const REG_EXP_MILLISECONDS = 1000;
function matchedByGlob(paths, glob, filter, file) {
    const { except = [], regExp, include, exclude } = filter;
    const matcherOf = (globs) => (0,config_globs/* pathMatcher */.k)(globs.map((one) => `/${rooted(one, (0,base_paths/* folderOf */.yS)(file).replace(/[()[\]{}]/g, '\\$&'))}`), file, { below: false });
    const [isTaken, isExcepted] = [matcherOf([glob]), matcherOf(except)];
    const taken = paths.filter((path) => isTaken(path) && !isExcepted(path));
    if (taken.length === 0 || !(regExp ?? include ?? exclude))
        return taken;
    const folder = `/${rooted(glob, (0,base_paths/* folderOf */.yS)(file))}`.replace(/^\/\*\*|(?:\*\*\/)?\*$/g, '');
    const passes = (path) => (test(regExp, `./${path.slice(path.indexOf(folder) + folder.length)}`) ?? true) &&
        (test(include, path) ?? true) &&
        !test(exclude, path);
    try {
        const matching = () => taken.filter((path) => passes(`/${path}`));
        return (0,watchdog/* withinTime */.d)(REG_EXP_MILLISECONDS, matching, () => new Error('Too slow'));
    }
    catch {
        // If a filter regex is invalid or too slow, keep every file that the glob matched.
        return taken;
    }
}
/** Resolves a relative glob against `folder`. An aliased or absolute glob has no known root, so it matches anywhere. */
const rooted = (glob, folder) => /^\.\.?\//.test(glob) ? (0,base_paths/* join */.fj)(folder, glob) : `**/${glob.replace(/^(?:[~@$#][\w-]*|\*\*)?\//, '')}`;
function test(literal, text) {
    const end = literal?.lastIndexOf('/') ?? 0;
    return literal === undefined ? undefined : new RegExp(literal.slice(1, end), literal.slice(end + 1)).test(text);
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/pages/site-themes.ts
// A link to a stylesheet that is not in the repository may still work, if an installed theme or framework has it.


/** The config files of Jekyll, Hexo, Hugo and Zola. */
const CONFIGS = ['_config', 'hugo', 'config', 'config/_default/hugo', 'config/_default/config'].flatMap((stem) => ['yml', 'yaml', 'toml'].map((extension) => `${stem}.${extension}`));
const THEME = /(?:^(?:remote_)?theme[ \t]*[:=]|module\.imports\]\]\s*path\s*=|imports:\s*- path:)[ \t["']*(?!null\b)(\w[\w./-]*)/m;
/** Common words in themes' stylesheet names. Other names are the site's own, unless they contain the theme's name. */
const USUAL_WORD = /^(?:main|styles?|theme|screen|print|index|app|base|core|common|reset|syntax|highlight)$/;
const DJANGO_STATIC = /^(?:\/?static\/)?(?:admin|rest_framework)\/css\//;
/** Whether a theme or framework installed outside the repository may provide the stylesheet at `path`. */
function mayBeSupplied(files, path, file) {
    return (0,base_paths/* foldersAbove */.Zv)(file).some((folder) => {
        if (DJANGO_STATIC.test(path) && files.has((0,base_paths/* join */.fj)(folder, 'manage.py')))
            return true;
        const theme = CONFIGS.map((config) => THEME.exec(files.rawText((0,base_paths/* join */.fj)(folder, config)))?.[1]).find(Boolean);
        if (!theme || files.paths.some((other) => other.startsWith((0,base_paths/* join */.fj)(folder, 'themes', theme) + '/')))
            return false;
        const themeWords = (0,base_text/* wordsOf */.Z9)((0,base_paths/* nameOf */.Vb)(theme.replace(/\/v\d+$/, ''))).filter((word) => word.length > 3);
        return ((0,base_text/* wordsOf */.Z9)((0,base_paths/* nameOf */.Vb)(path).split('.')[0]).every((word) => USUAL_WORD.test(word)) ||
            themeWords.some((word) => path.toLowerCase().includes(word)));
    });
}

;// CONCATENATED MODULE: ./src/pages/load-targets.ts
// Resolves an import path or URL to stylesheets in the repository. A URL says little about where its source is:
// `/static/v2/site.min.css` may be built from `assets/scss/site.scss`.






/** `site` for `_site.scss`, `site.min.css` and `site.css.erb`, in lower case. */
function stemOf(path) {
    return (0,base_paths/* nameOf */.Vb)(path)
        .replace(/^_|(?:[.-]min|\.tailwind|\.bundle)?\.(?:p?css|s[ac]ss|less|styl)(?:\.\w+)*$/gi, '')
        .toLowerCase();
}
/** The tailwindcss-rails gem compiles this file to `tailwind.css`. The second path is for versions before 4. */
const RAILS_TAILWIND = /(?:^|\/)app\/assets\/(?:tailwind\/application|stylesheets\/application\.tailwind)\.css$/;
/** The base names, without extension, by which a stylesheet may be loaded. */
const stemsOf = (sheet) => [stemOf(sheet), ...(RAILS_TAILWIND.test(sheet) ? ['tailwind'] : [])];
/** Folders that non-relative paths resolve from: Sprockets' and Jekyll's load paths, web roots and asset folders. */
const LOAD_PATH = /(?:^|\/)(?:(?:app|lib|vendor)\/assets\/[^/]+|_sass)$/;
const WEB_ROOT = /(?:^|\/)(?:public|static|wwwroot)$/;
const ASSET_ROOT = /(?:^|\/)assets$/;
const isPartial = (sheet) => (0,base_paths/* nameOf */.Vb)(sheet).startsWith('_');
const isRelative = (path) => /^\.\.?(?:\/|$)/.test(path);
class LoadTargets {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    of(address) {
        const { files, resolver, roles, packages } = this.#parts;
        const { path, file, how, filter } = address;
        if (address.isOutput)
            return { sheets: [], match: 'nothing' };
        if (filter) {
            const sheets = matchedByGlob(files.stylesheets(), path, filter, file);
            return { sheets: sheets.filter((sheet) => isRelative(path) || packages.meet(sheet, file)), match: 'glob' };
        }
        if (/^(?:https?:)?\/\//.test(path))
            return { sheets: [], match: 'outside' };
        const fixed = path.replace(/^\*+(?=\/[^*]*$)/, '');
        if (fixed.includes('*'))
            return { sheets: this.#matching(address), match: 'glob' };
        const target = resolver.resolve(fixed, file);
        if (target.kind === 'file') {
            // `imports` in `package.json` may map a `#path` to a different file per condition, so count all of them.
            const branches = fixed[0] === '#' ? resolver.expansionsOf(fixed, file).filter((other) => files.has(other)) : [];
            const sheets = [target.path, ...branches].filter((sheet) => files.family(sheet) === 'style');
            if (sheets.length === 0)
                return { sheets, match: 'outside' };
            const sources = roles.isBuilt(target.path) || /[.-]min\.css$/.test(target.path) ? this.#namedLike(address) : [];
            return { sheets: (0,collections/* unique */.Am)([...sheets, ...sources]), match: 'exact' };
        }
        // The resolver treats any bare path in a script as a package, but that is only right for real imports.
        const isPackage = target.kind === 'package' &&
            (!/^(?:link|mention)$/.test(how) || fixed.includes('node_modules/') || resolver.isDependency(target.name, file));
        if (isPackage || target.kind === 'installed' || target.kind === 'built-in')
            return { sheets: [], match: 'outside' };
        if (how === 'side-effect' && files.family(file) !== 'style')
            return { sheets: [], match: 'nothing' };
        const sheets = this.#namedLike(address);
        if (sheets.some((sheet) => this.#isBelowARoot(address, sheet)))
            return { sheets, match: 'exact' };
        if (sheets.length === 0 && target.kind === 'guess' && files.family(target.path) === 'style')
            return { sheets: [target.path], match: 'alike' };
        const mayBeAbsent = () => address.isOptional || (how !== 'mention' && !isRelative(path) && mayBeSupplied(files, fixed, file));
        return { sheets, match: sheets.length === 0 && mayBeAbsent() ? 'outside' : matchOf(fixed, sheets) };
    }
    /** Whether the path resolves to `sheet` from a conventional root folder, such as `public/` or `_sass/`. */
    #isBelowARoot({ path, file, how, start }, sheet) {
        const tail = path.replace(/^[*~]*\//, '');
        const spellings = [sheet, sheet.replace(/(?<=^|\/)_?([^/.]+)\.[^/]+$/, '$1')];
        const root = spellings.find((one) => `/${one}`.endsWith(`/${tail}`))?.slice(0, -tail.length - 1);
        if (root === undefined || how !== 'link')
            return LOAD_PATH.test(root ?? '');
        if (/href=["']?[\w-]$/.test(this.#parts.files.textOf({ file, start: Math.max(0, start - 6), end: start + 1 })))
            return false;
        const roots = path.startsWith('/') ? [WEB_ROOT] : [WEB_ROOT, ASSET_ROOT, LOAD_PATH];
        return ((path[0] !== '~' && (0,base_paths/* isInside */.FK)(file, root)) ||
            (roots.some((one) => one.test(root)) && this.#parts.packages.meet(sheet, file)));
    }
    /** The stylesheets with the same base name as the path, preferring matching folders and then the nearest ones. */
    #namedLike({ path, file, how }) {
        const { packages, roles } = this.#parts;
        const isImport = how === 'import' || how === 'side-effect';
        const isUrl = !isImport && !/\.(?:s[ac]ss|less|styl)$/i.test(path);
        const here = (0,base_paths/* folderOf */.yS)((0,base_paths/* join */.fj)((0,base_paths/* folderOf */.yS)(file), path)).toLowerCase();
        const candidates = (this.#byStem().get(stemOf(path)) ?? []).filter((sheet) => {
            if (sheet === file || (isUrl && isPartial(sheet) && !isPartial(path)))
                return false;
            // Build tools resolve a relative import literally, so its folder must match.
            return !isImport || !isRelative(path) || (0,base_paths/* folderOf */.yS)(sheet).toLowerCase() === here;
        });
        const merits = [
            (sheet) => sharedFolders(path, sheet),
            (sheet) => Number(packages.meet(sheet, file)),
            (sheet) => (isImport ? -(0,base_paths/* foldersAbove */.Zv)(file).findIndex((folder) => (0,base_paths/* isInside */.FK)(sheet, folder)) : 0),
        ];
        const among = (isBuilt) => candidates.filter((sheet) => roles.isBuilt(sheet) === isBuilt);
        return [false, true].flatMap((isBuilt) => merits.reduce(bestBy, among(isBuilt)));
    }
    /** The stylesheets that match a path with wildcards. A non-relative path has no known root, so its end is matched. */
    #matching({ path, file }) {
        const { files, packages } = this.#parts;
        const rooted = isRelative(path)
            ? `/${(0,base_paths/* join */.fj)((0,base_paths/* folderOf */.yS)(file), path)}`
            : `*/${path.replace(/^[~@$#]?[\w-]*(?<![\w-])\/|^\//, '')}`;
        const pattern = rooted
            .replace(addresses/* STYLE_EXTENSION */.q2, '.*')
            .replace(/\*\*\//g, '*')
            .replace(/\*+/g, extract_pattern/* HOLE */.vs)
            .toLowerCase();
        const [isDeep, depth] = [path.includes('**') || !isRelative(path), rooted.split('/').length];
        return files.stylesheets().filter((sheet) => {
            const name = `/${sheet}`.toLowerCase();
            const isMatch = (0,extract_pattern/* matchesPattern */.MT)(pattern, name) || (0,extract_pattern/* matchesPattern */.MT)(pattern, name.replace(/\/_([^/]*)$/, '/$1'));
            return isMatch && sheet !== file && (isDeep || name.split('/').length === depth) && packages.meet(sheet, file);
        });
    }
    #byStem = (0,collections/* once */.Oo)(() => {
        const byStem = new Map();
        for (const sheet of this.#parts.files.stylesheets())
            for (const stem of stemsOf(sheet))
                (0,collections/* append */.BC)(byStem, stem, sheet);
        return byStem;
    });
    /** The stylesheets in any folder whose path ends with `folder`. */
    besides = (0,collections/* memoize */.Bj)((folder) => this.#parts.files.stylesheets().filter((sheet) => `/${(0,base_paths/* folderOf */.yS)(sheet)}`.endsWith(`/${folder}`)));
}
function matchOf(path, sheets) {
    const written = (0,base_paths/* nameOf */.Vb)(path).replace(/^_/, '');
    const names = sheets.map((sheet) => (0,base_paths/* nameOf */.Vb)(sheet).replace(/^_/, ''));
    const isSame = (name) => name === written || name.startsWith(`${written}.`);
    if (names.some(isSame))
        return 'alike';
    if (names.some((name) => name.startsWith(written.slice(0, stemOf(path).length))))
        return 'built';
    if (sheets.some((sheet) => stemOf(sheet) !== stemOf(path)))
        return 'built';
    return sheets.length > 0 ? 'recased' : 'nothing';
}
/** How many trailing folders two paths share. `scss/` and the like count as `css/`, since a build may rename them. */
function sharedFolders(a, b) {
    const [left, right] = [a, b].map((path) => (0,base_paths/* folderOf */.yS)(path)
        .toLowerCase()
        .replace(/\b(?:s[ac]ss|less|styl(?:es(?:heets)?|us)?)\b/g, 'css')
        .split('/')
        .reverse());
    const differing = left.findIndex((folder, index) => folder !== right[index]);
    return differing < 0 ? left.length : differing;
}
function bestBy(sheets, merit) {
    if (sheets.length < 2)
        return sheets;
    const best = Math.max(...sheets.map(merit));
    return sheets.filter((sheet) => merit(sheet) === best);
}


/***/ }),

/***/ 75137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EA: () => (/* binding */ Loads),
/* harmony export */   GO: () => (/* binding */ howOf),
/* harmony export */   te: () => (/* binding */ isCertain)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79926);
/* harmony import */ var _project_scopes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32224);
/* harmony import */ var _load_targets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48662);
/* harmony import */ var _project_imports_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59223);






const GLOB_WORDS = 'css pcss scss sass less styl require_tree require_directory stylesheet_link_tag glob context webpackContext'.split(' ');
/** Build scripts. In other files, a `**` glob is usually for a linter or a watcher and loads nothing. */
const BUILD_SCRIPT = /^(?:gulpfile|gruntfile|makefile|rakefile|webpack|build)|\.(?:sh|mix\.js)$/i;
/** Whether a reference really loads the stylesheet. A path in a plain string or in a test is only a `mention`. */
const isCertain = (load) => load.how !== 'mention';
/** The label that users see for a kind of load, such as `import`, `link` or `glob`. */
function howOf({ how, match }) {
    if (how !== 'mention' && (match === 'glob' || match === 'built'))
        return match;
    return how === 'side-effect' ? 'import' : how;
}
/** Finds what loads each stylesheet, by searching the files that contain its name or a glob. Parses nothing. */
class Loads {
    targets;
    #parts;
    constructor(parts) {
        this.#parts = parts;
        this.targets = new _load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .LoadTargets */ .Hr(parts);
    }
    /** The possible stylesheet paths and URLs in a file's text, not yet resolved to files. */
    addressesIn(file) {
        const { files } = this.#parts;
        return files.lookAtText(file, (0,_extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(files.language(file)) ? _extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .addressesInMarkdown */ .Tb : _extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .addressesIn */ .Mh);
    }
    in = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((file) => {
        const { roles, files } = this.#parts;
        const role = roles.of(file);
        if (role === 'prose' && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(file) !== 'package.json')
            return [];
        // Skip bundles and vendored scripts: the file names left in them are not loads of the project's stylesheets.
        if (role === 'foreign' && (roles.isBuilt(file) ? files.family(file) !== 'markup' : files.family(file) === 'code'))
            return [];
        return this.addressesIn(file).flatMap((address) => {
            const how = role === 'test' || role === 'prose' || address.isReference ? 'mention' : address.how;
            const isIdleGlob = how === 'mention' && address.path.includes('*') && !mayLoadByGlob(file, address.path);
            return isIdleGlob ? [] : [{ ...address, ...this.targets.of({ ...address, file }), file, how }];
        });
    });
    /** Every load and mention of a stylesheet, sorted by the referring file. */
    of = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((sheet) => {
        const { files, manifests, resolver } = this.#parts;
        const stem = (0,_load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(sheet);
        const names = [
            ...(0,_load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .stemsOf */ .gz)(sheet),
            `_${stem}`,
            encodeURI(stem),
            ...(stem === 'index' ? [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(sheet))] : []),
        ];
        names.push(...resolver.specifiersOf(sheet).filter((specifier) => (0,_load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(specifier) !== stem));
        const packageName = manifests.of(sheet).name;
        if (packageName && files.rawText((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(manifests.of(sheet).folder, 'package.json')).includes((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(sheet)))
            names.push(packageName);
        const candidates = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([
            ...names.flatMap((name) => files.withWordAnywhere(name).filter((file) => (0,_project_imports_js__WEBPACK_IMPORTED_MODULE_4__/* .mayAddress */ .S)(files, file, name))),
            ...this.#filesWithGlobs(),
        ]).sort();
        const loads = candidates.flatMap((file) => (file === sheet ? [] : this.in(file)));
        return [...this.#conventionsOf(sheet), ...loads.filter(({ sheets }) => sheets.includes(sheet))];
    });
    #filesWithGlobs = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => {
        const { files } = this.#parts;
        const candidates = [...GLOB_WORDS.flatMap((word) => files.withWordAnywhere(word)), ...files.stylesheets()];
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(candidates).filter((file) => files.look(file, _extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .mayHoldGlob */ .Vk));
    });
    #conventionsOf(sheet) {
        const { files } = this.#parts;
        const isTheme = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(sheet) === 'style.css' && /^[\s/*]*Theme Name:/m.test(files.rawText(sheet).slice(0, 2000));
        const owner = isTheme ? sheet : (0,_project_scopes_js__WEBPACK_IMPORTED_MODULE_2__/* .isolatedOwnerOf */ .Mx)(sheet);
        if (owner === undefined || !files.has(owner))
            return [];
        return [{ file: owner, start: 0, end: 0, path: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(sheet), how: 'convention', sheets: [sheet], match: 'exact' }];
    }
    /** A file and every stylesheet that it loads, directly or through other stylesheets. */
    withLoaded = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((file) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .reachable */ .Gq)([file], (loader) => this.in(loader)
        .filter(isCertain)
        .flatMap(({ sheets }) => sheets)));
    /** A stylesheet and every file that loads it, followed through other stylesheets up to a script or a page. */
    withLoaders = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((sheet) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .reachable */ .Gq)([sheet], (file) => this.#parts.files.family(file) === 'style'
        ? this.of(file)
            .filter(isCertain)
            .map((load) => load.file)
        : []));
    /** Whether a script, page or framework loads a stylesheet. A non-partial importer counts: it may be a build entry. */
    isLoaded(sheet) {
        const { files } = this.#parts;
        const isEntry = (file) => files.family(file) !== 'style' || (file !== sheet && !(0,_load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .isPartial */ .mt)(file));
        return this.of(sheet).some((load) => load.how === 'convention') || [...this.withLoaders(sheet)].some(isEntry);
    }
    /** Whether most similar stylesheets nearby are loaded by name. If so, Lime would see a load of this one too. */
    hasLoadedSiblings = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((sheet) => {
        const { files } = this.#parts;
        // Components often have a folder each, so if this folder has no other stylesheet, use the adjacent folders.
        const groups = [0, 1].map((up) => (this.#siblingGroups(up).get(this.#siblingKeyOf(sheet, up)) ?? [])
            .slice(0, MOST_SIBLINGS + 1)
            .filter((other) => other !== sheet));
        const siblings = (groups.find((group) => group.length > 0) ?? []).slice(0, MOST_SIBLINGS);
        // A stylesheet that imports others may be a build entry, so siblings that are merely `@import`ed prove nothing.
        const mayBeEntry = !(0,_load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .isPartial */ .mt)(sheet) && this.withLoaded(sheet).size > 1;
        const isByName = (load) => isCertain(load) &&
            load.match !== 'glob' &&
            load.how !== 'convention' &&
            !(mayBeEntry && files.family(load.file) === 'style');
        const named = siblings.filter((other) => this.of(other).some(isByName));
        return named.length > 0 && named.length >= LOADED_SHARE * siblings.length;
    });
    /** A key shared by stylesheets of the same type and depth under the folder `up` levels above their own. */
    #siblingKeyOf(sheet, up) {
        const kind = `${(0,_load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .isPartial */ .mt)(sheet)} ${/(?:\.module)?\.\w+$/.exec(sheet)} ${this.#parts.packages.homeOf(sheet)}`;
        return `${kind} ${depthOf(sheet)} ${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)(sheet)[up]}`;
    }
    #siblingGroups = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((up) => {
        const { files, roles } = this.#parts;
        const sources = files.stylesheets().filter((sheet) => roles.of(sheet) === 'source');
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(sources, (sheet) => this.#siblingKeyOf(sheet, up));
    });
}
const MOST_SIBLINGS = 20;
const LOADED_SHARE = 0.75;
const depthOf = (path) => path.split('/').length;
/** Whether a glob may load CSS: a shallow one like `themes/${name}.css` in most files, `**` only in build scripts. */
function mayLoadByGlob(file, path) {
    if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(file) === 'package.json' || /lint|prettier/i.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(file)))
        return false;
    return !path.includes('**') || BUILD_SCRIPT.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(file));
}


/***/ }),

/***/ 18812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ mayHoldPresets),
/* harmony export */   N9: () => (/* binding */ Presets),
/* harmony export */   z2: () => (/* binding */ isBuiltInPreset)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _catalog_one_of_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17809);
// WordPress generates custom properties and classes from a theme's `theme.json`:
// https://developer.wordpress.org/themes/global-settings-and-styles/settings/




/** Maps a list in `theme.json` to the category in its properties' names, as in `--wp--preset--color--<slug>`. */
const PRESET_LISTS = {
    palette: 'color',
    gradients: 'gradient',
    duotone: 'duotone',
    fontSizes: 'font-size',
    fontFamilies: 'font-family',
    spacingSizes: 'spacing',
    presets: 'shadow',
    aspectRatios: 'aspect-ratio',
};
/** The presets that WordPress always defines, whatever the theme's `theme.json` says. */
const BUILT_IN = (0,_catalog_one_of_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .y)(`
  --wp--preset--color--(black|white|cyan-bluish-gray|pale-*|vivid-*|luminous-vivid-*|light-green-cyan)
  --wp--preset--font-size--(small|medium|large|x-large|normal|huge) --wp--preset--spacing--#
  --wp--preset--shadow--(natural|deep|sharp|outlined|crisp) --wp--preset--(gradient|duotone|aspect-ratio)--*
`);
const isBuiltInPreset = (name) => BUILT_IN.test(name);
/** Whether a path is a theme's `theme.json` or one of its style variations. */
const mayHoldPresets = (path) => /(?:^|\/)(?:theme|styles\/[\w/-]+)\.json$/.test(path);
/** Kebab-cases a slug as WordPress does, which also puts a dash between a letter and a digit. */
const slugOf = (text) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(text).replace(/(?<=[a-z])(?=\d)|(?<=\d)(?=[a-z])|[\s_]+/g, '-');
const entriesOf = (node) => (node?.type === 'object' ? node.children : []).flatMap(({ children: [key, value] = [] }) => key && value ? [{ key, value }] : []);
function presetsIn(file, text) {
    const at = ({ offset, length }, name) => ({ name, file, start: offset, end: offset + length });
    const custom = (node, prefix) => entriesOf(node).flatMap(({ key, value }) => {
        const name = `${prefix}--${slugOf(key.value)}`;
        return value.type === 'object' ? custom(value, name) : at(key, name);
    });
    const settings = (node) => entriesOf(node).flatMap(({ key, value }) => {
        if (key.value === 'custom')
            return custom(value, '--wp--custom');
        if (value.type !== 'array' || !Object.hasOwn(PRESET_LISTS, key.value))
            return settings(value);
        const slugs = value.children.flatMap(entriesOf).filter((entry) => entry.key.value === 'slug');
        return slugs.map(({ value: slug }) => at(slug, `--wp--preset--${PRESET_LISTS[key.value]}--${slugOf(String(slug.value))}`));
    });
    const root = entriesOf((0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text));
    return root.some(({ key }) => key.value === 'version')
        ? settings(root.find(({ key }) => key.value === 'settings')?.value)
        : [];
}
/** The custom properties that WordPress generates from the project's `theme.json` files. */
class Presets {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    all = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => {
        const { files, roles } = this.#parts;
        return files.paths
            .filter((file) => mayHoldPresets(file) && roles.of(file) !== 'test')
            .flatMap((file) => presetsIn(file, files.lines(file).text));
    });
    names = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => [...this.#byName().keys()]);
    #byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(this.all(), ({ name }) => name));
    of(name, user) {
        const presets = name.startsWith('--wp--') ? this.#byName().get(name) : undefined;
        return presets?.find(({ file }) => this.#parts.packages.meet(file, user));
    }
}


/***/ }),

/***/ 39866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ ALIAS_CONFIGS),
/* harmony export */   _B: () => (/* binding */ Bundlers),
/* harmony export */   eu: () => (/* binding */ aliasesIn),
/* harmony export */   wv: () => (/* binding */ mayConfigureBundler)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _extract_comment_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20144);
// Works out a package's bundler settings: its import aliases, and whether it camel-cases CSS Module class names.



/** Bundlers that by default export the CSS Module class `.sum-row` unchanged, as `styles["sum-row"]`. */
const AS_WRITTEN = /^(?:react-scripts|next|vite|astro|@sveltejs\/kit|parcel|@docusaurus\/core|@vue\/cli-service|css-loader)$/;
/** Bundlers that by default also export the CSS Module class `.sum-row` as `styles.sumRow`. */
const CAMEL_CASING = /^(?:gatsby|@rsbuild\/core|@modern-js\/app-tools|typings-for-css-modules-loader)$/;
const SETTING = /[lL]ocalsConvention|namedExport|[cC]amel-?[cC]ase(?:Only|-only)?["']?\s*[:,"'&=]|modules.*&camelCase/;
const ONLY = /Convention["']?\s*:\s*["'](?:camel-?case|dashes)-?only/i;
/** With `esModule: false`, css-loader 7+ exports only camel-cased names. Ignore that option on other loaders. */
const COMMON_JS = /\besModule(?<!(?:file|url|html|raw|style)-loader["'][^{}]{0,80}\{[^{}]{0,300})["']?\s*[:=]\s*false/;
const CONFIG = /config|webpack|postcssrc|^package\.json$/i;
const mayConfigureBundler = (path) => CONFIG.test(path) && /\.(?:[cm]?[jt]s|json)$|rc$/.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path));
const ALIAS_CONFIGS = ['vite', 'webpack', 'rspack', 'vue', 'astro', 'svelte'].flatMap((tool) => ['js', 'ts', 'mjs', 'mts', 'cjs'].map((extension) => `${tool}.config.${extension}`));
/** Matches an alias with a literal path: `'@': resolve(__dirname, 'src')` or `{ find: '@', replacement: '/src' }`. */
const ALIAS = /([\w@~#$/-]+)["']?\s*(?:,\s*replacement\s*)?:\s*(?:[\w.]+\(\s*|new URL\(|__dirname,\s*|import\.meta\.dirname,\s*)*((?:["'][\w./-]+["'](?:,\s*(?=["'][^:,]+[,)]))?)+)(?=\s*[,)}]|\s*$)/g;
/** The aliases in a bundler's config, each with its target's path segments, relative to the config's folder. */
const aliasesIn = (config) => [...(0,_extract_comment_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutComments */ .f)(config).matchAll(/\balias\s*:\s*(\{[^}]*|\[[^\]]*)/g)]
    .flatMap(([, list]) => [...list.matchAll(ALIAS)])
    .map(([, alias, target]) => [alias.replace(/\/$/, ''), target.match(/[\w./-]+/g)]);
class Bundlers {
    #files;
    #manifests;
    constructor(files, manifests) {
        this.#files = files;
        this.#manifests = manifests;
    }
    /** Whether `styles.sumRow` may refer to the CSS Module class `.sum-row`. True if the bundler is unknown. */
    mayCamelCase(file) {
        return this.#casing(this.#manifests.of(file)) !== 'as-written';
    }
    /** Whether the bundler exports only camel-cased class names, so that `styles["sum-row"]` is undefined. */
    onlyCamelCases = (file) => this.#casing(this.#manifests.of(file)) === 'camel-only';
    #casing = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(({ dependencies }) => {
        const names = [...dependencies.keys()];
        const isCssLoader7 = dependencies.has('css-loader') && !/^\D{0,2}[0-6]\b/.test(dependencies.get('css-loader'));
        // Search the configs of the whole repository, because packages in a monorepo may share one.
        const configs = this.#files.paths.filter((path) => mayConfigureBundler(path) && !/lint|prettier|biome/i.test(path));
        const isSet = (setting) => configs.some((path) => setting.test(this.#files.rawText(path)));
        if (dependencies.has('gatsby') || isSet(ONLY) || (isCssLoader7 && isSet(COMMON_JS)))
            return 'camel-only';
        const isKnown = names.some((name) => AS_WRITTEN.test(name)) && !names.some((name) => CAMEL_CASING.test(name));
        return isKnown && !isSet(SETTING) ? 'as-written' : 'either';
    });
}


/***/ }),

/***/ 57816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ Codebase),
  A: () => (/* binding */ hides)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(28114);
// EXTERNAL MODULE: ./src/config/globs.ts
var globs = __webpack_require__(36053);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var extract_pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/proofs/index.ts
var proofs = __webpack_require__(59459);
// EXTERNAL MODULE: ./src/project/bundlers.ts
var bundlers = __webpack_require__(39866);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/extract/exported-constants.ts
const TEXT = String.raw `["'\x60]([\w -]{1,120})["'\x60]`;
const PLAIN = new RegExp(String.raw `^export const ([\w$]+)(?:: \w+)? =\s*${TEXT}(?= as const|;|\s*$)`, 'dgm');
const FLAT = /^export (?:const ([\w$]+)(?::[^=\n]+)? = (?:Object\.freeze\()?|(?:const )?enum (\w+) )\{[^{}]*\}/gm;
const MEMBER = new RegExp(String.raw `([\w$]+)(?::| =) ${TEXT}(?=\s*[,}/])`, 'dg');
/** The string constants that a script exports, alone or in a flat object or enum. For speed it does not parse. */
function exportedConstantsIn(source) {
    const found = (holder, offset) => (match) => {
        const [start, end] = match.indices[2];
        return { name: holder + match[1], text: match[2], start: offset + start, end: offset + end };
    };
    const members = [...source.matchAll(FLAT)].flatMap(({ 0: written, 1: object, 2: enumeration, index }) => [...written.matchAll(MEMBER)].map(found(`${object ?? enumeration}.`, index)));
    return [...[...source.matchAll(PLAIN)].map(found('', 0)), ...members];
}

;// CONCATENATED MODULE: ./src/project/constants.ts
// Resolves class names that start with an imported constant, such as `${BLOCK}--${size}` after `import { BLOCK }`.




const REEXPORT = /^export (?:\*|\{[^{}]*\}) from ["']([^"']+)/gm;
const reexportsIn = (text) => [...text.matchAll(REEXPORT)].map(([, specifier]) => specifier);
const wordOf = ({ name }) => name.split('.')[0];
class Constants {
    #files;
    #prefilters;
    #resolver;
    #roles;
    constructor(files, prefilters, resolver, roles) {
        this.#files = files;
        this.#prefilters = prefilters;
        this.#resolver = resolver;
        this.#roles = roles;
    }
    exportedBy(file) {
        const isScript = /^(?:javascript|typescript)$/.test(this.#files.language(file));
        return isScript ? this.#files.lookAtText(file, exportedConstantsIn) : [];
    }
    /** The files that may import a constant, because they contain its identifier. */
    importersOf(constant) {
        const word = wordOf(constant);
        return this.#files.withWord(word).filter((file) => this.#files.includes(file, word));
    }
    /** The files that export the constants from which `file` builds class names. */
    sourcesOf(file) {
        const classes = this.#files.facts(file).borrowedUses.filter(({ kind }) => kind === 'class');
        return (0,collections/* unique */.Am)(classes.flatMap(({ constant }) => this.#find(constant, file)?.file ?? []));
    }
    /** The files that may build `name` by appending to an imported constant. */
    usersOf(name) {
        const starts = (0,extract_pattern/* startsOf */.jb)(name).flatMap((start) => [
            start,
            ...(/^[-_]+/.exec(name.slice(start.length)) ?? []).map((gap) => start + gap),
        ]);
        return (0,collections/* unique */.Am)(starts.flatMap(this.#importersOfText));
    }
    /** A file's uses of CSS names, with imported constants resolved. Returns undefined if that adds no use. */
    usesIn = (0,collections/* memoize */.Bj)((file) => {
        const { uses, borrowedUses } = this.#files.facts(file);
        const added = [...borrowedUses.flatMap((use) => this.#finished(use, file)), ...this.#classesHeldIn(file)];
        return added.length > 0
            ? [...uses.filter(({ constant }) => !constant || !this.#find(constant, file)), ...added]
            : undefined;
    });
    #importersOfText = (0,collections/* memoize */.Bj)((text) => this.#files
        .withWord(text)
        .flatMap((file) => this.exportedBy(file).filter((constant) => constant.text.split(' ').includes(text)))
        .flatMap((constant) => this.importersOf(constant)));
    #find({ specifier, name }, from) {
        const files = this.#files;
        const module = this.#resolver.file(specifier, from);
        if (module === undefined || files.family(module) !== 'code')
            return undefined;
        const behind = () => files.look(module, reexportsIn).flatMap((inner) => this.#resolver.file(inner, module) ?? []);
        const within = (file) => this.exportedBy(file).flatMap((constant) => (constant.name === name ? { ...constant, file } : []));
        return within(module)[0] ?? behind().flatMap(within)[0];
    }
    /** Prepends the constant's value to a use. Never `exact`, so a typo is reported at the constant and not here. */
    #finished(use, file) {
        const text = this.#find(use.constant, file)?.text;
        const names = text === undefined ? [] : (text + use.name).split(' ').filter(Boolean);
        return names.flatMap((name) => (0,extract_pattern/* isPattern */.Pt)(name) && !(0,extract_pattern/* isAnchored */.rf)(name) ? [] : [{ ...use, name, evidence: (0,extract_pattern/* isPattern */.Pt)(name) ? 'pattern' : 'string' }]);
    }
    /** The class uses for each constant that `file` exports and another file sets as is, as in `className={CARD}`. */
    #classesHeldIn(file) {
        const files = this.#files;
        const constants = this.exportedBy(file);
        if (constants.length === 0 || !this.#prefilters.mayHandleClasses(file))
            return [];
        return constants.flatMap((constant) => {
            const nearClass = new RegExp(`(?:[cC]lass|clsx|\\bc[xn]\\()[^;]{0,200}\\b${(0,base_text/* escapeRegExp */.Nt)(constant.name)}\\b`);
            const isWhole = (importer) => (use) => {
                const isClass = use.kind === 'class' && use.role === 'sets' && use.evidence === 'exact' && use.name === '';
                const found = isClass && this.#find(use.constant, importer);
                return found && found.file === file && found.name === constant.name;
            };
            const [use] = this.importersOf(constant)
                .filter((other) => other !== file && this.#roles.of(other) === 'source' && nearClass.test(files.rawText(other)))
                .flatMap((importer) => files.facts(importer).borrowedUses.filter(isWhole(importer)));
            return [...(use ? constant.text.matchAll(/\S+/g) : [])].map(({ 0: name, index }) => {
                const start = constant.start + index;
                return {
                    kind: 'class',
                    role: 'sets',
                    evidence: 'exact',
                    name,
                    start,
                    end: start + name.length,
                    isHeld: true,
                    constant: use.constant,
                };
            });
        });
    }
}

// EXTERNAL MODULE: ./src/project/files.ts
var files = __webpack_require__(83930);
// EXTERNAL MODULE: ./src/project/imports.ts
var imports = __webpack_require__(59223);
// EXTERNAL MODULE: ./src/project/manifests.ts
var manifests = __webpack_require__(82639);
// EXTERNAL MODULE: ./src/extract/tree/queries.ts + 2 modules
var queries = __webpack_require__(27321);
;// CONCATENATED MODULE: ./src/extract/clues.ts



const TRANSITION_STAGE = /-(?:enter|leave|appear|exit|move)(?:-\w+)?$/;
const setsData = (text) => /\bdataset\b|\bdata["']?\s*[=:]/.test(text);
const definesVariables = (text) => text.includes('define:vars');
const hasTransitions = (text) => /(?:<|(?:^|[\n:])[ \t]*)transition(?:-?group)?[\s(>.#]|(?:classNames|transitionName)\s*=/i.test(text);
const makesBemNames = (0,queries/* captureTest */.dm)('tsx', /^bem\.helper$/);
function cluesTo(name) {
    if (name.startsWith('data-')) {
        // `data-is-open` can be set by `dataset.isOpen`, or by Rails's `data: { is_open: … }`.
        const key = name.slice('data-'.length);
        return [{ words: [key, (0,base_text/* camelCase */.xQ)(key), key.replaceAll('-', '_')], isIn: setsData }];
    }
    if (name.startsWith('--'))
        return [{ words: ['vars'], isIn: definesVariables }];
    const words = ['transition', 'transitiongroup', 'transition-group', 'transitionname', 'classnames'];
    // A BEM helper is given only the block: a prefix of the class name, perhaps after a namespace such as `el-`.
    const blocks = [...(0,extract_pattern/* startsOf */.jb)(name), ...(0,extract_pattern/* startsOf */.jb)(name.replace(/^[a-z]+-/, ''))];
    return [
        ...(TRANSITION_STAGE.test(name) ? [{ words, isIn: hasTransitions }] : []),
        { words: blocks, isIn: makesBemNames },
    ];
}

// EXTERNAL MODULE: ./src/project/postings.ts
var postings = __webpack_require__(2570);
;// CONCATENATED MODULE: ./src/project/names.ts





const MOST_FILES_WITH_NAME = 40;
const isQuotedIn = (text, name) => [...'"\'`'].some((quote) => text.includes(quote + name + quote));
const animates = (text) => text.includes('animation');
class ByName {
    all;
    #groups = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(this.all, (fact) => fact.name));
    names = (0,collections/* once */.Oo)(() => [...this.#groups().keys()]);
    byStart = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(this.all, (fact) => fact.start));
    patterns = (0,collections/* once */.Oo)(() => this.all.filter((fact) => (0,extract_pattern/* isPattern */.Pt)(fact.name)));
    #patternIndex = (0,collections/* once */.Oo)(() => {
        const index = new postings/* PatternIndex */.h();
        for (const fact of this.patterns())
            index.add(fact.name, fact);
        return index;
    });
    constructor(facts, file) {
        this.all = facts.map((fact) => ({ ...fact, file }));
    }
    /** The computed names, such as `btn-${size}`, that can produce `name` and pass `matches`, in source order. */
    matching(name, matches) {
        if (this.patterns().length === 0)
            return [];
        const candidates = this.#patternIndex().candidates(name);
        return candidates
            .flatMap(([pattern, facts]) => ((0,extract_pattern/* matchesPattern */.MT)(pattern, name) ? facts.filter(matches) : []))
            .sort((a, b) => a.start - b.start);
    }
    named(name) {
        return this.#groups().get(name) ?? [];
    }
}
/** Cached per parse result, so an unchanged file is indexed once across base, head and edits in an editor. */
const placed = (0,collections/* memoizeWeakly */.qe)((facts) => (0,collections/* memoize */.Bj)((file) => ({
    definitions: (0,collections/* once */.Oo)(() => new ByName(facts.definitions, file)),
    uses: (0,collections/* once */.Oo)(() => new ByName(facts.uses, file)),
})));
/**
 * Finds where a CSS name is defined and used. By default it parses only the files whose text could mention the name.
 * After `indexAll` it answers from a full index of every file.
 */
class Names {
    #files;
    #prefilters;
    #constants;
    #definers;
    #users;
    constructor(files, prefilters, constants) {
        this.#constants = constants;
        this.#files = files;
        this.#prefilters = prefilters;
    }
    definitionsIn(file) {
        return placed(this.#files.facts(file))(file).definitions();
    }
    usesIn = (0,collections/* memoize */.Bj)((file) => {
        const finished = this.#constants.usesIn(file);
        return finished ? new ByName(finished, file) : placed(this.#files.facts(file))(file).uses();
    });
    indexDefinitions(files = this.#prefilters.styleHolders()) {
        const definers = new postings/* Postings */.O();
        for (const file of files)
            definers.add(this.#files.facts(file).definitions.map(({ name }) => name), file);
        this.#definers = definers;
    }
    indexAll() {
        this.indexDefinitions(this.#files.paths);
        const users = new postings/* Postings */.O();
        for (const file of this.#files.paths) {
            const { uses, words } = this.#files.facts(file);
            users.add([...(this.#constants.usesIn(file) ?? uses).map(({ name }) => name), ...words.keys()], file);
        }
        this.#users = users;
    }
    /** Every file that defines at least one CSS name. */
    styled = (0,collections/* once */.Oo)(() => (this.#users ? this.#files.paths : this.#prefilters.styleHolders()).filter((file) => this.#files.facts(file).definitions.length > 0));
    allDefinitions = (0,collections/* once */.Oo)(() => this.styled().flatMap((file) => this.definitionsIn(file).all));
    /** The files that may define a name, found by text search without parsing. */
    definers = (0,collections/* memoize */.Bj)((name) => this.#definers?.whole(name) ??
        (0,collections/* unique */.Am)([...this.#files.withWord(name), ...this.#files.search('source', (words) => words.withSuffixOf(name))])
            .filter((file) => this.#prefilters.mayDefine(file, name))
            .sort());
    /** Every definition of a name, whether as a class, an id, keyframes or anything else. */
    definitions = (0,collections/* memoize */.Bj)((name) => this.definers(name).flatMap((file) => this.definitionsIn(file).named(name)));
    /** Whether any definition of `name` passes `test`. Tries the file `near` first, then the cheapest to parse. */
    hasDefinition(name, near, test) {
        const passes = (file) => this.definitionsIn(file).named(name).some(test);
        if (passes(near))
            return true;
        const costOf = (file) => this.#files.isParsed(file) ? 0 : this.#files.sizeOf(file) * (this.#files.family(file) === 'style' ? 1 : 100);
        return this.definers(name)
            .toSorted((a, b) => costOf(a) - costOf(b))
            .some(passes);
    }
    /** Candidate definitions for a computed name such as `btn-${size}`. Callers must still test each for a match. */
    definitionsLike(pattern, isWanted = () => true) {
        const words = (0,base_text/* wordsOf */.Z9)(pattern).filter((word) => /^\w+$/.test(word));
        const holds = (file) => words.every((word) => this.#prefilters.stylesMayHold(file, word)) && isWanted(file);
        return this.#prefilters
            .styleHolders()
            .filter(holds)
            .flatMap((file) => this.definitionsIn(file).all.filter(({ name }) => !(0,extract_pattern/* isPattern */.Pt)(name)));
    }
    /** Interpolated definitions, such as `.gap-#{$n}`, that could generate `name`. */
    definitionPatterns = (0,collections/* memoize */.Bj)((name) => (this.#definers?.matching(name) ?? this.#patternDefiners(name))
        .flatMap((file) => this.definitionsIn(file).patterns())
        .filter(({ name: pattern, expansions, isExpanded }) => expansions?.includes(name) || (!isExpanded && (0,extract_pattern/* hasFixedPart */.KB)(pattern) && (0,extract_pattern/* matchesPattern */.MT)(pattern, name))));
    #patternDefiners(name) {
        const pieces = this.#files.search('source', (words) => [...words.withPieceOf(name), ...words.withSuffixOf(name)]);
        return (0,collections/* unique */.Am)([
            ...pieces.filter((file) => this.#prefilters.mayDefinePatterns(file)),
            ...this.#prefilters.nameGenerators(),
        ]).sort();
    }
    /** The parseable files that may use `name` literally or through a framework convention, cheapest to parse first. */
    *users(name, isWanted = () => true) {
        const files = this.#files;
        if (this.#users)
            return yield* this.#users.whole(name).filter((file) => !files.isText(file) && isWanted(file));
        const spelling = files.withWord(name).filter(isWanted);
        const unparsed = [];
        for (const file of spelling) {
            if (files.isParsed(file))
                yield file;
            else
                unparsed.push(file);
        }
        for (const file of unparsed.sort((a, b) => files.sizeOf(a) - files.sizeOf(b)))
            if (this.#prefilters.maySpell(file, name))
                yield file;
        for (const clue of cluesTo(name))
            for (const file of (0,collections/* unique */.Am)(clue.words.flatMap((word) => files.withWord(word))))
                if (isWanted(file) && this.#prefilters.mayDerive(file, clue))
                    yield file;
    }
    /** The parseable files that may build `name` by concatenation or interpolation. */
    patternUsers = (0,collections/* memoize */.Bj)((name) => this.#users?.matching(name).filter((file) => !this.#files.isText(file)) ??
        (0,collections/* unique */.Am)([
            ...this.#files
                .search('source', (words) => words.withPieceOf(name))
                .filter((file) => this.#prefilters.mayBuild(file, name)),
            // `var(--#{$prefix}gap)` joins with no separator.
            ...(name.startsWith('--') ? this.#files.search('source', (words) => words.withSuffixOf(name)) : []).filter((file) => this.#prefilters.mayBuild(file, name)),
            ...this.#constants.usersOf(name),
        ]));
    /** The plain-text files (those with no parser) that may contain `name` or build it from parts. */
    textUsers = (0,collections/* memoize */.Bj)((name) => {
        const files = this.#files;
        if (this.#users)
            return [...this.#users.whole(name), ...this.#users.matching(name)].filter((file) => files.isText(file));
        return [
            ...files
                .search('text', (words) => words.withWord(name))
                .filter((file) => /[^ -~]/.test(name) || files.includes(file, name)),
            ...files.search('text', (words) => words.withPieceOf(name)),
        ];
    });
    /**
     * Every possible use of a name in parseable files, in path order. Files are parsed lazily, so stopping early saves
     * work. A script is parsed only if it passes `filter`.
     */
    *uses(name, filter, isWanted = () => true) {
        for (const file of (0,collections/* unique */.Am)([...this.users(name, isWanted), ...this.patternUsers(name)]).sort())
            if (isWanted(file) && this.passes(file, name, filter))
                yield* this.usesOfIn(name, file);
    }
    /** Whether any use of `name` passes `test`. Faster than `uses`, because it tries the cheapest files first. */
    hasUse(name, test, isWanted, filter) {
        // A computed `styles[key]` matches every name, but only within its own CSS Module, so it does not count here.
        const counts = (use) => (use.name === name || use.module === undefined) && test(use);
        const holds = (file) => isWanted(file) && this.passes(file, name, filter) && this.usesOfIn(name, file).some(counts);
        return (0,collections/* find */.I6)(this.users(name, isWanted), holds) !== undefined || this.patternUsers(name).some(holds);
    }
    /** Runs a text prefilter on a file. False means that the file is irrelevant to `name` and need not be parsed. */
    passes(file, name, filter) {
        if (!filter || this.#files.isParsed(file) || !this.#prefilters.canFilter(file))
            return true;
        return filter(this.#prefilters.scriptOf(file), name, this.patternUsers(name).includes(file));
    }
    /** Like `uses`, followed by the matches in plain-text files. */
    *usesAnywhere(name, filter) {
        yield* this.uses(name, filter);
        for (const file of (0,collections/* unique */.Am)(this.textUsers(name)).sort())
            yield* this.usesOfIn(name, file);
    }
    /** The definite, literal uses of a name, such as `class="card"`. Computed names and loose strings are left out. */
    *exactUses(name, isWanted = () => true) {
        const mayBeExact = (file) => this.#files.family(file) !== 'code' ||
            name.startsWith('--') ||
            this.#prefilters.mayHandleClasses(file) ||
            this.#files.look(file, animates);
        for (const file of (0,collections/* unique */.Am)(this.users(name, (other) => !this.#files.isLibrary(other) && isWanted(other) && mayBeExact(other))))
            for (const use of this.usesIn(file).named(name))
                if (use.evidence === 'exact')
                    yield use;
    }
    /**
     * Whether Lime cannot list every element that has a name: too many files contain the name, or it appears in a library
     * or in a script with no markup. Parses nothing.
     */
    isOutOfSight(name, isSource) {
        const [files, prefilters] = [this.#files, this.#prefilters];
        const containing = files.withWord(name).filter((file) => files.family(file) !== 'style' && isSource(file));
        const isLoose = (file) => files.isLibrary(file) ||
            (files.family(file) === 'code' && !prefilters.mayHaveFindings(file) && isQuotedIn(files.rawText(file), name));
        return containing.length > MOST_FILES_WITH_NAME || containing.some(isLoose);
    }
    /** The uses that look up elements by `name`, such as `querySelector(".a")` and `href="#a"`. */
    lookupsOf(name, isWanted) {
        return this.#files
            .withWord(name)
            .filter((file) => !this.#files.isLibrary(file) && isWanted(file) && this.#prefilters.mayLookUp(file, name))
            .flatMap((file) => this.usesIn(file).named(name))
            .filter(({ lookup }) => lookup);
    }
    /** A file's uses, grouped by the name whose rule contains them: `.a { composes: b }` files `b` under `a`. */
    ownedIn = (0,collections/* memoize */.Bj)((file) => (0,collections/* groupBy */.$z)(this.#files.facts(file).uses, (use) => use.owner?.name));
    usesOfIn(name, file) {
        const { words, wordEvidence } = this.#files.facts(file);
        const inFile = this.usesIn(file);
        const uses = [
            ...inFile.named(name),
            ...inFile.matching(name, (use) => use.role !== 'mentions' || (0,extract_pattern/* matchesAtBoundaries */.JG)(use.name, name)),
        ];
        const start = words.get(name);
        if (start !== undefined)
            uses.push({ name, file, start, end: start + name.length, evidence: wordEvidence, role: 'mentions' });
        return uses;
    }
}

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/project/resolver.ts
var resolver = __webpack_require__(49023);
;// CONCATENATED MODULE: ./src/project/packages.ts



const STYLESHEET = /\.(?:css|s[ac]ss|less)"/;
const QUOTED = /["'(][\w@.~#/][^"'()\s]{1,200}(?=["')])/g;
/** The quoted paths and the bare import specifiers in a text. */
function quotedPathsIn(text) {
    const paths = (text.match(QUOTED) ?? []).filter((quoted) => quoted.includes('/')).map((quoted) => quoted.slice(1));
    return (0,collections/* unique */.Am)([...paths, ...[...text.matchAll(/(?:from|import) ["']([\w-]+)["']/g)].map(([, name]) => name)]);
}
const wordsFor = (0,collections/* memoizeWeakly */.qe)(({ folder, name }) => (0,collections/* unique */.Am)([(0,paths/* nameOf */.Vb)(folder), (0,paths/* nameOf */.Vb)(name ?? folder)]));
/** Decides which packages of a monorepo can end up on the same page. */
class Packages {
    #files;
    #manifests;
    #apps;
    #resolver;
    constructor(files, manifests, apps, resolver) {
        this.#apps = apps;
        this.#files = files;
        this.#manifests = manifests;
        this.#resolver = resolver;
    }
    /** Whether styles in one file could apply to markup in another, going by their packages. True if unsure. */
    meet(styles, markup) {
        const [a, b] = [this.#manifests.of(styles), this.#manifests.of(markup)];
        return (a === b || this.#meetings(a)(b)) && !this.#apps.areApart(styles, markup);
    }
    /** A placeholder path shared by all files of the same package and app, for use as a cache key. */
    homeOf = (0,collections/* memoize */.Bj)((file) => {
        const [inPackage, inApp = ''] = [this.#manifests.of(file).folder, this.#apps.of(file)?.folder];
        return (0,paths/* join */.fj)(inApp.length > inPackage.length ? inApp : inPackage, '_');
    });
    /** Stricter than `meet`: one package being nested in the other is not enough, as it may be a separate app. */
    surelyMeet(styles, markup) {
        const [owner, user] = [this.#manifests.of(styles), this.#manifests.of(markup)];
        if (this.#apps.areApart(styles, markup))
            return false;
        return (owner === user ||
            this.#dependedOnBy(user).has(owner) ||
            this.reachedBy(user).has(owner) ||
            (!this.hasMarkup(owner) && this.meet(styles, markup)));
    }
    #meetings = (0,collections/* memoize */.Bj)((styled) => (0,collections/* memoize */.Bj)((marked) => {
        if ((0,paths/* isInside */.FK)(styled.folder, marked.folder) || (0,paths/* isInside */.FK)(marked.folder, styled.folder))
            return true;
        // A package with no markup exists to style other packages, so assume that it reaches all of them.
        if (!this.hasMarkup(styled))
            return true;
        const isBareWorkspaceRoot = (app) => app.folder === '' &&
            ('workspaces' in app.manifest || this.#files.has('pnpm-workspace.yaml')) &&
            !this.hasMarkup(app);
        const isJoinedBy = (reach) => {
            const joins = (app) => !isBareWorkspaceRoot(app) && reach(app).has(styled) && reach(app).has(marked);
            return joins(styled) || joins(marked) || (0,collections/* find */.I6)(this.#manifests.byFolder().values(), joins) !== undefined;
        };
        // Try declared dependencies first: they usually settle it, which avoids searching files for imports.
        return isJoinedBy(this.#dependedOnBy) || isJoinedBy(this.reachedBy);
    }));
    /** A package and every workspace package that it depends on or imports from, directly or indirectly. */
    reachedBy = (0,collections/* memoize */.Bj)((app) => (0,collections/* reachable */.Gq)([app], this.#usedBy));
    #dependedOnBy = (0,collections/* memoize */.Bj)((app) => (0,collections/* reachable */.Gq)([app], this.declaredBy));
    /** The workspace packages that `user` lists as dependencies in its `package.json`. */
    declaredBy = (0,collections/* memoize */.Bj)((user) => [...this.#manifests.byFolder().values()].filter((other) => other !== user && other.folder !== '' && user.dependencies.has(other.name ?? '')));
    /** A file's imports of workspace packages missing from its `package.json`, as `"<own folder> <other folder>"`. */
    undeclaredImportsOf(file) {
        const user = this.#manifests.of(file);
        return [...this.#manifests.byFolder().values()]
            .filter((other) => other !== user &&
            other.folder !== '' &&
            !this.declaredBy(user).includes(other) &&
            this.#importsIn(file, other))
            .map(({ folder }) => `${user.folder} ${folder}`);
    }
    #usedBy = (0,collections/* memoize */.Bj)((user) => [...this.#manifests.byFolder().values()].filter((other) => other !== user &&
        other.folder !== '' &&
        (user.dependencies.has(other.name ?? '') || this.#importsFrom(user, other))));
    /** Whether `user` imports from `other`. Searches for quoted paths, to avoid parsing the whole package. */
    #importsFrom(user, other) {
        return wordsFor(other).some((word) => this.#filesWithWord(word)
            .get(user)
            ?.some((file) => this.#importsIn(file, other)));
    }
    #importsIn(file, other) {
        const words = wordsFor(other);
        return this.#quotedPaths(file).some((path) => words.some((word) => path.includes(word)) && this.#leadsInto(path, file, other));
    }
    #filesWithWord = (0,collections/* memoize */.Bj)((word) => (0,collections/* groupBy */.$z)(this.#files.withWordAnywhere(word), (file) => this.#manifests.of(file)));
    #quotedPaths = (0,collections/* memoize */.Bj)((file) => (0,paths/* nameOf */.Vb)(file) === 'package.json' || /\.mdx?$/.test(file) || this.#files.isLibrary(file)
        ? []
        : this.#files.look(file, quotedPathsIn));
    #leadsInto(path, from, other) {
        if (path.startsWith('.'))
            return this.#manifests.of(`${(0,paths/* join */.fj)((0,paths/* folderOf */.yS)(from), path)}/_`) === other;
        if ((0,resolver/* packageNameOf */.d)(path) === other.name)
            return true;
        if (this.#files.isText(from))
            return false;
        const target = this.#resolver.resolve(path, from);
        return (target.kind === 'file' || target.kind === 'guess') && this.#manifests.of(target.path) === other;
    }
    #filesByPackage = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(this.#files.paths, (file) => this.#manifests.of(file)));
    filesOf(owner) {
        return this.#filesByPackage().get(owner) ?? [];
    }
    hasMarkup = (0,collections/* memoize */.Bj)((owner) => this.filesOf(owner).some((file) => (this.#files.family(file) === 'markup' && !/\.md$/i.test(file)) || /\.[jt]sx$/i.test(file)));
    /** The name of a file's package if it is a published library, whose CSS other repositories may use. */
    publishedAs(file) {
        const { name, manifest, folder } = this.#manifests.of(file);
        if (manifest.private === true || manifest.private === 'true')
            return undefined;
        const entries = ['style', 'sass', 'scss', 'less', 'main', 'exports', 'unpkg', 'files'].map((key) => manifest[key]);
        if (STYLESHEET.test(JSON.stringify(entries)))
            return name;
        const isLibrary = manifest.exports !== undefined ||
            (0,collections/* isRecord */.u4)(manifest.peerDependencies) ||
            (manifest.bin === undefined && Array.isArray(manifest.files) && manifest.scripts === undefined);
        const isShipped = !/(?:^|\/)(?:docs?|demos?|examples?|site|website|playground)\//.test(file.slice(folder.length));
        return isLibrary && isShipped ? name : undefined;
    }
}

// EXTERNAL MODULE: ./src/extract/prefilters.ts
var prefilters = __webpack_require__(84529);
// EXTERNAL MODULE: ./src/extract/script/strings.ts
var strings = __webpack_require__(31075);
;// CONCATENATED MODULE: ./src/project/prefilters.ts




const inEmbeddedStyles = (0,collections/* memoizeWeakly */.qe)((examine) => (text) => examine((0,prefilters/* embeddedStylesOf */.kh)(text)));
const lowerCased = (text) => text.toLowerCase();
const SERVER_LANGUAGE = /^(?:ruby|python|go|php)$/;
/**
 * Cheap text checks that rule a file out without parsing it. They may give false positives, but no false negatives.
 * They only know Lime's built-in queries, so most let every file pass if the repository has custom ones.
 */
class Prefilters {
    #files;
    #hasOwnQueries;
    constructor(files, hasOwnQueries) {
        this.#files = files;
        this.#hasOwnQueries = hasOwnQueries;
    }
    mayHaveFindings(file) {
        const family = this.#files.family(file);
        if (this.#files.language(file) === 'markdown')
            return this.#hasOwnQueries || this.#files.look(file, prefilters/* markdownHasAttributes */.v7);
        if (family !== 'code')
            return family !== 'text';
        return (this.mayHandleClasses(file) ||
            this.#mayHoldStyles(file) ||
            this.#files.look(file, prefilters/* holdsInlineStyles */.y9) ||
            this.#files.look(file, prefilters/* looksUpElements */.Hm) ||
            this.#files.includes(file, 'lime-ignore'));
    }
    mayHandleClasses(file) {
        return (this.#hasOwnQueries ||
            this.#files.look(file, SERVER_LANGUAGE.test(this.#files.language(file)) ? prefilters/* serverHandlesClasses */.vK : prefilters/* handlesClasses */.rz));
    }
    /** Whether a file may look up elements by `name`, as `querySelector` and `<label for>` do. */
    mayLookUp(file, name) {
        const family = this.#files.family(file);
        if (family === 'style' || this.#hasOwnQueries)
            return family !== 'style';
        if (family === 'code' && !this.#files.look(file, prefilters/* looksUpElements */.Hm))
            return false;
        if (family === 'code' && !this.isPlainScript(file) && !this.#files.look(file, prefilters/* holdsMarkup */.hU))
            return false;
        const before = String.raw `["'\x60][^"'\x60\n]{0,200}[.#]|=#|(?:getElement\w+\(|\b(?:for|htmlFor|form|list|headers|popovertarget|commandfor|aria-\w+)\b)[^<>;]{0,200}?`;
        const isWritten = new RegExp(`${(0,base_text/* escapeRegExp */.Nt)(name)}(?![\\w-])(?<=(?:${before})${(0,base_text/* escapeRegExp */.Nt)(name)})`);
        return isWritten.test(this.#files.rawText(file)) && this.scriptOf(file).strings().includes(name);
    }
    /** Whether a class that a file defines may apply outside its own component. */
    mayHaveGlobalRules(file) {
        const [files, language] = [this.#files, this.#files.language(file)];
        if (this.#isAllStyles(file) || !Object.hasOwn(prefilters/* SCOPES_ALL */.SW, language))
            return true;
        return !files.look(file, prefilters/* SCOPES_ALL */.SW[language]) || this.#lookAtStyles(file, prefilters/* leavesScope */.bM);
    }
    #mayHoldStyles = (0,collections/* memoize */.Bj)((file) => {
        const family = this.#files.family(file);
        if (family === 'style' || family === 'text')
            return family === 'style';
        if (this.#files.isLibrary(file))
            return false;
        return this.#hasOwnQueries || this.#files.look(file, prefilters/* embeddedStylesOf */.kh) !== '';
    });
    /** Every file that may contain CSS: stylesheets, and files with embedded styles. */
    styleHolders = (0,collections/* once */.Oo)(() => this.#files.paths.filter(this.#mayHoldStyles));
    mayDefinePatterns(file) {
        return (this.#mayHoldStyles(file) && this.#lookAtStyles(file, this.#isAllStyles(file) ? prefilters/* makesPatterns */.VD : prefilters/* embedsPatterns */.KW));
    }
    /** Files that may generate a name without containing any part of it, for example in a Sass `@each` loop. */
    nameGenerators = (0,collections/* once */.Oo)(() => (0,collections/* unique */.Am)(['each', 'for', 'while', 'class', 'utility', 'when', 'mixin', 'keyframes'].flatMap(this.#files.withWord)).filter((file) => this.#files.look(file, prefilters/* makesAnyName */.HX) && this.mayDefinePatterns(file)));
    mayDefine(file, name) {
        return this.#mayHoldStyles(file) && this.#definitionFilter(file)(name);
    }
    /** Whether the CSS in a file contains `word`, which must be in lower case. */
    stylesMayHold(file, word) {
        return this.#lookAtStyles(file, lowerCased).includes(word);
    }
    mayHaveCompound(file, name) {
        return this.#lookAtStyles(file, prefilters/* compoundFilter */.Es)(name);
    }
    #definitionFilter = (0,collections/* memoize */.Bj)((file) => this.#lookAtStyles(file, prefilters/* definitionFilter */.wO));
    #lookAtStyles(file, examine) {
        return this.#files.look(file, this.#isAllStyles(file) ? examine : inEmbeddedStyles(examine));
    }
    #isAllStyles(file) {
        return this.#hasOwnQueries || this.#files.family(file) === 'style';
    }
    /** Whether a component's own markup certainly sets the class `name`, so that its own rules for it are in use. */
    plainlySets(file, name) {
        const files = this.#files;
        const isComponent = /^(?:vue|svelte|astro|javascript|typescript)$/.test(files.language(file));
        return (isComponent &&
            !files.look(file, prefilters/* takesMembers */.eF) &&
            files.look(file, prefilters/* plainClassesOf */.Yz).has(name) &&
            !files.includes(file, `#${name}`) &&
            !files.includes(file, `keyframes ${name}`));
    }
    scriptOf(file) {
        const files = this.#files;
        return {
            text: files.rawText(file),
            isLibrary: files.isLibrary(file),
            isMarkup: files.family(file) === 'markup',
            strings: () => this.isPlainScript(file) && !files.isLibrary(file) ? files.look(file, strings/* quotedTextOf */.J) : files.rawText(file),
        };
    }
    /** Whether script prefilters can be trusted for a file: not for stylesheets, and not with custom queries. */
    canFilter(file) {
        return !this.#hasOwnQueries && this.#files.family(file) !== 'style';
    }
    /** Whether a file may use `name` literally. Assumes that the word index already found the name in it. */
    maySpell(file, name) {
        const files = this.#files;
        const strings = this.#hasOwnQueries ? undefined : prefilters/* STRINGS_OF */.lz[files.language(file)];
        if (strings)
            return /[^\w-]/.test(name) || files.look(file, strings).includes(name);
        if (!this.isPlainScript(file) || !/^(?!data-)[a-z_-][\w-]*$/i.test(name))
            return true;
        return (files.includes(file, name) && (files.look(file, prefilters/* namesWithoutQuotes */.I1) || (0,prefilters/* scriptMayUse */.uv)(this.scriptOf(file), name)));
    }
    /** Whether a file may concatenate `name`. In a library, only a string like `"btn-"` or `${a}-icon` counts. */
    mayBuild(file, name) {
        const files = this.#files;
        if (!files.isLibrary(file))
            return true;
        const cuts = [...name.matchAll(/[-_]/g)].map(({ index }) => index);
        const isWord = (word) => files.withWord(word).includes(file);
        return cuts.some((cut) => isWord(name.slice(0, cut + 1)) ||
            (isWord(name.slice(cut)) && files.includes(file, `}${name.slice(cut)}`)) ||
            [...'sdv'].some((kind) => isWord(kind + name.slice(cut))));
    }
    /** Whether a framework may derive a name from this file, as Vue gets `fade-enter` from `<Transition name="fade">`. */
    mayDerive(file, clue) {
        return this.#files.family(file) !== 'style' && (this.#hasOwnQueries || this.#files.look(file, clue.isIn));
    }
    isPlainScript(file) {
        const language = this.#files.language(file);
        return !this.#hasOwnQueries && (language === 'javascript' || language === 'typescript');
    }
}

// EXTERNAL MODULE: ./src/extract/provenance.ts
var provenance = __webpack_require__(80930);
;// CONCATENATED MODULE: ./src/project/attributes.ts
// Reads which files `.gitattributes` marks as `linguist-vendored` or `linguist-generated`.



/** Every vendored or generated attribute, lowest precedence first: later lines and deeper files win. */
function marksIn(files) {
    return files
        .named('.gitattributes')
        .toSorted((a, b) => a.length - b.length)
        .flatMap((file) => (files.snapshot.text(file) ?? '').split(/\r?\n/).flatMap((line) => {
        const [, quoted, bare] = /^\s*(?:"([^"]+)"|([^\s#!]\S*))/.exec(line) ?? [];
        const glob = quoted ?? bare;
        // Skip globs like `*.css`: they only hide a language from GitHub's statistics, and it is not really vendored.
        if (!glob || /^\s*\*(?:\.\w+)?\s+linguist-vendored(?!=false)/.test(line))
            return [];
        return [...line.matchAll(/\s([-!]?)linguist-(vendored|generated)(?:=(\w+))?/g)].map(([, unset, name, value]) => ({
            folder: (0,paths/* folderOf */.yS)(file),
            // In git, `web/*` matches only the files directly in `web`, not those in its subfolders.
            matches: (0,globs/* pathMatcher */.k)([glob], (0,base_text/* code */.aY)(file), { below: !glob.endsWith('*') }),
            name,
            isSet: !unset && value !== 'false',
        }));
    }));
}
/** Whether `.gitattributes` marks a file as vendored or generated. Returns undefined if no line matches it. */
function isMarkedForeign(all, path) {
    const marks = all.filter((mark) => (0,paths/* isInside */.FK)(path, mark.folder) && mark.matches(path.slice(mark.folder.length).replace(/^\//, '')));
    const latest = ['vendored', 'generated'].map((name) => marks.findLast((mark) => mark.name === name)?.isSet);
    return latest.includes(true) || (latest.includes(false) ? false : undefined);
}

;// CONCATENATED MODULE: ./src/project/build-outputs.ts
// Finds a project's build output paths by searching the text of its build configs, without running them.


const BUILD_CONFIG = /^(?:(?:webpack|rspack|vite|rollup|rolldown|esbuild|tsup|astro|svelte|next|vue|eleventy)[\w.-]*\.config[\w.-]*|webpack\.\w+|\.eleventy|gulpfile(?:\.babel)?)\.[cm]?[jt]s$|^(?:package|angular)\.json$|^(?:_config|mkdocs|hugo)\.(?:ya?ml|toml)$/i;
/** Matches a quoted path, either alone or joined to the config's folder, as in `path.resolve(__dirname, "out")`. */
const PATH = String.raw `(?:(?:path\.)?(?:resolve|join)\(\s*)?(?:__dirname\s*[,+]\s*)?["']([\w./-]+)["'](?!\s*[+]|\s*,\s*["'][\w./-]+["']\s*\))`;
const SETTINGS = [
    new RegExp(String.raw `\b(?:out(?:put)?(?:Dir|dir|Path|file)|distDir|publishDir)["']?\s*[:=]\s*${PATH}`, 'g'),
    new RegExp(String.raw `\boutput\s*:\s*\{[^{}]*?\b(?:path|dir|file)\s*:\s*${PATH}`, 'g'),
    new RegExp(String.raw `\b(?:setOutputPath|dest)\(\s*${PATH}`, 'g'),
    /^(?:destination|site_dir|publishDir):\s*([\w./-]+)/gm,
    /\s(?:-o|--out(?:put|file|-?dir)?)[ =]([\w./-]+)/g,
    /\b(?:sass|lessc)\s(?:--?[\w=/.-]+\s)*[\w./-]+[ :]([\w./][\w./-]*)/g,
];
/** The file types that a bundler or a compiler can output. */
const MAY_BE_BUILT = /\.(?:css|[cm]?js|html?)$/i;
const NEVER_BUILT = /\.(?:s[ac]ss|less|styl|(?<!\.d\.)tsx?|jsx|vue|svelte|astro|erb|php|twig|liquid|njk|hbs)$/i;
/** The output paths named in build configs, except those that also contain hand-written source files. */
function buildOutputsOf(files) {
    const configs = files.paths.filter((path) => BUILD_CONFIG.test((0,paths/* nameOf */.Vb)(path)) && !path.includes('node_modules/'));
    const named = configs.flatMap((config) => {
        const text = files.rawText(config);
        return SETTINGS.flatMap((setting) => [...text.matchAll(setting)])
            .map(([, path = '']) => (0,paths/* join */.fj)((0,paths/* folderOf */.yS)(config), path))
            .filter((path) => !(0,paths/* isInside */.FK)(config, path));
    });
    return (0,collections/* unique */.Am)(named).filter((output) => {
        const inside = files.paths.filter((path) => (0,paths/* isInside */.FK)(path, output));
        // A folder like `public` may get build output, but usually contains hand-written files too.
        const isShared = /^(?:public|static|assets|www|wwwroot|web|src|app|css|styles|js)$/.test((0,paths/* nameOf */.Vb)(output));
        return inside.length > 0 && !isShared && !inside.some((path) => NEVER_BUILT.test(path));
    });
}
/** Whether the project uses a tool that generates a right-to-left copy of each stylesheet. */
function mirrorsStylesheets(files) {
    return files.named('package.json').some((manifest) => /rtlcss|cssjanus/.test(files.rawText(manifest)));
}

// EXTERNAL MODULE: ./src/catalog/catalog.ts + 25 modules
var catalog = __webpack_require__(57433);
// EXTERNAL MODULE: ./src/catalog/edition.ts
var edition = __webpack_require__(98537);
// EXTERNAL MODULE: ./src/project/foreign-paths.ts
var foreign_paths = __webpack_require__(26300);
;// CONCATENATED MODULE: ./src/project/copies.ts
// Detects third-party and generated files by their name, the files next to them and their first lines.







const VERSIONED = /[-@]v?\d+\.\d+\.\d+\.(?:css|js)$/;
/** A library pasted into a stylesheet may be wrapped in a selector that scopes it, such as `.legacy {`. */
const WRAPPER = /^\s*[.#][\w-]+\s*\{/;
const GENERATED_NOTE = /@generated|\b(?:auto-?generated|automatically generated|code generated|generated (?:by|from|with|file))\b|\bdo not (?:edit|modify)\b/i;
/** Whether a file looks minified, generated, or copied from a third-party library. */
function looksCopied(files, path) {
    if (foreign_paths/* MINIFIED */._1.test(path) || VERSIONED.test(path) || comesWithALibrary(files, path))
        return true;
    const bytes = files.snapshot.bytes(path);
    if (!bytes || files.isText(path))
        return false;
    const start = bytes.toString('latin1', 0, provenance/* SAMPLE_LENGTH */.iw);
    if (GENERATED_NOTE.test((0,provenance/* leadingCommentsOf */.UA)(start)))
        return true;
    const isStyle = files.family(path) === 'style';
    const isServed = /\.(?:css|[cm]?js)$/i.test(path);
    if (!isServed && !isStyle)
        return false;
    if (!isStyle && bytes.length > provenance/* LARGEST_OWN_SCRIPT */.IK)
        return true;
    // A licence banner only counts in served or wrapped files: a Sass source with one is usually the project's own.
    const isWrapped = isStyle && WRAPPER.test(start);
    const text = isWrapped ? start.replace(WRAPPER, '') : start;
    const isAllCopied = () => !isStyle || isWrapped || bytes.length > LARGEST_PASTED_INTO || isNamedIn((0,provenance/* leadingCommentsOf */.UA)(text), path);
    if ((isServed || isWrapped) && (0,provenance/* hasBanner */.r9)(text) && isAllCopied())
        return true;
    return bytes.subarray(-400).includes('# sourceMappingURL=') || (0,provenance/* isMinified */.oM)(start) || isListedStylesheet(path, start);
}
/** Detects a library's stylesheet: `player/player.css` next to `player.min.js`, with no `player.js` source. */
function comesWithALibrary(files, path) {
    const stem = path.replace(/\.css$/, '');
    const hasScript = (ending) => files.has(stem + ending);
    return (stem !== path && hasScript('.min.js') && !hasScript('.js') && (0,paths/* nameOf */.Vb)(stem).startsWith((0,paths/* nameOf */.Vb)((0,paths/* folderOf */.yS)(path)) || '/'));
}
const FEWEST_CLASSES_OF_A_COPY = 30;
/** Whether a stylesheet is a copy of a known library: it has the library's name and almost only its classes. */
function isListedStylesheet(path, text) {
    const libraries = path.endsWith('.css') ? (0,catalog/* librariesNamed */.l0)((0,paths/* nameOf */.Vb)(path).replace(/\.css$/, '')) : [];
    if (!libraries.some(({ list }) => list))
        return false;
    const listed = new Set(libraries.flatMap(edition/* everyClassOf */.z));
    const classes = (0,collections/* unique */.Am)(text.match(/(?<=\.)[a-z]+-[\w-]+/gi) ?? []);
    return classes.filter((name) => listed.has(name)).length >= Math.max(FEWEST_CLASSES_OF_A_COPY, 0.9 * classes.length);
}
/** In bytes. A smaller stylesheet with a licence banner may be the project's own, starting with a pasted reset. */
const LARGEST_PASTED_INTO = 100_000;
const COMMON_WORD = /^(?:css|styles?|stylesheets|static|assets|public|src|app|main|site|base|theme)$/;
/** Whether a banner comment names the file or its folder, as a library's does, or marks Tailwind's output. */
function isNamedIn(banner, path) {
    if (banner.includes('tailwindcss'))
        return true;
    const words = (0,base_text/* wordsOf */.Z9)(path.split('/').slice(-3).join('-').replaceAll('.', '-'));
    return words.some((word) => word.length > 2 && !COMMON_WORD.test(word) && banner.toLowerCase().includes(word));
}

// EXTERNAL MODULE: ./src/extract/comment-spans.ts
var comment_spans = __webpack_require__(20144);
;// CONCATENATED MODULE: ./src/project/test-folders.ts
// A folder named `test` or `spec` may hold a real feature, as in an exam app, so files that production code imports
// from it are not tests. Imports are found by regex, because file roles are needed before anything is parsed.




const TEST_FOLDER = /(?<![^/])(?:tests?|specs?|e2e|cypress|testdata|fixtures?|__[a-z0-9-]*(?:tests?|mocks|snapshots|fixtures|stories)__)(?=\/)/i;
/** Config and helper files of test runners, which may live outside test folders. */
const TEST_TOOL = /(?:^|\/)(?:\.storybook|testing|mocks?|bench(?:marks?)?)\/|(?:^|[/._-])(?:(?:vitest|jest|karma|cypress|playwright|wdio|protractor|nightwatch|mocharc|vite\.config|webpack)\.|setup[._-]?tests?|tests?[._-]?(?:setup|utils?|helpers?|runner)|spec[_-]?(?:runner|helper))/i;
const TEST_LIBRARY = /(?:^|[@/:])(?:vitest|jest|mocha|chai|jasmine|qunit|sinon|cypress|playwright|storybook|testing-library|test-utils)\b|^node:test$|^@angular\/.*\/testing$/;
const SPECIFIER = /(?:\b(?:import|from|require|context|glob|URL|include|extends|templateUrl:|styleUrls?:)|@use|@forward|<(?:script|link|style)\b[^<>]*\b(?:src|href)=)(?:[\s([]|url\(|\/\*[^*]*\*\/)*(["'`])([^"'`\n]{1,300})\1/g;
/** Type-only imports are erased by the compiler, so they do not make a file production code. */
const TYPE_IMPORT = /\b(?:import|export) type\s[^"';]{1,500}["'][^"']*["']/g;
const specifiersIn = (text) => (0,collections/* unique */.Am)([...(0,comment_spans/* withoutComments */.f)(text).replace(TYPE_IMPORT, '').matchAll(SPECIFIER)].map((match) => match[2]));
/** The `candidates` (files in test folders) that production code imports, directly or indirectly. */
function importedByProduct(files, resolver, candidates, isProduct) {
    const isCandidate = new Set(candidates);
    const folders = (0,collections/* groupBy */.$z)(candidates, (file) => file.slice(0, TEST_FOLDER.exec(file).index));
    const aliases = [...folders.values()]
        .flatMap(([file]) => resolver.aliasesFor(file))
        .flatMap(([alias, targets]) => (targets.some((target) => TEST_FOLDER.test(`${target}/`)) ? alias : []));
    // An import into a test folder must contain the folder's name or an alias of it, so search for those words.
    const cues = (0,collections/* unique */.Am)([
        ...candidates.map((file) => TEST_FOLDER.exec(file)[0]),
        ...aliases.map((alias) => alias.replace(/\/?\*.*/, '')),
    ]);
    const hasCue = (specifier) => cues.some((cue) => `/${specifier}`.includes(`/${cue}`));
    const targetsOf = (specifier, file) => {
        const pattern = specifier.replace(/\$?\{[^{}]*\}|\*\*\/|\*|\/$/g, extract_pattern/* HOLE */.vs);
        if (pattern !== specifier && /^\.\.?\//.test(pattern))
            return candidates.filter((candidate) => (0,extract_pattern/* matchesPattern */.MT)((0,paths/* join */.fj)((0,paths/* folderOf */.yS)(file), pattern), candidate));
        const target = resolver.resolve(specifier, file);
        // A guess only matches the end of a path, so trust it only if the specifier itself names the test folder.
        const isLikely = target.kind === 'guess' && TEST_FOLDER.test(specifier.replace(/^[~@$#]/, ''));
        return (target.kind === 'file' || isLikely) && isCandidate.has(target.path) ? [target.path] : [];
    };
    const importsOf = (file, isWanted = () => true) => {
        const specifiers = files.look(file, specifiersIn);
        if (TEST_TOOL.test(file) || specifiers.some((specifier) => TEST_LIBRARY.test(specifier)))
            return [];
        return specifiers.filter(isWanted).flatMap((specifier) => targetsOf(specifier, file));
    };
    const entries = (0,collections/* unique */.Am)(cues.flatMap((cue) => files.withWord(cue)))
        .filter((file) => !isCandidate.has(file) && files.language(file) !== 'markdown' && isProduct(file))
        .flatMap((file) => importsOf(file, hasCue));
    return (0,collections/* reachable */.Gq)(entries, importsOf);
}

;// CONCATENATED MODULE: ./src/project/roles.ts








const TEST_NAME = /[._-](?:test|spec)\.\w+$|_test_[^/]*$|\.(?:stories|story|cy|e2e)\.\w+$|(?:^|\/)(?:test_[^/]*|tests|conftest)\.py$|\.snap$/i;
const PROSE = /^\.(?:github|gitlab|changeset|lime|circleci|husky|devcontainer|vscode|idea)\/|(?:^|\/)\.(?:cursor|claude|agents?|codex|gemini|kiro|windsurf|roo|junie)\/|\.scm$|(?:^|\/)(?:\.git\w+|\.\w+ignore|package\.json|tsconfig[\w.-]*\.json|lime\.config\.json)$/i;
const TEMPLATE_TAG = /\{[{%]|<[%?]|\{(?:\$\w|\/?if\b|include\b)/;
const GENERATOR = /<meta\s+name=["']?generator["']?\s+content=["']?[^"'>{<]*\d/i;
class Roles {
    #files;
    #resolver;
    constructor(files, resolver) {
        this.#files = files;
        this.#resolver = resolver;
    }
    of = (0,collections/* memoize */.Bj)((path) => {
        const configured = this.#files.configuredRole(path);
        if (configured)
            return configured;
        if (TEST_NAME.test(path) || (TEST_FOLDER.test(path) && !this.productInTestFolders().has(path)))
            return 'test';
        if (PROSE.test(path))
            return 'prose';
        const isForeign = isMarkedForeign(this.#marks(), path) ??
            (foreign_paths/* VENDORED */.ou.test(path) || this.isBuilt(path) || looksCopied(this.#files, path));
        return isForeign ? 'foreign' : 'source';
    });
    /** Files in folders such as `test/` that production code imports, and that therefore are not tests. */
    productInTestFolders = (0,collections/* once */.Oo)(() => {
        const files = this.#files;
        const candidates = files.paths.filter((path) => TEST_FOLDER.test(path) && !TEST_NAME.test(path) && !files.configuredRole(path));
        return importedByProduct(files, this.#resolver, candidates, (path) => this.of(path) === 'source');
    });
    /** Whether a file is committed output of the project's own build, which may be out of date with the sources. */
    isBuilt = (0,collections/* memoize */.Bj)((path) => {
        if (foreign_paths/* VENDORED */.ou.test(path) || this.#files.configuredRole(path) === 'source')
            return false;
        if (foreign_paths/* BUILT */.BT.test(path))
            return true;
        if (!MAY_BE_BUILT.test(path))
            return false;
        if (this.sourcesOf(path).some((source) => this.#files.has(source)))
            return true;
        const start = this.#files.snapshot.bytes(path)?.toString('latin1', 0, 5000) ?? '';
        const isOutput = this.#outputs().some((output) => (0,paths/* isInside */.FK)(path, output));
        // An HTML file with template tags is source even in an output folder, since builds write assets next to templates.
        return /\.html?$/i.test(path)
            ? (isOutput || GENERATOR.test(start)) && !TEMPLATE_TAG.test(start)
            : isOutput || (0,provenance/* isBundle */.bn)(start);
    });
    /** Drops the locations in build output, which only repeat the sources, unless there are no others. */
    withoutBuiltCopies(places) {
        const sources = places.filter(({ file }) => !this.isBuilt(file));
        return sources.length > 0 ? sources : places;
    }
    #marks = (0,collections/* once */.Oo)(() => marksIn(this.#files));
    #outputs = (0,collections/* once */.Oo)(() => buildOutputsOf(this.#files));
    #mirrors = (0,collections/* once */.Oo)(() => mirrorsStylesheets(this.#files));
    /** The build settings that affect file roles, serialized so that base and head can be compared. */
    buildSettings() {
        return JSON.stringify([this.#outputs(), this.#mirrors()]);
    }
    /** The paths that a `.css` file could have been compiled from, such as `a.scss`. They may not exist. */
    sourcesOf(path) {
        if (!/\.css$/i.test(path))
            return [];
        const unmirrored = path.replace(/[.-]rtl(?=\.css$)/i, '');
        const places = [
            path,
            path.replace(/(^|\/)css\/(?!.*\/css\/)/, '$1scss/'),
            path.replace(/(^|\/)css\/(?!.*\/css\/)/, '$1sass/'),
        ];
        const compiled = places.flatMap((place) => ['scss', 'sass', 'less', 'styl'].map((extension) => place.slice(0, -3) + extension));
        return unmirrored !== path && this.#mirrors() ? [unmirrored, ...compiled] : compiled;
    }
}

// EXTERNAL MODULE: ./src/project/scopes.ts
var scopes = __webpack_require__(32224);
;// CONCATENATED MODULE: ./src/project/apps.ts
// Finds the non-npm apps in a repository by their manifests, such as two `.csproj` files with a `wwwroot` each.



const ECOSYSTEMS = [
    ['.NET', /\.[cf]sproj$/],
    ['Go', /^go\.mod$/],
    ['Ruby', /^Gemfile$/],
    ['PHP', /^composer\.json$/],
    ['Python', /^pyproject\.toml$/],
    ['Elixir', /^mix\.exs$/],
    ['Rust', /^Cargo\.toml$/],
];
const MANIFEST = new RegExp(ECOSYSTEMS.map(([, name]) => name.source).join('|'));
const OWN_NAME = /^\s*(?:module\s+|"?name"?\s*[=:]\s*"|app:\s*:)([\w./-]+)/m;
class Apps {
    #files;
    constructor(files) {
        this.#files = files;
    }
    byFolder = (0,collections/* once */.Oo)(() => {
        const apps = new Map();
        for (const manifest of this.#files.paths) {
            const name = (0,paths/* nameOf */.Vb)(manifest);
            if (!MANIFEST.test(name) || /(?:^|\/)(?:node_modules|vendor|deps)\//.test(manifest))
                continue;
            const [ecosystem] = ECOSYSTEMS.find(([, pattern]) => pattern.test(name));
            apps.set((0,paths/* folderOf */.yS)(manifest), { folder: (0,paths/* folderOf */.yS)(manifest), manifest, ecosystem });
        }
        return apps;
    });
    of(file) {
        return this.byFolder().size === 0 ? undefined : this.#nearest((0,paths/* folderOf */.yS)(file));
    }
    #nearest = (0,collections/* memoize */.Bj)((folder) => (0,paths/* foldersAbove */.Zv)(`${folder}/_`.replace(/^\//, ''))
        .map((above) => this.byFolder().get(above))
        .find(Boolean));
    /**
     * Whether the two files belong to independent apps, so that the styles cannot apply to the markup. Apps in different
     * ecosystems never count as independent, because a server in one often serves what another builds.
     */
    areApart(styles, markup) {
        if (this.byFolder().size < 2)
            return false;
        const [styled, marked] = [this.of(styles), this.of(markup)];
        return styled !== undefined && marked !== undefined && styled !== marked && this.#apart(styled)(marked);
    }
    #apart = (0,collections/* memoize */.Bj)((styled) => (0,collections/* memoize */.Bj)((marked) => {
        const isNested = (0,paths/* isInside */.FK)(styled.folder, marked.folder) || (0,paths/* isInside */.FK)(marked.folder, styled.folder);
        if (isNested || styled.ecosystem !== marked.ecosystem)
            return false;
        if (!this.#has(styled, 'markup') || !this.#has(marked, 'style'))
            return false;
        const hosts = [marked, ...[...this.byFolder().values()].filter((app) => this.#has(app, 'markup'))];
        return !hosts.some((host) => this.#reachedBy(host).has(styled) && this.#reachedBy(host).has(marked));
    }));
    #filesByApp = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(this.#files.paths, (file) => this.of(file)));
    #has(app, family) {
        const own = this.#filesByApp().get(app) ?? [];
        return own.some((file) => this.#files.family(file) === family && !/\.(?:md|svg)$/i.test(file));
    }
    #reachedBy = (0,collections/* memoize */.Bj)((app) => (0,collections/* reachable */.Gq)([app], this.#namedBy));
    /** The apps that an app's manifest depends on. Apps nested inside it are workspace members, not dependencies. */
    #namedBy = (0,collections/* memoize */.Bj)((user) => {
        const text = this.#files.snapshot.text(user.manifest) ?? '';
        return [...this.byFolder().values()].filter((other) => !(0,paths/* isInside */.FK)(other.folder, user.folder) && this.#naming(other).test(text));
    });
    /** The app's name, as declared in its manifest. */
    nameOf({ manifest }) {
        return OWN_NAME.exec(this.#files.snapshot.text(manifest) ?? '')?.[1];
    }
    #naming = (0,collections/* memoize */.Bj)((app) => {
        const names = [(0,paths/* nameOf */.Vb)(app.folder), this.nameOf(app)];
        const spellings = names.flatMap((name) => (name ? (0,base_text/* escapeRegExp */.Nt)(name) : []));
        return new RegExp(`(?<![\\w.-])(?:${spellings.join('|') || '$^'})(?![\\w-])`);
    });
}

;// CONCATENATED MODULE: ./src/project/inheritance.ts
// A custom element shares its shadow root with its base classes, so the styles of each apply to the others' markup.


/** Web component frameworks whose base classes, such as `LitElement`, add no markup or styles. */
const FRAMEWORK = /^(?:lit(?:-element|-html)?|@lit(?:-labs)?\/.*|@polymer\/(?:polymer|lit-element)|@microsoft\/fast-element|@stencil\/core)$/;
class Inheritance {
    #files;
    #resolver;
    constructor(files, resolver) {
        this.#files = files;
        this.#resolver = resolver;
    }
    /** A file and the files that define the base classes it extends, directly or indirectly. */
    ancestryOf = (0,collections/* memoize */.Bj)((file) => (0,collections/* reachable */.Gq)([file], (heir) => this.#basesOf(heir).flatMap((base) => (base.kind === 'file' || base.kind === 'guess' ? base.path : []))));
    /** Whether either file extends a class from the other, so that both may make up one custom element. */
    areRelated(file, other) {
        return this.ancestryOf(file).has(other) || this.ancestryOf(other).has(file);
    }
    /** The npm package that a file's custom element inherits from, which may add markup and styles Lime cannot see. */
    foreignBaseOf(file) {
        const names = [...this.ancestryOf(file)].flatMap((heir) => this.#basesOf(heir).flatMap(({ from }) => from ?? []));
        return names.find((name) => !FRAMEWORK.test(name));
    }
    #basesOf = (0,collections/* memoize */.Bj)((file) => {
        if (this.#files.family(file) !== 'code' || !this.#files.includes(file, 'extends'))
            return [];
        const bases = this.#files.facts(file).imports.filter(({ kind }) => kind === 'base-class');
        return bases.map(({ specifier }) => {
            const target = this.#resolver.resolve(specifier, file);
            const isInstalled = target.kind === 'package' || target.kind === 'installed';
            return { ...target, from: isInstalled ? (0,resolver/* packageNameOf */.d)(specifier) : undefined };
        });
    });
}

;// CONCATENATED MODULE: ./src/project/codebase.ts


















/** Whether a `lime-ignore` comment suppresses a finding. A bare one suppresses every rule but `unused-ignore`. */
function hides(ignore, id, offset) {
    const rule = (0,proofs/* ruleOf */.Y)(id);
    const covers = (named) => named === id || named === rule || (!(0,proofs/* isRuleOrProof */.y6)(named) && (0,proofs/* ruleOf */.Y)(named) === rule);
    return (0,lines/* contains */.g)(ignore, offset) && (ignore.rules.length === 0 ? rule !== 'unused-ignore' : ignore.rules.some(covers));
}
const mayHaveIgnores = (text) => text.includes('lime-ignore');
/** The basic model of one version of the repository: its files' roles, packages, imports, names and scopes. */
class Codebase {
    config;
    queries;
    packageWords;
    files;
    prefilters;
    constants;
    names;
    bundlers;
    roles;
    manifests;
    resolver;
    imports;
    apps;
    packages;
    inheritance;
    scopes;
    isIgnoredPath;
    constructor(snapshot, context) {
        this.config = context.config;
        this.queries = context.queries;
        this.packageWords = context.packageWords;
        this.files = new files/* Files */.s(snapshot, context);
        this.prefilters = new Prefilters(this.files, context.queries.added.length > 0);
        this.manifests = new manifests/* Manifests */.H(this.files);
        this.resolver = new resolver/* Resolver */.x(this.files, this.manifests, context.readInstalled);
        this.roles = new Roles(this.files, this.resolver);
        this.constants = new Constants(this.files, this.prefilters, this.resolver, this.roles);
        this.names = new Names(this.files, this.prefilters, this.constants);
        this.bundlers = new bundlers/* Bundlers */._B(this.files, this.manifests);
        this.imports = new imports/* Imports */.l(this.files, this.resolver);
        this.apps = new Apps(this.files);
        this.packages = new Packages(this.files, this.manifests, this.apps, this.resolver);
        this.inheritance = new Inheritance(this.files, this.resolver);
        this.scopes = new scopes/* Scopes */.MJ(this.files, this.prefilters, this.imports, this.resolver, this.packages, this.inheritance);
        this.isIgnoredPath = (0,globs/* pathMatcher */.k)(context.config.ignorePaths);
    }
    getsFindings(file) {
        return this.roles.of(file) === 'source' && !this.isIgnoredPath(file);
    }
    /** Whether a finding is suppressed by a `lime-ignore` comment or by the config's `ignoreNames`. */
    isIgnored(id, name, { file, start }) {
        const isNamed = (glob) => (0,extract_pattern/* matchesPattern */.MT)(glob.replaceAll('*', extract_pattern/* HOLE */.vs), name) ||
            (0,extract_pattern/* matchesPattern */.MT)(glob.replace(/^[.#]/, '').replaceAll('*', extract_pattern/* HOLE */.vs), name);
        const ignores = this.files.look(file, mayHaveIgnores) ? this.files.facts(file).ignores : [];
        return this.config.ignoreNames.some(isNamed) || ignores.some((ignore) => hides(ignore, id, start));
    }
    /** Files with a source extension whose content could not be read, for example because they are too large. */
    unreadable = (0,collections/* once */.Oo)(() => this.files.paths.filter((path) => {
        const content = this.files.snapshot.content(path);
        return !Buffer.isBuffer(content) && !this.files.isText(path) && content.kind !== 'binary';
    }));
}


/***/ }),

/***/ 29651:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ readDataFile)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99978);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82639);



/** Statically evaluates the exports of a JSON, JS or TS file, following its imports. The file is never run. */
function readDataFile(parts, path, loadPackage = () => _extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__/* .UNREAD */ .yn) {
    const known = new Map();
    const read = (file, depth) => {
        const text = parts.files.snapshot.text(file);
        if (known.has(file))
            return known.get(file);
        if (text === undefined || text.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.parsedBytes || depth > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.importDepth)
            return _extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__/* .UNREAD */ .yn;
        known.set(file, _extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__/* .UNREAD */ .yn);
        const load = (specifier) => {
            const target = parts.resolver.resolve(specifier, file);
            return target.kind === 'file' ? read(target.path, depth + 1) : loadPackage(specifier);
        };
        known.set(file, /\.(?:jsonc?|tokens)$/i.test(file) ? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .q)(text) : (0,_extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__/* .staticExports */ .Gd)(text, load));
        return known.get(file);
    };
    return read(path, 0);
}


/***/ }),

/***/ 83930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ groupOf),
/* harmony export */   s: () => (/* binding */ Files)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81122);
/* harmony import */ var _config_globs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36053);
/* harmony import */ var _extract_languages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77395);
/* harmony import */ var _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84529);
/* harmony import */ var _extract_script_library_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55806);
/* harmony import */ var _snapshot_decode_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22076);
/* harmony import */ var _foreign_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(26300);









const groupOf = (language) => (_extract_languages_js__WEBPACK_IMPORTED_MODULE_3__/* .LANGUAGES */ .Yj[language].family === 'text' ? 'text' : 'source');
let latest;
/** Decodes bytes and caches the last result, because the same file is often searched several times in a row. */
function latin1(bytes) {
    if (latest?.bytes !== bytes)
        latest = { bytes, text: bytes.toString('latin1') };
    return latest.text;
}
const looks = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoizeWeakly */ .qe)((examine) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoizeWeakly */ .qe)((bytes) => examine(latin1(bytes))));
const looksAtText = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoizeWeakly */ .qe)((examine) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoizeWeakly */ .qe)((bytes) => examine((0,_snapshot_decode_js__WEBPACK_IMPORTED_MODULE_6__/* .decode */ .D4)(bytes))));
/** The files of one version of the repository: their text, their parse results (facts), and search by word. */
class Files {
    snapshot;
    paths;
    #corpus;
    #pathsByName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(this.paths, _base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb));
    constructor(snapshot, corpus) {
        this.snapshot = snapshot;
        this.paths = [...snapshot.files.keys()].sort();
        this.#corpus = corpus;
    }
    language = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)((path) => (0,_extract_languages_js__WEBPACK_IMPORTED_MODULE_3__/* .languageOfFile */ .K2)(path, this.snapshot.bytes(path), this.#corpus.extensions));
    facts = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)((path) => this.#corpus.store.factsOf(this.source(path)));
    stylesheets = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .Oo)(() => this.paths.filter((path) => this.family(path) === 'style'));
    has(path) {
        return this.snapshot.files.has(path);
    }
    /** A file's content decoded as Latin-1, which is fast and good enough for ASCII searches. */
    rawText(path) {
        const bytes = this.snapshot.bytes(path);
        return bytes ? latin1(bytes) : '';
    }
    /** Runs `examine` on a file's Latin-1 text without parsing it. The result is cached per file content. */
    look(path, examine) {
        const bytes = this.snapshot.bytes(path);
        return bytes ? looks(examine)(bytes) : examine('');
    }
    /** Like `look`, but passes properly decoded text. Use it when `examine` returns offsets. */
    lookAtText(path, examine) {
        const bytes = this.snapshot.bytes(path);
        return bytes ? looksAtText(examine)(bytes) : examine('');
    }
    /** Parses enough of a file to get a component's `templateUrl` and `styleUrls` imports, often just a few lines. */
    componentFacts = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)((path) => {
        const head = this.language(path) === 'typescript' ? this.look(path, _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_4__/* .componentHeadOf */ .F$) : undefined;
        if (head === undefined || this.isParsed(path))
            return this.facts(path);
        return this.#corpus.store.factsOf({
            language: 'typescript',
            id: this.snapshot.blobs.add(Buffer.from(head, 'latin1')),
        });
    });
    isParsed(path) {
        return this.#corpus.store.has(this.source(path));
    }
    /** The role that the config's `roles` gives a file. If several globs match, the longest (most specific) wins. */
    configuredRole(path) {
        return this.#roleGlobs().find(({ matches }) => matches(path))?.role;
    }
    #roleGlobs = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .Oo)(() => _config_config_js__WEBPACK_IMPORTED_MODULE_1__/* .ROLES */ .gg.flatMap((role) => (this.#corpus.config.roles[role] ?? []).map((glob) => ({ role, glob, matches: (0,_config_globs_js__WEBPACK_IMPORTED_MODULE_2__/* .pathMatcher */ .k)([glob]) }))).sort((a, b) => b.glob.length - a.glob.length));
    /** Whether a file is a vendored or built script. Those get no findings, so only their strings are scanned. */
    isLibrary = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)((path) => this.language(path) === 'javascript' &&
        /\.[cm]?js$/i.test(path) &&
        this.configuredRole(path) !== 'source' &&
        ((0,_foreign_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .isForeignPath */ .wj)(path) || (this.sizeOf(path) > _extract_script_library_js__WEBPACK_IMPORTED_MODULE_5__/* .SMALLEST_LIBRARY */ .QN && this.look(path, _extract_script_library_js__WEBPACK_IMPORTED_MODULE_5__/* .isLargeLibrary */ .fS))));
    sizeOf(path) {
        return this.snapshot.bytes(path)?.length ?? 0;
    }
    lines(path) {
        return this.snapshot.lines(path);
    }
    source = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)((path) => ({
        language: this.isLibrary(path) ? 'library' : this.language(path),
        id: this.snapshot.files.get(path) ?? '',
    }));
    family = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)((path) => _extract_languages_js__WEBPACK_IMPORTED_MODULE_3__/* .LANGUAGES */ .Yj[this.language(path)].family);
    /** Whether Lime has no parser for a file, and so knows only which words it contains. */
    isText(path) {
        return this.family(path) === 'text';
    }
    named(name) {
        return this.#pathsByName().get(name) ?? [];
    }
    /** Whether a file contains `text`. Searches the raw bytes, without decoding or parsing them. */
    includes(path, text) {
        return this.snapshot.bytes(path)?.includes(text) ?? false;
    }
    /** The parseable files that may contain a word. `withWordAnywhere` also searches plain-text files. */
    withWord = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)((word) => this.search('source', (words) => words.withWord(word)));
    withWordAnywhere(word) {
        return [...this.withWord(word), ...this.search('text', (words) => words.withWord(word))];
    }
    /** Queries the word index and returns sorted paths. Drops hits in other versions of a file, as the index has all. */
    search(group, ask) {
        const entries = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(ask(this.#corpus.words(group)));
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(entries.flatMap(({ path, id }) => (this.snapshot.files.get(path) === id ? path : []))).sort();
    }
    lineOf({ file, start }) {
        return this.lines(file).positionOf(start).line;
    }
    textOf({ file, start, end }) {
        return this.lines(file).text.slice(start, end);
    }
}


/***/ }),

/***/ 26300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ BUILT),
/* harmony export */   _1: () => (/* binding */ MINIFIED),
/* harmony export */   ou: () => (/* binding */ VENDORED),
/* harmony export */   wj: () => (/* binding */ isForeignPath)
/* harmony export */ });
// Path patterns for files that the project's authors did not write: vendored, built or minified.
const VENDORED = /(?:^|\/)(?:node_modules|bower_components|jspm_packages|vendors?|vendored|_vendor|third[-_]?party|3rd[-_]?party|wwwroot\/lib|(?:static|public|assets)\/libs?|(?:bootstrap|font-?awesome|bulma|jquery[.-]?ui)(?:[@-]v?[\d.]+)?|[a-z][\w.-]*[@-]\d+\.\d+\.\d+)\/|(?:^|\/)(?:fonts?|icomoon|fontello)\/(?:[^/]+\/)?demo[/.-]|(?:^|\/)_?normalize\.s?css$/i;
const BUILT = /(?:^|\/)(?:dist|_site|\.next|\.nuxt|\.svelte-kit|coverage|__generated__|generated)\/|[.-](?:bundle|generated|compiled)\.\w+$/i;
const MINIFIED = /[.-]min\.\w+$/i;
const isForeignPath = (path) => VENDORED.test(path) || BUILT.test(path) || MINIFIED.test(path);


/***/ }),

/***/ 59223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ mayAddress),
/* harmony export */   l: () => (/* binding */ Imports)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);
/* harmony import */ var _extract_addresses_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79926);




/** Prefilter: whether a file may import or link a file called `name`. Always true if the name might be escaped. */
const mayAddress = (files, candidate, name) => files.family(candidate) === 'style' || /[^\w-]/.test(name) || files.look(candidate, (0,_extract_addresses_js__WEBPACK_IMPORTED_MODULE_2__/* .addressFilterFor */ .Yr)(name));
class Imports {
    #files;
    #resolver;
    constructor(files, resolver) {
        this.#files = files;
        this.#resolver = resolver;
    }
    /** The repository files that `file` imports, counting only imports of the `wanted` kind. */
    from(file, wanted) {
        const { imports } = wanted.startsWith('component-') ? this.#files.componentFacts(file) : this.#files.facts(file);
        return imports.flatMap(({ kind, specifier }) => kind === wanted ? (this.#resolver.file(specifier, file) ?? []) : []);
    }
    /** A stylesheet and every stylesheet that it imports, directly or indirectly. */
    withParts(file) {
        return this.#closure(file).parts;
    }
    /** Why a stylesheet's imports could not all be followed. Returns undefined if they could. */
    problemOf(file) {
        return this.#closure(file).isCut ? `its imports nest more than ${_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.importDepth} deep` : undefined;
    }
    #closure = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((file) => {
        const parts = new Set();
        let level = [file];
        for (let depth = 0; depth <= _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.importDepth && level.length > 0; depth++) {
            for (const part of level)
                parts.add(part);
            level = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(level.flatMap((part) => this.from(part, 'style'))).filter((part) => !parts.has(part));
        }
        return { parts, isCut: level.length > 0 };
    });
    /** The imports that point at `file`. Only files that mention its name and pass `mayImport` are parsed. */
    of(file, mayImport = () => true) {
        return this.#filesNaming(file)
            .filter((importer) => mayImport(importer) && this.#mayName(importer, file))
            .flatMap((importer) => this.#byTarget(importer).get(file) ?? []);
    }
    #filesNaming = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((file) => {
        const stem = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(file).replace(/^_|\.\w+$/g, '');
        const spellings = stem === 'index' ? [stem, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(file))] : [stem, `_${stem}`];
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(spellings.flatMap((spelling) => this.#files
            .withWord(spelling)
            .filter((candidate) => this.#files.family(file) !== 'style' || mayAddress(this.#files, candidate, spelling))));
    });
    #mayName(importer, file) {
        const files = this.#files;
        if (files.family(file) !== 'style')
            return files.includes(importer, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(file).replace(/.*[^ -~]/, ''));
        // A script may leave out the extension of `a.module.css`.
        const stem = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(file).replace(/\.\w+$/, '');
        const isBare = () => stem.includes('.') && ['"', "'"].some((quote) => files.includes(importer, stem + quote));
        return this.#addressed(importer).has(file) || isBare();
    }
    #addressed = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((importer) => new Set(this.#files.lookAtText(importer, _extract_addresses_js__WEBPACK_IMPORTED_MODULE_2__/* .addressesIn */ .Mh).map(({ path }) => this.#resolver.file(path, importer))));
    #byTarget = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((importer) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(this.#files.componentFacts(importer).imports.map((found) => ({ ...found, file: importer })), ({ specifier }) => this.#resolver.file(specifier, importer)));
}


/***/ }),

/***/ 82639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ Manifests),
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);



/** Parses JSON leniently, so that a file with comments or a syntax error still yields what it can. */
function parseJson(text) {
    const json = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parse)(text ?? '{}', [], { allowTrailingComma: true });
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(json) ? json : {};
}
function packageFrom(folder, manifest) {
    const lists = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'].map((key) => manifest[key]);
    const entries = lists.filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4).flatMap((list) => Object.entries(list));
    const name = typeof manifest.name === 'string' ? manifest.name : undefined;
    return { folder, name, manifest, dependencies: new Map(entries.map(([key, range]) => [key, String(range)])) };
}
/** The npm packages in the repository. The root always counts as one, even without a `package.json`. */
class Manifests {
    #files;
    constructor(files) {
        this.#files = files;
    }
    json = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((path) => parseJson(this.#files.snapshot.text(path)));
    byFolder = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => {
        const packages = new Map([['', packageFrom('', {})]]);
        for (const path of this.#files.named('package.json')) {
            const found = packageFrom((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), this.json(path));
            // Not packages: a `package.json` with only `{ "type": "module" }`, or one inside committed dependencies.
            const isPackage = found.name !== undefined || found.dependencies.size > 0 || found.folder === '';
            if (isPackage && !/(?:^|\/)(?:node_modules|bower_components|vendor)\//.test(path))
                packages.set(found.folder, found);
        }
        return packages;
    });
    byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => new Map([...this.byFolder().values()].flatMap((found) => (found.name ? [[found.name, found]] : []))));
    /** The packages that contain a path, innermost first. */
    around = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(path).flatMap((folder) => this.byFolder().get(folder) ?? []));
    of = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((path) => this.around(path)[0]);
}


/***/ }),

/***/ 2570:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ Postings),
/* harmony export */   h: () => (/* binding */ PatternIndex)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82763);


/** An inverted index from each name, and each computed name such as `btn-${size}`, to the files that contain it. */
class Postings {
    #names = new Map();
    #patterns = new PatternIndex();
    add(names, file) {
        for (const name of new Set(names))
            if ((0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .isPattern */ .Pt)(name))
                this.#patterns.add(name, file);
            else
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(this.#names, name, file);
    }
    whole(name) {
        return this.#names.get(name) ?? [];
    }
    matching(name) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(this.#patterns.candidates(name).flatMap(([pattern, files]) => ((0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesPattern */ .MT)(pattern, name) ? files : []))).sort();
    }
}
const KEY_LENGTH = 2;
/** Buckets computed names by their first characters, so that a lookup tests a few of them instead of thousands. */
class PatternIndex {
    #byStart = new Map();
    add(pattern, item) {
        const start = pattern.slice(0, KEY_LENGTH);
        const key = (0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .isPattern */ .Pt)(start) ? '' : start;
        if (!this.#byStart.has(key))
            this.#byStart.set(key, new Map());
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(this.#byStart.get(key), pattern, item);
    }
    candidates(name) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(['', name.slice(0, KEY_LENGTH)]).flatMap((key) => [...(this.#byStart.get(key) ?? [])]);
    }
}


/***/ }),

/***/ 49023:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ packageNameOf),
/* harmony export */   x: () => (/* binding */ Resolver)
/* harmony export */ });
/* harmony import */ var resolve_exports__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29484);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75997);
/* harmony import */ var _bundlers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39866);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82639);







const STYLE_EXTENSIONS = ['.scss', '.sass', '.css', '.less', '.styl'];
const SCRIPT_EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.vue'];
const CONDITIONS = { conditions: ['style', 'sass', 'source'], browser: true };
/** The file paths to try for an import, adding extensions, `index` files and the `_` of Sass partials. */
function candidatePathsOf(path, from) {
    const partial = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), `_${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path)}`);
    const isStyle = /\.(?:p?css|s[ac]ss|less)$/i.test(from);
    const extensions = isStyle
        ? [...STYLE_EXTENSIONS].sort((a, b) => +from.endsWith(b) - +from.endsWith(a))
        : [...SCRIPT_EXTENSIONS, ...STYLE_EXTENSIONS];
    const stems = [path, partial, `${path}/index`, `${path}/_index`];
    return [
        path,
        partial,
        ...stems.flatMap((stem) => extensions.map((extension) => stem + extension)),
        path.replace(/\.js$/, '.ts'),
    ];
}
function packageNameOf(specifier) {
    return /^~?((?:@[^/]+\/)?[^/]+)/.exec(specifier.replace(/^.*node_modules\/|^pkg:/, ''))?.[1] ?? '';
}
/** Resolves import specifiers, first to files in the repository and then to installed packages. */
class Resolver {
    #files;
    #manifests;
    #readInstalled;
    #known = new Map();
    constructor(files, manifests, readInstalled) {
        this.#files = files;
        this.#manifests = manifests;
        this.#readInstalled = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)(readInstalled);
    }
    resolve(specifier, from) {
        const key = `${from}\0${specifier}`;
        let target = this.#known.get(key);
        if (!target)
            this.#known.set(key, (target = this.#resolve(specifier, from)));
        return target;
    }
    /** The repository file that a specifier resolves to, or the best guess at it. */
    file(specifier, from) {
        const target = this.resolve(specifier, from);
        return target.kind === 'file' || target.kind === 'guess' ? target.path : undefined;
    }
    /** Whether `name` is a third-party dependency (not a workspace package) of a package that contains `from`. */
    isDependency(name, from) {
        const manifests = this.#manifests;
        return manifests.around(from).some((owner) => owner.dependencies.has(name)) && !manifests.byName().has(name);
    }
    /** The import aliases for a file: from tsconfig's `paths`, the bundler's config and `package.json`'s `imports`. */
    aliasesFor(from) {
        const { folder, manifest } = this.#manifests.of(from);
        const imports = Object.entries((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(manifest.imports) ? manifest.imports : {});
        return [
            ...this.#compilerPathsFor(from).aliases,
            ...this.#bundlerAliases(folder),
            ...imports.map(([alias, target]) => [alias, stringsIn(target).map((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(folder, path))]),
        ];
    }
    #bundlerAliases = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((folder) => _bundlers_js__WEBPACK_IMPORTED_MODULE_2__/* .ALIAS_CONFIGS */ .DG.flatMap((config) => this.#files.look((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(folder, config), _bundlers_js__WEBPACK_IMPORTED_MODULE_2__/* .aliasesIn */ .eu)).flatMap(([alias, parts]) => ['', '/*'].map((rest) => [alias + rest, [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(folder, ...parts, rest)]])));
    /** The paths that a specifier can expand to through import aliases. */
    expansionsOf(specifier, from) {
        return this.aliasesFor(from).flatMap(([alias, targets]) => targets.flatMap((target) => rewritten(specifier, alias, target)));
    }
    /** The aliased specifiers by which a file can be imported, such as `@/a.css` for `src/a.css`. */
    specifiersOf(file) {
        return this.aliasesFor(file).flatMap(([alias, targets]) => targets.flatMap((target) => rewritten(file, target, alias)));
    }
    readInstalled(path) {
        return this.#readInstalled(path);
    }
    #resolve(written, from) {
        if (/^(?:https?:)?\/\//i.test(written))
            return { kind: 'url' };
        if (/^(?:sass|node|data|virtual):/.test(written))
            return { kind: 'built-in' };
        const specifier = written
            .replace(/(?<=.)[?#].*/, '')
            .replace(/^.*!/, '')
            .replace(/%20/g, ' ');
        const isRelative = /^\.\.?(?:\/|$)/.test(specifier);
        const isScript = this.#files.family(from) === 'code';
        const paths = [
            ...(isRelative || !isScript ? [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(from), specifier)] : []),
            ...(isRelative ? [] : this.#aliased(specifier, from)),
        ];
        for (const path of paths.flatMap((candidate) => candidatePathsOf(candidate, from))) {
            if (this.#files.has(path))
                return { kind: 'file', path };
            if (path.includes('node_modules/') && this.#readInstalled(path) !== undefined)
                return { kind: 'installed', path };
        }
        const name = packageNameOf(specifier);
        const isInstallable = !isRelative || specifier.includes('node_modules/');
        const installed = isInstallable
            ? this.#installed(name, specifier.slice(specifier.indexOf(name) + name.length), from)
            : undefined;
        if (installed)
            return { kind: 'installed', path: installed };
        if (specifier.includes('node_modules/') || this.isDependency(name, from))
            return { kind: 'package', name };
        const guess = isRelative && isScript ? undefined : this.#guess(specifier, from);
        if (guess)
            return { kind: 'guess', path: guess };
        return /^~?(?:@\w|[a-z])/.test(specifier) && isScript ? { kind: 'package', name } : { kind: 'unknown' };
    }
    /** Candidate paths for a non-relative specifier, from aliases, tsconfig's `baseUrl` and workspace packages. */
    #aliased(specifier, from) {
        const owner = this.#manifests.of(from);
        const { baseUrl } = this.#compilerPathsFor(from);
        const preferred = (specifier[0] === '#' && (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .CD)(() => (0,resolve_exports__WEBPACK_IMPORTED_MODULE_6__/* .imports */ .VW)(owner.manifest, specifier, CONDITIONS))) || [];
        const paths = [
            ...preferred.map((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(owner.folder, path)),
            ...this.expansionsOf(specifier, from),
            ...(baseUrl === undefined ? [] : [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(baseUrl, specifier)]),
        ];
        const name = packageNameOf(specifier);
        const sibling = this.#manifests.byName().get(name);
        const entries = sibling ? entriesOf(sibling.manifest, specifier.slice(specifier.indexOf(name) + name.length)) : [];
        return [...paths, ...entries.map((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(sibling.folder, path))];
    }
    #compilerPathsFor(from) {
        const config = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(from)
            .flatMap((folder) => ['tsconfig.json', 'jsconfig.json'].map((name) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(folder, name)))
            .find((path) => this.#files.has(path));
        return config ? this.#compilerPaths(config) : { aliases: [] };
    }
    #compilerPaths = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((config) => {
        let baseUrl;
        let found;
        const queue = [config];
        for (const path of queue) {
            const { compilerOptions: options, extends: bases, references } = this.#manifests.json(path);
            if ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(options) && typeof options.baseUrl === 'string')
                baseUrl ??= (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), options.baseUrl);
            if ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(options) && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(options.paths))
                found ??= { paths: options.paths, folder: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path) };
            const referenced = Array.isArray(references) ? references.filter(_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4).map((reference) => reference.path) : [];
            for (const base of [...[bases].flat().reverse(), ...referenced]) {
                const next = [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), String(base)), (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), `${base}.json`)].find((file) => this.#files.has(file));
                if (next && !queue.includes(next) && queue.length < _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.importDepth)
                    queue.push(next);
            }
        }
        const aliases = Object.entries(found?.paths ?? {})
            .map(([alias, targets]) => [alias, [targets].flat().map((target) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(baseUrl ?? found.folder, String(target)))])
            .sort(([a], [b]) => b.length - a.length);
        return { baseUrl, aliases };
    });
    #installed(name, subpath, from) {
        for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(from)) {
            const home = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(folder, 'node_modules', name);
            const manifest = this.#readInstalled(`${home}/package.json`);
            if (manifest === undefined)
                continue;
            return entriesOf((0,_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .q)(manifest), subpath)
                .flatMap((entry) => candidatePathsOf((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(home, entry), from))
                .find((path) => this.#readInstalled(path) !== undefined);
        }
        return undefined;
    }
    #guess(specifier, from) {
        const tail = specifier.replace(/^(?:.*\uFFFC\/?|\.{0,2}\/|[~@$#][\w-]*\/|~)+/, '');
        const matches = candidatePathsOf(tail, from).flatMap((path) => this.#files.named((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path)).filter((file) => `/${file}`.endsWith(`/${path}`)));
        const nearestFolder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(from).find((folder) => matches.some((file) => file.startsWith(folder)));
        return matches.find((file) => file !== from && file.startsWith(nearestFolder ?? ''));
    }
}
/** Rewrites `text` from one `*` pattern to another: `@/a` from `@/*` to `src/*` is `src/a`. Empty if no match. */
function rewritten(text, from, to) {
    const [before = '', after] = from.split('*');
    if (after === undefined ? text !== from : !text.startsWith(before) || !text.endsWith(after))
        return [];
    return [to.replaceAll('*', () => text.slice(before.length, text.length - (after?.length ?? 0)))];
}
const stringsIn = (value) => typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn);
function entriesOf(manifest, subpath) {
    const fields = subpath ? [`.${subpath}`] : [manifest.style, manifest.sass, manifest.main, 'index'];
    return [
        // `resolveExports` throws for a subpath that the package does not export.
        ...((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .attempt */ .CD)(() => (0,resolve_exports__WEBPACK_IMPORTED_MODULE_6__/* .exports */ .Ab)(manifest, `.${subpath}`, CONDITIONS)) || []),
        ...fields.filter((field) => typeof field === 'string'),
    ];
}


/***/ }),

/***/ 32224:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LQ: () => (/* binding */ isModuleFile),
/* harmony export */   MJ: () => (/* binding */ Scopes),
/* harmony export */   Mx: () => (/* binding */ isolatedOwnerOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);
/* harmony import */ var _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84529);




function isModuleFile(path) {
    return /\.module\.\w+$/i.test(path);
}
/** The component path for a Blazor scoped stylesheet: `Card.razor` for `Card.razor.css`. It may not exist. */
function isolatedOwnerOf(path) {
    return /^(.*\.(?:razor|cshtml))\.(?:css|s[ac]ss|less)$/i.exec(path)?.[1];
}
const squashed = (text) => text.replace(/[-_]/g, '').toLowerCase();
const componentStemOf = (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path.replace(/\/index\.\w+$/, '')).replace(/\..*/, '');
/** Decides whether a use can match a definition of the same name, given CSS Modules and scoped component styles. */
class Scopes {
    #files;
    #prefilters;
    #imports;
    #resolver;
    #packages;
    #inheritance;
    constructor(files, prefilters, imports, resolver, packages, inheritance) {
        this.#inheritance = inheritance;
        this.#files = files;
        this.#prefilters = prefilters;
        this.#imports = imports;
        this.#resolver = resolver;
        this.#packages = packages;
    }
    reachOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoizeWeakly */ .qe)((definition) => this.#reachOf(definition));
    #reachOf({ kind, scope, file, inMixin }) {
        if (scope === 'global' || scope === 'pierce' || inMixin || (kind !== 'class' && kind !== 'id'))
            return { kind: 'global' };
        if (scope === 'module' || (scope === 'sheet' && isModuleFile(file)))
            return { kind: 'module' };
        const owners = scope === 'component' ? [file] : this.#files.family(file) === 'style' ? this.ownersOf(file) : [];
        if (owners.length === 0)
            return { kind: 'global' };
        return {
            kind: 'component',
            files: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([file, ...owners.flatMap((owner) => [owner, ...this.#imports.from(owner, 'component-template')])]),
        };
    }
    /** The components that declare a file as their own stylesheet or template, as Angular's `styleUrls` does. */
    ownersOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((file) => {
        const isolated = isolatedOwnerOf(file);
        if (isolated !== undefined && this.#files.has(isolated))
            return [isolated];
        const claimants = this.#claimants();
        if (claimants.size === 0)
            return [];
        const imports = this.#imports.of(file, (importer) => claimants.has(importer));
        return imports.every(({ kind }) => kind.startsWith('component-')) ? imports.map((found) => found.file) : [];
    });
    /** The stylesheets scoped to a component, through `styleUrls`, `<style scoped src>` or Blazor's file naming. */
    stylesOf(owner) {
        const isolated = ['css', 'scss', 'sass', 'less'].map((extension) => `${owner}.${extension}`);
        return [
            ...this.#imports.from(owner, 'component-style'),
            ...isolated.filter((path) => isolatedOwnerOf(path) !== undefined && this.#files.has(path)),
        ];
    }
    #claimants = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => new Set([
        ...['styleUrl', 'styleUrls', 'templateUrl'].flatMap((word) => this.#files.withWord(word)),
        ...this.#files
            .withWord('scoped')
            .filter((file) => /<(?:style|template)\b[^>]*\ssrc\b/.test(this.#files.rawText(file))),
    ]));
    /** The files that import a CSS Module, directly or through other stylesheets, and the module itself. */
    usersOfModule = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((module) => this.#importersOf(module, () => true));
    /** Importers that may use a stylesheet as a CSS Module, which a bundler can allow without `.module` in its name. */
    takersOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((file) => this.#importersOf(file, (importer) => this.#files.family(importer) === 'style' || this.#files.look(importer, _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_2__/* .takesMembers */ .eF)));
    #importersOf(stylesheet, mayImport) {
        const importsOf = (file) => file === stylesheet || this.#files.family(file) === 'style' ? this.#imports.of(file, mayImport) : [];
        return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .reachable */ .Gq)([stylesheet], (file) => importsOf(file).map((found) => found.file))];
    }
    /** The CSS Module that a use such as `styles.card` refers to. Returns undefined for other uses. */
    moduleOf(use) {
        if (use.module === undefined)
            return undefined;
        return use.module === '' ? use.file : this.#resolver.file(use.module, use.file);
    }
    /** Prefilter for `reaches`: false if nothing in the file `user` can match the definition, so it needs no parsing. */
    mayReach(user, definition) {
        const reach = this.reachOf(definition);
        const family = this.#files.family(user);
        if (this.#files.isLibrary(user) && !this.#packages.meet(definition.file, user))
            return false;
        if (reach.kind === 'global' || family === 'style' || user === definition.file)
            return true;
        if (reach.kind === 'module') {
            const users = this.usersOfModule(definition.file);
            return users.length === 1 || users.includes(user) || this.#files.includes(user, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(definition.file));
        }
        if (reach.files.includes(user))
            return true;
        if (!this.#packages.meet(definition.file, user))
            return false;
        if (this.#mayBeAnywhere(definition, reach.files) || this.#computesClasses(reach.files))
            return true;
        return family === 'code'
            ? this.#prefilters.mayHandleClasses(user)
            : family === 'markup' && !this.#marksOnlyOwnElements(reach.files);
    }
    /** Whether a scoped class may match an element outside its component, as `.dark` does in Vue's `.dark .a`. */
    isForAncestor(definition) {
        const reach = this.reachOf(definition);
        return reach.kind === 'component' && this.#mayBeAnywhere(definition, reach.files);
    }
    /** Whether a definition is a scoped class in a component that also has a dynamic class, such as `:class="x"`. */
    isBesideComputedClass(definition) {
        const reach = this.reachOf(definition);
        return definition.kind === 'class' && reach.kind === 'component' && this.#computesClasses(reach.files);
    }
    #computesClasses(component) {
        return component.some((file) => {
            const family = this.#files.family(file);
            return (family !== 'code' || this.#prefilters.mayHandleClasses(file)) && this.#files.facts(file).computesClasses;
        });
    }
    /** Whether a component is Angular or Blazor, whose scoped styles never match another template's elements. */
    #marksOnlyOwnElements([styles, owner = styles]) {
        return this.#files.family(owner) === 'code' || this.#files.language(owner) === 'razor';
    }
    /** Vue and Blazor scope only the last part of a selector, so the `.a` of `.a .b` may be in any ancestor component. */
    #mayBeAnywhere({ leads }, [styles, owner = styles]) {
        return leads !== undefined && /^(?:vue|razor)$/.test(this.#files.language(owner));
    }
    /** Whether a use could put its name on an ancestor or sibling of another component's elements. */
    #mayBeAround({ name, role, stays, element, file }) {
        // A string with a plain word like `dark` often matches by chance, so it counts only beside a computed class.
        if (role === 'mentions')
            return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainWord */ .F7)(name) ? this.#computesClasses([file]) : this.#files.family(file) === 'code';
        const holdsNone = this.#files.language(file) === 'vue' && stays && /^(?:nothing|elements)$/.test(element?.content ?? '');
        return role === 'sets' && !holdsNone;
    }
    reaches(use, definition) {
        if (use.module !== undefined)
            return this.#isMember(use, definition);
        if (use.kind !== undefined && use.kind !== definition.kind)
            return false;
        const reach = this.reachOf(definition);
        if (reach.kind === 'component' && reach.files.includes(use.file))
            return true;
        if ((use.role === 'reads' || use.role === 'applies') && this.#imports.withParts(use.file).has(definition.file))
            return true;
        if (!this.#packages.meet(definition.file, use.file))
            return false;
        // A file too large or slow to parse yields only words, and any of them could be a use of this definition.
        if (use.evidence === 'word' && this.#files.family(use.file) !== 'text')
            return true;
        if (reach.kind === 'global')
            return true;
        // A CSS Module that nothing imports may be wired up by a convention, such as Ember's `local-class`.
        if (reach.kind === 'module')
            return (use.evidence !== 'exact' && definition.scope === 'sheet' && this.usersOfModule(definition.file).length === 1);
        if (this.#mayBeAnywhere(definition, reach.files) && this.#mayBeAround(use))
            return true;
        if (use.role === 'mentions')
            return this.#computesClasses(reach.files);
        // A prop such as `buttonClass` passes a class to a component, which sets it on one of its own elements.
        const isHanded = use.role === 'sets' && !use.stays && !use.element;
        if (isHanded && this.#marksOnlyOwnElements(reach.files) && this.#computesClasses(reach.files))
            return true;
        if (use.role === 'sets' && this.#sharesShadowRoot(use.file, definition.file))
            return true;
        if (use.role !== 'sets' || use.stays || this.#isForOwnStyles(use, definition.file))
            return false;
        return !this.#marksOnlyOwnElements(reach.files) || this.#files.family(use.file) === 'code';
    }
    #sharesShadowRoot(user, styled) {
        return ([user, styled].every((file) => this.#files.family(file) === 'code') && this.#inheritance.areRelated(styled, user));
    }
    /** Whether a use is meant for its own component's scoped rule, and not for the unrelated component `styled`. */
    #isForOwnStyles({ name, file }, styled) {
        const hasOwnRule = this.#files.facts(file).definitions.some((own) => own.name === name && own.scope === 'component');
        return hasOwnRule && !this.areNeighbours(styled, file);
    }
    /** Whether either component's source mentions the other's name, as it would to render or extend it. */
    areNeighbours(a, b) {
        const names = (holder, other) => this.#files.look(holder, squashed).includes(squashed(componentStemOf(other)));
        return names(a, b) || names(b, a);
    }
    /** Whether a definition is likely to apply to a use: it is unscoped, or scoped to the same or a related component. */
    isNear(use, definition) {
        const reach = this.reachOf(definition);
        return (reach.kind !== 'component' || reach.files.some((file) => file === use.file || this.areNeighbours(file, use.file)));
    }
    #isMember(use, definition) {
        if (definition.scope === 'pierce' || definition.scope === 'component')
            return false;
        const module = this.moduleOf(use);
        if (module !== undefined && (definition.inMixin || this.#imports.withParts(module).has(definition.file)))
            return true;
        const isSure = use.module === '' || this.#resolver.resolve(use.module, use.file).kind === 'file';
        return !isSure && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(use.module) === (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(definition.file);
    }
}


/***/ }),

/***/ 64837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ lostUsesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82763);
/* harmony import */ var _doubts_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67116);



const EVIDENCE_ORDER = ['exact', 'pattern', 'string', 'word'];
const SHOWCASE = /(?:^|\/)(?:docs?|demos?|examples?|site|website|playground)\/|\.html?$/i;
function lostUsesOf(project, definition, history) {
    if (!history)
        return { all: [], real: [], suggestive: [], isOld: false };
    const { base } = history;
    const { kind, name, file } = definition;
    const isGlobal = project.scopes.reachOf(definition).kind === 'global';
    const earlier = base.names
        .definitions(name)
        .filter((old) => old.kind === kind && !old.passive)
        .filter((old) => history.headPathOf(old.file) === file ||
        (isGlobal && history.isRemoved(old) && base.scopes.reachOf(old).kind === 'global'));
    const keyOf = (use) => `${use.file}:${base.files.lineOf(use)}:${use.role === 'mentions'}`;
    const rank = (use) => (history.isRemoved(use) ? 0 : 10) + EVIDENCE_ORDER.indexOf(use.evidence) + (use.role === 'selects' ? 4 : 0);
    const all = [
        ...new Map(earlier.flatMap((old) => [...base.links.liveUsesOf(old)]).map((use) => [keyOf(use), use])).values(),
    ].sort((a, b) => rank(a) - rank(b) || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.file, b.file) || a.start - b.start);
    // An email has its own styles, whatever classes it shares with the site.
    const isOnItsPages = ({ file: user, module }) => module !== undefined ||
        base.documents.standaloneKindOf(user) !== 'email' ||
        earlier.some((old) => base.pages.surelyMeet(old.file, user));
    // A published package's classes are for its consumers, so a use in its demo or docs does not count.
    const isDemo = ({ file: user }) => isGlobal &&
        project.packages.publishedAs(file) &&
        (SHOWCASE.test(user) || base.manifests.of(user).name !== project.packages.publishedAs(file));
    const own = all.filter((use) => base.roles.of(use.file) === 'source' && isOnItsPages(use) && !isDemo(use));
    const isRead = kind === 'property' || kind === 'keyframes';
    const isReal = ({ role, name: written, module }) => (isRead ? role === 'reads' : role === 'sets' || role === 'applies' || role === 'variant' || module !== undefined) &&
        (0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFixedPart */ .KB)(written) &&
        !(0,_doubts_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .runsIntoAWord */ .aq)(written, name);
    // A plain word like `open` is in many strings by chance, and an `@extend` does not show that markup used the class.
    const isSuggestive = (use) => history.isRemoved(use) &&
        (0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFixedPart */ .KB)(use.name) &&
        use.role !== 'reads' &&
        (use.role !== 'mentions' || /[-_\d]|[a-z][A-Z]/.test(name));
    return {
        all,
        real: own.filter(isReal),
        suggestive: own.filter(isSuggestive),
        isOld: isGlobal && earlier.some((old) => old.file !== file),
    };
}


/***/ }),

/***/ 67116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aq: () => (/* binding */ runsIntoAWord),
/* harmony export */   bM: () => (/* binding */ mayBeForAClass),
/* harmony export */   rB: () => (/* binding */ computedName),
/* harmony export */   uW: () => (/* binding */ mayMake)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82763);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10281);
/* harmony import */ var _weigh_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20455);
// A computed name such as `.gap-#{$step}` or `` `tab-${name}` `` matches more names than it really produces. It
// outweighs evidence from a change only if the value that it would have to interpolate appears in the repository.




/** Whether a computed name can produce `name`: each interpolated part must be a number or appear in the source. */
function mayMake({ files, roles }, { name: pattern, file, isFamily }, name) {
    const isStyle = (other) => files.family(other) === 'style';
    const isSource = (other) => other === file || (isStyle(other) === isStyle(file) && roles.of(other) !== 'test');
    const isWrittenOut = (word) => /^n?\d*$/.test(word) || (isStyle(file) ? files.withWord(word) : files.withWordAnywhere(word)).some(isSource);
    const canPrint = (text) => [text.replace(/^[-_]+|[-_]+$/g, ''), (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .camelCase */ .xQ)(text), text.replaceAll('-', '_')].some(isWrittenOut) ||
        (isStyle(file) && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(text).every(isWrittenOut));
    return !isFamily && (0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .canFill */ .OG)(pattern, name, canPrint);
}
const computedName = {
    id: 'pattern',
    raise(claim) {
        const { project, history, name, patterns, wasOwn } = claim;
        const { files } = project;
        const describe = (pattern) => `The computed name ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .showPattern */ .uz)(pattern.name))} at ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${pattern.file}:${files.lineOf(pattern)}`)}`;
        const isNew = (pattern) => wasOwn && history?.isAdded(pattern);
        const maker = patterns.find((one) => isNew(one) || mayMake(project, one, name) || !(0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .hasEvidence */ .IK)(claim));
        if (maker)
            return (0,_weigh_js__WEBPACK_IMPORTED_MODULE_2__/* .certain */ .pY)(`${describe(maker)} may produce it.`);
        // The interpolated value may come from a package or a server. A selector with no fixed prefix is too broad.
        const isWide = ({ name: pattern, file, isFamily }) => isFamily || (files.family(file) === 'style' && pattern.replace(/^-+/, '').startsWith(_extract_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .HOLE */ .vs));
        const narrow = wasOwn && patterns.find((pattern) => !isWide(pattern));
        return narrow && (0,_weigh_js__WEBPACK_IMPORTED_MODULE_2__/* .possible */ .ux)(`${describe(narrow)} matches it, though no file contains the value that it would need.`);
    },
};
/** Whether a match is unlikely, as `card{{ more }}` for `card-title`: `more` is probably a suffix or another class. */
const runsIntoAWord = (pattern, name) => /^[^\uFFFC]*[a-z\d]\uFFFC$/i.test(pattern) && /[-_]/.test(name[pattern.length - 1] ?? '');
const FOR_A_CLASS = /class|\bcls|css|style|\bc[xn]\(/i;
const FOR_SOMETHING_ELSE = /^(?:ids?|keys?|name|for|path|url|href|replace|prefix|action|event|with)$/;
/** Whether an interpolated string may be a class name, and not an id or URL, judging by the words before it. */
function mayBeForAClass({ files }, pattern, name) {
    if (runsIntoAWord(pattern.name, name) || /\.(?:sh|ya?ml|mk)$/.test(pattern.file))
        return false;
    const { start } = files.lines(pattern.file).spanOf(files.lineOf(pattern));
    const before = files.textOf({ file: pattern.file, start: Math.max(start, pattern.start - 60), end: pattern.start });
    const nearest = before
        .split(/[^\w]+/)
        .flatMap(_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)
        .slice(-3);
    return FOR_A_CLASS.test(before) || !nearest.some((word) => FOR_SOMETHING_ELSE.test(word));
}


/***/ }),

/***/ 20455:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yw: () => (/* binding */ probable),
/* harmony export */   nv: () => (/* binding */ unseen),
/* harmony export */   pY: () => (/* binding */ certain),
/* harmony export */   ux: () => (/* binding */ possible),
/* harmony export */   vi: () => (/* binding */ weigh)
/* harmony export */ });
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10281);
// A doubt is a reason that a finding may be wrong, such as "a library sets this class". This file combines them.

/**
 * How much a doubt weakens a finding, the strongest first. Evidence means a typo, or a removal by the change.
 * - `certain`: the finding is dropped, or is a notice if the change removed the project's own use or definition.
 * - `probable`: the finding is a notice, whatever its evidence.
 * - `possible`: a finding with evidence is downgraded, and one without becomes a notice.
 * - `unseen`: Lime cannot see all the code. This counts only against a finding with no evidence.
 */
const STRENGTHS = ['certain', 'probable', 'possible', 'unseen'];
const answer = (strength) => (reason) => ({ strength, reason: reason.replace(/^a(?=n? )/, 'A') });
const certain = answer('certain');
const probable = answer('probable');
const possible = answer('possible');
const unseen = answer('unseen');
function weigh(claim, doubts) {
    const raised = [];
    for (const doubt of doubts) {
        const given = doubt.raise(claim);
        if (!given || (given.strength === 'unseen' && (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .hasEvidence */ .IK)(claim)))
            continue;
        const { id } = doubt;
        if (given.strength === 'certain' && !claim.wasOwn)
            return { verdict: 'dismissed', doubts: [{ id, reason: given.reason }] };
        raised.push({ id, ...given });
    }
    raised.sort((a, b) => STRENGTHS.indexOf(a.strength) - STRENGTHS.indexOf(b.strength));
    const strongest = raised[0]?.strength;
    return {
        verdict: !strongest ? 'clear' : strongest === 'possible' && (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .hasEvidence */ .IK)(claim) ? 'weakened' : 'doubted',
        doubts: raised.map(({ strength, ...doubt }) => ({ ...doubt, isGuess: strength === 'unseen' })),
    };
}


/***/ }),

/***/ 502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B7: () => (/* binding */ mayMatch),
/* harmony export */   Kj: () => (/* binding */ mayApply),
/* harmony export */   Vd: () => (/* binding */ withStates),
/* harmony export */   kl: () => (/* binding */ showElement)
/* harmony export */ });
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82763);

/** Whether a class's rule could apply to an element with that class. True if the element is unknown. */
function mayApply({ name, compound, leads }, element) {
    if (!element)
        return true;
    return ((!compound || mayMatch(compound, { ...element, classes: [...element.classes, name] })) &&
        (leads !== 'only' || element.content !== 'nothing'));
}
function mayMatch({ tag, classes }, element) {
    if (tag && element.tag && tag !== element.tag)
        return false;
    return element.isOpen === true || classes.every((name) => (0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .isPattern */ .Pt)(name) || element.classes.includes(name));
}
/** A copy of the element plus those classes of the selector that a script may add, like `.open` in `.menu.open`. */
function withStates({ names, roles }, element, { name, compound }) {
    const isState = (sibling) => sibling !== name &&
        names.hasUse(sibling, (use) => use.role === 'sets' && !use.element, (file) => roles.of(file) === 'source');
    return { ...element, classes: [...element.classes, ...(compound?.classes.filter(isState) ?? [])] };
}
/** Formats an element for a message, as in `<a class="chip">`. */
function showElement(element, name, kind) {
    const node = element && 'names' in element ? element : undefined;
    const [attribute, value] = node?.names[0]
        ? [node.names[0][0] === '#' ? 'id' : 'class', node.names[0].slice(1)]
        : [kind ?? 'class', name];
    const tag = node?.name ?? element?.tag;
    const named = value === undefined ? '' : `${attribute}="${value}"`;
    return tag ? `<${`${tag} ${named}`.trim()}>` : named;
}


/***/ }),

/***/ 14165:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Z: () => (/* binding */ isHabit),
/* harmony export */   Ap: () => (/* binding */ familyOf),
/* harmony export */   J3: () => (/* binding */ otherNames),
/* harmony export */   Ln: () => (/* binding */ SOMETIMES),
/* harmony export */   N4: () => (/* binding */ outward),
/* harmony export */   Xf: () => (/* binding */ EVER),
/* harmony export */   Y: () => (/* binding */ factsNear),
/* harmony export */   _7: () => (/* binding */ USUALLY),
/* harmony export */   cF: () => (/* binding */ AT_ALL)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);
// Detects a project's conventions: what nearby code often does is probably intended, and should not be reported.

/** The lowest threshold: three cases among the nearest 150 make a convention. */
const AT_ALL = { peers: 150, share: 0, allowed: 2 };
const EVER = { ...AT_ALL, peers: 1000 };
const SOMETIMES = { peers: 40, share: 0.1, allowed: 2 };
const USUALLY = { peers: 12, share: 0.5, allowed: 2 };
/** Whether enough of `peers` (sorted nearest first) pass `does` for it to count as a project convention. */
function isHabit(peers, does, threshold) {
    let [asked, doing] = [0, 0];
    const reaches = (among) => doing > threshold.allowed && doing >= threshold.share * among;
    for (const peer of peers) {
        if (does(peer))
            doing++;
        // Stop as soon as the answer is known: checking one peer may search the whole repository.
        if (++asked === threshold.peers || reaches(threshold.peers))
            break;
    }
    return reaches(asked);
}
/** Yields a list's items by distance from the index `from`, alternating between after and before. */
function* outward(items, from) {
    for (let step = 0; from + step < items.length || from - step > 0; step++) {
        if (from + step < items.length)
            yield items[from + step];
        if (from - step > 0)
            yield items[from - step - 1];
    }
}
/** Yields `factsIn` of each source file in the same app as `file`, the nearest paths first. */
function* factsNear({ files, roles, packages }, file, factsIn) {
    const home = packages.homeOf(file);
    const from = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .partitionPoint */ .jz)(files.paths, (path) => path < file);
    for (const other of outward(files.paths, from))
        if (!files.isText(other) && roles.of(other) === 'source' && packages.homeOf(other) === home)
            yield* factsIn(other);
}
/** Yields the first item with each name, skipping the name `but`. */
function* otherNames(facts, but) {
    const seen = new Set([but]);
    for (const fact of facts)
        if (seen.size < seen.add(fact.name).size)
            yield fact;
}
/** A name's prefix: `qk-` for `qk-card`, and `--app-` for `--app-gap`. */
const familyOf = (name) => /^-*[a-z]+[-_]+(?=.)/i.exec(name)?.[0];


/***/ }),

/***/ 73839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ab: () => (/* binding */ habitOf),
/* harmony export */   nh: () => (/* binding */ scaleStemOf),
/* harmony export */   oH: () => (/* binding */ hardcodedValue)
/* harmony export */ });
/* harmony import */ var postcss_value_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3719);
/* harmony import */ var postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(postcss_value_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43156);
/* harmony import */ var _proofs_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21453);
/* harmony import */ var _tokens_references_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7622);
/* harmony import */ var _tokens_scales_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96755);
/* harmony import */ var _tokens_spelling_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28572);
/* harmony import */ var _tokens_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9270);
/* harmony import */ var _habit_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14165);
/* harmony import */ var _replaced_tokens_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66538);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(10281);










/** Nearby CSS must use tokens at least this often for that to count as the convention. */
const FEWEST_READS = 5;
const FEWEST_STEPS = 3;
/** A length, time or z-index that a token could replace. Excludes 0, `1px`, percentages and z-indexes 1 and 2. */
const LITERAL = /^(?!0*\.?0*[a-z]*$|1px$|[12]$)[\d.]+(?:px|r?em|m?s|)$/;
const hardcodedValue = {
    id: 'hardcoded-value',
    find: (project, { files }) => files
        .filter((file) => project.getsFindings(file))
        .flatMap((file) => project.files.facts(file).rules.flatMap((rule) => rule.declarations.flatMap((declaration) => literalsOf(project, file, rule, declaration).map((literal) => ({
        ...(0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .literalProblem */ .Bv)('hardcoded-value', 'value', literal, `${(0,_tokens_scales_js__WEBPACK_IMPORTED_MODULE_3__/* .scaleOf */ ._)(literal.property)} ${literal.text}`, (history) => judge(project, literal, history)),
        site: [...literal.context, literal.property].join(' '),
    }))))),
};
/** The parts of a value that a token could replace. A shadow counts as one part. */
function partsOf({ property, value }) {
    if ((0,_tokens_scales_js__WEBPACK_IMPORTED_MODULE_3__/* .scaleOf */ ._)(property) === 'shadow')
        return (0,_tokens_references_js__WEBPACK_IMPORTED_MODULE_2__/* .tokensIn */ .g)(value).length === 0 && /\d/.test(value) ? [value] : [];
    const isOnScale = (word) => LITERAL.test(word) && (property === 'z-index') === /\d$/.test(word);
    return /\d/.test(value)
        ? postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default()(value).nodes.flatMap(({ type, value: word }) => (type === 'word' && isOnScale(word) ? word : []))
        : [];
}
function literalsOf({ files }, file, rule, declaration) {
    const parts = (0,_tokens_scales_js__WEBPACK_IMPORTED_MODULE_3__/* .scaleOf */ ._)(declaration.property) ? partsOf(declaration) : [];
    if (parts.length === 0)
        return [];
    const written = files.textOf({ ...declaration, file });
    const dialect = /\blang=["'](s[ac]ss|less)/.exec(files.family(file) === 'style' ? '' : files.rawText(file))?.[1] ??
        files.language(file);
    const syntax = dialect === 'less' ? 'less' : /^s[ac]ss$/.test(dialect) ? 'scss' : 'css';
    const context = [...rule.conditions, ...(rule.selectors.length > 0 ? [rule.selectors.join(', ')] : [])];
    let from = 0;
    return parts.flatMap((text) => {
        const at = ` ${written} `.replace(/[:;,]/g, ' ').indexOf(` ${text.replace(/[:;,]/g, ' ')} `, from);
        from = at + text.length;
        const start = declaration.start + at;
        return at < 0
            ? []
            : { text, property: declaration.property, context, syntax, file, start, end: start + text.length };
    });
}
/** A property's group: `margin` for `margin-top`, and `gap` for `row-gap`. */
const rootOf = (property) => (property.endsWith('gap') ? 'gap' : property.split('-')[0]);
/** The tokens that CSS near a file uses for a scale (such as spacing), and whether it nearly always uses tokens. */
const habitOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .memoizeWeakly */ .qe)((project) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .memoize */ .Bj)((scale) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .memoize */ .Bj)((file) => {
    const holders = new Set(project.prefilters.styleHolders());
    const valuesIn = (other) => (holders.has(other) ? project.files.facts(other).rules : [])
        .flatMap(({ declarations }) => declarations.filter(({ property }) => (0,_tokens_scales_js__WEBPACK_IMPORTED_MODULE_3__/* .scaleOf */ ._)(property) === scale))
        .flatMap((one) => [...(0,_tokens_references_js__WEBPACK_IMPORTED_MODULE_2__/* .tokensIn */ .g)(one.value), ...partsOf(one)].map((name) => ({ name, root: rootOf(one.property) })));
    const reads = [];
    const isLiteral = (part) => !(/^[-$@][\w-]+$/.test(part.name) && reads.push(part));
    const hasLiterals = (0,_habit_js__WEBPACK_IMPORTED_MODULE_6__/* .isHabit */ .$Z)((0,_habit_js__WEBPACK_IMPORTED_MODULE_6__/* .factsNear */ .Y)(project, file, valuesIn), isLiteral, _habit_js__WEBPACK_IMPORTED_MODULE_6__/* .SOMETIMES */ .Ln);
    return { reads, isKept: !hasLiterals && reads.length >= FEWEST_READS };
})));
/** A token's name without its step: `--space-` for `--space-4`. */
const scaleStemOf = (name) => name.replace(/(?<=\w[-_])[a-z\d]+$/i, '');
/** The tokens of the scale `stem`, such as `--space-`. Empty if there are fewer than three: that is no scale. */
function stepsOf({ tokens }, stem, file) {
    const members = tokens
        .declarations()
        .filter((one) => [scaleStemOf(one.name), `${one.name}-`].includes(stem) && tokens.isVisible(one, file));
    const steps = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(members, ({ name }) => name).values()].filter((all) => /\d|var\(/.test(all[0].value) && (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(all.map(({ value }) => value)).length === 1);
    return steps.length >= FEWEST_STEPS ? steps.flat() : [];
}
function judge(project, literal, history) {
    const { text, file, property } = literal;
    const scale = (0,_tokens_scales_js__WEBPACK_IMPORTED_MODULE_3__/* .scaleOf */ ._)(property);
    const replaced = history ? (0,_replaced_tokens_js__WEBPACK_IMPORTED_MODULE_7__/* .tokensReplacedBy */ .s)(project, literal, history) : [];
    const habit = habitOf(history?.base ?? project)(scale)(history?.basePathOf(file) ?? file);
    if (replaced.length === 0 && !habit.isKept)
        return undefined;
    const { tokens } = project;
    const stemsOf = (reads) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(reads.map(({ name }) => name)).map(scaleStemOf);
    // A project may keep one scale for gaps and another for margins.
    const own = stemsOf(habit.reads.filter(({ root }) => root === rootOf(property)));
    const stems = habit.isKept ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)([...own, ...stemsOf(habit.reads)]) : [];
    const steps = stems.flatMap((stem) => stepsOf(project, stem, file));
    const candidates = [...replaced.flatMap((name) => tokens.named(name)), ...steps];
    for (const declaration of candidates.filter((token) => token.keys.length === 0 && tokens.isVisible(token, file))) {
        const { text: value, through } = tokens.resolve(declaration, declaration.theme);
        const wasRead = replaced.includes(declaration.name);
        const token = (0,_tokens_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameValue */ .am)(text, value, property) &&
            (0,_tokens_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .spell */ .l)(project, { declaration, aliased: through.map(({ name }) => name) }, literal, undefined, wasRead)?.text;
        if (!token)
            continue;
        const data = { literal: text, token, tokenAt: (0,_rule_js__WEBPACK_IMPORTED_MODULE_8__/* .lineAt */ .mh)(project, 'head', declaration), scale };
        return { proved: (wasRead ? _proofs_values_js__WEBPACK_IMPORTED_MODULE_1__.replacedStep : _proofs_values_js__WEBPACK_IMPORTED_MODULE_1__.equalsStep)(data), suggestion: token };
    }
    return undefined;
}


/***/ }),

/***/ 8296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o6: () => (/* binding */ findProblems),
  wX: () => (/* binding */ namesIn),
  A1: () => (/* binding */ subjectsAmong)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/pages/loads.ts
var pages_loads = __webpack_require__(75137);
// EXTERNAL MODULE: ./src/project/scopes.ts
var scopes = __webpack_require__(32224);
// EXTERNAL MODULE: ./src/proofs/dead-css.ts
var dead_css = __webpack_require__(7519);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/pages/load-targets.ts + 2 modules
var load_targets = __webpack_require__(48662);
// EXTERNAL MODULE: ./src/snapshot/gitignore.ts
var gitignore = __webpack_require__(81814);
// EXTERNAL MODULE: ./src/rules/doubts/weigh.ts
var weigh = __webpack_require__(20455);
;// CONCATENATED MODULE: ./src/rules/doubts/loaders.ts
// Reasons to doubt that a stylesheet is unloaded (something else may load it) or missing (a build may write it).






const OTHER_LOADERS = [
    {
        id: 'named-elsewhere',
        raise({ project, history, lostLoad, mentions }) {
            const outsideTests = mentions.filter(({ file }) => project.roles.of(file) !== 'test');
            // A mention that already existed beside the removed import is unlikely to be a load itself.
            const likely = lostLoad && (0,pages_loads/* isCertain */.te)(lostLoad) ? outsideTests.find((one) => history?.isAdded(one)) : mentions[0];
            const mention = likely ?? outsideTests[0];
            return mention && (likely ? weigh/* certain */.pY : weigh/* possible */.ux)(`${(0,base_text/* code */.aY)(mention.file)} has the file's name, and may load it.`);
        },
    },
    {
        id: 'replaced',
        raise({ history, lostLoad, name, file }) {
            // Git pairs renamed files by similarity. If the link now points to another new file, that is the real successor.
            const isSuccessor = (load) => history.basePathOf(file) !== file &&
                load.file === history.headPathOf(lostLoad.file) &&
                load.sheets.some((sheet) => history.basePathOf(sheet) === undefined);
            const isUnresolved = (load) => (0,pages_loads/* isCertain */.te)(load) &&
                history.isAdded(load) &&
                (load.match === 'outside' || load.match === 'nothing') &&
                // Most bare script imports are not CSS. Count one only if it shares the old import's file or name.
                (load.how !== 'side-effect' ||
                    load.file === history.headPathOf(lostLoad.file) ||
                    (0,load_targets/* stemOf */.Vc)(load.path) === (0,load_targets/* stemOf */.Vc)(name)) &&
                !/^sass:|fonts\./.test(load.path);
            const added = lostLoad && history?.loads().only.head.find((load) => isUnresolved(load) || isSuccessor(load));
            return added && (0,weigh/* probable */.Yw)(`The change loads ${(0,base_text/* code */.aY)(added.path)}, which may replace it.`);
        },
    },
];
const BUILD_FOLDER = /(?:^|\/)(?:dist|build|built|out(?:put)?|bundles?|compiled|generated|gen|packs|target|tmp|vendor|libs?|node_modules|bower_components|_\w+|\.\w[\w-]*)\//;
const placeOf = ({ file, path }) => (0,paths/* join */.fj)((0,paths/* folderOf */.yS)(file), path);
const OTHER_WRITERS = [
    {
        // https://git-scm.com/docs/gitignore
        id: 'built-later',
        raise(claim) {
            const { project, history, load, lostTarget, meant } = claim;
            const paths = [lostTarget ?? [], placeOf(load), load.path.replace(/^[./~]+/, '')].flat();
            // A deleted file that was committed despite `.gitignore` was not build output.
            const isIgnored = paths.some((path) => isGitIgnored(project, path) && !(lostTarget && isGitIgnored(history.base, path)));
            const looksBuilt = lostTarget
                ? history.base.roles.isBuilt(lostTarget)
                : BUILD_FOLDER.test(load.path) || /[.-](?:min|bundle)\./.test(load.path);
            if (isIgnored || (looksBuilt && !meant))
                return (0,weigh/* certain */.pY)('A build or an install writes this file.');
            const writer = writerOf(claim);
            return writer && (0,weigh/* certain */.pY)(`${(0,base_text/* code */.aY)(writer)} has the file's name, and may write or serve it.`);
        },
    },
    {
        // Git does not store the files behind a symlink or submodule: https://git-scm.com/docs/gitsubmodules
        id: 'behind-a-link',
        raise({ project, load }) {
            const isOnTheWay = (link) => `/${load.path}/`.includes(`/${(0,paths/* nameOf */.Vb)(link)}/`) || (0,load_targets/* stemOf */.Vc)(link) === (0,load_targets/* stemOf */.Vc)(load.path);
            const link = [...project.files.snapshot.links.keys()].find(isOnTheWay);
            return (link && (0,weigh/* certain */.pY)(`The file may be behind the symlink or submodule ${(0,base_text/* code */.aY)(link)}, which Lime does not follow.`));
        },
    },
];
const BUILD_FILE = /build|config|make|gulp|grunt|rake|settings|gemfile|eleventy|^(?:package|angular)\.json/i;
/** A file that names the missing stylesheet, and may generate it. If the change deleted it, only new lines count. */
function writerOf({ project, history, load, lostTarget, meant = '' }) {
    const { files, loads, roles } = project;
    const isMention = (other) => !(0,pages_loads/* isCertain */.te)(other) &&
        !other.isReference &&
        (0,paths/* nameOf */.Vb)(other.path) === (0,paths/* nameOf */.Vb)(load.path) &&
        (!lostTarget || history?.isAdded(other));
    // A build config may name an output without its extension, or name the folder that the file moved to.
    const words = [
        (0,load_targets/* stemOf */.Vc)(load.path),
        ...((0,paths/* folderOf */.yS)(meant).match(/[\w-]+/g) ?? []).filter((one) => !lostTarget?.includes(one)),
    ];
    const word = `(?:${words.map(base_text/* escapeRegExp */.Nt).join('|')})`;
    const asEntry = new RegExp(`["'](?:[\\w./-]*/)?${word}["'/]|^\\s*${word}\\s*:|((?:load|include).?[pP]ath.*\\b${word}\\b)`, 'gm');
    const hasNewEntry = (file) => lostTarget &&
        (load.how === 'link' || (files.family(load.file) === 'style' && !(0,load_targets/* isRelative */.n3)(load.path))) &&
        BUILD_FILE.test((0,paths/* nameOf */.Vb)(file)) &&
        [...files.lines(file).text.matchAll(asEntry)].some(({ index, 0: { length }, 1: isLoadPath }) => isLoadPath ?? history.isAdded({ file, start: index + length - 1, end: index + length }));
    return words
        .flatMap((one) => files.withWordAnywhere(one))
        .find((file) => roles.of(file) !== 'test' && (loads.in(file).some(isMention) || hasNewEntry(file)));
}
function isGitIgnored({ files }, path) {
    return (0,paths/* foldersAbove */.Zv)(path).some((folder) => {
        const [rules, below] = [
            files.snapshot.text((0,paths/* join */.fj)(folder, '.gitignore')),
            path.slice(folder.length).replace(/^\//, ''),
        ];
        return rules !== undefined && (0,gitignore/* gitignoreMatcher */.X)(rules, (0,paths/* join */.fj)(folder, '.gitignore'))(below);
    });
}

// EXTERNAL MODULE: ./src/rules/rule.ts
var rules_rule = __webpack_require__(10281);
// EXTERNAL MODULE: ./src/proofs/loads.ts
var proofs_loads = __webpack_require__(37782);
;// CONCATENATED MODULE: ./src/rules/unloaded-stylesheet/judge.ts





const LONGEST_SPAN = 80;
/** Where to report a finding about a whole file: its first non-blank line. */
function topOf({ files }, file) {
    const { index: start = 0, 0: line = '' } = /\S.*/.exec(files.lines(file).text) ?? {};
    return { file, start, end: start + Math.min(line.length, LONGEST_SPAN) };
}
function problemAt({ file, start, end }, name, judge) {
    return { rule: 'unloaded-stylesheet', kind: 'stylesheet', name, file, start, end, judge };
}
/** The import or link that loaded a stylesheet before the change, or else a removed string with its name. */
function lostLoadOf(sheet, history) {
    const before = history?.basePathOf(sheet);
    if (!history || before === undefined)
        return undefined;
    const { loads, roles } = history.base;
    const all = loads.of(before);
    if (loads.isLoaded(before))
        return all.find((load) => (0,pages_loads/* isCertain */.te)(load) && history.isRemoved(load)) ?? all.find(pages_loads/* isCertain */.te);
    return all.find((load) => !(0,pages_loads/* isCertain */.te)(load) && roles.of(load.file) === 'source' && history.isRemoved(load));
}
/** Whether the import is still there, but with an outdated path. `missing-stylesheet` reports that instead. */
function isStale({ project, history, lostLoad }) {
    const loads = project.loads.in((lostLoad && history?.headPathOf(lostLoad.file)) ?? '');
    const misses = ({ match }) => match === 'nothing' || (lostLoad.match === 'exact' && match !== 'exact');
    return loads.some((load) => load.path === lostLoad.path && (0,pages_loads/* isCertain */.te)(load) && misses(load));
}
function judgeUnloaded(claim, need) {
    const { project, history, name, lostLoad } = claim;
    if (isStale(claim))
        return undefined;
    const wasLoaded = lostLoad !== undefined && (0,pages_loads/* isCertain */.te)(lostLoad);
    const { verdict, doubts } = (0,weigh/* weigh */.vi)({ ...claim, hasOtherEvidence: () => wasLoaded }, OTHER_LOADERS);
    if (verdict === 'dismissed')
        return { doubts };
    const isSure = wasLoaded && verdict === 'clear' && !need.library && project.unreadable().length === 0;
    const proved = (verdict === 'doubted' ? proofs_loads.mayBeLoaded : isSure ? proofs_loads.lostLastLoad : proofs_loads.noLoadFound)({
        name,
        need: { ...need, at: (0,rules_rule/* lineAt */.mh)(project, 'head', need.place) },
        lostLoad: lostLoad && (0,rules_rule/* lineAt */.mh)(history.base, 'base', lostLoad),
    });
    return { proved, doubts };
}

// EXTERNAL MODULE: ./src/extract/pattern.ts
var pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/rules/elements.ts
var rules_elements = __webpack_require__(502);
// EXTERNAL MODULE: ./src/rules/selectors.ts
var selectors = __webpack_require__(70041);
;// CONCATENATED MODULE: ./src/rules/unloaded-stylesheet/needs.ts






const known = (0,collections/* memoizeWeakly */.qe)((project) => (0,collections/* memoize */.Bj)((history) => (0,collections/* memoize */.Bj)((sheet) => firstNeed(project, history, sheet))));
/** The first use that depends on an unloaded stylesheet. Returns undefined if nothing needs it. */
function needOf(project, sheet, history) {
    return known(project)(history)(sheet);
}
/** The selectors made only of tags, such as `main p`, in rules that set more than custom properties. */
function tagRulesIn({ rules }) {
    const isPlain = ({ id, classes, qualifiers }) => !id && classes.length === 0 && qualifiers.every((one) => one === '*');
    return rules
        .filter(({ declarations }) => declarations.some(({ property }) => !/^(?:--|@)/.test(property)))
        .filter(({ conditions }) => conditions.every((condition) => /^@(?:media|layer|supports)/.test(condition)))
        .flatMap((rule) => (0,selectors/* stepsByRule */.PA)(rule)
        .filter((steps) => steps.length > 0 && steps.every(isPlain))
        .map((steps) => ({ start: rule.start, end: rule.end, tags: steps.flatMap(({ tag }) => tag ?? []) })));
}
function firstNeed(project, history, sheet) {
    const { documents, files, links, loads, names, packages, roles, tailwind, thirdParty } = project;
    const all = loads.withLoaded(sheet);
    const isOwnPart = (part) => part === sheet || [...loads.withLoaders(part)].every((loader) => all.has(loader));
    const parts = [...all].filter((part) => files.family(part) === 'style' && isOwnPart(part));
    const sheetAtBase = history?.basePathOf(sheet);
    const oldLoads = sheetAtBase === undefined ? [] : history.base.loads.of(sheetAtBase).filter(pages_loads/* isCertain */.te);
    const formerLoaders = oldLoads.flatMap(({ file }) => history.headPathOf(file) ?? []);
    const isDeletedPage = ({ file }) => !history.headPathOf(file) && history.base.documents.isWhole(file);
    if (oldLoads.length > 0 && oldLoads.every(isDeletedPage))
        return undefined;
    const definitions = parts
        .flatMap((part) => names.definitionsIn(part).all)
        .filter(({ passive, inMixin, kind }) => !passive && !inMixin && kind !== 'attribute');
    for (const definition of definitions) {
        const isNeed = (use) => needs(use, definition);
        // A use in a file that loaded the stylesheet makes the clearest message.
        const use = links.usesAmong(definition, formerLoaders).find(isNeed) ?? (0,collections/* find */.I6)(links.usesOf(definition, 'source'), isNeed);
        if (use)
            return { what: (0,rules_rule/* spell */.lO)(definition.kind, definition.name), place: use };
    }
    return formerLoaders.length > 0 ? (tagNeed() ?? libraryNeed()) : undefined;
    function needs(use, definition) {
        const isRead = definition.kind === 'property' || definition.kind === 'keyframes';
        const isSure = isRead ? use.role === 'reads' && !use.optional : use.role === 'sets' && use.evidence === 'exact';
        if (!isSure || use.module !== undefined || roles.of(use.file) !== 'source')
            return false;
        if (isRead ? parts.includes(use.file) || !isOnAPage(use.file) : !styles(use, definition))
            return false;
        if (documents.standaloneKindOf(use.file) && !formerLoaders.includes(use.file))
            return false;
        return hadIt(use, definition) && !isReplaced(use, definition);
    }
    function isOnAPage(file) {
        return files.family(file) !== 'style' || loads.isLoaded(file) || formerLoaders.includes(file);
    }
    /** Whether the rule can style this element, and the ancestor classes in its selector are in use. */
    function styles({ element }, definition) {
        const isSet = (outer) => (0,pattern/* isPattern */.Pt)(outer) ||
            names.hasUse(outer, (use) => use.role === 'sets', (file) => roles.of(file) === 'source');
        return definition.leads !== 'only' && (0,rules_elements/* mayApply */.Kj)(definition, element) && definition.within.every(isSet);
    }
    /** Whether the definition applied to this markup before the change, and was not scoped to another component. */
    function hadIt(use, { name, kind, file }) {
        const before = history?.basePathOf(file);
        if (before === undefined)
            return true;
        const atBase = { ...use, file: history.basePathOf(use.file) ?? use.file };
        const earlier = history.base.names
            .definitionsIn(before)
            .named(name)
            .filter((old) => old.kind === kind);
        return earlier.length === 0 || earlier.some((old) => history.base.links.reaches(atBase, old));
    }
    /** Whether another stylesheet provides the name. If an import was removed, that rule must be new or identical. */
    function isReplaced(use, definition) {
        const { name, file } = use;
        const others = links
            .definitionsOf(use)
            .filter((other) => !parts.includes(other.file) && other.name === name && !other.passive && !roles.isBuilt(other.file));
        if (formerLoaders.length > 0 && roles.of(definition.file) === 'source')
            return others.some((other) => isNewlyThere(other) || hasSameDeclarations(other, definition));
        if (others.length > 0 || tailwind.knows(name, file) || (use.kind === 'property' && links.setterOf(use)))
            return true;
        // For a vendored stylesheet, "a known library defines it" is no replacement: this file is that library.
        return (roles.of(definition.file) === 'source' &&
            Boolean(thirdParty.definerOf(name, file) ?? thirdParty.setterOf(name, file)));
    }
    function isNewlyThere(place) {
        const isNewlyLoaded = history
            .loads()
            .only.head.some(({ sheets }) => sheets.some((sheet) => loads.withLoaded(sheet).has(place.file)));
        return history.isAdded(place) || isNewlyLoaded;
    }
    function hasSameDeclarations(...pair) {
        const [a, b] = pair.map((definition) => (0,selectors/* declarationsOf */.RK)(project, definition));
        return a.every((one) => b.some((other) => (0,selectors/* isSameDeclaration */.Lt)(one, other))) && a.length === b.length;
    }
    /** A tag rule such as `body` or `table td` that pages lose, unless the change added the same selector elsewhere. */
    function tagNeed() {
        const arrivals = [
            ...history.judged('head'),
            ...history.loads().only.head.flatMap(({ sheets }) => sheets.flatMap((sheet) => [...loads.withLoaded(sheet)])),
        ];
        const replaced = new Set(arrivals
            .filter((file) => !parts.includes(file))
            .flatMap((file) => tagRulesIn(files.facts(file))
            .filter((rule) => isNewlyThere({ ...rule, file }))
            .map(({ tags }) => tags.join(' '))));
        for (const part of parts) {
            const before = history.basePathOf(part) ?? part;
            const hasTag = (tag) => (file) => files.family(file) !== 'style' &&
                roles.of(file) === 'source' &&
                packages.meet(part, file) &&
                !history.base.pages.areApart(before, history.basePathOf(file) ?? file) &&
                new RegExp(`<${tag}[\\s>/]`).test(files.rawText(file));
            const isThere = (tag) => /^(?:html|body)$/.test(tag) || files.withWord(tag).some(hasTag(tag));
            const rule = tagRulesIn(files.facts(part)).find(({ tags }) => !replaced.has(tags.join(' ')) && tags.every(isThere));
            if (rule)
                return { what: rule.tags.join(' ') || '*', place: { file: formerLoaders[0], start: 0, end: 0 } };
        }
        return undefined;
    }
    function libraryNeed() {
        for (const { kind, name, file } of definitions) {
            const isUnique = () => names.definitions(name).every((other) => parts.includes(other.file));
            const library = kind === 'class' && /[-_]/.test(name) ? thirdParty.setterOf(name, file) : undefined;
            if (library && isUnique())
                return { what: `.${name}`, place: { file: formerLoaders[0], start: 0, end: 0 }, library };
        }
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/pages/components.ts
var components = __webpack_require__(94878);
;// CONCATENATED MODULE: ./src/rules/dead-css/frameworks.ts
// Rules that never apply because of how a framework names or scopes classes. They need an edit, not deletion.






const IN_COMPONENT_TAG = /<(?:[A-Z]|\w+\.|svelte:(?:component|self))[^<]*$/;
/** Catches a class that only looks used: a Vue 2 transition name in Vue 3, or a Svelte class only passed as a prop. */
function judgeOfMisuse(project, definition) {
    const { files, libraries, links, names, thirdParty } = project;
    const { kind, name, file, scope } = definition;
    if (kind === 'class' && /.-(?:enter|leave)$/.test(name) && libraries.hasVue3(file)) {
        const [uses, suggestion] = [[...links.liveUsesOf(definition)], `${name}-from`];
        const isOfVue = (use) => use.name.endsWith(`${name.slice(-6)}\uFFFC`) && files.family(use.file) === 'markup';
        if (uses.length > 0 ? !uses.every(isOfVue) : !/^(?:Vue|Nuxt)$/.test(thirdParty.setterOf(name, file) ?? ''))
            return undefined;
        // A stylesheet that has both names works with both versions.
        return () => names.definitionsIn(file).named(suggestion)[0] ? undefined : { proved: (0,dead_css.oldTransitionName)({ name }), suggestion };
    }
    if (scope !== 'component' || files.language(file) !== 'svelte')
        return undefined;
    const isProp = (use) => use.file === file &&
        use.element &&
        !use.element.tag &&
        IN_COMPONENT_TAG.test(files.textOf({ file, start: 0, end: use.start }));
    const own = links.usesAmong(definition, [file]);
    if (own.length === 0 || !own.every(isProp))
        return undefined;
    return () => (0,collections/* find */.I6)(links.liveUsesOf(definition), (use) => !isProp(use))
        ? undefined
        : judgeOutOfScope(project, definition, own[0]);
}
/** Reports an unused scoped rule whose class is set in a child component. `lost` are its uses before the change. */
function judgeInChild(project, definition, lost, history) {
    // A parent's styles cannot enter a shadow root, so there is no `:deep()` fix to suggest.
    const use = project.openings.isShadowRoot(definition.file) ? undefined : useInChild(project, definition);
    if (!use || !lost.some(({ file }) => history.headPathOf(file) !== use.file))
        return use && judgeOutOfScope(project, definition, use);
    // The change removed this component's own use. The rule is dead if the child already had the class, or styles it.
    const hadIt = history.base.names
        .definitionsIn(history.basePathOf(definition.file) ?? '')
        .named(definition.name)
        .some((old) => useInChild(history.base, old));
    const others = project.links.definitionsOf(use);
    const copied = others.flatMap((other) => (0,selectors/* declarationsOf */.RK)(project, other));
    const isStyled = others.some((other) => project.scopes.reachOf(other).kind === 'component') ||
        (copied.length > 0 &&
            (0,selectors/* declarationsOf */.RK)(project, definition).every((one) => copied.some((other) => (0,selectors/* isSameDeclaration */.Lt)(one, other))));
    return hadIt || isStyled ? undefined : judgeOutOfScope(project, definition, use);
}
function useInChild({ files, imports, names, packages, roles, scopes }, definition) {
    const [{ kind, name }, reach] = [definition, scopes.reachOf(definition)];
    if (reach.kind !== 'component')
        return undefined;
    const imported = (file) => imports.from(file, 'script').filter((other) => files.family(other) === 'markup');
    // Deeply nested components may use a common word such as `title` by chance, so search only direct children for one.
    const outer = (0,base_text/* isPlainWord */.F7)(name) ? reach.files : [...(0,collections/* reachable */.Gq)(reach.files, imported)];
    const tags = outer
        .flatMap((file) => files.rawText(file).match(/(?<=<)(?:[A-Z]\w*|\w+-[\w-]+)/g) ?? [])
        .map(components/* componentNameOf */.C);
    const selectorOf = (file) => /@Component\([^]*?selector:\s*["']([\w-]+)/.exec(files.rawText(scopes.ownersOf(file)[0] ?? file))?.[1];
    const isChild = (file) => outer.flatMap(imported).includes(file) ||
        (tags.includes((0,components/* componentNameOf */.C)(selectorOf(file) ?? file)) && packages.meet(file, definition.file));
    const uses = names.exactUses(name, (file) => roles.of(file) === 'source' && !reach.files.includes(file) && isChild(file));
    return (0,collections/* find */.I6)(uses, (use) => use.role === 'sets' && use.kind === kind && use.module === undefined);
}
function judgeOutOfScope(project, { kind, name, file }, use) {
    const language = project.files.language(project.scopes.ownersOf(file)[0] ?? file);
    return { proved: (0,dead_css.outOfScope)({ name: (0,rules_rule/* spell */.lO)(kind, name), language, at: (0,rules_rule/* lineAt */.mh)(project, 'head', use) }) };
}

// EXTERNAL MODULE: ./src/rules/doubts/patterns.ts
var doubts_patterns = __webpack_require__(67116);
// EXTERNAL MODULE: ./src/catalog/catalog.ts + 25 modules
var catalog = __webpack_require__(57433);
// EXTERNAL MODULE: ./src/extract/comment-spans.ts
var comment_spans = __webpack_require__(20144);
// EXTERNAL MODULE: ./src/rules/near-miss.ts
var near_miss = __webpack_require__(82674);
;// CONCATENATED MODULE: ./src/rules/doubts/anyone.ts
// Reasons to doubt a finding that apply to unused and undefined names alike: code Lime cannot see may have the name.



/** The doubt raised by an installed package that contains the name. `isWeak`: the match may be a coincidence. */
function answerOf({ has, package: name, file }, isWeak = false) {
    const place = `The installed package ${(0,base_text/* code */.aY)(name)}`;
    if (has === 'name')
        return (isWeak ? weigh/* possible */.ux : weigh/* certain */.pY)(`${place} has this name, in ${(0,base_text/* code */.aY)(file)}.`);
    return has === 'prefix' ? (0,weigh/* unseen */.nv)(`${place} builds names that start like this one, in ${(0,base_text/* code */.aY)(file)}.`) : undefined;
}
/** Returns `guess` (that a dependency has the name) if it is not installed, and otherwise checks its files. */
function inPackage({ project: { installed, resolver }, name, file, wasOwn }, dependency, guess) {
    if (!installed.has(dependency, file))
        return { ...guess, needsInstall: resolver.isDependency(dependency, file) };
    const holder = installed.holderOf(name, file, dependency);
    return holder && (answerOf(holder, wasOwn) ?? guess);
}
const unreadableFile = {
    id: 'unreadable-file',
    raise({ project, history, file, lacks, isScoped }) {
        const { files, packages, roles } = project;
        const isBroken = files.facts(file).problem ?? (history?.base.files.has(file) && history.base.files.facts(file).problem);
        const mayHaveIt = (path) => roles.of(path) !== 'test' &&
            (files.family(path) === 'style'
                ? lacks === 'definition' && packages.meet(path, file)
                : lacks === 'use' && packages.meet(file, path));
        const unread = isBroken ? file : !isScoped && project.unreadable().find(mayHaveIt);
        if (unread)
            return (0,weigh/* possible */.ux)(`Lime could not read all of ${(0,base_text/* code */.aY)(unread)}, so it cannot be sure.`);
        const isNear = ([path, kind]) => kind === 'submodule' && packages.meet(file, path);
        const submodule = lacks === 'use' && !isScoped && (0,collections/* find */.I6)(files.snapshot.links, isNear);
        return submodule && (0,weigh/* unseen */.nv)(`Lime does not read the submodule ${(0,base_text/* code */.aY)(submodule[0])}, which may use it.`);
    },
};
/** A custom element shares its shadow root with the class that it extends: https://lit.dev/docs/components/styles/ */
const foreignBaseClass = {
    id: 'foreign-base-class',
    raise(claim) {
        const { project: { inheritance, files }, file, } = claim;
        const isElement = files.family(file) === 'code' && /\b(?:css|html)`/.test(files.rawText(file));
        const base = isElement && inheritance.foreignBaseOf(file);
        return (base &&
            inPackage(claim, base, (0,weigh/* unseen */.nv)(`The element extends a class from ${(0,base_text/* code */.aY)(base)}, whose markup and styles may have this name.`)));
    },
};
/** npm installs a package's stylesheets for others to use: https://docs.npmjs.com/cli/configuring-npm/package-json#files */
const published = {
    id: 'published',
    raise({ project, file, lacks, isScoped, name }) {
        const isOffered = lacks === 'use' ? !isScoped : name.startsWith('--');
        const pack = isOffered && project.packages.publishedAs(file);
        return (pack &&
            (lacks === 'use' ? weigh/* possible */.ux : weigh/* unseen */.nv)(`The package ${(0,base_text/* code */.aY)(pack)} is published, so its users may have this name.`));
    },
};

;// CONCATENATED MODULE: ./src/rules/doubts/users.ts
// Reasons not to report an unused name: a library, a computed class or outside markup may use it.











const isRead = ({ kind }) => kind === 'property' || kind === 'keyframes';
const isInModule = ({ project, definition }) => project.scopes.reachOf(definition).kind === 'module';
const otherClassesOf = ({ within, compound, name }) => [...within, ...(compound?.classes ?? [])].filter((other) => other !== name);
const OTHER_USERS = [
    doubts_patterns/* computedName */.rB,
    {
        id: 'set-by-library',
        raise(claim) {
            const { project, definition, name, file, isScoped } = claim;
            const { thirdParty, libraries, openings } = project;
            if (isInModule(claim))
                return undefined;
            // A class paired with a library's class may be the library's too, as in a syntax highlighter's `.token.tag`.
            const withPart = () => otherClassesOf(definition)
                .flatMap((other) => thirdParty.settersOf(other, file))
                .find((edition) => edition.library.list?.writesMarkup && edition.has('parts', name));
            const user = definition.kind === 'keyframes'
                ? libraries.editionsFor(file).find((edition) => edition.has('keyframes', name))
                : (thirdParty.settersOf(name, file)[0] ?? withPart());
            if (user)
                return (0,weigh/* certain */.pY)(`${user.library.name} uses this name.`);
            const carried = !isScoped && (0,catalog/* carriedSetterOf */.dz)(name);
            return (carried && openings.of(file) && (0,weigh/* unseen */.nv)(`${carried.name} sets this name, and other packages often include it.`));
        },
    },
    {
        id: 'data-attribute',
        raise: ({ definition }) => definition.kind === 'attribute' && (0,weigh/* certain */.pY)('Libraries and servers set data attributes that Lime cannot see.'),
    },
    {
        id: 'read-by-package',
        raise({ project, definition, name, file, isScoped, wasOwn }) {
            if (isRead(definition) && project.thirdParty.around(file).installedReads.has(name))
                return (0,weigh/* certain */.pY)('An installed stylesheet uses this name.');
            const holder = !isScoped && project.installed.holderOf(name, file);
            return holder && answerOf(holder, wasOwn && (0,base_text/* isPlainWord */.F7)(name));
        },
    },
    {
        id: 'named-by-script',
        raise({ project, definition, isScoped }) {
            const holder = !isScoped && unparsedMentionOf(project, definition);
            return holder && (0,weigh/* probable */.Yw)(`${(0,base_text/* code */.aY)(holder)} still has the name, in a syntax that Lime does not understand.`);
        },
    },
    {
        id: 'used-by-tests',
        raise: ({ project, definition }) => project.links.isUsedByTests(definition) && (0,weigh/* possible */.ux)('Only tests or their fixtures still use it.'),
    },
    {
        id: 'dependency-prefix',
        raise(claim) {
            const { project, definition, name, file } = claim;
            if (isInModule(claim))
                return undefined;
            const successor = packageReplacing(claim);
            if (successor)
                return inPackage(claim, successor, (0,weigh/* probable */.Yw)(`This change moved the code that used it to ${(0,base_text/* code */.aY)(successor)}.`));
            const dependency = project.thirdParty.dependencyByPrefix(name, file);
            // A library reads its custom properties whether or not the project does too.
            const answer = definition.kind === 'property' ? weigh/* probable */.Yw : weigh/* unseen */.nv;
            return (dependency &&
                inPackage(claim, dependency, answer(`It is named after the dependency ${(0,base_text/* code */.aY)(dependency)}, which may use it.`)));
        },
    },
    {
        id: 'inside-library',
        raise(claim) {
            const { project, definition, file, isScoped } = claim;
            // A library may render into a shadow root too.
            if (isRead(definition) || (isScoped && project.files.family(file) !== 'code'))
                return undefined;
            const hosts = (0,selectors/* occurrencesOf */.Og)(project, definition).map((occurrence) => hostOf(claim, occurrence));
            const [host] = hosts;
            if (!host || !hosts.every(Boolean))
                return undefined;
            const reason = `Its selector needs ${(0,base_text/* code */.aY)(host.part)}, so it is for markup from ${host.library ? (0,base_text/* code */.aY)(host.library) : 'outside this repository'}.`;
            return (host.library && !host.isAlsoOwn ? weigh/* possible */.ux : weigh/* unseen */.nv)(reason);
        },
    },
    {
        // https://vuejs.org/api/sfc-css-features.html#deep-selectors
        id: 'pierces-scope',
        raise: ({ definition }) => definition.scope === 'pierce' &&
            (0,weigh/* unseen */.nv)("Its selector reaches into another component's markup, which may have it."),
    },
    {
        // https://vuejs.org/api/sfc-css-features.html#child-component-root-elements
        id: 'library-markup',
        raise(claim) {
            const { project: { files, scopes, thirdParty }, definition, } = claim;
            const reach = scopes.reachOf(definition);
            const parts = reach.kind === 'component' ? reach.files : reach.kind === 'global' ? [definition.file] : [];
            const templates = parts.filter((part) => files.language(part) === 'vue' && !isRead(definition));
            const guessAbout = (child) => inPackage(claim, child, (0,weigh/* unseen */.nv)(`The template renders a component of ${(0,base_text/* code */.aY)(child)}, whose root element may have the class.`));
            return templates
                .flatMap((template) => thirdParty.componentsIn(template))
                .map(guessAbout)
                .find(Boolean);
        },
    },
    {
        id: 'computed-class',
        raise(claim) {
            const { project: { links, names, scopes, files }, definition, name, } = claim;
            if (/(?:themes?|skins?)\/_?([^/]+)\.\w+$/.exec(definition.file)?.[1] === name)
                return (0,weigh/* unseen */.nv)('It is named after its theme, which a setting may put on the page.');
            const reach = scopes.reachOf(definition);
            const start = /^(.+?)[-_]+[^-_]+$/.exec(name)?.[1] ?? '';
            const hasStart = (part) => files.family(part) !== 'style' && files.facts(part).words.has(start);
            if (reach.kind === 'component' && reach.files.some(hasStart) && scopes.isBesideComputedClass(definition))
                return (0,weigh/* unseen */.nv)(`The component computes a class, and has ${(0,base_text/* code */.aY)(start)} in a string.`);
            const takesAny = (use) => use.element?.isComputed === true && links.reaches(use, { ...definition, name: use.name });
            const siblings = definition.compound?.classes.filter((other) => other !== definition.name) ?? [];
            const sibling = siblings.find((other) => mayBeData(claim.project, name) && (0,collections/* find */.I6)(names.exactUses(other), takesAny));
            return (sibling && (0,weigh/* unseen */.nv)(`An element with ${(0,base_text/* code */.aY)(`.${sibling}`)} also has a computed class, which may be this one.`));
        },
    },
    {
        // Any stylesheet of a page can read a custom property: https://www.w3.org/TR/css-variables-1/#using-variables
        id: 'unread-reader',
        raise({ project: { thirdParty, propertyBuilders, links }, history, definition, file }) {
            // CSS that had no use before the change either may be for a library, and then so is what it reads.
            const wasUnused = ({ owner, file: user }) => history?.base.names
                .definitionsIn(history.basePathOf(user) ?? '')
                .named(owner?.name ?? '')
                .some((old) => !history.base.links.isAlive(old)) === true;
            const left = isRead(definition) && history && (0,collections/* find */.I6)(links.usesOf(definition, 'source'), wasUnused);
            if (left)
                return (0,weigh/* probable */.Yw)(`${(0,base_text/* code */.aY)(left.file)} still uses it, in CSS that may be for markup from elsewhere.`);
            const reader = isRead(definition) &&
                (links.readerByVariable(definition) ?? propertyBuilders.near(file)?.file ?? thirdParty.around(file).unread[0]);
            return reader && (0,weigh/* unseen */.nv)(`${(0,base_text/* code */.aY)(reader)} may use it in a way that Lime cannot see.`);
        },
    },
    foreignBaseClass,
    published,
    unreadableFile,
];
/** A new dependency named like a deleted file that used the name, as `date-picker-ui` is for `DatePicker/index.js`. */
function packageReplacing({ project, history, file, formerUsers = [] }) {
    const deleted = formerUsers.filter((user) => history.headPathOf(user) === undefined);
    const stems = deleted.map((user) => (0,near_miss/* squash */.iw)((0,paths/* nameOf */.Vb)(user.replace(/(?:\/index)?\.\w+$/, ''))));
    const dependenciesOf = ({ manifests }) => manifests.around(file).flatMap((one) => [...one.dependencies.keys()]);
    return dependenciesOf(project).find((name) => stems.some((stem) => stem.length > 3 && (0,near_miss/* squash */.iw)(name).includes(stem)) &&
        !dependenciesOf(history.base).includes(name));
}
/** Whether a class name could come from runtime data: it is one plain word, or code has it in camel or snake case. */
function mayBeData({ files }, name) {
    const isWrittenOut = (word) => files.withWordAnywhere(word).some((file) => files.family(file) !== 'style');
    return ((0,base_text/* isPlainWord */.F7)(name) || (!/^(?:is|has)-/.test(name) && [(0,base_text/* camelCase */.xQ)(name), name.replaceAll('-', '_')].some(isWrittenOut)));
}
/** Another part of the selector that shows it targets outside markup: a library sets it, or the project never does. */
function hostOf({ project, name, file }, { steps }) {
    const { thirdParty, files, roles, openings } = project;
    const namesOf = ({ tag, id, classes }) => [
        ...classes.map((one) => ({ sigil: '.', word: one })),
        ...(id ? [{ sigil: '#', word: id }] : []),
        ...(tag?.includes('-') ? [{ sigil: '', word: tag }] : []),
    ];
    const isWritten = (word) => files.withWord(word).some((other) => files.family(other) !== 'style' && roles.of(other) === 'source');
    const others = steps.flatMap(namesOf).filter(({ word }) => word !== name && !(0,pattern/* isPattern */.Pt)(word));
    for (const { sigil, word } of others) {
        const library = thirdParty.setterOf(word, file) ?? thirdParty.dependencyByPrefix(word, file);
        if (library)
            return { part: sigil + word, library, isAlsoOwn: isWritten(word) };
    }
    // A name with the same first word belongs to the same component, which may be entirely dead, so it proves nothing.
    const isUnrelated = (word) => (0,base_text/* wordsOf */.Z9)(word)[0] !== (0,base_text/* wordsOf */.Z9)(name)[0];
    const unwritten = others.find(({ word }) => isUnrelated(word) && !isWritten(word));
    return unwritten && openings.inAppOf(file) ? { part: unwritten.sigil + unwritten.word } : undefined;
}
const capturesText = (text) => /\{%-?\s*(?:capture|set) \w+\s*-?%\}/.test(text);
/** A template that contains the name in syntax that Lime could not parse. Scripts are skipped: all strings are read. */
function unparsedMentionOf(project, { kind, name, file }) {
    const { files, roles, packages, names } = project;
    if ((0,base_text/* isPlainWord */.F7)(name) || (kind !== 'class' && kind !== 'id'))
        return undefined;
    // Skips the name where it is a tag, an attribute name, part of a path or followed by a member access.
    const written = () => new RegExp(`(?<![\\w</@$-])${(0,base_text/* escapeRegExp */.Nt)(name)}(?![\\w/=-]|\\.\\w)`, 'g');
    const mayHold = (other) => (files.language(other) === 'page' || files.look(other, capturesText)) &&
        roles.of(other) === 'source' &&
        packages.meet(file, other);
    return files.withWord(name).find((other) => {
        if (!mayHold(other) || names.usesOfIn(name, other).length + names.definitionsIn(other).named(name).length > 0)
            return false;
        const { text } = files.lines(other);
        const isComment = (0,comment_spans/* commentTest */.K)(text);
        const isSample = (index) => /<(?:code|pre)\b(?![^]*<\/(?:code|pre)>)/.test(text.slice(Math.max(0, index - 2000), index));
        return [...text.matchAll(written())].some(({ index }) => !isComment(index) && !isSample(index));
    });
}

// EXTERNAL MODULE: ./src/rules/habit.ts
var habit = __webpack_require__(14165);
;// CONCATENATED MODULE: ./src/rules/dead-css/habits.ts
// Reasons not to report an unused name, based on its neighbours: it is part of a scale, or is for third-party markup.







const STEP = /^(?:\d*x*[sl]|sm|md|lg|\d+|base|tiny|small|medium|large|huge|(?:slow|fast|light|dark)(?:er|est)?|narrow|normal|wide|thin|bold|tight|loose|low|high)$/;
const FEWEST_STEPS = 3;
/** The name without its size or step: `--gap` for `--gap-2xl` and `--gap-4`, and `flex` for `flex3`. */
const stemOf = (0,collections/* memoize */.Bj)((name) => name
    .split(/(?<=\w)[-_]+|(?<=[a-z]{2})(?=\d+$)/)
    .filter((word) => !STEP.test(word.replace(/^-+/, '')))
    .join('-'));
/** Whether a name is one step of a scale, as `--gap-4` is when `--gap-2` and `--gap-8` exist too. */
const isStepOfAScale = (name, peers) => stemOf(name) !== name && peers.filter((other) => stemOf(other.name) === stemOf(name)).length + 1 >= FEWEST_STEPS;
/** Compare a name only with this many neighbours, or a long stylesheet would take quadratic time. */
const MOST_PEERS = 300;
/** With fewer neighbours than this, a stylesheet says nothing about whose markup it styles. */
const FEWEST_PEERS = 2;
const globalsIn = (0,collections/* memoizeWeakly */.qe)(({ files, names, scopes }) => (0,collections/* memoize */.Bj)((file) => (0,collections/* groupBy */.$z)((files.has(file) ? names.definitionsIn(file).all : []).filter((one) => !one.passive && scopes.reachOf(one).kind === 'global'), sortOf)));
const sortOf = ({ kind }) => (kind === 'id' ? 'class' : kind);
/** The file's other global names of the same kind as `definition`, the nearest first. */
function peersIn(project, file, definition) {
    const all = globalsIn(project)(file).get(sortOf(definition)) ?? [];
    const from = (0,collections/* partitionPoint */.jz)(all, ({ start }) => start < definition.start);
    return (0,collections/* take */.s)((0,habit/* otherNames */.J3)((0,habit/* outward */.N4)(all, from), definition.name), MOST_PEERS);
}
/** The CSS property of a utility class: one that sets a single property and is named after it, like `.margin-4`. */
function utilityOf(project, definition) {
    const [only, other] = definition.isBare ? (0,selectors/* declarationsOf */.RK)(project, definition) : [];
    return !other && only?.property.startsWith((0,base_text/* wordsOf */.Z9)(stemOf(definition.name))[0]) ? only.property : undefined;
}
const UNUSED_BY_HABIT = [
    {
        id: 'whole-scale',
        raise(claim) {
            const { project, definition, name, file, isScoped } = claim;
            if (isScoped)
                return undefined;
            const twin = project.names
                .definitionsIn(file)
                .byStart()
                .get(definition.start)
                ?.find((other) => other !== definition && project.links.isAlive(other));
            if (twin)
                return (0,weigh/* probable */.Yw)(`The same nested selector also makes ${(0,base_text/* code */.aY)(twin.name)}, which is in use.`);
            const stem = stemOf(name);
            const isStep = (other) => stem !== name && stemOf(other.name) === stem;
            if (definition.kind === 'property' && isStepOfAScale(name, peersIn(project, file, definition)))
                return (0,weigh/* probable */.Yw)(`It is one step of the scale ${(0,base_text/* code */.aY)(`${stem}-*`)}, which may be kept whole.`);
            const earlier = (0,rules_rule/* earlierSideOf */.Vo)(claim);
            const property = utilityOf(project, definition);
            const isAlike = (other) => isStep(other) || (property !== undefined && utilityOf(earlier.project, other) === property);
            const set = stem !== name || property ? peersIn(earlier.project, earlier.file, definition).filter(isAlike) : [];
            return (set.some((other) => !earlier.project.links.isAlive(other)) &&
                (0,weigh/* probable */.Yw)(`${(0,base_text/* code */.aY)(file)} keeps other unused classes like it, so the set may be kept whole.`));
        },
    },
    {
        id: 'foreign-family',
        raise({ project, definition, name, file, isScoped, wasOwn }) {
            if (isScoped || wasOwn)
                return undefined;
            const { openings, links, documents, installed } = project;
            const blockUses = [...usesOfItsBlock(project, definition)];
            if (blockUses.length > 0 && !blockUses.some((use) => openings.printsRawMarkup(use.file)))
                return undefined;
            const peers = peersIn(project, file, definition);
            const family = (0,habit/* familyOf */.Ap)(name);
            const isUnused = (other) => !links.isAlive(other);
            const relatives = family ? peers.filter((other) => other.name.startsWith(family)) : [];
            const isUnrelated = () => definition.kind !== 'property' && relatives.every(isUnused);
            const areUnused = (others) => (0,habit/* isHabit */.$Z)(others, isUnused, habit/* USUALLY */._7) || (others.length > 0 && others.every(isUnused));
            // Unlike a plain rule among rules in use, these are where overrides of outside markup are usually written.
            const mayOverride = () => (0,selectors/* occurrencesOf */.Og)(project, definition).every(({ at }) => at > 0) ||
                openings.platformOf(file) ||
                documents.standaloneKindOf(file) === 'email' ||
                (peers.length < FEWEST_PEERS && installed.missingFor(file));
            const reason = areUnused(relatives)
                ? `This repository does not use most of the ${(0,base_text/* code */.aY)(`${family}*`)} names in ${(0,base_text/* code */.aY)(file)}, so something else may.`
                : areUnused(peers)
                    ? `This repository does not use most of the names beside it in ${(0,base_text/* code */.aY)(file)}, so something else may.`
                    : mayOverride() &&
                        isUnrelated() &&
                        'No similar name is used in this repository, so it may be for markup from elsewhere.';
            return reason && openings.inAppOf(file) && (0,weigh/* unseen */.nv)(reason);
        },
    },
];
/** Where the project sets the BEM block of a name: the uses of `card`, for `card__title` or `card-wide`. */
function* usesOfItsBlock({ names, roles, thirdParty }, { kind, name, file }) {
    const isOwn = (block) => block !== name && !thirdParty.setterOf(block, file) && names.definitions(block).length > 0;
    for (const block of kind === 'class' || kind === 'id' ? (0,pattern/* startsOf */.jb)(name).filter(isOwn) : [])
        for (const use of names.exactUses(block, (user) => roles.of(user) === 'source'))
            if (use.role === 'sets')
                yield use;
}

// EXTERNAL MODULE: ./src/rules/dead-css/lost-uses.ts
var lost_uses = __webpack_require__(64837);
;// CONCATENATED MODULE: ./src/rules/dead-css/risk.ts
// Whether deleting dead CSS could change a page.






/** Whether the definition is in a CSS Module that nothing imports. The build may still load it by convention. */
function isUnimported({ scopes }, definition) {
    const isModule = definition.scope === 'sheet' && scopes.reachOf(definition).kind === 'module';
    return isModule && scopes.usersOfModule(definition.file).length === 1;
}
/** Why deleting this unused CSS might change a page. Returns undefined if `lime fix` can delete it safely. */
function riskOfDeleting(project, definition, lost) {
    const { scopes, openings, installed } = project;
    const { name, file } = definition;
    const reach = scopes.reachOf(definition).kind;
    const unseen = (reason) => reason && `Markup that Lime cannot see may have it: ${reason}.`;
    if (lost.some(({ evidence, role }) => role === 'reads' || evidence === 'exact'))
        return undefined;
    if (isUnimported(project, definition))
        return 'Lime found no import of this CSS Module.';
    // A CSS Module's classes and keyframes get hashed names, so no outside markup can use them.
    if (reach === 'module' || (definition.kind === 'keyframes' && isLocalAnimation(definition)))
        return undefined;
    if (scopes.isBesideComputedClass(definition))
        return 'Its component computes a class, which may come from data.';
    const inChild = useInChild(project, definition);
    if (inChild)
        return `It may be meant for the element in ${(0,base_text/* code */.aY)(inChild.file)}, which scoped styles do not reach.`;
    if (reach === 'component' && !(scopes.isForAncestor(definition) && mayBeData(project, name)))
        return unseen(openings.ofShadowRoot(file));
    const holder = installed.holderOf(name, file);
    if (holder)
        return `The installed package ${(0,base_text/* code */.aY)(holder.package)} may build this name, in ${(0,base_text/* code */.aY)(holder.file)}.`;
    const admits = ({ kind }) => kind === 'computed-class'
        ? mayBeData(project, name)
        : kind !== 'raw-markup' || !isOfClosedBlock(project, definition);
    const opening = (0,collections/* find */.I6)(openings.allOf(file), admits);
    if (opening?.kind !== 'package')
        return unseen(opening?.reason);
    const other = (0,collections/* find */.I6)(openings.allOf(file), (one) => one.kind !== 'package' && admits(one));
    return { reason: unseen((other ?? opening).reason), needsInstall: !other };
}
const isLocalAnimation = ({ scope, file }) => scope === 'module' || (scope === 'sheet' && (0,scopes/* isModuleFile */.LQ)(file));
/** Whether the name is a BEM part of one of the project's components, and no file of that renders raw HTML. */
function isOfClosedBlock(project, definition) {
    const uses = [...usesOfItsBlock(project, definition)];
    return uses.length > 0 && !uses.some(({ file }) => project.openings.printsRawMarkup(file));
}

;// CONCATENATED MODULE: ./src/rules/dead-css/judge.ts













const DOUBTS = [...OTHER_USERS, ...UNUSED_BY_HABIT];
/** Collects reasons that an unused name may be in use. `looseUses` are strings like `tab-${x}` that still match it. */
function weighUnused(project, definition, looseUses, history) {
    const { name, file } = definition;
    const lost = (0,lost_uses/* lostUsesOf */.s)(project, definition, history);
    const wasOwn = lost.real.length > 0;
    const patterns = looseUses.filter((use) => !wasOwn || (0,doubts_patterns/* mayBeForAClass */.bM)(project, use, name));
    const isScoped = project.scopes.reachOf(definition).kind !== 'global';
    const claim = {
        project,
        history,
        name,
        file,
        definition,
        lacks: 'use',
        isScoped,
        wasOwn,
        patterns,
        formerUsers: lost.real.map((use) => use.file),
    };
    return { ...lost, ...(0,weigh/* weigh */.vi)(claim, DOUBTS) };
}
function judgeUnused(project, definition, looseUses, history) {
    const { kind, name, file } = definition;
    if (isTakenByStaleImport(project, definition))
        return undefined;
    const { verdict, doubts, real, suggestive, all, isOld } = weighUnused(project, definition, looseUses, history);
    if (verdict === 'dismissed')
        return { doubts };
    const inChild = history && judgeInChild(project, definition, real, history);
    if (inChild)
        return inChild;
    const reach = project.scopes.reachOf(definition).kind;
    if (isOld && all.length === 0)
        return undefined;
    const unused = {
        name: (0,rules_rule/* spell */.lO)(kind, name),
        scope: kind === 'property' || kind === 'keyframes' ? 'read' : reach,
        deadFile: isWhollyDead(project)(history)(file) ? file : undefined,
    };
    const lost = (uses) => ({
        ...unused,
        uses: uses.map((use) => (0,rules_rule/* lineAt */.mh)(history.base, 'base', use)),
        how: (0,rules_rule/* fateOf */._L)(uses[0], history),
    });
    // Skip an existing global rule that lost no real use in this change: it only looked used by coincidence.
    const isUnexplained = history && !history.isAdded(definition) && real.length + suggestive.length === 0;
    if (isUnexplained && (reach === 'global' || all.length === 0))
        return undefined;
    const proved = verdict === 'doubted' || isUnexplained
        ? dead_css.noUseFound(unused)
        : real.length > 0
            ? (verdict === 'clear' ? dead_css.lostLastUse : dead_css.lostLastKnownUse)(lost(real))
            : suggestive.length > 0
                ? dead_css.lostLastMention(lost(suggestive))
                : (reach === 'global' || isUnimported(project, definition) ? dead_css.neverUsed : dead_css.unusedInScope)(unused);
    return { proved, doubts, riskOfFix: () => riskOfDeleting(project, definition, real) };
}
/** Whether code still uses this CSS Module's class through a wrong import path. The import is then the mistake. */
function isTakenByStaleImport(project, definition) {
    const isStale = (use) => use.module !== undefined && project.links.definitionsOf(use).length === 0;
    return isUnimported(project, definition) && [...project.names.exactUses(definition.name)].some(isStale);
}
/** Whether a whole stylesheet can go: each rule needs a name that is surely unused, and it exports nothing. */
const isWhollyDead = (0,collections/* memoizeWeakly */.qe)((project) => (0,collections/* memoize */.Bj)((history) => (0,collections/* memoize */.Bj)((file) => {
    const { files, names, links } = project;
    const { rules, variables, imports, mixinCalls } = files.facts(file);
    const givesMore = imports.some(({ namespace }) => namespace === undefined) ||
        [...variables, ...mixinCalls].some(({ context }) => context.length === 0);
    if (files.family(file) !== 'style' || (givesMore && !(0,scopes/* isModuleFile */.LQ)(file)))
        return false;
    const needsAName = (rule) => rule.conditions.some((condition) => /^@(?:-\w+-)?keyframes/.test(condition)) ||
        (rule.selectors.length > 0 &&
            (0,selectors/* stepsByRule */.PA)(rule).every((steps) => steps.some(({ id, classes }) => id ?? classes.length > 0)));
    const definitions = names.definitionsIn(file).all.filter(({ passive, name }) => !passive || (0,pattern/* isPattern */.Pt)(name));
    const isSure = (definition) => !definition.inMixin && !definition.passive && weighUnused(project, definition, [], history).verdict === 'clear';
    return !definitions.some((one) => links.isAlive(one)) && rules.every(needsAName) && definitions.every(isSure);
})));

// EXTERNAL MODULE: ./src/proofs/undefined-names.ts
var undefined_names = __webpack_require__(8494);
// EXTERNAL MODULE: ./src/tokens/variables.ts + 1 modules
var variables = __webpack_require__(25043);
;// CONCATENATED MODULE: ./src/rules/variables.ts
// Sass and Less variables that are read and not defined, or defined and not read.








/** The files and variable names to check. For a change, only variables whose definitions or reads it touched. */
function subjectsOf(project, { files, history, isOfChange }) {
    if (!history)
        return [isOfChange ? [] : files, () => true];
    const names = new Set([
        ...history
            .judged('base')
            .flatMap(history.base.variables.placesIn)
            .filter((place) => history.isRemoved(place)),
        ...history
            .judged('head')
            .flatMap(project.variables.placesIn)
            .filter((place) => history.isAdded(place)),
    ].map(({ name }) => (0,variables/* keyOf */.T)(name)));
    return [(0,collections/* unique */.Am)([...names].flatMap((name) => project.variables.holdersOf(name))), (name) => names.has((0,variables/* keyOf */.T)(name))];
}
function problemsAmong(rule, project, subjects, factsIn, judge) {
    const [files, isTouched] = subjectsOf(project, subjects);
    return files
        .flatMap((file) => (project.getsFindings(file) ? factsIn(file).filter(({ name }) => isTouched(name)) : []))
        .map((fact) => {
        const { name, file, start, end } = fact;
        return { rule, kind: 'variable', name, file, start, end, judge: () => judge(fact) };
    });
}
/** Whether a build config or a script mentions the variable, and so may define or read it. */
const isInOtherCode = ({ files, roles, variables }, name) => files
    .withWordAnywhere(name.slice(1))
    .some((file) => variables.placesIn(file).length === 0 &&
    !/test|prose/.test(roles.of(file)) &&
    !/\.mdx?$/.test(file) &&
    (files.includes(file, name) || (name[0] === '@' && files.includes(file, 'modifyVars'))));
function isUndefined({ variables }, read) {
    const { definitions, isOpen } = variables.sourcesOf(read);
    return read.role !== 'binds' && definitions.length === 0 && !isOpen;
}
const undefinedVariables = (project, subjects) => problemsAmong('undefined-token', project, subjects, (file) => project.variables.placesIn(file), (read) => judgeRead(project, read, subjects.history));
function judgeRead(project, read, history) {
    const { name, file, namespace } = read;
    const { files, loads, variables } = project;
    const isCompiled = files.family(file) !== 'style' || loads.of(file).length > 0 || !/(?:^|\/)_/.test(file);
    if (!isUndefined(project, read) || !isCompiled || (!namespace && isInOtherCode(project, name)))
        return undefined;
    const earlier = history?.base.variables
        .placesIn(history.basePathOf(file) ?? '')
        .filter((old) => old.name === name && old.role !== 'binds') ?? [];
    if (earlier.some((old) => isUndefined(history.base, old)))
        return undefined;
    const [lost] = earlier.flatMap((old) => history.base.variables.sourcesOf(old).definitions);
    // If other nearby variables were already undefined and the project compiled, its build must be injecting some.
    const { project: before, file: path } = (0,rules_rule/* earlierSideOf */.Vo)({ project, history, file });
    const peers = (0,habit/* otherNames */.J3)((0,habit/* factsNear */.Y)(before, path, before.variables.placesIn), name);
    const mayBeSupplied = lost
        ? before.roles.of(lost.file) === 'foreign'
        : !namespace && (0,habit/* isHabit */.$Z)(peers, (other) => isUndefined(before, other), { ...habit/* EVER */.Xf, allowed: 0 });
    if (mayBeSupplied)
        return undefined;
    const isNew = (other) => history.base.variables.named(other.name).length === 0;
    const successor = lost &&
        variables
            .definitionsIn(history.headPathOf(lost.file) ?? '')
            .find((other) => other.value === lost.value && isNew(other));
    const known = () => (0,collections/* unique */.Am)(project.tokens.declarations().map((token) => token.name));
    const miss = successor
        ? undefined
        : (0,near_miss/* nearMiss */.bi)(name, [known()], (other) => !isUndefined(project, { ...read, name: other }));
    const meant = successor?.name ?? (miss?.isTypo ? miss.name : undefined);
    return {
        proved: (0,undefined_names.missingVariable)({ name, meant, lostAt: lost && (0,rules_rule/* lineAt */.mh)(history.base, 'base', lost) }),
        suggestion: meant,
    };
}
const readsOf = ({ variables }, definition) => variables.readsOf(definition).filter(({ role }) => role !== 'configures');
const unreadVariables = (project, subjects) => problemsAmong('dead-css', project, subjects, (file) => project.variables.definitionsIn(file), (definition) => judgeDefinition(project, definition, subjects.history));
function judgeDefinition(project, definition, history) {
    const { name, file } = definition;
    const { files, variables, packages } = project;
    if (readsOf(project, definition).length > 0 || variables.hasLibrary(file) || packages.publishedAs(file))
        return undefined;
    const readsAny = (other) => /module-variables|@@/.test(files.rawText(other));
    if (isInOtherCode(project, name) || files.stylesheets().some(readsAny))
        return undefined;
    const olds = history?.base.variables
        .named(name)
        .filter((old) => history.headPathOf(old.file) === file || history.isRemoved(old)) ?? [];
    const [lost] = olds.flatMap((old) => readsOf(history.base, old));
    if (olds.length > 0 && !lost)
        return undefined;
    // Unused entries are normal in a palette, a scale or a list of `!default` options, so skip those.
    const isOption = !lost && /^[^;]*!default/.test(files.textOf({ ...definition, end: definition.end + 500 }));
    const all = variables.definitionsIn(file);
    const peers = [...(0,habit/* otherNames */.J3)((0,habit/* outward */.N4)(all, all.indexOf(definition)), name)];
    if (isOption ||
        isStepOfAScale(name, peers) ||
        (0,habit/* isHabit */.$Z)(peers, (other) => readsOf(project, other).length === 0, habit/* SOMETIMES */.Ln))
        return undefined;
    return { proved: (0,dead_css.unreadVariable)({ name, lostAt: lost && (0,rules_rule/* lineAt */.mh)(history.base, 'base', lost) }) };
}

;// CONCATENATED MODULE: ./src/rules/dead-css/index.ts











const deadCss = {
    id: 'dead-css',
    find(project, subjects) {
        const { links, names } = project;
        const mayBeDead = ({ passive, file }) => !passive && project.getsFindings(file);
        const unloaded = abandonedSheets(project, subjects).flatMap((sheet) => names.definitionsIn(sheet).all);
        return [
            ...subjects.definitions.filter(mayBeDead).flatMap((found) => {
                const misuse = judgeOfMisuse(project, found);
                if (misuse)
                    return { ...problemOf(project, found, misuse), identity: `${found.name} misused` };
                const isAlive = links.isAlive(found);
                const loose = isAlive && subjects.isOfChange ? links.looseUsesOf(found) : [];
                if (isAlive && loose.length === 0)
                    return [];
                const problem = problemOf(project, found, (history) => judgeUnused(project, found, loose, history));
                return { ...problem, ...(0,rules_rule/* identityOf */.cu)(found.name, loose) };
            }),
            ...unreadVariables(project, subjects),
            ...unloaded
                .filter((found) => mayBeDead(found) && !found.inMixin && links.isAlive(found))
                .map((found) => problemOf(project, found, (history) => dead_css_judgeUnloaded(project, found, history))),
        ];
    },
};
/** Stylesheets that nothing loads or mentions. CSS Modules are skipped: their classes are reported one by one. */
function abandonedSheets(project, { loadFiles, removedLoads }) {
    const { files, loads } = project;
    const wasLoaded = (sheet) => removedLoads.some((load) => (0,pages_loads/* isCertain */.te)(load) && load.sheets.includes(sheet));
    return loadFiles.filter((sheet) => files.family(sheet) === 'style' &&
        project.getsFindings(sheet) &&
        !(0,scopes/* isModuleFile */.LQ)(sheet) &&
        loads.of(sheet).length === 0 &&
        (wasLoaded(sheet) || loads.hasLoadedSiblings(sheet)));
}
function dead_css_judgeUnloaded(project, { kind, name, file }, history) {
    const lostLoad = lostLoadOf(file, history);
    const hasOnlyMoved = !lostLoad && (history?.basePathOf(file) ?? file) !== file;
    const claim = { project, history, name, file, lostLoad, mentions: [] };
    // If markup still needs the stylesheet, the mistake is the missing import or link, not dead CSS.
    if (hasOnlyMoved || isStale(claim) || needOf(project, file, history))
        return undefined;
    const { verdict, doubts } = (0,weigh/* weigh */.vi)(claim, OTHER_LOADERS);
    const data = { name: (0,rules_rule/* spell */.lO)(kind, name), file, lostLoad: lostLoad && (0,rules_rule/* lineAt */.mh)(history.base, 'base', lostLoad) };
    if (verdict !== 'clear' || project.packages.publishedAs(file))
        return { doubts };
    return { proved: (0,dead_css.unloadedFile)(data), riskOfFix: () => 'The file may be loaded in a way that Lime does not know.' };
}
function problemOf(project, definition, judge) {
    const { kind, name, file, start, end } = definition;
    const scope = project.scopes.reachOf(definition).kind === 'global' ? undefined : file;
    return { rule: 'dead-css', kind, name, file, start, end, scope, judge };
}

// EXTERNAL MODULE: ./src/tokens/color.ts
var tokens_color = __webpack_require__(749);
// EXTERNAL MODULE: ./src/proofs/values.ts
var values = __webpack_require__(21453);
// EXTERNAL MODULE: ./src/tokens/reach.ts
var reach = __webpack_require__(58045);
// EXTERNAL MODULE: ./src/tokens/themes.ts
var themes = __webpack_require__(75598);
// EXTERNAL MODULE: ./src/extract/style/color-syntax.ts
var color_syntax = __webpack_require__(63246);
;// CONCATENATED MODULE: ./src/rules/hardcoded-color/fit.ts






const ROLE_WORDS = [
    ['shadow', /^(?:shadows?|elevation|glow)$/],
    ['border', /^(?:borders?|outline|divider|separator|stroke|ring|line|rule|edge)$/],
    ['text', /^(?:text|txt|fg|foreground|ink|font|on|heading|placeholder|contrast)$/],
    ['background', /^(?:bg|backgrounds?|surface|canvas|paper|backdrop|overlay)$/],
];
/** Generic words in token names, such as `primary` or `muted`, which do not tie a token to one component. */
const GENERAL = /^(?:colou?rs?|clr|c|rgb|hsl|palette|theme|tones?|ui|app|site|sys|global|default|base|main|body|page|root|brand|accent|primary|secondary|tertiary|neutral|link|focus|danger|error|warning|warn|success|info|positive|negative|muted|subtle|strong|soft|inverse|inverted|alt|light(?:er|est)?|dark(?:er|est)?|medium|low|high|slate|zinc|stone|amber|emerald|sky|rose|[a-z]?\d+)$/;
const TEXT_OR_PART = /^(?:heading|placeholder)$/;
const FORM_CONTROL = /^(?:input|select|textarea)$/;
/** Words for accent colours, which suit any property: text, background or border. */
const ACCENT = /^(?:accent|brand|primary|link|focus)$/;
const STATUS = /^(?:danger|error|warning|warn|success|info|positive|negative)$/;
const ON_A_SURFACE = /^(?:foreground|fg|contrast|content|invert)$/;
const STATE = /^(?:hover|active|disabled|selected|visited|checked)$/;
function roleOfProperty(property) {
    if (/shadow|filter/.test(property))
        return 'shadow';
    if (/border|outline|rule/.test(property))
        return 'border';
    if (property.startsWith('background'))
        return 'background';
    return /^(?:color|caret|text-|-webkit-text)/.test(property) ? 'text' : undefined;
}
const roleOfWord = (word) => ROLE_WORDS.find(([, words]) => words.test(word))?.[0];
/** What a token colours, by the last role word in its name (`--text-field-background`). `--on-surface` is text. */
const roleOfName = (words) => (words.includes('on') ? 'text' : words.map(roleOfWord).findLast(Boolean));
/** How well a token's name suits the rule and property in which a colour is hardcoded. */
function fitOf(project, token, literal, changesWithTheme) {
    const { kind, name, keys } = token.declaration;
    const path = kind === 'sass' ? [name, ...keys] : kind === 'script' ? keys.slice(1) : [name];
    const words = (0,base_text/* wordsOf */.Z9)(path.join('-')).slice(prefixLength(project, token));
    const written = (0,base_text/* wordsOf */.Z9)([...literal.context, (0,paths/* nameOf */.Vb)(literal.file).split('.')[0]].join(' '));
    const beside = (0,reach/* declarationsBeside */.E8)(project.files, literal).flatMap(({ value }) => (0,base_text/* wordsOf */.Z9)(value));
    const around = new Set(written.flatMap((word) => [
        singular(word),
        ...(FORM_CONTROL.test(word) ? ['form', 'input', 'field', 'control'] : []),
    ]));
    // `--warn-foreground` and `--on-primary` are text for one specific background, so they do not suit other places.
    const isSurface = (word, index) => ((0,tokens_color/* isShade */.G9)(token.color) && STATUS.test(word)) ||
        ((0,tokens_color/* isGrey */.un)(token.color) &&
            (STATUS.test(word) || ACCENT.test(word)) &&
            (words[index - 1] === 'on' || ON_A_SURFACE.test(words[index + 1] ?? '')));
    const surfaces = words.filter(isSurface);
    // In `--heading-border`, `heading` names a component, and does not mean a text colour.
    const isRole = (word) => roleOfWord(word) && !(TEXT_OR_PART.test(word) && roleOfName(words) !== 'text');
    const own = [...words.filter((word) => !isRole(word) && !GENERAL.test(word) && !(0,color_syntax/* isColorName */.Nh)(word)), ...surfaces];
    const sharedWords = own.filter((word) => around.has(singular(word)) || (surfaces.includes(word) && beside.includes(word))).length;
    const namedRole = roleOfName(words);
    // A lone unknown word, as in `--blush`, names a palette colour. In `--icon-white`, `icon` names a purpose.
    const isPaletteName = own.length === 1 &&
        surfaces.length === 0 &&
        !words.some(color_syntax/* isColorName */.Nh) &&
        !namedRole &&
        !STATE.test(own[0]) &&
        words.at(-1) !== 'color' &&
        !words.some((word) => word !== own[0] && /^(?:primary|secondary|main|default)$/.test(word));
    const role = namedRole ?? (words.join() === 'color' ? 'text' : undefined);
    const users = project.files.withWord(name.replace(/^[$@]/, ''));
    const wanted = roleOfProperty(literal.property);
    return {
        role,
        roleScore: role && wanted ? (role === wanted ? 2 : 0) : role && changesWithTheme ? 0 : 1,
        isForeign: !isPaletteName && sharedWords < own.length,
        isNamedColor: own.length === 0 && !namedRole && words.some(color_syntax/* isColorName */.Nh),
        sharedWords,
        otherWords: isPaletteName ? 0 : own.length - sharedWords,
        isNearby: users.includes(literal.file),
        users: users.length,
    };
}
function singular(word) {
    return word === 'btn' ? 'button' : word === 'warning' ? 'warn' : word.replace(/(?<=..)s$/, '');
}
/** How many leading words of a token name are a namespace: 1 if most tokens in its file share one, like `--app-`. */
function prefixLength({ files }, { declaration: { name, file } }) {
    const [first, second] = (0,base_text/* wordsOf */.Z9)(name);
    return second && !roleOfWord(first) && first === namespaceIn(files.facts(file).variables) ? 1 : 0;
}
const namespaceIn = (0,collections/* memoizeWeakly */.qe)((variables) => {
    const byFirstWord = [...(0,collections/* groupBy */.$z)(variables, ({ name }) => (0,base_text/* wordsOf */.Z9)(name)[0])];
    return byFirstWord.find(([, { length }]) => variables.length >= 10 && length > variables.length * 0.8)?.[0];
});

// EXTERNAL MODULE: ./src/extract/style/rules.ts
var rules = __webpack_require__(37744);
// EXTERNAL MODULE: ./src/tokens/references.ts
var references = __webpack_require__(7622);
;// CONCATENATED MODULE: ./src/rules/hardcoded-color/habits.ts








/** Shadows are left out, as few projects have tokens for them. */
const PAINTS = /^(?:color|background(?:-color)?|(?:border|outline)(?:-(?:top|right|bottom|left|block|inline))?(?:-color)?|fill|stroke)$/;
/** Whether the CSS in and near a file hardcodes colours often enough for that to be the convention. */
const hardcodes = (0,collections/* memoizeWeakly */.qe)((project) => (0,collections/* memoize */.Bj)((file) => {
    const { files, prefilters } = project;
    const holders = new Set(prefilters.styleHolders());
    const colorsIn = (other) => {
        if (other !== file && !holders.has(other))
            return [];
        const facts = files.facts(other);
        const literals = new Set(facts.colors.map(({ start }) => (0,rules/* declarationAt */.yF)(facts, start)?.declaration));
        return facts.rules
            .flatMap(({ declarations }) => declarations)
            .filter((one) => PAINTS.test(one.property) && (literals.has(one) || (0,references/* tokensIn */.g)(one.value).length > 0))
            .map((one) => literals.has(one));
    };
    return (0,habit/* isHabit */.$Z)((0,habit/* factsNear */.Y)(project, file, colorsIn), (isLiteral) => isLiteral, habit/* AT_ALL */.cF);
}));
/** Whether a file has several colours that match no token, which suggests that it has its own palette on purpose. */
function hasOwnPalette({ files, tokens }, file) {
    const known = new Set(tokens.colorsIn('').map(({ color }) => (0,tokens_color/* opaqueKeyOf */.Ep)(color)));
    const colors = files.facts(file).colors.flatMap((literal) => (0,tokens_color/* colorOfLiteral */.eQ)(literal) ?? []);
    return (0,habit/* isHabit */.$Z)(new Set(colors.map(tokens_color/* opaqueKeyOf */.Ep)), (key) => !known.has(key), habit/* AT_ALL */.cF);
}
const literalsByHabit = {
    id: 'no-habit-of-tokens',
    raise(claim) {
        const { project, file } = (0,rules_rule/* earlierSideOf */.Vo)(claim);
        const isNew = claim.history !== undefined && claim.history.basePathOf(claim.file) === undefined;
        const isUsual = hardcodes(project)(file) || (isNew && hasOwnPalette(claim.project, claim.file));
        return isUsual && (0,weigh/* unseen */.nv)(`The CSS in and around ${(0,base_text/* code */.aY)(claim.file)} hardcodes other colours too.`);
    },
};

// EXTERNAL MODULE: ./src/tokens/spelling.ts + 2 modules
var tokens_spelling = __webpack_require__(28572);
;// CONCATENATED MODULE: ./src/rules/hardcoded-color/matches.ts




/** Whether a token is meant for this use of the colour, judging by its name or by the change having replaced it. */
const fits = ({ isReplaced, roleScore, isForeign }) => isReplaced || (roleScore > 0 && !isForeign);
/** The tokens that could replace a hardcoded colour, the best first. */
function matchesOf(project, literal, color, tokens, theme, replaced = []) {
    const matches = tokens.flatMap((token) => {
        const isSameHue = (0,tokens_color/* opaqueKeyOf */.Ep)(token.color) === (0,tokens_color/* opaqueKeyOf */.Ep)(color);
        const isSameAlpha = Math.abs(token.color.alpha - color.alpha) < 1 / 255;
        const gap = isSameHue ? 0 : (0,tokens_color/* distance */.Io)(token.color, color);
        if (gap > tokens_color/* NEAR */.j2 || (!isSameAlpha && (!isSameHue || token.color.alpha < 1)))
            return [];
        const likeness = (0,tokens_color/* keyOf */.TN)(token.color) === (0,tokens_color/* keyOf */.TN)(color) || (isSameHue && isSameAlpha) ? 'equal' : isSameHue ? 'alpha' : 'near';
        // Inside a rule for one theme, the token's values in other themes do not matter.
        const otherThemes = project.tokens.otherThemesOf(token).filter((other) => theme === '' || other === theme);
        const isReplaced = likeness === 'equal' && replaced.includes(token.declaration.name);
        const spelling = (0,tokens_spelling/* spell */.l)(project, token, literal, likeness === 'alpha' ? Number(color.alpha.toFixed(2)) : undefined, isReplaced);
        const match = {
            token,
            likeness,
            distance: gap,
            spelling,
            otherThemes,
            isReplaced,
            ...fitOf(project, token, literal, otherThemes.length > 0),
        };
        // An inexact match must also suit the property: do not suggest a translucent link colour for a shadow.
        const makesSense = fits(match) && (!(0,tokens_color/* isShade */.G9)(color) || match.roleScore === 2 || match.isNamedColor);
        return likeness === 'equal' || makesSense ? [match] : [];
    });
    const isBehindAnother = ({ token }) => matches.some((other) => other.spelling &&
        other.roleScore > 0 &&
        !other.isForeign &&
        other.token.aliased.includes(token.declaration.name));
    const merits = (match) => [
        match.spelling !== undefined,
        match.isReplaced,
        match.likeness !== 'near',
        match.roleScore > 0,
        match.likeness === 'equal',
        !match.isForeign,
        match.likeness === 'alpha' && match.token.channels !== undefined,
        match.roleScore,
        theme !== '' && match.token.declaration.theme === theme,
        !match.spelling?.text.includes('['),
        // A name reads better than a lookup in a map.
        match.token.declaration.kind !== 'sass' || match.token.declaration.keys.length === 0,
        !isBehindAnother(match),
        match.sharedWords,
        -match.otherWords,
        -match.distance,
        !match.spelling?.isAssumed && !match.token.channels,
        match.isNearby,
        match.users,
    ];
    const ranked = matches.map((match) => ({ match, merits: merits(match) }));
    ranked.sort((a, b) => a.merits.map((merit, index) => Number(b.merits[index]) - Number(merit)).find(Boolean) ??
        (0,collections/* compareText */.n6)(a.match.token.declaration.name, b.match.token.declaration.name));
    return [...(0,collections/* groupBy */.$z)(ranked, ({ match }) => match.spelling?.text ?? match.token.declaration.name).values()].map(([first]) => first.match);
}

// EXTERNAL MODULE: ./src/rules/replaced-tokens.ts
var replaced_tokens = __webpack_require__(66538);
;// CONCATENATED MODULE: ./src/rules/hardcoded-color/safety.ts



/** Why replacing a colour with its token might change a page. Returns undefined if `lime fix` can do it safely. */
function riskOfSwap(project, literal, match) {
    const { pages, links, propertyBuilders, names, files, tokens } = project;
    const { declaration, aliased } = match.token;
    const { file, context } = literal;
    if (match.likeness !== 'equal')
        return 'The token is not quite the same colour.';
    if (match.otherThemes.length > 0)
        return 'The token has another colour in another theme.';
    const properties = [declaration.name, ...aliased].filter((name) => name.startsWith('--'));
    for (const name of properties) {
        const isMention = (use) => use.role === 'mentions' &&
            use.name === name &&
            files.family(use.file) === 'code' &&
            !files.includes(use.file, `var(${name}`);
        const setter = (links.setterOf({ name, file }) ??
            (0,collections/* find */.I6)(names.uses(name), isMention) ??
            propertyBuilders.setterNear(file))?.file;
        if (setter)
            return `${(0,base_text/* code */.aY)(setter)} may give the token another value.`;
    }
    if (declaration.kind !== 'property' && declaration.kind !== 'data')
        return undefined;
    if (declaration.kind === 'property' && !literal.utility && !(0,reach/* isInherited */.tG)(declaration, literal))
        return 'No selector shows that every element of this rule has the token.';
    const isCondition = (head) => /^@(?!layer|theme|property)/.test(head) && !context.includes(head);
    if (declaration.context.some(isCondition) || !['', tokens.themeAt(context, file)].includes(declaration.theme))
        return 'The token has its value only under a condition.';
    // If the file already needs a token that only the same stylesheet defines, that stylesheet must be loaded.
    const reliesOnIt = names
        .usesIn(file)
        .all.some((use) => use.kind === 'property' &&
        use.role === 'reads' &&
        !use.optional &&
        names.definitions(use.name).length > 0 &&
        names.definitions(use.name).every((other) => other.file === declaration.file));
    return reliesOnIt || pages.alwaysHas(file, declaration.file)
        ? undefined
        : 'Lime cannot tell that every page with this rule has the token.';
}

;// CONCATENATED MODULE: ./src/rules/hardcoded-color/judge.ts















/** A stylesheet with this many rules and no token may be a palette of its own, as a highlighter's theme is. */
const RULES_OF_A_PALETTE = 10;
function judgeColor(project, written, color, history) {
    const { file, context, text: name, property } = written;
    if (project.documents.isNative(file) && !written.utility)
        return undefined;
    const theme = project.tokens.themeAt(context, file);
    const isVisible = ({ declaration }) => project.tokens.isVisible(declaration, file);
    if (!project.tokens.colorsIn(theme).some(isVisible) || (0,themes/* isOutsideThemes */.wA)(context))
        return undefined;
    const tokens = project.tokens.colorsNear(theme)(color).filter(isVisible);
    const beside = (0,reach/* declarationsBeside */.E8)(project.files, written);
    if (isFallback(project, written))
        return undefined;
    // With a mask, the background colours an icon's shape, so treat it as `fill`.
    const isMasked = beside.some((other) => /mask(?:-image)?$/.test(other.property) && other.value !== 'none');
    const literal = isMasked && property.startsWith('background') ? { ...written, property: 'fill' } : written;
    const replaced = history ? (0,replaced_tokens/* tokensReplacedBy */.s)(project, literal, history) : [];
    // The author may have copied a token's value from another theme.
    const inOtherThemes = replaced
        .flatMap((token) => project.tokens.colorsOf(token))
        .filter((token) => (0,tokens_color/* keyOf */.TN)(token.color) === (0,tokens_color/* keyOf */.TN)(color));
    const matches = matchesOf(project, literal, color, [...tokens, ...inOtherThemes], theme, replaced);
    const [best] = matches;
    const swap = best?.spelling && (fits(best) || !(0,tokens_color/* isShade */.G9)(color)) ? swapOf(project, literal, matches) : undefined;
    const proof = swap && proofOfSwap(project, literal, color, best);
    const { verdict, doubts } = (0,weigh/* weigh */.vi)({ project, history, name, file, hasOtherEvidence: () => proof?.needsNoHabit === true }, proof?.prove === values.replacedToken || project.config.reportAllColors ? [] : [literalsByHabit]);
    // Report a colour with no token only if it is new, and not black, white or a shadow: few projects have such tokens.
    const isOffPalette = project.config.reportAllColors ||
        (history !== undefined && !best && !(0,tokens_color/* isShade */.G9)(color) && roleOfProperty(property) !== 'shadow');
    const proved = verdict === 'clear' && proof
        ? proof.prove(swap)
        : verdict === 'clear' && isOffPalette
            ? values.offPalette({ literal: name })
            : values.otherColor(swap ?? { literal: name });
    if (!swap)
        return { proved, doubts };
    const riskOfFix = () => proved.proof.id !== values.equalsToken.id && proved.proof.id !== values.replacedToken.id
        ? 'Lime cannot prove that the token is meant here and always has this colour.'
        : riskOfSwap(project, literal, best);
    return { proved, doubts, suggestion: swap.token, replaces: best.spelling.span, riskOfFix };
}
function swapOf(project, literal, [best, ...others]) {
    const { spelling, token, likeness, roleScore, otherThemes } = best;
    return {
        literal: literal.text,
        token: spelling.text,
        tokenAt: (0,rules_rule/* lineAt */.mh)(project, 'head', token.declaration),
        otherTheme: otherThemes.find(Boolean) ?? otherThemes[0],
        alternatives: others
            .filter((other) => other.likeness === likeness && other.roleScore >= Math.min(1, roleScore))
            .flatMap((other) => other.spelling?.text ?? []),
    };
}
/** Picks the kind of finding for a colour that matches a token. Returns undefined if the match may be a coincidence. */
function proofOfSwap(project, literal, color, match) {
    const { likeness, isReplaced, otherThemes, isNamedColor, roleScore, spelling, distance, token } = match;
    if (isReplaced && !literal.isHalf)
        return { prove: values.replacedToken, needsNoHabit: true };
    // Skip the colours of a gradient, a mix or `light-dark()`: they are chosen as a set, not one by one.
    if (!fits(match) || literal.isBlended || literal.isHalf)
        return undefined;
    // A script that computes custom property names may override this token at runtime.
    const mayBeSet = token.declaration.context.length > 0 && project.propertyBuilders.setterNear(literal.file);
    const varies = otherThemes.length > 0 || Boolean(project.links.setterOf(token.declaration) ?? mayBeSet);
    // Black or white needs a clear match: a token named after the colour, or one for this property that is no alias.
    const isPlainly = (roleScore === 2 && token.aliased.length === 0) || isNamedColor;
    const isShadow = roleOfProperty(literal.property) === 'shadow';
    // A deliberately fixed colour often equals a themed token, so skip those. `low-contrast` reports the harmful cases.
    if (varies || ((0,tokens_color/* isShade */.G9)(color) && (likeness !== 'equal' || isShadow || !isPlainly)))
        return undefined;
    if (likeness === 'near')
        return { prove: (swap) => values.nearToken({ ...swap, distance }), needsNoHabit: false };
    // If the file already uses tokens, there is no need to check whether nearby files do.
    const { rules } = project.files.facts(literal.file);
    const readsTokens = rules.some(({ declarations }) => declarations.some(({ value }) => (0,references/* tokensIn */.g)(value).length > 0));
    const needsNoHabit = readsTokens && (isNamedColor || !(0,tokens_color/* isShade */.G9)(color));
    if (likeness === 'alpha')
        return (0,tokens_color/* isGrey */.un)(color) ? undefined : { prove: values.translucentToken, needsNoHabit };
    // The same grey is often chosen by coincidence, so the token's name or an existing use must tie it to this rule.
    if ((0,tokens_color/* isGrey */.un)(color) && roleScore < 2 && !isNamedColor && !match.isNearby && match.sharedWords === 0)
        return undefined;
    const theme = (0,paths/* themeNameOf */.iI)(token.declaration.file);
    const mayLackIt = !readsTokens && (rules.length >= RULES_OF_A_PALETTE || (theme && theme !== (0,paths/* themeNameOf */.iI)(literal.file)));
    if (mayLackIt || spelling?.isAssumed || !isShared(project, token, literal.file))
        return undefined;
    return { prove: values.equalsToken, needsNoHabit };
}
/** Whether a token is available in `file`: it already reads a variable of the token's stylesheet, or loads with it. */
function isShared({ files, pages, loads, names }, { declaration }, file) {
    const { file: home, kind } = declaration;
    const isRead = ({ name }) => names.usesIn(file).named(name).length > 0;
    const hasOwner = kind === 'property' && (files.family(home) === 'markup' || loads.of(home).length > 0);
    return home === file || !hasOwner || files.facts(home).variables.some(isRead) || pages.alwaysHas(file, home);
}
/** Whether the colour is a fallback for old browsers: `color: #111; color: var(--ink)`, or an `@supports` override. */
function isFallback({ files }, { file, start, property }) {
    const own = (0,rules/* declarationAt */.yF)(files.facts(file), start)?.rule;
    return (own ? [own, ...(overridesIn(files.facts(file).rules).get(String(own.selectors)) ?? [])] : [])
        .flatMap(({ declarations }) => declarations)
        .some((other) => other.property === property && other.start > start && other.value.includes('var(--'));
}
const overridesIn = (0,collections/* memoizeWeakly */.qe)((rules) => (0,collections/* groupBy */.$z)(rules.filter(({ conditions }) => conditions.at(-1)?.startsWith('@supports')), ({ selectors }) => String(selectors)));

;// CONCATENATED MODULE: ./src/rules/hardcoded-color/index.ts



/** Whether a file's colours are content and not design: it is an SVG icon or logo component, or a Markdown article. */
const isContent = ({ files, config }, file) => (/(?:icon|logo|illustration)s?[/.]/i.test(file) && files.includes(file, '<svg')) ||
    (/^(?:markdown|mdx)$/.test(files.language(file)) && !config.reportAllColors);
const hardcodedColor = {
    id: 'hardcoded-color',
    find: (project, { files }) => files
        .filter((file) => project.getsFindings(file) && !isContent(project, file))
        .flatMap((file) => project.files.facts(file).colors.flatMap((fact) => {
        const literal = { ...fact, file };
        const color = (0,tokens_color/* colorOfLiteral */.eQ)(literal);
        if (!color || color.alpha === 0)
            return [];
        const judge = (history) => judgeColor(project, literal, color, history);
        const site = [...literal.context, literal.property].join(' ');
        return [
            { ...(0,rules_rule/* literalProblem */.Bv)('hardcoded-color', 'color', literal, (0,tokens_color/* keyOf */.TN)(color), judge), site, color: (0,tokens_color/* hexOf */.ZD)(color) },
        ];
    })),
};

// EXTERNAL MODULE: ./src/proofs/selectors.ts
var proofs_selectors = __webpack_require__(28625);
;// CONCATENATED MODULE: ./src/rules/leaking-rule.ts





const isSetter = ({ role, evidence, kind, module }) => role === 'sets' && evidence === 'exact' && kind === 'class' && module === undefined;
const isBareGlobal = ({ scopes }, definition) => definition.isBare === true && !definition.passive && scopes.reachOf(definition).kind === 'global';
const leakingRule = {
    id: 'leaking-rule',
    find: (project, { definitions }) => definitions.flatMap((definition) => {
        const { name, file, start, end } = definition;
        if (!definition.isBare || !project.getsFindings(file))
            return [];
        if (project.names
            .definitionsIn(file)
            .named(name)
            .find((one) => isBareGlobal(project, one)) !== definition)
            return [];
        const judge = (history) => judgeLeak(project, definition, history);
        return [{ rule: 'leaking-rule', kind: 'class', name, scope: file, file, start, end, judge }];
    }),
};
function judgeLeak(project, definition, history) {
    const { name, file } = definition;
    const before = history?.base.names.definitions(name).filter(({ kind }) => kind === 'class') ?? [];
    // A global rule that only moved between files affects the same elements as before.
    if (before.some((old) => isBareGlobal(history.base, old) && history.isRemoved(old) && !isStillThere(project, old, history)))
        return undefined;
    const narrower = history &&
        before.find((old) => history.headPathOf(old.file) === file && wasNarrower(project, old, definition, history));
    const isRival = (other) => other.file !== file && other.isBare && other.leads !== 'only' && !other.passive;
    if (!narrower && (definition.scope === 'pierce' || !project.names.definitions(name).some(isRival)))
        return undefined;
    // Only a stylesheet imported by a script leaks to the whole bundle. A `<link>` or an Astro page affects one page.
    const isBundled = (loader) => /^(?:vue|svelte)$/.test(project.files.language(loader)) || project.files.family(loader) === 'code';
    if (!narrower && ![...project.loads.withLoaders(file)].some(isBundled))
        return undefined;
    const own = project.components.of(file);
    // If the rule's own component never uses the class, the rule targets another component on purpose.
    const hasTheClass = (part) => project.names.usesIn(part).named(name).some(isSetter);
    if (project.files.facts(file).problem || !own.some((part) => narrower ?? hasTheClass(part)))
        return undefined;
    const elements = restyledBy(project, definition, own, narrower, history).map((use) => (0,rules_rule/* lineAt */.mh)(project, 'head', use));
    if (elements.length === 0)
        return undefined;
    const wasScoped = narrower && history.base.scopes.reachOf(narrower).kind !== 'global';
    const canNarrow = !wasScoped && !definition.compound && definition.scope !== 'pierce';
    const ancestor = canNarrow ? (narrower?.within.at(-1) ?? rootClassOf(project, own, name)) : undefined;
    const leak = { name: `.${name}`, elements, narrowed: ancestor && `.${ancestor} .${name}` };
    return {
        proved: narrower ? (0,proofs_selectors.lostScope)({ ...leak, scopedAt: (0,rules_rule/* lineAt */.mh)(history.base, 'base', narrower) }) : (0,proofs_selectors.nameClash)(leak),
        suggestion: leak.narrowed,
        replaces: { start: definition.start - 1, end: definition.end },
    };
}
function isStillThere(project, old, history) {
    const file = history.headPathOf(old.file);
    return (file !== undefined &&
        project.names
            .definitionsIn(file)
            .named(old.name)
            .some((one) => isBareGlobal(project, one)));
}
/** Whether `old` is an earlier version of this global rule that was scoped or had an ancestor selector. */
function wasNarrower(project, old, definition, history) {
    if (old.passive || old.leads === 'only' || isBareGlobal(history.base, old))
        return false;
    if (history.base.scopes.reachOf(old).kind !== 'global')
        return old.isBare === true;
    const count = (side, file) => side.names
        .definitionsIn(file)
        .named(old.name)
        .filter((one) => !one.isBare).length;
    const said = (0,selectors/* declarationsOf */.RK)(history.base, old);
    const says = (0,selectors/* declarationsOf */.RK)(project, definition);
    return (!old.compound &&
        said.some((one) => says.some((other) => (0,selectors/* isSameDeclaration */.Lt)(one, other))) &&
        count(project, definition.file) < count(history.base, old.file));
}
function restyledBy(project, definition, own, narrower, history) {
    const { names, pages, components, loads, files, scopes } = project;
    const { name, file: sheet } = definition;
    const { setters, byOwner, byFile } = classIndexOf(project)(name);
    const isUnrelated = (file) => file !== sheet &&
        !own.includes(file) &&
        // Global rules do not apply inside a shadow root.
        !(files.family(file) === 'code' && /\bhtml`/.test(files.rawText(file))) &&
        pages.surelyMeet(sheet, file) &&
        !loads.withLoaded(file).has(sheet);
    const isRestyled = (use) => {
        if (!(0,rules_elements/* mayApply */.Kj)(definition, use.element))
            return false;
        const reaches = (rival) => rival.file !== sheet && scopes.reaches(use, rival);
        const itsRules = (byOwner.get(use.file) ?? []).filter(reaches);
        const linked = [...loads.withLoaded(use.file)].flatMap((file) => byFile.get(file) ?? []).filter(reaches);
        if (!hasVisibleEffect(project, definition, [...itsRules, ...linked]))
            return false;
        // A class passed to this component, as in `<Card class="a">`, is meant to get its styles.
        const isOnIt = !use.element?.tag && own.some((part) => components.renders([use.file], part));
        if (!narrower)
            return !isOnIt && itsRules.some(({ isBare }) => isBare);
        // Skip components nested in this one and newly added markup: the rule was probably made global for them.
        const wasInside = narrower.within.some((outer) => names.usesOfIn(outer, use.file).length > 0);
        return !wasInside && !history.isAdded(use) && !components.renders(own, use.file);
    };
    return (0,collections/* take */.s)(setters, MOST_ELEMENTS, (uses) => uses.some(isRestyled) && isUnrelated(uses[0].file)).map((uses) => uses.find(isRestyled));
}
/** Stop at four elements: a message lists three, then "among others". Finding all would take quadratic time. */
const MOST_ELEMENTS = 4;
/** Indexes a class: its elements grouped by file, and its rules by stylesheet and by each file of their component. */
const classIndexOf = (0,collections/* memoizeWeakly */.qe)(({ names, files, roles, components }) => (0,collections/* memoize */.Bj)((name) => {
    const uses = [...names.exactUses(name, (file) => roles.of(file) === 'source' && files.family(file) !== 'style')];
    const rules = names.definitions(name).filter(({ leads, passive }) => leads !== 'only' && !passive);
    const byOwner = new Map();
    for (const rule of rules)
        for (const owner of (0,collections/* unique */.Am)([rule.file, ...components.of(rule.file)]))
            (0,collections/* append */.BC)(byOwner, owner, rule);
    const sorted = uses.filter(isSetter).sort((a, b) => (0,collections/* compareText */.n6)(a.file, b.file));
    return {
        setters: [...(0,collections/* groupBy */.$z)(sorted, ({ file }) => file).values()],
        byOwner,
        byFile: (0,collections/* groupBy */.$z)(rules, ({ file }) => file),
    };
}));
/** Whether a leaking rule has a visible effect: the element's own rules neither match nor override all it sets. */
function hasVisibleEffect(project, definition, rivals) {
    const isOverridden = (declaration) => rivals.some((rival) => {
        const isMoreSpecific = (!rival.isBare || project.scopes.reachOf(rival).kind === 'component') &&
            !declaration.value.includes('!important');
        return (0,selectors/* declarationsOf */.RK)(project, rival).some((own) => isMoreSpecific ? own.property === declaration.property : (0,selectors/* isSameDeclaration */.Lt)(own, declaration));
    });
    return !(0,selectors/* declarationsOf */.RK)(project, definition)
        .filter(({ property }) => property[0] !== '@')
        .every(isOverridden);
}
/** Guesses the class of a component's root element: its first class, if no other component uses that. */
function rootClassOf({ names }, own, name) {
    const [root] = own.flatMap((file) => names.usesIn(file).all).filter(isSetter);
    const isOwn = (outer) => !(0,collections/* find */.I6)(names.exactUses(outer), ({ file, role }) => role === 'sets' && !own.includes(file));
    return root && root.name !== name && !root.element?.classes.includes(name) && isOwn(root.name) ? root.name : undefined;
}

// EXTERNAL MODULE: ./src/tokens/breakpoints.ts
var breakpoints = __webpack_require__(19706);
;// CONCATENATED MODULE: ./src/rules/off-scale-breakpoint.ts






/** Allow 1px beside a breakpoint: for `768px`, queries use `767px` or `767.98px` below it and `769px` above it. */
const MEETING_GAP = 1.001;
/** A width more than 10% away from every breakpoint is probably chosen for its content, and not a mistake. */
const NEAR_A_STEP = 0.1;
function isOnScale({ text, bound }, steps) {
    const gaps = steps.map((step) => (step.pixels - (0,breakpoints/* pixelsOf */.r)(text)) * (bound === 'max' ? 1 : -1));
    return gaps.some((gap) => gap > -0.001 && gap <= MEETING_GAP);
}
const otherWidthsByHabit = {
    id: 'own-scale',
    raise(claim) {
        const { project, file } = (0,rules_rule/* earlierSideOf */.Vo)(claim);
        const { files, prefilters } = project;
        const steps = claim.project.breakpoints.stepsFor(claim.file);
        const widths = () => (0,habit/* factsNear */.Y)(project, file, (other) => files.includes(other, '@media') && prefilters.mayHaveFindings(other)
            ? files.facts(other).widths.filter(({ text, declares }) => !declares && (0,breakpoints/* pixelsOf */.r)(text))
            : []);
        const isFree = claim.project.documents.standaloneKindOf(claim.file) === 'email' ||
            (0,habit/* isHabit */.$Z)(widths(), (width) => !isOnScale(width, steps), habit/* SOMETIMES */.Ln) ||
            // A framework's default breakpoints count only if the project's own media queries use at least one.
            (Object.keys(claim.project.config.breakpoints).length === 0 &&
                steps.every(({ place }) => !place) &&
                !(0,collections/* find */.I6)(widths(), (width) => isOnScale(width, steps)));
        return isFree && (0,weigh/* unseen */.nv)('The media queries around it use other widths than the breakpoints too.');
    },
};
const offScaleBreakpoint = {
    id: 'off-scale-breakpoint',
    find: (project, { files }) => files
        .filter((file) => project.getsFindings(file))
        .flatMap((file) => project.files.facts(file).widths.flatMap((width) => {
        const pixels = (0,breakpoints/* pixelsOf */.r)(width.text);
        if (!pixels || width.declares)
            return [];
        const placed = { ...width, file };
        const judge = (history) => judgeWidth(project, placed, pixels, history);
        return [(0,rules_rule/* literalProblem */.Bv)('off-scale-breakpoint', 'width', placed, `${pixels}`, judge)];
    })),
};
function judgeWidth(project, width, pixels, history) {
    const { text, file } = width;
    const steps = project.breakpoints.stepsFor(file);
    const [nearest] = steps.toSorted((a, b) => Math.abs(a.pixels - pixels) - Math.abs(b.pixels - pixels));
    if (!nearest || isOnScale(width, steps))
        return undefined;
    const data = { literal: text, step: { ...nearest, at: nearest.place && (0,rules_rule/* lineAt */.mh)(project, 'head', nearest.place) } };
    const isNear = Math.abs(nearest.pixels - pixels) <= NEAR_A_STEP * nearest.pixels;
    const { doubts } = (0,weigh/* weigh */.vi)({ project, history, name: text, file }, isNear ? [otherWidthsByHabit] : []);
    return {
        proved: (isNear && doubts.length === 0 ? values.nearBreakpoint : values.otherWidth)(data),
        doubts,
        suggestion: nearest.text,
    };
}

// EXTERNAL MODULE: ./src/tokens/coverage.ts
var tokens_coverage = __webpack_require__(28798);
;// CONCATENATED MODULE: ./src/rules/theme-gap.ts








/** Many tokens rightly have one value, so report a missing theme value only if this many sibling tokens have one. */
const FEWEST_SIBLINGS = 4;
/** Words in a token's name that suggest its colour is meant to be the same in every theme. */
const FIXED = /^(?:dark|light|fixed|static|always|constant|inverse|inverted|on|brand|logo|print|\d+)$/;
const themeGap = {
    id: 'theme-gap',
    find(project, { themes, files, history: change }) {
        if (!themes)
            return [];
        const { coverage } = project;
        const wanted = new Set(files);
        const gaps = coverage.properties().flatMap((declaration) => {
            const { name, file, start, end } = declaration;
            if ((themes === 'files' && !wanted.has(file)) || !project.getsFindings(file))
                return [];
            const versions = coverage.versionsOf(declaration);
            const isMain = declaration === (versions.find(({ theme }) => theme === '') ?? versions[0]);
            const lacked = isMain ? coverage.lackedBy(declaration) : [];
            // A token with a value in only one theme is reported where it is read instead, by `undefined-token`.
            if (lacked.length === 0 || coverage.onlyThemeOf(declaration))
                return [];
            const judge = (history) => judgeGap(project, declaration, lacked, history);
            return [{ rule: 'theme-gap', kind: 'property', name, identity: `${name} ${lacked}`, file, start, end, judge }];
        });
        return [...gaps, ...(change ? gapsInOneBlock(project, change) : [])];
    },
};
/** Finds a token removed from one of a theme's blocks (`.dark`) but kept in another (`prefers-color-scheme`). */
function gapsInOneBlock(project, history) {
    const { coverage, tokens, links, names } = project;
    const isIn = (block) => (one) => String(one.context) === String(block.context);
    const removed = history.base.coverage.properties().filter((old) => old.theme !== '' && history.isRemoved(old));
    return removed.flatMap((old) => {
        const [{ name, theme }, file] = [old, history.headPathOf(old.file)];
        const versions = file === undefined ? [] : coverage.versionsOf({ name, file });
        const shown = versions.find((one) => one.theme === '' && one.file === file) ?? versions.find((one) => one.theme === '');
        const twins = versions.filter((one) => one.theme === theme);
        if (!shown || twins.length === 0 || versions.some((one) => isIn(old)(one) || history.isAdded(one)))
            return [];
        const [was, is] = [history.base.tokens.colorOf(old), literalOf(project, shown)];
        const blockStays = coverage.properties().some((one) => one.file === file && isIn(old)(one));
        if (!was || !is || (0,tokens_color/* keyOf */.TN)(was) === (0,tokens_color/* keyOf */.TN)(is) || !blockStays || !project.getsFindings(shown.file))
            return [];
        if (!names.definitions(name).some((one) => links.isAlive(one)) || !tokens.isVisible(shown, file))
            return [];
        const proved = (0,values.lostThemeValue)({
            name,
            themes: (0,tokens_coverage/* showThemes */.o)([theme]),
            fallback: shown.value,
            at: (0,rules_rule/* lineAt */.mh)(history.base, 'base', old),
        });
        const { start, end } = shown;
        return [
            {
                rule: 'theme-gap',
                kind: 'property',
                name,
                identity: `${name} ${old.context}`,
                file: shown.file,
                start,
                end,
                judge: () => ({ proved }),
            },
        ];
    });
}
/** A token's colour. Returns undefined for an alias of a themed token, which already changes with the theme. */
function literalOf({ tokens }, declaration) {
    const isThemed = declaration.value.includes('var(') && tokens.themesOf(declaration).length > 1;
    return isThemed ? undefined : tokens.colorOf(declaration);
}
/** Whether a colour works on both light and dark backgrounds: it is translucent, or a saturated mid-tone. */
const suitsAnyTheme = (color) => {
    const lightness = (Math.max(color.r, color.g, color.b) + Math.min(color.r, color.g, color.b)) / 2;
    const [isTint, isMiddling] = [color.alpha < 0.5, lightness > 0.3 && lightness < 0.7];
    return (0,tokens_color/* isGrey */.un)(color) ? isTint && isMiddling : isTint || isMiddling;
};
function judgeGap(project, declaration, lacked, history) {
    const { name, file } = declaration;
    const color = literalOf(project, declaration);
    if (!color || color.alpha === 0)
        return undefined;
    const before = history?.base.coverage.versionsOf({ name, file: history.basePathOf(file) ?? file }) ?? [];
    const lost = lostValueOf(project, declaration, lacked, before, history);
    const isNew = before.length === 0 && !(history && wasRenamed(declaration, history));
    const themes = lost
        ? [lost.theme]
        : isNew
            ? lacked.filter((theme) => areSiblingsThemed(project, declaration, theme, history))
            : [];
    const { coverage, links, names } = project;
    const hasDefault = coverage.themesOf(declaration).has('') || themes.every((theme) => theme.startsWith(`${declaration.theme} `));
    const isFixedByName = !lost && (0,base_text/* wordsOf */.Z9)(name).some((word) => FIXED.test(word) || (0,color_syntax/* isColorName */.Nh)(word));
    if (themes.length === 0 || isFixedByName || (hasDefault && suitsAnyTheme(color)))
        return undefined;
    const isUnread = names.definitions(name).length > 0 && !names.definitions(name).some((one) => links.isAlive(one));
    if (isUnread || links.setterOf(declaration))
        return undefined;
    const gap = { name, themes: (0,tokens_coverage/* showThemes */.o)(themes), fallback: hasDefault ? declaration.value : undefined };
    if (history && lost)
        return { proved: (0,values.lostThemeValue)({ ...gap, at: (0,rules_rule/* lineAt */.mh)(history.base, 'base', lost) }) };
    const example = coverage
        .siblingsOf(declaration)
        .flatMap((sibling) => coverage.versionsOf(sibling))
        .find(({ theme, value }) => theme === themes[0] || value.includes('light-dark('));
    return { proved: (0,values.unthemedToken)({ ...gap, at: (0,rules_rule/* lineAt */.mh)(project, 'head', example) }) };
}
/** The theme value that the change removed. Ignored if the remaining value was edited too, to serve all themes. */
function lostValueOf(project, declaration, lacked, before, history) {
    const { value, theme } = declaration;
    if (!history || !before.some((old) => old.theme === theme && old.value === value))
        return undefined;
    const differs = (old) => {
        const [was, is] = [(0,tokens_color/* parseColor */.H0)(history.base.tokens.expand(old, old.theme)), literalOf(project, declaration)];
        return theme !== '' || !was || (0,tokens_color/* keyOf */.TN)(was) !== (0,tokens_color/* keyOf */.TN)(is);
    };
    return before.find((old) => old.theme !== '' && lacked.includes(old.theme) && differs(old));
}
function wasRenamed({ file, value, theme }, history) {
    const isTwin = (old) => old.value === value && old.theme === theme && history.headPathOf(old.file) === file;
    return history.base.coverage.properties().some((old) => isTwin(old) && history.isRemoved(old));
}
/** Whether nearly all existing colour tokens in the same block, or of the same role, have a value for the theme. */
function areSiblingsThemed(project, declaration, theme, history) {
    const isOld = ({ name }) => !history || history.base.tokens.named(name).length > 0;
    const roleOf = ({ name }) => roleOfName((0,base_text/* wordsOf */.Z9)(name));
    const siblings = project.coverage.siblingsOf(declaration).filter((other) => isOld(other) && literalOf(project, other));
    const alike = siblings.filter((other) => roleOf(other) && roleOf(other) === roleOf(declaration));
    const sample = alike.length >= FEWEST_SIBLINGS ? alike : siblings;
    const isUnthemed = (other) => !project.coverage.themesOf(other).has(theme);
    return (sample.filter((other) => !isUnthemed(other)).length >= FEWEST_SIBLINGS &&
        !(0,habit/* isHabit */.$Z)(sample, isUnthemed, { ...habit/* SOMETIMES */.Ln, allowed: 0 }));
}

// EXTERNAL MODULE: ./src/model/links.ts
var model_links = __webpack_require__(84096);
// EXTERNAL MODULE: ./src/tailwind/tailwind.ts + 3 modules
var tailwind_tailwind = __webpack_require__(17524);
// EXTERNAL MODULE: ./src/extract/prefilters.ts
var prefilters = __webpack_require__(84529);
// EXTERNAL MODULE: ./src/pages/presets.ts
var presets = __webpack_require__(18812);
// EXTERNAL MODULE: ./src/project/resolver.ts
var resolver = __webpack_require__(49023);
// EXTERNAL MODULE: ./src/tokens/declarations.ts
var declarations = __webpack_require__(90869);
;// CONCATENATED MODULE: ./src/rules/undefined/selected.ts



/** Whether a script, a test or a setting looks for the class, which then needs no style. */
const isSelected = (project, { name, file }) => answersOf(project)(project.packages.homeOf(file))(name) || (!(0,base_text/* isPlainWord */.F7)(name) && isInItsTest(project, name, file));
/** Whether the component's own test file contains the class name. Tests find elements in too many ways to parse. */
const isInItsTest = ({ files }, name, file) => ['test', 'spec'].some((kind) => ['js', 'jsx', 'ts', 'tsx'].some((extension) => files.includes(file.replace(/\w+$/, `${kind}.${extension}`), name)));
const answersOf = (0,collections/* memoizeWeakly */.qe)((project) => (0,collections/* memoize */.Bj)((home) => (0,collections/* memoize */.Bj)((name) => isSelectedNear(project, name, home))));
function isSelectedNear(project, name, file) {
    const { names, files, packages, roles } = project;
    // Stricter for a plain word: in unparsed code, `.title` is more likely a property access than a selector.
    const isWord = (0,base_text/* isPlainWord */.F7)(name);
    const selects = ({ role, kind, file: other }) => role === 'selects' ? kind === 'class' : role === 'mentions' && files.facts(other).words.has(`.${name}`);
    const isNear = (other) => files.family(other) !== 'style' &&
        roles.of(other) !== 'prose' &&
        !(isWord && /^(?:library|styled-program)$/.test(files.source(other).language)) &&
        packages.meet(other, file);
    // Config for key bindings, product tours and menus may hold selectors as strings.
    const inData = new RegExp(`(?:selector[^\\n]{0,300}${isWord ? '' : `|["']`})\\.${(0,base_text/* escapeRegExp */.Nt)(name)}(?![\\w-])`, 'i');
    const isSetting = (other) => isNear(other) && (!isWord || /\.(?:json\w?|ya?ml|toml)$/.test(other)) && inData.test(files.rawText(other));
    const isInTest = (other) => !isWord && roles.of(other) === 'test' && isNear(other) && files.facts(other).words.has(`.${name}`);
    return (names.hasUse(name, selects, isNear, prefilters/* maySelectClass */.it) ||
        names.textUsers(name).some((other) => isSetting(other) || isInTest(other)) ||
        // A template may generate a script, as a `.js.erb` file does.
        files.withWord(name).some((other) => /\.(?:js|coffee)\.\w+$/.test(other) && files.includes(other, `.${name}`)));
}

;// CONCATENATED MODULE: ./src/rules/doubts/definers.ts
// Reasons not to report an undefined name: a library, script or build may define it, or it may need no CSS.













/** Whether a class is by convention a hook for scripts, tests or analytics, such as `js-menu`, and needs no CSS. */
const isHook = (name) => /^(?:js|qa|e2e|test|gtm|ga|track|analytics)[-_]|^js[A-Z]|^(?:no-?js|js|notranslate)$|^(?:language|lang)-/.test(name);
const isGlobalClass = ({ use, isScoped }) => use.kind === 'class' && !isScoped;
/** The keyframes in Tailwind's default theme. */
const TAILWIND_KEYFRAMES = /^(?:spin|ping|pulse|bounce)$/;
const OTHER_DEFINERS = [
    {
        id: 'hook',
        raise: (claim) => isGlobalClass(claim) && isHook(claim.name) && (0,weigh/* certain */.pY)('By its name it is for scripts, not for CSS.'),
    },
    {
        id: 'selected',
        raise: (claim) => isGlobalClass(claim) && isSelected(claim.project, claim.use) && (0,weigh/* certain */.pY)('A script or a test looks for it.'),
    },
    {
        id: 'defined-by-package',
        raise(claim) {
            const { project, use, name, file, isScoped } = claim;
            const defines = ({ kind, name: written }) => kind === use.kind && (0,pattern/* hasFixedPart */.KB)(written) && (0,pattern/* matchesPattern */.MT)(written, name);
            const definition = !isScoped && project.thirdParty.around(file).installed.find(defines);
            if (definition)
                return (0,weigh/* certain */.pY)(`${(0,base_text/* code */.aY)(definition.file)} defines it.`);
            // Only a fallback: an installed package that merely contains the name may not be loaded on this page.
            const holder = !isScoped && !project.thirdParty.definerOf(name, file) && project.installed.holderOf(name, file);
            return holder && answerOf(holder, (0,rules_rule/* hasEvidence */.IK)(claim));
        },
    },
    {
        id: 'defined-by-library',
        raise({ project: { thirdParty, libraries, tailwind, files }, use, name, file, isScoped }) {
            if (isScoped || use.kind === 'property')
                return undefined;
            const around = files.lines(file).text.slice(Math.max(0, use.start - 100), use.end + 100);
            const library = use.kind === 'class'
                ? (thirdParty.definerOf(name, file, around) ?? thirdParty.definerOf((0,tailwind_tailwind/* withoutVariants */.dc)(name), file))
                : (libraries.editionsFor(file).find((edition) => edition.has('keyframes', name))?.title ??
                    (TAILWIND_KEYFRAMES.test(name) && tailwind.setupsFor(file).length > 0 && 'Tailwind'));
            return library && (0,weigh/* certain */.pY)(`${library} defines it.`);
        },
    },
    {
        id: 'set-by-library',
        raise(claim) {
            const { project, use, name, file, isScoped } = claim;
            const all = isScoped || use.kind === 'keyframes' ? [] : project.thirdParty.settersOf(name, file);
            const setters = all.filter((edition) => !isOnlyInNamespace(claim, edition));
            if (!setters[0])
                return undefined;
            const reason = `${setters[0].library.name} has this name too.`;
            if (!claim.wasOwn)
                return (0,weigh/* certain */.pY)(reason);
            // The change removed the project's definition. That breaks the page unless the library's CSS defines it too.
            const mayDefine = use.kind === 'class' ? setters.some((one) => one.mayStyle(name)) : project.thirdParty.loadsStylesOf(name, file);
            if (mayDefine)
                return (use.kind === 'class' && (0,base_text/* isPlainWord */.F7)(name) ? weigh/* possible */.ux : weigh/* certain */.pY)(reason);
            return use.kind === 'property' && (0,weigh/* possible */.ux)(reason);
        },
    },
    doubts_patterns/* computedName */.rB,
    {
        id: 'dependency-prefix',
        raise(claim) {
            const { project, use, name, file, isScoped, miss, removed } = claim;
            const dependency = !isScoped && project.thirdParty.dependencyByPrefix(name, file);
            if (!dependency || miss?.()?.isListed)
                return undefined;
            const answer = removed.length === 0 ? weigh/* probable */.Yw : use.kind === 'property' ? weigh/* possible */.ux : weigh/* unseen */.nv;
            return inPackage(claim, dependency, answer(`It is named after the dependency ${(0,base_text/* code */.aY)(dependency)}, which may define it.`));
        },
    },
    {
        id: 'unread-stylesheet',
        raise(claim) {
            const unread = unreadFor(claim.project, claim.use);
            const earlier = (0,rules_rule/* earlierSideOf */.Vo)(claim);
            const before = claim.history && unread.length > 0 ? unreadFor(earlier.project, { ...claim.use, file: earlier.file }) : unread;
            const added = unread.find((path) => !before.includes(path));
            const needsInstall = unread.every((path) => claim.project.resolver.isDependency((0,resolver/* packageNameOf */.d)(path), claim.file)) &&
                claim.project.installed.missingFor(claim.file) !== undefined;
            const describe = (path) => `Lime cannot read ${(0,base_text/* code */.aY)(path)}, which may define it.`;
            return added && !claim.miss?.()?.isTypo
                ? (0,weigh/* possible */.ux)(describe(added))
                : unread[0] && { ...(0,weigh/* unseen */.nv)(describe(unread[0])), needsInstall };
        },
    },
    {
        id: 'generated',
        raise(claim) {
            const maker = !claim.isScoped && generatorOf(claim);
            return maker && (0,weigh/* probable */.Yw)(`${(0,base_text/* code */.aY)(maker)} may generate it.`);
        },
    },
    {
        id: 'named-by-script',
        raise(claim) {
            const { project, use, name, file, isScoped } = claim;
            const { names, files, roles } = project;
            if (use.kind === 'property') {
                const mention = (0,collections/* find */.I6)(names.usesAnywhere(name, prefilters/* maySetProperty */.bG), (other) => maySet(claim, other));
                return mention && (0,weigh/* probable */.Yw)(`${(0,base_text/* code */.aY)(mention.file)} has the name in a string, and may set it.`);
            }
            const isNamed = (other) => other.role === 'mentions' && other.name === name && other.evidence === 'string';
            const isScript = (other) => other !== file && files.family(other) === 'code' && roles.of(other) !== 'prose';
            return (isGlobalClass(claim) &&
                !isScoped &&
                !(0,base_text/* isPlainWord */.F7)(name) &&
                names.hasUse(name, isNamed, isScript, ({ text, isLibrary }) => isLibrary || text.includes(name)) &&
                (0,weigh/* unseen */.nv)('A script also has the name in a string, and may look for it.'));
        },
    },
    {
        // https://drafts.csswg.org/cssom/#dom-cssstyledeclaration-setproperty
        id: 'built-name',
        raise({ project, history, use, file, removed }) {
            const builder = use.kind === 'property' && project.propertyBuilders.setterNear(file);
            const answer = builder && removed.length > 0 && history?.isAdded(builder) ? weigh/* probable */.Yw : weigh/* unseen */.nv;
            return builder && answer(`${(0,base_text/* code */.aY)(builder.file)} computes the names of custom properties, and may set this one.`);
        },
    },
    foreignBaseClass,
    published,
    unreadableFile,
];
/** Whether the name only matches a library's prefix (`btn-*`, `--bs-*`), and is really a typo or a removed preset. */
function isOnlyInNamespace(claim, edition) {
    const { history, name } = claim;
    if (edition.lists(name) || edition.has('properties', name) || (0,presets/* isBuiltInPreset */.z2)(name))
        return false;
    if (history?.base.presets.of(name, (0,rules_rule/* earlierSideOf */.Vo)(claim).file))
        return true;
    const miss = claim.miss?.();
    if (!miss?.isTypo)
        return false;
    const differsAt = [...name].findIndex((letter, index) => letter !== miss.name[index]);
    const at = differsAt < 0 ? name.length : differsAt;
    return miss.isListed === true || edition.sets(`${name.slice(0, at)}qx${name.slice(at)}`);
}
/** The stylesheets that may define a name for this use, and that Lime cannot read. */
function unreadFor(project, use) {
    const { files, resolver, imports, scopes, thirdParty, tailwind } = project;
    const module = files.has(use.file) ? scopes.moduleOf(use) : undefined;
    if (module === undefined)
        return [...thirdParty.around(use.file).unread, ...[tailwind.unreadFor(use.file) ?? []].flat()];
    if (imports.problemOf(module))
        return [module];
    return [...imports.withParts(module)].flatMap((part) => files
        .facts(part)
        .imports.flatMap(({ kind, specifier }) => kind === 'style' && !resolver.file(specifier, part) && !/^(?:sass:|tailwindcss)/.test(specifier)
        ? specifier
        : []));
}
/** The file or library that may generate the name, because a mixin, loop or config has it as an argument or key. */
function generatorOf({ project, use, name, file, removed }) {
    const { files, roles, tokens, thirdParty } = project;
    if (use.kind === 'property') {
        const fromData = tokens.declarations().filter(({ kind }) => kind === 'data' || kind === 'script');
        return fromData.find((declaration) => name.endsWith((0,declarations/* propertyOf */.$r)(declaration).slice(1)))?.file;
    }
    if (use.kind === 'class')
        return ((removed.length === 0 ? thirdParty.configurerOf(name, file)?.library.name : undefined) ??
            files.withWord(name).find((other) => other !== file && makesClassesOfWords(project, other)));
    const word = `(?<![\\w-])${(0,base_text/* escapeRegExp */.Nt)(name)}(?![\\w-])`;
    const given = new RegExp(`keyframes[^;]{0,2000}?${word}["']?\\s*[:,){]|@include[^;{]*${word}`, 'i');
    return files.withWord(name).find((other) => roles.of(other) !== 'test' && given.test(files.rawText(other)));
}
/** Whether a stylesheet may build class names from arguments, as `.#{$name}` does, or could not be parsed. */
function makesClassesOfWords({ files, names }, file) {
    const hasStyles = files.family(file) === 'style' || (files.family(file) === 'markup' && files.includes(file, '<style'));
    if (!hasStyles)
        return false;
    const { wordEvidence, mixinCalls } = files.facts(file);
    const isOpen = ({ kind, name, isExpanded }) => kind === 'class' && !(0,pattern/* hasFixedPart */.KB)(name) && !isExpanded;
    if (wordEvidence === 'word' || files.family(file) !== 'style')
        return wordEvidence === 'word';
    return (names.definitionsIn(file).patterns().some(isOpen) ||
        (mixinCalls.length > 0 && names.allDefinitions().some((definition) => definition.inMixin && isOpen(definition))));
}
/** Whether a string with a custom property's name may set it, rather than read it with `var()` or the like. */
function maySet(claim, mention) {
    const { project, history, name } = claim;
    const { files, roles } = project;
    if (mention.role !== 'mentions' || /test|prose/.test(roles.of(mention.file)))
        return false;
    // Against strong evidence, a computed name counts only if it is new or very specific, like `--tab-${x}-color`.
    const isForIt = history?.isAdded(mention) || (/^--\w.*\w$/.test(mention.name) && (0,doubts_patterns/* mayMake */.uW)(project, mention, name));
    if ((0,pattern/* isPattern */.Pt)(mention.name) && !isForIt && (0,rules_rule/* hasEvidence */.IK)(claim))
        return false;
    const pieces = files.lines(mention.file).text.split(mention.name.split(pattern/* HOLE */.vs)[0] || mention.name);
    const isRead = (before) => /(?:var\(\s*|getPropertyValue\(\s*.)$/.test(before.slice(-24));
    return pieces.length === 1 || !pieces.slice(0, -1).every(isRead);
}

// EXTERNAL MODULE: ./src/rules/renames.ts
var renames = __webpack_require__(1256);
;// CONCATENATED MODULE: ./src/rules/undefined/sources.ts

/** What may define a used name. A custom property also gets values from settings, scripts and inline styles. */
function sourcesOf({ links, presets }, use) {
    const definitions = links.definitionsOf(use);
    if (use.kind !== 'property' || definitions.some((definition) => (0,model_links/* spells */.OB)(definition, use.name)))
        return definitions;
    const other = presets.of(use.name, use.file) ?? links.setterOf(use);
    return other ? [other, ...definitions] : definitions;
}
const atBase = (use, history) => ({
    ...use,
    file: history.basePathOf(use.file) ?? use.file,
});
/** The name's definitions before the change. If computed names still match it, only literal definitions count. */
function removedSourcesOf(use, patterns, history) {
    const before = history ? sourcesOf(history.base, atBase(use, history)) : [];
    return (history?.base.roles.withoutBuiltCopies(before) ?? []).filter((old) => patterns.length === 0 || (0,model_links/* spells */.OB)(old, use.name));
}

// EXTERNAL MODULE: ./src/rules/near-words.ts
var near_words = __webpack_require__(25809);
;// CONCATENATED MODULE: ./src/rules/undefined/listed-near-miss.ts



/**
 * The library class or property that a use is a typo of. Among thousands of names one is often close by chance, so
 * real words do not count: `tab-panel` and `nav-bar` are not typos of `tab-pane` and `navbar`.
 */
function listedNearMiss(project, use, key, fits) {
    const miss = (0,near_miss/* nearMiss */.bi)(use.name, project.vocabulary.listedFor(use.file, key), fits);
    if (!miss?.isTypo)
        return undefined;
    const [written, meant] = [(0,base_text/* wordsOf */.Z9)(use.name), (0,base_text/* wordsOf */.Z9)(miss.name)];
    const isRecasedWord = written.length === 1 && written[0] === meant[0];
    return written.length === meant.length && !isRecasedWord && !(0,near_words/* isProjectWord */.cI)(project, use, miss)
        ? { ...miss, isListed: true }
        : undefined;
}

;// CONCATENATED MODULE: ./src/rules/undefined/suggestion.ts







/** The defined class that an undefined one is most likely a typo of, among those that would style this element. */
function suggestionFor(project, use, history) {
    const { name, file, element } = use;
    const { names, scopes, links, vocabulary, tailwind } = project;
    const rulesOf = (other) => names.definitions(other).filter((found) => found.kind === 'class' && scopes.reaches(use, found));
    const applies = (rule) => !rule.passive &&
        links.reaches(use, rule) &&
        ((0,rules_elements/* mayApply */.Kj)(rule, element) || (0,rules_elements/* mayApply */.Kj)(rule, (0,rules_elements/* withStates */.Vd)(project, element, rule)));
    // A candidate with no rule in the project comes from a library or Tailwind, and is assumed to apply.
    const fits = (other) => !element?.classes.includes(other) && (rulesOf(other).length === 0 || rulesOf(other).some(applies));
    const own = (0,near_miss/* nearMiss */.bi)(name, [...vocabulary.classesFor(file), tailwind.siblingsOf(name, file)], fits);
    const listed = own?.isTypo ? undefined : listedNearMiss(project, use, 'styles', fits);
    const miss = listed ?? own;
    if (!miss)
        return undefined;
    // A one-letter difference is surely a typo if the candidate's selector also has this element's other classes.
    const isForThisElement = ({ compound }) => compound !== undefined &&
        compound.classes.length > 1 &&
        compound.classes.every((one) => one === miss.name || element?.classes.includes(one));
    // `user-name` is not a typo of `username` if that rule needs an ancestor class that this file lacks.
    const isElsewhere = ({ within }) => within.some((outer) => names.usesOfIn(outer, file).length === 0);
    const isOtherName = (0,base_text/* wordsOf */.Z9)(name).length !== (0,base_text/* wordsOf */.Z9)(miss.name).length &&
        rulesOf(miss.name).length > 0 &&
        rulesOf(miss.name).every(isElsewhere);
    // A BEM block such as `tab`, where `.tab-title` exists, is no typo even if it has no rule of its own.
    const isBlock = names
        .definitionsIn(rulesOf(miss.name)[0]?.file ?? file)
        .all.some((one) => (0,pattern/* startsOf */.jb)(one.name).includes(name));
    // `card--title` beside `card` is a BEM modifier, which is a different thing from the element `card__title`.
    if (miss.name === name.replace('--', '__') && element?.classes.includes(name.split('--')[0]))
        return undefined;
    // A class in a constant that differs only in case or separators is probably deliberate: both forms may be set.
    // Likewise, a stylesheet or Tailwind plugin that Lime cannot read may have `p2` where a library has `p-2`.
    const hasUnread = () => tailwind.unreadFor(file) !== undefined || project.thirdParty.around(file).unread.length > 0;
    const isRespelled = (use.isHeld && (0,base_text/* wordsOf */.Z9)(name).join() === (0,base_text/* wordsOf */.Z9)(miss.name).join()) ||
        (miss.isRespelling && rulesOf(miss.name).length === 0 && !name.includes('_') && hasUnread());
    // Outside a diff the code has been seen working, so a different casing or a word used elsewhere is no typo.
    const isRival = !history && (miss.isRespelling === true || (0,near_words/* isProjectWord */.cI)(project, use, miss));
    const isTypo = !isRival &&
        ((miss.isTypo && !isOtherName && !isBlock && !isRespelled) ||
            (miss.name.length === name.length && rulesOf(miss.name).some(isForThisElement)));
    return { ...miss, isTypo: isTypo && !isEstablished(name, history?.base ?? project, history ? 1 : 3) };
}
/** Whether at least `enough` files use a class, which makes it a convention and not a typo. */
const isEstablished = (name, project, enough) => usersOf(project)(name) >= enough;
/** Stop counting at four files: no caller of `isEstablished` asks for more. */
const MOST_USERS = 4;
const usersOf = (0,collections/* memoizeWeakly */.qe)(({ names }) => (0,collections/* memoize */.Bj)((name) => {
    const users = new Set();
    for (const { kind, module, file } of names.exactUses(name))
        if (kind === 'class' && module === undefined && users.add(file).size >= MOST_USERS)
            break;
    return users.size;
}));

;// CONCATENATED MODULE: ./src/rules/undefined/habits.ts
// Detects projects that routinely use names with no definition, where one more is not worth a warning.










const undefinedByHabit = {
    id: 'convention',
    raise(claim) {
        const { history, use, name, isScoped } = claim;
        const { project, file } = (0,rules_rule/* earlierSideOf */.Vo)(claim);
        const isLeftUndefined = (start) => leavesUndefined(project)(use.kind)(start)(file);
        // Even a removed definition may only have overridden a value that an outside theme still sets.
        const family = use.kind === 'property' && (claim.wasOwn || !(0,rules_rule/* hasEvidence */.IK)(claim)) && (0,habit/* familyOf */.Ap)(name);
        if (family && isLeftUndefined(family))
            return (claim.wasOwn ? weigh/* possible */.ux : weigh/* certain */.pY)(`Other ${(0,base_text/* code */.aY)(`${family}*`)} names have no definition here, so outside CSS may set this one too.`);
        if (isScoped || (0,rules_rule/* hasEvidence */.IK)(claim) || isLikeUtility(claim) || replacesStyledClass(claim))
            return undefined;
        if (use.isHeld)
            return (0,weigh/* unseen */.nv)('It is in a constant, so it may only be for scripts to find the element.');
        if (use.kind === 'class' &&
            project.names.definitions(name).length === 0 &&
            isEstablished(name, project, history ? 1 : 4))
            return (0,weigh/* unseen */.nv)(`Other markup has ${(0,base_text/* code */.aY)(name)} without a rule too, so it may only label an element.`);
        if (use.kind !== 'class')
            return (isLeftUndefined('') &&
                (0,weigh/* unseen */.nv)(`Other names in and around ${(0,base_text/* code */.aY)(claim.file)} have no definition, so they may come from elsewhere.`));
        // Skip Markdown, which a site generator styles, and shell scripts, whose strings may be another site's markup.
        const isPage = /^(?:markup|code)$/.test(claim.project.files.family(claim.file)) && !/\.(?:mdx?|sh)$/.test(claim.file);
        // Count the classes that the change added too: several without a rule are probably labels, or a draft.
        const isTidy = () => !hasUndefinedClasses(claim.project)(history ? 2 : 1)(claim.file) &&
            !(history && hasUndefinedClasses(project)(0)(file));
        return ((!isPage || !isTidy()) &&
            (0,weigh/* unseen */.nv)(`Other classes in and around ${(0,base_text/* code */.aY)(claim.file)} have no rule, so this one may only label an element.`));
    },
};
/** The first use of each name with the prefix `start` that needs a definition, in `file` and then nearby files. */
function usesNear(project, kind, start, file) {
    const { names, prefilters, files } = project;
    const needsDefinition = ({ kind: own, name, evidence, role, module, optional }) => own === kind &&
        name.startsWith(start) &&
        evidence === 'exact' &&
        module === undefined &&
        !optional &&
        role === (kind === 'class' ? 'sets' : 'reads');
    const mayHaveOne = (other) => files.includes(other, start) &&
        prefilters.mayHaveFindings(other) &&
        (kind === 'class'
            ? files.family(other) !== 'style'
            : files.includes(other, kind === 'property' ? 'var(' : 'animation'));
    const usesIn = (other) => (mayHaveOne(other) ? names.usesIn(other).all.filter(needsDefinition) : []);
    return (0,habit/* otherNames */.J3)((0,habit/* factsNear */.Y)(project, file, usesIn), '');
}
/** Whether names of one kind and prefix are routinely left undefined in and near a file. */
const leavesUndefined = (0,collections/* memoizeWeakly */.qe)((project) => (0,collections/* memoize */.Bj)((kind) => (0,collections/* memoize */.Bj)((start) => (0,collections/* memoize */.Bj)((file) => (0,habit/* isHabit */.$Z)(usesNear(project, kind, start, file), (use) => habits_isUndefined(project, use), start ? habit/* USUALLY */._7 : habit/* SOMETIMES */.Ln)))));
/** Whether more than `allowed` classes in and near a file have no rule. */
const hasUndefinedClasses = (0,collections/* memoizeWeakly */.qe)((project) => (0,collections/* memoize */.Bj)((allowed) => (0,collections/* memoize */.Bj)((file) => (0,habit/* isHabit */.$Z)(usesNear(project, 'class', '', file), (use) => habits_isUndefined(project, use), { ...habit/* EVER */.Xf, allowed }))));
function habits_isUndefined(project, use) {
    const { links, tailwind, thirdParty } = project;
    const { name, file } = use;
    if (thirdParty.definerOf(name, file) ?? thirdParty.setterOf(name, file))
        return false;
    if (use.kind !== 'class')
        return sourcesOf(project, use).length === 0 && !tailwind.hasProperty(name, file);
    if (isHook(name) || tailwind.knows(name, file) || links.isPlainlyDefined(use))
        return false;
    return links.definitionsOf(use).length === 0 && !isSelected(project, use);
}
/** Whether a class looks like a Tailwind utility (`md:card`, `text-on-popover`), and so is meant to have a style. */
function isLikeUtility({ project: { tailwind }, use, name, file }) {
    const hasUtilitySyntax = /[:[/]|^-|^flex-\d|^(?:text|bg|border|ring|rounded|shadow|font|leading|tracking|gap|origin|opacity|z|items|justify|[mp][xytrbl]?|(?:m(?:in|ax)-)?[wh])-/;
    return use.kind === 'class' && hasUtilitySyntax.test(name) && tailwind.setupsFor(file).length > 0;
}
/** Whether the change put this class on an element in place of a class that had a rule. */
function replacesStyledClass({ project, history, use }) {
    const { element, name, file } = use;
    if (!history || !element)
        return false;
    const isAlike = (old) => element.classes.length > 1 &&
        element.classes.every((other) => old.element?.classes.includes(other) === (other !== name)) &&
        !element.classes.includes(old.name) &&
        history.isRemoved(old);
    const former = history.base.names.usesIn(history.basePathOf(file) ?? '').all.filter(isAlike);
    return [(0,renames/* useReplacedBy */.Zs)(project, use, history), ...former].some((old) => old?.kind === 'class' && old.element?.tag === element.tag && history.base.links.isPlainlyDefined(old));
}

;// CONCATENATED MODULE: ./src/rules/undefined/judge.ts
// Decides what to report for a class, a custom property or a keyframes name that is used but not defined.









function judgeUndefined(project, history, missing) {
    const { use, kind, patterns, removed, module, elsewhere, loses, respell = (same) => same } = missing;
    const { name, file } = use;
    const proofs = kind === 'class' ? undefined_names.CLASSES : undefined_names.TOKENS;
    const miss = (0,collections/* once */.Oo)(missing.nearMiss);
    const wasOwn = removed.some((old) => history.base.roles.of(old.file) !== 'foreign');
    const [isScoped, hasOtherEvidence] = [module !== undefined, () => miss()?.isTypo === true];
    const claim = {
        project,
        history,
        name,
        file,
        use,
        lacks: 'definition',
        isScoped,
        patterns,
        removed,
        wasOwn,
        miss,
        hasOtherEvidence,
    };
    const { verdict, doubts } = (0,weigh/* weigh */.vi)(claim, [...OTHER_DEFINERS, undefinedByHabit]);
    if (verdict === 'dismissed')
        return { doubts };
    const successor = history && removed[0] && (0,renames/* renamedTo */.cF)(project, history.base.links.definitionsOf(atBase(use, history)), history);
    const hasMoved = successor && gainedBeside(project, use, successor.name, history);
    const renamed = successor && !hasMoved && !use.element?.classes.includes(successor.name) ? successor : undefined;
    const isOffered = miss() && (miss().isTypo || (removed.length === 0 && !miss().isOtherWord));
    const suggestion = renamed ? respell(renamed.name) : isOffered ? miss().name : undefined;
    const meantAt = renamed ?? project.names.definitions(suggestion ?? '').find((one) => project.scopes.reaches(use, one));
    const meant = suggestion === undefined ? undefined : { name: suggestion, at: meantAt && (0,rules_rule/* lineAt */.mh)(project, 'head', meantAt) };
    const data = { kind, name: module ? name : (0,rules_rule/* spell */.lO)(kind, name), module, elsewhere, meant };
    const prove = () => {
        // A vendored or built file that went is often supplied by a dependency or a build now.
        if (verdict === 'doubted' || (removed.length > 0 && !wasOwn))
            return proofs.notFound(data);
        if (history && removed[0]) {
            const lost = {
                ...data,
                definition: (0,rules_rule/* lineAt */.mh)(history.base, 'base', removed[0]),
                how: (0,rules_rule/* fateOf */._L)(removed[0], history),
                ...(loses && { loses, element: (0,rules_elements/* showElement */.kl)(use.element, name) }),
            };
            if (missing.wasOnlyAncestor && !renamed)
                return proofs.notFound(data);
            if (verdict === 'weakened' || hasMoved)
                return proofs.leftOver(hasMoved ? { ...lost, loses: [] } : lost);
            if (renamed)
                return proofs.renamed({ ...lost, meant: { name: suggestion, at: meant.at } });
            if (loses?.length === 0)
                return proofs.leftOver(lost);
            if (module)
                return (0,undefined_names.missingMember)(lost);
            return (kind === 'class' && isRestyled(project, removed[0], history) ? undefined_names.restyled : proofs.lost)(lost);
        }
        if (verdict === 'weakened')
            return proofs.neverDefined(data);
        if (miss()?.isTypo)
            return proofs.typo(data);
        return (module && !use.optional ? undefined_names.missingMember : isLikeUtility(claim) ? undefined_names.notAUtility : proofs.neverDefined)(data);
    };
    return { proved: prove(), doubts, suggestion };
}
/** Whether the file gained the new class but kept all uses of the old one: the style moved, and was not renamed. */
function gainedBeside(project, use, newName, history) {
    const [before, after] = [history.base.names.usesIn(atBase(use, history).file), project.names.usesIn(use.file)];
    const gained = (name) => after.named(name).length - before.named(name).length;
    return use.kind === 'class' && gained(newName) > 0 && gained(use.name) >= 0;
}
/** A change that writes this many declarations into a stylesheet is a redesign, which drops some rules on purpose. */
const REDESIGN = 10;
function isRestyled({ files }, old, history) {
    const file = history.headPathOf(old.file) ?? '';
    const declarations = files.facts(file).rules.flatMap((rule) => rule.declarations);
    return declarations.filter((one) => history.isAdded({ ...one, file })).length >= REDESIGN;
}

// EXTERNAL MODULE: ./src/extract/style/steps.ts
var steps = __webpack_require__(7884);
// EXTERNAL MODULE: ./src/model/structure.ts
var model_structure = __webpack_require__(99340);
;// CONCATENATED MODULE: ./src/rules/undefined/loss.ts
// Works out which styles an element loses when a change removes the rules for one of its classes.











function lossOf(project, use, definitions, history) {
    const { base } = history;
    const before = atBase(use, history);
    const applied = definitions
        .filter((old) => wasOnItsPage(old, before, base))
        .filter((old) => !wentWithItsPage(old, history))
        // A new file lost nothing to a rule that is still there.
        .filter((old) => history.basePathOf(use.file) !== undefined || (0,rules_rule/* fateOf */._L)(old, history) !== 'cut-off')
        .flatMap((old) => {
        const all = (0,selectors/* occurrencesOf */.Og)(base, old);
        const occurrences = all.filter((one) => didApply(project, history, one, old, use));
        // A computed selector such as `.gap-#{$n}`, or a CSS Module's exported value, has no rule to check, so keep it.
        const isUncheckable = all.length === 0 || ((0,pattern/* isPattern */.Pt)(old.name) && !old.isFamily);
        return occurrences.length > 0 || isUncheckable ? { old, occurrences } : [];
    });
    const isInFile = (name) => [base.files.includes(before.file, name), project.files.includes(use.file, name)].includes(true);
    const hasItsAncestors = ({ steps, at }) => steps.slice(0, at).every(({ id, classes }) => [...classes, ...(id ? [id] : [])].every(isInFile));
    const surelyStyled = (one) => (one.at < 0 || one.at === one.steps.length - 1) && hasItsAncestors(one);
    // Unrelated elements share common classes such as `title`, so for those require proof that the rule applied here.
    const isForIt = ({ old, occurrences }) => use.module !== undefined ||
        !(0,base_text/* isPlainWord */.F7)(use.name) ||
        occurrences.length === 0 ||
        (occurrences.some(hasItsAncestors) && !isInSomeBundle(base, old.file));
    const own = applied.filter(isForIt);
    const removed = own.map(({ old }) => old);
    const had = own
        .flatMap(({ old, occurrences }) => (old.leads === 'only' ? [] : occurrences.filter(surelyStyled)))
        .flatMap(({ rule }) => rule.declarations);
    const left = (had.length > 0 ? project.links.definitionsOf(use) : []).flatMap((one) => (0,selectors/* declarationsOf */.RK)(project, one));
    const replacements = had.length > 0 ? replacementsFor(project, use, history) : [];
    const has = new Set(replacements.flatMap(({ declarations }) => declarations.map(({ property }) => property)));
    return {
        removed,
        loses: (0,collections/* unique */.Am)(had
            .filter((one) => !has.has(one.property) && !left.some((kept) => (0,selectors/* isSameDeclaration */.Lt)(one, kept)))
            .map(({ property }) => property)),
        wasOnlyAncestor: removed.length > 0 && removed.every((old) => old.leads === 'only'),
    };
}
/** Whether the old definition was loaded on this element's page. Separate parts of a site often share class names. */
function wasOnItsPage(old, use, base) {
    const { documents, pages, packages, files, scopes, loads } = base;
    const { file } = use;
    if (old.file === file || use.module !== undefined)
        return true;
    if (loads.of(old.file).length === 0 && loads.hasLoadedSiblings(old.file))
        return false;
    if (documents.isSelfContained(file) || (documents.standaloneKindOf(file) === 'email' && documents.isWhole(file)))
        return pages.surelyMeet(old.file, file);
    if (!packages.surelyMeet(old.file, file) || (documents.isWhole(old.file) && documents.isWhole(file)))
        return false;
    if ((0,collections/* unique */.Am)([old.file, file].flatMap((path) => (0,paths/* themeNameOf */.iI)(path) ?? [])).length > 1)
        return false;
    // A script's `<style>` element is for the markup beside it, which is often in a shadow root.
    if (files.family(old.file) === 'code' && files.includes(old.file, '<style'))
        return scopes.areNeighbours(old.file, file);
    // A selector such as `.a :global(.wrapper)` targets the component's children, not every `.wrapper` in the project.
    if (old.scope === 'pierce' && !old.isBare && (0,base_text/* isPlainWord */.F7)(old.name) && files.family(old.file) === 'markup')
        return scopes.areNeighbours(old.file, file);
    return scopes.reachOf(old).kind !== 'component' || scopes.reaches({ ...use, stays: true }, old);
}
/** Whether a stylesheet is only mentioned, as in a list of bundles, so that Lime cannot tell which pages load it. */
const isInSomeBundle = ({ loads }, sheet) => loads.of(sheet).length > 0 && !loads.of(sheet).some(pages_loads/* isCertain */.te);
/** Whether the change deleted a stylesheet that only some pages may have had, with a page that used the class. */
const wentWithItsPage = (old, history) => (0,rules_rule/* fateOf */._L)(old, history) === 'file-deleted' &&
    isInSomeBundle(history.base, old.file) &&
    (0,collections/* find */.I6)(history.base.links.usesOf(old, 'source'), (use) => history.isRemoved(use)) !== undefined;
/** Whether a removed selector matched the element, with all its other classes in use before and after the change. */
function didApply(project, history, { rule, steps, at }, old, use) {
    const { base } = history;
    const { element } = use;
    if (rule.declarations.length === 0)
        return false;
    // `:not(.a)` gave nothing to the elements that have `.a`.
    if (at < 0)
        return !rule.selectors.every((selector) => isOnlyNegated(old.name, selector));
    const own = steps[at];
    const needed = { ...own, classes: own.classes.filter((name) => name !== old.name) };
    if (element && use.module === undefined && !(0,rules_elements/* mayMatch */.B7)(needed, (0,rules_elements/* withStates */.Vd)(base, element, { ...old, compound: own })))
        return false;
    if (at < steps.length - 1 && /^[ >]$/.test(steps[at + 1].combinator) && element?.content === 'nothing')
        return false;
    const node = steps.length > 1 && at === steps.length - 1 && !history.isAdded(use) ? project.structure.at(use) : undefined;
    const earlier = node && base.structure.of(atBase(use, history).file).filter(({ names }) => String(names) === String(node.names));
    if (earlier?.length && earlier.every((one) => base.structure.matches(steps, one, old) === model_structure.NO))
        return false;
    const wasSet = (name) => (0,pattern/* isPattern */.Pt)(name) || base.thirdParty.setterOf(name, old.file) || base.links.isAlive({ ...old, name });
    const isGone = (name) => !(0,pattern/* isPattern */.Pt)(name) &&
        project.files.withWord(name).length === 0 &&
        base.files.withWord(name).some((file) => base.files.family(file) !== 'style') &&
        !base.files.includes(use.file, name);
    const others = steps.flatMap((step) => step.classes).filter((name) => name !== old.name);
    return others.every((name) => wasSet(name) && !isGone(name));
}
function isOnlyNegated(name, selector) {
    const fixed = name.replaceAll(pattern/* HOLE */.vs, '');
    return selector.includes(':not(') && !selector.replace(/:not\((?:[^()]|\([^()]*\))*\)/g, '').includes(fixed);
}
/** The rules that style the element after the change: those of its other classes, and newly written ones. */
function replacementsFor(project, use, history) {
    const { element } = use;
    if (!element)
        return [];
    const ofSiblings = element.classes
        .flatMap((name) => (name === use.name ? [] : project.links.definitionsOf({ ...use, name })))
        .flatMap((definition) => (0,selectors/* occurrencesOf */.Og)(project, definition).map(({ rule }) => rule));
    const written = history
        .judged('head')
        .flatMap((file) => project.files
        .facts(file)
        .rules.filter((rule) => [rule, ...rule.declarations].some((span) => history.isAdded({ ...span, file }))));
    const fits = (step) => step !== undefined &&
        !step.id &&
        !(0,steps/* isBlank */.z)(step) &&
        !step.qualifiers.some((one) => one.startsWith(':')) &&
        (0,rules_elements/* mayMatch */.B7)(step, { ...(element.tag && { tag: element.tag }), classes: element.classes });
    return [...ofSiblings, ...written].filter((rule) => (0,selectors/* stepsByRule */.PA)(rule).some((steps) => fits(steps.at(-1))));
}

// EXTERNAL MODULE: ./src/catalog/successors.ts
var successors = __webpack_require__(74820);
// EXTERNAL MODULE: ./src/proofs/outdated-classes.ts
var outdated_classes = __webpack_require__(52650);
;// CONCATENATED MODULE: ./src/rules/undefined/outdated.ts








function judgeOutdated(claim, use, all) {
    const outdated = outdatedUtility(claim) ?? outdatedLibraryClass(claim, claim.history?.isAdded(use) === true);
    if (!outdated)
        return undefined;
    const patterns = all.filter((pattern) => (0,doubts_patterns/* mayMake */.uW)(claim.project, pattern, claim.name));
    const { verdict, doubts } = (0,weigh/* weigh */.vi)({ ...claim, use, lacks: 'definition', patterns, removed: [], hasOtherEvidence: () => true }, OTHER_DEFINERS);
    if (verdict === 'dismissed')
        return { doubts };
    const notice = undefined_names.CLASSES.notFound({ kind: 'class', name: `.${claim.name}` });
    return { ...outdated, ...(verdict !== 'clear' && { proved: notice }), doubts };
}
function outdatedUtility(claim) {
    const { project, history, name, file } = claim;
    const { tailwind, libraries } = project;
    const [setup] = tailwind.setupsFor(file);
    const source = setup && (setup.configFile ?? setup.file);
    if (source && tailwind.knows(name, file))
        return { proved: (0,outdated_classes.unscannedUtility)({ name, setup: source }) };
    const earlier = (0,rules_rule/* earlierSideOf */.Vo)(claim).file;
    if (!history?.base.tailwind.knows(name, earlier) || (tailwind.setups().length > 0 && !setup))
        return undefined;
    const [former] = history.base.tailwind.setupsFor(earlier);
    // Blame a Tailwind upgrade only for built-in utilities, not for those from the project's own theme.
    if (!setup || !former || former.recipe.version === setup.recipe.version || !(0,tailwind_tailwind/* defaultCompiler */.vO)(former).has(name))
        return { proved: (0,outdated_classes.lostUtility)({ name, setup: source }) };
    const successor = tailwind.successorOf(name, file);
    const place = libraries.versionOf('tailwindcss', setup.file) ?? { file: setup.file, start: 0, end: 0 };
    const [before, after] = [former, setup].map(({ recipe }) => `Tailwind ${recipe.version}`);
    const version = (0,rules_rule/* lineAt */.mh)(project, 'head', place);
    return { proved: (0,outdated_classes.libraryUpgrade)({ name, before, after, version, successor }), suggestion: successor };
}
/** The known library that provided the class before the change, if any. */
const formerListerOf = (claim) => claim.history?.base.thirdParty.listerOf(claim.name, (0,rules_rule/* earlierSideOf */.Vo)(claim).file);
function outdatedLibraryClass(claim, isAdded) {
    const { project, history, name, file } = claim;
    const editions = project.libraries.editionsFor(file);
    const describe = (proof, before, edition) => {
        const signs = project.libraries.signsFor(file).filter((sign) => sign.library === edition.library && sign.version);
        const sign = signs.find((place) => history?.isAdded(place)) ?? signs[0];
        const successor = (0,successors/* successorOf */.k)(edition.library.name, name, (other) => edition.lists(other));
        const data = { name: `.${name}`, before, after: edition.title, version: (0,rules_rule/* lineAt */.mh)(project, 'head', sign), successor };
        return { proved: proof(data), suggestion: successor };
    };
    const former = formerListerOf(claim);
    const upgraded = editions.find(({ library }) => library === former?.library);
    if (!isAdded && former?.majors.length && upgraded?.isListed() && former.has('styles', name))
        return describe(outdated_classes.libraryUpgrade, former.title, upgraded);
    // A plain word such as `media` or `close` is as likely the project's own name for an element.
    const isNewUse = !former || !history || isAdded;
    const edition = isNewUse && name.includes('-') ? editions.find((one) => one.lastToStyle(name)) : undefined;
    return edition && describe(outdated_classes.olderVersion, `${edition.library.name} ${edition.lastToStyle(name)}`, edition);
}

;// CONCATENATED MODULE: ./src/rules/undefined/class-claim.ts







/** What the element lost with the class's rules. Returns undefined if the class had no rule before the change. */
function lossSince(project, use, patterns, history) {
    if (!history)
        return undefined;
    const { links, roles } = history.base;
    const definitions = roles
        .withoutBuiltCopies(links.definitionsOf(atBase(use, history)))
        .filter((old) => !old.passive || old.name !== use.name || history.isRemoved(old))
        .filter((old) => patterns.length === 0 || (0,model_links/* spells */.OB)(old, use.name));
    return definitions.length > 0 ? lossOf(project, use, definitions, history) : undefined;
}
/** A mere notice, for a class whose removed rules never applied to this element anyway. */
const nothingLost = ({ name }) => ({
    proved: undefined_names.CLASSES.notFound({ kind: 'class', name: `.${name}` }),
});
function judgeClass(project, use, patterns, history) {
    const { name, file } = use;
    const { names, scopes, pages, loads } = project;
    const loss = lossSince(project, use, patterns, history);
    const removed = loss?.removed ?? [];
    const outdated = removed.length === 0 && judgeOutdated({ project, history, name, file }, use, patterns);
    if (outdated)
        return outdated;
    // A removed library or stylesheet import is reported once by `unloaded-stylesheet`, and not for each class.
    if (formerListerOf({ project, history, name, file }) && !history.isAdded(use))
        return undefined;
    const lostItsLoad = (old) => {
        const sheet = history.isRemoved(old) ? undefined : history.headPathOf(old.file);
        return (sheet !== undefined &&
            project.files.family(sheet) === 'style' &&
            history.base.loads.isLoaded(old.file) &&
            !loads.isLoaded(sheet));
    };
    if (removed.some(lostItsLoad))
        return undefined;
    if (loss && removed.length === 0 && !history.isAdded(use))
        return nothingLost(use);
    const elsewhere = names
        .definitions(name)
        .find((other) => other.kind === 'class' && scopes.reaches(use, other) && pages.areApart(other.file, file));
    const nearMiss = () => suggestionFor(project, use, history);
    return judgeUndefined(project, history, {
        use,
        kind: 'class',
        patterns,
        removed,
        ...loss,
        elsewhere: elsewhere?.file,
        nearMiss,
    });
}

;// CONCATENATED MODULE: ./src/rules/undefined/leftovers.ts
// Finds classes whose main rule the change removed, leaving only rules such as `.a:hover` or `.sidebar .a`.







/** Whether this is a class's main rule: plain `.a { … }`, with no state, ancestor or media query. */
const isMain = ({ rule, steps, at }) => at === 0 &&
    steps.length === 1 &&
    steps[0].qualifiers.length + steps[0].classes.length === 1 &&
    rule.declarations.length > 0 &&
    rule.conditions.every((condition) => condition.startsWith('@layer'));
function mainRuleProblems(project, history) {
    const { base } = history;
    const hasMain = (side) => (definition) => (0,selectors/* occurrencesOf */.Og)(side, definition).some(isMain);
    const removed = history
        .judged('base')
        .filter((file) => base.getsFindings(file))
        .flatMap((file) => base.names.definitionsIn(file).all)
        .filter((old) => old.kind === 'class' && !old.passive && !old.inMixin && history.isRemoved(old) && hasMain(base)(old));
    return [...(0,collections/* groupBy */.$z)(removed, ({ name }) => name)].flatMap(([name, olds]) => {
        const left = project.names.definitions(name).filter(({ kind }) => kind === 'class');
        const isGlobal = base.scopes.reachOf(olds[0]).kind === 'global';
        const isThere = (one) => olds.some((old) => history.headPathOf(old.file) === one.file);
        const near = left.filter((one) => (isGlobal ? project.scopes.reachOf(one).kind === 'global' : isThere(one)));
        if (near.length === 0 || near.some(hasMain(project)))
            return [];
        const renamed = (0,renames/* renamedTo */.cF)(project, olds, history);
        return [...project.links.usesOf(near[0], 'source')].flatMap((use) => {
            const { file, start, end, evidence, role } = use;
            if (evidence !== 'exact' || role !== 'sets' || !project.getsFindings(file) || history.isAdded(use))
                return [];
            const remaining = project.links
                .definitionsOf(use)
                .flatMap((one) => (0,selectors/* occurrencesOf */.Og)(project, one).map((found) => ({ one, ...found })));
            // Skip if the change narrowed the rule on purpose, or the class still styles descendants, as in `.a .b`.
            const isKept = remaining.some(({ one, at, steps }) => history.isAdded(one) || (!renamed && at < steps.length - 1));
            const isFromLibrary = project.thirdParty.definerOf(name, file) ??
                project.thirdParty.setterOf(name, file) ??
                project.tailwind.knows(name, file);
            const { removed: [definition], loses, } = lossOf(project, use, olds.filter((old) => base.links.reaches({ ...use, file: history.basePathOf(file) ?? file }, old)), history);
            if (!definition || remaining.length === 0 || isKept || isFromLibrary || loses.length === 0)
                return [];
            const data = {
                kind: 'class',
                name: `.${name}`,
                definition: (0,rules_rule/* lineAt */.mh)(base, 'base', definition),
                how: (0,rules_rule/* fateOf */._L)(definition, history),
                loses,
                element: (0,rules_elements/* showElement */.kl)(use.element, name),
            };
            const meant = renamed &&
                !use.element?.classes.includes(renamed.name) && { name: renamed.name, at: (0,rules_rule/* lineAt */.mh)(project, 'head', renamed) };
            const judgement = meant
                ? { proved: undefined_names.CLASSES.renamed({ ...data, meant, hasLeftovers: true }), suggestion: meant.name }
                : { proved: (0,undefined_names.lostMainRule)(data) };
            return [
                {
                    rule: 'undefined-class',
                    kind: 'class',
                    name,
                    identity: `${name} main`,
                    file,
                    start,
                    end,
                    scope: project.scopes.moduleOf(use),
                    judge: () => judgement,
                },
            ];
        });
    });
}

// EXTERNAL MODULE: ./src/model/vocabulary.ts
var vocabulary = __webpack_require__(38053);
;// CONCATENATED MODULE: ./src/rules/undefined/members.ts






/** The properties whose custom identifiers Lightning CSS exports too: https://lightningcss.dev/css-modules.html */
const NAMES_SOMETHING = /^(?:grid|container|view-transition|list-style|counter)/;
const USES_LIGHTNING_CSS = ['parcel', 'lightningcss'];
/** Decides what to report when code uses a class, such as `styles.card`, that its CSS Module does not define. */
function judgeMember(project, use, module, history) {
    const { files, names, imports, bundlers, resolver } = project;
    const { name, file } = use;
    const parts = [...imports.withParts(module)];
    const isIdentifier = parts
        .flatMap((part) => files.facts(part).rules.flatMap(({ declarations }) => declarations))
        .some(({ property, value }) => NAMES_SOMETHING.test(property) && value.split(/[^\w-]+/).includes(name));
    if (isIdentifier && USES_LIGHTNING_CSS.some((tool) => resolver.isDependency(tool, file)))
        return undefined;
    const loss = lossSince(project, use, [], history);
    if (loss?.removed.length === 0 && !history.isAdded(use))
        return nothingLost(use);
    const members = parts
        .flatMap((part) => names.definitionsIn(part).all)
        .filter((member) => member.scope !== 'pierce')
        .flatMap(vocabulary/* spelledNamesOf */.f);
    const isAfterDot = /^\w+$/.test(name) && files.lines(file).text[use.start - 1] === '.';
    const respell = (member) => (isAfterDot && bundlers.mayCamelCase(file) ? (0,base_text/* camelCase */.xQ)(member) : member);
    const judgement = judgeUndefined(project, history, {
        ...{ use, kind: 'class', module, patterns: [], removed: [], respell },
        ...loss,
        nearMiss: () => (0,near_miss/* nearMiss */.bi)(name, [(0,collections/* unique */.Am)(members.map(respell))]),
    });
    // A name with a dash needs brackets: `styles["a-b"]`, not `styles.a-b`.
    if (!isAfterDot || !judgement.suggestion?.includes('-'))
        return judgement;
    return { ...judgement, suggestion: `["${judgement.suggestion}"]`, replaces: { start: use.start - 1, end: use.end } };
}

;// CONCATENATED MODULE: ./src/rules/undefined/classes.ts








const undefinedClass = {
    id: 'undefined-class',
    find(project, { uses, history }) {
        // Cached, because a page often has the same class on many elements.
        const known = new Map();
        const patternsOf = (use) => {
            const key = `${use.name} ${use.role} ${use.stays} ${use.element?.content} ${use.file}`;
            if (!known.has(key))
                known.set(key, patternsIfUndefined(project, use));
            return known.get(key);
        };
        const undefinedUses = uses
            .filter((use) => use.kind === 'class' && use.evidence === 'exact' && project.getsFindings(use.file))
            .filter((use) => use.role === 'sets' || (use.role === 'applies' && project.tailwind.setupsFor(use.file).length > 0))
            .flatMap((use) => {
            const patterns = use.module === undefined ? patternsOf(use) : isMissingMember(project, use) && [];
            if (!patterns)
                return [];
            const { name, file, start, end } = use;
            const scope = project.scopes.moduleOf(use);
            const judge = (change) => scope ? judgeMember(project, use, scope, change) : judgeClass(project, use, patterns, change);
            return [
                {
                    rule: 'undefined-class',
                    kind: 'class',
                    name,
                    file,
                    start,
                    end,
                    scope,
                    judge,
                    ...(0,rules_rule/* identityOf */.cu)(name, patterns),
                },
            ];
        });
        return [...(history ? mainRuleProblems(project, history) : []), ...undefinedUses];
    },
};
/** Returns undefined if the class is defined, or else the computed selectors (`.gap-#{$n}`) that might produce it. */
function patternsIfUndefined({ links, scopes, tailwind, thirdParty }, use) {
    const { name, file } = use;
    if (use.role === 'applies' ? tailwind.knows(name, file) : tailwind.generates(name, file))
        return undefined;
    if (links.isPlainlyDefined(use))
        return undefined;
    const spellings = tailwind.setupsFor(file).length > 0 ? (0,collections/* unique */.Am)([name, (0,tailwind_tailwind/* withoutVariants */.dc)(name)]) : [name];
    const definitions = spellings
        .flatMap((spelling) => links.definitionsOf({ ...use, name: spelling }))
        .filter((definition) => scopes.isNear(use, definition));
    const isDefined = definitions.some((definition) => (0,model_links/* spells */.OB)(definition, (0,tailwind_tailwind/* withoutVariants */.dc)(name)));
    return isDefined || thirdParty.listerOf(name, file) ? undefined : definitions;
}
function isMissingMember(project, use) {
    const { scopes, links } = project;
    const module = scopes.moduleOf(use);
    if (module === undefined || !isTakenAsModule(project, use, module))
        return false;
    if (project.names
        .definitionsIn(module)
        .named(use.name)
        .some((member) => links.reaches(use, member)))
        return false;
    if (links.definitionsOf(use).length > 0)
        return false;
    const { module: _, ...asGlobal } = use;
    return !use.optional || links.definitionsOf(asGlobal).length === 0;
}
/** Whether an import is a CSS Module: by its file name, or because the script uses one of its classes. */
function isTakenAsModule({ files, names }, use, module) {
    if ((0,scopes/* isModuleFile */.LQ)(module) || use.module === '' || files.family(use.file) === 'style')
        return true;
    const isOfIt = (other) => other.module === use.module && names.definitionsIn(module).named(other.name).length > 0;
    return files.family(module) === 'style' && names.usesIn(use.file).all.some(isOfIt);
}

;// CONCATENATED MODULE: ./src/rules/undefined/one-theme.ts








const byStart = (0,collections/* memoizeWeakly */.qe)((variables) => (0,collections/* groupBy */.$z)(variables, ({ start }) => start));
/** Reports a `var()` outside the only theme that sets it. `sources` are all the places that set the property. */
function oneThemeProblems(project, use, sources) {
    const { name, file, start, end, context = [] } = use;
    const themeAt = (source) => {
        const variable = byStart(project.files.facts(source.file).variables).get(source.start)?.[0];
        return variable?.context[0]?.startsWith('@mixin') ? 'any' : variable ? (0,themes/* themeOf */.ji)(variable.context, source.file) : '';
    };
    const theme = themeAt(sources[0]);
    if (theme === '' || sources.some((source) => themeAt(source) !== theme) || context[0]?.startsWith('@mixin'))
        return [];
    const declaration = project.coverage.onlyThemeOf(use);
    if (!declaration || project.tokens.themeAt(context, file) !== '')
        return [];
    const judge = (history) => one_theme_judgeRead(project, use, declaration, history);
    return [{ rule: 'undefined-token', kind: 'property', name, identity: `${name} theme`, file, start, end, judge }];
}
function one_theme_judgeRead(project, use, declaration, history) {
    const { name, file } = use;
    const lacked = project.coverage.lackedBy(declaration);
    const atBase = { ...use, file: history?.basePathOf(file) ?? file };
    // A mixin that wraps a rule may put it in any theme.
    const wasForThose = ({ theme, context }) => theme === '' ? !context.some((head) => head.startsWith('@include')) : lacked.includes(theme);
    const lost = history?.base.coverage.versionsOf(atBase).find(wasForThose);
    // A filter or an image is often meant for one theme, and to do nothing in the others.
    if (!lost && !(0,tokens_color/* parseColor */.H0)(project.tokens.expand(declaration, declaration.theme)))
        return undefined;
    if (project.links.setterOf(use))
        return undefined;
    const claim = {
        project,
        history,
        name,
        file,
        use,
        lacks: 'definition',
        patterns: [],
        removed: [],
        wasOwn: lost !== undefined,
    };
    const { verdict, doubts } = (0,weigh/* weigh */.vi)(claim, OTHER_DEFINERS);
    if (verdict !== 'clear')
        return { doubts };
    const proved = (0,undefined_names.oneThemeOnly)({
        name,
        having: (0,tokens_coverage/* showThemes */.o)([declaration.theme]),
        lacking: (0,tokens_coverage/* showThemes */.o)(lacked),
        setAt: (0,rules_rule/* lineAt */.mh)(project, 'head', declaration),
        lostAt: lost && (0,rules_rule/* lineAt */.mh)(history.base, 'base', lost),
    });
    return { proved };
}

// EXTERNAL MODULE: ./src/tokens/values.ts
var tokens_values = __webpack_require__(9270);
;// CONCATENATED MODULE: ./src/rules/undefined/wrong-form.ts
// Finds a `var()` whose value makes its declaration invalid, such as a whole colour inside `hsl(var(--a))`.







const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\(\s*var\([^()]*\)[^()]*\)$/;
const CHANNELS = /^[\d.]+(?:deg)?[\s,]+[\d.]+%?[\s,]+[\d.]+%?$/;
function wrongFormProblems(project, history) {
    const { names, tokens } = project;
    const edited = (0,replaced_tokens/* editedTokens */.U)(project, history);
    const readers = [...edited].flatMap((name) => (name.startsWith('--') ? tokens.readsOf(name) : []));
    return (0,collections/* unique */.Am)([...history.judged('head'), ...readers.map(({ file }) => file)])
        .flatMap((file) => (project.getsFindings(file) ? names.usesIn(file).all : []))
        .filter((use) => use.kind === 'property' && use.role === 'reads' && use.evidence === 'exact')
        .flatMap((use) => edited.has(use.name) || history.isAdded(use) ? wrong_form_problemOf(project, history, use, edited.has(use.name)) : []);
}
function wrong_form_problemOf(project, history, use, isEdited) {
    const { name, file, start, end, context = [] } = use;
    const { property: written = '', value = '' } = (0,rules/* declarationAt */.yF)(project.files.facts(file), start)?.declaration ?? {};
    const isInColor = COLOR_FUNCTION.test(value);
    // A custom property takes any value, and fails only where it is read.
    const property = isInColor ? 'color' : written;
    const isColor = value === `var(${name})` && /color$|^(?:fill|stroke|background)$/.test(property);
    const mayBeWrong = isEdited || ((isInColor || isColor) && valuesOf(project, name).some((one) => CHANNELS.test(one) !== isInColor));
    if (!mayBeWrong || property.startsWith('--') || !value.includes(`var(${name}`))
        return [];
    const { tokens } = project;
    const source = { value, file, context };
    const own = tokens.themeAt(context, file);
    for (const theme of own ? [own] : tokens.themesOf(source)) {
        const resolved = tokens.resolve(source, theme);
        if ((0,tokens_values/* isValid */.fn)(property, resolved.text) !== false || !tokens.isSettled(resolved, source, theme))
            continue;
        const earlier = history.base.tokens.resolve({ ...source, file: history.basePathOf(file) ?? file }, theme).text;
        const token = tokens.resolve({ ...source, value: `var(${name})` }, theme);
        // Lightning CSS rejects some valid values, so also require a known mistake, such as a colour for bare channels.
        const hasOtherForm = isInColor ? (0,tokens_color/* parseColor */.H0)(token.text) !== undefined : CHANNELS.test(resolved.text);
        const wasThere = history.base.files.includes(history.basePathOf(file) ?? '', value);
        const wasValid = (0,tokens_values/* isValid */.fn)(property, earlier);
        if (wasThere ? wasValid !== true || (!hasOtherForm && !isMismatch(property, resolved.text)) : !hasOtherForm)
            continue;
        if (project.links.setterOf(use))
            return [];
        const proved = (0,undefined_names.wrongForm)({
            name,
            property: written,
            value: resolved.text,
            setAt: (0,rules_rule/* lineAt */.mh)(project, 'head', token.through.at(-1)),
        });
        return [
            {
                rule: 'undefined-token',
                kind: 'property',
                name,
                identity: `${name} form`,
                file,
                start,
                end,
                judge: () => ({ proved }),
            },
        ];
    }
    return [];
}
/** Every value that a custom property may have, following `var()` aliases. */
function valuesOf({ names, files }, token) {
    const own = (name) => names
        .definers(name)
        .flatMap((file) => files.facts(file).variables.flatMap((one) => (one.name === name ? one.value : [])));
    const aliasOf = (value) => /^var\((--[\w-]+)\)$/.exec(value)?.[1] ?? [];
    return [...(0,collections/* reachable */.Gq)([token], (name) => own(name).flatMap(aliasOf))]
        .flatMap(own)
        .filter((value) => aliasOf(value).length === 0);
}
/** Whether the value is a plain number, length or hex colour, for which Lightning CSS's "invalid" can be trusted. */
const isMismatch = (property, value) => /^(?:-?[\d.]+[a-z%]*|#[\da-f]+)$/i.test(value) && !property.startsWith('-');

;// CONCATENATED MODULE: ./src/rules/undefined/tokens.ts











const undefinedToken = {
    id: 'undefined-token',
    find: (project, subjects) => [
        ...subjects.uses
            .filter((use) => use.role === 'reads' && use.evidence === 'exact' && !use.optional && project.getsFindings(use.file))
            .flatMap((use) => use.kind === 'property' || use.kind === 'keyframes' ? problemsOf(project, use, use.kind) : []),
        ...undefinedVariables(project, subjects),
        ...(subjects.history ? wrongFormProblems(project, subjects.history) : []),
    ],
};
function problemsOf(project, use, kind) {
    const { name, file, start, end } = use;
    const sources = sourcesOf(project, use);
    if (kind === 'keyframes' && sources.length > 0)
        return [];
    if (sources.some((source) => (0,model_links/* spells */.OB)(source, name)))
        return oneThemeProblems(project, use, sources);
    if (project.tailwind.hasProperty(name, file))
        return [];
    const judge = (history) => judgeUndefined(project, history, {
        use,
        kind,
        patterns: sources,
        removed: removedSourcesOf(use, sources, history),
        nearMiss: () => (kind === 'property' ? nearProperty : nearKeyframes)(project, use),
    });
    return [{ rule: 'undefined-token', kind, name, file, start, end, judge, ...(0,rules_rule/* identityOf */.cu)(name, sources) }];
}
function nearProperty(project, use) {
    const isSet = (other) => sourcesOf(project, { ...use, name: other }).length > 0 ||
        project.names.definitions(other).length > 0 ||
        project.thirdParty.around(use.file).installed.some((definition) => definition.name === other);
    const own = (0,near_miss/* nearMiss */.bi)(use.name, project.vocabulary.propertiesFor(use.file), isSet);
    return (own?.isTypo ? own : (listedNearMiss(project, use, 'properties') ?? withItsPrefix(project, use))) ?? own;
}
/** The library variable that is this name plus a prefix: Bootstrap 5 renamed `--info` to `--bs-info`. */
function withItsPrefix({ vocabulary }, { name, file }) {
    const listed = vocabulary.listedFor(file, 'properties').flat();
    const meant = listed.find((other) => other.replace(/^--[a-z]+-/, '--') === name);
    return meant === undefined ? undefined : { name: meant, isTypo: true, isListed: true };
}
function nearKeyframes({ files, names, links }, use) {
    const known = files
        .withWord('keyframes')
        .flatMap((holder) => names.definitionsIn(holder).all)
        .filter((other) => other.kind === 'keyframes' && links.reaches(use, other));
    return (0,near_miss/* nearMiss */.bi)(use.name, [(0,collections/* unique */.Am)(known.flatMap(vocabulary/* spelledNamesOf */.f))]);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/extract/addresses.ts + 1 modules
var addresses = __webpack_require__(79926);
// EXTERNAL MODULE: ./src/project/bundlers.ts
var bundlers = __webpack_require__(39866);
;// CONCATENATED MODULE: ./src/rules/missing-stylesheet.ts












const leadsNowhere = ({ match }) => match === 'nothing' || match === 'recased';
const missingStylesheet = {
    id: 'missing-stylesheet',
    find: (project, { loadFiles }) => loadFiles
        .filter((file) => project.getsFindings(file))
        .flatMap((file) => project.loads.in(file))
        .filter((load) => ((0,pages_loads/* isCertain */.te)(load) || load.isReference) && load.match !== 'exact' && load.match !== 'glob')
        .map((load) => {
        const { file, start, end } = load;
        const name = project.files.textOf(load);
        // The identity differs once a path matches no file at all, so that a diff reports it as new.
        const identity = leadsNowhere(load) ? name : `${name} ?`;
        const judge = (history) => judgeLoad(project, load, name, history);
        return { rule: 'missing-stylesheet', kind: 'stylesheet', name, identity, scope: file, file, start, end, judge };
    }),
};
function judgeLoad(project, load, name, history) {
    const { file } = load;
    const earlier = history?.base.loads.in(history.basePathOf(file) ?? '').find(({ path }) => path === load.path);
    const lostTarget = earlier && lostTargetOf(project, load, earlier, history);
    if (!isReal(project, load) || (!lostTarget && (!leadsNowhere(load) || load.how === 'side-effect')))
        return undefined;
    const meant = lostTarget ? history.headPathOf(lostTarget) : typoTargetOf(project, load);
    if (!lostTarget && !meant && !hasKnownFolder(project, load))
        return undefined;
    const { verdict, doubts } = (0,weigh/* weigh */.vi)({ project, history, name, file, load, lostTarget, meant }, OTHER_WRITERS);
    if (verdict !== 'clear')
        return { doubts };
    const suggestion = meant && pathTo(project, load, meant, lostTarget);
    const data = { name, suggestion, movedTo: meant };
    if (lostTarget) {
        // Jekyll serves `/assets/main.scss` as `/assets/main.css`.
        const wasExact = earlier.match === 'exact' || `/${lostTarget}`.replace(addresses/* STYLE_EXTENSION */.q2, '.css') === load.path;
        const was = { file: lostTarget, line: 1, side: 'base' };
        return { proved: (wasExact ? proofs_loads.lostFile : proofs_loads.noSuchFile)({ ...data, was }), suggestion };
    }
    const typo = meant && { file: { file: meant, line: 1, side: 'head' }, isRecased: load.match === 'recased' };
    return { proved: typo ? (0,proofs_loads.misspeltPath)({ ...data, ...typo }) : (0,proofs_loads.noSuchFile)(data), suggestion };
}
/** The file that a path resolved to before the change, if it no longer does. */
function lostTargetOf({ files, resolver, documents }, load, earlier, history) {
    const { file, path, how, match } = load;
    const gone = earlier.sheets.filter((sheet) => history.headPathOf(sheet) !== sheet);
    // Ignore a file of the same name in another app, such as a second copy of a library.
    const wasTarget = (sheet) => earlier.match !== 'recased' && history.base.packages.meet(sheet, earlier.file);
    if (earlier.match !== 'exact')
        return leadsNowhere(load) ? gone.find(wasTarget) : undefined;
    // Once its file is deleted, a bare import path looks like a package. Skip it only if it is a real dependency.
    const target = resolver.resolve(path, file);
    if (match === 'outside' && (target.kind !== 'package' || resolver.isDependency(target.name, file)))
        return undefined;
    // A template's URLs are not relative to its own folder, and its framework may compile Sass to the linked CSS.
    const isTemplate = /templates|views|layouts|\{[{%]|<[%?]/.test(file + files.rawText(file));
    // A dev server whose config names the page's folder may serve that folder at another URL.
    const mounts = (config) => /\.config\.\w+$/.test(config) && files.includes(config, (0,paths/* folderOf */.yS)(file));
    const isStatic = documents.isWhole(file) && !isTemplate && !((0,paths/* folderOf */.yS)(file) && files.paths.some(mounts));
    const compiles = (tool) => files.withWordAnywhere(tool).some((other) => files.family(other) !== 'style');
    const isBuilt = match === 'built' && path.endsWith('.css') && (!isStatic || ['sass', 'scss', 'less'].some(compiles));
    if (how === 'link')
        return isBuilt ? undefined : (gone[0] ?? (isStatic ? earlier.sheets[0] : undefined));
    // If the change took an alias such as `@styles` out of `tsconfig.json`, a bundler's config may define it now.
    const mayAlias = (config) => (0,bundlers/* mayConfigureBundler */.wv)(config) && files.rawText(config).split(/["']/).includes(path.split('/')[0]);
    const isSettled = (0,load_targets/* isRelative */.n3)(path) || (resolver.aliasesFor(file).length > 0 && !files.paths.some(mayAlias));
    return gone[0] ?? (isSettled || resolver.expansionsOf(path, file).length > 0 ? earlier.sheets[0] : undefined);
}
/** The corrected path to the file `meant`, in the style of the original (relative, aliased, with extension or not). */
function pathTo({ files, loads, resolver }, load, meant, old) {
    const written = files.textOf(load);
    const name = addresses/* STYLE_EXTENSION */.q2.test(written) ? (0,paths/* nameOf */.Vb)(meant) : (0,paths/* nameOf */.Vb)(meant).replace(/\.\w+$/, '');
    const last = (0,paths/* nameOf */.Vb)(written).startsWith('_') || !/\.s[ac]ss$/.test(meant) ? name : name.replace(/^_/, '');
    const from = (start) => external_node_path_.posix.relative(`/${(0,paths/* folderOf */.yS)(start)}`, `/${(0,paths/* folderOf */.yS)(meant)}`);
    if (!old || (meant !== old && !from(old)))
        return written.replace(/[^/]*$/, () => last);
    const aliased = resolver.specifiersOf(meant).map((specifier) => (0,paths/* join */.fj)((0,paths/* folderOf */.yS)(specifier), last));
    const relative = (0,paths/* join */.fj)(from(load.file), last).replace(/^(?!\.\.\/)/, './');
    const isRight = (path) => {
        const { match, sheets } = loads.targets.of({ ...load, how: load.how === 'link' ? 'link' : 'import', path });
        return match === 'exact' && sheets.includes(meant);
    };
    if ((0,load_targets/* isRelative */.n3)(load.path))
        return isRight(relative) ? relative : undefined;
    return [external_node_path_.posix.join(external_node_path_.posix.dirname(written), from(old), last), ...aliased, relative].find(isRight);
}
/** False for an import that is only text in a script's string, such as a code sample. */
function isReal({ files }, { file, start, how }) {
    if (files.family(file) !== 'code' || how !== 'import')
        return true;
    return files.facts(file).imports.some((found) => found.start === start);
}
/** Whether Lime knows which folder a path points to. A server may remap URLs, and a bundler bare imports. */
function hasKnownFolder({ files, loads, documents }, load) {
    const { file, path, how } = load;
    if (how !== 'link' && (0,load_targets/* isRelative */.n3)(path))
        return true;
    const isBeside = (other) => other.match === 'exact' && other.how === how && (0,paths/* folderOf */.yS)(other.path) === (0,paths/* folderOf */.yS)(path);
    const isServedAsItIs = how === 'import'
        ? files.language(file) === 'css' && path.endsWith('.css')
        : files.language(file) === 'page' && documents.isWhole(file);
    return isServedAsItIs && files.textOf(load) === path && loads.in(file).some(isBeside);
}
function typoTargetOf({ loads, files }, load) {
    if (load.match === 'recased')
        return load.sheets[0];
    const beside = files.stylesheets().filter((sheet) => (0,paths/* folderOf */.yS)(sheet) === (0,paths/* folderOf */.yS)(placeOf(load)));
    const folder = (0,paths/* folderOf */.yS)(load.path).replace(/^[./~*]+/, '');
    const near = beside.length > 0 || load.how === 'import' || !folder ? beside : loads.targets.besides(folder);
    const others = near.filter((sheet) => sheet !== load.file && !loads.withLoaded(load.file).has(sheet));
    const miss = (0,near_miss/* nearMiss */.bi)((0,load_targets/* stemOf */.Vc)(load.path), [others.map(load_targets/* stemOf */.Vc)]);
    return miss && (miss.isTypo || ((0,base_text/* editDistance */.YC)(miss.name, (0,load_targets/* stemOf */.Vc)(load.path)) === 1 && (0,load_targets/* isRelative */.n3)(load.path)))
        ? others.find((sheet) => (0,load_targets/* stemOf */.Vc)(sheet) === miss.name)
        : undefined;
}

;// CONCATENATED MODULE: ./src/rules/unloaded-stylesheet/late-imports.ts
// Browsers and postcss-import ignore an `@import` after a rule. Sass, Less, css-loader and Tailwind 4 accept it.





const STRICT_BUILD = /^(?:vite|astro|parcel|postcss-import|lightningcss(?:-cli)?)$/;
const HAS_CSS_LOADER = /css-loader|(?:web|rs|shaka)pack|rsbuild|cli-service|^(?:next|gatsby|laravel-mix)$|[/-]scripts$/;
function isLate({ files }, { file, start, how }) {
    if (how !== 'import' || !/^(?:css|page)$/.test(files.language(file)))
        return false;
    const { rules, imports } = files.facts(file);
    const rule = rules.findLast(({ end }) => end <= start);
    const isAtRule = imports.some((found) => found.kind === 'style' && found.start === start);
    return isAtRule && rule !== undefined && !/<style/i.test(files.textOf({ file, start: rule.end, end: start }));
}
const lateImports = (project, files) => files
    .flatMap((file) => (project.getsFindings(file) ? project.loads.in(file) : []))
    .filter((load) => load.match !== 'nothing' && isLate(project, load))
    .map((load) => {
    const sheet = load.sheets.find((one) => project.getsFindings(one));
    const place = sheet ? topOf(project, sheet) : load;
    return { ...problemAt(place, (0,paths/* nameOf */.Vb)(sheet ?? load.path), () => judge(project, load)), scope: load.file };
});
function judge(project, load) {
    const { files, loads, manifests, tailwind } = project;
    const loaders = [...loads.withLoaders(load.file)];
    const tools = manifests.around(load.file).flatMap(({ dependencies }) => [...dependencies.keys()]);
    const isCompiler = (file) => /^(?:s[ac]ss|less|styl)/.test(files.language(file)) || files.includes(file, 'inlineImports');
    const isLoad = (other) => (0,pages_loads/* isCertain */.te)(other) && loaders.includes(other.file) && !isLate(project, other);
    if (loaders.some(isCompiler) || load.sheets.some((sheet) => loads.of(sheet).some(isLoad)))
        return undefined;
    if (tools.some((tool) => HAS_CSS_LOADER.test(tool)) || tailwind.compiles(load.file, 4))
        return undefined;
    // Vite's build moves the import of a URL to the top.
    const isBundled = tools.some((tool) => STRICT_BUILD.test(tool));
    const isIgnored = isBundled ? !load.path.includes('//') : loaders.some((file) => files.language(file) === 'page');
    return isIgnored ? { proved: (0,proofs_loads.lateImport)({ path: load.path, at: (0,rules_rule/* lineAt */.mh)(project, 'head', load) }) } : undefined;
}

;// CONCATENATED MODULE: ./src/rules/unloaded-stylesheet/layouts.ts
// Which parts of its layouts and includes a template of Jinja, Django, Nunjucks or Twig renders.



const TAG = /\{%[-+~]?\s*(extends|include|block|endblock)\b\s*["']?([\w@./-]*)(.*?)%\}|\b(?:block\.super|(?:super|parent)\(\))/gs;
/** Template syntax that renders a block somewhere other than where it is written. */
const MOVES_BLOCKS = /\{%[-+~]?\s*(?:use|embed)\b|\bblock\(|\bself\.\w+\(/;
/** A template's tags, each with the name of the enclosing block before and after it (empty at the top level). */
function tagsIn(text) {
    const open = [];
    return [...(0,comment_spans/* withoutComments */.f)(text).matchAll(TAG)].map(({ 1: kind = 'super', 2: name = '', 3: rest = '', index }) => {
        const [before = '', hasMore] = [open.at(-1), /\w/.test(rest.replace(/scoped|required/g, ''))];
        if (kind === 'endblock')
            open.pop();
        // Twig's `{% block title "Home" %}` has no end tag.
        else if (kind === 'block' && !hasMore)
            open.push(name);
        return { kind, name: kind === 'extends' && hasMore ? '' : name, index, before, after: open.at(-1) ?? '' };
    });
}
/** The templates, blocks and stylesheets that a page renders. Undefined unless `extends` leads to one full document. */
function renderingOf({ files, documents, loads }, page) {
    const tagsOf = (file) => files.lookAtText(file, tagsIn);
    const named = (name) => files.named((0,paths/* nameOf */.Vb)(name)).filter((file) => `/${file}`.endsWith(name.replace(/^[./]*/, '/')));
    const parentOf = (file) => tagsOf(file).flatMap(({ kind, name }) => (kind === 'extends' ? named(name) : []));
    const chain = [...(0,collections/* reachable */.Gq)([page], parentOf)];
    const isUnclear = (file) => parentOf(file).length > 1 || MOVES_BLOCKS.test(files.rawText(file));
    if (!documents.isWhole(chain.at(-1)) || chain.some(isUnclear))
        return undefined;
    const blockIn = (candidates, block) => `${block}\0${candidates.find((file) => tagsOf(file).some(({ kind, name }) => kind === 'block' && name === block)) ?? ''}`;
    const shown = (0,collections/* reachable */.Gq)([`\0${chain.at(-1)}`], (part) => {
        const [block, file] = part.split('\0');
        return tagsOf(file).flatMap(({ kind, name, before }) => {
            if (before !== block)
                return [];
            if (kind === 'block')
                return blockIn(chain.includes(file) ? chain : [file], name);
            if (kind === 'super')
                return blockIn(chain.slice(chain.indexOf(file) + 1), block);
            return kind === 'include' ? named(name).map((included) => `\0${included}`) : [];
        });
    });
    const shows = ({ file, start }) => shown.has(`${tagsOf(file).findLast(({ index }) => index < start)?.after ?? ''}\0${file}`);
    const templates = (0,collections/* unique */.Am)([...chain, ...[...shown].map((part) => part.split('\0')[1])]);
    const links = templates.flatMap((file) => loads.in(file));
    // Keep any string with a stylesheet's name: it may be a variable that the layout turns into a `<link>`.
    const kept = links.filter((load) => load.how === 'mention' || shows(load));
    const sheets = new Set(kept.flatMap((load) => load.sheets).flatMap((sheet) => [...loads.withLoaded(sheet)]));
    return { page, chain, templates, shows, links, sheets };
}

;// CONCATENATED MODULE: ./src/rules/unloaded-stylesheet/templates.ts








/** Finds a template that dropped its link to a stylesheet it still needs, while unrelated templates keep theirs. */
function droppedByTemplates(project, removedLoads) {
    const { files, documents } = project;
    const isPart = (file) => files.family(file) === 'markup' &&
        !documents.isWhole(file) &&
        !/\.(?:vue|svelte|astro)$|(?:^|[/_.-])(?:head|layouts?|base)[/_.-]/i.test(file);
    return removedLoads.flatMap((lost) => {
        const [{ file }, [sheet = '', another]] = [lost, lost.sheets];
        if (lost.how !== 'link' || another || !files.has(sheet) || !project.getsFindings(file) || !isPart(file))
            return [];
        const isPeer = (other) => other !== file && isPart(other) && !renders(project, other, file) && !renders(project, file, other);
        const isHere = (other) => other === file || (files.family(other) === 'markup' && renders(project, file, other));
        const others = project.loads.of(sheet);
        const need = others.length > 0 &&
            others.every((load) => (0,pages_loads/* isCertain */.te)(load) && isPeer(load.file)) &&
            needIn(project, [sheet], isHere);
        const judge = (history) => 
        // A load that only moved to another template is still on the page.
        need && history && !history.loads().only.head.some(({ sheets }) => sheets.includes(sheet))
            ? { proved: (0,proofs_loads.droppedByTemplate)({ name: (0,paths/* nameOf */.Vb)(sheet), need, lostLoad: (0,rules_rule/* lineAt */.mh)(history.base, 'base', lost) }) }
            : undefined;
        return need ? { ...problemAt(topOf(project, sheet), (0,paths/* nameOf */.Vb)(sheet), judge), scope: file } : [];
    });
}
/** Whether one template names another in quotes, as it does to include or extend it. */
function renders({ files }, outer, inner) {
    const stem = (0,base_text/* escapeRegExp */.Nt)((0,paths/* nameOf */.Vb)(inner).replace(/^_|\..*/g, ''));
    return new RegExp(`\\b(?:render|include|extends|partial|template|section)\\W[^\\n]{0,80}["'/]_?${stem}(?:\\.[a-z.]+)?["']`).test(files.rawText(outer));
}
/** Finds pages that need a stylesheet whose `<link>` is no longer rendered by their layout or blocks. */
function droppedByLayouts(project, changed) {
    const { files, loads, documents } = project;
    if (!changed.some((file) => files.language(file) === 'page'))
        return [];
    const templates = (0,collections/* unique */.Am)(['block', 'extends'].flatMap(files.withWord)).filter((file) => files.language(file) === 'page');
    const all = templates.flatMap((file) => renderingOf(project, file) ?? []);
    const [layouts, followed] = [
        new Set(all.flatMap(({ chain }) => chain.slice(1))),
        new Set(all.flatMap((one) => one.templates)),
    ];
    const pages = all.filter(({ page, chain }) => chain.length > 1 && !layouts.has(page) && project.getsFindings(page));
    return (0,collections/* unique */.Am)([...followed].flatMap((file) => loads
        .in(file)
        .filter(pages_loads/* isCertain */.te)
        .flatMap(({ sheets }) => sheets))).map((sheet) => {
        const linkIn = (links = []) => links.find(({ sheets }) => sheets.includes(sheet));
        const lacking = pages.filter(({ sheets }) => !sheets.has(sheet));
        // Give up if a script, a macro or a computed include loads the stylesheet: it may then be on any page.
        const isFollowed = (file) => followed.has(file) || documents.isWhole(file) || files.family(file) === 'style';
        const judge = (history) => {
            if (!history || ![...loads.withLoaders(sheet)].every(isFollowed))
                return undefined;
            for (const { page, templates: own, links, shows, sheets } of lacking) {
                const [oldPage, oldSheet = ''] = [history.basePathOf(page), history.basePathOf(sheet)];
                const before = oldPage === undefined ? undefined : renderingOf(history.base, oldPage);
                const [link, hadIt] = [linkIn(links), before?.sheets.has(oldSheet)];
                const isNew = hadIt || (link && (before ? !linkIn(before.links) : !oldPage));
                if (!isNew || links.some((one) => one.match === 'nothing' && shows(one) && history.isAdded(one)))
                    continue;
                const parts = [...loads.withLoaded(sheet)].filter((part) => !sheets.has(part));
                const need = needIn(project, parts, (file) => (hadIt ? own.includes(file) : file === page), shows);
                if (need)
                    return {
                        proved: (0,proofs_loads.droppedByLayout)({ name: (0,paths/* nameOf */.Vb)(sheet), page, need, link: link && (0,rules_rule/* lineAt */.mh)(project, 'head', link) }),
                    };
            }
            return undefined;
        };
        const identity = String([sheet, lacking.map(({ page, links }) => [page, Boolean(linkIn(links))])]);
        return { ...problemAt(topOf(project, sheet), (0,paths/* nameOf */.Vb)(sheet), judge), identity };
    });
}
/** A use, in the files that `isHere` accepts, of a class that only these stylesheets define. */
function needIn(project, sheets, isHere, shows) {
    const { names, links } = project;
    for (const { kind, name, passive, leads } of sheets.flatMap((sheet) => names.definitionsIn(sheet).all))
        for (const use of kind !== 'class' || passive || leads === 'only' ? [] : names.exactUses(name, isHere))
            if (use.role === 'sets' &&
                shows?.(use) !== false &&
                links.definitionsOf(use).every(({ file }) => sheets.includes(file)))
                return { what: `.${name}`, at: (0,rules_rule/* lineAt */.mh)(project, 'head', use) };
    return undefined;
}

// EXTERNAL MODULE: ./src/catalog/edition.ts
var edition = __webpack_require__(98537);
// EXTERNAL MODULE: ./src/pages/dependencies.ts
var dependencies = __webpack_require__(93127);
;// CONCATENATED MODULE: ./src/rules/unloaded-stylesheet/third-party.ts
// Reports a removed import of a library's stylesheet. That file is not in the repository, so the markup is flagged.








const namesOf = ({ path }) => path.includes('//') ? (0,dependencies/* partsOfAddress */.Yj)(path) : [(0,resolver/* packageNameOf */.d)(path), ...(0,dependencies/* partsOfAddress */.Yj)((0,paths/* nameOf */.Vb)(path))];
const librariesOf = (load) => namesOf(load).flatMap(catalog/* librariesNamed */.l0);
const sourceOf = (load) => librariesOf(load)[0]?.name ?? (0,resolver/* packageNameOf */.d)(load.path);
function droppedThirdParty(project, removedLoads) {
    const isStylesheet = (load) => load.match === 'outside' && (0,pages_loads/* isCertain */.te)(load) && load.how !== 'side-effect';
    return [...(0,collections/* groupBy */.$z)(removedLoads.filter(isStylesheet), sourceOf).values()].flatMap(([load]) => {
        const use = isStillLoaded(project, load) ? undefined : third_party_firstNeed(project, load);
        if (!use)
            return [];
        const claim = { project, name: (0,paths/* nameOf */.Vb)(load.path), file: use.file, lostLoad: load, mentions: [] };
        const need = { what: `.${use.name}`, place: use };
        return [problemAt(use, claim.name, (history) => judgeUnloaded({ ...claim, history }, need))];
    });
}
/** Whether any stylesheet of the same library is still loaded or mentioned, from a package, a URL or a local copy. */
function isStillLoaded({ files, loads, packages, roles }, lost) {
    const source = sourceOf(lost);
    const words = namesOf(lost).filter((name) => (0,catalog/* librariesNamed */.l0)(name).length > 0 || name === source);
    const holders = [...words.flatMap((word) => files.withWordAnywhere(word)), ...files.stylesheets()];
    const isOfLibrary = (load) => sourceOf(load) === source ||
        (0,dependencies/* partsOfAddress */.Yj)(load.path)
            .flatMap(catalog/* librariesNamed */.l0)
            .some(({ name }) => name === source);
    return holders.some((file) => roles.of(file) !== 'test' &&
        packages.meet(file, lost.file) &&
        loads.in(file).some((load) => load.how !== 'side-effect' && isOfLibrary(load)));
}
/** The first use of a class that only the removed library styles. Plain words need the package installed to count. */
function third_party_firstNeed(project, lost) {
    const { files, names, links, tailwind, resolver, thirdParty, documents, packages, prefilters } = project;
    const target = resolver.resolve(lost.path, lost.file);
    const installed = new Set(target.kind === 'installed' ? thirdParty.definitionsIn([target.path]).map(({ name }) => name) : []);
    const libraries = librariesOf(lost).filter(({ list, defines }) => defines ?? (list && !list.writesMarkup));
    const editions = libraries.map((library) => new edition/* Edition */.r(library));
    const isOfLibrary = (name) => installed.size > 0
        ? installed.has(name)
        : editions.some((edition) => edition.has('styles', name) || edition.library.defines?.test(name));
    if (installed.size === 0 && libraries.length === 0)
        return undefined;
    const isOtherwiseDefined = ({ name, file }) => project.libraries.editionsFor(file).some((other) => !libraries.includes(other.library) && other.defines(name));
    const needs = (use) => use.kind === 'class' &&
        use.role === 'sets' &&
        use.evidence === 'exact' &&
        use.module === undefined &&
        (installed.size > 0 || use.name.includes('-')) &&
        isOfLibrary(use.name) &&
        links.definitionsOf(use).length === 0 &&
        !tailwind.knows(use.name, use.file) &&
        !isOtherwiseDefined(use);
    // Other files can depend on the link only if it was in a layout, and not in a deleted or fully static page.
    const isLayout = files.has(lost.file) &&
        !(documents.namesItsStyles(lost.file) && !/\{[{%]|<[%?]|<script/.test(files.rawText(lost.file)));
    const mayNeed = (file) => file === lost.file ||
        (isLayout && packages.surelyMeet(lost.file, file) && !documents.isWhole(file) && !documents.standaloneKindOf(file));
    const users = files.paths.filter((file) => project.getsFindings(file) && files.family(file) !== 'style' && prefilters.mayHaveFindings(file) && mayNeed(file));
    for (const file of users.toSorted((a, b) => Number(b === lost.file) - Number(a === lost.file))) {
        const use = names.usesIn(file).all.find(needs);
        if (use)
            return use;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/rules/unloaded-stylesheet/index.ts







const unloadedStylesheet = {
    id: 'unloaded-stylesheet',
    find(project, { files: changed, loadFiles, removedLoads, isOfChange }) {
        const { files, roles, loads } = project;
        // Report a vendored stylesheet only if the change removed its import or link.
        const wasLoaded = (sheet) => removedLoads.some(({ sheets }) => sheets.includes(sheet));
        const isReported = (sheet) => project.getsFindings(sheet) ||
            (roles.of(sheet) === 'foreign' && !roles.isBuilt(sheet) && !project.isIgnoredPath(sheet) && wasLoaded(sheet));
        const unloaded = loadFiles.filter((sheet) => files.family(sheet) === 'style' && isReported(sheet) && !loads.isLoaded(sheet));
        // Order matters: of two problems at one place, `findProblems` keeps the later one.
        return [
            ...(isOfChange ? droppedByLayouts(project, changed) : []),
            ...lateImports(project, changed),
            ...unloaded.map((sheet) => unloaded_stylesheet_problemOf(project, sheet)),
            ...droppedThirdParty(project, removedLoads),
            ...droppedByTemplates(project, removedLoads),
        ];
    },
};
function unloaded_stylesheet_problemOf(project, file) {
    const isNamed = project.loads.of(file).some((load) => !(0,pages_loads/* isCertain */.te)(load) && project.roles.of(load.file) === 'source');
    const problem = problemAt(topOf(project, file), (0,paths/* nameOf */.Vb)(file), (history) => unloaded_stylesheet_judge(project, file, history));
    // The identity changes when the last string that names the file goes, so a diff reports that, but not a rename.
    return { ...problem, identity: isNamed ? 'named' : 'unnamed', scope: file };
}
function unloaded_stylesheet_judge(project, file, history) {
    const lostLoad = lostLoadOf(file, history);
    const isNew = history?.basePathOf(file) === undefined;
    if (!lostLoad && !(isNew && project.loads.hasLoadedSiblings(file)))
        return undefined;
    const need = needOf(project, file, history);
    const mentions = project.loads.of(file).filter((load) => !(0,pages_loads/* isCertain */.te)(load) && !load.isReference);
    return need && judgeUnloaded({ project, history, name: (0,paths/* nameOf */.Vb)(file), file, lostLoad, mentions }, need);
}

;// CONCATENATED MODULE: ./src/rules/unmatched-selector/compounds.ts
// Finds compound selectors such as `a.cta` or `.tab.active` whose parts are all in use, but never on one element.







function compoundProblems(project, definition) {
    const { kind, name, file, start, end, compound, passive, inMixin, scope } = definition;
    // Report each compound selector once, at its last class. For an id, only the tag is checked, as in `a#top`.
    const isLast = kind === 'id' ? compound.tag !== undefined : kind === 'class' && compound.classes.at(-1) === name;
    if (!isLast ||
        passive ||
        inMixin ||
        scope === 'pierce' ||
        compound.classes.some(pattern/* isPattern */.Pt) ||
        !project.getsFindings(file))
        return [];
    const elements = elementsIfUnmatched(project, definition);
    if (!elements)
        return [];
    const judge = (history) => judgeCompound(project, definition, elements, history);
    return [
        { rule: 'unmatched-selector', kind, name, identity: selectorOf(definition), scope: file, file, start, end, judge },
    ];
}
const askedOf = ({ kind, compound }) => (kind === 'id' ? { ...compound, classes: [] } : compound);
function selectorOf(definition) {
    const { tag = '', classes } = askedOf(definition);
    return tag + (definition.kind === 'id' ? `#${definition.name}` : classes.map((name) => `.${name}`).join(''));
}
/** The elements with a name. Returns undefined if there are none, if one is unknown, or if one passes `mayBeIt`. */
function elementsWith({ links }, definition, mayBeIt) {
    const uses = [];
    for (const use of links.usesOf(definition, 'source')) {
        if (use.role === 'selects')
            continue;
        if (use.evidence !== 'exact' || use.role !== 'sets' || !use.element?.tag || mayBeIt?.(use))
            return undefined;
        uses.push(use);
    }
    const [open, tags] = [uses.filter(({ element }) => element.isOpen), (0,collections/* unique */.Am)(uses.map(({ element }) => element.tag))];
    return uses.length > 0 ? { uses, open, tags } : undefined;
}
/** Cached, because one class such as `.btn` appears in many compounds: `.btn.large`, `.btn.active`. */
const cachedElements = (0,collections/* memoizeWeakly */.qe)(() => new Map());
function elementsIfUnmatched(project, definition) {
    // Check the last class first: it is usually a state set by a script, which ends the search at once.
    const asked = definition.kind === 'id' ? [definition.name] : definition.compound.classes.toReversed();
    if (asked.some((name) => project.names.isOutOfSight(name, (file) => project.roles.of(file) !== 'test')))
        return undefined;
    const mayBeIt = ({ element }) => (0,rules_elements/* mayMatch */.B7)(askedOf(definition), element);
    const all = [elementsWith(project, { ...definition, name: asked[0] }, mayBeIt)];
    for (const name of asked.slice(1)) {
        if (!all.at(-1))
            return undefined;
        const [known, key] = [cachedElements(project), `${name} ${definition.scope} ${definition.file}`];
        if (!known.has(key))
            known.set(key, elementsWith(project, { ...definition, name }));
        all.push(known.get(key)?.open.some(mayBeIt) ? undefined : known.get(key));
    }
    return all.every((group) => group !== undefined) ? all : undefined;
}
function matchAtBase(definition, { base }) {
    const before = base.names
        .definitions(definition.name)
        .filter((old) => old.compound && selectorOf(old) === selectorOf(definition));
    const matches = ({ evidence, element }) => evidence === 'exact' &&
        element?.tag !== undefined &&
        (0,rules_elements/* mayMatch */.B7)(askedOf(definition), { tag: element.tag, classes: element.classes });
    return before.map((old) => (0,collections/* find */.I6)(base.links.usesOf(old, 'source'), matches)).find(Boolean);
}
function judgeCompound(project, definition, elements, history) {
    const { names, thirdParty, scopes, openings } = project;
    const { name, file, compound, within, rule } = definition;
    const matched = history && matchAtBase(definition, history);
    const isScoped = scopes.reachOf(definition).kind !== 'global';
    const isFromLibrary = (one) => thirdParty.setterOf(one, file) ?? thirdParty.dependencyByPrefix(one, file);
    // Skip lists such as `a.cta, button.cta`, which cover several tags on purpose.
    const isAlternative = (other) => other.rule.start === rule.start && other.compound?.tag !== compound.tag;
    const isOnlyMarkup = (matched || isScoped || !openings.of(file)) && ![name, ...compound.classes, ...within].some(isFromLibrary);
    if (!isOnlyMarkup || names.definitionsIn(file).named(name).some(isAlternative))
        return undefined;
    const claim = { project, history, name, file, lacks: 'use', isScoped };
    const { verdict, doubts } = (0,weigh/* weigh */.vi)(claim, [foreignBaseClass, published, unreadableFile]);
    if (verdict !== 'clear')
        return { doubts };
    const { tag } = askedOf(definition);
    const tags = (0,collections/* unique */.Am)(elements.flatMap((group) => group.tags));
    const added = history && elements.flatMap(({ uses }) => uses).find((use) => history.isAdded(use));
    const proved = (0,proofs_selectors.neverTogether)({
        selector: selectorOf(definition),
        otherTags: tag && !tags.includes(tag) ? tags : [],
        matchedAt: matched && (0,rules_rule/* lineAt */.mh)(history.base, 'base', matched),
        nearest: (0,rules_rule/* lineAt */.mh)(project, 'head', added ?? elements[0].uses[0]),
    });
    return { proved };
}

;// CONCATENATED MODULE: ./src/rules/doubts/setters.ts
// Reasons that a script's selector may still find an element, though no markup has its class or id.





const OTHER_SETTERS = [
    doubts_patterns/* computedName */.rB,
    {
        id: 'set-by-library',
        raise({ project: { thirdParty }, name, file }) {
            const setter = thirdParty.setterOf(name, file) ?? thirdParty.dependencyByPrefix(name, file);
            return setter && (0,weigh/* certain */.pY)(`${(0,base_text/* code */.aY)(setter)} may set it.`);
        },
    },
    {
        id: 'named-by-script',
        raise(claim) {
            const holder = (0,collections/* find */.I6)(claim.project.names.usesAnywhere(claim.name), (other) => mayName(claim, other))?.file ?? helperOf(claim);
            return holder && (0,weigh/* probable */.Yw)(`A string or a helper in ${(0,base_text/* code */.aY)(holder)} may give an element the name.`);
        },
    },
    foreignBaseClass,
    unreadableFile,
];
/** Whether a string outside a selector may set the name. A removed common word counts only in changed files. */
function mayName({ project: { files, roles }, history, name, removed }, other) {
    if (other.role !== 'mentions' || other.name !== name || !/source|foreign/.test(roles.of(other.file)))
        return false;
    if (files.family(other.file) === 'style' || (removed && roles.isBuilt(other.file)))
        return false;
    if (removed && !/[-_\d]|[a-z][A-Z]/.test(name) && !history?.judged('head').includes(other.file))
        return false;
    return new RegExp(`(?<![\\w.#-])${(0,base_text/* escapeRegExp */.Nt)(name)}(?![\\w-])`).test(files.rawText(other.file));
}
const CALLS_A_HELPER = /\{[{%]|<%|<\?|<[A-Z]|<[a-z]+-|@Html|asp-for/;
/** The file where a form helper replaced the element: `{{ form.email }}` renders an input with the id `id_email`. */
function helperOf({ project: { files }, history, name, use, removed, meant }) {
    const file = use.kind === 'id' && removed && !meant ? history?.headPathOf(removed.file) : undefined;
    if (file === undefined)
        return undefined;
    const lines = files.lines(file);
    const field = new RegExp(`[.:"']\\w*${(0,base_text/* escapeRegExp */.Nt)((0,base_text/* wordsOf */.Z9)(name).at(-1) ?? name)}\\b`, 'gi');
    const isInHelper = ({ index: start }) => {
        const { line } = lines.positionOf(start);
        const isLookup = file === use.file && line === files.lineOf(use);
        return !isLookup && CALLS_A_HELPER.test(lines.textOf(line)) && history.isAdded({ file, start, end: start });
    };
    return [...lines.text.matchAll(field)].some(isInHelper) ? file : undefined;
}

;// CONCATENATED MODULE: ./src/rules/unmatched-selector/lookups.ts
// Finds a script's selector, or an attribute such as `for`, that names a class or an id that no element has.









/** A place that puts this class or id on an element, in the same app as the file that looks it up. */
function setterOf({ names, roles, packages, files }, { kind, name, file }, isSure = false) {
    const isNear = (other) => files.family(other) !== 'style' &&
        (isSure ? roles.of(other) === 'source' : /source|foreign/.test(roles.of(other))) &&
        (packages.meet(other, file) || packages.meet(file, other));
    const sets = (use) => use.role === 'sets' && use.kind === kind && use.module === undefined && (!isSure || use.evidence === 'exact');
    for (const user of names.users(name, isNear)) {
        const use = names.usesIn(user).named(name).find(sets);
        if (use)
            return use;
    }
    return undefined;
}
function lookupProblems(project, use) {
    const { kind, name, file, start, end } = use;
    const isCertain = use.evidence === 'exact' && !use.isHeld && (kind === 'class' || kind === 'id');
    if (!isCertain || !project.getsFindings(file) || setterOf(project, use))
        return [];
    return [
        { rule: 'unmatched-selector', kind, name, file, start, end, judge: (history) => lookups_judge(project, use, history) },
    ];
}
function lookups_judge(project, use, history) {
    const { name, file } = use;
    const removed = history && setterOf(history.base, { ...use, file: history.basePathOf(file) ?? file }, true);
    const isFresh = !history || history.isAdded(use);
    // A name that the project already had is shared, and would make the lookup find other elements too.
    const ifUnique = (other) => other && !setterOf(history.base, other, true) && !history.base.links.isPlainlyDefined(other) ? other : undefined;
    const typo = !removed && isFresh ? lookups_typoTargetOf(project, use, history !== undefined) : undefined;
    const former = !removed && isFresh && !typo && history ? formerTargetOf(project, use, history) : undefined;
    if (!removed && !typo && !former)
        return undefined;
    // A lookup that was pointed at an unrelated name wants another element, so its old target is no fix.
    const isAlike = former && (0,base_text/* wordsOf */.Z9)(former.name).some((word) => (0,base_text/* wordsOf */.Z9)(name).includes(word));
    const meant = removed ? ifUnique((0,renames/* useInPlaceOf */.p3)(project, removed, history)) : isAlike ? former : typo;
    const wasOwn = removed !== undefined;
    const patterns = patternsFor(project, use);
    const claim = {
        project,
        history,
        name,
        file,
        use,
        lacks: 'use',
        removed,
        meant: meant ?? former,
        patterns,
        wasOwn,
        hasOtherEvidence: () => true,
    };
    const { verdict, doubts } = (0,weigh/* weigh */.vi)(claim, OTHER_SETTERS);
    if (verdict === 'dismissed')
        return { doubts };
    const better = meant && (0,rules_rule/* spell */.lO)(meant.kind, meant.name);
    const hasSigil = /[.#]/.test(project.files.lines(file).text.charAt(use.start - 1));
    const hint = meant &&
        (meant.kind === use.kind
            ? { suggestion: meant.name }
            : hasSigil && { suggestion: better, replaces: { start: use.start - 1, end: use.end } });
    // In `.a, .b` the rest of the list may still find what the script needs.
    const proved = (verdict === 'doubted' || use.lookup === 'among' ? proofs_selectors.doubtfulLookup : proofs_selectors.brokenLookup)({
        name: (0,rules_rule/* spell */.lO)(use.kind, name),
        lostAt: removed && (0,rules_rule/* lineAt */.mh)(history.base, 'base', removed),
        meant: meant && { name: better, at: (0,rules_rule/* lineAt */.mh)(project, 'head', meant) },
    });
    return { proved, doubts, ...hint };
}
/** The computed names, such as `tab-${kind}`, that may put this class or id on an element. */
function patternsFor({ names, roles, files }, { kind, name }) {
    return [...names.usesAnywhere(name)].filter((other) => (0,pattern/* isPattern */.Pt)(other.name) &&
        (other.kind ?? kind) === kind &&
        other.module === undefined &&
        (other.role === 'sets' || other.role === 'mentions') &&
        roles.of(other.file) === 'source' &&
        files.family(other.file) !== 'style');
}
/** An element with the name that this lookup used before the change, if one still exists. */
function formerTargetOf(project, use, history) {
    const former = (0,renames/* useReplacedBy */.Zs)(project, use, history);
    return former && setterOf(project, { ...former, file: use.file }, true);
}
/** An element whose name the lookup is a typo of, or that has the name as an id instead of a class, or the reverse. */
function lookups_typoTargetOf(project, use, isNew) {
    const { kind, name, file, start } = use;
    // `href="#save"` is often a placeholder on a link that a script handles.
    const isInSelector = /(?<!href=["']?)[.#]$/.test(project.files.textOf({ file, start: Math.max(0, start - 7), end: start }));
    const otherKind = isInSelector && !(0,base_text/* isPlainWord */.F7)(name) && setterOf(project, { ...use, kind: kind === 'id' ? 'class' : 'id' }, true);
    if (otherKind)
        return otherKind;
    const isSet = (other) => setterOf(project, { ...use, name: other }, true) !== undefined;
    const miss = (0,near_miss/* nearMiss */.bi)(name, [(0,near_words/* wordsNear */.gX)(project, name)], isSet);
    return miss?.isTypo && (isNew || !miss.isRespelling) && !(0,near_words/* isProjectWord */.cI)(project, use, miss)
        ? setterOf(project, { ...use, name: miss.name }, true)
        : undefined;
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(61318);
;// CONCATENATED MODULE: ./src/rules/unmatched-selector/structure.ts
// Finds selectors whose names are all in use, but that cannot match because of the markup's nesting or tags.







function structureProblems(project, history) {
    const changed = history.judged('head').filter((file) => project.getsFindings(file) && !project.files.isText(file));
    const markup = history
        .judged('base')
        .filter((file) => /markup|code/.test(history.base.files.family(file)) && history.base.getsFindings(file));
    const problems = [
        ...markup.flatMap((file) => movedIn(project, history, file)),
        ...changed.flatMap((file) => writtenIn(project, history, file)),
    ];
    return [...(0,collections/* groupBy */.$z)(problems, ({ identity, file }) => `${identity} ${file}`).values()].map(([first]) => first);
}
function structure_problemOf({ files }, { file, rule, steps, text }, proved, step = steps.at(-1)) {
    const { classes, id, tag } = step;
    const [kind, name] = classes.length > 0 ? ['class', classes.at(-1)] : id ? ['id', id] : ['tag', tag ?? '*'];
    const head = files.textOf({ file, start: rule.start, end: rule.declarations[0]?.start ?? rule.end });
    const found = [...head.split('{')[0].matchAll(/[\w-]+/g)].findLast(([word]) => word === name);
    const start = rule.start + (found?.index ?? 0);
    return {
        rule: 'unmatched-selector',
        kind,
        name,
        identity: text,
        scope: file,
        file,
        start,
        end: start + (found ? name.length : 1),
        judge: () => ({ proved }),
    };
}
function selectorsIn({ files }, file) {
    return files
        .facts(file)
        .rules.flatMap((rule) => (0,selectors/* stepsByRule */.PA)(rule).flatMap((steps, at) => steps.length > 0 && rule.declarations.length > 0 && !rule.conditions[0]?.startsWith('@mixin')
        ? { file, rule, steps, text: rule.selectors[at] }
        : []));
}
const isOld = (history, { file, text }) => selectorsIn(history.base, history.basePathOf(file) ?? file).some((old) => old.text === text);
/** An element's ancestors and itself as one string, with tags, classes and ids, to compare across a change. */
const pathOf = (node) => node ? `${pathOf(node.parent)} ${node.name}${node.names.toSorted().join('')}` : '';
const tagsOf = (text) => text.match(/<\/?(?!(?:input|img|br|hr|meta|link)\b(?![^<]*\/>))[A-Za-z][\w.:-]*|\/>/g) ?? [];
const MOST_EDITS = 200;
/** A cheap prefilter on two lists of tags: a change that only adds, or only removes, whole elements moves none. */
function mayMoveElements(before, after) {
    const edits = (0,array/* diffArrays */.E)(before, after, { maxEditLength: MOST_EDITS })?.filter(({ added, removed }) => added || removed);
    const isWhole = (tags) => 2 * tags.filter((tag) => tag.includes('/')).length === tags.length;
    return !edits || edits.some(({ added, value }) => added !== edits[0].added || !isWhole(value));
}
/** Finds selectors that stopped matching because the change gave their element another tag or parent. */
function movedIn(project, history, basePath) {
    const { base } = history;
    const file = history.headPathOf(basePath);
    if (file === undefined || !base.names.usesIn(basePath).all.some(({ role }) => role === 'sets'))
        return [];
    const [oldTags, tags] = [base.files.look(basePath, tagsOf), project.files.look(file, tagsOf)];
    if (!mayMoveElements(oldTags, tags) && !/^(?:pug|haml|slim)$/.test(project.files.language(file)))
        return [];
    const [before, after] = [base.structure.of(basePath), project.structure.of(file)];
    const [pathsBefore, pathsAfter] = [new Set(before.map(pathOf)), new Set(after.map(pathOf))];
    const contentOf = ({ files }, node) => files
        .lines(node.file)
        .text.slice(node.start, node.end + 40)
        .split(/<\/|\n\s*\n/)[0]
        .replace(node.name, '')
        .replace(/\s+/g, '');
    const keyOf = (side, node) => String(node.names) || contentOf(side, node);
    const arrived = (0,collections/* groupBy */.$z)(after.filter((node) => !pathsBefore.has(pathOf(node))), (node) => keyOf(project, node));
    const pairs = before.flatMap((old) => {
        const now = pathsAfter.has(pathOf(old)) ? undefined : arrived.get(keyOf(base, old))?.[0];
        return now ? { old, now } : [];
    });
    const around = (node) => (node ? [node, ...around(node.parent)] : []);
    const anchors = (0,collections/* unique */.Am)(pairs.flatMap(({ old }) => around(old.parent).flatMap(({ names }) => names)));
    const definitions = anchors
        .flatMap((anchor) => project.names
        .usesIn(file)
        .named(anchor.slice(1))
        .find(({ role }) => role === 'sets') ?? [])
        .flatMap((use) => project.names
        .definers(use.name)
        .filter((sheet) => project.getsFindings(sheet) && (sheet === file || project.prefilters.mayHaveGlobalRules(sheet)))
        .flatMap((sheet) => project.names.definitionsIn(sheet).named(use.name))
        .filter((origin) => origin.leads && !origin.passive && !origin.inMixin && project.links.reaches(use, origin)));
    return definitions.flatMap((origin) => (0,selectors/* occurrencesOf */.Og)(project, origin).flatMap(({ rule, steps, at }) => {
        const tail = at < 0 || at === steps.length - 1 || rule.declarations.length === 0 ? [] : steps.slice(at);
        const earlier = { ...origin, file: history.basePathOf(origin.file) ?? origin.file };
        const pair = tail.length > 0 &&
            pairs.find(({ old }) => base.structure.matches(tail, old, earlier) === model_structure/* YES */._Y && didMatch(base, steps, old, earlier));
        if (!pair ||
            project.structure.matches(tail, pair.now, origin) === model_structure/* YES */._Y ||
            !project.structure.cannotMatch(tail, origin) ||
            !steps.flatMap(model_structure/* namesOf */.eZ).every((name) => isInUse(project, origin, name)))
            return [];
        const selector = { file: origin.file, rule, steps, text: rule.selectors[(0,selectors/* stepsByRule */.PA)(rule).indexOf(steps)] };
        if (!isOld(history, selector) || structure_isRestyled(project, history, selector, pair.now, origin))
            return [];
        const { old, now } = pair;
        return structure_problemOf(project, selector, (0,proofs_selectors.elementMoved)({
            selector: selector.text,
            element: (0,rules_elements/* showElement */.kl)(now),
            change: old.name === now.name ? { parent: now.parent && (0,rules_elements/* showElement */.kl)(now.parent) } : { formerTag: old.name },
            loses: rule.declarations.map(({ property }) => property),
            at: (0,rules_rule/* lineAt */.mh)(project, 'head', now),
        }));
    }));
}
/** Whether the selector matched the element. In a partial, "maybe" counts: ancestors may be in another file. */
const didMatch = ({ structure, documents }, steps, node, origin) => structure.matches(steps, node, origin) >= (documents.namesItsStyles(node.file) ? model_structure/* YES */._Y : model_structure/* UNKNOWN */.HV);
/** Whether a class or id is used. A selector with an unused one is reported by `dead-css` instead. */
const isInUse = ({ links }, origin, written) => links.isAlive(named(origin, written));
const named = (origin, written) => ({
    ...origin,
    kind: written[0] === '#' ? 'id' : 'class',
    name: written.slice(1),
});
/** Whether the element still gets all the rule's properties, from another of its selectors or from a new rule. */
function structure_isRestyled(project, history, { file, rule }, node, origin) {
    const others = selectorsIn(project, file).filter((other) => other.rule === rule || history.isAdded({ ...other.rule, file }));
    const given = others
        .filter(({ steps }) => project.structure.matches(steps.slice(-1), node, origin) === model_structure/* YES */._Y &&
        !project.structure.cannotMatch(steps, origin))
        .flatMap((other) => other.rule.declarations.map(({ property }) => property));
    return rule.declarations.every(({ property }) => given.includes(property));
}
/** Finds new selectors in a component's scoped styles that the component's markup cannot match. */
function writtenIn(project, history, file) {
    const { names, scopes, structure } = project;
    const isOwn = (origin) => origin.leads && !origin.passive && !origin.inMixin && scopes.reachOf(origin).kind !== 'global';
    return names
        .definitionsIn(file)
        .all.filter(isOwn)
        .flatMap((origin) => (0,selectors/* occurrencesOf */.Og)(project, origin).flatMap(({ rule, steps, at }) => {
        const text = rule.selectors[(0,selectors/* stepsByRule */.PA)(rule).indexOf(steps)];
        const selector = { file, rule, steps, text };
        const isNew = at >= 0 &&
            at < steps.length - 1 &&
            rule.declarations.length > 0 &&
            history.isAdded({ ...rule, file }) &&
            !isOld(history, selector);
        const isSetHere = (name) => [...project.links.usesOf(named(origin, name), 'source')].some(({ role }) => role === 'sets');
        const holds = isNew && !/deep|slotted|global|>>>/.test(text) && steps.flatMap(model_structure/* namesOf */.eZ).every(isSetHere);
        // Report a list such as `.note h2, .note h3` only if none of it matches: spare selectors are often deliberate.
        const isUnmatched = (other) => structure.cannotMatch(other, origin);
        return holds && (0,selectors/* stepsByRule */.PA)(rule).every(isUnmatched)
            ? structure_problemOf(project, selector, (0,proofs_selectors.cannotMatch)({ selector: text }))
            : [];
    }));
}

// EXTERNAL MODULE: ./node_modules/html-tag-names/index.js
var html_tag_names = __webpack_require__(66854);
// EXTERNAL MODULE: ./node_modules/mathml-tag-names/index.js
var mathml_tag_names = __webpack_require__(56964);
// EXTERNAL MODULE: ./node_modules/svg-tag-names/index.js
var svg_tag_names = __webpack_require__(3999);
;// CONCATENATED MODULE: ./src/rules/unmatched-selector/tags.ts








const STANDARD = new Set([...html_tag_names/* htmlTagNames */._, ...svg_tag_names/* svgTagNames */.D, ...mathml_tag_names/* mathmlTagNames */.k].map((tag) => tag.toLowerCase()));
const tagProblems = (project, history) => [
    ...history
        .judged('base')
        .flatMap((file) => (history.base.getsFindings(file) ? goneFrom(project, history, file) : [])),
    ...history.judged('head').flatMap((file) => (project.getsFindings(file) ? dotlessIn(project, history, file) : [])),
];
/** Finds a new selector that says `card` or `. card` for `.card`: no element has that tag, and some have the class. */
function dotlessIn(project, history, file) {
    const { files, names, roles } = project;
    const written = selectorsIn(project, file).filter(({ rule }) => history.isAdded({ ...rule, file }));
    return written.flatMap((selector) => {
        const step = selector.steps.find(({ tag }) => tag && !STANDARD.has(tag));
        const name = step?.tag ?? '';
        const isTag = (other) => files.family(other) !== 'style' &&
            new RegExp(`(?:<|Element\\(.|define\\(.)${name}\\b`, 'i').test(files.rawText(other));
        if (!/^[\w-]+$/.test(name) || isOld(history, selector) || files.withWordAnywhere(name).some(isTag))
            return [];
        const uses = names.exactUses(name, (other) => roles.of(other) === 'source');
        const use = (0,collections/* find */.I6)(uses, ({ kind, role, element }) => kind === 'class' && role === 'sets' && element?.tag !== undefined);
        return use
            ? structure_problemOf(project, selector, (0,proofs_selectors.missingDot)({ name, at: (0,rules_rule/* lineAt */.mh)(project, 'head', use) }), { ...step, classes: [] })
            : [];
    });
}
/** Finds selectors for a custom element, such as `my-tabs`, whose last instance the change removed. */
function goneFrom(project, history, basePath) {
    const { files, scopes, roles } = project;
    if (!/markup|code/.test(history.base.files.family(basePath)))
        return [];
    const path = history.headPathOf(basePath);
    const tagsIn = (text) => (0,collections/* unique */.Am)(text.match(/(?<=<)[a-z][a-z\d]*(?:-[a-z\d]+)+(?=[\s/>])/g) ?? []);
    const kept = tagsIn(files.rawText(path ?? ''));
    return tagsIn(history.base.files.rawText(basePath))
        .filter((tag) => !kept.includes(tag) && !project.thirdParty.dependencyByPrefix(tag, basePath))
        .flatMap((tag) => {
        const old = history.base.structure.of(basePath).find((node) => node.tag === tag);
        const holders = files
            .withWordAnywhere(tag)
            .filter((file) => roles.of(file) !== 'test' && roles.of(file) !== 'prose');
        const mayRender = (file) => files.family(file) !== 'style' && (files.includes(file, `<${tag}`) || files.facts(file).words.has(tag));
        const isOwnSheet = (file) => path !== undefined &&
            (scopes.stylesOf(path).includes(file) ||
                (file === path && files.facts(file).definitions.some(({ scope }) => scope === 'component')));
        const sheets = !old
            ? []
            : holders.some(mayRender)
                ? holders.filter((file) => isOwnSheet(file) && !mayRender(file))
                : holders;
        return sheets
            .filter((file) => project.getsFindings(file))
            .flatMap((file) => selectorsIn(project, file))
            .filter((selector) => selector.steps.at(-1).tag === tag &&
            (0,model_structure/* namesOf */.eZ)(selector.steps.at(-1)).length === 0 &&
            !/deep|slotted|global/.test(selector.text))
            .map((selector) => structure_problemOf(project, selector, (0,proofs_selectors.lastElementGone)({ tag, at: (0,rules_rule/* lineAt */.mh)(history.base, 'base', old) })));
    });
}

;// CONCATENATED MODULE: ./src/rules/unmatched-selector/index.ts




const unmatchedSelector = {
    id: 'unmatched-selector',
    find: (project, { lookups, compounds, history }) => [
        ...lookups.flatMap((use) => lookupProblems(project, use)),
        ...compounds.flatMap((definition) => compoundProblems(project, definition)),
        ...(history ? [...structureProblems(project, history), ...tagProblems(project, history)] : []),
    ],
};

// EXTERNAL MODULE: ./src/base/report.ts
var report = __webpack_require__(2787);
// EXTERNAL MODULE: ./src/project/codebase.ts + 13 modules
var codebase = __webpack_require__(57816);
// EXTERNAL MODULE: ./src/proofs/ignores.ts
var ignores = __webpack_require__(33288);
// EXTERNAL MODULE: ./src/proofs/index.ts
var proofs = __webpack_require__(59459);
;// CONCATENATED MODULE: ./src/rules/unused-ignore.ts







/** A word within this edit distance of a rule id is a typo of it. Any other word starts the comment's reason. */
const unused_ignore_MOST_EDITS = 2;
/** Reports `lime-ignore` comments that name an unknown rule. */
const unusedIgnore = {
    id: 'unused-ignore',
    find: (project, { files }) => ignoresIn(project, files).flatMap((ignore) => unknownRulesOf(project, ignore).map((word) => {
        const { name } = word;
        const hidden = ignore.rules.length === 0 ? 'every rule' : (0,report/* isRuleId */.KX)((0,proofs/* ruleOf */.Y)(name)) ? 'the whole rule' : 'nothing';
        const proved = (0,ignores.unknownRule)({ name, hides: hidden, hint: (0,base_text/* hintFor */.JR)(name, (0,proofs/* idsLike */.qT)(name)) });
        return unused_ignore_problemOf(word, { proved, suggestion: (0,base_text/* nearest */.pA)(name, (0,proofs/* idsLike */.qT)(name)) });
    })),
};
/** Reports `lime-ignore` comments that suppress nothing. `problems` must be all the problems in `files`. */
function unneededIgnores(project, files, problems) {
    const byFile = (0,collections/* groupBy */.$z)(problems, ({ file }) => file);
    return ignoresIn(project, files).flatMap((ignore) => {
        const { file, directive, rules } = ignore;
        if (unknownRulesOf(project, ignore).length > 0)
            return [];
        // Match by rule and not by the full `rule/proof` id, which can differ between `lime diff` and `lime check`.
        const covered = (byFile.get(file) ?? []).filter(({ rule, start }) => (0,codebase/* hides */.A)({ ...ignore, rules: rules.map(proofs/* ruleOf */.Y) }, rule, start));
        const isUnneeded = (id) => (!id || (0,config/* isRuleOn */.o6)(project.config, (0,proofs/* ruleOf */.Y)(id))) &&
            !covered.some((problem) => problem.rule === (0,proofs/* ruleOf */.Y)(id ?? problem.rule) && problem.judge()?.proved);
        const blanket = { ...directive, file, name: project.files.textOf({ ...directive, file }) };
        const unneeded = rules.length > 0
            ? wordsOf(project, ignore).filter(({ name }) => (0,proofs/* isRuleOrProof */.y6)(name) && isUnneeded(name))
            : [blanket].filter(() => isUnneeded());
        return unneeded.map((word) => unused_ignore_problemOf(word, { proved: (0,ignores.hidesNothing)({ rule: rules.length > 0 ? word.name : undefined }) }));
    });
}
/** The `lime-ignore` comments in these files. Markdown and plain text are skipped: they only quote such comments. */
function ignoresIn(project, paths) {
    const { files } = project;
    const isCode = (file) => !files.isText(file) && !/^(?:markdown|mdx)$/.test(files.language(file));
    return paths
        .filter((file) => files.includes(file, 'lime-ignore') && isCode(file) && project.getsFindings(file))
        .flatMap((file) => files.facts(file).ignores.map((ignore) => ({ ...ignore, file })));
}
/** The rule ids written in an ignore comment, plus the next word, which may be a misspelt id. */
function wordsOf({ files }, { file, directive, rules }) {
    const line = files.textOf({ file, start: directive.start, end: directive.end + 40 });
    const [listed = ''] = /^[\w-]+(?:[ \t,]+\w+(?:-\w+)*(?:\/[a-z]+(?:-[a-z]+)*)?)*/.exec(line) ?? [];
    return [...listed.matchAll(/[\w/-]+/g)].slice(1, rules.length + 2).map(({ 0: name, index }) => {
        const start = directive.start + index;
        return { file, name, start, end: start + name.length };
    });
}
/** The misspelt or unknown rule ids in an ignore comment. Words that start its free-text reason are left out. */
function unknownRulesOf(project, ignore) {
    const isTypo = (name) => report/* RULE_IDS */.Iu.some((rule) => (0,base_text/* editDistance */.YC)(rule, name.toLowerCase()) <= unused_ignore_MOST_EDITS);
    const isMeantAsRule = (name) => ignore.rules.includes(name)
        ? !ignore.rules.some((id) => (0,report/* isRuleId */.KX)((0,proofs/* ruleOf */.Y)(id))) || (0,base_text/* nearest */.pA)(name, (0,proofs/* idsLike */.qT)(name)) !== undefined
        : isTypo(name);
    return wordsOf(project, ignore).filter(({ name }) => !(0,proofs/* isRuleOrProof */.y6)(name) && isMeantAsRule(name));
}
function unused_ignore_problemOf(word, judgement) {
    return { ...word, rule: 'unused-ignore', kind: 'ignore', judge: () => judgement };
}

// EXTERNAL MODULE: ./src/rules/hardcoded-value.ts
var hardcoded_value = __webpack_require__(73839);
;// CONCATENATED MODULE: ./src/rules/low-contrast/paints.ts
// Finds the text and background colours of a rule's elements, where the CSS and markup make them certain.



const PROPERTIES = { text: /^color$/, background: /^background(?:-color|-image)?$/ };
/** Selectors to skip: WCAG 2 exempts disabled controls, and the rest have no text or are drawn by the browser. */
const EXEMPT = /disabled|\boption\b(?!-)|::?(?:before|after)\b|::-/i;
/** Elements that get default colours from the browser instead of inheriting them. */
const CONTROL = /^(?:a|button|input|select|textarea|option|mark|dialog)$/;
const paints_MOST_ELEMENTS = 5;
const roleOf = ({ property }) => ['text', 'background'].find((role) => PROPERTIES[role].test(property));
function paintIn(rule, file, role) {
    const declaration = rule.declarations.findLast((one) => roleOf(one) === role);
    return declaration && { ...declaration, file, rule };
}
function paintedBy(project, file, rule) {
    if (!rule.declarations.some(roleOf) || rule.conditions.some((head) => /^@(?:mixin|.*keyframes)|print/.test(head)))
        return [];
    return rule.selectors.flatMap((selector, at) => {
        const subject = (0,selectors/* stepsByRule */.PA)(rule)[at].at(-1);
        if (!subject || EXEMPT.test(selector.replace(/:not\([^)]*\)/g, '')))
            return [];
        const nodes = (0,collections/* once */.Oo)(() => elementsOf(project, file, rule, subject));
        const showsText = () => !nodes()?.every((node) => !hasText(project, node)) && !hasInlineColor(project, subject);
        // `.a:hover` also gets the colours declared for `.a`.
        const plain = selector.replace(/(?::(?:hover|focus[\w-]*|active|visited))+$/, '');
        const same = project.files
            .facts(file)
            .rules.filter((other) => other.conditions.every((head) => rule.conditions.includes(head)));
        const rules = [plain, selector].flatMap((one) => same.filter(({ selectors }) => selectors.includes(one)));
        // Give up if a mixin, text shadow, filter or blend mode may change how the colours look.
        if (rules.some(({ declarations }) => declarations.some(({ property }) => /^@|^(?:text-shadow|filter|mix-blend-mode|.*background-clip)$/.test(property))))
            return [];
        const [text, background] = ['text', 'background'].map((role) => {
            const own = rules.flatMap((other) => paintIn(other, file, role) ?? []).at(-1);
            const inherited = own ?? (nodes()?.[0] && paintOf(project, nodes()[0], role));
            const isShared = (node) => paintOf(project, node, role)?.value === inherited.value;
            return own ?? (inherited && nodes().every(isShared) ? inherited : undefined);
        });
        return text && background && [text.rule, background.rule].includes(rule)
            ? { selector, subject, text, background, showsText }
            : [];
    });
}
/** The elements that a selector styles. Returns undefined if a script or a component may add others. */
function elementsOf({ names, links, structure }, file, rule, subject) {
    const name = (0,model_structure/* namesOf */.eZ)(subject).at(-1)?.slice(1);
    const definition = names
        .definitionsIn(file)
        .named(name ?? '')
        .findLast(({ start }) => start < rule.end);
    const nodes = [];
    for (const use of definition ? links.usesOf(definition, 'source') : []) {
        if (use.role === 'selects')
            continue;
        const node = use.evidence === 'exact' && nodes.length < paints_MOST_ELEMENTS ? structure.at(use) : undefined;
        if (!node?.tag)
            return undefined;
        nodes.push(node);
    }
    return definition && nodes;
}
/** Whether an element with one of these classes sets a colour in its `style` attribute, which overrides the rule. */
const hasInlineColor = ({ names, structure, files }, { classes }) => classes.some((name) => (0,collections/* find */.I6)(names.exactUses(name), (use) => {
    const node = use.role === 'sets' && structure.at(use);
    return Boolean(node) && /\s:?style\b[^]*(?:color|background)/i.test(files.textOf(node));
}));
function hasText({ files }, node) {
    const [tag, after] = [files.textOf(node), files.textOf({ ...node, start: node.end, end: node.end + 100 })];
    if (/\sdisabled(?![\w-]|=["']?\{)/.test(tag) || /^(?:svg|img|hr|i)$/.test(node.tag))
        return false;
    const isEmpty = tag.endsWith('/>') || after.trimStart().startsWith(`</${node.name}`);
    return !isEmpty || node.hasHole === true || /^(?:input|textarea)$/.test(node.tag) || /\sv-text|\sdata-i18n/.test(tag);
}
/** The colour declaration that an element has or inherits. Undefined if it or an ancestor may have unknown styles. */
function paintOf(project, node, role) {
    const { files, links, names, structure, loads } = project;
    let top = node;
    for (let at = node; at; at = at.parent) {
        top = at;
        const uses = names
            .usesIn(at.file)
            .all.filter(({ start, role: use }) => use === 'sets' && structure.at({ ...at, start }) === at);
        const definitions = uses.map((use) => links.definitionsOf(use));
        const isUnknown = definitions.some(({ length }, index) => length === 0 && uses[index].kind === 'class');
        if (!at.tag || at.element.isOpen || isUnknown || /\sstyle\b/.test(files.textOf(at)))
            return undefined;
        const candidates = [
            ...definitions.flat().flatMap((origin) => (0,selectors/* occurrencesOf */.Og)(project, origin).map(({ rule, steps }) => ({
                rule,
                file: origin.file,
                answer: structure.matches(steps, at, origin),
                steps,
            }))),
            ...[
                ...rulesForTag(project)(at.tag),
                ...(project.prefilters.mayHaveGlobalRules(at.file) ? [] : paints_tagRulesIn(project, at.file, at.tag)),
            ].map((found) => ({ ...found, answer: found.steps.length === 1 ? model_structure/* YES */._Y : model_structure/* YES */._Y - 1 })),
        ].filter(({ rule, file, answer, steps }) => answer !== model_structure.NO && steps.at(-1).qualifiers.length === 0 && paintIn(rule, file, role));
        const [only, other] = candidates;
        if (only)
            return !other && only.answer === model_structure/* YES */._Y && only.rule.conditions.length === 0
                ? paintIn(only.rule, only.file, role)
                : undefined;
        if (CONTROL.test(at.tag) && (role === 'text' || at.tag !== 'a'))
            return undefined;
    }
    // Fall back to the `html` and `body` rules only for a whole page: a partial's ancestors are unknown.
    const isPage = /^(?:html|body)$/.test(top.tag) ||
        (files.language(top.file) === 'page' &&
            !/\{[{%]|<[%?]/.test(files.rawText(top.file)) &&
            loads.in(top.file).length > 0);
    const [only, other] = ['body', 'html']
        .flatMap(rulesForTag(project))
        .flatMap(({ rule, file, steps }) => (steps.length === 1 && paintIn(rule, file, role)) || []);
    return isPage && !other && only?.rule.conditions.length === 0 ? only : undefined;
}
/** The global rules that style an element by its tag alone, such as `p` or `.card p`. */
const rulesForTag = (0,collections/* memoizeWeakly */.qe)(({ files, roles, prefilters }) => (0,collections/* memoize */.Bj)((tag) => {
    const holders = new Set(prefilters.styleHolders());
    const sheets = (tag === 'html' ? ['html', 'root'] : [tag]).flatMap(files.withWord);
    const isSubject = new RegExp(`(?:^|[\\s,>+~}:])(?:${tag.replace(/\W/g, '-')}${tag === 'html' ? '|root' : ''})\\s*(?:[,{]|$)`, 'm');
    const mayHaveIt = (file) => holders.has(file) && prefilters.mayHaveGlobalRules(file) && isSubject.test(files.rawText(file));
    return (0,collections/* unique */.Am)(sheets)
        .filter((file) => mayHaveIt(file) && /source|foreign/.test(roles.of(file)) && !roles.isBuilt(file))
        .flatMap((file) => paints_tagRulesIn({ files }, file, tag));
}));
const paints_tagRulesIn = ({ files }, file, tag) => files.facts(file).rules.flatMap((rule) => (0,selectors/* stepsByRule */.PA)(rule)
    .filter((steps) => steps.at(-1)?.tag === tag && (0,model_structure/* namesOf */.eZ)(steps.at(-1)).length === 0)
    .map((steps) => ({ rule, file, steps })));

;// CONCATENATED MODULE: ./src/rules/low-contrast/index.ts










/** WCAG 2's minimum contrast for large text. Less than this is too little for text of any size. */
const READABLE = 3;
const lowContrast = {
    id: 'low-contrast',
    find(project, { history }) {
        if (!history)
            return [];
        const { files, tokens } = project;
        const edited = (0,replaced_tokens/* editedTokens */.U)(project, history);
        const holders = (0,collections/* unique */.Am)([
            ...history.judged('head'),
            ...[...edited].flatMap((name) => tokens.readsOf(name).map(({ file }) => file)),
        ]);
        const isTouched = (file) => (rule) => rule.declarations.some((one) => roleOf(one) && (history.isAdded({ ...one, file }) || (0,references/* tokensIn */.g)(one.value).some((name) => edited.has(name))));
        const found = holders
            .filter((file) => project.getsFindings(file))
            .flatMap((file) => files
            .facts(file)
            .rules.filter(isTouched(file))
            .flatMap((rule) => faintPairsOf(project, history, file, rule)));
        return [...(0,collections/* groupBy */.$z)(found, ({ blamed }) => `${blamed.file} ${blamed.start}`).values()].map((all) => {
            const { name, file, start, end } = all[0].blamed;
            const worstFirst = all.map(({ pair }) => pair).sort((a, b) => a.ratio - b.ratio);
            const pairs = [...(0,collections/* groupBy */.$z)(worstFirst, ({ selector }) => selector).values()].map(([worst]) => worst);
            const proved = (pairs[0].formerRatio ? values.lostContrast : values.faintInOneTheme)({ name, pairs });
            return { rule: 'low-contrast', kind: 'color', name, scope: file, file, start, end, judge: () => ({ proved }) };
        });
    },
};
const writtenOf = ({ value, file, rule }) => ({
    value,
    file,
    context: [...rule.conditions, String(rule.selectors)],
});
/** The contrast of a text and background pair in each theme in which both colours are known. */
function contrastsOf(project, { selector, subject, text, background }) {
    const { tokens, links, names } = project;
    const own = tokens.themeAt([...text.rule.conditions, selector], text.file);
    const sides = [text, background].map(writtenOf);
    const named = (subject.classes.length > 0 ? subject.classes : [subject.id ?? '']).flatMap(names.definitions);
    // Skip themes that have their own colour rule for the element, since that overrides this pair.
    const overridden = [
        ...named.flatMap((one) => (0,selectors/* occurrencesOf */.Og)(project, one).map(({ rule }) => ({ rule, file: one.file }))),
        ...(named.length > 0 ? [] : project.files.facts(text.file).rules.map((rule) => ({ rule, file: text.file }))),
    ]
        .filter(({ rule }) => rule.declarations.some(roleOf))
        .map(({ rule, file }) => tokens.themeAt([...rule.conditions, ...rule.selectors.slice(0, 1)], file));
    const themes = own
        ? [own]
        : (0,collections/* unique */.Am)(sides.flatMap((side) => tokens.themesOf(side))).filter((theme) => !theme || !overridden.includes(theme));
    return themes.flatMap((theme) => {
        const resolved = sides.map((side) => tokens.resolve(side, theme));
        const [front, back] = resolved.map((one) => (0,tokens_color/* parseColor */.H0)(one.text));
        const through = resolved.flatMap((one) => one.through);
        const isKnown = front?.alpha && back?.alpha === 1 && resolved.every((one, at) => tokens.isSettled(one, sides[at], theme));
        if (!isKnown || through.some((token) => /disabled/i.test(token.name) || links.setterOf(token)))
            return [];
        return { theme, through, text: (0,tokens_color/* hexOf */.ZD)(front), background: (0,tokens_color/* hexOf */.ZD)(back), ratio: (0,tokens_color/* contrastOf */.OV)(front, back) };
    });
}
function faintPairsOf(project, history, file, rule) {
    const { base } = history;
    return paintedBy(project, file, rule).flatMap((painted) => {
        const { selector, text, background } = painted;
        const all = contrastsOf(project, painted);
        // Text with the same value as its background is hidden on purpose, like a spoiler.
        if ((0,tokens_values/* shownValue */.JJ)(text.value) === (0,tokens_values/* shownValue */.JJ)(background.value) ||
            all.every(({ ratio }) => ratio >= READABLE) ||
            !painted.showsText())
            return [];
        const isIt = (old) => old.selectors.includes(selector)
            ? String(old.conditions) === String(rule.conditions)
            : String(low_contrast_valuesOf(old)) === String(low_contrast_valuesOf(rule));
        const home = history.basePathOf(file);
        const olds = (0,collections/* unique */.Am)([home ?? [], history.judged('base')].flat()).flatMap((path) => base.files
            .facts(path)
            .rules.filter((old) => isIt(old) && old.declarations.some(roleOf))
            .map((old) => ({ path, pairs: paintedBy(base, path, old) })));
        // The rule came from another file where one of its two colours is unknown, so its earlier contrast is unknown too.
        if (olds.some(({ path, pairs }) => path !== home && pairs.length === 0))
            return [];
        const before = olds.flatMap(({ pairs }) => pairs.flatMap((old) => contrastsOf(base, old)));
        const formerIn = (theme) => {
            const ratios = before.filter((old) => old.theme === theme).map(({ ratio }) => ratio);
            return ratios.length > 0 ? Math.min(...ratios) : undefined;
        };
        const best = Math.max(...all.map(({ ratio }) => ratio));
        const harmed = all.filter(({ theme, ratio }) => ratio < READABLE && (formerIn(theme) ?? best) >= READABLE);
        return harmed.flatMap(({ theme, through, ...colors }) => {
            const blamed = blame(project, history, [text, background], through);
            // Do not report the default theme separately when a named theme has the same contrast.
            if (!blamed || (theme === '' && harmed.some((other) => other.theme && other.ratio === colors.ratio)))
                return [];
            const at = (0,rules_rule/* lineAt */.mh)(project, 'head', { ...rule, file });
            const shown = all.length > 1 || theme ? (0,tokens_coverage/* showThemes */.o)([theme]) : '';
            return { blamed, pair: { ...colors, selector, at, formerRatio: formerIn(theme), theme: shown } };
        });
    });
}
const low_contrast_valuesOf = ({ declarations }) => declarations.filter(roleOf).map(({ value }) => value);
/** Where to report low contrast: the declaration that the change wrote, or else the token that it edited. */
function blame({ files }, history, paints, through) {
    const wasThere = ({ file, property, value, rule }) => history.base.files
        .facts(history.basePathOf(file) ?? '')
        .rules.some((old) => String(old.selectors) === String(rule.selectors) &&
        old.declarations.some((one) => one.property === property && one.value === value));
    const written = paints.filter((paint) => history.isAdded(paint) && !wasThere(paint));
    const paint = written.find(({ value }) => (0,references/* tokensIn */.g)(value).length === 0) ?? written[0];
    const isEdited = (token) => history.isAdded(token) &&
        !history.base.tokens.named(token.name).some((old) => old.theme === token.theme && old.value === token.value);
    if (!paint)
        return through.find(isEdited);
    const name = (0,references/* tokensIn */.g)(paint.value)[0] ?? paint.value.replace(/\s*!important/, '');
    const start = paint.start + Math.max(0, files.textOf(paint).lastIndexOf(name));
    return { name, file: paint.file, start, end: Math.min(paint.end, start + name.length) };
}

;// CONCATENATED MODULE: ./src/rules/index.ts















const RULES = [
    deadCss,
    undefinedClass,
    hardcodedColor,
    undefinedToken,
    offScaleBreakpoint,
    unloadedStylesheet,
    missingStylesheet,
    themeGap,
    unmatchedSelector,
    leakingRule,
    lowContrast,
    hardcoded_value/* hardcodedValue */.oH,
    unusedIgnore,
];
function subjectsAmong(definitions, uses) {
    const [lookups, compounds] = [uses.filter(({ lookup }) => lookup), definitions.filter(({ compound }) => compound)];
    return { definitions, uses, lookups, compounds };
}
function namesIn({ names }, files) {
    return subjectsAmong(files.flatMap((file) => names.definitionsIn(file).all), files.flatMap((file) => names.usesIn(file).all));
}
/** Runs every enabled rule. Returns the problems sorted by file and position, without duplicates. */
function findProblems(project, subjects) {
    const isOn = ({ id }) => (0,config/* isRuleOn */.o6)(project.config, id);
    const found = RULES.filter(isOn).flatMap((rule) => rule.find(project, subjects));
    const unneeded = isOn(unusedIgnore) && !subjects.isOfChange ? unneededIgnores(project, subjects.files, found) : [];
    const problems = [...found, ...unneeded].filter((problem) => !project.isIgnored(problem.rule, problem.name, problem));
    return [
        ...new Map(problems.map((problem) => [`${problem.rule} ${problem.start} ${problem.name} ${problem.file}`, problem])).values(),
    ].sort((a, b) => (0,collections/* compareText */.n6)(a.file, b.file) || a.start - b.start || (0,collections/* compareText */.n6)(a.name, b.name));
}


/***/ }),

/***/ 82674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pk: () => (/* binding */ hasSameLead),
/* harmony export */   bi: () => (/* binding */ nearMiss),
/* harmony export */   iw: () => (/* binding */ squash)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_english_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44113);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);



const INFLECTION = /^(?:s|es|d|ed|n|r|er|y|ing)$/;
const squash = (name) => name.toLowerCase().replace(/[-_]/g, '');
/** A leading dash or underscore is deliberate: `-my-2` is a negative value, and `_wide` is `wide` switched off. */
const hasSameLead = (a, b) => ['-', '_'].every((lead) => a.startsWith(lead) === b.startsWith(lead));
/** Whether two names differ by one kind of slip, such as `_` for `-`. More than that is another naming scheme. */
function swapsOneSeparator(a, b) {
    const [own, other] = [a, b].map((name) => name.split(/[^-_]/));
    return new Set(own.flatMap((separator, at) => (separator === other[at] ? [] : `${separator} ${other[at]}`))).size < 2;
}
/** Index keys that a name shares with its typos: the word count plus the first word, or plus the last word. */
function keysOf(words) {
    return words.length > 1 ? [`${words.length} first ${words[0]}`, `${words.length} last ${words.at(-1)}`] : [''];
}
const indexOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)((known) => {
    const [byKey, vocabulary] = [new Map(), new Map()];
    for (const name of known) {
        const words = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(name);
        for (const key of keysOf(words))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .append */ .BC)(byKey, key, name);
        for (const word of words)
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .append */ .BC)(vocabulary, word, name);
    }
    return { bySquashed: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(known, squash), byKey, vocabulary };
});
/** The known name that `name` is most likely a typo of. Indexes are cached per array, so reuse the `known` arrays. */
function nearMiss(name, known, fits = () => true) {
    const indexes = known.map(indexOf);
    const alike = (text) => indexes
        .flatMap(({ bySquashed }) => bySquashed.get(squash(text)) ?? [])
        .filter((other) => other !== name && fits(other))
        .sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6);
    // A browser takes a stray comma, dot or slash as part of the name.
    const bare = name.replace(/^.*\/(?=[a-z][\w-]*$)|^[.#,;]+|[.,;:/]+$/gi, '');
    if (bare !== name && alike(bare).includes(bare))
        return { name: bare, isTypo: true };
    const recased = alike(name).find((other) => other.toLowerCase() === name.toLowerCase());
    if (recased)
        return { name: recased, isTypo: /[-_]|.[A-Z]/.test(name + recased), isRespelling: true };
    const rejoined = alike(name).find((other) => hasSameLead(name, other));
    if (rejoined)
        return { name: rejoined, isTypo: swapsOneSeparator(name, rejoined), isRespelling: true };
    if (name.length < 4)
        return undefined;
    const allowed = name.length >= 10 ? 2 : 1;
    const keys = keysOf((0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(name));
    const near = indexes
        .flatMap(({ byKey }) => keys.flatMap((key) => byKey.get(key) ?? []))
        .filter((other) => Math.abs(other.length - name.length) <= allowed && differsLittle(name, other))
        .map((other) => ({ other, distance: (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .editDistance */ .YC)(name, other) }))
        .filter(({ distance }) => distance <= allowed)
        .sort((a, b) => a.distance - b.distance || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.other, b.other))
        .flatMap(({ other, distance }) => compare(name, other, distance, indexes) ?? [])
        .filter((miss) => hasSameLead(name, miss.name) && fits(miss.name));
    return near.find((miss) => miss.isTypo) ?? near.find((miss) => !miss.isOtherWord) ?? near[0];
}
function compare(name, other, distance, indexes) {
    const [words, otherWords] = [(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(name), (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(other)];
    const differing = words.flatMap((word, index) => word === otherWords[index] ? [] : [[word, otherWords[index] ?? '']]);
    if (words.length !== otherWords.length || differing.length !== 1)
        return undefined;
    const [written, meant] = differing[0];
    // Names that differ only in digits, like `col-5` and `col-6`, are steps of a scale and not typos.
    if (written.replace(/\d/g, '') === meant.replace(/\d/g, ''))
        return undefined;
    const isSwap = written.length === meant.length && [...written].sort().join() === [...meant].sort().join();
    const longer = Math.max(written.length, meant.length);
    if (longer < (distance === 2 ? 6 : isSwap ? 3 : 4))
        return undefined;
    const isInflected = [written.replace(meant, ''), meant.replace(written, '')].some((rest) => INFLECTION.test(rest) && (written === meant + rest || meant === written + rest)) || written.replace(/e[dsr]$/, '') === meant.replace(/e[dsr]$/, '');
    // In a name of several words, swapped letters are a typo even if they form a real word, as in `--sweep-angel`.
    const isWord = indexes.some(({ vocabulary }) => vocabulary.get(written)?.some((holder) => holder !== name)) ||
        (!(isSwap && words.length > 1) && (0,_base_english_js__WEBPACK_IMPORTED_MODULE_0__/* .isEnglish */ .L)(written));
    // `rommy` for `roomy`: the wrong letter was doubled.
    const doublesOther = written.replace(/(.)\1/g, '$1') === meant.replace(/(.)\1/g, '$1');
    // A different first letter, or a one-letter change in a short word, is often jargon (`navs`) and not a typo.
    const mayBeJargon = !isSwap &&
        (written[0] !== meant[0] ||
            (written.length === meant.length && longer < 6 && !doublesOther) ||
            (words.length === 1 && longer < 6 && Math.min(written.length, meant.length) < 4));
    if (distance === 2 && !isSwap)
        return isWord || mayBeJargon ? undefined : { name: other, isTypo: longer >= 9 && !isInflected };
    return { name: other, isTypo: !isInflected && !isWord && !mayBeJargon, isOtherWord: isWord && !isInflected };
}
/** A cheap prefilter before the edit distance: two names may differ only in one run of at most six characters. */
function differsLittle(a, b) {
    let [start, end] = [0, 0];
    while (start < a.length && a[start] === b[start])
        start++;
    while (end < a.length - start && a.at(-1 - end) === b.at(-1 - end))
        end++;
    return start + end > 0 && a.length - start - end <= 6 && !differsInDigits(a, b);
}
/** Whether two names are equal once their digits are removed. */
const differsInDigits = (a, b) => a.replace(/\d+/g, '') === b.replace(/\d+/g, '');


/***/ }),

/***/ 25809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vv: () => (/* binding */ filesWithTypoOf),
/* harmony export */   cI: () => (/* binding */ isProjectWord),
/* harmony export */   gX: () => (/* binding */ wordsNear)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _near_miss_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82674);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);



const wordsIn = (text) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(text.match(/[\w-]{3,80}/g) ?? []);
/** The markup and scripts that may have a typo of a name, found without parsing. */
function filesWithTypoOf({ files, roles, prefilters }, name) {
    return files
        .search('source', (words) => [...words.withTypoOf(name), ...words.withWord(name)])
        .filter((file) => files.family(file) !== 'style' && roles.of(file) === 'source' && prefilters.mayHaveFindings(file));
}
/** The words in markup and scripts that may be a typo of `name`, or that it may be a typo of. */
function wordsNear(project, name) {
    const words = filesWithTypoOf(project, name).flatMap((file) => project.files.look(file, wordsIn));
    const meant = [[name]];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(words).filter((word) => Math.abs(word.length - name.length) <= 2 && (0,_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .nearMiss */ .bi)(word, meant));
}
/** Whether the supposedly misspelt word also appears in other files, which makes a typo unlikely. */
function isProjectWord({ files }, { name, file }, miss) {
    const misspelt = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(name).filter((word) => !(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(miss.name).includes(word));
    return misspelt.some((word) => files.withWordAnywhere(word).some((other) => other !== file));
}


/***/ }),

/***/ 51988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ LOWERED_BY_CONFIG),
/* harmony export */   f: () => (/* binding */ protectionOf)
/* harmony export */ });
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28114);
/* harmony import */ var _base_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2787);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _near_miss_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82674);
/* harmony import */ var _near_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25809);
// Reasons that `lime fix` must not delete CSS even though it is unused.





const MEANT_AS_IGNORE = /\blime[-_: ]*(?:ig\w+|disable|keep|skip|off\b)/gi;
const LOWERED_BY_CONFIG = 'The config lowers its severity.';
/** One sentence on why this unused CSS must stay. Returns undefined if it may be deleted. */
function protectionOf(project, dead) {
    if (hasUnclearIgnore(project, dead))
        return 'It has an ignore comment that may be meant to keep it.';
    const typo = typoOf(project, dead);
    return typo && `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(typo.name)} in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(typo.file)} may be a typo of it.`;
}
/** Whether an ignore comment may be meant for this CSS: one here has an id that is no rule's, or any is malformed. */
function hasUnclearIgnore({ files }, { file, start }) {
    const { ignores } = files.facts(file);
    if (ignores.some((ignore) => (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .g)(ignore, start) && !ignore.rules.every(_base_report_js__WEBPACK_IMPORTED_MODULE_4__/* .isRuleId */ .KX)))
        return true;
    return files.look(file, countIgnores) > ignores.length;
}
const countIgnores = (text) => text.match(MEANT_AS_IGNORE)?.length ?? 0;
/** An undefined name in the project that may be a typo of this unused one, in which case the CSS is still wanted. */
function typoOf(project, { kind, name, file, start }) {
    const { names, scopes, links, roles } = project;
    const definition = names
        .definitionsIn(file)
        .named(name)
        .find((other) => other.start === start);
    if (!definition)
        return undefined;
    const reach = scopes.reachOf(definition);
    const users = reach.kind === 'module'
        ? scopes.usersOfModule(file)
        : reach.kind === 'component'
            ? reach.files
            : (0,_near_words_js__WEBPACK_IMPORTED_MODULE_2__/* .filesWithTypoOf */ .Vv)(project, name);
    const spellings = [[name, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .camelCase */ .xQ)(name)]];
    const isTypo = (use) => use.kind === kind &&
        use.evidence === 'exact' &&
        (0,_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMiss */ .bi)(use.name, spellings) !== undefined &&
        links.reaches(use, definition) &&
        links.definitionsOf(use).length === 0;
    for (const user of users) {
        const typo = roles.of(user) === 'source' ? names.usesIn(user).all.find(isTypo) : undefined;
        if (typo)
            return typo;
    }
    return undefined;
}


/***/ }),

/***/ 1256:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zs: () => (/* binding */ useReplacedBy),
/* harmony export */   cF: () => (/* binding */ renamedTo),
/* harmony export */   p3: () => (/* binding */ useInPlaceOf)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _near_miss_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82674);
/* harmony import */ var _selectors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70041);



/** The new name of a removed definition: one whose rule is otherwise the same, or that is on the same line. */
function renamedTo(project, removed, history) {
    const { base } = history;
    const withoutName = (side, definition, text) => text.replaceAll(side.files.textOf(definition), '').replace(/\s+/g, '');
    const ruleOf = (side, definition) => withoutName(side, definition, side.files.textOf({ ...definition.rule, file: definition.file }));
    const lineOf = (side, definition) => withoutName(side, definition, side.files.lines(definition.file).textOf(side.files.lineOf(definition)));
    for (const old of removed) {
        const file = history.headPathOf(old.file);
        if (file === undefined)
            continue;
        const isNew = (definition) => definition.kind === old.kind && base.names.definitionsIn(old.file).named(definition.name).length === 0;
        const added = project.names.definitionsIn(file).all.filter(isNew);
        const isOnlyNewName = added.every(({ name }) => name === added[0].name);
        // Among many new classes, a rule of one declaration matches by chance, as in a regenerated icon font.
        const mayBeChance = !isOnlyNewName && old.kind === 'class' && (0,_selectors_js__WEBPACK_IMPORTED_MODULE_2__/* .declarationsOf */ .RK)(base, old).length === 1;
        const isAlike = ({ name }) => (0,_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .squash */ .iw)(old.name).endsWith((0,_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .squash */ .iw)((0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(name).at(-1) ?? name));
        const sameRule = added.filter((one) => ruleOf(project, one) === ruleOf(base, old) && (!mayBeChance || isAlike(one)));
        const samePlace = added.filter((definition) => project.files.lineOf(definition) === base.files.lineOf(old) &&
            lineOf(project, definition) === lineOf(base, old));
        const found = sameRule.find((definition) => samePlace.includes(definition)) ??
            sameRule[0] ??
            (isOnlyNewName ? samePlace[0] : undefined);
        if (found)
            return found;
    }
    return undefined;
}
const NEIGHBOURS = 12;
/** The text just before and after a name on its line. A rename leaves it unchanged, so it identifies the place. */
function neighboursOf({ files }, use) {
    const line = files.lines(use.file).spanOf(files.lineOf(use));
    const [before = '', after = ''] = [
        { start: line.start, end: use.start },
        { start: use.end, end: line.end },
    ].map((span) => files.textOf({ ...span, file: use.file }).replace(/\s+/g, ''));
    return `${use.role} ${before.replace(/[.#]$/, '').slice(-NEIGHBOURS)} ${after.slice(0, NEIGHBOURS)}`;
}
/** The new name that the change wrote in place of a removed use. Returns undefined if there are several. */
function useInPlaceOf(project, removed, history) {
    const file = history.headPathOf(removed.file);
    const isNew = ({ name }) => history.base.names.usesIn(removed.file).named(name).length === 0;
    const [first, other] = (file === undefined ? [] : project.names.usesIn(file).all).filter((use) => use.kind === removed.kind &&
        use.evidence === 'exact' &&
        isNew(use) &&
        neighboursOf(project, use) === neighboursOf(history.base, removed));
    return other ? undefined : first;
}
/** The removed use that the change replaced with this one. */
function useReplacedBy(project, use, history) {
    const file = history.basePathOf(use.file);
    return (file === undefined ? [] : history.base.names.usesIn(file).all).find((old) => old.name + old.kind !== use.name + use.kind &&
        history.isRemoved(old) &&
        neighboursOf(history.base, old) === neighboursOf(project, use));
}


/***/ }),

/***/ 66538:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ editedTokens),
/* harmony export */   s: () => (/* binding */ tokensReplacedBy)
/* harmony export */ });
/* harmony import */ var _extract_style_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37744);
/* harmony import */ var _selectors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70041);
/* harmony import */ var _tokens_references_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7622);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);




const siteOf = ({ selectors, conditions }) => [...conditions, ...selectors].join('\0');
const subjectsOf = (rule) => (0,_selectors_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsByRule */ .PA)(rule).flatMap((steps) => steps.at(-1)?.classes ?? []);
/** The tokens that this declaration used before the change replaced them with a hardcoded value. */
function tokensReplacedBy({ files }, literal, history) {
    const path = history.basePathOf(literal.file);
    const found = (0,_extract_style_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .declarationAt */ .yF)(files.facts(literal.file), literal.start);
    if (path === undefined || !found)
        return [];
    const [old, { rules }] = [history.base.files.facts(path).rules, files.facts(literal.file)];
    const isAtSite = (rule) => siteOf(rule) === siteOf(found.rule);
    // The change may have edited the selector too.
    const wasIt = (rule) => subjectsOf(rule).some((name) => subjectsOf(found.rule).includes(name)) &&
        !rules.some((other) => siteOf(other) === siteOf(rule));
    const readsIn = (some) => some.flatMap(({ declarations }) => declarations.flatMap(({ property, value }) => (property === found.declaration.property ? (0,_tokens_references_js__WEBPACK_IMPORTED_MODULE_2__/* .tokensIn */ .g)(value) : [])));
    const [before, after] = [readsIn(old.filter(old.some(isAtSite) ? isAtSite : wasIt)), readsIn(rules.filter(isAtSite))];
    const timesIn = (reads, name) => reads.filter((read) => read === name).length;
    return before.filter((name) => timesIn(after, name) < timesIn(before, name));
}
const hasAliases = (text) => /(?:--|[$@])[\w-]+\s*:[^;{}]{0,200}(?:var\(|[$@]\w)/.test(text);
/** The tokens whose value the change added or edited, plus every token that refers to one of them. */
function editedTokens({ files }, history) {
    const names = history
        .judged('head')
        .flatMap((file) => files.facts(file).variables.filter((variable) => history.isAdded({ ...variable, file })))
        .map(({ name }) => name);
    const aliasesOf = (name) => files
        .withWord(name.replace(/^[$@]/, ''))
        .filter((file) => files.look(file, hasAliases))
        .flatMap((file) => files.facts(file).variables.flatMap((one) => ((0,_tokens_references_js__WEBPACK_IMPORTED_MODULE_2__/* .tokensIn */ .g)(one.value).includes(name) ? one.name : [])));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .reachable */ .Gq)(names, aliasesOf);
}


/***/ }),

/***/ 70041:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lt: () => (/* binding */ isSameDeclaration),
/* harmony export */   Og: () => (/* binding */ occurrencesOf),
/* harmony export */   PA: () => (/* binding */ stepsByRule),
/* harmony export */   RK: () => (/* binding */ declarationsOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _extract_style_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37744);
/* harmony import */ var _extract_style_steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7884);



const stepsByRule = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)((rule) => rule.selectors.map((one) => (0,_extract_style_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsOf */ .B)(one) ?? []));
/** The selectors that contain this class or id, in its rule and in the rules nested inside. */
function occurrencesOf({ files }, { kind, name, rule, file }) {
    const hasName = (step) => (kind === 'id' ? step.id === name : step.classes.includes(name));
    const rules = (0,_extract_style_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .rulesIn */ .BZ)(files.facts(file), rule);
    const all = rules.flatMap((one) => stepsByRule(one).map((steps) => ({ rule: one, steps, at: steps.findLastIndex(hasName) })));
    const known = all.filter(({ at }) => at >= 0);
    return known.length > 0 ? known : all;
}
/** The declarations of a definition's own rule, without those of nested rules. */
function declarationsOf({ files }, { rule, file }) {
    const [own] = (0,_extract_style_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .rulesIn */ .BZ)(files.facts(file), rule);
    return own?.start === rule.start ? own.declarations : [];
}
const isSameDeclaration = (a, b) => a.property === b.property && a.value === b.value;


/***/ }),

/***/ 52512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ IndexFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_assets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80128);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34758);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22497);








/** The index file's format version. A file with a different one is rebuilt. */
const FORMAT = 1;
const SCHEMA = `PRAGMA user_version = ${FORMAT};
  CREATE TABLE IF NOT EXISTS stored_facts (key TEXT PRIMARY KEY, checksum TEXT NOT NULL, data BLOB NOT NULL);`;
/** A temporary copy of the index that is older than this was left by a killed run. */
const ABANDONED_AFTER = 60 * 60 * 1000;
/** Rows for old versions of files are evicted once they outnumber the current files by this many. */
const SPARE_ROWS = 2000;
const sqlite = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,_base_assets_js__WEBPACK_IMPORTED_MODULE_4__/* .requireAsset */ .mS)('sqlite.cjs'));
const privateCopyIn = (folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, `lime-${crypto.randomUUID()}.tmp`);
const checksumOf = (key, data) => (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_5__/* .digest */ .b)('sha1', key, data);
/**
 * The SQLite cache of parse results. Each run works on a private copy and renames it into place, so it never waits for
 * a lock or sees a partial write. If the cache is damaged or unavailable, the run continues without it.
 */
class IndexFile {
    database;
    #path;
    #copy;
    #isChanged = false;
    #isDamaged = false;
    constructor(database, path, copy) {
        this.database = database;
        this.#path = path;
        this.#copy = copy;
    }
    /** Opens the index. Without a path it starts empty and is discarded on close. */
    static async open(path) {
        const { Database } = sqlite();
        const start = (copy, isFresh) => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(copy), { recursive: true });
            if (!isFresh)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(path, copy, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_FICLONE);
            const database = new Database(copy);
            try {
                if (!isFresh && database.get('PRAGMA user_version')?.user_version !== FORMAT)
                    throw new Error('Another format');
                database.exec(`PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; ${SCHEMA}`);
                return new IndexFile(database, path, copy);
            }
            catch (error) {
                database.close();
                throw error;
            }
        };
        for (const folder of path ? [(0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path), (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()] : []) {
            for (const isFresh of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? [false, true] : [true]) {
                const copy = privateCopyIn(folder);
                const index = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .attempt */ .CD)(() => start(copy, isFresh));
                if (index)
                    return index;
                discard(copy);
            }
        }
        return start(privateCopyIn((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()), true);
    }
    get(key) {
        const row = this.#guarded(() => this.database.get('SELECT checksum, data FROM stored_facts WHERE key = ?', [key]));
        return row?.data instanceof Uint8Array && row.checksum === checksumOf(key, row.data) ? row.data : undefined;
    }
    /** Returns the cached value for a key, or computes and stores it. */
    remembered(key, make) {
        const bytes = this.get(key);
        // Deserializing can fail if a newer version of Node wrote the row.
        const kept = bytes && (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .attempt */ .CD)(() => (0,node_v8__WEBPACK_IMPORTED_MODULE_2__.deserialize)(bytes));
        const value = kept ?? make();
        if (!kept)
            this.put(new Map([[key, (0,node_v8__WEBPACK_IMPORTED_MODULE_2__.serialize)(value)]]));
        return value;
    }
    /** Stores entries. If given, `current` is the set of keys still in use, and other rows may be evicted. */
    put(entries, current) {
        if (entries.size === 0)
            return;
        this.change((database) => {
            const insert = database.prepare('INSERT OR REPLACE INTO stored_facts VALUES (?, ?, ?)');
            try {
                for (const [key, data] of entries)
                    insert.run([key, checksumOf(key, data), data]);
            }
            finally {
                insert.finalize();
            }
            const stale = current
                ? database.all('SELECT key FROM stored_facts').filter(({ key }) => !current.has(key))
                : [];
            // `words` rows are large and never read, so always delete them.
            const isDue = ({ key }) => stale.length > (current?.size ?? 0) + SPARE_ROWS || key.startsWith('words ');
            for (const { key } of stale.filter(isDue))
                database.run('DELETE FROM stored_facts WHERE key = ?', [key]);
        });
    }
    /** Runs `write` in a transaction. Returns false if this or an earlier database operation failed. */
    change(write) {
        this.#isChanged = true;
        this.#guarded(() => {
            this.database.exec('BEGIN');
            write(this.database);
            this.database.exec('COMMIT');
        });
        return !this.#isDamaged;
    }
    close() {
        this.#guarded(() => this.database.close());
        try {
            if (this.#path && this.#isDamaged)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.#path, { force: true });
            else if (this.#path && this.#isChanged)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(this.#copy, this.#path);
            for (const name of this.#path ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(this.#path)) : []) {
                const file = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(this.#path), name);
                if (name.includes('.tmp') && Date.now() - (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).mtimeMs > ABANDONED_AFTER)
                    discard(file);
            }
        }
        catch {
            // The folder is read-only, or another run cleaned it up first.
        }
        discard(this.#copy);
    }
    #guarded(work) {
        try {
            return work();
        }
        catch {
            this.#isDamaged = true;
            return undefined;
        }
    }
}
function discard(copy) {
    for (const file of [copy, `${copy}.lock`])
        (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(file, { force: true, recursive: true }));
}


/***/ }),

/***/ 17524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nB: () => (/* binding */ Tailwind),
  Lx: () => (/* binding */ compilerOf),
  vO: () => (/* binding */ defaultCompiler),
  dc: () => (/* binding */ withoutVariants)
});

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/glob-guard.ts
var glob_guard = __webpack_require__(17607);
// EXTERNAL MODULE: ./src/catalog/successors.ts
var successors = __webpack_require__(74820);
// EXTERNAL MODULE: ./src/config/globs.ts
var globs = __webpack_require__(36053);
// EXTERNAL MODULE: ./src/catalog/catalog.ts + 25 modules
var catalog = __webpack_require__(57433);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(80128);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
;// CONCATENATED MODULE: ./src/tailwind/compilers.ts





/** The parts of the `tailwindcss` package that a config may import as data. */
const tailwindData = (0,lazy/* lazy */.RZ)(async () => {
    const [colors, theme] = await Promise.all([__webpack_require__.e(/* import() */ 938).then(__webpack_require__.t.bind(__webpack_require__, 24938, 23)), Promise.all(/* import() */[__webpack_require__.e(180), __webpack_require__.e(804)]).then(__webpack_require__.t.bind(__webpack_require__, 9804, 23))]);
    // Skip Tailwind's deprecated colour names: they are getters that print a warning.
    const current = Object.entries(Object.getOwnPropertyDescriptors(colors.default)).flatMap(([name, { value }]) => value ? [[name, value]] : []);
    return {
        'tailwindcss/colors': Object.fromEntries(current),
        'tailwindcss/defaultTheme': JSON.parse(JSON.stringify(theme.default)),
    };
});
/** Exposes a CommonJS module's exports by name. A bundler does that for these files, but Node does not. */
const exportsOf = (module) => ({ ...module.default, ...module });
async function loadVersion3({ config }) {
    const [{ createContext }, { generateRules }, { default: resolveConfig }, { default: log }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(107), __webpack_require__.e(949)]).then(__webpack_require__.t.bind(__webpack_require__, 97949, 23)).then(exportsOf),
        Promise.all(/* import() */[__webpack_require__.e(107), __webpack_require__.e(949)]).then(__webpack_require__.t.bind(__webpack_require__, 37942, 23)).then(exportsOf),
        Promise.all(/* import() */[__webpack_require__.e(107), __webpack_require__.e(180), __webpack_require__.e(250)]).then(__webpack_require__.t.bind(__webpack_require__, 73250, 23)),
        __webpack_require__.e(/* import() */ 475).then(__webpack_require__.t.bind(__webpack_require__, 90475, 23)),
    ]);
    const quiet = () => { };
    Object.assign(log.default ?? log, { info: quiet, warn: quiet, risk: quiet });
    const resolved = resolveConfig({ ...config, content: [] });
    const context = createContext({
        ...resolved,
        corePlugins: resolved.corePlugins.filter((plugin) => plugin !== 'preflight'),
    });
    return {
        has: (candidate) => generateRules(new Set([candidate]), context).length > 0,
        cssOf: (candidate) => generateRules(new Set([candidate]), context)
            .map(([, rule]) => String(rule))
            .join('\n'),
        classes: () => context.getClassList(),
        hasProperty: () => false,
        variablesOf: () => [],
        screens: Object.entries(resolved.theme.screens ?? {}).flatMap(([name, screen]) => (JSON.stringify(screen).match(/[\d.]+(?:px|r?em)/g) ?? []).map((width) => [name, width])),
    };
}
async function loadVersion4({ css, config }) {
    const { __unstable__loadDesignSystem: loadDesignSystem } = await __webpack_require__.e(/* import() */ 752).then(__webpack_require__.bind(__webpack_require__, 47752));
    const theme = (0,external_node_fs_.readFileSync)((0,assets/* assetPath */.Q$)('tailwind-theme.css'), 'utf8');
    const system = await loadDesignSystem(Object.keys(config).length > 0 ? `${css}\n@config "config";` : css, {
        loadStylesheet: async (path, base) => ({
            path,
            base,
            content: /^tailwindcss(?:\/(?:theme|index)(?:\.css)?)?$/.test(path) ? theme : '',
        }),
        loadModule: async (path, base) => ({ path, base, module: config }),
    });
    const { prefix } = system.theme;
    const hasProperty = (name) => {
        const start = prefix ? `--${prefix}-` : '--';
        return name.startsWith(start) && system.resolveThemeValue(`--${name.slice(start.length)}`) !== undefined;
    };
    return {
        has: (candidate) => system.candidatesToCss([candidate])[0] !== null,
        cssOf: (candidate) => system.candidatesToCss([candidate])[0]?.trim() ?? '',
        classes: () => system.getClassList().map(([name]) => name),
        hasProperty,
        variablesOf(utility) {
            const [compiled] = system.candidatesToCss([prefix ? `${prefix}:${utility}` : utility]);
            return (0,collections/* unique */.Am)(compiled?.match(/(?<=var\()--[\w-]+/g) ?? []).filter(hasProperty);
        },
        screens: [...system.theme.namespace('--breakpoint')].map(([name, width]) => [name ?? '', width]),
    };
}
const loaders = (0,collections/* memoize */.Bj)((json) => (0,lazy/* lazy */.RZ)(async () => {
    const recipe = JSON.parse(json);
    const compiler = await (recipe.version === 3 ? loadVersion3 : loadVersion4)(recipe).catch(() => undefined);
    return (compiler && {
        ...compiler,
        // Tailwind throws for a known utility with an invalid value, so a throw counts as "exists".
        has: (0,collections/* memoize */.Bj)((name) => (0,errors/* attempt */.CD)(() => compiler.has(name)) ?? true),
        cssOf: (name) => (0,errors/* attempt */.CD)(() => compiler.cssOf(name)) ?? '',
        variablesOf: (0,collections/* memoize */.Bj)((name) => (0,errors/* attempt */.CD)(() => compiler.variablesOf(name)) ?? []),
        classes: (0,collections/* once */.Oo)(compiler.classes),
    });
}));
/** Returns Tailwind's own compiler for a set-up's CSS and config, or undefined if Tailwind rejects them. */
function compilerFor(recipe) {
    return loaders(JSON.stringify(recipe))();
}

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/extract/style/outline.ts + 2 modules
var outline = __webpack_require__(80681);
// EXTERNAL MODULE: ./src/extract/value.ts
var value = __webpack_require__(26864);
// EXTERNAL MODULE: ./src/project/resolver.ts
var resolver = __webpack_require__(49023);
// EXTERNAL MODULE: ./src/extract/data/static-value.ts
var static_value = __webpack_require__(99978);
// EXTERNAL MODULE: ./src/project/data-files.ts
var data_files = __webpack_require__(29651);
;// CONCATENATED MODULE: ./src/tailwind/config.ts




/** A placeholder for a theme value that Lime cannot evaluate, so that its key still generates a utility. */
const UNREAD_VALUE = 'var(--unread)';
/** The config keys passed to Tailwind. The others, such as `content`, do not change which utilities exist. */
const PASSED_KEYS = ['theme', 'prefix', 'separator', 'darkMode', 'corePlugins', 'blocklist'];
const MOST_PRESETS = 20;
function readTailwindConfig(parts, path) {
    const imported = [];
    const root = (0,static_value/* defaultOf */.HA)((0,data_files/* readDataFile */.l)(parts, path, (specifier) => {
        if (specifier.startsWith('tailwindcss/'))
            return tailwindData()[specifier.replace(/\.js$/, '')] ?? static_value/* UNREAD */.yn;
        if (!/^(?:tailwindcss|node:.*|path|fs|url)$/.test(specifier))
            imported.push(specifier);
        return static_value/* UNREAD */.yn;
    }));
    let isPartial = false;
    let pluginCount = 0;
    let presetsLeft = MOST_PRESETS;
    /** Replaces what Lime cannot evaluate. `theme` is at depth 0, a section like `colors` at 1, and its keys at 2. */
    const plain = (value, depth) => {
        if (Array.isArray(value))
            return value.map((item) => plain(item, depth + 1));
        if (!(0,collections/* isRecord */.u4)(value))
            return value === static_value/* UNREAD */.yn ? UNREAD_VALUE : value;
        const entries = Object.entries(value).filter(([key, inner]) => key !== static_value/* UNREAD */.yn && (inner !== static_value/* UNREAD */.yn || depth > 0));
        // A section's entry that Lime cannot evaluate may be a whole palette, with shades that Lime does not know.
        isPartial ||= entries.length < Object.keys(value).length || (depth === 1 && Object.values(value).includes(static_value/* UNREAD */.yn));
        return Object.fromEntries(entries.map(([key, inner]) => [key, plain(inner, key === 'extend' ? depth : depth + 1)]));
    };
    const dataOf = (config) => {
        isPartial ||=
            !(0,collections/* isRecord */.u4)(config) || static_value/* UNREAD */.yn in config || [...PASSED_KEYS, 'presets'].some((key) => config[key] === static_value/* UNREAD */.yn);
        if (!(0,collections/* isRecord */.u4)(config) || presetsLeft-- <= 0)
            return {};
        pluginCount += [config.plugins ?? []].flat().length;
        const passed = PASSED_KEYS.filter((key) => config[key] !== undefined && config[key] !== static_value/* UNREAD */.yn);
        const presets = Array.isArray(config.presets) ? { presets: config.presets.map(dataOf) } : {};
        return { ...Object.fromEntries(passed.map((key) => [key, plain(config[key], 0)])), ...presets };
    };
    const data = dataOf(root);
    return {
        data,
        isPartial,
        plugins: pluginCount > imported.length ? [...imported, path] : pluginCount > 0 ? imported : [],
    };
}

;// CONCATENATED MODULE: ./src/tailwind/setups.ts







const ENTRY = /@tailwind\s|@import\s+(?:url\()?["']tailwindcss(?:["']|\/(?:theme|utilities|index))/;
const VERSION_3_ENTRY = /@tailwind\s+(?:base|components)|["']tailwindcss\/(?:base|components)/;
const DIRECTIVE = /@(?:theme|utility|custom-variant|plugin|config|source|variant)\b/;
/** A package's stylesheet may bring a theme, and may itself import Tailwind. */
const PACKAGE_IMPORT = /@import\s+["'][@\w][^"':]*["']/;
const HAS_NO_THEME = /font|normalize|reset|sanitize/i;
const CONFIG = /^tailwind\.config\.[cm]?[jt]s$/;
const WRAPPERS = /^(?:tailwindcss|@tailwindcss\/(?:vite|postcss|cli|browser)|@(?:astrojs|nuxtjs)\/tailwind(?:css)?|nativewind)$/;
const FROM_CDN = /cdn\.tailwindcss\.com|@tailwindcss\/browser/;
function findSetups(parts) {
    const { files, manifests, roles, imports } = parts;
    const mentioning = (0,collections/* unique */.Am)(['tailwind', 'tailwindcss'].flatMap((word) => files.withWord(word)))
        .filter((file) => roles.of(file) === 'source')
        .sort();
    const textOf = (file) => files.lines(file).text;
    const configs = files.paths.filter((file) => CONFIG.test((0,paths/* nameOf */.Vb)(file)) && roles.of(file) === 'source');
    const entries = mentioning.filter((file) => files.family(file) === 'style' && ENTRY.test(textOf(file)));
    const dependents = [...manifests.byFolder().values()].filter((owner) => [...owner.dependencies.keys()].some((name) => WRAPPERS.test(name)));
    const implicit = [
        ...configs,
        ...dependents.map((owner) => (0,paths/* join */.fj)(owner.folder, 'package.json')),
        ...mentioning.filter((file) => files.family(file) === 'markup' && FROM_CDN.test(textOf(file))).slice(0, 1),
    ];
    const shown = [...entries];
    for (const file of implicit)
        if (!shown.some((other) => parts.packages.meet(other, file)))
            shown.push(file);
    if (shown.length === 0)
        return [];
    const imported = new Set(entries.flatMap((entry) => [...imports.withParts(entry)]));
    const mayConfigure = (file) => DIRECTIVE.test(textOf(file)) ||
        (entries.length === 0 && files.language(file) === 'css' && PACKAGE_IMPORT.test(textOf(file)));
    const loose = files
        .stylesheets()
        .filter((file) => !imported.has(file) && roles.of(file) === 'source' && mayConfigure(file));
    return shown.map((file) => {
        const sheets = [
            ...(entries.includes(file) ? imports.withParts(file) : []),
            ...loose.filter((other) => parts.packages.meet(other, file)),
        ];
        const nearConfigs = configs.filter((config) => parts.packages.meet(config, file));
        const nearest = nearConfigs.findLast((config) => (0,paths/* isInside */.FK)(file, (0,paths/* folderOf */.yS)(config))) ?? nearConfigs[0];
        return readSetup(parts, file, sheets, nearest);
    });
}
function versionOf({ manifests, files }, file, hasConfig) {
    const text = files.lines(file).text;
    if (/@import\s+(?:url\()?["']tailwindcss["']|@tailwindcss\/browser/.test(text))
        return 4;
    const range = manifests
        .around(file)
        .find((owner) => owner.dependencies.has('tailwindcss'))
        ?.dependencies.get('tailwindcss');
    return Number(/^\D{0,2}(\d+)/.exec(range ?? '')?.[1] ?? (hasConfig || VERSION_3_ENTRY.test(text) || FROM_CDN.test(text) ? 3 : 4));
}
function readSetup(parts, file, sheets, nearConfig) {
    const major = versionOf(parts, file, nearConfig !== undefined);
    const version = major >= 4 ? 4 : 3;
    const sources = { isExplicit: false, included: [], excluded: [], safelist: [], blocklist: [] };
    const [imports, rules, plugins, unread] = [[], [], [], []];
    let configFile = version === 3 ? nearConfig : undefined;
    const installed = new Set();
    const readSheet = (part, text) => {
        for (const node of (0,outline/* outlineOf */.W)((0,value/* plainFragment */.js)(text), 'css').nodes)
            readDirective(node, part, text);
    };
    /** Follows an `@import` of a package. Imports of the repository's own files are already in `sheets`. */
    const readImport = (specifier, part) => {
        const target = parts.resolver.resolve(specifier, part);
        if (target.kind === 'installed' && target.path.endsWith('.css')) {
            if (installed.size < installed.add(target.path).size)
                readSheet(target.path, parts.resolver.readInstalled(target.path));
        }
        else if (/^(?:package|installed)$/.test(target.kind) ||
            (target.kind === 'unknown' && !specifier.startsWith('.'))) {
            const isListed = (0,catalog/* librariesNamed */.l0)((0,resolver/* packageNameOf */.d)(specifier)).some(({ list, defines }) => list ?? defines);
            if (!isListed && !HAS_NO_THEME.test(specifier))
                unread.push(specifier);
        }
    };
    const readDirective = (node, part, text) => {
        const [, name = '', params = ''] = /^@([\w-]+)\s*([^]*)/.exec(node.head) ?? [];
        const quoted = /["'](.*?)["']/.exec(params)?.[1] ?? '';
        const source = () => text.slice(node.start, node.end);
        if (name === 'layer')
            for (const child of node.children ?? [])
                readDirective(child, part, text);
        else if (name === 'plugin')
            plugins.push(quoted);
        else if (name === 'config')
            configFile = parts.resolver.file(quoted, part) ?? void unread.push(quoted);
        else if (name === 'import' && /^tailwindcss(?:\/|$)/.test(quoted)) {
            imports.push(`${node.head.replace(/\s(?:source|layer)\([^)]*\)/g, '')};`);
            sources.isExplicit ||= /source\(\s*none/.test(params);
        }
        else if (name === 'import' && version === 4 && quoted)
            readImport(quoted, part);
        else if (name === 'source') {
            const [isInline, isNegated] = [params.includes('inline('), params.startsWith('not')];
            if (isInline)
                sources[isNegated ? 'blocklist' : 'safelist'].push(...quoted.split(/\s+/).filter(Boolean));
            else
                sources[isNegated ? 'excluded' : 'included'].push(`/${(0,paths/* join */.fj)((0,paths/* folderOf */.yS)(part), quoted) || '**'}`);
        }
        else if (name === 'theme' || name === 'custom-variant' || name === 'variant')
            rules.push(`${source()};`.replace(/[;}];$/, (end) => end[0]));
        // Stub out `@apply`: only whether the utility exists matters here, and not what it applies.
        else if (name === 'utility')
            rules.push(source().replace(/@apply[^;}]*/g, 'color: red'));
    };
    for (const part of sheets) {
        if (parts.files.facts(part).problem)
            unread.push(part);
        else
            readSheet(part, parts.files.lines(part).text);
    }
    const config = configFile === undefined ? undefined : readTailwindConfig(parts, configFile);
    if (config?.isPartial)
        unread.push(configFile);
    if (major < 3 || major > 4)
        unread.push(`tailwindcss ${major}`);
    // Tailwind may be configured inline, as on a page that uses the CDN, and Lime does not read such a config.
    if (sheets[0] !== file && !configFile && /tailwind\.config|text\/tailwindcss/.test(parts.files.lines(file).text))
        unread.push(file);
    const css = version === 3 ? '' : [...(imports.length > 0 ? imports : ['@import "tailwindcss";']), ...rules].join('\n');
    return {
        file,
        recipe: { version, css, config: config?.data ?? {} },
        configFile,
        plugins: [...plugins, ...(config?.plugins ?? [])],
        unread,
        sources,
    };
}

;// CONCATENATED MODULE: ./src/tailwind/tailwind.ts








/** Splits a class such as `md:bg-red-500/50` into its variants, its utility and its modifier. */
const CANDIDATE = /^((?:.*:(?![^[(]*[\])]))?!?)(.*?)((?:\/[\w.[\]]+)?!?)$/;
/** Classes that generate no CSS but are valid, because variants such as `group-hover:` select them. */
const MARKER = /^(?:group|peer|dark|light)$/;
const expandRange = (from, to) => (/^\d+$/.test(from + to) ? String.raw `\d+` : `[${from}-${to}]`);
const SOURCE = "Tailwind's set-up";
const listMatcher = (globs) => globs.length > 0 ? (0,glob_guard/* guardedMatcher */.$)(globs, SOURCE, () => picomatch_default()(globs, { expandRange })) : () => false;
const matchersOf = (0,collections/* memoizeWeakly */.qe)(({ sources }) => {
    const [isIncluded, isExcluded] = [(0,globs/* pathMatcher */.k)(sources.included, SOURCE), (0,globs/* pathMatcher */.k)(sources.excluded, SOURCE)];
    return {
        scans: (file) => !isExcluded(file) && (!sources.isExplicit || isIncluded(file)),
        safelists: listMatcher(sources.safelist),
        blocks: listMatcher(sources.blocklist),
    };
});
const defaultCompiler = ({ recipe: { version } }) => compilerFor({ version, css: '@import "tailwindcss";', config: {} });
const compilerOf = (setup) => compilerFor(setup.recipe) ?? defaultCompiler(setup);
/** Returns the utilities within two characters of a length. Cached, so that the typo search indexes each list once. */
const classesOfLength = (0,collections/* memoizeWeakly */.qe)((compiler) => (0,collections/* memoize */.Bj)((length) => (0,collections/* unique */.Am)(compiler.classes().filter((name) => Math.abs(name.length - length) <= 2))));
/** Answers which classes Tailwind generates for a file, by asking Tailwind's own compiler instead of a fixed list. */
class Tailwind {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    setups = (0,collections/* once */.Oo)(() => findSetups(this.#parts));
    setupsFor = (0,collections/* memoize */.Bj)((file) => this.setups().filter((setup) => this.#parts.packages.meet(setup.file, file)));
    /** Whether Tailwind skips some files. A utility in a skipped file then works only if a scanned file uses it too. */
    limitsSources = (0,collections/* once */.Oo)(() => this.setups().some(({ sources }) => sources.isExplicit || sources.excluded.length > 0));
    /** Whether a class is a valid Tailwind utility, even if Tailwind does not scan the file. */
    knows(name, file) {
        return this.setupsFor(file).some((setup) => this.#knows(setup, name));
    }
    generates(name, file) {
        return this.setupsFor(file).some((setup) => {
            const { scans, safelists, blocks } = matchersOf(setup);
            if (!this.#knows(setup, name) || blocks(name))
                return false;
            const isScanned = (other) => this.#parts.files.family(other) !== 'style' &&
                scans(other) &&
                this.#parts.names.usesOfIn(name, other).some((use) => use.name === name);
            return scans(file) || safelists(name) || this.#parts.files.withWordAnywhere(name).some(isScanned);
        });
    }
    cssOf(name, file) {
        return this.setupsFor(file)
            .map((setup) => compilerOf(setup).cssOf(name))
            .find(Boolean);
    }
    /** Whether Tailwind defines a custom property: a theme variable, or a `--tw-*` one that its utilities set. */
    hasProperty(name, file) {
        return this.setupsFor(file).some((setup) => name.startsWith('--tw-') || compilerOf(setup).hasProperty(name));
    }
    /** Whether Tailwind processes a stylesheet. In a bundler all are processed; with its CLI, only the entry's parts. */
    compiles(sheet, version) {
        const { manifests, imports, files } = this.#parts;
        const isInBundler = ({ dependencies, manifest }) => [...dependencies.keys()].some((name) => name.includes('tailwind')) &&
            !/tailwindcss [^"]*(?:-i|--input)\b/.test(JSON.stringify(manifest.scripts));
        const hasBundler = manifests.around(sheet).some(isInBundler);
        const isEntryOf = (setup) => files.family(setup.file) === 'style' && imports.withParts(setup.file).has(sheet);
        return this.setupsFor(sheet).some((setup) => setup.recipe.version === version && (hasBundler || isEntryOf(setup)));
    }
    screensFor(file) {
        return this.setupsFor(file).flatMap((setup) => compilerOf(setup).screens);
    }
    safelists(name, file) {
        return this.setupsFor(file).some((setup) => matchersOf(setup).safelists(name));
    }
    /** Returns a plugin, package or config that Lime cannot evaluate and that may add utilities, if there is one. */
    unreadFor(file) {
        return this.setupsFor(file).flatMap((setup) => [
            ...setup.unread,
            ...setup.plugins.filter((plugin) => !(0,catalog/* knownLibrary */.VH)(plugin) || (0,catalog/* knownLibrary */.VH)(plugin)?.isBroad),
            ...(compilerFor(setup.recipe) ? [] : [setup.configFile ?? setup.file]),
        ])[0];
    }
    /** Returns the utilities that a mistyped class may have meant, each with the class's own variants and modifier. */
    siblingsOf(name, file) {
        const [, variants = '', utility = '', modifier = ''] = CANDIDATE.exec(name) ?? [];
        // If the utility itself exists, the typo is in a variant, so no other utility is a useful suggestion.
        if (this.knows(utility + modifier, file))
            return [];
        const utilities = this.setupsFor(file).map((setup) => classesOfLength(compilerOf(setup))(utility.length));
        if (utilities.length === 1 && variants + modifier === '')
            return utilities[0];
        return (0,collections/* unique */.Am)(utilities.flat()).map((other) => variants + other + modifier);
    }
    /** Returns the version 4 replacement for a version 3 utility, keeping its variants and modifier. */
    successorOf(name, file) {
        const [, variants = '', utility = '', modifier = ''] = CANDIDATE.exec(name) ?? [];
        const successor = (0,successors/* successorOf */.k)('Tailwind', utility, (other) => this.knows(variants + other + modifier, file));
        return successor && variants + successor + modifier;
    }
    #knows(setup, name) {
        const prefix = String(setup.recipe.config.prefix ?? /prefix\((\w+)\)/.exec(setup.recipe.css)?.[1]?.concat(':') ?? '');
        const bare = name.startsWith(prefix) ? name.slice(prefix.length) : name;
        return MARKER.test(bare.replace(/\/[\w-]+$/, '')) || compilerOf(setup).has(name);
    }
}
/** Strips a class's Tailwind variants and modifier: `md:card` gives `card`. */
function withoutVariants(name) {
    return CANDIDATE.exec(name)?.[2] ?? name;
}


/***/ }),

/***/ 8830:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ findAppliedThemes),
/* harmony export */   k: () => (/* binding */ mayBeAppliedTheme)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _project_data_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29651);
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90869);
// Themes that are objects, which a script turns into custom properties: `setProperty(`--${key}`, theme[key])`.




const APPLIES = /setProperty\(\s*(?:`--([\w-]*)\$\{|["']--([\w-]*)["']\s*\+|(?=[\w$]+\s*,))/;
const IMPORTED = /(?:from\s*|require\(\s*)["']([^"']+)/g;
const COLORS = /(?:["'](?:#[\da-f]{3,8}["']|(?:rgb|hsl|oklch)a?\()[^]*?){2}/i;
const MOST_STEPS = 2;
const applierIn = (text) => APPLIES.exec(text);
const importsIn = (text) => [...text.matchAll(IMPORTED)].map(([, specifier]) => specifier);
const holdsColors = (text) => COLORS.test(text);
const mayBeAppliedTheme = (files, file) => /theme|colou?r|palette|token/i.test(file) && /\.(?:[cm]?[jt]s|json)$/.test(file) && files.look(file, holdsColors);
function findAppliedThemes(parts) {
    const { files, roles, resolver } = parts;
    const appliers = files
        .withWord('setProperty')
        .filter((file) => roles.of(file) === 'source' && files.look(file, applierIn));
    const isRead = (name) => files.withWord(name).some((file) => files.includes(file, `var(${name}`));
    const seen = new Set();
    return appliers.flatMap((applier) => {
        const [, prefix = '', other = ''] = files.look(applier, applierIn);
        const steps = new Map([[applier, 0]]);
        const near = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .reachable */ .Gq)([applier], (file) => {
            const imported = steps.get(file) < MOST_STEPS ? files.look(file, importsIn) : [];
            const targets = imported.flatMap((specifier) => resolver.file(specifier, file) ?? []);
            for (const target of targets)
                if (!steps.has(target))
                    steps.set(target, steps.get(file) + 1);
            return targets;
        });
        return [...near]
            .filter((file) => mayBeAppliedTheme(files, file) && seen.size < seen.add(file).size)
            .flatMap((file) => (0,_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .fromObject */ .O5)(parts, 'script', file, (0,_project_data_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readDataFile */ .l)(parts, file)))
            .flatMap((entry) => {
            const key = entry.keys.at(-1);
            const name = (key.startsWith('--') ? [key] : [key, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .kebabCase */ .kW)(key)].map((word) => `--${prefix}${other}${word}`)).find(isRead);
            const holder = entry.keys
                .slice(0, -1)
                .findLast((word) => !/^(?:default|colou?rs|vars|variables|tokens|themes?)$/i.test(word));
            const theme = entry.theme || (holder && (/dark|light/i.exec(holder)?.[0] ?? holder).toLowerCase()) || '';
            return name ? [{ ...entry, kind: 'property', name, keys: [], theme }] : [];
        });
    });
}


/***/ }),

/***/ 19706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Breakpoints),
/* harmony export */   r: () => (/* binding */ pixelsOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90869);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7622);




/** In a media query, `em` and `rem` are the browser's default font size, whatever the page sets. */
const PIXELS_PER_EM = 16;
const NAMES_A_BREAKPOINT = /break-?points?|(?:^|[^a-z])(?:bps?|mq|screens?|viewports?)(?:[^a-z]|$)|^[$@](?:mobile|phone|tablet|laptop|desktop)(?:-(?:width|min|max))*$/i;
const NO_VIEWPORT_WIDTH = /height|offset|padding|margin|gap|gutter|inset|spacing|radius|font/i;
const WIDTH_VARIABLE = /(?<=@media[^{;]{0,200}width\s*[:<>=]+\s*(?:#\{|\()?(?:[\w-]+\.)?)[$@][\w-]+/g;
const QUERY = /@media[^{;]*|@include\s+[\w.-]*(?:break|media|mq|respond)[^{;]*/g;
const queriesIn = (text) => text.match(QUERY) ?? [];
function pixelsOf(text) {
    const [, amount, unit] = /^(\d*\.?\d+)(px|r?em)$/i.exec(text.trim()) ?? [];
    return amount === undefined ? undefined : Number(amount) * (unit.toLowerCase() === 'px' ? 1 : PIXELS_PER_EM);
}
const widthsIn = (query) => (query.match(/[\d.]+(?:px|r?em)/g) ?? []).flatMap((text) => pixelsOf(text) ?? []);
function stepsOf(name, text, place) {
    const pixels = pixelsOf(text);
    return pixels ? [{ name, text, pixels, ...(place && { place }) }] : [];
}
/** The viewport widths that a project has declared as its breakpoints. */
class Breakpoints {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    stepsFor = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((file) => {
        const { config, files, packages, tailwind, imports } = this.#parts;
        const configured = Object.entries(config.breakpoints).flatMap(([name, text]) => stepsOf(name, text));
        if (configured.length > 0)
            return configured;
        const isApart = /^(?:less|s[ac]ss)$/.test(files.language(file)) && !tailwind.compiles(file, 3);
        const screens = (isApart ? [] : tailwind.screensFor(file)).flatMap(([name, text]) => stepsOf(name, text));
        // A Sass or Less variable is a breakpoint for other files only if its file is a partial or is imported.
        const isShared = ({ name, place }) => !/^[$@]/.test(name) ||
            place.file === file ||
            (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(place.file).startsWith('_') ||
            imports.of(place.file).some(({ kind }) => kind === 'style');
        const steps = [
            ...this.#declared().filter((step) => packages.meet(step.place.file, file) && isShared(step)),
            ...screens,
        ];
        // A single width variable does not make a breakpoint scale, but a single `@custom-media` does.
        return new Set(steps.map(({ pixels }) => pixels)).size > 1 || steps.some(({ isQuery }) => isQuery) ? steps : [];
    });
    #declared = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => {
        const { files, roles, tokens, prefilters } = this.#parts;
        const inQueries = new Set(prefilters.styleHolders().flatMap((file) => files.rawText(file).match(WIDTH_VARIABLE) ?? []));
        const customMedia = files
            .withWord('custom-media')
            .filter((file) => roles.of(file) === 'source')
            .flatMap((file) => files
            .facts(file)
            .widths.flatMap((width) => (width.declares ? stepsOf(width.declares, width.text, { ...width, file }) : [])))
            .map((step) => ({ ...step, isQuery: true }));
        const variables = tokens.declarations().flatMap((declaration) => {
            const name = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_1__/* .labelOf */ .Wy)(declaration);
            return (NAMES_A_BREAKPOINT.test(declaration.name) || inQueries.has(declaration.name)) &&
                !NO_VIEWPORT_WIDTH.test(name)
                ? stepsOf(name, tokens.expand(declaration, ''), declaration)
                : [];
        });
        const [properties, compiled] = [true, false].map((is) => variables.filter(({ name }) => name.startsWith('--') === is));
        return [customMedia, properties, compiled].flatMap((steps) => (steps.some(this.#isInUse) ? steps : []));
    });
    /** Whether a media query uses a breakpoint: by its name, by its value (within 1px), or through a mixin. */
    #isInUse = ({ name, pixels }) => {
        const { files, prefilters } = this.#parts;
        const [variable = ''] = name.split(' ');
        const isCompiled = !variable.startsWith('--');
        const takes = (query) => query.includes(variable) || widthsIn(query).some((width) => Math.abs(width - pixels) <= 1);
        return prefilters.styleHolders().some((file) => {
            const queries = files.look(file, queriesIn);
            const isThroughMixin = () => queries.some((query) => query.startsWith('@include')) || (0,_references_js__WEBPACK_IMPORTED_MODULE_2__/* .referencePattern */ .I)(variable).test(files.rawText(file));
            return queries.some(takes) || (isCompiled && queries.length > 0 && isThroughMixin());
        });
    };
}


/***/ }),

/***/ 749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ opaqueKeyOf),
/* harmony export */   G9: () => (/* binding */ isShade),
/* harmony export */   H0: () => (/* binding */ parseColor),
/* harmony export */   Io: () => (/* binding */ distance),
/* harmony export */   OV: () => (/* binding */ contrastOf),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   UP: () => (/* binding */ nearnessIndex),
/* harmony export */   ZD: () => (/* binding */ hexOf),
/* harmony export */   eQ: () => (/* binding */ colorOfLiteral),
/* harmony export */   j2: () => (/* binding */ NEAR),
/* harmony export */   un: () => (/* binding */ isGrey)
/* harmony export */ });
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28042);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92481);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82334);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90586);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66451);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54133);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54096);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(53182);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(59351);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(29977);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(42368);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(80753);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6730);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(87892);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(50802);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(84359);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(7839);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(32285);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(73352);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_22__ = __webpack_require__(48657);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_23__ = __webpack_require__(91246);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_24__ = __webpack_require__(83313);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_25__ = __webpack_require__(78612);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(43156);
/* harmony import */ var _extract_style_color_syntax_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(63246);
/* harmony import */ var _lightning_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73640);




const toRgb = culori_fn__WEBPACK_IMPORTED_MODULE_1__/* .useMode */ .b2(culori_fn__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A);
for (const mode of [
    culori_fn__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A,
    culori_fn__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .A,
    culori_fn__WEBPACK_IMPORTED_MODULE_5__/* ["default"] */ .A,
    culori_fn__WEBPACK_IMPORTED_MODULE_6__/* ["default"] */ .A,
    culori_fn__WEBPACK_IMPORTED_MODULE_7__/* ["default"] */ .A,
    culori_fn__WEBPACK_IMPORTED_MODULE_8__/* ["default"] */ .A,
    culori_fn__WEBPACK_IMPORTED_MODULE_9__/* ["default"] */ .A,
    culori_fn__WEBPACK_IMPORTED_MODULE_10__/* ["default"] */ .A,
    culori_fn__WEBPACK_IMPORTED_MODULE_11__/* ["default"] */ .A,
    culori_fn__WEBPACK_IMPORTED_MODULE_12__/* ["default"] */ .A,
    culori_fn__WEBPACK_IMPORTED_MODULE_13__/* ["default"] */ .A,
    culori_fn__WEBPACK_IMPORTED_MODULE_14__/* ["default"] */ .A,
    culori_fn__WEBPACK_IMPORTED_MODULE_15__/* ["default"] */ .A,
    culori_fn__WEBPACK_IMPORTED_MODULE_16__/* ["default"] */ .A,
]) {
    culori_fn__WEBPACK_IMPORTED_MODULE_1__/* .useMode */ .b2(mode);
}
const difference = culori_fn__WEBPACK_IMPORTED_MODULE_17__/* .differenceCiede2000 */ .IJ();
/** Parses a CSS colour in any syntax. Returns undefined if the text is not a colour. */
const parseColor = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_18__/* .memoize */ .Bj)((written) => {
    const text = written.trim().toLowerCase();
    const isPlain = (0,_extract_style_color_syntax_js__WEBPACK_IMPORTED_MODULE_19__/* .isHexColor */ .fd)(text) || (0,_extract_style_color_syntax_js__WEBPACK_IMPORTED_MODULE_19__/* .isColorName */ .Nh)(text);
    if (!isPlain && !/^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix)\([^;{}$@]*\)$/.test(text))
        return undefined;
    const parsed = toRgb(culori_fn__WEBPACK_IMPORTED_MODULE_20__/* ["default"] */ .Ay(isPlain ? text : (simplified(text) ?? '')));
    return parsed && { r: parsed.r || 0, g: parsed.g || 0, b: parsed.b || 0, alpha: parsed.alpha ?? 1 };
});
/** Validates a colour with Lightning CSS as a browser would, and evaluates `calc()`, mixes and relative colours. */
function simplified(text) {
    let color;
    const keep = (declaration) => void (color = declaration.property === 'color' ? declaration.value : undefined);
    if ((0,_lightning_js__WEBPACK_IMPORTED_MODULE_0__/* .minify */ .Z)(`color:${text}`, { Declaration: { color: keep } }) === undefined)
        return undefined;
    if (typeof color !== 'object' || color.type === 'currentcolor' || color.type === 'light-dark')
        return undefined;
    const { type, alpha, ...channels } = color;
    const values = Object.values(channels).map((value) => value || 0);
    if (type === 'rgb')
        return `rgb(${values.join(' ')} / ${alpha || 0})`;
    if (type === 'hsl' || type === 'hwb')
        return `${type}(${values[0]} ${values[1]}% ${values[2]}% / ${alpha || 0})`;
    return `${/l(?:ab|ch)$/.test(type) ? `${type}(` : `color(${type} `}${values.join(' ')} / ${alpha || 0})`;
}
/** A key for comparing colours: two are equal if they round to the same 8-bit channels and alpha. */
function keyOf(color) {
    return `${opaqueKeyOf(color)} ${Math.round(color.alpha * 255)}`;
}
function opaqueKeyOf({ r, g, b }) {
    return [r, g, b].map((channel) => Math.round(channel * 255) + 0).join(' ');
}
/** A colour counts as grey if its RGB channels differ by less than this. */
const GREY = 0.05;
const isGrey = ({ r, g, b }) => Math.max(r, g, b) - Math.min(r, g, b) < GREY;
/** Whether a colour is black, white or a translucent grey. These are common, and often equal a token by chance. */
const isShade = (color) => isGrey(color) && (color.alpha < 1 || /^(?:0 0 0|255 255 255)$/.test(opaqueKeyOf(color)));
const labOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_18__/* .memoizeWeakly */ .qe)((color) => culori_fn__WEBPACK_IMPORTED_MODULE_21__/* ["default"] */ .A(color));
/** The perceptual difference (CIEDE2000) of two colours, ignoring alpha. About 1 is the least that an eye can see. */
function distance(a, b) {
    return difference(labOf(a), labOf(b));
}
/** The `distance` below which most people cannot tell two colours apart, even side by side. */
const NEAR = 2.5;
/** The size of a grid cell in CIELAB's L, a and b. Colours within `NEAR` lie in the same or in adjacent cells. */
const CELL = [5, 22, 22];
const STEPS = [-1, 0, 1].flatMap((l) => [-1, 0, 1].flatMap((a) => [-1, 0, 1].map((b) => (l * 100 + a) * 100 + b)));
function cellOf(color) {
    const { l, a, b } = labOf(color);
    return [l, a, b].reduce((cell, channel, at) => cell * 100 + Math.floor(channel / CELL[at]), 0);
}
/** Builds a function that finds the items within `NEAR` of a colour, using a grid to avoid measuring every item. */
function nearnessIndex(items) {
    const cells = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_18__/* .groupBy */ .$z)(items.keys(), (at) => cellOf(items[at].color));
    return (color) => {
        const cell = cellOf(color);
        const isClose = (at) => distance(items[at].color, color) <= NEAR;
        return STEPS.flatMap((step) => cells.get(cell + step)?.filter(isClose) ?? [])
            .sort((a, b) => a - b)
            .map((at) => items[at]);
    };
}
const clipped = ({ r, g, b }) => culori_fn__WEBPACK_IMPORTED_MODULE_22__/* .clampRgb */ .Nz({ mode: 'rgb', r, g, b });
/** The WCAG 2 contrast ratio, from 1 to 21. A translucent text colour is first blended onto the background. */
function contrastOf(text, background) {
    return culori_fn__WEBPACK_IMPORTED_MODULE_23__/* .contrast */ .v(culori_fn__WEBPACK_IMPORTED_MODULE_24__/* ["default"] */ .A([clipped(background), { ...clipped(text), alpha: text.alpha }]), clipped(background));
}
/** Formats a colour as hex, clipped to sRGB. */
function hexOf({ r, g, b, alpha }) {
    return (alpha < 1 ? culori_fn__WEBPACK_IMPORTED_MODULE_25__/* .formatHex8 */ .Bq : culori_fn__WEBPACK_IMPORTED_MODULE_25__/* .formatHex */ .NN)({ mode: 'rgb', r, g, b, alpha });
}
/** Parses a hardcoded colour. In a Tailwind utility such as `bg-[rgb(0_0_0)]`, `_` stands for a space. */
const colorOfLiteral = ({ text, utility }) => parseColor(utility ? text.replaceAll('_', ' ') : text);


/***/ }),

/***/ 28798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ showThemes),
/* harmony export */   x: () => (/* binding */ Coverage)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
// Tracks which themes define each custom property. The theme `''` is the default, which all others fall back on.


class Coverage {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    properties = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => this.#parts.tokens.declarations().filter(({ kind }) => kind === 'property'));
    #blocks = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(this.properties(), blockOf));
    /** Returns the other custom properties that are declared in the same rule. */
    siblingsOf(declaration) {
        return (this.#blocks().get(blockOf(declaration)) ?? []).filter(({ name }) => name !== declaration.name);
    }
    /** Returns all declarations of a token in the packages that can share a page with `file`. */
    versionsOf({ name, file }) {
        const { tokens, packages } = this.#parts;
        return tokens.named(name).filter((other) => packages.meet(other.file, file) || packages.meet(file, other.file));
    }
    themesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeWeakly */ .qe)((declaration) => new Set(this.versionsOf(declaration).flatMap(({ theme, value }) => value.includes('light-dark(') ? [theme, 'light', 'dark'] : theme)));
    /** Returns the themes that lack this token, although they define another token from the same rule. */
    lackedBy(declaration) {
        const own = this.themesOf(declaration);
        // The default counts as the light theme if a dark one exists. A token in two or more themes needs no default.
        const isCovered = (theme) => own.has(theme) ||
            (theme.endsWith(' light') && own.has(theme.split(' ')[0])) ||
            (theme.includes(' ') && own.has(theme.split(' ')[1])) ||
            (theme === 'light' && own.has('') && !this.#isDarkByDefault(declaration)) ||
            (theme === '' && own.size > 1);
        return this.#themesOfBlock(blockOf(declaration)).filter((theme) => !isCovered(theme));
    }
    #isDarkByDefault(declaration) {
        return !this.#themesOfBlock(blockOf(declaration)).includes('dark');
    }
    #themesOfBlock = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((block) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)((this.#blocks().get(block) ?? []).flatMap((member) => [...this.themesOf(member)])).sort());
    /** Returns a token's declaration if only one theme defines it, while other tokens of its rule have more themes. */
    onlyThemeOf(token) {
        const [first] = this.versionsOf(token);
        const isOutside = (theme) => !theme.startsWith(`${first.theme} `);
        return first?.theme && this.themesOf(first).size === 1 && this.lackedBy(first).some(isOutside) ? first : undefined;
    }
    /** Returns the names of the tokens that only one theme defines, as `onlyThemeOf` decides. */
    inOneTheme() {
        return this.properties().flatMap((declaration) => declaration.theme && this.onlyThemeOf(declaration) ? declaration.name : []);
    }
}
const blockOf = ({ file, context, theme }) => `${file}\0${context.join('\0')}\0${theme}`;
const showThemes = (themes) => themes.length > 3
    ? `${themes.length} themes`
    : `the ${themes.map((theme) => (theme ? (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(theme) : 'default')).join(' and ')} theme${themes.length > 1 ? 's' : ''}`;


/***/ }),

/***/ 90869:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ propertyOf),
/* harmony export */   O5: () => (/* binding */ fromObject),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   jS: () => (/* binding */ findDeclarations)
/* harmony export */ });
/* harmony import */ var postcss_value_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3719);
/* harmony import */ var postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(postcss_value_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _config_globs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36053);
/* harmony import */ var _project_data_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29651);
/* harmony import */ var _themes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75598);







const DECLARES_VARIABLE = /(?:--|[$@])[\w-]+\s*:|@property/;
const KIND_BY_SIGIL = { '-': 'property', $: 'sass', '@': 'less' };
/** Finds every variable and design token of a project, whatever the type of its value. */
function findDeclarations(parts) {
    const { files, roles, prefilters, config, tailwind } = parts;
    const named = files.paths.filter((0,_config_globs_js__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .k)(config.tokenFiles));
    const isOwn = (file) => roles.of(file) === 'source' || named.includes(file);
    const styled = prefilters.styleHolders().filter((file) => DECLARES_VARIABLE.test(files.rawText(file)) && isOwn(file));
    const isData = (file) => /\.(?:jsonc?|tokens)$/i.test(file);
    const data = files.paths.filter((file) => isData(file) && (named.includes(file) || (files.includes(file, '"$value"') && isOwn(file))));
    const scripts = named.filter((file) => /\.[cm]?[jt]sx?$/.test(file));
    return [
        ...styled.flatMap((file) => files.facts(file).variables.flatMap((variable) => fromVariable(variable, file))),
        ...data.flatMap((file) => fromObject(parts, 'data', file, (0,_project_data_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readDataFile */ .l)(parts, file))),
        ...scripts.flatMap((file) => fromObject(parts, 'script', file, (0,_project_data_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readDataFile */ .l)(parts, file))),
        ...tailwind.setups().flatMap(({ configFile, recipe }) => {
            const theme = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(recipe.config.theme) ? recipe.config.theme : {};
            const sections = [theme.colors, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(theme.extend) && theme.extend.colors];
            return configFile === undefined
                ? []
                : sections.flatMap((colors) => fromObject(parts, 'tailwind', configFile, colors));
        }),
    ];
}
function fromVariable({ name, value, context, start, end }, file) {
    const kind = KIND_BY_SIGIL[name[0]];
    // A Sass or Less variable inside a rule or a mixin is a local, not a token.
    if (!kind || (kind !== 'property' && context.length > 0))
        return [];
    const theme = kind === 'property' ? (0,_themes_js__WEBPACK_IMPORTED_MODULE_5__/* .themeOf */ .ji)(context, file) : '';
    const declaration = { kind, name, file, start, end, context, theme };
    const entries = kind === 'sass' && value.startsWith('(') ? entriesOfMap(postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default()(value).nodes, []) : [];
    return entries.length > 0
        ? entries.map((entry) => ({ ...declaration, ...entry }))
        : [{ ...declaration, keys: [], value }];
}
function entriesOfMap([map], keys) {
    if (map?.type !== 'function' || map.value !== '' || keys.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nestingDepth)
        return [];
    const pairs = [[]];
    for (const node of map.nodes) {
        if (node.type === 'div' && node.value === ',')
            pairs.push([]);
        else if (node.type !== 'space' || pairs.at(-1).length > 0)
            pairs.at(-1).push(node);
    }
    return pairs.flatMap(([key, colon, ...value]) => {
        if (!key || colon?.value !== ':')
            return [];
        const path = [...keys, postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default().stringify(key)];
        const nested = entriesOfMap(value, path);
        return nested.length > 0 ? nested : [{ keys: path, value: postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default().stringify(value).trim() }];
    });
}
function fromObject(parts, kind, file, root) {
    const { text } = parts.files.lines(file);
    const visit = (node, keys, from) => {
        // Parsed data has no offsets, so locate each key by searching the text from its parent key onwards.
        const key = keys.at(-1) ?? '';
        const start = Math.max(from, text.indexOf(key, from));
        const leaf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(node)
            ? (node.$value ?? (kind === 'data' && typeof node.value === 'string' ? node.value : undefined))
            : node;
        const value = typeof leaf === 'string' ? leaf : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(leaf) ? textOfObjectValue(leaf) : undefined;
        const place = { file, start, end: start + key.length };
        if (value !== undefined)
            return [{ kind, name: keys.join('.'), keys, value, ...place, context: [], theme: (0,_themes_js__WEBPACK_IMPORTED_MODULE_5__/* .themeOf */ .ji)([], file) }];
        if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(node) || keys.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nestingDepth)
            return [];
        return Object.entries(node).flatMap(([inner, child]) => inner.startsWith('$') ? [] : visit(child, [...keys, inner], start));
    };
    return visit(root, [], 0);
}
/** Converts a colour or dimension object of the Design Tokens format to CSS text. */
function textOfObjectValue(object) {
    const { colorSpace, components, alpha = 1, hex, value, unit } = object;
    if (typeof value === 'number')
        return `${value}${unit}`;
    if (!Array.isArray(components) || (typeof hex === 'string' && alpha === 1))
        return typeof hex === 'string' ? hex : undefined;
    const opening = /^(?:hsl|hwb|(?:ok)?l(?:ab|ch))$/.test(String(colorSpace)) ? `${colorSpace}(` : `color(${colorSpace} `;
    return `${opening}${components.join(' ')} / ${alpha})`;
}
/** The custom property that token build tools usually generate: `color.brandPrimary` gives `--color-brand-primary`. */
function propertyOf({ keys }) {
    return `--${keys.map((key) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW)(key).replace(/[^\w-]+/g, '-')).join('-')}`;
}
/** A token's name as messages show it. For an entry of a Sass map, the keys follow the name. */
function labelOf({ kind, name, keys }, separator = ' ') {
    return [name, ...(kind === 'sass' ? keys : [])].join(separator);
}


/***/ }),

/***/ 73640:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ minify)
/* harmony export */ });
/* unused harmony export lightning */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_assets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80128);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86155);




function loadNative() {
    const shipped = process.platform === 'linux' && process.arch === 'x64' ? [(0,_base_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q$)('lightningcss.linux-x64-gnu.node')] : [];
    // Loading fails if the binary is not installed, or was built for another C library.
    const load = (id) => (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => (0,_base_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .requireUnbundled */ .Tb)(id));
    return shipped.map(load)[0] ?? load('lightningcss');
}
async function loadWasm() {
    const { Environment, napi } = await __webpack_require__.e(/* import() */ 763).then(__webpack_require__.bind(__webpack_require__, 40763));
    const unused = () => 0;
    const imports = { env: { ...napi, await_promise_sync: unused, __getrandom_v03_custom: unused } };
    const { instance } = await WebAssembly.instantiate((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_base_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q$)('lightningcss.wasm')), imports);
    instance.exports.register_module();
    return new Environment(instance).exports;
}
/** Loads Lightning CSS: the binary in `dist/`, else an installed one, else WebAssembly (portable, but slow). */
const lightning = (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .RZ)(async () => (process.env.LIME_LIGHTNINGCSS === 'wasm' ? undefined : loadNative()) ?? loadWasm());
const SUM = /\s[-+]\s/;
const COMPOUND_MATH = /\b(?:calc|min|max|clamp|round|mod|rem|abs|sign|hypot)\([^()]*(?:\(|\s[-+]\s[^()]*\s[-+]\s)/i;
const MOST_BRACKETS = 200;
/**
 * Parses and minifies declarations. Returns undefined if Lightning CSS rejects them, or might overflow its stack on
 * them, which would kill the process: https://github.com/parcel-bundler/lightningcss/issues/910
 */
function minify(declarations, visitor) {
    const { transform } = lightning();
    if (declarations.split(/[([{]/).length > MOST_BRACKETS)
        return undefined;
    if (SUM.test(declarations) && COMPOUND_MATH.test(declarations))
        return undefined;
    const code = Buffer.from(`a{${declarations}}`);
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => String(transform({ filename: 'a.css', code, minify: true, ...(visitor && { visitor }) }).code));
}


/***/ }),

/***/ 58045:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E8: () => (/* binding */ declarationsBeside),
/* harmony export */   gX: () => (/* binding */ isPartOfOwner),
/* harmony export */   tG: () => (/* binding */ isInherited)
/* harmony export */ });
/* unused harmony export readsBeside */
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28114);
/* harmony import */ var _extract_style_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37744);
/* harmony import */ var _themes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75598);
// Whether the elements of a rule inherit a custom property.



/** Returns all declarations of the rule or inline style that contains a place. */
function declarationsBeside(files, { file, start }) {
    return (0,_extract_style_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .declarationAt */ .yF)(files.facts(file), start)?.rule.declarations ?? [];
}
/** Returns the `var()` reads in the rule or inline style that contains a hardcoded value. */
function readsBeside(files, literal) {
    const declarations = declarationsBeside(files, literal);
    const isBeside = (use) => declarations.some((declaration) => (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .contains */ .g)(declaration, use.start));
    return files
        .facts(literal.file)
        .uses.filter((use) => use.kind === 'property' && use.role === 'reads' && isBeside(use));
}
/** Whether a custom property is inherited where a colour is hardcoded, judging only by the selectors of both. */
function isInherited({ context, file, isPageWide }, literal) {
    if (isPageWide)
        return true;
    if (context.some((head) => /^@(?:mixin|keyframes|container|media(?!.*scheme))/.test(head) && !literal.context.includes(head)))
        return false;
    const isSameFile = file === literal.file;
    const isLocal = /\.module\.\w+$|\.(?:vue|svelte|astro)$/.test(file);
    const required = (0,_themes_js__WEBPACK_IMPORTED_MODULE_1__/* .surroundingsOf */ .ZD)(context).map((names) => isSameFile ? names.filter((part) => part !== ':host') : names);
    const isMet = (around) => required.some((names) => names.length === 0 ||
        ((isSameFile || !isLocal) && !names.includes(':host') && names.every((part) => around.includes(part))));
    return (0,_themes_js__WEBPACK_IMPORTED_MODULE_1__/* .surroundingsOf */ .ZD)(literal.context).every(isMet);
}
/**
 * Whether a hardcoded colour's rule is inside the component that declares a token: the rule already reads a token that
 * only this component declares, or is named as its BEM element (`.card__title` for `.card`).
 */
function isPartOfOwner({ files, tokens }, declaration, literal) {
    const isBeside = (other) => other.file === declaration.file && other.context.join() === declaration.context.join();
    const read = readsBeside(files, literal).flatMap(({ name, optional }) => (optional ? [] : name));
    if (read.some((name) => tokens.named(name).length > 0 && tokens.named(name).every(isBeside)))
        return true;
    const [root, nested] = declaration.context;
    return (!nested &&
        /^\.[\w-]+$/.test(root ?? '') &&
        literal.context.some((head) => head.split(',').every((one) => one.includes(`${root}__`))));
}


/***/ }),

/***/ 7622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ referencePattern),
/* harmony export */   g: () => (/* binding */ tokensIn)
/* harmony export */ });
/* harmony import */ var postcss_value_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3719);
/* harmony import */ var postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(postcss_value_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);


/** A regex that matches reads, but not declarations, of a custom property or a Sass or Less variable. */
function referencePattern(name) {
    return new RegExp(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt)(name)}(?![\\w-]|\\s*:)`, 'g');
}
/** The custom properties and the Sass and Less variables that a value reads. */
function tokensIn(value) {
    const names = [];
    if (!/--|[$@]/.test(value))
        return names;
    postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default()(value).walk(({ type, value: word }) => {
        const name = type === 'word' && /(?:^--|[$@])[\w-]+/.exec(word)?.[0];
        if (name)
            names.push(name);
    });
    return names;
}


/***/ }),

/***/ 96755:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ scaleOf)
/* harmony export */ });
// The kinds of value that projects keep a scale of tokens for, other than colours.
const SCALES = {
    spacing: /^(?:(?:margin|padding)(?:-[a-z-]+)?|(?:row-|column-|grid-)?gap)$/,
    'corner radius': /^border(?:-[a-z-]+)?-radius$/,
    'font size': /^font-size$/,
    shadow: /^box-shadow$/,
    duration: /^(?:transition|animation)(?:-duration|-delay)?$/,
    'z-index': /^z-index$/,
};
const scaleOf = (property) => Object.keys(SCALES).find((name) => SCALES[name].test(property));


/***/ }),

/***/ 28572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ spell)
});

// EXTERNAL MODULE: ./src/extract/style/context.ts
var style_context = __webpack_require__(11208);
// EXTERNAL MODULE: ./src/tokens/declarations.ts
var declarations = __webpack_require__(90869);
// EXTERNAL MODULE: ./src/tokens/reach.ts
var reach = __webpack_require__(58045);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/tokens/assignments.ts


/**
 * Whether a Sass or Less variable may not have its declared value at a place, because it is reassigned, shadowed by a
 * local or a parameter, or configured by a stylesheet that imports it.
 */
function mayHoldAnotherValue({ files, loads, imports }, declaration, place) {
    const { name, file: home } = declaration;
    const isDefault = (file, start) => /^[^;\n]*!default/.test(files.lines(file).text.slice(start, start + 500));
    // Sass treats `-` and `_` in a name as the same character.
    const spelled = (0,base_text/* escapeRegExp */.Nt)(name.slice(1)).replace(/\\-|_/g, '[-_]');
    const assignment = new RegExp(`${(0,base_text/* escapeRegExp */.Nt)(name[0])}${spelled}\\s*:\\s*([^;\\n]*)`, 'g');
    const local = new RegExp(`@(?:mixin|function|each|for|include[^{;]*using)\\b[^{;]*?(?<!\\bin\\s[^{;]*)\\$${spelled}(?![\\w-])|[.#][\\w-]+\\s*\\([^{)]*@${spelled}(?![\\w-])[^{)]*\\)\\s*(?:when[^{]*)?\\{`);
    if (local.test(files.rawText(place.file)))
        return true;
    const compiledWith = (file) => (other) => [...loads.withLoaders(file)].some((loader) => (loader === file || files.family(loader) === 'style') && loads.withLoaded(loader).has(other));
    const isModule = () => {
        const importers = imports.of(home, (importer) => files.family(importer) !== 'code');
        return (importers.length > 0 && importers.every(({ namespace, forwardsAs }) => (namespace ?? forwardsAs) !== undefined));
    };
    const holders = (0,collections/* unique */.Am)([name.slice(1), name.slice(1).replaceAll('_', '-')].flatMap((word) => files.withWord(word)));
    return holders.some((file) => [...files.lines(file).text.matchAll(assignment)].some(({ 1: value = '', index }) => {
        if ((file === home && index === declaration.start) || value.trim() === declaration.value)
            return false;
        if (isDefault(file, index) && (file === home ? index > declaration.start : !isDefault(home, declaration.start)))
            return false;
        // Sass runs top to bottom, so ignore assignments before the declaration or after the place, unless `!global`.
        const isOverwritten = file === home && index < declaration.start && !isDefault(home, declaration.start);
        const isLater = file === place.file && file === home && index > place.start;
        if (declaration.kind === 'sass' && (isOverwritten || isLater) && !value.includes('!global'))
            return false;
        if (file === home)
            return true;
        // A Sass module's variables can be set from another file only through `@use … with` or `namespace.$name`.
        const isSetFromOutside = isDefault(home, declaration.start) || files.lines(file).text[index - 1] === '.';
        if (!isSetFromOutside && isModule() && (file !== place.file || !/\bas\s+\*/.test(files.rawText(file))))
            return false;
        return compiledWith(place.file)(file);
    }));
}

// EXTERNAL MODULE: ./src/extract/style/outline.ts + 2 modules
var outline = __webpack_require__(80681);
// EXTERNAL MODULE: ./src/extract/style/style-node.ts
var style_node = __webpack_require__(11815);
// EXTERNAL MODULE: ./src/extract/style/values.ts
var values = __webpack_require__(13277);
// EXTERNAL MODULE: ./src/extract/value.ts
var value = __webpack_require__(26864);
;// CONCATENATED MODULE: ./src/tokens/mixins.ts





/** Whether a mixin outputs its arguments without computing on them, so `var()` is safe to pass. False if not found. */
function onlyPrintsArguments(files, mixin) {
    const head = String.raw `(?:@mixin\s+|=|\.)${(0,base_text/* escapeRegExp */.Nt)(mixin)}\s*\(`;
    const definitions = files
        .withWord(mixin)
        .filter((file) => files.family(file) === 'style' && new RegExp(head).test(files.rawText(file)) && !files.facts(file).problem)
        .flatMap((file) => (0,style_node/* withDescendants */.d)((0,outline/* outlineOf */.W)((0,value/* plainFragment */.js)(files.lines(file).text), files.language(file)).nodes))
        .filter((node) => node.children && new RegExp(`^${head}`).test(node.head));
    return definitions.length > 0 && definitions.every(isPlain);
}
function isPlain({ head, children = [] }) {
    const parameters = head.slice(head.indexOf('(')).match(/[$@][\w-]+/g) ?? [];
    const prints = ({ kind, head: statement }) => kind === 'declaration' &&
        !/^[$@]/.test(statement) &&
        !/\s[*+-]\s/.test(statement) &&
        [...statement.matchAll(/([\w.-]*)\(/g)].every(([, name = '']) => name === 'var' || values/* BROWSER_FUNCTIONS */.T.test(name));
    return (!/\swhen\s/.test(head) &&
        (0,style_node/* withDescendants */.d)(children).every((node) => !parameters.some((name) => node.head.includes(name)) || prints(node)));
}

;// CONCATENATED MODULE: ./src/tokens/spelling.ts






/**
 * Returns the code that replaces a hardcoded value with a token, keeping its alpha, or undefined if the token is not
 * available there. `wasRead` says that this place used to read the token, so it is known to be inherited.
 */
function spell(parts, token, literal, alpha, wasRead = false) {
    const { declaration, channels } = token;
    const { kind } = declaration;
    const percent = alpha === undefined ? undefined : Number((alpha * 100).toFixed(1));
    if (literal.utility)
        return asUtility(token, literal, percent);
    if (kind === 'script')
        return alpha === undefined ? asMember(parts, declaration, literal) : undefined;
    const isCompiled = kind === 'sass' || kind === 'less';
    const holdsProperty = !isCompiled || token.aliased.some((other) => other.startsWith('--'));
    if (holdsProperty && (literal.computed || (literal.mixin && !onlyPrintsArguments(parts.files, literal.mixin))))
        return undefined;
    const reference = isCompiled
        ? asVariable(parts, declaration, literal)
        : asCssValue(parts, declaration, literal, wasRead);
    if (reference === undefined)
        return undefined;
    let text = reference;
    if (channels) {
        const hasCommas = parts.tokens.expand(declaration, declaration.theme).includes(',');
        text =
            alpha === undefined
                ? `${channels}(${reference})`
                : hasCommas
                    ? `${channels}a(${reference}, ${alpha})`
                    : `${channels}(${reference} / ${alpha})`;
    }
    else if (alpha !== undefined) {
        text = holdsProperty
            ? `color-mix(in srgb, ${reference} ${percent}%, transparent)`
            : kind === 'less'
                ? `fade(${reference}, ${percent}%)`
                : `rgba(${reference}, ${alpha})`;
    }
    const isAssumed = kind === 'data' && parts.files.withWordAnywhere((0,declarations/* propertyOf */.$r)(declaration)).length === 0;
    return { text, ...(isAssumed && { isAssumed }) };
}
function asCssValue(parts, declaration, literal, isRead) {
    if (declaration.kind === 'data')
        return `var(${(0,declarations/* propertyOf */.$r)(declaration)})`;
    if (declaration.kind === 'property')
        return isRead || (0,reach/* isInherited */.tG)(declaration, literal) || (0,reach/* isPartOfOwner */.gX)(parts, declaration, literal)
            ? `var(${declaration.name})`
            : undefined;
    const isProcessed = parts.files.family(literal.file) === 'style' && parts.tailwind.compiles(literal.file, 3);
    return isProcessed ? `theme('colors.${declaration.name}')` : undefined;
}
function asVariable(parts, declaration, literal) {
    const { kind, name, keys } = declaration;
    if (literal.syntax !== (kind === 'sass' ? 'scss' : 'less'))
        return undefined;
    if (mayHoldAnotherValue(parts, declaration, literal))
        return undefined;
    // If both `$light-colors` and `$dark-colors` exist, a rule that read one directly would not switch with the theme.
    const twin = name.replace(/light|dark/, (scheme) => (scheme === 'dark' ? 'light' : 'dark'));
    if (keys.length > 0 && twin !== name && parts.tokens.named(twin).length > 0)
        return undefined;
    const variable = declaration.file === literal.file
        ? kind === 'less' || declaration.start < literal.start
            ? name
            : undefined
        : importedName(parts, declaration, literal, new Map());
    if (variable === undefined || keys.length === 0)
        return variable;
    const namespace = parts.files.facts(literal.file).imports.find(({ specifier }) => specifier === 'sass:map')?.namespace;
    return `${namespace && namespace !== '*' ? `${namespace}.get` : 'map-get'}(${[variable, ...keys].join(', ')})`;
}
/** Returns a variable's name in another file, such as `colors.$brand`, or undefined if it is not imported. */
function importedName(parts, declaration, { file, start }, 
/** The result for each partial visited. Without this cache, diamond-shaped imports take exponential time. */
seen) {
    const { files, resolver, imports } = parts;
    const exported = (module, visited) => {
        if (module === declaration.file)
            return declaration.name;
        if (visited.size === visited.add(module).size)
            return undefined;
        for (const found of files.facts(module).imports) {
            const target = found.kind === 'style' && found.namespace === undefined ? resolver.file(found.specifier, module) : undefined;
            const isFiltered = found.forwardsAs !== undefined &&
                /^[^;]*\s(?:show|hide)\s/.test(files.lines(module).text.slice(found.end, found.end + 200));
            const inner = target === undefined || isFiltered ? undefined : exported(target, visited);
            if (inner)
                return inner.replace('$', () => `$${found.forwardsAs ?? ''}`);
        }
        return undefined;
    };
    const isLess = declaration.kind === 'less';
    for (const found of files.facts(file).imports) {
        const isOwnUse = found.namespace === undefined || seen.size === 0;
        const target = found.kind === 'style' && found.forwardsAs === undefined && isOwnUse && (isLess || found.start < start)
            ? resolver.file(found.specifier, file)
            : undefined;
        const name = target === undefined ? undefined : exported(target, new Set());
        if (!name || (found.namespace !== undefined && /^\$[-_]/.test(name)))
            continue;
        return found.namespace === undefined || found.namespace === '*' ? name : `${found.namespace}.${name}`;
    }
    // A partial that is only loaded by `@import` sees the variables that all its importers have defined by that point.
    if (seen.has(file))
        return seen.get(file);
    seen.set(file, undefined);
    const importers = imports.of(file, (importer) => files.family(importer) === 'style');
    const names = importers.map((importer) => {
        if (importer.namespace !== undefined || importer.forwardsAs !== undefined)
            return undefined;
        const isOwn = importer.file === declaration.file && (isLess || declaration.start < importer.start);
        return isOwn ? declaration.name : importedName(parts, declaration, importer, seen);
    });
    return seen.set(file, (0,collections/* unique */.Am)(names).length === 1 ? names[0] : undefined).get(file);
}
function asUtility({ declaration, channels }, literal, percent) {
    const { name: prefix, start, end } = literal.utility;
    const { kind, name, keys, context } = declaration;
    const isThemeColor = name.startsWith('--color-') && (0,style_context/* isInTailwindTheme */.d)(context);
    const key = kind === 'tailwind'
        ? keys.filter((part) => part !== 'DEFAULT').join('-')
        : isThemeColor
            ? name.slice('--color-'.length)
            : undefined;
    if (key !== undefined)
        return { text: `${prefix}-${key}${percent === undefined ? '' : `/${Math.round(percent)}`}`, span: { start, end } };
    if (kind !== 'property' ||
        channels ||
        percent !== undefined ||
        !(0,reach/* isInherited */.tG)(declaration, { ...literal, context: [] }))
        return undefined;
    return { text: `${prefix}-[color:var(${name})]`, span: { start, end } };
}
/** Writes a token as a member expression such as `theme.colors.brand`, if the script imports the theme object. */
function asMember({ files, resolver }, { file: home, keys }, { file, start, end }) {
    const { text } = files.lines(file);
    const source = files.facts(file).imports.find(({ specifier }) => resolver.file(specifier, file) === home);
    const clause = source &&
        /\bimport\s+([^;'"]*?)\s*from\s*["']$/.exec(text.slice(Math.max(0, source.start - 500), source.start))?.[1];
    const [exported, ...path] = keys;
    const binding = exported === 'default'
        ? /^[\w$]+/.exec(clause ?? '')?.[0]
        : clause
            ?.split(/[{},]/)
            .map((part) => part.trim().split(/\s+as\s+/))
            .find(([name]) => name === exported)
            ?.at(-1);
    if (!binding)
        return undefined;
    const member = binding + path.map((key) => (/^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`)).join('');
    if (/["'`]/.test(text[start - 1]) && text[end] === text[start - 1])
        return { text: member, span: { start: start - 1, end: end + 1 } };
    let isInTemplate = false;
    for (let at = text.indexOf('`'); at >= 0 && at < start; at = text.indexOf('`', at + 1))
        isInTemplate = !isInTemplate;
    return isInTemplate ? { text: `\${${member}}` } : undefined;
}


/***/ }),

/***/ 75598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZD: () => (/* binding */ surroundingsOf),
/* harmony export */   ji: () => (/* binding */ themeOf),
/* harmony export */   wA: () => (/* binding */ isOutsideThemes)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);


const NAMED_THEME = /\[data-[\w-]*(?:theme|mode|scheme)[\w-]*\s*[~^*]?=\s*["']?([\w-]+)|\.theme-+([\w-]+)|\.([\w-]+?)-theme\b|(?::root|html|body)(\.[\w-]+|\[[^\]]+\])/i;
const PAGE = /^(?:(?::root|html|body|\*|::?backdrop|&)(?![\w-]))/i;
const withoutNegations = (text) => text.replace(/:not\((?:[^()]|\([^()]*\))*\)|\bnot\s[^{]*/g, '');
/** Infers a rule's theme from its selectors and at-rules, else from its file path. Returns `''` if it has none. */
function themeOf(context, file) {
    // `:root, [data-theme=dark]` is for every theme.
    const isForAll = (head) => head.includes(',') &&
        head.split(',').some((selector) => /^(?::root|html|body)(?::not\([^()]*\))?$/.test(selector.trim()));
    const heads = withoutNegations(context.filter((head) => !isForAll(head)).join(' '));
    // `body.dark` is a theme, but `.btn-dark` is only a component's variant.
    const scheme = /(?:scheme:\s*|[=.]\s*["']?|(?:theme|mode|scheme)[-(]*|\.is-?|^|variant\s)(dark|light)(?:-?(?:mode|theme))?(?![\w-])/i.exec(heads)?.[1];
    const [, ...marks] = NAMED_THEME.exec(heads) ?? [];
    // A named theme may have its own dark or light form, which gives a two-word name such as `moss dark`.
    const family = scheme && marks.slice(0, 3).find((mark) => mark && !/dark|light|auto|system|default/i.test(mark));
    const named = family ? `${family} ${scheme}` : (scheme ?? marks.find(Boolean));
    if (named)
        return named.toLowerCase();
    const stem = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(file)
        .replace(/^_|\..*/g, '')
        .toLowerCase();
    const inFolder = /(?:^|\/)themes\/_?([\w-]+)(?:\/[^/]+|\.\w+)$/.exec(file)?.[1]?.toLowerCase();
    const byFile = /^(?:theme[-_]|colou?rs?[-_])?(dark|light)(?:[-_](?:theme|mode))?$/.exec(stem)?.[1] ??
        inFolder ??
        schemeOfFolder(file) ??
        '';
    return /^(?:default|base|common|index|shared|variables)$/.test(byFile) ? '' : byFile;
}
/** Infers a theme from a folder's name: `theme-dark` gives `dark`, and `theme-dark-blue` gives `dark-blue`. */
function schemeOfFolder(file) {
    const words = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(file)
        .split('/')
        .map(_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)
        .findLast((parts) => parts.includes('theme') && parts.some((word) => /^(?:dark|light)$/.test(word)));
    return words?.filter((word) => !/^(?:theme|extension|plugin|package)$/.test(word)).join('-');
}
/** Whether a rule is in a print or high-contrast media query, where colours are meant not to follow the theme. */
function isOutsideThemes(context) {
    return context.some((head) => /^@media\b.*\b(?:print|forced-colors|high-contrast)\b/i.test(withoutNegations(head)) && !head.includes('screen,'));
}
/**
 * For each selector of a rule, lists the classes, ids, tags and attributes that an element or its ancestors need for
 * the rule to apply. An empty list means the whole page, as for `:root`.
 */
function surroundingsOf(context) {
    // The root selector of an `@scope` counts as an ancestor of every rule in it.
    const selectors = context.flatMap((head) => head.startsWith('@') ? (/^@scope\s*\(((?:[^()]|\([^()]*\))*)\)/.exec(head)?.[1] ?? []) : head);
    const isThemeMark = (part) => themeOf([part], '') !== '';
    return selectors.reduce((outer, head) => withoutNegations(head)
        .replace(/:(?:where|is|global)\(((?:[^()]|\([^()]*\))*)\)/g, '$1')
        .split(',')
        .slice(0, 20)
        .map((selector) => selector
        .trim()
        .split(/[\s>+~]+/)
        .flatMap((compound) => PAGE.test(compound) && !compound.startsWith('&')
        ? []
        : (compound.match(/\[[^\]]*\]?|[.#:&]*[\w-]+/g) ?? []))
        .filter((part) => !isThemeMark(part)))
        .flatMap((own) => outer.map((names) => [...names, ...own]))
        .slice(0, 100), [[]]);
}


/***/ }),

/***/ 62147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ Tokens),
  N: () => (/* binding */ inForce)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/tokens/applied-themes.ts
var applied_themes = __webpack_require__(8830);
// EXTERNAL MODULE: ./src/tokens/color.ts
var tokens_color = __webpack_require__(749);
// EXTERNAL MODULE: ./src/tokens/declarations.ts
var declarations = __webpack_require__(90869);
// EXTERNAL MODULE: ./src/tokens/themes.ts
var themes = __webpack_require__(75598);
;// CONCATENATED MODULE: ./src/tokens/included.ts

const MIXIN = /^(?:@(?:define-)?mixin\s+|=|\.(?=[\w-]+\s*\())([\w-]+)/;
/** Limits on the depth and number of `@include`s that are followed, as mixins may include each other. */
const [MOST_MIXINS, MOST_INCLUDES] = [2, 20];
/** A custom property in a mixin is declared wherever that is included, as in `:root { @include palette; }`. */
function atIncludes(files, declaration, depth = 0) {
    const [head = '', ...inner] = declaration.context;
    const mixin = declaration.kind === 'property' && depth < MOST_MIXINS ? MIXIN.exec(head)?.[1] : undefined;
    const holders = mixin ? files.withWord(mixin).filter((file) => files.family(file) !== 'code') : [];
    const included = holders.flatMap((file) => files
        .facts(file)
        .mixinCalls.filter(({ name }) => name === mixin)
        .map((call) => {
        const context = [...call.context, ...inner];
        return { ...declaration, context, theme: (0,themes/* themeOf */.ji)(context, file) };
    }));
    return included.length > 0
        ? included.slice(0, MOST_INCLUDES).flatMap((one) => atIncludes(files, one, depth + 1))
        : [declaration];
}

;// CONCATENATED MODULE: ./src/tokens/named-themes.ts
// Detects themes of any name: `.sepia` is a theme if it sets the same tokens as `.dark`, or many of those of `:root`.

const LONE_MARK = /^(?:\.([\w-]+)|\[[\w-]+=["']?([\w-]+)["']?\])$/;
const ROOT = /^(?::root|html|body)$/;
const SHARE = 0.8;
/** A rule must override this many `:root` tokens to count as a theme, as a component often overrides one or two. */
const FEWEST_OF_THE_ROOT = 5;
function markOf({ kind, theme, context }) {
    const selectors = context.filter((head) => !head.startsWith('@layer'));
    const marks = kind === 'property' && theme === '' && selectors.length === 1 ? selectors[0].split(',') : [];
    const names = marks.map((mark) => LONE_MARK.exec(mark.trim()));
    return names.every(Boolean) ? (names[0]?.[1] ?? names[0]?.[2]) : undefined;
}
function withNamedThemes(declarations) {
    const namesWhere = (test) => new Set(declarations.filter(test).map(({ name }) => name));
    // Skip descendant selectors such as `.dark .card`, which theme only one component.
    const themed = namesWhere(({ theme, context }) => theme !== '' && context.length === 1 && !/[^,]\s+[.#\w]/.test(context[0]));
    const rooted = namesWhere(({ context }) => ROOT.test(context.at(-1) ?? ''));
    const isTheme = (block) => {
        const covers = (known) => block.filter(({ name }) => known.has(name)).length >= SHARE * block.length;
        const isVariant = (known) => block.length >= Math.min(FEWEST_OF_THE_ROOT, known.size) && covers(known);
        return isVariant(themed) || (block.length >= FEWEST_OF_THE_ROOT && covers(rooted));
    };
    const themes = new Set([...(0,collections/* groupBy */.$z)(declarations, markOf)].flatMap(([mark, block]) => (mark && isTheme(block) ? mark : [])));
    return declarations.map((declaration) => {
        const mark = markOf(declaration);
        return mark && themes.has(mark) ? { ...declaration, theme: mark, isPageWide: true } : declaration;
    });
}

// EXTERNAL MODULE: ./src/tokens/references.ts
var references = __webpack_require__(7622);
;// CONCATENATED MODULE: ./src/tokens/tokens.ts









const LIGHT_DARK = /light-dark\(((?:[^,()]|\([^()]*\))+),((?:[^()]|\([^()]*\))*)\)/g;
const REFERENCE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)|#\{\s*(?:[\w-]+\.)?(\$[\w-]+)\s*\}|(?:[\w-]+\.)?([$@][\w-]+)|^\{([^{}]+)\}$/g;
const CHANNELS = /^[\d.]+(?:deg)?[\s,]+[\d.]+(%?)[\s,]+[\d.]+%?$/;
const LONGEST_VALUE = 500;
const MOST_PROBED = 50;
/** The project's design tokens, and the value of each in each theme. */
class Tokens {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    declarations = (0,collections/* once */.Oo)(() => withNamedThemes([
        ...(0,declarations/* findDeclarations */.jS)(this.#parts).flatMap((declaration) => atIncludes(this.#parts.files, declaration)),
        ...(0,applied_themes/* findAppliedThemes */.T)(this.#parts),
    ]));
    #namedThemes = (0,collections/* once */.Oo)(() => (0,collections/* unique */.Am)(this.declarations().flatMap(({ theme, isPageWide }) => (isPageWide ? theme : []))));
    #byName = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(this.declarations(), ({ name }) => name));
    named(name) {
        return this.#byName().get(name) ?? [];
    }
    /** A declaration's colour in its own theme. */
    colorOf = (0,collections/* memoizeWeakly */.qe)((declaration) => this.#colorOf(declaration, declaration.theme)?.color);
    /** One token's colours, in every theme. */
    colorsOf(name) {
        return this.named(name).flatMap((declaration) => this.#colorOf(declaration, declaration.theme) ?? []);
    }
    /** Returns the colour tokens with their values in a theme. The theme's own declarations override the defaults. */
    colorsIn = (0,collections/* memoize */.Bj)((theme) => [...this.#byName().values()]
        .flatMap((declarations) => inForce(declarations, theme))
        .flatMap((declaration) => this.#colorOf(declaration, theme) ?? []));
    colorsNear = (0,collections/* memoize */.Bj)((theme) => (0,tokens_color/* nearnessIndex */.UP)(this.colorsIn(theme)));
    /** Returns a rule's theme. A class like `.light` counts only if it is on the root or tokens are declared under it. */
    themeAt(context, file) {
        const marks = context.join(' ').match(/(?<=[.="'])[\w-]+/g) ?? [];
        const theme = (0,themes/* themeOf */.ji)(context, file) || (marks.find((mark) => this.#namedThemes().includes(mark)) ?? '');
        const isMarked = (heads) => heads.some((head) => head.includes(`.${theme}`));
        const isOnRoot = context.some((head) => /(?::root|html|body)\./.test(head));
        const isLocal = theme !== '' &&
            isMarked(context) &&
            !isOnRoot &&
            !this.declarations().some((declaration) => isMarked(declaration.context));
        return isLocal ? (0,themes/* themeOf */.ji)([], file) : theme;
    }
    /** Returns the themes in which a token resolves to a different colour. */
    otherThemesOf = (0,collections/* memoizeWeakly */.qe)(({ declaration, color, aliased }) => {
        if (declaration.kind !== 'property' && !aliased.some((name) => name.startsWith('--')))
            return [];
        const related = [declaration.name, ...aliased]
            .flatMap((name) => this.#byName().get(name) ?? [])
            .filter((other) => this.isVisible(other, declaration.file));
        const themes = (0,collections/* unique */.Am)([
            ...related.map(({ theme }) => theme),
            ...(related.some(({ value }) => value.includes('light-dark(')) ? ['dark'] : []),
        ]);
        const differs = (theme) => inForce(related.filter(({ name, keys }) => name === declaration.name && keys.join() === declaration.keys.join()), theme).some((other) => {
            const token = this.#colorOf(other, theme);
            return !token || (0,tokens_color/* keyOf */.TN)(token.color) !== (0,tokens_color/* keyOf */.TN)(color);
        });
        return themes.filter(differs);
    });
    /** Whether a token is available in a file: they surely share a page, or the file's package reads such tokens. */
    isVisible({ file: home }, file) {
        return this.#visibility(home)(file);
    }
    #visibility = (0,collections/* memoize */.Bj)((home) => (0,collections/* memoize */.Bj)((file) => {
        const { pages, documents, packages } = this.#parts;
        if (home === file)
            return true;
        if (pages.surelyMeet(home, file))
            return !documents.paintsBefore(file, home);
        const [own, other] = [packages.homeOf(home), packages.homeOf(file)];
        return own !== other && !documents.standaloneKindOf(file) && this.#readers(home).has(other);
    }));
    /** Returns the other packages that read a file's custom properties without defining them. */
    #readers = (0,collections/* memoize */.Bj)((home) => {
        const { files, packages } = this.#parts;
        const homes = files
            .facts(home)
            .variables.slice(0, MOST_PROBED)
            .flatMap(({ name }) => {
            const setters = this.named(name).map(({ file }) => packages.homeOf(file));
            return files
                .withWord(name)
                .filter((file) => files.includes(file, `var(${name})`) && packages.meet(home, file))
                .flatMap((file) => (setters.includes(packages.homeOf(file)) ? [] : packages.homeOf(file)));
        });
        return new Set(homes);
    });
    /** Returns the given token names, plus every token whose value refers to one of them, directly or not. */
    withAliases(names) {
        return (0,collections/* reachable */.Gq)(names, (name) => this.#aliases().get(name) ?? []);
    }
    #aliases = (0,collections/* once */.Oo)(() => {
        const aliases = new Map();
        for (const { name, value } of this.declarations())
            for (const read of (0,references/* tokensIn */.g)(value))
                (0,collections/* append */.BC)(aliases, read, name);
        return aliases;
    });
    /** The first read of a token in each file that has one. */
    readsOf(name) {
        const { files, roles } = this.#parts;
        return (0,collections/* unique */.Am)(files.withWord(name.replace(/^[$@]/, ''))).flatMap((file) => {
            const start = roles.of(file) === 'source' ? files.lines(file).text.search((0,references/* referencePattern */.I)(name)) : -1;
            return start < 0 ? [] : { file, start, end: start + name.length };
        });
    }
    /** Returns the themes in which a value may resolve differently. The empty string is the default theme. */
    themesOf(written) {
        const themesAt = (theme) => {
            const through = [];
            const text = this.expand(written, theme, through);
            const versions = through.flatMap(({ name }) => this.named(name).filter((one) => this.isVisible(one, written.file)));
            return [...versions.map((one) => one.theme), ...(text.includes('light-dark(') ? ['dark'] : [])];
        };
        return [...(0,collections/* reachable */.Gq)([''], themesAt)];
    }
    resolve(written, theme) {
        const through = [];
        const text = this.expand(written, theme, through)
            .replace(LIGHT_DARK, (_, light, dark) => (/\bdark\b/.test(theme) ? dark : light).trim())
            .replace(/\s*!(?:important|default)/g, '');
        return { text, through };
    }
    /** Whether each token that a value refers to has a single value in the theme, with no override in another rule. */
    isSettled({ through }, { file }, theme) {
        const valuesOf = ({ name }) => inForce(this.named(name).filter((one) => this.isVisible(one, file)), theme).map(({ value }) => value);
        return through.every((declaration) => (0,collections/* unique */.Am)(valuesOf(declaration)).length === 1);
    }
    /** Replaces the variables in a value with their values in a theme, and adds each declaration used to `passed`. */
    expand(declaration, theme, passed = [], depth = 0) {
        const expanded = declaration.value.replace(REFERENCE, (whole, property, fallback, ...names) => {
            const name = property ?? names.slice(0, 3).find(Boolean);
            const known = (this.#byName().get(name) ?? []).filter((other) => other !== declaration && (other.kind !== 'sass' || other.keys.length === 0));
            const visible = known.filter((other) => this.isVisible(other, declaration.file));
            const candidates = inForce(visible, theme);
            const sameFile = candidates.filter(({ file }) => file === declaration.file);
            const target = sameFile.find(({ context }) => context.join() === declaration.context.join()) ?? sameFile[0] ?? candidates[0];
            if (!target || depth > limits/* LIMITS */.b.importDepth || passed.length > limits/* LIMITS */.b.selectorExpansion)
                return fallback?.trim() ?? whole;
            passed.push(target);
            return this.expand(target, theme, passed, depth + 1);
        });
        return expanded.length > LONGEST_VALUE ? '' : expanded;
    }
    #colorOf(declaration, theme) {
        const { text, through } = this.resolve(declaration, theme);
        const [value, aliased] = [text.replace('<alpha-value>', '1'), through.map(({ name }) => name)];
        const bare = declaration.kind === 'property' ? CHANNELS.exec(value) : null;
        const channels = bare && this.#isUsedAsChannels(declaration) ? (bare[1] ? 'hsl' : 'rgb') : undefined;
        const color = (0,tokens_color/* parseColor */.H0)(channels ? `${channels}(${value})` : value);
        return color && color.alpha > 0 ? { declaration, color, aliased, ...(channels && { channels }) } : undefined;
    }
    #isUsedAsChannels({ name, value }) {
        const { files } = this.#parts;
        return (/rgb|hsl|channel/i.test(name) ||
            value.includes('%') ||
            files.withWord(name).some((file) => ['rgb', 'rgba'].some((fn) => files.includes(file, `${fn}(var(${name})`))));
    }
}
/** Picks the declarations that apply in a theme. `moss dark` falls back on `moss`, then `dark`, then the default. */
function inForce(declarations, theme) {
    // If there is no default or light theme, fall back on the first theme that is not dark.
    const themes = (0,collections/* unique */.Am)(declarations.map((declaration) => declaration.theme));
    const first = themes.length > 1 ? themes.find((other) => !/dark|night/i.test(other)) : undefined;
    for (const wanted of [theme, ...theme.split(' '), '', 'light', first]) {
        const found = declarations.filter((declaration) => declaration.theme === wanted);
        if (found.length > 0)
            return found;
    }
    return [];
}


/***/ }),

/***/ 9270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ canonical),
/* harmony export */   JJ: () => (/* binding */ shownValue),
/* harmony export */   am: () => (/* binding */ isSameValue),
/* harmony export */   fn: () => (/* binding */ isValid)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _color_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(749);
/* harmony import */ var _lightning_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73640);
// Compares and validates CSS values with Lightning CSS, so that Lime needs no grammar of its own for each property.



/** Normalizes declarations, so that equivalent ones such as `margin:0 0` and `margin: 0px` compare equal. */
const canonical = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((declarations) => (0,_lightning_js__WEBPACK_IMPORTED_MODULE_1__/* .minify */ .Z)(declarations) ?? declarations.replace(/\s+/g, ' ').replace(/ ?([,:;()]) ?/g, '$1'));
/** Formats a colour as hex, and leaves any other value as it is. */
function shownValue(text) {
    const color = (0,_color_js__WEBPACK_IMPORTED_MODULE_0__/* .parseColor */ .H0)(text);
    return color ? (0,_color_js__WEBPACK_IMPORTED_MODULE_0__/* .hexOf */ .ZD)(color) : text;
}
/** Whether two values are equivalent. With no `property`, they are tried as colours, shadows, times and lengths. */
function isSameValue(a, b, property) {
    const isSameAs = (one) => canonical(`${one}:${a}`) === canonical(`${one}:${b}`);
    return (shownValue(a) === shownValue(b) ||
        (property ? [property] : ['box-shadow', 'transition-duration', 'inset']).some(isSameAs));
}
/** Whether a browser would accept a declaration. Returns undefined if Lightning CSS cannot judge it. */
function isValid(property, value) {
    if (/var\(|env\(|attr\(|[$@{}\uFFFC]|^(?:|inherit|initial|unset|revert(?:-layer)?)$/.test(value))
        return undefined;
    let kind;
    const visitor = { Declaration: (declaration) => void (kind = declaration.property) };
    (0,_lightning_js__WEBPACK_IMPORTED_MODULE_1__/* .minify */ .Z)(`${property}:${value}`, visitor);
    return kind === undefined || kind === 'custom' ? undefined : kind !== 'unparsed';
}


/***/ }),

/***/ 25043:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ Variables),
  T: () => (/* binding */ keyOf)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/extract/style/comments.ts
var comments = __webpack_require__(62505);
;// CONCATENATED MODULE: ./src/extract/style/variable-places.ts

const EMBEDDED = /(<style\b[^>]*\blang=["'](s[ac]ss|less)["'][^>]*>)([^]*?)<\/style>/g;
/** Strings and URLs, in which only an interpolated variable counts. Sass's `url($path)` is code, so it is excluded. */
const TEXT = /"(?:[^"\\\n#]|\\.|#(?:\{[^}\n]*\})?)*"|'(?:[^'\\\n#]|\\.|#(?:\{[^}\n]*\})?)*'|url\((?![$@]|\s*["']|[\w.-]*[$(])[^()]*\)/g;
const SASS = /(?:([a-z][\w-]*)\.)?(\$[a-z_-][\w-]*)/gi;
const LESS = /()@\{?[\w-]+/g;
const SASS_BINDS = /(?:@(?:mixin|function)\s|\busing\s*|^\s*=)[^{;]*[(,]\s*$|@(?:each|for)\s+(?:\$[\w-]+\s*,\s*)*$/m;
const LESS_BUILT_IN = /^@(?:arguments|rest|value|key|index)$/;
function variablePlacesIn(text, language) {
    if (/^(?:s[ac]ss|less)$/.test(language))
        return placesIn(text, 0, language === 'less');
    return [...text.matchAll(EMBEDDED)].flatMap(({ 1: tag = '', 2: dialect, 3: styles = '', index }) => placesIn(styles, index + tag.length, dialect === 'less'));
}
function placesIn(written, offset, isLess) {
    const text = (0,comments/* blankComments */.$)(written).replace(TEXT, (string) => string.replace(/[#@]\{[^}]*\}|[^]/g, (part) => (part.length > 1 ? part : (0,comments/* blank */.h)(part))));
    return [...text.matchAll(isLess ? LESS : SASS)].flatMap(({ 0: whole, 1: namespace, 2: sassName, index }) => {
        const end = index + whole.length;
        const [before, after] = [text.slice(Math.max(0, index - 400), index), text.slice(end, end + 400)];
        const hasColon = /^\s*:(?!:)/.test(after);
        if (isLess) {
            const name = whole.replace('{', '');
            const isAtRule = whole === name &&
                /(?:^|[{};])\s*$/.test(before) &&
                !hasColon &&
                !/^\(\s*\)/.test(after) &&
                !/\([^(){}]*;\s*$/.test(before);
            const isParameter = /[.#][\w-]+\s*\([^(){}]*$/.test(before) &&
                /^[^{}]*?\)\s*(?:when[^{;]*)?\{/.test(after.replace(/\)\s*;[^]*/, ''));
            const place = { name, namespace: undefined, start: offset + index, end: offset + end + Number(whole !== name) };
            return isAtRule || LESS_BUILT_IN.test(name)
                ? []
                : [{ ...place, role: hasColon || isParameter ? 'binds' : 'reads' }];
        }
        // Drop trailing dashes from the name: `$a-$b` is a subtraction.
        const name = sassName.replace(/-+$/, '');
        const start = offset + end - sassName.length;
        const isSetting = hasColon &&
            /^\s*@(?:use|forward)\b[^(]*\bwith\s*\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*$/.test(text.slice(text.lastIndexOf(';', index) + 1, index));
        const role = isSetting
            ? 'configures'
            : !namespace && (hasColon || SASS_BINDS.test(before.slice(before.search(/[^{};]*$/))))
                ? 'binds'
                : 'reads';
        return [{ name, namespace, role, start, end: start + name.length }];
    });
}

// EXTERNAL MODULE: ./src/pages/loads.ts
var pages_loads = __webpack_require__(75137);
;// CONCATENATED MODULE: ./src/tokens/variables.ts
// Links the reads of Sass and Less variables to their definitions: https://sass-lang.com/documentation/at-rules/use/



/** Normalizes a variable's name, as Sass treats `-` and `_` as the same character. */
const keyOf = (name) => (name[0] === '$' ? name.replaceAll('_', '-') : name);
const readerOf = (0,collections/* memoize */.Bj)((language) => (text) => variablePlacesIn(text, language));
const joined = (all) => ({
    definitions: (0,collections/* unique */.Am)(all.flatMap(({ definitions }) => definitions)),
    isOpen: all.some(({ isOpen }) => isOpen),
});
const OPEN = { definitions: [], isOpen: true };
class Variables {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    placesIn = (0,collections/* memoize */.Bj)((file) => {
        const { files } = this.#parts;
        const mayHaveSome = /^(?:s[ac]ss|less)$/.test(files.language(file)) ||
            (files.family(file) === 'markup' && files.includes(file, 'lang='));
        return mayHaveSome
            ? files.lookAtText(file, readerOf(files.language(file))).map((place) => ({ ...place, file }))
            : [];
    });
    /** Returns a file's global Sass and Less variables: those declared outside any rule or mixin, or with `!global`. */
    definitionsIn = (0,collections/* memoize */.Bj)((file) => {
        const { files } = this.#parts;
        const isGlobal = (variable) => variable.context.every((head) => /^@(?:if|else|each|for)\b/.test(head)) ||
            /^[^;]*!global/.test(files.textOf({ file, start: variable.end, end: variable.end + 500 }));
        const all = this.placesIn(file).length > 0 ? files.facts(file).variables : [];
        return all.filter((one) => /^[$@][\w-]+$/.test(one.name) && isGlobal(one)).map((one) => ({ ...one, file }));
    });
    /** Returns the files that contain a variable's name, written with either `-` or `_`. */
    holdersOf(name) {
        const bare = keyOf(name).slice(1);
        return (0,collections/* unique */.Am)([name.slice(1), bare, bare.replaceAll('-', '_')].flatMap(this.#parts.files.withWord));
    }
    named(name) {
        return this.holdersOf(name).flatMap((file) => this.#own(file, name));
    }
    sourcesOf = (0,collections/* memoizeWeakly */.qe)((read) => {
        const { name, namespace, role, file, start } = read;
        const imports = this.#importsIn(file);
        const fromModule = (found) => this.#through(found, file, name, new Set());
        if (role === 'configures')
            return fromModule(imports.findLast((one) => one.start < start));
        if (namespace)
            return fromModule(imports.find((one) => one.namespace === namespace));
        const visible = imports.filter((one) => (one.namespace ?? '*') === '*');
        const near = joined([
            { definitions: this.#own(file, name), isOpen: false },
            ...visible.map((one) => this.#through({ ...one, forwardsAs: '' }, file, name, new Set([file]))),
        ]);
        // With `@import`, all files compiled together share one scope. The build decides their order, so ignore order.
        const others = this.named(name).filter((one) => one.file !== file && this.#parts.packages.meet(one.file, file));
        const together = this.#isModule(file) ? [] : others.filter((one) => this.#compiledWith(file).has(one.file));
        const found = (0,collections/* unique */.Am)([...near.definitions, ...together]);
        const isLocal = this.placesIn(file).some((one) => one.role === 'binds' &&
            keyOf(one.name) === keyOf(name) &&
            !this.definitionsIn(file).some((own) => own.start === one.start));
        return {
            definitions: found.length > 0 ? found : others,
            isOpen: isLocal || near.isOpen || (found.length === 0 && this.hasLibrary(file)),
        };
    });
    /** Returns every read that may refer to a definition. */
    readsOf(definition) {
        const { name } = definition;
        const names = [name, ...this.#prefixes().map((prefix) => `$${prefix}${name.slice(1)}`)];
        return (0,collections/* unique */.Am)(names.flatMap((one) => this.holdersOf(one)))
            .flatMap(this.placesIn)
            .filter((read) => names.some((one) => keyOf(one) === keyOf(read.name)) && !this.#isDefinition(read))
            .filter((read) => this.sourcesOf(read).definitions.includes(definition));
    }
    /** Whether a file is compiled with a library or an unparsable file, which may define or read its variables. */
    hasLibrary = (0,collections/* memoize */.Bj)((file) => [...this.#compiledWith(file)].some((part) => this.#parts.files.facts(part).problem ??
        this.#importsIn(part).some((one) => (one.namespace ?? '*') === '*' && !this.#parts.resolver.file(one.specifier, part))));
    /** Whether a file is loaded only by `@use` and `@forward`, and so has its own variable scope. */
    #isModule(file) {
        const loads = this.#parts.loads.of(file).filter(pages_loads/* isCertain */.te);
        const isUse = (load) => this.#importsIn(load.file).some((one) => one.start === load.start && (one.namespace ?? one.forwardsAs) !== undefined);
        return loads.length > 0 && loads.every(isUse);
    }
    #isDefinition({ file, start }) {
        return this.definitionsIn(file).some((one) => one.start === start);
    }
    #own(file, name) {
        return this.definitionsIn(file).filter((one) => keyOf(one.name) === keyOf(name));
    }
    /** Returns a file's stylesheet imports, except plain CSS, URLs and `@use "sass:…" as *`, which add no variables. */
    #importsIn(file) {
        const all = this.#parts.files.facts(file).imports;
        return all.filter(({ kind, specifier, namespace }) => kind === 'style' &&
            (namespace
                ? namespace !== '*' || !specifier.startsWith('sass:')
                : !/\.css(?:$|\?)|^(?:https?:)?\/\//.test(specifier)));
    }
    /** Looks up a variable in an imported module, following that module's own `@forward`s and `@import`s. */
    #through(found, from, name, seen) {
        const { files, resolver } = this.#parts;
        const module = found && resolver.file(found.specifier, from);
        if (module === undefined || files.facts(module).problem)
            return OPEN;
        if (seen.size === seen.add(`${module} ${name}`).size)
            return joined([]);
        const passedOn = this.#importsIn(module)
            .filter(({ namespace, forwardsAs = '' }) => !namespace && keyOf(name).startsWith(keyOf(name[0] + forwardsAs)))
            .map((one) => this.#through(one, module, name[0] + name.slice(1 + (one.forwardsAs?.length ?? 0)), seen));
        return joined([{ definitions: this.#own(module, name), isOpen: false }, ...passedOn]);
    }
    #compiledWith = (0,collections/* memoize */.Bj)((file) => {
        const { files, loads, imports } = this.#parts;
        const entries = [...loads.withLoaders(file)].filter((loader) => loader === file || files.family(loader) === 'style');
        return new Set(entries.flatMap((entry) => [...imports.withParts(entry), ...loads.withLoaded(entry)]));
    });
    #prefixes = (0,collections/* once */.Oo)(() => {
        const { files } = this.#parts;
        const forwarders = files.withWord('forward').filter((file) => files.family(file) === 'style');
        return (0,collections/* unique */.Am)(forwarders.flatMap((file) => files.facts(file).imports.flatMap(({ forwardsAs }) => forwardsAs || [])));
    });
}


/***/ })

};
