export const id = 209;
export const ids = [209];
export const modules = {

/***/ 88924:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ob: () => (/* binding */ isReported),
/* harmony export */   Ty: () => (/* binding */ judgeAll),
/* harmony export */   ct: () => (/* binding */ skippedIn),
/* harmony export */   yw: () => (/* binding */ readAll)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86155);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _extract_extract_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45520);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91760);






function isReported({ paths = [] }, file) {
    return paths.length === 0 || paths.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(file, path));
}
/** Parses every file, after which no question needs to search bytes for a name. */
async function readAll(project, { store }, options) {
    await store.prepare(project.files.paths.map((path) => project.files.source(path)), options);
    await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => project.names.indexAll());
}
async function judgeAll(project, problems, options, history) {
    const reported = problems.filter((problem) => isReported(options, problem.file));
    return (await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .mapWhenLoaded */ .wR)(reported, (problem) => (0,_rules_index_js__WEBPACK_IMPORTED_MODULE_4__/* .findingOf */ .hD)(project, problem, history) ?? [])).flat();
}
/** What Lime could not read, and what it could not parse among `parsed`. */
function skippedIn({ files, roles, imports }, parsed) {
    const reasons = new Map();
    for (const [file, link] of files.snapshot.links) {
        if (link === 'submodule' || (files.family(file) !== 'text' && roles.of(file) !== 'prose'))
            reasons.set(file, `it is a ${link}`);
    }
    for (const file of [...files.paths.filter((path) => !files.snapshot.bytes(path)), ...parsed]) {
        const problem = files.facts(file).problem ?? (files.family(file) === 'style' ? imports.problemOf(file) : undefined);
        if (problem && (files.family(file) !== 'text' || !/binary|LFS/.test(problem)))
            reasons.set(file, problem);
    }
    for (const file of files.paths)
        if ((files.snapshot.bytes(file)?.length ?? 0) > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.parsedBytes && files.family(file) !== 'text')
            reasons.set(file, _extract_extract_js__WEBPACK_IMPORTED_MODULE_3__/* .TOO_LARGE_TO_PARSE */ .$);
    return [...reasons].map(([file, reason]) => ({ file, reason })).sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.file, b.file));
}


/***/ }),

/***/ 53206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yJ: () => (/* binding */ settingFor),
  $e: () => (/* binding */ withSetting)
});

