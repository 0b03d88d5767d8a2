const require_assets = require("./assets.js");
// src/rules/rule.ts
const SIGILS = {
	class: [".", ""],
	id: ["#", ""],
	attribute: ["[", "]"],
	keyframes: ["@keyframes ", ""],
	property: ["", ""]
};
function spell(kind, name) {
	return SIGILS[kind].join(name);
}
function relate(project, side, place, message) {
	return {
		file: place.file,
		line: project.files.lineOf(place),
		side,
		message
	};
}
function where({ file, line }) {
	return require_assets.code(`${file}:${line}`);
}
function doubted(verdict, doubt, severity = "warning") {
	if (!doubt) return verdict;
	return {
		...verdict,
		isSafe: false,
		severity: verdict.severity === "notice" ? "notice" : severity,
		message: `${verdict.message} ${doubt}`
	};
}
function unreadDoubt(project, file, history, isRelevant) {
	const unread = project.unreadable().find((path) => isRelevant(path) && project.roles.of(path) !== "test");
	if (unread) return `Lime could not read ${require_assets.code(unread)}, so it cannot be sure.`;
	const wasBroken = history?.base.files.has(file) && history.base.files.facts(file).problem;
	return project.files.facts(file).problem || wasBroken ? `Lime could not parse all of ${require_assets.code(file)}, so it cannot be sure.` : void 0;
}
Object.defineProperty(exports, "doubted", {
	enumerable: true,
	get: function() {
		return doubted;
	}
});
Object.defineProperty(exports, "relate", {
	enumerable: true,
	get: function() {
		return relate;
	}
});
Object.defineProperty(exports, "spell", {
	enumerable: true,
	get: function() {
		return spell;
	}
});
Object.defineProperty(exports, "unreadDoubt", {
	enumerable: true,
	get: function() {
		return unreadDoubt;
	}
});
Object.defineProperty(exports, "where", {
	enumerable: true,
	get: function() {
		return where;
	}
});
