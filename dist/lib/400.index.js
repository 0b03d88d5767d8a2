export const id = 400;
export const ids = [400];
export const modules = {

/***/ 2817:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ diff)
});

// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(6155);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js + 1 modules
var array = __webpack_require__(8965);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(5997);
;// CONCATENATED MODULE: ./src/compare/changed-files.ts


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
    const deletedById = (0,collections/* groupBy */.$z)(deleted, (path) => base.files.get(path));
    for (const path of added) {
        const twins = deletedById.get(head.files.get(path))?.filter((twin) => deleted.has(twin)) ?? [];
        if (twins[0])
            rename(twins.find((twin) => (0,base_paths/* nameOf */.Vb)(twin) === (0,base_paths/* nameOf */.Vb)(path)) ?? twins[0], path);
    }
    const keyOf = deleted.size * added.size > MOST_RENAME_PAIRS ? base_paths/* nameOf */.Vb : () => '';
    const candidates = (0,collections/* groupBy */.$z)(deleted, keyOf);
    const [linesAtBase, linesAtHead] = [base, head].map((side) => (0,collections/* memoize */.Bj)((path) => new Set(side.text(path)?.match(/\S.*\S/g))));
    const pairs = [...added].flatMap((to) => (candidates.get(keyOf(to)) ?? []).flatMap((from) => {
        const sameName = (0,base_paths/* nameOf */.Vb)(from).split('.')[0] === (0,base_paths/* nameOf */.Vb)(to).split('.')[0] && (0,base_paths/* extensionOf */.je)(from) === (0,base_paths/* extensionOf */.je)(to);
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

;// CONCATENATED MODULE: ./src/compare/change.ts



/** Past this many edits, an exact diff is slow and a rewritten file has no use for one. */
const MOST_EDITS = 2000;
/** How the files and lines of the base map to those of the head. */
class Change {
    base;
    head;
    files;
    #byBase;
    #byHead;
    constructor(base, head, files = changedFiles(base.files.snapshot, head.files.snapshot)) {
        this.base = base;
        this.head = head;
        this.files = files;
        this.#byBase = new Map(files.map((file) => [file.base, file]));
        this.#byHead = new Map(files.map((file) => [file.head, file]));
    }
    headPathOf(basePath) {
        return this.#byBase.has(basePath) ? this.#byBase.get(basePath).head : basePath;
    }
    basePathOf(headPath) {
        return this.#byHead.has(headPath) ? this.#byHead.get(headPath).base : headPath;
    }
    /** The line of the base that a line of the head is, unless the change added it. */
    baseLineOf(place) {
        const file = this.#byHead.get(place.file);
        const line = this.head.files.lineOf(place);
        return file ? this.#keptLines(file).baseByHead.get(line) : line;
    }
    isAdded(place) {
        return this.baseLineOf(place) === undefined;
    }
    isRemoved(place) {
        const file = this.#byBase.get(place.file);
        return file !== undefined && !this.#keptLines(file).inBase.has(this.base.files.lineOf(place));
    }
    #keptLines = (0,collections/* memoize */.Bj)(({ base, head }) => {
        const baseByHead = base === undefined || head === undefined
            ? new Map()
            : matchLines(this.base.files.lines(base), this.head.files.lines(head));
        return { baseByHead, inBase: new Set(baseByHead.values()) };
    });
}
/** Base lines by head line. Indentation and line ends do not make a line new. */
function matchLines(base, head) {
    const [before, after] = [base, head].map((lines) => Array.from({ length: lines.count }, (_, index) => lines.textOf(index + 1).trim()));
    const kept = new Map();
    const parts = (0,array/* diffArrays */.E)(before, after, { maxEditLength: MOST_EDITS });
    if (!parts) {
        const unmatched = (0,collections/* groupBy */.$z)([...before.keys()].reverse(), (index) => before[index]);
        after.forEach((text, index) => {
            const twin = unmatched.get(text)?.pop();
            if (twin !== undefined)
                kept.set(index + 1, twin + 1);
        });
        return kept;
    }
    let [baseLine, headLine] = [1, 1];
    for (const { added, removed, count } of parts) {
        if (!added && !removed)
            for (let index = 0; index < count; index++)
                kept.set(headLine + index, baseLine + index);
        if (!added)
            baseLine += count;
        if (!removed)
            headLine += count;
    }
    return kept;
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/extract/facts.ts
var facts = __webpack_require__(5334);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var extract_pattern = __webpack_require__(2763);
// EXTERNAL MODULE: ./src/project/scopes.ts
var scopes = __webpack_require__(2224);
;// CONCATENATED MODULE: ./src/compare/focus.ts






/** What a change could have affected. A finding can be new only if the change touched a fact about its name. */
class Focus {
    /** Names whose definitions may have gained or lost a use. */
    names = new Set();
    /** Names whose uses anywhere may have gained or lost a definition. */
    #redefined = new Set();
    /** Unchanged files, any use in which may have gained or lost a definition. */
    #dependents = new Set();
    #change;
    #sides;
    constructor(change) {
        this.#change = change;
        this.#sides = [change.base, change.head];
        for (const file of change.files)
            this.#addFile(file);
        for (const pattern of [...this.names].filter(extract_pattern/* isPattern */.Pt))
            this.#addMatches(pattern);
        // What a class composes, or a property reads, lives and dies with it.
        for (const name of this.names) {
            for (const side of this.#sides) {
                for (const file of (0,collections/* unique */.Am)(side.names.definitions(name).map((definition) => definition.file))) {
                    for (const use of side.files.facts(file).uses) {
                        if (use.owner?.name === name)
                            this.names.add(use.name);
                        if (use.owner?.name === name && (0,extract_pattern/* isPattern */.Pt)(use.name))
                            this.#addMatches(use.name);
                    }
                }
            }
        }
    }
    subjects(side) {
        const { names, files } = this.#change[side];
        const changed = this.#change.files.flatMap((file) => file[side] ?? []);
        const dependents = [...this.#dependents].filter((file) => files.has(file));
        const uses = [
            ...changed.flatMap((file) => names.usesIn(file).all.filter((use) => this.names.has(use.name))),
            ...dependents.flatMap((file) => names.usesIn(file).all),
            ...[...this.#redefined].flatMap((name) => ((0,extract_pattern/* isPattern */.Pt)(name) ? [] : names.exactUses(name))),
        ];
        return {
            files: changed,
            uses: (0,collections/* unique */.Am)(uses),
            definitions: [...this.names].flatMap((name) => ((0,extract_pattern/* isPattern */.Pt)(name) ? [] : names.definitions(name))),
        };
    }
    #addFile({ base, head }) {
        const places = [
            [this.#change.base, base],
            [this.#change.head, head],
        ];
        const [before, after] = places.map(([side, path]) => path === undefined ? (0,facts/* emptyFacts */.J)() : side.files.facts(path));
        const [oldStanding, newStanding] = places.map(([side, path]) => path && `${path} ${side.roles.of(path)} ${side.files.facts(path).problem}`);
        const importKey = ({ kind, specifier }) => `${kind} ${specifier}`;
        const changedImports = symmetricDifference(before.imports.map(importKey), after.imports.map(importKey));
        const isRewired = [...changedImports].some((key) => key.startsWith('component-'));
        const isWhole = oldStanding !== newStanding || isRewired || before.ignores.length + after.ignores.length > 0;
        for (const name of differing(definitionsByName(before), definitionsByName(after), isWhole))
            this.#redefine(name);
        for (const name of differing(usesByName(before), usesByName(after), isWhole))
            this.names.add(name);
        for (const name of isWhole
            ? [...before.words.keys(), ...after.words.keys()]
            : symmetricDifference(before.words.keys(), after.words.keys())) {
            if (!name.startsWith('.'))
                this.names.add(name);
        }
        for (const [side, path] of places) {
            if (path === undefined)
                continue;
            const facts = side.files.facts(path);
            for (const found of facts.imports) {
                const target = isWhole || changedImports.has(importKey(found)) ? side.resolver.file(found.specifier, path) : undefined;
                const isScoping = found.kind.startsWith('component-') || found.kind === 'style' || (0,scopes/* isModuleFile */.L)(target ?? '');
                if (target !== undefined && isScoping)
                    this.#addAllOf(target, found.kind !== 'style' || (0,scopes/* isModuleFile */.L)(path));
                if (target !== undefined && found.kind === 'component-template')
                    this.#dependents.add(target);
            }
            for (const use of side.names.usesIn(path).all) {
                const module = this.names.has(use.name) ? side.scopes.moduleOf(use) : undefined;
                if (module !== undefined)
                    this.#addAllOf(module, false);
            }
            if (before.computesClasses !== after.computesClasses) {
                for (const owner of [path, ...side.scopes.ownersOf(path)]) {
                    for (const part of [owner, ...side.imports.from(owner, 'component-style')])
                        this.#addAllOf(part, false);
                }
            }
            if (side.files.family(path) !== 'style')
                continue;
            for (const each of this.#sides) {
                if ((0,scopes/* isModuleFile */.L)(path))
                    for (const user of each.scopes.usersOfModule(path))
                        this.#dependents.add(user);
                const built = base === head ? [] : each.files.named((0,base_paths/* nameOf */.Vb)(path).replace(/\.\w+$/, '.css'));
                for (const file of built)
                    if (each.roles.sourcesOf(file).includes(path))
                        this.#addAllOf(file, false);
            }
        }
    }
    #redefine(name) {
        for (const spelling of [name, (0,base_text/* camelCase */.xQ)(name)])
            this.#redefined.add(spelling);
        this.names.add(name);
    }
    #addedWhole = new Set();
    /** Every name of a stylesheet and its parts, whose scope may have changed. */
    #addAllOf(file, isRescoped) {
        if (this.#addedWhole.size === this.#addedWhole.add(`${isRescoped} ${file}`).size)
            return;
        for (const side of this.#sides.filter(({ files }) => files.has(file))) {
            for (const part of side.imports.withParts(file)) {
                for (const { name } of side.files.facts(part).definitions) {
                    if (isRescoped)
                        this.#redefine(name);
                    else
                        this.names.add(name);
                }
            }
        }
    }
    #addMatches(pattern) {
        if (pattern === extract_pattern/* HOLE */.vs && !this.#redefined.has(pattern))
            return;
        const [fixed = ''] = pattern.match(/[\w-]+/g)?.sort((a, b) => b.length - a.length) ?? [];
        for (const side of this.#sides) {
            for (const { name } of side.names.allDefinitions())
                if (!(0,extract_pattern/* isPattern */.Pt)(name) && (0,extract_pattern/* matchesPattern */.MT)(pattern, name))
                    this.names.add(name);
            if (!this.#redefined.has(pattern) || !/[a-z\d]/i.test(fixed))
                continue;
            for (const file of side.files.paths)
                if (side.files.family(file) !== 'text' && side.files.includes(file, fixed))
                    this.#dependents.add(file);
        }
    }
}
function definitionsByName({ definitions }) {
    const byName = new Map();
    for (const { name, kind, scope, passive, inMixin } of definitions)
        (0,collections/* append */.BC)(byName, name, `${kind} ${scope} ${passive} ${inMixin}`);
    return byName;
}
function usesByName({ uses }) {
    const byName = new Map();
    for (const { name, kind, evidence, role, module, stays, owner, optional } of uses) {
        (0,collections/* append */.BC)(byName, name, `${kind} ${evidence} ${role} ${module} ${stays} ${owner?.name} ${optional}`);
    }
    return byName;
}
function differing(before, after, all) {
    return (0,collections/* unique */.Am)([...before.keys(), ...after.keys()]).filter((name) => all || before.get(name)?.sort().join() !== after.get(name)?.sort().join());
}
function symmetricDifference(a, b) {
    const [left, right] = [new Set(a), new Set(b)];
    return new Set([...[...left].filter((item) => !right.has(item)), ...[...right].filter((item) => !left.has(item))]);
}

;// CONCATENATED MODULE: ./src/compare/layout.ts

const SETTINGS = /^(?:[jt]sconfig[\w.-]*\.json|package\.json|pnpm-workspace\.yaml|\.gitattributes)$/;
/** Whether the change moved the borders between scopes, so that any name at all may be affected. */
function changesLayout(change) {
    const settings = change.files
        .flatMap(({ base, head }) => [base ?? [], head ?? []].flat())
        .filter((path) => SETTINGS.test((0,base_paths/* nameOf */.Vb)(path)));
    return (settings.some((path) => settingOf(change.base, path) !== settingOf(change.head, path)) ||
        bordersOf(change.base) !== bordersOf(change.head));
}
/** The part of a settings file that bears on what a specifier means, or on which files get findings. */
function settingOf({ files, manifests }, path) {
    if (!path.endsWith('.json'))
        return (files.snapshot
            .text(path)
            ?.match(/.*linguist-.*/g)
            ?.join() ?? '');
    const { name, imports, exports, extends: bases, compilerOptions } = manifests.json(path);
    const { baseUrl, paths } = (compilerOptions ?? {});
    return JSON.stringify([name, imports, exports, bases, baseUrl, paths]);
}
function bordersOf({ manifests, packages }) {
    const all = [...manifests.byFolder().values()];
    if (all.length <= 2)
        return '';
    return all
        .map((found) => `${found.folder} ${packages.hasMarkup(found)} ${[...packages.reachedBy(found)].map(({ folder }) => folder).sort()}`)
        .join('\n');
}

;// CONCATENATED MODULE: ./src/compare/pairing.ts

/**
 * Pairs each problem of the head with one of the base, the surest pairs first. What is left at head is new, so of two
 * copies it is the one on the added line; what is left at the base is fixed.
 */
function unpaired(atBase, atHead, change) {
    const { base, head } = change;
    const what = ({ rule, kind, name, identity }) => `${rule}\0${kind}\0${identity ?? name}`;
    const wording = (project, problem) => project.files.lines(problem.file).textOf(project.files.lineOf(problem)).slice(0, 500).replace(/\s+/g, '');
    const moved = (path) => path && (change.headPathOf(path) ?? `\0${path}`);
    const rounds = [
        [
            (old) => `${moved(old.scope)}\0${moved(old.file)}\0${base.files.lineOf(old)}`,
            (now) => `${now.scope}\0${now.file}\0${change.baseLineOf(now)}`,
        ],
        [
            (old) => `${moved(old.scope)}\0${moved(old.file)}\0${wording(base, old)}`,
            (now) => `${now.scope}\0${now.file}\0${wording(head, now)}`,
        ],
        [(old) => `${moved(old.scope)}\0${moved(old.file)}`, (now) => `${now.scope}\0${now.file}`],
        [(old) => `${moved(old.scope)}\0${wording(base, old)}`, (now) => `${now.scope}\0${wording(head, now)}`],
        [(old) => `${moved(old.scope)}`, (now) => `${now.scope}`],
        // Old debt that moved into another component or module.
        [(old) => (change.isRemoved(old) ? '' : undefined), (now) => (change.isAdded(now) ? '' : undefined)],
    ];
    let [fixed, added] = [atBase, atHead];
    for (const [keyAtBase, keyAtHead] of rounds) {
        const waiting = (0,collections/* groupBy */.$z)(fixed.toReversed(), (old) => `${what(old)}\0${keyAtBase(old) ?? 'base'}`);
        const paired = new Set();
        added = added.filter((now) => {
            const old = waiting.get(`${what(now)}\0${keyAtHead(now) ?? 'head'}`)?.pop();
            return !(old && paired.add(old));
        });
        fixed = fixed.filter((old) => !paired.has(old));
    }
    return {
        added: added.filter((now) => !now.isLiteral || change.isAdded(now)),
        fixed: fixed.filter((old) => !old.isLiteral || change.isRemoved(old)),
    };
}

// EXTERNAL MODULE: ./src/project/project.ts + 11 modules
var project = __webpack_require__(1930);
// EXTERNAL MODULE: ./src/rules/index.ts + 8 modules
var rules = __webpack_require__(8845);
// EXTERNAL MODULE: ./src/analysis/reporting.ts
var reporting = __webpack_require__(8924);
// EXTERNAL MODULE: ./src/analysis/setting.ts + 6 modules
var analysis_setting = __webpack_require__(9586);
;// CONCATENATED MODULE: ./src/analysis/diff.ts











/** What is wrong at head that was not at the base, and the reverse. */
async function diff(before, after, options = {}) {
    const setting = await (0,analysis_setting/* settingFor */.y)(after, before, options);
    const summary = { base: before.commit, head: after.commit };
    if (differingPaths(before, after).length === 0) {
        return (0,reporting/* reportOf */.EI)({ ...summary, findings: [], fixed: [], skipped: [], files: after.files.size, changedFiles: 0 });
    }
    await after.blobs.load([...after.files.values(), ...before.files.values()]);
    const change = new Change(new project/* Project */.M(before, setting), new project/* Project */.M(after, setting));
    const { base, head } = change;
    const isFull = options.full || (await (0,lazy/* whenLoaded */.Id)(() => changesLayout(change)));
    if (isFull)
        for (const side of [head, base])
            await (0,reporting/* readAll */.yw)(side, setting, options);
    const focus = await (0,lazy/* whenLoaded */.Id)(() => new Focus(change));
    const problemsAt = (side) => (0,lazy/* whenLoaded */.Id)(() => {
        const subjects = focus.subjects(side);
        // A literal can be new only in a changed file, so that much holds in the full comparison too.
        return (0,rules/* findProblems */.o6)(change[side], isFull ? { ...(0,rules/* subjectsIn */.$c)(change[side], change[side].files.paths), files: subjects.files } : subjects);
    });
    const { added, fixed } = unpaired(await problemsAt('base'), await problemsAt('head'), change);
    const consulted = () => [
        ...change.files.flatMap((file) => file.head ?? []),
        ...[...focus.names].flatMap((name) => (0,extract_pattern/* isPattern */.Pt)(name) ? [] : head.names.definitions(name).map(({ file }) => file)),
    ];
    return (0,reporting/* reportOf */.EI)({
        ...summary,
        findings: await (0,reporting/* judgeAll */.Ty)(head, added, options, change),
        fixed: (await (0,reporting/* judgeAll */.Ty)(base, fixed, options)).filter((finding) => finding.severity !== 'notice'),
        skipped: await (0,lazy/* whenLoaded */.Id)(() => (0,reporting/* skippedIn */.ct)(head, consulted())),
        files: after.files.size,
        changedFiles: change.files.length,
    });
}


/***/ }),

/***/ 8924:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ reportOf),
/* harmony export */   Ob: () => (/* binding */ isReported),
/* harmony export */   Ty: () => (/* binding */ judgeAll),
/* harmony export */   ct: () => (/* binding */ skippedIn),
/* harmony export */   yw: () => (/* binding */ readAll)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6155);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);
/* harmony import */ var _extract_languages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2323);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8845);





