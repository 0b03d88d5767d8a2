export const id = 460;
export const ids = [460];
export const modules = {

/***/ 20144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ commentTest),
/* harmony export */   f: () => (/* binding */ withoutComments)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28114);
// Finds comments without knowing the language, for the questions that are asked of files of every kind.


const BODY = '[^]{0,20000}?';
const COMMENT = new RegExp([
    // Not the `/*` of a glob.
    String.raw `(?<![\w/*."'\x60@~-])/\*${BODY}\*/`,
    String.raw `<!--(?!\[if)${BODY}-->`,
    String.raw `\{#(?=[\s<-])${BODY}#\}`,
    String.raw `\{\{~?!--${BODY}--~?\}\}`,
    String.raw `\{\{(?:~?!|--)${BODY}\}\}`,
    String.raw `<%(?:!?--|-?\s*#)${BODY}%>`,
    String.raw `\{%-?\s*comment\b${BODY}endcomment`,
    String.raw `(?<!\S)@\*${BODY}\*@`,
    String.raw `^[ \t]*(?://|-#|#(?=\s)|/(?= )).*`,
    String.raw `(?<=[;,{})][ \t]+)//.*`,
].join('|'), 'gm');
/** Gives a test of whether an offset is inside a comment. */
function commentTest(text) {
    const spans = [...text.matchAll(COMMENT)].map(({ 0: { length }, index }) => ({
        start: index,
        end: index + length,
    }));
    return (offset) => {
        const span = spans[(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .partitionPoint */ .jz)(spans, ({ end }) => end <= offset)];
        return span !== undefined && (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .contains */ .g)(span, offset);
    };
}
/** The text at equal length. */
const withoutComments = (text) => text.replace(COMMENT, (comment) => ' '.repeat(comment.length));


/***/ }),

/***/ 82763:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JG: () => (/* binding */ matchesAtBoundaries),
/* harmony export */   KB: () => (/* binding */ hasFixedPart),
/* harmony export */   MT: () => (/* binding */ matchesPattern),
/* harmony export */   OG: () => (/* binding */ canFill),
/* harmony export */   Pt: () => (/* binding */ isPattern),
/* harmony export */   Ve: () => (/* binding */ collapseHoles),
/* harmony export */   jb: () => (/* binding */ startsOf),
/* harmony export */   rf: () => (/* binding */ isAnchored),
/* harmony export */   uz: () => (/* binding */ showPattern),
/* harmony export */   vs: () => (/* binding */ HOLE)
/* harmony export */ });
/** Stands for text that is known only at run time. CSS and JavaScript both take it as part of a name. */
const HOLE = '\uFFFC';
function isPattern(name) {
    return name.includes(HOLE);
}
function collapseHoles(text) {
    return isPattern(text) ? text.replace(/\uFFFC+/g, HOLE) : text;
}
function showPattern(name) {
    return name.replaceAll(HOLE, '*');
}
/** Whether a pattern says anything: `card-*` does, `*-*` does not. */
function hasFixedPart(pattern) {
    return /[\p{L}\d]/u.test(pattern);
}
/** A start, as in `card-*`, or a piece that begins at a word boundary, as in `*-icon` and `*Button`. */
function isAnchored(pattern) {
    return /^[-_]*[\p{L}\d]/u.test(pattern) || /\uFFFC(?:[-_]+[\p{L}\d]|\p{Lu})[\p{L}\d]/u.test(pattern);
}
function matchesPattern(pattern, name) {
    if (pattern[0] !== HOLE && pattern[0] !== name[0])
        return false;
    const [first = '', ...rest] = pattern.split(HOLE);
    const last = rest.pop();
    if (last === undefined)
        return pattern === name;
    if (!name.startsWith(first) || !name.endsWith(last))
        return false;
    let at = first.length;
    for (const part of rest) {
        at = name.indexOf(part, at);
        if (at < 0)
            return false;
        at += part.length;
    }
    return at <= name.length - last.length;
}
/**
 * For text that may not be a class at all. Names are built at word boundaries, so `tone-${a}` and `${a}Button` count,
 * while `${a}px` and `to${a}` do not make `top` alive.
 */
