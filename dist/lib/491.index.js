export const id = 491;
export const ids = [491];
export const modules = {

/***/ 81588:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ contextFor),
  e: () => (/* binding */ withContext)
});

// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(80128);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/base/timings.ts
var timings = __webpack_require__(41122);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/extract/languages.ts + 59 modules
var languages = __webpack_require__(84850);
// EXTERNAL MODULE: ./src/extract/tree/queries.ts + 2 modules
var tree_queries = __webpack_require__(27321);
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
        throw fault(index, `unknown capture ${(0,base_text/* code */.aY)(`@${word}`)}. Did you mean \`@${(0,base_text/* nearest */.pA)(word, captures)}\`? Start a capture of your own with \`_\`.`);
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
var project_files = __webpack_require__(83930);
// EXTERNAL MODULE: ./src/snapshot/installed.ts
var installed = __webpack_require__(72410);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __webpack_require__(22497);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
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
const BYTES_PER_THREAD = 1_000_000;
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
        try {
            if (stored)
                this.#facts.set(key, (0,external_node_v8_.deserialize)(stored));
            if (stored)
                (0,timings/* tally */.N4)('files from the index');
        }
        catch {
            // A newer Node wrote it, in a form that this one cannot read.
        }
        return this.#facts.get(key);
    }
    #parse(source) {
        const content = this.#blobs.get(source.id);
        if (!Buffer.isBuffer(content))
            return { ...(0,extract_facts/* emptyFacts */.J)(), problem: content.reason };
        const since = performance.now();
        const facts = this.#keep(source, (0,extract/* extract */.o)(source.language, (0,decode/* decode */.D4)(content), this.#queries));
        (0,timings/* record */.g1)('(parsing, within those)', since);
        return facts;
    }
    #keep(source, facts) {
        (0,timings/* tally */.N4)('files parsed');
        this.#facts.set(keyOf(source), facts);
        // What passed the probe of a query can still be slow on some text, and a repository may hold that in every file.
        const [query] = this.#queries.added;
        if (query && facts.problem?.includes('seconds') && ++this.#lateFiles >= MOST_LATE_FILES)
            throw new errors/* LimeError */.Yk(`Reading ${MOST_LATE_FILES} files took too long with the repository's own queries, such as ${(0,base_text/* code */.aY)(query.path)}. Simplify their regular expressions.`);
        if (!(0,limits/* isPassing */.W)(facts.problem ?? ''))
            this.#unsaved.add(keyOf(source));
        return facts;
    }
}

// EXTERNAL MODULE: ./src/store/index-file.ts
var index_file = __webpack_require__(52512);
// EXTERNAL MODULE: ./src/store/word-index.ts + 1 modules
var word_index = __webpack_require__(39317);
;// CONCATENATED MODULE: ./src/store/word-store.ts



