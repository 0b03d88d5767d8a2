export const id = 138;
export const ids = [138];
export const modules = {

/***/ 5130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ applyEdits),
/* harmony export */   n: () => (/* binding */ disjoint)
/* harmony export */ });
/** In order, without those that lie in or across an earlier one. */
function disjoint(edits) {
    let reached = 0;
    return edits
        .toSorted((a, b) => a.start - b.start || b.end - a.end)
        .filter((edit) => edit.start >= reached && (reached = edit.end) >= 0);
}
function applyEdits(text, edits) {
    let [result, at] = ['', 0];
    for (const edit of disjoint(edits))
        [result, at] = [result + text.slice(at, edit.start) + edit.text, edit.end];
    return result + text.slice(at);
}


/***/ }),

/***/ 63138:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L7: () => (/* binding */ editsFor),
  HV: () => (/* binding */ isRisky),
  QW: () => (/* binding */ protectionFrom)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/fix/edits.ts
var fix_edits = __webpack_require__(5130);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(28114);
// EXTERNAL MODULE: ./src/extract/style/comments.ts
var comments = __webpack_require__(62505);
// EXTERNAL MODULE: ./node_modules/postcss-selector-parser/dist/index.js
var dist = __webpack_require__(45152);
var dist_default = /*#__PURE__*/__webpack_require__.n(dist);
;// CONCATENATED MODULE: ./src/fix/selector-removal.ts

const ANY_OF = /^:(?:is|where|has|matches|global|local|deep|host)$/i;
/**
 * What to cut from a selector list, given the offsets in it of the names that are dead.
 * `all` when no selector can match.
 */