// UNUSED EXPORTS: textsOf

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/base/timings.ts
var timings = __webpack_require__(41122);
// EXTERNAL MODULE: ./src/config/load.ts + 1 modules
var load = __webpack_require__(47849);
// EXTERNAL MODULE: ./src/extract/languages.ts + 53 modules
var languages = __webpack_require__(16800);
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
// EXTERNAL MODULE: ./src/extract/tree/captures.ts
var tree_captures = __webpack_require__(26247);
// EXTERNAL MODULE: ./src/extract/tree/grammars.ts
var grammars = __webpack_require__(55046);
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
/** Throws for a query that would not compile, or would silently do nothing. */
function checkQuery({ folder, path, text }) {
    const fault = (offset, problem) => new errors/* LimeError */.Yk(`${path}:${new lines/* Lines */.q(text).positionOf(Math.max(0, offset)).line}: ${problem}`);
    const name = Object.keys(grammars/* GRAMMARS */.p).find((candidate) => grammars/* GRAMMARS */.p[candidate].folders.includes(folder));
    const bare = text.replace(/"(?:[^"\\\n]|\\.)*"|;.*/g, (skipped) => ' '.repeat(skipped.length));
    if (!name) {
        if (Object.hasOwn(languages/* LANGUAGES */.Y, folder) && bare.trim() === '')
            return;
        const folders = new Set(Object.values(grammars/* GRAMMARS */.p).flatMap((row) => row.folders));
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
    const { compile } = (0,grammars/* grammar */.q)(name);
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

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/snapshot/decode.ts
var decode = __webpack_require__(22076);
;// CONCATENATED MODULE: ./src/snapshot/installed.ts




function installedReader(root) {
    return (path) => {
        if (!root || !path.split('/').includes('node_modules'))
            return undefined;
        try {
            // Package managers link within node_modules, but no link may lead out of the repository.
            const file = (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(root, path));
            const stats = (0,external_node_fs_.statSync)(file);
            if (!file.startsWith(root + external_node_path_.sep) || !stats.isFile() || stats.size > limits/* LIMITS */.b.parsedBytes)
                return undefined;
            return (0,decode/* decode */.D4)((0,external_node_fs_.readFileSync)(file));
        }
        catch {
            return undefined;
        }
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
// EXTERNAL MODULE: ./src/extract/extract.ts
var extract = __webpack_require__(45520);
// EXTERNAL MODULE: ./src/extract/facts.ts
var extract_facts = __webpack_require__(65334);
// EXTERNAL MODULE: ./src/store/pool.ts
var store_pool = __webpack_require__(58003);
;// CONCATENATED MODULE: ./src/store/fact-store.ts












/** A thread takes about as long to start and load its grammars as this much source takes to parse. */
const BYTES_PER_THREAD = 600_000;
const MOST_THREADS = 8;
const keyOf = ({ language, id }) => `${language} ${id}`;
/** Facts by content, so that a file that base and head share is parsed once, and one in the index not at all. */
class FactStore {
    #blobs;
    #queries;
    #index;
    #facts = new Map();
    #unsaved = new Set();
    constructor(blobs, queries, index) {
        this.#blobs = blobs;
        this.#queries = queries;
        this.#index = index;
    }
    /** Stored facts hold only for the code and the queries that made them. */
    #version = (0,collections/* once */.Oo)(() => (0,external_node_crypto_.createHash)('sha1')
        .update(JSON.stringify([(0,assets/* embedded */.F9)().extractor, this.#queries.added]))
        .digest('hex')
        .slice(0, 12));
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
    /** Parses many files ahead of the questions about them. */
    async prepare(sources, { progress, threads } = {}) {
        const isCode = ({ language }) => Number(languages/* LANGUAGES */.Y[language].family === 'code');
        // Code goes to the other threads first, so that few threads load its grammar.
        const jobs = [...new Map(sources.map((source) => [keyOf(source), source])).values()]
            .flatMap((source) => {
            const bytes = this.#blobs.get(source.id);
            return Buffer.isBuffer(bytes) && !this.#known(source) ? [{ ...source, bytes }] : [];
        })
            .sort((a, b) => isCode(b) - isCode(a));
        const size = jobs.reduce((total, { bytes }) => total + bytes.length, 0);
        const helpers = (threads ?? Math.min((0,external_node_os_.availableParallelism)(), MOST_THREADS, Math.ceil(size / BYTES_PER_THREAD))) - 1;
        const keep = (job, serialized) => this.#keep(jobs[job], (0,external_node_v8_.deserialize)(serialized));
        const pool = helpers > 0 && jobs.length > 1 ? new store_pool.Pool(jobs, this.#queries, helpers, keep) : undefined;
        if (pool)
            (0,timings/* tally */.N4)('other threads', helpers);
        for (let job = jobs.length - 1; job >= 0; job--) {
            if (!pool || pool.take(job))
                await (0,lazy/* whenLoaded */.Id)(() => this.factsOf(jobs[job]));
            progress?.(jobs.length - job, jobs.length);
        }
        await pool?.finish();
    }
    /** Writes what was parsed to the index. `current` is all that the project now holds. */
    save(current) {
        const stored = (key) => `${this.#version()} ${key}`;
        const entries = this.#index
            ? [...this.#unsaved].map((key) => [stored(key), (0,external_node_v8_.serialize)(this.#facts.get(key))])
            : [];
        this.#index?.put(new Map(entries), current && new Set(current.map((source) => stored(keyOf(source)))));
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
        // A busy machine may be too slow once and not again.
        if (!facts.problem?.includes('seconds'))
            this.#unsaved.add(keyOf(source));
        return facts;
    }
}

// EXTERNAL MODULE: ./src/store/index-file.ts
var index_file = __webpack_require__(52512);
// EXTERNAL MODULE: ./src/store/word-index.ts
var word_index = __webpack_require__(70656);
;// CONCATENATED MODULE: ./src/analysis/setting.ts











function textsOf(...snapshots) {
    const texts = new Map();
    for (const { files, blobs } of snapshots) {
        for (const id of files.values()) {
            const content = blobs.get(id);
            if (Buffer.isBuffer(content))
                texts.set(id, content);
        }
    }
    return texts;
}
/** Reads the config of the head, which both sides are judged with. */
async function settingFor(head, base, options, index) {
    const config = await (0,load/* loadConfig */.Z)(head, options.config);
    const own = await (0,load/* loadQueryFiles */.Y)(head, config);
    await (0,lazy/* mapWhenLoaded */.wR)(own, checkQuery);
    const queries = new tree_queries/* Queries */.R([...(0,tree_queries/* helperQueries */.n)(config.classHelpers), ...own]);
    const words = (0,collections/* once */.Oo)(() => {
        const since = performance.now();
        const built = new word_index/* WordIndex */.d(base ? textsOf(head, base) : textsOf(head));
        (0,timings/* record */.g1)('(indexing words, within those)', since);
        return built;
    });
    return {
        config,
        queries,
        words,
        extensions: new Map(own.flatMap(extensionsOf)),
        store: new FactStore(head.blobs, queries, index),
        readInstalled: installedReader(options.root),
    };
}
/** Runs work with the index open, and keeps in it what the work parsed. */
async function withSetting(head, base, options, work) {
    const index = options.index === undefined
        ? undefined
        : await (0,timings/* timed */.ay)('open the index', () => index_file/* IndexFile */.Z.open(options.index).catch(() => undefined));
    try {
        const setting = await settingFor(head, base, options, index);
        const result = await work(setting);
        if (index)
            await (0,timings/* timed */.ay)('write the index', () => setting.store.save([...head.files].map(([path, id]) => ({ id, language: (0,languages/* languageOf */.e)(path, setting.extensions) }))));
        return result;
    }
    finally {
        index?.close();
    }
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
/* harmony import */ var _tree_grammars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55046);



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
    const tree = (0,_tree_grammars_js__WEBPACK_IMPORTED_MODULE_1__/* .grammar */ .q)('tsx').parser.parse(text);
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

/***/ 29651:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ readDataFile)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99978);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82639);



/** The exports of a JSON, JavaScript or TypeScript file, with those of the files that it imports. It is never run. */
function readDataFile(project, path, loadPackage = () => _extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__/* .UNREAD */ .yn) {
    const known = new Map();
    const read = (file, depth) => {
        const text = project.files.snapshot.text(file);
        if (known.has(file))
            return known.get(file);
        if (text === undefined || text.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.parsedBytes || depth > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.importDepth)
            return _extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__/* .UNREAD */ .yn;
        known.set(file, _extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__/* .UNREAD */ .yn);
        const load = (specifier) => {
            const target = project.resolver.resolve(specifier, file);
            return target.kind === 'file' ? read(target.path, depth + 1) : loadPackage(specifier);
        };
        known.set(file, /\.(?:jsonc?|tokens)$/i.test(file) ? (0,_manifests_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .q)(text) : (0,_extract_data_static_value_js__WEBPACK_IMPORTED_MODULE_1__/* .staticExports */ .Gd)(text, load));
        return known.get(file);
    };
    return read(path, 0);
}


/***/ }),

/***/ 21055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  VH: () => (/* binding */ knownLibrary),
  mc: () => (/* binding */ librariesAmong),
  l0: () => (/* binding */ librariesNamed)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
;// CONCATENATED MODULE: ./src/project/libraries/one-of.ts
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

;// CONCATENATED MODULE: ./src/project/libraries/bootstrap.ts

const SIZE = '(xs|sm|md|lg|xl|xxl)';
const AT = `(-${SIZE})?`;
const TONE = '(default|primary|secondary|success|danger|warning|info|light|dark)';
const SIDE = '(top|bottom|left|right|start|end)';
const GRID = `container(-fluid|-${SIZE})? row row-cols${AT}-(#|auto) (row-)?no-gutters col${AT}(-#|-auto)?
  col-${SIZE}-(offset|pull|push)-# offset${AT}-# g[xy]?${AT}-#`;
const FORMS = `btn btn-(outline-)?${TONE} btn-(${SIZE}|block|check|close|close-white|link|toolbar)
  btn-group(-${SIZE}|-justified|-toggle|-vertical)? form-check(-inline|-input|-label|-reverse)?
  form-control(-${SIZE}|-color|-feedback|-file|-plaintext|-range|-static)? form-(group|select)${AT}
  form-(floating|horizontal|inline|label|range|row|switch|text) col-form-label${AT} control-label help-block
  input-group(-${SIZE}|-addon|-append|-btn|-prepend|-text)? input-(sm|lg) (checkbox|radio)(-inline)?
  custom-(checkbox|radio|range|switch|select${AT}) custom-(control|file)(-inline|-input|-label)? was-validated
  is-(in)?valid (in)?valid-(feedback|tooltip) has-(error|success|warning|feedback|validation)
  alert(-${TONE}|-dismiss[ai]ble|-heading|-link)?`;
const COMPONENTS = `accordion(-body|-button|-collapse|-flush|-header|-item)? active disabled badge(-${TONE}|-pill)?
  breadcrumb(-item)? card card-(body|columns|deck|footer|group|link|subtitle|text|title) caret close fade
  card-header(-pills|-tabs)? card-img(-bottom|-overlay|-top)? carousel(-caption|-dark|-fade|-indicators|-inner)?
  carousel-item carousel-control(-(next|prev)(-icon)?)? slide collapse-horizontal drop(down|up)(-center)?
  drop(start|end|left|right) dropdown-(divider|header|item|item-text|toggle|toggle-split)
  dropdown-menu(-dark|${AT}-${SIDE})? figure(-caption|-img)? jumbotron(-fluid)? label-${TONE}
  list-group(-flush|-numbered|-horizontal${AT})? list-group-item(-${TONE}|-action|-heading|-text)?
  media(-body|-heading|-list|-middle|-object|-${SIDE})? modal(-${SIZE}|-body|-content|-footer|-header|-title)?
  modal-dialog(-centered|-scrollable)? modal-fullscreen(-${SIZE}-down)? nav nav-tabs(-justified)? tab-(content|pane)
  nav-(divider|fill|item|justified|link|pills|stacked|underline) navbar navbar-(${TONE}|expand${AT}|nav(-scroll)?)
  navbar-(brand|btn|collapse|form|header|inverse|left|link|right|text|toggler?|toggler-icon|(fixed|static)-${SIDE})
  offcanvas(-${SIZE}|-${SIDE}|-body|-header|-title)? page-(header|item|link) pager pagination${AT}
  panel-(${TONE}|body|collapse|footer|group|heading|title) placeholder(-${SIZE}|-glow|-wave)? well${AT}
  progress(-stacked|-striped)? progress-bar(-${TONE}|-animated|-striped)? spinner-(border|grow)(-sm)?
  table(-${TONE}|-sm|-active|-bordered|-borderless|-condensed|-group-divider|-hover|-striped(-columns)?)?
  table-responsive${AT} thead-(light|dark) toast(-body|-container|-header)?`;
const STATES = `active show showing hiding collapse collapsed collapsing fade pointer-event affix(-top|-bottom)?
  modal-(backdrop|open|static|scrollbar-measure) (offcanvas|dropdown)-backdrop tooltip(-arrow|-inner)?
  popover(-arrow|-body|-content|-header|-title)? bs-(tooltip|popover)-(auto|${SIDE})
  carousel-item-(next|prev|${SIDE})`;
const UTILITIES = `[mp][trblxyse]?${AT}-(n?#|auto) d(-${SIZE}|-print)?-(none|inline|(inline-)?(block|flex|grid))
  d(-${SIZE}|-print)?-table(-cell|-row)? flex${AT}-(fill|nowrap|(row|column|wrap)(-reverse)?|(grow|shrink)-[01])
  (justify-content|align-(content|items|self))${AT}-(start|end|center|between|around|evenly|baseline|stretch|auto)
  align-(baseline|middle|(text-)?(top|bottom)) order${AT}-(#|first|last) (row-|column-)?gap${AT}-# [hv]stack vr
  float${AT}-(none|${SIDE}) pull-(left|right) clearfix center-block (text|bg|border|link)-${TONE}(-subtle|-emphasis)?
  (text|bg|border)-(black|white)(-50)? (text|bg|link)-body(-secondary|-tertiary|-emphasis)? bg-(gradient|transparent)
  ((text|bg|border|link|link-underline)-)?opacity-#(-hover)? text-bg-${TONE} text${AT}-(center|${SIDE})
  text-(break|capitalize|hide|justify|lowercase|monospace|muted|nowrap|reset|truncate|uppercase|wrap)
  text-decoration-(line-through|none|underline) link-offset-#(-hover)? (link-underline|focus-ring)(-${TONE})?
  border(-${SIDE})?(-#)? rounded(-${SIDE})?(-#|-sm|-lg|-circle|-pill)? shadow(-sm|-lg|-none)? [mv]?[wh]-(#|auto)
  min-v[wh]-100 position-(absolute|fixed|relative|static|sticky) (top|bottom|start|end)-# z-n?# fixed-(top|bottom)
  sticky${AT}-(top|bottom) translate-middle(-[xy])? overflow(-[xy])?-(auto|hidden|scroll|visible) pe-none
  object-fit${AT}-(contain|cover|fill|none|scale) user-select-(all|auto|none) fs-# fst-(italic|normal) h[1-6]
  (fw|font-weight)-(bold|bolder|light|lighter|medium|normal|semibold) font-(italic|monospace) lh-(1|base|sm|lg)
  display-# lead small mark initialism blockquote(-footer|-reverse)? list-(inline|inline-item|unstyled) caption-top
  dl-horizontal pre-scrollable img-(circle|fluid|responsive|rounded|thumbnail) ratio(-#x#)? stretched-link
  embed-responsive(-#by#|-item)? (sr-only|visually-hidden)(-focusable)? (in)?visible hidden-(${SIZE}|print)
  visible-(${SIZE}|print)(-block|-inline|-inline-block)? icon-(bar|link|link-hover|next|prev) glyphicon(-*)?`;
const FORM_BUILDERS = `(django-)?crispy-(forms|bootstrap#) django-bootstrap-?# bootstrap_form bootstrap-flask
  flask-bootstrap @ngx-formly/bootstrap`;
const WRAPPERS = `react-bootstrap reactstrap @ng-bootstrap/ng-bootstrap ngx-bootstrap bootstrap-vue(-next|-3)?
  (@sveltestrap/)?sveltestrap ember-bootstrap angular-ui-bootstrap`;
/** Bootstrap 3 to 5, and the libraries that write its markup. */
const BOOTSTRAP = [
    {
        name: 'Bootstrap',
        isConfigurable: true,
        packages: oneOf(`
      (twitter-)?bootstrap([@-]?#(.*)?|-sass|-scss|.native)? bootswatch twitter-bootstrap-rails ${WRAPPERS}
      ${FORM_BUILDERS}
    `),
        sets: oneOf(`${STATES}`),
        defines: oneOf(`${GRID} ${FORMS} ${COMPONENTS} ${UTILITIES}`),
        properties: oneOf('--bs-*'),
    },
    {
        name: 'Bootstrap 3',
        // Later versions dropped these plain words, which projects often take for themselves.
        packages: oneOf('bootstrap[@-]?3(.*)? bootstrap-sass django-bootstrap3 (maxcdn|netdna).bootstrapcdn.com'),
        sets: oneOf('in open focus (top|bottom)(-left|-right)? left right next prev arrow'),
        defines: oneOf('item label panel thumbnail caption divider previous hide hidden success info warning danger'),
    },
    {
        name: 'a Bootstrap wrapper',
        packages: oneOf(`${WRAPPERS}`),
        sets: oneOf(`
      ${GRID} ${FORMS} ${COMPONENTS} ngb-*
      b-(form|table|avatar|toast|sidebar|overlay|icon|calendar|skeleton)(er)?(-*)?
    `),
    },
    {
        name: 'a Bootstrap form builder',
        packages: oneOf(`${FORM_BUILDERS}`),
        sets: oneOf(`${GRID} ${FORMS} asteriskField requiredField (div|hint|error_#)_id_*`),
    },
    {
        name: 'a Bootstrap theme',
        packages: oneOf(`
      admin-?lte startbootstrap-* @tabler/core @coreui/(coreui|react|vue|angular) mdb-(react-|vue-)?ui-kit
      mdbootstrap
    `),
        sets: oneOf(`${STATES}`),
        defines: oneOf(`${GRID} ${FORMS} ${COMPONENTS} ${UTILITIES}`),
        isBroad: true,
        properties: oneOf('--(bs|tblr|cui|mdb|lte)-*'),
    },
];

;// CONCATENATED MODULE: ./src/project/libraries/components.ts

/** Component libraries, whose markup a project restyles but never writes. */
const components_COMPONENTS = [
    {
        name: 'MUI',
        packages: oneOf('@mui/* @material-ui/* material-react-table'),
        sets: oneOf('Mui[A-Z]* Mui-* Private[A-Z]*-* base--*'),
        properties: oneOf('--(mui|joy)-* --(AppBar|Paper|DataGrid|Button|IconButton)-*'),
    },
    { name: 'Angular CDK', packages: oneOf('@angular/(cdk|material)'), sets: oneOf('cdk-*') },
    {
        name: 'Angular Material',
        packages: oneOf('@angular/material'),
        sets: oneOf('mat-* mdc-*'),
        properties: oneOf('--(mat|mdc)-*'),
    },
    {
        name: 'angular-material-css-vars',
        packages: oneOf('angular-material-css-vars'),
        sets: oneOf('is(Dark|Light)Theme'),
        properties: oneOf('--palette-*'),
    },
    {
        name: 'Material Components',
        packages: oneOf('@material/* material-components-web @smui/*'),
        sets: oneOf('mdc-*'),
        properties: oneOf('--mdc-* --md-*'),
    },
    {
        name: 'Ant Design',
        packages: oneOf('antd @ant-design/* ant-design-vue ng-zorro-antd'),
        sets: oneOf('ant-* anticon(-*)?'),
        properties: oneOf('--ant-*'),
    },
    { name: 'Chakra UI', packages: oneOf('@chakra-ui/*'), sets: oneOf('chakra-*'), properties: oneOf('--chakra-*') },
    {
        name: 'Mantine',
        packages: oneOf('@mantine/*'),
        sets: oneOf('mantine-*'),
        properties: oneOf('--mantine-* --app-shell-*'),
    },
    { name: 'Blueprint', packages: oneOf('@blueprintjs/*'), sets: oneOf('bp#-*') },
    {
        name: 'Fluent UI',
        packages: oneOf('@fluentui/* office-ui-fabric-*'),
        sets: oneOf('(fui|ms)-[A-Z]*'),
        properties: oneOf(`
      --color(Neutral|Brand|Palette|Status)* --(spacing(Horizontal|Vertical)|borderRadius|fontSize(Base|Hero))*
    `),
    },
    {
        name: 'Radix',
        packages: oneOf('radix-(ui|vue) @radix-ui/react-* reka-ui bits-ui @kobalte/core'),
        properties: oneOf('--(radix|reka|bits|kb)-* --removed-body-scroll-bar-size'),
    },
    {
        name: 'Radix Themes',
        packages: oneOf('@radix-ui/(themes|colors)'),
        sets: oneOf('rt-* radix-themes (light|dark)(-theme)?'),
        properties: oneOf(`
      --[a-z]+-(a?#|contrast|surface|indicator|track) --(font-size|line-height|letter-spacing)-# --default-*
      --scaling --color-(background|overlay|panel*)
    `),
    },
    {
        name: 'Base UI',
        packages: oneOf('@base-ui(-components)?/react @ark-ui/*'),
        properties: oneOf(`
      --(anchor|available|positioner|popup|reference)-(width|height) --transform-origin --active-tab-*
      --(accordion|collapsible)-panel-(width|height)
    `),
    },
    {
        name: 'Headless UI',
        packages: oneOf('@headlessui/*'),
        sets: oneOf('headlessui-*'),
        defines: oneOf('(*:)?ui-[a-z-]+:*'),
        properties: oneOf('--(button|input)-width --anchor-(gap|offset|padding)'),
    },
    {
        name: 'React Aria',
        packages: oneOf('react-aria-components'),
        sets: oneOf('react-aria-*'),
        properties: oneOf(`
      --trigger-(width|anchor-point) --visual-viewport-height --tree-item-level --disclosure-panel-(width|height)
    `),
    },
    {
        name: 'Element',
        packages: oneOf('element-(ui|plus)'),
        sets: oneOf('el-* is-(active|disabled|checked|focus|error|required|opened|selected)'),
        properties: oneOf('--el-*'),
    },
    {
        name: 'Vuetify',
        packages: oneOf('vuetify(-nuxt-module)? @nuxtjs/vuetify'),
        sets: oneOf('v-* theme--(light|dark)'),
        defines: oneOf(`
      [mp][atrblxyse](-(sm|md|lg|xl))?-(n?#|auto) d-* elevation-# text-(h#|body-#|subtitle-#|caption|center)
    `),
        isBroad: true,
        properties: oneOf('--v-*'),
    },
    {
        name: 'Quasar',
        packages: oneOf('quasar'),
        sets: oneOf('q-* body--(light|dark) (desktop|mobile|platform-(ios|android))'),
        isBroad: true,
        properties: oneOf('--q-*'),
    },
    {
        name: 'PrimeFaces',
        packages: oneOf('prime(vue|react|ng|faces) @prime(vue|uix|ng)/*'),
        sets: oneOf('p-[a-z][a-z]*'),
        properties: oneOf(`
      --p-* --surface-(#|[a-f]|ground|card|border|hover|overlay|section) --(primary|text)-color(-text|-secondary)?
    `),
    },
    {
        name: 'Ionic',
        packages: oneOf('@ionic/(core|angular|react|vue)'),
        sets: oneOf(`
      ion-* ios md hydrated plt-* (alert|action-sheet)-(wrapper|head|title|message|button*) item-(has-*|interactive)
    `),
        properties: oneOf(`
      --ion-* --(background|color)(-activated|-focused|-hover|-checked|-selected)?(-opacity)?
      --(min-|max-)?(width|height) --(inner-)?padding-(start|end|top|bottom)
      --(inner-)?border-(color|radius|style|width) --box-shadow --ripple-color --placeholder-(color|opacity)
      --highlight-* --backdrop-opacity
    `),
    },
    {
        name: 'Shoelace',
        packages: oneOf('@shoelace-style/shoelace @awesome.me/webawesome'),
        sets: oneOf('(sl|wa)-*'),
        properties: oneOf('--(sl|wa)-*'),
    },
    { name: 'Naive UI', packages: oneOf('naive-ui'), sets: oneOf('n-*'), properties: oneOf('--n-*') },
    { name: 'Vant', packages: oneOf('vant'), sets: oneOf('van-*'), properties: oneOf('--van-*') },
    { name: 'Arco Design', packages: oneOf('@arco-design/*'), sets: oneOf('arco-*') },
    { name: 'Polaris', packages: oneOf('@shopify/polaris'), sets: oneOf('Polaris-*'), properties: oneOf('--pc?-*') },
    {
        name: 'Kendo UI',
        packages: oneOf('@progress/kendo-* kendo-ui-core'),
        sets: oneOf('k-*'),
        properties: oneOf('--kendo-*'),
    },
    {
        name: 'Visual Studio Code',
        packages: oneOf('@types/vscode(-webview)? @vscode/(vsce|webview-ui-toolkit)'),
        sets: oneOf('vscode-(light|dark|high-contrast*|reduce-motion)'),
        properties: oneOf('--vscode-*'),
    },
];

;// CONCATENATED MODULE: ./src/project/libraries/content.ts

const JEKYLL = 'jekyll github-pages _config.yml';
const HUGO = 'hugo(.toml|.ya?ml|-bin|-extended)? gohugoio';
const MKDOCS = 'mkdocs(.yml|-material)?';
const SPHINX = 'sphinx conf.py docutils';
/** What highlighters and Markdown renderers add to text. */
const CONTENT = [
    {
        name: 'highlight.js',
        packages: oneOf(`
      highlight.?js(-*)? @highlightjs/* highlight.min.js (rehype|marked|ngx|svelte)-highlight(js)? lowlight
      markdown-it-highlightjs react-syntax-highlighter book.toml
    `),
        sets: oneOf('hljs(-*)? language-* (function|class|language|inherited|invoke|dispatch|constant|escape)_+'),
        defines: oneOf('nohighlight'),
    },
    {
        name: 'Prism',
        packages: oneOf(`
      prism(js|-react-renderer|-themes)? *-prism(js|-plus)? refractor react-syntax-highlighter @docusaurus/core
      @11ty/eleventy-plugin-syntaxhighlight @astrojs/prism ngx-markdown
    `),
        sets: oneOf(`
      token(-line)? language-* prism-* line-(numbers(-rows)?|highlight) code-(toolbar|line|highlight)
      highlight-line* prolog doctype cdata punctuation namespace attr-(name|value) builtin atrule keyword class-name
    `),
    },
    {
        name: 'Shiki',
        packages: oneOf('shiki(ji)? @shikijs/* *-shiki rehype-pretty-code astro vitepress @nuxt/content'),
        sets: oneOf('shiki(-*)? line has-(diff|highlighted|focused) highlighted(-word)? twoslash(-*)? language-*'),
        properties: oneOf('--(shiki|twoslash)-*'),
    },
    {
        name: 'Expressive Code',
        packages: oneOf('(*-)?expressive-code @expressive-code/* @astrojs/starlight'),
        sets: oneOf('expressive-code ec-*'),
        properties: oneOf('--ec-*'),
    },
    {
        name: 'Starry Night',
        packages: oneOf('@wooorm/starry-night github-markdown-css'),
        sets: oneOf(`
      pl-(c|c1|e|en|ent|k|s|s1|smi|smw|pds|pse|sr|sra|sre|cce|v|bu|ii|c2|m[lhsibdc]|mi[12]|mdr|ba|sg|corl)
    `),
        defines: oneOf('markdown-body'),
    },
    {
        name: 'a highlighter of the Pygments family',
        packages: oneOf(`pygments(.rb)? rouge chroma makeup pelican ${JEKYLL} ${HUGO} ${MKDOCS} ${SPHINX}`),
        sets: oneOf(`
      highlight(er-rouge|table)? codehilite(table)? chroma rouge-* language-* hll? lineno(s|div)?
      ln(t|td|table|links)? line cl err esc [cgklmnopswx] c[1hmpsd] cpf g[dehioprstu] ges k[cdnprtv] ld m[bfhiox] il
      n[abcdefilnotvx] bp fm py ow pi pm s[12abcdehirsx] dl v[cgim]
    `),
    },
    {
        name: 'a Markdown renderer',
        packages: oneOf(`
      marked markdown(2|-it(-*)?)? markdown-to-jsx (react|ngx|vue)-markdown remark(-*)? rehype(-*)? micromark(-*)?
      showdown @mdx-js/* @next/mdx next-mdx-remote mdsvex astro @nuxt/content @11ty/eleventy commonmark(er)?
      kramdown redcarpet mistune goldmark comrak pulldown-cmark pymdown-extensions ${JEKYLL} ${HUGO} ${MKDOCS}
    `),
        sets: oneOf(`
      language-* footnotes?(-(ref|backref|back|item|list|sep|label|definition|reference|return))? reversefootnote
      data-footnote-backref (contains-)?task-list(-item(-checkbox)?|-control|-indicator)? markdown-alert(-*)?
      header-anchor headerlink markdown-toc
    `),
    },
    {
        name: 'a heading anchor plugin',
        packages: oneOf('*-autolink-head(ing|er)s anchor-js commonmarker comrak'),
        sets: oneOf('anchor icon-link anchorjs-link'),
    },
    {
        name: 'a table of contents plugin',
        packages: oneOf('tocbot *-toc markdown-it-(table-of-contents|toc-done-right)'),
        sets: oneOf(`
      toc(-(link|list|list-item|item|level|entry|nav)(-h?#)?)? table-of-contents
      is-(active-(link|li)|collaps(ed|ible))
    `),
    },
    {
        name: 'admonitions',
        packages: oneOf(`pymdown-extensions *-admonitions ${MKDOCS} ${SPHINX}`),
        sets: oneOf('admonition(-*)? caution attention seealso tabbed-*'),
    },
    { name: 'KaTeX', packages: oneOf('(*[-_])?katex'), sets: oneOf('katex(-*)? math(-inline|-display)?') },
    { name: 'MathJax', packages: oneOf('(*-)?mathjax(-full|#)?'), sets: oneOf('MathJax* mjx-* MJX*') },
    {
        name: 'Mermaid',
        packages: oneOf('(*[-/])?mermaid'),
        sets: oneOf(`
      mermaid(-*)? mermaidTooltip (node|edge)Label edgePaths? flowchart-link cluster(-label)? labelBkg messageText
    `),
    },
    {
        name: 'Asciidoctor',
        packages: oneOf('asciidoctor(-*)? @asciidoctor/* jekyll-asciidoc @?antora(/*)?'),
        sets: oneOf(`
      (admonition|listing|literal|image|example|sidebar|quote|verse|open|table|video|audio|stem)block sect#
      paragraph sectionbody sectlevel# [uodq]list (hd|co)list hdlist# conum toctitle toc2? preamble [hv]align-*
      icon-(note|tip|warning)
    `),
    },
];

;// CONCATENATED MODULE: ./src/project/libraries/conventions.ts

/** Names that need no dependency: other programs read or set them, and a script of any origin may load them. */
const CONVENTIONS = [
    {
        name: 'microformats',
        defines: oneOf(`
      h-(adr|card|cite|entry|event|feed|geo|item|product|recipe|resume|review|app)
      e-(content|description|instructions)
      p-(name|author|summary|category|note|org|nickname|location|locality|region|country-name|(given|family)-name)
      p-(job-title|comment|rsvp|tel|street-address|postal-code|role) dt-(published|updated|start|end|duration|bday)
      u-(url|uid|photo|logo|email|author|key|featured|video|audio|syndication|comment|in-reply-to|(like|repost|bookmark)-of)
      vcard vevent hentry hfeed hreview
    `),
    },
    {
        name: 'a mail client',
        sets: oneOf(`
      ExternalClass ReadMsgBody outlook MessageViewBody MessageWebViewDiv backgroundTable yshortcuts Mso[A-Z]*
      gmail_* moz-text-html apple-link AppleMail* a6S ii im
    `),
    },
    { name: 'a page translator', sets: oneOf('translated-(ltr|rtl) goog-te-* skiptranslate') },
    {
        name: 'a captcha',
        sets: oneOf('grecaptcha-badge g-recaptcha-response'),
        defines: oneOf('g-recaptcha h-captcha cf-turnstile frc-captcha'),
    },
    {
        name: 'an embed',
        sets: oneOf(`
      twitter-(tweet|timeline)(-rendered)? instagram-media(-rendered)? fb_iframe_widget giscus(-frame)?
      gist-(file|data|meta) utterances(-frame)? disqus_thread
    `),
        defines: oneOf(`
      twitter-(share|follow)-button fb-(like|page|share-button|comments|post) tiktok-embed github-button codepen
      calendly-inline-widget g_id_signin trustpilot-widget
    `),
    },
    {
        name: 'an advertisement',
        sets: oneOf('adsbygoogle carbonads carbon-(wrap|img|text|poweredby) ea-(content|text|callout|placement)'),
    },
    {
        name: 'an analytics script',
        defines: oneOf(`
      plausible-event-* umami--* ph-no-capture fs-(exclude|mask|unmask) sentry-(block|mask|unmask|ignore)
      rr-(block|mask|ignore)
    `),
    },
    { name: 'Stripe', sets: oneOf('StripeElement(--*)?') },
];

;// CONCATENATED MODULE: ./src/project/libraries/css-frameworks.ts

const css_frameworks_TONE = '(primary|secondary|accent|neutral|info|success|warning|error|ghost|xs|sm|md|lg|xl)';
const BULMA_HUE = '(primary|link|info|success|warning|danger|light|dark|white|black|grey|text)';
/** Stylesheets with a vocabulary. A name that is a plain word counts only as a file, since manifests hold prose. */
const CSS_FRAMEWORKS = [
    {
        name: 'Bulma',
        packages: oneOf('bulma(-rails)? buefy react-bulma-components django-bulma crispy-bulma'),
        defines: oneOf(`
      block box breadcrumb buttons? cell checkbox(es)? columns? container content control delete footer grid help
      fixed-grid card(-content|-footer(-item)?|-header(-icon|-title)?|-image)?
      dropdown(-content|-divider|-item|-menu|-trigger)? field(-body|-label)? file(-cta|-icon|-input|-label|-name)?
      hero(-body|-buttons|-foot|-head|-video)? icon(-text)? image input label level(-item|-left|-right)? loader
      media(-content|-left|-right)? menu(-item|-label|-list)? message(-body|-header)?
      modal(-background|-close|-content|-card(-body|-foot|-head|-title)?)? notification progress
      navbar(-brand|-burger|-content|-divider|-dropdown|-end|-item|-link|-menu|-start|-tabs)? radios? section select
      pagination(-ellipsis|-link|-list|-next|-previous)? panel(-block|-heading|-icon|-list|-tabs)?
      skeleton-(block|lines) (sub)?title table(-container)? tabs tags? textarea tile heading theme-(light|dark)
      [mp][trblxy]?-([0-6]|auto)
      is-(${BULMA_HUE}|active|small|normal|medium|large|loading|outlined|rounded|inverted|selected|fullwidth|centered|#)
      is-(hidden|flex|block|inline|size|offset|pulled|justify|align|half|one|two|three|narrow|mobile|tablet|desktop)(-*)?
      has-(text|background|icons|addons|dropdown|navbar)(-*)?
    `),
        // Its other modifiers are too many to list, and projects name their own states `is-…` too.
        isBroad: true,
        properties: oneOf('--bulma-*'),
    },
    {
        name: 'Foundation',
        packages: oneOf('foundation-(sites|rails|emails) foundation(.min)?.css'),
        sets: oneOf(`
      is-(active|open|stuck|anchored|invalid-(input|label)|reveal-open) is-(dropdown|drilldown|accordion)-*
      reveal-overlay js-off-canvas-* sticky-container
    `),
        defines: oneOf(`
      grid-(x|y|container|(margin|padding)-[xy]) cell row columns? (small|medium|large)-(#|(up|offset|order)-#)
      button callout (show|hide)-for-* top-bar(-left|-right)? menu
    `),
        isBroad: true,
    },
    { name: 'UIkit', packages: oneOf('uikit'), sets: oneOf('uk-*'), properties: oneOf('--uk-*') },
    {
        name: 'Semantic UI',
        packages: oneOf('(semantic|fomantic)-ui(-css|-less|-sass|-react|-vue)? semantic(.min)?.css'),
        sets: oneOf('ui active visible hidden transition animating dimmed dimmable dimmer selected filtered'),
        isBroad: true,
    },
    {
        name: 'Materialize',
        packages: oneOf('materialize(-css|-sass)? @materializecss/materialize'),
        sets: oneOf(`
      waves-* sidenav-overlay modal-overlay material-tooltip select-(wrapper|dropdown) dropdown-content
      toast(-container)?
    `),
        defines: oneOf(`
      row col [sml]# xl# btn(-flat|-floating|-large|-small)? card(-content|-title|-action|-panel|-image)?
      input-field z-depth-# (lighten|darken|accent)-# container
    `),
        isBroad: true,
    },
    {
        name: 'Pico',
        packages: oneOf('@picocss/pico picocss pico(.*)?.css'),
        defines: oneOf(`
      container(-fluid)? grid contrast secondary outline striped dropdown close overflow-auto
      modal-is-(open|opening|closing) headings pico(-color-*|-background-*)?
    `),
        properties: oneOf('--pico-*'),
    },
    { name: 'Pure', packages: oneOf('purecss pure(-min)?.css'), defines: oneOf('pure-*') },
    {
        name: 'Spectre',
        packages: oneOf('spectre.css spectre-css spectre(-exp|-icons)?.min.css'),
        defines: oneOf(`
      btn(-primary|-link|-sm|-lg|-action|-block)? columns? col-(#|auto|(xs|sm|md|lg|xl)-#)
      form-(group|input|label|select)
    `),
        isBroad: true,
    },
    {
        name: 'Tachyons',
        packages: oneOf('tachyons(-sass)?'),
        defines: oneOf(`
      ([mp][atrblvh]|[fwh]|fw|mw|br|bw)#(-ns|-m|-l)? (d[nib]|dib|fl|fr|t[lrc]|b[atrbl]|flex)(-ns|-m|-l)?
    `),
        isBroad: true,
    },
    {
        name: 'Primer',
        packages: oneOf('@primer/(css|react|view-components) primer(-css|_view_components)'),
        sets: oneOf('(Box|Button|Label|ActionList|Overlay|UnderlineNav|FormControl)(-*)? prc-*'),
        defines: oneOf('color-(fg|bg|border)-* markdown-body'),
        isBroad: true,
        properties: oneOf(`
      --(fgColor|bgColor|borderColor|borderRadius|borderWidth|base-size|fontStack)-* --color-(fg|canvas|accent)-*
    `),
    },
    { name: 'Primer tooltips', packages: oneOf('primer-tooltips'), defines: oneOf('tooltipped(-*)?') },
    {
        name: 'GOV.UK Frontend',
        packages: oneOf('govuk[-_](frontend(-jinja)?|components|publishing_components|design_system_formbuilder)'),
        sets: oneOf('govuk-* js-enabled'),
        properties: oneOf('--govuk-*'),
    },
    { name: 'USWDS', packages: oneOf('(@uswds/)?uswds @trussworks/react-uswds'), sets: oneOf('usa-*'), isBroad: true },
    {
        name: 'Carbon',
        packages: oneOf('@carbon/(react|styles|web-components|vue|charts*) carbon-components(-*)?'),
        sets: oneOf('(cds|bx)--*'),
        properties: oneOf('--cds-*'),
    },
    {
        name: 'PatternFly',
        packages: oneOf('@patternfly/*'),
        sets: oneOf('pf-(v#-)?[clum]-* pf-(v#-)?theme-*'),
        properties: oneOf('--pf-*'),
    },
    {
        name: 'Open Props',
        packages: oneOf('open-props'),
        properties: oneOf(`
      --(gray|stone|red|pink|purple|violet|indigo|blue|cyan|teal|green|lime|yellow|orange|choco|brown|sand|camo|jungle)-#(-hsl)?
      --(size|radius|border-size|(inner-)?shadow|gradient|layer|noise|noise-filter|color|surface|text)-#
      --size-((fluid|content|header|px|relative)-#|x?x?[sl]|sm|md|lg) --radius-(round|(blob|conditional|drawn)-#)
      --font-((size|size-fluid|weight|lineheight|letterspacing)-#|sans|serif|mono*|system-ui|*humanist|*grotesque)
      --font-(antique|didone|handwritten|industrial|old-style|rounded-sans|slab-serif|transitional) --ease-*
      --animation-* --ratio-* --shadow-(color|strength(-#)?) --inner-shadow-highlight --layer-important
      --gradient-space --palette-*
    `),
    },
    {
        name: 'Animate.css',
        packages: oneOf('animate.css animate-css animate(.compat)?(.min)?.css'),
        defines: oneOf(`
      animate__* animated infinite (bounce|fade|flip|rotate|slide|zoom|back|roll|lightSpeed)(In|Out)([A-Z]*)? bounce
      flip flash pulse rubberBand shake[XY]? headShake swing tada wobble jello heartBeat hinge jackInTheBox
    `),
        properties: oneOf('--animate-(duration|delay|repeat)'),
    },
    {
        name: 'daisyUI',
        packages: oneOf('daisyui'),
        defines: oneOf(`
      (btn|badge|alert|input|select|textarea|checkbox|radio|range|toggle|progress|link|step|tooltip|divider)(-${css_frameworks_TONE})?
      btn-(active|block|circle|disabled|link|outline|soft|square|wide) card(-actions|-body|-title)? join(-item)?
      modal(-action|-backdrop|-box|-open)? navbar(-start|-center|-end)? menu(-title)? dropdown(-content|-end)?
      collapse(-arrow|-content|-plus|-title)? drawer(-content|-overlay|-side|-toggle)? tabs? table(-zebra)? avatar
      (*:)?(bg|text|border)-(base-(#|content)|${css_frameworks_TONE}-content)(/#)?
    `),
        isBroad: true,
        properties: oneOf(`
      --color-(base-(#|content)|${css_frameworks_TONE}(-content)?) --(radius|size)-(box|field|selector) --rounded-(box|btn|badge)
      --(p|s|a|n|in|su|wa|er)c? --b[123c] --(border|depth|noise)
    `),
    },
    {
        name: 'Flowbite',
        packages: oneOf('flowbite(-react|-svelte|-vue)?'),
        sets: oneOf('datepicker(-*)?'),
        defines: oneOf('tooltip-arrow'),
    },
    {
        name: 'Tailwind Typography',
        packages: oneOf('@tailwindcss/typography'),
        defines: oneOf(`
      (*:)?(not-)?prose(-(sm|base|lg|2?xl|invert|gray|slate|zinc|neutral|stone|red|orange|amber|yellow|lime|green))?
      (*:)?prose-(emerald|teal|cyan|sky|blue|indigo|violet|purple|fuchsia|pink|rose) (*:)?prose-[a-z0-9]+:* lead
    `),
        properties: oneOf('--tw-prose-*'),
    },
    {
        name: 'Tailwind Forms',
        packages: oneOf('@tailwindcss/forms'),
        defines: oneOf('(*:)?form-(input|textarea|select|multiselect|checkbox|radio)'),
    },
    {
        name: 'Tailwind Animate',
        packages: oneOf('tailwindcss-animate tw-animate-css'),
        defines: oneOf(`
      (*:)?animate-(in|out|(accordion|collapsible)-(up|down)|caret-blink) (*:)?(fade|zoom|spin|blur)-(in|out)(-#)?
      (*:)?slide-(in-from|out-to)-(top|bottom|left|right|start|end)(-*)? (*:)?fill-mode-* (*:)?(running|paused)
    `),
        properties: oneOf('--tw-(enter|exit|animation)-*'),
    },
    {
        name: 'UnoCSS',
        packages: oneOf('unocss @unocss/(nuxt|astro|runtime|preset-(uno|mini|wind#?)) windicss *-windicss'),
        isBroad: true,
        properties: oneOf('--un-*'),
    },
    {
        name: 'UnoCSS icons',
        packages: oneOf('unocss @unocss/preset-icons @iconify/tailwind#? @egoist/tailwindcss-icons'),
        defines: oneOf('i-[a-z]*[-:]* icon-[[]* iconify'),
    },
    {
        name: 'a utility stylesheet',
        packages: oneOf(`
      primeflex basscss milligram(.min)?.css skeleton-css mini.css papercss nes.css (98|xp|7).css w3(-css|.css)
      @skeletonlabs/skeleton @salesforce-ux/design-system vanilla-framework material-design-lite beercss
    `),
        isBroad: true,
    },
];

;// CONCATENATED MODULE: ./src/project/libraries/displays.ts

/** Tables, calendars, maps, charts and players. */
const DISPLAYS = [
    {
        name: 'DataTables',
        packages: oneOf('datatables(.net*)? cdn.datatables.net jquery.datatables'),
        sets: oneOf('dataTables?(_*)? dt(r|fc|fh|sp)?-* paginate_button sorting(_*)? odd even'),
        defines: oneOf('display compact stripe hover nowrap cell-border row-border order-column'),
        properties: oneOf('--dt-*'),
    },
    { name: 'AG Grid', packages: oneOf('ag-grid-* @ag-grid-*'), sets: oneOf('ag-*'), properties: oneOf('--ag-*') },
    {
        name: 'a data grid',
        packages: oneOf(`
      tabulator(-tables)? handsontable @handsontable/* gridjs(-*)? react-data-grid (jquery.)?tablesorter
    `),
        sets: oneOf('tabulator(-*)? handsontable ht[A-Z_]* gridjs(-*)? rdg(-*)? tablesorter(-*)?'),
        properties: oneOf('--(rdg|ht)-*'),
    },
    { name: 'jsTree', packages: oneOf('jstree'), sets: oneOf('jstree(-*)? vakata-*') },
    {
        name: 'FullCalendar',
        packages: oneOf('fullcalendar @fullcalendar/*'),
        sets: oneOf('fc(-*)?'),
        properties: oneOf('--fc-*'),
    },
    {
        name: 'a calendar',
        packages: oneOf('react-big-calendar angular-calendar vis-(timeline|network)'),
        sets: oneOf('(rbc|cal|vis)-*'),
    },
    { name: 'Leaflet', packages: oneOf('(*[-/])?leaflet([.-]*)?'), sets: oneOf('leaflet-* marker-cluster(-*)?') },
    {
        name: 'Mapbox GL',
        packages: oneOf('map(box|libre)-gl(-js)? react-map-gl @mapbox/mapbox-gl-*'),
        sets: oneOf('map(box|libre)gl-*'),
    },
    { name: 'OpenLayers', packages: oneOf('ol openlayers'), sets: oneOf('ol-*'), properties: oneOf('--ol-*') },
    {
        name: 'Google Maps',
        packages: oneOf(`
      maps.googleapis.com @googlemaps/* @react-google-maps/api @vis.gl/react-google-maps @angular/google-maps
    `),
        sets: oneOf('gm-* gmnoprint pac-*'),
    },
    { name: 'D3', packages: oneOf('d3 d3-(axis|brush)'), sets: oneOf('tick domain') },
    {
        name: 'a chart library',
        packages: oneOf(`
      recharts (*-)?apexcharts highcharts(-*)? (*-)?plotly(.js*)? c3 billboard.js chartist uplot @visx/* vega-embed
    `),
        sets: oneOf(`
      (recharts|apexcharts|highcharts|c3|bb|ct|visx|vega)-* c3 js-plotly-plot plotly modebar(-*)? uplot
      u-(legend|over|under|wrap|series|cursor-*|select|title|axis)
    `),
        properties: oneOf('--highcharts-*'),
    },
    { name: 'Chart.js', packages: oneOf('chart.js'), sets: oneOf('chartjs-(render-monitor|size-monitor*)') },
    {
        name: 'React Flow',
        packages: oneOf('reactflow @xyflow/* @vue-flow/*'),
        sets: oneOf('(react|svelte|vue)-flow*'),
        defines: oneOf('nodrag nopan nowheel'),
        properties: oneOf('--(xy|vf)-*'),
    },
    { name: 'Video.js', packages: oneOf('video.js video-js videojs(-*)? vjs.zencdn.net'), sets: oneOf('vjs-* video-js') },
    {
        name: 'Plyr',
        packages: oneOf('plyr(-react)? cdn.plyr.io'),
        sets: oneOf('plyr(__*|--*)?'),
        properties: oneOf('--plyr-*'),
    },
    {
        name: 'a media player',
        packages: oneOf(`
      mediaelement jwplayer shaka-player vidstack @vidstack/* media-chrome react-h5-audio-player lite-youtube-embed
      @astro-community/astro-embed-youtube
    `),
        sets: oneOf('mejs[_-]* jw-* jwplayer (shaka|vds|lty|lyt)-* rhap_*'),
        properties: oneOf('--media-*'),
    },
    {
        name: 'PDF.js',
        packages: oneOf('pdfjs-dist react-pdf ng2-pdf-viewer'),
        sets: oneOf(`
      (text|annotation|annotationEditor|xfa)Layer pdfViewer canvasWrapper endOfContent markedContent react-pdf__*
    `),
        properties: oneOf('--(total-)?scale-factor'),
    },
    { name: 'epub.js', packages: oneOf('epubjs'), sets: oneOf('epub-(container|view)') },
    {
        name: 'reveal.js',
        packages: oneOf('reveal.js'),
        sets: oneOf('reveal(-viewport)? slides present past future fragment slide-(number|background*)'),
        defines: oneOf('r-(stack|fit-text|stretch|frame|[hv]stack) fade-(in|out|up|down|left|right)* notes'),
        properties: oneOf('--r-*'),
    },
    { name: 'Swagger UI', packages: oneOf('swagger-ui(-*)?'), sets: oneOf('swagger-ui opblock(-*)?') },
];

;// CONCATENATED MODULE: ./src/project/libraries/editors.ts

/** Editors of code and rich text. */
const EDITORS = [
    { name: 'CodeMirror', packages: oneOf('*codemirror*'), sets: oneOf('cm-* CodeMirror(-*)?') },
    { name: 'Lezer', packages: oneOf('@lezer/highlight'), sets: oneOf('tok-*') },
    {
        name: 'Monaco',
        packages: oneOf('*monaco-editor*'),
        sets: oneOf(`
      monaco-* mtk# view-lines? view-overlays margin-view-overlays suggest-widget minimap(-*)? codicon(-*)?
    `),
        properties: oneOf('--vscode-*'),
    },
    { name: 'Ace', packages: oneOf('ace-(builds|code|rails-ap) react-ace brace ace(.min)?.js'), sets: oneOf('ace[-_]*') },
    {
        name: 'ProseMirror',
        packages: oneOf('prosemirror-* @tiptap/* tiptap @milkdown/* remirror'),
        sets: oneOf(`
      ProseMirror(-*)? tiptap is-(editor-)?empty selectedCell column-resize-handle tableWrapper resize-cursor
      milkdown collaboration-(cursor|carets)__*
    `),
    },
    { name: 'Quill', packages: oneOf('quill (react|ngx|vue)-quill(-*)? @vueup/vue-quill'), sets: oneOf('ql-* quill') },
    {
        name: 'Trix',
        packages: oneOf('trix (@rails/)?actiontext rails'),
        sets: oneOf('trix-* attachment(--*|__*|-gallery*)?'),
    },
    {
        name: 'CKEditor',
        packages: oneOf('ckeditor#? @ckeditor/* django-ckeditor(-5)?'),
        sets: oneOf('ck ck-* cke(_*)? image-(style-*|inline) image_resized'),
        properties: oneOf('--ck-*'),
    },
    { name: 'TinyMCE', packages: oneOf('tinymce(-rails)? @tinymce/* django-tinymce'), sets: oneOf('tox(-*)? mce-*') },
    {
        name: 'Draft.js',
        packages: oneOf('draft-js react-draft-wysiwyg'),
        sets: oneOf('(public-)?Draft(Editor|StyleDefault)* rdw-*'),
    },
    { name: 'Editor.js', packages: oneOf('@editorjs/*'), sets: oneOf('(ce|cdx)-* codex-editor*') },
    {
        name: 'EasyMDE',
        packages: oneOf('(easy|simple)mde react-simplemde-editor'),
        sets: oneOf('EasyMDEContainer easymde-* editor-(toolbar|preview(-*)?|statusbar) CodeMirror(-*)? cm-*'),
    },
    {
        name: 'Summernote',
        packages: oneOf('(django-)?summernote'),
        sets: oneOf(`
      note-(editor|editable|editing-area|toolbar|btn*|modal*|popover|statusbar|placeholder|frame|codable|dropdown-*)
    `),
    },
    { name: 'Toast UI', packages: oneOf('@toast-ui/* tui-*'), sets: oneOf('(toastui|tui)-*') },
    { name: 'xterm.js', packages: oneOf('xterm @xterm/*'), sets: oneOf('xterm(-*)? terminal') },
];

;// CONCATENATED MODULE: ./src/project/libraries/frameworks.ts

const PHASE = '(enter|leave|appear)(-from|-active|-to)?';
/** Frameworks and routers of the browser. */
const FRAMEWORKS = [
    { name: 'Vue', packages: oneOf('vue nuxt vitepress @vue/runtime-dom'), sets: oneOf(`v-${PHASE} v-move`) },
    { name: 'Vue Router', packages: oneOf('vue-router nuxt'), sets: oneOf('router-link-(exact-)?active') },
    {
        name: 'Nuxt',
        packages: oneOf('nuxt'),
        sets: oneOf(`
      __nuxt __layout nuxt-(link-(exact-)?active|loading-indicator|progress|route-announcer) (page|layout)-${PHASE}
    `),
    },
    { name: 'Nuxt Color Mode', packages: oneOf('@nuxtjs/color-mode'), sets: oneOf('(light|dark)(-mode)?') },
    {
        name: 'a theme switcher',
        packages: oneOf('next-themes mode-watcher remix-themes @nuxt/ui'),
        sets: oneOf('light dark'),
    },
    { name: 'Next.js', packages: oneOf('next'), sets: oneOf('__next __next-route-announcer__') },
    {
        name: 'Gatsby',
        packages: oneOf('gatsby'),
        sets: oneOf('___gatsby gatsby-(focus-wrapper|announcer|image-wrapper*|highlight*|resp-*|code-title)'),
    },
    {
        name: 'React Router',
        packages: oneOf('react-router(-dom)? @remix-run/react'),
        sets: oneOf('active pending transitioning'),
    },
    {
        name: 'a router',
        packages: oneOf('@tanstack/(react|solid)-router @solidjs/router ember-source'),
        sets: oneOf('active'),
    },
    {
        name: 'Ember',
        packages: oneOf('ember-source'),
        sets: oneOf(`
      ember-(view|application|text-field|text-area|checkbox|testing*|transitioning-(in|out)|(basic-dropdown|power-select)*)
    `),
    },
    {
        name: 'Angular',
        packages: oneOf('@angular/(core|forms|router) angular(js)?'),
        sets: oneOf(`
      ng-(valid|invalid)(-*)?
      ng-(pending|pristine|dirty|touched|untouched|submitted|star-inserted|animating|trigger(-*)?)
      ng-(hide|enter|leave|move|animate)(-*)? ng-(cloak|scope|binding|empty|not-empty)
    `),
    },
    { name: 'Svelte', packages: oneOf('svelte @sveltejs/kit'), sets: oneOf('svelte-announcer') },
    {
        name: 'Astro',
        packages: oneOf('astro'),
        sets: oneOf('astro-(code(-*)?|route-announcer)'),
        properties: oneOf('--astro-code-* --shiki-*'),
    },
    {
        name: 'Turbo',
        packages: oneOf('@hotwired/turbo(-rails)? turbo-rails turbolinks ux-turbo'),
        sets: oneOf('turbo(links)?-progress-bar'),
    },
    {
        name: 'htmx',
        packages: oneOf('htmx(.org)? django-htmx'),
        sets: oneOf('htmx-(request|added|settling|swapping)'),
        defines: oneOf('htmx-indicator'),
    },
    {
        name: 'Phoenix LiveView',
        packages: oneOf('phoenix(_live_view)?'),
        sets: oneOf('phx-*'),
        defines: oneOf('(*:)?phx-*'),
    },
    {
        name: 'Livewire',
        packages: oneOf('livewire'),
        sets: oneOf('nprogress livewire-error'),
        properties: oneOf('--livewire-*'),
    },
    { name: 'Unpoly', packages: oneOf('unpoly(-rails)?'), sets: oneOf('up-*') },
    {
        name: 'Swup',
        packages: oneOf('swup @swup/astro'),
        sets: oneOf('swup-enabled is-(animating|changing|leaving|rendering|popstate)'),
        defines: oneOf('transition-*'),
    },
    { name: 'jQuery UI', packages: oneOf('jquery-?ui(-dist|-rails)? jquery[.-]?mobile(-*)?'), sets: oneOf('ui-*') },
    { name: 'jQuery Validation', packages: oneOf('jquery[.-]validat(e|ion)(-unobtrusive)?'), sets: oneOf('error valid') },
    {
        name: 'Modernizr',
        packages: oneOf('modernizr(-custom|-rails)?'),
        sets: oneOf(`
      js
      (no-)?(touch|touchevents|flexbox|flexwrap|svg|inlinesvg|webp|webgl|canvas|rgba|boxshadow|borderradius|objectfit)
      (no-)?(backgroundsize|generatedcontent|localstorage|css(animations|columns|gradients|grid|transforms(3d)?|transitions))
    `),
    },
    {
        name: 'the focus-visible polyfill',
        packages: oneOf('focus-visible postcss-focus-visible'),
        sets: oneOf('(js-)?focus-visible'),
    },
    {
        name: 'Web Font Loader',
        packages: oneOf('webfont(loader)? use.typekit.net'),
        sets: oneOf('wf-(*-)?(loading|active|inactive)'),
    },
];

;// CONCATENATED MODULE: ./src/project/libraries/generators.ts

const INFIMA_BLOCKS = `(alert avatar badge breadcrumbs button card col container dropdown footer hero menu navbar
  pagination pills row tabs)`;
/** Documentation and site generators, whose themes a project restyles. */
const GENERATORS = [
    {
        name: 'Docusaurus',
        packages: oneOf('@docusaurus/* infima'),
        sets: oneOf(`
      ${INFIMA_BLOCKS}((__|--)*)? (navbar-sidebar|pagination-nav|table-of-contents|button-group)* clean-(btn|list)
      theme-(doc|code|admonition|layout|back-to-top|last-updated|edit-this-page|announcement)* (__)?docusaurus*
      markdown (docs|blog|mdx|main)-wrapper docs-(doc|version)-* blog-(list|post|tags)*-page plugin-* hash-link
      anchor thin-scrollbar
    `),
        defines: oneOf('container-fluid (margin|padding)(-(top|bottom|left|right|horiz|vert))?--* text--* shadow--*'),
        properties: oneOf('--(ifm|docusaurus|doc-sidebar)-*'),
    },
    {
        name: 'VitePress',
        packages: oneOf('vitepress vuepress(-*)?'),
        sets: oneOf('VP[A-Z]* vp-* dark custom-block(-title)? header-anchor theme-default-content'),
        properties: oneOf('--vp-*'),
    },
    {
        name: 'Starlight',
        packages: oneOf('@astrojs/starlight'),
        sets: oneOf(`
      sl-* starlight[-_]* site-title sidebar-(content|pane) content-panel main-(frame|pane) right-sidebar(-*)?
      pagination-links social-icons
    `),
        defines: oneOf('not-content sr-only'),
        properties: oneOf('--sl-*'),
    },
    { name: 'Nextra', packages: oneOf('nextra(-*)?'), sets: oneOf('nextra-*'), properties: oneOf('--nextra-*') },
    {
        name: 'Material for MkDocs',
        packages: oneOf('mkdocs(.yml|-material)?'),
        sets: oneOf('md-* twemoji mkdocstrings doc-(heading|contents|object|label*|symbol*)'),
        defines: oneOf('grid cards annotate'),
        properties: oneOf('--md-*'),
    },
    {
        name: 'Sphinx',
        packages: oneOf('sphinx conf.py (*-)?sphinx[-_]* furo'),
        sets: oneOf(`
      sphinx* (wy|rst|bd|sd|sig|toctree|viewcode|std)-* field-(list|odd|even) document(wrapper)? bodywrapper
      docutils reference internal external literal(-block)? pre sig desc(name|classname)
      version(added|changed|modified) deprecated caption(-text)? guilabel rubric xref copybtn searchbox related
    `),
        properties: oneOf('--(pst|sd)-* --color-(brand|foreground|background|sidebar|admonition|api|toc|link)*'),
    },
    {
        name: 'docsify',
        packages: oneOf('docsify(-*)?'),
        sets: oneOf('markdown-section sidebar(-nav|-toggle)? app-(name*|nav|sub-sidebar) cover(-main)? docsify-*'),
        properties: oneOf('--theme-color'),
    },
    {
        name: 'mdBook',
        packages: oneOf('book.toml mdbook'),
        sets: oneOf(`
      chapter(-item)? (mobile-)?nav-chapters menu-(bar|title) page-wrapper sidebar(-scrollbox|-resize-handle)?
      part-title boring light rust coal navy ayu mdbook-*
    `),
        properties: oneOf(`
      --(bg|fg|links|icons|inline-code-color|content-max-width|page-padding|mono-font)
      --(sidebar|quote|table|search*)-*
    `),
    },
    {
        name: 'rustdoc',
        packages: oneOf('Cargo.toml'),
        sets: oneOf('rustdoc(-*)? docblock(-short)? rust-example-rendered example-wrap item-(decl|table|info) stab'),
    },
    {
        name: 'Hugo',
        packages: oneOf('hugo(.toml|.ya?ml|-bin|-extended)? gohugoio'),
        sets: oneOf('TableOfContents page-(item|link) pagination(-default|-terse)?'),
    },
    {
        name: 'a Jekyll theme',
        packages: oneOf('minima minimal-mistakes(-jekyll)? just-the-docs jekyll-theme-* remote_theme'),
        sets: oneOf(`
      site-(header|footer|nav|title) page-(content|link|heading) post-(list|meta|link|title|header|content)
    `),
        isBroad: true,
    },
    { name: 'TypeDoc', packages: oneOf('typedoc'), sets: oneOf('tsd-*') },
    {
        name: 'Storybook',
        packages: oneOf('storybook @storybook/*'),
        sets: oneOf(`
      sb-(show-*|main-*|story|unstyled|anchor|errordisplay) sbdocs(-*)? docs-story docblock-* storybook-(root|docs)
    `),
    },
];

;// CONCATENATED MODULE: ./src/project/libraries/icons.ts

/** Icon fonts, and icon components that put a class on each picture. */
const ICONS = [
    {
        name: 'Font Awesome',
        packages: oneOf(`
      font-?awesome(-*)? @fortawesome/* (kit|use).fontawesome.com fork-awesome django-fontawesome* fontawesomefree
    `),
        defines: oneOf('fa[srlbdtk]? fa-*'),
        properties: oneOf('--fa-*'),
    },
    {
        name: 'Font Awesome SVG',
        packages: oneOf('@fortawesome/(fontawesome-svg-core|*-fontawesome) kit.fontawesome.com'),
        sets: oneOf('svg-inline--fa fa-*'),
    },
    {
        name: 'Material Icons',
        packages: oneOf(`
      material-(icons|symbols|design-icons(-iconfont)?) material[+](icons|symbols)*
      @material-(symbols|design-icons)/* @fontsource(-variable)?/material-* @angular/material
    `),
        sets: oneOf('material-(icons|symbols)(-outlined|-round|-rounded|-sharp|-two-tone)?'),
    },
    {
        name: 'material-design-icons-iconfont',
        packages: oneOf('material-design-icons-iconfont'),
        // Each icon is a class of its bare name, such as `home`.
        defines: /^(?:[a-z\d]+(?:_[a-z\d]+)+)$/,
        definesBeside: 'material-icons',
    },
    // Their SVG is pasted into pages, classes and all.
    { name: 'an SVG icon set', defines: oneOf('icons?-tabler(-*)? feather(-*)? lucide(-*)? svg-inline--fa') },
    { name: 'Bootstrap Icons', packages: oneOf('(react-)?bootstrap-icons'), defines: oneOf('bi bi-*') },
    {
        name: 'Material Design Icons',
        packages: oneOf('@mdi/font materialdesignicons materialdesign-webfont'),
        defines: oneOf('mdi mdi-*'),
    },
    { name: 'Remix Icon', packages: oneOf('remixicon'), defines: oneOf('ri-*') },
    { name: 'Ionicons', packages: oneOf('ionicons'), defines: oneOf('ion-* ionicon') },
    {
        name: 'Tabler Icons',
        packages: oneOf('@tabler/icons(-*)? tabler-icons'),
        sets: oneOf('tabler-icon(-*)? icon-tabler(-*)?'),
        defines: oneOf('ti ti-*'),
    },
    { name: 'Lucide', packages: oneOf('lucide(-*)? @lucide/*'), sets: oneOf('lucide(-*)?') },
    { name: 'Lucide font', packages: oneOf('lucide-static'), defines: oneOf('icon-*') },
    { name: 'Feather', packages: oneOf('feather-icons'), sets: oneOf('feather(-*)?') },
    { name: 'Phosphor', packages: oneOf('@phosphor-icons/web phosphor-icons'), defines: oneOf('ph ph-*') },
    { name: 'Boxicons', packages: oneOf('boxicons'), defines: oneOf('bx bx[sl]?-*') },
    { name: 'Line Awesome', packages: oneOf('line-awesome'), defines: oneOf('la[srb]? la-*') },
    { name: 'PrimeIcons', packages: oneOf('primeicons'), defines: oneOf('pi pi-*') },
    { name: 'Octicons', packages: oneOf('@primer/octicons(-react)? octicons(_helper)?'), sets: oneOf('octicon(-*)?') },
    { name: 'Codicons', packages: oneOf('@vscode/codicons'), defines: oneOf('codicon(-*)?') },
    { name: 'Iconify', packages: oneOf('@iconify/(react|vue|svelte|iconify) @nuxt/icon'), sets: oneOf('iconify(--*)?') },
    { name: 'flag-icons', packages: oneOf('flag-icons? flag-icon-css'), defines: oneOf('fi[sb]? fi-* flag-icon(-*)?') },
    { name: 'Devicon', packages: oneOf('devicons?'), defines: oneOf('devicon-* colored') },
    { name: 'Academicons', packages: oneOf('academicons'), defines: oneOf('ai ai-*') },
    { name: 'Twemoji', packages: oneOf('twemoji @(twemoji|discordapp)/(api|twemoji)'), sets: oneOf('emoji') },
];

;// CONCATENATED MODULE: ./src/project/libraries/inputs.ts

/** Selects, pickers and other controls of forms. */
const INPUTS = [
    { name: 'Select2', packages: oneOf('(django-)?select2(-rails)?'), sets: oneOf('select2(-*)?') },
    {
        name: 'Selectize',
        packages: oneOf('selectize(.js|-rails)? @selectize/selectize'),
        sets: oneOf('selectize(d|-*) optgroup(-header)? has-items (dropdown|input)-active plugin-*'),
    },
    {
        name: 'Tom Select',
        packages: oneOf('tom-select'),
        sets: oneOf(`
      ts-(wrapper|control|dragging|dropdown*|hidden-accessible) tomselected optgroup(-header)? has-items
      (dropdown|input)-active plugin-*
    `),
    },
    {
        name: 'Choices',
        packages: oneOf('choices.js choices.min.(js|css)'),
        sets: oneOf('choices(__*)? is-(open|focused|flipped|highlighted|selected|disabled)'),
    },
    {
        name: 'Chosen',
        packages: oneOf('chosen-(js|rails) chosen.(jquery.)?min.(js|css)'),
        sets: oneOf('chosen-* (active|no)-results? search-(choice*|field)'),
    },
    {
        name: 'bootstrap-select',
        packages: oneOf('bootstrap-select'),
        sets: oneOf('bootstrap-select bs-(searchbox|actionsbox|placeholder|caret) filter-option(-*)?'),
        defines: oneOf('selectpicker'),
    },
    {
        name: 'React Select',
        packages: oneOf('react-select'),
        // The prefix is the project's choice.
        sets: oneOf(`
      *__(control|value-container|(single|multi)-value|indicators|(dropdown|clear|loading)-indicator|indicator-separator)
      *__(control|option|value-container)--(is|menu-is|has)-*
      *__(menu-(list|notice|portal)|multi-value__*|input-container) (react-)?[sS]elect__*
    `),
    },
    {
        name: 'ng-select',
        packages: oneOf('@ng-select/ng-select'),
        sets: oneOf('ng-(select|dropdown|option|optgroup|value|placeholder|input|arrow|clear|has-value)(-*)?'),
    },
    {
        name: 'Vue Select',
        packages: oneOf('vue-(multi)?select @vueform/multiselect'),
        sets: oneOf('v-select vs(__|--)* multiselect([_-]*)?'),
        properties: oneOf('--(vs|ms)-*'),
    },
    {
        name: 'flatpickr',
        packages: oneOf('(*-)?flatpickr(-*)?'),
        sets: oneOf(`
      flatpickr(-*)? dayContainer has(Time|Seconds|Weeks) rangeMode numInput(Wrapper)? (start|end|in)Range
      (prev|next)MonthDay cur-(month|year) arrow(Up|Down)
    `),
    },
    {
        name: 'a date picker',
        packages: oneOf(`
      react-date(picker|-picker|-range|s) react-calendar react-day-picker @vuepic/vue-datepicker pikaday
      air-datepicker litepicker v-calendar
    `),
        sets: oneOf(`
      react-(datepicker|date-picker|calendar)* rdp(-*)? rdr[A-Z]* (DayPicker|DateRangePicker|CalendarDay|DateInput)*
      dp__* pika-* air-datepicker* litepicker vc-*
    `),
        properties: oneOf('--(rdp|dp|adp|vc|litepicker)-*'),
    },
    {
        name: 'a Bootstrap date picker',
        packages: oneOf(`
      *bootstrap-date(time|range)?picker* daterangepicker vanillajs-datepicker @eonasdan/tempus-dominus
    `),
        sets: oneOf('date(time|range)?picker(-*)? bootstrap-datetimepicker-widget tempus-dominus-widget drp-*'),
    },
    { name: 'noUiSlider', packages: oneOf('nouislider'), sets: oneOf('noUi-*') },
    { name: 'a react-component control', packages: oneOf('rc-* @rc-component/*'), sets: oneOf('rc-*') },
    {
        name: 'a colour picker',
        packages: oneOf('react-colorful @simonwep/pickr spectrum-colorpicker#? @melloware/coloris'),
        sets: oneOf('react-colorful* pickr pcr-* sp-(container|replacer|preview|picker*|palette*) clr-(picker|field)'),
    },
    {
        name: 'Emoji Mart',
        packages: oneOf('emoji-mart(-vue*)? @emoji-mart/* @ctrl/ngx-emoji-mart emoji-picker-react'),
        sets: oneOf('emoji-mart(-*)? EmojiPickerReact epr-*'),
        properties: oneOf('--(em|epr)-* --rgb-(accent|background|color|input)'),
    },
    { name: 'Textcomplete', packages: oneOf('(jquery-)?textcomplete @textcomplete/*'), sets: oneOf('textcomplete-*') },
    {
        name: 'an autocomplete',
        packages: oneOf(`
      tributejs awesomplete typeahead.js corejs-typeahead react-autosuggest accessible-autocomplete @yaireo/tagify
    `),
        sets: oneOf('tribute-container awesomplete tt-* twitter-typeahead react-autosuggest__* autocomplete__* tagify*'),
    },
    {
        name: 'a phone input',
        packages: oneOf('intl-tel-input react-phone-number-input'),
        sets: oneOf('iti([_-]*)? PhoneInput*'),
        properties: oneOf('--iti-* --PhoneInput*'),
    },
    {
        name: 'a file uploader',
        packages: oneOf('dropzone (*-)?filepond @uppy/* uppy'),
        sets: oneOf('dz-* filepond(--*)? uppy-*'),
        defines: oneOf('dropzone'),
    },
    {
        name: 'Cropper',
        packages: oneOf('cropper(js)? react-(cropper|image-crop|easy-crop)'),
        sets: oneOf('cropper-* ReactCrop* reactEasyCrop_*'),
    },
    { name: 'Parsley', packages: oneOf('parsley(js|.js)'), sets: oneOf('parsley-*') },
    {
        name: 'FormKit',
        packages: oneOf('@formkit/(vue|nuxt|themes)'),
        sets: oneOf('formkit-*'),
        properties: oneOf('--fk-*'),
    },
    {
        name: 'DocSearch',
        packages: oneOf(`
      @docsearch/* docsearch(.js)? @docusaurus/preset-classic vitepress @astrojs/starlight-docsearch
    `),
        sets: oneOf('DocSearch(-*)? algolia-(autocomplete|docsearch-*)'),
        properties: oneOf('--docsearch-*'),
    },
    {
        name: 'Pagefind',
        packages: oneOf('pagefind @pagefind/* pagefind-ui astro-pagefind @astrojs/starlight'),
        sets: oneOf('pagefind-(ui|modular|highlight)*'),
        properties: oneOf('--pagefind-*'),
    },
    {
        name: 'InstantSearch',
        packages: oneOf('*instantsearch* @algolia/autocomplete-*'),
        sets: oneOf('(ais|aa)-*'),
        properties: oneOf('--aa-*'),
    },
];

;// CONCATENATED MODULE: ./src/project/libraries/motion.ts

/** Carousels, dragging, scrolling and lazy loading. */
const MOTION = [
    {
        name: 'Swiper',
        packages: oneOf('swiper vue-awesome-swiper'),
        sets: oneOf('swiper(-*)?'),
        properties: oneOf('--swiper-*'),
    },
    {
        name: 'Slick',
        packages: oneOf('slick-carousel react-slick slick(-theme)?(.min)?.(js|css)'),
        sets: oneOf('slick-*'),
    },
    {
        name: 'Splide',
        packages: oneOf('@splidejs/*'),
        sets: oneOf('splide(__*|--*)? is-(active|visible|prev|next|initialized|rendered|overflow|focus-in)'),
    },
    {
        name: 'a carousel',
        packages: oneOf(`
      owl.carousel owlcarousel2 flickity @glidejs/glide keen-slider tiny-slider react-multi-carousel vue3-carousel
    `),
        sets: oneOf('owl-* flickity-* glide(__*|--*)? keen-slider* tns-* react-multi(ple)?-carousel* carousel__*'),
    },
    {
        name: 'SortableJS',
        packages: oneOf('(react-|ngx-)?sortablejs vuedraggable vue-draggable-plus sortable.min.js'),
        sets: oneOf('sortable-(ghost|chosen|drag|fallback|selected|swap-highlight)'),
    },
    { name: 'Dragula', packages: oneOf('(*-)?dragula'), sets: oneOf('gu-(mirror|hide|unselectable|transit)') },
    {
        name: 'a draggable layout',
        packages: oneOf('react-(draggable|resizable|grid-layout) gridstack @shopify/draggable split.js splitpanes'),
        sets: oneOf(`
      react-(draggable|resizable|grid)(-*)? grid-stack* draggable(-*)?--* draggable-mirror
      gutter(-horizontal|-vertical)? splitpanes*
    `),
    },
    {
        name: 'a scrollbar library',
        packages: oneOf('simplebar(-*)? (*-)?perfect-scrollbar overlayscrollbars(-*)?'),
        sets: oneOf('simplebar-* ps(__*|--*)? os-(scrollbar|theme|host|viewport|content)*'),
        properties: oneOf('--os-*'),
    },
    {
        name: 'a smooth scroller',
        packages: oneOf('lenis @studio-freight/lenis locomotive-scroll'),
        sets: oneOf('lenis(-*)? has-scroll-* is-inview c-scrollbar*'),
    },
    { name: 'Headroom', packages: oneOf('headroom(.js)? react-headroom'), sets: oneOf('headroom(--*|-wrapper)?') },
    { name: 'AOS', packages: oneOf('aos'), sets: oneOf('aos-(init|animate)') },
    { name: 'WOW', packages: oneOf('wow.?js wow.min.js'), sets: oneOf('animated'), defines: oneOf('wow') },
    { name: 'GSAP', packages: oneOf('gsap'), sets: oneOf('pin-spacer* gsap-marker-*') },
    { name: 'lazysizes', packages: oneOf('lazysizes'), sets: oneOf('lazy(load|loaded|loading|preview|autosizes) ls-*') },
    { name: 'a lazy image', packages: oneOf('react-lazy-load-image-component'), sets: oneOf('lazy-load-image-*') },
    {
        name: 'Typed.js',
        packages: oneOf('typed.js typewriter-effect'),
        sets: oneOf('typed-(cursor*|fade-out) Typewriter__*'),
    },
    {
        name: 'a virtual list',
        packages: oneOf('react-virtualized vue-virtual-scroller'),
        sets: oneOf('ReactVirtualized__* vue-recycle-scroller*'),
    },
    { name: 'React Tabs', packages: oneOf('react-tabs'), sets: oneOf('react-tabs*') },
    {
        name: 'a skeleton loader',
        packages: oneOf('react-loading-skeleton'),
        sets: oneOf('react-loading-skeleton'),
        properties: oneOf('--(base|highlight)-color'),
    },
];

;// CONCATENATED MODULE: ./src/project/libraries/overlays.ts

/** Tooltips, toasts, dialogs and tours. */
const OVERLAYS = [
    { name: 'Tippy', packages: oneOf('tippy(.js)? @tippyjs/react vue-tippy'), sets: oneOf('tippy-*') },
    {
        name: 'a tooltip library',
        packages: oneOf('react-tooltip floating-vue v-tooltip tooltipster hint.css'),
        sets: oneOf('react-tooltip* v-popper* tooltipster-*'),
        defines: oneOf('hint--*'),
        properties: oneOf('--rt-*'),
    },
    {
        name: 'Toastify',
        packages: oneOf('(react|vue3)-toastify toastify-js vue-toastification'),
        sets: oneOf('Toastify* toastify(-*)? Vue-Toastification__*'),
        properties: oneOf('--toastify-*'),
    },
    {
        name: 'toastr',
        packages: oneOf('(ngx-)?toastr(.js|-rails)?'),
        sets: oneOf(`
      ngx-toastr toast
      toast-(container|success|error|info|warning|title|message|close-button|progress|(top|bottom)-*)
    `),
    },
    {
        name: 'a toast library',
        packages: oneOf('notyf noty izitoast notistack'),
        sets: oneOf('notyf* noty_* iziToast* notistack-*'),
    },
    {
        name: 'Sonner',
        packages: oneOf('(*-)?sonner'),
        sets: oneOf('sonner-*'),
        properties: oneOf('--(normal|success|error|warning|info)-(bg|text|border)'),
    },
    {
        name: 'SweetAlert',
        packages: oneOf('sweetalert2?(-react-content)?'),
        sets: oneOf('swal2?-* sweet-(alert|overlay)'),
        properties: oneOf('--swal2-*'),
    },
    {
        name: 'React Modal',
        packages: oneOf('react-(responsive-)?modal'),
        sets: oneOf('ReactModal* react-responsive-modal-*'),
    },
    {
        name: 'a lightbox',
        packages: oneOf(`
      photoswipe @fancyapps/* (jquery.)?fancybox (jquery.)?magnific-popup(.js)? glightbox lightbox2 lightgallery
      medium-zoom yet-another-react-lightbox
    `),
        sets: oneOf(`
      pswp* fancybox* mfp-* glightbox* gslide* lb-* lightbox(Overlay)?
      lg-(outer|backdrop|toolbar|item|sub-html|thumb*) medium-zoom-* yarl__*
    `),
        properties: oneOf('--(pswp|fancybox|f|yarl)[-_]*'),
    },
    {
        name: 'a guided tour',
        packages: oneOf('(*-)?shepherd(.js)? intro.js driver.js react-joyride'),
        sets: oneOf('shepherd-* introjs-* driver-(popover*|overlay|active*) react-joyride__*'),
    },
    {
        name: 'NProgress',
        packages: oneOf('nprogress nextjs-toploader next-nprogress-bar @inertiajs/*'),
        sets: oneOf('nprogress(-*)? bar peg spinner(-icon)?'),
    },
    { name: 'Pace', packages: oneOf('pace-(js|progress) pace.min.js'), sets: oneOf('pace(-*)?') },
    {
        name: 'a cookie banner',
        packages: oneOf('(vanilla-)?cookieconsent klaro'),
        sets: oneOf('cc-(main|window|banner|btn|link|message|revoke|compliance) (cm|pm)(__*)? klaro'),
        properties: oneOf('--cc-*'),
    },
];

;// CONCATENATED MODULE: ./src/project/libraries/servers.ts

/** Server frameworks and content systems, whose helpers print markup. */
const SERVERS = [
    { name: 'Django', packages: oneOf('django'), sets: oneOf('errorlist nonfield helptext id_*') },
    {
        name: 'Django admin',
        packages: oneOf('django'),
        sets: oneOf(`
      change(list|-list|-form)(-*)? (submit|form)-row object-tools inline-(group|related) messagelist errornote
      v[A-Z]*Field (add|change|delete|view|history)link result_list content-(main|related) user-tools nav-sidebar
      site-name branding action-(checkbox*|select|counter) related-widget-wrapper* column-[a-z0-9]+_* colMS?
      field-(?!(error|label|help|hint|row|group|wrap(per)?|input|container|icon)s?$)[a-z0-9_]+
    `),
        defines: oneOf('paginator this-page module aligned cancel-link quiet viewsitelink'),
        properties: oneOf(`
      --(body|header|breadcrumbs|button|link|message|darkened|selected|object-tools)-(*-)?(fg|bg) --hairline-color
      --body-quiet-color --error-fg
    `),
    },
    {
        name: 'Wagtail',
        packages: oneOf('wagtail'),
        sets: oneOf(`
      rich-text richtext-image responsive-object (w-)?block-[a-z0-9]+_* block-(paragraph|heading|image|embed)
    `),
        properties: oneOf('--w-*'),
    },
    { name: 'Rails', packages: oneOf('rails actionview'), sets: oneOf('field_with_errors button_to') },
    {
        name: 'will_paginate',
        packages: oneOf('will_paginate'),
        sets: oneOf('pagination (previous|next)_page current gap disabled'),
    },
    { name: 'Kaminari', packages: oneOf('kaminari'), sets: oneOf('pagination page current gap first last prev next') },
    {
        name: 'Pagy',
        packages: oneOf('pagy'),
        sets: oneOf('pagy([-_]*)? pagination page current gap prev next'),
        properties: oneOf('--pagy-*'),
    },
    {
        name: 'Simple Form',
        packages: oneOf('simple_form formtastic'),
        sets: oneOf(`
      simple_form formtastic field_with_hint field_without_errors error_notification input hint error required
      optional string text boolean radio_buttons check_boxes collection_(radio_buttons|check_boxes)
    `),
    },
    {
        name: 'Active Admin',
        packages: oneOf('activeadmin'),
        sets: oneOf(`
      active_admin* index_(table|as_*|content) status_tag attributes_table (title_bar|titlebar_*) action_items?
      panel_contents sidebar_section filter_form* table_tools batch_actions_*
    `),
    },
    { name: 'rack-mini-profiler', packages: oneOf('rack-mini-profiler'), sets: oneOf('profiler-*') },
    {
        name: 'WordPress',
        packages: oneOf('wordpress(-*)? @wordpress/* wpackagist* wp-coding-standards'),
        sets: oneOf(`
      wp-* wp(adminbar|body*|content|footer|wrap) align(left|right|center|none|wide|full) screen-reader-text
      bypostauthor sticky (size|attachment)-(thumbnail|medium*|large|full|post-thumbnail)
      gallery(-item|-icon|-caption|-columns-#|-size-*)? menu-item(-*)? sub-menu current[-_](menu|page|cat)*
      page_item* page-(numbers|id-#|template*) nav-(links|previous|next) (post|posts|comment)-navigation
      widget(_*|title|-title)? textwidget tagcloud home blog archive single(-post)? error404
      search-(results|no-results|form|field|submit) logged-in admin-bar hentry post(id)?-#
      (category|format|type|status)-*
      comment(-(author|awaiting-moderation|body|content|form*|meta*|notes|reply-*|respond))? children avatar
      more-link custom-(logo*|background) has-*-(color|font-size|background)
      has-(background|text-align-*|post-thumbnail) is-(style|layout)-* (block-)?editor-* components-*
    `),
        defines: oneOf(`
      dashicons(-*)? button-(primary|secondary) form-table notice(-success|-error|-warning|-info)? is-dismissible
      regular-text widefat wrap nav-tab(-*)?
    `),
        properties: oneOf('--wp-*'),
    },
    {
        name: 'a WordPress plugin',
        packages: oneOf('wordpress woocommerce'),
        sets: oneOf('woocommerce* wc-* wpcf7(-*)? (gform|gfield|ginput)* elementor(-*)? acf-*'),
    },
    {
        name: 'Drupal',
        packages: oneOf('drupal'),
        sets: oneOf(`
      (js-)?form-(item|type|wrapper|actions|submit|text|select|required|checkbox|radio|textarea)*
      (field|node|block|menu)--* (field|pager|node)__* views?-*
      (region|path|page-node-type|toolbar|contextual|ajax-progress)(-*)? messages(--*)? menu-item(--*)? is-active
      user-logged-in edit-*
    `),
        defines: oneOf('visually-hidden clearfix use-ajax'),
    },
    { name: 'Laravel', packages: oneOf('laravel'), sets: oneOf('pagination page-(item|link)') },
    { name: 'Filament', packages: oneOf('filament'), sets: oneOf('fi-*') },
    {
        name: 'ASP.NET',
        packages: oneOf('AspNet(Core)? *.csproj jquery.validate.unobtrusive'),
        sets: oneOf('(field|input)-validation-(error|valid) validation-summary-(errors|valid)'),
    },
    {
        name: 'Blazor',
        packages: oneOf('*.csproj'),
        sets: oneOf(`
      validation-(message|errors) valid invalid modified active blazor-error-(ui|boundary) components-reconnect-*
    `),
        properties: oneOf('--blazor-*'),
    },
];

;// CONCATENATED MODULE: ./src/project/libraries/index.ts














const LIBRARIES = [
    ...BOOTSTRAP,
    ...CSS_FRAMEWORKS,
    ...components_COMPONENTS,
    ...FRAMEWORKS,
    ...EDITORS,
    ...INPUTS,
    ...OVERLAYS,
    ...MOTION,
    ...DISPLAYS,
    ...ICONS,
    ...CONTENT,
    ...GENERATORS,
    ...SERVERS,
    ...CONVENTIONS,
];

;// CONCATENATED MODULE: ./src/project/known-libraries.ts


const wholeName = (0,collections/* memoizeWeakly */.qe)((pattern) => new RegExp(`^(?:${pattern.source})$`, 'i'));
/** The libraries that a dependency, or a part of an address, stands for. */
const librariesNamed = (0,collections/* memoize */.Bj)((name) => LIBRARIES.filter(({ packages }) => packages && wholeName(packages).test(name)));
function knownLibrary(name) {
    return librariesNamed(name)[0];
}
/** Those that the names stand for, and those that are always there. */
function librariesAmong(names) {
    const named = new Set(names.flatMap(librariesNamed));
    return LIBRARIES.filter((library) => !library.packages || named.has(library));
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
    of(path) {
        return this.around(path)[0];
    }
}


/***/ }),