/** Past this share of new bytes, the stored index is made again. */
const MOST_NEW = 0.1;
const bytesOf = (texts) => [...texts.values()].reduce((sum, { length }) => sum + length, 0);
/** The words of some texts, by their ids. Those that the SQLite index has under `key` are not read again. */
function indexedWords(texts, key, index) {
    const stored = storedWords(index?.get(key));
    const known = new Set(stored?.ids);
    const fresh = new Map([...texts].filter(([id]) => !known.has(id)));
    if (stored && bytesOf(fresh) <= MOST_NEW * bytesOf(texts)) {
        (0,timings/* tally */.N4)('word indexes reused');
        return (0,word_index/* joinedWords */.$)([new word_index/* WordIndex */.d(stored), word_index/* WordIndex */.d.of(fresh)]);
    }
    const words = word_index/* WordIndex */.d.of(texts);
    index?.put(new Map([[key, (0,external_node_v8_.serialize)(words.stored)]]));
    return words;
}
function storedWords(bytes) {
    try {
        return bytes && (0,external_node_v8_.deserialize)(bytes);
    }
    catch {
        // A newer Node wrote it, in a form that this one cannot read.
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/analysis/context.ts













function indexWords(group, snapshots, extensions, file) {
    const since = performance.now();
    const texts = new Map();
    for (const { files, blobs } of snapshots) {
        for (const [path, id] of files) {
            const content = blobs.get(id);
            if (texts.has(id) || !Buffer.isBuffer(content))
                continue;
            if ((0,project_files/* groupOf */.F)((0,languages/* languageOfFile */.K2)(path, content, extensions)) === group)
                texts.set(id, content);
        }
    }
    const index = indexedWords(texts, `words ${group} ${(0,assets/* embedded */.F9)().analyzer}`, file);
    (0,timings/* record */.g1)('(indexing words, within those)', since);
    return index;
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
        words: (0,collections/* memoize */.Bj)((group) => indexWords(group, base ? [head, base] : [head], extensions, index)),
        extensions,
        store: new FactStore(head.blobs, queries, index),
        readInstalled: options.readInstalled ?? (0,installed/* installedReader */._)(options.root),
    };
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

/***/ 43257:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ob: () => (/* binding */ isReported),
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
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/extract/extract.ts
var extract = __webpack_require__(45520);
// EXTERNAL MODULE: ./src/base/hash.ts
var hash = __webpack_require__(22497);
// EXTERNAL MODULE: ./src/base/report.ts
var report = __webpack_require__(2787);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/rules/protection.ts
var rules_protection = __webpack_require__(51988);
;// CONCATENATED MODULE: ./src/rules/findings.ts





function judge(project, problem, history) {
    const { verdict, doubts = [], sharedReason } = problem.judge(history) ?? {};
    if (!verdict)
        return undefined;
    const { rule, kind, name, file } = problem;
    const lines = project.files.lines(file);
    const { suggestion, replaces = problem, riskOfFix } = verdict;
    // A notice is a doubt, which no setting turns into proof.
    const configured = verdict.severity === 'notice' ? undefined : project.config.rules[rule];
    const severity = configured && configured !== 'off' ? configured : verdict.severity;
    const isLowered = report/* SEVERITIES */.oC.indexOf(severity) > report/* SEVERITIES */.oC.indexOf(verdict.severity);
    const protection = () => (rule === 'dead-css' ? (0,rules_protection/* protectionOf */.f)(project, problem) : undefined);
    const risk = riskOfFix && (isLowered ? rules_protection/* LOWERED_BY_CONFIG */.c : (doubts[0]?.reason ?? riskOfFix() ?? protection()));
    const isSafe = riskOfFix !== undefined && risk === undefined;
    const fingerprint = hashOf(rule, kind, problem.scope ?? '', problem.identity ?? name);
    const sharedCause = sharedCauseOf(verdict, history);
    const finding = {
        rule,
        kind,
        name,
        severity,
        file,
        ...lines.rangeOf(problem),
        message: verdict.message,
        cause: verdict.cause,
        related: verdict.related ?? [],
        doubts: (0,collections/* unique */.Am)(doubts.map(({ id }) => id)),
        ...(suggestion !== undefined && { suggestion, fix: { ...lines.rangeOf(replaces), safe: isSafe } }),
        ...(isSafe && rule === 'dead-css' && { removable: true }),
        ...(risk !== undefined && severity !== 'notice' && { risk }),
        ...(problem.color && { color: problem.color }),
        group: sharedCause === undefined ? fingerprint : hashOf(rule, sharedCause),
        fingerprint,
    };
    return { finding, sharedReason };
}
const hashOf = (...parts) => (0,hash/* digest */.b)('sha256', parts.join('\0')).slice(0, 16);
/** An upgrade, a removed load or a deleted file is one mistake, however many names it hits. */
function sharedCauseOf({ isCauseShared, cause, related = [] }, history) {
    const [origin] = related;
    const isDeleted = origin?.side === 'base' && history?.headPathOf(origin.file) === undefined;
    return isCauseShared ? cause : isDeleted ? origin.file : undefined;
}
/** A typo, or half a rename, leaves one name undefined and another unused. That is one mistake. */
function withJoinedGroups(findings) {
    const isHalf = ({ rule, suggestion, severity }) => rule.startsWith('undefined-') && suggestion !== undefined && severity !== 'notice';
    const groups = new Map(findings.filter(isHalf).map(({ kind, suggestion, group }) => [`${kind} ${suggestion}`, group]));
    return findings.map((finding) => {
        const isAlone = finding.rule === 'dead-css' && finding.severity !== 'notice' && finding.group === finding.fingerprint;
        const group = isAlone && groups.get(`${finding.kind} ${finding.name}`);
        return group ? { ...finding, group } : finding;
    });
}
/** Of the findings that one reason explains, such as a whole family of names, the first stands for all. */
function withoutRepeats(all) {
    const keyOf = ({ finding, sharedReason }) => sharedReason && `${finding.rule} ${sharedReason}`;
    const groups = (0,collections/* groupBy */.$z)(all, keyOf);
    return all.flatMap((judged) => {
        const { finding, sharedReason } = judged;
        if (sharedReason === undefined)
            return finding;
        const group = groups.get(keyOf(judged));
        const others = (0,collections/* unique */.Am)(group.map((member) => member.finding.name)).length - 1;
        if (group[0] !== judged)
            return [];
        return others > 0
            ? { ...finding, message: `${finding.message} The same goes for ${(0,base_text/* count */.U9)(others, 'more name')}.` }
            : finding;
    });
}

;// CONCATENATED MODULE: ./src/analysis/reporting.ts






function isReported({ paths = [] }, file) {
    return paths.length === 0 || paths.some((path) => (0,base_paths/* isInside */.FK)(file, path));
}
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
    const reported = problems.filter((problem) => isReported(options, problem.file));
    return withJoinedGroups(withoutRepeats((await (0,lazy/* mapWhenLoaded */.wR)(reported, (problem) => judge(project, problem, history) ?? [])).flat()));
}
/** What Lime could not read, and what it could not parse among `parsed`. */
function skippedIn({ files, roles, imports }, parsed) {
    const reasons = new Map();
    for (const [file, link] of files.snapshot.links) {
        if (link === 'submodule' || (!files.isText(file) && roles.of(file) !== 'prose'))
            reasons.set(file, `it is a ${link}`);
    }
    for (const file of [...files.paths.filter((path) => !files.snapshot.bytes(path)), ...parsed]) {
        const problem = files.facts(file).problem ?? (files.family(file) === 'style' ? imports.problemOf(file) : undefined);
        if (problem && (!files.isText(file) || !/binary|LFS/.test(problem)))
            reasons.set(file, problem);
    }
    for (const file of files.paths)
        if ((files.snapshot.bytes(file)?.length ?? 0) > limits/* LIMITS */.b.parsedBytes && !files.isText(file))
            reasons.set(file, extract/* TOO_LARGE_TO_PARSE */.$);
    return [...reasons].map(([file, reason]) => ({ file, reason })).sort((a, b) => (0,collections/* compareText */.n6)(a.file, b.file));
}


/***/ }),

/***/ 72832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ Project)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/pages/loads.ts
var pages_loads = __webpack_require__(75137);
;// CONCATENATED MODULE: ./src/pages/components.ts
// Tells a component's stylesheet from one that is for the whole site.