function deadSelectors(list, deadAt) {
    let root;
    try {
        root = dist_default()().astSync(list);
    }
    catch {
        return [];
    }
    const isDead = (selector) => selector.nodes.some((node) => node.type === 'pseudo'
        ? ANY_OF.test(node.value) && node.nodes.length > 0 && node.nodes.every(isDead)
        : deadAt.has(node.sourceIndex + (node.type === 'nesting' ? 0 : 1)));
    if (root.nodes.every(isDead))
        return 'all';
    const cutsIn = ({ nodes: selectors }) => {
        const spans = selectors.map((selector) => {
            const start = selector.first.sourceIndex;
            const written = String(selector).trim();
            return { start, end: start + written.length };
        });
        // A browser drops a whole rule for one selector that it does not know, so cutting that one could wake the rest.
        const goes = selectors.map((selector) => isDead(selector) && !/:-|\/\*/.test(String(selector)));
        const lastKept = goes.lastIndexOf(false);
        return selectors.flatMap((selector, index) => {
            if (goes[index])
                return [
                    index < lastKept
                        ? { start: spans[index].start, end: spans[index + 1].start }
                        : { start: spans[index - 1].end, end: spans[index].end },
                ];
            // `:is()` weighs as much as its heaviest member, so only one of like members may go.
            const keepsWeight = (node) => node.type === 'pseudo' &&
                (node.value === ':where' ||
                    (node.value === ':is' && node.nodes.every((member) => /^\.[\w-]+$/.test(String(member).trim()))));
            return isDead(selector)
                ? []
                : selector.nodes.filter(keepsWeight).flatMap((node) => cutsIn(node));
        });
    };
    const isReadable = (selector) => selector.nodes.length > 0;
    const cuts = root.nodes.every(isReadable) ? cutsIn(root) : [];
    return cuts.filter(({ start, end }) => !list.slice(start, end).includes('/*'));
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/fix/comments.ts

const LOOK_AROUND = 2000;
const ABOVE = /(?<=(?:^|\n)[ \t]*)(?:\/\*(?:(?!\*\/)[^])*\*\/|\/\/.*(?:\r?\n[ \t]*\/\/.*)*)[ \t]*\r?\n[ \t]*$/;
const BESIDE = /^[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/|\/\/.*)(?=[ \t]*(?:\r?\n|$))/;
/** A licence, a section's banner, or a word to some tool that holds for more than the next rule. */
const FOR_MORE = /^\/\*!|licen[cs]e|copyright|[-=*#_~]{4}|(?:-|\b)(?:disable|enable)(?!-(?:next-)?line)\b|\b(?:start|begin|end|region|endregion)\b|rtl:|lime-|\{[{%]|<[%?]/i;
/** A rule with the comments that are about it alone: one that ends its last line, and one just above it. */
function withItsComments(text, rule) {
    const beside = BESIDE.exec(text.slice(rule.end, rule.end + LOOK_AROUND))?.[0] ?? '';
    const end = rule.end + (FOR_MORE.test(beside.trim()) ? 0 : beside.length);
    const from = Math.max(0, rule.start - LOOK_AROUND);
    const above = ABOVE.exec(text.slice(from, rule.start));
    if (!above || (from > 0 && above.index === 0) || FOR_MORE.test(above[0]))
        return { start: rule.start, end };
    const isAlone = !headsMore(above[0], text.slice(rule.start, end), text.slice(end, end + LOOK_AROUND));
    return { start: isAlone ? from + above.index : rule.start, end };
}
/** Whether a comment may be the heading of the next rule too. */
function headsMore(comment, rule, after) {
    if (/^\s*(?:$|\}|\/[/*]|<\/style|`)/.test(after))
        return false;
    const words = (0,base_text/* wordsOf */.Z9)(comment).map(singular);
    const isAbout = (source) => (0,base_text/* wordsOf */.Z9)(source.split('{')[0]).some((word) => word.length > 2 && words.includes(singular(word)));
    if (isAbout(after))
        return true;
    const isSetApart = /^[ \t]*\r?\n[ \t]*\r?\n/.test(after);
    // A heading is a word or two.
    return !isAbout(rule) && !(isSetApart && words.length > 2);
}
const singular = (word) => word.replace(/s$/, '');

;// CONCATENATED MODULE: ./src/fix/rule-removal.ts






/** What a rule can hold that has an effect outside it, or that Lime cannot see through. */
const ESCAPES_ITS_RULE = /@at-root|@mixin|@function|(?<![\w)}])%[a-z]|@font-face|@(?:-\w+-)?keyframes|@property|@layer|!global|\([^)]*&|\{[{%]|<[%?]|\$\{/;
/** An empty `@layer` still fixes the order of layers, so it is not here. */
const REMOVABLE_HEAD = /(?<=(?:^|[{};>`]|\*\/)\s*)(?:@(?:media|supports|container)\b[^{};]*|[\w.#&:*[][^{};@/<`]*)\{\s*$/;
/** The edits that take dead selectors, rules and keyframes out of one file, with the blocks that this empties. */
function removalsOf(project, file, dead) {
    const { text } = project.files.lines(file);
    const all = project.names.definitionsIn(file).all;
    const deadSet = new Set(dead);
    const sharing = (0,collections/* groupBy */.$z)(all, ({ start }) => start);
    // `.a, .b { &-x {…} }` makes two names in one place, and both must be dead.
    const isDead = (definition) => sharing.get(definition.start).every((twin) => deadSet.has(twin));
    const [cuts, rules] = [[], []];
    for (const inRule of (0,collections/* groupBy */.$z)(dead.filter(isDead), ({ rule }) => rule.start).values()) {
        const { rule, kind } = inRule[0];
        const written = text.slice(rule.start, rule.end);
        const source = (0,comments/* blankComments */.$)(written);
        const headEnd = source.search(project.files.language(file) === 'sass' ? /(?<!,\s*)(?:[\r\n]|$)/ : /(?<![#@])\{/);
        if (kind === 'keyframes')
            rules.push(rule);
        if (kind === 'keyframes' || headEnd < 0 || /^@|[#@$]\{|\{[{%]|<[%?]/.test(source.slice(0, headEnd + 2)))
            continue;
        const body = source.slice(headEnd + 1);
        const continuesName = (other) => other.start > rule.start + headEnd &&
            other.start < rule.end &&
            /[&#]/.test(text[other.start]) &&
            !deadSet.has(other);
        const mayMakeNames = /@include|^\s*[.+][\w-]+\s*[(;]/m.test(body) && project.names.allDefinitions().some(({ inMixin }) => inMixin);
        if (ESCAPES_ITS_RULE.test(body) || mayMakeNames || (/[&}][\w-]/.test(body) && all.some(continuesName)))
            continue;
        if (all.some((other) => (0,lines/* contains */.g)(rule, other.start) && !deadSet.has(other) && isBuiltOn(project, other)))
            continue;
        const selectors = deadSelectors(written.slice(0, headEnd), new Set(inRule.map(({ start }) => start - rule.start)));
        if (selectors === 'all')
            rules.push(rule);
        // With native nesting, inner rules weigh as much as the heaviest selector of the list.
        else if (!body.includes('{') || /^(?:scss|less)$/.test(project.files.language(file))) {
            cuts.push(...selectors.map(({ start, end }) => ({ start: rule.start + start, end: rule.start + end })));
        }
    }
    return (0,fix_edits/* disjoint */.n)([
        ...cuts,
        ...withEmptiedBlocks(text, rules.map((rule) => withItsComments(text, rule))).map((span) => withItsLines(text, span)),
    ].map((span) => ({
        ...span,
        text: '',
    })));
}
/** A stylesheet extends, composes or calls it, and would not compile without the rule that it stands in. */
function isBuiltOn({ links, files }, definition) {
    if (definition.kind !== 'class' && definition.kind !== 'id')
        return false;
    const users = files.withWord(definition.name).filter((file) => files.look(file, buildsOnRules));
    return links
        .usesAmong(definition, users)
        .some(({ role, file }) => role === 'reads' || role === 'applies' || files.family(file) === 'style');
}
const buildsOnRules = (text) => /@extend|:extend|@apply|composes|^\s*[.#][\w.#> -]+(?:\(.*\))?\s*(?:!important\s*)?[;}]|[{;]\s*[.#][\w-]+\s*[(;}]/m.test(text);
function withEmptiedBlocks(text, removed) {
    const merged = [];
    for (const span of removed.toSorted((a, b) => a.start - b.start)) {
        const last = merged.at(-1);
        if (last && (span.start <= last.end || !/\S/.test(text.slice(last.end, span.start))))
            last.end = Math.max(last.end, span.end);
        else
            merged.push({ start: span.start, end: span.end });
    }
    let hasGrown = false;
    const grown = merged.map((span) => {
        const from = Math.max(0, span.start - 300);
        const closing = /^\s*\}/.exec(text.slice(span.end, span.end + 300));
        const head = closing && REMOVABLE_HEAD.exec(text.slice(from, span.start));
        if (!closing || !head || (from > 0 && head.index === 0) || /^\s*(?:[.#][\w-]+\s*\(|[\w-]+:\s)/.test(head[0]))
            return span;
        hasGrown = true;
        return { start: from + head.index, end: span.end + closing[0].length };
    });
    return hasGrown ? withEmptiedBlocks(text, grown) : grown;
}
/** Takes whole lines when nothing else is on them, and one of the blank lines that would then stand together. */
function withItsLines(text, { start, end }) {
    const before = /(?:^|\S|\n)[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0] ?? 'x';
    const after = /^[ \t]*(\r?\n|$)?/.exec(text.slice(end, end + 200));
    const indent = before.length - before.replace(/[ \t]+$/, '').length;
    if (after[1] === undefined)
        return { start, end: end + after[0].length };
    if (/\S/.test(before))
        return { start: start - indent, end };
    const lines = { start: start - indent, end: end + after[0].length };
    const blankAbove = /\n([ \t]*\r?\n)$/.exec(text.slice(Math.max(0, lines.start - 200), lines.start))?.[1];
    const rest = text.slice(lines.end, lines.end + 200);
    const blankBelow = /^[ \t]*\r?\n/.exec(rest)?.[0];
    if (blankBelow &&
        (blankAbove || lines.start === 0 || /\{\s*$/.test(text.slice(Math.max(0, lines.start - 200), lines.start))))
        return { ...lines, end: lines.end + blankBelow.length };
    return blankAbove && /^\s*(?:\}|$)/.test(rest) ? { ...lines, start: lines.start - blankAbove.length } : lines;
}

// EXTERNAL MODULE: ./src/rules/protection.ts
var protection = __webpack_require__(51988);
;// CONCATENATED MODULE: ./src/fix/plan.ts




/** The edits, by file, that mend these findings. The caller chooses which findings are safe to mend. */
function editsFor(project, findings) {
    const edits = new Map();
    for (const [file, inFile] of (0,collections/* groupBy */.$z)(findings, (finding) => finding.file)) {
        const lines = project.files.lines(file);
        const swaps = inFile.flatMap(({ fix, suggestion }) => fix && suggestion ? [{ ...lines.spanOfRange(fix), text: suggestion }] : []);
        const dead = inFile
            .filter(({ rule, kind }) => rule === 'dead-css' && kind !== 'property')
            .flatMap((finding) => project.names
            .definitionsIn(file)
            .named(finding.name)
            .filter(({ start }) => start === lines.offsetOf(finding)))
            // What dead CSS still composes or animates must outlast it.
            .filter((definition) => !(0,collections/* find */.I6)(project.links.usesOf(definition, 'source'), () => true));
        const all = (0,fix_edits/* disjoint */.n)([...swaps, ...removalsOf(project, file, dead)]);
        if (all.length > 0)
            edits.set(file, all);
    }
    return edits;
}
/** Dead CSS that `--unsafe` deletes: Lime found no use, and cannot prove that there is none. */
function isRisky({ rule, kind, risk }) {
    return rule === 'dead-css' && kind !== 'property' && risk !== undefined && risk !== protection/* LOWERED_BY_CONFIG */.c;
}
/** Why not even `--unsafe` deletes it. */
function protectionFrom(project, finding) {
    return (0,protection/* protectionOf */.f)(project, { ...finding, start: project.files.lines(finding.file).offsetOf(finding) });
}


/***/ }),

/***/ 82674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bi: () => (/* binding */ nearMiss),
/* harmony export */   iw: () => (/* binding */ squash),
/* harmony export */   rc: () => (/* binding */ differsInDigits)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);


const INFLECTION = /^(?:s|es|d|ed|n|r|er|y|ing)$/;
const squash = (name) => name.toLowerCase().replace(/[-_]/g, '');
/** A slip lies within one word, so it leaves the number of words, and the first or the last of several, as they are. */
function keysOf(words) {
    return words.length > 1 ? [`${words.length} first ${words[0]}`, `${words.length} last ${words.at(-1)}`] : [''];
}
const indexOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeWeakly */ .qe)((known) => {
    const [byKey, vocabulary] = [new Map(), new Set()];
    for (const name of known) {
        const words = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(name);
        for (const key of keysOf(words))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(byKey, key, name);
        for (const word of words)
            vocabulary.add(word);
    }
    return { bySquashed: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(known, squash), byKey, vocabulary };
});
/** The known name that an unknown one was most likely meant to be. Each list is indexed once, so pass the same again. */
function nearMiss(name, known, fits = () => true) {
    const indexes = known.map(indexOf);
    const alike = (text) => indexes
        .flatMap(({ bySquashed }) => bySquashed.get(squash(text)) ?? [])
        .filter((other) => other !== name && fits(other))
        .sort(_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6);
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
    const keys = keysOf((0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(name));
    const near = indexes
        .flatMap(({ byKey }) => keys.flatMap((key) => byKey.get(key) ?? []))
        .filter((other) => Math.abs(other.length - name.length) <= allowed && differsLittle(name, other))
        .map((other) => ({ other, distance: (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .editDistance */ .YC)(name, other) }))
        .filter(({ distance }) => distance <= allowed)
        .sort((a, b) => a.distance - b.distance || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.other, b.other))
        .flatMap(({ other, distance }) => compare(name, other, distance, indexes) ?? [])
        .filter((miss) => fits(miss.name));
    return near.find((miss) => miss.isTypo) ?? near[0];
}
function compare(name, other, distance, indexes) {
    const [words, otherWords] = [(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(name), (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(other)];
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
    const isWord = indexes.some(({ vocabulary }) => vocabulary.has(written));
    // `rommy` for `roomy`: the wrong letter was doubled.
    const doublesOther = written.replace(/(.)\1/g, '$1') === meant.replace(/(.)\1/g, '$1');
    // One changed letter makes another real word more often than a dropped, doubled or swapped one does.
    const isOtherWord = !isSwap &&
        (written[0] !== meant[0] ||
            (written.length === meant.length && longer < 6 && !doublesOther) ||
            (words.length === 1 && longer < 6 && Math.min(written.length, meant.length) < 4));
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
    return start + end > 0 && a.length - start - end <= 6 && !differsInDigits(a, b);
}
/** Also true of equal names. */
const differsInDigits = (a, b) => a.replace(/\d+/g, '') === b.replace(/\d+/g, '');


/***/ }),

/***/ 51988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ LOWERED_BY_CONFIG),
/* harmony export */   f: () => (/* binding */ protectionOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43156);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28114);
/* harmony import */ var _base_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2787);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _near_miss_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82674);
/* harmony import */ var _slips_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66216);
// What no `lime fix` may delete, however dead it is.






const MEANT_AS_IGNORE = /\blime[-_: ]*(?:ig\w+|disable|keep|skip|off\b)/gi;
const LOWERED_BY_CONFIG = 'The config lowers its severity.';
/** Why dead CSS must stay, in one sentence. */
function protectionOf(project, dead) {
    if (hasUnclearIgnore(project, dead))
        return 'It has an ignore comment that Lime does not understand.';
    const typo = typoOf(project, dead);
    return typo && `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(typo.name)} in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(typo.file)} may be a typo of it.`;
}
/** One that names no known rule covers its own place. One that Lime cannot read at all may cover any. */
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
            : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...(0,_slips_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsNear */ .g)(project, name).values()].flat()).sort();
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

/***/ 66216:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ wordsNear)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _near_miss_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82674);


/** The words that may be slips of a name, with their files, found without parsing. A slip leaves one end as it is. */
function wordsNear(project, name) {
    const kept = Math.max(1, Math.floor((name.length - 2) / 2));
    const [head, tail, meant] = [name.slice(0, kept), name.slice(-kept), [[name]]];
    const isSlip = (word) => Math.abs(word.length - name.length) <= 2 &&
        (word.startsWith(head) || word.endsWith(tail)) &&
        !(0,_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .differsInDigits */ .rc)(word, name) &&
        (0,_near_miss_js__WEBPACK_IMPORTED_MODULE_0__/* .nearMiss */ .bi)(word, meant);
    const near = new Map();
    for (const [word, files] of wordsOfSubjects(project))
        if (isSlip(word))
            near.set(word, files);
    return near;
}
const wordsOfSubjects = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizeWeakly */ .qe)(({ files, roles, prefilters }) => {
    const holders = new Map();
    for (const file of files.paths.filter((path) => prefilters.mayHaveFindings(path) && roles.of(path) === 'source'))
        for (const word of new Set(files.rawText(file).match(/[\w-]{3,80}/g)))
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .append */ .BC)(holders, word, file);
    return holders;
});


/***/ })

};