/***/ 27455:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ Project)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(28114);
// EXTERNAL MODULE: ./src/config/globs.ts
var globs = __webpack_require__(36053);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var extract_pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/extract/languages.ts + 53 modules
var languages = __webpack_require__(16800);
;// CONCATENATED MODULE: ./src/project/files.ts



const looks = (0,collections/* memoizeWeakly */.qe)((examine) => (0,collections/* memoizeWeakly */.qe)((bytes) => examine(bytes.toString('latin1'))));
/** The files of one side: their text, their facts, and which of them hold a word. */
class Files {
    snapshot;
    paths;
    #corpus;
    #pathsById = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(this.paths, (path) => this.snapshot.files.get(path)));
    #pathsByName = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(this.paths, base_paths/* nameOf */.Vb));
    constructor(snapshot, corpus) {
        this.snapshot = snapshot;
        this.paths = [...snapshot.files.keys()].sort();
        this.#corpus = corpus;
    }
    language = (0,collections/* memoize */.Bj)((path) => (0,languages/* languageOf */.e)(path, this.#corpus.extensions));
    facts = (0,collections/* memoize */.Bj)((path) => this.#corpus.store.factsOf(this.source(path)));
    stylesheets = (0,collections/* once */.Oo)(() => this.paths.filter((path) => this.family(path) === 'style'));
    has(path) {
        return this.snapshot.files.has(path);
    }
    /** The bytes as Latin-1, which is quick, and enough to search for ASCII. */
    rawText(path) {
        return this.snapshot.bytes(path)?.toString('latin1') ?? '';
    }
    /** The result of a quick look at the text, which is kept for as long as the content is. */
    look(path, examine) {
        const bytes = this.snapshot.bytes(path);
        return bytes ? looks(examine)(bytes) : examine('');
    }
    isParsed(path) {
        return this.#corpus.store.has(this.source(path));
    }
    lines(path) {
        return this.snapshot.lines(path);
    }
    source(path) {
        return { language: this.language(path), id: this.snapshot.files.get(path) ?? '' };
    }
    family(path) {
        return languages/* LANGUAGES */.Y[this.language(path)].family;
    }
    /** The files of this name in any folder. */
    named(name) {
        return this.#pathsByName().get(name) ?? [];
    }
    /** Tests the bytes, without decoding or parsing them. */
    includes(path, text) {
        return this.snapshot.bytes(path)?.includes(text) ?? false;
    }
    withWord(word) {
        return this.#pathsOf(this.#corpus.words().withWord(word));
    }
    withPieceOf(name) {
        return this.#pathsOf(this.#corpus.words().withPieceOf(name));
    }
    lineOf({ file, start }) {
        return this.lines(file).positionOf(start).line;
    }
    textOf({ file, start, end }) {
        return this.lines(file).text.slice(start, end);
    }
    #pathsOf(ids) {
        return (0,collections/* unique */.Am)(ids)
            .flatMap((id) => this.#pathsById().get(id) ?? [])
            .sort();
    }
}

// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
;// CONCATENATED MODULE: ./src/project/imports.ts



/** Which files import which. */
class Imports {
    #files;
    #resolver;
    constructor(files, resolver) {
        this.#files = files;
        this.#resolver = resolver;
    }
    /** The repository's files that a file imports in one of these ways. */
    from(file, ...kinds) {
        return this.#files
            .facts(file)
            .imports.flatMap(({ kind, specifier }) => kinds.includes(kind) ? (this.#resolver.file(specifier, file) ?? []) : []);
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
    /** The imports of a file. Only the files that spell its name, and pass `mayImport`, are parsed to find them. */
    of(file, mayImport = () => true) {
        const stem = (0,base_paths/* nameOf */.Vb)(file).replace(/^_|\.\w+$/g, '');
        const spellings = stem === 'index' ? [stem, (0,base_paths/* nameOf */.Vb)((0,base_paths/* folderOf */.yS)(file))] : [stem, `_${stem}`];
        const importers = new Set(spellings.flatMap((spelling) => this.#files.withWord(spelling)));
        // A script names a stylesheet with its extension, unless the name has one already, like `a.module`.
        const written = stem.includes('.') || !/^[ -~]*$/.test(stem) ? stem.replace(/.*[^ -~]/, '') : (0,base_paths/* nameOf */.Vb)(file);
        const escaped = stem === 'index' ? '' : stem.replace(/.*[^ -~]/, '').replace(/\W/g, '\\$&');
        return [...importers]
            .filter((importer) => {
            const family = this.#files.family(importer);
            if (family === 'text' || !mayImport(importer))
                return false;
            if (family === 'style')
                return (new RegExp(`@(?:import|use|forward)[^;]*${escaped}`).test(this.#files.rawText(importer)) ||
                    this.#files.includes(importer, (0,base_paths/* nameOf */.Vb)(file)));
            return family !== 'code' || this.#files.includes(importer, written);
        })
            .flatMap((importer) => this.#files
            .facts(importer)
            .imports.filter(({ specifier }) => this.#resolver.file(specifier, importer) === file)
            .map((found) => ({ ...found, file: importer })));
    }
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/project/links.ts



/** Links definitions to their uses, and uses to their definitions. */
class Links {
    #project;
    #alive = new Map();
    constructor(project) {
        this.#project = project;
    }
    /** Every use that could be of this definition, the likeliest first. Stop early to spare parsing. */
    *usesOf(definition, where) {
        const { names, scopes, roles, files } = this.#project;
        const { name, file } = definition;
        const reach = scopes.reachOf(definition);
        const seen = new Set();
        const moduleUsers = () => (files.family(file) === 'style' ? scopes.usersOfModule(file) : [file]);
        const groups = [
            () => (reach.kind === 'module' ? moduleUsers() : reach.kind === 'component' ? reach.files : []),
            () => names.users(name),
            () => names.patternUsers(name),
            // A partial of a module gives its classes as members.
            () => (reach.kind === 'global' && definition.kind === 'class' && scopes.hasModules() ? moduleUsers() : []),
        ];
        for (const group of groups) {
            for (const user of group()) {
                if (seen.size < seen.add(user).size && (roles.of(user) === 'test') === (where === 'tests'))
                    yield* this.usesAmong(definition, [user]);
            }
        }
    }
    usesAmong(definition, users) {
        const { names, scopes, roles, tailwind } = this.#project;
        const { name, kind } = definition;
        const asMember = (0,base_text/* camelCase */.xQ)(name);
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
            scopes.reaches(use, definition));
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
    /** A short word is in some test's strings by chance. */
    isUsedByTests(definition) {
        const { files } = this.#project;
        const isSure = (use) => use.name === definition.name &&
            (use.role !== 'mentions' || /[-_A-Z]/.test(use.name) || files.facts(use.file).words.has(`.${use.name}`));
        return (0,collections/* find */.I6)(this.usesOf(definition, 'tests'), isSure) !== undefined;
    }
    /** The definitions that a use could be of, in the repository's own files. */
    definitionsOf(use) {
        const { names, scopes, roles, imports } = this.#project;
        const applies = (definition) => (roles.of(definition.file) !== 'test' || roles.of(use.file) === 'test') &&
            roles.of(definition.file) !== 'prose' &&
            scopes.reaches(use, definition);
        const module = scopes.moduleOf(use);
        const members = module === undefined ? [] : [...imports.withParts(module)].flatMap((file) => names.definitionsIn(file).all);
        const respelled = members.filter((member) => member.name !== use.name && (0,base_text/* camelCase */.xQ)(member.name) === use.name);
        const found = [...names.definitions(use.name), ...respelled].filter(applies);
        if (found.length > 0)
            return found;
        return [...names.definitionPatterns(use.name), ...members.filter((member) => !(0,extract_pattern/* hasFixedPart */.KB)(member.name))].filter(applies);
    }
    #isAlive(definition, visiting) {
        const key = this.#keyOf(definition);
        if (this.#alive.has(key))
            return this.#alive.get(key);
        if (visiting.size === visiting.add(key).size)
            return false;
        const isUsed = (0,collections/* find */.I6)(this.usesOf(definition, 'source'), (use) => this.#counts(use, visiting)) !== undefined;
        return isUsed || this.#project.tailwind.safelists(definition.name, definition.file);
    }
    #counts(use, visiting) {
        const { roles, names } = this.#project;
        if (!use.owner || roles.of(use.file) === 'foreign')
            return true;
        const owners = names.definitionsIn(use.file).named(use.owner.name);
        return (owners.length === 0 ||
            owners.some((owner) => owner.passive || this.#isAlive(owner, visiting) || this.#project.isKeptFromOutside(owner)));
    }
    #keyOf({ kind, name, scope, file, inMixin }) {
        return `${kind} ${scope} ${inMixin} ${name} ${file}`;
    }
}

// EXTERNAL MODULE: ./src/project/manifests.ts
var manifests = __webpack_require__(82639);
;// CONCATENATED MODULE: ./src/extract/clues.ts

const TRANSITION_STAGE = /-(?:enter|leave|appear|exit|move)(?:-\w+)?$/;
/** Words that a file holds when it uses a name without spelling it out, since a framework derives the name. */
function cluesTo(name) {
    if (name.startsWith('data-')) {
        // `dataset.isOpen`, or `data: { is_open: … }`.
        const key = name.slice('data-'.length);
        return [key, (0,base_text/* camelCase */.xQ)(key), key.replaceAll('-', '_')];
    }
    // Astro's `define:vars`.
    if (name.startsWith('--'))
        return ['vars'];
    return TRANSITION_STAGE.test(name)
        ? ['transition', 'transitiongroup', 'transition-group', 'transitionname', 'classnames']
        : [];
}

;// CONCATENATED MODULE: ./src/extract/sketch.ts
// Quick looks at a file's text that tell what parsing it cannot find. Each may say yes in vain, but never no in error.
/** Syntax that defines names in ways that `DEFINING` does not see. */
const DEFINES_OTHERWISE = /\\[^"'ntr]|@value|@utility|:export|:import|\[class|[#@]\{&/;
const DEFINING = /(?:[.#[&}]|keyframes\s+(?::\w+\(|["']|-global-)?|(?=--))([\w-]+)/gi;
/** Whether a text with styles in it could define a name. */
function definitionSketch(text) {
    if (DEFINES_OTHERWISE.test(text))
        return () => true;
    const [whole, suffixes] = [new Set(), new Set()];
    for (const { 0: written, 1: word = '' } of text.matchAll(DEFINING))
        (/^[&}]/.test(written) ? suffixes : whole).add(word.toLowerCase());
    return (name) => {
        const lower = name.toLowerCase();
        if (whole.has(lower) || /[^\w-]/.test(name))
            return true;
        for (let from = 0; from < lower.length; from++)
            if (suffixes.has(lower.slice(from)))
                return true;
        return false;
    };
}
const HANDLES_CLASSES = /class(?:List|Names?|es|ed|Map|names)|\bclass\s*[=:.\]"'`\\]|[a-z_]Class|CLASS|_class|class_|\b(?:clsx|cx|cn|cva|tv|tw[A-Z]\w+|Transition\w*)\b|animate\./;
/** Whether code could put a class on an element, as opposed to only holding a string. */
function handlesClasses(text) {
    return HANDLES_CLASSES.test(text) || text.includes('.module');
}
const NAMES_WITHOUT_QUOTES = /\.(?:p?css|s[ac]ss|less|styl)\b|\.module\b|\bdataset\b|useCssModule/;
const AS_A_FLAG = /^\s*:\s*(?:true|false|!|[^,;\n]*(?:[=!]=|&&|[<>]))/;
/** Whether a script could use names as keys of classes, or as members of a CSS Module. */
const namesWithoutQuotes = (text) => NAMES_WITHOUT_QUOTES.test(text) || handlesClasses(text);
/** Whether any other script could use a name. */
function scriptMayUse(text, name) {
    // An identifier has no dash, so such a name is in a string or a comment.
    if (/\W/.test(name))
        return true;
    let template;
    for (const { index } of text.matchAll(new RegExp(`(?<![\\w-])${name}(?![\\w-])|\\\\.${name}\\b`, 'g'))) {
        const before = text.slice(text.lastIndexOf('\n', index) + 1, index);
        if (/["'`]/.test(before) || AS_A_FLAG.test(text.slice(index + name.length, index + 300)))
            return true;
        template ??= multilineStringsIn(text);
        if (template.start < index && index < template.end)
            return true;
    }
    return false;
}
/** From the first line that opens a string without closing it, to the last that closes one. */
function multilineStringsIn(text) {
    const lines = [...text.matchAll(/^.*(?:`.*|\\)$/gm)].filter(([line]) => line.endsWith('\\') || line.split('`').length % 2 === 0);
    const last = lines.at(-1);
    return {
        start: lines[0]?.index ?? 0,
        end: last ? (last[0].endsWith('\\') ? text.length : last.index + last[0].length) : 0,
    };
}
/** Words that a file holds if it has styles in it without being a stylesheet. */
const EMBEDS_STYLES = /<style\b|\b(?:css|styled|createGlobalStyle|injectGlobal|styles)\b[^`\n]{0,200}`|\bstyles\s*:|(?:^|[\s%])(?:style\.|:s?[ac]ss\b)/i;
/** Interpolation, a family like `[class^=a]`, or a mixin's `&-suffix`. */
const MAKES_PATTERNS = /[#@]\{|\{[{%]|<[%?]|\$\(|[.\w-]\$\w|\[class|mixin|@utility|^=|&[\w-]/im;
const embedsStyles = (text) => EMBEDS_STYLES.test(text);
const makesPatterns = (text) => MAKES_PATTERNS.test(text);
const holdsInlineStyles = (text) => /var\(|\bstyle\s*[=.(]|\b(?:setProperty|cssText|css|keyframes|styled|styleMap)\b|['"[]style\b/.test(text);

;// CONCATENATED MODULE: ./src/project/names.ts





class ByName {
    all;
    #groups = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(this.all, (fact) => fact.name));
    patterns = (0,collections/* once */.Oo)(() => this.all.filter((fact) => (0,extract_pattern/* isPattern */.Pt)(fact.name)));
    constructor(facts, file) {
        this.all = facts.map((fact) => ({ ...fact, file }));
    }
    named(name) {
        return this.#groups().get(name) ?? [];
    }
}
/** The files in which each name and each pattern stands. */
class Postings {
    #names = new Map();
    #patterns = new Map();
    add(names, file) {
        for (const name of new Set(names))
            (0,collections/* append */.BC)((0,extract_pattern/* isPattern */.Pt)(name) ? this.#patterns : this.#names, name, file);
    }
    whole(name) {
        return this.#names.get(name) ?? [];
    }
    matching(name) {
        const files = [];
        for (const [pattern, where] of this.#patterns)
            if ((0,extract_pattern/* matchesPattern */.MT)(pattern, name))
                files.push(where);
        return (0,collections/* unique */.Am)(files.flat()).sort();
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
    #hasOwnQueries;
    #definers;
    #users;
    constructor(files, hasOwnQueries) {
        this.#files = files;
        this.#hasOwnQueries = hasOwnQueries;
    }
    definitionsIn(file) {
        return placed(this.#files.facts(file))(file).definitions();
    }
    usesIn(file) {
        return placed(this.#files.facts(file))(file).uses();
    }
    indexDefinitions(files = this.styleHolders()) {
        const definers = new Postings();
        for (const file of files)
            definers.add(this.#files.facts(file).definitions.map(({ name }) => name), file);
        this.#definers = definers;
    }
    indexAll() {
        this.indexDefinitions(this.#files.paths);
        const users = new Postings();
        for (const file of this.#files.paths) {
            const { uses, words } = this.#files.facts(file);
            users.add([...uses.map(({ name }) => name), ...words.keys()], file);
        }
        this.#users = users;
    }
    /** Told without parsing. */
    mayHaveFindings(file) {
        const family = this.#files.family(file);
        if (family !== 'code')
            return family !== 'text';
        return this.mayHandleClasses(file) || this.#mayHoldStyles(file) || this.#files.look(file, holdsInlineStyles);
    }
    #mayHoldStyles = (0,collections/* memoize */.Bj)((file) => {
        const family = this.#files.family(file);
        if (family === 'style' || family === 'text')
            return family === 'style';
        return this.#hasOwnQueries || this.#files.look(file, embedsStyles);
    });
    /** Every file that may hold a stylesheet, told without parsing it. */
    styleHolders = (0,collections/* once */.Oo)(() => this.#files.paths.filter(this.#mayHoldStyles));
    /** Every file that defines something. */
    styled = (0,collections/* once */.Oo)(() => (this.#users ? this.#files.paths : this.styleHolders()).filter((file) => this.#files.facts(file).definitions.length > 0));
    allDefinitions = (0,collections/* once */.Oo)(() => this.styled().flatMap((file) => this.definitionsIn(file).all));
    /** Of any kind. */
    definitions = (0,collections/* memoize */.Bj)((name) => {
        const mayDefine = (file) => this.#mayHoldStyles(file) && this.#files.look(file, definitionSketch)(name);
        const files = this.#definers?.whole(name) ??
            (0,collections/* unique */.Am)([...this.#files.withWord(name), ...this.#files.withPieceOf(name)])
                .filter(mayDefine)
                .sort();
        return files.flatMap((file) => this.definitionsIn(file).named(name));
    });
    /** The definitions that a pattern could match, among others. */
    definitionsLike(pattern) {
        const words = (0,base_text/* wordsOf */.Z9)(pattern).filter((word) => /^\w+$/.test(word));
        const holds = (file) => words.every((word) => this.#files.rawText(file).toLowerCase().includes(word));
        return this.styleHolders()
            .filter(holds)
            .flatMap((file) => this.definitionsIn(file).all.filter(({ name }) => !(0,extract_pattern/* isPattern */.Pt)(name)));
    }
    #patternDefiners = (0,collections/* once */.Oo)(() => this.styleHolders().filter((file) => this.#files.family(file) !== 'style' || this.#files.look(file, makesPatterns)));
    /** Definitions such as `.gap-#{$n}` that could make the name. */
    definitionPatterns = (0,collections/* memoize */.Bj)((name) => (this.#definers?.matching(name) ?? this.#patternDefiners())
        .flatMap((file) => this.definitionsIn(file).patterns())
        .filter((definition) => (0,extract_pattern/* hasFixedPart */.KB)(definition.name) && (0,extract_pattern/* matchesPattern */.MT)(definition.name, name)));
    /** The files that may spell a name out, those that are already parsed first. */
    *users(name) {
        if (this.#users)
            return yield* this.#users.whole(name);
        const files = this.#files;
        const spelling = files.withWord(name);
        const unparsed = spelling.filter((file) => !files.isParsed(file));
        yield* spelling.filter((file) => files.isParsed(file));
        for (const file of unparsed) {
            const isScript = !this.#hasOwnQueries && /^(?:java|type)script$/.test(files.language(file));
            if (!isScript || files.look(file, namesWithoutQuotes) || scriptMayUse(files.rawText(file), name))
                yield file;
        }
        yield* (0,collections/* unique */.Am)(cluesTo(name).flatMap((word) => files.withWord(word))).filter((file) => !spelling.includes(file));
    }
    /** The files that may put a name together. */
    patternUsers(name) {
        return this.#users?.matching(name) ?? this.#files.withPieceOf(name);
    }
    /** All that may refer to a name. Files are parsed as the caller goes, so stopping early saves the rest. */
    *uses(name, isWanted = () => true) {
        for (const file of (0,collections/* unique */.Am)([...this.users(name), ...this.patternUsers(name)]).sort())
            if (isWanted(file))
                yield* this.usesOfIn(name, file);
    }
    /** The uses that spell the name out, with no pattern and no weak word. */
    exactUses(name, isWanted = () => true) {
        const mayBeExact = (file) => {
            const family = this.#files.family(file);
            return family === 'code' ? name.startsWith('--') || this.mayHandleClasses(file) : family !== 'text';
        };
        return [...this.users(name)]
            .sort()
            .filter((file) => isWanted(file) && mayBeExact(file))
            .flatMap((file) => this.usesIn(file)
            .named(name)
            .filter((use) => use.evidence === 'exact'));
    }
    mayHandleClasses(file) {
        return this.#hasOwnQueries || this.#files.look(file, handlesClasses);
    }
    /** The uses that count only while another name is alive, by that name. */
    ownedIn = (0,collections/* memoize */.Bj)((file) => (0,collections/* groupBy */.$z)(this.#files.facts(file).uses, (use) => use.owner?.name));
    usesOfIn(name, file) {
        const { words, wordEvidence, uses: all } = this.#files.facts(file);
        if (all.length === 0 && !words.has(name))
            return [];
        const inFile = this.usesIn(file);
        const matches = (use) => (use.role === 'mentions' ? extract_pattern/* matchesAtBoundaries */.JG : extract_pattern/* matchesPattern */.MT)(use.name, name);
        const uses = [...inFile.named(name), ...inFile.patterns().filter(matches)];
        const start = words.get(name);
        if (start !== undefined)
            uses.push({ name, file, start, end: start + name.length, evidence: wordEvidence, role: 'mentions' });
        return uses;
    }
}

// EXTERNAL MODULE: ./node_modules/resolve.exports/dist/index.mjs
var dist = __webpack_require__(29484);
;// CONCATENATED MODULE: ./src/project/resolver.ts





const STYLE_EXTENSIONS = ['.scss', '.sass', '.css', '.less', '.styl'];
const SCRIPT_EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.vue'];
const CONDITIONS = { conditions: ['style', 'sass', 'source'], browser: true };
/** The files that a path may mean, with Sass's partials and the extensions that tools add. */
function spellingsOf(path, from) {
    const partial = (0,base_paths/* join */.fj)((0,base_paths/* folderOf */.yS)(path), `_${(0,base_paths/* nameOf */.Vb)(path)}`);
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
        this.#readInstalled = (0,collections/* memoize */.Bj)(readInstalled);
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
            ...(isRelative || !isScript ? [(0,base_paths/* join */.fj)((0,base_paths/* folderOf */.yS)(from), specifier)] : []),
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
        const isDependency = this.#manifests.around(from).some((owner) => owner.dependencies.has(name));
        if (specifier.includes('node_modules/') || (isDependency && !this.#manifests.byName().has(name)))
            return { kind: 'package', name };
        const guess = isRelative && isScript ? undefined : this.#guess(specifier, from);
        if (guess)
            return { kind: 'guess', path: guess };
        return /^~?(?:@\w|[a-z])/.test(specifier) && isScript ? { kind: 'package', name } : { kind: 'unknown' };
    }
    /** Through tsconfig's `paths` and `baseUrl`, a manifest's `imports`, and the repository's own packages. */
    #aliased(specifier, from) {
        const paths = [];
        const config = (0,base_paths/* foldersAbove */.Zv)(from)
            .flatMap((folder) => ['tsconfig.json', 'jsconfig.json'].map((name) => (0,base_paths/* join */.fj)(folder, name)))
            .find((path) => this.#files.has(path));
        const { baseUrl, aliases } = config ? this.#compilerPaths(config) : { baseUrl: undefined, aliases: [] };
        for (const [alias, targets] of aliases) {
            const [before = '', after] = alias.split('*');
            if (after === undefined ? specifier !== alias : !specifier.startsWith(before) || !specifier.endsWith(after))
                continue;
            const middle = specifier.slice(before.length, specifier.length - (after?.length ?? 0));
            paths.push(...targets.map((target) => target.replace('*', () => middle)));
        }
        if (baseUrl !== undefined)
            paths.push((0,base_paths/* join */.fj)(baseUrl, specifier));
        const owner = this.#manifests.of(from);
        if (specifier.startsWith('#'))
            paths.push(...attempt(() => (0,dist/* imports */.VW)(owner.manifest, specifier, CONDITIONS)).map((path) => (0,base_paths/* join */.fj)(owner.folder, path)));
        const name = packageNameOf(specifier);
        const sibling = this.#manifests.byName().get(name);
        if (sibling)
            paths.push(...entriesOf(sibling.manifest, specifier.slice(specifier.indexOf(name) + name.length)).map((path) => (0,base_paths/* join */.fj)(sibling.folder, path)));
        return paths;
    }
    #compilerPaths = (0,collections/* memoize */.Bj)((config) => {
        let baseUrl;
        let found;
        const queue = [config];
        for (const path of queue) {
            const { compilerOptions: options, extends: bases, references } = this.#manifests.json(path);
            if ((0,collections/* isRecord */.u4)(options) && typeof options.baseUrl === 'string')
                baseUrl ??= (0,base_paths/* join */.fj)((0,base_paths/* folderOf */.yS)(path), options.baseUrl);
            if ((0,collections/* isRecord */.u4)(options) && (0,collections/* isRecord */.u4)(options.paths))
                found ??= { paths: options.paths, folder: (0,base_paths/* folderOf */.yS)(path) };
            const referenced = Array.isArray(references) ? references.filter(collections/* isRecord */.u4).map((reference) => reference.path) : [];
            for (const base of [...[bases].flat().reverse(), ...referenced]) {
                const next = [(0,base_paths/* join */.fj)((0,base_paths/* folderOf */.yS)(path), String(base)), (0,base_paths/* join */.fj)((0,base_paths/* folderOf */.yS)(path), `${base}.json`)].find((file) => this.#files.has(file));
                if (next && !queue.includes(next) && queue.length < limits/* LIMITS */.b.importDepth)
                    queue.push(next);
            }
        }
        const aliases = Object.entries(found?.paths ?? {})
            .map(([alias, targets]) => [alias, [targets].flat().map((target) => (0,base_paths/* join */.fj)(baseUrl ?? found.folder, String(target)))])
            .sort(([a], [b]) => b.length - a.length);
        return { baseUrl, aliases };
    });
    #installed(name, subpath, from) {
        for (const folder of (0,base_paths/* foldersAbove */.Zv)(from)) {
            const home = (0,base_paths/* join */.fj)(folder, 'node_modules', name);
            const manifest = this.#readInstalled(`${home}/package.json`);
            if (manifest === undefined)
                continue;
            return entriesOf((0,manifests/* parseJson */.q)(manifest), subpath)
                .flatMap((entry) => spellingsOf((0,base_paths/* join */.fj)(home, entry), from))
                .find((path) => this.#readInstalled(path) !== undefined);
        }
        return undefined;
    }
    #guess(specifier, from) {
        const tail = specifier.replace(/^(?:.*\uFFFC\/?|\.{0,2}\/|[~@$#][\w-]*\/|~)+/, '');
        const matches = spellingsOf(tail, from).flatMap((path) => this.#files.named((0,base_paths/* nameOf */.Vb)(path)).filter((file) => `/${file}`.endsWith(`/${path}`)));
        const nearestFolder = (0,base_paths/* foldersAbove */.Zv)(from).find((folder) => matches.some((file) => file.startsWith(folder)));
        return matches.find((file) => file !== from && file.startsWith(nearestFolder ?? ''));
    }
}
function entriesOf(manifest, subpath) {
    const fields = subpath ? [`.${subpath}`] : [manifest.style, manifest.sass, manifest.main, 'index'];
    return [
        ...attempt(() => (0,dist/* exports */.Ab)(manifest, `.${subpath}`, CONDITIONS)),
        ...fields.filter((field) => typeof field === 'string'),
    ];
}
/** `resolve.exports` throws for a path that the manifest does not offer. */
function attempt(resolve) {
    try {
        return resolve() ?? [];
    }
    catch {
        return [];
    }
}

;// CONCATENATED MODULE: ./src/project/packages.ts



const STYLESHEET = /\.(?:css|s[ac]ss|less)"/;
/** Which packages of a repository can meet on one page. */
class Packages {
    #files;
    #manifests;
    #resolver;
    constructor(files, manifests, resolver) {
        this.#files = files;
        this.#manifests = manifests;
        this.#resolver = resolver;
    }
    /** Whether styles in one file could apply to markup in another. In doubt they could. */
    meet(styles, markup) {
        const [a, b] = [this.#manifests.of(styles), this.#manifests.of(markup)];
        return a === b || this.#meetings(a)(b);
    }
    /** Whether they are sure to. A package inside another may well be an app of its own. */
    surelyMeet(styles, markup) {
        const [owner, user] = [this.#manifests.of(styles), this.#manifests.of(markup)];
        return owner === user || this.reachedBy(user).has(owner) || (!this.hasMarkup(owner) && this.meet(styles, markup));
    }
    #meetings = (0,collections/* memoize */.Bj)((styled) => (0,collections/* memoize */.Bj)((marked) => {
        if ((0,base_paths/* isInside */.FK)(styled.folder, marked.folder) || (0,base_paths/* isInside */.FK)(marked.folder, styled.folder))
            return true;
        // A package of nothing but styles is for someone else's markup, however it gets there.
        if (!this.hasMarkup(styled))
            return true;
        return [styled, marked, ...this.#manifests.byFolder().values()].some((app) => {
            const reached = this.reachedBy(app);
            const isOnlyWorkspace = app.folder === '' &&
                ('workspaces' in app.manifest || this.#files.has('pnpm-workspace.yaml')) &&
                !this.hasMarkup(app);
            return !isOnlyWorkspace && reached.has(styled) && reached.has(marked);
        });
    }));
    /** A package and all that it depends on or imports from, directly or not. */
    reachedBy = (0,collections/* memoize */.Bj)((app) => (0,collections/* reachable */.Gq)([app], this.#usedBy));
    #usedBy = (0,collections/* memoize */.Bj)((user) => [...this.#manifests.byFolder().values()].filter((other) => other !== user &&
        other.folder !== '' &&
        (user.dependencies.has(other.name ?? '') || this.#importsFrom(user, other))));
    /** Quoted paths are enough to tell, and spare parsing a whole package. */
    #importsFrom(user, other) {
        const words = (0,collections/* unique */.Am)([(0,base_paths/* nameOf */.Vb)(other.folder), (0,base_paths/* nameOf */.Vb)(other.name ?? other.folder)]);
        return words.some((word) => (this.#holders(word).get(user) ?? []).some((file) => this.#quotedPaths(file).some((path) => path.includes(word) && this.#leadsInto(path, file, other))));
    }
    #holders = (0,collections/* memoize */.Bj)((word) => (0,collections/* groupBy */.$z)(this.#files.withWord(word), (file) => this.#manifests.of(file)));
    #quotedPaths = (0,collections/* memoize */.Bj)((file) => (0,base_paths/* nameOf */.Vb)(file) === 'package.json' || /\.mdx?$/.test(file)
        ? []
        : (0,collections/* unique */.Am)(this.#files.snapshot
            .text(file)
            ?.match(/(?<=["'(])(?=[^"'\s]*\/)[\w@.~#/][^"'()\s]{1,200}(?=["')])|(?<=(?:from|import) ["'])[\w-]+(?=["'])/g) ?? []));
    #leadsInto(path, from, other) {
        if (path.startsWith('.'))
            return this.#manifests.of(`${(0,base_paths/* join */.fj)((0,base_paths/* folderOf */.yS)(from), path)}/_`) === other;
        if (packageNameOf(path) === other.name)
            return true;
        if (this.#files.family(from) === 'text')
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

;// CONCATENATED MODULE: ./src/project/roles.ts



const TEST = /(?:^|\/)(?:tests?|specs?|e2e|cypress|testdata|fixtures?|__[a-z0-9-]*(?:tests?|mocks|snapshots|fixtures|stories)__)\/|[._-](?:test|spec)\.\w+$|\.(?:stories|story|cy|e2e)\.\w+$|(?:^|\/)(?:test_[^/]*|tests|conftest)\.py$|\.snap$/i;
const PROSE = /^\.(?:github|changeset|lime)\/|\.scm$|(?:^|\/)(?:\.git\w+|\.\w+ignore|package\.json|tsconfig[\w.-]*\.json|lime\.config\.json)$/i;
const FOREIGN = /(?:^|\/)(?:node_modules|bower_components|jspm_packages|vendors?|vendored|_vendor|third[-_]?party|3rd[-_]?party|dist|_site|\.next|\.nuxt|\.svelte-kit|coverage|__generated__|generated|wwwroot\/lib|(?:static|public|assets)\/libs?|(?:bootstrap|font-?awesome|bulma|jquery[.-]?ui)(?:[@-]v?[\d.]+)?)\/|[.-](?:min|bundle|generated|compiled)\.\w+$|(?:^|\/)_?normalize\.s?css$/i;
const GENERATED_NOTE = /@generated|\b(?:auto-?generated|automatically generated|code generated|generated (?:by|from|with|file))\b|\bdo not (?:edit|modify)\b/i;
/** A library's banner names its version and its licence. A WordPress theme's own header does too. */
const BANNER = /^(?![^]*Theme Name:)(?=[^]*(?:\bv\d+\.\d+|\b\d+\.\d+\.\d+))[^]*(?:\/\*!|licen[cs]e|copyright|\(c\)|©)/i;
const LEADING_COMMENTS = /^(?:ï»¿)?(?:\s|@charset[^;]*;|\/\*[^]*?(?:\*\/|$)|\/\/.*|<!--[^]*?-->|#[ !].*)+/;
/** GitHub Linguist's bound on the mean line of a hand-written file is 110; this leaves room for data URLs. */
const MINIFIED_LINE = 500;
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
        return (this.#markedForeign(path) ?? (FOREIGN.test(path) || this.#looksBuilt(path))) ? 'foreign' : 'source';
    });
    /** The sources that a `.css` file would be built from, if they were there. */
    sourcesOf(path) {
        if (!/\.css$/i.test(path))
            return [];
        const places = [
            path,
            path.replace(/(^|\/)css\/(?!.*\/css\/)/, '$1scss/'),
            path.replace(/(^|\/)css\/(?!.*\/css\/)/, '$1sass/'),
        ];
        return places.flatMap((place) => ['scss', 'sass', 'less', 'styl'].map((extension) => place.slice(0, -3) + extension));
    }
    #looksBuilt(path) {
        const bytes = this.#files.snapshot.bytes(path);
        if (!bytes || this.#files.family(path) === 'text')
            return false;
        const comments = LEADING_COMMENTS.exec(bytes.toString('latin1', 0, 1500))?.[0] ?? '';
        if (GENERATED_NOTE.test(comments))
            return true;
        if (!/\.(?:css|[cm]?js)$/i.test(path))
            return false;
        if (BANNER.test(comments.replace(/licen[cs]e,? version [\d.]+|GPL[\s-]*v?[\d.]+/gi, '')))
            return true;
        if (bytes.subarray(-400).includes('# sourceMappingURL='))
            return true;
        if (this.sourcesOf(path).some((source) => this.#files.has(source)))
            return true;
        const sample = bytes.toString('latin1', 0, 20_000).replace(/data:[^")]{200,}/g, '');
        return sample.length > 2 * MINIFIED_LINE && sample.length / sample.split('\n').length > MINIFIED_LINE;
    }
    /** What `.gitattributes` says, if anything. A later line and a deeper file win. */
    #markedForeign(path) {
        const marks = this.#marks().filter((mark) => (0,base_paths/* isInside */.FK)(path, mark.folder) && mark.matches(path.slice(mark.folder.length).replace(/^\//, '')));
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
            folder: (0,base_paths/* folderOf */.yS)(file),
            matches: (0,globs/* pathMatcher */.k)([glob]),
            name,
            isSet: !unset && value !== 'false',
        }));
    })));
}

// EXTERNAL MODULE: ./src/project/scopes.ts
var scopes = __webpack_require__(32224);
// EXTERNAL MODULE: ./src/project/tailwind/tailwind.ts + 3 modules
var tailwind = __webpack_require__(35687);
// EXTERNAL MODULE: ./src/extract/extract.ts
var extract = __webpack_require__(45520);
// EXTERNAL MODULE: ./src/project/known-libraries.ts + 16 modules
var known_libraries = __webpack_require__(21055);
;// CONCATENATED MODULE: ./src/project/third-party.ts







const OTHER_MANIFESTS = /^(?:Gemfile|.*\.gemspec|requirements.*\.(?:txt|in)|pyproject\.toml|Pipfile|setup\.(?:py|cfg)|composer\.json|mix\.exs|go\.mod|Cargo\.toml|.*\.csproj|libman\.json|bower\.json|importmap\.rb|pom\.xml|build\.gradle(?:\.kts)?|mkdocs\.yml|_config\.yml|conf\.py|(?:hugo|book)\.(?:toml|ya?ml))$/;
/** Stylesheets that bring fonts or reset elements, and define no class that a page would use. */
const CLASSLESS = /fonts\.(?:googleapis|bunny|cdnfonts)\.\w+\/css(?!.*Material)|typekit\.net|rsms\.me|fontsource|typeface-|\b(?:modern-)?normalize\b|reset[.-]?css|css-reset|sanitize\.css|^tailwindcss\b/i;
const third_party_STYLESHEET = /\.(?:css|s[ac]ss|less)(?:\?|$)|\/(?:css|styles?)(?:\/[\w-]+)?$/i;
const QUOTED_STYLESHEET = /(?<=["'])(?:[^"'\s]{1,200}\.(?:css|s[ac]ss|less)|[@\w][^"'\s]{0,200}\/(?:css|styles?)(?:\/[\w-]+)?)(?=[?"'])/g;
const BUILDS_A_PROPERTY = /(?<![\w}&!<{-])--(?:[$#@]\{|\{\{|<%|["']\s*\+)/;
/** Words of package names that say nothing of the classes in them. */
const GENERIC = /^(?:js|ui|css|core|web|app|dom|lib|plugin|react|vue|svelte|ng|ngx|angular|jquery|ember|types?|utils?|style|styles|icons?|core|kit|cli|loader|next|node)$/;
/** Third-party styles and scripts: read when they are installed, and known by their habits when they are not. */
class ThirdParty {
    #project;
    constructor(project) {
        this.#project = project;
    }
    around(file) {
        return this.#outside(this.#project.manifests.of(file));
    }
    /** The library that is known to put this name on the page. */
    setterOf(name, file) {
        return this.around(file).libraries.find((library) => (name.startsWith('--') ? library.properties : library.sets)?.test(name))?.name;
    }
    /** The library that is known to give this class a meaning. */
    definerOf(name, file, neighbours = '') {
        const isCompanion = ({ definesBeside }) => definesBeside && neighbours.includes(definesBeside) && /^[a-z\d_]+$/.test(name);
        return this.around(file).libraries.find((library) => library.defines?.test(name) || isCompanion(library))?.name;
    }
    /** The dependency that a name seems to be named after, as `.tippy-box` is. */
    namesakeOf(name, file) {
        const { prefixes } = this.around(file);
        const bare = name.replace(/^-+/, '');
        const ends = [...bare.matchAll(/[-_]|(?<=[a-z])[A-Z]|$/g)].map(({ index }) => index);
        return ends.map((end) => prefixes.get(bare.slice(0, end).toLowerCase().replace(/[-_]/g, ''))).find(Boolean);
    }
    /** A place that makes a custom property's whole name at run time or in a loop, as `--${key}` does. */
    propertyBuilderFor(file) {
        return this.#propertyBuilders().find((builder) => this.#project.packages.meet(file, builder.file));
    }
    #propertyBuilders = (0,collections/* once */.Oo)(() => {
        const { files, roles } = this.#project;
        return files.withWord('--').flatMap((file) => {
            const start = files.family(file) === 'text' || roles.of(file) !== 'source'
                ? -1
                : files.lines(file).text.search(BUILDS_A_PROPERTY);
            return start < 0 ? [] : [{ file, start, end: start }];
        });
    });
    #outside = (0,collections/* memoize */.Bj)((owner) => {
        const { packages, manifests, resolver, files } = this.#project;
        const home = `${owner.folder}/_`.replace(/^\//, '');
        const isNear = (file) => packages.meet(file, home) || packages.meet(home, file);
        const nearPackages = [...manifests.byFolder().values()].filter(({ folder }) => isNear(`${folder}/_`.replace(/^\//, '')));
        const dependencies = (0,collections/* unique */.Am)(nearPackages.flatMap((found) => [...found.dependencies.keys()])).filter((name) => !manifests.byName().has(name));
        const unread = [];
        const installed = [];
        const loaded = [];
        for (const { specifier, file, kind } of this.#references().filter((reference) => isNear(reference.file))) {
            const target = resolver.resolve(specifier, file);
            const isStyle = kind === 'link' || kind === 'style' || third_party_STYLESHEET.test(specifier);
            if (target.kind === 'installed' && isStyle)
                installed.push(target.path);
            if (target.kind !== 'url' && target.kind !== 'package' && target.kind !== 'unknown')
                continue;
            const parts = target.kind === 'package' ? [target.name] : partsOfAddress(specifier);
            loaded.push(...parts);
            if (!isStyle ||
                CLASSLESS.test(specifier) ||
                (0,scopes/* isModuleFile */.L)(specifier) ||
                parts.some((part) => manifests.byName().has(part)))
                continue;
            const known = parts.flatMap(known_libraries/* librariesNamed */.l0);
            const isUnknown = known.length === 0 && (target.kind !== 'unknown' || this.#mayBeOutside(specifier, kind));
            const isSource = kind === 'style' &&
                target.kind === 'package' &&
                /\/(?:s[ac]ss|less)\//.test(specifier) &&
                known.some((library) => library.isConfigurable);
            if (isUnknown || isSource || known.some((library) => library.isBroad))
                unread.push(specifier);
        }
        const versioned = nearPackages.flatMap((found) => [...found.dependencies].map(([name, range]) => `${name}@${parseInt(range.replace(/^\D+/, ''))}`));
        const names = (0,collections/* unique */.Am)([...dependencies, ...versioned, ...loaded, ...this.#otherDependencies()]);
        const libraries = (0,known_libraries/* librariesAmong */.mc)(names);
        const read = installed.map(packageNameOf).flatMap(known_libraries/* librariesNamed */.l0);
        for (const library of libraries) {
            if (library.isBroad && !read.includes(library))
                unread.push(library.name);
        }
        for (const [path, link] of files.snapshot.links)
            if (link === 'submodule' && isNear(path))
                unread.push(path);
        const parts = (0,collections/* reachable */.Gq)(installed, (path) => this.#installedFacts(path).imports.flatMap(({ specifier }) => {
            const target = resolver.resolve(specifier, path);
            return target.kind === 'installed' ? [target.path] : [];
        }));
        const definitions = [...parts].flatMap((file) => this.#installedFacts(file).definitions.map((definition) => ({ ...definition, file })));
        return {
            libraries,
            unread: (0,collections/* unique */.Am)(unread),
            installed: definitions,
            installedReads: new Set([...parts].flatMap((file) => this.#installedFacts(file)
                .uses.filter(({ kind }) => kind !== 'class')
                .map(({ name }) => name))),
            prefixes: prefixesOf([...dependencies, ...loaded]),
        };
    });
    /** A link that leads nowhere is mostly to the built form of the project's own styles. */
    #mayBeOutside(specifier, kind) {
        if (kind === 'style')
            return !specifier.startsWith('.');
        const stem = (0,base_paths/* nameOf */.Vb)(specifier).split(/[.?]/)[0];
        const isOwnBuild = /^(?:app|application|main|index|site|styles?|bundle|base|all|output|theme.*|)$/.test(stem) ||
            /[\uFFFC%${]/.test(stem);
        return !isOwnBuild && !this.#project.files.stylesheets().some((file) => (0,base_paths/* nameOf */.Vb)(file).split('.')[0] === stem);
    }
    #installedFacts = (0,collections/* memoize */.Bj)((path) => {
        const language = (0,languages/* languageOf */.e)(path);
        const text = languages/* LANGUAGES */.Y[language].family === 'style' ? this.#project.resolver.readInstalled(path) : '';
        return (0,extract/* extract */.o)(language, text ?? '', this.#project.queries);
    });
    /** Imports and links that may lead outside. A script is parsed only if it quotes a stylesheet that is not here. */
    #references = (0,collections/* once */.Oo)(() => {
        const { files, resolver, roles, manifests } = this.#project;
        const words = ['import', 'use', 'forward', 'stylesheet', 'script', 'require', 'styles'];
        return (0,collections/* unique */.Am)(words.flatMap((word) => files.withWord(word)))
            .sort()
            .flatMap((file) => {
            const family = files.family(file);
            if (family === 'text' && !/(?:^|\/)(?:angular|project)\.json$/.test(file))
                return [];
            const text = files.rawText(file);
            const outside = family === 'style' ? [] : (text.match(QUOTED_STYLESHEET) ?? []).filter((path) => !resolver.file(path, file));
            if (family === 'style'
                ? !/@(?:import|use|forward)/.test(text)
                : outside.length === 0 && !/<link\b|<script[^>]*\ssrc|@import\b|@use\b/i.test(text))
                return [];
            // A vendored library's demo page is none of the project's pages.
            if (roles.of(file) !== 'source' && !(roles.of(file) === 'foreign' && family === 'style'))
                return [];
            // A build's config lists stylesheets without importing them.
            const listed = outside.filter((path) => /^https?:|node_modules\//.test(path) ||
                (/config\.\w+$/.test(file) &&
                    manifests.around(file).some((owner) => owner.dependencies.has(packageNameOf(path)))));
            const imports = files
                .facts(file)
                .imports.filter(({ kind, specifier }) => kind !== 'script' || family === 'markup' || third_party_STYLESHEET.test(specifier) || specifier.includes('//'));
            return [...imports, ...listed.map((specifier) => ({ specifier, kind: 'link', start: 0, end: 0 }))].map((found) => ({ ...found, file }));
        });
    });
    #otherDependencies = (0,collections/* once */.Oo)(() => {
        const { files } = this.#project;
        const manifests = files.paths.filter((path) => OTHER_MANIFESTS.test((0,base_paths/* nameOf */.Vb)(path)));
        const words = manifests.flatMap((path) => [
            (0,base_paths/* nameOf */.Vb)(path),
            ...(files.snapshot
                .text(path)
                ?.replace(/^\s*#.*/gm, '')
                .match(/[A-Za-z][\w-]*/g) ?? []),
        ]);
        return (0,collections/* unique */.Am)([...words, ...(files.named('functions.php').length > 0 ? ['wordpress'] : [])]);
    });
}
/** The names in an address: `bootstrap` for both `npm/bootstrap@5/…` and `bootstrap.min.css`. */
function partsOfAddress(address) {
    const segments = address.replace(/^~/, '').split(/[/?=&]/);
    const scoped = address.match(/@[\w-]+\/[\w-]+/g) ?? [];
    return (0,collections/* unique */.Am)([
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
            // `react-select` is the namesake of `react-select__menu`, but not of every `select-…`.
            if (own.length >= 4)
                prefixes.set(words.join('').replace(/js$/, ''), dependency);
            if (own.length >= 8)
                prefixes.set(own, dependency);
        }
    }
    return prefixes;
}

// EXTERNAL MODULE: ./src/project/tokens/scale.ts
var scale = __webpack_require__(76794);
// EXTERNAL MODULE: ./src/project/tokens/color.ts + 1 modules
var tokens_color = __webpack_require__(41759);
// EXTERNAL MODULE: ./src/project/tokens/declarations.ts
var declarations = __webpack_require__(3);
// EXTERNAL MODULE: ./src/project/tokens/themes.ts
var themes = __webpack_require__(94188);
;// CONCATENATED MODULE: ./src/project/tokens/tokens.ts





const REFERENCE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)|#\{\s*(?:[\w-]+\.)?(\$[\w-]+)\s*\}|(?:[\w-]+\.)?([$@][\w-]+)|^\{([^{}]+)\}$/g;
const CHANNELS = /^[\d.]+(?:deg)?[\s,]+[\d.]+(%?)[\s,]+[\d.]+%?$/;
const LONGEST_VALUE = 500;
/** Pages that must carry their styles with them. */
const EMAIL = /(?:^|[/_.-])(?:e?mails?|mailers?|newsletters?)(?:[/_.-]|$)/i;
/** The project's design tokens, and what each is worth in each theme. */
class Tokens {
    #project;
    constructor(project) {
        this.#project = project;
    }
    declarations = (0,collections/* once */.Oo)(() => (0,declarations/* findDeclarations */.j)(this.#project));
    #byName = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(this.declarations(), ({ name }) => name));
    /** The colour tokens as they are in a theme. Of a custom property, the theme's own declarations hide the others. */
    colorsIn = (0,collections/* memoize */.Bj)((theme) => [...this.#byName().values()]
        .flatMap((declarations) => inForce(declarations, theme))
        .flatMap((declaration) => this.#colorOf(declaration, theme) ?? []));
    /** The theme of a rule. A class like `.light` marks one only if the tokens switch on that class too. */
    themeAt(context, file) {
        const theme = (0,themes/* themeOf */.ji)(context, file);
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
        if (home === file)
            return true;
        return this.#project.packages.surelyMeet(home, file) && !this.#standsAlone(home) && !this.#standsAlone(file);
    }
    /** An email, or a whole page that loads no other styles, such as an error page. */
    #standsAlone = (0,collections/* memoize */.Bj)((file) => {
        const { files } = this.#project;
        if (files.family(file) !== 'markup' || /\.(?:vue|svelte|astro)$/.test(file))
            return false;
        const { text } = files.lines(file);
        const isPage = /<(?:html|head)\b/i.test(text);
        if (EMAIL.test(file) && (isPage || /\/(?:e?mails?|[\w-]*mailers?)\//.test(`/${file}`)))
            return true;
        const loadsMore = files.facts(file).imports.some(({ specifier }) => !specifier.includes('//')) ||
            /stylesheet|\{%\s*(?:block|include|extends)|yield/.test(text);
        return isPage && /<style\b/i.test(text) && !loadsMore;
    });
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
        const { files } = this.#project;
        return (/rgb|hsl|channel/i.test(name) ||
            value.includes('%') ||
            files.withWord(name).some((file) => ['rgb', 'rgba'].some((fn) => files.includes(file, `${fn}(var(${name})`))));
    }
}
function inForce(declarations, theme) {
    for (const wanted of [theme, '', 'light']) {
        const found = declarations.filter((declaration) => declaration.theme === wanted);
        if (found.length > 0)
            return found;
    }
    return [];
}

;// CONCATENATED MODULE: ./src/project/vocabulary.ts


const namesOf = (definitions, wanted) => (0,collections/* unique */.Am)(definitions.filter(({ kind, name }) => kind === wanted && !(0,extract_pattern/* isPattern */.Pt)(name)).map(({ name }) => name));
/** The names that are defined for a file: what a typo may have meant, and what an editor offers. */
class Vocabulary {
    #project;
    constructor(project) {
        this.#project = project;
    }
    /** Those of its package, in a list that is the same for each of its files, and then those of its own component. */
    classesFor(file) {
        const { names, scopes, imports, files } = this.#project;
        const owners = [file, ...(files.family(file) === 'markup' ? scopes.ownersOf(file) : [])];
        const own = (0,collections/* unique */.Am)(owners.flatMap((owner) => [owner, ...imports.from(owner, 'component-style')])).flatMap((part) => names.definitionsIn(part).all);
        return [
            this.#shared(this.#project.manifests.of(file)).classes,
            namesOf(own.filter((definition) => scopes.reachOf(definition).kind === 'component'), 'class'),
        ];
    }
    propertiesFor(file) {
        return [this.#shared(this.#project.manifests.of(file)).properties];
    }
    #shared = (0,collections/* memoize */.Bj)((owner) => {
        const { names, roles, packages, scopes, thirdParty } = this.#project;
        const home = owner.folder ? `${owner.folder}/_` : '_';
        const definitions = [
            ...names
                .styled()
                .filter((file) => roles.of(file) !== 'test' && packages.meet(file, home))
                .flatMap((file) => names.definitionsIn(file).all.filter((definition) => scopes.reachOf(definition).kind === 'global')),
            ...thirdParty.around(home).installed,
        ];
        return { classes: namesOf(definitions, 'class'), properties: namesOf(definitions, 'property') };
    });
}

;// CONCATENATED MODULE: ./src/project/project.ts


















/** One side of a change, as answers to questions by name. Each answer parses only the files that it needs. */
class Project {
    config;
    queries;
    files;
    names;
    roles;
    manifests;
    resolver;
    imports;
    packages;
    scopes;
    links = new Links(this);
    tailwind = new tailwind/* Tailwind */.n(this);
    tokens = new Tokens(this);
    scale = new scale/* Scale */.F(this);
    vocabulary = new Vocabulary(this);
    thirdParty = new ThirdParty(this);
    #isIgnoredPath;
    constructor(snapshot, setting) {
        this.config = setting.config;
        this.queries = setting.queries;
        this.files = new Files(snapshot, setting);
        this.names = new Names(this.files, setting.queries.added.length > 0);
        this.roles = new Roles(this.files);
        this.manifests = new manifests/* Manifests */.H(this.files);
        this.resolver = new Resolver(this.files, this.manifests, setting.readInstalled);
        this.imports = new Imports(this.files, this.resolver);
        this.packages = new Packages(this.files, this.manifests, this.resolver);
        this.scopes = new scopes/* Scopes */.M(this.files, this.names, this.imports, this.resolver, this.packages);
        this.#isIgnoredPath = (0,globs/* pathMatcher */.k)(setting.config.ignorePaths);
    }
    getsFindings(file) {
        return this.roles.of(file) === 'source' && !this.#isIgnoredPath(file);
    }
    /** By a comment or by the config's names. */
    isIgnored(rule, name, { file, start }) {
        const isNamed = (glob) => (0,extract_pattern/* matchesPattern */.MT)(glob.replaceAll('*', extract_pattern/* HOLE */.vs), name) ||
            (0,extract_pattern/* matchesPattern */.MT)(glob.replace(/^[.#]/, '').replaceAll('*', extract_pattern/* HOLE */.vs), name);
        const { ignores } = this.files.facts(file);
        return (this.config.ignoreNames.some(isNamed) ||
            ignores.some((ignore) => (0,lines/* contains */.g)(ignore, start) && (ignore.rules.length === 0 || ignore.rules.includes(rule))));
    }
    /** Something that Lime cannot see uses it, so what it builds on is alive too. */
    isKeptFromOutside(definition) {
        const { name, file } = definition;
        if (!this.getsFindings(file) || this.isIgnored('dead-css', name, definition))
            return true;
        if (this.scopes.reachOf(definition).kind !== 'global')
            return false;
        if (this.thirdParty.around(file).installedReads.has(name))
            return true;
        return Boolean(this.packages.publishedAs(file) ?? this.thirdParty.setterOf(name, file) ?? this.thirdParty.namesakeOf(name, file));
    }
    /** Files that are source by their name, but whose text Lime does not have. */
    unreadable = (0,collections/* once */.Oo)(() => this.files.paths.filter((path) => {
        const content = this.files.snapshot.content(path);
        return !Buffer.isBuffer(content) && this.files.family(path) !== 'text' && !content.reason.includes('binary');
    }));
}


/***/ }),

/***/ 32224:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ isModuleFile),
/* harmony export */   M: () => (/* binding */ Scopes)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);


function isModuleFile(path) {
    return /\.module\.\w+$/i.test(path);
}
/** Decides whether a use and a definition of the same name are about the same thing. */
class Scopes {
    #files;
    #names;
    #imports;
    #resolver;
    #packages;
    constructor(files, names, imports, resolver, packages) {
        this.#files = files;
        this.#names = names;
        this.#imports = imports;
        this.#resolver = resolver;
        this.#packages = packages;
    }
    hasModules = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => this.#files.paths.some(isModuleFile) || this.#files.withWord('useCssModule').length > 0);
    reachOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeWeakly */ .qe)((definition) => this.#reachOf(definition));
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
            files: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([file, ...owners.flatMap((owner) => [owner, ...this.#imports.from(owner, 'component-template')])]),
        };
    }
    /** The components that claim a stylesheet or a template as their own. */
    ownersOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((file) => {
        const claimants = this.#claimants();
        if (claimants.size === 0)
            return [];
        const imports = this.#imports.of(file, (importer) => claimants.has(importer));
        return imports.every(({ kind }) => kind.startsWith('component-')) ? imports.map((found) => found.file) : [];
    });
    #claimants = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => new Set(['styleUrl', 'styleUrls', 'templateUrl', 'scoped'].flatMap((word) => this.#files.withWord(word))));
    /** The files that take members from a CSS Module, itself included. */
    usersOfModule = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((module) => {
        const users = new Set([module]);
        for (const file of users) {
            if (file !== module && this.#files.family(file) !== 'style')
                continue;
            for (const found of this.#imports.of(file))
                users.add(found.file);
        }
        return [...users];
    });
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
        if (this.#computesClasses(reach.files))
            return true;
        return family === 'code' ? this.#names.mayHandleClasses(user) : family === 'markup' && !this.#isAngular(reach.files);
    }
    #computesClasses(component) {
        return component.some((file) => this.#files.facts(file).computesClasses);
    }
    /** Angular marks each element with its template, so only a script can bring it a class from elsewhere. */
    #isAngular([styles, owner = styles]) {
        return this.#files.family(owner) === 'code';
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
        if (use.role === 'mentions')
            return this.#computesClasses(reach.files);
        if (use.role !== 'sets' || use.stays || this.#isForOwnStyles(use, definition.file))
            return false;
        return !this.#isAngular(reach.files) || this.#files.family(use.file) === 'code';
    }
    /** A component's root element is also open to its parent's styles, but not to those of a component it never meets. */
    #isForOwnStyles({ name, file }, styled) {
        if (!this.#files.facts(file).definitions.some((own) => own.name === name && own.scope === 'component'))
            return false;
        const names = (holder, other) => {
            const stem = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(other.replace(/\/index\.\w+$/, ''))
                .replace(/\..*|[-_]/g, '')
                .toLowerCase();
            return this.#files.lines(holder).text.replace(/[-_]/g, '').toLowerCase().includes(stem);
        };
        return !names(styled, file) && !names(file, styled);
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

/***/ 35687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ Tailwind),
  d: () => (/* binding */ withoutVariants)
});

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/config/globs.ts
var globs = __webpack_require__(36053);
// EXTERNAL MODULE: ./src/project/known-libraries.ts + 16 modules
var known_libraries = __webpack_require__(21055);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(80128);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
;// CONCATENATED MODULE: ./src/project/tailwind/compilers.ts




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
async function loadVersion3({ config }) {
    const [{ createContext }, { generateRules }, { default: resolveConfig }, { default: log }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(107), __webpack_require__.e(949)]).then(__webpack_require__.t.bind(__webpack_require__, 97949, 23)),
        Promise.all(/* import() */[__webpack_require__.e(107), __webpack_require__.e(949)]).then(__webpack_require__.t.bind(__webpack_require__, 37942, 23)),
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
        classes: () => context.getClassList(),
        hasProperty: () => false,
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
    return {
        has: (candidate) => system.candidatesToCss([candidate])[0] !== null,
        classes: () => system.getClassList().map(([name]) => name),
        hasProperty: (name) => system.resolveThemeValue(system.theme.prefix ? name.replace(`${system.theme.prefix}-`, '') : name) !== undefined,
        screens: [...system.theme.namespace('--breakpoint')].map(([name, width]) => [name ?? '', width]),
    };
}
const loaders = (0,collections/* memoize */.Bj)((json) => (0,lazy/* lazy */.RZ)(async () => {
    const recipe = JSON.parse(json);
    const compiler = await (recipe.version === 3 ? loadVersion3 : loadVersion4)(recipe).catch(() => undefined);
    return (compiler && {
        ...compiler,
        has: (0,collections/* memoize */.Bj)((candidate) => isValid(compiler, candidate)),
        classes: (0,collections/* once */.Oo)(compiler.classes),
    });
}));
function isValid(compiler, candidate) {
    try {
        return compiler.has(candidate);
    }
    catch {
        // It is one of Tailwind's, though with a value that Tailwind rejects.
        return true;
    }
}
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
// EXTERNAL MODULE: ./src/extract/data/static-value.ts
var static_value = __webpack_require__(99978);
// EXTERNAL MODULE: ./src/project/data-files.ts
var data_files = __webpack_require__(29651);
;// CONCATENATED MODULE: ./src/project/tailwind/config.ts




/** A value that Lime cannot read still makes its key a utility. */
const UNREAD_VALUE = 'var(--unread)';
/** The others, such as `content`, do not change which utilities exist. */
const PASSED_KEYS = ['theme', 'prefix', 'separator', 'darkMode', 'corePlugins', 'blocklist'];
const MOST_PRESETS = 20;
function readTailwindConfig(project, path) {
    const imported = [];
    const root = (0,static_value/* defaultOf */.HA)((0,data_files/* readDataFile */.l)(project, path, (specifier) => {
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

;// CONCATENATED MODULE: ./src/project/tailwind/setups.ts





const ENTRY = /@tailwind\s|@import\s+(?:url\()?["']tailwindcss(?:["']|\/(?:theme|utilities|index))/;
const VERSION_3_ENTRY = /@tailwind\s+(?:base|components)|["']tailwindcss\/(?:base|components)/;
const DIRECTIVE = /@(?:theme|utility|custom-variant|plugin|config|source|variant)\b/;
const CONFIG = /^tailwind\.config\.[cm]?[jt]s$/;
const WRAPPERS = /^(?:tailwindcss|@tailwindcss\/(?:vite|postcss|cli|browser)|@(?:astrojs|nuxtjs)\/tailwind(?:css)?|nativewind)$/;
const FROM_CDN = /cdn\.tailwindcss\.com|@tailwindcss\/browser/;
function findSetups(project) {
    const { files, manifests, roles, imports } = project;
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
        if (!shown.some((other) => project.packages.meet(other, file)))
            shown.push(file);
    if (shown.length === 0)
        return [];
    const imported = new Set(entries.flatMap((entry) => [...imports.withParts(entry)]));
    const loose = files
        .stylesheets()
        .filter((file) => !imported.has(file) && roles.of(file) === 'source' && DIRECTIVE.test(textOf(file)));
    return shown.map((file) => {
        const parts = [
            ...(entries.includes(file) ? imports.withParts(file) : []),
            ...loose.filter((other) => project.packages.meet(other, file)),
        ];
        const nearConfigs = configs.filter((config) => project.packages.meet(config, file));
        return readSetup(project, file, parts, nearConfigs.findLast((config) => (0,paths/* isInside */.FK)(file, (0,paths/* folderOf */.yS)(config))) ?? nearConfigs[0]);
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
function readSetup(project, file, parts, nearConfig) {
    const major = versionOf(project, file, nearConfig !== undefined);
    const version = major >= 4 ? 4 : 3;
    const sources = { isExplicit: false, included: [], excluded: [], safelist: [], blocklist: [] };
    const [imports, rules, plugins, unread] = [[], [], [], []];
    let configFile = version === 3 ? nearConfig : undefined;
    const readDirective = (node, part) => {
        const [, name = '', params = ''] = /^@([\w-]+)\s*([^]*)/.exec(node.head) ?? [];
        const quoted = /["'](.*?)["']/.exec(params)?.[1] ?? '';
        const source = () => project.files.textOf({ ...node, file: part });
        if (name === 'layer')
            for (const child of node.children ?? [])
                readDirective(child, part);
        else if (name === 'plugin')
            plugins.push(quoted);
        else if (name === 'config')
            configFile = project.resolver.file(quoted, part) ?? void unread.push(quoted);
        else if (name === 'import' && /^tailwindcss(?:\/|$)/.test(quoted)) {
            imports.push(`${node.head.replace(/\s(?:source|layer)\([^)]*\)/g, '')};`);
            sources.isExplicit ||= /source\(\s*none/.test(params);
        }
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
    for (const part of parts) {
        if (project.files.facts(part).problem)
            unread.push(part);
        else
            for (const node of (0,outline/* outlineOf */.W)((0,value/* plainFragment */.js)(project.files.lines(part).text), 'css').nodes)
                readDirective(node, part);
    }
    const config = configFile === undefined ? undefined : readTailwindConfig(project, configFile);
    if (config?.isPartial)
        unread.push(configFile);
    if (major < 3 || major > 4)
        unread.push(`tailwindcss ${major}`);
    // A page or a framework's module may configure Tailwind in ways of its own.
    if (parts[0] !== file && !configFile && /tailwind\.config|text\/tailwindcss/.test(project.files.lines(file).text))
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

;// CONCATENATED MODULE: ./src/project/tailwind/tailwind.ts






/** Variants, then the utility, then a modifier such as `/50`. */
const CANDIDATE = /^((?:.*:(?![^[(]*[\])]))?!?)(.*?)((?:\/[\w.[\]]+)?!?)$/;
/** These generate no CSS of their own; other utilities look for them. */
const MARKER = /^(?:group|peer|dark|light)$/;
const expandRange = (from, to) => (/^\d+$/.test(from + to) ? String.raw `\d+` : `[${from}-${to}]`);
const listMatcher = (globs) => (globs.length > 0 ? picomatch_default()(globs, { expandRange }) : () => false);
const matchersOf = (0,collections/* memoizeWeakly */.qe)(({ sources }) => {
    const [isIncluded, isExcluded] = [(0,globs/* pathMatcher */.k)(sources.included), (0,globs/* pathMatcher */.k)(sources.excluded)];
    return {
        scans: (file) => !isExcluded(file) && (!sources.isExplicit || isIncluded(file)),
        safelists: listMatcher(sources.safelist),
        blocks: listMatcher(sources.blocklist),
    };
});
function compilerOf({ recipe }) {
    return compilerFor(recipe) ?? compilerFor({ version: recipe.version, css: '@import "tailwindcss";', config: {} });
}
/** Which classes Tailwind makes for a file. Tailwind's own compiler is asked, so there is no list of utilities. */
class Tailwind {
    #project;
    constructor(project) {
        this.#project = project;
    }
    setups = (0,collections/* once */.Oo)(() => findSetups(this.#project));
    setupsFor = (0,collections/* memoize */.Bj)((file) => this.setups().filter((setup) => this.#project.packages.meet(setup.file, file)));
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
            const isScanned = (other) => this.#project.files.family(other) !== 'style' &&
                scans(other) &&
                this.#project.names.usesOfIn(name, other).some((use) => use.name === name);
            return scans(file) || safelists(name) || this.#project.files.withWord(name).some(isScanned);
        });
    }
    /** A variable of its default theme, or one that its utilities set. */
    hasProperty(name, file) {
        return this.setupsFor(file).some((setup) => name.startsWith('--tw-') || compilerOf(setup).hasProperty(name));
    }
    screensFor(file) {
        return this.setupsFor(file).flatMap((setup) => compilerOf(setup).screens);
    }
    safelists(name, file) {
        return this.setupsFor(file).some((setup) => matchersOf(setup).safelists(name));
    }
    /** A plugin or a computed config that may add utilities and variants. */
    unreadFor(file) {
        return this.setupsFor(file).flatMap((setup) => [
            ...setup.unread,
            ...setup.plugins.filter((plugin) => !(0,known_libraries/* knownLibrary */.VH)(plugin) || (0,known_libraries/* knownLibrary */.VH)(plugin)?.isBroad),
            ...(compilerFor(setup.recipe) ? [] : [setup.configFile ?? setup.file]),
        ])[0];
    }
    /** The utilities that a name could have been meant as, each with the name's own variants and modifier. */
    siblingsOf(name, file) {
        const [, variants = '', utility = '', modifier = ''] = CANDIDATE.exec(name) ?? [];
        // When the utility exists, it is a variant that is wrong.
        if (this.knows(utility + modifier, file))
            return [];
        const isNear = (other) => Math.abs(other.length - utility.length) <= 2;
        return (0,collections/* unique */.Am)(this.setupsFor(file).flatMap((setup) => compilerOf(setup).classes().filter(isNear))).map((other) => variants + other + modifier);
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

/***/ 41759:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Io: () => (/* binding */ distance),
  ZD: () => (/* binding */ hexOf),
  TN: () => (/* binding */ keyOf),
  Ep: () => (/* binding */ opaqueKeyOf),
  H0: () => (/* binding */ parseColor)
});

// EXTERNAL MODULE: ./node_modules/culori/src/modes.js
var modes = __webpack_require__(28042);
// EXTERNAL MODULE: ./node_modules/culori/src/rgb/definition.js + 6 modules
var definition = __webpack_require__(92481);
// EXTERNAL MODULE: ./node_modules/culori/src/index-fn.js + 63 modules
var index_fn = __webpack_require__(16331);
// EXTERNAL MODULE: ./node_modules/culori/src/difference.js
var difference = __webpack_require__(7839);
// EXTERNAL MODULE: ./node_modules/culori/src/parse.js
var parse = __webpack_require__(32285);
// EXTERNAL MODULE: ./node_modules/culori/src/formatter.js + 1 modules
var formatter = __webpack_require__(78612);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/extract/style/color-syntax.ts
var color_syntax = __webpack_require__(63246);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(80128);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
;// CONCATENATED MODULE: ./src/project/tokens/lightning.ts




// Kept from the bundler's sight, which would try to pack whatever is required.
const load = Reflect.apply(external_node_module_.createRequire, undefined, [import.meta.url]);
function loadNative() {
    const shipped = process.platform === 'linux' && process.arch === 'x64' ? [(0,assets/* assetPath */.Q$)('lightningcss.linux-x64-gnu.node')] : [];
    for (const id of [...shipped, 'lightningcss']) {
        try {
            return load(id);
        }
        catch {
            // Not installed, or built for another C library: the next may do.
        }
    }
    return undefined;
}
async function loadWasm() {
    const { Environment, napi } = await __webpack_require__.e(/* import() */ 763).then(__webpack_require__.bind(__webpack_require__, 40763));
    const unused = () => 0;
    const imports = { env: { ...napi, await_promise_sync: unused, __getrandom_v03_custom: unused } };
    const { instance } = await WebAssembly.instantiate((0,external_node_fs_.readFileSync)((0,assets/* assetPath */.Q$)('lightningcss.wasm')), imports);
    instance.exports.register_module();
    return new Environment(instance).exports;
}
/** The binary in `dist/`, else an installed one, else WebAssembly, which runs anywhere but starts slowly. */
const lightning = (0,lazy/* lazy */.RZ)(async () => (process.env.LIME_LIGHTNINGCSS === 'wasm' ? undefined : loadNative()) ?? loadWasm());

;// CONCATENATED MODULE: ./src/project/tokens/color.ts




const toRgb = modes/* useMode */.b2(definition/* default */.A);
const { /* modeA98 */ "O4o": modeA98, /* modeHsl */ "VM8": modeHsl, /* modeHwb */ "Jvi": modeHwb, /* modeLab */ "p6d": modeLab, /* modeLab65 */ "qCl": modeLab65, /* modeLch */ "LXj": modeLch, /* modeLrgb */ "n$t": modeLrgb, /* modeOklab */ "Lsz": modeOklab, /* modeOklch */ "pBt": modeOklch, /* modeP3 */ "Hs": modeP3, /* modeProphoto */ "vaT": modeProphoto, /* modeRec2020 */ "G6I": modeRec2020, /* modeXyz50 */ "aS7": modeXyz50, /* modeXyz65 */ "ag": modeXyz65, } = index_fn;
for (const mode of [
    modeA98,
    modeHsl,
    modeHwb,
    modeLab,
    modeLab65,
    modeLch,
    modeLrgb,
    modeOklab,
    modeOklch,
    modeP3,
    modeProphoto,
    modeRec2020,
    modeXyz50,
    modeXyz65,
]) {
    modes/* useMode */.b2(mode);
}
const color_difference = difference/* differenceCiede2000 */.IJ();
/** The colour that CSS text stands for, in any syntax. */
const parseColor = (0,collections/* memoize */.Bj)((written) => {
    const text = written.trim().toLowerCase();
    const isPlain = (0,color_syntax/* isHexColor */.fd)(text) || (0,color_syntax/* isColorName */.Nh)(text);
    if (!isPlain && !/^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix)\([^;{}$@]*\)$/.test(text))
        return undefined;
    const parsed = toRgb(parse/* default */.Ay(isPlain ? text : (simplified(text) ?? '')));
    return parsed && { r: parsed.r || 0, g: parsed.g || 0, b: parsed.b || 0, alpha: parsed.alpha ?? 1 };
});
/** Lightning CSS decides what is a colour as a browser does, and works out `calc()`, mixes and relative colours. */
function simplified(text) {
    const { transform } = lightning();
    let color;
    try {
        const visitor = {
            Declaration: {
                color: (declaration) => void (color = declaration.property === 'color' ? declaration.value : undefined),
            },
        };
        transform({ filename: 'color.css', code: Buffer.from(`a{color:${text}}`), visitor });
    }
    catch {
        return undefined;
    }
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
/** CIEDE2000, without alpha. About 1 is the least that an eye can tell apart. */
function distance(a, b) {
    return color_difference({ ...a, mode: 'rgb' }, { ...b, mode: 'rgb' });
}
/** Clipped to sRGB. */
function hexOf({ r, g, b, alpha }) {
    return (alpha < 1 ? formatter/* formatHex8 */.Bq : formatter/* formatHex */.NN)({ mode: 'rgb', r, g, b, alpha });
}


/***/ }),

/***/ 3:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ propertyOf),
/* harmony export */   j: () => (/* binding */ findDeclarations)
/* harmony export */ });
/* harmony import */ var postcss_value_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3719);
/* harmony import */ var postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(postcss_value_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43156);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _config_globs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36053);
/* harmony import */ var _data_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29651);
/* harmony import */ var _themes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94188);







const DECLARES_VARIABLE = /(?:--|[$@])[\w-]+\s*:|@property/;
const KIND_BY_SIGIL = { '-': 'property', $: 'sass', '@': 'less' };
/** Every variable and design token of a project, whatever its value. */
function findDeclarations(project) {
    const { files, roles, names, config, tailwind } = project;
    const named = files.paths.filter((0,_config_globs_js__WEBPACK_IMPORTED_MODULE_5__/* .pathMatcher */ .k)(config.tokenFiles));
    const isOwn = (file) => roles.of(file) === 'source' || named.includes(file);
    const styled = names.styleHolders().filter((file) => DECLARES_VARIABLE.test(files.rawText(file)) && isOwn(file));
    const isData = (file) => /\.(?:jsonc?|tokens)$/i.test(file);
    const data = files.paths.filter((file) => isData(file) && (named.includes(file) || (files.includes(file, '"$value"') && isOwn(file))));
    const scripts = named.filter((file) => /\.[cm]?[jt]sx?$/.test(file));
    return [
        ...styled.flatMap((file) => files.facts(file).variables.flatMap((variable) => fromVariable(variable, file))),
        ...data.flatMap((file) => fromObject(project, 'data', file, (0,_data_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readDataFile */ .l)(project, file))),
        ...scripts.flatMap((file) => fromObject(project, 'script', file, (0,_data_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readDataFile */ .l)(project, file))),
        ...tailwind.setups().flatMap(({ configFile, recipe }) => {
            const theme = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(recipe.config.theme) ? recipe.config.theme : {};
            const sections = [theme.colors, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecord */ .u4)(theme.extend) && theme.extend.colors];
            return configFile === undefined
                ? []
                : sections.flatMap((colors) => fromObject(project, 'tailwind', configFile, colors));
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
        theme: kind === 'property' ? (0,_themes_js__WEBPACK_IMPORTED_MODULE_4__/* .themeOf */ .ji)(context, file) : '',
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
function fromObject(project, kind, file, root) {
    const { text } = project.files.lines(file);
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
                    theme: (0,_themes_js__WEBPACK_IMPORTED_MODULE_4__/* .themeOf */ .ji)([], file),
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


/***/ }),

/***/ 76794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Scale),
/* harmony export */   r: () => (/* binding */ pixelsOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);


/** In a media query, `em` and `rem` are the browser's default font size, whatever the page sets. */
const PIXELS_PER_EM = 16;
const NAMES_A_BREAKPOINT = /break-?points?|(?:^|[^a-z])(?:bps?|mq|screens?|viewports?)(?:[^a-z]|$)|^[$@](?:mobile|phone|tablet|laptop|desktop)(?:-(?:width|min|max))*$/i;
const WIDTH_VARIABLE = /(?<=@media[^{;]{0,200}width\s*[:<>=]+\s*(?:#\{|\()?(?:[\w-]+\.)?)[$@][\w-]+/g;
function pixelsOf(text) {
    const [, amount, unit] = /^(\d*\.?\d+)(px|r?em)$/i.exec(text.trim()) ?? [];
    return amount === undefined ? undefined : Number(amount) * (unit.toLowerCase() === 'px' ? 1 : PIXELS_PER_EM);
}
function stepsOf(name, text, place) {
    const pixels = pixelsOf(text);
    return pixels ? [{ name, text, pixels, ...(place && { place }) }] : [];
}
/** The viewport widths that a project has declared as its breakpoints. */
class Scale {
    #project;
    constructor(project) {
        this.#project = project;
    }
    stepsFor = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((file) => {
        const { config, packages, tailwind, imports } = this.#project;
        const configured = Object.entries(config.breakpoints).flatMap(([name, text]) => stepsOf(name, text));
        if (configured.length > 0)
            return configured;
        const screens = tailwind.screensFor(file).flatMap(([name, text]) => stepsOf(name, text));
        // A variable that one component keeps for itself is no scale for the others.
        const isShared = ({ name, place }) => !/^[$@]/.test(name) ||
            place.file === file ||
            (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(place.file).startsWith('_') ||
            imports.of(place.file).some(({ kind }) => kind === 'style');
        return [...this.#declared().filter((step) => packages.meet(step.place.file, file) && isShared(step)), ...screens];
    });
    #declared = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => {
        const { files, roles, tokens, names } = this.#project;
        const inQueries = new Set(names.styleHolders().flatMap((file) => files.rawText(file).match(WIDTH_VARIABLE) ?? []));
        const customMedia = files
            .withWord('custom-media')
            .filter((file) => roles.of(file) === 'source')
            .flatMap((file) => files
            .facts(file)
            .widths.flatMap((width) => (width.declares ? stepsOf(width.declares, width.text, { ...width, file }) : [])));
        const variables = tokens.declarations().flatMap((declaration) => {
            const name = [declaration.name, ...(declaration.kind === 'sass' ? declaration.keys : [])].join(' ');
            return (NAMES_A_BREAKPOINT.test(declaration.name) || inQueries.has(declaration.name)) && !/height/i.test(name)
                ? stepsOf(name, tokens.expand(declaration, ''), declaration)
                : [];
        });
        // A custom property cannot be used in a media query, so one alone is for a script.
        const isLone = variables.every(({ name, text }) => name.startsWith('--') && text === variables[0].text);
        return [...customMedia, ...(isLone ? [] : variables)];
    });
}


/***/ }),

/***/ 94188:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZD: () => (/* binding */ surroundingsOf),
/* harmony export */   ji: () => (/* binding */ themeOf),
/* harmony export */   wA: () => (/* binding */ isOutsideThemes)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);

const NAMED_THEME = /\[data-[\w-]*(?:theme|mode|scheme)[\w-]*\s*[~^*]?=\s*["']?([\w-]+)|\.theme-+([\w-]+)|\.([\w-]+?)-theme\b|(?::root|html|body)(\.[\w-]+|\[[^\]]+\])/i;
const PAGE = /^(?:(?::root|html|body|\*|::?backdrop|&)(?![\w-]))/i;
const withoutNegations = (text) => text.replace(/:not\((?:[^()]|\([^()]*\))*\)|\bnot\s[^{]*/g, '');
/** The theme that a place in a stylesheet belongs to. The empty string is every theme. */
function themeOf(context, file) {
    // `:root, [data-theme=dark]` is for every theme.
    const isForAll = (head) => head.includes(',') && head.split(',').some((selector) => /^(?::root|html|body)$/.test(selector.trim()));
    const heads = withoutNegations(context.filter((head) => !isForAll(head)).join(' '));
    // `.btn-dark` is a variant and `body.dark` a theme.
    const scheme = /(?:scheme:\s*|[=.]\s*["']?|(?:theme|mode|scheme)-*|\.is-?|^|variant\s)(dark|light)(?:-?(?:mode|theme))?(?![\w-])/i.exec(heads)?.[1];
    const named = scheme ?? NAMED_THEME.exec(heads)?.slice(1).find(Boolean);
    if (named)
        return named.toLowerCase();
    const stem = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(file)
        .replace(/^_|\..*/g, '')
        .toLowerCase();
    const inFolder = /(?:^|\/)themes\/_?([\w-]+)(?:\/[^/]+|\.\w+)$/.exec(file)?.[1]?.toLowerCase();
    const byFile = /^(?:theme[-_]|colou?rs?[-_])?(dark|light)(?:[-_](?:theme|mode))?$/.exec(stem)?.[1] ?? inFolder ?? '';
    return /^(?:default|base|common|index|shared|variables)$/.test(byFile) ? '' : byFile;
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
    const selectors = context.filter((head) => !head.startsWith('@'));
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

/***/ 91760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o6: () => (/* binding */ findProblems),
  hD: () => (/* binding */ findingOf),
  $c: () => (/* binding */ subjectsIn)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
;// CONCATENATED MODULE: ./src/rules/dead-css.ts



const EVIDENCE_ORDER = ['exact', 'pattern', 'string', 'word'];
const MOST_RELATED = 5;
const SHOWCASE = /(?:^|\/)(?:docs?|demos?|examples?|site|website|playground)\/|\.html?$/i;
const deadCss = {
    id: 'dead-css',
    find: (project, { definitions }) => definitions
        .filter((definition) => !definition.passive)
        .filter((definition) => project.getsFindings(definition.file) && !project.links.isAlive(definition))
        .map((definition) => {
        const { kind, name, file, start, end } = definition;
        const scope = project.scopes.reachOf(definition).kind === 'global' ? undefined : file;
        return {
            rule: 'dead-css',
            kind,
            name,
            file,
            start,
            end,
            scope,
            judge: (history) => judge(project, definition, history),
        };
    }),
};
function judge(project, definition, history) {
    const { kind, name, file } = definition;
    const shown = (0,base_text/* code */.aY)((0,rule/* spell */.lO)(kind, name));
    const reach = project.scopes.reachOf(definition).kind;
    const lost = history ? lostUses(project, definition, history) : [];
    const wasOwn = lost.some((use) => use.role !== 'mentions' && use.role !== 'selects');
    const setter = reach === 'module' ? undefined : project.thirdParty.setterOf(name, file);
    const isRead = kind === 'property' || kind === 'keyframes';
    if ((setter && (!wasOwn || isRead)) || (isRead && project.thirdParty.around(file).installedReads.has(name)))
        return undefined;
    // Libraries and servers set data attributes too freely for more than a notice.
    if (kind === 'attribute' && !wasOwn)
        return undefined;
    const subject = isRead ? `Nothing uses ${shown}` : `No element has ${shown}`;
    const within = reach === 'module'
        ? `No code takes ${shown} from this CSS Module`
        : reach === 'component'
            ? `${subject} in this component`
            : subject;
    const message = `${within}${lost.length > 0 ? ' any more' : ''}, so this CSS does nothing.`;
    let verdict;
    if (history && lost.length > 0) {
        const related = lost
            .slice(0, MOST_RELATED)
            .map((use) => (0,rule/* relate */.c7)(history.base, 'base', use, `${shown} was used here.`));
        const others = lost.length > 1 ? ` and ${(0,base_text/* count */.U9)(lost.length - 1, 'other use')}` : '';
        const cause = history.isRemoved(lost[0])
            ? `${shown} lost its last use when this change removed ${(0,rule/* where */._M)(related[0])}${others}.`
            : `${shown} lost its last use when this change cut it off from ${(0,rule/* where */._M)(related[0])}${others}.`;
        verdict = (0,rule/* doubted */.Q3)({ severity: 'error', message, cause, related, isSafe: true }, wasOwn ? undefined : weakLossDoubt(name, lost));
    }
    else {
        const cause = history ? `This change added ${shown} without a use.` : `Lime found no use of ${shown}.`;
        // A library whose styles Lime cannot read may well have scripts that set names too.
        const isSafe = reach !== 'global' || project.thirdParty.around(file).unread.length === 0;
        verdict = { severity: reach === 'global' ? 'warning' : 'error', message, cause, isSafe };
    }
    if (project.links.isUsedByTests(definition))
        verdict = (0,rule/* doubted */.Q3)(verdict, 'Only tests still use it.');
    if (kind === 'attribute')
        verdict = (0,rule/* doubted */.Q3)(verdict, 'A script or a library may still set it.', 'notice');
    if (setter)
        verdict = (0,rule/* doubted */.Q3)(verdict, `${setter} may still set it.`, 'notice');
    if ((!wasOwn && reach !== 'module') || (kind === 'property' && project.thirdParty.namesakeOf(name, file)))
        verdict = (0,rule/* doubted */.Q3)(verdict, outsideDoubt(project, definition), 'notice');
    if (reach === 'module' &&
        lost.length === 0 &&
        project.scopes.usersOfModule(file).length === 1 &&
        definition.scope === 'sheet') {
        verdict = (0,rule/* doubted */.Q3)(verdict, 'Lime found no import of this module.');
    }
    const published = reach === 'global' ? project.packages.publishedAs(file) : undefined;
    if (published) {
        const wasInternal = wasOwn && lost.some((use) => !SHOWCASE.test(use.file) && project.manifests.of(use.file).name === published);
        verdict = (0,rule/* doubted */.Q3)(verdict, `Users of the package ${(0,base_text/* code */.aY)(published)} may rely on it.`, wasInternal ? 'warning' : 'notice');
    }
    const mayUseIt = (unread) => reach === 'global' && project.files.family(unread) !== 'style' && project.packages.meet(file, unread);
    return (0,rule/* doubted */.Q3)(verdict, (0,rule/* unreadDoubt */.U$)(project, file, history, mayUseIt));
}
/** What kept the definition alive at the base: those that the change removed first, and the strongest first. */
function lostUses(project, definition, history) {
    const { base } = history;
    const isGlobal = project.scopes.reachOf(definition).kind === 'global';
    const earlier = base.names
        .definitions(definition.name)
        .filter((old) => old.kind === definition.kind && !old.passive)
        .filter((old) => history.headPathOf(old.file) === definition.file ||
        (isGlobal && history.isRemoved(old) && base.scopes.reachOf(old).kind === 'global'));
    const uses = new Map(earlier
        .flatMap((old) => [...base.links.liveUsesOf(old)])
        .map((use) => [`${use.file}:${base.files.lineOf(use)}:${use.role === 'mentions'}`, use]));
    const all = [...uses.values()];
    const strong = all.filter((use) => use.role !== 'mentions');
    const rank = (use) => (history.isRemoved(use) ? 0 : 10) + EVIDENCE_ORDER.indexOf(use.evidence) + (use.role === 'selects' ? 4 : 0);
    return (strong.some((use) => use.role !== 'selects') ? strong : all).sort((a, b) => rank(a) - rank(b) || (0,collections/* compareText */.n6)(a.file, b.file) || a.start - b.start);
}
/** A name like `open` is in many strings by chance, and then it was not the project that set it. */
function weakLossDoubt(name, lost) {
    if (lost.every((use) => use.role === 'selects' || use.evidence === 'pattern'))
        return 'No markup here ever spelled it out, so something else may set it.';
    return /[-_\d]|[a-z][A-Z]/.test(name)
        ? undefined
        : 'Its last use was only a word in a string, so something else may set it.';
}
/** Why markup from outside the repository may have the name. */
function outsideDoubt(project, definition) {
    const { thirdParty } = project;
    const { name, file, within, scope } = definition;
    if (scope === 'pierce')
        return 'It is aimed at markup from elsewhere, which may have it.';
    const namesake = thirdParty.namesakeOf(name, file);
    if (namesake)
        return `The dependency ${(0,base_text/* code */.aY)(namesake)} may use it.`;
    if (project.scopes.reachOf(definition).kind !== 'global')
        return undefined;
    const reader = definition.kind === 'property' || definition.kind === 'keyframes'
        ? (thirdParty.around(file).unread[0] ?? thirdParty.propertyBuilderFor(file)?.file)
        : undefined;
    if (reader)
        return `${(0,base_text/* code */.aY)(reader)} may use it in a way that Lime cannot see.`;
    const host = within
        .map((outer) => thirdParty.setterOf(outer, file) ?? thirdParty.namesakeOf(outer, file))
        .find(Boolean);
    if (host)
        return `It is inside markup from ${(0,base_text/* code */.aY)(host)}, which may have it.`;
    const installed = thirdParty.around(file).installed.find((other) => other.name === name);
    return installed && `It restyles ${(0,base_text/* code */.aY)(installed.file)}, whose scripts may set it.`;
}

// EXTERNAL MODULE: ./src/project/tokens/color.ts + 1 modules
var tokens_color = __webpack_require__(41759);
// EXTERNAL MODULE: ./src/project/tokens/themes.ts
var themes = __webpack_require__(94188);
// EXTERNAL MODULE: ./src/project/tokens/declarations.ts
var declarations = __webpack_require__(3);
;// CONCATENATED MODULE: ./src/project/tokens/spelling.ts


/** How to write a token in a literal's place, with the literal's alpha. Nothing, if it is out of reach there. */
function spell(project, token, literal, alpha) {
    const { declaration, channels } = token;
    const { kind } = declaration;
    const percent = alpha === undefined ? undefined : Number((alpha * 100).toFixed(1));
    if (literal.utility)
        return asUtility(token, literal, percent);
    if (kind === 'script')
        return alpha === undefined ? asMember(project, declaration, literal) : undefined;
    const isCompiled = kind === 'sass' || kind === 'less';
    const holdsProperty = !isCompiled || token.aliased.some((other) => other.startsWith('--'));
    if (literal.computed && holdsProperty)
        return undefined;
    const reference = isCompiled ? asVariable(project, declaration, literal) : asCssValue(project, declaration, literal);
    if (reference === undefined)
        return undefined;
    let text = reference;
    if (channels) {
        const hasCommas = project.tokens.expand(declaration, declaration.theme).includes(',');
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
    const isAssumed = kind === 'data' && project.files.withWord((0,declarations/* propertyOf */.$)(declaration)).length === 0;
    return { text, ...(isAssumed && { isAssumed }) };
}
function asCssValue(project, declaration, literal) {
    if (declaration.kind === 'data')
        return `var(${(0,declarations/* propertyOf */.$)(declaration)})`;
    if (declaration.kind === 'property')
        return isInherited(declaration, literal) ? `var(${declaration.name})` : undefined;
    const isProcessed = project.files.family(literal.file) === 'style' &&
        project.tailwind.setupsFor(literal.file).some(({ recipe }) => recipe.version === 3);
    return isProcessed ? `theme('colors.${declaration.name}')` : undefined;
}
/** Whether every element that the literal's rule matches inherits the property. */
function isInherited({ context, file }, literal) {
    if (context.some((head) => /^@(?:mixin|keyframes|container|media(?!.*scheme))/.test(head) && !literal.context.includes(head)))
        return false;
    const isSameFile = file === literal.file;
    const isLocal = /\.module\.\w+$|\.(?:vue|svelte|astro)$/.test(file);
    const required = (0,themes/* surroundingsOf */.ZD)(context).map((names) => isSameFile ? names.filter((part) => part !== ':host') : names);
    const isMet = (around) => required.some((names) => names.length === 0 ||
        ((isSameFile || !isLocal) && !names.includes(':host') && names.every((part) => around.includes(part))));
    return (0,themes/* surroundingsOf */.ZD)(literal.context).every(isMet);
}
function asVariable(project, declaration, literal) {
    const { kind, name, keys } = declaration;
    if (literal.syntax !== (kind === 'sass' ? 'scss' : 'less'))
        return undefined;
    const variable = declaration.file === literal.file
        ? kind === 'less' || declaration.start < literal.start
            ? name
            : undefined
        : importedName(project, declaration, literal, new Set());
    if (variable === undefined || keys.length === 0)
        return variable;
    const namespace = project.files
        .facts(literal.file)
        .imports.find(({ specifier }) => specifier === 'sass:map')?.namespace;
    return `${namespace && namespace !== '*' ? `${namespace}.get` : 'map-get'}(${[variable, ...keys].join(', ')})`;
}
/** What a variable is called at a place, through `@use`, `@forward` and `@import`. */
function importedName(project, declaration, { file, start }, seen) {
    const { files, resolver, imports } = project;
    const exported = (module, visited) => {
        if (module === declaration.file)
            return declaration.name;
        if (visited.size === visited.add(module).size)
            return undefined;
        for (const found of files.facts(module).imports) {
            const target = found.kind === 'style' && found.namespace === undefined ? resolver.file(found.specifier, module) : undefined;
            const isFiltered = /^[^;]*\s(?:show|hide)\s/.test(files.lines(module).text.slice(found.end, found.end + 200));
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
    if (seen.size === seen.add(file).size)
        return undefined;
    const importers = imports.of(file, (importer) => files.family(importer) === 'style');
    const names = importers.map((importer) => {
        if (importer.namespace !== undefined || importer.forwardsAs !== undefined)
            return undefined;
        const isOwn = importer.file === declaration.file && (isLess || declaration.start < importer.start);
        return isOwn ? declaration.name : importedName(project, declaration, importer, new Set(seen));
    });
    return names.every((name) => name === names[0]) ? names[0] : undefined;
}
function asUtility({ declaration, channels }, literal, percent) {
    const { name: prefix, start, end } = literal.utility;
    const { kind, name, keys, context } = declaration;
    const isThemeColor = name.startsWith('--color-') && context.some((head) => head.startsWith('@theme'));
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
        !isInherited(declaration, { ...literal, context: [] }))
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
    const isInTemplate = text.slice(0, start).split('`').length % 2 === 0;
    return isInTemplate ? { text: `\${${member}}` } : undefined;
}

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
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
const FORM_CONTROL = /^(?:input|select|textarea)$/;
/** An accent may paint anything, whatever it has painted so far. */
const ACCENT = /^(?:accent|brand|primary|link|focus)$/;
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
/** How well a token suits the place of a literal. */
function fitOf(project, token, literal, changesWithTheme) {
    const { kind, name, keys } = token.declaration;
    const path = kind === 'sass' ? [name, ...keys] : kind === 'script' ? keys.slice(1) : [name];
    const words = (0,base_text/* wordsOf */.Z9)(path.join('-')).slice(prefixLength(project, token));
    const written = (0,base_text/* wordsOf */.Z9)([...literal.context, (0,paths/* nameOf */.Vb)(literal.file).split('.')[0]].join(' '));
    const around = new Set(written.flatMap((word) => [
        singular(word),
        ...(FORM_CONTROL.test(word) ? ['form', 'input', 'field', 'control'] : []),
    ]));
    const own = words.filter((word) => !roleOfWord(word) && !GENERAL.test(word) && !(0,color_syntax/* isColorName */.Nh)(word));
    const sharedWords = own.filter((word) => around.has(singular(word))).length;
    // The last such word decides, as in `--text-field-background`; but `--on-surface` is text.
    const namedRole = words.includes('on') ? 'text' : words.map(roleOfWord).findLast(Boolean);
    // `--blush` names a colour, but in `--icon-white` the colour is `white` and `icon` is what it is for.
    const isPaletteName = own.length === 1 &&
        !words.some(color_syntax/* isColorName */.Nh) &&
        !namedRole &&
        !STATE.test(own[0]) &&
        words.at(-1) !== 'color' &&
        !words.some((word) => word !== own[0] && /^(?:primary|secondary|main|default)$/.test(word));
    const properties = paintings(project)(name);
    const usedAs = new Set(properties.map(({ property }) => roleOfProperty(property)).filter(Boolean));
    // A token that turns with the theme is good only for what the project already paints with it.
    const role = namedRole ??
        (words.join() === 'color'
            ? 'text'
            : changesWithTheme && usedAs.size === 1 && !words.some((word) => ACCENT.test(word))
                ? [...usedAs][0]
                : undefined);
    const wanted = roleOfProperty(literal.property);
    return {
        role,
        roleScore: role && wanted ? (role === wanted ? 2 : 0) : role && changesWithTheme ? 0 : 1,
        isForeign: !isPaletteName && sharedWords < own.length,
        sharedWords,
        otherWords: isPaletteName ? 0 : own.length - sharedWords,
        nearbyUses: properties.filter(({ file }) => file === literal.file).length,
        uses: properties.length,
    };
}
function singular(word) {
    return word === 'btn' ? 'button' : word.replace(/(?<=..)s$/, '');
}
/** 1 when most tokens of the file start with this one's first word, as a namespace like `--sl-` makes them. */
function prefixLength({ files }, { declaration: { name, file } }) {
    const [first, second] = (0,base_text/* wordsOf */.Z9)(name);
    const all = files.facts(file).variables;
    const alike = all.filter((variable) => (0,base_text/* wordsOf */.Z9)(variable.name)[0] === first).length;
    return second && !roleOfWord(first) && all.length >= 10 && alike > all.length * 0.8 ? 1 : 0;
}
const paintings = (0,collections/* memoizeWeakly */.qe)((project) => (0,collections/* memoize */.Bj)((name) => paintedBy(project, name)));
/** The declarations that use a variable. Text is enough for a preference, and spares parsing. */
function paintedBy({ files }, name) {
    const reference = new RegExp(`${name.replace(/\W/g, '\\$&')}(?![\\w-]|\\s*:)`, 'g');
    return files.withWord(name.replace(/^[$@]/, '')).flatMap((file) => {
        const { text } = files.lines(file);
        return [...text.matchAll(reference)]
            .map(({ index }) => ({
            file,
            property: /([\w-]*)\s*:[^:;{}]*$/.exec(text.slice(Math.max(0, index - 120), index))?.[1] ?? '',
        }))
            .map((use) => (use.property.startsWith('--') ? { ...use, property: '' } : use));
    });
}

;// CONCATENATED MODULE: ./src/rules/hardcoded-color/matches.ts




/** In CIEDE2000. Side by side, most people cannot tell closer colours apart. */
const NEAR = 2.5;
/** The tokens that a literal could stand for, the best first. */
function matchesOf(project, literal, color, tokens, theme) {
    const matches = tokens.flatMap((token) => {
        const isSameHue = (0,tokens_color/* opaqueKeyOf */.Ep)(token.color) === (0,tokens_color/* opaqueKeyOf */.Ep)(color);
        const isSameAlpha = Math.abs(token.color.alpha - color.alpha) < 1 / 255;
        const gap = isSameHue ? 0 : (0,tokens_color/* distance */.Io)(token.color, color);
        if (gap > NEAR || (!isSameAlpha && (!isSameHue || token.color.alpha < 1)))
            return [];
        const likeness = (0,tokens_color/* keyOf */.TN)(token.color) === (0,tokens_color/* keyOf */.TN)(color) || (isSameHue && isSameAlpha) ? 'equal' : isSameHue ? 'alpha' : 'near';
        // A rule for one theme is not seen in the others.
        const otherThemes = project.tokens.otherThemesOf(token).filter((other) => theme === '' || other === theme);
        const spelling = spell(project, token, literal, likeness === 'alpha' ? Number(color.alpha.toFixed(2)) : undefined);
        return [
            {
                token,
                likeness,
                distance: gap,
                spelling,
                otherThemes,
                ...fitOf(project, token, literal, otherThemes.length > 0),
            },
        ];
    });
    const isBehindAnother = ({ token }) => matches.some((other) => other.spelling &&
        other.roleScore > 0 &&
        !other.isForeign &&
        other.token.aliased.includes(token.declaration.name));
    const merits = (match) => [
        match.spelling !== undefined,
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
        match.nearbyUses,
        match.uses,
    ];
    const ranked = matches.map((match) => ({ match, merits: merits(match) }));
    ranked.sort((a, b) => a.merits.map((merit, index) => Number(b.merits[index]) - Number(merit)).find(Boolean) ??
        (0,collections/* compareText */.n6)(a.match.token.declaration.name, b.match.token.declaration.name));
    return [...(0,collections/* groupBy */.$z)(ranked, ({ match }) => match.spelling?.text ?? match.token.declaration.name).values()].map(([first]) => first.match);
}

;// CONCATENATED MODULE: ./src/rules/hardcoded-color/index.ts





const MOST_RUNNERS_UP = 3;
/** The widest gap between a grey's channels. */
const GREY = 0.05;
/** A component that draws a logo or an icon is an image. */
const ARTWORK = /(?:icon|logo|illustration)s?[/.]/i;
const hardcodedColor = {
    id: 'hardcoded-color',
    find: (project, { files }) => files
        .filter((file) => project.getsFindings(file) && !(ARTWORK.test(file) && project.files.includes(file, '<svg')))
        .flatMap((file) => project.files.facts(file).colors.flatMap((literal) => {
        const { text: name, start, end } = literal;
        // Tailwind writes a space as `_`.
        const color = (0,tokens_color/* parseColor */.H0)(literal.utility ? name.replaceAll('_', ' ') : name);
        if (!color || color.alpha === 0)
            return [];
        const judge = (history) => judgeLiteral(project, { ...literal, file }, color, history);
        return [
            {
                rule: 'hardcoded-color',
                kind: 'color',
                name,
                identity: (0,tokens_color/* keyOf */.TN)(color),
                file,
                start,
                end,
                isLiteral: true,
                judge,
            },
        ];
    })),
};
function judgeLiteral(project, literal, color, history) {
    const { file, context } = literal;
    const theme = project.tokens.themeAt(context, file);
    const tokens = project.tokens.colorsIn(theme).filter(({ declaration }) => project.tokens.isVisible(declaration, file));
    if (tokens.length === 0 || (0,themes/* isOutsideThemes */.wA)(context))
        return undefined;
    const shown = (0,base_text/* code */.aY)(literal.text);
    const origin = history ? `This change added ${shown}` : `${shown} is written out`;
    const [best, ...others] = matchesOf(project, literal, color, tokens, theme);
    if (!best)
        return {
            severity: 'warning',
            message: `${shown} is like none of the project's colour tokens.`,
            cause: `${origin}.`,
        };
    const { token, spelling, likeness, otherThemes } = best;
    const { declaration } = token;
    const name = (0,base_text/* code */.aY)(spelling?.text ?? [declaration.name, ...(declaration.kind === 'sass' ? declaration.keys : [])].join(' '));
    const related = [(0,rule/* relate */.c7)(project, 'head', declaration, `${(0,base_text/* code */.aY)(declaration.name)} is defined here.`)];
    const cause = `${origin}; the token is at ${(0,rule/* where */._M)(related[0])}.`;
    const claim = likeness === 'near'
        ? `${shown} is close to ${name} (ΔE ${best.distance.toFixed(1)})`
        : `${shown} is the same colour as ${name}`;
    if (!spelling)
        return { severity: 'warning', message: `${claim}, but that token is out of reach here.`, cause, related };
    const [themeName] = otherThemes.filter(Boolean);
    const turns = `changes ${themeName ? `with the ${(0,base_text/* code */.aY)(themeName)} theme` : 'from place to place'}`;
    if (best.roleScore === 0 && otherThemes.length > 0) {
        return {
            severity: 'warning',
            message: `${claim}, but that token is for ${purposeOf(best)} and ${turns}.`,
            cause,
            related,
        };
    }
    if (likeness !== 'equal' && (best.isForeign || best.roleScore === 0))
        return { severity: 'warning', message: `${claim}. ${doubtOf(best)}`, cause, related };
    const runnersUp = others
        .filter((other) => other.spelling && other.likeness === likeness && other.roleScore >= Math.min(1, best.roleScore))
        .slice(0, MOST_RUNNERS_UP);
    const message = [
        `${claim}.`,
        otherThemes.length > 0 && `That token ${turns}, and this literal will not.`,
        runnersUp.length > 0 &&
            `Also ${likeness === 'near' ? 'close' : 'equal'}: ${runnersUp.map((other) => (0,base_text/* code */.aY)(other.spelling.text)).join(', ')}.`,
    ];
    const doubt = doubtOf(best) ?? (0,rule/* unreadDoubt */.U$)(project, file, history, () => false);
    const severity = likeness === 'equal' ? 'error' : 'warning';
    const isSafe = likeness === 'equal' && !doubt && otherThemes.length === 0;
    return (0,rule/* doubted */.Q3)({
        severity,
        message: message.filter(Boolean).join(' '),
        cause,
        related,
        suggestion: spelling.text,
        replaces: spelling.span,
        isSafe,
    }, doubt);
}
function purposeOf({ role }) {
    return role === 'text' ? 'text' : `${role}s`;
}
function doubtOf(match) {
    if (match.roleScore === 0)
        return `But that token is for ${purposeOf(match)}.`;
    if (match.isForeign)
        return 'By its name, that token may be meant for something else.';
    // A grey that turns with the theme is for either text or backgrounds, and its name does not say which.
    const { r, g, b } = match.token.color;
    if (!match.role && match.otherThemes.length > 0 && Math.max(r, g, b) - Math.min(r, g, b) < GREY)
        return 'The literal may be meant to stay as it is.';
    return match.spelling?.isAssumed && 'Lime assumes that your build makes this custom property of the token.';
}

// EXTERNAL MODULE: ./src/project/tokens/scale.ts
var scale = __webpack_require__(76794);
;// CONCATENATED MODULE: ./src/rules/off-scale-breakpoint.ts



/** Two ranges meet without overlap at `767px`, `767.98px` or `47.99em` below `768px`, and at `769px` above it. */
const MEETING_GAP = 1.001;
const offScaleBreakpoint = {
    id: 'off-scale-breakpoint',
    find: (project, { files }) => files
        .filter((file) => project.getsFindings(file))
        .flatMap((file) => project.files.facts(file).widths.flatMap((width) => {
        const { text: name, start, end } = width;
        const pixels = (0,scale/* pixelsOf */.r)(name);
        if (!pixels || width.declares)
            return [];
        const judge = (history) => judgeWidth(project, { ...width, file }, pixels, history);
        return [
            {
                rule: 'off-scale-breakpoint',
                kind: 'width',
                name,
                identity: `${pixels}`,
                file,
                start,
                end,
                isLiteral: true,
                judge,
            },
        ];
    })),
};
function judgeWidth(project, { text, bound, file }, pixels, history) {
    const steps = project.scale.stepsFor(file);
    const gaps = steps.map((step) => (bound === 'max' ? step.pixels - pixels : pixels - step.pixels));
    const [nearest] = steps.toSorted((a, b) => Math.abs(a.pixels - pixels) - Math.abs(b.pixels - pixels));
    if (!nearest || gaps.some((gap) => gap > -0.001 && gap <= MEETING_GAP))
        return undefined;
    const related = nearest.place
        ? [(0,rule/* relate */.c7)(project, 'head', nearest.place, `${(0,base_text/* code */.aY)(nearest.name)} is declared here.`)]
        : [];
    const origin = history ? `This change added ${(0,base_text/* code */.aY)(text)}` : `${(0,base_text/* code */.aY)(text)} is written out`;
    return {
        severity: 'warning',
        message: `${(0,base_text/* code */.aY)(text)} is not one of the project's breakpoints. The nearest is ${(0,base_text/* code */.aY)(nearest.name)}, at ${(0,base_text/* code */.aY)(nearest.text)}.`,
        cause: related[0] ? `${origin}; that step is at ${(0,rule/* where */._M)(related[0])}.` : `${origin}.`,
        related,
        suggestion: nearest.text,
    };
}

// EXTERNAL MODULE: ./src/project/scopes.ts
var project_scopes = __webpack_require__(32224);
// EXTERNAL MODULE: ./src/project/tailwind/tailwind.ts + 3 modules
var tailwind_tailwind = __webpack_require__(35687);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var pattern = __webpack_require__(82763);
;// CONCATENATED MODULE: ./src/rules/near-miss.ts


const INFLECTION = /^(?:s|es|d|ed|n|r|er|y|ing)$/;
const squash = (name) => name.toLowerCase().replace(/[-_]/g, '');
const indexOf = (0,collections/* memoizeWeakly */.qe)((known) => ({
    bySquashed: (0,collections/* groupBy */.$z)(known, squash),
    byLength: (0,collections/* groupBy */.$z)(known, ({ length }) => length),
    vocabulary: new Set(known.flatMap(base_text/* wordsOf */.Z9)),
}));
/** The known name that an unknown one was most likely meant to be. */
function nearMiss(name, ...known) {
    const indexes = known.map(indexOf);
    const alike = (text) => indexes
        .flatMap(({ bySquashed }) => bySquashed.get(squash(text)) ?? [])
        .filter((other) => other !== name)
        .sort(collections/* compareText */.n6);
    // A browser takes a stray comma, dot or slash as part of the name.
    const bare = name.replace(/^.*\/(?=[a-z][\w-]*$)|^[.#,;]+|[.,;:/]+$/gi, '');
    if (bare !== name && alike(bare).includes(bare))
        return { name: bare, isTypo: true };
    const recased = alike(name).find((other) => other.toLowerCase() === name.toLowerCase());
    if (recased)
        return { name: recased, isTypo: /[-_]|.[A-Z]/.test(name + recased) };
    const [rejoined] = alike(name);
    if (rejoined)
        return { name: rejoined, isTypo: true };
    if (name.length < 4)
        return undefined;
    const allowed = name.length >= 10 ? 2 : 1;
    const lengths = Array.from({ length: 2 * allowed + 1 }, (_, index) => name.length - allowed + index);
    const near = indexes
        .flatMap(({ byLength }) => lengths.flatMap((length) => byLength.get(length) ?? []))
        .filter((other) => other !== name && differsLittle(name, other))
        .map((other) => ({ other, distance: (0,base_text/* editDistance */.YC)(name, other) }))
        .filter(({ distance }) => distance <= allowed)
        .sort((a, b) => a.distance - b.distance || (0,collections/* compareText */.n6)(a.other, b.other))
        .flatMap(({ other, distance }) => compare(name, other, distance, indexes) ?? []);
    return near.find((miss) => miss.isTypo) ?? near[0];
}
function compare(name, other, distance, indexes) {
    const [words, otherWords] = [(0,base_text/* wordsOf */.Z9)(name), (0,base_text/* wordsOf */.Z9)(other)];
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
    const isInflected = [written.replace(meant, ''), meant.replace(written, '')].some((rest) => INFLECTION.test(rest) && (written === meant + rest || meant === written + rest));
    const isWord = indexes.some(({ vocabulary }) => vocabulary.has(written));
    // `rommy` for `roomy`: the wrong letter was doubled.
    const doublesOther = written.replace(/(.)\1/g, '$1') === meant.replace(/(.)\1/g, '$1');
    // One changed letter makes another real word more often than a dropped, doubled or swapped one does.
    const isOtherWord = !isSwap &&
        (written[0] !== meant[0] ||
            (written.length === meant.length && longer < 6 && !doublesOther) ||
            (words.length === 1 && longer < 6 && written.length < 4));
    if (distance === 2 && !isSwap)
        return isWord || isOtherWord ? undefined : { name: other, isTypo: longer >= 9 && !isInflected };
    return { name: other, isTypo: !isInflected && !isWord && !isOtherWord };
}
/** A slip lies within one word, so all but a few letters in the middle agree. This spares most edit distances. */
function differsLittle(a, b) {
    let [start, end] = [0, 0];
    while (start < a.length && a[start] === b[start])
        start++;
    while (end < a.length - start && a.at(-1 - end) === b.at(-1 - end))
        end++;
    return start + end > 0 && a.length - start - end <= 6;
}

;// CONCATENATED MODULE: ./src/rules/renames.ts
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

;// CONCATENATED MODULE: ./src/rules/undefined-class/explain.ts




/** The definitions that this use had at the base. */
function removedDefinitions(use, history) {
    if (!history)
        return [];
    const file = history.basePathOf(use.file) ?? use.file;
    return history.base.links
        .definitionsOf({ ...use, file })
        .filter((old) => !old.passive || old.name !== use.name || history.isRemoved(old));
}
/** Adds the cause and the suggestion. */
function explain(project, use, { severity, message }, removed, miss, history, spell = (name) => name) {
    const shown = (0,base_text/* code */.aY)(`.${use.name}`);
    const renamed = history && renamedTo(project, removed, history);
    const suggestion = renamed ? spell(renamed.name) : removed.length === 0 || miss?.isTypo ? miss?.name : undefined;
    const hinted = {
        severity,
        suggestion,
        message: suggestion ? `${message} Did you mean ${(0,base_text/* code */.aY)(suggestion)}?` : message,
    };
    if (history && removed[0]) {
        const related = [(0,rule/* relate */.c7)(history.base, 'base', removed[0], `${shown} was defined here.`)];
        if (!renamed)
            return {
                ...hinted,
                related,
                cause: `${shown} lost its definition when this change ${history.isRemoved(removed[0]) ? 'removed' : 'cut it off from'} ${(0,rule/* where */._M)(related[0])}.`,
            };
        related.unshift((0,rule/* relate */.c7)(project, 'head', renamed, `It is now ${(0,base_text/* code */.aY)(`.${renamed.name}`)}.`));
        return {
            ...hinted,
            related,
            cause: `This change renamed ${shown} to ${(0,base_text/* code */.aY)(`.${renamed.name}`)} at ${(0,rule/* where */._M)(related[0])}, but not here.`,
        };
    }
    const meant = suggestion
        ? project.names.definitions(suggestion).find((definition) => project.scopes.reaches(use, definition))
        : undefined;
    const related = meant ? [(0,rule/* relate */.c7)(project, 'head', meant, `${(0,base_text/* code */.aY)(`.${meant.name}`)} is defined here.`)] : [];
    const cause = history ? `This change uses ${shown}, which has no definition` : `Lime found no definition of ${shown}`;
    return { ...hinted, related, cause: `${cause}${related[0] ? `; the near name is at ${(0,rule/* where */._M)(related[0])}` : ''}.` };
}

;// CONCATENATED MODULE: ./src/rules/undefined-class/classes.ts







/** Names that are by convention for scripts, tests or other readers than CSS. */
const HOOK = /^(?:js|qa|e2e|test|gtm|ga|track|analytics)[-_]|^js[A-Z]|^(?:no-?js|js|notranslate)$|^(?:language|lang)-/;
function judgeClass(project, use, history) {
    const { thirdParty, names, files } = project;
    const { name, file } = use;
    if (HOOK.test(name) || isSelected(project, use))
        return undefined;
    const outside = thirdParty.around(file);
    if (outside.installed.some((definition) => definition.kind === 'class' && (0,pattern/* hasFixedPart */.KB)(definition.name) && (0,pattern/* matchesPattern */.MT)(definition.name, name)))
        return undefined;
    if (thirdParty.definerOf(name, file, files.lines(file).text.slice(Math.max(0, use.start - 100), use.end + 100)) ??
        thirdParty.definerOf((0,tailwind_tailwind/* withoutVariants */.d)(name), file))
        return undefined;
    const utility = judgeUtility(project, use, history);
    if (utility)
        return utility;
    const removed = removedDefinitions(use, history).filter((old) => history && didStyle(project, old, use, history));
    const setter = thirdParty.setterOf(name, file);
    // A plain word that a library also sets, like `active`, still loses the project's own style.
    if (setter && (removed.length === 0 || /[-_A-Z]/.test(name)))
        return undefined;
    let miss = nearMiss(name, ...project.vocabulary.classesFor(file), project.tailwind.siblingsOf(name, file));
    // A name that other files have long used is a convention, not a slip of the finger.
    const earlier = (history?.base ?? project).names
        .exactUses(name)
        .filter((other) => other.kind === 'class' && other.module === undefined);
    const isEstablished = history ? earlier.length > 0 : (0,collections/* unique */.Am)(earlier.map((other) => other.file)).length > 2;
    if (miss && isEstablished)
        miss = { ...miss, isTypo: false };
    const isProven = removed.length > 0 || miss?.isTypo;
    const message = `No stylesheet defines ${(0,base_text/* code */.aY)(`.${name}`)}${removed.length > 0 ? ' any more' : ''}, so it has no effect here.`;
    let verdict = explain(project, use, { severity: isProven ? 'error' : 'warning', message }, removed, miss, history);
    const wasForeign = history && removed.length > 0 && removed.every((old) => history.base.roles.of(old.file) === 'foreign');
    if (setter)
        return (0,rule/* doubted */.Q3)(verdict, `${setter} may have a style for it.`);
    const namesake = thirdParty.namesakeOf(name, file);
    if (namesake && removed.length === 0)
        return (0,rule/* doubted */.Q3)(verdict, `The dependency ${(0,base_text/* code */.aY)(namesake)} may define it.`, 'notice');
    if (!isProven || wasForeign) {
        const unread = outside.unread[0] ?? project.tailwind.unreadFor(file);
        if (unread)
            return (0,rule/* doubted */.Q3)(verdict, `${(0,base_text/* code */.aY)(unread)}, which Lime cannot read, may define it.`, 'notice');
        if (project.tailwind.setupsFor(file).length === 0 &&
            !names.styled().some((styled) => project.packages.meet(styled, file)))
            return undefined;
        if (wasForeign)
            verdict = (0,rule/* doubted */.Q3)(verdict, 'A build or a dependency may supply it now.');
    }
    const generator = (0,collections/* find */.I6)(files.withWord(name), (other) => other !== file && mayGenerate(project, other));
    if (generator)
        return (0,rule/* doubted */.Q3)(verdict, `${(0,base_text/* code */.aY)(generator)} may generate it.`, 'notice');
    const mention = !isProven &&
        /[-_]|[a-z][A-Z]/.test(name) &&
        (0,collections/* find */.I6)(names.uses(name, (other) => files.family(other) === 'code'), (other) => other.role === 'mentions' &&
            other.name === name &&
            other.file !== file &&
            other.evidence === 'string' &&
            project.roles.of(other.file) !== 'prose');
    if (mention)
        return (0,rule/* doubted */.Q3)(verdict, 'A script also names it, and may look for it.', 'notice');
    const broken = removed.map((old) => history?.headPathOf(old.file)).find((path) => path && files.facts(path).problem);
    if (broken)
        return (0,rule/* doubted */.Q3)(verdict, `Lime could not read all of ${(0,base_text/* code */.aY)(broken)}, which may define it.`, 'notice');
    return (0,rule/* doubted */.Q3)(verdict, (0,rule/* unreadDoubt */.U$)(project, file, history, (unread) => files.family(unread) === 'style' && project.packages.meet(unread, file)));
}
/** A Tailwind utility that the theme has lost, or that Tailwind is told not to make. */
function judgeUtility({ tailwind }, { name, file }, history) {
    const message = `Tailwind does not generate ${(0,base_text/* code */.aY)(name)}, so it has no effect here.`;
    const [setup] = tailwind.setupsFor(file);
    const source = setup && (0,base_text/* code */.aY)(setup.configFile ?? setup.file);
    if (tailwind.knows(name, file))
        return { severity: 'warning', message, cause: `A \`@source\` rule of ${source} leaves it out.` };
    if (!history?.base.tailwind.knows(name, history.basePathOf(file) ?? file) || (tailwind.setups().length > 0 && !setup))
        return undefined;
    const verdict = {
        severity: 'error',
        message,
        cause: setup ? `This change took it out of the set-up in ${source}.` : 'This change removed Tailwind.',
    };
    const unread = tailwind.unreadFor(file);
    return (0,rule/* doubted */.Q3)(verdict, unread && `${(0,base_text/* code */.aY)(unread)}, which Lime cannot read, may bring it back.`);
}
/** Whether a removed rule could have applied to this element. Two parts of a site often share a name like `title`. */
function didStyle(project, old, use, history) {
    const { base } = history;
    const file = history.basePathOf(use.file) ?? use.file;
    if (old.file === file)
        return true;
    // The element's package does not take in the rule's, so the two may never have been on one page.
    if (!base.packages.surelyMeet(old.file, file))
        return false;
    if (base.scopes.reachOf(old).kind === 'component')
        return base.scopes.reaches({ ...use, file, stays: true }, old);
    const isPage = (path) => /<(?:html|body)\b/i.test(base.files.lines(path).text);
    if (base.files.family(old.file) === 'markup' && isPage(old.file) && isPage(file))
        return false;
    const isSet = (side, outer) => (0,collections/* find */.I6)(side.names.uses(outer), (other) => other.evidence === 'exact') !== undefined;
    const isGone = (outer) => !(0,pattern/* isPattern */.Pt)(outer) && !isSet(project, outer) && isSet(base, outer);
    return !old.within.some((outer) => isGone(outer) && !(base.files.has(file) && base.names.usesOfIn(outer, file).length > 0));
}
function isSelected({ names, files, packages, roles }, { name, file }) {
    const maySelect = (other) => files.family(other) !== 'text' && files.family(other) !== 'style';
    const selects = (other) => roles.of(other.file) !== 'prose' &&
        (other.role === 'selects'
            ? other.kind === 'class'
            : other.role === 'mentions' &&
                files.family(other.file) !== 'text' &&
                files.facts(other.file).words.has(`.${name}`)) &&
        packages.meet(other.file, file);
    return (0,collections/* find */.I6)(names.uses(name, maySelect), selects) !== undefined;
}
/** A stylesheet that makes classes of its arguments, as `.#{$name}` does, or one that was not parsed. */
function mayGenerate({ files, names }, file) {
    if (files.family(file) === 'markup' && files.includes(file, '<style'))
        return files.facts(file).wordEvidence === 'word';
    if (files.family(file) !== 'style')
        return false;
    if (files.facts(file).wordEvidence === 'word')
        return true;
    const isOpen = (definition) => definition.kind === 'class' && !(0,pattern/* hasFixedPart */.KB)(definition.name);
    if (files.facts(file).includesMixins &&
        names.allDefinitions().some((definition) => definition.inMixin && isOpen(definition)))
        return true;
    return names.definitionsIn(file).patterns().some(isOpen);
}

;// CONCATENATED MODULE: ./src/rules/undefined-class/members.ts






function judgeMember(project, use, module, history) {
    const parts = [...project.imports.withParts(module)];
    const members = parts
        .flatMap((file) => project.names.definitionsIn(file).all)
        .filter((member) => member.scope !== 'pierce' && !(0,pattern/* isPattern */.Pt)(member.name));
    const spell = (name) => /^\w+$/.test(use.name) && project.files.lines(use.file).text[use.start - 1] === '.' ? (0,base_text/* camelCase */.xQ)(name) : name;
    const miss = nearMiss(use.name, (0,collections/* unique */.Am)(members.map((member) => spell(member.name))));
    const message = `${(0,base_text/* code */.aY)(module)} has no class ${(0,base_text/* code */.aY)(use.name)}, so this gives \`undefined\` and no style.`;
    const removed = removedDefinitions(use, history);
    const verdict = explain(project, use, { severity: 'error', message }, removed, miss, history, spell);
    if (use.optional && removed.length === 0 && !miss?.isTypo)
        return (0,rule/* doubted */.Q3)(verdict, 'It may be meant as a global class.');
    const outside = parts.flatMap((file) => project.files
        .facts(file)
        .imports.filter(({ kind, specifier }) => kind === 'style' &&
        !project.resolver.file(specifier, file) &&
        !specifier.startsWith('sass:') &&
        !specifier.startsWith('tailwindcss')))[0];
    if (outside && removed.length === 0 && !miss?.isTypo)
        return (0,rule/* doubted */.Q3)(verdict, `${(0,base_text/* code */.aY)(outside.specifier)}, which Lime cannot read, may define it.`, 'notice');
    if (use.module && project.resolver.resolve(use.module, use.file).kind === 'guess')
        return (0,rule/* doubted */.Q3)(verdict, `Lime had to guess what ${(0,base_text/* code */.aY)(use.module)} means.`);
    const broken = parts.find((file) => project.files.facts(file).problem ?? project.imports.problemOf(file));
    return (0,rule/* doubted */.Q3)(verdict, broken && `Lime could not read all of ${(0,base_text/* code */.aY)(broken)}, which may define it.`, 'notice');
}

;// CONCATENATED MODULE: ./src/rules/undefined-class/index.ts






const undefinedClass = {
    id: 'undefined-class',
    find: (project, { uses }) => uses
        .filter((use) => use.kind === 'class' && use.evidence === 'exact' && project.getsFindings(use.file))
        .filter((use) => use.role === 'sets' || (use.role === 'applies' && project.tailwind.setupsFor(use.file).length > 0))
        .filter((use) => isUndefined(project, use))
        .map((use) => {
        const { name, file, start, end } = use;
        const scope = project.scopes.moduleOf(use);
        const judge = (history) => scope ? judgeMember(project, use, scope, history) : judgeClass(project, use, history);
        return { rule: 'undefined-class', kind: 'class', name, file, start, end, scope, judge };
    }),
};
function isUndefined(project, use) {
    const { scopes, links, tailwind } = project;
    if (use.module === undefined) {
        const { name, file } = use;
        if (use.role === 'applies' ? tailwind.knows(name, file) : tailwind.generates(name, file))
            return false;
        const spellings = tailwind.setupsFor(file).length > 0 ? (0,collections/* unique */.Am)([name, (0,tailwind_tailwind/* withoutVariants */.d)(name)]) : [name];
        return spellings.every((spelling) => links.definitionsOf({ ...use, name: spelling }).length === 0);
    }
    const module = scopes.moduleOf(use);
    // Any other stylesheet may have been imported as a URL or as text.
    if (module === undefined ||
        !((0,project_scopes/* isModuleFile */.L)(module) || use.module === '' || project.files.family(use.file) === 'style'))
        return false;
    if (links.definitionsOf(use).length > 0)
        return false;
    const { module: _, ...asGlobal } = use;
    return !use.optional || links.definitionsOf(asGlobal).length === 0;
}

;// CONCATENATED MODULE: ./src/rules/undefined-token.ts







const undefinedToken = {
    id: 'undefined-token',
    find: (project, { uses }) => uses
        .filter((use) => use.kind === 'property' && use.role === 'reads' && use.evidence === 'exact' && !use.optional)
        .filter((use) => project.getsFindings(use.file) &&
        !sourceOf(project, use) &&
        !project.tailwind.hasProperty(use.name, use.file))
        .map((use) => {
        const { name, file, start, end } = use;
        return {
            rule: 'undefined-token',
            kind: 'property',
            name,
            file,
            start,
            end,
            judge: (history) => undefined_token_judge(project, use, history),
        };
    }),
};
/** The declaration, script or inline style that gives the property a value. */
function sourceOf({ links, names, roles, packages }, use) {
    const sets = (other) => other.kind === 'property' &&
        other.role === 'sets' &&
        roles.of(other.file) !== 'test' &&
        packages.meet(use.file, other.file);
    return links.definitionsOf(use)[0] ?? (0,collections/* find */.I6)(names.uses(use.name), sets);
}
function undefined_token_judge(project, use, history) {
    const { thirdParty, names, tokens } = project;
    const { name, file } = use;
    const outside = thirdParty.around(file);
    if (thirdParty.setterOf(name, file) ||
        outside.installed.some((definition) => (0,pattern/* matchesPattern */.MT)(definition.name, name) && definition.kind === 'property'))
        return undefined;
    const fromData = tokens.declarations().filter(({ kind }) => kind === 'data' || kind === 'script');
    if (fromData.some((declaration) => name.endsWith((0,declarations/* propertyOf */.$)(declaration).slice(1))))
        return undefined;
    const shown = (0,base_text/* code */.aY)(name);
    const atBase = history && { ...use, file: history.basePathOf(file) ?? file };
    const removed = atBase && sourceOf(history.base, atBase);
    const miss = nearMiss(name, ...project.vocabulary.propertiesFor(file));
    const renamed = removed && renamedTo(project, history.base.links.definitionsOf(atBase), history);
    const suggestion = renamed ? renamed.name : !removed || miss?.isTypo ? miss?.name : undefined;
    const related = removed ? [(0,rule/* relate */.c7)(history.base, 'base', removed, `${shown} was set here.`)] : [];
    const verdict = {
        severity: removed || miss?.isTypo ? 'error' : 'warning',
        message: `Nothing sets ${shown}${removed ? ' any more' : ''}, and it has no fallback, so this declaration has no effect.${suggestion ? ` Did you mean ${(0,base_text/* code */.aY)(suggestion)}?` : ''}`,
        cause: related[0]
            ? `${shown} lost its value when this change removed ${(0,rule/* where */._M)(related[0])}.`
            : history
                ? `This change reads ${shown}, which has no definition.`
                : `Lime found no definition of ${shown}.`,
        related,
        suggestion,
    };
    const mention = (0,collections/* find */.I6)(names.uses(name), (other) => maySet(project, other));
    if (mention)
        return (0,rule/* doubted */.Q3)(verdict, `${(0,base_text/* code */.aY)(mention.file)} names it, and may set it.`, 'notice');
    const wasForeign = removed && history.base.roles.of(removed.file) === 'foreign';
    const isProven = verdict.severity === 'error' && !wasForeign;
    const supplier = thirdParty.namesakeOf(name, file) ??
        (isProven
            ? undefined
            : (outside.unread[0] ?? project.tailwind.unreadFor(file) ?? project.packages.publishedAs(file)));
    if (supplier)
        return (0,rule/* doubted */.Q3)(verdict, `${(0,base_text/* code */.aY)(supplier)}, or what uses it, may set it.`, 'notice');
    const builder = thirdParty.propertyBuilderFor(file);
    if (builder &&
        (!isProven || (removed && history.isAdded({ file: builder.file, start: builder.start, end: builder.start })))) {
        return (0,rule/* doubted */.Q3)(verdict, `${(0,base_text/* code */.aY)(builder.file)} builds the names of custom properties, and may set it.`, 'notice');
    }
    const isStyle = (unread) => project.files.family(unread) === 'style' && project.packages.meet(unread, file);
    return (0,rule/* doubted */.Q3)(verdict, wasForeign ? 'A build or a dependency may supply it now.' : (0,rule/* unreadDoubt */.U$)(project, file, history, isStyle));
}
/** A string that names the property, other than to read it. */
function maySet({ files, roles }, mention) {
    if (mention.role !== 'mentions' || roles.of(mention.file) === 'test' || roles.of(mention.file) === 'prose')
        return false;
    const [first, ...rest] = files.lines(mention.file).text.split(mention.name.split('\uFFFC')[0] || mention.name);
    return (rest.length === 0 ||
        [first, ...rest.slice(0, -1)].some((before) => !/(?:var\(\s*|getPropertyValue\(\s*.)$/.test(before.slice(-24))));
}

;// CONCATENATED MODULE: ./src/rules/index.ts







const RULES = [deadCss, undefinedClass, hardcodedColor, undefinedToken, offScaleBreakpoint];
function subjectsIn({ names }, files) {
    return {
        files,
        definitions: files.flatMap((file) => names.definitionsIn(file).all),
        uses: files.flatMap((file) => names.usesIn(file).all),
    };
}
/** In the order of the files, one for each place. */
function findProblems(project, subjects) {
    const problems = RULES.filter((rule) => project.config.rules[rule.id] !== 'off')
        .flatMap((rule) => rule.find(project, subjects))
        .filter((problem) => !project.isIgnored(problem.rule, problem.name, problem));
    return [
        ...new Map(problems.map((problem) => [`${problem.rule} ${problem.start} ${problem.name} ${problem.file}`, problem])).values(),
    ].sort((a, b) => (0,collections/* compareText */.n6)(a.file, b.file) || a.start - b.start || (0,collections/* compareText */.n6)(a.name, b.name));
}
function findingOf(project, problem, history) {
    const verdict = problem.judge(history);
    if (!verdict)
        return undefined;
    const { rule, kind, name, file } = problem;
    const lines = project.files.lines(file);
    const { suggestion, replaces = problem, isSafe = false } = verdict;
    // A notice is a doubt, which no setting turns into proof.
    const configured = verdict.severity === 'notice' ? undefined : project.config.rules[rule];
    return {
        rule,
        kind,
        name,
        severity: configured && configured !== 'off' ? configured : verdict.severity,
        file,
        ...lines.rangeOf(problem),
        message: verdict.message,
        cause: verdict.cause,
        related: verdict.related ?? [],
        ...(suggestion !== undefined && { suggestion, fix: { ...lines.rangeOf(replaces), safe: isSafe } }),
        ...(isSafe && rule === 'dead-css' && { removable: true }),
        fingerprint: (0,external_node_crypto_.createHash)('sha256')
            .update([rule, kind, problem.scope ?? '', problem.identity ?? name].join('\0'))
            .digest('hex')
            .slice(0, 16),
    };
}


/***/ }),

/***/ 10281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q3: () => (/* binding */ doubted),
/* harmony export */   U$: () => (/* binding */ unreadDoubt),
/* harmony export */   _M: () => (/* binding */ where),
/* harmony export */   c7: () => (/* binding */ relate),
/* harmony export */   lO: () => (/* binding */ spell)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

const SIGILS = {
    class: ['.', ''],
    id: ['#', ''],
    attribute: ['[', ']'],
    keyframes: ['@keyframes ', ''],
    property: ['', ''],
};
/** A name as a stylesheet writes it. */
function spell(kind, name) {
    return SIGILS[kind].join(name);
}
function relate(project, side, place, message) {
    return { file: place.file, line: project.files.lineOf(place), side, message };
}
function where({ file, line }) {
    return (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${file}:${line}`);
}
/** An error is what Lime can prove. With a doubt it is at most a warning, and the message names the doubt. */
function doubted(verdict, doubt, severity = 'warning') {
    if (!doubt)
        return verdict;
    return {
        ...verdict,
        isSafe: false,
        severity: verdict.severity === 'notice' ? 'notice' : severity,
        message: `${verdict.message} ${doubt}`,
    };
}
/** The doubt that a file which could not be read casts on a finding. */
function unreadDoubt(project, file, history, isRelevant) {
    const unread = project.unreadable().find((path) => isRelevant(path) && project.roles.of(path) !== 'test');
    if (unread)
        return `Lime could not read ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(unread)}, so it cannot be sure.`;
    const wasBroken = history?.base.files.has(file) && history.base.files.facts(file).problem;
    return project.files.facts(file).problem || wasBroken
        ? `Lime could not parse all of ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(file)}, so it cannot be sure.`
        : undefined;
}


/***/ }),

/***/ 52512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ IndexFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_assets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80128);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);






/** An index of another format is rebuilt. */
const FORMAT = 1;
const SCHEMA = `PRAGMA user_version = ${FORMAT};
  CREATE TABLE IF NOT EXISTS stored_facts (key TEXT PRIMARY KEY, checksum TEXT NOT NULL, data BLOB NOT NULL);`;
/** A private copy this old was left by a run that was killed. */
const ABANDONED_AFTER = 60 * 60 * 1000;
/** Facts of other versions of the files are kept until they outnumber the current ones by this much. */
const SPARE_ROWS = 2000;
const sqlite = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => (await (0,_base_assets_js__WEBPACK_IMPORTED_MODULE_4__/* .importAsset */ .It)('sqlite.cjs')).default);
const checksumOf = (key, data) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(key).update(data).digest('base64');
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
        const { Database } = await sqlite();
        const start = (copy, isFresh) => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(copy), { recursive: true });
            if (!isFresh)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.copyFileSync)(path, copy, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.COPYFILE_FICLONE);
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
        for (const folder of path ? [(0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path), (0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)()] : []) {
            for (const isFresh of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path) ? [false, true] : [true]) {
                const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, `lime-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tmp`);
                try {
                    return start(copy, isFresh);
                }
                catch {
                    discard(copy);
                }
            }
        }
        return start((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), `lime-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tmp`), true);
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
            if (stale.length > (current?.size ?? 0) + SPARE_ROWS)
                for (const { key } of stale)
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
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(this.#path, { force: true });
            else if (this.#path && this.#isChanged)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(this.#copy, this.#path);
            for (const name of this.#path ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(this.#path)) : []) {
                const file = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(this.#path), name);
                if (name.includes('.tmp') && Date.now() - (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(file).mtimeMs > ABANDONED_AFTER)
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
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(file, { force: true, recursive: true });
    }
    catch {
        // It could not be made either.
    }
}


/***/ }),

/***/ 70656:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ WordIndex)
/* harmony export */ });
/**
 * Which texts could mention a name, answered from their bytes alone, so that the rest need no parsing.
 * It may name too many texts, never too few. A name can be written whole, or put together from a start (`card-${a}`)
 * or an end (`&-title`), so a word that touches such a joint is also filed as a start or an end.
 */
const [WHOLE, START, END] = [0, 0x9e3779b1 | 0, 0x7f4a7c15];
const SEED = 0x811c9dc5 | 0;
/** Filed for a text with a CSS escape like `\31`, which can spell any name. */
const HEX_ESCAPE = '\\';
function byteSet(characters) {
    const set = new Uint8Array(256);
    for (const character of characters)
        set[character.charCodeAt(0)] = 1;
    return set;
}
/** A word's bytes in lower case; 0 for the others. */
const FOLDED = Uint8Array.from({ length: 256 }, (_, byte) => {
    const character = String.fromCharCode(byte);
    return /[\w-]/.test(character) ? character.toLowerCase().charCodeAt(0) : 0;
});
const QUOTE = byteSet('"\'`');
const SEPARATOR = byteSet('-_');
const UPPER = byteSet('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
const DIGIT = byteSet('0123456789');
const SPACE = byteSet(' \t\r\n');
const OPENS_HOLE = byteSet('$#@{<%\\');
const CLOSES_HOLE = byteSet('}>)]&');
const JOINS = byteSet('+.~)}<%&');
/** After these a word may run on from a placeholder or an escape: `%s-icon`, `$kind-icon`, `\ncard`. */
const RUNS_ON = byteSet('%$@\\');
const [BACKSLASH, BRACKET, COLON] = [92, 91, 58];
const step = (hash, byte) => Math.imul(hash ^ byte, 0x01000193);
function hashOf(word) {
    let hash = SEED;
    for (let at = 0; at < word.length; at++)
        hash = step(hash, FOLDED[word.charCodeAt(at)] ?? 0);
    return hash;
}
class WordIndex {
    #ids = [];
    #buckets;
    /** Three numbers a posting: its hash, its text, and the posting before it in the bucket. */
    #postings = new Int32Array(3 * 4096);
    #used = 3;
    constructor(texts) {
        let bytes = 0;
        for (const text of texts.values())
            bytes += text.length;
        this.#buckets = new Int32Array(2 ** Math.min(24, Math.ceil(Math.log2(bytes / 32 + 256))));
        for (const [id, text] of texts)
            this.#scan(text, this.#ids.push(id) - 1);
    }
    /** Texts that hold the name as it is, in any case. */
    withWord(name) {
        const runs = name.match(/[\w-]+/g) ?? [];
        if (runs.length === 0)
            return this.#ids;
        const [rarest = []] = runs.map((run) => this.#lookUp(hashOf(run))).sort((a, b) => a.length - b.length);
        return /^[a-z_-][\w-]*$/i.test(name) ? rarest : [...rarest, ...this.#lookUp(hashOf(HEX_ESCAPE))];
    }
    /** Texts that could put the name together from pieces. */
    withPieceOf(name) {
        const found = [];
        for (const run of name.match(/[\w-]+/g) ?? []) {
            for (let from = 0; from < run.length; from++) {
                const startsWord = SEPARATOR[run.charCodeAt(from)] || UPPER[run.charCodeAt(from)];
                let [hash, isWord] = [SEED, false];
                for (let to = from; to < run.length; to++) {
                    hash = step(hash, FOLDED[run.charCodeAt(to)]);
                    isWord ||= !SEPARATOR[run.charCodeAt(to)];
                    if (isWord && from === 0)
                        this.#lookUp(hash ^ START, found);
                    if (isWord && (to === run.length - 1 || (startsWord && to - from > 1)))
                        this.#lookUp(hash ^ END, found);
                }
            }
        }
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
    #scan(bytes, text) {
        const length = bytes.length;
        let start = 0;
        let hash = SEED;
        for (let at = 0; at < length; at++) {
            const folded = FOLDED[bytes[at]];
            if (folded !== 0)
                hash = step(hash, folded);
            else {
                if (at > start)
                    this.#fileWord(bytes, start, at, hash, text);
                start = at + 1;
                hash = SEED;
            }
        }
        if (length > start)
            this.#fileWord(bytes, start, length, hash, text);
    }
    #fileWord(bytes, start, end, hash, text) {
        const before = start > 0 ? bytes[start - 1] : 0;
        const after = end < bytes.length ? bytes[end] : 0;
        const first = bytes[start];
        const isStart = SEPARATOR[bytes[end - 1]] || OPENS_HOLE[after] || (QUOTE[after] && isJoined(bytes, end + 1));
        this.#file(hash ^ WHOLE, text);
        if (isStart)
            this.#file(hash ^ START, text);
        if (SEPARATOR[first] || CLOSES_HOLE[before] || (QUOTE[before] && UPPER[first]))
            this.#file(hash ^ END, text);
        // Tailwind writes a space as `_`, as in `animate-[spin_1s]`.
        const underscore = before === BRACKET || before === COLON ? bytes.subarray(start, end).indexOf('_') : -1;
        if (underscore > 0)
            this.#file(hashOf(bytes.toString('latin1', start, start + underscore)), text);
        if (!RUNS_ON[before])
            return;
        if (before === BACKSLASH && DIGIT[first])
            this.#file(hashOf(HEX_ESCAPE), text);
        const word = bytes.toString('latin1', start, end);
        if (before === BACKSLASH)
            this.#file(hashOf(word.slice(1)), text);
        if (before === BACKSLASH && isStart)
            this.#file(hashOf(word.slice(1)) ^ START, text);
        else
            for (const { index } of word.matchAll(/[-_]+/g))
                this.#file(hashOf(word.slice(index)) ^ END, text);
    }
}
/** Whether more text may be joined on after a closing quote. */
function isJoined(bytes, from) {
    let at = from;
    while (at < bytes.length && SPACE[bytes[at]])
        at++;
    return at < bytes.length && (JOINS[bytes[at]] === 1 || (at > from && bytes[at] === COLON));
}


/***/ })

};
