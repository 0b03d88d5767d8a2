const require_assets = require("./assets.js");
const require_lazy = require("./lazy.js");
const require_pattern = require("./pattern.js");
const require_rules = require("./rules.js");
const require_context = require("./context.js");
const require_check = require("./check.js");
const require_loads = require("./loads.js");
// src/analysis/query.ts
const VIEWS = {
	files: "path, language, role, bytes",
	definitions: "name, kind, file, line, scope, alive",
	uses: "name, kind, file, line, evidence, role",
	tokens: "name, kind, file, line, value, theme, color",
	findings: "name, kind, file, line, rule, severity, message, suggestion, fingerprint",
	loads: "name, file, line, stylesheet, how"
};
function rowsOf(project, findings) {
	const { files, names, roles, scopes, links, tokens, loads } = project;
	const lead = (fact) => [
		require_pattern.showPattern(fact.name),
		fact.kind ?? null,
		fact.file,
		files.lineOf(fact)
	];
	const definitions = names.allDefinitions();
	const defined = new Set(definitions.map(({ name }) => name));
	const usesIn = (file) => [...names.usesIn(file).all, ...[...files.facts(file).words.keys()].filter((word) => defined.has(word)).flatMap((word) => names.usesOfIn(word, file).slice(-1))];
	const colorOf = (value) => {
		const color = require_rules.parseColor(value);
		return color ? require_rules.hexOf(color) : null;
	};
	return {
		files: files.paths.map((path) => [
			path,
			files.language(path),
			roles.of(path),
			files.snapshot.bytes(path)?.length ?? null
		]),
		definitions: definitions.map((definition) => [
			...lead(definition),
			scopes.reachOf(definition).kind,
			Number(definition.passive || links.isAlive(definition))
		]),
		uses: files.paths.filter((file) => roles.of(file) !== "prose").flatMap(usesIn).filter((use) => use.kind !== "keyframes" || defined.has(use.name)).map((use) => [
			...lead(use),
			use.evidence,
			use.role
		]),
		tokens: tokens.declarations().map((token) => [
			...lead({
				...token,
				name: require_rules.labelOf(token, ".")
			}),
			token.value,
			token.theme,
			colorOf(tokens.expand(token, token.theme))
		]),
		loads: files.paths.flatMap((file) => loads.in(file)).filter(({ how, sheets }) => sheets.length > 0 || how === "import" || how === "link").concat(files.stylesheets().flatMap((sheet) => loads.of(sheet).filter(({ how }) => how === "convention"))).flatMap((load) => (load.sheets.length > 0 ? load.sheets : [null]).map((sheet) => [
			load.path,
			load.file,
			files.lineOf(load),
			sheet,
			require_loads.howOf(load)
		])),
		findings: findings.map((finding) => [
			finding.name,
			finding.kind,
			finding.file,
			finding.line,
			finding.rule,
			finding.severity,
			finding.message,
			finding.suggestion ?? null,
			finding.fingerprint
		])
	};
}
function fill(database, rows) {
	for (const [view, columns] of Object.entries(VIEWS)) {
		database.exec(`DROP VIEW IF EXISTS ${view}; DROP TABLE IF EXISTS stored_${view}; CREATE TABLE stored_${view} (${columns}); CREATE VIEW ${view} AS SELECT * FROM stored_${view};`);
		const insert = database.prepare(`INSERT INTO stored_${view} VALUES (${columns.replace(/\w+/g, "?")})`);
		try {
			for (const row of rows[view]) insert.run(row);
		} finally {
			insert.finalize();
		}
		if (view !== "files") database.exec(`CREATE INDEX ${view}_by_name ON stored_${view} (name)`);
	}
}
async function query(snapshot, sql, options) {
	const statement = sql.replace(/'[^']*'|"[^"]*"|--.*|\/\*[^]*?\*\//g, " ");
	if (!/^\s*(?:select|with|values|explain|pragma\s+table_info)\b[^;]*;?\s*$/i.test(statement)) throw new require_assets.LimeError("The index is read-only. Give one SELECT statement.");
	const rows = await require_check.withProject(snapshot, options, async (project, context) => {
		const { findings } = await require_check.checkProject(project, context, {
			...options,
			full: true
		});
		return require_lazy.whenLoaded(() => rowsOf(project, findings));
	});
	for (const path of [options.index, void 0]) {
		const index = await require_context.IndexFile.open(path);
		try {
			if (!index.change((database) => fill(database, rows))) continue;
			index.database.exec("PRAGMA query_only = ON");
			return index.database.all(sql);
		} catch (error) {
			throw new require_assets.LimeError(`The query failed: ${require_assets.code(require_assets.messageOf(error))}. The views are ${Object.entries(VIEWS).map(([view, columns]) => `${view} (${columns})`).join("; ")}.`);
		} finally {
			index.close();
		}
	}
	throw new require_assets.LimeError("Could not build the index. Check that the temporary folder has room.");
}
exports.query = query;
