export const id = 414;
export const ids = [414];
export const modules = {

/***/ 79414:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check),
/* harmony export */   checkProject: () => (/* binding */ checkProject),
/* harmony export */   findingsIn: () => (/* binding */ findingsIn),
/* harmony export */   withProject: () => (/* binding */ withProject)
/* harmony export */ });
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86155);
/* harmony import */ var _base_timings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41122);
/* harmony import */ var _model_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80015);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8296);
/* harmony import */ var _debt_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42933);
/* harmony import */ var _narrowing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88983);
/* harmony import */ var _reporting_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62510);
/* harmony import */ var _totals_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52267);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14848);









function withProject(snapshot, options, work) {
    return (0,_context_js__WEBPACK_IMPORTED_MODULE_7__/* .withContext */ .eQ)(snapshot, undefined, options, async (context) => {
        await (0,_base_timings_js__WEBPACK_IMPORTED_MODULE_1__/* .timed */ .ay)('read files', () => snapshot.load());
        return work(new _model_project_js__WEBPACK_IMPORTED_MODULE_2__/* .Project */ .M(snapshot, context), context);
    });
}
/** Returns all findings in some files. Checking imports and links needs no parsing, so `loadFiles` may list more. */
async function findingsIn(project, files, options = {}, loadFiles = files) {
    const problems = await (0,_base_timings_js__WEBPACK_IMPORTED_MODULE_1__/* .timed */ .ay)('find problems', () => (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_rules_index_js__WEBPACK_IMPORTED_MODULE_3__/* .findProblems */ .o6)(project, { ...(0,_rules_index_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(project, files), files, loadFiles, removedLoads: [], themes: 'files' })));
    return (0,_base_timings_js__WEBPACK_IMPORTED_MODULE_1__/* .timed */ .ay)('judge', () => (0,_reporting_js__WEBPACK_IMPORTED_MODULE_6__/* .judgeAll */ .Ty)(project, problems, options));
}
async function checkProject(project, context, options) {
    const { files, names } = project;
    const reported = files.paths.filter((file) => (0,_narrowing_js__WEBPACK_IMPORTED_MODULE_5__/* .isReported */ .O)(options, file));
    const subjects = (0,_reporting_js__WEBPACK_IMPORTED_MODULE_6__/* .mayHaveFindings */ .u3)(project, reported);
    await (0,_base_timings_js__WEBPACK_IMPORTED_MODULE_1__/* .timed */ .ay)('parse', async () => {
        if (options.full)
            return (0,_reporting_js__WEBPACK_IMPORTED_MODULE_6__/* .readAll */ .yw)(project, context, options);
        await (0,_reporting_js__WEBPACK_IMPORTED_MODULE_6__/* .readSubjects */ .Km)(project, subjects, context, options);
        await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => names.indexDefinitions());
    });
    const findings = await findingsIn(project, options.full ? reported : subjects, options, reported);
    const skipped = await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_reporting_js__WEBPACK_IMPORTED_MODULE_6__/* .skippedIn */ .ct)(project, [...subjects, ...files.stylesheets()]));
    const report = (0,_totals_js__WEBPACK_IMPORTED_MODULE_8__/* .reportOf */ .E)({
        base: null,
        head: files.snapshot.commit,
        findings,
        fixed: [],
        skipped,
        files: reported.length,
        changedFiles: 0,
    });
    return { ...report, debt: await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_debt_js__WEBPACK_IMPORTED_MODULE_4__/* .debtOf */ .DN)(project, findings)) };
}
/** Reports every finding in a snapshot, and not only those that a change introduced. */
function check(snapshot, options = {}) {
    return withProject(snapshot, options, (project, context) => checkProject(project, context, options));
}


/***/ }),

/***/ 42933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   DN: () => (/* binding */ debtOf),
/* harmony export */   Ts: () => (/* binding */ deadBytesOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43156);
/* harmony import */ var _fix_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63138);