function matchesAtBoundaries(pattern, name) {
    if (!matchesPattern(pattern, name))
        return false;
    const startsWord = (at) => at >= name.length || /^(?:[-_].|.[-_\d\p{Lu}])/u.test(name.slice(at - 1, at + 1));
    const fixedStart = pattern.indexOf(HOLE);
    return fixedStart <= 0 || startsWord(fixedStart);
}
/** `card`, `card__title` and `card__title--big`, for the last. */
function startsOf(name) {
    return [...name.matchAll(/(?<=[^-_])(?:[-_]|$)/g)].map(({ index }) => name.slice(0, index));
}
/** Whether a pattern makes a name when each hole prints something that it can. */
function canFill(pattern, name, canPrint) {
    const hole = pattern.indexOf(HOLE);
    if (hole < 0 || !name.startsWith(pattern.slice(0, hole)))
        return pattern === name;
    const rest = pattern.slice(hole + 1);
    for (let end = hole; end <= name.length; end++) {
        const after = name.slice(end);
        if (matchesPattern(rest, after) && canPrint(name.slice(hole, end)) && canFill(rest, after, canPrint))
            return true;
    }
    return false;
}


/***/ }),

/***/ 24541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ readAliasedHelpers),
/* harmony export */   e: () => (/* binding */ mayAliasHelper)
/* harmony export */ });
/* harmony import */ var _imported_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37817);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80223);


/** `queries/javascript/helpers.scm` knows these names wherever they stand. */
const HELPER = /^(?:cx|cn|clsx|class[nN]ames|twMerge|twJoin|classMap)$/;
const PACKAGE = /^(?:clsx(?:\/lite)?|classnames(?:\/dedupe)?|classcat|obj-str)$/;
const MAY_HAVE_ALIAS = /clsx|classnames|classcat|obj-str|\b(?:cx|cn|twMerge|twJoin|classMap) as\b/;
const REQUIRED = /\b([\w$]+)\s*=\s*require\(["']([\w/-]+)["']\)/g;
const mayAliasHelper = (text) => MAY_HAVE_ALIAS.test(text);
function readAliasedHelpers(parsed, evaluator, claims) {
    const { text } = parsed.code;
    if (!MAY_HAVE_ALIAS.test(text))
        return;
    const imported = (0,_imported_js__WEBPACK_IMPORTED_MODULE_0__/* .importsOf */ .c)(parsed).filter(({ name, specifier }) => HELPER.test(name) || PACKAGE.test(specifier));
    const required = [...text.matchAll(REQUIRED)].flatMap(({ 1: name = '', 2: specifier = '', index }) => PACKAGE.test(specifier) ? (parsed.root.descendantForIndex(index, index + name.length) ?? []) : []);
    const aliases = [...imported.map(({ local }) => local), ...required].filter((local) => !HELPER.test(local.text));
    // Inner calls come later in the text, and must have their value before the outer ones ask for it.
    for (const reference of aliases.flatMap((alias) => (0,_references_js__WEBPACK_IMPORTED_MODULE_1__/* .referencesTo */ .Cj)(alias.text, parsed, alias)).reverse()) {
        const list = (0,_references_js__WEBPACK_IMPORTED_MODULE_1__/* .argumentsOf */ .aX)(reference);
        if (!list)
            continue;
        const value = { kind: 'choice', options: list.map((argument) => evaluator.evaluate(argument)) };
        evaluator.assume(reference.parent, value);
        claims.capture('class', value);
    }
}


/***/ }),

/***/ 37817:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ importsOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

/** The names that a script's `import` statements bind. */
const importsOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoizeWeakly */ .qe)(({ root, code }) => (code.text.includes('import') ? root.namedChildren : []).flatMap((statement) => {
    const specifier = statement?.type === 'import_statement' && statement.childForFieldName('source')?.text.slice(1, -1);
    if (!specifier)
        return [];
    return statement.descendantsOfType('identifier').flatMap((local) => {
        const parent = local.parent;
        if (parent.type !== 'import_specifier')
            return [{ local: local, name: parent.type === 'import_clause' ? 'default' : '*', specifier }];
        return parent.lastNamedChild.id === local.id
            ? [{ local: local, name: parent.firstNamedChild.text, specifier }]
            : [];
    });
}));


/***/ }),

