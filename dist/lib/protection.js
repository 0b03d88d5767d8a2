const require_assets = require("./assets.js");
const require_sarif = require("./sarif.js");
const require_near_miss = require("./near-miss.js");
// src/rules/protection.ts
const MEANT_AS_IGNORE = /\blime[-_: ]*(?:ig\w+|disable|keep|skip|off\b)/gi;
const LOWERED_BY_CONFIG = "The config lowers its severity.";
function protectionOf(project, dead) {
	if (hasUnclearIgnore(project, dead)) return "It has an ignore comment that Lime does not understand.";
	const typo = typoOf(project, dead);
	return typo && `${require_assets.code(typo.name)} in ${require_assets.code(typo.file)} may be a typo of it.`;
}
function hasUnclearIgnore({ files }, { file, start }) {
	const { ignores } = files.facts(file);
	const isUnknown = (rule) => !require_sarif.RULE_IDS.includes(rule);
	if (ignores.some((ignore) => require_assets.contains(ignore, start) && ignore.rules.some(isUnknown))) return true;
	return files.look(file, countIgnores) > ignores.length;
}
const countIgnores = (text) => text.match(MEANT_AS_IGNORE)?.length ?? 0;
function typoOf(project, { kind, name, file, start }) {
	const { names, scopes, links, roles } = project;
	const definition = names.definitionsIn(file).named(name).find((other) => other.start === start);
	if (!definition) return void 0;
	const reach = scopes.reachOf(definition);
	const users = reach.kind === "module" ? scopes.usersOfModule(file) : reach.kind === "component" ? reach.files : holdersOfSlips(project, name);
	const spellings = [[name, require_assets.camelCase(name)]];
	const isTypo = (use) => use.kind === kind && use.evidence === "exact" && require_near_miss.nearMiss(use.name, spellings) !== void 0 && links.reaches(use, definition) && links.definitionsOf(use).length === 0;
	for (const user of users) {
		const typo = roles.of(user) === "source" ? names.usesIn(user).all.find(isTypo) : void 0;
		if (typo) return typo;
	}
}
function holdersOfSlips(project, name) {
	const kept = Math.max(1, Math.floor((name.length - 2) / 2));
	const [head, tail, meant] = [
		name.slice(0, kept),
		name.slice(-kept),
		[[name]]
	];
	const isSlip = (word) => Math.abs(word.length - name.length) <= 2 && (word.startsWith(head) || word.endsWith(tail)) && require_near_miss.nearMiss(word, meant);
	const holders = [];
	for (const [word, files] of wordsOfSubjects(project)) if (isSlip(word)) holders.push(...files);
	return require_assets.unique(holders).sort();
}
const wordsOfSubjects = require_assets.memoizeWeakly(({ files, roles, prefilters }) => {
	const holders = new Map();
	for (const file of files.paths.filter((path) => prefilters.mayHaveFindings(path) && roles.of(path) === "source")) for (const word of new Set(files.rawText(file).match(/[\w-]{3,80}/g))) require_assets.append(holders, word, file);
	return holders;
});
Object.defineProperty(exports, "LOWERED_BY_CONFIG", {
	enumerable: true,
	get: function() {
		return LOWERED_BY_CONFIG;
	}
});
Object.defineProperty(exports, "protectionOf", {
	enumerable: true,
	get: function() {
		return protectionOf;
	}
});
