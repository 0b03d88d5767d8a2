const require_assets = require("./assets.js");
const require_pattern = require("./pattern.js");
const require_rules = require("./rules.js");
const require_rule = require("./rule.js");
// src/analysis/lookup.ts
const byPlace = (a, b) => require_assets.compareText(a.file, b.file) || a.start - b.start;
function distinct(uses) {
	const strongFirst = uses.toSorted((a, b) => Number(a.role === "mentions") - Number(b.role === "mentions"));
	return [...new Map(strongFirst.reverse().map((use) => [`${use.start} ${use.file}`, use])).values()].sort(byPlace);
}
function usesOfAll({ links }, definitions) {
	return [...new Map(definitions.map((definition) => [`${definition.scope} ${definition.file}`, definition])).values()].flatMap((definition) => [...links.usesOf(definition, "source"), ...links.usesOf(definition, "tests")]);
}
function linkName(project, { kind, name }) {
	const { names, roles } = project;
	const definitions = [...names.definitions(name), ...names.definitionPatterns(name)].filter((definition) => definition.kind === kind);
	const spelled = [...names.usesAnywhere(name)].filter((use) => use.kind === kind && use.name === name && roles.of(use.file) !== "prose");
	return {
		kind,
		name,
		definitions,
		uses: distinct([...usesOfAll(project, definitions.filter((definition) => definition.name === name)), ...spelled])
	};
}
function nameAt(project, file, offset) {
	const { names, links } = project;
	const isHere = ({ start, end, name }) => start <= offset && offset <= end && !require_pattern.isPattern(name);
	const definition = names.definitionsIn(file).all.find(isHere);
	const use = definition ? void 0 : names.usesIn(file).all.find((candidate) => isHere(candidate) && candidate.kind && candidate.role !== "variant");
	if (use) {
		const definitions = links.definitionsOf(use);
		return {
			...use,
			kind: use.kind,
			name: definitions.find(({ name }) => !require_pattern.isPattern(name))?.name ?? use.name,
			definitions
		};
	}
	if (!definition) return void 0;
	const isGlobal = (other) => project.scopes.reachOf(other).kind === "global";
	const isSame = (other) => other.kind === definition.kind && (isGlobal(definition) ? isGlobal(other) && project.packages.meet(other.file, file) : other.file === file);
	return {
		...definition,
		definitions: names.definitions(definition.name).filter(isSame)
	};
}
function linkAt(project, file, offset) {
	const found = nameAt(project, file, offset);
	if (!found) return void 0;
	const own = found.definitions.filter(({ name }) => name === found.name);
	return {
		...found,
		uses: own.length > 0 ? distinct(usesOfAll(project, own)) : linkName(project, found).uses
	};
}
function namesMeant(project, query, pathOf) {
	const [, typed, line] = /^(.+\.\w+):(\d+)(?::\d+)?$/.exec(query) ?? [];
	if (typed) {
		const file = pathOf(typed);
		const onLine = [...project.names.definitionsIn(file).all, ...project.names.usesIn(file).all.filter((use) => use.evidence === "exact")].filter((fact) => project.files.lineOf(fact) === Number(line) && !require_pattern.isPattern(fact.name));
		if (onLine.length === 0) throw new require_assets.LimeError(`Lime knows of no name at ${require_assets.code(query)}. Give a line with a selector, a class or a custom property.`);
		return [...new Map(onLine.map(({ kind, name }) => [`${kind} ${name}`, {
			kind,
			name
		}])).values()];
	}
	const name = query.replace(/^[.#]|^@keyframes\s+|^var\(|\)$/g, "").replace(/\\(.)/g, "$1");
	if (query.startsWith("[")) return [{
		kind: "attribute",
		name: /[\w-]+/.exec(query)?.[0].toLowerCase() ?? ""
	}];
	const kind = query.startsWith(".") ? "class" : query.startsWith("#") ? "id" : name.startsWith("--") ? "property" : query.startsWith("@") ? "keyframes" : void 0;
	const kinds = kind ? [kind] : require_assets.unique(project.names.definitions(name).map((definition) => definition.kind));
	return (kinds.length > 0 ? kinds : ["class"]).map((each) => ({
		kind: each,
		name
	}));
}
function explain(project, { kind, name, definitions, uses }) {
	const { files, links, roles, scopes } = project;
	const at = (place) => ({
		file: place.file,
		line: files.lineOf(place)
	});
	const isAlive = (definition) => definition.passive || links.isAlive(definition);
	const [status, reason] = standingOf(project, {
		kind,
		name,
		definitions,
		uses
	}, definitions.filter(isAlive));
	return {
		kind,
		name,
		status,
		reason,
		definitions: definitions.toSorted(byPlace).map((definition) => ({
			...at(definition),
			scope: scopes.reachOf(definition).kind,
			alive: isAlive(definition)
		})),
		uses: uses.map((use) => ({
			...at(use),
			evidence: use.evidence,
			role: use.role,
			written: require_pattern.showPattern(use.name),
			inTest: roles.of(use.file) === "test"
		})),
		doubts: doubtsAbout(project, {
			kind,
			name,
			definitions,
			uses
		})
	};
}
function doubtsAbout(project, { definitions, uses }) {
	const all = require_rules.findProblems(project, {
		definitions,
		uses,
		files: [],
		loadFiles: [],
		removedLoads: []
	}).flatMap((problem) => problem.judge()?.doubts ?? []);
	return [...new Map(all.map((doubt) => [doubt.reason, doubt])).values()];
}
function standingOf(project, { kind, name, definitions, uses }, alive) {
	const { thirdParty, tailwind, roles, links } = project;
	const shown = require_assets.code(require_rule.spell(kind, name));
	const file = (definitions[0] ?? uses[0])?.file;
	if (file === void 0) return ["unknown", `Nothing defines or uses ${shown}.`];
	if (definitions.length === 0) {
		const isInstalled = thirdParty.around(file).installed.some((definition) => definition.name === name);
		const source = tailwind.knows(name, file) || tailwind.hasProperty(name, file) ? "Tailwind" : isInstalled ? "an installed package" : thirdParty.definerOf(name, file) ?? thirdParty.setterOf(name, file);
		if (source) return ["external", `${shown} comes from ${source}.`];
		return kind === "property" && uses.some(({ role }) => role === "sets") ? ["alive", `${shown} is set by a script or an inline style.`] : ["undefined", `${shown} is undefined: no stylesheet defines it.`];
	}
	const live = distinct(alive.flatMap((definition) => definition.name === name ? [...links.liveUsesOf(definition)] : []));
	if (alive.length > 0) {
		const others = alive.length < definitions.length ? ` But ${require_assets.count(definitions.length - alive.length, "definition")} of it, out of their reach, ${definitions.length - alive.length === 1 ? "is" : "are"} dead.` : "";
		if (live.length === 0) return ["alive", `${shown} needs no use: it is a pattern, a negation, a stem or part of a theme.${others}`];
		const how = live.some(({ evidence }) => evidence === "exact") ? "" : ", though only as a pattern, a string or a word";
		return ["alive", `${shown} is alive: it has ${require_assets.count(live.length, "use")} in ${require_assets.count(require_assets.unique(live.map((use) => use.file)).length, "file")}${how}.${others}`];
	}
	const outside = thirdParty.setterOf(name, file) ?? project.packages.publishedAs(file);
	if (outside) return ["external", `Nothing here uses ${shown}, but ${require_assets.code(outside)} or its users may.`];
	return ["dead", `${shown} is dead: ${uses.length === 0 ? "nothing uses it" : uses.every((use) => roles.of(use.file) === "test") ? "only tests use it" : "its uses are out of its scope, or are dead themselves"}.`];
}
exports.explain = explain;
exports.linkAt = linkAt;
exports.linkName = linkName;
exports.nameAt = nameAt;
exports.namesMeant = namesMeant;
