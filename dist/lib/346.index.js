export const id = 346;
export const ids = [346];
export const modules = {

/***/ 51346:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compare: () => (/* binding */ compare)
});

// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/base/timings.ts
var timings = __webpack_require__(41122);
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/base.js
var base = __webpack_require__(63102);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends base/* default */.A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/compare/changed-files.ts
var changed_files = __webpack_require__(57069);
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
    constructor(base, head, files = (0,changed_files/* changedFiles */.Y)(base.files.snapshot, head.files.snapshot)) {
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
    const parts = diffArrays(before, after, { maxEditLength: MOST_EDITS });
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

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/extract/facts.ts
var facts = __webpack_require__(65334);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var extract_pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/project/scopes.ts
var project_scopes = __webpack_require__(32224);
;// CONCATENATED MODULE: ./src/compare/focus.ts






const SIDES = ['base', 'head'];
/** What a change could have affected. A finding can be new only if the change touched a fact about its name. */
class Focus {
    /** Names whose uses differ in some changed file. */
    #reused = new Set();
    /** Names whose definitions differ, or whose scope may. */
    #redefined = new Set();
    /** Names that live and die with another of these: what a class composes, or a property reads. */
    #chained = new Set();
    /** Files, any definition in which may have gained or lost a use. */
    #restyled = new Set();
    /** Files, any use in which may have gained or lost a definition. */
    #dependents = new Set();
    #change;
    #definitions;
    constructor(change) {
        this.#change = change;
        for (const file of change.files)
            this.#addFile(file);
        for (const pattern of [...this.#reused].filter(extract_pattern/* isPattern */.Pt))
            this.#addMatches(pattern, this.#reused);
        for (const pattern of [...this.#redefined].filter(extract_pattern/* isPattern */.Pt))
            this.#addUsersOf(pattern);
        if (change.head.tailwind.limitsSources())
            for (const name of this.#reused)
                this.#redefined.add(name);
        this.#definitions = { base: this.#touchedDefinitions('base'), head: this.#touchedDefinitions('head') };
        for (const side of SIDES)
            for (const definition of this.#definitions[side])
                this.#addOwnedBy(definition, side);
        for (const name of this.#chained) {
            for (const side of SIDES) {
                for (const definition of (0,extract_pattern/* isPattern */.Pt)(name) ? [] : change[side].names.definitions(name)) {
                    this.#definitions[side].push(definition);
                    this.#addOwnedBy(definition, side);
                }
            }
        }
    }
    /** The files at head that define what the change touched. */
    stylesheets() {
        const { names } = this.#change.head;
        return (0,collections/* unique */.Am)([
            ...this.#definitions.head,
            ...[...this.#reused].flatMap((name) => ((0,extract_pattern/* isPattern */.Pt)(name) ? [] : names.definitions(name))),
        ].map(({ file }) => file));
    }
    subjects(side) {
        const project = this.#change[side];
        const { names, files } = project;
        const changed = this.#changed(side);
        const isTouched = (name) => this.#reused.has(name) || this.#redefined.has(name);
        const uses = [
            ...changed.flatMap((file) => names.usesIn(file).all.filter((use) => isTouched(use.name))),
            ...[...this.#dependents]
                .filter((file) => files.has(file) && project.getsFindings(file))
                .flatMap((file) => names.usesIn(file).all),
            ...[...this.#redefined].flatMap((name) => (0,extract_pattern/* isPattern */.Pt)(name) || this.#staysDefined(name) ? [] : names.exactUses(name, (file) => project.getsFindings(file))),
        ];
        return { files: changed, uses: (0,collections/* unique */.Am)(uses), definitions: (0,collections/* unique */.Am)(this.#definitions[side]) };
    }
    #changed(side) {
        return this.#change.files.flatMap((file) => file[side] ?? []);
    }
    #touchedDefinitions(side) {
        const { names, files } = this.#change[side];
        const changed = new Set(this.#changed(side));
        const isTouched = ({ name }) => this.#reused.has(name) || this.#redefined.has(name);
        const elsewhere = [...this.#reused]
            .flatMap((name) => ((0,extract_pattern/* isPattern */.Pt)(name) ? [] : names.definitions(name)))
            .filter(({ file }) => !changed.has(file));
        return [
            ...[...changed].flatMap((file) => names.definitionsIn(file).all.filter(isTouched)),
            ...[...this.#restyled].filter((file) => files.has(file)).flatMap((file) => names.definitionsIn(file).all),
            ...elsewhere.filter((definition) => this.#supportFromChange(definition, 'base') !== this.#supportFromChange(definition, 'head')),
        ];
    }
    /** What the changed files do for a definition in another. If that is the same on both sides, so is its fate. */
    #supportFromChange(definition, side) {
        const uses = this.#change[side].links
            .usesAmong(definition, this.#changed(side))
            .filter(({ file }) => this.#change[side].roles.of(file) !== 'test');
        return uses.some(({ owner }) => !owner)
            ? 'used'
            : (0,collections/* unique */.Am)(uses.map(({ owner, file }) => `${owner?.name} ${file}`))
                .sort()
                .join();
    }
    /** The same packages define it for everyone on both sides, so no use of it can have changed its standing. */
    #staysDefined(name) {
        const [before, after] = SIDES.map((side) => {
            const { names, scopes, manifests, roles } = this.#change[side];
            const definitions = names
                .definitions(name)
                .filter(({ file }) => roles.of(file) !== 'test' && roles.of(file) !== 'prose');
            const keyOf = ({ kind, file }) => `${kind} ${manifests.of(file).folder}`;
            const global = new Set(definitions.filter((definition) => scopes.reachOf(definition).kind === 'global').map(keyOf));
            return global.size > 0 && definitions.every((definition) => global.has(keyOf(definition)))
                ? [...global].sort().join()
                : undefined;
        });
        return before !== undefined && before === after && !this.#change.head.tailwind.limitsSources();
    }
    #addOwnedBy({ name, file }, side) {
        for (const use of this.#change[side].names.ownedIn(file).get(name) ?? []) {
            if ((0,extract_pattern/* isPattern */.Pt)(use.name))
                this.#addMatches(use.name, this.#chained);
            else
                this.#chained.add(use.name);
        }
    }
    #addFile(file) {
        const change = this.#change;
        const [before, after] = SIDES.map((side) => file[side] === undefined ? (0,facts/* emptyFacts */.J)() : change[side].files.facts(file[side]));
        const [oldStanding, newStanding] = SIDES.map((side) => file[side] &&
            `${file[side]} ${change[side].roles.of(file[side])} ${change[side].files.facts(file[side]).problem}`);
        const changedImports = symmetricDifference(before.imports.map(importKey), after.imports.map(importKey));
        const isRewired = [...changedImports].some((key) => key.startsWith('component-'));
        const isWhole = oldStanding !== newStanding || isRewired || before.ignores.length + after.ignores.length > 0;
        for (const name of differing(definitionsByName(before), definitionsByName(after), isWhole))
            this.#redefine(name);
        for (const name of differing(usesByName(before), usesByName(after), isWhole))
            this.#reused.add(name);
        // A script or an inline style that sets a custom property also defines it.
        for (const { kind, role, name } of [...before.uses, ...after.uses])
            if (kind === 'property' && role === 'sets' && this.#reused.has(name))
                this.#redefine(name);
        const words = isWhole
            ? [...before.words.keys(), ...after.words.keys()]
            : symmetricDifference(before.words.keys(), after.words.keys());
        for (const word of words)
            if (!word.startsWith('.'))
                this.#reused.add(word);
        for (const side of SIDES) {
            const path = file[side];
            if (path === undefined)
                continue;
            const isNew = (found) => isWhole || changedImports.has(importKey(found));
            this.#addScopes(change[side], path, isNew, before.computesClasses !== after.computesClasses);
            if (change[side].files.family(path) !== 'style')
                continue;
            for (const { files, roles, scopes } of SIDES.map((each) => change[each])) {
                if ((0,project_scopes/* isModuleFile */.L)(path))
                    for (const user of scopes.usersOfModule(path))
                        this.#dependents.add(user);
                const built = file.base === file.head ? [] : files.named((0,paths/* nameOf */.Vb)(path).replace(/\.\w+$/, '.css'));
                for (const sibling of built)
                    if (roles.sourcesOf(sibling).includes(path))
                        this.#restyled.add(sibling);
            }
        }
    }
    /** The modules and components whose borders a changed file bears on. */
    #addScopes({ files, names, scopes, imports, resolver }, path, isNew, isRecomputed) {
        const facts = files.facts(path);
        for (const found of facts.imports.filter(isNew)) {
            const target = resolver.file(found.specifier, path);
            if (target === undefined)
                continue;
            if (found.kind === 'component-template')
                this.#dependents.add(target);
            const isScoping = found.kind.startsWith('component-') ||
                (0,project_scopes/* isModuleFile */.L)(target) ||
                (files.family(target) === 'style' && scopes.ownersOf(target).length > 0);
            if (isScoping || found.kind === 'style')
                this.#restyle(target, isScoping || (0,project_scopes/* isModuleFile */.L)(path));
        }
        for (const use of names.usesIn(path).all) {
            const module = this.#reused.has(use.name) ? scopes.moduleOf(use) : undefined;
            if (module !== undefined)
                this.#restyle(module, false);
        }
        // Which other components it names decides whose scoped styles it shares.
        if (facts.definitions.some(({ scope }) => scope === 'component'))
            for (const { name } of facts.definitions)
                this.#reused.add(name);
        for (const owner of isRecomputed ? [path, ...(files.family(path) === 'markup' ? scopes.ownersOf(path) : [])] : []) {
            for (const part of [owner, ...imports.from(owner, 'component-style')])
                this.#restyle(part, false);
        }
    }
    #redefine(name) {
        const { base, head } = this.#change;
        this.#redefined.add(name).add((0,base_text/* camelCase */.xQ)(name));
        // Tailwind lets `md:card` stand on `.card`.
        if ((0,extract_pattern/* isPattern */.Pt)(name) || head.tailwind.setups().length === 0)
            return;
        for (const { files } of [base, head]) {
            for (const file of files.withWord(name))
                if (files.includes(file, `:${name}`) || files.includes(file, `!${name}`))
                    this.#dependents.add(file);
        }
    }
    #restyle(file, isRescoped) {
        for (const { files, imports } of SIDES.map((side) => this.#change[side])) {
            for (const part of files.has(file) ? imports.withParts(file) : []) {
                const isOwn = part === file || (0,project_scopes/* isModuleFile */.L)(file);
                if (isOwn || files.facts(part).definitions.some(({ kind }) => kind === 'class'))
                    this.#restyled.add(part);
                if (isRescoped && isOwn)
                    for (const { name } of files.facts(part).definitions)
                        this.#redefine(name);
            }
        }
    }
    #addMatches(pattern, names) {
        if (pattern === extract_pattern/* HOLE */.vs)
            return;
        for (const side of SIDES) {
            for (const { name } of this.#change[side].names.definitionsLike(pattern))
                if ((0,extract_pattern/* matchesPattern */.MT)(pattern, name))
                    names.add(name);
        }
    }
    #addUsersOf(pattern) {
        const [fixed] = pattern.match(/[\w-]*[a-z\d][\w-]*/gi)?.sort((a, b) => b.length - a.length) ?? [];
        for (const { files } of fixed ? SIDES.map((side) => this.#change[side]) : []) {
            for (const file of files.paths)
                if (files.family(file) !== 'text' && files.includes(file, fixed))
                    this.#dependents.add(file);
        }
    }
}
function importKey({ kind, specifier }) {
    return `${kind} ${specifier}`;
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
        .filter((path) => SETTINGS.test((0,paths/* nameOf */.Vb)(path)));
    return (settings.some((path) => settingOf(change.base, path) !== settingOf(change.head, path)) ||
        bordersOf(change.base) !== bordersOf(change.head) ||
        tailwindOf(change.base) !== tailwindOf(change.head));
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
function tailwindOf({ tailwind, manifests }) {
    return JSON.stringify(tailwind.setups().map(({ file, recipe, sources }) => [manifests.of(file).folder, recipe, sources]));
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

// EXTERNAL MODULE: ./src/extract/style/comments.ts
var comments = __webpack_require__(62505);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rules_rule = __webpack_require__(10281);
;// CONCATENATED MODULE: ./src/compare/reach.ts



/** Each needs all of its users parsed. */
const reach_MOST_EDITS = 200;
const FIRST_USERS = 3;
/** The rules and tokens whose declarations the change edited, those that most files use first. */
function reachOf(change, isReported) {
    const { base, head } = change;
    const edited = change.files.flatMap((file) => {
        if (file.base === undefined || file.head === undefined || !head.getsFindings(file.head) || !isReported(file.head))
            return [];
        const before = (0,collections/* groupBy */.$z)(itemsOf(base, file.base), ({ key }) => key);
        return [...(0,collections/* groupBy */.$z)(itemsOf(head, file.head), ({ key }) => key)].flatMap(([key, items]) => {
            const bodies = before.get(key)?.map(({ body }) => body);
            const isEdited = bodies && items.length <= bodies.length;
            return isEdited ? items.filter(({ body }) => !bodies.includes(body)) : [];
        });
    });
    return [...(0,collections/* groupBy */.$z)(edited, ({ name, file }) => `${name} ${file}`).values()]
        .slice(0, reach_MOST_EDITS)
        .map(([item]) => {
        const users = [...(0,collections/* groupBy */.$z)(item.users(), ({ file }) => file).values()]
            .map(([first]) => first)
            .sort((a, b) => (0,collections/* compareText */.n6)(a.file, b.file));
        const located = (place) => ({ file: place.file, line: head.files.lineOf(place) });
        return {
            name: item.name,
            ...located(item),
            files: users.length,
            users: users.slice(0, FIRST_USERS).map(located),
        };
    })
        .sort((a, b) => b.files - a.files || (0,collections/* compareText */.n6)(a.name, b.name));
}
const squeeze = (css) => (0,comments/* blankComments */.$)(css).replace(/[\s;]+/g, '');
function itemsOf(project, file) {
    const { files, names, links } = project;
    const definitions = names.definitionsIn(file).all;
    const usersOf = (definition) => () => [...links.usesOf(definition, 'source')];
    const rules = [
        ...(0,collections/* groupBy */.$z)(definitions.filter(({ kind, passive }) => kind !== 'property' && !passive), ({ rule }) => rule.start).values(),
    ];
    const selectors = rules.flatMap((inRule, index) => {
        const { rule, within } = inRule[0];
        // A nested rule with names of its own is an item of its own.
        let [text, at] = ['', rule.start];
        for (let next = index + 1; next < rules.length && rules[next][0].rule.start < rule.end; next++) {
            const nested = rules[next][0].rule;
            if (nested.start >= at)
                [text, at] = [text + files.textOf({ file, start: at, end: nested.start }), nested.end];
        }
        const [selector = '', ...body] = squeeze(text + files.textOf({ file, start: at, end: rule.end })).split('{');
        // Of `.a .b`, it is the `.b` that gets the declarations.
        const subjects = inRule.filter((definition, position) => !inRule[position + 1] ||
            files.textOf({ file, start: definition.end, end: inRule[position + 1].start }).includes(','));
        return subjects.map((subject) => ({
            ...subject,
            key: `${subject.name} ${within} ${selector}`,
            name: (0,rules_rule/* spell */.lO)(subject.kind, subject.name),
            body: body.join('{'),
            users: usersOf(subject),
        }));
    });
    const tokens = files.facts(file).variables.flatMap(({ name, value, context, start, end }) => {
        const definition = definitions.find((candidate) => candidate.start === start);
        if (!definition && context.length > 0)
            return [];
        return [
            {
                file,
                start,
                end,
                name,
                key: `${name} ${context}`,
                body: squeeze(value),
                users: definition ? usersOf(definition) : () => variableUsers(project, name),
            },
        ];
    });
    return [...selectors, ...tokens];
}
function variableUsers({ files }, name) {
    const reference = new RegExp(`${name.replace(/\W/g, '\\$&')}(?![\\w-]|\\s*:)`);
    return (0,collections/* unique */.Am)(files.withWord(name.slice(1))).flatMap((file) => {
        const start = files.family(file) === 'style' || files.family(file) === 'markup'
            ? (0,comments/* blankComments */.$)(files.lines(file).text).search(reference)
            : -1;
        return start < 0 ? [] : [{ file, start, end: start + name.length }];
    });
}

// EXTERNAL MODULE: ./src/project/project.ts + 12 modules
var project = __webpack_require__(27455);
// EXTERNAL MODULE: ./src/rules/index.ts + 13 modules
var rules = __webpack_require__(91760);
// EXTERNAL MODULE: ./src/analysis/reporting.ts
var reporting = __webpack_require__(88924);
// EXTERNAL MODULE: ./src/analysis/setting.ts + 3 modules
var setting = __webpack_require__(53206);
// EXTERNAL MODULE: ./src/analysis/totals.ts
var totals = __webpack_require__(52267);
;// CONCATENATED MODULE: ./src/analysis/comparison.ts












/** Compares two snapshots whose contents are loaded. */
function compare(before, after, options) {
    return (0,setting/* withSetting */.$e)(after, before, options, async (setting) => {
        const change = new Change(new project/* Project */.M(before, setting), new project/* Project */.M(after, setting));
        const { base, head } = change;
        const stage = (name, work) => (0,timings/* timed */.ay)(name, () => (0,lazy/* whenLoaded */.Id)(work));
        const changed = change.files.flatMap((file) => [
            file.base === undefined ? [] : base.files.source(file.base),
            file.head === undefined ? [] : head.files.source(file.head),
        ].flat());
        await (0,timings/* timed */.ay)('parse the change', () => setting.store.prepare(changed, options));
        const isWhole = options.full || (await stage('compare the layout', () => changesLayout(change)));
        if (options.full)
            for (const side of [head, base])
                await (0,timings/* timed */.ay)('parse', () => (0,reporting/* readAll */.yw)(side, setting, options));
        const focus = await stage('find touched names', () => new Focus(change));
        const problemsAt = (side) => stage('find problems', () => {
            const project = change[side];
            const subjects = focus.subjects(side);
            if (!isWhole)
                return (0,rules/* findProblems */.o6)(project, subjects);
            const files = project.files.paths.filter((file) => options.full || (project.names.mayHaveFindings(file) && project.getsFindings(file)));
            // A literal can be new only in a changed file, however much else is compared.
            return (0,rules/* findProblems */.o6)(project, { ...(0,rules/* subjectsIn */.$c)(project, files), files: subjects.files });
        });
        const { added, fixed } = unpaired(await problemsAt('base'), await problemsAt('head'), change);
        return (0,totals/* reportOf */.E)({
            base: before.commit,
            head: after.commit,
            findings: await (0,timings/* timed */.ay)('judge', () => (0,reporting/* judgeAll */.Ty)(head, added, options, change)),
            fixed: (await (0,timings/* timed */.ay)('judge', () => (0,reporting/* judgeAll */.Ty)(base, fixed, options))).filter((finding) => finding.severity !== 'notice'),
            skipped: await (0,lazy/* whenLoaded */.Id)(() => (0,reporting/* skippedIn */.ct)(head, [...change.files.flatMap((file) => file.head ?? []), ...focus.stylesheets()])),
            ...(options.reach && { reach: await stage('reach', () => reachOf(change, (file) => (0,reporting/* isReported */.Ob)(options, file))) }),
            files: after.files.size,
            changedFiles: change.files.length,
        });
    });
}


/***/ }),

/***/ 86155:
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

/***/ 63102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ })

};
