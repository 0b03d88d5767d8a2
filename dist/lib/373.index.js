export const id = 373;
export const ids = [373];
export const modules = {

/***/ 17373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  check: () => (/* binding */ check),
  checkProject: () => (/* binding */ checkProject),
  findingsIn: () => (/* binding */ findingsIn),
  withProject: () => (/* binding */ withProject)
});

// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/base/timings.ts
var timings = __webpack_require__(41122);
// EXTERNAL MODULE: ./src/project/project.ts + 12 modules
var project = __webpack_require__(27455);
// EXTERNAL MODULE: ./src/rules/index.ts + 13 modules
var rules = __webpack_require__(91760);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/fix/plan.ts + 2 modules
var plan = __webpack_require__(66347);
;// CONCATENATED MODULE: ./src/analysis/debt.ts


const MOST_FILES = 5;
function debtOf(project, all) {
    const findings = all.filter(({ severity }) => severity !== 'notice');
    let deadBytes = 0;
    for (const [file, edits] of (0,plan/* editsFor */.L)(project, findings.filter(({ rule }) => rule === 'dead-css'))) {
        for (const edit of edits)
            deadBytes += Buffer.byteLength(project.files.textOf({ ...edit, file }));
    }
    const files = [...(0,collections/* groupBy */.$z)(findings, ({ file }) => file)].map(([file, { length }]) => ({ file, findings: length }));
    return {
        deadBytes,
        files: files.sort((a, b) => b.findings - a.findings || (0,collections/* compareText */.n6)(a.file, b.file)).slice(0, MOST_FILES),
    };
}

// EXTERNAL MODULE: ./src/analysis/reporting.ts
var reporting = __webpack_require__(88924);
// EXTERNAL MODULE: ./src/analysis/totals.ts
var totals = __webpack_require__(52267);
// EXTERNAL MODULE: ./src/analysis/setting.ts + 3 modules
var setting = __webpack_require__(53206);
;// CONCATENATED MODULE: ./src/analysis/check.ts








/** Runs work on the project of one snapshot. */
function withProject(snapshot, options, work) {
    return (0,setting/* withSetting */.$e)(snapshot, undefined, options, async (setting) => {
        await (0,timings/* timed */.ay)('read files', () => snapshot.load());
        return work(new project/* Project */.M(snapshot, setting), setting);
    });
}
/** The findings of some files, with no history. */
async function findingsIn(project, files, options = {}) {
    const problems = await (0,timings/* timed */.ay)('find problems', () => (0,lazy/* whenLoaded */.Id)(() => (0,rules/* findProblems */.o6)(project, (0,rules/* subjectsIn */.$c)(project, files))));
    return (0,timings/* timed */.ay)('judge', () => (0,reporting/* judgeAll */.Ty)(project, problems, options));
}
async function checkProject(project, setting, options) {
    const { files, names } = project;
    const reported = files.paths.filter((file) => (0,reporting/* isReported */.Ob)(options, file));
    // Most scripts hold no class and no style. They are parsed only if a name is not found alive elsewhere.
    const subjects = reported.filter((file) => names.mayHaveFindings(file) && project.getsFindings(file));
    await (0,timings/* timed */.ay)('parse', async () => {
        if (options.full)
            return (0,reporting/* readAll */.yw)(project, setting, options);
        await setting.store.prepare([...subjects, ...names.styleHolders()].map((file) => files.source(file)), options);
        await (0,lazy/* whenLoaded */.Id)(() => names.indexDefinitions());
    });
    const findings = await findingsIn(project, options.full ? reported : subjects, options);
    const skipped = await (0,lazy/* whenLoaded */.Id)(() => (0,reporting/* skippedIn */.ct)(project, [...subjects, ...files.stylesheets()]));
    const report = (0,totals/* reportOf */.E)({
        base: null,
        head: files.snapshot.commit,
        findings,
        fixed: [],
        skipped,
        files: reported.length,
        changedFiles: 0,
    });
    return { ...report, debt: await (0,lazy/* whenLoaded */.Id)(() => debtOf(project, findings)) };
}
/** Every finding of one snapshot, old ones too. */
function check(snapshot, options = {}) {
    return withProject(snapshot, options, (project, setting) => checkProject(project, setting, options));
}


/***/ }),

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

/***/ 66347:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ editsFor),
  Q: () => (/* binding */ isProvable)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/fix/edits.ts
var fix_edits = __webpack_require__(5130);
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

;// CONCATENATED MODULE: ./src/fix/rule-removal.ts




/** What a rule can hold that has an effect outside it, or that Lime cannot see through. */
const ESCAPES_ITS_RULE = /@at-root|@font-face|@(?:-\w+-)?keyframes|@property|@layer|!global|\([^)]*&|\{[{%]|<[%?]|\$\{/;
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
        const selectors = deadSelectors(written.slice(0, headEnd), new Set(inRule.map(({ start }) => start - rule.start)));
        if (selectors === 'all')
            rules.push(rule);
        // With native nesting, inner rules weigh as much as the heaviest selector of the list.
        else if (!body.includes('{') || /^(?:scss|less)$/.test(project.files.language(file))) {
            cuts.push(...selectors.map(({ start, end }) => ({ start: rule.start + start, end: rule.start + end })));
        }
    }
    return (0,fix_edits/* disjoint */.n)([...cuts, ...withEmptiedBlocks(text, rules).map((span) => withItsLines(text, span))].map((span) => ({
        ...span,
        text: '',
    })));
}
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
/** Whether a finding may be mended unasked. */
function isProvable({ fix, removable }) {
    return fix?.safe === true || removable === true;
}


/***/ })

};
