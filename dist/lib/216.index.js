export const id = 216;
export const ids = [216];
export const modules = {

/***/ 86666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dc: () => (/* binding */ nameAt),
/* harmony export */   I2: () => (/* binding */ namesMeant),
/* harmony export */   KB: () => (/* binding */ linkName),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   _m: () => (/* binding */ linkAt)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34758);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82763);
/* harmony import */ var _extract_style_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37744);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89317);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10281);







const byPlace = (a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.file, b.file) || a.start - b.start;
function distinct(uses) {
    // A string that was also read as markup gives the same place twice; the stronger reading comes first.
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
/** A name in every scope. */
function linkName(project, { kind, name }) {
    const { names, roles } = project;
    const definitions = [...names.definitions(name), ...names.definitionPatterns(name)].filter((definition) => definition.kind === kind);
    const spelled = [...names.usesAnywhere(name)].filter((use) => use.kind === kind && use.name === name && roles.of(use.file) !== 'prose');
    return {
        kind,
        name,
        definitions,
        uses: distinct([
            ...usesOfAll(project, definitions.filter((definition) => definition.name === name)),
            ...spelled,
        ]),
    };
}
/** The name at an offset, with the definitions that it has there. */
function nameAt(project, file, offset) {
    const { names, links } = project;
    const isHere = ({ start, end, name }) => start <= offset && offset <= end && !(0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_5__/* .isPattern */ .Pt)(name);
    const definition = names.definitionsIn(file).all.find(isHere);
    const use = definition
        ? undefined
        : names.usesIn(file).all.find((candidate) => isHere(candidate) && candidate.kind && candidate.role !== 'variant');
    if (use) {
        const definitions = links.definitionsOf(use);
        return {
            ...use,
            kind: use.kind,
            name: definitions.find(({ name }) => !(0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_5__/* .isPattern */ .Pt)(name))?.name ?? use.name,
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
/** A name as it is meant at one place: a module's `title` is not another module's. */
function linkAt(project, file, offset) {
    const found = nameAt(project, file, offset);
    if (!found)
        return undefined;
    const own = found.definitions.filter(({ name }) => name === found.name);
    return { ...found, uses: own.length > 0 ? distinct(usesOfAll(project, own)) : linkName(project, found).uses };
}
/** The names that `.card`, `#nav`, `--accent`, `[data-open]`, a bare word or `file:line` stands for. */
function namesMeant(project, query, pathOf) {
    const [, typed, line] = /^(.+\.\w+):(\d+)(?::\d+)?$/.exec(query) ?? [];
    if (typed) {
        const file = pathOf(typed);
        const onLine = [
            ...project.names.definitionsIn(file).all,
            ...project.names.usesIn(file).all.filter((use) => use.evidence === 'exact'),
        ].filter((fact) => project.files.lineOf(fact) === Number(line) && !(0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_5__/* .isPattern */ .Pt)(fact.name));
        if (onLine.length === 0)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .LimeError */ .Yk(`Lime knows of no name at ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(query)}. Give a line with a selector, a class or a custom property.`);
        return [...new Map(onLine.map(({ kind, name }) => [`${kind} ${name}`, { kind: kind, name }])).values()];
    }
    const name = query.replace(/^[.#]|^@keyframes\s+|^var\(|\)$/g, '').replace(/\\(.)/g, '$1');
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
    const kinds = kind ? [kind] : (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(project.names.definitions(name).map((definition) => definition.kind));
    return (kinds.length > 0 ? kinds : ['class']).map((each) => ({ kind: each, name }));
}
function explain(project, { kind, name, definitions, uses }) {
    const { files, links, roles, scopes } = project;
    const at = (place) => ({ file: place.file, line: files.lineOf(place) });
    const isAlive = (definition) => definition.passive || links.isAlive(definition);
    const [status, reason] = standingOf(project, { kind, name, definitions, uses }, definitions.filter(isAlive));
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
            written: (0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_5__/* .showPattern */ .uz)(use.name),
            inTest: roles.of(use.file) === 'test',
        })),
        doubts: doubtsAbout(project, { kind, name, definitions, uses }),
    };
}
function ruleOf({ files }, { kind, rule, file }) {
    const [own] = kind === 'property' || kind === 'keyframes' ? [] : (0,_extract_style_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .rulesIn */ .BZ)(files.facts(file), rule);
    const sets = own?.declarations.map(({ property }) => property) ?? [];
    return { selector: (0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_5__/* .showPattern */ .uz)(own?.selectors.join(', ') ?? ''), sets: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(sets) };
}
function doubtsAbout(project, { definitions, uses }) {
    const problems = (0,_rules_index_js__WEBPACK_IMPORTED_MODULE_2__/* .findProblems */ .o6)(project, {
        ...(0,_rules_index_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectsAmong */ .A1)(definitions, uses),
        files: [],
        loadFiles: [],
        removedLoads: [],
    });
    const all = problems.flatMap((problem) => problem.judge()?.doubts ?? []);
    return [...new Map(all.map(({ id, reason }) => [reason, { id, reason }])).values()];
}
function standingOf(project, { kind, name, definitions, uses }, alive) {
    const { thirdParty, tailwind, roles, links, installed } = project;
    const inPackage = (holder) => `the installed package ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(holder.package)}, in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(holder.file)},`;
    const shown = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .spell */ .lO)(kind, name));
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
        const others = alive.length < definitions.length
            ? ` But ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(definitions.length - alive.length, 'definition')} of it, out of their reach, ${definitions.length - alive.length === 1 ? 'is' : 'are'} dead.`
            : '';
        if (live.length === 0)
            return ['alive', `${shown} needs no use: it is a pattern, a negation, a stem or part of a theme.${others}`];
        const how = live.some(({ evidence }) => evidence === 'exact')
            ? ''
            : ', though only as a pattern, a string or a word';
        return [
            'alive',
            `${shown} is alive: it has ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(live.length, 'use')} in ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(live.map((use) => use.file)).length, 'file')}${how}.${others}`,
        ];
    }
    const holder = definitions.some((one) => project.scopes.reachOf(one).kind !== 'module') && installed.holderOf(name, file);
    if (holder && holder.has === 'name')
        return ['external', `Nothing here uses ${shown}, but ${inPackage(holder)} has it.`];
    const outside = thirdParty.setterOf(name, file) ?? project.packages.publishedAs(file);
    if (outside)
        return ['external', `Nothing here uses ${shown}, but ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(outside)} or its users may.`];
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
/* harmony import */ var _tokens_color_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83040);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79414);
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86666);
/* harmony import */ var _palette_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81001);
/* harmony import */ var _reporting_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80532);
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
        // `#fade` may be an id too.
        return [...names.filter(({ status }) => status !== 'unknown'), await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_palette_js__WEBPACK_IMPORTED_MODULE_4__/* .explainColor */ .Z)(project, color))];
    });
}


/***/ })

};