/***/ 80223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cj: () => (/* binding */ referencesTo),
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   RK: () => (/* binding */ declarationsOf),
/* harmony export */   aX: () => (/* binding */ argumentsOf)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);

const REFERENCES = new Set(['identifier', 'shorthand_property_identifier']);
const IMPORTS = new Set(['import_clause', 'namespace_import', 'import_specifier', 'import_require_clause']);
const SCOPE = /^(?:program|statement_block|for_(?:in_)?statement|catch_clause|method_\w+|.*function.*)$/;
/**
 * Where a script reads a variable, leaving out other variables of the same name. Without a declaration, it is one
 * from outside the script, such as Vue's `$style`, which `this.$style` reads too.
 */
function referencesTo(name, parsed, declaration) {
    const { code, root } = parsed;
    const references = [];
    const declaringScopes = new Set();
    for (let at = code.text.indexOf(name); at >= 0; at = code.text.indexOf(name, at + name.length)) {
        const node = root.descendantForIndex(at, at + name.length);
        if (!node?.type.includes('identifier') || node.text !== name)
            continue;
        if (declaresName(node))
            declaringScopes.add(scopeOf(node)?.id ?? root.id);
        else if (REFERENCES.has(node.type))
            references.push(node);
        else if (!declaration && node.parent?.type === 'member_expression' && isOwnProperty(node.parent, name))
            references.push(node.parent);
    }
    const home = declaration && scopeOf(declaration)?.id;
    return references.filter((reference) => {
        let scope = scopeOf(reference);
        while (scope && !declaringScopes.has(scope.id))
            scope = scopeOf(scope);
        return scope?.id === home || reference.type === 'member_expression';
    });
}
/** The places that declare a name, by the id of their scope. */
function declarationsOf(name, { code, root }) {
    const declarations = new Map();
    for (const { index } of code.text.matchAll(new RegExp(`(?<![\\w$])${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeRegExp */ .Nt)(name)}(?![\\w$])`, 'g'))) {
        const node = root.descendantForIndex(index, index + name.length);
        if (node?.type.includes('identifier') && declaresName(node))
            declarations.set(scopeOf(node)?.id ?? root.id, node);
    }
    return declarations;
}
/** The arguments of the call that a node is the function of, if it is. */
function argumentsOf(callee) {
    const call = callee.parent;
    const list = call?.childForFieldName('function')?.id === callee.id ? call.childForFieldName('arguments') : null;
    if (!list)
        return undefined;
    return list.type === 'arguments' ? list.namedChildren.filter((node) => node && !node.isExtra) : [list];
}
function isOwnProperty(member, name) {
    return name.startsWith('$') || member.childForFieldName('object')?.type === 'this';
}
function scopeOf(node) {
    let scope = node.parent;
    while (scope && !SCOPE.test(scope.type))
        scope = scope.parent;
    return scope ?? undefined;
}
function declaresName(node) {
    const parent = node.parent;
    const isField = (field) => parent?.childForFieldName(field)?.id === node.id;
    switch (parent?.type) {
        case 'array_pattern':
        case 'rest_pattern':
            return true;
        case 'variable_declarator':
        case 'enum_declaration':
            return isField('name');
        case 'pair_pattern':
            return isField('value');
        case 'assignment_pattern':
        case 'for_in_statement':
            return isField('left');
        case 'import_specifier':
            return isField('alias') || !parent.childForFieldName('alias');
        default:
            return (IMPORTS.has(parent?.type ?? '') ||
                node.type === 'shorthand_property_identifier_pattern' ||
                isField('pattern') ||
                isField('parameter'));
    }
}


/***/ }),

/***/ 38732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pb: () => (/* binding */ GRAMMARS),
  qN: () => (/* binding */ grammar)
});

// UNUSED EXPORTS: imageKey

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(80128);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
;// CONCATENATED MODULE: ./src/extract/tree/query-memory.ts
/**
 * The size of an item in each array that `struct TSQuery` starts with, in tree-sitter 0.25 on wasm32. An array is a
 * pointer, a length and a capacity. The language and the count of wildcard patterns follow.
 */
