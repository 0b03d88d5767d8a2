export const id = 216;
export const ids = [216];
export const modules = {

/***/ 50326:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  WE: () => (/* binding */ explain),
  _m: () => (/* binding */ linkAt),
  KB: () => (/* binding */ linkName),
  Dc: () => (/* binding */ nameAt),
  I2: () => (/* binding */ namesMeant)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(40766);
// EXTERNAL MODULE: ./src/extract/pattern.ts
var pattern = __webpack_require__(82763);
// EXTERNAL MODULE: ./src/extract/style/rules.ts
var rules = __webpack_require__(37744);
// EXTERNAL MODULE: ./src/rules/index.ts + 51 modules
var src_rules = __webpack_require__(8296);
// EXTERNAL MODULE: ./src/rules/rule.ts
var rule = __webpack_require__(10281);
// EXTERNAL MODULE: ./src/tokens/variables.ts + 1 modules
var tokens_variables = __webpack_require__(25043);
;// CONCATENATED MODULE: ./src/analysis/variable-lookup.ts
// Adapts Sass and Less variables to the `Linked` shape that `lime why` and the language server use for all names.



function linked({ files }, name, variables, reads) {
    const definitions = variables.map(({ name: own, file, start, end, value }) => {
        const valueAt = files.lines(file).text.indexOf(value, end);
        const rule = { start, end: valueAt < 0 ? end : valueAt + value.length };
        return { kind: 'variable', name: own, file, start, end, rule, scope: 'global', passive: false, within: [] };
    });
    const uses = (0,collections/* unique */.Am)(reads).map((read) => ({
        ...read,
        kind: 'variable',
        evidence: 'exact',
        role: read.role === 'configures' ? 'sets' : 'reads',
    }));
    return { kind: 'variable', name, definitions, uses };
}
/** Collects the definitions and reads of a Sass or Less variable, in every module that has one of that name. */
function linkVariable(project, name) {
    const { variables } = project;
    const definitions = variables.named(name);
    const literalUses = variables
        .holdersOf(name)
        .flatMap(variables.placesIn)
        .filter((one) => one.role !== 'binds' && (0,tokens_variables/* keyOf */.T)(one.name) === (0,tokens_variables/* keyOf */.T)(name));
    return linked(project, name, definitions, [...definitions.flatMap((one) => variables.readsOf(one)), ...literalUses]);
}
function variableAt(project, file, offset) {
    const { variables } = project;
    const place = variables.placesIn(file).find(({ start, end }) => start <= offset && offset <= end);
    if (!place)
        return undefined;
    const { definitions } = variables.sourcesOf(place);
    const reads = definitions.length > 0 ? definitions.flatMap((one) => variables.readsOf(one)) : [place];
    const name = definitions[0]?.name ?? place.name;
    return { ...linked(project, name, definitions, reads), file, start: place.start, end: place.end };
}
function statusOfVariable({ variables }, { name, definitions, uses }) {
    const [shown, file] = [(0,base_text/* code */.aY)(name), (definitions[0] ?? uses[0])?.file];
    if (file === undefined)
        return ['unknown', `Nothing defines or reads ${shown}.`];
    if (definitions.length > 0 && uses.length > 0)
        return [
            'alive',
            `${shown} is alive: it has ${(0,base_text/* count */.U9)(uses.length, 'use')} in ${(0,base_text/* count */.U9)((0,collections/* unique */.Am)(uses.map((use) => use.file)).length, 'file')}.`,
        ];
    if (definitions.length > 0)
        return variables.hasLibrary(file)
            ? ['external', `Nothing here reads ${shown}, but a library that is imported may.`]
            : ['dead', `${shown} is dead: nothing reads it.`];
    const isOpen = variables
        .placesIn(file)
        .some((read) => read.start === uses[0].start && variables.sourcesOf(read).isOpen);
    return isOpen
        ? ['external', `${shown} is a local or a parameter, or comes from a library.`]
        : ['undefined', `${shown} is undefined: no stylesheet defines it.`];
}

;// CONCATENATED MODULE: ./src/analysis/lookup.ts








const byPlace = (a, b) => (0,collections/* compareText */.n6)(a.file, b.file) || a.start - b.start;
function distinct(uses) {
    // A string that is also parsed as markup yields two uses at one position. Prefer the one that is not a mere mention.
    const strongFirst = uses.toSorted((a, b) => Number(a.role === 'mentions') - Number(b.role === 'mentions'));
    return [...new Map(strongFirst.reverse().map((use) => [`${use.start} ${use.file}`, use])).values()].sort(byPlace);
}
function usesOfAll({ links }, definitions) {
    const oneEach = new Map(definitions.map((definition) => [`${definition.scope} ${definition.file}`, definition]));
    return [...oneEach.values()].flatMap((definition) => [
        ...links.usesOf(definition, 'source'),
        ...links.usesOf(definition, 'tests'),
    ]);
}
/** Collects all definitions and uses of a name, in every scope. */
function linkName(project, { kind, name }) {
    const { names, roles } = project;
    if (kind === 'variable')
        return linkVariable(project, name);
    const definitions = [...names.definitions(name), ...names.definitionPatterns(name)].filter((definition) => definition.kind === kind);
    const literalUses = [...names.usesAnywhere(name)].filter((use) => use.kind === kind && use.name === name && roles.of(use.file) !== 'prose');
    const exact = definitions.filter((definition) => definition.name === name);
    return { kind, name, definitions, uses: distinct([...usesOfAll(project, exact), ...literalUses]) };
}
/** Returns the name at an offset, with the definitions that apply there. */
function nameAt(project, file, offset) {
    const { names, links } = project;
    const variable = variableAt(project, file, offset);
    if (variable)
        return variable;
    const isHere = ({ start, end, name }) => start <= offset && offset <= end && !(0,pattern/* isPattern */.Pt)(name);
    const definition = names.definitionsIn(file).all.find(isHere);
    const use = definition
        ? undefined
        : names.usesIn(file).all.find((candidate) => isHere(candidate) && candidate.kind && candidate.role !== 'variant');
    if (use) {
        const definitions = links.definitionsOf(use);
        return {
            ...use,
            kind: use.kind,
            name: definitions.find(({ name }) => !(0,pattern/* isPattern */.Pt)(name))?.name ?? use.name,
            definitions,
        };
    }
    if (!definition)
        return undefined;
    const isGlobal = (other) => project.scopes.reachOf(other).kind === 'global';
    const isSame = (other) => other.kind === definition.kind &&
        isGlobal(other) === isGlobal(definition) &&
        (isGlobal(other) ? project.packages.meet(other.file, file) : other.file === file);
    return { ...definition, definitions: names.definitions(definition.name).filter(isSame) };
}
/** Like `nameAt`, plus the name's uses in that scope: one CSS Module's `title` is not another module's. */
function linkAt(project, file, offset) {
    const found = nameAt(project, file, offset);
    if (found?.kind === 'variable')
        return variableAt(project, file, offset);
    if (!found)
        return undefined;
    const own = found.definitions.filter(({ name }) => name === found.name);
    return { ...found, uses: own.length > 0 ? distinct(usesOfAll(project, own)) : linkName(project, found).uses };
}
/** Resolves a `lime why` argument to names: `.card`, `#nav`, `--accent`, `[data-open]`, a bare word or `file:line`. */
function namesMeant(project, query, pathOf) {
    const [, typed, line] = /^(.+\.\w+):(\d+)(?::\d+)?$/.exec(query) ?? [];
    if (typed) {
        const file = pathOf(typed);
        const onLine = [
            ...project.names.definitionsIn(file).all,
            ...project.names.usesIn(file).all.filter((use) => use.evidence === 'exact'),
            ...project.variables.placesIn(file).map((place) => ({ ...place, kind: 'variable' })),
        ].filter((fact) => project.files.lineOf(fact) === Number(line) && !(0,pattern/* isPattern */.Pt)(fact.name));
        if (onLine.length === 0)
            throw new errors/* LimeError */.Yk(`Lime knows of no name at ${(0,base_text/* code */.aY)(query)}. Give a line with a selector, a class or a custom property.`);
        return [...new Map(onLine.map(({ kind, name }) => [`${kind} ${name}`, { kind: kind, name }])).values()];
    }
    const name = query.replace(/^[.#]|^@keyframes\s+|^var\(|\)$/g, '').replace(/\\(.)/g, '$1');
    if (/^(?:[\w-]+\.)?[$@][\w-]+$/.test(query))
        return [{ kind: 'variable', name: query.replace(/^.*\./, '') }];
    if (query.startsWith('['))
        return [{ kind: 'attribute', name: /[\w-]+/.exec(query)?.[0].toLowerCase() ?? '' }];
    const kind = query.startsWith('.')
        ? 'class'
        : query.startsWith('#')
            ? 'id'
            : name.startsWith('--')
                ? 'property'
                : query.startsWith('@')
                    ? 'keyframes'
                    : undefined;
    const kinds = kind ? [kind] : (0,collections/* unique */.Am)(project.names.definitions(name).map((definition) => definition.kind));
    return (kinds.length > 0 ? kinds : ['class']).map((each) => ({ kind: each, name }));
}
function explain(project, { kind, name, definitions, uses }) {
    const { files, links, roles, scopes } = project;
    const at = (place) => ({ file: place.file, line: files.lineOf(place) });
    const isAlive = (definition) => kind === 'variable' ? uses.length > 0 : definition.passive || links.isAlive(definition);
    const linked = { kind, name, definitions, uses };
    const [status, reason] = kind === 'variable' ? statusOfVariable(project, linked) : statusOf(project, linked, definitions.filter(isAlive));
    return {
        kind,
        name,
        status,
        reason,
        definitions: definitions.toSorted(byPlace).map((definition) => ({
            ...at(definition),
            scope: scopes.reachOf(definition).kind,
            alive: isAlive(definition),
            ...ruleOf(project, definition),
        })),
        uses: uses.map((use) => ({
            ...at(use),
            evidence: use.evidence,
            role: use.role,
            written: (0,pattern/* showPattern */.uz)(use.name),
            inTest: roles.of(use.file) === 'test',
        })),
        doubts: kind === 'variable' ? [] : doubtsAbout(project, linked),
    };
}
function ruleOf({ files }, { kind, rule, file }) {
    const [own] = /^(?:property|keyframes|variable)$/.test(kind) ? [] : (0,rules/* rulesIn */.BZ)(files.facts(file), rule);
    const sets = own?.declarations.map(({ property }) => property) ?? [];
    return { selector: (0,pattern/* showPattern */.uz)(own?.selectors.join(', ') ?? ''), sets: (0,collections/* unique */.Am)(sets) };
}
function doubtsAbout(project, { definitions, uses }) {
    const problems = (0,src_rules/* findProblems */.o6)(project, {
        ...(0,src_rules/* subjectsAmong */.A1)(definitions, uses),
        files: [],
        loadFiles: [],
        removedLoads: [],
    });
    const all = problems.flatMap((problem) => problem.judge()?.doubts ?? []);
    return [...new Map(all.map(({ id, reason }) => [reason, { id, reason }])).values()];
}
function statusOf(project, { kind, name, definitions, uses }, alive) {
    const { thirdParty, tailwind, roles, links, installed } = project;
    const inPackage = (holder) => `the installed package ${(0,base_text/* code */.aY)(holder.package)}, in ${(0,base_text/* code */.aY)(holder.file)},`;
    const shown = (0,base_text/* code */.aY)((0,rule/* spell */.lO)(kind, name));
    const file = (definitions[0] ?? uses[0])?.file;
    if (file === undefined)
        return ['unknown', `Nothing defines or uses ${shown}.`];
    if (definitions.length === 0) {
        const isInstalled = thirdParty.around(file).installed.some((definition) => definition.name === name);
        const source = tailwind.knows(name, file) || tailwind.hasProperty(name, file)
            ? 'Tailwind'
            : isInstalled
                ? 'an installed package'
                : (thirdParty.definerOf(name, file) ?? thirdParty.setterOf(name, file));
        if (source)
            return ['external', `${shown} comes from ${source}.`];
        const holder = installed.holderOf(name, file);
        if (holder?.has === 'name')
            return ['external', `No stylesheet here defines ${shown}, but ${inPackage(holder)} has it.`];
        return kind === 'property' && uses.some(({ role }) => role === 'sets')
            ? ['alive', `${shown} is set by a script or an inline style.`]
            : ['undefined', `${shown} is undefined: no stylesheet defines it.`];
    }
    const live = distinct(alive.flatMap((definition) => (definition.name === name ? [...links.liveUsesOf(definition)] : [])));
    if (alive.length > 0) {
        const dead = definitions.length - alive.length;
        const others = dead > 0 ? ` But it has ${(0,base_text/* count */.U9)(dead, 'dead definition')}, which no use reaches.` : '';
        if (live.length === 0)
            return [
                'alive',
                `${shown} needs no use: it is only matched by a pattern, negated in \`:not()\`, a Sass prefix for \`&-\`, or part of a theme.${others}`,
            ];
        const how = live.some(({ evidence }) => evidence === 'exact')
            ? ''
            : ', though only as a pattern, a string or a word';
        return [
            'alive',
            `${shown} is alive: it has ${(0,base_text/* count */.U9)(live.length, 'use')} in ${(0,base_text/* count */.U9)((0,collections/* unique */.Am)(live.map((use) => use.file)).length, 'file')}${how}.${others}`,
        ];
    }
    const holder = definitions.some((one) => project.scopes.reachOf(one).kind !== 'module') && installed.holderOf(name, file);
    if (holder && holder.has === 'name')
        return ['external', `Nothing here uses ${shown}, but ${inPackage(holder)} has it.`];
    const outside = thirdParty.setterOf(name, file) ?? project.packages.publishedAs(file);
    if (outside)
        return ['external', `Nothing here uses ${shown}, but ${(0,base_text/* code */.aY)(outside)} or its users may.`];
    const why = uses.length === 0
        ? 'nothing uses it'
        : uses.every((use) => roles.of(use.file) === 'test')
            ? 'only tests use it'
            : 'its uses are out of its scope, or are dead themselves';
    return ['dead', `${shown} is dead: ${why}.`];
}


/***/ }),

/***/ 54216:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   why: () => (/* binding */ why)
/* harmony export */ });
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86155);
/* harmony import */ var _tokens_color_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(749);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79414);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50326);
/* harmony import */ var _palette_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81001);
/* harmony import */ var _reporting_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62510);
/* harmony import */ var _stylesheet_lookup_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63995);