function isReported({ paths = [] }, file) {
    return paths.length === 0 || paths.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(file, path));
}
/** Parses every file, after which no question needs to search bytes for a name. */
async function readAll(project, { store }, { progress }) {
    await store.prepare(project.files.paths.map((path) => project.files.source(path)), progress);
    await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => project.names.indexAll());
}
async function judgeAll(project, problems, options, history) {
    const reported = problems.filter((problem) => isReported(options, problem.file));
    return (await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .mapWhenLoaded */ .wR)(reported, (problem) => (0,_rules_index_js__WEBPACK_IMPORTED_MODULE_3__/* .findingOf */ .hD)(project, problem, history) ?? [])).flat();
}
/** What Lime could not read, and what it could not parse among `parsed`. */
function skippedIn({ files }, parsed) {
    const reasons = new Map();
    for (const [file, link] of files.snapshot.links) {
        if (link === 'submodule' || (0,_extract_languages_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .e)(file) !== 'text')
            reasons.set(file, `it is a ${link}`);
    }
    for (const file of [...files.paths.filter((path) => !files.snapshot.bytes(path)), ...parsed]) {
        const { problem } = files.facts(file);
        if (problem && (files.family(file) !== 'text' || !/binary|LFS/.test(problem)))
            reasons.set(file, problem);
    }
    return [...reasons].map(([file, reason]) => ({ file, reason })).sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.file, b.file));
}
function reportOf({ files, changedFiles, ...parts }) {
    const countOf = (severity) => parts.findings.filter((finding) => finding.severity === severity).length;
    const counts = { errors: countOf('error'), warnings: countOf('warning'), notices: countOf('notice') };
    return { version: 1, ...parts, stats: { files, changedFiles, ...counts, fixed: parts.fixed.length } };
}


/***/ }),

/***/ 9586:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ settingFor)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/errors.ts
var base_errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/snapshot/decode.ts
var decode = __webpack_require__(2076);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(8114);
// EXTERNAL MODULE: ./src/base/report.ts
var report = __webpack_require__(2787);
;// CONCATENATED MODULE: ./src/config/config.ts






const CONFIG_FILE = 'lime.config.json';
const DEFAULT_CONFIG = { rules: {}, ignorePaths: [], ignoreNames: [], classHelpers: [] };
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

;// CONCATENATED MODULE: ./src/config/load.ts





/** The config comes from the snapshot, so no path and no link can lead it out of the repository. */
async function loadConfig(snapshot, namedPath) {
    const path = namedPath === undefined ? CONFIG_FILE : (0,paths/* join */.fj)(namedPath);
    if (snapshot.links.has(path))
        throw new base_errors/* LimeError */.Yk(`${path}: Lime does not follow links. Put the file itself there.`);
    if (!snapshot.files.has(path)) {
        if (namedPath === undefined)
            return DEFAULT_CONFIG;
        throw new base_errors/* LimeError */.Yk(`The config file ${(0,base_text/* code */.aY)(namedPath)} is not in the repository. Give its path from the repository's root.`);
    }
    await snapshot.load([path]);
    const content = snapshot.content(path);
    if (Buffer.isBuffer(content))
        return parseConfig(path, (0,decode/* decode */.D4)(content));
    throw new base_errors/* LimeError */.Yk(`${path} could not be read: ${content.reason}. Save it as plain JSON.`);
}

// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(128);
// EXTERNAL MODULE: ./src/extract/tree/grammars.ts
var grammars = __webpack_require__(5046);
;// CONCATENATED MODULE: ./src/extract/tree/queries.ts



/** A language's `values.scm` tells how expressions are built, and runs on single nodes. The rest run on the tree. */
const isValueQuery = (file) => file.path.endsWith('/values.scm');
/** Lime's own queries, and those that a repository adds. Each is compiled on first use. */
class Queries {
    added;
    constructor(added = []) {
        this.added = added;
    }
    sinks = (0,collections/* memoize */.Bj)((name) => this.#compile(name, (file) => !isValueQuery(file)));
    values = (0,collections/* memoize */.Bj)((name) => this.#compile(name, isValueQuery));
    #compile(name, wanted) {
        const own = Object.entries((0,assets/* embedded */.F9)().queries).map(([path, text]) => ({ folder: path.split('/')[0], path, text }));
        const files = [...own, ...this.added].filter((file) => grammars/* GRAMMARS */.p[name].folders.includes(file.folder) && wanted(file));
        return (0,grammars/* grammar */.q)(name).compile(files.map((file) => file.text).join('\n'));
    }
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

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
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

// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(6155);
// EXTERNAL MODULE: ./src/extract/extract.ts
var extract = __webpack_require__(5520);
// EXTERNAL MODULE: ./src/extract/facts.ts
var extract_facts = __webpack_require__(5334);
;// CONCATENATED MODULE: ./src/store/fact-store.ts




/** Facts by content, so that a file that base and head share is parsed once. */
class FactStore {
    #blobs;
    #queries;
    #facts = new Map();
    constructor(blobs, queries) {
        this.#blobs = blobs;
        this.#queries = queries;
    }
    factsOf({ language, id }) {
        const key = `${language} ${id}`;
        let facts = this.#facts.get(key);
        if (!facts) {
            const content = this.#blobs.get(id);
            facts = Buffer.isBuffer(content)
                ? (0,extract/* extract */.o)(language, (0,decode/* decode */.D4)(content), this.#queries)
                : { ...(0,extract_facts/* emptyFacts */.J)(), problem: content.reason };
            this.#facts.set(key, facts);
        }
        return facts;
    }
    /** Parses many files ahead of the questions about them. */
    async prepare(sources, progress) {
        let done = 0;
        await (0,lazy/* mapWhenLoaded */.wR)(sources, (source) => {
            this.factsOf(source);
            progress?.(++done, sources.length);
        });
    }
}

;// CONCATENATED MODULE: ./src/store/word-index.ts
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
const [BACKSLASH, COLON] = [92, 58];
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
                let hash = SEED;
                for (let to = from; to < run.length; to++) {
                    hash = step(hash, FOLDED[run.charCodeAt(to)]);
                    const isWord = /[^-_]/.test(run.slice(from, to + 1));
                    if (from === 0 && isWord)
                        found.push(this.#lookUp(hash ^ START));
                    const isMiddle = to - from > 1 && /[-_A-Z]/.test(run[from]);
                    if (isWord && (to === run.length - 1 || isMiddle))
                        found.push(this.#lookUp(hash ^ END));
                }
            }
        }
        return found.flat();
    }
    #lookUp(hash) {
        const ids = [];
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

;// CONCATENATED MODULE: ./src/analysis/setting.ts






/** Reads the config of the head, which both sides are judged with. */
async function settingFor(head, base, options) {
    const config = await loadConfig(head, options.config);
    const queries = new Queries(helperQueries(config.classHelpers));
    const words = (0,collections/* once */.Oo)(() => {
        const texts = new Map();
        for (const id of [...head.files.values(), ...(base?.files.values() ?? [])]) {
            const content = head.blobs.get(id);
            if (Buffer.isBuffer(content))
                texts.set(id, content);
        }
        return new WordIndex(texts);
    });
    return {
        config,
        queries,
        words,
        store: new FactStore(head.blobs, queries),
        readInstalled: installedReader(options.root),
    };
}


/***/ }),

/***/ 128:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F9: () => (/* binding */ embedded),
/* harmony export */   Q$: () => (/* binding */ assetPath)
/* harmony export */ });
/* unused harmony export ASSETS */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);




/** Files that code cannot import, by their name in `dist/assets`, with their place under `node_modules`. */
const ASSETS = {
    'tree-sitter.mjs': 'web-tree-sitter/tree-sitter.js',
    'tree-sitter.wasm': 'web-tree-sitter/tree-sitter.wasm',
    'html.wasm': 'tree-sitter-wasms/out/tree-sitter-html.wasm',
    'typescript.wasm': '@vscode/tree-sitter-wasm/wasm/tree-sitter-typescript.wasm',
    'tsx.wasm': '@vscode/tree-sitter-wasm/wasm/tree-sitter-tsx.wasm',
    'lightningcss.linux-x64-gnu.node': 'lightningcss-linux-x64-gnu/lightningcss.linux-x64-gnu.node',
    'lightningcss.wasm': 'lightningcss-wasm/lightningcss_node.wasm',
};
// This file runs as src/base/assets.ts or from dist/lib/, so both are two levels below the package.
const here = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url));
const packageRoot = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(here));
const bundledAssets = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(here), 'assets');
const isBundled = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundledAssets));
function assetPath(name) {
    return isBundled() ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(bundledAssets, name) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(packageRoot, 'node_modules', ASSETS[name]);
}
/** What the build embeds in `dist/`, so that the bundle needs no other file. */
const embedded = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => {
    const readJson = (path) => JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'));
    if (isBundled())
        return readJson((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(bundledAssets, 'embedded.json'));
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(packageRoot, 'queries');
    const paths = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.scm'));
    const queries = paths.sort().map((path) => [path.replaceAll('\\', '/'), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), 'utf8')]);
    const { version } = readJson((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(packageRoot, 'package.json'));
    return { version, queries: Object.fromEntries(queries) };
});


/***/ }),

/***/ 3156:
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

/***/ 4758:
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

/***/ 6155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Id: () => (/* binding */ whenLoaded),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   wR: () => (/* binding */ mapWhenLoaded)
/* harmony export */ });
/* unused harmony export NotLoaded */
/**
 * Grammars and big libraries load asynchronously, and only when a file needs them, yet the analyzer is plain
 * synchronous code. The getter from `lazy` throws `NotLoaded` on first use; `whenLoaded` waits and runs the work again.
 * So work must be repeatable: remember a result only once it is whole, and never swallow `NotLoaded`.
 */
class NotLoaded extends Error {
    loading;
    constructor(loading) {
        super('A lazy resource was used outside whenLoaded().');
        this.loading = loading;
    }
}
function lazy(load) {
    let loaded;
    let loading;
    return () => {
        if (loaded)
            return loaded.value;
        loading ??= load().then((value) => (loaded = { value }));
        throw new NotLoaded(loading);
    };
}
async function whenLoaded(work) {
    for (;;) {
        try {
            return work();
        }
        catch (error) {
            if (!(error instanceof NotLoaded))
                throw error;
            await error.loading;
        }
    }
}
/** Maps one item at a time, so that a load repeats the work on one item only. */
async function mapWhenLoaded(items, work) {
    const results = [];
    for (const item of items)
        results.push(await whenLoaded(() => work(item)));
    return results;
}


/***/ }),

/***/ 8369:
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

/***/ 8114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ contains),
/* harmony export */   q: () => (/* binding */ Lines)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);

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

/***/ 5997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   fj: () => (/* binding */ join),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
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
const RULE_IDS = ['dead-css', 'undefined-class', 'hardcoded-color'];
/** Gravest first. */
const SEVERITIES = ['error', 'warning', 'notice'];
const FAIL_ON = ['error', 'warning', 'never'];
function fails({ stats }, failOn) {
    return failOn !== 'never' && stats.errors + (failOn === 'warning' ? stats.warnings : 0) > 0;
}


/***/ }),

/***/ 766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   YC: () => (/* binding */ editDistance),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   kW: () => (/* binding */ kebabCase),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   xQ: () => (/* binding */ camelCase)
/* harmony export */ });
/* harmony import */ var damerau_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6917);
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


/***/ }),

/***/ 5520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ extract)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _facts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5334);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2323);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(775);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2906);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6864);







/** The facts of one file. Run it inside `whenLoaded`: it loads grammars as it needs them. */
function extract(language, text, queries) {
    try {
        if (text.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.parsedBytes && language !== 'text') {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LimitError */ .oC(`it is larger than ${_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.parsedBytes / 2 ** 20} MiB`);
        }
        const reading = new _reading_js__WEBPACK_IMPORTED_MODULE_3__/* .Reading */ .z(text, queries, _languages_js__WEBPACK_IMPORTED_MODULE_1__/* .LANGUAGES */ .Y);
        reading.read(language, (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .plainFragment */ .js)(text));
        const { facts } = reading;
        facts.ignores = reading.ignores.found;
        if (language === 'text')
            facts.wordEvidence = 'word';
        return facts;
    }
    catch (error) {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LimitError */ .oC)
            return unparsedFacts(text, error.message);
        const isTooDeep = error instanceof RangeError && error.message.includes('call stack');
        if (isTooDeep)
            return unparsedFacts(text, 'it nests too deeply');
        throw error;
    }
}
/** Any word of a file that could not be parsed may be a use. */
function unparsedFacts(text, problem) {
    const facts = { ...(0,_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .emptyFacts */ .J)(), wordEvidence: 'word', problem };
    (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .readWords */ .ux)(facts, text, 0);
    return facts;
}


/***/ }),

/***/ 5334:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ emptyFacts)
/* harmony export */ });
function emptyFacts() {
    return {
        definitions: [],
        uses: [],
        words: new Map(),
        wordEvidence: 'string',
        imports: [],
        variables: [],
        colors: [],
        ignores: [],
        computesClasses: false,
        includesMixins: false,
    };
}


/***/ }),

/***/ 2323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ LANGUAGES),
  e: () => (/* binding */ languageOf)
});

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var pattern = __webpack_require__(2763);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(8114);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/extract/names.ts + 1 modules
var names = __webpack_require__(775);
;// CONCATENATED MODULE: ./src/extract/style/context.ts

