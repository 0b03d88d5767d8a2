const require_assets = require("./assets.js");
// src/rules/near-miss.ts
const INFLECTION = /^(?:s|es|d|ed|n|r|er|y|ing)$/;
const squash = (name) => name.toLowerCase().replace(/[-_]/g, "");
const indexOf = require_assets.memoizeWeakly((known) => ({
	bySquashed: require_assets.groupBy(known, squash),
	byLength: require_assets.groupBy(known, ({ length }) => length),
	vocabulary: new Set(known.flatMap(require_assets.wordsOf))
}));
function nearMiss(name, known, fits = () => true) {
	const indexes = known.map(indexOf);
	const alike = (text) => indexes.flatMap(({ bySquashed }) => bySquashed.get(squash(text)) ?? []).filter((other) => other !== name && fits(other)).sort(require_assets.compareText);
	const bare = name.replace(/^.*\/(?=[a-z][\w-]*$)|^[.#,;]+|[.,;:/]+$/gi, "");
	if (bare !== name && alike(bare).includes(bare)) return {
		name: bare,
		isTypo: true
	};
	const recased = alike(name).find((other) => other.toLowerCase() === name.toLowerCase());
	if (recased) return {
		name: recased,
		isTypo: /[-_]|.[A-Z]/.test(name + recased)
	};
	const [rejoined] = alike(name);
	if (rejoined) return {
		name: rejoined,
		isTypo: true
	};
	if (name.length < 4) return void 0;
	const allowed = name.length >= 10 ? 2 : 1;
	const lengths = Array.from({ length: 2 * allowed + 1 }, (_, index) => name.length - allowed + index);
	const near = indexes.flatMap(({ byLength }) => lengths.flatMap((length) => byLength.get(length) ?? [])).filter((other) => other !== name && differsLittle(name, other)).map((other) => ({
		other,
		distance: require_assets.editDistance(name, other)
	})).filter(({ distance }) => distance <= allowed).sort((a, b) => a.distance - b.distance || require_assets.compareText(a.other, b.other)).flatMap(({ other, distance }) => compare(name, other, distance, indexes) ?? []).filter((miss) => fits(miss.name));
	return near.find((miss) => miss.isTypo) ?? near[0];
}
function compare(name, other, distance, indexes) {
	const [words, otherWords] = [require_assets.wordsOf(name), require_assets.wordsOf(other)];
	const differing = words.flatMap((word, index) => word === otherWords[index] ? [] : [[word, otherWords[index] ?? ""]]);
	if (words.length !== otherWords.length || differing.length !== 1) return void 0;
	const [written, meant] = differing[0];
	if (written.replace(/\d/g, "") === meant.replace(/\d/g, "")) return void 0;
	const isSwap = written.length === meant.length && [...written].sort().join() === [...meant].sort().join();
	const longer = Math.max(written.length, meant.length);
	if (longer < (distance === 2 ? 6 : isSwap ? 3 : 4)) return void 0;
	const isInflected = [written.replace(meant, ""), meant.replace(written, "")].some((rest) => INFLECTION.test(rest) && (written === meant + rest || meant === written + rest));
	const isWord = indexes.some(({ vocabulary }) => vocabulary.has(written));
	const doublesOther = written.replace(/(.)\1/g, "$1") === meant.replace(/(.)\1/g, "$1");
	const isOtherWord = !isSwap && (written[0] !== meant[0] || written.length === meant.length && longer < 6 && !doublesOther || words.length === 1 && longer < 6 && written.length < 4);
	if (distance === 2 && !isSwap) return isWord || isOtherWord ? void 0 : {
		name: other,
		isTypo: longer >= 9 && !isInflected
	};
	return {
		name: other,
		isTypo: !isInflected && !isWord && !isOtherWord
	};
}
function differsLittle(a, b) {
	let [start, end] = [0, 0];
	while (start < a.length && a[start] === b[start]) start++;
	while (end < a.length - start && a.at(-1 - end) === b.at(-1 - end)) end++;
	return start + end > 0 && a.length - start - end <= 6;
}
Object.defineProperty(exports, "nearMiss", {
	enumerable: true,
	get: function() {
		return nearMiss;
	}
});