/** By these words a file or its folder is for every page. */
const SITE_WIDE = /^(?:app|application|main|site|globals?|base|common|shared|core|root|layouts?|default|themes?|skins?|utils?|utilities|helpers?|overrides?|custom|reset|print|vendors?|styles?|index|all|entry|bootstrap|preview)$/;
const SINGLE_FILE = /\.(?:vue|svelte|astro)$/;
/** A stylesheet that more scripts import is shared. */
const MOST_OWNERS = 3;
/** What a file is named for: `toast` for `Toast.jsx`, `_toast.scss`, `toast.component.html` and `toast/index.js`. */
function componentNameOf(file) {
    const stem = (0,paths/* nameOf */.Vb)(file).replace(/^[_+]|\..*/g, '');
    const isOfFolder = /^(?:index|styles?|template|component|page)$/i.test(stem);
    return (isOfFolder ? (0,paths/* nameOf */.Vb)((0,paths/* folderOf */.yS)(file)) : stem).toLowerCase().replace(/[-_]/g, '');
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
    of = (0,collections/* memoize */.Bj)((styles) => {
        const { files, loads, documents, roles, scopes } = this.#parts;
        if (isSiteWide(styles) || documents.isWhole(styles))
            return [];
        if (files.family(styles) !== 'style')
            return SINGLE_FILE.test(styles) || files.includes(styles, '@Component') ? this.#withParts(styles) : [];
        const loaders = (0,collections/* unique */.Am)(loads.of(styles).flatMap((load) => ((0,pages_loads/* isCertain */.te)(load) && roles.of(load.file) === 'source' ? load.file : [])));
        const owners = loaders.filter((file) => files.family(file) !== 'style' && !documents.isWhole(file) && !isSiteWide(file));
        const namesakes = this.#named(styles).filter((file) => (0,paths/* folderOf */.yS)(file) === (0,paths/* folderOf */.yS)(styles));
        if (owners.length > MOST_OWNERS || (owners.length < loaders.length && namesakes.length === 0))
            return [];
        return (0,collections/* unique */.Am)([...owners, ...namesakes, ...scopes.ownersOf(styles)].flatMap((owner) => this.#withParts(owner)));
    });
    /** Whether one component names another, as it does to render it. */
    renders(outer, inner) {
        const name = componentNameOf(inner);
        const isNamed = (file) => this.#parts.files.rawText(file).toLowerCase().replace(/[-_]/g, '').includes(name);
        return outer.some(isNamed);
    }
    #withParts(owner) {
        const parts = this.#named(owner).filter((file) => (0,paths/* folderOf */.yS)(file) === (0,paths/* folderOf */.yS)(owner));
        return (0,collections/* unique */.Am)([owner, ...parts, ...this.#parts.imports.from(owner, 'component-template')]);
    }
    #named(file) {
        return (this.#byName().get(componentNameOf(file)) ?? []).filter((other) => this.#parts.roles.of(other) === 'source');
    }
    #byName = (0,collections/* once */.Oo)(() => {
        const { files } = this.#parts;
        const parts = files.paths.filter((file) => /markup|code/.test(files.family(file)) && !/\.(?:md|svg)$/.test(file));
        return (0,collections/* groupBy */.$z)(parts, componentNameOf);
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
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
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
        const fromOthers = (0,pages_dependencies/* otherManifestsOf */.Mt)(files).flatMap((manifest) => (0,pages_dependencies/* wordsOfManifest */.qF)(files, manifest).flatMap((name) => this.#inManifest(manifest, name, false)));
        const fromAddresses = this.references().flatMap((reference) => this.#inAddress(reference));
        return [...fromNpm, ...fromOthers, ...fromAddresses, ...MARKED.flatMap((library) => this.#marksOf(library))];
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
    #marksOf(library) {
        const { files, roles } = this.#parts;
        const isMark = (file) => library.marks.some(({ path, holds }) => path.test(file) && (holds?.test(files.rawText(file)) ?? true));
        return files.paths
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
// EXTERNAL MODULE: ./src/extract/languages.ts + 59 modules
var languages = __webpack_require__(84850);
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
        return ends.map((end) => prefixes.get(bare.slice(0, end).toLowerCase().replace(/[-_]/g, ''))).find(Boolean);
    }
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
            unread: (0,collections/* unique */.Am)(unread),
            installed: this.definitionsIn(installed),
            installedReads: new Set([...this.#withImported(installed)].flatMap((file) => this.#installedFacts(file)
                .uses.filter(({ kind }) => kind !== 'class')
                .map(({ name }) => name))),
            prefixes: (0,pages_dependencies/* prefixesOf */.E3)([...dependencies, ...loaded]),
        };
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
            /[\uFFFC%${]/.test(stem);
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
        return (0,extract/* extract */.o)(language, text ?? '', this.#parts.queries);
    });
}

// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(28114);
// EXTERNAL MODULE: ./src/config/globs.ts
var globs = __webpack_require__(36053);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var extract_pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/project/bundlers.ts
var bundlers = __webpack_require__(39866);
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
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/extract/addresses.ts
var addresses = __webpack_require__(43885);
;// CONCATENATED MODULE: ./src/project/imports.ts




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
        return this.#closure(file).isCut ? `its imports nest more than ${limits/* LIMITS */.b.importDepth} deep` : undefined;
    }
    #closure = (0,collections/* memoize */.Bj)((file) => {
        const parts = new Set();
        let level = [file];
        for (let depth = 0; depth <= limits/* LIMITS */.b.importDepth && level.length > 0; depth++) {
            for (const part of level)
                parts.add(part);
            level = (0,collections/* unique */.Am)(level.flatMap((part) => this.from(part, 'style'))).filter((part) => !parts.has(part));
        }
        return { parts, isCut: level.length > 0 };
    });
    /** The imports of a stylesheet or a template. Only the files that name it, and pass `mayImport`, are parsed. */
    of(file, mayImport = () => true) {
        return this.#holdersOf(file)
            .filter((importer) => mayImport(importer) && this.#mayName(importer, file))
            .flatMap((importer) => this.#byTarget(importer).get(file) ?? []);
    }
    #holdersOf = (0,collections/* memoize */.Bj)((file) => {
        const stem = (0,paths/* nameOf */.Vb)(file).replace(/^_|\.\w+$/g, '');
        const spellings = stem === 'index' ? [stem, (0,paths/* nameOf */.Vb)((0,paths/* folderOf */.yS)(file))] : [stem, `_${stem}`];
        return (0,collections/* unique */.Am)(spellings.flatMap((spelling) => this.#files.withWord(spelling)));
    });
    #mayName(importer, file) {
        const files = this.#files;
        if (files.family(file) !== 'style')
            return files.includes(importer, (0,paths/* nameOf */.Vb)(file).replace(/.*[^ -~]/, ''));
        // A script may leave out the extension of `a.module.css`.
        const stem = (0,paths/* nameOf */.Vb)(file).replace(/\.\w+$/, '');
        return this.#addressed(importer).has(file) || (stem.includes('.') && files.includes(importer, stem));
    }
    #addressed = (0,collections/* memoize */.Bj)((importer) => new Set(this.#files.lookAtText(importer, addresses/* addressesIn */.Mh).map(({ path }) => this.#resolver.file(path, importer))));
    #byTarget = (0,collections/* memoize */.Bj)((importer) => (0,collections/* groupBy */.$z)(this.#files.componentFacts(importer).imports.map((found) => ({ ...found, file: importer })), ({ specifier }) => this.#resolver.file(specifier, importer)));
}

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





const animates = (text) => text.includes('animation');
class ByName {
    all;
    #groups = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(this.all, (fact) => fact.name));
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
        const holds = (file) => isWanted(file) && words.every((word) => this.#prefilters.stylesMayHold(file, word));
        return this.#prefilters
            .styleHolders()
            .filter(holds)
            .flatMap((file) => this.definitionsIn(file).all.filter(({ name }) => !(0,extract_pattern/* isPattern */.Pt)(name)));
    }
    /** Definitions such as `.gap-#{$n}` that could make the name. */
    definitionPatterns = (0,collections/* memoize */.Bj)((name) => (this.#definers?.matching(name) ?? this.#prefilters.patternDefiners())
        .flatMap((file) => this.definitionsIn(file).patterns())
        .filter(({ name: pattern, expansions, isExpanded }) => expansions?.includes(name) || (!isExpanded && (0,extract_pattern/* hasFixedPart */.KB)(pattern) && (0,extract_pattern/* matchesPattern */.MT)(pattern, name))));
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
            ...(name.startsWith('--') ? this.#files.search('source', (words) => words.withSuffixOf(name)) : []),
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
        const holds = (file) => isWanted(file) && this.passes(file, name, filter) && this.usesOfIn(name, file).some(test);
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
        for (const file of (0,collections/* unique */.Am)(this.users(name, (other) => isWanted(other) && mayBeExact(other))))
            for (const use of this.usesIn(file).named(name))
                if (use.evidence === 'exact')
                    yield use;
    }
    /** The scripts and attributes that look for elements by a name. */
    lookupsOf(name, isWanted) {
        return this.#files
            .withWord(name)
            .filter((file) => isWanted(file) && this.#prefilters.mayLookUp(file, name))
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
        const isJoinedBy = (reach) => [styled, marked, ...this.#manifests.byFolder().values()].some((app) => {
            const reached = reach(app);
            const isOnlyWorkspace = app.folder === '' &&
                ('workspaces' in app.manifest || this.#files.has('pnpm-workspace.yaml')) &&
                !this.hasMarkup(app);
            return !isOnlyWorkspace && reached.has(styled) && reached.has(marked);
        });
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
        if ((0,project_resolver/* packageNameOf */.d)(path) === other.name)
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
            this.#files.look(file, prefilters/* looksUpElements */.Hm));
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
    /** Those that may define a pattern. */
    patternDefiners = (0,collections/* once */.Oo)(() => this.styleHolders().filter((file) => this.#lookAtStyles(file, this.#isAllStyles(file) ? prefilters/* makesPatterns */.VD : prefilters/* embedsPatterns */.KW)));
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

// EXTERNAL MODULE: ./src/extract/provenance.ts
var provenance = __webpack_require__(80930);
// EXTERNAL MODULE: ./src/project/foreign-paths.ts
var foreign_paths = __webpack_require__(26300);
;// CONCATENATED MODULE: ./src/project/roles.ts







const TEST = /(?:^|\/)(?:tests?|specs?|e2e|cypress|testdata|fixtures?|__[a-z0-9-]*(?:tests?|mocks|snapshots|fixtures|stories)__)\/|[._-](?:test|spec)\.\w+$|_test_[^/]*$|\.(?:stories|story|cy|e2e)\.\w+$|(?:^|\/)(?:test_[^/]*|tests|conftest)\.py$|\.snap$/i;
const PROSE = /^\.(?:github|changeset|lime)\/|\.scm$|(?:^|\/)(?:\.git\w+|\.\w+ignore|package\.json|tsconfig[\w.-]*\.json|lime\.config\.json)$/i;
const GENERATOR = /<meta\s+name=["']?generator["']?\s+content=["']?[^"'>{<]*\d/i;
/** Before a library that was pasted into a stylesheet there may be a selector that scopes it. */
const WRAPPER = /^\s*[.#][\w-]+\s*\{/;
const GENERATED_NOTE = /@generated|\b(?:auto-?generated|automatically generated|code generated|generated (?:by|from|with|file))\b|\bdo not (?:edit|modify)\b/i;
class Roles {
    #files;
    constructor(files) {
        this.#files = files;
    }
    of = (0,collections/* memoize */.Bj)((path) => {
        if (TEST.test(path))
            return 'test';
        if (PROSE.test(path))
            return 'prose';
        const isForeign = this.#markedForeign(path) ?? (foreign_paths/* VENDORED */.ou.test(path) || this.isBuilt(path) || this.#looksCopied(path));
        return isForeign ? 'foreign' : 'source';
    });
    /** This project's own build wrote it, so what it holds says nothing of what the sources hold now. */
    isBuilt = (0,collections/* memoize */.Bj)((path) => {
        if (foreign_paths/* VENDORED */.ou.test(path))
            return false;
        if (foreign_paths/* BUILT */.BT.test(path))
            return true;
        if (!MAY_BE_BUILT.test(path))
            return false;
        if (this.#outputs().some((output) => (0,paths/* isInside */.FK)(path, output)))
            return true;
        if (this.sourcesOf(path).some((source) => this.#files.has(source)))
            return true;
        const start = this.#files.snapshot.bytes(path)?.toString('latin1', 0, 5000) ?? '';
        return /\.html?$/i.test(path) ? GENERATOR.test(start) && !/\{[{%]|<[%?]/.test(start) : (0,provenance/* isBundle */.bn)(start);
    });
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
    /** It is minified or generated, or is a library. */
    #looksCopied(path) {
        if (foreign_paths/* MINIFIED */._1.test(path))
            return true;
        const bytes = this.#files.snapshot.bytes(path);
        if (!bytes || this.#files.isText(path))
            return false;
        const start = bytes.toString('latin1', 0, provenance/* SAMPLE_LENGTH */.iw);
        if (GENERATED_NOTE.test((0,provenance/* leadingCommentsOf */.UA)(start)))
            return true;
        const isStyle = this.#files.family(path) === 'style';
        const isServed = /\.(?:css|[cm]?js)$/i.test(path);
        if (!isServed && !isStyle)
            return false;
        if (!isStyle && bytes.length > provenance/* LARGEST_OWN_SCRIPT */.IK)
            return true;
        // A Sass source with a banner is mostly the project's own.
        const isWrapped = isStyle && WRAPPER.test(start);
        if ((isServed || isWrapped) && (0,provenance/* hasBanner */.r9)(isWrapped ? start.replace(WRAPPER, '') : start))
            return true;
        return bytes.subarray(-400).includes('# sourceMappingURL=') || (0,provenance/* isMinified */.oM)(start);
    }
    /** What `.gitattributes` says, if anything. A later line and a deeper file win. */
    #markedForeign(path) {
        const marks = this.#marks().filter((mark) => (0,paths/* isInside */.FK)(path, mark.folder) && mark.matches(path.slice(mark.folder.length).replace(/^\//, '')));
        const latest = ['vendored', 'generated'].map((name) => marks.findLast((mark) => mark.name === name)?.isSet);
        return latest.includes(true) || (latest.includes(false) ? false : undefined);
    }
    #marks = (0,collections/* once */.Oo)(() => this.#files
        .named('.gitattributes')
        .toSorted((a, b) => a.length - b.length)
        .flatMap((file) => (this.#files.snapshot.text(file) ?? '').split(/\r?\n/).flatMap((line) => {
        const [, quoted, bare] = /^\s*(?:"([^"]+)"|([^\s#!]\S*))/.exec(line) ?? [];
        const glob = quoted ?? bare;
        if (!glob)
            return [];
        return [...line.matchAll(/\s([-!]?)linguist-(vendored|generated)(?:=(\w+))?/g)].map(([, unset, name, value]) => ({
            folder: (0,paths/* folderOf */.yS)(file),
            matches: (0,globs/* pathMatcher */.k)([glob], (0,base_text/* code */.aY)(file)),
            name,
            isSet: !unset && value !== 'false',
        }));
    })));
}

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
    #naming = (0,collections/* memoize */.Bj)(({ folder, manifest }) => {
        const names = [(0,paths/* nameOf */.Vb)(folder), OWN_NAME.exec(this.#files.snapshot.text(manifest) ?? '')?.[1]];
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
            return { ...target, from: isInstalled ? (0,project_resolver/* packageNameOf */.d)(specifier) : undefined };
        });
    });
}

;// CONCATENATED MODULE: ./src/project/codebase.ts

















/** What one side's files say by themselves: their roles, packages, imports, names and scopes. */
class Codebase {
    config;
    queries;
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
        this.files = new files/* Files */.s(snapshot, context);
        this.prefilters = new Prefilters(this.files, context.queries.added.length > 0);
        this.roles = new Roles(this.files);
        this.manifests = new manifests/* Manifests */.H(this.files);
        this.resolver = new project_resolver/* Resolver */.x(this.files, this.manifests, context.readInstalled);
        this.constants = new Constants(this.files, this.prefilters, this.resolver, this.roles);
        this.names = new Names(this.files, this.prefilters, this.constants);
        this.bundlers = new bundlers/* Bundlers */._(this.files, this.manifests);
        this.imports = new Imports(this.files, this.resolver);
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
    isIgnored(rule, name, { file, start }) {
        const isNamed = (glob) => (0,extract_pattern/* matchesPattern */.MT)(glob.replaceAll('*', extract_pattern/* HOLE */.vs), name) ||
            (0,extract_pattern/* matchesPattern */.MT)(glob.replace(/^[.#]/, '').replaceAll('*', extract_pattern/* HOLE */.vs), name);
        const { ignores } = this.files.facts(file);
        return (this.config.ignoreNames.some(isNamed) ||
            ignores.some((ignore) => (0,lines/* contains */.g)(ignore, start) && (ignore.rules.length === 0 || ignore.rules.includes(rule))));
    }
    /** Files that are source by their name, but whose text Lime does not have. */
    unreadable = (0,collections/* once */.Oo)(() => this.files.paths.filter((path) => {
        const content = this.files.snapshot.content(path);
        return !Buffer.isBuffer(content) && !this.files.isText(path) && !content.reason.includes('binary');
    }));
}

// EXTERNAL MODULE: ./src/tailwind/tailwind.ts + 3 modules
var tailwind = __webpack_require__(17524);
// EXTERNAL MODULE: ./src/tokens/coverage.ts
var coverage = __webpack_require__(28798);
// EXTERNAL MODULE: ./src/tokens/scale.ts
var scale = __webpack_require__(3252);
// EXTERNAL MODULE: ./src/tokens/applied-themes.ts
var applied_themes = __webpack_require__(8830);
// EXTERNAL MODULE: ./src/tokens/color.ts + 1 modules
var tokens_color = __webpack_require__(83040);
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

;// CONCATENATED MODULE: ./src/tokens/tokens.ts








const REFERENCE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)|#\{\s*(?:[\w-]+\.)?(\$[\w-]+)\s*\}|(?:[\w-]+\.)?([$@][\w-]+)|^\{([^{}]+)\}$/g;
const CHANNELS = /^[\d.]+(?:deg)?[\s,]+[\d.]+(%?)[\s,]+[\d.]+%?$/;
const LONGEST_VALUE = 500;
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
    otherThemesOf({ declaration, color, aliased }) {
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
    }
    /** Whether a token's file and another are sure to be on the same page. */
    isVisible({ file: home }, file) {
        return this.#visibility(home)(file);
    }
    #visibility = (0,collections/* memoize */.Bj)((home) => (0,collections/* memoize */.Bj)((file) => {
        const { pages, documents } = this.#parts;
        return home === file || (pages.surelyMeet(home, file) && !documents.paintsBeforeStyles(file));
    }));
    /** A value with the variables in it written out. */
    expand(declaration, theme, passed = [], depth = 0) {
        const expanded = declaration.value.replace(REFERENCE, (whole, property, fallback, ...names) => {
            const name = property ?? names.slice(0, 3).find(Boolean);
            const known = (this.#byName().get(name) ?? []).filter((other) => other !== declaration && (other.kind !== 'sass' || other.keys.length === 0));
            const candidates = inForce(known, theme);
            const sameFile = candidates.filter(({ file }) => file === declaration.file);
            const target = sameFile.find(({ context }) => context.join() === declaration.context.join()) ??
                sameFile[0] ??
                candidates.find((other) => this.isVisible(other, declaration.file));
            if (!target || depth > limits/* LIMITS */.b.importDepth || passed.length > limits/* LIMITS */.b.selectorExpansion)
                return fallback?.trim() ?? whole;
            passed.push(name);
            return this.expand(target, theme, passed, depth + 1);
        });
        return expanded.length > LONGEST_VALUE ? '' : expanded;
    }
    #colorOf(declaration, theme) {
        const aliased = [];
        const value = this.expand(declaration, theme, aliased)
            .replace('<alpha-value>', '1')
            .replace(/^light-dark\(((?:[^,()]|\([^()]*\))+),(.*)\)$/s, (_, light, dark) => theme === 'dark' ? dark : light);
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
function inForce(declarations, theme) {
    // Where no theme is the default, the first of several is taken for it.
    const themes = (0,collections/* unique */.Am)(declarations.map((declaration) => declaration.theme));
    const first = themes.length > 1 ? themes.find((other) => !/dark|night/i.test(other)) : undefined;
    for (const wanted of [theme, '', 'light', first]) {
        const found = declarations.filter((declaration) => declaration.theme === wanted);
        if (found.length > 0)
            return found;
    }
    return [];
}

// EXTERNAL MODULE: ./src/model/links.ts
var links = __webpack_require__(84096);
// EXTERNAL MODULE: ./src/model/vocabulary.ts
var vocabulary = __webpack_require__(38053);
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
            return 'an image';
        const text = files.rawText(file);
        if (PICTURE.test(text))
            return 'an image';
        if (EMAIL_LIBRARY.test(text))
            return 'an email';
        // A layout in JSX or a component has `<html>` too, and gets the site's styles from the build.
        if (/\.(?:[jt]sx|vue|svelte|astro|mdx?)$/.test(file))
            return FRAME.test(text) && /["'`]\s*<style\b/.test(text) ? 'a frame' : undefined;
        const isDocument = DOCUMENT.test(text);
        if (EMAIL_PATH.test(file) &&
            (isDocument || (family === 'code' ? /<\w[^<>]*\sstyle=\\?"/.test(text) : EMAIL_FOLDER.test(`/${file}`))))
            return 'an email';
        const loadsStyles = MAY_ADD_STYLES.test(text) || loads.in(file).some((load) => (0,pages_loads/* isCertain */.te)(load) && load.match !== 'outside');
        if (loadsStyles)
            return undefined;
        if (family === 'code' && FRAME.test(text) && /<style\b/.test(text))
            return 'a frame';
        const runsScripts = family === 'markup' && /<script\b[^>]*\ssrc=["']?(?!https?:|\/\/|["'])/i.test(text);
        return isDocument && (family === 'code' ? /["'`]\s*<(?:!doctype|html)/i : /<style\b/i).test(text) && !runsScripts
            ? 'a page of its own'
            : undefined;
    });
    /** A whole page that links no stylesheet is painted before its scripts bring any. */
    paintsBeforeStyles(file) {
        return (this.isWhole(file) &&
            /<style\b/i.test(this.#parts.files.rawText(file)) &&
            !MAY_ADD_STYLES.test(this.#parts.files.rawText(file)));
    }
    /** Its `style` objects go to native views, which know no CSS. */
    isNative(file) {
        return this.#parts.files.family(file) === 'code' && NATIVE.test(this.#parts.files.rawText(file));
    }
}

// EXTERNAL MODULE: ./src/catalog/one-of.ts
var one_of = __webpack_require__(17809);
;// CONCATENATED MODULE: ./src/catalog/plain-packages.ts

/** Packages that put no class on a page but those that the project hands them, or that Lime has a row for. */
const plain_packages_PLAIN = (0,one_of/* oneOf */.y)(`
  react react-dom react-router(-dom)? preact solid-js vue vue-router pinia vuex svelte @sveltejs/* lit(-element|-html)?
  @angular/(core|common|compiler|forms|router|animations|platform-*) rxjs zone.js tslib next
  clsx classnames tailwind-merge class-variance-authority redux react-redux @reduxjs/toolkit zustand jotai mobx immer
  axios ky zod yup lodash(-es)? date-fns dayjs luxon uuid nanoid prop-types core-js @tanstack/*-query swr web-vitals
  express fastify koa hono serve http-server dotenv
  typescript @types/* vite @vitejs/* webpack(-*)? *-loader *-webpack-plugin rollup(-*)? @rollup/* esbuild parcel
  react-scripts @babel/* sass(-embedded)? less postcss(-*)? autoprefixer cssnano lightningcss tailwindcss
  eslint(-*)? @eslint/* stylelint(-*)? prettier(-*)? vitest jest @testing-library/*
  django flask fastapi jinja2 gunicorn uvicorn psycopg2?(-binary)? python sinatra puma pg sqlite3 php
`);
/** Any other package may render markup of its own, for which a project's stylesheet may hold rules. */
const rendersNoMarkup = (name) => plain_packages_PLAIN.test(name.toLowerCase());

;// CONCATENATED MODULE: ./src/pages/openings.ts
// Where markup from elsewhere may enter a page. A stylesheet with no such opening is closed: a class that no markup
// in the repository has, no element has.







/** Ways to print text as markup. */
const RAW_MARKUP = /\bv-html\b|\bx-html\b|\bset:html\b|\{@html\b|dangerouslySetInnerHTML|\[(?:inner|outer)HTML\]|(?:inner|outer)HTML\s*\+?=(?!\s*(?:""|''|``|=))|insertAdjacentHTML|\bunsafeHTML\b|\.html\(\s*[^)\s]|\bhx-(?:get|post)\b|\|\s*(?:safe|raw|markdown)\w*|\{\{\{|\{!!|<%[-=]=|<%-|\bhtml_safe\b|\braw[ (]|\bHtml\.Raw\b|MarkupString|\bmark_safe\b|template\.HTML\b|autoescape\s+(?:off|false)|<\?(?:=|php\s+echo)|\{\{\s*form\b/;
const openings_TEMPLATE_TAG = /\{[{%]|<[%?]/;
const SERVER_LANGUAGES = /^(?:javascript|typescript|python|ruby|go)$/;
class Openings {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    /** Why a file's global styles may apply to markup that Lime cannot see. Nothing, if they are closed. */
    of = (0,collections/* memoize */.Bj)((file) => {
        const { files, loads, packages } = this.#parts;
        const published = packages.publishedAs(file);
        if (published)
            return `the package ${(0,base_text/* code */.aY)(published)} is published`;
        const opening = this.#inApp(packages.homeOf(file));
        if (opening || files.family(file) !== 'style')
            return opening;
        const chain = [...loads.withLoaders(file)];
        return chain.some((loader) => files.family(loader) !== 'style')
            ? undefined
            : 'Lime does not know which pages load it';
    });
    /** The same for a custom element's styles. Unlike other scoped styles, they reach whatever is put into it. */
    ofShadowRoot(file) {
        const { files } = this.#parts;
        if (files.family(file) !== 'code' || files.includes(file, '@Component'))
            return undefined;
        if (RAW_MARKUP.test(files.rawText(file)))
            return `${(0,base_text/* code */.aY)(file)} prints markup from elsewhere`;
        const libraries = files.facts(file).imports.flatMap(({ specifier }) => (0,catalog/* librariesNamed */.l0)((0,project_resolver/* packageNameOf */.d)(specifier)));
        const library = libraries.find(({ sets, list }) => sets ?? list?.writesMarkup);
        return library && `${library.name} may render into this element`;
    }
    /** The plainest evidence comes first. It settles most apps before any file has to be parsed. */
    #inApp = (0,collections/* memoize */.Bj)((home) => {
        const { files, roles, packages, prefilters } = this.#parts;
        const near = files.paths.filter((file) => packages.meet(home, file) && roles.of(file) !== 'test');
        const sources = near.filter((file) => !files.isText(file) && files.family(file) !== 'style' && roles.of(file) !== 'prose');
        const hasServer = (0,collections/* once */.Oo)(() => sources.some((file) => SERVER_LANGUAGES.test(files.language(file)) && /\b(?:render|Execute|template)/i.test(files.rawText(file))));
        for (const file of sources) {
            const text = files.rawText(file);
            if (roles.of(file) === 'foreign' && files.family(file) === 'code')
                return `the script ${(0,base_text/* code */.aY)(file)} may render markup of its own`;
            if (RAW_MARKUP.test(text))
                return `${(0,base_text/* code */.aY)(file)} prints markup from elsewhere`;
            const script = /<script\b[^>]*\ssrc=["']?((?:https?:)?\/\/[^\s"'>]+)/i.exec(text)?.[1];
            if (script)
                return `the script ${(0,base_text/* code */.aY)(script)} may render markup of its own`;
            const isTemplate = files.family(file) === 'markup' &&
                !/^(?:vue|svelte|astro|svg|markdown|mdx)$/.test(files.language(file)) &&
                openings_TEMPLATE_TAG.test(text);
            if (isTemplate && !hasServer() && !files.has('angular.json'))
                return `a platform renders ${(0,base_text/* code */.aY)(file)}, and may add markup of its own`;
        }
        const dependency = this.#dependencyAmong(near);
        if (dependency)
            return `Lime does not know what the dependency ${(0,base_text/* code */.aY)(dependency)} renders`;
        const computing = sources.find((file) => prefilters.mayHaveFindings(file) && files.facts(file).computesClasses);
        return computing && `${(0,base_text/* code */.aY)(computing)} computes a class, which may come from anywhere`;
    });
    #dependencyAmong(near) {
        const { files, manifests, roles } = this.#parts;
        const isImported = (name) => files
            .withWord(name)
            .some((file) => roles.of(file) === 'source' &&
            files.family(file) !== 'style' &&
            new RegExp(`["'/]${(0,base_text/* escapeRegExp */.Nt)(name)}["'/]`).test(files.rawText(file)));
        for (const file of near) {
            const isNpm = (0,paths/* nameOf */.Vb)(file) === 'package.json';
            const { dependencies, devDependencies } = isNpm ? manifests.json(file) : {};
            const keysOf = (list) => Object.keys((0,collections/* isRecord */.u4)(list) ? list : {});
            const mayRender = (name) => !rendersNoMarkup(name) && !manifests.byName().has(name);
            const found = isNpm
                ? (keysOf(dependencies).find(mayRender) ?? keysOf(devDependencies).filter(mayRender).find(isImported))
                : (0,pages_dependencies/* declaredDependenciesIn */.pE)(files, file).find(mayRender);
            if (found)
                return found;
        }
        return undefined;
    }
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

;// CONCATENATED MODULE: ./src/model/project.ts
















/** One side of a change, as the rules see it. Each answer parses only the files that it needs. */
class Project extends Codebase {
    tailwind = new tailwind/* Tailwind */.n(this);
    loads = new pages_loads/* Loads */.EA(this);
    documents = new Documents(this);
    pages = new Pages(this);
    components = new Components(this);
    openings = new Openings(this);
    libraries = new Libraries(this);
    presets = new presets/* Presets */.N9(this);
    thirdParty = new ThirdParty(this);
    propertyBuilders = new PropertyBuilders(this);
    tokens = new Tokens(this);
    coverage = new coverage/* Coverage */.x(this);
    scale = new scale/* Scale */.F(this);
    links = new links/* Links */.qF(this);
    vocabulary = new vocabulary/* Vocabulary */.V(this);
}


/***/ }),

/***/ 39866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Bundlers),
/* harmony export */   w: () => (/* binding */ mayConfigureBundler)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
// What a package's bundler does with the names of a CSS Module.


/** These export `.sum-row` as it is written, unless they are told otherwise. */
const AS_WRITTEN = /^(?:react-scripts|next|vite|astro|@sveltejs\/kit|parcel|@docusaurus\/core|@vue\/cli-service|css-loader)$/;
/** These add `sumRow` unasked. */
const CAMEL_CASING = /^(?:gatsby|@rsbuild\/core|@modern-js\/app-tools|typings-for-css-modules-loader)$/;
const SETTING = /[lL]ocalsConvention|namedExport|[cC]amel-?[cC]ase(?:Only|-only)?["']?\s*[:,"'&=]|modules.*&camelCase/;
const CONFIG = /config|webpack|postcssrc|^package\.json$/i;
const mayConfigureBundler = (path) => CONFIG.test(path) && /\.(?:[cm]?[jt]s|json)$|rc$/.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path));
class Bundlers {
    #files;
    #manifests;
    constructor(files, manifests) {
        this.#files = files;
        this.#manifests = manifests;
    }
    /** Whether `styles.sumRow` may mean `.sum-row`. With a bundler that Lime does not know, it may. */
    mayCamelCase(file) {
        return this.#mayCamelCase(this.#manifests.of(file));
    }
    #mayCamelCase = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(({ dependencies }) => {
        const names = [...dependencies.keys()];
        if (!names.some((name) => AS_WRITTEN.test(name)) || names.some((name) => CAMEL_CASING.test(name)))
            return true;
        // In a workspace the settings may be shared, from anywhere.
        const isLinter = (path) => /lint|prettier|biome/i.test(path);
        return this.#files.paths.some((path) => mayConfigureBundler(path) && !isLinter(path) && SETTING.test(this.#files.rawText(path)));
    });
}


/***/ }),

/***/ 83930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ groupOf),
/* harmony export */   s: () => (/* binding */ Files)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _extract_languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84850);
/* harmony import */ var _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84529);
/* harmony import */ var _extract_script_library_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55806);
/* harmony import */ var _snapshot_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22076);
/* harmony import */ var _foreign_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(26300);







const groupOf = (language) => (_extract_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .LANGUAGES */ .Yj[language].family === 'text' ? 'text' : 'source');
let latest;
/** Several looks at one file tend to follow each other. */
function latin1(bytes) {
    if (latest?.bytes !== bytes)
        latest = { bytes, text: bytes.toString('latin1') };
    return latest.text;
}
const looks = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((examine) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((bytes) => examine(latin1(bytes))));
const looksAtText = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((examine) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoizeWeakly */ .qe)((bytes) => examine((0,_snapshot_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decode */ .D4)(bytes))));
/** The files of one side: their text, their facts, and which of them hold a word. */
class Files {
    snapshot;
    paths;
    #corpus;
    /** Indexes into `paths`. */
    #positionsById = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((group) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)([...this.paths.keys()].filter((at) => groupOf(this.language(this.paths[at])) === group), (at) => this.snapshot.files.get(this.paths[at])));
    #pathsByName = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(this.paths, _base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb));
    constructor(snapshot, corpus) {
        this.snapshot = snapshot;
        this.paths = [...snapshot.files.keys()].sort();
        this.#corpus = corpus;
    }
    language = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((path) => (0,_extract_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOfFile */ .K2)(path, this.snapshot.bytes(path), this.#corpus.extensions));
    facts = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((path) => this.#corpus.store.factsOf(this.source(path)));
    stylesheets = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => this.paths.filter((path) => this.family(path) === 'style'));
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
    componentFacts = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((path) => {
        const head = this.language(path) === 'typescript' ? this.look(path, _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_2__/* .componentHeadOf */ .F$) : undefined;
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
    /** A vendored or built script gets no findings, so only the words of its strings are read. */
    isLibrary = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((path) => this.language(path) === 'javascript' &&
        /\.[cm]?js$/i.test(path) &&
        ((0,_foreign_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isForeignPath */ .wj)(path) || (this.sizeOf(path) > _extract_script_library_js__WEBPACK_IMPORTED_MODULE_3__/* .SMALLEST_LIBRARY */ .QN && this.look(path, _extract_script_library_js__WEBPACK_IMPORTED_MODULE_3__/* .isLargeLibrary */ .fS))));
    sizeOf(path) {
        return this.snapshot.bytes(path)?.length ?? 0;
    }
    lines(path) {
        return this.snapshot.lines(path);
    }
    source = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((path) => ({
        language: this.isLibrary(path) ? 'library' : this.language(path),
        id: this.snapshot.files.get(path) ?? '',
    }));
    family = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((path) => _extract_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .LANGUAGES */ .Yj[this.language(path)].family);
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
    withWord = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((word) => this.search('source', (words) => words.withWord(word)));
    withWordAnywhere(word) {
        return [...this.withWord(word), ...this.search('text', (words) => words.withWord(word))];
    }
    /** The paths, in order, of the contents that a question to the word index gives. */
    search(group, ask) {
        const ids = ask(this.#corpus.words(group));
        if (ids.length === 0)
            return ids;
        const positionsById = this.#positionsById(group);
        const positions = [];
        for (const id of new Set(ids))
            for (const at of positionsById.get(id) ?? [])
                positions.push(at);
        return positions.sort((a, b) => a - b).map((at) => this.paths[at]);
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
const VENDORED = /(?:^|\/)(?:node_modules|bower_components|jspm_packages|vendors?|vendored|_vendor|third[-_]?party|3rd[-_]?party|wwwroot\/lib|(?:static|public|assets)\/libs?|(?:bootstrap|font-?awesome|bulma|jquery[.-]?ui)(?:[@-]v?[\d.]+)?)\/|(?:^|\/)_?normalize\.s?css$/i;
const BUILT = /(?:^|\/)(?:dist|_site|\.next|\.nuxt|\.svelte-kit|coverage|__generated__|generated)\/|[.-](?:bundle|generated|compiled)\.\w+$/i;
const MINIFIED = /[.-]min\.\w+$/i;
const isForeignPath = (path) => VENDORED.test(path) || BUILT.test(path) || MINIFIED.test(path);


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

/***/ 52512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ IndexFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_assets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80128);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22497);






/** An index of another format is rebuilt. */
const FORMAT = 1;
const SCHEMA = `PRAGMA user_version = ${FORMAT};
  CREATE TABLE IF NOT EXISTS stored_facts (key TEXT PRIMARY KEY, checksum TEXT NOT NULL, data BLOB NOT NULL);`;
/** A private copy this old was left by a run that was killed. */
const ABANDONED_AFTER = 60 * 60 * 1000;
/** Facts of other versions of the files are kept until they outnumber the current ones by this much. */
const SPARE_ROWS = 2000;
const sqlite = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => (0,_base_assets_js__WEBPACK_IMPORTED_MODULE_3__/* .requireAsset */ .mS)('sqlite.cjs'));
const privateCopyIn = (folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `lime-${crypto.randomUUID()}.tmp`);
const checksumOf = (key, data) => (0,_base_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .b)('sha1', key, data);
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
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(copy), { recursive: true });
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
        for (const folder of path ? [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()] : []) {
            for (const isFresh of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? [false, true] : [true]) {
                const copy = privateCopyIn(folder);
                try {
                    return start(copy, isFresh);
                }
                catch {
                    discard(copy);
                }
            }
        }
        return start(privateCopyIn((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()), true);
    }
    get(key) {
        const row = this.#guarded(() => this.database.get('SELECT checksum, data FROM stored_facts WHERE key = ?', [key]));
        return row?.data instanceof Uint8Array && row.checksum === checksumOf(key, row.data) ? row.data : undefined;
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
            // Another build's word index is large, and of no more use.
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
            for (const name of this.#path ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(this.#path)) : []) {
                const file = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(this.#path), name);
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
    try {
        for (const file of [copy, `${copy}.lock`])
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(file, { force: true, recursive: true });
    }
    catch {
        // It could not be made either.
    }
}


/***/ }),

/***/ 39317:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ WordIndex),
  $: () => (/* binding */ joinedWords)
});

;// CONCATENATED MODULE: ./src/store/concatenation.ts
// Tells from the bytes around a word whether a language that Lime reads could make it a piece of a longer name.
function byteSet(characters) {
    const set = new Uint8Array(256);
    for (const character of characters)
        set[character.charCodeAt(0)] = 1;
    return set;
}
const SEPARATOR = byteSet('-_');
const UPPER = byteSet('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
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
    if (!SEPARATOR[first] && !UPPER[first])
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
    withSuffixOf: (name) => indexes.flatMap((index) => index.withSuffixOf(name)),
});
/**
 * Which texts could mention a name, answered from their bytes alone, so that the rest need no parsing.
 * It may name too many texts, never too few. A name can be written whole, or put together from pieces.
 */
class WordIndex {
    #ids;
    #buckets;
    /** Three numbers a posting: its hash, its text, and the posting before it in the bucket. */
    #postings;
    #used = 3;
    /** The texts that join with a separator on its own, as in `a + "-" + "icon"` and `${BLOCK}--${size}`. */
    #joining;
    constructor({ ids, buckets, postings, joining }) {
        this.#ids = ids;
        this.#buckets = buckets;
        this.#postings = postings;
        this.#joining = joining;
    }
    static of(texts) {
        let bytes = 0;
        for (const text of texts.values())
            bytes += text.length;
        const buckets = new Int32Array(2 ** Math.min(24, Math.ceil(Math.log2(bytes / 32 + 256))));
        const index = new WordIndex({
            ids: [...texts.keys()],
            buckets,
            postings: new Int32Array(3 * (4096 + (bytes >> 6))),
            joining: new Set(),
        });
        const recent = new Int32Array(2 * RECENT_WORDS).fill(-1);
        for (const [at, text] of [...texts.values()].entries())
            index.#scan(text, at, recent);
        index.#postings = index.#postings.subarray(0, index.#used);
        return index;
    }
    get stored() {
        return { ids: this.#ids, buckets: this.#buckets, postings: this.#postings, joining: this.#joining };
    }
    /** Texts that hold the name as it is, in any case. */
    withWord(name) {
        const runs = name.match(/[\w-]+/g) ?? [];
        if (runs.length === 0)
            return this.#ids;
        const [rarest = []] = runs.map((run) => this.#lookUp(hashOfWord(run))).sort((a, b) => a.length - b.length);
        return /^[a-z_-][\w-]*$/i.test(name) ? rarest : [...rarest, ...this.#lookUp(hashOfWord(HEX_ESCAPE))];
    }
    /** Texts that could put the name together, as `card-${a}` and `${a}-title` do. */
    withPieceOf(name) {
        const [found, operands] = [[], []];
        for (const run of name.match(/[\w-]+/g) ?? []) {
            for (let from = 0; from < run.length; from++) {
                const startsWord = SEPARATOR[run.charCodeAt(from)] || UPPER[run.charCodeAt(from)];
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
        return found.concat(operands.filter((id) => this.#joining.has(id)));
    }
    /** Texts that could define the name by adding to a selector, as `&-title` does. */
    withSuffixOf(name) {
        const found = [];
        const last = Buffer.from(name.match(/[\w-]+/g)?.at(-1) ?? '');
        for (let from = 0; from < last.length; from++)
            this.#lookUp(hashOfPiece(last, from, last.length) ^ SUFFIX, found);
        return found;
    }
    #lookUp(hash, ids = []) {
        const postings = this.#postings;
        for (let at = this.#buckets[this.#bucketOf(hash)]; at !== 0; at = postings[at + 2]) {
            if (postings[at] === hash)
                ids.push(this.#ids[postings[at + 1]]);
        }
        return ids;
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
            this.#joining.add(this.#ids[text]);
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


/***/ })

};
