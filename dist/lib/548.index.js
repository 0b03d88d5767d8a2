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
/** The language that reads a file whose queries are in a folder, where their names differ. */
const LANGUAGE_OF_FOLDER = { html: 'page', jsx: 'javascript', tsx: 'javascript' };
/** The languages of the extensions that a query file claims with `; extensions: a b`. */
function extensionsOf({ folder, text }) {
    const listed = /^;+\s*extensions:(.*)/m.exec(text)?.[1]?.match(/[^\s,]+/g) ?? [];
    return listed.map((extension) => [
        extension.replace(/^\*?\./, '').toLowerCase(),
        LANGUAGE_OF_FOLDER[folder] ?? folder,
    ]);
}
const REGEX_IN_A_QUERY = /(?:match\?\s+@[\w.]+|#set!\s+"?pattern"?)\s+"((?:[^"\\]|\\.)*)"/g;
const PROBE_MILLISECONDS = 1000;
/** Runs a regular expression on long runs of what it may match, each with a wrong end, which makes it backtrack. */
function probe(source) {
    const words = (0,collections/* unique */.Am)([
        'a',
        'A',
        '0',
        ' ',
        '-',
        '_',
        'a ',
        'a-',
        ...(source.replace(/\\\w/g, ' ').match(/\w+|[^\w\s()[\]{}*+?|^$\\]/g) ?? []),
    ]);
    const lead = /^\^([\w -]*)/.exec(source)?.[1] ?? '';
    try {
        const pattern = new RegExp(source);
        for (const word of words.slice(0, 50))
            for (const start of ['', '"', lead])
                pattern.test(`${start}${word.repeat(60)}\u0001`);
    }
    catch {
        // Compiling the query tells where its syntax is wrong.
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
        throw fault(0, `${(0,base_text/* code */.aY)(folder)} is no bundled grammar. Put the file in a folder named one of: ${[...folders].join(', ')}.`);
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
        const endless = () => fault(index, `the regular expression ${(0,base_text/* code */.aY)(source)} may never end on a long text. Repeat no group that holds a repetition.`);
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
/** How many threads the machine can run beside this one. */
const spareThreads = () => Math.min((0,external_node_os_.availableParallelism)(), MOST_THREADS) - 1;
/** It parses one batch, and ends. */
function startThread() {
    const worker = new external_node_worker_threads_.Worker(`import(${JSON.stringify((0,external_node_url_.pathToFileURL)((0,assets/* mainModulePath */.nm)()).href)}).then((main) => main.work())`, { eval: true });
    // A job that a thread fails on is done again by the caller, where a real fault then shows.
    worker.on('error', () => { }).unref();
    return worker;
}

;// CONCATENATED MODULE: ./src/store/fact-store.ts














/** With less source than this, a thread's start and warm-up take longer than the parsing that it spares. */
const BYTES_PER_THREAD = 3_000_000;
const MOST_LATE_FILES = 3;
const FAMILIES = ['code', 'markup', 'text', 'style'];
const keyOf = (0,collections/* memoizeWeakly */.qe)(({ language, id }) => `${language} ${id}`);
/** Facts by content, so that a file that base and head share is parsed once, and one in the index not at all. */
class FactStore {
    #blobs;
    #queries;
    #index;
    #facts = new Map();
    #unsaved = new Set();
    #lateFiles = 0;
    constructor(blobs, queries, index) {
        this.#blobs = blobs;
        this.#queries = queries;
        this.#index = index;
    }
    /** Stored facts hold only for the code and the queries that made them. */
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
    /** Parses many files ahead of the questions about them. This thread does `first` while the others start on them. */
    async prepare(sources, { progress, threads } = {}, first) {
        // The other threads start with the code and this one with the stylesheets, so that each warms up on less.
        const rankOf = ({ language }) => FAMILIES.indexOf(languages/* LANGUAGES */.Yj[language].family);
        const jobs = [...new Map(sources.map((source) => [keyOf(source), source])).values()]
            .flatMap((source) => {
            const bytes = this.#blobs.get(source.id);
            return Buffer.isBuffer(bytes) && !this.#known(source) ? [{ ...source, bytes }] : [];
        })
            .sort((a, b) => rankOf(a) - rankOf(b) || b.bytes.length - a.bytes.length);
        const size = jobs.reduce((total, { language, bytes }) => total + (language === 'text' ? 0 : bytes.length), 0);
        const repaid = Math.min(spareThreads(), Math.floor(size / BYTES_PER_THREAD));
        const helpers = jobs.length > 1 ? Array.from({ length: threads === undefined ? repaid : threads - 1 }, startThread) : [];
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
    /** Writes what was parsed to the index. `current` has the id of each content that the project now holds. */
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
        // A newer Node may have written it, in a form that this one cannot read.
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
        // What passed the probe of a query can still be slow on some text, and a repository may hold that in every file.
        const [query] = this.#queries.added;
        if (query && facts.timedOut && ++this.#lateFiles >= MOST_LATE_FILES)
            throw new errors/* LimeError */.Yk(`Reading ${MOST_LATE_FILES} files took too long with the repository's own queries, such as ${(0,base_text/* code */.aY)(query.path)}. Simplify their regular expressions.`);
        if (!facts.timedOut)
            this.#unsaved.add(keyOf(source));
        return facts;
    }
}

// EXTERNAL MODULE: ./src/store/index-file.ts
var index_file = __webpack_require__(52512);
;// CONCATENATED MODULE: ./src/store/package-words.ts
// The words of an installed package that could be names on a page. A package's version is read once, as plain text.




const MOST_FILES = 2 ** 20;
/** How many bytes after `className` and the like a word still counts as a class. */
const CLASS_REACH = 80;
/** FNV-1a. */
const mix = (hash, byte) => Math.imul(hash ^ byte, 0x01000193);
const hashOf = (text) => Buffer.from(text).reduce(mix, 0);
const package_words_keyOf = (hash, as) => (as === 'name' ? hash : ~hash) >>> 0;
const CUES = new Set('className classList classNames classnames classMap clsx cx addClass animation keyframes'.split(' ').map(hashOf));
const CLASS = hashOf('class');
const [WORD, DASH, UPPER, OPENS_LIST, STAYS_IN_LIST, SIGIL] = [1, 2, 4, 8, 16, 32];
const KINDS = Uint8Array.from({ length: 256 }, (_, byte) => [/[\w\x80-\xff-]/, /-/, /[A-Z_]/, /["'`}]/, /[ .#>]/, /[.#]/].reduce((kind, pattern, bit) => (pattern.test(String.fromCharCode(byte)) ? kind | (1 << bit) : kind), 0));
/** It runs over hundreds of megabytes, so it makes no strings. */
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
            // A space follows the keyword `class`, and none follows the attribute.
            if (hash === CLASS ? bytes[at] !== 32 : at - start < 11 && CUES.has(hash))
                classUntil = at + CLASS_REACH;
        }
        if (!(kind & STAYS_IN_LIST))
            isInList = (kind & OPENS_LIST) !== 0;
    }
}
/** An editor keeps these while it reloads the project. */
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
    /** The file of a package that has a word. `id` is the package's name and version. */
    fileWith({ id, folder }, word, as) {
        const place = `${id} ${this.#root} ${folder}`;
        if (!tables.has(place))
            tables.set(place, this.#tableOf(id, folder));
        const { files, entries } = tables.get(place);
        const first = package_words_keyOf(hashOf(word), as) * MOST_FILES;
        const entry = entries[(0,collections/* partitionPoint */.jz)(entries, (other) => other < first)] ?? Infinity;
        const file = entry - first < MOST_FILES ? `${folder}/${files[entry - first]}` : undefined;
        // Two words may have one hash.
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
// Tells from the bytes around a word whether a language that Lime reads could make it a piece of a longer name.
function byteSet(characters) {
    const set = new Uint8Array(256);
    for (const character of characters)
        set[character.charCodeAt(0)] = 1;
    return set;
}
const SEPARATOR = byteSet('-_');
const concatenation_UPPER = byteSet('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
/** After these a word may run on from a placeholder or an escape: `%s-icon`, `$kind-icon`, `\ncard`. */
const RUNS_ON = byteSet('%$@\\');
/** Sass and Less join any word to `&`, or to `#{&}`. */
const TAKES_SUFFIX = byteSet('&}');
/** A word with none of these beside it, and no separator at its end, is no piece. */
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
/** What may stand between a string and the end of the expression or the tag that prints it. */
const ENDS_EXPRESSION = byteSet(')]}%?>');
const BEFORE_OPERAND = byteSet('+.~?|&<');
const [AMPERSAND, PARENTHESIS, DOT, COLON, LESS, EQUALS, GREATER, BACKSLASH] = [38, 40, 46, 58, 60, 61, 62, 92];
/** Reading past an end would make V8 throw its optimised code away. */
const byteAt = (bytes, at) => (at >= 0 && at < bytes.length ? bytes[at] : 0);
/** `card` in `card-${a}`, `card{{ a }}` and `"card" + a`. `end` is just past the word. */
function mayStartName(bytes, end) {
    if (SEPARATOR[bytes[end - 1]] || opensHole(bytes, end))
        return true;
    return QUOTE[byteAt(bytes, end)] === 1 && isJoinedAfter(bytes, end + 1);
}
/** `-icon` in `${a}-icon` and `a + "-icon"`, and `Icon` in the same places. */
function mayEndName(bytes, start) {
    const first = bytes[start];
    if (!SEPARATOR[first] && !concatenation_UPPER[first])
        return false;
    const before = byteAt(bytes, start - 1);
    if (CLOSES_HOLE[before] || (before === GREATER && MARKS_TAG[byteAt(bytes, start - 2)]))
        return true;
    return SEPARATOR[first] ? QUOTE[before] === 1 || RUNS_ON[before] === 1 : isLaterOperand(bytes, start);
}
/** The word starts a string that may be joined to what comes before it. */
function isLaterOperand(bytes, start) {
    return QUOTE[byteAt(bytes, start - 1)] === 1 && isJoinedBefore(bytes, start - 2);
}
/** The word is all of a string that is given a name, as in `BLOCK = "card"` and `block: "card"`. */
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
/** Whether more text may be joined on after a closing quote. */
function isJoinedAfter(bytes, from) {
    let at = from;
    while (SPACE[byteAt(bytes, at)])
        at++;
    const next = byteAt(bytes, at);
    // The first branch of a condition is joined to whatever follows the second.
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

/** How a word is filed. A whole word is filed in lower case, and a piece of a name as it is written. */
const [WHOLE, START, MIDDLE, END, SUFFIX, OPERAND] = [0, 0x9e3779b1 | 0, 0x3c6ef372, 0x7f4a7c15, 0x1b873593, 0x27d4eb2f];
const SEED = 0x811c9dc5 | 0;
/** Filed for a text with a CSS escape like `\31`, which can spell any name. */
const HEX_ESCAPE = '\\';
const RECENT_WORDS = 4096;
/** A word's bytes in lower case; 0 for the others. */
const FOLDED = Uint8Array.from({ length: 256 }, (_, byte) => {
    const character = String.fromCharCode(byte);
    return /[\w-]/.test(character) ? character.toLowerCase().charCodeAt(0) : 0;
});
const [word_index_BACKSLASH, BRACKET, word_index_COLON, word_index_DOT, UNDERSCORE] = [92, 91, 58, 46, 95];
/** What stands before the class of `[&_.a]:`, `[&>.a]:` or `group-[.a]:`. */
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
 * Which texts could mention a name, answered from their bytes alone, so that the rest need no parsing.
 * It may name too many texts, never too few. A name can be written whole, or put together from pieces.
 */
class WordIndex {
    #entries;
    #buckets;
    /** Three numbers a posting: its hash, its text, and the posting before it in the bucket. */
    #postings;
    #used = 3;
    /** The texts that join with a separator on its own, as in `a + "-" + "icon"` and `${BLOCK}--${size}`. */
    #joining = new Set();
    constructor(entries) {
        const size = entries.reduce((sum, { bytes }) => sum + bytes.length, 0);
        this.#entries = entries;
        this.#buckets = new Int32Array(2 ** Math.min(24, Math.ceil(Math.log2(size / 64 + 256))));
        this.#postings = new Int32Array(3 * (4096 + (size >> 5)));
        const recent = new Int32Array(2 * RECENT_WORDS).fill(-1);
        entries.forEach(({ bytes }, at) => this.#scan(bytes, at, recent));
    }
    /** Texts that hold the name as it is, in any case. */
    withWord(name) {
        const runs = name.match(/[\w-]+/g) ?? [];
        if (runs.length === 0)
            return this.#entries;
        const [rarest = []] = runs.map((run) => this.#lookUp(hashOfWord(run))).sort((a, b) => a.length - b.length);
        return /^[a-z_-][\w-]*$/i.test(name) ? rarest : [...rarest, ...this.#lookUp(hashOfWord(HEX_ESCAPE))];
    }
    /** Texts that could put the name together, as `card-${a}` and `${a}-title` do. */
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
    /** Texts that could define the name by adding to a selector, as `&-title` does. */
    withSuffixOf(name) {
        const found = [];
        const last = Buffer.from(name.match(/[\w-]+/g)?.at(-1) ?? '');
        for (let from = 0; from < last.length; from++)
            this.#lookUp(hashOfPiece(last, from, last.length) ^ SUFFIX, found);
        return found;
    }
    /** Texts with a word that is one edit from the name, or is the name with other separators. */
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
        // Texts are scanned in turn, so this text's postings are at the front of the bucket.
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
    /** `recent` holds a hash and a text for the latest words. It fits the processor's cache, which the postings do not. */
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














/** The files of a snapshot that have text. With `other`, only those that it has in another version or not at all. */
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
/** Reads the config of the head, which both sides are judged with. */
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
/** The context of one snapshot, for an edited copy of it. Only the edited files are indexed again. */
function withWordsOf(context, original, edited) {
    const drafts = wordsOf(() => entriesOf(edited, original), context.extensions);
    return { ...context, words: (0,collections/* memoize */.Bj)((group) => joinedWords([context.words(group), drafts(group)])) };
}
/** Runs work with the index open, and keeps in it what the work parsed. */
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
// Turns what a rule proved into a finding. This is the one place that decides a finding's severity.





function judge(project, problem, history) {
    const { proved, doubts = [], suggestion, replaces = problem, riskOfFix, group } = problem.judge(history) ?? {};
    // With no evidence of its own, a claim against which two doubts agree is false more often than not.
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
    const { message, cause, fix: advice, related = [], summary } = proved.tell();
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
// A rule with no element and an element with no rule may be two halves of one mistake, whose fix is a rename.













/** The same problems, with each pair judged as one mistake: an error at the half to rename, and a notice at the other. */
function withPairs(project, all, history) {
    const problems = all.map((problem) => {
        const judgement = (0,collections/* once */.Oo)(() => problem.judge(history));
        return { ...problem, judge: () => judgement() };
    });
    const halvesOf = (isWanted) => [...(0,collections/* groupBy */.$z)(problems.filter(isWanted), ({ kind, name, scope }) => `${kind} ${name} ${scope}`).values()].flatMap((same) => {
        const judgement = same[0].judge();
        // A pair outweighs a guess, but not a sign that somebody else has the name.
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
        // A name that is a typo of another name in use has its own explanation.
        const near = orphans.filter(({ problems: [first], judgement: { suggestion = name } }) => !rejudged.has(first) && suggestion === name);
        const isAlone = () => half.problems[0].scope !== undefined &&
            dead.filter((other) => other.problems[0].scope === half.problems[0].scope).length === 1;
        const only = () => (isAlone() && near.filter(inReach).length === 1 ? near.find(inReach) : undefined);
        const orphan = near.find(({ judgement }) => judgement.suggestion === name) ??
            near.find((other) => history?.isAdded(definition) !== false && areAlike(other.name, name, history !== undefined) && inReach(other));
        const meant = heldTargetOf(project, definition, history) ??
            (orphan ? undefined : (replacementOf(project, definition, history) ?? typoTargetOf(project, definition, history)));
        const partner = orphan ?? (meant ? near.find((other) => other.name === meant.name && inReach(other)) : only());
        const isProved = partner?.judgement.suggestion === name && partner.judgement.proved.proof.severity === 'error';
        // Without a change to tie them together, two names that have both shipped are alike by chance half of the time.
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
        // A suffix such as `&-title` has no place for a whole name.
        const isSpelled = (problem) => project.files.textOf(problem) === name;
        settle(half, `${name} ${file}`, (problem) => ({ proved, suggestion: isSpelled(problem) ? use.name : undefined }));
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
    /** The selector has `#` for `.`. */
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
/** The rule would apply if the two had one name. A selector may also have `#` for `.`. */
const isInReach = ({ links, scopes }, use, definition) => scopes.isNear(use, definition) &&
    links.reaches({ ...use, name: definition.name, ...(use.name === definition.name && { kind: definition.kind }) }, definition);
const propertiesOf = (project, definition) => (0,collections/* unique */.Am)((0,selectors/* occurrencesOf */.Og)(project, definition).flatMap(({ rule, steps, at }) => at === steps.length - 1 ? rule.declarations.map(({ property }) => property) : []));
/** One name has a word or two more than the other and they end alike, as `FindByIdDialog-list` and `FindDialog-list` do. */
function areAlike(a, b, isOneChange) {
    const [fewer, more] = [(0,base_text/* wordsOf */.Z9)(a), (0,base_text/* wordsOf */.Z9)(b)].sort((x, y) => x.length - y.length);
    let found = 0;
    for (const word of more)
        if (word === fewer[found])
            found++;
    // In a whole project, two names of two words are often alike by chance.
    return (fewer.length >= (isOneChange ? 2 : 3) &&
        found === fewer.length &&
        more.length - found <= 2 &&
        fewer.at(-1) === more.at(-1));
}
/** What the change wrote in the place of the name's last use, if nothing defines that. */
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
/** A use of the name that a selector is a typo of. Only a name that never had a use can be one. */
function typoTargetOf(project, definition, history) {
    const { names, scopes, links } = project;
    const { kind, name, file } = definition;
    if (kind === 'property' || (0,lost_uses/* lostUsesOf */.s)(project, definition, history).all.length > 0)
        return undefined;
    const isScoped = scopes.reachOf(definition).kind !== 'global';
    const known = isScoped || kind === 'class' ? names.definitionsIn(file).names() : (0,near_words/* wordsNear */.gX)(project, name);
    const useNamed = (other) => (0,collections/* find */.I6)(links.usesOf({ ...definition, name: other }, 'source'), ({ evidence, role }) => evidence === 'exact' && role === 'sets');
    const miss = (0,near_miss/* nearMiss */.b)(name, [known], (other) => useNamed(other) !== undefined);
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
    // The rename must make the rule apply. A typo that has shipped is often in a rule that is stale in other ways too.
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
/** A constant of the change with a name like the rule's. It may build other names too, so it is the rule that is renamed. */
function heldTargetOf(project, definition, history) {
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
// One mistake may show in the findings of two rules. Only the one that says it best is kept.


/** Of a hardcoded colour that is unreadable too, that is what to say, unless the change shows which token to restore. */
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








/** Most scripts hold no class and no style. They are parsed only if a name is not found alive elsewhere. */
function mayHaveFindings(project, files) {
    return files.filter((file) => project.getsFindings(file) && project.prefilters.mayHaveFindings(file));
}
/** Parses these files and every stylesheet, on several threads if that pays. */
function readSubjects({ files, prefilters }, subjects, { store, words }, options) {
    const sources = [...subjects, ...prefilters.styleHolders()].map((file) => files.source(file));
    return store.prepare(sources, options, () => [words('source'), words('text')]);
}
/** Parses every file, after which no question needs to search bytes for a name. */
async function readAll(project, { store }, options) {
    await store.prepare(project.files.paths.map((path) => project.files.source(path)), options);
    await (0,lazy/* whenLoaded */.Id)(() => project.names.indexAll());
}
async function judgeAll(project, problems, options, history) {
    // Both halves of a pair count, whichever of them was asked for.
    const mayPair = ({ rule }) => /^(?:dead-css|undefined-)/.test(rule);
    const wanted = problems.filter((problem) => (0,narrowing/* isAskedFor */.u)(options, problem) || (history && mayPair(problem)));
    const paired = await (0,lazy/* whenLoaded */.Id)(() => withPairs(project, wanted, history));
    const judged = await (0,lazy/* mapWhenLoaded */.wR)(paired, (problem) => judge(project, problem, history) ?? []);
    return withoutEchoes(judged.flat()).filter((finding) => (0,narrowing/* isAskedFor */.u)(options, finding));
}
/** What Lime could not read, and what it could not parse among `parsed`. */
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



/** SCOWL's lists up to its "small" size: the words that people use, without the rare ones that a typo makes by chance. */
const LISTS = ['english-10.json', 'english-20.json', 'english-35.json', 'american-10.json', 'american-20.json'];
const texts = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => LISTS.map((list) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q$)(list), 'latin1')));
/** Few words are asked for in a run, so a search of the text is quicker than building a set. */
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

/** What libraries on top of Bootstrap add to its classes. */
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
        // A plugin's main file is at the top of its folder, and mostly named after it.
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
        // Editors and terminals have a `theme.toml` too.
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


/** What renderers of Markdown and the like add to text. */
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

/** Names that need no dependency: other programs read or set them, and a script of any origin may load them. */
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
/** Stylesheets with a vocabulary. A name that is a plain word counts only as a file, since manifests hold prose. */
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

/** Editors of code and rich text. */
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
/** Frameworks and routers of the browser. */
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
        // An integration of Astro's that takes the project's stylesheets has its own for them to restyle.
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


/** The short names of Pygments' kinds of token, which Chroma and Rouge took over. */
const TOKENS = `err esc [cgklmnopswx] c[1hmps] cpf g[dehioprstu] k[cdnprt] ld m[bfhio] il n[abcdefilnotvx] bp fm py ow
  s[12abcdehirsx] dl v[cgim]`;
/** What highlighters add to code. */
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

/** Icon fonts, and icon components that put a class on each picture. */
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
    // Their SVG is pasted into pages, classes and all.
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

/** Selects, pickers and other controls of forms. */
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
        // The prefix is the project's choice.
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
/** A word of the site's content, as in `tag-travel`. One for a part of a page, as in `tag-list`, is the theme's own. */
const SLUG = `(?!(*-)?${PART.replace(/\s/g, '')}s?(-|$))[a-z0-9]+(-[a-z0-9]+)?(-[a-z0-9]+)?`;
/** Content systems, which print markup around a theme's and into it. */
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
        // A theme styles these plugins without depending on them.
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


/** Server frameworks and their plugins, whose helpers print markup. */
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
















/** Libraries and platforms whose names cannot be generated, as patterns. */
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
/** Bootstrap, the libraries that write its markup, and themes that build on it. */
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


/** Stylesheets with a vocabulary. A name that is a plain word counts only as a file, since manifests hold prose. */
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


/** Icon fonts. `defines` serves for versions that have no list. */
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


/** Component kits and themes. `sets` is the namespace in which they also render classes that they do not style. */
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





/** Libraries whose names are generated from their packages. */
const LISTED = [...bootstrap_BOOTSTRAP, ...frameworks_FRAMEWORKS, ...icons_ICONS, ...KITS, ...WIDGETS];

;// CONCATENATED MODULE: ./src/catalog/catalog.ts



const LIBRARIES = [...LISTED, ...DESCRIBED];
const wholeName = (0,collections/* memoizeWeakly */.qe)((pattern) => new RegExp(`^(?:${pattern.source})$`, 'i'));
/** Package names and parts of URLs come in any letter case. */
const isNamedBy = (pattern, name) => pattern !== undefined && wholeName(pattern).test(name);
const anyPackage = (0,collections/* once */.Oo)(() => wholeName(new RegExp(LIBRARIES.flatMap(({ packages }) => packages?.source ?? []).join('|'))));
/** The libraries that a dependency, or a part of an address, stands for. */
const librariesNamed = (0,collections/* memoize */.Bj)((name) => anyPackage().test(name) ? LIBRARIES.filter(({ packages }) => isNamedBy(packages, name)) : []);
function knownLibrary(name) {
    return librariesNamed(name)[0];
}
const isEverywhere = ({ packages, marks }) => !packages && !marks;
const CARRIED = LIBRARIES.filter(({ isCarried }) => isCarried);
/** The library that sets a name, among those that may be on a page with no sign of them. */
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


/** A library in the versions that a project has. */
class Edition {
    library;
    /** The major versions that the project names. None, if it names no version. */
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
    /** Whether the lists hold all of its names. An icon set gains names with each minor version. */
    isListed = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => {
        const { list, defines } = this.library;
        return (list !== undefined &&
            this.#versions.every((version) => {
                const major = (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .majorOf */ .Ds)(list, version);
                return major !== undefined && !(defines && (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .isAfterList */ .rD)(list, major, version));
            }));
    });
    /** Those of its versions, or of all when there is no telling. */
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
    /** What a slip may have been meant as. */
    all = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((key) => this.isListed() ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(this.#lists().flatMap((list) => [...list[key]])) : []);
    /** By its lists, a use of the class needs no rule of the project's. */
    lists(name) {
        const isOwnPart = !this.library.list?.writesMarkup && this.has('parts', name);
        return this.has('styles', name) || this.has('selects', name) || isOwnPart;
    }
    defines(name) {
        return this.lists(name) || (!this.isListed() && this.library.defines?.test(name) === true);
    }
    /** It puts the class or id on the page, or has a use for the custom property. */
    sets(name) {
        const { sets, properties, list } = this.library;
        if (name.startsWith('--'))
            return properties?.test(name) === true || this.has('properties', name);
        return (sets?.test(name) === true || this.has('sets', name) || (list?.writesMarkup === true && this.has('styles', name)));
    }
    /** Whether a name that it sets may also get a style from it. */
    mayStyle(name) {
        return this.isListed() && this.all('styles').length > 0 && !this.library.sets?.test(name)
            ? this.lists(name)
            : !this.library.shipsNoCss;
    }
    /** The newest of its earlier major versions that styled a class. */
    lastToStyle(name) {
        const { list } = this.library;
        if (!list || !this.isListed() || this.majors.length === 0)
            return undefined;
        const all = (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .majorsOf */ .kK)(list);
        const first = all.findIndex((major) => this.majors.includes(major));
        return all.slice(0, first).findLast((major) => (0,_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(list, major).styles.has(name));
    }
}
/** Every class that any listed version of a library has a meaning for. */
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
// The generated lists in `catalog/`. Each is read when a question first needs it.


const LIST_KEYS = ['styles', 'parts', 'sets', 'selects', 'properties', 'keyframes'];
const packageOfRelease = (release) => release.slice(0, release.lastIndexOf('@'));
const majorOfRelease = (release) => release.slice(release.lastIndexOf('@') + 1);
/** Oldest first. */
const majorsOf = ({ releases }) => releases.map(majorOfRelease);
const listPathOf = ({ id }, major) => `${id}/${major}.json`;
const storedAt = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((path) => JSON.parse((0,_base_assets_js__WEBPACK_IMPORTED_MODULE_0__/* .readCatalogFile */ .OR)(path)));
const listAt = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((path) => Object.fromEntries(LIST_KEYS.map((key) => [key, new Set(storedAt(path)[key])])));
const listOf = (recipe, major) => listAt(listPathOf(recipe, major));
/** The listed major version that a version such as `5.3.2` belongs to, if there is one. */
const majorOf = (recipe, version) => majorsOf(recipe).find((major) => `${version}.`.startsWith(`${major}.`));
/** Whether a version came out after the list of its major version was made. */
function isAfterList(recipe, major, version) {
    const newest = majorOfRelease(storedAt(listPathOf(recipe, major)).from.at(-1));
    const [wanted, listed] = [version, newest].map((text) => text.split('.').map(Number.parseFloat));
    return (wanted.map((part, index) => part - (listed[index] ?? 0)).find(Boolean) ?? 0) > 0;
}


/***/ }),

/***/ 17809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ oneOf)
/* harmony export */ });
/**
 * Matches a whole name from a list that is split by white space. `*` stands for any text, `#` for a number and `.`
 * for itself; `(a|b)`, `[ab]`, `?` and `+` are as in a regular expression.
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
// What took the place of a class, where a library's migration guide says so.
const SIZE = '(-(?:sm|md|lg|xl))?';
const rename = (old, successor) => [new RegExp(`^${old}$`), successor];
const renames = (pairs) => Object.entries(pairs).map(([old, next]) => rename(old, next));
/** By library, in the order of its versions, so that a name can be followed through several. */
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
/** The first successor that the project's version of the library has. */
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
/** Its last part has no extension, or a stylesheet's among others. */
const MAY_MATCH_STYLES = /(?:^|\/)[^./]*$|\.(?:[^./]*(?:css|sass|less|styl|\*)[^./]*)$/;
/** The globs of those calls that may match a stylesheet. */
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
// Finds where a file names a stylesheet. Loads come in every language, most of them with no grammar, and a question
// about one sheet must look at all files, so this reads text and parses nothing.







const STYLE_EXTENSION = /\.(?:p?css|s[ac]ss|less|styl)$/i;
const EXTENSION = /\.(?:p?css|s[ac]ss|less|styl|\{[\w,]*(?:css|less)[\w,]*\})(?![\w(-]|\.\w)/gi;
const PATH_END = /[\p{L}\d_@~$#%./\\*+\uFFFC-]*$/u;
/** The same from an opening quote on, with spaces. A command line has options, or a second stylesheet. */
const QUOTED_PATH_END = /(?<=["'`])(?! |.*(?: -\w|\uFFFC |\.(?:p?css|s[ac]ss|less|styl) ))[\p{L}\d_@~%./+() \uFFFC-]+$/u;
/** Interpolation, a template's tag, a placeholder, or a value between two joined strings. */
const COMPUTED = /\{\{.*?\}\}|\{%.*?%\}|<[%?].*?[%?]>|[$#@]?\{[^{}]*\}|["'`]\s*[+.~]\s*[\w$.()[\]]+\s*[+.~]\s*["'`]|%s|%[A-Z_]{3,}%|\$\w+(?=[/}]|$)/g;
const LOOK_AROUND = 300;
const AT_IMPORT = /@(?:import|use|forward|require|reference)\b[ \t]*(?:\([\w\s,]*\)\s*)?((?:"[^"\r\n]*"|'[^'\r\n]*'|\([^()\r\n]*\)|[^;\r\n]|(?<=,[ \t]*)\r?\n){1,5000})|\bload-css\(([^,)]*)/dg;
const SCRIPT_IMPORT = /\b(?:import|from|require)\s*(\(\s*(?:\/\*.{0,200}?\*\/\s*)?)?(["'`])([^"'`\n]{1,300})\2(?!\s*\+)/dg;
const SPROCKETS = /^[ \t]*(?:\/?\*|\/\/)=\s*(require|link)(_tree|_directory)?[ \t]+["']?([^\s"']+)/dgm;
/** Helpers that take a stylesheet's name without its extension. */
const BY_NAME = /\b(?:stylesheet_(?:link|pack)_tag|vite_stylesheet_tag|stylesheet_(?:path|url))[ (]+((?:(?:"[^"\n]*"|'[^'\n]*'|:\w+)(?!:)[ ,]*\s*)+)/dg;
/** A resource on Java's class path, whose folders are written with dots. */
const CLASS_PATH = /\b(?:includes?|resources?)="(\w+(?:\.[\w-]+){2,})"/dg;
const REQUIRE_JS = /["']css!([^"'\n]+)["']/dg;
const IN_LINK_TAG = /<link\b(?:[^<>]|<[?%][^>]*>?|[=-]>)*$/i;
const LOADING_CALL = /stylesheet(?!s)|(?:enqueue|register|editor)_style|resources\.(?:Get|Match)|<style\b|@vite\b|(?:add|load|register)_?(?:css|style)|add(?:Style)?Entry/i;
const LOADING_KEY = /\b(?:styleUrls?|styles|css|customCss|extra_css|html_css_files|stylesheets)["']?\s*[:=]\s*(?:\[[^\]]*|(?:\s*-\s*\S*)+|["'`]?)$/;
/** Angular's build resolves these from the component's folder, with or without `./`. */
const STYLE_URL = /\bstyleUrls?\s*:\s*(?:\[[^\]]*)?["'`]$/;
/** Where Hugo takes the name of a file that it writes. */
const OUTPUT_ARGUMENT = /(?:["`]targetPath["`]|resources\.(?:Concat|Copy|ExecuteAsTemplate|FromString))\s+(?:\(\s*printf?\s+)?["`]$/i;
/** Propshaft's `stylesheet_link_tag :app` and `:all`. */
const PROPSHAFT_GLOBS = new Map([
    ['app', 'app/assets/**/*.css'],
    ['all', 'assets/**/*.css'],
]);
const WILDCARD = /\.(?:p?css|s[ac]ss|less|styl|\{)(?<=(?:[*}>]|%s|\$\w+|[+.~]\s*["'`])[\w.-]{0,60}\.(?:\w+|\{))|require_(?:tree|directory)|@(?:import|use|forward)[^;\n]*[*{]|stylesheet_\w+[^\n]*[:{]|meta\.(?:glob|webpackContext)|require\.context/;
/** Gives a prefilter for the texts that may address a stylesheet by a part of its name. In most, such a word is an identifier. */
const addressFilterFor = (0,collections/* memoize */.Bj)((word) => {
    const name = (0,base_text/* escapeRegExp */.Nt)(word);
    const written = new RegExp(`${name}(?:[\\w.*%{}$<>-]*\\.(?:p?css|s[ac]ss|less|styl|\\{)|(?:\\.module)?["'\`/?])|(?:[:/]|(?:require|link|import|use|forward) +)${name}`, 'i');
    return (text) => written.test(text);
});
/** Whether a text may load a stylesheet without spelling out its name. */
const mayHoldGlob = (text) => WILDCARD.test(text);
/** Every address of a text, outside its comments, in order. */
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
/** Those that a statement makes, which need no extension. */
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
        // `import("#theme")` may be a stylesheet too, through the manifest's `imports`.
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
/** Its directives are written in comments. In a script they are about scripts, unless they say otherwise. */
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
    // Only a load takes the spaces in, since any other string may be a sentence that ends in a file's name.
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
/** Markdown at equal length, without its samples of code. */
function withoutSamples(text) {
    const bodyStart = bodyStartOf(text);
    return text.replace(/^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1|`[^`\n]*`|^ {4}.*/gm, (sample, _, at) => at < bodyStart ? sample : ' '.repeat(sample.length));
}
/** In Markdown, what stands in a sample or in prose loads nothing. */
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



/** Stands for what only running the script could tell. As a key, it marks an object that may have more keys. */
const UNREAD = '\0unread';
const TRANSPARENT = new Set([
    'parenthesized_expression',
    'as_expression',
    'satisfies_expression',
    'non_null_expression',
]);
/** Helpers that hand back their argument. */
const IDENTITY = /^(?:define\w*|Object\.freeze|createTheme|extendTheme)$/;
function childrenOf(node) {
    return (node?.namedChildren ?? []).filter((child) => child !== null && !child.isExtra);
}
function member(owner, key) {
    const isOwn = typeof owner === 'object' && owner !== null && Object.hasOwn(owner, String(key));
    return isOwn ? owner[String(key)] : UNREAD;
}
/** What a module gives to `require` or a default import. */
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
            // `({ theme }) => ({ … })` still shows its keys.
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
// Quick looks at a file's text that tell what parsing it cannot find. Each may say yes in vain, and never no. What
// they know of scripts comes from the queries.



/** Syntax that defines names in ways that `DEFINING` does not see. */
const DEFINES_OTHERWISE = /[.#][\w-]*\\[^"'ntr]|@value|@utility|:export|:import|\[class|[#@]\{&/;
const DEFINING = /(?:[.#[&}]|@property\s+|keyframes\s+(?::\w+\(|["']|-global-)?|(?=--[\w-]+\s*[:/]))([\w-]+)/gi;
/** Whether a text with styles in it could define a name. */
function definitionFilter(text) {
    if (DEFINES_OTHERWISE.test(text))
        return () => true;
    const [whole, suffixes] = [new Set(), new Set()];
    for (const { 0: written, 1: word = '' } of text.matchAll(DEFINING))
        (/^[&}]/.test(written) ? suffixes : whole).add(/^data-/i.test(word) ? word.toLowerCase() : word);
    return (name) => {
        // Any other sign, or a digit at the start, takes an escape.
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
/** A string with markup in it is read whatever holds it. */
const MARKUP_WITH = (attributes) => new RegExp(String.raw `\s(?:${attributes})\s*=\s*\\?["'$]`, 'i');
const [MARKUP_WITH_CLASS, MARKUP_WITH_REFERENCE] = [MARKUP_WITH('class'), MARKUP_WITH('for|href|aria-\\w+')];
const capturesClasses = inScripts(/^(?:class|props|variants|slots|decorator|markup|transition|bem\.helper|helper\.made)$/);
const capturesOtherClasses = inScripts(/^class\.(?:keys|select|lookup)$/);
/** Another file may put it on an element. */
const EXPORTS_A_NAME = /^export const \w+[^=\n]*=\s*["'`][\w -]*[a-z][-_]+[a-zA-Z][\w -]*["'`]/m;
/** Whether a script could put a class on an element, as opposed to only holding a string. */
const handlesClasses = (text) => MARKUP_WITH_CLASS.test(text) ||
    capturesClasses(text) ||
    (0,_script_aliases_js__WEBPACK_IMPORTED_MODULE_1__/* .mayAliasHelper */ .e)(text) ||
    takesMembers(text) ||
    EXPORTS_A_NAME.test(text) ||
    capturesOtherClasses(text);
const capturesOnServers = ['ruby', 'python', 'php'].map((grammar) => (0,_tree_queries_js__WEBPACK_IMPORTED_MODULE_2__/* .captureTest */ .dm)(grammar, /^class$/));
/** The same for code in another language. */
const serverHandlesClasses = (text) => /class/i.test(text) && (MARKUP_WITH_CLASS.test(text) || capturesOnServers.some((captures) => captures(text)));
const holdsMarkup = (text) => /<[a-z][\w-]*[\s>]/i.test(text);
const stringsBy = (token) => (text) => (text.match(token) ?? []).filter((one) => !/^[#/]/.test(one)).join('\n');
/** The strings of the languages that have no other way to write a name. Comments are matched so that a quote in one is passed over. */
const STRINGS_OF = {
    python: stringsBy(/#.*|("{3}|'{3})[^]*?\1|(["'])(?:\\[^]|(?!\2)[^\\\n])*\2/g),
    go: stringsBy(/\/\/.*|\/\*[^]*?\*\/|`[^`]*`|(["'])(?:\\.|(?!\1)[^\\\n])*\1/g),
};
const capturesLookups = inScripts(/^(?:selector|id\.select|class\.lookup)$/);
/** Whether code could look for elements by a class or an id. */
const looksUpElements = (text) => capturesLookups(text) || MARKUP_WITH_REFERENCE.test(text);
const capturesModules = inScripts(/^module\./);
/** Whether a file could take members from a stylesheet, as from a CSS Module. */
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
/** A script or a template from its first styles on. Empty, if it can have no stylesheet in it. */
const embeddedStylesOf = (text) => text.slice(startOfStyles(text));
/** Interpolation, a family like `[class^=a]`, or a mixin's `&-suffix`. */
const MAKES_PATTERNS = /[#@]\{|\{[{%]|<[%?]|\$\(|[.\w-]\$\w|\[class|mixin|@utility|^=|&[\w-]/im;
/** In a script or a template, only a hole within a selector's name or a property's. */
const MAKES_PATTERNS_INSIDE = /(?:[.#&]|--)[\w-]*(?:[#@$]?\{[^\s}]|\{[{%]|<[%?]|["']\s*\+)|\}\}?[\w-]+[^;{}\n]*\{|\[class|mixin|@utility|&[\w-]+[^;]|lang=.styl/i;
const makesAnyName = (text) => /@(?:each|for|while|utility)\b|\beach\(|\bwhen\s*\(|\[class|(?:[.#]|--|keyframes\s+)[#@]\{/.test(text);
const makesPatterns = (text) => MAKES_PATTERNS.test(text);
const embedsPatterns = (styles) => MAKES_PATTERNS_INSIDE.test(styles);
/** Whether styles could have a name in a compound selector. Through `&`, any name may be. */
function compoundFilter(styles) {
    if (/&[.#-]/.test(styles))
        return () => true;
    const runs = styles.match(/[\w)\]-][.#][\w.#-]+|(?<=[.#])[\w-]+(?=[.:[])/g) ?? [];
    const joined = new Set(runs.flatMap((run) => run.split(/[.#]/)));
    return (name) => joined.has(name) || /[^\w-]/.test(name);
}
const styleTagsIn = (text) => text.match(/<style\b[^>]*>/gi) ?? [];
const hasOnlyBlocks = (text) => stylesheetStart(text) === Infinity;
/** A script's styles are scoped from `static styles` on. */
const hasOnlyStaticStyles = (text) => !STYLE_BLOCK.test(text) &&
    /^static\s/.test(embeddedStylesOf(text)) &&
    !/\n\}\s[^]*\b(?:css\s*`|styled[.(])/.test(embeddedStylesOf(text));
/** By language, whether every stylesheet of a file is sure to be its component's. */
const SCOPES_ALL = {
    vue: (text) => hasOnlyBlocks(text) && styleTagsIn(text).every((tag) => /\s(?:scoped|module)\b/.test(tag)),
    svelte: (text) => hasOnlyBlocks(text) && styleTagsIn(text).length === 1 && /^<style\b(?![^>]*global)/m.test(text),
    astro: (text) => hasOnlyBlocks(text) && styleTagsIn(text).every((tag) => !tag.includes('is:')),
    typescript: hasOnlyStaticStyles,
    javascript: hasOnlyStaticStyles,
};
const leavesScope = (styles) => /:(?:global|deep|slotted|v-|host-context)|-deep|>>>|\/deep\/|@mixin|(?::host|:root|html|body)(?:[.#(]|\[class|\s*\{[^}]*&)/.test(styles);
/** Most pages of Markdown have no attribute at all. */
const markdownHasAttributes = (text) => /class|style|\{[:.# ]|(?:href|for)=/i.test(text);
const CLASS_ATTRIBUTE = /<[a-zA-Z][\w-]*\s(?:[^<>]*\s)?class="([\w\s-]+)[\s"]/g;
/** The classes that a component plainly has on its own elements. This one may say no in vain, and never yes. */
function plainClassesOf(text) {
    const isComment = (0,_comment_spans_js__WEBPACK_IMPORTED_MODULE_0__/* .commentTest */ .K)(text);
    return new Set([...text.matchAll(CLASS_ATTRIBUTE)].flatMap(({ 1: names = '', index }) => isComment(index) ? [] : names.split(/\s+/)));
}
const IN_A_WORD = /[\w-]/;
/** Whether a text stands at the end of a word at some place that passes a test. */
function standsWhere(text, written, test) {
    for (let index = text.indexOf(written); index >= 0; index = text.indexOf(written, index + 1))
        if (!IN_A_WORD.test(text.charAt(index + written.length)) && test(index))
            return true;
    return false;
}
const isWordIn = (text, word) => standsWhere(text, word, (index) => !IN_A_WORD.test(text.charAt(index - 1)) || text[index - 2] === '\\');
/** Whether a script could use names as keys of classes, or as members of a CSS Module. */
const namesWithoutQuotes = (text) => text.includes('dataset') || handlesClasses(text) || /[cC]lass\w*\s*[=:(]/.test(text);
const AS_A_FLAG = /^\s*:\s*(?:true|false|!|[^,;\n]*(?:[=!]=|&&|[<>]))/;
/** Whether any other script could use a name. An identifier has no dash, so such a name is in a string or a comment. */
const scriptMayUse = ({ text, strings }, name) => /\W/.test(name) ||
    standsWhere(text, name, (index) => AS_A_FLAG.test(text.slice(index + name.length, index + 300))) ||
    isWordIn(strings(), name);
const takesClasses = inScripts(/^class\.(?:select|lookup)$/);
const maySelectClass = ({ text, strings, isLibrary }, name, isBuilt) => /[^\w-]/.test(name) ||
    (!isLibrary && (takesClasses(text) || ((isBuilt || /\.(?:\$\{|["']\s*\+)/.test(text)) && capturesLookups(text)))) ||
    text.includes(`.${name}_`) ||
    [() => text, strings].every((part) => standsWhere(part(), `.${name}`, () => true));
const mayNameClass = (script, name, isBuilt) => script.isMarkup ||
    handlesClasses(script.text) ||
    serverHandlesClasses(script.text) ||
    maySelectClass(script, name, isBuilt);
const maySetProperty = ({ text }, name, isBuilt) => isBuilt ||
    text.includes('define:vars') ||
    standsWhere(text, name, (index) => !text.startsWith('var(', index - 'var('.length));
/**
 * The decorator of a file with one Angular component, as a script of its own. It is all that it takes to tell which
 * stylesheet and template the component owns. Nothing, if the file could say more about that.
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



/** With one argument, these change a selector's scope or weight, and not what it matches. */
const isWrapper = (name) => _compounds_js__WEBPACK_IMPORTED_MODULE_1__/* .PIERCING */ .ky.test(name) || /^:(?:is|where|local)$/.test(name);
/** Nothing, if the selector does not parse. */
function stepsOf(selector) {
    const [parsed] = (0,_selector_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .selectorsOf */ .Y)(selector) ?? [];
    const steps = [{ combinator: ' ', classes: [], qualifiers: [] }];
    const add = (node) => {
        const step = steps.at(-1);
        if (node.type === 'combinator') {
            const combinator = /^[>+~]$/.test(node.value) ? node.value : ' ';
            // `:global .a` and `::ng-deep .a` ask for no element of their own.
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
/** It names no tag, class or id. */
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





/** It has the name in full, or a loop is known to make it. */
const spells = ({ name, expansions }, wanted) => !(0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(name) || expansions?.includes(wanted) === true;
const isLoose = ({ evidence, role }) => evidence === 'pattern' && role === 'mentions';
/** Links definitions to their uses, and uses to their definitions. */
class Links {
    #parts;
    #alive = new Map();
    constructor(parts) {
        this.#parts = parts;
    }
    /** Every use that could be of this definition, the likeliest first. Stop early to spare parsing. */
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
            // A partial of a module gives its classes as members, and so does any stylesheet that a script binds.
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
    /** The uses that keep a definition alive: not in a test, and not from something that is dead itself. */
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
    /** Its uses, if all are patterns in loose strings, which may not be meant for classes at all. */
    looseUsesOf(definition) {
        const loose = [];
        for (const use of this.liveUsesOf(definition)) {
            if (!isLoose(use))
                return [];
            loose.push(use);
        }
        return loose;
    }
    /** A short word is in some test's strings by chance. */
    isUsedByTests(definition) {
        const { files } = this.#parts;
        const isWord = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isPlainWord */ .F7)(definition.name);
        const isSure = ({ name, evidence, file }) => name === definition.name && (!isWord || evidence === 'exact' || files.facts(file).words.has(`.${name}`));
        const filter = isWord && definition.kind === 'class' ? _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_1__/* .mayNameClass */ .lB : undefined;
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .find */ .I6)(this.usesOf(definition, 'tests', filter), isSure) !== undefined;
    }
    /** The definitions that a use could be of, in the repository's own files. */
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
    /** Whether one of those has the name in full, and is global or of a component nearby. It stops at the first. */
    isPlainlyDefined(use) {
        const { names, scopes } = this.#parts;
        return names.hasDefinition(use.name, use.file, (definition) => this.#applies(use, definition) && scopes.isNear(use, definition));
    }
    #applies(use, definition) {
        const { roles } = this.#parts;
        const role = roles.of(definition.file);
        return (role !== 'test' || roles.of(use.file) === 'test') && role !== 'prose' && this.reaches(use, definition);
    }
    /** The script or inline style that gives a custom property a value: by its name, or else by a pattern. */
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
    /** A `.css` file with `$name` in it, which only a plugin of the build can read, and may turn into `var(--name)`. */
    readerByVariable({ kind, name }) {
        const { files } = this.#parts;
        const variable = `$${name.slice('--'.length)}`;
        const reads = (file) => files.language(file) === 'css' && files.rawText(file).search((0,_tokens_references_js__WEBPACK_IMPORTED_MODULE_2__/* .referencePattern */ .I)(variable)) >= 0;
        return kind === 'property' ? files.withWord(variable.slice(1)).find(reads) : undefined;
    }
    /** Something that Lime cannot see uses it, so what it builds on is alive too. */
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

/** Packages that put no class on a page but those that the project hands them, or that Lime has a row for. */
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
/** Any other package may render markup of its own, for which a project's stylesheet may hold rules. */
const rendersNoMarkup = (name) => PLAIN.test(name.toLowerCase());

// EXTERNAL MODULE: ./src/project/manifests.ts
var manifests = __webpack_require__(82639);
;// CONCATENATED MODULE: ./src/pages/installed-packages.ts
// What the installed runtime dependencies say of a name.






const keysOf = (...lists) => lists.flatMap((list) => ((0,collections/* isRecord */.u4)(list) ? Object.keys(list) : []));
class InstalledPackages {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** A dependency of a file's app that may render markup, and that is not installed. */
    missingFor(file) {
        return this.#direct(this.#parts.packages.homeOf(file)).find(({ installed }) => !installed)?.name;
    }
    has(dependency, file) {
        return this.#direct(this.#parts.packages.homeOf(file)).some(({ name, installed }) => name === dependency && installed);
    }
    /** The strongest sign of a name in the dependencies of a file's app and in theirs, or only in `one` and in its own. */
    holderOf(name, file, one) {
        const { packages, packageWords } = this.#parts;
        const all = this.#withTheirs(packages.homeOf(file))(one);
        if (all.length === 0)
            return undefined;
        const prefixes = [...name.matchAll(/(?<=[^-_])[-_]+(?=.)/g)].map((end) => name.slice(0, end.index + end[0].length));
        // Many a package joins some word to `is-` or `icon-`, and few to `yfm-`.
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
    /** Apps that a bundler builds often list what they render among their development dependencies. */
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
    /** As Node finds it. pnpm keeps a package's dependencies beside its real folder, so the search starts there. */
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
// Finds a package's version in a manifest of any ecosystem, a lock file or a URL. Each answer has its place, which a
// finding gives as its cause, so these files are searched and not parsed.


const NUMBER = String.raw `(?<version>\d+(?:\.\d+){0,2})`;
/** How each lock file records the package `NAME`. Under npm, not a copy that only another package sees. */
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
/** What stands between a name and its version in `"a": "^1"`, `gem "a", "~> 1"`, `a==1`, `a@1`, `g:a:1` and XML. */
const BEFORE_VERSION = String.raw `(?:["']?\s*[:,@]?\s*["'(]?|"\s+Version="|</artifactId>\s*<version>|" # @|":\s*"(?:npm:[\w@/.-]+@|[\w:/.+-]+#(?:semver:)?))`;
function versionsMatching(files, file, pattern) {
    return [...files.lines(file).text.matchAll(new RegExp(pattern, 'dgm'))].map(({ groups, indices }) => {
        const [start, end] = indices.groups.version;
        return { file, start, end, version: groups.version };
    });
}
/** The version that a manifest asks for, if it holds the package to one major version. `>=4` and `^4 || ^5` do not. */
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
/** The lock file gives the exact version. The place is the manifest's where that settles the major one. */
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
// Which of the catalogue's libraries a part of the repository has, and in which versions.







const EVERYWHERE = catalog/* LIBRARIES */.Ad.filter(catalog/* isEverywhere */.T4).map((library) => new edition/* Edition */.r(library));
const MARKED = catalog/* LIBRARIES */.Ad.filter(({ marks }) => marks);
/** Both sides of a change share an edition, and with it the lists that are indexed for typos. */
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
    /** Imports and links that may lead outside the repository. */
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
    /** In a library's own repository, nothing comes from that library. */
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
    /** Where a file's package gives the version of a dependency. */
    versionOf(name, file) {
        const { files, manifests } = this.#parts;
        const owner = manifests.around(file).find(({ dependencies }) => dependencies.has(name));
        return owner && versionsInManifest(files, (0,paths/* join */.fj)(owner.folder, 'package.json'), name)[0];
    }
    /** Its migration build still has the behaviour of Vue 2. */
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
// Places that make a custom property's whole name at run time or in a loop, as `--${key}` does.

const BUILDS_A_PROPERTY = /(?:["'`]|(?<![\w}&!<{-]))--(?:[$#@]\{|\{\{|<%|["']\s*\+)/g;
const READS = /(?:var|getPropertyValue)\(\s*$/;
class PropertyBuilders {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** One that may read any property on a file's pages, or set any. */
    near(file) {
        return this.#all().find((builder) => this.#parts.packages.meet(file, builder.file));
    }
    /** A name that is built inside `var()` sets nothing. */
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
// A framework that is built from its Sass sources makes classes of the project's settings: `$theme-colors: (brand: …)`
// adds `btn-brand`, and a longer `$spacers` adds `mt-6`.


/** A map, a switch, a prefix or a number of columns. Other variables change values, and no names. */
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
    #keys = (0,collections/* once */.Oo)(() => new Set(this.#text()
        .match(/[\w-]+(?=["']?\s*[:,])/g)
        ?.flatMap(base_text/* wordsOf */.Z9)));
    exist() {
        return this.#text() !== '';
    }
    /** Whether the settings could add this class to one of the library's families, or name a family of their own. */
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












/** Stylesheets that bring fonts or reset elements, and define no class that a page would use. */
const CLASSLESS = /fonts\.(?:googleapis|bunny|cdnfonts)\.\w+\/css(?!.*Material)|typekit\.net|rsms\.me|fontsource|typeface-|\b(?:modern-)?normalize\b|reset[.-]?css|css-reset|sanitize\.css|^tailwindcss\b/i;
const IMPORT_CLAUSE = /\bimport\s([\w\s,{}*$]{1,2000}?)\bfrom\s*["']([@\w][^"']*)["']/g;
const importsForEffect = (text) => /\bimport\s*["'][@\w][^"'.]*["']/.test(text);
/** Third-party styles and scripts: read when they are installed, and known by their habits when they are not. */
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
    /** A component makes `btn-brand` of `variant="brand"`. */
    #makesVariant({ library: { variantPrefixes = [] } }, name) {
        const { files } = this.#parts;
        const isHanded = (variant) => {
            const handing = new RegExp(`(?:variant|colou?r|bg|text|border)s?\\b[^\\n;<>]{0,80}["']${(0,base_text/* escapeRegExp */.Nt)(variant)}["']`, 'i');
            return files.withWord(variant).some((file) => files.family(file) !== 'style' && handing.test(files.rawText(file)));
        };
        return variantPrefixes.some((prefix) => name.startsWith(prefix) && isHanded(name.slice(prefix.length)));
    }
    /** Whether the library that sets a custom property is on the project's pages. */
    loadsStylesOf(name, file) {
        const setters = this.settersOf(name, file).map(({ library }) => library);
        return this.#parts.libraries.signsFor(file).some(({ library, isOnPage }) => isOnPage && setters.includes(library));
    }
    /** The library whose generated list has this class, in the project's version. */
    listerOf(name, file) {
        return this.#parts.libraries.editionsFor(file).find((edition) => edition.lists(name));
    }
    /** The library that is known to give this class a meaning. */
    definerOf(name, file, neighbours = '') {
        const isCompanion = ({ library: { definesBeside } }) => definesBeside && neighbours.includes(definesBeside) && /^[a-z\d_]+$/.test(name);
        return this.#parts.libraries.editionsFor(file).find((edition) => edition.defines(name) || isCompanion(edition))
            ?.library.name;
    }
    /** The library that may make this class of the project's own settings. */
    configurerOf(name, file) {
        return this.around(file).compiled.find(({ edition }) => this.#settings.mayMake(edition, name))?.edition;
    }
    /** The dependency that a name seems to be named after, as `.tippy-box` is. */
    dependencyByPrefix(name, file) {
        const { prefixes } = this.around(file);
        const bare = name.replace(/^-+/, '');
        const ends = [...bare.matchAll(/[-_]|(?<=[a-z])[A-Z]|$/g)].map(({ index }) => index);
        const named = ends.map((end) => prefixes.get(bare.slice(0, end).toLowerCase().replace(/[-_]/g, ''))).find(Boolean);
        // A component often gives its root its own name, as `<Autolinker>` does.
        const [component] = /^[A-Z][a-zA-Z\d]+/.exec(name) ?? [];
        const importers = component && !named ? this.#parts.files.withWord(component) : [];
        return named ?? importers.map((importer) => this.#importsIn(importer).get(component)).find(Boolean);
    }
    /** The packages whose components a template renders, other than icons and those whose classes the catalogue has. */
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
            // A path on the project's own server may have any word in it, unless it is that of a vendored file.
            loaded.push(...(target.kind === 'unknown' && !/\/(?:vendor|libs?|plugins|node_modules)\/|\.min\./.test(specifier)
                ? []
                : parts));
            // A gem or an egg serves its stylesheets by its own name.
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
        unread.push(...this.#bareImports()
            .filter(({ file }) => isNear(file))
            .map(({ path }) => path));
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
    /** Imports with no extension, of packages that Lime neither knows nor can read. */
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
    /** A link that leads nowhere is mostly to the built form of the project's own styles. */
    #mayBeOutside(specifier, kind) {
        if (kind === 'style')
            return !specifier.startsWith('.');
        const stem = (0,paths/* nameOf */.Vb)(specifier).split(/[.?]/)[0];
        const isOwnBuild = /^(?:app|application|main|index|site|styles?|bundle|base|all|output|theme.*|)$/.test(stem) ||
            /[\uFFFC%${"']/.test(stem);
        return !isOwnBuild && !this.#parts.files.stylesheets().some((file) => (0,paths/* nameOf */.Vb)(file).split('.')[0] === stem);
    }
    /** What an installed stylesheet defines, with those that it imports. */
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
// Tailwind 4 compiles `bg-brand` to `var(--color-brand)`, so a utility reads a variable that no source file spells.


/** Preflight, Tailwind's reset, reads these on every page. */
const READ_BY_PREFLIGHT = /^--(?:font-(?:sans|mono)(?:--|$)|default-(?:mono-)?font-)/;
class ThemeReads {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** The custom properties that a class reads, in any set-up. */
    variablesOf(name) {
        const setups = this.#parts.tailwind.setups().filter(({ recipe }) => recipe.version === 4);
        return setups.flatMap((setup) => (0,tailwind_tailwind/* compilerOf */.Lx)(setup).variablesOf((0,tailwind_tailwind/* withoutVariants */.dc)(name)));
    }
    /** The uses of the utilities that read a variable, each as a read of that variable. */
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
    /** Whether the reset or a safelisted utility reads a variable, so that it needs no use. */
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
    /** By variable. Compiling every utility takes seconds, so only those that the project may use are compiled. */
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
// Tells, from a file's text and path, whether it is a whole page or a document that stands apart from the site.


const DOCUMENT = /<(?:html|head|!doctype\s+html)[\s>]/i;
/** With these a whole page is only the content of another. */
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
    /** A page from `<html>` on, and not a part that goes into one. A component gets its styles through scripts. */
    isWhole = (0,collections/* memoize */.Bj)((file) => {
        const { files } = this.#parts;
        if (files.family(file) !== 'markup' || /^(?:vue|svelte|astro|md\w+|markdown|svg)$/.test(files.language(file)))
            return false;
        const text = files.rawText(file);
        return DOCUMENT.test(text) && !DECORATED.test(text);
    });
    /** A whole page that names every stylesheet in its head, each of which Lime can follow. */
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
    /** Besides, no bundler adds styles to it, as one does to `index.html` and through a module. */
    isSelfContained(file) {
        return (this.namesItsStyles(file) &&
            !/(?:^|\/)index\.[^/]*$/.test(file) &&
            !/type=["']?module/.test(this.#parts.files.rawText(file)));
    }
    /** What kind of document of its own a file is, if it is one. It has none of the site's tokens. */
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
        // A layout in JSX or a component has `<html>` too, and gets the site's styles from the build.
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
    /** A whole page's own styles are painted before its scripts bring a stylesheet. */
    paintsBefore(file, sheet) {
        const { files, loads } = this.#parts;
        if (!this.isWhole(file) || !/<style\b/i.test(files.rawText(file)))
            return false;
        if (!MAY_ADD_STYLES.test(files.rawText(file)))
            return true;
        const loaders = [...loads.withLoaders(sheet)].filter((loader) => files.family(loader) !== 'style');
        return loaders.length > 0 && loaders.every((loader) => /\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(loader));
    }
    /** Its `style` objects go to native views, which know no CSS. */
    isNative(file) {
        return this.#parts.files.family(file) === 'code' && NATIVE.test(this.#parts.files.rawText(file));
    }
}

// EXTERNAL MODULE: ./src/extract/comment-spans.ts
var comment_spans = __webpack_require__(20144);
;// CONCATENATED MODULE: ./src/pages/openings.ts
// Where markup from elsewhere may enter a page. A stylesheet with no such opening is closed: a class that no markup
// in the repository has, no element has.







/** Ways to print text as markup. */
const RAW_MARKUP = /\bv-html\b|\bx-html\b|\bset:html\b|\{@html\b|dangerouslySetInnerHTML|\[(?:inner|outer)HTML\]|(?:inner|outer)HTML\s*\+?=(?!\s*(?:""|''|``|=))|insertAdjacentHTML|\bunsafeHTML\b|\.html\(\s*[^)\s]|\bhx-(?:get|post)\b|\|\s*(?:safe|raw|markdown)\w*|\{\{\{|\{!!|<%[-=]=|<%-|\bhtml_safe\b|<%=\s*raw\b|[=(,]\s*raw\(|\bHtml\.Raw\b|MarkupString|\bmark_safe\b|template\.HTML\b|autoescape\s+(?:off|false)|<\?(?:=|php\s+echo)|\{\{\s*form\b/;
const printsRawMarkup = (text) => RAW_MARKUP.test(text) && RAW_MARKUP.test((0,comment_spans/* withoutComments */.f)(text));
const openings_TEMPLATE_TAG = /\{[{%]|<[%?]/;
const SERVER_LANGUAGES = /^(?:javascript|typescript|python|ruby|go)$/;
class Openings {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** The first reason why a file's global styles may apply to markup that Lime cannot see. Nothing, if they are closed. */
    of(file) {
        return (0,collections/* find */.I6)(this.allOf(file), () => true)?.reason;
    }
    /** The same for all the markup of the file's app, whether or not Lime knows which pages load the file. */
    inAppOf(file) {
        return (0,collections/* find */.I6)(this.#inApp(file), () => true)?.reason;
    }
    /** The same, if the app is a theme or a site whose templates a platform renders. */
    platformOf(file) {
        return this.#searches(this.#parts.packages.homeOf(file)).find(([kind]) => kind === 'platform')[1]();
    }
    /** The plainest come first. They settle most apps before any file has to be parsed. */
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
    /** For a file with scoped styles: they are a custom element's. */
    isShadowRoot(file) {
        const { files } = this.#parts;
        return files.family(file) === 'code' && !files.includes(file, '@Component');
    }
    /** The same for a custom element's styles. Unlike other scoped styles, they reach whatever is put into it. */
    ofShadowRoot(file) {
        const { files } = this.#parts;
        if (!this.isShadowRoot(file))
            return undefined;
        if (this.printsRawMarkup(file))
            return `${(0,base_text/* code */.aY)(file)} prints markup from elsewhere`;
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
        const inSome = (test, deed) => {
            const file = sources().find(test);
            return file && `${(0,base_text/* code */.aY)(file)} ${deed}`;
        };
        const computes = (file) => prefilters.mayHaveFindings(file) && files.facts(file).computesClasses;
        return [
            ['package', (0,collections/* once */.Oo)(() => unknown(installed.missingFor(home)))],
            [
                'other',
                (0,collections/* once */.Oo)(() => unknown((0,pages_dependencies/* otherManifestsOf */.Mt)(files)
                    .filter((file) => packages.meet(home, file) && roles.of(file) !== 'test')
                    .flatMap((file) => (0,pages_dependencies/* declaredDependenciesIn */.pE)(files, file))
                    .find((name) => !rendersNoMarkup(name)))),
            ],
            ['raw-markup', (0,collections/* once */.Oo)(() => inSome((file) => this.printsRawMarkup(file), 'prints markup from elsewhere'))],
            ['other', (0,collections/* once */.Oo)(() => foreignMarkupIn(sources().find(foreignMarkupIn) ?? ''))],
            ['platform', (0,collections/* once */.Oo)(() => inSome(isForPlatform, 'is rendered by a platform, which may add markup of its own'))],
            ['computed-class', (0,collections/* once */.Oo)(() => inSome(computes, 'computes a class, which may come from data'))],
        ];
    });
}

;// CONCATENATED MODULE: ./src/pages/pages.ts
// A page is what a browser has at once: an entry, the stylesheets that it loads, and the markup that it renders.
// Each answer here may be unknown, and is then the quiet one.


/** Scripts that frameworks and habit start every page of an app with. */
const MAIN_SCRIPT = /(?:^|\/)(?:src\/(?:main|index|app)|pages\/_app|app\/(?:layout|root)|routes\/\+layout)\.(?:[jt]sx?|vue|svelte)$/i;
class Pages {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** The whole pages that a file is on. Nothing, if it may be on others too. */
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
    /** Whether styles are sure not to be on the page of some markup, or of another stylesheet. */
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
    /** Whether they are on one page, as far as a rule may rely on it. */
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
    /** Whether every page that has a file is proven to have a stylesheet too. */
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
    /** Without one no stylesheet is apart from another, and no load has to be looked for. */
    #hasKnownPages = (0,collections/* once */.Oo)(() => this.#wholePages().some((page) => this.#parts.documents.namesItsStyles(page) &&
        this.#parts.loads.in(page).some(({ sheets }) => sheets.length > 0)));
    /** All that `areApart` knows of a file, to compare two sides by. */
    standingOf(file) {
        return (this.of(file)
            ?.map((page) => `${page} ${this.#parts.documents.namesItsStyles(page)}`)
            .join() ?? '');
    }
}

// EXTERNAL MODULE: ./src/tokens/variables.ts + 1 modules
var variables = __webpack_require__(25043);
;// CONCATENATED MODULE: ./src/model/project.ts




















/** One side of a change, as the rules see it. Each answer parses only the files that it needs. */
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
// Matches selectors against the elements of one file. Whatever a file does not show makes the answer unknown.




/** In this order, so that "and" is the least and "or" the most. */
const [NO, UNKNOWN, YES] = [0, 1, 2];
const namesOf = ({ classes, id }) => [...classes.map((name) => `.${name}`), ...(id ? [`#${id}`] : [])];
/** They depend on what the user does, and not on the markup. */
const PASSING_STATE = /^(?:::|\*$|:(?:hover|focus|active))/;
/** More files than this have a name so common that some use of it is out of sight. */
const MOST_FILES = 20;
const MOST_IN_A_TAG = 50;
class Structure {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** In the order of the text. */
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
            const holder = holderAt(sorted, use.start);
            if (holder)
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(byElement, holder, (use.kind === 'id' ? '#' : '.') + use.name);
        }
        for (const element of sorted) {
            // In Vue a tag with a dash is mostly a component, which its own root replaces.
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
        return holderAt(this.of(file), start);
    }
    /** Whether a selector matches an element. With `top`, nothing above that element counts. */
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
            // What prints markup may also wrap some, and a component may put its children anywhere.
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
    /** Whether no element that the stylesheet reaches can match: by where its subject stands, or by what an ancestor holds. */
    cannotMatch(steps, origin) {
        const holdersOf = (step) => namesOf(step)
            .map((name) => this.#holdersOf(origin)(name))
            .find(Boolean);
        if (holdersOf(steps.at(-1))?.every((node) => this.matches(steps, node, origin) === NO))
            return true;
        return steps.slice(0, -1).some((step, at) => {
            const tail = steps.slice(at);
            const holdsNoMatch = (top) => {
                const inside = descendantsOf(top);
                return ([top, ...inside].every((node) => this.#isComplete(node)) &&
                    inside.every((node) => this.matches(tail, node, origin, top) === NO));
            };
            return (tail.slice(1).every(({ combinator }) => combinator === ' ' || combinator === '>') &&
                holdersOf(step)?.every(holdsNoMatch));
        });
    }
    /** The file shows all of its children: it prints none, and no script looks for it to add some. */
    #isComplete({ hasHole, hasMore, element, names }) {
        const isLookedUp = (name) => this.#parts.names.lookupsOf(name.slice(1), () => true).length > 0;
        return !hasHole && !hasMore && element.tag !== undefined && !names.some(isLookedUp);
    }
    #fits(step, node, origin) {
        const has = (name) => node.names.includes(name)
            ? YES
            : node.tag && !node.element.isComputed && this.#holdersOf(origin)(name)
                ? NO
                : UNKNOWN;
        const tag = !step.tag || step.tag === node.tag ? YES : node.tag ? NO : UNKNOWN;
        // A component's class may end up on any of its elements.
        const rest = node.tag && step.qualifiers.every((one) => PASSING_STATE.test(one)) ? YES : UNKNOWN;
        return tag === NO ? NO : Math.min(tag, rest, ...namesOf(step).map(has));
    }
    /** Every element that has a name. Nothing, if a script, a library or a component may give it to another. */
    #holdersOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeWeakly */ .qe)((origin) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((written) => {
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
/** A start tag of JSX may hold other elements, so the last one that starts before an offset need not hold it. */
function holderAt(sorted, offset) {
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


/** Its name, or those that its pattern is known to make. */
const spelledNamesOf = ({ name, expansions }) => expansions ?? ((0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .isPattern */ .Pt)(name) ? [] : [name]);
const namesOf = (definitions, wanted) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(definitions.filter(({ kind }) => kind === wanted).flatMap(spelledNamesOf));
/** `setProperty("--a", …)`, `style="--a: …"`, `{ "--a": … }`, `style:--a={…}` and `[style.--a]="…"`. */
const SETS_A_PROPERTY = /(?<![\w(-])--[a-zA-Z][\w-]*(?=["'`]?\]?\s*[:,=])/g;
const propertiesSetIn = (text) => text.match(SETS_A_PROPERTY) ?? [];
/** The names that are defined for a file: what a typo may have meant, and what an editor offers. */
class Vocabulary {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** Those of its package, in a list that is the same for each of its files, and then those of its own component. */
    classesFor(file) {
        const { names, scopes, files } = this.#parts;
        const owners = [file, ...(files.family(file) === 'markup' ? scopes.ownersOf(file) : [])];
        const own = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(owners.flatMap((owner) => [owner, ...scopes.stylesOf(owner)])).flatMap((part) => names.definitionsIn(part).all);
        return [
            this.#shared(this.#parts.packages.homeOf(file)).classes,
            namesOf(own.filter((definition) => scopes.reachOf(definition).kind === 'component'), 'class'),
        ];
    }
    /** The same in one list, without those that only other pages have. */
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
    /** By the look of the text, which spares parsing every script. `links.setterOf` tells whether one is really set. */
    #setByScripts = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((home) => {
        const { files, roles, packages } = this.#parts;
        const holders = files.paths.filter((file) => /^(?:code|markup)$/.test(files.family(file)) && files.includes(file, '--'));
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(holders.flatMap((file) => roles.of(file) === 'source' && packages.meet(home, file) ? files.look(file, propertiesSetIn) : []));
    });
    /** Those of its libraries, a list for each. */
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
// Tells a component's stylesheet from one that is for the whole site.



/** By these words a file or its folder is for every page. */
const SITE_WIDE = /^(?:app|application|main|site|globals?|base|common|shared|core|root|layouts?|default|themes?|skins?|utils?|utilities|helpers?|overrides?|custom|reset|print|vendors?|styles?|index|all|entry|bootstrap|preview)$/;
const SINGLE_FILE = /\.(?:vue|svelte|astro)$/;
/** A stylesheet that more scripts import is shared. */
const MOST_OWNERS = 3;
/** What a file is named for: `toast` for `Toast.jsx`, `_toast.scss`, `toast.component.html` and `toast/index.js`. */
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
    /** The scripts and templates of the component that a file's styles are for. None, if they are for the site. */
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
    /** Whether one component names another, as it does to render it. */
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
// The signs that a repository gives of what it takes from outside.








const OTHER_MANIFESTS = /^(?:Gemfile|.*\.gemspec|requirements.*\.(?:txt|in)|pyproject\.toml|Pipfile|setup\.(?:py|cfg)|composer\.json|mix\.exs|go\.mod|Cargo\.toml|.*\.csproj|libman\.json|bower\.json|importmap\.rb|pom\.xml|build\.gradle(?:\.kts)?|mkdocs\.yml|_config\.yml|conf\.py|(?:hugo|book)\.(?:toml|ya?ml))$/;
/** Python projects often split `requirements.txt` into a folder. */
const manifestNameOf = (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path.replace(/(?<=(?:^|\/)requirements)\/(?=[^/]+$)/, '-'));
const STYLESHEET = /\.(?:css|s[ac]ss|less)(?:\?|$)|\/(?:css|styles?)(?:\/[\w-]+)?$/i;
const MAY_QUOTE_STYLESHEET = /\.(?:css|s[ac]ss|less)[?"']|\/(?:css|styles?)[/?"']/;
/** Words of package names that say nothing of the classes in them. */
const GENERIC = /^(?:js|ui|css|core|web|app|dom|lib|plugin|react|vue|svelte|ng|ngx|angular|jquery|ember|types?|utils?|style|styles|icons?|core|kit|cli|loader|next|node)$/;
const RESOURCE_TAG = /<(link|script)\b((?:<[?%].*?[?%]>|[^<>]){1,2000})>/gi;
const ADDRESS_ATTRIBUTE = /\s(?:href|src)\s*=\s*(["']?)((?:\{[{%].*?[%}]\}|<[?%].*?[?%]>|(?!\1[\s/]|\1$)[^<>])+)/di;
const IMPORT_OF_A_URL = /\b(?:from|import)\s*\(?["']((?:https?:)?\/\/[^"'\s]+)/dg;
/** The tags of a text that load a script or a stylesheet, and its imports from URLs. */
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
/** Imports and links that may lead outside. Every file is asked, so none is parsed. */
function outwardReferences({ files, resolver, roles, manifests, loads, }) {
    const words = ['import', 'use', 'forward', 'stylesheet', 'script', 'require', 'styles'];
    const workspaces = ['angular.json', 'project.json'].flatMap((name) => files.named(name));
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...words.flatMap((word) => files.withWord(word)), ...workspaces])
        .sort()
        .flatMap((file) => {
        const isStyle = files.family(file) === 'style';
        if (files.isLibrary(file) || !files.look(file, mayReferOutward))
            return [];
        // A vendored library's demo page is none of the project's pages.
        if (roles.of(file) !== 'source' && !(roles.of(file) === 'foreign' && isStyle))
            return [];
        const resources = isStyle
            ? []
            : files.lookAtText(file, (0,_extract_addresses_js__WEBPACK_IMPORTED_MODULE_4__/* .isMarkdown */ .sl)(files.language(file)) ? resourcesInMarkdown : resourcesIn);
        // A build's config lists stylesheets without importing them.
        const isListed = (path) => /^https?:|node_modules\//.test(path) ||
            (/config\.\w+$/.test(file) &&
                manifests.around(file).some((owner) => owner.dependencies.has((0,_project_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .packageNameOf */ .d)(path))));
        const addressed = loads.addressesIn(file).flatMap(({ how, path, start, end }) => {
            const specifier = path.replaceAll('*', _extract_pattern_js__WEBPACK_IMPORTED_MODULE_5__/* .HOLE */ .vs);
            const isAtRule = isStyle ||
                /@(?:import|use|forward)[^;]*$/.test(files.textOf({ file, start: Math.max(0, start - 40), end: start }));
            // A script that handles CSS speaks of `@import` too.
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
/** What scripts import for their effect on other scripts. */
const SCRIPT_EFFECT = /polyfill|shim|locale|lang|core-js|zone\.js|register|auto|config|global|plugin|addon|mode|extension|test|jest|vitest|electron|firebase|rxjs|server-only|\/(?:dist|lib|src|es|esm|js|components?)\//i;
/** `import "kit/base"` may be of a stylesheet, which the package's `exports` give that name. */
function mayBeStylesheet({ path, how }) {
    return (how === 'side-effect' &&
        path !== (0,_project_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .packageNameOf */ .d)(path) &&
        !/\.\w+$/.test(path) &&
        ABOUT_STYLES.test(path) &&
        !SCRIPT_EFFECT.test(path));
}
const isManifest = (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path) === 'package.json' || OTHER_MANIFESTS.test(manifestNameOf(path));
/** The manifests of other ecosystems than npm. */
const otherManifestsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoizeWeakly */ .qe)((files) => files.paths.filter((path) => OTHER_MANIFESTS.test(manifestNameOf(path))));
/** Its own name and all that may be a dependency's, with and without a vendor, as `twbs/bootstrap` has. */
function wordsOfManifest(files, manifest) {
    const text = files.lines(manifest).text.replace(/^\s*#.*/gm, '');
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([
        (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(manifest),
        ...(text.match(/[A-Za-z][\w-]*/g) ?? []),
        ...(text.match(/@?[\w-]+\/[\w.-]+/g) ?? []),
    ]);
}
/** The names of what an import or a link takes from outside. None, if it is a file of the repository. */
function namesOfReference({ files, roles, resolver }, { specifier, file }) {
    const target = resolver.resolve(specifier, file);
    if (target.kind === 'package')
        return [target.name, ...(/shims|compat/.test(specifier) ? partsOfAddress((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(specifier)) : [])];
    if (target.kind !== 'url' && target.kind !== 'unknown')
        return [];
    // The server may serve the project's own script from any path.
    const stem = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(specifier).replace(/(?:\.min)?\.m?js(?:\?.*)?$/, '');
    const isOwn = (extension) => files.named(`${stem}.${extension}`).some((own) => roles.of(own) === 'source');
    return target.kind === 'unknown' && ['js', 'ts'].some(isOwn) ? [] : partsOfAddress(specifier);
}
/** How each ecosystem's manifest names a dependency. */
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
/** The dependencies that a file declares, if it is a manifest of another ecosystem than npm. */
function declaredDependenciesIn(files, file) {
    const patterns = DECLARATIONS.filter(([manifest]) => manifest.test(manifestNameOf(file)));
    return patterns.flatMap(([, dependency]) => [...files.rawText(file).matchAll(dependency)].map(([, name]) => name));
}
/** The names in an address: `bootstrap` for both `npm/bootstrap@5/…` and `bootstrap.min.css`. */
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
            // `react-select` gives its prefix to `react-select__menu`, but not to every `select-…`.
            if (own.length >= 4)
                prefixes.set(words.join('').replace(/js$/, ''), dependency);
            if (own.length >= 8)
                prefixes.set(own, dependency);
            // A plugin is named `host.plugin`, and its classes after the second.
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
// Which files a bundler's glob import takes. Unlike a template's computed URL, it is matched exactly.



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
        // An expression that is invalid or too slow rules nothing out.
        return taken;
    }
}
/** The root of an alias or of an absolute glob is unknown, so it is matched by its end. */
const rooted = (glob, folder) => /^\.\.?\//.test(glob) ? (0,base_paths/* join */.fj)(folder, glob) : `**/${glob.replace(/^(?:[~@$#][\w-]*|\*\*)?\//, '')}`;
function test(literal, text) {
    const end = literal?.lastIndexOf('/') ?? 0;
    return literal === undefined ? undefined : new RegExp(literal.slice(1, end), literal.slice(end + 1)).test(text);
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/pages/site-themes.ts
// A site's own file overrides its theme's or framework's, so without the file a load may still find theirs.


/** Of Jekyll, Hexo, Hugo and Zola. */
const CONFIGS = ['_config', 'hugo', 'config', 'config/_default/hugo', 'config/_default/config'].flatMap((stem) => ['yml', 'yaml', 'toml'].map((extension) => `${stem}.${extension}`));
const THEME = /(?:^(?:remote_)?theme[ \t]*[:=]|module\.imports\]\]\s*path\s*=|imports:\s*- path:)[ \t["']*(?!null\b)(\w[\w./-]*)/m;
/** What themes call their stylesheets. A file with any other name is the site's own, unless it has the theme's. */
const USUAL_WORD = /^(?:main|styles?|theme|screen|print|index|app|base|core|common|reset|syntax|highlight)$/;
const DJANGO_STATIC = /^(?:\/?static\/)?(?:admin|rest_framework)\/css\//;
/** Whether something that is installed outside the repository may have the stylesheet that a file loads. */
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
// Which stylesheets an address means. A URL says little of where a file is kept: `/static/v2/site.min.css` may be
// built from `assets/scss/site.scss`.






/** `site` for `_site.scss`, `site.min.css` and `site.css.erb`, in lower case. */
function stemOf(path) {
    return (0,base_paths/* nameOf */.Vb)(path)
        .replace(/^_|(?:[.-]min|\.tailwind|\.bundle)?\.(?:p?css|s[ac]ss|less|styl)(?:\.\w+)*$/gi, '')
        .toLowerCase();
}
/** The gem tailwindcss-rails builds this into `tailwind.css`. Before version 4 it had the second path. */
const RAILS_TAILWIND = /(?:^|\/)app\/assets\/(?:tailwind\/application|stylesheets\/application\.tailwind)\.css$/;
/** The stems under which a stylesheet may be loaded. */
const stemsOf = (sheet) => [stemOf(sheet), ...(RAILS_TAILWIND.test(sheet) ? ['tailwind'] : [])];
/** Where a path that is not relative starts: on Sprockets' or Jekyll's load path, on a server, or for a helper. */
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
            // A manifest's `imports` may give each condition a file of its own, and any of them may be built.
            const branches = fixed[0] === '#' ? resolver.expansionsOf(fixed, file).filter((other) => files.has(other)) : [];
            const sheets = [target.path, ...branches].filter((sheet) => files.family(sheet) === 'style');
            if (sheets.length === 0)
                return { sheets, match: 'outside' };
            const sources = roles.isBuilt(target.path) || /[.-]min\.css$/.test(target.path) ? this.#namedLike(address) : [];
            return { sheets: (0,collections/* unique */.Am)([...sheets, ...sources]), match: 'exact' };
        }
        // In a script the resolver takes any bare path for a package's, which holds only for an import.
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
    /** The whole path leads to the stylesheet, from a folder that such a path starts in. */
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
    /** Those with the address's name whose folders agree best with it, and then lie nearest to its file. */
    #namedLike({ path, file, how }) {
        const { packages, roles } = this.#parts;
        const isImport = how === 'import' || how === 'side-effect';
        const isUrl = !isImport && !/\.(?:s[ac]ss|less|styl)$/i.test(path);
        const here = (0,base_paths/* folderOf */.yS)((0,base_paths/* join */.fj)((0,base_paths/* folderOf */.yS)(file), path)).toLowerCase();
        const candidates = (this.#byStem().get(stemOf(path)) ?? []).filter((sheet) => {
            if (sheet === file || (isUrl && isPartial(sheet) && !isPartial(path)))
                return false;
            // A build tool follows a relative path as it is written.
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
    /** A glob's root is known only if it is relative, so any other is matched by its end. */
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
    /** The stylesheets in the folder that an address points into. */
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
/** How many of their last folders two paths share. A build may turn `scss/` into `css/`. */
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
/** Elsewhere a glob that is no load is for a linter, a watcher or a list of files to publish. */
const BUILD_SCRIPT = /^(?:gulpfile|gruntfile|makefile|rakefile|webpack|build)|\.(?:sh|mix\.js)$/i;
/** A mention may be a load or not, and what a test loads is on no page. */
const isCertain = (load) => load.how !== 'mention';
/** How a load works, in the word that users are shown. */
function howOf({ how, match }) {
    if (how !== 'mention' && (match === 'glob' || match === 'built'))
        return match;
    return how === 'side-effect' ? 'import' : how;
}
/** What loads each stylesheet. Only the files that spell its name or hold a glob are looked at, and none is parsed. */
class Loads {
    targets;
    #parts;
    constructor(parts) {
        this.#parts = parts;
        this.targets = new _load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .LoadTargets */ .Hr(parts);
    }
    /** The addresses in a file. They follow from its text alone. */
    addressesIn(file) {
        const { files } = this.#parts;
        return files.lookAtText(file, (0,_extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(files.language(file)) ? _extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .addressesInMarkdown */ .Tb : _extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .addressesIn */ .Mh);
    }
    in = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((file) => {
        const { roles, files } = this.#parts;
        const role = roles.of(file);
        if (role === 'prose' && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(file) !== 'package.json')
            return [];
        // A bundle keeps the names of its sources, and a library's script those of its own files.
        if (role === 'foreign' && (roles.isBuilt(file) ? files.family(file) !== 'markup' : files.family(file) === 'code'))
            return [];
        return this.addressesIn(file).flatMap((address) => {
            const how = role === 'test' || role === 'prose' || address.isReference ? 'mention' : address.how;
            const isIdleGlob = how === 'mention' && address.path.includes('*') && !mayLoadByGlob(file, address.path);
            return isIdleGlob ? [] : [{ ...address, ...this.targets.of({ ...address, file }), file, how }];
        });
    });
    /** Every load and mention of a stylesheet, in the order of their files. */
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
        if (packageName && files.rawText(`${manifests.of(sheet).folder}/package.json`).includes((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(sheet)))
            names.push(packageName);
        const holders = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([
            ...names.flatMap((name) => files.withWordAnywhere(name).filter((file) => (0,_project_imports_js__WEBPACK_IMPORTED_MODULE_4__/* .mayAddress */ .S)(files, file, name))),
            ...this.#globHolders(),
        ]).sort();
        const loads = holders.flatMap((file) => (file === sheet ? [] : this.in(file)));
        return [...this.#conventionsOf(sheet), ...loads.filter(({ sheets }) => sheets.includes(sheet))];
    });
    #globHolders = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => {
        const { files } = this.#parts;
        const holders = [...GLOB_WORDS.flatMap((word) => files.withWordAnywhere(word)), ...files.stylesheets()];
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(holders).filter((file) => files.look(file, _extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .mayHoldGlob */ .Vk));
    });
    #conventionsOf(sheet) {
        const { files } = this.#parts;
        const isTheme = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(sheet) === 'style.css' && /^[\s/*]*Theme Name:/m.test(files.rawText(sheet).slice(0, 2000));
        const owner = isTheme ? sheet : (0,_project_scopes_js__WEBPACK_IMPORTED_MODULE_2__/* .isolatedOwnerOf */ .Mx)(sheet);
        if (owner === undefined || !files.has(owner))
            return [];
        return [{ file: owner, start: 0, end: 0, path: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(sheet), how: 'convention', sheets: [sheet], match: 'exact' }];
    }
    /** A file with every stylesheet that it loads, directly or through other stylesheets. */
    withLoaded = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((file) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .reachable */ .Gq)([file], (loader) => this.in(loader)
        .filter(isCertain)
        .flatMap(({ sheets }) => sheets)));
    /** A stylesheet with all that loads it, up to the files that are no stylesheets. */
    withLoaders = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((sheet) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .reachable */ .Gq)([sheet], (file) => this.#parts.files.family(file) === 'style'
        ? this.of(file)
            .filter(isCertain)
            .map((load) => load.file)
        : []));
    /** Some chain of loads leads to it. A stylesheet that loads others, and is no partial, may be an entry of the build. */
    isLoaded(sheet) {
        const { files } = this.#parts;
        const isEntry = (file) => files.family(file) !== 'style' || (file !== sheet && !(0,_load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .isPartial */ .mt)(file));
        return this.of(sheet).some((load) => load.how === 'convention') || [...this.withLoaders(sheet)].some(isEntry);
    }
    /** Nearly all the nearest stylesheets of its kind are loaded by name, so Lime would see a load of this one too. */
    hasLoadedSiblings = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((sheet) => {
        const { files } = this.#parts;
        // Components often have a folder each, so one with no sibling is compared with its cousins.
        const groups = [0, 1].map((up) => (this.#kin(up).get(this.#kinKeyOf(sheet, up)) ?? [])
            .slice(0, MOST_SIBLINGS + 1)
            .filter((other) => other !== sheet));
        const siblings = (groups.find((group) => group.length > 0) ?? []).slice(0, MOST_SIBLINGS);
        // A stylesheet that takes in others may be an entry of the build, and its parts show nothing about entries.
        const mayBeEntry = !(0,_load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .isPartial */ .mt)(sheet) && this.withLoaded(sheet).size > 1;
        const isByName = (load) => isCertain(load) &&
            load.match !== 'glob' &&
            load.how !== 'convention' &&
            !(mayBeEntry && files.family(load.file) === 'style');
        const named = siblings.filter((other) => this.of(other).some(isByName));
        return named.length > 0 && named.length >= LOADED_SHARE * siblings.length;
    });
    /** The same for the stylesheets of one kind and depth that share the folder `up` levels above their own. */
    #kinKeyOf(sheet, up) {
        const kind = `${(0,_load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .isPartial */ .mt)(sheet)} ${/(?:\.module)?\.\w+$/.exec(sheet)} ${this.#parts.packages.homeOf(sheet)}`;
        return `${kind} ${depthOf(sheet)} ${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)(sheet)[up]}`;
    }
    #kin = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((up) => {
        const { files, roles } = this.#parts;
        const sources = files.stylesheets().filter((sheet) => roles.of(sheet) === 'source');
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(sources, (sheet) => this.#kinKeyOf(sheet, up));
    });
}
const MOST_SIBLINGS = 20;
const LOADED_SHARE = 0.75;
const depthOf = (path) => path.split('/').length;
/** `themes/${name}.css` may load in any file, and `css/*.css` in a build's script. */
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
// WordPress makes custom properties and classes of a theme's `theme.json`:
// https://developer.wordpress.org/themes/global-settings-and-styles/settings/




/** The word in the property's name, by the key of the list. */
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
/** What WordPress's own `theme.json` has, whatever the theme's says. */
const BUILT_IN = (0,_catalog_one_of_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .y)(`
  --wp--preset--color--(black|white|cyan-bluish-gray|pale-*|vivid-*|luminous-vivid-*|light-green-cyan)
  --wp--preset--font-size--(small|medium|large|x-large|normal|huge) --wp--preset--spacing--#
  --wp--preset--shadow--(natural|deep|sharp|outlined|crisp) --wp--preset--(gradient|duotone|aspect-ratio)--*
`);
const isBuiltInPreset = (name) => BUILT_IN.test(name);
/** The theme's own file, and its style variations. */
const mayHoldPresets = (path) => /(?:^|\/)(?:theme|styles\/[\w/-]+)\.json$/.test(path);
/** WordPress also puts a dash between a letter and a digit. */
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
/** The custom properties that a platform makes of the project's settings. */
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
        return name.startsWith('--wp--')
            ? this.#byName()
                .get(name)
                ?.find(({ file }) => this.#parts.packages.meet(file, user))
            : undefined;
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
// What a package's bundler does with aliases, and with the names of a CSS Module.



/** These export `.sum-row` as it is written, unless they are told otherwise. */
const AS_WRITTEN = /^(?:react-scripts|next|vite|astro|@sveltejs\/kit|parcel|@docusaurus\/core|@vue\/cli-service|css-loader)$/;
/** These add `sumRow` unasked. */
const CAMEL_CASING = /^(?:gatsby|@rsbuild\/core|@modern-js\/app-tools|typings-for-css-modules-loader)$/;
const SETTING = /[lL]ocalsConvention|namedExport|[cC]amel-?[cC]ase(?:Only|-only)?["']?\s*[:,"'&=]|modules.*&camelCase/;
const ONLY = /Convention["']?\s*:\s*["'](?:camel-?case|dashes)-?only/i;
/** Since version 7, css-loader then exports `sumRow` alone. Other loaders have an option of the same name. */
const COMMON_JS = /\besModule(?<!(?:file|url|html|raw|style)-loader["'][^{}]{0,80}\{[^{}]{0,300})["']?\s*[:=]\s*false/;
const CONFIG = /config|webpack|postcssrc|^package\.json$/i;
const mayConfigureBundler = (path) => CONFIG.test(path) && /\.(?:[cm]?[jt]s|json)$|rc$/.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path));
const ALIAS_CONFIGS = ['vite', 'webpack', 'rspack', 'vue', 'astro', 'svelte'].flatMap((tool) => ['js', 'ts', 'mjs', 'mts', 'cjs'].map((extension) => `${tool}.config.${extension}`));
/** `'@': resolve(__dirname, 'src')` or `{ find: '@', replacement: '/src' }`, where the path is written out. */
const ALIAS = /([\w@~#$/-]+)["']?\s*(?:,\s*replacement\s*)?:\s*(?:[\w.]+\(\s*|new URL\(|__dirname,\s*|import\.meta\.dirname,\s*)*((?:["'][\w./-]+["'](?:,\s*(?=["'][^:,]+[,)]))?)+)(?=\s*[,)}]|\s*$)/g;
/** The aliases in a bundler's config, each with the parts of its path from the config's folder. */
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
    /** Whether `styles.sumRow` may mean `.sum-row`. With a bundler that Lime does not know, it may. */
    mayCamelCase(file) {
        return this.#casing(this.#manifests.of(file)) !== 'as-written';
    }
    /** Whether `styles["sum-row"]` is known not to exist. */
    onlyCamelCases = (file) => this.#casing(this.#manifests.of(file)) === 'camel-only';
    #casing = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(({ dependencies }) => {
        const names = [...dependencies.keys()];
        const isCssLoader7 = dependencies.has('css-loader') && !/^\D{0,2}[0-6]\b/.test(dependencies.get('css-loader'));
        // In a workspace the settings may be shared, from anywhere.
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
/** The words that a script exports as constants, alone or in a flat object or enum. Many files are asked, so none is parsed. */
function exportedConstantsIn(source) {
    const found = (holder, offset) => (match) => {
        const [start, end] = match.indices[2];
        return { name: holder + match[1], text: match[2], start: offset + start, end: offset + end };
    };
    const members = [...source.matchAll(FLAT)].flatMap(({ 0: written, 1: object, 2: enumeration, index }) => [...written.matchAll(MEMBER)].map(found(`${object ?? enumeration}.`, index)));
    return [...[...source.matchAll(PLAIN)].map(found('', 0)), ...members];
}

;// CONCATENATED MODULE: ./src/project/constants.ts
// Finishes the names that start with a constant of another file: `${BLOCK}--${size}` after `import { BLOCK }`.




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
    /** The files that may take a constant. */
    importersOf(constant) {
        const word = wordOf(constant);
        return this.#files.withWord(word).filter((file) => this.#files.includes(file, word));
    }
    /** The files that export the constants that a file's names start with. */
    sourcesOf(file) {
        return (0,collections/* unique */.Am)(this.#files
            .facts(file)
            .borrowedUses.flatMap(({ constant, kind }) => (kind === 'class' && this.#find(constant, file)?.file) || []));
    }
    /** The files that may make a name of an imported constant. */
    usersOf(name) {
        const starts = (0,extract_pattern/* startsOf */.jb)(name).flatMap((start) => [
            start,
            ...(/^[-_]+/.exec(name.slice(start.length)) ?? []).map((gap) => start + gap),
        ]);
        return (0,collections/* unique */.Am)(starts.flatMap(this.#importersOfText));
    }
    /** The uses of a file with its imported constants written out. Nothing, if they are just those of its facts. */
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
    /** None is exact here, since a slip is in the constant. */
    #finished(use, file) {
        const text = this.#find(use.constant, file)?.text;
        const names = text === undefined ? [] : (text + use.name).split(' ').filter(Boolean);
        return names.flatMap((name) => (0,extract_pattern/* isPattern */.Pt)(name) && !(0,extract_pattern/* isAnchored */.rf)(name) ? [] : [{ ...use, name, evidence: (0,extract_pattern/* isPattern */.Pt)(name) ? 'pattern' : 'string' }]);
    }
    /** The constants of a file that another puts on an element whole. */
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
        // `dataset.isOpen`, or `data: { is_open: … }`.
        const key = name.slice('data-'.length);
        return [{ words: [key, (0,base_text/* camelCase */.xQ)(key), key.replaceAll('-', '_')], isIn: setsData }];
    }
    if (name.startsWith('--'))
        return [{ words: ['vars'], isIn: definesVariables }];
    const words = ['transition', 'transitiongroup', 'transition-group', 'transitionname', 'classnames'];
    // The block is a start of the name, perhaps after a namespace.
    const blocks = [...(0,extract_pattern/* startsOf */.jb)(name), ...(0,extract_pattern/* startsOf */.jb)(name.replace(/^[a-z]+-/, ''))];
    return [
        ...(TRANSITION_STAGE.test(name) ? [{ words, isIn: hasTransitions }] : []),
        { words: blocks, isIn: makesBemNames },
    ];
}

// EXTERNAL MODULE: ./src/project/postings.ts
var postings = __webpack_require__(2570);
;// CONCATENATED MODULE: ./src/project/names.ts





const MOST_HOLDERS = 40;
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
    /** The patterns that pass a test against a name, in the order of the text. */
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
/** Kept with the facts, so that both sides of a change, and an editor's next version, share them. */
const placed = (0,collections/* memoizeWeakly */.qe)((facts) => (0,collections/* memoize */.Bj)((file) => ({
    definitions: (0,collections/* once */.Oo)(() => new ByName(facts.definitions, file)),
    uses: (0,collections/* once */.Oo)(() => new ByName(facts.uses, file)),
})));
/**
 * Who defines a name and who uses it. At first only the files whose bytes could mention the name are parsed;
 * after `indexAll` the answers come from the facts of every file.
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
    /** Every file that defines something. */
    styled = (0,collections/* once */.Oo)(() => (this.#users ? this.#files.paths : this.#prefilters.styleHolders()).filter((file) => this.#files.facts(file).definitions.length > 0));
    allDefinitions = (0,collections/* once */.Oo)(() => this.styled().flatMap((file) => this.definitionsIn(file).all));
    /** The files that may define a name. None is parsed to find them. */
    definers = (0,collections/* memoize */.Bj)((name) => this.#definers?.whole(name) ??
        (0,collections/* unique */.Am)([...this.#files.withWord(name), ...this.#files.search('source', (words) => words.withSuffixOf(name))])
            .filter((file) => this.#prefilters.mayDefine(file, name))
            .sort());
    /** Of any kind. */
    definitions = (0,collections/* memoize */.Bj)((name) => this.definers(name).flatMap((file) => this.definitionsIn(file).named(name)));
    /** Whether one of those passes a test. The files that are likeliest, or already parsed, come first. */
    hasDefinition(name, near, test) {
        const passes = (file) => this.definitionsIn(file).named(name).some(test);
        if (passes(near))
            return true;
        const costOf = (file) => this.#files.isParsed(file) ? 0 : this.#files.sizeOf(file) * (this.#files.family(file) === 'style' ? 1 : 100);
        return this.definers(name)
            .toSorted((a, b) => costOf(a) - costOf(b))
            .some(passes);
    }
    /** The definitions that a pattern could match, among others. */
    definitionsLike(pattern, isWanted = () => true) {
        const words = (0,base_text/* wordsOf */.Z9)(pattern).filter((word) => /^\w+$/.test(word));
        const holds = (file) => words.every((word) => this.#prefilters.stylesMayHold(file, word)) && isWanted(file);
        return this.#prefilters
            .styleHolders()
            .filter(holds)
            .flatMap((file) => this.definitionsIn(file).all.filter(({ name }) => !(0,extract_pattern/* isPattern */.Pt)(name)));
    }
    /** Definitions such as `.gap-#{$n}` that could make the name. */
    definitionPatterns = (0,collections/* memoize */.Bj)((name) => (this.#definers?.matching(name) ?? this.#patternDefiners(name))
        .flatMap((file) => this.definitionsIn(file).patterns())
        .filter(({ name: pattern, expansions, isExpanded }) => expansions?.includes(name) || (!isExpanded && (0,extract_pattern/* hasFixedPart */.KB)(pattern) && (0,extract_pattern/* matchesPattern */.MT)(pattern, name))));
    #patternDefiners(name) {
        const pieces = this.#files.search('source', (words) => [...words.withPieceOf(name), ...words.withSuffixOf(name)]);
        return (0,collections/* unique */.Am)([
            ...pieces.filter((file) => this.#prefilters.mayDefinePatterns(file)),
            ...this.#prefilters.loopers(),
        ]).sort();
    }
    /** The files with a grammar that may spell a name out, those that cost least to parse first. */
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
    /** The files with a grammar that may put a name together. */
    patternUsers = (0,collections/* memoize */.Bj)((name) => this.#users?.matching(name).filter((file) => !this.#files.isText(file)) ??
        (0,collections/* unique */.Am)([
            ...this.#files
                .search('source', (words) => words.withPieceOf(name))
                .filter((file) => this.#prefilters.mayBuild(file, name)),
            // `var(--#{$prefix}gap)` joins with no separator.
            ...(name.startsWith('--') ? this.#files.search('source', (words) => words.withSuffixOf(name)) : []).filter((file) => this.#prefilters.mayBuild(file, name)),
            ...this.#constants.usersOf(name),
        ]));
    /** The files without a grammar that may spell a name out or put it together. */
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
     * All that may refer to a name in the files with a grammar, in their order. Files are parsed as the caller goes, so
     * stopping early saves the rest. A script is parsed only if it passes `filter`.
     */
    *uses(name, filter, isWanted = () => true) {
        for (const file of (0,collections/* unique */.Am)([...this.users(name, isWanted), ...this.patternUsers(name)]).sort())
            if (isWanted(file) && this.passes(file, name, filter))
                yield* this.usesOfIn(name, file);
    }
    /** Whether one of those passes a test. With no order to keep, it parses less. */
    hasUse(name, test, isWanted, filter) {
        // `styles[key]` matches any name, but only among its own module's.
        const counts = (use) => (use.name === name || use.module === undefined) && test(use);
        const holds = (file) => isWanted(file) && this.passes(file, name, filter) && this.usesOfIn(name, file).some(counts);
        return (0,collections/* find */.I6)(this.users(name, isWanted), holds) !== undefined || this.patternUsers(name).some(holds);
    }
    /** Whether a file has to be parsed for a question that a filter can answer for a script. */
    passes(file, name, filter) {
        if (!filter || this.#files.isParsed(file) || !this.#prefilters.canFilter(file))
            return true;
        return filter(this.#prefilters.scriptOf(file), name, this.patternUsers(name).includes(file));
    }
    /** As `uses`, and then the words of the files without a grammar. */
    *usesAnywhere(name, filter) {
        yield* this.uses(name, filter);
        for (const file of (0,collections/* unique */.Am)(this.textUsers(name)).sort())
            yield* this.usesOfIn(name, file);
    }
    /** The uses that spell the name out, with no pattern and no weak word. Its candidates are parsed as the caller goes. */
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
     * Whether the elements that have a name cannot all be known: too many files hold it, or code that names no element does.
     * It parses nothing.
     */
    isOutOfSight(name, isSource) {
        const [files, prefilters] = [this.#files, this.#prefilters];
        const holders = files.withWord(name).filter((file) => files.family(file) !== 'style' && isSource(file));
        const isLoose = (file) => files.isLibrary(file) ||
            (files.family(file) === 'code' && !prefilters.mayHaveFindings(file) && isQuotedIn(files.rawText(file), name));
        return holders.length > MOST_HOLDERS || holders.some(isLoose);
    }
    /** The scripts and attributes that look for elements by a name. */
    lookupsOf(name, isWanted) {
        return this.#files
            .withWord(name)
            .filter((file) => !this.#files.isLibrary(file) && isWanted(file) && this.#prefilters.mayLookUp(file, name))
            .flatMap((file) => this.usesIn(file).named(name))
            .filter(({ lookup }) => lookup);
    }
    /** The uses that count only while another name is alive, by that name. */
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
/** Paths, and the names that a script imports. */
function quotedPathsIn(text) {
    const paths = (text.match(QUOTED) ?? []).filter((quoted) => quoted.includes('/')).map((quoted) => quoted.slice(1));
    return (0,collections/* unique */.Am)([...paths, ...[...text.matchAll(/(?:from|import) ["']([\w-]+)["']/g)].map(([, name]) => name)]);
}
const wordsFor = (0,collections/* memoizeWeakly */.qe)(({ folder, name }) => (0,collections/* unique */.Am)([(0,paths/* nameOf */.Vb)(folder), (0,paths/* nameOf */.Vb)(name ?? folder)]));
/** Which packages of a repository can meet on one page. */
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
    /** Whether styles in one file could apply to markup in another. In doubt they could. */
    meet(styles, markup) {
        const [a, b] = [this.#manifests.of(styles), this.#manifests.of(markup)];
        return (a === b || this.#meetings(a)(b)) && !this.#apps.areApart(styles, markup);
    }
    /** A path that stands for every file of one package and app. */
    homeOf = (0,collections/* memoize */.Bj)((file) => {
        const [inPackage, inApp = ''] = [this.#manifests.of(file).folder, this.#apps.of(file)?.folder];
        return (0,paths/* join */.fj)(inApp.length > inPackage.length ? inApp : inPackage, '_');
    });
    /** Whether they are sure to. A package inside another may well be an app of its own. */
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
        // A package of nothing but styles is for someone else's markup, however it gets there.
        if (!this.hasMarkup(styled))
            return true;
        const isJoinedBy = (reach) => {
            const joins = (app) => !(app.folder === '' &&
                ('workspaces' in app.manifest || this.#files.has('pnpm-workspace.yaml')) &&
                !this.hasMarkup(app)) &&
                reach(app).has(styled) &&
                reach(app).has(marked);
            return joins(styled) || joins(marked) || (0,collections/* find */.I6)(this.#manifests.byFolder().values(), joins) !== undefined;
        };
        // Manifests mostly tell, and spare a search of the files.
        return isJoinedBy(this.#dependedOnBy) || isJoinedBy(this.reachedBy);
    }));
    /** A package and all that it depends on or imports from, directly or not. */
    reachedBy = (0,collections/* memoize */.Bj)((app) => (0,collections/* reachable */.Gq)([app], this.#usedBy));
    #dependedOnBy = (0,collections/* memoize */.Bj)((app) => (0,collections/* reachable */.Gq)([app], this.declaredBy));
    /** The repository's packages that a package's manifest names. */
    declaredBy = (0,collections/* memoize */.Bj)((user) => [...this.#manifests.byFolder().values()].filter((other) => other !== user && other.folder !== '' && user.dependencies.has(other.name ?? '')));
    /** Each package that a file imports from though its manifest does not name it, after the folder of its own. */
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
    /** Quoted paths are enough to tell, and spare parsing a whole package. */
    #importsFrom(user, other) {
        return wordsFor(other).some((word) => this.#holders(word)
            .get(user)
            ?.some((file) => this.#importsIn(file, other)));
    }
    #importsIn(file, other) {
        const words = wordsFor(other);
        return this.#quotedPaths(file).some((path) => words.some((word) => path.includes(word)) && this.#leadsInto(path, file, other));
    }
    #holders = (0,collections/* memoize */.Bj)((word) => (0,collections/* groupBy */.$z)(this.#files.withWordAnywhere(word), (file) => this.#manifests.of(file)));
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
    /** The name under which a file's package offers stylesheets to other repositories. */
    publishedAs(file) {
        const { name, manifest, folder } = this.#manifests.of(file);
        if (manifest.private === true || manifest.private === 'true')
            return undefined;
        const entries = [
            manifest.style,
            manifest.sass,
            manifest.scss,
            manifest.less,
            manifest.main,
            manifest.exports,
            manifest.unpkg,
            manifest.files,
        ];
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
/** What a file may hold, told without parsing it. These filters know Lime's own queries, and not a repository's. */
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
    /** Whether a file that holds a name may look for elements by it. */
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
    /** Every file that may hold a stylesheet. */
    styleHolders = (0,collections/* once */.Oo)(() => this.#files.paths.filter(this.#mayHoldStyles));
    mayDefinePatterns(file) {
        return (this.#mayHoldStyles(file) && this.#lookAtStyles(file, this.#isAllStyles(file) ? prefilters/* makesPatterns */.VD : prefilters/* embedsPatterns */.KW));
    }
    /** Those that may define a name of which they spell no piece. */
    loopers = (0,collections/* once */.Oo)(() => (0,collections/* unique */.Am)(['each', 'for', 'while', 'class', 'utility', 'when', 'mixin', 'keyframes'].flatMap(this.#files.withWord)).filter((file) => this.#files.look(file, prefilters/* makesAnyName */.HX) && this.mayDefinePatterns(file)));
    mayDefine(file, name) {
        return this.#mayHoldStyles(file) && this.#definitionFilter(file)(name);
    }
    /** For a word in lower case. */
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
    /** Whether a component's own markup is sure to keep its own rules for a class alive. */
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
    /** Whether a filter that knows Lime's own queries may speak for a file. */
    canFilter(file) {
        return !this.#hasOwnQueries && this.#files.family(file) !== 'style';
    }
    /** For a file that holds the name as a word, in some case. */
    maySpell(file, name) {
        const files = this.#files;
        const strings = this.#hasOwnQueries ? undefined : prefilters/* STRINGS_OF */.lz[files.language(file)];
        if (strings)
            return /[^\w-]/.test(name) || files.look(file, strings).includes(name);
        if (!this.isPlainScript(file) || !/^(?!data-)[a-z_-][\w-]*$/i.test(name))
            return true;
        return (files.includes(file, name) && (files.look(file, prefilters/* namesWithoutQuotes */.I1) || (0,prefilters/* scriptMayUse */.uv)(this.scriptOf(file), name)));
    }
    /** For a file that holds a piece of the name. Of a library's strings only an open start or end is a pattern. */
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
    /** For a file that holds one of the clue's words. */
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
// What `.gitattributes` files mark as vendored or generated.



/** In the order in which they apply: a later line and a deeper file win. */
function marksIn(files) {
    return files
        .named('.gitattributes')
        .toSorted((a, b) => a.length - b.length)
        .flatMap((file) => (files.snapshot.text(file) ?? '').split(/\r?\n/).flatMap((line) => {
        const [, quoted, bare] = /^\s*(?:"([^"]+)"|([^\s#!]\S*))/.exec(line) ?? [];
        const glob = quoted ?? bare;
        // A whole language is marked as vendored to keep it out of GitHub's statistics.
        if (!glob || /^\s*\*(?:\.\w+)?\s+linguist-vendored(?!=false)/.test(line))
            return [];
        return [...line.matchAll(/\s([-!]?)linguist-(vendored|generated)(?:=(\w+))?/g)].map(([, unset, name, value]) => ({
            folder: (0,paths/* folderOf */.yS)(file),
            // To git, `web/*` is the files in `web`, and not those further down.
            matches: (0,globs/* pathMatcher */.k)([glob], (0,base_text/* code */.aY)(file), { below: !glob.endsWith('*') }),
            name,
            isSet: !unset && value !== 'false',
        }));
    }));
}
/** Undefined where no mark speaks of the file. */
function isMarkedForeign(all, path) {
    const marks = all.filter((mark) => (0,paths/* isInside */.FK)(path, mark.folder) && mark.matches(path.slice(mark.folder.length).replace(/^\//, '')));
    const latest = ['vendored', 'generated'].map((name) => marks.findLast((mark) => mark.name === name)?.isSet);
    return latest.includes(true) || (latest.includes(false) ? false : undefined);
}

;// CONCATENATED MODULE: ./src/project/build-outputs.ts
// Reads, as text, where a project's build says that it writes.


const BUILD_CONFIG = /^(?:(?:webpack|rspack|vite|rollup|rolldown|esbuild|tsup|astro|svelte|next|vue|eleventy)[\w.-]*\.config[\w.-]*|webpack\.\w+|\.eleventy|gulpfile(?:\.babel)?)\.[cm]?[jt]s$|^(?:package|angular)\.json$|^(?:_config|mkdocs|hugo)\.(?:ya?ml|toml)$/i;
/** A path, alone or after the config's own folder, as in `path.resolve(__dirname, "out")`. */
const PATH = String.raw `(?:(?:path\.)?(?:resolve|join)\(\s*)?(?:__dirname\s*[,+]\s*)?["']([\w./-]+)["'](?!\s*[+]|\s*,\s*["'][\w./-]+["']\s*\))`;
const SETTINGS = [
    new RegExp(String.raw `\b(?:out(?:put)?(?:Dir|dir|Path|file)|distDir|publishDir)["']?\s*[:=]\s*${PATH}`, 'g'),
    new RegExp(String.raw `\boutput\s*:\s*\{[^{}]*?\b(?:path|dir|file)\s*:\s*${PATH}`, 'g'),
    new RegExp(String.raw `\b(?:setOutputPath|dest)\(\s*${PATH}`, 'g'),
    /^(?:destination|site_dir|publishDir):\s*([\w./-]+)/gm,
    /\s(?:-o|--out(?:put|file|-?dir)?)[ =]([\w./-]+)/g,
    /\b(?:sass|lessc)\s(?:--?[\w=/.-]+\s)*[\w./-]+[ :]([\w./][\w./-]*)/g,
];
/** What a bundler or a compiler writes. */
const MAY_BE_BUILT = /\.(?:css|[cm]?js|html?)$/i;
const NEVER_BUILT = /\.(?:s[ac]ss|less|styl|(?<!\.d\.)tsx?|jsx|vue|svelte|astro|erb|php|twig|liquid|njk|hbs)$/i;
/** The files and folders that hold only what a build wrote. */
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
        // A build may also write into a folder that holds files of the project's own, as `public` does.
        const isShared = /^(?:public|static|assets|www|wwwroot|web|src|app|css|styles|js)$/.test((0,paths/* nameOf */.Vb)(output));
        return inside.length > 0 && !isShared && !inside.some((path) => NEVER_BUILT.test(path));
    });
}
/** Whether a tool makes a right-to-left copy of each stylesheet. */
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
// Whether a file is a copy of someone else's work, by its name, its neighbours and its first lines.







const VERSIONED = /[-@]v?\d+\.\d+\.\d+\.(?:css|js)$/;
/** Before a library that was pasted into a stylesheet there may be a selector that scopes it. */
const WRAPPER = /^\s*[.#][\w-]+\s*\{/;
const GENERATED_NOTE = /@generated|\b(?:auto-?generated|automatically generated|code generated|generated (?:by|from|with|file))\b|\bdo not (?:edit|modify)\b/i;
/** It is minified or generated, or is a library. */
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
    // A Sass source with a banner is mostly the project's own.
    const isWrapped = isStyle && WRAPPER.test(start);
    const text = isWrapped ? start.replace(WRAPPER, '') : start;
    const isAllCopied = () => !isStyle || isWrapped || bytes.length > LARGEST_PASTED_INTO || isNamedIn((0,provenance/* leadingCommentsOf */.UA)(text), path);
    if ((isServed || isWrapped) && (0,provenance/* hasBanner */.r9)(text) && isAllCopied())
        return true;
    return bytes.subarray(-400).includes('# sourceMappingURL=') || (0,provenance/* isMinified */.oM)(start) || isListedStylesheet(path, start);
}
/** `player/player.css` beside `player.min.js`, a script whose source is not there. */
function comesWithALibrary(files, path) {
    const stem = path.replace(/\.css$/, '');
    const hasScript = (ending) => files.has(stem + ending);
    return (stem !== path && hasScript('.min.js') && !hasScript('.js') && (0,paths/* nameOf */.Vb)(stem).startsWith((0,paths/* nameOf */.Vb)((0,paths/* folderOf */.yS)(path)) || '/'));
}
const FEWEST_CLASSES_OF_A_COPY = 30;
/** It has a library's name and nearly nothing but that library's classes, more than a project would restyle. */
function isListedStylesheet(path, text) {
    const libraries = path.endsWith('.css') ? (0,catalog/* librariesNamed */.l0)((0,paths/* nameOf */.Vb)(path).replace(/\.css$/, '')) : [];
    if (!libraries.some(({ list }) => list))
        return false;
    const [listed, classes] = [
        new Set(libraries.flatMap(edition/* everyClassOf */.z)),
        (0,collections/* unique */.Am)(text.match(/(?<=\.)[a-z]+-[\w-]+/gi) ?? []),
    ];
    return classes.filter((name) => listed.has(name)).length >= Math.max(FEWEST_CLASSES_OF_A_COPY, 0.9 * classes.length);
}
/** A project's own stylesheet often starts with a pasted reset and its banner. A larger file is mostly the library. */
const LARGEST_PASTED_INTO = 100_000;
const COMMON_WORD = /^(?:css|styles?|stylesheets|static|assets|public|src|app|main|site|base|theme)$/;
/** Whether a banner speaks of the file or of its folder, as a library's does. Tailwind's stands on all that it builds. */
function isNamedIn(banner, path) {
    if (banner.includes('tailwindcss'))
        return true;
    const words = (0,base_text/* wordsOf */.Z9)(path.split('/').slice(-3).join('-').replaceAll('.', '-'));
    return words.some((word) => word.length > 2 && !COMMON_WORD.test(word) && banner.toLowerCase().includes(word));
}

// EXTERNAL MODULE: ./src/extract/comment-spans.ts
var comment_spans = __webpack_require__(20144);
;// CONCATENATED MODULE: ./src/project/test-folders.ts
// A folder named `test` or `spec` may hold a feature, as it does in an app for exams. What the product imports from
// such a folder is product code. Imports are read as text, because every question starts with a file's role.




const TEST_FOLDER = /(?<![^/])(?:tests?|specs?|e2e|cypress|testdata|fixtures?|__[a-z0-9-]*(?:tests?|mocks|snapshots|fixtures|stories)__)(?=\/)/i;
/** The settings and helpers of test runners, which may lie anywhere. */
const TEST_TOOL = /(?:^|\/)(?:\.storybook|testing|mocks?|bench(?:marks?)?)\/|(?:^|[/._-])(?:(?:vitest|jest|karma|cypress|playwright|wdio|protractor|nightwatch|mocharc|vite\.config|webpack)\.|setup[._-]?tests?|tests?[._-]?(?:setup|utils?|helpers?|runner)|spec[_-]?(?:runner|helper))/i;
const TEST_LIBRARY = /(?:^|[@/:])(?:vitest|jest|mocha|chai|jasmine|qunit|sinon|cypress|playwright|storybook|testing-library|test-utils)\b|^node:test$|^@angular\/.*\/testing$/;
const SPECIFIER = /(?:\b(?:import|from|require|context|glob|URL|include|extends|templateUrl:|styleUrls?:)|@use|@forward|<(?:script|link|style)\b[^<>]*\b(?:src|href)=)(?:[\s([]|url\(|\/\*[^*]*\*\/)*(["'`])([^"'`\n]{1,300})\1/g;
/** The compiler erases it. */
const TYPE_IMPORT = /\b(?:import|export) type\s[^"';]{1,500}["'][^"']*["']/g;
const specifiersIn = (text) => (0,collections/* unique */.Am)([...(0,comment_spans/* withoutComments */.f)(text).replace(TYPE_IMPORT, '').matchAll(SPECIFIER)].map((match) => match[2]));
/** Those of the `candidates`, which are tests only by their folders, that product code imports, directly or not. */
function importedByProduct(files, resolver, candidates, isProduct) {
    const isCandidate = new Set(candidates);
    const folders = (0,collections/* groupBy */.$z)(candidates, (file) => file.slice(0, TEST_FOLDER.exec(file).index));
    const aliases = [...folders.values()]
        .flatMap(([file]) => resolver.aliasesFor(file))
        .flatMap(([alias, targets]) => (targets.some((target) => TEST_FOLDER.test(`${target}/`)) ? alias : []));
    // An import that enters a folder from outside spells the folder's name, or an alias of it.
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
        // A guess goes by the path's end, so from outside it counts only if that end has the folder.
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
    /** The files in folders such as `test/` that product code imports. */
    productInTestFolders = (0,collections/* once */.Oo)(() => {
        const files = this.#files;
        const candidates = files.paths.filter((path) => TEST_FOLDER.test(path) && !TEST_NAME.test(path) && !files.configuredRole(path));
        return importedByProduct(files, this.#resolver, candidates, (path) => this.of(path) === 'source');
    });
    /** This project's own build wrote it, so what it holds says nothing of what the sources hold now. */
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
        // A build may write its scripts and styles beside the templates that load them.
        return /\.html?$/i.test(path)
            ? (isOutput || GENERATOR.test(start)) && !TEMPLATE_TAG.test(start)
            : isOutput || (0,provenance/* isBundle */.bn)(start);
    });
    /** A committed build repeats its sources, and only they tell what the author did. */
    withoutBuiltCopies(places) {
        const sources = places.filter(({ file }) => !this.isBuilt(file));
        return sources.length > 0 ? sources : places;
    }
    #marks = (0,collections/* once */.Oo)(() => marksIn(this.#files));
    #outputs = (0,collections/* once */.Oo)(() => buildOutputsOf(this.#files));
    #mirrors = (0,collections/* once */.Oo)(() => mirrorsStylesheets(this.#files));
    /** All of the build's settings that bear on roles, to compare two sides by. */
    buildSettings() {
        return JSON.stringify([this.#outputs(), this.#mirrors()]);
    }
    /** The sources that a `.css` file would be built from, if they were there. */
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
// The apps that the manifests of other ecosystems than npm mark, such as two `.csproj` files with a `wwwroot` each.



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
     * Whether styles and markup are in two apps that each have their own. Across ecosystems they never are, as a server
     * of one commonly serves what another builds.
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
    /** The apps that a manifest names. A workspace's list of its members is no dependency. */
    #namedBy = (0,collections/* memoize */.Bj)((user) => {
        const text = this.#files.snapshot.text(user.manifest) ?? '';
        return [...this.byFolder().values()].filter((other) => !(0,paths/* isInside */.FK)(other.folder, user.folder) && this.#naming(other).test(text));
    });
    /** As its manifest gives it. */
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
// A custom element shares one shadow root with the classes that it extends, so each one's styles reach the other's markup.


/** Their base classes render nothing. */
const FRAMEWORK = /^(?:lit(?:-element|-html)?|@lit(?:-labs)?\/.*|@polymer\/(?:polymer|lit-element)|@microsoft\/fast-element|@stencil\/core)$/;
class Inheritance {
    #files;
    #resolver;
    constructor(files, resolver) {
        this.#files = files;
        this.#resolver = resolver;
    }
    /** A script, and those of the classes that it extends, directly or not. */
    lineOf = (0,collections/* memoize */.Bj)((file) => (0,collections/* reachable */.Gq)([file], (heir) => this.#basesOf(heir).flatMap((base) => (base.kind === 'file' || base.kind === 'guess' ? base.path : []))));
    /** Whether a script may be part of the same element as another. The other is parsed only if it extends something. */
    areRelated(file, other) {
        return this.lineOf(file).has(other) || this.lineOf(other).has(file);
    }
    /** The package that a script's element takes its base class from, and with it markup and styles that Lime cannot read. */
    foreignBaseOf(file) {
        const names = [...this.lineOf(file)].flatMap((heir) => this.#basesOf(heir).flatMap(({ from }) => from ?? []));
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


















/** A comment for every rule does not hide what is wrong with itself. An unknown proof stands for its whole rule. */
function hides(ignore, id, offset) {
    const rule = (0,proofs/* ruleOf */.Y)(id);
    const covers = (named) => named === id || named === rule || (!(0,proofs/* isRuleOrProof */.y6)(named) && (0,proofs/* ruleOf */.Y)(named) === rule);
    return (0,lines/* contains */.g)(ignore, offset) && (ignore.rules.length === 0 ? rule !== 'unused-ignore' : ignore.rules.some(covers));
}
const mayHaveIgnores = (text) => text.includes('lime-ignore');
/** What one side's files say by themselves: their roles, packages, imports, names and scopes. */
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
    /** By a comment or by the config's names. */
    isIgnored(id, name, { file, start }) {
        const isNamed = (glob) => (0,extract_pattern/* matchesPattern */.MT)(glob.replaceAll('*', extract_pattern/* HOLE */.vs), name) ||
            (0,extract_pattern/* matchesPattern */.MT)(glob.replace(/^[.#]/, '').replaceAll('*', extract_pattern/* HOLE */.vs), name);
        const ignores = this.files.look(file, mayHaveIgnores) ? this.files.facts(file).ignores : [];
        return this.config.ignoreNames.some(isNamed) || ignores.some((ignore) => hides(ignore, id, start));
    }
    /** Files that are source by their name, but whose text Lime does not have. */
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



/** The exports of a JSON, JavaScript or TypeScript file, with those of the files that it imports. It is never run. */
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
/** Several looks at one file tend to follow each other. */
function latin1(bytes) {
    if (latest?.bytes !== bytes)
        latest = { bytes, text: bytes.toString('latin1') };
    return latest.text;
}
const looks = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoizeWeakly */ .qe)((examine) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoizeWeakly */ .qe)((bytes) => examine(latin1(bytes))));
const looksAtText = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoizeWeakly */ .qe)((examine) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoizeWeakly */ .qe)((bytes) => examine((0,_snapshot_decode_js__WEBPACK_IMPORTED_MODULE_6__/* .decode */ .D4)(bytes))));
/** The files of one side: their text, their facts, and which of them hold a word. */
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
    /** The bytes as Latin-1, which is quick, and enough to search for ASCII. */
    rawText(path) {
        const bytes = this.snapshot.bytes(path);
        return bytes ? latin1(bytes) : '';
    }
    /** The result of a quick look at the text, which is kept for as long as the content is. */
    look(path, examine) {
        const bytes = this.snapshot.bytes(path);
        return bytes ? looks(examine)(bytes) : examine('');
    }
    /** The same for a look that gives offsets, which needs the decoded text. */
    lookAtText(path, examine) {
        const bytes = this.snapshot.bytes(path);
        return bytes ? looksAtText(examine)(bytes) : examine('');
    }
    /** Facts that hold at least the file's `component-*` imports, which often takes parsing only a few of its lines. */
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
    /** The role that the config gives a file. Of several globs the longest wins, as the most specific. */
    configuredRole(path) {
        return this.#roleGlobs().find(({ matches }) => matches(path))?.role;
    }
    #roleGlobs = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .Oo)(() => _config_config_js__WEBPACK_IMPORTED_MODULE_1__/* .ROLES */ .gg.flatMap((role) => (this.#corpus.config.roles[role] ?? []).map((glob) => ({ role, glob, matches: (0,_config_globs_js__WEBPACK_IMPORTED_MODULE_2__/* .pathMatcher */ .k)([glob]) }))).sort((a, b) => b.glob.length - a.glob.length));
    /** A vendored or built script gets no findings, so only the words of its strings are read. */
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
    /** It has no grammar, so only its words are known. */
    isText(path) {
        return this.family(path) === 'text';
    }
    /** The files of this name in any folder. */
    named(name) {
        return this.#pathsByName().get(name) ?? [];
    }
    /** Tests the bytes, without decoding or parsing them. */
    includes(path, text) {
        return this.snapshot.bytes(path)?.includes(text) ?? false;
    }
    /** Of the files that have a grammar. */
    withWord = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)((word) => this.search('source', (words) => words.withWord(word)));
    withWordAnywhere(word) {
        return [...this.withWord(word), ...this.search('text', (words) => words.withWord(word))];
    }
    /** The paths, in order, of the contents that a question to the word index gives. */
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
// The paths of files that nobody in the project wrote.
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




/** A prefilter. A name with other signs than a word's may be written in several ways. */
const mayAddress = (files, holder, name) => files.family(holder) === 'style' || /[^\w-]/.test(name) || files.look(holder, (0,_extract_addresses_js__WEBPACK_IMPORTED_MODULE_2__/* .addressFilterFor */ .Yr)(name));
/** Which files import which. */
class Imports {
    #files;
    #resolver;
    constructor(files, resolver) {
        this.#files = files;
        this.#resolver = resolver;
    }
    /** The repository's files that a file imports in one way. */
    from(file, wanted) {
        const { imports } = wanted.startsWith('component-') ? this.#files.componentFacts(file) : this.#files.facts(file);
        return imports.flatMap(({ kind, specifier }) => kind === wanted ? (this.#resolver.file(specifier, file) ?? []) : []);
    }
    /** A stylesheet and all that it takes in. */
    withParts(file) {
        return this.#closure(file).parts;
    }
    /** Why not all of a stylesheet's parts are known, if they are not. */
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
    /** The imports of a stylesheet or a template. Only the files that name it, and pass `mayImport`, are parsed. */
    of(file, mayImport = () => true) {
        return this.#holdersOf(file)
            .filter((importer) => mayImport(importer) && this.#mayName(importer, file))
            .flatMap((importer) => this.#byTarget(importer).get(file) ?? []);
    }
    #holdersOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((file) => {
        const stem = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(file).replace(/^_|\.\w+$/g, '');
        const spellings = stem === 'index' ? [stem, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(file))] : [stem, `_${stem}`];
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(spellings.flatMap((spelling) => this.#files
            .withWord(spelling)
            .filter((holder) => this.#files.family(file) !== 'style' || mayAddress(this.#files, holder, spelling))));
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



/** A manifest with comments or a slip in it still says what it can. */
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
/** The repository's packages. The root is one, with or without a `package.json`. */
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
            // `{ "type": "module" }` alone marks a folder, and a committed install is part of its owner.
            const isPackage = found.name !== undefined || found.dependencies.size > 0 || found.folder === '';
            if (isPackage && !/(?:^|\/)(?:node_modules|bower_components|vendor)\//.test(path))
                packages.set(found.folder, found);
        }
        return packages;
    });
    byName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => new Map([...this.byFolder().values()].flatMap((found) => (found.name ? [[found.name, found]] : []))));
    /** The package that a file is in, then those around it. */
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


/** The files in which each name and each pattern stands. */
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
/** Patterns by their fixed start, as a bundle has thousands and a name can match only a few. */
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
/** The files that a path may mean, with Sass's partials and the extensions that tools add. */
function spellingsOf(path, from) {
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
/** Finds what a specifier means, among a snapshot's files and then among installed packages. */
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
    /** The file of the repository that a specifier means or most likely means. */
    file(specifier, from) {
        const target = this.resolve(specifier, from);
        return target.kind === 'file' || target.kind === 'guess' ? target.path : undefined;
    }
    /** Whether a name is of a package from outside the repository that a file's package depends on. */
    isDependency(name, from) {
        const manifests = this.#manifests;
        return manifests.around(from).some((owner) => owner.dependencies.has(name)) && !manifests.byName().has(name);
    }
    /** Tsconfig's `paths`, a bundler's aliases, and the manifest's `imports` with their targets under every condition. */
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
    /** The paths that aliases make of a specifier. */
    expansionsOf(specifier, from) {
        return this.aliasesFor(from).flatMap(([alias, targets]) => targets.flatMap((target) => rewritten(specifier, alias, target)));
    }
    /** The specifiers that aliases make of a file's path. */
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
        for (const path of paths.flatMap((candidate) => spellingsOf(candidate, from))) {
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
    /** Through tsconfig's `paths` and `baseUrl`, a manifest's `imports`, and the repository's own packages. */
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
        if (sibling)
            paths.push(...entriesOf(sibling.manifest, specifier.slice(specifier.indexOf(name) + name.length)).map((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(sibling.folder, path)));
        return paths;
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
                .flatMap((entry) => spellingsOf((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .join */ .fj)(home, entry), from))
                .find((path) => this.#readInstalled(path) !== undefined);
        }
        return undefined;
    }
    #guess(specifier, from) {
        const tail = specifier.replace(/^(?:.*\uFFFC\/?|\.{0,2}\/|[~@$#][\w-]*\/|~)+/, '');
        const matches = spellingsOf(tail, from).flatMap((path) => this.#files.named((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path)).filter((file) => `/${file}`.endsWith(`/${path}`)));
        const nearestFolder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(from).find((folder) => matches.some((file) => file.startsWith(folder)));
        return matches.find((file) => file !== from && file.startsWith(nearestFolder ?? ''));
    }
}
/** A text that matches the pattern `from`, written as the pattern `to`. */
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
        // It throws for a path that the manifest does not offer.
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
/** The component of a Blazor stylesheet such as `Card.razor.css`, whether or not it exists. */
function isolatedOwnerOf(path) {
    return /^(.*\.(?:razor|cshtml))\.(?:css|s[ac]ss|less)$/i.exec(path)?.[1];
}
const squashed = (text) => text.replace(/[-_]/g, '').toLowerCase();
const componentStemOf = (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path.replace(/\/index\.\w+$/, '')).replace(/\..*/, '');
/** Decides whether a use and a definition of the same name are about the same thing. */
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
    /** The components that claim a stylesheet or a template as their own. */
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
    /** The stylesheets that a component claims as its own. */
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
    /** Those that could take members from a stylesheet that is not named as a module. A build may make one of it. */
    takersOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((file) => this.#importersOf(file, (importer) => this.#files.family(importer) === 'style' || this.#files.look(importer, _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_2__/* .takesMembers */ .eF)));
    #importersOf(stylesheet, mayImport) {
        const importsOf = (file) => file === stylesheet || this.#files.family(file) === 'style' ? this.#imports.of(file, mayImport) : [];
        return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .reachable */ .Gq)([stylesheet], (file) => importsOf(file).map((found) => found.file))];
    }
    /** The stylesheet that a member is taken from. */
    moduleOf(use) {
        return use.module === ''
            ? use.file
            : use.module === undefined
                ? undefined
                : this.#resolver.file(use.module, use.file);
    }
    /** Rules a file out without parsing it, where that can be done. */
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
    /** Whether a scoped class's component gives some element a class that it works out at run time. */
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
    /** Angular and Blazor mark each element with its template, so only a script can bring it a class from elsewhere. */
    #marksOnlyOwnElements([styles, owner = styles]) {
        return this.#files.family(owner) === 'code' || this.#files.language(owner) === 'razor';
    }
    /** Vue and Blazor scope only the last compound, so the `.a` of `.a .b` may be in any component around this one. */
    #mayBeAnywhere({ leads }, [styles, owner = styles]) {
        return leads !== undefined && /^(?:vue|razor)$/.test(this.#files.language(owner));
    }
    /** Whether a use could be on an element that has another component inside it, or beside it. */
    #mayBeAround({ name, role, stays, element, file }) {
        // A plain word is in many strings by chance.
        if (role === 'mentions')
            return !(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainWord */ .F7)(name) && this.#files.family(file) === 'code';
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
        // Of a file that was past a limit only the words are known, and any of them may be a member.
        if (use.evidence === 'word' && this.#files.family(use.file) !== 'text')
            return true;
        if (reach.kind === 'global')
            return true;
        // A module that nothing imports is wired up by some convention, such as Ember's `local-class`.
        if (reach.kind === 'module')
            return (use.evidence !== 'exact' && definition.scope === 'sheet' && this.usersOfModule(definition.file).length === 1);
        if (this.#mayBeAnywhere(definition, reach.files) && this.#mayBeAround(use))
            return true;
        if (use.role === 'mentions')
            return this.#computesClasses(reach.files);
        // An input such as `buttonClass` hands a class to a component, which puts it on an element of its own.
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
    /** A component's root element is also open to its parent's styles, but not to those of a component it never meets. */
    #isForOwnStyles({ name, file }, styled) {
        const hasOwnRule = this.#files.facts(file).definitions.some((own) => own.name === name && own.scope === 'component');
        return hasOwnRule && !this.areNeighbours(styled, file);
    }
    /** Whether one of two components names the other, as it does to render or extend it. */
    areNeighbours(a, b) {
        const names = (holder, other) => this.#files.look(holder, squashed).includes(squashed(componentStemOf(other)));
        return names(a, b) || names(b, a);
    }
    /** Whether a rule that may reach an element is also likely to: it is global, or its component is near. */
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
    // A published package's demos show its classes, and are not what they are for.
    const isDemo = ({ file: user }) => isGlobal &&
        project.packages.publishedAs(file) &&
        (SHOWCASE.test(user) || base.manifests.of(user).name !== project.packages.publishedAs(file));
    const own = all.filter((use) => base.roles.of(use.file) === 'source' && isOnItsPages(use) && !isDemo(use));
    const isRead = kind === 'property' || kind === 'keyframes';
    const isReal = ({ role, name: written, module }) => (isRead ? role === 'reads' : role === 'sets' || role === 'applies' || role === 'variant' || module !== undefined) &&
        !(0,_doubts_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .runsIntoAWord */ .aq)(written, name);
    // A name like `open` is in many strings by chance, and `@extend` copies a rule that markup may need too.
    const isSuggestive = (use) => history.isRemoved(use) && use.role !== 'reads' && (use.role !== 'mentions' || /[-_\d]|[a-z][A-Z]/.test(name));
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
// A pattern such as `.gap-#{$step}` or `` `tab-${name}` `` matches more names than it makes. It excuses what the
// change proves only where the repository spells out what its holes would have to print.




/** A loop takes its words from stylesheets, and a script from anywhere else. A number needs no spelling. */
function mayMake({ files, roles }, { name: pattern, file, isFamily }, name) {
    const isStyle = (other) => files.family(other) === 'style';
    const isSource = (other) => other === file || (isStyle(other) === isStyle(file) && roles.of(other) !== 'test');
    const isSpelled = (word) => /^n?\d*$/.test(word) || (isStyle(file) ? files.withWord(word) : files.withWordAnywhere(word)).some(isSource);
    const canPrint = (text) => [text.replace(/^[-_]+|[-_]+$/g, ''), (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .camelCase */ .xQ)(text), text.replaceAll('-', '_')].some(isSpelled) ||
        (isStyle(file) && (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(text).every(isSpelled));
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
        // Its words may come from a package or a server. A selector with no fixed start is too wide to mean this name.
        const isWide = ({ name: pattern, file, isFamily }) => isFamily || (files.family(file) === 'style' && pattern.replace(/^-+/, '').startsWith(_extract_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .HOLE */ .vs));
        const narrow = wasOwn && patterns.find((pattern) => !isWide(pattern));
        return narrow && (0,_weigh_js__WEBPACK_IMPORTED_MODULE_2__/* .possible */ .ux)(`${describe(narrow)} matches it, though no file spells out the rest.`);
    },
};
/** `card{{ more }}` matches `card-title`, though its hole most likely prints an ending, or a space and another class. */
const runsIntoAWord = (pattern, name) => /^[^\uFFFC]*[a-z\d]\uFFFC$/i.test(pattern) && /[-_]/.test(name[pattern.length - 1] ?? '');
const FOR_A_CLASS = /class|\bcls|css|style|\bc[xn]\(/i;
const FOR_SOMETHING_ELSE = /^(?:ids?|keys?|name|for|path|url|href|replace|prefix|action|event|with)$/;
/** Whether a pattern in a loose string may make a class, by the words before it on its line. */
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
// A doubt is one answer to "who else may have this name here?" or to "is this how the project does things?".

/**
 * The strongest first.
 * - `certain`: somebody else has the name. There is no finding, or a notice if the change removed the project's part.
 * - `probable`: the finding is a notice, whatever its evidence.
 * - `possible`: a finding with evidence gets the weaker proof, and one without is a notice.
 * - `unseen`: Lime cannot see everything. That counts only against a finding with no evidence of its own.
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
            return { standing: 'dismissed', doubts: [{ id, reason: given.reason }] };
        raised.push({ id, ...given });
    }
    raised.sort((a, b) => STRENGTHS.indexOf(a.strength) - STRENGTHS.indexOf(b.strength));
    const strongest = raised[0]?.strength;
    return {
        standing: !strongest ? 'clear' : strongest === 'possible' && (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .hasEvidence */ .IK)(claim) ? 'shaken' : 'doubted',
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

/** Whether a rule for a class could apply to an element that had the class. An element that is not known may be any. */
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
/** An element with the classes of a rule that a script may give it. */
function withStates({ names, roles }, element, { name, compound }) {
    const isState = (fellow) => fellow !== name &&
        names.hasUse(fellow, (use) => use.role === 'sets' && !use.element, (file) => roles.of(file) === 'source');
    return { ...element, classes: [...element.classes, ...(compound?.classes.filter(isState) ?? [])] };
}
/** A start tag with one of the element's names, for a message. */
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
// "Is this how the project does things?" Code that has shipped is mostly as its authors want it.

/** The project does it more than by mistake. */
const AT_ALL = { peers: 150, share: 0, slips: 2 };
const EVER = { ...AT_ALL, peers: 1000 };
const SOMETIMES = { peers: 40, share: 0.1, slips: 2 };
const USUALLY = { peers: 12, share: 0.5, slips: 2 };
/** Whether the rate at which peers do something reaches a bar. `peers` come nearest first. */
function isHabit(peers, does, bar) {
    let [asked, doing] = [0, 0];
    const reaches = (among) => doing > bar.slips && doing >= bar.share * among;
    for (const peer of peers) {
        if (does(peer))
            doing++;
        // Each peer may cost a search of the repository.
        if (++asked === bar.peers || reaches(bar.peers))
            break;
    }
    return reaches(asked);
}
/** The items of a list from one position outward. */
function* outward(items, from) {
    for (let step = 0; from + step < items.length || from - step > 0; step++) {
        if (from + step < items.length)
            yield items[from + step];
        if (from - step > 0)
            yield items[from - step - 1];
    }
}
/** What the project's own files of one app hold, starting at a file and going outward by path. */
function* factsNear({ files, roles, packages }, file, factsIn) {
    const home = packages.homeOf(file);
    const from = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .partitionPoint */ .jz)(files.paths, (path) => path < file);
    for (const other of outward(files.paths, from))
        if (!files.isText(other) && roles.of(other) === 'source' && packages.homeOf(other) === home)
            yield* factsIn(other);
}
/** The first of each name, other than the one that is being judged. */
function* otherNames(facts, but) {
    const seen = new Set([but]);
    for (const fact of facts)
        if (seen.size < seen.add(fact.name).size)
            yield fact;
}
/** `qk-` of `qk-card`, and `--app-` of `--app-gap`. */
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










/** Fewer reads than this show no habit. */
const FEWEST_READS = 5;
const FEWEST_STEPS = 3;
/** Zero, a hairline, a percentage and the z-indexes that only order neighbours are on no scale. */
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
/** The parts of a value that a token could stand for. A shadow is one as a whole. */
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
/** `margin` of `margin-top`, and `gap` of `row-gap`. */
const rootOf = (property) => (property.endsWith('gap') ? 'gap' : property.split('-')[0]);
/** The tokens that a kind of value is taken from in and around a file, and whether it nearly always is. */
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
/** `--space-` of `--space-4`. */
const scaleStemOf = (name) => name.replace(/(?<=\w[-_])[a-z\d]+$/i, '');
/** Nothing, if fewer than three tokens make a scale: `--hover-duration` and `--hover-easing` are one rule's settings. */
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
// Who else may load a stylesheet that Lime found no load of, or write one that it did not find?






const OTHER_LOADERS = [
    {
        id: 'named-elsewhere',
        raise({ project, history, lostLoad, mentions }) {
            const outsideTests = mentions.filter(({ file }) => project.roles.of(file) !== 'test');
            // An old mention stood beside the load that went, so it is less likely to be a load itself.
            const likely = lostLoad && (0,pages_loads/* isCertain */.te)(lostLoad) ? outsideTests.find((one) => history?.isAdded(one)) : mentions[0];
            const mention = likely ?? outsideTests[0];
            return mention && (likely ? weigh/* certain */.pY : weigh/* possible */.ux)(`${(0,base_text/* code */.aY)(mention.file)} has the file's name, and may load it.`);
        },
    },
    {
        id: 'replaced',
        raise({ history, lostLoad, name }) {
            const isUnresolved = (load) => (0,pages_loads/* isCertain */.te)(load) &&
                history.isAdded(load) &&
                (load.match === 'outside' || load.match === 'nothing') &&
                // A script imports much that is no stylesheet, unless it does so where the stylesheet's load was.
                (load.how !== 'side-effect' ||
                    load.file === history.headPathOf(lostLoad.file) ||
                    (0,load_targets/* stemOf */.Vc)(load.path) === (0,load_targets/* stemOf */.Vc)(name)) &&
                !/^sass:|fonts\./.test(load.path);
            const added = lostLoad && history?.loads().only.head.find(isUnresolved);
            return added && (0,weigh/* probable */.Yw)(`The change loads ${(0,base_text/* code */.aY)(added.path)}, which Lime cannot read and which may replace it.`);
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
            // A file that was committed although git ignored it had no build.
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
        // A tree holds only a link for these: https://git-scm.com/docs/gitsubmodules
        id: 'behind-a-link',
        raise({ project, load }) {
            const isOnTheWay = (link) => `/${load.path}/`.includes(`/${(0,paths/* nameOf */.Vb)(link)}/`) || (0,load_targets/* stemOf */.Vc)(link) === (0,load_targets/* stemOf */.Vc)(load.path);
            const link = [...project.files.snapshot.links.keys()].find(isOnTheWay);
            return (link && (0,weigh/* certain */.pY)(`The file may be behind the symlink or submodule ${(0,base_text/* code */.aY)(link)}, which Lime does not follow.`));
        },
    },
];
const BUILD_FILE = /build|config|make|gulp|grunt|rake|settings|gemfile|eleventy|^(?:package|angular)\.json/i;
/** A file that has the path as the name of an output. Of one that the change deleted, only new lines tell. */
function writerOf({ project, history, load, lostTarget, meant = '' }) {
    const { files, loads, roles } = project;
    const isMention = (other) => !(0,pages_loads/* isCertain */.te)(other) &&
        !other.isReference &&
        (0,paths/* nameOf */.Vb)(other.path) === (0,paths/* nameOf */.Vb)(load.path) &&
        (!lostTarget || history?.isAdded(other));
    // A build names its outputs without an extension too, and it may serve or search the folder that the file moved to.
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
/** The place of a finding about a whole file: its first line that has text. */
function topOf({ files }, file) {
    const { index: start = 0, 0: line = '' } = /\S.*/.exec(files.lines(file).text) ?? {};
    return { file, start, end: start + Math.min(line.length, LONGEST_SPAN) };
}
function problemAt({ file, start, end }, name, judge) {
    return { rule: 'unloaded-stylesheet', kind: 'stylesheet', name, file, start, end, judge };
}
/** For a stylesheet at head that nothing loads: what did at the base, or else what named it and is gone. */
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
/** A load that is still there with the old path is the mistake, and `missing-stylesheet` reports it. */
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
    const { standing, doubts } = (0,weigh/* weigh */.vi)({ ...claim, hasOtherEvidence: () => wasLoaded }, OTHER_LOADERS);
    if (standing === 'dismissed')
        return { doubts };
    const isSure = wasLoaded && standing === 'clear' && !need.library && project.unreadable().length === 0;
    const proved = (standing === 'doubted' ? proofs_loads.mayBeLoaded : isSure ? proofs_loads.lostLastLoad : proofs_loads.noLoadFound)({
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
// Whether a page loses something without a stylesheet.






const known = (0,collections/* memoizeWeakly */.qe)((project) => (0,collections/* memoize */.Bj)((history) => (0,collections/* memoize */.Bj)((sheet) => firstNeed(project, history, sheet))));
/** The first thing that needs a stylesheet which nothing loads. */
function needOf(project, sheet, history) {
    return known(project)(history)(sheet);
}
/** The selectors that need no name to apply, such as `main p`, in rules that set more than custom properties. */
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
    /** The rule is for this element, and the classes that it needs around it are in use. */
    function styles({ element }, definition) {
        const isSet = (outer) => (0,pattern/* isPattern */.Pt)(outer) ||
            names.hasUse(outer, (use) => use.role === 'sets', (file) => roles.of(file) === 'source');
        return definition.leads !== 'only' && (0,rules_elements/* mayApply */.Kj)(definition, element) && definition.within.every(isSet);
    }
    /** At the base the stylesheet reached this markup, and was not scoped to another's. */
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
    /** Another stylesheet has the name. Where the load's own file is still there, that must be to take this one's place. */
    function isReplaced(use, definition) {
        const { name, file } = use;
        const others = links
            .definitionsOf(use)
            .filter((other) => !parts.includes(other.file) && other.name === name && !other.passive && !roles.isBuilt(other.file));
        if (formerLoaders.length > 0 && roles.of(definition.file) === 'source')
            return others.some((other) => isNewlyThere(other) || saysTheSame(other, definition));
        if (others.length > 0 || tailwind.knows(name, file) || (use.kind === 'property' && links.setterOf(use)))
            return true;
        // A vendored copy is the library that Lime knows the name from.
        return (roles.of(definition.file) === 'source' &&
            Boolean(thirdParty.definerOf(name, file) ?? thirdParty.setterOf(name, file)));
    }
    function isNewlyThere(place) {
        const isNewlyLoaded = history
            .loads()
            .only.head.some(({ sheets }) => sheets.some((sheet) => loads.withLoaded(sheet).has(place.file)));
        return history.isAdded(place) || isNewlyLoaded;
    }
    function saysTheSame(...pair) {
        const [a, b] = pair.map((definition) => (0,selectors/* declarationsOf */.RK)(project, definition));
        return a.every((one) => b.some((other) => (0,selectors/* isSameDeclaration */.Lt)(one, other))) && a.length === b.length;
    }
    /** A rule such as `body` or `table td`, unless the change put one for the same tags elsewhere. */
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
// A rule whose element is still there, but does not get it from the framework. It needs an edit, and must not go.






const IN_COMPONENT_TAG = /<(?:[A-Z]|\w+\.|svelte:(?:component|self))[^<]*$/;
/** For a class that seems to be in use: Vue 2's name for a transition's start, or one that Svelte only passes on. */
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
    return () => (0,collections/* find */.I6)(links.liveUsesOf(definition), (use) => !isProp(use)) ? undefined : pierce(project, definition, own[0]);
}
/** For a scoped rule with no use: a component that this one renders has the name. `lost` are its uses at the base. */
function judgeInChild(project, definition, lost, history) {
    // Nothing reaches into a shadow root.
    const use = project.openings.isShadowRoot(definition.file) ? undefined : useInChild(project, definition);
    if (!use || !lost.some(({ file }) => history.headPathOf(file) !== use.file))
        return use && pierce(project, definition, use);
    // The component lost an element of its own. The rule is dead if the child had the name before, or took a copy of it.
    const hadIt = history.base.names
        .definitionsIn(history.basePathOf(definition.file) ?? '')
        .named(definition.name)
        .some((old) => useInChild(history.base, old));
    const copied = project.links.definitionsOf(use).flatMap((other) => (0,selectors/* declarationsOf */.RK)(project, other));
    const isCopied = copied.length > 0 &&
        (0,selectors/* declarationsOf */.RK)(project, definition).every((one) => copied.some((other) => (0,selectors/* isSameDeclaration */.Lt)(one, other)));
    return hadIt || isCopied ? undefined : pierce(project, definition, use);
}
function useInChild({ files, imports, names, packages, roles, scopes }, definition) {
    const [{ kind, name }, reach] = [definition, scopes.reachOf(definition)];
    if (reach.kind !== 'component')
        return undefined;
    const imported = (file) => imports.from(file, 'script').filter((other) => files.family(other) === 'markup');
    // Components far down have a word such as `title` by chance.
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
function pierce(project, { kind, name, file }, use) {
    const language = project.files.language(project.scopes.ownersOf(file)[0] ?? file);
    return { proved: (0,dead_css.outOfScope)({ name: (0,rules_rule/* spell */.lO)(kind, name), language, at: (0,rules_rule/* lineAt */.mh)(project, 'head', use) }) };
}

// EXTERNAL MODULE: ./src/rules/doubts/patterns.ts
var doubts_patterns = __webpack_require__(67116);
// EXTERNAL MODULE: ./src/catalog/catalog.ts + 25 modules
var catalog = __webpack_require__(57433);
// EXTERNAL MODULE: ./src/extract/comment-spans.ts
var comment_spans = __webpack_require__(20144);
;// CONCATENATED MODULE: ./src/rules/doubts/anyone.ts
// The answers to "who else may have this name here?" that hold whether the name lacks a use or a definition.


/** What an installed package shows of a name. A plain word that the project had itself is in many by chance. */
function answerOf({ has, package: name, file }, isWeak = false) {
    const place = `The installed package ${(0,base_text/* code */.aY)(name)}`;
    if (has === 'name')
        return (isWeak ? weigh/* possible */.ux : weigh/* certain */.pY)(`${place} has this name, in ${(0,base_text/* code */.aY)(file)}.`);
    return has === 'prefix' ? (0,weigh/* unseen */.nv)(`${place} builds names that start like this one, in ${(0,base_text/* code */.aY)(file)}.`) : undefined;
}
/** A guess that a dependency has the name. Where the dependency is installed, its files replace the guess. */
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
        return unread && (0,weigh/* possible */.ux)(`Lime could not read all of ${(0,base_text/* code */.aY)(unread)}, so it cannot be sure.`);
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
// Who else may use a name that the project's own code does not?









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
            // In `.token.tag` both classes are the highlighter's.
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
        raise: ({ project, definition }) => project.links.isUsedByTests(definition) && (0,weigh/* possible */.ux)('Only tests or their sample content still have it.'),
    },
    {
        id: 'dependency-prefix',
        raise(claim) {
            const { project, definition, name, file } = claim;
            const dependency = !isInModule(claim) && project.thirdParty.dependencyByPrefix(name, file);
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
        raise({ project: { thirdParty, propertyBuilders, links }, definition, file }) {
            const reader = isRead(definition) &&
                (links.readerByVariable(definition) ?? propertyBuilders.near(file)?.file ?? thirdParty.around(file).unread[0]);
            return reader && (0,weigh/* unseen */.nv)(`${(0,base_text/* code */.aY)(reader)} may use it in a way that Lime cannot see.`);
        },
    },
    foreignBaseClass,
    published,
    unreadableFile,
];
/** Data has plain words, and the members of an enum in any casing. */
function mayBeData({ files }, name) {
    const isSpelled = (word) => files.withWordAnywhere(word).some((file) => files.family(file) !== 'style');
    return ((0,base_text/* isPlainWord */.F7)(name) || (!/^(?:is|has)-/.test(name) && [(0,base_text/* camelCase */.xQ)(name), name.replaceAll('-', '_')].some(isSpelled)));
}
/** A part of a selector, other than the name itself, that a library renders or that the project never writes. */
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
    // A name that starts like this one is of the same component, which may be dead as a whole.
    const isUnrelated = (word) => (0,base_text/* wordsOf */.Z9)(word)[0] !== (0,base_text/* wordsOf */.Z9)(name)[0];
    const unwritten = others.find(({ word }) => isUnrelated(word) && !isWritten(word));
    return unwritten && openings.inAppOf(file) ? { part: unwritten.sigil + unwritten.word } : undefined;
}
const capturesText = (text) => /\{%-?\s*(?:capture|set) \w+\s*-?%\}/.test(text);
/** A template that spells the name out where Lime read nothing. Scripts need no such look: all their strings are read. */
function unparsedMentionOf(project, { kind, name, file }) {
    const { files, roles, packages, names } = project;
    if ((0,base_text/* isPlainWord */.F7)(name) || (kind !== 'class' && kind !== 'id'))
        return undefined;
    // Not a tag, an attribute's name, a path or a member.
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
// Whether the names around an unused one show that it is the project's own, and that it is not meant to be kept.







const STEP = /^(?:\d*x*[sl]|sm|md|lg|\d+|base|tiny|small|medium|large|huge|(?:slow|fast|light|dark)(?:er|est)?|narrow|normal|wide|thin|bold|tight|loose|low|high)$/;
const FEWEST_STEPS = 3;
/** `--gap` for `--gap-2xl`, `--gap-4` and `--gap`, and `flex` for `flex3`. */
const stemOf = (0,collections/* memoize */.Bj)((name) => name
    .split(/(?<=\w)[-_]+|(?<=[a-z]{2})(?=\d+$)/)
    .filter((word) => !STEP.test(word.replace(/^-+/, '')))
    .join('-'));
/** `--gap-4` beside `--gap-2` and `--gap-8`. */
const isStepOfAScale = (name, peers) => stemOf(name) !== name && peers.filter((other) => stemOf(other.name) === stemOf(name)).length + 1 >= FEWEST_STEPS;
/** Names farther away than this say little about one, and a long stylesheet would take quadratic time. */
const MOST_PEERS = 300;
const globalsIn = (0,collections/* memoizeWeakly */.qe)(({ files, names, scopes }) => (0,collections/* memoize */.Bj)((file) => (0,collections/* groupBy */.$z)((files.has(file) ? names.definitionsIn(file).all : []).filter((one) => !one.passive && scopes.reachOf(one).kind === 'global'), sortOf)));
const sortOf = ({ kind }) => (kind === 'id' ? 'class' : kind);
/** The global names of one kind in a file, those nearest to a definition first. */
function peersIn(project, file, definition) {
    const all = globalsIn(project)(file).get(sortOf(definition)) ?? [];
    const from = (0,collections/* partitionPoint */.jz)(all, ({ start }) => start < definition.start);
    return (0,collections/* take */.s)((0,habit/* otherNames */.J3)((0,habit/* outward */.N4)(all, from), definition.name), MOST_PEERS);
}
/** The one property that a utility class sets, and is named for. */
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
            const { openings, links } = project;
            const blockUses = [...usesOfItsBlock(project, definition)];
            if (blockUses.length > 0 && !blockUses.some((use) => openings.printsRawMarkup(use.file)))
                return undefined;
            const peers = peersIn(project, file, definition);
            const family = (0,habit/* familyOf */.Ap)(name);
            const isUnused = (other) => !links.isAlive(other);
            const relatives = family ? peers.filter((other) => other.name.startsWith(family)) : [];
            const isStranger = () => definition.kind !== 'property' && relatives.every(isUnused);
            const areUnused = (others) => (0,habit/* isHabit */.$Z)(others, isUnused, habit/* USUALLY */._7) || (others.length > 0 && others.every(isUnused));
            const isNested = (0,selectors/* occurrencesOf */.Og)(project, definition).every(({ at }) => at > 0);
            const reason = areUnused(relatives)
                ? `This repository does not use most of the ${(0,base_text/* code */.aY)(`${family}*`)} names in ${(0,base_text/* code */.aY)(file)}, so something else may.`
                : areUnused(peers)
                    ? `This repository does not use most of the names beside it in ${(0,base_text/* code */.aY)(file)}, so something else may.`
                    : (isNested || openings.platformOf(file)) &&
                        isStranger() &&
                        'It is named like nothing that this repository uses, so it may be for markup from elsewhere.';
            return reason && openings.inAppOf(file) && (0,weigh/* unseen */.nv)(reason);
        },
    },
];
/** The project's own uses of the classes that a name extends, as `card__title` and `card-wide` extend `card`. */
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






/** A module that nothing imports may be wired up by a convention of the build. */
function isUnimported({ scopes }, definition) {
    const isModule = definition.scope === 'sheet' && scopes.reachOf(definition).kind === 'module';
    return isModule && scopes.usersOfModule(definition.file).length === 1;
}
/** Deleting is safe for a name that is scoped, that lost its last exact use, or that no markup from elsewhere can have. */
function riskOfDeleting(project, definition, lost) {
    const { scopes, openings, installed } = project;
    const { name, file } = definition;
    const reach = scopes.reachOf(definition).kind;
    const unseen = (reason) => reason && `Markup that Lime cannot see may have it: ${reason}.`;
    if (lost.some(({ evidence, role }) => role === 'reads' || evidence === 'exact'))
        return undefined;
    if (isUnimported(project, definition))
        return 'Lime found no import of this CSS Module.';
    // A module's keyframes get a private name, as its classes do.
    if (reach === 'module' || (definition.kind === 'keyframes' && isLocalAnimation(definition)))
        return undefined;
    if (scopes.isBesideComputedClass(definition))
        return 'Its component computes a class, which may come from data.';
    const inChild = useInChild(project, definition);
    if (inChild)
        return `It may be meant for the element in ${(0,base_text/* code */.aY)(inChild.file)}, which scoped styles do not reach.`;
    if (reach === 'component')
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
/** It is a part of one of the project's own components, none of whose files prints stored content. */
function isOfClosedBlock(project, definition) {
    const uses = [...usesOfItsBlock(project, definition)];
    return uses.length > 0 && !uses.some(({ file }) => project.openings.printsRawMarkup(file));
}

;// CONCATENATED MODULE: ./src/rules/dead-css/judge.ts













const DOUBTS = [...OTHER_USERS, ...UNUSED_BY_HABIT];
/** `looseUses` are the computed names in loose strings that still match it. */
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
    };
    return { ...lost, ...(0,weigh/* weigh */.vi)(claim, DOUBTS) };
}
function judgeUnused(project, definition, looseUses, history) {
    const { kind, name, file } = definition;
    if (isTakenByStaleImport(project, definition))
        return undefined;
    const { standing, doubts, real, suggestive, all, isOld } = weighUnused(project, definition, looseUses, history);
    if (standing === 'dismissed')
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
    // An old rule that lost no use of its own was only kept alive by chance.
    const isUnexplained = history && !history.isAdded(definition) && real.length + suggestive.length === 0;
    if (isUnexplained && (reach === 'global' || all.length === 0))
        return undefined;
    const proved = standing === 'doubted' || isUnexplained
        ? dead_css.noUseFound(unused)
        : real.length > 0
            ? (standing === 'clear' ? dead_css.lostLastUse : dead_css.lostLastMention)(lost(real))
            : suggestive.length > 0
                ? dead_css.lostLastMention(lost(suggestive))
                : (reach === 'global' || isUnimported(project, definition) ? dead_css.neverUsed : dead_css.unusedInScope)(unused);
    return { proved, doubts, riskOfFix: () => riskOfDeleting(project, definition, real) };
}
/** Code still takes the class, from a path that leads nowhere or to a module without it. That import is the mistake. */
function isTakenByStaleImport(project, definition) {
    const isStale = (use) => use.module !== undefined && project.links.definitionsOf(use).length === 0;
    return isUnimported(project, definition) && [...project.names.exactUses(definition.name)].some(isStale);
}
/** Every rule of a stylesheet needs a name that is dead beyond doubt, and it holds nothing for other files. */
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
    const isSure = (definition) => !definition.inMixin && !definition.passive && weighUnused(project, definition, [], history).standing === 'clear';
    return !definitions.some((one) => links.isAlive(one)) && rules.every(needsAName) && definitions.every(isSure);
})));

// EXTERNAL MODULE: ./src/proofs/undefined-names.ts
var undefined_names = __webpack_require__(8494);
// EXTERNAL MODULE: ./src/tokens/variables.ts + 1 modules
var variables = __webpack_require__(25043);
// EXTERNAL MODULE: ./src/rules/near-miss.ts
var near_miss = __webpack_require__(82674);
;// CONCATENATED MODULE: ./src/rules/variables.ts
// Sass and Less variables that are read and not defined, or defined and not read.








/** For a change, the files that have a name of which it added or removed a place. The base is asked when judging. */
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
/** A build's settings or a script may pass a variable in, or take one out. */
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
    // The base compiled, so if it reads other variables that Lime cannot find, its build supplies some.
    const { project: before, file: path } = (0,rules_rule/* earlierSideOf */.Vo)({ project, history, file });
    const peers = (0,habit/* otherNames */.J3)((0,habit/* factsNear */.Y)(before, path, before.variables.placesIn), name);
    const mayBeSupplied = lost
        ? before.roles.of(lost.file) === 'foreign'
        : !namespace && (0,habit/* isHabit */.$Z)(peers, (other) => isUndefined(before, other), { ...habit/* EVER */.Xf, slips: 0 });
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
        : (0,near_miss/* nearMiss */.b)(name, [known()], (other) => !isUndefined(project, { ...read, name: other }));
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
    // A palette, a scale or a module's list of options is often kept whole.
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
/** Nothing loads or names them, and Lime would have seen it. A CSS Module's members tell that by themselves. */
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
    // If markup needs the stylesheet, its load is what is missing.
    if (hasOnlyMoved || isStale(claim) || needOf(project, file, history))
        return undefined;
    const { standing, doubts } = (0,weigh/* weigh */.vi)(claim, OTHER_LOADERS);
    const data = { name: (0,rules_rule/* spell */.lO)(kind, name), file, lostLoad: lostLoad && (0,rules_rule/* lineAt */.mh)(history.base, 'base', lostLoad) };
    if (standing !== 'clear' || project.packages.publishedAs(file))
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
/** Words that describe a colour or its standing, and so do not tie a token to one component. */
const GENERAL = /^(?:colou?rs?|clr|c|rgb|hsl|palette|theme|tones?|ui|app|site|sys|global|default|base|main|body|page|root|brand|accent|primary|secondary|tertiary|neutral|link|focus|danger|error|warning|warn|success|info|positive|negative|muted|subtle|strong|soft|inverse|inverted|alt|light(?:er|est)?|dark(?:er|est)?|medium|low|high|slate|zinc|stone|amber|emerald|sky|rose|[a-z]?\d+)$/;
const TEXT_OR_PART = /^(?:heading|placeholder)$/;
const FORM_CONTROL = /^(?:input|select|textarea)$/;
/** An accent may paint anything, whatever it has painted so far. */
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
/** The last such word decides, as in `--text-field-background`; but `--on-surface` is text. */
const roleOfName = (words) => (words.includes('on') ? 'text' : words.map(roleOfWord).findLast(Boolean));
/** How well a token suits the place of a literal. */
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
    // The white of `--warn-foreground` or `--on-primary` is no colour of that status, but the text to put on it.
    const isSurface = (word, index) => ((0,tokens_color/* isShade */.G9)(token.color) && STATUS.test(word)) ||
        ((0,tokens_color/* isGrey */.un)(token.color) &&
            (STATUS.test(word) || ACCENT.test(word)) &&
            (words[index - 1] === 'on' || ON_A_SURFACE.test(words[index + 1] ?? '')));
    const surfaces = words.filter(isSurface);
    // In `--heading-border`, a word that would mean text names a part.
    const isRole = (word) => roleOfWord(word) && !(TEXT_OR_PART.test(word) && roleOfName(words) !== 'text');
    const own = [...words.filter((word) => !isRole(word) && !GENERAL.test(word) && !(0,color_syntax/* isColorName */.Nh)(word)), ...surfaces];
    const sharedWords = own.filter((word) => around.has(singular(word)) || (surfaces.includes(word) && beside.includes(word))).length;
    const namedRole = roleOfName(words);
    // `--blush` names a colour, but in `--icon-white` the colour is `white` and `icon` is what it is for.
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
/** 1 when most tokens of the file start with this one's first word, as a namespace like `--app-` makes them. */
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
// Whether a project takes its colours from tokens.








/** Shadows are left out, as few projects have tokens for them. */
const PAINTS = /^(?:color|background(?:-color)?|(?:border|outline)(?:-(?:top|right|bottom|left|block|inline))?(?:-color)?|fill|stroke)$/;
/** Whether the colours that are painted in and around a file are literals more than by mistake. */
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
/** A new file has no past. It shows its habit by the colours that no token has. */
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




/** The token is for what the literal paints, as far as its name and its uses tell. */
const fits = ({ isReplaced, roleScore, isForeign }) => isReplaced || (roleScore > 0 && !isForeign);
/** The tokens that a literal could stand for, the best first. */
function matchesOf(project, literal, color, tokens, theme, replaced = []) {
    const matches = tokens.flatMap((token) => {
        const isSameHue = (0,tokens_color/* opaqueKeyOf */.Ep)(token.color) === (0,tokens_color/* opaqueKeyOf */.Ep)(color);
        const isSameAlpha = Math.abs(token.color.alpha - color.alpha) < 1 / 255;
        const gap = isSameHue ? 0 : (0,tokens_color/* distance */.Io)(token.color, color);
        if (gap > tokens_color/* NEAR */.j2 || (!isSameAlpha && (!isSameHue || token.color.alpha < 1)))
            return [];
        const likeness = (0,tokens_color/* keyOf */.TN)(token.color) === (0,tokens_color/* keyOf */.TN)(color) || (isSameHue && isSameAlpha) ? 'equal' : isSameHue ? 'alpha' : 'near';
        // A rule for one theme is not seen in the others.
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
        // A token that has to be mixed down, or is only near, must at least be for this: no link's colour for a shadow.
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



/** Why a token may lack the literal's value at its place, on some page. */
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
    // A file that already relies on the token's stylesheet has it wherever it works at all.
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
    // Under a mask, the background is what paints the glyph.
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
    const { standing, doubts } = (0,weigh/* weigh */.vi)({ project, history, name, file, hasOtherEvidence: () => proof?.needsNoHabit === true }, proof?.prove === values.replacedToken || project.config.reportAllColors ? [] : [literalsByHabit]);
    // Few projects keep tokens for black, white, shadows and tints, and a literal that has shipped was mostly meant.
    const isOffPalette = project.config.reportAllColors ||
        (history !== undefined && !best && !(0,tokens_color/* isShade */.G9)(color) && roleOfProperty(property) !== 'shadow');
    const proved = standing === 'clear' && proof
        ? proof.prove(swap)
        : standing === 'clear' && isOffPalette
            ? values.offPalette({ literal: name })
            : values.otherColor(swap ?? { literal: name });
    if (!swap)
        return { proved, doubts };
    const riskOfFix = () => proved.proof.id !== values.equalsToken.id && proved.proof.id !== values.replacedToken.id
        ? 'Lime cannot prove that the token is meant here and never differs.'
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
/** Nothing, if the token may have the literal's colour by accident. */
function proofOfSwap(project, literal, color, match) {
    const { likeness, isReplaced, otherThemes, isNamedColor, roleScore, spelling, distance, token } = match;
    if (isReplaced && !literal.isHalf)
        return { prove: values.replacedToken, needsNoHabit: true };
    // The colours of a gradient or a mix, and the halves of `light-dark()`, are tuned together.
    if (!fits(match) || literal.isBlended || literal.isHalf)
        return undefined;
    // A script that computes names may set any property of a stylesheet. Those of its own themes are known.
    const mayBeSet = token.declaration.context.length > 0 && project.propertyBuilders.setterNear(literal.file);
    const varies = otherThemes.length > 0 || Boolean(project.links.setterOf(token.declaration) ?? mayBeSet);
    // Any project has black and white, and mostly means them to stay so. An alias may vary in a way that Lime missed.
    const isPlainly = (roleScore === 2 && token.aliased.length === 0) || isNamedColor;
    const isShadow = roleOfProperty(literal.property) === 'shadow';
    // A colour that is meant to stay fixed often equals a themed token. `low-contrast` tells where that does harm.
    if (varies || ((0,tokens_color/* isShade */.G9)(color) && (likeness !== 'equal' || isShadow || !isPlainly)))
        return undefined;
    if (likeness === 'near')
        return { prove: (swap) => values.nearToken({ ...swap, distance }), needsNoHabit: false };
    // A file that reads tokens shows by itself that it has them and is meant to use them.
    const { rules } = project.files.facts(literal.file);
    const readsTokens = rules.some(({ declarations }) => declarations.some(({ value }) => (0,references/* tokensIn */.g)(value).length > 0));
    const needsNoHabit = readsTokens && (isNamedColor || !(0,tokens_color/* isShade */.G9)(color));
    if (likeness === 'alpha')
        return (0,tokens_color/* isGrey */.un)(color) ? undefined : { prove: values.translucentToken, needsNoHabit };
    // Authors choose the same greys by chance, so something else must tie the token to this place.
    if ((0,tokens_color/* isGrey */.un)(color) && roleScore < 2 && !isNamedColor && !match.isNearby && match.sharedWords === 0)
        return undefined;
    const theme = (0,paths/* themeNameOf */.iI)(token.declaration.file);
    const mayLackIt = !readsTokens && (rules.length >= RULES_OF_A_PALETTE || (theme && theme !== (0,paths/* themeNameOf */.iI)(literal.file)));
    if (mayLackIt || spelling?.isAssumed || !isShared(project, token, literal.file))
        return undefined;
    return { prove: values.equalsToken, needsNoHabit };
}
/** A custom property belongs to the pages that load its file. Another file shows that it is on them by reading one. */
function isShared({ files, pages, loads, names }, { declaration }, file) {
    const { file: home, kind } = declaration;
    const isRead = ({ name }) => names.usesIn(file).named(name).length > 0;
    const hasOwner = kind === 'property' && (files.family(home) === 'markup' || loads.of(home).length > 0);
    return home === file || !hasOwner || files.facts(home).variables.some(isRead) || pages.alwaysHas(file, home);
}
/** `color: #111; color: var(--ink)` is a fallback for old clients, and so is a rule that `@supports` overrides. */
function isFallback({ files }, { file, start, property }) {
    const own = (0,rules/* declarationAt */.yF)(files.facts(file), start)?.rule;
    return (own ? [own, ...(overridesIn(files.facts(file).rules).get(String(own.selectors)) ?? [])] : [])
        .flatMap(({ declarations }) => declarations)
        .some((other) => other.property === property && other.start > start && other.value.includes('var(--'));
}
const overridesIn = (0,collections/* memoizeWeakly */.qe)((rules) => (0,collections/* groupBy */.$z)(rules.filter(({ conditions }) => conditions.at(-1)?.startsWith('@supports')), ({ selectors }) => String(selectors)));

;// CONCATENATED MODULE: ./src/rules/hardcoded-color/index.ts



/** A component that draws a logo or an icon is an image, and an article's own colours are no part of the design. */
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
const isUnbounded = ({ scopes }, definition) => definition.isBare === true && !definition.passive && scopes.reachOf(definition).kind === 'global';
const leakingRule = {
    id: 'leaking-rule',
    find: (project, { definitions }) => definitions.flatMap((definition) => {
        const { name, file, start, end } = definition;
        if (!definition.isBare || !project.getsFindings(file))
            return [];
        if (project.names
            .definitionsIn(file)
            .named(name)
            .find((one) => isUnbounded(project, one)) !== definition)
            return [];
        const judge = (history) => judgeLeak(project, definition, history);
        return [{ rule: 'leaking-rule', kind: 'class', name, scope: file, file, start, end, judge }];
    }),
};
function judgeLeak(project, definition, history) {
    const { name, file } = definition;
    const before = history?.base.names.definitions(name).filter(({ kind }) => kind === 'class') ?? [];
    // A rule that only moved reaches what it did.
    if (before.some((old) => isUnbounded(history.base, old) && history.isRemoved(old) && !isStillThere(project, old, history)))
        return undefined;
    const narrower = history &&
        before.find((old) => history.headPathOf(old.file) === file && wasNarrower(project, old, definition, history));
    const isRival = (other) => other.file !== file && other.isBare && other.leads !== 'only' && !other.passive;
    if (!narrower && (definition.scope === 'pierce' || !project.names.definitions(name).some(isRival)))
        return undefined;
    // A script's import puts a stylesheet on every page of its bundle. A link, or an Astro page, on that page alone.
    const isBundled = (loader) => /^(?:vue|svelte)$/.test(project.files.language(loader)) || project.files.family(loader) === 'code';
    if (!narrower && ![...project.loads.withLoaders(file)].some(isBundled))
        return undefined;
    const own = project.components.of(file);
    // A rule for a class that its own component lacks is meant for another's.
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
            .some((one) => isUnbounded(project, one)));
}
/** It said the same within a scope or under an ancestor, and is gone. */
function wasNarrower(project, old, definition, history) {
    if (old.passive || old.leads === 'only' || isUnbounded(history.base, old))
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
    const { setters, byOwner, byFile } = holdersOf(project)(name);
    const isStranger = (file) => file !== sheet &&
        !own.includes(file) &&
        // No outer rule enters a shadow root.
        !(files.family(file) === 'code' && /\bhtml`/.test(files.rawText(file))) &&
        pages.surelyMeet(sheet, file) &&
        !loads.withLoaded(file).has(sheet);
    const isRestyled = (use) => {
        if (!(0,rules_elements/* mayApply */.Kj)(definition, use.element))
            return false;
        const reaches = (rival) => rival.file !== sheet && scopes.reaches(use, rival);
        const itsRules = (byOwner.get(use.file) ?? []).filter(reaches);
        const linked = [...loads.withLoaded(use.file)].flatMap((file) => byFile.get(file) ?? []).filter(reaches);
        if (!showsThrough(project, definition, [...itsRules, ...linked]))
            return false;
        // A class on the component's own tag is meant for it.
        const isOnIt = !use.element?.tag && own.some((part) => components.renders([use.file], part));
        if (!narrower)
            return !isOnIt && itsRules.some(({ isBare }) => isBare);
        // A rule is widened on purpose for a component inside this one, and for markup that comes with the change.
        const wasInside = narrower.within.some((outer) => names.usesOfIn(outer, use.file).length > 0);
        return !wasInside && !history.isAdded(use) && !components.renders(own, use.file);
    };
    return (0,collections/* take */.s)(setters, MOST_ELEMENTS, (uses) => uses.some(isRestyled) && isStranger(uses[0].file)).map((uses) => uses.find(isRestyled));
}
/** A message names three, and says if there are more. A class that every component has would else take quadratic time. */
const MOST_ELEMENTS = 4;
/** A class's elements by file, and its rules by the file that has them and by the files of their component. */
const holdersOf = (0,collections/* memoizeWeakly */.qe)(({ names, files, roles, components }) => (0,collections/* memoize */.Bj)((name) => {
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
/** Whether the rule sets something that the element's own rules do not set alike, or hold by their greater weight. */
function showsThrough(project, definition, rivals) {
    const isHeld = (declaration) => rivals.some((rival) => {
        const isHeavier = (!rival.isBare || project.scopes.reachOf(rival).kind === 'component') &&
            !declaration.value.includes('!important');
        return (0,selectors/* declarationsOf */.RK)(project, rival).some((own) => isHeavier ? own.property === declaration.property : (0,selectors/* isSameDeclaration */.Lt)(own, declaration));
    });
    return !(0,selectors/* declarationsOf */.RK)(project, definition)
        .filter(({ property }) => property[0] !== '@')
        .every(isHeld);
}
/** The first class that only the component has, which is mostly its root's. */
function rootClassOf({ names }, own, name) {
    const [root] = own.flatMap((file) => names.usesIn(file).all).filter(isSetter);
    const isOwn = (outer) => !(0,collections/* find */.I6)(names.exactUses(outer), ({ file, role }) => role === 'sets' && !own.includes(file));
    return root && root.name !== name && !root.element?.classes.includes(name) && isOwn(root.name) ? root.name : undefined;
}

// EXTERNAL MODULE: ./src/tokens/breakpoints.ts
var breakpoints = __webpack_require__(19706);
;// CONCATENATED MODULE: ./src/rules/off-scale-breakpoint.ts






/** Two ranges meet without overlap at `767px`, `767.98px` or `47.99em` below `768px`, and at `769px` above it. */
const MEETING_GAP = 1.001;
/** Further from a step than this share of it, a width is fitted to its content. */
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
            // A framework's default breakpoints are the project's own only once its queries use them.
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








/** Many tokens rightly have one value, so it takes this many themed ones beside a token for its gap to show. */
const FEWEST_SIBLINGS = 4;
/** By these words a token says that it is for one look, or for all. */
const FIXED = /^(?:dark|light|fixed|static|always|constant|inverse|inverted|on|brand|logo|print|\d+)$/;
const themeGap = {
    id: 'theme-gap',
    find(project, { themes, files }) {
        if (!themes)
            return [];
        const { coverage } = project;
        const wanted = new Set(files);
        return coverage.properties().flatMap((declaration) => {
            const { name, file, start, end } = declaration;
            if ((themes === 'files' && !wanted.has(file)) || !project.getsFindings(file))
                return [];
            const versions = coverage.versionsOf(declaration);
            const isMain = declaration === (versions.find(({ theme }) => theme === '') ?? versions[0]);
            const lacked = isMain ? coverage.lackedBy(declaration) : [];
            // Without a value outside its one theme, each read of it is the finding.
            if (lacked.length === 0 || coverage.onlyThemeOf(declaration))
                return [];
            const judge = (history) => judgeGap(project, declaration, lacked, history);
            return [{ rule: 'theme-gap', kind: 'property', name, identity: `${name} ${lacked}`, file, start, end, judge }];
        });
    },
};
/** An alias follows its target, so it can lack a theme only if that has one value, as a palette's colour does. */
function literalOf({ tokens }, declaration) {
    const isThemed = declaration.value.includes('var(') && tokens.themesOf(declaration).length > 1;
    return isThemed ? undefined : tokens.colorOf(declaration);
}
/** A tint or a strong colour, where a grey, a pale colour or a deep one is for one kind of background. */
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
/** Where the author also edited the value that is left, that one is meant for every theme. */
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
/** Nearly all the older colours of its rule have a value for the theme, or all those of its role. */
function areSiblingsThemed(project, declaration, theme, history) {
    const isOld = ({ name }) => !history || history.base.tokens.named(name).length > 0;
    const roleOf = ({ name }) => roleOfName((0,base_text/* wordsOf */.Z9)(name));
    const siblings = project.coverage.siblingsOf(declaration).filter((other) => isOld(other) && literalOf(project, other));
    const alike = siblings.filter((other) => roleOf(other) && roleOf(other) === roleOf(declaration));
    const sample = alike.length >= FEWEST_SIBLINGS ? alike : siblings;
    const isUnthemed = (other) => !project.coverage.themesOf(other).has(theme);
    return (sample.filter((other) => !isUnthemed(other)).length >= FEWEST_SIBLINGS &&
        !(0,habit/* isHabit */.$Z)(sample, isUnthemed, { ...habit/* SOMETIMES */.Ln, slips: 0 }));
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
/** A component's own test finds elements in many ways, such as by an id that a mock builds of the class. */
const isInItsTest = ({ files }, name, file) => ['test', 'spec'].some((kind) => ['js', 'jsx', 'ts', 'tsx'].some((extension) => files.includes(file.replace(/\w+$/, `${kind}.${extension}`), name)));
const answersOf = (0,collections/* memoizeWeakly */.qe)((project) => (0,collections/* memoize */.Bj)((home) => (0,collections/* memoize */.Bj)((name) => isSelectedNear(project, name, home))));
function isSelectedNear(project, name, file) {
    const { names, files, packages, roles } = project;
    // A plain word follows a dot by chance, in code of which only the words are read.
    const isWord = (0,base_text/* isPlainWord */.F7)(name);
    const selects = ({ role, kind, file: other }) => role === 'selects' ? kind === 'class' : role === 'mentions' && files.facts(other).words.has(`.${name}`);
    const isNear = (other) => files.family(other) !== 'style' &&
        roles.of(other) !== 'prose' &&
        !(isWord && /^(?:library|styled-program)$/.test(files.source(other).language)) &&
        packages.meet(other, file);
    // Key bindings, tours and menus keep selectors in data.
    const inData = new RegExp(`(?:selector[^\\n]{0,300}${isWord ? '' : `|["']`})\\.${(0,base_text/* escapeRegExp */.Nt)(name)}(?![\\w-])`, 'i');
    const isSetting = (other) => isNear(other) && (!isWord || /\.(?:json\w?|ya?ml|toml)$/.test(other)) && inData.test(files.rawText(other));
    const isInTest = (other) => !isWord && roles.of(other) === 'test' && isNear(other) && files.facts(other).words.has(`.${name}`);
    return (names.hasUse(name, selects, isNear, prefilters/* maySelectClass */.it) ||
        names.textUsers(name).some((other) => isSetting(other) || isInTest(other)) ||
        // A template may print a script, as `.js.erb` does.
        files.withWord(name).some((other) => /\.(?:js|coffee)\.\w+$/.test(other) && files.includes(other, `.${name}`)));
}

;// CONCATENATED MODULE: ./src/rules/doubts/definers.ts
// Who else may define a name that no stylesheet of the project does, or give it a job that needs no definition?













/** By convention such a class is for scripts, tests or other readers than CSS. */
const isHook = (name) => /^(?:js|qa|e2e|test|gtm|ga|track|analytics)[-_]|^js[A-Z]|^(?:no-?js|js|notranslate)$|^(?:language|lang)-/.test(name);
const isGlobalClass = ({ use, isScoped }) => use.kind === 'class' && !isScoped;
/** Those of Tailwind's default theme. */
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
            // A package that has the name may not be on this page.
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
            // The project's definition went. That is a loss unless the library has one of its own on the page.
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
/** The library takes any name with its prefix, as `btn-*` or `--bs-*`, and this one is a typo or a preset that went. */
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
/** A mixin, a loop, a build or a library's settings that has the name as an argument or a key. */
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
/** A stylesheet that makes classes of its arguments, as `.#{$name}` does, or one of which Lime has only the words. */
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
/** A string that has a custom property's name, other than to read it. */
function maySet(claim, mention) {
    const { project, history, name } = claim;
    const { files, roles } = project;
    if (mention.role !== 'mentions' || /test|prose/.test(roles.of(mention.file)))
        return false;
    // An old pattern did not keep the author from setting the property. One with both ends fixed is for this very name.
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
/** Those that it had at the base. While `patterns` still match the name, only one that spelled it out is a loss. */
function removedSourcesOf(use, patterns, history) {
    const before = history ? sourcesOf(history.base, atBase(use, history)) : [];
    return (history?.base.roles.withoutBuiltCopies(before) ?? []).filter((old) => patterns.length === 0 || (0,model_links/* spells */.OB)(old, use.name));
}

// EXTERNAL MODULE: ./src/rules/near-words.ts
var near_words = __webpack_require__(25809);
;// CONCATENATED MODULE: ./src/rules/undefined/listed-near-miss.ts



/**
 * The library's name that a use is a typo of. Among thousands of names one is near by chance, so the typo must make no
 * word: `tab-panel` and `nav-bar` are someone's own names, and no typos of `tab-pane` and `navbar`.
 */
function listedNearMiss(project, use, key, fits) {
    const miss = (0,near_miss/* nearMiss */.b)(use.name, project.vocabulary.listedFor(use.file, key), fits);
    if (!miss?.isTypo)
        return undefined;
    const [written, meant] = [(0,base_text/* wordsOf */.Z9)(use.name), (0,base_text/* wordsOf */.Z9)(miss.name)];
    const isRecasedWord = written.length === 1 && written[0] === meant[0];
    return written.length === meant.length && !isRecasedWord && !(0,near_words/* isProjectWord */.cI)(project, use, miss)
        ? { ...miss, isListed: true }
        : undefined;
}

;// CONCATENATED MODULE: ./src/rules/undefined/suggestion.ts







/** The nearest name that would work on this element. */
function suggestionFor(project, use, history) {
    const { name, file, element } = use;
    const { names, scopes, links, vocabulary, tailwind } = project;
    const rulesOf = (other) => names.definitions(other).filter((found) => found.kind === 'class' && scopes.reaches(use, found));
    const applies = (rule) => !rule.passive &&
        links.reaches(use, rule) &&
        ((0,rules_elements/* mayApply */.Kj)(rule, element) || (0,rules_elements/* mayApply */.Kj)(rule, (0,rules_elements/* withStates */.Vd)(project, element, rule)));
    // A name with no rule here is a library's or Tailwind's.
    const fits = (other) => !element?.classes.includes(other) && (rulesOf(other).length === 0 || rulesOf(other).some(applies));
    const own = (0,near_miss/* nearMiss */.b)(name, [...vocabulary.classesFor(file), tailwind.siblingsOf(name, file)], fits);
    const listed = own?.isTypo ? undefined : listedNearMiss(project, use, 'styles', fits);
    const miss = listed ?? own;
    if (!miss)
        return undefined;
    // One other letter often makes another word, but hardly one whose rule asks for this element's very classes.
    const isForThisElement = ({ compound }) => compound !== undefined &&
        compound.classes.length > 1 &&
        compound.classes.every((one) => one === miss.name || element?.classes.includes(one));
    // `user-name` is as good a name as `username`, whose rule may well be for another part of the site.
    const isElsewhere = ({ within }) => within.some((outer) => names.usesOfIn(outer, file).length === 0);
    const isOtherName = (0,base_text/* wordsOf */.Z9)(name).length !== (0,base_text/* wordsOf */.Z9)(miss.name).length &&
        rulesOf(miss.name).length > 0 &&
        rulesOf(miss.name).every(isElsewhere);
    // `.tab` is the block of `.tab-title`, with or without a rule of its own.
    const isBlock = names
        .definitionsIn(rulesOf(miss.name)[0]?.file ?? file)
        .all.some((one) => (0,pattern/* startsOf */.jb)(one.name).includes(name));
    // A constant's name is chosen with care, and its element is not known: it may well have both spellings.
    // A Tailwind plugin that Lime cannot read may make `p2` beside `p-2`.
    const isRespelled = (use.isHeld && (0,base_text/* wordsOf */.Z9)(name).join() === (0,base_text/* wordsOf */.Z9)(miss.name).join()) ||
        (miss.isRespelling && rulesOf(miss.name).length === 0 && tailwind.unreadFor(file) !== undefined);
    // What has shipped was seen on a page, so another spelling or a word of the project's own is another name.
    const isRival = !history && (miss.isRespelling === true || (0,near_words/* isProjectWord */.cI)(project, use, miss));
    const isTypo = !isRival &&
        ((miss.isTypo && !isOtherName && !isBlock && !isRespelled) ||
            (miss.name.length === name.length && rulesOf(miss.name).some(isForThisElement)));
    return { ...miss, isTypo: isTypo && !isEstablished(name, history?.base ?? project, history ? 1 : 3) };
}
/** A name that other files have long used is a convention, not a slip of the finger. */
const isEstablished = (name, project, enough) => usersOf(project)(name) >= enough;
/** No caller asks for more. */
const MOST_USERS = 4;
const usersOf = (0,collections/* memoizeWeakly */.qe)(({ names }) => (0,collections/* memoize */.Bj)((name) => {
    const users = new Set();
    for (const { kind, module, file } of names.exactUses(name))
        if (kind === 'class' && module === undefined && users.add(file).size >= MOST_USERS)
            break;
    return users.size;
}));

;// CONCATENATED MODULE: ./src/rules/undefined/habits.ts
// Whether a project leaves other names like this one undefined.










const undefinedByHabit = {
    id: 'convention',
    raise(claim) {
        const { history, use, name, isScoped } = claim;
        const { project, file } = (0,rules_rule/* earlierSideOf */.Vo)(claim);
        const isLeftUndefined = (start) => leavesUndefined(project)(use.kind)(start)(file);
        // With a loss, the value that went may only have overridden a theme's own.
        const family = use.kind === 'property' && (claim.wasOwn || !(0,rules_rule/* hasEvidence */.IK)(claim)) && (0,habit/* familyOf */.Ap)(name);
        if (family && isLeftUndefined(family))
            return (claim.wasOwn ? weigh/* possible */.ux : weigh/* certain */.pY)(`Other ${(0,base_text/* code */.aY)(`${family}*`)} names have no definition here, so outside CSS may set this one too.`);
        if (isScoped || (0,rules_rule/* hasEvidence */.IK)(claim) || isLikeUtility(claim) || replacesStyledClass(claim))
            return undefined;
        if (use.isHeld)
            return (0,weigh/* unseen */.nv)('It is held in a constant, which often names an element for other code.');
        if (use.kind === 'class' &&
            project.names.definitions(name).length === 0 &&
            isEstablished(name, project, history ? 1 : 4))
            return (0,weigh/* unseen */.nv)(`Other markup has ${(0,base_text/* code */.aY)(name)} without a rule too, so it may only label an element.`);
        if (use.kind !== 'class')
            return (isLeftUndefined('') &&
                (0,weigh/* unseen */.nv)(`Other names in and around ${(0,base_text/* code */.aY)(claim.file)} have no definition, so they may come from elsewhere.`));
        // A site generator styles Markdown, and a script's strings may be another site's markup.
        const isPage = /^(?:markup|code)$/.test(claim.project.files.family(claim.file)) && !/\.(?:mdx?|sh)$/.test(claim.file);
        // The change's own classes count too: several without a rule are labels, or a draft.
        const isTidy = () => !hasUndefinedClasses(claim.project)(history ? 2 : 1)(claim.file) &&
            !(history && hasUndefinedClasses(project)(0)(file));
        return ((!isPage || !isTidy()) &&
            (0,weigh/* unseen */.nv)(`Other classes in and around ${(0,base_text/* code */.aY)(claim.file)} have no rule, so this one may only label an element.`));
    },
};
/** The first use of each name of a kind that needs a definition, starting at a file and going outward. */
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
/** By kind, by the start of the names, and by the file that they are in or around. */
const leavesUndefined = (0,collections/* memoizeWeakly */.qe)((project) => (0,collections/* memoize */.Bj)((kind) => (0,collections/* memoize */.Bj)((start) => (0,collections/* memoize */.Bj)((file) => (0,habit/* isHabit */.$Z)(usesNear(project, kind, start, file), (use) => habits_isUndefined(project, use), start ? habit/* USUALLY */._7 : habit/* SOMETIMES */.Ln)))));
/** Whether more than so many classes have no rule, in or around a file. */
const hasUndefinedClasses = (0,collections/* memoizeWeakly */.qe)((project) => (0,collections/* memoize */.Bj)((slips) => (0,collections/* memoize */.Bj)((file) => (0,habit/* isHabit */.$Z)(usesNear(project, 'class', '', file), (use) => habits_isUndefined(project, use), { ...habit/* EVER */.Xf, slips }))));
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
/** Nobody labels an element `md:card` or `text-on-popover`. A name such as `content-area` may well be a label. */
function isLikeUtility({ project: { tailwind }, use, name, file }) {
    const hasUtilitySyntax = /[:[/]|^-|^flex-\d|^(?:text|bg|border|ring|rounded|shadow|font|leading|tracking|gap|origin|opacity|z|items|justify|[mp][xytrbl]?|(?:m(?:in|ax)-)?[wh])-/;
    return use.kind === 'class' && hasUtilitySyntax.test(name) && tailwind.setupsFor(file).length > 0;
}
/** The change wrote it in the place of a class that has a rule, or took one off an element with the same other classes. */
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
// Judges a class, a custom property or a keyframes rule that is used and not defined.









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
    const { standing, doubts } = (0,weigh/* weigh */.vi)(claim, [...OTHER_DEFINERS, undefinedByHabit]);
    if (standing === 'dismissed')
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
        if (standing === 'doubted' || (removed.length > 0 && !wasOwn))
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
            if (standing === 'shaken' || hasMoved)
                return proofs.leftOver(hasMoved ? { ...lost, loses: [] } : lost);
            if (renamed)
                return proofs.renamed({ ...lost, meant: { name: suggestion, at: meant.at } });
            return loses?.length === 0 ? proofs.leftOver(lost) : proofs.lost(lost);
        }
        if (standing === 'shaken')
            return proofs.neverDefined(data);
        if (miss()?.isTypo)
            return proofs.typo(data);
        return (module && !use.optional ? undefined_names.missingMember : isLikeUtility(claim) ? undefined_names.notAUtility : proofs.neverDefined)(data);
    };
    return { proved: prove(), doubts, suggestion };
}
/** The file got the new name and kept every use of the old one, so the style moved to another element. */
function gainedBeside(project, use, newName, history) {
    const [before, after] = [history.base.names.usesIn(atBase(use, history).file), project.names.usesIn(use.file)];
    const gained = (name) => after.named(name).length - before.named(name).length;
    return use.kind === 'class' && gained(newName) > 0 && gained(use.name) >= 0;
}

// EXTERNAL MODULE: ./src/extract/style/steps.ts
var steps = __webpack_require__(7884);
// EXTERNAL MODULE: ./src/model/structure.ts
var model_structure = __webpack_require__(99340);
;// CONCATENATED MODULE: ./src/rules/undefined/loss.ts
// What an element loses when the rules for one of its classes go.










function lossOf(project, use, definitions, history) {
    const { base } = history;
    const before = atBase(use, history);
    const applied = definitions
        .filter((old) => wasOnItsPage(old, before, base))
        .flatMap((old) => {
        const all = (0,selectors/* occurrencesOf */.Og)(base, old);
        const occurrences = all.filter((one) => didApply(project, history, one, old, use));
        // A family such as `.gap-#{$n}`, or a value that a CSS Module exports, has no rule of its own to look at.
        return occurrences.length > 0 || all.length === 0 || (0,pattern/* isPattern */.Pt)(old.name) ? { old, occurrences } : [];
    });
    const isInFile = (name) => [base.files.includes(before.file, name), project.files.includes(use.file, name)].includes(true);
    const hasItsAncestors = ({ steps, at }) => steps.slice(0, at).every(({ id, classes }) => [...classes, ...(id ? [id] : [])].every(isInFile));
    const surelyStyled = (one) => (one.at < 0 || one.at === one.steps.length - 1) && hasItsAncestors(one);
    // Many elements have a word such as `title` by chance, so its rule must surely have been this element's.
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
/** Two parts of a site often share a name like `title`. */
function wasOnItsPage(old, use, base) {
    const { documents, pages, packages, files, scopes } = base;
    const { file } = use;
    if (old.file === file || use.module !== undefined)
        return true;
    if (documents.standaloneKindOf(file) === 'email' && documents.isWhole(file))
        return pages.surelyMeet(old.file, file);
    if (!packages.surelyMeet(old.file, file) || (documents.isWhole(old.file) && documents.isWhole(file)))
        return false;
    if ((0,collections/* unique */.Am)([old.file, file].flatMap((path) => (0,paths/* themeNameOf */.iI)(path) ?? [])).length > 1)
        return false;
    // A script's `<style>` element is for the markup beside it, which is often in a shadow root.
    if (files.family(old.file) === 'code' && files.includes(old.file, '<style'))
        return scopes.areNeighbours(old.file, file);
    // A component reaches into its own children with `:global(.wrapper)`, and not into every component with that word.
    if (old.scope === 'pierce' && !old.isBare && (0,base_text/* isPlainWord */.F7)(old.name) && files.family(old.file) === 'markup')
        return scopes.areNeighbours(old.file, file);
    return scopes.reachOf(old).kind !== 'component' || scopes.reaches({ ...use, stays: true }, old);
}
/** Only a list of bundles names the stylesheet, so Lime cannot tell which pages get it. */
const isInSomeBundle = ({ loads }, sheet) => loads.of(sheet).length > 0 && !loads.of(sheet).some(pages_loads/* isCertain */.te);
/** The selector fits the element, and every other class that it needs is on some element, before and after the change. */
function didApply(project, history, { rule, steps, at }, old, use) {
    const { base } = history;
    const { element } = use;
    if (rule.declarations.length === 0)
        return false;
    if (at < 0)
        return true;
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
/** The rules of the head that style the element: those of its other classes, and those that the change wrote. */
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
;// CONCATENATED MODULE: ./src/rules/undefined/outdated.ts







function judgeOutdated(claim, use, all) {
    const outdated = outdatedUtility(claim) ?? outdatedLibraryClass(claim, claim.history?.isAdded(use) === true);
    if (!outdated)
        return undefined;
    const patterns = all.filter((pattern) => (0,doubts_patterns/* mayMake */.uW)(claim.project, pattern, claim.name));
    const { standing, doubts } = (0,weigh/* weigh */.vi)({ ...claim, use, lacks: 'definition', patterns, removed: [], hasOtherEvidence: () => true }, OTHER_DEFINERS);
    if (standing === 'dismissed')
        return { doubts };
    const notice = undefined_names.CLASSES.notFound({ kind: 'class', name: `.${claim.name}` });
    return { ...outdated, ...(standing !== 'clear' && { proved: notice }), doubts };
}
function outdatedUtility(claim) {
    const { project, history, name, file } = claim;
    const { tailwind, libraries } = project;
    const [setup] = tailwind.setupsFor(file);
    const source = setup && (setup.configFile ?? setup.file);
    if (source && tailwind.knows(name, file))
        return { proved: (0,undefined_names.unscannedUtility)({ name, setup: source }) };
    const earlier = (0,rules_rule/* earlierSideOf */.Vo)(claim).file;
    if (!history?.base.tailwind.knows(name, earlier) || (tailwind.setups().length > 0 && !setup))
        return undefined;
    const [former] = history.base.tailwind.setupsFor(earlier);
    // The upgrade did not take a utility of the project's own theme.
    if (!setup || !former || former.recipe.version === setup.recipe.version || !(0,tailwind_tailwind/* defaultCompiler */.vO)(former).has(name))
        return { proved: (0,undefined_names.lostUtility)({ name, setup: source }) };
    const successor = tailwind.successorOf(name, file);
    const place = libraries.versionOf('tailwindcss', setup.file) ?? { file: setup.file, start: 0, end: 0 };
    const [before, after] = [former, setup].map(({ recipe }) => `Tailwind ${recipe.version}`);
    const version = (0,rules_rule/* lineAt */.mh)(project, 'head', place);
    return { proved: (0,undefined_names.libraryUpgrade)({ name, before, after, version, successor }), suggestion: successor };
}
/** The library whose list had the class at the base. */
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
        return describe(undefined_names.libraryUpgrade, former.title, upgraded);
    // A plain word such as `media` or `close` is as likely the project's own name for an element.
    const isNewUse = !former || !history || isAdded;
    const edition = isNewUse && name.includes('-') ? editions.find((one) => one.lastToStyle(name)) : undefined;
    return edition && describe(undefined_names.olderVersion, `${edition.library.name} ${edition.lastToStyle(name)}`, edition);
}

;// CONCATENATED MODULE: ./src/rules/undefined/class-claim.ts







/** Nothing, if the class had no definition at the base. */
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
/** The rules that went never applied, so the element is as it was. */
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
    // A library that went is one mistake, and so is a lost load. `unloaded-stylesheet` reports both.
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
// A class that is still defined, but only by rules for a state or for another place: the change took its main rule.







/** It styles the class's own element, in every state, on a screen, wherever the element stands. */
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
            // An author who narrows a rule, or keeps the class for its descendants, still has a use for it.
            const isKept = remaining.some(({ one, at, steps }) => history.isAdded(one) || (!renamed && at < steps.length - 1));
            const isLibrarys = project.thirdParty.definerOf(name, file) ??
                project.thirdParty.setterOf(name, file) ??
                project.tailwind.knows(name, file);
            const { removed: [definition], loses, } = lossOf(project, use, olds.filter((old) => base.links.reaches({ ...use, file: history.basePathOf(file) ?? file }, old)), history);
            if (!definition || remaining.length === 0 || isKept || isLibrarys || loses.length === 0)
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
/** Judges a class that code takes from a CSS Module which does not have it. */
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
        nearMiss: () => (0,near_miss/* nearMiss */.b)(name, [(0,collections/* unique */.Am)(members.map(respell))]),
    });
    // No dot can take a name with a dash.
    if (!isAfterDot || !judgement.suggestion?.includes('-'))
        return judgement;
    return { ...judgement, suggestion: `["${judgement.suggestion}"]`, replaces: { start: use.start - 1, end: use.end } };
}

;// CONCATENATED MODULE: ./src/rules/undefined/classes.ts








const undefinedClass = {
    id: 'undefined-class',
    find(project, { uses, history }) {
        // A page often has one class on many elements.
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
/** Nothing, if the class is defined. Else the patterns that match it without being known to make it. */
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
/** Any other stylesheet may have been imported as a URL or as text, unless the script takes one of its classes. */
function isTakenAsModule({ files, names }, use, module) {
    if ((0,scopes/* isModuleFile */.LQ)(module) || use.module === '' || files.family(use.file) === 'style')
        return true;
    const isOfIt = (other) => other.module === use.module && names.definitionsIn(module).named(other.name).length > 0;
    return files.family(module) === 'style' && names.usesIn(use.file).all.some(isOfIt);
}

;// CONCATENATED MODULE: ./src/rules/undefined/one-theme.ts
// A custom property that only one theme sets, and that is read outside it.








const byStart = (0,collections/* memoizeWeakly */.qe)((variables) => (0,collections/* groupBy */.$z)(variables, ({ start }) => start));
/** `sources` are all that give it a value. Their own files tell nearly always that they are for several themes. */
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
    const { standing, doubts } = (0,weigh/* weigh */.vi)(claim, OTHER_DEFINERS);
    if (standing !== 'clear')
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
// A `var()` whose token has a value, in a form that the declaration cannot take: a whole colour inside `hsl()`, say.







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
        // Lightning CSS does not know every valid value, so its word alone is not enough.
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
/** What a token may be, through its aliases. This reads only the files that define them. */
function valuesOf({ names, files }, token) {
    const own = (name) => names
        .definers(name)
        .flatMap((file) => files.facts(file).variables.flatMap((one) => (one.name === name ? one.value : [])));
    const aliasOf = (value) => /^var\((--[\w-]+)\)$/.exec(value)?.[1] ?? [];
    return [...(0,collections/* reachable */.Gq)([token], (name) => own(name).flatMap(aliasOf))]
        .flatMap(own)
        .filter((value) => aliasOf(value).length === 0);
}
/** A plain number, length or colour, which Lightning CSS takes wherever a browser does. */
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
    const own = (0,near_miss/* nearMiss */.b)(use.name, project.vocabulary.propertiesFor(use.file), isSet);
    return (own?.isTypo ? own : (listedNearMiss(project, use, 'properties') ?? withItsPrefix(project, use))) ?? own;
}
/** A library's variable without its prefix, as `--info` is Bootstrap 4's name for `--bs-info`. */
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
    return (0,near_miss/* nearMiss */.b)(use.name, [(0,collections/* unique */.Am)(known.flatMap(vocabulary/* spelledNamesOf */.f))]);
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
        // A path that loses its last likely file is a new problem.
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
    const { standing, doubts } = (0,weigh/* weigh */.vi)({ project, history, name, file, load, lostTarget, meant }, OTHER_WRITERS);
    if (standing !== 'clear')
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
/** The file of the base that a path led to and does not now. Another file of its name makes up only for a guess. */
function lostTargetOf({ files, resolver, documents }, load, earlier, history) {
    const { file, path, how, match } = load;
    const gone = earlier.sheets.filter((sheet) => history.headPathOf(sheet) !== sheet);
    // A file of another app has the name by chance, as two copies of one library do.
    const wasTarget = (sheet) => earlier.match !== 'recased' && history.base.packages.meet(sheet, earlier.file);
    if (earlier.match !== 'exact')
        return leadsNowhere(load) ? gone.find(wasTarget) : undefined;
    // Without its file, a script's bare path only looks like a package's.
    const target = resolver.resolve(path, file);
    if (match === 'outside' && (target.kind !== 'package' || resolver.isDependency(target.name, file)))
        return undefined;
    // A template's URL does not depend on where the template is kept, and its framework may compile Sass.
    const isStatic = documents.isWhole(file) && !/templates|views|layouts|\{[{%]|<[%?]/.test(file + files.rawText(file));
    const compiles = (tool) => files.withWordAnywhere(tool).some((other) => files.family(other) !== 'style');
    const isBuilt = match === 'built' && path.endsWith('.css') && (!isStatic || ['sass', 'scss', 'less'].some(compiles));
    if (how === 'link')
        return isBuilt ? undefined : (gone[0] ?? (isStatic ? earlier.sheets[0] : undefined));
    // An alias that went may have moved to where Lime cannot read it.
    const mayAlias = (config) => (0,bundlers/* mayConfigureBundler */.wv)(config) && files.rawText(config).split(/["']/).includes(path.split('/')[0]);
    const isSettled = (0,load_targets/* isRelative */.n3)(path) || (resolver.aliasesFor(file).length > 0 && !files.paths.some(mayAlias));
    return gone[0] ?? (isSettled || resolver.expansionsOf(path, file).length > 0 ? earlier.sheets[0] : undefined);
}
/** A path to `meant` that is written as the load's own is, if there is one. */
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
/** A string in a script may hold a sample of code, or a page for another folder. */
function isReal({ files }, { file, start, how }) {
    if (files.family(file) !== 'code' || how !== 'import')
        return true;
    return files.facts(file).imports.some((found) => found.start === start);
}
/** A server may map a URL to any place, and a build a bare import, so only some paths are known to lead nowhere. */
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
    const miss = (0,near_miss/* nearMiss */.b)((0,load_targets/* stemOf */.Vc)(load.path), [others.map(load_targets/* stemOf */.Vc)]);
    return miss && (miss.isTypo || ((0,base_text/* editDistance */.YC)(miss.name, (0,load_targets/* stemOf */.Vc)(load.path)) === 1 && (0,load_targets/* isRelative */.n3)(load.path)))
        ? others.find((sheet) => (0,load_targets/* stemOf */.Vc)(sheet) === miss.name)
        : undefined;
}

;// CONCATENATED MODULE: ./src/rules/unloaded-stylesheet/late-imports.ts
// CSS ignores an `@import` that follows a rule, and so does postcss-import. Sass, Less, css-loader and Tailwind 4 do not.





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
/** These render a block away from where it is written. */
const MOVES_BLOCKS = /\{%[-+~]?\s*(?:use|embed)\b|\bblock\(|\bself\.\w+\(/;
/** Each tag with the blocks that are open before and after it. A file's top level is the block with no name. */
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
/** Nothing, unless the template's `extends` tags lead to one whole page of the repository. */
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
    // A mention may be a variable that the layout makes a link of.
    const kept = links.filter((load) => load.how === 'mention' || shows(load));
    const sheets = new Set(kept.flatMap((load) => load.sheets).flatMap((sheet) => [...loads.withLoaded(sheet)]));
    return { page, chain, templates, shows, links, sheets };
}

;// CONCATENATED MODULE: ./src/rules/unloaded-stylesheet/templates.ts
// A stylesheet that some templates still load, but not one that needs it.








/** In a theme whose sections each link the stylesheets that they need, one may drop a link that others keep. */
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
/** A page whose layout or blocks leave out a link: one that it had at the base, or that its own templates have. */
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
        // A script, a macro or a computed include may bring it to any page.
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
/** A class that only these stylesheets define, in one of some templates. */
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
// A library's stylesheet is no file of the repository, so its lost load is reported at the markup that needs it.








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
/** Any other stylesheet of the library counts, from a package, a URL or a copy, and so does a mention of one. */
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
/** A class that only the library styles, on a page that had it. A plain word such as `active` may be anyone's. */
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
    // A page that is gone took its own markup along, and a static page lends its stylesheets to no other.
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
        // A vendored library is no file to report on, unless its load is what went.
        const wasLoaded = (sheet) => removedLoads.some(({ sheets }) => sheets.includes(sheet));
        const isReported = (sheet) => project.getsFindings(sheet) ||
            (roles.of(sheet) === 'foreign' && !roles.isBuilt(sheet) && !project.isIgnoredPath(sheet) && wasLoaded(sheet));
        const unloaded = loadFiles.filter((sheet) => files.family(sheet) === 'style' && isReported(sheet) && !loads.isLoaded(sheet));
        // Of two problems at one place, the later one is kept.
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
    // Losing its last mention makes it a new problem, and a rename does not.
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
// Each name of `a.cta` or `.tab.active` is in use, but provably on no one element.







function compoundProblems(project, definition) {
    const { kind, name, file, start, end, compound, passive, inMixin, scope } = definition;
    // One finding for each compound, at its last class. An id's element is known by its tag alone.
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
/** Nothing, if the name is unused, if one of its elements is not known, or if one passes `mayBeIt`. */
function compounds_holdersOf({ links }, definition, mayBeIt) {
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
/** A block's class is in the compounds of all its modifiers. */
const knownHolders = (0,collections/* memoizeWeakly */.qe)(() => new Map());
function elementsIfUnmatched(project, definition) {
    // The last class is mostly a state that a script sets, which ends the search soonest.
    const asked = definition.kind === 'id' ? [definition.name] : definition.compound.classes.toReversed();
    if (asked.some((name) => project.names.isOutOfSight(name, (file) => project.roles.of(file) !== 'test')))
        return undefined;
    const mayBeIt = ({ element }) => (0,rules_elements/* mayMatch */.B7)(askedOf(definition), element);
    const all = [compounds_holdersOf(project, { ...definition, name: asked[0] }, mayBeIt)];
    for (const name of asked.slice(1)) {
        if (!all.at(-1))
            return undefined;
        const [known, key] = [knownHolders(project), `${name} ${definition.scope} ${definition.file}`];
        if (!known.has(key))
            known.set(key, compounds_holdersOf(project, { ...definition, name }));
        all.push(known.get(key)?.open.some(mayBeIt) ? undefined : known.get(key));
    }
    return all.every((holders) => holders !== undefined) ? all : undefined;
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
    const isLibrarys = (one) => thirdParty.setterOf(one, file) ?? thirdParty.dependencyByPrefix(one, file);
    // `a.cta, button.cta` is ready for either.
    const isAlternative = (other) => other.rule.start === rule.start && other.compound?.tag !== compound.tag;
    const isOnlyMarkup = (matched || isScoped || !openings.of(file)) && ![name, ...compound.classes, ...within].some(isLibrarys);
    if (!isOnlyMarkup || names.definitionsIn(file).named(name).some(isAlternative))
        return undefined;
    const claim = { project, history, name, file, lacks: 'use', isScoped };
    const { standing, doubts } = (0,weigh/* weigh */.vi)(claim, [foreignBaseClass, published, unreadableFile]);
    if (standing !== 'clear')
        return { doubts };
    const { tag } = askedOf(definition);
    const tags = (0,collections/* unique */.Am)(elements.flatMap((holders) => holders.tags));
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
// Who else may give an element a name that a script looks for, and that no markup has?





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
/** A string that has the name, other than in a selector. A plain word is in many by chance, so it must be a new one. */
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
/** The file in which a helper took an element's place: `{{ form.email }}` gives its input the id `id_email`. */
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
// A script's selector, or an attribute such as `for`, names a class or an id that no element has.









/** A place that gives an element the name, where the file that looks for it may run. */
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
    const meant = removed
        ? (0,renames/* useInPlaceOf */.p3)(project, removed, history)
        : isFresh
            ? (lookups_typoTargetOf(project, use, history !== undefined) ?? (history && formerTargetOf(project, use, history)))
            : undefined;
    if (!removed && !meant)
        return undefined;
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
        meant,
        patterns,
        wasOwn,
        hasOtherEvidence: () => true,
    };
    const { standing, doubts } = (0,weigh/* weigh */.vi)(claim, OTHER_SETTERS);
    if (standing === 'dismissed')
        return { doubts };
    const better = meant && (0,rules_rule/* spell */.lO)(meant.kind, meant.name);
    const hasSigil = /[.#]/.test(project.files.lines(file).text.charAt(use.start - 1));
    const hint = meant &&
        (meant.kind === use.kind
            ? { suggestion: meant.name }
            : hasSigil && { suggestion: better, replaces: { start: use.start - 1, end: use.end } });
    // In `.a, .b` the rest of the list may still find what the script needs.
    const proved = (standing === 'doubted' || use.lookup === 'among' ? proofs_selectors.doubtfulLookup : proofs_selectors.brokenLookup)({
        name: (0,rules_rule/* spell */.lO)(use.kind, name),
        lostAt: removed && (0,rules_rule/* lineAt */.mh)(history.base, 'base', removed),
        meant: meant && { name: better, at: (0,rules_rule/* lineAt */.mh)(project, 'head', meant) },
    });
    return { proved, doubts, ...hint };
}
/** The computed names that may put it on an element. */
function patternsFor({ names, roles, files }, { kind, name }) {
    return [...names.usesAnywhere(name)].filter((other) => (0,pattern/* isPattern */.Pt)(other.name) &&
        (other.kind ?? kind) === kind &&
        other.module === undefined &&
        (other.role === 'sets' || other.role === 'mentions') &&
        roles.of(other.file) === 'source' &&
        files.family(other.file) !== 'style');
}
/** What the same place looked for before the change, if that is still there. */
function formerTargetOf(project, use, history) {
    const former = (0,renames/* useReplacedBy */.Zs)(project, use, history);
    return former && setterOf(project, { ...former, file: use.file }, true);
}
/** A name that is nearly the same, or the same with a dot for a hash or the reverse. */
function lookups_typoTargetOf(project, use, isNew) {
    const { kind, name, file, start } = use;
    // `href="#save"` is often a placeholder on a link that a script handles.
    const isInSelector = /(?<!href=["']?)[.#]$/.test(project.files.textOf({ file, start: Math.max(0, start - 7), end: start }));
    const otherKind = isInSelector && !(0,base_text/* isPlainWord */.F7)(name) && setterOf(project, { ...use, kind: kind === 'id' ? 'class' : 'id' }, true);
    if (otherKind)
        return otherKind;
    const isSet = (other) => setterOf(project, { ...use, name: other }, true) !== undefined;
    const miss = (0,near_miss/* nearMiss */.b)(name, [(0,near_words/* wordsNear */.gX)(project, name)], isSet);
    return miss?.isTypo && (isNew || !miss.isRespelling) && !(0,near_words/* isProjectWord */.cI)(project, use, miss)
        ? setterOf(project, { ...use, name: miss.name }, true)
        : undefined;
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(61318);
;// CONCATENATED MODULE: ./src/rules/unmatched-selector/structure.ts
// Selectors whose names are all in use, and that the nesting or the tags of the markup keep from matching.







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
/** An element with all that leads to it. */
const pathOf = (node) => node ? `${pathOf(node.parent)} ${node.name}${node.names.toSorted().join('')}` : '';
const tagsOf = (text) => text.match(/<\/?(?!(?:input|img|br|hr|meta|link)\b(?![^<]*\/>))[A-Za-z][\w.:-]*|\/>/g) ?? [];
const MOST_EDITS = 200;
/** Adding whole elements moves no other, and nor does removing some. Most changes do only one of the two. */
function mayMoveElements(before, after) {
    const edits = (0,array/* diffArrays */.E)(before, after, { maxEditLength: MOST_EDITS })?.filter(({ added, removed }) => added || removed);
    const isWhole = (tags) => 2 * tags.filter((tag) => tag.includes('/')).length === tags.length;
    return !edits || edits.some(({ added, value }) => added !== edits[0].added || !isWhole(value));
}
/** An element that matched is still there, with another tag or another parent. */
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
        if (!isOld(history, selector) || isRestyled(project, history, selector, pair.now, origin))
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
/** A whole page shows all of an element's ancestors. In a part of one, the outer ones may be in another file. */
const didMatch = ({ structure, documents }, steps, node, origin) => structure.matches(steps, node, origin) >= (documents.namesItsStyles(node.file) ? model_structure/* YES */._Y : model_structure/* UNKNOWN */.HV);
/** A name that nothing has is dead CSS, and reported as that. */
const isInUse = ({ links }, origin, written) => links.isAlive(named(origin, written));
const named = (origin, written) => ({
    ...origin,
    kind: written[0] === '#' ? 'id' : 'class',
    name: written.slice(1),
});
/** Another selector of the rule, or a rule that the change wrote, gives the element those properties. */
function isRestyled(project, history, { file, rule }, node, origin) {
    const others = selectorsIn(project, file).filter((other) => other.rule === rule || history.isAdded({ ...other.rule, file }));
    const given = others
        .filter(({ steps }) => project.structure.matches(steps.slice(-1), node, origin) === model_structure/* YES */._Y &&
        !project.structure.cannotMatch(steps, origin))
        .flatMap((other) => other.rule.declarations.map(({ property }) => property));
    return rule.declarations.every(({ property }) => given.includes(property));
}
/** The change wrote a selector in a component's own styles, and the component's markup rules it out. */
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
        // In `.note h2, .note h3` one selector is there for later.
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
// Selectors for a tag that no element has.








const STANDARD = new Set([...html_tag_names/* htmlTagNames */._, ...svg_tag_names/* svgTagNames */.D, ...mathml_tag_names/* mathmlTagNames */.k].map((tag) => tag.toLowerCase()));
const tagProblems = (project, history) => [
    ...history
        .judged('base')
        .flatMap((file) => (history.base.getsFindings(file) ? goneFrom(project, history, file) : [])),
    ...history.judged('head').flatMap((file) => (project.getsFindings(file) ? dotlessIn(project, history, file) : [])),
];
/** The change wrote `card` or `. card` for `.card`: no element has that tag, and some have the class. */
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
/** The change removed the last custom element of a name that a stylesheet selects. */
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







/** How far a word without a dash may be from a rule, before it is taken for the start of a reason. */
const unused_ignore_MOST_EDITS = 2;
/** The comments that name no rule. */
const unusedIgnore = {
    id: 'unused-ignore',
    find: (project, { files }) => ignoresIn(project, files).flatMap((ignore) => unknownRulesOf(project, ignore).map((word) => {
        const { name } = word;
        const hidden = ignore.rules.length === 0 ? 'every rule' : (0,report/* isRuleId */.KX)((0,proofs/* ruleOf */.Y)(name)) ? 'the whole rule' : 'nothing';
        const proved = (0,ignores.unknownRule)({ name, hides: hidden, hint: (0,base_text/* hintFor */.JR)(name, (0,proofs/* idsLike */.qT)(name)) });
        return unused_ignore_problemOf(word, { proved, suggestion: (0,base_text/* nearest */.pA)(name, (0,proofs/* idsLike */.qT)(name)) });
    })),
};
/** The comments that hide none of the problems, which must be all that the files have. */
function idleIgnores(project, files, problems) {
    const byFile = (0,collections/* groupBy */.$z)(problems, ({ file }) => file);
    return ignoresIn(project, files).flatMap((ignore) => {
        const { file, directive, rules } = ignore;
        if (unknownRulesOf(project, ignore).length > 0)
            return [];
        // A diff may give a problem another proof than a check does, so a proof's rule stands for it.
        const covered = (byFile.get(file) ?? []).filter(({ rule, start }) => (0,codebase/* hides */.A)({ ...ignore, rules: rules.map(proofs/* ruleOf */.Y) }, rule, start));
        const isIdle = (id) => (!id || (0,config/* isRuleOn */.o6)(project.config, (0,proofs/* ruleOf */.Y)(id))) &&
            !covered.some((problem) => problem.rule === (0,proofs/* ruleOf */.Y)(id ?? problem.rule) && problem.judge()?.proved);
        const blanket = { ...directive, file, name: project.files.textOf({ ...directive, file }) };
        const idle = rules.length > 0
            ? wordsOf(project, ignore).filter(({ name }) => (0,proofs/* isRuleOrProof */.y6)(name) && isIdle(name))
            : [blanket].filter(() => isIdle());
        return idle.map((word) => unused_ignore_problemOf(word, { proved: (0,ignores.hidesNothing)({ rule: rules.length > 0 ? word.name : undefined }) }));
    });
}
/** Prose only quotes such comments. */
function ignoresIn(project, paths) {
    const { files } = project;
    const isCode = (file) => !files.isText(file) && !/^(?:markdown|mdx)$/.test(files.language(file));
    return paths
        .filter((file) => files.includes(file, 'lime-ignore') && isCode(file) && project.getsFindings(file))
        .flatMap((file) => files.facts(file).ignores.map((ignore) => ({ ...ignore, file })));
}
/** Its rules as they are written, and the word after them. */
function wordsOf({ files }, { file, directive, rules }) {
    const line = files.textOf({ file, start: directive.start, end: directive.end + 40 });
    const [listed = ''] = /^[\w-]+(?:[ \t,]+\w+(?:-\w+)*(?:\/[a-z]+(?:-[a-z]+)*)?)*/.exec(line) ?? [];
    return [...listed.matchAll(/[\w/-]+/g)].slice(1, rules.length + 2).map(({ 0: name, index }) => {
        const start = directive.start + index;
        return { file, name, start, end: start + name.length };
    });
}
/** After a known rule, a word that is near none starts the reason. */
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
// The text colour and the background that a rule's elements have, as far as the rules and the markup prove them.



const PROPERTIES = { text: /^color$/, background: /^background(?:-color|-image)?$/ };
/** WCAG 2 asks no contrast of a disabled control. The others have no text, or the browser paints them. */
const EXEMPT = /disabled|\boption\b(?!-)|::?(?:before|after)\b|::-/i;
/** A browser gives these colours of its own. */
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
        // `.a:hover` keeps what `.a` has.
        const plain = selector.replace(/(?::(?:hover|focus[\w-]*|active|visited))+$/, '');
        const same = project.files
            .facts(file)
            .rules.filter((other) => other.conditions.every((head) => rule.conditions.includes(head)));
        const rules = [plain, selector].flatMap((one) => same.filter(({ selectors }) => selectors.includes(one)));
        // A mixin or a shadow may paint what Lime does not see.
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
/** Nothing, if a script or a component may give the selector other elements. */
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
/** A `style` attribute wins over every rule. */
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
/** What an element has or inherits. Nothing, if any element on the way up may be painted in a way that Lime cannot see. */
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
    // A page may leave out the tags of `html` and `body`, and a part of a page does not show what is around it.
    const isPage = /^(?:html|body)$/.test(top.tag) ||
        (files.language(top.file) === 'page' &&
            !/\{[{%]|<[%?]/.test(files.rawText(top.file)) &&
            loads.in(top.file).length > 0);
    const [only, other] = ['body', 'html']
        .flatMap(rulesForTag(project))
        .flatMap(({ rule, file, steps }) => (steps.length === 1 && paintIn(rule, file, role)) || []);
    return isPage && !other && only?.rule.conditions.length === 0 ? only : undefined;
}
/** The rules whose subject is a tag alone. */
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









/** WCAG 2 asks for 3:1 of the largest text, so less than that is too little for any. */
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
/** By theme, for the themes in which both colours are known. */
function contrastsOf(project, { selector, subject, text, background }) {
    const { tokens, links, names } = project;
    const own = tokens.themeAt([...text.rule.conditions, selector], text.file);
    const sides = [text, background].map(writtenOf);
    const named = (subject.classes.length > 0 ? subject.classes : [subject.id ?? '']).flatMap(names.definitions);
    // A theme may have a rule of its own for the element.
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
        // Text in the very colour of its background is hidden on purpose, as a spoiler is.
        if (text.value === background.value || all.every(({ ratio }) => ratio >= READABLE) || !painted.showsText())
            return [];
        const isIt = (old) => old.selectors.includes(selector)
            ? String(old.conditions) === String(rule.conditions)
            : String(low_contrast_valuesOf(old)) === String(low_contrast_valuesOf(rule));
        const home = history.basePathOf(file);
        const olds = (0,collections/* unique */.Am)([home ?? [], history.judged('base')].flat()).flatMap((path) => base.files
            .facts(path)
            .rules.filter((old) => isIt(old) && old.declarations.some(roleOf))
            .map((old) => ({ path, pairs: paintedBy(base, path, old) })));
        // Another file painted half of the pair, so Lime does not know what the base showed.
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
            // The default is one of the named themes too, unless it has values of its own.
            if (!blamed || (theme === '' && harmed.some((other) => other.theme && other.ratio === colors.ratio)))
                return [];
            const at = (0,rules_rule/* lineAt */.mh)(project, 'head', { ...rule, file });
            const shown = all.length > 1 || theme ? (0,tokens_coverage/* showThemes */.o)([theme]) : '';
            return { blamed, pair: { ...colors, selector, at, formerRatio: formerIn(theme), theme: shown } };
        });
    });
}
const low_contrast_valuesOf = ({ declarations }) => declarations.filter(roleOf).map(({ value }) => value);
/** The declaration that the change wrote, or else the token that it edited. */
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
/** In the order of the files, one for each place. */
function findProblems(project, subjects) {
    const isOn = ({ id }) => (0,config/* isRuleOn */.o6)(project.config, id);
    const found = RULES.filter(isOn).flatMap((rule) => rule.find(project, subjects));
    const idle = isOn(unusedIgnore) && !subjects.isOfChange ? idleIgnores(project, subjects.files, found) : [];
    const problems = [...found, ...idle].filter((problem) => !project.isIgnored(problem.rule, problem.name, problem));
    return [
        ...new Map(problems.map((problem) => [`${problem.rule} ${problem.start} ${problem.name} ${problem.file}`, problem])).values(),
    ].sort((a, b) => (0,collections/* compareText */.n6)(a.file, b.file) || a.start - b.start || (0,collections/* compareText */.n6)(a.name, b.name));
}


/***/ }),

/***/ 82674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ nearMiss)
/* harmony export */ });
/* unused harmony export squash */
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_english_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44113);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);



const INFLECTION = /^(?:s|es|d|ed|n|r|er|y|ing)$/;
const squash = (name) => name.toLowerCase().replace(/[-_]/g, '');
/** A typo lies within one word, so it leaves the number of words, and the first or the last of several, as they are. */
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
/** The known name that an unknown one was most likely meant to be. Each list is indexed once, so pass the same again. */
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
    // A leading dash is a sign: `-my-2` is not `my2`.
    const rejoined = alike(name).find((other) => other.startsWith('-') === name.startsWith('-'));
    if (rejoined)
        return { name: rejoined, isTypo: true, isRespelling: true };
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
        .filter((miss) => miss.name.startsWith('-') === name.startsWith('-') && fits(miss.name));
    return near.find((miss) => miss.isTypo) ?? near.find((miss) => !miss.isOtherWord) ?? near[0];
}
function compare(name, other, distance, indexes) {
    const [words, otherWords] = [(0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(name), (0,_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(other)];
    const differing = words.flatMap((word, index) => word === otherWords[index] ? [] : [[word, otherWords[index] ?? '']]);
    if (words.length !== otherWords.length || differing.length !== 1)
        return undefined;
    const [written, meant] = differing[0];
    // `col-5` and `col-6`, or `btn-sm` and `btn-xs`, are steps of one scale.
    if (written.replace(/\d/g, '') === meant.replace(/\d/g, ''))
        return undefined;
    const isSwap = written.length === meant.length && [...written].sort().join() === [...meant].sort().join();
    const longer = Math.max(written.length, meant.length);
    if (longer < (distance === 2 ? 6 : isSwap ? 3 : 4))
        return undefined;
    const isInflected = [written.replace(meant, ''), meant.replace(written, '')].some((rest) => INFLECTION.test(rest) && (written === meant + rest || meant === written + rest)) || written.replace(/e[dsr]$/, '') === meant.replace(/e[dsr]$/, '');
    // Beside other words that agree, swapped letters are a typo even if they make a word, as in `--sweep-angel`.
    const isWord = indexes.some(({ vocabulary }) => vocabulary.get(written)?.some((holder) => holder !== name)) ||
        (!(isSwap && words.length > 1) && (0,_base_english_js__WEBPACK_IMPORTED_MODULE_0__/* .isEnglish */ .L)(written));
    // `rommy` for `roomy`: the wrong letter was doubled.
    const doublesOther = written.replace(/(.)\1/g, '$1') === meant.replace(/(.)\1/g, '$1');
    // One changed letter makes a word that no dictionary has, such as `navs`, more often than a dropped, doubled or swapped one does.
    const mayBeJargon = !isSwap &&
        (written[0] !== meant[0] ||
            (written.length === meant.length && longer < 6 && !doublesOther) ||
            (words.length === 1 && longer < 6 && Math.min(written.length, meant.length) < 4));
    if (distance === 2 && !isSwap)
        return isWord || mayBeJargon ? undefined : { name: other, isTypo: longer >= 9 && !isInflected };
    return { name: other, isTypo: !isInflected && !isWord && !mayBeJargon, isOtherWord: isWord && !isInflected };
}
/** A typo lies within one word, so all but a few letters in the middle agree. This spares most edit distances. */
function differsLittle(a, b) {
    let [start, end] = [0, 0];
    while (start < a.length && a[start] === b[start])
        start++;
    while (end < a.length - start && a.at(-1 - end) === b.at(-1 - end))
        end++;
    return start + end > 0 && a.length - start - end <= 6 && !differsInDigits(a, b);
}
/** Also true of equal names. */
const differsInDigits = (a, b) => a.replace(/\d+/g, '') === b.replace(/\d+/g, '');


/***/ }),

/***/ 25809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G7: () => (/* binding */ typoHolders),
/* harmony export */   cI: () => (/* binding */ isProjectWord),
/* harmony export */   gX: () => (/* binding */ wordsNear)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _near_miss_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82674);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40766);



const wordsIn = (text) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(text.match(/[\w-]{3,80}/g) ?? []);
/** The markup and scripts that may have a typo of a name, found without parsing. */
function typoHolders({ files, roles, prefilters }, name) {
    return files
        .search('source', (words) => [...words.withTypoOf(name), ...words.withWord(name)])
        .filter((file) => files.family(file) !== 'style' && roles.of(file) === 'source' && prefilters.mayHaveFindings(file));
}
/** Their words that may be that typo. */
function wordsNear(project, name) {
    const words = typoHolders(project, name).flatMap((file) => project.files.look(file, wordsIn));
    const meant = [[name]];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(words).filter((word) => Math.abs(word.length - name.length) <= 2 && (0,_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .nearMiss */ .b)(word, meant));
}
/** The word that differs is one that the project's other files have, so it is hardly a slip of the finger. */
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
// What no `lime fix` may delete, however dead it is.





const MEANT_AS_IGNORE = /\blime[-_: ]*(?:ig\w+|disable|keep|skip|off\b)/gi;
const LOWERED_BY_CONFIG = 'The config lowers its severity.';
/** Why dead CSS must stay, in one sentence. */
function protectionOf(project, dead) {
    if (hasUnclearIgnore(project, dead))
        return 'It has an ignore comment that may be meant to keep it.';
    const typo = typoOf(project, dead);
    return typo && `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(typo.name)} in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(typo.file)} may be a typo of it.`;
}
/** One that names a proof or an unknown rule covers its own place. One that Lime cannot read at all may cover any. */
function hasUnclearIgnore({ files }, { file, start }) {
    const { ignores } = files.facts(file);
    if (ignores.some((ignore) => (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .g)(ignore, start) && !ignore.rules.every(_base_report_js__WEBPACK_IMPORTED_MODULE_4__/* .isRuleId */ .KX)))
        return true;
    return files.look(file, countIgnores) > ignores.length;
}
const countIgnores = (text) => text.match(MEANT_AS_IGNORE)?.length ?? 0;
/** An undefined use that is a near miss of the name, wherever it is and however old. */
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
            : (0,_near_words_js__WEBPACK_IMPORTED_MODULE_2__/* .typoHolders */ .G7)(project, name);
    const spellings = [[name, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .camelCase */ .xQ)(name)]];
    const isTypo = (use) => use.kind === kind &&
        use.evidence === 'exact' &&
        (0,_near_miss_js__WEBPACK_IMPORTED_MODULE_1__/* .nearMiss */ .b)(use.name, spellings) !== undefined &&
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
/** The new definition that took the place of a removed one: its rule says the same, or its line does. */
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
        const sameRule = added.filter((definition) => ruleOf(project, definition) === ruleOf(base, old));
        const samePlace = added.filter((definition) => project.files.lineOf(definition) === base.files.lineOf(old) &&
            lineOf(project, definition) === lineOf(base, old));
        const found = sameRule.find((definition) => samePlace.includes(definition)) ??
            sameRule[0] ??
            (added.every(({ name }) => name === added[0].name) ? samePlace[0] : undefined);
        if (found)
            return found;
    }
    return undefined;
}
const NEIGHBOURS = 12;
/** The text on each side of a name, which a rename leaves as it is. */
function neighboursOf({ files }, use) {
    const line = files.lines(use.file).spanOf(files.lineOf(use));
    const [before = '', after = ''] = [
        { start: line.start, end: use.start },
        { start: use.end, end: line.end },
    ].map((span) => files.textOf({ ...span, file: use.file }).replace(/\s+/g, ''));
    return `${use.role} ${before.replace(/[.#]$/, '').slice(-NEIGHBOURS)} ${after.slice(0, NEIGHBOURS)}`;
}
/** The one new name that the change wrote where a use of the base stood. */
function useInPlaceOf(project, removed, history) {
    const file = history.headPathOf(removed.file);
    const isNew = ({ name }) => history.base.names.usesIn(removed.file).named(name).length === 0;
    const [first, other] = (file === undefined ? [] : project.names.usesIn(file).all).filter((use) => use.kind === removed.kind &&
        use.evidence === 'exact' &&
        isNew(use) &&
        neighboursOf(project, use) === neighboursOf(history.base, removed));
    return other ? undefined : first;
}
/** The use of the base in whose place the change wrote this one. */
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
/** The tokens that the literal's declaration read at the base, and reads no more. Nothing says better what was meant. */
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
/** The tokens that the change gave a value, with those whose values go through them. */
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
// Questions about the parsed rules that hold a name.



const stepsByRule = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)((rule) => rule.selectors.map((one) => (0,_extract_style_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsOf */ .B)(one) ?? []));
/** The selectors that have a class or an id, in its own rule and in those nested in that. */
function occurrencesOf({ files }, { kind, name, rule, file }) {
    const hasName = (step) => (kind === 'id' ? step.id === name : step.classes.includes(name));
    const rules = (0,_extract_style_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .rulesIn */ .BZ)(files.facts(file), rule);
    const all = rules.flatMap((one) => stepsByRule(one).map((steps) => ({ rule: one, steps, at: steps.findLastIndex(hasName) })));
    const known = all.filter(({ at }) => at >= 0);
    return known.length > 0 ? known : all;
}
/** Those of a definition's own rule, without the rules nested in it. */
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








/** An index of another format is rebuilt. */
const FORMAT = 1;
const SCHEMA = `PRAGMA user_version = ${FORMAT};
  CREATE TABLE IF NOT EXISTS stored_facts (key TEXT PRIMARY KEY, checksum TEXT NOT NULL, data BLOB NOT NULL);`;
/** A private copy this old was left by a run that was killed. */
const ABANDONED_AFTER = 60 * 60 * 1000;
/** Facts of other versions of the files are kept until they outnumber the current ones by this much. */
const SPARE_ROWS = 2000;
const sqlite = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,_base_assets_js__WEBPACK_IMPORTED_MODULE_4__/* .requireAsset */ .mS)('sqlite.cjs'));
const privateCopyIn = (folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, `lime-${crypto.randomUUID()}.tmp`);
const checksumOf = (key, data) => (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_5__/* .digest */ .b)('sha1', key, data);
/**
 * The SQLite index. A run works on a private copy and renames it into place, so no lock, other run or kill can block a
 * run or show it half a write. The index is only ever a shortcut: whatever is wrong with it, the run goes on without.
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
    /** Without a path, it starts empty and is not kept. */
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
    /** What the index has under a key. If it has nothing, the value is made and kept. */
    remembered(key, make) {
        const bytes = this.get(key);
        // A newer Node may have written it, in a form that this one cannot read.
        const kept = bytes && (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .attempt */ .CD)(() => (0,node_v8__WEBPACK_IMPORTED_MODULE_2__.deserialize)(bytes));
        const value = kept ?? make();
        if (!kept)
            this.put(new Map([[key, (0,node_v8__WEBPACK_IMPORTED_MODULE_2__.serialize)(value)]]));
        return value;
    }
    /** `current` is every key that is still of use, when that is known. */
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
            // Earlier releases kept a word index here, which is large.
            const isDue = ({ key }) => stale.length > (current?.size ?? 0) + SPARE_ROWS || key.startsWith('words ');
            for (const { key } of stale.filter(isDue))
                database.run('DELETE FROM stored_facts WHERE key = ?', [key]);
        });
    }
    /** Whether it worked. */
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
            // The folder is read-only, or another run tidied it first.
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
    // Its old colour names are getters that print a warning.
    const current = Object.entries(Object.getOwnPropertyDescriptors(colors.default)).flatMap(([name, { value }]) => value ? [[name, value]] : []);
    return {
        'tailwindcss/colors': Object.fromEntries(current),
        'tailwindcss/defaultTheme': JSON.parse(JSON.stringify(theme.default)),
    };
});
/** A bundler finds the named exports of these CommonJS files, and Node does not. */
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
        // What throws is one of Tailwind's utilities, though with a value that Tailwind rejects.
        has: (0,collections/* memoize */.Bj)((name) => (0,errors/* attempt */.CD)(() => compiler.has(name)) ?? true),
        cssOf: (name) => (0,errors/* attempt */.CD)(() => compiler.cssOf(name)) ?? '',
        variablesOf: (0,collections/* memoize */.Bj)((name) => (0,errors/* attempt */.CD)(() => compiler.variablesOf(name)) ?? []),
        classes: (0,collections/* once */.Oo)(compiler.classes),
    });
}));
/** Tailwind's own compiler for a recipe, or nothing if Tailwind rejects the recipe. */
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




/** A value that Lime cannot read still makes its key a utility. */
const UNREAD_VALUE = 'var(--unread)';
/** The others, such as `content`, do not change which utilities exist. */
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
    /** `theme` is at depth 0, a section like `colors` at 1, and a key of that at 2. */
    const plain = (value, depth) => {
        if (Array.isArray(value))
            return value.map((item) => plain(item, depth + 1));
        if (!(0,collections/* isRecord */.u4)(value))
            return value === static_value/* UNREAD */.yn ? UNREAD_VALUE : value;
        const entries = Object.entries(value).filter(([key, inner]) => key !== static_value/* UNREAD */.yn && (inner !== static_value/* UNREAD */.yn || depth > 0));
        // An unread colour may be a whole palette.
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
        return readSetup(parts, file, sheets, nearConfigs.findLast((config) => (0,paths/* isInside */.FK)(file, (0,paths/* folderOf */.yS)(config))) ?? nearConfigs[0]);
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
    /** The repository's own parts are among `sheets` already. */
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
        // What a utility applies has no bearing on whether it exists.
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
    // A page or a framework's module may configure Tailwind in ways of its own.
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








/** Variants, then the utility, then a modifier such as `/50`. */
const CANDIDATE = /^((?:.*:(?![^[(]*[\])]))?!?)(.*?)((?:\/[\w.[\]]+)?!?)$/;
/** These generate no CSS of their own; other utilities look for them. */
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
/** The utilities of about a length. The same list comes back each time, so that it is indexed for typos only once. */
const classesOfLength = (0,collections/* memoizeWeakly */.qe)((compiler) => (0,collections/* memoize */.Bj)((length) => (0,collections/* unique */.Am)(compiler.classes().filter((name) => Math.abs(name.length - length) <= 2))));
/** Which classes Tailwind makes for a file. Tailwind's own compiler is asked, so there is no list of utilities. */
class Tailwind {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    setups = (0,collections/* once */.Oo)(() => findSetups(this.#parts));
    setupsFor = (0,collections/* memoize */.Bj)((file) => this.setups().filter((setup) => this.#parts.packages.meet(setup.file, file)));
    /** Whether a use in one file can decide what exists for another, since not every file is scanned. */
    limitsSources = (0,collections/* once */.Oo)(() => this.setups().some(({ sources }) => sources.isExplicit || sources.excluded.length > 0));
    /** It is a utility, whether or not the file is scanned for it. */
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
    /** A variable of its default theme, or one that its utilities set. */
    hasProperty(name, file) {
        return this.setupsFor(file).some((setup) => name.startsWith('--tw-') || compilerOf(setup).hasProperty(name));
    }
    /** Whether a stylesheet goes through Tailwind. Its own command line, unlike a bundler, compiles only its entry. */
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
    /** A plugin, an imported package or a computed config that may add utilities and variants. */
    unreadFor(file) {
        return this.setupsFor(file).flatMap((setup) => [
            ...setup.unread,
            ...setup.plugins.filter((plugin) => !(0,catalog/* knownLibrary */.VH)(plugin) || (0,catalog/* knownLibrary */.VH)(plugin)?.isBroad),
            ...(compilerFor(setup.recipe) ? [] : [setup.configFile ?? setup.file]),
        ])[0];
    }
    /** The utilities that a name could have been meant as, each with the name's own variants and modifier. */
    siblingsOf(name, file) {
        const [, variants = '', utility = '', modifier = ''] = CANDIDATE.exec(name) ?? [];
        // When the utility exists, it is a variant that is wrong.
        if (this.knows(utility + modifier, file))
            return [];
        const utilities = this.setupsFor(file).map((setup) => classesOfLength(compilerOf(setup))(utility.length));
        if (utilities.length === 1 && variants + modifier === '')
            return utilities[0];
        return (0,collections/* unique */.Am)(utilities.flat()).map((other) => variants + other + modifier);
    }
    /** What the upgrade guide gives for a utility of version 3, with the name's own variants and modifier. */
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
/** The `card` of `md:card`. */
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
        // A variable that one component keeps for itself is no scale for the others.
        const isShared = ({ name, place }) => !/^[$@]/.test(name) ||
            place.file === file ||
            (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(place.file).startsWith('_') ||
            imports.of(place.file).some(({ kind }) => kind === 'style');
        const steps = [
            ...this.#declared().filter((step) => packages.meet(step.place.file, file) && isShared(step)),
            ...screens,
        ];
        // A lone variable is a name for a width, and no scale. A `@custom-media` is meant as one.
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
    /** Lengths that no media query takes, by name, by value or through a mixin, are no scale. */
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
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_22__ = __webpack_require__(73352);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_23__ = __webpack_require__(48657);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_24__ = __webpack_require__(91246);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_25__ = __webpack_require__(83313);
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_26__ = __webpack_require__(78612);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(34758);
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
/** The colour that CSS text stands for, in any syntax. */
const parseColor = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_18__/* .memoize */ .Bj)((written) => {
    const text = written.trim().toLowerCase();
    const isPlain = (0,_extract_style_color_syntax_js__WEBPACK_IMPORTED_MODULE_19__/* .isHexColor */ .fd)(text) || (0,_extract_style_color_syntax_js__WEBPACK_IMPORTED_MODULE_19__/* .isColorName */ .Nh)(text);
    if (!isPlain && !/^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix)\([^;{}$@]*\)$/.test(text))
        return undefined;
    const parsed = toRgb(culori_fn__WEBPACK_IMPORTED_MODULE_20__/* ["default"] */ .Ay(isPlain ? text : (simplified(text) ?? '')));
    return parsed && { r: parsed.r || 0, g: parsed.g || 0, b: parsed.b || 0, alpha: parsed.alpha ?? 1 };
});
/** Lightning CSS decides what is a colour as a browser does, and works out `calc()`, mixes and relative colours. */
function simplified(text) {
    const { transform } = (0,_lightning_js__WEBPACK_IMPORTED_MODULE_0__/* .lightning */ .V)();
    let color;
    const keep = (declaration) => void (color = declaration.property === 'color' ? declaration.value : undefined);
    const [code, visitor] = [Buffer.from(`a{color:${text}}`), { Declaration: { color: keep } }];
    if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_21__/* .attempt */ .CD)(() => transform({ filename: 'color.css', code, visitor })))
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
/** Two colours are equal when a screen with 8 bits a channel would be sent the same numbers. */
function keyOf(color) {
    return `${opaqueKeyOf(color)} ${Math.round(color.alpha * 255)}`;
}
function opaqueKeyOf({ r, g, b }) {
    return [r, g, b].map((channel) => Math.round(channel * 255) + 0).join(' ');
}
/** The widest gap between a grey's channels. */
const GREY = 0.05;
const isGrey = ({ r, g, b }) => Math.max(r, g, b) - Math.min(r, g, b) < GREY;
/** Black, white or a translucent grey: what any project has, so that it equals some token by accident. */
const isShade = (color) => isGrey(color) && (color.alpha < 1 || /^(?:0 0 0|255 255 255)$/.test(opaqueKeyOf(color)));
const labOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_18__/* .memoizeWeakly */ .qe)((color) => culori_fn__WEBPACK_IMPORTED_MODULE_22__/* ["default"] */ .A(color));
/** CIEDE2000, without alpha. About 1 is the least that an eye can tell apart. */
function distance(a, b) {
    return difference(labOf(a), labOf(b));
}
/** Side by side, most people cannot tell closer colours apart. */
const NEAR = 2.5;
/** Colours that are near each other differ by less than this in CIELAB's three channels. */
const CELL = [5, 22, 22];
const STEPS = [-1, 0, 1].flatMap((l) => [-1, 0, 1].flatMap((a) => [-1, 0, 1].map((b) => (l * 100 + a) * 100 + b)));
function cellOf(color) {
    const { l, a, b } = labOf(color);
    return [l, a, b].reduce((cell, channel, at) => cell * 100 + Math.floor(channel / CELL[at]), 0);
}
/** Gives a search for the items whose colour is near another, in their order. It spares measuring all of them. */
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
const clipped = ({ r, g, b }) => culori_fn__WEBPACK_IMPORTED_MODULE_23__/* .clampRgb */ .Nz({ mode: 'rgb', r, g, b });
/** The ratio of WCAG 2, from 1 to 21. The background is opaque, and shows through a translucent text colour. */
function contrastOf(text, background) {
    return culori_fn__WEBPACK_IMPORTED_MODULE_24__/* .contrast */ .v(culori_fn__WEBPACK_IMPORTED_MODULE_25__/* ["default"] */ .A([clipped(background), { ...clipped(text), alpha: text.alpha }]), clipped(background));
}
/** Clipped to sRGB. */
function hexOf({ r, g, b, alpha }) {
    return (alpha < 1 ? culori_fn__WEBPACK_IMPORTED_MODULE_26__/* .formatHex8 */ .Bq : culori_fn__WEBPACK_IMPORTED_MODULE_26__/* .formatHex */ .NN)({ mode: 'rgb', r, g, b, alpha });
}
/** Tailwind writes a space as `_`. */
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
// Which themes give each custom property a value. The empty string is the default, which every theme falls back on.


class Coverage {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    properties = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => this.#parts.tokens.declarations().filter(({ kind }) => kind === 'property'));
    #blocks = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(this.properties(), blockOf));
    /** The other tokens of its rule. */
    siblingsOf(declaration) {
        return (this.#blocks().get(blockOf(declaration)) ?? []).filter(({ name }) => name !== declaration.name);
    }
    /** A token's declarations, as far as they may be on the page of one of them. */
    versionsOf({ name, file }) {
        const { tokens, packages } = this.#parts;
        return tokens.named(name).filter((other) => packages.meet(other.file, file) || packages.meet(file, other.file));
    }
    themesOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeWeakly */ .qe)((declaration) => new Set(this.versionsOf(declaration).flatMap(({ theme, value }) => value.includes('light-dark(') ? [theme, 'light', 'dark'] : theme)));
    /** The themes that give a value to some token of its rule, and none to it. */
    lackedBy(declaration) {
        const own = this.themesOf(declaration);
        // The default is the light theme unless it says otherwise, and two themes may well leave no page to the default.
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
    /** Its declaration, if one theme is all that gives it a value, and the tokens beside it have others. */
    onlyThemeOf(token) {
        const [first] = this.versionsOf(token);
        const isOutside = (theme) => !theme.startsWith(`${first.theme} `);
        return first?.theme && this.themesOf(first).size === 1 && this.lackedBy(first).some(isOutside) ? first : undefined;
    }
    /** The names of all such tokens. */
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
/** Every variable and design token of a project, whatever its value. */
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
    const declaration = {
        kind,
        name,
        file,
        start,
        end,
        context,
        theme: kind === 'property' ? (0,_themes_js__WEBPACK_IMPORTED_MODULE_5__/* .themeOf */ .ji)(context, file) : '',
    };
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
        // The data has no positions, but its keys come in the order of the text.
        const key = keys.at(-1) ?? '';
        const start = Math.max(from, text.indexOf(key, from));
        const leaf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(node)
            ? (node.$value ?? (kind === 'data' && typeof node.value === 'string' ? node.value : undefined))
            : node;
        const value = typeof leaf === 'string' ? leaf : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(leaf) ? textOfObjectValue(leaf) : undefined;
        if (value !== undefined)
            return [
                {
                    kind,
                    name: keys.join('.'),
                    keys,
                    value,
                    file,
                    start,
                    end: start + key.length,
                    context: [],
                    theme: (0,_themes_js__WEBPACK_IMPORTED_MODULE_5__/* .themeOf */ .ji)([], file),
                },
            ];
        if (!(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(node) || keys.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.nestingDepth)
            return [];
        return Object.entries(node).flatMap(([inner, child]) => inner.startsWith('$') ? [] : visit(child, [...keys, inner], start));
    };
    return visit(root, [], 0);
}
/** The Design Tokens format's colour and dimension objects. */
function textOfObjectValue({ colorSpace, components, alpha = 1, hex, value, unit, }) {
    if (typeof value === 'number')
        return `${value}${unit}`;
    if (!Array.isArray(components) || (typeof hex === 'string' && alpha === 1))
        return typeof hex === 'string' ? hex : undefined;
    const opening = /^(?:hsl|hwb|(?:ok)?l(?:ab|ch))$/.test(String(colorSpace)) ? `${colorSpace}(` : `color(${colorSpace} `;
    return `${opening}${components.join(' ')} / ${alpha})`;
}
/** The custom property that token tools make of a path, by their common convention. */
function propertyOf({ keys }) {
    return `--${keys.map((key) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .kebabCase */ .kW)(key).replace(/[^\w-]+/g, '-')).join('-')}`;
}
/** How a message names it. An entry of a Sass map has its keys. */
function labelOf({ kind, name, keys }, separator = ' ') {
    return [name, ...(kind === 'sass' ? keys : [])].join(separator);
}


/***/ }),

/***/ 73640:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ lightning)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_assets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80128);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86155);




function loadNative() {
    const shipped = process.platform === 'linux' && process.arch === 'x64' ? [(0,_base_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q$)('lightningcss.linux-x64-gnu.node')] : [];
    // One may not be installed, or be built for another C library.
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
/** The binary in `dist/`, else an installed one, else WebAssembly, which runs anywhere but starts slowly. */
const lightning = (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .RZ)(async () => (process.env.LIME_LIGHTNINGCSS === 'wasm' ? undefined : loadNative()) ?? loadWasm());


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



/** The declarations of a literal's rule or inline style, its own included. */
function declarationsBeside(files, { file, start }) {
    return (0,_extract_style_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .declarationAt */ .yF)(files.facts(file), start)?.rule.declarations ?? [];
}
/** The reads of custom properties in those declarations. */
function readsBeside(files, literal) {
    const declarations = declarationsBeside(files, literal);
    const isBeside = (use) => declarations.some((declaration) => (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .contains */ .g)(declaration, use.start));
    return files
        .facts(literal.file)
        .uses.filter((use) => use.kind === 'property' && use.role === 'reads' && isBeside(use));
}
/** By the selectors alone. */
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
/** The rule is for a part of the component whose root has the token: it relies on that root already, or is named for it. */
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


/** Finds where a custom property, or a Sass or Less variable, is read and not declared. */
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
 * Whether a Sass or Less variable may have another value at a place than its declaration gives it: it is assigned
 * again, hidden by a local or a parameter, or configured by whoever loads it.
 */
function mayHoldAnotherValue({ files, loads, imports }, declaration, place) {
    const { name, file: home } = declaration;
    const isDefault = (file, start) => /^[^;\n]*!default/.test(files.lines(file).text.slice(start, start + 500));
    // Sass takes `-` and `_` in a name for the same.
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
        // In one file, Sass has at each place the value that was last assigned.
        const isOverwritten = file === home && index < declaration.start && !isDefault(home, declaration.start);
        const isLater = file === place.file && file === home && index > place.start;
        if (declaration.kind === 'sass' && (isOverwritten || isLater) && !value.includes('!global'))
            return false;
        if (file === home)
            return true;
        // Each module has variables of its own, and another sets one only by `with` or by its namespace.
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





/** Whether a mixin only prints its arguments, so that one may be a `var()`. One that Lime cannot find may compute. */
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
 * How to write a token in a literal's place, with the literal's alpha. Nothing, if it is out of reach there.
 * One that `wasRead` at this very place is in reach.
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
    // `$light-colors` beside `$dark-colors` feeds a theme, and a rule that read it would not turn.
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
/** What a variable is called at a place, through `@use`, `@forward` and `@import`. */
function importedName(parts, declaration, { file, start }, 
/** What each partial sees through its importers. Imports that branch and rejoin would else take exponential time. */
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
    // A partial that is only ever `@import`ed sees what each of its importers has by then.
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
/** `theme.colors.brand`, in a script that imports the theme. */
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
/** The theme that a place in a stylesheet belongs to. The empty string is every theme. */
function themeOf(context, file) {
    // `:root, [data-theme=dark]` is for every theme.
    const isForAll = (head) => head.includes(',') &&
        head.split(',').some((selector) => /^(?::root|html|body)(?::not\([^()]*\))?$/.test(selector.trim()));
    const heads = withoutNegations(context.filter((head) => !isForAll(head)).join(' '));
    // `.btn-dark` is a variant and `body.dark` a theme.
    const scheme = /(?:scheme:\s*|[=.]\s*["']?|(?:theme|mode|scheme)[-(]*|\.is-?|^|variant\s)(dark|light)(?:-?(?:mode|theme))?(?![\w-])/i.exec(heads)?.[1];
    const [, ...marks] = NAMED_THEME.exec(heads) ?? [];
    // A named theme may have a dark form of its own.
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
/** `dark` for a package or a folder such as `theme-dark`. A variant of it keeps its other words. */
function schemeOfFolder(file) {
    const words = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(file)
        .split('/')
        .map(_base_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)
        .findLast((parts) => parts.includes('theme') && parts.some((word) => /^(?:dark|light)$/.test(word)));
    return words?.filter((word) => !/^(?:theme|extension|plugin|package)$/.test(word)).join('-');
}
/** Where a colour is meant to be fixed, whatever the theme. */
function isOutsideThemes(context) {
    return context.some((head) => /^@media\b.*\b(?:print|forced-colors|high-contrast)\b/i.test(withoutNegations(head)) && !head.includes('screen,'));
}
/**
 * The ways for an element to be within the rule of a declaration: each lists the names that must be around it.
 * An empty list is the whole page.
 */
function surroundingsOf(context) {
    // The root of a `@scope` is around all that is in it.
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
/** Mixins that include each other would multiply without end. */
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
// A theme may have any name. `.sepia` is one if it sets the tokens that `.dark` does, or many of those of `:root`.

const LONE_MARK = /^(?:\.([\w-]+)|\[[\w-]+=["']?([\w-]+)["']?\])$/;
const ROOT = /^(?::root|html|body)$/;
const SHARE = 0.8;
/** A component may well set one or two of the root's tokens for itself. */
const FEWEST_OF_THE_ROOT = 5;
function markOf({ kind, theme, context }) {
    const selectors = context.filter((head) => !head.startsWith('@layer'));
    const marks = kind === 'property' && theme === '' && selectors.length === 1 ? selectors[0].split(',') : [];
    const names = marks.map((mark) => LONE_MARK.exec(mark.trim()));
    return names.every(Boolean) ? (names[0]?.[1] ?? names[0]?.[2]) : undefined;
}
function withNamedThemes(declarations) {
    const namesWhere = (test) => new Set(declarations.filter(test).map(({ name }) => name));
    // `.dark .card` themes the tokens of one component only.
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
/** The project's design tokens, and what each is worth in each theme. */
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
    /** The colour tokens as they are in a theme. Of a custom property, the theme's own declarations hide the others. */
    colorsIn = (0,collections/* memoize */.Bj)((theme) => [...this.#byName().values()]
        .flatMap((declarations) => inForce(declarations, theme))
        .flatMap((declaration) => this.#colorOf(declaration, theme) ?? []));
    colorsNear = (0,collections/* memoize */.Bj)((theme) => (0,tokens_color/* nearnessIndex */.UP)(this.colorsIn(theme)));
    /** The theme of a rule. A class like `.light` marks one only if the tokens switch on that class too. */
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
    /** The themes in which a token has another colour than this one. */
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
    /** Whether a token's file and another are sure to be on the same page. */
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
    /** The other packages that read a file's custom properties and do not set them, as a server's front end may. */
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
    /** Some tokens, and those whose values go through them. */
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
    /** The themes that may give a value another meaning. The empty string is the default. */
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
    /** No selector, query or later rule gives any of these tokens a second value in the theme. */
    isSettled({ through }, { file }, theme) {
        const valuesOf = ({ name }) => inForce(this.named(name).filter((one) => this.isVisible(one, file)), theme).map(({ value }) => value);
        return through.every((declaration) => (0,collections/* unique */.Am)(valuesOf(declaration)).length === 1);
    }
    /** A value with the variables in it written out. */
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
/** A theme such as `moss dark` falls back on each of its two parts. */
function inForce(declarations, theme) {
    // Where no theme is the default, the first of several is taken for it.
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
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _color_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(749);
/* harmony import */ var _lightning_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73640);
// What Lightning CSS makes of values, so that Lime needs no grammar of its own for each property.




/** One spelling for all that mean the same, such as `margin:0 0` and `margin: 0px`. */
const canonical = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((declarations) => {
    const { transform } = (0,_lightning_js__WEBPACK_IMPORTED_MODULE_1__/* .lightning */ .V)();
    const minify = () => transform({ filename: 'value.css', code: Buffer.from(`a{${declarations}}`), minify: true }).code;
    return String((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(minify) ?? declarations.replace(/\s+/g, ''));
});
/** A colour as hex, and any other value as it is. */
function shownValue(text) {
    const color = (0,_color_js__WEBPACK_IMPORTED_MODULE_0__/* .parseColor */ .H0)(text);
    return color ? (0,_color_js__WEBPACK_IMPORTED_MODULE_0__/* .hexOf */ .ZD)(color) : text;
}
/** A token's type is not known, so it is tried as a colour, a shadow, a time and a length. */
function isSameValue(a, b, property) {
    const isSameAs = (one) => canonical(`${one}:${a}`) === canonical(`${one}:${b}`);
    return (shownValue(a) === shownValue(b) ||
        (property ? [property] : ['box-shadow', 'transition-duration', 'inset']).some(isSameAs));
}
/** Whether a browser would take a declaration. Nothing, for a property or a value that Lightning CSS cannot judge. */
function isValid(property, value) {
    if (/var\(|env\(|attr\(|[$@{}\uFFFC]|^(?:|inherit|initial|unset|revert(?:-layer)?)$/.test(value))
        return undefined;
    const { transform } = (0,_lightning_js__WEBPACK_IMPORTED_MODULE_1__/* .lightning */ .V)();
    let kind;
    const visitor = { Declaration: (declaration) => void (kind = declaration.property) };
    (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(() => transform({ filename: 'value.css', code: Buffer.from(`a{${property}:${value}}`), visitor }));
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
/** Only an interpolation is read in a string or a URL. Sass also reads `url($path)`. */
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
        // `$a-` in `$a-$b` is a subtraction.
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



/** Sass takes `-` and `_` in a name for the same. */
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
    /** Those that other rules and files can read: outside any rule or mixin. */
    definitionsIn = (0,collections/* memoize */.Bj)((file) => {
        const { files } = this.#parts;
        const isGlobal = (variable) => variable.context.every((head) => /^@(?:if|else|each|for)\b/.test(head)) ||
            /^[^;]*!global/.test(files.textOf({ file, start: variable.end, end: variable.end + 500 }));
        const all = this.placesIn(file).length > 0 ? files.facts(file).variables : [];
        return all.filter((one) => /^[$@][\w-]+$/.test(one.name) && isGlobal(one)).map((one) => ({ ...one, file }));
    });
    /** The files that have a name, in either of Sass's spellings. */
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
        if (role === 'configures')
            return this.#through(imports.findLast((one) => one.start < start), file, name, new Set());
        if (namespace)
            return this.#through(imports.find((one) => one.namespace === namespace), file, name, new Set());
        const visible = imports.filter((one) => (one.namespace ?? '*') === '*');
        const near = joined([
            { definitions: this.#own(file, name), isOpen: false },
            ...visible.map((one) => this.#through({ ...one, forwardsAs: '' }, file, name, new Set([file]))),
        ]);
        // `@import` makes one scope of all that is compiled together, and a build may put any file first.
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
    /** Every place that may mean a definition, other than the definitions themselves. */
    readsOf(definition) {
        const { name } = definition;
        const names = [name, ...this.#prefixes().map((prefix) => `$${prefix}${name.slice(1)}`)];
        return (0,collections/* unique */.Am)(names.flatMap((one) => this.holdersOf(one)))
            .flatMap(this.placesIn)
            .filter((read) => names.some((one) => keyOf(one) === keyOf(read.name)) && !this.#isDefinition(read))
            .filter((read) => this.sourcesOf(read).definitions.includes(definition));
    }
    /** Something that is compiled with a file imports a library, which shares its variables with all of them. */
    hasLibrary = (0,collections/* memoize */.Bj)((file) => [...this.#compiledWith(file)].some((part) => this.#parts.files.facts(part).problem ??
        this.#importsIn(part).some((one) => (one.namespace ?? '*') === '*' && !this.#parts.resolver.file(one.specifier, part))));
    /** Only `@use` and `@forward` load it, so it has a scope of its own. */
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
    /** Plain CSS and Sass's own modules give no variable by these ways. */
    #importsIn(file) {
        const all = this.#parts.files.facts(file).imports;
        return all.filter(({ kind, specifier, namespace }) => kind === 'style' &&
            (namespace
                ? namespace !== '*' || !specifier.startsWith('sass:')
                : !/\.css(?:$|\?)|^(?:https?:)?\/\//.test(specifier)));
    }
    /** What a module has under a name, with what it forwards or imports. */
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