/** Masks Sass's `#{…}`, Less's `@{…}` and PostCSS's `$(…)` at equal length. */
function maskInterpolation(text) {
    const masked = text.replace(/[#@]\{[^{}]*\}|\$\([\w-]+\)/g, (hole) => pattern/* HOLE */.vs.repeat(hole.length));
    return masked === text ? text : maskInterpolation(masked);
}

// EXTERNAL MODULE: ./node_modules/postcss-selector-parser/dist/index.js
var dist = __webpack_require__(5152);
var dist_default = /*#__PURE__*/__webpack_require__.n(dist);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
;// CONCATENATED MODULE: ./src/extract/style/selectors.ts





const parser = dist_default()();
const NAME = /(?:[\w\-\u0080-\uFFFF]|\\[\da-fA-F]{1,6}\s?|\\[^])+/y;
const PIERCING = /^(?::global|::?(?:v-|ng-)?deep|::?(?:v-)?slotted|::v-global|:host-context|>>>|\/deep\/)$/;
const CLASS_FAMILIES = {
    '^=': (text) => text + pattern/* HOLE */.vs,
    '|=': (text) => text + pattern/* HOLE */.vs,
    '$=': (text) => pattern/* HOLE */.vs + text,
    '*=': (text) => (text.startsWith(' ') ? '' : pattern/* HOLE */.vs) + text + (text.endsWith(' ') ? '' : pattern/* HOLE */.vs),
};
/** Records the names of a selector list, and gives the context for the rules nested in it. */
function readSelectors(source, context) {
    const text = maskInterpolation(source.text);
    const classes = [];
    const outer = context.tails.length > 0 ? context.tails : [{ scope: context.scope, compoundScope: context.scope }];
    const defined = new Set();
    const define = (kind, written, from, to, scope, passive, within) => {
        const name = (0,pattern/* collapseHoles */.Ve)(written);
        if (defined.size === defined.add(`${from} ${name}`).size)
            return;
        const span = { start: source.start + from, end: source.start + to };
        const isPassive = passive || source.passive || (0,pattern/* isPattern */.Pt)(name);
        const definition = { kind, name, ...span, scope, passive: isPassive, rule: source.rule, within };
        if (context.inMixin)
            definition.inMixin = true;
        context.reading.facts.definitions.push(definition);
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
        selector.nodes.forEach((node, index) => {
            const previous = selector.nodes[index - 1];
            const at = node.sourceIndex;
            const parents = lasts;
            lasts = [undefined];
            if (node.type === 'class' || node.type === 'id') {
                // In `.$name` and `.col-$i` of postcss-simple-vars, the variable is a hole.
                const name = node.value.replace(/\$[\w-]+/g, (variable) => (text.includes(`\\${variable}`) ? variable : pattern/* HOLE */.vs));
                define(node.type, name, at + 1, endOfName(at + 1), compoundScope, negated, within);
                lasts = [{ kind: node.type, name }];
                if (node.type === 'class' && !negated)
                    within = [...within, name];
            }
            else if (node.type === 'nesting') {
                lasts = context.tails.length > 0 ? outer.map((tail) => tail.last) : [{ kind: 'class', name: pattern/* HOLE */.vs }];
                if (compoundScope === inherited && !negated)
                    compoundScope = outer[0].compoundScope;
            }
            else if (node.type === 'tag' && previous?.type === 'nesting') {
                lasts = parents.map((last) => last && { kind: last.kind, name: last.name + node.value });
                for (const last of lasts)
                    if (last)
                        define(last.kind, last.name, at - 1, endOfName(at), compoundScope, negated, within);
            }
            else if (node.type === 'tag' && node.value.startsWith(pattern/* HOLE */.vs)) {
                // `#{$block}__title`, where the variable holds a selector.
                lasts = [{ kind: 'class', name: node.value }];
                if (/[^\uFFFC]/.test(node.value))
                    define('class', node.value, at, endOfName(at), compoundScope, true, within);
            }
            else if (node.type === 'attribute') {
                for (const [kind, name] of namesOfAttribute(node)) {
                    const from = text.indexOf(node.attribute, at);
                    define(kind, name, from, from + node.attribute.length, compoundScope, negated || kind !== 'attribute', within);
                }
            }
            else if (node.type === 'combinator') {
                if (PIERCING.test(node.value))
                    scope = 'pierce';
                compoundScope = scope;
            }
            else if (node.type === 'pseudo' || node.type === 'tag') {
                const name = node.value.toLowerCase();
                const args = node.type === 'pseudo' ? node.nodes : [];
                const switched = PIERCING.test(name) ? 'pierce' : name === ':local' ? 'module' : undefined;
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
                if (switched && tails.length > 0)
                    lasts = tails.map((tail) => tail.last);
            }
        });
        return lasts.map((last) => ({ scope, compoundScope, ...(last && { last }) }));
    };
    let selectors;
    try {
        selectors = parser.astSync(text).nodes;
    }
    catch {
        // A selector in some other dialect still defines its classes, but Lime cannot tell how.
        for (const { 1: name = '', index } of text.matchAll(/\.([\w\-\u0080-\uFFFF]+)/g)) {
            define('class', name, index + 1, index + 1 + name.length, outer[0].scope, true, context.within);
        }
        selectors = [];
    }
    const inherited = outer.find((tail) => tail.scope === 'pierce')?.scope ?? outer[0].scope;
    const all = selectors.flatMap((selector) => readSelector(selector, inherited, false, context.within));
    const tails = [...new Map(all.map((tail) => [`${tail.last?.name} ${tail.scope}`, tail])).values()];
    if (tails.length > limits/* LIMITS */.b.selectorExpansion) {
        throw new errors/* LimitError */.oC(`a nested selector expands to more than ${limits/* LIMITS */.b.selectorExpansion} names`);
    }
    return {
        ...context,
        tails,
        heads: [...context.heads, source.text],
        within: [...context.within, ...classes.slice(0, 20)],
    };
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
/** Sass's `@extend .a`, Less's `:extend(.a)` and a Less mixin call all keep the rule that they copy alive. */
function readExtend(text, start, { reading }) {
    for (const match of maskInterpolation(text).matchAll(/([.#])((?:[a-zA-Z_\-\u0080-\uFFFF]|\\.)(?:[\w\-\u0080-\uFFFF]|\\.)*)/g)) {
        const name = (0,pattern/* collapseHoles */.Ve)(match[2].replace(/\\(.)/g, '$1'));
        if (name === pattern/* HOLE */.vs)
            continue;
        const span = { start: start + match.index + 1, end: start + match.index + match[0].length };
        const evidence = (0,pattern/* isPattern */.Pt)(name) ? 'pattern' : 'string';
        reading.facts.uses.push({ kind: match[1] === '.' ? 'class' : 'id', name, ...span, evidence, role: 'reads' });
    }
}

// EXTERNAL MODULE: ./node_modules/postcss-value-parser/lib/index.js
var lib = __webpack_require__(3719);
var lib_default = /*#__PURE__*/__webpack_require__.n(lib);
// EXTERNAL MODULE: ./src/extract/reading.ts + 1 modules
var reading = __webpack_require__(2906);
// EXTERNAL MODULE: ./src/extract/style/color-syntax.ts
var color_syntax = __webpack_require__(865);
;// CONCATENATED MODULE: ./src/extract/style/values.ts





/** Functions whose arguments are names or addresses, however much they look like colours. */
const OPAQUE_FUNCTIONS = /^(?:url|.*-url|format|local|attr|counters?|env|theme|map[.-].*|progid.*|alpha|expression)$/;
const BROWSER_FUNCTIONS = /^(?:|.*gradient|color-mix|light-dark|drop-shadow|color-stop|from|to|image|cross-fade|if)$/;
/** Records the custom properties that a value reads, the keyframes that it may name, and its colours. */
function readValue({ text, start, property, paints }, context) {
    const { facts } = context.reading;
    const owner = property.startsWith('--') ? { owner: { kind: 'property', name: property } } : {};
    const mayNameKeyframes = /^(?:$|--|[$@])|animation/.test(property);
    const spanOf = (node) => ({ start: start + node.sourceIndex, end: start + node.sourceEndIndex });
    const hasColorNames = (0,color_syntax/* takesColorNames */.Or)(property);
    const addColor = (node, computed) => {
        const literal = { text: text.slice(node.sourceIndex, node.sourceEndIndex), ...spanOf(node) };
        facts.colors.push({
            ...literal,
            property,
            context: context.heads,
            syntax: context.syntax,
            ...(computed && { computed }),
        });
    };
    const addUse = (written, use) => {
        const name = (0,pattern/* collapseHoles */.Ve)(written);
        if ((0,pattern/* isPattern */.Pt)(name) && !(0,pattern/* isAnchored */.rf)(name))
            return;
        facts.uses.push({ ...use, ...owner, name, role: 'reads', ...((0,pattern/* isPattern */.Pt)(name) && { evidence: 'pattern' }) });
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
                ...(hasFallback && { optional: true }),
            });
            return walk(node.nodes.slice(node.nodes.indexOf(first) + 1), false, computed, depth);
        }
        const kind = (0,color_syntax/* colorFunctionKind */.i1)(node);
        if (kind === 'literal')
            return mayPaint ? addColor(node, computed) : undefined;
        if (name === 'url')
            return;
        const isComputed = computed || (kind !== 'relative' && !BROWSER_FUNCTIONS.test(name));
        walk(node.nodes, mayPaint && !OPAQUE_FUNCTIONS.test(name), isComputed, depth);
    };
    const walk = (nodes, mayPaint, computed, depth) => {
        (0,reading/* checkDepth */.k)(depth);
        nodes.forEach((node, index) => {
            if (node.type === 'function')
                return readFunction(node, mayPaint, computed, depth + 1);
            if (node.type !== 'word' && node.type !== 'string')
                return;
            const isKey = nodes[index + 1]?.type === 'div' && nodes[index + 1]?.value === ':';
            // A name inside a function of the project's own, as in `shade(navy)`, may be a key.
            const isColor = (0,color_syntax/* isHexColor */.fd)(node.value) || (hasColorNames && !computed && (0,color_syntax/* isColorName */.Nh)(node.value));
            if (node.type === 'word' && isColor)
                return mayPaint && !isKey ? addColor(node, computed) : undefined;
            if (node.type === 'string' && node.value.includes('var(')) {
                readValue({ text: node.value, start: spanOf(node).start + 1, property, paints: false }, context);
            }
            else if (node.value.startsWith('--')) {
                addUse(node.value, { kind: 'property', ...spanOf(node), evidence: 'string' });
            }
            else if (mayNameKeyframes && /^-?[a-zA-Z_\u0080-\uFFFF][\w\-\u0080-\uFFFF]*$/.test(node.value)) {
                addUse(node.value, { kind: 'keyframes', ...spanOf(node), evidence: 'string' });
            }
        });
    };
    walk(lib_default()(maskInterpolation(text)).nodes, paints && !/mask|^content$/.test(property) && !/progid:/i.test(text), false, 0);
    for (const { 1: inner = '', index } of text.matchAll(/#\{([^{}]*(?:\{[^{}]*\}[^{}]*)*)\}/g)) {
        readValue({ text: inner, start: start + index + 2, property, paints: false }, context);
    }
}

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
    const masked = maskInterpolation(head);
    const colon = masked.indexOf(':');
    if (colon < 0)
        return;
    if (/^&?\s*:extend\(/.test(head))
        return readExtend(head, start, context);
    const name = masked.slice(0, colon).trim();
    const isVariable = /^(?:--|[$@])|\.\$/.test(name);
    const value = { text: head.slice(colon + 1), start: start + colon + 1 };
    const { facts } = context.reading;
    if (context.heads.at(-1) === ':export')
        return defineName('class', name, start, node, context, true);
    if (name === 'composes' || name === 'compose-with')
        return readComposes(value.text, value.start, context);
    if (name.startsWith('--')) {
        // Tailwind reads its theme, and prints only what a page uses.
        defineName('property', name, start, node, context, context.heads.some((outer) => outer.startsWith('@theme')));
    }
    if (isVariable) {
        const text = value.text.replace(/!(?:default|global|important)/g, '').trim();
        facts.variables.push({ name, value: text, start, end: start + name.length, context: context.heads });
    }
    const property = isVariable ? name : name.toLowerCase().replace(/^[*_]/, '');
    const describes = /^@(?:property|font-palette-values|function)\b/.test(context.heads.at(-1) ?? '');
    readValue({ ...value, property, paints: !isVariable && !describes }, context);
}
function readComposes(text, start, { reading, tails }) {
    for (const part of text.matchAll(/([^,]+?)(?:\sfrom\s+(?:(["'])(.*?)\2|(\S+?)))?\s*(?:,|$)/g)) {
        const [, names = '', , specifier, alias] = part;
        for (const { 1: global, 2: written = '', index } of names.matchAll(/(global\()?([^\s()]+)/g)) {
            const from = start + part.index + index + (global?.length ?? 0);
            const use = {
                kind: 'class',
                name: written,
                start: from,
                end: from + written.length,
                evidence: 'string',
                role: 'sets',
            };
            if (alias === undefined && !global)
                Object.assign(use, { module: specifier ?? '', evidence: 'exact' });
            const owners = tails.flatMap((tail) => tail.last ?? []);
            reading.facts.uses.push(owners.length === 1 ? { ...use, owner: owners[0] } : use);
        }
    }
}

;// CONCATENATED MODULE: ./src/extract/style/at-rules.ts






const readImport = ({ name, params, start }, { reading }) => {
    const listed = name === 'import' ? params : params.replace(/\swith\s*\([^]*/, '');
    const addresses = [...listed.matchAll(/(["'])(.*?)\1|url\(\s*([^"'\s)]+)/g)];
    // The indented syntax allows an address without quotes.
    for (const match of addresses.length > 0 ? addresses : listed.matchAll(/()([^\s,]+)/g)) {
        const specifier = match[2] ?? match[3];
        const from = start + listed.indexOf(specifier, match.index);
        const found = { kind: 'style', specifier, start: from, end: from + specifier.length };
        const alias = /\sas\s+([\w*-]+)/.exec(listed)?.[1];
        if (name === 'use')
            found.namespace = alias ?? (0,paths/* nameOf */.Vb)(specifier).replace(/^_|\.\w+$/g, '');
        if (name === 'forward')
            found.forwardsAs = alias?.replace('*', '') ?? '';
        reading.facts.imports.push(found);
        // What follows a CSS import, such as `source("…")`, is no address.
        if (/^\s*[^,\s]/.test(listed.slice(match.index + match[0].length).replace(/^\s*\)/, '')))
            break;
    }
};
const readArguments = (paints) => ({ params, start }, context) => readValue({ text: params.replace(/^[\w.-]+\s*\(/, (call) => '('.padStart(call.length)), start, property: '', paints }, context);
const readSelectorsIn = ({ params, start, node }, context) => {
    for (const { 1: text = '', index } of params.matchAll(/\(((?:[^()]|\([^()]*\))*)\)/g)) {
        // Without the limit after `to`, the scope only grows.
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
    return { ...context, tails: [], heads: [...context.heads, rule.node.head], inMixin: true };
};
const READERS = {
    import: readImport,
    use(rule, context) {
        readImport(rule, context);
        readArguments(false)(rule, context);
    },
    forward: readImport,
    extend: ({ params, start }, context) => readExtend(params, start, context),
    include(rule, context) {
        context.reading.facts.includesMixins = true;
        // Outside any rule, a mixin that takes colours is defining a theme.
        readArguments(context.tails.length > 0)(rule, context);
        if (/["']\s*[.#]/.test(rule.params))
            readExtend(rule.params, rule.start, context);
    },
    mixin: (rule, context) => (rule.node.children ? startMixin(rule, context) : READERS.include(rule, context)),
    'define-mixin': startMixin,
    scope: readSelectorsIn,
    'at-root': readNestedSelector,
    nest: readNestedSelector,
    'custom-selector': readVariantSelectors,
    'custom-variant': readVariantSelectors,
    keyframes({ params, start, node }, context) {
        const [written = '', wrapper = '', name = ''] = /^((?::\w+\(|["']|-global-)?)([^\s"')]+)/.exec(maskInterpolation(params)) ?? [];
        const inTheme = context.heads.some((head) => head.startsWith('@theme'));
        if (written)
            defineName('keyframes', name, start + wrapper.length, node, context, inTheme || /[$@]/.test(name));
    },
    property({ params, start, node }, context) {
        defineName('property', params, start, node, context);
        const value = node.children?.find((child) => child.head.startsWith('initial-value'))?.head.replace(/^[^:]*:\s*/, '');
        if (value)
            context.reading.facts.variables.push({
                name: params,
                value,
                start,
                end: start + params.length,
                context: [node.head],
            });
    },
    value({ params, start, node }, context) {
        const [, imported, source] = /^([^:]*?)\sfrom\s+(?:["'](.*)["']|\S+)$/.exec(params) ?? [];
        const names = imported === undefined ? params.matchAll(/^[\w-]+/g) : imported.matchAll(/[\w-]+(?=\s*(?:,|\)|$))/g);
        for (const { 0: name, index } of names)
            defineName('class', name, start + index, node, context, true);
        if (imported === undefined || source === undefined)
            return readArguments(false)({ name: '', params, start, node }, context);
        for (const { 1: name = '', index } of imported.matchAll(/([\w-]+)(?:\s+as\s+[\w-]+)?/g)) {
            const span = { start: start + index, end: start + index + name.length };
            context.reading.facts.uses.push({
                kind: 'class',
                name,
                ...span,
                evidence: 'string',
                role: 'reads',
                module: source,
            });
        }
    },
    apply({ params, start }, { reading }) {
        const text = maskInterpolation(params.replace(/!important|#\{!important\}/, '')).replace(/(?<=^|\s)\./g, ' ');
        (0,names/* readNames */.r6)(reading.facts, { kind: 'text', text, start }, { kind: 'class', role: 'applies', unsure: text.startsWith('--') });
    },
    utility({ params, start, node }, context) {
        defineName('class', params.replace(/\*$/, '\uFFFC'), start, node, context, true);
    },
    layer() { },
    charset() { },
};
/** Records an at-rule of any dialect, and gives the context for its block. */
function readAtRule(node, context) {
    const inner = { ...context, heads: [...context.heads, node.head] };
    const [opening = '', written = ''] = /^@([\w-]*)\s*/.exec(node.head) ?? [];
    const params = node.head.slice(opening.length);
    if (opening === '') {
        // A Less mixin call, which is written like a selector.
        const call = node.head.replace(/\([^]*/, '');
        readExtend(call, node.start, context);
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

// EXTERNAL MODULE: ./node_modules/postcss/lib/postcss.mjs
var postcss = __webpack_require__(1376);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(6155);
;// CONCATENATED MODULE: ./src/extract/style/outline.ts



const scssParser = (0,lazy/* lazy */.RZ)(async () => (await __webpack_require__.e(/* import() */ 222).then(__webpack_require__.bind(__webpack_require__, 2222))).default.parse);
const lessParser = (0,lazy/* lazy */.RZ)(async () => (await __webpack_require__.e(/* import() */ 257).then(__webpack_require__.t.bind(__webpack_require__, 257, 23))).default.parse);
const safeParser = (0,lazy/* lazy */.RZ)(async () => (await __webpack_require__.e(/* import() */ 428).then(__webpack_require__.t.bind(__webpack_require__, 1428, 23))).default);
/** Outside a URL, `//` in a `.css` file is a comment that some build step removes. */
function parsersFor(dialect, text) {
    if (dialect === 'less')
        return [lessParser, scssParser];
    if (dialect === 'scss')
        return [scssParser];
    return /(?:^|[\s;{}])\/\//.test(text) ? [scssParser, () => postcss/* parse */.qg] : [() => postcss/* parse */.qg, scssParser];
}
function outlineOf(source, dialect) {
    // A hole that stands for whole declarations is no syntax in any dialect.
    const text = source.text
        .replace(/(?<=^|[{};\n])[ \t]*\uFFFC+(?=[ \t]*(?:[;}\r\n]|$))/g, blank)
        .replace(/<!--|-->/g, blank);
    let error;
    for (const load of parsersFor(dialect, text)) {
        const parser = load();
        try {
            // With `map: false` PostCSS does not follow a source map comment to the disk.
            return { nodes: nodesOf(parser(text, { map: false }).nodes, text, source.start, 0) };
        }
        catch (thrown) {
            if (!(thrown instanceof postcss/* CssSyntaxError */.Rf || thrown instanceof TypeError))
                throw thrown;
            const { reason = 'Invalid syntax', input } = thrown;
            error ??= { reason, offset: source.start + (input?.offset ?? 0) };
        }
    }
    const recovered = safeParser()(blankComments(text), { map: false });
    return { nodes: nodesOf(recovered.nodes, text, source.start, 0), ...(error && { error }) };
}
const KINDS = { rule: 'rule', atrule: 'at-rule', decl: 'declaration' };
function nodesOf(children, text, base, depth) {
    (0,reading/* checkDepth */.k)(depth);
    const nodes = [];
    for (const child of children) {
        const start = child.source?.start?.offset;
        if (child.type === 'comment' || start === undefined)
            continue;
        const inner = 'nodes' in child ? child.nodes : undefined;
        const end = child.source?.end?.offset ?? child.next()?.source?.start?.offset ?? text.length;
        const written = blankComments(text.slice(start, inner?.[0]?.source?.start?.offset ?? end));
        const head = (inner ? written.replace(/\{[\s;}]*$/, '') : written.replace(/;$/, '')).trimEnd();
        const node = { kind: KINDS[child.type], start: base + start, end: base + end, head };
        if (inner)
            node.children = nodesOf(inner, text, base, depth + 1);
        nodes.push(node);
    }
    return nodes;
}
function blank(text) {
    return ' '.repeat(text.length);
}
const STRING_OR_COMMENT = /\\.|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|url\([^)"']*\)|\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*/gi;
function blankComments(text) {
    return text.includes('/')
        ? text.replace(STRING_OR_COMMENT, (match) => (match[0] === '/' ? blank(match) : match))
        : text;
}

;// CONCATENATED MODULE: ./src/extract/style/stylesheet.ts







const SYNTAXES = { css: 'css', scss: 'scss', less: 'less' };
function stylesheet(dialect) {
    return { read: (source, reading) => readStylesheet(source, reading, { dialect, scope: 'sheet' }) };
}
function readStylesheet(source, reading, { dialect, scope, isPartial }) {
    const syntax = SYNTAXES[dialect];
    if (!syntax)
        return readUnparsed(source, reading, scope);
    const { facts } = reading;
    const { nodes, error } = outlineOf(source, dialect);
    const definedBefore = facts.definitions.length;
    readNodes(nodes, topContext(reading, syntax, scope));
    if (!error)
        return;
    readUnparsed(source, reading, scope);
    if (isPartial || source.slots.length > 0)
        for (const definition of facts.definitions.slice(definedBefore))
            definition.passive = true;
    else
        facts.problem ??= `it does not parse: ${(0,base_text/* code */.aY)(error.reason)} at line ${new lines/* Lines */.q(reading.text).positionOf(error.offset).line}`;
}
function topContext(reading, syntax, scope) {
    return { reading, syntax, scope, tails: [], heads: [], within: [], inMixin: false };
}
function readNodes(nodes, context) {
    context.reading.checkTime();
    for (const node of nodes) {
        context.reading.block(node);
        let inner = context;
        if (node.kind === 'declaration')
            readDeclaration(node, context);
        else
            inner = node.kind === 'at-rule' ? readAtRule(node, context) : readRule(node, context);
        if (node.children)
            readNodes(node.children, inner);
    }
}
function readRule(node, context) {
    const inner = { ...context, heads: [...context.heads, node.head] };
    const isFrame = /^@(?:-\w+-)?keyframes/i.test(context.heads.at(-1) ?? '');
    // Sass's `font: { size: 1em }`, and a custom property that holds a block.
    if (isFrame || node.head.endsWith(':') || node.head === ':export')
        return inner;
    const isLessMixin = context.syntax === 'less' && /^[.#][\w-]+\s*\(/.test(node.head);
    if (isLessMixin)
        return { ...inner, tails: [], inMixin: true };
    const text = context.syntax === 'less' ? node.head.replace(/\swhen\s[^]*/, '') : node.head;
    return readSelectors({ text, start: node.start, rule: { start: node.start, end: node.end }, passive: isOnlyStem(node, context) }, context);
}
/** In `.card { &-title {…} }` no rule selects `.card`; a Less namespace selects nothing either. */
function isOnlyStem({ children = [] }, context) {
    const printsOwnSelector = (child) => {
        if (child.kind === 'declaration')
            return !child.head.startsWith('$');
        if (child.kind === 'at-rule')
            return child.children?.some(printsOwnSelector) ?? true;
        if (context.syntax === 'less' && /^[.#][\w-]+\s*\(/.test(child.head))
            return false;
        return !child.head.split(',').every((selector) => /^\s*(?:&|#\{(?:&|\$[\w-]+)\})[\w#@-]/.test(selector));
    };
    return children.length > 0 && !children.some(printsOwnSelector);
}
/** Where the structure is unknown, whatever looks like a name may be defined there, and may be used there. */
function readUnparsed(source, { facts }, scope) {
    const text = blankComments(source.text);
    const known = new Set(facts.definitions.map((definition) => definition.name));
    for (const { 0: written, 1: className, index } of text.matchAll(/\.(-?[a-zA-Z_\u0080-\uFFFF][\w\-\u0080-\uFFFF]*)|--[\w-]+(?=\s*:)/g)) {
        const name = className ?? written;
        const end = source.start + index + written.length;
        const span = { start: end - name.length, end };
        if (known.size === known.add(name).size)
            continue;
        facts.definitions.push({
            kind: className ? 'class' : 'property',
            name,
            ...span,
            scope,
            passive: true,
            rule: span,
            within: [],
        });
    }
    for (const { 0: read, index } of text.matchAll(/(?:var\(|animation[\w-]*:|@extend\s)[^;{}\n]*/g))
        (0,names/* readWords */.ux)(facts, read, source.start + index);
}

// EXTERNAL MODULE: ./src/extract/tree/grammars.ts
var grammars = __webpack_require__(5046);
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
        const { parser } = (0,grammars/* grammar */.q)(name);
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
/** Source between two pieces of syntax that make it a whole program, such as the brackets around an expression. */
function wrapped(source, before, after) {
    return { text: before + source.text + after, locate: (index) => source.start + index - before.length };
}

// EXTERNAL MODULE: ./src/extract/value.ts
var extract_value = __webpack_require__(6864);
;// CONCATENATED MODULE: ./src/extract/style/inline.ts





const DECLARATION = /([\w\uFFFC-]+)\s*:((?:[^;("']|\([^)]*\)?|"[^"]*"?|'[^']*'?)*)/g;
/** A `style` attribute, or a style object. */
function readInlineStyle(value, reading) {
    for (const option of (0,extract_value/* alternativesOf */.c3)(value)) {
        if (option.kind === 'record') {
            for (const entry of option.entries)
                readStyleEntry(entry.key, entry.value(), reading);
            continue;
        }
        const fragment = (0,extract_value/* fragmentOf */.UB)(option);
        for (const { 0: whole, 1: name = '', 2: text = '', index } of fragment?.text.matchAll(DECLARATION) ?? []) {
            const start = fragment.start + index;
            readStyleEntry({ kind: 'text', text: name, start }, { kind: 'text', text, start: start + whole.length - text.length }, reading);
        }
        for (const slot of fragment?.slots ?? [])
            if (slot.role === 'value')
                (0,names/* readStrings */.Nc)(reading.facts, slot.value);
    }
}
function readStyleEntry(key, value, reading) {
    const name = (0,extract_value/* fragmentOf */.UB)(key)?.text ?? '';
    const isCustom = name.startsWith('--');
    if (isCustom)
        (0,names/* readNames */.r6)(reading.facts, key, { kind: 'property', role: 'sets' });
    for (const option of (0,extract_value/* alternativesOf */.c3)(value)) {
        const fragment = (0,extract_value/* fragmentOf */.UB)(option);
        if (option.kind === 'record')
            readInlineStyle(option, reading);
        if (!fragment)
            continue;
        const property = isCustom ? '' : (0,base_text/* kebabCase */.kW)(name);
        readValue({ text: fragment.text, start: fragment.start, property, paints: !isCustom && name !== '' }, topContext(reading, 'css', 'sheet'));
    }
}
/** A stylesheet in a string, such as a `css` or `styled` template. */
function readStyleString(value, reading, scope) {
    for (const fragment of (0,extract_value/* alternativesOf */.c3)(value).flatMap((option) => (0,extract_value/* fragmentOf */.UB)(option) ?? [])) {
        readStylesheet(fragment, reading, { dialect: 'css', scope, isPartial: true });
    }
}

;// CONCATENATED MODULE: ./src/extract/tree/captures.ts





const captures_names = (options) => ({ value, reading, stays }) => (0,names/* readNames */.r6)(reading.facts, value, stays ? { ...options, stays } : options);
const imports = (kind) => ({ value, reading }) => {
    for (const option of (0,extract_value/* alternativesOf */.c3)(value)) {
        if (option.kind !== 'text' || (0,pattern/* isPattern */.Pt)(option.text))
            continue;
        const { text: specifier, start } = option;
        reading.facts.imports.push({ kind, specifier, start, end: start + specifier.length });
    }
};
const LOOKS_LIKE_MARKUP = /<[A-Za-z][^<>]*\s(?:class|id|style|data-[\w-]+)\s*=|<(?:style|link)\b/i;
function readMarkupString({ value, reading }, isCertain) {
    for (const option of (0,extract_value/* alternativesOf */.c3)(value)) {
        const fragment = (0,extract_value/* fragmentOf */.UB)(option);
        if (fragment && (isCertain || LOOKS_LIKE_MARKUP.test(fragment.text)))
            reading.read('page', fragment);
    }
}
/** What each capture means. It is the same in every language, and for users' own queries. */
const SINKS = {
    class: captures_names({ kind: 'class', role: 'sets' }),
    'class.maybe': captures_names({ kind: 'class', role: 'sets', unsure: true }),
    'class.select': captures_names({ kind: 'class', role: 'selects' }),
    id: captures_names({ kind: 'id', role: 'sets' }),
    'id.select': captures_names({ kind: 'id', role: 'selects' }),
    attribute({ value, reading, settings }) {
        for (const { text, start } of (0,extract_value/* textsOf */.CB)(value)) {
            const name = settings.prefix ? settings.prefix + (0,base_text/* kebabCase */.kW)(text) : text.toLowerCase();
            reading.facts.uses.push({
                kind: 'attribute',
                name,
                start,
                end: start + text.length,
                evidence: 'exact',
                role: 'sets',
            });
        }
    },
    'property.set': captures_names({ kind: 'property', role: 'sets' }),
    'property.read': captures_names({ kind: 'property', role: 'reads', unsure: true }),
    selector: ({ value, reading }) => (0,names/* readSelectorString */.zT)(reading.facts, value),
    style: ({ value, reading }) => readInlineStyle(value, reading),
    stylesheet: ({ value, reading, settings }) => readStyleString(value, reading, settings.scope === 'component' ? 'component' : 'sheet'),
    markup: (capture) => readMarkupString(capture, true),
    import: imports('script'),
    'import.style': imports('component-style'),
    'import.template': imports('component-template'),
    string(capture) {
        (0,names/* readStrings */.Nc)(capture.reading.facts, capture.value);
        readMarkupString(capture, false);
    },
    // Claiming a string is all it takes to keep it from being evidence.
    prose() { },
};

;// CONCATENATED MODULE: ./src/extract/tree/evaluator.ts



const OPENING_QUOTE = /^[A-Za-z@$]{0,2}("""|'''|["'`])/;
const PLAIN_STRING = /^(?:"[^"$#{\\]*"|'[^'$#{\\]*')$/;
function captured(match, name) {
    return match.captures.find((capture) => capture.name === name)?.node;
}
/** Works out what a node prints, from the `@value.…` captures of its language. */
class Evaluator {
    /** Nodes that were evaluated as a piece of a longer string. */
    pieces = new Set();
    #parsed;
    #reading;
    #known = new Map();
    constructor(parsed, reading) {
        this.#parsed = parsed;
        this.#reading = reading;
    }
    /** Settles a node's value, for what a query cannot tell, such as a member of a CSS Module. */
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
        if (PLAIN_STRING.test((0,extract_value/* textOf */.b6)(this.#parsed.source, this.#parsed.spanOf(node))))
            return (0,extract_value/* valueOf */.RP)(this.contentOf(node));
        const matches = this.#reading.queries.values(this.#parsed.grammar).matches(node, { maxStartDepth: 0 });
        const all = (name) => matches
            .flatMap((match) => match.captures.filter((capture) => capture.name === name && !capture.node.isExtra))
            .map((capture) => capture.node)
            .sort((a, b) => a.startIndex - b.startIndex);
        const [text] = all('value.text');
        if (text)
            return this.#literal(text, matches);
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
    #literal(node, matches) {
        const holes = new Map();
        for (const match of matches) {
            const [hole, inner] = [captured(match, 'value.hole'), captured(match, 'value.inner')];
            if (!hole || inner?.isExtra)
                continue;
            holes.set(hole.id, { ...this.#parsed.spanOf(hole), role: 'value', value: inner ? this.evaluate(inner) : extract_value/* UNKNOWN */.HV });
        }
        const content = (0,extract_value/* mask */.dK)(this.contentOf(node), [...holes.values()].sort((a, b) => a.start - b.start));
        return (0,extract_value/* valueOf */.RP)(grammars/* GRAMMARS */.p[this.#parsed.grammar].escapes ? { ...content, text: evaluator_unescape(content.text) } : content);
    }
}
function withoutQuotes(span, text) {
    const [opening, quote] = OPENING_QUOTE.exec(text) ?? [];
    if (!opening || !quote)
        return span;
    const isClosed = text.length >= opening.length + quote.length && text.endsWith(quote);
    return { start: span.start + opening.length, end: span.end - (isClosed ? quote.length : 0) };
}
/** Undoes escapes at equal length, so that offsets hold. */
function evaluator_unescape(text) {
    return text.replace(/\\(?:u\{\w+\}|u\w{4}|x\w\w|[^])/g, (escape) => {
        if (escape.length > 2)
            return pattern/* HOLE */.vs.repeat(escape.length);
        if (/["'`]/.test(escape))
            return ` ${escape[1]}`;
        return /[nrt\s]/.test(escape) ? '  ' : escape;
    });
}

;// CONCATENATED MODULE: ./src/extract/tree/read-tree.ts





/** When two patterns capture one node, the earlier name here wins; all other sinks come first. */
const WEAK_SINKS = ['class.maybe', 'prose', 'string'];
/** Runs a language's queries on a tree, records what they capture, and disposes of the tree. */
function readTree(parsed, reading, hooks = {}) {
    try {
        const query = reading.queries.sinks(parsed.grammar);
        const matches = query.matches(parsed.root, { progressCallback: () => reading.isLate });
        reading.checkTime();
        const evaluator = new Evaluator(parsed, reading);
        const settled = hooks.prepare?.(matches, evaluator) ?? [];
        const captures = matches
            .flatMap((match) => match.captures.filter(({ name }) => Object.hasOwn(SINKS, name)).map((capture) => ({ ...capture, match })))
            .map((capture) => ({ ...capture, rank: WEAK_SINKS.indexOf(capture.name), ...parsed.spanOf(capture.node) }))
            .sort((a, b) => a.rank - b.rank || a.start - b.start || b.end - a.end);
        const result = hooks.result ? evaluator.evaluate(hooks.result) : extract_value/* UNKNOWN */.HV;
        const claimedNodes = new Set();
        const claimedTexts = new Set();
        for (const { name, node, match, start, rank } of captures) {
            if (node.isExtra || claimedNodes.has(node.id) || evaluator.pieces.has(node.id))
                continue;
            if (settled.some((span) => (0,lines/* contains */.g)(span, start)))
                continue;
            reading.checkTime();
            claimedNodes.add(node.id);
            const settings = match.setProperties ?? {};
            const value = valueOfCapture(node, settings, evaluator, reading);
            const texts = (0,extract_value/* textsOf */.CB)(value);
            if (texts.length > 0 && texts.every((text) => claimedTexts.has(text.start)))
                continue;
            // A string in a hole of markup, a style or another string still needs reading on its own.
            if (/^(?:class|id|import|prose)/.test(name) || (rank < 0 && value.kind === 'text')) {
                for (const text of texts)
                    claimedTexts.add(text.start);
            }
            const tag = captured(match, 'tag')?.text;
            const stays = tag === undefined ? (hooks.stays?.(start) ?? false) : /^[a-z][a-z\d]*$/.test(tag);
            SINKS[name]({ value, reading, stays, settings });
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
/** `language` makes the captured text an expression in that language. `pattern` narrows it to a regex's group. */
function valueOfCapture(node, settings = {}, evaluator, reading) {
    if (settings.language)
        return reading.evaluate(settings.language, evaluator.contentOf(node));
    if (!settings.pattern)
        return evaluator.evaluate(node);
    const content = evaluator.contentOf(node);
    const [from, to] = new RegExp(settings.pattern, 'd').exec(content.text)?.indices?.[1] ?? [0, 0];
    return (0,extract_value/* valueOf */.RP)({ text: content.text.slice(from, to), start: content.start + from, slots: [] });
}
/** Past a syntax error the grammar may take strings for code, so whatever may be a string counts as one. */
function readAroundErrors(parsed, { facts }) {
    (0,names/* readQuotedWords */.su)(facts, parsed.source.text, parsed.source.start);
    let readUpTo = 0;
    for (const error of parsed.root.descendantsOfType('ERROR')) {
        if (!error || error.endIndex <= readUpTo)
            continue;
        readUpTo = error.endIndex;
        (0,names/* readWords */.ux)(facts, error.text, parsed.spanOf(error).start);
    }
}
function offerBlocks(parsed, reading) {
    if (parsed.grammar === 'html')
        return;
    for (const target of reading.ignores.targets) {
        const index = target - parsed.code.locate(0);
        if (index < 0 || index >= parsed.code.text.length)
            continue;
        for (let node = parsed.root.descendantForIndex(index); node?.parent && node.startIndex === index; node = node.parent) {
            reading.block(parsed.spanOf(node));
        }
    }
}

// EXTERNAL MODULE: ./node_modules/htmlparser2/dist/Tokenizer.js + 6 modules
var Tokenizer = __webpack_require__(5052);
;// CONCATENATED MODULE: ./src/extract/markup/elements.ts



const VOID = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '));
/** How far out an end tag looks for its element, so that unclosed tags cannot make the search quadratic. */
const MOST_UNCLOSED = 200;
/** The elements of HTML as a browser would split it, however broken. A start tag that never ends is left out. */
function elementsOf(source) {
    const elements = [];
    const open = [];
    const base = source.start;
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
            element = { name: source.text.slice(from, to), start, end: start, attributes: [], content, parent: open.at(-1) };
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
            const name = source.text.slice(from, to).toLowerCase();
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
    tokenizer.write(source.text);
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
 * The html grammar loses its way on stray end tags, a `<` in text and odd attributes, all common in templates.
 * So it is given the start tags alone, each closed on its own, with `_` for any character that it would reject.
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

;// CONCATENATED MODULE: ./src/extract/markup/markup.ts







const STYLE_LANGUAGES = { postcss: 'css', pcss: 'css', 'text/css': 'css', '': 'css' };
/** HTML in which any template tags are already masked. */
function markup(dialect = {}) {
    return {
        read(source, reading) {
            const elements = elementsOf(source);
            for (const element of elements) {
                reading.block(element);
                readResource(element, source, reading, dialect);
                dialect.visit?.(element, source, reading);
            }
            const code = startTagsOf(source, elements);
            if (code.text === '')
                return;
            readTree(new Parsed('html', source, reading, code), reading, {
                stays(offset) {
                    const element = elements[(0,collections/* partitionPoint */.jz)(elements, ({ start }) => start <= offset) - 1];
                    return element !== undefined && /^[a-z][a-z\d]*$/.test(element.name) && !dialect.isExposed?.(element);
                },
            });
        },
    };
}
/** `<script>`, `<style>` and `<link>`, whose meaning depends on several attributes at once. */
function readResource(element, source, reading, dialect) {
    const name = element.name.toLowerCase();
    if (name !== 'script' && name !== 'style' && name !== 'link')
        return;
    const attribute = (wanted) => attributeOf(source, element, wanted)?.text.toLowerCase();
    const scope = name === 'style' ? (dialect.styleScope?.(attribute) ?? 'sheet') : 'sheet';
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
        reading.read(scriptLanguage(language), content);
    else
        readStylesheet(content, reading, { dialect: STYLE_LANGUAGES[language] ?? language.replace('text/', ''), scope });
}
function scriptLanguage(type) {
    if (/^(?:ts|.*typescript)$/.test(type))
        return 'typescript';
    if (/^(?:|module|jsx?|tsx|.*(?:javascript|ecmascript|babel|jsx))$/.test(type))
        return 'javascript';
    return /html|template|tmpl|handlebars|mustache/.test(type) ? 'page' : 'text';
}

;// CONCATENATED MODULE: ./src/extract/script/modules.ts




/** A module's member is a whole class of its own, so it ends any name that it touches. */
const MEMBER = { kind: 'text', text: ' ', start: -1 };
const REFERENCES = new Set(['identifier', 'shorthand_property_identifier']);
const DECLARATIONS = new Set(['import_clause', 'namespace_import', 'import_specifier', 'import_require_clause']);
const TRANSPARENT = new Set([
    'parenthesized_expression',
    'non_null_expression',
    'as_expression',
    'satisfies_expression',
    'await_expression',
]);
/**
 * Records the members of CSS Modules that a script uses. Following a name to its references is beyond a query.
 * Gives the spans whose strings are members, and so no global classes.
 */
function readModuleUses(parsed, matches, evaluator, reading) {
    const settled = [];
    const use = (module, value, unsure = false) => (0,names/* readNames */.r6)(reading.facts, value, { kind: 'class', role: 'sets', module, unsure });
    const nameOf = (node) => ({ kind: 'text', text: node.text, start: parsed.spanOf(node).start });
    const useAll = (module, node) => {
        const span = parsed.spanOf(node);
        reading.facts.uses.push({ kind: 'class', name: pattern/* HOLE */.vs, evidence: 'pattern', role: 'sets', module, ...span });
    };
    const follow = (reference, module, isShadowed) => {
        let node = reference;
        while (node.parent && TRANSPARENT.has(node.parent.type))
            node = node.parent;
        const parent = node.parent;
        if (!parent ||
            DECLARATIONS.has(parent.type) ||
            parent.type === 'type_query' ||
            parent.type === 'expression_statement')
            return;
        const is = (field) => parent.childForFieldName(field)?.id === node.id;
        if (parent.type === 'variable_declarator' && is('name'))
            return;
        if (parent.type === 'member_expression' && is('object')) {
            const property = parent.childForFieldName('property');
            if (property.text === 'default' || property.text === 'locals')
                return follow(parent, module, isShadowed);
            if (parent.parent?.childForFieldName('function')?.id === parent.id)
                return useAll(module, node);
            use(module, nameOf(property), isShadowed);
            return evaluator.assume(parent, MEMBER);
        }
        if (parent.type === 'subscript_expression' && is('object')) {
            const index = parent.childForFieldName('index');
            const key = evaluator.evaluate(index);
            if (key === extract_value/* UNKNOWN */.HV)
                useAll(module, parent);
            else
                use(module, key, isShadowed);
            settled.push(parsed.spanOf(index));
            return evaluator.assume(parent, MEMBER);
        }
        const pattern = parent.type === 'variable_declarator' && is('value') ? parent.childForFieldName('name') : null;
        if (pattern?.type === 'object_pattern') {
            for (const part of pattern.namedChildren) {
                if (!part || part.isExtra)
                    continue;
                const key = part.childForFieldName('key') ?? part.childForFieldName('left') ?? part;
                if (key.type === 'rest_pattern' || key.type === 'computed_property_name')
                    useAll(module, key);
                else
                    use(module, key.type === 'string' ? evaluator.evaluate(key) : nameOf(key), isShadowed || part.type === 'object_assignment_pattern');
            }
            return;
        }
        const call = parent.type === 'arguments' && parent.parent?.childForFieldName('function')?.text.endsWith('.bind')
            ? parent.parent
            : null;
        const helper = call?.parent?.type === 'variable_declarator' && call.parent.parent?.parent?.type !== 'export_statement'
            ? call.parent.childForFieldName('name')
            : null;
        if (helper)
            reading.boundHelpers.set(helper.text, module);
        else
            useAll(module, node);
    };
    for (const match of matches) {
        const helper = captured(match, 'helper.made');
        if (helper)
            reading.boundHelpers.set(helper.text, null);
    }
    for (const match of matches) {
        const source = captured(match, 'module.source');
        if (!source && !captured(match, 'module.binding'))
            continue;
        const module = source ? evaluator.contentOf(source).text : '';
        const [binding, member, value] = ['binding', 'member', 'value'].map((part) => captured(match, `module.${part}`));
        if (binding)
            reading.moduleBindings.set(binding.text, module);
        else if (member)
            use(module, member.type === 'string' ? evaluator.evaluate(member) : nameOf(member));
        else if (value && value.parent?.childForFieldName('name')?.type !== 'identifier')
            follow(value, module, false);
        else if (value && !value.text.startsWith('require'))
            useAll(module, value);
    }
    for (const [name, module] of reading.moduleBindings) {
        const references = referencesTo(name, parsed);
        const isShadowed = references.filter(declaresName).length > (references.some(isImported) ? 0 : 1);
        for (const reference of references)
            if (REFERENCES.has(reference.type))
                follow(reference, module, isShadowed);
    }
    for (const [name, module] of reading.boundHelpers) {
        for (const reference of referencesTo(name, parsed)) {
            const call = reference.parent;
            const args = call?.childForFieldName('function')?.id === reference.id ? call?.childForFieldName('arguments') : null;
            if (!call || !args) {
                if (module !== null && REFERENCES.has(reference.type) && !declaresName(reference))
                    useAll(module, reference);
                continue;
            }
            const options = args.namedChildren.flatMap((arg) => (arg && !arg.isExtra ? [evaluator.evaluate(arg)] : []));
            const value = options.length > 0 ? { kind: 'choice', options } : extract_value/* NOTHING */.K$;
            // A bound `classnames` passes a name through when the module lacks it.
            (0,names/* readNames */.r6)(reading.facts, value, { kind: 'class', role: 'sets', unsure: true });
            if (module !== null)
                (0,names/* readNames */.r6)(reading.facts, value, { kind: 'class', role: 'sets', module, optional: true });
            evaluator.assume(call, MEMBER);
            settled.push(parsed.spanOf(args));
        }
    }
    return settled;
}
function referencesTo(name, { code, root }) {
    const references = [];
    for (let at = code.text.indexOf(name); at >= 0; at = code.text.indexOf(name, at + name.length)) {
        const node = root.descendantForIndex(at, at + name.length);
        if (node?.type.includes('identifier') && node.type !== 'property_identifier' && node.text === name)
            references.push(node);
    }
    return references;
}
function isImported(reference) {
    return DECLARATIONS.has(reference.parent?.type ?? '');
}
function declaresName(reference) {
    const parent = reference.parent;
    const isField = (field) => parent?.childForFieldName(field)?.id === reference.id;
    if (reference.type === 'shorthand_property_identifier_pattern' || parent?.type === 'array_pattern')
        return true;
    return (isField('pattern') ||
        isField('parameter') ||
        (parent?.type === 'variable_declarator' && isField('name')) ||
        (parent?.type === 'pair_pattern' && isField('value')));
}

;// CONCATENATED MODULE: ./src/extract/script/script.ts




/** JavaScript and its dialects. The first grammar that reads the source without an error is used. */
function script(grammars) {
    const parse = (source, reading, code) => {
        for (const name of grammars.slice(0, -1)) {
            const parsed = new Parsed(name, source, reading, code);
            if (!parsed.root.hasError)
                return parsed;
            parsed.dispose();
        }
        return new Parsed(grammars.at(-1), source, reading, code);
    };
    const hooksFor = (parsed, reading) => ({
        prepare: (matches, evaluator) => readModuleUses(parsed, matches, evaluator, reading),
    });
    return {
        read(source, reading) {
            const parsed = parse(source, reading);
            readTree(parsed, reading, hooksFor(parsed, reading));
        },
        evaluate(source, reading) {
            const mayHoldNames = /["'`{]/.test(source.text) || [...reading.moduleBindings.keys()].some((name) => source.text.includes(name));
            if (!mayHoldNames)
                return extract_value/* UNKNOWN */.HV;
            const parsed = parse(source, reading, wrapped(source, '(', '\n)'));
            const result = parsed.root.hasError ? undefined : parsed.root.firstNamedChild?.firstNamedChild;
            return readTree(parsed, reading, { ...hooksFor(parsed, reading), result });
        },
    };
}

;// CONCATENATED MODULE: ./src/extract/templates/page.ts


const TAG = /\{#[^]{0,5000}?#\}|\{\{[^]{0,2000}?\}\}\}?|\{%[^]{0,2000}?%\}|<%[^]{0,5000}?%>|<\?[^]{0,5000}?\?>/g;
/** An `.html` file, which may well be a template. Its tags print something unknown, and their strings are evidence. */
const page = {
    read(source, reading) {
        const slots = [...source.text.matchAll(TAG)].map(({ 0: tag, index }) => {
            const span = { start: source.start + index, end: source.start + index + tag.length };
            if (tag.startsWith('{#'))
                return { ...span, role: 'silent' };
            (0,names/* readQuotedWords */.su)(reading.facts, tag, span.start);
            return { ...span, role: 'value', value: extract_value/* UNKNOWN */.HV };
        });
        reading.read('html', (0,extract_value/* mask */.dK)(source, slots));
    },
};

;// CONCATENATED MODULE: ./src/extract/languages.ts






/** Every language that Lime reads. A query may name any of them with `(#set! language "…")`. */
const LANGUAGES = {
    css: { extensions: ['css', 'pcss', 'postcss'], family: 'style', ...stylesheet('css') },
    scss: { extensions: ['scss'], family: 'style', ...stylesheet('scss') },
    less: { extensions: ['less'], family: 'style', ...stylesheet('less') },
    javascript: { extensions: ['js', 'jsx', 'mjs', 'cjs', 'es6', 'tsx'], family: 'code', ...script(['tsx']) },
    // Most TypeScript is valid TSX, so most runs load one grammar. Casts like `<T>a` need the other.
    typescript: { extensions: ['ts', 'mts', 'cts'], family: 'code', ...script(['tsx', 'typescript']) },
    page: { extensions: ['html', 'htm', 'xhtml', 'shtml'], family: 'markup', ...page },
    // HTML whose template tags are already masked.
    html: { extensions: [], family: 'markup', ...markup() },
    text: { extensions: [], family: 'text', read: ({ text, start }, { facts }) => (0,names/* readWords */.ux)(facts, text, start) },
};
const BY_EXTENSION = new Map(Object.entries(LANGUAGES).flatMap(([name, { extensions }]) => extensions.map((extension) => [extension, name])));
function languageOf(path) {
    const compound = (0,paths/* nameOf */.Vb)(path).toLowerCase().split('.').slice(1).slice(-2).join('.');
    return BY_EXTENSION.get(compound) ?? BY_EXTENSION.get((0,paths/* extensionOf */.je)(path)) ?? 'text';
}


/***/ }),

/***/ 775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r6: () => (/* binding */ readNames),
  su: () => (/* binding */ readQuotedWords),
  zT: () => (/* binding */ readSelectorString),
  Nc: () => (/* binding */ readStrings),
  ux: () => (/* binding */ readWords)
});

// EXTERNAL MODULE: ./src/extract/pattern.ts
var extract_pattern = __webpack_require__(2763);
;// CONCATENATED MODULE: ./src/extract/tokens.ts

/** Past this many ways to begin one name, the rest are folded into a hole. */
const MOST_OPEN_TOKENS = 64;
const EMPTY = { text: '', start: 0, end: 0, pieces: 0 };
/** Every name between separators that a value may print, without trying every combination of its conditions. */
function tokensOf(value, separators = /[ \t\r\n\f]+/g) {
    const tokens = new Map();
    const keyOf = (token) => `${token.start} ${token.text}`;
    const finish = (open) => {
        for (const token of open)
            if (token.text)
                tokens.set(keyOf(token), { ...token, text: (0,extract_pattern/* collapseHoles */.Ve)(token.text) });
    };
    const extend = (open, text, start) => text === ''
        ? open
        : open.map((token) => ({
            text: token.text + text,
            start: token.pieces ? token.start : start,
            end: start + text.length,
            pieces: token.pieces + 1,
        }));
    const walk = (part, open) => {
        switch (part.kind) {
            case 'unknown':
                return open.map((token) => ({ ...token, text: token.text + extract_pattern/* HOLE */.vs }));
            case 'sequence':
                return part.parts.reduce((current, next) => walk(next, current), open);
            case 'record':
                return walk({ kind: 'choice', options: part.entries.map((entry) => entry.key) }, open);
            case 'choice': {
                const ends = new Map(part.options.flatMap((option) => walk(option, open)).map((end) => [keyOf(end), end]));
                if (ends.size <= MOST_OPEN_TOKENS)
                    return ends.size > 0 ? [...ends.values()] : open;
                finish([...ends.values()]);
                return [{ ...EMPTY, text: extract_pattern/* HOLE */.vs }];
            }
            case 'text': {
                let at = 0;
                for (const gap of part.text.matchAll(separators)) {
                    finish(extend(open, part.text.slice(at, gap.index), part.start + at));
                    open = [EMPTY];
                    at = gap.index + gap[0].length;
                }
                return extend(open, part.text.slice(at), part.start + at);
            }
        }
    };
    finish(walk(value, [EMPTY]));
    return [...tokens.values()];
}

// EXTERNAL MODULE: ./src/extract/value.ts
var extract_value = __webpack_require__(6864);
;// CONCATENATED MODULE: ./src/extract/names.ts



/** Signs of a template language that Lime did not unmask, in which `if` or `user.name` would pass for a class. */
const FOREIGN_SYNTAX = /^[^[]*(?:[{}<>$%|?=\\"'`^]|&#?\w+;|\((?!--)|^@[A-Z]|\[\[)/;
/** Records a list of names, such as the value of a `class` attribute. */
function readNames(facts, value, { unsure, ...options }) {
    const tokens = tokensOf(value);
    const isForeign = tokens.some((token) => FOREIGN_SYNTAX.test(token.text));
    const isClass = options.kind === 'class';
    if (isForeign)
        readStrings(facts, value);
    if (isForeign && isClass)
        facts.computesClasses = true;
    for (const { text: name, start, end, pieces } of tokens) {
        if (!(0,extract_pattern/* isPattern */.Pt)(name)) {
            const isCertain = !unsure && !isForeign && pieces === 1 && (0,extract_pattern/* hasFixedPart */.KB)(name) && !/[-_]$/.test(name);
            facts.uses.push({ ...options, name, start, end, evidence: isCertain ? 'exact' : 'string' });
            const utility = isClass && /^(?:.*:!?|!)([\w-]+)!?$/.exec(name)?.[1];
            if (utility)
                facts.uses.push({ kind: 'class', name: utility, start, end, evidence: 'string', role: 'variant' });
        }
        else if (options.module !== undefined || (0,extract_pattern/* isAnchored */.rf)(name)) {
            facts.uses.push({ ...options, name, start, end, evidence: 'pattern' });
        }
        else if (pieces > 0) {
            // In `${a}active` the hole is most likely empty, or ends with a space.
            readWords(facts, name.replaceAll(extract_pattern/* HOLE */.vs, ''), start);
        }
        if (isClass && name.startsWith(extract_pattern/* HOLE */.vs) && !(0,extract_pattern/* isAnchored */.rf)(name))
            facts.computesClasses = true;
    }
}
const SELECTOR_NAME = /([.#[])((?:[\w\-\u0080-\uFFFF]|\\+.)+)|=\s*(?:"[^"]*"|'[^']*'|[^\]]*)/g;
const KIND_BY_SIGIL = { '.': 'class', '#': 'id', '[': 'attribute' };
/** Records the names in a selector that a script looks for. It may be partial, or in jQuery's dialect. */
function readSelectorString(facts, value) {
    readStrings(facts, value, { patternsOnly: true });
    for (const fragment of (0,extract_value/* alternativesOf */.c3)(value).flatMap((option) => (0,extract_value/* fragmentOf */.UB)(option) ?? [])) {
        for (const match of fragment.text.matchAll(SELECTOR_NAME)) {
            const [, sigil, written] = match;
            if (!sigil || !written) {
                readWords(facts, match[0], fragment.start + match.index);
                continue;
            }
            const name = (0,extract_pattern/* collapseHoles */.Ve)(written.replace(/\\+(.)/g, '$1'));
            if ((0,extract_pattern/* isPattern */.Pt)(name) && !(0,extract_pattern/* isAnchored */.rf)(name))
                continue;
            const start = fragment.start + match.index + 1;
            const evidence = (0,extract_pattern/* isPattern */.Pt)(name) ? 'pattern' : 'exact';
            facts.uses.push({
                kind: KIND_BY_SIGIL[sigil],
                name,
                start,
                end: start + written.length,
                evidence,
                role: 'selects',
            });
        }
    }
}
const WORD = /[\p{L}\p{M}\p{N}_-]+/gu;
const NOT_IN_A_WORD = /[^\p{L}\p{M}\p{N}_\uFFFC-]+/gu;
/** A name with the punctuation of utility classes, such as `w-1/3` or `md:stack`. */
const PUNCTUATED = /(?<![\w@!:./[-])[\w@!-]+(?:[:./@[\]%!][\w-]*)+/g;
const ADDRESS = /^(?:[a-z]+:\/\/|\.{0,2}\/)[^\s#"'<>]*/;
const LONGEST_NAME = 120;
/** Records each word as weak evidence. One that is written as a selector is also recorded with its dot. */
function readWords(facts, text, start) {
    const add = (word, index) => {
        if (word.length <= LONGEST_NAME && !facts.words.has(word))
            facts.words.set(word, start + index);
    };
    const skipped = ADDRESS.exec(text)?.[0].length ?? 0;
    for (const { 0: word, index } of text.matchAll(WORD)) {
        if (index < skipped)
            continue;
        add(word, index);
        const before = text[index - 1] ?? '';
        if (before === '.' && (word.includes('-') || !/\w/.test(text[index - 2] ?? '')))
            add(`.${word}`, index);
        const end = index + word.length;
        // The fixed part of `"btn-%s"`, `"btn-{}"` or `"btn-".concat(a)`, and of `"%s-icon"` or `"{}-icon"`.
        const name = /[^-_]{2}[-_]+$/.test(word)
            ? word + extract_pattern/* HOLE */.vs
            : before === '%'
                ? word.replace(/^[sdv](?=[-_])/, extract_pattern/* HOLE */.vs)
                : word;
        const pattern = before === '}' && /^[-_]/.test(name) ? extract_pattern/* HOLE */.vs + name : name;
        if (pattern !== word && pattern.length <= LONGEST_NAME && (0,extract_pattern/* isAnchored */.rf)(pattern)) {
            facts.uses.push({ name: pattern, start: start + index, end: start + end, evidence: 'pattern', role: 'mentions' });
        }
    }
    if (skipped === 0)
        for (const { 0: name, index } of text.matchAll(PUNCTUATED))
            add(name, index);
}
/** Records a string that may hold names: its words, and the patterns that its holes make. */
function readStrings(facts, value, { patternsOnly = false } = {}) {
    if (value.kind === 'text')
        return patternsOnly ? undefined : readWords(facts, value.text, value.start);
    for (const { text, start, end, pieces } of tokensOf(value, NOT_IN_A_WORD)) {
        if ((0,extract_pattern/* isPattern */.Pt)(text) && (0,extract_pattern/* isAnchored */.rf)(text) && /[\p{L}\d]{2}/u.test(text)) {
            facts.uses.push({ name: text, start, end, evidence: 'pattern', role: 'mentions' });
        }
        else if (pieces > 1 && !(0,extract_pattern/* isPattern */.Pt)(text)) {
            facts.uses.push({ name: text, start, end, evidence: 'string', role: 'mentions' });
        }
    }
    if (patternsOnly)
        return;
    for (const { text, start } of tokensOf(value))
        readWords(facts, text.replace(/^\uFFFC/, '').replace(/[-_]*\uFFFC/g, ' '), start);
}
/** For code that no grammar reads: the words inside its quotes. */
function readQuotedWords(facts, code, start) {
    for (const { 0: quoted, index } of code.matchAll(/"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|`[^`]*`/g)) {
        readWords(facts, quoted.slice(1, -1), start + index + 1);
    }
}


/***/ }),

/***/ 2763:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JG: () => (/* binding */ matchesAtBoundaries),
/* harmony export */   KB: () => (/* binding */ hasFixedPart),
/* harmony export */   MT: () => (/* binding */ matchesPattern),
/* harmony export */   Pt: () => (/* binding */ isPattern),
/* harmony export */   Ve: () => (/* binding */ collapseHoles),
/* harmony export */   rf: () => (/* binding */ isAnchored),
/* harmony export */   vs: () => (/* binding */ HOLE)
/* harmony export */ });
/* unused harmony export showPattern */
/** Stands for text that is known only at run time. CSS and JavaScript both take it as part of a name. */
const HOLE = '\uFFFC';
function isPattern(name) {
    return name.includes(HOLE);
}
function collapseHoles(text) {
    return text.replace(/\uFFFC+/g, HOLE);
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


/***/ }),

/***/ 2906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ Reading),
  k: () => (/* binding */ checkDepth)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/extract/facts.ts
var facts = __webpack_require__(5334);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/lines.ts
var base_lines = __webpack_require__(8114);
;// CONCATENATED MODULE: ./src/extract/ignores.ts


const DIRECTIVE = /lime-ignore(-file)?(?![\w-])((?:[ \t,]+[a-z]+(?:-[a-z]+)+)*)/g;
/** The comment syntaxes of the languages that Lime reads, just before the directive. */
const OPENER = /(?:\{?\/\*+|\/\/[-/!]?|<!--|\{#-?|\{\{-?\s*(?:!(?:--)?|--|\/\*)|<%(?:!--|--|\s*#)|@\*|-#|#|\{%-?\s*(?:comment\s*-?%\}|#)|^\s*[*/])\s*$/;
const CLOSER = /\*\/\s*-?\}*|-->|-?#\}|-*\}\}|-*%>|\*@|\{%-?\s*endcomment\s*-?%\}|%\}/;
/** The `lime-ignore` comments of one file, and what each covers. */
class Ignores {
    found = [];
    /** Comments that stand alone, by the offset where the next rule or element must start. */
    #waiting = new Map();
    constructor(text) {
        if (!text.includes('lime-ignore'))
            return;
        const lines = new base_lines/* Lines */.q(text);
        for (const match of text.matchAll(DIRECTIVE)) {
            const line = lines.spanOf(lines.positionOf(match.index).line);
            const before = text.slice(Math.max(line.start, match.index - 200), match.index);
            const opener = OPENER.exec(before) ?? (before.trim() === '' ? /^/.exec(before) : null);
            if (!opener)
                continue;
            const rules = match[2].split(/[\s,]+/).filter(Boolean);
            const ignore = { rules, ...(match[1] ? { start: 0, end: text.length + 1 } : line) };
            this.found.push(ignore);
            if (match[1] || before.slice(0, opener.index).trim() !== '')
                continue;
            const next = startAfterComment(text, match.index, line.end, /^\s*(?:\/\/|-?#|\/\s|$)/.test(before) && before.trim() !== '');
            if (next <= line.end)
                continue;
            ignore.end = lines.spanOf(lines.positionOf(next).line).end;
            (0,collections/* append */.BC)(this.#waiting, next, ignore);
        }
        // A comment that is followed by another covers what that one covers.
        for (const [next, ignores] of [...this.#waiting].reverse()) {
            const heir = [...this.#waiting].find(([, later]) => later.some((ignore) => ignore.start <= next && next < ignore.end && ignore.start > ignores[0].start));
            if (!heir)
                continue;
            for (const ignore of ignores)
                ignore.end = heir[1][0].end;
            heir[1].push(...ignores);
            this.#waiting.delete(next);
        }
    }
    /** The offsets at which a block would be covered. */
    get targets() {
        return [...this.#waiting.keys()];
    }
    offer(block) {
        for (const ignore of this.#waiting.get(block.start) ?? [])
            ignore.end = Math.max(ignore.end, block.end);
    }
}
function startAfterComment(text, directive, lineEnd, endsWithLine) {
    const closer = endsWithLine ? null : CLOSER.exec(text.slice(directive, directive + 2000));
    const end = closer ? directive + closer.index + closer[0].length : lineEnd;
    const blank = /\s*/y;
    blank.lastIndex = end;
    return end + blank.exec(text)[0].length;
}

;// CONCATENATED MODULE: ./src/extract/reading.ts




/** The state of reading one file, shared by all the languages that are nested in it. */
class Reading {
    facts = (0,facts/* emptyFacts */.J)();
    text;
    queries;
    ignores;
    /** Identifiers that stand for a CSS Module, with its specifier. */
    moduleBindings = new Map();
    /** Functions that turn strings into members of a CSS Module, or (null) into names that Lime cannot know. */
    boundHelpers = new Map();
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
    /** Reports a rule, element or statement, which an ignore comment just before it covers whole. */
    block(span) {
        this.ignores.offer(span);
    }
    get isLate() {
        return performance.now() > this.#deadline;
    }
    checkTime() {
        if (this.isLate)
            throw new errors/* LimitError */.oC(`reading it took more than ${limits/* LIMITS */.b.millisecondsPerFile / 1000} seconds`);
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


/***/ }),

/***/ 865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nh: () => (/* binding */ isColorName),
/* harmony export */   Or: () => (/* binding */ takesColorNames),
/* harmony export */   fd: () => (/* binding */ isHexColor),
/* harmony export */   i1: () => (/* binding */ colorFunctionKind)
/* harmony export */ });
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1638);

const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)$/i;
const CHANNEL = /^(?:[+-]?[\d.]+(?:e[+-]?\d+)?(?:%|deg|g?rad|turn)?|none|[-+*]|srgb(?:-linear)?|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz(?:-d50|-d65)?)$/i;
const PAINTING_PROPERTY = /colou?r$|shadow$|filter$|^(?:-\w+-)?(?:background|border|outline|fill$|stroke$|caret$|column-rule|text-(?:decoration|emphasis|stroke))/;
function isHexColor(text) {
    return /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text);
}
/** `transparent`, `currentColor` and the system colours are left out: no token should replace them. */
function isColorName(text) {
    return Object.hasOwn(culori_fn__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A, text.toLowerCase());
}
/** In any other property `red` is a name, as in `grid-area: red`. */
function takesColorNames(property) {
    return PAINTING_PROPERTY.test(property);
}
function isConstant(node) {
    if (node.type === 'function')
        return /^(?:calc|min|max|clamp|)$/i.test(node.value) && node.nodes.every(isConstant);
    return node.type === 'word' ? CHANNEL.test(node.value) : node.type !== 'string';
}
/** `literal` when every channel is written out, `relative` for `rgb(from …)`. */
function colorFunctionKind({ value, nodes }) {
    if (!COLOR_FUNCTION.test(value))
        return undefined;
    if (nodes[0]?.value.toLowerCase() === 'from')
        return 'relative';
    return nodes.length >= 3 && nodes.every(isConstant) ? 'literal' : undefined;
}


/***/ }),

/***/ 5046:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ GRAMMARS),
/* harmony export */   q: () => (/* binding */ grammar)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_assets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(128);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6155);
var __rewriteRelativeImportExtension = (undefined && undefined.__rewriteRelativeImportExtension) || function (path, preserveJsx) {
    if (typeof path === "string" && /^\.\.?\//.test(path)) {
        return path.replace(/\.(tsx)$|((?:\.d)?)((?:\.[^./]+?)?)\.([cm]?)ts$/i, function (m, tsx, d, ext, cm) {
            return tsx ? preserveJsx ? ".jsx" : ".js" : d && (!ext || !cm) ? m : (d + ext + "." + cm.toLowerCase() + "js");
        });
    }
    return path;
};





const GRAMMARS = {
    html: { folders: ['html'], escapes: false },
    tsx: { folders: ['javascript', 'typescript', 'jsx', 'tsx'], escapes: true },
    typescript: { folders: ['javascript', 'typescript'], escapes: true },
};
const loadRuntime = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(async () => {
    // Its loader does not survive bundling, so it ships as it is.
    const runtime = (await import(__rewriteRelativeImportExtension(
    /* webpackIgnore: true */ (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)((0,_base_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .assetPath */ .Q$)('tree-sitter.mjs')).href, true)));
    await runtime.Parser.init({ locateFile: () => (0,_base_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .assetPath */ .Q$)('tree-sitter.wasm') });
    return runtime;
});
const loaders = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((name) => (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .RZ)(async () => {
    const { Language, Parser, Query } = await loadRuntime();
    const language = await Language.load((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_base_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .assetPath */ .Q$)(`${name}.wasm`)));
    return { parser: new Parser().setLanguage(language), compile: (query) => new Query(language, query) };
}));
function grammar(name) {
    return loaders(name)();
}


/***/ }),

/***/ 6864:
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
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2763);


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
/** Masks more slots, given in order. They replace the older slots that they cover. */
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
/** What a fragment prints. */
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
                // Until an `else` comes, the condition may print nothing.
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
/** Lays a string out over its source, with a slot for whatever stands between two pieces of its text. */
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
        // Room for a hole before the first piece of text, where its opening quote or brace is.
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
/** The values that a choice stands for. */
function alternativesOf(value) {
    return value.kind === 'choice' ? value.options.flatMap(alternativesOf) : [value];
}
/** Each piece of literal text, with a record's keys but not its values. */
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

/***/ 1930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ Project)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/lines.ts
var lines = __webpack_require__(8114);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/config/globs.ts

/** A glob covers what it matches and all below it. One without a slash matches at any depth, as in `.gitignore`. */
function pathMatcher(globs) {
    if (globs.length === 0)
        return () => false;
    const patterns = globs.flatMap((glob) => {
        const trimmed = glob.replace(/\/$/, '');
        const anchored = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
        return [anchored, `${anchored}/**`];
    });
    const matches = picomatch_default()(patterns, { dot: true });
    return (path) => matches(path);
}

// EXTERNAL MODULE: ./src/extract/pattern.ts
var extract_pattern = __webpack_require__(2763);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/extract/languages.ts + 17 modules
var languages = __webpack_require__(2323);
;// CONCATENATED MODULE: ./src/project/files.ts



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
    language = (0,collections/* memoize */.Bj)((path) => (0,languages/* languageOf */.e)(path));
    facts = (0,collections/* memoize */.Bj)((path) => this.#corpus.store.factsOf(this.source(path)));
    stylesheets = (0,collections/* once */.Oo)(() => this.paths.filter((path) => this.family(path) === 'style'));
    has(path) {
        return this.snapshot.files.has(path);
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
    withParts = (0,collections/* memoize */.Bj)((file) => (0,collections/* reachable */.Gq)([file], (part) => this.from(part, 'style')));
    /** The imports of a file. Only the files that spell its name, and pass `mayImport`, are parsed to find them. */
    of(file, mayImport = () => true) {
        const stem = (0,base_paths/* nameOf */.Vb)(file).replace(/^_|\.\w+$/g, '');
        const spellings = stem === 'index' ? [stem, (0,base_paths/* nameOf */.Vb)((0,base_paths/* folderOf */.yS)(file))] : [stem, `_${stem}`];
        const importers = new Set(spellings.flatMap((spelling) => this.#files.withWord(spelling)));
        // A script names a stylesheet with its extension, unless the name has one already, like `a.module`.
        const written = stem.includes('.') || !/^[ -~]*$/.test(stem) ? stem.replace(/.*[^ -~]/, '') : (0,base_paths/* nameOf */.Vb)(file);
        return [...importers]
            .filter((importer) => {
            const family = this.#files.family(importer);
            if (family === 'text' || !mayImport(importer))
                return false;
            return family !== 'code' || this.#files.includes(importer, written);
        })
            .flatMap((importer) => this.#files
            .facts(importer)
            .imports.filter(({ specifier }) => this.#resolver.file(specifier, importer) === file)
            .map((found) => ({ ...found, file: importer })));
    }
}

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
;// CONCATENATED MODULE: ./src/project/links.ts



/** Links definitions to their uses, and uses to their definitions. */
class Links {
    #project;
    #support = new Map();
    constructor(project) {
        this.#project = project;
    }
    /** Every use that could be of this definition, in tests too. Stop early to spare parsing. */
    *usesOf(definition) {
        const { scopes, roles } = this.#project;
        for (const use of this.#candidates(definition)) {
            if (use.role === 'variant' || roles.of(use.file) === 'prose')
                continue;
            if (definition.kind === 'property' && use.role === 'sets')
                continue;
            if (scopes.reaches(use, definition))
                yield use;
        }
    }
    /** The uses that keep a definition alive: not in a test, and not from something that is dead itself. */
    liveUsesOf(definition) {
        return [...this.usesOf(definition)].filter((use) => this.#counts(use, new Set([this.#keyOf(definition)])));
    }
    supportOf(definition) {
        const key = this.#keyOf(definition);
        let support = this.#support.get(key);
        if (!support) {
            const isInTest = (use) => use.role !== 'mentions' || definition.name.length > 8 ? this.#project.roles.of(use.file) === 'test' : false;
            support = this.#isAlive(definition, new Set())
                ? 'used'
                : (0,collections/* find */.I6)(this.usesOf(definition), isInTest)
                    ? 'tests'
                    : 'none';
            this.#support.set(key, support);
        }
        return support;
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
    *#candidates(definition) {
        const { names, scopes, files } = this.#project;
        const { name, file } = definition;
        const reach = scopes.reachOf(definition);
        const seen = new Set();
        const from = function* (uses) {
            for (const use of uses)
                if (seen.size < seen.add(`${use.file} ${use.start} ${use.role} ${use.name}`).size)
                    yield use;
        };
        const inModuleUsers = function* () {
            const spellings = new Set([name, (0,base_text/* camelCase */.xQ)(name)]);
            for (const user of files.family(file) === 'style' ? scopes.usersOfModule(file) : [file]) {
                for (const spelling of spellings)
                    yield* names.usesOfIn(spelling, user).filter((use) => spelling === name || use.module !== undefined);
            }
        };
        // The likeliest files come first.
        if (reach.kind === 'module')
            yield* from(inModuleUsers());
        if (reach.kind === 'component')
            for (const part of reach.files)
                yield* from(names.usesOfIn(name, part));
        yield* from(names.uses(name));
        if (reach.kind === 'global')
            yield* from(inModuleUsers());
    }
    #isAlive(definition, visiting) {
        const key = this.#keyOf(definition);
        if (this.#support.has(key))
            return this.#support.get(key) === 'used';
        if (visiting.size === visiting.add(key).size)
            return false;
        return (0,collections/* find */.I6)(this.usesOf(definition), (use) => this.#counts(use, visiting)) !== undefined;
    }
    #counts(use, visiting) {
        const { roles, names } = this.#project;
        if (roles.of(use.file) === 'test')
            return false;
        if (!use.owner || roles.of(use.file) === 'foreign')
            return true;
        const owners = names.definitionsIn(use.file).named(use.owner.name);
        return (owners.length === 0 ||
            owners.some((owner) => owner.passive || this.#project.isKeptFromOutside(owner) || this.#isAlive(owner, visiting)));
    }
    #keyOf({ kind, name, scope, file, inMixin }) {
        return `${kind} ${scope} ${inMixin} ${name} ${file}`;
    }
}

// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
;// CONCATENATED MODULE: ./src/project/manifests.ts



/** A manifest with comments or a slip in it still says what it can. */
function parseJson(text) {
    const json = (0,main.parse)(text ?? '{}', [], { allowTrailingComma: true });
    return (0,collections/* isRecord */.u4)(json) ? json : {};
}
function packageFrom(folder, manifest) {
    const lists = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'].map((key) => manifest[key]);
    const entries = lists.filter(collections/* isRecord */.u4).flatMap((list) => Object.entries(list));
    const name = typeof manifest.name === 'string' ? manifest.name : undefined;
    return { folder, name, manifest, dependencies: new Map(entries.map(([key, range]) => [key, String(range)])) };
}
/** The repository's packages. The root is one, with or without a `package.json`. */
class Manifests {
    #files;
    constructor(files) {
        this.#files = files;
    }
    json = (0,collections/* memoize */.Bj)((path) => parseJson(this.#files.snapshot.text(path)));
    byFolder = (0,collections/* once */.Oo)(() => {
        const packages = new Map([['', packageFrom('', {})]]);
        for (const path of this.#files.named('package.json')) {
            const found = packageFrom((0,base_paths/* folderOf */.yS)(path), this.json(path));
            // `{ "type": "module" }` alone marks a folder, and a committed install is part of its owner.
            const isPackage = found.name !== undefined || found.dependencies.size > 0 || found.folder === '';
            if (isPackage && !/(?:^|\/)(?:node_modules|bower_components|vendor)\//.test(path))
                packages.set(found.folder, found);
        }
        return packages;
    });
    byName = (0,collections/* once */.Oo)(() => new Map([...this.byFolder().values()].flatMap((found) => (found.name ? [[found.name, found]] : []))));
    /** The package that a file is in, then those around it. */
    around = (0,collections/* memoize */.Bj)((path) => (0,base_paths/* foldersAbove */.Zv)(path).flatMap((folder) => this.byFolder().get(folder) ?? []));
    of(path) {
        return this.around(path)[0];
    }
}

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
/** Words that a file holds if it has styles in it without being a stylesheet. */
const EMBEDS_STYLES = /<style\b|\b(?:css|styled|createGlobalStyle|injectGlobal|styles)\b[^`\n]{0,200}`|\bstyles\s*:|(?:^|[\s%])(?:style\.|:s?[ac]ss\b)/i;
/**
 * Who defines a name and who uses it. At first only the files whose bytes could mention the name are parsed;
 * after `indexAll` the answers come from the facts of every file.
 */
class Names {
    #files;
    #hasOwnQueries;
    #index;
    constructor(files, hasOwnQueries) {
        this.#files = files;
        this.#hasOwnQueries = hasOwnQueries;
    }
    definitionsIn = (0,collections/* memoize */.Bj)((file) => new ByName(this.#files.facts(file).definitions, file));
    usesIn = (0,collections/* memoize */.Bj)((file) => new ByName(this.#files.facts(file).uses, file));
    indexAll() {
        if (this.#index)
            return;
        const index = { definitions: new Postings(), uses: new Postings() };
        for (const file of this.#files.paths) {
            const { definitions, uses, words } = this.#files.facts(file);
            index.definitions.add(definitions.map(({ name }) => name), file);
            index.uses.add([...uses.map(({ name }) => name), ...words.keys()], file);
        }
        this.#index = index;
    }
    #mayHoldStyles = (0,collections/* memoize */.Bj)((file) => {
        const family = this.#files.family(file);
        if (family === 'style' || family === 'text')
            return family === 'style';
        return this.#hasOwnQueries || EMBEDS_STYLES.test(this.#files.snapshot.bytes(file)?.toString('latin1') ?? '');
    });
    /** Every file that defines something. */
    styled = (0,collections/* once */.Oo)(() => this.#files.paths.filter((file) => (this.#index || this.#mayHoldStyles(file)) && this.#files.facts(file).definitions.length > 0));
    allDefinitions = (0,collections/* once */.Oo)(() => this.styled().flatMap((file) => this.definitionsIn(file).all));
    /** Of any kind. */
    definitions = (0,collections/* memoize */.Bj)((name) => {
        const files = this.#index?.definitions.whole(name) ?? this.#candidates(name).filter(this.#mayHoldStyles);
        return files.flatMap((file) => this.definitionsIn(file).named(name));
    });
    /** Definitions such as `.gap-#{$n}` that could make the name. */
    definitionPatterns = (0,collections/* memoize */.Bj)((name) => (this.#index?.definitions.matching(name) ?? this.styled())
        .flatMap((file) => this.definitionsIn(file).patterns())
        .filter((definition) => (0,extract_pattern/* hasFixedPart */.KB)(definition.name) && (0,extract_pattern/* matchesPattern */.MT)(definition.name, name)));
    /** All that may refer to a name. Files are parsed as the caller goes, so stopping early saves the rest. */
    *uses(name) {
        const whole = this.#wholeUsers(name);
        for (const file of whole)
            yield* this.usesOfIn(name, file);
        const seen = new Set(whole);
        for (const file of this.#index?.uses.matching(name) ?? this.#files.withPieceOf(name)) {
            if (!seen.has(file))
                yield* this.usesOfIn(name, file);
        }
    }
    /** The uses that spell the name out, with no pattern and no weak word. */
    exactUses(name) {
        return this.#wholeUsers(name).flatMap((file) => this.usesIn(file)
            .named(name)
            .filter((use) => use.evidence === 'exact'));
    }
    usesOfIn(name, file) {
        const inFile = this.usesIn(file);
        const matches = (use) => (use.role === 'mentions' ? extract_pattern/* matchesAtBoundaries */.JG : extract_pattern/* matchesPattern */.MT)(use.name, name);
        const uses = [...inFile.named(name), ...inFile.patterns().filter(matches)];
        const { words, wordEvidence } = this.#files.facts(file);
        const start = words.get(name);
        if (start !== undefined)
            uses.push({ name, file, start, end: start + name.length, evidence: wordEvidence, role: 'mentions' });
        return uses;
    }
    #wholeUsers(name) {
        if (this.#index)
            return this.#index.uses.whole(name);
        // A script spells `data-is-open` as `dataset.isOpen`.
        const asProperty = name.startsWith('data-') ? this.#files.withWord((0,base_text/* camelCase */.xQ)(name.slice(5))) : [];
        return (0,collections/* unique */.Am)([...this.#files.withWord(name), ...asProperty]);
    }
    #candidates(name) {
        return (0,collections/* unique */.Am)([...this.#files.withWord(name), ...this.#files.withPieceOf(name)]).sort();
    }
}

// EXTERNAL MODULE: ./node_modules/resolve.exports/dist/index.mjs
var dist = __webpack_require__(9484);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
;// CONCATENATED MODULE: ./src/project/resolver.ts





const STYLE_EXTENSIONS = ['.scss', '.sass', '.css', '.less'];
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
        if (/^(?:sass|node|data):/.test(written))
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
            return entriesOf(parseJson(manifest), subpath)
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
const PROSE = /(?:^|\/)(?:readme|changelog|changes|history|news|licen[cs]e|copying|notice|authors|contributors|contributing|code_of_conduct|security|agents|claude)(?:[._-][\w-]+)?\.(?:md|markdown|txt|rst)$|(?:^|\/)(?:LICEN[CS]E|COPYING|NOTICE|AUTHORS|CHANGELOG)$|^\.(?:github|changeset)\/|(?:^|\/)(?:\.git\w+|\.\w+ignore|package\.json|tsconfig[\w.-]*\.json|lime\.config\.json)$/i;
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
            matches: pathMatcher([glob]),
            name,
            isSet: !unset && value !== 'false',
        }));
    })));
}

// EXTERNAL MODULE: ./src/project/scopes.ts
var scopes = __webpack_require__(2224);
// EXTERNAL MODULE: ./src/extract/extract.ts
var extract = __webpack_require__(5520);
;// CONCATENATED MODULE: ./src/project/libraries/index.ts
const LIBRARIES = [
    { name: 'CodeMirror', packages: /codemirror|@codemirror\/.*/, sets: /^(?:cm-|CodeMirror)/ },
];

;// CONCATENATED MODULE: ./src/project/third-party.ts







const OTHER_MANIFESTS = /^(?:Gemfile|.*\.gemspec|requirements.*\.(?:txt|in)|pyproject\.toml|Pipfile|setup\.(?:py|cfg)|composer\.json|mix\.exs|go\.mod|Cargo\.toml|.*\.csproj|libman\.json|bower\.json|importmap\.rb|pom\.xml|build\.gradle(?:\.kts)?|mkdocs\.yml|_config\.yml|conf\.py|(?:hugo|book)\.(?:toml|ya?ml))$/;
/** Stylesheets that bring fonts or reset elements, and define no class that a page would use. */
const CLASSLESS = /fonts\.(?:googleapis|bunny|cdnfonts)\.\w+\/css(?!.*Material)|typekit\.net|rsms\.me|fontsource|typeface-|\b(?:modern-)?normalize\b|reset[.-]?css|css-reset|sanitize\.css|^tailwindcss\b/i;
const third_party_STYLESHEET = /\.(?:css|s[ac]ss|less)(?:\?|$)|\/(?:css|styles?)(?:\/[\w-]+)?$/i;
const QUOTED_STYLESHEET = /(?<=["'])(?:[^"'\s]{1,200}\.(?:css|s[ac]ss|less)|[@\w][^"'\s]{0,200}\/(?:css|styles?)(?:\/[\w-]+)?)(?=[?"'])/g;
/** Words of package names that say nothing of the classes in them. */
const GENERIC = /^(?:js|ui|css|core|web|app|dom|lib|plugin|react|vue|svelte|ng|ngx|angular|jquery|ember|types?|utils?|style|styles|icons?|core|kit|cli|loader|next|node)$/;
const ANCHORED = new Map(LIBRARIES.map((library) => [library, library.packages && new RegExp(`^(?:${library.packages.source})$`, 'i')]));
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
    definerOf(name, file) {
        return this.around(file).libraries.find((library) => library.defines?.test(name) || library.sets?.test(name))?.name;
    }
    /** The dependency that a name seems to be named after, as `.tippy-box` is. */
    namesakeOf(name, file) {
        const { prefixes } = this.around(file);
        const bare = name.replace(/^-+/, '');
        const ends = [...bare.matchAll(/[-_]|(?<=[a-z])[A-Z]|$/g)].map(({ index }) => index);
        return ends.map((end) => prefixes.get(bare.slice(0, end).toLowerCase().replace(/[-_]/g, ''))).find(Boolean);
    }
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
            if (!isStyle || CLASSLESS.test(specifier))
                continue;
            const known = LIBRARIES.filter((library) => parts.some((part) => ANCHORED.get(library)?.test(part)));
            const isUnknown = known.length === 0 && (target.kind !== 'unknown' || this.#mayBeOutside(specifier, kind));
            if (isUnknown || known.some((library) => library.isBroad))
                unread.push(specifier);
        }
        const names = (0,collections/* unique */.Am)([...dependencies, ...loaded, ...this.#otherDependencies()]);
        const libraries = LIBRARIES.filter((library) => !library.packages || names.some((name) => ANCHORED.get(library).test(name)));
        const readPackages = installed.map(packageNameOf);
        for (const library of libraries) {
            if (library.isBroad && !readPackages.some((name) => ANCHORED.get(library)?.test(name)))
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
            prefixes: prefixesOf([...dependencies, ...loaded]),
        };
    });
    /** A link that leads nowhere is mostly to the built form of the project's own styles. */
    #mayBeOutside(specifier, kind) {
        if (kind === 'style')
            return !specifier.startsWith('.');
        const stem = (0,base_paths/* nameOf */.Vb)(specifier).split(/[.?]/)[0];
        const isOwnBuild = /^(?:app|application|main|index|site|styles?|bundle|base|all|output|theme.*|)$/.test(stem) || (0,extract_pattern/* isPattern */.Pt)(stem);
        return !isOwnBuild && !this.#project.files.stylesheets().some((file) => (0,base_paths/* nameOf */.Vb)(file).split('.')[0] === stem);
    }
    #installedFacts = (0,collections/* memoize */.Bj)((path) => {
        const language = (0,languages/* languageOf */.e)(path);
        const text = languages/* LANGUAGES */.Y[language].family === 'style' ? this.#project.resolver.readInstalled(path) : '';
        return (0,extract/* extract */.o)(language, text ?? '', this.#project.queries);
    });
    /** Imports and links that may lead outside. A script is parsed only if it quotes a stylesheet that is not here. */
    #references = (0,collections/* once */.Oo)(() => {
        const { files, resolver, roles } = this.#project;
        const words = ['import', 'use', 'forward', 'stylesheet', 'script', 'require', 'styles'];
        return (0,collections/* unique */.Am)(words.flatMap((word) => files.withWord(word)))
            .sort()
            .flatMap((file) => {
            const family = files.family(file);
            if (family === 'text' && !/(?:^|\/)(?:angular|project)\.json$/.test(file))
                return [];
            const text = files.snapshot.bytes(file)?.toString('latin1') ?? '';
            const outside = family === 'style' ? [] : (text.match(QUOTED_STYLESHEET) ?? []).filter((path) => !resolver.file(path, file));
            if (family === 'style'
                ? !/@(?:import|use|forward)/.test(text)
                : outside.length === 0 && !/<link\b|<script[^>]*\ssrc|@import\b|@use\b/i.test(text))
                return [];
            if (roles.of(file) === 'test' || roles.of(file) === 'prose')
                return [];
            // A build's config lists stylesheets without importing them.
            const listed = outside.filter((path) => /^https?:|node_modules\//.test(path) ||
                (/config\.\w+$/.test(file) && resolver.resolve(path, file).kind !== 'unknown'));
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
    thirdParty = new ThirdParty(this);
    #isIgnoredPath;
    constructor(snapshot, setting) {
        this.config = setting.config;
        this.queries = setting.queries;
        this.files = new Files(snapshot, setting);
        this.names = new Names(this.files, setting.queries.added.some((query) => /@stylesheet|@markup/.test(query.text)));
        this.roles = new Roles(this.files);
        this.manifests = new Manifests(this.files);
        this.resolver = new Resolver(this.files, this.manifests, setting.readInstalled);
        this.imports = new Imports(this.files, this.resolver);
        this.packages = new Packages(this.files, this.manifests, this.resolver);
        this.scopes = new scopes/* Scopes */.M(this.files, this.imports, this.resolver, this.packages);
        this.#isIgnoredPath = pathMatcher(setting.config.ignorePaths);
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
        return Boolean(this.packages.publishedAs(file) ?? this.thirdParty.setterOf(name, file) ?? this.thirdParty.namesakeOf(name, file));
    }
    /** Files that are source by their name, but whose text Lime does not have. */
    unreadable = (0,collections/* once */.Oo)(() => this.files.paths.filter((path) => {
        const content = this.files.snapshot.content(path);
        return !Buffer.isBuffer(content) && this.files.family(path) !== 'text' && !content.reason.includes('binary');
    }));
}


/***/ }),

/***/ 2224:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ isModuleFile),
/* harmony export */   M: () => (/* binding */ Scopes)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);


function isModuleFile(path) {
    return /\.module\.\w+$/i.test(path);
}
/** Decides whether a use and a definition of the same name are about the same thing. */
class Scopes {
    #files;
    #imports;
    #resolver;
    #packages;
    constructor(files, imports, resolver, packages) {
        this.#files = files;
        this.#imports = imports;
        this.#resolver = resolver;
        this.#packages = packages;
    }
    reachOf({ kind, scope, file, inMixin }) {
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
    reaches(use, definition) {
        if (use.module !== undefined)
            return this.#isMember(use, definition);
        if (use.kind !== undefined && use.kind !== definition.kind)
            return false;
        const reach = this.reachOf(definition);
        if (reach.kind === 'component' && reach.files.includes(use.file))
            return true;
        if (use.role === 'reads' && this.#imports.withParts(use.file).has(definition.file))
            return true;
        if (!this.#packages.meet(definition.file, use.file))
            return false;
        if (reach.kind === 'global')
            return true;
        // A module that nothing imports is wired up by some convention, such as Ember's `local-class`.
        if (reach.kind === 'module')
            return (use.evidence !== 'exact' && definition.scope === 'sheet' && this.usersOfModule(definition.file).length === 1);
        if (use.role === 'mentions')
            return reach.files.some((file) => this.#files.facts(file).computesClasses);
        if (use.role !== 'sets' || use.stays)
            return false;
        // Angular marks each element with its template, so only a script can bring it a class from elsewhere.
        const isAngular = this.#files.family(reach.files[1] ?? definition.file) === 'code';
        return !isAngular || this.#files.family(use.file) === 'code';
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

/***/ 4285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ renderMarkdown)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2787);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(766);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5594);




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

/***/ 5655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(766);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5594);



const FRAME_WIDTH = 100;
function renderText(report, options) {
    const colors = picocolors__WEBPACK_IMPORTED_MODULE_2___default().createColors(options.color);
    const shown = report.findings.filter((finding) => options.notices || finding.severity !== 'notice');
    const blocks = shown.map((finding) => findingBlock(finding, options, colors));
    if (report.skipped.length > 0) {
        blocks.push(report.skipped.map(({ file, reason }) => colors.yellow((0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`Skipped ${file}: ${reason}.`))).join('\n'));
    }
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


/***/ }),

/***/ 5594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BW: () => (/* binding */ fixOf),
/* harmony export */   Ki: () => (/* binding */ RULE_WORDING),
/* harmony export */   Vj: () => (/* binding */ verdictOf)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(766);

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
};
function fixOf({ rule, name, suggestion }) {
    return suggestion === undefined ? RULE_WORDING[rule].fix : `Write ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(suggestion)} in place of ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}.`;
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

/***/ 8845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o6: () => (/* binding */ findProblems),
  hD: () => (/* binding */ findingOf),
  $c: () => (/* binding */ subjectsIn)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
;// CONCATENATED MODULE: ./src/rules/rule.ts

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
    return (0,base_text/* code */.aY)(`${file}:${line}`);
}
/** An error is what Lime can prove. With a doubt it is at most a warning, and the message names the doubt. */
function doubted(verdict, doubt, severity = 'warning') {
    if (!doubt)
        return verdict;
    return {
        ...verdict,
        severity: verdict.severity === 'notice' ? 'notice' : severity,
        message: `${verdict.message} ${doubt}`,
    };
}
/** The doubt that a file which could not be read casts on a finding. */
function unreadDoubt(project, file, history, isRelevant) {
    const unread = project.unreadable().find((path) => isRelevant(path) && project.roles.of(path) !== 'test');
    if (unread)
        return `Lime could not read ${(0,base_text/* code */.aY)(unread)}, so it cannot be sure.`;
    const wasBroken = history?.base.files.has(file) && history.base.files.facts(file).problem;
    return project.files.facts(file).problem || wasBroken
        ? `Lime could not parse all of ${(0,base_text/* code */.aY)(file)}, so it cannot be sure.`
        : undefined;
}

;// CONCATENATED MODULE: ./src/rules/dead-css.ts



const EVIDENCE_ORDER = ['exact', 'pattern', 'string', 'word'];
const MOST_RELATED = 5;
const SHOWCASE = /(?:^|\/)(?:docs?|demos?|examples?|site|website|playground)\/|\.html?$/i;
const deadCss = {
    id: 'dead-css',
    find: (project, { definitions }) => definitions
        .filter((definition) => !definition.passive && (definition.kind === 'class' || definition.kind === 'id'))
        .filter((definition) => project.getsFindings(definition.file) && project.links.supportOf(definition) !== 'used')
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
    const shown = (0,base_text/* code */.aY)(spell(kind, name));
    const reach = project.scopes.reachOf(definition).kind;
    const lost = history ? lostUses(project, definition, history) : [];
    const wasOwn = lost.some((use) => use.role !== 'mentions' && use.role !== 'selects');
    const setter = reach === 'module' ? undefined : project.thirdParty.setterOf(name, file);
    if (setter && !wasOwn)
        return undefined;
    const subject = kind === 'class' || kind === 'id' ? `No element has ${shown}` : `Nothing uses ${shown}`;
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
            .map((use) => relate(history.base, 'base', use, `${shown} was used here.`));
        const others = lost.length > 1 ? ` and ${(0,base_text/* count */.U9)(lost.length - 1, 'other use')}` : '';
        const cause = history.isRemoved(lost[0])
            ? `${shown} lost its last use when this change removed ${where(related[0])}${others}.`
            : `${shown} lost its last use when this change cut it off from ${where(related[0])}${others}.`;
        verdict = doubted({ severity: 'error', message, cause, related }, wasOwn ? undefined : weakLossDoubt(name, lost));
    }
    else {
        const cause = history ? `This change added ${shown} without a use.` : `Lime found no use of ${shown}.`;
        verdict = { severity: reach === 'global' ? 'warning' : 'error', message, cause };
    }
    if (project.links.supportOf(definition) === 'tests')
        verdict = doubted(verdict, 'Only tests still use it.');
    if (setter)
        verdict = doubted(verdict, `${setter} may still set it.`, 'notice');
    if (!wasOwn && reach !== 'module')
        verdict = doubted(verdict, outsideDoubt(project, definition), 'notice');
    if (reach === 'module' &&
        lost.length === 0 &&
        project.scopes.usersOfModule(file).length === 1 &&
        definition.scope === 'sheet') {
        verdict = doubted(verdict, 'Lime found no import of this module.');
    }
    const published = reach === 'global' ? project.packages.publishedAs(file) : undefined;
    if (published) {
        const wasInternal = wasOwn && lost.some((use) => !SHOWCASE.test(use.file) && project.manifests.of(use.file).name === published);
        verdict = doubted(verdict, `Users of the package ${(0,base_text/* code */.aY)(published)} may rely on it.`, wasInternal ? 'warning' : 'notice');
    }
    const mayUseIt = (unread) => reach === 'global' && project.files.family(unread) !== 'style' && project.packages.meet(file, unread);
    return doubted(verdict, unreadDoubt(project, file, history, mayUseIt));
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
        .flatMap((old) => base.links.liveUsesOf(old))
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
        return `The dependency ${(0,base_text/* code */.aY)(namesake)} may set it.`;
    if (project.scopes.reachOf(definition).kind !== 'global')
        return undefined;
    const host = within
        .map((outer) => thirdParty.setterOf(outer, file) ?? thirdParty.namesakeOf(outer, file))
        .find(Boolean);
    if (host)
        return `It is inside markup from ${(0,base_text/* code */.aY)(host)}, which may have it.`;
    const installed = thirdParty.around(file).installed.find((other) => other.name === name);
    return installed && `It restyles ${(0,base_text/* code */.aY)(installed.file)}, whose scripts may set it.`;
}

// EXTERNAL MODULE: ./node_modules/culori/src/modes.js
var modes = __webpack_require__(8042);
// EXTERNAL MODULE: ./node_modules/culori/src/rgb/definition.js + 6 modules
var definition = __webpack_require__(2481);
// EXTERNAL MODULE: ./node_modules/culori/src/index-fn.js + 63 modules
var index_fn = __webpack_require__(6331);
// EXTERNAL MODULE: ./node_modules/culori/src/difference.js
var difference = __webpack_require__(7839);
// EXTERNAL MODULE: ./node_modules/culori/src/parse.js
var parse = __webpack_require__(2285);
// EXTERNAL MODULE: ./src/extract/style/color-syntax.ts
var color_syntax = __webpack_require__(865);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(128);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(6155);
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
    const { Environment, napi } = await __webpack_require__.e(/* import() */ 763).then(__webpack_require__.bind(__webpack_require__, 763));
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

;// CONCATENATED MODULE: ./src/rules/hardcoded-color.ts



const hardcodedColor = {
    id: 'hardcoded-color',
    find: (project, { files }) => files
        .filter((file) => project.getsFindings(file))
        .flatMap((file) => project.files.facts(file).colors.flatMap((literal) => {
        const color = parseColor(literal.text);
        if (!color || color.alpha === 0)
            return [];
        const { text: name, start, end } = literal;
        const identity = keyOf(color);
        const judge = (history) => judgeLiteral(project, { ...literal, file }, identity, history);
        return [{ rule: 'hardcoded-color', kind: 'color', name, identity, file, start, end, isLiteral: true, judge }];
    })),
};
function judgeLiteral(project, literal, key, history) {
    const tokens = project.names
        .styled()
        .filter((file) => project.roles.of(file) === 'source' && project.packages.meet(file, literal.file))
        .flatMap((file) => project.files.facts(file).variables.map((variable) => ({ ...variable, file, color: parseColor(variable.value) })))
        .filter(({ name, color }) => color && name.startsWith('--'));
    if (tokens.length === 0)
        return undefined;
    const shown = (0,base_text/* code */.aY)(literal.text);
    const cause = history ? `This change added ${shown}` : `${shown} is written out`;
    const equal = tokens.find(({ color, context }) => keyOf(color) === key && context.every((head) => /^(?::root|html|body|@layer.*)$/.test(head)));
    if (!equal || literal.computed)
        return { severity: 'warning', message: `${shown} is none of the project's colour tokens.`, cause: `${cause}.` };
    const related = [relate(project, 'head', equal, `${(0,base_text/* code */.aY)(equal.name)} is defined here.`)];
    const suggestion = `var(${equal.name})`;
    return {
        severity: 'error',
        message: `${shown} is the value of a token. Write ${(0,base_text/* code */.aY)(suggestion)}.`,
        cause: `${cause}; the token is at ${where(related[0])}.`,
        related,
        suggestion,
    };
}

// EXTERNAL MODULE: ./src/extract/pattern.ts
var pattern = __webpack_require__(2763);
// EXTERNAL MODULE: ./src/project/scopes.ts
var project_scopes = __webpack_require__(2224);
;// CONCATENATED MODULE: ./src/rules/near-miss.ts


const INFLECTION = /^(?:s|es|d|ed|n|r|er|y|ing)$/;
const squash = (name) => name.toLowerCase().replace(/[-_]/g, '');
const vocabularyOf = (0,collections/* memoizeWeakly */.qe)((known) => new Set(known.flatMap(base_text/* wordsOf */.Z9)));
/** The known name that an unknown one was most likely meant to be. */
function nearMiss(name, known) {
    const find = (test) => known.filter((other) => other !== name && test(other)).sort(collections/* compareText */.n6)[0];
    // A browser takes a stray comma, dot or slash as part of the name.
    const bare = name.replace(/^.*\/(?=[a-z][\w-]*$)|^[.#,;]+|[.,;:/]+$/gi, '');
    if (bare !== name && known.includes(bare))
        return { name: bare, isTypo: true };
    const recased = find((other) => other.toLowerCase() === name.toLowerCase());
    if (recased)
        return { name: recased, isTypo: /[-_]|.[A-Z]/.test(name + recased) };
    const rejoined = find((other) => squash(other) === squash(name));
    if (rejoined)
        return { name: rejoined, isTypo: true };
    if (name.length < 4)
        return undefined;
    const allowed = name.length >= 10 ? 2 : 1;
    const near = known
        .filter((other) => other !== name &&
        Math.abs(other.length - name.length) <= allowed &&
        (other[0] === name[0] || other.at(-1) === name.at(-1)))
        .map((other) => ({ other, distance: (0,base_text/* editDistance */.YC)(name, other) }))
        .filter(({ distance }) => distance <= allowed)
        .sort((a, b) => a.distance - b.distance || (0,collections/* compareText */.n6)(a.other, b.other))
        .flatMap(({ other, distance }) => compare(name, other, distance, known) ?? []);
    return near.find((miss) => miss.isTypo) ?? near[0];
}
function compare(name, other, distance, known) {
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
    const isWord = vocabularyOf(known).has(written);
    // One changed letter makes another real word more often than a dropped, doubled or swapped one does.
    const isOtherWord = !isSwap &&
        (written[0] !== meant[0] ||
            (written.length === meant.length && longer < 6) ||
            (words.length === 1 && longer < 6 && written.length < 4));
    if (distance === 2 && !isSwap)
        return isWord || isOtherWord ? undefined : { name: other, isTypo: longer >= 9 && !isInflected };
    return { name: other, isTypo: !isInflected && !isWord && !isOtherWord };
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

;// CONCATENATED MODULE: ./src/rules/undefined-class.ts







/** Names that are by convention for scripts, tests or other readers than CSS. */
const HOOK = /^(?:js|qa|e2e|test|gtm|ga|track|analytics)[-_]|^js[A-Z]|^(?:no-?js|js|notranslate)$|^(?:language|lang)-/;
const undefinedClass = {
    id: 'undefined-class',
    find: (project, { uses }) => uses
        .filter((use) => use.kind === 'class' && use.evidence === 'exact' && use.role === 'sets' && project.getsFindings(use.file))
        .filter((use) => isUndefined(project, use))
        .map((use) => {
        const { name, file, start, end } = use;
        const scope = project.scopes.moduleOf(use);
        const judge = (history) => scope ? judgeMember(project, use, scope, history) : judgeClass(project, use, history);
        return { rule: 'undefined-class', kind: 'class', name, file, start, end, scope, judge };
    }),
};
function isUndefined(project, use) {
    const { scopes, links } = project;
    if (use.module === undefined)
        return links.definitionsOf(use).length === 0;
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
/** The definitions that this use had at the base. */
function removedDefinitions(use, history) {
    if (!history)
        return [];
    const file = history.basePathOf(use.file) ?? use.file;
    return history.base.links
        .definitionsOf({ ...use, file })
        .filter((old) => !old.passive || old.name !== use.name || history.isRemoved(old));
}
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
        return doubted(verdict, 'It may be meant as a global class.');
    const outside = parts.flatMap((file) => project.files
        .facts(file)
        .imports.filter(({ kind, specifier }) => kind === 'style' &&
        !project.resolver.file(specifier, file) &&
        !specifier.startsWith('sass:') &&
        !specifier.startsWith('tailwindcss')))[0];
    if (outside && removed.length === 0 && !miss?.isTypo)
        return doubted(verdict, `${(0,base_text/* code */.aY)(outside.specifier)}, which Lime cannot read, may define it.`, 'notice');
    if (use.module && project.resolver.resolve(use.module, use.file).kind === 'guess')
        return doubted(verdict, `Lime had to guess what ${(0,base_text/* code */.aY)(use.module)} means.`);
    const broken = parts.find((file) => project.files.facts(file).problem);
    return doubted(verdict, broken && `Lime could not read all of ${(0,base_text/* code */.aY)(broken)}, which may define it.`, 'notice');
}
function judgeClass(project, use, history) {
    const { thirdParty, names, files } = project;
    const { name, file } = use;
    if (HOOK.test(name) || isSelected(project, use))
        return undefined;
    const outside = thirdParty.around(file);
    if (outside.installed.some((definition) => definition.kind === 'class' && (0,pattern/* hasFixedPart */.KB)(definition.name) && (0,pattern/* matchesPattern */.MT)(definition.name, name)))
        return undefined;
    if (thirdParty.definerOf(name, file))
        return undefined;
    const removed = removedDefinitions(use, history).filter((old) => history && didStyle(project, old, use, history));
    let miss = nearMiss(name, knownClasses(project, use));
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
    const namesake = thirdParty.namesakeOf(name, file);
    if (namesake && removed.length === 0)
        return doubted(verdict, `The dependency ${(0,base_text/* code */.aY)(namesake)} may define it.`, 'notice');
    if (!isProven || wasForeign) {
        if (outside.unread[0])
            return doubted(verdict, `${(0,base_text/* code */.aY)(outside.unread[0])}, which Lime cannot read, may define it.`, 'notice');
        if (!names.styled().some((styled) => project.packages.meet(styled, file)))
            return undefined;
        if (wasForeign)
            verdict = doubted(verdict, 'A build or a dependency may supply it now.');
    }
    const generator = (0,collections/* find */.I6)(files.withWord(name), (other) => other !== file && mayGenerate(project, other));
    if (generator)
        return doubted(verdict, `${(0,base_text/* code */.aY)(generator)} may generate it.`, 'notice');
    const mention = !isProven &&
        /[-_]|[a-z][A-Z]/.test(name) &&
        (0,collections/* find */.I6)(names.uses(name), (other) => other.role === 'mentions' &&
            other.name === name &&
            other.file !== file &&
            other.evidence === 'string' &&
            files.family(other.file) === 'code' &&
            project.roles.of(other.file) !== 'prose');
    if (mention)
        return doubted(verdict, 'A script also names it, and may look for it.', 'notice');
    const broken = removed.map((old) => history?.headPathOf(old.file)).find((path) => path && files.facts(path).problem);
    if (broken)
        return doubted(verdict, `Lime could not read all of ${(0,base_text/* code */.aY)(broken)}, which may define it.`, 'notice');
    return doubted(verdict, unreadDoubt(project, file, history, (unread) => files.family(unread) === 'style' && project.packages.meet(unread, file)));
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
        const related = [relate(history.base, 'base', removed[0], `${shown} was defined here.`)];
        if (!renamed)
            return {
                ...hinted,
                related,
                cause: `${shown} lost its definition when this change ${history.isRemoved(removed[0]) ? 'removed' : 'cut it off from'} ${where(related[0])}.`,
            };
        related.unshift(relate(project, 'head', renamed, `It is now ${(0,base_text/* code */.aY)(`.${renamed.name}`)}.`));
        return {
            ...hinted,
            related,
            cause: `This change renamed ${shown} to ${(0,base_text/* code */.aY)(`.${renamed.name}`)} at ${where(related[0])}, but not here.`,
        };
    }
    const meant = suggestion
        ? project.names.definitions(suggestion).find((definition) => project.scopes.reaches(use, definition))
        : undefined;
    const related = meant ? [relate(project, 'head', meant, `${(0,base_text/* code */.aY)(`.${meant.name}`)} is defined here.`)] : [];
    const cause = history ? `This change uses ${shown}, which has no definition` : `Lime found no definition of ${shown}`;
    return { ...hinted, related, cause: `${cause}${related[0] ? `; the near name is at ${where(related[0])}` : ''}.` };
}
/** Whether a removed rule could have applied to this element. Two parts of a site often share a name like `title`. */
function didStyle(project, old, use, history) {
    const { base } = history;
    const file = history.basePathOf(use.file) ?? use.file;
    if (old.file === file)
        return true;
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
    const selects = (other) => roles.of(other.file) !== 'prose' &&
        (other.role === 'selects'
            ? other.kind === 'class'
            : other.role === 'mentions' &&
                files.family(other.file) !== 'text' &&
                files.facts(other.file).words.has(`.${name}`)) &&
        packages.meet(other.file, file);
    return (0,collections/* find */.I6)(names.uses(name), selects) !== undefined;
}
/** A stylesheet that makes classes of its arguments, as `.#{$name}` does, or one that was not parsed. */
function mayGenerate({ files, names }, file) {
    if (files.family(file) !== 'style')
        return /\.styl$/i.test(file);
    if (files.facts(file).wordEvidence === 'word')
        return true;
    const isOpen = (definition) => definition.kind === 'class' && !(0,pattern/* hasFixedPart */.KB)(definition.name);
    if (files.facts(file).includesMixins &&
        names.allDefinitions().some((definition) => definition.inMixin && isOpen(definition)))
        return true;
    return names.definitionsIn(file).patterns().some(isOpen);
}
/** The classes that a file could have meant. */
function knownClasses(project, use) {
    const { names, roles, scopes, thirdParty } = project;
    const own = names
        .allDefinitions()
        .filter((definition) => roles.of(definition.file) !== 'test' && scopes.reaches({ ...use, stays: true }, definition));
    const classes = [...own, ...thirdParty.around(use.file).installed].filter(({ kind, name }) => kind === 'class' && !(0,pattern/* isPattern */.Pt)(name));
    return (0,collections/* unique */.Am)(classes.map(({ name }) => name));
}

;// CONCATENATED MODULE: ./src/rules/index.ts





const RULES = [deadCss, undefinedClass, hardcodedColor];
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
    const [from, to] = [lines.positionOf(problem.start), lines.positionOf(problem.end)];
    // A notice is a doubt, which no setting turns into proof.
    const configured = verdict.severity === 'notice' ? undefined : project.config.rules[rule];
    return {
        rule,
        kind,
        name,
        severity: configured && configured !== 'off' ? configured : verdict.severity,
        file,
        line: from.line,
        column: from.column,
        endLine: to.line,
        endColumn: to.column,
        message: verdict.message,
        cause: verdict.cause,
        related: verdict.related ?? [],
        ...(verdict.suggestion !== undefined && { suggestion: verdict.suggestion }),
        fingerprint: (0,external_node_crypto_.createHash)('sha256')
            .update([rule, kind, problem.scope ?? '', problem.identity ?? name].join('\0'))
            .digest('hex')
            .slice(0, 16),
    };
}


/***/ }),

/***/ 8372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Blobs),
/* harmony export */   P: () => (/* binding */ TOO_LARGE)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2076);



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
        this.#contents.set(id, Buffer.isBuffer(content) ? (0,_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .asSearchable */ .R0)(content) : content);
        return id;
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

/***/ 2076:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   R0: () => (/* binding */ asSearchable)
/* harmony export */ });
/* unused harmony export detectEncoding */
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

/***/ 9483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ splitRecords),
/* harmony export */   T: () => (/* binding */ Git)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);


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

/***/ 5934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository),
/* harmony export */   O: () => (/* binding */ requireFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(766);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8372);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9483);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4330);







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
        const commits = await Promise.all([this.commit(baseRef), this.commit(headRef)]);
        const mergeBase = await this.git.ask(['merge-base', ...commits]);
        if (mergeBase)
            return mergeBase;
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

/***/ 4330:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Snapshot),
/* harmony export */   h: () => (/* binding */ isReadable)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8114);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2076);




const NEVER_SOURCE = new Set(`png jpg jpeg gif webp avif heic ico icns bmp tif tiff psd ai eps sketch fig afdesign xcf woff woff2 ttf otf eot
   mp3 mp4 m4a ogg oga ogv wav flac webm mov avi mkv swf pdf doc docx xls xlsx ppt pptx zip gz tgz bz2 xz zst br 7z rar
   tar jar war apk dmg exe dll so dylib a o node wasm class pyc mo bin dat db sqlite sqlite3 lock lockb sum map log
   pem crt patch diff`.split(/\s+/));
const LOCK_FILES = new Set(['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml']);
/** Media, archives, lock files and source maps say nothing about a page's classes, so they are never read. */
function isReadable(path) {
    return !NEVER_SOURCE.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path)) && !LOCK_FILES.has((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path));
}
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
    lines = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((path) => new _base_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .Lines */ .q(this.text(path) ?? ''));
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