const STYLESHEET = /[^.#]\.(?:p?css|s[ac]ss|less|styl)(?:\.\w+)?$/i;
/** What `lime why` says of a name, a line, a stylesheet or a colour. */
function why(snapshot, options, asked, pathOf) {
    return (0,_check_js__WEBPACK_IMPORTED_MODULE_2__.withProject)(snapshot, options, async (project, context) => {
        if (STYLESHEET.test(asked))
            return (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => [(0,_stylesheet_lookup_js__WEBPACK_IMPORTED_MODULE_6__/* .explainStylesheet */ .G)(project, pathOf(asked))]);
        const names = await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_lookup_js__WEBPACK_IMPORTED_MODULE_3__/* .namesMeant */ .I2)(project, asked, pathOf).map((named) => (0,_lookup_js__WEBPACK_IMPORTED_MODULE_3__/* .explain */ .WE)(project, (0,_lookup_js__WEBPACK_IMPORTED_MODULE_3__/* .linkName */ .KB)(project, named))));
        const color = /^#|\(/.test(asked) && (await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_tokens_color_js__WEBPACK_IMPORTED_MODULE_1__/* .parseColor */ .H0)(asked)));
        if (!color)
            return names;
        await (0,_reporting_js__WEBPACK_IMPORTED_MODULE_5__/* .readSubjects */ .Km)(project, (0,_reporting_js__WEBPACK_IMPORTED_MODULE_5__/* .mayHaveFindings */ .u3)(project, project.files.paths), context, options);
        // `#fade` is both a colour and a valid id, so answer for both.
        return [...names.filter(({ status }) => status !== 'unknown'), await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_palette_js__WEBPACK_IMPORTED_MODULE_4__/* .explainColor */ .Z)(project, color))];
    });
}


/***/ })

};
