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
function literalProblem(rule, kind, { text: name, file, start, end }, identity, judge) {
	return {
		rule,
		kind,
		name,
		identity,
		file,
		start,
		end,
		isLiteral: true,
		judge
	};
}
Object.defineProperty(exports, "literalProblem", {
	enumerable: true,
	get: function() {
		return literalProblem;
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
Object.defineProperty(exports, "where", {
	enumerable: true,
	get: function() {
		return where;
	}
});