const MOST_FILES = 5;
/** Returns, by file, the bytes of the selectors, rules and keyframes that errors and warnings report as dead. */
function deadBytesOf(project, findings) {
    const dead = findings.filter(({ rule, kind, severity, suggestion }) => rule === 'dead-css' && !suggestion && kind !== 'property' && severity !== 'notice');
    return new Map([...(0,_fix_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .editsFor */ .L7)(project, dead)].map(([file, edits]) => [file, bytesOf(project, file, edits)]));
}
function bytesOf({ files }, file, spans) {
    return spans.reduce((sum, span) => sum + Buffer.byteLength(files.textOf({ ...span, file })), 0);
}
function debtOf(project, all) {
    const findings = all.filter(({ severity }) => severity !== 'notice');
    const deadBytes = [...deadBytesOf(project, findings).values()].reduce((sum, bytes) => sum + bytes, 0);
    const files = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(findings, ({ file }) => file)].map(([file, { length }]) => ({ file, findings: length }));
    return {
        deadBytes,
        files: files.sort((a, b) => b.findings - a.findings || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.file, b.file)).slice(0, MOST_FILES),
    };
}


/***/ }),

/***/ 5130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   nf: () => (/* binding */ disjoint),
/* harmony export */   o9: () => (/* binding */ withItsLines)
/* harmony export */ });
/** Sorts edits by position, and drops any edit that overlaps an earlier one. */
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
/** Widens a deletion to whole lines if nothing else is on them, and avoids leaving a stray blank line. */
function withItsLines(text, { start, end }) {
    const before = /(?:^|\S|\n)[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0] ?? 'x';
    const after = /^[ \t]*(\r?\n|$)?/.exec(text.slice(end, end + 200));
    const indent = before.length - before.replace(/[ \t]+$/, '').length;
    if (after[1] === undefined)
        return { start, end: end + after[0].length };
    if (/\S/.test(before))
        return { start: start - indent, end };
    const lines = { start: start - indent, end: end + after[0].length };
    const above = text.slice(Math.max(0, lines.start - 200), lines.start);
    const blankAbove = /\n([ \t]*\r?\n)$/.exec(above)?.[1];
    const rest = text.slice(lines.end, lines.end + 200);
    const blankBelow = /^[ \t]*\r?\n/.exec(rest)?.[0];
    if (blankBelow && (blankAbove || lines.start === 0 || /\{\s*$/.test(above)))
        return { ...lines, end: lines.end + blankBelow.length };
    return blankAbove && /^\s*(?:\}|$)/.test(rest) ? { ...lines, start: lines.start - blankAbove.length } : lines;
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
// EXTERNAL MODULE: ./src/extract/extract.ts
var extract = __webpack_require__(45520);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/extract/style/style-node.ts
var style_node = __webpack_require__(11815);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
;// CONCATENATED MODULE: ./src/fix/comments.ts

const LOOK_AROUND = 2000;
const ABOVE = /(?<=(?:^|\n)[ \t]*)(?:\/\*(?:(?!\*\/)[^])*\*\/|\/\/.*(?:\r?\n[ \t]*\/\/.*)*)[ \t]*\r?\n[ \t]*$/;
const BESIDE = /^[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/|\/\/.*)(?=[ \t]*(?:\r?\n|$))/;
/** Matches comments that must outlive the next rule: a licence, a section banner, or a tool's directive. */
const OUTLIVES_RULE = /^\/\*!|licen[cs]e|copyright|[-=*#_~]{4}|(?:-|\b)(?:disable|enable)(?!-(?:next-)?line)\b|\b(?:start|begin|end|region|endregion)\b|rtl:|lime-|\{[{%]|<[%?]/i;
/** Extends a rule's span over the comments about it alone: one just above it, and one that ends its last line. */
function withItsComments(text, rule) {
    const beside = BESIDE.exec(text.slice(rule.end, rule.end + LOOK_AROUND))?.[0] ?? '';
    const end = rule.end + (OUTLIVES_RULE.test(beside.trim()) ? 0 : beside.length);
    const from = Math.max(0, rule.start - LOOK_AROUND);
    const above = ABOVE.exec(text.slice(from, rule.start));
    if (!above || (from > 0 && above.index === 0) || OUTLIVES_RULE.test(above[0]))
        return { start: rule.start, end };
    const isAlone = !mayBeHeading(above[0], text.slice(rule.start, end), text.slice(end, end + LOOK_AROUND));
    return { start: isAlone ? from + above.index : rule.start, end };
}
/** Whether the comment above a rule may be a section heading that also covers the next rule. */
function mayBeHeading(comment, rule, after) {
    if (/^\s*(?:$|\}|\/[/*]|<\/style|`)/.test(after))
        return false;
    const words = (0,base_text/* wordsOf */.Z9)(comment).map(singular);
    const isAbout = (source) => (0,base_text/* wordsOf */.Z9)(source.split('{')[0]).some((word) => word.length > 2 && words.includes(singular(word)));
    if (isAbout(after))
        return true;
    const isSetApart = /^[ \t]*\r?\n[ \t]*\r?\n/.test(after);
    // A comment that does not name the rule is a heading, unless it has over two words and a blank line follows the rule.
    return !isAbout(rule) && !(isSetApart && words.length > 2);
}
const singular = (word) => word.replace(/s$/, '');

// EXTERNAL MODULE: ./node_modules/postcss-selector-parser/dist/index.js
var dist = __webpack_require__(45152);
var dist_default = /*#__PURE__*/__webpack_require__.n(dist);
;// CONCATENATED MODULE: ./src/fix/selector-removal.ts

const ANY_OF = /^:(?:is|where|has|matches|global|local|deep|host)$/i;
/** Returns the spans to cut from a selector list, given the offsets of its dead names, or `all` if none can match. */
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
        // Keep vendor-prefixed selectors: a browser drops a rule with an unknown one, so cutting it could enable the rest.
        const goes = selectors.map((selector) => isDead(selector) && !/:-|\/\*/.test(String(selector)));
        const lastKept = goes.lastIndexOf(false);
        return selectors.flatMap((selector, index) => {
            if (goes[index])
                return [
                    index < lastKept
                        ? { start: spans[index].start, end: spans[index + 1].start }
                        : { start: spans[index - 1].end, end: spans[index].end },
                ];
            // `:is()` takes its highest member's specificity, so cut inside it only if every member is a single class.
            const keepsSpecificity = (node) => node.type === 'pseudo' &&
                (node.value === ':where' ||
                    (node.value === ':is' && node.nodes.every((member) => /^\.[\w-]+$/.test(String(member).trim()))));
            return isDead(selector)
                ? []
                : selector.nodes.filter(keepsSpecificity).flatMap((node) => cutsIn(node));
        });
    };
    const isReadable = (selector) => selector.nodes.length > 0;
    const cuts = root.nodes.every(isReadable) ? cutsIn(root) : [];
    return cuts.filter(({ start, end }) => !list.slice(start, end).includes('/*'));
}

;// CONCATENATED MODULE: ./src/fix/rule-removal.ts
// Computes the edits that delete dead selectors, rules and keyframes from a file, and the blocks that become empty.








/** At-rules to delete once empty. Not `@layer`, which still sets the order, or `@if`, which may have an `@else`. */
const IS_ONLY_A_CONDITION = /^@(?:media|supports|container|starting-style)\b/i;
/**
 * Nested statements that affect only their own rule, unlike `@font-face`, `@import` or `@at-root`. `@extend` is safe
 * only for a `%placeholder`: extending a class changes each `:not()` that has it, and so that selector's specificity.
 */
const STAYS_INSIDE = /^(?:@(?:media|supports|container|starting-style|include|extend(?= %)|apply|variant|screen|if|else|each|for|while|content)\b|@[\w-]+\s*:|[.#+])/i;
const TEMPLATE_TAG = /\{[{%]|<[%?]|\$\{/;
const outlinesOf = (0,collections/* memoizeWeakly */.qe)(({ files, queries }) => (0,collections/* memoize */.Bj)((file) => (0,extract/* outlineOfFile */.I)(files.language(file), files.lines(file).text, queries)));
function removalsOf(project, file, dead) {
    if (dead.length === 0)
        return [];
    const { text } = project.files.lines(file);
    const all = project.names.definitionsIn(file).all.toSorted((a, b) => a.start - b.start);
    const [deadSet, sharing] = [new Set(dead), (0,collections/* groupBy */.$z)(all, ({ start }) => start)];
    // In `.a, .b { &-x {…} }`, one `&-x` defines both `.a-x` and `.b-x`, so delete it only if both are dead.
    const deadIn = (0,collections/* groupBy */.$z)(dead.filter(({ start }) => sharing.get(start).every((twin) => deadSet.has(twin))), ({ rule }) => rule.start);
    const indexAt = (offset) => (0,collections/* partitionPoint */.jz)(all, ({ start }) => start < offset);
    const liveIn = ({ start, end }) => all.slice(indexAt(start), indexAt(end)).filter((one) => !deadSet.has(one));
    const isNeeded = (span) => liveIn(span).some((live) => isBuiltOn(project, live) || isLastOfMember(project, live, span));
    const cuts = [];
    const removed = [];
    /** Returns whether a whole node can be deleted. If not, adds its deletable parts to `cuts` and `removed`. */
    const prune = (node) => {
        const { start, head, children } = node;
        const own = deadIn.get(start) ?? [];
        if (own[0]?.kind === 'keyframes' || own[0]?.kind === 'property')
            return true;
        if (!children)
            return false;
        const isPlainRule = node.kind === 'rule' && !(0,pattern/* isPattern */.Pt)(head) && !/[#@]\{/.test(head);
        const list = head.replace(/\swhen\s[^]*/, '');
        const selectors = isPlainRule && own.length > 0 ? deadSelectors(list, new Set(own.map((one) => one.start - start))) : [];
        const hasDeadSelector = selectors === 'all' || selectors.length > 0;
        const continuesName = (live) => live.start > start + head.length && /[&#]/.test(text[live.start]);
        const isSelfContained = hasDeadSelector &&
            !TEMPLATE_TAG.test(text.slice(start, node.end)) &&
            !liveIn(node).some(continuesName) &&
            !escapes(project, children, new Set()) &&
            !isNeeded(node);
        if (isSelfContained && selectors === 'all')
            return true;
        // With native nesting, inner rules take the list's highest specificity, so cutting a selector could change it.
        const keepsSpecificity = !children.some((child) => child.children) || /^(?:s[ac]ss|less)$/.test(project.files.language(file));
        const gone = children.filter(prune);
        const isEmptied = gone.length > 0 && gone.length === children.length;
        const isBlock = IS_ONLY_A_CONDITION.test(head) || (isPlainRule && !/^%|^[.#][\w-]+\s*\(|:$/.test(head));
        if (isEmptied && isBlock && !isNeeded(node) && !TEMPLATE_TAG.test(text.slice(start, node.end)))
            return true;
        if (isSelfContained && keepsSpecificity && selectors !== 'all')
            cuts.push(...selectors.map((cut) => ({ start: start + cut.start, end: start + cut.end })));
        // Indented Sass cannot have an empty block, so there the last children must stay.
        if (!isEmptied || text[node.end - 1] === '}')
            removed.push(...gone);
        return false;
    };
    removed.push(...outlinesOf(project)(file).filter(prune));
    const withComments = removed.map((rule) => withItsComments(text, rule));
    const whole = joined(text, withComments);
    return (0,fix_edits/* disjoint */.nf)([...cuts, ...whole.map((span) => (0,fix_edits/* withItsLines */.o9)(text, span))].map(({ start, end }) => ({ start, end, text: '' })));
}
/** Whether a rule's contents, or the mixins that it includes, may affect anything outside the rule's own elements. */
function escapes(project, nodes, seen, isInMixin = false) {
    return (0,style_node/* withDescendants */.d)(nodes).some(({ kind, head }) => {
        if (kind === 'declaration')
            return /!global|:extend\(/.test(head);
        if (kind === 'rule')
            return /%[a-z]|\([^)]*&|^[.#][\w-]+\s*\(/.test(head) || (isInMixin && /&[\w#@-]/.test(head));
        const mixin = /^(?:@include\s+(?:[\w-]+\.)?|[+.#])([\w-]+)/.exec(head)?.[1];
        if (!mixin || seen.has(mixin))
            return !STAYS_INSIDE.test(head);
        seen.add(mixin);
        const defines = (node) => /^(?:@mixin\s+|[=.#])([\w-]+)/.exec(node.head)?.[1] === mixin;
        const sheets = project.files.withWord(mixin).filter((file) => project.files.family(file) === 'style');
        const bodies = sheets.flatMap((file) => (0,style_node/* withDescendants */.d)(outlinesOf(project)(file)).filter(defines));
        return bodies.some(({ children = [] }) => escapes(project, children, seen, true));
    });
}
/** Whether a stylesheet extends, composes or calls a class or id, and so would not compile without its rule. */
function isBuiltOn({ links, files }, definition) {
    if (definition.kind !== 'class' && definition.kind !== 'id')
        return false;
    const users = files
        .withWord(definition.name)
        .filter((file) => files.family(file) === 'style' || file === definition.file || files.includes(file, '<style'));
    return links
        .usesAmong(definition, users)
        .some(({ role, file }) => role === 'reads' || role === 'applies' || files.family(file) === 'style');
}
/** Whether deleting `going` removes the last live rule of a used CSS Module class, making `styles.name` undefined. */
function isLastOfMember({ scopes, names, links }, definition, going) {
    const isInside = ({ start, within }) => (0,lines/* contains */.g)(going, start) || within.some((outer) => !links.isAlive({ ...definition, name: outer }));
    return (scopes.reachOf(definition).kind === 'module' &&
        links.isAlive(definition) &&
        names.definitionsIn(definition.file).named(definition.name).every(isInside));
}
/** Merges spans that have only white space between them, so that deleting them leaves one gap. */
function joined(text, spans) {
    const merged = [];
    for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
        const last = merged.at(-1);
        if (last && !/\S/.test(text.slice(last.end, start)))
            last.end = Math.max(last.end, end);
        else
            merged.push({ start, end });
    }
    return merged;
}

// EXTERNAL MODULE: ./src/rules/protection.ts
var protection = __webpack_require__(51988);
;// CONCATENATED MODULE: ./src/fix/plan.ts




/** The edits, by file, that fix these findings. The caller chooses which are safe to fix. */
function editsFor(project, findings) {
    const edits = new Map();
    for (const [file, inFile] of (0,collections/* groupBy */.$z)(findings, (finding) => finding.file)) {
        const lines = project.files.lines(file);
        const swaps = inFile.flatMap(({ rule, fix, suggestion }) => fix && suggestion && rule !== 'dead-css' ? [{ ...lines.spanOfRange(fix), text: suggestion }] : []);
        const dead = inFile
            .filter(({ rule }) => rule === 'dead-css')
            .flatMap((finding) => project.names
            .definitionsIn(file)
            .named(finding.name)
            .filter(({ start }) => start === lines.offsetOf(finding)))
            // Keep a definition while other dead CSS still refers to it, through `composes` or `animation`.
            .filter((definition) => !(0,collections/* find */.I6)(project.links.usesOf(definition, 'source'), () => true));
        const all = (0,fix_edits/* disjoint */.nf)([...swaps, ...removalsOf(project, file, dead)]);
        if (all.length > 0)
            edits.set(file, all);
    }
    return edits;
}
/** Whether a finding is dead CSS that only `--unsafe` deletes: Lime found no use, but cannot prove there is none. */
function isRisky({ rule, kind, risk }) {
    return rule === 'dead-css' && kind !== 'property' && risk !== undefined && risk !== protection/* LOWERED_BY_CONFIG */.c;
}
/** Returns the reason why even `--unsafe` must not delete a finding's CSS, or undefined if it may. */
function protectionFrom(project, finding) {
    return (0,protection/* protectionOf */.f)(project, { ...finding, start: project.files.lines(finding.file).offsetOf(finding) });
}


/***/ })

};
