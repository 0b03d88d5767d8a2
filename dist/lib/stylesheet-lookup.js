const require_assets = require("./assets.js");
const require_loads = require("./loads.js");
// src/analysis/stylesheet-lookup.ts
function explainStylesheet(project, sheet) {
	const { files, loads, openings } = project;
	if (!files.has(sheet)) throw new require_assets.LimeError(`${require_assets.code(sheet)} is no file that Lime reads. Give a stylesheet's path.`);
	const chain = [...loads.withLoaders(sheet)].filter((file) => files.family(file) === "style");
	const describe = (stylesheet) => (load) => ({
		stylesheet,
		file: load.file,
		line: files.lineOf(load),
		how: require_loads.howOf(load),
		written: load.path
	});
	const [status, reason] = standingOf(project, sheet);
	return {
		kind: "stylesheet",
		name: sheet,
		status,
		reason,
		loads: chain.flatMap((stylesheet) => loads.of(stylesheet).map(describe(stylesheet))),
		opening: openings.of(sheet) ?? null
	};
}
function standingOf({ loads, pages }, sheet) {
	const shown = require_assets.code(sheet);
	const known = pages.of(sheet);
	if (loads.isLoaded(sheet)) return ["loaded", `${shown} is loaded${known ? ` by ${require_assets.count(known.length, "page")}` : ""}.`];
	if (loads.of(sheet).some(({ how }) => how === "mention")) return ["unknown", `${shown} is only named, by files that may load it.`];
	if (loads.of(sheet).length > 0) return ["unloaded", `Only partials that nothing loads load ${shown}.`];
	return loads.hasLoadedSiblings(sheet) ? ["unloaded", `Nothing loads ${shown}, though the stylesheets beside it are loaded by name.`] : ["unknown", `Lime found no load of ${shown}. A build or a platform may load it.`];
}
exports.explainStylesheet = explainStylesheet;
