export const id = 3;
export const ids = [3];
export const modules = {

/***/ 20144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ commentTest),
/* harmony export */   f: () => (/* binding */ withoutComments)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28114);
// Finds comments without knowing the file's language, for text searches that run on files of every kind.


const BODY = '[^]{0,20000}?';
const COMMENT = new RegExp([
    // The lookbehind skips the `/*` of a glob such as `src/*.css`.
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
    // Treat Rust's inline test modules as comments: their markup never reaches a page.
    String.raw `^#\[cfg\(test\)\]\s*mod \w+ \{[^]*?^\}`,
].join('|'), 'gm');
/** Returns a function that checks whether an offset in the text is inside a comment. */
function commentTest(text) {
    const spans = [...text.matchAll(COMMENT)].map(({ 0: { length }, index }) => ({ start: index, end: index + length }));
    return (offset) => {
        const span = spans[(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .partitionPoint */ .jz)(spans, ({ end }) => end <= offset)];
        return span !== undefined && (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .contains */ .g)(span, offset);
    };
}
/** Replaces comments with spaces, so that offsets stay the same. */
const withoutComments = (text) => text.replace(COMMENT, (comment) => ' '.repeat(comment.length));


/***/ }),

/***/ 45520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ TOO_LARGE_TO_PARSE),
/* harmony export */   I: () => (/* binding */ outlineOfFile),
/* harmony export */   NN: () => (/* binding */ elementsOfFile),
/* harmony export */   o6: () => (/* binding */ extract)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _base_watchdog_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4634);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65334);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77395);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67525);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72906);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26864);








const TOO_LARGE_TO_PARSE = `it is larger than ${_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.parsedBytes / 2 ** 20} MiB`;
/** Only longer files, or runs with custom queries, get a timeout watchdog, because it costs starting a thread. */
const WATCHED_LENGTH = 50_000;
/** Parses one file into its definitions, uses, imports and so on. Call it inside `whenLoaded`: grammars load lazily. */
function extract(language, text, queries) {
    try {
        if (text.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.parsedBytes && language !== 'text') {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimitError */ .oC(TOO_LARGE_TO_PARSE);
        }
        const reading = new _reading_js__WEBPACK_IMPORTED_MODULE_4__/* .Reading */ .zK(text, queries, _languages_js__WEBPACK_IMPORTED_MODULE_2__/* .LANGUAGES */ .Yj);
        const read = () => reading.read(language, (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .plainFragment */ .js)(text));
        if (text.length > WATCHED_LENGTH || queries.added.length > 0)
            (0,_base_watchdog_js__WEBPACK_IMPORTED_MODULE_1__/* .withinTime */ .d)(_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.millisecondsPerFile + 1000, read, _reading_js__WEBPACK_IMPORTED_MODULE_4__/* .tooSlow */ .gn);
        else
            read();
        const { facts } = reading;
        facts.ignores = reading.ignores.found;
        if (language === 'text')
            facts.wordEvidence = 'word';
        return facts;
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .TimeLimitError */ .$q)
            return { ...unparsedFacts(text, error.message), timedOut: true };
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimitError */ .oC)
            return unparsedFacts(text, error.message);
        const isTooDeep = error instanceof RangeError && error.message.includes('call stack');
        if (isTooDeep)
            return unparsedFacts(text, 'it nests too deeply');
        throw error;
    }
}
/** The fallback for a file that could not be parsed: every word in it counts as a possible use of a name. */
function unparsedFacts(text, problem) {
    const facts = { ...(0,_facts_js__WEBPACK_IMPORTED_MODULE_7__/* .emptyFacts */ .J)(), wordEvidence: 'word', problem };
    (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .readWords */ .ux)(facts, text, 0);
    return facts;
}
/** Parses a stylesheet, or a file's embedded styles, into rule trees. These are too large to cache with the facts. */
function outlineOfFile(language, text, queries) {
    const reading = new _reading_js__WEBPACK_IMPORTED_MODULE_4__/* .Reading */ .zK(text, queries, _languages_js__WEBPACK_IMPORTED_MODULE_2__/* .LANGUAGES */ .Yj);
    reading.read(language, (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .plainFragment */ .js)(text));
    return reading.outlines.flat();
}
/** Every element of a file, with its parent. */
function elementsOfFile(language, text, queries) {
    const reading = Object.assign(new _reading_js__WEBPACK_IMPORTED_MODULE_4__/* .Reading */ .zK(text, queries, _languages_js__WEBPACK_IMPORTED_MODULE_2__/* .LANGUAGES */ .Yj), { elements: [] });
    reading.read(language, (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .plainFragment */ .js)(text));
    return reading.elements;
}


/***/ }),

/***/ 65334:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ emptyFacts)
/* harmony export */ });
function emptyFacts() {
    return {
        definitions: [],
        uses: [],
        borrowedUses: [],
        words: new Map(),
        wordEvidence: 'string',
        rules: [],
        imports: [],
        variables: [],
        colors: [],
        widths: [],
        ignores: [],
        computesClasses: false,
        mixinCalls: [],
    };
}


/***/ }),

/***/ 8044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ matchAt),
/* harmony export */   w: () => (/* binding */ endOfCode)
/* harmony export */ });
const CLOSERS = { '(': ')', '[': ']', '{': '}', '"': '"', "'": "'", '`': '`' };
const INTERPOLATIONS = { '"': '#{', '`': '${' };
/**
 * Finds the end of a piece of Ruby or JavaScript: the first unmatched closing bracket, or the first index outside
 * brackets and strings that `stopsAt` accepts. Returns `limit` if there is neither.
 */
function endOfCode(text, from, limit, stopsAt) {
    const awaited = [];
    for (let at = from; at < limit; at++) {
        const character = text[at];
        const closer = awaited.at(-1);
        if (closer === '"' || closer === "'" || closer === '`') {
            // End a `'` string at the line break: an unclosed `'` was an apostrophe in a comment, a regex or JSX text.
            if (character === closer || (closer === "'" && character === '\n'))
                awaited.pop();
            else if (character === '\\')
                at += text[at + 1] === '\r' ? 2 : 1;
            else if (text.slice(at, at + 2) === INTERPOLATIONS[closer])
                awaited.push(CLOSERS[text[++at]]);
        }
        else if (closer === undefined && stopsAt?.(at))
            return at;
        else if (character === "'" && /\w\w/.test(text[at - 1] + text[at + 1]))
            continue;
        else if (CLOSERS[character])
            awaited.push(CLOSERS[character]);
        else if (')]}'.includes(character) && awaited.pop() === undefined)
            return at;
    }
    return limit;
}
/** Runs a sticky or global regex from `index`. */
function matchAt(pattern, text, index) {
    pattern.lastIndex = index;
    return pattern.exec(text);
}


/***/ }),

/***/ 77395:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Yj: () => (/* binding */ LANGUAGES),
  eX: () => (/* binding */ languages_languageOf),
  K2: () => (/* binding */ languageOfFile)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/extract/style/comments.ts
var comments = __webpack_require__(62505);
// EXTERNAL MODULE: ./src/extract/tree/captures.ts
var tree_captures = __webpack_require__(26247);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/extract/value.ts
var extract_value = __webpack_require__(26864);
;// CONCATENATED MODULE: ./src/extract/tree/format.ts

/** `%s`, `%02d`, `%1$s`, `%[1]s`, `%(name)s`, `%<name>s`, `%{name}`, `{}` and `{name:>3}`. */
const PLACEHOLDER = /%(?:\(\w+\)|<\w+>|\[\d\]|\d\$)?[\d.+-]{0,6}[sdvifqrx]|%?\{[\w.[\]]*(?:[!:][^{}\s]{1,9})?\}/g;
/** Replaces each placeholder in a format string, such as `%s` or `{}`, with an unknown value. */
function withPlaceholders(value) {
    if (value.kind === 'sequence')
        return { kind: 'sequence', parts: value.parts.map(withPlaceholders) };
    if (value.kind === 'choice')
        return { kind: 'choice', options: value.options.map(withPlaceholders) };
    if (value.kind !== 'text')
        return value;
    const parts = [];
    let at = 0;
    const addTextUpTo = (end) => {
        if (end > at)
            parts.push({ kind: 'text', text: value.text.slice(at, end), start: value.start + at });
    };
    for (const { 0: placeholder, index } of value.text.matchAll(PLACEHOLDER)) {
        addTextUpTo(index);
        parts.push(extract_value/* UNKNOWN */.HV);
        at = index + placeholder.length;
    }
    addTextUpTo(value.text.length);
    return { kind: 'sequence', parts };
}

// EXTERNAL MODULE: ./src/extract/tree/grammars.ts + 1 modules
var grammars = __webpack_require__(38732);
;// CONCATENATED MODULE: ./src/extract/tree/evaluator.ts





const OPENING_QUOTE = /^[A-Za-z@$]{0,2}("""|'''|["'`])/;
const PLAIN_STRING = /^(?:"[^"$#{\\]*"|'[^'$#{\\]*')$/;
function captured(match, name) {
    return match.captures.find((capture) => capture.name === name)?.node;
}
/** Evaluates a syntax node to the text that it may produce, using the `@value.…` captures in `values.scm`. */
class Evaluator {
    /** The ids of nodes that were evaluated as part of a longer string, and so must not be recorded on their own. */
    pieces = new Set();
    #parsed;
    #reading;
    #known = new Map();
    /** Resolves an identifier to its constant value. Set only for JavaScript and TypeScript. */
    follow;
    constructor(parsed, reading) {
        this.#parsed = parsed;
        this.#reading = reading;
    }
    /** Overrides a node's value where a query cannot determine it, as for `styles.card` of a CSS Module. */
    assume(node, value) {
        this.#known.set(node.id, value);
    }
    evaluate(node) {
        let value = this.#known.get(node.id);
        if (!value)
            this.#known.set(node.id, (value = this.#evaluate(node)));
        return value;
    }
    /** The source of a string between its quotes. */
    contentOf(node) {
        const span = this.#parsed.spanOf(node);
        return (0,extract_value/* slice */.di)(this.#parsed.source, withoutQuotes(span, (0,extract_value/* textOf */.b6)(this.#parsed.source, span)));
    }
    #evaluate(node) {
        const { source } = this.#parsed;
        const span = this.#parsed.spanOf(node);
        if (PLAIN_STRING.test((0,extract_value/* textOf */.b6)(source, span)))
            return (0,extract_value/* valueOf */.RP)(this.contentOf(node));
        const followed = this.follow?.(node);
        if (followed)
            return followed;
        const matches = this.#reading.queries.values(this.#parsed.grammar, node);
        const all = (name) => matches
            .flatMap((match) => match.captures.filter((capture) => capture.name === name && !capture.node.isExtra))
            .map((capture) => capture.node)
            .sort((a, b) => a.startIndex - b.startIndex);
        // `all` cannot be used here: it skips tree-sitter's "extra" nodes, which include heredoc bodies.
        const text = matches.map((match) => captured(match, 'value.text')).find(Boolean);
        if (text)
            return this.#literal(text, matches, all('value.delimiter'));
        const [symbol] = all('value.symbol');
        if (symbol)
            return (0,extract_value/* valueOf */.RP)((0,extract_value/* slice */.di)(source, { ...span, start: span.start + 1 }));
        const [format] = all('value.format');
        if (format) {
            this.pieces.add(format.id);
            return withPlaceholders(this.evaluate(format));
        }
        const parts = all('value.part');
        if (parts.length > 0) {
            for (const part of parts)
                this.pieces.add(part.id);
            return { kind: 'sequence', parts: parts.map((part) => this.evaluate(part)) };
        }
        const options = all('value.option').map((option) => this.evaluate(option));
        const entries = matches.flatMap((match) => {
            const [key, entry] = [captured(match, 'value.key'), captured(match, 'value.entry')];
            return key ? [{ key: this.evaluate(key), value: () => (entry ? this.evaluate(entry) : extract_value/* UNKNOWN */.HV) }] : [];
        });
        if (entries.length > 0)
            options.push({ kind: 'record', entries });
        if (all('value.nothing').length > 0)
            options.push(extract_value/* NOTHING */.K$);
        return options.length > 1 ? { kind: 'choice', options } : (options[0] ?? extract_value/* UNKNOWN */.HV);
    }
    #literal(node, matches, delimiters) {
        const holes = new Map();
        for (const match of matches) {
            const [hole, inner] = [captured(match, 'value.hole'), captured(match, 'value.inner')];
            if (!hole || inner?.isExtra)
                continue;
            holes.set(hole.id, { ...this.#parsed.spanOf(hole), role: 'value', value: inner ? this.evaluate(inner) : extract_value/* UNKNOWN */.HV });
        }
        const content = (0,extract_value/* mask */.dK)(delimiters.length > 0 ? this.#between(node, delimiters) : this.contentOf(node), [...holes.values()].sort((a, b) => a.start - b.start));
        return (0,extract_value/* valueOf */.RP)(grammars/* GRAMMARS */.pb[this.#parsed.grammar].escapes ? { ...content, text: evaluator_unescape(content.text) } : content);
    }
    /** The content of a literal that is not delimited by quotes, such as `%q(…)` or a heredoc. */
    #between(node, delimiters) {
        const span = this.#parsed.spanOf(node);
        for (const delimiter of delimiters) {
            const { start, end } = this.#parsed.spanOf(delimiter);
            if (start === span.start)
                span.start = end;
            else
                span.end = Math.min(span.end, start);
        }
        return (0,extract_value/* slice */.di)(this.#parsed.source, span);
    }
}
function withoutQuotes(span, text) {
    const [opening, quote] = OPENING_QUOTE.exec(text) ?? [];
    if (!opening || !quote)
        return span;
    const isClosed = text.length >= opening.length + quote.length && text.endsWith(quote);
    return { start: span.start + opening.length, end: span.end - (isClosed ? quote.length : 0) };
}
/** Replaces escape sequences with text of equal length, so that offsets stay the same. */
function evaluator_unescape(text) {
    // A word that starts with an escape, such as the terminal code `\x1bc`, is not a name, so blank all of it.
    return text
        .replace(/(?<![\w-])\\(?:u\{\w+\}|u\w{4}|x\w\w)[\w-]*/g, comments/* blank */.h)
        .replace(/\\(?:u\{\w+\}|u\w{4}|x\w\w|[^])/g, (escape) => {
        if (escape.length > 2)
            return pattern/* HOLE */.vs.repeat(escape.length);
        if (/["'`]/.test(escape))
            return ` ${escape[1]}`;
        return /[nrt\s]/.test(escape) ? '  ' : escape;
    });
}

;// CONCATENATED MODULE: ./src/extract/tree/parsed.ts

/** A syntax tree, tied to the source that it came from. */
class Parsed {
    grammar;
    source;
    code;
    root;
    #tree;
    /** Call `dispose` when done: the tree lives in WebAssembly memory. */
    constructor(name, source, reading, code = wrapped(source, '', '')) {
        const { parser } = (0,grammars/* grammar */.qN)(name);
        parser.reset();
        const tree = parser.parse(code.text, null, { progressCallback: () => reading.isLate });
        if (!tree)
            reading.checkTime();
        this.grammar = name;
        this.source = source;
        this.code = code;
        this.#tree = tree;
        this.root = tree.rootNode;
    }
    spanOf(node) {
        const start = this.code.locate(node.startIndex);
        return { start, end: start + node.endIndex - node.startIndex };
    }
    dispose() {
        this.#tree.delete();
    }
}
/** Puts text around the source so that it parses as a whole program, such as parentheses around an expression. */
function wrapped(source, before, after) {
    return { text: before + source.text + after, locate: (index) => source.start + index - before.length };
}

// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(28114);
// EXTERNAL MODULE: ./src/extract/names.ts + 1 modules
var extract_names = __webpack_require__(67525);
// EXTERNAL MODULE: ./src/extract/script/strings.ts
var strings = __webpack_require__(31075);
;// CONCATENATED MODULE: ./src/extract/tree/read-tree.ts






/** Low-priority captures. If a node has several captures, any other name wins, and then the earliest in this list. */
const WEAK_SINKS = ['class.maybe', 'prose', 'string'];
/** Runs a language's queries on a tree, records what they capture, and disposes of the tree. */
function readTree(parsed, reading, hooks = {}) {
    try {
        const matches = reading.queries.sinks(parsed.grammar, parsed.root, parsed.code.text, () => reading.isLate);
        reading.checkTime();
        const evaluator = new Evaluator(parsed, reading);
        const settled = hooks.prepare?.(matches, evaluator) ?? [];
        const captures = matches
            .flatMap((match) => match.captures.filter(({ name }) => Object.hasOwn(tree_captures/* SINKS */.x, name)).map((capture) => ({ ...capture, match })))
            .map((capture) => ({ ...capture, rank: WEAK_SINKS.indexOf(capture.name), ...parsed.spanOf(capture.node) }))
            .sort((a, b) => a.rank - b.rank || a.start - b.start || b.end - a.end);
        const result = hooks.result ? evaluator.evaluate(hooks.result) : extract_value/* UNKNOWN */.HV;
        evaluateEntries(result);
        const claimedNodes = new Set();
        const claimedTexts = new Set();
        for (const { name, node, match, start, rank } of captures) {
            if (node.isExtra || claimedNodes.has(node.id) || evaluator.pieces.has(node.id))
                continue;
            if (settled.some((span) => (0,lines/* contains */.g)(span, start)))
                continue;
            reading.checkTime();
            claimedNodes.add(node.id);
            hooks.onCapture?.(start);
            const settings = match.setProperties ?? {};
            const value = valueOfCapture(node, settings, evaluator, reading);
            const texts = (0,extract_value/* textsOf */.CB)(value);
            if (texts.length > 0 && texts.every((text) => claimedTexts.has(text.start)))
                continue;
            // Mark the strings as handled, unless they may be interpolated into markup, styles or other strings.
            if (/^(?:class|id|import|prose)/.test(name) || (rank < 0 && value.kind === 'text')) {
                for (const text of texts)
                    claimedTexts.add(text.start);
            }
            const tag = captured(match, 'tag')?.text;
            const stays = tag === undefined ? (hooks.stays?.(start) ?? false) : /^[a-z][a-z\d]*$/.test(tag);
            const element = name === 'class' || name === 'id' ? hooks.elementOf?.(node, start) : undefined;
            tree_captures/* SINKS */.x[name]({ value, reading, stays, element, settings });
        }
        if (parsed.root.hasError)
            readAroundErrors(parsed, reading);
        offerBlocks(parsed, reading);
        return result;
    }
    finally {
        parsed.dispose();
    }
}
/** Evaluates a captured node. `#set! language` parses its text as code; `#set! pattern` keeps a regex's first group. */
function valueOfCapture(node, settings = {}, evaluator, reading) {
    if (settings.language)
        return reading.evaluate(settings.language, evaluator.contentOf(node));
    if (!settings.pattern)
        return evaluator.evaluate(node);
    const content = evaluator.contentOf(node);
    const [from, to] = new RegExp(settings.pattern, 'd').exec(content.text)?.indices?.[1] ?? [0, 0];
    return (0,extract_value/* valueOf */.RP)({ text: content.text.slice(from, to), start: content.start + from, slots: [] });
}
/** After a syntax error the parser may mistake strings for code, so record the words of anything that looks quoted. */
function readAroundErrors({ source, grammar }, { facts }) {
    facts.syntaxErrors = (facts.syntaxErrors ?? 0) + 1;
    if (grammar === 'tsx' || grammar === 'typescript') {
        for (const { text, start } of (0,strings/* stringsOf */.i)(source.text))
            (0,extract_names/* readWords */.ux)(facts, text, source.start + start);
        return;
    }
    for (const { 0: quoted, index } of source.text.matchAll(/`[^`]*`|["'].*/g))
        (0,extract_names/* readWords */.ux)(facts, quoted, source.start + index);
}
function offerBlocks(parsed, reading) {
    if (parsed.grammar === 'html')
        return;
    for (const target of reading.ignores.targets) {
        const index = target - parsed.code.locate(0);
        if (index < 0 || index >= parsed.code.text.length)
            continue;
        let node = parsed.root.descendantForIndex(index);
        for (; node?.parent && node.startIndex === index; node = node.parent)
            reading.block(parsed.spanOf(node));
    }
}
/** Forces the lazy values of object entries, which cannot be evaluated once the syntax tree is disposed of. */
function evaluateEntries(value) {
    if (value.kind === 'record')
        for (const entry of value.entries)
            evaluateEntries(entry.value());
    else if (value.kind === 'choice')
        value.options.forEach(evaluateEntries);
    else if (value.kind === 'sequence')
        value.parts.forEach(evaluateEntries);
}

;// CONCATENATED MODULE: ./src/extract/code/program.ts





/** Reads a server-side language, where names occur only in literals. `evaluate` takes the code of a template tag. */
function program({ grammar, literal, wrapping = ['', ''], standalone }) {
    const codeOf = (source, text = source.text) => wrapped({ ...source, text }, ...wrapping);
    return {
        read(source, reading) {
            if (literal.test(source.text))
                readTree(new Parsed(grammar, source, reading), reading, hooks(reading, false));
        },
        evaluate(source, reading) {
            if (!literal.test(source.text))
                return extract_value/* UNKNOWN */.HV;
            let parsed = new Parsed(grammar, source, reading, codeOf(source));
            const isWhole = !parsed.root.hasError;
            if (!isWhole && standalone) {
                parsed.dispose();
                parsed = new Parsed(grammar, source, reading, codeOf(source, standalone(source.text)));
            }
            const statements = parsed.root.namedChildren.filter((node) => node && !node.isExtra && node.type !== 'php_tag');
            const [result, ...others] = statements.filter((node) => node.text !== ';');
            return readTree(parsed, reading, {
                ...hooks(reading, true),
                result: isWhole && others.length === 0 ? result : undefined,
            });
        },
    };
}
function hooks(reading, isInTemplate) {
    return {
        prepare(matches, evaluator) {
            for (const match of matches) {
                if (isInTemplate)
                    promoteTemplateCaptures(match);
                // Tree-sitter marks a heredoc's body as an "extra" node, like a comment, so `readTree` would skip it.
                const heredoc = captured(match, 'heredoc');
                if (heredoc)
                    tree_captures/* SINKS */.x.string({ value: evaluator.evaluate(heredoc), reading, stays: false, settings: {} });
            }
            return [];
        },
    };
}
/** Renames captures such as `@template.class` to `@class`. Outside a template tag they are not renamed, and ignored. */
function promoteTemplateCaptures({ captures }) {
    for (const capture of captures)
        capture.name = capture.name.replace(/^template\./, '');
}

;// CONCATENATED MODULE: ./src/extract/code/index.ts


const RUBY_HEAD = /^\s*(?:(?:els)?if|unless|while|until|case|for\s[\w\s,]{1,80}\sin|else|end\b\.?|\})(?!\w)/;
const RUBY_TAIL = /(?:\bdo|\bthen|\{)\s*(?:\|[^|]*\|\s*)?$/;
const ruby = program({
    grammar: 'ruby',
    literal: /["']|%[qQwWiI]?[([{]|<<[~-]?[A-Z]|class:|:class|class_names|token_list|\bdata:|[?|&] ?:\w/,
    standalone: (code) => code
        .replace(RUBY_HEAD, comments/* blank */.h)
        .replace(/^(\s*)when\b/, '$1p   ')
        .replace(RUBY_TAIL, comments/* blank */.h),
});
const php = program({ grammar: 'php', literal: /["']|<<</, wrapping: ['<?', '\n;'] });
const CODE_LANGUAGES = {
    ruby: { extensions: ['rb', 'rake', 'arb', 'builder', 'jbuilder'], family: 'code', ...ruby },
    python: { extensions: ['py'], family: 'code', ...program({ grammar: 'python', literal: /["']/ }) },
    // Only the code between `<?php` and `?>`. A `.php` file is read as a template, which passes its code here.
    php: { extensions: [], family: 'code', ...php },
    go: { extensions: ['go'], family: 'code', ...program({ grammar: 'go', literal: /["`]/ }) },
};

// EXTERNAL MODULE: ./src/extract/script/aliases.ts
var aliases = __webpack_require__(24541);
;// CONCATENATED MODULE: ./src/extract/script/claims.ts


/** The entries of an object, or of each object in an array. */
function entriesOf(value) {
    return (0,extract_value/* alternativesOf */.c3)(value)
        .flatMap((option) => (option.kind === 'record' ? option.entries : []))
        .map(({ key, value: read }) => ({ name: key.kind === 'text' ? key.text : '', key, value: read() }));
}
/** Tracks the strings of a script that are already handled, so that queries do not record them a second time. */
class Claims {
    spans = [];
    reading;
    constructor(reading) {
        this.reading = reading;
    }
    /** Records a value as if a query had captured it as `@name`, such as `@class`, and marks it as handled. */
    capture(name, value, settings = {}) {
        tree_captures/* SINKS */.x[name]({ value, reading: this.reading, stays: false, settings });
        // For markup and styles, mark only the outer string: strings inside its interpolations must still be read.
        const isWhole = /^(?:class|id|import)/.test(name);
        for (const option of (0,extract_value/* alternativesOf */.c3)(value))
            this.settle(isWhole ? option : ((0,extract_value/* textsOf */.CB)(option)[0] ?? option));
    }
    settle(value) {
        // Cover two offsets, because a string's node starts at its quote and an object key's at its first letter.
        for (const { start } of (0,extract_value/* textsOf */.CB)(value))
            if (start >= 0)
                this.spans.push({ start: start - 1, end: start + 1 });
    }
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/extract/script/imported.ts
var imported = __webpack_require__(37817);
// EXTERNAL MODULE: ./src/extract/script/references.ts
var references = __webpack_require__(80223);
;// CONCATENATED MODULE: ./src/extract/script/constants.ts





/** Declarations whose value may contain a string. Only these names are resolved, since resolving takes a search. */
const MAY_HOLD_TEXT = /\b(?:const|let|var)\s+([\w$]+)\s*(?::[^=\n]+)?=\s*(?:\{|Object\.freeze|[^;\n]*(?:["'`]|\n\s*\?))|\benum\s+(\w+)/g;
const TOP_LEVEL_TEXT = /^\s{0,4}const\s+([\w$]+)(?=\s*=\s*["'`])/gm;
const WRAPPER = /^(?:parenthesized|non_null|as|satisfies)_expression$/;
const NAMES = /^(?:identifier|member_expression|subscript_expression)$/;
function unwrapped(node) {
    const isFrozen = node.type === 'call_expression' && node.firstChild?.text === 'Object.freeze';
    const inner = isFrozen ? node.lastChild?.firstNamedChild : WRAPPER.test(node.type) ? node.firstNamedChild : undefined;
    return inner ? unwrapped(inner) : node;
}
/** The value of `key` in an object or enum, or all values if `key` is undefined. Empty if one is not written out. */
function membersOf(holder, key) {
    if (holder.type !== 'object' && holder.type !== 'enum_body')
        return [];
    const entries = holder.namedChildren.filter((entry) => entry && !entry.isExtra);
    const values = entries
        .filter((entry) => key === undefined || entry.firstNamedChild?.text.replace(/["']/g, '') === key)
        .map((entry) => entry.childForFieldName('value'));
    return values.every((value) => value !== null) ? values.map(unwrapped) : [];
}
class Constants {
    #parsed;
    #evaluator;
    #reading;
    #following = new Set();
    constructor(parsed, evaluator, reading) {
        this.#parsed = parsed;
        this.#evaluator = evaluator;
        this.#reading = reading;
    }
    follow = (node) => {
        if (!NAMES.test(node.type))
            return undefined;
        const source = this.#sourceOf(node);
        if (!Array.isArray(source))
            return { kind: 'unknown', imported: { ...source, ...this.#parsed.spanOf(node) } };
        if (source.length === 0)
            return this.#isOfTemplate() ? this.#reading.constants.get(node.text) : undefined;
        if (this.#following.has(node.id))
            return extract_value/* UNKNOWN */.HV;
        this.#following.add(node.id);
        // Treat these as unknown: an array or object may be mutated later, and `null` is a placeholder for a later value.
        const options = source.map((value) => /^(?:array|object|enum_body|null|undefined)$/.test(value.type) ? extract_value/* UNKNOWN */.HV : this.#evaluator.evaluate(value));
        this.#following.delete(node.id);
        return options.every((option) => option === extract_value/* UNKNOWN */.HV)
            ? extract_value/* UNKNOWN */.HV
            : { kind: 'unknown', holds: { kind: 'choice', options } };
    };
    /** Makes the top-level constants of a single-file component's script available to its template. */
    share() {
        const { code, root, source } = this.#parsed;
        if (source.text.length === this.#reading.text.length)
            return;
        for (const { 0: written, 1: name = '', index } of code.text.matchAll(TOP_LEVEL_TEXT)) {
            const node = root.descendantForIndex(index + written.length - name.length, index + written.length);
            const value = node && (0,references/* scopeOf */.Od)(node)?.type === 'program' && this.follow(node);
            if (value)
                this.#reading.constants.set(name, value);
        }
    }
    #isOfTemplate() {
        return this.#parsed.code.text.length > this.#parsed.source.text.length;
    }
    #sourceOf(node) {
        if (node.type === 'identifier')
            return this.#declared(node);
        const object = node.childForFieldName('object');
        const holders = object && NAMES.test(node.type) ? this.#sourceOf(unwrapped(object)) : [];
        const key = node.childForFieldName('property')?.text;
        if (Array.isArray(holders))
            return holders.flatMap((holder) => membersOf(holder, key));
        return key === undefined ? [] : { ...holders, name: holders.name ? `${holders.name}.${key}` : key };
    }
    #declared(reference) {
        const name = reference.text;
        if (!this.#candidates().has(name))
            return [];
        const declarations = this.#declarationsOf(name);
        let scope = (0,references/* scopeOf */.Od)(reference);
        while (scope && !declarations.has(scope.id))
            scope = (0,references/* scopeOf */.Od)(scope);
        const declaration = scope && declarations.get(scope.id).parent;
        if (declaration?.type === 'enum_declaration')
            return [declaration.lastChild];
        if (declaration?.type !== 'variable_declarator')
            return (scope?.type === 'program' && this.#imports().get(name)) || [];
        // Older scripts mark a constant with an upper-case name instead of `const`.
        const isConstant = declaration.parent?.firstChild?.type === 'const' || /^[A-Z][A-Z\d_]+$/.test(name);
        const value = declaration.childForFieldName('value');
        return isConstant && value && !this.#isChanged(name) ? [unwrapped(value)] : [];
    }
    /** Whether the script assigns to a member of the named object, which `const` does not prevent. */
    #isChanged = (0,collections/* memoize */.Bj)((name) => {
        const holder = `(?<![\\w$.])${(0,base_text/* escapeRegExp */.Nt)(name)}`;
        const assignment = `${holder}(?:\\.[\\w$]+|\\[[^\\]\\n]*\\])+\\s*(?:\\+|\\?\\?|\\|\\|)?=(?![=>])`;
        return new RegExp(`${assignment}|assign\\(\\s*${holder}\\b`).test(this.#parsed.code.text);
    });
    #declarationsOf = (0,collections/* memoize */.Bj)((name) => (0,references/* declarationsOf */.RK)(name, this.#parsed));
    #candidates = (0,collections/* once */.Oo)(() => {
        const declared = [...this.#parsed.code.text.matchAll(MAY_HOLD_TEXT)].map(([, variable, enumeration]) => variable ?? enumeration);
        return new Set([...declared, ...this.#imports().keys()]);
    });
    #imports = (0,collections/* once */.Oo)(() => {
        const imports = new Map();
        for (const { local, name, specifier } of (0,imported/* importsOf */.c)(this.#parsed))
            if (name !== 'default')
                imports.set(local.text, { specifier, name: name === '*' ? '' : name });
        return imports;
    });
}
/** Removes the duplicate uses that come from reading one constant in many places, preferring a direct use. */
function dropRepeatedUses({ uses }, from) {
    if (!uses.slice(from).some(({ isHeld }) => isHeld))
        return;
    const keyOf = ({ start, name, kind, role, evidence, module }) => [start, name, kind, role, evidence, module].join(' ');
    const added = uses.splice(from);
    const seen = new Set(added.filter(({ isHeld }) => !isHeld).map(keyOf));
    for (const use of added)
        if (!use.isHeld || seen.size < seen.add(keyOf(use)).size)
            uses.push(use);
}

;// CONCATENATED MODULE: ./src/extract/script/modules.ts





/** The value of `styles.a` inside a class string. It is already recorded as a whole class, so it acts as a space. */
const MEMBER = { kind: 'text', text: ' ', start: -1 };
const STYLESHEET = /\.(?:p?css|s[ac]ss|less|styl)(?:\?module)?$/;
/** An import with no stylesheet extension, such as `./styles`, may be a script, so its members' values are unknown. */
const mayBeScript = (module) => module.includes('/') && !STYLESHEET.test(module);
const TRANSPARENT = /^(?:parenthesized|non_null|as|satisfies|await)_expression$/;
/** Syntax that mentions a CSS Module without using any of its classes, such as the type `typeof styles`. */
const IDLE = new Set(['type_query', 'import_specifier']);
/** Records the CSS Module classes that a script uses. This needs to follow variables, which a query cannot do. */
class ModuleUses {
    #parsed;
    #evaluator;
    #claims;
    /** The declarations of helpers such as `cx = classNames.bind(styles)` in this script, by name. */
    #helpers = new Map();
    #declared = new Set();
    constructor(parsed, evaluator, claims) {
        this.#parsed = parsed;
        this.#evaluator = evaluator;
        this.#claims = claims;
    }
    read(matches) {
        const { moduleBindings, boundHelpers } = this.#claims.reading;
        const inherited = [...moduleBindings];
        for (const helper of matches.flatMap((match) => captured(match, 'helper.made') ?? []))
            this.#bind(helper, null);
        for (const match of matches)
            this.#readMatch(match, matches);
        for (const [name, module] of inherited)
            for (const reference of (0,references/* referencesTo */.Cj)(name, this.#parsed))
                this.#follow(reference, module);
        for (const [name, module] of boundHelpers)
            for (const reference of (0,references/* referencesTo */.Cj)(name, this.#parsed, this.#helpers.get(name)))
                this.#call(reference, module);
    }
    #readMatch(match, matches) {
        for (const { name, node } of match.captures) {
            if (!name.startsWith('module.') || name === 'module.source')
                continue;
            const source = captured(match, 'module.source');
            const module = source ? this.#evaluator.contentOf(source).text : '';
            if (name === 'module.own')
                this.#readOwnModule(node);
            else if (name === 'module.local')
                this.#readStyleName(node, matches);
            else if (name === 'module.binding')
                this.#declare(node, module);
            else if (name === 'module.value')
                this.#follow(node, module);
            else if (name === 'module.member')
                this.#readSpecifier(node, module);
        }
    }
    #readSpecifier(name, module) {
        if (name.text === 'default')
            this.#declare(name.parent?.childForFieldName('alias') ?? name, module);
        else
            this.#use(module, this.#nameOf(name));
    }
    /** Reads Vue's `useCssModule(name)`. Skipped if this file has no such `<style module>`, as the module is unknown. */
    #readOwnModule(call) {
        const name = call.childForFieldName('arguments')?.firstNamedChild;
        const module = this.#claims.reading.moduleBindings.get(name ? this.#evaluator.contentOf(name).text : '$style');
        if (module !== undefined)
            this.#follow(call, module);
    }
    /** In `styleName="a"` of react-css-modules, the class may come from any stylesheet that the script imports. */
    #readStyleName(value, matches) {
        for (const source of matches.flatMap((match) => captured(match, 'import') ?? [])) {
            const module = this.#evaluator.contentOf(source).text;
            if (STYLESHEET.test(module))
                this.#use(module, this.#evaluator.evaluate(value), { unsure: true });
        }
    }
    #declare(name, module) {
        if (this.#declared.size === this.#declared.add(name.id).size)
            return;
        if ((0,references/* scopeOf */.Od)(name)?.type === 'program')
            this.#claims.reading.moduleBindings.set(name.text, module);
        if (isExported(name))
            this.#useAll(module, name);
        for (const reference of (0,references/* referencesTo */.Cj)(name.text, this.#parsed, name))
            this.#follow(reference, module);
    }
    #bind(name, module) {
        this.#claims.reading.boundHelpers.set(name.text, module);
        this.#helpers.set(name.text, name);
        if (module !== null && isExported(name))
            this.#useAll(module, name);
    }
    /** Records the classes used through a reference to a whole CSS Module. If it is passed on, all count as used. */
    #follow(reference, module) {
        this.#claims.reading.checkTime();
        let node = reference;
        while (node.parent && TRANSPARENT.test(node.parent.type))
            node = node.parent;
        const parent = node.parent;
        if (!parent || IDLE.has(parent.type))
            return;
        // A bare `styles;` uses nothing, but a template's expression, which is parsed in parentheses, passes it on.
        if (parent.type === 'expression_statement' && node.type !== 'parenthesized_expression')
            return;
        const is = (field) => parent.childForFieldName(field)?.id === node.id;
        if (parent.type === 'member_expression' && is('object'))
            return this.#readMember(parent, module);
        if (parent.type === 'subscript_expression' && is('object'))
            return this.#readIndex(parent, module);
        const target = parent.type === 'variable_declarator' && is('value') ? parent.childForFieldName('name') : null;
        if (target?.type === 'object_pattern')
            return this.#readPattern(target, module);
        if (target?.type === 'identifier' && isNeverReassigned(target, reference))
            return this.#declare(target, module);
        const call = parent.type === 'arguments' ? parent.parent : null;
        const helper = call?.parent?.type === 'variable_declarator' ? call.parent.childForFieldName('name') : null;
        if (helper && call?.childForFieldName('function')?.text.endsWith('.bind'))
            this.#bind(helper, module);
        else
            this.#useAll(module, node);
    }
    #readMember(member, module) {
        const property = member.childForFieldName('property');
        const holder = member.parent;
        if (holder?.childForFieldName('function')?.id === member.id) {
            // `import("./a.css").then(() => …)` only waits for the stylesheet to load, and uses none of its classes.
            const isWaiting = /^\(\s*(?:async\s*)?(?:function\s*)?\(\s*\)/.test(holder.lastChild?.text ?? '');
            return property.text === 'then' && isWaiting ? undefined : this.#useAll(module, member);
        }
        if (property.text === 'default' || property.text === 'locals') {
            // After `require` or `import *`, `.default` and `.locals` are the module itself. Otherwise they are classes.
            const isWrapper = member.firstNamedChild?.type !== 'identifier' || holder?.childForFieldName('object')?.id === member.id;
            if (isWrapper || holder?.type === 'variable_declarator')
                return this.#follow(member, module);
            this.#use(module, this.#nameOf(property), { unsure: true });
        }
        else
            this.#use(module, this.#nameOf(property), { unsure: hasFallback(member) });
        if (!mayBeScript(module))
            this.#evaluator.assume(member, MEMBER);
    }
    #readIndex(subscript, module) {
        const index = subscript.childForFieldName('index');
        const key = this.#evaluator.evaluate(index);
        if (key.kind === 'unknown' && !key.holds)
            this.#useAll(module, subscript);
        else
            this.#use(module, key, { unsure: hasFallback(subscript) });
        if (mayBeScript(module))
            return;
        this.#claims.spans.push(this.#parsed.spanOf(index));
        this.#evaluator.assume(subscript, MEMBER);
    }
    #readPattern(pattern, module) {
        for (const part of pattern.namedChildren) {
            if (!part || part.isExtra)
                continue;
            const key = part.childForFieldName('key') ?? part.childForFieldName('left') ?? part;
            const hasDefault = (part.childForFieldName('value') ?? part).type.endsWith('assignment_pattern');
            if (key.type === 'rest_pattern' || key.type === 'computed_property_name' || key.text === 'default')
                this.#useAll(module, key);
            else
                this.#use(module, this.#nameOf(key), { unsure: hasDefault });
        }
    }
    /** Records the classes in a call such as `cx("a")`, after `const cx = classNames.bind(styles)`. */
    #call(reference, module) {
        const [call, list] = [reference.parent, (0,references/* argumentsOf */.aX)(reference)];
        if (!call || !list)
            return module === null ? undefined : this.#useAll(module, reference);
        const options = list.map((argument) => this.#evaluator.evaluate(argument));
        const value = options.length > 0 ? { kind: 'choice', options } : extract_value/* NOTHING */.K$;
        // A bound `classnames` outputs a name unchanged if the module lacks it, so it may be a global class.
        (0,extract_names/* readNames */.r6)(this.#claims.reading.facts, value, { kind: 'class', role: 'mentions', unsure: true });
        if (module !== null)
            this.#use(module, value, { optional: true });
        this.#evaluator.assume(call, MEMBER);
        this.#claims.spans.push(this.#parsed.spanOf(call.lastChild));
    }
    #use(module, value, options = {}) {
        (0,extract_names/* readNames */.r6)(this.#claims.reading.facts, value, { kind: 'class', role: 'sets', module, ...options });
    }
    #useAll(module, node) {
        const span = this.#parsed.spanOf(node);
        const { facts } = this.#claims.reading;
        facts.uses.push({ kind: 'class', name: pattern/* HOLE */.vs, evidence: 'pattern', role: 'sets', module, ...span });
    }
    #nameOf(node) {
        const { text, start } = this.#evaluator.contentOf(node);
        return { kind: 'text', text, start };
    }
}
/** Whether a variable keeps its value: it is a `const`, or a `var` set by a call, as in `var a = require("a.css")`. */
function isNeverReassigned(name, value) {
    return value.type === 'call_expression' || name.parent?.parent?.firstChild?.type === 'const';
}
function isExported(name) {
    return name.parent?.parent?.parent?.type === 'export_statement';
}
/** Whether a CSS Module class has a fallback, as in `styles.a ?? "a"`, so the author expects that it may be missing. */
function hasFallback(member) {
    const parent = member.parent;
    const operator = parent?.type === 'binary_expression' ? parent.childForFieldName('operator')?.type : undefined;
    return (operator === '??' || operator === '||') && parent?.childForFieldName('left')?.id === member.id;
}

;// CONCATENATED MODULE: ./src/extract/script/named-strings.ts


const NAMED_STRING = /\b(\w+)\s*[=:]\s*["'`]([\w -]+)(?=["'`])/g;
/**
 * Records `is-open` as a class in `open = "is-open"; classList.add(this.open)`, which `constants.ts` cannot resolve.
 * As a mere string it would not count as a use of another component's scoped styles, though it may be one.
 */
function readNamedStrings(source, matches, facts) {
    const names = new Set();
    for (const match of matches) {
        const node = captured(match, 'class');
        if (node?.type === 'identifier')
            names.add(node.text);
        else if (node?.type === 'member_expression')
            names.add(node.childForFieldName('property')?.text);
    }
    if (names.size === 0)
        return;
    for (const { 0: whole, 1: name, 2: text = '', index } of source.text.matchAll(NAMED_STRING)) {
        if (!names.has(name))
            continue;
        const start = source.start + index + whole.length - text.length;
        (0,extract_names/* readNames */.r6)(facts, { kind: 'text', text, start }, { kind: 'class', role: 'sets', unsure: true });
    }
}

;// CONCATENATED MODULE: ./src/extract/script/pipes.ts
const TOKEN = /"[^"]*"?|'[^']*'?|\|\||[|:,;()[\]{}]/g;
/** Makes an Angular pipe parse as JavaScript of the same length: `a | date:'short'` becomes `a | date|'short'`. */
function withoutPipeArguments(code) {
    if (!code.includes('|'))
        return code;
    const isInPipe = [false];
    return code.replace(TOKEN, (token) => {
        if (token === ':')
            return isInPipe.at(-1) ? '|' : token;
        if (/^[([{]/.test(token))
            isInPipe.push(false);
        else if (/^[)\]}]/.test(token) && isInPipe.length > 1)
            isInPipe.pop();
        else if (/^[|,;]$/.test(token))
            isInPipe[isInPipe.length - 1] = token === '|';
        return token;
    });
}

// EXTERNAL MODULE: ./src/extract/tokens.ts
var tokens = __webpack_require__(96675);
;// CONCATENATED MODULE: ./src/extract/components/transitions.ts


/** The class suffixes that each library adds to a transition's name. `HOLE` is a wildcard for `-active`, `-to` etc. */
const STAGES = {
    vue: [`-enter${pattern/* HOLE */.vs}`, `-leave${pattern/* HOLE */.vs}`, `-appear${pattern/* HOLE */.vs}`, `-move${pattern/* HOLE */.vs}`],
    react: [`-enter${pattern/* HOLE */.vs}`, `-exit${pattern/* HOLE */.vs}`, `-leave${pattern/* HOLE */.vs}`, `-appear${pattern/* HOLE */.vs}`],
};
/** Records the classes generated for a transition, such as `fade-enter`. A dynamic name is located at offset `at`. */
function readTransition(facts, library, name, at) {
    for (const { text, start, end, pieces } of (0,tokens/* tokensOf */.k)(name)) {
        const span = pieces > 0 ? { start, end } : { start: at, end: at + 1 };
        for (const stage of STAGES[library])
            facts.uses.push({ kind: 'class', name: text + stage, ...span, evidence: 'pattern', role: 'sets' });
    }
}

// EXTERNAL MODULE: ./src/extract/style/inline.ts
var inline = __webpack_require__(97706);
;// CONCATENATED MODULE: ./src/extract/script/angular.ts



/** Reads the options of Angular's `@Component` or `@Directive`. Without view encapsulation, the styles are global. */
function readAngularOptions(options, claims, isEncapsulated) {
    for (const { name, value } of entriesOf(options)) {
        if (name === 'selector')
            claims.capture('selector', value);
        else if (name === 'template')
            claims.capture('markup', value);
        else if (name === 'templateUrl')
            claims.capture('import.template', value);
        else if (/^styleUrls?$/.test(name))
            claims.capture(isEncapsulated ? 'import.style' : 'import', value);
        else if (name === 'styles')
            claims.capture('stylesheet', value, isEncapsulated ? { scope: 'component' } : {});
        else if (name === 'host')
            for (const entry of entriesOf(value))
                readHostEntry(entry.key, entry.value, claims);
    }
}
function readHostEntry(key, value, claims) {
    if (key.kind !== 'text')
        return;
    if (!/^[[(]/.test(key.text))
        return readHostBinding(key, value, claims);
    const code = (0,extract_value/* fragmentOf */.UB)(value);
    const target = { kind: 'text', text: key.text.slice(1, -1), start: key.start + 1 };
    readHostBinding(target, code ? claims.reading.evaluate('expression', code) : extract_value/* UNKNOWN */.HV, claims);
    claims.settle(key);
    if (value.kind === 'text')
        claims.settle(value);
}
/** Records an Angular host binding: a `target` such as `class.open` or `attr.id`, and the value bound to it. */
function readHostBinding(target, value, claims) {
    if (target.kind !== 'text')
        return;
    const [, prefix = '', name = ''] = /^((?:class|style|attr)\.)?([^.]*)/.exec(target.text) ?? [];
    const key = { kind: 'text', text: name, start: target.start + prefix.length };
    if (prefix === 'class.')
        claims.capture('class', key);
    else if (prefix === 'style.')
        (0,inline/* readInlineStyle */.Z)({ kind: 'record', entries: [{ key, value: () => value }] }, claims.reading);
    else if (name === 'class' || name === 'className')
        claims.capture('class', value);
    else if (name === 'id' || name === 'style')
        claims.capture(name, value);
    else if (name.startsWith('data-'))
        claims.capture('attribute', key);
    claims.settle(target);
}

;// CONCATENATED MODULE: ./src/extract/script/bem.ts




/** Helpers such as Element Plus's `useNamespace` add a prefix to the block, like the `el-` of `el-button`. */
const NAMESPACED = /namespace$/i;
/** Records the classes that a BEM helper builds. In `const b = block("card")`, `helper` is `b` and `maker` the call. */
function readBemHelper(helper, maker, parsed, evaluator, reading) {
    const { facts } = reading;
    const callee = maker.childForFieldName('function') ?? maker.childForFieldName('constructor');
    const given = maker.childForFieldName('arguments')?.firstNamedChild;
    const written = given?.type === 'object' ? given.firstNamedChild?.childForFieldName('value') : given;
    if (!written)
        return;
    const { start } = parsed.spanOf(written);
    const text = (piece) => ({ kind: 'text', text: piece, start });
    const oneOf = (...options) => ({
        kind: 'choice',
        options: options.map((option) => (typeof option === 'string' ? text(option) : option)),
    });
    const name = evaluator.evaluate(written);
    const block = NAMESPACED.test(callee.text) ? [oneOf(extract_value/* NOTHING */.K$, `${pattern/* HOLE */.vs}-`), name] : [name];
    const use = (...parts) => (0,extract_names/* readNames */.r6)(facts, { kind: 'sequence', parts: [...block, ...parts] }, { kind: 'class', role: 'sets', unsure: true });
    const [beforeElement, beforeModifier] = [oneOf('__', '-'), oneOf('_', '--')];
    use();
    const names = helper.type === 'identifier' ? [helper] : helper.descendantsOfType('identifier');
    const isExported = helper.parent?.parent?.parent?.type === 'export_statement';
    if (isExported)
        return use(oneOf('_', '-'), extract_value/* UNKNOWN */.HV);
    for (const reference of names.flatMap((one) => (0,references/* referencesTo */.Cj)(one.text, parsed, one))) {
        // Some libraries have methods for elements and modifiers: `ns.e("title")`, `ns.m("long")`.
        const called = reference.parent?.type === 'member_expression' ? reference.parent : reference;
        const [first, ...more] = (0,references/* argumentsOf */.aX)(called) ?? [reference];
        if (!first)
            continue;
        const element = first.type === 'object' ? undefined : evaluator.evaluate(first);
        const isChained = (0,references/* argumentsOf */.aX)(called.parent) !== undefined || called.parent.parent?.type === 'member_expression';
        if (!element || element === extract_value/* NOTHING */.K$)
            use(beforeModifier, extract_value/* UNKNOWN */.HV);
        else
            use(oneOf(beforeElement, beforeModifier), element);
        if (element && (more.length > 0 || isChained))
            use(beforeElement, element, beforeModifier, extract_value/* UNKNOWN */.HV);
    }
    // In a single-file component, the template may call the helper too, so any class of this block may be used.
    if (parsed.source.text.length < reading.text.length)
        use(oneOf('_', '-'), extract_value/* UNKNOWN */.HV);
}

;// CONCATENATED MODULE: ./src/extract/script/variants.ts


/** Records the classes in an argument of `cva()` or `tv()`. The names of variants and slots are not classes. */
function readVariants(argument, claims, hasSlots) {
    const readClasses = (value) => {
        for (const option of (0,extract_value/* alternativesOf */.c3)(value)) {
            if (option.kind !== 'record')
                claims.capture('class', option);
            else if (hasSlots)
                for (const slot of entriesOf(option))
                    readClasses(slot.value);
            // The keys may not be classes: Panda's `cva` takes style objects where other libraries take conditional classes.
            else
                claims.capture('class.maybe', option);
        }
    };
    const readConditions = (value) => {
        for (const entry of entriesOf(value)) {
            claims.settle(entry.key);
            if (entry.name === 'class' || entry.name === 'className')
                readClasses(entry.value);
            else
                claims.settle(entry.value);
        }
    };
    const options = entriesOf(argument);
    // A `tv()` called with a string is not tailwind-variants, but some other function, such as a translation helper.
    if (options.length === 0 && !hasSlots)
        readClasses(argument);
    for (const { name, value } of options) {
        if (name === 'base' || name === 'slots')
            readClasses(value);
        else if (/^(?:compound(?:Variants|Slots)|defaultVariants)$/.test(name))
            readConditions(value);
        else if (name === 'variants') {
            for (const choice of entriesOf(value).flatMap((variant) => entriesOf(variant.value))) {
                claims.settle(choice.key);
                readClasses(choice.value);
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/extract/script/heritage.ts

const mayHoldElement = (0,collections/* memoizeWeakly */.qe)(({ text }) => /\b(?:html|css)`|Element\b/.test(text));
/** Records where the names in an `extends` clause are imported from: both `Base` and `mixin` in `extends mixin(Base)`. */
function readHeritage(clause, evaluator, facts) {
    const names = new Set(clause.descendantsOfType('identifier').map((name) => name?.text));
    for (const statement of clause.tree.rootNode.namedChildren) {
        const source = statement?.type === 'import_statement' && statement.childForFieldName('source');
        if (!source || !statement.descendantsOfType('identifier').some((name) => names.has(name?.text)))
            continue;
        const { text: specifier, start } = evaluator.contentOf(source);
        facts.imports.push({ kind: 'base-class', specifier, start, end: start + specifier.length });
    }
}

;// CONCATENATED MODULE: ./src/extract/script/structures.ts










const PROPS = { class: 'class', className: 'class', id: 'id', style: 'style' };
/** Handlers for captures that only scripts have. Matching these shapes with query patterns would be slow to compile. */
const STRUCTURES = {
    variants: (value, { match, claims }) => readVariants(value, claims, captured(match, '_name')?.text === 'tv'),
    props(props, { claims }) {
        for (const { name, value } of entriesOf(props))
            if (Object.hasOwn(PROPS, name))
                claims.capture(PROPS[name], value);
    },
    /** In `classNames={{ list: "a" }}` the values are classes. If a value is a condition, its key may be the class. */
    slots(slots, { claims }) {
        for (const { key, value } of entriesOf(slots)) {
            if ((0,extract_value/* textsOf */.CB)(value).length === 0 && !(value.kind === 'unknown' && value.holds))
                claims.capture('class.maybe', key);
            else
                claims.capture((0,extract_value/* alternativesOf */.c3)(value).some(({ kind }) => kind === 'record') ? 'class.maybe' : 'class', value);
            claims.settle(key);
        }
    },
    'bem.helper'(_, { node, match, parsed, evaluator, claims }) {
        readBemHelper(node, captured(match, '_maker'), parsed, evaluator, claims.reading);
    },
    decorator(value, { node, match, claims }) {
        if (captured(match, '_name')?.text === 'HostBinding')
            readHostBinding(value, extract_value/* UNKNOWN */.HV, claims);
        else
            readAngularOptions(value, claims, !/\bencapsulation\s*:\s*(?:\w+\.None|2)\b/.test(node.text));
    },
    shadow(_, { node, evaluator, claims }) {
        for (const template of node.descendantsOfType('template_string')) {
            if (template?.parent?.childForFieldName('function')?.text !== 'css')
                continue;
            claims.capture('stylesheet', evaluator.evaluate(template), { scope: 'component' });
        }
    },
    heritage(_, { node, evaluator, claims }) {
        if (mayHoldElement(claims.reading))
            readHeritage(node, evaluator, claims.reading.facts);
    },
    transition(value, { node, evaluator, claims }) {
        if (value.kind !== 'record')
            readTransition(claims.reading.facts, 'react', value, evaluator.contentOf(node).start);
    },
    'style.key'(key, { match, evaluator, claims }) {
        const value = () => evaluator.evaluate(captured(match, 'style.value'));
        (0,inline/* readInlineStyle */.Z)({ kind: 'record', entries: [{ key, value }] }, claims.reading);
    },
    /** In code that computes classes, such as a `rowClasses()` method, any object key may be a class. */
    'class.keys'(_, { node, evaluator, claims }) {
        for (const part of node.descendantsOfType(['pair', 'shorthand_property_identifier'])) {
            const key = part?.type === 'pair' ? part.childForFieldName('key') : part;
            if (!key?.type.endsWith('identifier'))
                continue;
            (0,extract_names/* readNames */.r6)(claims.reading.facts, evaluator.evaluate(key), { kind: 'class', role: 'sets', unsure: true });
        }
    },
};
function readStructures(matches, parsed, evaluator, claims) {
    for (const match of matches) {
        for (const { name, node } of match.captures) {
            if (node.isExtra || !Object.hasOwn(STRUCTURES, name))
                continue;
            claims.reading.checkTime();
            STRUCTURES[name](evaluator.evaluate(node), { node, match, parsed, evaluator, claims });
        }
    }
}

;// CONCATENATED MODULE: ./src/extract/markup/describe.ts


/** Whether a tag name is a standard HTML or SVG element, rather than a component or a slot. */
const isPlainTag = (name) => /^(?!(?:component|slot|outlet)$)[a-z][a-z\d]*$/.test(name);
/** Creates an element with no classes yet. A component is marked `isOpen`, since it may add classes of its own. */
function elementNamed(tag, content) {
    return { ...(isPlainTag(tag) ? { tag } : { isOpen: true }), classes: [], ...(content && { content }) };
}
/** Whether each element contains components or only HTML elements. An empty HTML element gets no entry. */
function contentsOf(elements) {
    const contents = new Map();
    // Children come after their parent, so the reverse order visits them first.
    for (const element of elements.toReversed()) {
        if (!isPlainTag(element.name))
            contents.set(element, 'components');
        if (element.parent && contents.get(element.parent) !== 'components')
            contents.set(element.parent, contents.get(element) ?? 'elements');
    }
    return contents;
}
const NAMES_MARKUP = /safe|raw|html|render|include|partial|yield|content|body|child|slot|macro|form|block|template|icon|svg|section|^\{\{[{>]|^\{!!|^<%-/i;
const CALL = /[\w$]\(|^<%=\s*[a-z_]+ [^%|]/i;
const TRANSLATION = /^\W*(?:[\w$]+\.)*\$?(?:t|_+|tr|trans\w*|n?gettext|localize|formatMessage)\b/;
/** Whether a template expression may output HTML. Translations and variables do not, unless named like `body_html`. */
const mayPrintMarkup = (code) => !TRANSLATION.test(code) && (NAMES_MARKUP.test(code) || CALL.test(code));
/** Attributes that suggest that a framework or a script inserts the element's content, such as `v-html` or `ref`. */
const FILLS_ITS_ELEMENT = /html|^(?:ref|bind:this|use:.*|#.*|hx-.*|x-ref|data-controller|data-.*target)$/i;
/** Tags that render no element of their own. */
const describe_WRAPPER = /^(?:template|ng-container|svelte:fragment|Fragment)$/;
/** Matches "parent child" tag pairs that are invalid HTML, which the browser restructures, such as "p div". */
const REPARSED = /^(?:p (?!(?:a|b|i|em|strong|span|small|code|img|br|svg|button|input|label|time|abbr|kbd)$)|(?:table (?!(?:thead|tbody|tfoot|caption)$))|(?:thead|tbody|tfoot) (?!tr$)|tr (?!t[dh]$)|h\d h\d$|(a|button|form|li) \1$|select )/;
/** Matches "ancestor descendant" tag pairs where the descendant implicitly closes the ancestor, at any depth. */
const CLOSES_ANCESTOR = /^(?:p (?:div|section|article|nav|header|footer|aside|[uod]l|li|p|h\d|table|form|pre|figure)|(a|button|form) \1)$/;
const MOST_BETWEEN = 50;
/** The outermost ancestor that the browser implicitly closes at this element's start tag, as `<div>` closes `<p>`. */
function closedBy({ name, parent }) {
    let closed = parent && REPARSED.test(`${parent.name} ${name}`) ? parent : undefined;
    let isInList = false;
    for (let [outer, depth] = [parent, 0]; outer && depth < MOST_BETWEEN; outer = outer.parent, depth++) {
        isInList ||= /^(?:[uo]l|menu)$/.test(outer.name);
        if (CLOSES_ANCESTOR.test(`${outer.name} ${name}`) || (name === 'li' && outer.name === 'li' && !isInList))
            closed = outer;
    }
    return closed;
}
/** Builds the element tree of an HTML fragment. `written` is the file's original text, with template tags unmasked. */
function treeOf(elements, source, written, described) {
    const nodes = new Map();
    const tree = [];
    /** Elements with invalid nesting. The browser moves their children, so the real parents of those are unknown. */
    const repaired = new Set();
    for (const element of elements) {
        const { name, start, content, attributes, end } = element;
        const parent = nodes.get(element.parent);
        if (describe_WRAPPER.test(name) && parent && attributes.every((one) => !/^#|slot|^id$/.test((0,extract_value/* textOf */.b6)(source, one.name)))) {
            nodes.set(element, parent);
            continue;
        }
        const node = {
            element: described(element),
            name: describe_WRAPPER.test(name) ? '' : name,
            start,
            end: content.start,
            parent,
        };
        // If the element has no end tag of its own, its children are uncertain.
        const isUnclosed = content.end > content.start && end <= content.end;
        if (isUnclosed || attributes.some((one) => FILLS_ITS_ELEMENT.test((0,extract_value/* textOf */.b6)(source, one.name))))
            node.hasHole = true;
        for (let closed = closedBy(node); closed; closed = closedBy({ ...node, parent: closed.parent }))
            repaired.add(closed);
        nodes.set(element, node);
        tree.push(node);
    }
    for (const node of repaired)
        for (const holder of [node, node.parent ?? node])
            holder.hasHole = true;
    const moved = new Set(repaired);
    for (const node of tree)
        if (moved.has(node.parent))
            moved.add(Object.assign(node, { parent: undefined, hasHole: true }));
    for (const slot of source.slots) {
        const code = written.slice(slot.start, slot.end + (slot.end - slot.start > 1 ? 0 : 80));
        if (slot.role === 'value'
            ? !mayPrintMarkup(code)
            : !/^\W*(?:include|block|render|call|section|partial|template|yield|component|macro|embed)/i.test(code))
            continue;
        let around = elements[(0,collections/* partitionPoint */.jz)(elements, ({ start }) => start <= slot.start) - 1];
        if (around && slot.start < around.content.start)
            continue;
        while (around && slot.start >= around.content.end)
            around = around.parent;
        const node = nodes.get(around);
        if (node)
            node.hasHole = true;
    }
    return tree;
}

;// CONCATENATED MODULE: ./src/extract/script/jsx.ts

const nameOf = (tag) => tag.childForFieldName('name')?.text ?? '';
function describe(tag) {
    const element = elementNamed(nameOf(tag));
    if (element.tag && tag.type === 'jsx_self_closing_element')
        element.content = 'nothing';
    return element;
}
/** The element that a JSX attribute's value is on. */
function jsxElementOf(value) {
    const attribute = value.parent;
    const tag = attribute?.type === 'jsx_attribute' ? attribute.parent : undefined;
    return tag ? describe(tag) : undefined;
}
/** Syntax that can lie between a JSX element and its parent element: conditionals and `.map()` callbacks. */
const PASSES_ON = /^(?:jsx_expression|(?:parenthesized|ternary|binary)_expression|arrow_function|arguments|return_statement|statement_block)$/;
const passesOn = (node) => PASSES_ON.test(node.type) ||
    (node.type === 'call_expression' && node.childForFieldName('function').text.endsWith('.map'));
/** The elements of a script's JSX with their parents. */
function jsxTreeOf(parsed) {
    const nodes = new Map();
    const tree = [];
    for (const whole of parsed.root.descendantsOfType(['jsx_element', 'jsx_self_closing_element'])) {
        const tag = whole.childForFieldName('open_tag') ?? whole;
        let around = whole.parent;
        while (around && passesOn(around))
            around = around.parent;
        const parent = nodes.get(around?.id ?? -1);
        const isFragment = /^(?:|(?:React\.)?Fragment)$/.test(nameOf(tag));
        const node = isFragment ? parent : { element: describe(tag), name: nameOf(tag), ...parsed.spanOf(tag), parent };
        nodes.set(whole.id, node);
        if (!isFragment)
            tree.push(node);
        const fills = (attribute) => attribute.type === 'jsx_expression' || FILLS_ITS_ELEMENT.test(attribute.firstNamedChild?.text ?? '');
        // Skip conditionals and loops that contain JSX: their elements are already in the tree.
        const prints = (child) => child.type === 'jsx_expression' && mayPrintMarkup(child.text.replace(/[^]*(?:&&|\.map\()[^<:]*<[^]*/, ''));
        // A component may put its own children into an element that it gets as a prop, as in `render={<span />}`.
        const isProp = around?.type === 'jsx_attribute';
        if (node &&
            (isProp ||
                tag.childrenForFieldName('attribute').some(fills) ||
                (tag !== whole && whole.namedChildren.some(prints))))
            node.hasHole = true;
        const isValue = (child) => /^\{\s*(?:props\.)?[\w$]+\s*\}$/.test(child.type === 'jsx_expression' ? child.text : '');
        if (node && whole.namedChildren.some(isValue))
            node.hasMore = true;
    }
    return tree;
}

;// CONCATENATED MODULE: ./src/extract/script/script.ts














/** The type arguments in styled.a<Props>`…`, which the grammars would misparse as comparisons. */
const TYPES_OF_A_TAG = /\b(styled(?:\.\w+|\([\w.'"]+\))|css)(<[^`]{1,500}>)(?=`)/g;
/** JavaScript and its dialects. The first grammar that reads the source without an error is used. */
function script(grammars) {
    return {
        read(source, reading) {
            if (reading.elements && !/<\/|\/>/.test(source.text))
                return;
            const text = source.text.replace(TYPES_OF_A_TAG, (_, tag, types) => tag + (0,comments/* blank */.h)(types));
            const attempts = grammars.map((name) => [name, wrapped({ ...source, text }, '', '')]);
            const before = { uses: reading.facts.uses.length, definitions: reading.facts.definitions.length };
            readScript(parse(source, reading, attempts), reading);
            dropRepeatedUses(reading.facts, before.uses);
            if (/\bhtml`/.test(source.text))
                exposeSharedMarkup(source, reading, before);
        },
        evaluate: (source, reading) => evaluate(source, reading, false),
    };
}
/**
 * Reads the JavaScript in a template's attribute or braces. For a `binding`, the caller records the resulting value,
 * so its strings are not also recorded as plain strings, which would count as uses of other components' scoped styles.
 */
function templateCode(kind) {
    return {
        read: (source, reading) => void evaluate(source, reading, false),
        evaluate: (source, reading) => evaluate(source, reading, kind === 'binding'),
    };
}
function evaluate(source, reading, isBinding) {
    for (const slot of source.slots)
        if (slot.role === 'value')
            (0,extract_names/* readStrings */.Nc)(reading.facts, slot.value);
    const known = [...reading.moduleBindings.keys(), ...reading.boundHelpers.keys(), ...reading.constants.keys()];
    if (!/["'`{]|\.dataset\b/.test(source.text) && !known.some((name) => source.text.includes(name)))
        return extract_value/* UNKNOWN */.HV;
    const unpiped = withoutPipeArguments(source.text);
    const attempts = [['tsx', wrapped(source, '(', '\n)')]];
    if (unpiped !== source.text)
        attempts.push(['tsx', wrapped({ ...source, text: unpiped }, '(', '\n)')]);
    // As a last attempt, parse without parentheses: an event handler may be several statements.
    const parsed = parse(source, reading, [...attempts, ['tsx']]);
    const isExpression = parsed.code.text.length > source.text.length;
    if (isBinding && !isExpression)
        (0,extract_names/* readWords */.ux)(reading.facts, source.text, source.start);
    return readScript(parsed, reading, isExpression ? { isBinding } : undefined);
}
function parse(source, reading, [attempt, ...rest]) {
    const [name, code] = attempt;
    const parsed = new Parsed(name, source, reading, code);
    if (!parsed.root.hasError || rest.length === 0)
        return parsed;
    parsed.dispose();
    return parse(source, reading, rest);
}
function readScript(parsed, reading, expression) {
    const result = expression && parsed.root.firstNamedChild?.firstNamedChild;
    const tree = reading.elements && parsed.grammar === 'tsx' ? jsxTreeOf(parsed) : [];
    for (const node of tree)
        reading.elements.push(node);
    if (reading.elements && !/\bhtml`|\sclass=/.test(parsed.code.text)) {
        parsed.dispose();
        return extract_value/* UNKNOWN */.HV;
    }
    return readTree(parsed, reading, {
        result,
        elementOf: (value, offset) => tree.findLast((node) => (0,lines/* contains */.g)(node, offset))?.element ?? jsxElementOf(value),
        prepare(matches, evaluator) {
            const claims = new Claims(reading);
            const constants = new Constants(parsed, evaluator, reading);
            evaluator.follow = constants.follow;
            new ModuleUses(parsed, evaluator, claims).read(matches);
            (0,aliases/* readAliasedHelpers */.D)(parsed, evaluator, claims);
            readStructures(matches, parsed, evaluator, claims);
            if (!expression)
                constants.share();
            readNamedStrings(parsed.source, matches, reading.facts);
            const value = result ? evaluator.evaluate(result) : extract_value/* UNKNOWN */.HV;
            if (expression?.isBinding)
                claims.settle(value);
            return claims.spans;
        },
    });
}
/** Lit markup in a helper or a subclass may be styled from another file, so let other files' scoped styles match it. */
function exposeSharedMarkup(source, { facts }, before) {
    const hasOwnStyles = facts.definitions.slice(before.definitions).some(({ scope }) => scope === 'component');
    if (hasOwnStyles && !/\w\.styles\b/.test(source.text))
        return;
    for (const use of facts.uses.slice(before.uses))
        delete use.stays;
}

// EXTERNAL MODULE: ./node_modules/htmlparser2/dist/Tokenizer.js + 6 modules
var Tokenizer = __webpack_require__(55052);
;// CONCATENATED MODULE: ./src/extract/markup/elements.ts



const VOID = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '));
/** How many open ancestors an end tag searches for its start tag. Keeps unclosed tags from taking quadratic time. */
const MOST_UNCLOSED = 200;
/** A dynamic tag name, as in `<{{ tag }} class="a">`. It could be any element, so it is treated as a component. */
const COMPUTED_TAG = /(?<=<\/?)\uFFFC+(?=>|\s+(?:[\w:@-]+\s*=|\uFFFC))/g;
/** Splits HTML into elements, tolerating broken markup as a browser does. A start tag with no `>` is left out. */
function elementsOf(source) {
    const elements = [];
    const open = [];
    const base = source.start;
    const text = source.text.replace(COMPUTED_TAG, (holes) => 'X'.padEnd(holes.length));
    let element;
    let attribute;
    const endStartTag = (index, isEmpty) => {
        const end = base + index + 1;
        element.content = { start: end, end: isEmpty ? end : (0,extract_value/* endOf */.pJ)(source) };
        element.end = end;
        elements.push(element);
        if (!isEmpty)
            open.push(element);
    };
    const ignored = () => { };
    const tokenizer = new Tokenizer/* default */.A({ decodeEntities: false, recognizeSelfClosing: true }, {
        onopentagname(from, to) {
            const start = base + from - 1;
            const content = { start, end: start };
            element = { name: text.slice(from, to), start, end: start, attributes: [], content, parent: open.at(-1) };
        },
        onattribname(from, to) {
            element.attributes.push((attribute = { name: { start: base + from, end: base + to }, quoted: false }));
        },
        onattribdata(from, to) {
            attribute.value = { start: attribute.value?.start ?? base + from, end: base + to };
        },
        onattribend: (quote) => void (attribute.quoted = quote === Tokenizer/* QuoteType */.X.Single || quote === Tokenizer/* QuoteType */.X.Double),
        onopentagend: (index) => endStartTag(index, VOID.has(element.name.toLowerCase())),
        onselfclosingtag: (index) => endStartTag(index, true),
        onclosetag(from, to) {
            const name = text.slice(from, to).toLowerCase();
            const closed = open.slice(-MOST_UNCLOSED).findLast((candidate) => candidate.name.toLowerCase() === name);
            if (!closed)
                return;
            for (const inner of open.splice(open.lastIndexOf(closed)))
                inner.end = inner.content.end = base + from - 2;
            closed.end = base + to + 1;
        },
        onattribentity: ignored,
        oncdata: ignored,
        oncomment: ignored,
        ondeclaration: ignored,
        onend: ignored,
        onprocessinginstruction: ignored,
        ontext: ignored,
        ontextentity: ignored,
    });
    tokenizer.write(text);
    tokenizer.end();
    return elements;
}
/** The value of an attribute: empty when it has none, undefined when the element lacks it. */
function attributeOf(source, element, name) {
    const attribute = element.attributes.find((candidate) => (0,extract_value/* textOf */.b6)(source, candidate.name).toLowerCase() === name);
    if (!attribute)
        return undefined;
    const { value = { start: attribute.name.end, end: attribute.name.end } } = attribute;
    return { text: (0,extract_value/* textOf */.b6)(source, value), start: value.start };
}
/**
 * Tree-sitter's HTML grammar misparses stray end tags, a `<` in text and odd attributes, all common in templates.
 * So this builds its input from the start tags alone, each self-closed, with `_` for any character it would reject.
 */
function startTagsOf(source, elements) {
    let text = '';
    const anchors = [];
    const copy = (offset, piece) => {
        anchors.push({ index: text.length, offset });
        text += piece;
    };
    for (const { name, start, attributes } of elements) {
        if (attributes.length === 0 || /^(?:script|style)$/i.test(name))
            continue;
        copy(start, `<${name.replace(/[^a-z\d:-]/gi, '-')}`);
        for (const { name: nameSpan, value, quoted } of attributes) {
            // Skip SVG path data, which is large and contains no names.
            if (/^(?:d|points)$/.test((0,extract_value/* textOf */.b6)(source, nameSpan)))
                continue;
            text += ' ';
            copy(nameSpan.start, (0,extract_value/* textOf */.b6)(source, nameSpan).replace(/[<>"'/=\s\0]/g, '_'));
            if (!value || value.start === value.end)
                continue;
            text += '=';
            const written = (0,extract_value/* textOf */.b6)(source, quoted ? { start: value.start - 1, end: value.end + 1 } : value);
            copy(value.start - Number(quoted), written.replace(quoted ? /\0/g : /[<>"'=\s\0]/g, '_'));
        }
        text += ' />';
    }
    return {
        text,
        locate(index) {
            const anchor = anchors[(0,collections/* partitionPoint */.jz)(anchors, (candidate) => candidate.index <= index) - 1];
            return anchor ? anchor.offset + index - anchor.index : source.start;
        },
    };
}

;// CONCATENATED MODULE: ./src/extract/prose/annotations.ts

const ATTRIBUTE_LIST = /^\{(?::|%)?\s*(?:[.#][\w-]|[\w-]+=)|^\{:/;
const SHORTHAND = /"[^"]*"|'[^']*'|(?<![^\s{:])(?:[.#][\w-]+)+/g;
/** Front matter keys whose values are prose, and so contain no class names. */
const PROSE_KEY = /^(?:title|subtitle|description|summary|excerpt|tagline|authors?|date)$/i;
function isAttributeList(text) {
    return ATTRIBUTE_LIST.test(text);
}
/** Reads a Markdown attribute list such as `{.note #top}`. `unsure` means it may be plain text or a renderer option. */
function readAttributeList(facts, { text, start }, unsure) {
    for (const { 0: run, index } of text.matchAll(SHORTHAND)) {
        if (/^["']/.test(run))
            continue;
        for (const { 0: written, index: within } of run.matchAll(/[.#][\w-]+/g)) {
            const name = { kind: 'text', text: written.slice(1), start: start + index + within + 1 };
            // `.no_toc` is an instruction to kramdown, so it needs no CSS rule.
            const options = { role: 'sets', unsure: unsure || written === '.no_toc' };
            (0,extract_names/* readNames */.r6)(facts, name, { kind: written[0] === '.' ? 'class' : 'id', ...options });
        }
    }
    readArguments(facts, text, start);
}
/** Records the arguments of a shortcode or an include as possible class names. */
function readArguments(facts, text, start) {
    const withoutProse = text.replace(/\b(?:title|alt|caption)="[^"]*"/g, (prose) => ' '.repeat(prose.length));
    (0,extract_names/* readQuotedWords */.su)(facts, withoutProse, start);
    for (const { 0: value, index } of withoutProse.matchAll(/(?<==)[\w-]+|\bdata-[\w-]+/g))
        (0,extract_names/* readWords */.ux)(facts, value, start + index);
}
/** Records the words of `:::note`, `!!! note` and `> [!NOTE]`, which usually render with a class of that name. */
function readDirective(facts, { text, start }) {
    (0,extract_names/* readWords */.ux)(facts, text.includes('[!') ? text.toLowerCase() : text, start);
}
function readFrontMatter(facts, text, start) {
    for (const { 0: line, index } of text.matchAll(/.+/g)) {
        const [label = '', key = ''] = /^[\s-]*(\w[\w-]*)\s*[:=]/.exec(line) ?? [];
        if (!PROSE_KEY.test(key))
            (0,extract_names/* readWords */.ux)(facts, line.slice(label.length), start + index + label.length);
    }
}
/** Records the id generated for each one-word heading. Other headings' ids are not literally in the text to index. */
function readHeadings(facts, body, start) {
    for (const { 1: marks = '', 2: word = '', index } of body.matchAll(/^(#{1,6}[ \t]+)([\w-]+)[ \t#]*$/gm)) {
        mention(facts, 'id', word.toLowerCase(), start + index + marks.length);
    }
}
function mention(facts, kind, name, start) {
    facts.uses.push({ kind, name, start, end: start + name.length, evidence: 'string', role: 'mentions' });
}

;// CONCATENATED MODULE: ./src/extract/prose/blocks.ts

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\r?\n[^]*?\n(?:\1|\.\.\.)[ \t]*(?=\r?\n|$)/;
const QUOTES = /^(?: {0,3}> ?)*/;
const FENCE = /^(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?!.*`)|~{3,})/;
const HIGHLIGHT = /^\{(?:%-?|\{<)\s*(?:highlight|codeblock)\b/;
const HIGHLIGHT_END = /\{(?:%-?|\{<)\s*(?:end|\/\s*)(?:highlight|codeblock)\b/;
/** Text indented under a list item, or under a `BOX` (admonition, definition or footnote), is content and not code. */
const LIST_ITEM = /^(?:[-*+]|\d+[.)]) {1,4}(?=\S)/;
const BOX = /^(?:!!!|\?\?\?\+?|===|:|\[\^[^\]]*\]:)\s/;
const RAW_ELEMENT = /^<(script|style|pre)\b/i;
/** Splits Markdown line by line, which is far quicker than parsing it. MDX has imports, and no indented code blocks. */
function blocksOf(text, isMdx) {
    const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? '';
    const modules = [];
    const margins = [];
    let body = (0,comments/* blank */.h)(frontMatter);
    let fence;
    let rawEnd;
    let module;
    let backticks = 0;
    let startsBlock = true;
    let isInElement = false;
    const isContent = (line, start) => {
        const unquoted = line.replace(QUOTES, '');
        const content = unquoted.trim();
        if (fence) {
            if (fence.test(content))
                [fence, startsBlock] = [undefined, true];
            return false;
        }
        if (rawEnd) {
            if (rawEnd.test(content))
                rawEnd = undefined;
            return true;
        }
        if (isMdx && !module && startsBlock && /^(?:import|export)\s/.test(line))
            modules.push((module = { start, end: start }));
        // An MDX import or export continues past a blank line if a template string is open or the next line is indented.
        if (module &&
            startsBlock &&
            module.start < start &&
            backticks % 2 === 0 &&
            /^(?!import|export)[^\s)\]}]/.test(line))
            module = undefined;
        if (module) {
            module.end = start + line.length;
            backticks += line.match(/(?<!\\)`/g)?.length ?? 0;
            startsBlock = content === '';
            return false;
        }
        if (content === '')
            return (startsBlock = true);
        const indent = /^[ \t]*/.exec(unquoted)[0].replaceAll('\t', '    ').length;
        while (startsBlock && indent < (margins.at(-1) ?? 0))
            margins.pop();
        const isIndented = indent >= (margins.at(-1) ?? 0) + 4;
        if (!isMdx && startsBlock && isIndented && !isInElement)
            return false;
        const marks = FENCE.exec(content)?.[1];
        if (marks)
            fence = new RegExp(`^${marks[0]}{${marks.length},}$`);
        else if (HIGHLIGHT.test(content) && !HIGHLIGHT_END.test(content))
            fence = HIGHLIGHT_END;
        const margin = BOX.test(content) ? 4 : LIST_ITEM.exec(content)?.[0].length;
        while (margin && indent < (margins.at(-1) ?? 0))
            margins.pop();
        if (margin)
            margins.push(indent + margin);
        const raw = isMdx ? undefined : RAW_ELEMENT.exec(content)?.[1];
        if (raw && !content.includes(`</${raw}`))
            rawEnd = new RegExp(`</${raw}`, 'i');
        // In many Markdown dialects, an open HTML element's content may be indented after a blank line without being code.
        if (!isIndented && indent === 0)
            isInElement = /^(?:<[a-z]|\{[{%])/i.test(content) && !content.includes('</');
        startsBlock = content.startsWith('#');
        return !fence;
    };
    for (const { 0: line, index } of text.slice(frontMatter.length).matchAll(/[^\n]*\n|[^\n]+/g)) {
        body += isContent(line, frontMatter.length + index) ? line : `${' '.repeat(line.length - 1)}\n`;
    }
    return { body, frontMatter, modules };
}

// EXTERNAL MODULE: ./src/extract/style/stylesheet.ts + 6 modules
var stylesheet = __webpack_require__(74265);
;// CONCATENATED MODULE: ./src/extract/markup/directives.ts




/** Svelte's `style:color` and `--tone`, and Angular's `[style.color]` and `[style.width.px]`. */
const STYLE_DIRECTIVE = /^(style:|\[style\.|(?=--\w))([\w-]+)/;
const TRANSITION = /^transition(?:-?group)?$/i;
/** Angular's `@let` and `@for` blocks, whose strings may end up in a class binding. */
const ANGULAR_BLOCK = /@(?:let\s+\w+\s*=[^;@]*|for\s*\([^;@]*)/g;
/** Reads style directives such as Svelte's `style:color`, style objects, and Vue's `<Transition>`. */
function readDirectives(element, source, reading) {
    for (const attribute of element.attributes) {
        const name = (0,extract_value/* textOf */.b6)(source, attribute.name);
        const [, prefix, property] = STYLE_DIRECTIVE.exec(name) ?? [];
        if (prefix !== undefined && property) {
            const key = { kind: 'text', text: property, start: attribute.name.start + prefix.length };
            (0,inline/* readInlineStyle */.Z)({ kind: 'record', entries: [{ key, value: () => printed(attribute, source, reading) }] }, reading);
        }
        else if (name === 'style') {
            // `style={{ … }}` and `style=${styleMap({ … })}` hold an object, not the CSS text that `readAttribute` reads.
            const value = printed(attribute, source, reading);
            if (value.kind === 'record' || value.kind === 'choice')
                (0,inline/* readInlineStyle */.Z)(value, reading);
        }
    }
    if (TRANSITION.test(element.name))
        readTransition(reading.facts, 'vue', directives_nameOf(element, source, reading), element.start);
}
function readControlFlow({ text, start }, { facts }) {
    for (const { 0: block, index } of text.matchAll(ANGULAR_BLOCK))
        (0,extract_names/* readQuotedWords */.su)(facts, block, start + index);
}
function directives_nameOf(transition, source, reading) {
    const named = (wanted) => transition.attributes.find(({ name }) => wanted.test((0,extract_value/* textOf */.b6)(source, name)));
    const name = named(/^(?:(?:v-bind)?:)?name$/);
    if (name)
        return printed(name, source, reading);
    return named(/^v-bind$/) ? extract_value/* UNKNOWN */.HV : { kind: 'text', text: 'v', start: transition.start };
}
function printed({ name, value }, source, reading) {
    if (!value)
        return extract_value/* UNKNOWN */.HV;
    const content = (0,extract_value/* slice */.di)(source, value);
    if (/^(?:\[|:|v-bind:)/.test((0,extract_value/* textOf */.b6)(source, name)))
        return reading.evaluate('expression', content);
    let whole = (0,extract_value/* valueOf */.RP)(content);
    while (whole.kind === 'sequence' && whole.parts.length === 1)
        whole = whole.parts[0];
    return whole;
}

// EXTERNAL MODULE: ./src/extract/comment-spans.ts
var comment_spans = __webpack_require__(20144);
;// CONCATENATED MODULE: ./src/extract/markup/printed-styles.ts
// A template may output CSS declarations as plain text, for another template to include in a `<style>` or `style`.




const PROPERTY = /(?<![\w!-])(var\(\s*)?(--[a-z\uFFFC][\w\uFFFC-]*)(?=\s*([:,)]))/dgi;
/** Elements whose text is either parsed elsewhere or a code sample. */
const NOT_PRINTED_AS_STYLES = /^(?:script|style|pre|code|textarea)$/i;
/** Records the custom properties that are set or read in a template's plain text, outside tags and `<style>`. */
function readPrintedStyles(source, elements, facts) {
    if (source.slots.length === 0)
        return;
    const isComment = (0,collections/* once */.Oo)(() => (0,comment_spans/* commentTest */.K)(source.text));
    for (const { 1: call, 2: written = '', 3: next, indices } of source.text.matchAll(PROPERTY)) {
        const start = source.start + indices[2][0];
        const name = (0,pattern/* collapseHoles */.Ve)(written);
        if ((!call && next !== ':') || !(0,pattern/* isAnchored */.rf)(name) || !isBare(start, elements) || isComment()(indices[2][0]))
            continue;
        const span = { start, end: start + written.length };
        const evidence = (0,pattern/* isPattern */.Pt)(name) ? 'pattern' : 'string';
        facts.uses.push({ kind: 'property', name, ...span, evidence, role: call ? 'reads' : 'sets' });
    }
}
function isBare(offset, elements) {
    let element = elements[(0,collections/* partitionPoint */.jz)(elements, ({ start }) => start <= offset) - 1];
    if (element && offset < element.content.start)
        return false;
    for (; element; element = element.parent)
        if (NOT_PRINTED_AS_STYLES.test(element.name) && (0,lines/* contains */.g)(element.content, offset))
            return false;
    return true;
}

;// CONCATENATED MODULE: ./src/extract/markup/attribute-sinks.ts
// Maps each HTML attribute to the handler ("sink") in `SINKS` that records the names in it.



const [BINDING, EXPRESSION] = [{ language: 'binding' }, { language: 'expression' }];
/** The first row that fits wins. Bindings are Vue's `:a`, Alpine's `x-bind:a`, Angular's `[a]` and AngularJS's `ng-a`. */
const BY_VALUE = [
    [/^[cC][lL][aA][sS][sS](Name)?$/, 'class'],
    [/^id$/i, 'id'],
    [
        /^(for|form|list|headers|popovertarget|commandfor|aria-(controls|describedby|details|errormessage|flowto|labelledby|owns|activedescendant))$/,
        'id.select',
    ],
    [/^(xlink:)?href$/, 'selector', { value: /^#/ }],
    [/^style$/i, 'style'],
    [
        /^((v-bind|x-bind)?:class|ng-class|\[((attr\.)?class|className|ngClass|routerLinkActive|animate\.(enter|leave))\])$/,
        'class',
        BINDING,
    ],
    [/^((v-bind|x-bind)?:id|\[(attr\.)?id\])$/, 'id', BINDING],
    [/^((v-bind|x-bind)?:|\[(attr\.)?)(for|aria-(controls|describedby|labelledby|owns))\]?$/, 'id.select', BINDING],
    [/^((v-bind|x-bind)?:style|ng-style|\[((attr\.)?style|ngStyle)\])$/, 'style', EXPRESSION],
    // Classes that Angular or Alpine add in some state, and Lit's `.className` binding.
    [/^(routerLinkActive|ngClass|animate\.(enter|leave)|x-transition:(enter|leave)(-start|-end)?|\.className)$/, 'class'],
    [/^(data-)?hx-(target|select|indicator|include)$/, 'selector'],
    // Stimulus's `data-*-class`, a router's `active-class`, a component's `iconClass` and Ember's `local-class`.
    [/^@?[\w-]+(-c|C)lass(es|[nN]ames?|-names?)?$/, 'class.maybe'],
    [/^((v-bind)?:|\[)[\w-]+(-c|C)lass(es|[nN]ames?|-names?|List)?\]?$/, 'class.maybe', BINDING],
    // These bound values never become a class or an id, so their strings are ignored.
    [/^(v-bind|x-bind)?:(key|src|alt|title|data-test(-?id)?)$/, 'prose', BINDING],
    // Any other binding or event handler is parsed as code, whose strings count as possible uses of names.
    [
        /^([:[(*]|@(click|submit|input|change|key|mouse|focus|blur|\w+[.:])|v-(?!slot)|x-(data|init|bind|on|effect|html|text|for|if|show)\b)/,
        'prose',
        EXPRESSION,
    ],
    // Any other `@name` is code only if its value has `(` or `=`. Otherwise it may be an Ember argument, which is text.
    [/^@/, 'prose', { ...EXPRESSION, value: /[(=]/ }],
    // Any other attribute may pass a name to a script or a component, except these standard ones.
    [
        /^(?!(#.*|v-slot.*|alt|title|placeholder|aria-\w+|content|href|src|srcset|action|method|rel|type|role|lang|target|width|height|d|points|viewBox|xmlns|align|valign|autocomplete)$)/,
        'string',
    ],
];
/** Attributes whose own name holds a name (group 1): `data-*`, Svelte's `class:open` and Angular's `[class.open]`. */
const BY_NAME = [
    [/^(data-.*)/di, 'attribute'],
    [/^(?:class:|\[class\.)(.+?)\]?$/d, 'class'],
    [/^(?:(?:v-bind|x-bind)?:|\[attr\.|\?)(data-[\w-]+)/d, 'attribute'],
];
const rowsFor = (0,collections/* memoize */.Bj)((name) => [BY_NAME, BY_VALUE].map((rows) => rows.filter(([test]) => test.test(name))));
/** Records the names in one attribute. `isTaken` says whether a repository's custom query already handled a span. */
function readAttribute(attribute, source, reading, place, isTaken) {
    const name = (0,extract_value/* textOf */.b6)(source, attribute.name);
    const [[byName], byValue] = rowsFor(name);
    if (byName && !isTaken(attribute.name)) {
        const [from, to] = byName[0].exec(name).indices[1];
        const value = (0,extract_value/* valueOf */.RP)({ text: name.slice(from, to), start: attribute.name.start + from, slots: [] });
        tree_captures/* SINKS */.x[byName[1]]({ value, reading, ...place, settings: {} });
    }
    if (!attribute.value || byValue.length === 0 || isTaken(attribute.value))
        return;
    const content = (0,extract_value/* slice */.di)(source, attribute.value);
    const [, sink, options] = byValue.find(([, , { value } = {}]) => value?.test(content.text) ?? true) ?? [];
    if (!sink || content.text === '')
        return;
    const value = options?.language ? reading.evaluate(options.language, content) : (0,extract_value/* valueOf */.RP)(content);
    tree_captures/* SINKS */.x[sink]({ value, reading, ...place, settings: {} });
}

;// CONCATENATED MODULE: ./src/extract/markup/markup.ts















const STYLE_LANGUAGES = { postcss: 'css', pcss: 'css', 'text/css': 'css', '': 'css' };
/** Creates a reader for HTML whose template tags are already masked. */
function markup(dialect = {}) {
    return {
        read(written, reading) {
            const { source, conditional } = withConditionalComments(written);
            if (source.start === 0)
                readFrontMatter(reading.facts, FRONT_MATTER.exec(source.text)?.[0] ?? '', 0);
            const usedBefore = reading.facts.uses.length;
            const elements = elementsOf(source);
            const contents = contentsOf(elements);
            const described = (0,collections/* memoize */.Bj)((element) => element && elementNamed(element.name, contents.get(element) ?? 'nothing'));
            if (reading.elements) {
                for (const node of treeOf(elements, source, reading.text, (one) => described(one)))
                    reading.elements.push(node);
                return;
            }
            for (const element of elements) {
                reading.block(element);
                readResource(element, source, reading, dialect);
            }
            // All `<script>` blocks were read above, so the expressions here can resolve the CSS Modules that they import.
            for (const element of elements) {
                readDirectives(element, source, reading);
                dialect.visit?.(element, source, reading);
            }
            readControlFlow(source, reading);
            readPrintedStyles(source, elements, reading.facts);
            const placeOf = (element) => ({
                element: described(element),
                stays: element !== undefined && /^[a-z][a-z\d]*$/.test(element.name) && !dialect.isExposed?.(element),
            });
            const taken = readOwnQueries(source, elements, reading, placeOf);
            // A custom query may capture a value with its opening quote, one character earlier.
            const isTaken = ({ start }) => taken.has(start) || taken.has(start - 1);
            for (const element of elements) {
                if (element.attributes.length === 0 || /^(?:script|style)$/i.test(element.name))
                    continue;
                const place = placeOf(element);
                for (const attribute of element.attributes)
                    readAttribute(attribute, source, reading, place, isTaken);
                reading.checkTime();
            }
            // Names in `<!--[if …]>` often target Outlook's or IE's built-in styles, so never report them as undefined.
            for (const use of conditional.length > 0 ? reading.facts.uses.slice(usedBefore) : [])
                if (use.evidence === 'exact' && conditional.some((span) => (0,lines/* contains */.g)(span, use.start)))
                    use.evidence = 'string';
        },
    };
}
/** Runs the repository's custom tree-sitter queries for HTML, and returns the start offsets of their captures. */
function readOwnQueries(source, elements, reading, placeOf) {
    const taken = new Set();
    if (!reading.queries.added.some(({ folder }) => folder === 'html'))
        return taken;
    const placeAt = (offset) => placeOf(elements[(0,collections/* partitionPoint */.jz)(elements, ({ start }) => start <= offset) - 1]);
    readTree(new Parsed('html', source, reading, startTagsOf(source, elements)), reading, {
        elementOf: (_, offset) => placeAt(offset).element,
        stays: (offset) => placeAt(offset).stays,
        onCapture: (offset) => taken.add(offset),
    });
    return taken;
}
/** Blanks the `<!--[if …]>` and `<![endif]-->` markers, so the markup between them is parsed, as Outlook and IE do. */
function withConditionalComments(source) {
    const conditional = [];
    const text = source.text.replace(/(<!--\[if\s[^\]>]*\]>)((?:(?!<!--|-->)[^])*?)(<!\[endif\]-->)/gi, (whole, open, body, close, index) => {
        conditional.push({ start: source.start + index, end: source.start + index + whole.length });
        return (0,comments/* blank */.h)(open) + body + (0,comments/* blank */.h)(close);
    });
    return { source: { ...source, text }, conditional };
}
/** Reads a `<script>`, `<style>` or `<link>` element: the file that it loads, and its content. */
function readResource(element, source, reading, dialect) {
    const name = element.name.toLowerCase();
    if (name !== 'script' && name !== 'style' && name !== 'link')
        return;
    const attribute = (wanted) => attributeOf(source, element, wanted)?.text.toLowerCase();
    const scope = name === 'style' ? (dialect.styleScope?.(attribute, element) ?? 'sheet') : 'sheet';
    const address = attributeOf(source, element, name === 'link' ? 'href' : 'src');
    if (address && (name !== 'link' || /stylesheet/.test(attribute('rel') ?? '') || attribute('as') === 'style')) {
        // The path inside a template tag, as in `{% static "site.css" %}`, is the best guess at the URL.
        const written = reading.text.slice(address.start, address.start + address.text.length);
        const specifier = ((0,pattern/* isPattern */.Pt)(address.text) && /["']([^"']+\.\w+)["']/.exec(written)?.[1]) || address.text;
        const kind = scope === 'component' ? 'component-style' : name === 'script' ? 'script' : 'link';
        reading.facts.imports.push({ kind, specifier, start: address.start, end: address.start + address.text.length });
    }
    const content = (0,extract_value/* slice */.di)(source, element.content);
    if (name === 'link' || content.text.trim() === '')
        return;
    const language = attribute('lang') ?? attribute('type') ?? '';
    if (name === 'script')
        return reading.read(scriptLanguage(language), content);
    const { colors } = reading.facts;
    const coloredBefore = colors.length;
    (0,stylesheet/* readStylesheet */.p_)(content, reading, { dialect: STYLE_LANGUAGES[language] ?? language.replace('text/', ''), scope });
    // Discard the colours in an inline SVG's `<style>`: artwork is not expected to use design tokens.
    if (/^(?:svg|defs)$/.test(element.parent?.name ?? ''))
        colors.length = coloredBefore;
}
function scriptLanguage(type) {
    if (/^(?:ts|.*typescript)$/.test(type))
        return 'typescript';
    if (/^(?:|module|jsx?|tsx|.*(?:javascript|ecmascript|babel|jsx))$/.test(type))
        return 'javascript';
    return /html|template|tmpl|handlebars|mustache/.test(type) ? 'page' : 'text';
}

// EXTERNAL MODULE: ./src/extract/reading.ts + 1 modules
var reading = __webpack_require__(72906);
;// CONCATENATED MODULE: ./src/extract/components/braces.ts

const MARKUP_TOKEN = /<!--|<\/?(?:[A-Za-z][^\s/<>{]*|(?=>))|\{/g;
const TAG_TOKEN = /["'`{>]/g;
const CODE_TOKEN = /\/\/|\/\*|[{}"'`/<]/g;
const TEMPLATE_TOKEN = /\\[^]|\$\{|`/g;
const STRING_OR_REGEX = /"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|\/(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\]?)*\/?/y;
const ELEMENT_START = /\s*<(?:[A-Za-z>]|!--)/y;
const OPERAND_MAY_FOLLOW = /(?:[(,=:?&|![{;]|=>|\breturn)$/;
const RAW = /^(?:script|style)$/;
const braces_VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** Finds the `{…}` expressions in Svelte or Astro markup, in one pass. Anything unclosed runs to the end. */
class BraceScanner {
    #text;
    #dialect;
    #at = 0;
    /** Where the last comment ended. `#isOperand` must not mistake a comment's text for the preceding code. */
    #afterComment = 0;
    constructor(text, dialect) {
        this.#text = text;
        this.#dialect = dialect;
    }
    /** Scans markup. Inside an expression (`depth` above 0), it stops after the last sibling element closes. */
    markup(depth = 0) {
        const start = this.#at;
        const code = [];
        let open = 0;
        for (let token; (token = this.#next(MARKUP_TOKEN));) {
            if (token === '{')
                code.push(this.#code(depth));
            else if (token === '<!--')
                this.#skipPast('-->');
            else if (token.startsWith('</')) {
                this.#skipPast('>');
                open--;
            }
            else if (this.#startTag(token.slice(1), code, depth))
                open++;
            if (depth > 0 && open <= 0 && !this.#sees(ELEMENT_START, this.#at))
                break;
        }
        return { start, end: this.#at, code };
    }
    /** Scans a start tag. Returns whether the element is still open, and so needs an end tag. */
    #startTag(name, code, depth) {
        const start = this.#at;
        let quote;
        const bracesInQuotes = this.#dialect === 'svelte' && !RAW.test(name);
        for (let token; (token = this.#next(TAG_TOKEN)) && (quote || token !== '>');) {
            if (token === '{' && (!quote || bracesInQuotes))
                code.push(this.#code(depth));
            else if (token === quote)
                quote = undefined;
            else if (!quote && token === '`')
                code.push(this.#template(depth));
            else
                quote ??= token;
        }
        if (this.#text[this.#at - 2] === '/' || braces_VOID.test(name))
            return false;
        if (!RAW.test(name) && !/\sis:raw\b/.test(this.#text.slice(start, this.#at)))
            return true;
        this.#skipPast(`</${name}`);
        this.#skipPast('>');
        return false;
    }
    #code(depth) {
        (0,reading/* checkDepth */.kP)(depth);
        const start = this.#at - 1;
        const markup = [];
        // The slash of Svelte's `{/if}` does not start a regex literal.
        if (this.#dialect === 'svelte' && this.#sees(/\/[a-z]+\s*\}/y, this.#at))
            this.#at++;
        for (let open = 1, token; open > 0 && (token = this.#next(CODE_TOKEN));) {
            if (token === '{' || token === '}')
                open += token === '{' ? 1 : -1;
            else if (token === '`')
                this.#template(depth + 1);
            else if (token.length === 2)
                this.#afterComment = this.#skipPast(token === '//' ? '\n' : '*/');
            else if (token === '<') {
                if (this.#dialect !== 'astro' || !this.#sees(ELEMENT_START, this.#at - 1) || !this.#isOperand())
                    continue;
                this.#at--;
                markup.push(this.markup(depth + 1));
            }
            else if (token !== '/' || this.#isOperand()) {
                this.#at--;
                this.#next(STRING_OR_REGEX);
            }
        }
        return { start, end: this.#at, markup };
    }
    #template(depth) {
        const start = this.#at - 1;
        for (let token; (token = this.#next(TEMPLATE_TOKEN)) && token !== '`';)
            if (token === '${')
                this.#code(depth + 1);
        return { start, end: this.#at, markup: [] };
    }
    /** Whether the `/` or `<` just scanned starts a regex or an element, rather than being a binary operator. */
    #isOperand() {
        let end = this.#at - 1;
        while (end > this.#afterComment && /\s/.test(this.#text[end - 1]))
            end--;
        return end === this.#afterComment || OPERAND_MAY_FOLLOW.test(this.#text.slice(Math.max(0, end - 7), end));
    }
    #next(pattern) {
        pattern.lastIndex = this.#at;
        const token = pattern.exec(this.#text)?.[0];
        this.#at = token === undefined ? this.#text.length : pattern.lastIndex;
        return token;
    }
    #sees(sticky, at) {
        sticky.lastIndex = at;
        return sticky.test(this.#text);
    }
    #skipPast(text) {
        const index = this.#text.indexOf(text, this.#at);
        return (this.#at = index < 0 ? this.#text.length : index + text.length);
    }
}

;// CONCATENATED MODULE: ./src/extract/components/expressions.ts



const CLASS_ATTRIBUTE = /\sclass\s*=\s*(?:"[^"]*"?|'[^']*'?|\uFFFC+)/g;
const OBJECT_KEY = /(?<=[{,])(\s*)([A-Za-z_]\w*)(?=\s*[:,}])/g;
/** Reads markup with its expressions masked. They are evaluated lazily, after the `<script>` blocks that they use. */
function readWithExpressions(html, source, expressions, reading) {
    const placeholders = expressions.map(({ start, end, role }) => ({ start, end, role, value: extract_value/* UNKNOWN */.HV }));
    const { text } = (0,extract_value/* mask */.dK)(source, placeholders);
    const classes = [...text.matchAll(CLASS_ATTRIBUTE)].map(({ 0: attribute, index }) => ({
        start: source.start + index,
        end: source.start + index + attribute.length,
    }));
    const isInClass = (offset) => (classes[(0,collections/* partitionPoint */.jz)(classes, ({ end }) => end <= offset)]?.start ?? offset) < offset;
    const values = expressions.map(({ start, code }) => (0,collections/* once */.Oo)(() => {
        if ((0,extract_value/* endOf */.pJ)(code) < (0,extract_value/* endOf */.pJ)(source))
            return reading.evaluate(isInClass(start) ? 'binding' : 'expression', code);
        // An unclosed brace swallows the rest of the file, which is not code, so only record its words.
        (0,extract_names/* readWords */.ux)(reading.facts, code.text, code.start);
        return extract_value/* UNKNOWN */.HV;
    }));
    const slots = expressions.map(({ start, end, role }, index) => ({
        start,
        end,
        role,
        get value() {
            return values[index]();
        },
    }));
    html.read((0,extract_value/* mask */.dK)(source, slots), reading);
    for (const evaluate of values)
        evaluate();
}
/** If a component has a fully dynamic class, records each object key in its script as a possible class name. */
function readKeysIfComputed({ text, start }, { facts }) {
    if (!facts.computesClasses)
        return;
    for (const { 1: space = '', 2: key = '', index } of text.matchAll(OBJECT_KEY)) {
        if (!facts.words.has(key))
            (0,extract_names/* readWords */.ux)(facts, key, start + index + space.length);
    }
}

;// CONCATENATED MODULE: ./src/extract/components/astro.ts





const OPENING_FENCE = /^\s*(?:<!--[^]*?-->\s*)?---/;
const CLOSING_FENCE = /^[ \t]*---/m;
const html = markup({
    styleScope: (attribute) => ((attribute('is:global') ?? attribute('is:inline')) === undefined ? 'component' : 'sheet'),
    visit(element, source, { facts }) {
        const variables = element.name === 'style' && attributeOf(source, element, 'define:vars');
        if (!variables)
            return;
        const value = (0,extract_value/* valueOf */.RP)((0,extract_value/* slice */.di)(source, { start: variables.start, end: variables.start + variables.text.length }));
        for (const { text, start } of (0,extract_value/* textsOf */.CB)(value))
            facts.uses.push({
                kind: 'property',
                name: `--${text}`,
                start,
                end: start + text.length,
                evidence: 'exact',
                role: 'sets',
            });
    },
});
const astro = {
    read(source, reading) {
        const { script, body } = splitFrontMatter(source);
        if (script)
            reading.read('typescript', script);
        // `class:list` takes the same arguments as `clsx`, which Lime already reads in a `class` attribute.
        const template = { ...body, text: body.text.replace(/(?<=\s)class:list(?=\s*=)/g, 'class     ') };
        readMarkup(new BraceScanner(template.text, 'astro').markup(), template, reading);
        if (script)
            readKeysIfComputed(script, reading);
    },
};
function splitFrontMatter(source) {
    const from = OPENING_FENCE.exec(source.text)?.[0].length;
    const closing = from === undefined ? null : CLOSING_FENCE.exec(source.text.slice(from));
    if (from === undefined || !closing)
        return { body: source };
    const end = source.start + from + closing.index;
    return {
        script: (0,extract_value/* slice */.di)(source, { start: source.start + from, end }),
        body: (0,extract_value/* slice */.di)(source, { start: end + closing[0].length, end: (0,extract_value/* endOf */.pJ)(source) }),
    };
}
/** Elements within an expression are HTML, not JSX: they may have siblings, comments and no end tag. */
function readMarkup(run, template, reading) {
    const placed = ({ start, end }) => ({ start: template.start + start, end: template.start + end });
    const expressions = run.code.map((code) => {
        const inner = template.text[code.start] === '{'
            ? { start: code.start + 1, end: code.end - Number(template.text[code.end - 1] === '}') }
            : code;
        const elements = code.markup.map((nested) => ({ ...placed(nested), role: 'value', value: extract_value/* NOTHING */.K$ }));
        return { ...placed(code), role: 'value', code: (0,extract_value/* mask */.dK)((0,extract_value/* slice */.di)(template, placed(inner)), elements) };
    });
    readWithExpressions(html, (0,extract_value/* slice */.di)(template, placed(run)), expressions, reading);
    for (const nested of run.code.flatMap((code) => code.markup))
        readMarkup(nested, template, reading);
}

;// CONCATENATED MODULE: ./src/extract/components/glimmer.ts


const COMMENT_STRING_OR_TEMPLATE = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|<template>([^]*?)(?:<\/template>|$)/g;
/** Ember's `.gjs` and `.gts`: a script in which `<template>` holds Handlebars. */
const glimmer = {
    read(source, reading) {
        const slots = [];
        const templates = [];
        for (const { 0: whole, 1: content, index } of source.text.matchAll(COMMENT_STRING_OR_TEMPLATE)) {
            if (content === undefined)
                continue;
            const start = source.start + index;
            // Once masked, the `<template>` parses as an identifier, which is valid both as a value and as a class field.
            slots.push({ start, end: start + whole.length, role: 'value', value: extract_value/* UNKNOWN */.HV });
            const from = start + '<template>'.length;
            templates.push((0,extract_value/* slice */.di)(source, { start: from, end: from + content.length }));
        }
        reading.read('typescript', (0,extract_value/* mask */.dK)(source, slots));
        for (const template of templates) {
            reading.read('handlebars', template);
            readMembers(template, reading);
        }
    },
};
/** Records uses such as `styles.card` in a template, where `styles` is a CSS Module that the script imported. */
function readMembers(template, { moduleBindings, facts }) {
    if (moduleBindings.size === 0)
        return;
    for (const { 0: path, 1: name = '', 2: member, index } of template.text.matchAll(/(?<=[\s{(=])([\w$]+)(?:\.([\w-]+))?/g)) {
        const module = moduleBindings.get(name);
        if (module === undefined)
            continue;
        const end = template.start + index + path.length;
        const span = { start: end - (member ?? name).length, end };
        const evidence = member ? 'exact' : 'pattern';
        facts.uses.push({ kind: 'class', name: member ?? pattern/* HOLE */.vs, ...span, evidence, role: 'sets', module });
    }
}

;// CONCATENATED MODULE: ./src/extract/components/svelte.ts





const KEYWORD = /^\{\s*(?:(:else\s+if\b|[#:/@][a-z]+\b)|\.\.\.)?/;
const ROLES = { '#': 'open', ':': 'branch', '/': 'close' };
const svelte_html = markup({
    // Svelte scopes only the top-level `<style>`. One inside an element, such as `<svelte:head>`, stays global.
    styleScope: (attribute, { parent }) => attribute('global') !== undefined || (parent && parent.end > parent.content.start) ? 'sheet' : 'component',
});
const svelte = {
    read(source, reading) {
        const expressions = new BraceScanner(source.text, 'svelte')
            .markup()
            .code.map(({ start, end }) => expressionOf((0,extract_value/* slice */.di)(source, { start: source.start + start, end: source.start + end })));
        readWithExpressions(svelte_html, source, expressions, reading);
        if (!reading.facts.computesClasses)
            return;
        for (const { name, content } of elementsOf(source))
            if (name === 'script')
                readKeysIfComputed((0,extract_value/* slice */.di)(source, content), reading);
    },
};
function expressionOf(tag) {
    const [opening = '', keyword = ''] = KEYWORD.exec(tag.text) ?? [];
    const span = { start: tag.start, end: tag.start + tag.text.length };
    const inner = { start: span.start + opening.length, end: span.end - Number(tag.text.endsWith('}')) };
    // In `{#each a as b}` and `{#await a then b}`, only `a` is an expression. The rest declares variables.
    const names = /^#(?:each|await)$/.test(keyword) ? (0,extract_value/* textOf */.b6)(tag, inner).search(/\s(?:as|then|catch)\s/) : -1;
    const code = (0,extract_value/* slice */.di)(tag, names < 0 ? inner : { start: inner.start, end: inner.start + names });
    return { ...span, role: keyword === ':else' ? 'else' : (ROLES[keyword[0] ?? ''] ?? 'value'), code };
}

;// CONCATENATED MODULE: ./src/extract/components/vue.ts





/** Tags that render no element of their own. */
const vue_WRAPPER = /^(?:template|transition|keep-?alive|suspense|client-?only)$/i;
const BLOCK_START = /<!--[^]*?(?:-->|$)|<[A-Za-z]/g;
const LONGEST_START_TAG = 2000;
const dialect = {
    styleScope: (attribute) => attribute('module') !== undefined ? 'module' : attribute('scoped') !== undefined ? 'component' : 'sheet',
    // The parent's scoped styles also apply to a root element. In Vue 2, a child's also apply to slot content.
    isExposed(element) {
        let parent = element.parent;
        while (parent && vue_WRAPPER.test(parent.name))
            parent = parent.parent;
        return !parent || /[A-Z-]/.test(parent.name);
    },
};
const vue_html = markup(dialect);
const vue = {
    read(source, reading) {
        const blocks = vue_blocksOf(source);
        const named = (name) => blocks.filter((block) => block.name === name);
        for (const style of named('style')) {
            const module = attributeOf(source, style, 'module');
            if (module)
                reading.moduleBindings.set(module.text || '$style', attributeOf(source, style, 'src')?.text ?? '');
        }
        for (const block of [...named('script'), ...named('style')]) {
            reading.block(block);
            readResource(block, source, reading, dialect);
        }
        for (const template of named('template'))
            readTemplate(template, source, reading);
        for (const script of named('script'))
            readKeysIfComputed((0,extract_value/* slice */.di)(source, script.content), reading);
        // Custom blocks such as `<i18n>` and `<route>` may contain class names. `<docs>` only describes them.
        for (const { name, content } of blocks) {
            if (!/^(?:template|script|style|docs?)$/.test(name))
                (0,extract_names/* readQuotedWords */.su)(reading.facts, (0,extract_value/* slice */.di)(source, content).text.replaceAll('\\"', '  '), content.start);
        }
    },
};
function readTemplate(template, source, reading) {
    const address = attributeOf(source, template, 'src');
    if (address) {
        const { text: specifier, start } = address;
        reading.facts.imports.push({ kind: 'component-template', specifier, start, end: start + specifier.length });
    }
    const content = (0,extract_value/* slice */.di)(source, template.content);
    const language = languageOf(template, source);
    if (language !== 'html')
        return reading.read(language === 'jade' ? 'pug' : language, content);
    const slots = interpolationsOf(content);
    for (const { start, end } of slots)
        reading.evaluate('expression', (0,extract_value/* slice */.di)(content, { start: start + 2, end: end - 2 }));
    vue_html.read((0,extract_value/* mask */.dK)(content, slots), reading);
}
function languageOf(template, source) {
    return attributeOf(source, template, 'lang')?.text.toLowerCase() || 'html';
}
function interpolationsOf({ text, start }) {
    const slots = [];
    const opening = /<!--|\{\{/g;
    for (let found; (found = opening.exec(text));) {
        const isComment = found[0] === '<!--';
        const end = text.indexOf(isComment ? '-->' : '}}', opening.lastIndex);
        if (end < 0)
            break;
        if (!isComment)
            slots.push({ start: start + found.index, end: start + end + 2, role: 'value', value: extract_value/* UNKNOWN */.HV });
        opening.lastIndex = end + 2;
    }
    return slots;
}
/** The top-level blocks of a `.vue` file. Only an HTML `<template>` nests; other blocks end at their first end tag. */
function vue_blocksOf(source) {
    const blocks = [];
    let hasTemplate = false;
    const starts = new RegExp(BLOCK_START);
    for (let found; (found = starts.exec(source.text));) {
        if (found[0].startsWith('<!'))
            continue;
        const start = source.start + found.index;
        let [block] = elementsOf((0,extract_value/* slice */.di)(source, { start, end: start + LONGEST_START_TAG }));
        if (!block) {
            starts.lastIndex += LONGEST_START_TAG;
            continue;
        }
        if (!hasTemplate && block.name === 'template' && languageOf(block, source) === 'html') {
            hasTemplate = true;
            const rest = (0,extract_value/* slice */.di)(source, { start, end: (0,extract_value/* endOf */.pJ)(source) });
            block = elementsOf((0,extract_value/* mask */.dK)(rest, interpolationsOf(rest)))[0] ?? block;
        }
        else if (source.text[block.content.start - source.start - 2] !== '/') {
            const close = source.text.indexOf(`</${block.name}`, block.content.start - source.start);
            block.end = block.content.end = close < 0 ? (0,extract_value/* endOf */.pJ)(source) : source.start + close;
        }
        blocks.push(block);
        starts.lastIndex = block.content.end - source.start;
    }
    return blocks;
}

;// CONCATENATED MODULE: ./src/extract/components/index.ts





const COMPONENT_LANGUAGES = {
    vue: { extensions: ['vue'], family: 'markup', ...vue },
    svelte: { extensions: ['svelte'], family: 'markup', ...svelte },
    astro: { extensions: ['astro'], family: 'markup', ...astro },
    glimmer: { extensions: ['gjs', 'gts'], family: 'code', ...glimmer },
    binding: { extensions: [], family: 'code', ...templateCode('binding') },
    expression: { extensions: [], family: 'code', ...templateCode('expression') },
};

// EXTERNAL MODULE: ./src/extract/indented/code.ts
var indented_code = __webpack_require__(8044);
;// CONCATENATED MODULE: ./src/extract/indented/ruby.ts

/** The syntax settings that Haml and Slim share. */
const RUBY = { code: 'ruby', interpolation: /#\{/g };
const HASH_KEY = /(?::?["']([^"'\n]+)["']|:?([\w-]+))(?::|\s*=>)\s*/dy;
const ATTRIBUTE = /\s*([^\s"'=<>/()[\]{}*]+)(\s*==?\s*)?/dy;
/** Reads a line of Ruby, and the following lines for as long as each line's end matches `runsOn`. */
function readStatement(template, runsOn) {
    const start = template.at;
    const takeLine = () => template.fragment(template.restOfLine()).text.trimEnd();
    while (runsOn.test(takeLine()) && template.take(/\s+/y))
        ;
    template.run({ start, end: template.at });
}
/** Reads the attributes in a Ruby hash such as `{ class: "a", :id => b }`. The span excludes the braces. */
function readHash(template, tag, { start, end }) {
    const { text } = template;
    for (let at = start; at < end;) {
        at += (0,indented_code/* matchAt */.p)(/(?:\s|#(?!\{).*)*/y, text, at)[0].length;
        const stop = (0,indented_code/* endOfCode */.w)(text, at, end, (index) => text[index] === ',');
        const key = (0,indented_code/* matchAt */.p)(HASH_KEY, text, at);
        const from = at + (key?.[0].length ?? 0);
        const code = { start: from, end: from + text.slice(from, stop).trimEnd().length };
        const name = key?.indices[1] ?? key?.indices[2];
        if (name)
            tag.set(tag.textAt({ start: name[0], end: name[1] }), template.evaluate(code));
        else if (code.end > from)
            tag.spread(template.run(code));
        at = stop + 1;
    }
}
/** Reads one `name=value` or `*splat` at the cursor. A name with no value is allowed only in brackets (`isWrapped`). */
function takeAttribute(template, tag, limit, isWrapped) {
    const { text } = template;
    const takeValue = () => template.takeUpTo((0,indented_code/* endOfCode */.w)(text, template.at, limit, (index) => /\s/.test(text[index])));
    if (template.take(isWrapped ? /\s*\*(?=\S)/y : /[ \t]*\*(?=[\w@{])/y)) {
        if (text[template.at] === '{')
            readHash(template, tag, template.takeBrackets());
        else
            tag.spread(template.run(takeValue()));
        return true;
    }
    const match = (0,indented_code/* matchAt */.p)(ATTRIBUTE, text, template.at);
    if (!match || template.at + match[0].length > (isWrapped ? limit : template.lineEnd))
        return false;
    if (!isWrapped && (!match[2] || match[1] === ':'))
        return false;
    template.at += match[0].length;
    const [start, end] = match.indices[1];
    tag.set(tag.textAt({ start, end }), match[2] ? template.evaluate(takeValue()) : undefined);
    return true;
}
/** Reads HTML-style attributes in the brackets at the cursor, as in `(class="a" hidden)`. */
function ruby_readAttributeList(template, tag) {
    const { start, end } = template.takeBrackets();
    const after = template.at;
    template.at = start;
    while (template.at < end)
        if (!takeAttribute(template, tag, end, true))
            template.take(/\s+|[^]/y);
    template.at = after;
}

;// CONCATENATED MODULE: ./src/extract/indented/tag.ts




/** Maps an attribute's name to the handler in `SINKS` that records its value. The first match wins. */
const CAPTURES = [
    [/^(?:class|className|ngClass)$/, 'class'],
    [/(?:[-_]c|C)lass(?:es|[-_]?[nN]ames?)?$/, 'class.maybe'],
    [/^id$/, 'id'],
    [/^(?:for|form|list|headers|popovertarget|aria-(?:controls|describedby|labelledby|owns))$/, 'id.select'],
    [/^style$/, 'style'],
    [/^(?:alt|title|placeholder|aria-\w+|content|src|srcset|action|method|rel|type|role|lang|target|d)$/, 'prose'],
];
const PLAIN_ELEMENT = /^[a-z][a-z\d]*$/;
/** An element of a Haml, Slim or Pug template. The parser adds its attributes one by one. */
class Tag {
    name;
    #template;
    #start;
    #stays;
    #element;
    #node;
    #values = new Map();
    constructor(template, name) {
        this.name = name;
        this.#template = template;
        this.#element = elementNamed(name);
        // `.card` alone is an implicit `div`, so the tag name may not be in the source.
        this.#start = template.offsetOf(template.at - (template.text.endsWith(name, template.at) ? name.length : 0));
        // Another component's scoped styles may also apply to a root element, or to content passed into a component.
        this.#stays = PLAIN_ELEMENT.test(name) && PLAIN_ELEMENT.test(template.parent);
        if (/^(?:template|transition)$/i.test(name))
            return;
        template.parent = name;
        this.#node = {
            element: this.#element,
            name,
            start: this.#start,
            end: template.offsetOf(template.at),
            parent: template.node,
        };
        template.reading.elements?.push((template.node = this.#node));
    }
    /** Reads one `.class` or `#id`, if that is at the cursor. */
    takeShorthand(pattern) {
        const written = this.#template.take(pattern)?.[0];
        if (!written)
            return false;
        const { at } = this.#template;
        this.#sink(written[0] === '.' ? 'class' : 'id', this.textAt({ start: at - written.length + 1, end: at }));
        return true;
    }
    textAt({ start, end }) {
        return { kind: 'text', text: this.#template.text.slice(start, end), start: this.#template.offsetOf(start) };
    }
    set(key, value = extract_value/* NOTHING */.K$) {
        const { text: name } = key;
        this.#values.set(name, value);
        if (/^data-/i.test(name))
            this.#sink('attribute', key);
        if (name === 'data')
            return this.#setData(value);
        if (name === 'href')
            return (0,extract_value/* textsOf */.CB)(value)[0]?.text.startsWith('#') ? this.#sink('selector', value) : undefined;
        this.#sink(CAPTURES.find(([pattern]) => pattern.test(name))?.[1] ?? 'string', value);
    }
    /** Records attributes that are given together as one Ruby hash or JavaScript object. */
    spread(value) {
        for (const option of (0,extract_value/* alternativesOf */.c3)(value)) {
            if (option.kind !== 'record')
                this.#sink('class', extract_value/* UNKNOWN */.HV);
            else
                for (const entry of option.entries)
                    for (const key of (0,extract_value/* textsOf */.CB)(entry.key))
                        this.set(key, entry.value());
        }
    }
    /** Call after the last attribute. Records what depends on several of them, such as `rel` and `href` of a `link`. */
    finish() {
        const { facts } = this.#template.reading;
        if (this.#node)
            this.#node.end = this.#template.offsetOf(this.#template.at);
        const isSheet = this.name === 'link' && /stylesheet/.test(this.#written('rel')?.text ?? '');
        const address = isSheet ? this.#written('href') : this.name === 'script' ? this.#written('src') : undefined;
        if (address) {
            const { text: specifier, start } = address;
            facts.imports.push({ kind: isSheet ? 'link' : 'script', specifier, start, end: start + specifier.length });
        }
        if (/^transition(?:-?group)?$/i.test(this.name)) {
            const name = this.#values.get('name') ?? { kind: 'text', text: 'v', start: this.#start };
            readTransition(facts, 'vue', name, this.#start);
        }
    }
    /** The language of a `style` or `script` element's content. Undefined for other elements. */
    get contentLanguage() {
        const type = this.#written('type')?.text ?? '';
        if (this.name === 'style')
            return 'css';
        if (this.name !== 'script')
            return undefined;
        return /^$|module|script|babel/.test(type) ? 'javascript' : /html|template/.test(type) ? 'plain' : 'text';
    }
    /** Ruby's `data: { user_id: 1 }` prints `data-user-id`. */
    #setData(value) {
        for (const option of (0,extract_value/* alternativesOf */.c3)(value)) {
            for (const entry of option.kind === 'record' ? option.entries : []) {
                for (const key of (0,extract_value/* textsOf */.CB)(entry.key))
                    this.#sink('attribute', key, { prefix: 'data-' });
            }
        }
    }
    #written(name) {
        return (0,extract_value/* fragmentOf */.UB)(this.#values.get(name) ?? extract_value/* NOTHING */.K$);
    }
    #sink(capture, value, settings = {}) {
        tree_captures/* SINKS */.x[capture]({ value, reading: this.#template.reading, stays: this.#stays, element: this.#element, settings });
    }
}

;// CONCATENATED MODULE: ./src/extract/indented/template.ts





const FILTER_LANGUAGES = {
    javascript: 'javascript',
    babel: 'javascript',
    typescript: 'typescript',
    markdown: 'markdown',
    'markdown-it': 'markdown',
    md: 'markdown',
    erb: 'erb',
    ruby: 'ruby',
};
/** A line that may output markup: `= code` (the code is captured), a mixin call, an include or inline HTML. */
const PRINTS = /^\s*(?:[!=&]?=\s*(.*)|\+|include\b|block\b|yield\b|.*<[a-z])/;
const NEXT_LINE = /^([ \t]*)\S/gm;
/** A cursor over a Haml, Slim or Pug template. Its indexes count from the start of `text`, not of the file. */
class Template {
    text;
    reading;
    syntax;
    at = 0;
    /** The tag name of the element that encloses the cursor. */
    parent = '';
    /** The tree node of the element that encloses the cursor. */
    node;
    #source;
    #indent = 0;
    #lineEnd = -1;
    /** The template's plain text, collected because it may contain inline HTML. */
    #printed = [];
    constructor(source, reading, syntax) {
        this.#source = source;
        this.text = source.text;
        this.reading = reading;
        this.syntax = syntax;
    }
    read() {
        const open = [];
        const closeFrom = (indent) => {
            while (open.length > 0 && open.at(-1).indent >= indent)
                this.reading.block({ start: this.offsetOf(open.pop().start), end: this.offsetOf(this.at) });
        };
        for (let line; (line = (0,indented_code/* matchAt */.p)(NEXT_LINE, this.text, this.at));) {
            this.reading.checkTime();
            closeFrom((this.#indent = line[1].length));
            const start = (this.at = line.index + this.#indent);
            this.parent = open.at(-1)?.parent ?? '';
            this.node = open.at(-1)?.node;
            this.syntax.readLine(this);
            const afterTag = this.node && this.node.end > this.offsetOf(start) ? this.node.end - this.offsetOf(0) : start;
            const code = PRINTS.exec(this.text.slice(afterTag, this.at));
            if (this.node && code && (code[1] === undefined || mayPrintMarkup(`<%= ${code[1]}`)))
                this.node.hasHole = true;
            open.push({ start, indent: this.#indent, parent: this.parent, node: this.node });
            this.restOfLine();
        }
        closeFrom(0);
        this.#readPrintedHtml();
    }
    offsetOf(index) {
        return this.#source.start + index;
    }
    fragment({ start, end }) {
        return (0,extract_value/* slice */.di)(this.#source, { start: this.offsetOf(start), end: this.offsetOf(end) });
    }
    /** Moves past a sticky pattern, if it is at the cursor. */
    take(pattern) {
        const match = (0,indented_code/* matchAt */.p)(pattern, this.text, this.at);
        if (match)
            this.at += match[0].length;
        return match;
    }
    takeUpTo(end) {
        return { start: this.at, end: (this.at = end) };
    }
    get lineEnd() {
        if (this.#lineEnd < this.at)
            this.#lineEnd = this.at + ((0,indented_code/* matchAt */.p)(/.*/y, this.text, this.at)?.[0].length ?? 0);
        return this.#lineEnd;
    }
    restOfLine() {
        return this.takeUpTo(this.lineEnd);
    }
    /** Consumes the rest of the line, and the lines that are indented under it. */
    restOfBlock() {
        const { start } = this.restOfLine();
        for (let line; (line = (0,indented_code/* matchAt */.p)(NEXT_LINE, this.text, this.at)) && line[1].length > this.#indent;) {
            this.at = line.index;
            this.restOfLine();
        }
        return { start, end: this.at };
    }
    /** Moves past the brackets at the cursor, and returns the span between them. */
    takeBrackets() {
        const start = this.at + 1;
        const end = (0,indented_code/* endOfCode */.w)(this.text, start, this.text.length);
        this.at = Math.min(end + 1, this.text.length);
        if (end < this.text.length)
            return { start, end };
        this.reading.facts.problem ??= 'it does not parse: a bracket or a quote is never closed';
        (0,extract_names/* readWords */.ux)(this.reading.facts, this.text.slice(start), this.offsetOf(start));
        return { start: end, end };
    }
    /** The text that an expression may evaluate to. A plain string or symbol is read without a parser. */
    evaluate(span) {
        const code = this.text.slice(span.start, span.end);
        if (/^(?:"[^"]*"|'[^']*')$/.test(code))
            return (0,extract_value/* valueOf */.RP)(this.interpolated({ start: span.start + 1, end: span.end - 1 }));
        if (/^:[\w-]+$/.test(code))
            return (0,extract_value/* valueOf */.RP)(this.fragment({ start: span.start + 1, end: span.end }));
        return this.run(span);
    }
    /** Parses code in the template's expression language, records the names in it, and returns its value. */
    run(span) {
        return this.reading.evaluate(this.syntax.code, this.fragment(span));
    }
    interpolated(span) {
        const fragment = this.fragment(span);
        const slots = [];
        let readUpTo = span.start;
        for (const { 0: opener, index } of fragment.text.matchAll(this.syntax.interpolation)) {
            const start = span.start + index;
            if (start < readUpTo || this.text[start - 1] === '\\')
                continue;
            const close = (0,indented_code/* endOfCode */.w)(this.text, start + opener.length, span.end);
            if (close === span.end)
                break;
            readUpTo = close + 1;
            const value = this.run({ start: start + opener.length, end: close });
            slots.push({ start: this.offsetOf(start), end: this.offsetOf(readUpTo), role: 'value', value });
        }
        return (0,extract_value/* mask */.dK)(fragment, slots);
    }
    print(span) {
        const fragment = this.interpolated(span);
        if (/[<>=]/.test(fragment.text))
            this.#printed.push(fragment);
    }
    /** Reads a block in another language, such as the one under `:css`, `javascript:` or `script.`. */
    readFilter(name, span) {
        if (/^(?:plain|preserve|cdata)$/.test(name))
            return this.print(span);
        const content = name === 'ruby' ? this.fragment(span) : this.interpolated(span);
        if (/^(?:css|s[ac]ss|less|stylus)$/.test(name))
            (0,stylesheet/* readStylesheet */.p_)(content, this.reading, { dialect: name, scope: 'sheet' });
        else if (name !== 'escaped')
            this.reading.read(Object.hasOwn(FILTER_LANGUAGES, name) ? FILTER_LANGUAGES[name] : 'text', content);
    }
    /** Parses all the plain text as one piece of HTML, since an inline tag may span several lines. */
    #readPrintedHtml() {
        const start = this.#printed[0]?.start ?? 0;
        let text = '';
        let end = start;
        for (const piece of this.#printed) {
            if (piece.start < end)
                continue;
            text += ' '.repeat(piece.start - end) + piece.text;
            end = (0,extract_value/* endOf */.pJ)(piece);
        }
        if (/<[a-z]/i.test(text))
            this.reading.read('html', { text, start, slots: this.#printed.flatMap(({ slots }) => slots) });
    }
}
function indented(syntax) {
    return {
        read(source, reading) {
            const { uses } = reading.facts;
            const before = uses.length;
            new Template(source, reading, syntax).read();
            // Remove duplicates: in `class: class_names("a")`, both the attribute and the helper call record the name.
            const found = uses
                .splice(before)
                .map((use) => [`${use.start} ${use.kind} ${use.evidence} ${use.name}`, use]);
            for (const use of new Map(found).values())
                uses.push(use);
        },
    };
}

;// CONCATENATED MODULE: ./src/extract/indented/haml.ts




const haml_SHORTHAND = /[.#][\w:@-]+(?:\/\d+)?/y;
const OUTPUT = /[&!]?[=~](?!=)/y;
const RUNS_ON = /,$|\s\|$/;
const haml = indented({
    ...RUBY,
    readLine(template) {
        // For a doctype or a conditional comment, skip only this line: some browsers render the markup nested under it.
        if (template.take(/!!!|\/!?\[/y))
            return;
        if (template.take(/-#|\//y))
            return void template.restOfBlock();
        const filter = template.take(/:([\w-]+)/y);
        if (filter)
            return template.readFilter(filter[1], template.restOfBlock());
        if (template.take(/-/y))
            return readStatement(template, RUNS_ON);
        const start = template.take(/%([\w:-]+)|(?=[.#][\w-])/y);
        if (start)
            readTag(template, new Tag(template, start[1] ?? 'div'));
        if (template.take(OUTPUT))
            readStatement(template, RUNS_ON);
        else
            template.print(template.restOfLine());
    },
});
function readTag(template, tag) {
    while (tag.takeShorthand(haml_SHORTHAND))
        ;
    for (;;) {
        const opener = template.text[template.at];
        if (opener === '{')
            readHash(template, tag, template.takeBrackets());
        else if (opener === '(')
            ruby_readAttributeList(template, tag);
        else if (opener === '[') {
            // Haml's `%li[@post]` gets a class from the model's name, which is usually the variable's name too.
            const { text, start } = template.fragment(template.takeBrackets());
            (0,extract_names/* readWords */.ux)(template.reading.facts, text, start);
        }
        else
            break;
    }
    tag.finish();
    template.take(/[<>/]*/y);
}

;// CONCATENATED MODULE: ./src/extract/indented/pug-attributes.ts


const NAME = /(?:"([^"\n]*)"|'([^'\n]*)'|([^\s,=!]+))(\s*!?=\s*)?/dy;
/** Vue's, Alpine's and Angular's ways to bind an attribute to an expression. */
const pug_attributes_BINDING = /^(?:(?:[vx]-bind)?:|\[(?:attr\.)?)([\w.-]+)\]?$/d;
const DIRECTIVE = /^(?:[vx]-|[@#:(*[])/;
/** Svelte's `class:open`, and Angular's `[class.open]`. */
const TOGGLE = /^\[?class[:.]([\w-]+)/d;
/** Reads the attributes between a Pug tag's parentheses, as in `(class="a" :id="b", hidden)`. */
function readAttributes(template, tag, { start, end }) {
    const { text } = template;
    for (let at = start; at < end;) {
        const match = (0,indented_code/* matchAt */.p)(NAME, text, at);
        if (!match) {
            at++;
            continue;
        }
        const [from, to] = match.indices[1] ?? match.indices[2] ?? match.indices[3];
        const name = tag.textAt({ start: from, end: Math.min(to, end) });
        at += match[0].length;
        if (match[4] && at < end)
            pug_attributes_readAttribute(template, tag, name, { start: at, end: (at = endOfValue(text, at, end)) });
        else
            pug_attributes_readAttribute(template, tag, name, undefined);
    }
}
function pug_attributes_readAttribute(template, tag, name, code) {
    const partOfName = (pattern) => {
        const [from, to] = pattern.exec(name.text)?.indices[1] ?? [];
        return from === undefined ? undefined : { ...name, text: name.text.slice(from, to), start: name.start + from };
    };
    const toggled = partOfName(TOGGLE);
    if (toggled)
        return tag.set({ ...name, text: 'class' }, toggled);
    if (!code || !DIRECTIVE.test(name.text))
        return tag.set(name, code && template.evaluate(code));
    const isQuoted = /^(?:"[^"]*"|'[^']*'|`[^`]*`)$/.test(template.fragment(code).text);
    const expression = template.fragment(isQuoted ? { start: code.start + 1, end: code.end - 1 } : code);
    // Blank the backslashes that continue a Pug string onto the next line.
    const unbroken = { ...expression, text: expression.text.replace(/\\(?=\r?\n)/g, ' ') };
    const bound = partOfName(pug_attributes_BINDING);
    const value = template.reading.evaluate(/class$/i.test(bound?.text ?? '') ? 'binding' : 'expression', unbroken);
    if (bound)
        tag.set(bound, isQuoted ? value : extract_value/* UNKNOWN */.HV);
}
/** Finds the end of a Pug attribute value: a comma, or a space that is not next to an operator or inside a ternary. */
function endOfValue(text, from, limit) {
    let conditions = 0;
    return (0,indented_code/* endOfCode */.w)(text, from, limit, (at) => {
        const character = text[at];
        if (character === '?' && !/[?.]/.test(text[at + 1]) && text[at - 1] !== '?')
            conditions++;
        if (character === ':')
            conditions--;
        if (character === ',')
            return true;
        if (!/\s/.test(character) || /[\s+*/%&|?:<>=!-]/.test(text[at - 1]) || conditions > 0)
            return false;
        return !(0,indented_code/* matchAt */.p)(/\s+(?:[+/%&|?<>=!.-]|\*\s)/y, text, at);
    });
}

;// CONCATENATED MODULE: ./src/extract/indented/pug.ts





const pug_SHORTHAND = /[.#][\w-]+/y;
const TAG = /\+[ \t]*[\w-]*|\w(?:[\w:-]*\w)?|(?=[.#][\w-]|#\{)/y;
const WITHOUT_MARKUP = /(?:doctype|extends?|include|block|append|prepend|yield)(?![\w-])/y;
const CONDITION = /(?:else if|if|unless|while|case|else|(?:each|for)\s[\w$, ]+?\s(?:in|of))(?![\w-])/y;
const pug = indented({
    code: 'typescript',
    // Pug's `#{…}` and `!{…}`, and Vue's `{{…}}`.
    interpolation: /[#!]\{|\{\{/g,
    readLine(template) {
        if (template.take(/\/\//y))
            return void template.restOfBlock();
        if (template.take(WITHOUT_MARKUP))
            return;
        if (template.take(/mixin +[\w-]+/y) || template.take(CONDITION))
            return void template.run(template.restOfLine());
        const code = template.take(/-([ \t]*$)?/my);
        if (code)
            return readCode(template, code[1] === undefined ? template.restOfLine() : template.restOfBlock());
        if (template.take(/when +/y)) {
            const { text, at, lineEnd } = template;
            template.run(template.takeUpTo((0,indented_code/* endOfCode */.w)(text, at, lineEnd, (index) => text[index] === ':')));
        }
        template.take(/(?:default)?: +/y);
        readElement(template, undefined, 0);
    },
});
function readCode(template, span) {
    const code = template.fragment(span);
    if (/["'`]/.test(code.text))
        template.reading.read('typescript', code);
}
/** Reads an element and the rest of its line. For an inline element such as `#[b word]`, it stops at `limit`. */
function readElement(template, limit, nesting) {
    (0,reading/* checkDepth */.kP)(nesting);
    const rest = () => template.takeUpTo(Math.max(template.at, limit ?? template.lineEnd));
    let tag;
    do {
        const filter = limit === undefined && template.take(/:([\w-]+)(?:\([^()\n]*\))?/y);
        if (filter)
            return template.readFilter(filter[1], template.restOfBlock());
        const name = template.take(TAG);
        if (!name)
            break;
        pug_readTag(template, (tag = new Tag(template, name[0] || 'div')));
    } while (template.take(/: +/y));
    if (template.take(/!?=/y))
        return void template.run(rest());
    const span = limit === undefined && template.take(/\.[ \t]*$/my) ? template.restOfBlock() : rest();
    if (tag?.contentLanguage)
        template.readFilter(tag.contentLanguage, span);
    else
        readText(template, span, nesting);
}
function pug_readTag(template, tag) {
    if (template.take(/#(?=\{)/y))
        template.run(template.takeBrackets());
    // In a mixin call, the first parentheses are its arguments, unless they start like attributes: `(name=`.
    if (tag.name.startsWith('+') && template.take(/ *(?=\((?!\s*[\w-]+ *=))/y))
        template.run(template.takeBrackets());
    for (;;) {
        if (template.take(/&attributes(?=\()/y))
            tag.spread(template.run(template.takeBrackets()));
        else if (template.text[template.at] === '(')
            readAttributes(template, tag, template.takeBrackets());
        else if (!tag.takeShorthand(pug_SHORTHAND))
            break;
    }
    tag.finish();
}
/** Reads Pug text, including inline elements such as `#[b.note word]`. */
function readText(template, span, nesting) {
    const text = template.text.slice(span.start, span.end);
    let printedUpTo = span.start;
    let open = 0;
    let start = 0;
    for (const { 0: bracket, index } of text.matchAll(/\\#\[|#?\[|\]/g)) {
        if (open === 0 && bracket !== '#[')
            continue;
        if (open === 0)
            start = span.start + index;
        open += bracket === ']' ? -1 : 1;
        if (open > 0)
            continue;
        template.print({ start: printedUpTo, end: start });
        template.at = start + 2;
        readElement(template, span.start + index, nesting + 1);
        printedUpTo = span.start + index + 1;
        if (template.at > span.end)
            return;
    }
    template.print({ start: printedUpTo, end: (template.at = span.end) });
}

;// CONCATENATED MODULE: ./src/extract/indented/slim.ts



const slim_SHORTHAND = /[.#](?:[\p{L}\w-]|\/\d+|:[\w-])+/uy;
const slim_TAG = /\w(?:[\w:-]*\w)?|(?=[.#][\p{L}\w-]|\*\S)/uy;
const ENGINE = /(javascript|css|s[ac]ss|less|ruby|markdown|coffee|erb|textile|rdoc)(?:[ \t]+[\w-]+=\S+)*:(?!\S)/y;
const slim_OUTPUT = /[ \t]*==?['<>]*/y;
const slim_RUNS_ON = /[,\\]$/;
const slim = indented({
    ...RUBY,
    readLine(template) {
        if (template.take(/doctype\b|\/\[/y))
            return;
        if (template.take(/\//y))
            return void template.restOfBlock();
        if (template.take(/[|'>]/y))
            return template.print(template.restOfBlock());
        if (template.take(/-/y) || template.take(slim_OUTPUT))
            return readStatement(template, slim_RUNS_ON);
        for (;;) {
            const engine = template.take(ENGINE);
            if (engine)
                return template.readFilter(engine[1], template.restOfBlock());
            const name = template.take(slim_TAG);
            if (!name)
                return template.print(template.restOfLine());
            const tag = new Tag(template, name[0] || 'div');
            slim_readAttributes(template, tag);
            if (template.take(slim_OUTPUT))
                return readStatement(template, slim_RUNS_ON);
            if (template.take(/[ \t]*(?:\/|$)/my))
                return;
            if (!template.take(/[ \t]*:[ \t]*/y))
                return template.readFilter(tag.contentLanguage ?? 'plain', template.restOfBlock());
        }
    },
});
function slim_readAttributes(template, tag) {
    while (tag.takeShorthand(slim_SHORTHAND))
        ;
    template.take(/[<>']*/y);
    // Brackets wrap attributes, but `{{` starts an interpolation of a client-side framework such as Vue.
    if (template.take(/[ \t]*(?=[([]|\{(?!\{))/y))
        ruby_readAttributeList(template, tag);
    else
        while (takeAttribute(template, tag, template.text.length, false))
            ;
    tag.finish();
}

;// CONCATENATED MODULE: ./src/extract/indented/index.ts




const INDENTED_LANGUAGES = {
    sass: { extensions: ['sass'], family: 'style', ...(0,stylesheet/* stylesheet */.xc)('sass') },
    stylus: { extensions: ['styl', 'stylus'], family: 'style', ...(0,stylesheet/* stylesheet */.xc)('stylus') },
    haml: { extensions: ['haml'], family: 'markup', ...haml },
    slim: { extensions: ['slim'], family: 'markup', ...slim },
    pug: { extensions: ['pug', 'jade'], family: 'markup', ...pug },
};

;// CONCATENATED MODULE: ./src/extract/prose/inline.ts

const OPENER = /\\[^]|`+|<!--|<\/?(?:[A-Za-z][\w.-]*(?::[\w-]+)?(?=[\s>]|\/>)|(?=>))|\{\/\*|\{[{%]?|\]\(#[\w-]+|^[ \t>]*(?::{2,}|!!!|\?\?\?\+?|\/\/\/|\[!(?=[A-Za-z]+\]))[\w -]*|(?<![\w:]):[a-z][\w-]*(?=[[{])/gm;
const CLOSERS = { '<!--': '-->', '{/*': '*/', '{{': '}}', '{%': '%}' };
/** Stop searching for closing delimiters after this many failures, since each one scans the rest of the text. */
const inline_MOST_UNCLOSED = 50;
/** Finds the tags, expressions, anchor links and directives in Markdown, skipping prose, code spans and comments. */
function piecesOf(text, hasExpressions) {
    const pieces = [];
    let unclosed = 0;
    const search = (find) => {
        const found = unclosed < inline_MOST_UNCLOSED ? find() : -1;
        if (found < 0 || found >= text.length)
            unclosed++;
        return found < text.length ? found : -1;
    };
    const after = (closer, from) => {
        const found = search(() => text.indexOf(closer, from));
        return found < 0 ? -1 : found + closer.length;
    };
    const afterBraces = (from) => hasExpressions
        ? search(() => (0,indented_code/* endOfCode */.w)(text, from, text.length)) + 1 || -1
        : from + ((0,indented_code/* matchAt */.p)(/[^{}\n]*\}/y, text, from)?.[0].length ?? -Infinity);
    const afterTag = (from) => {
        for (let at = from; at >= from && at < text.length;) {
            const character = text[at];
            if (character === '>')
                return at + 1;
            if (character === '<')
                break;
            const closer = hasExpressions ? undefined : CLOSERS[text.slice(at, at + 2)];
            if (closer)
                at = after(closer, at + 2);
            else if (character === '{' && hasExpressions)
                at = afterBraces(at + 1);
            else if (/["']/.test(character) && text[at - 1] === '=')
                at = after(character, at + 1);
            else
                at++;
        }
        return -1;
    };
    const codeSpans = new CodeSpans(text);
    for (let at = 0, match; (match = (0,indented_code/* matchAt */.p)(OPENER, text, at));) {
        const { 0: opener, index: start } = match;
        at = start + opener.length;
        const add = (kind, end) => {
            if (end < at)
                return;
            if (kind)
                pieces.push({ kind, start, end });
            at = end;
        };
        if (opener[0] === '\\')
            continue;
        if (opener[0] === '`')
            add(undefined, codeSpans.endOf(start, opener.length));
        else if (opener === '<!--')
            add(undefined, after('-->', at));
        else if (opener === '{/*')
            add(undefined, after('*/', at));
        else if (/^<(?:script|style)$/i.test(opener))
            add('markup', after(`</${opener.slice(1)}>`, at));
        else if (opener[0] === '<')
            add('markup', afterTag(at));
        else if (opener === '{%' || (opener === '{{' && !hasExpressions))
            add('template', after(CLOSERS[opener], at));
        else if (opener[0] === '{')
            add('braces', afterBraces(start + 1));
        else
            add(opener[0] === ']' ? 'anchor' : 'directive', at);
    }
    return pieces;
}
/** Finds where Markdown code spans end: at the next run of the same number of backticks in the paragraph. */
class CodeSpans {
    #next = new Map();
    constructor(text) {
        const latest = new Map();
        for (const { 0: run, index } of text.matchAll(/`+|\n[ \t\r]*(?=\n)/g)) {
            if (run[0] === '\n')
                latest.clear();
            const earlier = latest.get(run.length);
            if (earlier !== undefined)
                this.#next.set(earlier, index);
            if (run[0] === '`')
                latest.set(run.length, index);
        }
    }
    endOf(start, length) {
        return (this.#next.get(start) ?? start) + length;
    }
}

;// CONCATENATED MODULE: ./src/extract/prose/markdown.ts





/** Matches tags worth parsing: those with more than the usual link and image attributes, which contain no names. */
const MAY_HOLD_NAMES = /<(?:script|style|link)\b|\s(?!(?:href|src|alt|title|width|height|align|target|rel)=)[^\s=]+=|="#|\{|\sdata-/i;
/** Markdown with tags in it. The prose and the code samples are blanked, and the host language reads the rest. */
function markdown(host) {
    return {
        read(source, reading) {
            const { facts } = reading;
            const { body, frontMatter, modules } = blocksOf(source.text, host === 'jsx');
            readFrontMatter(facts, frontMatter, source.start);
            readHeadings(facts, body, source.start);
            const kept = [];
            for (const piece of piecesOf(body, host !== 'page')) {
                const text = body.slice(piece.start, piece.end);
                const written = { kind: 'text', text, start: source.start + piece.start };
                if (piece.kind === 'markup')
                    kept.push(piece);
                else if (piece.kind === 'anchor')
                    mention(facts, 'id', text.slice(3), written.start + 3);
                else if (piece.kind === 'directive')
                    readDirective(facts, written);
                else if (piece.kind === 'template' && text.startsWith('{%'))
                    readAttributeList(facts, written, true);
                else if (piece.kind === 'template')
                    readArguments(facts, text, written.start);
                else if (isAttributeList(text))
                    readAttributeList(facts, written, text[1] !== ':' && body[piece.start - 1] !== ']');
                else if (host !== 'page')
                    kept.push(piece);
            }
            if (modules.length > 0)
                reading.read('javascript', withoutSamples(only(source, modules), reading));
            if (!kept.some(({ start, end }) => MAY_HOLD_NAMES.test(body.slice(start, end))))
                return;
            const markup = only({ ...source, text: body }, kept);
            if (host === 'jsx')
                readJsx(withoutSamples(markup, reading), reading);
            else
                reading.read(host, markup);
        },
    };
}
/** Keeps only the given spans of a fragment, with spaces between them so that offsets stay the same. */
function only(source, spans) {
    let text = '';
    for (const { start, end } of spans)
        text += ' '.repeat(start - text.length) + source.text.slice(start, end);
    return { ...source, text, slots: source.slots.filter(({ start }) => /\uFFFC/.test(text[start - source.start] ?? '')) };
}
/** Blanks template strings that contain HTML, keeping only their words: in MDX they are usually code samples. */
function withoutSamples(code, { facts }) {
    const text = code.text.replace(/`(?:[^`\\]|\\[^])*`?/g, (string, index) => {
        if (!/<[a-z]/i.test(string) || !string.endsWith('`'))
            return string;
        (0,extract_names/* readWords */.ux)(facts, string, code.start + index);
        return `\`${(0,comments/* blank */.h)(string.slice(2))}\``;
    });
    return { ...code, text };
}
/** Wraps the tags of an MDX document in one JSX fragment, so that they parse as JavaScript. */
function readJsx({ text, start, slots }, reading) {
    reading.read('javascript', { text: `<>${text}</>`, start: start - 2, slots });
}

;// CONCATENATED MODULE: ./src/extract/prose/svg.ts

const svg_MAY_HOLD_NAMES = /\s(?:class|id)\s*=|\sdata-|var\(|<s(?:tyle|cript)|animation/;
/** Path data, embedded images and CDATA markers. They contain no names, so they are blanked for speed. */
const WITHOUT_NAMES = /\s(?:d|points|transform)="[^"<]*"|\s(?:xlink:)?href="data:[^"<]*"|<!\[CDATA\[|\]\]>/g;
/**
 * An SVG may be inlined in a page, so its names count as uses of the page's CSS. But design tools leave classes, rules
 * and colours in it that nobody maintains, so nothing in an SVG file is reported.
 */
const svg = {
    read(source, reading) {
        if (!svg_MAY_HOLD_NAMES.test(source.text))
            return;
        const { facts } = reading;
        reading.read('html', { ...source, text: source.text.replace(WITHOUT_NAMES, comments/* blank */.h) });
        for (const { 1: name = '', index } of source.text.matchAll(/(?<=var\()(--[\w-]+)/g))
            facts.words.set(name, facts.words.get(name) ?? source.start + index);
        for (const use of facts.uses)
            if (use.evidence === 'exact')
                use.evidence = 'string';
        for (const definition of facts.definitions)
            definition.passive = true;
        facts.colors = [];
        facts.variables = [];
        facts.computesClasses = false;
        delete facts.problem;
    },
};

;// CONCATENATED MODULE: ./src/extract/prose/index.ts


const PROSE_LANGUAGES = {
    markdown: { extensions: ['md', 'markdown', 'mdoc'], family: 'markup', ...markdown('page') },
    mdx: { extensions: ['mdx'], family: 'markup', ...markdown('jsx') },
    mdsvex: { extensions: ['svx'], family: 'markup', ...markdown('svelte') },
    svg: { extensions: ['svg'], family: 'markup', ...svg },
};

// EXTERNAL MODULE: ./src/extract/script/library.ts
var library = __webpack_require__(55806);
;// CONCATENATED MODULE: ./src/extract/templates/closers.ts
/** How many characters to scan for closing quotes and brackets. It bounds the work on a broken tag. */
const LOOKAHEAD = 4000;
/** For a tag with no closing delimiter, such as `@verbatim`: it ends right after its opener. */
const atOnce = (_text, from) => ({ start: from, end: from });
/** Ends a tag at the first match of `close`, even inside a string. */
function first(close) {
    const pattern = new RegExp(close, 'g');
    return (text, from) => {
        pattern.lastIndex = from;
        const match = pattern.exec(text);
        return match ? { start: match.index, end: pattern.lastIndex } : undefined;
    };
}
/** Ends a tag at the first match of `close` outside strings and braces or, failing that, at the first match. */
function afterCode(close) {
    const nearest = first(close);
    const here = new RegExp(close, 'y');
    return (text, from) => {
        const fallback = nearest(text, from);
        if (!fallback)
            return undefined;
        const limit = Math.min(text.length, fallback.end + LOOKAHEAD);
        for (let at = from; at < limit; at = afterPiece(text, at, limit, '{')) {
            here.lastIndex = at;
            if (here.test(text))
                return { start: at, end: here.lastIndex };
        }
        return fallback;
    };
}
/** The index after the bracket that pairs with the one at `at`, or just after `at` when there is none. */
function afterBrackets(text, at) {
    const limit = Math.min(text.length, at + LOOKAHEAD);
    const end = afterPiece(text, at, limit, text[at]);
    return end > limit ? at + 1 : end;
}
const PAIRS = { '{': '}', '(': ')', '[': ']' };
/** The index after one character, string or pair of brackets. Returns more than `limit` if that is not closed. */
function afterPiece(text, from, limit, bracket) {
    let depth = 0;
    let quote = '';
    for (let at = from; at < limit; at++) {
        const char = text[at];
        if (quote) {
            if (char === '\\')
                at++;
            else if (char === quote)
                quote = '';
        }
        else if (char === '"' || char === '`' || (char === "'" && !/\w/.test(text[at - 1] ?? '')))
            quote = char;
        else if (char === bracket)
            depth++;
        else if (char === PAIRS[bracket] && depth > 0)
            depth--;
        if (!quote && depth === 0)
            return at + 1;
    }
    return limit + 1;
}

;// CONCATENATED MODULE: ./src/extract/templates/lexer.ts

/** Brackets nested deeper than this are treated as plain words, to bound the recursion. */
const DEEPEST = 30;
const LEXEME = /~[wsWS][([]|\$@?"|[\w@$.]+(?:-\w+)*|\|[|>]|&&|\?[?:.]|<>|[=!<>:+]=|=>|\S/g;
/** Splits code into strings, words and bracketed groups. An unclosed string or bracket runs to the end of the code. */
function termsOf(code) {
    const { text, start } = code;
    let at = 0;
    const textUpTo = (from, to) => (0,extract_value/* valueOf */.RP)((0,extract_value/* slice */.di)(code, { start: start + from, end: start + to }));
    const string = (quote, hole, depth) => {
        const parts = [];
        let from = at;
        while (at < text.length && text[at] !== quote) {
            if (hole && depth < DEEPEST && text.startsWith(hole, at)) {
                parts.push(textUpTo(from, at));
                at += hole.length;
                parts.push(group('(', depth + 1));
                from = at;
            }
            else
                at += text[at] === '\\' ? 2 : 1;
        }
        parts.push(textUpTo(Math.min(from, text.length), Math.min(at++, text.length)));
        return { kind: 'string', parts };
    };
    const group = (bracket, depth) => {
        const terms = [];
        for (;;) {
            LEXEME.lastIndex = at;
            const lexeme = LEXEME.exec(text)?.[0];
            at = lexeme ? LEXEME.lastIndex : text.length;
            if (!lexeme || (depth > 0 && /^[)\]}]$/.test(lexeme)))
                return { kind: 'group', bracket, terms };
            if (/^["'`]$/.test(lexeme))
                terms.push(string(lexeme, lexeme === '"' ? '#{' : undefined, depth));
            else if (lexeme.endsWith('"'))
                terms.push(string('"', '{', depth));
            else if (/^~./.test(lexeme))
                terms.push(string(lexeme.endsWith('(') ? ')' : ']', '#{', depth));
            else if (/^[([{]$/.test(lexeme) && depth < DEEPEST)
                terms.push(group(lexeme, depth + 1));
            else
                terms.push({ kind: 'word', text: lexeme, start: start + at - lexeme.length });
        }
    };
    return group('(', 0).terms;
}
function wordOf(term) {
    return term?.kind === 'word' ? term.text : '';
}
function split(terms, ...separators) {
    const runs = [[]];
    for (const term of terms) {
        if (separators.includes(wordOf(term)))
            runs.push([]);
        else
            runs.at(-1).push(term);
    }
    return runs;
}

;// CONCATENATED MODULE: ./src/extract/templates/notations.ts



const choice = (options) => ({ kind: 'choice', options });
const sequence = (parts) => ({ kind: 'sequence', parts });
/** Longer expressions are not evaluated: they are usually data, and their conditions could nest too deeply. */
const MOST_TERMS = 200;
const KEEPS_TEXT = /^(?:safe|safeHTML|safeHTMLAttr|raw|e|escape|trim|strip)$/;
function valueOfTerm(term, notation) {
    if (!term)
        return extract_value/* NOTHING */.K$;
    if (term.kind === 'word')
        return /^(?:nil|null|none|None|false)$/.test(term.text) ? extract_value/* NOTHING */.K$ : extract_value/* UNKNOWN */.HV;
    if (term.kind === 'string') {
        const parts = term.parts.map((part) => (part.kind === 'group' ? notation(part.terms) : part));
        return parts.length === 1 ? parts[0] : sequence(parts);
    }
    if (term.bracket === '(')
        return notation(term.terms);
    const items = split(term.terms, ',');
    if (term.bracket === '[')
        return choice(items.map(notation));
    return choice(items.map(([key]) => (key?.kind === 'word' ? { ...key, kind: 'text' } : valueOfTerm(key, notation))));
}
/** Evaluates infix expressions, as in Jinja, Django, Twig, Liquid, C#, Elixir, and Vue's or Angular's `{{ … }}`. */
const infix = (terms) => {
    if (terms.length <= 1)
        return valueOfTerm(terms[0], infix);
    if (terms.length > MOST_TERMS)
        return extract_value/* UNKNOWN */.HV;
    const words = terms.map(wordOf);
    if (words[0] === 'if' || words[0] === 'unless')
        return keywordCondition(terms.slice(1));
    const [ifAt, elseAt, askAt] = [words.indexOf('if'), words.indexOf('else'), words.indexOf('?')];
    if (ifAt > 0)
        return choice([infix(terms.slice(0, ifAt)), elseAt > ifAt ? infix(terms.slice(elseAt + 1)) : extract_value/* NOTHING */.K$]);
    if (askAt > 0) {
        const colon = words.indexOf(':', askAt);
        if (colon < 0)
            return choice([infix(terms.slice(askAt + 1)), extract_value/* NOTHING */.K$]);
        return choice([infix(terms.slice(askAt + 1, colon)), infix(terms.slice(colon + 1))]);
    }
    const either = split(terms, 'or', '||', '??', '?:');
    if (either.length > 1)
        return choice(either.map(infix));
    const both = split(terms, 'and', '&&');
    if (both.length > 1)
        return choice([infix(both.at(-1)), extract_value/* NOTHING */.K$]);
    if (words.some((word) => /^(?:[=!<>]=|[<>=]|in|is|not)$/.test(word)))
        return extract_value/* UNKNOWN */.HV;
    const joined = split(terms, '~', '+', '<>');
    if (joined.length > 1)
        return sequence(joined.map(infix));
    const [subject = [], ...filters] = split(terms, '|');
    if (filters.length > 0)
        return filters.reduce(filtered, infix(subject));
    const [, call] = terms;
    const isList = terms.length === 2 && call?.kind === 'group' && /^(?:loop\.cycle|html_classes)$/.test(words[0]);
    return isList ? choice(split(call.terms, ',').map(infix)) : extract_value/* UNKNOWN */.HV;
};
/** Elixir's `if(a, do: "b", else: "c")`. */
function keywordCondition(terms) {
    const [only] = terms;
    const [, ...branches] = split(terms.length === 1 && only?.kind === 'group' ? only.terms : terms, ',');
    if (branches.length === 0)
        return extract_value/* UNKNOWN */.HV;
    return choice([infix(branches[0].slice(2)), infix(branches[1]?.slice(2) ?? [])]);
}
function filtered(value, [filter, ...rest]) {
    const name = wordOf(filter);
    const argument = infix(wordOf(rest[0]) === ':' ? rest.slice(1) : rest);
    if (KEEPS_TEXT.test(name))
        return value;
    if (/^(?:default|default_if_none|d)$/.test(name))
        return choice([value, argument]);
    if (name === 'append' || name === 'add')
        return sequence([value, argument]);
    if (name === 'prepend')
        return sequence([argument, value]);
    if (name === 'format')
        return withPlaceholders(value);
    if (argument.kind !== 'text')
        return extract_value/* UNKNOWN */.HV;
    if (name === 'join' && argument.text === ' ')
        return value;
    if (name !== 'yesno')
        return extract_value/* UNKNOWN */.HV;
    const answers = [...argument.text.matchAll(/(?<=^|,)[^,]*/g)];
    return choice(answers.map(({ 0: text, index }) => ({ kind: 'text', text, start: argument.start + index })));
}
/** Evaluates prefix expressions such as `concat "a" b`, as in Handlebars and Go templates. */
const prefix = (terms) => {
    if (terms.length <= 1)
        return valueOfTerm(terms[0], prefix);
    const [call = [], ...pipeline] = split(terms, '|');
    if (pipeline.length > 0) {
        if (pipeline.length > MOST_TERMS)
            return extract_value/* UNKNOWN */.HV;
        return pipeline.reduce((value, [name, fallback]) => {
            if (wordOf(name) === 'default')
                return choice([value, valueOfTerm(fallback, prefix)]);
            return KEEPS_TEXT.test(wordOf(name)) ? value : extract_value/* UNKNOWN */.HV;
        }, prefix(call));
    }
    const name = wordOf(terms[0]);
    const values = terms.slice(1).map((term) => valueOfTerm(term, prefix));
    if (/^(?:if|unless|cond)$/.test(name))
        return choice([values[1] ?? extract_value/* UNKNOWN */.HV, values[2] ?? extract_value/* NOTHING */.K$]);
    if (name === 'or' || name === 'default')
        return choice(values);
    if (name === 'concat' || name === 'print')
        return sequence(values);
    return name === 'printf' ? withPlaceholders(values[0]) : extract_value/* UNKNOWN */.HV;
};

;// CONCATENATED MODULE: ./src/extract/templates/expression.ts





/** Functions and tags whose first argument is a path, a route or text to translate, and so not a class. */
const TAKES_PROSE = /^(?:trans|translate|_|t|T|i18n|gettext|url|url_for|path|static|extends|include|partial|template)$/;
const JOINS = /^(?:~|\+|<>)$/;
/** Records the strings and class arguments in a template tag's code, and returns the text that the code may output. */
function readExpression(code, reading, options = {}) {
    if (!/["'`~{]/.test(code.text))
        return extract_value/* UNKNOWN */.HV;
    const { notation = infix, setsClass = false } = options;
    const visit = (terms, caller) => {
        for (const [index, term] of terms.entries()) {
            const before = index === 0 ? caller : wordOf(terms[index - 1]);
            if (term.kind === 'group')
                visit(term.terms, before);
            if (term.kind === 'string') {
                for (const part of term.parts)
                    if (part.kind === 'group')
                        visit(part.terms, '');
                const continues = JOINS.test(wordOf(terms[index + 1]));
                readString(valueOfTerm(term, notation), before, continues, reading);
            }
            if (term.kind !== 'word' || !/^(?:[=:]|\+=|=>)$/.test(term.text))
                continue;
            const key = keyOf(terms[index - 1]);
            if (!/class(?:es|_|_?names?)?$/i.test(key))
                continue;
            const value = notation(argumentAt(terms, index + 1));
            const isCertain = /^(?:class_|add_?class)$/.test(key) || (setsClass && key === 'class');
            if ((0,extract_value/* textsOf */.CB)(value).length > 0)
                (0,extract_names/* readNames */.r6)(reading.facts, value, { kind: 'class', role: 'sets', unsure: !isCertain });
        }
    };
    const terms = termsOf(code);
    visit(terms, '');
    return notation(terms);
}
function readString(value, before, continues, reading) {
    const texts = (0,extract_value/* textsOf */.CB)(value);
    if (TAKES_PROSE.test(before) && !texts.some(({ text }) => text.includes('<')))
        return;
    const follows = JOINS.test(before) || /^[-_]/.test(texts[0]?.text ?? '');
    const read = (whole) => tree_captures/* SINKS */.x.string({ value: whole, reading, stays: false, settings: {} });
    if (!follows && !continues)
        return read(value);
    read({ kind: 'sequence', parts: [...(follows ? [extract_value/* UNKNOWN */.HV] : []), value, ...(continues ? [extract_value/* UNKNOWN */.HV] : [])] });
}
function keyOf(term) {
    const part = term?.kind === 'string' ? term.parts[0] : undefined;
    return part?.kind === 'text' ? part.text : wordOf(term);
}
/** The terms of the argument that starts at `from`. It ends at a comma, a filter or the next named argument. */
function argumentAt(terms, from) {
    const rest = terms.slice(from, from + 50);
    const end = rest.findIndex((term, index) => wordOf(term) === ',' || wordOf(rest[index + 1]) === '=');
    const [operand, next, filter] = rest;
    const endsAtOnce = wordOf(next) === '|' ? /attr|class|data/.test(wordOf(filter)) : /^as$|^only$/.test(wordOf(next));
    return endsAtOnce ? [operand] : rest.slice(0, end < 0 ? undefined : end);
}

;// CONCATENATED MODULE: ./src/extract/templates/masker.ts


const does = (...effects) => ({ does: effects });
const silent = () => does('silent');
/** A captured block with more text than this, not counting template tags, is page content and not a class list. */
const LONGEST_CAPTURE = 500;
/** Records the names in a template's tags, and returns its text with the tags masked at equal length. */
function maskTags(source, { delimiters, finish }, reading) {
    if (delimiters.length === 0)
        return source;
    const { text, start: base } = source;
    const opener = new RegExp(delimiters.map(({ open }) => `(${open.source})`).join('|'), 'g');
    const slots = [];
    const capturing = new Set();
    // Closing delimiters that were not found. They cannot occur later, and searching again would take quadratic time.
    const missing = new Set();
    for (let match; (match = opener.exec(text));) {
        reading.checkTime();
        const delimiter = delimiters[match.indexOf(match[0], 1) - 1];
        const from = opener.lastIndex;
        const closing = missing.has(delimiter) ? undefined : delimiter.close(text, from);
        if (!closing) {
            missing.add(delimiter);
            continue;
        }
        const tag = delimiter.read((0,extract_value/* slice */.di)(source, { start: base + from, end: base + closing.start }), reading, match[0]);
        const start = base + trimmedEdge(text, match.index, match[0], -1);
        let end = base + trimmedEdge(text, closing.end, text.slice(closing.start, closing.end), 1);
        opener.lastIndex = end - base;
        let terminator;
        if (tag.skips && !missing.has(tag.skips.until.source)) {
            const until = new RegExp(tag.skips.until, 'g');
            until.lastIndex = closing.end;
            const found = until.exec(text);
            if (!found)
                missing.add(tag.skips.until.source);
            else if (tag.skips.as === 'comment')
                end = base + until.lastIndex;
            else if (found[0])
                terminator = { role: 'silent', start: base + found.index, end: base + until.lastIndex };
            if (found)
                opener.lastIndex = until.lastIndex;
        }
        slots.push(...slotsOf(tag, Math.max(start, slots.at(-1)?.end ?? base), end));
        if (tag.captures)
            capturing.add(end);
        if (terminator)
            slots.push(terminator);
    }
    const masked = (0,extract_value/* mask */.dK)(source, slots);
    if (capturing.size > 0)
        readCaptures(masked, capturing, reading);
    return finish?.(masked, source, reading) ?? masked;
}
/** Extends a tag's edge over the whitespace that it trims, if that joins it to a name, as in `btn- {{- kind }}`. */
function trimmedEdge(text, edge, delimiter, step) {
    if (!(step < 0 ? /^\{.*[-~]$/ : /^[-~].*\}$/).test(delimiter))
        return edge;
    const beyond = (at) => text[step < 0 ? at - 1 : at] ?? '';
    let at = edge;
    while (/\s/.test(beyond(at)))
        at += step;
    return /[-_]/.test(beyond(at)) ? at : edge;
}
/** Makes one slot for each of a tag's effects. Each covers one character, except the last, which covers the rest. */
function slotsOf(tag, start, end) {
    return tag.does.map((effect, index) => {
        const span = { start: start + index, end: index === tag.does.length - 1 ? end : start + index + 1 };
        return typeof effect === 'string' ? { ...span, role: effect } : { ...span, role: 'value', value: effect };
    });
}
/** Records the text in blocks like `{% block body_class %}home{% endblock %}`, which a layout may use as a class. */
function readCaptures(masked, starts, reading) {
    const open = [];
    for (const slot of masked.slots) {
        if (slot.role === 'open')
            open.push(undefined);
        if (starts.has(slot.end) && open.length > 0)
            open[open.length - 1] = slot.end;
        const start = slot.role === 'close' ? open.pop() : undefined;
        if (start === undefined || slot.start - start > LONGEST_CAPTURE * 20)
            continue;
        const body = (0,extract_value/* slice */.di)(masked, { start, end: slot.start });
        const printed = body.text.replace(/[\s\uFFFC]+/g, ' ');
        if (printed.length <= LONGEST_CAPTURE && !printed.includes('<'))
            (0,extract_names/* readStrings */.Nc)(reading.facts, (0,extract_value/* valueOf */.RP)(body));
    }
}
/** Whether a block or a variable may contain class names. One named like `title` or `message` contains prose. */
function mayHoldNames(code) {
    return !/title|description|heading|label|message/i.test(code);
}

;// CONCATENATED MODULE: ./src/extract/templates/dialects/embedded.ts



function roleOf(code, roles) {
    const statement = code.trim();
    return roles.find(([pattern]) => pattern.test(statement))?.[1] ?? 'silent';
}
const embedded_close = first(/[-_=]?%>/);
const COMMENTS = [
    { open: /<%(?=%)/, close: atOnce, read: silent },
    { open: /<%!?--/, close: first(/--%>/), read: silent },
    { open: /<%-?#/, close: embedded_close, read: silent },
];
const embedded_RUBY = [
    [/^(?:end\b|\})/, 'close'],
    [/^else\b/, 'else'],
    [/^(?:elsif|when|in|rescue)\b/, 'branch'],
    [/(?:\bend|\})$(?<!^(?:if|unless)\b[^\n]*\})/, 'silent'],
    [/^(?:if|unless|case|while|until|for|begin)\b|(?:\bdo|\{)\s*(?:\|[^|]*\|)?$/, 'open'],
];
const erb = {
    delimiters: [
        ...COMMENTS,
        {
            open: /<%(?:==?|-)?/,
            close: embedded_close,
            read(code, reading, opener) {
                const value = reading.evaluate('ruby', code);
                const role = roleOf(code.text, embedded_RUBY);
                const captures = role === 'open' && /\b(?:content_for|capture|provide)\b/.test(code.text) && mayHoldNames(code.text);
                if (!opener.includes('='))
                    return { does: [role], captures };
                return role === 'open' ? { does: [value, role], captures } : does(value);
            },
        },
    ],
};
const JAVASCRIPT = [
    [/^\}\s*else\s*\{$/, 'else'],
    [/^\}[^]*\{$|^(?:case\b|default\s*:)/, 'branch'],
    [/^\}/, 'close'],
    [/\{$/, 'open'],
];
/** EJS, Eta and underscore. */
const ejs = {
    delimiters: [
        ...COMMENTS,
        { open: /<%(?:[-_]?[=~]|-)/, close: embedded_close, read: (code, reading) => does(reading.evaluate('javascript', code)) },
        {
            open: /<%_?/,
            close: embedded_close,
            read(code, reading) {
                const role = roleOf(code.text, JAVASCRIPT);
                // Half a statement, such as `if (a) {`, does not parse as JavaScript, so use the tolerant expression reader.
                if (role !== 'silent')
                    readExpression(code, reading);
                else if (/["'`]/.test(code.text))
                    reading.read('javascript', code);
                return does(role);
            },
        },
    ],
};
const ELIXIR = [
    [/^end\b/, 'close'],
    [/^else$/, 'else'],
    [/\bdo$|\bfn\b[^>]{0,200}->$/, 'open'],
    [/->$/, 'branch'],
];
const eex = {
    delimiters: [
        ...COMMENTS,
        {
            open: /<%=?/,
            close: embedded_close,
            read(code, reading, opener) {
                const value = readExpression(code, reading, { setsClass: true });
                const role = roleOf(code.text, ELIXIR);
                return does(role === 'silent' && opener.includes('=') ? value : role);
            },
        },
    ],
};
const heex = {
    delimiters: [
        ...eex.delimiters,
        {
            // `{` starts code only as an attribute value or before obvious Elixir, not in scripts, styles or quoted values.
            open: /(?<=[\w\]]=)\{|\{(?=@|(?:if|unless) [@!]|[A-Z]\w*\.\w)/,
            close(text, from) {
                const end = afterBrackets(text, from - 1);
                return { start: Math.max(from, end - 1), end };
            },
            read: (code, reading) => does(readExpression(code, reading, { setsClass: true })),
        },
    ],
    // An HTML parser takes Phoenix's `<.link>` and `<:slot>` for text, so rename them to look like components.
    finish: (masked) => ({ ...masked, text: masked.text.replace(/(?<=<\/?)[.:](?=[a-z])/g, 'X') }),
};

;// CONCATENATED MODULE: ./src/extract/templates/dialects/go.ts





function readAction(code, reading) {
    const value = readExpression(code, reading, { notation: prefix });
    const head = code.text.trim();
    if (head === 'end')
        return does('close');
    if (head === 'else')
        return does('else');
    if (/^else\b/.test(head))
        return does('branch');
    if (/^(?:if|range|with)\b/.test(head))
        return does('open');
    if (/^define\b/.test(head))
        return { does: ['open'], captures: mayHoldNames(head) };
    if (/^block\b/.test(head))
        return { does: ['open', extract_value/* UNKNOWN */.HV, 'else'], captures: mayHoldNames(head) };
    return /^(?:\$\w*\s*:?=|break$|continue$)/.test(head) ? silent() : does(value);
}
/** Go's `html/template`, and Hugo. */
const go = {
    delimiters: [
        { open: /\{\{(?:- )?\/\*/, close: first(/\*\/(?: -)?\}\}/), read: silent },
        { open: /\{\{-?/, close: afterCode(/-?\}\}/), read: readAction },
    ],
};

;// CONCATENATED MODULE: ./src/extract/templates/dialects/handlebars.ts




function handlebars_readTag(code, reading) {
    const head = code.text.trim();
    // A partial (`{{> a class="b"}}`) may build another name from its `class` argument, so that use is not certain.
    const value = readExpression(code, reading, { notation: prefix, setsClass: !/^#?>/.test(head) });
    if (head === 'else' || head === '^')
        return does('else');
    if (/^else\s/.test(head))
        return does('branch');
    if (head.startsWith('/'))
        return does('close');
    return /^[#^$<]/.test(head) ? { does: ['open'], captures: /class/i.test(head) } : does(value);
}
/** Handlebars, Mustache and Ember. */
const handlebars = {
    delimiters: [
        { open: /\{\{~?!--/, close: first(/--~?\}\}/), read: silent },
        { open: /\{\{~?!/, close: first(/\}\}/), read: silent },
        {
            open: /\{\{\{\{/,
            close: first(/\}\}\}\}/),
            read: () => ({ ...silent(), skips: { until: /\{\{\{\{\/[^{}]*\}\}\}\}/, as: 'text' } }),
        },
        { open: /\{\{~?\{/, close: afterCode(/\}~?\}\}/), read: handlebars_readTag },
        { open: /\{\{~?/, close: afterCode(/~?\}\}/), read: handlebars_readTag },
    ],
};

;// CONCATENATED MODULE: ./src/extract/templates/dialects/jinja.ts







const OPENS = new Set('if unless for case switch with ifchanged ifequal ifnotequal spaceless autoescape filter apply call embed tablerow blocktrans blocktranslate'.split(' '));
const BRANCHES = new Set(['elif', 'elsif', 'elseif', 'when', 'empty', 'plural']);
const SILENT = new Set('load extends import from use assign do break continue layout regroup'.split(' '));
/** Form helpers, whose `class` argument goes on the element unchanged. Other macros may build another name from it. */
const RENDERS_FIELD = /^\s*(?:render_field\b|form_\w+\(|form\.\w+(?:\.label)?\()/;
function read(code, reading) {
    return readExpression(code, reading, { setsClass: RENDERS_FIELD.test(code.text) });
}
function jinja_readStatement(code, reading) {
    const name = /^\s*(#|\w*)/.exec(code.text)[1];
    const until = () => new RegExp(`\\{%[-+~]?\\s*end${name}\\b[^%{]*%\\}`);
    if (name === '#')
        return silent();
    if (name === 'comment' || name === 'doc')
        return { ...silent(), skips: { until: until(), as: 'comment' } };
    if (name === 'raw' || name === 'verbatim')
        return { ...silent(), skips: { until: until(), as: 'text' } };
    read(code, reading);
    const captures = mayHoldNames(code.text);
    // A child template may override a `{% block %}`, so it outputs either unknown text or its default body.
    if (name === 'block')
        return { does: ['open', extract_value/* UNKNOWN */.HV, 'else'], captures };
    if (name === 'set' && code.text.includes('='))
        return silent();
    if (name === 'set' || name === 'capture' || name === 'macro')
        return { does: ['open'], captures };
    if (name.startsWith('end'))
        return does('close');
    if (name === 'else')
        return does('else');
    if (BRANCHES.has(name))
        return does('branch');
    if (OPENS.has(name))
        return does('open');
    if (SILENT.has(name))
        return silent();
    if (name !== 'cycle' && name !== 'firstof')
        return does(extract_value/* UNKNOWN */.HV);
    // Skip the keyword and, in Liquid's `cycle "group": "a", "b"`, the group name.
    const terms = termsOf(code).slice(/^[^,]*["']\s*:/.test(code.text) ? 3 : 1);
    const items = terms.filter((term) => term.kind !== 'word' || term.text !== ',');
    return does(code.text.includes('|') ? extract_value/* UNKNOWN */.HV : choice(items.map((term) => valueOfTerm(term, infix))));
}
/** Reads Liquid's `{% liquid %}` tag line by line. Comments are blanked first, as they may contain stray quotes. */
function readStatements(code, reading) {
    const text = code.text.replace(/^[ \t]*(?:#.*|comment\b[^]*?^[ \t]*endcomment)/gm, comments/* blank */.h);
    for (const { 0: line, index } of text.matchAll(/\S.*/g))
        read((0,extract_value/* slice */.di)(code, { start: code.start + index, end: code.start + index + line.length }), reading);
    return does(extract_value/* UNKNOWN */.HV);
}
/** Jinja, Django, Nunjucks, Twig and Liquid, whose tags differ only in their keywords. */
const jinja = {
    delimiters: [
        // A `{# comment #}`, but not the `{#id{` of a minified stylesheet.
        { open: /\{#(?![\w-]+ ?[{,.:>[])/, close: first(/#\}/), read: silent },
        { open: /\{%-?\s*liquid\b/, close: first(/-?%\}/), read: readStatements },
        { open: /\{%[-+~]?/, close: afterCode(/[-+~]?%\}/), read: jinja_readStatement },
        { open: /\{\{[-~]?/, close: afterCode(/[-~]?\}\}/), read: (code, reading) => does(read(code, reading)) },
    ],
};

;// CONCATENATED MODULE: ./src/extract/templates/dialects/liquid.ts
// Shopify's blocks: https://shopify.dev/docs/api/liquid/tags/stylesheet, and /style, /javascript and /schema.



const BLOCK = /\{%-?\s*(style|stylesheet|javascript|schema)\b([^%]*)%\}([^]*?)\{%-?\s*end\1\s*-?%\}/dg;
/** Reads a Shopify `{% schema %}`: its `class` goes on the section's wrapper, and any setting may hold a class. */
function readSchema({ text, start }, { facts }) {
    for (const match of text.matchAll(/"(class|value|default)"\s*:\s*"([^"\\]*)"/dg)) {
        const value = { kind: 'text', text: match[2], start: start + match.indices[2][0] };
        if (match[1] === 'class')
            (0,extract_names/* readNames */.r6)(facts, value, { kind: 'class', role: 'sets', unsure: true });
        else
            (0,extract_names/* readWords */.ux)(facts, value.text, value.start);
    }
}
const liquid = {
    ...jinja,
    finish(masked, source, reading) {
        const blocks = [...source.text.matchAll(BLOCK)].flatMap((match) => {
            const [start, end] = match.indices[3].map((index) => source.start + index);
            // Skip empty blocks, and blocks inside a comment, whose opening tag has no slot of its own.
            if (!masked.slots.some((slot) => slot.start === source.start + match.index) || start === end)
                return [];
            const body = (0,extract_value/* slice */.di)(masked, { start, end });
            if (match[1] === 'schema')
                readSchema(body, reading);
            else
                reading.read(match[1] === 'javascript' ? 'javascript' : match[2].includes('scss') ? 'scss' : 'css', body);
            return [{ role: 'silent', start, end }];
        });
        return (0,extract_value/* mask */.dK)(masked, blocks);
    },
};

;// CONCATENATED MODULE: ./src/extract/templates/dialects/php.ts





/** Matches `?>`, and the strings, comments and heredocs to skip in search of it. An unclosed one runs to the end. */
const PIECE = /\?>|'(?:[^'\\]+|\\[^]?)*(?:'|$)|"(?:[^"\\]+|\\[^]?)*(?:"|$)|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#(?!\[))(?:(?!\?>).)*|<<<[ \t]*["']?(\w+)[^]*?(?:\n[ \t]*\1\b|$)/g;
const endOfCode = (text, from) => {
    PIECE.lastIndex = from;
    for (let match; (match = PIECE.exec(text));)
        if (match[0] === '?>')
            return { start: match.index, end: PIECE.lastIndex };
    return { start: text.length, end: text.length };
};
const withoutComments = (code) => code.replace(PIECE, (piece) => (/^[/#]/.test(piece) ? '' : piece)).trim();
function php_roleOf(code) {
    if (/^(?:\}\s*)?else\s*[:{]$/.test(code))
        return 'else';
    if (/^(?:(?:\}\s*)?else\s*if|case|default)\b/.test(code) && /[:{]$/.test(code))
        return 'branch';
    if (/^(?:\}|end(?:if|for|foreach|while|switch)\b)/.test(code))
        return 'close';
    return /[:{]$/.test(code) ? 'open' : undefined;
}
/** Whether a PHP tag is a single `echo` or `print`, perhaps in an `if`, and so can be parsed on its own. */
function onlyPrints(code) {
    if (/^(?:echo|print)\b[^;]*;?$/.test(code.replace(PIECE, '""')))
        return true;
    return (code.length < 300 &&
        /^if\s*\([^;{]*\)\s*(?:echo\b[^;{}]*;?|\{\s*echo\b[^;{}]*;\s*\})(?:\s*else\b[^]*[;}])?$/.test(code));
}
function php_readCode(code, reading, opener) {
    const statement = withoutComments(code.text);
    if (opener === '<?=' || onlyPrints(statement))
        return does(reading.evaluate('php', code));
    const role = php_roleOf(statement);
    if (role)
        return does(role);
    // Any function call may output text, as WordPress's `body_class()` does.
    return statement === '' || /^\$\w+\s*=[^;]*;?$/.test(statement) ? silent() : does(MAY_PRINT);
}
/** A distinct copy of `UNKNOWN`, so that `finish` can recognise the tags that have not been parsed yet. */
const MAY_PRINT = { ...extract_value/* UNKNOWN */.HV };
const php_php = {
    delimiters: [{ open: /<\?(?:php\b|=|(?=\s))/, close: endOfCode, read: php_readCode }],
    // A PHP statement can span several tags, so the tags that were not parsed alone are parsed together as one program.
    finish(masked, source, reading) {
        const isUnread = (slot) => source.text.startsWith('<?', slot.start - source.start) && (slot.role !== 'value' || slot.value === MAY_PRINT);
        const gaps = [];
        let start = source.start;
        for (const slot of masked.slots.filter(isUnread)) {
            if (slot.start > start)
                gaps.push({ start, end: slot.start, role: 'silent' });
            start = slot.end;
        }
        reading.read('php', (0,extract_value/* mask */.dK)((0,extract_value/* slice */.di)(source, { start: source.start, end: start }), gaps));
        return masked;
    },
};
const php_OPENS = 'if|unless|isset|empty|auth|guest|can|cannot|canany|env|production|hasSection|sectionMissing|session|error|switch|for|foreach|forelse|while|once|push|prepend|section|slot|component';
const BARE = `else\\w*|end\\w+|${php_OPENS}|case|default|break|continue|stop|show|parent|csrf|php|class|style|include\\w*|extends|yield|props|json`;
function php_readDirective(code, reading, opener) {
    const name = opener.slice(1);
    // Prefix `f` so that a directive's arguments, such as `("a", "b")`, parse as a function call.
    const call = { ...code, text: `f${code.text}`, start: code.start - 1 };
    if (name === 'class') {
        (0,extract_names/* readNames */.r6)(reading.facts, reading.evaluate('php', code), { kind: 'class', role: 'sets' });
        return silent();
    }
    if (/^for/.test(name))
        readExpression(code, reading);
    else
        reading.evaluate('php', call);
    if (name === 'else')
        return does('else');
    if (/^(?:else|case$|default$)/.test(name) || (name === 'empty' && code.text === ''))
        return does('branch');
    if (/^(?:end|stop$|show$)/.test(name))
        return does('close');
    if (/^(?:section|push|slot)$/.test(name)) {
        return code.text.includes(',') ? silent() : { does: ['open'], captures: mayHoldNames(code.text) };
    }
    if (php_OPENS.split('|').includes(name))
        return does('open');
    return /^(?:break|continue|php|props|extends)$/.test(name) ? silent() : does(extract_value/* UNKNOWN */.HV);
}
const afterArguments = (text, from) => {
    const bracket = from + (/^[ \t]*\(/.exec(text.slice(from, from + 8))?.[0].length ?? 0) - 1;
    const end = bracket < from ? from : afterBrackets(text, bracket);
    return { start: end, end };
};
const prints = (code, reading) => does(reading.evaluate('php', code));
const blade = {
    ...php_php,
    delimiters: [
        ...php_php.delimiters,
        { open: /\{\{--/, close: first(/--\}\}/), read: silent },
        // Blade outputs `@{{ … }}` unchanged, for a client-side framework such as Vue to fill in.
        { open: /@\{\{/, close: first(/\}\}/), read: (code, reading) => does(readExpression(code, reading)) },
        { open: /\{\{/, close: afterCode(/\}\}/), read: prints },
        { open: /\{!!/, close: first(/!!\}/), read: prints },
        { open: /@(?=@)/, close: atOnce, read: () => ({ ...silent(), skips: { until: /(?<=@@)/, as: 'text' } }) },
        { open: /@verbatim/, close: atOnce, read: () => ({ ...silent(), skips: { until: /@endverbatim/, as: 'text' } }) },
        {
            open: /@php\b(?!\s*\()/,
            close: first(/@endphp/),
            read(code, reading) {
                reading.evaluate('php', code);
                return silent();
            },
        },
        // A Blade directive, but not an Alpine event such as `@error="…"` or a CSS at-rule.
        {
            open: new RegExp(`\\B@(?:(?:${BARE})(?![\\w=.:-])|(?!media|supports|container|scope)\\w+(?=\\())|@end(?:if|unless)\\b|@else\\b`),
            close: afterArguments,
            read: php_readDirective,
        },
    ],
};

;// CONCATENATED MODULE: ./src/extract/templates/dialects/razor.ts





const razor_MEMBER = /(?:await )?\w+|[?!]?\.[A-Za-z_]\w*/y;
/** Finds the end of a Razor expression: `@a.b(c)[d]` includes members, calls and indexes; `@(a)` ends at its `)`. */
const afterExpression = (text, from) => {
    let end = from;
    do {
        razor_MEMBER.lastIndex = end;
        if (text[end] === '(' || text[end] === '[')
            end = afterBrackets(text, end);
        else if ((end === from || !/\w/.test(text[end] ?? '')) && razor_MEMBER.test(text))
            end = razor_MEMBER.lastIndex;
        else
            break;
    } while (text[from] !== '(');
    return { start: end, end };
};
const razor = {
    delimiters: [
        { open: /@\*/, close: first(/\*@/), read: silent },
        { open: /@(?=@)/, close: atOnce, read: () => ({ ...silent(), skips: { until: /(?<=@@)/, as: 'text' } }) },
        {
            open: /@(?:model|using(?! *\()|inject|inherits|implements|namespace|page|addTagHelper) /,
            close: first(/\n|$/),
            read: silent,
        },
        {
            open: /@(?:if|for|foreach|while|switch|using|lock) *(?=\()/,
            close: afterExpression,
            read(code, reading) {
                readExpression(code, reading);
                return silent();
            },
        },
        {
            // After a letter, an at sign belongs to an email address.
            open: /@(?=\()|(?<![A-Za-z\d])@(?=[A-Za-z_])/,
            close: afterExpression,
            read(code, reading) {
                const text = code.text.replaceAll('@class', ' class');
                return does(readExpression({ ...code, text }, reading, { setsClass: /^Html\./.test(text) }));
            },
        },
    ],
    // Razor code blocks mix C# with markup without delimiters, so any quoted string outside an HTML tag may hold names.
    finish(masked, _source, { facts }) {
        (0,extract_names/* readQuotedWords */.su)(facts, masked.text.replace(/<!--[^]*?(?:-->|$)|(?<!["\w])<\/?[A-Za-z][^<>]*>|^[ \t]*\/\/.*/gm, comments/* blank */.h), masked.start);
        return masked;
    },
};

;// CONCATENATED MODULE: ./src/extract/templates/dialects/smarty.ts



const smarty_BLOCK = 'if|foreach|for|while|section|loop';
const smarty_close = afterCode(/\}/);
const tag = (open, role) => ({
    open,
    close: smarty_close,
    read(code, reading) {
        const value = readExpression(code, reading);
        return does(role ?? value);
    },
});
/** Smarty, Latte and RainTPL, whose tags have one brace and no space after it. */
const smarty = {
    delimiters: [
        { open: /\{\*(?=\s)/, close: first(/\*\}/), read: silent },
        tag(/\{(?=\$[a-zA-Z_]|function=)/),
        tag(new RegExp(`\\{(?=(?:${smarty_BLOCK})[ =][^(])`), 'open'),
        tag(/\{(?=else ?if[ =])/, 'branch'),
        tag(/\{(?=(?:foreach)?else\})/, 'else'),
        tag(new RegExp(`\\{(?=/(?:${smarty_BLOCK})\\})`), 'close'),
    ],
};

;// CONCATENATED MODULE: ./src/extract/templates/unknown-code.ts
// Finds code in templates whose syntax Lime does not know, such as Templetor's. An HTML parser sees it as text.



/** The start of an expression, which ends at its closing bracket: `$:icon(`, `@icon(`, `${`, `{include` or `[%`. */
const unknown_code_EXPRESSION = /(?<!\w)[$@#][:!]?[a-z_][\w.]*\(|[$@#][:!]?[({]|\{[a-z_]+ (?=\w+=)|\[[%[]/;
/** The start of a one-line statement: `$ a = 1`, `$if a:`, `% a = 1`, or an assignment or call in a code block. */
const STATEMENT = /^[ \t]*(?:(?:\$|%=?|return) |[$#@](?:if|elif|for|while|var|def|set)\b|[a-z_][\w.]*(?: \+?= |(?=[([])))/;
const CODE = new RegExp(`(${STATEMENT.source})|(?=${unknown_code_EXPRESSION.source})`, 'gim');
const unknown_code_TOKEN = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|([([{])|([)\]}])|\n/g;
/** Text to skip: code samples, `<script>` and `<style>` (parsed elsewhere), and template comments. */
const NOT_CODE = /<(pre|code|samp|kbd|textarea|script|style)[\s>][^]*?(?:<\/\1|$(?![^]))|(?:\$#|^[ \t]*(?:##|%#)).*|\[%#.*|\{\*[^]{0,2000}?\*\}/gim;
/** The start of a translation call, whose argument is prose and not a name. */
const unknown_code_TRANSLATION = /(?:\b_|gettext)\(\s*$/;
/** How many characters to scan after a bracket that never closes. */
const LONGEST_CODE = 2000;
/** Records the words in the string literals of unrecognised template code as possible uses of names. */
function readUnknownCode(source, facts) {
    if (source.text.search(CODE) < 0)
        return;
    const text = (0,comment_spans/* withoutComments */.f)(source.text).replace(NOT_CODE, comments/* blank */.h);
    let readUpTo = 0;
    for (const { 1: statement, index: start } of text.matchAll(CODE)) {
        if (start < readUpTo)
            continue;
        const code = text.slice(start, start + LONGEST_CODE);
        let depth = 0;
        for (const { 0: token, 1: opens, 2: closes, index } of code.matchAll(unknown_code_TOKEN)) {
            readUpTo = start + index + token.length;
            if (opens)
                depth++;
            else if (closes)
                depth--;
            else if (token !== '\n' && !unknown_code_TRANSLATION.test(code.slice(Math.max(0, index - 40), index)))
                (0,extract_names/* readWords */.ux)(facts, token.slice(1, -1), source.start + start + index + 1);
            if (depth <= 0 && (token === '\n' || (closes && !statement)))
                break;
        }
    }
}

;// CONCATENATED MODULE: ./src/extract/templates/page.ts








/**
 * Regexes that detect each template language, grouped by shared delimiters. In each group the first match wins.
 * The Jinja reader also handles the `{{ … }}` interpolations of Angular and Vue.
 */
const SIGNS = [
    [[/<\?(?:php\b|=)/, php_php]],
    [
        [/<%-?\s*end\s*-?%>|<%=\s*(?:@|[a-z_]+ [:"'@])|["'] (?:if|unless) [^%\n]{1,200}%>/, erb],
        [/<%/, ejs],
    ],
    [
        [/\{%/, jinja],
        [/\{\{-?\s*(?:end\s*-?\}\}|(?:range|define|template|partial|with|block) |\.[A-Z }]|\$\w*(?:\.[A-Z]| :=)|\/\*)/, go],
        [/\{\{~?(?:[#/>^{]\s*\w|!--|(?:if|unless) )|\{\{![^}?&|]{0,500}\}\}/, handlebars],
        [/\{[{#]/, jinja],
    ],
    [[/(?<![{$])\{(?:\$[a-z_]\w*[}|.[+-]|\/(?:if|foreach|loop)\}(?!\}))/i, smarty]],
];
/** Reads an `.html` file or markup in a string, detecting its template language. It may use two at once. */
const page = {
    read(source, reading) {
        const dialects = SIGNS.flatMap((group) => group.find(([sign]) => sign.test(source.text))?.[1] ?? []);
        const dialect = { ...dialects[0], delimiters: dialects.flatMap(({ delimiters }) => delimiters) };
        const { problem } = reading.facts;
        const masked = maskTags(source, dialect, reading);
        reading.read('html', masked);
        readUnknownCode(masked, reading.facts);
        // Markup in a string may be incomplete, so an error in its `<style>` must not mark the whole file as unparsed.
        if (!problem && source.text.length < reading.text.length)
            delete reading.facts.problem;
    },
};

;// CONCATENATED MODULE: ./src/extract/templates/index.ts









const TEMPLATES = {
    erb: [erb, ['erb', 'rhtml']],
    ejs: [ejs, ['ejs', 'eta', 'jst']],
    jinja: [jinja, ['j2', 'jinja', 'jinja2', 'njk', 'nunjucks', 'twig', 'djhtml', 'tera', 'swig']],
    liquid: [liquid, ['liquid']],
    handlebars: [handlebars, ['hbs', 'handlebars', 'mustache']],
    'go-template': [go, ['gohtml', 'gotmpl', 'tmpl']],
    'php-template': [php_php, ['php', 'phtml']],
    blade: [blade, ['blade.php']],
    razor: [razor, ['cshtml', 'razor']],
    eex: [eex, ['eex', 'leex']],
    heex: [heex, ['heex']],
};
/** A template's output language, from its inner extension: `site.css.erb` outputs CSS. The default is HTML. */
const OUTPUTS = [
    ['css', 'style', ['css']],
    ['scss', 'style', ['scss']],
    ['javascript', 'code', ['js']],
    [
        'text',
        'text',
        'text txt yml yaml json xml toml ini conf cfg env properties service sh sql csv py rb go java'.split(' '),
    ],
];
function rowsOf(name, dialect, extensions) {
    const printing = (language) => (source, reading) => reading.read(language, maskTags(source, dialect, reading));
    return [
        [name, { extensions, family: 'markup', read: printing('html') }],
        ...OUTPUTS.map(([language, family, inner]) => [
            `${language}+${name}`,
            { extensions: compounds(inner, extensions), family, read: printing(language) },
        ]),
    ];
}
function compounds(inner, outer) {
    return inner.flatMap((first) => outer.map((last) => `${first}.${last}`));
}
const TEMPLATE_LANGUAGES = {
    page: { extensions: ['html', 'htm', 'xhtml', 'shtml'], family: 'markup', ...page },
    ...Object.fromEntries(Object.entries(TEMPLATES).flatMap(([name, template]) => rowsOf(name, ...template))),
};

// EXTERNAL MODULE: ./src/extract/style/loose.ts
var loose = __webpack_require__(17281);
;// CONCATENATED MODULE: ./src/extract/unknown.ts
// Reads files that Lime has no parser for. Each word outside their comments counts as a possible use of a name.






/** The `"heat"` of `"heat" + level`. It counts as a class prefix only if `ABOUT_CLASSES` matches shortly before it. */
const JOINED_WORD = /"([a-z][\w-]*[a-z])"\s*\+/gi;
const ABOUT_CLASSES = /class_?names?|css|style|Class\b(?!\s*[<{])/i;
const STYLE_ELEMENT = /(?<=<style\b[^<>]{0,200}>)[^<]*\{[^<]*(?=<\/style>)/gi;
/** The expressions of JSP, Jelly, FreeMarker, Velocity, Mako and their like. */
const unknown_EXPRESSION = /[$#]!?\{[^{}\n]*\}/g;
const words = {
    read({ text, start }, { facts }) {
        const code = /^\s*(?:\{\s*"|\[\s*[{["])/.test(text) ? text : (0,comment_spans/* withoutComments */.f)(text);
        (0,extract_names/* readWords */.ux)(facts, code, start);
        for (const { 1: word = '', index } of code.matchAll(JOINED_WORD)) {
            const span = { start: start + index + 1, end: start + index + 1 + word.length };
            const isClass = ABOUT_CLASSES.test(code.slice(Math.max(0, index - 120), index));
            if (isClass)
                facts.uses.push({ name: word + pattern/* HOLE */.vs, ...span, evidence: 'pattern', role: 'mentions' });
        }
    },
};
const CLASS_IN_A_STRING = /<[a-z][\w-]*\s(?:[^<>\n]{0,300}\s)?class=(\\?["'])(.{0,300}?)\1/dg;
/**
 * Code in an unsupported language with HTML in its strings. Its escapes and interpolations are unknown, so its
 * `<style>` rules are never reported as unused, and only a `class` with plain names counts as a certain use.
 */
const printingProgram = {
    read(source, reading) {
        for (const { 0: css, index } of source.text.matchAll(STYLE_ELEMENT))
            (0,loose/* readUnparsed */.pR)(css, source.start + index, { reading, scope: 'sheet' });
        for (const { 2: text = '', indices } of (0,comment_spans/* withoutComments */.f)(source.text).matchAll(CLASS_IN_A_STRING)) {
            const value = { kind: 'text', text, start: source.start + indices[2][0] };
            if (/^[\w -]+$/.test(text))
                (0,extract_names/* readNames */.r6)(reading.facts, value, { kind: 'class', role: 'sets' });
        }
        words.read({ ...source, text: source.text.replace(STYLE_ELEMENT, comments/* blank */.h) }, reading);
    },
};
/** HTML with tags of an unsupported template language. Only classes on standard HTML elements are certain uses. */
const tags = {
    read(source, reading) {
        const { facts } = reading;
        const text = source.text.replace(/<([#%])--[^]*?--%?>|#\*[^]*?\*#|\{\*[^]*?\*\}/g, comments/* blank */.h);
        const slots = [...text.matchAll(unknown_EXPRESSION)].map(({ 0: { length }, index }) => ({
            role: 'value',
            value: extract_value/* UNKNOWN */.HV,
            start: source.start + index,
            end: source.start + index + length,
        }));
        reading.read('page', (0,extract_value/* mask */.dK)({ ...source, text }, slots));
        delete facts.problem;
        for (const use of facts.uses)
            if (use.evidence === 'exact' && use.kind === 'class' && !use.element?.tag)
                use.evidence = 'string';
        words.read({ ...source, text: text.replace(STYLE_ELEMENT, comments/* blank */.h) }, reading);
    },
};
const UNKNOWN_LANGUAGES = {
    text: { extensions: [], family: 'text', ...words },
    'styled-program': { extensions: [], family: 'code', ...printingProgram },
    tags: {
        extensions: 'jelly jsp jspf jspx gsp ftlh vm vtl latte aspx ascx cfm mako'.split(' '),
        family: 'markup',
        ...tags,
    },
};
/** Data and documentation files, which may quote markup but are not templates. */
const DATA = /\.(?:json\w*|ipynb|ya?ml|toml|ini|pot?|xliff|xlf|properties|strings|resx|csv|tsv|sql|txt|rst|adoc|org|tex|eml|snap|rss|atom|opml|golden|out)$|(?:^|\/)[^./]*$/i;
/** Programming languages, in which any markup is inside string literals. */
const PROGRAM = /\.(?:java|kts?|scala|groovy|cs|vb|fs|rs|c|cc|cpp|h|hpp|m|swift|dart|exs?|erl|clj[sc]?|hs|elm|ml|lua|p[lm]|r|jl|cr|nim|zig|coffee|sh|ps1|tf)$/i;
const ELEMENT_WITH_A_CLASS = /^[ \t]*<(?:div|span|p|a|[ou]l|li|table|t[rdh]|h[1-6]|form|label|input|button|img|nav|main|section|article|header|footer|body)\s(?:[^<>]*\s)?class=["']/m;
/** Guesses the language of a file whose extension is not recognised. */
function languageByContent(path, bytes) {
    if (DATA.test(path))
        return 'text';
    const isProgram = PROGRAM.test(path);
    const holds = (cue, pattern) => bytes.includes(cue) && bytes.toString('latin1').search(pattern) >= 0;
    if (!isProgram && holds('```', /^```\w*$/m))
        return 'markdown';
    if (!isProgram && holds('class=', ELEMENT_WITH_A_CLASS))
        return 'tags';
    return holds('</style>', STYLE_ELEMENT) || (isProgram && holds('class=', CLASS_IN_A_STRING))
        ? 'styled-program'
        : 'text';
}

;// CONCATENATED MODULE: ./src/extract/languages.ts












/** Every language that Lime reads. A query may name any of them with `(#set! language "…")`. */
const LANGUAGES = {
    css: { extensions: ['css', 'pcss', 'postcss'], family: 'style', ...(0,stylesheet/* stylesheet */.xc)('css') },
    scss: { extensions: ['scss'], family: 'style', ...(0,stylesheet/* stylesheet */.xc)('scss') },
    less: { extensions: ['less'], family: 'style', ...(0,stylesheet/* stylesheet */.xc)('less') },
    javascript: { extensions: ['js', 'jsx', 'mjs', 'cjs', 'es6', 'tsx'], family: 'code', ...script(['tsx']) },
    // Try TSX first, so that most runs load only one grammar. Casts like `<T>a` need the TypeScript grammar.
    typescript: { extensions: ['ts', 'mts', 'cts'], family: 'code', ...script(['tsx', 'typescript']) },
    // A large vendored or bundled script. It gets no findings, so only the words in its strings are read.
    library: { extensions: [], family: 'code', read: ({ text }, { facts }) => (0,library/* readLibrary */.GW)(text, facts) },
    ...CODE_LANGUAGES,
    ...COMPONENT_LANGUAGES,
    ...TEMPLATE_LANGUAGES,
    ...INDENTED_LANGUAGES,
    ...PROSE_LANGUAGES,
    // HTML whose template tags are already masked.
    html: { extensions: [], family: 'markup', ...markup() },
    ...UNKNOWN_LANGUAGES,
};
const BY_EXTENSION = new Map(Object.entries(LANGUAGES).flatMap(([name, { extensions }]) => extensions.map((extension) => [extension, name])));
function languages_languageOf(path, claimed) {
    const name = (0,paths/* nameOf */.Vb)(path).toLowerCase();
    const last = name.lastIndexOf('.');
    if (last < 0)
        return 'text';
    const lookUp = (dot) => claimed?.get(name.slice(dot + 1)) ?? BY_EXTENSION.get(name.slice(dot + 1));
    const previous = last > 0 ? name.lastIndexOf('.', last - 1) : -1;
    return (previous < 0 ? undefined : lookUp(previous)) ?? lookUp(last) ?? 'text';
}
const byContent = (0,collections/* memoizeWeakly */.qe)((bytes) => (0,collections/* memoize */.Bj)((path) => languageByContent(path, bytes)));
/** Detects a file's language from its extension or, if that is not recognised, from its content. */
function languageOfFile(path, bytes, claimed) {
    const language = languages_languageOf(path, claimed);
    return language === 'text' && bytes ? byContent(bytes)(path) : language;
}


/***/ }),

/***/ 67525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r6: () => (/* binding */ readNames),
  su: () => (/* binding */ readQuotedWords),
  zT: () => (/* binding */ readSelectorString),
  Nc: () => (/* binding */ readStrings),
  ux: () => (/* binding */ readWords)
});

// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(28114);
// EXTERNAL MODULE: ./src/extract/style/color-syntax.ts
var color_syntax = __webpack_require__(63246);
;// CONCATENATED MODULE: ./src/extract/arbitrary.ts

const ARBITRARY_COLOR = /(?<=^|[:!])([a-z]+(?:-[a-z]+)*)-\[(color:)?([^\]]+)\]/d;
const PROPERTIES = [
    [/^(?:bg|from|via|to)$/, 'background'],
    [/^(?:text|placeholder|caret|decoration)$/, 'color'],
    [/^(?:border(?:-[xytrblse])?|divide|outline|(?:inset-)?ring(?:-offset)?)$/, 'border'],
    [/^(?:(?:inset|text|drop)-)?shadow$/, 'box-shadow'],
    [/^(?:fill|stroke|accent)$/, 'fill'],
];
/** Records the CSS inside a Tailwind class: `bg-[#fff]`, `w-(--a)`, `[--a:1]`, `animate-[spin_1s]`, `[&_.a]:flex`. */
function readArbitraryValue(facts, name, start) {
    if (!/[[(]/.test(name))
        return;
    const spanOf = (index, text) => ({ start: start + index, end: start + index + text.length });
    for (const { 0: property, index } of name.matchAll(/--[\w-]*[a-z\d]/gi)) {
        const role = name[index + property.length] === ':' ? 'sets' : 'reads';
        facts.uses.push({ kind: 'property', name: property, ...spanOf(index, property), evidence: 'string', role });
    }
    // Tailwind variants such as `group-[.open]:` and `[&_.icon]:` select a class. An unescaped `_` in them is a space.
    const variants = name.slice(0, name.lastIndexOf(']:') + 1);
    for (const { 1: written = '', index } of variants.matchAll(/(?<![\d\\])\.([a-zA-Z](?:[a-zA-Z\d-]|\\+_)*)/g)) {
        const span = spanOf(index + 1, written);
        facts.uses.push({ kind: 'class', name: written.replaceAll('\\', ''), ...span, evidence: 'string', role: 'selects' });
    }
    const animation = /(?:animate-\[|\[animation(?:-name)?:)([a-z][a-z\d-]*)/di.exec(name);
    if (animation?.[1]) {
        const span = spanOf(animation.indices[1][0], animation[1]);
        facts.uses.push({ kind: 'keyframes', name: animation[1], ...span, evidence: 'string', role: 'reads' });
    }
    const match = ARBITRARY_COLOR.exec(name);
    const [whole = '', utility = '', , text = ''] = match ?? [];
    const property = PROPERTIES.find(([utilities]) => utilities.test(utility))?.[1];
    if (!match || !property || !((0,color_syntax/* isHexColor */.fd)(text) || (0,color_syntax/* isColorName */.Nh)(text) || /^[a-z]+\([^()]*\)$/.test(text)))
        return;
    facts.colors.push({
        text,
        ...spanOf(match.indices[3][0], text),
        property,
        context: [name.slice(0, match.index)],
        syntax: 'css',
        ...(/^(?:from|via|to)$/.test(utility) && { isStop: true }),
        utility: { name: utility, ...spanOf(match.index, whole) },
    });
}

// EXTERNAL MODULE: ./src/extract/pattern.ts
var extract_pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/extract/tokens.ts
var extract_tokens = __webpack_require__(96675);
// EXTERNAL MODULE: ./src/extract/value.ts
var extract_value = __webpack_require__(26864);
;// CONCATENATED MODULE: ./src/extract/names.ts





/** Leftover syntax of an unrecognised template language, in which `if` or `user.name` would be mistaken for a class. */
const FOREIGN_SYNTAX = /^[^[]*(?:[{}<>$|?=\\"'`^]|(?<!\d)%|&#?\w+;|\((?!--)|^@[A-Z]|\[\[|[a-z]\.\uFFFC)/;
/** Records a list of names, such as the value of a `class` attribute. */
function readNames(facts, value, { unsure, ...options }) {
    const tokens = (0,extract_tokens/* tokensOf */.k)(value);
    const isForeign = tokens.some((token) => FOREIGN_SYNTAX.test(token.text));
    const isClass = options.kind === 'class';
    if (isForeign)
        readStrings(facts, value);
    if (isForeign && isClass)
        facts.computesClasses = true;
    for (const { text: name, start, end, pieces, isHeld, lead } of tokens) {
        const origin = options.module === undefined ? readImportedPrefix(facts, lead, options, !unsure && !isForeign) : {};
        const element = isClass ? options.element : undefined;
        if (element && (isForeign || (0,extract_pattern/* isPattern */.Pt)(name)))
            element.isOpen = true;
        else
            element?.classes.push(name);
        if (!(0,extract_pattern/* isPattern */.Pt)(name)) {
            const isCertain = !unsure && !isForeign && pieces === 1 && (0,extract_pattern/* hasFixedPart */.KB)(name) && !/[-_]$/.test(name);
            const evidence = isCertain ? 'exact' : 'string';
            facts.uses.push({ ...options, name, start, end, evidence, ...(isHeld && { isHeld }) });
            if (isClass && pieces === 1)
                readArbitraryValue(facts, name, start);
            const utility = isClass && /^(?:.*:!?|!)([\w-]+)!?$/.exec(name)?.[1];
            if (utility)
                facts.uses.push({ kind: 'class', name: utility, start, end, evidence: 'string', role: 'variant' });
        }
        else if (options.module !== undefined || (0,extract_pattern/* isAnchored */.rf)(name)) {
            facts.uses.push({ ...options, ...origin, name, start, end, evidence: 'pattern' });
        }
        else if (pieces > 0) {
            // In `${a}active`, `a` is most likely empty or ends with a space, so count `active` as a word of its own.
            readWords(facts, name.replaceAll(extract_pattern/* HOLE */.vs, ''), start);
        }
        // In `card${size}`, `size` may well start with a space, and so add a separate, unknown class.
        const isComputed = (name.startsWith(extract_pattern/* HOLE */.vs) && !(0,extract_pattern/* isAnchored */.rf)(name)) || /[\p{L}\d]\uFFFC$/u.test(name);
        if (isClass && isComputed && options.role !== 'selects')
            facts.computesClasses = true;
        if (isComputed && element)
            element.isComputed = true;
    }
}
/** Records a name that starts with an imported constant, to resolve later. Returns the `constant` field for its use. */
function readImportedPrefix(facts, lead, use, isCertain) {
    if (!lead)
        return {};
    const { constant, rest: name } = lead;
    const { start, end } = constant;
    facts.borrowedUses.push({ ...use, name, start, end, evidence: isCertain ? 'exact' : 'string', constant });
    return { constant };
}
const SELECTOR_NAME = /([.#[])((?:[\w\-\u0080-\uFFFF]|\\+.)+)|=\s*(?:"[^"]*"|'[^']*'|[^\]]*)/g;
const KIND_BY_SIGIL = { '.': 'class', '#': 'id', '[': 'attribute' };
/** Records the names in a selector that a script looks for. It may be partial, or in jQuery's dialect. */
function readSelectorString(facts, value) {
    readStrings(facts, value, { patternsOnly: true });
    for (const fragment of (0,extract_value/* alternativesOf */.c3)(value).flatMap((option) => (0,extract_value/* fragmentOf */.UB)(option) ?? [])) {
        const lookup = /,|:(?:not|is|where)\(/.test(fragment.text) ? 'among' : 'alone';
        for (const match of fragment.text.matchAll(SELECTOR_NAME)) {
            const [, sigil, written] = match;
            if (!sigil || !written) {
                readWords(facts, match[0], fragment.start + match.index);
                continue;
            }
            const kind = KIND_BY_SIGIL[sigil];
            const name = (0,extract_pattern/* collapseHoles */.Ve)(written.replace(/\\+(.)/g, '$1'));
            const start = fragment.start + match.index + 1;
            const hole = fragment.slots.find((slot) => slot.start === start);
            if (hole?.role === 'value' && sigil !== '[') {
                const rest = { kind: 'text', text: written.slice(hole.end - start), start: hole.end };
                readNames(facts, { kind: 'sequence', parts: [hole.value, rest] }, { kind, role: 'selects' });
                continue;
            }
            if ((0,extract_pattern/* isPattern */.Pt)(name) && !(0,extract_pattern/* isAnchored */.rf)(name))
                continue;
            const evidence = (0,extract_pattern/* isPattern */.Pt)(name) ? 'pattern' : 'exact';
            facts.uses.push({ kind, name, start, end: start + written.length, evidence, role: 'selects', lookup });
        }
    }
}
const WORD = /[\p{L}\p{M}\p{N}_-]+/gu;
const NOT_IN_A_WORD = /[^\p{L}\p{M}\p{N}_\uFFFC-]+/gu;
/** A name with punctuation, as utility classes have: `w-1/3` or `md:stack`. */
const PUNCTUATED = /(?<![\w@!:./[-])[\w@!-]+(?:[:./@[\]%!][\w-]*)+/g;
const PUNCTUATION = /[:./@[\]%!]/;
const ADDRESS = /^(?:[a-z]+:\/\/|\.{0,2}\/)[^\s#"'<>]*/;
const LONGEST_NAME = 120;
/** Matches the placeholder and suffix after `btn-` in `"btn-%s-lg"`, `"btn-{size}-lg"` and `"btn-" + size + "-lg"`. */
const HOLE_AND_TAIL = /(?:%[sdv]|\[\w+\]|[$#]?\{[^{}\n]{0,80}\}|"\s*\+[^"\n;]{1,80}\+\s*")([-_]+[a-z\d](?:[\w-]*[a-z\d])?)(?![\w-])/iy;
/**
 * Records each word of a text as a possible use of a name. A word written as a selector is also recorded with its dot.
 * `joined` has the spans of names already recorded whole, inside which `btn-` must not count as a prefix of any name.
 */
function readWords(facts, text, start, joined = []) {
    const skipped = ADDRESS.exec(text)?.[0].length ?? 0;
    let joinedUpTo = 0;
    // Use `exec` for speed: this runs for every string, and `matchAll` would copy the regex each time.
    WORD.lastIndex = 0;
    for (let match; (match = WORD.exec(text));) {
        const { 0: word, index } = match;
        if (index < skipped)
            continue;
        addWord(facts, word, start + index);
        const before = index > 0 ? text[index - 1] : '';
        const last = word[word.length - 1];
        if (before === '.' && (word.includes('-') || !/\w/.test(text[index - 2] ?? '')))
            addWord(facts, `.${word}`, start + index);
        // Tailwind writes a space as `_`, as in `animate-[spin_1s]`.
        if (before === '[' && text[index - 2] === '-')
            addWord(facts, word.split('_')[0] || word, start + index);
        const isPiece = last === '-' || last === '_' || before === '%' || before === '}';
        if (!isPiece || index < joinedUpTo || joined.some((span) => (0,lines/* contains */.g)(span, start + index)))
            continue;
        HOLE_AND_TAIL.lastIndex = index + word.length;
        const tail = HOLE_AND_TAIL.exec(text)?.[1];
        if (tail)
            joinedUpTo = HOLE_AND_TAIL.lastIndex;
        readPiece(facts, word, before, tail ?? '', start + index);
    }
    if (skipped > 0 || !PUNCTUATION.test(text))
        return;
    PUNCTUATED.lastIndex = 0;
    for (let match; (match = PUNCTUATED.exec(text));)
        addWord(facts, match[0], start + match.index);
}
function addWord({ words }, word, start) {
    if (word.length <= LONGEST_NAME && !words.has(word))
        words.set(word, start);
}
/** Records the pattern `btn-*` for `"btn-%s"`, `"btn-{}"` or `"btn-".concat(a)`, and `*-icon` for `"%s-icon"`. */
function readPiece(facts, word, before, tail, start) {
    const name = /[^-_]{2}[-_]+$/.test(word)
        ? word + extract_pattern/* HOLE */.vs + tail
        : before === '%'
            ? word.replace(/^[sdv](?=[-_])/, extract_pattern/* HOLE */.vs)
            : word;
    const pattern = before === '}' && /^[-_]/.test(name) ? extract_pattern/* HOLE */.vs + name : name;
    if (pattern !== word && pattern.length <= LONGEST_NAME && (0,extract_pattern/* isAnchored */.rf)(pattern))
        facts.uses.push({ name: pattern, start, end: start + word.length, evidence: 'pattern', role: 'mentions' });
}
/** A URL, a path or a file name. One with a `#fragment` does not match, because the fragment could be an id. */
const BUILT_ADDRESS = /^(?=[^#]*$)(?:(?:[a-z]+:|\.{0,2}|\uFFFC)\/|.*\.(?:png|jpe?g|gif|svg|webp|avif|ico|json|[cm]?js|css|html?|md|txt|csv|pdf|zip|mp[34]|woff2?)(?:\?|$))/i;
/** Records the possible names in a string: its words, and a pattern such as `btn-*` for each interpolated word. */
function readStrings(facts, value, { patternsOnly = false } = {}) {
    if (value.kind === 'text')
        return patternsOnly ? undefined : readWords(facts, value.text, value.start);
    const texts = (0,extract_value/* textsOf */.CB)(value);
    const mayBeAddress = texts.some(({ text }) => /[./]/.test(text));
    const addresses = mayBeAddress ? (0,extract_tokens/* tokensOf */.k)(value, /[\s"'()<>]+/g).filter(({ text }) => BUILT_ADDRESS.test(text)) : [];
    const joined = [...addresses];
    for (const token of (0,extract_tokens/* tokensOf */.k)(value, NOT_IN_A_WORD)) {
        const { text, start, end, pieces, lead } = token;
        if (addresses.some((address) => (0,lines/* contains */.g)(address, start)))
            continue;
        const origin = readImportedPrefix(facts, lead?.rest ? lead : undefined, { role: 'mentions' }, false);
        if ((0,extract_pattern/* isPattern */.Pt)(text) && (0,extract_pattern/* isAnchored */.rf)(text) && /[\p{L}\d]{2}/u.test(text)) {
            facts.uses.push({ name: text, start, end, evidence: 'pattern', role: 'mentions', ...origin });
        }
        else if (pieces > 1 && !(0,extract_pattern/* isPattern */.Pt)(text)) {
            facts.uses.push({ name: text, start, end, evidence: 'string', role: 'mentions' });
        }
        else
            continue;
        // A name that ends in `-` or `_` may be continued by other code, so leave it for `readWords` to treat as a prefix.
        if (!/[-_]$/.test(text))
            joined.push(token);
    }
    if (!patternsOnly)
        for (const { text, start } of texts)
            readWords(facts, text, start, joined);
}
/** Records the words inside quoted strings, for code that Lime has no parser for. */
function readQuotedWords(facts, code, start) {
    for (const { 0: quoted, index } of code.matchAll(/"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|`[^`]*`/g)) {
        readWords(facts, quoted.slice(1, -1), start + index + 1);
    }
}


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
/** A wildcard in a name for text known only at run time. CSS and JavaScript parsers both accept it in an identifier. */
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
/** Whether a pattern has a literal letter or digit: `card-*` does, `*-*` does not. */
function hasFixedPart(pattern) {
    return /[\p{L}\d]/u.test(pattern);
}
/** Whether a pattern is specific enough to use: it has a literal prefix (`card-*`) or word (`*-icon`, `*Button`). */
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
 * A stricter `matchesPattern` for strings that may not be classes: the first wildcard must start at a word boundary.
 * So `tone-${a}` matches `tone-dark`, but `to${a}` does not match `top`.
 */
function matchesAtBoundaries(pattern, name) {
    if (!matchesPattern(pattern, name))
        return false;
    const startsWord = (at) => at >= name.length || /^(?:[-_].|.[-_\d\p{Lu}])/u.test(name.slice(at - 1, at + 1));
    const fixedStart = pattern.indexOf(HOLE);
    return fixedStart <= 0 || startsWord(fixedStart);
}
/** A name's prefixes that end at a separator: `card__title--big` gives `card`, `card__title` and the whole name. */
function startsOf(name) {
    return [...name.matchAll(/(?<=[^-_])(?:[-_]|$)/g)].map(({ index }) => name.slice(0, index));
}
/** Whether a pattern can produce `name` if each wildcard is replaced only by text that `canPrint` accepts. */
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

/***/ 80930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IK: () => (/* binding */ LARGEST_OWN_SCRIPT),
/* harmony export */   UA: () => (/* binding */ leadingCommentsOf),
/* harmony export */   bn: () => (/* binding */ isBundle),
/* harmony export */   iw: () => (/* binding */ SAMPLE_LENGTH),
/* harmony export */   oM: () => (/* binding */ isMinified),
/* harmony export */   r9: () => (/* binding */ hasBanner)
/* harmony export */ });
// Detects vendored, bundled and minified files from the start of their text.
/** The runtime code that webpack, Parcel, esbuild and Vite add to a bundle. */
const BUNDLER_RUNTIME = /__webpack_(?:require|modules)__\s*[=(]|\bwebpack(?:Chunk|Jsonp)\w*\s*=|\bparcelRequire\w*\s*=|\b__commonJS\s*=|\b__vite__mapDeps\s*=/;
/** A library's header comment, with a version and a licence. Excludes a WordPress theme's header, which has both. */
const BANNER = /^(?![^]*Theme Name:)(?=[^]*(?:\bv\d+\.\d+|\b\d+\.\d+\.\d+))[^]*(?:\/\*!|licen[cs]e|copyright|\(c\)|©)/i;
const LEADING_COMMENTS = /^(?:ï»¿)?(?:\s|@charset[^;]*;|\/\*[^]*?(?:\*\/|$)|\/\/.*|<!--[^]*?-->|#[ !].*)+/;
/** The mean line length above which a file is minified. GitHub Linguist uses 110; this leaves room for data URLs. */
const MINIFIED_LINE = 500;
/** A script larger than this many bytes is assumed not to be hand-written. */
const LARGEST_OWN_SCRIPT = 500_000;
/** The checks in this module need at most this many characters from the start of a file. */
const SAMPLE_LENGTH = 20_000;
const leadingCommentsOf = (text) => LEADING_COMMENTS.exec(text.slice(0, 1500))?.[0] ?? '';
const isBundle = (text) => BUNDLER_RUNTIME.test(text.slice(0, 5000));
function hasBanner(text) {
    return BANNER.test(leadingCommentsOf(text).replace(/licen[cs]e,? version [\d.]+|GPL[\s-]*v?[\d.]+/gi, ''));
}
function isMinified(text) {
    const sample = text.slice(0, SAMPLE_LENGTH).replace(/data:[^")]{200,}/g, '');
    return sample.length > 2 * MINIFIED_LINE && sample.length / sample.split('\n').length > MINIFIED_LINE;
}


/***/ }),

/***/ 72906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zK: () => (/* binding */ Reading),
  kP: () => (/* binding */ checkDepth),
  gn: () => (/* binding */ tooSlow)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/extract/facts.ts
var facts = __webpack_require__(65334);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/lines.ts
var base_lines = __webpack_require__(28114);
// EXTERNAL MODULE: ./src/extract/indented/code.ts
var code = __webpack_require__(8044);
;// CONCATENATED MODULE: ./src/extract/ignores.ts



const DIRECTIVE = /lime-ignore(-file)?(?!-?\w)((?:[ \t,]+[a-z]+(?:-[a-z]+)+(?:\/[a-z]+(?:-[a-z]+)*)?)*)/g;
/** How many characters from `lime-ignore` to search for the start or the end of its comment. */
const REACH = 2000;
/** The comment syntaxes of the languages that Lime reads, as opener and closer. The first that fits wins. */
const COMMENTS = [
    [/\{%-?\s*comment\s*-?%\}/, /\{%-?\s*endcomment\s*-?%\}/],
    [/\{%-?\s*#/, /%\}/],
    [/\{\{~?!?--/, /--~?\}\}/],
    [/\{\{~?!|\{\{-?\s*\/\*/, /\}\}/],
    [/\{#-?/, /#\}/],
    [/<%(?:!?--|[-_]?\s*(?:#|\/[/*]))/, /%>/],
    [/<\?(?:php)?[ \t]*\/\*+/, /\*\/(?:\s*\?>)?/],
    [/<[!#]--/, /-->/],
    [/@\*/, /\*@/],
    [/\{ ?\/\*+/, /\*\/(?: ?\})?/],
    [/\/\*+!?/, /\*\//],
    [/\{\*/, /\*\}/],
    // In Haml, Pug and Slim, a comment continues through the lines that are indented under it.
    [/- ?#|\/\/-|(?<!\S)\/!?(?=\s)/, 'indented'],
    [/(?:<\?(?:php)?[ \t]*)?\/\/[/!]?|\[\/\/\]: # \(|#+(?=\s|lime-)/, 'line'],
].map(([opener, closer]) => ({ opener: new RegExp(opener.source, 'y'), closer }));
const ANY_OPENER = new RegExp(COMMENTS.map(({ opener }) => opener.source).join('|'), 'g');
/** The `lime-ignore` comments of one file, and what each covers. */
class Ignores {
    found = [];
    /** Ignore comments on a line of their own, keyed by the offset of the code that follows them. */
    #waiting = new Map();
    constructor(text) {
        if (!text.includes('lime-ignore'))
            return;
        const lines = new base_lines/* Lines */.q(text);
        const lineAt = (offset) => lines.spanOf(lines.positionOf(offset).line);
        // Go from last to first and cache where each comment's target starts, so consecutive comments are skipped once.
        const targets = new Map();
        for (const { 0: written, 1: isForFile, 2: rules = '', index } of [...text.matchAll(DIRECTIVE)].reverse()) {
            const comment = commentAround(text, index);
            if (!comment)
                continue;
            const covered = isForFile ? { start: 0, end: text.length + 1 } : lineAt(index);
            const directive = { start: index, end: index + written.length };
            const ignore = { rules: rules.split(/[\s,]+/).filter(Boolean), directive, ...covered };
            this.found.push(ignore);
            if (isForFile || indentBefore(text, comment.start) === undefined)
                continue;
            let next = startAfter(text, comment.start, comment.syntax);
            for (let syntax; !targets.has(next) && (syntax = commentAt(text, next));)
                next = startAfter(text, next, syntax);
            targets.set(comment.start, (next = targets.get(next) ?? next));
            if (next <= covered.end)
                continue;
            ignore.end = lineAt(next).end;
            (0,collections/* append */.BC)(this.#waiting, next, ignore);
        }
        this.found.reverse();
    }
    /** The offsets of the code that follows each ignore comment. A rule or element starting there is ignored whole. */
    get targets() {
        return [...this.#waiting.keys()];
    }
    offer(block) {
        if (this.#waiting.size === 0)
            return;
        for (const ignore of this.#waiting.get(block.start) ?? [])
            ignore.end = Math.max(ignore.end, block.end);
    }
}
function commentAt(text, offset) {
    return COMMENTS.find(({ opener }) => (0,code/* matchAt */.p)(opener, text, offset));
}
/** Finds the comment around the `lime-ignore` at `directive`, which must start the comment or one of its lines. */
function commentAround(text, directive) {
    const from = Math.max(0, directive - REACH);
    const earlier = text.slice(from, directive);
    const startsLine = /^[ \t]*\*?[ \t]*$/.test(earlier.slice(earlier.lastIndexOf('\n') + 1).slice(-200));
    const openers = [...text.slice(from, directive + 'lime-'.length).matchAll(ANY_OPENER)];
    for (const { 0: opener, index } of openers.toReversed()) {
        const syntax = commentAt(text, from + index);
        const between = earlier.slice(index + opener.length);
        if (!syntax)
            continue;
        if (between.trim() === '')
            return { start: from + index, syntax };
        if (!startsLine)
            break;
        if (syntax.closer instanceof RegExp)
            return syntax.closer.test(between) ? undefined : { start: from + index, syntax };
    }
    return undefined;
}
/** The number of spaces and tabs before an offset, or undefined if other text precedes it on its line. */
function indentBefore(text, offset) {
    let start = offset;
    while (text[start - 1] === ' ' || text[start - 1] === '\t')
        start--;
    return start === 0 || /[\r\n]/.test(text[start - 1]) ? offset - start : undefined;
}
/** The offset of the first non-blank text after the comment that starts at `comment`. */
function startAfter(text, comment, { closer }) {
    const skip = (pattern, from) => from + (0,code/* matchAt */.p)(pattern, text, from)[0].length;
    const closed = closer instanceof RegExp && closer.exec(text.slice(comment + 2, comment + 2 * REACH));
    if (closed)
        return skip(/\s*/y, comment + 2 + closed.index + closed[0].length);
    const indent = closer === 'indented' ? (indentBefore(text, comment) ?? Infinity) : Infinity;
    let next = comment;
    do
        next = skip(/.*\s*/y, next);
    while (next < text.length && (indentBefore(text, next) ?? 0) > indent);
    return next;
}

;// CONCATENATED MODULE: ./src/extract/reading.ts




/** The state of reading one file, shared by all the languages that are nested in it. */
class Reading {
    facts = (0,facts/* emptyFacts */.J)();
    /** The rule tree of each stylesheet in the file that parsed without errors. */
    outlines = [];
    /** The file's element tree. It is rarely needed, so it is collected only if the caller sets this to an array. */
    elements;
    text;
    queries;
    ignores;
    /** Maps each identifier bound to a CSS Module, such as `styles`, to the module's import path. */
    moduleBindings = new Map();
    /** Maps helpers such as `cx = classNames.bind(styles)` to their CSS Module's path, or to null if that is unknown. */
    boundHelpers = new Map();
    /** The top-level constants of a component's script, which its template can use. */
    constants = new Map();
    #languages;
    #deadline = performance.now() + limits/* LIMITS */.b.millisecondsPerFile;
    #depth = 0;
    constructor(text, queries, languages) {
        this.text = text;
        this.queries = queries;
        this.ignores = new Ignores(text);
        this.#languages = languages;
    }
    read(language, source) {
        this.#nested(() => this.#language(language).read(source, this));
    }
    evaluate(language, source) {
        return this.#nested(() => this.#language(language).evaluate?.(source, this) ?? { kind: 'unknown' });
    }
    /** Call for each rule, element or statement, so that a `lime-ignore` comment just before it covers all its lines. */
    block(span) {
        this.ignores.offer(span);
    }
    get isLate() {
        return performance.now() > this.#deadline;
    }
    checkTime() {
        if (this.isLate)
            throw tooSlow();
    }
    #language(name) {
        return this.#languages[name] ?? this.#languages.text;
    }
    #nested(work) {
        this.checkTime();
        checkDepth(++this.#depth);
        const result = work();
        this.#depth--;
        return result;
    }
}
function checkDepth(depth) {
    if (depth > limits/* LIMITS */.b.nestingDepth)
        throw new errors/* LimitError */.oC(`it nests more than ${limits/* LIMITS */.b.nestingDepth} levels deep`);
}
function tooSlow() {
    return new errors/* TimeLimitError */.$q(`reading it took more than ${limits/* LIMITS */.b.millisecondsPerFile / 1000} seconds`);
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


/** The usual helper names, which `queries/javascript/helpers.scm` already matches in any file. */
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
    // Go in reverse source order, so that a nested call is evaluated before the call that contains it.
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

/***/ 55806:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ readLibrary),
/* harmony export */   QN: () => (/* binding */ SMALLEST_LIBRARY),
/* harmony export */   fS: () => (/* binding */ isLargeLibrary)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67525);
/* harmony import */ var _provenance_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80930);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31075);



/** Smaller scripts are always parsed: that is fast, and distinguishes setting a class from querying it. */
const SMALLEST_LIBRARY = 50_000;
/** Whether a script is a large bundle or vendored library. A file with JSX is not, even with a licence header. */
function isLargeLibrary(text) {
    return (text.length > SMALLEST_LIBRARY &&
        (text.length > _provenance_js__WEBPACK_IMPORTED_MODULE_2__/* .LARGEST_OWN_SCRIPT */ .IK || (0,_provenance_js__WEBPACK_IMPORTED_MODULE_2__/* .isMinified */ .oM)(text) || (0,_provenance_js__WEBPACK_IMPORTED_MODULE_2__/* .isBundle */ .bn)(text) || (0,_provenance_js__WEBPACK_IMPORTED_MODULE_2__/* .hasBanner */ .r9)(text)) &&
        !/<\/[A-Z]\w*>\s*$/m.test(text));
}
function readLibrary(source, facts) {
    // Blank escapes such as `\n`, so that their letter does not join the next word.
    for (const { text, start } of (0,_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .stringsOf */ .i)(source))
        if (text.length > 2)
            (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .readWords */ .ux)(facts, text.replace(/\\[nrt]/g, '  '), start);
}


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
 * The references to a variable in a script, excluding other variables of the same name. Without `declaration`, the
 * variable comes from outside the script, like Vue's `$style`, and `this.$style` counts as a reference too.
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
/** The arguments of the call whose function is `callee`. Returns undefined if the node is not being called. */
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

/***/ 31075:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ quotedTextOf),
/* harmony export */   i: () => (/* binding */ stringsOf)
/* harmony export */ });
/* harmony import */ var js_tokens__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78285);
// A tokenizer finds a script's string literals many times faster than a parser does.

const STRING_TOKEN = new Set([
    'StringLiteral',
    'NoSubstitutionTemplate',
    'TemplateHead',
    'TemplateMiddle',
    'TemplateTail',
]);
/** Yields each string literal with its quotes, and each literal part of a template string. */
function* stringsOf(text) {
    let start = 0;
    for (const token of (0,js_tokens__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(text)) {
        if (STRING_TOKEN.has(token.type))
            yield { text: token.value, start, isClosed: !('closed' in token) || token.closed };
        start += token.value.length;
    }
}
/** Detects JSX, whose text can contain quotes and slashes that mislead the tokenizer. */
const HAS_JSX = /<\/[\w.]*>\s*[\r\n;),]|\s\/>\s*[\r\n;),]/;
/** A script's string literals, one per line. Returns the whole script if it may have been tokenized wrongly. */
function quotedTextOf(text) {
    const strings = HAS_JSX.test(text) ? undefined : [...stringsOf(text)];
    return strings?.every(({ isClosed }) => isClosed) ? strings.map((string) => string.text).join('\n') : text;
}


/***/ }),

/***/ 63246:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nh: () => (/* binding */ isColorName),
/* harmony export */   Or: () => (/* binding */ takesColorNames),
/* harmony export */   fd: () => (/* binding */ isHexColor),
/* harmony export */   i1: () => (/* binding */ colorFunctionKind)
/* harmony export */ });
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91638);

const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)$/i;
const CHANNEL = /^(?:[+-]?[\d.]+(?:e[+-]?\d+)?(?:%|deg|g?rad|turn)?|none|[-+*]|srgb(?:-linear)?|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz(?:-d50|-d65)?)$/i;
const PAINTING_PROPERTY = /colou?r$|shadow$|filter$|^(?:-\w+-)?(?:background|border|outline|fill$|stroke$|caret$|column-rule|text-(?:decoration|emphasis|stroke))/;
function isHexColor(text) {
    return /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text);
}
/** Excludes `transparent`, `currentColor` and the system colours, which no design token should replace. */
function isColorName(text) {
    return Object.hasOwn(culori_fn__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A, text.toLowerCase());
}
/** Whether a word such as `red` is a colour in this property. In others, as in `grid-area: red`, it is a name. */
function takesColorNames(property) {
    return PAINTING_PROPERTY.test(property);
}
function isConstant(node) {
    if (node.type === 'function')
        return /^(?:calc|min|max|clamp|)$/i.test(node.value) && node.nodes.every(isConstant);
    return node.type === 'word' ? CHANNEL.test(node.value) : node.type !== 'string';
}
/** Returns `literal` if every channel of a colour function is a constant, and `relative` for `rgb(from …)`. */
function colorFunctionKind({ value, nodes }) {
    if (!COLOR_FUNCTION.test(value))
        return undefined;
    if (nodes[0]?.value.toLowerCase() === 'from')
        return 'relative';
    return nodes.length >= 3 && nodes.every(isConstant) ? 'literal' : undefined;
}


/***/ }),

/***/ 62505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ blankComments),
/* harmony export */   h: () => (/* binding */ blank)
/* harmony export */ });
function blank(text) {
    return ' '.repeat(text.length);
}
const STRING_OR_COMMENT = /\\.|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|url\([^()"']*\)|\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*/gi;
function blankComments(text) {
    return text.includes('/')
        ? text.replace(STRING_OR_COMMENT, (match) => (match[0] === '/' ? blank(match) : match))
        : text;
}


/***/ }),

/***/ 75129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bo: () => (/* binding */ leadsOf),
/* harmony export */   Jc: () => (/* binding */ describeCompound),
/* harmony export */   P4: () => (/* binding */ isAtTop),
/* harmony export */   Qr: () => (/* binding */ markBare),
/* harmony export */   ky: () => (/* binding */ PIERCING)
/* harmony export */ });
const PIERCING = /^(?::global|::?(?:v-|ng-)?deep|::?(?:v-)?slotted|::v-global|:host-context|>>>|\/deep\/)$/;
/** Stores on each name in a compound selector such as `a.cta.big` the whole compound, and its `leads` value. */
function describeCompound(definitions, compound, leads) {
    for (const definition of definitions) {
        if (compound.tag || compound.classes.some((name) => name !== definition.name))
            definition.compound = compound;
        if (leads)
            definition.leads = leads;
    }
}
/** Whether nested rules style other elements, as in `.a { .b {…} }`: `only` those, or `also` the rule's own. */
function leadsOf(rule) {
    let [leads, styles] = [false, false];
    const visit = ({ kind, head, children }) => {
        if (kind !== 'rule')
            return children ? children.forEach(visit) : void (styles = true);
        for (const selector of head.split(',')) {
            const rest = /&(?![\w-])[^\s>+~]*(.*)/s.exec(selector)?.[1]?.trim() ?? (selector.includes('&') ? undefined : selector.trim());
            if (rest === '')
                children?.forEach(visit);
            else if (rest && PIERCING.test(/^[^\s(.]*/.exec(rest.replace(/^>\s+/, ''))[0]))
                styles = true;
            else if (rest)
                leads = true;
        }
    };
    rule.children?.forEach(visit);
    return leads ? (styles ? 'also' : 'only') : undefined;
}
/** Pseudo-selectors that turn off style scoping, and match no element themselves. */
const UNSCOPING = /^(?:::ng-deep|:global)$/;
const isAtTop = ({ heads, inMixin }) => !inMixin && heads.every((head) => /^@(?:media|supports|layer|container)\b/.test(head) || UNSCOPING.test(head));
/** The index of the class in a selector that is one class, at most with a tag or a state. Otherwise undefined. */
function bareClassOf({ nodes }) {
    const [first, second] = nodes;
    if (first?.type === 'pseudo' && UNSCOPING.test(first.value)) {
        if (first.nodes.length === 0)
            return bareClassOf({ nodes: nodes.slice(second?.type === 'combinator' ? 2 : 1) });
        return second || first.nodes.length > 1 ? undefined : bareClassOf(first.nodes[0]);
    }
    const isLoose = (node) => node.type === 'tag' || (node.type === 'pseudo' && !/host|root|deep|has/.test(node.value));
    const [only, other] = nodes.filter((node) => !isLoose(node));
    return only?.type === 'class' && !other ? only.sourceIndex : undefined;
}
/** Sets `isBare` on each class that is a whole selector on its own. `start` is the file offset of the selector list. */
function markBare(definitions, selectors, start) {
    const places = new Set(selectors.map(bareClassOf));
    for (const definition of definitions)
        if (places.has(definition.start - start - 1))
            definition.isBare = true;
}


/***/ }),

/***/ 11208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ maskInterpolation),
/* harmony export */   d: () => (/* binding */ isInTailwindTheme)
/* harmony export */ });
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82763);

/** Masks Sass's `#{…}`, Less's `@{…}` and PostCSS's `$(…)` at equal length. */
function maskInterpolation(text) {
    if (!text.includes('{') && !text.includes('$('))
        return text;
    const masked = text.replace(/[#@]\{[^{}]*\}|\$\([\w-]+\)/g, (hole) => _pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .HOLE */ .vs.repeat(hole.length));
    return masked === text ? text : maskInterpolation(masked);
}
/** Whether the at-rules around a declaration make it a variable of Tailwind's theme. */
const isInTailwindTheme = (heads) => heads.some((head) => head.startsWith('@theme'));


/***/ }),

/***/ 97706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ readStyleString),
/* harmony export */   Z: () => (/* binding */ readInlineStyle)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67525);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26864);
/* harmony import */ var _stylesheet_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74265);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13277);





const DECLARATION = /([\w\uFFFC-]+)\s*:((?:[^;("']|\([^)]*\)?|"[^"]*"?|'[^']*'?)*)/g;
/** Records the declarations of a `style` attribute or a style object. */
function readInlineStyle(value, reading) {
    for (const option of (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .alternativesOf */ .c3)(value)) {
        const fragment = option.kind === 'record' ? undefined : (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .fragmentOf */ .UB)(option);
        const entries = option.kind === 'record' ? option.entries : fragment ? entriesOf(fragment) : [];
        const declarations = entries.flatMap((entry) => readStyleEntry(entry.key, entry.value(), reading));
        for (const slot of fragment?.slots ?? [])
            if (slot.role === 'value')
                (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .readStrings */ .Nc)(reading.facts, slot.value);
        if (declarations.length === 0)
            continue;
        const span = { start: declarations[0].start, end: declarations.at(-1).end };
        reading.facts.rules.push({ ...span, selectors: [], conditions: [], declarations });
    }
}
function entriesOf(style) {
    return [...style.text.matchAll(DECLARATION)].map(({ 0: whole, 1: name = '', 2: text = '', index }) => {
        const start = style.start + index;
        return {
            key: { kind: 'text', text: name, start },
            value: () => ({ kind: 'text', text, start: start + whole.length - text.length }),
        };
    });
}
/** Reads one property of an inline style, and returns a declaration for each value that it may have. */
function readStyleEntry(key, value, reading) {
    const name = (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .fragmentOf */ .UB)(key)?.text ?? '';
    const isCustom = name.startsWith('--');
    if (isCustom)
        (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .readNames */ .r6)(reading.facts, key, { kind: 'property', role: 'sets' });
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .alternativesOf */ .c3)(value).flatMap((option) => {
        const fragment = (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .fragmentOf */ .UB)(option);
        if (option.kind === 'record')
            readInlineStyle(option, reading);
        if (!fragment)
            return [];
        const { text, start } = fragment;
        const property = isCustom ? '' : (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .kebabCase */ .kW)(name);
        (0,_values_js__WEBPACK_IMPORTED_MODULE_4__/* .readValue */ .w)({ text, start, property, paints: property !== '' }, (0,_stylesheet_js__WEBPACK_IMPORTED_MODULE_3__/* .topContext */ .x5)(reading, 'css', 'sheet'));
        return { property: property || name, value: text.trim(), start, end: start + text.length };
    });
}
/** Reads a stylesheet in a script's string, such as a `css` or `styled` tagged template. */
function readStyleString(value, reading, scope) {
    for (const fragment of (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .alternativesOf */ .c3)(value).flatMap((option) => (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .fragmentOf */ .UB)(option) ?? [])) {
        (0,_stylesheet_js__WEBPACK_IMPORTED_MODULE_3__/* .readStylesheet */ .p_)(fragment, reading, { dialect: 'css', scope, isPartial: true });
    }
}


/***/ }),

/***/ 17281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z5: () => (/* binding */ defineLoosely),
/* harmony export */   jF: () => (/* binding */ readQuotedSelectors),
/* harmony export */   pR: () => (/* binding */ readUnparsed)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67525);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82763);
/* harmony import */ var _comments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62505);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11208);




const NAME = /\.(-?[a-zA-Z_\u0080-\uFFFF][\w\-\u0080-\uFFFF]*)|&([\w\-\u0080-\uFFFF]+)|--[\w-]+/g;
/** Stylus interpolates with bare braces. */
const BARE_INTERPOLATION = /\{\$?[\w.-]+\}/g;
/** Records anything that looks like a name in unparsed CSS as defined. These are never reported as unused. */
function defineLoosely(written, start, { reading, scope }) {
    const text = (0,_context_js__WEBPACK_IMPORTED_MODULE_1__/* .maskInterpolation */ .D)(written).replace(BARE_INTERPOLATION, (hole) => _pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .HOLE */ .vs.repeat(hole.length));
    const known = new Set();
    for (const { 0: whole, 1: className, 2: suffix, index } of text.matchAll(NAME)) {
        const isClass = whole[0] !== '-';
        if (!isClass && !/^\s*:/.test(text.slice(index + whole.length, index + whole.length + 9)))
            continue;
        const name = (0,_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .collapseHoles */ .Ve)(className ?? (suffix ? _pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .HOLE */ .vs + suffix : whole));
        if (known.size === known.add(name).size)
            continue;
        const span = { start: start + index + (className ? 1 : 0), end: start + index + whole.length };
        const kind = isClass ? 'class' : 'property';
        reading.facts.definitions.push({ kind, name, ...span, scope, passive: true, rule: span, within: [] });
    }
}
/** A string such as `'.card'` in a variable or an argument may end up as a selector. */
function readQuotedSelectors(text, start, context) {
    for (const { 0: quoted, index } of text.matchAll(/"[^"\n]*"?|'[^'\n]*'?/g)) {
        if (/^.\s*[&>]?\s*\.(?:[a-zA-Z_-]|[#@]\{)/.test(quoted))
            defineLoosely(quoted, start + index, context);
    }
}
/** Scans for names in a stylesheet that has syntax errors, or is in a dialect that Lime has no parser for. */
function readUnparsed(written, start, context) {
    const { facts } = context.reading;
    const text = (0,_comments_js__WEBPACK_IMPORTED_MODULE_3__/* .blankComments */ .$)(written);
    const known = new Set(facts.definitions.map((definition) => definition.name));
    const before = facts.definitions.length;
    defineLoosely(text, start, context);
    for (const found of facts.definitions.splice(before))
        if (!known.has(found.name))
            facts.definitions.push(found);
    for (const { 0: read, index } of text.matchAll(/(?:var\(|animation|@extends?\s|@apply\s|composes)[^;{}\n]*/g))
        (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .readWords */ .ux)(facts, read, start + index);
}


/***/ }),

/***/ 80681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ outlineOf)
});

// EXTERNAL MODULE: ./node_modules/postcss/lib/postcss.mjs
var postcss = __webpack_require__(71376);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/extract/reading.ts + 1 modules
var reading = __webpack_require__(72906);
// EXTERNAL MODULE: ./src/extract/style/comments.ts
var comments = __webpack_require__(62505);
;// CONCATENATED MODULE: ./src/extract/style/indented-outline.ts


/** Matches the brackets and line breaks that decide where a statement ends, and the strings and comments to skip. */
const PIECE = /\\\r?[^]|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|url\([^()"'\n]*\)|\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*|[()[\]{}\n]/gi;
const DECLARATION = /^(?:[$*\w\uFFFC-]|#\{[^{}]*\}|\.\$)+\s*:/;
/** Parses Sass's indented syntax into a tree of rules, at-rules and declarations. */
function indentedOutlineOf({ text, start: base }) {
    const nodes = [];
    const open = [];
    const nextLine = /^([ \t]*)\S/gm;
    let commentIndent = Infinity;
    let error;
    for (let line; (line = nextLine.exec(text));) {
        const indent = line[1].length;
        const start = line.index + indent;
        // A comment includes all the lines that are indented under it.
        if (indent > commentIndent)
            continue;
        commentIndent = /^\/[/*]/.test(text.slice(start, start + 2)) ? indent : Infinity;
        if (commentIndent === indent)
            continue;
        const { end, isClosed } = endOfStatement(text, start);
        if (!isClosed)
            error ??= { reason: 'Unclosed bracket', offset: base + start };
        nextLine.lastIndex = end;
        const head = (0,comments/* blankComments */.$)(text.slice(start, end)).trimEnd().replace(/;$/, '');
        const node = { kind: kindOf(head, false), start: base + start, end: base + start + head.length, head };
        while (open.length > 0 && open.at(-1).indent >= indent)
            open.pop();
        const parent = open.at(-1)?.node;
        if (parent && !parent.children)
            parent.kind = kindOf(parent.head, true);
        (parent ? (parent.children ??= []) : nodes).push(node);
        for (const outer of open)
            outer.node.end = node.end;
        (0,reading/* checkDepth */.kP)(open.push({ node, indent }));
    }
    return { nodes, ...(error && { error }) };
}
function kindOf(head, hasBlock) {
    if (/^(?:[@=]|\+[\w-])/.test(head))
        return 'at-rule';
    const name = DECLARATION.exec(head)?.[0];
    // With a block, `a:hover` is a selector and `font: bold` starts nested properties.
    return name && !(hasBlock && /\S/.test(head[name.length] ?? '')) ? 'declaration' : 'rule';
}
/** Finds a statement's end. It spans line breaks inside brackets, after a selector's comma, and after `$name:`. */
function endOfStatement(text, start) {
    let depth = 0;
    let lastCharacter = '';
    let readUpTo = (PIECE.lastIndex = start);
    const takesList = !/^(?:@|[$\w-]+:\s)/.test(text.slice(start, start + 80));
    for (let piece; (piece = PIECE.exec(text));) {
        const { 0: written, index } = piece;
        lastCharacter = text.slice(readUpTo, index).trimEnd().at(-1) ?? lastCharacter;
        readUpTo = PIECE.lastIndex;
        if (written === '\n') {
            const runsOn = lastCharacter === ',' ? takesList : lastCharacter === ':' && text[start] === '$';
            if (depth <= 0 && !runsOn)
                return { end: index, isClosed: true };
        }
        else if (written[0] !== '/') {
            lastCharacter = written.at(-1);
            depth += Number('([{'.includes(written)) - Number(')]}'.includes(written));
        }
    }
    return { end: text.length, isClosed: depth <= 0 };
}

;// CONCATENATED MODULE: ./src/extract/style/less-outline.ts


/** Matches brackets and semicolons, and the strings, URLs and interpolations inside which they must be ignored. */
const less_outline_PIECE = /\\[^]|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|`[^`]*`?|url\([^()"']*\)|[@$#]\{[\w@$-]*\}|[(){};]/gi;
/** Parses Less into a rule tree. `postcss-less` is not used: its offsets go wrong after a `//` comment with a quote. */
function lessOutlineOf({ text: written, start: base }) {
    const text = (0,comments/* blankComments */.$)(written);
    const nodes = [];
    const open = [];
    let error;
    let from = 0;
    let parentheses = 0;
    const endStatement = (to, hasBlock) => {
        const statement = text.slice(from, to);
        const head = statement.trim();
        const start = base + to - statement.trimStart().length;
        from = to + 1;
        if (head === '' && !hasBlock)
            return;
        const end = text[to] === ';' ? base + from : start + head.length;
        const node = { kind: less_outline_kindOf(head, hasBlock), start, end, head, ...(hasBlock && { children: [] }) };
        (open.at(-1)?.children ?? nodes).push(node);
        if (hasBlock)
            (0,reading/* checkDepth */.kP)(open.push(node));
    };
    for (const { 0: piece, index } of text.matchAll(less_outline_PIECE)) {
        if (piece === '(')
            parentheses++;
        else if (piece === ')')
            parentheses = Math.max(0, parentheses - 1);
        else if (parentheses === 0 && '{};'.includes(piece)) {
            endStatement(index, piece === '{');
            if (piece !== '}')
                continue;
            const closed = open.pop();
            if (closed)
                closed.end = base + from;
            else
                error ??= { reason: 'Unexpected }', offset: base + index };
        }
    }
    if (parentheses > 0)
        error ??= { reason: 'Unclosed bracket', offset: base + from };
    endStatement(text.length, false);
    for (const unclosed of open) {
        error ??= { reason: 'Unclosed block', offset: unclosed.start };
        unclosed.end = base + text.length;
    }
    return { nodes, ...(error && { error }) };
}
/** A mixin call counts as an at-rule, as `@include` is in Sass. */
function less_outline_kindOf(head, hasBlock) {
    if (/^@[\w-]/.test(head))
        return 'at-rule';
    if (hasBlock)
        return 'rule';
    return /^(?:[.#]|[\w-]+\()/.test(head) ? 'at-rule' : 'declaration';
}

;// CONCATENATED MODULE: ./src/extract/style/outline.ts






const scssParser = (0,lazy/* lazy */.RZ)(async () => (await __webpack_require__.e(/* import() */ 222).then(__webpack_require__.bind(__webpack_require__, 12222))).default.parse);
const safeParser = (0,lazy/* lazy */.RZ)(async () => (await __webpack_require__.e(/* import() */ 428).then(__webpack_require__.t.bind(__webpack_require__, 1428, 23))).default);
/** The parsers to try, in order. CSS with `//` comments, which some build step must remove, is tried as SCSS first. */
function parsersFor(dialect, text) {
    if (dialect === 'scss')
        return [scssParser];
    return /(?:^|[\s;{}])\/\//.test(text) ? [scssParser, () => postcss/* parse */.qg] : [() => postcss/* parse */.qg, scssParser];
}
function outlineOf(source, dialect) {
    if (dialect === 'sass')
        return indentedOutlineOf(source);
    // Blank any interpolation that stands in place of a whole declaration, since no parser would accept it.
    const text = source.text
        .replace(/(?<=^|[{};\n])[ \t]*\uFFFC+(?=[ \t]*(?:[;}\r\n]|$))/g, comments/* blank */.h)
        .replace(/<!--|-->/g, comments/* blank */.h);
    if (dialect === 'less')
        return lessOutlineOf({ ...source, text });
    let error;
    for (const load of parsersFor(dialect, text)) {
        const parser = load();
        try {
            // `map: false` stops PostCSS from reading the file that a source map comment names.
            return { nodes: nodesOf(parser(text, { map: false }).nodes, text, source.start, 0) };
        }
        catch (thrown) {
            if (!(thrown instanceof postcss/* CssSyntaxError */.Rf || thrown instanceof TypeError))
                throw thrown;
            const { reason = 'Invalid syntax', input } = thrown;
            error ??= { reason, offset: source.start + (input?.offset ?? 0) };
        }
    }
    const recovered = safeParser()((0,comments/* blankComments */.$)(text), { map: false });
    return { nodes: nodesOf(recovered.nodes, text, source.start, 0), ...(error && { error }) };
}
const KINDS = { rule: 'rule', atrule: 'at-rule', decl: 'declaration' };
function nodesOf(children, text, base, depth) {
    (0,reading/* checkDepth */.kP)(depth);
    const nodes = [];
    for (const child of children) {
        const start = child.source?.start?.offset;
        if (child.type === 'comment' || start === undefined)
            continue;
        const inner = 'nodes' in child ? child.nodes : undefined;
        const end = child.source?.end?.offset ?? child.next()?.source?.start?.offset ?? text.length;
        const written = (0,comments/* blankComments */.$)(text.slice(start, inner?.[0]?.source?.start?.offset ?? end));
        const head = (inner ? written.replace(/\{[\s;}]*$/, '') : written.replace(/;$/, '')).trimEnd();
        const node = { kind: KINDS[child.type], start: base + start, end: base + end, head };
        if (inner)
            node.children = nodesOf(inner, text, base, depth + 1);
        nodes.push(node);
    }
    return nodes;
}


/***/ }),

/***/ 37744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ rulesIn),
/* harmony export */   G5: () => (/* binding */ recordRule),
/* harmony export */   L_: () => (/* binding */ resolveSelectors),
/* harmony export */   yF: () => (/* binding */ declarationAt)
/* harmony export */ });
/* harmony import */ var postcss__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71376);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28114);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82763);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11208);
// Stores each rule with its resolved selectors and declarations, so that later checks need not parse the CSS again.






const tidy = (text) => text.trim().replace(/\s+/g, ' ');
/** Resolves a nested selector list against its parent selectors. Returns one wildcard if there would be too many. */
function resolveSelectors(written, parents) {
    const text = (0,_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .collapseHoles */ .Ve)((0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .maskInterpolation */ .D)(tidy(written).replaceAll('#{&}', '&')));
    const own = text.includes(',') ? postcss__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_.comma(text) : [text];
    if (parents.length === 0)
        return own.map((selector) => selector.replaceAll('&', _pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .HOLE */ .vs));
    if (parents.length > 1 && own.length * parents.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.selectorExpansion)
        return [_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .HOLE */ .vs];
    return parents.flatMap((parent) => own.map((selector) => (selector.includes('&') ? selector.replaceAll('&', () => parent) : `${parent} ${selector}`)));
}
/** Records a block and its own declarations. The context must be the one that applies inside the block. */
function recordRule(block, { reading, selectors, heads, propertyPrefix }) {
    const declarations = block.children.flatMap((node) => declarationOf(node, propertyPrefix ?? '') ?? []);
    if (declarations.length === 0 && block.kind !== 'rule')
        return;
    const conditions = heads.filter((head) => head[0] === '@').map(tidy);
    reading.facts.rules.push({ start: block.start, end: block.end, selectors, conditions, declarations });
}
function declarationOf({ kind, head, start, children }, prefix) {
    const end = start + head.length;
    if (kind === 'rule' || /^\$|^@[\w-]+\s*:/.test(head))
        return undefined;
    if (kind === 'at-rule') {
        // Calls also include a Less mixin call, written like a selector, and `+name` in Sass's indented syntax.
        const [call = '', keyword = 'include'] = /^@(include|extend|apply|mixin)\b|^\+|^(?=[.#])/.exec(head) ?? [];
        const isCall = (call !== '' || head[0] !== '@') && !children;
        return isCall ? { property: `@${keyword}`, value: tidy(head.slice(call.length)), start, end } : undefined;
    }
    const colon = (0,_context_js__WEBPACK_IMPORTED_MODULE_3__/* .maskInterpolation */ .D)(head).indexOf(':');
    const [name, value] = [head.slice(0, colon).trim(), tidy(head.slice(colon + 1))];
    if (colon < 0 || (value === '' && children))
        return undefined;
    return { property: name.startsWith('--') ? name : prefix + name.toLowerCase(), value, start, end };
}
const inOrder = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoizeWeakly */ .qe)((rules) => rules
    .flatMap((rule) => rule.declarations.map((declaration) => ({ rule, declaration })))
    .sort((a, b) => a.declaration.start - b.declaration.start));
function declarationAt({ rules }, offset) {
    const all = inOrder(rules);
    const found = all[(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .partitionPoint */ .jz)(all, ({ declaration }) => declaration.end <= offset)];
    return found && (0,_base_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .contains */ .g)(found.declaration, offset) ? found : undefined;
}
const byStart = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoizeWeakly */ .qe)((rules) => rules.toSorted((a, b) => a.start - b.start));
/** The rules that start within a span. For a rule's span, that is the rule and those nested in it. */
function rulesIn({ rules }, { start, end }) {
    const sorted = byStart(rules);
    const [from, to] = [start, end].map((offset) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .partitionPoint */ .jz)(sorted, (rule) => rule.start < offset));
    return sorted.slice(from, to);
}


/***/ }),

/***/ 33513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ selectorsOf)
/* harmony export */ });
/* harmony import */ var postcss_selector_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45152);
/* harmony import */ var postcss_selector_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(postcss_selector_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);


const parser = postcss_selector_parser__WEBPACK_IMPORTED_MODULE_0___default()();
/** Longer compound selectors are treated as invalid, because the parser takes quadratic time on them. */
const LONGEST_COMPOUND = 2000;
const NAME = String.raw `-*[a-zA-Z_][\w-]*(?![\w-])`;
const ATTRIBUTE = String.raw `\[([a-z][\w-]*)(?:([~|^$*]?=)(?:"([\w -]+)"|([\w-]+)))?\]`;
const QUALIFIER = String.raw `(?:(?:[.#]|::?)${NAME}|${ATTRIBUTE})`;
const COMPOUND = String.raw `(?:(?:&(?:${NAME})?|${NAME}|\*)${QUALIFIER}*|${QUALIFIER}+)`;
const COMBINATOR = String.raw `\s*[>+~]\s*|\s+`;
const PLAIN = new RegExp(String.raw `^${COMPOUND}(?:(?:\s*,\s*|${COMBINATOR})${COMPOUND})*$`);
const PLAIN_PART = new RegExp(String.raw `(\s*,\s*)|(${COMBINATOR})|[&*]|([.#]|:*)([\w-]+)|${ATTRIBUTE}`, 'g');
/** Parses a selector list. Returns undefined if it is invalid. */
function selectorsOf(text) {
    if (text.length < LONGEST_COMPOUND && PLAIN.test(text))
        return splitPlain(text);
    if (text.split(/[\s,]/).some((compound) => compound.length > LONGEST_COMPOUND))
        return undefined;
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => parser.astSync(text).nodes);
}
/** A fast path for selectors made only of names, attributes and combinators, since the full parser is slow. */
function splitPlain(text) {
    let nodes = [];
    const selectors = [{ nodes }];
    PLAIN_PART.lastIndex = 0;
    for (let match; (match = PLAIN_PART.exec(text));) {
        const { 0: written, 1: comma, 2: combinator, 3: sigil, 4: name, index: sourceIndex } = match;
        if (comma)
            selectors.push({ nodes: (nodes = []) });
        else if (combinator)
            nodes.push({ type: 'combinator', value: combinator.trim() || ' ', sourceIndex });
        else if (match[5]) {
            const { 5: attribute, 6: operator, 7: quoted, 8: bare } = match;
            nodes.push({ type: 'attribute', attribute, operator, value: quoted ?? bare, sourceIndex });
        }
        else if (name === undefined)
            nodes.push({ type: written === '&' ? 'nesting' : 'universal', sourceIndex });
        else if (sigil?.startsWith(':'))
            nodes.push({ type: 'pseudo', value: written, nodes: [], sourceIndex });
        else
            nodes.push({ type: sigil === '.' ? 'class' : sigil === '#' ? 'id' : 'tag', value: name, sourceIndex });
    }
    return selectors;
}


/***/ }),

/***/ 11815:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withDescendants)
/* harmony export */ });
const withDescendants = (nodes) => nodes.flatMap((node) => [node, ...withDescendants(node.children ?? [])]);


/***/ }),

/***/ 74265:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p_: () => (/* binding */ readStylesheet),
  xc: () => (/* binding */ stylesheet),
  x5: () => (/* binding */ topContext)
});

// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(28114);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/extract/names.ts + 1 modules
var names = __webpack_require__(67525);
// EXTERNAL MODULE: ./src/extract/style/color-syntax.ts
var color_syntax = __webpack_require__(63246);
// EXTERNAL MODULE: ./src/extract/style/context.ts
var style_context = __webpack_require__(11208);
// EXTERNAL MODULE: ./src/extract/style/loose.ts
var loose = __webpack_require__(17281);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/extract/style/rules.ts
var rules = __webpack_require__(37744);
// EXTERNAL MODULE: ./src/extract/style/selector-parts.ts
var selector_parts = __webpack_require__(33513);
// EXTERNAL MODULE: ./src/extract/style/compounds.ts
var compounds = __webpack_require__(75129);
;// CONCATENATED MODULE: ./src/extract/style/selectors.ts








const MOST_WITHIN = 20;
const NAME = /(?:[\w\-\u0080-\uFFFF]|\\[\da-fA-F]{1,6}\s?|\\[^])+/y;
/** In these pseudo-elements, `.name` is a `view-transition-class` or a caption cue's class, not an element's class. */
const NAMES_NO_ELEMENT = /^::(?:view-transition|cue)/;
const CLASS_FAMILIES = {
    '^=': (text) => text + pattern/* HOLE */.vs,
    '|=': (text) => text + pattern/* HOLE */.vs,
    '$=': (text) => pattern/* HOLE */.vs + text,
    '*=': (text) => (text.startsWith(' ') ? '' : pattern/* HOLE */.vs) + text + (text.endsWith(' ') ? '' : pattern/* HOLE */.vs),
};
/** Records the names that a selector list defines, and returns the context for the rules nested in it. */
function readSelectors(source, context) {
    const { text, references } = withReferences(source.text, context);
    const classes = [];
    const outer = context.tails.length > 0 ? context.tails : [{ scope: context.scope, compoundScope: context.scope }];
    const defined = new Set();
    const { definitions } = context.reading.facts;
    const firstDefined = definitions.length;
    const define = (kind, written, from, to, scope, passive, within) => {
        // The parser may report impossible positions for an invalid selector.
        if (from >= to || to > text.length)
            return;
        const name = (0,pattern/* collapseHoles */.Ve)(written);
        if (defined.size === defined.add(`${from} ${name}`).size)
            return;
        const span = { start: source.start + from, end: source.start + to };
        const isPassive = passive || source.passive || (0,pattern/* isPattern */.Pt)(name);
        const definition = { kind, name, ...span, scope, passive: isPassive, rule: source.rule, within };
        if (context.inMixin)
            definition.inMixin = true;
        definitions.push(definition);
        if (kind === 'class' && !passive)
            classes.push(name);
    };
    const endOfName = (from) => {
        NAME.lastIndex = from;
        return from + (NAME.exec(text)?.[0].trimEnd().length ?? 0);
    };
    const readSelector = (selector, inherited, negated, before) => {
        let scope = inherited;
        let compoundScope = inherited;
        let lasts = [undefined];
        let within = before;
        let compound = { classes: [] };
        let inCompound = [];
        let lastStart = definitions.length;
        selector.nodes.forEach((node, index) => {
            const previous = selector.nodes[index - 1];
            const at = node.sourceIndex;
            const parents = lasts;
            const definedBefore = definitions.length;
            lasts = [undefined];
            if (node.type === 'class' || node.type === 'id') {
                // In `.$name` and `.col-$i` of postcss-simple-vars, treat the variable as a wildcard.
                const name = node.value.replace(/\$[\w-]+/g, (variable) => (text.includes(`\\${variable}`) ? variable : pattern/* HOLE */.vs));
                define(node.type, name, at + 1, endOfName(at + 1), compoundScope, negated, within);
                lasts = [{ kind: node.type, name }];
                if (node.type === 'class')
                    compound.classes.push(name);
                if (node.type === 'class' && !negated)
                    within = [...within.slice(-MOST_WITHIN), name];
            }
            else if (node.type === 'nesting') {
                const tails = references.get(at)?.tails ?? context.tails;
                lasts = tails.length > 0 ? tails.map((tail) => tail.last) : [{ kind: 'class', name: pattern/* HOLE */.vs }];
                const parent = tails.length === 1 && previous?.type !== 'nesting' ? tails[0].compound : undefined;
                if (parent)
                    compound = { ...parent, ...compound, classes: [...compound.classes, ...parent.classes] };
                if (compoundScope === inherited && !negated)
                    compoundScope = outer[0].compoundScope;
            }
            else if (node.type === 'tag' && previous?.type === 'nesting') {
                lasts = parents.map((last) => last && { kind: last.kind, name: last.name + node.value });
                if (parents[0]?.kind === 'class')
                    compound.classes.pop();
                if (lasts.length === 1 && lasts[0]?.kind === 'class')
                    compound.classes.push(lasts[0].name);
                const from = references.get(at - 1)?.start ?? at - 1;
                // In plain CSS, `&select` may mean a `<select>`. Only Sass, Less and some PostCSS plugins join the names.
                const isUnsure = negated || (context.syntax === 'css' && /^[a-z]/.test(node.value));
                for (const last of lasts)
                    if (last)
                        define(last.kind, last.name, from, endOfName(at), compoundScope, isUnsure, within);
            }
            else if (node.type === 'tag' && node.value.startsWith(pattern/* HOLE */.vs)) {
                // A selector such as `#{$block}__title`, where the variable is assumed to hold a class selector.
                lasts = [{ kind: 'class', name: node.value }];
                if (/[^\uFFFC]/.test(node.value))
                    define('class', node.value, at, endOfName(at), compoundScope, true, within);
            }
            else if (node.type === 'attribute') {
                for (const [kind, name] of namesOfAttribute(node)) {
                    const from = text.indexOf(node.attribute, at);
                    // `[class^=a]` is global even in a `.module.css` file: CSS Modules do not rename attribute values.
                    const own = kind === 'class' && (0,pattern/* isPattern */.Pt)(name) && compoundScope === 'sheet' ? 'global' : compoundScope;
                    define(kind, name, from, from + node.attribute.length, own, negated || kind !== 'attribute', within);
                    if ((0,pattern/* isPattern */.Pt)(name) && definitions.length > definedBefore)
                        definitions.at(-1).isFamily = true;
                }
            }
            else if (node.type === 'combinator') {
                if (compounds/* PIERCING */.ky.test(node.value))
                    scope = 'pierce';
                compoundScope = scope;
                // In `.a :deep(.b)`, the scope attribute goes on `.a`, so `.a` is not treated as a mere ancestor.
                const next = selector.nodes[index + 1];
                const isScoped = compounds/* PIERCING */.ky.test(node.value) || (next?.type === 'pseudo' && compounds/* PIERCING */.ky.test(next.value));
                (0,compounds/* describeCompound */.Jc)(inCompound, compound, isScoped ? undefined : 'only');
                for (const inner of isScoped ? [] : definitions.slice(lastStart))
                    inner.leads = 'only';
                [compound, inCompound, lastStart] = [{ classes: [] }, [], definitions.length];
            }
            else if (node.type === 'pseudo' || node.type === 'tag') {
                const name = node.value.toLowerCase();
                if (node.type === 'tag' && /^[a-z][a-z\d-]*$/.test(name))
                    compound.tag = name;
                // The argument of `:nth-child(#{$i}n)` is a formula, not a selector, unless it has `of`.
                const isFormula = name.startsWith(':nth-') && !/^[^)]*\sof\s/.test(text.slice(at));
                const args = node.type === 'pseudo' && !isFormula && !NAMES_NO_ELEMENT.test(name) ? node.nodes : [];
                const switched = compounds/* PIERCING */.ky.test(name) ? 'pierce' : name === ':local' ? 'module' : undefined;
                const isOutside = /^(?::host|:root|html|body)$/.test(name) && scope !== 'module' && scope !== 'pierce';
                if (isOutside)
                    compoundScope = 'global';
                if (switched && args.length === 0)
                    scope = compoundScope = switched;
                if (name === ':extend')
                    return readExtend(text.slice(at), source.start + at, context);
                const tails = args.flatMap((arg) => readSelector(arg, switched ?? compoundScope, negated || name === ':not', within));
                // Vue leaves all that follows `:deep(…)` unscoped too.
                if (switched && name.endsWith('deep'))
                    scope = compoundScope = switched;
                // In `.a:has(.b)`, `.a` gets the style and `.b` is only a condition.
                if (name === ':has')
                    for (const inner of definitions.slice(definedBefore))
                        inner.leads = 'only';
                if (switched && tails.length > 0)
                    lasts = tails.map((tail) => tail.last);
            }
            if (node.type !== 'pseudo')
                inCompound.push(...definitions.slice(definedBefore));
        });
        (0,compounds/* describeCompound */.Jc)(inCompound, compound, source.leads);
        return lasts.map((last) => ({ scope, compoundScope, compound, ...(last && { last }) }));
    };
    const selectors = (0,selector_parts/* selectorsOf */.Y)(text);
    if (!selectors) {
        // If the selector does not parse, still record its classes as defined, but never report them as unused.
        for (const { 1: name = '', index } of text.matchAll(/\.([\w\-\u0080-\uFFFF]+)/g)) {
            define('class', name, index + 1, index + 1 + name.length, outer[0].scope, true, context.within);
        }
    }
    const inherited = outer.find((tail) => tail.scope === 'pierce')?.scope ?? outer[0].scope;
    const all = (selectors ?? []).flatMap((selector) => readSelector(selector, inherited, false, context.within));
    const tails = [...(0,collections/* groupBy */.$z)(all, (tail) => `${tail.last?.name} ${tail.scope}`).values()].map((alike) => {
        const { compound, ...tail } = alike.at(-1);
        return alike.length === 1 && compound ? { ...tail, compound } : tail;
    });
    if (source.leads !== 'only' && (0,compounds/* isAtTop */.P4)(context))
        (0,compounds/* markBare */.Qr)(definitions.slice(firstDefined), selectors ?? [], source.start);
    // The limit is for selectors multiplied by nesting. A list that is simply written long is allowed.
    if (tails.length > Math.max(limits/* LIMITS */.b.selectorExpansion, outer.length, selectors?.length ?? 0)) {
        throw new errors/* LimitError */.oC(`a nested selector expands to more than ${limits/* LIMITS */.b.selectorExpansion} names`);
    }
    return {
        ...context,
        tails,
        heads: [...context.heads, source.text],
        selectors: (0,rules/* resolveSelectors */.L_)(source.text, context.selectors),
        within: [...context.within, ...classes.slice(0, MOST_WITHIN)],
    };
}
/** Replaces `#{&}`, and `#{$self}` after `$self: &`, with a run of `&`. `references` is keyed by its last index. */
function withReferences(written, { tails: own, selves }) {
    const references = new Map();
    const text = written.replace(/#\{\s*(&|\$[\w-]+)\s*\}/g, (whole, name, start) => {
        const tails = name === '&' ? own : selves[name];
        if (!tails?.length)
            return whole;
        references.set(start + whole.length - 1, { start, tails });
        return '&'.repeat(whole.length);
    });
    return { text: (0,style_context/* maskInterpolation */.D)(text), references };
}
function namesOfAttribute({ attribute, operator, value }) {
    const name = attribute.toLowerCase();
    if (name.startsWith('data-'))
        return [['attribute', name]];
    if (name !== 'class' || !operator || !value?.trim())
        return [];
    const family = CLASS_FAMILIES[operator]?.(value) ?? value;
    return family
        .trim()
        .split(/\s+/)
        .map((pattern) => ['class', pattern]);
}
/** Records the selector in Sass's `@extend .a`, Less's `:extend(.a)` or a Less mixin call as a use of that rule. */
function readExtend(text, start, { reading }) {
    for (const match of (0,style_context/* maskInterpolation */.D)(text).matchAll(/([.#])((?:[a-zA-Z_\-\u0080-\uFFFF]|\\.)(?:[\w\-\u0080-\uFFFF]|\\.)*)/g)) {
        const name = (0,pattern/* collapseHoles */.Ve)(match[2].replace(/\\(.)/g, '$1'));
        if (name === pattern/* HOLE */.vs)
            continue;
        const span = { start: start + match.index + 1, end: start + match.index + match[0].length };
        const evidence = (0,pattern/* isPattern */.Pt)(name) ? 'pattern' : 'string';
        reading.facts.uses.push({ kind: match[1] === '.' ? 'class' : 'id', name, ...span, evidence, role: 'reads' });
    }
}

// EXTERNAL MODULE: ./src/extract/style/values.ts
var values = __webpack_require__(13277);
;// CONCATENATED MODULE: ./src/extract/style/declarations.ts





/** Records a name that an at-rule or a declaration defines. */
function defineName(kind, written, start, rule, context, passive = false) {
    const name = (0,pattern/* collapseHoles */.Ve)(written);
    const definition = {
        kind,
        name,
        start,
        end: start + written.length,
        scope: kind === 'property' ? 'global' : context.scope,
        passive: passive || (0,pattern/* isPattern */.Pt)(name),
        rule: { start: rule.start, end: rule.end },
        within: context.within,
    };
    if (context.inMixin)
        definition.inMixin = true;
    context.reading.facts.definitions.push(definition);
}
function readDeclaration(node, context) {
    const { head, start } = node;
    const masked = (0,style_context/* maskInterpolation */.D)(head);
    const colon = masked.indexOf(':');
    if (colon < 0)
        return;
    if (/^&?\s*:extend\(/.test(head))
        return readExtend(head, start, context);
    const name = masked.slice(0, colon).trim();
    const isVariable = /^(?:--|[$@])|\.\$/.test(name);
    const value = { text: head.slice(colon + 1), start: start + colon + 1 };
    const { facts } = context.reading;
    if (context.heads.includes(':export') && !isVariable)
        return defineName('class', name, start, node, context, true);
    if (context.heads.at(-1)?.startsWith(':import('))
        return readImported(node, value, context);
    if (name === 'composes' || name === 'compose-with')
        return readComposes(value.text, value.start, context);
    if (name.startsWith('--')) {
        // Variables in Tailwind's `@theme` are never reported as unused: Tailwind outputs only those that a page needs.
        defineName('property', name, start, node, context, (0,style_context/* isInTailwindTheme */.d)(context.heads));
    }
    if (isVariable) {
        const text = value.text.replace(/!(?:default|global|important)/g, '').trim();
        facts.variables.push({ name, value: text, start, end: start + name.length, context: context.heads });
        (0,loose/* readQuotedSelectors */.jF)(value.text, value.start, context);
        if (context.syntax === 'less' && /^\.[a-z][^(]*$/i.test(text))
            (0,loose/* defineLoosely */.Z5)(value.text, value.start, context);
    }
    // Less can read a value from another rule, as in `.config[width]`, which counts as a use of that rule.
    if (context.syntax === 'less') {
        for (const { 1: path = '', 2: lookup, index } of value.text.matchAll(/((?:[.#][\w-]+)+)([[(])?/g))
            if (lookup)
                readExtend(path, value.start + index, context);
    }
    const property = isVariable ? name : (context.propertyPrefix ?? '') + name.toLowerCase().replace(/^[*_]/, '');
    const describes = /^@(?:property|font-palette-values|function)\b/.test(context.heads.at(-1) ?? '');
    (0,values/* readValue */.w)({ ...value, property, paints: !isVariable && !describes }, context);
}
/** Reads a `local: exported` declaration in the `:import("./other.css")` block of a CSS Module. */
function readImported(node, value, context) {
    const module = context.heads.at(-1).replace(/^:import\(\s*["']?|["']?\)$/g, '');
    const name = value.text.trim();
    const start = value.start + value.text.indexOf(name);
    const span = { start, end: start + name.length };
    context.reading.facts.uses.push({ kind: 'class', name, ...span, evidence: 'string', role: 'reads', module });
    const local = node.head.split(':')[0].trim();
    defineName('class', local, node.start, node, context, true);
    // Mark the local alias as used: this file's rules for it style the other module's elements.
    const own = { name: local, start: node.start, end: node.start + local.length, module: '' };
    context.reading.facts.uses.push({ kind: 'class', ...own, evidence: 'string', role: 'reads' });
}
function readComposes(text, start, { reading, tails }) {
    for (const part of text.matchAll(/([^,]+?)(?:\sfrom\s+(?:(["'])(.*?)\2|(\S+?)))?\s*(?:,|$)/g)) {
        const [, names = '', , specifier, alias] = part;
        for (const { 1: global, 2: written = '', index } of names.matchAll(/(global\()?([^\s()]+)/g)) {
            const from = start + part.index + index + (global?.length ?? 0);
            const span = { start: from, end: from + written.length };
            const use = { kind: 'class', name: written, ...span, evidence: 'string', role: 'sets' };
            if (alias === undefined && !global)
                Object.assign(use, { module: specifier ?? '', evidence: 'exact' });
            const owners = tails.flatMap((tail) => tail.last ?? []);
            reading.facts.uses.push(owners.length === 1 ? { ...use, owner: owners[0] } : use);
        }
    }
}

;// CONCATENATED MODULE: ./src/extract/style/widths.ts
const LENGTH = String.raw `\d*\.?\d+(?:px|r?em)`;
const FEATURE = new RegExp(String.raw `\(\s*(?:(min|max)-width\s*:\s*(${LENGTH})|(?:(${LENGTH})\s*([<>])=?\s*)?width(?:\s*([<>])=?\s*(${LENGTH}))?)\s*\)`, 'dgi');
/** The literal viewport widths in a media query, in `min-width: 600px` or in range syntax such as `width >= 600px`. */
function widthsOf(query, start) {
    return [...query.matchAll(FEATURE)].flatMap((match) => {
        const [, prefix, , , leftSign, rightSign] = match;
        const bounds = [
            [2, prefix?.toLowerCase() === 'min'],
            [3, leftSign === '<'],
            [6, rightSign === '>'],
        ];
        return bounds.flatMap(([group, isLower]) => {
            const [from, to] = match.indices[group] ?? [];
            return from === undefined
                ? []
                : [{ text: match[group], start: start + from, end: start + to, bound: isLower ? 'min' : 'max' }];
        });
    });
}

;// CONCATENATED MODULE: ./src/extract/style/at-rules.ts










const readImport = ({ name, params, start }, { reading }) => {
    const listed = name === 'import' ? params : params.replace(/\swith\s*\([^]*/, '');
    const addresses = [...listed.matchAll(/(["'])(.*?)\1|url\(\s*([^"'\s)]+)/g)];
    // Sass's indented syntax allows an import path without quotes.
    for (const match of addresses.length > 0 ? addresses : listed.matchAll(/()([^\s,]+)/g)) {
        const specifier = match[2] ?? match[3];
        const from = start + listed.indexOf(specifier, match.index);
        const found = { kind: 'style', specifier, start: from, end: from + specifier.length };
        const alias = /\sas\s+([\w*-]+)/.exec(listed)?.[1];
        if (name === 'use')
            found.namespace = alias ?? (0,paths/* nameOf */.Vb)(specifier).replace(/^sass:|^_|\.\w+$/g, '');
        if (name === 'forward')
            found.forwardsAs = alias?.replace('*', '') ?? '';
        reading.facts.imports.push(found);
        // Stop unless a comma follows: what comes after a CSS import's path, such as `source("…")`, is not another path.
        if (/^\s*[^,\s]/.test(listed.slice(match.index + match[0].length).replace(/^\s*\)/, '')))
            break;
    }
};
const readArguments = (paints) => ({ params, start, node }, context) => {
    const text = params.replace(/^[\w.-]+\s*\(/, (call) => '('.padStart(call.length));
    const mixin = paints ? /([\w-]+)\s*\(/.exec(node.head)?.[1] : undefined;
    // In `@include themed(border-color, #eee, #444)`, the first argument is the property that gets the colours.
    const [, named = ''] = (paints && /^\s*\(\s*([a-z-]+)\s*,/.exec(text)) || [];
    (0,values/* readValue */.w)({ text, start, property: (0,color_syntax/* takesColorNames */.Or)(named) ? named : '', paints, mixin }, context);
};
const readSelectorsIn = ({ params, start, node }, context) => {
    for (const { 1: text = '', index } of params.matchAll(/\(((?:[^()]|\([^()]*\))*)\)/g)) {
        // A name in the `to (…)` limit of `@scope` is never reported as unused: the rule applies even if nothing has it.
        const passive = /to\s*$/.test(params.slice(0, index));
        readSelectors({ text, start: start + index + 1, rule: { start: node.start, end: node.end }, passive }, context);
    }
};
const readNestedSelector = ({ params, start, node }, context) => /^[^(]/.test(params)
    ? readSelectors({ text: params, start, rule: { start: node.start, end: node.end }, passive: false }, context)
    : undefined;
const readVariantSelectors = ({ params, start, node }, context) => {
    const from = params.search(/[\s(]/);
    const text = params.slice(from).replace(/^(\s*)\(([^]*)\)$/, '$1 $2');
    if (from > 0)
        readSelectors({ text, start: start + from, rule: { start: node.start, end: node.end }, passive: true }, context);
};
const startMixin = (rule, context) => {
    readArguments(false)(rule, context);
    (0,loose/* readQuotedSelectors */.jF)(rule.params, rule.start, context);
    return { ...context, tails: [], selectors: [], heads: [...context.heads, rule.node.head], inMixin: true };
};
/** BEM mixins such as `@include e(title)`, which by convention wrap their block in a selector that they generate. */
const BEM_MIXIN = /^(?:[\w-]+\.)?(?:bem-)?(?:[bem]|block|elem(?:ent)?|mod(?:ifier)?)\s*\(/;
/** In Sass's indented syntax, `+a` means `@include a` and `=a` means `@mixin a`. */
const SHORTHANDS = { '+': 'include', '=': 'mixin' };
const READERS = {
    import: readImport,
    use(rule, context) {
        readImport(rule, context);
        readArguments(false)(rule, context);
    },
    forward: readImport,
    extend: ({ params, start }, context) => readExtend(params, start, context),
    include(rule, context) {
        const name = /^(?:@\w+\s+|\+)?(?:[\w-]*\.)?([\w-]*)/.exec(rule.node.head)[1];
        context.reading.facts.mixinCalls.push({ name, context: context.heads });
        // Colours passed to a mixin outside any rule define a theme, so they are not recorded as hard-coded colours.
        readArguments(context.tails.length > 0)(rule, context);
        if (/["']\s*[.#]/.test(rule.params))
            readExtend(rule.params, rule.start, context);
        (0,loose/* readQuotedSelectors */.jF)(rule.params, rule.start, context);
        return BEM_MIXIN.test(rule.params)
            ? { ...context, tails: [], selectors: [pattern/* HOLE */.vs], heads: [...context.heads, rule.node.head] }
            : undefined;
    },
    each(rule, context) {
        readArguments(false)(rule, context);
        (0,loose/* readQuotedSelectors */.jF)(rule.params, rule.start, context);
    },
    mixin: (rule, context) => (rule.node.children ? startMixin(rule, context) : READERS.include(rule, context)),
    'define-mixin': startMixin,
    scope: readSelectorsIn,
    'at-root': (rule, context) => readNestedSelector(rule, rule.params.includes('&') ? context : { ...context, selectors: [] }),
    nest: readNestedSelector,
    'custom-selector': readVariantSelectors,
    'custom-variant': readVariantSelectors,
    keyframes({ params, start, node }, context) {
        const [written = '', wrapper = '', name = ''] = /^((?::\w+\(|["']|-global-)?)([^\s"')]+)/.exec((0,style_context/* maskInterpolation */.D)(params)) ?? [];
        const inTheme = (0,style_context/* isInTailwindTheme */.d)(context.heads);
        if (written)
            defineName('keyframes', name, start + wrapper.length, node, context, inTheme || /[$@]/.test(name));
    },
    function(rule, context) {
        const parameters = rule.params.startsWith('--') ? (rule.params.match(/(?<=[(,]\s*)--[\w-]+/g) ?? []) : [];
        const inner = { ...context, parameters, heads: [...context.heads, rule.node.head] };
        readArguments(false)(rule, inner);
        return inner;
    },
    property({ params, start, node }, context) {
        defineName('property', params, start, node, context);
        const value = node.children?.find((child) => child.head.startsWith('initial-value'))?.head.replace(/^[^:]*:\s*/, '');
        const span = { start, end: start + params.length };
        if (value)
            context.reading.facts.variables.push({ name: params, value, ...span, context: [node.head] });
    },
    value({ params, start, node }, context) {
        const [, imported, module] = /^([^:]*?)\sfrom\s+(?:["'](.*)["']|\S+)$/.exec(params) ?? [];
        const names = imported === undefined ? params.matchAll(/^[\w-]+/g) : imported.matchAll(/[\w-]+(?=\s*(?:,|\)|$))/g);
        for (const { 0: name, index } of names)
            defineName('class', name, start + index, node, context, true);
        if (imported === undefined || module === undefined)
            return readArguments(false)({ name: '', params, start, node }, context);
        for (const { 1: name = '', index } of imported.matchAll(/([\w-]+)(?:\s+as\s+[\w-]+)?/g)) {
            const span = { start: start + index, end: start + index + name.length };
            context.reading.facts.uses.push({ kind: 'class', name, ...span, evidence: 'string', role: 'reads', module });
        }
    },
    apply({ params, start }, { reading }) {
        const text = (0,style_context/* maskInterpolation */.D)(params.replace(/!important|#\{!important\}/, '')).replace(/(?<=^|\s)\./g, ' ');
        // `@apply --name` reads a custom property that holds a block of declarations.
        const [, bracket = '', name] = /^(\(?)(--[\w-]+)/.exec(text) ?? [];
        if (!name)
            return (0,names/* readNames */.r6)(reading.facts, { kind: 'text', text, start }, { kind: 'class', role: 'applies' });
        const span = { start: start + bracket.length, end: start + bracket.length + name.length };
        reading.facts.uses.push({ kind: 'property', name, ...span, evidence: 'string', role: 'reads' });
    },
    utility({ params, start, node }, context) {
        defineName('class', params.replace(/\*$/, pattern/* HOLE */.vs), start, node, context, true);
    },
    media(rule, context) {
        context.reading.facts.widths.push(...widthsOf(rule.params, rule.start));
        readArguments(false)(rule, context);
    },
    'custom-media'({ params, start }, { reading }) {
        const declares = params.split(/[\s(]/)[0];
        reading.facts.widths.push(...widthsOf(params, start).map((width) => ({ ...width, declares })));
    },
    layer() { },
    plugin() { },
    charset() { },
};
/** Records an at-rule of CSS, Sass or Less, and returns the context for reading its block. */
function readAtRule(node, context) {
    const inner = { ...context, heads: [...context.heads, node.head] };
    const [opening = '', written = SHORTHANDS[opening[0] ?? ''] ?? ''] = /^(?:@([\w-]*)|[+=])\s*/.exec(node.head) ?? [];
    const params = node.head.slice(opening.length);
    if (opening === '') {
        // A Less mixin call, which is written like a selector.
        const call = node.head.replace(/\([^]*/, '');
        readExtend(call, node.start, context);
        // Rules passed to a Less mixin or to `each()` are not parsed into nodes, so scan their text for names.
        const block = node.head.indexOf('{', call.length);
        if (block >= 0)
            (0,loose/* readUnparsed */.pR)(node.head.slice(block - 2), node.start + block - 2, context);
        READERS.include({ name: '', params: node.head.slice(call.length), start: node.start + call.length, node }, context);
    }
    else if (context.syntax === 'less' && params.startsWith(':') && written !== 'page') {
        readDeclaration(node, context);
    }
    else {
        const name = written.toLowerCase().replace(/^-\w+-/, '');
        const reader = Object.hasOwn(READERS, name) ? READERS[name] : readArguments(false);
        return reader({ name, params, start: node.start + opening.length, node }, context) ?? inner;
    }
    return inner;
}

// EXTERNAL MODULE: ./node_modules/postcss-value-parser/lib/index.js
var lib = __webpack_require__(3719);
var lib_default = /*#__PURE__*/__webpack_require__.n(lib);
// EXTERNAL MODULE: ./src/extract/style/style-node.ts
var style_node = __webpack_require__(11815);
;// CONCATENATED MODULE: ./src/extract/style/variables.ts
// Evaluates Sass and Less variables within one file. Order is ignored: a variable may have any value assigned to it.


const OPEN = { values: [], isOpen: true };
/** Caps the values of one expression, since nested loops multiply them. No real spacing or colour scale has more. */
const MOST_VALUES = 2000;
const VARIABLE = /^[$@][\w-]+$/;
const merged = (all) => ({
    values: all.flatMap(({ values }) => values),
    isOpen: all.some(({ isOpen }) => isOpen),
});
const known = (value) => ({ values: [value], isOpen: false });
/** Sass treats `-` and `_` in a name as the same character. */
const normalized = (name) => name.replaceAll('_', '-');
function split(nodes, isDivider) {
    const parts = [[]];
    for (const node of nodes)
        if (isDivider(node))
            parts.push([]);
        else
            parts.at(-1).push(node);
    return parts.filter((part) => part.some(({ type }) => type !== 'space'));
}
const isDivider = (sign) => (node) => node.type === 'div' && node.value === sign;
class Variables {
    #assignments = new Map();
    #resolving = new Set();
    #stepsLeft = 100_000;
    constructor(nodes) {
        for (const { head } of nodes) {
            const [, name, value] = /^([$@][\w-]+)\s*:([^]*)/.exec(head) ?? [];
            if (name)
                (0,collections/* append */.BC)(this.#assignments, normalized(name), value);
        }
    }
    /** The strings that a text with `#{…}` or `@{…}` interpolations may evaluate to. */
    interpolate(text, bindings) {
        let [texts, isOpen] = [[''], false];
        text.split(/(#\{[^{}]*\}|@\{[\w-]+\})/).forEach((piece, index) => {
            const inner = piece.slice(2, -1);
            const { values, isOpen: isPieceOpen } = index % 2 ? this.evaluate(piece[0] === '@' ? `@${inner}` : inner, bindings) : known(piece);
            const words = [...new Set(values.filter((value) => typeof value === 'string' && value !== UNKNOWN_WORD))];
            const isTooMany = texts.length * words.length > MOST_VALUES;
            isOpen ||= isPieceOpen || isTooMany || values.some((value) => !words.includes(value));
            texts = isTooMany ? [] : texts.flatMap((start) => words.map((word) => start + word));
        });
        return { texts, isOpen };
    }
    evaluate(expression, bindings) {
        const text = expression.replace(/!(?:default|global)|~(?=["'])/g, '').trim();
        return this.#evaluate(lib_default()(text).nodes, bindings);
    }
    #evaluate(nodes, bindings) {
        if (this.#stepsLeft-- < 0)
            return OPEN;
        for (const isSign of [isDivider(','), isDivider(':'), (node) => node.type === 'space']) {
            if (!nodes.some(isSign))
                continue;
            const parts = split(nodes, isSign);
            if (parts.length === 1 && !nodes.some(isDivider(',')))
                return this.#evaluate(parts[0], bindings);
            const isComputed = parts.some(([first]) => first.type === 'word' && /^(?:[-+*%]|==|!=|and|or)$/.test(first.value));
            return isComputed ? OPEN : known(parts.map((part) => this.#item(part, bindings)));
        }
        const [node, other] = nodes;
        if (!node || other)
            return node ? OPEN : known([]);
        if (node.type === 'function')
            return this.#call(node.value, node.nodes, bindings);
        if (node.type === 'word' && VARIABLE.test(node.value))
            return this.#variable(normalized(node.value), bindings);
        if (node.type === 'word' && /^[\w-]+\.\$|[$@](?!\{)/.test(node.value.replace(/#\{.*?\}/g, '')))
            return OPEN;
        const { texts, isOpen } = this.interpolate(node.value === 'null' ? '' : node.value, bindings);
        return { values: texts, isOpen };
    }
    /** Evaluates one list item. An unknown item becomes a placeholder, so that the rest of the list stays usable. */
    #item(nodes, bindings) {
        const { values, isOpen } = this.#evaluate(nodes, bindings);
        return values.length === 1 && !isOpen ? values[0] : UNKNOWN_WORD;
    }
    #call(name, nodes, bindings) {
        if (name === '') {
            const inner = this.#evaluate(nodes, bindings);
            const isOnePair = nodes.some(isDivider(':')) && !nodes.some(isDivider(','));
            return isOnePair ? { ...inner, values: inner.values.map((pair) => [pair]) } : inner;
        }
        const [first = OPEN, second] = split(nodes, isDivider(',')).map((part) => this.#evaluate(part, bindings));
        if (/^(?:string\.)?(?:un)?quote$|^e$/.test(name))
            return first;
        if (name === 'range')
            return second ? rangeOf(first, second) : rangeOf(known('1'), first);
        if (!/^map[.-]keys$/.test(name))
            return OPEN;
        return { ...first, values: first.values.map((map) => itemsOf(map).map((pair) => itemsOf(pair)[0])) };
    }
    #variable(name, bindings) {
        const [bound, assigned] = [bindings.get(name), this.#assignments.get(name)];
        if (bound)
            return bound;
        if (!assigned || this.#resolving.has(name))
            return OPEN;
        this.#resolving.add(name);
        const all = merged(assigned.map((value) => this.evaluate(value, bindings)));
        this.#resolving.delete(name);
        return {
            values: all.values.slice(0, MOST_VALUES),
            isOpen: all.isOpen || all.values.length > MOST_VALUES || assigned.some((value) => value.includes('!default')),
        };
    }
}
/** The placeholder for a list item whose value is unknown. */
const UNKNOWN_WORD = '\0';
const itemsOf = (value) => (typeof value === 'string' ? [value] : value);
/** The list of integers between two bounds, inclusive. */
function rangeOf(from, to) {
    const bounds = [...from.values, ...to.values].map((bound) => (typeof bound === 'string' ? Number(bound) : NaN));
    const [low, high] = [Math.min(...bounds), Math.max(...bounds)];
    if (from.values.length === 0 || to.values.length === 0 || !bounds.every(Number.isInteger) || high - low > MOST_VALUES)
        return OPEN;
    return {
        values: [Array.from({ length: high - low + 1 }, (_, index) => `${low + index}`)],
        isOpen: from.isOpen || to.isOpen,
    };
}

;// CONCATENATED MODULE: ./src/extract/style/expansions.ts
// Works out the names that `.gap-#{$step}` stands for, from the loops, mixins and variables of its own file.






const EACH = /^@each\s+([$\w\s,-]+?)\s+in\s+([^]+)/;
const FOR = /^@for\s+(\$[\w-]+)\s+from\s+(\S+)\s+(through|to)\s+(\S+)$/;
const LESS_EACH = /^each\(\s*([^{]+?)\s*[,;]\s*\{/;
const MIXIN = /^(?:@mixin\s+|=|\.)([\w-]+)\s*\(([^]*?)\)\s*(?:when\b[^]*)?$/;
const CALL = /^(?:@include\s+|\+|\.)([\w-]+)\s*\(([^]*)\)/;
const MOST_CALL_DEPTH = 5;
/** Splits a mixin's arguments or parameters. `name` is set for those written as `$name: value`. */
function listOf(text) {
    const parts = text.includes(';')
        ? text.split(';')
        : split(lib_default()(text).nodes, isDivider(',')).map((part) => lib_default().stringify(part));
    return parts.map((part) => {
        const [, name, value = ''] = /^\s*(?:([$@][\w-]+)\s*:)?([^]*)/.exec(part);
        return { name: name && normalized(name), value: value.trim() };
    });
}
class Scopes {
    variables;
    #nodes;
    #calls;
    constructor(nodes) {
        const all = (0,style_node/* withDescendants */.d)(nodes);
        this.#nodes = nodes;
        this.variables = new Variables(all);
        this.#calls = (0,collections/* groupBy */.$z)(all.filter(({ kind }) => kind === 'at-rule'), ({ head }) => CALL.exec(head)?.[1]);
    }
    /** The variables defined by the loops and mixins that enclose an offset, with their possible values. */
    at(offset, depth = 0) {
        let bindings = new Map();
        for (let nodes = this.#nodes;;) {
            const node = nodes[(0,collections/* partitionPoint */.jz)(nodes, ({ start }) => start < offset) - 1];
            if (!node || node.end <= offset)
                return bindings;
            bindings = this.#inside(node)(depth)(bindings);
            nodes = node.children ?? [];
        }
    }
    #inside = (0,collections/* memoize */.Bj)((node) => (0,collections/* memoize */.Bj)((depth) => {
        let known;
        return (outer) => (known ??= new Map([...outer, ...this.#boundBy(node, outer, depth)]));
    }));
    #boundBy({ head, children }, outer, depth) {
        const evaluate = (text) => this.variables.evaluate(text, outer);
        const each = EACH.exec(head);
        if (each)
            return loopOver(evaluate(each[2]), each[1].split(',').map((name) => normalized(name.trim())));
        const [, counter, from = '', end, to = ''] = FOR.exec(head) ?? [];
        if (counter) {
            const range = rangeOf(evaluate(from), evaluate(to));
            const isRising = Number(evaluate(from).values[0]) <= Number(evaluate(to).values[0]);
            const steps = range.values.map((list) => (end === 'to' && isRising ? itemsOf(list).slice(0, -1) : list));
            return loopOver({ ...range, values: steps }, [normalized(counter)]);
        }
        const list = LESS_EACH.exec(head)?.[1];
        if (list)
            return [...loopOver(evaluate(list), ['@value']), ['@key', OPEN], ['@index', OPEN]];
        const [, mixin, parameters = ''] = (children && MIXIN.exec(head)) || [];
        return mixin ? this.#parametersOf(mixin, parameters, depth) : [];
    }
    /** The values that this file passes to each mixin parameter, marked incomplete since other files may pass more. */
    #parametersOf(mixin, parameters, depth) {
        const calls = depth < MOST_CALL_DEPTH ? (this.#calls.get(mixin) ?? []) : [];
        return listOf(parameters).map(({ name: named, value: fallback }, position) => {
            const name = named ?? normalized(fallback);
            const given = calls.map((call) => {
                const list = listOf(CALL.exec(call.head)[2]);
                const argument = list.find((one) => one.name === name) ?? (list[position]?.name ? undefined : list[position]);
                const text = argument?.value ?? (named && fallback);
                return text ? this.variables.evaluate(text, this.at(call.start, depth + 1)) : OPEN;
            });
            return [name, merged([...given, OPEN])];
        });
    }
}
function loopOver({ values, isOpen }, names) {
    const items = values.flatMap(itemsOf);
    return names.map((name, index) => [
        name,
        { values: names.length > 1 ? items.map((item) => itemsOf(item)[index] ?? '') : items, isOpen },
    ]);
}
/** Sets `expansions` on each interpolated definition to the names that it generates. `text` is the whole file. */
function expandPatterns(definitions, nodes, text) {
    const patterns = definitions.filter(({ name, isFamily }) => (0,pattern/* isPattern */.Pt)(name) && !isFamily);
    if (patterns.length === 0)
        return;
    const scopes = new Scopes(nodes);
    for (const [index, definition] of patterns.entries()) {
        const written = text.slice(definition.start, definition.end);
        const isNested = written.startsWith('&');
        const own = scopes.variables.interpolate(isNested ? written.slice(1) : written, scopes.at(definition.start));
        const parent = isNested
            ? parentOf(definition, written.slice(1), patterns.slice(0, index))
            : { expansions: [''], isExpanded: true };
        const starts = parent?.expansions ?? [];
        if (starts.length * own.texts.length > MOST_VALUES)
            continue;
        const made = starts.flatMap((start) => own.texts.map((end) => (start + end).replace(/^\./, '')));
        const names = (0,collections/* unique */.Am)(made.filter((name) => /^[\w-]+$/.test(name) && (0,pattern/* matchesPattern */.MT)(definition.name, name)));
        if (names.length === 0)
            continue;
        definition.expansions = names;
        if (parent.isExpanded && !own.isOpen && made.every((name) => names.includes(name)))
            definition.isExpanded = true;
    }
}
/** The names that the `&` of a nested selector such as `&-#{$size}` expands to. */
function parentOf({ name, start }, suffix, earlier) {
    const tail = (0,style_context/* maskInterpolation */.D)(suffix).replace(/\uFFFC+/g, pattern/* HOLE */.vs);
    const stem = name.slice(0, name.length - tail.length);
    if (!(0,pattern/* isPattern */.Pt)(stem) && !tail.startsWith(pattern/* HOLE */.vs))
        return { expansions: [stem], isExpanded: true };
    return earlier.findLast((other) => other.name === stem && other.rule.start < start && start < other.rule.end);
}

// EXTERNAL MODULE: ./src/extract/style/outline.ts + 2 modules
var outline = __webpack_require__(80681);
;// CONCATENATED MODULE: ./src/extract/style/stylesheet.ts










const SYNTAXES = { css: 'css', scss: 'scss', sass: 'scss', less: 'less' };
function stylesheet(dialect) {
    return { read: (source, reading) => readStylesheet(source, reading, { dialect, scope: 'sheet' }) };
}
function readStylesheet(source, reading, { dialect, scope, isPartial }) {
    const syntax = Object.hasOwn(SYNTAXES, dialect) ? SYNTAXES[dialect] : undefined;
    if (!syntax)
        return (0,loose/* readUnparsed */.pR)(source.text, source.start, { reading, scope });
    const { facts } = reading;
    const { nodes, error } = (0,outline/* outlineOf */.W)(source, dialect);
    const definedBefore = facts.definitions.length;
    readNodes(nodes, topContext(reading, syntax, scope));
    if (/[#@]\{/.test(source.text))
        expandPatterns(facts.definitions.slice(definedBefore), nodes, reading.text);
    if (!error)
        return void reading.outlines.push(nodes);
    (0,loose/* readUnparsed */.pR)(source.text, source.start, { reading, scope });
    if (isPartial || source.slots.length > 0)
        for (const definition of facts.definitions.slice(definedBefore))
            definition.passive = true;
    else
        facts.problem ??= `it does not parse: ${(0,base_text/* code */.aY)(error.reason)} at line ${new lines/* Lines */.q(reading.text).positionOf(error.offset).line}`;
}
function topContext(reading, syntax, scope) {
    return { reading, syntax, scope, tails: [], heads: [], selectors: [], within: [], inMixin: false, selves: {} };
}
function readNodes(nodes, context) {
    context.reading.checkTime();
    for (const node of nodes) {
        context.reading.block(node);
        const inner = stylesheet_READERS[node.kind](node, context);
        if (node.children) {
            (0,rules/* recordRule */.G5)(node, inner);
            readNodes(node.children, inner);
        }
        const self = node.head[0] === '$' && /^(\$[\w-]+)\s*:\s*(?:&|"?#\{&\}"?)$/.exec(node.head)?.[1];
        if (self)
            context = { ...context, selves: { ...context.selves, [self]: context.tails } };
    }
}
const stylesheet_READERS = { rule: readRule, 'at-rule': readAtRule, declaration: readProperty };
/** In Sass's `border: { color: red }` the inner property is `border-color`. */
function readProperty(node, context) {
    readDeclaration(node, context);
    const name = node.children && /^[a-z][\w-]*/.exec(node.head)?.[0];
    return name ? { ...context, propertyPrefix: `${context.propertyPrefix ?? ''}${name}-` } : context;
}
function readRule(node, context) {
    const inner = { ...context, heads: [...context.heads, node.head] };
    const isFrame = /^@(?:-\w+-)?keyframes/i.test(context.heads.at(-1) ?? '');
    if (/^[a-z][\w-]*:$/.test(node.head))
        return readProperty(node, context);
    // Keyframe steps, a custom property's `--a: {…}` block, `:export` and `:import()` look like rules but select nothing.
    if (isFrame || node.head.endsWith(':') || /^:(?:export$|import\()/.test(node.head))
        return { ...inner, selectors: [] };
    const isLessMixin = context.syntax === 'less' && /^[.#][\w-]+\s*\(/.test(node.head);
    if (isLessMixin)
        return { ...inner, tails: [], selectors: [], inMixin: true };
    const text = context.syntax === 'less' ? node.head.replace(/\swhen\s[^]*/, '') : node.head;
    const { start, end } = node;
    return readSelectors({ text, start, rule: { start, end }, passive: isOnlyStem(node, context), leads: (0,compounds/* leadsOf */.Bo)(node) }, context);
}
/** Whether a rule outputs no CSS for its own selector, like `.card` in `.card { &-title {…} }` or a Less namespace. */
function isOnlyStem({ children = [] }, context) {
    const printsOwnSelector = (child) => {
        if (child.kind === 'declaration')
            return !child.head.startsWith('$');
        if (/^@at-root\s+[^&(]*$/.test(child.head))
            return false;
        if (child.kind === 'at-rule')
            return child.children?.some(printsOwnSelector) ?? true;
        if (context.syntax === 'less' && /^[.#][\w-]+\s*\(/.test(child.head))
            return false;
        return !child.head.split(',').every((selector) => /^\s*(?:&|#\{(?:&|\$[\w-]+)\})[\w#@-]/.test(selector));
    };
    return children.length > 0 && !children.some(printsOwnSelector);
}


/***/ }),

/***/ 13277:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ BROWSER_FUNCTIONS),
/* harmony export */   w: () => (/* binding */ readValue)
/* harmony export */ });
/* harmony import */ var postcss_value_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3719);
/* harmony import */ var postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(postcss_value_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82763);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72906);
/* harmony import */ var _color_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63246);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11208);





/** Functions whose arguments are names or URLs, even when they look like colours. */
const OPAQUE_FUNCTIONS = /^(?:url|.*-url|format|local|attr|counters?|env|theme|map[.-].*|progid.*|alpha|expression)$/;
const BROWSER_FUNCTIONS = /^(?:|.*gradient|color-mix|light-dark|drop-shadow|color-stop|from|to|image|cross-fade|if)$/;
const ANIMATION_KEYWORD = /^(?:none|auto|linear|ease(?:-in|-out|-in-out)?|step-(?:start|end)|infinite|normal|(?:alternate-)?reverse|alternate|forwards|backwards|both|running|paused|inherit|initial|unset|revert(?:-layer)?|null)$/i;
const isAnimationName = (property, word) => /^(?:-\w+-)?animation(?:-name)?$/.test(property) && !ANIMATION_KEYWORD.test(word);
/** Records the custom properties that a value reads, the keyframes that it may name, and its colours. */
function readValue({ text, start, property, paints, mixin }, context) {
    const mayNameKeyframes = /^(?:$|--|[$@])|animation/.test(property);
    const hasColorNames = (0,_color_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .takesColorNames */ .Or)(property);
    // Skip parsing for most values, which are only lengths and keywords.
    if (!mayNameKeyframes && !/[(#]|--/.test(text) && !(hasColorNames && text.split(/[^a-z]+/i).some(_color_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .isColorName */ .Nh)))
        return;
    const { facts } = context.reading;
    const owner = property.startsWith('--') ? { owner: { kind: 'property', name: property } } : {};
    const spanOf = (node) => ({ start: start + node.sourceIndex, end: start + node.sourceEndIndex });
    let { heads } = context;
    const addColor = (node, computed) => {
        const literal = { text: text.slice(node.sourceIndex, node.sourceEndIndex), ...spanOf(node) };
        facts.colors.push({
            ...literal,
            property,
            context: heads,
            syntax: context.syntax,
            ...(computed && { computed }),
            ...(heads !== context.heads && { isHalf: true }),
            ...(mixin && { mixin }),
            ...(/(?:gradient|color-mix)\(/.test(text.slice(0, node.sourceIndex)) && { isBlended: true }),
        });
    };
    const addUse = (written, use) => {
        const name = (0,_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .collapseHoles */ .Ve)(written);
        if (context.parameters?.includes(name))
            return;
        // Skip vague patterns, but keep `--#{$prefix}gap`, where the variable supplies the dash before `gap`.
        if ((0,_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(name) && !(0,_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .isAnchored */ .rf)(name) && !/^--\uFFFC[a-z][\w-]+$/.test(name))
            return;
        facts.uses.push({ ...use, ...owner, name, role: 'reads', ...((0,_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(name) && { evidence: 'pattern' }) });
    };
    const readFunction = (node, mayPaint, computed, depth) => {
        const name = node.value.toLowerCase().replace(/^.*[#{+*]/, '');
        const first = node.nodes.find((arg) => arg.type !== 'space');
        if (name === 'var' && first?.type === 'word' && first.value.startsWith('--')) {
            const hasFallback = node.nodes.some((arg) => arg.type === 'div' && arg.value === ',');
            addUse(first.value, {
                kind: 'property',
                ...spanOf(first),
                evidence: 'exact',
                context: heads,
                ...(hasFallback && { optional: true }),
            });
            return walk(node.nodes.slice(node.nodes.indexOf(first) + 1), false, computed, depth);
        }
        const kind = (0,_color_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .colorFunctionKind */ .i1)(node);
        if (kind === 'literal')
            return mayPaint ? addColor(node, computed) : undefined;
        if (name === 'url')
            return;
        if (name === 'light-dark' && mayPaint) {
            // Each argument applies in only one colour scheme, so read it as if it were inside that media query.
            const comma = node.nodes.findIndex((arg) => arg.type === 'div' && arg.value === ',');
            const outer = heads;
            for (const [scheme, args] of [
                ['light', node.nodes.slice(0, comma)],
                ['dark', node.nodes.slice(comma)],
            ]) {
                heads = [...outer, `@media (prefers-color-scheme: ${scheme})`];
                walk(args, true, computed, depth);
            }
            heads = outer;
            return;
        }
        const isComputed = computed || (kind !== 'relative' && !BROWSER_FUNCTIONS.test(name));
        walk(node.nodes, mayPaint && !OPAQUE_FUNCTIONS.test(name), isComputed, depth);
    };
    const walk = (nodes, mayPaint, computed, depth) => {
        (0,_reading_js__WEBPACK_IMPORTED_MODULE_1__/* .checkDepth */ .kP)(depth);
        nodes.forEach((node, index) => {
            if (node.type === 'function')
                return readFunction(node, mayPaint, computed, depth + 1);
            if (node.type !== 'word' && node.type !== 'string')
                return;
            const isKey = nodes[index + 1]?.type === 'div' && nodes[index + 1]?.value === ':';
            // Inside a Sass or Less function, as in `shade(navy)`, a colour name may be a map key rather than a colour.
            const isColor = (0,_color_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .isHexColor */ .fd)(node.value) || (hasColorNames && !computed && (0,_color_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .isColorName */ .Nh)(node.value));
            if (node.type === 'word' && isColor)
                return mayPaint && !isKey ? addColor(node, computed) : undefined;
            if (node.type === 'string' && node.value.includes('var(')) {
                readValue({ text: node.value, start: spanOf(node).start + 1, property, paints: false }, context);
            }
            else if (node.value.startsWith('--')) {
                addUse(node.value, { kind: 'property', ...spanOf(node), evidence: 'string' });
            }
            else if (mayNameKeyframes && /^-?[a-zA-Z_\u0080-\uFFFF][\w\-\u0080-\uFFFF]*$/.test(node.value)) {
                const isName = depth === 0 && node.type === 'word' && isAnimationName(property, node.value);
                addUse(node.value, { kind: 'keyframes', ...spanOf(node), evidence: isName ? 'exact' : 'string' });
            }
        });
    };
    walk(postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default()((0,_context_js__WEBPACK_IMPORTED_MODULE_4__/* .maskInterpolation */ .D)(text)).nodes, paints && !/mask|^content$/.test(property) && !/progid:/i.test(text), false, 0);
    if (!text.includes('#{'))
        return;
    for (const { 1: inner = '', index } of text.matchAll(/#\{([^{}]*(?:\{[^{}]*\}[^{}]*)*)\}/g)) {
        readValue({ text: inner, start: start + index + 2, property, paints: false }, context);
    }
}


/***/ }),

/***/ 96675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ tokensOf)
/* harmony export */ });
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82763);

/** Conditionals multiply the possible prefixes of a name. Above this many, they are replaced by one wildcard. */
const MOST_OPEN_TOKENS = 64;
/** Limits how many constants are expanded: constants built from each other could grow a value exponentially. */
const MOST_CONSTANTS = 200;
const EMPTY = { text: '', start: 0, end: 0, pieces: 0 };
const keyOf = ({ start, text, lead }) => `${start} ${text} ${lead?.constant.start}`;
function withText(token, text, start, isHeld) {
    const joined = { ...token, text: token.text + text, pieces: token.pieces + 1 };
    const end = start + text.length;
    if (token.pieces === 0 || (token.isHeld && !isHeld))
        return { ...joined, start, end, isHeld };
    return isHeld ? joined : { ...joined, end };
}
/** Lists the class names or ids that an expression may give: `a`, `b` and `c` for `'a ' + (on ? 'b' : 'c')`. */
function tokensOf(value, separators = /[ \t\r\n\f]+/g) {
    const tokens = new Map();
    let constantsLeft = MOST_CONSTANTS;
    const finish = (open) => {
        for (const token of open) {
            const lead = token.lead && { lead: { ...token.lead, rest: (0,_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .collapseHoles */ .Ve)(token.text.slice(1)) } };
            if (token.text)
                tokens.set(keyOf(token), { ...token, text: (0,_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .collapseHoles */ .Ve)(token.text), ...lead });
        }
    };
    const withHole = (token, constant) => {
        if (token.text === '' && constant)
            return { ...token, text: _pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .HOLE */ .vs, lead: { constant, rest: '' } };
        if (!token.isHeld || !/[\p{L}\d]$/u.test(token.text))
            return { ...token, text: token.text + _pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .HOLE */ .vs };
        // In `${BLOCK}${extra}`, `extra` may be a suffix or a separate class, so record the constant as an uncertain name.
        finish([{ ...token, pieces: token.pieces + 1 }]);
        return { ...EMPTY, text: _pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .HOLE */ .vs };
    };
    const walk = (part, open, isHeld) => {
        switch (part.kind) {
            case 'unknown': {
                // Do not expand a constant that follows a leading wildcard: the word index could not find such a name.
                const isAfterHole = open.some(({ text }) => (0,_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .isPattern */ .Pt)(text) && !(0,_pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .hasFixedPart */ .KB)(text));
                if (part.holds && !isAfterHole && constantsLeft-- > 0)
                    return walk(part.holds, open, true);
                return open.map((token) => withHole(token, part.imported));
            }
            case 'sequence':
                return part.parts.reduce((current, next) => walk(next, current, isHeld), open);
            case 'record':
                return walk({ kind: 'choice', options: part.entries.map((entry) => entry.key) }, open, isHeld);
            case 'choice': {
                const ends = new Map(part.options.flatMap((option) => walk(option, open, isHeld)).map((end) => [keyOf(end), end]));
                if (ends.size <= MOST_OPEN_TOKENS)
                    return ends.size > 0 ? [...ends.values()] : open;
                finish([...ends.values()]);
                return [{ ...EMPTY, text: _pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .HOLE */ .vs }];
            }
            case 'text': {
                const extend = (from, to) => from === to
                    ? open
                    : open.map((token) => withText(token, part.text.slice(from, to), part.start + from, isHeld));
                let at = 0;
                for (const gap of part.text.matchAll(separators)) {
                    finish(extend(at, gap.index));
                    open = [EMPTY];
                    at = gap.index + gap[0].length;
                }
                return extend(at, part.text.length);
            }
        }
    };
    finish(walk(value, [EMPTY], false));
    return [...tokens.values()];
}


/***/ }),

/***/ 26247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ SINKS)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67525);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82763);
/* harmony import */ var _style_inline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97706);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26864);





const names = (options) => ({ value, reading, stays }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .readNames */ .r6)(reading.facts, value, stays ? { ...options, stays } : options);
const onElement = (kind) => (capture) => names({ kind, role: 'sets', ...(capture.element && { element: capture.element }) })(capture);
const imports = (kind) => ({ value, reading }) => {
    for (const option of (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .alternativesOf */ .c3)(value)) {
        if (option.kind !== 'text' || (0,_pattern_js__WEBPACK_IMPORTED_MODULE_4__/* .isPattern */ .Pt)(option.text))
            continue;
        const { text: specifier, start } = option;
        reading.facts.imports.push({ kind, specifier, start, end: start + specifier.length });
    }
};
const LOOKS_LIKE_MARKUP = /<[A-Za-z][^<>]*\s(?:class|id|style|data-[\w-]+)\s*=|<(?:style|link)\b/i;
function readMarkupString({ value, reading }, isCertain) {
    if (!isCertain && value.kind === 'text' && !value.text.includes('<'))
        return;
    for (const option of (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .alternativesOf */ .c3)(value)) {
        const fragment = (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .fragmentOf */ .UB)(option);
        if (fragment && (isCertain || LOOKS_LIKE_MARKUP.test(fragment.text)))
            reading.read('page', fragment);
    }
}
/** The handler ("sink") for each tree-sitter capture name, such as `@class`, in all languages and custom queries. */
const SINKS = {
    class: onElement('class'),
    'class.maybe': names({ kind: 'class', role: 'sets', unsure: true }),
    'class.select': names({ kind: 'class', role: 'selects' }),
    'class.lookup': names({ kind: 'class', role: 'selects', lookup: 'alone' }),
    id: onElement('id'),
    'id.select': names({ kind: 'id', role: 'selects', lookup: 'alone' }),
    attribute({ value, reading, settings }) {
        for (const { text, start } of (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .textsOf */ .CB)(value)) {
            const name = settings.prefix ? settings.prefix + (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .kebabCase */ .kW)(text).replaceAll('_', '-') : text.toLowerCase();
            const end = start + text.length;
            reading.facts.uses.push({ kind: 'attribute', name, start, end, evidence: 'exact', role: 'sets' });
        }
    },
    'property.set': names({ kind: 'property', role: 'sets' }),
    'property.read': names({ kind: 'property', role: 'reads', unsure: true }),
    selector: ({ value, reading }) => (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .readSelectorString */ .zT)(reading.facts, value),
    style: ({ value, reading }) => (0,_style_inline_js__WEBPACK_IMPORTED_MODULE_2__/* .readInlineStyle */ .Z)(value, reading),
    stylesheet: ({ value, reading, settings }) => (0,_style_inline_js__WEBPACK_IMPORTED_MODULE_2__/* .readStyleString */ .N)(value, reading, settings.scope === 'component' ? 'component' : 'sheet'),
    markup: (capture) => readMarkupString(capture, true),
    import: imports('script'),
    'import.style': imports('component-style'),
    'import.template': imports('component-template'),
    string(capture) {
        (0,_names_js__WEBPACK_IMPORTED_MODULE_1__/* .readStrings */ .Nc)(capture.reading.facts, capture.value);
        readMarkupString(capture, false);
    },
    // Does nothing on purpose: capturing a string as `@prose` keeps it from counting as a possible use of a name.
    prose() { },
};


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
/** The index in `ITEM_BYTES` of the capture quantifiers, the only array whose items are themselves byte arrays. */
const QUANTIFIERS = 4;
/** The index in `ITEM_BYTES` of the pattern map, wildcard patterns first. Tree-sitter tries only the patterns in it. */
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
    /** Whether a freshly compiled query has the memory layout that this file expects. It changes nothing. */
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
    /** Restores a serialized query, by running the `Query` constructor with tree-sitter's compiler stubbed out. */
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
    /** Returns a function that enables only the query's patterns that `isWanted` accepts, until its next call. */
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
    /** Returns a fresh view each time, because growing WebAssembly memory invalidates earlier views. */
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
/** A small query for checking tree-sitter's memory layout. It names no node type, so it compiles instantly. */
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
    // If precompiled queries are embedded, the build has already checked tree-sitter's memory layout.
    const isKnown = process.env.LIME_QUERIES !== 'compile' &&
        (Object.keys((0,assets/* embedded */.F9)().images).length > 0 || access.understands(new runtime.Query(language, PROBE), language));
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
/** Replaces `^` and `$` when a predicate's regex runs on a whole file: a node never starts or ends inside a word. */
const OUTSIDE_A_WORD = String.raw `(?!\B\w)`;
const PREDICATE = new RegExp(String.raw `\(#(eq|any-of|match)\?\s+@[\w.]+((?:\s+${STRING})+)\s*\)`, 'g');
const CUE = new RegExp(String.raw `\(#set!\s+cue\s+(${STRING})\s*\)`, 'g');
const unquoted = (string) => string.slice(1, -1).replace(/\\(.)/g, '$1');
/**
 * Derives a text prefilter for each pattern of a query from its predicates, since testing them on every node is slow.
 * If the predicates' words are too common, a pattern gives its own regex with `(#set! cue "…")`.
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
    // Loosening the anchors only adds matches. Skip regexes with lookarounds (unsafe) or a leading repetition (slow).
    const unanchored = values[0].replace(/\\.|\[(?:\\.|[^\]\\])*\]|[$^]/g, (part) => part.length === 1 ? OUTSIDE_A_WORD : part);
    return /\(\?<?[=!]|^[(^]*(?:\\.|\[[^\]]*\]|\.)[*+]/.test(values[0]) ? undefined : new RegExp(unanchored, 'g');
}

;// CONCATENATED MODULE: ./src/extract/tree/matcher.ts

/** Running a query at one position costs about as much as running it over this many characters of the whole tree. */
const CHARACTERS_PER_VISIT = 1500;
/** Runs a built-in query fast: each pattern is tried only if the text contains its keywords, and only near them. */
class Matcher {
    #patterns;
    #query;
    #select;
    constructor(grammar, text) {
        this.#patterns = outlinesOf(text);
        this.#query = grammar.compile(text);
        this.#select = grammar.memory?.selectorFor(this.#query);
    }
    /** Returns the matches sorted by the order of their patterns in the query. */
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
            // web-tree-sitter takes this range in bytes, two per character.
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
    // Use the middle of each match, since its ends may lie outside the syntax node.
    for (const match of text.matchAll(trigger))
        if (found.push(match.index + (match[0].length >> 1)) > most)
            break;
    return found;
}

;// CONCATENATED MODULE: ./src/extract/tree/queries.ts






/** A `values.scm` describes how to evaluate expressions, and runs on single nodes. Other queries run on the tree. */
const isValueQuery = (file) => file.path.endsWith('/values.scm');
function textFor(name, files, areValues) {
    // A JavaScript query that uses JSX nodes does not compile for the TypeScript grammar, which has none.
    const fits = ({ folder, text }) => grammars/* GRAMMARS */.pb[name].folders.includes(folder) && (name !== 'typescript' || !text.includes('(jsx_'));
    return files
        .filter((file) => fits(file) && isValueQuery(file) === areValues)
        .map((file) => file.text)
        .join('\n');
}
const bundled = () => Object.entries((0,assets/* embedded */.F9)().queries).map(([path, text]) => ({ folder: path.split('/')[0], path, text }));
const bundledSinks = (0,collections/* memoize */.Bj)((name) => new Matcher((0,grammars/* grammar */.qN)(name), textFor(name, bundled(), false)));
const bundledValues = (0,collections/* memoize */.Bj)((name) => (0,grammars/* grammar */.qN)(name).compile(textFor(name, bundled(), true)));
/** Compiles Lime's own queries into data that the build embeds, so that they need no compiling at run time. */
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
    /** Runs the queries on a tree. Matches of the repository's custom queries come first, so that they take priority. */
    sinks(name, root, text, isLate) {
        // Custom queries get no prefilter: with an optional capture, a pattern can match without its predicate's words.
        const added = this.#compiled(name).sinks?.matches(root, { progressCallback: isLate }) ?? [];
        return [...added.sort((a, b) => a.patternIndex - b.patternIndex), ...bundledSinks(name).matches(root, text, isLate)];
    }
    /** Runs the `values.scm` queries on one node, without its descendants. */
    values(name, node) {
        const matches = bundledValues(name).matches(node, { maxStartDepth: 0 });
        return matches.concat(this.#compiled(name).values?.matches(node, { maxStartDepth: 0 }) ?? []);
    }
    #compiled = (0,collections/* memoize */.Bj)((name) => {
        const [sinks, values] = [false, true]
            .map((areValues) => textFor(name, this.added, areValues))
            // The added space keeps a copy of a built-in query from sharing its cached object, which `Matcher` mutates.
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
/** Returns a prefilter: whether a built-in query could produce one of the `wanted` captures in a text. */
function captureTest(name, wanted) {
    const outlines = outlinesWith(name, wanted);
    return (text) => outlines().some((outline) => isTriggered(outline, text));
}
/** Like `captureTest`, but finds the first offset that could trigger a `wanted` capture, or Infinity if none. */
function captureStart(name, wanted) {
    const outlines = outlinesWith(name, wanted);
    return (text) => Math.min(...outlines().flatMap((outline) => isTriggered(outline, text) ? outline.triggers.map((trigger) => text.search(trigger)) : []));
}


/***/ }),

/***/ 26864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   K$: () => (/* binding */ NOTHING),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   UB: () => (/* binding */ fragmentOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   c3: () => (/* binding */ alternativesOf),
/* harmony export */   dK: () => (/* binding */ mask),
/* harmony export */   di: () => (/* binding */ slice),
/* harmony export */   js: () => (/* binding */ plainFragment),
/* harmony export */   pJ: () => (/* binding */ endOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82763);


const UNKNOWN = { kind: 'unknown' };
const NOTHING = { kind: 'sequence', parts: [] };
function plainFragment(text, start = 0) {
    return { text, start, slots: [] };
}
function endOf(fragment) {
    return fragment.start + fragment.text.length;
}
function textOf(fragment, { start, end }) {
    return fragment.text.slice(start - fragment.start, end - fragment.start);
}
function slice(fragment, span) {
    const first = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .partitionPoint */ .jz)(fragment.slots, (slot) => slot.start < span.start);
    const last = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .partitionPoint */ .jz)(fragment.slots, (slot) => slot.end <= span.end);
    return { text: textOf(fragment, span), start: span.start, slots: fragment.slots.slice(first, last) };
}
/** Overwrites the spans of `slots` (sorted) with filler of equal length. Older slots that they overlap are dropped. */
function mask(fragment, slots) {
    if (slots.length === 0)
        return fragment;
    let text = '';
    for (const slot of slots) {
        text += textOf(fragment, { start: fragment.start + text.length, end: slot.start });
        text += (slot.role === 'value' ? _pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .HOLE */ .vs : ' ').repeat(slot.end - slot.start);
    }
    const isCovered = (old) => (slots[(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .partitionPoint */ .jz)(slots, (slot) => slot.end <= old.start)]?.start ?? Infinity) < old.end;
    return {
        text: text + fragment.text.slice(text.length),
        start: fragment.start,
        slots: [...fragment.slots.filter((old) => !isCovered(old)), ...slots].sort((a, b) => a.start - b.start),
    };
}
/** The text that a template fragment may output, with a `choice` for each conditional in it. */
function valueOf(fragment) {
    if (fragment.slots.length === 0)
        return { kind: 'text', text: fragment.text, start: fragment.start };
    const top = [];
    const open = [];
    let parts = top;
    let at = fragment.start;
    const addTextUpTo = (end) => {
        if (end > at)
            parts.push({ kind: 'text', text: textOf(fragment, { start: at, end }), start: at });
    };
    for (const slot of fragment.slots) {
        addTextUpTo(slot.start);
        at = slot.end;
        if (slot.role === 'value')
            parts.push(slot.value);
        else if (slot.role === 'close')
            parts = open.pop()?.outer ?? parts;
        else if (slot.role !== 'silent') {
            if (slot.role === 'open' || open.length === 0) {
                // A conditional may output nothing, unless an `else` turns up later.
                const options = [NOTHING];
                parts.push({ kind: 'choice', options });
                open.push({ options, outer: parts });
            }
            const { options } = open.at(-1);
            if (slot.role === 'else' && options[0] === NOTHING)
                options.shift();
            options.push({ kind: 'sequence', parts: (parts = []) });
        }
    }
    addTextUpTo(endOf(fragment));
    return { kind: 'sequence', parts: top };
}
function flatten(value) {
    return value.kind === 'sequence' ? value.parts.flatMap(flatten) : [value];
}
/** Turns a value back into text at its source offsets, masking whatever lies between its string literals. */
function fragmentOf(value) {
    let start;
    let text = '';
    let between = [];
    const slots = [];
    for (const part of flatten(value)) {
        if (part.kind !== 'text') {
            between.push(part);
            continue;
        }
        // If the value starts with a dynamic part, start one character early to make room for its wildcard.
        start ??= Math.max(0, part.start - Math.sign(between.length));
        const gap = { start: start + text.length, end: part.start };
        if (gap.end < gap.start)
            continue;
        if (gap.end > gap.start) {
            const prints = between.length > 0;
            slots.push(prints ? { ...gap, role: 'value', value: { kind: 'sequence', parts: between } } : { ...gap, role: 'silent' });
            text += (prints ? _pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .HOLE */ .vs : ' ').repeat(gap.end - gap.start);
        }
        text += part.text;
        between = [];
    }
    if (start === undefined)
        return undefined;
    if (between.length > 0) {
        const end = start + text.length;
        slots.push({ start: end, end: end + 1, role: 'value', value: { kind: 'sequence', parts: between } });
        text += _pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .HOLE */ .vs;
    }
    return { text, start, slots };
}
/** Flattens nested choices into a list of the possible values. */
function alternativesOf(value) {
    return value.kind === 'choice' ? value.options.flatMap(alternativesOf) : [value];
}
/** Every piece of literal text in a value. For an object, its keys are included but not its values. */
function textsOf(value) {
    if (value.kind === 'text')
        return [value];
    if (value.kind === 'unknown')
        return [];
    if (value.kind === 'record')
        return value.entries.flatMap((entry) => textsOf(entry.key));
    return (value.kind === 'sequence' ? value.parts : value.options).flatMap(textsOf);
}


/***/ }),

/***/ 58003:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Batch: () => (/* binding */ Batch),
/* harmony export */   work: () => (/* binding */ work)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86155);
/* harmony import */ var _extract_extract_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45520);
/* harmony import */ var _extract_tree_queries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27321);
/* harmony import */ var _snapshot_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22076);






/** Parse jobs shared between threads. Workers claim them from the start, and the caller can claim any that are left. */
class Batch {
    #taken;
    #ports;
    #onFacts;
    /** The jobs that the calling thread has neither claimed nor received a result for. */
    #open;
    constructor(jobs, queries, workers, onFacts) {
        const bytes = new SharedArrayBuffer(jobs.reduce((total, job) => total + job.bytes.length, 0));
        const shared = Buffer.from(bytes);
        let end = 0;
        const placed = jobs.map((job) => ({
            language: job.language,
            start: end,
            end: (end += job.bytes.copy(shared, end)),
        }));
        this.#taken = new Int32Array(new SharedArrayBuffer(4 * jobs.length));
        this.#open = new Set(jobs.keys());
        this.#onFacts = onFacts;
        this.#ports = workers.map((worker) => {
            const { port1, port2: results } = new node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.MessageChannel();
            const plan = { queries: queries.added, jobs: placed, bytes, taken: this.#taken, results };
            worker.postMessage(plan, [results]);
            return port1;
        });
    }
    /** Claims a job for the calling thread. Returns false if a worker already has it. */
    take(job) {
        return Atomics.exchange(this.#taken, job, 1) === 0 && this.#open.delete(job);
    }
    /** Passes the results that have arrived to `onFacts`, so that they do not pile up. */
    collect() {
        for (const port of this.#ports)
            for (let received; (received = (0,node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.receiveMessageOnPort)(port));)
                this.#accept(received.message);
    }
    /** Cancels the unclaimed jobs, and waits for those that workers have claimed. */
    async finish() {
        for (const job of this.#open)
            this.take(job);
        this.collect();
        await new Promise((done) => {
            let alive = this.#ports.length;
            const check = () => (this.#open.size === 0 || alive === 0) && done();
            for (const port of this.#ports) {
                port.on('message', (result) => {
                    this.#accept(result);
                    check();
                });
                // The port closes however the worker exits, so a crash cannot leave this waiting forever.
                port.on('close', () => {
                    alive--;
                    check();
                });
            }
            check();
        });
        for (const port of this.#ports)
            port.close();
    }
    #accept(result) {
        this.#open.delete(result[0]);
        this.#onFacts(...result);
    }
}
/** The entry point of a worker thread, which parses one batch and exits. */
function work() {
    node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort.once('message', carryOut);
}
async function carryOut({ jobs, bytes, taken, results, ...plan }) {
    const queries = new _extract_tree_queries_js__WEBPACK_IMPORTED_MODULE_4__/* .Queries */ .RT(plan.queries);
    for (const [index, { language, start, end }] of jobs.entries()) {
        if (Atomics.exchange(taken, index, 1) !== 0)
            continue;
        const text = (0,_snapshot_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .decode */ .D4)(Buffer.from(Buffer.from(bytes, start, end - start)));
        results.postMessage([index, (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.serialize)(await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_2__/* .whenLoaded */ .Id)(() => (0,_extract_extract_js__WEBPACK_IMPORTED_MODULE_3__/* .extract */ .o6)(language, text, queries)))]);
    }
}


/***/ })

};