const ITEM_BYTES = [1, 8, 1, 8, 12, 20, 6, 8, 28, 8, 2, 1, 2];
const ARRAY_BYTES = 12;
/** Its items are arrays of bytes. */
const QUANTIFIERS = 4;
/** Where each pattern can start, the wildcard ones first. A pattern that is not in it is never tried. */
const PATTERN_MAP = 6;
const LANGUAGE = ITEM_BYTES.length * ARRAY_BYTES;
const WILDCARDS = LANGUAGE + 4;
const addressOf = (owner) => owner[0];
/**
 * Compiling the queries for TSX takes longer than the rest of a small run, and tree-sitter can neither save a query nor
 * switch a pattern back on. So this reads and writes the query's memory. It is the only code that knows the layout.
 */
class QueryMemory {
    #binding;
    constructor(binding) {
        this.#binding = binding;
    }
    /** Whether a query that was just compiled lies in memory as this file expects. It only reads. */
    understands(query, language) {
        const [heap, address] = [this.#heap(), addressOf(query)];
        const lengthOf = (array) => heap.readUInt32LE(address + array * ARRAY_BYTES + 4);
        try {
            return (heap.readUInt32LE(address + LANGUAGE) === addressOf(language) &&
                lengthOf(QUANTIFIERS) === query.patternCount() &&
                lengthOf(PATTERN_MAP) === query.patternCount() &&
                `${this.#itemsOf(address, 1)}` === query.captureNames.map((name) => `${name}\0`).join(''));
        }
        catch {
            return false;
        }
    }
    imageOf(query) {
        const address = addressOf(query);
        const arrays = ITEM_BYTES.map((itemBytes, index) => {
            const array = address + index * ARRAY_BYTES;
            const items = this.#itemsOf(array, itemBytes);
            if (index !== QUANTIFIERS)
                return items.toString('base64');
            return Array.from({ length: items.length / ARRAY_BYTES }, (_, item) => this.#itemsOf(items.byteOffset + item * ARRAY_BYTES, 1).toString('base64'));
        });
        return { arrays, wildcards: this.#heap().readUInt16LE(address + WILDCARDS) };
    }
    /** Runs the library's constructor, which reads the predicates, on an image in place of the compiler's result. */
    restore({ arrays, wildcards }, language, construct) {
        const binding = this.#binding;
        const struct = Buffer.alloc(WILDCARDS + 4);
        arrays.forEach((array, index) => {
            const items = Array.isArray(array)
                ? Buffer.concat(array.map((inner) => this.#newArray(Buffer.from(inner, 'base64'), 1)))
                : Buffer.from(array, 'base64');
            this.#newArray(items, ITEM_BYTES[index]).copy(struct, index * ARRAY_BYTES);
        });
        struct.writeUInt32LE(addressOf(language), LANGUAGE);
        struct.writeUInt16LE(wildcards, WILDCARDS);
        const compile = binding._ts_query_new;
        binding._ts_query_new = () => this.#place(struct);
        try {
            return construct();
        }
        finally {
            binding._ts_query_new = compile;
        }
    }
    /** Gives a function that leaves the query with only the patterns that pass a test, until it is called again. */
    selectorFor(query) {
        const address = addressOf(query);
        const [array, entryBytes] = [address + PATTERN_MAP * ARRAY_BYTES, ITEM_BYTES[PATTERN_MAP]];
        const entries = Buffer.from(this.#itemsOf(array, entryBytes));
        const allWildcards = this.#heap().readUInt16LE(address + WILDCARDS);
        return (isWanted) => {
            const heap = this.#heap();
            const start = heap.readUInt32LE(array);
            let [length, wildcards] = [0, 0];
            for (let at = 0; at < entries.length; at += entryBytes) {
                if (!isWanted(entries.readUInt16LE(at + 2)))
                    continue;
                for (let byte = 0; byte < entryBytes; byte++)
                    heap[start + length * entryBytes + byte] = entries[at + byte];
                length++;
                if (at < allWildcards * entryBytes)
                    wildcards++;
            }
            heap.writeUInt32LE(length, array + 4);
            heap.writeUInt16LE(wildcards, address + WILDCARDS);
        };
    }
    /** A view does not survive the memory's growth. */
    #heap() {
        return Buffer.from(this.#binding.HEAPU8.buffer);
    }
    #itemsOf(array, itemBytes) {
        const heap = this.#heap();
        const start = heap.readUInt32LE(array);
        return heap.subarray(start, start + heap.readUInt32LE(array + 4) * itemBytes);
    }
    #newArray(items, itemBytes) {
        const length = items.length / itemBytes;
        return Buffer.from(Uint32Array.of(this.#place(items), length, length).buffer);
    }
    #place(bytes) {
        const address = this.#binding._malloc(bytes.length);
        this.#binding.HEAPU8.set(bytes, address);
        return address;
    }
}

;// CONCATENATED MODULE: ./src/extract/tree/grammars.ts





const GRAMMARS = {
    html: { folders: ['html'], escapes: false },
    tsx: { folders: ['javascript', 'typescript', 'jsx', 'tsx'], escapes: true },
    typescript: { folders: ['javascript', 'typescript'], escapes: true },
    ruby: { folders: ['ruby'], escapes: true },
    python: { folders: ['python'], escapes: true },
    php: { folders: ['php'], escapes: true },
    go: { folders: ['go'], escapes: true },
};
/** It has no node type, so it compiles at once. */
const PROBE = '(_) @first (_) @second';
const imageKey = (name, query) => `${name}\n${query}`;
const loadRuntime = (0,lazy/* untilItFails */.FN)(async () => {
    const runtime = (0,assets/* requireAsset */.mS)('tree-sitter.cjs');
    const binding = { wasmBinary: (0,external_node_fs_.readFileSync)((0,assets/* assetPath */.Q$)('tree-sitter.wasm')) };
    await runtime.Parser.init(binding);
    return { runtime, memory: new QueryMemory(binding) };
});
const loaders = (0,collections/* memoize */.Bj)((name) => (0,lazy/* lazy */.RZ)(async () => {
    const { runtime, memory: access } = await loadRuntime();
    const language = await runtime.Language.load((0,external_node_fs_.readFileSync)((0,assets/* assetPath */.Q$)(`${name}.wasm`)));
    const isKnown = process.env.LIME_QUERIES !== 'compile' && access.understands(new runtime.Query(language, PROBE), language);
    const memory = isKnown ? access : undefined;
    const compile = (0,collections/* memoize */.Bj)((text) => {
        const image = (0,assets/* embedded */.F9)().images[imageKey(name, text)];
        const construct = () => new runtime.Query(language, text);
        return image && memory ? memory.restore(image, language, construct) : construct();
    });
    return { parser: new runtime.Parser().setLanguage(language), memory, compile };
}));
function grammar(name) {
    return loaders(name)();
}


/***/ }),

/***/ 27321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  RT: () => (/* binding */ Queries),
  Zj: () => (/* binding */ captureStart),
  dm: () => (/* binding */ captureTest),
  no: () => (/* binding */ helperQueries)
});

// UNUSED EXPORTS: compileBundledQueries

// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(80128);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/extract/tree/grammars.ts + 1 modules
var grammars = __webpack_require__(38732);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/extract/tree/patterns.ts

const STRING = String.raw `"(?:[^"\\]|\\.)*"`;
const TOKEN = new RegExp(String.raw `${STRING}|;.*|[()[\]]`, 'g');
/** Stands for an anchor, as a node does not start or end inside a word. */
const OUTSIDE_A_WORD = String.raw `(?!\B\w)`;
const PREDICATE = new RegExp(String.raw `\(#(eq|any-of|match)\?\s+@[\w.]+((?:\s+${STRING})+)\s*\)`, 'g');
const CUE = new RegExp(String.raw `\(#set!\s+cue\s+(${STRING})\s*\)`, 'g');
const unquoted = (string) => string.slice(1, -1).replace(/\\(.)/g, '$1');
/**
 * Testing a pattern's predicates on every call or attribute is slow. Most patterns are about words that most files lack,
 * so their predicates are first tried on the whole text. Where those words are common, `(#set! cue "…")` gives a
 * regular expression for the text of a match.
 */
function outlinesOf(query) {
    const starts = [];
    let depth = 0;
    for (const { 0: token, index } of query.matchAll(TOKEN)) {
        if ((token === '(' || token === '[') && depth++ === 0)
            starts.push(index);
        if (token === ')' || token === ']')
            depth--;
    }
    return starts.map((start, index) => {
        const text = query.slice(start, starts[index + 1]);
        const cues = [...text.matchAll(CUE)].map(([, cue]) => new RegExp(unquoted(cue), 'g'));
        const derived = [...text.matchAll(PREDICATE)].flatMap(([, kind, strings]) => triggerOf(kind, strings) ?? []);
        const captures = text.replace(new RegExp(`${STRING}|;.*`, 'g'), '').match(/(?<=@)[\w.]+/g) ?? [];
        return { triggers: cues.length > 0 ? cues : derived, captures };
    });
}
const isTriggered = ({ triggers }, text) => triggers.every((trigger) => text.search(trigger) >= 0);
function triggerOf(kind, strings) {
    const values = strings.match(new RegExp(STRING, 'g')).map(unquoted);
    const asWord = (value) => (0,base_text/* escapeRegExp */.Nt)(value).replace(/^(?=\w)|(?<=\w)$/g, '\\b');
    if (kind !== 'match')
        return new RegExp(values.map(asWord).join('|'), 'g');
    // With looser anchors a regex matches more; unless it looks around, or starts with a loop that would make it slow.
    const unanchored = values[0].replace(/\\.|\[(?:\\.|[^\]\\])*\]|[$^]/g, (part) => part.length === 1 ? OUTSIDE_A_WORD : part);
    return /\(\?<?[=!]|^[(^]*(?:\\.|\[[^\]]*\]|\.)[*+]/.test(values[0]) ? undefined : new RegExp(unanchored, 'g');
}

;// CONCATENATED MODULE: ./src/extract/tree/matcher.ts

/** Visiting one place in a tree costs about as much as walking this many characters of it. */
const CHARACTERS_PER_VISIT = 1500;
/** Runs one of Lime's own queries, with only the patterns whose words the text holds, and only near those words. */
class Matcher {
    #patterns;
    #query;
    #select;
    constructor(grammar, text) {
        this.#patterns = outlinesOf(text);
        this.#query = grammar.compile(text);
        this.#select = grammar.memory?.selectorFor(this.#query);
    }
    /** In the order of the patterns. */
    matches(root, text, isLate) {
        const select = this.#select;
        if (!select)
            return inOrder(this.#query
                .matches(root, { progressCallback: isLate })
                .filter(({ patternIndex }) => isTriggered(this.#patterns[patternIndex], text)));
        const walked = new Set();
        const visits = [];
        const most = text.length / CHARACTERS_PER_VISIT;
        this.#patterns.forEach((outline, pattern) => {
            if (!isTriggered(outline, text))
                return;
            const { triggers } = outline;
            const [rarest] = most < 1 ? [] : triggers.map((trigger) => placesOf(trigger, text, most)).sort(byLength);
            if (!rarest || rarest.length > most)
                walked.add(pattern);
            else
                for (const index of rarest)
                    visits.push([pattern, index]);
        });
        select((pattern) => walked.has(pattern));
        const matches = walked.size > 0 ? this.#query.matches(root, { progressCallback: isLate }) : [];
        const seen = new Set();
        for (const [wanted, index] of visits) {
            select((pattern) => pattern === wanted);
            // The binding takes these in bytes, two to a character.
            const range = { startIndex: index * 2, endIndex: index * 2 + 2 };
            for (const match of this.#query.matches(root, { ...range, progressCallback: isLate }))
                if (seen.size < seen.add(`${wanted} ${match.captures.map(({ node }) => node.id)}`).size)
                    matches.push(match);
        }
        return inOrder(matches);
    }
}
const inOrder = (matches) => matches.sort((a, b) => a.patternIndex - b.patternIndex);
const byLength = (a, b) => a.length - b.length;
function placesOf(trigger, text, most) {
    const found = [];
    // The middle of the match, since its ends may lie outside the node.
    for (const match of text.matchAll(trigger))
        if (found.push(match.index + (match[0].length >> 1)) > most)
            break;
    return found;
}

;// CONCATENATED MODULE: ./src/extract/tree/queries.ts






/** A language's `values.scm` tells how expressions are built, and runs on single nodes. The rest run on the tree. */
const isValueQuery = (file) => file.path.endsWith('/values.scm');
function textFor(name, files, areValues) {
    // A query for JavaScript that speaks of JSX does not fit the grammar without it.
    const fits = ({ folder, text }) => grammars/* GRAMMARS */.pb[name].folders.includes(folder) && (name !== 'typescript' || !text.includes('(jsx_'));
    return files
        .filter((file) => fits(file) && isValueQuery(file) === areValues)
        .map((file) => file.text)
        .join('\n');
}
const bundled = () => Object.entries((0,assets/* embedded */.F9)().queries).map(([path, text]) => ({ folder: path.split('/')[0], path, text }));
const bundledSinks = (0,collections/* memoize */.Bj)((name) => new Matcher((0,grammars/* grammar */.qN)(name), textFor(name, bundled(), false)));
const bundledValues = (0,collections/* memoize */.Bj)((name) => (0,grammars/* grammar */.qN)(name).compile(textFor(name, bundled(), true)));
/** For the build to embed. */
async function compileBundledQueries() {
    const images = {};
    for (const name of Object.keys(GRAMMARS)) {
        const { memory, compile } = await whenLoaded(() => grammar(name));
        if (!memory)
            throw new Error('query-memory.ts does not know the layout of this web-tree-sitter. Update one of them.');
        for (const text of [false, true].map((areValues) => textFor(name, bundled(), areValues)))
            images[imageKey(name, text)] = memory.imageOf(compile(text));
    }
    return images;
}
/** Lime's own queries, and those that a repository adds. */
class Queries {
    added;
    constructor(added = []) {
        this.added = added;
    }
    /** The matches in a tree, the repository's first, so that they win. */
    sinks(name, root, text, isLate) {
        // A repository's pattern may have a capture that is optional, so its predicate's words do not tell where it matches.
        const added = this.#compiled(name).sinks?.matches(root, { progressCallback: isLate }) ?? [];
        return [...added.sort((a, b) => a.patternIndex - b.patternIndex), ...bundledSinks(name).matches(root, text, isLate)];
    }
    /** The matches that start at a node. */
    values(name, node) {
        const matches = bundledValues(name).matches(node, { maxStartDepth: 0 });
        return matches.concat(this.#compiled(name).values?.matches(node, { maxStartDepth: 0 }) ?? []);
    }
    #compiled = (0,collections/* memoize */.Bj)((name) => {
        const [sinks, values] = [false, true]
            .map((areValues) => textFor(name, this.added, areValues))
            // The space keeps a copy of one of Lime's own queries apart from it, as a matcher changes its query.
            .map((text) => (text === '' ? undefined : (0,grammars/* grammar */.qN)(name).compile(`${text} `)));
        return { sinks, values };
    });
}
/** The query that makes the config's `classHelpers` work as `clsx` does. */
function helperQueries(names) {
    if (names.length === 0)
        return [];
    const isHelper = `(#any-of? @_name ${names.map((name) => `"${name}"`).join(' ')})`;
    const call = (args) => `(call_expression function: [(identifier) (member_expression)] @_name arguments: ${args} ${isHelper})`;
    return [
        {
            folder: 'javascript',
            path: 'classHelpers/sinks.scm',
            text: call('[(arguments (_) @class) (template_string) @class]'),
        },
        { folder: 'javascript', path: 'classHelpers/values.scm', text: call('(arguments (_) @value.option)') },
    ];
}
const bundledOutlines = (0,collections/* memoize */.Bj)((name) => outlinesOf(textFor(name, bundled(), false)));
const outlinesWith = (name, wanted) => (0,collections/* once */.Oo)(() => bundledOutlines(name).filter(({ captures }) => captures.some((capture) => wanted.test(capture))));
/** Gives a test of whether Lime's own queries could make one of these captures in a text. It parses nothing. */
function captureTest(name, wanted) {
    const outlines = outlinesWith(name, wanted);
    return (text) => outlines().some((outline) => isTriggered(outline, text));
}
/** The same, for the offset before which they cannot. It is infinite where they cannot at all. */
function captureStart(name, wanted) {
    const outlines = outlinesWith(name, wanted);
    return (text) => Math.min(...outlines().flatMap((outline) => isTriggered(outline, text) ? outline.triggers.map((trigger) => text.search(trigger)) : []));
}


/***/ })

};
