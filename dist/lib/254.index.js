export const id = 254;
export const ids = [254];
export const modules = {

/***/ 6254:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compare: () => (/* binding */ compare),
  compareWith: () => (/* binding */ compareWith)
});

// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/base/report.ts
var report = __webpack_require__(2787);
// EXTERNAL MODULE: ./src/base/timings.ts
var timings = __webpack_require__(41122);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(61318);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/compare/changed-files.ts
var changed_files = __webpack_require__(57069);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/project/bundlers.ts
var bundlers = __webpack_require__(39866);
;// CONCATENATED MODULE: ./src/compare/differences.ts

/** With `all`, every name counts as differing. */
function differencesOf(before, after, all) {
    const [oldUses, newUses] = [usesByName(before), usesByName(after)];
    const isRecounted = (name) => !all && symmetricDifference(oldUses.get(name) ?? [], newUses.get(name) ?? []).size === 0;
    const used = differing(oldUses, newUses, all);
    const words = all
        ? [...before.words.keys(), ...after.words.keys()]
        : [...symmetricDifference(before.words.keys(), after.words.keys())];
    return {
        defined: differing(definitionsByName(before), definitionsByName(after), all),
        used: [...used.filter((name) => !isRecounted(name)), ...words.filter((word) => !word.startsWith('.'))],
        recounted: used.filter(isRecounted),
    };
}
function importKey({ kind, specifier }) {
    return `${kind} ${specifier}`;
}
function definitionsByName({ definitions }) {
    const byName = new Map();
    for (const { name, kind, scope, passive, inMixin, leads, isBare, expansions = [], isExpanded } of definitions)
        for (const made of [name, ...expansions])
            (0,collections/* append */.BC)(byName, made, `${kind} ${scope} ${passive} ${inMixin} ${leads !== undefined} ${isBare} ${isExpanded}`);
    return byName;
}
function usesByName({ uses }) {
    const byName = new Map();
    for (const { name, kind, evidence, role, module, stays, owner, optional, element } of uses) {
        const key = `${kind} ${evidence} ${role} ${module} ${stays} ${owner?.name} ${optional} ${element?.content}`;
        (0,collections/* append */.BC)(byName, name, key);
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

;// CONCATENATED MODULE: ./src/compare/load-changes.ts





const SETTINGS = /^(?:[jt]sconfig[\w.-]*\.json|package\.json)$/;
/** Extracts the part of a settings file that affects import resolution, or which files Lime reports on. */
function settingsIn({ files, manifests }, path) {
    if (bundlers/* ALIAS_CONFIGS */.DG.includes((0,base_paths/* nameOf */.Vb)(path)))
        return files.look(path, bundlers/* aliasesIn */.eu).join();
    if ((0,base_paths/* nameOf */.Vb)(path) === '.gitattributes')
        return String(files.rawText(path).match(/.*linguist-.*/g));
    if (!SETTINGS.test((0,base_paths/* nameOf */.Vb)(path)))
        return undefined;
    const { name, imports, exports, extends: bases, compilerOptions } = manifests.json(path);
    const { baseUrl, paths } = (compilerOptions ?? {});
    return JSON.stringify([name, imports, exports, bases, baseUrl, paths]);
}
const editedSettings = (change) => change.files
    .flatMap(({ base, head }) => [base ?? [], head ?? []].flat())
    .filter((path) => settingsIn(change.base, path) !== settingsIn(change.head, path));
/** Returns the files with an import that resolves differently because an alias or another setting changed. */
function redirectedBy(change) {
    if (editedSettings(change).length === 0)
        return [];
    const { files, roles, loads } = change.head;
    const holders = ['css', 'scss', 'sass', 'less', 'use', 'forward'].flatMap((word) => files.withWord(word));
    const differs = (path, file) => (0,collections/* unique */.Am)(report/* SIDES */.BV.map((side) => JSON.stringify(change[side].resolver.resolve(path, file)))).length > 1;
    return (0,collections/* unique */.Am)([...holders, ...files.stylesheets()])
        .filter((file) => change.base.files.has(file) && roles.of(file) === 'source')
        .filter((file) => loads.addressesIn(file).some(({ path, how }) => how === 'import' && differs(path, file)));
}
/** Finds the stylesheet imports and links that were added or removed. Only files where they differ are resolved. */
function loadChangesOf(change) {
    const only = { base: [], head: [] };
    const touched = { base: [], head: redirectedBy(change) };
    for (const file of change.nonTests()) {
        const keyOf = ({ path, how, filter, isOptional, isReference }) => JSON.stringify([isReference ?? how, path, filter, isOptional]);
        const [before = [], after = []] = report/* SIDES */.BV.map((side) => file[side] === undefined ? [] : change[side].loads.addressesIn(file[side]).map(keyOf));
        const isMoved = file.base !== file.head;
        const differing = symmetricDifference(before, after);
        for (const side of report/* SIDES */.BV) {
            const [path, { loads, files }] = [file[side], change[side]];
            if (path === undefined)
                continue;
            if (isMoved ? before.length + after.length > 0 : differing.size > 0) {
                const changed = loads.in(path).filter((load) => isMoved || differing.has(keyOf(load)));
                only[side].push(...changed);
                touched[side].push(path, ...changed.flatMap(({ sheets }) => sheets));
            }
            if (isMoved && files.family(path) === 'style')
                touched[side].push(path, ...loads.of(path).map((load) => load.file));
        }
    }
    const head = (0,collections/* unique */.Am)([...touched.head, ...touched.base.flatMap((path) => change.headPathOf(path) ?? [])]).sort();
    const base = (0,collections/* unique */.Am)([...touched.base, ...touched.head.flatMap((path) => change.basePathOf(path) ?? [])]).sort();
    return { only, files: { base, head } };
}

;// CONCATENATED MODULE: ./src/compare/change.ts





/** Past this many edits an exact line diff is too slow, so lines are matched by their text alone. */
const MOST_EDITS = 600;
/** How the files and lines of the base map to those of the head. */
class Change {
    base;
    head;
    files;
    #byBase;
    #byHead;
    constructor(base, head, files = (0,changed_files/* changedFiles */.Y_)(base.files.snapshot, head.files.snapshot)) {
        this.base = base;
        this.head = head;
        this.files = files;
        this.#byBase = new Map(files.map((file) => [file.base, file]));
        this.#byHead = new Map(files.map((file) => [file.head, file]));
    }
    /** The changed files other than tests. Tests get no findings and keep no CSS alive, so they cannot cause one. */
    nonTests = (0,collections/* once */.Oo)(() => this.files.filter((file) => report/* SIDES */.BV.some((side) => file[side] !== undefined && this[side].roles.of(file[side]) !== 'test')));
    /** The paths of the changed non-test files, at the base or at the head. */
    judged = (0,collections/* memoize */.Bj)((side) => this.nonTests().flatMap((file) => file[side] ?? []));
    loads = (0,collections/* once */.Oo)(() => loadChangesOf(this));
    headPathOf(basePath) {
        return this.#byBase.has(basePath) ? this.#byBase.get(basePath).head : basePath;
    }
    basePathOf(headPath) {
        return this.#byHead.has(headPath) ? this.#byHead.get(headPath).base : headPath;
    }
    /** Maps a position at the head to its line number at the base. Returns undefined if the change added that line. */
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
/** Maps each unchanged line's number at the head to its number at the base, ignoring indentation and line endings. */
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
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/extract/facts.ts
var facts = __webpack_require__(65334);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var extract_pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/project/scopes.ts
var project_scopes = __webpack_require__(32224);
;// CONCATENATED MODULE: ./src/compare/constant-changes.ts



/** Returns the uses built from an imported constant that differ between base and head, even in unchanged files. */
function usesChangedByConstants(change) {
    const constantKey = ({ name, text }) => `${name} ${text}`;
    const files = change.nonTests().flatMap((file) => {
        const [before, after] = report/* SIDES */.BV.map((side) => file[side] === undefined ? [] : change[side].constants.exportedBy(file[side]));
        const differing = symmetricDifference(before.map(constantKey), after.map(constantKey));
        const [borrowed, borrows] = report/* SIDES */.BV.map((side) => file[side] === undefined
            ? []
            : change[side].files.facts(file[side]).borrowedUses.filter(({ kind, name }) => kind === 'class' && name === '')).map((uses) => uses.map(({ constant, role, evidence }) => `${constant.specifier} ${constant.name} ${role} ${evidence}`));
        const isBorrowingOtherwise = symmetricDifference(borrowed, borrows).size > 0 || (file.base !== file.head && borrows.length > 0);
        return report/* SIDES */.BV.flatMap((side) => {
            const [path, { constants }] = [file[side], change[side]];
            if (path === undefined)
                return [];
            const edited = constants.exportedBy(path).filter((constant) => differing.has(constantKey(constant)));
            return [
                path,
                ...(isBorrowingOtherwise ? constants.sourcesOf(path) : []),
                ...edited.flatMap((constant) => constants.importersOf(constant)),
            ];
        });
    });
    const [before, after] = report/* SIDES */.BV.map((side) => (0,collections/* unique */.Am)(files)
        .filter((file) => change[side].files.has(file) && change[side].roles.of(file) !== 'test')
        .flatMap((file) => change[side].names.usesIn(file).all.filter(({ constant }) => constant)));
    const useKey = ({ name, evidence, file }) => `${name} ${evidence} ${file}`;
    const differing = symmetricDifference(before.map(useKey), after.map(useKey));
    return [...before, ...after].filter((use) => differing.has(useKey(use)));
}

;// CONCATENATED MODULE: ./src/compare/definers.ts



/** Past this many names or patterns, parsing every stylesheet once is faster than searching for each one. */
const MOST_NAMES = 3000;
const MOST_PATTERNS = 30;
/** Finds the files that may define the names that a change touched, among the files that Lime reports on. */
class Definers {
    #change;
    #touched;
    constructor(change, touched) {
        this.#change = change;
        this.#touched = touched;
    }
    of(side, name) {
        const project = this.#change[side];
        return this.#touched.size > MOST_NAMES
            ? (this.#all(side).get(name) ?? [])
            : project.names.definers(name).filter((file) => project.getsFindings(file));
    }
    /** Maps each computed name, such as `btn-${size}`, to the defined names that it matches at the base or the head. */
    matching(patterns) {
        const everyName = (0,collections/* once */.Oo)(() => (0,collections/* unique */.Am)(report/* SIDES */.BV.flatMap((side) => [...this.#all(side).keys()])).filter((name) => !(0,extract_pattern/* isPattern */.Pt)(name)));
        const like = (pattern) => patterns.length > MOST_PATTERNS
            ? everyName()
            : report/* SIDES */.BV.flatMap((side) => this.#change[side].names.definitionsLike(pattern, (file) => this.#change[side].getsFindings(file))).map(({ name }) => name);
        return new Map(patterns.map((pattern) => [
            pattern,
            pattern === extract_pattern/* HOLE */.vs ? [] : like(pattern).filter((name) => (0,extract_pattern/* matchesPattern */.MT)(pattern, name)),
        ]));
    }
    #all = (0,collections/* memoize */.Bj)((side) => {
        const project = this.#change[side];
        const filesByName = new Map();
        for (const file of project.prefilters.styleHolders().filter((path) => project.getsFindings(path)))
            for (const name of (0,collections/* unique */.Am)(project.files.facts(file).definitions.map((definition) => definition.name)))
                (0,collections/* append */.BC)(filesByName, name, file);
        return filesByName;
    });
}

// EXTERNAL MODULE: ./src/extract/prefilters.ts
var prefilters = __webpack_require__(84529);
;// CONCATENATED MODULE: ./src/compare/element-changes.ts
// Which selectors may have gained or lost the elements that they match.





/** Returns the names for which `keysIn` gives different keys at the base and the head of some changed file. */
function differingNames(change, keysIn) {
    return change.nonTests().flatMap((file) => {
        const [before, after] = report/* SIDES */.BV.map((side) => file[side] === undefined
            ? []
            : keysIn(change[side], file[side]).map((keyed) => `${keyed.join('\0')} ${file[side]}`));
        return [...symmetricDifference(before, after)].map((key) => key.split('\0')[0]);
    });
}
const byName = (facts) => [...(0,collections/* groupBy */.$z)(facts, ({ name }) => name)];
const settersIn = ({ names }, file) => names
    .usesIn(file)
    .all.filter(({ role, kind, name }) => role === 'sets' && (kind === 'class' || kind === 'id') && !(0,extract_pattern/* isPattern */.Pt)(name));
const MOST_PROBED = 10;
/** Whether an unchanged template has the class in a literal `class` attribute, in every package that mentions it. */
const staysSet = (change, name) => {
    const { files, roles, packages } = change.head;
    const holders = files.withWord(name);
    const changed = new Set(report/* SIDES */.BV.flatMap((side) => change.judged(side)));
    const homes = holders
        .filter((file) => !changed.has(file) &&
        /^(?:page|vue|svelte|astro|erb)$/.test(files.language(file)) &&
        roles.of(file) === 'source')
        .slice(0, MOST_PROBED)
        .filter((file) => files.look(file, prefilters/* plainClassesOf */.Yz).has(name))
        .map(packages.homeOf);
    const isId = report/* SIDES */.BV.some((side) => change.judged(side).some((file) => change[side].names
        .usesIn(file)
        .named(name)
        .some(({ kind }) => kind === 'id')));
    return (!isId &&
        homes.length > 0 &&
        holders.every((file) => files.family(file) === 'style' || homes.includes(packages.homeOf(file))));
};
/** Returns the DOM lookups (such as `querySelector`) that were edited, or whose class or id was added or removed. */
function lookupsTouched(change) {
    const reset = differingNames(change, (project, file) => settersIn(project, file).map(({ name, kind, module }) => [name, `${kind} ${module}`]));
    const rewritten = differingNames(change, ({ names }, file) => byName(names.usesIn(file).all.filter(({ lookup }) => lookup)).map(([name, uses]) => {
        const keys = uses.map(({ kind, evidence }) => `${kind} ${evidence}`);
        return [name, keys.sort().join()];
    }));
    const isTouched = new Set([...reset, ...rewritten]);
    return (0,report/* bySide */.Ty)((side) => {
        const project = change[side];
        return (0,collections/* unique */.Am)([
            ...change
                .judged(side)
                .flatMap((file) => project.names.usesIn(file).all.filter(({ lookup, name }) => lookup && isTouched.has(name))),
            ...(0,collections/* unique */.Am)(reset)
                .filter((name) => !staysSet(change, name))
                .flatMap((name) => project.names.lookupsOf(name, (file) => project.getsFindings(file))),
        ]);
    });
}
/** Returns the compound selectors (`a.cta.big`) with a name whose elements or rules changed, or that is in `reused`. */
function compoundsTouched(change, reused, definers) {
    const reshaped = differingNames(change, (project, file) => [
        ...settersIn(project, file).map(({ name, element }) => [
            name,
            `${element?.tag} ${element?.isOpen} ${element?.classes}`,
        ]),
        ...byName(project.names.definitionsIn(file).all.filter(({ compound }) => compound)).map(([name, all]) => [
            name,
            JSON.stringify(all.map(({ compound }) => compound)),
        ]),
    ]);
    const touched = new Set([...reshaped, ...reused].filter((name) => !(0,extract_pattern/* isPattern */.Pt)(name)));
    return (0,report/* bySide */.Ty)((side) => {
        const { names, prefilters } = change[side];
        const holders = (0,collections/* unique */.Am)([...touched].flatMap((name) => definers.of(side, name).filter((file) => prefilters.mayHaveCompound(file, name))));
        return holders
            .flatMap((file) => names.definitionsIn(file).all)
            .filter(({ name, compound }) => compound && [name, ...compound.classes].some((one) => touched.has(one)));
    });
}

// EXTERNAL MODULE: ./src/catalog/catalog.ts + 25 modules
var catalog = __webpack_require__(57433);
// EXTERNAL MODULE: ./src/catalog/edition.ts
var edition = __webpack_require__(98537);
// EXTERNAL MODULE: ./src/pages/dependencies.ts
var dependencies = __webpack_require__(93127);
// EXTERNAL MODULE: ./src/pages/presets.ts
var pages_presets = __webpack_require__(18812);
;// CONCATENATED MODULE: ./src/compare/library-changes.ts








/** Returns the names that a library or a platform's presets may define at only one of base and head. */
function namesChangedOutside(change) {
    const { base, head } = change;
    const paths = report/* SIDES */.BV.flatMap((side) => change.judged(side));
    const presets = paths.some(pages_presets/* mayHoldPresets */.$P) ? symmetricDifference(base.presets.names(), head.presets.names()) : [];
    const mayDiffer = paths.some(dependencies/* isManifest */.Yh) || !(0,changed_files/* haveSameLocks */.p3)(base.files.snapshot, head.files.snapshot) || hasOtherAddresses(change);
    if (!mayDiffer)
        return [...presets];
    const [before, after] = [listedIn(base), listedIn(head)];
    const libraries = (0,collections/* unique */.Am)([...before.keys(), ...after.keys()]);
    return [
        ...presets,
        ...libraries.filter((library) => before.get(library) !== after.get(library)).flatMap(edition/* everyClassOf */.z),
    ];
}
function hasOtherAddresses(change) {
    const [before, after] = report/* SIDES */.BV.map((side) => change.judged(side).flatMap((file) => {
        const addresses = [
            ...change[side].files.facts(file).imports.map(({ specifier }) => specifier),
            ...change[side].loads.addressesIn(file).map(({ path }) => path),
        ];
        return addresses.map((address) => `${file}\0${address}`);
    }));
    const isListed = (name) => (0,catalog/* librariesNamed */.l0)(name).some(({ list }) => list);
    return [...symmetricDifference(before, after)].some((key) => (0,dependencies/* partsOfAddress */.Yj)(key.split('\0')[1]).some(isListed));
}
/** For each library whose classes Lime has a list of: which packages use it, and in which major versions. */
function listedIn({ libraries, packages }) {
    const byLibrary = (0,collections/* groupBy */.$z)(libraries.signs().filter(({ library }) => library.list), ({ library }) => library);
    return new Map([...byLibrary].map(([library, signs]) => {
        const keys = signs.map(({ file, version }) => `${packages.homeOf(file)} ${new edition/* Edition */.r(library, version ? [version] : []).majors}`);
        return [library, (0,collections/* unique */.Am)(keys).sort().join()];
    }));
}

;// CONCATENATED MODULE: ./src/compare/neighbour-changes.ts
// Finds files that a change affects without editing their names, by changing which other files they go with.



function filesOnOtherPages(change) {
    const candidates = report/* SIDES */.BV.flatMap((side) => {
        const { loads, documents } = change[side];
        const other = change[side === 'base' ? 'head' : 'base'].documents;
        const isOtherKind = (file) => documents.isWhole(file) !== other.isWhole(file) || documents.namesItsStyles(file) !== other.namesItsStyles(file);
        const starts = [...change.loads().files[side], ...change.judged(side).filter(isOtherKind)];
        return starts.flatMap((file) => [...loads.withLoaded(file)]);
    });
    return (0,collections/* unique */.Am)(candidates).filter((file) => change.base.pages.standingOf(file) !== change.head.pages.standingOf(file));
}
/** Finds stylesheets whose role (built, library or source) changed as a file of the same name was added or removed. */
function stylesheetsOfAnotherRole({ files, base, head }) {
    const moved = files.flatMap((file) => (file.base === file.head ? [] : report/* SIDES */.BV.flatMap((side) => file[side] ?? [])));
    const stems = (0,collections/* unique */.Am)(moved.map((path) => (0,base_paths/* nameOf */.Vb)(path).replace(/(?:\.min)?\.\w+$/, '')));
    return stems
        .flatMap((stem) => ['.css', '.rtl.css', '-rtl.css'].flatMap((end) => head.files.named(stem + end)))
        .filter((sheet) => base.files.has(sheet) && base.roles.of(sheet) !== head.roles.of(sheet));
}
/** Returns the scoped names that two components both define, where one of them started or stopped using the other. */
function namesSharedWithNeighbours({ base, head }, { files, names }, path) {
    const own = files.facts(path).definitions.filter(({ scope }) => scope === 'component');
    const isExposed = (name) => names
        .usesIn(path)
        .named(name)
        .some(({ role, stays }) => role === 'sets' && !stays);
    const isRelinked = (other) => other !== path && base.scopes.areNeighbours(path, other) !== head.scopes.areNeighbours(path, other);
    return (0,collections/* unique */.Am)(own.map(({ name }) => name)).filter((name) => isExposed(name) && names.definers(name).some(isRelinked));
}

// EXTERNAL MODULE: ./src/tokens/applied-themes.ts
var applied_themes = __webpack_require__(8830);
// EXTERNAL MODULE: ./src/tokens/themes.ts
var themes = __webpack_require__(75598);
;// CONCATENATED MODULE: ./src/compare/theme-changes.ts





/** Returns a file's custom properties, except in rules that share no property name with a theme or with `:root`. */
function propertiesIn(project, file) {
    const { files, names } = project;
    const isOfPage = ({ context }, path) => mayHoldTheme(context, path) || context.every((head) => head.startsWith('@')) || context[0].startsWith('@mixin');
    const isShared = ({ name }) => names
        .definers(name)
        .some((path) => files.facts(path).variables.some((one) => one.name === name && isOfPage(one, path)));
    const properties = files.facts(file).variables.filter(({ name }) => name.startsWith('--'));
    const rules = [...(0,collections/* groupBy */.$z)(properties, ({ context }) => context.join()).values()];
    return rules.filter((rule) => isOfPage(rule[0], file) || rule.some(isShared)).flat();
}
/** Serializes a file's variables and mixin calls, so that two versions can be compared. */
function declaredIn({ files }, path) {
    if ((0,applied_themes/* mayBeAppliedTheme */.k)(files, path))
        return files.source(path).id;
    const { variables, mixinCalls } = files.facts(path);
    const said = [...variables.map(({ name, value, context }) => [name, value, context]), ...mixinCalls];
    return said.length > 0 ? JSON.stringify([path, said]) : undefined;
}
/** Whether the change may have given a token another value, or another set of themes. */
function changesTokens(change) {
    const isEdited = (file) => {
        const [before, after] = report/* SIDES */.BV.map((side) => file[side] && declaredIn(change[side], file[side]));
        return before !== after;
    };
    return change
        .nonTests()
        .filter(isEdited)
        .some((file) => {
        const [before, after] = report/* SIDES */.BV.map((side) => {
            const [path, project] = [file[side], change[side]];
            if (path === undefined)
                return '';
            if ((0,applied_themes/* mayBeAppliedTheme */.k)(project.files, path))
                return project.files.source(path).id;
            const declared = propertiesIn(project, path).map(({ name, value, context }) => [name, value, context]);
            const included = project.files.facts(path).mixinCalls.filter(({ context }) => mayHoldTheme(context, path));
            return declared.length + included.length > 0 ? JSON.stringify([path, declared, included]) : '';
        });
        return before !== after;
    });
}
const mayHoldTheme = (context, file) => (0,themes/* themeOf */.ji)(context, file) !== '' || (context.length > 0 && (0,themes/* surroundingsOf */.ZD)(context).some(({ length }) => length === 0));
/** Returns the uses of the custom properties that started or stopped being defined in only one theme. */
function readsOfRethemed(change) {
    const [before, after] = report/* SIDES */.BV.map((side) => change[side].coverage.inOneTheme());
    const rethemed = [...symmetricDifference(before, after)];
    return (0,report/* bySide */.Ty)((side) => rethemed.flatMap((name) => [...change[side].names.exactUses(name)]));
}

// EXTERNAL MODULE: ./src/model/links.ts
var links = __webpack_require__(84096);
// EXTERNAL MODULE: ./src/project/postings.ts
var project_postings = __webpack_require__(2570);
;// CONCATENATED MODULE: ./src/compare/unchanged.ts
// Shortcuts that show that a change left a name's status as it was, without checking all of its uses.





/** Summarizes how the changed files use a definition. If base and head agree, the change cannot have made it dead. */
function usesFromChange(change, definition, side) {
    const uses = change[side].links
        .usesAmong(definition, changedFilesWith(change)(side)(definition.name))
        .filter(({ file }) => change[side].roles.of(file) !== 'test');
    return uses.some((use) => !use.owner && !(0,links/* isLoose */.pg)(use))
        ? 'used'
        : (0,collections/* unique */.Am)(uses.map(({ owner, file }) => `${owner?.name} ${file}`))
            .sort()
            .join();
}
/** Whether each definition of a name in the changed files has an equivalent global one at both base and head. */
function staysDefined(change, name) {
    const keyOf = ({ packages, pages, files }, { kind, file }) => `${kind} ${packages.homeOf(file)} ${files.language(file) === 'svg' ? file : pages.standingOf(file)}`;
    // A name generated by a Sass loop has no definition of its own to compare, so require at least one.
    return (report/* SIDES */.BV.some((side) => definedInChange(change)(side).has(name)) &&
        report/* SIDES */.BV.every((side) => {
            const other = change[side === 'base' ? 'head' : 'base'];
            return (definedInChange(change)(side).get(name) ?? []).every((definition) => other.names.hasDefinition(name, definition.file, (like) => /source|foreign/.test(other.roles.of(like.file)) &&
                other.scopes.reachOf(like).kind === 'global' &&
                keyOf(other, like) === keyOf(change[side], definition)));
        }));
}
/** Returns the uses of a name that may have gained or lost a definition. A scoped one affects only nearby files. */
function usesAtStake(change, side, name, isRescoped) {
    const project = change[side];
    const reaches = report/* SIDES */.BV.flatMap((each) => definedInChange(change)(each)
        .get(name)
        ?.map((definition) => change[each].scopes.reachOf(definition)) ?? []);
    const isScoped = !isRescoped && reaches.length > 0 && reaches.every(({ kind }) => kind !== 'global');
    if (!isScoped && !isRescoped && !change.head.tailwind.limitsSources() && staysDefined(change, name))
        return [];
    const components = (0,collections/* unique */.Am)(reaches.flatMap((reach) => (reach.kind === 'component' ? reach.files : [])));
    const isNear = (file) => !isScoped ||
        components.some((own) => own === file || report/* SIDES */.BV.some((each) => change[each].scopes.areNeighbours(own, file)));
    return [...project.names.exactUses(name, (file) => project.getsFindings(file) && isNear(file))];
}
const definedInChange = (0,collections/* memoizeWeakly */.qe)((change) => (0,collections/* memoize */.Bj)((side) => (0,collections/* groupBy */.$z)(change.judged(side).flatMap((file) => change[side].names.definitionsIn(file).all), ({ name }) => name)));
/** Finds the changed files that contain a name, literally or as a computed name that may match it. */
const changedFilesWith = (0,collections/* memoizeWeakly */.qe)((change) => (0,collections/* memoize */.Bj)((side) => {
    const { names, files } = change[side];
    const postings = new project_postings/* Postings */.O();
    for (const file of change.judged(side))
        postings.add([...names.usesIn(file).all.map(({ name }) => name), ...files.facts(file).words.keys()], file);
    return (0,collections/* memoize */.Bj)((name) => (0,collections/* unique */.Am)([...postings.whole(name), ...postings.whole((0,base_text/* camelCase */.xQ)(name)), ...postings.matching(name)]));
}));

;// CONCATENATED MODULE: ./src/compare/focus.ts














/** Collects the names and files that a change could affect, so that a diff checks only those. */
class Focus {
    /** Names whose uses differ in some changed file. */
    #reused = new Set();
    /** The subset of `#reused` whose uses differ in kind, not just in number, which can affect rules in other files. */
    #usedDifferently = new Set();
    /** Names whose uses may differ in unchanged files too, for example because a file is now on other pages. */
    #moved = new Set();
    /** Names whose definitions differ, or whose scope may. */
    #redefined = new Set();
    /** The subset of `#redefined` whose definitions may differ in unchanged files too. */
    #rescoped = new Set();
    /** Names that an affected definition keeps alive: a class that it composes, or a custom property that it reads. */
    #chained = new Set();
    /** Files in which any definition may have gained or lost a use. */
    #restyled = new Set();
    /** Files in which any use may have gained or lost a definition. */
    #dependents = new Set();
    #change;
    #definers;
    constructor(change) {
        this.#change = change;
        this.#definers = new Definers(change, this.#usedDifferently);
        // Tailwind scans tests too, so a changed test matters when `@source` limits which files are scanned.
        const limitsSources = change.head.tailwind.limitsSources();
        for (const file of limitsSources ? change.files : change.nonTests())
            this.#addFile(file);
        for (const { name, file } of usesChangedByConstants(change)) {
            this.#moved.add(name);
            this.#dependents.add(file);
        }
        this.#addPages();
        for (const variable of [...this.#usedDifferently].flatMap((name) => change.head.themeReads.variablesOf(name))) {
            this.#changeUse(variable);
            this.#moved.add(variable);
        }
        for (const sheet of stylesheetsOfAnotherRole(change))
            this.#restyled.add(sheet);
        for (const name of namesChangedOutside(change))
            this.#redefine(name);
        for (const [pattern, matches] of this.#definers.matching([...this.#usedDifferently].filter(extract_pattern/* isPattern */.Pt)))
            for (const name of matches) {
                this.#changeUse(name);
                if (this.#moved.has(pattern))
                    this.#moved.add(name);
            }
        this.#addUsersOf([...this.#redefined].filter(extract_pattern/* isPattern */.Pt));
        if (limitsSources)
            for (const name of this.#reused)
                this.#redefine(name);
    }
    /** Maps each name whose uses changed to the unchanged files that may define it, unless they surely use it too. */
    definers = (0,collections/* memoize */.Bj)((side) => {
        const { prefilters } = this.#change[side];
        const changed = new Set(this.#change.judged(side));
        const definersOf = (name) => this.#definers
            .of(side, name)
            .filter((file) => !changed.has(file) && (this.#moved.has(name) || !prefilters.plainlySets(file, name)));
        return new Map([...this.#usedDifferently].filter((name) => !(0,extract_pattern/* isPattern */.Pt)(name)).map((name) => [name, definersOf(name)]));
    });
    #definitionsElsewhere(side) {
        const { names } = this.#change[side];
        return [...this.definers(side)].flatMap(([name, files]) => files.flatMap((file) => names.definitionsIn(file).named(name)));
    }
    #definitions = (0,collections/* once */.Oo)(() => {
        const touched = (0,report/* bySide */.Ty)((side) => this.#touchedDefinitions(side));
        for (const side of report/* SIDES */.BV)
            for (const definition of touched[side])
                this.#addOwnedBy(definition, side);
        for (const name of this.#chained) {
            for (const side of report/* SIDES */.BV) {
                for (const definition of (0,extract_pattern/* isPattern */.Pt)(name) ? [] : this.#change[side].names.definitions(name)) {
                    touched[side].push(definition);
                    this.#addOwnedBy(definition, side);
                }
            }
        }
        return touched;
    });
    /** The files at head that define what the change touched. */
    stylesheets() {
        return (0,collections/* unique */.Am)([...this.#definitions().head, ...this.#definitionsElsewhere('head')].map(({ file }) => file));
    }
    subjects(side) {
        const project = this.#change[side];
        const { names, files } = project;
        const changed = this.#change.judged(side);
        const uses = [
            ...changed.flatMap((file) => names.usesIn(file).all.filter(this.#isTouched)),
            ...[...this.#dependents]
                .filter((file) => files.has(file) && project.getsFindings(file))
                .flatMap((file) => names.usesIn(file).all),
            ...[...this.#redefined].flatMap((name) => (0,extract_pattern/* isPattern */.Pt)(name) ? [] : usesAtStake(this.#change, side, name, this.#rescoped.has(name))),
        ];
        const loads = this.#change.loads();
        return {
            files: changed,
            uses: (0,collections/* unique */.Am)([...uses, ...(this.#changesTokens() ? this.#rethemed()[side] : [])]),
            lookups: this.#lookups()[side],
            compounds: (0,collections/* unique */.Am)([...this.#compounds()[side], ...this.#definitions()[side].filter(({ compound }) => compound)]),
            themes: this.#changesTokens() ? 'all' : undefined,
            definitions: (0,collections/* unique */.Am)(this.#definitions()[side]),
            loadFiles: loads.files[side],
            isOfChange: true,
            history: side === 'head' ? this.#change : undefined,
            removedLoads: side === 'head' ? loads.only.base : [],
        };
    }
    #lookups = (0,collections/* once */.Oo)(() => lookupsTouched(this.#change));
    #compounds = (0,collections/* once */.Oo)(() => compoundsTouched(this.#change, this.#usedDifferently, this.#definers));
    #changesTokens = (0,collections/* once */.Oo)(() => changesTokens(this.#change));
    #rethemed = (0,collections/* once */.Oo)(() => readsOfRethemed(this.#change));
    #isTouched = ({ name }) => this.#reused.has(name) || this.#redefined.has(name);
    #touchedDefinitions(side) {
        const { names, files } = this.#change[side];
        const changed = new Set(this.#change.judged(side));
        const elsewhere = this.#definitionsElsewhere(side);
        return [
            ...[...changed].flatMap((file) => names.definitionsIn(file).all.filter(this.#isTouched)),
            ...[...this.#restyled].filter((file) => files.has(file)).flatMap((file) => names.definitionsIn(file).all),
            ...elsewhere.filter((definition) => this.#moved.has(definition.name) ||
                usesFromChange(this.#change, definition, 'base') !== usesFromChange(this.#change, definition, 'head')),
        ];
    }
    /** Rechecks every name in the files that the change put on different pages. */
    #addPages() {
        const change = this.#change;
        for (const file of filesOnOtherPages(change)) {
            this.#restyled.add(file);
            this.#dependents.add(file);
            for (const { files } of report/* SIDES */.BV.map((side) => change[side]).filter(({ files }) => files.has(file))) {
                const { definitions, uses, words } = files.facts(file);
                for (const { name } of definitions)
                    this.#redefine(name);
                for (const name of [...uses.map((use) => use.name), ...words.keys()])
                    this.#moved.add(name);
            }
        }
        for (const name of this.#moved)
            this.#changeUse(name);
    }
    #addOwnedBy({ name, file }, side) {
        for (const use of this.#change[side].names.ownedIn(file).get(name) ?? []) {
            for (const owned of (0,extract_pattern/* isPattern */.Pt)(use.name) ? this.#definers.matching([use.name]).get(use.name) : [use.name])
                this.#chained.add(owned);
        }
    }
    #addFile(file) {
        const change = this.#change;
        const [before, after] = report/* SIDES */.BV.map((side) => file[side] === undefined ? (0,facts/* emptyFacts */.J)() : change[side].files.facts(file[side]));
        const [oldIdentity, newIdentity] = report/* SIDES */.BV.map((side) => file[side] &&
            `${file[side]} ${change[side].roles.of(file[side])} ${change[side].files.facts(file[side]).problem}`);
        const changedImports = symmetricDifference(before.imports.map(importKey), after.imports.map(importKey));
        const isRewired = [...changedImports].some((key) => /^(?:component-|base-class)/.test(key));
        const isWhole = oldIdentity !== newIdentity || isRewired || before.ignores.length + after.ignores.length > 0;
        const { defined, used, recounted } = differencesOf(before, after, isWhole);
        for (const name of defined)
            this.#redefine(name, { isInChange: true });
        // A component's own rule for a class hides its elements from other components' rules, so recheck those uses.
        const redefined = new Set(defined);
        const isExposed = (use) => use.role === 'sets' && !use.stays && redefined.has(use.name);
        for (const { name } of [...before.uses, ...after.uses].filter(isExposed))
            this.#changeUse(name);
        for (const name of used)
            this.#changeUse(name);
        for (const name of recounted)
            this.#reused.add(name);
        // A script or an inline style that sets a custom property also defines it.
        for (const { kind, role, name } of [...before.uses, ...after.uses])
            if (kind === 'property' && role === 'sets' && this.#reused.has(name))
                this.#redefine(name);
        for (const side of report/* SIDES */.BV) {
            const path = file[side];
            if (path === undefined)
                continue;
            const isNew = (found) => isWhole || changedImports.has(importKey(found));
            const isRecomputed = before.computesClasses !== after.computesClasses;
            this.#addScopes(change[side], path, isNew, isRecomputed, file.base !== file.head);
            if (change[side].files.family(path) !== 'style')
                continue;
            for (const { scopes, files } of report/* SIDES */.BV.map((each) => change[each])) {
                const takers = () => scopes.takersOf(path).filter((taker) => files.family(taker) !== 'style');
                for (const user of (0,project_scopes/* isModuleFile */.LQ)(path) ? scopes.usersOfModule(path) : takers())
                    this.#dependents.add(user);
            }
        }
    }
    /** Marks for rechecking the CSS Modules and scoped stylesheets whose scope or uses a changed file may alter. */
    #addScopes(project, path, isNew, isRecomputed, isMoved) {
        const { files, names, scopes, resolver } = project;
        for (const found of files.facts(path).imports.filter(isNew)) {
            const target = resolver.file(found.specifier, path);
            if (target === undefined)
                continue;
            if (found.kind === 'component-template')
                this.#dependents.add(target);
            const isScoping = found.kind.startsWith('component-') ||
                (0,project_scopes/* isModuleFile */.LQ)(target) ||
                (files.family(target) === 'style' && scopes.ownersOf(target).length > 0);
            if (isScoping || found.kind === 'style')
                this.#restyle(target, isScoping || (0,project_scopes/* isModuleFile */.LQ)(path));
        }
        // Blazor scopes `X.razor.css` whenever `X.razor` exists, so adding or moving a component changes that scope.
        for (const sheet of isMoved ? scopes.stylesOf(path) : [])
            this.#restyle(sheet, true);
        for (const use of names.usesIn(path).all) {
            const module = this.#reused.has(use.name) ? scopes.moduleOf(use) : undefined;
            if (module !== undefined)
                this.#restyle(module, false);
        }
        for (const name of namesSharedWithNeighbours(this.#change, project, path))
            this.#changeUse(name);
        for (const owner of isRecomputed ? [path, ...(files.family(path) === 'markup' ? scopes.ownersOf(path) : [])] : []) {
            for (const part of [owner, ...scopes.stylesOf(owner)])
                this.#restyle(part, false);
        }
    }
    #changeUse(name) {
        this.#reused.add(name);
        this.#usedDifferently.add(name);
    }
    #redefine(name, { isInChange = false } = {}) {
        if (!isInChange)
            this.#rescoped.add(name).add((0,base_text/* camelCase */.xQ)(name));
        const { base, head } = this.#change;
        this.#redefined.add(name).add((0,base_text/* camelCase */.xQ)(name));
        // With Tailwind, `md:card` and `!card` depend on `.card`, so recheck the files that have such variants.
        if ((0,extract_pattern/* isPattern */.Pt)(name) || head.tailwind.setups().length === 0)
            return;
        for (const { files } of [base, head]) {
            for (const file of files.withWord(name))
                if (files.includes(file, `:${name}`) || files.includes(file, `!${name}`))
                    this.#dependents.add(file);
        }
    }
    #restyle(file, mayBeRescoped) {
        // The scope cannot change for a CSS Module, whose file name decides it, or for an added or deleted file.
        const isRescoped = mayBeRescoped && !(0,project_scopes/* isModuleFile */.LQ)(file) && report/* SIDES */.BV.every((side) => this.#change[side].files.has(file));
        for (const { files, imports } of report/* SIDES */.BV.map((side) => this.#change[side])) {
            for (const part of files.has(file) ? imports.withParts(file) : []) {
                const isOwn = part === file || (0,project_scopes/* isModuleFile */.LQ)(file);
                if (isOwn || files.facts(part).definitions.some(({ kind }) => kind === 'class'))
                    this.#restyled.add(part);
                if (isRescoped && isOwn)
                    for (const { name } of files.facts(part).definitions)
                        this.#redefine(name);
            }
        }
    }
    #addUsersOf(patterns) {
        const longestPartOf = (pattern) => pattern.match(/[\w-]*[a-z\d][\w-]*/gi)?.sort((a, b) => b.length - a.length)[0];
        const parts = (0,collections/* unique */.Am)(patterns.flatMap((pattern) => longestPartOf(pattern) ?? []));
        for (const project of parts.length > 0 ? report/* SIDES */.BV.map((side) => this.#change[side]) : []) {
            const { files } = project;
            const isUser = (file) => parts.some((part) => files.includes(file, part));
            for (const file of files.paths)
                if (!this.#dependents.has(file) && !files.isText(file) && project.getsFindings(file) && isUser(file))
                    this.#dependents.add(file);
        }
    }
}

;// CONCATENATED MODULE: ./src/compare/layout.ts






/** Whether the change altered project-wide structure (packages, aliases, Tailwind), so any name may be affected. */
function changesLayout(change) {
    const { base, head } = change;
    const edited = editedSettings(change);
    const gainsVue3 = (path) => (0,dependencies/* isManifest */.Yh)(path) && !base.libraries.hasVue3(path) && head.libraries.hasVue3(path);
    const changesCamelCase = (path) => (0,bundlers/* mayConfigureBundler */.wv)(path) && base.bundlers.mayCamelCase(path) !== head.bundlers.mayCamelCase(path);
    return (edited.some((path) => path.endsWith('.gitattributes')) ||
        redirectedBy(change).length > 0 ||
        ((edited.length > 0 || mayMoveBorders(change)) && bordersOf(change, 'base') !== bordersOf(change, 'head')) ||
        appBordersOf(base) !== appBordersOf(head) ||
        base.roles.buildSettings() !== head.roles.buildSettings() ||
        movesTestBorder(change) ||
        change.judged('head').some(gainsVue3) ||
        tailwindOf(base) !== tailwindOf(head) ||
        change.judged('head').some(changesCamelCase));
}
/** Whether a file in a test folder now counts as production code because of an import, or no longer does. */
function movesTestBorder({ base, head }) {
    const moved = symmetricDifference(base.roles.productInTestFolders(), head.roles.productInTestFolders());
    return [...moved].some((path) => base.files.has(path) && head.files.has(path));
}
/** A cheap prefilter for `bordersOf`: whether the packages, their dependencies or imports between them changed. */
function mayMoveBorders(change) {
    const [before, after] = report/* SIDES */.BV.map((side) => {
        const { manifests, packages } = change[side];
        const all = [...manifests.byFolder().values()];
        if (all.length <= 2)
            return '';
        const declared = all.map((found) => [
            found.folder,
            packages.hasMarkup(found),
            packages.declaredBy(found).map(({ folder }) => folder),
        ]);
        const imported = change.files.flatMap((file) => file[side] === undefined ? [] : packages.undeclaredImportsOf(file[side]));
        return JSON.stringify([declared, (0,collections/* unique */.Am)(imported).sort()]);
    });
    return before !== after;
}
function appBordersOf({ apps }) {
    const manifests = [...apps.byFolder().values()].map(({ manifest }) => manifest);
    return manifests.flatMap((a) => manifests.flatMap((b) => (apps.areApart(a, b) ? `${a} ${b}` : []))).join('\n');
}
/** Serializes which packages depend on which. An added or deleted package counts only if it connects two others. */
function bordersOf(change, side) {
    const [{ manifests, packages }, other] = [change[side], change[side === 'base' ? 'head' : 'base']];
    const all = [...manifests.byFolder().values()];
    const stays = (0,collections/* memoize */.Bj)((found) => packages.filesOf(found).some((file) => other.files.has(file)));
    if (all.length <= 2)
        return '';
    const reachOf = (found) => [...packages.reachedBy(found)].filter(stays);
    const joinsTwo = (found) => !all.some((app) => stays(app) && reachOf(found).every((one) => packages.reachedBy(app).has(one)));
    return all
        .filter((found) => stays(found) || joinsTwo(found))
        .map((found) => `${found.folder} ${packages.hasMarkup(found)} ${reachOf(found)
        .map(({ folder }) => folder)
        .sort()}`)
        .join('\n');
}
/** Serializes the Tailwind set-ups without plain theme values, as only a theme's names decide which utilities exist. */
function tailwindOf({ tailwind, manifests }) {
    const setups = tailwind
        .setups()
        .map(({ file, recipe: { version, css, config }, sources }) => [
        [manifests.of(file).folder, version, sources],
        css.replace(/(?<=--[\w-]+:)\s*(?!initial)(?:(?!var\()[^;{}])*;/g, ';'),
        JSON.stringify(config).replace(/"(?:#[\da-f]+|[\d.]+\w*)"(?=[,}\]])/gi, '0'),
    ]);
    return JSON.stringify(setups);
}

;// CONCATENATED MODULE: ./src/compare/pairing.ts

/**
 * Matches the problems at the head with those at the base, by the strictest key first. Unmatched problems are new if at
 * the head, and fixed if at the base. So of two duplicates, the one on the added line is reported.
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
        [(old) => old.site && `${moved(old.file)}\0${old.site}`, (now) => now.site && `${now.file}\0${now.site}`],
        [(old) => `${moved(old.scope)}\0${moved(old.file)}`, (now) => `${now.scope}\0${now.file}`],
        [(old) => `${moved(old.scope)}\0${wording(base, old)}`, (now) => `${now.scope}\0${wording(head, now)}`],
        [(old) => `${moved(old.scope)}`, (now) => `${now.scope}`],
        // Last resort: match a removed line with an added one, as an old problem may move to another component or module.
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

// EXTERNAL MODULE: ./src/extract/style/rules.ts
var style_rules = __webpack_require__(37744);
// EXTERNAL MODULE: ./src/extract/style/steps.ts
var steps = __webpack_require__(7884);
// EXTERNAL MODULE: ./src/rules/elements.ts
var rules_elements = __webpack_require__(502);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rules_rule = __webpack_require__(10281);
// EXTERNAL MODULE: ./src/tokens/declarations.ts
var declarations = __webpack_require__(90869);
// EXTERNAL MODULE: ./src/tokens/tokens.ts + 2 modules
var tokens = __webpack_require__(62147);
// EXTERNAL MODULE: ./src/tokens/values.ts
var values = __webpack_require__(9270);
;// CONCATENATED MODULE: ./src/compare/value-changes.ts
// Finds the tokens and rules that exist at both base and head, and whose values differ once variables are resolved.







/** Lists a value's before and after by theme. A theme is listed only if it differs from the default theme. */
function changesOf(change, themes, writtenIn, property) {
    const valueAt = (side, theme) => {
        const written = writtenIn(side, theme);
        const text = written && change[side].tokens.resolve(written, theme).text;
        return text === undefined ? null : (0,values/* shownValue */.JJ)(text.replace(/\s+/g, ' ').replace(/\uFFFC+/g, '…'));
    };
    const all = themes.map((theme) => ({ theme, before: valueAt('base', theme), after: valueAt('head', theme) }));
    const differs = ({ before, after }) => before === null || after === null ? before !== after : !(0,values/* isSameValue */.am)(before, after, property);
    const keyOf = ({ before, after }) => `${before}\0${after}`;
    // If the default only repeats a light theme and other themes differ, list the light theme instead.
    const isUniform = (0,collections/* unique */.Am)(all.map(keyOf)).length === 1;
    const named = all.filter(({ theme }) => theme !== '');
    const hasDefault = isUniform || !themes.includes('') || !named.some((one) => /light/.test(one.theme) && keyOf(one) === keyOf(all[0]));
    return all
        .filter((one) => (one.theme === '' ? hasDefault : !hasDefault || themes[0] !== '' || keyOf(one) !== keyOf(all[0])))
        .filter(differs)
        .map(({ theme, before, after }) => ({ ...(property && { property }), ...(theme && { theme }), before, after }));
}
/** A key that is the same for a token in all themes, but differs under a media query or a component's selector. */
const identityOf = (token) => [
    (0,declarations/* labelOf */.Wy)(token),
    (0,themes/* surroundingsOf */.ZD)(token.context),
    token.context.filter((head) => /^@(?:media(?!.*scheme)|container|supports)/.test(head)),
].join('\0');
function editedTokensOf(change) {
    const isEdited = (side) => (file) => change[side].files.isText(file) || change[side].files.family(file) === 'code'
        ? /token|theme|colou?r|palette|tailwind/i.test(file)
        : change[side].files.facts(file).variables.length > 0;
    if (!report/* SIDES */.BV.some((side) => change.judged(side).some(isEdited(side))))
        return [];
    const changed = (0,report/* bySide */.Ty)((side) => new Set(change.judged(side)));
    const all = (0,report/* bySide */.Ty)((side) => change[side].tokens.declarations());
    const touched = [
        ...all.head.filter((token) => changed.head.has(token.file) && change.isAdded(token)),
        ...all.base.filter((token) => changed.base.has(token.file) && change.isRemoved(token)),
    ];
    const homeOf = ({ file }) => change.head.packages.homeOf(file);
    return [...(0,collections/* groupBy */.$z)(touched, (token) => `${identityOf(token)} ${homeOf(token)}`).values()].flatMap(([first]) => {
        const versions = (0,report/* bySide */.Ty)((side) => {
            const same = change[side].tokens
                .named(first.name)
                .filter((one) => identityOf(one) === identityOf(first) && homeOf(one) === homeOf(first));
            // Several files may each have a private variable of the same name, so prefer the one in this file.
            const isHere = ({ file }) => [file, change.headPathOf(file), change.basePathOf(file)].includes(first.file);
            return (theme) => {
                const found = (0,tokens/* inForce */.N)(same, theme);
                return found.findLast(isHere) ?? ((0,collections/* unique */.Am)(found.map(({ value }) => value)).length === 1 ? found[0] : undefined);
            };
        });
        const [old, now] = report/* SIDES */.BV.map((side) => change[side].tokens.named(first.name).filter((one) => identityOf(one) === identityOf(first)));
        const token = now.find((one) => one === first) ?? versions.head(first.theme);
        if (!token || !versions.base(first.theme))
            return [];
        const own = [...old, ...now].filter((one) => homeOf(one) === homeOf(first)).map(({ theme }) => theme);
        const themes = (0,collections/* unique */.Am)([
            '',
            ...own,
            ...report/* SIDES */.BV.flatMap((side) => themesAt(change[side], versions[side](first.theme))),
        ]);
        const changes = changesOf(change, themes, (side, theme) => versions[side](theme)).filter(({ before, after }) => before !== null && after !== null);
        return changes.length > 0 ? { token, changes } : [];
    });
}
const themesAt = ({ tokens }, written) => written && /var\(|light-dark\(/.test(written.value) ? tokens.themesOf(written) : [];
/** Groups the changed files' rules by selector. Only scoped rules are also keyed by file, so global ones can move. */
function rulesBySelector(change, side) {
    const { files, names, scopes } = change[side];
    const entries = change.judged(side).flatMap((file) => {
        const isScoped = () => names.definitionsIn(file).all.some((one) => scopes.reachOf(one).kind !== 'global');
        const rules = change[side].getsFindings(file) || (change.head.files.has(file) && change.head.getsFindings(file))
            ? files.facts(file).rules
            : [];
        const scope = rules.length > 0 && isScoped() ? (side === 'base' ? change.headPathOf(file) : file) : '';
        return rules.flatMap((rule) => {
            const isFrame = rule.conditions.some((head) => head.includes('keyframes'));
            const placed = { ...rule, file };
            const selectors = isFrame ? [files.textOf(placed).split('{')[0].trim()] : rule.selectors;
            const conditions = rule.conditions.filter((head) => !head.startsWith('@layer'));
            return selectors.map((selector) => ({
                rule: placed,
                selector,
                key: [scope, ...conditions, selector].join('\0').replace(/\s*([>+~:])\s*|["']/g, '$1'),
            }));
        });
    });
    return (0,collections/* groupBy */.$z)(entries, ({ key }) => key);
}
/** Pairs a selector's rules at base and head by file. Leftover rules are paired together, as they may have moved. */
function groupsOf(change, before, after) {
    const homeOf = (side, { rule }) => (side === 'base' ? change.headPathOf(rule.file) : rule.file);
    const kept = new Set(before.map((one) => homeOf('base', one)).filter((home) => after.some(({ rule }) => rule.file === home)));
    const isMoved = (side, one) => !kept.has(homeOf(side, one));
    const moved = {
        base: before.filter((one) => isMoved('base', one)),
        head: after.filter((one) => isMoved('head', one)),
    };
    const stayed = [...kept].map((home) => ({
        base: before.filter((one) => homeOf('base', one) === home),
        head: after.filter(({ rule }) => rule.file === home),
    }));
    return moved.head.length > 0 ? [...stayed, moved] : stayed;
}
function editedRulesOf(change) {
    const rules = (0,report/* bySide */.Ty)((side) => rulesBySelector(change, side));
    return [...rules.head]
        .flatMap(([key, everywhere]) => groupsOf(change, rules.base.get(key) ?? [], everywhere))
        .flatMap((same) => {
        const now = same.head;
        const byProperty = (0,report/* bySide */.Ty)((side) => {
            const all = same[side].flatMap(({ rule }) => rule.declarations.map((declaration) => ({ ...declaration, rule })));
            return (0,collections/* groupBy */.$z)(all.filter(({ property }) => !property.startsWith('--')), ({ property }) => property);
        });
        const writtenIn = (side, property) => {
            const all = byProperty[side].get(property);
            const value = property[0] === '@' ? all?.map((one) => one.value).join('; ') : all?.at(-1).value;
            return (all && { value: value, file: all.at(-1).rule.file, context: [...all[0].rule.conditions, now[0].selector] });
        };
        const properties = (0,collections/* unique */.Am)(report/* SIDES */.BV.flatMap((side) => [...byProperty[side].keys()]));
        const edited = properties.filter((property) => writtenIn('base', property)?.value !== writtenIn('head', property)?.value);
        const blockAt = (side) => (0,values/* canonical */.$N)(edited
            .flatMap((property) => (writtenIn(side, property) ? `${property}:${writtenIn(side, property).value}` : []))
            .join(';'));
        // Skip rewrites that keep the meaning: longhands merged into a shorthand, or a Sass file converted to CSS.
        const [old, language] = report/* SIDES */.BV.map((side) => same[side][0] && change[side].files.language(same[side][0].rule.file));
        if (old !== language || edited.length === 0 || blockAt('base') === blockAt('head'))
            return [];
        const { rule, selector } = now.find((one) => one.rule.declarations.some((declaration) => change.isAdded({ ...declaration, file: one.rule.file }))) ?? now[0];
        const own = change.head.tokens.themeAt([...rule.conditions, selector], rule.file);
        const changes = edited.flatMap((property) => {
            const themes = own
                ? [own]
                : (0,collections/* unique */.Am)(['', ...report/* SIDES */.BV.flatMap((side) => themesAt(change[side], writtenIn(side, property)))]);
            const found = changesOf(change, themes, (side) => writtenIn(side, property), property);
            // The rule's selector already names its theme, so leave the theme out of each change.
            return own ? found.map(({ theme: _, ...rest }) => rest) : found;
        });
        return changes.length > 0 ? { rule, selector: (0,extract_pattern/* showPattern */.uz)(selector), changes } : [];
    });
}

;// CONCATENATED MODULE: ./src/compare/reach.ts
// Finds the files that are affected by the tokens and rules that a change edited.








/** At most this many edited rules and tokens are reported, as each needs every file that uses it parsed. */
const reach_MOST_EDITS = 200;
/** At most this many rules that read a token are traced to their markup, to limit parsing. */
const MOST_READERS = 40;
const FIRST_USERS = 3;
function conditionOf({ context }) {
    const selector = context.filter((head) => /^@(?:media(?!.*scheme)|container|supports)/.test(head)).join(' ');
    return selector ? { selector } : {};
}
/** Lists the edited rules and tokens. Those affecting most files outside the diff, unseen by reviewers, come first. */
function reachOf(change, isReported) {
    const { head } = change;
    const tokens = editedTokensOf(change).map(({ token, changes }) => ({
        ...token,
        name: (0,declarations/* labelOf */.Wy)(token),
        changes: changes.map((one) => ({ ...one, ...conditionOf(token) })),
        users: () => usersOfToken(head, token),
    }));
    const rules = editedRulesOf(change).map(({ rule, selector, changes }) => {
        const subject = namesOfRule(head, rule, selector).at(-1);
        const name = subject ? (0,rules_rule/* spell */.lO)(subject.kind, subject.name) : selector;
        const full = [...rule.conditions.filter((one) => !/^@(?:layer|.*keyframes)/.test(one)), selector].join(' ');
        return {
            ...(subject ?? rule),
            name,
            changes: changes.map((one) => ({ ...one, ...(full !== name && { selector: full }) })),
            users: () => usersOfRule(head, rule, selector),
        };
    });
    const edits = [...tokens, ...rules].filter(({ file }) => head.getsFindings(file) && isReported(file));
    const changed = new Set(change.files.map((file) => file.head));
    const located = (place) => ({ file: place.file, line: head.files.lineOf(place) });
    const rankOf = ({ file }) => Number(changed.has(file)) * 2 + Number(head.files.family(file) === 'style');
    return [...(0,collections/* groupBy */.$z)(edits, ({ name, file }) => `${name} ${file}`).values()]
        .slice(0, reach_MOST_EDITS)
        .map((same) => {
        const places = same.flatMap((edit) => edit.users());
        const users = [...(0,collections/* groupBy */.$z)(places, ({ file }) => file).values()]
            .map(([first]) => first)
            .sort((a, b) => rankOf(a) - rankOf(b) || (0,collections/* compareText */.n6)(a.file, b.file));
        const markup = users.filter(({ file }) => head.files.family(file) !== 'style');
        const pages = markup.filter(({ file }) => head.documents.isWhole(file)).length;
        return {
            name: same[0].name,
            ...located(same[0]),
            files: users.length,
            pages,
            components: markup.length - pages,
            outside: users.filter(({ file }) => !changed.has(file)).length,
            users: users.slice(0, FIRST_USERS).map(located),
            changes: same.flatMap(({ changes }) => changes),
        };
    })
        .sort((a, b) => b.outside - a.outside || b.files - a.files || (0,collections/* compareText */.n6)(a.name, b.name));
}
/** Returns the definitions of a selector's classes and ids in order, or for a keyframe its animation's definition. */
function namesOfRule({ names }, rule, selector) {
    const animation = rule.conditions.map((head) => /keyframes\s+([\w-]+)/.exec(head)?.[1]).find(Boolean);
    const written = (0,steps/* stepsOf */.B)(selector)?.flatMap(({ id, classes }) => [...(id ? [id] : []), ...classes]) ?? [];
    return (animation ? [animation] : written).flatMap((name) => {
        const own = names.definitionsIn(rule.file).named(name);
        return own.findLast(({ start, passive }) => start < rule.end && !passive) ?? own.slice(0, 1);
    });
}
function usersOfRule(project, rule, selector) {
    const { files, roles, pages, names, scopes } = project;
    const named = namesOfRule(project, rule, selector);
    // `.settings .item` applies to few of the files that have `item`, so find its users by its rarest name.
    const [rarest] = named.toReversed().sort((a, b) => files.withWord(a.name).length - files.withWord(b.name).length);
    if (rarest) {
        const users = receiversOf(project, rarest);
        return users.length > 0 || rarest === named.at(-1) ? users : receiversOf(project, named.at(-1));
    }
    const [step, more] = (0,steps/* stepsOf */.B)(selector) ?? [];
    const isScoped = names.definitionsIn(rule.file).all.some((one) => scopes.reachOf(one).kind === 'component');
    // A bare type selector such as `h1` applies to every such element on the pages that load the stylesheet.
    const tag = step?.tag &&
        !more &&
        !isScoped &&
        !step.qualifiers.some((one) => one[0] === '[') &&
        files.family(rule.file) === 'style'
        ? step.tag
        : undefined;
    return (tag ? files.withWord(tag) : [])
        .filter((file) => files.family(file) !== 'style' &&
        roles.of(file) === 'source' &&
        !/\.(?:md|svg)$/.test(file) &&
        pages.surelyMeet(rule.file, file))
        .flatMap((file) => {
        const start = files.lines(file).text.search(new RegExp(`<${tag.replace(/\W/g, '-')}[\\s>/]`));
        return start < 0 ? [] : { file, start, end: start };
    });
}
/** Returns the reads of a token and of its aliases, and the markup styled by the rules that contain those reads. */
function usersOfToken(project, token) {
    const { tokens, names, variables, files, links } = project;
    const readsOf = (name) => {
        if (/^[$@]/.test(name))
            return variables
                .named(name)
                .filter((one) => name !== token.name || one.file === token.file)
                .flatMap((one) => variables.readsOf(one));
        const [definition] = names.definitions(name).filter((one) => tokens.isVisible(one, token.file));
        return definition
            ? [...links.liveUsesOf(definition)].filter(({ role }) => role !== 'mentions')
            : tokens.readsOf(name);
    };
    const isAlias = ({ file, start }) => files.facts(file).variables.some(({ end, value }) => end < start && start <= end + value.length + 1);
    const reads = [...tokens.withAliases([token.name])]
        .flatMap(readsOf)
        .filter((read) => !isAlias(read) && project.roles.of(read.file) === 'source');
    const rules = reads.flatMap(({ file, start }) => {
        const rule = files.family(file) === 'style' && (0,style_rules/* declarationAt */.yF)(files.facts(file), start)?.rule;
        return rule ? { rule, file } : [];
    });
    const followed = [...(0,collections/* groupBy */.$z)(rules, ({ rule }) => rule).values()].slice(0, MOST_READERS).map(([first]) => first);
    return [
        ...reads,
        ...followed.flatMap(({ rule, file }) => (0,collections/* unique */.Am)(rule.selectors).flatMap((selector) => usersOfRule(project, { ...rule, file }, selector))),
    ];
}
/** Returns the uses that a rule may style. DOM lookups, stray words and elements it cannot match are left out. */
function receiversOf(project, definition) {
    const { links, names, files, loads, pages, roles } = project;
    const { file: sheet, within, compound } = definition;
    const isUnloaded = files.family(sheet) === 'style' && loads.of(sheet).length === 0 && loads.hasLoadedSiblings(sheet);
    const isInUse = (name) => (0,extract_pattern/* isPattern */.Pt)(name) || names.definitions(name).some((other) => other.passive || links.isAlive(other));
    const isOutside = (name) => project.thirdParty.setterOf(name, sheet) !== undefined;
    if (isUnloaded || ![...within, ...(compound?.classes ?? [])].every((name) => isInUse(name) || isOutside(name)))
        return [];
    const uses = [...links.liveUsesOf(definition)].filter(({ role, evidence, file, module }) => role !== 'selects' &&
        evidence !== 'word' &&
        !roles.isBuilt(file) &&
        (module !== undefined || !project.documents.standaloneKindOf(file) || pages.surelyMeet(sheet, file)));
    const certain = uses.filter(({ role }) => role !== 'mentions');
    // A script may add the classes that an element lacks, but cannot change its tag.
    return (certain.length > 0 ? certain : uses).filter(({ element }) => (0,rules_elements/* mayApply */.Kj)(definition, element && (0,rules_elements/* withStates */.Vd)(project, element, definition)));
}

// EXTERNAL MODULE: ./src/model/project.ts + 11 modules
var project = __webpack_require__(80015);
// EXTERNAL MODULE: ./src/rules/index.ts + 51 modules
var rules = __webpack_require__(8296);
// EXTERNAL MODULE: ./src/analysis/narrowing.ts
var narrowing = __webpack_require__(88983);
// EXTERNAL MODULE: ./src/analysis/reporting.ts + 3 modules
var reporting = __webpack_require__(62510);
// EXTERNAL MODULE: ./src/analysis/context.ts + 6 modules
var context = __webpack_require__(14848);
// EXTERNAL MODULE: ./src/analysis/totals.ts
var analysis_totals = __webpack_require__(52267);
// EXTERNAL MODULE: ./src/extract/provenance.ts
var provenance = __webpack_require__(80930);
;// CONCATENATED MODULE: ./src/compare/inert.ts
// Detects from the changed files alone that a change cannot cause a finding, so that no other file has to be read.


/** Paths of config and theme files. Lime reads values from them, so any edit to one may matter. */
const inert_SETTINGS = /config|conf\.|settings|setup\.|webpack|gulpfile|importmap|theme|token|colou?r|palette|tailwind/i;
/** Matches HTML and template tags. They may decide which layout a page has, and so which stylesheets. */
const TAGS = /<\/?[A-Za-z][\w.:-]*|\/>|\{[{%].*?[%}]\}|<[%?].*?[%?]>|\{#|#\}|<!--|-->|^\s*(?:@\w|extends|block|include).*/gm;
/** Serializes all that Lime extracts from a file, without offsets, so that two versions can be compared. */
function signatureOf({ files, loads }, file) {
    const { words, ...facts } = files.facts(file);
    const text = files.rawText(file);
    const said = [
        facts,
        [...words.keys()],
        loads.addressesIn(file),
        files.family(file) === 'markup' || /<\/|\/>/.test(text) ? text.match(TAGS) : [],
        (0,provenance/* leadingCommentsOf */.UA)(text.slice(0, provenance/* SAMPLE_LENGTH */.iw)),
    ];
    return JSON.stringify([files.source(file).language, said], (key, value) => /^(?:start|end)$/.test(key) ? 0 : value);
}
function isInert(change) {
    const isScriptOrMarkup = (file) => /code|markup/.test(change.head.files.family(file)) && !inert_SETTINGS.test(file);
    return (change.files.every(({ base, head }) => base === head && isScriptOrMarkup(head)) &&
        change.files.every(({ head: file }) => {
            const [before, after] = report/* SIDES */.BV.map((side) => signatureOf(change[side], file));
            const { problem, ignores, definitions } = change.head.files.facts(file);
            return before === after && !problem && ignores.length + definitions.length === 0;
        }));
}

;// CONCATENATED MODULE: ./src/analysis/comparison.ts
















/** Compares two snapshots. The contents of the files that differ must be loaded. */
function compare(before, after, options) {
    return (0,context/* withContext */.eQ)(after, before, options, (context) => compareWith(before, after, context, options));
}
async function compareWith(before, after, context, options) {
    const change = new Change(new project/* Project */.M(before, context), new project/* Project */.M(after, context));
    const { base, head } = change;
    const stage = (name, work) => (0,timings/* timed */.ay)(name, () => (0,lazy/* whenLoaded */.Id)(work));
    const totals = { base: before.commit, head: after.commit, files: after.files.size, changedFiles: change.files.length };
    const isQuiet = (0,changed_files/* haveSameLocks */.p3)(before, after) && (await stage('parse the change', () => isInert(change)));
    if (isQuiet && !options.full)
        return (0,analysis_totals/* reportOf */.E)({ ...totals, findings: [], fixed: [], skipped: [], ...(options.reach && { reach: [] }) });
    await (0,timings/* timed */.ay)('read files', () => after.load());
    const changed = report/* SIDES */.BV.flatMap((side) => change.judged(side).map((file) => change[side].files.source(file)));
    await (0,timings/* timed */.ay)('parse the change', () => context.store.prepare(changed, options, () => context.words('source')));
    const isWhole = options.full || (await stage('compare the layout', () => changesLayout(change)));
    if (options.full)
        for (const side of [head, base])
            await (0,timings/* timed */.ay)('parse', () => (0,reporting/* readAll */.yw)(side, context, options));
    else if (isWhole)
        await (0,timings/* timed */.ay)('parse', () => (0,reporting/* readSubjects */.Km)(head, (0,reporting/* mayHaveFindings */.u3)(head, head.files.paths), context, options));
    const focus = await stage('find touched names', () => new Focus(change));
    const definers = await stage('find touched names', () => [...focus.definers('head').values()].flat());
    await (0,timings/* timed */.ay)('parse', () => context.store.prepare(definers.map(head.files.source), options));
    const problemsAt = (side) => stage('find problems', () => {
        const project = change[side];
        const subjects = focus.subjects(side);
        if (!isWhole)
            return (0,rules/* findProblems */.o6)(project, subjects);
        const files = options.full ? project.files.paths : (0,reporting/* mayHaveFindings */.u3)(project, project.files.paths);
        // Hardcoded values and stylesheet imports can be new only in changed files, so their file lists stay narrow.
        return (0,rules/* findProblems */.o6)(project, { ...subjects, ...(0,rules/* namesIn */.wX)(project, files), themes: 'all' });
    });
    const { added, fixed } = unpaired(await problemsAt('base'), await problemsAt('head'), change);
    const findings = await (0,timings/* timed */.ay)('judge', () => (0,reporting/* judgeAll */.Ty)(head, added, options, change));
    return (0,analysis_totals/* reportOf */.E)({
        ...totals,
        findings,
        fixed: (await (0,timings/* timed */.ay)('judge', () => (0,reporting/* judgeAll */.Ty)(base, fixed, options))).filter((finding) => finding.severity !== 'notice'),
        skipped: isQuiet ? [] : await (0,lazy/* whenLoaded */.Id)(() => (0,reporting/* skippedIn */.ct)(head, [...change.judged('head'), ...focus.stylesheets()])),
        ...(options.reach && { reach: await stage('reach', () => reachOf(change, (file) => (0,narrowing/* isReported */.O)(options, file))) }),
    });
}


/***/ })

};
